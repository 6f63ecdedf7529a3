import { Identity } from '../support/authority.js';
import { keywordsFor, makePdf, signPdf } from '../support/pdf.js';
import { describe, expect, test } from '@jest/globals';
import { reviewmark } from '../support/commands.js';
import { Repo } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, reviewed } from '../support/reviews.js';

const GOOD = reviewed();
const rules = (overrides) => ({ '.reviewmark.yaml': definition(overrides) });
const store = (source) =>
  rules({ 'evidence-source': { type: 'fileshare', location: 'index.json', ...source } });
const BROKEN_RULES = { '.reviewmark.yaml': 'reviews: [' };
const BROKEN_INDEX = { 'index.json': '{"reviews": [' };

function propose(base, change, flags = ['--enforce']) {
  const repo = new Repo(reviewed(base));
  repo.commit('Change', change);
  return reviewmark(repo, [...flags, '--definition-ref', 'main~1']);
}

describe('under --definition-ref', () => {
  test.each([
    ['breaks the definition', BROKEN_RULES, /\.reviewmark\.yaml:1:\d+: error: As this change leaves/],
    ['deletes the definition', { '.reviewmark.yaml': null }, /The definition does not exist/],
    ['breaks the index', BROKEN_INDEX, /After this change: .*index\.json/],
    ['names an index that is not there', store({ location: 'other.json' }), /other\.json does not exist/],
    [
      'names a trust file that is none',
      { ...store({ verify: 'signatures', trust: 'ca.pem' }), 'ca.pem': 'x' },
      /ca\.pem holds no readable/,
    ],
    [
      'deletes the entry that a set rests on',
      { 'index.json': { reviews: [] } },
      /entry that this change removes/,
    ],
  ])('a change that %s fails', async (_, change, reason) => {
    expect(await propose({}, change)).toMatchObject({ code: 1, stderr: expect.stringMatching(reason) });
  });

  test.each([
    [
      'deletes the record that a set rests on',
      () => ({ 'core.pdf': null }),
      /core\.pdf: it is not in the store/,
    ],
    [
      'stops trusting its signer',
      async () => ({ 'ca.pem': (await Identity.create('Other')).pem }),
      /is not trusted/,
    ],
  ])('a change that %s fails', async (_, change, reason) => {
    const signer = await Identity.create('Signer');
    const record = await signPdf(await makePdf({ keywords: keywordsFor(entry(CURRENT)) }), (data) =>
      signer.seal(data),
    );
    const base = {
      ...store({ verify: 'signatures', trust: 'ca.pem' }),
      'ca.pem': signer.pem,
      'core.pdf': record,
    };
    const { code, stderr } = await propose(base, await change());
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('Core would be unverified after this change'),
    ]);
    expect(stderr).toMatch(reason);
    expect((await propose(base, { 'ca.pem': `${signer.pem}\n` })).code).toBe(0);
  });

  test('--lint checks the proposed definition', async () => {
    expect((await propose({}, BROKEN_RULES, ['--lint'])).code).toBe(1);
  });

  test.each([
    ['definition', { ...BROKEN_RULES, 'debt.c': '' }, GOOD, 'rules'],
    ['index', BROKEN_INDEX, GOOD, 'evidence'],
    ['location', store({ location: 'gone.json' }), GOOD, 'evidence'],
  ])('a change that fixes the %s passes, and says by what', async (_, base, change, own) => {
    expect(await propose(base, change, ['--enforce', '--changed-since', 'main~1'])).toMatchObject({
      code: 0,
      stderr: expect.stringContaining(`is judged by its own ${own}`),
    });
  });

  test.each([
    ['does not fix it', BROKEN_RULES, { 'README.md': '' }],
    ['fixes it, and edits a set', BROKEN_RULES, { ...GOOD, 'src/a.c': '' }],
    [
      'fixes the index, and relaxes the rules',
      BROKEN_INDEX,
      { ...GOOD, ...rules({ 'needs-review': ['src/'] }), 'x.c': '' },
    ],
  ])('on an unreadable base, a change that %s fails', async (_, base, change) => {
    expect((await propose(base, change)).code).toBe(1);
  });

  test('a change cannot vouch for itself as the tip of the evidence branch', async () => {
    const repo = new Repo(reviewed(store({ type: 'git', location: 'work:index.json' })));
    const base = repo.head();
    const forged = {
      'src/a.c': 'edited',
      'index.json': { reviews: [entry(fingerprintOf('edited', 'int b;\n'))] },
    };
    repo.onBranch('work', () => repo.commit('Change', forged));
    const { code, stderr } = await reviewmark(repo.shallowCheckout('work'), [
      '--enforce',
      '--definition-ref',
      base,
    ]);
    expect([code, stderr]).toEqual([1, expect.stringContaining('Core is stale')]);
  });

  test('a change that removes the entry for its own files fails, though the base passes by another', async () => {
    const edited = entry(fingerprintOf('edited', 'int b;\n'));
    const run = await propose(
      { 'index.json': { reviews: [entry(CURRENT), edited] } },
      { ...GOOD, 'src/a.c': 'edited' },
    );
    expect([run.code, run.stderr]).toEqual([1, expect.stringContaining('entry that this change removes')]);
  });

  test('a failed review can be merged', async () => {
    const reviews = [entry(CURRENT), entry(CURRENT, { result: 'fail', date: '2026-04-01' })];
    expect((await propose({}, { 'index.json': { reviews } })).code).toBe(0);
  });

  test('a change that passes is still said to edit the rules, with what went', async () => {
    const core = { id: 'Core', title: 'Core', paths: ['src/**', 'lib/'] };
    const base = {
      ...rules({ 'needs-review': ['**/*.c', '*.h'], reviews: [core, { ...core, id: 'Twin' }] }),
      'index.json': { reviews: [entry(CURRENT), entry(CURRENT, { id: 'Twin' })] },
    };
    const change = { ...GOOD, ...rules({ 'needs-review': ['**/*.c', '!src/b.c'] }) };
    const { code, stdout, stderr } = await propose(base, change, []);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/✅ Pass[^]*removes the set Twin/)]);
    expect(stderr).toContain(
      "It removes '*.h' from needs-review; adds '!src/b.c' to needs-review; removes 'lib/' from the set Core; removes the set Twin; removes from the index Twin (pass of 2026-03-01).",
    );
  });
});
