// What differs on Windows, as far as any system can show it.
import { afterEach, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { trustAnyOwner } from '../../src/git/checkout/ownership.js';
import { Git } from '../../src/git/git.js';
import { commitFiles } from '../../src/git/objects/commit-files.js';
import { diffFolders } from '../../src/git/objects/diff.js';
import { variable } from '../../src/runtime/host.js';
import { retryIfLocked } from '../../src/runtime/locked-files.js';
import { Scratch } from '../../src/runtime/scratch.js';
import { isSameFile } from '../../src/text/same-file.js';
import { shellWord } from '../../src/text/words.js';
import { checkDistinct, writeFiles } from '../../src/text/write.js';
import { cleanEnv, Folder, Repo } from '../support/repo.js';

const { platform } = process;
const pretend = (value) => Object.defineProperty(process, 'platform', { value });
afterEach(() => void pretend(platform));
const onPosix = platform === 'win32' ? test.skip : test;

describe('two paths are one file', () => {
  test.each([
    ['plan.md', 'PLAN.md'],
    ['new/plan.md', 'NEW/plan.md'],
    ['caf\u00e9.md', 'cafe\u0301.md'],
    ['plan.md', 'report.md'],
    ['real/plan.md', 'link/plan.md'],
    ['real/new/plan.md', 'link/new/Plan.md'],
  ])('if this disk takes them as one, before and after it exists: %s, %s', (first, second) => {
    const folder = new Folder({ 'real/.keep': '' });
    symlinkSync(folder.path('real'), folder.path('link'), 'junction');
    const before = isSameFile(folder.path(first), folder.path(second));
    expect([readdirSync(folder.dir), readdirSync(folder.path('real'))]).toEqual([
      ['link', 'real'],
      ['.keep'],
    ]);
    const isOne = folder.write({ [first]: '' }).has(second);
    expect([before, isSameFile(folder.path(first), folder.path(second))]).toEqual([isOne, isOne]);
  });

  test('and then neither is written', async () => {
    const folder = new Folder({ 'real/rules.yaml': 'rules' });
    symlinkSync(folder.path('real'), folder.path('link'), 'junction');
    const [real, linked] = [folder.path('real/rules.yaml'), folder.path('link/rules.yaml')];
    expect(() => checkDistinct({ '--definition': real, '--report': linked })).toThrow(
      '--definition and --report both name',
    );
    await expect(writeFiles([real, linked].map((path) => ({ path, content: () => 'new' })))).rejects.toThrow(
      'both name one file',
    );
    expect(folder.read('real/rules.yaml')).toBe('rules');
  });
});

test('when one output cannot be put in place, those before it are put back', async () => {
  const folder = new Folder({ 'old.md': 'as it was' });
  const file = (name, content = () => 'new') => ({ path: folder.path(name), content });
  // By now the file before it has been written out, and only its renaming can fail.
  const block = () => mkdirSync(folder.path('blocked.md/inside'), { recursive: true });
  await expect(
    writeFiles([file('old.md'), file('new.md'), file('blocked.md'), file('last.md', block)]),
  ).rejects.toThrow(`Cannot write ${folder.path('blocked.md')}`);
  expect([readdirSync(folder.dir), folder.read('old.md')]).toEqual([['blocked.md', 'old.md'], 'as it was']);

  await writeFiles([file('old.md'), file('new.md')]);
  expect([readdirSync(folder.dir), folder.read('old.md')]).toEqual([
    ['blocked.md', 'new.md', 'old.md'],
    'new',
  ]);
});

test.each([
  ['win32', 'EPERM', 2, 'done'],
  ['win32', 'EBUSY', 3, 'EBUSY'],
  ['win32', 'ENOENT', 1, 'ENOENT'],
  ['linux', 'EPERM', 1, 'EPERM'],
])('on %s, a step that fails with %s %i times gives %s', async (system, code, failures, result) => {
  pretend(system);
  const step = async () => (failures-- > 0 ? Promise.reject(Object.assign(new Error(), { code })) : 'done');
  expect(await retryIfLocked(step, [0, 0]).catch((error) => error.code)).toBe(result);
});

test('the names of variables ignore case on Windows only, in a copy of the environment too', () => {
  const on = (system) => pretend(system) && variable({ Evidence_Token: 'secret' }, 'EVIDENCE_TOKEN');
  expect([on('win32'), on('linux')]).toEqual(['secret', undefined]);
});

test("the action keeps the git settings on a Windows user's home drive", async () => {
  const home = new Folder({ 'me/.gitconfig': '[user]\nname = At home\n' });
  const env = { ...cleanEnv(undefined), HomeDrive: home.dir, HomePath: '/me' };
  await Scratch.during({}, async (scratch) => {
    pretend('win32');
    const trusting = await trustAnyOwner(env, scratch);
    pretend(platform);
    expect(await new Git(home.dir, trusting).answer(['config', 'user.name'])).toBe('At home');
  });
});

test('a diff that git could not make is an error, although git exits as it does for a difference', async () => {
  const folder = new Folder({ 'a/x.c': 'x\n' });
  const diff = () => diffFolders(new Git(folder.dir, cleanEnv(folder.dir)), folder.dir);
  await expect(diff()).rejects.toThrow('Git could not compare the files: Could not access');
  folder.write({ 'b/x.c': 'x\r\n' });
  expect(await diff()).not.toContain('@@');
  folder.write({ 'b/x.c': 'y\n' });
  expect(await diff()).toContain('-x\n+y\n');
});

test('250 records are committed with no command line longer than Windows allows', async () => {
  const repo = new Repo();
  const lengths = [];
  class Measured extends Git {
    withEnv(env) {
      return new Measured(this.dir, { ...this.env, ...env });
    }
    attempt(args, input) {
      lengths.push(args.join('" "').length);
      return super.attempt(args, input);
    }
  }
  const git = new Measured(repo.dir, cleanEnv(repo.dir)).withSettings([
    ['user.name', 'Tester'],
    ['user.email', 'tester@example.invalid'],
  ]);
  const paths = Array.from(
    { length: 250 },
    (_, index) => `${'records of 2026 '.repeat(6)}${100 + index}.pdf`,
  );
  const files = paths.map((path) => ({ path, bytes: Buffer.from('record') }));
  const commit = await Scratch.during({}, (scratch) => commitFiles(git, scratch, { message: 'Add', files }));
  expect(repo.git('ls-tree', '--name-only', commit).split('\n')).toEqual(paths);
  expect(Math.max(...lengths)).toBeLessThan(32_000);
});

describe('a value in advice', () => {
  test('has double quotes, which cmd.exe removes too', () => {
    expect(['Core', 'Pump logic', "Ann's set", '@team', 'C:\\My files\\a.pdf'].map(shellWord)).toEqual([
      'Core',
      '"Pump logic"',
      `"Ann's set"`,
      '"@team"',
      '"C:\\My files\\a.pdf"',
    ]);
    pretend('win32');
    expect(shellWord('\\\\server\\share')).toBe('"\\\\server\\share"');
  });

  onPosix('reaches the program as it is, whatever it holds', () => {
    const values = fc.sample(fc.string({ unit: fc.constantFrom(...'a "\'\\$`!*;&\n%~#') }), 300);
    const printed = execFileSync('sh', ['-c', `printf '%s\\0' ${values.map(shellWord).join(' ')}`], {
      cwd: new Folder().dir,
      encoding: 'utf8',
    });
    expect(printed.split('\0').slice(0, -1)).toEqual(values);
  });
});
