// What people can do on GitHub, played on a `Forge` and told to the model. Each method gives false if git or GitHub
// would not allow it.
import { Forge } from '../../support/forge.js';
import { areEqual, changesBetween, cleanMerge, contains, mergeBase, merged, treeOf } from './files.js';
import { Model } from './model.js';

export const PEOPLE = ['ann', 'bo', 'cy', 'di', 'ed'];

const branchOf = (pull) => `pull-${pull.number}`;
const changesOf = (commit) => changesBetween(commit.parents[0].files, commit.files);

export class Team {
  model = new Model();
  story = [];
  /** How many approvals a pull request needs, and who can give one. */
  required = 1;
  people = [...PEOPLE];

  constructor(files) {
    this.forge = new Forge(treeOf(files));
    Object.assign(this.forge.branches.main, { files });
    this.model.spoil(changesBetween({}, files));
    this.move('main', this.forge.branches.main);
  }

  tell(sentence) {
    this.story.push(sentence);
    return true;
  }

  tip(branch) {
    return this.forge.branches[branch];
  }

  openPulls() {
    return this.forge.pulls.filter(({ mergedAt }) => !mergedAt);
  }

  commit(message, parents, files, who = {}) {
    const commit = this.forge.commit(message, parents, treeOf(files), { ...who, files });
    this.model.noteCommit(commit);
    return commit;
  }

  /** GitHub takes a pull request as merged once its base holds its head. */
  move(branch, commit) {
    const lower = this.openPulls().find((pull) => branchOf(pull) === branch);
    for (const pull of this.openPulls())
      if (pull.base === branch && pull.ownCommits().length > 0 && contains(commit, pull.head))
        this.close(pull, commit);
    this.forge.branches[branch] = commit;
    if (lower) lower.head = commit;
    this.model.noteBranch(branch, commit);
  }

  close(pull, mergeCommit) {
    Object.assign(pull, { mergeCommit, mergedAt: this.forge.now(), baseAtMerge: this.tip(pull.base) });
    if (this.objectors(pull).length === 0)
      this.model.noteMerge(this.approvals(pull), pull.wrote, this.required);
    const lower = this.openPulls().find((other) => branchOf(other) === pull.base);
    if (lower) for (const [change, logins] of pull.wrote) this.credit(lower, [change], [...logins]);
    for (const upper of this.openPulls())
      if (upper.base === branchOf(pull) && !upper.isInNativeStack)
        upper.retarget(pull.base, 'AutomaticBaseChangeSucceededEvent');
  }

  /** Each person's last review. */
  standing(pull, state) {
    const last = new Map(pull.reviews.map((review) => [review.login, review]));
    return [...last.values()].filter(
      (review) => review.state === state && this.people.includes(review.login),
    );
  }

  approvals(pull) {
    return this.standing(pull, 'APPROVED');
  }

  objectors(pull) {
    return this.standing(pull, 'CHANGES_REQUESTED');
  }

  /** Those who had no hand in it. */
  outsiders(pull) {
    return this.people.filter((login) => login !== pull.author && !pull.hands.has(login));
  }

  credit(pull, changes, logins) {
    for (const login of logins) pull.hands.add(login);
    for (const change of changes)
      pull.wrote.set(change, new Set([...(pull.wrote.get(change) ?? []), ...logins]));
  }

