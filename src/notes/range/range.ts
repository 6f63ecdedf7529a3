import type { Commit } from '../../git/objects/history.js';
import type { Tracker } from '../../tracker/tracker.js';
import { changesFromTracker, type Change } from '../changes/changes.js';
import { Graph } from '../changes/graph.js';
import { findInverses, type Inverses } from '../changes/inverses.js';
import { tagOf, versionTags, type VersionTag } from '../versions/tags.js';
import { isBuildNumber, UNRELEASED, type Version } from '../versions/version.js';
import { publishedBaseline } from './baseline.js';
import { Candidates } from './candidates.js';
import { findEnd, type End, type Request } from './end.js';
import { explainChoice } from './explain.js';

export interface Range {
  readonly version: Version;
  readonly start: End | undefined;
  readonly end: End;
  /** What the end reaches and the start does not. */
  readonly graph: Graph;
  /** What the start reaches and the end does not, with the start first. */
  readonly behind: readonly Commit[];
  /** These two are set if they were found along the way. */
  readonly changes?: readonly Change[];
  readonly inverses?: Inverses;
}

interface Search extends Request {
  /** Still loading while git is asked. */
  readonly tracker: Promise<Tracker | undefined>;
}

function startAt(tag: VersionTag | undefined): End | undefined {
  return tag && { name: tag.text, commit: tag.commit, tag: tag.text };
}

/** Finds the version that is being built, and the commits that are new in it. */
export async function findRange(search: Search): Promise<Range> {
  const { history, options, host } = search;
  const versions = versionTags(history.tags);
  const { version, end } = await findEnd(search, versions);
  const rangeFrom = async (start: End | undefined): Promise<Range> => {
    const { ahead, behind } = start
      ? await history.compare(start.commit, end.commit)
      : { ahead: await history.upTo(end.commit), behind: [] };
    return { version, start, end, graph: new Graph(ahead), behind };
  };

  const { from } = options;
  if (from !== undefined) {
    const commit = await history.resolve(from, '--from');
    host.log.info(`Baseline: ${from}, as --from asks.`);
    return rangeFrom(
      startAt(versions.find(({ text }) => text === from)) ?? { name: from, commit, tag: undefined },
    );
  }

  const isTagged = tagOf(version, versions) !== undefined;
  const isUnnumbered = version === UNRELEASED || (isBuildNumber(version) && !isTagged);
  const goal = { version, end: end.commit, isUnnumbered, ancestorsOnly: options.history === 'ancestors' };
  const candidates = new Candidates(goal, versions, history);
  const nearest = await candidates.first(candidates.eligible);
  const [likely, tracker] = await Promise.all([rangeFrom(startAt(nearest)), search.tracker]);
  // The nearest tag is nearly always the baseline, so its range is asked about along with the releases.
  const [baseline, changes, inverses] =
    tracker && options.history !== 'tags'
      ? await Promise.all([
          publishedBaseline(candidates, nearest, tracker),
          changesFromTracker(likely.graph, tracker),
          findInverses(likely.graph, history, host.log),
        ])
      : [{ tag: nearest, nearest }];
  const range =
    baseline.tag === nearest ? { ...likely, changes, inverses } : await rangeFrom(startAt(baseline.tag));

  explainChoice(
    {
      goal,
      isTagged,
      baseline,
      isAncestor: range.behind.length === 0,
      eligible: candidates.eligible,
      versions,
      tags: history.tags,
      isInRange: (commit) => range.graph.placeOf(commit) >= 0,
    },
    host.log,
  );
  return range;
}
