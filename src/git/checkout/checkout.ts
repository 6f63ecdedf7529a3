import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../runtime/errors.js';
import type { Env } from '../../runtime/host.js';
import { realPath } from '../../text/paths.js';
import { shellWord } from '../../text/words.js';
import { complaint, Git, GitMissingError, type GitSetting } from '../git.js';
import { rememberHead } from '../objects/history.js';

export interface Checkout {
  /** Runs in the folder that the user named. */
  readonly git: Git;
  readonly top: string;
  readonly topGit: Git;
  /** From the top to the user's folder: empty, or ending in `/`. */
  readonly prefix: string;
  readonly shallow: boolean;
  readonly objectFormat: string;
  readonly objectsDir: string;
  readonly shallowFile: string;
  readonly indexFile: string;
}

function hasGitAbove(dir: string): boolean {
  return existsSync(join(dir, '.git')) || (dirname(dir) !== dir && hasGitAbove(dirname(dir)));
}

const QUESTIONS = [
  ...['--is-shallow-repository', '--show-object-format'],
  ...['--git-path', 'objects', '--git-path', 'shallow', '--git-path', 'index', '--show-prefix'],
  // Before the first commit this prints nothing.
  ...['--revs-only', 'HEAD^{commit}'],
];

/** The repository that holds a folder, or undefined if none does. One that git refuses is an error. */
export async function findCheckout(folder: string, env: Env): Promise<Checkout | undefined> {
  const dir = realPath(folder);
  const git = new Git(dir, env);
  const outcome = await git.attempt(['rev-parse', ...QUESTIONS]).catch((error: unknown) => {
    if (error instanceof GitMissingError && !hasGitAbove(dir)) return undefined;
    throw error;
  });
  if (!outcome || /not a git repository \(or any/.test(outcome.stderr)) return undefined;
  if (!outcome.ok) {
    const owned = /dubious ownership in repository at '(.*)'/.exec(outcome.stderr)?.[1];
    throw new UserError(
      `Git cannot open the repository at ${dir}: ${complaint(outcome)}.`,
      owned
        ? `If you trust it, run: git config --global --add safe.directory ${shellWord(owned)}`
        : 'Fix that, or try again in a fresh clone.',
    );
  }
  const [shallow, objectFormat = '', objects = '', shallowFile = '', index = '', prefix = '', head] =
    outcome.stdout.toString().split('\n');
  if (head) rememberHead(git, head);
  const top = resolve(dir, prefix.replace(/[^/]+/g, '..'));
  return {
    git,
    top,
    topGit: prefix === '' ? git : git.at(top),
    prefix,
    shallow: shallow === 'true',
    objectFormat,
    objectsDir: resolve(dir, objects),
    shallowFile: resolve(dir, shallowFile),
    indexFile: resolve(dir, index),
  };
}

/** `purpose` says what needs the repository. */
export function requireCheckout(checkout: Checkout | undefined, dir: string, purpose: string): Checkout {
  if (checkout) return checkout;
  throw new UserError(
    `${purpose} needs a git repository, and ${dir} is not in one.`,
    'Run it in a clone; in a workflow, put actions/checkout first, with git installed.',
  );
}

/**
 * Git's settings in the order that it reads them. Those of the system and the user are left out if `local`.
 */
export async function readGitSettings(git: Git, scope?: 'local'): Promise<GitSetting[]> {
  const fields = await git.remembered('settings', () =>
    git.fields(['config', '-z', '--list', '--includes', '--show-scope']),
  );
  const settings: GitSetting[] = [];
  for (let at = 0; at < fields.length; at += 2) {
    const [key = '', ...value] = (fields[at + 1] ?? '').split('\n');
    if (!scope || fields[at] === scope) settings.push([key, value.length > 0 ? value.join('\n') : 'true']);
  }
  return settings;
}

export interface Remote {
  readonly name: string;
  readonly url: string;
  /** True if it was cloned with `--no-tags`. */
  readonly skipsTags: boolean;
}

/** `origin`, or else the first remote. */
export async function findRemote(git: Git): Promise<Remote | undefined> {
  const settings = await readGitSettings(git);
  const urls = settings.filter(([key]) => /^remote\..+\.url$/.test(key));
  const [key, url] = urls.find(([name]) => name === 'remote.origin.url') ?? urls[0] ?? [];
  if (key === undefined || url === undefined) return undefined;
  const name = key.slice('remote.'.length, -'.url'.length);
  const skipsTags = settings.some(
    ([other, value]) => other === `remote.${name}.tagopt` && value === '--no-tags',
  );
  return { name, url, skipsTags };
}

/** A remote's address after `insteadOf` has been applied. */
export function expandedUrl(git: Git, remote: Remote): Promise<string | undefined> {
  return git.answer(['remote', 'get-url', '--', remote.name]);
}
