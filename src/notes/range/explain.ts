import type { Tag } from '../../git/objects/history.js';
import type { Logger } from '../../runtime/host.js';
import { some } from '../../text/words.js';
import type { VersionTag } from '../versions/tags.js';
import { compareNumbers, compareVersions, isPrerelease } from '../versions/version.js';
import { passedOver, type Baseline } from './baseline.js';
import type { Goal } from './candidates.js';

export interface Choice {
  readonly goal: Goal;
  readonly isTagged: boolean;
  readonly baseline: Baseline;
  readonly isAncestor: boolean;
  readonly eligible: readonly VersionTag[];
  readonly newer: readonly VersionTag[];
  readonly versions: readonly VersionTag[];
  readonly tags: readonly Tag[];
  readonly isInRange: (commit: string) => boolean;
}

function reason({ goal: { version, isUnnumbered }, baseline, isAncestor }: Choice): string {
  const { tag, releasedOn } = baseline;
  const kind = isPrerelease(version) ? 'version on another commit' : 'release version';
  const below = isUnnumbered && isPrerelease(version) ? '' : ` below ${version.text}`;
  const released = releasedOn ? ` that has a published ${releasedOn} Release` : '';
  const rule = `${kind}${below} in its series${isAncestor ? ' and history' : ''}${released}`;
  if (!tag) return `Baseline: none, as there is no ${rule}. This is a first release.`;
  const remark = ' It is not an ancestor of this version; --history ancestors takes only those.';
  return `Baseline: ${tag.text}, the highest ${rule}.${isAncestor ? '' : remark}`;
}

function higherRelease({ goal, isTagged, versions, isInRange }: Choice): string | undefined {
  if (isTagged || goal.isUnnumbered) return undefined;
  const { version } = goal;
  const higher = versions.find(
    (tag) =>
      tag.series === version.series &&
      !isPrerelease(tag) &&
      compareVersions(tag, version) > 0 &&
      isInRange(tag.commit),
  );
  return (
    higher &&
    `The range holds ${higher.text}, which is higher than ${version.text}, so the notes repeat what it released. Check --build-version.`
  );
}

function newerRelease({ goal, isTagged, baseline: { tag }, newer }: Choice): string | undefined {
  const names = newer.filter((other) => !tag || compareVersions(other, tag) > 0).map(({ text }) => text);
  return isTagged || names[0] === undefined
    ? undefined
    : `${some(names)} on another branch is newer than the last commit of ${goal.version.text}, and so is not the baseline. The notes may repeat what it released. To leave that out, give --from ${names[0]}.`;
}

function doubtfulFirst({ goal, baseline, versions, tags, isInRange }: Choice): string | undefined {
  if (baseline.tag ?? baseline.nearest) return undefined;
  const { version, end } = goal;
  const isEarlier = ({ commit }: { commit: string }) => commit !== end && isInRange(commit);
  const earlier = versions.filter(isEarlier);
  const own = earlier.filter((tag) => tag.series === version.series && compareNumbers(tag, version) === 0);
  const known = earlier.find((tag) => !own.includes(tag));
  const name =
    known?.text ??
    tags.findLast(
      (tag) => /\d/.test(tag.name) && isEarlier(tag) && !own.some(({ text }) => text === tag.name),
    )?.name;
  const advice =
    known && known.series !== version.series
      ? 'To continue that series, give the version the same prefix.'
      : 'To start from a tag, name it with --from.';
  return name && `This is taken for a first release, but its history holds tags such as ${name}. ${advice}`;
}

/** Says in one line why the range starts where it does, and warns where that may be a slip. */
export function explainChoice(choice: Choice, log: Logger): void {
  const { baseline, eligible, isInRange } = choice;
  log.info(reason(choice));
  const skipped = passedOver(baseline, eligible, isInRange).map(({ text }) => text);
  if (baseline.releasedOn && skipped.length > 0) {
    log.warn(
      `Passed over as the baseline for having no published ${baseline.releasedOn} Release: ${some(skipped)}. Use --history tags to count every tag.`,
    );
  }
  for (const doubt of [higherRelease(choice) ?? doubtfulFirst(choice), newerRelease(choice)])
    if (doubt) log.warn(doubt);
}
