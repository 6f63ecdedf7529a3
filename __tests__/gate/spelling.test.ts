import { expect, test } from '@jest/globals';
import { existsSync, linkSync } from 'node:fs';
import { Repo } from '../support/repo.js';
import { CURRENT, definition, entry, fingerprintOf, review, reviewed } from '../support/reviews.js';

/** The definition says `Index.json` for git's `index.json`, and the disk gives one file under both names. */
function proposed(change) {
  const source = { type: 'fileshare', location: 'Index.json' };
  const repo = new Repo(reviewed({ '.reviewmark.yaml': definition({ 'evidence-source': source }) }));
  repo.commit('Change', change);
  if (!existsSync(repo.path('Index.json'))) {
    linkSync(repo.path('index.json'), repo.path('Index.json'));
    repo.write({ '.git/info/exclude': 'Index.json\n' }).git('config', 'core.ignoreCase', 'true');
  }
  return repo;
}

test.each([
  [['--changed-since', 'main~1'], 'It was current before this change'],
  [['--definition-ref', 'main~1'], 'entry that this change removes'],
])('where the disk ignores case, %j sees a pass being removed', async (flags, reason) => {
  const run = await review(proposed({ 'index.json': { reviews: [] } }), ['--enforce', ...flags]);
  expect([run.code, run.stderr]).toEqual([1, expect.stringContaining(reason)]);
});

test('where the disk ignores case, a forged pass is not taken for the repair of an index that is missing', async () => {
  const reviews = [entry(CURRENT), entry(fingerprintOf('edited', 'int b;\n'))];
  const repo = proposed({ 'src/a.c': 'edited', 'index.json': { reviews } });
  const run = await review(repo, ['--enforce', '--definition-ref', 'main~1']);
  expect([run.code, run.set.status]).toEqual([1, 'stale']);
});
