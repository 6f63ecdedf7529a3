import { expect, test } from '@jest/globals';
import { markdown } from '../../src/document/markdown.js';
import { parseDefinition } from '../../src/review/project/definition.js';
import { adviceFor } from '../../src/review/verdict/advice.js';
import { gapAdvice } from '../../src/review/verdict/gap-advice.js';
import { pasted } from './paste.js';

const hash = (letter) => letter.repeat(40);
const gap = (letter, more = {}) => ({
  commit: hash(letter),
  pullRequest: null,
  files: ['a.c'],
  reason: 'why',
  ...more,
});
const under = (letter, depth, rule) => gap(letter, { earlier: { ...rule, upTo: hash(letter), depth } });
const bump = (letter, ...files) => gap(letter, { files, isVersionBump: true });
const SETS = 'reviews:\n  - { id: A, title: A, paths: [a/] }\n  - { id: B, title: B, paths: [b/] }\n';

function open(text) {
  const definitionBytes = Buffer.from(text);
  const { rules, source, problems } = parseDefinition('d.yaml', definitionBytes);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const definition = { ...rules, source };
  return { options: { dir: '/p' }, definitionFile: '/p/.reviewmark.yaml', definitionBytes, definition };
}

function assessed({ definition }, gaps, more = {}) {
  return definition.sets.map((rules) => {
    const approvals = { gaps: gaps[rules.id] ?? [], complete: true, open: null, ...more };
    return { set: { rules }, status: 'stale', approvals };
  });
}

/** The advice, and each set's rules once all of it has been pasted. */
function follow(text, gaps, options?) {
  const project = open(text);
  const advice = markdown(gapAdvice(project, assessed(project, gaps), options));
  const { sets } = open(pasted(text, advice)).definition;
  return { advice, rules: Object.fromEntries(sets.map(({ id, approvals }) => [id, approvals])) };
}

const OLD = `{ commit: ${hash('f')}, reason: Old }`;
test.each([
  'approvals: true\n',
  'approvals:\n  required: 1\n',
  'approvals:\n    exceptions:\n    earlier:\n',
  `approvals:\n  exceptions:\n    - ${OLD}\n`,
  `approvals: # on\r\n  exceptions:\r\n  - commit: ${hash('f')}\r\n    reason: Old\r\n`,
  `approvals:\n  exceptions: [${OLD}]\n  earlier: []\n`,
  'approvals: { required: 1 }\n',
  'approvals: {}\n',
])('every kind of advice can be pasted into %j', (top) => {
  const { rules, advice } = follow(top + SETS, {
    A: [under('a', 5, { reviewers: ['bo'] }), bump('b', 'src/v [1], #2.h'), gap('c')],
    B: [gap('c'), gap('d', { pullRequest: 7 })],
  });
  expect(rules.A).toEqual(rules.B);
  expect(rules.A).toMatchObject({
    records: 'docs/reviews/',
    earlier: [{ commit: hash('a'), reviewers: [{ login: 'bo' }] }],
    versionBumps: [{ patterns: ['src/v [1], #2.h'] }],
  });
  const excused = rules.A.exceptions.map(({ commit }) => commit[0]).join('');
  expect(excused).toBe(top.includes('Old') ? 'cdf' : 'cd');
  expect(advice).toContain('reviewmark --form A --form B --outcome pass');
});

test('each leaver and each number reaches as far as the newest gap of any set that needs it', () => {
  const { rules } = follow(`approvals: { required: 3 }\n${SETS}`, {
    A: [under('b', 2, { reviewers: ['cy'] }), under('d', 4, { reviewers: ['bo'], required: 2 })],
    B: [
      under('a', 1, { required: 2 }),
      under('c', 3, { reviewers: ['bo', 'cy'] }),
      under('e', 5, { required: 1 }),
    ],
  });
  expect(
    rules.A.earlier.map(({ commit, required, reviewers }) => [
      commit[0],
      required,
      ...reviewers.map(({ login }) => login),
    ]),
  ).toEqual([
    ['a', 2],
    ['b', undefined, 'cy'],
    ['c', undefined, 'bo'],
    ['e', 1],
  ]);
});

test("a set's own list gets its entries, and the rules of other sets are left alone", () => {
  const text = `approvals:
  required: 3
  earlier: [{ up-to: ${hash('f')}, reviewers: [{ login: di, id: 4 }], reason: "Left: 2025" }]
reviews:
  - { id: A, title: A, paths: [a/], approvals: { reviewers: [x, y, z], exceptions: [${OLD}] } }
  - id: B
    title: B
    paths: [b/]
    approvals:
      required: 1
  - { id: C, title: C, paths: [c/] }
`;
  const { rules } = follow(text, {
    A: [under('a', 1, { reviewers: ['bo'] }), gap('d')],
    C: [under('c', 2, { required: 2 })],
  });
  const commits = (entries) => entries.map(({ commit }) => commit[0]).join('');
  expect(
    Object.values(rules).map(({ earlier, exceptions }) => [commits(earlier), commits(exceptions)]),
  ).toEqual([
    ['af', 'df'],
    ['f', ''],
    ['cf', ''],
  ]);
  expect(rules.A.earlier[1]).toEqual(rules.C.earlier[1]);
});

test.each([
  'reviews:\n  - { id: A, title: A, paths: [a/], approvals: true }\n  - { id: B, title: B, paths: [b/] }\n',
  'approvals: false\nreviews:\n- id: A\n  title: A\n  paths: [a/]\n  approvals: true\n- { id: B, title: B, paths: [b/] }\n',
])('a set that counts approvals alone does not turn them on for others', (text) => {
  const { rules } = follow(text, { A: [bump('a', 'v.h'), gap('b')] });
  expect(rules).toMatchObject({ A: { versionBumps: [{}], exceptions: [{}] }, B: undefined });
});

test('many files of one name become a pattern, and a long list of commits is left to the terminal', () => {
  const gaps = {
    A: [bump('a', 'a/package.json', 'b/package.json', 'v.h'), bump('b', 'c/package.json')],
    B: [gap('c'), gap('d')],
  };
  const { rules, advice } = follow(`approvals: true\n${SETS}`, gaps, { mostExceptions: 1 });
  expect(rules.A).toMatchObject({ versionBumps: [{ patterns: ['**/package.json', 'v.h'] }], exceptions: [] });
  expect(advice).toMatch(/reviewmark --form B --outcome[^]*`reviewmark --enforce` prints the list/);
});

test('a PDF is advised under approvals only where its signature is checked, and never while a pull request waits', () => {
  const store = 'evidence-source: { type: git, location: "r:index.json"';
  const steps = (top, gaps, more?) => {
    const project = open(`${top}\n${SETS}`);
    const sets = assessed(project, { A: gaps }, more);
    return `${adviceFor(project, sets[0])[1]} ${markdown(gapAdvice(project, sets))}`.trim();
  };
  const failure = { commit: null, pullRequest: null, files: [], reason: 'its review failed' };
  const signed = `approvals: true\n${store}, verify: signatures, trust: ca.pem }`;
  expect(steps(`approvals: true\n${store} }`, [gap('a'), failure])).not.toMatch(/sign|add-record/);
  expect(steps(signed, [gap('a'), failure])).toMatch(/--add-record[^]*how to sign/);
  expect(steps(signed, [gap('a', { pullRequest: 7 })], { open: { pullRequest: 7 } })).toBe(
    'Have the pull request approved as it now is, by someone who did not write it.',
  );
});
