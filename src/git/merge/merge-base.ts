import { firstIndex } from '../../runtime/collections.js';
import type { Parents } from '../objects/commit-graph.js';

const [OURS, THEIRS, BOTH, BEHIND] = [1, 2, 3, 4];

/** Finds merge bases without a process for each. `parents` may grow between calls, but only by descendants. */
export class MergeBases {
  /** A commit's is above that of each of its parents. */
  private readonly heights = new Map<string, number>();

  constructor(private readonly parents: Parents) {}

  /**
   * The newest commits that both descend from, and the commits that only `theirs` has, oldest first. Undefined if
   * what is known ends before that is settled.
   */
  compare(ours: string, theirs: string): { bases: string[]; added: string[] } | undefined {
    const marks = new Map<string, number>();
    const waiting: string[] = [];
    const reach = (commit: string, mark: number) => {
      const height = this.heightOf(commit);
      if (!marks.has(commit))
        waiting.splice(
          firstIndex(waiting, (other) => this.heightOf(other) > height),
          0,
          commit,
        );
      marks.set(commit, (marks.get(commit) ?? 0) | mark);
    };
    reach(ours, OURS);
    reach(theirs, THEIRS);

    const bases: string[] = [];
    const added: string[] = [];
    while (waiting.some((commit) => ((marks.get(commit) ?? 0) & BEHIND) === 0)) {
      const commit = waiting.pop() ?? '';
      const mark = marks.get(commit) ?? 0;
      const parents = this.parents.get(commit);
      if (mark === THEIRS) added.push(commit);
      if (mark === BOTH) bases.push(commit);
      else if (!parents && mark < BEHIND) return undefined;
      for (const parent of parents ?? []) reach(parent, mark === BOTH ? BOTH | BEHIND : mark);
    }
    return { bases, added: added.reverse() };
  }

  private heightOf(commit: string): number {
    const { heights } = this;
    const pending = heights.has(commit) ? [] : [commit];
    for (let top = pending.at(-1); top !== undefined; top = pending.at(-1)) {
      const parents = this.parents.get(top) ?? [];
      const unmeasured = parents.filter((parent) => !heights.has(parent));
      if (unmeasured.length > 0) pending.push(...unmeasured);
      else
        heights.set(
          pending.pop() ?? '',
          Math.max(0, ...parents.map((parent) => (heights.get(parent) ?? 0) + 1)),
        );
    }
    return heights.get(commit) ?? 0;
  }
}
