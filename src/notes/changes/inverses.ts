import type { Commit } from '../../git/objects/history.js';
import { causeOf } from '../../runtime/errors.js';
import type { Logger } from '../../runtime/host.js';
import type { History } from '../range/history.js';
import { isMerge, type Graph } from './graph.js';
import { revertedCommits, speaksOfUndoing } from './messages.js';

/** For each commit that is the inverse of others, whatever its message says, those that it undoes. */
export type Inverses = ReadonlyMap<Commit, readonly Commit[]>;

/** Commits further back than this are known as reverts by their messages alone. */
const MOST_READ = 5000;

export async function findInverses(
  graph: Graph,
  history: Pick<History, 'inversePatches'>,
  log: Logger,
  most = MOST_READ,
): Promise<Inverses> {
  const commits = graph.commits.slice(-most);
  const suspects = commits.filter(
    (commit) => speaksOfUndoing(commit) && !revertedCommits(commit).some((hash) => graph.find(hash)),
  );
  const found = await history
    .inversePatches(commits, new Set(suspects.map(({ hash }) => hash)))
    .catch((error: unknown) => {
      // A clone without trees can be offline, and its notes need nothing else from the remote.
      if (suspects.length > 0) throw error;
      log.warn(
        `Reverts are known only by their messages, since the patches cannot be read: ${causeOf(error)}`,
      );
      return new Map<string, string[]>();
    });

  const inverses = new Map<Commit, Commit[]>();
  for (const [hash, earlier] of found) {
    const commit = graph.find(hash);
    // The same patch can be made on another branch, or have been undone already.
    const behind = graph.ancestry(hash);
    const undone = new Set(
      [...inverses].flatMap(([by, all]) => (behind.has(by.hash) && !isMerge(by) ? all : [])),
    );
    const targets = earlier.flatMap((one) => graph.find(one) ?? []);
    const standing = targets.filter((target) => behind.has(target.hash) && !undone.has(target));
    if (commit && standing.length > 0) inverses.set(commit, standing);
  }
  return inverses;
}
