import { join } from 'node:path';
import { markdownLines } from '../document/markdown.js';
import type { Notes } from '../notes/job.js';
import { parseVersion } from '../notes/versions/version.js';
import { checkReviews, summarize, type Check, type CheckRequest } from '../review/jobs/check.js';
import type { ReviewOptions } from '../review/project/options.js';
import { reviewDocuments } from '../review/report/output-files.js';
import { UserError } from '../runtime/errors.js';
import { writeFiles } from '../text/write.js';
import { packageName, postStatus } from './comment.js';
import { reportStatus } from './commit-status.js';
import type { Cuttable } from './fit.js';
import { locateChange, type LocatedChange } from './pull-request.js';
import { renderFailure, reviewStatus } from './review-status.js';
import { recordDocument, type Step } from './step.js';

/** The options, with `base` turned into the commit that it stands for. */
function resolveOptions(
  { inputs, trigger, log, documents }: Step,
  { base, isCheckedOut }: LocatedChange,
  notes: Notes | undefined,
): ReviewOptions {
  if (inputs.notes.buildVersion !== undefined && inputs.tasks !== 'auto' && !inputs.tasks.includes('notes'))
    log.warn(
      'build-version is for the notes task. This review is of the files that are checked out, whichever version they are.',
    );
  const resolveRef = (name: string, ref: string | undefined) => {
    if (ref !== 'base' || base !== undefined) return ref === 'base' ? base : ref;
    if (trigger.isChangeRequest)
      throw new UserError(`${name} is base, but the event names no base commit.`, 'Give a branch instead.');
    log.info(
      `${name} is base, which only a pull request or a merge group has, so it does not apply to this run.`,
    );
    return undefined;
  };
  return {
    ...inputs.review,
    typedIn: log.root,
    release: notes && {
      version: notes.report.version,
      commit: notes.report.commit,
      publishes: inputs.publish && parseVersion(notes.report.version) !== undefined,
    },
    proposedTo: base,
    openChange:
      isCheckedOut && base !== undefined
        ? { number: trigger.pull ?? trigger.queue?.pull, base, queue: trigger.queue?.branch }
        : undefined,
    changedSince: resolveRef('changed-since', inputs.review.changedSince),
    definitionRef: resolveRef('definition-ref', inputs.review.definitionRef),
    outputs: [
      ...documents,
      ...inputs.pdfs,
      inputs.notes.report,
      inputs.reviewPlan,
      inputs.reviewReport,
      inputs.indexFile,
      inputs.results,
      inputs.package,
      inputs.html,
    ].filter((path) => path !== undefined),
  };
}

async function writeResults(step: Step, check: Check): Promise<void> {
  const { inputs, folder, outputs } = step;
  const places = {
    plan: inputs.reviewPlan ?? join(folder, 'review-plan.md'),
    report: inputs.reviewReport ?? join(folder, 'review-report.md'),
    json: join(folder, 'review-report.json'),
  };
  await writeFiles(
    reviewDocuments(check, { ...places, planDepth: inputs.planDepth, reportDepth: inputs.notes.depth ?? 1 }),
  );
  recordDocument(step, places.plan, 'review-plan-path');
  outputs.set('uncovered-count', check.plan.uncovered.length);
  if (!check.report) return;

  recordDocument(step, places.report, 'review-report-path', 'report-path');
  recordDocument(step, places.json, 'review-json-path');
  outputs.set('review-status', check.report.verdict);
  for (const status of ['stale', 'missing', 'failed']) {
    outputs.set(`${status}-count`, check.report.reviews.filter((set) => set.status === status).length);
  }
}

async function review(
  step: Step,
  notes: Notes | undefined,
  whileOpen: CheckRequest['whileOpen'],
): Promise<{ check?: Check; status: Cuttable }> {
  const { inputs, log, host } = step;
  const change = await locateChange(step);
  const options = resolveOptions(step, change, notes);
  const check = await checkReviews(
    options,
    { enforcement: inputs.enforcement, wantsReport: true, whileOpen },
    host,
  );
  await writeResults(step, check);

  log.info(summarize(check));
  for (const { kind, problem, nextStep, at, enforced } of check.findings) {
    const text = `${problem} ${nextStep}`;
    // Debt that a change is not responsible for would otherwise be annotated on every pull request.
    if (!enforced && options.changedSince !== undefined) log.info(text);
    else if (at || !enforced) log.annotate({ severity: enforced ? 'error' : 'warning', text, at }, kind);
  }
  for (const line of markdownLines(check.advice)) log.info(line);
  if (check.editsNote !== undefined && !check.refusal) log.warn(check.editsNote);
  // A coverage gate must work for a fork, which has no secret with which to open the store.
  const needsEvidence =
    inputs.enforcement !== 'coverage' || inputs.reviewReport !== undefined || inputs.publish;
  const failures = [needsEvidence ? check.evidenceError : undefined, check.refusal].filter(
    (failure) => failure !== undefined,
  );
  const shared =
    failures.length === 0 && change.others.length > 0
      ? await (await import('./same-head.js')).faultOfOthers(step, change.others)
      : undefined;
  const { description, text } = reviewStatus(step, check, failures);
  const isReported = await reportStatus(
    step,
    failures.length > 0 || shared ? 'failure' : 'success',
    shared?.problem ?? description,
  );
  if (shared) log.warn(shared.message);
  for (const failure of failures) {
    // Publishing goes by whether the step has failed.
    if (isReported && failure === check.refusal && !inputs.publish) log.warn(failure.message);
    else log.fail(failure);
  }
  if (check.evidenceError && !needsEvidence)
    log.warn(`No review report was made. ${check.evidenceError.message}`);
  const preface = shared
    ? `${renderFailure('The commit status fails', shared.message, packageName(step))}\n`
    : '';
  return { check, status: (most) => preface + text(most) };
}

/** `notes` are those made in the same step, whose commit the files must be of. */
export async function runReview(
  step: Step,
  notes: Notes | undefined,
  whileOpen: CheckRequest['whileOpen'],
): Promise<Check | undefined> {
  const { log, inputs } = step;
  step.outputs.set('review-status', 'fail');
  const { check, status } = await review(step, notes, whileOpen).catch(async (error: unknown) => {
    const message = log.fail(error);
    await reportStatus(step, 'failure', message);
    const text = renderFailure('Review check failed', message, packageName(step));
    return { check: undefined, status: () => text };
  });
  step.summaries.unshift(status);
  if (inputs.comment) await postStatus(step, status);
  return check;
}
