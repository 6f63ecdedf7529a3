import { CommitGraph } from '../../git/objects/commit-graph.js';
import type { Commit } from '../../git/objects/history.js';

/** The commits of a range, in the order that they were merged. */
export class Graph {
  readonly commits: readonly Commit[];
  private readonly shape: CommitGraph;

  /** `range` has its end first. */
  constructor(range: readonly Commit[]) {
    const byHash = new Map(range.map((commit) => [commit.hash, commit]));
    this.shape = new CommitGraph(
      range[0]?.hash ?? '',
      new Map(range.map(({ hash, parents }) => [hash, parents])),
    );
    this.commits = this.shape.order.flatMap((hash) => byHash.get(hash) ?? []);
  }

  /** -1 for a commit outside the range. */
  placeOf(hash: string): number {
    return this.shape.placeOf(hash);
  }

  /** Finds a commit by its hash, which may be abbreviated. */
  find(hash: string): Commit | undefined {
    return hash.length >= 40
      ? this.commits[this.placeOf(hash)]
      : this.commits.find((commit) => commit.hash.startsWith(hash));
  }

  /** The straight run of commits after `base` that ends at `tip`, or undefined if there is no such run. */
  runAfter(base: string, tip: Commit): Commit[] | undefined {
    const run: Commit[] = [];
    for (let at: Commit | undefined = tip; at && !isMerge(at); at = this.find(at.parents[0] ?? '-')) {
      run.unshift(at);
      if (at.parents[0] === base) return run;
    }
    return undefined;
  }

  /** The commit before these that the end's first parents lead to. Undefined if they lead to the very start. */
  fork(): string | undefined {
    return this.commits[0]?.parents[0];
  }

  /** A commit's hash, and those of all that it descends from. */
  ancestry(hash: string): ReadonlySet<string> {
    return this.shape.ancestry([hash]);
  }

  /** A commit, after all those that it merged in. */
  withBranch({ hash }: Commit): Commit[] {
    const place = this.placeOf(hash);
    return this.commits.slice(place - this.shape.branchOf(hash).length, place + 1);
  }
}

export function isMerge({ parents }: Commit): boolean {
  return parents.length > 1;
}

export function workOf(commits: readonly Commit[]): Commit[] {
  return commits.filter((commit) => !isMerge(commit));
}
