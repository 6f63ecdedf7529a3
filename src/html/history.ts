import { code, link, literal, named, prose, strong, type Text, type Tone } from '../document/model.js';
import { approvalsOf } from '../review/report/approvals-document.js';
import { checklistSummary, recordParties, signerOf } from '../review/report/evidence-document.js';
import { exceptionApproval, exceptionName } from '../review/report/exceptions-document.js';
import { fileHistories } from '../review/report/file-history.js';
import { commitName, dayOf, person, pullName, series } from '../review/report/phrases.js';
import { authorOf, mergedOn } from '../review/report/pulls-document.js';
import type { EvidenceReport, SetReport } from '../review/report/report.js';
import type { ChainReport, ExceptionUse, Gap, RecordUse, Step } from '../review/verdict/chain-report.js';
import { compareText } from '../runtime/collections.js';

/** One entry of a file's history. Files that have the same entry share one object. */
export interface Entry {
  readonly tone: Tone;
  readonly title: Text;
  readonly facts: readonly (readonly [label: string, value: Text | false])[];
  /** For putting entries in order. */
  readonly time?: string;
}

/** Sorts after every date. */
const NEWEST = 'now';

function note(tone: Tone, title: Text): Entry {
  return { tone, title, facts: [] };
}

const NOTES = {
  added: note('neutral', 'The file was added there, so nothing older bears on it.'),
  linked: note(
    'neutral',
    'This file is reached through a link, so every change of the set is held against it.',
  ),
  broken: note('neutral', 'Older history was not examined, since a gap had been found.'),
  unchecked: note('neutral', 'This run did not examine its history.'),
  missing: note('bad', 'The set has no review record.'),
  leftOut: note('bad', 'The record leaves this file out, as it is outside needs-review.'),
};

export function stepEntry(step: Step): Entry {
  const { pullRequest, url, title = '', commit, mergedAt, refused, earlier = [] } = step;
  const refusals = refused.map(({ login, reason }) => [person(login), ' ', literal(reason)]);
  return {
    tone: 'fair',
    title: [pullName(pullRequest), ' ', strong(prose(title))],
    facts: [
      ['Author', authorOf(step)],
      ['Approvals', approvalsOf(step)],
      ['Not counted', refused.length > 0 && series(refusals)],
      ['Earlier rules', earlier.length > 0 && series(earlier.map(({ reason }) => prose(reason)))],
      ['Merged', [mergedOn(step), mergedAt === null ? '' : [', as commit ', commitName(commit)]]],
      ['Source', url !== undefined && link(url, url)],
    ],
    time: mergedAt ?? NEWEST,
  };
}

function exceptionEntry(use: ExceptionUse): Entry {
  const { kind, reason, date } = use;
  return {
    tone: 'doubtful',
    title: [strong('Excused from review: '), exceptionName(use)],
    facts: [
      ['Reason', prose(reason)],
      ['Exception approved by', exceptionApproval(use)],
      ['Committed', date !== undefined && dayOf(date)],
    ],
    time: kind === 'up-to' ? undefined : date,
  };
}

function gapEntry({ reason, commit, author, date }: Gap): Entry {
  return {
    tone: 'bad',
    title: [strong('Gap: '), literal(reason)],
    facts: [
      ['Author', author !== undefined && person(author)],
      ['Commit', commit !== null && code(commit)],
      ['Committed', date !== undefined && dayOf(date)],
    ],
    time: date ?? NEWEST,
  };
}

function evidenceEntry(evidence: EvidenceReport, isSound: boolean, commit?: string | null): Entry {
  const { file, url, date, result, reviewer, verified, reason, note: remark, fingerprint } = evidence;
  const soundTone = verified === 'signature' ? 'best' : 'good';
  return {
    tone: isSound ? soundTone : 'poor',
    title: [
      strong(isSound ? 'Review record: ' : 'Latest record, which does not pass these files: '),
      link(file, url),
    ],
    facts: [
      ['Result', [literal(result), ', on ', literal(date)]],
      ['Reviewer', reviewer ? named('person', reviewer) : 'not named'],
      ['Signer', signerOf(evidence)],
      ['Fault', (reason ?? remark) !== null && literal(reason ?? remark ?? '')],
      ['Covers commit', typeof commit === 'string' && code(commit)],
      ['Fingerprint', code(fingerprint)],
    ],
  };
}

