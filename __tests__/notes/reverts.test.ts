import { describe, expect, test } from '@jest/globals';
import { checkOut } from '../support/checkouts.js';
import { GitServer } from '../support/git-server.js';
import { notesProject } from '../support/notes.js';

async function project() {
  const made = await notesProject();
  const { repo, github } = made;
  /** Merges a pull request of plain git reverts. */
  function revert(number, ...args) {
    const before = repo.head();
    repo.git('revert', '--no-edit', ...args);
    github.pull(number, {
      title: 'Back out',
      mergeCommit: repo.head(),
      commits: repo.git('rev-list', `${before}..`).split('\n'),
    });
    return repo.head();
  }
  return { ...made, revert };
}

test.each(['squash', 'merge', 'rebase'])(
  'a pull request (%s) and its revert vanish together, and are named',
  async (style) => {
    const { mergePull, revert, notes } = await project();
    const commits = mergePull(1, { style });
    mergePull(2);
    revert(3, ...(style === 'merge' ? ['-m', '1', commits.at(-1)] : commits.toReversed()));
    const result = await notes();
    expect(result).toMatchObject({ changes: [2], reverts: [{ reverted: { number: 1 }, by: { number: 3 } }] });
    expect(result.stderr).toContain('Left out #1, which #3 reverts.');
  },
);

test("GitHub's Revert button counts, and the bug that was closed is known again", async () => {
  const { github, mergePull, notes } = await project();
  github.issue(10, { labels: ['bug'] });
  mergePull(1, { closes: [10] });
  mergePull(2, { title: 'Revert "Pull 1"', body: 'Reverts acme/widget#1\r\n\r\nIt broke the pump.' });
  expect(await notes(['--include-known-issues'])).toMatchObject({ changes: [], bugs: [], known: [10] });
});

test('reverting the revert brings it back, and once more takes it away', async () => {
  const { mergePull, revert, notes } = await project();
  const second = revert(3, revert(2, ...mergePull(1)));
  expect((await notes()).changes).toEqual([1]);
  revert(4, second);
  expect((await notes()).changes).toEqual([]);
});

test('a pull request that reverts and then reapplies hides nothing', async () => {
  const { repo, github, mergePull, notes } = await project();
  mergePull(1);
  const commits = [0, 1].map(() => repo.git('revert', '--no-edit', 'HEAD') && repo.head());
  github.pull(2, { commits, mergeCommit: commits[1] });
  expect((await notes()).changes).toEqual([1, 2]);
});

test('a partial revert hides nothing', async () => {
  const { mergePull, revert, notes } = await project();
  revert(2, mergePull(1, { style: 'rebase' })[1]);
  mergePull(3, { title: 'Revert some of #1', body: 'Reverts #1 in part' });
  expect(await notes()).toMatchObject({ changes: [1, 2, 3], reverts: [] });
});

test('the revert of an earlier release, or of another repository, is a change', async () => {
  const { repo, mergePull, revert, notes } = await project();
  const commits = mergePull(1);
  repo.tag('v1.1.0');
  revert(2, ...commits);
  mergePull(3);
  mergePull(4, { title: 'Revert it', body: 'Reverts acme/other#3' });
  expect((await notes()).changes).toEqual([2, 3, 4]);
});

test('a revert that was pushed with no pull request counts too', async () => {
  const { repo, mergePull, notes } = await project();
  repo.git('revert', '--no-edit', ...mergePull(1));
  expect(await notes()).toMatchObject({
    changes: [],
    commitsWithoutPullRequest: [],
    reverts: [{ by: { number: null } }],
  });
});

describe('a revert that does not say what it reverts', () => {
  const dose = (first, last = 'end') => ({ 'dose.c': `${first}\n${'same\n'.repeat(9)}${last}\n` });

  async function fixed() {
    const made = await notesProject();
    made.repo.commit('Start', dose('floor'));
    made.repo.tag('v1.1.0');
    made.mergePull(2, { title: 'fix: dose rounding', files: dose('round') });
    return made;
  }

  test.each([
    ['Revert "fix: dose rounding"', 'git'],
    ['Revert "fix: dose rounding"', 'github'],
    ['Use the old formula', 'git'],
  ])('is known by its patch: %s, through %s', async (title, connector) => {
    const { mergePull, notes } = await fixed();
    mergePull(3, { title, files: dose('floor') });
    expect(await notes(['--connector', connector])).toMatchObject({
      ...{ bugs: [], changes: [] },
      reverts: [{ reverted: { number: 2 }, by: { number: 3 } }],
    });
    mergePull(4, { title: 'Try again', files: dose('round') });
    expect(await notes(['--connector', connector])).toMatchObject({ bugs: [2], changes: [] });
  });

  test('is known after other edits to the file, in a shallow checkout too', async () => {
    const { repo, mergePull, notes } = await fixed();
    mergePull(3, { files: dose('round', 'stop') });
    mergePull(4, { title: 'Back out the rounding', files: dose('floor', 'stop') });
    for (const clone of [repo, checkOut(await GitServer.start(repo))])
      expect(await notes(['--connector', 'git'], clone)).toMatchObject({ bugs: [], changes: [3] });
  });

  test('hides nothing if it does less or more, and gets a warning', async () => {
    const { mergePull, notes } = await fixed();
    mergePull(3, { title: 'Revert "fix: dose rounding"', files: dose('ceiling') });
    expect(await notes()).toMatchObject({
      bugs: [2],
      changes: [3],
      reverts: [],
      stderr: expect.stringContaining('Warning: #3 says that it reverts #2'),
    });
  });

  test('undoes only what it descends from', async () => {
    const { repo, notes } = await fixed();
    repo.tag('v1.2.0');
    repo.onBranch('trial', () => [
      repo.commit('Drop it', dose('floor')),
      repo.commit('Keep it', dose('round')),
    ]);
    repo.commit('fix: drop it for good', dose('floor'));
    repo.merge('trial', 'Merge trial');
    expect((await notes(['--connector', 'git'])).bugs).toEqual(['fix: drop it for good']);
  });
});

test('a revert that quotes the closing words of an earlier release fixes nothing', async () => {
  const { repo, github, mergePull, notes } = await notesProject();
  github.issue(10, { labels: ['bug'] });
  mergePull(1, { closes: [10] });
  repo.tag('v1.1.0');
  mergePull(2, { title: 'Revert "Pull 1"', body: 'Reverts acme/widget#1\n\n> Fixes #10', closes: [10] });
  expect(await notes(['--include-known-issues'])).toMatchObject({ changes: [2], bugs: [], known: [10] });
});
