import type { FileVersion } from '../../../git/objects/differences.js';
import type { Chain } from '../decide/chain-builder.js';
import type { SavedSet } from './saved-schema.js';

/**
 * The versions of files that the head or some step rests on, and that no step, exception or record gave. In a
 * chain that joins up, these are just the versions at its start.
 */
export function looseEnds(
  { links }: Chain,
  { files, record }: Pick<SavedSet, 'files' | 'record'>,
): { path: string; version: FileVersion }[] {
  const keyOf = (path: string, version: FileVersion) => `${version ?? ''}\0${path}`;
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
