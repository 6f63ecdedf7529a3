import { posix } from 'node:path';
import type { Signature } from '../../evidence/index-file.js';
import { pathsOf, type Selected } from '../../files/select.js';
import type { Match } from '../../fingerprint/set-fingerprint.js';
import type { Changes, FileChange } from '../history/changes.js';
import type { Coverage } from '../project/coverage.js';
import type { PlannedSet } from '../project/sets.js';
import { overruledNote } from '../verdict/advice.js';
import type { Assessment } from '../verdict/assess.js';
import type { ChainReport } from '../verdict/chain-report.js';
import type { Finding } from '../verdict/findings.js';
import type { Status } from '../verdict/status.js';
import { isPartial } from '../verdict/status.js';
import type { Examined } from './examined.js';

export interface EvidenceReport {
  readonly date: string;
  readonly result: string;
  readonly file: string;
  readonly fingerprint: string;
  readonly url: string | null;
  /** Null for a stale set, whose latest evidence this is. */
  readonly match: Match | null;
  /** The set's files that narrowed evidence says nothing about. */
  readonly notCovered: readonly string[];
  readonly reviewer: string | null;
  readonly signature: Signature | null;
  readonly verified: 'document' | 'signature' | null;
  /** Why the set is unverified. */
  readonly reason: string | null;
  /** Why a pass for these files does not count. */
  readonly note: string | null;
}

export interface ChangesReport {
  readonly commit: string;
  readonly url?: string;
  readonly files: readonly (Pick<FileChange, 'path' | 'change'> & { readonly from?: string })[];
}

export interface SetReport {
  readonly id: string;
  readonly title: string;
  readonly status: Status;
  readonly fingerprint: string;
  readonly files: readonly string[];
  /** Those of `files` that are reached through a link, if there are any and approvals were examined. */
  readonly linked?: readonly string[];
  readonly evidence: EvidenceReport | null;
  readonly changes: ChangesReport | null;
  /** Why `changes` is null for a stale set. */
  readonly changesNote?: string;
  /** Null unless approvals were examined for it. */
  readonly approvals: ChainReport | null;
}

/** It is also the JSON report, so a field is never renamed or removed. */
export interface ReviewReport {
  readonly schemaVersion: 1;
  readonly ok: boolean;
  /** It is of the whole project, whatever was enforced. `partial` is a pass as far as approvals were examined, and is not `ok`. */
  readonly verdict: 'pass' | 'partial' | 'fail';
  readonly uncovered: readonly string[];
  readonly reviews: readonly SetReport[];
  readonly findings: readonly Pick<Finding, 'kind' | 'subject' | 'problem' | 'enforced'>[];
  /** What the change does to rules and evidence that were read from elsewhere. */
  readonly editsNote: string | null;
  readonly examined: Examined;
}

function reportEvidence(
  coverage: Coverage,
  { set, entry, match, url, reviewer, signature, verified, reason, overruled }: Assessment,
): EvidenceReport | null {
  if (!entry) return null;
  const { date, result, file, fingerprint } = entry;
  return {
    ...{ date, result, file, fingerprint },
    url: url ?? null,
    match: match ?? null,
    notCovered: match?.narrowed ? pathsOf(set.files).filter((path) => !coverage.isNeeded(path)) : [],
    reviewer: reviewer ?? null,
    signature: signature ?? null,
    verified: verified ?? null,
    reason: reason ?? null,
    note: overruled ? overruledNote(overruled) : null,
  };
}

function reportChanges(changes: Changes | undefined): Pick<SetReport, 'changes' | 'changesNote'> {
  if (!changes || 'unknown' in changes) return { changes: null, changesNote: changes?.unknown };
  const files = changes.files.map(({ path, change, before }) => ({
    path,
    change,
    from: change === 'renamed' ? before?.path : undefined,
  }));
  return { changes: { commit: changes.commit, url: changes.url, files } };
}

/** History knows such a file by another path. */
function isLinked({ path, file }: Selected): boolean {
  return file.target !== undefined || !`/${file.source}`.endsWith(posix.join('/', path));
}

export function reportSet(
  coverage: Coverage,
  assessment: Assessment,
  changes: Changes | undefined,
): SetReport {
  const { set, status, approvals } = assessment;
  const linked = approvals ? pathsOf(set.files.filter(isLinked)) : [];
  return {
    id: set.rules.id,
    title: set.rules.title,
    status,
    fingerprint: set.fingerprint,
    files: pathsOf(set.files),
    linked: linked.length > 0 ? linked : undefined,
    evidence: reportEvidence(coverage, assessment),
    ...reportChanges(changes),
    approvals: approvals ?? null,
  };
}

export function buildReport(
  coverage: Coverage,
  assessments: readonly Assessment[],
  changes: ReadonlyMap<PlannedSet, Changes>,
  { findings, editsNote, examined }: { findings: readonly Finding[]; editsNote?: string; examined: Examined },
): ReviewReport {
  const reviews = assessments.map((assessment) =>
    reportSet(coverage, assessment, changes.get(assessment.set)),
  );
  const passed = reviews.some(({ status }) => isPartial(status)) ? 'partial' : 'pass';
  const verdict = findings.length === 0 ? passed : 'fail';
  return {
    schemaVersion: 1,
    ok: verdict === 'pass',
    verdict,
    uncovered: pathsOf(coverage.uncovered),
    reviews,
    findings: findings.map(({ kind, subject, problem, enforced }) => ({ kind, subject, problem, enforced })),
    editsNote: editsNote ?? null,
    examined,
  };
}
