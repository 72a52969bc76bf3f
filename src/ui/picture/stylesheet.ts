import type { Css, NodeSingular, StylesheetJson } from 'cytoscape';
import type { Side } from '../../answers/answers.ts';
import { CORNER_RADIUS } from './layout/scene.ts';
import { EDGE_WIDTH, type Palette } from './paint.ts';

const arrow = (end: string): Record<string, unknown> => ({
  [`${end}-arrow-shape`]: 'triangle',
  [`${end}-arrow-color`]: 'data(colour)',
  'arrow-scale': 0.62,
});

/** Cytoscape's time goes into each property of each element, so an element gets only those that it needs. */
export function stylesheetOf(palette: Palette): StylesheetJson {
  const rules: Record<string, Record<string, unknown>> = {
    core: { 'active-bg-opacity': 0 },
    ':active': { 'overlay-opacity': 0 },
    node: {
      width: 'data(width)',
      height: 'data(height)',
      shape: 'data(shape)',
      'background-color': 'data(fill)',
      events: 'no',
      'z-index-compare': 'manual',
      'z-index': 5,
    },
    '[radius]': { 'corner-radius': 'data(radius)' },
    '[outline]': { 'border-color': 'data(outline)', 'border-width': 1 },
    '[label]': {
      label: 'data(label)',
      color: 'data(colour)',
      'font-family': palette.font.replaceAll(/["']/g, ''),
      'font-size': 'data(size)',
      'text-halign': 'data(align)',
      'text-valign': 'center',
    },
    '[weight]': { 'font-weight': 'data(weight)' },
    '[margin]': { 'text-margin-x': 'data(margin)' },
    // The layout has broken the lines already.
    '[leading]': { 'line-height': 'data(leading)', 'text-wrap': 'wrap', 'text-max-width': 9999 },
    '.hollow': { 'background-opacity': 0 },
    '.pointable': { events: 'yes', 'text-events': 'yes' },
    '.band': { 'z-index': 0 },
    '.plate': { 'z-index': 4 },
    edge: {
      'curve-style': 'straight',
      'source-endpoint': 'data(start)',
      'target-endpoint': 'data(end)',
      'line-color': 'data(colour)',
      width: EDGE_WIDTH,
      events: 'no',
      'z-index': 2,
    },
    '.arrowAtStart': arrow('source'),
    '.arrowAtEnd': arrow('target'),
    '.dashed': { 'line-style': 'dashed', 'line-dash-pattern': [3, 3] },
    'edge.bent': {
      'curve-style': 'round-segments',
      'edge-distances': 'endpoints',
      'segment-weights': 'data(weights)',
      'segment-distances': 'data(distances)',
      'segment-radii': CORNER_RADIUS,
    },
    '.veil': { 'z-index': 6, 'background-opacity': 0.68 },
    'node.lit, .root': { 'z-index': 9 },
    '.plate.lit': { 'z-index': 8 },
    '.letter': { 'z-index': 10 },
    'edge.lit': {
      'z-index': 7,
      width: 2,
      'line-color': 'data(strong)',
      'source-arrow-color': 'data(strong)',
      'target-arrow-color': 'data(strong)',
    },
    '.plate.lit, .tag.lit': {
      'border-width': 1,
      'border-color': (node: NodeSingular) => palette[node.data('side') as Side],
    },
    '.fold.lit': { 'border-width': 2 },
  };
  // Cytoscape's types do not allow `data(…)` for every property that takes it.
  return Object.entries(rules).map(([selector, style]) => ({ selector, style: style as Css.Node }));
}
