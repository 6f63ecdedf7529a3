import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { causeOf, errorCode, UserError } from '../../../runtime/errors.js';
import { checkSize, type SizeLimit } from '../../../text/read.js';
import { PACKAGE_LIMIT } from '../../members.js';
import { checkSums, UnlistedFiles } from './checksums.js';
import { findPackage, NoSinglePackage } from './find-package.js';
import {
  bytesOnDisk,
  chunksOf,
  filesOfFolder,
  filesOfZip,
  readWhole,
  type Bytes,
  type StoredFiles,
} from './stored-files.js';

const GET_ANOTHER = 'Get the package again from whoever made it.';
const GIVE_THE_ZIP = 'Give the zip that --package wrote, or the folder that it unpacks to.';

/** How a package lay in what was handed over. */
export interface Wrapping {
  /** The folders and zips that lead to it; null if it is what was handed over. */
  readonly foundIn: string | null;
  /** Files that are no part of it, and were not looked at. */
  readonly passedOver: readonly string[];
  /** Members that were found under another spelling of their names. */
  readonly respelled: readonly string[];
}

function unsound(path: string, fault: string, nextStep = GET_ANOTHER): UserError {
  return new UserError(`${path} is not a sound evidence package: ${fault}.`, nextStep);
}

function refusalOf(path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  if (errorCode(error)) return new UserError(`Cannot read ${path}: ${causeOf(error)}.`, GIVE_THE_ZIP);
  if (error instanceof NoSinglePackage)
    return new UserError(`${path} is not one evidence package: ${error.message}.`, GIVE_THE_ZIP);
  return error instanceof UnlistedFiles
    ? unsound(
        path,
        error.message,
        'If you put that there, move it out. If not, ask whoever made the package.',
      )
    : unsound(path, causeOf(error));
}

function zipAt(path: string): Bytes | undefined {
  const stats = statSync(path);
  if (stats.isDirectory()) return undefined;
  // Opening a pipe would wait for ever.
  if (!stats.isFile()) throw new NoSinglePackage('it is neither a file nor a folder');
  checkSize(path, stats.size, PACKAGE_LIMIT);
  return bytesOnDisk(path, stats.size);
}

function digestOf(zip: Bytes): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(zip)) hash.update(chunk);
  return hash.digest('hex');
}

/** The members of a package, each of which has been seen to have its checksum. */
export class Archive {
  private readonly opened = new Set<string>();

  private constructor(
    readonly path: string,
    private readonly members: StoredFiles,
    /** Of the package's own zip, which is what an attestation names; null for a folder. */
    readonly sha256: string | null,
    readonly wrapping: Wrapping,
  ) {}

  static async open(path: string): Promise<Archive> {
    try {
      const given = zipAt(path);
      const { files, zip, place, passedOver } = await findPackage(
        given ? filesOfZip(given) : filesOfFolder(path),
        given,
      );
      const { members, respelled, passedOver: added } = await checkSums(files);
      return new Archive(path, members, zip ? digestOf(zip) : null, {
        foundIn: place.slice(0, -1) || null,
        passedOver: [...passedOver, ...added.map((name) => place + name)],
        respelled,
      });
    } catch (error) {
      throw refusalOf(path, error);
    }
  }

  has(name: string): boolean {
    return this.members.has(name);
  }

  /** The members of which nothing but the checksum has been looked at so far. */
  unread(): string[] {
    return [...this.members.keys()].filter((name) => !this.opened.has(name));
  }

  /** `fault` is a phrase. */
  refusal(fault: string): UserError {
    return unsound(this.path, fault);
  }

  async read(name: string, limit: SizeLimit): Promise<Buffer> {
    const file = this.members.get(name);
    if (!file) throw this.refusal(`it has no ${name}`);
    checkSize(name, file.size, limit);
    this.opened.add(name);
    return readWhole(file);
  }
}
