import { describe, expect, test } from '@jest/globals';
import { serve } from '../support/cleanup.js';
import { Folder, Repo } from '../support/repo.js';
import { CURRENT, definition, entry, review, reviewed, SOURCES } from '../support/reviews.js';

const INDEX = JSON.stringify({ reviews: [entry(CURRENT, { file: 'a (1)#.pdf' })] });
const sendIndex = (_, response) => response.end(INDEX);
const withSource = (source) => ({
  ...SOURCES,
  '.reviewmark.yaml': definition({ 'evidence-source': source }),
});
const fromUrl = (location, credentials?, env = {}, args = []) =>
  review(new Folder(withSource({ type: 'URL', location, credentials })), args, env);

describe('fileshare', () => {
  test('is found from the definition, as a file or as its folder', async () => {
    for (const location of ['../store/index.json', '..\\store']) {
      const folder = new Folder({
        ...SOURCES,
        'conf/rules.yaml': definition({ 'evidence-source': { type: 'fileshare', location } }),
        'store/index.json': INDEX,
      });
      expect((await review(folder, ['--definition', 'conf/rules.yaml'])).set.status).toBe('current');
    }
  });

  test('gives way to --evidence', async () => {
    expect(
      (await review(new Folder(reviewed({ 'other.json': { reviews: [] } })), ['--evidence', 'other.json']))
        .set.status,
    ).toBe('missing');
  });
});

describe('git', () => {
  function withBranch() {
    const repo = new Repo(withSource({ type: 'git', location: 'reviews:store/index.json' }));
    repo.onBranch('reviews', () => repo.commit('Evidence', { 'store/index.json': INDEX.padEnd(100_000) }));
    return repo;
  }

  test("reads the local branch, or origin's", async () => {
    const repo = withBranch();
    expect((await review(repo)).set.status).toBe('current');
    repo.git('update-ref', 'refs/remotes/origin/reviews', 'reviews');
    repo.git('branch', '-D', 'reviews');
    expect((await review(repo)).set.status).toBe('current');
  });

  test('fetches the branch aside when the checkout lacks it, and fails if there is none', async () => {
    const repo = withBranch();
    const clone = repo.shallowCheckout();
    expect([(await review(clone)).set.status, clone.git('for-each-ref')]).toEqual(['current', '']);
    repo.git('branch', '-D', 'reviews');
    expect(await review(clone)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("'reviews' is not in this checkout"),
    });
  });
});

describe('url', () => {
  const BASIC = { 'username-env': 'WHO', 'password-env': 'SECRET' };
  const ENV = { WHO: 'reader', SECRET: 'open-sesame' };

  test.each([
    [BASIC, `Basic ${btoa('reader:open-sesame')}`],
    [{ 'token-env': 'SECRET' }, 'Bearer open-sesame'],
  ])('signs in with %j, warns of plain HTTP, and shows no secret', async (credentials, authorization) => {
    const server = await serve(sendIndex);
    const result = await fromUrl(`${server.url}/index.json?sig=signed-token`, credentials, ENV);
    expect(server.requests).toMatchObject([
      { url: '/index.json?sig=signed-token', headers: { authorization } },
    ]);
    expect(result.set).toMatchObject({
      status: 'current',
      evidence: { url: `${server.url}/a%20%281%29%23.pdf` },
    });
    expect(result.stderr).toContain('plain HTTP');
    expect(JSON.stringify(result)).not.toMatch(/open-sesame|signed-token/);
  });

  test('fails on a credentials variable that is unset, before any request', async () => {
    const server = await serve(sendIndex);
    const result = await fromUrl(server.url, BASIC, { WHO: 'reader', SECRET: '' }, ['--enforce']);
    expect([result.code, result.stderr, server.requests]).toEqual([
      1,
      expect.stringContaining('The variable SECRET'),
      [],
    ]);
  });

  test('keeps credentials from another origin, by redirect or by --evidence', async () => {
    const other = await serve(sendIndex);
    const own = await serve(({ url }, response) =>
      response.writeHead(302, { location: url === '/' ? '/moved' : other.url }).end(),
    );
    expect((await fromUrl(own.url, BASIC, ENV)).set.status).toBe('current');
    await fromUrl(own.url, BASIC, ENV, ['--evidence', other.url]);
    const signedIn = ({ requests }) => requests.map(({ headers }) => 'authorization' in headers);
    expect([signedIn(own), signedIn(other)]).toEqual([
      [true, true],
      [false, false],
    ]);
  });

  test('retries what may pass', async () => {
    const faults = [
      (response) => response.writeHead(503, { 'retry-after': '3' }).end(),
      (response) => response.destroy(),
      (response) => response.writeHead(200, { 'content-length': 999 }).write('{', () => response.destroy()),
    ];
    const server = await serve((_, response) => (faults.shift() ?? ((reply) => reply.end(INDEX)))(response));
    expect(await fromUrl(server.url)).toMatchObject({
      set: { status: 'current' },
      sleeps: [3000, 750, 2000],
    });
  });

  test.each([
    [401, {}, /refused \(status 401\)\. Set evidence-source\.credentials/],
    [404, {}, /was not found/],
    [500, {}, /Cannot fetch .*status 500/],
    [302, { location: '/' }, /redirects more than 10 times/],
    [200, { 'content-length': 65 * 2 ** 20 }, /larger than 64 MB/],
  ])('fails on status %d with %j', async (status, headers, message) => {
    const server = await serve((_, response) => response.writeHead(status, headers).end(' '));
    expect(await fromUrl(server.url)).toMatchObject({
      code: 1,
      json: undefined,
      stderr: expect.stringMatching(message),
    });
  });
});
