import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { folderOf, type Folder } from '../../files/folder-index.js';
import { pathsOf, select, type Selected } from '../../files/select.js';
import { compareText, unique } from '../../runtime/collections.js';
import { ancestors } from '../../text/paths.js';
import type { Change } from '../project/change.js';
import type { Coverage, SetFiles } from '../project/coverage.js';
import type { Snapshot } from '../project/project.js';

/** Which faults a change is responsible for. */
export interface Scope {
  readonly hasFile: (uncovered: Selected) => boolean;
  readonly hasSet: (set: SetFiles) => boolean;
}

export const EVERYTHING: Scope = { hasFile: () => true, hasSet: () => true };

/** What a change has added, touched, or brought under other rules. */
export interface ChangedScope extends Scope {
  readonly change: Change;
  readonly isTouched: (file: Selected) => boolean;
  /** True if files may have joined the set unedited, by its rules or a link, so that no diff showed them. */
  readonly needsWholeChain: (set: SetFiles) => boolean;
  /** The set's files that it adds, edits or deletes. */
  readonly filesChangedIn: (set: SetFiles) => string[];
}

/** The touched paths as a tree, so that patterns find the deleted ones too. */
export function touchedTree(
  { tree, checkout, coverage }: Snapshot,
  { touched, submodules, links }: Change,
): Folder {
  // Anything in a submodule that moved, or behind a link that did, may have changed.
  const unknown = [...submodules, ...links].map((source) => ({ source, opaque: true }));
  return folderOf(
    [...[...touched].flatMap((source) => (coverage.records.has(source) ? [] : { source })), ...unknown],
    checkout?.prefix ?? '',
    tree.folderLinks,
  );
}

/** `before` is what the rules from before the change make of the files that are here now. */
export function changedScope(project: Snapshot, change: Change, before: Coverage): ChangedScope {
  const prefix = project.checkout?.prefix ?? '';
  const { touched, links } = change;
  const wasUncovered = new Set(pathsOf(before.uncovered));
  const oldSets = new Map(before.sets.map((set) => [set.rules.id, set]));
  const tree = touchedTree(project, change);

  const isTouched = ({ path, file }: Selected) =>
    file.untracked === true ||
    [file.source, file.target ?? file.source, prefix + path].some((source) => {
      return touched.has(source) || ancestors(source).some((folder) => touched.has(folder));
    });
  // A link may lead through another, of which nothing is known but that one has changed.
  const mayBeRelinked = ({ path, file }: Selected) =>
    links.length > 0 && (file.target ?? file.source) !== posix.normalize(prefix + path);
  const hasNewRules = ({ rules, files }: SetFiles) => {
    const old = oldSets.get(rules.id);
    const isSame =
      old && isDeepStrictEqual([pathsOf(old.files), old.rules.approvals], [pathsOf(files), rules.approvals]);
    return !isSame;
  };
  return {
    change,
    isTouched,
    // Under pinned rules, the whole chain is for the change's own rules to judge.
    needsWholeChain: (set) => (!project.pinned && hasNewRules(set)) || set.files.some(mayBeRelinked),
    hasFile: (file) => isTouched(file) || mayBeRelinked(file) || !wasUncovered.has(file.path),
    hasSet(set) {
      const old = oldSets.get(set.rules.id);
      if (!old || set.files.some((file) => isTouched(file) || mayBeRelinked(file))) return true;
      if (hasNewRules(set)) return true;
      const { files, opaque } = select(tree, old.rules.paths);
      return files.length + opaque.length > 0;
    },
    filesChangedIn: ({ files, rules }) =>
      unique(pathsOf([...files.filter(isTouched), ...select(tree, rules.paths).files])).sort(compareText),
  };
}
