import * as z from 'zod/mini';
import type { IndexEntry } from '../../../evidence/index-file.js';
import type { Digests } from '../../../fingerprint/file-digest.js';
import { UserError } from '../../../runtime/errors.js';
import type { SetRules } from '../../project/definition.js';
import type { ChainReport, Gap } from '../../verdict/chain-report.js';
import type { Verdict } from '../../verdict/status.js';
import { decideChain } from '../decide/chain.js';
import { conclude, failureGaps, gapOf, standingFailures } from '../decide/conclude.js';
import { historyOf, type History } from '../decide/history.js';
import type { Chain } from '../decide/chain-builder.js';
import { filesIn, membersAmong } from '../decide/members.js';
import { judgeState } from '../gather/record-starts.js';
import { savedFacts } from './migrate.js';
import { blobOf, unanchoredFiles, unexplainedEnds, vanishedFiles, type Anchors } from './join.js';
import { SavedRecords } from './saved-records.js';
import { savedSchema, type SavedApprovals, type SavedSet } from './saved-schema.js';

/** A set as the one who verifies has worked it out. */
export interface ClaimedSet {
  readonly rules: SetRules;
  readonly entries: readonly IndexEntry[];
  /** The store's pass of its files as they are, which only a record in Markdown can overturn. */
  readonly current?: IndexEntry | undefined;
  /** Paths start in the project's folder. */
  readonly files: readonly { readonly path: string; readonly sha256: string }[];
}

export interface Replayed {
  /** The set is current if this has no gap, and the document of `record`, if there is one, meets `verify`. */
  readonly chain: Omit<ChainReport, 'criteria'>;
  readonly record: Verdict | undefined;
  /** Each file's blob at the head and, if the record covered that blob, the hashes that are given for it. */
  readonly blobs: readonly {
    readonly path: string;
    readonly id: string;
    readonly recorded: Digests | undefined;
  }[];
}

/** What the package is of, as its manifest says. */
export interface Subject {
  readonly commit: string;
  /** From the top of the repository to the project's folder. */
  readonly prefix?: string;
  readonly exact: boolean;
  readonly now: Date;
  /** Those of all sets of the definition. */
  readonly ids?: readonly string[];
}

function unsound(fault: string): UserError {
  return new UserError(`The saved approvals ${fault}.`, 'Get the package again from whoever made it.');
}

export function parseSaved(json: unknown): SavedApprovals {
  const { data, error } = z.safeParse(savedSchema, json);
  if (data) return data;
  throw unsound(`are malformed at ${error.issues[0]?.path.join('.') || 'its top'}`);
}

/** Where the chain's files are not those that it is offered for, or not those that its record covered. */
function fileGaps(claimed: ClaimedSet, { files, record }: SavedSet): Gap[] {
  const saved = new Map(files.map((file) => [file.path, file]));
  const listed = new Set(claimed.files.map(({ path }) => path));
  const other = [
    ...claimed.files.filter(({ path, sha256 }) => saved.get(path)?.sha256 !== sha256),
    ...files.filter(({ path }) => !listed.has(path)),
  ];
  const recorded = new Map(record?.files.map(({ version, digests }) => [version, Object.values(digests)]));
  const forged = files.filter(({ version, sha256 }) => recorded.get(version)?.includes(sha256) === false);
  const sourcesOf = (list: readonly { path: string }[]) =>
    list.map(({ path }) => saved.get(path)?.source ?? path);
  return [
    gapOf('the approvals are of other files than the list has', sourcesOf(other)),
    gapOf('files that no step changed are not as the record has them', sourcesOf(forged)),
    gapOf('files are in no commit', sourcesOf(files.filter(({ version }) => version === null))),
  ].filter((gap) => gap.files.length > 0);
}

/** Behind a record, an `up-to` exception excuses only the files that were followed past that record. */
function excusedPaths(
  { exceptions, links }: Chain,
  { record }: SavedSet,
  history: History,
): Anchors['isExcused'] {
  const upTo = exceptions.filter(({ kind }) => kind === 'up-to');
  if (!record || upTo.length === 0) return () => upTo.length > 0;
  if (upTo.some(({ commit }) => !history.ancestry(record.commit).has(commit))) return () => true;
  const followed = new Set([...record.uncovered, ...links.flatMap(({ from }) => from ?? [])]);
  return (path) => followed.has(path);
}

