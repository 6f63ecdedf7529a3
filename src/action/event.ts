import { readFile } from 'node:fs/promises';
import type { Checkout } from '../git/checkout/checkout.js';
import { findCommit, parentsOf } from '../git/objects/history.js';
import { causeOf, UserError } from '../runtime/errors.js';
import { variable, type Env } from '../runtime/host.js';

interface Payload {
  readonly pull_request?: {
    readonly number?: number;
    readonly base?: { readonly sha?: string };
    readonly head?: { readonly sha?: string };
  };
  readonly merge_group?: Partial<Record<'base_sha' | 'base_ref' | 'head_sha' | 'head_ref', string>>;
}

/** What triggered the workflow. */
export interface Trigger {
  readonly name: string;
  /** True for a pull request or a merge queue entry. */
  readonly isChangeRequest: boolean;
  readonly pull?: number;
  readonly base?: string;
  readonly head?: string;
  /** For a merge queue entry, its branch and the pull request that it is of. */
  readonly queue?: { readonly branch: string; readonly pull: number | undefined };
}

export async function readTrigger(env: Env): Promise<Trigger> {
  const name = variable(env, 'GITHUB_EVENT_NAME') ?? '';
  const file = variable(env, 'GITHUB_EVENT_PATH');
  const isChangeRequest = name.startsWith('pull_request') || name === 'merge_group';
  if (!isChangeRequest || file === undefined) return { name, isChangeRequest };
  try {
    const { pull_request: pull, merge_group: group } = JSON.parse(await readFile(file, 'utf8')) as Payload;
    return {
      name,
      isChangeRequest,
      pull: pull?.number,
      base: pull?.base?.sha ?? group?.base_sha,
      head: pull?.head?.sha ?? group?.head_sha,
      queue: group && {
        branch: group.base_ref?.replace(/^refs\/heads\//, '') ?? '',
        pull: Number(/\/pr-(\d+)-\w+$/.exec(group.head_ref ?? '')?.[1]) || undefined,
      },
    };
  } catch (error) {
    throw new UserError(`The event in ${file} cannot be read: ${causeOf(error)}.`, 'Run the job again.');
  }
}

/** How the checkout stands to a pull request or a merge group. */
export async function locateChange(
  trigger: Trigger,
  checkout: Checkout | undefined,
): Promise<{ base: string | undefined; isCheckedOut: boolean }> {
  const head = checkout && trigger.head !== undefined ? await findCommit(checkout.git, 'HEAD') : undefined;
  if (!checkout || head === undefined) return { base: trigger.base, isCheckedOut: false };
  const [first, second] = await parentsOf(checkout.git, head);
  // GitHub's trial merge is made on the tip of the base branch, which can be newer than the base in the
  // event.
  if (second === trigger.head) return { base: first, isCheckedOut: true };
  return { base: trigger.base, isCheckedOut: head === trigger.head };
}
