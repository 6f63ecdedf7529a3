import { describe, expect, test } from '@jest/globals';
import { approvedProject, gapsOf, SHALLOW, text } from '../support/approvals.js';

/** Plays each case on a file of its own, in one history, so that one run judges them all. */
function together(cases, overrides = {}) {
  let found;
  const play = async () => {
    const forge = approvedProject(overrides);
    cases.forEach(([, act], at) => act(forge, `pump/${at}.c`));
    return gapsOf(forge, SHALLOW);
  };
  test.each(cases.map(([name, , reason], at) => [name, reason, at]))('%s', async (_, reason, at) => {
    const gaps = await (found ??= play());
    const own = gaps.filter(({ files }) => files.includes(`pump/${at}.c`));
    expect(own.map((gap) => gap.reason)).toEqual([expect.stringMatching(reason)]);
  });
}

const open = (forge, path, options?) => forge.open({ [path]: text({}, path) }, options);
const lacking = (why) => new RegExp(`^#\\d+ has 0 of the 1 approval that it needs \\(${why}\\)$`);

describe('a set is not Current after', () => {
  together([
    [
      'a direct push beneath later approved work',
      (forge, path) => {
        forge.push({ [path]: text() }, { message: 'Quick fix' });
        forge
          .open({ [path]: text({ 1: 'approved' }) })
          .approve()
          .merge();
      },
      /^commit \w{7} \(Quick fix\) came through no pull request$/,
    ],
    [
      'a direct push with (#1) in its subject',
      (forge, path) => forge.push({ [path]: 'x\n' }, { message: 'Tidy (#1)' }),
      /\(Tidy \(#1\)\) came through no pull request/,
    ],
    [
      'a direct deletion',
      (forge, path) => {
        open(forge, path).approve().merge();
        forge.push({ [path]: null });
      },
      /deleted files through no pull request/,
    ],
    [
      'a direct change of mode',
      (forge, path) => {
        open(forge, path).approve().merge();
        forge.push({ [path]: { mode: 755, content: text({}, path) } });
      },
      /came through no pull request/,
    ],
    ...['merge', 'squash', 'rebase'].map((style) => [
      `a ${style} that nobody approved`,
      (forge, path) =>
        open(forge, path)
          .push({ [path]: 'again\n' })
          .merge(style),
      /^#\d+ has 0 of the 1 approval that it needs$/,
    ]),
    [
      'a push after the approval',
      (forge, path) =>
        open(forge, path)
          .approve()
          .push({ [path]: 'later\n' })
          .merge(),
      lacking('bo approved \\w{7}, but a later push changed pump/\\d+.c'),
    ],
    [
      'an edit while merging a pull request',
      (forge, path) =>
        open(forge, path)
          .approve()
          .merge('merge', { [path]: 'edited\n' }),
      lacking('bo approved \\w{7}, but what was merged is not that in pump/\\d+.c'),
    ],
    [
      'an edit while merging a branch',
      (forge, path) => {
        forge.branch('side').push({ 'side.txt': 'x\n' }, { branch: 'side' });
        forge.merge('side', { files: { [path]: 'edited\n' } });
      },
      /\(Merge side\) was edited while merging/,
    ],
    [
      "a merge that drops the other side's approved work",
      (forge, path) => {
        open(forge.branch('dropped'), path, { base: 'dropped' }).approve().merge();
        forge.merge('dropped', { files: { [path]: null } });
      },
      /was edited while merging/,
    ],
    [
      'a direct push to a branch that is merged cleanly',
      (forge, path) => {
        forge.branch('develop').push({ [path]: 'x\n' }, { branch: 'develop', message: 'On develop' });
        forge.merge('develop');
      },
      /\(On develop\) came through no pull request/,
    ],
    [
      'a reviewer who wrote a commit',
      (forge, path) =>
        open(forge, path)
          .push({ [path]: 'mine\n' }, { author: 'bo' })
          .approve('bo')
          .merge(),
      lacking('bo wrote its commit \\w{7}'),
    ],
    [
      'a reviewer who committed one',
      (forge, path) =>
        open(forge, path)
          .push({ [path]: 'mine\n' }, { committer: 'bo' })
          .approve('bo')
          .merge(),
      lacking('bo wrote its commit \\w{7}'),
    ],
    [
      'a reviewer who edited while merging the base in',
      (forge, path) => {
        const pull = open(forge, path);
        forge.push({ 'moved.txt': 'x\n' });
        pull
          .mergeBase('bo', { [path]: 'resolved\n' })
          .approve('bo')
          .merge();
      },
      lacking('bo wrote its commit \\w{7}'),
    ],
    [
      'a reviewer who had a bot write it',
      (forge, path) =>
        forge
          .open(undefined, { author: 'agent[bot]' })
          .push({ [path]: 'x\n' }, { coAuthors: ['bo'] })
          .approve('bo')
          .merge(),
      lacking('bo wrote its commit \\w{7}'),
    ],
    [
      'an approval by its author',
      (forge, path) => open(forge, path).approve('ann').merge(),
      lacking('ann opened the pull request'),
    ],
    [
      'an approval by a bot',
      (forge, path) => open(forge, path).approve('helper[bot]').merge(),
      lacking('helper\\[bot\\] is a bot'),
    ],
    [
      'an approval by a deleted account',
      (forge, path) => open(forge, path).approve(null).merge(),
      lacking('a deleted account can no longer be identified'),
    ],
    [
      'an approval by an outsider',
      (forge, path) => open(forge, path).approve('eve', { canPush: false }).merge(),
      lacking('eve cannot push to the repository'),
    ],
    [
      'a dismissal, which revives no older approval',
      (forge, path) => open(forge, path).approve().approve().dismiss().merge(),
      lacking('bo had the review dismissed'),
    ],
    [
      'a standing request for changes',
      (forge, path) =>
        open(forge, path).review('cy', 'CHANGES_REQUESTED').review('cy', 'COMMENTED').approve().merge(),
      /has a standing request for changes from cy$/,
    ],
    [
      'a request for changes that was dismissed only after the merge',
      (forge, path) => open(forge, path).approve().review('cy', 'CHANGES_REQUESTED').merge().dismiss(),
      /has a standing request for changes from cy$/,
    ],
    [
      'an approval after the merge',
      (forge, path) => open(forge, path).merge().approve(),
      lacking('bo approved after the merge'),
    ],
    [
      'an approval before a retarget',
      (forge, path) =>
        open(forge.branch('stack'), path, { base: 'stack' }).approve().retarget('main').merge(),
      lacking('bo approved before the base was changed'),
    ],
    [
      'an approval before the base was force-pushed',
      (forge, path) => open(forge, path).approve().event('BaseRefForcePushedEvent').merge(),
      lacking('bo approved before the base was changed'),
    ],
    [
      'an approval that a force-push moved onto other content',
      (forge, path) =>
        open(forge, path)
          .approve()
          .forcePush({ [path]: 'other\n' }, { moveApprovals: true })
          .merge(),
      lacking('bo approved before a force-push that changed pump/\\d+.c'),
    ],
    [
      'an approval of a commit that the server has lost',
      (forge, path) => {
        const pull = open(forge, path).approve();
        pull.head.isLost = true;
        pull.forcePush().merge();
      },
      lacking('bo approved a commit that can no longer be fetched'),
    ],
    [
      'a moved approval whose own commit GitHub has forgotten',
      (forge, path) => {
        const pull = open(forge, path).approve();
        Object.assign(pull.head, { isLost: true, isForgotten: true });
        pull.forcePush({}, { moveApprovals: true }).merge();
      },
      lacking('bo approved before a force-push, and the head that it replaced can no longer be fetched'),
    ],
    [
      'an approval against a base that hid other commits',
      (forge, path) => {
        forge.branch('hiding').push({ [path]: 'unseen\n' }, { branch: 'hiding' });
        const pull = forge.open({ 'seen.txt': 'x\n' }, { base: 'hiding' }).approve();
        forge.branches.main = pull.mergeAs(pull.mergedInto(forge.branches.main)).mergeCommit;
      },
      lacking('bo approved against an earlier base, which hid pump/\\d+.c'),
    ],
  ]);

  together(
    [
      [
        'one person twice',
        (forge, path) => open(forge, path).approve('bo').approve('bo').merge(),
        /has 1 of the 2 approvals that it needs \(bo approved more than once, which counts once\)/,
      ],
      [
        'an approval from outside the list of reviewers',
        (forge, path) => open(forge, path).approve('bo').approve('di').merge(),
        /\(di is not among the reviewers\)/,
      ],
      [
        "an approval from whoever took over a listed reviewer's name",
        (forge, path) => open(forge, path).approve('bo').approve('ed').merge(),
        /\(ed is not among the reviewers\)/,
      ],
    ],
    { approvals: { required: 2, reviewers: ['bo', 'cy', { login: 'ed', id: 1 }] } },
  );
});
