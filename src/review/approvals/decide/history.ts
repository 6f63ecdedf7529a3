import { CommitGraph } from '../../../git/objects/commit-graph.js';
import { getOrAdd } from '../../../runtime/collections.js';
import type { ChainFacts, PullMerge, RecordStart } from './facts.js';

/** Facts, with what is worked out from them once for all sets. */
export interface History extends ChainFacts {
  readonly graph: CommitGraph;
  /** The history behind any commit. */
  readonly graphOf: (commit: string) => CommitGraph;
  readonly ancestry: (commit: string) => ReadonlySet<string>;
  readonly frontierOf: (commit: string) => readonly string[];
  /** True for a commit that the head is known to descend from. */
  readonly has: (commit: string) => boolean;
}

function remembered<T>(find: (commit: string) => T): (commit: string) => T {
  const known = new Map<string, T>();
  return (commit) => getOrAdd(known, commit, () => find(commit));
}

/** The commits and merges of `facts` may still grow. */
export function historyOf(facts: ChainFacts): History {
  const graphOf = remembered((commit) => new CommitGraph(commit, facts.parents));
  const frontierOf = remembered((commit) =>
    facts.parents.has(commit) ? graphOf(commit).frontier() : [commit],
  );
  const [graph, frontier] = [graphOf(facts.head), frontierOf(facts.head)];
  return {
    ...facts,
    ...{ graph, graphOf, frontierOf },
    ancestry: remembered((commit) => graph.ancestry([commit])),
    has: (commit) => graph.placeOf(commit) >= 0 || frontier.includes(commit),
  };
}

/** The commit that a pull request ends in. */
export function endOf({ commits }: Pick<PullMerge, 'commits'>): string {
  return commits.at(-1) ?? '';
}

/** Of the commits that a record covered, the newest of those that lie least deep inside other work. */
export function startOf({ graph, merges }: History, { commits }: RecordStart): string {
  const merged = [...merges.values()].flat().filter(({ isBranch }) => !isBranch);
  const halfway = new Set(merged.flatMap((merge) => merge.commits.slice(0, -1)));
  const rank = (commit: string) => 2 * graph.depthOf(commit) + Number(halfway.has(commit));
  return commits.reduce((best, commit) => (rank(commit) < rank(best) ? commit : best));
}
