import { isPass } from '../../evidence/index-file.js';
import { UserError } from '../../runtime/errors.js';
import type { Change } from '../project/change.js';
import type { Project } from '../project/project.js';
import { planSets } from '../project/sets.js';
import { atFork, underRules } from '../project/snapshots.js';
import { assessAgainst, type Assessment } from '../verdict/assess.js';
import { asValue, type Sides } from '../verdict/sides.js';
import { fails } from '../verdict/status.js';
import { judgeSnapshot, withApprovals } from './judge-sets.js';

/** One set's verdicts by the release check. */
export interface Comparison {
  readonly after: Assessment;
  /** Only for a set that fails after the change, and passed before it. */
  readonly before?: Assessment;
}

const idOf = ({ set }: Assessment) => set.rules.id;

/** Some sets on the base, by their records alone unless `isWhole`. None passes where the evidence cannot be read. */
async function passingOnBase(
  project: Project,
  change: Change,
  { base }: Sides,
  ids: readonly string[],
  isWhole: boolean,
) {
  if (ids.length === 0) return new Map<string, Assessment>();
  const { evidence } = base;
  const snapshot = await atFork(base.snapshot, change, ids);
  const sets = await planSets(snapshot, snapshot.coverage.sets);
  let found =
    evidence instanceof UserError ? evidence : await assessAgainst(snapshot, sets, evidence).catch(asValue);
  if (found instanceof UserError) {
    project.host.log.warn(
      `The evidence from before this change cannot be read, so no set counts as current there. ${found.problem}`,
    );
    found = [];
  } else if (isWhole && !(evidence instanceof UserError)) {
    found = (await withApprovals(snapshot, found, evidence)).assessments;
  }
  return new Map(found.filter(({ status }) => status === 'current').map((one) => [idOf(one), one]));
}

/**
 * Judges the result of a change, and the base for whatever fails there. `own` are the project's own verdicts, and
 * `ids` the sets in question. It throws if the result's evidence cannot be had.
 */
export async function compareSides(
  project: Project,
  change: Change,
  sides: Sides,
  own: readonly Assessment[],
  isInQuestion: (id: string) => boolean,
): Promise<Comparison[]> {
  const { snapshot, evidence } = sides.result;
  if (evidence instanceof UserError) throw evidence;
  // An approved step extends a chain that was whole. After a record it starts one, which has yet to be examined.
  const stepped = own.filter(({ status, entries }) => status === 'approved' && entries.some(isPass));
  const started = await passingOnBase(project, change, sides, stepped.map(idOf), false);
  const open = snapshot.coverage.sets.filter(
    ({ rules }) => isInQuestion(rules.id) && (started.has(rules.id) || sides.inputsDiffer(rules)),
  );
  if (open.length === 0) return [];

  const result = underRules(snapshot, snapshot.definition, snapshot.pinned);
  const { assessments } = await judgeSnapshot(result, await planSets(result, open), undefined, evidence);
  const passed = await passingOnBase(project, change, sides, assessments.filter(fails).map(idOf), true);
  return assessments.map((after) => ({ after, before: passed.get(idOf(after)) }));
}
