import type { Commit } from '../../git/objects/history.js';
import { groupBy } from '../../runtime/collections.js';
import type { Issue, PullRequest } from '../../tracker/tracker.js';
import { ownersOf, requirePull, type Change } from './changes.js';
import { withClosedIssues } from './closed-issues.js';
import { ownMessages, saysBackport, titlesAgree } from './copies.js';
import { isMerge, workOf } from './graph.js';
import { sourcesOf, type Source } from './sources.js';
import { stackedOn, type Search } from './stacked.js';

/** True if a change adds nothing to its originals, or nothing but what it took to make them apply. */
function isBackport(holder: Change, sources: readonly Source[]): boolean {
  const originals = sources.flatMap(({ original }) => original ?? []);
  const isOnItsBranch = ({ branches }: PullRequest) => branches && branches.base === holder.branches?.head;
  if (originals.length === 0 || originals.some(isOnItsBranch)) return false;
  return (
    originals.length === sources.length ||
    saysBackport(holder.title) ||
    originals.some(({ title }) => titlesAgree(title, holder.title))
  );
}

/** True for a pull request that takes some of another's commits, and is named after one of them instead. */
async function isExcerpt(holder: Change, sources: readonly Source[], { tracker }: Search): Promise<boolean> {
  const [original, ...others] = sources.flatMap((source) => source.original ?? []);
  if (holder.number === undefined || !original || others.some(({ number }) => number !== original.number))
    return false;
  const isNamed = (name?: string) => name !== undefined && titlesAgree(name, holder.title);
  if (saysBackport(holder.title) || isNamed(original.title) || isNamed(original.mergeSubject)) return false;
  const whole = ownMessages((await tracker.messagesOf?.(original.number)) ?? []);
  return whole.length > sources.length && whole.some(({ subject }) => isNamed(subject));
}

/** `commits` are the holder's that are its copies. With none, it shares all of the holder's. */
function within(holder: Change, pull: PullRequest, commits: readonly Commit[]): Change {
  const last = commits.at(-1);
  const via = holder.via ?? holder.number;
  return last
    ? { ...pull, via, commits, last, shared: holder.shared }
    : { ...pull, via, commits: holder.commits, last: holder.last, shared: true };
}

export function lacking(issues: readonly Issue[], changes: readonly Change[]): Issue[] {
  const closed = new Set(changes.flatMap(({ closes }) => closes.map(({ number }) => number)));
  return issues.filter(({ number }) => !closed.has(number));
}

/**
 * A change as what it was: the pull requests that travel inside it, and then itself unless it only carries them
 * to another branch. `own` are the commits whose messages speak for it, and `path` the changes that hold it.
 */
async function unpack(
  arrived: Change,
  own: readonly Commit[],
  path: readonly (number | undefined)[],
  search: Search,
): Promise<Change[]> {
  const { tracker, addresses } = search;
  // A merge that holds other pull requests has kept its branch's commits, so they all speak for themselves.
  const isOpen =
    isMerge(arrived.last) &&
    own.length > 0 &&
    (own.length < arrived.commits.length || workOf(own).length === 0);
  const [holder, traced, stacked] = await Promise.all([
    withClosedIssues(arrived, own, tracker, addresses),
    arrived.isAdvisory ? [] : sourcesOf(arrived, own, search),
    isOpen ? [] : stackedOn(arrived, search),
  ]);
  const sources = (await isExcerpt(holder, traced, search)) ? [] : traced;
  const inside = [...path, holder.number];
  const copies = groupBy(sources, ({ original }) => original?.number);
  const isCopy = isBackport(holder, sources);
  const isWholeCopy = isCopy && [...copies.keys()].filter((number) => number !== undefined).length === 1;

  const copied = [...copies.values()].flatMap((group) => {
    const original = group[0]?.original;
    const commits = isWholeCopy ? holder.commits : group.flatMap(({ commit }) => commit ?? []);
    return original ? within(holder, original, commits) : [];
  });
  const carried = await Promise.all(
    stacked
      .filter(({ number }) => !copies.has(number))
      .map(async ({ number }) => within(holder, await requirePull(tracker, number), [])),
  );
  const inner = await Promise.all(
    [...carried, ...copied]
      .filter(({ number }) => !inside.includes(number))
      .map((change) => unpack(change, [], inside, search)),
  );
  const changes = inner.flat();
  const last = changes.at(-1);
  if (!last) return [holder];

  const closes = lacking(holder.closes, changes);
  if (!isWholeCopy && !(isCopy && closes.length === 0)) return [...changes, { ...holder, closes }];
  return changes.with(-1, { ...last, closes: [...last.closes, ...closes], alongWith: holder.commits });
}

/** Picks of several commits of one pull request are one change. */
function joinPicks(changes: readonly Change[]): Change[] {
  const isPick = ({ via, shared, mergeCommit, commits }: Change) =>
    mergeCommit !== undefined &&
    via === undefined &&
    !shared &&
    !commits.some(({ hash }) => hash === mergeCommit);
  const groups = groupBy(changes, (change) => (isPick(change) ? change.number : change));
  return [...groups.values()].flatMap((group) => {
    const latest = group.at(-1);
    if (!latest || group.length === 1) return group;
    const closes = group.flatMap((change, index) => lacking(change.closes, group.slice(0, index)));
    return { ...latest, closes, commits: group.flatMap(({ commits }) => commits) };
  });
}

/** Replaces each backport by its originals, adds what other pull requests carried, and reads closing keywords. */
export async function originalsFromTracker(arrived: readonly Change[], search: Search): Promise<Change[]> {
  const owners = ownersOf(arrived);
  const unpacked = await Promise.all(
    arrived.map((change) => {
      const own = change.commits.filter((commit) => owners.get(commit) === change);
      return unpack(change, own, [], search);
    }),
  );
  const place = ({ last }: Change) => search.graph.placeOf(last.hash);
  return joinPicks(unpacked.flat()).sort((a, b) => place(a) - place(b));
}
