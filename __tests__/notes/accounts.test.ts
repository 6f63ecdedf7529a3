import { expect, test } from '@jest/globals';
import { Graph } from '../../src/notes/changes/graph.js';
import { accountFor } from '../../src/notes/report/accounts.js';
import { story } from '../support/branches.js';
import { playRelease } from '../support/random-release.js';

const SEEDS = Number(process.env.HISTORIES ?? 10);

function fateOf({ status, reason }) {
  const fates = {
    listed: 'shown',
    'part-of-item': 'shown',
    suppressed: 'hidden',
    'already-released': 'released',
  };
  return reason ? { 'no-pull-request': 'pushed', merge: 'merge' }[reason] : (fates[status] ?? status);
}

test.each([...Array(SEEDS).keys()])(
  'every commit of random release %i is accounted for once, and truly',
  async (seed) => {
    const made = await story();
    const fates = playRelease(made, seed);
    made.repo.write({ '.buildmark.yaml': 'rules: [{ match: { title: "chore:*" }, route: suppressed }]' });
    for (const connector of ['github', 'git']) {
      const { json, stderr } = await made.notes('v1.2.0', '--connector', connector, '--to', 'main');
      expect([json?.previousVersion, stderr]).toEqual(['v1.1.1', expect.any(String)]);
      const range = made.repo.git('rev-list', 'v1.1.1..main').split('\n');
      expect(json.commits.map(({ commit }) => commit).sort()).toEqual(range.sort());

      const expected = [...fates].map(([handle, fate]) => [
        made.hash(handle),
        connector === 'git' && fate === 'pushed' ? 'shown' : fate,
      ]);
      const accounts = json.commits.map((account) => [account.commit, fateOf(account)]);
      expect(Object.fromEntries(accounts)).toEqual(Object.fromEntries(expected));

      const keyOf = ({ kind, number, commit }) => `${kind} ${number} ${commit}`;
      const items = json.sections.flatMap((section) => section.items.map(keyOf));
      expect(new Set(json.commits.flatMap(({ item }) => (item ? keyOf(item) : [])))).toEqual(new Set(items));
    }
  },
);

test('a commit outside the paths is left out for that reason', async () => {
  const { squash, notes } = await story();
  squash(1, { files: { 'pump/a.c': 'a' } });
  squash(2);
  expect((await notes('v2.0.0', '--path', 'pump')).commits).toMatchObject([
    { status: 'listed', item: { kind: 'pull-request', number: 1 } },
    { status: 'left-out', reason: 'outside-paths' },
  ]);
});

test('a commit that nothing accounts for fails the run', () => {
  const graph = new Graph([{ hash: 'abcdef12', parents: [] }]);
  expect(() => accountFor(graph, [])).toThrow('would say nothing of 1 commit: abcdef1');
});
