import { refuseOnAzure } from '../azure/github-only.js';
import { findRemote, type Checkout } from '../git/checkout/checkout.js';
import { locateRepository } from '../github/address.js';
import { gitHubPages } from '../github/pages.js';
import { remoteAddress } from '../github/remote.js';
import { findToken } from '../github/token.js';
import { UserError } from '../runtime/errors.js';
import type { Host } from '../runtime/host.js';
import type { ReviewConnection } from '../tracker/reviews.js';

/** The GitHub repository that the checkout is of. `input` is the action's `token`. */
export async function connect(
  { git }: Checkout,
  input: string | undefined,
  host: Host,
): Promise<ReviewConnection> {
  const remote = await findRemote(git);
  refuseOnAzure('Checking approvals', remote?.url);
  const repository = locateRepository({ remoteUrl: await remoteAddress(git, remote), env: host.env });
  if (!repository) {
    throw new UserError(
      'The definition counts approvals, but nothing names the GitHub repository that holds them.',
      'Add it as the remote origin, or set GITHUB_REPOSITORY.',
    );
  }
  const [token, { Client, gitHubReviews }] = await Promise.all([
    findToken(repository, { input, dir: git.dir, isForReviews: true }, host),
    import('../github/review-tracker.js'),
  ]);
  return { tracker: gitHubReviews(new Client(repository, token, host)), addresses: gitHubPages(repository) };
}
