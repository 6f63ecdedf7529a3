import { describe, expect, test } from '@jest/globals';
import { reviewmark } from '../support/commands.js';
import { Repo } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, reviewed } from '../support/reviews.js';

const CORE = { id: 'Core', title: 'Core', paths: ['src/**'] };
const DEBT = { id: 'Debt', title: 'Never reviewed', paths: ['old/**'] };
const rules = (...reviews) => ({ '.reviewmark.yaml': definition({ reviews }) });

/**
 * The subjects that fail the gate for a change made on a branch, in a full clone and in a shallow one alike.
 */
async function blockers(base, change, flags, meanwhile = { 'elsewhere.txt': '' }) {
  const repo = new Repo(reviewed(base));
  repo.onBranch('topic', () => repo.commit('Change', change));
  repo.commit('Main moves on', meanwhile);
  repo.git('checkout', '--quiet', 'topic');
  const results = [];
  for (const folder of [repo, repo.shallowCheckout('topic')]) {
    const { code, stderr } = await reviewmark(folder, ['--enforce', ...flags]);
    results.push({
      code,
      subjects: stderr.match(/(?<=: error: )\S+/g) ?? [],
      error: /^Error: .*/m.exec(stderr)?.[0],
    });
  }
  expect(results[1]).toEqual(results[0]);
  expect(results[0].code).toBe(Number(results[0].subjects.length > 0));
  return results[0];
}

describe('--changed-since', () => {
  const IN_DEBT = { ...rules(CORE, DEBT), 'old/x.c': 'x', 'old/y.c': 'y', 'stray.c': '' };

  test.each([
    ['an unrelated change', { 'README.md': '' }, []],
    ['a new uncovered file', { 'new.c': '' }, ['new.c']],
    ['an edit to an uncovered file', { 'stray.c': 'edited' }, ['stray.c']],
    ['an edit to a reviewed set', { 'src/a.c': '' }, ['Core']],
    ['a deletion', { 'old/x.c': null }, ['Debt']],
    ['a rename from one set to another', { 'old/x.c': null, 'src/x.c': 'x' }, ['Core', 'Debt']],
    ['a set that is removed', rules(CORE), ['old/x.c', 'old/y.c']],
    ['a set that is widened', rules(CORE, { ...DEBT, paths: ['old/**', 'stray.c'] }), ['Debt']],
    ['a set that is only retitled', rules(CORE, { ...DEBT, title: 'Other' }), []],
  ])('%s', async (_, change, subjects) => {
    expect((await blockers(IN_DEBT, change, ['--changed-since', 'main'])).subjects).toEqual(subjects);
  });

  test('counts what is not yet committed, and the documents still show everything', async () => {
    const repo = new Repo(reviewed(IN_DEBT)).write({ 'new.c': '', 'old/x.c': null });
    const { stderr } = await reviewmark(repo, ['--enforce', '--changed-since', 'HEAD', '--plan', 'plan.md']);
    expect(stderr.match(/(?<=: error: )\S+/g)).toEqual(['new.c', 'Debt']);
    expect(repo.read('plan.md')).toContain('| stray.c |');
  });

  test('fails on a revision that does not exist', async () => {
    expect(await reviewmark(new Repo(reviewed()), ['--enforce', '--changed-since', 'gone'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("'gone'"),
    });
  });
});

describe('--definition-ref', () => {
  const EDIT = { 'src/a.c': 'edited' };

  test.each([
    ['.reviewmark.yaml', rules({ ...CORE, id: 'Other' })],
    ['.reviewmark.yaml', { '.reviewmark.yaml': null }],
    [
      'index.json',
      { 'index.json': { reviews: [entry(CURRENT), entry(fingerprintOf('edited', 'int b;\n'))] } },
    ],
  ])('an edit to %s does not help, and the failure says so', async (file, cheat) => {
    expect(await blockers({}, { ...EDIT, ...cheat }, ['--definition-ref', 'main'])).toMatchObject({
      subjects: ['Core'],
      error: expect.stringContaining(`This change edits ${file}, but rules and evidence are read from main.`),
    });
  });

  test('a change is not blamed for an index that moved on without it', async () => {
    const { subjects, error } = await blockers({}, EDIT, ['--definition-ref', 'main'], {
      'index.json': { reviews: [] },
    });
    expect([subjects, error]).toEqual([['Core'], expect.not.stringContaining('edits')]);
  });

  test('evidence that has been merged counts', async () => {
    const inBase = { 'index.json': { reviews: [entry(fingerprintOf('edited', 'int b;\n'))] } };
    expect((await blockers(inBase, EDIT, ['--definition-ref', 'main'])).subjects).toEqual([]);
  });

  test('a git source on the branch under review is pinned too', async () => {
    const base = {
      '.reviewmark.yaml': definition({ 'evidence-source': { type: 'git', location: 'HEAD:index.json' } }),
    };
    const forged = { 'index.json': { reviews: [entry(fingerprintOf('edited', 'int b;\n'))] } };
    expect((await blockers(base, { ...EDIT, ...forged }, ['--definition-ref', 'main'])).subjects).toEqual([
      'Core',
    ]);
  });
});
