import type { Checkout } from '../../git/checkout/checkout.js';
import { treeSteps, type Revision, type TreeEntry } from '../../git/objects/trees.js';
import { uncommittedPaths } from '../../git/checkout/worktree.js';

/** The work that has been done since HEAD parted from another revision. */
export interface Change {
  readonly fork: Revision;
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
