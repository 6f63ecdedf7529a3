import { join } from 'node:path';
import { parseIndex, type IndexEntry } from '../../evidence/index-file.js';
import type { Folder } from '../../files/folder-index.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { holdsPath, readFileAt, type Revision } from '../../git/objects/trees.js';
import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import { silentLogger } from '../../runtime/host.js';
import type { Problem } from '../../text/problems.js';
import { INDEX_LIMIT, readIfPresent } from '../../text/read.js';
import type { Change } from './change.js';
import { findCoverage } from './coverage.js';
import { parseDefinition, type Definition } from './definition.js';
import type { RuleSource } from './rule-source.js';
import { pathInRepository } from './revisions.js';
import { evidenceFiles, type EvidenceFile } from './rule-files.js';
import { entriesGone, indexLosses, passesLost, ruleLosses } from './rule-losses.js';

/** What a change does to rules and evidence that `--definition-ref` takes from elsewhere. Paths start at the top. */
export interface RuleEdits {
  readonly files: readonly string[];
  /** What it takes out of them, as phrases. */
  readonly losses: readonly string[];
  /** Errors in the definition as the change leaves it. */
  readonly problems: readonly Problem[];
  /** Why another file, as the change leaves it, cannot be read. */
  readonly faults: readonly UserError[];
  /** Passes of sets that stay, for whose fingerprints the index would be left with no entry. */
  readonly lostPasses: readonly IndexEntry[];
  /** A file that cannot be read at the revision, and what is taken from the change in its place. */
  readonly mends?: { readonly file: string; readonly own: 'rules' | 'evidence' };
  /** The definition as the change leaves it, if that has no error. */
  readonly proposed?: Definition;
}

type Read = (path: string) => Promise<Buffer | undefined>;

/** A sparse checkout may lack a file that the change has not deleted. */
function proposedFiles(checkout: Checkout, { touched }: Change): Read {
  const head = { git: checkout.topGit, commit: 'HEAD' };
  return async (path) =>
    (await readIfPresent(join(checkout.top, path), INDEX_LIMIT)) ??
    (touched.has(path) ? undefined : readFileAt(head, path, INDEX_LIMIT));
}

/** A file that could not be fetched must not be taken for one that is absent, and so for one to be mended. */
function filesAt(revision: Revision): Read {
  return async (path) => {
    const bytes = await readFileAt(revision, path, INDEX_LIMIT);
    if (bytes || !(await holdsPath(revision, path))) return bytes;
    throw new UserError(`${path} cannot be read at ${revision.commit}.`, 'Fetch that commit, and run again.');
  };
}

/** The entries of an index, none for a trust file, or why the file cannot be used. */
async function tryFile({ path, kind }: EvidenceFile, read: Read): Promise<IndexEntry[] | UserError> {
  const bytes = await read(path);
  if (!bytes) return new UserError(`${path} does not exist.`, 'Put it back, or mend evidence-source.');
  try {
    if (kind === 'index') return await parseIndex(path, bytes, silentLogger);
    (await import('../../evidence/proof.js')).parseTrust([{ name: path, bytes }]);
    return [];
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

async function entriesIn(files: readonly EvidenceFile[], read: Read): Promise<IndexEntry[] | undefined> {
  const index = files.find(({ kind }) => kind === 'index');
  const entries = index && (await tryFile(index, read));
  return entries instanceof UserError ? undefined : entries;
}

function lint(file: string, bytes: Buffer | undefined, base: Folder) {
  if (!bytes) {
    const fault = new UserError('The definition does not exist.', 'Put it back, or remove this check too.');
    return { problems: [], faults: [fault], proposed: undefined };
  }
  const { rules, source, problems } = parseDefinition(file, bytes);
  const errors = [...problems, ...findCoverage(rules, base).problems].filter(
    ({ severity }) => severity === 'error',
  );
  const proposed = source && errors.length === 0 ? { ...rules, source } : undefined;
  return { problems: errors, faults: [], proposed };
}

/** What the change is judged from. `definition` is the pinned one, or undefined if that has errors. */
export interface Pinning extends Pick<RuleSource, 'options' | 'definitionFile'> {
  readonly checkout: Checkout;
  readonly pinned: Revision;
  readonly definition: Definition | undefined;
  readonly base: Folder;
}

/**
 * Undefined if the change edits none of these files. No store that the change names is opened, since it could
 * name one that collects the credentials.
 */
export async function findRuleEdits(pinning: Pinning, change: Change): Promise<RuleEdits | undefined> {
  const { checkout, pinned, definitionFile, definition, base } = pinning;
  const isEdited = ({ path }: { path: string }) => change.touched.has(path);
  const own = { path: pathInRepository(checkout, definitionFile) ?? '' };
  const before = definition ? await evidenceFiles({ ...pinning, definition }) : [];
  if (![own, ...before].some(isEdited)) return undefined;

  const [readProposed, readFork] = [proposedFiles(checkout, change), filesAt(change.fork)];
  const { problems, faults, proposed } = isEdited(own)
    ? lint(definitionFile, await readProposed(own.path), base)
    : { problems: [], faults: [], proposed: definition };
  const after = proposed ? await evidenceFiles({ ...pinning, definition: proposed }) : before;
  const isIn = (files: readonly EvidenceFile[], file: EvidenceFile) =>
    files.some(({ path }) => path === file.path);

  const tried = await Promise.all(
    after.filter((file) => isEdited(file) || !isIn(before, file)).map((file) => tryFile(file, readProposed)),
  );
  let mends: RuleEdits['mends'] = definition ? undefined : { file: own.path, own: 'rules' };
  for (const file of before.filter((old) => isEdited(old) || !isIn(after, old))) {
    if ((await tryFile(file, filesAt(pinned))) instanceof UserError)
      mends = { file: file.path, own: 'evidence' };
  }

  const newEntries = await entriesIn(after, readProposed);
  const oldEntries = (newEntries && (await entriesIn(before, readFork))) ?? [];
  const old = parseDefinition(own.path, (await readFork(own.path)) ?? Buffer.alloc(0));
  return {
    files: unique([own, ...before, ...after].filter(isEdited).map(({ path }) => path)),
    losses: [
      ...(proposed && isEdited(own) ? ruleLosses(old.rules, old.source, proposed) : []),
      ...indexLosses(entriesGone(oldEntries, newEntries ?? [])),
    ],
    problems,
    faults: [...faults, ...tried.filter((result) => result instanceof UserError)],
    lostPasses: passesLost(oldEntries, newEntries ?? []).filter((pass) =>
      proposed?.sets.some(({ id }) => id === pass.id),
    ),
    mends: proposed && mends,
    proposed,
  };
}

/** False if the files are the same here as at the pinned revision. `direct` is the change from there. */
export async function mayBeEdited(pinning: Pinning, { touched }: Change): Promise<boolean> {
  const { checkout, definitionFile, definition } = pinning;
  const evidence = definition ? await evidenceFiles({ ...pinning, definition }) : [];
  return [pathInRepository(checkout, definitionFile) ?? '', ...evidence.map(({ path }) => path)].some(
    (path) => touched.has(path),
  );
}
