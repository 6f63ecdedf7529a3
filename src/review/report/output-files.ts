import { markdown } from '../../document/markdown.js';
import { jsonText } from '../../text/words.js';
import type { OutputFile } from '../../text/write.js';
import { planDocument, planReport, type Plan } from './plan.js';
import { reportDocument } from './report-document.js';
import type { ReviewReport } from './report.js';

export interface DocumentPlaces {
  readonly plan?: string;
  readonly report?: string;
  readonly json?: string;
  readonly planDepth: number;
  readonly reportDepth: number;
}

/** The files to write for a check. The plan needs no evidence, so it is there even when the report is not. */
export function reviewDocuments(
  { plan, report }: { readonly plan: Plan; readonly report?: ReviewReport },
  places: DocumentPlaces,
): OutputFile[] {
  const files = [
    { path: places.plan, content: () => markdown(planDocument(planReport(plan)), places.planDepth) },
  ];
  if (!report) return files;
  return [
    ...files,
    { path: places.report, content: () => markdown(reportDocument(report), places.reportDepth) },
    { path: places.json, content: () => jsonText(report) },
  ];
}
