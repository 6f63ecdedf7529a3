/**
 * The gate is the release check, run on two snapshots: the base of a change, and its result. A change passes if
 *
 * 1. all that it does, to files and to rules, meets the base's rules; and
 * 2. no set that passes on the base fails on the result (compare.ts).
 */
import { UserError } from '../../runtime/errors.js';
import type { RuleApproval } from '../approvals/rule-changes.js';
import type { Enforcement } from '../project/options.js';
import type { Project } from '../project/project.js';
import { countsApprovals, definitionBefore, underRules, withProposedPatterns } from '../project/snapshots.js';
import { editsNote } from '../report/edits-note.js';
import type { Finding } from '../verdict/findings.js';
import { brokenRules, type Regressions } from '../verdict/regressions.js';
import { changedScope, type ChangedScope } from '../verdict/scope.js';
import { readSides } from '../verdict/sides.js';
import { compareSides } from './compare.js';
import type { Judged } from './judge-sets.js';

export interface GateResult extends Partial<Pick<Regressions, 'assessments' | 'regressed' | 'failing'>> {
  readonly findings: readonly Finding[];
  readonly editsNote?: string;
  readonly rulesApproval?: RuleApproval['open'];
}

/** The scope of the work since the merge base with `ref`, which `setting` named. */
export async function scopeSince(
  opened: Project,
  ref: string,
  setting: string,
  project = opened,
): Promise<ChangedScope> {
  const change = await opened.history(setting).changeSince(ref);
  if (!change)
    throw new UserError(
      `HEAD has no history in common with '${ref}'.`,
      `Give ${setting} the branch that this one is to be merged into.`,
    );
  const before =
    opened.pinned || opened.edits?.fixes ? opened.definition : await definitionBefore(opened, change);
  return changedScope(project, change, (await underRules(opened, before)).coverage);
}

/**
 * For a run with `--changed-since` or `--definition-ref`. It gives the project to judge the change's own steps
 * under, and `finish`, which takes that verdict if the evidence could be had.
 */
export async function openGate(opened: Project, enforcement: Enforcement) {
  const { options, edits, definition } = opened;
  const { changedSince, definitionRef: ref } = options;
  // Where no rule file is edited, only a document can have been, so the fork is not worth a fetch without `verify`.
  const mayDiffer = edits !== undefined || (definition.source.verify ?? 'none') !== 'none';
  const fromPinned =
    ref !== undefined && mayDiffer ? await opened.history('--definition-ref').changeSince(ref) : undefined;
  const before = fromPinned && (await definitionBefore(opened, fromPinned));
  const needsApproval = before && edits && edits.fixes?.own !== 'rules' && countsApprovals(definition);
  const isOneChange = (changedSince ?? options.openChange) !== undefined;
  const project: Project =
    needsApproval && edits.proposed && isOneChange && enforcement === 'all'
      ? await withProposedPatterns(opened, before, edits.proposed)
      : opened;
  const changed =
    changedSince === undefined
      ? undefined
      : await scopeSince(opened, changedSince, '--changed-since', project);

  async function finish(judged: Judged | undefined): Promise<GateResult> {
    const broken = edits ? brokenRules(edits) : [];
    const change = fromPinned ?? changed?.change;
    let approval: RuleApproval | undefined;
    let found: Regressions | undefined;
    if (judged && fromPinned && needsApproval) {
      const { approveRuleChanges } = await import('../approvals/rule-changes.js');
      approval = await approveRuleChanges(opened, fromPinned, before, judged.evidence);
    }
    if (judged && change && broken.length === 0 && !edits?.fixes) {
      const sides = await readSides(opened, change, judged.evidence, approval?.findings.length === 0);
      found = await compareSides(opened, sides, judged.assessments, changed);
    }
    const faults = [...(approval?.findings ?? []), ...(found?.faults ?? [])];
    return {
      ...found,
      findings: [
        ...broken.map((fault) => ({ ...fault, enforced: enforcement !== 'none' })),
        ...faults.map((fault) => ({ ...fault, enforced: enforcement === 'all' })),
      ],
      editsNote: editsNote(opened, before, found, approval !== undefined),
      rulesApproval: approval?.open,
    };
  }
  return { project, changed, finish };
}
