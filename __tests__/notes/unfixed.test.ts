import { expect, test } from '@jest/globals';
import { story } from '../support/branches.js';
import { controls } from '../support/notes.js';

const CONFIG = { '.buildmark.yaml': 'report: { known-issues: unfixed }' };
const CLOSED = { labels: ['bug'], state: 'CLOSED' };
const on = 'release/1.0';

test('a maintenance release lists the bugs that only main has fixed', async () => {
  const { github, repo, commit, squash, pick, revert, merged, build, hash, notes, notesAnywhere } =
    await story();
  const issues = {
    'fixed before the branch': 10,
    'fixed on main alone': 11,
    'backported in an earlier patch': 12,
    'copied with no trace': 13,
    'backported and reverted': 14,
    'reported later': 15,
    'not planned': 16,
    'of later versions only': 17,
    'closed by hand': 18,
    'closed by a commit on main': 19,
    open: 20,
  };
  for (const number of Object.values(issues)) github.issue(number, CLOSED);
  github.issue(15, { ...CLOSED, createdAt: '2030-01-01T00:00:00Z' });
  github.issue(16, { ...CLOSED, stateReason: 'NOT_PLANNED' });
  github.issue(17, { ...CLOSED, body: controls('affected-versions: [1.1.0,)') });
  github.issue(20, { labels: ['bug'] });

  squash(1, { closes: [10], files: CONFIG });
  commit('Branch off', { on });
  squash(2, { closes: [11, 15, 16, 17] });
  const [backported, copied, reverted] = [3, 4, 5].map((number) => squash(number, { closes: [number + 9] }));
  const pushed = commit('Fix it');
  const messages = [`Reworded\n\n(cherry picked from commit {${backported}})`];
  merged(6, [commit('Backport (#6)', { on })], { baseRefName: on, messages });
  pick(copied, { on, message: 'Reworded' });
  revert(pick(reverted, { on }), { on, tag: 'v1.0.1' });
  squash(7, { on, tag: 'v1.0.2' });
  build();
  github.issue(19, { ...CLOSED, closer: hash(pushed) });

  expect((await notes('v1.0.2', '--include-known-issues')).known).toEqual([20]);
  repo.write(CONFIG);
  const result = await notesAnywhere('v1.0.2', 'v1.0.2');
  expect(result.known).toEqual([11, 14, 19, 20]);
  expect(result.stderr).toContain(
    'Warning: Taken as fixed, though no pull request or commit closed them: #18.',
  );
});
