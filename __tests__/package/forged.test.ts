// Packages that fail honestly, and that someone has edited into a pass with all their documents in agreement.
import { beforeAll, describe, expect, test } from '@jest/globals';
import { rules, text, wholeClone } from '../support/approvals.js';
import { Identity } from '../support/authority.js';
import { Forge } from '../support/forge.js';
import {
  ENTRIES,
  failing,
  Members,
  pack,
  packed,
  recordedFiles,
  recordOf,
  sha256,
  verify,
  verifyAgainst,
} from '../support/package.js';
import { Folder, Repo } from '../support/repo.js';
import { definition, entry, fingerprintOf, reviewed } from '../support/reviews.js';

const [PLAN, REPORT] = ['documents/review-plan.json', 'documents/review-report.json'];
const zipOf = (members) => members.lean().resealed().zip();

function withHash(members, path, content) {
  const rehash = (files) => (files.find((file) => file.path === path).sha256 = sha256(content));
  members
    .edit('files.json', ({ files }) => rehash(files))
    .edit('approvals.json', ({ sets }) => rehash(sets[0].files));
  const hashes = members.json('files.json').files.map((file) => file.sha256);
  for (const name of [PLAN, REPORT])
    members.edit(name, ({ reviews }) => (reviews[0].fingerprint = sha256(hashes.sort().join(''))));
  return members;
}

