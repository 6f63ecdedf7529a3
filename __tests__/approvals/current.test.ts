import { describe, expect, test } from '@jest/globals';
import { approvedProject, gate, PUMP, rules, SHALLOW, STORE, text } from '../support/approvals.js';
import { idOf } from '../support/forge-pull.js';
import { Forge } from '../support/forge.js';
import { entry, fingerprintOf, review } from '../support/reviews.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };
const passOf = (...contents) => ({
  'index.json': JSON.stringify({ reviews: [entry(fingerprintOf(...contents), { id: 'Pump' })] }),
});

/** Expects a pass, and gives the chain with the numbers of its pull requests. */
async function current(forge, options?) {
  const { code, stderr, set, chain } = await gate(forge, options);
  expect([code, set?.status, chain?.gaps, code && stderr]).toEqual([0, 'current', [], 0]);
  return { ...chain, set, pulls: chain.steps.map(({ pullRequest }) => pullRequest) };
}

describe('a set is Current', () => {
  test.each(['merge', 'squash', 'rebase'])(
    'after an approved %s onto a base that moved in the same file',
    async (style) => {
      const forge = approvedProject();
      const pull = forge
        .open(EDIT)
        .push({ 'pump/new.c': 'new\n' })
        .push({ 'notes.txt': 'outside\n' })
        .approve('bo');
      forge
        .open({ 'pump/motor.c': text({ 25: 'theirs' }) })
        .approve('cy')
        .merge();
      pull.merge(style);
      const { steps, pulls, start } = await current(forge, SHALLOW);
      expect([pulls, start]).toEqual([[2, 3, 1], { kind: 'creation', commit: null }]);
      expect(steps[0]).toEqual({
        pullRequest: 2,
        commit: pull.mergeCommit.hash,
        url: expect.stringMatching(/acme\/widget\/pull\/2$/),
        files: ['pump/motor.c', 'pump/new.c'],
        approvers: [
          { login: 'bo', id: idOf('bo'), time: pull.reviews[0].submittedAt, commit: pull.head.hash },
        ],
        refused: [],
        ...{ title: 'Pull 2', author: 'ann', mergedAt: pull.mergedAt, required: 1, added: ['pump/new.c'] },
      });
    },
  );

  test('after a queue of two has been merged', async () => {
    const forge = approvedProject();
    const pulls = [
      forge.open(EDIT).approve(),
      forge.open({ 'pump/motor.c': text({ 25: 'later' }) }).approve(),
    ];
    for (const { pull, commit } of pulls.map((one) => forge.enqueue(one))) pull.mergeAs(commit);
    expect((await current(forge)).pulls).toEqual([3, 2, 1]);
  });

  test('after a later push outside the set, a comment after the approval, and an accepted suggestion', async () => {
    const forge = approvedProject();
    forge.open(EDIT).approve().push({ 'README.md': 'More\n' }).merge();
    forge.open({ 'pump/b.c': 'b\n' }).approve('bo').review('bo', 'COMMENTED').merge();
    forge
      .open({ 'pump/c.c': 'c\n' })
      .push({ 'pump/c.c': 'as suggested\n' }, { coAuthors: ['bo'] })
      .approve('bo')
      .merge();
    expect((await current(forge)).pulls).toEqual([4, 3, 2, 1]);
  });

  test('when the reviewer merged the base in, or wrote only outside the set', async () => {
    const forge = approvedProject();
    const pull = forge.open(EDIT).push({ 'README.md': 'By the reviewer\n' }, { author: 'bo' });
    forge
      .open({ 'pump/motor.c': text({ 25: 'theirs' }) })
      .approve('cy')
      .merge();
    pull.mergeBase('bo').approve('bo').merge('merge');
    expect((await current(forge)).pulls).toEqual([2, 3, 1]);
  });

  test('when a force-push only rebased what was approved', async () => {
    const forge = approvedProject();
    const pull = forge.open(EDIT).approve();
    forge
      .open({ 'pump/motor.c': text({ 25: 'theirs' }) })
      .approve()
      .merge();
    pull.forcePush({}, { moveApprovals: true }).merge();
    expect((await current(forge)).pulls).toEqual([2, 3, 1]);
  });

  test('when a request for changes was withdrawn, dismissed, or came from an outsider', async () => {
    const forge = approvedProject();
    const pull = forge
      .open(EDIT)
      .review('bo', 'CHANGES_REQUESTED')
      .review('cy', 'CHANGES_REQUESTED')
      .dismiss();
    pull.review('eve', 'CHANGES_REQUESTED', { canPush: false }).approve('bo').merge();
    expect((await current(forge)).pulls).toEqual([2, 1]);
  });

  test('in git-flow, where develop and a hotfix meet through clean merges that nobody approved', async () => {
    const forge = approvedProject().branch('develop');
    forge.open(EDIT, { base: 'develop' }).approve().merge('merge');
    forge
      .open({ 'pump/motor.c': text({ 25: 'hotfix' }) })
      .approve()
      .merge();
    forge.merge('main', { into: 'develop' });
    forge.open({ 'pump/new.c': 'new\n' }, { base: 'develop' }).approve().merge();
    forge.open(undefined, { from: 'develop' }).merge('merge');
    expect((await current(forge, SHALLOW)).pulls).toEqual([4, 2, 3, 1]);
  });

  test('after a file that was approved elsewhere is moved in, with its own history', async () => {
    const forge = approvedProject();
    forge
      .open({ 'lib/filter.c': text({}, 'filter') })
      .approve()
      .merge();
    forge
      .open({ 'lib/filter.c': null, 'pump/filter.c': text({ 1: 'moved' }, 'filter') })
      .approve()
      .merge();
    const { steps } = await current(forge, SHALLOW);
    expect(steps.map(({ files }) => files)).toEqual([
      ['pump/filter.c'],
      ['lib/filter.c'],
      ['pump/motor.c', 'pump/valve.c'],
    ]);
  });

  test('on a full clone, which lacks the approved commit of a squash', async () => {
    const forge = approvedProject();
    forge.open(EDIT).approve().merge();
    expect((await current(forge, { checkout: { depth: 0 } })).pulls).toEqual([2, 1]);
  });

  test('for a project in a folder, with paths from there', async () => {
    const forge = new Forge({ 'app/.reviewmark.yaml': rules() });
    forge.push({ 'pump/other.c': 'not ours\n' });
    forge.open({ 'app/pump/motor.c': text() }).approve().merge();
    expect((await current(forge, { args: ['--dir', 'app'] })).steps[0].files).toEqual(['pump/motor.c']);
  });

  test("when a listed reviewer has changed name, as the id decides, and under a set's own rules", async () => {
    const approvals = { required: 2, reviewers: ['CY', { login: 'former-name', id: idOf('bo') }] };
    const forge = approvedProject({ approvals: undefined, reviews: [{ ...PUMP, approvals }] });
    expect((await current(forge)).steps[0].approvers.map(({ login }) => login)).toEqual(['bo', 'cy']);
  });
});

