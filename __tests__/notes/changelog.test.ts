import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { heading, list, prose } from '../../src/document/model.js';
import { withEntry } from '../../src/notes/changelog/edit.js';
import { parseVersion, UNRELEASED } from '../../src/notes/versions/version.js';

const URL = 'https://example.test/compare';

function edit(file, version, { item = 'New', url = null, previous = '' } = {}) {
  const blocks = [heading(1, 'Changes'), list([prose(item)])];
  const release = {
    version: parseVersion(version) ?? UNRELEASED,
    previous: parseVersion(previous),
    date: '2026-06-01',
    url,
    blocks,
  };
  return withEntry(Buffer.from(file), release).bytes;
}

const edited = (...args) => edit(...args).toString();
const entry = (name, item = 'New') => `## [${name}] - 2026-06-01\n\n### Changes\n\n- ${item}\n`;
const old = (name) => `## [${name}] - 2025-01-01\n### Fixed\n* Café  \n\n`;
const headings = (text) => text.match(/^#+ .*\d\.\d.*/gm).map((line) => /[\w@-]*\d\.[\w.-]+/.exec(line)[0]);

const TOP = '# Changelog\n\nAll that is notable.\n\n## [Unreleased]\n\n- Kept by hand\n\n';
const FOOT = '[Unreleased]: https://example.test/next\n[2.0.0]: https://example.test/2\n';
const REST = old('2.0.0') + old('1.4.0') + FOOT;

describe('a new entry', () => {
  test('starts a file', () => {
    expect(edited('', 'v1.0.0', { url: URL })).toBe(`# Changelog\n\n${entry('1.0.0')}\n[1.0.0]: ${URL}\n`);
  });

  test.each([
    ['below the Unreleased section', '2.1.0', TOP, REST],
    ['in the middle, for a maintenance version', '1.4.1', TOP + old('2.0.0'), old('1.4.0') + FOOT],
    ['below its release, for a pre-release', '2.0.0-rc.1', TOP + old('2.0.0'), old('1.4.0') + FOOT],
    ['last, and above the link definitions', '0.9.0', TOP + old('2.0.0') + old('1.4.0'), FOOT],
    ['above a closing section', '0.9.0', old('1.0.0'), '## Thanks\n\nTo all.\n'],
    ['above the anchor of the next', '2.1.0', TOP, `<a name="2.0.0"></a>\n${REST}`],
    ['after an introduction', '1.0.0', '# Change log\n\nSee [this].\n\n', '[this]: https://example.test\n'],
    ['after front matter', '2.1.0', '---\nversion: 9.0.0\n---\n\n', REST],
    [
      'past examples',
      '2.1.0',
      `${TOP}\`\`\`\n## [1.0.0]\n\`\`\`\n\n<!--\n## [2.1.0]\n-->\n\n### 1.0 is gone\n\n`,
      REST,
    ],
    [
      'above its predecessor, in a file that goes by date',
      '2.0.1',
      old('2.2.0') + old('1.4.1') + old('2.1.0'),
      REST,
    ],
  ])('goes %s', (_, version, above, below) => {
    expect(edited(above + below, version)).toBe(`${above}${entry(version)}\n${below}`);
  });

  test('is set apart from lines that touch it', () => {
    expect(edited('## Unreleased\n[a]: b', '1.0.0')).toBe(
      `## Unreleased\n\n${entry('1.0.0').replace(/[[\]]/g, '')}\n[a]: b`,
    );
    expect(edited('## [2.0.0]\n- No line end', '1.0.0')).toBe(
      `## [2.0.0]\n- No line end\n\n${entry('1.0.0')}`,
    );
  });

  test.each([
    ['## v1.0.0 (2025-01-01)', '## v1.1.0 (2026-06-01)\n\n### Changes'],
    ['# Version 1.0.0/0.5b0', '# Version 1.1.0 - 2026-06-01\n\n## Changes'],
    ['1.0.0 / 2025-01-01\n---', '## 1.1.0 - 2026-06-01\n\n### Changes'],
    ['# News\n### **1.0.0**', '### 1.1.0 - 2026-06-01\n\n#### Changes'],
    [
      '### [1.0.1](x) (2025-01-01)\n## [1.0.0](y) (2024-01-01)',
      `## [1.1.0](${URL}) (2026-06-01)\n\n### Changes`,
    ],
  ])('takes its manner from %j', (file, expected) => {
    expect(edited(file, 'v1.1.0', { url: URL })).toContain(`${expected}\n\n- New\n\n`);
  });

  test("of a package has a plain number in the package's own file, and its name in a shared one", () => {
    expect(headings(edited(REST, 'api-v2.1.0', { previous: 'api-v2.0.0' }))).toEqual([
      '2.1.0',
      '2.0.0',
      '1.4.0',
    ]);
    const shared = edited(edited(REST, 'api-v2.0.0'), 'api-v1.4.0');
    expect(headings(edited(shared, 'v1.5.0'))).toEqual([
      'api-v2.0.0',
      'api-v1.4.0',
      '2.0.0',
      '1.5.0',
      '1.4.0',
    ]);
  });
});

describe('a rerun', () => {
  test('replaces that entry alone, and keeps its dated heading and the links that it defined', () => {
    const title = '## [2.1.0] - 2025-05-05 [YANKED]\n';
    const file = `${TOP}${title}\n- Old\n\n[docs]: x\n\n#### More\n\n- Old\n\n---\n\n${REST}`;
    expect(edited(file, 'v2.1.0')).toBe(
      `${TOP}${title}\n### Changes\n\n- New\n\n[docs]: x\n\n---\n\n${REST}`,
    );
  });

  test('spares a deeper entry that the first run was put above', () => {
    const file = `### 2.0.1 (May 2025)\n\n- Kept\n\n${REST}`;
    expect(edited(edited(file, '2.1.0'), '2.1.0', { item: 'Newer' }).endsWith(`- Newer\n\n${file}`)).toBe(
      true,
    );
  });

  test('dates a heading that was waiting for its release', () => {
    expect(edited(`## [2.1.0] - TBD\n\n${REST}`, '2.1.0')).toBe(`${entry('2.1.0')}\n${REST}`);
  });

  test('renews its own link, and leaves one at the foot as it is', () => {
    const first = edited(TOP + REST, '2.1.0', { url: `${URL}/old` });
    expect(edited(first, '2.1.0', { url: URL })).toBe(`${TOP}${entry('2.1.0')}\n[2.1.0]: ${URL}\n\n${REST}`);
    const foot = '[1.0.0]: a\n[b]: c\n';
    expect(edited(`${entry('1.0.0', 'Old')}\n${foot}`, '1.0.0', { url: URL })).toBe(
      `${entry('1.0.0')}\n${foot}`,
    );
  });

  test('changes nothing, and the order of the runs does not matter, whatever the titles say', () => {
    const version = fc.constantFrom('0.1.0', '1.4.1', '1.10.0', '2.0.0-rc.1', '2.0.1', '3.0.0');
    const item = fc.string({
      unit: fc.constantFrom('## 9.0.0', '\n', '```', '<!--', '[a]: b', ' ', 'é'),
      minLength: 1,
    });
    const runs = fc.uniqueArray(fc.tuple(version, item), { selector: ([name]) => name, maxLength: 3 });
    const apply = (file, all) =>
      all.reduce((text, [name, item]) => edited(text, name, { item, url: URL }), file);
    const holds = fc.property(runs, (all) => {
      const once = apply(TOP + REST, all);
      expect([apply(once, all), apply(TOP + REST, all.toReversed())]).toEqual([once, once]);
    });
    fc.assert(holds, { numRuns: 25 });
  });
});

test('a version that would be markup in a heading is refused', () => {
  expect(() => edit(REST, '<b>]-v1.0.0')).toThrow('would not be read back');
});

describe('with no version', () => {
  test('the Unreleased section is written, and written again', () => {
    const first = edited(REST, 'Unreleased', { item: 'Early', url: URL });
    expect(first).toMatch(
      /^## \[Unreleased\]\n\n<!-- buildmark .* -->\n\n### Changes\n\n- Early\n\n## \[2\.0\.0\]/,
    );
    expect(edited(first, 'Unreleased')).toBe(first.replace('Early', 'New'));
    expect(edited(`## [Unreleased]\n\n### Added\n\n${REST}`, 'Unreleased')).toBe(
      first.replace('Early', 'New'),
    );
  });

  test('one that people keep is not written over', () => {
    expect(() => edit(TOP + REST, 'Unreleased')).toThrow('its Unreleased section was written by hand');
  });
});

describe('the other bytes survive', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['one stray LF among CRLF', (text) => Buffer.from(text.replace(/(?<!notable\.)\n/g, '\r\n'))],
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['big-endian UTF-16', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no mark', utf16],
    ['a code page', (text) => Buffer.from(text.replace('Ω🙂', '&#937;&#128578;'), 'latin1')],
    ['a closing Ctrl-Z', (text) => Buffer.from(`${text}\x1a`)],
  ])('%s', (_, save) => {
    for (const top of [TOP, '']) {
      const expected = save(`${top}${entry('2.1.0', 'Ω🙂')}\n${REST}`);
      expect(edit(save(top + REST), '2.1.0', { item: 'Ω🙂' })).toEqual(expected);
      expect(edit(expected, '2.1.0', { item: 'Ω🙂' })).toEqual(expected);
    }
  });
});

