import type { SceneEdge, SceneNode, Text } from './layout/scene.ts';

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

/** Solid, since transparent edges would darken where they cross, and take longer to draw. */
function blend(colour: string, ground: string, share: number): string {
  const channels = (hex: string): number[] => {
    const digits = hex.length < 7 ? hex.replace(/\w/g, '$&$&') : hex;
    return [1, 3, 5].map((at) => parseInt(digits.slice(at, at + 2), 16));
  };
  const behind = channels(ground);
  const mixed = channels(colour).map((value, at) => Math.round(value * share + behind[at] * (1 - share)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

export interface Paint {
  fill: string;
  outline?: string;
}

export function platePaint({ role, side, plate }: SceneNode, palette: Palette): Paint & { radius: number } {
  const radius = Math.min(role === 'region' ? 26 : 10, plate!.height / 2);
  if (role === 'tip') return { fill: palette.raised, outline: palette['line-strong'], radius: 6 };
  if (role === 'region')
    return { fill: blend(palette[`${side}-soft`], palette.surface, side === 'shared' ? 1 : 0.6), radius };
  return { fill: palette.raised, outline: blend(palette[side], palette.raised, 0.45), radius };
}

/** What is only context is hollow. */
export function symbolPaint({ role, side }: SceneNode, palette: Palette): Paint {
  if (role === 'context') return { fill: palette.surface, outline: palette.muted };
  return { fill: role === 'note' ? palette.muted : palette[side] };
}

export function textColour({ role, side }: SceneNode, { kind }: Text, palette: Palette): string {
  if (kind === 'letter') return palette.surface;
  if (kind === 'caption' || role === 'context') return palette.muted;
  return role === 'feature' || role === 'tip' || kind === 'title' ? palette.text : palette[side];
}

export const edgeColour = ({ side, line }: SceneEdge, palette: Palette, lit = false): string =>
  line === 'dotted' ? palette.muted : blend(palette[side], palette.surface, lit ? 1 : 0.58);

export const DASHES = { solid: undefined, dashed: [6, 4], dotted: [1.5, 2.5] };

/** A diamond or a triangle looks smaller than a circle of its width, and a square larger. */
export const symbolSize = ({ symbol }: SceneNode): number =>
  symbol!.size * { entity: 1, class: 1.2, literal: 0.88, blank: 1.1 }[symbol!.shape];
