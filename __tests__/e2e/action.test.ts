import { describe, expect, test } from '@jest/globals';
import { isAbsolute } from 'node:path';
import { TOKEN } from '../support/github.js';
import { notesProject } from '../support/notes.js';
import { keywordsFor, makePdf } from '../support/pdf.js';
import { Folder, Repo, WEB } from '../support/repo.js';
import { CURRENT, definition, entry, reviewed } from '../support/reviews.js';
import { ACTION, runAction } from '../support/run.js';

async function released(files = {}) {
  const project = await notesProject();
  project.github.issue(9, { title: 'Clock drifts after sleep', labels: ['bug'] });
  project.mergePull(17, { title: 'Export to CSV', files });
  project.repo.tag('v1.1.0');
  return project;
}

test('with no inputs, report-path holds the exact report and the work tree stays clean', async () => {
  const { repo, github } = await released();
  const clone = repo.shallowCheckout();
  const run = await runAction(clone, {}, { github, env: { GITHUB_REF: 'refs/tags/v1.1.0' } });
  const expected = `# Build Report

## Version Information

| Field | Value |
| ----- | ----- |
| **Version** | v1.1.0 |
| **Commit Hash** | ${repo.head()} |
| **Previous Version** | v1.0.0 |
| **Previous Commit Hash** | ${repo.git('rev-parse', 'v1.0.0')} |

## Changes

- [#17](${WEB}/pull/17) - Export to CSV

## Bugs Fixed

- N/A

## Full Changelog

See the full changelog at [v1.0.0...v1.1.0](${WEB}/compare/v1.0.0...v1.1.0).
`;
  expect([run.code, run.file('report-path'), run.commands]).toEqual([0, expected, []]);
  expect(run.outputs).toMatchObject({
    notes: expected,
    version: 'v1.1.0',
    'previous-version': 'v1.0.0',
    prerelease: 'false',
  });
  expect(run.summary).toContain('Export to CSV');
  expect(clone.git('status', '--porcelain', '--ignored')).toBe('');
  expect(run.stdout).not.toContain(TOKEN);
});

