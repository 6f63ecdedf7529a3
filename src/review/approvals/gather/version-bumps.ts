import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import { differences, type Difference, type Pair } from '../../../git/objects/differences.js';
import { utf16Order } from '../../../text/decode.js';

/** Three or more parts, and then a pre-release and a build as SemVer or Python writes them. */
const VERSION =
  /(?<![\d.])\d+(?:\.\d+){2,}(?:(?:a|b|rc)\d+)?(?:\.(?:post|dev)\d+)?(?:-[\dA-Za-z]+(?:[.-][\dA-Za-z]+)*)?(?:\+[\dA-Za-z]+(?:[.-][\dA-Za-z]+)*)?/;

/** What stands between the version numbers, byte for byte. */
function partsOf(bytes: Buffer): string[] {
  const order = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
  const units = order === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
  return [order ?? '', ...units.toString(order ? 'utf16le' : 'latin1').split(VERSION)];
}

export function differsOnlyInVersions(before: Buffer, after: Buffer): boolean {
  const [old, now] = [partsOf(before), partsOf(after)];
  return old.length === now.length && old.every((part, index) => part === now[index]);
}

/** A commit, to be compared with each of `parents` in some files. */
export interface Candidate {
  readonly commit: string;
  readonly parents: readonly string[];
  readonly files: readonly string[];
}

const isEdit = ({ before, after }: Difference) =>
  before?.startsWith('100') && before.slice(0, 6) === after?.slice(0, 6);

/** For each, the files in which nothing but version numbers differs. */
export async function findVersionBumps(
  repository: MergeRepository,
  candidates: readonly Candidate[],
): Promise<string[][]> {
  const pairs = candidates.flatMap(({ commit, parents }) => parents.map((parent): Pair => [parent, commit]));
  const lists = await differences(repository.git, pairs);
  const changes = candidates.map(({ parents, files }) => {
    const wanted = new Set(files);
    return lists
      .splice(0, parents.length)
      .flat()
      .filter(({ path }) => wanted.has(path));
  });
  const contents: ReadonlyMap<string | null, Buffer> = await repository.contents(
    changes
      .flat()
      .filter(isEdit)
      .flatMap(({ before, after }) => [before, after]),
  );
  const isBump = (change: Difference) => {
    const [before, after] = [contents.get(change.before), contents.get(change.after)];
    return isEdit(change) && before && after && differsOnlyInVersions(before, after);
  };
  return changes.map((own) => {
    const others = new Set(own.filter((change) => !isBump(change)).map(({ path }) => path));
    return [...new Set(own.map(({ path }) => path))].filter((path) => !others.has(path));
  });
}
