import { describe, expect, test } from '@jest/globals';
import { approvedProject, index, PUMP, rules, STORE, text } from '../support/approvals.js';
import { Identity } from '../support/authority.js';
import { Forge } from '../support/forge.js';
import { entry, fingerprintOf } from '../support/reviews.js';
import { gate, release } from './support.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };
const ALARM = { id: 'Alarm', title: 'Alarm', paths: ['alarm/'] };
const defined = (overrides) => ({ '.reviewmark.yaml': rules(overrides) });

describe("an edit to the rules needs the base's approvals", () => {
  test('when it lists an exception for a direct push', async () => {
    const forge = approvedProject();
    const pushed = forge.push(EDIT);
    await forge.serve();
    const pull = forge.open(
      defined({ approvals: { exceptions: [{ commit: pushed.hash, reason: 'Fine' }] } }),
    );
    expect(await gate(forge, pull, { isShallow: true })).toMatchObject({
      kinds: ['rules-approval'],
      text: expect.stringContaining('.reviewmark.yaml needs the approvals of Pump: #2 has 0 of the 1'),
      rulesApproval: { files: ['.reviewmark.yaml'], standing: { required: 1, approved: [] } },
    });
    expect((await gate(forge, pull.approve())).passes).toBe(true);
    const later = await gate(forge, pull.push(defined({ 'needs-review': ['pump/valve.c'] })));
    expect(later.text).toContain('a later push changed .reviewmark.yaml');
  });

  test('of the strictest set that it affects, and of no other', async () => {
    const strict = { ...PUMP, approvals: { required: 2, criteria: 'criteria.md' } };
    const base = { reviews: [strict, ALARM] };
    const forge = approvedProject(base);
    forge.open({ 'alarm/siren.c': 'siren\n', 'criteria.md': 'Read it.\n' }).approve().merge();
    const cases = [
      ['lowers required', defined({ reviews: [{ ...strict, approvals: { required: 1 } }, ALARM] }), 2],
      ['takes files out of review', defined({ ...base, 'needs-review': ['alarm/**'] }), 2],
      ['removes the set', defined({ reviews: [ALARM] }), 2],
      ['names a store', { ...defined({ ...base, ...STORE }), ...index() }, 2],
      ['edits its criteria', { 'criteria.md': 'Skim it.\n' }, 2],
      ['edits the other set', defined({ reviews: [strict, { ...ALARM, paths: ['alarm/*.c'] }] }), 1],
      ['adds a comment', { '.reviewmark.yaml': `# Ours\n${rules(base)}` }, 1],
    ];
    for (const [name, files, required] of cases) {
      const { passes, rulesApproval } = await gate(forge, forge.open(files).approve());
      expect([name, rulesApproval.standing.required, passes]).toEqual([name, required, required === 1]);
    }
  });

  test('when it edits a trust file, or the file that the definition is a link to', async () => {
    const source = { type: 'fileshare', location: 'index.json', verify: 'signatures', trust: 'ca.pem' };
    const [ours, theirs] = [await Identity.create('Ours'), await Identity.create('Theirs')];
    const forge = new Forge({
      '.reviewmark.yaml': { mode: 120000, content: 'config/rules.yaml' },
      'config/rules.yaml': rules({ 'evidence-source': source }),
      'ca.pem': ours.pem,
      ...index(),
    });
    forge.open({ 'pump/motor.c': text() }).approve().merge();
    for (const files of [{ 'ca.pem': ours.pem + theirs.pem }, { 'config/rules.yaml': rules() }]) {
      const { kinds, rulesApproval } = await gate(forge, forge.open(files));
      expect([kinds, rulesApproval.files]).toEqual([['rules-approval'], Object.keys(files)]);
    }
  });

  test('and so does a file that leaves its set by that edit', async () => {
    const forge = approvedProject();
    const only = ['pump/valve.c'];
    const pull = forge.open(defined({ 'needs-review': only, reviews: [{ ...PUMP, paths: only }] })).approve();
    expect((await gate(forge, pull)).passes).toBe(true);
    expect((await gate(forge, pull.push(EDIT))).text).toContain('a later push changed pump/motor.c');
  });
});

