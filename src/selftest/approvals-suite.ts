import { gitHubPages } from '../github/pages.js';
import { checkReviews } from '../review/jobs/check.js';
import type { ReviewedPull } from '../tracker/reviews.js';
import { expectEqual } from './expect.js';
import type { Sandbox } from './sandbox.js';
import type { Suite } from './suite.js';

const DEFINITION = `needs-review: ['**/*.c']
approvals: true
reviews:
  - { id: Core, title: Core logic, paths: [src/] }
`;
const REPOSITORY = { owner: 'example', name: 'pump', api: '', web: 'https://github.com/example/pump' };
const MERGED_AT = '2026-01-15T12:00:00Z';
const AUTHOR = { login: 'author', id: 1, isUser: true };
const REVIEWER = { login: 'reviewer', id: 2, isUser: true };

async function commit(sandbox: Sandbox, subject: string, files: Record<string, string>): Promise<string> {
  await sandbox.write(files);
  await sandbox.git.text(['add', '--all']);
  await sandbox.git.text(['commit', '--quiet', '--message', subject]);
  return (await sandbox.git.text(['rev-parse', 'HEAD'])).trim();
}

/** The set's status and gaps, with a built-in pull request in place of GitHub's. */
async function outcomeOf(sandbox: Sandbox, pull: ReviewedPull): Promise<string[]> {
  const tracker = {
    pullsOfCommit: (hash: string) =>
      Promise.resolve(
        hash === pull.mergeCommit
          ? [{ number: 1, mergeCommit: hash, mergedAt: MERGED_AT, baseBranch: 'main' }]
          : [],
      ),
    replacedCommit: (hash: string) => Promise.resolve({ commit: hash, writers: [AUTHOR] }),
    authorsOf: () => Promise.resolve([AUTHOR]),
    reviewedPull: () => Promise.resolve(pull),
    mergeQueue: () => Promise.resolve([]),
  };
  const options = { dir: sandbox.dir, reviewConnection: { tracker, addresses: gitHubPages(REPOSITORY) } };
  const { report } = await checkReviews(options, { enforcement: 'all', wantsReport: true }, sandbox.host);
  return (report?.reviews ?? []).flatMap(({ status, approvals }) => [
    status,
    ...(approvals?.gaps ?? []).map(({ reason }) => reason),
  ]);
}

export const APPROVALS_SUITE: Suite = {
  async ReviewMark_Approvals(sandbox) {
    await sandbox.git.text(['init', '--quiet', '--template=']);
    await commit(sandbox, 'Start', { '.reviewmark.yaml': DEFINITION });
    const draft = await commit(sandbox, 'Draft', { 'src/a.c': 'int a;\n' });
    await sandbox.git.text(['reset', '--quiet', '--hard', 'HEAD~1']);
    const head = await commit(sandbox, 'Add the core (#1)', { 'src/a.c': 'int b;\n' });
    const approvedBy = (author: typeof AUTHOR, approved: string): ReviewedPull => ({
      number: 1,
      author: AUTHOR,
      head,
      mergeCommit: head,
      mergedAt: MERGED_AT,
      reviews: [{ author, state: 'approved', time: '2026-01-15T11:00:00Z', commit: approved, canPush: true }],
      commits: [{ commit: head, writers: [AUTHOR] }],
      retargets: [],
      forcePushes: [],
      isWhole: true,
    });
    const refused = (why: string) => ['stale', `#1 has 0 of the 1 approval that it needs (${why})`];

    expectEqual('An approved change', await outcomeOf(sandbox, approvedBy(REVIEWER, head)), ['current']);
    expectEqual(
      'A change that its author approved',
      await outcomeOf(sandbox, approvedBy(AUTHOR, head)),
      refused('author opened the pull request'),
    );
    expectEqual(
      'A change that was edited after its approval',
      await outcomeOf(sandbox, approvedBy(REVIEWER, draft)),
      refused(`reviewer approved ${draft.slice(0, 7)}, but a later push changed src/a.c`),
    );
    const pushed = await commit(sandbox, 'Quick fix', { 'src/a.c': 'int c;\n' });
    expectEqual('A direct push', await outcomeOf(sandbox, approvedBy(REVIEWER, head)), [
      'stale',
      `commit ${pushed.slice(0, 7)} (Quick fix) came through no pull request`,
    ]);
  },
};
