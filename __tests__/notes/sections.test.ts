import { expect, test } from '@jest/globals';
import { story } from '../support/branches.js';

const bugsOf = ({ stdout }) => /## Bugs Fixed\n\n- (.*)/.exec(stdout)[1];

test.each([
  ['git', ['Stop the motor'], true],
  ['git', ['docs: explain', 'Fix the motor'], true],
  ['git', ['chore: tidy', 'feat: a dial'], false],
  ['github', ['Fix the motor'], true],
  ['github', ['Add a dial'], false],
])('through %s, an empty Bugs Fixed after %j is in doubt: %s', async (connector, titles, isDoubtful) => {
  const { squash, notes } = await story();
  titles.forEach((title, index) => squash(index + 1, { title }));
  const result = await notes('v2.0.0', '--connector', connector);
  expect(bugsOf(result)).toMatch(isDoubtful ? 'not classified' : 'N/A');
  expect([/Warning: 1 item is not classified/.test(result.stderr), result.unclassified]).toEqual(
    isDoubtful ? [true, 1] : [false, undefined],
  );
});

test('only bumps that join up are folded', async () => {
  const { squash, notes } = await story();
  const bumps = ['5.0.1 to 5.0.2', '3.2.1 to 3.2.2', '5.0.2 to 5.1.0', '3.3.0 to 3.4.0'];
  const titles = [
    ...bumps.map((bump) => `Bump hose from ${bump}`),
    ...['v5', 'v3.1.0'].map((to) => `deps: update tap to ${to}`),
  ];
  titles.forEach((title, index) => squash(index + 1, { title }));
  const { json } = await notes('v2.0.0', '--preset', 'conventional');
  expect(json.sections[0].items.map(({ title }) => title)).toEqual([
    ...['5.0.1 to 5.1.0', '3.2.1 to 3.2.2', '3.3.0 to 3.4.0'].map((bump) => `Bump hose from ${bump}`),
    ...['update tap to v5', 'update tap to v3.1.0'],
  ]);
});

test('someone whose only change is suppressed is no contributor', async () => {
  const { repo, commit, notes } = await story();
  const rules = 'rules: [{ match: { title: "chore:*" }, route: suppressed }]';
  repo.write({ '.buildmark.yaml': `report: { contributors: true }\n${rules}` });
  commit('chore: tidy', { author: 'Ann <ann@example.invalid>' });
  commit('feat: a dial', { author: 'Bo <bo@example.invalid>' });
  expect((await notes('v2.0.0', '--connector', 'git')).contributors).toEqual(['Bo']);
});
