import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { buildmark, FONTS, reviewmark } from '../support/commands.js';
import { fontWith } from '../support/font.js';
import { archival } from '../support/pdfa.js';
import { Folder, Repo } from '../support/repo.js';
import { definition, reviewed } from '../support/reviews.js';

const NAME = 'Pump (a)) [b] Насос 泵 😀';
const SHOWN = 'Pump (a)) [b] Насос \\u{6CF5} \\u{1F600}';
const REVIEW = ['--plan', 'out/plan.md', '--report', 'out/report.md', '--pdf'];
const NOTES = ['--connector', 'git', '--report', 'out/notes.md', '--pdf'];
const FORM = ['--form', NAME, '--outcome', 'pass', '--reviewer', NAME, '--output', 'out/record.pdf'];

const bytesOf = (folder, name) => readFileSync(folder.path(`out/${name}.pdf`));
const read = (folder, name) => archival(bytesOf(folder, name));

function project() {
  const repo = new Repo();
  const reviews = [{ id: NAME, title: `Of ${NAME}`, paths: ['src/'] }];
  const files = reviewed({
    '.reviewmark.yaml': definition({ reviews }),
    [`src/${NAME}.c`]: '',
    'index.json': '{ "reviews": [] }',
    '.gitignore': 'out',
  });
  repo.importCommits([{ message: `${NAME} (#1)`, files }]);
  repo.git('tag', 'v1.2.3');
  repo.git('remote', 'set-url', 'origin', 'https://user:hunter22@github.com/example/pump.git');
  return repo;
}

async function printAll(repo, args = []) {
  return [
    await buildmark(repo, [...NOTES, ...args]),
    await reviewmark(repo, [...REVIEW, ...args]),
    await reviewmark(repo, [...FORM, ...args]),
  ];
}

const KINDS = ['notes', 'plan', 'report', 'record'];

describe('every kind of document, with names in Latin, Cyrillic, Chinese and emoji, and with brackets', () => {
  test('is PDF/A with a title block and its data, and each run warns once of what no font has', async () => {
    const repo = project();
    for (const { code, stderr } of await printAll(repo))
      expect([code, stderr.match(/No font has 2 characters.*--pdf-font/g)?.length]).toEqual([0, 1]);
    const [commit, time] = repo.git('log', '-1', '--format=%H %cI').trim().split(' ');
    const [notes, plan, report, record] = await Promise.all(KINDS.map((kind) => read(repo, kind)));
    for (const { text, pdf } of [notes, plan, report]) {
      expect(text).toContain(`Projectexample/pumpVersionv1.2.3Commit${commit}`);
      expect([text.includes(SHOWN), text.includes('hunter22'), pdf.getCreationDate()]).toEqual([
        true,
        false,
        new Date(time),
      ]);
    }
    expect(notes.urls).toContain('https://github.com/example/pump/pull/1');
    expect(record.text).toContain(`Reviewer${SHOWN}`);
    expect([record.pdf.getAuthor(), bytesOf(repo, 'record').includes('/ObjStm')]).toEqual([NAME, false]);

    await reviewmark(repo, ['--json', 'out/report.json']);
    expect(report.attachments).toMatchObject([
      { name: 'review-report.json', text: repo.read('out/report.json') },
    ]);
    expect(JSON.parse(notes.attachments[0].text)).toMatchObject({ version: 'v1.2.3', commit });
    expect(JSON.parse(plan.attachments[0].text).reviews[0].files).toContain(`src/${NAME}.c`);
  });

  test('takes what its own fonts lack from --pdf-font', async () => {
    const repo = project().write({ 'out/extra.ttf': fontWith('泵😀') });
    for (const { stderr } of await printAll(repo, ['--pdf-font', 'out/extra.ttf']))
      expect(stderr).not.toContain('No font');
    for (const kind of KINDS) expect((await read(repo, kind)).text).toContain(NAME);
  });
});

