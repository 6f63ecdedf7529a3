import { hash } from 'node:crypto';

const SHA1_LENGTH = 40;

/** True if git gives these very bytes that id. */
export function isBlob(bytes: Buffer, id: string): boolean {
  const algorithm = id.length === SHA1_LENGTH ? 'sha1' : 'sha256';
  return hash(algorithm, Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes])) === id;
}
