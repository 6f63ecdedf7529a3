import { CommitGraph } from '../../../git/objects/commit-graph.js';
import { getOrAdd } from '../../../runtime/collections.js';
import type { ChainFacts, RecordStart } from './facts.js';

/** Facts, with what is worked out from them once for all sets. */
export interface History extends ChainFacts {
  readonly graph: CommitGraph;
  readonly ancestry: (commit: string) => ReadonlySet<string>;
  readonly frontier: readonly string[];
}

/** The commits and landings of `facts` may still grow. */
export function historyOf(facts: ChainFacts): History {
  const graph = new CommitGraph(facts.head, facts.parents);
  const known = new Map<string, Set<string>>();
  const ancestry = (commit: string) => getOrAdd(known, commit, () => graph.ancestry([commit]));
  return {
    ...facts,
    graph,
    ancestry,
    frontier: facts.parents.has(facts.head) ? graph.frontier() : [facts.head],
  };
}

/** Of the commits that a record covered, the newest of those that lie least deep inside other work. */
export function startOf({ graph, landings }: History, { commits }: RecordStart): string {
  const halfway = new Set([...landings.values()].flat().flatMap((landing) => landing.commits.slice(0, -1)));
  const rank = (commit: string) => 2 * graph.depthOf(commit) + Number(halfway.has(commit));
  return commits.reduce((best, commit) => (rank(commit) < rank(best) ? commit : best));
}
