import type { Graph } from '../../graph/graph.ts';
import type { Direction } from '../../graph/links.ts';
import { detectRoles, KNOWN_ROLES, OWL_SAME_AS, type Role, type Roles } from '../../facts/roles.ts';
import type { Iri } from '../../graph/term.ts';
import { isIgnored, resolveSettings } from '../../measure/resolve.ts';
import { PROFILE_RADIUS, type ResolvedSettings, type Settings, type Step } from '../../measure/settings.ts';
import { LISTS } from '../../precompute/vocabulary.ts';
import type { Lens } from '../../answers/source.ts';
import type { Endpoint } from './endpoint.ts';
import { sparqlText } from './protocol/escape.ts';
import type { Budget } from './protocol/budget.ts';

export const DIRECTIONS = ['out', 'in'] as const;
const STEP_NAMES = {
  ordinary: { out: 'out', in: 'in' },
  type: { out: 'classes', in: 'instances' },
  subclass: { out: 'superclasses', in: 'subclasses' },
} as const;
const FEW_LANGUAGES = 4;

/** The user's settings and languages, resolved for one endpoint: which properties are followed, and in which direction. */
export class Policy {
  readonly settings: Settings;
  readonly isProfile: boolean;
  readonly k: number;
  readonly roles: Roles;
  readonly languages: string[];
  /** The properties met so far that count for nothing. */
  readonly ignored: Iri[];
  /** Equal for policies to which the same links are noise. */
  readonly noiseKey: string;
  /** The roles that change scores, but for those that the user has set. */
  private readonly detected: Role[];
  private readonly unused = new Map<Iri, boolean>();

  constructor(
    readonly endpoint: Endpoint,
    readonly lens: Lens,
  ) {
    const { settings, languages } = lens;
    const { measure, ignoreDefaults, ignore, keep, roles, blanks } = settings;
    const { sample } = endpoint;
    this.languages = languages;
    this.isProfile = measure === 'profile';
    this.k = settings.k === 'auto' ? 1 : settings.k;
    this.roles = detectRoles(sample, roles);
    const has = (property: Iri): boolean => endpoint.properties.has(property);
    const unwalked = [
      ...(settings.sameAs === 'join' && has(OWL_SAME_AS) ? [OWL_SAME_AS] : []),
      ...(has(LISTS.settings) ? Object.values(LISTS) : []),
    ];
    this.settings = { ...settings, sameAs: 'link', ignore: [...ignore, ...unwalked] };
    this.ignored = this.resolve(sample).ignore;
    this.noiseKey = JSON.stringify([measure, ignoreDefaults, this.settings.ignore, keep, roles]);
    const names = ignoreDefaults || blanks === 'pass';
    const scores = { type: true, subclass: true, label: names, description: names, image: names };
    this.detected = (Object.keys(scores) as Role[]).filter((role) => scores[role] && !roles[role]);
  }

  /** Whether a role rests on a property's name, which only all of its triples could bear out, or on its absence. */
  get isGuess(): boolean {
    const isByName = (role: Role): boolean =>
      this.roles[role].some((iri) => !KNOWN_ROLES[role].includes(iri));
    return this.detected.some((role) => isByName(role) || this.mayLack(role));
  }

  /** Whether a property that was met since plays a role. */
  get isOutdated(): boolean {
    const roles = detectRoles(this.endpoint.sample);
    return this.detected.some((role) => roles[role].join() !== this.roles[role].join());
  }

  resolve(graph: Graph): ResolvedSettings {
    const k = this.isProfile ? PROFILE_RADIUS : this.k;
    return { ...resolveSettings(graph, this.settings, this.roles), k };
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

  /** Where texts come in very many languages, a test that `?m` is in one that the user reads. */
  languageTest(): string | undefined {
    const { dialect, languages } = this.endpoint;
    if (!dialect.manyLanguages && languages.length <= FEW_LANGUAGES) return undefined;
    const tags = new Set([...this.languages.map((tag) => tag.split('-', 1)[0].toLowerCase()), 'en', 'mul']);
    const matches = [...tags].map((tag) => `LANGMATCHES(LANG(?m), ${sparqlText(tag)})`);
    return ['!isLiteral(?m)', 'LANG(?m) = ""', ...matches].join(' || ');
  }

  /** Whether a property that no reply has shown could play the role, and lift an entity above its bound. */
  private mayLack(role: Role): boolean {
    if ((role !== 'type' && role !== 'subclass') || this.roles[role].length > 0) return false;
    const { match, steps, ignoreDefaults } = this.settings;
    // Where some properties are ignored, a bound already allows for links that turn out not to count.
    const differs = (way: Direction): boolean =>
      steps.includes(STEP_NAMES[role][way]) ? !steps.includes(way) : steps.includes(way) && !ignoreDefaults;
    return !this.endpoint.isSampledWhole && (match !== 'values' || DIRECTIONS.some(differs));
  }

  private kindOf(property: Iri): keyof typeof STEP_NAMES | 'ignored' {
    if (!this.unused.has(property)) this.unused.set(property, isIgnored(property, this.settings, this.roles));
    if (this.unused.get(property)) return 'ignored';
    if (this.roles.type.includes(property)) return 'type';
    return this.roles.subclass.includes(property) ? 'subclass' : 'ordinary';
  }
}

/** What every function that queries the endpoint for one call needs. */
export interface CallContext {
  endpoint: Endpoint;
  budget: Budget;
  policy: Policy;
}

/** Takes up the properties that were met since the policy was made. Says whether that can change a score. */
export function renewPolicy(context: CallContext): boolean {
  const { isOutdated, lens } = context.policy;
  context.policy = new Policy(context.endpoint, lens);
  return isOutdated;
}
