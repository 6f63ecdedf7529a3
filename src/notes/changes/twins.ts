import type { Commit } from '../../git/objects/history.js';
import { getOrAdd, groupBy, unique } from '../../runtime/collections.js';
import type { History } from '../range/history.js';
import type { Change } from './changes.js';
import { quotedMessages, titlesAgree, trailingNumbers } from './copies.js';
import { isMerge, workOf } from './graph.js';
import { cherryPickedFrom } from './messages.js';

const SHORTEST_HASH = 7;

/** In `Title (#1) (#5)` the first number counts too, if the titles then agree. */
function numbersOf({ number, title }: Change): number[] {
  return number === undefined ? [] : [number, ...trailingNumbers(title).map((mention) => mention.number)];
}

/** The commits that could be copied to bring a change over: each one, or its merge. */
function unitsOf({ commits, last }: Change): Commit[] {
  return isMerge(last) ? [...workOf(commits), last] : workOf(commits);
}

/** A commit of theirs, under its own hash or one that it was picked from. */
interface Copy {
  readonly hash: string;
  readonly commit: Commit;
  readonly change: Change;
}

/** Finds which changes of another line of history are the same as ours. */
export class Twins {
  private readonly byNumber = new Map<number, Change[]>();
  private readonly byHash: Map<string, Copy[]>;
  private readonly byPatch = new Map<string, Copy[]>();

  constructor(private readonly theirs: readonly Change[]) {
    for (const change of theirs)
      for (const number of numbersOf(change)) getOrAdd(this.byNumber, number, () => []).push(change);
    const names = theirs.flatMap((change) =>
      unitsOf(change).flatMap((commit) =>
        [commit.hash, ...cherryPickedFrom(commit)].map((hash) => ({ hash, commit, change })),
      ),
    );
    this.byHash = groupBy(names, ({ hash }) => hash.slice(0, SHORTEST_HASH));
  }

  /** Compares patches, but only where numbers and messages leave a change on each side without a twin. */
  async readPatches(ours: readonly Change[], history: Pick<History, 'equalPatches'>): Promise<void> {
    const matched = new Set(ours.flatMap((change) => this.of(change)));
    const hashesOf = (changes: readonly Change[]) => unique(changes.flatMap(unitsOf).map(({ hash }) => hash));
    const pairs = await history.equalPatches(
      hashesOf(ours.filter((change) => this.of(change).length === 0)),
      hashesOf(this.theirs.filter((change) => !matched.has(change))),
    );
    for (const [our, their] of pairs) getOrAdd(this.byPatch, our, () => []).push(...this.named(their));
  }

  /** Their changes that hold the whole of one of ours. */
  of(change: Change): Change[] {
    if (this.theirs.length === 0) return [];
    const merge = isMerge(change.last) ? this.ofCommit(change.last) : [];
    const parts = workOf(change.commits).map((commit) => this.ofCommit(commit));
    const copied = parts.filter((part) => part.length > 0);
    const numbered = numbersOf(change)
      .flatMap((number) => this.byNumber.get(number) ?? [])
      .filter(({ title }) => titlesAgree(title, change.title));
    if (merge.length > 0 || copied.length === parts.length)
      return unique([...merge, ...copied.flat(), ...numbered]);
    // A pick of one commit in three is credited to the pull request, but has not released it.
    const isPartial =
      copied.length > 0 &&
      !change.shared &&
      !numbered.some(({ mergeCommit, commits }) => commits.some(({ hash }) => hash === mergeCommit));
    return isPartial ? [] : numbered;
  }

  /** Their changes whose every commit is among ours, though perhaps as part of a larger change. */
  within(ours: readonly Change[]): Change[] {
    const copies = ours.flatMap(unitsOf).flatMap((commit) => this.copiesOf(commit));
    const held = new Set(copies.map(({ commit }) => commit));
    return unique(copies.map(({ change }) => change)).filter(({ commits }) =>
      workOf(commits).every((commit) => held.has(commit)),
    );
  }

  private named(hash: string): Copy[] {
    const entries = this.byHash.get(hash.slice(0, SHORTEST_HASH)) ?? [];
    return entries.filter((entry) => entry.hash.startsWith(hash) || hash.startsWith(entry.hash));
  }

  private ofCommit(commit: Commit): Change[] {
    return this.copiesOf(commit).map(({ change }) => change);
  }

  private copiesOf(commit: Commit): Copy[] {
    // A squash that quotes a pick among other commits is more than that pick.
    const picked = cherryPickedFrom(commit)
      .flatMap((hash) => this.named(hash))
      .filter(
        (other) =>
          quotedMessages(commit.body).length === 0 || titlesAgree(commit.subject, other.commit.subject),
      );
    return [...this.named(commit.hash), ...picked, ...(this.byPatch.get(commit.hash) ?? [])];
  }
}
