import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { variable, type Env } from '../../runtime/host.js';
import { isAzurePipelines } from '../../runtime/pipeline.js';
import type { Scratch } from '../../runtime/scratch.js';
import { findRemote, readGitSettings, type Checkout } from '../checkout/checkout.js';
import { asLines, complaint, offline, type Git, type GitSetting } from '../git.js';
import { basic, signIn, splitLogin } from './sign-in.js';

/**
 * Lets a fetch sign in where the checkout kept no credentials of its own, with GitHub's `token` or a whole
 * `authorization` such as `bearer …`. Only `server`, such as `https://github.com`, may see it.
 */
export type FetchToken =
  | { readonly server: string; readonly token: string }
  | { readonly server: string; readonly authorization: string };

/** The job's own token, for the server that runs it: the action's `token` input, or that of Azure Pipelines. */
export function workflowToken(env: Env, token: string | undefined): FetchToken | undefined {
  const server = variable(env, 'GITHUB_SERVER_URL');
  if (server && token) return { server, token };
  const collection = variable(env, 'SYSTEM_COLLECTIONURI')?.replace(/\/+$/, '');
  const jobToken = variable(env, 'SYSTEM_ACCESSTOKEN');
  // A pipeline may also build a repository that lives elsewhere, which its token does not open.
  const isInAzureRepos = (variable(env, 'BUILD_REPOSITORY_PROVIDER') ?? 'TfsGit') === 'TfsGit';
  if (!collection || !jobToken || !isInAzureRepos) return undefined;
  return { server: collection, authorization: `bearer ${jobToken}` };
}

function withToken(git: Git, remote: string, token: FetchToken): Promise<Git> {
  const authorization = 'token' in token ? basic(`x-access-token:${token.token}`) : token.authorization;
  return signIn(git, remote, `${token.server}/`, authorization);
}

export async function isPartial({ objectsDir }: Checkout): Promise<boolean> {
  const packs = await readdir(join(objectsDir, 'pack')).catch(() => []);
  return packs.some((name) => name.endsWith('.promisor'));
}

/** A partial clone fetches trees and blobs as they are read, and so needs the token for reading too. */
export async function signedIn(checkout: Checkout, token: FetchToken | undefined): Promise<Checkout> {
  if (!token) return checkout;
  const remote = (await isPartial(checkout)) && (await findRemote(checkout.git));
  if (!remote) return checkout;
  const git = await withToken(checkout.git, remote.name, token);
  return { ...checkout, git, topGit: git.at(checkout.top) };
}

export interface CloneOptions {
  readonly checkout: Checkout;
  readonly scratch: Scratch;
  readonly token?: FetchToken;
}

const CLONE_SETTINGS: GitSetting[] = [
  // Gives up on a server that has sent nothing for a minute.
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '60'],
  // Nothing here outlives the run.
  ['core.fsync', 'none'],
  ['gc.auto', '0'],
  ['maintenance.auto', 'false'],
  ['remote.origin.followRemoteHEAD', 'never'],
];

const ACCESS_KEYS = /^(?:(?:http|credential|url|protocol)\.|core\.(?:sshcommand|askpass)$)/;

/** An empty repository in a temporary folder, which reads paths as if it were the one at `top`. */
export async function emptyRepository(
  git: Git,
  top: string,
  folder: string,
  objectFormat = 'sha1',
): Promise<Git> {
  await git
    .at(folder)
    .withEnv({ GIT_DEFAULT_REF_FORMAT: 'files' })
    .text(['init', '--quiet', '--bare', '--template=', `--object-format=${objectFormat}`]);
  return git.at(git.dir).withEnv({ GIT_DIR: folder, GIT_WORK_TREE: top, GIT_NO_LAZY_FETCH: '0' });
}

/** A temporary repository that reaches the checkout's remote as `origin`, signed in as the checkout is. */
export async function openTemporaryClone(options: CloneOptions): Promise<{ git: Git; folder: string }> {
  const { checkout, scratch, token } = options;
  const folder = await scratch.folder();
  const [empty, remote, local] = await Promise.all([
    emptyRepository(checkout.git, checkout.top, folder, checkout.objectFormat),
    findRemote(checkout.git),
    readGitSettings(checkout.git, 'local'),
  ]);
  if (!remote) throw new Error('the checkout has no remote');
  const nearby = resolve(checkout.top, remote.url);
  const { url, login } = splitLogin(existsSync(nearby) ? nearby : remote.url);
  const access = local.filter(([key]) => ACCESS_KEYS.test(key));
  const git = empty.withSettings([...CLONE_SETTINGS, ...access, ['remote.origin.url', url]]);
  if (login) return { git: await signIn(git, 'origin', url, basic(login)), folder };
  return { git: token ? await withToken(git, 'origin', token) : git, folder };
}

const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];

export async function fetchInto(
  git: Git,
  options: readonly string[],
  refspecs: readonly string[],
): Promise<void> {
  const outcome = await offline(git).attempt([...FETCH, ...options, '--stdin', 'origin'], asLines(refspecs));
  if (!outcome.ok) throw new Error(complaint(outcome));
}

/** The next step after a failed fetch. Azure Pipelines keeps no credentials, and hides its token from a step. */
export function fetchAdvice({ env }: Git, usual: string): string {
  return isAzurePipelines(env)
    ? 'Map SYSTEM_ACCESSTOKEN: $(System.AccessToken) under env: in this step, or set fetchDepth: 0 and fetchTags: true on the checkout.'
    : usual;
}
