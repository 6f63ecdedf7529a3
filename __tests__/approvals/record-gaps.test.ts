import { describe, expect, test } from '@jest/globals';
import { approvedProject, gapsOf, gate, index, PUMP, rules, STORE, text } from '../support/approvals.js';
import { Forge } from '../support/forge.js';
import { entry, fingerprintOf } from '../support/reviews.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };
const SLIP = { 'pump/motor.c': text({ 3: 'faster', 15: 'slipped in' }) };
const record = (contents, fields = {}) => entry(fingerprintOf(...contents), { id: 'Pump', ...fields });

describe('with records, a set is not Current after', () => {
  const legacy = (overrides = {}) =>
    new Forge({ '.reviewmark.yaml': rules({ ...STORE, ...overrides }), 'pump/motor.c': text() });

  test('an earlier failed record', async () => {
    const forge = legacy();
    forge.push(index(record([text()]), record(['other'], { result: 'fail', date: '2026-04-01' })));
    forge.open(EDIT).approve().merge();
    expect(await gapsOf(forge)).toMatchObject([
      { commit: null, reason: expect.stringMatching(/review of 2026-04-01 failed/) },
    ]);
  });

  test('a record that does not meet verify', async () => {
    const forge = legacy({ 'evidence-source': { ...STORE['evidence-source'], verify: 'documents' } });
    forge.push(index(record([text()])));
    forge.open(EDIT).approve().merge();
    expect((await gapsOf(forge)).map(({ reason }) => reason)).toEqual([
      expect.stringMatching(/record.* is unverified: core.pdf: it is not in the store/),
      expect.stringContaining('(Start) came through no pull request'),
    ]);
  });

  test('a file that the record never covered joins the set through the definition', async () => {
    const forge = legacy();
    const pushed = forge.push({ 'lib/a.c': 'unseen\n' });
    forge.push(index(record([text()])));
    forge.push({
      '.reviewmark.yaml': rules({
        ...STORE,
        'needs-review': ['**/*.c'],
        reviews: [{ ...PUMP, paths: ['pump/', 'lib/'] }],
      }),
    });
    expect(await gapsOf(forge)).toMatchObject([{ commit: pushed.hash, files: ['lib/a.c'] }]);
  });

  test.each(['merge', 'rebase'])(
    'an approved %s brings back what its own record had left out',
    async (style) => {
      const forge = legacy();
      forge.push(SLIP);
      const cleaned = { 'pump/motor.c': text(), ...index(record([text()], { date: '2026-03-02' })) };
      forge.push({ 'pump/extra.c': 'x\n' });
      forge
        .open({ ...cleaned, 'pump/extra.c': null })
        .push({ ...SLIP, 'pump/seen.c': 'x\n' })
        .approve()
        .merge(style);
      forge.commits[0].tree['pump/motor.c'] = 'never reviewed\n';
      expect(await gapsOf(forge)).toMatchObject([
        { pullRequest: 1, reason: expect.stringContaining('went on after the record') },
      ]);
    },
  );
});

test('a set that opts out stays with records, and is not asked about', async () => {
  const forge = approvedProject({ reviews: [{ ...PUMP, approvals: false }] });
  const { code, set } = await gate(forge);
  expect([code, set.status, set.approvals, forge.github.requests]).toEqual([1, 'missing', null, []]);
});
