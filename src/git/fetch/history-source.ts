import type { Git } from '../git.js';
import { listTags, requireCommit, type Tag } from '../objects/history.js';

/** A repository's history, of which only what has been asked for need be at hand. */
export interface HistorySource {
  /** Exact about the commits that are held. Trees and blobs come on demand. */
  readonly git: Git;
  /** Every tag, held or not. */
  tags(): Promise<Tag[]>;
  /** The commit that a revision names, which may not be held yet. `setting` is the flag that gave it. */
  resolve(revision: string, setting: string): Promise<string>;
  /**
   * Afterwards git knows how all the commits held so far relate: which commits one has and another lacks,
   * and where any of those parted. With `since`, in milliseconds, it also has what leads to them from then on.
   */
  hold(commits: readonly string[], since?: number): Promise<void>;
  /** Afterwards git knows every branch and tag by name, with all that comes before it. */
  holdAll(): Promise<void>;
}

/** The history of a repository that has all of it. */
export function localHistory(git: Git): HistorySource {
  return {
    git,
    tags: () => listTags(git),
    resolve: (revision, setting) => requireCommit(git, revision, setting),
    hold: () => Promise.resolve(),
    holdAll: () => Promise.resolve(),
  };
}
