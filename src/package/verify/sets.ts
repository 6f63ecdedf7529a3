import { isPass, type IndexEntry } from '../../evidence/index-file.js';
import { folderOf } from '../../files/folder-index.js';
import { pathsOf, type Selected } from '../../files/select.js';
import type { Digests } from '../../fingerprint/file-digest.js';
import { acceptedFingerprints, fingerprint, type Match } from '../../fingerprint/set-fingerprint.js';
import { replayApprovals, type Replayed } from '../../review/approvals/saved/replay.js';
import { findCoverage, type Coverage, type SetFiles } from '../../review/project/coverage.js';
import type { SetRules } from '../../review/project/definition.js';
import type { Gap } from '../../review/verdict/chain-report.js';
import { judge, judgeExactly, type Status, type Verdict } from '../../review/verdict/status.js';
import type { Content } from '../../review/verdict/tolerance.js';
import { groupBy } from '../../runtime/collections.js';
import { some } from '../../text/words.js';
import { contentOf, fromTop } from '../file-list.js';
import type { ListedFile } from '../format.js';
import { APPROVALS } from '../members.js';
import type { Contents } from './contents.js';
import type { Backing, Proved, Records } from './records.js';

/** A set's status, as worked out from the package alone. */
export interface SetResult {
  readonly id: string;
  readonly status: Status;
  readonly fingerprint: string;
  readonly files: readonly string[];
  /** The record that decides, or that the approvals start from. */
  readonly review: { readonly date: string; readonly match: Match; readonly restsOn: Backing } | null;
  readonly approvals: Replayed['chain'] | null;
  /** Why it is not current. */
  readonly reason: string | null;
}

/** The review that decides a set, or that its approvals start from. */
export interface DecidingReview extends Proved {
  readonly entry: IndexEntry;
  readonly match: Match;
}

export interface JudgedSet {
  readonly rules: SetRules;
  readonly result: SetResult;
  readonly review: DecidingReview | undefined;
}

interface Outcome {
  readonly status: Status;
  readonly reason?: string;
  readonly review?: DecidingReview;
  readonly approvals?: Replayed['chain'];
}

/** What only the files themselves can tell. */
export interface SourceFiles {
  /** A file in every form that a checkout could give it, whichever of them the list has. */
  contentOf(file: ListedFile): Promise<Content>;
  /** False if a file is not the blob that approvals end at, or not what a record is said to have covered. */
  isAsApproved(path: string, blob: string, recorded: Digests | undefined): Promise<boolean>;
}

function prefixOf(dir: string | null): string {
  return dir === null ? '' : `${dir}/`;
}

/** Applies the definition to the file list. */
export function coverageOf({ definition, files, manifest: { options } }: Contents): Coverage {
  const listed = [...files.keys()].map((source) => ({ source }));
  return findCoverage(definition, folderOf(listed, prefixOf(options.dir)));
}

function whyNotCurrent({ status, entry }: Verdict): string {
  if (!entry) return 'the index has no review of it';
  if (status === 'failed') return `its review of ${entry.date} has the result '${entry.result}'`;
  return 'no review that counts is of its files as they are listed';
}

function gapText({ reason, files }: Pick<Gap, 'reason' | 'files'>): string {
  return files.length > 0 ? `${reason}, for ${some(files)}` : reason;
}

/** Works out the status of each set. */
export class SetJudge {
  private readonly byId: ReadonlyMap<string, readonly IndexEntry[]>;
  private readonly replay: ReturnType<typeof replayApprovals> | undefined;

  constructor(
    private readonly contents: Contents,
    private readonly coverage: Coverage,
    private readonly records: Records,
    private readonly source: SourceFiles | undefined,
    private readonly now: Date,
  ) {
    const { entries, json, manifest } = contents;
    const { dir, exact } = manifest.options;
    this.byId = groupBy(entries, ({ id }) => id);
    const subject = {
      commit: manifest.commit,
      prefix: prefixOf(dir),
      exact,
      now,
      ids: coverage.sets.map(({ rules }) => rules.id),
    };
    this.replay = json.has(APPROVALS) ? replayApprovals(json.get(APPROVALS), subject) : undefined;
  }

