import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unique } from '../../runtime/collections.js';
import { fetchInto, openTemporaryClone, type CloneOptions } from './temporary-clone.js';
import type { Checkout } from '../checkout/checkout.js';
import { isDeepEnough, type Lineage } from './depth.js';
import { asLines, offline, type Git } from '../git.js';
import { findCommit } from '../objects/history.js';
import type { Names } from './names.js';

/**
 * Given no depth, a filtered fetch from a remote that is itself shallow starts further fetches without end.
 */
export const WHOLE_DEPTH = 2 ** 31 - 1;

async function lacking(git: Git, objects: readonly string[]): Promise<string[]> {
  if (objects.length === 0) return [];
  const answers = await offline(git).lines(['cat-file', '--batch-check'], asLines(objects));
  return objects.filter((_, index) => answers[index]?.endsWith(' missing'));
}

/** The parents from which a shallow checkout cut these commits' history off. Raw commits still name them. */
async function cutParents({ git, shallow }: Checkout, commits: readonly string[]): Promise<string[]> {
  if (!shallow || commits.length === 0) return [];
  const oldest = await git.text(['rev-list', '--max-parents=0', '--stdin'], asLines(commits));
  const raw = await git.text(['cat-file', '--batch'], oldest);
  const headers = [...raw.matchAll(/^\w+ commit \d+\ntree \w+\n((?:parent \w+\n)*)/gm)];
  return headers.flatMap(([, parents = '']) => parents.match(/[0-9a-f]{40,}/g) ?? []);
}

/** A temporary repository of fetched commits, through which those of the checkout are read too. */
export class CommitStore {
  readonly git: Git;
  private isNamed = false;
  private isEmpty = true;

  private constructor(
    /** Sees only what has been fetched. */
    private readonly own: Git,
    private readonly folder: string,
    private readonly checkout: Checkout,
    private readonly filter: string,
  ) {
    this.git = own
      // In quotes, since a colon would otherwise end the path.
      .withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(checkout.objectsDir) })
      .withSettings([['remote.origin.promisor', 'true']]);
  }

  static async open(options: CloneOptions, withTrees: boolean): Promise<CommitStore> {
    const { git, folder } = await openTemporaryClone(options);
    return new CommitStore(git, folder, options.checkout, withTrees ? 'blob:none' : 'tree:0');
  }

  /** Shown a shallow checkout too early, a fetch would offer its commits to the server as complete. */
  private get fetcher(): Git {
    return this.checkout.shallow && !this.isNamed ? this.own : this.git;
  }

  /**
   * What to ask the remote for, to have these commits with their history. It is not asked for the checkout's
   * own, which it may never have seen.
   */
  async tipsFor(commits: readonly string[]): Promise<string[]> {
    const head = await findCommit(this.checkout.git, 'HEAD');
    const absent = new Set(
      await lacking(
        this.checkout.git,
        commits.filter((commit) => commit !== head),
      ),
    );
    const present = commits.filter((commit) => !absent.has(commit));
    return unique([...absent, ...(await cutParents(this.checkout, present))]);
  }

  async lacking(tips: readonly string[]): Promise<string[]> {
    if (!this.checkout.shallow) return lacking(this.git, tips);
    return this.isEmpty ? [...tips] : lacking(this.own, tips);
  }

  /** `marked` tips get a ref each, by which a later fetch tells the server what it need not send again. */
  async fetch(depth: number, marked: readonly string[], others: readonly string[] = []): Promise<void> {
    const refspecs = [...marked.map((tip) => `${tip}:refs/held/${tip}`), ...others];
    if (refspecs.length === 0) return;
    this.isEmpty = false;
    await fetchInto(this.fetcher, [`--depth=${depth}`, `--filter=${this.filter}`], refspecs);
  }

  get isCut(): boolean {
    return existsSync(join(this.folder, 'shallow'));
  }

  /** True if git knows how the commits relate, and all behind them from a time in milliseconds on. */
  async isDeepEnough(commits: ReadonlySet<string>, since: number): Promise<boolean> {
    const walk = ['rev-list', '--topo-order', '--reverse', '--timestamp', '--parents', '--stdin'];
    const graph: Lineage[] = [];
    const recent: Lineage[] = [];
    for (const line of await offline(this.git).lines(walk, asLines([...commits]))) {
      const [seconds, commit = '', ...parents] = line.split(' ');
      graph.push([commit, ...parents]);
      if (Number(seconds) >= Math.floor(since / 1000)) recent.push([commit, ...parents]);
    }
    const cuts = this.isCut ? await readFile(join(this.folder, 'shallow'), 'utf8') : '';
    return isDeepEnough(graph, new Set(cuts.split('\n')), commits, recent);
  }

  /**
   * Names go into one file. As a file each, `fix` would clash with `fix/crash`, and on Windows and macOS `Fix`
   * with `fix`.
   */
  async writeNames(names: Names): Promise<void> {
    await writeFile(
      join(this.folder, 'packed-refs'),
      asLines([...names].map(([name, at]) => `${at} ${name}`)),
    );
  }

  /** Gives HEAD and every name their meaning, once all history is here. */
  async complete(head: string, names: Names): Promise<void> {
    await Promise.all([this.writeNames(names), writeFile(join(this.folder, 'HEAD'), `${head}\n`)]);
    this.isNamed = true;
  }
}
