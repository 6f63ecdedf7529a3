import { describe, expect, test } from '@jest/globals';
import { reviewmark } from '../support/commands.js';
import { Folder, Repo } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, review, reviewed } from '../support/reviews.js';

const CRLF = fingerprintOf('int a;\r\n', 'int b;\r\n');
const pass = (date, fingerprint = CURRENT) => entry(fingerprint, { date });
const fail = (date, fingerprint = CURRENT) => entry(fingerprint, { date, result: 'fail' });
const index = (...reviews) => ({ 'index.json': { reviews } });
const rules = (overrides) => ({ '.reviewmark.yaml': definition(overrides) });

test.each([
  ['no entry for the id', [entry(CURRENT, { id: 'core' })], 'missing'],
  ['only other fingerprints', [pass('2026-01-01', 'abc')], 'stale'],
  ['a result that is not pass', [entry(CURRENT, { result: 'passed' })], 'failed'],
  ['no result', [entry(CURRENT, { result: undefined })], 'failed'],
  ['a later pass', [fail('2026-01-09'), pass('2026/1/10')], 'current'],
  [
    'a later pass on the same day, by the clock',
    [fail('2026-01-01T10:00+02:00'), pass('2026-01-01T09:00Z')],
    'current',
  ],
  ['a later failure', [pass('2026-01-01'), fail('2026-01-02')], 'failed'],
  ['a later failure on another checkout', [pass('2026-01-01'), fail('2026-01-02', CRLF)], 'failed'],
  ['a later failure of other files', [pass('2026-01-01'), fail('2026-01-02', 'abc')], 'current'],
  ['a tie', [pass('2026-01-01T23:00Z'), fail('2026-01-01')], 'failed'],
  ['a failure that cannot be dated', [pass('2026-05-01'), fail('03/04/2026')], 'failed'],
  ['a pass on a day that does not exist', [pass('2026-02-30'), fail('2026-01-01')], 'failed'],
  ['a pass dated in the future', [pass('2062-01-01'), fail('2026-06-01')], 'failed'],
  [
    'a pass dated in the future, and a failure on another checkout',
    [pass('2062-01-01'), fail('2026-06-01', CRLF)],
    'failed',
  ],
  ['a lone pass that cannot be dated', [pass('last spring')], 'current'],
])('%s: %#, in either order', async (_, entries, status) => {
  for (const order of [entries, entries.toReversed()]) {
    expect((await review(new Folder(reviewed(index(...order))))).set.status).toBe(status);
  }
});

describe('--enforce', () => {
  test('passes when every file is covered and every set is current', async () => {
    expect(await review(new Folder(reviewed()), ['--enforce'])).toMatchObject({
      code: 0,
      json: { schemaVersion: 1, ok: true, uncovered: [] },
    });
  });

  test.each([
    ['an uncovered file', { 'lib/x.c': '' }, 'lib/x.c:1:1: error: lib/x.c is uncovered'],
    ['a stale set', { 'src/a.c': '' }, 'reviewmark --explain Core'],
    ['a missing review', index(), 'reviewmark --form Core'],
    [
      'a later failed review',
      index(pass('2026-01-01'), fail('2026-01-02')),
      'failed its review of 2026-01-02',
    ],
    [
      'a needs-review that selects nothing',
      rules({ 'needs-review': ['**/*.rs'] }),
      'needs-review selects no file',
    ],
    [
      'a definition that asks for nothing',
      rules({ 'needs-review': undefined, reviews: undefined }),
      'has no needs-review',
    ],
    [
      'an empty set',
      { ...rules({ reviews: [{ id: 'Core', title: 'C', paths: ['x'] }] }), ...index(entry(fingerprintOf())) },
      'Core is empty',
    ],
    ['a sign-in page', { 'index.json': '\n<!DOCTYPE html><title>Sign in</title>' }, 'sign-in page'],
    ['JSON of another shape', { 'index.json': { message: 'Not Found' } }, "has no 'reviews' list"],
    ['a bare list', { 'index.json': [entry(CURRENT)] }, "has no 'reviews' list"],
    ['a broken entry', index(entry(CURRENT), { id: 'Core', result: 'fail' }), "entry 2 has no 'fingerprint'"],
    ['an entry of two minds', index({ ...fail('2026-01-01'), Result: 'pass' }), "has 'result' twice"],
    ['an empty index file', { 'index.json': '' }, 'is empty'],
    [
      'no index',
      rules({ 'evidence-source': { type: 'fileshare', location: 'gone.json' } }),
      'gone.json does not exist',
    ],
  ])('fails on %s, says why, and still writes the plan', async (_, files, reason) => {
    const folder = new Folder(reviewed(files));
    expect(await reviewmark(folder, ['--enforce', '--plan', 'plan.md'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    });
    expect(folder.read('plan.md')).toContain('# Review Plan');
  });

  test('warns of an absent needs-review, which fails --enforce-coverage', async () => {
    const folder = new Folder(reviewed(rules({ 'needs-review': undefined })));
    expect(await reviewmark(folder, ['--enforce'])).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/warning: .*no needs-review/),
    });
    expect((await reviewmark(folder, ['--enforce-coverage'])).code).toBe(1);
  });
});

