import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { gate, index, PUMP, SHALLOW, STORE, text } from '../support/approvals.js';
import { checkOut } from '../support/checkouts.js';
import {
  ANSWERED,
  CRITERIA,
  newProject,
  oldProject,
  propose,
  recordOf,
} from '../support/markdown-records.js';
import { entry, fingerprintOf, review } from '../support/reviews.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };
const faultsOf = ({ records }) =>
  Object.fromEntries(records.map(({ path, fault }) => [path.slice(8, -3), fault]));

describe('a pass in Markdown', () => {
  test('starts the chain of old code, and the report names who took part', async () => {
    const forge = oldProject();
    const pull = propose(forge, 'first').push({ 'reviews/README.md': '# Reviews\n' });
    forge.open(EDIT).approve().merge();
    pull.approve('cy').merge('rebase');
    forge.push({ 'checklist.md': `${CRITERIA['checklist.md']}- [ ] A later item\n` });
    const { code, stderr, chain } = await gate(forge, SHALLOW);
    expect([code, code && stderr, chain.steps.map(({ pullRequest }) => pullRequest)]).toEqual([0, 0, [2]]);
    expect(chain.start).toEqual({
      kind: 'record',
      commit: forge.commits[0].hash,
      record: 'reviews/first.md',
    });
    expect(chain.records).toMatchObject([
      {
        ...{ path: 'reviews/first.md', result: 'pass', date: '2026-03-01', fault: null },
        pullRequests: [{ pullRequest: 1, author: 'ann', approvers: ['cy'] }],
        checklist: [{ ticked: true }, { text: 'Errors are handled', notApplicable: 'it has none' }],
      },
    ]);
  });

  test('does not count unless it meets every condition, and each reason has its file and line', async () => {
    const forge = oldProject();
    const approved = (name, fields?, options?) => propose(forge, name, fields, options).approve().merge();
    propose(forge, 'unapproved').merge('merge');
    const pushed = forge.push({ 'reviews/pushed.md': recordOf(forge.branches.main) });
    approved('bot', {}, { author: 'agent[bot]' });
    approved('unanswered', { checklist: ANSWERED.replace('[x]', '[ ]') });
    approved('shortened', { checklist: '- [x] Units are stated\n' });
    approved('other', { fingerprint: 'a'.repeat(64) });
    approved('broken', { date: 'soon' });
    approved('ahead', { date: '2027-01-01' });
    approved('unknown', { id: 'Pumb' });
    approved('edited');
    forge.push({ 'reviews/edited.md': `${recordOf(forge.branches.main)}\nAll is well.\n` });
    await forge.serve();
    const exceptions = [{ commit: pushed.hash, reason: 'Filed in a hurry' }];
    forge.push({
      '.reviewmark.yaml': oldProject({
        approvals: { records: 'reviews', criteria: 'checklist.md', exceptions },
      }).branches.main.tree['.reviewmark.yaml'],
    });
    const { code, set, chain, stderr } = await gate(forge);
    expect([code, set.status]).toEqual([1, 'stale']);
    expect(faultsOf(chain)).toEqual({
      unapproved: expect.stringContaining('#1 has 0 of the 1 approval'),
      pushed: expect.stringContaining('came through no pull request'),
      bot: expect.stringContaining('has 1 of the 2 approvals'),
      unanswered: "reviews/unanswered.md, line 10: The item 'Units are stated' is not answered",
      shortened: expect.stringContaining("lacks the item 'Errors are handled'"),
      other: expect.stringContaining('line 3: No commit of this history has the files'),
      broken: expect.stringContaining("line 5: The record cannot have 'soon' as its date"),
      ahead: expect.stringContaining('has not come yet'),
      unknown: expect.stringContaining(
        "line 2: The record is for 'Pumb', and the definition has no such set",
      ),
      edited: expect.stringContaining('came through no pull request'),
    });
    expect(stderr).toMatch(/unanswered\.md.*10.*not answered\. Tick it/);
  });

  test('that a bot opened counts with two approvals, and is part of no fingerprint', async () => {
    const forge = oldProject({
      'needs-review': ['pump/', 'reviews/'],
      reviews: [{ ...PUMP, paths: ['pump/', 'reviews/'] }],
    });
    propose(forge, 'first', { result: 'fail' }).merge();
    propose(forge, 'second', {}, { author: 'agent[bot]' }).approve('bo').approve('cy').merge();
    const { code, set } = await gate(forge);
    expect([code, set.files, set.approvals.start.record]).toEqual([0, ['pump/motor.c'], 'reviews/second.md']);
  });

  test('is followed like a file, so that deleting it by a direct push is a gap until the next', async () => {
    const forge = newProject();
    propose(forge, 'first').approve().merge();
    const deletion = forge.push({ 'reviews/first.md': null });
    expect((await gate(forge)).chain.gaps).toMatchObject([
      { commit: deletion.hash, files: ['reviews/first.md'] },
    ]);
    propose(forge, 'second').approve().merge();
    expect((await gate(forge)).code).toBe(0);
  });
});

