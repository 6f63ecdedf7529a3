import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { variable, type Env } from '../../runtime/host.js';
import type { Scratch } from '../../runtime/scratch.js';

/** As git finds it. On Windows that is the home drive, often a share, before the user's profile. */
function homeOf(env: Env): string {
  const home = variable(env, 'HOME');
  if (home !== undefined || process.platform !== 'win32') return home ?? homedir();
  const [drive, path] = [variable(env, 'HOMEDRIVE'), variable(env, 'HOMEPATH')];
  return drive && path && existsSync(drive + path) ? drive + path : homedir();
}

/**
 * An environment in which git opens a repository that another user owns, as a container job's workspace is.
 * Older versions of git heed `safe.directory` only in a global file, so this wraps the user's own in another.
 */
export async function trustAnyOwner(env: Env, scratch: Scratch): Promise<Env> {
  const home = homeOf(env);
  const named = variable(env, 'GIT_CONFIG_GLOBAL');
  const own = named
    ? [named]
    : [
        join(variable(env, 'XDG_CONFIG_HOME') ?? join(home, '.config'), 'git', 'config'),
        join(home, '.gitconfig'),
      ];
  const includes = own.map((path) => `[include]\n\tpath = ${JSON.stringify(path)}\n`);
  const file = join(await scratch.folder(), 'gitconfig');
  await writeFile(file, `${includes.join('')}[safe]\n\tdirectory = *\n`);
  return { ...env, GIT_CONFIG_GLOBAL: file };
}
