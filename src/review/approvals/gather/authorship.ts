// Whoever wrote a change cannot approve it, whatever commit it ends up in. So this looks at every commit that a pull
// request has had, and not only at those that GitHub lists for it in the end.
import { editsTo } from '../../../git/merge/clean-merge.js';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import { unique } from '../../../runtime/collections.js';
import type { Account, PullCommit, ReviewedPull } from '../../../tracker/reviews.js';
import type { Authorship, CommitFacts, FileChange, PullMerge } from '../decide/facts.js';
import type { Sources } from './find-spans.js';
import { readCommits, type Description } from './read-commits.js';
import { lastBase, type Reviewed } from './read-shown.js';

/** Every commit that a pull request has had. */
export interface Work {
  /** For each head that a force-push replaced, and then for the last: its commits, oldest first. */
  readonly versions: readonly (readonly string[])[];
  /** Those that are part of its diff, as it was approved or as it was merged. */
  readonly inDiff: ReadonlySet<string>;
}

export function workOf(repository: MergeRepository, reviewed: Reviewed): Work {
  const { pull, approvals } = reviewed;
  const listed = pull.commits.map(({ commit }) => commit);
  if (approvals.length === 0 && pull.mergedAt !== null)
    return { versions: [listed], inDiff: new Set(listed) };
  const base = lastBase(repository, reviewed);
  const replaced = pull.forcePushes.flatMap(({ before }) =>
    before !== null && repository.parents.has(before) ? [repository.commitsBetween(base, before)] : [],
  );
  const approved = approvals.flatMap(({ tip, head }) => repository.commitsBetween(tip, head));
  // After a squash of the layer below, GitHub lists that one's commits too.
  const below = new Set(
    approvals.flatMap(({ tip }) => (tip === base ? [] : repository.commitsBetween(base, tip))),
  );
  const inDiff = new Set([...listed, ...approved].filter((commit) => !below.has(commit)));
  return {
    versions: [
      ...replaced,
      unique([...approved.filter((commit) => !replaced.flat().includes(commit)), ...listed]),
    ],
    inDiff,
  };
}

/** Those who have reviewed it. While it is open, anyone may yet. */
function mayReview({ reviews, author, mergedAt }: ReviewedPull, { login }: Account): boolean {
  return (
    login !== author?.login && (mergedAt === null || reviews.some((review) => review.author?.login === login))
  );
}

/** The lines that a change adds and removes, and the version that it leaves, which stands for a file that has no lines. */
function partsOf(
  change: FileChange,
  all: readonly FileChange[],
  contents: ReadonlyMap<string | null, Buffer>,
): string[] {
  const { path, from, after } = change;
  const version = `= ${path} ${after ?? ''}`;
  if (after === null && all.some((other) => other.from === path)) return [version];
  const before =
    from === undefined ? change.before : (all.find((other) => other.path === from)?.before ?? null);
  const balance = new Map<string, number>();
  for (const [side, sign] of [
    [before, -1],
    [after, 1],
  ] as const)
    for (const line of contents.get(side)?.toString('latin1').split('\n') ?? [])
      if (/[\w\x80-\xff]/.test(line)) balance.set(line.trim(), (balance.get(line.trim()) ?? 0) + sign);
  const lines = [...balance].flatMap(([line, sum]) => (sum === 0 ? [] : `${sum > 0 ? '+' : '-'} ${line}`));
  return [version, ...(from === undefined ? [] : [`> ${path}`]), ...lines];
}

/** The merged files that have some of a commit's changes, although that commit is no longer part of the diff. */
async function filesKeeping(
  repository: MergeRepository,
  merged: readonly FileChange[],
  own: readonly FileChange[],
  files: readonly string[],
): Promise<string[]> {
  const contents = await repository.contents(
    [...merged, ...own].flatMap(({ before, after }) => [before, after]),
  );
  const parts = new Set(
    own.filter(({ path }) => files.includes(path)).flatMap((change) => partsOf(change, own, contents)),
  );
  const isUnread = own.some(({ after }) => after?.startsWith('100') && !contents.has(after));
  return merged
    .filter(
      (change) =>
        (isUnread && files.includes(change.path)) ||
        partsOf(change, merged, contents).some((part) => parts.has(part)),
    )
    .map(({ path }) => path);
}

