import type { MergedPull, PullRequest } from '../tracker/tracker.js';
import type { Batcher } from './batcher.js';
import { allNodes, connection, nodesOf, type Page, type QueryParts } from './lookup.js';
import {
  isOurs,
  issueFields,
  LARGEST_INT,
  timeOf,
  type Owner,
  READ_PULLS,
  ticketFields,
  toIssue,
  toTicket,
  type IssueNode,
  type TicketNode,
} from './tickets.js';

interface MergeNode {
  readonly number: number;
  readonly merged: boolean;
  readonly mergeCommit: { readonly oid: string } | null;
}

interface PullNode extends TicketNode, MergeNode {
  readonly mergeCommit: { readonly oid: string; readonly messageHeadline: string } | null;
  readonly mergedAt: string | null;
  readonly baseRefName: string;
  readonly headRefName: string;
  readonly isCrossRepository: boolean;
  readonly baseRepository: (Owner & { readonly defaultBranchRef: { readonly name: string } | null }) | null;
  readonly closingIssuesReferences: Page<IssueNode & { readonly repository: Owner }> | null;
}

interface Based {
  readonly baseRepository: Owner | null;
}

interface CommitNode {
  readonly associatedPullRequests?: Page<MergeNode & Based> | null;
  readonly likely?: Page<PullNode> | null;
}

const MERGE_FIELDS = 'merged mergeCommit { oid } baseRepository { nameWithOwner }';
const MERGED_FIELDS = `merged mergedAt mergeCommit { oid messageHeadline } baseRefName headRefName isCrossRepository
baseRepository { nameWithOwner defaultBranchRef { name } }`;

/** GitHub charges for each issue that a page could hold, and few pull requests close more. */
const FIRST_CLOSING_ISSUES = 5;

function asMerged({ number, merged, mergeCommit }: MergeNode): MergedPull | undefined {
  return merged && mergeCommit ? { number, mergeCommit: mergeCommit.oid } : undefined;
}

function pullKey(number: number, after = ''): string {
  return `pull ${number} ${after}`;
}

/** `after` pages the issues that it closes. */
function pullFields(query: QueryParts, after?: string): string {
  const first = after === undefined ? FIRST_CLOSING_ISSUES : query.pageSize;
  const fields = `${issueFields(query)} repository { nameWithOwner }`;
  return `${ticketFields(query)} ${MERGED_FIELDS} ${connection(query, 'closingIssuesReferences', fields, { after, first })}`;
}

export async function pullsOfCommit(
  batcher: Batcher,
  commit: string,
  readAhead: boolean,
): Promise<MergedPull[]> {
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
        const all = connection(query, 'associatedPullRequests', `number ${MERGE_FIELDS}`, { after });
        const likely =
          readAhead && !after
            ? `likely: ${connection(query, 'associatedPullRequests', pullFields(query), { first: 1 })}`
            : '';
        return `object(${which}) { ... on Commit { ${all} ${likely} } }`;
      },
    });
  const first = await page();
  if (!first) return [];
  // A fork that shares the commit lists its own pull requests here too.
  const isHere = ({ baseRepository }: Based) => isOurs(batcher, baseRepository);
  for (const node of nodesOf(first.likely).filter(isHere)) batcher.remember(pullKey(node.number), node);
  const nodes = await allNodes(
    first.associatedPullRequests,
    async (after) => (await page(after))?.associatedPullRequests,
  );
  return nodes.filter(isHere).flatMap((node) => asMerged(node) ?? []);
}

export async function pullRequest(batcher: Batcher, number: number): Promise<PullRequest | undefined> {
  if (number > LARGEST_INT) return undefined;
  const page = (after?: string) =>
    batcher.ask<PullNode>({
      key: pullKey(number, after),
      permission: READ_PULLS,
      field: (query) => `pullRequest(number: ${query.arg('Int!', number)}) { ${pullFields(query, after)} }`,
    });
  const node = await page();
  const merged = node && asMerged(node);
  if (!merged) return undefined;
  const [ticket, linked] = await Promise.all([
    toTicket(batcher, 'pullRequest', node),
    allNodes(node.closingIssuesReferences, async (after) => (await page(after))?.closingIssuesReferences),
  ]);
  const ours = linked.filter((issue) => isOurs(batcher, issue.repository));
  return {
    ...ticket,
    ...merged,
    mergedAt: timeOf(node.mergedAt),
    mergeSubject: node.mergeCommit?.messageHeadline,
    branches: {
      base: node.baseRefName,
      head: node.isCrossRepository ? undefined : node.headRefName,
      isBaseDefault: node.baseRefName === node.baseRepository?.defaultBranchRef?.name,
    },
    closes: await Promise.all(ours.map((issue) => toIssue(batcher, issue))),
  };
}
