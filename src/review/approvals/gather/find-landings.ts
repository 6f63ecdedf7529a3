import type { CommitGraph } from '../../../git/objects/commit-graph.js';
import { HistoryTooShallow } from '../../../git/merge/merge-repository.js';
import { UserError } from '../../../runtime/errors.js';
import type { ReviewedPull, ReviewTracker } from '../../../tracker/reviews.js';

/** Where a pull request lies in the history: the commits that it added, oldest first, and the one before them. */
export interface Span {
  readonly pull: ReviewedPull;
  readonly base: string;
  readonly commits: readonly string[];
}

export async function requirePull(tracker: ReviewTracker, number: number): Promise<ReviewedPull> {
  const pull = await tracker.reviewedPull(number);
  if (pull) return pull;
  throw new UserError(`GitHub does not give the pull request #${number}.`, 'Run again in a minute.');
}

/** The commits that lead from `base` to `commit`. */
export function spanFrom(graph: CommitGraph, pull: ReviewedPull, base: string, commit: string): Span {
  if (graph.parentsOf(commit)[0] === base)
    return { pull, base, commits: [...graph.branchOf(commit), commit] };
  const [before, upTo] = [graph.ancestry([base]), graph.ancestry([commit])];
  if (graph.frontier().some((edge) => upTo.has(edge) && !before.has(edge))) throw new HistoryTooShallow();
  return { pull, base, commits: graph.order.filter((one) => upTo.has(one) && !before.has(one)) };
}

/** A rebase may drop commits, so they are not counted: each that the tracker gives to the pull request is taken. */
async function rebasedBase(
  graph: CommitGraph,
  tracker: ReviewTracker,
  pull: ReviewedPull,
  parent: string,
): Promise<string> {
  const line = [parent];
  for (let parents = graph.parentsOf(parent); parents.length === 1 && line.length < pull.commits.length;) {
    line.push(parents[0] ?? '');
    parents = graph.parentsOf(parents[0] ?? '');
  }
  const isOwn = async (commit: string) => (await tracker.pullsOfCommit(commit)).includes(pull.number);
  // After a squash, the first answer is no, and settles it.
  if (line.length === 1 || !(await isOwn(parent))) return parent;
  const owned = await Promise.all(line.slice(0, -1).map(isOwn));
  return line.find((_, index) => !owned[index]) ?? parent;
}

/** The merged pull requests that a commit landed as, or landed with. A subject is only a hint of where to look. */
export async function findSpans(
  graph: CommitGraph,
  tracker: ReviewTracker,
  commit: string,
  subject: string,
): Promise<Span[]> {
  const hint = /^Merge pull request #(\d+)|\(#(\d+)\)$/.exec(subject);
  const hinted = hint ? await tracker.reviewedPull(Number(hint[1] ?? hint[2])) : undefined;
  const isHinted = hinted?.mergeCommit === commit;
  const pulls = isHinted
    ? [hinted]
    : await Promise.all((await tracker.pullsOfCommit(commit)).map((number) => requirePull(tracker, number)));

  const spans = pulls.map(async (pull) => {
    const landed = pull.mergeCommit ?? '';
    const [parent, other] = graph.placeOf(landed) < 0 ? [] : graph.parentsOf(landed);
    if (parent === undefined) return [];
    const base = isHinted || other !== undefined ? parent : await rebasedBase(graph, tracker, pull, parent);
    if (base === parent) return spanFrom(graph, pull, base, landed);
    const commits = [landed];
    for (let at = parent; at !== base; at = graph.parentsOf(at)[0] ?? base) commits.unshift(at);
    return { pull, base, commits };
  });
  return (await Promise.all(spans)).flat();
}
