import { describe, expect, test } from '@jest/globals';
import { GitHub } from '../support/github.js';
import { Repo } from '../support/repo.js';
import { definition, entry, fingerprintOf, reviewed } from '../support/reviews.js';
import { runAction } from '../support/run.js';

/** What the runner gets for a pull request or a merge group: a trial merge, alone in a detached checkout. */
function propose(change, { base = {}, event = 'pull_request', meanwhile = { 'other.txt': '' } } = {}) {
  const repo = new Repo(reviewed(base));
  const opened = repo.head();
  const head = repo.onBranch('topic', () => repo.commit('Change', change));
  const tip = repo.commit('Main moves on', meanwhile);
  const merge = repo.onBranch('trial', () => repo.merge('topic', 'Trial merge'));
  const clone = repo.shallowCheckout(merge);
  const payload =
    event === 'merge_group'
      ? { merge_group: { base_sha: tip } }
      : { pull_request: { number: 5, base: { sha: opened }, head: { sha: head } } };
  return { clone, payload, run: (inputs, github?) => runAction(clone, inputs, { event, payload, github }) };
}

const EDIT = { 'src/a.c': 'edited' };
const DEBT = { 'stray.c': '', 'src/b.c': 'stale already' };

describe('enforce: coverage', () => {
  test('fails an uncovered file, with an annotation on it', async () => {
    const run = await propose({ 'lib/new, file.c': '' }).run({ enforce: 'coverage' });
    expect(run).toMatchObject({ code: 1, outputs: { 'uncovered-count': '1' } });
    expect(run.errors[0]).toMatchObject({ file: 'lib/new%2C file.c', line: '1' });
    expect(run.outputs['notes-path']).toBeUndefined();
  });

  test('does not fail a stale set', async () => {
    expect(await propose(EDIT).run({ enforce: 'coverage' })).toMatchObject({
      code: 0,
      errors: [],
      outputs: { 'review-status': 'fail' },
    });
  });

  test("needs no evidence, as on a fork's run, unless the report is asked for", async () => {
    const source = {
      type: 'url',
      location: 'http://127.0.0.1/index.json',
      credentials: { 'token-env': 'ABSENT' },
    };
    const { run } = propose(
      { 'x.txt': '' },
      { base: { '.reviewmark.yaml': definition({ 'evidence-source': source }) } },
    );
    expect(await run({ enforce: 'coverage' })).toMatchObject({
      code: 0,
      outputs: { 'review-status': 'fail' },
      warnings: [{ message: expect.stringContaining('ABSENT') }],
    });
    expect((await run({ enforce: 'coverage', 'review-report': 'report.md' })).code).toBe(1);
  });
});

describe.each(['pull_request', 'merge_group'])('on %s', (event) => {
  test('changed-since: base passes an unrelated change despite old debt, and fails a related one', async () => {
    const inputs = { enforce: true, 'changed-since': 'base' };
    const unrelated = await propose(
      { 'README.md': '' },
      { event, base: DEBT, meanwhile: { 'theirs.c': '' } },
    ).run(inputs);
    expect(unrelated).toMatchObject({
      code: 0,
      commands: [],
      outputs: { 'uncovered-count': '2', 'stale-count': '1' },
    });
    expect((await propose(EDIT, { event, base: DEBT }).run(inputs)).code).toBe(1);
  });

  test.each([
    [
      'edits the rules',
      {
        '.reviewmark.yaml': definition({
          'needs-review': ['src/b.c'],
          reviews: [{ id: 'Core', title: 'C', paths: ['src/b.c'] }],
        }),
        'index.json': { reviews: [entry(fingerprintOf('int b;\n'))] },
      },
    ],
    ['forges an index entry', { 'index.json': { reviews: [entry(fingerprintOf('edited', 'int b;\n'))] } }],
  ])('definition-ref: base still fails a change that %s', async (_, cheat) => {
    const { run } = propose({ ...EDIT, ...cheat }, { event });
    expect((await run({ enforce: true })).code).toBe(0);
    const pinned = await run({ enforce: true, 'definition-ref': 'base', 'changed-since': 'base' });
    expect(pinned.summary).toContain('must be merged there first');
    expect([pinned.code, pinned.errors.at(-1).message]).toEqual([
      1,
      expect.stringContaining('must be merged there first'),
    ]);
  });
});

test('on a push, base does not apply, so everything is enforced', async () => {
  const run = await runAction(new Repo(reviewed(DEBT)), {
    tasks: 'review',
    enforce: true,
    'changed-since': 'base',
    'definition-ref': 'base',
  });
  expect([run.code, run.errors.length]).toEqual([1, 3]);
});

