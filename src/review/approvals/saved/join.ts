import type { FileVersion } from '../../../git/objects/differences.js';
import { groupBy } from '../../../runtime/collections.js';
import type { Chain } from '../decide/chain-builder.js';
import type { SavedSet } from './saved-schema.js';

type RecordedFile = NonNullable<SavedSet['record']>['files'][number];

/** Where a chain may end. */
export interface Anchors {
  /** The files whose hashes make up the fingerprint of the record that it starts from. */
  readonly covered: readonly RecordedFile[];
  /** True for a file whose history may end at an `up-to` exception. */
  readonly isExcused: (path: string) => boolean;
}

function keyOf(path: string, version: FileVersion): string {
  return `${version ?? ''}\0${path}`;
}

export function blobOf(version: FileVersion): string {
  return version?.split(' ')[1] ?? '';
}

/**
 * The versions of files that the head or some step rests on, and that no step, exception or record gave. In a
 * chain that joins up, these are just the versions at its start.
 */
export function looseEnds(
  { links }: Chain,
  { files, record }: Pick<SavedSet, 'files' | 'record'>,
): { path: string; version: FileVersion }[] {
  const given = new Set([
    ...links.map(({ path, after }) => keyOf(path, after)),
    ...(record?.files ?? []).map(({ source, version }) => keyOf(source, version)),
  ]);
  const needed = [
    ...files.map(({ source, version }) => ({ path: source, version })),
    ...links.map(({ path, before, from }) => ({ path: from ?? path, version: before })),
  ];
  const loose = needed.filter(({ path, version }) => version !== null && !given.has(keyOf(path, version)));
  return [...new Map(loose.map((end) => [keyOf(end.path, end.version), end])).values()];
}

/** The loose ends that the package does not give as versions from before the chain's start. */
export function unexplainedEnds(chain: Chain, set: SavedSet): string[] {
  const origins = chain.start.kind === 'creation' ? [] : set.origins;
  const known = new Set(origins.map(({ path, version }) => keyOf(path, version)));
  return looseEnds(chain, set)
    .filter(({ path, version }) => !known.has(keyOf(path, version)))
    .map(({ path }) => path);
}

/**
 * The files at the head that lead back to no anchor. One that no step changed must have a hash that the record
 * covers. Any other must lead, step by step, to its creation or to a blob that the record covers.
 */
export function unanchoredFiles(
  { links }: Chain,
  { files }: SavedSet,
  { covered, isExcused }: Anchors,
): string[] {
  const hashes = new Set(covered.flatMap(({ digests }) => Object.values(digests)));
  const blobs = new Set(covered.map(({ version }) => blobOf(version)));
  // The record of a link is of the file that it led to, whose blob id was not saved.
  const hasLink = covered.some(({ version }) => version?.startsWith('120000'));
  const linksTo = groupBy(links, ({ path, after }) => keyOf(path, after));
  const isAnchored = ({ source, version, sha256 }: SavedSet['files'][number]) => {
    if (hashes.has(sha256) || isExcused(source)) return true;
    const reached = new Set(linksTo.get(keyOf(source, version)));
    for (const { path, from = path, before } of reached) {
      if (before === null || hasLink || blobs.has(blobOf(before)) || isExcused(from)) return true;
      for (const earlier of linksTo.get(keyOf(from, before)) ?? []) reached.add(earlier);
    }
    return false;
  };
  return files.filter((file) => !isAnchored(file)).map(({ source }) => source);
}

/** Those of `recorded`, the set's files that its record covered, that are gone although no step removed them. */
export function vanishedFiles({ links }: Chain, { files }: SavedSet, recorded: readonly string[]): string[] {
  const accounted = new Set([
    ...files.map(({ source }) => source),
    ...links.flatMap(({ path, from = path }) => [path, from]),
  ]);
  return recorded.filter((path) => !accounted.has(path));
}
