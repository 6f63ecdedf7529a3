import { describe, expect, test } from '@jest/globals';
import { truncateSync } from 'node:fs';
import { parse } from 'yaml';
import { reviewmark } from '../support/commands.js';
import { Folder } from '../support/repo.js';
import { CURRENT, definition, entry, review, reviewed, SOURCES } from '../support/reviews.js';

async function lint(text) {
  const { code, stderr } = await reviewmark(new Folder({ ...SOURCES, '.reviewmark.yaml': text }), ['--lint']);
  return { code, problems: stderr.match(/(?<=^\.reviewmark\.yaml:).*/gm) ?? [] };
}

describe('--lint', () => {
  test('says nothing of a sound definition, and needs no evidence', async () => {
    expect(await lint(definition())).toEqual({ code: 0, problems: [] });
  });

  test('reports every problem at once, each with its position', async () => {
    const text = `needs_review: ['**/*.c']
evidence-source:
  type: ftp
reviews:
  - id: Core
    paths: [src, 'lib/**', a/../b]
  - id: Core
    title: Again
  - title: ''
    paths: []
`;
    expect(await lint(text)).toEqual({
      code: 1,
      problems: [
        "1:1: warning: unknown key 'needs_review'. Did you mean needs-review?",
        "3:9: error: 'type' must be none, fileshare, url or git.",
        "5:5: error: 'title' is missing.",
        "6:13: warning: the pattern 'src' selects no file. For the files in that folder, write 'src/'.",
        "6:18: warning: the pattern 'lib/**' selects no file. Fix it or remove it.",
        "6:28: error: the pattern 'a/../b' cannot be used: '..' may only start a pattern. Write the path without it.",
        "7:5: error: 'paths' is missing.",
        "7:9: error: duplicate id 'Core', first used on line 5. Rename one.",
        "9:5: error: 'id' is missing.",
        "9:12: error: 'title' must not be empty.",
        "10:12: error: 'paths' must hold at least one pattern.",
      ],
    });
  });

  test.each(['**/*.c', '*.{c,h}', '!vendor/**', '!**/obj/**', '!{a,b}/**', '{a,b}/**'])(
    'gives the fix for %s without quotes',
    async (pattern) => {
      const { code, problems } = await lint(
        `evidence-source: { type: none }\nneeds-review:\n  - src/\n  - ${pattern}\n`,
      );
      expect([code, problems]).toEqual([
        1,
        [
          `4:5: error: YAML gives a leading ${pattern[0]} its own meaning. Put quotes around it: '${pattern}'`,
        ],
      ]);
    },
  );

  test('finds every unquoted pattern at once', async () => {
    const { problems } = await lint('needs-review:\n  - *.{c,h}\n  - !a/\ncontext: [**/*.{md,txt}, *.x]\n');
    expect(problems.map((text) => text.replace(/: error.*: /, ' '))).toEqual([
      "2:5 '*.{c,h}'",
      "3:5 '!a/'",
      "4:11 '**/*.{md,txt}'",
      "4:26 '*.x'",
    ]);
  });

  test.each([
    [{ type: 'url' }, "'location' is missing"],
    [{ type: 'url', location: 'share/index.json' }, 'starts with https://'],
    [{ type: 'git', location: 'index.json' }, '<ref>:<path>'],
    [{ type: 'git', location: '--upload-pack=x:index.json' }, '<ref>:<path>'],
    [{ type: 'none', verify: 'signatures' }, "needs 'trust'"],
    [{ type: 'none', credentials: { 'username-env': 'USER' } }, 'go together'],
    [{ type: 'none', credentials: { 'token-env': 'input_token' } }, 'never read from INPUT_*'],
    [{ type: 'none', credentials: { 'token-env': 'ACTIONS_RUNTIME_TOKEN' } }, 'never read from INPUT_*'],
    [{ type: 'none', verfiy: 'documents' }, 'Did you mean verify?'],
  ])('refuses the source %j', async (source, message) => {
    expect(await lint(definition({ 'evidence-source': source }))).toEqual({
      code: 1,
      problems: [expect.stringContaining(message)],
    });
  });
});

