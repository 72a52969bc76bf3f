import type { Css, StylesheetJson } from 'cytoscape';
import { CORNER_RADIUS } from './layout/scene.ts';
import { EDGE_WIDTH, type Palette } from './paint.ts';

const coloured = (field: string): Record<string, string> => ({
  'line-color': `data(${field})`,
  'source-arrow-color': `data(${field})`,
  'target-arrow-color': `data(${field})`,
});

export function stylesheetOf(palette: Palette): StylesheetJson {
  const rules: Record<string, Record<string, unknown>> = {
    core: { 'active-bg-opacity': 0 },
    'node, edge': { events: 'no', 'overlay-opacity': 0, 'z-index-compare': 'manual' },
    node: {
      width: 'data(width)',
      height: 'data(height)',
      shape: 'data(shape)',
      'corner-radius': 'data(radius)',
      'background-color': 'data(fill)',
      'background-opacity': 'data(fillOpacity)',
      'border-color': 'data(outline)',
      'border-width': 'data(outlineWidth)',
      'z-index': 5,
    },
    'node[label]': {
      label: 'data(label)',
      color: 'data(colour)',
      'font-family': palette.font.replaceAll(/["']/g, ''),
      'font-size': 'data(size)',
      'font-weight': 'data(weight)',
      'line-height': 'data(leading)',
      'text-halign': 'data(align)',
      'text-valign': 'center',
      'text-margin-x': 'data(margin)',
      // The layout has broken the lines already.
      'text-wrap': 'wrap',
      'text-max-width': 9999,
    },
    '.pointable': { events: 'yes', 'text-events': 'yes' },
    '.band': { 'z-index': 0 },
    '.plate': { 'z-index': 4 },
    edge: {
      'curve-style': 'straight',
      'source-endpoint': 'data(start)',
      'target-endpoint': 'data(end)',
      'source-arrow-shape': 'data(startArrow)',
      'target-arrow-shape': 'data(endArrow)',
      'arrow-scale': 0.62,
      'line-style': 'data(line)',
      'line-dash-pattern': [3, 3],
      width: EDGE_WIDTH,
      'z-index': 2,
      ...coloured('colour'),
    },
    'edge.bent': {
      'curve-style': 'round-segments',
      'edge-distances': 'endpoints',
      'segment-weights': 'data(weights)',
      'segment-distances': 'data(distances)',
      'segment-radii': CORNER_RADIUS,
    },
    '.veil': { 'z-index': 6 },
    'node.lit, .root': { 'z-index': 9 },
    '.plate.lit': { 'z-index': 8 },
    '.letter': { 'z-index': 10 },
    'edge.lit': { 'z-index': 7, width: 2, ...coloured('strong') },
    '.plate.lit, .tag.lit': { 'border-width': 1 },
    '.fold.lit': { 'border-width': 2 },
  };
  // Cytoscape's types do not allow `data(…)` for every property that takes it.
  return Object.entries(rules).map(([selector, style]) => ({ selector, style: style as Css.Node }));
}
