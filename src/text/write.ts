import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf, UserError } from '../runtime/errors.js';
import { mayBeLocked, remove, retryIfLocked } from '../runtime/locked-files.js';
import { realPath } from './paths.js';
import { findSameFile } from './same-file.js';

export interface OutputFile {
  /** Undefined for a file that was not asked for. */
  readonly path: string | undefined;
  readonly content: () => string | Uint8Array;
}

/** A file that is ready to be put in place. */
interface Staged {
  readonly path: string;
  readonly commit: () => Promise<void>;
  /** Absent for a device or a pipe. */
  readonly undo?: () => Promise<void>;
}

async function writing<T>(path: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    throw new UserError(
      `Cannot write ${path}: ${causeOf(error)}.`,
      mayBeLocked(error)
        ? 'Close any program that has it open, or choose another path.'
        : 'Choose another path, or fix that one.',
    );
  }
}

function move(from: string, to: string): Promise<void> {
  return retryIfLocked(() => renameSync(from, to));
}

/** A second name for the file costs nothing, but not every disk can give one. */
function keepCopy(path: string, copy: string): void {
  try {
    linkSync(path, copy);
  } catch {
    copyFileSync(path, copy);
  }
}

/** Writes the content beside its target. `temporary` gathers the files that are to be removed at the end. */
function stage(
  path: string,
  content: string | Uint8Array,
  temporary: Set<string>,
  mayBeUndone: boolean,
): Staged {
  const existing = existsSync(path) ? statSync(path) : undefined;
  if (existing?.isDirectory()) throw new Error('it is a folder');
  // A device or a pipe, such as /dev/stdout, must be written to and never replaced.
  if (existing && !existing.isFile())
    return { path, commit: async () => (await import('node:fs/promises')).writeFile(path, content) };

  const target = realPath(path);
  const draft = join(dirname(target), `.${basename(target).slice(0, 40)}.${randomBytes(6).toString('hex')}`);
  mkdirSync(dirname(target), { recursive: true });
  temporary.add(draft);
  writeFileSync(draft, content, { flag: 'wx' });
  const commit = async () => {
    await move(draft, target);
    temporary.delete(draft);
  };
  if (!existing) return { path, commit, undo: () => remove(target) };

  chmodSync(draft, existing.mode);
  const backup = `${draft}.old`;
  if (mayBeUndone) {
    temporary.add(backup);
    keepCopy(target, backup);
  }
  const undo = async () => {
    temporary.delete(backup);
    await move(backup, target).catch(() => {
      throw new Error(`its earlier content is in ${backup}`);
    });
  };
  return { path, commit, undo };
}

/** Puts every file in place. If one fails, those before it are put back as they were. */
async function commitAll(staged: readonly Staged[]): Promise<void> {
  const done: Staged[] = [];
  try {
    for (const file of staged) {
      await writing(file.path, file.commit);
      done.unshift(file);
    }
  } catch (error) {
    const left: string[] = [];
    for (const { path, undo } of done)
      await undo?.().catch((cause: unknown) =>
        left.push(`${path} could not be put back: ${causeOf(cause)}.`),
      );
    throw error instanceof UserError && left.length > 0
      ? new UserError(error.message, left.join(' '))
      : error;
  }
}

/** Replaces each file atomically, and either all of them or none. */
export async function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const wanted = files.flatMap(({ path, content }) => (path === undefined ? [] : { path, content }));
  const [first, second] = findSameFile(wanted) ?? [];
  if (first && second) throw sameFileError(first.path, second.path, 'one file');
  const temporary = new Set<string>();
  try {
    const staged: Staged[] = [];
    for (const [index, { path, content }] of wanted.entries()) {
      const data = content();
      staged.push(await writing(path, () => stage(path, data, temporary, index < wanted.length - 1)));
    }
    await commitAll(staged);
  } finally {
    await Promise.allSettled([...temporary].map(remove));
  }
}

function sameFileError(first: string, second: string, file: string): UserError {
  return new UserError(`${first} and ${second} both name ${file}.`, 'Give each its own file.');
}

/** Refuses a run in which one file would overwrite another. Keys are the names that the user knows. */
export function checkDistinct(paths: Readonly<Record<string, string | undefined>>): void {
  const named = Object.entries(paths).flatMap(([name, path]) => (path === undefined ? [] : { name, path }));
  const [first, second] = findSameFile(named) ?? [];
  if (first && second) throw sameFileError(first.name, second.name, second.path);
}
