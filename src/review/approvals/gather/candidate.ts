import type { ApprovalRules } from '../../project/approval-rules.js';
import type { Assessment } from '../../verdict/assess.js';
import type { Membership } from '../decide/members.js';

/** A set whose approvals are to be examined. */
export interface Candidate extends Membership {
  readonly assessment: Assessment;
  readonly rules: ApprovalRules;
  /** False if only the change's own steps are asked about. */
  readonly isWhole: boolean;
}
