import type { Tag } from '../../git/objects/history.js';
import { compareText, unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import { compareVersions, isPrerelease, isSameVersion, parseVersion, type Version } from './version.js';

export interface VersionTag extends Version {
  readonly commit: string;
}

/** True for a tag such as `v1.2`, which may be a release, a floating name or a slip. */
export function isShort({ numbers }: Version): boolean {
  return numbers.length === 2;
}

/**
 * Highest first, less a floating `v1.2` that only points at a `v1.2.3`. Names settle ties, so that the order of
 * the tags never shows in a report.
 */
export function versionTags(tags: readonly Tag[]): VersionTag[] {
  const versions = tags.flatMap(({ name, commit }) => {
    const version = parseVersion(name);
    return version ? { ...version, commit } : [];
  });
  const place = ({ series, commit }: VersionTag) => `${commit} ${series}`;
  const taken = new Set(versions.filter((tag) => !isShort(tag)).map(place));
  return versions
    .filter((tag) => !isShort(tag) || !taken.has(place(tag)))
    .sort((a, b) => compareVersions(b, a) || compareText(b.text, a.text));
}

export function parseBuildVersion(text: string): Version {
  const version = parseVersion(text);
  if (version) return version;
  throw new UserError(
    `The build version '${text}' is not a version.`,
    'Give two to four numbers, with any prefix, pre-release or metadata, such as 1.2.3 or v2.0.0-rc.1.',
  );
}

/** The tag of a version, preferring the one that is spelled most like it. */
export function tagOf(version: Version, tags: readonly VersionTag[]): VersionTag | undefined {
  const same = tags.filter((tag) => isSameVersion(tag, version));
  return (
    same.find(({ text }) => text === version.text) ??
    same.find(({ metadata }) => metadata === version.metadata) ??
    same[0]
  );
}

/** The highest version tag on a commit. */
export function tagOn(commit: string, tags: readonly VersionTag[]): VersionTag | undefined {
  const all = tags.filter((tag) => tag.commit === commit);
  // Beside a `v1.2.3`, a `docs-1.2` or a `nightly_2026_03_01` is no rival.
  const dotted = all.filter(({ text }) => /\d\.\d+\.\d/.test(text));
  const here = dotted.length > 0 ? dotted : all;
  if (unique(here.map(({ series }) => series)).length > 1) {
    throw new UserError(
      `The commit has version tags of several series: ${here
        .map(({ text }) => text)
        .sort()
        .join(', ')}.`,
      'Choose one with --build-version.',
    );
  }
  return here[0];
}

export function hasHigherRelease(version: Version, tags: readonly VersionTag[]): boolean {
  return tags.some(
    (tag) => tag.series === version.series && !isPrerelease(tag) && compareVersions(tag, version) > 0,
  );
}
