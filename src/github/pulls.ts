import type { Batcher } from './batcher.js';
import { allNodes, connection, type Page, type QueryParts } from './lookup.js';
import {
  issueFields,
  READ_PULLS,
  ticketFields,
  toIssue,
  toTicket,
  type IssueNode,
  type TicketNode,
} from './tickets.js';
import type { MergedPull, PullRequest } from './tracker.js';

interface Owner {
  readonly nameWithOwner: string;
}

interface MergeNode {
  readonly number: number;
  readonly merged: boolean;
  readonly mergeCommit: { readonly oid: string } | null;
}

interface PullNode extends TicketNode, MergeNode {
  readonly closingIssuesReferences: Page<IssueNode & { readonly repository: Owner }> | null;
}

interface CommitNode {
  readonly associatedPullRequests?: Page<MergeNode & { readonly baseRepository: Owner | null }> | null;
}

/** GitHub charges for each issue that a page could hold, and few pull requests close more. */
const FIRST_CLOSING_ISSUES = 5;
const LARGEST_INT = 2 ** 31 - 1;

function isOurs(batcher: Batcher, owner: Owner | null): boolean {
  return owner?.nameWithOwner.toLowerCase() === batcher.repositoryName.toLowerCase();
}

function asMerged({ number, merged, mergeCommit }: MergeNode): MergedPull | undefined {
  return merged && mergeCommit ? { number, mergeCommit: mergeCommit.oid } : undefined;
}

export async function pullsOfCommit(batcher: Batcher, commit: string): Promise<MergedPull[] | undefined> {
  const page = (after?: string) =>
    batcher.ask<CommitNode>({
      key: `commit ${commit} ${after ?? ''}`,
      permission: READ_PULLS,
      field: (query) => {
        // An object id cannot be abbreviated.
        const which =
          commit.length >= 40
            ? `oid: ${query.arg('GitObjectID', commit)}`
            : `expression: ${query.arg('String', commit)}`;
        const fields = 'number merged mergeCommit { oid } baseRepository { nameWithOwner }';
        return `object(${which}) { ... on Commit { ${connection(query, 'associatedPullRequests', fields, { after })} } }`;
      },
    });
  const first = await page();
  if (!first) return undefined;
  const nodes = await allNodes(
    first.associatedPullRequests,
    async (after) => (await page(after))?.associatedPullRequests,
  );
  // A fork that shares the commit lists its own pull requests here too.
  return nodes.filter((node) => isOurs(batcher, node.baseRepository)).flatMap((node) => asMerged(node) ?? []);
}

export async function pullRequest(batcher: Batcher, number: number): Promise<PullRequest | undefined> {
  if (number > LARGEST_INT) return undefined;
  const page = (after?: string) =>
    batcher.ask<PullNode>({
      key: `pull ${number} ${after ?? ''}`,
      permission: READ_PULLS,
      field: (query: QueryParts) => {
        const issues = connection(
          query,
          'closingIssuesReferences',
          `${issueFields(query)} repository { nameWithOwner }`,
          {
            after,
            first: after === undefined ? FIRST_CLOSING_ISSUES : query.pageSize,
          },
        );
        return `pullRequest(number: ${query.arg('Int!', number)}) { ${ticketFields(query)} merged mergeCommit { oid } ${issues} }`;
      },
    });
  const node = await page();
  const merged = node && asMerged(node);
  if (!merged) return undefined;
  const [ticket, linked] = await Promise.all([
    toTicket(batcher, 'pullRequest', node),
    allNodes(node.closingIssuesReferences, async (after) => (await page(after))?.closingIssuesReferences),
  ]);
  const ours = linked.filter((issue) => isOurs(batcher, issue.repository));
  return { ...ticket, ...merged, closes: await Promise.all(ours.map((issue) => toIssue(batcher, issue))) };
}
