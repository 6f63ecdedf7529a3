import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  code,
  codeBlock,
  detailed,
  folded,
  heading,
  joined,
  link,
  list,
  literal,
  paragraph,
  prose,
  table,
} from '../../src/document/model.js';
import { markdown } from '../../src/document/markdown.js';
import { readIntroduction } from '../../src/document/pdf/introduction.js';
import { renderPdf } from '../../src/document/pdf/render.js';
import { COLOURS } from '../../src/document/pdf/style.js';
import { FONTS } from '../support/commands.js';
import { makePdf } from '../support/pdf.js';
import { archival, faultsOf, readPdf } from '../support/pdfa.js';

async function printed(parts, more = {}) {
  const publication = {
    title: 'T',
    subtitle: 's',
    facts: [],
    parts,
    footer: 'Foot',
    producer: 'p',
    date: undefined,
    ...more,
  };
  return archival((await renderPdf(publication, FONTS, undefined)).bytes);
}

const introduced = (source) => printed(readIntroduction(source).parts);
const texts = (tags) => tags.map(({ text }) => text);

test('the checks refuse a PDF that is not PDF/A', async () => {
  expect(faultsOf(await readPdf(await makePdf({ keywords: 'x' })))).toEqual(
    expect.arrayContaining([
      'declares PDF/A-3u',
      'has a colour profile',
      'has a file identifier',
      'embeds every font',
    ]),
  );
});

test('a long table repeats its header on each numbered page, where a screen reader meets it once', async () => {
  const rows = Array.from({ length: 100 }, (_, index) => [literal(`f${index}.c`), 'ok']);
  const { pages, tagged } = await printed([table(['File', 'Status'], rows)]);
  expect(pages.map(({ text }) => [text.includes('FileStatusf'), text.split('Foot')[1]])).toEqual(
    [1, 2, 3].map((page) => [true, `Page ${page} of 3`]),
  );
  expect(tagged('TH')).toMatchObject([
    { text: 'File', scope: 'Column' },
    { text: 'Status', scope: 'Column' },
  ]);
  expect(texts(tagged('TR')).slice(1)).toEqual(rows.map((_, index) => `f${index}.cok`));
});

test('a table that continues names its subject, and a fingerprint stays on one line beside any name', async () => {
  const fingerprint = 'c8'.repeat(32);
  const rows = Array.from({ length: 40 }, () => [literal('Long-'.repeat(12)), '1', code(fingerprint)]);
  const { pages, runs } = await printed([heading(1, 'Sums'), table(['Set', 'Files', 'Sum'], rows)]);
  expect(pages.map(({ text }) => text.startsWith('Sums (continued)SetFilesSum'))).toEqual([
    false,
    true,
    true,
  ]);
  expect(runs.filter(({ text }) => text === fingerprint)).toHaveLength(40);
});

test('a row taller than a page runs on and loses nothing, and a shorter one stays whole', async () => {
  const words = (length) => Array.from({ length }, (_, index) => `w${index}`).join(' ');
  const { pages, tagged } = await printed([
    table(
      ['A', 'B'],
      [
        ['tall', words(2500)],
        ['whole', words(700)],
      ],
    ),
  ]);
  expect(texts(tagged('TD'))).toEqual(['tall', words(2500), 'whole', words(700)]);
  expect(pages.at(-1).text).toContain(`ABwhole${words(700)}`);
  expect(pages.length).toBeGreaterThan(3);
});

test('text of any shape stays within the margins, and none is lost', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aaaiWWЖ /_(\\'), maxLength: 400, size: 'max' });
  const samples = fc.sample(fc.tuple(text, text, text), { seed: 15, numRuns: 25 });
  const parts = samples.flatMap(([a, b, c]) => [
    heading(2, literal(a)),
    list([code(b)]),
    table(['1', '2', '3'], [[literal(a), link(b, 'https://example.test/'), c]]),
    codeBlock(c, ''),
  ]);
  expect((await printed(parts)).text).toBe(
    `T${samples.map(([a, b, c]) => `${a}•${b}123${a}${b}${c}${c}`).join('')}`,
  );
});

test('a long path breaks after a slash', async () => {
  const { runs } = await printed([paragraph(literal('folder/'.repeat(20)))]);
  expect(texts(runs.filter(({ tag }) => tag === 'P'))).toEqual(['folder/'.repeat(13), 'folder/'.repeat(7)]);
});

test('the paths in a cell each get a line, and stay whole at the cost of the prose beside them', async () => {
  const paths = ['a', 'b'].map((name) => `pump/drivers/stepper/calibration/tables/${name}.c`);
  const blocks = [
    table(
      ['Files', 'Why', 'How'],
      [[joined(paths.map(literal), ', '), 'word '.repeat(40), 'word '.repeat(40)]],
    ),
  ];
  const shown = (await printed(blocks)).runs.filter(({ text }) => text.startsWith('pump'));
  expect(shown.map(({ text, x }) => [text, x])).toEqual(paths.map((path) => [path, 61]));
  expect(markdown(blocks)).toContain(paths.join(', '));
});

