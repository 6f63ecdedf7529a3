import increment from 'semver/functions/inc.js';
import { isPrerelease, type Version } from './version.js';

/** Which of a version's numbers goes up, largest first. */
export const STEPS = ['major', 'minor', 'patch'] as const;
export type Step = (typeof STEPS)[number];

/** True for `2026.12.1` and `20261201.0`, whose numbers say when, and not how much has changed. */
export function startsWithYear({ numbers: [first = 0] }: Version): boolean {
  return /^(?:19[7-9]|20\d)\d(?:\d\d){0,2}$/.test(String(first));
}

/** The release after a version, spelled as that is: `R_2_8_3`, `v3.1`, `2.0.81.Final`. Undefined if it is too large. */
export function versionAfter(version: Version, wanted: Step): string | undefined {
  const { text, prefix, numbers, post } = version;
  const [major = 0, minor = 0, patch = 0, fourth = 0] = numbers;
  // SemVer has no fourth number and no `post`. With either, a pre-release is above the three that it has.
  const isBelow = isPrerelease(version) && fourth === 0 && post === undefined;
  const step = wanted === 'major' && major === 0 ? 'minor' : wanted;
  const next = increment(`${major}.${minor}.${patch}${isBelow ? '-0' : ''}`, step)?.split('.');
  if (!next) return undefined;

  const rest = text.slice(prefix.length);
  const written = rest.split(/\D/, numbers.length);
  const spelled = [...next, '0']
    .slice(0, Math.max(numbers.length, next[2] === '0' ? 2 : 3))
    .map((digits, index) =>
      digits.padStart(written[index]?.startsWith('0') ? written[index].length : 1, '0'),
    );
  const word = /[-._](?:final|release|ga)(?=\+|$)/i.exec(rest)?.[0] ?? '';
  return prefix + spelled.join(/\D/.exec(rest)?.[0]) + word;
}
