import type { Commit } from '../../git/objects/history.js';
import type { Addresses } from '../../tracker/addresses.js';
import type { Tracker } from '../../tracker/tracker.js';
import { changesFromTracker, type Change } from '../changes/changes.js';
import { Graph } from '../changes/graph.js';
import { findInverses, type Inverses } from '../changes/inverses.js';
import { impliedSeries } from '../versions/series.js';
import { tagOf, versionTags, type VersionTag } from '../versions/tags.js';
import {
  compareVersions,
  isBuildNumber,
  parseVersion,
  UNRELEASED,
  type Version,
} from '../versions/version.js';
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
  /** That of the baseline or, with none, the one that was searched. */
  readonly series: string;
  /** Every version tag, highest first. */
  readonly tags: readonly VersionTag[];
  /** For an end with no tag, the highest of the series that it reaches, if that is above the baseline. */
  readonly highestReached?: VersionTag;
  /** These two are set if they were found along the way. */
  readonly changes?: readonly Change[];
  readonly inverses?: Inverses;
}

interface Search extends Request {
  readonly addresses: Addresses | undefined;
  /** Still loading while git is asked. */
  readonly tracker: Promise<Tracker | undefined>;
}

function startAt(tag: VersionTag | undefined): End | undefined {
  return tag && { name: tag.text, commit: tag.commit, tag: tag.text };
}

async function searchRange(search: Search): Promise<Range> {
  const { history, options, host } = search;
  const versions = versionTags(history.tags);
  const { version, end } = await findEnd(search, versions);
  const isTagged = tagOf(version, versions) !== undefined;
  const isUnnumbered = version === UNRELEASED || (isBuildNumber(version) && !isTagged);
  const series = isUnnumbered && version.series === '' ? impliedSeries(options, versions) : version.series;
  const rangeFrom = async (start: End | undefined): Promise<Range> => {
    const { ahead, behind } = start
      ? await history.compare(start.commit, end.commit)
      : { ahead: await history.upTo(end.commit), behind: [] };
    const own = parseVersion(start?.name ?? '')?.series ?? series;
    return { version, start, end, graph: new Graph(ahead), behind, series: own, tags: versions };
  };

  const { from } = options;
  if (from !== undefined) {
    const commit = await history.resolve(from, '--from');
    host.log.info(`Baseline: ${from}, as --from asks.`);
    return rangeFrom(
      startAt(versions.find(({ text }) => text === from)) ?? { name: from, commit, tag: undefined },
    );
  }

  const ancestorsOnly = options.history === 'ancestors';
  const goal = { version: { ...version, series }, end: end.commit, isUnnumbered, ancestorsOnly };
  const candidates = new Candidates(goal, versions, history);
  const nearest = await candidates.first(candidates.eligible);
  const [likely, tracker] = await Promise.all([rangeFrom(startAt(nearest)), search.tracker]);
  // The nearest tag is nearly always the baseline, so its range is asked about along with the releases.
  const [baseline, changes, inverses] =
    tracker && options.history !== 'tags'
      ? await Promise.all([
          publishedBaseline(candidates, nearest, tracker),
          changesFromTracker(likely.graph, tracker, search.addresses),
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
      newer: candidates.newer,
      versions,
      tags: history.tags,
      isInRange: (commit) => range.graph.placeOf(commit) >= 0,
    },
    host.log,
  );
  return range;
}

/** Finds the version that is being built, and the commits that are new in it. */
export async function findRange(search: Search): Promise<Range> {
  const range = await searchRange(search);
  const { version, start, end, series, tags } = range;
  if (end.tag !== undefined) return range;
  const baseline = parseVersion(start?.name ?? '');
  const goal = { version: { ...version, series }, end: end.commit, isUnnumbered: true, ancestorsOnly: true };
  const reached = new Candidates(goal, tags, search.history);
  const higher = reached.lower.filter((tag) => !baseline || compareVersions(tag, baseline) > 0);
  return { ...range, highestReached: await reached.first(higher) };
}
