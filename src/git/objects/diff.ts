import type { Git } from '../git.js';

/** The patch that turns the folder `a` into the folder `b`, both inside `folder`. Line ends are ignored. */
export async function diffFolders(git: Git, folder: string): Promise<string> {
  const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--no-prefix', '--ignore-cr-at-eol', '-M'];
  const differ = git.at(folder).withSettings([['core.quotePath', 'false']]);
  // Exit code 1 only means that the two differ.
  return (await differ.attempt(['diff', '--no-index', ...plain, '--', 'a', 'b'])).stdout.toString();
}
