import { lstatSync, readlinkSync } from 'node:fs';
import { isAbsolute, join, posix } from 'node:path';
import { folderOf, type File } from '../../../files/folder-index.js';
import type { Pattern } from '../../../files/pattern.js';
import { select, type Selected } from '../../../files/select.js';
import type { Difference } from '../../../git/objects/differences.js';
import { unique } from '../../../runtime/collections.js';
import { ancestors, relativePosix } from '../../../text/paths.js';
import type { ChainFacts } from './facts.js';

const MOST_LINKS = 64;

/** What makes a path one of a set's. */
export interface Membership {
  readonly patterns: readonly Pattern[];
  /** Paths that its files rest on today, whether or not a pattern names them. */
  readonly ways: readonly string[];
}

/** Every link that is passed on the way to a file, where one leads through another. Paths start at `root`. */
function linksOnTheWay(root: string, path: string): string[] {
  const links: string[] = [];
  const names = path.split('/');
  // The file has been read, so the way ends; the bound is for a tree that changes meanwhile.
  for (
    let at = '', name = names.shift();
    name !== undefined && links.length < MOST_LINKS;
    name = names.shift()
  ) {
    const next = posix.join(at, name);
    if (lstatSync(join(root, next), { throwIfNoEntry: false })?.isSymbolicLink()) {
      links.push(next);
      const target = readlinkSync(join(root, next));
      names.unshift(...(isAbsolute(target) ? relativePosix(join(root, at), target) : target).split(/[/\\]/));
    } else at = next;
  }
  return links;
}

/** Where a set's files really are, and every folder on the way to them, any of which may be a link or a submodule. */
export function waysTo(files: readonly Selected[], prefix: string, root: string): string[] {
  const links = files
    .filter(({ path, file }) => (file.target ?? file.source) !== posix.normalize(prefix + path))
    .flatMap(({ path }) => linksOnTheWay(root, prefix + path));
  const places = files.flatMap(({ path, file }) =>
    [file.source, file.target ?? [], ...ancestors(prefix + path)].flat(),
  );
  return unique([...places, ...links, ...files.flatMap(({ file }) => ancestors(file.source))]);
}

/** Gives a set's paths among these. A path that stands for unknown contents counts if a pattern could reach into it. */
export function membersAmong(
  files: Iterable<File>,
  prefix: string,
  links?: ReadonlyMap<string, string>,
): (set: Membership) => Set<string> {
  const base = folderOf(files, prefix, links);
  return ({ patterns, ways }) => {
    const { files: found, opaque } = select(base, patterns);
    return new Set([...ways, ...[...found, ...opaque].map(({ file }) => file.source)]);
  };
}

function isOpaque({ before, after }: Difference): boolean {
  return [before, after].some((version) => version?.startsWith('160000'));
}

/** Every path that the facts mention. */
export function filesIn({ commits, landings }: Pick<ChainFacts, 'commits' | 'landings'>): File[] {
  const [plain, opaque] = [new Set<string>(), new Set<string>()];
  const add = (changes: readonly Difference[], others: readonly string[]) => {
    for (const change of changes) (isOpaque(change) ? opaque : plain).add(change.path);
    for (const path of others) plain.add(path);
  };
  for (const { changes, edits = [] } of commits.values()) add(changes, edits);
  for (const { changes, approved, written } of [...landings.values()].flat()) {
    const proposed = Object.values(approved).flatMap(({ files, conflicts }) => [
      ...files.map(({ path }) => path),
      ...conflicts,
    ]);
    add(changes, [...proposed, ...Object.values(written).flat()]);
  }
  return [
    ...[...plain].map((source) => ({ source })),
    ...[...opaque].map((source) => ({ source, opaque: true })),
  ];
}
