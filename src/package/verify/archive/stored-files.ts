/** The files of a zip or of a folder, read piece by piece. Nothing is unpacked to disk. */
import { closeSync, lstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createInflateRaw } from 'node:zlib';
import { errorCode } from '../../../runtime/errors.js';
import { MOST_MEMBERS, PACKAGE_BYTES, PACKAGE_LIMIT } from '../../members.js';
import { readDirectory, type ReadAt, type ZipEntry } from './zip-directory.js';

const CHUNK = 2 ** 16;

/** Bytes that can be read from any place, as a zip must be. */
export interface Bytes {
  readonly size: number;
  readonly readAt: ReadAt;
}

/** Errors are phrases that say what is wrong with it. */
export interface StoredFile {
  readonly size: number;
  stream(take: (chunk: Buffer) => void): Promise<void>;
  /** It is held in memory if it has to be unpacked. */
  open(): Promise<Bytes>;
}

/** By `/`-separated name. */
export type StoredFiles = ReadonlyMap<string, StoredFile>;

export function* chunksOf({ size, readAt }: Bytes): Generator<Buffer> {
  for (let done = 0; done < size; done += CHUNK) yield readAt(done, Math.min(CHUNK, size - done));
}

export async function readWhole(file: Pick<StoredFile, 'size' | 'stream'>): Promise<Buffer> {
  const whole = Buffer.alloc(file.size);
  let filled = 0;
  await file.stream((chunk) => (filled += chunk.copy(whole, filled)));
  return whole;
}

export function bytesOnDisk(path: string, size: number): Bytes {
  const readAt: ReadAt = (position, length) => {
    const descriptor = openSync(path, 'r');
    try {
      const buffer = Buffer.alloc(length);
      return buffer.subarray(0, readSync(descriptor, buffer, 0, length, position));
    } finally {
      closeSync(descriptor);
    }
  };
  return { size, readAt };
}

function plainFile(bytes: Bytes): StoredFile {
  return {
    size: bytes.size,
    stream(take) {
      for (const chunk of chunksOf(bytes)) take(chunk);
      return Promise.resolve();
    },
    open: () => Promise.resolve(bytes),
  };
}

/** Stops as soon as a member outgrows its stated size, so the limits hold whatever the zip claims. */
async function inflate(packed: Bytes, { name, size }: ZipEntry, take: (chunk: Buffer) => void) {
  let left = size;
  try {
    await pipeline(chunksOf(packed), createInflateRaw({ chunkSize: CHUNK }), async (chunks) => {
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        left -= chunk.length;
        if (left < 0) return;
        take(chunk);
      }
    });
  } catch (error) {
    if (left >= 0) throw errorCode(error)?.startsWith('Z_') ? new Error(`${name} is damaged`) : error;
  }
  if (left !== 0) throw wrongSize(name, left < 0);
}

function wrongSize(name: string, isLarger: boolean): Error {
  return new Error(`${name} unpacks to ${isLarger ? 'more' : 'less'} than its stated size`);
}

function zipMember(zip: Bytes, entry: ZipEntry): StoredFile {
  const { name, start, packedSize, size } = entry;
  const readAt: ReadAt = (position, length) =>
    zip.readAt(start + position, Math.min(length, Math.max(packedSize - position, 0)));
  const packed = { size: packedSize, readAt };
  if (!entry.isDeflated) {
    if (packedSize !== size) throw wrongSize(name, packedSize > size);
    return plainFile(packed);
  }
  const stream = (take: (chunk: Buffer) => void) => inflate(packed, entry, take);
  const open = async (): Promise<Bytes> => {
    const whole = await readWhole({ size, stream });
    return { size, readAt: (position, length) => whole.subarray(position, position + length) };
  };
  return { size, stream, open };
}

export function filesOfZip(zip: Bytes): StoredFiles {
  return new Map(readDirectory(zip.readAt, zip.size).map((entry) => [entry.name, zipMember(zip, entry)]));
}

/** It is never followed or opened: a link may lead anywhere, and a pipe would wait for ever. */
function specialFile(name: string): StoredFile {
  const refuse = () => Promise.reject(new Error(`${name} is a link, or no plain file`));
  return { size: 0, stream: refuse, open: refuse };
}

export function filesOfFolder(root: string): StoredFiles {
  const files = new Map<string, StoredFile>();
  const folders = [''];
  let total = 0;
  for (const folder of folders) {
    for (const own of readdirSync(join(root, folder)).sort()) {
      const name = folder + own;
      const stats = lstatSync(join(root, name));
      if (stats.isDirectory()) folders.push(`${name}/`);
      else
        files.set(
          name,
          stats.isFile() ? plainFile(bytesOnDisk(join(root, name), stats.size)) : specialFile(name),
        );
      total += stats.isFile() ? stats.size : 0;
      if (files.size + folders.length > MOST_MEMBERS)
        throw new Error(`it has more than ${MOST_MEMBERS} members, the limit`);
      if (total > PACKAGE_BYTES)
        throw new Error(`it holds more than ${PACKAGE_LIMIT.megabytes} MB, the limit`);
    }
  }
  return files;
}
