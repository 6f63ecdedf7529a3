import { describe, expect, test } from '@jest/globals';
import { notesProject } from '../support/notes.js';
import { WEB } from '../support/repo.js';
import { reviewed } from '../support/reviews.js';
import { runAction } from '../support/run.js';

async function project(settings = {}) {
  const made = await notesProject(settings);
  made.mergePull(1, { title: 'Export to CSV', files: reviewed() });
  const publish = (inputs = {}) =>
    runAction(made.repo, { publish: true, 'build-version': 'v1.1.0-rc.1', ...inputs }, made);
  const writes = () =>
    made.github.requests.splice(0).filter(({ method, url }) => method !== 'GET' && !url.endsWith('graphql'));
  return { ...made, publish, writes };
}

test.each([undefined, 3.17])(
  'two runs leave one draft with the documents and assets, and the second writes nothing (server %s)',
  async (server) => {
    const { repo, github, publish, writes } = await project({ server });
    repo.write({ 'out/pump firmware.bin': 'one', 'out/skip.map': '' });
    const inputs = { assets: 'out/*\n!out/*.map' };
    expect(await publish(inputs)).toMatchObject({
      code: 0,
      outputs: { 'release-url': `${WEB}/releases/tag/v1.1.0-rc.1` },
    });
    expect(github.releases).toMatchObject([
      {
        draft: true,
        prerelease: true,
        target_commitish: repo.head(),
        body: expect.stringContaining('Export to CSV'),
      },
    ]);
    expect(github.assets.map(({ name }) => name)).toEqual([
      'build-notes.md',
      'build-notes.json',
      'review-plan.md',
      'review-report.md',
      'review-report.json',
      'review-report.html',
      'pump.firmware.bin',
    ]);

    writes();
    expect([(await publish(inputs)).code, writes()]).toEqual([0, []]);
    repo.write({ 'out/pump firmware.bin': 'two' });
    await publish(inputs);
    expect([github.releases.length, github.assets.length, github.assets.at(-1).content]).toEqual([
      1,
      7,
      'two',
    ]);
  },
);

test('text outside the markers survives', async () => {
  const { github, mergePull, publish } = await project();
  const release = github.release('1.1.0-rc.1', { body: 'Written by hand, for $& readers.' });
  await publish();
  release.body = `${release.body}\nAnd after.`.replaceAll('\n', '\r\n');
  mergePull(2, { title: 'Mention `<!-- buildmark:end -->`' });
  for (const round of [1, 2]) expect([round, (await publish()).code]).toEqual([round, 0]);
  expect(github.releases).toEqual([expect.objectContaining({ tag_name: '1.1.0-rc.1', draft: false })]);
  expect(release.body).toMatch(
    /^Written by hand, for \$& readers\.\r\n\r\n<!-- buildmark:start -->[^]*#2[^]*-->\r\nAnd after\.$/,
  );
  expect(release.body.match(/Build Report|Full Changelog/g)).toHaveLength(2);
});

test('a reply that is lost after the draft was made does not make a second', async () => {
  const { github, publish } = await project();
  github.intercept = async (request) => {
    if (request.method !== 'POST' || !request.url.endsWith('/releases') || github.releases.length > 0)
      return undefined;
    await github.answer(request);
    return [502, ''];
  };
  expect([(await publish()).code, github.releases.length]).toEqual([0, 1]);
});

test.each([
  ['enforcement failed', { enforce: true, evidence: 'empty.json' }, 1],
  ['the version is Unreleased', { 'build-version': '' }, 0],
  ['an assets pattern matches nothing', { assets: 'gone/*' }, 1],
  ['two assets have one name', { assets: '**/a.c' }, 1],
])('nothing is published when %s', async (_, inputs, code) => {
  const { repo, publish, writes } = await project();
  repo.write({ 'empty.json': { reviews: [] }, 'lib/a.c': 'a' });
  expect([(await publish(inputs)).code, writes()]).toEqual([code, []]);
});

test('an empty asset is named before anything is written', async () => {
  const { repo, publish, writes } = await project();
  repo.write({ 'out/empty.bin': '' });
  const { errors } = await publish({ assets: 'out/*' });
  expect([errors, writes()]).toMatchObject([[{ message: expect.stringMatching(/empty\.bin is empty/) }], []]);
});

test('an immutable release is left as it is when a file would change, and accepts a rerun when none would', async () => {
  const { repo, github, publish, writes } = await project();
  repo.write({ 'out/a.bin': 'one' });
  await publish({ assets: 'out/*' });
  Object.assign(github.releases[0], { draft: false, immutable: true, body: 'By hand' });
  writes();
  repo.write({ 'out/a.bin': 'two' });
  const { errors } = await publish({ assets: 'out/*' });
  expect([errors, writes()]).toMatchObject([
    [{ message: expect.stringMatching(/immutable, so a\.bin .* draft/) }],
    [],
  ]);
  expect(await publish()).toMatchObject({ code: 0 });
  expect(github.releases[0].body).toMatch(/^By hand[^]*Export to CSV/);
});

