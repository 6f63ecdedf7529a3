import {
  code,
  heading,
  list,
  literal,
  paragraph,
  prose,
  strong,
  table,
  type Text,
} from '../document/model.js';
import { warnOfLacking } from '../document/pdf/lacking.js';
import type { Fact, Part } from '../document/pdf/parts.js';
import { renderPdf } from '../document/pdf/render.js';
import type { Host } from '../runtime/host.js';
import { count } from '../text/words.js';
import { isPass, type Claim } from './index-file.js';
import { formatClaim } from './keywords.js';

export interface ReviewRecord {
  readonly keywords: Claim;
  readonly title: string;
  readonly reviewer: string | undefined;
  readonly repository?: string;
  readonly commit: string;
  readonly files: readonly string[];
  /** Files that the reviewer reads for background, and that are not under review. */
  readonly context?: readonly string[];
  /** The reviewer's own text, printed in place of the blank lines. */
  readonly findings?: string;
  /** A sentence on the last review that passed. */
  readonly history: string;
  readonly changes: readonly (readonly [change: string, path: string])[];
}

const FINDING_LINES = 5;
/** The statement and both lines to sign on, which stay on one page. */
const SIGNATURES_HEIGHT = 170;

function outcomeOf({ result }: Claim): string {
  return result.toUpperCase();
}

function facts({ keywords, title, reviewer, repository, commit, files }: ReviewRecord): Fact[] {
  const all: (readonly [string, Text | undefined])[] = [
    ['Review set', strong(literal(keywords.id))],
    ['Title', prose(title)],
    ['Outcome', [isPass(keywords) ? '✅ ' : '❌ ', strong(outcomeOf(keywords))]],
    ['Date', prose(keywords.date)],
    ['Reviewer', prose(reviewer ?? 'As signed below')],
    ['Files', String(files.length)],
    ['Fingerprint', code(keywords.fingerprint)],
    ['Repository', repository && literal(repository)],
    ['Commit', code(commit)],
  ];
  return all.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}

function changeParts({ history, changes }: ReviewRecord): Part[] {
  const rows = changes.map(([change, path]) => [change, literal(path)]);
  return [
    heading(1, 'Changes since the last review'),
    paragraph(prose(history)),
    ...(rows.length > 0 ? [table(['Change', 'File'], rows)] : []),
  ];
}

function fileParts({ files, context = [] }: ReviewRecord): Part[] {
  const items = files.map((path, index) => [String(index + 1), [paragraph(literal(path))]] as const);
  return [
    heading(1, `${count(files.length, 'file')} under review`),
    { kind: 'items', items },
    ...(context.length > 0 ? [heading(1, 'Context, not under review'), list(context.map(literal))] : []),
  ];
}

/** The reviewer's text keeps its lines, and is not read as Markdown. */
function findingParts({ findings }: ReviewRecord): Part[] {
  const written = findings
    ?.trim()
    .split(/\n\s*\n/)
    .map((text) => paragraph(text.replaceAll('\r', '').replaceAll('\t', '    ')));
  const blank = Array.from({ length: FINDING_LINES }, (): Part => ({ kind: 'blank', captions: [] }));
  return [heading(1, 'Findings'), ...(written ?? blank)];
}

function signatureParts({ keywords }: ReviewRecord): Part[] {
  return [
    { kind: 'room', height: SIGNATURES_HEIGHT },
    heading(1, 'Signatures'),
    paragraph(
      `By signing, I confirm that the files listed in this record were reviewed as they stand at the fingerprint above, and that the outcome is ${outcomeOf(keywords)}.`,
    ),
    { kind: 'blank', captions: ["Reviewer's name", 'Signature', 'Date'], signer: 'Reviewer' },
    { kind: 'blank', captions: ["Approver's name", 'Signature', 'Date'], signer: 'Approver' },
  ];
}

/**
 * A printable review record whose Keywords are ready to be indexed. The same record gives the same bytes.
 * `fallbackFont` is the file that --pdf-font names.
 */
export async function writeRecord(
  record: ReviewRecord,
  host: Host,
  fallbackFont?: string,
): Promise<Uint8Array> {
  const { id, date, fingerprint } = record.keywords;
  const publication = {
    title: 'File Review Record',
    subtitle: id,
    facts: facts(record),
    parts: [changeParts, fileParts, findingParts, signatureParts].flatMap((section) => section(record)),
    footer: [code(fingerprint.slice(0, 16)), '  ·  ', prose(date), '  ·  ', prose(id)],
    producer: `reviewmark ${host.version}`,
    date: new Date(`${date.slice(0, 10)}T00:00:00Z`),
    author: record.reviewer,
    keywords: formatClaim(record.keywords),
    isToBeSigned: true,
  };
  const { bytes, lacking } = await renderPdf(publication, host.fonts, fallbackFont);
  warnOfLacking(host.log, lacking);
  return bytes;
}
