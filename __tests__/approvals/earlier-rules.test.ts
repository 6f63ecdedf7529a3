import { expect, test } from '@jest/globals';
import { approvedProject, gate, rules } from '../support/approvals.js';

test('earlier rules keep old approvals, and say nothing of later pull requests or other branches', async () => {
  const forge = approvedProject({ approvals: { required: 2 } });
  const change = (name) => forge.open({ [`pump/${name}.c`]: `${name}\n` });
  const single = change('single').approve('bo').merge();
  const left = change('left').approve('bo').approve('di', { canPush: false }).merge('merge');
  const { chain } = await gate(forge);
  expect(chain.gaps.map(({ earlier }) => earlier)).toEqual([
    { upTo: left.mergeCommit.hash, depth: 0, reviewers: ['di'] },
    { upTo: single.mergeCommit.hash, depth: 1, required: 1 },
  ]);

  const late = change('late').approve('bo').approve('di', { canPush: false }).merge();
  const elsewhere = forge.branch('other').push({ 'other.txt': 'x\n' }, { branch: 'other' });
  await forge.serve();
  const earlier = [
    { 'up-to': elsewhere.hash, required: 1, reason: 'Another branch' },
    { 'up-to': left.mergeCommit.hash, required: 2, reviewers: ['di'], reason: 'Left the team' },
    { 'up-to': single.mergeCommit.hash, required: 1, reason: 'Before SOP-7' },
  ];
  forge.push({ '.reviewmark.yaml': rules({ approvals: { required: 2, earlier } }) });
  const { steps, gaps, exceptions } = (await gate(forge)).chain;
  expect([gaps.map(({ pullRequest }) => pullRequest), exceptions]).toEqual([[late.number], []]);
  expect(
    steps.map((step) => [step.pullRequest, step.required, step.earlier.map(({ reason }) => reason)]),
  ).toEqual([
    [left.number, 2, ['Left the team']],
    [single.number, 1, ['Before SOP-7', 'Left the team']],
    [1, 1, ['Before SOP-7', 'Left the team']],
  ]);
});