  async judgeAll(): Promise<JudgedSet[]> {
    const judged = [];
    for (const set of this.coverage.sets) {
      const byRecords = await this.byRecords(set);
      // Approvals can vouch for a set that lacks a record. Only a record in Markdown can overturn one.
      const isOpen =
        ['stale', 'missing', 'unverified'].includes(byRecords.status) ||
        (set.rules.approvals?.records !== undefined && byRecords.status !== 'empty');
      const { status, reason, review, approvals } = isOpen
        ? await this.byApprovals(set, byRecords)
        : byRecords;
      const result = {
        id: set.rules.id,
        status,
        fingerprint: fingerprint(set.files.map((file) => this.listed(file).sha256)),
        files: pathsOf(set.files),
        review: review ? { date: review.entry.date, match: review.match, restsOn: review.restsOn } : null,
        approvals: approvals ?? null,
        reason: reason ?? null,
      };
      judged.push({ rules: set.rules, result, review });
    }
    return judged;
  }

  private listed({ file }: Selected): ListedFile {
    const listed = this.contents.files.get(file.source);
    if (!listed) throw new Error('a selected file is one of those listed');
    return listed;
  }

  private async proved({ entry, match }: Verdict): Promise<Outcome> {
    if (!entry || !match) throw new Error('a current verdict has its entry');
    const proof = await this.records.prove(entry, match.narrowed);
    return 'reason' in proof
      ? { status: 'unverified', ...proof }
      : { status: 'current', review: { entry, match, ...proof } };
  }

  private async acceptedFor(
    files: readonly Selected[],
    read: (file: ListedFile) => Content | Promise<Content>,
  ): Promise<Map<string, Match>> {
    const members = [];
    for (const file of files)
      members.push({ ...(await read(this.listed(file))), needsReview: this.coverage.isNeeded(file.path) });
    return acceptedFingerprints(members);
  }

  private async byRecords({ rules, files }: SetFiles): Promise<Outcome> {
    if (files.length === 0) return { status: 'empty', reason: 'it selects no file' };
    const { source, now } = this;
    const entries = this.byId.get(rules.id) ?? [];
    const decide = this.contents.manifest.options.exact ? judgeExactly : judge;
    const listed = await this.acceptedFor(files, contentOf);
    let verdict = decide(entries, listed, now);
    // The list may leave out the very form of a file that failed its review.
    if (source && !entries.every(isPass)) {
      const actual = await this.acceptedFor(files, (file) => source.contentOf(file));
      const bySource = decide(entries, new Map([...actual, ...listed]), now);
      if (bySource.status === 'failed') verdict = bySource;
    }
    return verdict.status === 'current'
      ? this.proved(verdict)
      : { status: verdict.status, reason: whyNotCurrent(verdict) };
  }

  private async byApprovals({ rules, files }: SetFiles, byRecords: Outcome): Promise<Outcome> {
    if (!rules.approvals) return byRecords;
    const listed = files.map((file) => ({ path: file.path, sha256: this.listed(file).sha256 }));
    const current = byRecords.review?.entry;
    const replayed = this.replay?.({ rules, entries: this.byId.get(rules.id) ?? [], files: listed, current });
    if (!replayed && this.replay && current) return byRecords;
    if (!replayed && current)
      return { status: 'unverified', reason: 'the package does not say which records in Markdown it has' };
    if (!replayed)
      return { ...byRecords, reason: `${byRecords.reason ?? ''}, and the package has no approvals for it` };
    const { chain: approvals, record } = replayed;
    const gaps = approvals.gaps.length > 0 ? approvals.gaps : await this.sourceGaps(replayed);
    if (gaps.length > 0 && byRecords.status === 'failed') return { ...byRecords, approvals };
    if (gaps.length > 0) return { status: 'stale', reason: some(gaps.map(gapText), 3), approvals };
    if (current) return { ...byRecords, approvals };
    return { ...(record ? await this.proved(record) : { status: 'current' }), approvals };
  }

  /** Approvals are of blobs, and the file list is of hashes. Only the file itself joins the two. */
  private async sourceGaps({ blobs }: Replayed): Promise<Pick<Gap, 'reason' | 'files'>[]> {
    const { dir } = this.contents.manifest.options;
    const files = [];
    for (const { path, id, recorded } of blobs)
      if ((await this.source?.isAsApproved(fromTop(dir, path), id, recorded)) === false) files.push(path);
    return files.length > 0
      ? [{ reason: 'the source has other content than was approved or recorded', files }]
      : [];
  }
}
