import { describeLookalike, describeText, FACT_TABLE } from './not-rdf.ts';
import { NotRdf } from './refusal.ts';
import { looksLikeTable } from './table/separator.ts';

/** `lines` is N-Triples and N-Quads; `turtle` is Turtle, TriG and N3; `table` is CSV and TSV. */
export type Family = 'lines' | 'turtle' | 'xml' | 'json' | 'table';

export const SNIFF_BYTES = 1 << 16;

const XML_START = /^(?:<[\w:.-]+>\s*){0,50}<(\?[\w-]+\s|!--|!doctype|[\w:.-]+\s+[\w:.-]+\s*=\s*["'])/i;
const BARE_TAG = /^<(html|head|body)>|^<[\w:.-]+>[^]*?<([\w:.-]+)>[^<]*<\/\2>|^<[\w:.-]+\/>\s*$/i;
/** JSON has no comments, but files that people edit begin with them all the same. */
const JSON_START =
  /^(?:\/\/.*[\r\n]\s*|\/\*(?:(?!\*\/)[^])*\*\/\s*)*(\{\s*(["'/]|\}\s*$)|\[\s*([{["\d/]|\]\s*$))/;
/** An XML document after a few other lines: its address in GeoNames' dump, or a server's headers or warnings. */
const LATE_XML = /^<(\?xml|rdf:RDF)(\s|$)/;

const NODE = String.raw`(?:<[^<>]*>|_:\S+)`;
const FULL_LINE = new RegExp(
  String.raw`^${NODE}\s*<[^<>]*>\s*(?:${NODE}|".*"(?:@\S+|\^\^<[^<>]*>)?|<<\(.*\)>>)\s*${NODE}?\s*\.(?:\s*#.*)?$`,
);
const DIRECTIVE =
  /^(@(prefix|base|version|forAll|forSome|keywords)\b|prefix\s+[^\s:]*:\s*<|base\s*<|version\s+["'])/i;
const TERM = String.raw`(?:<[^<>]*>|[\p{L}\p{N}_.-]*:(?!//)[^\s,]*)`;
const STATEMENT_START = new RegExp(
  String.raw`^(?:<<|[[({](?:\s|$|[\])<:]|${TERM})|\([-+.\d"'[(].*\)\s*(?:$|a\s|${TERM})|graph\s+${TERM}|${TERM}\s*(?:$|\{|a\s|${TERM}))`,
  'iu',
);
/** YAGO's TSV has a fact's id, its three terms and perhaps a number, and no dot. */
const FACT_ROW = /^(?!.*[.;,]\s*#)<[^<>]*>(\t[^\t]+){2}\t[^\t]*[^\t.;,[(](\t[^\t]*\d)?$/;
/** A line that ends so is Turtle or TriG, since a line of N-Triples ends with a dot. */
const GOES_ON = /[;,[{]$/;

const RDF_LINE_END = /[\s>"][.;]$/;

/** Tells the format from a file's first characters. The name decides only where they leave it open. */
export function sniff(head: string, name: string, whole: boolean): Family {
  const text = head.trimStart();
  if (text === '' && whole) throw new NotRdf('is empty. Export or download it again.');
  if (XML_START.test(text) || BARE_TAG.test(text.slice(0, 2000))) return 'xml';
  const namedTable = /\.(csv|tsv|tab|psv)(\.|$)/i.test(name);
  if (JSON_START.test(text) && !(namedTable && /^\[\d/.test(text))) return 'json';
  const all = text.split(/[\r\n]+/);
  const lines = (whole || all.length === 1 ? all : all.slice(0, -1))
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  const namedLines = /\.(nt|nq|ntriples|nquads)(\.|$)/i.test(name);
  if (lines.length === 0) return namedTable ? 'table' : namedLines ? 'lines' : 'turtle';
  const lookalike = describeLookalike(lines, namedTable);
  if (lookalike) throw new NotRdf(lookalike);
  if (lines.slice(0, 20).filter((line) => FACT_ROW.test(line)).length > Math.min(lines.length, 20) / 2)
    throw new NotRdf(FACT_TABLE);
  const count = (pattern: RegExp): number => lines.filter((line) => pattern.test(line.slice(0, 1e4))).length;
  const full = count(FULL_LINE);
  const directives = count(DIRECTIVE);
  if (directives === 0 && full > count(GOES_ON) * 20 && (full >= lines.length * 0.8 || namedLines))
    return 'lines';
  if (
    namedTable &&
    directives === 0 &&
    !(STATEMENT_START.test(lines[0]) && count(RDF_LINE_END) > lines.length / 2)
  )
    return 'table';
  // A damaged start is no reason to give up a file, but an example in a README is no reason to read one.
  const starts = DIRECTIVE.test(lines[0]) || STATEMENT_START.test(lines[0]);
  const isProse = /\.(md|markdown|rst|adoc)$|readme/i.test(name);
  if (!starts && !isProse && lines.slice(0, 20).some((line) => LATE_XML.test(line))) return 'xml';
  const mostly = directives > 0 || count(STATEMENT_START) >= lines.length * 0.3;
  if (starts || (mostly && !isProse)) return 'turtle';
  if (!isProse && !/licen[cs]e|copying/i.test(name) && looksLikeTable(head, whole)) return 'table';
  throw new NotRdf(describeText(lines));
}
