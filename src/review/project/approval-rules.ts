export interface Reviewer {
  readonly login: string;
  /** Where given, it decides. */
  readonly id?: number;
}

/** History that needs no approval: all up to and including a commit, or one commit. */
export interface Exception {
  readonly kind: 'up-to' | 'commit';
  readonly commit: string;
  readonly reason: string;
}

/** In the files that these patterns select, a change of nothing but version numbers needs no approval. */
export interface VersionBumps {
  readonly patterns: readonly string[];
  readonly reason: string;
}

/** The rules that held for pull requests that were merged up to and including a commit. */
export interface EarlierRules {
  readonly commit: string;
  /** It replaces today's number. */
  readonly required: number | undefined;
  /** They count beside today's. */
  readonly reviewers: readonly Reviewer[];
  readonly reason: string;
}

/** When pull request approvals count as evidence for a set. */
export interface ApprovalRules {
  readonly required: number;
  /** Undefined for anyone who can push. */
  readonly reviewers: readonly Reviewer[] | undefined;
  /** A path from the definition. */
  readonly criteria: string | undefined;
  /** The folder of the records in Markdown, from the definition. */
  readonly records: string | undefined;
  readonly earlier: readonly EarlierRules[];
  readonly exceptions: readonly Exception[];
  readonly versionBumps: readonly VersionBumps[];
}

/** The pull request or merge queue entry that HEAD is. */
export interface OpenChange {
  readonly number: number | undefined;
  readonly base: string;
  /** The branch whose merge queue it is in. */
  readonly queue?: string;
}
