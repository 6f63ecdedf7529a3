import type { Document } from '../../document/model.js';
import { checkObstacles } from '../../files/obstacles.js';
import { pathsOf } from '../../files/select.js';
import { UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { count } from '../../text/words.js';
import type { Approvals } from '../approvals/apply.js';
import type { Enforcement, ReviewOptions } from '../project/options.js';
import { withProject, type Project } from '../project/project.js';
import { planSets, type PlannedSet } from '../project/sets.js';
import { describeExamination, findSubject, readStanding } from '../report/examined.js';
import type { Plan } from '../report/plan.js';
import { buildReport, type ReviewReport } from '../report/report.js';
import type { Assessment, Evidence } from '../verdict/assess.js';
import {
  inOrder,
  rulesFindings,
  setFindings,
  submoduleFindings,
  tally,
  uncoveredFindings,
  versionFindings,
  type Finding,
} from '../verdict/findings.js';
import { EVERYTHING, type ChangedScope } from '../verdict/scope.js';
import type { Status } from '../verdict/status.js';
import type { GateResult } from './gate.js';
import { judgeSnapshot, type Judged } from './judge-sets.js';

export interface CheckRequest {
  readonly enforcement: Enforcement;
  readonly wantsReport: boolean;
  /** False where only the verdict is wanted, which saves asking git what the documents are of. */
  readonly wantsDocuments?: boolean;
  /** How many exceptions the advice may spell out, where there is room for more than in a comment. */
  readonly mostExceptions?: number;
  /** Runs before the project is closed, for what needs its store or history. */
  readonly whileOpen?: (project: Project, check: Check) => Promise<void>;
}

export interface Check {
  readonly plan: Plan;
  /** Absent if the evidence was not needed, or could not be had. */
  readonly assessments?: readonly Assessment[];
  /** As `assessments`, and absent too if no document was wanted. */
  readonly report?: ReviewReport;
  readonly evidence?: Evidence;
  readonly evidenceError?: UserError;
  readonly findings: readonly Finding[];
  /** Why the gate is shut, if it is. */
  readonly refusal?: UserError;
  /** What the change does to rules and evidence that are read from elsewhere. */
  readonly editsNote?: string;
  /** How the open pull request stands with the approvals that its edits to the rules need. */
  readonly rulesApproval?: GateResult['rulesApproval'];
  /** What would close the gaps in merged history, ready to paste. */
  readonly advice: Document;
  /** By id, the files of each stale set that the change under review touches. */
  readonly changedFiles: ReadonlyMap<string, readonly string[]>;
  readonly saveApprovals?: Approvals['save'];
}

/** This only informs, so it never fails the run. */
async function filesChangedIn(
  project: Project,
  sets: readonly PlannedSet[],
  changed: ChangedScope | undefined,
): Promise<Check['changedFiles']> {
  const { proposedTo } = project.options;
  if (sets.length > 0 && proposedTo !== undefined)
    changed ??= await (
      await import('./gate.js')
    )
      .scopeSince(project, proposedTo, 'The pull request')
      .catch(() => undefined);
  return new Map(sets.map((set) => [set.rules.id, changed?.filesChangedIn(set) ?? []]));
}

function refusalFor(findings: readonly Finding[], note: string | undefined): UserError | undefined {
  const enforced = findings.filter((finding) => finding.enforced);
  if (enforced.length === 0) return undefined;
  // The action and the command list each finding at its place. One that has none is told here.
  const told = enforced.filter(({ at }) => !at).map(({ problem, nextStep }) => `${problem} ${nextStep}`);
  const nextStep = [...told, note ?? []].flat().join(' ') || 'Each is listed with its next step.';
  return new UserError(`Review enforcement failed: ${tally(enforced)}.`, nextStep);
}

/** `checkReviews`, for a project that is open. */
export async function checkProject(opened: Project, request: CheckRequest): Promise<Check> {
  const { enforcement, wantsReport, wantsDocuments = true } = request;
  const { options, host } = opened;
  const isGate = (options.changedSince ?? options.definitionRef) !== undefined;
  const gate = isGate ? await (await import('./gate.js')).openGate(opened, enforcement) : undefined;
  const { project = opened, changed } = gate ?? {};
  const { coverage, definition } = project;
  checkObstacles([coverage.needed, ...coverage.sets], host.log);
  if (enforcement === 'all' && !definition.needsReview && coverage.sets.length > 0) {
    host.log.warn(
      'the definition has no needs-review, so no file can be found uncovered. Add one.',
      definition.locate(),
    );
  }
  const [standing, sets] = await Promise.all([
    wantsDocuments ? readStanding(project.checkout) : undefined,
    planSets(project, coverage.sets),
  ]);
  const subject = standing && (await findSubject(project, standing));
  const plan = {
    sets,
    uncovered: pathsOf(coverage.uncovered),
    needed: coverage.needed.files.length,
    patterns: definition.needsReview?.map(({ text }) => text) ?? [],
    subject,
  };

  const wantsOrigins = wantsDocuments && !changed && !options.openChange;
  let judged: Judged | undefined;
  let compared: GateResult | undefined;
  let evidenceError: UserError | undefined;
  try {
    if (wantsReport || enforcement === 'all')
      judged = await judgeSnapshot(project, sets, { changed, wantsOrigins });
    compared = judged && (await gate?.finish(judged));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    [judged, evidenceError] = [undefined, error];
  }
  compared ??= await gate?.finish(undefined);
  const { evidence } = judged ?? {};
  const { assessments = judged?.assessments, regressed, editsNote, rulesApproval } = compared ?? {};
  const scope = changed ?? EVERYTHING;
  const findings = inOrder([
    ...versionFindings(project, subject?.differsFromVersion ?? [], enforcement),
    ...(compared?.findings ?? []),
    ...rulesFindings(project, enforcement),
    ...uncoveredFindings(project, enforcement, scope),
    ...submoduleFindings(project, enforcement, changed),
    ...setFindings(project, assessments ?? [], enforcement, scope, regressed),
  ]);
  // On a pull request, only the gaps that it is responsible for are worth its author's while.
  const owed = new Set(findings.flatMap(({ subject, enforced }) => (enforced || !changed ? subject : [])));
  const broken = [...(compared?.failing ?? []), ...(assessments ?? [])].filter(
    ({ set, approvals }) => approvals?.gaps.length && owed.has(set.rules.id),
  );
  const advised = { ...project, definitionBytes: project.edits?.proposed?.bytes ?? project.definitionBytes };
  const verdict = {
    advice:
      broken.length > 0 ? (await import('../verdict/gap-advice.js')).gapAdvice(advised, broken, request) : [],
    ...{ plan, assessments, evidenceError, evidence, findings, editsNote, rulesApproval },
    saveApprovals: judged?.save,
    refusal: refusalFor(findings, editsNote),
  };
  if (!assessments || !subject) return { ...verdict, changedFiles: new Map() };

  const stale = wantsReport
    ? assessments.filter(({ status, approvals }) => status === 'stale' && !approvals)
    : [];
  const changes =
    stale.length > 0
      ? await (await import('../history/changes.js')).findChanges(project, stale)
      : new Map<PlannedSet, never>();
  const untraced = stale.map(({ set }) => set).filter((set) => 'unknown' in (changes.get(set) ?? {}));
  const examined = describeExamination(
    project,
    subject,
    evidence?.store,
    enforcement,
    changed?.change.fork.commit,
  );
  return {
    ...verdict,
    report: buildReport(coverage, assessments, changes, { findings, editsNote, examined }),
    changedFiles: await filesChangedIn(project, untraced, changed),
  };
}

/**
 * Finds what is covered and what is reviewed. A shut gate is part of the result, so that documents come
 * first.
 */
export function checkReviews(options: ReviewOptions, request: CheckRequest, host: Host): Promise<Check> {
  return withProject(
    options,
    host,
    async (project) => {
      const check = await checkProject(project, request);
      await request.whileOpen?.(project, check);
      return check;
    },
    { asksAhead: request.wantsDocuments ?? true },
  );
}

/** One line on how things stand. */
export function summarize({ plan, assessments }: Check): string {
  const coverage = `${plan.needed - plan.uncovered.length} of ${count(plan.needed, 'file')} covered`;
  if (!assessments) return `${coverage}.`;
  const tallyOf = (wanted: Status) => assessments.filter(({ status }) => status === wanted).length;
  const partial = (['approved', 'unchecked'] as const)
    .filter(tallyOf)
    .map((status) => `, ${tallyOf(status)} ${status}`);
  return `${coverage}; ${tallyOf('current')} of ${count(plan.sets.length, 'review set')} current${partial.join('')}.`;
}