describe('a failure in Markdown', () => {
  test('counts unapproved, outlives its file and a pass of older files, and yields to a later pass of the same day', async () => {
    const forge = newProject();
    const before = forge.branches.main;
    forge.open(EDIT).approve().merge();
    propose(forge, 'failed', { result: 'fail' }).merge();
    expect((await gate(forge)).set).toMatchObject({
      status: 'failed',
      evidence: { file: 'reviews/failed.md' },
    });

    forge.open({ 'reviews/failed.md': null, 'pump/new.c': 'new\n' }).approve().merge();
    forge
      .open({ 'reviews/older.md': recordOf(before, { date: '2026-04-01' }) })
      .approve()
      .merge();
    propose(forge, 'backdated', { date: '2026-02-01' }).approve().merge();
    expect((await gate(forge)).chain.gaps).toMatchObject([
      { reason: expect.stringContaining('2026-03-01 failed') },
    ]);

    propose(forge, 'again').approve().merge();
    expect((await gate(forge)).code).toBe(0);
  });

  test('that was deleted, and can no longer be fetched, fails the run', async () => {
    const forge = newProject();
    const failed = propose(forge, 'failed', { result: 'fail' }).merge();
    forge.open({ 'reviews/failed.md': null }).approve().merge();
    await forge.serve();
    const clone = checkOut(forge.server, SHALLOW.checkout);
    const blob = forge.repo.git('rev-parse', `${failed.head.hash}:reviews/failed.md`).trim();
    const others = forge.repo
      .git('cat-file', '--batch-all-objects', '--batch-check=%(objectname)')
      .replace(new RegExp(`${blob}\n?`), '');
    forge.repo.gitWith(others, 'pack-objects', '--quiet', 'kept');
    rmSync(forge.repo.path('.git/objects/pack'), { recursive: true });
    mkdirSync(forge.repo.path('.git/objects/pack'));
    for (const name of readdirSync(forge.repo.dir).filter((one) => one.startsWith('kept-')))
      renameSync(forge.repo.path(name), forge.repo.path(`.git/objects/pack/${name.replace('kept', 'pack')}`));
    const { code, stderr } = await review(clone, ['--enforce'], forge.github.env);
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('An earlier version of a file could not be read'),
    ]);
  });

  test('whose id is misspelt stands against every set', async () => {
    const forge = newProject();
    propose(forge, 'typo', { result: 'fail', id: 'pump' }).approve().merge();
    const { code, chain } = await gate(forge);
    expect([code, chain.gaps]).toMatchObject([
      1,
      [{ reason: expect.stringContaining('reviews/typo.md, line 2') }],
    ]);
  });

  test("overturns a pass in the store, as a pass in Markdown does the store's failure", async () => {
    const stored = (result) =>
      index(entry(fingerprintOf(text()), { id: 'Pump', result, date: '2026-02-01' }));
    const [passed, failed] = [oldProject(STORE), oldProject(STORE)];
    passed.push(stored('pass'));
    expect((await gate(passed)).set).toMatchObject({ status: 'current', approvals: null });
    propose(passed, 'later', { result: 'fail' }).approve().merge();
    expect((await gate(passed)).set.status).toBe('failed');
    failed.push(stored('fail'));
    propose(failed, 'later').approve().merge();
    expect((await gate(failed)).set.status).toBe('current');
  });
});
