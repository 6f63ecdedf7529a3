import type { Merge, MergeRepository } from '../../../git/merge/merge-repository.js';
import { unique } from '../../../runtime/collections.js';
import type { ReviewedPull } from '../../../tracker/reviews.js';
import { renamesIn } from '../decide/chain-builder.js';
import type { FileChange, PullMerge, Rename, ShownDiff } from '../decide/facts.js';
import { formerBase, headsOf } from '../decide/shown.js';
import type { BaseHistory } from './base-then.js';
import { forkPoint, type Span } from './find-spans.js';
import { readChanges } from './read-changes.js';
import { undoneFiles } from './undone.js';

/** One head at the time of one approval. */
export interface Approved {
  readonly head: string;
  readonly time: string;
  /** The base that the head is compared with: the one that it was merged into, unless it had another. */
  readonly tip: string;
  /** The merge bases with that. */
  readonly bases: readonly string[];
}

function approvalsOf(pull: ReviewedPull): { head: string; time: string }[] {
  return pull.reviews
    .filter(({ state }) => state === 'approved')
    .flatMap((review) =>
      headsOf(review, pull).flatMap((head) => (head === null ? [] : { head, time: review.time })),
    );
}

/** The commits that must be at hand to tell what was approved, and who wrote it. */
export function commitsNeededFor(pull: ReviewedPull): string[] {
  const approvals = approvalsOf(pull);
  if (approvals.length === 0 && pull.mergedAt !== null) return [pull.head];
  return [
    pull.head,
    ...approvals.flatMap(({ head, time }) => [head, formerBase(pull, time) ?? []].flat()),
    ...pull.forcePushes.flatMap(({ before }) => before ?? []),
  ];
}

/** The base of a pull request's own diff. In a stack that is the layer below, and not what it was merged into. */
export function lastBase(repository: MergeRepository, { pull, base }: Span): string {
  const fork = forkPoint(repository, pull);
  return fork === undefined || repository.contains(base, fork) ? base : fork;
}

/** Leaves out those whose head or base is lost. */
export function approvedIn(repository: MergeRepository, span: Span): Approved[] {
  return approvalsOf(span.pull).flatMap(({ head, time }) => {
    const former = formerBase(span.pull, time);
    const tip = former === undefined ? lastBase(repository, span) : former;
    if (tip === null || ![head, tip].every((commit) => repository.parents.has(commit))) return [];
    return { head, time, tip, bases: repository.mergeBases(tip, head) };
  });
}

export interface Reviewed extends Span {
  readonly changes: readonly FileChange[];
  readonly approvals: readonly Approved[];
}

/** Where each file that was merged as new came from, if some diff from `base` had it as renamed. */
function renamesFrom(base: string, diff: readonly FileChange[], { changes }: Reviewed): Rename[] {
  return renamesIn(diff)
    .filter(({ path }) => changes.some((change) => change.path === path && change.before === null))
    .map((rename) =>
      changes.some(({ path, after }) => path === rename.from && after === null)
        ? rename
        : { ...rename, at: base },
    );
}

/** For each pull request, the diffs that its approvers were shown. */
export async function readShown(
  repository: MergeRepository,
  history: BaseHistory,
  pulls: readonly Reviewed[],
): Promise<Pick<PullMerge, 'approved' | 'shown'>[]> {
  const all = await Promise.all(
    pulls.flatMap((reviewed) =>
      reviewed.approvals.map(async ({ head, time, tip, bases }) => {
        const branch = formerBase(reviewed.pull, time) === undefined ? reviewed.pull.baseBranch : undefined;
        const then = await history.mergeBasesAt(branch, tip, head, time);
        const merge: Merge = { into: reviewed.base, commit: head, bases };
        const hasNewFiles = reviewed.changes.some(({ before }) => before === null);
        const from = hasNewFiles ? unique([...bases, ...then]) : [];
        return { reviewed, head, time, merge, then, pairs: from.map((base) => [base, head] as const) };
      }),
    ),
  );
  const [mergeOf, changesOf] = await Promise.all([
    repository.merge(all.map(({ merge }) => merge)),
    readChanges(
      repository,
      all.flatMap(({ pairs }) => pairs),
    ),
  ]);

  const results = new Map<
    (typeof pulls)[number],
    { approved: Record<string, ReturnType<typeof mergeOf>>; shown: ShownDiff[] }
  >(pulls.map((reviewed) => [reviewed, { approved: {}, shown: [] }]));
  for (const { reviewed, head, time, merge, then, pairs } of all) {
    const { approved = {}, shown = [] } = results.get(reviewed) ?? {};
    const unseen: string[] = [];
    for (const now of merge.bases?.filter((base) => !then.includes(base)) ?? [])
      for (const first of then) unseen.push(...(await undoneFiles(repository, first, now, head)));
    const applied = mergeOf(merge);
    approved[head] ??= applied;
    const renames = pairs.flatMap((pair) => renamesFrom(pair[0], changesOf(pair), reviewed));
    shown.push({
      head,
      time,
      applied: applied === approved[head] ? undefined : applied,
      unseen: unique(unseen),
      renames,
    });
  }
  return [...results.values()];
}
