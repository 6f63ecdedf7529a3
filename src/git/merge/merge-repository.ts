import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getOrAdd, unique } from '../../runtime/collections.js';
import { causeOf, UserError } from '../../runtime/errors.js';
import {
  fetchInto,
  isPartial,
  openTemporaryClone,
  emptyRepository,
  type CloneOptions,
} from '../fetch/temporary-clone.js';
import { findRemote } from '../checkout/checkout.js';
import { cleanMerges, type CleanMerge } from './clean-merge.js';
import { objectsAt } from '../objects/differences.js';
import { streamBlobs } from '../objects/blobs.js';
import { fetchHistory } from '../fetch/fetch-history.js';
import { asLines, type Git } from '../git.js';
import { MergeBases } from './merge-base.js';

/** Enough for nearly any pull request, back to where it left its base. */
const NEAR = '--depth=100';
const NO_BLOBS = '--filter=blob:none';
/** How a server names a commit that it no longer has. */
const LOST = /(?:not our ref|unadvertised object|couldn't find remote ref) ([0-9a-f]{40,})/;

const LARGEST_TEXT = 32 * 2 ** 20;

/** With `bases`, it applies the changes from those to `commit`, whatever the merge base is. */
export interface Merge {
  readonly into: string;
  readonly commit: string;
  readonly bases?: readonly string[];
}

/** None for a submodule, or for a file that is not there. */
function blobOf(version: string | null): string[] {
  return /^(?:1[02]\d+ )?(\w+)$/.exec(version ?? '')?.slice(1) ?? [];
}

/** The answer lies further back than a near fetch reaches. */
export class HistoryTooShallow extends Error {}

/** `near` and `whole` hold what was fetched, without blobs; `local` borrows a complete clone. */
type Reach = 'near' | 'whole' | 'local';

/** A temporary repository in which to merge commits, where no attribute or driver of the project applies. */
export class MergeRepository {
  readonly parents = new Map<string, readonly string[]>();
  private bases = new MergeBases(this.parents);
  private readonly comparisons = new Map<string, ReturnType<MergeBases['compare']>>();
  private readonly tips: string[] = [];
  private readonly merges = new Map<string, CleanMerge>();
  /** For each blob that was asked for, why its fetch failed, once that is known. */
  private readonly blobFetches = new Map<string, Promise<string | undefined>>();

  private constructor(
    readonly git: Git,
    private readonly reach: Reach,
    private readonly hasRemote: boolean,
  ) {}

  /** With all the history behind `head` or, if `near` and that saves fetching, its newest part. */
  static async open(options: CloneOptions, head: string, near: boolean): Promise<MergeRepository> {
    const { checkout, scratch } = options;
    const isComplete = !checkout.shallow && !(await isPartial(checkout));
    const hasRemote = !isComplete || (await findRemote(checkout.git)) !== undefined;
    const reach = isComplete ? 'local' : near ? 'near' : 'whole';
    let git: Git;
    if (reach === 'whole') git = await fetchHistory(options, true);
    else if (hasRemote) git = (await openTemporaryClone(options)).git;
    else
      git = await emptyRepository(checkout.git, checkout.top, await scratch.folder(), checkout.objectFormat);

    const folder = git.env['GIT_DIR'] ?? '';
    await mkdir(join(folder, 'info'), { recursive: true });
    // This outranks every other source of attributes, and asks for git's own three-way merge.
    await writeFile(join(folder, 'info', 'attributes'), '* merge !diff\n');
    if (isComplete)
      await writeFile(join(folder, 'objects', 'info', 'alternates'), `${checkout.objectsDir}\n`);
    const bare = git.at(folder).withEnv({ GIT_DIR: folder, GIT_NO_REPLACE_OBJECTS: '1' });
    const repository = new MergeRepository(bare, reach, hasRemote);
    if (reach === 'near') {
      await fetchInto(bare, [NEAR, NO_BLOBS], [head]).catch(() => Promise.reject(new HistoryTooShallow()));
    }
    await repository.load([head]);
    return repository;
  }

  /** Brings in commits that no branch holds. One that the remote has lost stays absent from `parents`. */
  async hold(commits: readonly string[]): Promise<void> {
    const unknown = unique(commits).filter((commit) => !this.parents.has(commit));
    if (unknown.length === 0) return;
    const here = this.reach === 'local' ? await this.present(unknown) : [];
    const fetched = await this.fetchCommits(unknown.filter((commit) => !here.includes(commit)));
    await this.load([...here, ...fetched]);
  }

  /** Fetches contents in one request, which git would otherwise ask for a few at a time. It takes blobs or file versions. */
  async prefetch(versions: readonly (string | null)[]): Promise<void> {
    if (this.reach === 'local') return;
    const blobs = unique(versions.flatMap(blobOf));
    const wanted = blobs.filter((blob) => !this.blobFetches.has(blob));
    if (wanted.length > 0) {
      const direct = this.git.withSettings([['fetch.negotiationAlgorithm', 'noop']]);
      // Whatever this misses is fetched as it is read, or fails there with its cause.
      const fetch = fetchInto(direct, [NO_BLOBS, '--no-write-fetch-head'], wanted).then(
        () => undefined,
        causeOf,
      );
      for (const blob of wanted) this.blobFetches.set(blob, fetch);
    }
    for (const fetch of unique(blobs.map((blob) => this.blobFetches.get(blob)))) await fetch;
  }

  mergeBases(ours: string, theirs: string): string[] {
    return this.compare(ours, theirs).bases;
  }

  /** The commits that `tip` has and `base` lacks, oldest first. */
  commitsBetween(base: string, tip: string): string[] {
    return this.compare(base, tip).added;
  }

  /** True if `ancestor` is the commit itself, or one that it descends from. */
  contains(commit: string, ancestor: string): boolean {
    return commit === ancestor || this.mergeBases(commit, ancestor).includes(ancestor);
  }

  /** Makes each merge, and gives the way to the results. */
  async merge(wanted: readonly Merge[]): Promise<(merge: Merge) => CleanMerge> {
    const keyOf = ({ into, commit, bases = this.mergeBases(into, commit) }: Merge) =>
      [into, commit, ...bases].join();
    const missing = [...new Map(wanted.map((merge) => [keyOf(merge), merge]))].filter(
      ([key]) => !this.merges.has(key),
    );
    const requests = missing.map(([key, { into, commit, bases = this.mergeBases(into, commit) }]) => ({
      ...{ into, commit, bases },
      hasOwnBases: key !== keyOf({ into, commit }),
    }));
    const results = await cleanMerges(this.git, requests, (versions) => this.prefetch(versions));
    results.forEach((result, index) => this.merges.set(missing[index]?.[0] ?? '', result));
    return (merge) => {
      const result = this.merges.get(keyOf(merge));
      if (result) return result;
      throw new Error(`${merge.commit} was not merged into ${merge.into}`);
    };
  }

  /** The contents of file versions or blobs. Only one that is too large to compare is left out. */
  async contents(versions: readonly (string | null)[]): Promise<Map<string, Buffer>> {
    const blobs = unique(versions.flatMap(blobOf));
    const contents = new Map<string, Buffer>();
    const absent = new Set(blobs);
    await this.prefetch(blobs);
    await streamBlobs(this.git, blobs, (blob, size) => {
      absent.delete(blob);
      const chunks: Buffer[] = [];
      const end = () => contents.set(blob, Buffer.concat(chunks));
      return size > LARGEST_TEXT ? undefined : { update: (chunk) => chunks.push(chunk), end };
    });
    for (const blob of absent) {
      const cause = (await this.blobFetches.get(blob)) ?? `git does not have the object ${blob}`;
      throw new UserError(
        `An earlier version of a file could not be read: ${cause}.`,
        'Check the network, and that the token has contents: read. Or try again in a fresh, full clone.',
      );
    }
    return new Map(
      versions.flatMap((version) => {
        const bytes = contents.get(blobOf(version)[0] ?? '');
        return version !== null && bytes ? [[version, bytes]] : [];
      }),
    );
  }

  /** The content of each `<commit>:<path>`. Equal files share one buffer. */
  async filesAt(names: readonly string[]): Promise<(Buffer | undefined)[]> {
    const blobs = await objectsAt(this.git, 'blob', unique(names));
    const contents = await this.contents([...blobs.values()]);
    return names.map((name) => contents.get(blobs.get(name) ?? ''));
  }

  private compare(ours: string, theirs: string) {
    const comparison = getOrAdd(this.comparisons, `${ours} ${theirs}`, () =>
      this.bases.compare(ours, theirs),
    );
    if (comparison) return comparison;
    throw new HistoryTooShallow();
  }

  private async present(commits: readonly string[]): Promise<string[]> {
    const lines = await this.git.lines(['cat-file', '--batch-check'], asLines(commits));
    return lines.flatMap((line) => /^(\w+) commit /.exec(line)?.[1] ?? []);
  }

  /** One lost commit fails the whole request, so it is left out and the rest are asked for again. */
  private async fetchCommits(commits: readonly string[]): Promise<readonly string[]> {
    if (commits.length === 0 || !this.hasRemote) return [];
    const limits = { near: [NEAR, NO_BLOBS], whole: [NO_BLOBS], local: [] }[this.reach];
    try {
      await fetchInto(this.git, limits, commits);
      return commits;
    } catch (error) {
      const lost = LOST.exec(causeOf(error))?.[1] ?? '';
      if (commits.includes(lost)) return this.fetchCommits(commits.filter((commit) => commit !== lost));
      throw new UserError(
        `The commits that were approved could not be fetched: ${causeOf(error)}.`,
        'Check the network, and that the token has contents: read.',
      );
    }
  }

  private async load(tips: readonly string[]): Promise<void> {
    // A further near fetch moves the places where history is cut, so then all of it is listed again.
    const listed = this.reach === 'near' ? [] : this.tips;
    const revisions = [...tips, ...this.tips.map((tip) => (listed.length > 0 ? `^${tip}` : tip))];
    const [lines, shallow] = await Promise.all([
      this.git.lines(['rev-list', '--parents', '--stdin'], asLines(revisions)),
      readFile(join(this.git.dir, 'shallow'), 'utf8').catch(() => ''),
    ]);
    // Git shows a commit at which history is cut as having no parents.
    const cut = new Set(shallow.split('\n'));
    for (const [commit = '', ...own] of lines.map((line) => line.split(' ')))
      if (!cut.has(commit)) this.parents.set(commit, own);
    for (const tip of tips) this.tips.push(tip);
    if (this.reach !== 'near') return;
    this.bases = new MergeBases(this.parents);
    this.comparisons.clear();
  }
}
