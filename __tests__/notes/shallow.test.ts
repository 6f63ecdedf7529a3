import { expect, test } from '@jest/globals';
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
  project.land(1, { style: 'merge', files: { 'api/a.c': 'a' } });
  project.land(2, { style: 'rebase' });
  project.land(3, { style: 'merge' });
  project.repo.tag('v1.1.0');
  return project;
}

test.each([[[]], [['--path', 'api']], [['--from', 'pull-1']], [['--connector', 'git']]])(
  'a depth-1 checkout with no tags gives the bytes of a full clone and is unchanged: %j',
  async (args) => {
    const { repo, github } = await releasedProject();
    const clone = repo.shallowCheckout();
    const before = snapshot(clone);
    const [full, shallow] = [
      await buildmark(repo, args, github.env),
      await buildmark(clone, args, github.env),
    ];
    expect(full.stdout).toMatch(/\*\*Version\*\* \| v1\.1\.0[^]*\[#1\]/);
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

test('a remote that is itself shallow is not taken for the whole history', async () => {
  const { repo, notes } = await releasedProject();
  const clone = repo.shallowCheckout().shallowCheckout('HEAD');
  expect(await notes(undefined, clone)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('fetch-depth: 0'),
  });
});

test("the fetch signs in with the checkout's credentials, and shows them nowhere", async () => {
  const { repo } = await releasedProject();
  const server = await serve((_, response) => response.writeHead(403).end());
  const clone = repo.shallowCheckout();
  clone.git(
    'remote',
    'set-url',
    'origin',
    `${server.url.replace('//', '//user:url-secret@')}/acme/widget.git`,
  );
  clone.write({
    '.git/credentials': `[http "${server.url}/"]\nextraheader = AUTHORIZATION: basic header-secret\n`,
  });
  clone.git('config', `includeIf.gitdir:${clone.git('rev-parse', '--absolute-git-dir')}.path`, 'credentials');
  const { code, stderr } = await buildmark(clone, ['--connector', 'git']);
  expect([code, server.requests[0].headers.authorization]).toEqual([1, 'basic header-secret']);
  expect(stderr).not.toContain('secret');
});

test('a SHA-256 repository works', async () => {
  const repo = new Repo({ a: '' }, { init: ['--object-format=sha256'] }).tag('v1.0.0');
  const commit = repo.commit('Next');
  expect((await buildmark(repo, ['--connector', 'git'])).stdout).toContain(
    `(${WEB}/commit/${commit}) - Next`,
  );
});
