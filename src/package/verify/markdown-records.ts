import { parseRecord, type MarkdownRecord } from '../../evidence/markdown-record.js';
import { isBlob } from '../../git/objects/blob-id.js';
import { blobOf } from '../../review/approvals/saved/join.js';
import { parseSaved } from '../../review/approvals/saved/replay.js';
import { CONFIG_LIMIT } from '../../text/read.js';
import { APPROVALS, memberIn } from '../members.js';
import type { Archive } from './archive/archive.js';

function claimsOf(record: MarkdownRecord | undefined): string {
  const answers = record?.checklist.map(({ text, ticked, notApplicable }) => [text, ticked, notApplicable]);
  return JSON.stringify([record?.id, record?.fingerprint, record?.result, record?.date, answers]);
}

/**
 * The records in Markdown that the commit has, by their paths from the top. Each must be the file that was approved,
 * and must say what the saved approvals take it to say.
 */
export async function readMarkdownRecords(
  archive: Archive,
  approvals: unknown,
): Promise<Map<string, Buffer>> {
  const texts = new Map<string, Buffer>();
  for (const saved of approvals === undefined ? [] : (parseSaved(approvals).records ?? [])) {
    if (saved.version === null) continue;
    const member = memberIn('records', saved.path);
    const bytes = await archive.read(member, CONFIG_LIMIT);
    const own = await parseRecord(saved.path, bytes);
    const hidesProblem = saved.problems.length === 0 && own?.problems.length !== 0;
    if (!isBlob(bytes, blobOf(saved.version)) || claimsOf(own) !== claimsOf(saved) || hidesProblem)
      throw archive.refusal(`${member} is not the record that ${APPROVALS} describes`);
    texts.set(saved.path, bytes);
  }
  return texts;
}