describe('a chain from a signed record', () => {
  const RECORDED = { 'pump/motor.c': text(), 'pump/valve.c': 'valve\n' };
  const APPROVED = text({ 3: 'approved' });
  let signer, stored, good, source;

  /** An exception lies behind the record. */
  async function recordedProject() {
    const forge = new Forge({ 'pump/motor.c': 'legacy\n' });
    await forge.serve();
    forge.push({
      ...RECORDED,
      'ca.pem': signer.pem,
      '.reviewmark.yaml': rules({
        'evidence-source': { type: 'fileshare', location: 'store', verify: 'signatures', trust: 'ca.pem' },
        approvals: { exceptions: [{ 'up-to': forge.commits[0].hash, reason: 'Legacy code' }] },
      }),
    });
    return forge;
  }

  async function packageOf(forge) {
    await forge.serve();
    return (await pack(wholeClone(forge), ['--evidence', new Folder(stored).dir], forge.github.env)).bytes;
  }

  beforeAll(async () => {
    signer = await Identity.create('Test Signer');
    const record = entry(fingerprintOf(...Object.values(RECORDED)), { id: 'Pump', file: 'pump.pdf' });
    stored = { 'index.json': { reviews: [record] }, 'pump.pdf': await recordOf(record, signer) };
    const forge = await recordedProject();
    forge.open({ 'pump/motor.c': APPROVED }).approve().merge();
    good = await packageOf(forge);
    source = forge.branches.main.tree;
  });

  test.each([
    [
      'edits a file',
      { 'pump/valve.c': 'pushed\n' },
      null,
      'neither as the record has them nor changed by a step, for pump/valve.c',
    ],
    [
      'adds a file',
      { 'pump/new.c': 'pushed\n' },
      null,
      'neither as the record has them nor changed by a step, for pump/new.c',
    ],
    [
      'removes a file',
      { 'pump/valve.c': null },
      null,
      'are gone, and no step removed them, for pump/valve.c',
    ],
    [
      'lies under an approved edit',
      { 'pump/valve.c': 'pushed\n' },
      { 'pump/valve.c': 'pushed\nmore\n' },
      'nor changed by a step, for pump/valve.c',
    ],
  ])('cannot be moved past a direct push that %s', async (_, pushed, approved, cause) => {
    const forge = await recordedProject();
    const push = forge.push(pushed);
    if (approved) forge.open(approved).approve().merge();
    const members = new Members(await packageOf(forge)).edit(
      'manifest.json',
      (manifest) => (manifest.verdict = 'pass'),
    );
    members.edit('approvals.json', ({ commits }) => {
      for (const commit of commits) commit.facts ??= { subject: 'Unread', changes: [] };
    });
    // A file that is followed past the record brings the exception behind it into play.
    for (const uncovered of [[], ['pump/none.c']]) {
      members.edit('approvals.json', ({ sets }) =>
        Object.assign(sets[0].record, { commit: push.hash, uncovered }),
      );
      expect((await verify(zipOf(members))).json.faults).toEqual([expect.stringContaining(cause)]);
    }
  });

  test('does not credit an approver with other content that the list and the source agree on', async () => {
    const bytes = zipOf(withHash(new Members(good), 'pump/motor.c', 'swapped\n'));
    expect([
      await verify(bytes),
      await verifyAgainst(bytes, { ...source, 'pump/motor.c': 'swapped\n' }),
    ]).toMatchObject([
      {
        code: 0,
        stdout: expect.stringMatching(/That the files are those that were approved.*Give --source/),
      },
      failing('the source has other content than was approved or recorded, for pump/motor.c'),
    ]);
  });

  test("does not take other content for the record's own with other line ends", async () => {
    const members = withHash(new Members(good), 'pump/valve.c', 'swapped\n').edit(
      'approvals.json',
      ({ sets }) => {
        const [file, recorded] = [sets[0].files[1], sets[0].record.files[1]];
        file.version =
          recorded.version = `100644 ${new Repo().gitWith('swapped\n', 'hash-object', '--stdin')}`;
        recorded.digests = { raw: file.sha256, lf: recorded.digests.raw };
      },
    );
    expect(await verifyAgainst(zipOf(members), { ...source, 'pump/valve.c': 'swapped\n' })).toMatchObject(
      failing('than was approved or recorded, for pump/valve.c'),
    );
  });

  test('holds against a source with other line ends, and names a file that git filters', async () => {
    const filtered = { ...source, 'pump/motor.c': '$Id: 1 $\n', '.gitattributes': 'motor.c ident\n' };
    expect([
      await verifyAgainst(good, { ...source, 'pump/motor.c': APPROVED.replaceAll('\n', '\r\n') }),
      await verifyAgainst(zipOf(withHash(new Members(good), 'pump/motor.c', '$Id: 1 $\n')), filtered),
    ]).toMatchObject([
      { code: 0, stdout: expect.not.stringContaining('those that were approved') },
      {
        code: 0,
        stdout: expect.stringMatching(/Git filters these files.*pump\/motor\.c[^]*those that were approved/),
      },
    ]);
  });

  test.each([
    [
      'signer',
      ({ evidence }) => (evidence.signature.signer = 'Someone'),
      'has "Someone" for reviews[Pump].evidence.signature.signer, where the rest of the package gives "Test Signer"',
    ],
    [
      'approver',
      ({ approvals }) => (approvals.steps[0].approvers[0].login = 'cy'),
      'has "cy" for reviews[Pump].approvals.steps[0].approvers[0].login',
    ],
    [
      'further approver',
      ({ approvals }) => approvals.steps[0].approvers.push({ login: 'cy' }),
      'has 2 items for reviews[Pump].approvals.steps[0].approvers',
    ],
  ])('whose report names another %s is refused', async (_, change, cause) => {
    expect(
      await verify(zipOf(new Members(good).edit(REPORT, ({ reviews }) => change(reviews[0])))),
    ).toMatchObject(failing(cause));
  });
});

