import { isFuture, isLater, isOrderable } from '../../evidence/dates.js';
import { isPass, type IndexEntry } from '../../evidence/index-file.js';
import type { Match } from '../../fingerprint/set-fingerprint.js';
import { compareText } from '../../runtime/collections.js';

export type Status = 'current' | FailingStatus | PartialStatus;

export type FailingStatus = 'failed' | 'stale' | 'missing' | 'empty' | 'unverified';

/** Under `changed-since`, a set whose change is approved, and one whose approvals were not asked about. */
type PartialStatus = 'approved' | 'unchecked';

export function isPartial(status: Status): status is PartialStatus {
  return status === 'approved' || status === 'unchecked';
}

export function fails<T extends Verdict>(verdict: T): verdict is T & { status: FailingStatus } {
  return verdict.status !== 'current' && !isPartial(verdict.status);
}

/** A pass for these files that does not count, although it is not known to be out of date. */
export interface Overruled {
  readonly pass: IndexEntry;
  readonly why: 'future' | 'tie' | 'undated' | 'superseded';
}

export interface Verdict {
  readonly status: Status;
  /** The entry that decides; for a stale set, the latest. */
  readonly entry?: IndexEntry;
  readonly match?: Match;
  readonly overruled?: Overruled;
}

/**
 * The same whatever the order of the index. Of those that no other is later than, a signed one comes first.
 */
function latest(entries: readonly IndexEntry[]): IndexEntry | undefined {
  return entries
    .toSorted(
      (a, b) =>
        Number(!a.signature) - Number(!b.signature) ||
        compareText(b.date, a.date) ||
        compareText(b.file, a.file),
    )
    .reduce<IndexEntry | undefined>(
      (best, entry) => (!best || isLater(entry.date, best.date) ? entry : best),
      undefined,
    );
}

/** A date that has not come yet says nothing of when the review was done. */
export function outranks(pass: IndexEntry, other: IndexEntry, now: Date): boolean {
  return isLater(pass.date, other.date) && !isFuture(pass.date, now);
}

function isSameContent(a: IndexEntry, b: IndexEntry): boolean {
  return a.fingerprint.toLowerCase() === b.fingerprint.toLowerCase();
}

/**
 * Whether an entry may stand for a set of which it covers only the files that `needs-review` selects. That is
 * for the records of ReviewMark 1.3.1, and a pass of that kind lapses with the next review of the set.
 */
export function mayNarrow(entry: IndexEntry, entries: readonly IndexEntry[], now: Date): boolean {
  if (entry.wholeSet) return false;
  if (!isPass(entry)) return true;
  return entries.every((other) => {
    // Another such record of the same files matches too, and is weighed with this one.
    if (isSameContent(other, entry) && !other.wholeSet) return true;
    return other.wholeSet || !isPass(other) ? outranks(entry, other, now) : !isLater(other.date, entry.date);
  });
}

function overruledBy(failure: IndexEntry, passes: readonly IndexEntry[], now: Date): Overruled | undefined {
  const pass = latest(passes.filter(({ date }) => !isLater(failure.date, date)));
  if (!pass) return undefined;
  if (isFuture(pass.date, now)) return { pass, why: 'future' };
  return { pass, why: isOrderable(pass.date) && isOrderable(failure.date) ? 'tie' : 'undated' };
}

/**
 * A set's status by its records. `entries` are those of the set's id, and `accepted` the fingerprints that
 * stand for its files. Nothing else is consulted, so saved facts can be judged again.
 */
export function judge(
  entries: readonly IndexEntry[],
  accepted: ReadonlyMap<string, Match>,
  now: Date,
): Verdict {
  const matchOf = (entry: IndexEntry | undefined) => entry && accepted.get(entry.fingerprint.toLowerCase());
  const close = entries.filter(matchOf);
  const matching = close.filter((entry) => !matchOf(entry)?.narrowed || mayNarrow(entry, entries, now));
  if (matching.length === 0) {
    const lapsed = latest(close.filter((entry) => !entry.wholeSet));
    return {
      status: entries.length > 0 ? 'stale' : 'missing',
      entry: latest(entries),
      overruled: lapsed && { pass: lapsed, why: 'superseded' },
    };
  }

  const failures = matching.filter((entry) => !isPass(entry));
  const passes = matching.filter(isPass);
  const pass = latest(passes.filter((entry) => failures.every((failure) => outranks(entry, failure, now))));
  if (pass) return { status: 'current', entry: pass, match: matchOf(pass) };

  const standing = failures.filter((failure) => !passes.some((other) => outranks(other, failure, now)));
  const entry = latest(standing) ?? latest(failures);
  return {
    status: 'failed',
    entry,
    match: matchOf(entry),
    overruled: entry && overruledBy(entry, passes, now),
  };
}

export function isExact(match: Match | undefined): boolean {
  return match !== undefined && !match.lineEnds && !match.narrowed && !match.lfs;
}

/** `judge` under `--exact`, which counts fewer passes and every failure: it never passes what `judge` fails. */
export function judgeExactly(
  entries: readonly IndexEntry[],
  accepted: ReadonlyMap<string, Match>,
  now: Date,
): Verdict {
  const ordinary = judge(entries, accepted, now);
  if (ordinary.status !== 'current') return ordinary;
  const counted = entries.filter(
    (entry) => !isPass(entry) || isExact(accepted.get(entry.fingerprint.toLowerCase())),
  );
  return counted.some(isPass) ? judge(counted, accepted, now) : { status: 'stale', entry: latest(entries) };
}

/** False if no entry that merely comes close could change the verdict on the exact fingerprint. */
export function couldChange({ entry, match }: Verdict, entries: readonly IndexEntry[], now: Date): boolean {
  if (!entry) return false;
  return !match || entries.some((other) => !isSameContent(other, entry) && !outranks(entry, other, now));
}
