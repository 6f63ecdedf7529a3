import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { UserError } from '../../runtime/errors.js';
import { editFinder, type Change } from '../project/change.js';
import type { Definition, SetRules } from '../project/definition.js';
import type { Project, Snapshot } from '../project/project.js';
import { besideDefinition, ruleFiles, type RuleFile } from '../project/rule-files.js';
import {
  definitionBefore,
  editsAttributes,
  quiet,
  samePatterns,
  setOf,
  underRules,
} from '../project/snapshots.js';
import { readEvidence, type Evidence } from './assess.js';

/** The rules and the evidence on one side of a change. */
export interface Side {
  readonly snapshot: Snapshot;
  readonly evidence: Evidence | UserError;
  /** The index, if it is a file of the repository. */
  readonly index?: RuleFile;
}

export interface Sides {
  readonly change: Change;
  /** Its files are still the work tree's: `atFork` gives the earlier ones, for the sets that need them. */
  readonly base: Side;
  readonly result: Side;
  /** False if all that decides a set's status, apart from its own files, is the same on both sides. */
  readonly inputsDiffer: (set: SetRules) => boolean;
}

export function asValue(error: unknown): UserError {
  if (error instanceof UserError) return error;
  throw error;
}

function isSameStore({ source: a }: Definition, { source: b }: Definition): boolean {
  return isDeepStrictEqual([a.type, a.location, a.credentials], [b.type, b.location, b.credentials]);
}

/**
 * The two sides of a change. `known` is the project's own evidence. Unless
 * `isApproved`, no server or share that only the change names is opened, since it could collect the credentials.
 */
export async function readSides(
  project: Project,
  change: Change,
  known: Evidence,
  isApproved: boolean,
): Promise<Sides> {
  const { options, pinned, definitionFile } = project;
  const { fork } = change;
  const before = await definitionBefore(project, change);
  const after = project.edits?.proposed ?? project.definition;
  const isBaseBranch = [fork.commit, pinned?.commit ?? ''].includes(known.store?.commit ?? '-');
  const filesOf = (rules: Definition) =>
    ruleFiles(project, rules, isBaseBranch && isSameStore(rules, project.definition));
  const [oldFiles, newFiles] = await Promise.all([filesOf(before), filesOf(after)]);
  const editsTo = editFinder(project, change);
  const isEdited = (file: string) => editsTo(file).length > 0;
  const edits = (kind: RuleFile['kind']) =>
    [...oldFiles, ...newFiles].some((rule) => rule.kind === kind && isEdited(rule.file));
  const indexIn = (files: readonly RuleFile[]) => files.find(({ kind }) => kind === 'index');

  const index = (after.source.verify ?? 'none') === 'none' ? undefined : indexIn(newFiles);
  const documentOf = (file: string) => join(dirname(index?.file ?? ''), file.replaceAll('\\', '/'));
  const editsDocument = (id: string) =>
    index && known.byId.get(id)?.some(({ file }) => isEdited(documentOf(file)));
  const editsStore = edits('index') || after.sets.some(({ id }) => editsDocument(id));
  const editsRules = edits('definition') || edits('trust') || edits('criteria');

  const side = async (
    rules: Definition,
    files: readonly RuleFile[],
    from: typeof pinned,
    mayOpen: boolean,
  ) => {
    const index = indexIn(files);
    const own = { ...options, evidence: index?.file ?? options.evidence, definitionRef: from?.commit };
    const snapshot = { ...quiet(await underRules(project, rules)), pinned: from, options: own };
    const isKnown = isSameStore(rules, project.definition) ? !editsStore : !mayOpen && !index;
    return {
      snapshot,
      index,
      evidence: isKnown ? known : await readEvidence(snapshot, snapshot.host).catch(asValue),
    };
  };
  // A sparse checkout may lack a file that the change has not deleted.
  const isSparse = newFiles.some(({ file }) => !existsSync(file) && !isEdited(file));
  const head = isSparse ? { git: fork.git, commit: fork.head } : undefined;
  const isSame = !editsStore && !editsRules;
  const base = isSame ? { snapshot: project, evidence: known } : await side(before, oldFiles, fork, true);
  const result =
    isSame || (!pinned && !isBaseBranch)
      ? { snapshot: project, evidence: known, index: indexIn(newFiles) }
      : await side(after, newFiles, head, isApproved || ['git', 'none'].includes(after.source.type));

  const entriesOf = ({ evidence }: Side, id: string) =>
    evidence instanceof UserError ? [] : (evidence.byId.get(id) ?? []);
  const editsAll =
    edits('trust') ||
    !samePatterns(before.needsReview, after.needsReview) ||
    !isDeepStrictEqual(before.source, after.source);
  const editsLineEnds = editsAttributes(project, change);
  const inputsDiffer = ({ id, paths, approvals }: SetRules) => {
    const [old, entries] = [setOf(before, id), entriesOf(result, id)];
    return (
      editsAll ||
      !samePatterns(old?.paths, paths) ||
      !isDeepStrictEqual([old?.approvals, entriesOf(base, id)], [approvals, entries]) ||
      editsDocument(id) === true ||
      // Attributes decide which bytes a record is held against.
      (editsLineEnds && (entries.length > 0 || approvals?.records !== undefined)) ||
      (approvals?.criteria !== undefined && isEdited(besideDefinition(definitionFile, approvals.criteria))) ||
      (approvals?.records !== undefined &&
        editsTo(besideDefinition(definitionFile, approvals.records), true).length > 0)
    );
  };
  return { change, base, result, inputsDiffer };
}
