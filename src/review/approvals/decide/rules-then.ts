import { folderOf } from '../../../files/folder-index.js';
import { parsePattern } from '../../../files/pattern.js';
import { select } from '../../../files/select.js';
import type { ApprovalRules, EarlierRules, Reviewer, VersionBumps } from '../../project/approval-rules.js';
import type { History } from './history.js';

/** The rules that one pull request is judged under. */
export interface RulesThen extends Pick<ApprovalRules, 'required' | 'reviewers'> {
  /** They count too, whether or not they can still push. */
  readonly formerReviewers: readonly Reviewer[];
  /** The entries that apply, oldest first. */
  readonly earlier: readonly EarlierRules[];
}

/** The rules for a pull request that came into this history as `commit`. */
export function rulesAt(history: History, rules: ApprovalRules, commit: string): RulesThen {
  const { graph, has, ancestry } = history;
  const earlier = rules.earlier
    .filter((entry) => has(entry.commit) && ancestry(entry.commit).has(commit))
    .sort((a, b) => graph.placeOf(a.commit) - graph.placeOf(b.commit));
  return {
    required: earlier.find(({ required }) => required !== undefined)?.required ?? rules.required,
    reviewers: rules.reviewers,
    formerReviewers: earlier.flatMap(({ reviewers }) => reviewers),
    earlier,
  };
}

/** The `version-bumps` exception whose patterns select a file. */
export function versionBumpsFor(
  { prefix }: History,
  rules: ApprovalRules,
  source: string,
): VersionBumps | undefined {
  const base = folderOf([{ source }], prefix);
  return rules.versionBumps.find(({ patterns }) => select(base, patterns.map(parsePattern)).files.length > 0);
}
