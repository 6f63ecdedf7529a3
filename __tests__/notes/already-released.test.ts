import { describe, expect, test } from '@jest/globals';
import { story } from '../support/branches.js';
import { controls } from '../support/notes.js';

const numbers = (items = []) => items.map(({ number, title }) => number ?? title);
const PATCH = { on: 'release/1.0', tag: 'v1.0.1' };

/** #1 and #2 are merged into main, after release/1.0 has left it. */
async function forked() {
  const project = await story();
  project.commit('Branch off', { on: 'release/1.0' });
  return { ...project, first: project.squash(1, { title: 'fix: the pump' }), second: project.squash(2) };
}

describe('what v1.0.1 shipped is not listed again in v1.1.0', () => {
  test.each([
    ['a cherry picked from line', undefined, undefined],
    ['its number', 'fix: the pump (#1)', { other: 'It took another patch.' }],
    ['an equal patch', 'Reworded', undefined],
  ])('known by %s', async (_, message, files) => {
    const { pick, commit, first, notes, notesAnywhere } = await forked();
    pick(first, { ...PATCH, message, ...(files && { files }) });
    commit('Later');
    const result = await notesAnywhere('main', 'v1.1.0');
    expect(result).toMatchObject({ previousVersion: 'v1.0.1', changes: [2], bugs: [] });
    expect(numbers(result.alreadyReleased)).toEqual([1]);
    expect(result.missingFixes).toBeUndefined();
    expect(result.stderr).toContain('Left out what v1.0.1 already has: #1.');
    expect(
      numbers((await notes('v1.1.0', '--connector', 'git', '--from', 'v1.0.1')).alreadyReleased),
    ).toEqual([1]);
  });

  test('also when the release branch is merged back, by a pull request that brings nothing else', async () => {
    const { pick, commit, merged, first, notesAnywhere } = await forked();
    pick(first, PATCH);
    merged(3, [commit('Merge pull request #3 from acme/release\n\nMerge back', { merge: 'release/1.0' })]);
    const result = await notesAnywhere('main', 'v1.1.0');
    expect(result).toMatchObject({ previousVersion: 'v1.0.1', changes: [2], bugs: [] });
    expect(numbers(result.alreadyReleased)).toEqual([1, 3]);
  });

  test('also when it was fixed there first and carried forward', async () => {
    const { pick, squash, merged, notes } = await forked();
    const fix = squash(3, { ...PATCH, labels: ['bug'] });
    merged(4, [pick(fix, {})], { title: 'Forward-port' });
    const result = await notes('v1.1.0');
    expect([result.bugs, numbers(result.alreadyReleased), result.missingFixes]).toEqual([
      [1],
      [3],
      undefined,
    ]);
  });
});

describe('but it is listed', () => {
  test('when the release branch reverted it', async () => {
    const { pick, revert, commit, first, notesAnywhere } = await forked();
    revert(pick(first, { on: 'release/1.0' }), PATCH);
    commit('Later');
    expect(await notesAnywhere('main', 'v1.1.0')).toMatchObject({ previousVersion: 'v1.0.1', bugs: [1] });
  });

  test('when only one of its commits was picked', async () => {
    const { pick, commit, merged, notes } = await forked();
    const parts = [commit('Prepare'), commit('Finish')];
    merged(3, parts);
    pick(parts[0], PATCH);
    commit('Later');
    expect((await notes('v1.1.0')).changes).toEqual([2, 3]);
  });

  test('as a revert, when main took it back', async () => {
    const { pick, revert, merged, first, notes } = await forked();
    pick(first, PATCH);
    merged(3, [revert(first)], { title: 'Back out' });
    const result = await notes('v1.1.0');
    expect([result.changes, result.bugs, numbers(result.missingFixes)]).toEqual([[2, 3], [], [1]]);
  });
});

test('a fix that v1.0.1 has and main lacks is warned about, unless main fixed it in its own way', async () => {
  const { github, squash, notesAnywhere } = await forked();
  const on = 'release/1.0';
  for (const number of [8, 9]) github.issue(number, { labels: ['bug'] });
  squash(3, { on, body: 'Fixes #9' });
  squash(4, { on, body: 'Fixes #8' });
  squash(5, { on, labels: ['bug'], body: controls('visibility: internal') });
  squash(6, PATCH);
  squash(7, { closes: [8] });
  const result = await notesAnywhere('main', 'v1.1.0');
  expect(result.missingFixes).toMatchObject([{ kind: 'issue', number: 9, pullRequests: [3] }]);
  expect(result.stderr).toContain('Warning: v1.0.1 has 1 bug fix that v1.1.0 seems to lack: #9.');
});

test('a fix that main has inside a larger pull request is not missing', async () => {
  const { commit, pick, notes } = await forked();
  const on = 'release/1.0';
  const [seal, hose] = ['fix: the seal', 'fix: the hose', 'Add a valve'].map((message) =>
    commit(message, { on: 'valve' }),
  );
  commit('Merge pull request #3 from acme/valve\n\nAdd a valve', { merge: 'valve' });
  pick(seal, { on });
  pick(hose, { on, message: 'fix: reworded' });
  commit('fix: only here', PATCH);
  commit('Later');
  const result = await notes('v1.1.0', '--connector', 'git');
  expect([result.changes, numbers(result.missingFixes)]).toEqual([[2, 3, 'Later'], ['fix: only here']]);
});
