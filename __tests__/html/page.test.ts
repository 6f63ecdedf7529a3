import { createHash } from 'node:crypto';
import { describe, expect, test } from '@jest/globals';
import { reviewPage } from '../../src/html/page.js';
import { approvedProject, gate, text } from '../support/approvals.js';
import { reviewmark } from '../support/commands.js';
import { Folder, Repo } from '../support/repo.js';
import { CURRENT, definition, entry, review, reviewed } from '../support/reviews.js';

const sha256 = (data, form = 'hex') => createHash('sha256').update(data).digest(form);
const dataOf = (page) => JSON.parse(/<script id="data"[^>]*>(.*)<\/script>/.exec(page)[1]);
/** What a browser with no JavaScript shows, as plain text. */
const wordsOf = (page) =>
  page
    .replace(/<(script|style|template|svg)\b[^]*?<\/\1>/g, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

async function pageOf(folder, args = []) {
  const out = new Folder();
  const result = await review(folder, ['--html', out.path('page.html'), ...args]);
  return { ...result, page: out.read('page.html') };
}

test('--html alone writes the page, with the verdict before the tables, and prints no report', async () => {
  const folder = new Folder(reviewed({ 'lib/stray.c': '' }));
  expect(await reviewmark(folder, ['--html', 'out/page.html'])).toMatchObject({ code: 0, stdout: '' });
  expect(wordsOf(folder.read('out/page.html'))).toMatch(
    /Verdict: ✗ Fail: 1 uncovered file\..* Record 2 files, 1 set .* Not reviewed 1 file .*lib\/stray\.c.* Core Core logic ✓ Current .* unsigned /,
  );
});

test('it is written before enforcement fails, and never over another output', async () => {
  const folder = new Folder(reviewed({ 'src/a.c': 'edited' }));
  expect(await pageOf(folder, ['--enforce'])).toMatchObject({
    code: 1,
    page: expect.stringMatching(/Stale/),
  });
  const clash = await reviewmark(folder, ['--html', 'r.html', '--report', 'r.html']);
  expect([clash.code, folder.has('r.html')]).toEqual([1, false]);
});

test('it has the hash of every file, whether or not a set holds it', async () => {
  const { files, folders } = dataOf((await pageOf(new Folder(reviewed({ 'lib/stray.c': 'stray' })))).page);
  expect(files.map(([folder, name, hash]) => [folders[folder] + name, hash])).toEqual([
    ['lib/stray.c', sha256('stray')],
    ['src/a.c', sha256('int a;\n')],
    ['src/b.c', sha256('int b;\n')],
  ]);
});

test('two clones give the same bytes, and so does the JSON report', async () => {
  const repo = new Repo(reviewed());
  const [one, other] = [await pageOf(repo), await pageOf(repo.shallowCheckout(repo.head()))];
  expect(other.page).toBe(one.page);
  expect(reviewPage(one.json, (path) => sha256(repo.read(path)))).toBe(one.page);
});

test('its policy allows its one script and its one style sheet, and nothing else', async () => {
  const { page } = await pageOf(new Folder(reviewed()));
  const hashesOf = (tag) =>
    [...page.matchAll(new RegExp(`<${tag}>([^]*?)</${tag}>`, 'g'))].map(
      ([, code]) => `'sha256-${sha256(code, 'base64')}'`,
    );
  expect(/^<meta http-equiv="Content-Security-Policy" content="(.*)">$/m.exec(page)[1].split('; ')).toEqual([
    "default-src 'none'",
    `script-src ${hashesOf('script').join(' ')}`,
    `style-src ${hashesOf('style').join(' ')}`,
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ]);
});

describe("users' text stays text", () => {
  const MARKUP = `"'></script></template><!--<img src=x>&amp;`;
  const tagsOf = (page) => page.match(/<[!/\w-]+/g);

  /** Marks every text of a report that a user can choose. */
  function marked(report, mark) {
    const own =
      /^(id|title|files|added|uncovered|login|author|approvers|reason|file|reviewer|signer|date|subject|problem|version|definition|source)$/;
    const visit = (value, key) => {
      if (typeof value === 'string') return own.test(key) ? value + mark : value;
      if (Array.isArray(value)) return value.map((item) => visit(item, key));
      if (!value || typeof value !== 'object') return value;
      return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, visit(item, name)]));
    };
    return reviewPage(visit(report), () => undefined);
  }

  test('so that markup in it makes no element', async () => {
    const forge = approvedProject();
    forge.push({ 'pump/motor.c': text({ 3: 'faster' }) });
    const recorded = reviewed({
      'stray.c': '',
      'index.json': { reviews: [entry(CURRENT, { reviewer: 'Ann' })] },
    });
    for (const { json } of [await gate(forge), await review(new Folder(recorded))])
      expect(tagsOf(marked(json, MARKUP))).toEqual(tagsOf(marked(json, MARKUP.replace(/[^/]/g, 'x'))));
  });

  test('and only a web address becomes a link', async () => {
    const { json } = await review(new Folder(reviewed()));
    const linksFor = (url) => {
      json.reviews[0].evidence.url = url;
      return new Set(reviewPage(json, () => undefined).match(/(?<=<a href=")[^#][^"]*/g));
    };
    expect(linksFor('https://example.invalid/a.pdf')).toEqual(new Set(['https://example.invalid/a.pdf']));
    expect(linksFor('javascript:void(0)')).toEqual(new Set());
  });
});

test('a project with no file still gets a page', async () => {
  const { page } = await pageOf(
    new Folder({ '.reviewmark.yaml': definition(), 'index.json': { reviews: [] } }),
  );
  expect(wordsOf(page)).toMatch(/Verdict: ✗ Fail: the definition proves nothing/);
});

test('the map draws one unreviewed file among 20,000, and stays small', async () => {
  const { json } = await review(new Folder(reviewed()));
  const files = Array.from({ length: 20_000 }, (_, file) => `src/${file % 50}/${file % 997}/${file}.c`);
  const set = { ...json.reviews[0], status: 'current', files, changes: null };
  const page = reviewPage({ ...json, reviews: [set], uncovered: ['src/7/stray.c'] }, () => undefined);
  const [map] = /<div class="map wide">.*?<\/div>/.exec(page);
  expect(map).toMatch(/<circle class="ring"[^>]*data-to="#file=src\/7\/stray\.c"/);
  expect(map.length).toBeLessThan(300_000);
});
