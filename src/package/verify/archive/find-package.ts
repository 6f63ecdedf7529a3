/** Finds the package in what was handed over: the zip, an unpacked folder, or either inside a folder or a zip. */
import { posix } from 'node:path';
import { causeOf } from '../../../runtime/errors.js';
import { some } from '../../../text/words.js';
import { CHECKSUMS, MANIFEST, PACKAGE_BYTES, PACKAGE_LIMIT } from '../../members.js';
import { isSystemName } from '../system-files.js';
import { filesOfZip, type Bytes, type StoredFiles } from './stored-files.js';

/** A package in an artifact's zip, which someone has zipped again. */
const MOST_NESTED_ZIPS = 2;

export interface Found {
  /** By their names inside the package. */
  readonly files: StoredFiles;
  /** The zip that holds them; undefined for a folder. */
  readonly zip: Bytes | undefined;
  /** The way to them from what was handed over: empty, or ending in `/`. */
  readonly place: string;
  /** What lies outside the package, by its way from what was handed over. */
  readonly passedOver: readonly string[];
}

/** There is no package here, or no way to tell which one is meant. The message is a phrase. */
export class NoSinglePackage extends Error {}

type Holder = Pick<Found, 'files' | 'zip' | 'place'>;

function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

function several(places: readonly string[]): NoSinglePackage {
  return new NoSinglePackage(`it holds several: ${some(places.map((place) => place.slice(0, -1)))}`);
}

/** The outermost folder that has a manifest and checksums. One further in is an attachment of it. */
function unpacked({ files, zip, place }: Holder): Found | undefined {
  const names = [...files.keys()];
  const folders = names
    .filter((name) => posix.basename(name) === MANIFEST)
    .map(folderOf)
    .filter((folder) => files.has(folder + CHECKSUMS));
  const outermost = folders.filter((one) => !folders.some((other) => other !== one && one.startsWith(other)));
  if (outermost.length > 1) throw several(outermost.map((folder) => place + folder));
  const [folder] = outermost;
  if (folder === undefined) return undefined;
  const inside = [...files].filter(([name]) => name.startsWith(folder));
  return {
    files: new Map(inside.map(([name, file]) => [name.slice(folder.length), file])),
    zip,
    place: place + folder,
    passedOver: names.filter((name) => !name.startsWith(folder)).map((name) => place + name),
  };
}

class Search {
  /** What is wrong with each inner zip that could not be read. */
  readonly unreadable: string[] = [];
  private opened = 0;

  async within(holder: Holder, zipsLeft: number): Promise<Found | undefined> {
    const own = unpacked(holder);
    if (own || zipsLeft === 0) return own;
    const { files, place } = holder;
    const found: Found[] = [];
    for (const [name, file] of files) {
      if (!/\.zip$/i.test(name) || isSystemName(name)) continue;
      if ((this.opened += file.size) > PACKAGE_BYTES)
        throw new Error(`the zips in it come to more than ${PACKAGE_LIMIT.megabytes} MB, the limit`);
      const inner = await file
        .open()
        .then((zip) => ({ files: filesOfZip(zip), zip, place: `${place}${name}/` }))
        .catch((error: unknown) => void this.unreadable.push(`of ${place}${name}, ${causeOf(error)}`));
      const result = inner && (await this.within(inner, zipsLeft - 1));
      const beside = [...files.keys()].filter((other) => other !== name).map((other) => place + other);
      if (result) found.push({ ...result, passedOver: [...beside, ...result.passedOver] });
    }
    if (found.length > 1) throw several(found.map((one) => one.place));
    return found[0];
  }
}

/** Errors are phrases. `zip` is what `files` were read from, unless that is a folder. */
export async function findPackage(files: StoredFiles, zip: Bytes | undefined): Promise<Found> {
  const search = new Search();
  const found = await search.within({ files, zip, place: '' }, MOST_NESTED_ZIPS);
  if (found) return found;
  if (search.unreadable.length > 0) throw new Error(some(search.unreadable, 1));
  throw new NoSinglePackage(`it has no ${files.has(CHECKSUMS) ? MANIFEST : CHECKSUMS}`);
}