describe('a change that breaks a whole chain is red, approved or not', () => {
  test.each([
    ['raises required', { required: 3 }, '#1 has 2 of the 3'],
    ['drops a reviewer', { reviewers: ['di'] }, 'bo is not among the reviewers'],
    ['turns approvals off', undefined, 'Pump is missing a review'],
  ])('when it %s', async (_, approvals, reason) => {
    const forge = approvedProject();
    const run = await gate(
      forge,
      forge
        .open(defined({ approvals, ...(approvals ? {} : { 'evidence-source': { type: 'none' } }) }))
        .approve(),
    );
    expect(run).toMatchObject({
      kinds: ['edits'],
      findings: [{ subject: 'Pump' }],
      text: expect.stringContaining(reason),
    });
  });

  test('when it brings code that nobody approved into a set, unless it excuses that code', async () => {
    const forge = approvedProject();
    const pushed = forge.push({ 'lib/old.c': 'old\n' });
    await forge.serve();
    const exceptions = [{ commit: pushed.hash, reason: 'Assessed' }];
    for (const reviews of [[{ ...PUMP, paths: ['pump/', 'lib/'] }], [PUMP, { ...ALARM, paths: ['lib/'] }]]) {
      expect((await gate(forge, forge.open(defined({ reviews })).approve())).text).toContain('lib/old.c');
      expect(
        (await gate(forge, forge.open(defined({ reviews, approvals: { exceptions } })).approve())).text,
      ).toBe('');
    }
  });

  test('but not when it keeps the earlier rule for what was merged under it', async () => {
    const forge = await approvedProject().serve();
    const earlier = [{ 'up-to': forge.branches.main.hash, required: 1, reason: 'One approval until now' }];
    expect(
      (await gate(forge, forge.open(defined({ approvals: { required: 3, earlier } })).approve())).text,
    ).toBe('');
  });

  test('but not when the chain was broken before', async () => {
    const forge = approvedProject();
    forge.push(EDIT);
    expect((await gate(forge, forge.open(defined({ approvals: { required: 3 } })).approve())).passes).toBe(
      true,
    );
  });

  test.each([true, false])('when it adds a failed review (definition-ref: %s)', async (isPinned) => {
    const forge = approvedProject(STORE);
    forge.push(index());
    const pull = forge.open(index(entry('0', { id: 'Pump', result: 'fail' })));
    expect((await gate(forge, pull, { isPinned })).text).toContain('review of 2026-03-01 failed');
  });

  test.each([true, false])(
    'when it edits a store that is named by the base branch (definition-ref: %s)',
    async (isPinned) => {
      const forge = new Forge({
        ...defined({ 'evidence-source': { type: 'git', location: 'main:index.json' } }),
        'pump/motor.c': text(),
        ...index(entry(fingerprintOf(text()), { id: 'Pump' })),
      });
      expect((await gate(forge, forge.open(index()), { isPinned })).text).toContain(
        'entry that this change removes',
      );
    },
  );
});

describe('the first step after a record', () => {
  const recorded = (files, ...entries) =>
    new Forge({
      ...defined({ ...STORE, 'needs-review': ['pump/*.c'] }),
      'pump/motor.c': text(),
      ...files,
      ...index(...entries),
    });
  const PASS = entry(fingerprintOf(text()), { id: 'Pump' });

  test('passes in at most three queries', async () => {
    const forge = recorded({}, PASS);
    const { passes, queries } = await gate(forge, forge.open(EDIT).approve(), { isShallow: true });
    expect([passes, queries <= 3]).toEqual([true, true]);
  });

  test.each([
    ['covers only some of the files', { 'pump/motor.h': 'unseen\n' }, [PASS], 'pump/motor.h'],
    [
      'is older than a failure, of which only a fix that was never merged has passed',
      {},
      [
        PASS,
        { ...PASS, fingerprint: '1', date: '2026-04-01', result: 'fail' },
        { ...PASS, fingerprint: '2', date: '2026-04-02' },
      ],
      'review of 2026-04-01 failed',
    ],
  ])('is red, as the release would be, if the record %s', async (_, files, entries, reason) => {
    const forge = recorded(files, ...entries);
    expect((await release(forge)).passes).toBe(true);
    const pull = forge.open(EDIT).approve();
    expect((await gate(forge, pull)).text).toContain(reason);
    pull.merge();
    expect((await release(forge)).text).toContain(reason);
  });
});

