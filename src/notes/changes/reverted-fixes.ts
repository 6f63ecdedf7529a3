import type { Issue, PullRequest, Tracker } from '../../tracker/tracker.js';
import type { Change } from './changes.js';
import { titlesAgree } from './copies.js';
import { revertedCommits, revertedPulls, revertedTitle } from './messages.js';

/** The pull requests that a revert's messages name, however long ago they were merged. */
async function originalsOf(revert: Change, tracker: Tracker, repository: string): Promise<PullRequest[]> {
  const hashes = [{ subject: '', body: revert.body }, ...revert.commits].flatMap(revertedCommits);
  const picked = await Promise.all(hashes.map((hash) => tracker.pullsOfCommit(hash, false)));
  const numbers = [...revertedPulls(revert.body, repository), ...picked.flat().map(({ number }) => number)];
  const pulls = await Promise.all(numbers.map((number) => tracker.pullRequest(number)));
  return pulls.filter((pull) => pull !== undefined);
}

/** Of the issues that a revert is linked to, those whose fix it takes away. It may well fix a regression too. */
async function reopenedBy(revert: Change, tracker: Tracker, repository: string): Promise<number[]> {
  const title = revertedTitle(revert.title);
  if (title === undefined || revert.closes.length === 0) return [];
  const originals = await originalsOf(revert, tracker, repository);
  const isOwn = (commit: string) =>
    [revert.mergeCommit, ...revert.commits.map(({ hash }) => hash)].includes(commit);
  const wasFixed = async ({ number, title: own }: Issue) =>
    titlesAgree(own, title) ||
    (originals.length > 0
      ? originals.some(({ closes }) => closes.some((issue) => issue.number === number))
      : ((await tracker.fixesOf?.(number)) ?? []).some(({ commit }) => !isOwn(commit)));
  const answers = await Promise.all(revert.closes.map(wasFixed));
  return revert.closes.filter((_, index) => answers[index]).map(({ number }) => number);
}

/**
 * A revert is often linked to the issues of what it reverts, by a copy of the description or by habit. Neither it nor
 * any change before it has then fixed them.
 */
export async function withoutRevertedFixes(
  changes: readonly Change[],
  tracker: Tracker,
  repository: string,
): Promise<Change[]> {
  const reopened = await Promise.all(changes.map((change) => reopenedBy(change, tracker, repository)));
  const lastReopened = new Map(
    reopened.flatMap((numbers, place) => numbers.map((number) => [number, place])),
  );
  return changes.map((change, place) => ({
    ...change,
    closes: change.closes.filter(({ number }) => place > (lastReopened.get(number) ?? -1)),
  }));
}
