import { fetchInto, openTemporaryClone, type CloneOptions } from '../../git/fetch/temporary-clone.js';
import { findRemote } from '../../git/checkout/checkout.js';
import type { Git } from '../../git/git.js';
import { findCommit, mergeBase, requireCommit } from '../../git/objects/history.js';
import type { Revision } from '../../git/objects/trees.js';
import { causeOf, UserError } from '../../runtime/errors.js';
import type { Env } from '../../runtime/host.js';
import { isAzurePipelines, isPipeline } from '../../runtime/pipeline.js';
import { shellWord } from '../../text/words.js';

/** The copies of a branch that a checkout holds, as commits. Both are undefined if it holds none. */
export interface Branch {
  readonly name: string;
  readonly remote: string | undefined;
  readonly local: string | undefined;
  /** What the remote had when it was last fetched from. */
  readonly tracked: string | undefined;
  /** True if it was named as the remote's, as `origin/reviews` is. */
  readonly isRemotes: boolean;
}

export async function findBranch(git: Git, ref: string): Promise<Branch> {
  const remote = (await findRemote(git))?.name;
  const remotes = `${remote ?? 'origin'}/`;
  const short = ref.replace(/^refs\/(?:heads|remotes)\//, '');
  const isRemotes = short.startsWith(remotes);
  const name = isRemotes ? short.slice(remotes.length) : short;
  // Full names, because git lets a tag hide a branch of the same name.
  const [local, tracked] = await Promise.all(
    [`refs/heads/${name}`, `refs/remotes/${remotes}${name}`].map(async (full) =>
      name === 'HEAD' ? undefined : git.answer(['show-ref', '--verify', '--hash', full]),
    ),
  );
  return { name, remote, local, tracked, isRemotes };
}

/** The copy that holds all that the other does. Either of two that have diverged could lack a failure. */
export async function newerCopy(git: Git, branch: Branch): Promise<string | undefined> {
  const { name, remote = 'origin', local, tracked } = branch;
  if (!local || !tracked || local === tracked) return local ?? tracked;
  const shared = await mergeBase(git, local, tracked);
  if (shared === local) return tracked;
  if (shared === tracked) return local;
  throw new UserError(
    `The evidence branch ${name} and ${remote}/${name} have diverged, so neither is known to hold every review.`,
    `Merge them, or set yours aside and add its records again: git branch --move ${shellWord(name)} ${shellWord(`${name}-unpushed`)}`,
  );
}

function isMissingOnRemote(complaint: string): boolean {
  return complaint.includes("couldn't find remote ref");
}

/** The remote's branch of that name, or else whatever it has by the name, in a temporary repository. */
async function askRemote(cloneOptions: CloneOptions, name: string): Promise<Revision> {
  const { git } = await openTemporaryClone(cloneOptions);
  const fetchTip = (ref: string) => fetchInto(git, ['--depth=1', '--filter=blob:limit=64k'], [ref]);
  try {
    await fetchTip(`refs/heads/${name}`);
  } catch (error) {
    if (!isMissingOnRemote(causeOf(error))) throw error;
    await fetchTip(name);
  }
  return { git, commit: await requireCommit(git, 'FETCH_HEAD', 'evidence-source') };
}

/** True for a branch or a tag, of which the remote may have a newer copy; false for a commit's hash. */
async function canMove(git: Git, { name, local, tracked }: Branch): Promise<boolean> {
  const tag = `refs/tags/${name.replace(/^refs\/tags\//, '')}`;
  return (local ?? tracked ?? (await git.answer(['show-ref', '--verify', '--hash', tag]))) !== undefined;
}

/**
 * The commit to read evidence from. A pipeline asks the remote, since a reused workspace keeps old copies of
 * branches, and an old copy can lack a failure.
 */
export async function evidenceTip(cloneOptions: CloneOptions, ref: string, env: Env): Promise<Revision> {
  const { git } = cloneOptions.checkout;
  const branch = await findBranch(git, ref);
  const distrustsCopy = isPipeline(env) && branch.remote !== undefined && (await canMove(git, branch));
  if (!distrustsCopy) {
    const copy = branch.isRemotes ? branch.tracked : await newerCopy(git, branch);
    const commit = copy ?? (await findCommit(git, ref));
    if (commit) return { git, commit };
  }
  try {
    return await askRemote(cloneOptions, branch.name);
  } catch (error) {
    const problem = distrustsCopy
      ? `'${ref}' could not be fetched, and the checkout's copy of it may be old`
      : `'${ref}' is not in this checkout and could not be fetched`;
    const signIn = isAzurePipelines(env)
      ? 'this step maps SYSTEM_ACCESSTOKEN: $(System.AccessToken) under env:'
      : 'git can sign in to the remote';
    throw new UserError(
      `${problem}: ${causeOf(error)}.`,
      `Check the name, that it has been pushed, and that ${signIn}.`,
    );
  }
}
