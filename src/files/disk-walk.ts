import { accessSync, constants, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { getOrAdd } from '../runtime/collections.js';
import { entry, Folder, type Entry, type File } from './folder-index.js';
import { Links } from './links.js';

function isReadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK | constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * Folders on disk below `root`, read as patterns reach them. The result gives one by its path from the root.
 */
export function diskTree(
  root: string,
  leftOut: ReadonlySet<string> = new Set(),
  links = new Links(root),
): (source: string) => Folder {
  const folders = new Map<string, Folder>();

  const read = (folder: string): Entry[] =>
    readdirSync(join(root, folder), { withFileTypes: true }).flatMap((found) => {
      const source = folder === '' ? found.name : `${folder}/${found.name}`;
      if (found.name === '.git' || leftOut.has(source)) return [];
      let node: File | Folder | undefined;
      if (found.isSymbolicLink() || links.asText.has(source)) node = links.follow({ source }, folderAt);
      else if (found.isFile()) node = { source };
      else if (found.isDirectory()) {
        node = isReadable(join(root, source))
          ? folderAt(source)
          : { source, obstacle: 'unreadable', opaque: true };
      }
      return node ? entry(found.name, node) : [];
    });

  const folderAt = (source: string): Folder =>
    getOrAdd(folders, source, () => {
      const parent = () => (source === '' ? undefined : folderAt(posix.dirname(source).replace(/^\.$/, '')));
      return new Folder(() => read(source), parent);
    });

  return folderAt;
}
