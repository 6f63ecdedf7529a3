import type { Commit, Comparison } from '../../git/objects/history.js';
import { isShort, type VersionTag } from '../versions/tags.js';
import { compareVersions, isPrerelease, type Version } from '../versions/version.js';
import type { History } from './history.js';

export interface Goal {
  readonly version: Version;
  readonly end: string;
  /** True for `Unreleased` and for a build number, which count as above every tag. */
  readonly isUnnumbered: boolean;
  readonly ancestorsOnly: boolean;
}

function hashesOf(commits: readonly Commit[]): Set<string> {
  return new Set(commits.map(({ hash }) => hash));
}

/** Where some commits join the history before them. Empty if they have none. */
function forksOf(commits: readonly Commit[]): Set<string> {
  const own = hashesOf(commits);
  return new Set(commits.flatMap(({ parents }) => parents).filter((parent) => !own.has(parent)));
}

function isSameLine(a: Version, b: Version): boolean {
  return a.numbers[0] === b.numbers[0] && a.numbers[1] === b.numbers[1];
}

/** The tags that a version could start from. Git is asked about one at a time, and only when it must be. */
export class Candidates {
  /** Of the same series and lower, highest first. */
  readonly lower: readonly VersionTag[];
  /** Those of them that this kind of version may start from. */
  readonly eligible: readonly VersionTag[];
  /** Those on side branches that do not count because they were made after the end, highest first. */
  readonly newer: VersionTag[] = [];
  /** Commits that an earlier answer has ruled out, which spares a question for each tag of a branch. */
  private readonly ruledOut = new Set<string>();

  constructor(
    private readonly goal: Goal,
    tags: readonly VersionTag[],
    private readonly history: Pick<History, 'compare' | 'tagsContaining'>,
  ) {
    const { version, end, isUnnumbered } = goal;
    this.lower = tags.filter(
      (tag) => tag.series === version.series && (isUnnumbered || compareVersions(tag, version) < 0),
    );
    this.eligible = this.lower.filter((tag) =>
      isPrerelease(version) ? tag.commit !== end : !isPrerelease(tag),
    );
  }

  /** The first of the tags that counts. */
  async first(tags: Iterable<VersionTag> | AsyncIterable<VersionTag>): Promise<VersionTag | undefined> {
    for await (const tag of tags) {
      if (this.ruledOut.has(tag.commit)) continue;
      const comparison = await this.history.compare(tag.commit, this.goal.end);
      const isInLine = comparison.behind.length === 0 || (await this.countsFromClone(tag, comparison));
      if (isInLine && !(await this.isMistyped(tag))) return tag;
    }
    return undefined;
  }

  /** For a tag that the end does not reach. */
  private async countsFromClone(tag: VersionTag, { ahead, behind }: Comparison): Promise<boolean> {
    const [end] = ahead;
    const forks = forksOf(behind);
    const isRelated = end !== undefined && forks.size > 0;
    for (const { hash, time } of behind) {
      if (this.goal.ancestorsOnly || !isRelated || time > end.time) this.ruledOut.add(hash);
    }
    if (isRelated && !this.goal.ancestorsOnly && this.ruledOut.has(tag.commit)) this.newer.push(tag);
    if (this.ruledOut.has(tag.commit)) return false;
    // Only its number could put a branch that left at v1.0.0 after v2.0.0. Without one, it is a 1.0.x.
    const origin = this.eligible.find(({ commit }) => forks.has(commit));
    if (this.goal.isUnnumbered && origin && !isPrerelease(origin) && !isSameLine(origin, tag)) return false;
    return this.containsBestReachable(hashesOf(ahead));
  }

  /** `lacked` is all that the end reaches and the tag does not, so any other reachable tag is contained. */
  private async containsBestReachable(lacked: ReadonlySet<string>): Promise<boolean> {
    const best = this.eligible.findIndex(({ commit }) => lacked.has(commit));
    if (best < 0) return true;
    for (const { commit } of this.eligible.slice(0, best)) {
      if (this.ruledOut.has(commit)) continue;
      if ((await this.history.compare(commit, this.goal.end)).behind.length === 0) return true;
    }
    return false;
  }

  /** A `v1.84` that a `v1.8.6` followed was meant to be `v1.8.4`. */
  private async isMistyped(tag: VersionTag): Promise<boolean> {
    if (!isShort(tag)) return false;
    const later = new Set(await this.history.tagsContaining(tag.commit));
    return this.lower.some(
      (other) => later.has(other.text) && other.commit !== tag.commit && compareVersions(other, tag) < 0,
    );
  }
}
