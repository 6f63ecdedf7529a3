/**
 * A pass in Markdown counts if its whole text came through approved pull requests in which two people took part, if
 * it answers the criteria of its day, and if its fingerprint is that of the set at some commit. A failure counts
 * from the moment that it is in the history, until a later pass supersedes it.
 */
import { posix } from 'node:path';
import { isFuture, isLater } from '../../../evidence/dates.js';
import type { IndexEntry } from '../../../evidence/index-file.js';
import { openItemProblem, openItems, type RecordProblem } from '../../../evidence/markdown-record.js';
import { unique } from '../../../runtime/collections.js';
import type { ApprovalRules } from '../../project/approval-rules.js';
import type { ChainReport, Gap, RecordUse } from '../../verdict/chain-report.js';
import type { Chain } from './chain-builder.js';
import { decideChain, type ChainRequest } from './chain.js';
import { conclude, gapOf } from './conclude.js';
import type { RecordFacts } from './facts.js';
import type { History } from './history.js';

/** One set's records. `records` also has those in its folder whose id is no set's. */
export interface RecordCase {
  readonly history: History;
  readonly id: string;
  readonly rules: ApprovalRules;
  readonly records: readonly RecordFacts[];
  readonly isWhole: boolean;
  readonly now: Date;
}

export interface JudgedRecord {
  readonly record: RecordFacts;
  /** How its text came into the history. */
  readonly chain: Chain | undefined;
  /** Why it does not count. */
  readonly problem: RecordProblem | undefined;
}

export interface JudgedRecords {
  readonly all: readonly JudgedRecord[];
  /** Those that count, newest first. */
  readonly passes: readonly RecordFacts[];
  /** The set's own failures that no pass in Markdown supersedes. */
  readonly failures: readonly IndexEntry[];
  /** Follows the records' files, as far back as the newest pass. */
  readonly request: ChainRequest;
}

export function entryOf({ id, fingerprint, date, result, path }: RecordFacts, prefix: string): IndexEntry {
  return { id, fingerprint, date, result, file: posix.relative(`/${prefix}`, `/${path}`), wholeSet: true };
}

/** No exception applies, since it would let anyone write a review. */
export function requestForText({ path, base }: RecordFacts, rules: ApprovalRules): ChainRequest {
  return {
    rules: { ...rules, exceptions: [], versionBumps: [] },
    ...{ isMember: (other) => other === path, records: [], isWhole: true },
    ...{ from: base, needsTwoPeople: true },
  };
}

/** The commit that a record was merged as, with what it claims today. */
export function mergeOf({ graph }: History, { commit }: RecordFacts, { steps }: Chain): string {
  return steps.findLast((step) => graph.placeOf(step.commit) >= graph.placeOf(commit))?.commit ?? commit;
}

function problemOf(record: RecordFacts, chain: Chain, now: Date): RecordProblem | undefined {
  const { path: file, lines, criteria, checklist, date } = record;
  const at = (line: number, problem: string, nextStep: string) => ({ file, line, problem, nextStep });
  const [item] = openItems(criteria ?? [], checklist);
  const [gap] = conclude(chain, [], '').gaps;
  if (record.problems[0]) return record.problems[0];
  if (isFuture(date, now))
    return at(lines.date, `The record's date ${date} has not come yet.`, 'Give the day of the review.');
  if (item) return openItemProblem(record, item);
  if (!criteria)
    return at(
      1,
      'The criteria file could not be read when the record was merged.',
      'Write a new record with reviewmark --form.',
    );
  if (!record.covers)
    return at(
      lines.fingerprint,
      `No commit of this history has the files of ${record.id} that the record is of.`,
      'Write it with reviewmark --form, in a checkout with nothing uncommitted.',
    );
  const nextStep = chain.open
    ? 'Have the pull request approved.'
    : 'Write a new record, and have its pull request approved.';
  return gap && at(1, `The record was not approved: ${gap.reason}.`, nextStep);
}

/** The history orders two reviews of one day. It cannot where one commit brought both. */
function supersedes(
  { history, now }: RecordCase,
  { record: pass, chain }: JudgedRecord,
  failure: RecordFacts,
): boolean {
  const { graph } = history;
  const place = graph.placeOf(failure.commit);
  if (!chain || pass.failedSince?.includes(failure.fingerprint)) return false;
  if (isLater(pass.date, failure.date)) return place <= graph.placeOf(mergeOf(history, pass, chain));
  return (
    place < graph.placeOf(pass.commit) && (!isLater(failure.date, pass.date) || isFuture(failure.date, now))
  );
}

