import { beforeAll, describe, expect, test } from '@jest/globals';
import { parse, stringify } from 'yaml';
import { Identity } from '../support/authority.js';
import {
  ENTRIES,
  failing,
  Members,
  packed,
  recordedFiles,
  recordOf,
  SETS,
  sha256,
  verify,
  verifyAgainst,
} from '../support/package.js';
import { definition, entry, fingerprintOf } from '../support/reviews.js';

let signer, stranger, files, good;
beforeAll(async () => {
  [signer, stranger] = await Promise.all([Identity.create('Test Signer'), Identity.create('Stranger')]);
  files = await recordedFiles(signer);
  good = await packed(files);
});

const DOCUMENTS = ['documents/review-plan.json', 'documents/review-report.json'];
const EDITED = 'int edited;\n';

function editDefinition(members, change) {
  const value = parse(members.text('rules/definition.yaml'));
  change(value);
  return members.set('rules/definition.yaml', stringify(value));
}

/** Gives src/a.c another hash, and has the documents agree. */
function withEditedFile(members, forms = {}) {
  members.edit('files.json', (list) => Object.assign(list.files[1], { sha256: sha256(EDITED), ...forms }));
  for (const name of DOCUMENTS)
    members.edit(name, ({ reviews }) => (reviews[0].fingerprint = fingerprintOf(EDITED, files['src/b.c'])));
  return members;
}

/** Leaves no trace of the set Panel or its file. */
function withoutPanel(members) {
  editDefinition(members, (rules) => rules.reviews.pop()).edit('files.json', (list) => list.files.shift());
  for (const name of DOCUMENTS) members.edit(name, ({ reviews }) => reviews.pop());
  return members.edit(DOCUMENTS[0], (plan) => plan.needed--);
}

const tampered = async (change, bytes = good) => (await change(new Members(bytes).lean())).resealed().zip();

test('a package that rests on signed records verifies, and says what it rests on and what it cannot show', async () => {
  const { code, stdout, json } = await verify(good);
  expect([code, json.sha256, json.faults]).toEqual([0, sha256(good), []]);
  expect(stdout).toContain(
    "rests on **a signature** in core.pdf by Test Signer at 2026-03-01T10:00:00Z, which chains to the package's own trust files",
  );
  expect(stdout).toMatch(/Only an attestation[^]*Give --source[^]*Give --trust/);
});

test("with the auditor's own trust and the source, less is left unshown", async () => {
  const { code, stdout } = await verifyAgainst(
    good,
    { ...files, 'README.md': 'counts for nothing' },
    ['--trust', 'own.pem'],
    { 'own.pem': signer.pem },
  );
  expect([code, /Give --|left out/.test(stdout)]).toEqual([0, false]);
  expect(stdout).toMatch(/chains to your trust files[^]*the same rules, the same index and the same files\./);
});

test.each([
  ['files.json', '{}', 'files.json has changed'],
  ['evidence/core.pdf', null, 'evidence/core.pdf is missing'],
  ['extra.txt', '', 'SHA256SUMS does not list extra.txt'],
  ['SHA256SUMS', null, 'it has no SHA256SUMS'],
])('an edit to %s is caught by the checksums', async (name, content, cause) => {
  expect(await verify(new Members(good).set(name, content).zip())).toMatchObject(failing(cause));
});

