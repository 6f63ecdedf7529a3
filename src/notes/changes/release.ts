import { groupBy } from '../../runtime/collections.js';
import type { Logger } from '../../runtime/host.js';
import type { Addresses } from '../../tracker/addresses.js';
import type { Tracker } from '../../tracker/tracker.js';
import type { History } from '../range/history.js';
import type { Range } from '../range/range.js';
import { changesFromMessages, changesFromTracker, type Change } from './changes.js';
import { titlesAgree } from './copies.js';
import { Earlier } from './earlier.js';
import { Graph, isMerge } from './graph.js';
import { findInverses } from './inverses.js';
import { originalsFromMessages } from './originals-in-messages.js';
import { lacking, originalsFromTracker } from './originals.js';
import { withoutRevertedFixes } from './reverted-fixes.js';
import { cancelReverts, type Revert } from './reverts.js';
import { Twins } from './twins.js';

export interface Sources {
  readonly history: History;
  /** Undefined where commit messages are all there is. */
  readonly tracker: Tracker | undefined;
  readonly addresses: Addresses | undefined;
  readonly log: Logger;
}

/** What became of every change of a range, and of the baseline's side of the fork. */
export interface Release {
  /** What is new, oldest first. */
  readonly changes: readonly Change[];
  readonly reverts: readonly Revert[];
  /** In the range, but the baseline has them too. */
  readonly alreadyReleased: readonly Change[];
  /** The same, but reverted since. */
  readonly releasedAndReverted: readonly Change[];
  /** What the baseline has and this version lacks. */
  readonly dropped: readonly Change[];
}

/** The changes of some commits, each as what it was. `arrived` spares asking the tracker again. */
export async function findChanges(
  graph: Graph,
  earlier: Earlier,
  { tracker, addresses }: Sources,
  arrived?: readonly Change[],
): Promise<Change[]> {
  if (!tracker) {
    const told = changesFromMessages(graph, addresses);
    // Where pull requests have a sign of their own, a `(#45)` names an issue.
    return addresses?.pullSign ? told : originalsFromMessages(told, earlier);
  }
  arrived ??= await changesFromTracker(graph, tracker, addresses);
  return originalsFromTracker(arrived, { tracker, addresses, graph, earlier });
}

/** True for a pull request that only merges commits which the baseline has. */
function mergesNothingNew({ commits, shared }: Change, graph: Graph): boolean {
  const isOld = (parent: string) => graph.placeOf(parent) < 0 || commits.some(({ hash }) => hash === parent);
  return !shared && commits.every((commit) => isMerge(commit) && commit.parents.slice(1).every(isOld));
}

/** One pull request can arrive twice, as itself and as a copy. The first is kept, with the issues of both. */
function once(changes: readonly Change[]): Change[] {
  const firsts = new Map<Change, Change>();
  const byNumber = groupBy(changes, (change) => change.number ?? change);
  for (const change of changes) {
    // Only the tracker can say that two titles are of one pull request.
    const isSame = (other: Change) =>
      change.mergeCommit !== undefined || titlesAgree(other.title, change.title);
    const key = byNumber.get(change.number ?? change)?.find(isSame) ?? change;
    const first = firsts.get(key);
    if (!first) firsts.set(key, change);
    else {
      const more = lacking(change.closes, [first]);
      const alongWith = [first.alongWith ?? [], change.commits, change.alongWith ?? []].flat();
      firsts.set(key, { ...first, closes: [...first.closes, ...more], alongWith });
    }
  }
  return [...firsts.values()];
}

/**
 * Reads both sides of the fork, which is where the end's own line of history joins the baseline's. The baseline's
 * side is empty if the end simply follows on from it.
 */
export async function findRelease(range: Range, sources: Sources): Promise<Release> {
  const { start, graph, behind } = range;
  const { history, tracker, addresses, log } = sources;
  const fork = graph.fork();
  const isFollowing = !start || !fork || fork === start.commit;
  const side = new Graph(isFollowing ? behind : (await history.compare(start.commit, fork)).behind);
  const earlier = new Earlier(history, fork, graph.commits[0]?.time ?? 0);
  const [ours, theirs, inverses, sideInverses] = await Promise.all([
    findChanges(graph, earlier, sources, range.changes),
    findChanges(side, earlier, sources),
    range.inverses ?? findInverses(graph, history, log),
    findInverses(side, history, log),
  ]);

  const repository = addresses?.repository ?? '';
  const commits = { graph, inverses, repository };
  const shipped = cancelReverts(theirs, { graph: side, inverses: sideInverses, repository }).kept;
  const twins = new Twins(shipped);
  if (shipped.length > 0) await twins.readPatches(ours, history);
  const standing = new Set(cancelReverts(ours, commits).kept);
  const kept = new Set([...standing].flatMap((change) => twins.of(change)));
  // If the baseline has a change that was reverted here, the revert is news, unless the change came back.
  const isReleased = (change: Change) =>
    mergesNothingNew(change, graph) ||
    twins.of(change).some((twin) => standing.has(change) || !kept.has(twin));
  const released = new Set(start ? ours.filter(isReleased) : []);
  const news = cancelReverts(
    ours.filter((change) => !released.has(change)),
    commits,
  );

  const held = new Set([...kept, ...twins.within([...standing])]);
  const unreached = new Set(behind.map(({ hash }) => hash));
  return {
    changes: once(tracker ? await withoutRevertedFixes(news.kept, tracker, repository) : news.kept),
    reverts: news.reverts,
    alreadyReleased: once([...released].filter((change) => standing.has(change))),
    releasedAndReverted: [...released].filter((change) => !standing.has(change)),
    dropped: once(shipped.filter((change) => !held.has(change) && unreached.has(change.last.hash))),
  };
}
