import { unique } from '../../runtime/collections.js';
import { causeOf, UserError } from '../../runtime/errors.js';
import { fetchAdvice, type CloneOptions } from './temporary-clone.js';
import type { Checkout } from '../checkout/checkout.js';
import { CommitStore, WHOLE_DEPTH } from './commit-store.js';
import { offline, type Git } from '../git.js';
import { findCommit, isFixed, requireCommit, type Tag } from '../objects/history.js';
import {
  currentNames,
  localNames,
  lookUp,
  remoteNames,
  tagsIn,
  type Names,
  type RemoteNames,
} from './names.js';
import type { HistorySource } from './history-source.js';

/** Commits are small beside a request, so each fetch goes much further back than the last. */
const DEPTHS = [128, 1024, 8192];
/** After this many small fetches, one large fetch is likely to cost less. */
const MOST_FETCHES = 6;

function notFetched({ git }: Checkout, error: unknown): UserError {
  const failure = new UserError(
    `This checkout lacks part of its history, which could not be fetched: ${causeOf(error)}.`,
    fetchAdvice(git, 'Set fetch-depth: 0 on actions/checkout, or run: git fetch --unshallow --tags'),
  );
  return Object.assign(failure, { cause: error });
}

/** History that is fetched into a temporary clone, as far back as the questions need. The checkout itself is only read. */
class FetchedHistory implements HistorySource {
  readonly git: Git;
  private readonly held = new Set<string>();
  private since = Infinity;
  /** What the remote has handed over when asked by hash. */
  private tips: string[] = [];
  private depths = DEPTHS;
  private fetches = 0;
  private isWhole = false;
  private listing: Promise<RemoteNames & { names: Names }> | undefined;
  /** One fetch at a time can change where the history is cut. */
  private turn = Promise.resolve();

  constructor(
    private readonly checkout: Checkout,
    private readonly store: CommitStore,
  ) {
    this.git = store.git;
  }

  async tags(): Promise<Tag[]> {
    return tagsIn(await this.names());
  }

  async resolve(revision: string, setting: string): Promise<string> {
    const known = isFixed(revision)
      ? await this.findFixed(revision, setting)
      : lookUp(await this.names(), revision);
    if (known) return known;
    await this.holdAll();
    return requireCommit(this.git, revision, setting);
  }

  hold(commits: readonly string[], since = Infinity): Promise<void> {
    return this.inTurn(async () => {
      const added = unique(commits).filter((commit) => !this.held.has(commit));
      if (added.length === 0 && since >= this.since) return;
      this.since = Math.min(since, this.since);
      for (const commit of added) this.held.add(commit);
      const tips = await this.store.tipsFor(added);
      // Some servers refuse to be asked for a commit by its hash; the branches usually hold it anyway.
      if (!(await this.fetchNear(tips).catch(() => false))) await this.fetchAll();
    });
  }

  holdAll(): Promise<void> {
    return this.inTurn(() => this.fetchAll());
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    return (this.turn = this.turn.then(() => this.explained(work())));
  }

  private explained<T>(work: Promise<T>): Promise<T> {
    return work.catch((error: unknown) => {
      throw notFetched(this.checkout, error);
    });
  }

  private list(): Promise<RemoteNames & { names: Names }> {
    const { checkout } = this;
    return (this.listing ??= Promise.all([remoteNames(this.git), localNames(checkout.git)]).then(
      async ([found, local]) => ({ ...found, names: await currentNames(checkout, local, found.remote) }),
    ));
  }

  private async names(): Promise<Names> {
    return (await this.explained(this.list())).names;
  }

  private async findFixed(revision: string, setting: string): Promise<string | undefined> {
    const own = await findCommit(offline(this.checkout.git), revision);
    if (own !== undefined || !/^[0-9a-f]+$/.test(revision)) return own;
    // It is about to be compared with HEAD, and one fetch serves for both.
    await this.hold([revision, await requireCommit(this.checkout.git, 'HEAD', setting)]);
    return findCommit(offline(this.git), revision);
  }

  /** True if the newest part of the history was shown to be enough. */
  private async fetchNear(added: readonly string[]): Promise<boolean> {
    const { store } = this;
    const missing = await store.lacking(added);
    if (this.isWhole || !this.checkout.shallow) {
      await store.fetch(WHOLE_DEPTH, missing);
      return !store.isCut;
    }
    if (missing.length === 0 && this.tips.length > 0 && (await store.isDeepEnough(this.held, this.since)))
      return true;
    const tips = unique([...this.tips, ...added]);
    // The same tips to the same depth would bring nothing new.
    if (this.fetches > 0 && tips.length === this.tips.length) this.depths = this.depths.slice(1);
    for (const depth of this.depths) {
      if (++this.fetches > MOST_FETCHES) break;
      await store.fetch(depth, tips);
      this.tips = tips;
      if (await store.isDeepEnough(this.held, this.since)) return true;
      this.depths = this.depths.slice(1);
    }
    return false;
  }

  private async fetchAll(): Promise<void> {
    if (this.isWhole) return;
    const { checkout, store } = this;
    const [{ remote, advertised, names }, head] = await Promise.all([
      this.list(),
      requireCommit(checkout.git, 'HEAD', 'The checkout'),
    ]);
    await store.fetch(WHOLE_DEPTH, this.tips, advertised);
    await store.writeNames(remote);
    // No branch need lead to a pull request's commits, nor to those that only the checkout has a name for.
    const ownNames = [...names].flatMap(([name, commit]) => (remote.has(name) ? [] : commit));
    const besideHead = (commits: Iterable<string>) => [...commits].filter((commit) => commit !== head);
    for (const commits of [[head], besideHead(this.held), besideHead(ownNames)]) {
      const missing = await store.lacking(await store.tipsFor(commits));
      await store.fetch(WHOLE_DEPTH, missing).catch(() => undefined);
    }
    await store.complete(head, names);
    const walk = await offline(this.git).attempt(['rev-list', '--count', 'HEAD']);
    if (!walk.ok || store.isCut) throw new Error('the remote lacks part of it too');
    this.isWhole = true;
  }
}

/** Commits come when they are held, and their trees with them if `withTrees`. */
export async function fetchedHistory(options: CloneOptions, withTrees = false): Promise<HistorySource> {
  try {
    return new FetchedHistory(options.checkout, await CommitStore.open(options, withTrees));
  } catch (error) {
    throw notFetched(options.checkout, error);
  }
}

/** The checkout's whole history, with every branch and tag, in a temporary repository. */
export async function fetchHistory(options: CloneOptions, withTrees = false): Promise<Git> {
  const historySource = await fetchedHistory(options, withTrees);
  await historySource.holdAll();
  return historySource.git;
}
