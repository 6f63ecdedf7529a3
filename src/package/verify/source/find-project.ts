/**
 * Finds a project in an unpacked source, by where its definition lies. An archive may wrap the repository in
 * folders of its own, or hold only the project's folder of a monorepo.
 */
import { existsSync, readdirSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../../runtime/errors.js';
import { some } from '../../../text/words.js';
import type { Manifest } from '../../format.js';
import { pairRespelled } from '../respelling.js';
import { isSystemName } from '../system-files.js';

const MOST_WRAPPERS = 4;
const NO_WRAPPERS = ['.git', '__MACOSX', 'node_modules'];

export interface Place {
  /** The way from the given folder to the source itself: empty, or ending in `/`. */
  readonly wrapper: string;
  /** The folder of the repository that the source is: empty for the top, or ending in `/`. */
  readonly holds: string;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A `/`-separated path as the disk spells it, if it is there. */
export function spelledOnDisk(root: string, path: string): string | undefined {
  const found: string[] = [];
  for (const name of path.split('/').filter(Boolean)) {
    const others = () => entriesOf(join(root, ...found)).map((entry) => entry.name);
    const spelled = existsSync(join(root, ...found, name)) ? name : pairRespelled([name], others()).get(name);
    if (spelled === undefined) return undefined;
    found.push(spelled);
  }
  return found.join('/');
}

function foldersIn(root: string, wrapper: string): string[] {
  return entriesOf(join(root, wrapper))
    .filter((entry) => entry.isDirectory() && !NO_WRAPPERS.includes(entry.name))
    .map(({ name }) => `${wrapper}${name}/`);
}

/** The folders that hold both the definition and the project, outermost first. */
function commonFolders(definition: string, dir: string | null): string[] {
  const folders = [...definition.matchAll(/\//g)].map(({ index }) => definition.slice(0, index + 1));
  return ['', ...folders.filter((folder) => `${dir ?? ''}/`.startsWith(folder))];
}

/**
 * The outermost place decides, whatever its definition says: a copy further in could be of an older release. With
 * no definition to be found, it is the folder itself or its only content.
 */
export function findProject(root: string, { definition, dir }: Manifest['options']): Place {
  let wrappers = [''];
  for (let depth = 0; definition !== null && depth <= MOST_WRAPPERS; depth++) {
    for (const holds of commonFolders(definition, dir)) {
      const [wrapper, ...others] = wrappers.filter(
        (folder) => spelledOnDisk(join(root, folder), definition.slice(holds.length)) !== undefined,
      );
      if (others.length > 0)
        throw new UserError(
          `${root} holds several projects: ${some([wrapper ?? '', ...others])}.`,
          'Give --source the one that the package is of.',
        );
      if (wrapper !== undefined) return { wrapper, holds };
    }
    wrappers = wrappers.flatMap((wrapper) => foldersIn(root, wrapper));
  }
  const [only = ''] = foldersIn(root, '');
  return { wrapper: besideWrapper(root, only).every(isLeftByArchiver) ? only : '', holds: '' };
}

function isLeftByArchiver(path: string): boolean {
  return path === '__MACOSX/' || isSystemName(path);
}

/** What lies beside the folders that lead to the source. */
export function besideWrapper(root: string, wrapper: string): string[] {
  const names = wrapper.split('/').slice(0, -1);
  return names.flatMap((taken, depth) => {
    const folder = names
      .slice(0, depth)
      .map((name) => `${name}/`)
      .join('');
    return entriesOf(join(root, folder))
      .filter(({ name }) => name !== taken)
      .map((entry) => `${folder}${entry.name}${entry.isDirectory() ? '/' : ''}`)
      .sort();
  });
}
