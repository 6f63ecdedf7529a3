import type { CleanMerge } from '../../../git/merge/clean-merge.js';
import type { Difference } from '../../../git/objects/differences.js';
import type { ReviewedPull } from '../../../tracker/reviews.js';

// All that the decision rests on, as plain data. Evidence packages store it, so a field is never renamed or
// removed. Paths start at the top of the repository.

export interface FileChange extends Difference {
  /** For an added file, the one that it was renamed from. */
  readonly from?: string;
}

export interface CommitFacts {
  readonly subject: string;
  /** Against its first parent. */
  readonly changes: readonly FileChange[];
  /** For a merge, where it is not what a clean merge of its parents gives. */
  readonly edits?: readonly string[];
  /** For a merge, the files that are neither parent's: each once against either parent. */
  readonly blends?: readonly FileChange[];
}

/** A pull request, and what it did to the branch. */
export interface Landing {
  readonly pull: ReviewedPull;
  /** The branch just before it. */
  readonly base: string;
  /** The commits that it added to the branch, oldest first. The last is the one that it landed as. */
  readonly commits: readonly string[];
  readonly changes: readonly FileChange[];
  /** For each head that was approved, its clean merge into `base`. One that could not be fetched is absent. */
  readonly approved: Readonly<Record<string, CleanMerge>>;
  /**
   * By the head of a pull request that lay beneath it, and then by approved head: the files that landed with work
   * which the two shared, and which its reviewers were therefore not shown.
   */
  readonly hidden?: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  /** The files that some of its own commits wrote. One that is absent may have written any. */
  readonly written: Readonly<Record<string, readonly string[]>>;
}

export interface ChainFacts {
  readonly head: string;
  /** Under `changed-since`, the commit at which the change begins. */
  readonly since: string | null;
  readonly parents: ReadonlyMap<string, readonly string[]>;
  /** Those that have been read. */
  readonly commits: ReadonlyMap<string, CommitFacts>;
  /** For each commit that the tracker was asked about, the pull requests that landed as it. */
  readonly landings: ReadonlyMap<string, readonly Landing[]>;
}

/** A state of a set that a passing record covered. */
export interface RecordStart {
  /** Those at which the set was in that state, newest first. */
  readonly commits: readonly string[];
  /** Files that were there, and that the set's patterns select today, but that the record says nothing about. */
  readonly uncovered: readonly string[];
}
