import { posix } from 'node:path';
import { folderOf, type File } from '../../../files/folder-index.js';
import type { Links } from '../../../files/links.js';
import type { Pattern } from '../../../files/pattern.js';
import { select, type Selected } from '../../../files/select.js';
import type { Difference } from '../../../git/objects/differences.js';
import { groupBy, unique } from '../../../runtime/collections.js';
import { ancestors } from '../../../text/paths.js';
import type { ChainFacts, FileChange } from './facts.js';

const MOST_HOPS = 4;

/** What makes a path one of a set's. */
export interface Membership {
  readonly patterns: readonly Pattern[];
  /** Paths that its files rest on today, whether or not a pattern names them. */
  readonly linkPaths: readonly string[];
}

/** Where a set's files really are, and every folder on the way to them, any of which may be a link or a submodule. */
export function linkPathsOf(files: readonly Selected[], prefix: string, tree: Links): string[] {
  const links = files
    .filter(({ path, file }) => (file.target ?? file.source) !== posix.normalize(prefix + path))
    .flatMap(({ path }) => tree.passedBy(prefix + path));
  const places = files.flatMap(({ path, file }) =>
    [file.source, file.target ?? [], ...ancestors(prefix + path)].flat(),
  );
  return unique([...places, ...links, ...files.flatMap(({ file }) => ancestors(file.source))]);
}

/**
 * Gives a set's paths among these. A path that stands for unknown contents counts if a pattern could reach into it.
 * A file with a `target` lies behind a link, and stands for that target.
 */
export function membersAmong(
  files: Iterable<File>,
  prefix: string,
  links?: ReadonlyMap<string, string>,
): (set: Membership) => Set<string> {
  const kinds = groupBy(files, ({ target }) => target === undefined);
  const bases = [folderOf(kinds.get(true) ?? [], prefix, links), folderOf(kinds.get(false) ?? [], prefix)];
  return ({ patterns, linkPaths }) => {
    const selected = bases
      .map((base) => select(base, patterns))
      .flatMap(({ files: found, opaque }) => [...found, ...opaque]);
    return new Set([...linkPaths, ...selected.map(({ file }) => file.target ?? file.source)]);
  };
}

/**
 * The files as they are also reached through some links, each of which holds one path. A link may lead nowhere today,
 * and what it led to has then left the set.
 */
export function throughLinks(files: readonly File[], links: ReadonlyMap<string, string>): File[] {
  const found: File[] = [];
  // A link to a folder that it lies in is not followed.
  const usable = [...links].filter(([link, target]) => target !== '.' && !link.startsWith(`${target}/`));
  const visit = (file: File, passed: readonly string[]) => {
    for (const [link, target] of usable) {
      if (!file.source.startsWith(`${target}/`) || passed.includes(link)) continue;
      const linked = {
        ...file,
        source: link + file.source.slice(target.length),
        target: file.target ?? file.source,
      };
      found.push(linked);
      if (passed.length < MOST_HOPS) visit(linked, [...passed, link]);
    }
  };
  for (const file of usable.length > 0 ? files : []) visit(file, []);
  return found;
}

function isOpaque({ before, after }: Difference): boolean {
  return [before, after].some((version) => version?.startsWith('160000'));
}

/** Every path that the facts mention. */
export function filesIn({ commits, merges }: Pick<ChainFacts, 'commits' | 'merges'>): File[] {
  const [plain, opaque] = [new Set<string>(), new Set<string>()];
  const linked = new Map<string, File>();
  const add = (changes: readonly FileChange[], others: readonly string[]) => {
    for (const change of changes) {
      (isOpaque(change) ? opaque : plain).add(change.path);
      for (const name of change.linked ?? []) {
        const source = `${change.path}/${name.replace(/\/$/, '')}`;
        linked.set(source, { source, target: change.path, opaque: name.endsWith('/') });
      }
    }
    for (const path of others) plain.add(path);
  };
  for (const { changes, edits = [] } of commits.values()) add(changes, edits);
  for (const { changes, approved, shown, authorships, asMerge } of [...merges.values()].flat()) {
    const applied = [...Object.values(approved), ...shown.flatMap((diff) => diff.applied ?? [])];
    add(changes, [
      ...applied.flatMap(({ files, conflicts }) => [...files.map(({ path }) => path), ...conflicts]),
      ...shown.flatMap(({ unseen, renames }) => [...unseen, ...renames.map(({ from }) => from)]),
      ...authorships.flatMap(({ files }) => files ?? []),
      ...(asMerge?.edits ?? []),
    ]);
  }
  return [
    ...[...plain].map((source) => ({ source })),
    ...[...opaque].map((source) => ({ source, opaque: true })),
    ...linked.values(),
  ];
}
