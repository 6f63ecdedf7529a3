/**
 * Checks an evidence package with no network, no token and no git, and without believing its verdict:
 *
 * 1. The zip is well formed and within the limits, and its members are those of SHA256SUMS (archive/).
 * 2. The definition, applied to the file list, leaves no file uncovered and none unaccounted for.
 * 3. Each set's fingerprint has a passing review, which its record backs, or an unbroken chain of approvals
 *    (sets.ts, records.ts).
 * 4. The package's own plan and report say the same (statements.ts).
 * 5. If the source is given, its files and rules are those of the package (source/).
 *
 * A package that cannot be read is an error. Whatever else is wrong is a fault, and all faults are listed.
 */
import { pathsOf } from '../../files/select.js';
import type { Coverage } from '../../review/project/coverage.js';
import { rulesFindings } from '../../review/verdict/findings.js';
import type { Host } from '../../runtime/host.js';
import { some } from '../../text/words.js';
import { filesThatCount } from '../file-list.js';
import type { Manifest } from '../format.js';
import { DEFINITION, FILE_LIST } from '../members.js';
import { Archive, type Wrapping } from './archive/archive.js';
import { readContents, type Contents } from './contents.js';
import { Records } from './records.js';
import { coverageOf, SetJudge, type SetResult } from './sets.js';
import { Source, type SourceResult } from './source/compare.js';
import { checkStatements } from './statements.js';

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
}

function coverageFaults({ definition, files, manifest }: Contents, coverage: Coverage): string[] {
  const counted = filesThatCount(coverage, manifest.options.dir);
  const strays = [...files.keys()].filter((path) => !counted.has(path));
  const faults = [
    ...coverage.problems
      .filter(({ severity }) => severity === 'error')
      .map(({ text }) => `in ${DEFINITION}, ${text}`),
    ...rulesFindings({ definition, coverage, options: { dir: '' } }, 'all').map(({ problem }) => problem),
  ].map((sentence) => sentence.replace(/\.$/, ''));
  if (coverage.uncovered.length > 0)
    faults.push(`uncovered, since no set holds them: ${some(pathsOf(coverage.uncovered), 20)}`);
  if (strays.length > 0)
    faults.push(`${FILE_LIST} has files that the definition does not select: ${some(strays)}`);
  return faults;
}

export async function verifyPackage(request: VerifyRequest, host: Host): Promise<Verification> {
  const archive = await Archive.open(request.file);
  const contents = await readContents(archive);
  const { manifest } = contents;
  const hasOwnTrust = request.trust.length > 0;
  const coverage = coverageOf(contents);
  const uncovered = pathsOf(coverage.uncovered);
  const records = await Records.open(contents, request.trust, host.now());
  const files =
    request.source === undefined ? undefined : await Source.open(request.source, contents, coverage, host);
  const sets = await new SetJudge(contents, coverage, records, files, host.now()).judgeAll();
  const reviews = sets.map(({ result }) => result);
  const deciding = sets.flatMap(({ review }) => review ?? []);
  const source = (await files?.result(deciding, hasOwnTrust)) ?? null;
  const faults = [
    ...coverageFaults(contents, coverage),
    ...reviews.flatMap(({ id, status, reason }) =>
      status === 'current' ? [] : `${id} ${status === 'failed' ? 'has' : 'is'} ${status}: ${reason ?? ''}`,
    ),
    ...(await checkStatements(contents, reviews, uncovered)),
    ...(source?.faults ?? []),
    ...(manifest.verdict === 'pass' ? [] : [`the package itself states the verdict '${manifest.verdict}'`]),
  ];
  return {
    schemaVersion: 1,
    ok: faults.length === 0,
    sha256: archive.sha256,
    ...archive.wrapping,
    manifest,
    trust: hasOwnTrust ? 'own' : 'packaged',
    needed: coverage.needed.files.length,
    ...{ uncovered, reviews, source, faults },
  };
}

/** The first few faults, as one phrase. */
export function firstFaults(faults: readonly string[]): string {
  const rest = faults.length - FAULTS_TOLD;
  return [...faults.slice(0, FAULTS_TOLD), ...(rest > 0 ? [`and ${rest} more`] : [])].join('; ');
}
