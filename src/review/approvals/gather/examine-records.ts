import { isPass } from '../../../evidence/index-file.js';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import type { Project } from '../../project/project.js';
import type { RecordFacts } from '../decide/facts.js';
import {
  entryOf,
  judgeRecords,
  mergeOf,
  requestForText,
  type JudgedRecords,
  type RecordCase,
} from '../decide/markdown-records.js';
import type { Candidate } from './candidate.js';
import { failuresSince, type Start } from './find-starts.js';
import type { Gatherer } from './gather.js';
import { criteriaAt, needsRecords, readRecords, recordFolders } from './read-records.js';
import { findRecordStarts } from './record-starts.js';

export interface ExaminedRecords {
  readonly subject: RecordCase;
  readonly judged: JudgedRecords;
  /** One for each pass that counts. */
  readonly starts: readonly Start[];
}

/** Every record in Markdown, if any of the candidates needs them. */
export async function findRecords(
  project: Project,
  repository: MergeRepository,
  { history }: Gatherer,
  candidates: readonly Candidate[],
): Promise<RecordFacts[]> {
  const folders = recordFolders(project);
  if (
    folders.length === 0 ||
    candidates.every(({ isWhole, rules }) => !isWhole && rules.records === undefined)
  )
    return [];
  const isNeeded =
    candidates.some(({ isWhole }) => isWhole) || (await needsRecords(repository, history, folders));
  return isNeeded ? readRecords(project, repository, history, folders) : [];
}

/** Judges the records of each candidate that takes them. */
export async function examineRecords(
  project: Project,
  repository: MergeRepository,
  gatherer: Gatherer,
  candidates: readonly Candidate[],
  all: readonly RecordFacts[],
): Promise<Map<Candidate, ExaminedRecords>> {
  const { history } = gatherer;
  const taking = candidates.filter(({ rules }) => rules.records !== undefined);
  const idOf = ({ assessment }: Candidate) => assessment.set.rules.id;
  const present = taking.flatMap((candidate) =>
    all
      .filter(({ id, version }) => id === idOf(candidate) && version)
      .map((record) => ({ candidate, record })),
  );
  const chains = await gatherer.decide(() =>
    present.map(({ candidate, record }) => requestForText(record, candidate.rules)),
  );
  const passes = present.flatMap((one, index) => {
    const chain = chains[index];
    return chain && one.record.result === 'pass'
      ? { ...one, id: one.record.id, commit: mergeOf(history, one.record, chain) }
      : [];
  });

  const sought = passes.map(({ candidate, record }) => {
    const entries = [
      ...candidate.assessment.entries,
      ...all.filter(({ id }) => id === record.id).map((other) => entryOf(other, history.prefix)),
    ];
    const failures = entries.filter(
      (entry) => !isPass(entry) && entry.fingerprint.toLowerCase() !== record.fingerprint,
    );
    return { ...candidate, id: record.id, entries: [entryOf(record, history.prefix), ...failures] };
  });
  const [criteria, found] = await Promise.all([
    criteriaAt(project, repository, passes),
    findRecordStarts(project, repository, history, sought, all),
  ]);
  const completed = new Map<RecordFacts, RecordFacts>();
  const starts = new Map<RecordFacts, Start[]>();
  for (const [index, { candidate, record }] of passes.entries()) {
    const states = found[index] ?? [];
    const [covers] = states[0]?.commits ?? [];
    const failed = states[0]
      ? failuresSince(history, states[0], covers ?? null).map(({ fingerprint }) => fingerprint.toLowerCase())
      : [];
    const whole = {
      ...record,
      criteria: criteria[index],
      covers,
      failedSince: failed.length > 0 ? failed : undefined,
    };
    const { set, entries } = candidate.assessment;
    completed.set(record, whole);
    starts.set(
      whole,
      states.map((state) => ({
        ...state,
        proof: { set, entries, status: 'current' },
        markdown: record.path,
      })),
    );
  }

  const ids = new Set(project.definition.sets.map(({ id }) => id));
  return new Map(
    taking.map((candidate) => {
      const records = all
        .filter(({ id }) => id === idOf(candidate) || !ids.has(id))
        .map((record) => completed.get(record) ?? record);
      const subject = {
        history,
        id: idOf(candidate),
        rules: candidate.rules,
        records,
        isWhole: candidate.isWhole,
        now: project.host.now(),
      };
      const judged = judgeRecords(subject);
      return [
        candidate,
        { subject, judged, starts: judged.passes.flatMap((pass) => starts.get(pass) ?? []) },
      ];
    }),
  );
}
