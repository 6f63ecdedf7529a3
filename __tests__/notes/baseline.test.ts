import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { Candidates } from '../../src/notes/range/candidates.js';
import { versionTags } from '../../src/notes/versions/tags.js';
import { parseVersion } from '../../src/notes/versions/version.js';
import { buildmark } from '../support/commands.js';
import { notesProject } from '../support/notes.js';
import { WEB } from '../support/repo.js';

describe('the baseline', () => {
  test('rc.11 starts from rc.9, past rc.10 on its own commit, and the release lists both', async () => {
    const { repo, mergePull, notes } = await notesProject();
    mergePull(1);
    repo.tag('v2.0.0-rc.9');
    mergePull(2);
    repo.tag('v2.0.0-rc.10', 'v2.0.0-rc.11');
    expect(await notes([])).toMatchObject({
      version: 'v2.0.0-rc.11',
      prerelease: true,
      previousVersion: 'v2.0.0-rc.9',
      changes: [2],
    });
    expect(await notes()).toMatchObject({ prerelease: false, previousVersion: 'v1.0.0', changes: [1, 2] });
  });

  test("is never another package's tag, or a v1.84 that was meant to be v1.8.4", async () => {
    const { repo, mergePull, notes } = await notesProject();
    repo.importCommits(['v1.84', 'v1.8.6'].map((tag) => ({ message: 'Release', tag })));
    mergePull(1);
    repo.tag('api-v1.9.0');
    mergePull(2);
    const result = await notes();
    expect(result).toMatchObject({ previousVersion: 'v1.8.6', changes: [1, 2] });
    expect(result.stderr).toBe(
      'Baseline: v1.8.6, the highest release version below v2.0.0 in its series and history.\n',
    );
  });

  test('leaves in a branch that was begun before it and merged after it', async () => {
    const { repo, github, notes } = await notesProject();
    const early = repo.onBranch('slow', () => repo.commit('Begun early'));
    repo.commit('Meanwhile');
    repo.git('tag', '--annotate', '--message', 'Release', 'v1.1.0');
    const mergeCommit = repo.merge('slow', 'Bring in the slow work');
    github.pull(7, { mergeCommit, commits: [early, mergeCommit] });
    expect(await notes()).toMatchObject({
      previousVersion: 'v1.1.0',
      previousCommit: repo.git('rev-parse', 'HEAD^'),
      changes: [7],
    });
  });

  test('passes over a tag whose release is a draft or absent, with a warning, unless history is tags', async () => {
    const { repo, github, mergePull, notes } = await notesProject();
    github.release('v1.0.0');
    mergePull(1);
    repo.tag('v1.1.0');
    github.release('v1.1.0', { draft: true });
    mergePull(2);
    const result = await notes();
    expect(result).toMatchObject({ previousVersion: 'v1.0.0', changes: [1, 2] });
    expect(result.stderr).toMatch(/Warning: Passed over .*: v1\.1\.0\./);
    expect(await notes(['--build-version', 'v2.0.0', '--history', 'tags'])).toMatchObject({
      previousVersion: 'v1.1.0',
      changes: [2],
    });
  });

  test("is found behind many abandoned tags and many other packages' releases", async () => {
    const { repo, github, notes } = await notesProject();
    github.release('v1.0.0');
    repo.importCommits(Array.from({ length: 30 }, (_, index) => ({ message: 'Try', tag: `v1.1.${index}` })));
    for (let index = 0; index < 150; index++) github.release(`web-v1.0.${index}`);
    expect((await notes()).previousVersion).toBe('v1.0.0');
  });

  test('is the highest lower tag of the series that the kind of version allows, in any order of tags', () => {
    const version = fc.record({
      series: fc.constantFrom('v', 'api-v'),
      minor: fc.nat(11),
      rc: fc.option(fc.nat(11)),
      commit: fc.constantFrom('end', 'a', 'b'),
    });
    const nameOf = ({ series, minor, rc }) => `${series}1.${minor}.0${rc === null ? '' : `-rc.${rc}`}`;
    const rank = ({ minor, rc }) => minor * 100 + (rc ?? 99);
    fc.assert(
      fc.property(
        version,
        fc.uniqueArray(version, { selector: nameOf, maxLength: 30, size: 'max' }),
        (current, others) => {
          const tags = versionTags(others.map((tag) => ({ name: nameOf(tag), commit: tag.commit })));
          const [tag] = new Candidates({ version: parseVersion(nameOf(current)), end: 'end' }, tags).eligible;
          const [expected] = others
            .filter((other) => other.series === current.series && rank(other) < rank(current))
            .filter((other) => (current.rc === null ? other.rc === null : other.commit !== 'end'))
            .sort((a, b) => rank(b) - rank(a));
          expect(tag?.text).toBe(expected && nameOf(expected));
        },
      ),
    );
  });
});

