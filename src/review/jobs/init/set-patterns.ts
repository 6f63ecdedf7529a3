import { fold } from '../../../files/folder-index.js';
import { getOrAdd, groupBy } from '../../../runtime/collections.js';
import { patternFor } from '../../project/pattern-for.js';
import type { Group, Member } from './group-files.js';
import { extensionOf, isDocument } from './needs-review.js';

interface Placed extends Member {
  readonly group: Group;
  readonly names: readonly string[];
}

/** One line of a set's paths. A `folder` stands for all below it, and is empty or ends in `/`. */
export type Line = { readonly folder: string } | { readonly pattern: string };

function mostCommon(files: readonly Placed[]): Group | undefined {
  return [...groupBy(files, ({ group }) => group)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

/** A name that has to be spelled with a wildcard may match others, which must not be taken out with it. */
function isExact(path: string): boolean {
  return patternFor(path).replace(/^\.\//, '') === path && !/[*?]/.test(path);
}

/**
 * Patterns that give each group its files, and a new file to the group that has its neighbours. Each folder goes
 * to one group, and whatever in it belongs to another is taken out again.
 */
export function linesFor(groups: readonly Group[]): Map<Group, Line[]> {
  const lines = new Map<Group, Line[]>();
  const add = (group: Group, line: Line) => getOrAdd(lines, group, () => []).push(line);
  const move = (from: Group | undefined, to: Group, path: string, ending: string) => {
    add(to, ending === '**' ? { folder: patternFor(path) } : { pattern: patternFor(path) + ending });
    if (from && isExact(path)) add(from, { pattern: `!${patternFor(path)}${ending}` });
  };

  const visit = (folder: string, depth: number, files: readonly Placed[], above: Group | undefined) => {
    const direct = files.filter(({ names }) => names.length === depth + 1);
    const mayClaim = (file: Placed) => file.depth !== undefined && file.depth <= depth;
    const group = mostCommon(direct.filter(mayClaim)) ?? mostCommon(files.filter(mayClaim)) ?? above;
    if (group && group !== above) move(above, group, folder, '**');

    for (const [extension, alike] of groupBy(direct, ({ path }) => extensionOf(path))) {
      const usual = mostCommon(alike);
      const isKind =
        /^\w+$/.test(extension) &&
        alike.every((file) => file.group === usual && file.depth !== undefined) &&
        (alike.length > 1 || isDocument(`a.${extension}`));
      if (usual && usual !== group && isKind) move(group, usual, folder, `*.${extension}`);
      else for (const file of alike) if (file.group !== group) move(group, file.group, file.path, '');
    }
    // Patterns ignore case, so folders that differ only in that are one.
    const deeper = files.filter(({ names }) => names.length > depth + 1);
    for (const own of groupBy(deeper, ({ names }) => fold(names[depth] ?? '')).values())
      visit(`${folder}${own[0]?.names[depth] ?? ''}/`, depth + 1, own, group);
  };

  const all = groups.flatMap((group) =>
    group.members.map((member) => ({ ...member, group, names: member.path.split('/') })),
  );
  visit('', 0, all, undefined);
  return lines;
}
