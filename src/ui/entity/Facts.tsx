import { useState, type ReactNode } from 'react';
import type { Attribute, EntityPage, LinkGroup } from '../../catalog/types.ts';
import type { Term } from '../../graph/term.ts';
import { formatCount, plural } from '../kit/index.ts';
import styles from './Entity.module.css';
import { NodeList } from './NodeList.tsx';
import { PagedLinks } from './PagedLinks.tsx';

const SHOWN_VALUES = 6;
const SHOWN_GROUPS = 15;

const isGatheredBy = ({ gathers }: Attribute, group: LinkGroup): boolean =>
  gathers.some(
    ({ property, direction }) => property === group.property.term && direction === group.direction,
  );

/** The attributes of the page type, then every link that they do not show. */
export function Facts({ page: { entity, description, attributes, links } }: { page: EntityPage }): ReactNode {
  const [showsRecord, setShowsRecord] = useState(!description && links.every(({ minor }) => minor));
  const rest = links.filter((group) => !attributes.some((attribute) => isGatheredBy(attribute, group)));
  const major = rest.filter(({ minor }) => !minor);
  return (
    <>
      {attributes.length > 0 && (
        <dl className={styles.facts} data-testid="attributes">
          {attributes.map((attribute) => (
            <AttributeRow key={attribute.label} entity={entity.term} attribute={attribute} links={links} />
          ))}
        </dl>
      )}
      <Section
        title="Links out"
        entity={entity.term}
        groups={major.filter(({ direction }) => direction === 'out')}
      />
      <Section
        title="Links in"
        entity={entity.term}
        groups={major.filter(({ direction }) => direction === 'in')}
      />
      <details
        className={styles.section}
        open={showsRecord}
        onToggle={(event) => setShowsRecord(event.currentTarget.open)}
      >
        <summary className="eyebrow">IRI, names and record</summary>
        <p className={styles.iri}>
          {/^https?:\/\//i.test(entity.term) ? (
            <a href={entity.term} target="_blank" rel="noopener noreferrer">
              {entity.term}
            </a>
          ) : (
            entity.term
          )}
        </p>
        {showsRecord && <Groups entity={entity.term} groups={rest.filter(({ minor }) => minor)} />}
      </details>
    </>
  );
}

function AttributeRow({
  entity,
  attribute,
  links,
}: {
  entity: Term;
  attribute: Attribute;
  links: LinkGroup[];
}): ReactNode {
  const { label, nodes, total } = attribute;
  // An attribute holds only so many values. Beyond that, its link groups page through all of them.
  const gathered = links.filter((group) => isGatheredBy(attribute, group));
  const pages =
    gathered.some((group) => group.total > total) || (gathered.length > 0 && total > nodes.length);
  return (
    <div>
      <dt>{label}</dt>
      <dd>
        {pages ? (
          gathered.map((group) => <PagedLinks key={group.property.term} entity={entity} group={group} />)
        ) : (
          <NodeList nodes={nodes} shown={SHOWN_VALUES} />
        )}
        {!pages && total > nodes.length && (
          <p className={styles.aside}>
            {formatCount(total - nodes.length)} others are among the links below.
          </p>
        )}
      </dd>
    </div>
  );
}

function Section({ title, entity, groups }: { title: string; entity: Term; groups: LinkGroup[] }): ReactNode {
  if (groups.length === 0) return null;
  return (
    <section className={styles.section} aria-label={title}>
      <h3 className="eyebrow">{title}</h3>
      <Groups entity={entity} groups={groups} />
    </section>
  );
}

function Groups({ entity, groups }: { entity: Term; groups: LinkGroup[] }): ReactNode {
  const [shown, setShown] = useState(SHOWN_GROUPS);
  if (groups.length === 0) return null;
  return (
    <>
      <dl className={styles.facts}>
        {groups.slice(0, shown).map((group) => (
          <div key={group.property.term}>
            <dt title={group.property.term}>
              {group.direction === 'in'
                ? (group.property.inverse ?? `← ${group.property.label}`)
                : group.property.label}
            </dt>
            <dd>
              <PagedLinks entity={entity} group={group} />
            </dd>
          </div>
        ))}
      </dl>
      {groups.length > shown && (
        <button type="button" className={styles.more} onClick={() => setShown(shown + SHOWN_GROUPS)}>
          {plural(groups.length - shown, 'more property', 'more properties')}
        </button>
      )}
    </>
  );
}
