import { randomBytes } from 'node:crypto';
import { chmod, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { causeOf, UserError } from '../runtime/errors.js';
import { realPath } from './paths.js';

export interface OutputFile {
  /** Undefined for a file that was not asked for. */
  readonly path: string | undefined;
  readonly content: () => string | Uint8Array;
}

async function writing<T>(path: string, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${causeOf(error)}.`, 'Choose another path, or mend that one.');
  }
}

/** Writes the content beside its target, and returns the step that puts it in place. */
async function stage(path: string, content: string | Uint8Array, drafts: string[]) {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new Error('it is a folder');
  // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
  if (existing && !existing.isFile()) return () => writeFile(path, content);

  const target = realPath(path);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomBytes(6).toString('hex')}`);
  await mkdir(dirname(target), { recursive: true });
  drafts.push(draft);
  await writeFile(draft, content, { flag: 'wx' });
  if (existing) await chmod(draft, existing.mode);
  return () => rename(draft, target);
}

/** Replaces each file atomically, and none of them until all have been written out. */
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const drafts: string[] = [];
  const commits: (() => Promise<void>)[] = [];
  try {
    for (const { path, content } of files) {
      if (path === undefined) continue;
      const data = content();
      const commit = await writing(path, () => stage(path, data, drafts));
      commits.push(() => writing(path, commit));
    }
    for (const commit of commits) await commit();
  } finally {
    await Promise.allSettled(drafts.map((draft) => rm(draft, { force: true })));
  }
}

/** Refuses a run in which one file would overwrite another. Keys are the names that the user knows. */
export function checkDistinct(paths: Readonly<Record<string, string | undefined>>): void {
  const users = new Map<string, string>();
  for (const [name, path] of Object.entries(paths)) {
    if (path === undefined) continue;
    const other = users.get(path);
    if (other) throw new UserError(`${other} and ${name} both name ${path}.`, 'Give each its own file.');
    users.set(path, name);
  }
}
