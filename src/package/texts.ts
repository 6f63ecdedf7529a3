import { markdown } from '../document/markdown.js';
import { notesDocument } from '../notes/report/document.js';
import type { BuildReport } from '../notes/report/report.js';
import { planDocument, type PlanReport } from '../review/report/plan.js';
import { reportDocument } from '../review/report/report-document.js';
import type { ReviewReport } from '../review/report/report.js';
import type { Manifest } from './format.js';
import { MANIFEST, NOTES, PLAN, README, REPORT } from './members.js';
import { readme } from './readme.js';

/** A member's JSON; undefined if the package has no such member. */
export type JsonOf = (member: string) => unknown;

/**
 * The members that are for people to read, less the PDFs. They are made from the JSON members and nothing else,
 * so that `--verify` can make them again.
 */
export function packageTexts(jsonOf: JsonOf): Map<string, string> {
  const notes = jsonOf(NOTES) as BuildReport | undefined;
  const texts = new Map([
    [README, readme(jsonOf(MANIFEST) as Manifest)],
    ['documents/review-plan.md', markdown(planDocument(jsonOf(PLAN) as PlanReport))],
    ['documents/review-report.md', markdown(reportDocument(jsonOf(REPORT) as ReviewReport))],
  ]);
  if (notes) texts.set('documents/build-notes.md', markdown(notesDocument(notes)));
  return texts;
}
