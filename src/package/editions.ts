import type { Document } from '../document/model.js';
import { notesDocument } from '../notes/report/document.js';
import type { BuildReport } from '../notes/report/report.js';
import type { Check } from '../review/jobs/check.js';
import { planDocument, planReport } from '../review/report/plan.js';
import { reportDocument } from '../review/report/report-document.js';
import type { Env } from '../runtime/host.js';
import { notesImprint, reviewImprint, type Imprint } from './imprint.js';

/** One document, ready to be written in any format. */
export interface Edition {
  readonly name: 'build-notes' | 'review-plan' | 'review-report';
  readonly tool: 'buildmark' | 'reviewmark';
  readonly imprint: Imprint;
  readonly blocks: Document;
  readonly data: object;
  /** Where its Markdown is written, if anywhere. */
  readonly file: string | undefined;
}

export async function notesEdition(
  report: BuildReport,
  file: string,
  dir: string,
  env: Env,
): Promise<Edition> {
  const imprint = await notesImprint(report, dir, env);
  return {
    name: 'build-notes',
    tool: 'buildmark',
    imprint,
    blocks: notesDocument(report),
    data: report,
    file,
  };
}

/** The plan and, if the evidence could be had, the report. */
export function reviewEditions(
  { plan, report }: Pick<Check, 'plan' | 'report'>,
  files: { readonly plan?: string; readonly report?: string },
  dir: string,
): Edition[] {
  if (!plan.subject) throw new Error('a check that is to give documents knows its subject');
  const common = { tool: 'reviewmark', imprint: reviewImprint(plan.subject, dir) } as const;
  const data = planReport(plan);
  const editions: Edition[] = [
    { ...common, name: 'review-plan', blocks: planDocument(data), data, file: files.plan },
  ];
  if (report)
    editions.push({
      ...common,
      name: 'review-report',
      blocks: reportDocument(report),
      data: report,
      file: files.report,
    });
  return editions;
}
