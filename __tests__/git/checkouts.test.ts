import { describe, expect, test } from '@jest/globals';
import { checkOut, openPullRequest } from '../support/checkouts.js';
import { buildmark, reviewmark, withJson } from '../support/commands.js';
import { GitServer } from '../support/git-server.js';
import { TOKEN } from '../support/github.js';
import { Repo } from '../support/repo.js';
import { definition, reviewed } from '../support/reviews.js';
import { runAction } from '../support/run.js';

const SELF_HOSTED = { GITHUB_ACTIONS: 'true', RUNNER_ENVIRONMENT: 'self-hosted' };
const RELEASE = 'refs/tags/v1.1.0';

/** v1.0.0, then #1 and #2 under `src`, then v1.1.0. */
async function project(settings = {}) {
  const repo = new Repo();
  const files = reviewed({ 'index.json': JSON.stringify(reviewed()['index.json']) });
  const commits = repo.importCommits([
    { message: 'Start', files, tag: 'v1.0.0' },
    { message: 'One (#1)', files: { 'src/notes.txt': '1' } },
    { message: 'Two (#2)', files: { 'docs/notes.txt': '2' }, tag: 'v1.1.0' },
  ]);
  return { repo, commits, server: await GitServer.start(repo, settings) };
}

function summaryOf(json) {
  return [json.previousVersion, json.sections.flatMap(({ items }) => items.map(({ number }) => number))];
}

async function notesIn(clone, args = [], env: object = SELF_HOSTED) {
  const { json, stderr } = await withJson(buildmark, clone, ['--connector', 'git', ...args], env);
  return json ? summaryOf(json) : stderr;
}

function actionIn(clone, server, inputs) {
  return runAction(clone, { token: TOKEN, ...inputs }, { env: { GITHUB_SERVER_URL: server.url } });
}

describe('the notes start at the previous version', () => {
  test.each([
    ['by default', {}],
    ['with fetch-depth: 50 on a shorter history', { depth: 50 }],
    ['with origin/HEAD', { ref: 'refs/heads/main', originHead: true }],
  ])('%s', async (_, shape) => {
    const { server } = await project();
    expect(await notesIn(checkOut(server, { ref: RELEASE, ...shape }))).toEqual(['v1.0.0', [1, 2]]);
  });

  test('with fetch-depth: 0, and then nothing is fetched', async () => {
    const { server } = await project();
    expect(await notesIn(checkOut(server, { depth: 0 }))).toEqual(['v1.0.0', [1, 2]]);
    expect(server.depths).toEqual([]);
  });

  test('from a server that has no filters and refuses to be asked by hash', async () => {
    const { server } = await project({ filters: false, anyCommit: false });
    server.repo.git('tag', '--force', '--message', 'The first', 'v1.0.0', 'v1.0.0');
    expect(await notesIn(checkOut(server))).toEqual(['v1.0.0', [1, 2]]);
  });

  test.each([{ depth: 0, filter: 'tree:0' }, { sparse: ['docs'] }])(
    'and keep to their paths, with no credentials kept: %j',
    async (shape) => {
      const { server } = await project();
      const clone = checkOut(server, { ...shape, credentials: false });
      const run = await actionIn(clone, server, { tasks: 'notes', connector: 'git', paths: 'src' });
      expect([run.errors, summaryOf(JSON.parse(run.file('notes-json-path')))]).toEqual([[], ['v1.0.0', [1]]]);
    },
  );
});

test('a whole history with no earlier tag, whose remote is out of reach, is a first release with a warning', async () => {
  const { server } = await project();
  const clone = checkOut(server, { ref: RELEASE, depth: 50, credentials: false });
  const { code, stderr } = await buildmark(clone, ['--connector', 'git'], SELF_HOSTED);
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/Warning: .*tags \(could not read Username.*fetch-depth: 0/),
  ]);
});

