import type { Css, Singular, StylesheetJson } from 'cytoscape';
import { DASHES, type Palette } from './paint.ts';

/** Cytoscape parses a `data(…)` mapping anew at each change of its element, but a function's value only if it differs. */
const data =
  (name: string) =>
  (element: Singular): unknown =>
    element.data(name);

const arrow = (end: string): Record<string, unknown> => ({
  [`${end}-arrow-shape`]: 'triangle',
  [`${end}-arrow-color`]: data('colour'),
  'arrow-scale': 0.66,
});

/** Cytoscape's time goes into each property of each element, so an element gets only those that it needs. */
export function stylesheetOf(palette: Palette): StylesheetJson {
  const rules: Record<string, Record<string, unknown>> = {
    core: { 'active-bg-opacity': 0 },
    ':active': { 'overlay-opacity': 0 },
    node: { width: data('width'), height: data('height'), 'z-index-compare': 'manual', 'z-index': 5 },
    '.symbol': { shape: data('shape'), 'background-color': data('fill') },
    '.plate': {
      shape: 'round-rectangle',
      'corner-radius': data('radius'),
      'background-color': data('fill'),
      'z-index': 1,
    },
    '.words': { 'background-opacity': 0 },
    '.outlined': { 'border-color': data('outline'), 'border-width': 1 },
    '.labelled': {
      label: data('label'),
      color: data('colour'),
      'font-family': palette.font.replaceAll(/["']/g, ''),
      'font-size': data('size'),
      'text-halign': data('align'),
      'text-valign': 'center',
      'text-margin-x': data('dx'),
      'text-margin-y': data('dy'),
      'text-events': 'yes',
    },
    '.bold': { 'font-weight': data('weight') },
    // The layout has broken the lines already.
    '.wrapped': { 'line-height': data('leading'), 'text-wrap': 'wrap', 'text-max-width': 9999 },
    '.scenery': { events: 'no' },
    '.region': { 'z-index': 0 },
    '.tip': { 'z-index': 9 },
    edge: {
      'curve-style': 'unbundled-bezier',
      'edge-distances': 'endpoints',
      'control-point-weights': data('weights'),
      'control-point-distances': data('distances'),
      'source-endpoint': data('start'),
      'target-endpoint': data('end'),
      'line-color': data('colour'),
      width: data('width'),
      events: 'no',
      'z-index-compare': 'manual',
      'z-index': 2,
    },
    '.arrowAtStart': arrow('source'),
    '.arrowAtEnd': arrow('target'),
    '.dashed': { 'line-style': 'dashed', 'line-dash-pattern': DASHES.dashed },
    '.dotted': { 'line-style': 'dashed', 'line-dash-pattern': DASHES.dotted },
    'edge.lit': { 'z-index': 3 },
    'node.dim': { opacity: 0.4 },
    'edge.dim': { 'line-opacity': 0.3 },
    '.current': { 'outline-width': 1.5, 'outline-offset': 3, 'outline-color': palette.text },
  };
  // Cytoscape's types do not allow a function for every property that takes one.
  return Object.entries(rules).map(([selector, style]) => ({ selector, style: style as Css.Node }));
}
