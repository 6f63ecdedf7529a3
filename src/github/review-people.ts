import { UserError } from '../runtime/errors.js';
import type { Account, PullCommit } from '../tracker/reviews.js';
import type { Batcher } from './batcher.js';
import { allNodes, connection, type Page } from './lookup.js';

export type ActorNode = {
  readonly __typename: string;
  readonly login: string;
  readonly databaseId?: number | null;
} | null;
type GitActorNode = { readonly name?: string | null; readonly user: ActorNode } | null;

export interface CommitNode {
  readonly oid: string;
  readonly author: GitActorNode;
  readonly committer: GitActorNode;
}

const USER = 'user { __typename login databaseId }';
export const PEOPLE = `author { name ${USER} } committer { ${USER} }`;

export function toAccount(node: ActorNode | undefined): Account | null {
  if (!node) return null;
  return { login: node.login, id: node.databaseId ?? null, isUser: node.__typename === 'User' };
}

/** GitHub gives null in place of a node that it could not load. */
export async function wholeList<T>(
  first: Page<T> | null | undefined,
  next: (after: string) => Promise<Page<T> | null | undefined>,
): Promise<T[]> {
  const checked = (page: Page<T> | null | undefined) => {
    if (page?.nodes && !page.nodes.includes(null)) return page;
    throw new UserError(
      "GitHub left part of a pull request's reviews or commits out of its reply.",
      'Run again.',
    );
  };
  return allNodes(checked(first), async (after) => checked(await next(after)));
}

export async function authorsOf(batcher: Batcher, commit: string): Promise<Account[]> {
  const page = async (after?: string) => {
    const node = await batcher.ask<{ readonly authors?: Page<GitActorNode> }>({
      key: `authors ${commit} ${after ?? ''}`,
      permission: 'contents: read',
      field: (query) =>
        `object(oid: ${query.arg('GitObjectID', commit)}) { ... on Commit { ${connection(query, 'authors', USER, { after })} } }`,
    });
    return node?.authors;
  };
  return (await wholeList(await page(), page)).flatMap((actor) => toAccount(actor?.user) ?? []);
}

/** In a commit, GitHub gives an app's account as a user's, so only the name tells. */
function mayBeBot(author: GitActorNode): boolean {
  const names = [author?.name, author?.user?.login].filter((name) => typeof name === 'string');
  return names.length === 0 || names.some((name) => name.endsWith('[bot]') || name === 'Copilot');
}

/** A person who had a bot do the work shows only as a co-author. `isBots` if a bot opened the pull request. */
export async function toPullCommit(batcher: Batcher, node: CommitNode, isBots: boolean): Promise<PullCommit> {
  const { oid: commit, author } = node;
  const authors =
    isBots || mayBeBot(author) ? await authorsOf(batcher, commit) : [toAccount(author?.user) ?? []].flat();
  const committer = toAccount(node.committer?.user);
  return committer && !authors.some(({ login }) => login === committer.login)
    ? { commit, writers: [...authors, committer], committer: committer.login }
    : { commit, writers: authors };
}

export async function replacedCommit(batcher: Batcher, oid: string, isBots: boolean): Promise<PullCommit> {
  const node = await batcher.ask<Omit<CommitNode, 'oid'>>({
    key: `people ${oid}`,
    permission: 'contents: read',
    field: (query) => `object(oid: ${query.arg('GitObjectID', oid)}) { ... on Commit { ${PEOPLE} } }`,
  });
  if (node) return toPullCommit(batcher, { ...node, oid }, isBots);
  throw new UserError(`GitHub does not say who made the commit ${oid}.`, 'Run again in a minute.');
}
