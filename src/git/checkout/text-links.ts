import { hash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMissingFile } from '../../runtime/errors.js';
import type { Git } from '../git.js';

/** No system allows a longer target. */
const LONGEST_TARGET = 32_767;
const SHA1_LENGTH = 40;

function isBlob(bytes: Buffer, object: string): boolean {
  const algorithm = object.length === SHA1_LENGTH ? 'sha1' : 'sha256';
  return hash(algorithm, Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes])) === object;
}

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
