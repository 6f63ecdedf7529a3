// A team that makes one change at a time, played on a `Forge`.
import { Forge } from '../../support/forge.js';
import { PEOPLE, SETS, treeOf } from './state.js';

const FIRST = {
  approvals: { required: 1, earlier: [], exceptions: [] },
  ...{ own: {}, wide: {}, criteria: ['item0'], attributes: [], records: [], index: [] },
};

function codeOf(sets) {
  const paths = sets.flatMap((set) => ['a.c', 'version.c', 'sub/c.c'].map((name) => `${set}/${name}`));
  return Object.fromEntries(paths.map((path) => [path, { lines: [], version: '1.0.0' }]));
}

export class Team {
  story = [];
  /** Those who can no longer push. */
  left = [];
  /** Reviews that have been written, and not yet handed in. */
  drafts = [];
  #serial = 0;

  /** The sets in `old` start as code that nobody reviewed. */
  constructor(old) {
    const after = { ...FIRST, code: codeOf(old) };
    this.forge = new Forge(treeOf(after));
    this.history = [{ at: 0, after, commit: this.forge.branches.main }];
    const pull = { author: 'ann', approvers: ['bo', 'cy'], method: 'squash' };
    this.merge(this.propose(`all but [${old}] is written`, { ...after, code: codeOf(SETS) }, pull));
  }

  next() {
    return ++this.#serial;
  }

  get state() {
    return this.history.at(-1).after;
  }

  leave(login) {
    this.left.push(login);
    this.story.push(`${login} leaves`);
  }

  /** Who opens a pull request, who approves it and how it is merged. Undefined for a direct push. */
  routeOf(pick, isCareful) {
    const author = pick(['ann', 'ann', 'ann', 'release[bot]']);
    const { reviewers = PEOPLE } = this.state.approvals;
    const people = (isCareful ? reviewers : PEOPLE).filter(
      (one) => one !== 'ann' && !this.left.includes(one),
    );
    const first = people.indexOf(pick(people));
    const number = isCareful ? pick([this.state.approvals.required, 2]) : pick([0, 0, 1]);
    const approvers = [...people.slice(first), ...people.slice(0, first)].slice(0, number);
    return { author, approvers, method: pick(['merge', 'squash', 'rebase']) };
  }

  /** Gives the entry that the history has once it is merged. */
  propose(what, after, pull) {
    const [old, now] = [treeOf(this.state), treeOf(after)];
    const files = { ...Object.fromEntries(Object.keys(old).map((path) => [path, null])), ...now };
    const opened = pull && this.forge.open(files, { author: pull.author });
    for (const login of pull?.approvers ?? []) opened.approve(login);
    const how = pull ? `#${opened.number} by ${pull.author}, approved by [${pull.approvers}]` : 'pushed';
    return {
      at: this.history.length,
      before: this.state,
      after,
      pull,
      opened,
      files,
      text: `${what}: ${how}`,
    };
  }

  merge(change) {
    const { opened, pull, files, at, text } = change;
    change.commit = opened ? opened.merge(pull.method).mergeCommit : this.forge.push(files);
    this.history.push(change);
    this.story.push(`${at}. ${text}${pull ? ` (${pull.method})` : ''}`);
  }

  /** GitHub says who can push today. */
  async serve() {
    for (const review of this.forge.pulls.flatMap(({ reviews }) => reviews))
      review.canPush = !this.left.includes(review.login);
    await this.forge.serve();
  }
}
