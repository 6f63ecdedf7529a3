import { gitActor, Pull } from './forge-pull.js';
import { applied, mergedTree } from './forge-trees.js';
import { forbidden, page } from './github-graphql.js';
import { GitHub } from './github.js';
import { GitServer } from './git-server.js';
import { Repo } from './repo.js';

const EPOCH = 1_750_000_000;
const timeOf = (tick) => new Date((EPOCH + tick * 60) * 1000).toISOString().replace('.000', '');
const identityOf = (login) =>
  login ? `${login} <${login}@example.invalid>` : 'Tester <tester@example.invalid>';

/**
 * A project's life on GitHub, played in memory and then served: pushes, pull requests and their reviews. A commit
 * has its `hash` once `serve` has run. One marked `isLost` is gone from the git server, and one marked
 * `isForgotten` from the API too.
 */
export class Forge {
  commits = [];
  pulls = [];
  /** Entries of the merge queue, as `{ pull, base, commit }`. */
  queue = [];
  #tick = 0;

  constructor(files) {
    this.branches = { main: this.commit('Start', [], files) };
  }

  now() {
    return timeOf(++this.#tick);
  }

  commit(message, parents, tree, who = {}) {
    const commit = { message, parents, tree, mark: this.commits.length + 1, tick: ++this.#tick, ...who };
    return this.commits[this.commits.push(commit) - 1];
  }

  /** A commit that came through no pull request. Null removes a file. */
  push(files, { message = 'Push', branch = 'main' } = {}) {
    const tip = this.branches[branch];
    return (this.branches[branch] = this.commit(message, [tip], applied(tip.tree, files)));
  }

  branch(name, from = 'main') {
    this.branches[name] = this.branches[from];
    return this;
  }

  /** A merge made on somebody's own machine. */
  merge(branch, { into = 'main', files = {} } = {}) {
    const parents = [this.branches[into], this.branches[branch]];
    return (this.branches[into] = this.commit(
      `Merge ${branch}`,
      parents,
      applied(mergedTree(...parents), files),
    ));
  }

  open(files, options = {}) {
    const pull = new Pull(this, this.pulls.length + 1, options);
    this.pulls.push(pull);
    return files ? pull.push(files) : pull;
  }

  enqueue(pull, style = 'squash') {
    const base = this.queue.at(-1)?.commit ?? this.branches.main;
    return this.queue[this.queue.push({ pull, base, commit: pull.mergedInto(base, style) }) - 1];
  }

  /** Writes all so far to git, and tells GitHub of it. It can be called again after more has happened. */
  async serve(settings = {}) {
    this.repo ??= new Repo();
    this.github ??= await GitHub.start(settings);
    this.server ??= await GitServer.start(this.repo);
    this.#import();
    this.#tell();
    return this;
  }

  #import() {
    const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const name = ({ hash, mark }) => hash ?? `:${mark}`;
    const kept = this.commits.filter(({ hash, isLost }) => !hash && !isLost);
    const commits = kept.map(
      ({ mark, tick, message, parents, tree, author, committer = author, coAuthors = [] }) => {
        const before = parents[0]?.tree ?? {};
        const trailers = coAuthors.map((login) => `\nCo-authored-by: ${identityOf(login)}`).join('');
        return [
          `reset refs/work\ncommit refs/work\nmark :${mark}\n`,
          `author ${identityOf(author)} ${EPOCH + tick * 60} +0000\n`,
          `committer ${identityOf(committer)} ${EPOCH + tick * 60} +0000\n`,
          data(trailers ? `${message}\n${trailers}` : message),
          ...parents.map((parent, index) => `${index === 0 ? 'from' : 'merge'} ${name(parent)}\n`),
          ...Object.keys(before).flatMap((path) => (path in tree ? [] : `D ${path}\n`)),
          ...Object.entries(tree).flatMap(([path, text]) =>
            text === before[path]
              ? []
              : `M ${text.mode ?? 644} inline ${path}\n${data(text.content ?? text)}`,
          ),
          `\nget-mark :${mark}\n`,
        ].join('');
      },
    );
    const refs = [
      ...Object.entries(this.branches).map(([branch, tip]) => [`refs/heads/${branch}`, tip]),
      ...this.pulls.map(({ number, head }) => [`refs/pull/${number}/head`, head]),
      ['refs/work', this.commits[0]],
    ].flatMap(([ref, tip]) => (tip.isLost ? [] : `reset ${ref}\nfrom ${name(tip)}\n\n`));
    const hashes = this.repo
      .gitWith([...commits, ...refs].join(''), 'fast-import', '--quiet', '--force')
      .split('\n');
    kept.forEach((commit, index) => (commit.hash = hashes[index]));
    for (const commit of this.commits) commit.hash ??= String(commit.mark).padStart(40, 'e');
  }

  #tell() {
    const { github } = this;
    github.index.clear();
    for (const pull of this.pulls) {
      const { number, mergeCommit, rebasedCommits } = pull;
      const commits = new Set([...pull.ownCommits(), ...rebasedCommits, mergeCommit ?? pull.head]);
      github.pull(number, {
        mergeCommit: mergeCommit?.hash,
        mergedAt: pull.mergedAt,
        headRefOid: pull.head.hash,
        baseRefName: pull.base,
        commits: [...commits].map(({ hash }) => hash),
      });
    }
    const byHash = new Map(this.commits.map((commit) => [commit.hash, commit]));
    const people = (oid) => {
      const { author, committer = author, coAuthors = [] } = byHash.get(oid) ?? {};
      const authors = (paging) => page([author, ...coAuthors], paging, gitActor);
      return { author: gitActor(author), committer: gitActor(committer), authors };
    };
    github.extendRepository = (repository) => ({
      ...repository,
      pullRequest: (args) => ({ ...repository.pullRequest(args), ...this.pulls[args.number - 1].node() }),
      object: (args) => ({ ...repository.object(args), ...people(args.oid) }),
      mergeQueue: () =>
        github.denied.includes('merge-queue')
          ? forbidden()
          : {
              entries: (args) =>
                page(this.queue, args, ({ pull, base, commit }) => ({
                  pullRequest: { number: pull.number },
                  baseCommit: { oid: base.hash },
                  headCommit: { oid: commit.hash },
                })),
            },
    });
  }
}
