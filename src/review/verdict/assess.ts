import { Readable } from 'node:stream';
import { parseIndex, type IndexEntry, type Signature } from '../../evidence/index-file.js';
import type { Store } from '../../evidence/stores/store.js';
import type { Selected } from '../../files/select.js';
import { acceptedFingerprints, EXACT } from '../../fingerprint/set-fingerprint.js';
import { groupBy } from '../../runtime/collections.js';
import type { Host } from '../../runtime/host.js';
import type { Snapshot } from '../project/project.js';
import type { RuleSource } from '../project/rule-source.js';
import { openStore, readTrustFiles } from '../project/rule-files.js';
import type { PlannedSet } from '../project/sets.js';
import type { ChainReport } from './chain-report.js';
import { couldChange, isExact, judge, judgeExactly, type Verdict } from './status.js';
import { readContents } from './tolerance.js';

export interface Assessment extends Verdict {
  readonly set: PlannedSet;
  /** All the evidence for the set's id. */
  readonly entries: readonly IndexEntry[];
  /** Where a reader can open the deciding document. */
  readonly url?: string;
  /** What the document was checked for, and passed. */
  readonly verified?: 'document' | 'signature';
  /** From the document if that was checked, and else as the index has it. */
  readonly signature?: Signature;
  /** As `signature`. */
  readonly reviewer?: string;
  /** Why it is unverified. */
  readonly reason?: string;
  /** Why the record that its chain needed is unverified. */
  readonly unverifiedStart?: string;
  /** Where approvals were examined. A set that they make current has the record that they start from. */
  readonly approvals?: ChainReport;
}

export interface Evidence {
  /** Undefined for `type: none`. */
  readonly store: Store | undefined;
  readonly byId: ReadonlyMap<string, readonly IndexEntry[]>;
}

const DOCUMENTS_AT_ONCE = 4;

/** Throws if the evidence cannot be had. */
export async function readEvidence(source: RuleSource, host: Host): Promise<Evidence> {
  host.log.progress('Reading the evidence');
  const store = await openStore(source, host);
  const entries = store ? await parseIndex(store.name, await store.readIndex(), host.log) : [];
  return { store, byId: groupBy(entries, ({ id }) => id) };
}

/** Holds each current set's document against its entry, as far as `verify` asks. */
export async function verifyAll(
  source: RuleSource,
  host: Host,
  store: Store,
  assessments: readonly Assessment[],
): Promise<Assessment[]> {
  const { verify = 'none' } = source.definition.source;
  if (verify === 'none' || !assessments.some(({ status }) => status === 'current')) return [...assessments];
  const { proveEntry, parseTrust } = await import('../../evidence/proof.js');
  const trust = verify === 'signatures' ? parseTrust(await readTrustFiles(source)) : undefined;
  const verifyOne = async (assessment: Assessment): Promise<Assessment> => {
    const { status, entry, match } = assessment;
    if (status !== 'current' || !entry) return assessment;
    const refuse = (reason: string): Assessment => {
      return { ...assessment, status: 'unverified', reason, signature: undefined };
    };
    host.log.progress(`Verifying ${entry.file}`);
    const proof = await proveEntry(entry, store, trust, host.now());
    if ('reason' in proof) return refuse(proof.reason);
    // An index may leave out the mark that the document itself bears.
    if (proof.wholeSet && match?.narrowed)
      return refuse(`${entry.file}: it is of the whole set as it was, and files have joined the set since`);
    const { signature, reviewer } = proof;
    return { ...assessment, verified: trust ? 'signature' : 'document', signature, reviewer };
  };
  return Readable.from(assessments).map(verifyOne, { concurrency: DOCUMENTS_AT_ONCE }).toArray() as Promise<
    Assessment[]
  >;
}

/**
 * Holds each set against the records: by its exact fingerprint, then by those that are tolerated, and last by
 * the deciding document. Files are read again only for sets that the first step left open.
 */
export async function assessAgainst(
  project: Snapshot,
  sets: readonly PlannedSet[],
  { store, byId }: Evidence,
): Promise<Assessment[]> {
  const { host, options, coverage } = project;
  const now = host.now();
  const exact = sets.map((set) => {
    const entries = byId.get(set.rules.id) ?? [];
    const verdict: Verdict =
      set.files.length === 0 ? { status: 'empty' } : judge(entries, new Map([[set.fingerprint, EXACT]]), now);
    return { set, entries, verdict, isOpen: couldChange(verdict, entries, now) };
  });
  const contentOf = await readContents(
    project,
    exact.flatMap(({ set, isOpen }) => (isOpen ? set.files : [])),
  );
  const memberOf = (file: Selected) => ({ ...contentOf(file), needsReview: coverage.isNeeded(file.path) });

  const acceptedFor = (set: PlannedSet) => acceptedFingerprints(set.files.map(memberOf));
  const assess = (set: PlannedSet, entries: readonly IndexEntry[], verdict: Verdict): Assessment => {
    const { entry } = verdict;
    const url = entry && store?.linkTo?.(entry.file);
    return { set, entries, ...verdict, signature: entry?.signature, reviewer: entry?.reviewer, url };
  };
  const verified = async (all: Assessment[]) => (store ? verifyAll(project, host, store, all) : all);

  const ordinary = await verified(
    exact.map(({ set, entries, verdict, isOpen }) =>
      assess(set, entries, isOpen ? judge(entries, acceptedFor(set), now) : verdict),
    ),
  );
  if (!options.exact) return ordinary;
  // Only what has passed is judged again, so that the stricter setting can never pass more.
  const stricter = await verified(
    ordinary
      .filter(({ status, match }) => status === 'current' && !isExact(match))
      .map(({ set, entries }) => assess(set, entries, judgeExactly(entries, acceptedFor(set), now))),
  );
  return ordinary.map((assessment) => stricter.find(({ set }) => set === assessment.set) ?? assessment);
}

/** Holds each set against the project's own evidence. Throws if that cannot be had. */
export async function assessSets(project: Snapshot, sets: readonly PlannedSet[]): Promise<Assessment[]> {
  return assessAgainst(project, sets, await readEvidence(project, project.host));
}