describe('the current version', () => {
  test('is shown as typed, and ends the range at its tag', async () => {
    const { repo, mergePull, notes } = await notesProject();
    const [commit] = mergePull(1);
    repo.tag('v1.1.0');
    mergePull(2);
    const result = await notes(['--build-version', '1.1.0']);
    expect(result).toMatchObject({
      version: '1.1.0',
      commit,
      changes: [1],
      changelogUrl: `${WEB}/compare/v1.0.0...v1.1.0`,
    });
    expect(result.stderr).toContain('not on HEAD');
  });

  test('is Unreleased with no tag, and links to the commit', async () => {
    const { mergePull, notes } = await notesProject();
    const [commit] = mergePull(1);
    const result = await notes([]);
    expect(result).toMatchObject({
      version: 'Unreleased',
      previousVersion: 'v1.0.0',
      changelogUrl: `${WEB}/compare/v1.0.0...${commit}`,
    });
    expect(result.stderr).toMatch(/^Warning: .*Unreleased/);
  });

  test('is an error with several series on HEAD, unless one of them triggered the run', async () => {
    const { repo, github } = await notesProject();
    repo.tag('api-v3.0.0');
    expect(await buildmark(repo, [], github.env)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('api-v3.0.0, v1.0.0'),
    });
    const { stdout } = await buildmark(repo, [], { ...github.env, GITHUB_REF: 'refs/tags/api-v3.0.0' });
    expect(stdout).toContain('| **Version** | api-v3.0.0 |');
    expect(stdout).toContain('| **Previous Version** | N/A |\n| **Previous Commit Hash** | N/A |');
    expect(stdout).not.toContain('Full Changelog');
  });

  test("is not named by the workflow's tag when another repository is checked out", async () => {
    const { repo, github, mergePull } = await notesProject();
    const tagged = repo.head();
    mergePull(1);
    repo.tag('v1.1.0');
    const versionIn = async (GITHUB_REPOSITORY, GITHUB_SHA) => {
      const env = { ...github.env, GITHUB_REF: 'refs/tags/v1.0.0', GITHUB_REPOSITORY, GITHUB_SHA };
      return /Version\*\* \| (\S+)/.exec((await buildmark(repo, [], env)).stdout)[1];
    };
    expect(await versionIn('acme/pipelines', 'f'.repeat(40))).toBe('v1.1.0');
    expect(await versionIn('Acme/Widget', undefined)).toBe('v1.0.0');
    expect(await versionIn('mirror/widget', tagged)).toBe('v1.0.0');
  });

  test('--from and --to override the ends, and are never read as git options', async () => {
    const { repo, mergePull, notes } = await notesProject();
    const [[from], [to]] = [mergePull(1), mergePull(2), mergePull(3)];
    expect(await notes(['--from', from, '--to', 'HEAD~1'])).toMatchObject({
      previousCommit: from,
      commit: to,
      changes: [2],
    });
    expect(await notes(['--from=--output=stolen'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no branch, tag or commit'),
    });
    expect(repo.has('stolen')).toBe(false);
  });
});
