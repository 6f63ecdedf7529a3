import { expect, test } from '@jest/globals';
import { buildmark } from '../support/commands.js';
import { Repo, WEB } from '../support/repo.js';
import { runAction } from '../support/run.js';

const ARGS = ['--connector', 'git', '--changelog', 'CHANGELOG.md'];

function project(files = {}) {
  const repo = new Repo();
  repo.importCommits([
    { message: 'Start', tag: 'v1.0.0' },
    { message: 'fix: Stop the <leak> (#2)', tag: 'v1.0.1' },
    { message: 'feat!: Drop the valve (#3)\n\nBREAKING CHANGE: Use the tap.', tag: 'v2.0.0' },
  ]);
  return repo.write(files);
}

test('--changelog builds a file of the sections that have items, and a rerun changes nothing', async () => {
  const repo = project();
  await buildmark(repo, [...ARGS, '--preset', 'conventional']);
  const older = [...ARGS, '--build-version', 'v1.0.1'];
  expect(await buildmark(repo, older)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^# Build Report/),
  });
  const expected = `# Changelog

## [2.0.0] - 2023-11-14

### Breaking Changes

- [#3](${WEB}/pull/3) - Drop the valve
  - Breaking: Use the tap.

[2.0.0]: ${WEB}/compare/v1.0.1...v2.0.0

## [1.0.1] - 2023-11-14

### Bugs Fixed

- [#2](${WEB}/pull/2) - fix: Stop the \\<leak>

[1.0.1]: ${WEB}/compare/v1.0.0...v1.0.1
`;
  expect(repo.read('CHANGELOG.md')).toBe(expected);
  expect((await buildmark(repo, older)).stderr).toContain('The entry for v1.0.1 is up to date');
  expect(repo.read('CHANGELOG.md')).toBe(expected);
});

test.each([
  [
    'is not understood',
    {},
    ['--report', 'notes.md'],
    /CHANGELOG\.md was left alone, because no heading .* newest first/,
  ],
  ['is also the configured report', { '.buildmark.yaml': 'report: { file: CHANGELOG.md }' }, [], /both name/],
])('a file that %s is left alone, and nothing else is written', async (_, files, more, message) => {
  const repo = project({ 'CHANGELOG.md': '1.0.0: the first\n', ...files });
  expect(await buildmark(repo, [...ARGS, ...more])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect([repo.read('CHANGELOG.md'), repo.has('notes.md')]).toEqual(['1.0.0: the first\n', false]);
});

test('a reStructuredText file is refused, with no advice about its headings', async () => {
  const { code, stderr } = await buildmark(project(), ['--connector', 'git', '--changelog', 'CHANGES.rst']);
  expect([code, stderr]).toEqual([1, expect.stringContaining('it is not Markdown. Name a Markdown file.')]);
});

test("the action's input does the same, and says so of a version with no changes", async () => {
  const repo = project();
  const inputs = {
    tasks: 'notes',
    connector: 'git',
    'build-version': 'v2.0.1',
    changelog: 'docs/changes.md',
  };
  expect((await runAction(repo, inputs)).code).toBe(0);
  expect(repo.read('docs/changes.md')).toMatch(
    /^# Changelog\n\n## \[2\.0\.1\] - [\d-]{10}\n\nNo changes to list\.\n/,
  );
});

test('an entry that people wrote is replaced with a warning, and its text is kept in the log', async () => {
  const repo = project({
    'CHANGELOG.md': '# Changelog\n\n## 2.0.0\n\nThe valve is gone.\n\n- Thanks, Bo.\n',
  });
  const { code, stderr } = await buildmark(repo, ARGS);
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/Warning: The old entry[^]*\| The valve is gone\.[^]*\| - Thanks, Bo\./),
  ]);
  expect((await buildmark(repo, ARGS)).stderr).not.toContain('The old entry');
});
