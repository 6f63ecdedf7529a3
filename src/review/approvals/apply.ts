import { isPass } from '../../evidence/index-file.js';
import { requireCommit } from '../../git/objects/history.js';
import { UserError } from '../../runtime/errors.js';
import { some } from '../../text/words.js';
import type { Project } from '../project/project.js';
import type { Assessment, Evidence } from '../verdict/assess.js';
import type { ChainReport, Gap } from '../verdict/chain-report.js';
import type { ChangedScope } from '../verdict/scope.js';
import { conclude, failureGaps, gapOf, standingFailures } from './decide/conclude.js';
import { connect } from '../../connector/reviews.js';
import { examine, type Candidate, type Examined } from './gather/examine.js';
import { waysTo } from './decide/members.js';
import { readCriteria, workTreeGaps } from './gather/outside-history.js';
import type { SavedApprovals } from './saved/saved-schema.js';

export interface ApprovalsRequest {
  readonly assessments: readonly Assessment[];
  readonly evidence: Evidence;
  readonly changed: ChangedScope | undefined;
  /** The ids of sets that the change answers for only because they were current before it. */
  readonly harmed: ReadonlySet<string>;
}

export interface Approvals {
  readonly assessments: Assessment[];
  /** The facts for an evidence package; absent if none were needed. It works while the project is open. */
  readonly save?: () => Promise<SavedApprovals>;
}

/** Approvals can vouch for a set that lacks a record, and never for one that failed its review or is empty. */
function isOpen({ set, status }: Assessment): boolean {
  return set.rules.approvals !== undefined && ['stale', 'missing', 'unverified'].includes(status);
}

/** A record that fails `verify` is worth a word only where the chain would have needed it. */
function unverifiedGaps({ chain, starts, failures }: Examined): Gap[] {
  const proof = chain.record || chain.gaps.length + failures.length === 0 ? undefined : starts[0]?.proof;
  return proof?.reason ? [gapOf(`the record that it would start from is unverified: ${proof.reason}`)] : [];
}

function withChain({ candidate, chain, starts }: Examined, approvals: ChainReport): Assessment {
  const { assessment, isWhole } = candidate;
  const { set, entries, status } = assessment;
  if (approvals.gaps.length > 0)
    return { ...assessment, status: status === 'missing' ? 'stale' : status, approvals };
  const start = starts.find((one) => one === chain.record)?.proof;
  return { set, entries, ...start, status: isWhole ? 'current' : 'approved', approvals };
}

/** A failure names no files, so it cannot be held against the sets that were made of a failed one. */
function warnOfOrphans({ definition, host }: Project, { byId }: Evidence): void {
  const ids = [...byId]
    .filter(([id]) => !definition.sets.some((set) => set.id === id))
    .filter(([, entries]) => standingFailures(entries, entries.filter(isPass), host.now()).length > 0)
    .map(([id]) => id);
  if (ids.length > 0)
    host.log.warn(
      `The index has a failed review of ${some(ids)}, which the definition lacks. If those files are now in another set, approvals do not answer the findings: give that set a record.`,
    );
}

/** Lets approved pull requests stand in for the records that sets lack. */
export async function applyApprovals(
  project: Project,
  { assessments, evidence, changed, harmed }: ApprovalsRequest,
): Promise<Approvals> {
  const { options, host } = project;
  const isAsked = ({ set }: Assessment) => !changed || changed.hasSet(set) || harmed.has(set.rules.id);
  const marked = assessments.map((assessment): Assessment =>
    isOpen(assessment) && !isAsked(assessment) ? { ...assessment, status: 'unchecked' } : assessment,
  );
  const open = marked.filter(isOpen);
  if (open.length === 0) return { assessments: marked };

  warnOfOrphans(project, evidence);
  host.log.progress('Reading the approvals');
  const { checkout } = project.history('Checking approvals').cloneOptions;
  const candidates = open.flatMap((assessment): Candidate[] => {
    const { set } = assessment;
    const { approvals: rules, paths: patterns, id } = set.rules;
    // Steps show only what the change edits, and not files that it brings in by a link, the rules or the evidence.
    const isWhole = !changed || harmed.has(id) || changed.isRedrawn(set) || changed.isRelinked(set);
    return rules
      ? [
          {
            assessment,
            rules,
            patterns,
            ways: waysTo(set.files, checkout.prefix, project.tree.root),
            isWhole,
          },
        ]
      : [];
  });
  const [{ tracker, addresses }, head, gapsOutside] = await Promise.all([
    options.reviewConnection ?? connect(checkout, options.token, host),
    requireCommit(checkout.git, 'HEAD', 'Checking approvals'),
    workTreeGaps(project, checkout),
  ]);
  const since = changed?.change.fork.commit ?? null;
  const examination = await examine({ project, evidence, tracker, head, since }, candidates);

  const decided = new Map<Assessment, Assessment>();
  for (const examined of examination.sets) {
    const { assessment, rules } = examined.candidate;
    const others = [
      ...gapsOutside(assessment.set),
      ...failureGaps(examined.failures),
      ...unverifiedGaps(examined),
    ];
    const chain = conclude(examined.chain, others, checkout.prefix);
    const steps = chain.steps.map((step) => ({
      ...step,
      url: addresses.item('pull-request', step.pullRequest),
    }));
    decided.set(
      assessment,
      withChain(examined, { ...chain, steps, criteria: await readCriteria(project, rules.criteria) }),
    );
  }
  return {
    assessments: marked.map((assessment) => decided.get(assessment) ?? assessment),
    async save() {
      if (since !== null)
        throw new UserError(
          'The approvals of one change prove nothing about a release.',
          'Leave out changed-since.',
        );
      return (await import('./saved/save.js')).saveApprovals(examination, checkout.prefix);
    },
  };
}
