import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { findCheckout } from '../../src/git/checkout/checkout.js';
import { openHistory } from '../../src/notes/range/open-history.js';
import { silentLogger } from '../../src/runtime/host.js';
import { Revisions } from '../../src/review/project/revisions.js';
import { Scratch } from '../../src/runtime/scratch.js';
import { checkOut, openPullRequest } from '../support/checkouts.js';
import { buildmark, reviewmark, withJson } from '../support/commands.js';
import { GitServer } from '../support/git-server.js';
import { importRuns, randomRuns } from '../support/random-history.js';
import { cleanEnv, Repo } from '../support/repo.js';
import { definition } from '../support/reviews.js';

/** The fork point, and the commits between it and HEAD. */
async function forkIn(clone, ref) {
  const env = cleanEnv(clone.dir);
  const checkout = await findCheckout(clone.dir, env);
  return Scratch.during(env, async (scratch) => {
    const { git, commit, head } = await new Revisions({ checkout, scratch }).forkPoint(ref, 'base');
    return [commit, (await git.lines(['rev-list', head, `^${commit}`])).sort()];
  }).catch((error) => error.message);
}

const histories = fc.sample(randomRuns, { numRuns: 2, unbiased: true }).map((runs, index) => [index, runs]);

test.each(histories)(
  'a default checkout answers as a full clone does, on random history %i',
  async (_, runs) => {
    const repo = new Repo();
    const { tags, branches } = importRuns(repo, runs);
    const server = await GitServer.start(repo);
    repo.git('remote', 'set-url', 'origin', server.remote);
    const version = tags.at(-1);
    repo.git('checkout', '--quiet', version);
    const answersIn = async (clone) => {
      const args = ['--connector', 'git', '--build-version', version];
      const { code, json } = await withJson(buildmark, clone, args);
      return { code, json, fork: await forkIn(clone, branches.at(-1)) };
    };
    const full = await answersIn(repo);
    expect(full.code).toBe(0);
    expect(await answersIn(checkOut(server, { ref: `refs/tags/${version}` }))).toEqual(full);
  },
);

test('the notes and the gate fetch no more after 3,000 commits than after 300', async () => {
  const bytes = [];
  for (const length of [300, 3000]) {
    const repo = new Repo();
    const rules = { '.reviewmark.yaml': definition({ 'evidence-source': { type: 'none' } }), 'src/a.c': '' };
    repo.importCommits(
      Array.from({ length }, (_, index) => ({
        message: `Change (#${index})`,
        files: index === 0 ? rules : {},
        tag: index === length - 10 ? 'v1.0.0' : undefined,
      })),
    );
    repo.onBranch('topic', () => repo.commit('Change'));
    const server = await GitServer.start(repo);
    const clone = checkOut(server, { ref: openPullRequest(repo, 7, 'topic') });
    const notes = await buildmark(clone, ['--connector', 'git']);
    const gate = await reviewmark(clone, [
      '--enforce',
      '--changed-since',
      'main',
      '--definition-ref',
      'main',
    ]);
    expect([notes.stdout.match(/^- /gm).length, gate.code]).toEqual([11, 0]);
    bytes.push(server.bytes);
  }
  expect(bytes[1]).toBeLessThan(bytes[0] * 1.1);
});

test('commits back to a date are fetched that far, past the first fetch and not to the start', async () => {
  const repo = new Repo();
  const hashes = repo.importCommits(Array.from({ length: 1500 }, () => ({ message: 'Change' })));
  const since = Number(repo.git('log', '-1', '--format=%ct', hashes[1200])) * 1000;
  const server = await GitServer.start(repo);
  const host = { env: cleanEnv(repo.dir), log: silentLogger };
  const checkout = await findCheckout(checkOut(server).dir, host.env);
  const commits = await Scratch.during(host.env, async (scratch) =>
    (await openHistory({ checkout, scratch, host })).upTo(hashes.at(-1), since),
  );
  expect(commits.map(({ hash }) => hash)).toEqual(hashes.slice(1200).reverse());
  expect(server.depths).toEqual([128, 1024]);
});
