import { createHash } from 'node:crypto';
import { CONFIG_LIMIT, checkSize } from '../../../text/read.js';
import { some } from '../../../text/words.js';
import { CHECKSUMS } from '../../members.js';
import { pairRespelled, spellingKey } from '../respelling.js';
import { isSystemName } from '../system-files.js';
import { readWhole, type StoredFile, type StoredFiles } from './stored-files.js';

export interface Checked {
  /** By the names that the checksums give them. */
  readonly members: StoredFiles;
  /** Files that a system has added. */
  readonly passedOver: readonly string[];
  /** The members that are stored under another spelling of their names. */
  readonly respelled: readonly string[];
}

async function readSums(files: StoredFiles): Promise<Map<string, string>> {
  const file = files.get(CHECKSUMS);
  if (!file) throw new Error(`it has no ${CHECKSUMS}`);
  checkSize(CHECKSUMS, file.size, CONFIG_LIMIT);
  const lines = (await readWhole(file)).toString().split(/\r?\n/).filter(Boolean);
  const sums = new Map<string, string>();
  for (const [index, line] of lines.entries()) {
    const [, sum, name] = /^([0-9a-f]{64}) [ *](?:\.\/)?(.+)$/s.exec(line) ?? [];
    if (sum === undefined || name === undefined)
      throw new Error(`line ${index + 1} of ${CHECKSUMS} is no checksum`);
    if (sums.has(name) || name === CHECKSUMS) throw new Error(`${name} is out of place in ${CHECKSUMS}`);
    sums.set(name, sum);
  }
  return sums;
}

async function digestOf(file: StoredFile): Promise<string> {
  const hash = createHash('sha256');
  await file.stream((chunk) => hash.update(chunk));
  return hash.digest('hex');
}

/** Windows zips a name in its own code page, which leaves only its ASCII. The checksum then settles the match. */
function asciiKey(name: string): string {
  return spellingKey(name).replace(/[^ -~]/g, '');
}

/** Holds the files of a package against its checksums. Errors are phrases. */
export async function checkSums(files: StoredFiles): Promise<Checked> {
  const sums = await readSums(files);
  const absent = [...sums.keys()].filter((name) => !files.has(name));
  const unlisted = new Set([...files.keys()].filter((name) => name !== CHECKSUMS && !sums.has(name)));
  const respelled = new Map([
    ...pairRespelled(absent, unlisted, asciiKey),
    ...pairRespelled(absent, unlisted),
  ]);
  const members = new Map<string, StoredFile>();
  for (const [name, sum] of sums) {
    const stored = respelled.get(name) ?? name;
    const file = files.get(stored);
    if (!file) throw new Error(`${name} is missing, but listed in ${CHECKSUMS}`);
    if ((await digestOf(file)) !== sum)
      throw new Error(`${name} has changed: its hash is not the one in ${CHECKSUMS}`);
    unlisted.delete(stored);
    members.set(name, file);
  }
  const added = [...unlisted].filter((name) => !isSystemName(name));
  if (added.length > 0) throw new UnlistedFiles(`${CHECKSUMS} does not list ${some(added)}`);
  return { members, passedOver: [...unlisted], respelled: [...respelled.keys()] };
}

/** The package's own members are whole, and other files lie among them. */
export class UnlistedFiles extends Error {}
