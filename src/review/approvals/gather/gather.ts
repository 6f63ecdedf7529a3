import { HistoryTooShallow, type MergeRepository } from '../../../git/merge/merge-repository.js';
import { getOrAdd, unique } from '../../../runtime/collections.js';
import type { ReviewedPull, ReviewTracker } from '../../../tracker/reviews.js';
import type { OpenChange } from '../../project/approval-rules.js';
import type { Chain } from '../decide/chain-builder.js';
import { decideChain, type ChainRequest } from '../decide/chain.js';
import type { ChainFacts, CommitFacts, PullMerge } from '../decide/facts.js';
import { endOf, historyOf, type History } from '../decide/history.js';
import {
  askAhead,
  findPulls,
  findSpans,
  hasCommit,
  requirePull,
  spanFrom,
  type Sources,
  type Span,
} from './find-spans.js';
import { readCommits, readMergeFacts } from './read-commits.js';
import { readMerges } from './read-merges.js';
import { findVersionBumps } from './version-bumps.js';

/** A gap is usually recent, so the first look is short; each further one reads this many times as far. */
const FIRST_LOOK = 250;
const GROWTH = 8;

const keyOf = ({ pull, isBranch }: Span) => `${pull.number} ${isBranch ?? false}`;

/** After a fast-forward, the first parent is no base: others that GitHub then took as merged are measured from it in vain. */
const isForwarded = (merge: PullMerge) => Number(!merge.isBranch && merge.pull.head === endOf(merge));

/** True if reading on could make it whole, or would let one piece of advice close all its gaps. */
function isWorthReading({ gaps }: Chain): boolean {
  return gaps.every(({ earlier, isVersionBump }) => earlier ?? isVersionBump);
}

/** Reads from git and the tracker just the facts that the decision turns out to need. */
export class Gatherer {
  readonly history: History;
  private readonly sources: Sources;
  private readonly commits = new Map<string, CommitFacts>();
  private readonly merges = new Map<string, PullMerge[]>();
  private readonly known = { pulls: new Map<string | null, ReviewedPull>(), mergeBases: new Set<string>() };
  /** For each commit in a gap, the files that have had a closer look. */
  private readonly inspected = new Map<string, Set<string>>();
  private readonly excepted = new Set<string>();

  constructor(
    repository: MergeRepository,
    tracker: ReviewTracker,
    where: Pick<ChainFacts, 'head' | 'since' | 'prefix'>,
  ) {
    this.history = historyOf({
      ...where,
      parents: repository.parents,
      commits: this.commits,
      merges: this.merges,
    });
    this.sources = { repository, tracker, graph: this.history.graph };
  }

  /** Makes the open pull request, and those before it in a merge queue, the newest steps. */
  async addOpen({ number, base, queue }: OpenChange): Promise<void> {
    const { graph, head } = this.history;
    const { repository, tracker } = this.sources;
    await repository.hold([base]);
    const [queued] = await Promise.all([
      queue === undefined ? [] : tracker.mergeQueue(queue),
      number !== undefined && tracker.reviewedPull(number),
      askAhead(this.sources, base, head),
    ]);
    const proposals = queued.filter(({ commit }) => graph.placeOf(commit) >= 0);
    if (
      number !== undefined &&
      repository.parents.has(base) &&
      !proposals.some(({ commit }) => commit === head)
    )
      proposals.push({ number, base, commit: head });

    const spans = proposals.map(async (proposal) => {
      // An entry's base may be given as the branch itself, though others lie between.
      const earlier = proposals.filter(
        ({ commit }) => graph.placeOf(commit) < graph.placeOf(proposal.commit),
      );
      const [fork = proposal.base] = repository.mergeBases(proposal.base, proposal.commit);
      const [start = fork] = [fork, ...earlier.map(({ commit }) => commit)].sort(
        (a, b) => graph.placeOf(b) - graph.placeOf(a),
      );
      return spanFrom(this.sources, await requirePull(tracker, proposal.number), start, proposal.commit);
    });
    await this.addSpans(await Promise.all(spans));
  }

  /**
   * Decides each chain, reading further while that could still make one whole. `requestsFor` is called anew as
   * more paths become known.
   */
  async decide(requestsFor: () => readonly ChainRequest[]): Promise<Chain[]> {
    for (let reach = FIRST_LOOK; ;) {
      const requests = requestsFor();
      for (const { rules } of requests) for (const { commit } of rules.exceptions) this.excepted.add(commit);
      const chains = requests.map((request) => decideChain(this.history, request, reach));
      // What has been read is followed up even for a broken chain, so that its gaps are listed together.
      const unasked = chains.flatMap(({ unread }) => unread.filter((commit) => this.commits.has(commit)));
      const unread = chains.flatMap((chain) =>
        reach === FIRST_LOOK || isWorthReading(chain) ? chain.unread : [],
      );
      if (unasked.length > 0) await this.ask(unique(unasked));
      else if (await this.inspect(chains)) continue;
      else if (unread.length === 0) return chains;
      else {
        await this.read(unique(unread));
        reach = Math.min(reach * GROWTH, Number.MAX_SAFE_INTEGER);
      }
    }
  }

