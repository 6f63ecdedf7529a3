import { editsTo } from '../../../git/merge/clean-merge.js';
import { differences, renames, type Difference, type Pair } from '../../../git/objects/differences.js';
import { asLines } from '../../../git/git.js';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import { unique } from '../../../runtime/collections.js';
import type { CommitFacts, FileChange } from '../decide/facts.js';

export interface Comparison {
  readonly pair: Pair;
  readonly changes: readonly Difference[];
}

/** The changes of each comparison, with the origin of each renamed file. */
export async function withRenames(
  repository: MergeRepository,
  comparisons: readonly Comparison[],
): Promise<FileChange[][]> {
  const doubtful = comparisons.filter(
    ({ changes }) =>
      changes.some(({ before }) => before === null) && changes.some(({ after }) => after === null),
  );
  const ends = doubtful.flatMap(({ changes }) => changes.filter(({ before, after }) => !before || !after));
  await repository.prefetch(ends.map(({ before, after }) => before ?? after));
  const found = await renames(
    repository.git,
    doubtful.map(({ pair }) => pair),
  );
  const origins = new Map(doubtful.map((comparison, index) => [comparison, found[index]]));
  return comparisons.map((comparison) =>
    comparison.changes.map((change) => {
      const from = origins.get(comparison)?.get(change.path);
      return from === undefined ? change : { ...change, from };
    }),
  );
}

async function subjectsOf(
  repository: MergeRepository,
  commits: readonly string[],
): Promise<Map<string, string>> {
  const args = ['rev-list', '--no-walk=unsorted', '--encoding=UTF-8', '--format=%H %s', '--stdin'];
  const lines = await repository.git.lines(args, asLines(commits));
  return new Map(lines.map((line) => [line.slice(0, line.indexOf(' ')), line.slice(line.indexOf(' ') + 1)]));
}

/** For each merge, the files that are neither parent's, against each parent. */
async function blendsOf(repository: MergeRepository, merges: readonly Comparison[]): Promise<FileChange[][]> {
  const pairs = merges.map(({ pair: [, merge] }): Pair => [repository.parents.get(merge)?.[1], merge]);
  const seconds = await differences(repository.git, pairs);
  const blends: FileChange[][] = [];
  for (const [index, first] of merges.entries()) {
    let sides: (readonly FileChange[])[] = [first.changes, seconds[index] ?? []];
    const changed = new Set(first.changes.map(({ path }) => path));
    const blended = new Set(sides[1]?.map(({ path }) => path).filter((path) => changed.has(path)));
    const ofBlends = () => sides.flat().filter(({ path }) => blended.has(path));
    // One side renamed a file that the other edited.
    if (ofBlends().some(({ before }) => before === null))
      sides = await withRenames(repository, [
        first,
        { pair: pairs[index] ?? first.pair, changes: sides[1] ?? [] },
      ]);
    blends.push(ofBlends());
  }
  return blends;
}

/** What each commit changed. Renames are looked for in those that `isExcepted` names, as only there they count. */
export async function readCommits(
  repository: MergeRepository,
  commits: readonly string[],
  isExcepted: (commit: string) => boolean,
): Promise<Map<string, CommitFacts>> {
  const facts = new Map<string, CommitFacts>();
  if (commits.length === 0) return facts;
  const parentsOf = (commit: string) => repository.parents.get(commit) ?? [];
  const pairs = commits.map((commit): Pair => [parentsOf(commit)[0], commit]);
  const merged = commits.filter((commit) => parentsOf(commit).length === 2);
  const sidesOf = (merge: string) => [parentsOf(merge)[0] ?? '', parentsOf(merge)[1] ?? ''] as const;
  const [lists, subjects, cleanMerge] = await Promise.all([
    differences(repository.git, pairs),
    subjectsOf(repository, commits),
    repository.merge(merged.map(sidesOf)),
  ]);
  const all = pairs.map((pair, index) => ({ pair, changes: lists[index] ?? [] }));
  const excepted = all.filter(({ pair }) => isExcepted(pair[1]));
  const merges = all.filter(({ pair }) => parentsOf(pair[1]).length === 2);
  const [renamed, blends] = await Promise.all([
    withRenames(repository, excepted),
    blendsOf(repository, merges),
  ]);

  for (const comparison of all) {
    const [, commit] = comparison.pair;
    const changes = renamed[excepted.indexOf(comparison)] ?? comparison.changes;
    // A merge of three or more has no one clean result, so all that it changed counts as an edit.
    const edits = parentsOf(commit).length > 2 ? changes.map(({ path }) => path) : undefined;
    facts.set(commit, { subject: subjects.get(commit) ?? '', changes, edits });
  }
  for (const [index, { pair, changes }] of merges.entries()) {
    const [, commit] = pair;
    const own = blends[index] ?? [];
    const untraced = own.filter(({ before, from }) => before === null && from === undefined);
    const edits = unique([
      ...editsTo(cleanMerge(...sidesOf(commit)), changes),
      ...untraced.map(({ path }) => path),
    ]);
    facts.set(commit, { subject: '', changes, ...facts.get(commit), edits, blends: own });
  }
  return facts;
}
