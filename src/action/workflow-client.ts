import { refuseOnAzure } from '../azure/github-only.js';
import { findRemote } from '../git/checkout/checkout.js';
import { locateRepository } from '../github/address.js';
import type { Client } from '../github/client.js';
import { findToken } from '../github/token.js';
import { UserError } from '../runtime/errors.js';
import type { Step } from './step.js';

export interface Caller extends Pick<Step, 'host' | 'checkout'> {
  readonly inputs: Pick<Step['inputs'], 'token' | 'dir'>;
}

/** A connection to the repository that the workflow runs for. `purpose` says what needs it. */
export async function workflowClient({ inputs, host, checkout }: Caller, purpose: string): Promise<Client> {
  refuseOnAzure(purpose, checkout && (await findRemote(checkout.git))?.url);
  const repository = locateRepository({ env: host.env });
  if (!repository) throw new UserError('GITHUB_REPOSITORY is not set.', 'Run this in a workflow.');
  const { Client } = await import('../github/connect.js');
  return new Client(
    repository,
    await findToken(repository, { input: inputs.token, dir: inputs.dir, isForReviews: true }, host),
    host,
  );
}
