import { describe, expect, test } from '@jest/globals';
import { breakingFooters, releaseNote } from '../../src/notes/items/blocks.js';
import { story } from '../support/branches.js';
import { controls } from '../support/notes.js';
import { WEB } from '../support/repo.js';

const CONVENTIONAL = ['v2.0.0', '--preset', 'conventional'];
const GIT = ['--connector', 'git'];
const note = (text) => `Why.\r\n\r\n\`\`\`release-note\r\n${text}\r\n\`\`\``;
const titles = ({ json }) => json.sections.flatMap(({ items }) => items.map(({ title }) => title));

test('a plain history with no setting gives the plain report, byte for byte', async () => {
  const { github, squash, hash, notes } = await story();
  github.issue(9, { labels: ['bug'], state: 'CLOSED' });
  const first = squash(1, { tag: 'v1.1.0' });
  squash(2, { title: 'feat!: Drop the valve', body: 'BREAKING CHANGE: Use the tap.' });
  squash(3, { closes: [9], text: 'Co-authored-by: Ada <ada@example.invalid>' });
  squash(4, { body: '```release-note\nNONE\n```', labels: ['chore'] });
  squash(5, { title: 'Bump hose from 1.0 to 1.1', author: 'dependabot[bot]' });
  const last = squash(6, { title: 'Bump hose from 1.1 to 1.2', author: 'dependabot[bot]', tag: 'v2.0.0' });
  expect((await notes()).stdout).toBe(`# Build Report

## Version Information

| Field | Value |
| ----- | ----- |
| **Version** | v2.0.0 |
| **Commit Hash** | ${hash(last)} |
| **Previous Version** | v1.1.0 |
| **Previous Commit Hash** | ${hash(first)} |

## Changes

- [#2](${WEB}/pull/2) - feat!: Drop the valve
- [#4](${WEB}/pull/4) - Pull 4
- [#5](${WEB}/pull/5) - Bump hose from 1.0 to 1.1
- [#6](${WEB}/pull/6) - Bump hose from 1.1 to 1.2

## Bugs Fixed

- [#9](${WEB}/issues/9) - Issue 9

## Full Changelog

See the full changelog at [v1.1.0...v2.0.0](${WEB}/compare/v1.1.0...v2.0.0).
`);
});

test("the buildmark preset has the .NET tool's sections, and suppresses chores and tasks", async () => {
  const { github, squash, notes } = await story();
  github.issue(10, { type: 'Task' });
  [['renovate', 'bug'], ['regression'], ['defect'], ['internal'], ['Chore'], []].forEach((labels, index) =>
    squash(index + 1, { labels }),
  );
  squash(7, { closes: [10] });
  expect((await notes('v2.0.0', '--preset', 'buildmark')).sections).toEqual({
    changes: [6],
    'bugs-fixed': [2, 3],
    'dependency-updates': [1],
  });
});

describe('the conventional preset', () => {
  test('sorts by type with or without GitHub, drops the type, and leaves out empty sections', async () => {
    const { squash, notes } = await story();
    [
      'pump: tidy',
      'fix: a leak',
      'feat(ui): a dial',
      'refactor!: drop v1',
      'fix(security): a hole',
      'fix(deps): update zod',
    ].forEach((title, index) => squash(index + 1, { title }));
    squash(7, {
      title: 'feat: metric',
      text: 'Why.\n\nBREAKING CHANGE: # Doses are\nin <ml>.\nSigned-off-by: A',
    });
    for (const connector of ['github', 'git']) {
      const result = await notes(...CONVENTIONAL, '--connector', connector);
      expect(Object.entries(result.sections)).toEqual([
        ['breaking-changes', [4, 7]],
        ['features', [3]],
        ['bugs-fixed', [2]],
        ['security', [5]],
        ['dependency-updates', [6]],
        ['changes', [1]],
      ]);
      expect(titles(result).join()).toBe(
        'drop v1,metric,ui: a dial,a leak,security: a hole,update zod,pump: tidy',
      );
      expect(result.stdout).toMatch(/pull\/7\) - metric\n {2}- Breaking: \\?# Doses are in \\<ml>\.\n/);
    }
  });

  test("knows Dependabot's grouped updates by their titles", async () => {
    const { squash, notes } = await story();
    [
      'Bump the actions group with 4 updates',
      'Bump the docs group in /docs with 1 update',
      'Bump the version',
    ].forEach((title, index) => squash(index + 1, { title }));
    expect((await notes(...CONVENTIONAL, ...GIT)).sections).toEqual({
      'dependency-updates': [1, 2],
      changes: [3],
    });
  });

  test('lets own rules come first, and own sections retitle or follow', async () => {
    const { github, repo, squash, notes } = await story();
    repo.write({
      '.buildmark.yaml': `preset: Conventional
sections: [{ id: panel, title: Panel }, { id: features, title: New }]
rules:
  - { match: { title: '*(UI)*:\u00a0*', breaking: no }, route: panel }
  - { match: { author: 'porter[bot]' }, route: suppressed }
  - { match: { label: notable }, route: features }
`,
    });
    github.issue(10);
    squash(1, { title: 'feat(ui): a dial', closes: [10] });
    squash(2, { title: 'feat(ui): no dial', labels: ['semver: breaking'] });
    squash(3, { author: 'porter[bot]' });
    squash(4, { labels: ['notable', 'non-breaking'] });
    const { json, stderr } = await notes('v2.0.0');
    expect(json.sections.map(({ title, items }) => [title, items.map(({ number }) => number)])).toEqual([
      ['Breaking Changes', [2]],
      ['New', [4]],
      ['Panel', [10]],
    ]);
    expect(stderr).not.toMatch(/warning/i);
  });

  test('folds the bumps of one dependency into a line that links each', async () => {
    const { squash, notes } = await story();
    const bumps = [
      ['build(deps): bump zod from 3.0.0 to 3.1.0'],
      ['chore(deps): update dependency vite to v5.1.0', '| vite | [`5.0.0` -> `5.1.0`](link) |'],
      ['Bump zod from 1.0.0 to 1.1.0 in /docs'],
      ['build(deps): bump zod from 3.1.0 to 4.0.0', '<details>\nBREAKING CHANGE: theirs\n</details>'],
      ['chore(deps): update dependency vite to v6'],
    ];
    bumps.forEach(([title, body], index) => squash(index + 1, { title, body }));
    const result = await notes(...CONVENTIONAL);
    expect(titles(result)).toEqual([
      'bump zod from 3.0.0 to 4.0.0',
      'update dependency vite from 5.0.0 to v6',
      'Bump zod from 1.0.0 to 1.1.0 in /docs',
    ]);
    expect(result.stdout).toContain(
      `## Dependency Updates\n\n- [#1](${WEB}/pull/1), [#4](${WEB}/pull/4) - bump zod`,
    );
  });
});

