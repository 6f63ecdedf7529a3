import { unescape } from 'node:querystring';
import { readGitSettings } from '../checkout/checkout.js';
import type { Git, GitSetting } from '../git.js';

export function basic(login: string): string {
  return `basic ${Buffer.from(login).toString('base64')}`;
}

/** Git would pass a password in a URL to its helper as an argument, where other users can read it. */
export function splitLogin(address: string): { url: string; login?: string } {
  const [, scheme = '', login, rest = ''] = /^(https?:\/\/)([^/:]*:[^/]*)@(.*)$/.exec(address) ?? [];
  return login ? { url: scheme + rest, login: unescape(login) } : { url: address };
}

/** True if git's settings give a remote an Authorization header already. */
async function isSignedIn(git: Git, remote: string): Promise<boolean> {
  const headers = (await readGitSettings(git)).filter(
    ([key, value]) => /^http\.(?:.*\.)?extraheader$/.test(key) && /^authorization\s*:/i.test(value),
  );
  if (headers.length === 0) return false;
  const address = (await git.answer(['ls-remote', '--get-url', '--', remote])) ?? '';
  // Git tells only the last value that matches an address, so these are copied to a section of their own.
  const probes = headers.map(([key]): GitSetting => [key.replace(/^http/, 'probe'), 'true']);
  const question = ['config', '--get-urlmatch', 'probe.extraheader', splitLogin(address).url];
  return (await git.withSettings(probes).answer(question)) !== undefined;
}

/** Git that shows a header to the addresses under `scope`, unless it has one for the remote: two are refused. */
export async function signIn(git: Git, remote: string, scope: string, authorization: string): Promise<Git> {
  if (await isSignedIn(git, remote)) return git;
  return git.withSettings([[`http.${scope}.extraheader`, `AUTHORIZATION: ${authorization}`]]);
}
