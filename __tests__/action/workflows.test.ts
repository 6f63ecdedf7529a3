import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse, stringify } from 'yaml';
import { nodesOf, parseGfm } from '../support/markdown.js';
import { ACTION, ROOT } from '../support/run.js';

const read = (name) => readFileSync(join(ROOT, name), 'utf8');
const filesIn = (folder, end) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(end))
    .map((name) => `${folder}/${name}`);

const PAGES = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', '.md')];
const BLOCKS = PAGES.flatMap((page) =>
  nodesOf(parseGfm(read(page)), 'code')
    .filter(({ lang }) => lang === 'yaml')
    .map(({ value }) => [page, parse(value)]),
);

/** A page may show only the steps of a job, or only the job. */
function asWorkflow(block) {
  const job = Array.isArray(block) ? { steps: block } : block;
  return job.steps ? { on: 'push', jobs: { job: { 'runs-on': 'ubuntu-latest', ...job } } } : block;
}

const FILES = [...filesIn('examples', '.yml'), ...filesIn('.github/workflows', '.yml')].map((name) => [
  name,
  read(name),
]);
const SHOWN = BLOCKS.filter(([, block]) => asWorkflow(block).jobs).map(([page, block]) => [
  page,
  stringify(asWorkflow(block)),
]);

function faultsOf(content) {
  const faults = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);
  const ours = Object.values(parse(content).jobs).flatMap(({ steps = [] }) =>
    steps.filter(({ uses }) => ['org/buildmark-action@v1', './'].includes(uses)),
  );
  const inputs = ours
    .flatMap((step) => Object.keys(step.with ?? {}))
    .filter((name) => !(name in ACTION.inputs));
  const outputs = [...content.matchAll(/steps\.\w+\.outputs\.([\w-]+)/g)]
    .map(([, name]) => name)
    .filter((name) => !(name in ACTION.outputs));
  return [...faults, ...inputs, ...outputs, ...(ours.length === 0 ? ['the action is not used'] : [])];
}

describe('workflows', () => {
  test.each([...FILES, ...SHOWN])("%s fits GitHub's schema and action.yml", (_, content) => {
    expect(faultsOf(content)).toEqual([]);
  });

  test.each(FILES)('%s grants each job only what it names', (_, content) => {
    const { permissions, jobs } = parse(content);
    expect([permissions, Object.values(jobs).every((job) => job.permissions.contents)]).toEqual([{}, true]);
  });

  test('a wrong key, input or output would be caught', () => {
    const broken = read('examples/release.yml')
      .replace('id: proofs', 'idd: proofs')
      .replace('publish:', 'publsh:')
      .replace('report-path', 'path');
    expect(faultsOf(broken)).toEqual([expect.stringContaining('idd'), 'publsh', 'path']);
  });
});

describe('the JSON Schemas', () => {
  const validator = (name) =>
    new Ajv({ strict: false, validateFormats: false }).compile(
      JSON.parse(read(`schemas/${name}.schema.json`)),
    );

  test.each([
    ['reviewmark', 'reviews', { 'evidence-source': { type: 'ftp' } }],
    ['buildmark', 'rules', { rules: [{ match: { lable: 'x' }, route: 'changes' }] }],
  ])("%s's takes the documented examples, and refuses a wrong one", (name, key, wrong) => {
    const examples = BLOCKS.filter(([, block]) => key in block).map(([, block]) => block);
    expect(new Set(examples.map((example) => validator(name)(example)))).toEqual(new Set([true]));
    expect(validator(name)(wrong)).toBe(false);
  });
});

/** As GitHub makes them from the headings. */
function anchorsOf(page) {
  const textOf = (node) => node.value ?? node.children.map(textOf).join('');
  const titles = nodesOf(parseGfm(read(page)), 'heading').map(textOf);
  return titles.map((title) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('every link in %s leads to a file, and to its heading', (page) => {
  const urls = nodesOf(parseGfm(read(page))).flatMap(({ url }) =>
    url && !url.startsWith('https:') ? url : [],
  );
  const isBroken = (url) => {
    const [path, anchor] = url.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  expect(urls.filter(isBroken)).toEqual([]);
});
