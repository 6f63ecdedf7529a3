import type { Addresses } from '../../tracker/addresses.js';
import type { Tracker } from '../../tracker/tracker.js';
import { closedByCommits } from './closing.js';
import { quotedMessages, traceOf } from './copies.js';
import { workOf, type Graph } from './graph.js';
import { claimedPull } from './messages.js';

/**
 * Asks about all that the commit messages name: the issues that they close, and the originals of backports. The tracker
 * remembers its answers, so those questions then travel with the first, and need no round trip of their own.
 */
export async function askAhead(
  graph: Graph,
  tracker: Tracker,
  addresses: Addresses | undefined,
): Promise<void> {
  // Azure DevOps spends a request on each pull request that is asked for by its number.
  if (tracker.pullSign) return;
  const work = workOf(graph.commits);
  const traces = work
    .flatMap((commit) => [commit, ...(claimedPull(commit) ? quotedMessages(commit.body) : [])])
    .map(traceOf);
  await Promise.all([
    ...closedByCommits(work, addresses).map(async (number) => tracker.issue?.(number)),
    ...traces
      .flatMap(({ mentions }) => mentions.filter(({ sign }) => !sign))
      .map(({ number }) => tracker.pullRequest(number)),
    ...traces.flatMap(({ hashes }) => hashes).map((hash) => tracker.pullsOfCommit(hash, false)),
  ]);
}
