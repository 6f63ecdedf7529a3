import type { Proposal, PullReference, ReviewTracker } from '../tracker/reviews.js';
import { Batcher, UNSUPPORTED } from './batcher.js';
import type { Client } from './client.js';
import { allNodes, connection, type Page } from './lookup.js';
import { authorsOf, replacedCommit } from './review-people.js';
import { reviewedPull } from './reviews.js';
import { isOurs, LARGEST_INT, READ_PULLS, type Owner } from './tickets.js';

export { Client } from './client.js';

interface EntryNode {
  readonly baseCommit: { readonly oid: string } | null;
  readonly headCommit: { readonly oid: string } | null;
  readonly pullRequest: { readonly number: number } | null;
}

interface ReferenceNode {
  readonly number: number;
  readonly mergeCommit: { readonly oid: string } | null;
  readonly mergedAt: string | null;
  readonly baseRefName: string;
  readonly baseRepository: Owner | null;
}

const REFERENCE = 'number mergeCommit { oid } mergedAt baseRefName baseRepository { nameWithOwner }';
const ENTRY = 'baseCommit { oid } headCommit { oid } pullRequest { number }';

async function pullsOfCommit(batcher: Batcher, commit: string): Promise<PullReference[]> {
  const page = async (after?: string) => {
    const node = await batcher.ask<{ readonly associatedPullRequests?: Page<ReferenceNode> | null }>({
      key: `merges of ${commit} ${after ?? ''}`,
      permission: READ_PULLS,
      field: (query) =>
        `object(oid: ${query.arg('GitObjectID', commit)}) { ... on Commit { ${connection(query, 'associatedPullRequests', REFERENCE, { after })} } }`,
    });
    return node?.associatedPullRequests;
  };
  // A fork that shares the commit lists its own pull requests here too.
  return (await allNodes(await page(), page)).flatMap(
    ({ number, mergeCommit, mergedAt, baseRefName, baseRepository }) =>
      mergeCommit && mergedAt !== null && isOurs(batcher, baseRepository)
        ? { number, mergeCommit: mergeCommit.oid, mergedAt, baseBranch: baseRefName }
        : [],
  );
}

/** A workflow's token is refused the queue in some repositories. */
async function mergeQueue(batcher: Batcher, branch: string): Promise<Proposal[]> {
  const page = async (after?: string) => {
    const queue = await batcher.attempt<{ readonly entries: Page<EntryNode> | null }>({
      key: `queue ${branch} ${after ?? ''}`,
      permission: READ_PULLS,
      field: (query) =>
        `mergeQueue(branch: ${query.arg('String', branch)}) { ${connection(query, 'entries', ENTRY, { after })} }`,
    });
    return queue === UNSUPPORTED ? undefined : queue?.entries;
  };
  // An entry that is still waiting has no commit yet.
  return (await allNodes(await page(), page)).flatMap(({ baseCommit, headCommit, pullRequest }) =>
    baseCommit && headCommit && pullRequest
      ? { number: pullRequest.number, base: baseCommit.oid, commit: headCommit.oid }
      : [],
  );
}

/** Asks GitHub about reviews. This module is loaded on demand, since Octokit is slow to start. */
export function gitHubReviews(client: Client): ReviewTracker {
  const batcher = new Batcher(client);
  return {
    pullsOfCommit: (commit) => pullsOfCommit(batcher, commit),
    replacedCommit: (commit, isBots) => replacedCommit(batcher, commit, isBots),
    authorsOf: (commit) => authorsOf(batcher, commit),
    reviewedPull: async (number) => (number > LARGEST_INT ? undefined : reviewedPull(batcher, number)),
    mergeQueue: (branch) => mergeQueue(batcher, branch),
  };
}
