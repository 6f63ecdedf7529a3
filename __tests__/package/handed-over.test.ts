import { beforeAll, describe, expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { reviewmark, withJson } from '../support/commands.js';
import { failing, Members, packed, recordedFiles, sha256, verify } from '../support/package.js';
import { Folder } from '../support/repo.js';

const ACCENTED = 'Prüfung é.txt';
const APPLE_DOUBLE = '\x00\x05\x16\x07 attributes';

const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([name, file]) => [rename(name), file]));
const under = (folder, files) => renamed(files, (name) => folder + name);
const zipOf = (files, level = 6) =>
  Buffer.from(
    zipSync(
      Object.fromEntries(
        Object.entries(files).map(([name, file]) => [name, Uint8Array.from(Buffer.from(file))]),
      ),
      { level },
    ),
  );

describe('a package', () => {
  let good, members;
  beforeAll(async () => {
    good = await packed({ ...(await recordedFiles()), [ACCENTED]: 'Passed' }, ['--attach', ACCENTED]);
    members = new Members(good).files;
  });
  const verifyFolder = (files) =>
    withJson(reviewmark, new Folder(under('given/', files)), ['--verify', 'given']);
  const respelled = [`attachments/${ACCENTED}`];

  test.each([
    ["in an artifact's zip", () => ({ 'evidence.zip': good }), { foundIn: 'evidence.zip' }],
    [
      'beside other files of the release',
      () => ({
        'out/evidence.zip': good,
        'out/app.zip': zipOf({ a: '' }),
        'notes.zip': 'text',
        SHA256SUMS: '',
      }),
      { foundIn: 'out/evidence.zip', passedOver: ['out/app.zip', 'notes.zip', 'SHA256SUMS'] },
    ],
    [
      'in an artifact that was zipped again',
      () => ({ 'a.zip': zipOf({ 'evidence.zip': good }, 0) }),
      { foundIn: 'a.zip/evidence.zip' },
    ],
    [
      'as Finder zips its folder',
      () => ({
        ...under('evidence/', members),
        'evidence/.DS_Store': '',
        '__MACOSX/evidence/._files.json': APPLE_DOUBLE,
      }),
      { foundIn: 'evidence', passedOver: ['__MACOSX/evidence/._files.json', 'evidence/.DS_Store'] },
    ],
    ['as tar zips it', () => ({ './': '', ...under('./', members) }), { foundIn: null, passedOver: [] }],
    [
      'as Windows PowerShell zips it',
      () => renamed(members, (name) => name.replaceAll('/', '\\')),
      { respelled: [] },
    ],
    ['with decomposed names', () => renamed(members, (name) => name.normalize('NFD')), { respelled }],
    [
      'with names in a code page',
      () => renamed(members, (name) => name.replace(/[üé]/g, '\ufffd')),
      { respelled },
    ],
  ])('%s verifies, and all that was passed over is named', async (_, make, told) => {
    const { code, json, stdout } = await verify(zipOf(make()));
    expect([code, json]).toMatchObject([0, told]);
    for (const name of [...json.passedOver, ...json.respelled])
      expect(stdout.replaceAll('\\', '')).toContain(name);
  });

  test('gives the hash of its own zip, and none if it is unpacked', async () => {
    const results = [
      await verify(zipOf({ 'evidence.zip': good })),
      await verifyFolder({ 'evidence.zip': good }),
      await verifyFolder({ ...members, 'documents/Thumbs.db': '' }),
      await verifyFolder({ ...under('evidence/', members), 'evidence.zip': good }),
    ];
    expect(results.map(({ code, json }) => [code, json.sha256, json.passedOver])).toEqual([
      [0, sha256(good), []],
      [0, sha256(good), []],
      [0, null, ['documents/Thumbs.db']],
      [0, null, ['evidence.zip']],
    ]);
  });

  test.each([
    [
      'two packages',
      () => ({ 'a.zip': good, 'b.zip': good }),
      'it holds several: a.zip, b.zip. Give the zip',
    ],
    [
      'two unpacked ones',
      () => ({ ...under('a/', members), ...under('b/', members) }),
      'it holds several: a, b',
    ],
    [
      'one that is cut short',
      () => ({ 'evidence.zip': good.subarray(0, -30) }),
      'of evidence.zip, it is cut short',
    ],
    [
      'a file among the members',
      () => ({ ...members, 'mine.txt': '' }),
      'does not list mine.txt. If you put that there',
    ],
    ['an edited member', () => under('a/', { ...members, 'README.txt': 'Edited' }), 'README.txt has changed'],
    [
      'zips nested without end',
      () => ({ 'a.zip': zipOf({ 'b.zip': zipOf({ 'c.zip': good }) }) }),
      'it has no SHA256SUMS',
    ],
  ])('a zip or a folder of %s is refused', async (_, make, cause) => {
    expect([await verify(zipOf(make())), await verifyFolder(make())]).toMatchObject([
      failing(cause),
      failing(cause),
    ]);
  });
});
