import { existsSync, mkdirSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { realPath } from './paths.js';

/** A path as the part that exists, which the disk can identify, and the names below that part. */
interface Place {
  readonly existing: string;
  readonly identity: string;
  readonly rest: string;
}

function identityOf(path: string): string {
  const stats = statSync(path, { bigint: true });
  // /dev/stdout and /dev/stderr may be one terminal, and neither overwrites the other.
  if (!stats.isFile() && !stats.isDirectory()) return path;
  // Some network shares number no file.
  return stats.ino === 0n ? realPath(path) : `${stats.dev}:${stats.ino}`;
}

function placeOf(path: string, rest = ''): Place {
  if (existsSync(path)) return { existing: path, identity: identityOf(path), rest };
  const parent = dirname(path);
  return parent === path
    ? { existing: path, identity: path, rest }
    : placeOf(parent, join(basename(path), rest));
}

/** Whether case and accents count is a setting of each disk, or even of each folder, so the disk is asked. */
function takesAsOne(folder: string, first: string, second: string): boolean {
  let trial: string | undefined;
  try {
    trial = mkdtempSync(join(folder, '.buildmark-'));
    mkdirSync(join(trial, first), { recursive: true });
    return existsSync(join(trial, second));
  } catch {
    // Nothing can be written there, so nothing will be overwritten.
    return false;
  } finally {
    if (trial) rmSync(trial, { recursive: true, force: true, maxRetries: 3 });
  }
}

function isSamePlace(a: Place, b: Place): boolean {
  if (a.identity !== b.identity) return false;
  if (a.rest === b.rest) return true;
  const folded = ({ rest }: Place) => rest.normalize().toUpperCase();
  return folded(a) === folded(b) && takesAsOne(a.existing, a.rest, b.rest);
}

/** Whether two full paths name one file, whether or not it exists yet: through links, or in another case. */
export function isSameFile(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && isSamePlace(placeOf(a), placeOf(b));
}

/** The first two items that name one file. */
export function findSameFile<T extends { readonly path: string }>(items: readonly T[]): [T, T] | undefined {
  const seen: [T, Place][] = [];
  for (const item of items) {
    const place = placeOf(item.path);
    const [earlier] = seen.find(([, other]) => isSamePlace(other, place)) ?? [];
    if (earlier) return [earlier, item];
    seen.push([item, place]);
  }
  return undefined;
}
