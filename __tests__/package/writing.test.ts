import { expect, test } from '@jest/globals';
import { Identity } from '../support/authority.js';
import { reviewmark } from '../support/commands.js';
import {
  ENTRIES,
  failing,
  Members,
  pack,
  packed,
  recordedFiles,
  SETS,
  sha256,
  verify,
} from '../support/package.js';
import { archival } from '../support/pdfa.js';
import { Folder, Repo } from '../support/repo.js';
import { definition, entry } from '../support/reviews.js';

test('a package holds the documents, the rules, the file list and the deciding records, and no source text', async () => {
  const files = await recordedFiles(await Identity.create('Test Signer'));
  const others = [
    entry('0'.repeat(64), { file: 'older.pdf', date: '2025-01-01' }),
    entry('1', { id: 'Elsewhere' }),
  ];
  const repo = new Repo({
    ...files,
    'store/index.json': { reviews: [...ENTRIES, ...others] },
    'notes.txt': 'Notes',
  }).tag('v1.0.0');
  const { bytes, code, stdout } = await pack(repo, ['--attach', 'notes.txt']);
  const members = new Members(bytes);
  const names = Object.keys(members.files);
  expect([code, stdout, names]).toEqual([
    0,
    '',
    [
      ...['README.txt', 'SHA256SUMS', 'attachments/notes.txt'],
      ...['plan', 'report'].flatMap((name) =>
        [...(name === 'report' ? ['html'] : []), 'json', 'md', 'pdf'].map(
          (ending) => `documents/review-${name}.${ending}`,
        ),
      ),
      ...['evidence/core.pdf', 'evidence/index.json', 'evidence/panel.pdf', 'files.json', 'manifest.json'],
      ...['rules/definition.yaml', 'rules/trust/1-ca.pem'],
    ],
  ]);
  expect(members.text('SHA256SUMS')).toBe(new Members(bytes).resealed().text('SHA256SUMS'));
  expect(members.json('manifest.json')).toMatchObject({
    schemaVersion: 1,
    toolVersion: '0.0.0',
    repository: 'https://github.com/acme/widget',
    commit: repo.head(),
    version: 'v1.0.0',
    options: { definition: '.reviewmark.yaml', exact: false },
    verdict: 'pass',
  });
  expect(members.json('files.json').files).toEqual(
    ['panel/keys.c', 'src/a.c', 'src/b.c'].map((path) => ({ path, sha256: sha256(files[path]) })),
  );
  expect(members.json('evidence/index.json').reviews.map(({ file }) => file)).toEqual([
    'older.pdf',
    'core.pdf',
    'panel.pdf',
  ]);
  expect(
    names.filter((name) => /int a;/.test(members.text(name)) || members.text(name).includes(repo.dir)),
  ).toEqual([]);
  expect((await archival(members.files['documents/review-report.pdf'])).text).toContain('Test Signer');
});

test('a shut gate still gets its package, which states the verdict and does not verify', async () => {
  const repo = new Repo({ ...(await recordedFiles()), 'src/a.c': 'edited', 'extra.c': '' });
  const { bytes, code, stderr } = await pack(repo, ['--enforce']);
  expect([code, new Members(bytes).text('README.txt')]).toEqual([1, expect.stringMatching(/Verdict +fail/)]);
  expect(stderr).toContain('whose verdict is fail');
  expect((await verify(bytes)).json.faults).toEqual([
    'uncovered, since no set holds them: extra.c',
    expect.stringMatching(/^Core is stale/),
    "the package itself states the verdict 'fail'",
  ]);
});

test('a package of a project in a subfolder, which reaches above it, verifies against the whole source', async () => {
  const files = await recordedFiles();
  const { 'panel/keys.c': keys, ...rest } = files;
  const rules = definition({
    reviews: [SETS[0], { ...SETS[1], paths: ['../panel/'] }],
    'evidence-source': { type: 'fileshare', location: 'store' },
  });
  const inside = Object.entries({ ...rest, '.reviewmark.yaml': rules }).map(([path, content]) => [
    `app/${path}`,
    content,
  ]);
  const repo = new Repo({ ...Object.fromEntries(inside), 'panel/keys.c': keys });
  const { bytes } = await pack(repo, ['--dir', 'app']);
  expect(new Members(bytes).json('files.json').files.map(({ path }) => path)).toEqual([
    'app/src/a.c',
    'app/src/b.c',
    'panel/keys.c',
  ]);
  expect(await verify(bytes, ['--source', repo.dir])).toMatchObject({
    code: 0,
    json: { source: { hasIndex: true } },
  });
});

