import type { Logger } from '../../runtime/host.js';
import { count, some } from '../../text/words.js';
import type { Decision } from './decide.js';
import { labelOf, type LinkedItem } from './report.js';

/** Tells the log what the notes leave out, and what a person should check. `untraced` are closed bugs. */
export function remarkOn(
  { report, faults, partialReverts, unlisted }: Decision,
  untraced: readonly number[],
  log: Logger,
  showsNotes: boolean,
): void {
  const { version, alreadyReleased, missingFixes } = report;
  const baseline = report.previousVersion ?? '';
  const named = (items: readonly LinkedItem[]) => some(items.map((item) => labelOf(item, report)));
  for (const { reverted, by } of report.reverts)
    log.info(`Left out ${labelOf(reverted, report)}, which ${labelOf(by, report)} reverts.`);
  for (const { reverted, by } of partialReverts)
    log.warn(
      `${labelOf(by, report)} says that it reverts ${labelOf(reverted, report)}, but does not undo just that, so neither is left out. Check what is left of it.`,
    );
  if (alreadyReleased) log.info(`Left out what ${baseline} already has: ${named(alreadyReleased)}.`);
  for (const fault of faults) log.warn(fault);
  if (unlisted > 0) {
    log.warn(
      `${count(unlisted, 'commit')} with no pull request left out of the notes. Use --include-commits to list such commits.`,
    );
  }
  if (report.unclassified && showsNotes) {
    const advice = report.connector === 'git' ? 'Start titles with fix: and feat:' : 'Label them';
    log.warn(
      `${count(report.unclassified, 'item is', 'items are')} not classified, so the notes cannot say which bugs were fixed. ${advice}, or route them by title in .buildmark.yaml.`,
    );
  }
  if (missingFixes) {
    log.warn(
      `${baseline} has ${count(missingFixes.length, 'bug fix', 'bug fixes')} that ${version} seems to lack: ${named(missingFixes)}. Check for a regression.`,
    );
  }
  if (untraced.length > 0) {
    log.warn(
      `Taken as fixed, though no pull request or commit closed them: ${some(untraced.map((number) => `#${number}`))}. Link each to its fix, or give it affected-versions.`,
    );
  }
}
