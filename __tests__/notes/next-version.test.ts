import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import semver from 'semver';
import { versionAfter } from '../../src/notes/versions/next.js';
import { compareVersions, parseVersion } from '../../src/notes/versions/version.js';
import { story } from '../support/branches.js';

const GIT = ['--connector', 'git'];

describe('the next version', () => {
  test('is all that --next-version prints, and is nothing when nothing changed', async () => {
    const { commit, squash, revert, notes } = await story();
    const next = (...args) => notes(undefined, '--next-version', ...args);
    revert(squash(1, { title: 'feat!: too soon' }));
    expect(await next()).toMatchObject({
      code: 0,
      stdout: '',
      stderr: expect.not.stringContaining('Warning'),
    });
    squash(2, { title: 'chore: tidy' });
    expect((await next()).stdout).toBe('v1.0.1\n');
    squash(3, { labels: ['enhancement'] });
    expect((await next()).stdout).toBe('v1.1.0\n');
    commit('fix: units\n\nBREAKING CHANGE: now metric');
    expect((await next(...GIT)).stdout).toBe('v2.0.0\n');
    expect(await next('--from', 'HEAD~1')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('is no version'),
    });
  });

  test.each([
    ['api/v0.4.2', 'major', 'api/v0.5.0'],
    ['R_2_8_3', 'minor', 'R_2_9_0'],
    ['v3.1', 'minor', 'v3.2'],
    ['v3.1', 'patch', 'v3.1.1'],
    ['1.2.3.4', 'patch', '1.2.4.0'],
    ['26.03.09', 'patch', '26.03.10'],
    ['1.2.0.4-rc.1', 'patch', '1.2.1.0'],
    ['netty-2.0.81.Final', 'patch', 'netty-2.0.82.Final'],
    ['1.2.3.post1+b7', 'major', '2.0.0'],
    ['v2.0.0-rc.1', 'major', 'v2.0.0'],
    ['v1.2.1rc1', 'minor', 'v1.3.0'],
  ])('after %s, a %s step, is %s', (version, step, next) => {
    expect(versionAfter(parseVersion(version), step)).toBe(next);
  });
});

/** Each step is a commit's subject, after which come its tags. */
async function nextAfter(steps, ...args) {
  const { commit, notes } = await story();
  for (const [index, step] of steps.entries()) {
    const [message, ...tag] = step.split(' @');
    commit(message, { tag, files: { [`pump/${index}.c`]: message } });
  }
  const { code, stdout, stderr } = await notes(undefined, '--next-version', ...GIT, ...args);
  return code === 0 ? stdout.trim() : stderr;
}

describe('is safe to tag:', () => {
  const PUMP = ['--path', 'pump'];
  test.each([
    [['fix: a @v2.3.1', 'fix: b @v2.4.0b1', 'fix: c'], [], 'v2.4.0'],
    [['fix: a @v2.4.1-rc.1', 'feat: b'], [], 'v2.5.0'],
    [['feat: a @v1.1.0', 'fix: b'], ['--from', 'v1.0.0'], 'v1.1.1'],
    [['fix: a @v3.0.0-rc.1', 'fix: b @v1.0.1', 'fix: c'], [], 'v3.0.0'],
    [['fix: a @pump-0.3.0', 'feat: b'], PUMP, 'pump-0.4.0'],
    [['fix: a @pump-0.3.0', 'fix: b @valve-2.0.0'], ['--path', 'pump/**'], 'pump-0.3.1'],
    [['fix: a @valve-2.0.0', 'fix: b'], [...PUMP, '--build-version', 'pump-0.0.0-next'], 'pump-0.1.0'],
    [['Merge it (#4)\n\n* fix: a\n\n* feat!: b'], [], 'v2.0.0'],
    [['Bump it (#4)\n\n<details>\n* feat!: theirs\n</details>'], [], 'v1.0.1'],
  ])('after %j, with %j, it is %s', async (steps, args, expected) => {
    expect(await nextAfter(steps, ...args)).toBe(expected);
  });

  test.each([
    [['fix: a @2026.12.01', 'feat: b'], [], /2026.12.01 starts with a year/],
    [['fix: a @motor-0.3.0', 'fix: b'], PUMP, /which series.*--from motor-0.3.0/],
    [['fix: a @pump-0.3.0 @acme/pump-1.0.0', 'fix: b'], PUMP, /which series/],
  ])('after %j, with %j, it is refused', async (steps, args, reason) => {
    expect(await nextAfter(steps, ...args)).toMatch(reason);
  });

  test('it passes over a number that a release branch has taken, and the notes name that release', async () => {
    const { commit, pick, repo, notes } = await story();
    pick(commit('fix: a'), { on: 'release', from: repo.head(), tag: 'v1.0.1' });
    expect((await notes(undefined, '--next-version')).stdout).toBe('v1.0.2\n');
    expect(await notes('v1.1.0', ...GIT)).toMatchObject({
      previousVersion: 'v1.0.0',
      stderr: expect.stringMatching(/Warning: v1\.0\.1 on another branch is newer.*--from v1\.0\.1/),
    });
  });
});

describe('strict SemVer tags', () => {
  const order = (a, b) => Math.sign(compareVersions(parseVersion(a), parseVersion(b)));

  test('are ordered as semver orders them', () => {
    const part = fc.oneof(fc.constantFrom('alpha', 'beta', 'rc', 'next', 'pre', 'x'), fc.nat(11));
    const version = fc
      .tuple(
        fc.array(fc.constantFrom(0, 1, 10), { minLength: 3, maxLength: 3 }),
        fc.array(part, { maxLength: 3 }),
      )
      .map(([numbers, parts]) => [numbers.join('.'), parts.join('.')].filter(Boolean).join('-'));
    fc.assert(
      fc.property(version, version, (a, b) => order(a, b) === semver.compare(a, b)),
      { numRuns: 20_000, seed: 1 },
    );
  });

  test.each([
    ['rc9', 'rc10'],
    ['dev.1', 'alpha.1'],
    ['alpha.1', 'RC.1'],
    ['alpha.1', 'a.2'],
    ['rc.1', 'final'],
    ['rc.1', 'post1'],
    ['rc-2', 'rc-10'],
  ])('but for what the manual names: %s is below %s', (...names) => {
    const [a, b] = names.map((name) => `1.0.0-${name}`);
    expect([order(a, b), semver.compare(a, b)]).toEqual([-1, 1]);
  });
});
