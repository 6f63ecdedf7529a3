import { describe, expect, test } from '@jest/globals';
import { approvedProject, PUMP, rules, text } from '../support/approvals.js';
import { checkOut } from '../support/checkouts.js';
import { runAction } from '../support/run.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };
const ALARM = { id: 'Alarm', title: 'Alarm', paths: ['alarm/'] };
const GATE = { enforce: true, 'changed-since': 'base', 'definition-ref': 'base' };

const verdicts = ({ github }) => github.statuses.filter(({ state }) => state !== 'pending');

/** Runs the built action on the default checkout of one commit, which keeps no credentials. */
async function runOn(forge, commit, inputs, event, payloadOf) {
  await forge.serve();
  forge.repo.git('update-ref', 'refs/pull/0/merge', commit.hash);
  const { github, server } = forge;
  const clone = checkOut(server, { ref: 'refs/pull/0/merge', credentials: false });
  const env = { GITHUB_SERVER_URL: server.url, GITHUB_RUN_ID: '77' };
  const before = github.requests.filter(({ url }) => url === '/graphql').length;
  const run = await runAction(clone, inputs, { github, event, payload: payloadOf(), env });
  const queries = github.requests.filter(({ url }) => url === '/graphql').length - before;
  const json = run.outputs['review-json-path'] && JSON.parse(run.file('review-json-path'));
  return { ...run, queries, json, statuses: json?.reviews.map(({ status }) => status) };
}

function runPull(
  forge,
  pull,
  inputs,
  { event = 'pull_request', at = pull.mergedInto(forge.branches.main) } = {},
) {
  return runOn(forge, at, inputs, event, () => ({
    pull_request: {
      number: pull.number,
      base: { sha: forge.branches.main.hash },
      head: { sha: pull.head.hash },
    },
  }));
}

test('an open pull request goes from red to green on an approval, and back on a push', async () => {
  const forge = approvedProject({ reviews: [PUMP, ALARM], approvals: { reviewers: ['ann', 'bo', 'cy'] } });
  forge.push({ 'alarm/siren.c': 'old debt\n' });
  const pull = forge.open(EDIT);
  const inputs = { ...GATE, 'commit-status': 'Reviews', comment: true };
  const state = () => [forge.github.statuses.at(-1), forge.github.comments.at(-1).body];

  const opened = await runPull(forge, pull, inputs);
  expect([opened.code, opened.statuses, opened.outputs['review-status']]).toEqual([
    0,
    ['stale', 'unchecked'],
    'fail',
  ]);
  expect(state()).toEqual([
    expect.objectContaining({
      sha: pull.head.hash,
      context: 'Reviews',
      state: 'failure',
      target_url: expect.stringMatching(/acme\/widget\/actions\/runs\/77$/),
    }),
    expect.stringMatching(/⏳ Waiting for approval[^]*- Pump: 0 of 1 approval\. Who could approve: bo, cy\./),
  ]);

  const approved = await runPull(forge, pull.approve('bo'), inputs, { event: 'pull_request_review' });
  expect([approved.code, approved.statuses, approved.outputs['review-status']]).toEqual([
    0,
    ['approved', 'unchecked'],
    'partial',
  ]);
  expect(approved.json).toMatchObject({ ok: false, verdict: 'partial' });
  expect(state()).toEqual([
    expect.objectContaining({ sha: pull.head.hash, state: 'success' }),
    expect.stringMatching(/✅ This change is approved[^]*- Pump: 1 of 1 approval, by bo\./),
  ]);

  const pushed = await runPull(forge, pull.push({ 'pump/motor.c': text({ 3: 'fastest' }) }), inputs);
  expect(state()).toEqual([
    expect.objectContaining({ sha: pull.head.hash, state: 'failure' }),
    expect.stringContaining('a later push changed pump/motor.c'),
  ]);
  expect(Math.max(opened.queries, approved.queries, pushed.queries)).toBeLessThanOrEqual(3);
});

test("a fork's read-only token never gives a pass, and fails only what would have failed", async () => {
  const forge = await approvedProject().serve({ denied: ['write'] });
  const pull = forge.open(EDIT, { author: 'eve' });
  const inputs = { ...GATE, 'commit-status': 'Reviews' };
  const refused = await runPull(forge, pull, inputs);
  expect([refused.code, forge.github.statuses]).toEqual([1, []]);
  expect(refused.warnings.map(({ message }) => message).join()).toContain('statuses: write');
  expect((await runPull(forge, pull.approve(), inputs)).code).toBe(0);
});

test('an error fails both the step and the status, and so does a checkout of something else', async () => {
  const forge = approvedProject();
  const pull = forge.open(EDIT);
  const inputs = { ...GATE, 'commit-status': 'Reviews' };
  const elsewhere = await runPull(forge, pull, inputs, { at: forge.branches.main });
  expect([elsewhere.code, forge.github.statuses.at(-1)]).toMatchObject([
    1,
    { sha: pull.head.hash, state: 'failure' },
  ]);

  forge.github.denied.push('pull-requests');
  const denied = await runPull(forge, pull.approve(), inputs);
  expect([denied.code, verdicts(forge).length, forge.github.statuses.at(-1).state]).toEqual([
    1,
    2,
    'failure',
  ]);
  expect(denied.errors[0].message).toContain('pull-requests: read');
});

