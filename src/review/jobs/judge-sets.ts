import { warnOfLinkTextRecords } from '../../evidence/link-text.js';
import type { Approvals, ApprovalsRequest } from '../approvals/apply.js';
import type { Snapshot } from '../project/project.js';
import type { PlannedSet } from '../project/sets.js';
import { assessAgainst, readEvidence, type Assessment, type Evidence } from '../verdict/assess.js';

type Asked = Pick<ApprovalsRequest, 'changed' | 'wantsOrigins'>;

export interface Judged extends Approvals {
  readonly evidence: Evidence;
}

/** The code for approvals is loaded only if some set counts them. */
export async function withApprovals(
  snapshot: Snapshot,
  assessments: Assessment[],
  evidence: Evidence,
  asked: Asked = {},
): Promise<Approvals> {
  if (!assessments.some(({ set }) => set.rules.approvals)) return { assessments };
  return (await import('../approvals/apply.js')).applyApprovals(snapshot, {
    ...asked,
    assessments,
    evidence,
  });
}

/** The release check: gives each set its status by its records, and then by approvals. Throws if the evidence cannot be had. */
export async function judgeSnapshot(
  snapshot: Snapshot,
  sets: readonly PlannedSet[],
  request: Asked & { readonly evidence?: Evidence } = {},
): Promise<Judged> {
  const evidence = request.evidence ?? (await readEvidence(snapshot, snapshot.host));
  const assessments = await assessAgainst(snapshot, sets, evidence);
  await warnOfLinkTextRecords(snapshot, assessments);
  return { evidence, ...(await withApprovals(snapshot, assessments, evidence, request)) };
}
