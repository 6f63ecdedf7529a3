import { expect, test } from '@jest/globals';
import { approvedProject, rules, text } from '../support/approvals.js';
import { release } from './support.js';

test('the release check says how each exception came into the definition, and fails none for it', async () => {
  const forge = approvedProject();
  const pushes = [3, 13, 23, 24, 25].map((line) =>
    forge.push({ 'pump/motor.c': text({ [line]: 'pushed' }) }),
  );
  await forge.serve();
  const listing = (most, reason = 'Assessed') => {
    const exceptions = pushes.slice(0, most).map(({ hash }) => ({ commit: hash, reason }));
    return { '.reviewmark.yaml': rules({ approvals: { exceptions } }) };
  };
  const squashed = forge.open(listing(1)).approve('bo').approve('cy').merge();
  const direct = forge.push(listing(2));
  const unapproved = forge.open({ 'notes.txt': '' }).approve().push(listing(3)).merge('merge');
  forge.branch('develop');
  const inner = forge.open(listing(4), { base: 'develop' }).approve('di').merge();
  forge.open(undefined, { from: 'develop' }).approve('bo').merge('merge');
  const rebased = forge.open(listing(5)).push({ 'notes.txt': 'more' }).approve().merge('rebase');
  forge.open(listing(5, 'Reworded')).approve('cy').merge();

  const { passes, report } = await release(forge, { isShallow: true });
  const origins = report.reviews[0].approvals.exceptions.map(({ addedBy }) => addedBy).toReversed();
  expect(passes).toBe(true);
  expect(origins).toEqual([
    { commit: squashed.mergeCommit.hash, pullRequest: squashed.number, approvers: ['bo', 'cy'] },
    { commit: direct.hash, pullRequest: null, approvers: [] },
    { commit: unapproved.head.hash, pullRequest: unapproved.number, approvers: [] },
    { commit: inner.mergeCommit.hash, pullRequest: inner.number, approvers: ['di'] },
    { commit: rebased.rebasedCommits[0].hash, pullRequest: rebased.number, approvers: ['bo'] },
  ]);
});