describe('one approved pull request brings', () => {
  const ALL = { 'needs-review': ['**/*.c'] };
  const NEW = { 'lib/new.c': 'new\n' };

  test.each([
    [
      'a file and its pattern',
      { ...NEW, ...defined({ ...ALL, reviews: [{ ...PUMP, paths: ['pump/', 'lib/'] }] }) },
    ],
    [
      'a file and its set',
      { ...NEW, ...defined({ ...ALL, reviews: [PUMP, { ...ALARM, paths: ['lib/'] }] }) },
    ],
    ['a file and its exclusion', { ...NEW, ...defined({ 'needs-review': ['**/*.c', '!lib/'] }) }],
    [
      'a set that replaces another',
      {
        ...NEW,
        'pump/motor.c': null,
        'pump/valve.c': null,
        ...defined({ ...ALL, reviews: [{ ...ALARM, paths: ['lib/'] }] }),
      },
    ],
  ])('%s', async (_, files) => {
    const forge = approvedProject(ALL);
    const pull = forge.open(files);
    const waiting = await gate(forge, pull);
    expect(waiting.kinds.filter((kind) => kind !== 'stale')).toEqual(['rules-approval']);
    expect((await gate(forge, pull.approve())).text).toBe('');
    pull.merge();
    expect((await release(forge)).text).toBe('');
  });
});

describe('for sets that rest on records alone', () => {
  const project = (overrides = {}) =>
    defined({ ...STORE, 'needs-review': ['**/*.c'], approvals: undefined, ...overrides });
  const recorded = () =>
    new Forge({
      ...project(),
      'pump/motor.c': text(),
      'notes.txt': '',
      ...index(entry(fingerprintOf(text()), { id: 'Pump', wholeSet: true })),
    });

  test('an edit to the rules passes without asking GitHub, and the note says what will become Stale', async () => {
    const forge = recorded();
    const pull = forge.open(project({ reviews: [{ ...PUMP, paths: ['pump/', 'notes.txt'] }] }));
    expect(await gate(forge, pull)).toMatchObject({
      passes: true,
      queries: 0,
      findings: [],
      editsNote: expect.stringContaining('Once it is merged, Pump will be Stale.'),
    });
  });

  test('a new file with its pattern is told to merge the pattern first, and not to add it again', async () => {
    const forge = recorded();
    const pull = forge.open({
      'lib/new.c': '',
      ...project({ reviews: [{ ...PUMP, paths: ['pump/', 'lib/'] }] }),
    });
    expect(await gate(forge, pull)).toMatchObject({
      kinds: ['uncovered'],
      text: expect.stringContaining('Merge the edit to the definition first'),
    });
  });
});

test('a server that only the change names is not opened until the change is approved', async () => {
  const forge = await approvedProject().serve();
  const source = { type: 'url', location: `${forge.github.url}/elsewhere/index.json` };
  const pull = forge.open(defined({ 'evidence-source': source }));
  const wasOpened = () => forge.github.requests.some(({ url }) => url.includes('elsewhere'));
  expect([(await gate(forge, pull)).kinds, wasOpened()]).toEqual([['rules-approval'], false]);
  expect([(await gate(forge, pull.approve())).kinds, wasOpened()]).toEqual([['edits'], true]);
});
