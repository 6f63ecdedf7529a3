import { readGitSettings, type Checkout } from './checkout.js';
import { describeHead } from './stored.js';
import { uncommittedPaths } from './worktree.js';

/**
 * Starts the questions about where the checkout stands, whose answers are remembered. Just after a checkout,
 * `git status` reads the newest files again, and so it does that while the definition is parsed and applied.
 */
export function askAhead({ git, topGit }: Checkout): void {
  // Whoever needs an answer is also told of its failure.
  void Promise.allSettled([uncommittedPaths(topGit), describeHead(git), readGitSettings(git)]);
}
