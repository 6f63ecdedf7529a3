/** What the plan and the report of a package that passes must say, worked out from its other members. */
import { hash } from 'node:crypto';
import type { Pattern } from '../../files/pattern.js';
import type { Coverage } from '../../review/project/coverage.js';
import type { SetRules } from '../../review/project/definition.js';
import { CONFIG_LIMIT } from '../../text/read.js';
import { peek } from '../../text/schema.js';
import type { Manifest } from '../format.js';
import { NOTES, PLAN, REPORT, ruleMember } from '../members.js';
import { criteriaNames } from '../rule-paths.js';
import type { Contents } from './contents.js';
import type { JudgedSet } from './sets.js';

function textsOf(patterns: readonly Pattern[] = []): string[] {
  return patterns.map(({ text }) => text);
}

function subjectOf(manifest: Manifest): object {
  const { repository, commit, commitDate, version, toolVersion, notExamined, options } = manifest;
  return {
    ...{ repository, commit, commitDate, version, toolVersion, notExamined },
    definition: options.definition ?? undefined,
    differsFromCommit: [],
    differsFromVersion: [],
  };
}

function evidenceOf({ result, review }: JudgedSet, coverage: Coverage): object | null {
  if (!review) return null;
  const { entry, match, reported } = review;
  return {
    date: entry.date,
    result: entry.result,
    file: entry.file,
    fingerprint: entry.fingerprint,
    match,
    notCovered: match.narrowed ? result.files.filter((path) => !coverage.isNeeded(path)) : [],
    ...reported,
    reason: null,
    note: null,
  };
}

async function criteriaOf(
  { archive, definition }: Contents,
  { approvals }: SetRules,
): Promise<object | null> {
  const path = approvals?.criteria;
  if (path === undefined) return null;
  const member = ruleMember('criteria', criteriaNames(definition).indexOf(path), path);
  return { path, sha256: hash('sha256', await archive.read(member, CONFIG_LIMIT)) };
}

/** By member. A field that is stated and has no copy elsewhere is left out. */
export async function expectedDocuments(
  contents: Contents,
  coverage: Coverage,
  sets: readonly JudgedSet[],
): Promise<Map<string, object>> {
  const { manifest, definition, json } = contents;
  const { exact, includeIgnored, changedSince, definitionRef } = manifest.options;
  const common = { schemaVersion: 1, uncovered: [] };
  const planned = ({ rules: { id, title }, result: { fingerprint, files } }: JudgedSet) => ({
    id,
    title,
    fingerprint,
    files,
  });
  const reviews = [];
  for (const set of sets) {
    const { status, approvals } = set.result;
    reviews.push({
      ...planned(set),
      status,
      evidence: evidenceOf(set, coverage),
      changes: null,
      approvals: approvals && { ...approvals, criteria: await criteriaOf(contents, set.rules) },
    });
  }
  const versionCommit = peek(json.get(REPORT), 'examined', 'versionCommit');
  const plan = {
    ...common,
    needed: coverage.needed.files.length,
    patterns: textsOf(definition.needsReview),
    reviews: sets.map((set) => ({ ...planned(set), paths: textsOf(set.rules.paths) })),
    examined: { ...subjectOf(manifest), versionCommit },
  };
  const { source, commit } = manifest.evidence;
  const report = {
    ...common,
    ok: true,
    verdict: 'pass',
    reviews,
    findings: [],
    examined: {
      ...subjectOf(manifest),
      evidence: { source, commit, verify: definition.source.verify ?? 'none' },
      options: { exact, includeIgnored, changedSince, definitionRef },
    },
  };
  const notes = { version: manifest.version ?? undefined, commit: versionCommit ?? manifest.commit };
  return new Map<string, object>([
    [REPORT, report],
    [PLAN, plan],
    ...(json.has(NOTES) ? [[NOTES, notes] as const] : []),
  ]);
}
