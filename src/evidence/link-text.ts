import type { Pattern } from '../files/pattern.js';
import { pathsOf, select, type Selected } from '../files/select.js';
import type { Workspace } from '../files/workspace.js';
import { hashFiles } from '../fingerprint/hash-files.js';
import { fingerprint } from '../fingerprint/set-fingerprint.js';
import { shellWord, some } from '../text/words.js';
import type { IndexEntry } from './index-file.js';

interface Assessed {
  readonly status: string;
  readonly set: {
    readonly rules: { readonly id: string; readonly paths: readonly Pattern[] };
    readonly files: readonly Selected[];
  };
  readonly entries: readonly IndexEntry[];
}

/**
 * Earlier versions read a link that was checked out as a text file as that text. A record of that says nothing
 * about the files behind the link, so it does not count. This tells the user why a set has gone stale unedited.
 */
export async function warnOfLinkTextRecords(
  { tree, host }: Pick<Workspace, 'tree' | 'host'>,
  assessments: readonly Assessed[],
): Promise<void> {
  const stale = assessments.filter(({ status }) => status === 'stale');
  if (stale.length === 0 || !tree.withLinksAsText) return;
  const base = tree.withLinksAsText();
  for (const { set, entries } of stale) {
    const before = select(base, set.rules.paths).files.filter(({ file }) => !file.obstacle);
    const sources = before.map(({ file }) => file.source);
    const digestsOf = await hashFiles(tree.root, sources, false, host);
    const earlier = fingerprint(sources.map((source) => digestsOf(source).raw));
    if (!entries.some((entry) => entry.fingerprint.toLowerCase() === earlier)) continue;
    const read = new Set(
      before.flatMap(({ path, file }) => (tree.links.asText.has(file.source) ? [] : path)),
    );
    const unread = pathsOf(set.files).filter((path) => !read.has(path));
    host.log.warn(
      `The record of ${set.rules.id} was made with core.symlinks=false, when links were read as text files. ` +
        (unread.length > 0 ? `Review the files behind them (${some(unread)}), and record` : 'Record') +
        ` it again with: reviewmark --form ${shellWord(set.rules.id)}`,
    );
  }
}
