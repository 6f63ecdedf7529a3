import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { folderOf, type Folder } from '../../files/folder-index.js';
import { pathsOf, select, type Selected } from '../../files/select.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { readFileAt } from '../../git/objects/trees.js';
import { compareText, unique } from '../../runtime/collections.js';
import { ancestors } from '../../text/paths.js';
import { CONFIG_LIMIT } from '../../text/read.js';
import type { Change } from '../project/change.js';
import { findCoverage, type Coverage, type SetFiles } from '../project/coverage.js';
import type { Definition } from '../project/definition.js';
import type { Project } from '../project/project.js';
import { pathInRepository } from '../project/revisions.js';

/** Which faults a change answers for. */
export interface Scope {
  readonly hasFile: (uncovered: Selected) => boolean;
  readonly hasSet: (set: SetFiles) => boolean;
}

export const EVERYTHING: Scope = { hasFile: () => true, hasSet: () => true };

/** What a change has added, touched, or brought under other rules. */
export interface ChangedScope extends Scope {
  readonly change: Change;
  /** The rules before the change, applied to the files that are here now. */
  readonly before: { readonly definition: Definition; readonly coverage: Coverage };
  readonly isTouched: (file: Selected) => boolean;
  /** True if the change has edited the set's own rules. */
  readonly isRedrawn: (set: SetFiles) => boolean;
  /** True if a link that the change has edited may lead to one of the set's files. */
  readonly isRelinked: (set: SetFiles) => boolean;
  /** The set's files that it adds, edits or deletes. */
  readonly filesChangedIn: (set: SetFiles) => string[];
}

async function rulesBefore(
  project: Project,
  checkout: Checkout,
  { fork }: Change,
): Promise<ChangedScope['before']> {
  const path = pathInRepository(checkout, project.definitionFile);
  if (project.pinned || project.edits?.mends || path === undefined) return project;
  const bytes = (await readFileAt(fork, path, CONFIG_LIMIT)) ?? Buffer.alloc(0);
  const { parseDefinition } = await import('../project/definition.js');
  const { rules, source = { type: 'none' } } = parseDefinition(project.definitionFile, bytes);
  return { definition: { ...rules, source }, coverage: findCoverage(rules, project.tree.base) };
}

/** The touched paths as a tree, so that patterns find the deleted ones too. */
function touchedTree({ touched, submodules, links }: Change, project: Project, prefix: string): Folder {
  // Anything in a submodule that moved, or behind a link that did, may have changed.
  const unknown = [...submodules, ...links].map((source) => ({ source, opaque: true }));
  return folderOf(
    [...[...touched].map((source) => ({ source })), ...unknown],
    prefix,
    project.tree.folderLinks,
  );
}

/** The scope of the work since the merge base with `ref`, which `setting` named. */
export async function changedScope(project: Project, ref: string, setting: string): Promise<ChangedScope> {
  const { cloneOptions, changeSince } = project.history(setting);
  const { prefix } = cloneOptions.checkout;
  const change = await changeSince(ref);
  const { touched, links } = change;
  const before = await rulesBefore(project, cloneOptions.checkout, change);
  const wasUncovered = new Set(pathsOf(before.coverage.uncovered));
  const oldSets = new Map(before.coverage.sets.map((set) => [set.rules.id, set]));
  const tree = touchedTree(change, project, prefix);

  const isTouched = ({ path, file }: Selected) =>
    file.untracked === true ||
    [file.source, file.target ?? file.source, prefix + path].some((source) => {
      return touched.has(source) || ancestors(source).some((folder) => touched.has(folder));
    });
  // A link may lead through another, of which nothing is known but that one has changed.
  const mayBeRelinked = ({ path, file }: Selected) =>
    links.length > 0 && (file.target ?? file.source) !== posix.normalize(prefix + path);
  const isRedrawn = ({ rules, files }: SetFiles) => {
    const old = oldSets.get(rules.id);
    const isSame =
      old && isDeepStrictEqual([pathsOf(old.files), old.rules.approvals], [pathsOf(files), rules.approvals]);
    return !isSame;
  };
  return {
    change,
    before,
    isTouched,
    isRedrawn,
    isRelinked: ({ files }) => files.some(mayBeRelinked),
    hasFile: (file) => isTouched(file) || mayBeRelinked(file) || !wasUncovered.has(file.path),
    hasSet(set) {
      const old = oldSets.get(set.rules.id);
      if (!old || set.files.some((file) => isTouched(file) || mayBeRelinked(file))) return true;
      if (isRedrawn(set)) return true;
      const { files, opaque } = select(tree, old.rules.paths);
      return files.length + opaque.length > 0;
    },
    filesChangedIn: ({ files, rules }) =>
      unique(pathsOf([...files.filter(isTouched), ...select(tree, rules.paths).files])).sort(compareText),
  };
}
