import { describe, expect, test } from '@jest/globals';
import { claimedPull } from '../../src/notes/changes/messages.js';
import { buildmark } from '../support/commands.js';
import { TOKEN } from '../support/github.js';
import { notesProject } from '../support/notes.js';
import { Repo } from '../support/repo.js';

describe('the git connector', () => {
  test.each([
    ['Merge pull request #4 from acme/pump into main', 'The body'],
    ['Merge pull request #4', 'The body'],
    ['Merge pull request #4 (hotfix)', 'The body'],
    ['Merge pull request #4 Stop the pump', 'Merge pull request #4 Stop the pump'],
  ])('titles "%s" as "%s"', (subject, title) => {
    expect(claimedPull({ subject, body: 'The body\n' })).toEqual({ number: 4, title });
  });

  test('reads items from commit messages, with a merged branch as one, and asks GitHub nothing', async () => {
    const { repo, github, mergePull, notes } = await notesProject();
    mergePull(1, { style: 'merge', title: 'From the body' });
    mergePull(2, { title: 'fix: squashed' });
    repo.commit('Pushed straight');
    repo.onBranch('topic', () => [repo.commit('One'), repo.commit('Two')]);
    repo.merge('topic', "Merge branch 'topic'");
    const result = await notes(['--connector', 'git']);
    expect(result).toMatchObject({ changes: [1, 'Pushed straight', "Merge branch 'topic'"], bugs: [2] });
    expect(result.stdout).toMatch(/pull\/1\) - From the body\n[^]*pull\/2\) - fix: squashed\n/);
    expect(github.requests).toEqual([]);
  });

  test('is what a repository with no remote falls to, saying so, and it makes no links', async () => {
    const repo = new Repo({ a: '' }, { remote: null });
    const { code, stdout, stderr } = await buildmark(repo);
    expect([code, stdout]).toEqual([0, expect.stringContaining(`- ${repo.head().slice(0, 7)} - Start\n`)]);
    expect(stderr).toContain('the git connector is used');
  });

  test('cannot list known issues', async () => {
    const { stderr, code } = await buildmark(new Repo({ a: '' }), [
      '--connector',
      'git',
      '--include-known-issues',
    ]);
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^Error: The git connector cannot list known issues/),
    ]);
  });

  test('is never fallen to for a remote that is not recognised', async () => {
    const { stderr, code } = await buildmark(new Repo({ a: '' }, { remote: '/srv/git/widget' }));
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/does not name a GitHub repository.*--connector git/),
    ]);
  });
});

describe('the token', () => {
  test('comes from GH_TOKEN before GITHUB_TOKEN, and a refusal names its source', async () => {
    const { repo, github } = await notesProject();
    const run = (env) => buildmark(repo, [], { ...github.env, ...env });
    expect((await run({ GH_TOKEN: '', GITHUB_TOKEN: TOKEN })).code).toBe(0);
    const { stderr } = await run({ GH_TOKEN: 'expired-token', GITHUB_TOKEN: TOKEN });
    expect(stderr).toMatch(/Error: GitHub refused the token from GH_TOKEN/);
    expect(stderr).not.toContain('expired-token');
  });

  test('comes from a configured variable alone', async () => {
    const { repo, github } = await notesProject();
    repo.write({ '.buildmark.yaml': 'connector: { github: { token-variable: NOTES_TOKEN } }' });
    expect((await buildmark(repo, [], github.env)).stderr).toContain('NOTES_TOKEN is not set');
    expect((await buildmark(repo, [], { ...github.env, GH_TOKEN: 'other', NOTES_TOKEN: TOKEN })).code).toBe(
      0,
    );
  });

  test('for github.com is never sent to a host that only the remote names', async () => {
    const { repo, github } = await notesProject();
    repo.git('remote', 'set-url', 'origin', `${github.url}/acme/widget.git`);
    const refused = await buildmark(repo, [], { GH_TOKEN: TOKEN, GITHUB_TOKEN: TOKEN });
    expect([refused.stderr, github.requests]).toEqual([expect.stringContaining('GH_ENTERPRISE_TOKEN'), []]);
    expect((await buildmark(repo, [], { GH_ENTERPRISE_TOKEN: TOKEN })).code).toBe(0);
    expect(github.requests[0].url).toBe('/api/graphql');
  });
});

describe("the .NET tool's ways to name a repository", () => {
  test.each([
    ['owner alone', 'owner: acme', 'https://github.com/fork/widget.git'],
    ['repo alone', 'repo: widget', 'https://github.com/acme/mirror.git'],
  ])("%s replaces its half of the remote's name", async (_, setting, remote) => {
    const { repo, mergePull, notes } = await notesProject();
    mergePull(1);
    repo.git('remote', 'set-url', 'origin', remote);
    repo.write({ '.buildmark.yaml': `connector: { github: { ${setting} } }` });
    expect(await notes()).toMatchObject({ code: 0, repository: 'acme/widget', changes: [1] });
  });

  test('owner alone is an error where nothing gives the other half', async () => {
    const repo = new Repo({ '.buildmark.yaml': 'connector: { github: { owner: acme } }' }, { remote: null });
    expect(await buildmark(repo)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Nothing names a GitHub repository. Set connector.github.repository'),
    });
  });

  test('baseurl names the server', async () => {
    const { repo, github } = await notesProject();
    repo.write({ '.buildmark.yaml': `connector: { github: { baseurl: '${github.url}' } }` });
    expect((await buildmark(repo, [], { GH_TOKEN: TOKEN })).code).toBe(0);
    expect(github.requests[0].url).toBe('/api/graphql');
  });
});
