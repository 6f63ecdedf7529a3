import { join, posix } from 'node:path';
import type { Workspace } from '../../files/workspace.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { treeSteps, type Revision, type TreeEntry } from '../../git/objects/trees.js';
import { uncommittedPaths } from '../../git/checkout/worktree.js';
import { groupBy, unique } from '../../runtime/collections.js';
import { ancestors, realPath, relativePosix } from '../../text/paths.js';
import { pathInRepository } from './revisions.js';

/** The work that has been done since HEAD parted from another revision. */
export interface Change {
  readonly fork: Revision & { readonly head: string };
  /** From the top: all that differs between the fork and the work tree, both ends of a rename among them. */
  readonly touched: ReadonlySet<string>;
  /** Those of them that are, or were, submodules. */
  readonly submodules: readonly string[];
  /** Those that are, or were, symbolic links. */
  readonly links: readonly string[];
}

export async function readChange(checkout: Checkout, fork: Revision & { head: string }): Promise<Change> {
  const [steps, uncommitted] = await Promise.all([
    treeSteps(fork.git, [fork.commit, fork.head]),
    uncommittedPaths(checkout.topGit),
  ]);
  const committed = steps.get(fork.head) ?? [];
  const ofKind = (wanted: TreeEntry['kind']) =>
    committed.filter(({ kind, oldKind }) => kind === wanted || oldKind === wanted).map(({ path }) => path);
  return {
    fork,
    touched: new Set([...committed.map(({ path }) => path), ...uncommitted]),
    submodules: ofKind('submodule'),
    links: ofKind('link'),
  };
}

/**
 * Gives the touched paths that decide what is read at a full path: the file, and the folders and links that lead
 * to it. Case is ignored, as it may be by the disk of this run or of the release.
 */
export function editFinder(
  { checkout, tree: { root, links } }: Pick<Workspace, 'checkout' | 'tree'>,
  { touched }: Change,
): (file: string, isFolder?: boolean) => string[] {
  const spellings = groupBy([...touched], (path) => path.toLowerCase());
  return (file, isFolder = false) => {
    const path = checkout && pathInRepository(checkout, file);
    if (path === undefined) return [];
    const passed = links.passedBy(path);
    const targets = passed.map((link) => posix.join(posix.dirname(link), links.targetOf(link) ?? ''));
    const real = relativePosix(root, realPath(links.onDisk(join(root, path))));
    const route = [path, real, ...passed, ...targets].flatMap((step) => [step, ...ancestors(step)]);
    const folder = real === '' ? '' : `${real.toLowerCase()}/`;
    const inside = isFolder ? [...spellings.keys()].filter((other) => other.startsWith(folder)) : [];
    return unique([...route, ...inside].flatMap((step) => spellings.get(step.toLowerCase()) ?? []));
  };
}
