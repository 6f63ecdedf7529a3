import { readFile, writeFile } from 'node:fs/promises';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { unique } from '../runtime/collections.js';
import { causeOf, UserError } from '../runtime/errors.js';
import { variable, type Env } from '../runtime/host.js';
import type { Scratch } from '../runtime/scratch.js';
import { findRemote, readGitSettings, type Checkout } from './checkout.js';
import { asLines, complaint, type Git, type GitSetting } from './git.js';

/** Lets a fetch sign in where the checkout kept no credentials of its own. */
export interface FetchToken {
  /** The one server that may see it, such as `https://github.com`. */
  readonly server: string;
  readonly token: string;
}

/** The action's `token` input, for the server that runs the workflow. */
export function workflowToken(env: Env, token: string | undefined): FetchToken | undefined {
  const server = variable(env, 'GITHUB_SERVER_URL');
  return server && token ? { server, token } : undefined;
}

export interface AsideOptions {
  readonly checkout: Checkout;
  readonly scratch: Scratch;
  readonly token?: FetchToken;
}

/** Gives up on a server that has sent nothing for a minute. */
const STALL_LIMIT: GitSetting[] = [
  ['http.lowSpeedLimit', '1'],
  ['http.lowSpeedTime', '60'],
];

/** Git would pass a password in a URL to its helper as an argument, where other users can read it. */
function splitLogin(address: string): { url: string; login?: string } {
  const [, scheme = '', login, rest = ''] = /^(https?:\/\/)([^/:]*:[^/]*)@(.*)$/.exec(address) ?? [];
  return login ? { url: scheme + rest, login: unescape(login) } : { url: address };
}

async function accessSettings({ checkout, token }: AsideOptions): Promise<GitSetting[]> {
  const [remote, local, all] = await Promise.all([
    findRemote(checkout.git),
    readGitSettings(checkout.git, 'local'),
    readGitSettings(checkout.git),
  ]);
  if (!remote) throw new Error('the checkout has no remote');
  const nearby = resolve(checkout.top, remote.url);
  const { url, login } = splitLogin(existsSync(nearby) ? nearby : remote.url);
  const settings: GitSetting[] = [
    ...STALL_LIMIT,
    ...local.filter(([key]) =>
      /^(?:(?:http|credential|url|protocol)\.|core\.(?:sshcommand|askpass)$)/.test(key),
    ),
    ['remote.origin.url', url],
  ];
  // A second header of the kind would be refused.
  const isSignedIn = all.some(
    ([key, value]) => key.endsWith('.extraheader') && /^authorization/i.test(value),
  );
  const [server, secret] = login
    ? [url, login]
    : token
      ? [`${token.server}/`, `x-access-token:${token.token}`]
      : [];
  if (secret && !isSignedIn) {
    settings.push([
      `http.${server}.extraheader`,
      `AUTHORIZATION: basic ${Buffer.from(secret).toString('base64')}`,
    ]);
  }
  return settings;
}

/** An empty repository in a temporary folder, which reads paths as if it were the one at `top`. */
export async function standIn(git: Git, top: string, folder: string, objectFormat = 'sha1'): Promise<Git> {
  await git.at(folder).text(['init', '--quiet', '--bare', '--template=', `--object-format=${objectFormat}`]);
  return git.at(git.dir).withEnv({ GIT_DIR: folder, GIT_WORK_TREE: top, GIT_NO_LAZY_FETCH: '0' });
}

async function openAside(options: AsideOptions): Promise<{ git: Git; folder: string }> {
  const { checkout, scratch } = options;
  const folder = await scratch.folder();
  const [git, settings] = await Promise.all([
    standIn(checkout.git, checkout.top, folder, checkout.objectFormat),
    accessSettings(options),
  ]);
  return { git: git.withSettings([...settings, ['gc.auto', '0'], ['maintenance.auto', 'false']]), folder };
}

/**
 * Given no depth, a filtered fetch from a remote that is itself shallow starts further fetches without end.
 */
const WHOLE_DEPTH = `--depth=${2 ** 31 - 1}`;
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];

async function fetchInto(git: Git, options: readonly string[], refspecs: readonly string[]): Promise<void> {
  const outcome = await git
    .withEnv({ GIT_NO_LAZY_FETCH: '1' })
    .attempt([...FETCH, ...options, '--stdin', 'origin'], asLines(refspecs));
  if (!outcome.ok) throw new Error(complaint(outcome));
}

/** The parents that a shallow checkout was cut off from. Raw commits still name them. */
async function missingParents({ git, shallow, shallowFile }: Checkout): Promise<string[]> {
  if (!shallow) return [];
  const commits = await git.text(['cat-file', '--batch'], await readFile(shallowFile, 'utf8'));
  const headers = [...commits.matchAll(/^\w+ commit \d+\ntree \w+\n((?:parent \w+\n)*)/gm)];
  return unique(headers.flatMap(([, parents = '']) => parents.match(/[0-9a-f]{40,}/g) ?? []));
}

/** Lends the checkout's own commits and names, which the remote may never have seen. */
async function borrowLocal({ git: local, objectsDir }: Checkout, git: Git, folder: string): Promise<void> {
  await writeFile(join(folder, 'objects', 'info', 'alternates'), `${objectsDir}\n`);
  const refs = await local.text(['for-each-ref', '--format=update %(refname) %(objectname)']);
  const head = await local.text(['rev-parse', 'HEAD']);
  await git.text(['update-ref', '--no-deref', '--stdin'], `update HEAD ${head}`);
  await git.text(['update-ref', '--stdin'], refs);
}

/**
 * The checkout's whole history, with every branch and tag, in a temporary repository; the checkout itself is
 * only read. Commits come at once, trees too if `withTrees`, and git fetches anything else on demand.
 */
export async function fetchHistory(options: AsideOptions, withTrees = false): Promise<Git> {
  try {
    const [{ git, folder }, parents] = await Promise.all([
      openAside(options),
      missingParents(options.checkout),
    ]);
    const limits = [WHOLE_DEPTH, `--filter=${withTrees ? 'blob:none' : 'tree:0'}`];
    const everything = ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'];
    // Some servers refuse to be asked for a commit by its hash; the branches usually hold it anyway.
    await fetchInto(git, limits, [...everything, ...parents]).catch(() => fetchInto(git, limits, everything));
    // Borrowed any earlier, the cut-off commits would be offered to the server as complete.
    await borrowLocal(options.checkout, git, folder);
    const walk = await git.attempt(['rev-list', '--count', 'HEAD']);
    if (!walk.ok || existsSync(join(folder, 'shallow'))) throw new Error('the remote lacks part of it too');
    return git;
  } catch (error) {
    throw new UserError(
      `This checkout lacks part of its history, which could not be fetched: ${causeOf(error)}.`,
      'Set fetch-depth: 0 on actions/checkout, or run: git fetch --unshallow --tags',
    );
  }
}

/** The tip of one branch or tag of the remote, as `FETCH_HEAD` of a temporary repository. */
export async function fetchTip(options: AsideOptions, ref: string): Promise<Git> {
  try {
    const { git } = await openAside(options);
    await fetchInto(git, ['--depth=1', '--filter=blob:limit=64k'], [ref]);
    return git;
  } catch (error) {
    throw new UserError(
      `'${ref}' is not in this checkout and could not be fetched: ${causeOf(error)}.`,
      'Check the name, and that it has been pushed.',
    );
  }
}
