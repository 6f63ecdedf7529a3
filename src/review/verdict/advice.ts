import { resolve } from 'node:path';
import { relativePosix } from '../../text/paths.js';
import { count, shellWord, some } from '../../text/words.js';
import type { ApprovalRules } from '../project/approval-rules.js';
import type { SetRules } from '../project/definition.js';
import { DEFINITION_NAME, definitionFileOf, type ReviewOptions } from '../project/options.js';
import type { RuleSource } from '../project/rule-source.js';
import type { Assessment } from './assess.js';
import type { ChainReport, Gap } from './chain-report.js';
import type { Overruled } from './status.js';

export type Advised = Pick<RuleSource, 'options' | 'definition'>;

/** A `reviewmark` command for this project that can be pasted where the user stands. The flag is repeated for each value. */
export function commandLine(options: ReviewOptions, flag: string, ...values: readonly string[]): string {
  const from = options.typedIn ?? options.dir;
  const words = ['reviewmark'];
  // A value that starts with a dash would be read as a flag.
  const add = (name: string, text: string) =>
    words.push(name + (text.startsWith('-') ? '=' : ' ') + shellWord(text));
  const [dir, definition] = [relativePosix(from, options.dir), definitionFileOf(options)];
  if (dir !== '') add('--dir', dir);
  if (definition !== resolve(options.dir, DEFINITION_NAME))
    add('--definition', relativePosix(from, definition));
  if (options.includeIgnored) words.push('--include-ignored');
  if (values.length === 0) words.push(flag);
  for (const value of values) add(flag, value);
  return words.join(' ');
}

const AFTER_ADDING = {
  git: 'push the evidence branch',
  fileshare: 'commit the record and the index if the store is in the repository',
  url: 'upload the files that it names',
  none: 'commit the store that it sets up',
};

/** Offered where the definition names no folder for records in Markdown. */
export const RECORDS_FOLDER = 'docs/reviews/';

/**
 * The kind of record to advise for a set. Under approvals a PDF is advised only where its signature is checked,
 * since an author's own unsigned one would otherwise take the place of a colleague's approval.
 */
export function recordKind(
  { definition }: Pick<Advised, 'definition'>,
  approvals: ApprovalRules | undefined,
): 'markdown' | 'pdf' | 'none-yet' {
  if (approvals?.records !== undefined) return 'markdown';
  return !approvals || definition.source.verify === 'signatures' ? 'pdf' : 'none-yet';
}

/** How to make a new record, as a phrase. Commands in it stand between backticks. */
export function recordSteps(project: Advised, { id, approvals }: SetRules): string {
  const { options, definition } = project;
  const run = `run \`${commandLine(options, '--form', id)} --outcome pass\` (or \`fail\`)`;
  const kind = recordKind(project, approvals);
  if (kind !== 'pdf') {
    const first = kind === 'none-yet' ? `add \`records: ${RECORDS_FOLDER}\` under approvals, ` : '';
    return `${first}${run}, fill the record in, and have its pull request approved`;
  }
  const form = `${run}, sign the record`;
  if (options.evidence !== undefined)
    return `${form}, and index it in the store that this run was given, with \`reviewmark --index "**/*.pdf"\``;
  return `${form}, add it with the \`--add-record\` command that the first one prints, and ${AFTER_ADDING[definition.source.type]}`;
}

/** Why a pass does not count, as a sentence. */
export function overruledNote({ pass, why }: Overruled): string {
  const name = `The pass of ${pass.date || 'no date'}`;
  switch (why) {
    case 'future':
      return `${name} is dated in the future, so it does not supersede the failure.`;
    case 'tie':
      return `${name} ties with the failure, which wins a tie: a pass needs a later day, or a later time if both carry one.`;
    case 'undated':
      return `${name} cannot be put in order with the failure, which therefore stands: write both dates as YYYY-MM-DD.`;
    case 'superseded':
      return `${name} covers only the files that needs-review selects, and lapsed with the set's next review.`;
  }
}

const TOLD_GAPS = 3;

function gapsText(gaps: readonly Gap[]): string {
  const told = gaps
    .slice(0, TOLD_GAPS)
    .map(({ reason, files }) => (files.length > 0 ? `${reason}, for ${some(files)}` : reason));
  return [
    ...told,
    ...(gaps.length > TOLD_GAPS ? [`and ${count(gaps.length - TOLD_GAPS, 'more gap')}`] : []),
  ].join('; ');
}

/** The gaps in commits that have been merged, which no approval can close any more. */
export function mergedGaps({ gaps, open }: ChainReport): Gap[] {
  return gaps.filter(({ commit, pullRequest }) => commit !== null && pullRequest !== open?.pullRequest);
}

/** The advice for merged gaps is given once for all sets, by gap-advice.ts. */
function gapSteps(project: Advised, rules: SetRules, chain: ChainReport): string {
  const outside = chain.gaps.filter(({ commit }) => commit === null);
  const isUncommitted = ({ reason }: Gap) => reason.endsWith('not committed');
  const merged = mergedGaps(chain);
  const explain = commandLine(project.options, '--explain', rules.id);
  return [
    outside.length + merged.length < chain.gaps.length &&
      'Have the pull request approved as it now is, by someone who did not write it.',
    outside.some(isUncommitted) && 'Bring those changes in through a pull request, or undo them.',
    !outside.every(isUncommitted) && `Review the set, ${recordSteps(project, rules)}.`,
    merged.length > 0 && `Run \`${explain}\` to see the changes, and how to close the gaps.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** What is wrong with a set, and the next command on the way to Current. */
export function adviceFor(
  project: Advised,
  { set, status, entry, reason, overruled, approvals }: Assessment,
): [problem: string, nextStep: string] {
  const { id } = set.rules;
  const record = recordSteps(project, set.rules);
  const note = overruled ? ` ${overruledNote(overruled)}` : '';
  if (approvals && approvals.gaps.length > 0 && status === 'stale')
    return [`${id} is stale: ${gapsText(approvals.gaps)}.`, gapSteps(project, set.rules, approvals)];
  switch (status) {
    case 'approved':
      return [`This change to ${id} is approved.`, 'Nothing needs doing.'];
    case 'unchecked':
      return [`${id} is not touched by this change.`, 'Leave out changed-since to check its approvals.'];
    case 'current':
      return [`${id} is current.`, 'Nothing needs doing.'];
    case 'stale':
      return [
        `${id} is stale: its files have changed since their review.${note}`,
        `Run \`${commandLine(project.options, '--explain', id)}\` to see what to review.`,
      ];
    case 'missing':
      return [`${id} is missing a review.`, `Review it, ${record}.`];
    case 'failed':
      return [
        `${id} failed its review of ${entry?.date || 'no date'} (result '${entry?.result ?? ''}').${note}`,
        overruled ? `If the findings are closed, ${record}.` : `Fix the findings, ${record}.`,
      ];
    case 'empty':
      return [
        `${id} is empty: its paths select no file.`,
        `Fix them or remove the set; \`${commandLine(project.options, '--lint')}\` names each pattern that selects nothing.`,
      ];
    case 'unverified':
      return [
        `${id} is unverified: ${reason ?? ''}.`,
        `Put the right document in the store, or else ${record}.`,
      ];
  }
}
