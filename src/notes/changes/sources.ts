import type { Commit } from '../../git/objects/history.js';
import type { PullRequest } from '../../tracker/tracker.js';
import type { Change } from './changes.js';
import { ownMessages, quotedMessages, saysBackport, titlesAgree, traceOf, type Trace } from './copies.js';
import { isMerge, workOf } from './graph.js';
import type { Message } from './messages.js';
import type { Search } from './stacked.js';

/** One commit of a change, and the pull request that it is a copy of, if it is one. */
export interface Source {
  readonly original: PullRequest | undefined;
  /** Undefined for a commit that a squash has swallowed. */
  readonly commit?: Commit;
}

async function pickedPull(hash: string, { tracker }: Search): Promise<PullRequest | undefined> {
  const pulls = await tracker.pullsOfCommit(hash, false);
  const pull = pulls.find(({ mergeCommit }) => mergeCommit.startsWith(hash)) ?? pulls[0];
  return pull && tracker.pullRequest(pull.number);
}

async function originalOf(
  { hashes, mentions }: Trace,
  holder: Change,
  search: Search,
): Promise<PullRequest | undefined> {
  const [picked, mentioned] = await Promise.all([
    Promise.all(hashes.map((hash) => pickedPull(hash, search))),
    Promise.all(
      mentions.map(async ({ number, title, sign }) => {
        const isForeign = title !== undefined && sign !== search.tracker.pullSign;
        const pull =
          number === holder.number || isForeign ? undefined : await search.tracker.pullRequest(number);
        if (!pull || title === undefined) return pull;
        // The number may be from a history that was imported, so the words must agree too.
        const isSame =
          hashes.some((hash) => pull.mergeCommit.startsWith(hash)) ||
          [pull.title, pull.mergeSubject].some((other) => other !== undefined && titlesAgree(title, other));
        return isSame ? pull : undefined;
      }),
    ),
  ]);
  for (const pull of [...picked, ...mentioned]) {
    if (!pull || pull.number === holder.number) continue;
    // A pick that has no pull request of its own would otherwise go unlisted.
    if (holder.number === undefined && picked.includes(pull)) return pull;
    if ((pull.mergedAt ?? 0) <= (holder.mergedAt ?? Infinity) && !(await search.earlier.holds(pull)))
      return pull;
  }
  return undefined;
}

/** A squash may drop its commits' messages. They are asked for where a backport is to be expected. */
async function squashedMessages(holder: Change, quoted: readonly Message[], { tracker }: Search) {
  const { number, branches, title } = holder;
  const mayBeBackport = branches?.isBaseDefault === false || saysBackport(title);
  if (number === undefined || !mayBeBackport || !tracker.messagesOf) return quoted;
  const own = ownMessages(await tracker.messagesOf(number));
  const hasTrace = ({ hashes, mentions }: Trace) => hashes.length + mentions.length > 0;
  return own.map(traceOf).some(hasTrace) ? own : quoted;
}

async function sourcesOfSquash(
  holder: Change,
  commit: Commit | undefined,
  search: Search,
): Promise<Source[]> {
  const quoted = commit ? quotedMessages(commit.body) : [];
  const subjects = [commit?.subject ?? holder.mergeSubject ?? '', holder.title];
  const traces = subjects.map((subject) => traceOf({ subject, body: commit?.body ?? '' }));
  const hashes = traces[0]?.hashes ?? [];
  const whole = {
    // Among quoted messages a `cherry picked from` line is its own commit's, unless this is a pick of a squash.
    hashes: quoted.length === 0 || holder.number === undefined ? hashes : [],
    mentions: traces.flatMap(({ mentions }) => mentions),
  };
  const [original, messages] = await Promise.all([
    originalOf(whole, holder, search),
    commit && isMerge(holder.last) ? quoted : squashedMessages(holder, quoted, search),
  ]);
  if (original) return [{ original, commit }];
  const originals = await Promise.all(
    messages.map((message) => originalOf(traceOf(message), holder, search)),
  );
  return originals.map((pull) => {
    // A body may merely list what was merged before it. What was merged into the squashed branch is found by its base.
    const isKnown =
      pull &&
      (search.graph.placeOf(pull.mergeCommit) >= 0 ||
        (search.tracker.mergesOf && pull.branches && pull.branches.base === holder.branches?.head));
    return { original: isKnown ? undefined : pull };
  });
}

/** What each commit of a change is a copy of. `own` is empty if its own commits are not in the range. */
export function sourcesOf(holder: Change, own: readonly Commit[], search: Search): Promise<Source[]> {
  const work = workOf(own);
  if (own.length === 0 || work.length === 1) return sourcesOfSquash(holder, work[0], search);
  return Promise.all(
    work.map(async (commit) => ({ original: await originalOf(traceOf(commit), holder, search), commit })),
  );
}
