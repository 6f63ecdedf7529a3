import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { emptyRepository } from '../git/fetch/temporary-clone.js';
import { Git } from '../git/git.js';
import { storedInLfs } from '../git/checkout/lfs.js';
import { committedWithCrlf, pinnedLineEnds, type Pin } from '../git/checkout/line-ends.js';
import { groupBy, unique } from '../runtime/collections.js';
import { ancestors } from '../text/paths.js';
import type { Workspace } from './workspace.js';

async function rootGit(
  { checkout, tree, host, scratch }: Workspace,
  sources: readonly string[],
): Promise<Git | undefined> {
  if (checkout) return checkout.topGit;
  // A source archive has no repository, but its .gitattributes still say what was pinned.
  const folders = ['', ...unique(sources.flatMap(ancestors))];
  if (!folders.some((folder) => existsSync(join(tree.root, folder, '.gitattributes')))) return undefined;
  return emptyRepository(new Git(tree.root, host.env), tree.root, await scratch.folder());
}

/** Asks each repository, submodules included, about its own files, and gathers the answers by source. */
async function askOwners<T>(
  workspace: Workspace,
  sources: readonly string[],
  ask: (git: Git, paths: string[]) => Promise<Iterable<readonly [string, T]>>,
): Promise<Map<string, T>> {
  const answers = new Map<string, T>();
  const git = sources.length > 0 ? await rootGit(workspace, sources) : undefined;
  if (!git) return answers;
  const { root, submodules } = workspace.tree;
  const ownerOf = (source: string) => submodules.findLast((folder) => source.startsWith(`${folder}/`));
  for (const [owner, owned] of groupBy(sources, ownerOf)) {
    const prefix = owner === undefined ? '' : `${owner}/`;
    const paths = owned.map((source) => source.slice(prefix.length));
    for (const [path, answer] of await ask(owner ? git.at(join(root, owner)) : git, paths))
      answers.set(prefix + path, answer);
  }
  return answers;
}

export function findPins(workspace: Workspace, sources: readonly string[]): Promise<Map<string, Pin>> {
  return askOwners(workspace, sources, pinnedLineEnds);
}

export async function findCommittedWithCrlf(
  workspace: Workspace,
  sources: readonly string[],
): Promise<Set<string>> {
  const found = await askOwners(workspace, sources, async (git) =>
    (await committedWithCrlf(git)).map((path) => [path, true]),
  );
  return new Set(found.keys());
}

export async function findStoredInLfs(
  workspace: Workspace,
  sources: readonly string[],
): Promise<Set<string>> {
  const found = await askOwners(workspace, sources, async (git, paths) =>
    (await storedInLfs(git, paths)).map((path) => [path, true]),
  );
  return new Set(found.keys());
}