test('bookmarks and contents follow the headings, and no heading is left at the foot of a page', async () => {
  const sections = Array.from({ length: 20 }, (_, index) => [
    heading(1, `S${index}`),
    heading(2, `U${index}`),
    paragraph('x'),
  ]);
  const { bookmarks, pages, tagged, jumps } = await printed(sections.flat());
  const pageOf = (title) =>
    pages.findIndex(({ runs }) => runs.some(({ tag, text }) => tag !== 'Link' && text === title)) + 1;
  expect(texts(tagged('TOCI'))).toEqual(sections.map((_, index) => `S${index}${pageOf(`S${index}`)}`));
  expect(jumps).toEqual(sections.map((_, index) => pageOf(`S${index}`)));
  expect((await printed(sections.slice(0, 5).flat())).jumps).toEqual([]);
  expect(bookmarks.slice(1)).toEqual(
    sections.map((_, index) => ({
      title: `S${index}`,
      page: pageOf(`S${index}`),
      kids: [{ title: `U${index}`, page: pageOf(`S${index}`), kids: [] }],
    })),
  );
  expect(pages.map(({ runs }) => runs.findLast(({ id, tag }) => id && tag !== 'Link').tag)).toEqual(
    pages.map(() => 'P'),
  );
});

test('only web and mail addresses are live, and brackets in one do no harm', async () => {
  const urls = [
    'https://example.test/a(b)\\c/ф?q=\\)',
    'mailto:a@example.test',
    'javascript:alert(1)',
    'file:///etc',
    '../a.md',
    `https://example.test/${'a'.repeat(40_000)}`,
  ];
  const read = await printed(urls.map((url, index) => paragraph(link(`L${index}`, url))));
  expect(read.urls).toEqual(['https://example.test/a%28b%29/c/%D1%84?q=%5C%29', 'mailto:a@example.test']);
  expect([texts(read.tagged('Link')), read.text]).toEqual([['L0', 'L1'], 'TL0L1L2L3L4L5']);
});

test("status marks are coloured, and a user's text cannot pass for one", async () => {
  const { runs } = await printed([paragraph('✅❌⚠️', prose('✅ ✓'), literal('❌'))]);
  expect(runs.slice(1, 7).map(({ text, colour }) => [text, colour])).toEqual([
    ['✓', COLOURS.good],
    ['✗', COLOURS.bad],
    ['⚠', COLOURS.doubtful],
    ['\\u{2705}', COLOURS.muted],
    [' ✓', COLOURS.text],
    ['\\u{274C}', COLOURS.muted],
  ]);
});

test('what is invisible or runs right to left is shown as its code point, and a note says so', async () => {
  const { text } = await printed([
    paragraph(literal('a\u202eb\u200b\0\t\ud800ש\u00ad\uffff\u00a0é e\u0301')),
  ]);
  expect(text).toMatch(
    'a\\u{202E}b\\u{200B}\\u{0}\\u{9}\\u{D800}\\u{5E9}\\u{AD}\\u{FFFF}\u00a0é éA character that',
  );
});

test('titles and names that XML or PDF syntax would trip over reach the properties safely', async () => {
  const awkward = `<&>"')(\\\x01\uffff${'long'.repeat(5000)}`;
  const json = { name: 'a).json', text: '{"ф":1}' };
  const read = await printed([heading(1, literal(awkward))], { subtitle: awkward, author: awkward, json });
  expect(read.pdf.getAuthor()).toMatch(/^<&>"'\)\(\\\\u0001\ufffd(?:long)+\w*…$/);
  expect(read.attachments).toMatchObject([
    { name: 'a_.json', text: json.text, type: 'application/json', relationship: 'Data' },
  ]);
});

test("an entry's details stand below it, further in", async () => {
  const blocks = [list([detailed('one', [prose('a'), 'b']), 'two'])];
  const { tagged, runs } = await printed(blocks);
  const left = (text) => runs.find((run) => run.text === text).x;
  expect([texts(tagged('LI')), left('a') > left('one')]).toEqual([['•one•a•b', '•a', '•b', '•two'], true]);
  expect(markdown(blocks)).toBe('- one\n  - a\n  - b\n- two\n');
});

test('a folded block is printed open', async () => {
  expect((await printed([folded('More', [paragraph('inside')])])).text).toBe('TMoreinside');
});

test('an introduction keeps its headings, emphasis, lists, tables, links and code', async () => {
  const { tagged, runs, urls, bookmarks } = await introduced(
    [
      '---\ntitle: left out\n---\n## Scope\n\n<!-- left out -->\n\n**bold** _slant_ `code` [a *b*][ref] ~~old~~\nsoft<br>hard',
      '### Detail\n\n3. three\n   - inner\n4. four\n\n- [x] done\n\n> quoted',
      '| Term | Is |\n| - | - |\n| x | <https://example.test/x> |\n| short |\n\n```sh\nif a\n\tb\n```\n\n[ref]: https://example.test/ref',
    ].join('\n\n'),
  );
  expect(bookmarks).toMatchObject([{ title: 'Scope', kids: [{ title: 'Detail' }] }]);
  expect(texts(tagged('P'))).toEqual([
    'bold slant code a b ~~old~~ softhard',
    'three',
    'inner',
    'four',
    'done',
    'quoted',
    'if a    b',
  ]);
  expect(texts(tagged('Lbl'))).toEqual(['3.', '•', '4.', '☑']);
  expect(texts(tagged('TD'))).toEqual(['x', 'https://example.test/x', 'short', '']);
  expect(urls).toEqual(['https://example.test/ref', 'https://example.test/x']);
  const run = (text) => runs.find((each) => each.text === text);
  expect([run('bold').font, run('slant').slanted, run('code').font, run('hard').x]).toEqual([
    'Inter-Bold',
    true,
    'DejaVuSansMono',
    56,
  ]);
  expect(run('inner').x).toBeGreaterThan(run('three').x);
});

test('lists and quotes nested past all reason stay on the page', async () => {
  expect((await introduced(`${'> - '.repeat(40)}deep`)).text).toBe(`T${'•'.repeat(40)}deep`);
});
