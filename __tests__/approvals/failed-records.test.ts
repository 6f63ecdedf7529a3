import { describe, expect, test } from '@jest/globals';
import { approvedProject, gate, index, text } from '../support/approvals.js';
import { entry, fingerprintOf } from '../support/reviews.js';

const SOURCE = { type: 'fileshare', location: 'index.json' };
const record = (motor, date, result = 'pass') =>
  entry(fingerprintOf(motor, text({}, 'valve')), { id: 'Pump', date, result });
const [FAULTY, FIXED] = [text({ 3: 'faulty' }), text({ 3: 'fixed' })];
const FAILURE = record(FAULTY, '2026-04-01', 'fail');

/** Every change was approved, and the newest has failed its review. */
function failed(source = {}) {
  const forge = approvedProject({ 'evidence-source': { ...SOURCE, ...source } });
  forge.open({ 'pump/motor.c': FAULTY }).approve().merge();
  return forge;
}

function goOn(forge) {
  forge.open({ 'pump/other.c': 'approved\n' }).approve().merge();
  return forge;
}

describe('a failed review is not lifted by a later pass', () => {
  async function expectStanding(forge, status = 'stale') {
    const { code, set, chain } = await gate(forge);
    expect([code, set.status]).toEqual([1, status]);
    expect(chain.gaps.map(({ reason }) => reason)).toContainEqual(
      expect.stringContaining('review of 2026-04-01 failed'),
    );
  }

  test('that does not meet verify', async () => {
    const forge = failed({ verify: 'documents' });
    forge.push(index(FAILURE, record(FAULTY, '2026-04-02')));
    await expectStanding(forge, 'unverified');
  });

  test('of a fix that has not been merged', async () => {
    const forge = failed();
    forge.push(index(record(text(), '2026-03-01'), FAILURE, record(FIXED, '2026-04-02')));
    await expectStanding(goOn(forge));
  });

  test('of the files as they were before those that failed', async () => {
    const forge = failed();
    forge.push(index(FAILURE, record(text(), '2026-04-02')));
    await expectStanding(goOn(forge));
  });
});

test.each([
  ['none', 0, 'approved'],
  ['documents', 1, 'stale'],
])(
  'under changed-since and verify: %s, a later pass with no document gives exit %i',
  async (verify, exit, status) => {
    const forge = failed({ verify });
    const base = forge.push(index(FAILURE, record(FAULTY, '2026-04-02')));
    await goOn(forge).serve();
    const { code, set } = await gate(forge, { args: ['--changed-since', base.hash] });
    expect([code, set.status]).toEqual([exit, status]);
  },
);

test('a failed review of a set that was renamed since is warned of, unless a later one passed', async () => {
  const forge = failed();
  const fixed = [FAILURE, record(FIXED, '2026-04-02')].map((one) => ({ ...one, id: 'Fixed' }));
  forge.push(index({ ...FAILURE, id: 'Motor' }, ...fixed));
  expect((await gate(forge)).stderr).toContain('a failed review of Motor, which the definition lacks');
});

test('a failed review is superseded by a pass of the fixed files, though an older branch is merged later', async () => {
  const forge = failed().branch('older');
  forge.push({ 'notes.txt': 'x\n' }, { branch: 'older' });
  const fix = forge.push({
    'pump/motor.c': FIXED,
    ...index(record(text(), '2026-03-01'), FAILURE, record(FIXED, '2026-04-02')),
  });
  goOn(forge).merge('older');
  const { code, chain } = await gate(forge);
  expect([code, chain.start]).toEqual([0, { kind: 'record', commit: fix.hash }]);
});
