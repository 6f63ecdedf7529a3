import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unique } from '../../runtime/collections.js';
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
import type { Parents } from '../objects/commit-graph.js';
import { fetchHistory } from '../fetch/fetch-history.js';
import { asLines, type Git } from '../git.js';
import { MergeBases } from './merge-base.js';

/** Enough for nearly any pull request, back to where it left its base. */
const NEAR = '--depth=100';
const NO_BLOBS = '--filter=blob:none';
/** How a server names a commit that it no longer has. */
const LOST = /(?:not our ref|unadvertised object|couldn't find remote ref) ([0-9a-f]{40,})/;

/** The answer lies further back than a near fetch reaches. */
export class HistoryTooShallow extends Error {}

/** `near` and `whole` hold what was fetched, without blobs; `local` borrows a complete clone. */
type Reach = 'near' | 'whole' | 'local';

/** A temporary repository in which to merge commits, where no attribute or driver of the project applies. */
export class MergeRepository {
  parents: Parents = new Map();
  private bases = new MergeBases(this.parents);
  private readonly tips: string[] = [];
  private readonly merges = new Map<string, CleanMerge>();
  private readonly fetchedBlobs = new Set<string>();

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
    const blobs = versions.flatMap((version) => /^(?:1[02]\d+ )?(\w+)$/.exec(version ?? '')?.[1] ?? []);
    const wanted = unique(blobs).filter((blob) => !this.fetchedBlobs.has(blob));
    if (wanted.length === 0) return;
    for (const blob of wanted) this.fetchedBlobs.add(blob);
    const direct = this.git.withSettings([['fetch.negotiationAlgorithm', 'noop']]);
    // Whatever this misses is fetched as it is read, or fails there with its cause.
    await fetchInto(direct, [NO_BLOBS, '--no-write-fetch-head'], wanted).catch(() => undefined);
  }

  mergeBases(ours: string, theirs: string): string[] {
    const bases = this.bases.of(ours, theirs);
    if (bases) return bases;
    throw new HistoryTooShallow();
  }

  /** Merges each second commit into the first, and gives the way to the results. */
  async merge(
    pairs: readonly (readonly [string, string])[],
  ): Promise<(into: string, commit: string) => CleanMerge> {
    const keys = unique(pairs.map((pair) => pair.join())).filter((key) => !this.merges.has(key));
    const requests = keys.map((key) => {
      const [into = '', commit = ''] = key.split(',');
      return { into, commit, bases: this.mergeBases(into, commit) };
    });
    const results = await cleanMerges(this.git, requests, (versions) => this.prefetch(versions));
    results.forEach((result, index) => this.merges.set(keys[index] ?? '', result));
    return (into, commit) => {
      const result = this.merges.get(`${into},${commit}`);
      if (result) return result;
      throw new Error(`${commit} was not merged into ${into}`);
    };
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
    const parents = new Map(this.parents);
    // Git shows a commit at which history is cut as having no parents.
    const cut = new Set(shallow.split('\n'));
    for (const [commit = '', ...own] of lines.map((line) => line.split(' ')))
      if (!cut.has(commit)) parents.set(commit, own);
    for (const tip of tips) this.tips.push(tip);
    this.parents = parents;
    this.bases = new MergeBases(parents);
  }
}
