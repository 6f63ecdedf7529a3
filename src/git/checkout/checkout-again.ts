import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Git } from '../git.js';
import type { Revision } from '../objects/trees.js';
import { readGitSettings, type Checkout } from './checkout.js';

/** The settings that decide which bytes a checkout holds. */
const CONVERSIONS = /^(?:core\.(?:autocrlf|eol)$|filter\.)/;

/**
 * Checks some files of a commit out below `folder`, under that commit's attributes, as `checkout` would hold them.
 * It gives a git for the new work tree, whose top is its `dir`. The repository is only read.
 */
export async function checkOutAgain(
  checkout: Checkout,
  { git: holder, commit }: Revision,
  folder: string,
  paths: readonly string[],
): Promise<Git> {
  const top = join(folder, 'tree');
  mkdirSync(top);
  const own = await readGitSettings(checkout.git, 'local');
  const git = holder
    .at(top)
    .withEnv({
      GIT_DIR: (await holder.text(['rev-parse', '--absolute-git-dir'])).trimEnd(),
      GIT_WORK_TREE: top,
      GIT_INDEX_FILE: join(folder, 'index'),
      GIT_LFS_SKIP_SMUDGE: '1',
    })
    .withSettings([
      ...own.filter(([key]) => CONVERSIONS.test(key)),
      ['core.splitIndex', 'false'],
      ['core.sparseCheckout', 'false'],
      ['core.fsmonitor', ''],
      ['core.hooksPath', join(folder, 'no-hooks')],
    ]);
  await git.run(['read-tree', commit]);
  await git.run(['checkout-index', '-z', '--stdin'], paths.map((path) => `${path}\0`).join(''));
  return git;
}
