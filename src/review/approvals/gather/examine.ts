import { isPass, type IndexEntry } from '../../../evidence/index-file.js';
import { HistoryTooShallow, MergeRepository } from '../../../git/merge/merge-repository.js';
import { unique } from '../../../runtime/collections.js';
import { UserError } from '../../../runtime/errors.js';
import type { ReviewTracker } from '../../../tracker/reviews.js';
import type { ApprovalRules } from '../../project/approval-rules.js';
import type { Project } from '../../project/project.js';
import { verifyAll, type Assessment, type Evidence } from '../../verdict/assess.js';
import { standingFailures } from '../decide/conclude.js';
import { Gatherer } from './gather.js';
import type { History } from '../decide/history.js';
import type { Chain } from '../decide/chain-builder.js';
import { filesIn, membersAmong, throughLinks, type Membership } from '../decide/members.js';
import { readLinks } from './read-links.js';
import { findRecordStarts, type FoundRecord } from './record-starts.js';

export interface Candidate extends Membership {
  readonly assessment: Assessment;
  readonly rules: ApprovalRules;
  /** False if only the change's own steps are asked about. */
  readonly isWhole: boolean;
}

/** A record that a chain may start from, as `verify` left it. */
export interface Start extends FoundRecord {
  readonly proof: Assessment;
}

export interface Examined {
  readonly candidate: Candidate;
  readonly chain: Chain;
  readonly starts: readonly Start[];
  /** The failed reviews that still stand. */
  readonly failures: readonly IndexEntry[];
}

export interface Examination {
  readonly repository: MergeRepository;
  readonly history: History;
  readonly sets: readonly Examined[];
}

export interface Surroundings {
  readonly project: Project;
  readonly evidence: Evidence;
  readonly tracker: ReviewTracker;
  readonly head: string;
  readonly since: string | null;
}

async function findStarts(
  { project, evidence: { store } }: Surroundings,
  repository: MergeRepository,
  history: History,
  candidates: readonly Candidate[],
): Promise<Start[][]> {
  const hasPass = (entries: readonly IndexEntry[]) => entries.some(isPass);
  const sought = candidates
    .filter(({ isWhole, assessment }) => isWhole && hasPass(assessment.entries))
    .map(({ assessment: { set, entries }, patterns, ways }) => ({
      id: set.rules.id,
      entries,
      patterns,
      ways,
    }));
  if (!store || sought.length === 0) return [];
  const { checkout } = project.history('Approvals').cloneOptions;
  const found = await findRecordStarts(
    project,
    checkout,
    repository,
    history.graph,
    sought,
    project.options.exact ?? false,
  );

  const claims = candidates.flatMap(({ assessment: { set, entries } }) =>
    (found.get(set.rules.id) ?? []).map((record) => {
      const { entry } = record.verdict;
      const told = {
        signature: entry?.signature,
        reviewer: entry?.reviewer,
        url: entry && store.linkTo?.(entry.file),
      };
      return { record, proof: { set, entries, ...record.verdict, ...told } };
    }),
  );
  const proofs = await verifyAll(
    project,
    project.host,
    store,
    claims.map(({ proof }) => proof),
  );
  const starts = claims.map(({ record, proof }, index) => ({ ...record, proof: proofs[index] ?? proof }));
  return candidates.map(({ assessment }) => starts.filter(({ proof }) => proof.set === assessment.set));
}

/** Those that meet `verify`; of them, those that are later than every failure, if any is. */
function usable(starts: readonly Start[], now: Date): Start[] {
  const proved = starts.filter(({ proof }) => proof.status === 'current');
  const later = proved.filter(
    ({ proof }) => standingFailures(proof.entries, [proof.entry], now).length === 0,
  );
  return later.length > 0 ? later : proved;
}

/**
 * Only the record that a chain starts from lifts a failure: another pass may be unsigned, or of a mend that never
 * landed. Nor does it lift that of files which came after its own, whatever the dates.
 */
