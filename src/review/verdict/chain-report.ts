import type { Exception } from '../project/approval-rules.js';

// These are part of the JSON report, so a field is never renamed or removed. Paths start in the project's folder.

export interface Approver {
  readonly login: string;
  readonly id: number | null;
  readonly time: string;
  /** The one that they approved. */
  readonly commit: string;
}

export interface Refusal {
  /** Null for a deleted account. */
  readonly login: string | null;
  readonly reason: string;
}

/** How files came to be where they are. */
export interface FileOrigins {
  /** Those of `files` that were new, and so were shown whole. */
  readonly added?: readonly string[];
  readonly renamed?: readonly { readonly path: string; readonly from: string }[];
}

export interface Step extends FileOrigins {
  readonly pullRequest: number;
  /** What it was merged as or, while it is open, would be. */
  readonly commit: string;
  readonly url?: string;
  readonly files: readonly string[];
  readonly approvers: readonly Approver[];
  readonly refused: readonly Refusal[];
  // A package of an earlier release lacks the rest.
  readonly title?: string;
  /** Null for a deleted account. */
  readonly author?: string | null;
  /** Null while it is open. */
  readonly mergedAt?: string | null;
  /** How many approvals it needed. */
  readonly required?: number;
  /** The approvers whom its commits name as co-authors, as an accepted suggestion does. */
  readonly coAuthors?: readonly string[];
  /** The `earlier` entries that it was judged under. */
  readonly earlier?: readonly { readonly commit: string; readonly reason: string }[];
}

/** One use of a listed exception. For `version-bumps`, `commit` is the one that was excused. */
export interface ExceptionUse extends FileOrigins {
  readonly kind: Exception['kind'] | 'version-bumps';
  readonly commit: string;
  readonly reason: string;
  readonly files: readonly string[];
  /** For an `up-to` that lies before the chain's start, the only files that were followed as far as it. */
  readonly only?: readonly string[];
  /** When the commit was made. */
  readonly date?: string;
  /** For `version-bumps`, the entry's own. */
  readonly patterns?: readonly string[];
  /** How the entry came into the definition: `pullRequest` is null for a direct push. Absent if that is not known. */
  readonly addedBy?: {
    readonly commit: string;
    readonly pullRequest: number | null;
    readonly approvers: readonly string[];
  };
}

/** A review record in Markdown, and whether it counts. */
export interface RecordUse {
  readonly path: string;
  readonly result: 'pass' | 'fail';
  readonly date: string;
  readonly fingerprint: string;
  /** Why it does not count; null if it does. */
  readonly fault: string | null;
  /** Those through which its text came, newest first. */
  readonly pullRequests: readonly {
    readonly pullRequest: number;
    readonly author: string | null;
    readonly approvers: readonly string[];
  }[];
  /** `notApplicable` is the reason that was given in place of a tick. */
  readonly checklist: readonly {
    readonly text: string;
    readonly ticked: boolean;
    readonly notApplicable: string | null;
  }[];
}

export interface Gap {
  /** Null for what is in no commit. */
  readonly commit: string | null;
  readonly pullRequest: number | null;
  readonly files: readonly string[];
  readonly reason: string;
  /** Who made it: a login, or else the name in the commit. */
  readonly author?: string;
  readonly date?: string;
  /** The commit that its diff starts from; absent for the first commit. */
  readonly base?: string;
  /** An `earlier` entry with these keys would close it. `depth` is how many first parents `upTo` lies before the head. */
  readonly earlier?: {
    readonly upTo: string;
    readonly depth: number;
    readonly required?: number;
    readonly reviewers?: readonly string[];
  };
  /** Nothing but version numbers differs in its files. */
  readonly isVersionBump?: true;
}

/** How the open pull request stands with one set. */
export interface Standing {
  readonly pullRequest: number;
  readonly required: number;
  readonly approved: readonly string[];
  /** Those whose approval would count; null for anyone who can push and is not in `barred`. */
  readonly couldApprove: readonly string[] | null;
  readonly barred: readonly string[];
}

/** The approved changes of one set, newest first, and all that is not accounted for. */
export interface ChainReport {
  /** `base` is the revision of `changed-since`; `creation` means that the files' whole history was examined. */
  readonly start: {
    readonly kind: 'record' | 'up-to' | 'base' | 'creation';
    readonly commit: string | null;
    /** The path of the record, if it is one in Markdown. */
    readonly record?: string;
  };
  readonly steps: readonly Step[];
  readonly exceptions: readonly ExceptionUse[];
  readonly gaps: readonly Gap[];
  /** False if older history was left unexamined, since a gap had already been found. */
  readonly complete: boolean;
  readonly open: Standing | null;
  /** The set's records in Markdown. Absent unless the definition names their folder. */
  readonly records?: readonly RecordUse[];
  readonly criteria: { readonly path: string; readonly sha256: string } | null;
}
