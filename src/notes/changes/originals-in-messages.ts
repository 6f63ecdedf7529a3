import type { Commit } from '../../git/objects/history.js';
import { ownersOf, type Change } from './changes.js';
import { quotedMessages, saysBackport, trailingNumbers } from './copies.js';
import type { Earlier } from './earlier.js';
import { isMerge, workOf } from './graph.js';
import { cherryPickedFrom, type Message } from './messages.js';

/** So few numbers among a squash's many commits are more likely those of issues. */
const MOST_ISSUES = 2;

function isPicked(message: Message): boolean {
  return cherryPickedFrom(message).length > 0;
}

/** A merged backport's commits already stand as their originals. */
function mergedBackports(arrived: readonly Change[]): Map<Change, Change> {
  const owners = ownersOf(arrived);
  const backports = new Map<Change, Change>();
  for (const merge of arrived.filter(({ number, last }) => number !== undefined && isMerge(last))) {
    const work = workOf(merge.commits);
    const isCopy = (commit: Commit) =>
      owners.get(commit) !== merge && (isPicked(commit) || saysBackport(merge.title));
    if (!work.every(isCopy)) continue;
    for (const commit of work) backports.set(owners.get(commit) ?? merge, merge);
  }
  return backports;
}

async function unpack(holder: Change, isNew: (change: Change) => Promise<boolean>): Promise<Change[]> {
  if (holder.number === undefined || isMerge(holder.last)) return [holder];
  const via = holder.number;
  // Alone, the first number of `Title (#1) (#5)` is as likely to be an issue's.
  const [first] = trailingNumbers(holder.title);
  if (first && (isPicked(holder.last) || saysBackport(holder.title))) return [{ ...holder, ...first, via }];

  const quoted = quotedMessages(holder.body);
  const inner = quoted.flatMap(({ subject, body }) => {
    const [mention] = trailingNumbers(subject);
    return mention ? { ...holder, ...mention, body, via, shared: true } : [];
  });
  // A branch that others were merged into names many, though each squash may bring the list of its own commits.
  const numbers = new Set(inner.map(({ number }) => number)).size;
  const isBranch = numbers > MOST_ISSUES || (numbers > 1 && inner.length * 2 >= quoted.length);
  const isPort = saysBackport(holder.title) || quoted.every(isPicked);
  if (!isBranch && !isPort) return [holder];
  const isFresh = await Promise.all(inner.map(isNew));
  const changes = inner.filter((_, index) => isFresh[index]);
  return isPort && changes.length > 0 ? changes : [...changes, holder];
}

/** As much of `originalsFromTracker` as messages alone allow. */
export async function originalsFromMessages(arrived: readonly Change[], earlier: Earlier): Promise<Change[]> {
  const backports = mergedBackports(arrived);
  const carriers = new Set(backports.values());
  const numbers = new Set(arrived.map(({ number }) => number));
  const isNew = async ({ number = 0, title }: Change) =>
    !numbers.has(number) && !(await earlier.holds({ number, title }));
  const unpacked = await Promise.all(
    arrived
      .filter((change) => !carriers.has(change))
      .map((change) => {
        const backport = backports.get(change);
        return unpack({ ...change, via: backport?.number, alongWith: backport?.commits }, isNew);
      }),
  );
  return unpacked.flat();
}
