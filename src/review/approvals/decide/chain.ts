import type { ApprovalRules } from '../../project/approval-rules.js';
import { ChainBuilder, type Chain } from './chain-builder.js';
import type { RecordStart } from './facts.js';
import { startOf, type History } from './history.js';
import { Walk } from './walk.js';

export interface ChainRequest {
  readonly rules: ApprovalRules;
  /** True for each path that is, or ever was, one of the set's files. */
  readonly isMember: (path: string) => boolean;
  /** Where it may start, newest first. */
  readonly records: readonly RecordStart[];
  /** Ignores `since`, for a set that the change has brought under other rules. */
  readonly isWhole: boolean;
  /** A commit up to which nothing needs to be examined. */
  readonly from?: string | null;
  /** True for a review, which a bot cannot be one half of. */
  readonly needsTwoPeople?: boolean;
}

function chainFrom(
  history: History,
  request: ChainRequest,
  record: RecordStart | undefined,
  mostUnread: number,
): Chain {
  const { rules, isMember, isWhole, from = null, needsTwoPeople = false } = request;
  const start = record ? startOf(history, record) : isWhole ? from : history.since;
  // An exception on another branch says nothing of this one.
  const upTo = rules.exceptions.filter(({ kind, commit }) => kind === 'up-to' && history.has(commit));
  const builder = new ChainBuilder(history);
  const setting = { history, rules, upTo, mostUnread, start, needsTwoPeople, isRecord: record !== undefined };
  new Walk(setting, builder, isMember, new Set(record?.uncovered)).runFrom(history.head);
  return builder.close(record, start, upTo);
}

/** Fewer gaps come first, and among equals one that reading more could still make whole. */
function isBetter(a: Chain, b: Chain): boolean {
  return a.gaps.length === b.gaps.length ? a.unread.length < b.unread.length : a.gaps.length < b.gaps.length;
}

/**
 * Decides whether every change to a set's files was approved, and gives the best chain from any of the starts. It
 * reads facts and nothing else, so an evidence package can replay it. A commit whose facts are missing is reported
 * as unread, which never passes, and the walk gives up after `mostUnread` of them.
 */
export function decideChain(history: History, request: ChainRequest, mostUnread = 1): Chain {
  const starts = request.records.length > 0 ? request.records : [undefined];
  return starts
    .map((record) => chainFrom(history, request, record, mostUnread))
    .reduce((best, chain) => (isBetter(chain, best) ? chain : best));
}
