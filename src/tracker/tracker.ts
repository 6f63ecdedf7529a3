interface Ticket {
  readonly number: number;
  readonly title: string;
  readonly body: string;
  readonly labels: readonly string[];
  readonly author?: string;
  readonly isBot?: boolean;
}

export interface Issue extends Ticket {
  readonly open: boolean;
  /** Closed as not planned or as a duplicate, or opened again: whatever is linked to it did not settle it. */
  readonly unsettled: boolean;
  readonly issueType?: string;
  readonly createdAt?: number;
  /** What the tracker itself takes that type for, which outranks the labels. */
  readonly type?: 'bug' | 'feature';
  /** Item controls that are kept in fields, as `key: value` lines. They outrank those in the body. */
  readonly controlFields?: readonly string[];
}

/** A merged pull request of this repository. */
export interface MergedPull {
  readonly number: number;
  readonly mergeCommit: string;
}

export interface PullRequest extends Ticket, MergedPull {
  /** Issues of this repository alone. */
  readonly closes: readonly Issue[];
  /** The commit that it was rebased onto, from a tracker that knows such a pull request by its last commit alone. */
  readonly rebasedOnto?: string;
  /** `head` is unset for a fork's branch. */
  readonly branches?: { readonly base: string; readonly head?: string; readonly isBaseDefault?: boolean };
  readonly mergedAt?: number;
  /** The first line of its merge commit's message, which need not be its title. */
  readonly mergeSubject?: string;
}

export interface BranchMerge extends MergedPull {
  readonly base: string;
  readonly mergedAt: number;
  readonly updatedAt: number;
}

/** A merged pull request, or else a commit, that closed an issue. */
export interface Fix {
  readonly number?: number;
  readonly commit: string;
}

/**
 * What build notes need to know from where the project is hosted. Calls made together share requests. Times are
 * in milliseconds. What a tracker cannot tell, it leaves out.
 */
export interface Tracker {
  /** What messages call the service. */
  readonly name: string;
  /** Set where `#45` in a message is an issue, so that only `!45` names a pull request. Asking by commit is cheap there. */
  readonly pullSign?: '!';
  /** The tags of the latest published releases; `complete` if there are no others. */
  recentReleases(): Promise<{ readonly tags: readonly string[]; readonly complete: boolean }>;
  isPublished(tag: string): Promise<boolean>;
  /**
   * `readAhead` spends points to have the likeliest one ready for `pullRequest`, which saves a round trip.
   */
  pullsOfCommit(commit: string, readAhead: boolean): Promise<readonly MergedPull[]>;
  /** Undefined unless that number is a merged pull request. */
  pullRequest(number: number): Promise<PullRequest | undefined>;
  /** Every issue, open or closed, with a label or an issue type that passes the test; others may come too. */
  issuesMarked(isWanted: (name: string) => boolean): Promise<readonly Issue[]>;
  /** Undefined unless that number is an issue. */
  issue?(number: number): Promise<Issue | undefined>;
  /** Those that are linked to a commit, which a mere mention does too. */
  issuesOfCommit?(commit: string): Promise<readonly Issue[]>;
  fixesOf?(issue: number): Promise<readonly Fix[]>;
  /** The messages of a pull request's own commits. */
  messagesOf?(pull: number): Promise<readonly string[]>;
  /** The pull requests that were merged into a branch, or from it, a page at a time, the last updated first. */
  mergesOf?(end: 'base' | 'head', branch: string): AsyncIterable<readonly BranchMerge[]>;
}
