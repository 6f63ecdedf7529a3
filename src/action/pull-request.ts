import { findRemote, type Checkout } from '../git/checkout/checkout.js';
import { workflowToken, type CloneOptions } from '../git/fetch/temporary-clone.js';
import { findCommit, mergeBase, parentsOf } from '../git/objects/history.js';
import { treeSteps } from '../git/objects/trees.js';
import type { OpenPull } from '../github/open-pulls.js';
import { Revisions } from '../review/project/revisions.js';
import { describeError, UserError } from '../runtime/errors.js';
import { Scratch } from '../runtime/scratch.js';
import { shortHash } from '../text/words.js';
import type { Step } from './step.js';
import { workflowClient } from './workflow-client.js';

/** How the checkout stands to the pull request or merge group of a run. */
export interface LocatedChange {
  /** The commit that it is to be merged into. */
  readonly base: string | undefined;
  readonly isCheckedOut: boolean;
  /** The other open pull requests with its head, which show the same commit status. */
  readonly others: readonly OpenPull[];
}

const PURPOSE = 'Finding the base of the pull request';

export function withClone<T>(
  { host, inputs }: Step,
  checkout: Checkout,
  job: (options: CloneOptions) => Promise<T>,
): Promise<T> {
  return Scratch.during(host.env, (scratch) =>
    job({ checkout, scratch, token: workflowToken(host.env, inputs.token) }),
  );
}

export async function tipOf(
  options: CloneOptions,
  { branch, tip }: Pick<OpenPull, 'branch' | 'tip'>,
): Promise<string | undefined> {
  if (tip !== undefined || !(await findRemote(options.checkout.git))) return tip;
  return (await import('../git/merge/trial-merge.js')).remoteTip(options, branch);
}

/** A re-run replays its old event, so a run that writes a status asks GitHub how things stand now. */
async function askOpenPulls(step: Step): Promise<OpenPull[] | undefined> {
  const { pull, head, headBranch } = step.trigger;
  if (step.inputs.commitStatus === undefined || pull === undefined || head === undefined) return undefined;
  const { findOpenPulls } = await import('../github/open-pulls.js');
  try {
    return await findOpenPulls(await workflowClient(step, PURPOSE), pull, head, headBranch);
  } catch (error) {
    // A gate on records alone has never needed this permission.
    if (!(error instanceof UserError) || !error.message.includes('pull-requests: read')) throw error;
    step.log.warn(
      `The status holds only for this pull request, with the base that its event names. ${error.message}`,
    );
    return undefined;
  }
}

/**
 * The base for a trial merge of `head` into `parent`, now that the pull request is to be merged into `tip`. GitHub
 * makes a new trial merge after a push, and not always after the base has moved or was changed.
 */
async function baseOfTrialMerge(
  step: Step,
  options: CloneOptions,
  parent: string,
  branch: string,
  tip: string,
): Promise<string> {
  const fork = await new Revisions(options).forkPoint(tip, PURPOSE);
  const { head = '' } = step.trigger;
  if (fork && (await mergeBase(fork.git, tip, parent)) === parent)
    // Newer rules can be held against the change alone, but not against all of the older files.
    return step.inputs.review.changedSince === undefined ? parent : tip;
  // If the old base adds nothing to the head, the files here are the head's, and all that it brings can be seen.
  if (fork && !(await treeSteps(fork.git, [head, fork.head])).get(fork.head)?.length) return tip;
  if (step.inputs.token !== undefined) {
    const { trialMergesFrom } = await import('../github/open-pulls.js');
    if ((await trialMergesFrom(await workflowClient(step, PURPOSE), branch)).includes(parent)) return parent;
  }
  throw new UserError(
    `GitHub's trial merge is on ${shortHash(parent)}, which is not in ${branch}, the base of the pull request.`,
    'Press Update branch, or push a commit, so that GitHub makes a new one.',
  );
}

function notCheckedOut(
  { trigger: { name, base } }: Step,
  commit: string | undefined,
  merged: string | undefined,
): UserError {
  if (merged !== undefined && commit !== base && name !== 'pull_request_target' && name !== 'merge_group')
    return new UserError(
      `What is checked out is a trial merge of ${shortHash(merged)}, which is not the head of the pull request.`,
      'GitHub had not yet made the new one, and a re-run gets the same. Push again, or edit or review the pull request, to start a new run.',
    );
  return new UserError(
    'The pull request is not what is checked out, so passing would prove nothing about it.',
    'Use the pull_request event, and leave the ref of actions/checkout as it is.',
  );
}

/** Throws if the run's verdict would be taken for that of a change which is not what is checked out. */
export async function locateChange(step: Step): Promise<LocatedChange> {
  const { trigger, checkout, inputs } = step;
  const commit = checkout && trigger.head !== undefined ? await findCommit(checkout.git, 'HEAD') : undefined;
  const [parent, merged] = checkout && commit !== undefined ? await parentsOf(checkout.git, commit) : [];
  if (!checkout || commit === undefined || ![commit, merged].includes(trigger.head)) {
    const speaksForHead =
      trigger.name === 'pull_request_target' ||
      (inputs.commitStatus !== undefined && trigger.head !== undefined);
    if (speaksForHead && inputs.enforcement !== 'none') throw notCheckedOut(step, commit, merged);
    return { base: trigger.base, isCheckedOut: false, others: [] };
  }

  // The trial merge is made on the tip of the base branch, which can be newer than the base in the event.
  const trialBase = commit === trigger.head ? undefined : parent;
  const pulls = await askOpenPulls(step);
  const others = pulls?.filter(({ number }) => number !== trigger.pull) ?? [];
  const usesBase = [inputs.review.changedSince, inputs.review.definitionRef].includes('base');
  const named =
    usesBase && trigger.branch !== undefined ? { branch: trigger.branch, tip: undefined } : undefined;
  const own = pulls ? pulls.find(({ number }) => number === trigger.pull) : named;
  const base = await withClone(step, checkout, async (options) => {
    const tip = await (own && tipOf(options, own))?.catch((error: unknown) => {
      if (pulls) throw error;
      // A whole clone needs no remote.
      step.log.warn(`The base is taken from the checkout, and may be out of date. ${describeError(error)}`);
      return undefined;
    });
    if (!own || tip === undefined || tip === trialBase) return trialBase ?? trigger.base;
    return trialBase === undefined ? tip : baseOfTrialMerge(step, options, trialBase, own.branch, tip);
  });
  return { base, isCheckedOut: true, others };
}
