import { join } from 'node:path';
import type { Notes } from '../notes/job.js';
import type { Edition } from '../package/editions.js';
import type { Printer } from '../package/printer.js';
import type { ProofCollector } from '../package/proof-collector.js';
import type { Check } from '../review/jobs/check.js';
import { pdfBeside } from '../settings/pdf.js';
import { recordDocument, type Step } from './step.js';

/** What the tasks of a step came to. */
interface Made {
  readonly notes: Notes | undefined;
  readonly check: Check | undefined;
  /** Undefined without the input package. */
  readonly collector: ProofCollector | undefined;
}

/** The output that names each document's Markdown, less its `-path`. */
const OUTPUTS = { 'build-notes': 'notes', 'review-plan': 'review-plan', 'review-report': 'review-report' };

function fileOf({ outputs }: Step, name: Edition['name']): string {
  return String(outputs.get(`${OUTPUTS[name]}-path`));
}

async function editionsOf(step: Step, { notes, check }: Made): Promise<Edition[]> {
  const { inputs, host } = step;
  const { notesEdition, reviewEditions } = await import('../package/editions.js');
  const files = { plan: fileOf(step, 'review-plan'), report: fileOf(step, 'review-report') };
  return [
    ...(notes ? [await notesEdition(notes.report, fileOf(step, 'build-notes'), inputs.dir, host.env)] : []),
    ...(check ? reviewEditions(check, files, inputs.dir) : []),
  ];
}

async function writePdfs(step: Step, editions: readonly Edition[], printer: Printer): Promise<void> {
  const places = new Map(editions.map((edition) => [edition, pdfBeside(fileOf(step, edition.name))]));
  await printer.write(places);
  for (const [{ name }, path] of places) recordDocument(step, path, `${OUTPUTS[name]}-pdf-path`);
}

async function writeHtml(step: Step, { plan, report }: Check): Promise<void> {
  const { inputs, folder, host } = step;
  if (!report) return;
  const path = inputs.html ?? join(folder, 'review-report.html');
  await (await import('../html/write.js')).writePage(path, plan, report, inputs.dir, host);
  recordDocument(step, path, 'review-html-path');
}

/** Writes what the inputs html, pdf and package ask for, and loads nothing without them. */
export async function runExports(step: Step, made: Made): Promise<void> {
  const { inputs, host, documents } = step;
  if (inputs.wantsPage && made.check) await writeHtml(step, made.check);
  if (!inputs.pdf && inputs.package === undefined) return;
  const { Printer } = await import('../package/printer.js');
  const printer = new Printer(host, inputs.pdfFont);
  const editions = await editionsOf(step, made);
  if (inputs.pdf) await writePdfs(step, editions, printer);

  const file = inputs.package;
  if (file !== undefined && made.check && made.collector) {
    const [{ writePackage }, { findFiles }] = await Promise.all([
      import('../package/write.js'),
      import('./release-files.js'),
    ]);
    const proofs = await made.collector.proofs();
    // A pattern may match the package of an earlier run.
    const attachments = (await findFiles([], inputs.assets, inputs.dir)).filter(
      (path) => path !== file && !documents.includes(path),
    );
    await writePackage({ file, proofs, editions, attachments }, printer, host);
    recordDocument(step, file, 'package-path');
  }
  printer.warn();
}
