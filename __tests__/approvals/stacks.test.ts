import { expect, test } from '@jest/globals';
import { approvedProject, gate, text } from '../support/approvals.js';

/** The upper pull request is approved against the lower one's branch, which then goes on and is merged first. */
function stack(forge, name, style, rework) {
  const lower = forge.open({ [`pump/${name}-kept.c`]: text({}, name), [`pump/${name}-draft.c`]: 'draft\n' });
  const branch = `pull-${lower.number}`;
  forge.branches[branch] = lower.head;
  const upper = forge.open({ [`pump/${name}-upper.c`]: 'upper\n' }, { base: branch }).approve();
  lower.push(rework).approve().merge(style);
  upper.base = 'main';
  return upper.event('AutomaticBaseChangeSucceededEvent', { oldBase: branch });
}

test('an approval in a stack does not cover what the lower pull request dropped before its squash', async () => {
  const forge = approvedProject();
  const dropped = stack(forge, 'a', 'squash', { 'pump/a-draft.c': null }).merge();
  const unknown = stack(forge, 'b', 'squash', { 'notes.txt': 'x\n' }).merge();
  unknown.events[0].oldBase = 'forgotten';
  const { code, chain } = await gate(forge);
  expect([code, chain.gaps]).toMatchObject([
    1,
    [
      { pullRequest: unknown.number, reason: expect.stringContaining('base that can no longer be found') },
      { pullRequest: dropped.number, reason: expect.stringMatching(/earlier base.* hid pump\/a-draft\.c/) },
    ],
  ]);
});

test('an approval in a stack counts if nothing of the lower one is merged with it, or if it is given again', async () => {
  const forge = approvedProject();
  stack(forge, 'a', 'merge', { 'pump/a-draft.c': null }).merge();
  stack(forge, 'b', 'squash', { 'pump/b-more.c': 'more\n' }).merge();
  stack(forge, 'c', 'squash', { 'pump/c-draft.c': null }).approve().merge();
  const { code, chain } = await gate(forge);
  expect([code, chain.gaps, chain.steps.length]).toEqual([0, [], 7]);
});
