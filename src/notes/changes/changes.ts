import type { Commit } from '../../git/objects/history.js';
import { getOrAdd, unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import type { Addresses } from '../../tracker/addresses.js';
import type { Issue, PullRequest, Tracker } from '../../tracker/tracker.js';
import { askAhead } from './ask-ahead.js';
import { claimsIn, type Claim } from './claims.js';
import { isMerge, workOf, type Graph } from './graph.js';
import { claimedPull, isAdvisory, isPullMerge } from './messages.js';

/** One thing that was merged or pushed: a pull request, or else a commit or a merged branch. */
export interface Change extends Partial<
  Pick<PullRequest, 'mergeCommit' | 'mergeSubject' | 'mergedAt' | 'branches' | 'isBot'>
> {
  /** The pull request's. */
  readonly number?: number;
  readonly title: string;
  readonly body: string;
  readonly labels: readonly string[];
  readonly author?: string;
  readonly closes: readonly Issue[];
  /** Its commits in the range, oldest first. */
  readonly commits: readonly Commit[];
  readonly last: Commit;
  /** The pull request that it travelled inside. */
  readonly via?: number;
  /** True if its commits hold other changes too, as those of a squashed branch do. */
  readonly shared?: boolean;
  /** Other commits that came only for its sake: the rest of a backport, or a second copy. */
  readonly alongWith?: readonly Commit[];
  /** True for the fix of a security advisory, which is merged from a private fork with no pull request here. */
  readonly isAdvisory?: boolean;
}

/** Up to this many commits, a round trip is worth more than the points that it costs to avoid one. */
const SHORT_RANGE = 100;

type Details = Omit<Change, 'commits' | 'last'>;

function fromMessage(commit: Commit, claim?: Claim): Details {
  return {
    title: commit.subject,
    ...claim,
    body: commit.body,
    labels: [],
    author: commit.author,
    closes: [],
  };
}

/** The subject says nothing of the work, and the body has its title or the subjects of its commits. */
function fromAdvisory(commit: Commit, commits: readonly Commit[]): Details {
  const told = commit.body.match(/^(?![\w-]+-by:|-{3}).*\S/im)?.[0].replace(/^\s*[*-] /, '');
  const title = told ?? (isMerge(commit) ? workOf(commits)[0]?.subject : undefined) ?? commit.subject;
  return { ...fromMessage(commit, { title: title.trim() }), isAdvisory: true };
}

/** Gathers the commits of each change, and gives the changes in the order that they were merged. */
class ChangeCollector {
  private readonly entries = new Map<number | string, { details: Details; commits: Set<Commit> }>();
  private readonly taken = new Set<Commit>();

  constructor(private readonly graph: Graph) {
    for (const commit of graph.commits.filter(isAdvisory)) {
      const commits = graph.withBranch(commit);
      this.add(fromAdvisory(commit, commits), commits);
    }
  }

  add(details: Details, commits: readonly Commit[]): void {
    const key = details.number ?? commits.at(-1)?.hash ?? '';
    const entry = getOrAdd(this.entries, key, () => ({ details, commits: new Set<Commit>() }));
    for (const commit of commits) {
      entry.commits.add(commit);
      this.taken.add(commit);
    }
  }

  /** Those of the commits that belong to no change yet, less the merges. */
  loose(commits = this.graph.commits): Commit[] {
    return commits.filter((commit) => !this.taken.has(commit) && !isMerge(commit));
  }

  finish(): Change[] {
    for (const commit of this.loose()) this.add(fromMessage(commit), [commit]);
    const place = ({ hash }: Commit) => this.graph.placeOf(hash);
    return [...this.entries.values()]
      .flatMap(({ details, commits }) => {
        const inOrder = [...commits].sort((a, b) => place(a) - place(b));
        const last = inOrder.at(-1);
        return last ? { ...details, commits: inOrder, last } : [];
      })
      .sort((a, b) => place(a.last) - place(b.last) || (a.number ?? 0) - (b.number ?? 0));
  }
}

/** The changes as far as commit messages tell. */
export function changesFromMessages(graph: Graph, addresses?: Addresses): Change[] {
  const collector = new ChangeCollector(graph);
  for (const [commit, claim] of claimsIn(graph, addresses))
    collector.add(fromMessage(commit, claim), graph.withBranch(commit));
  // Outermost first, so that a branch is one item however many merges it holds.
  for (const merge of graph.commits.filter((commit) => isMerge(commit) && !isPullMerge(commit)).reverse()) {
    const rest = collector.loose(graph.withBranch(merge));
    if (rest.length > 0) collector.add(fromMessage(merge), [...rest, merge]);
  }
  return collector.finish();
}

/** A merged branch can hold other pull requests; each commit speaks for the first change that brought it. */
export function ownersOf(changes: readonly Change[]): Map<Commit, Change> {
  const owners = new Map<Commit, Change>();
  for (const change of changes.filter(({ shared }) => !shared))
    for (const commit of change.commits) getOrAdd(owners, commit, () => change);
  return owners;
}

/** For a pull request that the tracker itself has named. */
export async function requirePull(tracker: Tracker, number: number): Promise<PullRequest> {
  const pull = await tracker.pullRequest(number);
  if (pull) return pull;
  throw new UserError(
    `${tracker.name} lists #${number} as merged but does not give it.`,
    'Run again in a minute.',
  );
}

/** The pull requests of the range that brought a commit in. */
async function pullsBehind(commit: Commit, graph: Graph, tracker: Tracker): Promise<PullRequest[]> {
  const isShort = graph.commits.length <= SHORT_RANGE;
  const said = claimedPull(commit);
  const claim = said?.sign === tracker.pullSign ? said?.number : undefined;
  // The number in the message also covers for the tracker's index lagging after a merge.
  const [claimed, early] = await Promise.all([
    claim === undefined ? undefined : tracker.pullRequest(claim),
    isShort || claim === undefined || tracker.pullSign
      ? tracker.pullsOfCommit(commit.hash, isShort && claim === undefined)
      : undefined,
  ]);
  const confirmed = claimed?.mergeCommit === commit.hash ? [claimed.number] : [];
  // What was merged straight into the default branch is no other pull request's.
  const isSettled = confirmed.length > 0 && claimed?.branches?.isBaseDefault === true;
  const indexed = early ?? (isSettled ? [] : await tracker.pullsOfCommit(commit.hash, false));
  const inRange = indexed.filter(({ mergeCommit }) => graph.placeOf(mergeCommit) >= 0);
  const numbers = unique([...inRange.map(({ number }) => number), ...confirmed]);
  return Promise.all(numbers.map((number) => requirePull(tracker, number)));
}

/**
 * A rebased commit does not name its pull request, so the answer about it raises a second question. Every other one of
 * them finds nearly all such pull requests, and goes first so that those questions can travel with the rest.
 */
function inOrderOfAsking(commits: readonly Commit[]): Commit[] {
  const unnamed = commits.filter((commit) => !claimedPull(commit));
  return unique([...unnamed.filter((_, index) => index % 2 === 0), ...commits]);
}

/** The changes as the tracker knows them. */
export async function changesFromTracker(
  graph: Graph,
  tracker: Tracker,
  addresses: Addresses | undefined,
): Promise<Change[]> {
  const collector = new ChangeCollector(graph);
  const asked = inOrderOfAsking(graph.commits).map(async (commit) => {
    for (const pull of await pullsBehind(commit, graph, tracker)) {
      const rebased = pull.rebasedOnto === undefined ? undefined : graph.runAfter(pull.rebasedOnto, commit);
      collector.add(
        pull,
        rebased ?? (commit.hash === pull.mergeCommit ? graph.withBranch(commit) : [commit]),
      );
    }
  });
  await Promise.all([...asked, askAhead(graph, tracker, addresses)]);
  return collector.finish();
}
