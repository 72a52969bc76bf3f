import fc from 'fast-check';

// Valid documents that lean on everything a scanner could mistake: dots, quotes, braces and `_:` in every position.

const pick = (...values) => fc.constantFrom(...values);
const joined = (parts, max = 5) => fc.array(parts, { maxLength: max }).map((list) => list.join(''));
const seq = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((list) => list.join(''));

const TRICKY = [
  'a',
  ' ',
  '.',
  ' . ',
  '#',
  '<',
  '>',
  '{',
  '}',
  '[',
  ';',
  '_:x',
  'é',
  '–',
  '😀',
  '@prefix',
  '\ufeff',
];
const inString = (...more) =>
  joined(pick(...TRICKY, '\\"', "\\'", '\\\\', '\\n', '\\u00e9', '\\u0000', ...more));
const lineEnd = pick('\n', '\r\n', '\r');
const comment = seq('#', joined(pick(...TRICKY, '"', "'", '"""', '\\')), lineEnd);
const gap = fc.oneof({ weight: 4, arbitrary: pick(' ', '\t') }, lineEnd, seq(' ', comment));
const maybeGap = fc.oneof(pick(''), gap);

const absolute = pick(
  '<http://e/a>',
  '<http://e/a.b#c>',
  "<http://e/it's>",
  '<http://e/é>',
  '<urn:_:x>',
  '<http://e/\\u00e9>',
);
const label = pick('_:x', '_:y', '_:x.y', '_:0', '_:é-1', '_:b0');
const suffix = pick('', '', '@en', '@EN-gb', '^^<http://e/t>');
const shortString = seq('"', inString("'"), '"');

export const lineDocument = joined(
  fc.oneof(
    {
      weight: 6,
      arbitrary: seq(
        fc.oneof(absolute, label),
        ' ',
        absolute,
        ' ',
        fc.oneof(absolute, label, seq(shortString, suffix)),
        pick('', ' <http://e/g>', ' _:g'),
        pick(' .', '.', '\t. '),
        fc.oneof(lineEnd, comment),
      ),
    },
    comment,
    lineEnd,
  ),
  12,
).map((text) => `<http://e/s> <http://e/p> <http://e/o> .\n${text}`);

const iri = fc.oneof(
  absolute,
  pick(
    '<rel>',
    '<#x>',
    '<>',
    ':a',
    ':',
    'p:a.b',
    'p:a\\.',
    "p:it\\'s",
    'p:a\\#b',
    'p:_:x',
    'prefix:a',
    'a.b:c',
    'p:é',
    'graph:a',
  ),
);
const literal = fc.oneof(
  seq(
    fc.oneof(
      shortString,
      seq("'", inString('"'), "'"),
      seq('"""', inString('\n', '\r\n', '"a', '""a', "'''"), '"""'),
      seq("'''", inString('\n', "'a", '"""'), "'''"),
    ),
    fc.oneof(suffix, pick('^^p:t')),
  ),
  pick('1', '-1.50', '.5', '1e3', '1.e3', '+1.5E-2', 'true'),
);
const { properties, subject } = fc.letrec((tie) => ({
  nested: fc.oneof(
    seq('[', maybeGap, tie('properties'), maybeGap, ']'),
    seq('(', joined(seq(gap, tie('object')), 3), maybeGap, ')'),
    pick('[]'),
  ),
  object: fc.oneof({ maxDepth: 2, withCrossShrink: true }, iri, label, literal, tie('nested')),
  pair: seq(
    fc.oneof(iri, pick('a')),
    gap,
    tie('object'),
    joined(seq(maybeGap, ',', maybeGap, tie('object')), 1),
  ),
  properties: seq(tie('pair'), joined(seq(maybeGap, ';', maybeGap, tie('pair')), 1), pick('', '', ' ;')),
  subject: fc.oneof(iri, iri, label, tie('nested')),
}));
const triples = seq(subject, gap, properties);
const statement = fc.oneof(
  seq(triples, maybeGap, '.', gap),
  seq(subject, gap, iri, gap, pick('<http://e/z>.', '"z"@en.', '1.')),
);
const directive = seq(
  fc.oneof(
    seq(
      '@prefix',
      gap,
      pick('p:', ':'),
      maybeGap,
      pick('<http://e/>', '<http://f/>', '<sub/>'),
      maybeGap,
      '.',
    ),
    seq(pick('PREFIX', 'prefix'), gap, 'p:', maybeGap, '<http://g/>'),
    pick('@base <http://h/i/> .', 'BASE <j/>', '@base<../k>.'),
  ),
  gap,
);
const HEADER =
  ['', 'p', 'prefix', 'a.b', 'graph']
    .map((prefix) => `@prefix ${prefix}: <http://e/${prefix}> .\n`)
    .join('') + ':s :p :o .\n';