test('pull_request_target does not pass on a checkout of the base', async () => {
  const payload = {
    pull_request: { number: 5, base: { sha: 'a'.repeat(40) }, head: { sha: 'b'.repeat(40) } },
  };
  const run = await runAction(
    new Repo(reviewed()),
    { enforce: true },
    { event: 'pull_request_target', payload },
  );
  expect(run).toMatchObject({
    code: 1,
    errors: [{ message: expect.stringContaining('not what is checked out') }],
  });
});

test('a pull request with no definition has nothing to do', async () => {
  expect(await propose({ '.reviewmark.yaml': null }).run({})).toMatchObject({
    code: 1,
    errors: [{ message: expect.stringContaining('nothing to do') }],
  });
});

describe('the comment', () => {
  test("is one, kept up to date, and never somebody else's", async () => {
    const github = await GitHub.start();
    const { clone, run } = propose({ 'new.c': '' });
    await run({ comment: true, enforce: true }, github);
    const [ours] = github.comments;
    expect(ours.body).toMatch(/^<!--.*-->\n## ❌ Review check failed[^]*\*\*Next:\*\*[^]*`new\.c`/);

    const quoted = { id: 0, body: ours.body, user: { type: 'User', login: 'tester' } };
    github.comments.unshift(...Array.from({ length: 150 }, () => ({ ...quoted })));
    clone.write({ 'new.c': null });
    await run({ comment: true, enforce: true }, github);
    expect(github.comments.filter(({ body }) => body !== quoted.body)).toEqual([
      { ...ours, body: expect.stringContaining('✅ Every review is current') },
    ]);
  });

  test("is still one with a person's token", async () => {
    const github = await GitHub.start({ user: { type: 'User', login: 'tester' } });
    const { run } = propose(EDIT);
    for (const round of [1, 2])
      expect([round, (await run({ comment: true }, github)).code, github.comments.length]).toEqual([
        round,
        0,
        1,
      ]);
  });

  test('only warns with a read-only token', async () => {
    const run = await propose({ 'x.txt': '' }).run(
      { comment: true, enforce: true },
      await GitHub.start({ denied: ['write'] }),
    );
    expect(run).toMatchObject({
      code: 0,
      warnings: [{ message: expect.stringContaining('pull-requests: write') }],
    });
  });
});

test('5,000 problems fit every limit and say that they were cut, while the files hold them all', async () => {
  const github = await GitHub.start();
  const { clone, run } = propose(EDIT);
  clone.write(
    Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`lib/${'é'.repeat(100)}${index}.c`, ''])),
  );
  const result = await run({ enforce: true, comment: true }, github);
  expect(Buffer.byteLength(result.summary)).toBeLessThanOrEqual(2 ** 20);
  for (const text of [result.summary, github.comments[0].body])
    expect(text).toMatch(/<details>[^]*\.c`\n\n<\/details>\n\n_\d+ more entries cut to fit/);
  expect(result.errors).toHaveLength(10);
  expect(result.errors.map(({ file }) => file)).toContain('.reviewmark.yaml');
  expect(result.commands.find(({ name }) => name === 'notice').message).toMatch(/^4992 more errors/);
  expect(result.file('review-plan-path').match(/^\| lib\//gm)).toHaveLength(5000);
});

test('in a monorepo the comment names its package, what the pull request changed, and what a record leaves out', async () => {
  const github = await GitHub.start();
  const reviews = ['Core', 'Other'].map((id) => ({
    id,
    title: id,
    paths: [id === 'Core' ? 'src/' : 'lib/'],
  }));
  const files = reviewed({
    '.reviewmark.yaml': definition({ reviews }),
    'index.json': {
      reviews: [entry(fingerprintOf('int a;\n', 'int b;\n')), entry(fingerprintOf('x'), { id: 'Other' })],
    },
    'lib/x.c': 'x',
    'lib/x.h': '',
  });
  const base = Object.fromEntries(Object.entries(files).map(([name, content]) => [`pump/${name}`, content]));
  const { run } = propose({ 'pump/src/a.c': 'edited', 'pump/src/b.c': null }, { base });
  const { summary } = await run({ comment: true, enforce: true, 'working-directory': 'pump' }, github);
  for (const text of [summary, github.comments[0].body]) {
    expect(text).toContain('Review check failed: `pump`');
    expect(text).toContain('Changed here: `src/a.c`, `src/b.c`. Run `reviewmark --dir pump --explain Core`');
    expect(text).toMatch(/Other is current by a record .* does not cover: `lib\/x\.h`/);
  }
});
