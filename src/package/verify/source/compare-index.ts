import { posix } from 'node:path';
import {
  differingKey,
  formatIndex,
  isPass,
  parseIndex,
  type IndexEntry,
} from '../../../evidence/index-file.js';
import { pathInStore } from '../../../evidence/stores/store.js';
import { groupBy, unique } from '../../../runtime/collections.js';
import { silentLogger } from '../../../runtime/host.js';
import { INDEX_LIMIT, PDF_LIMIT } from '../../../text/read.js';
import { some } from '../../../text/words.js';
import { INDEX, memberIn } from '../../members.js';
import { indexPaths } from '../../rule-paths.js';
import type { Contents } from '../contents.js';
import type { DecidingReview } from '../sets.js';
import type { SourceFolder } from './source-folder.js';

export interface IndexComparison {
  /** True if the source holds the same index, and so shows that no review was added or left out. */
  readonly hasIndex: boolean;
  /** The sets that rest on a review which the source's index lacks, and which its record proves. */
  readonly notInIndex: readonly string[];
  readonly faults: readonly string[];
}

async function readOwnIndex({ definition, manifest }: Contents, source: SourceFolder) {
  const ids = new Set(definition.sets.map(({ id }) => id));
  for (const path of indexPaths(definition, manifest.options.definition)) {
    const bytes = await source.read(path, INDEX_LIMIT);
    if (bytes)
      return { path, entries: (await parseIndex(path, bytes, silentLogger)).filter(({ id }) => ids.has(id)) };
  }
  return undefined;
}

function isSameIndex(a: readonly IndexEntry[], b: readonly IndexEntry[]): boolean {
  const textsOf = (entries: readonly IndexEntry[]) => new Set(entries.map((entry) => formatIndex([entry])));
  const [ours, theirs] = [textsOf(a), textsOf(b)];
  return ours.size === theirs.size && [...ours].every((text) => theirs.has(text));
}

/** Tests whether an index has a review. `wholeSet` decides what a fingerprint can match, so it counts too. */
function finderIn(entries: readonly IndexEntry[]): (entry: IndexEntry) => boolean {
  const byId = groupBy(entries, ({ id }) => id);
  return (entry) =>
    byId.get(entry.id)?.some((one) => !differingKey(one, entry) && one.wholeSet === entry.wholeSet) ?? false;
}

/** A trusted signature proves a review, and so does a record that the source itself holds. */
async function isProved(
  { archive }: Contents,
  source: SourceFolder,
  index: string,
  { entry, restsOn }: DecidingReview,
) {
  const path = pathInStore(entry.file);
  if (restsOn.kind !== 'record' || path === undefined) return restsOn.kind === 'signature';
  const held = await source.read(posix.join(posix.dirname(index), path), PDF_LIMIT);
  return held?.equals(await archive.read(memberIn('evidence', path), PDF_LIMIT)) ?? false;
}

/**
 * Holds the package's index against the one that the definition names, if the source has that. One that was
 * written anew, or read from elsewhere, may differ, but nothing that only the package says may decide a set.
 */
export async function compareIndex(
  contents: Contents,
  source: SourceFolder,
  deciding: readonly DecidingReview[],
): Promise<IndexComparison> {
  const own = await readOwnIndex(contents, source);
  if (!own || isSameIndex(own.entries, contents.entries))
    return { hasIndex: Boolean(own), notInIndex: [], faults: [] };
  const { path } = own;
  const refuse = (fault: string) => ({ hasIndex: false, notInIndex: [], faults: [`${INDEX} ${fault}`] });
  const idsOf = (entries: readonly IndexEntry[]) => unique(entries.map(({ id }) => id));

  const [isOurs, isTheirs] = [finderIn(contents.entries), finderIn(own.entries)];
  const lost = own.entries.filter((entry) => !isOurs(entry));
  const failures = lost.filter((entry) => !isPass(entry));
  if (failures.length > 0)
    return refuse(`leaves out a failed review of ${some(idsOf(failures))} that the source's ${path} has`);
  // A review of only the files that need review lapses with any later one.
  const mayHaveLapsed = deciding.some(({ entry, match }) => match.narrowed && idsOf(lost).includes(entry.id));
  if (contents.manifest.evidence.isInCommit || mayHaveLapsed)
    return refuse(`is not as the source's ${path} has it`);

  const added = deciding.filter(({ entry }) => !isTheirs(entry));
  const unproved = [];
  for (const review of added)
    if (!(await isProved(contents, source, path, review))) unproved.push(review.entry);
  if (unproved.length > 0)
    return refuse(
      `has a pass of ${some(idsOf(unproved))} that the source's ${path} lacks, with no trusted signature: commit that review and make the package again, or leave out --source`,
    );
  return { hasIndex: false, notInIndex: idsOf(added.map(({ entry }) => entry)), faults: [] };
}
