import type { Review, ReviewedPull } from '../tracker/reviews.js';
import type { Batcher } from './batcher.js';
import { connection, type Page, type QueryParts } from './lookup.js';
import { BASE_EVENTS, baseChanges, type BaseEventNode } from './review-bases.js';
import {
  PEOPLE,
  toAccount,
  toPullCommit,
  wholeList,
  type ActorNode,
  type CommitNode,
} from './review-people.js';
import { READ_PULLS } from './tickets.js';

type Oid = { readonly oid: string } | null;

interface ReviewNode {
  readonly id: string;
  readonly author: ActorNode;
  readonly state: string;
  readonly submittedAt: string | null;
  readonly commit: Oid;
  readonly authorCanPushToRepository: boolean;
}

interface EventNode extends BaseEventNode {
  readonly previousReviewState?: string;
  readonly review?: { readonly id: string } | null;
}

interface Lists {
  readonly reviews: Page<ReviewNode> | null;
  readonly commits: Page<{ readonly commit: CommitNode }> | null;
  readonly timelineItems: Page<EventNode> | null;
}

interface PullNode extends Lists {
  readonly author: ActorNode;
  readonly title: string;
  readonly baseRefName: string;
  readonly headRefOid: string;
  readonly mergedAt: string | null;
  readonly mergeCommit: Oid;
  readonly commitCount: { readonly totalCount: number };
}

const ACTOR = '{ __typename login ... on User { databaseId } }';

const LISTS: Readonly<Record<keyof Lists, { readonly filter?: string; readonly fields: string }>> = {
  reviews: {
    filter: 'states: [APPROVED, CHANGES_REQUESTED, DISMISSED]',
    fields: `id author ${ACTOR} state submittedAt commit { oid } authorCanPushToRepository`,
  },
  commits: { fields: `commit { oid ${PEOPLE} }` },
  timelineItems: {
    filter:
      'itemTypes: [AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT, BASE_REF_CHANGED_EVENT, BASE_REF_FORCE_PUSHED_EVENT, HEAD_REF_FORCE_PUSHED_EVENT, REVIEW_DISMISSED_EVENT]',
    fields: `__typename ${BASE_EVENTS}
      ... on HeadRefForcePushedEvent { createdAt beforeCommit { oid } }
      ... on ReviewDismissedEvent { createdAt previousReviewState review { id } }`,
  },
};

/** Most pull requests have fewer of each, and a query of many must end within GitHub's ten seconds. */
const FIRST_PAGE = 25;

/** GitHub lists no more of a pull request's commits, and nothing says that its count goes further either. */
const MOST_COMMITS = 250;

function listField(query: QueryParts, name: keyof Lists, after?: string): string {
  const { filter, fields } = LISTS[name];
  const first = after === undefined ? Math.min(FIRST_PAGE, query.pageSize) : query.pageSize;
  return connection(query, name, fields, { after, first, filter });
}

/** Dismissing overwrites a review's state, so what it was at the merge comes from the timeline. */
function stateOf(
  { id, state }: ReviewNode,
  events: readonly EventNode[],
  mergedAt: string | null,
): Review['state'] {
  if (state === 'APPROVED') return 'approved';
  const stoodAtMerge = ({ review, previousReviewState, createdAt }: EventNode) =>
    review?.id === id &&
    previousReviewState === 'CHANGES_REQUESTED' &&
    mergedAt !== null &&
    createdAt > mergedAt;
  return state === 'CHANGES_REQUESTED' || events.some(stoodAtMerge) ? 'changes-requested' : 'dismissed';
}

export async function reviewedPull(batcher: Batcher, number: number): Promise<ReviewedPull | undefined> {
  const ask = (key: string, fields: (query: QueryParts) => string) =>
    batcher.ask<PullNode>({
      key: `reviewed ${number} ${key}`,
      permission: READ_PULLS,
      field: (query) => `pullRequest(number: ${query.arg('Int!', number)}) { ${fields(query)} }`,
    });
  const names = Object.keys(LISTS) as (keyof Lists)[];
  const own = `title author ${ACTOR} baseRefName headRefOid mergedAt mergeCommit { oid } commitCount: commits(first: 1) { totalCount }`;
  const node = await ask('', (query) => [own, ...names.map((name) => listField(query, name))].join(' '));
  if (!node) return undefined;

  const later = (name: keyof Lists, after: string) =>
    ask(`${name} ${after}`, (query) => listField(query, name, after));
  const [reviews, commits, events] = await Promise.all([
    wholeList(node.reviews, async (after) => (await later('reviews', after))?.reviews),
    wholeList(node.commits, async (after) => (await later('commits', after))?.commits),
    wholeList(node.timelineItems, async (after) => (await later('timelineItems', after))?.timelineItems),
  ]);
  const author = toAccount(node.author);
  const approvalTimes = reviews.flatMap(({ state, submittedAt }) =>
    state === 'APPROVED' ? (submittedAt ?? '') : [],
  );
  const [bases, written] = await Promise.all([
    baseChanges(batcher, number, events, approvalTimes),
    Promise.all(commits.map(({ commit }) => toPullCommit(batcher, commit, author?.isUser === false))),
  ]);
  return {
    number,
    title: node.title,
    author,
    baseBranch: node.baseRefName,
    head: node.headRefOid,
    mergeCommit: node.mergedAt === null ? null : (node.mergeCommit?.oid ?? null),
    mergedAt: node.mergedAt,
    reviews: reviews.map((review) => ({
      author: toAccount(review.author),
      state: stateOf(review, events, node.mergedAt),
      time: review.submittedAt ?? '',
      commit: review.commit?.oid ?? null,
      canPush: review.authorCanPushToRepository,
    })),
    commits: written,
    ...bases,
    forcePushes: events
      .filter(({ __typename }) => __typename === 'HeadRefForcePushedEvent')
      .map(({ createdAt, beforeCommit }) => ({ time: createdAt, before: beforeCommit?.oid ?? null })),
    isWhole:
      commits.length >= node.commitCount.totalCount &&
      commits.length < MOST_COMMITS &&
      reviews.every(({ submittedAt }) => submittedAt),
  };
}
