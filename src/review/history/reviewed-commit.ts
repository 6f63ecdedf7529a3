import { type Match } from '../../fingerprint/set-fingerprint.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { findCommit, recentCommits } from '../../git/objects/history.js';
import { fingerprintsOf, readSetStates, type ReviewedFile, type Searched } from './set-states.js';
import { BlobCache, readTimeline } from './timeline.js';

export const SEARCH_DEPTH = 5000;
/** Most reviews are recent, and are found without reading the rest. */
const FIRST_LOOK = 100;

/** For each set's id, whether a fingerprint that matches in this way is one that it passed with. */
export type Wanted = ReadonlyMap<string, (fingerprint: string, match: Match) => boolean>;

export interface Reviewed {
  readonly commit: string;
  readonly files: readonly ReviewedFile[];
}

/**
 * Evidence names no commit, so this finds the newest one at which each set had one of its wanted
 * fingerprints. `searched` is how many commits were looked at.
 */
export async function findReviewedCommits(
  project: Searched,
  checkout: Checkout,
  wanted: Wanted,
): Promise<{ found: Map<string, Reviewed>; head: string | undefined; searched: number }> {
  const git = checkout.topGit;
  const head = await findCommit(git, 'HEAD');
  const commits = head ? await recentCommits(git, SEARCH_DEPTH) : [];
  const cache = new BlobCache(git);
  const found = new Map<string, Reviewed>();
  for (const part of [commits.slice(0, FIRST_LOOK), commits.slice(FIRST_LOOK)]) {
    const ids = [...wanted.keys()].filter((id) => !found.has(id));
    if (part.length === 0 || ids.length === 0) break;
    for (const { commit, changed } of await readSetStates(
      project,
      checkout,
      cache,
      await readTimeline(git, part),
      ids,
    )) {
      for (const [id, filesOf] of changed) {
        const files = found.has(id) ? [] : filesOf();
        if (
          files.length > 0 &&
          [...fingerprintsOf(files)].some(([value, match]) => wanted.get(id)?.(value, match))
        )
          found.set(id, { commit, files });
      }
    }
  }
  return { found, head, searched: commits.length };
}