function failuresOf(
  { graph }: History,
  { candidate, chain, starts }: Omit<Examined, 'failures'>,
  now: Date,
): IndexEntry[] {
  const { entries } = candidate.assessment;
  const start = starts.find((one) => one === chain.record);
  const failures = standingFailures(entries, [start?.proof.entry], now);
  if (!start?.failedAt.size) return failures;
  const since = new Set([chain.start.commit]);
  for (const commit of graph.order)
    if (graph.parentsOf(commit).some((parent) => since.has(parent))) since.add(commit);
  return unique([...failures, ...[...start.failedAt].flatMap(([at, entry]) => (since.has(at) ? entry : []))]);
}

/** The steps of one change start from no record, so there any later pass that meets `verify` lifts a failure. */
async function failuresBefore(
  { project, evidence: { store } }: Surroundings,
  { set, entries }: Assessment,
): Promise<IndexEntry[]> {
  const now = project.host.now();
  let failures = standingFailures(entries, [], now);
  for (const entry of entries.filter(isPass)) {
    const left = standingFailures(failures, [entry], now);
    if (!store || left.length === failures.length) continue;
    const [proof] = await verifyAll(project, project.host, store, [
      { set, entries, status: 'current', entry },
    ]);
    if (proof?.status === 'current') failures = left;
  }
  return failures;
}

async function examineIn(
  repository: MergeRepository,
  surroundings: Surroundings,
  candidates: readonly Candidate[],
): Promise<Examination> {
  const { project, tracker, head, since } = surroundings;
  const gatherer = new Gatherer(repository, tracker, { head, since, prefix: project.checkout?.prefix ?? '' });
  const { history } = gatherer;
  const { openChange } = project.options;
  const [links] = await Promise.all([
    readLinks(repository, head),
    openChange && gatherer.addOpen(openChange),
  ]);
  const starts = await findStarts(surroundings, repository, history, candidates);
  const now = project.host.now();
  const records = candidates.map((_, index) => usable(starts[index] ?? [], now));
  const { folderLinks } = project.tree;
  const membersSoFar = () => {
    const files = filesIn(history);
    return membersAmong([...files, ...throughLinks(files, links)], history.prefix, folderLinks);
  };
  const chains = await gatherer.decide(() => {
    const membersOf = membersSoFar();
    return candidates.map((candidate, index) => {
      const members = membersOf(candidate);
      return { ...candidate, records: records[index] ?? [], isMember: (path) => members.has(path) };
    });
  });
  // A replay knows of no linked folder, so what was found behind one is named among the ways.
  const linked = links.size > 0 ? membersSoFar() : undefined;
  const earlier = new Map<Candidate, IndexEntry[]>();
  for (const candidate of candidates.filter(({ isWhole }) => !isWhole))
    earlier.set(candidate, await failuresBefore(surroundings, candidate.assessment));
  const sets = candidates.flatMap((candidate, index) => {
    const chain = chains[index];
    if (!chain) return [];
    const ways = linked ? [...linked(candidate)] : candidate.ways;
    const examined = { candidate: { ...candidate, ways }, chain, starts: starts[index] ?? [] };
    return { ...examined, failures: earlier.get(candidate) ?? failuresOf(history, examined, now) };
  });
  return { repository, history, sets };
}

/** Finds each set's chain. One change seldom needs more than the newest history, so that is tried first. */
export async function examine(
  surroundings: Surroundings,
  candidates: readonly Candidate[],
): Promise<Examination> {
  const { cloneOptions } = surroundings.project.history('Approvals');
  for (const near of candidates.some(({ isWhole }) => isWhole) ? [false] : [true, false]) {
    try {
      return await examineIn(
        await MergeRepository.open(cloneOptions, surroundings.head, near),
        surroundings,
        candidates,
      );
    } catch (error) {
      if (!(error instanceof HistoryTooShallow)) throw error;
    }
  }
  throw new UserError(
    'Part of the history that approvals rest on is missing.',
    'Try again in a fresh, full clone.',
  );
}
