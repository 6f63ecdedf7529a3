import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { Checkout } from './checkout.js';
import type { Git } from '../git.js';
import { removedPaths } from './removed.js';
import { textLinkTarget } from './text-links.js';
import { kindOfMode } from '../objects/trees.js';

/** Paths start at the top of the outermost repository. */
export class WorkTree {
  /** Tracked, and known to be plain files on disk. */
  readonly files: string[] = [];
  /** Tracked, and to be looked at on disk: links, and files that git does not watch. */
  readonly doubtful: string[] = [];
  /** Links that are checked out as text files, each with its target. */
  readonly textLinks = new Map<string, string>();
  readonly untracked: string[] = [];
  /** Tracked, but left out by a sparse checkout or marked skip-worktree. */
  readonly skipped: string[] = [];
  /** Plain files of the outermost repository that are marked assume-unchanged, or skip-worktree and on disk. */
  readonly unwatched: string[] = [];
  readonly submodules: string[] = [];
  readonly absentSubmodules: string[] = [];
  readonly unreadableFolders: string[] = [];
}

function isUnwatched(tag: string | undefined, top: string, path: string): boolean {
  return tag === 'h' || ((tag === 'S' || tag === 's') && existsSync(join(top, path)));
}

async function addRepository(
  tree: WorkTree,
  git: Git,
  prefix: string,
  includeIgnored: boolean,
  indexFile?: string,
): Promise<void> {
  const [listing, altered] = await Promise.all([
    git.run([
      'ls-files',
      '-z',
      '-v',
      '--stage',
      '--others',
      ...(includeIgnored ? [] : ['--exclude-standard']),
    ]),
    removedPaths(git, indexFile),
  ]);

  const nested: string[] = [];
  let previous: string | undefined;
  for (const line of listing.stdout.toString().split('\0').slice(0, -1)) {
    const tag = line[0];
    const path = line.slice(tag === '?' ? 2 : line.indexOf('\t') + 1);
    const status = altered.size > 0 ? altered.get(path) : undefined;
    // A file in conflict is listed once for each side.
    if (path === previous || status === 'D') continue;
    previous = path;
    const kind = line.startsWith('100', 2) ? 'file' : kindOfMode(line.slice(2, 8));
    if (prefix === '' && kind === 'file' && isUnwatched(tag, git.dir, path)) tree.unwatched.push(path);
    if (tag !== '?' && kind === 'link') {
      const target = await textLinkTarget(git, path, line.split(' ')[2] ?? '');
      if (target !== undefined) tree.textLinks.set(prefix + path, target);
    }
    if (tag === '?' && path.endsWith('/')) nested.push(path.slice(0, -1));
    else if (tag === '?') tree.untracked.push(prefix + path);
    else if (kind === 'submodule') nested.push(path);
    else if (tag === 'S' || tag === 's') tree.skipped.push(prefix + path);
    else if (kind === 'file' && tag === 'H' && !status) tree.files.push(prefix + path);
    else tree.doubtful.push(prefix + path);
  }
  // Git only warns of a folder that it cannot read, and lists it as if it were empty.
  for (const [, path = ''] of listing.stderr.matchAll(/could not open directory '(.*?)\/?':/g)) {
    tree.unreadableFolders.push(prefix + path);
  }

  for (const path of nested) {
    const folder = join(git.dir, path);
    if (existsSync(join(folder, '.git')) && lstatSync(folder).isDirectory()) {
      tree.submodules.push(prefix + path);
      await addRepository(tree, git.at(folder), `${prefix}${path}/`, includeIgnored);
    } else {
      tree.absentSubmodules.push(prefix + path);
    }
  }
}

/** Tracked and untracked files, with those of checked-out submodules. */
export async function listWorkTree(
  { topGit, indexFile }: Checkout,
  includeIgnored: boolean,
): Promise<WorkTree> {
  const tree = new WorkTree();
  await addRepository(tree, topGit, '', includeIgnored, indexFile);
  return tree;
}

/** Tracked paths that differ from HEAD, staged or not. */
export async function uncommittedPaths(git: Git): Promise<string[]> {
  const args = [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=no',
    '--ignore-submodules=none',
  ];
  return (await git.remembered('status', () => git.fields(args))).map((line) => line.slice(3));
}

/** The files that git takes to be renamed, perhaps with edits, since a commit: new path to old. */
export async function renamesSince(git: Git, commit: string): Promise<Map<string, string>> {
  const fields = await git.fields([
    'diff-index',
    '-z',
    '--name-status',
    '-M',
    '--diff-filter=R',
    commit,
    '--',
  ]);
  const renames = new Map<string, string>();
  for (let at = 0; at < fields.length; at += 3) renames.set(fields[at + 2] ?? '', fields[at + 1] ?? '');
  return renames;
}
