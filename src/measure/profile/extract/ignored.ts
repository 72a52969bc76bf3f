import type { Facts } from '../../../facts/facts.ts';
import { spellOut } from '../../../facts/tokenizer.ts';
import type { Use } from '../../../facts/uses.ts';
import { isLiteral, parseLiteral } from '../../../graph/term.ts';
import type { ResolvedSettings } from '../../settings.ts';
import { Words } from './words.ts';

export type IgnoreSettings = Pick<ResolvedSettings, 'ignore' | 'ignoreValue' | 'ignoreWord'>;

/** What the settings leave out of profiles, in the numbers of one graph. */
export class Ignored {
  /** Each property's use: noise if it is ignored, and a fact if it is noise that the user keeps. */
  readonly uses: ReadonlyMap<number, Use>;
  /** Linked entities, and literals with any language or datatype. */
  readonly nodes = new Set<number>();
  /** The low half of each word's hash. */
  readonly words = new Set<number>();

  constructor(facts: Facts, { ignore, ignoreValue, ignoreWord }: IgnoreSettings) {
    const { graph } = facts;
    const skipped = new Set(graph.findAll(ignore));
    this.uses = new Map(
      [...facts.uses].map(([property, use]) => [
        property,
        skipped.has(property) ? 'noise' : use === 'noise' ? 'fact' : use,
      ]),
    );
    for (const node of graph.findAll(ignoreValue)) this.nodes.add(facts.representative(node));
    for (const { text } of ignoreValue.filter(isLiteral).map(parseLiteral)) {
      for (let node = graph.seek(`"${text}"`), end = graph.seek(`"${text}#`); node < end; node++)
        if (parseLiteral(graph.term(node)).text === text) this.nodes.add(node);
    }
    const words = new Words();
    for (const spelling of ignoreWord.flatMap((word) => [word, spellOut(word)])) {
      words.readText(spelling, 'name', '');
      for (let i = 0; i < words.count; i++) this.words.add(words.lows[i]);
    }
  }

  useOf(property: number): Use {
    return this.uses.get(property)!;
  }
}
