import { describe, expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { reviewDate } from '../../src/cli/review-date.js';
import { Values } from '../../src/settings/values.js';
import { NOW, reviewmark } from '../support/commands.js';
import { readPdf } from '../support/pdfa.js';
import { Folder, Repo } from '../support/repo.js';
import { CURRENT, definition, entry, review, reviewed } from '../support/reviews.js';

const form = (folder, ...args) => reviewmark(folder, ['--form', 'Core', '--outcome', 'pass', ...args]);
const pdfsIn = (folder) => readdirSync(folder.dir).filter((name) => name.endsWith('.pdf'));
const failedAt = (date) =>
  new Folder(reviewed({ 'index.json': { reviews: [entry(CURRENT, { date, result: 'fail' })] } }));

test('the record gets a dated name that overwrites no other, and the command that adds it is printed', async () => {
  const folder = new Folder({
    ...reviewed(),
    '.reviewmark.yaml': definition({ reviews: [{ id: 'Core', title: 'All', paths: ['**'] }] }),
  });
  const first = await form(folder, '--date', '2026-03-01');
  expect(first.stderr).toContain('run: reviewmark --add-record Core-2026-03-01.pdf');
  await form(folder, '--date', '2026-03-01');
  expect(pdfsIn(folder)).toEqual(['Core-2026-03-01.pdf']);
  await form(folder, '--date', '2026-03-01', '--outcome', 'fail');
  expect(pdfsIn(folder).sort()).toEqual(['Core-2026-03-01-2.pdf', 'Core-2026-03-01.pdf']);
});

test('the record prints the repository, the context files and the findings', async () => {
  const files = reviewed({
    '.reviewmark.yaml': definition({ context: ['docs/'] }),
    'docs/design.md': '',
    'findings.txt': Buffer.from('\ufeffGröße is unchecked.\r\n\r\nClosed since.', 'utf16le'),
  });
  const repo = new Repo(files, { remote: 'https://user:secret@git.acme.test/acme/widget.git' });
  await form(repo, '--findings', 'findings.txt', '--output', 'core.pdf');
  const { text } = await readPdf(readFileSync(repo.path('core.pdf')));
  expect(text).toMatch(/docs\/design\.md[^]*Größe is unchecked\.\s*Closed since\./);
  expect(text).toContain('https://git.acme.test/acme/widget');
  expect(text).not.toContain('secret');
});

test.each([
  [['--date', '2062-01-05'], 'is in the future'],
  [['--date', '2026-06-01T12:05Z'], 'is in the future'],
  [['--date', '2026-03-01T25:00'], 'YYYY-MM-DDThh:mm'],
  [['--pdf-font', 'blank.txt', '--reviewer', '山田'], 'Give --pdf-font'],
  [['--findings', 'absent.txt'], 'does not exist'],
  [['--findings', 'blank.txt'], 'is empty'],
  [['--findings', 'notes.docx'], 'is not plain text'],
])('%j is refused', async (args, message) => {
  const folder = new Folder(reviewed({ 'blank.txt': '\n', 'notes.docx': 'PK\x03\x04\x14\0' }));
  expect([await form(folder, ...args), pdfsIn(folder)]).toMatchObject([
    { code: 1, stderr: expect.stringContaining(message) },
    [],
  ]);
});

describe('on the day of a failure', () => {
  test('a pass with a later time supersedes it', async () => {
    const folder = failedAt('2026-03-01T09:00+01:00');
    expect((await form(folder, '--date', '2026-03-01 14:30+01:00')).stderr).not.toContain('Warning');
    expect(await review(folder, ['--add-record', 'Core-2026-03-01T1430.pdf', '--enforce'])).toMatchObject({
      code: 0,
      set: { evidence: { date: '2026-03-01T14:30+01:00' } },
    });
  });

  test('a pass that would tie says so before it is signed', async () => {
    expect((await form(failedAt('2026-03-01'), '--date', '2026-03-01')).stderr).toMatch(
      /will not make Core current.* ties/,
    );
  });
});

test("a time gets the reviewer's own zone", () => {
  const dateFor = (typed) => reviewDate(new Values(() => [typed], String, ''), NOW);
  expect(
    [dateFor('now'), dateFor('2026-03-01T14:30')].map((date) => [
      /(Z|[+-]\d\d:\d\d)$/.test(date),
      new Date(date),
    ]),
  ).toEqual([
    [true, NOW],
    [true, new Date(2026, 2, 1, 14, 30)],
  ]);
});