test.each([
  ['# Widget\n\nA tool.\n', 'no heading in it starts with a version'],
  ['# Changelog\n\n- 1.0.0\n  - First\n', 'no heading in it starts with a version'],
  ['# Changelog\n\n**1.0.0**\n\nFirst.\n', 'no heading in it starts with a version'],
  [`# Changelog\n\n## 01.03.2026\n\n${REST}`, 'the heading on line 3 has a number'],
  [`# Changelog\n\n## Widget 3.0\n\n${REST}`, 'the heading on line 3 has a number'],
  [old('1.0.0') + old('1.1.0'), 'from the oldest to the newest'],
  [old('2.1.0') + old('v2.1.0'), 'lines 1 and 5 both start an entry for 2.1.0'],
  [`${TOP}\`\`\`\n${REST}`, 'the block that opens on line 9 is never closed'],
  [`${TOP}<!--\n${REST}`, 'the block that opens on line 9 is never closed'],
  [`<<<<<<< HEAD\n${REST}=======\n`, 'merge conflict'],
  ['%PDF-1.7\0\0', 'it is not text'],
])('%j is not understood', (file, cause) => {
  expect(() => edit(file, '2.1.0')).toThrow(cause);
});

test('a heading may say what kind of release it is', () => {
  const file =
    '# Log\n\n## [Preview Release 7.1.0-rc.1] - 2026-02-01\n\n- A\n\n## [Stable Release 7.0.0] - 2026-01-01\n\n- B\n';
  expect(headings(edited(file, '7.0.1'))).toEqual(['7.1.0-rc.1', '7.0.1', '7.0.0']);
  expect(edited(file, '7.0.0')).toContain('## [Stable Release 7.0.0] - 2026-01-01\n\n### Changes\n\n- New\n');
  expect(() => edited(`# Log\n\n## Upgrading to version 8.0.0\n\n${old('7.0.0')}`, '7.0.1')).toThrow(
    'line 3',
  );
});

