import type { Graph } from '../../graph/graph.ts';
import type { Direction } from '../../graph/links.ts';
import { detectRoles, OWL_SAME_AS, type Roles } from '../../facts/roles.ts';
import type { Iri } from '../../graph/term.ts';
import { isIgnored, resolveSettings } from '../../measure/resolve.ts';
import type { ResolvedSettings, Settings, Step } from '../../measure/settings.ts';
import { LISTS } from '../../precompute/vocabulary.ts';
import type { Lens } from '../../answers/source.ts';
import type { Endpoint } from './endpoint.ts';
import { sparqlList, sparqlText } from './protocol/escape.ts';
import type { Ledger } from './protocol/ledger.ts';

export const DIRECTIONS = ['out', 'in'] as const;
const STEP_NAMES = {
  ordinary: { out: 'out', in: 'in' },
  type: { out: 'classes', in: 'instances' },
  subclass: { out: 'superclasses', in: 'subclasses' },
} as const;
const FEW_LANGUAGES = 4;
/** Naming more in a query costs more than it saves. The rest are left out after fetching. */
const MOST_NAMED = 40;

/** What a lens comes to on an endpoint, in terms of IRIs: which links are steps, and how a query says so. */
export class Policy {
  readonly settings: Settings;
  readonly k: number;
  readonly roles: Roles;
  readonly languages: string[];
  private readonly endpoint: Endpoint;
  private readonly steps = new Map<Iri, keyof typeof STEP_NAMES | 'ignored'>();

  constructor(endpoint: Endpoint, { settings, languages }: Lens) {
    this.endpoint = endpoint;
    this.languages = languages;
    this.k = settings.k === 'auto' ? 1 : settings.k;
    this.roles = detectRoles(endpoint.sample, settings.roles);
    const has = (property: Iri): boolean => endpoint.properties.has(property);
    const unwalked = [
      ...(settings.sameAs === 'join' && has(OWL_SAME_AS) ? [OWL_SAME_AS] : []),
      ...(has(LISTS.settings) ? Object.values(LISTS) : []),
    ];
    // An endpoint has only the paper's measure, for which `auto` holds the values of `recommended`.
    this.settings = {
      ...settings,
      measure: 'walk',
      sameAs: 'link',
      ignore: [...settings.ignore, ...unwalked],
    };
  }

  resolve(graph: Graph): ResolvedSettings {
    return { ...resolveSettings(graph, this.settings, this.roles), k: this.k };
  }

  ignores(property: Iri): boolean {
    return this.kindOf(property) === 'ignored';
  }

  isOrdinary(property: Iri): boolean {
    return this.kindOf(property) === 'ordinary';
  }

  /** The step that follows the property in this direction, if the settings take it. */
  step(property: Iri, direction: Direction): Step | undefined {
    const kind = this.kindOf(property);
    const step = kind === 'ignored' ? undefined : STEP_NAMES[kind][direction];
    return step && this.settings.steps.includes(step) ? step : undefined;
  }

  goes(direction: Direction): boolean {
    return Object.values(STEP_NAMES).some((names) => this.settings.steps.includes(names[direction]));
  }

  /** A FILTER that admits every property that the given steps follow in this direction. */
  filter(variable: string, direction: Direction, steps: readonly Step[] = this.settings.steps): string {
    const special = [...this.roles.type, ...this.roles.subclass];
    const taken = special.filter((property) => steps.includes(this.step(property, direction)!));
    if (!steps.includes(direction))
      return `FILTER(${taken.length > 0 ? `${variable} IN (${sparqlList(taken)})` : '1 = 0'})`;
    const byDefault = [...this.endpoint.properties]
      .filter((property) => this.ignores(property))
      .slice(0, MOST_NAMED);
    const barred = new Set([
      ...this.settings.ignore,
      ...byDefault,
      ...special.filter((iri) => !taken.includes(iri)),
    ]);
    const list = sparqlList(barred);
    return list ? `FILTER(${variable} NOT IN (${list}))` : '';
  }

  /** Where texts come in very many languages, a test that `?m` is in one that the user reads. */
  languageTest(): string | undefined {
    const { dialect, languages } = this.endpoint;
    if (!dialect.manyLanguages && languages.length <= FEW_LANGUAGES) return undefined;
    const tags = new Set([...this.languages.map((tag) => tag.split('-', 1)[0].toLowerCase()), 'en', 'mul']);
    const matches = [...tags].map((tag) => `LANGMATCHES(LANG(?m), ${sparqlText(tag)})`);
    return ['!isLiteral(?m)', 'LANG(?m) = ""', ...matches].join(' || ');
  }

  private kindOf(property: Iri): keyof typeof STEP_NAMES | 'ignored' {
    let kind = this.steps.get(property);
    if (kind) return kind;
    if (isIgnored(property, this.settings, this.roles)) kind = 'ignored';
    else if (this.roles.type.includes(property)) kind = 'type';
    else kind = this.roles.subclass.includes(property) ? 'subclass' : 'ordinary';
    this.steps.set(property, kind);
    return kind;
  }
}

/** What every function that talks to the endpoint for one question needs. */
export interface Inquiry {
  endpoint: Endpoint;
  ledger: Ledger;
  policy: Policy;
}
