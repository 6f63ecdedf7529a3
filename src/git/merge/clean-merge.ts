import { Readable } from 'node:stream';
import { UserError } from '../../runtime/errors.js';
import {
  differences,
  treeDifferences,
  type Difference,
  type FileVersion,
  type Pair,
} from '../objects/differences.js';
import { complaint, type Git } from '../git.js';

/** What merging one commit into another does, if nobody edits the result. */
export interface CleanMerge {
  /** `ids` if no file was changed on both sides, so that no content had to be merged. */
  readonly method: 'ids' | 'merge-tree';
  /** The files in which the result differs from the commit that was merged into. */
  readonly files: readonly { readonly path: string; readonly version: FileVersion }[];
  readonly conflicts: readonly string[];
}

export interface MergeRequest {
  readonly into: string;
  readonly commit: string;
  readonly bases: readonly string[];
  /** True if `bases` are not those that git would find, but other ancestors of `commit`. */
  readonly hasOwnBases: boolean;
}

const AT_ONCE = 4;
/** GitHub's own merge does not follow a renamed folder. */
const PLAIN = [
  ['merge.directoryRenames', 'false'],
  ['merge.renormalize', 'false'],
  ['merge.renames', 'true'],
] as const;

function asFiles(changes: readonly Difference[]): CleanMerge['files'] {
  return changes.map(({ path, after }) => ({ path, version: after }));
}

const NOBODY = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) => [
    [`GIT_${role}_NAME`, 'buildmark'],
    [`GIT_${role}_EMAIL`, 'buildmark@example.invalid'],
  ]),
);

/** Git before 2.40 cannot be told a merge base, but finds these for a commit that has them as its parents. */
async function withParents(git: Git, commit: string, parents: readonly string[]): Promise<string> {
  const args = [
    '--no-gpg-sign',
    ...parents.flatMap((parent) => ['-p', parent]),
    '-m',
    'Base',
    `${commit}^{tree}`,
  ];
  return (await git.withEnv(NOBODY).text(['commit-tree', ...args])).trim();
}

async function mergeTrees(git: Git, { into, commit, bases, hasOwnBases }: MergeRequest): Promise<CleanMerge> {
  const ours = hasOwnBases ? await withParents(git, into, bases) : into;
  const args = ['--write-tree', '-z', '--name-only', '--no-messages', '--allow-unrelated-histories'];
  const outcome = await git.withSettings(PLAIN).attempt(['merge-tree', ...args, ours, commit]);
  // A conflict exits with 1, but still gives a tree, and then the paths.
  const [tree = '', ...conflicts] = outcome.stdout.toString().split('\0').filter(Boolean);
  if (!/^[0-9a-f]{40,}$/.test(tree) || (!outcome.ok && conflicts.length === 0)) {
    throw new UserError(
      `Git could not merge ${commit} into ${into}, to compare that with what was merged: ${complaint(outcome)}.`,
      'Approvals need git 2.38 or later, and the whole history.',
    );
  }
  return { method: 'merge-tree', files: asFiles(await treeDifferences(git, into, tree)), conflicts };
}

/**
 * Merges many pairs of commits, by comparing ids where that settles it. `git` must be a repository in which no
 * attribute or driver applies. `prepare` is told of the contents that are about to be read.
 */
export async function cleanMerges(
  git: Git,
  requests: readonly MergeRequest[],
  prepare: (versions: readonly FileVersion[]) => Promise<void>,
): Promise<CleanMerge[]> {
  const pairs = requests.flatMap(({ into, commit, bases: [base = into] }): Pair[] => [
    [base, into],
    [base, commit],
  ]);
  const sides = await differences(git, pairs);
  const contents: FileVersion[] = [];
  const byIds = requests.map(({ bases }, index): CleanMerge | undefined => {
    const ours = new Map(sides[2 * index]?.map(({ path, after }) => [path, after]));
    const theirs = (sides[2 * index + 1] ?? []).filter(({ path, after }) => ours.get(path) !== after);
    const shared = theirs.filter(({ path }) => ours.has(path));
    for (const { path, before, after } of shared) contents.push(before, after, ours.get(path) ?? null);
    return bases.length === 1 && shared.length === 0
      ? { method: 'ids', files: asFiles(theirs), conflicts: [] }
      : undefined;
  });
  await prepare(contents);
  return Readable.from(requests.entries())
    .map(
      async ([index, request]: [number, MergeRequest]) => byIds[index] ?? (await mergeTrees(git, request)),
      {
        concurrency: AT_ONCE,
      },
    )
    .toArray() as Promise<CleanMerge[]>;
}

/** The paths at which a merge, given as its changes to its first parent, is not the clean one. */
export function editsTo(clean: CleanMerge, changes: readonly Difference[]): string[] {
  const unmatched = new Map(clean.files.map(({ path, version }) => [path, version]));
  const edited = changes.filter(({ path, after }) => unmatched.get(path) !== after).map(({ path }) => path);
  for (const { path } of changes) unmatched.delete(path);
  return [...new Set([...edited, ...unmatched.keys(), ...clean.conflicts])].sort();
}
