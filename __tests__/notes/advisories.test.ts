import { expect, test } from '@jest/globals';
import { story } from '../support/branches.js';

test.each(['github', 'git'])(
  "an advisory's fix is listed through %s, by the title of its work",
  async (connector) => {
    const { repo, commit, notes } = await story();
    repo.write({
      '.buildmark.yaml': 'rules: [{ match: { title: "*" }, route: suppressed }, { route: bugs-fixed }]',
    });
    commit('Check the path (#1)', { on: 'private' });
    commit('Merge commit from fork', { merge: 'private' });
    commit('Merge pull request from GHSA-abcd-2345-wxyz\n\n* Limit the size\n\n* Add a test');
    const { json, stdout } = await notes('v2.0.0', '--connector', connector);
    expect(json.sections.flatMap(({ items }) => items)).toMatchObject([
      { kind: 'commit', type: 'security', title: 'Check the path (#1)' },
      { kind: 'commit', type: 'security', title: 'Limit the size' },
    ]);
    expect(stdout).toContain(' - Security fix: Limit the size');
  },
);

test.each([
  [[], 'bugs-fixed'],
  [['--preset', 'buildmark'], 'bugs-fixed'],
  [['--preset', 'conventional'], 'security'],
])('with %j it goes to %s, also inside a pull request', async (args, section) => {
  const { commit, merged, notes } = await story();
  const fix = commit('Merge commit from fork\n\nLimit the size\n\nCo-authored-by: Bo <bo@example.invalid>', {
    on: 'stable',
  });
  merged(4, [fix, commit('Merge pull request #4 from acme/stable', { merge: 'stable' })]);
  expect((await notes('v2.0.0', ...args)).sections).toMatchObject({
    [section]: ['Limit the size'],
    changes: [4],
  });
});
