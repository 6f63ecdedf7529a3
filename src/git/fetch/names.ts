import { unique } from '../../runtime/collections.js';
import { mayBeReused, triggeringCommit } from '../../runtime/pipeline.js';
import type { Checkout } from '../checkout/checkout.js';
import { complaint, type Git } from '../git.js';
import { findCommit, type Tag } from '../objects/history.js';

/** From the full name of each branch and tag, to what it finally points at. */
export type Names = ReadonlyMap<string, string>;

const TAGS = 'refs/tags/';

/** A line that ends in `^{}` follows that of an annotated tag, and gives what is under the annotation. */
function parseNames(listing: string): Map<string, string> {
  const names = new Map<string, string>();
  for (const [, hash = '', name = ''] of listing.matchAll(/^(\w+)[ \t](refs\/.+?)(?:\^\{\})?$/gm)) {
    names.set(name, hash);
  }
  return names;
}

export interface RemoteNames {
  /** As a clone would name them. */
  readonly remote: Names;
  /** What they point at directly. Some servers hand out nothing else, not even the commit under an annotated tag. */
  readonly advertised: readonly string[];
}

/** The branches and tags of `origin`. Nothing is fetched. */
export async function remoteNames(git: Git): Promise<RemoteNames> {
  const outcome = await git.attempt(['ls-remote', '--heads', '--tags', 'origin']);
  if (!outcome.ok) throw new Error(complaint(outcome));
  const listing = outcome.stdout.toString().replaceAll('\trefs/heads/', '\trefs/remotes/origin/');
  return { remote: parseNames(listing), advertised: unique(listing.match(/^\w+(?=\t[^^\n]*$)/gm) ?? []) };
}

export async function localNames(git: Git): Promise<Names> {
  return parseNames((await git.attempt(['show-ref', '--dereference'])).stdout.toString());
}

/** The tags that a step of this run can have made: those from the commit that started it up to HEAD. */
async function tagsOfThisRun(git: Git): Promise<Set<string>> {
  const start = (await findCommit(git, triggeringCommit(git.env) ?? 'HEAD')) ?? 'HEAD';
  const filters = ['--merged=HEAD', `--contains=${start}`];
  return new Set(await git.lines(['for-each-ref', ...filters, '--format=%(refname)', TAGS]));
}

/**
 * The checkout's names brought up to date. The remote wins, and a tag that an earlier run left behind and the
 * remote has since deleted is dropped.
 */
export async function currentNames({ git }: Checkout, local: Names, remote: Names): Promise<Names> {
  const names = new Map([...local, ...remote]);
  const ownTags = [...local.keys()].filter((name) => name.startsWith(TAGS) && !remote.has(name));
  if (ownTags.length > 0 && mayBeReused(git.env)) {
    const fresh = await tagsOfThisRun(git);
    for (const name of ownTags) if (!fresh.has(name)) names.delete(name);
  }
  const alias = 'refs/remotes/origin/HEAD';
  const target = local.has(alias) ? await git.answer(['symbolic-ref', '--quiet', alias]) : undefined;
  const tip = target && remote.get(target);
  if (tip) names.set(alias, tip);
  return names;
}

export function tagsIn(names: Names): Tag[] {
  return [...names]
    .filter(([name]) => name.startsWith(TAGS))
    .map(([name, commit]) => ({ name: name.slice(TAGS.length), commit }));
}

/** What a short name stands for, by git's own order of preference, and then as a branch of the remote. */
export function lookUp(names: Names, name: string): string | undefined {
  const spellings = [
    ...['', 'refs/', TAGS, 'refs/heads/', 'refs/remotes/'].map((folder) => folder + name),
    `refs/remotes/${name}/HEAD`,
    `refs/remotes/origin/${name.replace(/^refs\/heads\//, '')}`,
  ];
  return spellings.map((spelling) => names.get(spelling)).find((commit) => commit !== undefined);
}
