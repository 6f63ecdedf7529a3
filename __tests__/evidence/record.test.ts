import { PDFDocument, PDFSignature } from '@cantoo/pdf-lib';
import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { reviewmark } from '../support/commands.js';
import { Folder } from '../support/repo.js';
import { definition, review, reviewed } from '../support/reviews.js';

const FORM = ['--form', 'Core', '--outcome', 'pass', '--output', 'core.pdf'];
const bytesOf = (folder) => readFileSync(folder.path('core.pdf'));

test('a record of many long and non-Latin names runs over pages, and indexes as current with no index before it', async () => {
  const id = 'Насос 泵 control';
  const files = Array.from({ length: 200 }, (_, index) => [
    `src/${'long-'.repeat(index % 20)}файл-文件-ملف-😀-${index}.c`,
    '',
  ]);
  const folder = new Folder({
    ...Object.fromEntries(files),
    '.reviewmark.yaml': definition({ reviews: [{ id, title: 'Ω'.repeat(500), paths: ['src/'] }] }),
  });
  await reviewmark(folder, [
    '--form',
    id,
    '--outcome',
    'PASS',
    '--output',
    'core.pdf',
    '--reviewer',
    'Тестер 测试',
    '--date',
    '2026-02-28',
  ]);
  expect((await PDFDocument.load(Uint8Array.from(bytesOf(folder)))).getPageCount()).toBeGreaterThan(4);
  expect(await review(folder, ['--index', '*.pdf', '--enforce'])).toMatchObject({
    code: 0,
    set: { evidence: { date: '2026-02-28', result: 'pass' } },
  });
});

test('a record has an empty signature field for its reviewer and one for its approver', async () => {
  const folder = new Folder(reviewed());
  await reviewmark(folder, FORM);
  const fields = (await PDFDocument.load(Uint8Array.from(bytesOf(folder)))).getForm().getFields();
  expect(
    fields.map((field) => [field.getName(), field instanceof PDFSignature, field.acroField.V()]),
  ).toEqual([
    ['Reviewer', true, undefined],
    ['Approver', true, undefined],
  ]);
});

test('the same review gives the same bytes', async () => {
  const folders = [new Folder(reviewed()), new Folder(reviewed())];
  for (const folder of folders) await reviewmark(folder, FORM);
  expect(bytesOf(folders[0]).equals(bytesOf(folders[1]))).toBe(true);
});

test.each([
  [['--form', 'Core', '--output', 'core.pdf'], 'no default outcome'],
  [[...FORM, '--outcome', 'maybe'], 'pass or fail'],
  [[...FORM, '--date', '2026-02-30'], 'YYYY-MM-DD'],
  [FORM.slice(2), 'no effect without --form'],
])('%j writes nothing', async (args, message) => {
  const folder = new Folder(reviewed());
  expect([await reviewmark(folder, args), folder.has('core.pdf')]).toMatchObject([
    { code: 1, stderr: expect.stringContaining(message) },
    false,
  ]);
});

test('a signed document is never overwritten', async () => {
  const folder = new Folder(reviewed({ 'core.pdf': '%PDF-1.7 /ByteRange' }));
  expect([(await reviewmark(folder, FORM)).code, folder.read('core.pdf')]).toEqual([
    1,
    '%PDF-1.7 /ByteRange',
  ]);
});
