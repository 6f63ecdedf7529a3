import { findRemote } from '../git/checkout/checkout.js';
import type { Git } from '../git/git.js';
import { locateRepository } from '../github/address.js';
import { gitHubPages } from '../github/pages.js';
import { remoteAddress } from '../github/remote.js';
import type { Env } from '../runtime/host.js';
import type { Addresses } from '../tracker/addresses.js';

/** The URL of the checkout's remote, with shorthands and ssh aliases spelled out. */
export async function remoteUrl(git: Git): Promise<string | undefined> {
  return remoteAddress(git, await findRemote(git));
}

/** Where a person can open the repository's commits and pull requests, if that is known. */
export async function findAddresses(git: Git, env: Env): Promise<Addresses | undefined> {
  const repository = locateRepository({ remoteUrl: await remoteUrl(git), env });
  return repository && gitHubPages(repository);
}
