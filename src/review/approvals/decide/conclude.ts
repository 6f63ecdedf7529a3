import { posix } from 'node:path';
import { isPass, type IndexEntry } from '../../../evidence/index-file.js';
import type { ChainReport, ExceptionUse, FileOrigins, Gap } from '../../verdict/chain-report.js';
import { outranks } from '../../verdict/status.js';
import type { Chain } from './chain-builder.js';

/** A gap that lies in no commit. */
export function gapOf(reason: string, files: readonly string[] = []): Gap {
  return { commit: null, pullRequest: null, files, reason };
}

/** The failures among `entries` that none of `passes` is later than. */
export function standingFailures(
  entries: readonly IndexEntry[],
  passes: readonly (IndexEntry | undefined)[],
  now: Date,
): IndexEntry[] {
  return entries.filter(
    (entry) => !isPass(entry) && !passes.some((pass) => pass && outranks(pass, entry, now)),
  );
}

/** Approvals are of changes, and cannot answer the findings of a review of the whole. */
export function failureGaps(failures: readonly IndexEntry[]): Gap[] {
  return failures.map(({ date }) =>
    gapOf(`its review of ${date || 'no date'} failed, and no later record has passed these files since`),
  );
}

/** A chain as the report gives it. `others` are the gaps that were found outside the history. */
export function conclude(
  chain: Chain,
  others: readonly Gap[],
  prefix: string,
): Omit<ChainReport, 'criteria'> {
  const { start, steps, exceptions, unread, open } = chain;
  const gaps = [...others, ...chain.gaps];
  const [first] = unread;
  if (gaps.length === 0 && first !== undefined)
    gaps.push({ ...gapOf(`nothing is known of the commit ${first}`), commit: first });
  const relative = (path: string) => posix.relative(`/${prefix}`, `/${path}`);
  const shown = <T extends FileOrigins & Pick<ExceptionUse, 'files' | 'only'>>(entries: readonly T[]) =>
    entries.map((entry) => ({
      ...entry,
      files: entry.files.map(relative),
      ...(entry.only && { only: entry.only.map(relative) }),
      ...(entry.added && { added: entry.added.map(relative) }),
      ...(entry.renamed && {
        renamed: entry.renamed.map(({ path, from }) => ({ path: relative(path), from: relative(from) })),
      }),
    }));
  return {
    start,
    steps: shown(steps),
    exceptions: shown(exceptions),
    gaps: shown(gaps),
    complete: unread.length === 0,
    open,
  };
}
