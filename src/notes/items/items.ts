import { getOrAdd } from '../../runtime/collections.js';
import type { ItemKind } from '../../tracker/addresses.js';
import type { Issue } from '../../tracker/tracker.js';
import type { Change } from '../changes/changes.js';
import { includesVersion } from '../versions/intervals.js';
import type { Version } from '../versions/version.js';
import { readControls, type Controls } from './controls.js';
import { typeOfNames, typeOfTitle, type ItemType } from './item-type.js';

export interface TrackerLink {
  readonly key: string;
  readonly url: string;
}

/** One line of the report. */
export interface Item {
  readonly kind: ItemKind;
  readonly number: number | null;
  /** Where it was merged; null for a known issue. */
  readonly commit: string | null;
  readonly title: string;
  readonly type: ItemType;
  readonly issueType: string | null;
  readonly labels: readonly string[];
  readonly author: string | null;
  /** For an issue, those of the range that close it. */
  readonly pullRequests: readonly number[];
  readonly visibility: 'public' | 'internal' | null;
  /** The pull request that a backported or stacked change travelled inside. */
  readonly via?: number;
  /** Set for a breaking change, if a rule asks: what its footers say. */
  readonly breaking?: readonly string[];
  /** True for the fix of a security advisory. */
  readonly advisory?: true;
  /** The keys of an outside tracker that it names. */
  readonly links?: readonly TrackerLink[];
  /** The bumps of one dependency that it stands for. */
  readonly folded?: readonly Item[];
}

/** An item of a release, with what it was read from. */
export interface Entry {
  readonly item: Item;
  readonly body: string;
  /** The change itself, or those that close the issue. */
  readonly changes: readonly Change[];
}

export function isBug(issue: Issue): boolean {
  return (issue.type ?? typeOfNames([...issue.labels, issue.issueType ?? ''])) === 'bug';
}

type Source = Pick<Change, 'number' | 'title' | 'body' | 'labels' | 'author' | 'via' | 'isAdvisory'> &
  Pick<Issue, 'issueType' | 'type' | 'controlFields'>;

/** Reads issues and changes into items, and keeps the faults that it meets in their controls. */
export class ItemReader {
  readonly faults = new Set<string>();

  /**
   * The items of a release. An issue stands in for the pull requests that close it, where the first was merged.
   */
  released(changes: readonly Change[]): Entry[] {
    const entries = new Map<number | Change, { source: Issue | Change; closers: Change[] }>();
    for (const change of changes) {
      const issues = change.closes.filter((issue) => !issue.unsettled).sort((a, b) => a.number - b.number);
      if (issues.length === 0 || change.isAdvisory) entries.set(change, { source: change, closers: [] });
      for (const issue of issues)
        getOrAdd(entries, issue.number, () => ({ source: issue, closers: [] })).closers.push(change);
    }
    return [...entries.values()].map(({ source, closers }) => {
      const { body } = source;
      if (!('last' in source))
        return {
          item: this.item('issue', source, closers[0]?.last.hash ?? null, closers),
          body,
          changes: closers,
        };
      const kind = source.number === undefined ? 'commit' : 'pull-request';
      return { item: this.item(kind, source, source.last.hash), body, changes: [source] };
    });
  }

  /** The bugs that a version has, by number. `isUnfixed` decides for those that name no affected versions. */
  known(issues: readonly Issue[], version: Version, isUnfixed: (issue: Issue) => boolean): Entry[] {
    return issues
      .filter(isBug)
      .filter((issue) => {
        const { affectedVersions, type, visibility } = this.controls(issue);
        if (type === 'feature' || visibility === 'internal') return false;
        return affectedVersions ? includesVersion(affectedVersions, version) : isUnfixed(issue);
      })
      .sort((a, b) => a.number - b.number)
      .map((issue) => ({
        item: { ...this.item('issue', issue, null), type: 'bug' },
        body: issue.body,
        changes: [],
      }));
  }

  private controls(source: Source): Controls {
    const controls = readControls(source.body, source.controlFields);
    const name = source.number === undefined ? `the commit '${source.title}'` : `#${source.number}`;
    for (const fault of controls.faults) this.faults.add(`In the buildmark block of ${name}, ${fault}`);
    return controls;
  }

  private ownType(source: Source): ItemType | undefined {
    const byIssueType =
      source.issueType === undefined ? undefined : (typeOfNames([source.issueType]) ?? 'other');
    return (
      (source.isAdvisory ? 'security' : undefined) ??
      this.controls(source).type ??
      source.type ??
      typeOfNames(source.labels) ??
      byIssueType ??
      typeOfTitle(source.title)
    );
  }

  private item(
    kind: Item['kind'],
    source: Source,
    commit: string | null,
    closers: readonly Change[] = [],
  ): Item {
    const types = closers.map((closer) => this.ownType(closer));
    const visibilities = closers.map((closer) => this.controls(closer).visibility);
    const allInternal = closers.length > 0 && visibilities.every((visibility) => visibility === 'internal');
    return {
      kind,
      number: source.number ?? null,
      commit,
      title: source.title,
      type: this.ownType(source) ?? types.find((type) => type === 'bug') ?? types.find(Boolean) ?? 'other',
      issueType: source.issueType ?? null,
      labels: source.labels,
      author: source.author ?? null,
      pullRequests: closers.flatMap(({ number }) => number ?? []),
      visibility:
        this.controls(source).visibility ??
        (allInternal ? 'internal' : visibilities.find((visibility) => visibility === 'public')) ??
        null,
      via: source.via ?? closers[0]?.via,
      advisory: source.isAdvisory || undefined,
    };
  }
}