describe('the file', () => {
  const TEXT =
    "needs-review: ['**/*.c']\nevidence-source: { type: FileShare, location: .\\index.json }\nreviews:\n  - { id: 1.10, title: “Café” – €5, paths: [src/] }\n";
  const INDEX = JSON.stringify(
    { Reviews: [entry(CURRENT.toUpperCase(), { id: '1.10', result: 'PASS', file: 'é.pdf', extra: 1 })] },
    null,
    1,
  );
  const CODE_PAGE = { '“': '\x93', '”': '\x94', '–': '\x96', '€': '\x80' };

  test.each([
    ['UTF-8', (text) => text],
    ['UTF-8 with a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['CR line ends', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE with no BOM', (text) => Buffer.from(text, 'utf16le').swap16()],
    [
      'Windows-1252',
      (text) =>
        Buffer.from(
          text.replace(/[“”–€]/g, (char) => CODE_PAGE[char]),
          'latin1',
        ),
    ],
  ])('and the index read the same as %s', async (_, save) => {
    const { set } = await review(
      new Folder(reviewed({ '.reviewmark.yaml': save(TEXT), 'index.json': save(INDEX) })),
    );
    expect(set).toMatchObject({
      id: '1.10',
      title: '“Café” – €5',
      status: 'current',
      evidence: { file: 'é.pdf' },
    });
  });

  test('is read whole with one stray byte, or with no-break spaces from a web page', async () => {
    const stray = Buffer.concat([Buffer.from(TEXT), Buffer.from('# caf\xe9\n', 'latin1')]);
    for (const text of [
      stray,
      TEXT.replace('  - ', '\u00a0\u00a0-\u00a0').replace('review: ', 'review:\u00a0'),
    ]) {
      const { set, stderr } = await review(
        new Folder(reviewed({ '.reviewmark.yaml': text, 'index.json': INDEX })),
      );
      expect([set.title, set.status, stderr]).toEqual([
        '“Café” – €5',
        'current',
        expect.not.stringContaining('warning'),
      ]);
    }
  });

  test('in another code page is read with a warning, and with tabs is refused by name', async () => {
    const cyrillic = Buffer.from(definition().replace('Core logic', '\xcd\xe0\xf1\xee\xf1'), 'latin1');
    expect(await lint(cyrillic)).toEqual({
      code: 0,
      problems: [expect.stringMatching(/^8:1: warning: .*Save it as UTF-8/)],
    });
    expect((await lint('evidence-source:\n\ttype: none\n')).problems).toEqual([
      expect.stringContaining('with tabs. Use spaces'),
    ]);
  });

  test.each([
    ['needs-review: []\n', /^11:1: error: this key is given twice/],
    ['---\nreviews: []\n', /^11:1: error: another YAML document/],
    ['context: ["docs\\guide.md"]\n', /^11:\d+: error: .* Use \/ or single quotes/],
    ['context: [docs\n', /^12:1: error: this is not valid YAML/],
  ])('is refused if it goes on with %j', async (more, problem) => {
    expect(await lint(definition() + more)).toEqual({ code: 1, problems: [expect.stringMatching(problem)] });
  });

  test('may close a bracket under its key, be JSON, and have document marks', async () => {
    const brackets = `---\nneeds-review: [\n  '**/*.c',\n]\nevidence-source: {\n  type: none\n}\nreviews:\n- id: A\n  title: A\n  paths: [\n    src/\n  ]\n---\n`;
    for (const text of [brackets, JSON.stringify(parse(definition()), null, '\t')])
      expect(await lint(text)).toEqual({ code: 0, problems: [] });
  });

  test('may use anchors, merge keys and blank keys', async () => {
    const text =
      "needs-review: &c ['**/*.c']\ncontext:\nevidence-source: {type: none}\nreviews:\n  - &one {id: 001, title: T, paths: *c}\n  - {<<: *one, id: 002}\n";
    const { json } = await review(new Folder(reviewed({ '.reviewmark.yaml': text })));
    expect(json.reviews.map(({ id, files }) => [id, files.length])).toEqual([
      ['001', 2],
      ['002', 2],
    ]);
  });

  test.each([
    [
      'an alias bomb',
      Array.from(
        { length: 30 },
        (_, level) => `k${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : 'x')}]`,
      ).join('\n'),
    ],
    ['an endless alias', 'reviews: &loop [*loop]'],
  ])('is refused if it is %s', async (_, text) => {
    expect(await lint(text)).toEqual({ code: 1, problems: [expect.stringContaining('aliases expand')] });
  });

  test.each([
    ['.reviewmark.yaml', 5],
    ['index.json', 64],
  ])('%s is refused past %d MB', async (name, megabytes) => {
    const folder = new Folder(reviewed());
    truncateSync(folder.path(name), megabytes * 2 ** 20 + 1);
    expect(await review(folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`larger than ${megabytes} MB`),
    });
  });
});

describe('a list entry that is only a comment', () => {
  const withPaths = (paths) =>
    new Folder(
      reviewed({
        '.reviewmark.yaml': `needs-review:\n  - # sources\n  - '**/*.c'\nevidence-source: { type: fileshare, location: index.json }\nreviews:\n  - # none yet\n  - id: Core\n    title: Core\n    paths:\n${paths}`,
      }),
    );

  test('is passed over', async () => {
    expect(await review(withPaths('      - # all\n      - src/\n'), ['--enforce'])).toMatchObject({
      code: 0,
      json: { reviews: [{ id: 'Core', status: 'current' }] },
    });
  });

  test.each([
    ['is no pattern', '      - # src/\n', "'paths' must hold at least one pattern"],
    ['is not what an unquoted exclusion is taken for', '      - src/\n      - !src/b.c\n', ':11:9: error'],
  ])('%s', async (_, paths, message) => {
    expect(await review(withPaths(paths))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });
});
