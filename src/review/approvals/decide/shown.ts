import { editsTo } from '../../../git/merge/clean-merge.js';
import { shortHash, some } from '../../../text/words.js';
import type { Review, ReviewedPull } from '../../../tracker/reviews.js';
import type { PullMerge, ShownDiff } from './facts.js';

export function isAfter(time: string, other: string): boolean {
  return Date.parse(time) > Date.parse(other);
}

/**
 * The heads that an approval may have been given on; null for one that GitHub has lost. It can move an approval to
 * the head that a force-push brought, so the one before that push must pass too.
 */
export function headsOf({ commit, time }: Review, { forcePushes }: ReviewedPull): (string | null)[] {
  const push = forcePushes.find((candidate) => !isAfter(time, candidate.time));
  return push ? [commit, push.before] : [commit];
}

/** Where the base was at some time, if it has been changed since. Null if that is not known. */
export function formerBase(
  { retargets, handovers = [] }: ReviewedPull,
  time: string,
): string | null | undefined {
  return [...retargets.map((at) => ({ time: at, from: null })), ...handovers]
    .filter((change) => !isAfter(time, change.time))
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))[0]?.from;
}

/** For each of `headsOf`, what the reviewer was shown. */
export function diffsOf(review: Review, { pull, shown }: PullMerge): (ShownDiff | undefined)[] {
  return headsOf(review, pull).map((head) =>
    shown.find((diff) => diff.head === head && diff.time === review.time),
  );
}

function whyNotFound({ time }: Review, { pull }: PullMerge, isReplaced: boolean): string {
  if (pull.retargets.some((retarget) => !isAfter(time, retarget)))
    return 'approved before the base was changed';
  if (formerBase(pull, time) !== undefined)
    return 'approved against an earlier base that can no longer be found';
  return isReplaced
    ? 'approved before a force-push, and the head that it replaced can no longer be fetched'
    : 'approved a commit that can no longer be fetched';
}

/** Why, for some file, what was merged is not just the changes that a reviewer was shown, applied to the base. */
export function contentFault(
  review: Review,
  merge: PullMerge,
  isOurs: (path: string) => boolean,
): string | undefined {
  const { pull, approved, changes } = merge;
  for (const [index, diff] of diffsOf(review, merge).entries()) {
    const applied = diff && (diff.applied ?? approved[diff.head]);
    if (!diff || !applied) return whyNotFound(review, merge, index > 0);
    const unseen = diff.unseen.filter(isOurs);
    if (unseen.length > 0) return `approved before the base gained changes that it undoes in ${some(unseen)}`;
    const other = editsTo(applied, changes).filter(isOurs);
    if (other.length === 0) continue;
    if (index > 0) return `approved before a force-push that changed ${some(other)}`;
    if (diff.head !== pull.head)
      return `approved ${shortHash(diff.head)}, but a later push changed ${some(other)}`;
    // A merge commit brings its own commits and itself. Any more came from the base that it was reviewed against.
    const hasMore = merge.commits.includes(pull.head) && merge.commits.length > pull.commits.length + 1;
    return formerBase(pull, review.time) === undefined && !hasMore
      ? `approved ${shortHash(diff.head)}, but what was merged is not that in ${some(other)}`
      : `approved against an earlier base, which hid ${some(other)}`;
  }
  return undefined;
}
