import { hash } from 'node:crypto';
import { basename } from 'node:path';
import { compareText, unique } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import type { Host } from '../runtime/host.js';
import { checkSize, readIfPresent } from '../text/read.js';
import { jsonText } from '../text/words.js';
import { writeFiles } from '../text/write.js';
import type { Edition } from './editions.js';
import { noPackage, type Member, type Proofs } from './gather.js';
import { CHECKSUMS, faultInNames, MANIFEST, memberIn, MOST_MEMBERS, PACKAGE_LIMIT } from './members.js';
import type { Printer } from './printer.js';
import { packageTexts } from './texts.js';
import { firstFaults, verifyPackage } from './verify/verify.js';
import { writeZip } from './write-zip.js';

export interface PackageRequest {
  readonly file: string;
  readonly proofs: Proofs;
  readonly editions: readonly Edition[];
  readonly attachments: readonly string[];
}

async function documentMembers(editions: readonly Edition[], printer: Printer): Promise<Member[]> {
  const members: Member[] = [];
  for (const edition of editions) {
    const stem = `documents/${edition.name}`;
    members.push([`${stem}.json`, jsonText(edition.data)], [`${stem}.pdf`, await printer.print(edition)]);
  }
  return members;
}

async function attachedMembers(paths: readonly string[]): Promise<Member[]> {
  const members: Member[] = [];
  let size = 0;
  for (const path of unique(paths)) {
    const bytes = await readIfPresent(path, PACKAGE_LIMIT);
    if (!bytes)
      throw noPackage(
        `${path}, which is to be attached, does not exist`,
        'Make it first, or correct the path.',
      );
    checkSize('All that is attached', (size += bytes.length), PACKAGE_LIMIT);
    members.push([memberIn('attachments', basename(path)), bytes]);
  }
  return members;
}

/** Adds the checksums, in the form that `sha256sum -c` reads. */
function sealed(members: readonly Member[]): Map<string, Uint8Array> {
  const fault = faultInNames(members.map(([name]) => name));
  if (fault !== undefined) throw noPackage(fault, 'Rename one of the files.');
  if (members.length >= MOST_MEMBERS)
    throw noPackage(`it would have more than ${MOST_MEMBERS} members`, 'Attach fewer files.');
  const bytesOf = (content: Member[1]) =>
    typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const files = members
    .map(([name, content]) => [name, bytesOf(content)] as const)
    .sort(([a], [b]) => compareText(a, b));
  const sums = files.map(([name, bytes]) => `${hash('sha256', bytes)}  ${name}\n`).join('');
  checkSize(
    'The package',
    files.reduce((sum, [, bytes]) => sum + bytes.length, sums.length),
    PACKAGE_LIMIT,
  );
  return new Map([...files, [CHECKSUMS, bytesOf(sums)]]);
}

/** Verification reads every record, which the gate may not have. Its findings must not wait for the auditor. */
async function confirmPass(file: string, host: Host): Promise<void> {
  const { faults } = await verifyPackage({ file, trust: [] }, host);
  if (faults.length === 0) return;
  throw new UserError(
    `${file} states a pass, but does not verify: ${firstFaults(faults)}.`,
    'Fix that, and make it again.',
  );
}

/** Writes the zip, whatever its verdict. The same inputs give the same bytes. */
export async function writePackage(request: PackageRequest, printer: Printer, host: Host): Promise<void> {
  const {
    file,
    proofs: { manifest, members },
    editions,
    attachments,
  } = request;
  const data: Member[] = [
    [MANIFEST, jsonText(manifest)],
    ...members,
    ...(await attachedMembers(attachments)),
    ...(await documentMembers(editions, printer)),
  ];
  const texts = packageTexts((member) => {
    const content = data.find(([name]) => name === member)?.[1];
    return typeof content === 'string' ? JSON.parse(content) : undefined;
  });
  const files = sealed([...data, ...texts]);
  host.log.progress('Writing the package');
  await writeFiles([{ path: file, content: () => writeZip(files, new Date(manifest.commitDate)) }]);
  if (manifest.verdict === 'pass') await confirmPass(file, host);
}
