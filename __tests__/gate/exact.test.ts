import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { judge, judgeExactly } from '../../src/review/verdict/status.js';
import { NOW } from '../support/commands.js';
import { recordOf } from '../support/package.js';
import { Folder } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, review, reviewed } from '../support/reviews.js';

const CRLF = fingerprintOf('int a;\r\n', 'int b;\r\n');

test('--exact fails on a later failed review that was recorded with other line ends', async () => {
  const reviews = [entry(CURRENT), entry(CRLF, { result: 'fail', date: '2026-04-01' })];
  const run = await review(new Folder(reviewed({ 'index.json': { reviews } })), ['--enforce', '--exact']);
  expect([run.code, run.set.status]).toEqual([1, 'failed']);
});

test('--exact fails where the ordinary check finds the deciding document missing', async () => {
  const folder = new Folder(
    reviewed({
      '.reviewmark.yaml': definition({
        'evidence-source': { type: 'fileshare', location: 'index.json', verify: 'documents' },
      }),
      'index.json': { reviews: [entry(CURRENT), entry(CRLF, { date: '2026-04-01', file: 'gone.pdf' })] },
      'core.pdf': await recordOf(entry(CURRENT)),
    }),
  );
  for (const flags of [[], ['--exact']]) expect((await review(folder, flags)).set.status).toBe('unverified');
});

test('whatever the index, an exact pass is an ordinary pass, and rests on exactly these bytes', () => {
  const accepted = new Map([
    ['same', { lineEnds: null, narrowed: false }],
    ['crlf', { lineEnds: 'crlf', narrowed: false }],
    ['part', { lineEnds: null, narrowed: true }],
    ['lfs', { lineEnds: null, narrowed: false, lfs: true }],
  ]);
  const entries = fc.array(
    fc.record({
      fingerprint: fc.constantFrom(...accepted.keys(), 'other'),
      result: fc.constantFrom('pass', 'pass', 'fail'),
      date: fc.constantFrom('2026-01-01', '2026-02-01', '2026-03-01', '2062-01-01', 'spring'),
      wholeSet: fc.boolean(),
      file: fc.constant('core.pdf'),
    }),
    { maxLength: 5 },
  );
  const property = fc.property(entries, (index) => {
    const [ordinary, exact] = [judge(index, accepted, NOW), judgeExactly(index, accepted, NOW)];
    if (ordinary.status !== 'current') expect(exact.status).toBe(ordinary.status);
    if (exact.status === 'current') expect(exact.entry.fingerprint).toBe('same');
  });
  fc.assert(property, { numRuns: 2000, seed: 1 });
});
