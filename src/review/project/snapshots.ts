import { cpSync, existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { contentPath, folderOf } from '../../files/folder-index.js';
import { parsePattern, type Pattern } from '../../files/pattern.js';
import { pathsOf, select } from '../../files/select.js';
import { checkOutAgain } from '../../git/checkout/checkout-again.js';
import { listTree } from '../../git/objects/trees.js';
import { unique } from '../../runtime/collections.js';
import { silentLogger } from '../../runtime/host.js';
import { editFinder, type Change } from './change.js';
import { coverageOf } from './coverage.js';
import { parseDefinition, type Definition, type SetRules } from './definition.js';
import type { Snapshot } from './project.js';
import { pathInRepository } from './revisions.js';
import { readAt } from './rule-edits.js';

export function samePatterns(a: readonly Pattern[] = [], b: readonly Pattern[] = []): boolean {
  return isDeepStrictEqual(...([a, b].map((list) => list.map(({ text }) => text)) as [string[], string[]]));
}

export function setOf({ sets }: Definition, id: string): SetRules | undefined {
  return sets.find((set) => set.id === id);
}

export function countsApprovals({ approvals, sets }: Definition): boolean {
  return approvals !== undefined || sets.some((set) => set.approvals);
}

/** As much of the definition at the fork as can be read. It is the project's own unless the change edits it. */
export async function definitionBefore(project: Snapshot, change: Change): Promise<Definition> {
  const { checkout, definitionFile } = project;
  const path = checkout && pathInRepository(checkout, definitionFile);
  if (!path || editFinder(project, change)(definitionFile).length === 0) return project.definition;
  const bytes = (await readAt(change.fork, path)) ?? Buffer.alloc(0);
  const { rules, source = { type: 'none' } } = parseDefinition(definitionFile, bytes);
  return { ...rules, source };
}

/** The same, less what it would log. A snapshot that is only compared has nothing to tell the user. */
export function quiet(snapshot: Snapshot): Snapshot {
  const { host } = snapshot;
  return {
    ...snapshot,
    host: { ...host, log: { ...silentLogger, mask: (secret) => host.log.mask(secret) } },
  };
}

/** The same files under another definition. */
export async function underRules(project: Snapshot, definition: Definition): Promise<Snapshot> {
  return definition === project.definition
    ? project
    : { ...project, definition, coverage: await coverageOf(project, definition) };
}

/**
 * The pinned rules, with the patterns that a change gives `needs-review` and the sets under approvals. That edit
 * must be approved as the pinned rules ask, so one pull request can bring a file and the pattern that covers it.
 */
export async function withProposedPatterns(
  project: Snapshot,
  before: Definition,
  after: Definition,
): Promise<Snapshot> {
  const pinned = project.definition;
  const kept = pinned.sets.flatMap((set) => {
    const [old, proposed] = [setOf(before, set.id), setOf(after, set.id)];
    if (!set.approvals || !old || samePatterns(old.paths, proposed?.paths)) return set;
    return proposed ? { ...proposed, approvals: set.approvals } : [];
  });
  const added = after.sets.filter(
    ({ id, approvals }) => approvals && !setOf(before, id) && !setOf(pinned, id),
  );
  const { needsReview } = samePatterns(before.needsReview, after.needsReview) ? pinned : after;
  const definition = { ...pinned, needsReview, sets: [...kept, ...added] };
  const coverage = await coverageOf(project, definition);
  // A record of only the needed files must not come to match because fewer are needed.
  const isNeeded = (path: string) => coverage.isNeeded(path) || project.coverage.isNeeded(path);
  return { ...project, definition, coverage: { ...coverage, isNeeded } };
}

export function editsAttributes({ tree }: Snapshot, { touched }: Change): boolean {
  const { files } = select(tree.base, [parsePattern('**/.gitattributes')]);
  const isAttributes = (path: string) => posix.basename(path).toLowerCase() === '.gitattributes';
  return [...touched].some(isAttributes) || files.some(({ file }) => file.untracked);
}

/** A snapshot with only some sets, whose files are as a checkout of the fork holds them. */
export async function atFork(rules: Snapshot, change: Change, ids: readonly string[]): Promise<Snapshot> {
  const { fork, touched } = change;
  const { tree, coverage, definition, options } = rules;
  const { checkout } = rules.history('The gate').cloneOptions;
  const entries = await listTree(fork.git, fork.commit);
  const held = new Set(entries.flatMap(({ path, kind }) => (kind === 'file' ? path : [])));
  const edited = [...touched].flatMap((source) =>
    held.has(source) && !coverage.records.has(source) ? { source } : [],
  );
  const earlier = folderOf(edited, checkout.prefix, tree.folderLinks);
  const sets = coverage.sets
    .filter((set) => ids.includes(set.rules.id))
    .map((set) => {
      const untouched = set.files.filter(({ file }) => !touched.has(file.source));
      return { ...set, files: [...untouched, ...select(earlier, set.rules.paths).files] };
    });
  const needed = new Set(pathsOf(select(earlier, definition.needsReview ?? []).files));

  const contents = unique(sets.flatMap(({ files }) => files.map(({ file }) => contentPath(file))));
  const mayAllDiffer = editsAttributes(rules, change);
  const differing = contents.filter((path) => held.has(path) && (mayAllDiffer || touched.has(path)));
  // Counting lines makes git fetch all the contents that it lacks in one request, and not one by one.
  if (differing.some((path) => touched.has(path)))
    await fork.git.run(['diff-tree', '-r', '--shortstat', fork.commit, fork.head]);
  const topGit = await checkOutAgain(checkout, fork, await rules.scratch.folder(), differing);
  for (const path of contents)
    if (!existsSync(join(topGit.dir, path))) cpSync(join(tree.root, path), join(topGit.dir, path));
  return {
    ...quiet(rules),
    commit: fork.commit,
    options: { ...options, openChange: undefined },
    checkout: { ...checkout, topGit },
    tree: { ...tree, root: topGit.dir, submodules: [], withLinksAsText: undefined },
    coverage: { ...coverage, sets, isNeeded: (path) => needed.has(path) || coverage.isNeeded(path) },
  };
}
