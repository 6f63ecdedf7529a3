import { shortHash } from '../../text/words.js';
import type { Connector } from '../connector/connector.js';
import type { Item } from '../items/items.js';
import type { Account } from './accounts.js';

export interface LinkedItem extends Item {
  readonly url: string | null;
  readonly folded?: readonly LinkedItem[];
}

export interface Reference {
  readonly number: number | null;
  readonly commit: string;
  readonly title: string;
}

/** Everything that the notes say. It is also the JSON report, so a field is never renamed or removed. */
export interface BuildReport {
  readonly schemaVersion: 1;
  readonly version: string;
  readonly prerelease: boolean;
  readonly commit: string;
  readonly tag: string | null;
  readonly previousVersion: string | null;
  readonly previousCommit: string | null;
  readonly repository: string | null;
  readonly connector: Connector['type'];
  /** What stands before a pull request's number, where that is not `#`. */
  readonly pullRequestSign?: '!';
  readonly sections: readonly {
    readonly id: string;
    readonly title: string;
    readonly items: readonly LinkedItem[];
  }[];
  /** Null unless they were asked for. */
  readonly knownIssues: readonly LinkedItem[] | null;
  readonly commitsWithoutPullRequest: readonly {
    readonly commit: string;
    readonly title: string;
    readonly author: string | null;
  }[];
  readonly reverts: readonly { readonly reverted: Reference; readonly by: Reference }[];
  readonly changelogUrl: string | null;
  /** In the range, but the baseline has them too. Absent if there are none. */
  readonly alreadyReleased?: readonly LinkedItem[];
  /** Bug fixes that the baseline has and this version lacks. Absent if there are none. */
  readonly missingFixes?: readonly LinkedItem[];
  /** Absent unless they were asked for. */
  readonly contributors?: readonly string[];
  /** How many items have no type, where Bugs Fixed is empty and that may be why. */
  readonly unclassified?: number;
  /** What became of each commit of the range, oldest first. */
  readonly commits: readonly Account[];
}

/** `#17`, `!45`, or a short hash. */
export function labelOf(
  { kind, number, commit }: Pick<Item, 'number' | 'commit'> & Partial<Pick<Item, 'kind'>>,
  { pullRequestSign }: Pick<BuildReport, 'pullRequestSign'>,
): string {
  if (number === null) return shortHash(commit ?? '');
  return `${kind === 'issue' ? '#' : (pullRequestSign ?? '#')}${number}`;
}