test("a commit whose workflows differ from the default branch's is released once its tag is pushed", async () => {
  const { repo, github, publish } = await project();
  github.otherWorkflows = [repo.head()];
  expect((await publish()).errors).toMatchObject([
    { message: expect.stringMatching(/\.github\/workflows.*push the tag first/) },
  ]);
  github.tags = ['v1.1.0-rc.1'];
  expect([(await publish()).code, github.releases.length]).toEqual([0, 1]);
});

describe('packages that publish to one tag', () => {
  async function monorepo() {
    const made = await project();
    made.mergePull(2, { title: 'Faster API', files: { 'api/app.bin': 'api' } });
    made.mergePull(3, { title: 'New page', files: { 'ui/web/app.bin': 'web', 'ui/web/site.zip': 'site' } });
    const publishIn = (dir) => made.publish({ 'working-directory': dir, paths: '.', assets: '*' });
    return { ...made, publishIn };
  }
  const BOTH =
    /^<!-- buildmark:start -->[^]*Faster API[^]*end -->\n\n<!-- buildmark:start -->[^]*`ui\/web`[^]*New page/;

  test('keep a block and names each, and the first has the plain names', async () => {
    const { github, publishIn, writes } = await monorepo();
    for (const dir of ['api', 'ui/web']) await publishIn(dir);
    expect(github.releases).toMatchObject([{ body: expect.stringMatching(BOTH) }]);
    expect(Object.fromEntries(github.assets.map(({ name, content }) => [name, content]))).toEqual({
      'build-notes.md': expect.stringContaining('Faster API'),
      'build-notes.json': expect.stringContaining('Faster API'),
      'app.bin': 'api',
      'ui-web-build-notes.md': expect.stringContaining('New page'),
      'ui-web-build-notes.json': expect.stringContaining('New page'),
      'ui-web-app.bin': 'web',
      'site.zip': 'site',
    });
    github.releases[0].body = github.releases[0].body.replaceAll('\n', '\r\n');
    writes();
    for (const dir of ['ui/web', 'api']) expect([(await publishIn(dir)).code, writes()]).toEqual([0, []]);
  });

  test('take over a block that names no package, and come back after being overwritten', async () => {
    const { github, publishIn } = await monorepo();
    const release = github.release('v1.1.0-rc.1', {
      body: '<!-- buildmark:start -->\n\nOld\n<!-- buildmark:end -->',
    });
    const old = release.body;
    await publishIn('api');
    const apis = release.body;
    expect(apis).not.toContain('Old');

    // Both jobs read the old text, and the other's write comes second.
    release.body = old;
    github.intercept = async (request) => {
      if (request.method !== 'PATCH') return undefined;
      github.intercept = () => undefined;
      const reply = structuredClone(await github.answer(request));
      release.body = apis;
      return reply;
    };
    expect((await publishIn('ui/web')).code).toBe(0);
    expect(release.body).toMatch(BOTH);
    expect(github.assets.find(({ name }) => name === 'app.bin').content).toBe('api');
  });
});

test('a read-only token fails, naming the permission', async () => {
  const { publish } = await project({ denied: ['write'] });
  expect(await publish()).toMatchObject({
    code: 1,
    errors: [{ message: expect.stringContaining('contents: write') }],
  });
});

test('5,000 items fit the release, the output and the summary, and say that they were cut; the file is whole', async () => {
  const { repo, github, publish } = await project();
  github.release('v1.1.0-rc.1', { body: 'x'.repeat(50_000), draft: true });
  repo.importCommits(
    Array.from({ length: 5000 }, (_, index) => ({ message: `${'Long title '.repeat(20)}(#${index + 2})` })),
  );
  const run = await publish({ connector: 'git' });
  expect([run.code, run.outputs.notes.length <= 125_000, Buffer.byteLength(run.summary) <= 2 ** 20]).toEqual([
    0,
    true,
    true,
  ]);
  for (const text of [github.releases[0].body, run.outputs.notes, run.summary])
    expect(text).toMatch(/title\n- _\d+ more items cut to fit[^]*Full Changelog/);
  expect(run.file('notes-path').match(/Long title\n/g)).toHaveLength(5000);
});

test('a maintenance release does not become Latest, whether it is drafted or updated', async () => {
  const { repo, github, publish, writes } = await project();
  repo.tag('v1.0.1').commit('Later');
  repo.tag('v2.0.0');
  const settings = async (version) => {
    const { outputs } = await publish({ 'build-version': version, history: 'tags' });
    expect(outputs.latest).toBe(String(version === 'v2.0.0'));
    const bodies = writes().filter(({ url }) => /releases(?:\/\d+)?$/.test(url));
    return bodies.map(({ body }) => JSON.parse(body).make_latest);
  };
  expect(await settings('v1.0.1')).toEqual(['false']);
  Object.assign(github.releases[0], { draft: false, body: '' });
  expect([await settings('v1.0.1'), await settings('v2.0.0')]).toEqual([['false'], [undefined]]);
});
