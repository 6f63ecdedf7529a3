import { describe, expect, test } from '@jest/globals';
import { closedBy } from '../../src/notes/changes/closing.js';
import { titlesAgree } from '../../src/notes/changes/copies.js';
import { story } from '../support/branches.js';
import { WEB } from '../support/repo.js';

const GIT = ['--connector', 'git'];
const DEVELOP = { on: 'develop' };
const FROM_DEVELOP = { headRefName: 'develop' };
const itemsOf = ({ json }) => json.sections.flatMap(({ items }) => items);

describe('pull requests into a branch that is merged as one', () => {
  async function developed() {
    const project = await story();
    const commits = [project.squash(1, DEVELOP), project.squash(2, { ...DEVELOP, labels: ['bug'] })];
    return { ...project, commits };
  }

  test.each([
    ['with their titles', '* Pull 1 (#1)\n\n* Pull 2 (#2)'],
    ['with no message', ''],
  ])('are listed when it is squashed %s, and not again in the next release', async (_, text) => {
    const { squash, notes, notesAnywhere } = await developed();
    squash(3, { ...FROM_DEVELOP, text, tag: 'v1.1.0' });
    squash(4, DEVELOP);
    squash(5, { ...FROM_DEVELOP, text: text && `${text}\n\n* Pull 4 (#4)` });
    squash(6, DEVELOP);
    const first = await notes('v1.1.0');
    expect(first).toMatchObject({ changes: [1, 3], bugs: [2] });
    expect(itemsOf(first).map(({ via }) => via)).toEqual([3, undefined, 3]);
    expect(await notesAnywhere('main', 'v1.2.0')).toMatchObject({ changes: [4, 5], bugs: [] });
  });

  test("are listed by the git connector as far as the squash's message names them", async () => {
    const { squash, notes } = await developed();
    squash(3, { text: '* Pull 1 (#1)\n\n* Pull 2 (#2)', tag: 'v1.1.0' });
    squash(5, { text: '* Pull 1 (#1)\n\n* Pull 2 (#2)\n\n* Pull 4 (#4)' });
    squash(6, { text: '* Mind the old report (#99)\n\n* Polish' });
    expect((await notes('v1.1.0', ...GIT)).changes).toEqual([1, 2, 3]);
    expect((await notes('v1.2.0', ...GIT)).changes).toEqual([4, 5, 6]);
  });

  test('are listed when it is rebased, and not again in the next release', async () => {
    const { commits, pick, merged, squash, notes, notesAnywhere } = await developed();
    const copies = [
      pick(commits[0], { message: 'Pull 1 (#1)' }),
      pick(commits[1], { message: 'No number', tag: 'v1.1.0' }),
    ];
    merged(3, copies, FROM_DEVELOP);
    merged(5, [pick(squash(4, DEVELOP), { message: 'Pull 4 (#4)' })], FROM_DEVELOP);
    expect(await notes('v1.1.0')).toMatchObject({ changes: [1, 3], bugs: [2] });
    expect(await notesAnywhere('main', 'v1.2.0')).toMatchObject({ changes: [4, 5], bugs: [] });
  });

  test('are not repeated when the branch was last merged with no pull request', async () => {
    const { commit, squash, notes } = await developed();
    commit('Merge develop', { merge: 'develop', tag: 'v1.1.0' });
    for (let number = 10; number < 25; number++) squash(number, DEVELOP);
    squash(3, FROM_DEVELOP);
    const result = await notes('v1.2.0');
    expect([result.changes.length, result.changes[0], result.bugs]).toEqual([16, 10, []]);
  });

  test('vanish with a revert on that branch, or of the whole', async () => {
    const { squash, revert, merged, notes } = await developed();
    squash(4, { ...DEVELOP, title: 'Revert "Pull 1"', body: 'Reverts acme/widget#1' });
    const whole = squash(3, { ...FROM_DEVELOP, tag: 'v1.1.0-rc.1' });
    merged(5, [revert(whole)]);
    expect(await notes('v1.1.0-rc.1')).toMatchObject({ changes: [3], bugs: [2] });
    expect(await notes('v1.1.0')).toMatchObject({ changes: [], bugs: [] });
  });

  test("are followed down a stack, but not into a fork's branch of the same name", async () => {
    const { squash, notesAnywhere } = await story();
    squash(1, { on: 'pull-2', labels: ['bug'] });
    squash(2, { on: 'pull-3' });
    squash(3);
    squash(4, { on: 'patch' });
    squash(5, { headRefName: 'patch', isCrossRepository: true });
    expect(await notesAnywhere('main', 'v1.1.0')).toMatchObject({ changes: [2, 3, 5], bugs: [1] });
  });
});

