import { editsTo } from '../../../git/merge/clean-merge.js';
import { differences, type Pair } from '../../../git/objects/differences.js';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import { unique } from '../../../runtime/collections.js';
import type { ReviewedPull } from '../../../tracker/reviews.js';
import type { FileChange, Landing } from '../decide/facts.js';
import type { Span } from './find-landings.js';
import { readCommits, withRenames } from './read-commits.js';

/** The heads that an approval may have been given on. */
function approvedHeads({ reviews, forcePushes }: ReviewedPull): string[] {
  const approvals = reviews.filter(({ state }) => state === 'approved');
  const replaced = forcePushes.filter((push) =>
    approvals.some(({ time }) => Date.parse(time) <= Date.parse(push.time)),
  );
  return unique([...approvals.map(({ commit }) => commit), ...replaced.map(({ before }) => before)]).filter(
    (commit) => commit !== null,
  );
}

/** The commits that could bar a reviewer. While it is open, that is each one, as anyone may yet review. */
function commitsOfReviewers({ commits, reviews, author, mergedAt }: ReviewedPull): string[] {
  const reviewers = new Set(reviews.map((review) => review.author?.login));
  const mayBar = ({ login }: { login: string }) =>
    login !== author?.login && (mergedAt === null || reviewers.has(login));
  return commits.filter(({ writers }) => writers.some(mayBar)).map(({ commit }) => commit);
}

function lowerHeads({ handovers = [] }: ReviewedPull): string[] {
  return unique(handovers.flatMap(({ from }) => from ?? []));
}

/** After a squash or a rebase of the lower pull request, the upper one still holds the commits that it was built on. */
async function hiddenIn(
  repository: MergeRepository,
  { pull, base }: Span,
  changes: readonly FileChange[],
): Promise<Landing['hidden']> {
  const isHeld = (commit: string) => repository.parents.has(commit);
  const hidden: Record<string, Record<string, string[]>> = {};
  for (const lower of lowerHeads(pull).filter(isHeld)) {
    for (const head of approvedHeads(pull).filter(isHeld)) {
      const forks = repository.mergeBases(lower, head);
      const cleanMerge = await repository.merge(forks.map((fork) => [base, fork] as const));
      const brought = new Set(forks.flatMap((fork) => editsTo(cleanMerge(base, fork), [])));
      (hidden[lower] ??= {})[head] = changes.map(({ path }) => path).filter((path) => brought.has(path));
    }
  }
  return hidden;
}

/** Adds what git can tell of each pull request: what landed, what was approved, and who wrote which files. */
export async function readLandings(repository: MergeRepository, spans: readonly Span[]): Promise<Landing[]> {
  await repository.hold(
    spans.flatMap(({ pull }) => [...approvedHeads(pull), ...commitsOfReviewers(pull), ...lowerHeads(pull)]),
  );
  const held = (commits: readonly string[]) => commits.filter((commit) => repository.parents.has(commit));
  const pairs = spans.map(({ base, commits }): Pair => [base, commits.at(-1) ?? '']);
  const [lists, cleanMerge] = await Promise.all([
    differences(repository.git, pairs),
    repository.merge(
      spans.flatMap(({ pull, base }) => held(approvedHeads(pull)).map((head) => [base, head] as const)),
    ),
  ]);
  const changes = await withRenames(
    repository,
    pairs.map((pair, index) => ({ pair, changes: lists[index] ?? [] })),
  );
  const own = await readCommits(
    repository,
    unique(spans.flatMap(({ pull }) => held(commitsOfReviewers(pull)))),
    () => false,
  );

  const hidden: Landing['hidden'][] = [];
  for (const [index, span] of spans.entries())
    hidden.push(await hiddenIn(repository, span, changes[index] ?? []));

  // Merging the base in writes nothing, unless the merge was edited.
  const filesOf = (commit: string) =>
    own.get(commit)?.edits ?? own.get(commit)?.changes.map(({ path }) => path) ?? [];
  return spans.map((span, index) => ({
    ...span,
    changes: changes[index] ?? [],
    approved: Object.fromEntries(
      held(approvedHeads(span.pull)).map((head) => [head, cleanMerge(span.base, head)]),
    ),
    hidden: hidden[index],
    written: Object.fromEntries(
      held(commitsOfReviewers(span.pull)).map((commit) => [commit, filesOf(commit)]),
    ),
  }));
}
