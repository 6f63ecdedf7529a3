import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { CloneOptions } from '../git/fetch/temporary-clone.js';
import { checkOutTrialMerge } from '../git/merge/trial-merge.js';
import type { OpenPull } from '../github/open-pulls.js';
import { checkReviews } from '../review/jobs/check.js';
import type { ReviewOptions } from '../review/project/options.js';
import { UserError } from '../runtime/errors.js';
import { silentLogger } from '../runtime/host.js';
import { isInside, isWebAddress, realPath } from '../text/paths.js';
import { tipOf, withClone } from './pull-request.js';
import type { Step } from './step.js';

/** Runs this step's check as a run for another pull request would, and throws if that fails. */
async function checkPull({ inputs, host }: Step, clone: CloneOptions, pull: OpenPull): Promise<void> {
  const base = await tipOf(clone, pull);
  if (base === undefined) throw new UserError('Its base branch cannot be found.', 'Give it another base.');
  const { dir: top, env } = await checkOutTrialMerge(clone, base, pull.head);
  const moved = (path: string) =>
    isInside(clone.checkout.top, realPath(path))
      ? join(top, relative(clone.checkout.top, realPath(path)))
      : path;
  const { dir, definition, evidence, changedSince, definitionRef } = inputs.review;
  const options: ReviewOptions = {
    ...inputs.review,
    dir: moved(dir),
    definition: definition && moved(definition),
    // An index that an earlier step downloaded is in no commit.
    evidence: evidence && !isWebAddress(evidence) && existsSync(moved(evidence)) ? moved(evidence) : evidence,
    typedIn: top,
    openChange: { number: pull.number, base },
    changedSince: changedSince === 'base' ? base : changedSince,
    definitionRef: definitionRef === 'base' ? base : definitionRef,
  };
  if (!existsSync(options.dir))
    throw new UserError('It lacks the working directory.', 'Give it another base.');
  const log = { ...silentLogger, mask: (secret: string) => host.log.mask(secret) };
  const request = { enforcement: inputs.enforcement, wantsReport: false, wantsDocuments: false };
  const { evidenceError, refusal } = await checkReviews(options, request, { ...host, env, log });
  if (evidenceError) throw evidenceError;
  if (refusal) throw refusal;
}

/**
 * A status belongs to a commit, so every pull request with that head shows it. This gives the reason why a pass is
 * not true of one of the others, if there is one.
 */
export async function faultOfOthers(step: Step, others: readonly OpenPull[]): Promise<UserError | undefined> {
  const { checkout } = step;
  for (const pull of others) {
    try {
      if (checkout) await withClone(step, checkout, (clone) => checkPull(step, clone, pull));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return new UserError(
        `#${pull.number} into ${pull.branch} has the same head, and does not pass. ${error.problem}`,
        `The two share one status. Have #${pull.number} pass too, or close it and run this job again.`,
      );
    }
  }
  return undefined;
}
