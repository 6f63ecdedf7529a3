import type { MarkdownRecord } from '../../../evidence/markdown-record.js';
import type { CleanMerge } from '../../../git/merge/clean-merge.js';
import type { Difference, FileVersion } from '../../../git/objects/differences.js';
import type { Account, ReviewedPull } from '../../../tracker/reviews.js';

// All that the decision rests on, as plain data. Evidence packages store it, so a field is never renamed or
// removed. Paths start at the top of the repository.

export interface FileChange extends Difference {
  /** For an added file, the one that it was renamed from. */
  readonly from?: string;
  /** For a link to a folder, the files in that folder before or after. A link among them ends in `/`. */
  readonly linked?: readonly string[];
}

/** How a merge of two commits differs from both. */
export interface MergeFacts {
  /** Where it is not what a clean merge gives. */
  readonly edits: readonly string[];
  /** The merged versions, which neither side had: each file once against either side. */
  readonly blends: readonly FileChange[];
  /** The merge bases. */
  readonly bases?: readonly string[];
}

/** For a merge commit, it has `MergeFacts` too. */
export interface CommitFacts extends Partial<MergeFacts> {
  readonly subject: string;
  /** The name in the commit, and when it was committed. */
  readonly author?: string;
  readonly date?: string;
  /** Against its first parent. */
  readonly changes: readonly FileChange[];
  /** Of the files that no approval covers, those in which only version numbers differ from each parent. */
  readonly versionBumps?: readonly string[];
}

/** A file whose content a reviewer was not shown, since the diff had it as renamed. */
export interface Rename {
  readonly path: string;
  readonly from: string;
  /** The commit whose `from` it was made of, if that is not the one that it was merged into. */
  readonly at?: string;
}

/** The diff from the merge base, as it was at the time of an approval, to the head that was approved. */
export interface ShownDiff {
  readonly head: string;
  readonly time: string;
  /** Its changes, applied to the base. Absent where that is the head's entry in `approved`. */
  readonly applied?: CleanMerge;
  /** Files in which merging the head undoes something that the base has gained since, which the diff could not show. */
  readonly unseen: readonly string[];
  readonly renames: readonly Rename[];
}

/** Someone's part in a pull request. */
export interface Authorship {
  readonly account: Account;
  readonly commit: string;
  /** Null if the commit is lost, and so may have written any. */
  readonly files: readonly string[] | null;
}

/** A pull request, and what it did to the branch. */
export interface PullMerge {
  readonly pull: ReviewedPull;
  /** The branch just before it. */
  readonly base: string;
  /** The commits that it added to the branch, oldest first. The last is the one that it was merged as. */
  readonly commits: readonly string[];
  /** True if these are its own commits, which are in this history whatever became of the pull request itself. */
  readonly isBranch?: boolean;
  readonly changes: readonly FileChange[];
  /** For each head that was approved, its changes applied to `base`. One that could not be fetched is absent. */
  readonly approved: Readonly<Record<string, CleanMerge>>;
  /** One is absent if its head or its base can no longer be found. */
  readonly shown: readonly ShownDiff[];
  /** What its reviewers wrote of it. While it is open anyone may yet review, so then it has all but its author. */
  readonly authorships: readonly Authorship[];
  /** The same, as the files of each commit. */
  readonly written: Readonly<Record<string, readonly string[]>>;
  /** The logins of the approvers whom its commits name as co-authors. */
  readonly coAuthors?: readonly string[];
  /** For each of its commits that another branch shares, the files in which its later commits undo that one. */
  readonly undone?: Readonly<Record<string, readonly string[]>>;
  /** For a squash or a rebase that lacks approvals: the same as a merge of its head, with the commits that would bring. */
  readonly asMerge?: MergeFacts & { readonly commits: readonly string[] };
  /** As for a commit. */
  readonly versionBumps?: readonly string[];
}

export interface ChainFacts {
  readonly head: string;
  /** Under `changed-since`, the commit at which the change begins. */
  readonly since: string | null;
  /** From the top of the repository to the project's folder. */
  readonly prefix: string;
  /** It also has commits that `head` does not descend from, such as those that were squashed. */
  readonly parents: ReadonlyMap<string, readonly string[]>;
  /** Those that have been read. */
  readonly commits: ReadonlyMap<string, CommitFacts>;
  /** For each commit that the tracker was asked about, the pull requests that end in it: a fast-forward first, and then the widest. */
  readonly merges: ReadonlyMap<string, readonly PullMerge[]>;
}

/** A state of a set that a passing record covered. */
export interface RecordStart {
  /** Those at which the set was in that state, newest first. */
  readonly commits: readonly string[];
  /** Files that were there, and that the set's patterns select today, but that the record says nothing about. */
  readonly uncovered: readonly string[];
}

/** What a record in Markdown claimed at some time. Each claim that one file has made is a record of its own. */
export interface RecordFacts extends MarkdownRecord {
  /** Its file at the head; null if that has been deleted, or now claims something else. */
  readonly version: FileVersion;
  /** The commit that made the claim. */
  readonly commit: string;
  /** The one before the file was made; null if the first commit has it. */
  readonly base: string | null;
  /** For a pass, the items of the criteria when it was merged. Absent if their file could not be read. */
  readonly criteria?: readonly string[];
  /** For a pass, the newest commit at which the set had its fingerprint. */
  readonly covers?: string;
  /** The fingerprints that the set has had since that commit, and that failed a review. */
  readonly failedSince?: readonly string[];
}