test('of two characters that a font draws alike, the second is given as its code point', async () => {
  const folder = new Folder(reviewed({ 'src/泵机.c': '', 'x.ttf': fontWith('泵机', { distinct: false }) }));
  await reviewmark(folder, ['--plan', 'out/plan.md', '--pdf', '--pdf-font', 'x.ttf']);
  expect((await read(folder, 'plan')).text).toContain('src/泵\\u{673A}.c');
});

test('an introduction opens the documents of its folder, however it was saved', async () => {
  const introduction = '# Purpose\n\nFür ![a logo](l.png) <b>all</b>.\n';
  const clean = new Folder(reviewed({ 'out/introduction.md': introduction }));
  const { stderr } = await reviewmark(clean, REVIEW);
  expect(stderr.match(/introduction.md has images and HTML/g)).toHaveLength(1);
  const { text, bookmarks, pdf } = await read(clean, 'report');
  expect(text).toMatch(/Verdict.*PurposeFür \[a logo\] <b>all<\/b>\.Review Sets/);
  expect([bookmarks[0].title, pdf.getCreationDate()]).toEqual(['Purpose', undefined]);

  const before = bytesOf(clean, 'report');
  clean.write({
    'out/introduction.md': Buffer.from(`\ufeff${introduction.replaceAll('\n', '\r\n')}`, 'utf16le'),
  });
  await reviewmark(clean, REVIEW.slice(2));
  expect(bytesOf(clean, 'report').equals(before)).toBe(true);
});

test('a shut gate still gets its PDFs, which are not counted among the files', async () => {
  const rules = definition({ 'needs-review': ['src/', 'out/'] });
  const folder = new Folder(
    reviewed({ '.reviewmark.yaml': rules, 'src/a.c': 'edited', 'out/plan.pdf': 'old' }),
  );
  const { code, stderr } = await reviewmark(folder, [...REVIEW, '--enforce']);
  expect([code, stderr.includes('uncovered')]).toEqual([1, false]);
  expect((await read(folder, 'report')).text).toContain('⚠ Stale');
});

const withFont = ['--plan', 'plan.md', '--pdf', '--pdf-font', 'x.ttf'];
test.each([
  [['--pdf'], {}, 'Add --plan plan.md or --report report.md'],
  [['--pdf-font', 'x.ttf'], {}, '--pdf-font has no effect without --pdf'],
  [['--plan', 'plan.pdf', '--pdf'], {}, '--plan and the PDF of --plan both name'],
  [['--plan', 'plan.md', '--report', 'plan.txt', '--pdf'], {}, 'the PDF of --plan and the PDF of --report'],
  ...(process.platform === 'win32' ? [] : [[['--plan', '/dev/stdout', '--pdf'], {}, 'is a device']]),
  [withFont, {}, 'x.ttf does not exist'],
  [withFont, { 'x.ttf': 'wOF2 and so on' }, 'it is not a TrueType or OpenType font'],
  [withFont, { 'x.ttf': readFileSync(FONTS.mono).subarray(0, 900) }, 'x.ttf cannot be used: it is damaged'],
  [withFont, { 'x.ttf': fontWith('泵', { mayEmbed: false }) }, 'its licence forbids embedding'],
])('%j makes no PDF, and says why (%#)', async (args, files, message) => {
  const folder = new Folder(reviewed(files));
  expect([await reviewmark(folder, args), folder.has('plan.pdf')]).toMatchObject([
    { code: 1, stderr: expect.stringContaining(message) },
    false,
  ]);
});

test('notes that go to stdout have no place for a PDF', async () => {
  expect(await buildmark(project(), ['--connector', 'git', '--pdf'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('Add --report notes.md'),
  });
});

test('a PDF that someone has signed is never overwritten', async () => {
  const folder = new Folder(reviewed({ 'out/report.pdf': '%PDF-1.7 /ByteRange' }));
  expect([(await reviewmark(folder, REVIEW)).stderr, folder.read('out/report.pdf')]).toEqual([
    expect.stringContaining('is a signed document'),
    '%PDF-1.7 /ByteRange',
  ]);
});
