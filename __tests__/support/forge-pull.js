import { ancestry, applied, mergedTree, mergeFiles } from './forge-trees.js';
import { page } from './github-graphql.js';

/** Accounts by login. `null` stands for a deleted one, a name that ends in `[bot]` for an app. */
export const idOf = (login) => [...login].reduce((sum, char) => sum * 31 + char.charCodeAt(0), 0) % 1e9;
const accountOf = (login) =>
  login && { __typename: login.endsWith('[bot]') ? 'Bot' : 'User', login, databaseId: idOf(login) };
export const gitActor = (login) => ({
  name: login,
  user: login && !login.endsWith('[bot]') ? accountOf(login) : null,
});

/** A pull request of a `Forge`. Each action gives the pull request back, so that a story reads in one line. */
export class Pull {
  reviews = [];
  events = [];
  /** The commits that GitHub's index gives to it, beside its own. */
  rebasedCommits = [];

  constructor(forge, number, { author = 'ann', base = 'main', from = base }) {
    Object.assign(this, { forge, number, author, base, head: forge.branches[from] });
  }

  push(files, who = {}) {
    const { author = this.author } = who;
    this.head = this.forge.commit(`Work on ${this.number}`, [this.head], applied(this.head.tree, files), {
      ...who,
      author,
    });
    return this;
  }

  /** The Update branch button; `files` are edits made while merging. */
  mergeBase(author, files = {}) {
    const base = this.forge.branches[this.base];
    const tree = applied(mergedTree(this.head, base), files);
    this.head = this.forge.commit(`Merge ${this.base}`, [this.head, base], tree, { author });
    return this;
  }

  /** Makes it one commit on the tip of its base. With `moveApprovals`, GitHub then names that as what was approved. */
  forcePush(files = {}, { moveApprovals = false } = {}) {
    const [before, base] = [this.head, this.forge.branches[this.base]];
    this.head = this.forge.commit('Rework', [base], applied(mergedTree(base, before), files), {
      author: this.author,
    });
    this.event('HeadRefForcePushedEvent', { beforeCommit: before });
    if (moveApprovals) for (const review of this.reviews) review.commit = this.head;
    return this;
  }

  event(__typename, fields = {}) {
    this.events.push({ __typename, createdAt: this.forge.now(), ...fields });
    return this;
  }

  retarget(base, type = 'BaseRefChangedEvent') {
    const [old, key] = [this.base, type === 'BaseRefChangedEvent' ? 'previousRefName' : 'oldBase'];
    return Object.assign(this, { base }).event(type, { [key]: old });
  }

  review(login, state, { canPush = true } = {}) {
    const id = `review-${this.number}-${this.reviews.length}`;
    this.reviews.push({ id, login, state, canPush, commit: this.head, submittedAt: this.forge.now() });
    return this;
  }

  approve(login = 'bo', options = {}) {
    return this.review(login, 'APPROVED', options);
  }

  dismiss() {
    const review = this.reviews.at(-1);
    this.event('ReviewDismissedEvent', { review: { id: review.id }, previousReviewState: review.state });
    review.state = 'DISMISSED';
    return this;
  }

  ownCommits() {
    const behind = ancestry(this.baseAtMerge ?? this.forge.branches[this.base]);
    return [...ancestry(this.head)].filter((commit) => !behind.has(commit)).sort((a, b) => a.mark - b.mark);
  }

  /** The commit that it would be merged as on `tip`. `files` are edits that slip in. */
  mergedInto(tip, style = 'merge', files = {}) {
    const { forge, number } = this;
    const tree = applied(mergedTree(tip, this.head), files);
    if (style === 'merge')
      return forge.commit(`Merge pull request #${number} from acme/topic`, [tip, this.head], tree);
    if (style === 'squash') return forge.commit(`Change ${number} (#${number})`, [tip], tree);
    const work = this.ownCommits().filter(({ parents }) => parents.length === 1);
    return work.reduce((onto, own) => {
      const rebased = own === work.at(-1) ? tree : mergeFiles(own.parents[0].tree, onto.tree, own.tree);
      return this.rebasedCommits[this.rebasedCommits.push(forge.commit(own.message, [onto], rebased)) - 1];
    }, tip);
  }

  merge(style = 'squash', files = {}) {
    const tip = this.forge.branches[this.base];
    return this.mergeAs(this.mergedInto(tip, style, files));
  }

  mergeAs(mergeCommit) {
    const { branches } = this.forge;
    Object.assign(this, { mergeCommit, mergedAt: this.forge.now(), baseAtMerge: branches[this.base] });
    branches[this.base] = mergeCommit;
    return this;
  }

  /** Its reviews, commits and timeline as GitHub's API has them. */
  node() {
    const oid = (commit) => commit && !commit.isForgotten && { oid: commit.hash };
    const own = this.ownCommits();
    const wanted = (type, { itemTypes }) => itemTypes.includes(type.replace(/\B[A-Z]/g, '_$&').toUpperCase());
    return {
      author: accountOf(this.author),
      headRefOid: this.head.hash,
      mergedAt: this.mergedAt,
      reviews: (args) =>
        page(
          this.reviews.filter(({ state }) => args.states.includes(state)),
          args,
          (review) => ({
            ...review,
            author: accountOf(review.login),
            commit: oid(review.commit) || null,
            authorCanPushToRepository: review.canPush,
          }),
        ),
      commits: (args) =>
        page(own.slice(0, 250), args, ({ hash, author, committer = author }) => ({
          commit: { oid: hash, author: gitActor(author), committer: gitActor(committer) },
        })),
      timelineItems: (args) =>
        page(
          this.events.filter(({ __typename }) => wanted(__typename, args)),
          args,
          (event) => ({
            ...event,
            beforeCommit: oid(event.beforeCommit) || null,
          }),
        ),
    };
  }
}
