import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseRecord, type RecordProblem } from '../../../evidence/markdown-record.js';
import { uncommittedPaths } from '../../../git/checkout/worktree.js';
import type { Snapshot } from '../../project/project.js';
import type { Examination } from './examine.js';
import { recordFolders } from './read-records.js';

async function uncommittedRecords(project: Snapshot): Promise<RecordProblem[]> {
  const folders = recordFolders(project);
  if (!project.checkout || project.commit !== undefined || folders.length === 0) return [];
  const { top, topGit } = project.checkout;
  const problems: RecordProblem[] = [];
  for (const file of await uncommittedPaths(topGit)) {
    if (!folders.some((folder) => file.startsWith(`${folder}/`))) continue;
    const record = await parseRecord(file, await readFile(join(top, file)).catch(() => Buffer.alloc(0)));
    const waiting = {
      file,
      line: 1,
      problem: 'The record is not committed.',
      nextStep: 'Open a pull request with it, and have that approved.',
    };
    if (record) problems.push(record.problems[0] ?? waiting);
  }
  return problems;
}

/** Says of each record in Markdown that does not count why that is, at its line. */
export async function warnOfRecords(project: Snapshot, { sets, records }: Examination): Promise<void> {
  const untaken = records.filter(({ id, version }) => {
    const set = project.definition.sets.find((one) => one.id === id);
    return version && set && set.approvals?.records === undefined;
  });
  const problems = [
    ...sets
      .flatMap((set) => set.records?.judged.all ?? [])
      .flatMap(({ record, problem }) => (record.version && problem ? problem : [])),
    ...untaken.map(({ id, path, lines }) => ({
      file: path,
      line: lines.id,
      problem: `${id} takes only the store's records, so this one does not count.`,
      nextStep: 'Write a PDF with reviewmark --form, and file it with --add-record.',
    })),
    ...(await uncommittedRecords(project)),
  ];
  for (const { file, line, problem, nextStep } of new Set(problems))
    project.host.log.warn(`${problem} ${nextStep}`, {
      file: join(project.checkout?.top ?? '', file),
      line,
      column: 1,
    });
}
