import type { Commit } from '../../git/objects/history.js';
import { groupBy } from '../../runtime/collections.js';
import type { History } from '../range/history.js';
import { quotedMessages, titlesAgree, traceOf } from './copies.js';

/** Covers wrong clocks, and a merge commit that was made well before it was pushed. */
const MARGIN = 30 * 24 * 60 * 60 * 1000;

interface Merged {
  readonly number: number;
  readonly title?: string;
  readonly mergeCommit?: string;
  readonly mergedAt?: number;
}

function indexOf(commits: readonly Commit[]) {
  const messages = commits.flatMap((commit) => [commit, ...quotedMessages(commit.body)]);
  const mentions = messages.flatMap((message) => traceOf(message).mentions);
  return {
    hashes: new Set(commits.map(({ hash }) => hash)),
    mentions: groupBy(mentions, ({ number }) => number),
  };
}

/** What earlier releases hold. Git is asked only if someone wants to know, and only as far back as need be. */
export class Earlier {
  private read?: { since: number; index: Promise<ReturnType<typeof indexOf>> };

  /** `tip` is undefined if nothing came earlier. `time` is that of the commit after it. */
  constructor(
    private readonly history: Pick<History, 'upTo'>,
    private readonly tip: string | undefined,
    private readonly time: number,
  ) {}

  /** True if a pull request was merged there, or a message there says that it is a copy of it. */
  async holds({ number, title, mergeCommit = '', mergedAt = 0 }: Merged): Promise<boolean> {
    if (this.tip === undefined) return false;
    const needed = Math.min(mergedAt, this.time) - MARGIN;
    if (!this.read || this.read.since > Math.max(needed, 0)) {
      // Twice as far as is needed, so that ever older pull requests do not each cost a walk.
      const since = Math.max(needed - (this.time - needed), 0);
      this.read = { since, index: this.history.upTo(this.tip, since).then(indexOf) };
    }
    const { hashes, mentions } = await this.read.index;
    const agrees = (other?: string) =>
      title === undefined || other === undefined || titlesAgree(title, other);
    return hashes.has(mergeCommit) || (mentions.get(number) ?? []).some((mention) => agrees(mention.title));
  }
}
