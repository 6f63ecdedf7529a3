import { existsSync } from 'node:fs';
import { checkReviews, summarize } from '../review/check.js';
import { reviewDocuments } from '../review/documents.js';
import { elaborate, renderElaboration } from '../review/elaborate.js';
import { explain } from '../review/explain.js';
import { initDefinition } from '../review/init.js';
import type { Enforcement, ReviewOptions } from '../review/options.js';
import { definitionFileOf, withProject } from '../review/project.js';
import { indexFileOf, reindex } from '../review/reindex.js';
import { renderReport } from '../review/render-report.js';
import { UserError } from '../runtime/errors.js';
import { jsonText } from '../text/words.js';
import { checkDistinct, writeFiles } from '../text/write.js';
import type { Command, Invocation } from './command.js';
import { reviewOptions } from './options.js';
import { DEPENDS_ON, REVIEWMARK_FLAGS, type ReviewmarkFlag } from './reviewmark-flags.js';
import { writeForm } from './reviewmark-form.js';

type Run = Invocation<ReviewmarkFlag>;

function readOptions({ flags, dir }: Run): ReviewOptions {
  for (const [name, needed] of Object.entries(DEPENDS_ON)) {
    if (flags.has(name as ReviewmarkFlag) && !flags.has(needed)) {
      throw new UserError(
        `--${name} has no effect without --${needed}.`,
        `Add --${needed}, or leave it out.`,
      );
    }
  }
  const options = reviewOptions(flags, dir);
  const outputs = {
    ...Object.fromEntries(
      (['plan', 'report', 'json', 'log', 'output'] as const).map((name) => [`--${name}`, flags.path(name)]),
    ),
    '--index-file': flags.has('index') ? indexFileOf(dir, flags.path('index-file')) : undefined,
  };
  checkDistinct({ '--definition': definitionFileOf(options), ...outputs });
  return { ...options, outputs: Object.values(outputs).filter((path) => path !== undefined) };
}

function enforcementOf({ flags }: Run): Enforcement {
  if (flags.has('enforce')) return 'all';
  return flags.has('enforce-coverage') ? 'coverage' : 'none';
}

/** `--elaborate` and `--explain`, whose data is what `--json` then holds. */
async function describeSet({ flags, host, terminal }: Run, options: ReviewOptions): Promise<void> {
  const [elaborated, explained] = [flags.text('elaborate'), flags.text('explain')];
  const depth = flags.depth('depth') ?? 1;
  await withProject(options, host, async (project) => {
    let data: object | undefined;
    if (elaborated !== undefined) {
      const elaboration = await elaborate(project, elaborated);
      terminal.print(renderElaboration(elaboration, depth));
      data = elaboration;
    }
    if (explained !== undefined) {
      const { text, report } = await explain(project, explained, depth);
      terminal.print(text);
      data = { schemaVersion: 1, ...data, ...report };
    }
    await writeFiles([{ path: flags.path('json'), content: () => jsonText(data) }]);
  });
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
  const wantsReport = toStdout || places.report !== undefined || json !== undefined;
  const result = await checkReviews(options, { enforcement: enforcementOf(run), wantsReport }, host);

  const documents = reviewDocuments(result, places);
  await writeFiles(documents);
  if (toStdout && result.report) terminal.print(renderReport(result.report, places.reportDepth));
  for (const { path } of documents) if (path) host.log.info(`Wrote ${path}.`);
  for (const { problem, nextStep, at, enforced } of result.findings) {
    terminal.problem({ severity: enforced ? 'error' : 'warning', text: `${problem} ${nextStep}`, at });
  }
  if (result.evidenceError) throw result.evidenceError;
  host.log.info(summarize(result));
  if (result.refusal) throw result.refusal;
}

export const command: Command<ReviewmarkFlag> = {
  about: 'Checks that every file that needs review has a current, passing one.',
  flags: REVIEWMARK_FLAGS,
  examples: [
    'reviewmark --init',
    'reviewmark --plan plan.md --report report.md --enforce',
    'reviewmark --explain Pump-Control',
    'reviewmark --form Pump-Control --outcome pass --output evidence/pump.pdf',
    "reviewmark --dir evidence --index '**/*.pdf'",
  ],

  async lint(run) {
    await withProject(readOptions(run), run.host, () => undefined);
  },

  async run(run) {
    const { flags, dir, host } = run;
    const options = readOptions(run);
    const hasAny = (...names: ReviewmarkFlag[]) => names.some((name) => flags.has(name));
    const form = flags.text('form');
    const describes = hasAny('elaborate', 'explain');
    const json = describes ? undefined : flags.path('json');

    if (flags.has('init')) await initDefinition(options, host);
    if (form !== undefined) await writeForm(run, options, form);
    if (flags.has('index')) {
      const file = indexFileOf(dir, flags.path('index-file'));
      await reindex({ dir, patterns: flags.all('index'), file, strict: flags.has('enforce') }, host);
    }
    if (describes) await describeSet(run, options);

    const wantsFiles = hasAny('plan', 'report') || json !== undefined;
    // An evidence store has no definition; there, --enforce only makes indexing strict.
    const onlyIndexes =
      flags.has('index') && !hasAny('definition', 'definition-ref') && !existsSync(definitionFileOf(options));
    const enforces = enforcementOf(run) !== 'none' && !onlyIndexes;
    const toStdout = !wantsFiles && !enforces && !describes && !hasAny('init', 'form', 'index');
    if (wantsFiles || enforces || toStdout) await check(run, options, json, toStdout);
  },
};
