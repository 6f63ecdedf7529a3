import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import type { Pair } from '../../../git/objects/differences.js';
import { unique } from '../../../runtime/collections.js';
import type { ReviewedPull } from '../../../tracker/reviews.js';
import type { PullMerge } from '../decide/facts.js';
import { endOf } from '../decide/history.js';
import { askPeople, readAuthorships, workOf } from './authorship.js';
import { BaseHistory } from './base-then.js';
import type { Sources, Span } from './find-spans.js';
import { readChanges } from './read-changes.js';
import { describeCommits } from './read-commits.js';
import { approvedIn, commitsNeededFor, readShown } from './read-shown.js';
import { undoneFiles } from './undone.js';

/** What the rest of the history has shown so far. */
export interface Known {
  /** By the commit that each was merged as. */
  readonly pulls: ReadonlyMap<string | null, ReviewedPull>;
  /** Those of every merge that has been read. */
  readonly mergeBases: ReadonlySet<string>;
}

async function undoneIn(
  repository: MergeRepository,
  span: Span,
  { mergeBases }: Known,
): Promise<PullMerge['undone']> {
  const { pull, base } = span;
  const end = span.isBranch ? endOf(span) : pull.head;
  const shared = pull.commits.filter(
    ({ commit }) =>
      commit !== end &&
      mergeBases.has(commit) &&
      span.commits.includes(end) &&
      !repository.contains(base, commit),
  );
  const undone: Record<string, string[]> = {};
  for (const { commit } of shared)
    for (const first of repository.mergeBases(base, commit)) {
      const files = await undoneFiles(repository, first, commit, end);
      if (files.length > 0) undone[commit] = unique([...(undone[commit] ?? []), ...files]);
    }
  return Object.keys(undone).length > 0 ? undone : undefined;
}

/** Adds to each pull request what was merged, what its approvers were shown, and what they wrote. */
export async function readMerges(
  sources: Sources,
  spans: readonly Span[],
  known: Known,
): Promise<PullMerge[]> {
  const { repository } = sources;
  await repository.hold(spans.flatMap(({ pull }) => commitsNeededFor(pull)));
  const pairOf = (span: Span): Pair => [span.base, endOf(span)];
  const changesOf = await readChanges(repository, spans.map(pairOf));
  const pulls = spans.map((span) => {
    const reviewed = { ...span, changes: changesOf(pairOf(span)), approvals: approvedIn(repository, span) };
    return { reviewed, work: workOf(repository, reviewed) };
  });
  const approvedCommits = pulls.flatMap(({ reviewed, work }) =>
    reviewed.approvals.length > 0 ? [...work.inDiff] : [],
  );
  const descriptions = await describeCommits(
    repository,
    approvedCommits.filter((commit) => repository.parents.has(commit)),
  );

  // These two ask the tracker, and so share its requests.
  const [shown, authored] = await Promise.all([
    readShown(
      repository,
      new BaseHistory(sources, known.pulls),
      pulls.map(({ reviewed }) => reviewed),
    ),
    Promise.all(
      pulls.map(async (one) => ({
        ...one,
        people: await askPeople(sources, one.reviewed, one.work, descriptions),
      })),
    ),
  ]);
  const authorships = await readAuthorships(repository, authored);

  const merges: PullMerge[] = [];
  for (const [index, span] of spans.entries())
    merges.push({
      ...{ ...span, changes: changesOf(pairOf(span)) },
      ...{ approved: {}, shown: [], ...shown[index] },
      ...{ authorships: [], written: {}, ...authorships[index] },
      undone: await undoneIn(repository, span, known),
    });
  return merges;
}