test('an ordinary release takes one request, or two once a pull request has gone into any other branch', async () => {
  const { github, squash, notes } = await story();
  const requests = async () => {
    github.requests.length = 0;
    expect((await notes('v1.1.0')).changes).toEqual([1, 2]);
    return github.requests.length;
  };
  squash(1);
  squash(2);
  expect(await requests()).toBe(1);
  squash(3, { on: 'release/0.9' });
  expect(await requests()).toBe(2);
});

describe('a backport is listed as the original and its issue', () => {
  const on = 'release/1.0';
  const into = { baseRefName: on, title: '[Backport 1.0] Anything', author: 'porter[bot]' };

  async function fixedOnMain() {
    const project = await story();
    project.commit('Branch off', { on });
    project.github.issue(9, { labels: ['bug'], state: 'CLOSED' });
    const fix = project.squash(1, { closes: [9] });
    const patchNotes = (...args) => project.notes('v1.0.1', '--to', on, ...args);
    return { ...project, fix, patchNotes };
  }

  test.each([
    [
      'merged',
      ({ pick, commit, fix }) => [
        pick(fix, { on: 'bot', from: ':1' }),
        commit('Merge pull request #5 from acme/bot', { on, merge: 'bot' }),
      ],
      [1],
    ],
    [
      'squashed',
      ({ commit, fix }) => [commit(`Pull 1 (#1) (#5)\n\n(cherry picked from commit {${fix}})`, { on })],
      [1],
    ],
    ['squashed with no message', ({ commit }) => [commit('Anything (#5)', { on })], [5]],
  ])("a bot's pull request, %s", async (_, mergePull, byMessages) => {
    const project = await fixedOnMain();
    const messages = [`Reworded\n\n(cherry picked from commit {${project.fix}})`];
    project.merged(5, mergePull(project), { ...into, messages });
    const result = await project.notesAnywhere(on, 'v1.0.1', '--to', on);
    expect(itemsOf(result)).toMatchObject([{ number: 9, type: 'bug', pullRequests: [1], via: 5 }]);
    expect((await project.patchNotes(...GIT)).changes).toEqual(['Branch off', ...byMessages]);
  });

  test('a cherry-pick that only keeps its (#1), unless the title says that it is another #1', async () => {
    const { commit, squash, notesAnywhere } = await fixedOnMain();
    squash(2, { title: 'Ours', subject: 'As its one commit put it (#2)' });
    squash(3);
    commit('Pull 1 (#1)', { on });
    commit('As its one commit put it (#2)', { on });
    commit('From the project that we imported (#3)', { on, tag: 'v1.0.1' });
    expect(await notesAnywhere('v1.0.1', 'v1.0.1')).toMatchObject({ bugs: [9], changes: [2] });
  });

  test('but not when an earlier release holds it', async () => {
    const { commit, notes } = await fixedOnMain();
    commit('Release', { tag: 'v1.1.0' });
    commit('Pull 1 (#1)');
    expect(await notes('v1.2.0')).toMatchObject({
      bugs: [],
      commitsWithoutPullRequest: [{ title: 'Pull 1 (#1)' }],
    });
  });

  test('several in one squash, whose own work keeps it listed', async () => {
    const { squash, fix, patchNotes } = await fixedOnMain();
    const picked = (commit) => `* Reworded\n\n(cherry picked from commit {${commit}})`;
    const [second, third] = [squash(2), squash(3)];
    squash(5, { on, text: `${picked(fix)}\n\n${picked(second)}` });
    squash(6, { on, text: `${picked(third)}\n\n* Add a valve` });
    expect(await patchNotes()).toMatchObject({ bugs: [9], changes: [2, 3, 6] });
  });

  test('but not when it takes a part of the original, and is named after that part', async () => {
    const { commit, pick, merged, patchNotes } = await fixedOnMain();
    const mergePull = (number, title, messages) => {
      const commits = messages.map((message) => commit(message));
      merged(number, commits, { title, messages });
      return commits;
    };
    const [restore] = mergePull(2, 'Retire the valve', ['Restore the valve', 'Mark the valve as retired']);
    const dial = mergePull(3, 'Fix the dial', ['Round the angle', 'Test the angle']);
    const port = (number, title, commits) =>
      merged(
        number,
        commits.map((original) => pick(original, { on })),
        { title, baseRefName: on },
      );
    port(5, '[1.0] Restore the valve', [restore]);
    port(6, '[1.0] Round the angle', dial);
    expect((await patchNotes()).changes).toEqual([5, 3]);
  });

  test('a backport of a backport', async () => {
    const { squash, commit, fix, patchNotes } = await fixedOnMain();
    const messages = [`Reworded\n\n(cherry picked from commit {${fix}})`];
    const middle = squash(5, { on: 'release/1.1', messages });
    commit(`Again\n\n(cherry picked from commit {${middle}})`, { on });
    expect(await patchNotes()).toMatchObject({ bugs: [9], changes: [] });
  });

  test.each([
    ['[1.0.x] Stop the pump', true],
    ['Backport to 1.0: stop the pump (#1)', true],
    ['Stop the pump (backport #1)', true],
    ['release-1.0: Stop the pump', true],
    ['Stop the p…', true],
    ['Follow up on Stop the pump', false],
    ['Revert "Stop the pump"', false],
  ])('is "%s" the title "Stop the pump"? %s', (title, agrees) => {
    expect(titlesAgree(title, 'Stop the pump')).toBe(agrees);
  });
});

