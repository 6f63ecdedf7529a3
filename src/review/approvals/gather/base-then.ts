import { describeCommits } from './read-commits.js';
import { isAfter } from '../decide/shown.js';
import type { PullReference, ReviewedPull } from '../../../tracker/reviews.js';
import { forkPoint, hasCommit, requirePull, type Sources } from './find-spans.js';

/** Works out from merges and their times where a branch was earlier, of which GitHub keeps no log. */
export class BaseHistory {
  /** `known` has pull requests by the commit that they were merged as, and saves asking about those. */
  constructor(
    private readonly sources: Sources,
    private readonly known: ReadonlyMap<string | null, ReviewedPull>,
  ) {}

  /** The merge bases of `head` with a branch as it was at some time. `tip` is a later state of that branch. */
  async mergeBasesAt(branch: string | undefined, tip: string, head: string, time: string): Promise<string[]> {
    for (const tried = new Set([tip]); ; tried.add(tip)) {
      const bases = this.sources.repository.mergeBases(tip, head);
      const earlier = await Promise.all(bases.map((base) => this.tipWithout(branch, tip, base, time)));
      const next = earlier.find((commit) => commit !== undefined && !tried.has(commit));
      if (next === undefined) return bases;
      tip = next;
    }
  }

  private async mergesOf(commit: string): Promise<readonly PullReference[]> {
    const { number, mergedAt, baseBranch = '' } = this.known.get(commit) ?? {};
    return number !== undefined && mergedAt
      ? [{ number, mergeCommit: commit, mergedAt, baseBranch }]
      : this.sources.tracker.pullsOfCommit(commit);
  }

  /** If `commit` came into the branch after `time`, where the branch was just before that. */
  private async tipWithout(
    branch: string | undefined,
    tip: string,
    commit: string,
    time: string,
  ): Promise<string | undefined> {
    const { repository, tracker } = this.sources;
    const merges = (await this.mergesOf(commit)).filter(({ baseBranch }) => baseBranch === branch);
    const isLate = ({ mergedAt }: PullReference) => isAfter(mergedAt, time);
    const brought = ({ mergeCommit }: PullReference) =>
      repository.parents.has(mergeCommit) && repository.contains(mergeCommit, commit);
    if (merges.some((merge) => !isLate(merge) && brought(merge))) return undefined;

    const entry = this.entryOf(tip, commit);
    const carriers =
      entry === commit
        ? merges
        : (await this.mergesOf(entry)).filter(({ mergeCommit }) => mergeCommit === entry);
    for (const { number } of carriers.filter(isLate)) {
      const pull = await requirePull(tracker, number);
      if (hasCommit(pull, entry)) return forkPoint(repository, pull);
    }
    // Otherwise a commit on the branch's own line was made there, and nothing could be built on it any sooner.
    if (entry === commit) return undefined;
    const mergedAt =
      carriers[0]?.mergedAt ?? (await describeCommits(repository, [entry])).get(entry)?.date ?? time;
    return isAfter(mergedAt, time) ? repository.parents.get(entry)?.[0] : undefined;
  }

  /** The oldest of `tip` and its first parents that holds `commit`. */
  private entryOf(tip: string, commit: string): string {
    const { repository } = this.sources;
    for (let at = tip; ;) {
      const [first, second] = repository.parents.get(at) ?? [];
      if (
        at === commit ||
        first === undefined ||
        (second !== undefined && !repository.contains(first, commit))
      )
        return at;
      at = first;
    }
  }
}
