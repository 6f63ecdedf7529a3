import type { ReviewRecord } from '../../evidence/write-record.js';
import { contentPath } from '../../files/folder-index.js';
import { pathsOf, select } from '../../files/select.js';
import { UserError } from '../../runtime/errors.js';
import { findChanges } from '../history/changes.js';
import type { Project } from '../project/project.js';
import { planSet, type PlannedSet } from '../project/sets.js';
import { readStanding, type Standing } from '../report/examined.js';
import { assessSets, type Assessment } from '../verdict/assess.js';
import { warnIfOverruled } from './overruled.js';

export interface FormRequest {
  readonly outcome: 'pass' | 'fail';
  readonly date: string;
  readonly reviewer?: string;
  readonly findings?: string;
  /** A font for characters that the built-in ones lack. */
  readonly font?: string;
}

export async function setToReview(project: Project, id: string): Promise<PlannedSet> {
  const set = await planSet(project, id);
  if (set.files.length > 0) return set;
  throw new UserError(`${id} selects no file, so there is nothing to review.`, 'Fix its paths.');
}

export function contextOf({ tree, definition }: Project, { rules }: PlannedSet): string[] {
  return pathsOf(select(tree.base, [...definition.context, ...rules.context]).files);
}

export function isUncommitted({ uncommitted }: Standing, { files }: PlannedSet): boolean {
  const changed = new Set(uncommitted);
  return files.some(
    ({ file }) => file.untracked === true || changed.has(file.source) || changed.has(contentPath(file)),
  );
}

export function describeCommit(standing: Standing, set: PlannedSet): string {
  const { head } = standing;
  if (!head) return 'None: the files are not under version control';
  return isUncommitted(standing, set) ? `${head.commit}, with uncommitted changes` : head.commit;
}

/** Undefined if the evidence cannot be read: the first record is written before there is an index to put it in. */
async function assess(project: Project, set: PlannedSet): Promise<Assessment | undefined> {
  try {
    return (await assessSets(project, [set]))[0];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    project.host.log.warn(`The record cannot list changes since an earlier review. ${error.problem}`);
    return undefined;
  }
}

async function describeChanges(
  project: Project,
  assessment: Assessment | undefined,
): Promise<Pick<ReviewRecord, 'history' | 'changes'>> {
  if (!assessment) return { history: 'Unknown: no evidence index could be read.', changes: [] };
  const changes = (await findChanges(project, [assessment])).get(assessment.set);
  if (!changes || 'unknown' in changes) return { history: changes?.unknown ?? '', changes: [] };
  return {
    history: `The set last passed a review at commit ${changes.commit}.${changes.files.length === 0 ? ' No file has changed since.' : ''}`,
    changes: changes.files.map(({ path, change, before }) => [
      change,
      change === 'renamed' ? `${path} (was ${before?.path ?? ''})` : path,
    ]),
  };
}

/** The PDF review record of a set, ready to sign. */
export async function makePdfForm(
  project: Project,
  set: PlannedSet,
  { outcome, date, reviewer, findings, font }: FormRequest,
): Promise<Uint8Array> {
  const { id } = set.rules;
  const keywords = { id, fingerprint: set.fingerprint, date, result: outcome, wholeSet: true, reviewer };
  const assessment = await assess(project, set);
  warnIfOverruled(keywords, assessment?.entries ?? [], project.host);
  const standing = await readStanding(project.checkout);
  const record = {
    keywords,
    title: set.rules.title,
    reviewer,
    repository: standing.repository ?? undefined,
    commit: describeCommit(standing, set),
    files: pathsOf(set.files),
    context: contextOf(project, set),
    findings,
    ...(await describeChanges(project, assessment)),
  };
  const { writeRecord } = await import('../../evidence/write-record.js');
  return writeRecord(record, project.host, font);
}
