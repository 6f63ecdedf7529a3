import { describe, expect, test } from '@jest/globals';
import { approvedProject, gapsOf, gate, rules, text } from '../support/approvals.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };
const THEIRS = { 'pump/motor.c': text({ 25: 'theirs' }) };

describe('a set is not Current after', () => {
  test('a direct push, and the message names the commit, its files and the ways out', async () => {
    const forge = approvedProject();
    const pushed = forge.push(EDIT);
    const { stderr, chain } = await gate(forge);
    expect(chain.gaps).toMatchObject([{ commit: pushed.hash, pullRequest: null, files: ['pump/motor.c'] }]);
    expect(stderr).toMatch(
      new RegExp(`Pump is stale: .*pump/motor.c[^]*--form Pump[^]*commit: ${pushed.hash}`),
    );
  });

  test("a squash that undoes the base's work", async () => {
    const forge = approvedProject();
    const pull = forge.open(EDIT).approve();
    forge.open(THEIRS).approve().merge();
    pull.merge('squash', EDIT);
    expect(await gapsOf(forge)).toMatchObject([
      { pullRequest: 2, reason: expect.stringContaining('what was merged is not that') },
    ]);
  });

  test("a conflict, even where the project's attributes would merge it away", async () => {
    const forge = approvedProject();
    forge.push({ '.gitattributes': '*.c merge=union\n' });
    const pull = forge.open(EDIT).approve();
    forge
      .open({ 'pump/motor.c': text({ 3: 'slower' }) })
      .approve()
      .merge();
    pull.merge('squash', { 'pump/motor.c': text({ 3: 'slower\nfaster' }) });
    expect(await gapsOf(forge)).toMatchObject([{ pullRequest: 2 }]);
  });

  test('unreviewed code is moved in', async () => {
    const forge = approvedProject();
    const pushed = forge.push({ 'attic/old.c': text({}, 'old') });
    forge
      .open({ 'attic/old.c': null, 'lib/old.c': text({}, 'old') })
      .approve()
      .merge();
    forge
      .open({ 'lib/old.c': null, 'pump/old.c': text({ 2: 'tidied' }, 'old') })
      .approve()
      .merge();
    expect(await gapsOf(forge)).toMatchObject([{ commit: pushed.hash, files: ['attic/old.c'] }]);
  });

  test('a clean merge carries a direct edit into a file that was moved in meanwhile', async () => {
    const forge = approvedProject();
    forge
      .open({ 'lib/a.c': text({}, 'a') })
      .approve()
      .merge();
    const pushed = forge.branch('side').push({ 'lib/a.c': text({ 5: 'unseen' }, 'a') }, { branch: 'side' });
    forge
      .open({ 'lib/a.c': null, 'pump/a.c': text({}, 'a') })
      .approve()
      .merge();
    forge.merge('side', { files: { 'lib/a.c': null, 'pump/a.c': text({ 5: 'unseen' }, 'a') } });
    expect(await gapsOf(forge)).toMatchObject([{ commit: pushed.hash, files: ['lib/a.c'] }]);
  });

  test('a direct push to what a link in the set leads to', async () => {
    const forge = approvedProject();
    forge.push({ 'lib/real.c': 'unseen\n' });
    forge
      .open({ 'pump/link.c': { mode: 120000, content: '../lib/real.c' } })
      .approve()
      .merge();
    expect(await gapsOf(forge)).toMatchObject([{ files: ['lib/real.c'] }]);
  });

  test('an edit, an addition and a deletion that were never committed', async () => {
    const edit = { ...EDIT, 'pump/new.c': '', 'pump/valve.c': null };
    expect(await gapsOf(approvedProject(), { edit })).toMatchObject([
      {
        commit: null,
        files: ['pump/motor.c', 'pump/new.c', 'pump/valve.c'],
        reason: expect.stringContaining('not committed'),
      },
    ]);
  });

  test('an exception that names a commit of another branch', async () => {
    const forge = approvedProject();
    const pushed = forge.push(EDIT);
    const other = forge.branch('other').push({ 'pump/motor.c': text() }, { branch: 'other' });
    await forge.serve();
    forge.push({
      '.reviewmark.yaml': rules({ approvals: { exceptions: [{ 'up-to': other.hash, reason: 'Legacy' }] } }),
    });
    expect(await gapsOf(forge)).toMatchObject([{ commit: pushed.hash }]);
  });
});

test('the command spells out every exception, however many there are', async () => {
  const forge = approvedProject();
  for (let line = 0; line < 25; line++) forge.push({ 'pump/motor.c': text({ [line]: 'pushed' }) });
  expect((await gate(forge)).stderr.match(/- \{ commit: /g)).toHaveLength(25);
});