const graph = seq(
  pick('', ':g ', '<http://e/g>', 'GRAPH :g ', 'graph _:g ', '[] '),
  '{',
  maybeGap,
  joined(statement, 2),
  fc.oneof(pick(''), triples),
  maybeGap,
  '}',
  maybeGap,
);

export const turtleDocument = seq(HEADER, joined(fc.oneof(statement, statement, statement, directive), 8));
export const trigDocument = seq(HEADER, joined(fc.oneof(statement, graph, graph, directive), 6));

const xmlText = joined(
  pick('a', ' ', '\n', 'é', '😀', '&lt;', '&amp;', '&#13;', '>', '"', '&e;', ' rdf:nodeID="x"'),
);
const xmlAside = pick('', '\n', '<!-- <e:a> " -->', '<?pi <e:a> ?>');
const { node } = fc.letrec((tie) => ({
  property: fc.oneof(
    { maxDepth: 2 },
    seq('<e:p', pick('', ' xml:lang="EN"', " rdf:datatype='&e;t'"), '>a', xmlText, '</e:p>'),
    pick(
      '<e:p rdf:nodeID="x"/>',
      "<e:p rdf:nodeID='y' />",
      '<e:p rdf:resource="rel"/>',
      '<e:p><![CDATA[</e:p> <a]]></e:p>',
      '<e:p rdf:parseType="Literal">x &amp; "y"</e:p>',
      '<rdf:li>1</rdf:li>',
    ),
    seq('<e:p>', tie('node'), '</e:p>'),
    seq('<e:p rdf:parseType="Resource">', tie('property'), '</e:p\n>'),
    seq('<e:p rdf:parseType="Collection">', tie('node'), '</e:p>'),
  ),
  node: seq(
    '<e:A',
    pick('', ' rdf:about="&e;a"', ' rdf:about="#b" e:q="a/>b"', ' rdf:nodeID="x"', '\nrdf:nodeID = "y"'),
    '>',
    joined(seq(xmlAside, tie('property')), 3),
    '</e:A>',
  ),
}));
export const xmlDocument = seq(
  pick('', '<?xml version="1.0"?>\n'),
  xmlAside,
  '<!DOCTYPE rdf:RDF [<!ENTITY e "http://e/">]>\n<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:e="http://e/"',
  pick('>', ' xml:base="http://b/" xml:lang="fr">'),
  node,
  joined(seq(xmlAside, node)),
  '</rdf:RDF>',
  xmlAside,
);

const jsonText = seq('"', joined(pick(...TRICKY, ']', ',', '\\"', '\\\\', '\\"@context\\":')), '"');
const { object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    jsonText,
    pick('12345678901234567890', '1.50', 'true', '"_:x"', '{"@value":"a","@language":"en"}'),
    tie('object'),
    seq('{"@list":[', tie('value'), ']}'),
  ),
  object: seq(
    '{',
    pick('', '"@id":"_:x",', '"@id" : "_:y" ,', '"@id":"e:a",', '"@id":"rel",'),
    pick('', '"@context":{"p":"http://f/p"},'),
    '"p":',
    tie('value'),
    pick('', ',"link":"_:x"', ',"@type":"A"'),
    '}',
  ),
}));
const CONTEXT = '"@context": {"@vocab":"http://e/", "e":"http://e/", "link":{"@type":"@id"}}';
const nodes = seq('[', object, joined(seq(pick(',', ' ,\n'), object)), ']');
const jsonGraph = fc.oneof(
  seq('{', CONTEXT, ',"@graph":', nodes, '}'),
  seq('{"@graph":', nodes, ',"@id":"e:g","p":1,', CONTEXT, '}'),
);
export const jsonDocument = fc.oneof(
  jsonGraph,
  seq('[', jsonGraph, ',', jsonGraph, ']'),
  seq('{"@context":{"x":"http://x/"},"@graph":[', jsonGraph, ']}'),
);
