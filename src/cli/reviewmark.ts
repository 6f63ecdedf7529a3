import { existsSync } from 'node:fs';
import { markdown, markdownLines } from '../document/markdown.js';
import { checkReviews, summarize, type Check } from '../review/jobs/check.js';
import {
  DEFINITION_NAME,
  definitionFileOf,
  indexFileOf,
  type Enforcement,
  type ReviewOptions,
} from '../review/project/options.js';
import { withProject } from '../review/project/project.js';
import { reviewDocuments } from '../review/report/output-files.js';
import { reportDocument } from '../review/report/report-document.js';
import type { Finding } from '../review/verdict/findings.js';
import { groupBy } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import { reviewOptions } from '../settings/review.js';
import { reportProblems } from '../text/problems.js';
import { some } from '../text/words.js';
import { writeFiles } from '../text/write.js';
import type { Command, Invocation } from './command.js';
import { exportPaths, proofCollectorFor, verify, writeExports } from './reviewmark-exports.js';
import { DEPENDS_ON, REVIEWMARK_FLAGS, type ReviewmarkFlag } from './reviewmark-flags.js';
import type { Terminal } from './terminal.js';

const SHOWN_UNENFORCED = 2;

type Run = Invocation<ReviewmarkFlag>;

function readOptions(run: Run): ReviewOptions {
  const { flags, dir } = run;
  for (const [name, needed] of Object.entries(DEPENDS_ON)) {
    if (flags.has(name as ReviewmarkFlag) && !flags.has(needed)) {
      throw new UserError(
        `--${name} has no effect without --${needed}.`,
        `Add --${needed}, or leave it out.`,
      );
    }
  }
  const outputs = (['plan', 'report', 'html', 'json', 'log', 'output'] as const).flatMap(
    (name) => flags.path(name) ?? [],
  );
  if (flags.has('index')) outputs.push(indexFileOf(dir, flags.path('index-file')));
  outputs.push(...exportPaths(run));
  return { ...reviewOptions(flags, dir), outputs, typedIn: flags.base };
}

function enforcementOf({ flags }: Run): Enforcement {
  if (flags.has('enforce')) return 'all';
  return flags.has('enforce-coverage') ? 'coverage' : 'none';
}

/** Every finding that fails the run, after a few of each kind that does not. */
function showFindings(terminal: Terminal, findings: readonly Finding[]): void {
  const show = ({ problem, nextStep, at, enforced }: Finding) => {
    const text = `${problem} ${nextStep}`;
    if (at) terminal.problem({ severity: enforced ? 'error' : 'warning', text, at });
    else if (!enforced) terminal.warn(text);
  };
  const passing = findings.filter(({ enforced }) => !enforced);
  for (const [kind, all] of groupBy(passing, (finding) => finding.kind)) {
    all.slice(0, SHOWN_UNENFORCED).forEach(show);
    const rest = all.slice(SHOWN_UNENFORCED).map(({ subject }) => subject);
    if (rest.length > 0) terminal.warn(`Also ${kind}: ${some(rest, 10)}.`);
  }
  findings.filter(({ enforced }) => enforced).forEach(show);
}

function failsOnReviews({ evidenceError, findings }: Check): boolean {
  return (
    evidenceError !== undefined ||
    findings.some(({ kind, enforced }) => enforced && !['uncovered', 'rules', 'edits'].includes(kind))
  );
}

/** In ReviewMark, `--plan` with `--enforce` checks coverage alone. */
function withCoverageHint({ message }: UserError): UserError {
  return new UserError(message, 'To check coverage alone, use --enforce-coverage in place of --enforce.');
}

