import { markdown } from '../document/markdown.js';
import { reviewPage } from '../html/page.js';
import { notesDocument } from '../notes/report/document.js';
import type { BuildReport } from '../notes/report/report.js';
import { planDocument, type PlanReport } from '../review/report/plan.js';
import { reportDocument } from '../review/report/report-document.js';
import type { ReviewReport } from '../review/report/report.js';
import { fromTop } from './file-list.js';
import type { ListedFile, Manifest } from './format.js';
import { FILE_LIST, MANIFEST, NOTES, PLAN, README, REPORT } from './members.js';
import { readme } from './readme.js';

/** A member's JSON; undefined if the package has no such member. */
export type JsonOf = (member: string) => unknown;

/**
 * The members that are for people to read, less the PDFs. They are made from the JSON members and nothing else,
 * so that `--verify` can make them again.
 */
export function packageTexts(jsonOf: JsonOf): Map<string, string> {
  const notes = jsonOf(NOTES) as BuildReport | undefined;
  const [manifest, report] = [jsonOf(MANIFEST) as Manifest, jsonOf(REPORT) as ReviewReport];
  const { files } = jsonOf(FILE_LIST) as { files: ListedFile[] };
  const hashes = new Map(files.map(({ path, sha256 }) => [path, sha256]));
  const texts = new Map([
    [README, readme(manifest)],
    ['documents/review-plan.md', markdown(planDocument(jsonOf(PLAN) as PlanReport))],
    ['documents/review-report.md', markdown(reportDocument(report))],
    [
      'documents/review-report.html',
      reviewPage(report, (path) => hashes.get(fromTop(manifest.options.dir, path))),
    ],
  ]);
  if (notes) texts.set('documents/build-notes.md', markdown(notesDocument(notes)));
  return texts;
}
