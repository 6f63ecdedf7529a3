import { describe, expect, test } from '@jest/globals';
import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { Identity } from '../support/authority.js';
import { serve } from '../support/cleanup.js';
import { notesProject } from '../support/notes.js';
import { signPdf } from '../support/pdf.js';
import { Folder, Repo } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, reviewed, SOURCES } from '../support/reviews.js';
import { ROOT, runBuilt, runScript } from '../support/run.js';

const DIST = join(ROOT, 'dist');

/** A copy of the bundle, in which `alter` may rewrite each script, or remove it by giving null. */
function alteredBundle(alter) {
  const copy = new Folder();
  cpSync(DIST, copy.dir, { recursive: true });
  const altered = readdirSync(DIST).filter((name) => {
    const text = name.endsWith('.js') ? copy.read(name) : '';
    const result = alter(text);
    if (result === null) rmSync(copy.path(name));
    else if (result !== text) copy.write({ [name]: result });
    return result !== text;
  });
  expect(altered).not.toEqual([]);
  return (tool, folder, args) => runScript(copy.path(`${tool}.js`), args, { cwd: folder.dir });
}

test('the whole loop: init, form, sign, index, Current, edit, Stale, explain', async () => {
  const authority = await Identity.create('Test Root');
  const reviewer = await Identity.create('Test Reviewer', { issuer: authority });
  const repo = new Repo({
    'src/pump/loop.c': 'int gain;\n',
    'src/pump/valve.c': 'int open;\n',
    'test/pump/loop_test.c': '',
    'root.pem': authority.pem,
  });
  const run = (...args) => runBuilt('reviewmark', repo, args);

  await run('--init');
  const source = '  type: fileshare\n  location: index.json\n  verify: signatures\n  trust: [root.pem]';
  repo.commit('Define the reviews', {
    '.reviewmark.yaml': repo.read('.reviewmark.yaml').replace('  type: none', source),
  });
  const sets = ['Pump', 'Review-Rules'];
  for (const id of sets) await run('--form', id, '--outcome', 'pass', '--output', `${id}.pdf`);
  expect(await run('--index', '*.pdf', '--enforce')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('it is not signed'),
  });

  for (const name of sets.map((id) => `${id}.pdf`))
    repo.write({ [name]: await signPdf(readFileSync(repo.path(name)), (data) => reviewer.seal(data)) });
  await run('--index', '*.pdf');
  expect((await run('--enforce')).code).toBe(0);
  expect((await run()).stdout).toMatch(/✅ Current[^]*signature verified \| Test Reviewer \|/);

  repo.commit('Tune the loop', { 'src/pump/loop.c': 'long gain;\n' });
  expect((await run('--enforce', '--json', 'out.json')).code).toBe(1);
  expect(repo.json('out.json').reviews).toMatchObject([
    { status: 'stale', changes: { files: [{ path: 'src/pump/loop.c', change: 'modified' }] } },
    { status: 'current' },
  ]);
  expect((await run('--explain', 'Pump')).stdout.match(/^[-+].*/gm)).toEqual([
    '--- a/src/pump/loop.c',
    '+++ b/src/pump/loop.c',
    '-int gain;',
    '+long gain;',
  ]);
});

