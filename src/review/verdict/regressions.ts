import { posix } from 'node:path';
import type { IndexEntry } from '../../evidence/index-file.js';
import type { UserError } from '../../runtime/errors.js';
import type { Change } from '../project/change.js';
import type { Snapshot } from '../project/project.js';
import type { RuleEdits } from '../project/rule-edits.js';
import { adviceFor } from './advice.js';
import type { Assessment } from './assess.js';
import type { Finding } from './findings.js';

type Fault = Omit<Finding, 'enforced'>;

export function unreadable(subject: string, { problem, message }: UserError): Fault {
  return {
    kind: 'edits',
    subject,
    problem: `After this change: ${problem}`,
    nextStep: message.slice(problem.length).trim(),
  };
}

/** The rule files that could not be read once a change is merged. */
export function brokenRules({ files, problems, faults }: RuleEdits): Fault[] {
  const subject = files.join(', ');
  return [
    ...problems.map(({ text, at }): Fault => {
      const problem = `As this change leaves the definition, ${text}`;
      return { kind: 'edits', subject, problem, nextStep: 'Fix it before the change is merged.', at };
    }),
    ...faults.map((fault) => unreadable(subject, fault)),
  ];
}

function faultOf({ set: { rules } }: Assessment, problem: string, nextStep: string): Fault {
  return { kind: 'edits', subject: rules.id, problem, nextStep, at: rules.at() };
}

export function isSameSubject(a: IndexEntry, b: IndexEntry): boolean {
  return a.id === b.id && a.fingerprint.toLowerCase() === b.fingerprint.toLowerCase();
}

/** For a set that has lost what its pass rested on: its entry in the repository's index, or that entry's proof. */
export function lostRecord(before: Assessment, after: Assessment, hasOwnIndex: boolean): Fault | undefined {
  const { entry, verified, set } = before;
  const reason = after.reason ?? after.unverifiedStart;
  if (entry && hasOwnIndex && !after.entries.some((other) => isSameSubject(entry, other)))
    return faultOf(
      after,
      `${set.rules.id} is current by an index entry that this change removes.`,
      'Put the entry back.',
    );
  if (!verified || reason === undefined) return undefined;
  return faultOf(
    after,
    `${set.rules.id} would be unverified after this change: ${reason}.`,
    'Keep its record, and the certificate that it chains to, until a newer record is merged.',
  );
}

export function failsAfter(result: Snapshot, after: Assessment): Fault {
  const [problem, nextStep] = adviceFor(result, after);
  const bypass = 'To record the failure before it is fixed, merge with a bypass of this check.';
  const next = after.status === 'failed' ? `${nextStep} ${bypass}` : nextStep;
  return faultOf(after, `This change would make the release check fail. ${problem}`, next);
}

/** True if a record in Markdown that the change adds, edits or deletes does not count. */
export function spoilsRecord(
  { checkout }: Snapshot,
  { touched }: Change,
  { approvals }: Assessment,
): boolean {
  const isTouched = (path: string) => touched.has(posix.normalize((checkout?.prefix ?? '') + path));
  return approvals?.records?.some(({ path, fault }) => fault !== null && isTouched(path)) ?? false;
}
