import { describe, expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Terminal } from '../../src/cli/terminal.js';
import { buildmark, reviewmark } from '../support/commands.js';
import { Folder, Repo } from '../support/repo.js';
import { reviewed } from '../support/reviews.js';
import { ROOT } from '../support/run.js';

describe.each(Object.entries({ buildmark, reviewmark }))('%s', (tool, run) => {
  test.each(['-v', '--version'])('%s prints the version alone', async (flag) => {
    expect(await run(new Folder(), [flag])).toMatchObject({ code: 0, stdout: '0.0.0\n', stderr: '' });
  });

  test.each(['-h', '-?', '--help'])('%s prints help with examples', async (flag) => {
    expect((await run(new Folder(), [flag])).stdout).toMatch(
      new RegExp(`Usage: ${tool}[^]*Examples:\n  ${tool} `),
    );
  });

  test('has each of its flags in the manual', async () => {
    const manual = readFileSync(join(ROOT, 'docs/commands.md'), 'utf8');
    const flags = (await run(new Folder(), ['--help'])).stdout.match(/--[a-z-]+/g);
    expect(flags.filter((flag) => !new RegExp(`\`${flag}[ \`]`).test(manual))).toEqual([]);
  });

  test.each([
    [['--reprot', 'x'], 'Unknown flag --reprot. Did you mean --report?'],
    [['-report'], 'Unknown flag -report. Did you mean --report?'],
    [['--hasOwnProperty'], `Unknown flag --hasOwnProperty. Run ${tool} --help`],
    [['--report'], '--report needs a value.'],
    [['--report', '--silent'], '--report needs a value.'],
    [['--report', ''], '--report needs a value.'],
    [['--silent=false'], '--silent takes no value.'],
    [['stray'], "Unexpected argument 'stray'."],
    [['--report-depth', '6'], 'Give a whole number from 1 to 5.'],
    [['--dir', 'gone'], 'Give a folder that exists.'],
    [['--results', 'out.trx'], 'no effect without --validate'],
    [['--validate', '--result', 'out.txt'], '.trx for TRX'],
    [['--report', 'same', '--json', 'same'], 'Give each its own file.'],
  ])('refuses %j', async (args, message) => {
    const { code, stdout, stderr } = await run(new Repo(reviewed(), { remote: null }).tag('v1.0.0'), args);
    expect([code, stdout, stderr.match(/^Error: .*/gm)]).toEqual([1, '', [expect.stringContaining(message)]]);
  });
});

test('--silent hides all but errors, and --log keeps everything', async () => {
  const folder = new Folder(reviewed());
  expect(await reviewmark(folder, ['--silent', '--plan', 'plan.md', '--log', 'logs/run.log'])).toMatchObject({
    stdout: '',
    stderr: '',
  });
  expect(folder.read('logs/run.log')).toContain('2 of 2 files covered');
  const { stderr } = await reviewmark(folder.write({ '.reviewmark.yaml': null }), [
    '--silent',
    '--log',
    'logs/run.log',
  ]);
  expect([stderr, folder.read('logs/run.log')]).toEqual([expect.stringMatching(/^Error: /), stderr]);
});

test('outputs start in the current directory, whatever --dir says, and never replace the definition', async () => {
  const [here, project] = [new Folder(), new Folder(reviewed())];
  await reviewmark(here, ['--dir', project.dir, '--plan', 'plan.md']);
  expect(readdirSync(here.dir)).toEqual(['plan.md']);
  for (const flag of ['--plan', '--log'])
    expect((await reviewmark(project, [flag, '.reviewmark.yaml'])).code).toBe(1);
  expect(project.read('.reviewmark.yaml')).toBe(reviewed()['.reviewmark.yaml']);
});

test('a repository that git distrusts is an error, and not a plain folder', async () => {
  const { code, stderr } = await reviewmark(new Repo(reviewed()), [], {
    GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining('git config --global --add safe.directory')]);
});

test.each([
  [true, {}, '\x1b[1;33mWarning:\x1b[0m a\\u001b[2J *** https://host.test\n'],
  [true, { NO_COLOR: '1' }, 'Warning: a\\u001b[2J *** https://host.test\n'],
  [false, {}, 'Warning: a\\u001b[2J *** https://host.test\n'],
])(
  'only a terminal gets colour, and never an escape or a secret (terminal: %s, %j)',
  (isTTY, env, expected) => {
    const written = [];
    const stream = { isTTY, write: (text) => written.push(text) };
    const terminal = new Terminal({ stdout: stream, stderr: stream }, '.', env);
    terminal.mask('open-sesame');
    terminal.warn('a\x1b[2J open-sesame https://user:password@host.test');
    expect(written).toEqual([expected]);
  },
);