describe('one clear error, exit 1 and no half-written file', () => {
  async function unreachableStore() {
    const server = await serve(() => undefined);
    await server.close();
    return reviewed({
      '.reviewmark.yaml': definition({
        'evidence-source': { type: 'url', location: `${server.url}/index.json` },
      }),
    });
  }

  test.each([
    ['no token', 'buildmark', [], () => ({}), /GH_TOKEN, GITHUB_TOKEN or gh auth token.*--connector git/],
    ['a bad version', 'buildmark', ['--build-version', 'v1'], () => ({}), /'v1' is not a version/],
    ['a missing definition', 'reviewmark', [], () => ({}), /does not exist\. Run reviewmark --init/],
    [
      'an unreachable evidence store',
      'reviewmark',
      [],
      unreachableStore,
      /Cannot fetch .*connection refused/,
    ],
    [
      'a second file that cannot be written',
      'buildmark',
      ['--connector', 'git', '--json', 'report.md/x.json'],
      () => ({}),
      /Cannot write/,
    ],
  ])('for %s', async (_, tool, args, files, message) => {
    const repo = new Repo({ 'report.md': 'earlier', ...(await files()) });
    const { code, stdout, stderr } = await runBuilt(tool, repo, ['--report', 'report.md', ...args]);
    expect([code, stdout, stderr.match(/^Error: .*|^\s+at .*/gm)]).toEqual([
      1,
      '',
      [expect.stringMatching(message)],
    ]);
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

test('GitHub and the evidence store are reached through the proxy that the environment names', async () => {
  const { repo, github, mergePull } = await notesProject();
  mergePull(1, { files: { ...SOURCES, '.reviewmark.yaml': definition() } });
  const store = await serve((_, response) => response.end(JSON.stringify({ reviews: [entry(CURRENT)] })));
  const behind = { 'api.github.test:80': github.url, 'evidence.test:80': store.url };
  const proxy = await serve((_, response) => response.writeHead(405).end());
  proxy.server.on('connect', ({ url }, socket) => {
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(socket, connect(new URL(behind[url]).port, '127.0.0.1'), socket, () => undefined);
  });
  const env = { ...github.env, GITHUB_API_URL: 'http://api.github.test', http_proxy: proxy.url };
  expect((await runBuilt('buildmark', repo, [], env)).stdout).toContain('Pull 1');
  expect(
    (await runBuilt('reviewmark', repo, ['--evidence', 'http://evidence.test/index.json'], env)).stdout,
  ).toContain('✅ Current');
});

test('an index edited by hand is read, and one that is broken is placed', async () => {
  const folder = new Folder(
    reviewed({ 'index.json': `// ours\n{ "reviews": [${JSON.stringify(entry(CURRENT))},], }` }),
  );
  expect((await runBuilt('reviewmark', folder, ['--enforce'])).code).toBe(0);
  const { stderr } = await runBuilt(
    'reviewmark',
    folder.write({ 'index.json': '{\n  "reviews": [{ "id": "Co' }),
    ['--enforce'],
  );
  expect(stderr).toMatch(/not valid JSON: .* at line 2, column 23/);
});

test('a tree large enough to be hashed on several threads has the right fingerprint', async () => {
  const contents = Array.from({ length: 400 }, (_, index) => `${index} is a line\n`.repeat(4000));
  const files = Object.fromEntries(contents.map((text, index) => [`src/${index}.c`, text]));
  const recorded = fingerprintOf(...contents.map((text) => text.replaceAll('\n', '\r\n')));
  const folder = new Folder({
    ...files,
    '.reviewmark.yaml': definition(),
    'index.json': { reviews: [entry(recorded)] },
  });
  await runBuilt('reviewmark', folder, ['--json', 'out.json']);
  expect(folder.json('out.json').reviews).toMatchObject([
    { status: 'current', fingerprint: fingerprintOf(...contents) },
  ]);
});

describe('self-validation fails when the code under it is broken', () => {
  test.each([
    ['reviewmark', 'ReviewMark_Fingerprint', "digests.toSorted().join('')", "digests.join('')"],
    [
      'buildmark',
      'BuildMark_GitIntegration',
      'candidates.first(candidates.eligible)',
      'candidates.first(candidates.lower)',
    ],
  ])('%s: %s', async (tool, name, sound, broken) => {
    const folder = new Folder();
    const result = await alteredBundle((text) => text.replace(sound, broken))(tool, folder, [
      '--validate',
      '--results',
      'results.trx',
    ]);
    expect(result).toMatchObject({ code: 1, stdout: expect.stringContaining(`✗ ${name} - Failed`) });
    expect(folder.read('results.trx')).toMatch(new RegExp(`testName="${name}"[^>]*outcome="Failed"`));
  });
});

describe('the bundle', () => {
  test('loads no PDF or certificate code for a run that reads no PDF', async () => {
    const run = alteredBundle((text) => (/node_modules\/(pkijs|asn1js|@cantoo)/.test(text) ? null : text));
    const repo = new Repo(reviewed());
    expect(
      (await run('reviewmark', repo, ['--enforce', '--plan', 'plan.md', '--report', 'report.md'])).code,
    ).toBe(0);
    expect(
      (await run('reviewmark', repo, ['--form', 'Core', '--outcome', 'pass', '--output', 'core.pdf'])).code,
    ).toBe(1);
  });

  test('is under 7.5 MB, with each library in it once', () => {
    const files = readdirSync(DIST).map((name) => join(DIST, name));
    expect(files.reduce((size, file) => size + statSync(file).size, 0)).toBeLessThan(7_500_000);
    const modules = files.flatMap(
      (file) => readFileSync(file, 'utf8').match(/(?<=CONCATENATED MODULE: \.\/)node_modules\S+/g) ?? [],
    );
    expect(modules.length).toBeGreaterThan(100);
    const names = modules.map((path) => path.split('node_modules/').at(-1));
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
  });
});
