/**
 * The gate is the release check, run on two snapshots: the base of a change, and its result. A change passes if
 *
 * 1. all that it does, to files and to rules, meets the base's rules; and
 * 2. no set that passes on the base fails on the result.
 *
 * A set whose inputs are equal on both sides is not judged again, so the cost does not grow with the history.
 */
import type { IndexEntry } from '../../evidence/index-file.js';
import { UserError } from '../../runtime/errors.js';
import type { RuleApproval } from '../approvals/rule-changes.js';
import type { Change } from '../project/change.js';
import { findCoverage } from '../project/coverage.js';
import type { Definition } from '../project/definition.js';
import type { Enforcement } from '../project/options.js';
import type { Project } from '../project/project.js';
import { countsApprovals, definitionBefore, setOf, withProposedPatterns } from '../project/snapshots.js';
import type { Assessment } from '../verdict/assess.js';
import { describeEdits, forecast, judgedBy } from '../verdict/edits-note.js';
import type { Finding } from '../verdict/findings.js';
import {
  brokenRules,
  failsAfter,
  isSameSubject,
  lostRecord,
  spoilsRecord,
  unreadable,
} from '../verdict/regressions.js';
import { changedScope, type ChangedScope } from '../verdict/scope.js';
import { readSides, type Side, type Sides } from '../verdict/sides.js';
import { fails } from '../verdict/status.js';
import { compareSides } from './compare.js';
import type { Judged } from './judge-sets.js';

export interface GateResult {
  readonly assessments?: Assessment[];
  /** The ids of those assessments that fail, and passed on the base. */
  readonly regressed?: ReadonlySet<string>;
  readonly findings: readonly Finding[];
  readonly editsNote?: string;
  readonly rulesApproval?: RuleApproval['open'];
}

export interface Gate {
  /** What the change's own steps are judged under. */
  readonly project: Project;
  readonly changed: ChangedScope | undefined;
  /** `judged` is the verdict on `project`, if there is one. */
  readonly compare: (judged: Judged | undefined) => Promise<GateResult>;
}

async function requireChange(project: Project, ref: string, setting: string): Promise<Change> {
  const change = await project.history(setting).changeSince(ref);
  if (change) return change;
  throw new UserError(
    `HEAD has no history in common with '${ref}'.`,
    `Give ${setting} the branch that this one is to be merged into.`,
  );
}

/** The scope of the work since the merge base with `ref`, which `setting` named. */
export async function scopeSince(
  opened: Project,
  ref: string,
  setting: string,
  project = opened,
): Promise<ChangedScope> {
  const change = await requireChange(opened, ref, setting);
  const before =
    opened.pinned || opened.edits?.fixes ? opened.definition : await definitionBefore(opened, change);
  const coverage = before === opened.definition ? opened.coverage : findCoverage(before, opened.tree.base);
  return changedScope(project, change, coverage);
}

function removedEntries({ base, result }: Sides): IndexEntry[] {
  const entriesOf = ({ evidence }: Side) =>
    evidence instanceof UserError ? [] : [...evidence.byId.values()].flat();
  if (!result.index || base.evidence === result.evidence || result.evidence instanceof UserError) return [];
  const claimOf = ({ id, fingerprint, date, result }: IndexEntry) =>
    [id, fingerprint, date, result].join().toLowerCase();
  const kept = new Set(entriesOf(result).map(claimOf));
  return entriesOf(base).filter((entry) => !kept.has(claimOf(entry)));
}

/** What the second rule makes of each set. */
class Outcome {
  readonly faults: Omit<Finding, 'enforced'>[] = [];
  readonly regressed = new Set<string>();
  /** Sets that rest on records alone, which may fall behind without blocking. */
  readonly lapsing: Assessment[] = [];
  readonly verdicts: Map<string, Assessment>;

  constructor(own: readonly Assessment[]) {
    this.verdicts = new Map(own.map((one) => [one.set.rules.id, one]));
  }
}

