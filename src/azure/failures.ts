import { RETRY_PAUSES_MS } from '../net/backoff.js';
import { UserError } from '../runtime/errors.js';
import type { AzureRepository } from './address.js';
import type { Reply } from './reply.js';

/** `path` is what was asked for, and `source` where the token came from. */
export function explain(
  failure: Exclude<Reply, { kind: 'answer' }>,
  path: string,
  { collection, project, name }: AzureRepository,
  source: string,
): UserError {
  const { cause } = failure;
  const token = `the token from ${source}`;
  const scope = path.startsWith('git/') ? 'Code (Read)' : 'Work Items (Read)';
  switch (failure.kind) {
    case 'sign-in':
      return new UserError(
        `Azure DevOps did not accept ${token} (${cause}).`,
        `Renew it, and check that it is for ${collection} and has the scope ${scope}.`,
      );
    case 'throttled':
      return new UserError(
        `Azure DevOps's rate limit holds ${token} back for more than five minutes (${cause}).`,
        'Run again later.',
      );
    case 'passing':
      return new UserError(
        `Azure DevOps at ${collection} gave no complete answer in ${RETRY_PAUSES_MS.length + 1} tries: ${cause}.`,
        "Check the network and the server's status, then run again.",
      );
    case 'too-new':
      return new UserError(
        `The server at ${collection} is older than Azure DevOps Server 2019 (${cause}).`,
        'Use --connector git.',
      );
    case 'refused':
      if (failure.status === 403)
        return new UserError(`Azure DevOps denied ${token} (${cause}).`, `Grant it ${scope} in ${project}.`);
      if (failure.status !== 404)
        return new UserError(`Azure DevOps rejected a request (${cause}).`, 'Fix that and run again.');
      return new UserError(
        `${collection} does not have ${path} in ${project}, or hides it from ${token} (${cause}).`,
        `Check the names ${project} and ${name}, and that the token has ${scope}.`,
      );
  }
}
