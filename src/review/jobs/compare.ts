import { isPass } from '../../evidence/index-file.js';
import { UserError } from '../../runtime/errors.js';
import type { Project } from '../project/project.js';
import { planSets } from '../project/sets.js';
import { atFork, countsApprovals, quiet } from '../project/snapshots.js';
import { assessAgainst, type Assessment } from '../verdict/assess.js';
import { blocks, byId, findRegressions, type Regressions } from '../verdict/regressions.js';
import type { ChangedScope } from '../verdict/scope.js';
import { asValue, type Sides } from '../verdict/sides.js';
import { fails } from '../verdict/status.js';
import { judgeSnapshot, withApprovals } from './judge-sets.js';

/** Those of some sets that pass on the base, by their records alone unless `isWhole`. */
async function passingOnBase(
  { host }: Project,
  { base, change }: Sides,
  of: readonly Assessment[],
  isWhole: boolean,
) {
  const noneWithout = ({ problem }: UserError) => {
    host.log.warn(
      `The evidence from before this change cannot be read, so no set counts as current there. ${problem}`,
    );
    return byId([]);
  };
  if (of.length === 0) return byId([]);
  if (base.evidence instanceof UserError) return noneWithout(base.evidence);
  const snapshot = await atFork(base.snapshot, change, [...byId(of).keys()]);
  const sets = await planSets(snapshot, snapshot.coverage.sets);
  const byRecords = await assessAgainst(snapshot, sets, base.evidence).catch(asValue);
  if (byRecords instanceof UserError) return noneWithout(byRecords);
  const found = isWhole ? (await withApprovals(snapshot, byRecords, base.evidence)).assessments : byRecords;
  return byId(found.filter(({ status }) => status === 'current'));
}

/**
 * Runs the release check on the result of a change, and on the base for whatever fails there. `own` are the
 * project's verdicts. A set whose inputs are equal on both sides is not judged again, and one with a new step needs
 * only that step, so the cost does not grow with the history.
 */
export async function compareSides(
  project: Project,
  sides: Sides,
  own: readonly Assessment[],
  changed: ChangedScope | undefined,
): Promise<Regressions> {
  const { snapshot, evidence } = sides.result;
  // An approved step keeps a chain whole. After a record it starts one, which has yet to be examined.
  const stepped = own.filter(({ status, entries }) => status === 'approved' && entries.some(isPass));
  const started = await passingOnBase(project, sides, stepped, false);
  // A set that blocks already is judged again only if the change's own rules could find more against it.
  const mayFindMore = snapshot !== project && countsApprovals(project.definition);
  const settled = byId(mayFindMore ? [] : own.filter((one) => blocks(one, changed)));
  const open = snapshot.coverage.sets.filter(
    ({ rules }) => !settled.has(rules.id) && (started.has(rules.id) || sides.inputsDiffer(rules)),
  );
  const result = quiet(snapshot);
  const after =
    evidence instanceof UserError || open.length === 0
      ? []
      : (await judgeSnapshot(result, await planSets(result, open), { evidence })).assessments;
  const before = await passingOnBase(project, sides, after.filter(fails), true);
  return findRegressions(project, sides, changed, { own, before, after });
}
