import type { Tone } from '../model.js';
import type { Weight } from './typeface.js';

/** Red, green and blue from 0 to 1, as page contents give them. */
export const COLOURS = {
  text: '0.11 0.13 0.16',
  muted: '0.36 0.39 0.44',
  accent: '0.09 0.22 0.4',
  link: '0.04 0.33 0.72',
  good: '0.08 0.48 0.22',
  bad: '0.76 0.1 0.13',
  doubtful: '0.66 0.4 0',
  rule: '0.8 0.82 0.85',
  shade: '0.94 0.95 0.97',
};

/** `tint` is pale enough to write on. */
export const TONES: Readonly<Record<Tone, { colour: string; tint: string; isStriped?: true }>> = {
  best: { colour: '0.07 0.42 0.24', tint: '0.9 0.96 0.92' },
  good: { colour: '0.47 0.76 0.56', tint: '0.9 0.96 0.92' },
  fair: { colour: '0.22 0.47 0.78', tint: '0.9 0.94 0.99' },
  neutral: { colour: '0.62 0.65 0.69', tint: COLOURS.shade },
  doubtful: { colour: '0.91 0.64 0.13', tint: '1 0.96 0.85', isStriped: true },
  poor: { colour: '0.92 0.62 0.6', tint: '1 0.93 0.92', isStriped: true },
  bad: { colour: COLOURS.bad, tint: '1 0.93 0.92', isStriped: true },
};

export interface Style {
  readonly weight: Weight;
  /** In points, as are all distances. */
  readonly size: number;
  readonly colour: string;
  readonly slanted?: boolean;
  /** True if the parts of a joined text each get a line. */
  readonly stacks?: boolean;
  readonly url?: string;
}

export const BODY: Style = { weight: 'regular', size: 9.5, colour: COLOURS.text };
export const CELL: Style = { ...BODY, size: 8.5, stacks: true };
export const LABEL: Style = { ...CELL, colour: COLOURS.muted };
export const FOOTER: Style = { ...LABEL, size: 7.5 };

const HEADING_SIZES = [22, 13.5, 11, 10];

export function headingStyle(level: number): Style {
  return { weight: 'bold', size: HEADING_SIZES[level] ?? BODY.size, colour: COLOURS.accent };
}

/** The distance from one line to the next. */
export function leadingOf({ size }: Style): number {
  return size * 1.42;
}

/** The gap below a paragraph, a list or a table. */
export const GAP = 6;
