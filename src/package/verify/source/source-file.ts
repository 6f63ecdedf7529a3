import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { LineEndHasher, type Digests } from '../../../fingerprint/file-digest.js';
import type { ListedFile } from '../../format.js';

const SHA_1_LENGTH = 40;
/** A larger file is not read into memory to convert its line ends. */
const LARGEST_TEXT = 2 ** 28;

function digestsOf(bytes: Buffer): Digests {
  const hasher = new LineEndHasher();
  hasher.update(bytes);
  return hasher.finish();
}

function formsOf({ raw, lf, crlf }: Digests): string[] {
  return [raw, lf, crlf].filter((digest) => digest !== undefined);
}

/** One file of the source, in each form that a checkout or a commit could hold it. */
export class SourceFile {
  constructor(
    private readonly pathOnDisk: string,
    readonly digests: Digests,
  ) {}

  /** Its own digests or, where `sha256` is that of the Git LFS pointer which stands for it, the pointer's. */
  formFor(sha256: string): Digests {
    return formsOf(this.digests).includes(sha256) ? this.digests : digestsOf(this.pointer());
  }

  /** Every hash that the list gives must be one of the real file's, or a reviewed form could be claimed for any. */
  isAsListed({ sha256, lf, crlf, lfs }: Omit<ListedFile, 'path'>, isExact = false): boolean {
    const actual = this.formFor(sha256);
    return (
      (!isExact || sha256 === actual.raw) &&
      [sha256, lf, crlf].every((digest) => digest === undefined || formsOf(actual).includes(digest)) &&
      (lfs === undefined || lfs === actual.pointsTo)
    );
  }

  /** Whether git gives it this id: as it is, as a Git LFS pointer, or with other line ends. */
  async hasBlobId(id: string): Promise<boolean> {
    const { size } = statSync(this.pathOnDisk);
    const start = (length: number) =>
      createHash(id.length === SHA_1_LENGTH ? 'sha1' : 'sha256').update(`blob ${length}\0`);
    const isOf = (bytes: Buffer) => start(bytes.length).update(bytes).digest('hex') === id;
    if (isOf(this.pointer())) return true;
    if (size > LARGEST_TEXT) {
      const hash = start(size);
      for await (const chunk of createReadStream(this.pathOnDisk)) hash.update(chunk as Buffer);
      return hash.digest('hex') === id;
    }
    const bytes = await readFile(this.pathOnDisk);
    const withLineEnds = (end: string) =>
      Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, end), 'latin1');
    return isOf(bytes) || (!bytes.includes(0) && ['\n', '\r\n'].some((end) => isOf(withLineEnds(end))));
  }

  private pointer(): Buffer {
    const { size } = statSync(this.pathOnDisk);
    return Buffer.from(
      `version https://git-lfs.github.com/spec/v1\noid sha256:${this.digests.raw}\nsize ${size}\n`,
    );
  }
}
