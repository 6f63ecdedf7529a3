import type { Commit } from '../../git/objects/history.js';
import { getOrAdd, groupBy, unique } from '../../runtime/collections.js';
import { ownersOf, type Change } from './changes.js';
import { titlesAgree } from './copies.js';
import { isMerge, workOf, type Graph } from './graph.js';
import type { Inverses } from './inverses.js';
import { isRevertTitle, revertedCommits, revertedPulls, revertedTitle } from './messages.js';

export interface Revert {
  readonly reverted: Change;
  readonly by: Change;
}

/**
 * A commit of the range that a change undoes, a change that has no commit to itself, or undefined for anything
 * else that it does.
 */
type Effect = Commit | Change | undefined;

/** Some commits, with what is needed to tell which of them revert which. */
export interface Commits {
  readonly graph: Graph;
  readonly inverses: Inverses;
  /** The full name by which a pull request's body may refer to this repository. */
  readonly repository: string;
}

function effectsOfCommits(work: readonly Commit[], { graph, inverses }: Commits): Effect[] {
  const effects = new Set<Effect>();
  for (const commit of work.toReversed()) {
    // A commit that a later one of the same change undid has no effect, even if it was a revert.
    if (effects.delete(commit)) continue;
    // A squash of mixed work quotes a revert's message under another subject, so what it left is unknown.
    const hashes = isRevertTitle(commit.subject) ? revertedCommits(commit) : [];
    const targets = inverses.get(commit) ?? hashes.map((hash) => graph.find(hash));
    if (targets.length === 0) effects.add(undefined);
    for (const target of targets) {
      for (const effect of target ? workOf(graph.withBranch(target)) : [undefined]) effects.add(effect);
    }
  }
  return [...effects];
}

class RevertFinder {
  private readonly byNumber: Map<number | undefined, Change[]>;
  private readonly byCarrier: Map<number | undefined, Change[]>;
  private readonly owners: Map<Commit, Change>;

  constructor(
    changes: readonly Change[],
    private readonly commits: Commits,
  ) {
    this.byNumber = groupBy(changes, ({ number }) => number);
    this.byCarrier = groupBy(changes, ({ via }) => via);
    this.owners = ownersOf(changes);
  }

  private undoing(number: number): Effect[] {
    const [pull] = this.byNumber.get(number) ?? [];
    if (pull) return pull.shared ? [pull] : workOf(pull.commits);
    return this.byCarrier.get(number)?.flatMap(({ commits }) => workOf(commits)) ?? [undefined];
  }

  effectsOf(change: Change): Effect[] {
    const work = workOf(change.commits).filter((commit) => this.owners.get(commit) === change);
    const pulls = isRevertTitle(change.title) ? revertedPulls(change.body, this.commits.repository) : [];
    // A merged branch can undo another as a whole, and none of its commits one by one.
    const isInverse = isMerge(change.last) && this.commits.inverses.has(change.last);
    if (isInverse && work.length === workOf(change.commits).length && work.length > 1)
      return effectsOfCommits([change.last], this.commits);
    if (pulls.length === 0) return effectsOfCommits(work, this.commits);
    const effects = pulls.flatMap((number) => this.undoing(number));
    // The Revert button makes only reverts; any other commit was pushed on top of them.
    const doesMore = work.length > 1 && !work.every(({ subject }) => isRevertTitle(subject));
    return doesMore ? [...effects, undefined] : effects;
  }
}

/**
 * Takes out each change that was undone whole within the range, and each revert that did nothing else. It
 * goes newest first, so that a revert which was itself undone undoes nothing.
 */
export function cancelReverts(
  changes: readonly Change[],
  commits: Commits,
): { kept: Change[]; reverts: Revert[] } {
  const finder = new RevertFinder(changes, commits);
  const undoers = new Map<Effect, Change[]>();
  const standing = new Map<Change, Effect[]>();
  const gone = new Set<Effect>();
  const reverts: Revert[] = [];

  for (const change of changes.toReversed()) {
    const work: Effect[] = undoers.has(change) ? [change] : workOf(change.commits);
    if (work.length > 0 && work.every((commit) => undoers.has(commit))) {
      const by = unique(work.flatMap((commit) => undoers.get(commit) ?? []));
      reverts.unshift(...by.map((revert) => ({ reverted: change, by: revert })));
      for (const commit of work) gone.add(commit);
    } else {
      const effects = finder.effectsOf(change);
      standing.set(change, effects);
      for (const effect of effects) getOrAdd(undoers, effect, () => []).push(change);
    }
  }

  const kept = changes.filter((change) => {
    const effects = standing.get(change);
    return effects && (effects.length === 0 || !effects.every((effect) => gone.has(effect)));
  });
  return { kept, reverts };
}

/** Among changes that all stand, those whose title says that they revert an earlier one. */
export function partialReverts(changes: readonly Change[]): Revert[] {
  return changes.flatMap((by, place) => {
    const title = revertedTitle(by.title);
    const reverted = title && changes.slice(0, place).findLast((other) => titlesAgree(other.title, title));
    return reverted ? { reverted, by } : [];
  });
}
