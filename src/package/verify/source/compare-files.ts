import { closeSync, openSync, readSync } from 'node:fs';
import { join, posix } from 'node:path';
import { diskTree } from '../../../files/disk-walk.js';
import { contentPath } from '../../../files/folder-index.js';
import { checkObstacles } from '../../../files/obstacles.js';
import { pathsOf } from '../../../files/select.js';
import { hashFiles } from '../../../fingerprint/hash-files.js';
import { findCoverage, type Coverage } from '../../../review/project/coverage.js';
import { groupBy } from '../../../runtime/collections.js';
import type { Host } from '../../../runtime/host.js';
import { filesThatCount, fromTop } from '../../file-list.js';
import type { Contents } from '../contents.js';
import { pairRespelled } from '../respelling.js';
import { isAppleDoubleName, isSystemName } from '../system-files.js';
import { SourceFile } from './source-file.js';
import type { SourceFolder } from './source-folder.js';

const APPLE_DOUBLE = '\x00\x05\x16\x07';

/** Paths start at the top of the repository. */
export interface FileComparison {
  readonly changed: readonly string[];
  readonly missing: readonly string[];
  readonly added: readonly string[];
  /** Files that are as listed but for their line ends. */
  readonly otherLineEnds: readonly string[];
  /** Files that were found under another spelling of their names. */
  readonly respelled: readonly string[];
  /** Files that the patterns select, and that a system has added. */
  readonly passedOver: readonly string[];
  /** Files that would need review, and are not listed, if the patterns started beside the definition. */
  readonly outsideProject: readonly string[];
  /** True if a pattern leads out of what the source holds. */
  readonly isTooNarrow: boolean;
  /** Those that are as listed. */
  readonly same: ReadonlyMap<string, SourceFile>;
}

/** Anyone can give a file of code such a name, so where a system's file can be told by its content, it is. */
function isSystemFile(path: string, pathOnDisk: string): boolean {
  if (!isAppleDoubleName(path)) return isSystemName(path);
  const [descriptor, start] = [openSync(pathOnDisk, 'r'), Buffer.alloc(APPLE_DOUBLE.length)];
  try {
    readSync(descriptor, start);
    return start.toString('latin1') === APPLE_DOUBLE;
  } finally {
    closeSync(descriptor);
  }
}

function coverageAt(
  { definition }: Contents,
  source: SourceFolder,
  dir: string | null,
  records: ReadonlySet<string>,
): Coverage | undefined {
  const folder = source.folderAt(dir);
  const { links } = source;
  return folder === undefined
    ? undefined
    : findCoverage(definition, diskTree(links.root, new Set(), links)(folder), records);
}

/** Which selections each file is in. A name may be respelled only if that changes none of them. */
function placesIn({ needed, sets }: Coverage, dir: string | null): (path: string) => string {
  const selected = [needed, ...sets].flatMap(({ files }, index) =>
    files.map(({ path }) => ({ path, index })),
  );
  const places = groupBy(selected, ({ path }) => fromTop(dir, path));
  return (path) => (places.get(path) ?? []).map(({ index }) => index).join();
}

/** The project's folder is the maker's choice, and usually that of the definition. */
function outsideProject(contents: Contents, source: SourceFolder, records: ReadonlySet<string>): string[] {
  const { definition, dir } = contents.manifest.options;
  const home = definition?.includes('/') ? posix.dirname(definition) : null;
  const coverage =
    definition === null || home === dir ? undefined : coverageAt(contents, source, home, records);
  return pathsOf(coverage?.needed.files ?? [])
    .map((path) => fromTop(home, path))
    .filter((path) => !contents.files.has(path));
}

/** Holds the files that the patterns select in the source against the list, whose coverage is `listed`. No pattern selects `records`. */
export async function compareFiles(
  contents: Contents,
  listed: Coverage,
  source: SourceFolder,
  records: ReadonlySet<string>,
  host: Host,
): Promise<FileComparison> {
  const { files } = contents;
  const { dir, exact } = contents.manifest.options;
  const { root } = source.links;
  const coverage = coverageAt(contents, source, dir, records);
  if (coverage) checkObstacles([coverage.needed, ...coverage.sets], host.log);
  const present = new Map(coverage && filesThatCount(coverage, dir));
  const unlisted = new Set([...present.keys()].filter((path) => !files.has(path)));
  const respelled = pairRespelled(
    [...files.keys()].filter((path) => !present.has(path)),
    unlisted,
  );
  if (coverage && respelled.size > 0) {
    const [ours, theirs] = [placesIn(listed, dir), placesIn(coverage, dir)];
    for (const [path, spelled] of respelled) {
      if (ours(path) === theirs(spelled)) unlisted.delete(spelled);
      else respelled.delete(path);
    }
  }

  const both = [...files.values()].flatMap((file) => {
    const selected = present.get(respelled.get(file.path) ?? file.path);
    return selected ? { file, place: contentPath(selected.file) } : [];
  });
  const digestsOf = await hashFiles(
    root,
    both.map(({ place }) => place),
    true,
    host,
  );
  const same = new Map<string, SourceFile>();
  const [changed, otherLineEnds]: [string[], string[]] = [[], []];
  for (const { file, place } of both) {
    const actual = new SourceFile(join(root, place), digestsOf(place));
    if (!actual.isAsListed(file, exact)) changed.push(file.path);
    else same.set(file.path, actual);
    if (same.has(file.path) && actual.formFor(file.sha256).raw !== file.sha256) otherLineEnds.push(file.path);
  }
  const passedOver = [...present]
    .filter(([path, { file }]) => unlisted.has(path) && isSystemFile(path, join(root, contentPath(file))))
    .map(([path]) => path);
  for (const path of passedOver) unlisted.delete(path);
  const errorsIn = (one: Coverage | undefined) =>
    one?.problems.filter(({ severity }) => severity === 'error').length ?? 0;
  return {
    changed,
    missing: [...files.keys()].filter((path) => !present.has(path) && !respelled.has(path)),
    added: [...unlisted].sort(),
    otherLineEnds,
    respelled: [...respelled.keys()],
    passedOver: passedOver.sort(),
    outsideProject: outsideProject(contents, source, records),
    isTooNarrow: errorsIn(coverage) > errorsIn(listed),
    same,
  };
}