describe('the open pull request is the newest step', () => {
  test('of the whole chain, without changed-since', async () => {
    const forge = approvedProject();
    const run = await runPull(forge, forge.open(EDIT).approve(), { enforce: true });
    expect([run.code, run.outputs['review-status']]).toEqual([0, 'pass']);
    expect(run.json.reviews[0].approvals.steps.map(({ pullRequest }) => pullRequest)).toEqual([2, 1]);
  });

  test('where its head is checked out, and it left its base long ago', async () => {
    const forge = approvedProject();
    const pull = forge.open(EDIT).push({ 'pump/new.c': 'new\n' }).approve();
    for (let push = 0; push < 120; push++) forge.push({ 'log.txt': `${push}\n` });
    expect(await runPull(forge, pull, GATE, { at: pull.head })).toMatchObject({
      code: 0,
      statuses: ['approved'],
    });
  });

  test('in a merge queue of two, where the first must be approved too', async () => {
    const forge = approvedProject();
    const [first, second] = [
      forge.open(EDIT),
      forge.open({ 'pump/motor.c': text({ 25: 'later' }) }).approve(),
    ];
    const [, { commit }] = [forge.enqueue(first), forge.enqueue(second)];
    const run = () =>
      runOn(forge, commit, { ...GATE, 'commit-status': 'Reviews' }, 'merge_group', () => ({
        merge_group: {
          base_sha: forge.branches.main.hash,
          base_ref: 'refs/heads/main',
          head_sha: commit.hash,
          head_ref: `refs/heads/gh-readonly-queue/main/pr-3-${forge.branches.main.hash}`,
        },
      }));
    expect((await run()).json.reviews[0].approvals.gaps).toMatchObject([{ pullRequest: 2 }]);
    first.approve();
    expect((await run()).statuses).toEqual(['approved']);
    expect(verdicts(forge)).toMatchObject(
      ['failure', 'success'].map((state) => ({ sha: commit.hash, state })),
    );
  });

  test('in a merge queue that the token may not read, where an entry is responsible for all since its base', async () => {
    const forge = approvedProject();
    const pulls = [EDIT, { 'pump/motor.c': text({ 25: 'later' }) }].map((files) => forge.open(files));
    const { base, commit } = pulls.map((pull) => forge.enqueue(pull)).at(-1);
    pulls[1].approve();
    await forge.serve({ denied: ['merge-queue'] });
    const statusesFrom = async ({ hash }) => {
      const group = { base_sha: hash, base_ref: 'refs/heads/main', head_sha: commit.hash };
      const payload = {
        merge_group: { ...group, head_ref: `refs/heads/gh-readonly-queue/main/pr-3-${hash}` },
      };
      return (await runOn(forge, commit, GATE, 'merge_group', () => payload)).statuses;
    };
    expect([await statusesFrom(base), await statusesFrom(forge.branches.main)]).toEqual([
      ['approved'],
      ['stale'],
    ]);
  });
});

describe('under changed-since, an approval does not let in', () => {
  test('unreviewed code that the change moves into a set', async () => {
    const forge = approvedProject();
    const pushed = forge.push({ 'lib/old.c': text({}, 'old') });
    const run = await runPull(
      forge,
      forge.open({ 'lib/old.c': null, 'pump/old.c': text({}, 'old') }).approve(),
      GATE,
    );
    expect([run.code, run.json.reviews[0].approvals.gaps]).toMatchObject([1, [{ commit: pushed.hash }]]);
  });

  test('unreviewed code that the change names in the definition', async () => {
    const forge = approvedProject();
    const pushed = forge.push({ 'lib/old.c': 'old\n' });
    const pull = forge.open({
      ...EDIT,
      '.reviewmark.yaml': rules({ reviews: [{ ...PUMP, paths: ['pump/', 'lib/'] }] }),
    });
    const run = await runPull(forge, pull.approve(), { enforce: true, 'changed-since': 'base' });
    expect([run.code, run.json.reviews[0].approvals.gaps]).toMatchObject([1, [{ commit: pushed.hash }]]);
  });

  test('a change that names its own reviewer, when the rules come from the base', async () => {
    const forge = approvedProject({ approvals: { reviewers: ['bo'] } });
    const pull = forge.open({ ...EDIT, '.reviewmark.yaml': rules({ approvals: { reviewers: ['di'] } }) });
    const run = await runPull(forge, pull.approve('di'), GATE);
    expect(run.code).toBe(1);
    expect(run.summary).toMatch(
      /changes the approval rules of the set Pump[^]*di is not among the reviewers/,
    );
  });
});
