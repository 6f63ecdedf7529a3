import {
  code,
  document,
  heading,
  joined,
  link,
  list,
  literal,
  named,
  paragraph,
  table,
  type Document,
  type Text,
} from '../../document/model.js';
import { count } from '../../text/words.js';
import type { RecordUse } from '../verdict/chain-report.js';
import { acrossSets } from './across-sets.js';
import { people, person, pullName, setNames } from './phrases.js';
import type { EvidenceReport, SetReport } from './report.js';

function howMatched({ match, verified }: EvidenceReport): string {
  if (!match) return 'No match';
  const tolerances = [
    match.lineEnds && `${match.lineEnds.toUpperCase()} line ends`,
    match.lfs && 'LFS content',
    match.narrowed && 'needs-review files only',
  ];
  return [tolerances.filter(Boolean).join(', ') || 'Exact', verified && `${verified} verified`]
    .filter(Boolean)
    .join('; ');
}

export function signerOf({ signature, verified, reason }: EvidenceReport): Text {
  if (!signature) return reason === null ? 'unsigned' : 'none verified';
  // Anyone can edit an index, or make a certificate in any name.
  return [named('person', signature.signer), verified === 'signature' ? '' : ' (trust not checked)'];
}

function evidenceRow({ id, approvals }: SetReport, evidence: EvidenceReport): Text[] {
  const { date, result, file, url, reviewer } = evidence;
  return [
    named('set', id),
    literal(date),
    literal(result),
    link(file, url),
    howMatched(evidence) + (approvals?.gaps.length === 0 ? ', where its approvals start' : ''),
    signerOf(evidence),
    reviewer ? named('person', reviewer) : 'not named',
  ];
}

function evidenceNotes(id: string, { reason, note, notCovered }: EvidenceReport): Document {
  const name = named('set', id);
  if (note !== null) return [paragraph(name, ': ', literal(note))];
  if (reason !== null)
    return [paragraph('The evidence for ', name, ' is unverified: ', literal(reason), '.')];
  if (notCovered.length === 0) return [];
  return [
    paragraph('The evidence for ', name, ' does not cover these files, which are outside needs-review:'),
    list(notCovered.map(code)),
  ];
}

/** Who took part in a record in Markdown. */
export function recordParties({ pullRequests }: RecordUse): Text {
  const parts = pullRequests.map(({ pullRequest, author, approvers }) => [
    pullName(pullRequest),
    [' opened by ', person(author), ', approved by '],
    approvers.length > 0 ? people(approvers) : 'nobody',
  ]);
  return parts.length > 0 ? joined(parts, '; ') : 'no pull request';
}

export function checklistSummary({ checklist }: RecordUse): string {
  const ticked = checklist.filter((item) => item.ticked).length;
  const skipped = checklist.filter((item) => !item.ticked && item.notApplicable !== null).length;
  if (checklist.length === 0) return 'none';
  return `${ticked} of ${count(checklist.length, 'item')} ticked${skipped > 0 ? `, ${skipped} not applicable` : ''}`;
}

function markdownRecordBlocks(reviews: readonly SetReport[]): Document {
  const rows = acrossSets(
    reviews,
    ({ records }) => records,
    ({ path, fault }) => [path, fault],
  ).map(({ first, ids }) => [
    setNames(ids),
    literal(first.date),
    first.fault === null
      ? first.result
      : [`⚠️ ${first.result}, which does not count: `, literal(first.fault)],
    literal(first.path),
    recordParties(first),
    checklistSummary(first),
  ]);
  if (rows.length === 0) return [];
  return [
    paragraph(
      'These records are in Markdown. They are unsigned, and count by the approval of their pull request.',
    ),
    table(['Review', 'Date', 'Result', 'Record', 'Pull request', 'Checklist'], rows),
  ];
}

/** The review records, from the store and in Markdown. */
export function evidenceBlocks(reviews: readonly SetReport[]): Document {
  const rows = reviews.flatMap((set) => (set.evidence ? [evidenceRow(set, set.evidence)] : []));
  const blocks = document(
    rows.length > 0 && table(['Review', 'Date', 'Result', 'Document', 'Match', 'Signer', 'Reviewer'], rows),
    reviews.flatMap(({ id, evidence }) => (evidence ? evidenceNotes(id, evidence) : [])),
    markdownRecordBlocks(reviews),
  );
  return document(
    heading(1, 'Evidence'),
    blocks.length > 0 ? blocks : paragraph('No review set has a review record.'),
  );
}
