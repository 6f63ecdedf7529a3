import { describe, expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serve } from '../support/cleanup.js';
import { buildmark } from '../support/commands.js';
import { notesProject } from '../support/notes.js';
import { Repo, WEB } from '../support/repo.js';

function snapshot({ dir }) {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return files.map(({ parentPath, name }) => [
    join(parentPath, name),
    readFileSync(join(parentPath, name), 'hex'),
  ]);
}

async function releasedProject() {
  const project = await notesProject();
  project.mergePull(1, { style: 'merge', files: { 'api/a.c': 'a' } });
  project.mergePull(2, { style: 'rebase' });
  project.mergePull(3, { style: 'merge' });
  project.repo.tag('v1.1.0');
  return project;
}

test.each([
  [[], [1, 2, 3]],
  [['--path', 'api'], [1]],
  [
    ['--from', 'pull-1'],
    [2, 3],
  ],
  [
    ['--connector', 'git'],
    [1, 3],
  ],
])(
  'a depth-1 checkout with no tags gives the bytes of a full clone and is unchanged: %j',
  async (args, listed) => {
    const { repo, github } = await releasedProject();
    const clone = repo.shallowCheckout();
    const before = snapshot(clone);
    const [full, shallow] = [
      await buildmark(repo, args, github.env),
      await buildmark(clone, args, github.env),
    ];
    expect(full.stdout).toContain('**Version** | v1.1.0');
    expect(full.stdout.match(/(?<=\[#)\d+/g).map(Number)).toEqual(listed);
    expect(shallow.stdout).toBe(full.stdout);
    expect(snapshot(clone)).toEqual(before);
  },
);

test('a commit and a tag that were made in the shallow checkout count', async () => {
  const { repo, notes } = await releasedProject();
  const clone = repo.shallowCheckout();
  clone.commit('Bump the version');
  clone.tag('v1.2.0');
  expect(await notes(['--include-commits'], clone)).toMatchObject({
    version: 'v1.2.0',
    previousVersion: 'v1.1.0',
    changes: ['Bump the version'],
  });
});

test('a whole history that lacks its tags is not taken for a first release', async () => {
  const { repo, github, notes } = await releasedProject();
  github.release('v1.1.0');
  const clone = repo.shallowCheckout();
  clone.git('fetch', '--quiet', '--no-tags', '--unshallow', 'origin');
  expect((await notes(undefined, clone)).previousVersion).toBe('v1.1.0');
});

test('history that cannot be had fails the run and names fetch-depth: 0', async () => {
  const { repo, notes } = await releasedProject();
  const clone = repo.shallowCheckout();
  repo.write({ '.git': null });
  expect(await notes(undefined, clone)).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('fetch-depth: 0'),
  });
});

test.each([true, false])(
  'a remote that is itself shallow is not taken for the whole history (filters: %s)',
  async (filters) => {
    const { repo, notes } = await releasedProject();
    const middle = repo.shallowCheckout();
    middle.git('branch', 'main');
    const clone = middle.shallowCheckout();
    middle.git('config', 'uploadpack.allowFilter', String(filters));
    expect(await notes(undefined, clone)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('fetch-depth: 0'),
    });
  },
);

describe('the fetch signs in', () => {
  /** Runs against a remote that refuses everyone, and gives the header that it was shown. */
  async function shownHeader(prepare, args = ['--connector', 'git']) {
    const { repo, github } = await releasedProject();
    const server = await serve((_, response) => response.writeHead(403).end());
    const clone = repo.shallowCheckout();
    clone.git('remote', 'set-url', 'origin', `${server.url}/acme/widget.git`);
    prepare(clone, server.url);
    const { code, stderr } = await buildmark(clone, args, { ...github.env, GIT_TRACE: repo.path('trace') });
    expect([code, stderr + repo.read('trace')]).toEqual([1, expect.not.stringContaining('secret')]);
    return server.requests[0].headers.authorization;
  }

  test('with the header that actions/checkout left', async () => {
    const header = await shownHeader((clone, url) => {
      clone.write({ '.git/credentials': `[http "${url}/"]\nextraheader = AUTHORIZATION: basic secret\n` });
      clone.git(
        'config',
        `includeIf.gitdir:${clone.git('rev-parse', '--absolute-git-dir')}.path`,
        'credentials',
      );
    });
    expect(header).toBe('basic secret');
  });

  test("with the remote's password, which reaches no process's arguments", async () => {
    const header = await shownHeader((clone, url) =>
      clone.git('remote', 'set-url', 'origin', `${url.replace('//', '//me:secret%21@')}/acme/widget.git`),
    );
    expect(header).toBe(`basic ${btoa('me:secret!')}`);
  });

  test("never with the token of another server's API", async () => {
    expect(await shownHeader(() => undefined, [])).toBeUndefined();
  });
});

test('a SHA-256 repository works', async () => {
  const repo = new Repo({ a: '' }, { init: ['--object-format=sha256'] }).tag('v1.0.0');
  const commit = repo.commit('Next');
  expect((await buildmark(repo, ['--connector', 'git'])).stdout).toContain(
    `(${WEB}/commit/${commit}) - Next`,
  );
});
