import { compareText } from '../runtime/collections.js';
import type { ReviewedPull } from '../tracker/reviews.js';
import { UNSUPPORTED, type Batcher } from './batcher.js';
import { connection, nodesOf, type Page } from './lookup.js';
import { wholeList } from './review-people.js';
import { READ_PULLS } from './tickets.js';

export interface BaseEventNode {
  readonly __typename: string;
  readonly createdAt: string;
  readonly beforeCommit?: { readonly oid: string } | null;
  readonly oldBase?: string;
}

interface LowerNode {
  readonly headRefOid: string;
  readonly mergedAt: string;
  readonly isCrossRepository: boolean;
}

export const BASE_EVENTS = `... on BaseRefChangedEvent { createdAt }
  ... on BaseRefForcePushedEvent { createdAt beforeCommit { oid } }
  ... on AutomaticBaseChangeSucceededEvent { createdAt oldBase }`;

/** The pull request that had last been merged from a branch, at some time. */
async function mergedFrom(batcher: Batcher, branch: string, time: string): Promise<LowerNode | undefined> {
  const page = (after?: string) =>
    batcher.ask<Page<LowerNode>>({
      key: `merged from ${branch} ${after ?? ''}`,
      permission: READ_PULLS,
      field: (query) =>
        connection(query, 'pullRequests', 'headRefOid mergedAt isCrossRepository', {
          after,
          filter: `states: [MERGED], headRefName: ${query.arg('String', branch)}`,
        }),
    });
  return (await wholeList(await page(), page))
    .filter(({ isCrossRepository, mergedAt }) => !isCrossRepository && mergedAt <= time)
    .sort((a, b) => compareText(b.mergedAt, a.mergedAt))[0];
}

/** The branch that a person took a pull request off. Few runs need it, and without it an approval is merely void. */
async function formerBase(batcher: Batcher, number: number, time: string): Promise<string | undefined> {
  const node = await batcher.attempt<{ timelineItems: Page<{ createdAt: string; previousRefName: string }> }>(
    {
      key: `former bases ${number}`,
      permission: READ_PULLS,
      field: (query) => {
        const fields = '... on BaseRefChangedEvent { createdAt previousRefName }';
        const events = connection(query, 'timelineItems', fields, {
          filter: 'itemTypes: [BASE_REF_CHANGED_EVENT]',
        });
        return `pullRequest(number: ${query.arg('Int!', number)}) { ${events} }`;
      },
    },
  );
  if (node === UNSUPPORTED) return undefined;
  return nodesOf(node?.timelineItems).find(({ createdAt }) => createdAt === time)?.previousRefName;
}

/**
 * Where the base was before each time that it changed. GitHub keeps no log of a branch, so that is known only from a
 * force-push, or from a pull request that the branch was merged by.
 */
export async function baseChanges(
  batcher: Batcher,
  number: number,
  events: readonly BaseEventNode[],
  approvalTimes: readonly string[],
): Promise<Pick<ReviewedPull, 'retargets' | 'handovers'>> {
  const tipBefore = async ({ __typename, createdAt, beforeCommit, oldBase }: BaseEventNode) => {
    const lastApproval = approvalTimes
      .filter((time) => time <= createdAt)
      .sort()
      .at(-1);
    if (lastApproval === undefined) return undefined;
    if (__typename === 'BaseRefForcePushedEvent') return beforeCommit?.oid;
    const isAutomatic = __typename !== 'BaseRefChangedEvent';
    const branch = isAutomatic ? (oldBase ?? '') : await formerBase(batcher, number, createdAt);
    const lower = branch === undefined ? undefined : await mergedFrom(batcher, branch, createdAt);
    if (isAutomatic) return lower?.headRefOid ?? null;
    // A branch may have moved on since it was merged.
    return lower && lower.mergedAt >= lastApproval ? lower.headRefOid : undefined;
  };
  const changes = await Promise.all(
    events
      .filter(({ __typename }) => __typename.includes('Base'))
      .map(async (event) => ({ time: event.createdAt, from: await tipBefore(event) })),
  );
  return {
    retargets: changes.flatMap(({ time, from }) => (from === undefined ? time : [])),
    handovers: changes.flatMap(({ time, from }) => (from === undefined ? [] : { time, from })),
  };
}
