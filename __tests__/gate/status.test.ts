import { describe, expect, test } from '@jest/globals';
import { approvedProject, text } from '../support/approvals.js';
import { Forge } from '../support/forge.js';
import { definition, reviewed } from '../support/reviews.js';
import { eventOf, runWorkflow } from '../support/workflow.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };

/** A pull request that only edits a text, on top of a branch whose edit to the set nobody approved. */
function stacked() {
  const forge = approvedProject().branch('lower');
  forge.push(EDIT, { branch: 'lower' });
  return { forge, pull: forge.open({ 'notes.txt': 'harmless\n' }, { base: 'lower' }) };
}

describe('after its base is changed, while the trial merge is still on the old one,', () => {
  test('a pull request needs approval of all that it now brings, also in a re-run of an older run', async () => {
    const { forge, pull } = stacked();
    const older = eventOf(forge, pull);
    pull.retarget('main');
    expect(await runWorkflow(forge, older)).toMatchObject({ state: 'failure', queries: 3 });
    const edited = eventOf(forge, pull, older.merge);
    expect((await runWorkflow(forge, edited, { 'commit-status': '' })).code).toBe(1);
    pull.approve();
    expect((await runWorkflow(forge, edited)).state).toBe('success');
  });

  test('a trial merge that holds more than the head is refused, since it can hide what the head brings', async () => {
    const { forge, pull } = stacked();
    forge.push({ 'pump/motor.c': text() }, { branch: 'lower' });
    const { merge } = eventOf(forge, pull);
    const run = await runWorkflow(forge, eventOf(forge, pull.retarget('main'), merge));
    expect([run.state, run.errors[0].message]).toEqual([
      'failure',
      expect.stringMatching(/not in main.*Update branch/),
    ]);
  });
});

test('a layer of a stack is judged on the trial merge of the layer beneath', async () => {
  const forge = approvedProject();
  const lower = forge.open({ 'notes.txt': 'lower\n' });
  forge.branches['pull-2'] = lower.head;
  const upper = forge.open(EDIT, { base: 'pull-2' }).approve();
  const beneath = lower.mergedInto(forge.push({ 'log.txt': 'later\n' }));
  lower.fields = () => ({ potentialMergeCommit: { oid: beneath.hash } });
  expect((await runWorkflow(forge, eventOf(forge, upper, upper.mergedInto(beneath)))).state).toBe('success');
});

test('a run on an older trial merge goes by the rules that the base has now', async () => {
  const forge = approvedProject();
  const event = eventOf(forge, forge.open(EDIT).approve());
  const definition = forge.branches.main.tree['.reviewmark.yaml'];
  forge.push({ '.reviewmark.yaml': definition.replace('approvals: true', 'approvals: { required: 2 }') });
  expect((await runWorkflow(forge, event)).summary).toContain('1 of 2');
});

test('a trial merge of the previous head is refused, and the advice does not blame the workflow', async () => {
  const forge = approvedProject();
  const pull = forge.open(EDIT).approve();
  const { merge } = eventOf(forge, pull);
  const run = await runWorkflow(forge, eventOf(forge, pull.push({ 'pump/new.c': 'new\n' }), merge));
  expect([run.state, run.errors[0].message]).toEqual([
    'failure',
    expect.stringMatching(/trial merge of .* new run/),
  ]);
  expect(run.errors[0].message).not.toContain('actions/checkout');
});

test('a head that is in two pull requests passes only once both do, whichever run writes last', async () => {
  const { forge, pull } = stacked();
  forge.push({ 'log.txt': 'later\n' });
  const other = Object.assign(forge.open(), { head: pull.head });
  const refused = await runWorkflow(forge, eventOf(forge, pull));
  expect([refused.code, refused.state, refused.description]).toEqual([
    0,
    'failure',
    expect.stringContaining('#3 into main has the same head'),
  ]);
  expect(refused.summary).toContain('Have #3 pass too');

  other.fields = () => ({ closedAt: '2026-01-01T00:00:00Z' });
  expect((await runWorkflow(forge, eventOf(forge, pull))).state).toBe('success');
  other.approve().fields = () => ({ closedAt: null });
  expect((await runWorkflow(forge, eventOf(forge, pull))).state).toBe('success');
});

test('pending comes first, and an error in the inputs takes the place of an older pass', async () => {
  const forge = approvedProject();
  const event = eventOf(forge, forge.open(EDIT).approve());
  expect((await runWorkflow(forge, event)).queries).toBeLessThanOrEqual(3);
  const run = await runWorkflow(forge, event, { enforce: 'ture' });
  expect([run.code, run.description]).toEqual([1, expect.stringContaining('enforce')]);
  expect(forge.github.statuses.map(({ state }) => state)).toEqual([
    'pending',
    'success',
    'pending',
    'failure',
  ]);
});

test('a token that cannot read pull requests still gates records, for its own pull request alone', async () => {
  const { 'index.json': index, ...files } = reviewed();
  const forge = new Forge({
    ...files,
    '.reviewmark.yaml': definition(),
    'index.json': JSON.stringify(index),
  });
  await forge.serve({ denied: ['pull-requests'] });
  const run = await runWorkflow(forge, eventOf(forge, forge.open({ 'notes.txt': '' })));
  expect([run.state, run.warnings[0].message]).toEqual([
    'success',
    expect.stringContaining('only for this pull request'),
  ]);
});
