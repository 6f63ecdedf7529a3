import { groupBy, unique } from '../../runtime/collections.js';
import type { Git } from '../git.js';
import type { Commit } from './history.js';
import { patchIds, prefetchFiles, readPatches, type Patch } from './patches.js';

/** A suspect's lines are compared with those of this many earlier commits to the same files. */
const MOST_COMPARED = 30;
/** Later edits nearby change a patch's context, and reversing it swaps the prefixes of its paths. */
const LINES_ONLY = ['--unified=0', '--no-prefix'];

function versionsOf({ entries }: Patch, direction: 'forward' | 'reversed'): string {
  const order = direction === 'forward' ? '$1 $3 $2 $4' : '$2 $4 $1 $3';
  return entries.replace(/^:(\d+) (\d+) (\w+) (\w+) \w+/gm, order);
}

/**
 * For each commit, the earlier ones whose patch it is the inverse of. Any commit is known by putting back the very
 * files that another replaced. Only `suspects` have their lines read, and so are known after other edits to those files.
 */
export async function inversePatches(
  git: Git,
  commits: readonly Commit[],
  suspects: ReadonlySet<string>,
): Promise<Map<string, string[]>> {
  const parents = new Map(commits.flatMap(({ hash, parents: [first] }) => (first ? [[hash, first]] : [])));
  const patches = parents.size < 2 ? [] : await readPatches(git, parents);
  const places = new Map(patches.map((patch, place) => [patch, place]));
  const before = (patch: Patch, others: readonly Patch[] = []) =>
    others.filter((other) => (places.get(other) ?? 0) < (places.get(patch) ?? 0));

  const byVersions = groupBy(patches, (patch) => versionsOf(patch, 'forward'));
  const found = new Map(
    patches.map((one) => [one, before(one, byVersions.get(versionsOf(one, 'reversed')))]),
  );

  const byPaths = groupBy(patches, ({ paths }) => paths);
  const alike = (patch: Patch) => before(patch, byPaths.get(patch.paths)).slice(-MOST_COMPARED);
  const open = patches.filter(
    (patch) => suspects.has(patch.commit) && found.get(patch)?.length === 0 && alike(patch).length > 0,
  );
  if (open.length > 0) {
    const others = unique(open.flatMap(alike));
    await prefetchFiles(git, [...open, ...others]);
    const [reversed, ids] = await Promise.all([
      patchIds(git, open, [...LINES_ONLY, '-R']),
      patchIds(git, others, LINES_ONLY),
    ]);
    for (const patch of open) {
      const id = reversed.get(patch.commit) ?? '';
      found.set(
        patch,
        alike(patch).filter(({ commit }) => ids.get(commit) === id),
      );
    }
  }
  const pairs = [...found].filter(([, others]) => others.length > 0);
  return new Map(pairs.map(([{ commit }, others]) => [commit, others.map((other) => other.commit)]));
}
