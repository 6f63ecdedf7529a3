import { posix } from 'node:path';
import { compareText, getOrAdd, groupBy, unique } from '../../../runtime/collections.js';
import type { OwnersOf } from './code-owners.js';
import { isDocument } from './needs-review.js';

/** About as many files as can be reviewed as a whole. */
export const MOST_FILES = 100;
/** Smaller folders share a set with their neighbours. */
const FEWEST_ALONE = 20;

/** Folders that say what kind of file they hold, and not which part of the product. */
const ROLES = new Set(
  `__tests__ app apps cmd crates design doc docs documentation e2e inc include integration internal java kotlin lib
  libs main modules packages pkg source sources spec specs src test tests unit`.split(/\s+/),
);

export interface Member {
  readonly path: string;
  /** From how many folders down its set may take in new files; undefined if it is in the set by its name alone. */
  readonly depth: number | undefined;
}

export interface Group {
  readonly name: string;
  readonly members: readonly Member[];
}

const foldersOf = (path: string) => path.split('/').slice(0, -1);

/** The name that a part's source, tests and docs have in common. */
function partName(name: string): string {
  return name.replace(/^tests?[_-]|[._-](?:tests?|specs?)$/i, '').replace(/(?<=[a-z])Tests?$/, '');
}

export function idOf(name: string): string {
  return (name.match(/[\p{L}\p{N}]+/gu) ?? ['Other'])
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('-');
}

/** Finds how many of a path's folders are shared: roles, and the lone package below them, as in `src/com/acme`. */
function depthFinder(paths: readonly string[]): (folders: string[]) => number {
  const children = new Map<string, Set<string>>();
  for (const names of paths.map((path) => path.split('/'))) {
    for (const [depth, name] of names.entries()) {
      getOrAdd(children, names.slice(0, depth).join('/'), () => new Set()).add(
        depth < names.length - 1 ? name : '',
      );
    }
  }
  return (folders) => {
    const at = (depth: number) => children.get(folders.slice(0, depth).join('/')) ?? new Set();
    const isWrapper = (depth: number) =>
      depth > 0 && at(depth).size === 1 && [...at(depth + 1)].some(Boolean);
    const depth = folders.findIndex((name, index) => !ROLES.has(name.toLowerCase()) && !isWrapper(index));
    return depth < 0 ? folders.length : depth;
  };
}

/** Each part's source with its tests and docs. What is left is the project's own code, and its documents. */
function byPart(paths: readonly string[]): Group[] {
  const sharedDepth = depthFinder(paths);
  const placed = paths.map((path) => {
    const folders = foldersOf(path);
    const depth = sharedDepth(folders);
    const own = folders[depth];
    const name = idOf(partName(own ?? posix.parse(path).name));
    return { path, name, depth: own === undefined ? undefined : depth + 1 };
  });
  const parts: Group[] = [];
  const rest: string[] = [];
  for (const members of groupBy(placed, ({ name }) => name.toLowerCase()).values()) {
    const own = members.map(({ path }) => path);
    const belongTogether =
      unique(own.map((path) => posix.dirname(path))).length > 1 && !own.every(isDocument);
    if (belongTogether || members.some(({ depth }) => depth))
      parts.push({ name: members[0]?.name ?? '', members });
    else rest.push(...own);
  }
  const hasCode = !rest.every(isDocument);
  const named = groupBy(rest, (path) => (hasCode && isDocument(path) ? 'Documents' : 'Project'));
  // Documents take in other files only in a folder that is theirs.
  const depthOf = (name: string, path: string) =>
    name === 'Project' ? 0 : foldersOf(path).findIndex((folder) => /^doc/i.test(folder)) + 1 || Infinity;
  const others = [...named].map(([name, own]) => ({
    name,
    members: own.map((path) => ({ path, depth: depthOf(name, path) })),
  }));
  return [...others, ...parts];
}

function commonFolders(members: readonly Member[]): string[] {
  const [first = [], ...others] = members.map(({ path }) => foldersOf(path));
  const end = first.findIndex((name, depth) => others.some((folders) => folders[depth] !== name));
  return end < 0 ? first : first.slice(0, end);
}

function below(members: readonly Member[], folders: number): Member[] {
  return members.map(({ path, depth }) => ({
    path,
    depth: depth === undefined ? depth : Math.max(depth, folders),
  }));
}

/** No set has two lists of owners. Those who own the most of a part keep its name. */
function byOwners({ name, members }: Group, ownersOf: OwnersOf): Group[] {
  const shared = commonFolders(members).length;
  const shares = [...groupBy(members, ({ path }) => ownersOf(path).join(' '))];
  return shares
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([owners, own], index) => {
      if (index === 0) return { name, members: own };
      const folders = commonFolders(own);
      const owner = /[\w-]+(?=@| |$)/.exec(owners)?.[0] ?? 'Unowned';
      const label = folders.length > shared ? folders.at(-1) : owner;
      return { name: `${name}-${idOf(label ?? '')}`, members: own };
    });
}

/** Splits along folders until each set is small enough, or is one folder's own files. */
function bySize(group: Group): Group[] {
  const { name, members } = group;
  if (members.length <= MOST_FILES) return [group];
  const shared = commonFolders(members).length;
  const children = groupBy(members, ({ path }) => foldersOf(path)[shared]);
  const packed = [children.get(undefined) ?? []];
  const alone: Group[] = [];
  for (const [folder, own] of [...children].sort(([a = ''], [b = '']) => compareText(a, b))) {
    if (folder === undefined) continue;
    if (own.length >= FEWEST_ALONE) {
      // `src` says nothing that the part's name does not, once it is split in its turn.
      const isSource = own.length > MOST_FILES && /^(?:src|lib|source|main)$/i.test(folder);
      const label = isSource || name.endsWith(idOf(folder)) ? name : `${name}-${idOf(folder)}`;
      alone.push(...bySize({ name: label, members: below(own, shared + 1) }));
      continue;
    }
    const room = packed.slice(-1).find((held) => held.length + own.length <= MOST_FILES);
    const placed = room === packed[0] ? own : below(own, shared + 1);
    if (room) room.push(...placed);
    else packed.push(placed);
  }
  return [...packed.filter((held) => held.length > 0).map((held) => ({ name, members: held })), ...alone];
}

/** Groups the files that need review into sets. Names may repeat. */
export function groupFiles(paths: readonly string[], ownersOf: OwnersOf): Group[] {
  return byPart(paths)
    .flatMap((group) => byOwners(group, ownersOf))
    .flatMap(bySize);
}
