import { basename } from 'node:path';
import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import type { Logger } from '../../runtime/host.js';
import { count, some } from '../../text/words.js';
import { differingKey, extendIndex, parseIndex, type IndexEntry } from '../index-file.js';
import { recordNames } from '../record-names.js';
import { pathInStore } from '../stores/store.js';
import type { NewFile, EvidenceWriter } from './evidence-writer.js';

const MOST_NAMES = 100;

/** A record that has been checked. Its entry's `file` is yet to be chosen. */
export interface CheckedRecord {
  /** Where it is on this machine. */
  readonly source: string;
  readonly bytes: Buffer;
  readonly entry: IndexEntry;
}

/** What the store holds, with what this run is about to add. */
interface Holdings {
  readonly entries: readonly IndexEntry[];
  readonly read: EvidenceWriter['read'];
}

/** True if the record can stand at a path without displacing another file, or another review's entry. */
async function fits(
  { bytes, entry }: CheckedRecord,
  path: string,
  { entries, read }: Holdings,
): Promise<boolean> {
  for (const other of entries) {
    const taken = pathInStore(other.file);
    if (taken?.toLowerCase() !== path.toLowerCase()) continue;
    if (taken !== path || differingKey(other, entry)) return false;
  }
  return (await read(path))?.equals(bytes) ?? true;
}

async function choosePath(
  record: CheckedRecord,
  writer: EvidenceWriter,
  holdings: Holdings,
): Promise<string> {
  const inPlace = writer.pathOf?.(record.source);
  if (inPlace !== undefined) {
    if (await fits(record, inPlace, holdings)) return inPlace;
    throw new UserError(
      `${record.source} has taken the place of another review that ${writer.name} lists. Nothing was added.`,
      'Give the new record a name of its own, and put the earlier one back.',
    );
  }
  // The store may hold it already under another name, or list it and have lost the file.
  for (const other of holdings.entries) {
    const path = differingKey(other, record.entry) ? undefined : pathInStore(other.file);
    if (path !== undefined && (await fits(record, path, holdings))) return path;
  }
  const names = recordNames(basename(record.source).replace(/\.pdf$/i, ''));
  for (let tries = 0; tries < MOST_NAMES; tries++) {
    const path = names.next().value;
    if (await fits(record, path, holdings)) return path;
  }
  throw new UserError(
    `No name like that of ${record.source} is free beside ${writer.name}. Nothing was added.`,
    'Rename the record, or check that the server answers 404 for a file that it lacks.',
  );
}

function commitMessage(entries: readonly IndexEntry[]): string {
  const subject = `Add ${count(entries.length, 'review record')} for ${some(unique(entries.map(({ id }) => id)), 2)}`;
  return `${subject}\n\n${entries.map(({ id, result, date, file }) => `${id}: ${result}, ${date} (${file})\n`).join('')}`;
}

/**
 * Puts records in a store, all or none, and says what it did. No file is overwritten and no entry dropped. Gives
 * the entries that the index then has.
 */
export async function fileRecords(
  records: readonly CheckedRecord[],
  writer: EvidenceWriter,
  log: Logger,
): Promise<IndexEntry[]> {
  const listed = writer.index ? await parseIndex(writer.name, writer.index, log) : [];
  const added: IndexEntry[] = [];
  const files: NewFile[] = [];
  const lines: string[] = [];
  const read = async (path: string) => files.find((file) => file.path === path)?.bytes ?? writer.read(path);

  for (const record of records) {
    const entries = [...listed, ...added];
    const file = await choosePath(record, writer, { entries, read });
    const entry = { ...record.entry, file };
    const isStored = (await read(file)) !== undefined;
    const isListed = entries.some(
      (other) =>
        pathInStore(other.file) === file &&
        JSON.stringify(other.signature) === JSON.stringify(entry.signature),
    );
    if (isStored && isListed) {
      lines.push(`${basename(record.source)} is in the store already, as ${file}.`);
      continue;
    }
    if (!isStored) files.push({ path: file, bytes: record.bytes });
    added.push(entry);
    const signed = entry.signature ? `signed by ${entry.signature.signer}` : 'not signed';
    lines.push(`Added ${file}: ${entry.id}, ${entry.result}, ${entry.date}, ${signed}.`);
  }

  if (added.length > 0) {
    const index = Buffer.from(await extendIndex(writer.name, writer.index, added));
    lines.push(...(await writer.put(files, index, commitMessage(added))));
  }
  for (const line of lines) log.info(line);
  return [...listed, ...added];
}
