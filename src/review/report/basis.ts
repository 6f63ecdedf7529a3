/**
 * What each file and each set rests on. A file rests on the weakest part of its history: one that starts from an
 * exception still does after an approved edit, since the approver saw only the edit.
 */
import type { Share } from '../../document/model.js';
import { count } from '../../text/words.js';
import { fileHistories } from './file-history.js';
import type { ReviewReport, SetReport } from './report.js';

/** The strongest first. */
export const BASES = {
  signature: {
    tone: 'best',
    label: 'Signature',
    meaning: 'A review record with a verified signature covers the content.',
  },
  record: {
    tone: 'good',
    label: 'Record',
    meaning: 'A review record covers the content. No signature was verified.',
  },
  approvals: {
    tone: 'fair',
    label: 'Approvals',
    meaning: 'Every change since a record, or since the file was added, was approved.',
  },
  exception: {
    tone: 'doubtful',
    label: 'Exception',
    meaning: 'Some or all of the content was excused from review.',
  },
  unchecked: {
    tone: 'neutral',
    label: 'Not checked',
    meaning: 'This run did not examine the history before the change.',
  },
  'not-current': {
    tone: 'poor',
    label: 'Set not current',
    meaning: 'The set has a problem, so it proves nothing for these files.',
  },
  none: {
    tone: 'bad',
    label: 'Not reviewed',
    meaning: 'No passing review covers the present content.',
  },
} as const satisfies Record<string, Pick<Share, 'tone' | 'label' | 'meaning'>>;

export type Basis = keyof typeof BASES;

export const BASIS_ORDER = Object.keys(BASES) as Basis[];

function rankOf(basis: Basis): number {
  return BASIS_ORDER.indexOf(basis);
}

function weaker(a: Basis, b: Basis): Basis {
  return rankOf(a) > rankOf(b) ? a : b;
}

function isReviewed(basis: Basis): boolean {
  return rankOf(basis) <= rankOf('approvals');
}

function isProblem(basis: Basis): boolean {
  return rankOf(basis) >= rankOf('not-current');
}

/** What the set's files rest on where no step or exception concerns them. */
function startBasis({ status, evidence, approvals }: SetReport): Basis {
  if (status === 'approved' || status === 'unchecked') return 'unchecked';
  if (status !== 'current') return status === 'missing' || status === 'failed' ? 'none' : 'not-current';
  if (approvals && approvals.start.kind !== 'record')
    return approvals.exceptions.length > 0 ? 'exception' : 'approvals';
  // An index can name any signer.
  return evidence?.verified === 'signature' && approvals?.start.record === undefined ? 'signature' : 'record';
}

/** Gives what any of a set's files rests on, by that set alone. */
export function basesIn(set: SetReport): (path: string) => Basis {
  const { evidence, changes, approvals, linked } = set;
  const start = startBasis(set);
  if (!approvals) {
    const changed = changes?.files.map(({ path }) => path) ?? [];
    const unreviewed = new Set([...changed, ...(evidence?.notCovered ?? [])]);
    return (path) => (unreviewed.has(path) ? 'none' : start);
  }
  const historyOf = fileHistories(approvals, linked);
  return (path) => {
    const { steps, exceptions, gaps, isAdded } = historyOf(path);
    if (isProblem(start)) return gaps.length > 0 ? 'none' : start;
    if (exceptions.length > 0) return 'exception';
    if (isAdded) return 'approvals';
    return steps.length > 0 ? weaker(start, 'approvals') : start;
  };
}

/** A set rests on the weakest part of its chain, which may be the deletion of a file. */
export function setBasis(set: SetReport): Basis {
  const { approvals, files } = set;
  const start = startBasis(set);
  if (!approvals || set.status !== 'current') return start;
  if (approvals.exceptions.some(({ kind }) => kind !== 'up-to')) return 'exception';
  return files.map(basesIn(set)).reduce(weaker, approvals.steps.length > 0 ? 'approvals' : 'signature');
}

/** One review is enough for a file that is in several sets, but no review hides the problem of another set. */
function combined(bases: readonly Basis[]): Basis {
  const strongest = bases.reduce((a, b) => (weaker(a, b) === a ? b : a));
  if (!bases.some(isProblem)) return strongest;
  return isReviewed(strongest) ? 'not-current' : bases.reduce(weaker);
}

export interface Bases {
  /** Each file that is in a set or needs to be. */
  readonly files: ReadonlyMap<string, Basis>;
  readonly sets: ReadonlyMap<string, Basis>;
}

export function findBases({ reviews, uncovered }: Pick<ReviewReport, 'reviews' | 'uncovered'>): Bases {
  const files = new Map<string, Basis>(uncovered.map((path) => [path, 'none']));
  const leftOut: string[] = [];
  for (const set of reviews) {
    const basisOf = basesIn(set);
    for (const path of set.files) {
      const [basis, known] = [basisOf(path), files.get(path)];
      // A current set that leaves a file out says nothing against the other sets of that file.
      if (basis === 'none' && set.status === 'current') leftOut.push(path);
      else files.set(path, known ? combined([known, basis]) : basis);
    }
  }
  for (const path of leftOut) if (!files.has(path)) files.set(path, 'none');
  return { files, sets: new Map(reviews.map((set) => [set.id, setBasis(set)])) };
}

export function countOf(bases: ReadonlyMap<string, Basis>, wanted: Basis): number {
  let found = 0;
  for (const basis of bases.values()) if (basis === wanted) found++;
  return found;
}

/** How many sets and files rest on each basis that occurs. */
export function sharesOf({ files, sets }: Bases): (Share & { readonly basis: Basis })[] {
  return BASIS_ORDER.flatMap((basis) => {
    const [amount, whole] = [countOf(files, basis), countOf(sets, basis)];
    const figures = count(amount, 'file') + (whole > 0 ? `, ${count(whole, 'set')}` : '');
    return amount + whole > 0 ? { ...BASES[basis], basis, amount, figures } : [];
  });
}
