import { describe, expect, test } from '@jest/globals';
import { story } from '../support/branches.js';

describe('the previous release', () => {
  test.each([
    ['v2.0.0-rc9', 'v2.0.0-rc10', true],
    ['v3.0', 'v3.1', false],
    ['1.3.0', '1.3.0.1', false],
    ['1.15.0rc3', '1.15.0rc4', true],
    ['v1.31.0', 'v1.31.0.post1', false],
    ['1.1.0.M1', '1.1.0.RC1', true],
    ['1.0.9.RELEASE', '1.1.0.RELEASE', false],
    ['pump-parent-2.0.80.Final', 'pump-parent-2.0.81.Final', false],
    ['R_2_8_2', 'R_2_8_3', false],
  ])('is %s for %s', async (previousVersion, version, prerelease) => {
    const { squash, notes } = await story();
    squash(1, { tag: previousVersion });
    squash(2, { tag: version });
    expect(await notes()).toMatchObject({ version, previousVersion, prerelease, changes: [2] });
  });

  test('is never a floating v1.2, and neither is the version', async () => {
    const { squash, notes } = await story();
    squash(1, { tag: ['v1.2.0', 'v1.2', 'v1'] });
    squash(2, { tag: ['1.3.0', 'v1.3', 'docs-1.3'] });
    expect(await notes()).toMatchObject({ version: '1.3.0', previousVersion: 'v1.2.0' });
  });

  test('of a build number is the last version on another commit', async () => {
    const { squash, notesAnywhere } = await story();
    squash(1, { tag: 'v1.1.0' });
    squash(2, { tag: 'v1.2.0' });
    const result = await notesAnywhere('main', '0.0.0-run.412');
    expect(result).toMatchObject({ version: '0.0.0-run.412', previousVersion: 'v1.1.0', changes: [2] });
    expect(result.stderr).not.toMatch(/first release|Warning/);
  });

  test('is doubted when the range holds a higher one', async () => {
    const { squash, notes } = await story();
    squash(1, { tag: 'v1.2.0' });
    squash(2);
    expect((await notes('v1.1.0')).stderr).toContain('Warning: The range holds v1.2.0, which is higher');
  });

  test('is missed with a warning when earlier tags have digits, but not for pre-releases of the first', async () => {
    const { commit, notes } = await story();
    commit('Anew', { on: 'new', from: null, tag: 'ui-1.0.0-rc.1' });
    commit('First', { on: 'new', tag: 'ui-1.0.0' });
    commit('Built', { on: 'new', tag: 'build77' });
    commit('Later', { on: 'new', tag: 'ui-0.9.0' });
    commit('Other', { tag: 'api-1.0.0' });
    commit('Anew', { on: 'odd', from: null, tag: 'r12' });
    commit('First', { on: 'odd', tag: 'odd-1.0.0' });
    const git = ['--connector', 'git'];
    expect((await notes('ui-1.0.0', ...git)).stderr).not.toMatch(/Warning: .* first release/);
    expect((await notes('odd-1.0.0', ...git)).stderr).toMatch(/Warning: .* first release.* r12\. .*--from/);
    expect((await notes('api-1.0.0', ...git)).stderr).toMatch(/Warning: .* v1\.0\.0\. .* same prefix/);
  });
});

describe('where releases are tagged on branches that are never merged', () => {
  test('v2.10.0 starts from v2.9.0, unless history is ancestors', async () => {
    const { commit, squash, notes, notesAnywhere } = await story();
    for (const minor of [8, 9, 10]) {
      squash(minor);
      commit('Set the version', { on: `release/2.${minor}`, tag: `v2.${minor}.0` });
    }
    const result = await notesAnywhere('v2.10.0', 'v2.10.0');
    expect(result).toMatchObject({ previousVersion: 'v2.9.0', changes: [10] });
    expect(result.stderr).toMatch(/Baseline: v2\.9\.0, .* not an ancestor/);
    expect(await notes('v2.10.0', '--history', 'ancestors')).toMatchObject({
      previousVersion: 'v1.0.0',
      changes: [8, 9, 10],
    });
  });

  test("the manual's picture gives the manual's table", async () => {
    const { commit, pick, notes } = await story();
    const a = commit('A', { on: 'work' });
    const patch = { on: 'release/1.0' };
    pick(a, patch);
    commit('B', { on: 'work' });
    commit('fix: F', { ...patch, tag: 'v1.0.1' });
    const c = commit('C', { on: 'work' });
    commit('D', { on: 'work' });
    commit('rc', { on: 'release/1.1', from: c, tag: 'v1.1.0-rc.1' });
    commit('final', { on: 'release/1.1', tag: 'v1.1.0' });
    commit('patch', { ...patch, tag: 'v1.0.2' });
    const row = async (to) => {
      const result = await notes(undefined, '--to', to, '--connector', 'git');
      return [result.previousVersion, ...result.changes, ...result.bugs, result.missingFixes?.[0].title];
    };
    expect(await row('v1.0.1')).toEqual(['v1.0.0', 'A', 'fix: F', undefined]);
    expect(await row('v1.1.0-rc.1')).toEqual(['v1.0.1', 'B', 'C', 'rc', 'fix: F']);
    expect(await row('v1.1.0')).toEqual(['v1.0.1', 'B', 'C', 'rc', 'final', 'fix: F']);
    expect(await row('work')).toEqual(['v1.0.1', 'B', 'C', 'D', 'fix: F']);
  });

  test('a 2.4.5 that came out after 3.0.0 is not the baseline of 3.0.0', async () => {
    const { commit, squash, notesAnywhere } = await story();
    commit('Patch', { on: '2.x', tag: 'v2.4.4' });
    squash(1, { tag: 'v3.0.0' });
    commit('Patch', { on: '2.x', tag: 'v2.4.5' });
    expect((await notesAnywhere('main', 'v3.0.0')).previousVersion).toBe('v2.4.4');
  });

  test('a side tag with no published release is passed over', async () => {
    const { github, commit, squash, notesAnywhere } = await story();
    github.release('v1.0.0');
    squash(1);
    commit('Abandoned', { on: 'side', tag: 'v1.9.0' });
    squash(2);
    const result = await notesAnywhere('main', 'v2.0.0');
    expect(result).toMatchObject({ previousVersion: 'v1.0.0', changes: [1, 2] });
    expect(result.stderr).toMatch(/Warning: Passed over .*: v1\.9\.0\./);
  });

  test('a side tag counts only if it holds the best reachable one and shares a history', async () => {
    const { commit, squash, notes } = await story();
    commit('Early', { on: 'early', tag: 'v1.9.0' });
    commit('Vendored', { on: 'vendor', from: null, tag: 'v1.10.0' });
    commit('Patch', { on: '1.0.x', tag: 'v1.0.1' });
    squash(1, { tag: 'v1.1.0' });
    commit('Patch', { on: '1.1.x', tag: 'v1.1.1' });
    commit('Merge 1.0.x', { merge: '1.0.x' });
    expect((await notes('v2.0.0')).previousVersion).toBe('v1.1.1');
  });

  test('unreleased work on a maintenance branch does not start from a later release of main', async () => {
    const { commit, squash, notes } = await story();
    commit('Branch off', { on: '1.0.x' });
    squash(1, { tag: 'v2.0.0' });
    squash(2, { on: '1.0.x' });
    expect(await notes(undefined, '--to', '1.0.x')).toMatchObject({
      previousVersion: 'v1.0.0',
      changes: [2],
    });
  });
});
