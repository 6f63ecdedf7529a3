import { isPass, type IndexEntry } from '../../../evidence/index-file.js';
import { HistoryTooShallow, MergeRepository } from '../../../git/merge/merge-repository.js';
import { unique } from '../../../runtime/collections.js';
import { UserError } from '../../../runtime/errors.js';
import type { ReviewTracker } from '../../../tracker/reviews.js';
import type { Project } from '../../project/project.js';
import type { Evidence } from '../../verdict/assess.js';
import type { Chain } from '../decide/chain-builder.js';
import type { ChainRequest } from '../decide/chain.js';
import { standingFailures } from '../decide/conclude.js';
import type { RecordFacts } from '../decide/facts.js';
import type { History } from '../decide/history.js';
import { filesIn, membersAmong, throughLinks } from '../decide/members.js';
import type { Candidate } from './candidate.js';
import { examineRecords, findRecords, type ExaminedRecords } from './examine-records.js';
import { failuresSince, notSuperseded, proveStarts, usable, type Start } from './find-starts.js';
import { Gatherer } from './gather.js';
import { readLinks } from './read-links.js';
import { findRecordStarts } from './record-starts.js';

export type { Candidate };

export interface Examined {
  readonly candidate: Candidate;
  readonly chain: Chain;
  readonly starts: readonly Start[];
  /** The failed reviews that still stand. */
  readonly failures: readonly IndexEntry[];
  /** Only if the set takes records in Markdown. */
  readonly records?: ExaminedRecords;
}

export interface Examination {
  readonly repository: MergeRepository;
  readonly history: History;
  readonly sets: readonly Examined[];
  /** Of all sets, every record in Markdown that was read. */
  readonly records: readonly RecordFacts[];
}

export interface Surroundings {
  readonly project: Project;
  readonly evidence: Evidence;
  readonly tracker: ReviewTracker;
  readonly head: string;
  readonly since: string | null;
}

/** A set that the store's records make current needs no chain, and is examined only for its records in Markdown. */
const needsChain = ({ assessment }: Candidate) => assessment.status !== 'current';

/**
 * Only the record that a chain starts from supersedes a failure: another pass may be unsigned, or of a fix that was
 * never merged. Nor does it supersede that of files which came after its own, whatever the dates.
 */
async function failuresOf(
  { project, evidence }: Surroundings,
  history: History,
  examined: Omit<Examined, 'failures'>,
): Promise<readonly IndexEntry[]> {
  const { candidate, chain, starts, records } = examined;
  const { assessment, isWhole } = candidate;
  const now = project.host.now();
  const inMarkdown = records?.judged.failures ?? [];
  if (!needsChain(candidate)) return standingFailures(inMarkdown, [assessment.entry], now);
  const entries = [...assessment.entries, ...inMarkdown];
  if (!isWhole) {
    const left = standingFailures(
      assessment.entries,
      records?.starts.map(({ verdict }) => verdict.entry) ?? [],
      now,
    );
    return notSuperseded(project, evidence, assessment, [...left, ...inMarkdown]);
  }
  const start = starts.find((one) => one === chain.record);
  if (!start) return standingFailures(entries, [], now);
  const since = failuresSince(history, start, chain.start.commit);
  // Among records in Markdown the history decides, and that has been done.
  return start.markdown === undefined
    ? unique([...standingFailures(entries, [start.verdict.entry], now), ...since])
    : unique([
        ...standingFailures(assessment.entries, [start.verdict.entry], now),
        ...inMarkdown,
        ...since.filter((entry) => entries.includes(entry)),
      ]);
}

async function examineIn(
  repository: MergeRepository,
  surroundings: Surroundings,
  candidates: readonly Candidate[],
): Promise<Examination> {
  const { project, evidence, tracker, head, since } = surroundings;
  const gatherer = new Gatherer(repository, tracker, { head, since, prefix: project.checkout?.prefix ?? '' });
  const { history } = gatherer;
  const { openChange } = project.options;
  const records = await findRecords(project, repository, gatherer, candidates);
  const [links] = await Promise.all([
    readLinks(repository, head),
    openChange && gatherer.addOpen(openChange),
  ]);
  const judged = await examineRecords(project, repository, gatherer, candidates, records);

  const sought = candidates.map((candidate) => {
    const { set, entries } = candidate.assessment;
    const hasPass = candidate.isWhole && needsChain(candidate) && entries.some(isPass);
    return {
      ...candidate,
      id: set.rules.id,
      entries: hasPass ? [...entries, ...(judged.get(candidate)?.judged.failures ?? [])] : [],
    };
  });
  const found = await findRecordStarts(project, repository, history, sought, records);
  const stored = await proveStarts(
    project,
    evidence,
    candidates.map(({ assessment }) => assessment),
    found,
  );
  const starts = candidates.map((candidate, index) => [
    ...((candidate.isWhole && needsChain(candidate) && judged.get(candidate)?.starts) || []),
    ...(stored[index] ?? []),
  ]);

  const recordFiles = new Set(records.map(({ path }) => path));
  const membersSoFar = () => {
    const files = filesIn(history).filter(({ source }) => !recordFiles.has(source));
    return membersAmong([...files, ...throughLinks(files, links)], history.prefix, project.tree.folderLinks);
  };
  const chains = await gatherer.decide(() => {
    const membersOf = membersSoFar();
    const requests = candidates.map((candidate, index): ChainRequest => {
      const members = membersOf(candidate);
      const isMember = (path: string) => members.has(path);
      if (!needsChain(candidate)) return { ...candidate, records: [], isMember, isWhole: true, from: head };
      return {
        ...candidate,
        records: usable(starts[index] ?? [], candidate.assessment.entries, project.host.now()),
        isMember,
      };
    });
    return [...requests, ...[...judged.values()].map(({ judged: { request } }) => request)];
  });

  // A replay knows of no linked folder, so what was found behind one is named among the paths that the set rests on.
  const linked = links.size > 0 ? membersSoFar() : undefined;
  const sets: Examined[] = [];
  for (const [index, candidate] of candidates.entries()) {
    const chain = chains[index];
    if (!chain) continue;
    const linkPaths = linked ? [...linked(candidate)] : candidate.linkPaths;
    const examined = {
      candidate: { ...candidate, linkPaths },
      chain,
      starts: starts[index] ?? [],
      records: judged.get(candidate),
    };
    sets.push({ ...examined, failures: await failuresOf(surroundings, history, examined) });
  }
  return { repository, history, sets, records };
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
