import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parse } from 'yaml';
import { findCoverage } from '../../src/review/project/coverage.js';
import { folderOf } from '../../src/files/folder-index.js';
import { parseCodeOwners } from '../../src/review/jobs/init/code-owners.js';
import { proposeLayout } from '../../src/review/jobs/init/propose-sets.js';
import { parsePattern } from '../../src/files/pattern.js';
import { reviewmark } from '../support/commands.js';
import { Folder, Repo } from '../support/repo.js';
import { review } from '../support/reviews.js';

const filesOf = (paths) => Object.fromEntries(paths.map((path) => [path, path]));

const numbered = (amount, path) => Array.from({ length: amount }, (_, n) => path.replace('#', n));

/** What the proposal for some files makes of them, and of those that are `added` later. */
function proposed(paths, { added = [], ...more } = {}) {
  const { needsReview, sets } = proposeLayout({ paths, ...more });
  const rules = {
    needsReview: needsReview.map(parsePattern),
    context: [],
    sets: sets.map((set) => ({ ...set, context: [], paths: set.paths.map(parsePattern) })),
    locate: () => undefined,
  };
  const coverage = findCoverage(
    rules,
    folderOf(
      [...paths, ...added].map((source) => ({ source })),
      '',
    ),
  );
  const files = Object.fromEntries(
    coverage.sets.map((set) => [set.rules.id, set.files.map(({ path }) => path)]),
  );
  const setOf = (path) =>
    Object.keys(files)
      .filter((id) => files[id].includes(path))
      .join();
  return { ...coverage, layout: sets, files, setOf };
}

test.each([
  {
    Alarm: ['src/alarm.c', 'tests/test_alarm.c'],
    Documents: ['LICENSE.md', 'README.md'],
    Project: ['src/main.c'],
    Pump: ['docs/pump.md', 'src/pump/Makefile', 'src/pump/loop.c', 'test/pump/loop_test.c'],
  },
  {
    Billing: ['src/main/java/com/acme/billing/Bill.java', 'src/test/java/com/acme/billing/BillTest.java'],
    Users: ['src/main/java/com/acme/users/User.java', 'src/test/java/com/acme/users/UserTest.java'],
  },
  { 'Acme-Tool': ['src/Acme.Tool/Program.cs', 'test/Acme.Tool.Tests/ProgramTests.cs'] },
  { Project: ['notes.unknown'] },
])('source is grouped with its tests and docs: %j', (sets) => {
  expect(proposed(Object.values(sets).flat()).files).toEqual(sets);
});

test("a new file joins its neighbours' set, and changelogs, lock files and others' code join none", () => {
  const left = [
    'CHANGELOG.md',
    'NEWS.md',
    'src/pump/CHANGELOG.md',
    'src/pump/package-lock.json',
    'src/pump/yarn.lock',
    'src/pump/vendor/lib.c',
  ];
  const added = {
    'src/new.c': 'Project',
    'tests/test_new.c': 'Project',
    'src/valve/v.c': 'Project',
    'src/pump/deep/new.c': 'Pump',
    'NEW.md': 'Documents',
  };
  const paths = ['README.md', 'src/main.c', 'src/alarm.c', 'tests/test_alarm.c', 'src/pump/loop.c', ...left];
  const { setOf, uncovered } = proposed(paths, { added: Object.keys(added) });
  expect([Object.keys(added).map(setOf), left.filter(setOf), uncovered]).toEqual([
    Object.values(added),
    [],
    [],
  ]);
});

test('no set has over 100 files, unless one folder does, and each file is in one set', () => {
  const paths = [
    ...numbered(150, 'port/gcc/chip#/port.c'),
    ...numbered(60, 'port/iar/f#.c'),
    ...numbered(130, 'flat/f#.c'),
    ...numbered(30, 'ui/f#.c'),
    'port/common.c',
  ];
  const { files, setOf } = proposed([...paths, ...numbered(200, 'ui/icons/#.png')], {
    added: ['port/gcc/new/port.c'],
  });
  expect(Object.entries(files).map(([id, own]) => `${id} ${own.length}`)).toEqual([
    'Flat 130',
    'Port 1',
    'Port-Gcc 101',
    'Port-Gcc-2 50',
    'Port-Iar 60',
    'Ui 30',
  ]);
  expect(paths.filter((path) => !/^[\w-]+$/.test(setOf(path)))).toEqual([]);
});