describe('a failed review of another form of the files', () => {
  const CONTENT = 'large\0content';
  const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${sha256(CONTENT)}\nsize ${CONTENT.length}\n`;
  const project = (files, failed) => {
    const pass = entry(fingerprintOf(files['src/a.c'], files['src/b.c']), { file: '' });
    const failure = entry(fingerprintOf(...failed), { file: '', result: 'fail', date: '2026-04-01' });
    return { ...files, '.reviewmark.yaml': definition(), 'index.json': { reviews: [pass, failure] } };
  };
  const LF = { 'src/a.c': 'int a;\n', 'src/b.c': 'int b;\n' };

  test.each([
    ['on Windows', LF, ['int a;\r\n', 'int b;\r\n'], []],
    ['on Windows, under --exact', LF, ['int a;\r\n', 'int b;\r\n'], ['--exact']],
    [
      'on Windows, with one file pinned',
      { ...LF, '.gitattributes': 'b.c eol=lf\n' },
      ['int a;\r\n', 'int b;\n'],
      [],
    ],
    [
      'with Git LFS content',
      { ...LF, 'src/b.c': POINTER, '.gitattributes': 'b.c filter=lfs -text\n' },
      ['int a;\n', CONTENT],
      [],
    ],
  ])('%s shows against the source when the list leaves that form out', async (_, files, failed, args) => {
    const source = project(files, failed);
    const members = new Members(await packed(source, args))
      .edit('manifest.json', (manifest) => (manifest.verdict = 'pass'))
      .edit('files.json', (list) => (list.files = list.files.map(({ path, sha256 }) => ({ path, sha256 }))));
    expect((await verifyAgainst(zipOf(members), source)).json.faults).toEqual([
      "Core has failed: its review of 2026-04-01 has the result 'fail'",
    ]);
  });

  test('does not count where no checkout has that form, as at the gate', async () => {
    const source = project({ ...LF, '.gitattributes': '* eol=lf\n' }, ['int a;\r\n', 'int b;\r\n']);
    expect((await verifyAgainst(await packed(source), source)).code).toBe(0);
  });
});

describe("a pass that the source's own index lacks", () => {
  const without = (files) => ({ ...files, 'store/index.json': { reviews: [ENTRIES[1]] } });
  const elsewhere = (bytes) =>
    zipOf(new Members(bytes).edit('manifest.json', ({ evidence }) => (evidence.isInCommit = false)));

  test('is refused, unless the source holds its record', async () => {
    const files = await recordedFiles();
    const bytes = elsewhere(await packed(files));
    expect([
      await verifyAgainst(bytes, { ...without(files), 'store/core.pdf': null }),
      await verifyAgainst(bytes, without(files)),
    ]).toMatchObject([
      failing("has a pass of Core that the source's store/index.json lacks, with no trusted signature"),
      { code: 0, json: { source: { notInIndex: ['Core'], hasIndex: false } } },
    ]);
  });

  test('is named if a trusted signature proves it', async () => {
    const files = await recordedFiles(await Identity.create('Test Signer'));
    expect(
      await verifyAgainst(elsewhere(await packed(files)), { ...without(files), 'store/core.pdf': null }),
    ).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/records that the source's index lacks: Core[^]*no pass added/),
    });
  });
});

test('a project folder that leaves out a file to review is named, with that file', async () => {
  const source = reviewed({
    '.reviewmark.yaml': definition({ reviews: [{ id: 'Core', title: 'Core', paths: ['**/?.c'] }] }),
    'index.json': { reviews: [{ ...ENTRIES[0], file: '' }] },
    'uncovered.c': '',
  });
  const { bytes } = await pack(new Repo(source), ['--dir', 'src', '--definition', '.reviewmark.yaml']);
  expect((await verifyAgainst(bytes, source)).stdout).toMatch(
    /applied in src, and not beside the definition[^]*leaves out: uncovered\.c[^]*Not Shown[^]*That the project folder is the right one/,
  );
});

describe('the documents for people', () => {
  let good;
  beforeAll(async () => (good = await packed(await recordedFiles())));
  const unchecked = ({ json }) => Object.keys(json.notShown.at(-1).fields);

  test.each(['documents/review-report.md', 'documents/review-plan.md', 'README.txt'])(
    '%s cannot be swapped',
    async (name) => {
      expect(await verify(new Members(good).set(name, 'All is well.').resealed().zip())).toMatchObject(
        failing(`${name} is not what the package's JSON gives`),
      );
    },
  );

  test('are named where they were not checked: the PDFs, and all of them in the package of another version', async () => {
    const other = new Members(good).edit('manifest.json', (manifest) => (manifest.toolVersion = '9.0.0'));
    for (const name of [PLAN, REPORT])
      other.edit(name, (document) => Object.assign(document.examined, { toolVersion: '9.0.0', later: 1 }));
    const [own, later] = [await verify(good), await verify(other.resealed().zip())];
    expect([own.code, later.code, unchecked(own)]).toEqual([
      0,
      0,
      ['documents/review-plan.pdf', 'documents/review-report.pdf'],
    ]);
    expect(unchecked(later)).toEqual(expect.arrayContaining(['README.txt', 'documents/review-report.md']));
    expect(later.stdout).toMatch(
      /this version does not know.*examined\.later[^]*They were not checked.*review-report\.md/,
    );
  });
});
