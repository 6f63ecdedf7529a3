import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../runtime/errors.js';
import type { Scratch } from '../../runtime/scratch.js';
import { asLines, complaint, inBatches, type Git } from '../git.js';

export interface NewCommit {
  /** Undefined for the first commit of a history. */
  readonly parent: string | undefined;
  readonly message: string;
  /** Paths start at the top of the repository. The bytes are stored as they are, whatever the attributes say. */
  readonly files: readonly { readonly path: string; readonly bytes: Buffer }[];
}

/** Makes a commit, through an index of its own, without touching the work tree or any ref. */
export async function commitFiles(
  topGit: Git,
  scratch: Scratch,
  { parent, message, files }: NewCommit,
): Promise<string> {
  const folder = await scratch.folder();
  const git = topGit.withEnv({ GIT_INDEX_FILE: join(folder, 'index') }).withSettings([
    ['core.splitIndex', 'false'],
    ['core.sparseCheckout', 'false'],
    ['core.fsmonitor', 'false'],
  ]);
  const copyOf = (at: number) => join(folder, String(at));
  await Promise.all(files.map(({ bytes }, at) => writeFile(copyOf(at), bytes)));
  const objects = await git.lines(
    ['hash-object', '-w', '--no-filters', '--stdin-paths'],
    asLines(files.map((_, at) => copyOf(at))),
  );

  if (parent) await git.run(['read-tree', parent]);
  // `--index-info` would take them all as input, but it skips a path that it refuses, and still succeeds.
  for (const batch of inBatches(files.map(({ path }, at) => `100644,${objects[at] ?? ''},${path}`)))
    await git.run(['update-index', '--add', ...batch.flatMap((entry) => ['--cacheinfo', entry])]);
  // A partial clone need not hold the files that stay as they were.
  const tree = (await git.text(['write-tree', '--missing-ok'])).trim();

  // Unlike `git commit`, this command does not look at the setting itself.
  const signs = (await git.answer(['config', '--type=bool', 'commit.gpgSign'])) === 'true';
  const outcome = await git.attempt(
    ['commit-tree', ...(signs ? ['-S'] : []), ...(parent ? ['-p', parent] : []), tree],
    message,
  );
  if (outcome.ok) return outcome.stdout.toString().trim();
  throw new UserError(
    `Git could not commit: ${complaint(outcome)}.`,
    `Check the git settings user.name and user.email${signs ? ', and your signing key' : ''}.`,
  );
}
