import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isPass, type IndexEntry } from '../../evidence/index-file.js';
import { parsePattern } from '../../files/pattern.js';
import { select, type Selected } from '../../files/select.js';
import { fingerprint } from '../../fingerprint/set-fingerprint.js';
import { checkOutAgain } from '../../git/checkout/checkout-again.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { holdsPath, readFileAt } from '../../git/objects/trees.js';
import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import { silentLogger } from '../../runtime/host.js';
import { CONFIG_LIMIT } from '../../text/read.js';
import type { Change } from '../project/change.js';
import type { Project } from '../project/project.js';
import { evidenceFiles } from '../project/rule-files.js';
import { entriesGone, passesLost } from '../project/rule-losses.js';
import type { PlannedSet } from '../project/sets.js';
import { assessAgainst, readEvidence, type Assessment, type Evidence } from './assess.js';
import type { ChangedScope } from './scope.js';
import { contentSource, readContents, type Content } from './tolerance.js';

const ATTRIBUTES = '.gitattributes';

function editedAttributes({ tree }: Project, { touched }: Change): string[] {
  const untracked = select(tree.base, [parsePattern(`**/${ATTRIBUTES}`)]).files.filter(
    ({ file }) => file.untracked,
  );
  const isOwn = (path: string) => !tree.submodules.some((folder) => path.startsWith(`${folder}/`));
  return [...touched, ...untracked.map(({ file }) => file.source)].filter(
    (path) => posix.basename(path) === ATTRIBUTES && isOwn(path),
  );
}

/** Files that the change left alone, as a checkout held them under the attributes of the fork. */
async function contentsBefore(
  project: Project,
  checkout: Checkout,
  { fork }: Change,
  attributePaths: readonly string[],
  files: readonly Selected[],
): Promise<(file: Selected) => Content> {
  const attributes = new Map<string, Buffer | undefined>();
  for (const path of attributePaths) attributes.set(path, await readFileAt(fork, path, CONFIG_LIMIT));
  // A submodule has attributes of its own.
  const isOwn = (file: Selected) =>
    !project.tree.submodules.some((folder) => contentSource(file).startsWith(`${folder}/`));
  const own = files.filter(isOwn);
  const folder = await project.scratch.folder();
  const topGit = await checkOutAgain(checkout.topGit, folder, unique(own.map(contentSource)), attributes);
  const copy = { ...project, checkout: { ...checkout, topGit }, tree: { ...project.tree, root: topGit.dir } };
  const copied = await readContents(copy, own);
  const others = await readContents(
    project,
    files.filter((file) => !isOwn(file)),
  );
  return (file) => (isOwn(file) ? copied(file) : others(file));
}

/** A store outside the repository's files is the same for both sides, unless the change names another. */
async function evidenceBefore(project: Project, before: Project, now: Evidence): Promise<Evidence> {
  if (project.pinned || !before.pinned) return now;
  const index = (await evidenceFiles(before)).find(({ kind }) => kind === 'index');
  const isKept = index !== undefined && (await holdsPath(before.pinned, index.path));
  const isSameStore = isDeepStrictEqual(before.definition.source, project.definition.source);
  return isSameStore && !isKept ? now : readEvidence(before, before.host);
}

/** The project under the rules and the evidence of the fork, or of where they are pinned. */
function projectBefore(project: Project, { change, before }: ChangedScope): Project {
  const { options, host } = project;
  return {
    ...project,
    definition: before.definition,
    coverage: before.coverage,
    pinned: project.pinned ?? change.fork,
    options: { ...options, definitionRef: options.definitionRef ?? options.changedSince },
    host: { ...host, log: { ...silentLogger, mask: (secret) => host.log.mask(secret) } },
  };
}

/** Tells whether a change takes away a pass of a set or what proves one, or adds a failure. */
async function evidenceLosses(
  project: Project,
  before: Project,
  { touched }: Change,
): Promise<(old: readonly IndexEntry[], now: readonly IndexEntry[]) => boolean> {
  const { definition, edits } = project;
  const files = await evidenceFiles(before);
  const index = files.find(({ kind }) => kind === 'index');
  const isProofEdited =
    !isDeepStrictEqual(before.definition.source, (edits?.proposed ?? definition).source) ||
    files.some(({ kind, path }) => kind === 'trust' && touched.has(path));
  const isShaken = ({ id, file }: IndexEntry) =>
    isProofEdited ||
    (edits?.lostPasses.some((lost) => lost.id === id) ?? false) ||
    (index !== undefined && touched.has(posix.join(posix.dirname(index.path), file.replaceAll('\\', '/'))));
  return (old, now) =>
    old.filter(isPass).some(isShaken) ||
    passesLost(old, now).length > 0 ||
    !entriesGone(now, old).every(isPass);
}

/** Some sets, as the records from before a change judge them. */
export interface Earlier {
  readonly project: Project;
  readonly evidence: Evidence;
  readonly assessments: readonly Assessment[];
}

/**
 * Of sets that rest on approvals, those whose records a change edits for the worse. Only their whole chains can
 * tell whether that does harm.
 */
export async function findShaken(
  project: Project,
  changed: ChangedScope,
  assessments: readonly Assessment[],
  now: Evidence,
): Promise<Earlier | undefined> {
  const open = assessments.filter(
    ({ set, status }) => set.rules.approvals && status !== 'current' && !changed.isRedrawn(set),
  );
  if (open.length === 0) return undefined;
  const before = projectBefore(project, changed);
  try {
    const evidence = await evidenceBefore(project, before, now);
    const hasLost = await evidenceLosses(project, before, changed.change);
    const shaken = open.filter(({ set, entries }) => hasLost(evidence.byId.get(set.rules.id) ?? [], entries));
    if (shaken.length === 0) return undefined;
    const sets = shaken.map(({ set }) => set);
    return { project: before, evidence, assessments: await assessAgainst(before, sets, evidence) };
  } catch (error) {
    // No chain started from evidence that could not be read.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/**
 * Of sets that are not current, and whose files a change left alone, those that were current before it. It can
 * do that harm through the evidence, the rules, or the attributes that decide what a checkout holds.
 */
export async function findHarmed(
  project: Project,
  changed: ChangedScope,
  untouched: readonly Assessment[],
  evidence: Evidence,
): Promise<PlannedSet[]> {
  const { checkout, host } = project;
  if (!checkout || untouched.length === 0) return [];
  const { change } = changed;
  const before = projectBefore(project, changed);
  const attributes = editedAttributes(project, change);
  let sets = untouched.map(({ set }) => set);
  let contentOf: ((file: Selected) => Content) | undefined;
  if (attributes.length > 0) {
    const old = await contentsBefore(
      project,
      checkout,
      change,
      attributes,
      sets.flatMap(({ files }) => files),
    );
    sets = sets.map((set) => ({
      ...set,
      fingerprint: fingerprint(set.files.map((file) => old(file).digests.raw)),
    }));
    contentOf = old;
  }

  try {
    const read = (files: readonly Selected[]) =>
      contentOf ? Promise.resolve(contentOf) : readContents(project, files);
    const earlier = await assessAgainst(before, sets, await evidenceBefore(project, before, evidence), read);
    return untouched.filter((_, index) => earlier[index]?.status === 'current').map(({ set }) => set);
  } catch (error) {
    // The change may be the one that mends the store, and it has not touched these sets' files.
    if (!(error instanceof UserError)) throw error;
    host.log.warn(
      `The evidence from before this change cannot be read, so no set counts as current there. ${error.problem}`,
    );
    return [];
  }
}