describe('a signed record followed by approved changes', () => {
  function legacy() {
    const forge = new Forge({ '.reviewmark.yaml': rules(STORE), 'pump/motor.c': 'legacy\n' });
    forge.push({ 'pump/motor.c': text() });
    return forge;
  }

  test('is Current, and the chain starts at the record', async () => {
    const forge = legacy();
    const start = forge.push(passOf(text()));
    forge.open({ 'notes.txt': 'first\n' }).push(EDIT).approve().merge('merge');
    const chain = await current(forge, SHALLOW);
    expect([chain.pulls, chain.start]).toEqual([[1], { kind: 'record', commit: start.hash }]);
    expect(chain.set.evidence).toMatchObject({ file: 'core.pdf', result: 'pass' });
  });

  test('is Current where rebased pull requests leave the set alone in their first and last commits', async () => {
    const forge = legacy();
    const faster = text({ 3: 'faster' });
    forge.open(EDIT).push(passOf(faster)).merge('rebase');
    forge.open({ 'notes.txt': 'first\n' }).push({ 'pump/new.c': 'new\n' }).approve().merge('rebase');
    expect((await current(forge)).pulls).toEqual([2]);
  });

  test('is Current when the record was made on a branch, and the base moved by approved work', async () => {
    const forge = legacy();
    const pull = forge.open({ ...EDIT, ...passOf(text({ 3: 'faster' })) });
    forge.open({ 'pump/new.c': 'new\n' }).approve().merge();
    pull.merge('merge');
    expect(await current(forge)).toMatchObject({ pulls: [2], start: { commit: pull.head.hash } });
  });

  test('is Current when a branch from before the record is merged after it', async () => {
    const forge = legacy().branch('develop');
    forge.push({ 'pump/motor.c': text({ 25: 'pushed' }) });
    forge.push(passOf(text({ 25: 'pushed' })));
    forge.open(EDIT, { base: 'develop' }).approve().merge();
    forge.merge('develop');
    expect((await current(forge)).pulls).toEqual([1]);
  });

  test('asks GitHub nothing while the record still matches', async () => {
    const forge = legacy();
    forge.push(passOf(text()));
    const { code, set } = await gate(forge);
    expect([code, set.approvals, forge.github.requests]).toEqual([0, null, []]);
  });
});

test('exceptions make a set Current, and the report gives each with its reason, and the criteria', async () => {
  const forge = new Forge({ 'pump/motor.c': 'legacy\n', 'checklist.md': 'Units\n' });
  const legacy = forge.push({ 'pump/motor.c': text() });
  forge.open(EDIT).approve().merge();
  const bump = forge.push({ 'pump/version.c': '2\n' });
  await forge.serve();
  const exceptions = [
    { 'up-to': legacy.hash, reason: 'Legacy code, assessed in DOC-12' },
    { commit: bump.hash, reason: 'Version bump by the *release* job' },
  ];
  forge.push({ '.reviewmark.yaml': rules({ approvals: { exceptions, criteria: 'checklist.md' } }) });
  const { clone, chain } = await gate(forge);
  expect(chain).toMatchObject({
    gaps: [],
    start: { kind: 'up-to', commit: legacy.hash },
    exceptions: [
      { kind: 'commit', commit: bump.hash, files: ['pump/version.c'] },
      { kind: 'up-to', reason: 'Legacy code, assessed in DOC-12' },
    ],
  });
  const { code } = await review(clone, ['--enforce', '--report', '.git/report.md'], forge.github.env);
  const report = clone.read('.git/report.md');
  expect(code).toBe(0);
  expect(report).toMatch(
    /Current by exception[^]*## Approvals[^]*\| Pump \| An exception, up to .* \| 1 \| 2 \|/,
  );
  expect(report).toMatch(/\[#1\]\(.*\/pull\/1\).* bo.*\| Pump \|[^]*\| bo \| 3149 \|/);
  expect(report).toContain('Version bump by the \\*release\\* job');
  expect(report).toContain('Legacy code, assessed in DOC-12');
  expect(report).toContain(`\`checklist.md\` (SHA-256 \`${chain.criteria.sha256}\`)`);
});
