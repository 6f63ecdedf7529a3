import { expandedUrl, type Remote } from '../git/checkout.js';
import type { Git } from '../git/git.js';
import { parseRemote } from './address.js';

/** The remote's URL as written, unless that is a shorthand which only `insteadOf` makes sense of. */
export async function remoteAddress(git: Git, remote: Remote | undefined): Promise<string | undefined> {
  if (!remote) return undefined;
  return parseRemote(remote.url)?.server.includes('.') ? remote.url : expandedUrl(git, remote);
}
