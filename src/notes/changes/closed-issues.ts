import { unique } from '../../runtime/collections.js';
import type { Addresses } from '../../tracker/addresses.js';
import type { Tracker } from '../../tracker/tracker.js';
import type { Change } from './changes.js';
import { closedBy, closedByCommits } from './closing.js';
import type { Message } from './messages.js';

/**
 * Adds the issues that the tracker does not link: those in commit messages, and in the body of a pull request
 * into any branch but the default. A commit that came through no pull request also gets its linked issues, if they are
 * closed.
 */
export async function withClosedIssues(
  change: Change,
  commits: readonly Message[],
  tracker: Tracker,
  addresses: Addresses | undefined,
): Promise<Change> {
  const numbers = unique([
    ...(change.branches?.isBaseDefault === false ? closedBy(change.body, addresses) : []),
    ...closedByCommits(commits, addresses),
  ]).filter((number) => !change.closes.some((issue) => issue.number === number));
  const [named, linked = []] = await Promise.all([
    Promise.all(numbers.map(async (number) => tracker.issue?.(number))),
    change.number === undefined ? tracker.issuesOfCommit?.(change.last.hash) : undefined,
  ]);
  const closed = linked.filter(({ number, open }) => !open && !numbers.includes(number));
  const issues = [...named.filter((issue) => issue !== undefined), ...closed];
  return issues.length === 0 ? change : { ...change, closes: [...change.closes, ...issues] };
}
