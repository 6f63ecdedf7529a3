import type { Commit } from '../../git/objects/history.js';
import { groupBy } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import { count, shortHash, some } from '../../text/words.js';
import type { Change } from '../changes/changes.js';
import { isMerge, type Graph } from '../changes/graph.js';
import type { Release } from '../changes/release.js';
import type { Entry, Item } from '../items/items.js';

/** What became of one commit of the range. */
export interface Account {
  readonly commit: string;
  readonly status: 'listed' | 'part-of-item' | 'reverted' | 'already-released' | 'suppressed' | 'left-out';
  /** The item that it is, or is part of. */
  readonly item?: Pick<Item, 'kind' | 'number' | 'commit'>;
  /** Why it is left out. */
  readonly reason?: 'no-pull-request' | 'outside-paths' | 'merge';
}

/** What became of a change, and so of its commits. */
export interface Outcome extends Omit<Account, 'commit'> {
  readonly change: Change;
}

/** The items of a release, narrowed step by step. */
interface Selection {
  /** Those within the paths. */
  readonly entries: readonly Entry[];
  /** Less the commits with no pull request, unless they were asked for. */
  readonly listed: readonly Entry[];
  /** Less the suppressed. */
  readonly shown: readonly Entry[];
}

/** One for every change of the range, those that are listed first. */
export function outcomesOf(release: Release, { entries, listed, shown }: Selection): Outcome[] {
  const changesOf = (some: readonly Entry[]) => some.flatMap(({ changes }) => changes);
  const each = (changes: readonly Change[], outcome: Omit<Outcome, 'change'>) =>
    changes.map((change) => ({ ...outcome, change }));
  const all = [
    ...shown
      .flatMap(({ item: { kind, number, commit }, changes }) =>
        each(changes, { status: 'listed', item: { kind, number, commit } }),
      )
      .sort((a, b) => Number(a.change.shared ?? false) - Number(b.change.shared ?? false)),
    ...each(changesOf(listed), { status: 'suppressed' }),
    ...each(changesOf(entries), { status: 'left-out', reason: 'no-pull-request' }),
    ...each(release.changes, { status: 'left-out', reason: 'outside-paths' }),
    ...each([...release.alreadyReleased, ...release.releasedAndReverted], { status: 'already-released' }),
    ...each(
      release.reverts.flatMap(({ reverted, by }) => [reverted, by]),
      { status: 'reverted' },
    ),
  ];
  return [...groupBy(all, ({ change }) => change).values()].flatMap((own) => own.slice(0, 1));
}

/**
 * Gives every commit of the range exactly one account, or throws. A commit shares the outcome of the first change that
 * brought it. Where one squash holds several, that is whichever comes first among `outcomes`.
 */
export function accountFor(graph: Graph, outcomes: readonly Outcome[]): Account[] {
  const place = ({ change }: Outcome) => graph.placeOf(change.last.hash);
  const inOrder = outcomes.toSorted((a, b) => place(a) - place(b));
  const found = new Map<Commit, Outcome>();
  for (const commitsOf of [(one: Change) => one.commits, (one: Change) => one.alongWith ?? []])
    for (const outcome of inOrder)
      for (const commit of commitsOf(outcome.change)) if (!found.has(commit)) found.set(commit, outcome);

  const lost = graph.commits.filter((commit) => !found.has(commit) && !isMerge(commit));
  if (lost.length > 0)
    throw new UserError(
      `The notes would say nothing of ${count(lost.length, 'commit')}: ${some(lost.map(({ hash }) => shortHash(hash)))}.`,
      'This is a fault of buildmark. Please report it, and meanwhile try --connector git.',
    );
  return graph.commits.map((commit): Account => {
    const {
      status = 'left-out',
      item,
      reason = status === 'left-out' ? 'merge' : undefined,
    } = found.get(commit) ?? {};
    const isPart = item !== undefined && item.commit !== commit.hash;
    return { commit: commit.hash, status: isPart ? 'part-of-item' : status, item, reason };
  });
}