test.each([
  '.. currentmodule:: pump\n\nVersion 1.0.0\n-------------\n\n- A\n',
  'Version 1.0.0\n-------------\n\n- A. :issue:`12`\n',
  '1.0.0\n=====\n\n- See `the manual <https://example.test>`_\n',
  '=======\nChanges\n=======\n\n1.0.0\n-----\n\n- A\n',
  '1.0.0\r\n-----\r\n\r\nFixes\r\n^^^^^\r\n\r\n- A\r\n',
])('reStructuredText is refused, whatever the file is called: %j', (file) => {
  expect(() => edited(file, '1.1.0')).toThrow('reStructuredText');
});

test('the comparison of what is unreleased moves on to the newest version', () => {
  const link = (tag) => `https://example.test/compare/${tag}...HEAD`;
  const defined = `${TOP}${old('2.0.0')}${old('1.4.0')}[Unreleased]: ${link('v2.0.0')}\n`;
  expect(edited(defined, '2.1.0')).toContain(`[Unreleased]: ${link('v2.1.0')}\n`);
  expect(edited(defined, '1.4.1')).toContain(`[Unreleased]: ${link('v2.0.0')}\n`);
  const inline = `## [Unreleased](${link('2.0.0')})\n\n${old('2.0.0')}`;
  expect(edited(inline, 'v2.1.0')).toContain(`(${link('2.1.0')})`);
});
