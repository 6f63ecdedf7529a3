import { getInput } from '@actions/core';
import { existsSync } from 'node:fs';
import { definitionFileOf, indexFileOf, type Enforcement } from '../review/project/options.js';
import { UserError } from '../runtime/errors.js';
import { notesOptions, type NotesSetting } from '../settings/notes.js';
import { zipPath } from '../settings/package.js';
import { pdfsBeside } from '../settings/pdf.js';
import { reviewOptions, type ReviewSetting } from '../settings/review.js';
import { Values } from '../settings/values.js';
import { oneOf } from '../text/words.js';
import { checkDistinct } from '../text/write.js';

type InputName =
  | NotesSetting
  | ReviewSetting
  | (
      | 'token'
      | 'working-directory'
      | 'tasks'
      | 'paths'
      | 'review-plan'
      | 'review-report'
      | 'report-depth'
      | 'plan-depth'
    )
  | (
      | 'enforce'
      | 'index'
      | 'index-file'
      | 'results'
      | 'summary'
      | 'comment'
      | 'commit-status'
      | 'publish'
      | 'assets'
    )
  | ('pdf' | 'pdf-font' | 'package' | 'html');

/** In the order that they run: the review may read the index that was just written. */
const TASKS = ['validate', 'index', 'notes', 'review'] as const;
export type Task = (typeof TASKS)[number];

const ENFORCEMENTS = { true: 'all', coverage: 'coverage', false: 'none' } satisfies Record<
  string,
  Enforcement
>;

function inputValues(base: string): Values<InputName> {
  const lines = (name: string) =>
    getInput(name)
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
  return new Values<InputName>(lines, (name) => `The input ${name}`, base);
}

function namedTasks(values: Values<InputName>): readonly Task[] | 'auto' {
  const names = values
    .all('tasks')
    .join()
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  if (!values.has('tasks') || names.join() === 'auto') return 'auto';
  const tasks = TASKS.filter((task) => names.includes(task));
  const isSound = tasks.length > 0 && tasks.length === new Set(names).size;
  return isSound ? tasks : values.refuse('tasks', `auto, or any of ${oneOf(TASKS)}, by comma or by line`);
}

/** Where the page goes, and whether it is wanted. The ending keeps a slip from making a file. */
function pageInput(values: Values<InputName>): { html: string | undefined; wantsPage: boolean } {
  const text = values.text('html')?.toLowerCase();
  if (text === undefined) return { html: undefined, wantsPage: values.boolean('publish') ?? false };
  if (text === 'true' || text === 'false') return { html: undefined, wantsPage: text === 'true' };
  if (!/\.html?$/.test(text)) values.refuse('html', 'true, false, or a file whose name ends in .html');
  return { html: values.path('html'), wantsPage: true };
}

/** Reads every input before any work starts, so that a slip in one is found at once. */
export function readInputs(workspace: string) {
  const dir = inputValues(workspace).folder('working-directory');
  const values = inputValues(dir);
  const token = getInput('token') || undefined;
  const inputs = {
    dir,
    token,
    tasks: namedTasks(values),
    notes: {
      ...notesOptions(values, dir),
      paths: values.all('paths'),
      depth: values.depth('report-depth'),
      token,
    },
    review: { ...reviewOptions(values, dir), token },
    reviewPlan: values.path('review-plan'),
    reviewReport: values.path('review-report'),
    planDepth: values.depth('plan-depth') ?? 1,
    enforcement: ENFORCEMENTS[values.choice('enforce', ['true', 'coverage', 'false']) ?? 'false'],
    index: values.all('index'),
    indexFile: values.has('index') ? indexFileOf(dir, values.path('index-file')) : undefined,
    results: values.path('results'),
    summary: values.boolean('summary') ?? true,
    comment: values.boolean('comment') ?? false,
    commitStatus: values.text('commit-status'),
    publish: values.boolean('publish') ?? false,
    assets: values.all('assets'),
    pdf: values.boolean('pdf') ?? false,
    pdfFont: values.path('pdf-font'),
    package: zipPath(values),
    ...pageInput(values),
  };
  if (inputs.commitStatus !== undefined && inputs.enforcement === 'none')
    throw new UserError('The input commit-status would always report a pass.', 'Set enforce too.');
  const documents = {
    report: inputs.notes.report,
    'review-plan': inputs.reviewPlan,
    'review-report': inputs.reviewReport,
  };
  const others = {
    definition: definitionFileOf(inputs.review),
    config: inputs.notes.config,
    'index-file': inputs.indexFile,
    results: inputs.results,
    package: inputs.package,
    html: inputs.html,
    changelog: inputs.notes.changelog,
  };
  checkDistinct({ ...others, ...documents });
  return { ...inputs, pdfs: inputs.pdf ? pdfsBeside(documents, others) : [] };
}

export type Inputs = ReturnType<typeof readInputs>;

function automaticTasks(
  { review, notes, enforcement, index, results, package: zip, html }: Inputs,
  isChangeRequest: boolean,
): Task[] {
  const wanted: Record<Task, boolean> = {
    validate: results !== undefined,
    index: index.length > 0,
    notes: !isChangeRequest || notes.buildVersion !== undefined,
    review:
      enforcement !== 'none' ||
      zip !== undefined ||
      html !== undefined ||
      Boolean(review.definition ?? review.definitionRef) ||
      existsSync(definitionFileOf(review)),
  };
  return TASKS.filter((task) => wanted[task]);
}

export function chooseTasks(inputs: Inputs, isChangeRequest: boolean): readonly Task[] {
  if (inputs.tasks === 'auto') {
    const tasks = automaticTasks(inputs, isChangeRequest);
    if (tasks.length > 0) return tasks;
    throw new UserError(
      'There is nothing to do: this is a pull request or merge queue run with no review definition.',
      'Add one with reviewmark --init, or set build-version or tasks.',
    );
  }
  const has = (task: Task) => inputs.tasks.includes(task);
  if (has('index') && inputs.index.length === 0)
    throw new UserError('The index task has no PDFs to read.', "Set the input index, such as '**/*.pdf'.");
  if (inputs.commitStatus !== undefined && !has('review'))
    throw new UserError('The input commit-status needs the review task.', 'Add review to tasks.');
  if (inputs.publish && !has('notes'))
    throw new UserError('The input publish needs the notes task.', 'Add notes to tasks.');
  if (inputs.package !== undefined && !has('review'))
    throw new UserError('The input package needs the review task.', 'Add review to tasks.');
  if (inputs.html !== undefined && !has('review'))
    throw new UserError('The input html needs the review task.', 'Add review to tasks.');
  if (inputs.enforcement !== 'none' && !has('review') && !has('index')) {
    throw new UserError(
      'The input enforce would check nothing without the review task.',
      'Add review to tasks.',
    );
  }
  return inputs.tasks;
}