describe('with the checksums rewritten to match', () => {
  test.each([
    [
      'a changed hash in the file list',
      withEditedFile,
      'Core is stale: no review that counts is of its files',
    ],
    [
      'a changed hash, with an index entry made for it',
      (members) =>
        withEditedFile(members).edit(
          'evidence/index.json',
          ({ reviews }) => (reviews[0].fingerprint = fingerprintOf(EDITED, files['src/b.c'])),
        ),
      'core.pdf: it does not back the index entry: it says fingerprint=',
    ],
    [
      'a swapped record',
      (members) => members.set('evidence/core.pdf', files['store/panel.pdf']),
      'it says id=Panel, and the entry Core',
    ],
    [
      'a record with its signature taken off',
      async (members) => members.set('evidence/core.pdf', await recordOf(ENTRIES[0])),
      'core.pdf: it is not signed',
    ],
    [
      'a record signed by a stranger',
      async (members) => members.set('evidence/core.pdf', await recordOf(ENTRIES[0], stranger)),
      'Stranger, is not trusted',
    ],
    [
      'a dropped record',
      (members) => members.set('evidence/core.pdf', null),
      'core.pdf: it is not in the package',
    ],
    [
      'a set dropped from the definition',
      (members) => editDefinition(members, (rules) => rules.reviews.pop()),
      'no set holds them: panel/keys.c',
    ],
    [
      'a set dropped with its files',
      (members) =>
        editDefinition(members, (rules) => rules.reviews.pop()).edit('files.json', (list) =>
          list.files.shift(),
        ),
      'has 2 items for reviews, where the rest of the package gives 1 item',
    ],
    [
      'a set dropped from the index',
      (members) => members.edit('evidence/index.json', ({ reviews }) => reviews.pop()),
      'Panel is missing',
    ],
    [
      'a set dropped from the report',
      (members) => members.edit(DOCUMENTS[1], ({ reviews }) => reviews.pop()),
      'has 1 item for reviews, where the rest of the package gives 2 items',
    ],
    [
      'a file dropped from the list',
      (members) => members.edit('files.json', (list) => list.files.pop()),
      'Core is stale',
    ],
    [
      'a file listed twice',
      (members) => members.edit('files.json', (list) => list.files.push(list.files[0])),
      'lists panel/keys.c twice',
    ],
    [
      'a path that leads upward',
      (members) => members.edit('files.json', (list) => (list.files[0].path = '../keys.c')),
      'malformed at files.0.path',
    ],
    [
      'a definition that selects nothing',
      (members) => editDefinition(members, (rules) => (rules['needs-review'] = ['none/'])),
      'needs-review selects no file',
    ],
    [
      'another commit in the manifest',
      (members) => members.edit('manifest.json', (manifest) => (manifest.commit = 'a'.repeat(40))),
      'for examined.commit, where the rest of the package gives "aaaa',
    ],
    [
      'a later format',
      (members) => members.set('manifest.json', '{ "schemaVersion": 2 }'),
      'Use a newer reviewmark',
    ],
  ])('%s fails with its cause', async (_, change, cause) => {
    expect(await verify(await tampered(change))).toMatchObject(failing(cause));
  });

  test('a signer outside --trust fails, even if the package trusts them or asks for no signature', async () => {
    const forged = await recordOf(ENTRIES[0], stranger);
    const trusting = await tampered((members) =>
      members.set('evidence/core.pdf', forged).set('rules/trust/1-ca.pem', signer.pem + stranger.pem),
    );
    const lax = await tampered((members) =>
      editDefinition(
        members.set('evidence/core.pdf', forged),
        (rules) => (rules['evidence-source'].verify = 'none'),
      ),
    );
    for (const bytes of [trusting, lax])
      expect(await verify(bytes, ['--trust', 'own.pem'], { 'own.pem': signer.pem })).toMatchObject(
        failing('Stranger, is not trusted: no chain leads to a certificate in --trust'),
      );
    expect(await verifyAgainst(trusting, files)).toMatchObject(
      failing("rules/trust/1-ca.pem is not the source's ca.pem"),
    );
    expect((await verifyAgainst(lax, files)).json.faults).toContain(
      "rules/definition.yaml is not the source's .reviewmark.yaml",
    );
  });

  test('a set dropped without a trace fails against the source', async () => {
    const bytes = await tampered(withoutPanel);
    expect((await verifyAgainst(bytes, files)).json.faults).toEqual([
      "rules/definition.yaml is not the source's .reviewmark.yaml",
      'added in the source: panel/keys.c',
      "evidence/index.json is not as the source's store/index.json has it",
    ]);
  });

  test('an edited file that claims a reviewed form of itself fails against the source', async () => {
    const [source, reviewed] = [{ ...files, 'src/a.c': EDITED }, sha256(files['src/a.c'])];
    const asLineEnds = await tampered((members) => withEditedFile(members, { crlf: reviewed }));
    const asPointer = await tampered((members) =>
      members.edit('files.json', (list) => (list.files[1].lfs = sha256(EDITED))),
    );
    for (const bytes of [asLineEnds, asPointer])
      expect((await verifyAgainst(bytes, source)).json.faults).toContain('changed in the source: src/a.c');
  });

  test('a failed review that was left out shows against a source that holds the index', async () => {
    const reviews = [...ENTRIES, { ...ENTRIES[0], result: 'fail', date: '2026-04-01' }];
    const bytes = await tampered((members) =>
      members.edit('manifest.json', ({ evidence }) => (evidence.isInCommit = false)),
    );
    expect(await verifyAgainst(bytes, { ...files, 'store/index.json': { reviews } })).toMatchObject(
      failing('leaves out a failed review of Core'),
    );
  });
});

test.each([
  [{ 'src/a.c': EDITED }, 'changed in the source: src/a.c'],
  [{ 'src/a.c': null }, 'missing from the source: src/a.c'],
  [{ 'new/c.c': '' }, 'added in the source: new/c.c'],
  [{ 'src/notes.txt': '' }, 'added in the source: src/notes.txt'],
  [
    { '.reviewmark.yaml': null },
    'the source lacks .reviewmark.yaml, so it cannot vouch for rules/definition.yaml',
  ],
])('a source with %j fails with its cause', async (change, fault) => {
  expect(await verifyAgainst(good, { ...files, ...change })).toMatchObject({
    code: 1,
    json: { faults: [fault] },
  });
});

test('a source with other line ends verifies, and says so', async () => {
  const converted = ['src/a.c', '.reviewmark.yaml', 'ca.pem'].map((path) => [
    path,
    files[path].replaceAll('\n', '\r\n'),
  ]);
  expect(await verifyAgainst(good, { ...files, ...Object.fromEntries(converted) })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 of them with other line ends'),
  });
});

test('reviews of other line ends and of LFS content carry just the forms that they need', async () => {
  const content = 'large\0content';
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${sha256(content)}\nsize ${content.length}\n`;
  const reviews = [
    entry(fingerprintOf('int a;\r\n', 'int b;\r\n')),
    ENTRIES[1],
    entry(fingerprintOf(content), { id: 'Data', file: '' }),
  ];
  const source = {
    ...(await recordedFiles()),
    '.reviewmark.yaml': definition({
      reviews: [...SETS, { id: 'Data', title: 'Data', paths: ['x.bin'] }],
      'evidence-source': { type: 'fileshare', location: 'store' },
    }),
    '.gitattributes': '*.bin filter=lfs -text\n',
    'x.bin': pointer,
    'store/index.json': { reviews },
    'store/core.pdf': await recordOf(reviews[0]),
  };
  const bytes = await packed(source);
  expect(new Members(bytes).json('files.json').files.map((file) => Object.keys(file).slice(2))).toEqual([
    [],
    ['crlf'],
    ['crlf'],
    ['lfs'],
  ]);
  for (const held of [pointer, content])
    expect(await verifyAgainst(bytes, { ...source, 'x.bin': held })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/with CRLF line ends[^]*Git LFS/),
    });
});
