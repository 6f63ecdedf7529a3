import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import type { Workspace } from '../../files/workspace.js';
import { inBatches, type Git } from '../../git/git.js';
import { streamBlobs } from '../../git/objects/blobs.js';
import { diffFolders } from '../../git/objects/diff.js';
import type { RuleSource } from '../project/rule-source.js';
import type { Gap } from '../verdict/chain-report.js';
import type { FileChange } from './changes.js';

function placeFor(folder: string, side: 'a' | 'b', source: string): string {
  const path = join(folder, side, source);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/**
 * The diff from the files that were reviewed to those on disk. It compares copies, because git would not show
 * files that are untracked or that only joined the set.
 */
export async function diffSinceReview(
  { scratch, tree }: Pick<Workspace, 'scratch' | 'tree'>,
  git: Git,
  changes: readonly FileChange[],
): Promise<string> {
  const folder = await scratch.folder();
  for (const side of ['a', 'b']) mkdirSync(join(folder, side));
  const reviewed = changes.flatMap(({ before }) => before ?? []);
  await streamBlobs(git, [...new Set(reviewed.map(({ blob }) => blob))], (blob) => {
    const copies = reviewed
      .filter((file) => file.blob === blob)
      .map(({ source }) => placeFor(folder, 'a', source));
    for (const copy of copies) writeFileSync(copy, '');
    return { update: (chunk) => copies.forEach((copy) => appendFileSync(copy, chunk)), end: () => undefined };
  });
  for (const { source } of changes)
    if (source) await copyFile(tree.links.onDisk(join(tree.root, source)), placeFor(folder, 'b', source));
  return diffFolders(git, folder);
}

const PATCH = ['diff-tree', '-r', '-p', '-M', '--root', '--no-commit-id', '--no-color', '--no-ext-diff'];

/** What a gap's commit did to the gap's files. A shallow checkout gets the commits from its remote. */
export async function diffOfGap(
  project: Pick<RuleSource, 'history'>,
  { commit, base, files }: Gap,
): Promise<string> {
  if (commit === null) return '';
  const purpose = 'The diff of a gap';
  const { cloneOptions, revisions } = project.history(purpose);
  const { shallow, topGit, prefix } = cloneOptions.checkout;
  const fetched = shallow ? await revisions.forkPoint(base ?? commit, purpose) : undefined;
  const git = (fetched?.git ?? topGit)
    .withEnv({ GIT_LITERAL_PATHSPECS: '1' })
    .withSettings([['core.quotePath', 'false']]);
  let patch = '';
  for (const paths of inBatches(files.map((path) => posix.join(prefix, path))))
    patch += await git.text([...PATCH, ...(base === undefined ? [] : [base]), commit, '--', ...paths]);
  return patch;
}
