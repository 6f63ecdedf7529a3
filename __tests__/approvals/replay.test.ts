import { beforeAll, expect, test } from '@jest/globals';
import { replayApprovals } from '../../src/review/approvals/saved/replay.js';
import { checkProject } from '../../src/review/jobs/check.js';
import { withProject } from '../../src/review/project/project.js';
import { silentLogger } from '../../src/runtime/host.js';
import { rules, text } from '../support/approvals.js';
import { checkOut } from '../support/checkouts.js';
import { NOW } from '../support/commands.js';
import { Forge } from '../support/forge.js';
import { cleanEnv } from '../support/repo.js';
import { entry, fingerprintOf } from '../support/reviews.js';

let saved, live, claimed;

beforeAll(async () => {
  const store = { 'evidence-source': { type: 'fileshare', location: 'index.json' } };
  const forge = new Forge({
    '.reviewmark.yaml': rules(store),
    'pump/motor.c': text(),
    'pump/valve.c': 'old\n',
  });
  for (let push = 0; push < 300; push++) forge.push({ 'log.txt': `${push}\n` });
  forge.branch('develop').push({ 'pump/valve.c': 'valve\n' });
  forge.push({
    'index.json': JSON.stringify({ reviews: [entry(fingerprintOf(text(), 'valve\n'), { id: 'Pump' })] }),
  });
  forge
    .open({ 'pump/motor.c': text({ 3: 'one' }) }, { base: 'develop' })
    .approve()
    .merge();
  forge
    .open({ 'pump/motor.c': text({ 15: 'two' }) })
    .approve()
    .merge();
  forge
    .open({ 'pump/motor.c': text({ 15: 'two', 25: 'three' }) })
    .approve()
    .merge();
  forge.merge('develop');
  await forge.serve();
  const { dir } = checkOut(forge.server);
  const host = {
    env: { ...cleanEnv(dir), ...forge.github.env },
    log: silentLogger,
    now: () => NOW,
    version: '0',
  };
  await withProject({ dir }, host, async (project) => {
    const check = await checkProject(project, { enforcement: 'all', wantsReport: true });
    const [{ set, entries, approvals }] = check.assessments;
    saved = JSON.stringify(await check.saveApprovals());
    live = approvals;
    claimed = {
      rules: set.rules,
      entries,
      files: set.files.map(({ path, file }) => ({ path, sha256: set.digestOf(file) })),
    };
  });
});

function replay(edit = () => undefined) {
  const [facts, set] = [JSON.parse(saved), { ...claimed, files: structuredClone(claimed.files) }];
  const commit = facts.head;
  edit(facts, set);
  return replayApprovals(facts, { commit, exact: false, now: NOW })(set);
}

const landingOf = (facts, number) =>
  facts.commits.find(({ landings }) => landings?.[0]?.pull.number === number);

function dropStep(facts, number) {
  const dropped = landingOf(facts, number);
  facts.commits = facts.commits.filter((entry) => entry !== dropped);
  for (const entry of facts.commits)
    entry.parents = entry.parents.map((parent) => (parent === dropped.commit ? dropped.parents[0] : parent));
}

test('saved facts give the same chain, and leave out most of the history before its start', () => {
  const { chain, record } = replay();
  expect([chain.gaps, chain.steps.length, record.status]).toEqual([[], 3, 'current']);
  expect(live).toMatchObject(chain);
  expect(JSON.parse(saved).commits.length).toBeLessThan(300);
});

test.each([
  ...[1, 2, 3].map((number) => [
    `the step #${number} is dropped`,
    (facts) => dropStep(facts, number),
    /do not join up/,
  ]),
  ['the history is cut short', (facts) => facts.commits.splice(2), /nothing is known of the commit/],
  ['the history is empty', (facts) => facts.commits.splice(0), /nothing is known of the commit/],
  [
    'the approver is the author',
    (facts) => {
      const { pull } = landingOf(facts, 2).landings[0];
      pull.reviews[0].author = pull.author;
    },
    /ann opened the pull request/,
  ],
  [
    'a hash in the list is changed',
    (_, set) => (set.files[0].sha256 = '0'.repeat(64)),
    /of other files than the list has/,
  ],
  ['a file is dropped from the list', (_, set) => set.files.pop(), /of other files than the list has/],
  [
    'an untouched file is changed in both places',
    (facts, set) => (set.files[1].sha256 = facts.sets[0].files[1].sha256 = '0'.repeat(64)),
    /not as the record has them/,
  ],
  [
    "the record's files are changed",
    (facts) => (facts.sets[0].record.files[0].digests = { raw: '0'.repeat(64) }),
    /no passing record covers/,
  ],
])('the replay fails when %s', (_, edit, reason) => {
  expect(replay(edit).chain.gaps.map((gap) => gap.reason)).toEqual([expect.stringMatching(reason)]);
});

test('malformed facts, and those of another commit, are refused', () => {
  expect(() => replay((facts) => (facts.commits[0].parents = 'none'))).toThrow(
    /malformed at commits.0.parents/,
  );
  expect(() => replay((facts) => (facts.head = 'a'.repeat(40)))).toThrow(/are of the commit a{40}/);
});