/** Where the steps do not lead from the chain's start to the files at the head. */
function joinGaps(chain: Chain, set: SavedSet, anchors: Anchors, ours: ReadonlySet<string>): Gap[] {
  if (chain.gaps.length + chain.unread.length > 0) return [];
  const loose = unexplainedEnds(chain, set);
  if (loose.length > 0) return [gapOf('the steps do not join up', loose)];
  const recorded = anchors.covered
    .filter(
      ({ source, version }) =>
        ours.has(source) && !anchors.isExcused(source) && !version?.startsWith('120000'),
    )
    .map(({ source }) => source);
  return [
    gapOf(
      'files are neither as the record has them nor changed by a step',
      unanchoredFiles(chain, set, anchors),
    ),
    gapOf(
      'files that the record covered are gone, and no step removed them',
      vanishedFiles(chain, set, recorded),
    ),
  ].filter(({ files }) => files.length > 0);
}

function blobsOf({ files, record }: SavedSet): Replayed['blobs'] {
  const recorded = new Map(record?.files.map(({ version, digests }) => [blobOf(version), digests]));
  return files.map(({ path, version }) => ({
    path,
    id: blobOf(version),
    recorded: recorded.get(blobOf(version)),
  }));
}

/**
 * Decides again from saved facts, which are not trusted to be well formed. The result gives a set's chain, or
 * undefined if it does not count approvals or nothing that bears on it was saved.
 */
export function replayApprovals(
  json: unknown,
  { commit, prefix = '', exact, now, ids = [] }: Subject,
): (set: ClaimedSet) => Replayed | undefined {
  const saved = parseSaved(json);
  if (saved.head !== commit) throw unsound(`are of the commit ${saved.head}, and not of ${commit}`);
  if (saved.prefix !== prefix) throw unsound("are of another folder than the project's");
  const history = historyOf(savedFacts(saved));
  const recordFiles = new Set(saved.records?.map(({ path }) => path));
  const membersOf = membersAmong(
    filesIn(history).filter(({ source }) => !recordFiles.has(source)),
    saved.prefix,
  );

  return (claimed) => {
    const { id, approvals: rules, paths: patterns } = claimed.rules;
    const set = saved.sets.find((one) => one.id === id);
    if (!rules) return undefined;
    const own = (saved.records ?? []).filter((record) => record.id === id || !ids.includes(record.id));
    const inMarkdown = new SavedRecords({ history, id, rules, records: own, isWhole: true, now });
    if (claimed.current) {
      const chain = inMarkdown.against(claimed.current);
      return chain && { chain, record: undefined, blobs: [] };
    }
    if (!set) return undefined;

    const markdown = set.record?.markdown;
    const entries = markdown === undefined ? claimed.entries : inMarkdown.passAt(markdown);
    const record = set.record ? judgeState(entries, set.record.files, exact, now) : undefined;
    const members = membersOf({
      patterns,
      linkPaths: [...set.ways, ...set.files.map(({ source }) => source)],
    });
    const records = set.record ? [{ commits: [set.record.commit], uncovered: set.record.uncovered }] : [];
    const chain = decideChain(history, {
      rules,
      records,
      isWhole: true,
      isMember: (path) => members.has(path),
    });
    const covered =
      set.record?.files.filter(({ needsReview }) => needsReview || !record?.match?.narrowed) ?? [];
    const anchors = { covered, isExcused: excusedPaths(chain, set, history) };
    const ours = membersAmong(covered, prefix)({ patterns, linkPaths: [] });
    const mismatches = fileGaps(claimed, set);
    const failures = [
      ...standingFailures(claimed.entries, [record?.entry], now),
      // Among records in Markdown the history decides, and that has been done.
      ...standingFailures(inMarkdown.failures, markdown === undefined ? [record?.entry] : [], now),
    ];
    const others = [
      ...mismatches,
      ...(record && record.status !== 'current'
        ? [gapOf('no passing record covers the files at its start')]
        : []),
      ...failureGaps(failures),
      ...(mismatches.length > 0 ? [] : joinGaps(chain, set, anchors, ours)),
    ];
    return {
      chain: inMarkdown.addedTo(conclude(chain, others, saved.prefix), markdown),
      record: markdown === undefined ? record : undefined,
      blobs: blobsOf(set),
    };
  };
}
