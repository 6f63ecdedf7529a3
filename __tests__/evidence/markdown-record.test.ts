import { describe, expect, test } from '@jest/globals';
import { format } from 'prettier';
import {
  criteriaItems,
  openItemProblem,
  openItems,
  parseRecord,
  unknownSetProblem,
} from '../../src/evidence/markdown-record.js';

const PRINT = 'ab12'.repeat(16);
const FRONT = `---\nid: Core\nfingerprint: ${PRINT}\nresult: pass\ndate: 2026-03-01\n---\n`;
const FAILURE = FRONT.replace('pass', 'fail');
const CRITERIA = `---
title: Checklist
---
# Review checklist

Intro with - [ ] no item.

## Safety
* [ ] Units are stated for __every__ quantity, as [the standard][si] asks of each \`double\` and \`List<T>\`
  * [x] Größen haben “Einheiten”
  * A plain hint

\`\`\`
- [ ] An example
\`\`\`
<!--
- [ ] Withdrawn
-->

Tests
-----
1. [ ] 境界値のテストがすべての入力について書かれていることを確認する

[si]: https://example.com/si
`;
const ITEMS = [
  'Units are stated for every quantity, as the standard asks of each `double` and `List<T>`',
  'Größen haben “Einheiten”',
  '境界値のテストがすべての入力について書かれていることを確認する',
];
const RECORD = `${FRONT}# Review of Core

## Checklist
### Safety
* [x] ${ITEMS[0]}
* [ ] ${ITEMS[1]} N/A: *no* quantities
### Tests
* [X] ${ITEMS[2]}

## Findings
`;

const parse = (text) => parseRecord('r.md', Buffer.from(text));
const open = async (criteria, lines) =>
  openItems(criteria, (await parse(`${FRONT}## Checklist\n${lines}\n`)).checklist).map(({ line }) => line);

const SAVED_AS = {
  typed: (text) => text,
  'BOM and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  decomposed: (text) => text.normalize('NFD'),
  Prettier: (text) => format(text, { parser: 'markdown' }),
  rewrapped: (text) => format(text, { parser: 'markdown', proseWrap: 'always', printWidth: 24 }),
};

test('criteria give the task-list items that GitHub shows, with their headings', async () => {
  expect(await criteriaItems(Buffer.from(CRITERIA))).toEqual([
    { text: ITEMS[0], headings: ['Review checklist', 'Safety'] },
    { text: ITEMS[1], headings: ['Review checklist', 'Safety'] },
    { text: ITEMS[2], headings: ['Review checklist', 'Tests'] },
  ]);
});

test('a record gives its front matter and its answers', async () => {
  expect(await parse(RECORD)).toEqual({
    path: 'r.md',
    id: 'Core',
    fingerprint: PRINT,
    result: 'pass',
    date: '2026-03-01',
    lines: { id: 2, fingerprint: 3, result: 4, date: 5 },
    problems: [],
    checklistLine: 9,
    checklist: [
      { text: ITEMS[0], ticked: true, notApplicable: null, line: 11 },
      { text: ITEMS[1], ticked: false, notApplicable: 'no quantities', line: 12 },
      { text: ITEMS[2], ticked: true, notApplicable: null, line: 14 },
    ],
  });
});

test.each(Object.keys(SAVED_AS))('a record and criteria agree when either is saved as: %s', async (name) => {
  const saved = async (text) => Buffer.from(await SAVED_AS[name](text));
  const record = await parseRecord('r.md', await saved(RECORD));
  expect(record).toMatchObject({ id: 'Core', fingerprint: PRINT, result: 'pass', problems: [] });
  expect(openItems(ITEMS, record.checklist)).toEqual([]);
  const criteria = (await criteriaItems(await saved(CRITERIA))).map(({ text }) => text);
  expect(criteria).toHaveLength(3);
  expect(openItems(criteria, (await parse(RECORD)).checklist)).toEqual([]);
});

