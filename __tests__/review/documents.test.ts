import { expect, test } from '@jest/globals';
import { NOW, reviewmark } from '../support/commands.js';
import { runCommand } from '../../src/cli/run.js';
import { nodesOf, parseGfm, textOf } from '../support/markdown.js';
import { Folder, Repo } from '../support/repo.js';
import { CURRENT, definition, entry, review, reviewed } from '../support/reviews.js';

test('the plan has this exact form', async () => {
  const folder = new Folder(reviewed({ 'lib/alarm.c': '' }));
  await reviewmark(folder, ['--plan', 'plan.md']);
  expect(folder.read('plan.md')).toBe(`# Review Plan

**Covered:** 2 of the 3 files to review, in 1 review set. ❌ 1 file is in no set.

**Needs review:** \`**/*.c\`

## Uncovered Files

| File |
| :--- |
| lib/alarm.c |

## Core

**Title:** Core logic

**Paths:** \`src/**\`

**Fingerprint:** \`${CURRENT}\`

| File | Status |
| :--- | :----- |
| src/a.c | ✅ Covered |
| src/b.c | ✅ Covered |

## What Was Examined

| Item | Value |
| :--- | :---- |
| Commit | None: the files are not under version control |
| Definition | .reviewmark.yaml |
| Tool | reviewmark 0.0.0 |
`);
});

test('the report has this exact form, and goes to stdout when nothing else is asked', async () => {
  const repo = new Repo(reviewed({ 'index.json': { reviews: [entry(CURRENT, { reviewer: 'Ann' })] } }), {
    remote: 'https://user:secret@github.com/acme/widget.git',
  }).tag('v1.2.0', 'nightly');
  expect((await reviewmark(repo)).stdout).toBe(`# Review Report

**Verdict:** ✅ Pass. No file that needs review is uncovered, and every set is current.

What the 2 files and 1 review set rest on:

- **Record:** 2 files, 1 set. A review record covers the content. No signature was verified.

## Review Sets

| Review | Title | Status |
| :----- | :---- | :----- |
| Core | Core logic | ✅ Current |

## Evidence

| Review | Date | Result | Document | Match | Signer | Reviewer |
| :----- | :--- | :----- | :------- | :---- | :----- | :------- |
| Core | 2026-03-01 | pass | core.pdf | Exact | unsigned | Ann |

## Fingerprints

| Review | Files | Fingerprint |
| :----- | :---- | :---------- |
| Core | 2 | \`${CURRENT}\` |

## What Was Examined

| Item | Value |
| :--- | :---- |
| Repository | \`https://github.com/acme/widget\` |
| Commit | \`${repo.head()}\` |
| Commit date | 2023-11-14 22:16 UTC |
| Version | v1.2.0 |
| Definition | .reviewmark.yaml |
| Tool | reviewmark 0.0.0 |
| Evidence | index.json |
| Evidence checked | The index only |
| Enforced | Nothing |
`);
});

test('the report of a run that fails on an uncovered file says so, and names the file', async () => {
  const repo = new Repo(reviewed({ 'lib/alarm.c': '' }));
  const { json } = await review(repo, [
    '--enforce',
    '--exact',
    '--definition-ref',
    'main',
    '--report',
    'report.md',
  ]);
  expect(repo.read('report.md')).toMatch(
    /^# Review Report\n\n\*\*Verdict:\*\* ❌ Fail: 1 uncovered file\.[^]*## Uncovered Files\n\n- `lib\/alarm\.c`/,
  );
  expect(json).toMatchObject({
    verdict: 'fail',
    findings: [{ kind: 'uncovered', subject: 'lib/alarm.c', enforced: true }],
    examined: {
      commit: repo.head(),
      evidence: { source: 'main:index.json', commit: repo.head() },
      options: { enforce: 'all', exact: true, definitionRef: { ref: 'main', commit: repo.head() } },
    },
  });
});

