import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  code,
  codeBlock,
  document,
  fact,
  heading,
  literal,
  paragraph,
  prose,
  type Document,
} from '../../document/model.js';
import type { Workspace } from '../../files/workspace.js';
import { streamBlobs } from '../../git/objects/blobs.js';
import { diffFolders } from '../../git/objects/diff.js';
import type { Git } from '../../git/git.js';
import { UserError } from '../../runtime/errors.js';
import { findChanges, type FileChange } from '../history/changes.js';
import type { Project } from '../project/project.js';
import type { PlannedSet } from '../project/sets.js';
import { planSet } from '../project/sets.js';
import { chainBlocks } from '../report/approvals-document.js';
import { changeBlocks, STATUS_LABELS } from '../report/report-document.js';
import { reportSet, type SetReport } from '../report/report.js';
import { adviceFor, overruledNote, recordSteps } from '../verdict/advice.js';
import { assessAgainst, readEvidence, type Assessment } from '../verdict/assess.js';

function placeFor(folder: string, side: 'a' | 'b', source: string): string {
  const path = join(folder, side, source);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/**
 * Diffs copies of the files, because git would not show those that are untracked or that only joined the set.
 */
async function diffOf(
  { scratch, tree }: Pick<Workspace, 'scratch' | 'tree'>,
  git: Git,
  changes: readonly FileChange[],
): Promise<string> {
  const folder = await scratch.folder();
  for (const side of ['a', 'b']) mkdirSync(join(folder, side));
  const reviewed = changes.flatMap(({ before }) => before ?? []);
  await streamBlobs(git, [...new Set(reviewed.map(({ blob }) => blob))], (blob) => {
    const copies = reviewed
      .filter((file) => file.blob === blob)
      .map(({ source }) => placeFor(folder, 'a', source));
    for (const copy of copies) writeFileSync(copy, '');
    return { update: (chunk) => copies.forEach((copy) => appendFileSync(copy, chunk)), end: () => undefined };
  });
  for (const { source } of changes)
    if (source) await copyFile(join(tree.root, source), placeFor(folder, 'b', source));
  return diffFolders(git, folder);
}

/** The diff is still worth having where GitHub cannot be asked. */
async function assess(project: Project, set: PlannedSet): Promise<Assessment[]> {
  const evidence = await readEvidence(project, project.host);
  const assessments = await assessAgainst(project, [set], evidence);
  if (!set.rules.approvals) return assessments;
  try {
    const { applyApprovals } = await import('../approvals/apply.js');
    return (await applyApprovals(project, { assessments, evidence, changed: undefined, harmed: new Set() }))
      .assessments;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    project.host.log.warn(
      `Approvals were not examined, so this is the status by records alone. ${error.message}`,
    );
    return assessments;
  }
}

/** A set's status and, unless it is current, what has changed since it last passed. */
export async function explain(
  project: Project,
  id: string,
): Promise<{ blocks: Document; report: SetReport }> {
  const set = await planSet(project, id);
  const [assessment] = await assess(project, set);
  if (!assessment) throw new Error(`${id} was not assessed`);
  const { status, overruled } = assessment;
  const changes =
    status === 'stale' || status === 'failed'
      ? (await findChanges(project, [assessment])).get(set)
      : undefined;
  const report = reportSet(project.coverage, assessment, changes);
  const files = changes && 'files' in changes ? changes.files : [];
  const diff =
    project.checkout && files.length > 0 ? await diffOf(project, project.checkout.topGit, files) : '';

  const blocks = document(
    heading(0, literal(id)),
    fact('Title', prose(report.title)),
    fact('Status', STATUS_LABELS[status]),
    fact('Fingerprint', code(set.fingerprint)),
    status === 'stale' && overruled && paragraph(literal(overruledNote(overruled))),
    report.approvals !== null && chainBlocks(report.approvals),
    changes && changeBlocks(report),
    diff !== '' && codeBlock(diff, 'diff'),
    status === 'stale' && !report.approvals
      ? paragraph(prose(`Once it is reviewed, ${recordSteps(project, id)}.`))
      : paragraph(prose(adviceFor(project, assessment).join(' '))),
  );
  return { blocks, report };
}
