/** Each commit's parents. A parent that has no entry of its own lies beyond what is known. */
export type Parents = ReadonlyMap<string, readonly string[]>;

/** The history behind one commit, in the order that it was merged: a merge comes right after the branch that it brought in. */
export class CommitGraph {
  /** Oldest first. */
  readonly order: string[] = [];
  private readonly depths: number[] = [];
  private readonly places = new Map<string, number>();
  /** For a merge, where in `order` the branch that it brought in begins. */
  private readonly branchStarts = new Map<string, number>();

  constructor(
    head: string,
    private readonly parents: Parents,
  ) {
    const entered = new Set<string>();
    const stack: { commit: string; parent: number; depth: number }[] = [];
    const enter = (depth: number, commit = '') => {
      if (parents.has(commit) && !entered.has(commit)) stack.push({ commit, parent: 0, depth });
      entered.add(commit);
    };
    enter(0, head);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const own = this.parentsOf(top.commit);
      if (top.parent < own.length) {
        if (top.parent === 1) this.branchStarts.set(top.commit, this.order.length);
        enter(top.depth + Math.min(top.parent, 1), own[top.parent++]);
      } else {
        this.places.set(top.commit, this.order.push(top.commit) - 1);
        this.depths.push(top.depth);
        stack.pop();
      }
    }
  }

  parentsOf(commit: string): readonly string[] {
    return this.parents.get(commit) ?? [];
  }

  /** -1 for a commit that is not in this history. */
  placeOf(commit: string): number {
    return this.places.get(commit) ?? -1;
  }

  /** How many merges a commit came through. */
  depthOf(commit: string): number {
    return this.depths[this.placeOf(commit)] ?? 0;
  }

  /** The commit on the head's own line that brought this one in, and how many first parents back that is. */
  arrivalOf(commit: string): { upTo: string; depth: number } {
    const place = this.placeOf(commit);
    const line = this.order.filter((_, at) => at >= place && this.depths[at] === 0);
    return { upTo: line[0] ?? commit, depth: line.length - 1 };
  }

  /** The commits that a merge brought in, oldest first. */
  branchOf(merge: string): string[] {
    const place = this.placeOf(merge);
    return this.order.slice(this.branchStarts.get(merge) ?? place, place);
  }

  /** These commits, and all that they descend from. */
  ancestry(commits: readonly string[]): Set<string> {
    const found = new Set(commits);
    for (const commit of found) for (const parent of this.parentsOf(commit)) found.add(parent);
    return found;
  }

  /** The parents at which what is known ends. */
  frontier(): string[] {
    return this.order.flatMap((commit) =>
      this.parentsOf(commit).filter((parent) => !this.parents.has(parent)),
    );
  }
}