  private async read(commits: readonly string[]): Promise<void> {
    const { repository } = this.sources;
    const { head, frontierOf, parents } = this.history;
    if (commits.some((commit) => !parents.has(commit) || frontierOf(head).includes(commit)))
      throw new HistoryTooShallow();
    const unknown = commits.filter((commit) => !this.commits.has(commit));
    // Only in an exception does a commit's own rename count.
    for (const [commit, facts] of await readCommits(repository, unknown, (one) => this.excepted.has(one))) {
      this.commits.set(commit, facts);
      for (const base of facts.bases ?? []) this.known.mergeBases.add(base);
    }
  }

  private async ask(commits: readonly string[]): Promise<void> {
    const { repository, tracker } = this.sources;
    const found = await Promise.all(
      commits.map(async (commit) => ({
        commit,
        ...(await findPulls(tracker, commit, this.commits.get(commit)?.subject ?? '')),
      })),
    );
    await repository.hold(
      found.flatMap(({ commit, pulls }) =>
        pulls.flatMap((pull) => (hasCommit(pull, commit) ? pull.head : [])),
      ),
    );
    const spans = await Promise.all(found.map((one) => findSpans(this.sources, one.commit, one)));
    for (const commit of commits) this.merges.set(commit, []);
    await this.addSpans(spans.flat());
  }

  /** Each is kept once, with the most commits that it was found to have. */
  private async addSpans(spans: readonly Span[]): Promise<void> {
    const widths = new Map(
      [...this.merges.values()].flat().map((merge) => [keyOf(merge), merge.commits.length]),
    );
    const wider = new Map<string, Span>();
    for (const span of spans) {
      if (span.commits.length <= (widths.get(keyOf(span)) ?? 0)) continue;
      widths.set(keyOf(span), span.commits.length);
      wider.set(keyOf(span), span);
      this.known.pulls.set(span.pull.mergeCommit, span.pull);
    }
    for (const merge of await readMerges(this.sources, [...wider.values()], this.known)) this.keep(merge);
  }

  private keep(merge: PullMerge): void {
    const others = this.merges.get(endOf(merge))?.filter((other) => keyOf(other) !== keyOf(merge)) ?? [];
    this.merges.set(
      endOf(merge),
      [...others, merge].sort(
        (a, b) => isForwarded(b) - isForwarded(a) || b.commits.length - a.commits.length,
      ),
    );
  }

  /** Looks for what could still close the gaps: version bumps, and squashes of approved work. False if nothing was left. */
  private async inspect(chains: readonly Chain[]): Promise<boolean> {
    const { repository } = this.sources;
    const fresh = new Set<string>();
    for (const [commit, files] of chains.flatMap(({ uncovered }) => [...uncovered])) {
      const known = getOrAdd(this.inspected, commit, () => new Set());
      for (const path of files)
        if (!known.has(path)) {
          known.add(path);
          fresh.add(commit);
        }
    }
    const filesOf = (commit: string) => [...(this.inspected.get(commit) ?? [])];
    const commits = [...fresh];
    const merges = commits.flatMap(
      (commit) => this.merges.get(commit)?.filter(({ isBranch }) => !isBranch) ?? [],
    );
    const squashed = merges.filter(
      ({ pull, commits: own, asMerge }) =>
        !asMerge && !own.includes(pull.head) && repository.parents.has(pull.head),
    );
    const [ofCommits, ofMerges, mergeFacts] = await Promise.all([
      findVersionBumps(
        repository,
        commits.map((commit) => ({
          commit,
          parents: repository.parents.get(commit) ?? [],
          files: filesOf(commit),
        })),
      ),
      findVersionBumps(
        repository,
        merges.map((merge) => ({
          commit: endOf(merge),
          parents: [merge.base],
          files: filesOf(endOf(merge)),
        })),
      ),
      readMergeFacts(
        repository,
        squashed.map((merge) => ({
          commit: endOf(merge),
          sides: [merge.base, merge.pull.head],
          changes: merge.changes,
        })),
      ),
    ]);

    for (const [index, commit] of commits.entries()) {
      const facts = this.commits.get(commit);
      if (facts && ofCommits[index]?.length)
        this.commits.set(commit, { ...facts, versionBumps: ofCommits[index] });
    }
    const inner: string[] = [];
    for (const [index, merge] of merges.entries()) {
      const facts = mergeFacts[squashed.indexOf(merge)];
      const asMerge = facts && { ...facts, commits: repository.commitsBetween(merge.base, merge.pull.head) };
      inner.push(...(asMerge?.commits ?? []));
      for (const base of facts?.bases ?? []) this.known.mergeBases.add(base);
      this.keep({
        ...merge,
        asMerge: asMerge ?? merge.asMerge,
        versionBumps: ofMerges[index]?.length ? ofMerges[index] : undefined,
      });
    }
    await this.read(unique(inner));
    return fresh.size > 0;
  }
}