/** Of a commit's files, those that rebasing or squashing an earlier version of the pull request does not give. */
async function filesNotRebased(
  repository: MergeRepository,
  { versions }: Work,
  commit: string,
  facts: ReadonlyMap<string, CommitFacts>,
): Promise<string[]> {
  const { changes = [], subject } = facts.get(commit) ?? {};
  const [into] = repository.parents.get(commit) ?? [];
  const paths = changes.map(({ path }) => path);
  if (into === undefined) return paths;
  const earlier = versions.slice(
    0,
    versions.findIndex((commits) => commits.includes(commit)),
  );
  const picked = unique(earlier.flat()).filter(
    (one) => facts.get(one)?.subject === subject && repository.parents.get(one)?.length === 1,
  );
  const merges = [
    ...picked.map((one) => ({ into, commit: one, bases: repository.parents.get(one) })),
    ...earlier.flatMap((commits) => commits.slice(-1)).map((head) => ({ into, commit: head })),
  ];
  const resultOf = await repository.merge(merges);
  const differing = merges.map((merge) => editsTo(resultOf(merge), changes));
  return paths.filter((path) => differing.every((edits) => edits.includes(path)));
}

interface People {
  readonly commits: readonly PullCommit[];
  readonly coAuthors: readonly string[];
}

/** Asks who made the commits that GitHub no longer lists, and who is named as a co-author. */
export async function askPeople(
  { tracker }: Sources,
  { pull, approvals }: Reviewed,
  work: Work,
  descriptions: ReadonlyMap<string, Description>,
): Promise<People> {
  const listed = new Set(pull.commits.map(({ commit }) => commit));
  const unlisted = unique(work.versions.flat()).filter((commit) => !listed.has(commit));
  const shared = [...work.inDiff].filter(
    (commit) => approvals.length > 0 && descriptions.get(commit)?.hasCoAuthors,
  );
  const [replaced, named] = await Promise.all([
    Promise.all(unlisted.map((commit) => tracker.replacedCommit(commit, pull.author?.isUser === false))),
    Promise.all(shared.map((commit) => tracker.authorsOf(commit))),
  ]);
  const coAuthors = unique(
    named
      .flat()
      .filter((account) => mayReview(pull, account))
      .map(({ login }) => login),
  );
  return { commits: [...pull.commits, ...replaced], coAuthors };
}

export interface Authored {
  readonly reviewed: Reviewed;
  readonly work: Work;
  readonly people: People;
}

function commitsToRead({ reviewed: { pull }, work, people }: Authored): string[] {
  const own = people.commits.filter(({ writers }) => writers.some((writer) => mayReview(pull, writer)));
  return own.some(({ committer }) => committer !== undefined)
    ? work.versions.flat()
    : own.map(({ commit }) => commit);
}

/** For each pull request, what its reviewers wrote of it. */
export async function readAuthorships(
  repository: MergeRepository,
  pulls: readonly Authored[],
): Promise<Pick<PullMerge, 'authorships' | 'written' | 'coAuthors'>[]> {
  const held = unique(pulls.flatMap(commitsToRead)).filter((commit) => repository.parents.has(commit));
  const facts = await readCommits(repository, held, () => true);

  const filesOf = async ({ reviewed, work }: Authored, commit: string, isOnlyCommitter: boolean) => {
    const own = facts.get(commit);
    if (!own) return null;
    // Merging the base in writes nothing, unless the merge was edited.
    const files =
      own.edits ??
      (isOnlyCommitter
        ? await filesNotRebased(repository, work, commit, facts)
        : own.changes.map(({ path }) => path));
    return work.inDiff.has(commit) || files.length === 0
      ? files
      : filesKeeping(repository, reviewed.changes, own.changes, files);
  };
  const results = [];
  for (const authored of pulls) {
    const { reviewed, people } = authored;
    const authorships: Authorship[] = [];
    const written: Record<string, readonly string[]> = {};
    for (const { commit, writers, committer } of people.commits)
      for (const account of writers.filter((writer) => mayReview(reviewed.pull, writer))) {
        const files = await filesOf(authored, commit, account.login === committer);
        if (files) written[commit] = unique([...(written[commit] ?? []), ...files]);
        if (files?.length !== 0) authorships.push({ account, commit, files });
      }
    results.push({
      authorships,
      written,
      coAuthors: people.coAuthors.length > 0 ? people.coAuthors : undefined,
    });
  }
  return results;
}