async function check(
  run: Run,
  options: ReviewOptions,
  json: string | undefined,
  toStdout: boolean,
): Promise<void> {
  const { flags, host, terminal } = run;
  const depthOf = (name: ReviewmarkFlag) => flags.depth(name) ?? flags.depth('depth') ?? 1;
  const places = {
    plan: flags.path('plan'),
    report: flags.path('report'),
    json,
    planDepth: depthOf('plan-depth'),
    reportDepth: depthOf('report-depth'),
  };
  const collector = proofCollectorFor(run);
  const wantsReport =
    collector !== undefined || toStdout || flags.has('report') || flags.has('html') || json !== undefined;
  const wantsDocuments = wantsReport || places.plan !== undefined || terminal.isWatched;
  const result = await checkReviews(
    options,
    {
      enforcement: enforcementOf(run),
      wantsReport,
      wantsDocuments,
      mostExceptions: Infinity,
      whileOpen: collector?.whileOpen,
    },
    host,
  );

  const documents = reviewDocuments(result, places);
  await writeFiles(documents);
  const { report } = result;
  if (report && terminal.isWatched && (toStdout || !terminal.silent)) terminal.printStatuses(report.reviews);
  else if (report && toStdout) terminal.print(markdown(reportDocument(report), places.reportDepth));
  for (const { path } of documents) if (path) host.log.info(`Wrote ${path}.`);
  showFindings(terminal, result.findings);
  for (const line of markdownLines(result.advice)) terminal.info(line);
  await writeExports(run, result, collector);
  if (result.editsNote !== undefined && !result.refusal) terminal.warn(result.editsNote);
  const isPlanOnly = flags.has('enforce') && places.plan !== undefined && !wantsReport;
  const fail = (error: UserError) => (isPlanOnly && failsOnReviews(result) ? withCoverageHint(error) : error);
  if (result.evidenceError) throw fail(result.evidenceError);
  host.log.info(summarize(result));
  if (result.refusal) throw fail(result.refusal);
}

export const command: Command<ReviewmarkFlag> = {
  about: 'Checks that every file that needs review has a current, passing one.',
  flags: REVIEWMARK_FLAGS,
  defaultFile: DEFINITION_NAME,
  examples: [
    'reviewmark --init',
    'reviewmark --plan plan.md --report report.md --enforce',
    'reviewmark --html report.html',
    'reviewmark --explain Pump-Control',
    'reviewmark --verify evidence.zip --trust quality-ca.pem --source widget-1.2.0',
    'reviewmark --form Pump-Control --outcome pass',
    'reviewmark --add-record Pump-Control-2026-03-01.pdf',
    'reviewmark --dir evidence --index "**/*.pdf"',
  ],

  async lint(run) {
    const edits = await withProject(readOptions(run), run.host, (project) => project.edits);
    reportProblems(edits?.problems ?? [], run.host.log);
    if (edits?.faults[0]) throw edits.faults[0];
  },

  async run(run) {
    const { flags, dir, host } = run;
    const verified = flags.path('verify');
    if (verified !== undefined) return verify(run, verified);
    const options = readOptions(run);
    const hasAny = (...names: ReviewmarkFlag[]) => names.some((name) => flags.has(name));
    const describes = hasAny('elaborate', 'explain');
    const json = describes ? undefined : flags.path('json');

    if (flags.has('init')) await (await import('../review/jobs/init.js')).initDefinition(options, host);
    if (flags.has('form')) await (await import('./reviewmark-form.js')).writeForms(run, options);
    if (flags.has('add-record')) await (await import('./reviewmark-add.js')).addRecordFiles(run, options);
    if (flags.has('index')) {
      const file = indexFileOf(dir, flags.path('index-file'));
      const { reindex } = await import('../review/jobs/reindex.js');
      await reindex({ dir, patterns: flags.all('index'), file, strict: flags.has('enforce') }, host);
    }
    if (describes) await (await import('./reviewmark-describe.js')).describeSet(run, options);

    const wantsFiles = hasAny('plan', 'report', 'html', 'package') || json !== undefined;
    // An evidence store has no definition; there, --enforce only makes indexing strict.
    const onlyIndexes =
      flags.has('index') && !hasAny('definition', 'definition-ref') && !existsSync(definitionFileOf(options));
    const enforces = enforcementOf(run) !== 'none' && !onlyIndexes;
    const toStdout = !wantsFiles && !enforces && !describes && !hasAny('init', 'form', 'add-record', 'index');
    if (wantsFiles || enforces || toStdout) await check(run, options, json, toStdout);
  },
};
