import { asLines } from '../../../git/git.js';
import { editsTo } from '../../../git/merge/clean-merge.js';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import type { Pair } from '../../../git/objects/differences.js';
import { unique } from '../../../runtime/collections.js';
import type { CommitFacts, FileChange, MergeFacts } from '../decide/facts.js';
import { readChanges } from './read-changes.js';

export interface Description {
  readonly subject: string;
  readonly author: string;
  readonly date: string;
  readonly hasCoAuthors: boolean;
}

const FORMAT = '%H%x00%ct%x00%an%x00%(trailers:key=Co-authored-by,unfold,separator=%x2C)%x00%s';

export async function describeCommits(
  { git }: MergeRepository,
  commits: readonly string[],
): Promise<Map<string, Description>> {
  const args = ['rev-list', '--no-walk=unsorted', '--encoding=UTF-8', `--format=${FORMAT}`, '--stdin'];
  const lines = commits.length > 0 ? await git.lines(args, asLines(commits)) : [];
  return new Map(
    lines.map((line) => {
      const [commit = '', seconds, author = '', trailers, subject = ''] = line.split('\0');
      // A commit can claim any time, even one that no calendar has.
      const date = new Date(Math.min(Number(seconds) || 0, 2 ** 37) * 1000).toISOString().replace('.000', '');
      return [commit, { subject, author, date, hasCoAuthors: Boolean(trailers) }];
    }),
  );
}

/** A commit that was made of two others. `changes` are against the first. */
export interface Merged {
  readonly commit: string;
  readonly sides: readonly [string, string];
  readonly changes: readonly FileChange[];
}

/** How each differs from a clean merge, and from both its sides. */
export async function readMergeFacts(
  repository: MergeRepository,
  merges: readonly Merged[],
): Promise<MergeFacts[]> {
  const mergeOf = ({ sides: [into, commit] }: Merged) => ({ into, commit });
  const pairsOf = ({ sides, commit }: Merged) => sides.map((side): Pair => [side, commit]);
  const mergedVersions = (first: readonly FileChange[], second: readonly FileChange[]) => {
    const [ours, theirs] = [first, second].map((changes) => new Set(changes.map(({ path }) => path)));
    return [...first, ...second].filter(({ path }) => ours?.has(path) && theirs?.has(path));
  };
  const [cleanMerge, changesOf] = await Promise.all([
    repository.merge(merges.map(mergeOf)),
    readChanges(
      repository,
      merges.map(({ sides, commit }) => [sides[1], commit]),
      () => false,
    ),
  ]);
  const plain = merges.map(({ changes, sides, commit }) =>
    mergedVersions(changes, changesOf([sides[1], commit])),
  );
  // One side renamed a file that the other edited.
  const renaming = merges.filter((_, index) => plain[index]?.some(({ before }) => before === null));
  const renamesOf = await readChanges(repository, renaming.flatMap(pairsOf));

  return merges.map((merge, index) => {
    const [first = [], second = []] = pairsOf(merge).map(renamesOf);
    const blends = renaming.includes(merge) ? mergedVersions(first, second) : (plain[index] ?? []);
    const untraced = blends.filter(({ before, from }) => before === null && from === undefined);
    const edits = unique([
      ...editsTo(cleanMerge(mergeOf(merge)), merge.changes),
      ...untraced.map(({ path }) => path),
    ]);
    return { edits, blends, bases: repository.mergeBases(...merge.sides) };
  });
}

/** What each commit changed. Renames are looked for in those that `wantsRenames` names. */
export async function readCommits(
  repository: MergeRepository,
  commits: readonly string[],
  wantsRenames: (commit: string) => boolean,
): Promise<Map<string, CommitFacts>> {
  const parentsOf = (commit: string) => repository.parents.get(commit) ?? [];
  const pairOf = (commit: string): Pair => [parentsOf(commit)[0], commit];
  const [changesOf, descriptions] = await Promise.all([
    readChanges(repository, commits.map(pairOf), ([, commit]) => wantsRenames(commit)),
    describeCommits(repository, commits),
  ]);
  const merges = commits.flatMap((commit): Merged[] => {
    const [first, second, third] = parentsOf(commit);
    return first && second && !third
      ? [{ commit, sides: [first, second], changes: changesOf(pairOf(commit)) }]
      : [];
  });
  const mergeFacts = new Map(
    (await readMergeFacts(repository, merges)).map((facts, index) => [merges[index]?.commit, facts]),
  );

  return new Map(
    commits.map((commit) => {
      const { subject = '', author, date } = descriptions.get(commit) ?? {};
      const changes = changesOf(pairOf(commit));
      // A merge of three or more has no one clean result, so all that it changed counts as an edit.
      const edits = parentsOf(commit).length > 2 ? changes.map(({ path }) => path) : undefined;
      return [commit, { subject, author, date, changes, edits, ...mergeFacts.get(commit) }];
    }),
  );
}
