import type { ReactNode } from 'react';
import type { Role } from '../../facts/roles.ts';
import type { Iri } from '../../graph/term.ts';
import type { SettingsReport } from '../../answers/answers.ts';
import { Button } from '../kit/index.ts';
import { ignoreProperty, useView } from '../state/index.ts';
import { ROLES } from '../../measure/settings-forms.ts';
import { change } from './change.ts';
import { Group, Help, Toggle } from './Fields.tsx';
import { IgnoredValues } from './IgnoredValues.tsx';
import { PropertyList } from './PropertyList.tsx';

interface Props {
  report: SettingsReport | undefined;
}

const without = (iris: Iri[], property: Iri): Iri[] => iris.filter((iri) => iri !== property);

const IGNORED_BY_DEFAULT = {
  walk: {
    label: 'Ignore names and bookkeeping',
    help: 'Labels, descriptions, images and page ids say nothing about likeness.',
  },
  profile: {
    label: 'Ignore bookkeeping',
    help: 'Images, page ids and dates of change say nothing about likeness.',
  },
};

export function IgnoreSettings({ report }: Props): ReactNode {
  const { measure, ignoreDefaults, ignore, keep } = useView().settings;
  // The report can lag behind a change, so the user's own lists are laid over it.
  const byDefault = ignoreDefaults
    ? (report?.resolved.ignore ?? []).filter((iri) => !keep.includes(iri))
    : [];
  const count = (property: Iri): void =>
    change({
      ignore: without(ignore, property),
      keep: ignoreDefaults ? [...without(keep, property), property] : keep,
    });
  return (
    <Group title="What to ignore">
      <Toggle
        {...IGNORED_BY_DEFAULT[measure]}
        checked={ignoreDefaults}
        onChange={(on) => change({ ignoreDefaults: on, keep: [] })}
      />
      <PropertyList
        label="Ignored properties"
        chosen={[...new Set([...ignore, ...byDefault])]}
        known={report?.properties ?? []}
        onAdd={(term) => ignoreProperty({ term })}
        onRemove={count}
      />
      {measure === 'profile' && <IgnoredValues />}
    </Group>
  );
}

const ROLE_NAMES: Record<Role, string> = {
  label: 'Label',
  description: 'Description',
  image: 'Image',
  type: 'Type',
  subclass: 'Subclass',
};

export function RoleSettings({ report }: Props): ReactNode {
  const { roles, sameAs } = useView().settings;
  return (
    <Group title="How to read the data">
      <Toggle
        label="Join identical entities"
        help="Entities linked by owl:sameAs are treated as one."
        checked={sameAs === 'join'}
        onChange={(on) => change({ sameAs: on ? 'join' : 'link' })}
      />
      <Help>
        The properties that give a thing its name, text, picture and class. Correct them if Akin guessed
        wrong.
      </Help>
      {ROLES.map((role) => {
        const chosen = roles[role] ?? (report?.roles ?? report?.resolved.roles)?.[role] ?? [];
        const correct = (properties: Iri[] | undefined): void =>
          change({ roles: { ...roles, [role]: properties } });
        return (
          <PropertyList
            key={role}
            label={ROLE_NAMES[role]}
            chosen={chosen}
            known={report?.properties ?? []}
            onAdd={(property) => correct([property, ...without(chosen, property)])}
            onRemove={(property) => correct(without(chosen, property))}
          >
            {roles[role] && (
              <Button size="small" variant="quiet" onClick={() => correct(undefined)}>
                Detect again
              </Button>
            )}
          </PropertyList>
        );
      })}
    </Group>
  );
}
