import { hashFiles } from '../fingerprint/hash-files.js';
import type { Plan } from '../review/report/plan.js';
import type { ReviewReport } from '../review/report/report.js';
import type { Host } from '../runtime/host.js';
import { writeFiles } from '../text/write.js';
import { reviewPage } from './page.js';

/** Writes the page of a check of the project in `dir`. */
export async function writePage(
  path: string,
  { sets, uncovered }: Plan,
  report: ReviewReport,
  dir: string,
  host: Host,
): Promise<void> {
  const hashes = new Map<string, string>();
  for (const { files, digestOf } of sets) for (const own of files) hashes.set(own.path, digestOf(own.file));
  // A check has no need of these.
  const digestsOf = await hashFiles(dir, uncovered, false, host);
  for (const file of uncovered) hashes.set(file, digestsOf(file).raw);
  await writeFiles([{ path, content: () => reviewPage(report, (file) => hashes.get(file)) }]);
}
