import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import type { CommitGraph } from '../../../git/objects/commit-graph.js';
import { unique } from '../../../runtime/collections.js';
import { UserError } from '../../../runtime/errors.js';
import type { ReviewedPull, ReviewTracker } from '../../../tracker/reviews.js';
import type { PullMerge } from '../decide/facts.js';

/** Where facts come from. */
export interface Sources {
  readonly repository: MergeRepository;
  readonly tracker: ReviewTracker;
  readonly graph: CommitGraph;
}

/** Where a pull request lies in the history. */
export type Span = Pick<PullMerge, 'pull' | 'base' | 'commits' | 'isBranch'>;

export async function requirePull(tracker: ReviewTracker, number: number): Promise<ReviewedPull> {
  const pull = await tracker.reviewedPull(number);
  if (pull) return pull;
  throw new UserError(`GitHub does not give the pull request #${number}.`, 'Run again in a minute.');
}

export function hasCommit({ commits }: ReviewedPull, commit: string | null): boolean {
  return commits.some((own) => own.commit === commit);
}

/** The newest commit of its base that a pull request holds, as GitHub's list of its commits shows. */
export function forkPoint(repository: MergeRepository, pull: ReviewedPull): string | undefined {
  const own = new Set(pull.commits.map(({ commit }) => commit));
  const parents = unique([...own].flatMap((commit) => repository.parents.get(commit) ?? []));
  const outside = pull.isWhole ? parents.filter((parent) => !own.has(parent)) : [];
  return outside.find((one) => outside.every((other) => other === one || !repository.contains(other, one)));
}

/** The commits that lead from `base` to `commit`. */
export function spanFrom(
  { graph, repository }: Sources,
  pull: ReviewedPull,
  base: string,
  commit: string,
): Span {
  const isMergedInto = graph.placeOf(commit) >= 0 && graph.parentsOf(commit)[0] === base;
  return {
    pull,
    base,
    commits: isMergedInto ? [...graph.branchOf(commit), commit] : repository.commitsBetween(base, commit),
  };
}

/** A rebase may drop commits, so they are not counted: each that the tracker gives to the pull request is taken. */
async function rebasedBase({ graph, tracker }: Sources, pull: ReviewedPull, parent: string): Promise<string> {
  const line = [parent];
  for (let parents = graph.parentsOf(parent); parents.length === 1 && line.length < pull.commits.length;) {
    line.push(parents[0] ?? '');
    parents = graph.parentsOf(parents[0] ?? '');
  }
  const isOwn = async (commit: string) =>
    (await tracker.pullsOfCommit(commit)).some(({ number }) => number === pull.number);
  // After a squash, the first answer is no, and settles it.
  if (line.length === 1 || !(await isOwn(parent))) return parent;
  const owned = await Promise.all(line.slice(0, -1).map(isOwn));
  return line.find((_, index) => !owned[index]) ?? parent;
}

/** Its own commits, as far as `end`. */
function branchSpan(sources: Sources, pull: ReviewedPull, end: string): Span | undefined {
  const { repository } = sources;
  const fork = forkPoint(repository, pull);
  const [base] = fork === undefined ? [] : repository.mergeBases(fork, end);
  return base === undefined ? undefined : { pull, base, commits: repository.commitsBetween(base, end) };
}

async function mergeSpan(sources: Sources, pull: ReviewedPull, isSingle: boolean): Promise<Span | undefined> {
  const merged = pull.mergeCommit ?? '';
  const [parent, other] = sources.graph.parentsOf(merged);
  if (parent === undefined) return undefined;
  // After a fast-forward, the first parent may be its own work.
  const forwarded = hasCommit(pull, merged) && branchSpan(sources, pull, merged);
  if (forwarded) return forwarded;
  return spanFrom(
    sources,
    pull,
    isSingle || other !== undefined ? parent : await rebasedBase(sources, pull, parent),
    merged,
  );
}

/** The merged pull requests that a commit is part of. A subject is only a hint of where to look. */
export async function findPulls(
  tracker: ReviewTracker,
  commit: string,
  subject: string,
): Promise<{ pulls: ReviewedPull[]; isHinted: boolean }> {
  const hint = /^Merge pull request #(\d+)|\(#(\d+)\)$/.exec(subject);
  const hinted = hint ? await tracker.reviewedPull(Number(hint[1] ?? hint[2])) : undefined;
  if (hinted?.mergeCommit === commit) return { pulls: [hinted], isHinted: true };
  const references = await tracker.pullsOfCommit(commit);
  return {
    pulls: await Promise.all(references.map(({ number }) => requirePull(tracker, number))),
    isHinted: false,
  };
}

/** Where a commit's pull requests were merged and, if it is one of their own commits, where their branches are. */
export async function findSpans(
  sources: Sources,
  commit: string,
  { pulls, isHinted }: Awaited<ReturnType<typeof findPulls>>,
): Promise<Span[]> {
  const isHere = (other: string) => sources.graph.placeOf(other) >= 0;
  const spans = pulls.map(async (pull) => {
    const own = pull.commits.map((one) => one.commit);
    const end = isHere(commit) ? own.findLast(isHere) : pull.head;
    const branch =
      end !== undefined && end !== pull.mergeCommit && own.includes(commit) && branchSpan(sources, pull, end);
    const merge =
      (isHere(pull.mergeCommit ?? '') || !isHere(commit)) && (await mergeSpan(sources, pull, isHinted));
    return [merge || [], branch ? { ...branch, isBranch: true } : []].flat();
  });
  return (await Promise.all(spans)).flat();
}

/** With these, the questions still fit into one request. */
const MOST_ASKED_AHEAD = 40;

/**
 * Judging an open pull request nearly always raises the question where its commits, or those that it starts from,
 * were merged. Asked along with the pull request itself, that costs no request of its own.
 */
export async function askAhead({ repository, tracker }: Sources, base: string, head: string): Promise<void> {
  const brought = repository.parents.has(base) ? repository.commitsBetween(base, head) : [];
  const commits = unique(brought.flatMap((commit) => repository.parents.get(commit) ?? []));
  if (commits.length <= MOST_ASKED_AHEAD)
    await Promise.all(commits.map((commit) => tracker.pullsOfCommit(commit)));
}
