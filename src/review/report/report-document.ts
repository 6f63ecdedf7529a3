import {
  code,
  document,
  heading,
  link,
  literal,
  named,
  paragraph,
  prose,
  table,
  type Block,
  type Document,
} from '../../document/model.js';
import { shellWord } from '../../text/words.js';
import { approvalsBlocks, gapBlocks } from './approvals-document.js';
import { findBases, setBasis } from './basis.js';
import { evidenceBlocks } from './evidence-document.js';
import { examinedBlocks } from './examined-document.js';
import { exceptionBlocks } from './exceptions-document.js';
import { commitName, STATUS_LABELS } from './phrases.js';
import { pullBlocks } from './pulls-document.js';
import type { ReviewReport, SetReport } from './report.js';
import { problemBlocks, verdictBlocks } from './verdict-document.js';

export { STATUS_LABELS };

/** The reviewed commit and the files that have changed since, or why those are unknown. */
export function changeBlocks({ status, changes, changesNote = '' }: SetReport): Document {
  if (!changes) return [paragraph(prose(changesNote))];
  const compare = changes.url ? [' (', link('compare', changes.url), ')'] : '';
  const reviewed = ['Reviewed at commit ', commitName(changes.commit), compare, '.'];
  if (changes.files.length === 0) {
    const why =
      status === 'stale' ? '; only line ends, or which files need review, differ from the evidence' : '';
    return [paragraph(reviewed, ` No file has changed since${why}.`)];
  }
  const rows = changes.files.map(({ path, change, from }) => [
    named('file', path),
    from === undefined ? change : [`${change} from `, literal(from)],
  ]);
  return [paragraph(reviewed), table(['File', 'Change'], rows)];
}

/** A tick is only for what was reviewed. */
export function statusOf(set: SetReport): string {
  return setBasis(set) === 'exception' ? '⚠️ Current by exception' : STATUS_LABELS[set.status];
}

export function statusTable(reviews: readonly SetReport[]): Block {
  const rows = reviews.map((set) => [named('set', set.id), prose(set.title), statusOf(set)]);
  return table(['Review', 'Title', 'Status'], rows);
}

function staleBlocks(set: SetReport): Document {
  return document(
    heading(2, named('set', set.id)),
    changeBlocks(set),
    set.changes !== null &&
      paragraph('For the diff, run ', code(`reviewmark --explain ${shellWord(set.id)}`), '.'),
  );
}

/** The verdict, then the problems, then the detail. Its first table is that of the statuses, as in ReviewMark. */
export function reportDocument(report: ReviewReport, bases = findBases(report)): Document {
  const { reviews } = report;
  const stale = reviews.filter(({ status, approvals }) => status === 'stale' && !approvals);
  const fingerprints = reviews.map(({ id, files, fingerprint }) => [
    named('set', id),
    String(files.length),
    code(fingerprint),
  ]);
  return document(
    heading(0, 'Review Report'),
    verdictBlocks(report, bases),
    problemBlocks(report),
    heading(1, 'Review Sets'),
    statusTable(reviews),
    gapBlocks(reviews),
    stale.length > 0 && heading(1, 'Changed Since Review'),
    stale.flatMap(staleBlocks),
    exceptionBlocks(reviews),
    evidenceBlocks(reviews),
    approvalsBlocks(reviews),
    pullBlocks(reviews),
    reviews.length > 0 && [
      heading(1, 'Fingerprints'),
      table(['Review', 'Files', 'Fingerprint'], fingerprints),
    ],
    examinedBlocks(report.examined),
  );
}
