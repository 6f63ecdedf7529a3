import { existsSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { recordNames } from '../evidence/record-names.js';
import { findRemote } from '../git/checkout/checkout.js';
import { makePdfForm, setToReview, type FormRequest } from '../review/jobs/form.js';
import type { ReviewOptions } from '../review/project/options.js';
import { withProject, type Project } from '../review/project/project.js';
import { besideDefinition } from '../review/project/rule-files.js';
import type { PlannedSet } from '../review/project/sets.js';
import { commandLine, recordKind, RECORDS_FOLDER } from '../review/verdict/advice.js';
import { unique } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import type { Logger } from '../runtime/host.js';
import { decodeText, doubtfulLine, ENCODING_DOUBT } from '../text/decode.js';
import { isInside, realPath, relativePosix } from '../text/paths.js';
import { CONFIG_LIMIT, PDF_LIMIT, readIfPresent } from '../text/read.js';
import { count, shellWord, some } from '../text/words.js';
import { writeFiles } from '../text/write.js';
import type { Invocation } from './command.js';
import { reviewDate } from './review-date.js';
import type { ReviewmarkFlag } from './reviewmark-flags.js';

type Run = Invocation<ReviewmarkFlag>;

interface Form {
  readonly set: PlannedSet;
  readonly path: string;
  readonly bytes: Buffer;
}

async function readFindings(file: string, log: Logger): Promise<string> {
  const bytes = await readIfPresent(file, CONFIG_LIMIT);
  if (!bytes) throw new UserError(`The findings file ${file} does not exist.`, 'Check the path.');
  const text = decodeText(bytes);
  if (/\0|^%PDF-|^\{\\rtf/.test(text))
    throw new UserError(`The findings file ${file} is not plain text.`, 'Save it as text.');
  if (text.trim() === '')
    throw new UserError(
      `The findings file ${file} is empty.`,
      'Write the findings in it, or leave --findings out.',
    );
  const line = doubtfulLine(bytes);
  if (line) log.warn(ENCODING_DOUBT, { file, line, column: 1 });
  return text;
}

async function readRequest({ flags, host }: Run): Promise<FormRequest> {
  const outcome = flags.choice('outcome', ['pass', 'fail']);
  if (!outcome)
    throw new UserError('--form has no default outcome.', 'Add --outcome pass or --outcome fail.');
  const findings = flags.path('findings');
  return {
    outcome,
    date: reviewDate(flags, host.now()),
    reviewer: flags.text('reviewer')?.trim(),
    findings: findings && (await readFindings(findings, host.log)),
    font: flags.path('pdf-font'),
  };
}

function* datedPaths(folder: string, id: string, date: string, extension: string): Generator<string, never> {
  const names = recordNames(id, `-${date.slice(0, 16).replace(':', '')}`, extension);
  for (;;) yield join(folder, names.next().value);
}

/** The records of that date that are there already. */
function takenPaths(paths: Generator<string, never>): string[] {
  const taken: string[] = [];
  for (let path = paths.next().value; existsSync(path); path = paths.next().value) taken.push(path);
  return taken;
}

/** The first path that is free or holds these very bytes. Two ids can give one name, also by case alone. */
async function firstFree(paths: Generator<string, never>, bytes: Buffer, others: readonly Form[]) {
  for (;;) {
    const path = paths.next().value;
    if (others.some((other) => other.path.toLowerCase() === path.toLowerCase())) continue;
    if ((await readIfPresent(path, PDF_LIMIT))?.equals(bytes) ?? true) return path;
  }
}

/** Somebody's signature or answers would be lost. */
async function checkOverwriting(path: string, markdown: Buffer | undefined): Promise<void> {
  const there = await readIfPresent(path, PDF_LIMIT);
  if (!there || !(markdown ? !there.equals(markdown) : there.includes('/ByteRange'))) return;
  throw new UserError(
    `${path} ${markdown ? 'exists already' : 'is a signed document'}, and is not overwritten.`,
    'Give --output another name.',
  );
}

/** The folder for a set's record in Markdown; undefined if it gets a PDF. */
function markdownFolder(
  project: Project,
  { rules }: PlannedSet,
  named: string | undefined,
): string | undefined {
  const records = rules.approvals?.records;
  if (records === undefined || extname(named ?? '').toLowerCase() === '.pdf') return undefined;
  return besideDefinition(project.definitionFile, records);
}

/** More paths than these would not fit a command line, so their folder stands for them. */
const MOST_NAMED = 5;

async function pullRequestSteps(project: Project, forms: readonly Form[], { flags }: Run, date: string) {
  const remote = project.checkout && (await findRemote(project.checkout.git));
  const paths = forms.map(({ path }) => path);
  const added = paths.length > MOST_NAMED ? unique(paths.map((path) => join(path, '..'))) : paths;
  const [first = ''] = paths;
  const stem = basename(first, extname(first)).replace(/[^\w-]+/g, '-');
  const subject = `Review ${some(
    forms.map(({ set }) => set.rules.id),
    3,
  )} on ${date.slice(0, 10)}`;
  return [
    `git switch --create review-${stem}`,
    `git add -- ${added.map((path) => shellWord(relativePosix(flags.base, path) || '.')).join(' ')}`,
    `git commit --message ${shellWord(subject)}`,
    `git push --set-upstream ${shellWord(remote?.name ?? 'origin')} HEAD`,
    'gh pr create --fill',
  ];
}

async function writeAll(run: Run, project: Project, ids: readonly string[], request: FormRequest) {
  const { flags, host } = run;
  const named = flags.path('output');
  const sets: PlannedSet[] = [];
  for (const id of ids) sets.push(await setToReview(project, id));
  const inMarkdown = sets.filter((set) => markdownFolder(project, set, named) !== undefined);
  const texts =
    inMarkdown.length > 0
      ? await (
          await import('../review/jobs/markdown-form.js')
        ).makeMarkdownForms(project, inMarkdown, request)
      : undefined;

  const forms: Form[] = [];
  for (const set of sets) {
    const text = texts?.get(set);
    const bytes = Buffer.from(text ?? (await makePdfForm(project, set, request)));
    if (named) await checkOverwriting(named, text === undefined ? undefined : bytes);
    const folder = markdownFolder(project, set, named);
    if (named && folder && !isInside(realPath(folder), realPath(named)))
      host.log.warn(`A record in Markdown counts only in ${folder}. Move it there.`);
    const paths = datedPaths(folder ?? flags.base, set.rules.id, request.date, folder ? '.md' : '.pdf');
    forms.push({ set, bytes, path: named ?? (await firstFree(paths, bytes, forms)) });
  }
  await writeFiles(forms.map(({ path, bytes }) => ({ path, content: () => bytes })));

  for (const { set, path } of forms) {
    const add = commandLine(project.options, '--add-record', relativePosix(flags.base, path));
    host.log.info(texts?.has(set) ? `Wrote ${path}.` : `Wrote ${path}. Sign it, and then run: ${add}`);
  }
  if (sets.some(({ rules }) => recordKind(project, rules.approvals) === 'none-yet'))
    host.log.info(
      `With 'records: ${RECORDS_FOLDER}' under approvals, a record is a Markdown file, and an approval takes the place of the signature.`,
    );
  if (!texts) return;
  const written = forms.filter(({ set }) => texts.has(set));
  host.log.info(
    `Fill in the ${count(written.length, 'record')}, and then open a pull request for a colleague to approve:`,
  );
  for (const line of await pullRequestSteps(project, written, run, request.date)) host.log.info(`  ${line}`);
}

/** `--form`: writes a record for each named set, all or none. */
export async function writeForms(run: Run, options: ReviewOptions): Promise<void> {
  const { flags, host } = run;
  const ids = unique(flags.all('form'));
  if (ids.length > 1 && flags.has('output'))
    throw new UserError('--output names one file, and --form several sets.', 'Leave out --output.');
  const request = await readRequest(run);
  // An earlier PDF of today may lie among the files, and is not one of those under review.
  const earlier = ids.flatMap((id) => takenPaths(datedPaths(flags.base, id, request.date, '.pdf')));
  const outputs = [...(options.outputs ?? []), ...earlier];
  await withProject({ ...options, outputs }, host, (project) => writeAll(run, project, ids, request));
}