test('a record that says nothing of itself leaves a set on the index alone', async () => {
  const reviews = [ENTRIES[0], { ...ENTRIES[1], file: '' }];
  const bytes = await packed({
    ...(await recordedFiles()),
    'store/core.pdf': 'a scan',
    'store/index.json': { reviews },
  });
  const { code, stdout } = await verify(bytes);
  expect([code, stdout.match(/rests on \*\*the index alone/g).length]).toEqual([0, 2]);
});

test('a record that contradicts the index, which the gate did not read, fails the run that packages it', async () => {
  const files = await recordedFiles();
  expect(await pack(new Repo({ ...files, 'store/core.pdf': files['store/panel.pdf'] }))).toMatchObject(
    failing(
      'states a pass, but does not verify: Core is unverified: core.pdf: it does not back the index entry',
    ),
  );
});

const WEB_STORE = definition({
  reviews: SETS,
  'evidence-source': { type: 'url', location: 'https://store.invalid/index.json?sig=hunter22' },
});

test.each([
  ['an edited file', {}, { 'src/a.c': 'edited' }, [], 'not as it holds them: src/a.c'],
  ['an untracked file', {}, { 'src/new.c': '' }, [], 'not as it holds them: src/new.c'],
  [
    'an edited definition',
    {},
    { '.reviewmark.yaml': definition({ 'evidence-source': { type: 'none' } }) },
    [],
    'not as it holds them: .reviewmark.yaml',
  ],
  [
    'a record that cannot be fetched',
    {},
    { 'store/core.pdf': null },
    [],
    'the record of Core, core.pdf, cannot be fetched',
  ],
  ['an index that cannot be read', {}, { 'store/index.json': null }, [], 'index.json does not exist'],
  [
    'a secret in the definition',
    { '.reviewmark.yaml': WEB_STORE },
    {},
    ['--evidence', 'store'],
    'a query that may be secret',
  ],
  [
    'an attachment that does not exist',
    {},
    {},
    ['--attach', 'gone.txt'],
    'which is to be attached, does not exist',
  ],
  [
    'two attachments of one name',
    { 'x/A.txt': '', 'a.txt': '' },
    {},
    ['--attach', 'x/A.txt', '--attach', 'a.txt'],
    'attachments/a.txt is in it twice',
  ],
])('%s gives no package, and the cause', async (_, committed, later, args, cause) => {
  const repo = new Repo({ ...(await recordedFiles()), ...committed }).write(later);
  expect(await pack(repo, args)).toMatchObject({ ...failing(cause), bytes: undefined });
});

test('a private key in a trust file is never packaged', async () => {
  const signer = await Identity.create('Test Signer');
  const pem = `${signer.pem}-----BEGIN EC PRIVATE KEY-----\nAAAA\n-----END EC PRIVATE KEY-----\n`;
  expect(await pack(new Repo({ ...(await recordedFiles(signer)), 'ca.pem': pem }))).toMatchObject({
    ...failing('holds a private key'),
    bytes: undefined,
  });
});

test.each([
  [['--package', 'p.zip'], 'these files are in none'],
  [['--package', 'true'], 'ends in .zip'],
  [['--attach', 'x'], '--attach has no effect without --package'],
  [['--trust', 'x'], '--trust has no effect without --verify'],
  [['--source', '.'], '--source has no effect without --verify'],
  [['--verify', 'p.zip', '--exact'], '--exact cannot go with --verify'],
  [['--verify', 'p.zip', '--lint'], '--lint cannot go with --verify'],
  [['--verify', 'p.zip'], 'p.zip: it does not exist'],
  [['--verify', 'src'], 'src is not one evidence package: it has no SHA256SUMS'],
])('%j outside a repository is refused', async (args, cause) => {
  expect(await reviewmark(new Folder(await recordedFiles()), args)).toMatchObject(failing(cause));
});