test('a release-note block replaces the title as text, and NONE suppresses, but only on request', async () => {
  const { github, repo, squash, notes } = await story();
  github.issue(10);
  squash(1, { body: note('Tell @all of\r\n[this](x)') });
  squash(2, { body: note('NONE') });
  squash(3, { body: note('The issue, reworded'), closes: [10] });
  squash(4, { body: `${note('None')}\n${controls('visibility: public')}` });
  squash(5, { title: 'feat!: x', body: note('') });
  const before = await notes('v2.0.0');
  expect(titles(before)).toEqual(['Pull 1', 'Pull 2', 'Issue 10', 'Pull 4', 'feat!: x']);
  expect(JSON.stringify(before.json)).not.toMatch(/breaking|folded|contributors|via|already|missing/);
  repo.write({ '.buildmark.yaml': 'report: { release-notes: true }' });
  const after = await notes('v2.0.0');
  expect(titles(after)).toEqual(['Tell @all of [this](x)', 'The issue, reworded', 'Pull 4', 'feat!: x']);
  expect(after.stdout).toContain(' - Tell `@all` of \\[this');
});

test.each([
  ['<!--\n```release-note\nAn example\n```\n-->', undefined, []],
  ['<!-- BREAKING CHANGE: say what -->\nBREAKING CHANGE: none', undefined, []],
  ['```\nBREAKING CHANGE: quoted\n```\nNo BREAKING CHANGE: here', undefined, []],
  ['BREAKING-CHANGE: one\r\nBREAKING CHANGE:\r\n\r\ntwo\r\n\r\nMore.', undefined, ['one', 'two']],
])('%j has the release note %j and the footers %j', (body, text, footers) => {
  expect([releaseNote(body), breakingFooters(body)]).toEqual([text, footers]);
});

test('contributors are authors and co-authors, once each, with no bot and no ping', async () => {
  const { repo, commit, merged, squash, notes } = await story();
  repo.write({ '.buildmark.yaml': 'report: { contributors: true }' });
  const ada = { author: 'Ada L <ada@example.invalid>' };
  const helpers = [
    '@all <x@example.invalid>',
    'Bo <7+bo@users.noreply.github.com>',
    'ci[bot] <ci@example.invalid>',
  ];
  merged(1, [commit(`One (#1)\n\n${helpers.map((who) => `Co-authored-by: ${who}`).join('\n')}`, ada)], {
    author: 'ada',
  });
  commit('Pushed', ada);
  merged(2, [commit('Two (#2)', { author: 'renovate[bot] <r@example.invalid>' })], {
    author: 'renovate[bot]',
  });
  squash(3, { author: 'Talbot' });
  const result = await notes('v2.0.0');
  expect(result.contributors).toEqual(['@all', 'ada', 'bo', 'Talbot']);
  expect(result.stdout).toMatch(/## Contributors\n\nBy `@all,?`,? ada, bo, Talbot\.\n\n## Full Changelog/);
  expect((await notes('v2.0.0', ...GIT)).contributors).toEqual(['@all', 'Ada L', 'Bo', 'Tester']);
});