test('CODEOWNERS is read as GitHub documents it', () => {
  const ownersOf = parseCodeOwners(
    Buffer.from(
      '\ufeff# Owners\r\n* @all\r\n*.js @js # scripts\r\ndocs/* docs@acme.test\r\napps/ @b @a\r\n/apps/free\r\n!a.c @no\r\n/my\\ [x]/ @x\r\n',
    ),
  );
  const paths = [
    'a.c',
    'x/a.js',
    'x/a.JS',
    'docs/a.md',
    'docs/deep/a.md',
    'x/apps/a.c',
    'apps/free/a.c',
    'my [x]/a.c',
  ];
  expect(paths.map((path) => ownersOf(path).join())).toEqual([
    '@all',
    '@js',
    '@all',
    'docs@acme.test',
    '@all',
    '@a,@b',
    '',
    '@x',
  ]);
});

test('--init follows CODEOWNERS, offers its people, and puts the definition in a set', async () => {
  const repo = new Repo({
    ...filesOf(['fw/src/pump/a.c', 'fw/src/pump/b.c', 'fw/src/pump/safety/limit.c', 'fw/src/ui/ui.c']),
    '.github/CODEOWNERS': '* @ann @bo\n/fw/src/pump/safety/ @cy @di @acme/safety\n',
  });
  await reviewmark(repo, ['--dir', 'fw', '--init']);
  const { json, stderr } = await review(repo, ['--dir', 'fw', '--enforce-coverage']);
  expect(stderr).not.toMatch(/selects no file|uncovered/);
  expect(Object.fromEntries(json.reviews.map(({ id, files }) => [id, files]))).toEqual({
    Pump: ['src/pump/a.c', 'src/pump/b.c'],
    'Pump-Safety': ['src/pump/safety/limit.c'],
    'Review-Rules': ['.reviewmark.yaml'],
    Ui: ['src/ui/ui.c'],
  });
  const text = repo.read('fw/.reviewmark.yaml');
  const { reviews } = parse(text.replace(/# (?=approvals: \{)/g, ''));
  expect(reviews.map(({ approvals }) => approvals.reviewers.join())).toEqual([
    'ann,bo',
    'cy,di',
    'ann,bo',
    'ann,bo',
  ]);
  expect(text).toContain('CODEOWNERS names @acme/safety.');
});

test('--init leaves nothing uncovered and no pattern idle, whatever the names', () => {
  const name = fc.constantFrom(
    'src',
    'test',
    'vendor',
    'Vendor',
    'a',
    'A',
    '!b',
    ' c',
    '{d,e}',
    '[f]',
    'g\\h',
    '*',
    '**',
    'project',
    '_',
    '',
  );
  const path = fc.tuple(
    fc.array(name.filter(Boolean), { maxLength: 3 }),
    name,
    fc.constantFrom('.c', '.MD', '.png'),
  );
  fc.assert(
    fc.property(
      fc.uniqueArray(
        path.map(([folders, stem, end]) => [...folders, stem + end].join('/')),
        { minLength: 1 },
      ),
      (paths) => {
        const { uncovered, problems, layout, files } = proposed(paths, {
          ownersOf: (path) => [`@${path.length % 2}`],
        });
        if (layout.length === 0) return;
        expect([uncovered, problems, Object.keys(files).length]).toEqual([[], [], layout.length]);
      },
    ),
    { numRuns: Number(process.env.LAYOUTS ?? 300) },
  );
});

test('--init says which files it did not mark as needing review', async () => {
  const { stderr } = await reviewmark(new Folder(filesOf(['a.c', 'Makefile', 'bin/one', 'bin/two'])), [
    '--init',
  ]);
  expect(stderr).toContain('does not mark 3 other files as needing review: see bin/, Makefile.');
});

test('--init never overwrites, and needs something to review', async () => {
  const folder = new Folder({ '.reviewmark.yaml': 'mine', 'a.c': '' });
  expect([(await reviewmark(folder, ['--init'])).code, folder.read('.reviewmark.yaml')]).toEqual([1, 'mine']);
  expect((await reviewmark(new Folder(), ['--init'])).stderr).toContain('holds no file to review');
});
