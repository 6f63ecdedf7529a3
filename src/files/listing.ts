import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import type { Checkout } from '../git/checkout/checkout.js';
import { textLinksIn } from '../git/checkout/text-links.js';
import { listWorkTree, type WorkTree } from '../git/checkout/worktree.js';
import type { Env } from '../runtime/host.js';
import { Scratch } from '../runtime/scratch.js';
import { realPath, relativePosix } from '../text/paths.js';
import { diskTree } from './disk-walk.js';
import { TreeBuilder, type File, type Folder } from './folder-index.js';
import { Links } from './links.js';

/** The files that count. */
export interface Tree {
  /** The top of the git work tree, or else the user's folder. */
  readonly root: string;
  /** The user's folder, in which patterns start. */
  readonly base: Folder;
  readonly submodules: readonly string[];
  readonly links: Links;
  /** If any link is checked out as a text file: `base`, with those taken for plain files. */
  readonly withLinksAsText?: () => Folder;
  /** In a git work tree, each link to a folder with that folder. */
  readonly folderLinks: ReadonlyMap<string, string>;
  /** Tracked files that git has been told not to look at, so that it reports no edit to them. */
  readonly unwatched: readonly string[];
}

export interface TreeOptions {
  readonly dir: string;
  readonly includeIgnored?: boolean;
  /** Files that this run writes. */
  readonly outputs?: readonly string[];
}

function buildFolders(links: Links, listed: WorkTree, leftOut: ReadonlySet<string>) {
  const { root } = links;
  const builder = new TreeBuilder();
  const folderLinks = new Map<string, string>();
  const add = (source: string, node: File | Folder) => {
    if (!leftOut.has(source)) builder.add(source, node);
  };
  const addAsFound = (file: File) => {
    const stats = lstatSync(join(root, file.source), { throwIfNoEntry: false });
    if (stats?.isSymbolicLink() || links.asText.has(file.source))
      add(
        file.source,
        links.follow(file, (target) => {
          folderLinks.set(file.source, target);
          return builder.folder(target);
        }),
      );
    else if (stats?.isFile()) add(file.source, file);
    // A name that is not UTF-8 is listed by git, but cannot be found under the name that we decoded.
    else if (!stats && file.source.includes('\uFFFD')) add(file.source, { ...file, obstacle: 'unreadable' });
  };

  for (const source of listed.files) add(source, { source });
  for (const source of listed.doubtful) addAsFound({ source });
  for (const source of listed.untracked) addAsFound({ source, untracked: true });
  for (const source of listed.skipped) {
    if (existsSync(join(root, source))) addAsFound({ source });
    else add(source, { source, obstacle: 'skipped' });
  }
  for (const source of listed.absentSubmodules) add(source, { source, obstacle: 'submodule', opaque: true });
  for (const source of listed.unreadableFolders)
    add(source, { source, obstacle: 'unreadable', opaque: true });
  return { builder, folderLinks };
}

/** The files that this run writes, from the root. */
export function outputSources(root: string, { outputs }: TreeOptions): Set<string> {
  return new Set(outputs?.map((path) => relativePosix(root, realPath(path))));
}

export async function readTree(options: TreeOptions, checkout: Checkout | undefined): Promise<Tree> {
  const root = checkout?.top ?? realPath(options.dir);
  const leftOut = outputSources(root, options);
  if (!checkout) {
    const base = diskTree(root, leftOut)('');
    return { root, base, submodules: [], links: new Links(root), folderLinks: new Map(), unwatched: [] };
  }
  const listed = await listWorkTree(checkout, options.includeIgnored ?? false);
  const links = new Links(root, listed.textLinks);
  const { builder, folderLinks } = buildFolders(links, listed, leftOut);
  const dir = checkout.prefix.slice(0, -1);
  const withLinksAsText =
    links.asText.size > 0
      ? () => buildFolders(new Links(root), listed, leftOut).builder.folder(dir)
      : undefined;
  const { submodules, unwatched } = listed;
  return { root, base: builder.folder(dir), submodules, links, withLinksAsText, folderLinks, unwatched };
}

/**
 * The links of a folder that is either an unpacked archive or the top of a clone. Without git, or with an index
 * that git cannot read alone, it is taken as an archive.
 */
export async function findLinks(root: string, env: Env): Promise<Links> {
  const asText = await Scratch.during(env, (scratch) => textLinksIn(root, env, scratch)).catch(
    () => undefined,
  );
  return new Links(root, asText);
}