describe('in a reused workspace', () => {
  test.each([1, 50])('a tag that has moved is taken from the remote (fetch-depth: %i)', async (depth) => {
    const { repo, commits, server } = await project();
    const reuse = checkOut(server, { ref: 'refs/tags/v1.0.0' });
    repo.git('tag', '--force', 'v1.0.0', commits[1]);
    expect(await notesIn(checkOut(server, { ref: RELEASE, reuse, depth }))).toEqual(['v1.0.0', [2]]);
  });

  test('a tag that was deleted does not count, and one that this run made does', async () => {
    const { repo, commits, server } = await project();
    repo.git('tag', 'v1.0.1', commits[1]);
    const reuse = checkOut(server, { ref: 'refs/tags/v1.0.1' });
    repo.git('tag', '--delete', 'v1.0.1', 'v1.1.0');
    const clone = checkOut(server, { reuse }).tag('v1.2.0');
    const { json } = await withJson(buildmark, clone, ['--connector', 'git'], SELF_HOSTED);
    expect([json.version, ...summaryOf(json)]).toEqual(['v1.2.0', 'v1.0.0', [1, 2]]);
  });

  test('a whole clone keeps a tag that the remote lacks, and says so', async () => {
    const { commits, server } = await project();
    const clone = checkOut(server, { depth: 0 });
    clone.git('tag', 'v1.0.1', commits[1]);
    const { json, stderr } = await withJson(buildmark, clone, ['--connector', 'git'], SELF_HOSTED);
    expect([json.previousVersion, stderr]).toEqual(['v1.0.1', expect.stringContaining('they count: v1.0.1')]);
  });

  test('left-over branches, origin/HEAD and names that differ in case do not stop a fetch of everything', async () => {
    const { repo, commits, server } = await project();
    repo.git('branch', 'fix', commits[1]);
    const reuse = checkOut(server, { ref: 'refs/heads/fix' });
    repo.git('branch', '--delete', 'fix');
    const names = ['Docs', 'docs', 'fix/crash'].map((name, at) => `${commits[at]} refs/heads/${name}\n`);
    repo.write({ '.git/packed-refs': names.join('') });
    const clone = checkOut(server, { reuse, originHead: true });
    expect(await notesIn(clone, ['--from', 'origin/docs~1', '--to', 'origin/HEAD'])).toEqual([
      'origin/docs~1',
      [1, 2],
    ]);
    expect(await notesIn(clone, ['--from', 'docs'])).toEqual(['docs', [2]]);
  });

  test.each([1, 50])('the rules come from the base as it is now (fetch-depth: %i)', async (depth) => {
    const { repo, server } = await project();
    const reuse = checkOut(server);
    repo.commit('Review the notes too', { '.reviewmark.yaml': definition({ 'needs-review': ['**/*.txt'] }) });
    const clone = checkOut(server, { ref: 'refs/tags/v1.1.0', reuse, depth });
    const args = ['--enforce-coverage', '--definition-ref', 'origin/main'];
    const { code, stderr } = await reviewmark(clone, args, SELF_HOSTED);
    expect([code, stderr]).toEqual([1, expect.stringContaining('docs/notes.txt')]);
  });
});

test.each([{}, { filter: 'blob:none', depth: 2 }, { filter: 'tree:0', depth: 0 }])(
  "the gate holds a pull request to the base's rules, with no credentials kept: %j",
  async (shape) => {
    const { repo, server } = await project();
    const base = repo.commit('Debt', { 'old.c': 'old', 'src/notes.txt': null });
    const rules = definition({ 'needs-review': ['src/*.c'] });
    repo.onBranch('topic', () => repo.commit('Change', { 'new.c': 'new', '.reviewmark.yaml': rules }));
    const clone = checkOut(server, { ...shape, ref: openPullRequest(repo, 7, 'topic'), credentials: false });
    const inputs = { tasks: 'review', enforce: true, 'changed-since': base, 'definition-ref': base };
    const { code, errors } = await actionIn(clone, server, inputs);
    expect([code, errors.flatMap(({ file }) => file ?? [])]).toEqual([1, ['new.c']]);
  },
);
