/** A value that is equal or not, with nothing between: a DOI, a postcode, a phone number, an address on the web. */
export interface Identifier {
  is: 'identifier';
  /** The same for every way to write it. */
  plain: string;
  /** Chance does not repeat it, so it names one thing under any property. */
  isGlobal: boolean;
}

const DOI =
  /^(?:https?:\/\/(?:dx\.|www\.)?doi\.org\/|doi:? ?|info:doi\/|urn:doi:)?(10\.\d{4,9}(?:\/|%2f)\S+)$/i;
const ORCID = /^(?:(?:https?:\/\/)?(?:www\.)?orcid\.org\/|orcid:? ?)?((?:\d{4}[- ]){3}\d{3}[\dx])\/?$/i;
const ISBN_PREFIX = /^(?:urn:isbn:|isbn(?:-?1[03](?=[: ]))?:? ?)/i;
/** Library records say which binding an ISBN is of: "0306406152 (pbk.)". */
const ISBN = /^((?:97[89][- ]?)?(?:\d[- ]?){9}[\dx])(?: \(.*\))?$/i;
const GLOBAL_LENGTH = 9;

/** How the IRIs begin that are such an identifier with its address. */
export const IDENTIFIER_ADDRESSES = [
  ...['doi.org/', 'dx.doi.org/', 'orcid.org/'].flatMap((host) => [`http://${host}`, `https://${host}`]),
  'doi:',
  'info:doi/',
  'urn:doi:',
  'urn:isbn:',
];

const weighedSum = (digits: string, weightAt: (at: number) => number): number =>
  [...digits].reduce((sum, digit, at) => sum + (digit === 'x' ? 10 : Number(digit)) * weightAt(at), 0);
const eanSum = (digits: string): number => weighedSum(digits, (at) => (at % 2 === 0 ? 1 : 3));

/** In 13 digits. Undefined unless the check digit is right. */
function isbnOf(text: string): string | undefined {
  const digits = ISBN.exec(text.replace(ISBN_PREFIX, ''))?.[1].replace(/[- ]/g, '').toLowerCase();
  if (!digits) return undefined;
  if (digits.length === 13) return eanSum(digits) % 10 === 0 ? digits : undefined;
  const start = `978${digits.slice(0, 9)}`;
  return weighedSum(digits, (at) => 10 - at) % 11 === 0
    ? start + ((10 - (eanSum(start) % 10)) % 10)
    : undefined;
}

/** The plain form of a DOI, an ORCID or an ISBN, with or without its address. */
export const standardIdentifierOf = (text: string): string | undefined =>
  DOI.exec(text)?.[1].replace(/%2f/gi, '/').toLowerCase() ??
  ORCID.exec(text)?.[1].replace(/[- ]/g, '').toLowerCase() ??
  isbnOf(text);

/** Any other code loses its case and punctuation: "310/246-1501" is "310-246-1501". */
export function identifierOf(text: string): Identifier {
  const standard = standardIdentifierOf(text);
  if (standard) return { is: 'identifier', plain: standard, isGlobal: true };
  const lower = text.toLowerCase().replace(/^https?:\/\/(www\.)?/, '');
  const bare = lower.replace(/[^\p{L}\p{N}]/gu, '');
  if (bare.length >= GLOBAL_LENGTH) return { is: 'identifier', plain: isbnOf(bare) ?? bare, isGlobal: true };
  // In a short code a point or a sign tells much: 52.1 is not 5.21, nor B1+ B1-.
  const plain = lower.replace(/(?<!\d)[.,:/]|[.,:/](?!\d)|(?<=.)-(?=.)|[\s_()]/g, '');
  return { is: 'identifier', plain, isGlobal: false };
}
