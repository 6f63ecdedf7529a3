import { expect, test } from '@jest/globals';
import { notesProject } from '../support/notes.js';

const numbers = (from, length) => Array.from({ length }, (_, index) => from + index);

test('250 open bugs are read whole', async () => {
  const { github, notes } = await notesProject();
  for (const number of numbers(1, 250))
    github.issue(number, { labels: [`area ${number}`, number > 200 ? 'late bug' : 'bug'] });
  expect((await notes(['--include-known-issues'])).known).toEqual(numbers(1, 250));
});

test('a pull request with more labels and closing issues than a page holds is read whole', async () => {
  const { github, mergePull, notes } = await notesProject();
  const labels = [...numbers(1, 230).map(String), 'bug'];
  for (const number of numbers(10, 130)) github.issue(number, { labels: number === 139 ? labels : [] });
  mergePull(1, { labels });
  mergePull(2, { closes: numbers(10, 130) });
  expect(await notes()).toMatchObject({ bugs: [1, 139], changes: numbers(10, 129) });
});

test.each([
  [3.16, [10]],
  [3.17, [10, 11]],
])('Enterprise Server %s works', async (server, known) => {
  const { github, mergePull, notes } = await notesProject({ server });
  github.issue(10, { labels: ['bug'] });
  github.issue(11, { type: 'Bug' });
  github.issue(12, { labels: ['bug'] });
  mergePull(1, { closes: [12] });
  expect(await notes(['--include-known-issues'])).toMatchObject({ bugs: [12], known });
});

test('requests are few, a few at a time, and do not grow with the history before the range', async () => {
  const measure = async (releases) => {
    const { repo, github, notes } = await notesProject({ delayMs: 20 });
    repo.importCommits(
      numbers(1, releases).map((minor) => ({
        message: 'Old',
        tag: github.release(`v1.${minor}.0`).tag_name,
      })),
    );
    const commits = repo.importCommits(numbers(1, 500).map((number) => ({ message: `Work (#${number})` })));
    commits.forEach((commit, index) => github.pull(index + 1, { mergeCommit: commit, commits: [commit] }));
    expect((await notes()).changes).toEqual(numbers(1, 500));
    expect(github.mostInFlight).toBeLessThanOrEqual(8);
    return github.requests.length;
  };
  expect([await measure(30), await measure(300)]).toEqual([6, 6]);
});

test('a tag never becomes query text', async () => {
  const { repo, github, notes } = await notesProject();
  repo.tag('a){id}#-v1.0.0');
  github.release('a){id}#-v1.0.0');
  expect((await notes(['--build-version', 'a){id}#-v2.0.0'])).previousVersion).toBe('a){id}#-v1.0.0');
  expect(github.requests.filter(({ body }) => JSON.parse(body).query.includes('{id}'))).toEqual([]);
});
