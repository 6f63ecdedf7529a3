import { folderOf } from '../../../files/folder-index.js';
import { parsePattern } from '../../../files/pattern.js';
import { pathsOf, select } from '../../../files/select.js';
import { compareText, unique } from '../../../runtime/collections.js';
import { patternFor } from '../../project/pattern-for.js';
import type { OwnersOf } from './code-owners.js';
import { groupFiles, MOST_FILES } from './group-files.js';
import { findWanted, NO_CHANGELOG } from './needs-review.js';
import { linesFor, type Line } from './set-patterns.js';

export interface ProposedSet {
  readonly id: string;
  readonly title: string;
  readonly paths: readonly string[];
  readonly owners: readonly string[];
}

export interface Layout {
  readonly needsReview: readonly string[];
  /** Empty if nothing needs review. */
  readonly sets: readonly ProposedSet[];
}

export interface Found {
  readonly paths: readonly string[];
  /** The files, and the folders (ending in `/`), that cannot be read. */
  readonly blocked?: readonly string[];
  /** Where the definition will be, if that is among the files. */
  readonly definition?: string;
  readonly ownersOf?: OwnersOf;
}

const RULES = 'Review-Rules';
const TITLES: Readonly<Record<string, string>> = {
  Project: 'Review of the remaining project files',
  [RULES]: 'Review of the review definition',
};
/** Where every file needs review, evidence that is kept among them still does not. */
const EVIDENCE = ['!index.json', '!**/*.pdf'];

/** Gives each name as an id that no other has, whatever the case. */
function idGiver(): (name: string) => string {
  const taken = new Set<string>();
  return (name) => {
    let id = name;
    for (let number = 2; taken.has(id.toLowerCase()); number++) id = `${name}-${number}`;
    taken.add(id.toLowerCase());
    return id;
  };
}

/** Proposes what needs review, and sets that cover it all, files that are added later included. */
export function proposeLayout({ paths, blocked = [], definition, ownersOf = () => [] }: Found): Layout {
  const { extensions, exclusions } = findWanted(paths, blocked);
  const own = definition === undefined ? [] : [definition];
  const base = folderOf(
    [...paths, ...blocked, ...own].map((path) => ({
      source: path.replace(/\/$/, ''),
      opaque: path.endsWith('/'),
    })),
    '',
  );
  const selectedBy = (patterns: readonly string[]) => {
    const { files, opaque } = select(base, patterns.map(parsePattern));
    return [...pathsOf(files), ...pathsOf(opaque).map((path) => `${path}/`)];
  };
  /** Adds the exclusions that these patterns need. */
  const trimmed = (patterns: readonly string[], always: readonly string[] = []) => {
    const needed = selectedBy(patterns).flatMap((path) =>
      path === definition ? `!${patternFor(path)}` : (exclusions.get(path) ?? []),
    );
    return [...patterns, ...unique([...always, ...needed])];
  };

  const isAll = extensions.length === 0;
  const always = isAll ? EVIDENCE : extensions.includes('md') ? [NO_CHANGELOG] : [];
  const needsReview = trimmed(isAll ? ['**'] : extensions.map((end) => `**/*.${end}`), always);
  const ofKinds = isAll
    ? '**'
    : `**/*.${extensions.length > 1 ? `{${extensions.join()}}` : extensions.join()}`;
  // A set takes a folder's other files too, such as its build files, unless they make it too large.
  const spell = (lines: readonly Line[]) => {
    const spelled = (below: string) =>
      lines.map((line) => ('pattern' in line ? line.pattern : line.folder + (line.folder ? below : ofKinds)));
    const common = isAll || lines.some((line) => 'folder' in line && !line.folder) ? always : [];
    const whole = trimmed(spelled('**'), common);
    return selectedBy(whole).length <= MOST_FILES ? whole : trimmed(spelled(ofKinds), common);
  };

  const groups = groupFiles(selectedBy(needsReview), ownersOf);
  if (groups.length === 0) return { needsReview, sets: [] };
  const lines = linesFor(groups);
  const idFor = idGiver();
  const setOf = (name: string, patterns: readonly string[], sample: string): ProposedSet => {
    const id = idFor(name);
    return {
      id,
      title: TITLES[id] ?? `Review of ${id.replaceAll('-', ' ')}`,
      paths: patterns,
      owners: ownersOf(sample),
    };
  };
  const sets = [
    ...own.map((path) => setOf(RULES, [patternFor(path)], path)),
    ...groups.map((group) => setOf(group.name, spell(lines.get(group) ?? []), group.members[0]?.path ?? '')),
  ];
  return {
    needsReview: [
      ...needsReview.filter((pattern) => !own.some((path) => pattern === `!${patternFor(path)}`)),
      ...own.map(patternFor),
    ],
    sets: sets.sort((a, b) => compareText(a.id, b.id)),
  };
}
