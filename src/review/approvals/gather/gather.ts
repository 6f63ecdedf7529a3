import { HistoryTooShallow, type MergeRepository } from '../../../git/merge/merge-repository.js';
import { unique } from '../../../runtime/collections.js';
import type { ReviewTracker } from '../../../tracker/reviews.js';
import type { OpenChange } from '../../project/approval-rules.js';
import { decideChain, type ChainRequest } from '../decide/chain.js';
import type { CommitFacts, Landing } from '../decide/facts.js';
import { findSpans, requirePull, spanFrom, type Span } from './find-landings.js';
import { historyOf, type History } from '../decide/history.js';
import type { Chain } from '../decide/chain-builder.js';
import { readCommits } from './read-commits.js';
import { readLandings } from './read-landings.js';

/** A gap is usually recent, so the first look is short; each further one reads this many times as far. */
const FIRST_LOOK = 250;
const GROWTH = 8;

/** Reads from git and the tracker just the facts that the decision turns out to need. */
export class Gatherer {
  readonly history: History;
  private readonly commits = new Map<string, CommitFacts>();
  private readonly landings = new Map<string, Landing[]>();

  constructor(
    private readonly repository: MergeRepository,
    private readonly tracker: ReviewTracker,
    head: string,
    since: string | null,
  ) {
    this.history = historyOf({
      head,
      since,
      parents: repository.parents,
      commits: this.commits,
      landings: this.landings,
    });
  }

  /** Makes the open pull request, and those before it in a merge queue, the newest steps. */
  async addOpen({ number, base, queue }: OpenChange): Promise<void> {
    const { graph, head } = this.history;
    const [queued] = await Promise.all([
      queue === undefined ? [] : this.tracker.mergeQueue(queue),
      number !== undefined && this.tracker.reviewedPull(number),
      this.repository.hold([base]),
    ]);
    const proposals = queued.filter(({ commit }) => graph.placeOf(commit) >= 0);
    if (
      number !== undefined &&
      this.repository.parents.has(base) &&
      !proposals.some(({ commit }) => commit === head)
    )
      proposals.push({ number, base, commit: head });

    const spans = proposals.map(async (proposal) => {
      // An entry's base may be given as the branch itself, though others lie between.
      const earlier = proposals.filter(
        ({ commit }) => graph.placeOf(commit) < graph.placeOf(proposal.commit),
      );
      const [fork = proposal.base] = this.repository.mergeBases(proposal.base, proposal.commit);
      const [start = fork] = [fork, ...earlier.map(({ commit }) => commit)].sort(
        (a, b) => graph.placeOf(b) - graph.placeOf(a),
      );
      return spanFrom(graph, await requirePull(this.tracker, proposal.number), start, proposal.commit);
    });
    await this.addSpans((await Promise.all(spans)).filter(({ commits }) => commits.length > 0));
  }

  /**
   * Decides each chain, reading further while that could still make one whole. `requestsFor` is called anew as
   * more paths become known.
   */
  async decide(requestsFor: () => readonly ChainRequest[]): Promise<Chain[]> {
    for (let reach = FIRST_LOOK; ;) {
      const requests = requestsFor();
      const chains = requests.map((request) => decideChain(this.history, request, reach));
      // What has been read is followed up even for a broken chain, so that its gaps are listed together.
      const unasked = chains.flatMap(({ unread }) => unread.filter((commit) => this.commits.has(commit)));
      const unread = chains.flatMap((chain) =>
        chain.gaps.length > 0 && reach > FIRST_LOOK ? [] : chain.unread,
      );
      if (unasked.length > 0) {
        await this.ask(unique(unasked));
      } else if (unread.length > 0) {
        await this.read(unique(unread), requests);
        reach *= GROWTH;
      } else {
        return chains;
      }
    }
  }

  private async read(commits: readonly string[], requests: readonly ChainRequest[]): Promise<void> {
    if (commits.some((commit) => this.history.graph.placeOf(commit) < 0)) throw new HistoryTooShallow();
    const excepted = new Set(requests.flatMap(({ rules }) => rules.exceptions.map(({ commit }) => commit)));
    for (const [commit, facts] of await readCommits(this.repository, commits, (one) => excepted.has(one)))
      this.commits.set(commit, facts);
  }

  private async ask(commits: readonly string[]): Promise<void> {
    const { graph } = this.history;
    const found = await Promise.all(
      commits.map((commit) =>
        findSpans(graph, this.tracker, commit, this.commits.get(commit)?.subject ?? ''),
      ),
    );
    for (const commit of commits) this.landings.set(commit, []);
    await this.addSpans(found.flat());
  }

  /** Each pull request is kept once, with the most commits that it was found to have. The widest come first. */
  private async addSpans(spans: readonly Span[]): Promise<void> {
    const known = [...this.landings.values()].flat();
    const widths = new Map(known.map(({ pull, commits }) => [pull.number, commits.length]));
    const wider = new Map<number, Span>();
    for (const span of spans) {
      if (span.commits.length <= (widths.get(span.pull.number) ?? 0)) continue;
      widths.set(span.pull.number, span.commits.length);
      wider.set(span.pull.number, span);
    }
    for (const landing of await readLandings(this.repository, [...wider.values()])) {
      const commit = landing.commits.at(-1) ?? '';
      const others =
        this.landings.get(commit)?.filter(({ pull }) => pull.number !== landing.pull.number) ?? [];
      this.landings.set(
        commit,
        [...others, landing].sort((a, b) => b.commits.length - a.commits.length),
      );
    }
  }
}
