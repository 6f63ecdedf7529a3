// What a walk is given, and what it can tell of one commit without remembering others.
import type { ApprovalRules, Exception, VersionBumps } from '../../project/approval-rules.js';
import type { Unapproved } from './chain-builder.js';
import type { CommitFacts, FileChange, PullMerge } from './facts.js';
import type { History } from './history.js';
import { versionBumpsFor } from './rules-then.js';

export interface Setting {
  readonly history: History;
  readonly rules: ApprovalRules;
  readonly upTo: readonly Exception[];
  readonly start: string | null;
  readonly isRecord: boolean;
  readonly needsTwoPeople: boolean;
  readonly mostUnread: number;
  /** For a walk through commits that were squashed or rebased, the commit that they became. */
  readonly mergedAs?: string;
}

export type IsOurs = (path: string) => boolean;

/** One commit, as a set sees it. */
export interface Visit {
  readonly commit: string;
  readonly facts: CommitFacts;
  readonly isOurs: IsOurs;
  /** Those that it merged in, if it is a merge commit. */
  readonly branch: readonly string[];
}

export const within = (changes: readonly FileChange[], isOurs: IsOurs) =>
  changes.filter(({ path }) => isOurs(path));

/** The files of a change that a `version-bumps` exception excuses. */
export function excusedIn(
  { history, rules }: Setting,
  { versionBumps = [] }: CommitFacts | PullMerge,
  isOurs: IsOurs,
): Map<string, VersionBumps> {
  return new Map(
    versionBumps.filter(isOurs).flatMap((path) => {
      const entry = versionBumpsFor(history, rules, path);
      return entry ? [[path, entry]] : [];
    }),
  );
}

/** Why a commit is a gap in some files. `onBranch` is the pull request on whose branch it is. */
export function gapReason(
  facts: CommitFacts,
  files: readonly string[],
  onBranch: Unapproved | undefined,
): string {
  const isDeletion = facts.changes.every(({ path, after }) => after === null || !files.includes(path));
  const how = facts.edits
    ? 'was edited while merging'
    : `${isDeletion ? 'deleted files' : 'came'} through no pull request`;
  const other = onBranch && ` into this branch, and #${onBranch.subject.merge.pull.number} ${onBranch.fault}`;
  return how + (other ?? '');
}
