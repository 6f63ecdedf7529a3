import { unique } from '../../../runtime/collections.js';
import { renamesIn } from '../decide/chain-builder.js';
import type { ChainFacts, PullMerge, ShownDiff } from '../decide/facts.js';
import { headsOf, isAfter } from '../decide/shown.js';
import type { SavedApprovals, SavedMerge } from './saved-schema.js';

/**
 * Version 1.0 did not save what each reviewer was shown. It took that to be the diff against the base that the pull
 * request was merged into, less what a pull request beneath it had hidden.
 */
function assumedDiffs({ pull, approved, hidden, changes }: SavedMerge): ShownDiff[] {
  return pull.reviews.flatMap((review) => {
    const { time } = review;
    if (review.state !== 'approved' || pull.retargets.some((retarget) => !isAfter(time, retarget))) return [];
    const lower = (pull.handovers ?? []).filter((handover) => !isAfter(time, handover.time));
    return headsOf(review, pull).flatMap((head) => {
      if (head === null || !approved[head]) return [];
      const lists = lower.map(({ from }) => (from === null ? undefined : hidden?.[from]?.[head]));
      const unseen = unique(lists.flatMap((paths) => paths ?? []));
      return lists.includes(undefined) ? [] : { head, time, unseen, renames: renamesIn(changes) };
    });
  });
}

function toMerge(saved: SavedMerge): PullMerge {
  const { pull, written, shown = assumedDiffs(saved) } = saved;
  const listed = pull.commits.flatMap(({ commit, writers }) =>
    writers.map((account) => ({ account, commit, files: written[commit] ?? null })),
  );
  return { ...saved, shown, authorships: saved.authorships ?? listed };
}

/** The facts that a package of any version saved. */
export function savedFacts({ head, prefix, commits }: SavedApprovals): ChainFacts {
  return {
    ...{ head, prefix, since: null },
    parents: new Map(commits.map(({ commit, parents }) => [commit, parents])),
    commits: new Map(commits.flatMap(({ commit, facts }) => (facts ? [[commit, facts]] : []))),
    merges: new Map(
      commits.flatMap(({ commit, landings }) => (landings ? [[commit, landings.map(toMerge)]] : [])),
    ),
  };
}
