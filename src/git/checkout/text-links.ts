import { lstatSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isMissingFile } from '../../runtime/errors.js';
import type { Env } from '../../runtime/host.js';
import type { Scratch } from '../../runtime/scratch.js';
import { emptyRepository } from '../fetch/temporary-clone.js';
import { Git } from '../git.js';
import { isBlob } from '../objects/blob-id.js';
import { kindOfMode } from '../objects/trees.js';

/** No system allows a longer target. */
const LONGEST_TARGET = 32_767;

async function checksOutLinksAsText(git: Git): Promise<boolean> {
  const ask = () => git.answer(['config', '--type=bool', 'core.symlinks']);
  return (await git.remembered('core.symlinks', ask)) === 'false';
}

/**
 * For a path that the index lists as a link to the blob `object`: its target, if it is on disk as a text file.
 * Under `core.symlinks=false` git takes an edit of that file for a new target, and otherwise for a plain file.
 * One that cannot be read has an empty target, which leads nowhere.
 */
export async function textLinkTarget(git: Git, path: string, object: string): Promise<string | undefined> {
  const file = join(git.dir, path);
  let bytes: Buffer;
  try {
    const stats = lstatSync(file);
    if (!stats.isFile()) return undefined;
    bytes = stats.size > LONGEST_TARGET ? Buffer.alloc(0) : readFileSync(file);
  } catch (error) {
    if (isMissingFile(error)) return undefined;
    bytes = Buffer.alloc(0);
  }
  return isBlob(bytes, object) || (await checksOutLinksAsText(git)) ? bytes.toString() : undefined;
}

/** A submodule or a linked work tree has a file in place of `.git`, which names the real folder. */
function indexFileOf(top: string): string | undefined {
  const dotGit = join(top, '.git');
  const stats = statSync(dotGit, { throwIfNoEntry: false });
  const folder = stats?.isFile() ? /^gitdir: (.+)/.exec(readFileSync(dotGit, 'utf8'))?.[1] : stats && '.git';
  return folder && resolve(top, folder, 'index');
}

/**
 * The links that are text files in a clone that someone else supplied, each with its target. Only its index is
 * read, from an empty repository, since a clone's own settings can name programs for git to run.
 */
export async function textLinksIn(top: string, env: Env, scratch: Scratch): Promise<Map<string, string>> {
  const links = new Map<string, string>();
  const index = indexFileOf(top);
  if (index === undefined) return links;
  const empty = await emptyRepository(new Git(top, env), top, await scratch.folder());
  const git = empty.withEnv({ GIT_INDEX_FILE: index });
  for (const line of await git.fields(['ls-files', '-z', '--stage'])) {
    const [mode = '', object = ''] = line.split(' ');
    const path = line.slice(line.indexOf('\t') + 1);
    const kind = kindOfMode(mode);
    if (kind === 'submodule' && lstatSync(join(top, path), { throwIfNoEntry: false })?.isDirectory()) {
      for (const [inner, target] of await textLinksIn(join(top, path), env, scratch))
        links.set(`${path}/${inner}`, target);
    } else if (kind === 'link') {
      const target = await textLinkTarget(git, path, object);
      if (target !== undefined) links.set(path, target);
    }
  }
  return links;
}
