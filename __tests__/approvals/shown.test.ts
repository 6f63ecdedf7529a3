import { describe, expect, test } from '@jest/globals';
import { approvedProject, gate, SHALLOW, text } from '../support/approvals.js';

/** Plays each story on a file of its own, in one history. Each says first what the gap is, or null if there is none. */
function stories(cases, options = SHALLOW) {
  let chain;
  const play = async () => {
    const forge = approvedProject();
    cases.forEach(([, , act], at) => act(forge, `pump/${at}.c`, (edits = {}) => text(edits, `file ${at}`)));
    return (await gate(forge, options)).chain;
  };
  test.each(cases.map(([name, gap], at) => [name, gap, new RegExp(`/${at}\\.c$`)]))(
    '%s',
    async (_, gap, file) => {
      const { gaps, steps } = await (chain ??= play());
      const own = (list) => list.filter(({ files }) => files.some((path) => file.test(path)));
      expect(own(gaps).map(({ reason }) => reason)).toEqual(gap ? [expect.stringMatching(gap)] : []);
      expect(gap ?? own(steps)[0]).toBeTruthy();
    },
  );
}

const merged = (forge, files, style = 'squash', options = {}) =>
  forge.open(files, options).approve().merge(style);
const elsewhere = (path, folder) => path.replace('pump', folder);

/** Opens a pull request that starts from another's head. */
function onTopOf(forge, lower, files, base = 'main') {
  forge.branches[`pull-${lower.number}`] = lower.head;
  return forge.open(files, { base, from: `pull-${lower.number}` });
}

describe('content that a diff showed only as a rename is proved at its old path', () => {
  const moveWhileMainMoves = (forge, path, content) => {
    const old = elsewhere(path, 'legacy');
    const pull = forge.open({ [old]: null, [path]: content }).approve();
    merged(forge, { [old]: null, [elsewhere(path, 'attic')]: content });
    pull.mergeBase('ann').merge();
  };
  stories([
    [
      'old code that main has moved away meanwhile',
      /came through no pull request/,
      (forge, path, lines) => {
        forge.push({ [elsewhere(path, 'legacy')]: lines() });
        moveWhileMainMoves(forge, path, lines());
      },
    ],
    [
      'the same, of code that was approved there',
      null,
      (forge, path, lines) => {
        merged(forge, { [elsewhere(path, 'legacy')]: lines() });
        moveWhileMainMoves(forge, path, lines());
      },
    ],
    [
      'a draft that another pull request held only halfway',
      /through no pull request/,
      (forge, path, lines) => {
        const draft = elsewhere(path, 'draft');
        const lower = forge.open({ [draft]: lines() });
        const upper = onTopOf(forge, lower, { [draft]: null, [path]: lines() });
        lower
          .push({ [draft]: null, 'notes.txt': path })
          .approve()
          .merge('merge');
        upper.approve().merge();
      },
    ],
  ]);
});

describe('an approval is of the diff from the merge base as it was then', () => {
  const afterFix = (forge, path, lines, change, finish = (fix) => fix.merge('merge')) => {
    merged(forge, { [path]: lines() });
    const fix = forge.open({ [path]: lines({ 3: 'fixed' }) }).approve();
    const upper = onTopOf(forge, fix, { [path]: lines(change), 'README.md': path }).approve();
    finish(fix, upper);
    return upper;
  };
  const UNDOES = /bo approved before the base gained changes that it undoes/;
  stories([
    ...['merge', 'squash', 'rebase'].map((style) => [
      `a revert of the fix beneath it, by ${style}`,
      UNDOES,
      (...given) => afterFix(...given, {}).merge(style),
    ]),
    [
      'the same beside another edit of the file',
      UNDOES,
      (...given) => afterFix(...given, { 25: 'more' }).merge(),
    ],
    [
      'the same after a fast-forward to the fix',
      UNDOES,
      (...given) => afterFix(...given, {}, (fix) => fix.mergeAs(fix.head)).merge(),
    ],
    [
      'the same, approved again once the diff shows it',
      null,
      (...given) =>
        afterFix(...given, {})
          .approve()
          .merge(),
    ],
    [
      'work that builds on the fix, right beside it',
      null,
      (...given) => afterFix(...given, { 3: 'fixed', 4: 'more' }).merge(),
    ],
    [
      'the revert, when it arrives by way of another branch',
      /did not show that it undoes/,
      (forge, path, lines) => {
        merged(forge, { [path]: lines() });
        const fix = forge.branch('side').open({ [path]: lines({ 3: 'fixed' }) });
        onTopOf(forge, fix, { [path]: lines({ 25: 'more' }) }, 'side')
          .approve()
          .merge('merge');
        fix.approve().merge('merge');
        forge.merge('side');
      },
    ],
    [
      'a retarget by hand, after the pull request beneath was merged',
      null,
      (forge, path, lines) => {
        const lower = forge.open({ [path]: lines() });
        const upper = onTopOf(
          forge,
          lower,
          { [path]: lines({ 3: 'upper' }) },
          `pull-${lower.number}`,
        ).approve();
        lower.approve().merge('merge');
        upper.retarget('main').merge();
      },
    ],
  ]);
});

