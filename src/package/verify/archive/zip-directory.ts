/**
 * Reads a zip's directory. The library's reader is not used: it holds the whole file in memory, believes the
 * stated sizes, and passes over the ambiguities by which one zip shows different files to different programs.
 * Errors are phrases that say what is wrong with the file.
 */
import { faultInNames, MOST_MEMBERS, PACKAGE_BYTES, PACKAGE_LIMIT } from '../../members.js';

/** Gives fewer bytes at the end of the file. */
export type ReadAt = (position: number, length: number) => Buffer;

export interface ZipEntry {
  readonly name: string;
  readonly isDeflated: boolean;
  /** Where its packed bytes begin. */
  readonly start: number;
  readonly packedSize: number;
  readonly size: number;
}

const END = { mark: 'PK\x05\x06', size: 22 };
const LISTED = { mark: 'PK\x01\x02', size: 46 };
const LOCAL = { mark: 'PK\x03\x04', size: 30 };
const LONGEST_COMMENT = 0xffff;
const LARGEST_DIRECTORY = MOST_MEMBERS * 1024;
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED, HAS_DESCRIPTOR] = [0b1, 0b1000];
const DESCRIPTOR_SIZES = [12, 16];
const SECOND_NAME = 0x7075;
const [FILE_TYPE, SYMBOLIC_LINK] = [0o170000, 0o120000];

const damaged = () => new Error('its directory is damaged');

function header(bytes: Buffer, at: number, { mark, size }: typeof END): Buffer {
  if (at + size > bytes.length || bytes.toString('latin1', at, at + 4) !== mark) throw damaged();
  return bytes.subarray(at, at + size);
}

function findDirectory(read: ReadAt, fileSize: number) {
  const from = Math.max(0, fileSize - END.size - LONGEST_COMMENT);
  const tail = read(from, fileSize - from);
  const at = tail.lastIndexOf(END.mark, undefined, 'latin1');
  if (at < 0 || at + END.size > tail.length || at + END.size + tail.readUInt16LE(at + 20) !== tail.length) {
    const isZip = read(0, 4).toString('latin1') === LOCAL.mark;
    throw new Error(isZip ? 'it is cut short, or its end is damaged' : 'it is not a zip');
  }
  const end = header(tail, at, END);
  const [count, size, start] = [end.readUInt16LE(10), end.readUInt32LE(12), end.readUInt32LE(16)];
  if (count > MOST_MEMBERS) throw new Error(`it has more than ${MOST_MEMBERS} members, the limit`);
  if (start + size !== from + at || size > LARGEST_DIRECTORY) throw damaged();
  return { count, start, bytes: read(start, size) };
}

/** Some programs unpack a member under the name in this extra field. */
function hasOtherName(extra: Buffer, name: Buffer): boolean {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    const data = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
    if (extra.readUInt16LE(at) === SECOND_NAME && !data.subarray(5).equals(name)) return true;
  }
  return false;
}

/** The entry that is listed at a place in the directory, once its own header has been seen to agree. */
function readEntry(read: ReadAt, directory: Buffer, at: number) {
  const listed = header(directory, at, LISTED);
  const nameEnd = at + LISTED.size + listed.readUInt16LE(28);
  const extraEnd = nameEnd + listed.readUInt16LE(30);
  const rawName = directory.subarray(at + LISTED.size, nameEnd);
  const name = rawName.toString();
  const [flags, method, offset] = [listed.readUInt16LE(8), listed.readUInt16LE(10), listed.readUInt32LE(42)];
  if (flags & ENCRYPTED) throw new Error(`${name} is encrypted`);
  if (method !== STORED && method !== DEFLATED)
    throw new Error(`${name} is packed by another method than deflate`);
  if ((listed.readUInt16LE(40) & FILE_TYPE) === SYMBOLIC_LINK) throw new Error(`${name} is a link`);

  const local = header(read(offset, LOCAL.size), 0, LOCAL);
  const [nameSize, extraSize] = [local.readUInt16LE(26), local.readUInt16LE(28)];
  const own = read(offset + LOCAL.size, nameSize + extraSize);
  const hasDescriptor = (local.readUInt16LE(6) & HAS_DESCRIPTOR) !== 0;
  const agrees =
    own.subarray(0, nameSize).equals(rawName) &&
    local.readUInt16LE(8) === method &&
    (hasDescriptor || local.subarray(18, 26).equals(listed.subarray(20, 28))) &&
    ![own.subarray(nameSize), directory.subarray(nameEnd, extraEnd)].some((extra) =>
      hasOtherName(extra, rawName),
    );
  if (!agrees) throw new Error(`its directory and its contents disagree about ${name}`);

  const entry: ZipEntry = {
    name,
    isDeflated: method === DEFLATED,
    start: offset + LOCAL.size + nameSize + extraSize,
    packedSize: listed.readUInt32LE(20),
    size: listed.readUInt32LE(24),
  };
  return { entry, offset, hasDescriptor, next: extraEnd + listed.readUInt16LE(32) };
}

/** `tar` starts each name with `./`, and Windows PowerShell separates all names with backslashes. */
function withPlainNames(entries: readonly ZipEntry[]): ZipEntry[] {
  const hasSlashes = entries.some(({ name }) => name.includes('/'));
  const plain = (name: string) => (hasSlashes ? name : name.replaceAll('\\', '/')).replace(/^(?:\.\/)+/, '');
  return entries
    .map((entry) => ({ ...entry, name: plain(entry.name) }))
    .filter(({ name, size }) => name !== '' || size > 0);
}

/** The files of a zip, less its folders. Nothing is unpacked. */
export function readDirectory(read: ReadAt, fileSize: number): ZipEntry[] {
  const { count, start, bytes } = findDirectory(read, fileSize);
  const found: ReturnType<typeof readEntry>[] = [];
  while (found.length < count) found.push(readEntry(read, bytes, found.at(-1)?.next ?? 0));
  if ((found.at(-1)?.next ?? 0) !== bytes.length) throw damaged();

  found.sort((a, b) => a.offset - b.offset);
  const isTiled = found.every(({ entry, hasDescriptor }, index) => {
    const gap = (found[index + 1]?.offset ?? start) - entry.start - entry.packedSize;
    return hasDescriptor ? DESCRIPTOR_SIZES.includes(gap) : gap === 0;
  });
  if (!isTiled || (found[0]?.offset ?? start) !== 0)
    throw new Error('its members overlap, or it holds more than it lists');

  const entries = withPlainNames(found.map(({ entry }) => entry));
  const fault = faultInNames(entries.map(({ name, size }) => (size === 0 ? name.replace(/\/$/, '') : name)));
  if (fault !== undefined) throw new Error(fault);
  if (entries.reduce((sum, { size }) => sum + size, 0) > PACKAGE_BYTES)
    throw new Error(`it unpacks to more than ${PACKAGE_LIMIT.megabytes} MB, the limit`);
  return entries.filter(({ name }) => !name.endsWith('/'));
}
