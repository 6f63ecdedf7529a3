import { expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { readFileSync, writeFileSync } from 'node:fs';
import { constants, deflateRawSync } from 'node:zlib';
import { Identity } from '../support/authority.js';
import { notesProject } from '../support/notes.js';
import { Members, recordedFiles } from '../support/package.js';
import { archival } from '../support/pdfa.js';
import { Folder, Repo } from '../support/repo.js';
import { runAction, runBuilt } from '../support/run.js';

const PDFS = ['notes-pdf-path', 'review-plan-pdf-path', 'review-report-pdf-path'];

test('the action publishes the PDFs and a package with the notes and assets, the same in any time zone', async () => {
  const made = await notesProject();
  const { repo, github } = made;
  made.mergePull(1, {
    title: 'Export to CSV',
    files: await recordedFiles(await Identity.create('Test Signer')),
  });
  repo.write({ 'out/firmware.bin': 'built' });
  const inputs = {
    pdf: true,
    package: 'out/evidence.zip',
    assets: 'out/*',
    publish: true,
    enforce: true,
    'build-version': 'v1.1.0',
  };
  const runs = [];
  for (const TZ of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
    const { code, outputs, errors } = await runAction(repo, inputs, { ...made, env: { TZ } });
    expect([code, errors]).toEqual([0, []]);
    runs.push([...PDFS, 'package-path'].map((name) => readFileSync(outputs[name])));
  }
  expect(runs[0].map((bytes, index) => bytes.equals(runs[1][index]))).toEqual([true, true, true, true]);
  expect((await archival(runs[0][0])).text).toContain('Export to CSV');
  expect(
    github.assets
      .map(({ name }) => name)
      .filter((name) => !/\.(?:md|json)$/.test(name))
      .sort(),
  ).toEqual([
    'build-notes.pdf',
    'evidence.zip',
    'firmware.bin',
    'review-plan.pdf',
    'review-report.html',
    'review-report.pdf',
  ]);

  const members = new Members(runs[0][3]);
  expect(Object.keys(members.files).filter((name) => /^attachments|notes/.test(name))).toEqual([
    'attachments/firmware.bin',
    ...['json', 'md', 'pdf'].map((ending) => `documents/build-notes.${ending}`),
  ]);
  expect(members.json('manifest.json')).toMatchObject({ version: 'v1.1.0', verdict: 'pass' });
  github.requests.length = 0;
  const verified = await runBuilt(
    'reviewmark',
    new Folder(),
    ['--verify', repo.path('out/evidence.zip'), '--source', repo.dir],
    { PATH: '' },
  );
  expect([verified.code, verified.stdout.includes('**a signature**'), github.requests]).toEqual([
    0,
    true,
    [],
  ]);
});

test('files that are not those of the commit fail the step and give no package, but still the documents', async () => {
  const repo = new Repo(await recordedFiles()).write({ 'src/a.c': 'edited' });
  const { code, outputs, errors } = await runAction(repo, { tasks: 'review', pdf: true, package: 'p.zip' });
  expect([code, errors[0].message, outputs['package-path']]).toEqual([
    1,
    expect.stringContaining('No package was written'),
    undefined,
  ]);
  expect((await archival(readFileSync(outputs['review-report-pdf-path']))).text).toContain(
    'with uncommitted changes',
  );
});

test('a zip that unpacks to 16 GB, whatever it claims, is refused within 300 MB of memory', async () => {
  const block = deflateRawSync(Buffer.alloc(2 ** 24), { finishFlush: constants.Z_FULL_FLUSH });
  const bomb = Buffer.concat([...Array(1024).fill(block), deflateRawSync(Buffer.alloc(0))]);
  const members = new Members(zipSync({}));
  const zip = members
    .set('SHA256SUMS', `${'0'.repeat(64)}  manifest.json\n`)
    .set('manifest.json', bomb)
    .zip();
  const [local, listed] = [zip.indexOf('PK\x03\x04', 4), zip.lastIndexOf('PK\x01\x02')];
  const folder = new Folder({
    'peak.mjs': 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));',
  });
  for (const [claimed, cause] of [
    [2 ** 32 - 2, 'unpacks to more than 1000 MB'],
    [2 ** 27, 'more than its stated size'],
  ]) {
    for (const method of [local + 8, listed + 10]) zip.writeUInt16LE(8, method);
    for (const size of [local + 22, listed + 24]) zip.writeUInt32LE(claimed, size);
    writeFileSync(folder.path('p.zip'), zip);
    const env = { NODE_OPTIONS: '--max-old-space-size=64 --import=./peak.mjs' };
    const { code, stdout, stderr } = await runBuilt('reviewmark', folder, ['--verify', 'p.zip'], env);
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
    expect(Number.parseInt(stdout)).toBeLessThan(300 * 1024);
  }
});
