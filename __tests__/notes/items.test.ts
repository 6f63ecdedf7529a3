import { describe, expect, test } from '@jest/globals';
import { controls, notesProject } from '../support/notes.js';

const WITH_KNOWN = ['--build-version', 'v2.0.0', '--include-known-issues'];

describe('pull requests', () => {
  test('merge, squash and rebase each give one entry, in the order that they were merged', async () => {
    const { mergePull, notes } = await notesProject();
    mergePull(9, { style: 'merge' });
    mergePull(3, { style: 'rebase' });
    mergePull(5);
    expect(await notes()).toMatchObject({ changes: [9, 3, 5], commitsWithoutPullRequest: [] });
  });

  test("a commit that is also in a dozen open pull requests and in a fork's lists only the merged one", async () => {
    const { repo, github, notes } = await notesProject();
    const commit = repo.commit('Shared');
    for (let number = 10; number < 130; number++) github.pull(number, { commits: [commit] });
    github.pull(1, { commits: [commit], mergeCommit: commit, repository: 'stranger/widget' });
    github.pull(2, { commits: [commit], mergeCommit: 'f'.repeat(40) });
    github.pull(200, { commits: [commit], mergeCommit: commit });
    expect((await notes()).changes).toEqual([200]);
  });

  test("a subject fills in for GitHub's lagging index, but only if the merge commit confirms it", async () => {
    const { repo, github, mergePull, notes } = await notesProject();
    mergePull(1, { indexed: false });
    mergePull(2, { indexed: false, style: 'merge' });
    github.pull(3, { mergeCommit: 'f'.repeat(40) });
    for (const number of [3, 404, 99_999_999_999]) repo.commit(`Mentions (#${number})`);
    const result = await notes();
    expect(result.changes).toEqual([1, 2]);
    expect(result.commitsWithoutPullRequest).toHaveLength(3);
  });

  test('a renamed repository keeps its pull requests', async () => {
    const { mergePull, notes } = await notesProject({ name: 'acme/gadget', formerName: 'acme/widget' });
    mergePull(1, { style: 'rebase' });
    expect((await notes()).changes).toEqual([1]);
  });

  test('a backport is credited to the original', async () => {
    const { repo, mergePull, notes } = await notesProject();
    repo.git('branch', 'maintenance');
    mergePull(1);
    const picks = [
      ...mergePull(2, { style: 'rebase', labels: ['bug'] }),
      ...mergePull(3, { indexed: false }),
    ];
    repo.git('checkout', '--quiet', 'maintenance');
    repo.git('cherry-pick', '-x', ...picks);
    expect(await notes(['--build-version', 'v1.0.1'])).toMatchObject({
      bugs: [2],
      changes: [3],
      commitsWithoutPullRequest: [],
    });
  });

  test('commits with no pull request are counted, and listed on request; plain merges are neither', async () => {
    const { repo, mergePull, notes } = await notesProject();
    repo.onBranch('local', () => repo.commit('fix: by hand'));
    mergePull(1);
    repo.merge('local', 'Merge branch local');
    const quiet = await notes();
    expect(quiet).toMatchObject({
      changes: [1],
      bugs: [],
      commitsWithoutPullRequest: [{ title: 'fix: by hand', author: 'Tester' }],
    });
    expect(quiet.stderr).toContain('Warning: 1 commit with no pull request');
    expect(await notes(['--include-commits'])).toMatchObject({ changes: [1], bugs: ['fix: by hand'] });
  });

  test('--path keeps the changes that touch it, from the folder that it is run in', async () => {
    const { mergePull, notes } = await notesProject();
    for (const [index, style] of ['squash', 'merge', 'rebase'].entries()) {
      mergePull(index + 1, { style, files: { [`api/${style}.c`]: '' } });
      mergePull(index + 11, { style, files: { [`web/${style}.c`]: '' } });
    }
    expect((await notes(['--path', 'api'])).changes).toEqual([1, 2, 3]);
    expect((await notes(['--dir', 'web', '--path', '.', '--path', ':!merge.c'])).changes).toEqual([11, 13]);
  });

  test('--path does not credit a branch with what it merged in from main', async () => {
    const { repo, github, mergePull, notes } = await notesProject();
    repo.onBranch('web', () => repo.commit('Web', { 'web/a.c': '' }));
    mergePull(1, { files: { 'api/a.c': '' } });
    repo.onBranch('web', () => repo.merge('main', 'Catch up'));
    github.pull(2, { mergeCommit: repo.merge('web', 'Merge pull request #2 from acme/web') });
    expect([(await notes(['--path', 'api'])).changes, (await notes(['--path', 'web'])).changes]).toEqual([
      [1],
      [2],
    ]);
  });
});