async function findRegressions(
  opened: Project,
  change: Change,
  sides: Sides,
  changed: ChangedScope | undefined,
  outcome: Outcome,
): Promise<void> {
  const { faults, regressed, lapsing, verdicts } = outcome;
  const { base, result } = sides;
  const hasOwnRules = result.snapshot === opened;
  const isGuarded = countsApprovals(opened.definition);
  const blocks = (own: Assessment | undefined) => own && fails(own) && (changed?.hasSet(own.set) ?? true);
  // A set that blocks already is judged again only if the change's own rules could find more against it.
  const isInQuestion = (id: string) => !blocks(verdicts.get(id)) || (!hasOwnRules && isGuarded);
  const compared = await compareSides(opened, change, sides, [...verdicts.values()], isInQuestion);

  for (const { after, before } of compared) {
    const { id, approvals } = after.set.rules;
    const [own, old] = [verdicts.get(id), setOf(base.snapshot.definition, id)];
    const isUnderApprovals = isGuarded && (old ? old.approvals : approvals) !== undefined;
    const { gaps = [], open } = after.approvals ?? {};
    if (blocks(own) && gaps.every(({ pullRequest }) => pullRequest === open?.pullRequest)) continue;
    // An untouched set that has the open pull request as a step owes that to a record which it brings.
    if (hasOwnRules && open && own?.status === 'unchecked') verdicts.set(id, after);
    if (!fails(after)) continue;

    // The pinned evidence may pass the change's own files, by an entry that the change then removes.
    const { entry } = own?.status === 'current' && !approvals ? own : {};
    const wasIndexed = entry && removedEntries(sides).some((removed) => isSameSubject(removed, entry));
    const passed = before ?? (wasIndexed || (own?.verified && after.reason) ? own : undefined);
    const lost = passed && lostRecord(passed, after, result.index !== undefined);
    if (before && own && !blocks(own) && (hasOwnRules || fails(own))) {
      regressed.add(id);
      if (hasOwnRules) verdicts.set(id, after);
    } else if (lost) faults.push(lost);
    else if ((isUnderApprovals && (before || !old)) || spoilsRecord(opened, change, after))
      faults.push(failsAfter(result.snapshot, after));
    else if (before || !old) lapsing.push(after);
  }
}

/** For a run with `--changed-since` or `--definition-ref`. */
export async function openGate(opened: Project, enforcement: Enforcement): Promise<Gate> {
  const { options, edits, definition } = opened;
  const { changedSince, definitionRef } = options;
  // Where no rule file is edited, only a document can have been, so the fork is not worth a fetch without `verify`.
  const mayDiffer = edits !== undefined || (definition.source.verify ?? 'none') !== 'none';
  const fromPinned =
    definitionRef !== undefined && (mayDiffer || changedSince === definitionRef)
      ? await opened.history('--definition-ref').changeSince(definitionRef)
      : undefined;
  const before: Definition | undefined = fromPinned && (await definitionBefore(opened, fromPinned));
  const needsApproval = before && edits && edits.fixes?.own !== 'rules' && countsApprovals(definition);
  const isOneChange = (changedSince ?? options.openChange) !== undefined;
  const project =
    needsApproval && edits.proposed && isOneChange && enforcement === 'all'
      ? { ...withProposedPatterns(opened, before, edits.proposed), edits }
      : opened;
  const changed =
    changedSince === undefined
      ? undefined
      : await scopeSince(opened, changedSince, '--changed-since', project);

  async function compare(judged: Judged | undefined): Promise<GateResult> {
    const outcome = new Outcome(judged?.assessments ?? []);
    const broken = edits ? brokenRules(edits) : [];
    const change = fromPinned ?? changed?.change;
    let approval: RuleApproval | undefined;
    let removed: IndexEntry[] = [];
    if (judged && fromPinned && needsApproval) {
      const { approveRuleChanges } = await import('../approvals/rule-changes.js');
      approval = await approveRuleChanges(opened, fromPinned, before, judged.evidence);
    }
    if (judged && change && broken.length === 0 && !edits?.fixes) {
      const old = before ?? (await definitionBefore(opened, change));
      const sides = await readSides(opened, change, old, judged.evidence, approval?.findings.length === 0);
      removed = removedEntries(sides);
      const { evidence } = sides.result;
      if (!(evidence instanceof UserError)) await findRegressions(opened, change, sides, changed, outcome);
      else if (countsApprovals(definition)) outcome.faults.push(unreadable('evidence-source', evidence));
    }

    const phrases = before && edits?.proposed ? describeEdits(before, edits.proposed, removed) : [];
    const note = [
      edits ? judgedBy(edits, definitionRef ?? '', approval !== undefined) : [],
      phrases.length > 0 ? `It ${phrases.join('; ')}.` : [],
      forecast(outcome.lapsing),
    ].flat();
    return {
      assessments: judged && [...outcome.verdicts.values()],
      regressed: outcome.regressed,
      findings: [
        ...broken.map((fault) => ({ ...fault, enforced: enforcement !== 'none' })),
        ...[...(approval?.findings ?? []), ...outcome.faults].map((fault) => ({
          ...fault,
          enforced: enforcement === 'all',
        })),
      ],
      editsNote: note.length > 0 ? note.join(' ') : undefined,
      rulesApproval: approval?.open,
    };
  }
  return { project, changed, compare };
}
