import type { UserError } from '../../runtime/errors.js';
import type { Issue } from '../../tracker/tracker.js';
import type { Change } from '../changes/changes.js';
import { titlesAgree } from '../changes/copies.js';
import { isMerge, workOf } from '../changes/graph.js';
import type { Release } from '../changes/release.js';
import { partialReverts, type Revert } from '../changes/reverts.js';
import type { Residue } from '../changes/unfixed.js';
import { layoutOf } from '../config/layout.js';
import type { Config } from '../config/schema.js';
import type { Connector } from '../connector/connector.js';
import { ItemReader, type Entry, type Item } from '../items/items.js';
import { withLinks } from '../items/links.js';
import { routeItems } from '../items/routing.js';
import type { NotesOptions } from '../options.js';
import type { Range } from '../range/range.js';
import { isPrerelease } from '../versions/version.js';
import { accountFor, outcomesOf } from './accounts.js';
import { contributorsOf } from './contributors.js';
import { nextVersion } from './next-version.js';
import type { BuildReport, LinkedItem, Reference } from './report.js';
import { countUnclassified } from './unclassified.js';

export interface Facts {
  readonly range: Range;
  readonly release: Release;
  /** With pathspecs, the commits that touch them. */
  readonly touching?: ReadonlySet<string>;
  readonly bugs?: readonly Issue[];
  readonly residue?: Residue;
  readonly connector: Pick<Connector, 'type' | 'addresses'>;
  readonly config: Config;
  readonly options: NotesOptions;
}

export interface Decision {
  readonly report: BuildReport;
  /** Empty if nothing changed, and an error if no answer is safe to tag. */
  readonly nextVersion: string | UserError;
  /** Item controls that could not be read. */
  readonly faults: readonly string[];
  /** Reverts that are listed along with what they name, since they do not undo just that. */
  readonly partialReverts: BuildReport['reverts'];
  /** How many commits are in no item for want of a pull request. */
  readonly unlisted: number;
}

function reference({ number, last, title }: Change): Reference {
  return { number: number ?? null, commit: last.hash, title };
}

function references({ reverted, by }: Revert): BuildReport['reverts'][number] {
  return { reverted: reference(reverted), by: reference(by) };
}

function issuesOf(changes: readonly Change[]): Set<number> {
  return new Set(
    changes.flatMap(({ closes }) => closes.flatMap(({ number, unsettled }) => (unsettled ? [] : number))),
  );
}

function visible(changes: readonly Change[]): Entry[] {
  return new ItemReader().released(changes).filter(({ item }) => item.visibility !== 'internal');
}

/** Pull requests and commits, with no issue standing in for them. */
function asThemselves(changes: readonly Change[]): Item[] {
  const shown = new Set(visible(changes).flatMap((entry) => entry.changes));
  const bare = changes.filter((change) => shown.has(change)).map((change) => ({ ...change, closes: [] }));
  return visible(bare).map(({ item }) => item);
}

/** The bug fixes among `dropped`, less those that this version seems to have made in its own way. */
function missingFixes(dropped: readonly Change[], held: readonly Change[]): Item[] {
  const fixed = issuesOf(held);
  return visible(dropped)
    .filter(({ item }) => item.type === 'bug' && !(item.kind === 'issue' && fixed.has(item.number ?? 0)))
    .filter(({ changes }) => !changes.some((fix) => held.some(({ title }) => titlesAgree(title, fix.title))))
    .map(({ item }) => item);
}

/** Decides what the notes say. */
export function decideReport(facts: Facts): Decision {
  const { range, release, touching, connector, config, options } = facts;
  const { start, end } = range;
  const { addresses } = connector;
  const linked = (item: Item): LinkedItem => ({
    ...item,
    url: addresses?.item(item.kind, item.number ?? item.commit ?? '') ?? null,
    folded: item.folded?.map(linked),
  });
  const ifAny = (items: readonly Item[]) => (items.length > 0 ? items.map(linked) : undefined);
  // A merge inside a branch brings in other people's work, so a merged change is judged by its last commit alone.
  const isRelevant = ({ commits, last }: Change) =>
    !touching || (isMerge(last) ? [last] : workOf(commits)).some(({ hash }) => touching.has(hash));

  const changes = release.changes.filter(isRelevant);
  const reader = new ItemReader();
  const withKeys = (entry: Entry) => (config.links ? withLinks(entry, config.links) : entry);
  const entries = reader.released(changes).map(withKeys);
  const listsCommits = options.includeCommits || connector.type === 'git';
  const listed = entries.filter(({ item }) => listsCommits || item.kind !== 'commit' || item.advisory);
  const layout = layoutOf(config);
  const { sections, shown } = routeItems(listed, layout);
  const outcomes = outcomesOf(release, { entries, listed, shown });
  const credited = outcomes.filter(
    ({ status, reason }) => status === 'listed' || reason === 'no-pull-request',
  );
  // A fix outside the pathspecs is still a fix.
  const held = [...release.changes, ...release.alreadyReleased];
  const fixed = issuesOf(held);
  const isUnfixed = ({ open, number }: Issue) =>
    (open || facts.residue?.unfixed.has(number) === true) && !fixed.has(number);

  const report: BuildReport = {
    schemaVersion: 1,
    version: end.name,
    prerelease: isPrerelease(range.version),
    commit: end.commit,
    tag: end.tag ?? null,
    previousVersion: start?.name ?? null,
    previousCommit: start?.commit ?? null,
    repository: addresses?.repository ?? null,
    connector: connector.type,
    pullRequestSign: addresses?.pullSign,
    sections: sections.map((section) => ({
      ...section,
      items: section.items.map(linked),
    })),
    knownIssues: facts.bugs
      ? reader.known(facts.bugs, range.version, isUnfixed).map((known) => linked(withKeys(known).item))
      : null,
    commitsWithoutPullRequest: changes
      .filter(({ number }) => number === undefined)
      .map(({ last, title, author }) => ({ commit: last.hash, title, author: author ?? null })),
    reverts: release.reverts.filter(({ reverted }) => isRelevant(reverted)).map(references),
    changelogUrl: (start && addresses?.comparison(start, end)) ?? null,
    alreadyReleased: ifAny(asThemselves(release.alreadyReleased.filter(isRelevant))),
    missingFixes: ifAny(missingFixes(release.dropped.filter(isRelevant), held)),
    contributors: config.report?.contributors
      ? contributorsOf(credited.map(({ change }) => change))
      : undefined,
    unclassified: countUnclassified(shown, sections, layout, connector.type !== 'git'),
    commits: accountFor(range.graph, outcomes),
  };
  return {
    report,
    nextVersion: nextVersion(range, entries, options),
    faults: [...reader.faults],
    partialReverts: partialReverts(changes).map(references),
    unlisted: entries.length - listed.length,
  };
}
