import { literalTerm, type Literal, type Term } from '../../../graph/term.ts';

const XSD = 'http://www.w3.org/2001/XMLSchema#';
const INTEGER_TYPE =
  /^(integer|long|int|short|byte|unsigned(Long|Int|Short|Byte)|(non)?(Positive|Negative)Integer)$/i;

const withoutPadding = (sign: string, whole: string, fraction = ''): string => {
  const digits = (whole.replace(/^0+/, '') || '0') + `.${fraction}`.replace(/\.?0*$/, '');
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
};

function canonicalText(text: string, type: string): string {
  if (type === 'boolean') return text === '1' ? 'true' : text === '0' ? 'false' : text;
  if (type === 'double' || type === 'float')
    return Number.isFinite(Number.parseFloat(text) + Number(text)) ? String(Number(text)) : text;
  if (type === 'integer' || type === 'decimal') {
    const [, sign, whole, fraction] = /^([+-]?)(?=.*\d)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
    return whole === undefined ? text : withoutPadding(sign, whole, fraction);
  }
  if (!/^(date|time|g[A-Z])/.test(type)) return text;
  return text.replace(/(\.\d*[1-9])0+(?!\d)|\.0+(?!\d)/, '$1').replace(/[+-]00:00$/, 'Z');
}

/** A literal as a file's graph would hold it, so that one value is one node however an engine spells it. */
export function canonicalLiteral(literal: Literal): Term {
  if (!literal.datatype?.startsWith(XSD)) return literalTerm(literal);
  const name = literal.datatype.slice(XSD.length);
  const type = INTEGER_TYPE.test(name) ? 'integer' : name;
  return literalTerm({ text: canonicalText(literal.text, type), datatype: XSD + type });
}

/** `"text"^^xsd:string` for `"text"`, which is another term to engines that predate RDF 1.1. */
export const typedTwin = (term: Term): Term[] =>
  term.startsWith('"') && term.endsWith('"') ? [`${term}^^<${XSD}string>`] : [];
