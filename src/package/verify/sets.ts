import type { IndexEntry } from '../../evidence/index-file.js';
import { folderOf } from '../../files/folder-index.js';
import { pathsOf, type Selected } from '../../files/select.js';
import { acceptedFingerprints, EXACT, fingerprint, type Match } from '../../fingerprint/set-fingerprint.js';
import { replayApprovals, type Replayed } from '../../review/approvals/saved/replay.js';
import { findCoverage, type Coverage, type SetFiles } from '../../review/project/coverage.js';
import type { Gap } from '../../review/verdict/chain-report.js';
import { judge, type Status, type Verdict } from '../../review/verdict/status.js';
import { groupBy } from '../../runtime/collections.js';
import { some } from '../../text/words.js';
import { contentOf } from '../file-list.js';
import type { ListedFile } from '../format.js';
import { APPROVALS } from '../members.js';
import { parseMember, type Contents } from './contents.js';
import type { Backing, Records } from './records.js';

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

/** Applies the definition to the file list. */
export function coverageOf({ definition, files, manifest: { options } }: Contents): Coverage {
  const listed = [...files.keys()].map((source) => ({ source }));
  return findCoverage(definition, folderOf(listed, options.dir === null ? '' : `${options.dir}/`));
}

function whyNotCurrent({ status, entry }: Verdict): string {
  if (status === 'empty') return 'it selects no file';
  if (!entry) return 'the index has no review of it';
  if (status === 'failed') return `its review of ${entry.date} has the result '${entry.result}'`;
  return 'no review that counts is of its files as they are listed';
}

function gapText({ reason, files }: Gap): string {
  return files.length > 0 ? `${reason}, for ${some(files)}` : reason;
}

/** Works out the status of each set. */
export class SetJudge {
  private readonly byId: ReadonlyMap<string, readonly IndexEntry[]>;
  private replay: ReturnType<typeof replayApprovals> | undefined;

  constructor(
    private readonly contents: Contents,
    private readonly coverage: Coverage,
    private readonly records: Records,
    private readonly now: Date,
  ) {
    this.byId = groupBy(contents.entries, ({ id }) => id);
  }

  async judgeAll(): Promise<SetResult[]> {
    const { archive, manifest } = this.contents;
    if (archive.has(APPROVALS)) {
      const { dir, exact } = manifest.options;
      const rules = { commit: manifest.commit, prefix: dir === null ? '' : `${dir}/`, exact, now: this.now };
      this.replay = replayApprovals(await parseMember(archive, APPROVALS), rules);
    }
    const results = [];
    for (const set of this.coverage.sets) {
      const result = await this.byRecords(set);
      // Approvals can vouch for a set that lacks a record, and never for one that failed its review.
      const isOpen = ['stale', 'missing', 'unverified'].includes(result.status);
      results.push(isOpen ? await this.byApprovals(set, result) : result);
    }
    return results;
  }

  private listed({ file }: Selected): ListedFile {
    const listed = this.contents.files.get(file.source);
    if (!listed) throw new Error('a selected file is one of those listed');
    return listed;
  }

  private async proved({ entry, match }: Verdict): Promise<Pick<SetResult, 'status' | 'review' | 'reason'>> {
    if (!entry || !match) throw new Error('a current verdict has its entry');
    const proof = await this.records.prove(entry, match.narrowed);
    if ('reason' in proof) return { status: 'unverified', review: null, reason: proof.reason };
    return { status: 'current', review: { date: entry.date, match, restsOn: proof }, reason: null };
  }

  private async byRecords({ rules: { id }, files }: SetFiles): Promise<SetResult> {
    const members = files.map((file) => ({
      ...contentOf(this.listed(file)),
      needsReview: this.coverage.isNeeded(file.path),
    }));
    const own = fingerprint(members.map(({ digests }) => digests.raw));
    const accepted = this.contents.manifest.options.exact
      ? new Map([[own, EXACT]])
      : acceptedFingerprints(members);
    const verdict: Verdict =
      files.length === 0 ? { status: 'empty' } : judge(this.byId.get(id) ?? [], accepted, this.now);
    const set = {
      id,
      status: verdict.status,
      fingerprint: own,
      files: pathsOf(files),
      review: null,
      approvals: null,
    };
    return verdict.status === 'current'
      ? { ...set, ...(await this.proved(verdict)) }
      : { ...set, reason: whyNotCurrent(verdict) };
  }

  private async byApprovals({ rules, files }: SetFiles, byRecords: SetResult): Promise<SetResult> {
    if (!rules.approvals) return byRecords;
    const listed = files.map((file) => ({ path: file.path, sha256: this.listed(file).sha256 }));
    const replayed = this.replay?.({ rules, entries: this.byId.get(rules.id) ?? [], files: listed });
    if (!replayed)
      return { ...byRecords, reason: `${byRecords.reason ?? ''}, and the package has no approvals for it` };
    const { chain, record } = replayed;
    const set = { ...byRecords, approvals: chain };
    if (chain.gaps.length > 0) return { ...set, status: 'stale', reason: some(chain.gaps.map(gapText), 3) };
    return record ? { ...set, ...(await this.proved(record)) } : { ...set, status: 'current', reason: null };
  }
}
