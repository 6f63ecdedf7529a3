import { posix } from 'node:path';
import type { IndexEntry } from '../../evidence/index-file.js';
import { UserError } from '../../runtime/errors.js';
import type { Project } from '../project/project.js';
import type { RuleEdits } from '../project/rule-edits.js';
import { countsApprovals, setOf } from '../project/snapshots.js';
import { adviceFor } from './advice.js';
import type { Assessment } from './assess.js';
import type { Finding } from './findings.js';
import type { ChangedScope } from './scope.js';
import type { Sides } from './sides.js';
import { fails } from './status.js';

/** What comes of comparing the verdicts on the two sides of a change. */
export interface Regressions {
  /** The project's own verdicts, with whole chains where those were examined under its rules. */
  readonly assessments: Assessment[];
  /** The ids of those among them that fail, and passed on the base. */
  readonly regressed: ReadonlySet<string>;
  /** What fails only under the change's own rules and evidence, and the sets' verdicts there. */
  readonly faults: readonly Fault[];
  readonly failing: readonly Assessment[];
  /** Sets that rest on records alone, and may fall behind without blocking. */
  readonly lapsing: readonly Assessment[];
  /** The entries that the change takes out of the repository's index. */
  readonly removed: readonly IndexEntry[];
}

type Fault = Omit<Finding, 'enforced'>;

function unreadable(subject: string, { problem, message }: UserError): Fault {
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

export function byId(assessments: readonly Assessment[]): Map<string, Assessment> {
  return new Map(assessments.map((assessment) => [assessment.set.rules.id, assessment]));
}

export function blocks(own: Assessment | undefined, changed: ChangedScope | undefined): boolean {
  return own !== undefined && fails(own) && (changed?.hasSet(own.set) ?? true);
}

const subjectOf = ({ id, fingerprint }: IndexEntry) => `${id} ${fingerprint.toLowerCase()}`;
const claimOf = (entry: IndexEntry) => [subjectOf(entry), entry.date, entry.result.toLowerCase()].join();

function removedEntries({ base: { evidence: old }, result: { evidence, index } }: Sides): IndexEntry[] {
  if (!index || old === evidence || old instanceof UserError || evidence instanceof UserError) return [];
  const kept = new Set([...evidence.byId.values()].flat().map(claimOf));
  return [...old.byId.values()].flat().filter((entry) => !kept.has(claimOf(entry)));
}

/** The problem and the next step, for a set that has lost the index entry that it passed by, or that entry's proof. */
function lostRecord({ entry, verified }: Assessment, after: Assessment, removed: readonly IndexEntry[]) {
  const { id } = after.set.rules;
  const isIn = (entries: readonly IndexEntry[]) => entry && entries.map(subjectOf).includes(subjectOf(entry));
  if (isIn(removed) && !isIn(after.entries))
    return [`${id} is current by an index entry that this change removes.`, 'Put the entry back.'] as const;
  const reason = verified && (after.reason ?? after.unverifiedStart);
  const keep = 'Keep its record, and the certificate that it chains to, until a newer record is merged.';
  return reason ? ([`${id} would be unverified after this change: ${reason}.`, keep] as const) : undefined;
}

function failsAfter({ result }: Sides, after: Assessment) {
  const [problem, nextStep] = adviceFor(result.snapshot, after);
  const bypass =
    after.status === 'failed'
      ? ' To record the failure before it is fixed, merge with a bypass of this check.'
      : '';
  return [`This change would make the release check fail. ${problem}`, nextStep + bypass] as const;
}

/**
 * `own` are the verdicts under the project's rules, `after` those on the result of the change, and `before` the
 * sets that fail there and pass on the base.
 */
export function findRegressions(
  project: Project,
  sides: Sides,
  changed: ChangedScope | undefined,
  verdicts: {
    own: readonly Assessment[];
    after: readonly Assessment[];
    before: ReadonlyMap<string, Assessment>;
  },
): Regressions {
  const { base, result, change } = sides;
  const hasOwnRules = result.snapshot === project;
  const isGuarded = countsApprovals(project.definition);
  const isTouched = (path: string) =>
    change.touched.has(posix.normalize((project.checkout?.prefix ?? '') + path));
  const [shown, removed, regressed] = [byId(verdicts.own), removedEntries(sides), new Set<string>()];
  const [failing, lapsing]: [Assessment[], Assessment[]] = [[], []];
  const faults =
    isGuarded && result.evidence instanceof UserError ? [unreadable('evidence-source', result.evidence)] : [];

  for (const after of verdicts.after) {
    const { id, at, approvals } = after.set.rules;
    const [own, before, old] = [shown.get(id), verdicts.before.get(id), setOf(base.snapshot.definition, id)];
    const { gaps = [], records = [], open } = after.approvals ?? {};
    // The approval that the change still waits for is told once.
    if (blocks(own, changed) && gaps.every(({ pullRequest }) => pullRequest === open?.pullRequest)) continue;
    const ownRecords = records.filter(({ path }) => isTouched(path));
    if (hasOwnRules && (before || ownRecords.length > 0)) shown.set(id, after);
    if (!fails(after)) continue;
    if (before && own && !blocks(own, changed) && (hasOwnRules || fails(own))) {
      regressed.add(id);
      continue;
    }

    // The pinned evidence may pass the change's own files, by another record than the base's files pass by.
    const passed = own?.status === 'current' ? own : before;
    const isWorse = before !== undefined || !old;
    const isBlocked =
      (isWorse && isGuarded && (old ?? { approvals }).approvals) || ownRecords.some(({ fault }) => fault);
    const told =
      (passed && lostRecord(passed, after, removed)) ?? (isBlocked ? failsAfter(sides, after) : undefined);
    if (told) faults.push({ kind: 'edits', subject: id, problem: told[0], nextStep: told[1], at: at() });
    if (told) failing.push(after);
    else if (isWorse) lapsing.push(after);
  }
  return { assessments: [...shown.values()], regressed, faults, failing, lapsing, removed };
}
