import type { Git } from '../../git/git.js';
import {
  commitsTouching,
  commitsUpTo,
  compareCommits,
  findCommit,
  requireCommit,
  tagsContaining,
  type Commit,
  type Comparison,
  type Tag,
} from '../../git/objects/history.js';
import { inversePatches } from '../../git/objects/inverses.js';
import { equalPatches } from '../../git/objects/patches.js';
import { getOrAdd } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';

/** Every question that the notes ask of git. Most releases take `head`, one `compare` and `inversePatches`. */
export interface History {
  readonly tags: readonly Tag[];
  head(): Promise<string>;
  /** `setting` is the flag that gave the revision. */
  resolve(revision: string, setting: string): Promise<string>;
  compare(start: string, end: string): Promise<Comparison>;
  /** A commit and its ancestors, back to a time in milliseconds or else to the very start. */
  upTo(end: string, since?: number): Promise<readonly Commit[]>;
  /** The names of the tags on a commit and its descendants. Only a two-number tag raises the question. */
  tagsContaining(commit: string): Promise<readonly string[]>;
  touching(commits: readonly Commit[], pathspecs: readonly string[]): Promise<ReadonlySet<string>>;
  /** The pairs of commits, one from each list, that make the same patch. An unknown commit is in none. */
  equalPatches(ours: readonly string[], theirs: readonly string[]): Promise<readonly [string, string][]>;
  /** For each of some commits, oldest first, the earlier ones whose patch it is the inverse of. */
  inversePatches(
    commits: readonly Commit[],
    suspects: ReadonlySet<string>,
  ): Promise<ReadonlyMap<string, string[]>>;
}

/** The history of a repository that has all of it. */
export function historyIn(git: Git, tags: readonly Tag[]): History {
  const comparisons = new Map<string, Promise<Comparison>>();
  return {
    tags,
    async head() {
      const head = await findCommit(git, 'HEAD');
      if (head) return head;
      throw new UserError('This repository has no commits.', 'Make one first.');
    },
    resolve: (revision, setting) => requireCommit(git, revision, setting),
    compare: (start, end) => getOrAdd(comparisons, `${start} ${end}`, () => compareCommits(git, start, end)),
    upTo: (end, since) => commitsUpTo(git, end, since),
    tagsContaining: (commit) => tagsContaining(git, commit),
    touching: (commits, pathspecs) => commitsTouching(git, commits, pathspecs),
    equalPatches: (ours, theirs) => equalPatches(git, ours, theirs),
    inversePatches: (commits, suspects) => inversePatches(git, commits, suspects),
  };
}
