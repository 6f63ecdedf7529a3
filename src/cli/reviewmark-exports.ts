import { resolve } from 'node:path';
import { markdown } from '../document/markdown.js';
import { ProofCollector } from '../package/proof-collector.js';
import type { Check } from '../review/jobs/check.js';
import { UserError } from '../runtime/errors.js';
import { pdfsBeside } from '../settings/pdf.js';
import { zipPath } from '../settings/package.js';
import { jsonText } from '../text/words.js';
import { writeFiles } from '../text/write.js';
import type { Invocation } from './command.js';
import { namedPaths, printerFor, writePdfs } from './pdf.js';
import { REVIEWMARK_FLAGS, type ReviewmarkFlag } from './reviewmark-flags.js';

type Run = Invocation<ReviewmarkFlag>;

const FOR_VERIFY: readonly string[] = ['verify', 'trust', 'source'];

function allPaths({ flags }: Run, name: ReviewmarkFlag): string[] {
  return flags.all(name).map((path) => resolve(flags.base, path));
}

function notWithVerify(name: string): UserError {
  return new UserError(
    `--${name} cannot go with --verify, which reads only the package.`,
    'Run each on its own.',
  );
}

/** The PDFs and the package that the run is going to write. Flags that cannot work are refused before any work. */
export function exportPaths({ flags }: Run): string[] {
  if (flags.has('verify')) throw notWithVerify('lint');
  if (flags.has('pdf-font') && !flags.has('pdf') && !flags.has('form') && !flags.has('package'))
    throw new UserError(
      '--pdf-font has no effect without --pdf, --form or --package.',
      'Add one, or leave it out.',
    );
  const zip = zipPath(flags);
  const zips = zip === undefined ? [] : [zip];
  if (!flags.has('pdf')) return zips;
  const pdfs = pdfsBeside(
    namedPaths(flags, ['plan', 'report']),
    namedPaths(flags, ['json', 'html', 'log', 'output']),
  );
  if (pdfs.length + zips.length > 0) return [...pdfs, ...zips];
  throw new UserError(
    '--pdf puts each PDF beside its Markdown, and none is written to a file.',
    'Add --plan plan.md or --report report.md.',
  );
}

/** Undefined without --package. */
export function proofCollectorFor({ flags }: Run): ProofCollector | undefined {
  return flags.has('package') ? new ProofCollector() : undefined;
}

/** Writes what --html, --pdf and --package ask for, and loads nothing without them. */
export async function writeExports(
  run: Run,
  check: Check,
  collector: ProofCollector | undefined,
): Promise<void> {
  const { flags, dir, host } = run;
  const page = flags.path('html');
  if (page !== undefined && check.report) {
    await (await import('../html/write.js')).writePage(page, check.plan, check.report, dir, host);
    host.log.info(`Wrote ${page}.`);
  }
  const file = zipPath(flags);
  if (!flags.has('pdf') && file === undefined) return;
  const [{ reviewEditions }, printer] = await Promise.all([
    import('../package/editions.js'),
    printerFor(run),
  ]);
  const editions = reviewEditions(check, { plan: flags.path('plan'), report: flags.path('report') }, dir);
  if (flags.has('pdf')) await writePdfs(printer, editions, host.log);
  if (file !== undefined && collector) {
    const { writePackage } = await import('../package/write.js');
    const proofs = await collector.proofs();
    await writePackage({ file, proofs, editions, attachments: allPaths(run, 'attach') }, printer, host);
    host.log.info(`Wrote ${file}, whose verdict is ${proofs.manifest.verdict}.`);
  }
  printer.warn();
}

export async function verify(run: Run, file: string): Promise<void> {
  const { flags, host, terminal } = run;
  const names = Object.keys(REVIEWMARK_FLAGS) as ReviewmarkFlag[];
  const stray = [...names, 'dir' as const].find((name) => flags.has(name) && !FOR_VERIFY.includes(name));
  if (stray !== undefined) throw notWithVerify(stray);
  const [{ firstFaults, verifyPackage }, { verificationDocument }] = await Promise.all([
    import('../package/verify/verify.js'),
    import('../package/verify/document.js'),
  ]);
  const source = flags.has('source') ? flags.folder('source') : undefined;
  const verification = await verifyPackage({ file, trust: allPaths(run, 'trust'), source }, host);
  await writeFiles([{ path: flags.path('json'), content: () => jsonText(verification) }]);
  terminal.printAndLog(markdown(verificationDocument(verification)));
  if (verification.ok) return;
  throw new UserError(
    `${file} does not prove a pass: ${firstFaults(verification.faults)}.`,
    verification.source?.missing.length
      ? 'A source archive lacks submodules and export-ignore files; if that is why, give --source a clone of the commit.'
      : 'Take the faults up with whoever made it.',
  );
}
