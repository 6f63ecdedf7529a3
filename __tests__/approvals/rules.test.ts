import { expect, test } from '@jest/globals';
import { parseDefinition } from '../../src/review/project/definition.js';
import { reviewmark } from '../support/commands.js';
import { Repo } from '../support/repo.js';
import { review } from '../support/reviews.js';

const HASH = '1234567890'.repeat(4);
const SETS = 'reviews:\n  - { id: A, title: A, paths: [a] }\n';
const read = (text) => parseDefinition('rules.yaml', Buffer.from(text));

test("a set's keys override the top's, and a set may opt out", () => {
  const { rules, source, problems } = read(`approvals:
  reviewers: ['@ann', { login: bo, id: 4711 }]
  exceptions: [{ up-to: ${HASH}, reason: Legacy }]
reviews:
  - { id: A, title: A, paths: [a] }
  - # set aside
  - { id: B, title: B, paths: [b], approvals: { required: 2, reviewers: [cy, di] } }
  - { id: C, title: C, paths: [c], approvals: No }
`);
  const exceptions = [{ kind: 'up-to', commit: HASH, reason: 'Legacy' }];
  expect([problems, source]).toEqual([[], { type: 'none' }]);
  expect(rules.sets.map(({ approvals }) => approvals)).toEqual([
    {
      required: 1,
      reviewers: [{ login: 'ann' }, { login: 'bo', id: 4711 }],
      exceptions,
      earlier: [],
      versionBumps: [],
    },
    { required: 2, reviewers: [{ login: 'cy' }, { login: 'di' }], exceptions, earlier: [], versionBumps: [] },
    undefined,
  ]);
});

test.each([
  ['approvals: maybe', "1:12 'approvals' must be true, false or a mapping"],
  ['approvals: { required: 0 }', "1:24 'required' must be a whole number, 1 or more"],
  ['approvals: { requierd: 2 }', "1:14 unknown key 'requierd'. Did you mean required?"],
  ['approvals: { approvers: [bo] }', "1:14 unknown key 'approvers'"],
  ['approvals: { reviewers: [] }', "1:25 'reviewers' must name at least one person"],
  ['approvals:\n  reviewers:\n    # - bo', "2:3 'reviewers' must name at least one person"],
  ['approvals: { reviewers: [acme/safety] }', 'a team cannot be named'],
  ['approvals: { required: 2, reviewers: [bo] }', 'needs 2 approvals, but lists 1 reviewer'],
  [
    'approvals: { exceptions: [{ commit: 1234567, reason: x }] }',
    "1:37 'commit' must be a commit's full hash",
  ],
  [`approvals: { exceptions: [{ commit: ${HASH} }] }`, "'reason' is missing"],
  ['approvals: { exceptions: [{ reason: x }] }', "must have either 'up-to' or 'commit'"],
  ["approvals: { exceptions: [{ version-bumps: ['/version.h', 'a**/../b'], reason: r }] }", 'cannot be used'],
  ['approvals: false', "'evidence-source' is missing"],
])('%j is an error', (text, expected) => {
  const errors = read(`${text}\n${SETS}`).problems.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ at, text }) => `${at.line}:${at.column} ${text}`)).toEqual([
    expect.stringContaining(expected),
  ]);
});

test("--init offers approvals from today's commit, and taking the offer makes the code Current", async () => {
  const repo = new Repo({ 'src/pump/motor.c': 'int motor;\n' });
  await reviewmark(repo, ['--init']);
  const offer = /^# approvals:\n(?:# {3}.*\n)+/m;
  expect(offer.exec(repo.read('.reviewmark.yaml'))[0]).toContain(`up-to: ${repo.head()}`);
  repo.write({
    '.reviewmark.yaml': repo.read('.reviewmark.yaml').replace(offer, (lines) => lines.replace(/^# /gm, '')),
  });
  // The definition is in a set of its own, which the pull request that adds it makes Current.
  expect((await review(repo, [], { GH_TOKEN: 'unused-token' })).json.reviews).toMatchObject([
    { id: 'Pump', status: 'current' },
    { id: 'Review-Rules', status: 'stale', approvals: { gaps: [{ commit: null }] } },
  ]);
});
