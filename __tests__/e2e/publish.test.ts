import { expect, test } from '@jest/globals';
import { notesProject } from '../support/notes.js';
import { WEB } from '../support/repo.js';
import { reviewed } from '../support/reviews.js';
import { runAction } from '../support/run.js';

async function project(settings = {}) {
  const made = await notesProject(settings);
  made.land(1, { title: 'Export to CSV', files: reviewed() });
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
      'pump.firmware.bin',
    ]);

    writes();
    expect([(await publish(inputs)).code, writes()]).toEqual([0, []]);
    repo.write({ 'out/pump firmware.bin': 'two' });
    await publish(inputs);
    expect([github.releases.length, github.assets.length, github.assets.at(-1).content]).toEqual([
      1,
      6,
      'two',
    ]);
  },
);

test('text outside the markers survives', async () => {
  const { github, land, publish } = await project();
  const release = github.release('1.1.0-rc.1', { body: 'Written by hand, for $& readers.' });
  await publish();
  release.body = `${release.body}\nAnd after.`.replaceAll('\n', '\r\n');
  land(2, { title: 'Mention `<!-- buildmark:end -->`' });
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
  repo.write({ 'empty.json': { reviews: [] }, 'lib/a.c': '' });
  expect([(await publish(inputs)).code, writes()]).toEqual([code, []]);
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
