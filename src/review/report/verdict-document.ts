import {
  document,
  heading,
  list,
  literal,
  paragraph,
  strong,
  type Document,
  type Text,
  type Tone,
} from '../../document/model.js';
import { count } from '../../text/words.js';
import { tally } from '../verdict/findings.js';
import { countOf, sharesOf, type Bases } from './basis.js';
import { setNames } from './phrases.js';
import type { ReviewReport } from './report.js';

/** How many of the files of a passing project were not wholly reviewed, as sentences. */
export function reservations({ files, sets }: Bases): string[] {
  const [excused, leftOut] = [countOf(files, 'exception'), countOf(files, 'none')];
  const excusedSets = countOf(sets, 'exception');
  const some = (amount: number, one: string, many: string) =>
    `${amount} of ${count(files.size, 'file')} ${amount === 1 ? one : many}`;
  return [
    excused > 0 && `${some(excused, 'rests', 'rest')} on an exception, in place of a review.`,
    excused === 0 && excusedSets > 0 && `An exception excuses a change to ${count(excusedSets, 'set')}.`,
    leftOut > 0 && `${some(leftOut, 'is', 'are')} outside needs-review, and in no review.`,
  ].filter((sentence) => sentence !== false);
}

function verdictOf({ verdict, findings }: ReviewReport, bases: Bases): [Tone, string] {
  if (verdict === 'fail') return ['bad', `❌ Fail: ${tally(findings)}.`];
  if (verdict === 'partial')
    return [
      'neutral',
      '⚠️ Partial. Nothing was found wrong, but approvals were examined only for this change.',
    ];
  const limits = reservations(bases);
  return limits.length > 0
    ? ['doubtful', `⚠️ Pass, but not everything was reviewed. ${limits.join(' ')}`]
    : ['best', '✅ Pass. No file that needs review is uncovered, and every set is current.'];
}

/** The verdict, and how many sets and files rest on what. */
export function verdictBlocks(report: ReviewReport, bases: Bases): Document {
  const [tone, text] = verdictOf(report, bases);
  const { files, sets } = bases;
  return document(
    { kind: 'callout', tone, text: [strong('Verdict:'), ' ', text] },
    files.size > 0 && [
      paragraph(`What the ${count(files.size, 'file')} and ${count(sets.size, 'review set')} rest on:`),
      { kind: 'shares', shares: sharesOf(bases) },
    ],
  );
}

/** Sets that have the same problem share a line. The tables below it have the particulars. */
function problemLines({ findings, reviews }: ReviewReport): Text[] {
  const stale = reviews.filter(({ status }) => status === 'stale');
  const shared = [
    ['⚠️ Stale, with a change that was not approved: ', stale.filter(({ approvals }) => approvals)],
    ['⚠️ Stale, changed since its review: ', stale.filter(({ approvals }) => !approvals)],
    ['❌ Missing a review: ', reviews.filter(({ status }) => status === 'missing')],
  ] as const;
  const uncovered = findings.filter(({ kind }) => kind === 'uncovered').length;
  const isShared = new Set(shared.flatMap(([, sets]) => sets.map(({ id, status }) => `${status} ${id}`)));
  return [
    ...findings
      .filter(({ kind, subject }) => kind !== 'uncovered' && !isShared.has(`${kind} ${subject}`))
      .map(({ problem }) => ['❌ ', literal(problem)]),
    ...(uncovered > 0 ? [`❌ Uncovered, and listed below: ${count(uncovered, 'file')}.`] : []),
    ...shared.flatMap(([label, sets]) =>
      sets.length > 0 ? [[label, setNames(sets.map(({ id }) => id)), '.']] : [],
    ),
  ];
}

function pathOf(path: string): Text {
  return { kind: 'code', text: path, topic: { kind: 'file', key: path } };
}

export function problemBlocks(report: ReviewReport): Document {
  const { findings, editsNote, uncovered } = report;
  const note = editsNote !== null && paragraph(literal(editsNote));
  if (findings.length === 0) return document(note);
  return document(
    heading(1, 'Problems'),
    findings.every(({ enforced }) => !enforced) && paragraph('This run enforced none of these.'),
    list(problemLines(report)),
    note,
    uncovered.length > 0 && [heading(1, 'Uncovered Files'), list(uncovered.map(pathOf))],
  );
}
