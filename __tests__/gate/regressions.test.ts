import { describe, expect, test } from '@jest/globals';
import { symlinkSync } from 'node:fs';
import { Repo } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, review, reviewed } from '../support/reviews.js';

const CORE = { id: 'Core', title: 'Core', paths: ['src/**'] };
const DEBT = { id: 'Debt', title: 'Stale already', paths: ['old/**'] };
const rules = (overrides) => ({ '.reviewmark.yaml': definition({ reviews: [CORE, DEBT], ...overrides }) });
const index = (...reviews) => ({ 'index.json': { reviews: [...reviews, entry('0', { id: 'Debt' })] } });
const BASE = { ...rules({}), ...index(entry(CURRENT)), 'old/x.c': 'x\n' };

const blockers = ({ json }) => json.findings.filter(({ enforced }) => enforced).map(({ subject }) => subject);
const sinceParent = (repo) => review(repo, ['--enforce', '--changed-since', 'main~1']);

describe('under --changed-since, a set that was current blocks, and old debt does not, when a change', () => {
  test.each([
    ['deletes its index entry', {}, index()],
    ['adds a failure', {}, index(entry(CURRENT), entry(CURRENT, { result: 'fail' }))],
    ['names another store', {}, rules({ 'evidence-source': { type: 'none' } })],
    [
      'asks for documents that are not there',
      {},
      rules({ 'evidence-source': { type: 'fileshare', location: 'index.json', verify: 'documents' } }),
    ],
    [
      'widens needs-review past a narrowed record',
      { 'src/a.h': '' },
      rules({ 'needs-review': ['**/*.{c,h}'] }),
    ],
    ['pins its line ends to CRLF', {}, { '.gitattributes': '*.c text eol=crlf\n' }],
    [
      'removes the pin that it was reviewed under',
      {
        'src/.gitattributes': 'a.c eol=crlf\n',
        ...rules({ reviews: [{ ...CORE, paths: ['src/*.c'] }, DEBT] }),
        ...index(entry(fingerprintOf('int a;\r\n', 'int b;\n'))),
      },
      { 'src/.gitattributes': null },
    ],
  ])('%s', async (_, base, change) => {
    const repo = new Repo(reviewed({ ...BASE, ...base }));
    repo.commit('Change', change);
    const clone = repo.shallowCheckout();
    const run = await sinceParent(clone);
    expect([run.code, blockers(run)]).toEqual([1, ['Core']]);
    expect(run.stderr).toContain('It was current before this change');
    expect(clone.git('status', '--porcelain')).toBe('');
  });
});

(process.platform === 'win32' ? describe.skip : describe)(
  'under --changed-since, a set blocks when a change',
  () => {
    test.each([
      ['deletes a file behind a link to a folder', { 'shared/y.c': null }],
      ['deletes the link', { 'src/shared': null }],
    ])('%s', async (_, change) => {
      const repo = new Repo().write(
        reviewed({
          ...rules({ 'needs-review': ['src/**/*.c'], reviews: [{ ...CORE, paths: ['src/**/*.c'] }] }),
          ...index(entry(fingerprintOf('int a;\n', 'int b;\n', 'y', 'z'))),
          'shared/y.c': 'y',
          'shared/z.c': 'z',
        }),
      );
      symlinkSync('../shared', repo.path('src/shared'));
      repo.commit('Start', {});
      repo.commit('Change', change);
      expect(blockers(await sinceParent(repo))).toEqual(['Core']);
    });
  },
);

test('a submodule of a set that is not checked out is listed, and fails if it moves or under --exact', async () => {
  const repo = new Repo(reviewed()).write({ 'src/lib/.keep': '' }).write({ 'src/lib/.keep': null });
  const point = (digit) => {
    repo.git('update-index', '--add', '--cacheinfo', `160000,${digit.repeat(40)},src/lib`);
    repo.git('commit', '--quiet', '--message', 'Point the submodule');
  };
  point('1');
  point('2');
  expect(blockers(await sinceParent(repo))).toEqual(['src/lib']);
  expect(blockers(await review(repo, ['--enforce', '--exact']))).toEqual(['src/lib']);
  expect((await review(repo, ['--enforce', '--changed-since', 'main', '--report', 'report.md'])).code).toBe(
    0,
  );
  expect(repo.read('report.md')).toContain('were not examined:\n\n- `src/lib`');
});
