import { beforeAll, describe, expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { reviewmark, withJson } from '../support/commands.js';
import { failing, Members, packed, recordedFiles, SETS, sha256, verify } from '../support/package.js';
import { Folder } from '../support/repo.js';
import { definition, entry, fingerprintOf } from '../support/reviews.js';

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

describe('a source', () => {
  const SOURCES = { 'src/Café.c': 'int a;\n', 'src/b.c': 'int b;\n', 'panel/keys.c': 'int keys;\n' };
  const projectOf = (panel) => ({
    ...SOURCES,
    '.reviewmark.yaml': definition({ reviews: [SETS[0], { ...SETS[1], paths: panel }] }),
    'index.json': {
      reviews: [
        entry(fingerprintOf('int a;\n', 'int b;\n'), { file: '' }),
        entry(fingerprintOf('int keys;\n'), { id: 'Panel', file: '' }),
      ],
    },
  });
  const PROJECT = projectOf(['panel/']);
  const MONOREPO = { ...under('packages/pump/', PROJECT), '.reviewmark.yaml': definition(), 'tool.c': '' };
  let top, inner;
  beforeAll(async () => {
    top = await packed(PROJECT);
    inner = await packed(MONOREPO, ['--dir', 'packages/pump']);
  });
  const against = (bytes, files) => verify(bytes, ['--source', 'given'], under('given/', files));

  test.each([
    ["under GitHub's top folder", () => top, under('pump-1.0/', PROJECT), { foundIn: 'pump-1.0' }],
    [
      'under a doubled folder, beside what archivers leave',
      () => top,
      {
        ...under('pump-1.0/pump-1.0/', PROJECT),
        'source.zip': '',
        'pump-1.0/pax_global_header': '',
        '__MACOSX/._x': '',
      },
      { foundIn: 'pump-1.0/pump-1.0', passedOver: ['__MACOSX/', 'source.zip', 'pump-1.0/pax_global_header'] },
    ],
    ['of a whole monorepo', () => inner, under('all-1.0/', MONOREPO), { foundIn: 'all-1.0', holds: null }],
    ["of a monorepo's package folder", () => inner, PROJECT, { foundIn: null, holds: 'packages/pump' }],
    [
      'of that folder under its name',
      () => inner,
      under('x/pump/', PROJECT),
      { foundIn: 'x', holds: 'packages' },
    ],
    [
      'with the files that macOS adds',
      () => top,
      { ...PROJECT, 'src/.DS_Store': '', 'src/._b.c': APPLE_DOUBLE },
      { passedOver: ['src/.DS_Store', 'src/._b.c'] },
    ],
    ...[
      (name) => name.normalize('NFD'),
      (name) => name.replace('é', '#U00e9'),
      (name) => name.replace('Caf', 'caf'),
    ].map((respell) => [
      `with the name ${escape(respell('Café.c'))}`,
      () => top,
      renamed(PROJECT, respell),
      { respelled: ['src/Café.c'] },
    ]),
  ])('%s is found', async (_, bytes, files, told) => {
    expect(await against(bytes(), files)).toMatchObject({
      code: 0,
      json: { source: { ...told, hasIndex: true } },
    });
  });

  test.each([
    [
      'an older copy further in',
      { ...PROJECT, 'src/b.c': 'edited', ...under('old/', { ...PROJECT }) },
      'changed in the source: src/b.c',
    ],
    [
      'two copies side by side',
      { ...under('v1/', PROJECT), ...under('v2/', PROJECT) },
      'holds several projects: v1/, v2/',
    ],
    [
      'code under the name of a system file',
      { ...PROJECT, 'src/._b.c': 'int hidden;\n' },
      'added in the source: src/._b.c',
    ],
    [
      'a respelled file that has changed',
      renamed({ ...PROJECT, 'src/Café.c': 'edited' }, (name) => name.replace('é', '#U00e9')),
      'changed in the source: src/Café.c',
    ],
    [
      'two files that could each be the listed one',
      { ...renamed(PROJECT, (name) => name.replace('é', '#U00e9')), 'src/Caf#U00c9.c': 'int a;\n' },
      'missing from the source: src/Café.c',
    ],
  ])('with %s is refused', async (_, files, cause) => {
    expect(await against(top, files)).toMatchObject(failing(cause));
  });

  test('of only the package folder is refused if a pattern reaches outside it', async () => {
    const project = projectOf(['panel/', '../shared/*.h']);
    const bytes = await packed(under('pump/', project), ['--dir', 'pump']);
    expect(await against(bytes, project)).toMatchObject(
      failing('the source holds only pump/, and the patterns reach outside it'),
    );
  });
});
