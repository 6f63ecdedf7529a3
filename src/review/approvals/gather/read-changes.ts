import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import {
  differences,
  fileVersions,
  objectsAt,
  isLink,
  renames,
  type Pair,
} from '../../../git/objects/differences.js';
import { getOrAdd, unique } from '../../../runtime/collections.js';
import type { FileChange } from '../decide/facts.js';

interface Comparison {
  readonly pair: Pair;
  changes: readonly FileChange[];
}

const keyOf = (pair: Pair) => pair.join();

async function addRenames(repository: MergeRepository, comparisons: readonly Comparison[]): Promise<void> {
  const doubtful = comparisons.filter(
    ({ changes }) =>
      changes.some(({ before }) => before === null) && changes.some(({ after }) => after === null),
  );
  const ends = doubtful.flatMap(({ changes }) => changes.filter(({ before, after }) => !before || !after));
  await repository.prefetch(ends.map(({ before, after }) => before ?? after));
  const found = await renames(
    repository.git,
    doubtful.map(({ pair }) => pair),
  );
  for (const [index, comparison] of doubtful.entries())
    comparison.changes = comparison.changes.map((change) => {
      const from = found[index]?.get(change.path);
      return from === undefined ? change : { ...change, from };
    });
}

/** Each side of a change that is a link, as git names it. */
function linksIn({ path, before, after }: FileChange, [from = '', to]: Pair): string[] {
  return [isLink(before) ? `${from}:${path}` : [], isLink(after) ? `${to}:${path}` : []].flat();
}

async function addLinkedFiles(
  repository: MergeRepository,
  comparisons: readonly Comparison[],
): Promise<void> {
  const { git } = repository;
  const links = comparisons.flatMap(({ pair, changes }) =>
    changes.flatMap((change) => linksIn(change, pair)),
  );
  if (links.length === 0) return;
  const filesBehind = new Map<string, string[]>();
  const listings = new Map<string, Promise<Map<string, string>>>();
  for (const [link, tree] of await objectsAt(git, 'tree', unique(links))) {
    const files = [...(await getOrAdd(listings, tree, () => fileVersions(git, tree)))];
    filesBehind.set(
      link,
      files.map(([path, version]) => (version.startsWith('100') ? path : `${path}/`)),
    );
  }
  for (const comparison of comparisons)
    comparison.changes = comparison.changes.map((change) => {
      const linked = unique(linksIn(change, comparison.pair).flatMap((link) => filesBehind.get(link) ?? []));
      return linked.length > 0 ? { ...change, linked } : change;
    });
}

/** Compares pairs of commits, and gives the way to the results. Renames take time, so `wantsRenames` can say where they count. */
export async function readChanges(
  repository: MergeRepository,
  pairs: readonly Pair[],
  wantsRenames: (pair: Pair, changes: readonly FileChange[]) => boolean = () => true,
): Promise<(pair: Pair) => readonly FileChange[]> {
  const distinct = [...new Map(pairs.map((pair) => [keyOf(pair), pair])).values()];
  const lists = await differences(repository.git, distinct);
  const comparisons = distinct.map((pair, index): Comparison => ({ pair, changes: lists[index] ?? [] }));
  await addRenames(
    repository,
    comparisons.filter(({ pair, changes }) => wantsRenames(pair, changes)),
  );
  await addLinkedFiles(repository, comparisons);
  const byKey = new Map(comparisons.map(({ pair, changes }) => [keyOf(pair), changes]));
  return (pair) => byKey.get(keyOf(pair)) ?? [];
}
