/**
 * Checks an evidence package with no network, no token and no git, and without believing its verdict:
 *
 * 1. The package is well formed and within the limits, and its members are those of SHA256SUMS (archive/).
 * 2. The definition, applied to the file list, leaves no file uncovered and none unaccounted for.
 * 3. Each set's fingerprint has a passing review, which its record backs, or an unbroken chain of approvals
 *    (sets.ts, records.ts).
 * 4. The package's own documents say the same (expected.ts, statements.ts).
 * 5. If the source is given, its files, rules and index are those of the package (source/).
 * 6. All else is named as taken on trust (not-shown.ts, from the table in ../fields.ts).
 *
 * A package that cannot be read is an error. Whatever else is wrong is a fault, and all faults are listed.
 */
import { pathsOf } from '../../files/select.js';
import type { Coverage } from '../../review/project/coverage.js';
import { rulesFindings } from '../../review/verdict/findings.js';
import type { Host } from '../../runtime/host.js';
import { peek, peekList } from '../../text/schema.js';
import { some } from '../../text/words.js';
import type { Given } from '../fields.js';
import { filesThatCount } from '../file-list.js';
import type { Manifest } from '../format.js';
import { APPROVALS, DEFINITION, FILE_LIST } from '../members.js';
import { Archive, type Wrapping } from './archive/archive.js';
import { readContents, type Contents } from './contents.js';
import { expectedDocuments } from './expected.js';
import { notShown, type NotShown } from './not-shown.js';
import { Records } from './records.js';
import { coverageOf, SetJudge, type JudgedSet, type SetResult } from './sets.js';
import { Source, type SourceResult } from './source/compare.js';
import { statementFaults, textFaults } from './statements.js';

const FAULTS_TOLD = 3;

export interface VerifyRequest {
  readonly file: string;
  /** The auditor's own trust files, which replace those of the package. */
  readonly trust: readonly string[];
  readonly source?: string;
}

/** It is also the JSON result, so a field is never renamed or removed. */
export interface Verification extends Wrapping {
  readonly schemaVersion: 1;
  readonly ok: boolean;
  /** Of the package's own zip; null for a folder. */
  readonly sha256: string | null;
  readonly manifest: Manifest;
  readonly trust: 'own' | 'packaged';
  /** How many files need review. */
  readonly needed: number;
  readonly uncovered: readonly string[];
  readonly reviews: readonly SetResult[];
  readonly source: SourceResult | null;
  /** Phrases. There are none if, and only if, it is `ok`. */
  readonly faults: readonly string[];
  readonly notShown: readonly NotShown[];
}

function coverageFaults({ definition, files, manifest }: Contents, coverage: Coverage): string[] {
  const counted = filesThatCount(coverage, manifest.options.dir);
  const unselected = [...files.keys()].filter((path) => !counted.has(path));
  const faults = [
    ...coverage.problems
      .filter(({ severity }) => severity === 'error')
      .map(({ text }) => `in ${DEFINITION}, ${text}`),
    ...rulesFindings({ definition, coverage, options: { dir: '' } }, 'all').map(({ problem }) => problem),
  ].map((sentence) => sentence.replace(/\.$/, ''));
  if (coverage.uncovered.length > 0)
    faults.push(`uncovered, since no set holds them: ${some(pathsOf(coverage.uncovered), 20)}`);
  if (unselected.length > 0)
    faults.push(`${FILE_LIST} has files that the definition does not select: ${some(unselected)}`);
  return faults;
}

function verdictFaults({ manifest }: Contents, reviews: readonly SetResult[]): string[] {
  return [
    ...reviews.flatMap(({ id, status, reason }) =>
      status === 'current' ? [] : `${id} ${status === 'failed' ? 'has' : 'is'} ${status}: ${reason ?? ''}`,
    ),
    ...(manifest.verdict === 'pass' ? [] : [`the package itself states the verdict '${manifest.verdict}'`]),
  ];
}

/** The documents are held against a pass, so this says nothing new of a package that proves none. */
async function documentFaults(
  contents: Contents,
  coverage: Coverage,
  sets: readonly JudgedSet[],
  given: Given,
): Promise<string[]> {
  const faults = statementFaults(contents, await expectedDocuments(contents, coverage, sets), given);
  return faults.length === 0 && given.isOwnVersion ? textFaults(contents) : faults;
}

export async function verifyPackage(request: VerifyRequest, host: Host): Promise<Verification> {
  const archive = await Archive.open(request.file);
  const contents = await readContents(archive);
  const { manifest } = contents;
  const hasOwnTrust = request.trust.length > 0;
  const coverage = coverageOf(contents);
  const records = await Records.open(contents, request.trust, host.now());
  const files =
    request.source === undefined ? undefined : await Source.open(request.source, contents, coverage, host);
  const sets = await new SetJudge(contents, coverage, records, files, host.now()).judgeAll();
  const reviews = sets.map(({ result }) => result);
  const deciding = sets.flatMap(({ review }) => review ?? []);
  const source = (await files?.result(deciding, hasOwnTrust)) ?? null;
  const given = {
    hasSource: source !== null,
    hasIndex: source?.hasIndex ?? false,
    hasBlobs: source?.filtered.length === 0,
    hasOwnTrust,
    isOwnVersion: manifest.toolVersion === host.version,
    restsOnSignature: deciding.some(({ restsOn }) => restsOn.kind === 'signature'),
    restsOnUnsigned: deciding.some(({ restsOn }) => restsOn.kind !== 'signature'),
    restsOnApprovals: reviews.some(({ approvals }) => approvals !== null),
    restsOnException: reviews.some(({ approvals }) => approvals?.exceptions.length),
    hasRecords: contents.definition.sets.some(({ approvals }) => approvals?.records !== undefined),
    assumesDiffs: peekList(contents.json.get(APPROVALS), 'commits')
      .flatMap((commit) => peekList(commit, 'landings'))
      .some((merge) => peek(merge, 'shown') === undefined),
  };
  const own = [...coverageFaults(contents, coverage), ...verdictFaults(contents, reviews)];
  const faults = [
    ...(own.length > 0 ? own : await documentFaults(contents, coverage, sets, given)),
    ...(source?.faults ?? []),
  ];
  return {
    schemaVersion: 1,
    ok: faults.length === 0,
    sha256: archive.sha256,
    ...archive.wrapping,
    manifest,
    trust: hasOwnTrust ? 'own' : 'packaged',
    needed: coverage.needed.files.length,
    uncovered: pathsOf(coverage.uncovered),
    ...{ reviews, source, faults },
    notShown: notShown(contents, given),
  };
}

/** The first few faults, as one phrase. */
export function firstFaults(faults: readonly string[]): string {
  const rest = faults.length - FAULTS_TOLD;
  return [...faults.slice(0, FAULTS_TOLD), ...(rest > 0 ? [`and ${rest} more`] : [])].join('; ');
}
