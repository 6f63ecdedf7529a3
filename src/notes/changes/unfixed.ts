import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import type { Fix, Issue, Tracker } from '../../tracker/tracker.js';
import { changesFromMessages, type Change } from './changes.js';
import { closedByCommits } from './closing.js';
import { Earlier } from './earlier.js';
import { Graph } from './graph.js';
import { findInverses } from './inverses.js';
import { cherryPickedFrom, claimedPull, revertedTitle } from './messages.js';
import { findChanges, type Sources } from './release.js';
import { cancelReverts, type Commits } from './reverts.js';

/** The tracker is asked about this many commits at most. Older ones are judged by their messages. */
const MOST_ASKED = 500;

interface Bug {
  readonly issue: Issue;
  readonly fixes: readonly Fix[];
}

/** Issues by number. */
export interface Residue {
  readonly unfixed: ReadonlySet<number>;
  /** Closed with nothing to say what fixed them. */
  readonly untraced: readonly number[];
}

/** The changes of a history that were not reverted, as the tracker knows those since a time. */
async function standingChanges(all: Commits, since: number, sources: Sources) {
  const whole = all.graph;
  const nothing = new Earlier(sources.history, undefined, 0);
  const newest = whole.commits.slice(-MOST_ASKED).reverse();
  const recent = new Graph(newest.filter(({ time }) => time >= since));
  const [told, known] = await Promise.all([
    findChanges(whole, nothing, { ...sources, tracker: undefined }),
    findChanges(recent, nothing, sources),
  ]);
  const older = cancelReverts(told, all).kept.filter(({ last }) => recent.placeOf(last.hash) < 0);
  return { recent, standing: [...older, ...cancelReverts(known, { ...all, graph: recent }).kept] };
}

function fixedBy(changes: readonly Change[], { addresses }: Sources): (bug: Bug) => boolean {
  const commits = changes.flatMap((change) => change.commits);
  const hashes = new Set(commits.map(({ hash }) => hash));
  const picks = commits.flatMap(cherryPickedFrom);
  const pulls = new Set(changes.flatMap(({ number }) => number ?? []));
  const linked = changes.flatMap(({ closes }) => closes.map(({ number }) => number));
  const issues = new Set([...linked, ...closedByCommits(commits, addresses)]);
  const isHeld = ({ number, commit }: Fix) =>
    hashes.has(commit) || pulls.has(number ?? -1) || picks.some((hash) => commit.startsWith(hash));
  return ({ issue, fixes }) => issues.has(issue.number) || fixes.some(isHeld);
}

/** True if the last of several changes that are linked to a bug is a revert, which takes away the fix before it. */
function endsInRevert({ fixes }: Bug, whole: Graph, undone: ReadonlySet<string>): boolean {
  const places = unique(fixes.map(({ commit }) => whole.placeOf(commit)));
  const last = whole.commits[Math.max(...places)];
  if (!last || places.length < 2 || undone.has(last.hash)) return false;
  return revertedTitle(claimedPull(last)?.title ?? last.subject) !== undefined;
}

/** Those of the closed bugs that were reported before the end, and whose fix the end lacks in any form. */
export async function findResidue(
  closed: readonly Issue[],
  end: string,
  reverted: readonly Change[],
  sources: Sources & { readonly tracker: Tracker },
): Promise<Residue> {
  const { history, tracker, addresses } = sources;
  if (!tracker.fixesOf) {
    throw new UserError(`${tracker.name} does not say what fixed a bug.`, 'Set report.known-issues to open.');
  }
  const whole = new Graph(await history.upTo(end));
  const endTime = whole.commits.at(-1)?.time ?? 0;
  const bugs = await Promise.all(
    closed
      .filter(({ createdAt = 0 }) => createdAt <= endTime)
      .map(async (issue) => ({ issue, fixes: (await tracker.fixesOf?.(issue.number)) ?? [] })),
  );

  const inverses = await findInverses(whole, history, sources.log, MOST_ASKED);
  const all = { graph: whole, inverses, repository: addresses?.repository ?? '' };
  const { reverts } = cancelReverts(changesFromMessages(whole, addresses), all);
  const gone = [...reverted, ...reverts.map((revert) => revert.reverted)];
  const undone = new Set(gone.flatMap(({ commits }) => commits.map(({ hash }) => hash)));
  const reopened = bugs.filter((bug) => endsInRevert(bug, whole, undone));
  const doubtful = bugs.filter(
    (bug) =>
      !reopened.includes(bug) &&
      !bug.fixes.some(({ commit }) => whole.placeOf(commit) >= 0 && !undone.has(commit)),
  );
  const numbersOf = (some: readonly Bug[]) => some.map(({ issue }) => issue.number);
  if (doubtful.length === 0) return { unfixed: new Set(numbersOf(reopened)), untraced: [] };

  // No copy of a fix is older than the report of its bug.
  const reported = doubtful.flatMap(({ issue, fixes }) => (fixes.length > 0 ? (issue.createdAt ?? 0) : []));
  const { recent, standing } = await standingChanges(all, Math.min(...reported), sources);
  const isFixed = fixedBy(standing, sources);
  const lacking = doubtful.filter((bug) => !isFixed(bug));
  const twins = await history.equalPatches(
    standing
      .flatMap(({ commits }) => commits.map(({ hash }) => hash))
      .filter((hash) => recent.placeOf(hash) >= 0),
    lacking.flatMap(({ fixes }) => fixes.map(({ commit }) => commit)),
  );
  const copied = new Set(twins.map(([, fix]) => fix));
  const unfixed = lacking.filter(
    ({ fixes }) => fixes.length > 0 && !fixes.some(({ commit }) => copied.has(commit)),
  );
  return {
    unfixed: new Set(numbersOf([...reopened, ...unfixed])),
    untraced: numbersOf(lacking.filter(({ fixes }) => fixes.length === 0)),
  };
}
