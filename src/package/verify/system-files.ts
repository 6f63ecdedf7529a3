import { posix } from 'node:path';

const NAMES = ['.ds_store', 'thumbs.db', 'desktop.ini', 'pax_global_header'];

/** macOS keeps a file's attributes under such a name, beside it or below `__MACOSX`. */
export function isAppleDoubleName(path: string): boolean {
  return posix.basename(path).startsWith('._');
}

/** True for the name of a file that a file manager or an archiver adds by itself. */
export function isSystemName(path: string): boolean {
  return isAppleDoubleName(path) || NAMES.includes(posix.basename(path).toLowerCase());
}
