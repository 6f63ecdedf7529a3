import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempDir } from './cleanup.js';
import { outputOf } from './launcher.js';
import { plainCommit } from './plain-commit.js';

export const WEB = 'https://github.com/acme/widget';

/** No token, no git settings of the machine, and no way for git to reach a real host. */
export function cleanEnv(home) {
  const inherited = Object.entries(process.env).filter(([name]) =>
    /^(PATH|PATHEXT|SYSTEMROOT|TEMP|TMP|TMPDIR)$/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    HOME: home,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_ALLOW_PROTOCOL: 'file:http',
  };
}

/** A temporary folder. */
export class Folder {
  constructor(files = {}, dir = tempDir()) {
    this.dir = dir;
    this.write(files);
  }

  path(name) {
    return join(this.dir, name);
  }

  /** Null removes a file, and an object is written as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      if (content === null) rmSync(this.path(name), { recursive: true });
      else
        writeFileSync(
          this.path(name),
          typeof content === 'string' || ArrayBuffer.isView(content) ? content : JSON.stringify(content),
        );
    }
    return this;
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8');
  }

  json(name) {
    return JSON.parse(this.read(name));
  }

  has(name) {
    return existsSync(this.path(name));
  }
}

/** What `git init` found out about this machine's disk. */
let plainSettings;

/** After any other command of git's, its settings or its index may bear on the next commit. */
const HARMLESS = ['branch', 'checkout', 'fast-import', 'init', 'merge', 'reset', 'rev-parse', 'tag'];
const UNUSUAL = ['info', 'packed-refs', 'MERGE_HEAD'];

const QUICK = ['maintenance.auto=false', 'fastimport.unpackLimit=0', 'core.fsync=none'];

/** A real git repository. Starting processes is most of the tests' time, so it starts as few as it can. */
export class Repo extends Folder {
  #clock = 1_700_000_000;
  #isPlain = true;

  constructor(files, { remote = `${WEB}.git`, init = [] } = {}) {
    super();
    const ownInit = init.length > 0 || plainSettings === undefined;
    if (ownInit) this.git('init', '--quiet', '--initial-branch=main', '--template=', ...init);
    else this.#startPlain();
    if (init.length > 0) this.#isPlain = false;
    else plainSettings ??= this.read('.git/config');
    const origin = `[remote "origin"]\nurl = ${JSON.stringify(remote)}\nfetch = +refs/heads/*:refs/remotes/origin/*\n`;
    if (remote) this.#configure(origin);
    if (files) this.commit('Start', files);
  }

  #configure(text) {
    if (!this.read('.git/config').includes(text)) appendFileSync(this.path('.git/config'), text);
  }

