import { describe, expect, test } from '@jest/globals';
import { approvedProject, index, rules, text, wholeClone } from '../support/approvals.js';
import { Forge } from '../support/forge.js';
import { recordOf } from '../support/package.js';
import { entry, fingerprintOf, review } from '../support/reviews.js';

/** Runs the gate on what has happened since `base`. `files` are written over the checkout. */
async function gateSince(forge, base, { isPinned = false, files = {} } = {}) {
  await forge.serve();
  const clone = wholeClone(forge).write(files);
  const pin = isPinned ? ['--definition-ref', base.hash] : [];
  return review(clone, ['--enforce', '--changed-since', base.hash, ...pin], forge.github.env);
}

test('under changed-since, an approved link does not let in the unreviewed file that it leads to', async () => {
  const forge = approvedProject();
  const base = forge.push({ 'lib/real.c': 'unseen\n' });
  forge
    .open({ 'pump/link.c': { mode: 120000, content: '../lib/real.c' } })
    .approve()
    .merge();
  const { code, set } = await gateSince(forge, base);
  expect([code, set.approvals.gaps]).toMatchObject([1, [{ files: ['lib/real.c'] }]]);
});

describe('under changed-since, a set whose approvals start from a record', () => {
  const START = entry(fingerprintOf(text()), { id: 'Pump' });

  function recorded(source = {}) {
    const store = { 'evidence-source': { type: 'fileshare', location: 'index.json', ...source } };
    const forge = new Forge({
      '.reviewmark.yaml': rules(store),
      'pump/motor.c': text(),
      ...index(START),
    });
    forge
      .open({ 'pump/motor.c': text({ 3: 'faster' }) })
      .approve()
      .merge();
    return forge;
  }

  test.each([
    [{}, false, 'It was current before this change'],
    [{ 'pump/new.c': 'new\n' }, false, 'It was current before this change'],
    [{}, true, 'current by an index entry that this change removes'],
  ])('blocks a change of %j that removes its entry (definition-ref: %s)', async (files, isPinned, cause) => {
    const forge = recorded();
    const base = forge.branches.main;
    forge
      .open({ ...index(), ...files })
      .approve()
      .merge();
    const { code, stderr } = await gateSince(forge, base, { isPinned });
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  });

  test.each([
    [false, 'It was current before this change'],
    [true, 'would be unverified after this change'],
  ])('blocks a change that deletes the record (definition-ref: %s)', async (isPinned, cause) => {
    const forge = recorded({ verify: 'documents' });
    await forge.serve();
    const hash = wholeClone(forge).commit('File the record', { 'core.pdf': await recordOf(START) });
    const clone = forge.repo.write({ 'core.pdf': null });
    const pin = isPinned ? ['--definition-ref', hash] : [];
    const { code, stderr } = await review(
      clone,
      ['--enforce', '--changed-since', hash, ...pin],
      forge.github.env,
    );
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
  });

  test('does not block that change if its chain was broken before', async () => {
    const forge = recorded();
    const base = forge.push({ 'pump/debt.c': 'x\n' });
    const { code, set } = await gateSince(forge, base, { files: index() });
    expect([code, set.status]).toEqual([0, 'unchecked']);
  });
});
