import { connect } from '../../connector/reviews.js';
import { isPass } from '../../evidence/index-file.js';
import { requireCommit } from '../../git/objects/history.js';
import { UserError } from '../../runtime/errors.js';
import { some } from '../../text/words.js';
import type { Snapshot } from '../project/project.js';
import type { Assessment, Evidence } from '../verdict/assess.js';
import type { ChangedScope } from '../verdict/scope.js';
import { assessChain, lacksRecord, mayBeOverturned } from './assess-chain.js';
import { standingFailures } from './decide/conclude.js';
import { linkPathsOf } from './decide/members.js';
import { examine, type Candidate } from './gather/examine.js';
import { readCriteria, workTreeGaps } from './gather/outside-history.js';
import { warnOfRecords } from './gather/record-warnings.js';
import type { SavedApprovals } from './saved/saved-schema.js';

export interface ApprovalsRequest {
  readonly assessments: readonly Assessment[];
  readonly evidence: Evidence;
  /** If given, only the steps of this change are asked about. */
  readonly changed?: ChangedScope | undefined;
  /** Asks how each exception came into the definition, which the report of a release says. */
  readonly wantsOrigins?: boolean;
}

export interface Approvals {
  readonly assessments: Assessment[];
  /** The facts for an evidence package; absent if none were needed. It works while the project is open. */
  readonly save?: () => Promise<SavedApprovals>;
}

/** A failure names no files, so it cannot be held against the sets that were made of a failed one. */
function warnOfOrphans({ definition, host }: Snapshot, { byId }: Evidence): void {
  const ids = [...byId]
    .filter(([id]) => !definition.sets.some((set) => set.id === id))
    .filter(([, entries]) => standingFailures(entries, entries.filter(isPass), host.now()).length > 0)
    .map(([id]) => id);
  if (ids.length > 0)
    host.log.warn(
      `The index has a failed review of ${some(ids)}, which the definition lacks. If those files are now in another set, approvals do not close the findings: give that set a record.`,
    );
}

/** What `examine` needs for a snapshot. All snapshots of a run share one connection, which asks nothing twice. */
export async function surroundingsOf(project: Snapshot, evidence: Evidence, since: string | null) {
  const { options, host } = project;
  const { checkout } = project.history('Checking approvals').cloneOptions;
  const [connection, head] = await Promise.all([
    options.reviewConnection ??
      checkout.git.remembered('reviews', () => connect(checkout, options.token, host)),
    project.commit ?? requireCommit(checkout.git, 'HEAD', 'Checking approvals'),
  ]);
  return { project, evidence, head, since, ...connection };
}

/** Lets approved pull requests stand in for the records that sets lack. */
export async function applyApprovals(
  project: Snapshot,
  { assessments, evidence, changed, wantsOrigins }: ApprovalsRequest,
): Promise<Approvals> {
  const marked = assessments.map((assessment): Assessment =>
    lacksRecord(assessment) && changed?.hasSet(assessment.set) === false
      ? { ...assessment, status: 'unchecked' }
      : assessment,
  );
  const open = marked.filter(
    (assessment) =>
      lacksRecord(assessment) || (mayBeOverturned(assessment) && changed?.hasSet(assessment.set) !== false),
  );
  if (open.length === 0) return { assessments: marked };

  warnOfOrphans(project, evidence);
  project.host.log.progress('Reading the approvals');
  const { checkout } = project.history('Checking approvals').cloneOptions;
  const candidates = open.flatMap((assessment): Candidate[] => {
    const { set } = assessment;
    const { approvals: rules, paths: patterns } = set.rules;
    const linkPaths = linkPathsOf(set.files, checkout.prefix, project.tree.links);
    return rules
      ? [{ assessment, rules, patterns, linkPaths, isWhole: changed?.needsWholeChain(set) ?? true }]
      : [];
  });
  const [surroundings, gapsOutside] = await Promise.all([
    surroundingsOf(project, evidence, changed?.change.fork.commit ?? null),
    project.commit === undefined ? workTreeGaps(project, checkout) : undefined,
  ]);
  const examination = await examine(surroundings, candidates);
  await warnOfRecords(project, examination);

  const decided = new Map<Assessment, Assessment>();
  for (const examined of examination.sets) {
    const { assessment, rules } = examined.candidate;
    const context = {
      prefix: checkout.prefix,
      addresses: surroundings.addresses,
      criteria: await readCriteria(project, rules.criteria),
      outside: gapsOutside?.(assessment.set) ?? [],
    };
    decided.set(assessment, assessChain(examined, context));
  }
  const all = marked.map((assessment) => decided.get(assessment) ?? assessment);
  const needsOrigins = wantsOrigins && all.some(({ approvals }) => approvals?.exceptions.length);
  return {
    assessments: needsOrigins
      ? await (await import('./exception-origins.js')).withOrigins(surroundings, examination, all)
      : all,
    async save() {
      if (changed)
        throw new UserError(
          'The approvals of one change prove nothing about a release.',
          'Leave out changed-since.',
        );
      return (await import('./saved/save.js')).saveApprovals(examination, checkout.prefix);
    },
  };
}
