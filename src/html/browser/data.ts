import type { Tone } from '../../document/model.js';

// What the page's script is told. Numbers are places in the lists, which keeps a large project's page small.

/** How a file stands in one of its sets. `entries` are places among the history entries of the page's template. */
export type Membership = readonly [set: number, basis: number, ...entries: number[]];

export type FileRow = readonly [
  folder: number,
  name: string,
  sha256: string,
  basis: number,
  ...sets: Membership[],
];

export interface PageData {
  readonly bases: readonly { key: string; tone: Tone; label: string; meaning: string }[];
  /** Each is empty or ends in a slash. */
  readonly folders: readonly string[];
  readonly files: readonly FileRow[];
  readonly sets: readonly (readonly [id: string, title: string, basis: number])[];
  readonly pulls: readonly (readonly [number: number, title: string, ...entries: number[]])[];
}
