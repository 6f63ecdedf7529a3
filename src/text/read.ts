import { createReadStream, readFileSync, statSync } from 'node:fs';
import { causeOf, isMissingFile, UserError } from '../runtime/errors.js';

export interface SizeLimit {
  readonly kind: string;
  readonly megabytes: number;
}

export const CONFIG_LIMIT: SizeLimit = { kind: 'a configuration file', megabytes: 5 };
export const INDEX_LIMIT: SizeLimit = { kind: 'an evidence index', megabytes: 64 };
export const PDF_LIMIT: SizeLimit = { kind: 'a PDF', megabytes: 200 };

export function checkSize(name: string, size: number, limit: SizeLimit): void {
  if (size > limit.megabytes * 2 ** 20) {
    throw new UserError(
      `${name} is larger than ${limit.megabytes} MB, the limit for ${limit.kind}.`,
      'Check that it is the right file, or make it smaller.',
    );
  }
}

/** Gathers a stream, giving up as soon as it passes the limit. */
export async function collect(
  name: string,
  stream: AsyncIterable<Uint8Array>,
  limit: SizeLimit,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(name, size, limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A file's bytes, or undefined if there is no such file. */
export async function readIfPresent(path: string, limit: SizeLimit): Promise<Buffer | undefined> {
  try {
    const stats = statSync(path);
    checkSize(path, stats.size, limit);
    // A pipe or a device has no size to go by, and may never end.
    if (stats.isFile() && stats.size > 0) return readFileSync(path);
    return await collect(path, createReadStream(path, { highWaterMark: 2 ** 20 }), limit);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (isMissingFile(error)) return undefined;
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}.`, 'Check the path and its permissions.');
  }
}
