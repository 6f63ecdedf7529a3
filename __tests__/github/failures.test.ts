import { describe, expect, test } from '@jest/globals';
import { buildmark, NOW } from '../support/commands.js';
import { notesProject } from '../support/notes.js';

const resetIn = (seconds) => String(NOW.getTime() / 1000 + seconds);
const errors = (error, headers = {}) => [200, { data: null, errors: [error] }, headers];
const primary = (type, seconds) =>
  errors(
    { type, message: 'API rate limit exceeded' },
    { 'x-ratelimit-remaining': '4', 'x-ratelimit-reset': resetIn(seconds) },
  );
const SECONDARY = { message: 'You have exceeded a secondary rate limit.' };

const HEAVY = {
  'a 502 page': [502, '<html>Bad Gateway</html>'],
  'a 504': [504, { message: "We couldn't respond to your request in time." }],
  'an untyped timeout': errors({ message: 'Something went wrong while executing your query.' }),
  'a resource limit': [
    200,
    {
      data: { repository: null },
      errors: [{ type: 'RESOURCE_LIMITS_EXCEEDED', path: ['repository'], message: 'Too much' }],
    },
  ],
};

const PASSING = {
  'a 500': [500, { message: 'Server Error' }],
  'a 503': [503, ''],
  'a dropped connection': (response) => response.destroy(),
  'cut-off JSON': [200, '{"data":{"repos', { 'content-type': 'application/json' }],
  'a body that ends early': (response) =>
    response.writeHead(200, { 'content-length': 999 }).write('{"data"', () => response.destroy()),
  'a sign-in page': [200, '<html>Sign in</html>'],
  'an answer with parts missing': [200, { data: { repository: { nameWithOwner: 'acme/widget' } } }],
};

/** What a sound GitHub gives, which is the same in every test. */
let complete;

async function runWith(fault) {
  const { repo, github, mergePull } = await notesProject();
  github.issue(10, { labels: ['bug'] });
  github.issue(11, { labels: ['bug'] });
  for (const number of [1, 2, 3]) mergePull(number, { closes: number === 2 ? [10] : [] });
  const run = () =>
    buildmark(
      repo,
      ['--build-version', 'v2.0.0', '--include-known-issues', '--report', 'notes.md'],
      github.env,
    );
  complete ??= await run().then(() => repo.read('notes.md'));
  expect(complete).toMatch(/#1\][^]*#3\][^]*#10\][^]*#11\]/);

  repo.write({ 'notes.md': 'earlier' });
  github.requests.length = 0;
  if (typeof fault === 'function') github.intercept = fault;
  else Object.assign(github, fault);
  const result = await run();
  return { ...result, github, file: repo.read('notes.md') === complete ? 'complete' : repo.read('notes.md') };
}

const first = (reply) => (_, count) => (count === 1 ? reply : undefined);

describe('the report is complete after', () => {
  test.each(Object.entries({ ...PASSING, ...HEAVY }))('%s', async (_, reply) => {
    expect(await runWith(first(reply))).toMatchObject({ code: 0, file: 'complete' });
  });

  test.each(Object.entries(HEAVY))('%s for every large query, by halving', async (_, reply) => {
    const result = await runWith(({ body }) =>
      body.includes('f2:') || body.includes('issues(first: 100') ? reply : undefined,
    );
    expect(result).toMatchObject({ code: 0, file: 'complete', sleeps: [] });
  });

  test.each([
    ['RATE_LIMITED', primary('RATE_LIMITED', 90), 90],
    ['RATE_LIMIT', primary('RATE_LIMIT', 30), 30],
    ['a secondary limit sent as 403', [403, SECONDARY, { 'retry-after': '7' }], 7],
    [
      'a secondary limit sent as 200',
      errors(SECONDARY, { 'x-ratelimit-remaining': '900', 'x-ratelimit-reset': resetIn(3000) }),
      60,
    ],
    ['a 429', [429, '', { 'retry-after': '2' }], 2],
  ])('%s, by waiting', async (_, reply, seconds) => {
    expect(await runWith(first(reply))).toMatchObject({
      code: 0,
      file: 'complete',
      sleeps: [seconds * 1000],
    });
  });
});

describe('the run fails clearly, with the earlier file intact, on', () => {
  test.each([
    ...Object.entries({ ...PASSING, ...HEAVY }).map(([name, reply]) => [
      `${name} every time`,
      () => reply,
      /no complete answer in 5 tries/,
    ]),
    [
      'a rate limit that lasts',
      () => primary('RATE_LIMITED', 1800),
      /rate limit .* until 2026-06-01T12:30:00Z/,
    ],
    ['a secondary limit that never lifts', () => [403, SECONDARY], /rate limit .* until/],
    ['a refused token', () => [401, { message: 'Bad credentials' }], /refused the token from GH_TOKEN/],
    ['no pull-requests permission', { denied: ['pull-requests'] }, /Grant it pull-requests: read/],
    ['no issues permission', { denied: ['issues'] }, /Grant it issues: read/],
    [
      'single sign-on',
      () =>
        errors({
          type: 'FORBIDDEN',
          path: ['repository'],
          message: 'Resource protected by organization SAML enforcement.',
        }),
      /SAML enforcement\)\. Authorize it .* single sign-on/,
    ],
    [
      'an IP allow list',
      () => [403, { message: 'The `acme` organization has an IP allow list enabled.' }],
      /\)\. Run this from an address on .* allow list/,
    ],
    ['an unknown repository', { name: 'acme/other' }, /has no repository acme\/widget/],
    [
      'an error of an unknown kind',
      () => errors({ type: 'NOVEL', message: 'Something new' }),
      /rejected a request: Something new/,
    ],
  ])('%s', async (_, fault, message) => {
    const { code, file, stderr, github } = await runWith(fault);
    expect([code, file]).toEqual([1, 'earlier']);
    expect(stderr.match(/^Error: .*/gm)).toEqual([expect.stringMatching(message)]);
    expect(github.requests.length).toBeLessThan(20);
  });
});

test.each([
  'The `other` organization has an IP allow list enabled.',
  'Resource not accessible by integration',
])("another repository's issue that is withheld is no fault of this report: %s", async (denial) => {
  const { github, mergePull, notes } = await notesProject();
  github.issue(10, { labels: ['bug'] });
  mergePull(1, { closes: [{ denial }] });
  mergePull(2, { closes: [{ denial }, 10] });
  expect(await notes()).toMatchObject({ code: 0, changes: [1], bugs: [10] });
});

test('an issue of our own that is withheld fails the run, even when no other issue is asked for', async () => {
  const { github, mergePull, notes } = await notesProject({ denied: ['issues'] });
  github.issue(10, { labels: ['bug'] });
  mergePull(1, { closes: [10] });
  expect(await notes()).toMatchObject({ code: 1, stderr: expect.stringContaining('Grant it issues: read') });
});

test.each([
  [60, 6],
  [20, 8],
])(
  '600 pull requests from a server that times out past %i lookups cost at most %i timeouts',
  async (mostLookups, most) => {
    const { github, repo, notes } = await notesProject({ mostLookups });
    const numbers = Array.from({ length: 600 }, (_, index) => index + 1);
    const commits = repo.importCommits(numbers.map((number) => ({ message: `Pull ${number} (#${number})` })));
    commits.forEach((commit, index) => github.pull(index + 1, { mergeCommit: commit, commits: [commit] }));
    expect((await notes()).changes).toEqual(numbers);
    expect(github.timeouts).toBeGreaterThan(0);
    expect(github.timeouts).toBeLessThanOrEqual(most);
  },
);
