import { readFile } from 'node:fs/promises';
import { causeOf, UserError } from '../runtime/errors.js';
import { variable, type Env } from '../runtime/host.js';

interface Payload {
  readonly pull_request?: {
    readonly number?: number;
    readonly base?: { readonly sha?: string; readonly ref?: string };
    readonly head?: { readonly sha?: string; readonly ref?: string };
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
  /** The names of a pull request's base and head branches. */
  readonly branch?: string;
  readonly headBranch?: string;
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
      branch: pull?.base?.ref,
      headBranch: pull?.head?.ref,
      queue: group && {
        branch: group.base_ref?.replace(/^refs\/heads\//, '') ?? '',
        pull: Number(/\/pr-(\d+)-\w+$/.exec(group.head_ref ?? '')?.[1]) || undefined,
      },
    };
  } catch (error) {
    throw new UserError(`The event in ${file} cannot be read: ${causeOf(error)}.`, 'Run the job again.');
  }
}
