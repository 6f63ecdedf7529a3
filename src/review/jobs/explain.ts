import {
  code,
  codeBlock,
  document,
  fact,
  heading,
  literal,
  paragraph,
  prose,
  type Block,
  type Document,
} from '../../document/model.js';
import { findChanges } from '../history/changes.js';
import { diffOfGap, diffSinceReview } from '../history/diffs.js';
import type { Project } from '../project/project.js';
import { planSet } from '../project/sets.js';
import { chainBlocks } from '../report/approvals-document.js';
import { changeBlocks, STATUS_LABELS } from '../report/report-document.js';
import { reportSet, type SetReport } from '../report/report.js';
import { adviceFor, overruledNote, recordSteps } from '../verdict/advice.js';
import type { Gap } from '../verdict/chain-report.js';
import { gapAdvice } from '../verdict/gap-advice.js';
import { assessNamed } from './assess-named.js';

async function gapBlocks(project: Project, gaps: readonly Gap[]): Promise<Document> {
  const blocks: Block[] = [];
  for (const gap of gaps) {
    if (gap.commit === null) continue;
    const diff = await diffOfGap(project, gap);
    blocks.push(
      heading(2, literal(gap.reason)),
      ...document(gap.author !== undefined && fact('Author', literal(gap.author))),
      diff === '' ? paragraph('Git shows no difference in its files.') : codeBlock(diff, 'diff'),
    );
  }
  return blocks.length > 0 ? [heading(1, 'To review'), ...blocks] : [];
}

/** A set's status and, unless it is current, the changes that no approval or record covers. */
export async function explain(
  project: Project,
  id: string,
): Promise<{ blocks: Document; report: SetReport }> {
  const set = await planSet(project, id);
  const [assessment] = await assessNamed(project, [set], 'this is the status by records alone');
  if (!assessment) throw new Error(`${id} was not assessed`);
  const { status, overruled, approvals } = assessment;
  const changes =
    status === 'stale' || status === 'failed'
      ? (await findChanges(project, [assessment])).get(set)
      : undefined;
  const report = reportSet(project.coverage, assessment, changes);

  const gaps = approvals?.gaps ?? [];
  const toReview = await gapBlocks(project, gaps);
  // The diff since the last review has approved changes in it too, so it is shown only where the gaps' are not all.
  const isAllShown =
    toReview.length > 0 && approvals?.complete && gaps.every(({ commit }) => commit !== null);
  const files = changes && 'files' in changes && !isAllShown ? changes.files : [];
  const diff =
    project.checkout && files.length > 0
      ? await diffSinceReview(project, project.checkout.topGit, files)
      : '';
  const closing = gapAdvice(project, [assessment], { mostExceptions: Infinity });
  const nextStep =
    status === 'stale' && !approvals
      ? `Once it is reviewed, ${recordSteps(project, set.rules)}.`
      : adviceFor(project, assessment).join(' ');

  const blocks = document(
    heading(0, literal(id)),
    fact('Title', prose(report.title)),
    fact('Status', STATUS_LABELS[status]),
    fact('Fingerprint', code(set.fingerprint)),
    status === 'stale' && overruled && paragraph(literal(overruledNote(overruled))),
    report.approvals !== null && chainBlocks(report.approvals),
    changes && !isAllShown && changeBlocks(report),
    diff !== '' && codeBlock(diff, 'diff'),
    toReview,
    closing.length > 0 ? closing : paragraph(prose(nextStep)),
  );
  return { blocks, report };
}