export function judgeRecords(subject: RecordCase): JudgedRecords {
  const { history, id, rules, records, isWhole, now } = subject;
  const placeOf = ({ commit }: RecordFacts) => history.graph.placeOf(commit);
  const all = records
    .toSorted((a, b) => placeOf(b) - placeOf(a))
    .map((record): JudgedRecord => {
      const chain =
        record.version && record.id === id ? decideChain(history, requestForText(record, rules)) : undefined;
      return {
        record,
        chain,
        problem: chain && record.result === 'pass' ? problemOf(record, chain, now) : record.problems[0],
      };
    });
  const passes = all.filter(({ record, chain, problem }) => record.result === 'pass' && chain && !problem);
  const failures = records.filter(
    (record) =>
      record.id === id &&
      record.result === 'fail' &&
      !passes.some((pass) => supersedes(subject, pass, record)),
  );

  const paths = new Set(
    records.flatMap((record) => (record.id === id || record.result === 'fail' ? record.path : [])),
  );
  const [newest] = passes;
  const oldest = all.at(-1)?.record;
  const from = newest?.chain
    ? mergeOf(history, newest.record, newest.chain)
    : oldest
      ? oldest.base
      : history.head;
  return {
    all,
    passes: passes.map(({ record }) => record),
    failures: failures.map((record) => entryOf(record, history.prefix)),
    request: {
      rules,
      isMember: (path) => paths.has(path),
      records: [],
      isWhole,
      from: isWhole ? from : undefined,
    },
  };
}

function problemText({ prefix }: History, { file, line, problem }: RecordProblem): string {
  return `${posix.relative(`/${prefix}`, `/${file}`)}, line ${line}: ${problem.replace(/\.$/, '')}`;
}

function useOf(history: History, { record, chain, problem }: JudgedRecord): RecordUse {
  const { result, date, fingerprint } = record;
  const approved = (chain?.steps ?? []).map(({ pullRequest, author = null, approvers }) => ({
    ...{ pullRequest, author },
    approvers: approvers.map(({ login }) => login),
  }));
  const waiting = (chain?.gaps ?? []).flatMap(({ pullRequest, author = null }) =>
    pullRequest === null
      ? []
      : {
          pullRequest,
          author,
          approvers: chain?.open?.pullRequest === pullRequest ? chain.open.approved : [],
        },
  );
  return {
    ...{ path: entryOf(record, history.prefix).file, result, date, fingerprint },
    fault: problem ? problemText(history, problem) : null,
    pullRequests: [...waiting, ...approved],
    checklist: record.checklist.map(({ text, ticked, notApplicable }) => ({ text, ticked, notApplicable })),
  };
}

/** A failure whose id is no set's could be of any set, so it stands against all until it is corrected. */
function unclaimedFailures({ history, id, records }: RecordCase): Gap[] {
  const present = records.filter((record) => record.id !== id && record.version);
  const isAnswered = (failure: RecordFacts) =>
    present.some(
      (other) => other.id === failure.id && other.result === 'pass' && !isLater(failure.date, other.date),
    );
  return present
    .filter((record) => record.result === 'fail' && !isAnswered(record))
    .flatMap(({ problems: [problem] }) =>
      problem ? gapOf(`a failed review may be of this set (${problemText(history, problem)})`) : [],
    );
}

/** Adds to a set's chain what its records show: their own gaps, and which of them count. */
export function withRecords<T extends Omit<ChainReport, 'criteria'>>(
  report: T,
  subject: RecordCase,
  { all, request }: JudgedRecords,
  start: string | undefined,
): T {
  const { history } = subject;
  const files = conclude(decideChain(history, request, Infinity), unclaimedFailures(subject), history.prefix);
  const present = all.filter(({ record }) => record.version);
  const gaps = new Map<unknown, Gap>();
  for (const gap of [...report.gaps, ...files.gaps]) {
    const key = gap.commit === null ? gap : `${gap.commit} ${gap.pullRequest ?? ''}`;
    const known = gaps.get(key);
    gaps.set(
      key,
      known ? { ...known, files: unique([...known.files, ...gap.files]), isVersionBump: undefined } : gap,
    );
  }
  return {
    ...report,
    start:
      start === undefined
        ? report.start
        : { ...report.start, record: posix.relative(`/${history.prefix}`, `/${start}`) },
    exceptions: [...report.exceptions, ...files.exceptions.filter(({ kind }) => kind === 'commit')],
    gaps: [...gaps.values()],
    open: present.find(({ chain }) => chain?.open)?.chain?.open ?? report.open ?? files.open,
    records: present.map((judged) => useOf(history, judged)),
  };
}