describe('issues', () => {
  test('stand in for the pull requests that close them, once each, and take their type', async () => {
    const { github, mergePull, notes } = await notesProject();
    github.issue(10, { labels: ['bug'], state: 'CLOSED' });
    github.issue(11, { labels: ['enhancement'] });
    github.issue(12);
    mergePull(1, { closes: [11, 10], labels: ['bug'] });
    mergePull(2, { closes: [10, 12], title: 'fix: more' });
    mergePull(3, { closes: [{ number: 10, title: 'Elsewhere', repository: 'acme/other' }] });
    const result = await notes();
    expect(result).toMatchObject({ changes: [11, 3], bugs: [10, 12] });
    expect(result.json.sections[1].items[0]).toMatchObject({
      kind: 'issue',
      type: 'bug',
      labels: ['bug'],
      pullRequests: [1, 2],
    });
  });

  test.each(['NOT_PLANNED', 'DUPLICATE'])('closed as %s are not fixed bugs', async (stateReason) => {
    const { github, mergePull, notes } = await notesProject();
    github.issue(10, { labels: ['bug'], state: 'CLOSED', stateReason });
    mergePull(1, { closes: [10] });
    expect(await notes()).toMatchObject({ changes: [1], bugs: [] });
  });

  test('that were reopened are still known', async () => {
    const { github, mergePull, notes } = await notesProject();
    github.issue(10, { labels: ['bug'], stateReason: 'REOPENED' });
    mergePull(1, { closes: [10] });
    expect(await notes(WITH_KNOWN)).toMatchObject({ changes: [1], bugs: [], known: [10] });
  });

  test('are typed by a control, then a label, then the issue type, then the title', async () => {
    const { github, mergePull, notes } = await notesProject();
    github.issue(10, { body: controls('type: feature'), labels: ['bug'] });
    github.issue(11, { labels: ['security'], type: 'Bug' });
    github.issue(12, { type: 'Bug', title: 'feat: x' });
    github.issue(13, { title: 'perf: x' });
    mergePull(1, { closes: [10, 11, 12, 13] });
    const items = (await notes()).json.sections.flatMap((section) => section.items);
    expect(Object.fromEntries(items.map(({ number, type }) => [number, type]))).toEqual({
      10: 'feature',
      11: 'security',
      12: 'bug',
      13: 'performance',
    });
  });

  test('are known while open and unfixed, or exactly while their affected versions say so', async () => {
    const { github, mergePull, notes } = await notesProject();
    const bug = { labels: ['kind/bug'] };
    github.issue(17, { type: 'Defect', labels: ['security'] });
    github.issue(10, bug);
    github.issue(11, bug);
    github.issue(12, { ...bug, state: 'CLOSED' });
    github.issue(13, {
      ...bug,
      state: 'CLOSED',
      body: `<!--\r\n${controls('affected-versions: [1.0.0,2.0.0]').replaceAll('\n', '\r\n')}\r\n-->`,
    });
    github.issue(14, { ...bug, body: controls('affected-versions: (,2.0.0)') });
    github.issue(15, { labels: ['not a bug'] });
    github.issue(16, { ...bug, body: controls('visibility: internal') });
    mergePull(1, { closes: [11] });
    expect(await notes(WITH_KNOWN)).toMatchObject({ bugs: [11], known: [10, 13, 17] });
  });
});

describe('item controls', () => {
  test('internal hides an item everywhere, and the issue that it closes', async () => {
    const { github, mergePull, notes } = await notesProject();
    github.issue(10, { title: 'Hush' });
    mergePull(1, { title: 'Hush', body: `<!-- ${controls('Visibility: Internal').slice(11)} -->` });
    mergePull(2, { body: controls('visibility: internal'), closes: [10] });
    const { json, stdout } = await notes();
    expect(JSON.stringify(json) + stdout).not.toContain('Hush');
  });

  test('a block that is quoted inside another does nothing', async () => {
    const { mergePull, notes } = await notesProject();
    mergePull(1, { body: `\`\`\`\`markdown\n${controls('visibility: internal')}\n\`\`\`\`` });
    expect((await notes()).changes).toEqual([1]);
  });

  test("a value that cannot be read gives a warning with the item's number", async () => {
    const { mergePull, notes } = await notesProject();
    mergePull(4, { body: controls('visibility: secret', 'affected-version: 1.x') });
    const { changes, stderr } = await notes();
    expect(changes).toEqual([4]);
    expect(stderr).toMatch(
      /#4, 'visibility: secret' .* public or internal[^]*#4, .* Did you mean affected-versions\?/,
    );
  });
});
