import { describe, expect, test } from '@jest/globals';
import { approvedProject, gate, SHALLOW, text, wholeClone } from '../support/approvals.js';
import { Repo } from '../support/repo.js';
import { review } from '../support/reviews.js';

const EDIT = { 'pump/motor.c': text({ 3: 'faster' }) };
const times = (count, act) => Array.from({ length: count }, (_, index) => act(index));

test('more than a page of reviews, commits or events is read whole', async () => {
  const forge = approvedProject();
  const [reviewed, written, moved, endless] = times(4, (at) => forge.open({ [`pump/${at}.c`]: `${at}\n` }));
  times(130, () => reviewed.approve('bo'));
  reviewed.review('cy', 'CHANGES_REQUESTED').merge();
  times(130, (at) => written.push({ 'log.txt': `${at}\n` }));
  written.push({ 'pump/1.c': 'by the reviewer\n' }, { author: 'bo' }).approve('bo').merge();
  times(130, () => moved.review('cy', 'APPROVED').dismiss());
  moved.approve().event('BaseRefChangedEvent').merge();
  times(250, (at) => endless.push({ 'other.txt': `${at}\n` }));
  endless.approve().merge();
  expect((await gate(forge)).chain.gaps.map(({ reason }) => reason)).toEqual([
    '#5 has more commits or reviews than GitHub will list',
    expect.stringContaining('bo approved before the base was changed'),
    expect.stringContaining('bo wrote its commit'),
    '#2 has a standing request for changes from cy',
  ]);
});

test('a long chain is read to its end, and a broken one no further than it must be', async () => {
  const forge = approvedProject();
  const pushed = forge.push(EDIT);
  times(260, (at) => forge.push({ 'log.txt': `${at}\n` }));
  expect((await gate(forge, SHALLOW)).chain).toMatchObject({
    complete: true,
    gaps: [{ commit: pushed.hash }],
  });
  const newer = forge.push({ 'pump/new.c': 'new\n' });
  expect((await gate(forge)).chain).toMatchObject({ complete: false, gaps: [{ commit: newer.hash }] });
});

describe('a fault of GitHub', () => {
  /** Changes each pull request in each reply. */
  const tamper = (change) => (github) => async (request) => {
    const [status, reply] = await github.answer(request);
    const copy = JSON.parse(JSON.stringify(reply));
    for (const node of Object.values(copy.data.repository)) if (node?.reviews) change(node, copy);
    return [status, copy];
  };
  const once = (reply) => () => (_, number) => (number === 1 ? reply : undefined);
  const FAULTS = [
    ['a 502 that passes', once([502, '<html>']), /standing request for changes/],
    [
      'a reply that is cut off once',
      once([200, '{"data":', { 'content-type': 'application/json' }]),
      /standing request for changes/,
    ],
    [
      'a rate limit that lifts',
      once([403, { message: 'secondary rate limit' }, { 'retry-after': '2' }]),
      /standing request for changes/,
    ],
    ['an outage', () => () => [503, { message: 'Unavailable' }], /gave no complete answer/],
    ['a refused token', () => () => [401, { message: 'Bad credentials' }], /refused the token/],
    [
      'a review that comes as null',
      tamper((node) => (node.reviews.nodes[0] = null)),
      /left part of a pull request's reviews/,
    ],
    [
      'a list that comes as null',
      tamper((node) => (node.timelineItems = null)),
      /left part of a pull request's reviews/,
    ],
    [
      'a list that breaks off',
      tamper((node) => (node.reviews.pageInfo = { hasNextPage: true, endCursor: null })),
      /broke off a list/,
    ],
    [
      'an error beside partial data',
      tamper((node, reply) => {
        node.reviews.nodes.shift();
        reply.errors = [
          { type: 'UNPROCESSABLE', path: ['repository', 'f0', 'reviews'], message: 'Could not load' },
        ];
      }),
      /rejected a request: Could not load/,
    ],
  ];

  test('never hides a request for changes', async () => {
    const forge = approvedProject();
    forge.open(EDIT).review('cy', 'CHANGES_REQUESTED').approve().merge();
    const { github } = await forge.serve();
    const clone = wholeClone(forge);
    for (const [fault, interceptor, message] of FAULTS) {
      github.requests.length = 0;
      github.intercept = interceptor(github);
      const { code, stderr } = await review(clone, ['--enforce'], github.env);
      expect([fault, code, stderr]).toEqual([fault, 1, expect.stringMatching(message)]);
    }
  });

  test('in fetching the approved commits is an error, and no verdict', async () => {
    const forge = await approvedProject().serve();
    forge.server.accepts = () => false;
    const { code, stderr, json } = await gate(forge, { checkout: { depth: 0 } });
    expect([code, json, stderr]).toEqual([
      1,
      undefined,
      expect.stringContaining('approved could not be fetched'),
    ]);
  });
});

test.each([
  [null, /nothing names the GitHub repository/],
  ['https://dev.azure.com/acme/pumps/_git/widget', /Checking approvals needs GitHub/],
])('approvals with the remote %s are a clear error', async (remote, message) => {
  const files = approvedProject().branches.main.tree;
  expect(await review(new Repo(files, { remote }), ['--enforce'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
});

test('with no token, the advice names no flag of the notes', async () => {
  const { code, stderr } = await review(new Repo(approvedProject().branches.main.tree), ['--enforce']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/or gh auth token\. Provide one of them\.\n/)]);
});
