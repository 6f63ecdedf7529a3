import type { Block, Text } from '../model.js';

export type Fact = readonly [label: string, value: Text];

/** A block of the document model, or something that only a PDF has. */
export type Part =
  | Block
  /** Labels and values, side by side. */
  | { readonly kind: 'facts'; readonly facts: readonly Fact[] }
  /** A list whose items have their own labels, and may hold more than a line. */
  | { readonly kind: 'items'; readonly items: readonly (readonly [label: string, parts: readonly Part[]])[] }
  | { readonly kind: 'quote'; readonly parts: readonly Part[] }
  | { readonly kind: 'rule' }
  /** A line to write on by hand, divided among its captions. `signer` names a signature field above the second. */
  | { readonly kind: 'blank'; readonly captions: readonly string[]; readonly signer?: string }
  /** Starts a new page unless this many points are left. */
  | { readonly kind: 'room'; readonly height: number };
