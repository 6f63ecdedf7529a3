import { hash } from 'node:crypto';
import { posix } from 'node:path';
import { refuseOnAzure } from '../azure/github-only.js';
import { findRemote } from '../git/checkout/checkout.js';
import { COMMENT_LIMIT, keepComment } from '../github/comment.js';
import { DEFINITION_NAME, definitionFileOf } from '../review/project/options.js';
import { describeError } from '../runtime/errors.js';
import { realPath, relativePosix } from '../text/paths.js';
import { fit, type Cuttable } from './fit.js';
import type { Step } from './step.js';
import { workflowClient } from './workflow-client.js';

function definitionPath({ inputs, log }: Step): string {
  return relativePosix(log.root, realPath(definitionFileOf(inputs.review)));
}

/** What tells this definition from the others of a monorepo; undefined for the usual one at the top. */
export function packageName(step: Step): string | undefined {
  const path = definitionPath(step);
  if (path === DEFINITION_NAME) return undefined;
  return posix.basename(path) === DEFINITION_NAME ? posix.dirname(path) : path;
}

/** Each definition of a monorepo has a comment of its own. */
function markerFor(step: Step): string {
  return `<!-- buildmark-action:review:${hash('sha256', definitionPath(step)).slice(0, 12)} -->`;
}

/**
 * The comment only repeats the summary, so failing to post it never changes the verdict. Asking for it where it
 * can never be posted fails the step.
 */
export async function postStatus(step: Step, status: Cuttable): Promise<void> {
  const { trigger, checkout, log } = step;
  try {
    refuseOnAzure('The comment', checkout && (await findRemote(checkout.git))?.url);
  } catch (error) {
    log.fail(error);
    return;
  }
  if (trigger.pull === undefined) {
    log.info('This run has no pull request to comment on.');
    return;
  }
  try {
    const client = await workflowClient(step, 'The comment');
    const marker = markerFor(step);
    await keepComment(client, trigger.pull, marker, fit(status, COMMENT_LIMIT - marker.length - 1));
  } catch (error) {
    log.warn(
      `The comment was not posted; a run for a fork only ever has a read-only token, and one for Dependabot needs permissions: in the workflow. ${describeError(error)}`,
    );
  }
}
