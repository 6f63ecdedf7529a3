import type { Addresses } from '../../tracker/addresses.js';
import type { Assessment } from '../verdict/assess.js';
import type { ChainReport, Gap } from '../verdict/chain-report.js';
import { conclude, failureGaps, gapOf } from './decide/conclude.js';
import { withRecords } from './decide/markdown-records.js';
import type { Examined } from './gather/examine.js';

/** Approvals can vouch for a set that lacks a record, and never for one that failed its review or is empty. */
export function lacksRecord({ set, status }: Assessment): boolean {
  return set.rules.approvals !== undefined && ['stale', 'missing', 'unverified'].includes(status);
}

/** A record in Markdown can overturn what the store's records say, either way. */
export function mayBeOverturned({ set, status }: Assessment): boolean {
  return set.rules.approvals?.records !== undefined && ['current', 'failed'].includes(status);
}

/** A record that fails `verify` is worth a word only where the chain would have needed it. */
function unverifiedStartOf({ chain, starts, failures }: Examined): string | undefined {
  return chain.record || chain.gaps.length + failures.length === 0 ? undefined : starts[0]?.proof.reason;
}

export interface Context {
  readonly prefix: string;
  readonly addresses: Addresses;
  readonly criteria: ChainReport['criteria'];
  /** The gaps that lie in no commit. */
  readonly outside: readonly Gap[];
}

function reportOf(examined: Examined, { prefix, addresses, criteria, outside }: Context): ChainReport {
  const { candidate, chain, starts, failures, records } = examined;
  const isRecorded = candidate.assessment.status === 'current';
  const unverified = unverifiedStartOf(examined);
  const others = [
    ...(isRecorded ? [] : outside),
    ...failureGaps(failures),
    ...(unverified ? [gapOf(`the record that it would start from is unverified: ${unverified}`)] : []),
  ];
  const { start, steps, ...rest } = conclude(chain, others, prefix);
  const report: ChainReport = {
    start: isRecorded ? { ...start, kind: 'record' } : start,
    steps: steps.map((step) => ({ ...step, url: addresses.item('pull-request', step.pullRequest) })),
    ...{ ...rest, criteria },
  };
  const markdown = starts.find((one) => one === chain.record)?.markdown;
  return records ? withRecords(report, records.subject, records.judged, markdown) : report;
}

/** A set's status, once its chain has been examined. */
export function assessChain(examined: Examined, context: Context): Assessment {
  const { candidate, chain, starts, failures, records } = examined;
  const { assessment, isWhole } = candidate;
  const { set, entries, status } = assessment;
  if (mayBeOverturned(assessment) && !records?.subject.records.length) return assessment;
  const approvals = reportOf(examined, context);
  if (approvals.gaps.length === 0) {
    if (status === 'current') return { ...assessment, approvals };
    const start = starts.find((one) => one === chain.record)?.proof;
    return { set, entries, ...start, status: isWhole ? 'current' : 'approved', approvals };
  }
  const failure = failures.find((entry) => !entries.includes(entry) && entry.fingerprint === set.fingerprint);
  if (failure) return { set, entries, status: 'failed', entry: failure, approvals };
  if (status === 'current') return { set, entries, status: 'stale', approvals };
  const unverifiedStart = unverifiedStartOf(examined);
  return { ...assessment, status: status === 'missing' ? 'stale' : status, approvals, unverifiedStart };
}
