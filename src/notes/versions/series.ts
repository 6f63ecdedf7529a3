import { resolve } from 'node:path';
import { unique } from '../../runtime/collections.js';
import type { NotesOptions } from '../options.js';
import type { VersionTag } from './tags.js';

const plain = (name: string) => name.toLowerCase().replaceAll('_', '-');

/** The folders that a pathspec lies in, innermost first. One that only excludes has none. */
function foldersOf(dir: string, pathspec: string): string[] {
  if (/^:(?:[!^]|\([^)]*exclude)/.test(pathspec)) return [];
  const path = pathspec.replace(/^:(?:\([^)]*\)|\/)?/, '');
  const names = path.split(/[\\/]/).filter((name) => name !== '' && name !== '.' && !/[*?[]/.test(name));
  return (names.length > 0 ? names.reverse() : resolve(dir).split(/[\\/]/).slice(-1)).map(plain);
}

/** The series that are named after the paths, as `pump-0.3.0` and `@acme/pump@0.3.0` are after `packages/pump`. */
export function seriesOfPaths({ dir, paths = [] }: NotesOptions, tags: readonly VersionTag[]): string[] {
  const all = unique(tags.map(({ series }) => series));
  const named = (folder: string) => all.filter((series) => plain(series).split('/').at(-1) === folder);
  return unique(
    paths.flatMap(
      (path) =>
        foldersOf(dir, path)
          .map(named)
          .find((found) => found.length > 0) ?? [],
    ),
  );
}

/** The series that a version with no name belongs to: that of its paths, or the only one, or else the plain one. */
export function impliedSeries(options: NotesOptions, tags: readonly VersionTag[]): string {
  const [only = '', other] = options.paths?.length
    ? seriesOfPaths(options, tags)
    : unique(tags.map(({ series }) => series));
  return other === undefined ? only : '';
}
