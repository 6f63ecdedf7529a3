import { expandedUrl, type Remote } from '../git/checkout/checkout.js';
import type { Git } from '../git/git.js';
import { askProgram } from '../runtime/ask-program.js';
import { parseRemote } from './address.js';

const SSH_REMOTE = /^((?:(?:git\+)?ssh:\/\/)?(?:[^@/]+@)?)(\w[\w.-]+)(:(?!\/\/).*|(?<=:\/\/.*)\/.*)$/;
const CLOUD = /(?:^|\.)(?:github\.com|ghe\.com|dev\.azure\.com)$/;

/** People with two accounts give the host another name in ssh's settings, such as `github-work`. */
async function withRealHost(git: Git, address: string): Promise<string> {
  const [, before = '', alias, after = ''] = SSH_REMOTE.exec(address) ?? [];
  if (alias === undefined || CLOUD.test(alias)) return address;
  const host = /^hostname (\S+)/m.exec((await askProgram('ssh', ['-G', alias], git)) ?? '')?.[1];
  if (host === undefined) return address;
  // A server's real name may be led to a gateway or an IP address, where its web pages are not.
  const isAlias = CLOUD.test(host) || !alias.includes('.') || alias.includes(host);
  return isAlias ? before + host + after : address;
}

/** The remote's URL as written, unless that is a shorthand which only `insteadOf` or ssh makes sense of. */
export async function remoteAddress(git: Git, remote: Remote | undefined): Promise<string | undefined> {
  if (!remote) return undefined;
  const address = parseRemote(remote.url)?.server.includes('.') ? remote.url : await expandedUrl(git, remote);
  return address && withRealHost(git, address);
}
