import { beforeAll, expect, test } from '@jest/globals';
import { PUMP, rules, text } from '../support/approvals.js';
import { Identity } from '../support/authority.js';
import { checkOut } from '../support/checkouts.js';
import { Forge } from '../support/forge.js';
import {
  failing,
  Members,
  mutate,
  mutations,
  pack,
  passes,
  recordOf,
  sha256,
  verify,
  verifyAgainst,
} from '../support/package.js';
import { Folder } from '../support/repo.js';
import { entry, fingerprintOf } from '../support/reviews.js';

let forge, source, good;

/** Pump starts from a signed record and has two steps. Alarm starts from an exception and has one. */
beforeAll(async () => {
  const signer = await Identity.create('Test Signer');
  const reviewed = entry(fingerprintOf(text()), { id: 'Pump', file: 'pump.pdf' });
  forge = new Forge({ 'pump/motor.c': text(), 'alarm/siren.c': 'old\n' });
  await forge.serve();
  const exceptions = [{ 'up-to': forge.commits[0].hash, reason: 'Legacy code' }];
  forge.push({
    '.reviewmark.yaml': rules({
      'evidence-source': { type: 'fileshare', location: 'index.json', verify: 'signatures', trust: 'ca.pem' },
      approvals: { criteria: 'checklist.md' },
      reviews: [PUMP, { id: 'Alarm', title: 'Alarm', paths: ['alarm/'], approvals: { exceptions } }],
    }),
    'ca.pem': signer.pem,
    'checklist.md': 'Check it.\n',
  });
  const store = new Folder({
    'index.json': { reviews: [reviewed] },
    'pump.pdf': await recordOf(reviewed, signer),
  });
  forge
    .open({ 'pump/motor.c': text({ 3: 'one' }) })
    .approve('bo')
    .merge();
  forge
    .open({ 'pump/motor.c': text({ 3: 'one', 20: 'two' }), 'alarm/siren.c': 'new\n' })
    .approve('cy')
    .merge();
  await forge.serve();
  source = forge.branches.main.tree;
  const { bytes, stderr } = await pack(checkOut(forge.server), ['--evidence', store.dir], forge.github.env);
  expect(stderr).toContain('whose verdict is pass');
  good = bytes;
});

const mergeOf = (facts, number) =>
  facts.commits.find(({ landings }) => landings?.[0]?.pull.number === number);

function dropStep(facts, number) {
  const dropped = mergeOf(facts, number);
  facts.commits = facts.commits.filter((commit) => commit !== dropped);
  for (const commit of facts.commits)
    commit.parents = commit.parents.map((parent) =>
      parent === dropped.commit ? dropped.parents[0] : parent,
    );
}

function approveOwn(facts) {
  const { pull } = mergeOf(facts, 1).landings[0];
  pull.reviews[0].author = pull.author;
}

test('a package that rests on approvals verifies with no network, and says what each step rests on', async () => {
  const { code, stdout } = await verifyAgainst(good, source);
  expect([code, stdout.match(/(?<=^ {2}- ).*/gm)]).toEqual([
    0,
    [
      expect.stringMatching(
        /^Its approvals start from the review of 2026-03-01, which rests on \*\*a signature/,
      ),
      'Pull request #1 rests on **approvals** by bo, as reported by GitHub.',
      'Pull request #2 rests on **approvals** by cy, as reported by GitHub.',
      expect.stringMatching(/^Its history up to `\w+` rests on \*\*an exception\*\*: Legacy code$/),
      'Pull request #2 rests on **approvals** by cy, as reported by GitHub.',
    ],
  ]);
  const members = new Members(good);
  expect([
    members.text('rules/criteria/1-checklist.md'),
    members.text('approvals.json').includes(forge.github.env.GH_TOKEN),
  ]).toEqual(['Check it.\n', false]);
});

test.each([
  [
    'a dropped step',
    (members) => members.edit('approvals.json', (facts) => dropStep(facts, 1)),
    'the steps do not join up, for pump/motor.c',
  ],
  [
    'an approver who is the author',
    (members) => members.edit('approvals.json', approveOwn),
    'ann opened the pull request',
  ],
  [
    'a changed hash in the file list',
    (members) => members.edit('files.json', ({ files }) => (files[1].sha256 = sha256(''))),
    'the approvals are of other files than the list has',
  ],
  [
    'a swapped record at the start',
    async (members) => members.set('evidence/pump.pdf', await recordOf(entry('0'))),
    'Pump is unverified: pump.pdf: it does not back',
  ],
  [
    'dropped approvals',
    (members) => members.set('approvals.json', null),
    'the package has no approvals for it',
  ],
  [
    'a step dropped from the report',
    (members) =>
      members.edit('documents/review-report.json', ({ reviews }) => reviews[0].approvals.steps.pop()),
    'has 1 item for reviews[Pump].approvals.steps',
  ],
])('%s fails with its cause, with the checksums rewritten to match', async (_, change, cause) => {
  expect(await verify((await change(new Members(good))).resealed().zip())).toMatchObject(failing(cause));
});

test('a history that runs in a circle is refused', async () => {
  const circle = ({ commits }) => (commits[1].parents = [commits[0].commit]);
  expect((await verify(new Members(good).edit('approvals.json', circle).resealed().zip())).stderr).toMatch(
    /does not prove a pass: .*the steps do not join up/,
  );
});

test('other criteria than those of the source fail against it', async () => {
  const bytes = new Members(good).set('rules/criteria/1-checklist.md', 'Glance at it.').resealed().zip();
  expect(await verifyAgainst(bytes, source)).toMatchObject(failing("is not the source's checklist.md"));
});

test('seeded mutations of the approvals never crash the check, nor cure a step that nobody approved', async () => {
  const unapproved = new Members(good).lean().edit('approvals.json', (facts) => {
    for (const number of [1, 2]) mergeOf(facts, number).landings[0].pull.reviews = [];
  });
  for (const change of mutations(20)) {
    await passes(mutate(new Members(good).lean(), change, ['approvals.json']));
    expect([change, await passes(mutate(new Members(unapproved.zip()), change, ['approvals.json']))]).toEqual(
      [change, false],
    );
  }
});
