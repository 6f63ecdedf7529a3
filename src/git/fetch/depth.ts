/** A commit and its parents. A list of them has each parent before its children. */
export type Lineage = readonly [commit: string, ...parents: string[]];

/** Gives each commit a bit of its own, so that a set of them is one number. */
function bitsOf(commits: readonly string[]): { bits: Map<string, bigint>; all: bigint } {
  const bits = new Map(commits.map((commit, index) => [commit, 1n << BigInt(index)]));
  return { bits, all: (1n << BigInt(commits.length)) - 1n };
}

/** The commits that descend from, or are, every one of `cuts`. */
function aboveEvery(graph: readonly Lineage[], cuts: readonly string[]): Set<string> {
  const { bits, all } = bitsOf(cuts);
  const above = new Set<string>();
  for (const [commit, ...parents] of graph) {
    let behind = bits.get(commit) ?? 0n;
    for (const parent of parents) behind |= bits.get(parent) ?? 0n;
    bits.set(commit, behind);
    if (behind === all) above.add(commit);
  }
  return above;
}

/** The commits that some of `tips` reach, and others do not. */
function notShared(graph: readonly Lineage[], tips: readonly string[]): Lineage[] {
  const { bits, all } = bitsOf(tips);
  for (const [commit, ...parents] of graph.toReversed()) {
    const reachedBy = bits.get(commit) ?? 0n;
    for (const parent of parents) bits.set(parent, (bits.get(parent) ?? 0n) | reachedBy);
  }
  return graph.filter(([commit]) => bits.get(commit) !== all);
}

/**
 * True if no history behind the cuts of a shallow graph can change how its tips relate: which commits one has
 * and another lacks, and where they parted. The `wanted` commits are held to the same.
 *
 * All that is hidden is an ancestor of some cut. A commit that descends from every cut cannot also be that, so
 * no hidden path leads to it. It is enough that this holds where the tips differ, and at the edge of that part.
 * Dates play no part, since they can be wrong.
 */
export function isDeepEnough(
  graph: readonly Lineage[],
  cuts: ReadonlySet<string>,
  tips: ReadonlySet<string>,
  wanted: readonly Lineage[] = [],
): boolean {
  const among = (some: ReadonlySet<string>) => graph.flatMap(([commit]) => (some.has(commit) ? commit : []));
  const safe = aboveEvery(graph, among(cuts));
  const isSettled = (lineage: Lineage) =>
    !cuts.has(lineage[0]) && lineage.every((commit) => safe.has(commit));
  return notShared(graph, among(tips)).every(isSettled) && wanted.every(isSettled);
}