function recordEntry(record: RecordUse, commit: string | null): Entry {
  return {
    tone: 'good',
    title: [strong('Review record: '), literal(record.path)],
    facts: [
      ['Result', [record.result, ', on ', literal(record.date)]],
      ['Pull request', recordParties(record)],
      ['Signer', 'unsigned'],
      ['Checklist', checklistSummary(record)],
      ['Covers commit', commit !== null && code(commit)],
      ['Fingerprint', code(record.fingerprint)],
    ],
  };
}

/** What lies behind the oldest step of a file that no step added. */
function startEntries({ evidence }: SetReport, { start, complete, records, gaps }: ChainReport): Entry[] {
  if (!complete) return [NOTES.broken];
  if (start.kind === 'base')
    return [
      note('neutral', ['This run did not examine the history before ', commitName(start.commit ?? ''), '.']),
    ];
  if (start.kind !== 'record') return [];
  const record = records?.find(({ path }) => path === start.record);
  if (record) return [recordEntry(record, start.commit)];
  // A set with a gap is reported with its latest record, which need not be the one that it starts from.
  return evidence && gaps.length === 0
    ? [evidenceEntry(evidence, true, start.commit)]
    : [note('good', ['A review record covers the set at commit ', commitName(start.commit ?? ''), '.'])];
}

function byApprovals(set: SetReport, chain: ChainReport): (path: string) => Entry[] {
  const entries = new Map<object, Entry>([
    ...chain.gaps.map((gap) => [gap, gapEntry(gap)] as const),
    ...chain.steps.map((step) => [step, stepEntry(step)] as const),
    ...chain.exceptions.map((use) => [use, exceptionEntry(use)] as const),
  ]);
  const ofWholeSet = chain.gaps.filter(({ files }) => files.length === 0);
  const start = startEntries(set, chain);
  const historyOf = fileHistories(chain, set.linked);
  return (path) => {
    const { gaps, steps, exceptions, formerNames, isAdded } = historyOf(path);
    const isLinked = set.linked?.includes(path) ?? false;
    // Such a file was followed past the start, which says nothing of it.
    const isPastStart = exceptions.some(({ only }) => only) && !isLinked;
    return [
      ...(isLinked ? [NOTES.linked] : []),
      ...[...new Set([...ofWholeSet, ...gaps, ...steps, ...exceptions])]
        .flatMap((use) => entries.get(use) ?? [])
        .sort((a, b) => compareText(b.time ?? '', a.time ?? '')),
      ...(formerNames.length > 0
        ? [note('neutral', ['Earlier named ', series(formerNames.map(code)), '.'])]
        : []),
      ...(isAdded ? [NOTES.added] : isPastStart ? [] : start),
    ];
  };
}

function byRecords({ status, evidence, changes, changesNote }: SetReport): (path: string) => Entry[] {
  if (status === 'unchecked') return () => [NOTES.unchecked];
  if (!evidence) return () => [NOTES.missing];
  const record = evidenceEntry(evidence, status === 'current');
  const since = changes ? [' since the review of commit ', commitName(changes.commit), '.'] : '';
  const changed = new Map(
    changes?.files.map(({ path, change, from }) => {
      const how = from === undefined ? change : ['renamed from ', code(from)];
      return [path, note('bad', [strong('Changed: '), 'it was ', how, since])];
    }),
  );
  for (const path of evidence.notCovered) changed.set(path, NOTES.leftOut);
  const otherwise = changes
    ? note('neutral', ['This file has not changed', since])
    : changesNote && note('neutral', prose(changesNote));
  return (path) => {
    const own = changed.get(path) ?? otherwise;
    return own ? [own, record] : [record];
  };
}

/** Gives the history of any of a set's files, newest first. */
export function historiesIn(set: SetReport): (path: string) => Entry[] {
  return set.approvals ? byApprovals(set, set.approvals) : byRecords(set);
}
