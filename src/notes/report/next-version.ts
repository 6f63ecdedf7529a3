import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import { some } from '../../text/words.js';
import { breakingNotes, titlesOf } from '../items/conventional.js';
import { typeOfTitle } from '../items/item-type.js';
import type { Entry } from '../items/items.js';
import type { NotesOptions } from '../options.js';
import type { Range } from '../range/range.js';
import { startsWithYear, versionAfter, type Step } from '../versions/next.js';
import { seriesOfPaths } from '../versions/series.js';
import type { VersionTag } from '../versions/tags.js';
import { compareVersions, isSameVersion, parseVersion, type Version } from '../versions/version.js';

function isFeature({ item, changes }: Entry): boolean {
  return (
    item.type === 'feature' || changes.flatMap(titlesOf).some((title) => typeOfTitle(title) === 'feature')
  );
}

function stepFor(entries: readonly Entry[]): Step {
  return entries.some(breakingNotes) ? 'major' : entries.some(isFeature) ? 'minor' : 'patch';
}

/** The tags of other series, if one of those could be the one that is meant. */
function rivalsOf({ version, start, end, graph, series, tags }: Range, options: NotesOptions): VersionTag[] {
  const others = tags.filter((tag) => tag.series !== series);
  const ofPaths = seriesOfPaths(options, tags);
  if (options.from !== undefined || (options.buildVersion !== undefined && version.series !== '')) return [];
  if (ofPaths.length > 0) return others.filter((tag) => ofPaths.includes(tag.series));
  const isInDoubt = end.tag === undefined && (start === undefined || Boolean(options.paths?.length));
  return isInDoubt ? others.filter(({ commit }) => graph.placeOf(commit) >= 0) : [];
}

function after(version: Version, step: Step): Version | UserError {
  const next = startsWithYear(version) ? undefined : parseVersion(versionAfter(version, step) ?? '');
  const cause = startsWithYear(version)
    ? 'starts with a year, so the date and not the changes decide what follows'
    : 'has numbers too large to count on';
  return (
    next ??
    new UserError(
      `${version.text} ${cause}.`,
      'Choose the next version yourself, and give it to --build-version.',
    )
  );
}

/**
 * What the changes call for, whether or not the notes show them. It is empty if there are none, and an error where no
 * answer is safe to tag.
 */
export function nextVersion(
  range: Range,
  entries: readonly Entry[],
  options: NotesOptions,
): string | UserError {
  const { version, start, end, graph, tags, highestReached } = range;
  const rivals = rivalsOf(range, options);
  const [rival] = rivals;
  if (rival)
    return new UserError(
      `It is not plain which series of tags the next version belongs to: there are also ${some(unique(rivals.map(({ prefix }) => `${prefix}*`)))}.`,
      `Name its last release, as in --from ${rival.text}. For a new series, give its prefix, as in --build-version name-0.0.0-next.`,
    );
  if (entries.length === 0) return '';
  const baseline = start && parseVersion(start.name);
  if (start && !baseline)
    return new UserError(`'${start.name}' is no version, so none follows it.`, 'Give --from a version tag.');

  const prefix = highestReached?.prefix ?? version.prefix;
  let next = baseline ? after(baseline, stepFor(entries)) : parseVersion(`${prefix}0.1.0`);
  if (next instanceof UserError || !next) return next ?? '';
  if (end.tag !== undefined) return next.text;

  if (highestReached && compareVersions(highestReached, next) >= 0) {
    const released = graph.ancestry(highestReached.commit);
    const since = entries.filter(({ changes }) => changes.some(({ last }) => !released.has(last.hash)));
    next = after(highestReached, stepFor(since));
  }
  // A release branch may have taken that number.
  const isTaken = (one: Version) => tags.some((tag) => isSameVersion(tag, one));
  while (!(next instanceof UserError) && isTaken(next)) next = after(next, 'patch');
  return next instanceof UserError ? next : next.text;
}
