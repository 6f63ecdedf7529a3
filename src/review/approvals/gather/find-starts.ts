import { isPass, type IndexEntry } from '../../../evidence/index-file.js';
import { unique } from '../../../runtime/collections.js';
import type { Project } from '../../project/project.js';
import { verifyAll, type Assessment, type Evidence } from '../../verdict/assess.js';
import { standingFailures } from '../decide/conclude.js';
import type { History } from '../decide/history.js';
import type { FoundRecord } from './record-starts.js';

/** A record that a chain may start from, as `verify` left it. */
export interface Start extends FoundRecord {
  readonly proof: Assessment;
  /** From the top of the repository, for a record in Markdown. */
  readonly markdown?: string;
}

/** Holds the store's records against `verify`. `found` has those of each assessment. */
export async function proveStarts(
  project: Project,
  { store }: Evidence,
  assessments: readonly Assessment[],
  found: readonly (readonly FoundRecord[])[],
): Promise<Start[][]> {
  if (!store) return [];
  const claims = assessments.flatMap(({ set, entries }, index) =>
    (found[index] ?? []).map((record) => {
      const { entry } = record.verdict;
      const told = {
        signature: entry?.signature,
        reviewer: entry?.reviewer,
        url: entry && store.linkTo?.(entry.file),
      };
      return { ...record, proof: { set, entries, ...record.verdict, ...told } };
    }),
  );
  const proofs = await verifyAll(
    project,
    project.host,
    store,
    claims.map(({ proof }) => proof),
  );
  const starts = claims.map((claim, index) => ({ ...claim, proof: proofs[index] ?? claim.proof }));
  return assessments.map(({ set }) => starts.filter(({ proof }) => proof.set === set));
}

/** Those that meet `verify`; of them, those that are later than every failure, if any is. */
export function usable(starts: readonly Start[], entries: readonly IndexEntry[], now: Date): Start[] {
  const proved = starts.filter(({ proof }) => proof.status === 'current');
  const later = proved.filter(({ verdict }) => standingFailures(entries, [verdict.entry], now).length === 0);
  return later.length > 0 ? later : proved;
}

/** The failed reviews of the states that a set has had since a commit. */
export function failuresSince(
  { graph }: History,
  { failedAt }: FoundRecord,
  start: string | null,
): IndexEntry[] {
  if (failedAt.size === 0) return [];
  const since = new Set([start]);
  for (const commit of graph.order)
    if (graph.parentsOf(commit).some((parent) => since.has(parent))) since.add(commit);
  return unique([...failedAt].flatMap(([at, entry]) => (since.has(at) ? entry : [])));
}

/** The steps of one change start from no record, so there any later pass that meets `verify` supersedes a failure. */
export async function notSuperseded(
  project: Project,
  { store }: Evidence,
  { set, entries }: Assessment,
  failures: readonly IndexEntry[],
): Promise<readonly IndexEntry[]> {
  for (const entry of entries.filter(isPass)) {
    const left = standingFailures(failures, [entry], project.host.now());
    if (!store || left.length === failures.length) continue;
    const [proof] = await verifyAll(project, project.host, store, [
      { set, entries, status: 'current', entry },
    ]);
    if (proof?.status === 'current') failures = left;
  }
  return failures;
}