describe('whoever wrote a change cannot approve it', () => {
  const WROTE = /bo wrote its commit/;
  const withOwnCommit = (forge, path, lines) =>
    forge.open({ [path]: lines() }).push({ [path]: lines({ 3: 'by bo' }) }, { author: 'bo' });
  const rebasedBy = (forge, pull, files = {}) => {
    forge.push({ 'log.txt': `${pull.number}\n` });
    pull.forcePush(files).head.committer = 'bo';
    return pull;
  };
  stories([
    [
      'after the author squashes it',
      WROTE,
      (...given) =>
        withOwnCommit(...given)
          .approve()
          .forcePush()
          .merge(),
    ],
    [
      'after a squash from before the approval',
      WROTE,
      (...given) =>
        withOwnCommit(...given)
          .forcePush()
          .approve()
          .merge(),
    ],
    [
      'unless the force-push dropped it',
      null,
      (forge, path, lines) =>
        withOwnCommit(forge, path, lines)
          .forcePush({ [path]: lines() })
          .approve()
          .merge(),
    ],
    [
      "through a bot, in a person's pull request",
      WROTE,
      (forge, path, lines) =>
        forge
          .open()
          .push({ [path]: lines() }, { author: 'agent[bot]', coAuthors: ['bo'] })
          .approve()
          .merge(),
    ],
    [
      'but may rebase it',
      null,
      (forge, path, lines) =>
        rebasedBy(forge, forge.open({ [path]: lines() }))
          .approve()
          .merge(),
    ],
    [
      'and not edit it while rebasing',
      WROTE,
      (forge, path, lines) =>
        rebasedBy(forge, forge.open({ [path]: lines() }), { [path]: lines({ 3: 'by bo' }) })
          .approve()
          .merge(),
    ],
  ]);

  test("a co-author of a person's commit counts, and the report says so", async () => {
    const forge = approvedProject();
    forge
      .open()
      .push({ 'pump/a.c': 'a\n' }, { coAuthors: ['bo', 'di'] })
      .approve()
      .merge();
    const { code, chain } = await gate(forge);
    expect([code, chain.steps.map(({ coAuthors }) => coAuthors)]).toEqual([0, [['bo'], undefined]]);
  });
});

describe('what was approved once stays approved by whichever clean merge it arrives', () => {
  const fromFeature = (forge, path, lines) => {
    merged(forge.branch('feature'), { [path]: lines() }, 'squash', { base: 'feature' });
    return forge.open(undefined, { from: 'feature' });
  };
  const nativeStack = (forge, path, lines, style, approver) => {
    const lower = forge.open({ [path]: lines() }).approve(approver);
    const upper = onTopOf(forge, lower, { [path]: lines({ 3: 'upper' }) }, `pull-${lower.number}`).approve();
    const whole = style === 'merge' && upper.mergedInto(forge.branches.main);
    lower.mergeAs(whole || lower.mergedInto(forge.branches.main, style));
    const squash = () => forge.commit(`Upper (#${upper.number})`, [lower.mergeCommit], upper.head.tree);
    forge.branches.main = upper.mergeAs(whole || squash()).mergeCommit;
  };
  stories([
    ...['merge', 'squash', 'rebase'].map((style) => [
      `an unapproved ${style} of approved work`,
      null,
      (...given) => fromFeature(...given).merge(style),
    ]),
    [
      'but not with more pushed to it',
      /has 0 of the 1 approval/,
      (forge, path, lines) =>
        fromFeature(forge, path, lines)
          .push({ [path]: lines({ 3: 'more' }) })
          .merge(),
    ],
    [
      'nor over a request for changes',
      /standing request for changes from cy/,
      (...given) =>
        fromFeature(...given)
          .review('cy', 'CHANGES_REQUESTED')
          .merge('merge'),
    ],
    [
      'a hotfix that was approved into another branch',
      null,
      (forge, path, lines) => {
        forge.branches.hotfix = merged(forge.branch('production'), { [path]: lines() }, 'merge', {
          base: 'production',
        }).head;
        forge.merge('hotfix');
      },
    ],
    [
      'but not one that nobody approved there',
      /into this branch, and #\d+ has 0 of the 1/,
      (forge, path, lines) => {
        forge.branches.hotfix = forge
          .branch('production')
          .open({ [path]: lines() }, { base: 'production' })
          .merge('merge').head;
        forge.merge('hotfix');
      },
    ],
    [
      'a fast-forward after Update branch',
      null,
      (forge, path, lines) => {
        const pull = forge.open({ [path]: lines() });
        merged(forge, { 'pump/beside.c': path });
        pull.mergeBase('ann').approve().mergeAs(pull.head);
      },
    ],
    ...['merge', 'squash'].flatMap((style) => [
      [`a native stack, by ${style}`, null, (...given) => nativeStack(...given, style, 'bo')],
      [
        'but not with a layer that its author approved',
        /ann opened the pull request/,
        (...given) => nativeStack(...given, style, 'ann'),
      ],
    ]),
  ]);
});