describe('closing keywords', () => {
  test('in a pull request into release/1.0, or in a pushed commit, fix an issue that is still open', async () => {
    const { github, squash, commit, notesAnywhere } = await story();
    const on = 'release/1.0';
    for (const number of [7, 8, 9, 10]) github.issue(number, { labels: ['bug'] });
    squash(1, { on, body: 'Fixes #9' });
    squash(2, { on, body: 'Related to #7. Closes #1, which is no issue, and fixes #99999999999.' });
    commit('Fix it\n\nResolves: #8', { on });
    squash(3, { on, title: 'Revert "Fix #10"' });
    const result = await notesAnywhere(on, 'v1.0.1', '--to', on, '--include-known-issues');
    expect(result).toMatchObject({ bugs: [9, 8], changes: [2, 3], known: [7, 10] });
    expect(result.stderr).not.toContain('Warning');
  });

  test('are left to GitHub in a pull request into the default branch, where a link can be undone', async () => {
    const { github, squash, notes } = await story();
    github.issue(9, { labels: ['bug'] });
    squash(1, { body: 'Fixes #9' });
    expect(await notes('v1.1.0')).toMatchObject({ bugs: [], changes: [1] });
  });

  test.each([
    ['CLOSED #1, fix: #2 and resolves Acme/Widget#3', [1, 2, 3]],
    [`Fixed ${WEB}/issues/4.`, [4]],
    ['Fixes #1, #2', [1]],
    ['```\r\nFixes #1\r\n```\r\nFixes #2', [2]],
    ['`fixes #1` <!-- Fixes #2\n--> ``a ` fixes #3`` fixes #4', [4]],
    ['~~~\nFixes #1', []],
    ["Does not fix #1, won't close #2, prefix #3, hot-fix #4, fixes #5th", []],
    ['Fixes acme/other#1 and fixes https://github.com/acme/other/issues/2', []],
  ])('%j closes %j', (text, numbers) => {
    const addresses = { repository: 'acme/widget', item: (_, id) => `${WEB}/issues/${id}` };
    expect(closedBy(text, addresses)).toEqual(numbers);
  });
});
