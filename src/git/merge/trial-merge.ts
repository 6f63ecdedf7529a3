import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { causeOf, UserError } from '../../runtime/errors.js';
import { fetchInto, openTemporaryClone, type CloneOptions } from '../fetch/temporary-clone.js';
import type { Git } from '../git.js';

/** The commit that a branch of the remote is at now, or undefined if it has no such branch. */
export async function remoteTip(options: CloneOptions, branch: string): Promise<string | undefined> {
  const { git } = await openTemporaryClone(options);
  const name = `refs/heads/${branch}`;
  const lines = await git.lines(['ls-remote', 'origin', name]);
  return lines.map((line) => line.split('\t')).find(([, found]) => found === name)?.[0];
}

/**
 * A temporary checkout of `head` merged into `tip`, as GitHub makes one for a pull request; of `head` itself if
 * the two conflict. The `dir` of the git that it gives is its top, and its `env` reaches the remote from there.
 */
export async function checkOutTrialMerge(options: CloneOptions, tip: string, head: string): Promise<Git> {
  const [{ git: clone, folder }, top] = await Promise.all([
    openTemporaryClone(options),
    options.scratch.folder(),
  ]);
  await fetchInto(clone, ['--filter=blob:none'], [tip, head]).catch((error: unknown) => {
    throw new UserError(
      `Its commits could not be fetched: ${causeOf(error)}.`,
      'Check the network, and run again.',
    );
  });
  // Most contents are in the checkout already.
  await writeFile(join(folder, 'objects', 'info', 'alternates'), `${options.checkout.objectsDir}\n`);
  await writeFile(join(top, '.git'), `gitdir: ${folder}\n`);
  await clone.run(['config', 'core.bare', 'false']);

  const git = clone.at(top).withEnv({ GIT_LFS_SKIP_SMUDGE: '1' });
  const merger = git.withSettings([
    ['user.name', 'buildmark'],
    ['user.email', 'buildmark@example.invalid'],
    ['core.hooksPath', join(folder, 'no-hooks')],
  ]);
  await merger.run(['checkout', '--quiet', '--detach', tip]);
  const { ok } = await merger.attempt(['merge', '--quiet', '--no-ff', '--no-edit', '--no-gpg-sign', head]);
  if (!ok) await merger.run(['checkout', '--quiet', '--force', '--detach', head]);
  return git;
}
