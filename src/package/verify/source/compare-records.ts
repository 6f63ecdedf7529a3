import { isMarkdownRecord } from '../../../evidence/markdown-record.js';
import { diskTree } from '../../../files/disk-walk.js';
import { parsePattern } from '../../../files/pattern.js';
import { select } from '../../../files/select.js';
import { unique } from '../../../runtime/collections.js';
import { CONFIG_LIMIT } from '../../../text/read.js';
import { some } from '../../../text/words.js';
import { besideDefinition, isSameText } from '../../rule-paths.js';
import type { Contents } from '../contents.js';
import type { SourceFolder } from './source-folder.js';

export interface SourceRecord {
  /** From the top of the repository. */
  readonly path: string;
  /** From the root of the source. */
  readonly source: string;
  readonly bytes: Buffer;
}

/** The records in Markdown that a source has, in the folders that the definition names. */
export async function findSourceRecords(
  { definition, manifest }: Contents,
  source: SourceFolder,
): Promise<SourceRecord[]> {
  const named = unique(definition.sets.flatMap(({ approvals }) => approvals?.records ?? []));
  const records = new Map<string, SourceRecord>();
  for (const folder of named.flatMap((one) => besideDefinition(manifest.options.definition, one) ?? [])) {
    const found = source.folderAt(folder === '.' ? null : folder);
    if (found === undefined) continue;
    const { files } = select(diskTree(source.links.root, new Set(), source.links)(found), [
      parsePattern('**/*'),
    ]);
    for (const { path: inner, file } of files.filter((one) => !one.file.target && !one.file.obstacle)) {
      const path = folder === '.' ? inner : `${folder}/${inner}`;
      // A file that is too large to read is no record.
      const bytes = await source.read(path, CONFIG_LIMIT).catch(() => undefined);
      if (bytes && isMarkdownRecord(bytes)) records.set(path, { path, source: file.source, bytes });
    }
  }
  return [...records.values()];
}

/** Otherwise a failed review could be left out of the package. */
export function recordFaults({ records }: Contents, held: readonly SourceRecord[]): string[] {
  const [ours, theirs] = [[...records], held.map(({ path, bytes }) => [path, bytes] as const)].map(
    (all) => new Map(all.map(([path, bytes]) => [path.normalize(), bytes])),
  );
  const lacking = (these = new Map<string, Buffer>(), others = new Map<string, Buffer>()) =>
    [...these].flatMap(([path, bytes]) => (isSameText(others.get(path), bytes) ? [] : path));
  const other = unique([...lacking(ours, theirs), ...lacking(theirs, ours)]);
  return other.length > 0 ? [`the records in Markdown are not those of the source: ${some(other)}`] : [];
}
