import { copyFileSync, mkdtempSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { remove } from '../../runtime/locked-files.js';
import type { Git } from '../git.js';

const A_MINUTE_MS = 60_000;

async function ask(git: Git): Promise<Map<string, string>> {
  const fields = await git.fields([
    'diff-files',
    '-z',
    '--name-status',
    '--diff-filter=DT',
    '--ignore-submodules',
  ]);
  const statuses = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 2) statuses.set(fields[at + 1] ?? '', fields[at] ?? '');
  return statuses;
}

/**
 * Tracked paths that are gone from disk (`D`), or have become another kind of thing (`T`).
 *
 * Git reads the content of every file that is as new as the index, which just after a checkout is thousands. The
 * answer does not depend on content, so git is shown a copy of the index that is dated later.
 */
export async function removedPaths(git: Git, indexFile?: string): Promise<Map<string, string>> {
  if (indexFile === undefined) return ask(git);
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), 'buildmark-'));
    const copy = join(folder, 'index');
    copyFileSync(indexFile, copy);
    const later = new Date(Date.now() + A_MINUTE_MS);
    utimesSync(copy, later, later);
    return await ask(git.withEnv({ GIT_INDEX_FILE: copy }));
  } catch {
    return await ask(git);
  } finally {
    if (folder) await remove(folder).catch(() => undefined);
  }
}