  /** `from` is a branch, or another pull request whose work it takes along. */
  open(author, base, from = base) {
    const pull = this.forge.open(undefined, { author, base });
    const isSeparate = typeof from === 'string' || base === branchOf(from);
    Object.assign(pull, {
      head: from.head ?? this.tip(from),
      wrote: new Map(isSeparate ? [] : from.wrote),
      hands: new Set(from.hands),
    });
    this.forge.branches[branchOf(pull)] = pull.head;
    this.tell(`${author} opens #${pull.number} into ${base}, from ${from.number ? `#${from.number}` : from}`);
    return pull;
  }

  setHead(pull, head) {
    pull.head = this.forge.branches[branchOf(pull)] = head;
  }

  /** `writers` are those who count as having written it. */
  push(pull, files, who = { author: pull.author }, writers = [who.author]) {
    const commit = this.commit(`Work on ${pull.number}`, [pull.head], files, who);
    this.credit(pull, changesOf(commit), writers);
    this.setHead(pull, commit);
    const by = [who.author, ...(who.coAuthors ?? [])].join(' with ');
    return this.tell(`${by} pushes to #${pull.number}: ${changesOf(commit).join(', ')}`);
  }

  pushDirectly(branch, files, author) {
    const commit = this.commit('Push', [this.tip(branch)], files, { author });
    this.move(branch, commit);
    this.tell(`${author} pushes straight to ${branch}: ${changesOf(commit).join(', ')}`);
    return changesOf(commit);
  }

  review(pull, login, state = 'APPROVED') {
    const fork = mergeBase(this.tip(pull.base), pull.head);
    if (!fork || login === pull.author) return false;
    const shown = changesBetween(fork.files, pull.head.files);
    Object.assign(pull.review(login, state).reviews.at(-1), { shown, fork, head: pull.head });
    return this.tell(`${login} ${state === 'APPROVED' ? 'approves' : 'objects to'} #${pull.number}`);
  }

  /** At a conflict, the pull request keeps its own version. */
  updateBranch(pull, login) {
    const base = this.tip(pull.base);
    const fork = mergeBase(base, pull.head);
    if (!fork || fork === base || fork === pull.head) return false;
    const { files, conflicts } = merged(fork.files, pull.head.files, base.files);
    const own = changesBetween(fork.files, pull.head.files);
    const resolved = changesBetween(base.files, files).filter((change) => !own.includes(change));
    if (conflicts.length > 0) this.credit(pull, resolved, [login]);
    this.setHead(pull, this.commit(`Merge ${pull.base}`, [pull.head, base], files, { author: login }));
    return this.tell(
      `${login} merges ${pull.base} into #${pull.number}${conflicts.length ? ', over a conflict' : ''}`,
    );
  }

  /** The commits of a pull request again, on top of another. Undefined unless that gives what a merge would. */
  replayed(pull, onto, committer) {
    const steps = [];
    let files = onto.files;
    for (const own of pull.ownCommits().filter(({ parents }) => parents.length === 1)) {
      files &&= cleanMerge({ files }, own, own.parents[0]);
      steps.push({ ...own, files });
    }
    if (steps.length === 0 || !areEqual(files, cleanMerge(onto, pull.head))) return undefined;
    let tip = onto;
    return steps.map(
      ({ message, files, author, coAuthors }) =>
        (tip = this.commit(message, [tip], files, { author, coAuthors, committer })),
    );
  }

  /** GitHub may move the approvals to the new head, if the diff is the same. */
  forcePush(pull, head, movesApprovals) {
    const beforeCommit = pull.head;
    this.setHead(pull, head);
    pull.event('HeadRefForcePushedEvent', { beforeCommit });
    for (const upper of this.openPulls())
      if (upper.base === branchOf(pull)) upper.event('BaseRefForcePushedEvent', { beforeCommit });
    const shown = changesBetween(this.tip(pull.base).files, head.files).toSorted().join();
    for (const review of movesApprovals ? this.approvals(pull) : [])
      if (review.commit === beforeCommit && review.shown.toSorted().join() === shown) review.commit = head;
  }

  rebase(pull, login, movesApprovals) {
    const commits = this.replayed(pull, this.tip(pull.base), login);
    if (!commits) return false;
    this.forcePush(pull, commits.at(-1), movesApprovals);
    return this.tell(`${login} rebases #${pull.number}`);
  }

  squashBranch(pull, movesApprovals) {
    const [base, { author }] = [this.tip(pull.base), pull];
    const files = cleanMerge(base, pull.head);
    if (!files) return false;
    this.forcePush(pull, this.commit('Rework', [base], files, { author }), movesApprovals);
    return this.tell(`${author} squashes #${pull.number} and force-pushes`);
  }

  retarget(pull, base) {
    // GitHub does not say where the old base was, so a careful team approves again.
    for (const review of pull.reviews) review.isOutdated = true;
    pull.retarget(base);
    return this.tell(`#${pull.number} is retargeted to ${base}`);
  }

  /** Those whose approval is of just what merging into `base` now does. */
  soundApprovers(pull, base, files) {
    const changes = changesBetween(base.files, files);
    const isSound = ({ login, shown, head, fork, isOutdated }) =>
      !isOutdated &&
      this.outsiders(pull).includes(login) &&
      changes.every((change) => shown.includes(change)) &&
      areEqual(files, cleanMerge(base, head, contains(base, fork) ? (mergeBase(base, head) ?? null) : fork));
    return this.approvals(pull)
      .filter(isSound)
      .map(({ login }) => login);
  }

  /** A careful team gets the approvals that it lacks. Whatever is merged without them is spoiled. */
  prepareMerge(pull, base, files, isCareful) {
    const lacking = () => this.required - this.soundApprovers(pull, base, files).length;
    if (isCareful) {
      for (const { login } of this.objectors(pull)) this.review(pull, login);
      for (const login of this.outsiders(pull))
        if (lacking() > 0 && !this.soundApprovers(pull, base, files).includes(login))
          this.review(pull, login);
    }
    if (lacking() > 0 || this.objectors(pull).length > 0)
      this.model.spoil([...changesBetween(base.files, files), ...pull.ownCommits().flatMap(changesOf)]);
  }

  /** The commit that merging gives, on top of `base`. */
  mergedInto(pull, base, files, method) {
    const { number } = pull;
    if (method === 'fast-forward' && contains(pull.head, base)) return pull.head;
    const rebased = method === 'rebase' && this.replayed(pull, base);
    if (rebased) return (pull.rebasedCommits = rebased).at(-1);
    return method === 'merge' || method === 'fast-forward'
      ? this.commit(`Merge pull request #${number} from acme/topic`, [base, pull.head], files)
      : this.commit(`Change ${number} (#${number})`, [base], files);
  }

  finishMerge(pull, commit, method) {
    const { base } = pull;
    if (this.objectors(pull).some(({ login }) => this.outsiders(pull).includes(login)))
      this.model.noteObjection(base, this.tip(base).files, commit.files);
    this.close(pull, commit);
    this.move(base, commit);
    return this.tell(`#${pull.number} is merged into ${base} (${method})`);
  }

  /** `care` is `careful`, `careless`, or `approved before` for a branch whose every change was approved on its way there. */
  merge(pull, method, care) {
    const base = this.tip(pull.base);
    const files = pull.ownCommits().length > 0 && cleanMerge(base, pull.head);
    if (!files) return false;
    if (care !== 'approved before' || this.objectors(pull).length > 0)
      this.prepareMerge(pull, base, files, care === 'careful');
    return this.finishMerge(pull, this.mergedInto(pull, base, files, method), method);
  }

  /** Each entry is built on the one before, and then the branch moves through them. */
  mergeQueue(pulls, method) {
    let base = this.tip(pulls[0].base);
    const entries = [];
    for (const pull of pulls) {
      const isSeparate = entries.every(
        (entry) => !pull.ownCommits().some((own) => contains(entry.pull.head, own)),
      );
      const files = isSeparate && pull.ownCommits().length > 0 && cleanMerge(base, pull.head);
      if (!files) continue;
      this.prepareMerge(pull, base, files, true);
      entries.push({ pull, commit: (base = this.mergedInto(pull, base, files, method)) });
    }
    for (const { pull, commit } of entries) this.finishMerge(pull, commit, `${method}, by the queue`);
    return entries.length > 0;
  }

  /** A native stack, lowest first: as one merge commit, or with each layer squashed. */
  mergeStack(layers, method, isCareful) {
    const branch = layers[0].base;
    const bases = [this.tip(branch), ...layers.map(({ head }) => head)];
    const isLinear = layers.every((pull, at) => contains(pull.head, bases[at]) && pull.head !== bases[at]);
    if (!isLinear) return false;
    for (const [at, pull] of layers.entries()) {
      this.prepareMerge(
        Object.assign(pull, { isInNativeStack: true }),
        bases[at],
        pull.head.files,
        isCareful,
      );
    }
    const top = layers.at(-1);
    let tip = bases[0];
    const whole = method === 'merge' && this.mergedInto(top, tip, top.head.files, method);
    for (const pull of layers)
      this.close(pull, (tip = whole || this.mergedInto(pull, tip, pull.head.files, 'squash')));
    this.move(branch, tip);
    return this.tell(
      `the stack of ${layers.map(({ number }) => `#${number}`).join(', ')} is merged (${method})`,
    );
  }

  /** A merge on somebody's own machine. */
  mergeLocally(commit, name, into) {
    const base = this.tip(into);
    const files = !contains(base, commit) && cleanMerge(base, commit);
    if (!files) return false;
    this.move(into, this.commit(`Merge ${name}`, [base, commit], files));
    return this.tell(`${name} is merged into ${into} with git`);
  }
}
