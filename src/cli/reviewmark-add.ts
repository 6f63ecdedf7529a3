import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { addRecords } from '../review/jobs/add-records.js';
import { findDocuments } from '../review/jobs/reindex.js';
import type { ReviewOptions } from '../review/project/options.js';
import { withProject } from '../review/project/project.js';
import { unique } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import type { Invocation } from './command.js';
import type { ReviewmarkFlag } from './reviewmark-flags.js';

/** The shells of Windows leave a pattern for the program to expand. */
function expand(typed: string, cwd: string): string[] {
  const path = typed.replaceAll('\\', '/');
  const wild = path.search(/[*?]/);
  if (wild < 0 || existsSync(resolve(cwd, typed))) return [resolve(cwd, typed)];
  // A pattern starts in a folder, so all before its first wildcard, which may name a drive, is taken as that.
  const start = path.lastIndexOf('/', wild) + 1;
  const folder = resolve(cwd, path.slice(0, start));
  const found = existsSync(folder) ? findDocuments(folder, [`./${path.slice(start)}`]) : [];
  return found.length > 0 ? found.map((name) => resolve(folder, name)) : [resolve(cwd, typed)];
}

export async function addRecordFiles(
  { flags, host }: Invocation<ReviewmarkFlag>,
  options: ReviewOptions,
): Promise<void> {
  if (options.definitionRef !== undefined)
    throw new UserError(
      '--add-record cannot add to the evidence of another revision.',
      'Leave out --definition-ref.',
    );
  const sources = unique(flags.all('add-record').flatMap((typed) => expand(typed, flags.base)));
  // A record that lies among the files was not there when they were reviewed.
  const outputs = [...(options.outputs ?? []), ...sources];
  await withProject({ ...options, outputs }, host, (project) => addRecords(project, sources));
}
