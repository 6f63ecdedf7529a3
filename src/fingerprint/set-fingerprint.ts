import { hash } from 'node:crypto';
import type { Pin } from '../git/checkout/line-ends.js';
import type { Digests } from './file-digest.js';

/** Stored in users' evidence, so this can never change. */
export function fingerprint(digests: readonly string[]): string {
  return hash('sha256', digests.toSorted().join(''));
}

/** A way in which evidence can match a set. */
export interface Match {
  /** The line ends that the files had when the evidence was recorded, if not those that they have here. */
  readonly lineEnds: 'lf' | 'crlf' | null;
  /** True if it covers only the files that `needs-review` selects. */
  readonly narrowed: boolean;
  /** Set if it is of the content that this checkout's Git LFS pointers stand for. */
  readonly lfs?: true;
}

export const EXACT: Match = { lineEnds: null, narrowed: false };

export interface Member {
  readonly digests: Digests;
  readonly needsReview: boolean;
  readonly pin?: Pin;
  readonly committedWithCrlf?: boolean;
  /** True if git puts LFS content in its place. Any other file that reads like a pointer is only that text. */
  readonly inLfs?: boolean;
}

type Form = readonly [Match['lineEnds'], (member: Member) => string | undefined];

/** Each gives a file's digest on one kind of checkout, or undefined where it is the same as here. */
const FORMS: readonly Form[] = [
  [null, () => undefined],
  ['crlf', ({ digests, pin }) => (pin ? undefined : digests.crlf)],
  ['lf', ({ digests, pin }) => (pin ? undefined : digests.lf)],
  ['lf', ({ digests, pin, committedWithCrlf }) => (pin || committedWithCrlf ? undefined : digests.lf)],
];

/** The files as `git lfs pull` would leave them, if that is any different. */
function withLfsContent(members: readonly Member[]): Member[] | undefined {
  if (!members.some(({ inLfs, digests }) => inLfs && digests.pointsTo)) return undefined;
  return members.map((member) => {
    const raw = member.inLfs ? member.digests.pointsTo : undefined;
    return raw ? { ...member, digests: { raw } } : member;
  });
}

/** Every fingerprint that stands for these files, each with the closest way in which it does. */
export function acceptedFingerprints(members: readonly Member[]): Map<string, Match> {
  const accepted = new Map<string, Match>();
  const accept = (files: readonly Member[], way: Omit<Match, 'lineEnds'>) => {
    for (const [lineEnds, digestOf] of FORMS) {
      if (lineEnds && !files.some(digestOf)) continue;
      const value = fingerprint(files.map((member) => digestOf(member) ?? member.digests.raw));
      if (!accepted.has(value)) accepted.set(value, { lineEnds, ...way });
    }
  };
  const inScope = members.filter(({ needsReview }) => needsReview);
  const canNarrow = inScope.length > 0 && inScope.length < members.length;
  for (const files of canNarrow ? [members, inScope] : [members]) {
    const narrowed = files !== members;
    accept(files, { narrowed });
    const pulled = withLfsContent(files);
    if (pulled) accept(pulled, { narrowed, lfs: true });
  }
  return accepted;
}