  #startPlain() {
    this.#clock += 60;
    for (const folder of ['objects/info', 'objects/pack', 'refs/heads', 'refs/tags'])
      mkdirSync(this.path(`.git/${folder}`), { recursive: true });
    this.write({ '.git/HEAD': 'ref: refs/heads/main\n', '.git/config': plainSettings });
  }

  /** The text of a ref that lies in a file of its own. */
  #loose(ref) {
    return this.has(`.git/${ref}`) ? this.read(`.git/${ref}`).trim() : undefined;
  }

  #branch() {
    return /^ref: refs\/heads\/(.+)/.exec(this.#loose('HEAD'))?.[1];
  }

  git(...args) {
    return this.gitWith(undefined, ...args);
  }

  gitWith(input, ...args) {
    this.#isPlain &&= HARMLESS.includes(args[0]);
    const who = { NAME: 'Tester', EMAIL: 'tester@example.invalid', DATE: `${(this.#clock += 60)} +0000` };
    const identity = Object.entries(who).flatMap(([key, value]) =>
      ['AUTHOR', 'COMMITTER'].map((role) => [`GIT_${role}_${key}`, value]),
    );
    const env = { ...cleanEnv(this.dir), ...Object.fromEntries(identity) };
    const settings = QUICK.flatMap((setting) => ['-c', setting]);
    return outputOf('git', [...settings, ...args], { dir: this.dir, env }, input).trim();
  }

  head() {
    return this.#loose(`refs/heads/${this.#branch()}`) ?? this.git('rev-parse', 'HEAD');
  }

  /** With no files given, it adds one of its own so that it can be merged, picked or reverted. */
  commit(message, files = { [`work/${this.#clock}.txt`]: message }) {
    this.write(files);
    return this.#commitPlainly(message) ?? this.commitWithGit(message);
  }

  commitWithGit(message) {
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this.head();
  }

  #commitPlainly(message) {
    const ref = this.#branch() && `refs/heads/${this.#branch()}`;
    if (!this.#isPlain || !ref || UNUSUAL.some((name) => this.has(`.git/${name}`))) return undefined;
    const who = `Tester <tester@example.invalid> ${this.#clock + 120} +0000`;
    const hash = plainCommit(this.dir, this.#loose(ref), who, message);
    if (!hash) return undefined;
    this.#clock += 120;
    this.write({ [`.git/${ref}`]: `${hash}\n` });
    return hash;
  }

  tag(...names) {
    for (const name of names) this.write({ [`.git/refs/tags/${name}`]: `${this.head()}\n` });
    return this;
  }

  /** Does some work on a branch, and comes back. */
  onBranch(name, work) {
    const from = this.#branch();
    if (this.#loose(`refs/heads/${name}`)) this.git('checkout', '--quiet', name);
    else
      this.write({
        [`.git/refs/heads/${name}`]: `${this.head()}\n`,
        '.git/HEAD': `ref: refs/heads/${name}\n`,
      });
    const result = work();
    this.git('checkout', '--quiet', from);
    return result;
  }

  merge(branch, message) {
    this.git('merge', '--quiet', '--no-ff', '--message', message, branch);
    return this.head();
  }

  /**
   * Makes many commits at once, and gives their hashes. Each is `{ message, files, tag }`, on top of main;
   * `side` puts it on a branch from there, which the next commit with `merge` brings in.
   */
  importCommits(commits) {
    const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    let main = this.#loose('refs/heads/main') ?? '';
    const stream = commits.map(({ message, files = {}, tag, side, merge }, index) => {
      const mark = `:${index + 1}`;
      const lines = [
        `commit refs/heads/${side ? 'side' : 'main'}\nmark ${mark}\n`,
        `committer Tester <tester@example.invalid> ${(this.#clock += 60)} +0000\n${data(message)}`,
        main && `from ${main}\n`,
        merge ? `merge :${index}\n` : '',
        ...Object.entries(files).map(([name, text]) => `M 644 inline ${name}\n${data(text)}`),
        tag ? `\nreset refs/tags/${tag}\nfrom ${mark}\n` : '',
      ];
      if (!side) main = mark;
      return `${lines.join('')}\nget-mark ${mark}\n`;
    });
    const hashes = this.gitWith(stream.join(''), 'fast-import', '--quiet', '--force').split('\n');
    this.git('reset', '--quiet', '--hard');
    return hashes;
  }

  /** What actions/checkout leaves by default: one commit, detached, with no tags. */
  shallowCheckout(ref = 'main') {
    const clone = new Repo();
    this.#configure('[uploadpack]\nallowFilter = true\n');
    clone.#configure(`[url "${pathToFileURL(this.dir).href}"]\ninsteadOf = ${WEB}.git\n`);
    clone.git(
      'fetch',
      '--quiet',
      '--no-tags',
      '--depth=1',
      'origin',
      this.#loose(`refs/heads/${ref}`) ?? this.git('rev-parse', `${ref}^{commit}`),
    );
    clone.git('checkout', '--quiet', '--detach', 'FETCH_HEAD');
    return clone;
  }
}
