import { UserError } from '../../runtime/errors.js';
import { complaint, type Git } from '../git.js';

/** The patch that turns the folder `a` into the folder `b`, both inside `folder`. Line ends are ignored. */
export async function diffFolders(git: Git, folder: string): Promise<string> {
  const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--no-prefix', '--ignore-cr-at-eol', '-M'];
  const differ = git.at(folder).withSettings([['core.quotePath', 'false']]);
  const outcome = await differ.attempt(['diff', '--no-index', ...plain, '--', 'a', 'b']);
  // Git exits with 1 both when the two differ and when it cannot read a file, so only its words tell them apart.
  if (/^(?:error|fatal):/m.test(outcome.stderr) || (!outcome.ok && outcome.stdout.length === 0)) {
    throw new UserError(
      `Git could not compare the files: ${complaint(outcome) || 'it stopped early'}.`,
      'If a path is too long, set TMPDIR (TEMP on Windows) to a folder with a shorter one.',
    );
  }
  return outcome.stdout.toString();
}
