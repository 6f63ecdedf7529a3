import { join, posix } from 'node:path';
import type { CloneOptions } from '../../git/fetch/temporary-clone.js';
import { commitFiles } from '../../git/objects/commit-files.js';
import { complaint, type Git } from '../../git/git.js';
import { findCommit } from '../../git/objects/history.js';
import { listTree, readFileAt } from '../../git/objects/trees.js';
import { UserError } from '../../runtime/errors.js';
import type { Logger } from '../../runtime/host.js';
import { isInside, realPath, relativePosix } from '../../text/paths.js';
import { INDEX_LIMIT, PDF_LIMIT, type SizeLimit } from '../../text/read.js';
import { shellWord, shortHash } from '../../text/words.js';
import { findBranch, newerCopy, type Branch } from '../stores/branch.js';
import { INDEX_NAME } from '../stores/store.js';
import { diskWriter } from './disk-writer.js';
import { namesIndex, type EvidenceWriter } from './evidence-writer.js';

export interface BranchPlace {
  readonly ref: string;
  /** The index or its folder, from the top of the branch. */
  readonly path: string;
  /** The folder in which the user would type the commands that are left to do. */
  readonly typedIn: string;
}

function notABranch(ref: string): UserError {
  return new UserError(
    `The evidence is read from '${ref}', which is not a branch, so nothing can be added to it.`,
    'Name a branch in evidence-source.location.',
  );
}

/** Brings the remote's copy up to date, so that the new commit can be pushed. */
async function refresh(git: Git, { name, remote, local, tracked }: Branch, log: Logger): Promise<void> {
  if (remote === undefined) return;
  const [head, tag] = [`refs/heads/${name}`, `refs/tags/${name}`];
  const listing = await git.attempt(['ls-remote', '--', remote, head, tag]);
  if (!listing.ok) {
    log.warn(
      `${remote} could not be asked for newer reviews: ${complaint(listing)}. If it has any, the push will be refused.`,
    );
    return;
  }
  const lines = listing.stdout.toString().split('\n');
  const has = (ref: string) => lines.some((line) => line.endsWith(`\t${ref}`));
  // A new branch would hide the reviews of a tag by that name.
  if (has(tag) && !has(head) && !local && !tracked) throw notABranch(name);
  if (!has(head)) return;
  const options = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'];
  await git.run(['fetch', ...options, '--', remote, `+${head}:refs/remotes/${remote}/${name}`]);
}

async function openBranch(git: Git, ref: string, log: Logger): Promise<Branch> {
  await refresh(git, await findBranch(git, ref), log);
  const branch = await findBranch(git, ref);
  const isNew = !branch.local && !branch.tracked;
  if (
    isNew &&
    ((await findCommit(git, ref)) || !(await git.answer(['check-ref-format', '--branch', branch.name])))
  )
    throw notABranch(ref);
  return branch;
}

function gitCommand(top: string, typedIn: string): string {
  return isInside(top, realPath(typedIn)) ? 'git' : `git -C ${shellWord(relativePosix(typedIn, top))}`;
}

/** Moving a branch that is checked out would leave its work tree behind, so the files are written there instead. */
async function checkedOutWriter(
  top: string,
  { name, local }: Branch,
  tip: string | undefined,
  path: string,
): Promise<EvidenceWriter> {
  if (tip !== local)
    throw new UserError(
      `The branch ${name}, which is checked out in ${top}, is behind its remote.`,
      'Run git pull there.',
    );
  const writer = await diskWriter(join(top, path), top);
  return {
    ...writer,
    put: async (...files) => [
      ...(await writer.put(...files)),
      `The branch ${name} is checked out there, so commit the record and the index, and push.`,
    ],
  };
}

/** A branch of this repository, which need not exist yet. */
export async function branchWriter(
  { checkout, scratch }: CloneOptions,
  { ref, path, typedIn }: BranchPlace,
  log: Logger,
): Promise<EvidenceWriter & { tip?: string }> {
  const git = checkout.topGit;
  const branch = await openBranch(git, ref, log);
  const { name, remote, local } = branch;
  const head = `refs/heads/${name}`;
  const tip = await newerCopy(git, branch);
  const workTree = local && (await git.answer(['for-each-ref', '--format=%(worktreepath)', head]));
  if (workTree) return { ...(await checkedOutWriter(workTree, branch, tip, path)), tip };

  const paths = tip ? (await listTree(git, tip)).map((entry) => entry.path) : [];
  const indexPath = paths.includes(path) || namesIndex(path) ? path : posix.join(path, INDEX_NAME);
  const beside = (file: string) => posix.join(posix.dirname(indexPath), file);
  const read = async (file: string | undefined, limit: SizeLimit) =>
    tip && file ? readFileAt({ git, commit: tip }, file, limit) : undefined;
  return {
    name: `${ref}:${indexPath}`,
    tip,
    index: await read(indexPath, INDEX_LIMIT),
    // Two names that differ only in case could not both be checked out on Windows or macOS.
    read: (file) =>
      read(
        paths.find((other) => other.toLowerCase() === beside(file).toLowerCase()),
        PDF_LIMIT,
      ),
    async put(records, index, summary) {
      const files = [
        ...records.map(({ path: file, bytes }) => ({ path: beside(file), bytes })),
        { path: indexPath, bytes: index },
      ];
      const commit = await commitFiles(git, scratch, { parent: tip, message: summary, files });
      // The old value makes this fail if the branch has moved meanwhile.
      await git.run(['update-ref', '-m', 'reviewmark --add-record', head, commit, local ?? '']);
      const done = `Committed ${shortHash(commit)} to ${tip ? 'the' : 'a new'} branch ${name}.`;
      if (remote === undefined) return [done];
      return [
        `${done} To publish it, run: ${gitCommand(checkout.top, typedIn)} push ${shellWord(remote)} ${shellWord(name)}`,
      ];
    },
  };
}
