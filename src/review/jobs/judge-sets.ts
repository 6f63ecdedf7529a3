import { warnOfLinkTextRecords } from '../../evidence/link-text.js';
import type { Approvals } from '../approvals/apply.js';
import type { Snapshot } from '../project/project.js';
import type { PlannedSet } from '../project/sets.js';
import { assessAgainst, readEvidence, type Assessment, type Evidence } from '../verdict/assess.js';
import type { ChangedScope } from '../verdict/scope.js';

export interface Judged extends Approvals {
  readonly evidence: Evidence;
}

/** The code for approvals is loaded only if some set counts them. */
export async function withApprovals(
  snapshot: Snapshot,
  assessments: Assessment[],
  evidence: Evidence,
  changed?: ChangedScope,
): Promise<Approvals> {
  if (!assessments.some(({ set }) => set.rules.approvals)) return { assessments };
  return (await import('../approvals/apply.js')).applyApprovals(snapshot, { assessments, evidence, changed });
}

/**
 * The release check: gives each set its status by its records, and then by approvals. With `changed`, only that
 * change's approvals are asked about. It throws if the evidence cannot be had.
 */
export async function judgeSnapshot(
  snapshot: Snapshot,
  sets: readonly PlannedSet[],
  changed?: ChangedScope,
  known?: Evidence,
): Promise<Judged> {
  const evidence = known ?? (await readEvidence(snapshot, snapshot.host));
  const assessments = await assessAgainst(snapshot, sets, evidence);
  await warnOfLinkTextRecords(snapshot, assessments);
  return { evidence, ...(await withApprovals(snapshot, assessments, evidence, changed)) };
}