describe('front matter', () => {
  test.each([
    ['a README', '# Reviews\n\nResult: pass\nDate: today\n'],
    ['an empty file', ''],
    ['a page of a site', '---\nid: reviews\ntitle: Results\ndate: 2026-01-01\n---\n# Reviews\n'],
    ['a README with an example', `# Reviews\n\n\`\`\`markdown\n${FAILURE}\`\`\`\n`],
    ['a README with an indented example', `# Reviews\n\n${FAILURE.replace(/^/gm, '    ')}`],
  ])('%s is no record', async (_, text) => expect(await parse(text)).toBeUndefined());

  test.each([
    `\n\n${FRONT}`,
    FRONT.replaceAll('\n', ' \n'),
    FRONT.trimEnd(),
    FRONT.replace('result: pass', 'Result: "PASS" # at last\nreviewer: Ann').replace(
      PRINT,
      PRINT.toUpperCase(),
    ),
  ])('%j is sound', async (text) => {
    expect(await parse(text)).toMatchObject({ id: 'Core', fingerprint: PRINT, result: 'pass', problems: [] });
  });

  test.each([
    ['result: pass', 'result: passed', 4, "cannot have 'passed' as its result", 'fail'],
    ['result: pass\n', '', 1, "has no 'result'", 'fail'],
    ['result: pass', 'result: pass\nResult: fail', 5, "gives 'result' twice", 'fail'],
    ['result: pass', 'result: pass\nresult: fail', 5, 'given twice', 'fail'],
    ['fingerprint', 'fingerprnt', 3, "has no 'fingerprint'", 'pass'],
    [PRINT, 'ab12', 3, "cannot have 'ab12'", 'pass'],
    ['2026-03-01', '03/01/2026', 5, 'as its date', 'pass'],
    ['id: Core', 'id: [Core]', 2, "has no 'id'", 'pass'],
    ['01\n---', '01', 2, "not between two lines of '---'", 'pass'],
    ['---', '# Title\n---', 3, "not between two lines of '---'", 'pass'],
    ['---', '```markdown\n---', 3, "not between two lines of '---'", 'pass'],
  ])('%j typed as %j is a problem on line %i', async (from, to, line, problem, result) => {
    expect(await parse(FRONT.replace(from, to))).toMatchObject({
      result,
      problems: [{ file: 'r.md', line, problem: expect.stringContaining(problem) }],
    });
  });

  test('no slip of one key or one line hides a failure', async () => {
    const slips = [...FAILURE].flatMap((_, at) =>
      ['', 'x', ' ', '\n', ':', '#'].flatMap((typed) =>
        [at, at + 1].map((end) => FAILURE.slice(0, at) + typed + FAILURE.slice(end)),
      ),
    );
    const lines = FAILURE.split('\n');
    slips.push(...lines.map((_, at) => lines.toSpliced(at, 1).join('\n')));
    const hidden = [];
    for (const text of slips) if ((await parse(`${text}\n# Review\n`))?.result !== 'fail') hidden.push(text);
    expect(hidden).toEqual([]);
  });
});

describe('the checklist', () => {
  test.each([
    '- [x] Units are stated',
    '- [x] Units are stated. See `pump.c`',
    '- [ x] Units are stated',
    '- [ ] Units are stated N/A: none',
    '- [ ] ~~Units are stated~~ — **n/a:** none',
    '- [ ] Units are stated (N/A: none)',
    '- [ ] Units are\n  stated\n  N/A: none',
    '- [ ] Units are stated\n  - N/A: none',
    '- [x] Units are stated\n- [ ] An item of their own',
    '- [x] Units are stated\n\n## Findings\n## Checklist\n- [ ] Units are stated',
    '- [ ] Pasted\n\n## Summary\n\n## Checklist\n- [x] Units are stated',
  ])('%j answers', async (lines) => expect(await open(['Units are stated.'], lines)).toEqual([]));

  test.each([
    ['- [ ] Units are stated', 8],
    ['- [] Units are stated', 8],
    ['- [ ] Units are stated N/A', 8],
    ['- [ ] Units are stated N/A: <!-- why -->', 8],
    ['- [ ] Units are stated N/A: ...', 8],
    ['- [ ] Units are stated\n  - [ ] Other N/A: none', 8],
    ['- [x] Units are stated\n- [ ] Units are stated', 9],
    ['- [ ] Units are stated\n\n## Findings\n- [x] Units are stated', 8],
    ['- [x] Units are not stated', null],
    ['- [x] Units are statedly', null],
    ['```\n- [x] Units are stated\n```', null],
    ['<!--\n- [x] Units are stated\n-->', null],
    ['> - [x] Units are stated', null],
    ['## Pasted\n- [x] Units are stated', null],
    ['## Findings\n## Checklist\n- [x] Units are stated', null],
  ])('%j does not answer', async (lines, line) => {
    expect(await open(['Units are stated'], lines)).toEqual([line]);
  });

  test('one line answers one item', async () => {
    expect(await open(['Tested', 'Tested'], '- [x] Tested')).toEqual([null]);
    expect(await open(['Tested', 'Tested'], '- [ ] Tested\n- [x] Tested')).toEqual([8]);
    expect(await open(['Tested', 'Tested on ARM'], '- [x] Tested on ARM\n- [ ] Tested')).toEqual([9]);
    expect(await open(['Waits 5'], '- [x] Waits 5.5\n- [x] Waits 50')).toEqual([null]);
  });

  test('an item that speaks of N/A does not answer itself', async () => {
    const item = 'Unused fields are marked (N/A: and why)';
    expect(await open([item], `- [ ] ${item}`)).toEqual([8]);
    expect(await open([item], `- [x] ${item}`)).toEqual([]);
    expect(await open([item], `- [ ] ${item} N/A: no fields`)).toEqual([]);
  });
});

test('problems name the file, the line and the next step', async () => {
  const record = await parse(RECORD.replace('[x]', '[ ]'));
  expect(openItems([ITEMS[0], 'New'], record.checklist).map((item) => openItemProblem(record, item))).toEqual(
    [
      {
        file: 'r.md',
        line: 11,
        problem: expect.stringMatching(/not answered/),
        nextStep: expect.stringMatching(/Tick/),
      },
      {
        file: 'r.md',
        line: 9,
        problem: expect.stringMatching(/lacks the item 'New'/),
        nextStep: expect.stringMatching(/Add/),
      },
    ],
  );
  expect(unknownSetProblem(record, ['Cores'])).toMatchObject({ line: 2, nextStep: 'Did you mean Cores?' });
});
