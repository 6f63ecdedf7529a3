import { basename, dirname, resolve } from 'node:path';
import { isFuture } from '../../evidence/dates.js';
import { branchWriter } from '../../evidence/filing/branch-writer.js';
import { diskWriter } from '../../evidence/filing/disk-writer.js';
import { fileRecords, type CheckedRecord } from '../../evidence/filing/file-records.js';
import type { EvidenceWriter } from '../../evidence/filing/evidence-writer.js';
import { webWriter } from '../../evidence/filing/web-writer.js';
import { isPass, type IndexEntry } from '../../evidence/index-file.js';
import { parseTrust, proveEntry } from '../../evidence/proof.js';
import { entryFor } from '../../evidence/scan.js';
import type { Trust } from '../../evidence/signatures/trust.js';
import { parseGitLocation } from '../../evidence/stores/store.js';
import { mergeBase } from '../../git/objects/history.js';
import { causeOf, UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { isInside, isWebAddress, realPath } from '../../text/paths.js';
import { PDF_LIMIT, readIfPresent } from '../../text/read.js';
import { some } from '../../text/words.js';
import { writeFiles } from '../../text/write.js';
import type { Project } from '../project/project.js';
import { openStore, readTrustFiles } from '../project/rule-files.js';
import { planSet } from '../project/sets.js';
import { firstSigners } from './first-signers.js';
import { planFirstStore } from './first-store.js';
import { warnIfOverruled } from './overruled.js';

function refusal(source: string, cause: string, nextStep: string): UserError {
  return new UserError(`${source} cannot be added: ${cause}. Nothing was added.`, nextStep);
}

async function readRecord(source: string, { host }: Project): Promise<CheckedRecord> {
  const bytes = await readIfPresent(source, PDF_LIMIT);
  if (!bytes) throw refusal(source, 'it does not exist', 'Check the path.');
  const name = basename(source);
  try {
    return {
      source,
      bytes,
      entry: await entryFor(bytes, name, (doubt) => host.log.warn(`${name}: ${doubt}`)),
    };
  } catch (error) {
    throw refusal(source, causeOf(error), 'Write the record with reviewmark --form, and sign that.');
  }
}

async function trustOf(project: Project, checksSignatures: boolean): Promise<Trust | undefined> {
  return checksSignatures ? parseTrust(await readTrustFiles(project)) : undefined;
}

/** Refuses what the gate would not count. A failure needs no signature to count. */
async function checkRecord(
  { source, bytes, entry }: CheckedRecord,
  project: Project,
  trust: Trust | undefined,
): Promise<void> {
  const now = project.host.now();
  if (isFuture(entry.date, now))
    throw refusal(source, `its date, ${entry.date}, is in the future`, 'Write it again with the right date.');
  if (trust && isPass(entry)) {
    const proof = await proveEntry(entry, { readDocument: () => Promise.resolve(bytes) }, trust, now);
    if ('reason' in proof)
      throw new UserError(
        `${proof.reason}. Nothing was added.`,
        'The definition asks for a signature that chains to evidence-source.trust.',
      );
  }
  await noteOtherFiles(entry, project);
}

/** Such a record may be of another branch, or of another system's line ends, and so is still filed. */
async function noteOtherFiles({ id, fingerprint, file }: IndexEntry, project: Project): Promise<void> {
  const set = await planSet(project, id);
  if (set.fingerprint !== fingerprint.toLowerCase())
    project.host.log.warn(
      `${file} is not of exactly the files that ${id} holds here. Run reviewmark to see whether it counts.`,
    );
}

function gitWriter({ history, options, host }: Project, location: string) {
  const { ref = '', path = '' } = parseGitLocation(location) ?? {};
  const typedIn = options.typedIn ?? options.dir;
  return branchWriter(history('The git evidence source').cloneOptions, { ref, path, typedIn }, host.log);
}

async function folderWriter(
  { checkout, definitionFile }: Project,
  location: string,
): Promise<EvidenceWriter> {
  const writer = await diskWriter(location, checkout?.top ?? dirname(definitionFile));
  if (!checkout || !isInside(checkout.top, realPath(location))) return writer;
  return {
    ...writer,
    put: async (...files) => [
      ...(await writer.put(...files)),
      'Commit it together with the record, and push.',
    ],
  };
}

async function openWriter(project: Project): Promise<EvidenceWriter> {
  const { type, location = '' } = project.definition.source;
  if (type === 'git' && project.options.evidence === undefined) return gitWriter(project, location);
  const store = await openStore(project, project.host);
  if (!store) throw new Error('the definition names no store');
  return isWebAddress(store.name) ? webWriter(store, project.host) : folderWriter(project, store.name);
}

/** The usual name of the branch may be in use for code. */
async function firstBranch(project: Project, location: string): Promise<EvidenceWriter> {
  const writer = await gitWriter(project, location);
  const { checkout } = project;
  if (!writer.index && writer.tip && checkout && (await mergeBase(checkout.git, writer.tip, 'HEAD'))) {
    throw new UserError(
      `The evidence would go to ${location}, but that branch holds the project's own history.`,
      'Under evidence-source, set type: git and a location such as evidence:index.json, and run this again.',
    );
  }
  return writer;
}

async function fileAll(records: readonly CheckedRecord[], writer: EvidenceWriter, host: Host): Promise<void> {
  const entries = await fileRecords(records, writer, host.log);
  for (const { entry } of records) warnIfOverruled(entry, entries, host);
}

async function fileInFirstStore(records: readonly CheckedRecord[], project: Project): Promise<void> {
  const { definitionFile, definition, host } = project;
  const { verify, trust } = definition.source;
  const asksForSignatures = verify === undefined && definition.sets.some(({ approvals }) => approvals);
  const signers =
    asksForSignatures && [trust ?? []].flat().length === 0
      ? await firstSigners(definitionFile, records)
      : undefined;
  const checksSignatures = asksForSignatures || verify === 'signatures';
  const trusted = signers ? parseTrust([signers]) : await trustOf(project, checksSignatures);
  for (const record of records) await checkRecord(record, project, trusted);

  const store = await planFirstStore(project, {
    ...(asksForSignatures && { verify: 'signatures' }),
    ...(signers && { trust: signers.name }),
  });
  const { type, location } = store;
  const writer = await (type === 'git'
    ? firstBranch(project, location)
    : folderWriter(project, resolve(dirname(definitionFile), location)));
  await fileAll(records, writer, host);
  await writeFiles([
    { path: definitionFile, content: () => store.definition },
    { path: signers?.path, content: () => signers?.bytes ?? '' },
  ]);
  host.log.info(
    `${definitionFile} now reads its evidence from ${location}.${type === 'git' ? ' Commit that too.' : ''}`,
  );
  if (signers)
    host.log.info(
      `The store takes only records signed by ${some(signers.people)}. Commit ${signers.path} as well, and add other reviewers' certificates, or your authority's, to it.`,
    );
}

/** Checks every record, and only then files them in the project's store. */
export async function addRecords(project: Project, sources: readonly string[]): Promise<void> {
  const { definition, options, host } = project;
  const records: CheckedRecord[] = [];
  for (const source of sources) records.push(await readRecord(source, project));
  if (definition.source.type === 'none' && options.evidence === undefined)
    return fileInFirstStore(records, project);
  const trust = await trustOf(project, definition.source.verify === 'signatures');
  for (const record of records) await checkRecord(record, project, trust);
  await fileAll(records, await openWriter(project), host);
}
