import { UserError } from '../../runtime/errors.js';
import type { Project } from '../project/project.js';
import type { PlannedSet } from '../project/sets.js';
import { assessAgainst, readEvidence, type Assessment } from '../verdict/assess.js';
import { withApprovals } from './judge-sets.js';

/** For jobs that only inform, which are still of use where approvals cannot be read. `instead` ends the warning. */
export async function assessNamed(
  project: Project,
  sets: readonly PlannedSet[],
  instead: string,
): Promise<Assessment[]> {
  const evidence = await readEvidence(project, project.host);
  const assessments = await assessAgainst(project, sets, evidence);
  try {
    return (await withApprovals(project, assessments, evidence)).assessments;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    project.host.log.warn(`Approvals were not examined, so ${instead}. ${error.message}`);
    return assessments;
  }
}
