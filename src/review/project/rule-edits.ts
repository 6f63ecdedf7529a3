import { existsSync } from 'node:fs';
import { parseIndex } from '../../evidence/index-file.js';
import { requireCommit } from '../../git/objects/history.js';
import { holdsPath, readFileAt, type Revision } from '../../git/objects/trees.js';
import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import { silentLogger } from '../../runtime/host.js';
import type { Problem } from '../../text/problems.js';
import { INDEX_LIMIT, readIfPresent } from '../../text/read.js';
import { editFinder, readChange, type Change } from './change.js';
import { findCoverage } from './coverage.js';
import { parseDefinition, type Definition } from './definition.js';
import { ruleFiles, type RuleFile } from './rule-files.js';
import type { RuleSource } from './rule-source.js';

/** What a change does to rules and evidence that `--definition-ref` takes from elsewhere. Paths start at the top. */
export interface RuleEdits {
  readonly files: readonly string[];
  /** Errors in the definition as the change leaves it. */
  readonly problems: readonly Problem[];
  /** Why another file, as the change leaves it, cannot be read. */
  readonly faults: readonly UserError[];
  /** A file that cannot be read at the revision, and what is taken from the change in its place. */
  readonly fixes?: { readonly file: string; readonly own: 'rules' | 'evidence' };
  /** The definition as the change leaves it, if that has no error. */
  readonly proposed?: Definition & { readonly bytes?: Buffer };
}

/** `definition` is the pinned one, or undefined if that has errors. */
type Pinning = Omit<RuleSource, 'definition'> & { pinned: Revision; definition: Definition | undefined };

const FLAG = '--definition-ref';

/** A file that could not be fetched must not be taken for one that is absent, and so for one to be fixed. */
export async function readAt(revision: Revision, path: string): Promise<Buffer | undefined> {
  const bytes = await readFileAt(revision, path, INDEX_LIMIT);
  if (bytes || !(await holdsPath(revision, path))) return bytes;
  throw new UserError(`${path} cannot be read at ${revision.commit}.`, 'Fetch that commit, and run again.');
}

async function faultOf({ path, kind }: RuleFile, bytes: Buffer | undefined): Promise<UserError | undefined> {
  if (!bytes && kind === 'definition')
    return new UserError('The definition does not exist.', 'Put it back, or remove this check too.');
  if (!bytes) return new UserError(`${path} does not exist.`, 'Put it back, or fix the definition.');
  try {
    if (kind === 'index') await parseIndex(path, bytes, silentLogger);
    if (kind === 'trust') (await import('../../evidence/proof.js')).parseTrust([{ name: path, bytes }]);
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

function lint({ definitionFile, tree }: Pinning, bytes: Buffer | undefined) {
  if (!bytes) return { problems: [], proposed: undefined };
  const { rules, source, problems } = parseDefinition(definitionFile, bytes);
  const errors = [...problems, ...findCoverage(rules, tree.base).problems].filter(
    ({ severity }) => severity === 'error',
  );
  return {
    problems: errors,
    proposed: source && errors.length === 0 ? { ...rules, source, bytes } : undefined,
  };
}

async function editsIn(pinning: Pinning, before: readonly RuleFile[], change: Change) {
  const { pinned, definition, tree } = pinning;
  const editsTo = editFinder(pinning, change);
  const isEdited = ({ file }: RuleFile) => editsTo(file).length > 0;
  const [own] = before;
  if (!own || !before.some(isEdited)) return undefined;
  // A sparse checkout may lack a file that the change has not deleted.
  const read = async (rule: RuleFile) =>
    (await readIfPresent(tree.links.onDisk(rule.file), INDEX_LIMIT)) ??
    (isEdited(rule)
      ? undefined
      : readFileAt({ ...change.fork, commit: change.fork.head, ignoresCase: false }, rule.path, INDEX_LIMIT));

  const { problems, proposed } = isEdited(own)
    ? lint(pinning, await read(own))
    : { problems: [], proposed: definition };
  const after = proposed ? await ruleFiles(pinning, proposed) : before;
  const differs = (others: readonly RuleFile[]) => (rule: RuleFile) =>
    isEdited(rule) || !others.some(({ path }) => path === rule.path);
  const faults = await Promise.all(
    after.filter(differs(before)).map(async (rule) => faultOf(rule, await read(rule))),
  );
  let fixes: RuleEdits['fixes'] = definition ? undefined : { file: own.path, own: 'rules' };
  for (const rule of before.filter(differs(after))) {
    // An edit to a file that is there in another case fixes nothing, though one to the name in the definition may.
    const ignoresCase = pinned.ignoresCase === true || isEdited(rule);
    const isEvidence = rule.kind === 'index' || rule.kind === 'trust';
    if (isEvidence && (await faultOf(rule, await readAt({ ...pinned, ignoresCase }, rule.path))))
      fixes = { file: rule.path, own: 'evidence' };
  }
  return {
    files: unique([...before, ...after].flatMap(({ file }) => editsTo(file))),
    problems,
    faults: faults.filter((fault) => fault !== undefined),
    fixes: proposed && fixes,
    proposed,
  };
}

/** Undefined if the change edits no rule file. Only files of the repository are opened, and no store. */
export async function findRuleEdits(pinning: Pinning): Promise<RuleEdits | undefined> {
  const { cloneOptions, changeSince } = pinning.history(FLAG);
  const { checkout } = cloneOptions;
  const files = await ruleFiles(pinning, pinning.definition);
  const direct = await readChange(checkout, {
    ...pinning.pinned,
    head: await requireCommit(checkout.git, 'HEAD', FLAG),
  });
  // Finding the fork can take a fetch, and most changes leave the rules as the revision has them.
  const editsTo = editFinder(pinning, direct);
  if (files.every(({ file }) => editsTo(file).length === 0)) return undefined;
  const change = await changeSince(pinning.options.definitionRef ?? '');
  if (change) return editsIn(pinning, files, change);
  // Rules may be kept on a branch that shares no history with this one. A copy here can then only be linted.
  const edits = existsSync(pinning.definitionFile) ? await editsIn(pinning, files, direct) : undefined;
  return edits && { ...edits, fixes: undefined };
}
