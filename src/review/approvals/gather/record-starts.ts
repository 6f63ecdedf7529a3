import type { IndexEntry } from '../../../evidence/index-file.js';
import type { Checkout } from '../../../git/checkout/checkout.js';
import type { CommitGraph } from '../../../git/objects/commit-graph.js';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import { getOrAdd, unique } from '../../../runtime/collections.js';
import {
  filesOf,
  fingerprintsOf,
  readSetStates,
  type ReviewedFile,
  type Searched,
} from '../../history/set-states.js';
import { BlobCache, blobsOf, readTimeline, type Moment } from '../../history/timeline.js';
import { judge, judgeExactly, type Verdict } from '../../verdict/status.js';
import type { RecordStart } from '../decide/facts.js';
import type { History } from '../decide/history.js';
import type { Project } from '../../project/project.js';
import { membersAmong, type Membership } from '../decide/members.js';

/** How many of the newest commits are searched, in turn. Most records are recent. */
const LOOKS = [200, 2000, 20_000];
/** A newer state can fail as a start where an older one holds, but seldom. */
const MOST_STARTS = 3;

export interface Sought extends Membership {
  readonly id: string;
  readonly entries: readonly IndexEntry[];
}

export interface FoundRecord extends RecordStart {
  readonly commits: string[];
  readonly files: readonly ReviewedFile[];
  readonly verdict: Verdict;
  /** The commits, of all that were searched, at which the set was in a state that failed its review. */
  readonly failedAt: ReadonlyMap<string, IndexEntry>;
}

/** How a set's records judge it in an earlier state. */
export function judgeState(
  entries: readonly IndexEntry[],
  files: Parameters<typeof fingerprintsOf>[0],
  exact: boolean,
  now: Date,
): Verdict {
  return (exact ? judgeExactly : judge)(entries, files.length > 0 ? fingerprintsOf(files) : new Map(), now);
}

/** Follows one set through the timeline, and groups the commits at which a record covers it. */
class Trail {
  readonly found = new Map<string, FoundRecord>();
  /** True once it has a commit from which a chain can be walked without further search. */
  isSettled = false;
  private covered: Pick<FoundRecord, 'files' | 'verdict'> | undefined;
  private current: FoundRecord | undefined;
  private failure: IndexEntry | undefined;
  private readonly failedAt = new Map<string, IndexEntry>();
  /** The first parents of commits that a record covers. */
  private readonly parents = new Set<string | undefined>();

  constructor(
    readonly set: Sought,
    private readonly graph: CommitGraph,
  ) {}

  change(files: readonly ReviewedFile[], verdict: Verdict): void {
    this.covered = verdict.status === 'current' ? { files, verdict } : undefined;
    this.failure = verdict.status === 'failed' ? verdict.entry : undefined;
    this.current = undefined;
  }

  /** `uncoveredBy` is asked only when `isMoved` or the set has changed. */
  visit(commit: string, isMoved: boolean, uncoveredBy: (files: readonly ReviewedFile[]) => string[]): void {
    const { covered, failure, failedAt } = this;
    if (failure) failedAt.set(commit, failure);
    // A branch that merely left from a covered commit is covered too, and says nothing of how far back that was.
    this.isSettled ||= covered ? this.graph.depthOf(commit) === 0 : this.parents.has(commit);
    if (!covered) return;
    if (isMoved || !this.current) {
      const uncovered = uncoveredBy(
        covered.files.filter(({ needsReview }) => needsReview || !covered.verdict.match?.narrowed),
      );
      const key = JSON.stringify([
        covered.files.map(({ source, digests }) => [source, digests.raw]),
        uncovered,
      ]);
      this.current = getOrAdd(this.found, key, () => ({ ...covered, uncovered, failedAt, commits: [] }));
    }
    this.current.commits.push(commit);
    this.parents.add(this.graph.parentsOf(commit)[0]);
  }
}

interface Search {
  readonly project: Searched;
  readonly checkout: Checkout;
  readonly cache: BlobCache;
  readonly exact: boolean;
}

async function lookThrough(
  { project, checkout, cache, exact }: Search,
  timeline: readonly Moment[],
  trails: readonly Trail[],
) {
  const membersOf = membersAmong(filesOf(timeline), checkout.prefix);
  const watched = trails.map((trail) => ({ trail, members: membersOf(trail.set) }));
  const all = new Set(watched.flatMap(({ members }) => [...members]));
  await cache.hash(blobsOf(timeline, (source) => all.has(source)));

  const ids = unique(trails.map(({ set }) => set.id));
  for (const { commit, differences, blobs, changed } of await readSetStates(
    project,
    checkout,
    cache,
    timeline,
    ids,
  )) {
    for (const { trail, members } of watched) {
      const files = changed.get(trail.set.id)?.();
      if (files) trail.change(files, judgeState(trail.set.entries, files, exact, project.host.now()));
      trail.visit(
        commit,
        differences.some(({ source }) => members.has(source)),
        (covered) => {
          // A record is of contents, so it also covers the file that a link of the set led to.
          const contents = new Set(covered.map(({ digests }) => digests.raw));
          const isUncovered = (blob: string | undefined) =>
            blob !== undefined && !contents.has(cache.digests.get(blob)?.raw ?? '');
          return [...members].filter((source) => isUncovered(blobs.get(source))).sort();
        },
      );
    }
  }
}

/**
 * Records name no commit, so this finds for each set the states that one of its entries covers, newest first. The
 * files of `markdown` belong to no set.
 */
export async function findRecordStarts(
  project: Project,
  repository: MergeRepository,
  { graph }: History,
  sets: readonly Sought[],
  markdown: readonly { readonly path: string }[],
): Promise<FoundRecord[][]> {
  const cache = new BlobCache(repository.git, (blobs) => repository.prefetch(blobs));
  const { checkout } = project.history('Approvals').cloneOptions;
  const search = { project, checkout, cache, exact: project.options.exact ?? false };
  const recordFiles = new Set(markdown.map(({ path }) => path));
  const trails = sets.map((set) => new Trail(set, graph));
  for (const [look, end] of LOOKS.entries()) {
    const open = trails.filter(({ isSettled, set }) => !isSettled && set.entries.length > 0);
    const commits = open.length > 0 ? graph.order.toReversed().slice(LOOKS[look - 1] ?? 0, end) : [];
    if (commits.length === 0) break;
    const timeline = (await readTimeline(repository.git, commits)).map(({ commit, differences }) => ({
      commit,
      differences: differences.filter(({ source }) => !recordFiles.has(source)),
    }));
    await lookThrough(search, timeline, open);
  }
  return trails.map(({ found }) => [...found.values()].slice(0, MOST_STARTS));
}
