import { writeStatus, type CommitStatus } from '../github/commit-status.js';
import { describeError } from '../runtime/errors.js';
import { variable } from '../runtime/host.js';
import type { Step } from './step.js';
import { workflowClient, type Caller } from './workflow-client.js';

/** A status can be written before the other inputs have been read. */
export type StatusWriter = Caller &
  Pick<Step, 'trigger' | 'log'> & { readonly inputs: { readonly commitStatus?: string } };

/**
 * Writes the commit status, if one is asked for, and gives true if it did. A push and a review each start a run
 * with a check of its own, and the red one would keep blocking; they share one status.
 */
export async function reportStatus(
  writer: StatusWriter,
  state: CommitStatus['state'],
  description: string,
): Promise<boolean> {
  const { inputs, trigger, host, log } = writer;
  // Only the verdict is worth a word.
  const isVerdict = state !== 'pending';
  if (inputs.commitStatus === undefined) return false;
  if (trigger.head === undefined) {
    if (isVerdict)
      log.info('commit-status is for pull requests and the merge queue, so it does not apply to this run.');
    return false;
  }
  try {
    const client = await workflowClient(writer, 'A commit status');
    const run = variable(host.env, 'GITHUB_RUN_ID');
    const url = run && `${client.repository.web}/actions/runs/${run}`;
    await writeStatus(client, { commit: trigger.head, name: inputs.commitStatus, state, description, url });
    return true;
  } catch (error) {
    if (isVerdict)
      log.warn(
        `The commit status was not written, so the verdict is that of this step, and a status from an earlier run may still stand. ${describeError(error)}`,
      );
    return false;
  }
}
