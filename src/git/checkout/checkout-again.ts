import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Git } from '../git.js';

/**
 * Checks files of HEAD out again below `folder`, as git would under other `.gitattributes` files; undefined
 * stands for none. It gives a git for the new work tree, whose top is its `dir`. The repository is only read.
 */
export async function checkOutAgain(
  topGit: Git,
  folder: string,
  paths: readonly string[],
  attributes: ReadonlyMap<string, Buffer | undefined>,
): Promise<Git> {
  const top = join(folder, 'tree');
  mkdirSync(top);
  const git = topGit
    .at(top)
    .withEnv({
      GIT_DIR: (await topGit.text(['rev-parse', '--absolute-git-dir'])).trimEnd(),
      GIT_WORK_TREE: top,
      GIT_INDEX_FILE: join(folder, 'index'),
      GIT_LFS_SKIP_SMUDGE: '1',
    })
    .withSettings([
      ['core.splitIndex', 'false'],
      ['core.sparseCheckout', 'false'],
      ['core.fsmonitor', ''],
      ['core.hooksPath', join(folder, 'no-hooks')],
    ]);
  const asFields = (names: Iterable<string>) => [...names].map((name) => `${name}\0`).join('');
  await git.run(['read-tree', 'HEAD']);
  // Git looks for attributes in the index first, and on disk only where that has none.
  await git.run(['update-index', '--force-remove', '-z', '--stdin'], asFields(attributes.keys()));
  for (const [path, bytes] of attributes) {
    if (!bytes) continue;
    mkdirSync(dirname(join(top, path)), { recursive: true });
    writeFileSync(join(top, path), bytes);
  }
  await git.run(['checkout-index', '-z', '--stdin'], asFields(paths));
  return git;
}
