import type { Addresses } from './addresses.js';

export interface Account {
  readonly login: string;
  /** Outlives a change of name. Null for anything but a user. */
  readonly id: number | null;
  /** False for a bot or an app. */
  readonly isUser: boolean;
}

/** A review that takes a side. Times here are ISO 8601. */
export interface Review {
  /** Null if it has been deleted. */
  readonly author: Account | null;
  readonly state: 'approved' | 'changes-requested' | 'dismissed';
  readonly time: string;
  /** The head that it was given on, if the tracker still has that. */
  readonly commit: string | null;
  /** As of when the tracker was asked. */
  readonly canPush: boolean;
}

export interface PullCommit {
  readonly commit: string;
  /**
   * Its author and committer, as far as they are known accounts. Its co-authors too, if a bot made it or opened the
   * pull request.
   */
  readonly writers: readonly Account[];
  /** The one of them who is only its committer, as after a rebase. */
  readonly committer?: string;
}

/** A merged pull request that a commit belongs to. */
export interface PullReference {
  readonly number: number;
  readonly mergeCommit: string;
  readonly mergedAt: string;
  readonly baseBranch: string;
}

/** What the tracker says of how a pull request was reviewed. */
export interface ReviewedPull {
  readonly number: number;
  readonly title?: string;
  readonly author: Account | null;
  readonly baseBranch?: string;
  readonly head: string;
  readonly mergeCommit: string | null;
  readonly mergedAt: string | null;
  /** Oldest first, like the other lists. A request for changes that was dismissed after the merge stands. */
  readonly reviews: readonly Review[];
  readonly commits: readonly PullCommit[];
  /** When it was given another base, or its base was rewritten, and it is not known where the old base was. */
  readonly retargets: readonly string[];
  /**
   * The other times that its base was changed after an approval. `from` is where the old base was: null if a pull
   * request beneath it was merged and cannot be found.
   */
  readonly handovers?: readonly { readonly time: string; readonly from: string | null }[];
  readonly forcePushes: readonly { readonly time: string; readonly before: string | null }[];
  /** False if the tracker held back part of one of these lists. */
  readonly isWhole: boolean;
}

/** A pull request on its way into a branch, as the commits from `base` to `commit`. */
export interface Proposal {
  readonly number: number;
  readonly base: string;
  readonly commit: string;
}

/** What approvals need to know from where the project is hosted. Calls made together share requests. */
export interface ReviewTracker {
  pullsOfCommit(commit: string): Promise<readonly PullReference[]>;
  /** For a commit that a pull request had before a force-push. `isBots` if a bot opened that. */
  replacedCommit(commit: string, isBots: boolean): Promise<PullCommit>;
  /** A commit's author and co-authors, as far as they are known accounts. */
  authorsOf(commit: string): Promise<readonly Account[]>;
  /** Undefined if that number is no pull request. */
  reviewedPull(number: number): Promise<ReviewedPull | undefined>;
  /** Empty if the token may not read it. */
  mergeQueue(branch: string): Promise<readonly Proposal[]>;
}

export interface ReviewConnection {
  readonly tracker: ReviewTracker;
  readonly addresses: Addresses;
}
