import type { SceneEdge, SceneNode } from './layout/scene.ts';

const COLOURS = [
  'surface',
  'raised',
  'text',
  'muted',
  'line-strong',
  'a',
  'a-soft',
  'b',
  'b-soft',
  'shared',
  'shared-soft',
] as const;

/** The design tokens as plain values, which a canvas and an exported file need. */
export type Palette = Record<(typeof COLOURS)[number] | 'font', string>;

export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colours = COLOURS.map((name) => [name, style.getPropertyValue(`--color-${name}`).trim()]);
  return { ...Object.fromEntries(colours), font: style.getPropertyValue('--font-sans').trim() };
}

export interface Paint {
  fill?: string;
  outline?: string;
  text: string;
}

export const PANEL_RADIUS = 7;
export const EDGE_WIDTH = 1.25;

export function paintOf({ role, side }: SceneNode, palette: Palette): Paint {
  const [strong, soft] = [palette[side], palette[`${side}-soft`]];
  switch (role) {
    case 'root':
      return { fill: strong, text: strong };
    case 'letter':
      return { text: palette.surface };
    case 'feature':
      return { fill: strong, text: palette.text };
    case 'veil':
    case 'plate':
      return { fill: palette.surface, text: palette.text };
    case 'tag':
      return { fill: soft, text: strong };
    case 'fold':
      return { fill: palette.surface, outline: strong, text: strong };
    case 'caption':
      return { text: side === 'shared' ? strong : palette.muted };
    case 'band':
      return { fill: soft, text: strong };
  }
}

/** A solid blend with the ground: edges share lanes, and transparent ones would darken where they do. */
function blend(colour: string, ground: string, share: number): string {
  const channels = (hex: string): number[] => {
    const digits = hex.length < 7 ? hex.replace(/\w/g, '$&$&') : hex;
    return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  };
  const behind = channels(ground);
  const mixed = channels(colour).map((value, at) => Math.round(value * share + behind[at] * (1 - share)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export const edgeColour = ({ side }: SceneEdge, palette: Palette): string =>
  blend(palette[side], palette.surface, 0.68);