test('after an edit to a reviewed file, enforce fails the job with every document and output written', async () => {
  const { repo, github } = await released(reviewed());
  const inputs = { enforce: true, 'include-known-issues': true };
  expect(await runAction(repo, inputs, { github })).toMatchObject({
    code: 0,
    outputs: { 'review-status': 'pass' },
  });

  const run = await runAction(repo.write({ 'src/a.c': 'edited' }), inputs, { github });
  expect(run).toMatchObject({
    code: 1,
    outputs: {
      'review-status': 'fail',
      'stale-count': '1',
      'missing-count': '0',
      'failed-count': '0',
      'uncovered-count': '0',
    },
  });
  expect(Object.keys(ACTION.outputs).filter((name) => !(name in run.outputs))).toEqual([
    'review-html-path',
    ...['notes-pdf-path', 'review-plan-pdf-path', 'review-report-pdf-path', 'package-path'],
    'index-path',
    'release-url',
    'latest',
  ]);
  expect(run.file('report-path')).toContain(
    `## Known Issues\n\n- [#9](${WEB}/issues/9) - Clock drifts after sleep\n\n## Full`,
  );
  expect(run.file('review-plan-path')).toContain('| src/a.c | ✅ Covered |');
  expect(run.file('review-report-path')).toContain('| Core | Core logic | ⚠️ Stale |');
  expect(
    ['notes-json-path', 'review-json-path'].map((name) => JSON.parse(run.file(name)).schemaVersion),
  ).toEqual([1, 1]);
  expect(run.errors[0]).toMatchObject({
    file: '.reviewmark.yaml',
    line: '7',
    message: expect.stringContaining('--explain Core'),
  });
  expect(run.summary).toMatch(/^## ❌ Review check failed[^]*Changed: `src\/a\.c`[^]*## Build Report/);
});

test("one task's failure does not stop another", async () => {
  const { repo, github } = await released(reviewed());
  const run = await runAction(repo, { token: '' }, { github });
  expect(run).toMatchObject({
    code: 1,
    errors: [{ message: expect.stringContaining('No GitHub token') }],
    outputs: { 'review-status': 'pass' },
  });
  expect([run.outputs['report-path'], run.summary]).toEqual([
    run.outputs['review-report-path'],
    expect.stringContaining('No GitHub token'),
  ]);
});

test('paths start in working-directory, outputs are absolute, and index runs before review', async () => {
  const files = reviewed({
    'index.json': { reviews: [] },
    'core.pdf': await makePdf({ keywords: keywordsFor(entry(CURRENT)) }),
  });
  const repo = new Repo(
    Object.fromEntries(Object.entries(files).map(([name, content]) => [`app/${name}`, content])),
  );
  const inputs = {
    'working-directory': 'app',
    tasks: 'review,\n index',
    index: '*.pdf\nnone/*.pdf',
    'review-plan': 'out/plan.md',
    'plan-depth': 3,
    summary: false,
  };
  const run = await runAction(repo, { ...inputs, enforce: 'TRUE' });
  expect(run).toMatchObject({
    code: 0,
    summary: '',
    outputs: { 'index-path': repo.path('app/index.json'), 'review-plan-path': repo.path('app/out/plan.md') },
  });
  expect([isAbsolute(run.outputs['report-path']), repo.read('app/out/plan.md')]).toEqual([
    true,
    expect.stringMatching(/^### Review Plan/),
  ]);
});

test('a workspace that another user owns is opened, as in a container job', async () => {
  const { repo, github } = await released(reviewed());
  const run = await runAction(
    repo.shallowCheckout(),
    { enforce: true },
    { github, event: 'release', env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } },
  );
  expect(run).toMatchObject({ code: 0, outputs: { version: 'v1.1.0', 'review-status': 'pass' } });
});

test('the validate task writes the results of both commands', async () => {
  const folder = new Folder();
  const run = await runAction(
    folder,
    { tasks: 'validate', results: 'out/results.xml' },
    { event: 'workflow_dispatch' },
  );
  expect([run.code, run.stdout, run.summary]).toEqual([
    0,
    expect.stringContaining('Passed: 18'),
    expect.stringContaining('- ✓ ReviewMark_Lint'),
  ]);
  expect(folder.read('out/results.xml').match(/<testcase /g)).toHaveLength(18);
});

describe('an input that cannot be used is one error that names it', () => {
  test.each([
    { enforce: 'yes' },
    { 'include-known-issues': 'maybe' },
    { 'report-depth': '0' },
    { 'plan-depth': '1.5' },
    { tasks: 'notes, reveiw' },
    { tasks: 'index' },
    { connector: 'gitlab' },
    { 'build-version': '1.0.0\n2.0.0' },
    { 'working-directory': 'gone' },
    { enforce: 'true', tasks: 'notes' },
    { publish: 'true', tasks: 'review' },
    { 'review-plan': 'same.md', report: 'same.md' },
  ])('%j', async (inputs) => {
    const name = Object.values(inputs)[0] === 'index' ? 'index' : Object.keys(inputs)[0];
    const run = await runAction(new Folder(), inputs);
    expect([run.code, run.errors, run.outputs]).toEqual([
      1,
      [{ name: 'error', message: expect.stringContaining(name) }],
      {},
    ]);
  });
});

test('text from a title, a name or a definition sets off no workflow command', async () => {
  const attack = 'x ##[add-mask]a\n::set-output name=b::c\r::stop-commands::d';
  const names = process.platform === 'win32' ? ['##[group]a.c'] : [`${attack}.c`, '::warning::e.c'];
  const files = {
    ...Object.fromEntries(names.map((name) => [name, ''])),
    '.reviewmark.yaml': definition({
      [attack]: 1,
      reviews: [{ id: attack, title: attack, paths: [attack] }],
    }),
  };
  const { repo, github, mergePull } = await released(reviewed(files));
  mergePull(18, { title: attack, body: `\`\`\`buildmark\n${attack}\n\`\`\`` });
  const run = await runAction(repo, { enforce: true, 'build-version': '##[error]v2.0.0' }, { github });
  expect(new Set(run.commands.map(({ name }) => name))).toEqual(new Set(['error', 'warning']));
  expect(run.commands.filter(({ message }) => message === 'e.c')).toEqual([]);
  expect(run.stdout + run.outputs.notes).not.toMatch(/##\[|^\s*::(?!error|warning)/m);
});
