import { DEFINITION_NAME } from '../review/project/options.js';
import type { FlagTable } from './flags.js';
import { PDF_FLAGS } from './pdf.js';

export const REVIEWMARK_FLAGS = {
  definition: { value: 'file', help: `The definition. Default: ${DEFINITION_NAME} in --dir.` },
  plan: { value: 'file', help: 'Write the Review Plan there.' },
  report: { value: 'file', help: 'Write the Review Report there. With no other action it goes to stdout.' },
  html: { value: 'file', help: 'Write the Review Report there as one page to explore in a browser.' },
  depth: { value: 'n', help: 'Heading level of every title, 1 to 5.' },
  'plan-depth': { value: 'n', help: "Heading level of the plan's title." },
  'report-depth': { value: 'n', help: "Heading level of the report's title." },
  ...PDF_FLAGS,
  enforce: { help: 'Exit 1 on an uncovered file or a set that is not current.' },
  'enforce-coverage': { help: 'Exit 1 on an uncovered file only.' },
  'changed-since': {
    value: 'ref',
    help: 'Enforce only what changed since the merge base with that revision.',
  },
  'definition-ref': {
    value: 'ref',
    help: 'Take the rules, and evidence kept in the repository, from that revision.',
  },
  evidence: { value: 'path or URL', help: "Use this index instead of the definition's." },
  exact: { help: 'Accept only evidence for exactly these files and bytes.' },
  'include-ignored': { help: 'Also count files that git ignores.' },
  init: { help: "Write a first definition from the project's layout." },
  elaborate: { value: 'id', help: "Show a set's fingerprint, context and files." },
  explain: { value: 'id', help: 'Show what no review or approval of a set covers, with the diff.' },
  form: {
    value: 'id',
    repeats: true,
    help: 'Write a review record, in Markdown or as a PDF to sign. Needs --outcome. Repeatable.',
  },
  outcome: { value: 'pass|fail', help: 'For --form: how the review ended.' },
  output: { value: 'file', help: 'For --form: where to write the record. Default: <id>-<date>.md or .pdf.' },
  date: { value: 'date', help: 'For --form: YYYY-MM-DD, YYYY-MM-DDThh:mm, or now. Default: today.' },
  reviewer: { value: 'name', help: 'For --form: who reviewed.' },
  findings: { value: 'file', help: 'For --form: a text file of findings to print in the record.' },
  'add-record': {
    value: 'pdf',
    repeats: true,
    takesMany: true,
    help: "Check signed records, file them in the definition's store, and update its index.",
  },
  index: {
    value: 'pattern',
    repeats: true,
    help: 'Write the evidence index from the PDFs that match. Repeatable.',
  },
  'index-file': { value: 'file', help: 'For --index: where to write it. Default: index.json in --dir.' },
  package: {
    value: 'file.zip',
    help: 'Write the evidence package: the documents and all that they rest on.',
  },
  attach: { value: 'path', repeats: true, help: 'For --package: a further file to put in. Repeatable.' },
  verify: { value: 'file.zip', help: 'Check an evidence package, with no network and no git.' },
  trust: {
    value: 'pem',
    repeats: true,
    help: 'For --verify: your own certificates for signers. Repeatable.',
  },
  source: { value: 'folder', help: 'For --verify: an unpacked source archive to hold against the package.' },
} satisfies FlagTable;

export type ReviewmarkFlag = keyof typeof REVIEWMARK_FLAGS;

/** Flags that mean nothing without another. */
export const DEPENDS_ON: Readonly<Partial<Record<ReviewmarkFlag, ReviewmarkFlag>>> = {
  outcome: 'form',
  output: 'form',
  date: 'form',
  reviewer: 'form',
  findings: 'form',
  'index-file': 'index',
  attach: 'package',
  trust: 'verify',
  source: 'verify',
};