test('both documents name each file that counts and is not as the commit holds it, and no other', async () => {
  const names = ['gone', 'hidden', 'skipped', 'staged', 'mode'];
  const repo = new Repo(reviewed(Object.fromEntries(names.map((name) => [`src/${name}.c`, name]))));
  repo.git('update-index', '--assume-unchanged', 'src/hidden.c', 'src/b.c');
  repo.git('update-index', '--skip-worktree', 'src/skipped.c');
  repo.git('update-index', '--chmod=+x', 'src/mode.c');
  repo.write({ 'src/staged.c': '' }).git('add', 'src/staged.c');
  repo.write({
    'src/a.c': '',
    'src/gone.c': null,
    'src/hidden.c': '',
    'src/skipped.c': '',
    'new.c': '',
    'notes.txt': '',
  });
  await reviewmark(repo, ['--plan', 'plan.md', '--report', 'report.md']);
  const listed = ['new', 'src/a', 'src/gone', 'src/hidden', 'src/skipped', 'src/staged'].map(
    (name) => `- \`${name}.c\`\n`,
  );
  for (const name of ['plan.md', 'report.md'])
    expect(repo.read(name).split('as they are on disk:\n\n')[1]).toBe(listed.join(''));
});

test('a terminal shows the statuses in columns', async () => {
  const reviews = [
    { id: 'Core', title: 'Core logic', paths: ['src/'] },
    { id: '警報装置', title: 'Alarm', paths: ['src/a.c'] },
  ];
  const folder = new Folder(reviewed({ '.reviewmark.yaml': definition({ reviews }) }));
  let shown = '';
  const streams = {
    stdout: { isTTY: true, write: (text) => (shown += text) },
    stderr: { write: () => undefined },
  };
  await runCommand(
    'reviewmark',
    [],
    folder.dir,
    { env: { PATH: process.env.PATH }, now: () => NOW },
    streams,
  );
  expect(shown.split('\n')).toEqual([
    'Review    Status   Files  Reviewed    Title',
    'Core      Current  2      2026-03-01  Core logic',
    '警報装置  Missing  1                  Alarm',
    '',
  ]);
});

test("each document's own depth wins over --depth", async () => {
  const folder = new Folder(reviewed());
  await reviewmark(folder, [
    '--plan',
    'plan.md',
    '--report',
    'report.md',
    '--depth',
    '2',
    '--report-depth',
    '5',
  ]);
  expect(folder.read('plan.md')).toMatch(
    /^## Review Plan[^]*\n### Uncovered Files\n\nEvery file that needs review is covered/,
  );
  expect(folder.read('report.md')).toMatch(/^##### Review Report[^]*\n###### Evidence/);
});

test('names show exactly as they are', async () => {
  const names = [
    'src/[id].tsx',
    'src/__init__.py',
    'src/icon@2x.png',
    ...(process.platform === 'win32' ? [] : ['src/a|b.c', 'src/<b>*x*']),
  ];
  const folder = new Folder(reviewed(Object.fromEntries(names.map((name) => [name, '']))));
  await reviewmark(folder, ['--plan', 'plan.md']);
  expect(nodesOf(parseGfm(folder.read('plan.md')), 'tableCell').map(textOf)).toEqual(
    expect.arrayContaining(names),
  );
});

test('--elaborate gives the files and the context, which a set may narrow and which is never fingerprinted', async () => {
  const reviews = [
    { id: 'Core', title: 'Core logic', paths: ['src/'], context: ['!docs/b.md', 'hazards.md'] },
  ];
  const folder = new Folder(
    reviewed({
      '.reviewmark.yaml': definition({ context: ['docs/'], reviews }),
      'docs/a.md': '',
      'docs/b.md': '',
      'hazards.md': '',
    }),
  );
  const { stdout, json } = await review(folder, ['--elaborate', 'Core']);
  expect(json).toEqual({
    schemaVersion: 1,
    id: 'Core',
    title: 'Core logic',
    fingerprint: CURRENT,
    context: ['docs/a.md', 'hazards.md'],
    files: ['src/a.c', 'src/b.c'],
  });
  expect(stdout).toContain(
    `\`${CURRENT}\`\n\n## Context\n\n- \`docs/a.md\`\n- \`hazards.md\`\n\n## Files\n\n- \`src/a.c\``,
  );
  expect((await reviewmark(folder, ['--elaborate', 'core'])).stderr).toBe(
    "Error: No review set has the id 'core'. Did you mean Core?\n",
  );
});

test('--elaborate reaches --log', async () => {
  const folder = new Folder(reviewed());
  const { stdout } = await reviewmark(folder, ['--elaborate', 'Core', '--log', 'run.log']);
  expect(stdout).toContain(CURRENT);
  expect(folder.read('run.log')).toBe(stdout);
});