test('--enforce-coverage fails on uncovered files only, and needs no evidence', async () => {
  const folder = new Folder(reviewed({ 'src/a.c': 'edited' })).write({ 'index.json': null });
  expect((await reviewmark(folder, ['--enforce-coverage'])).code).toBe(0);
  expect((await reviewmark(folder.write({ 'x.c': '' }), ['--enforce-coverage'])).code).toBe(1);
});

test('with nothing enforced, problems do not fail the run', async () => {
  expect(await review(new Folder(reviewed({ 'x.c': '', ...index() })))).toMatchObject({
    code: 0,
    json: { ok: false, uncovered: ['x.c'] },
  });
});

test.each([
  ['2026-03-01', '2026-03-01', 'ties with the failure'],
  ['2026-03-01', '03/04/2026', 'cannot be put in order'],
  ['2062-03-01', '2026-03-01', 'is dated in the future'],
])('a pass of %s that does not supersede a failure of %s is explained', async (passed, failed, why) => {
  const repo = new Repo(reviewed(index(pass(passed), fail(failed))));
  const note = `The pass of ${passed} ${why}`;
  const report = await reviewmark(repo);
  const explained = await reviewmark(repo, ['--explain', 'Core']);
  for (const text of [report.stdout, report.stderr, explained.stdout]) expect(text).toContain(note);
  expect(explained.stdout).not.toContain('line ends');
});

describe('advice', () => {
  test.each([
    [{ type: 'none' }, 'commit the store that it sets up'],
    [{ type: 'git', location: 'main:index.json' }, 'push the evidence branch'],
  ])('fits the store %j', async (source, step) => {
    const repo = new Repo(reviewed({ ...rules({ 'evidence-source': source }), ...index() }), { remote: '' });
    const { stderr } = await reviewmark(repo, ['--enforce']);
    expect(stderr).toMatch(new RegExp(`--add-record.*${step}`));
  });

  test('can be pasted where the command was typed', async () => {
    const files = reviewed({
      ...rules({ reviews: [{ id: '-x', title: 'X', paths: ['src/'] }] }),
      ...index(),
    });
    const top = new Folder(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [`pump/${name}`, text])),
    );
    const { stderr } = await reviewmark(top, ['--dir', 'pump', '--enforce']);
    const command = /`reviewmark (.*?)`/.exec(stderr)[1];
    expect(command).toBe('--dir pump --form=-x --outcome pass');
    expect((await reviewmark(top, [...command.split(' '), '--output', 'x.pdf'])).code).toBe(0);
  });
});

test('--plan with --enforce names --enforce-coverage when it is the reviews that fail', async () => {
  const run = async (files) =>
    (await reviewmark(new Folder(reviewed(files)), ['--plan', 'p.md', '--enforce'])).stderr;
  expect(await run(index())).toContain('use --enforce-coverage');
  expect(await run({ 'x.c': '' })).not.toContain('--enforce-coverage');
});
