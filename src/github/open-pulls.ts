import { Batcher } from './batcher.js';
import type { Client } from './client.js';
import { allNodes, connection, type Page, type QueryParts } from './lookup.js';
import { READ_PULLS } from './tickets.js';

/** An open pull request as GitHub has it now, which may not be as the event of a run told. */
export interface OpenPull {
  readonly number: number;
  readonly head: string;
  readonly branch: string;
  /** The tip of that base branch, if GitHub gives it. */
  readonly tip: string | undefined;
}

interface PullNode {
  readonly number: number;
  readonly merged: boolean;
  readonly closedAt: string | null;
  readonly headRefOid: string;
  readonly baseRefName: string;
  readonly baseRef: { readonly target: { readonly oid: string } | null } | null;
  readonly baseRepository: { readonly nameWithOwner: string } | null;
}

const FIELDS =
  'number merged closedAt headRefOid baseRefName baseRef { target { oid } } baseRepository { nameWithOwner }';

function fromBranch<T>(batcher: Batcher, branch: string, fields: string): Promise<T[]> {
  const page = (after?: string) =>
    batcher.ask<Page<T>>({
      key: `open from ${branch} ${after ?? ''}`,
      permission: READ_PULLS,
      field: (query) =>
        connection(query, 'pullRequests', fields, {
          after,
          filter: `states: [OPEN], headRefName: ${query.arg('String', branch)}`,
        }),
    });
  return page().then((first) => allNodes(first, page));
}

async function withCommit(batcher: Batcher, commit: string): Promise<PullNode[]> {
  const pulls = (query: QueryParts, after?: string) =>
    connection(query, 'associatedPullRequests', FIELDS, { after });
  const page = async (after?: string) => {
    const node = await batcher.ask<{ readonly associatedPullRequests?: Page<PullNode> }>({
      key: `open with ${commit} ${after ?? ''}`,
      permission: READ_PULLS,
      field: (query) =>
        `object(oid: ${query.arg('GitObjectID', commit)}) { ... on Commit { ${pulls(query, after)} } }`,
    });
    return node?.associatedPullRequests;
  };
  return allNodes(await page(), page);
}

/**
 * The pull request of a run if it is open, and every other open one with that head, in one query. GitHub gives a
 * commit no open pull request once it is on the default branch, so those from its branch are asked for too.
 */
export async function findOpenPulls(
  client: Client,
  number: number,
  head: string,
  headBranch: string | undefined,
): Promise<OpenPull[]> {
  const batcher = new Batcher(client);
  const found = await Promise.all([
    batcher.ask<PullNode>({
      key: 'own',
      permission: READ_PULLS,
      field: (query) => `pullRequest(number: ${query.arg('Int!', number)}) { ${FIELDS} }`,
    }),
    withCommit(batcher, head),
    headBranch === undefined ? [] : fromBranch<PullNode>(batcher, headBranch, FIELDS),
  ]);
  const pulls = new Map<number, OpenPull>();
  for (const node of found.flat()) {
    // A commit is also listed with the pull requests of forks, which have statuses of their own.
    if (
      !node ||
      node.merged ||
      node.closedAt ||
      node.baseRepository?.nameWithOwner !== batcher.repositoryName
    )
      continue;
    const pull = {
      number: node.number,
      head: node.headRefOid,
      branch: node.baseRefName,
      tip: node.baseRef?.target?.oid,
    };
    if (pull.number === number || pull.head === head) pulls.set(pull.number, pull);
  }
  return [...pulls.values()];
}

/** The trial merges of the open pull requests from a branch. In a stack, that of the next layer is made on one. */
export async function trialMergesFrom(client: Client, branch: string): Promise<string[]> {
  const nodes = await fromBranch<{ readonly potentialMergeCommit: { readonly oid: string } | null }>(
    new Batcher(client),
    branch,
    'potentialMergeCommit { oid }',
  );
  return nodes.flatMap(({ potentialMergeCommit }) => potentialMergeCommit?.oid ?? []);
}
