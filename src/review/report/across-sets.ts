import { groupBy, unique } from '../../runtime/collections.js';
import type { ChainReport } from '../verdict/chain-report.js';

export interface ChainOfSet {
  readonly id: string;
  readonly approvals: ChainReport | null;
}

/** One thing as it stands in the chains of several sets. */
export interface Shared<T> {
  readonly first: T;
  readonly uses: readonly { readonly id: string; readonly entry: T }[];
  readonly ids: readonly string[];
}

export function grouped<T>(uses: Shared<T>['uses'], keyOf: (entry: T) => unknown): Shared<T>[] {
  return [...groupBy(uses, ({ entry }) => JSON.stringify(keyOf(entry))).values()].flatMap((same) =>
    same[0] ? { first: same[0].entry, uses: same, ids: unique(same.map(({ id }) => id)) } : [],
  );
}

/** Some of the entries of every chain, with those that have the same key as one. */
export function acrossSets<T>(
  sets: readonly ChainOfSet[],
  entriesOf: (chain: ChainReport) => readonly T[] | undefined,
  keyOf: (entry: T) => unknown,
): Shared<T>[] {
  const uses = sets.flatMap(({ id, approvals }) =>
    ((approvals && entriesOf(approvals)) ?? []).map((entry) => ({ id, entry })),
  );
  return grouped(uses, keyOf);
}

export function filesOf({ uses }: Shared<{ readonly files: readonly string[] }>): string[] {
  return unique(uses.flatMap(({ entry }) => entry.files)).sort();
}
