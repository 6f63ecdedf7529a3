import { X509Certificate } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CheckedRecord } from '../../evidence/filing/file-records.js';
import { readDocument } from '../../evidence/read-record.js';
import { recordNames } from '../../evidence/record-names.js';
import { nameOf } from '../../evidence/signatures/names.js';
import { unique } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import { RECORDS_FOLDER } from '../verdict/advice.js';

/** A trust file that is yet to be written. */
export interface FirstSigners {
  /** From the definition. */
  readonly name: string;
  readonly path: string;
  readonly bytes: Buffer;
  readonly people: readonly string[];
}

function freeName(folder: string): string {
  const names = recordNames('reviewers', '', '.pem');
  for (;;) {
    const name = names.next().value;
    if (!existsSync(join(folder, name))) return name;
  }
}

/** The certificates of those who signed a store's first records. They count once the team has merged the file. */
export async function firstSigners(
  definitionFile: string,
  records: readonly CheckedRecord[],
): Promise<FirstSigners> {
  const certificates = [];
  for (const { bytes } of records)
    certificates.push(...(await readDocument(bytes)).seals.map(({ certificate }) => certificate));
  if (certificates.length === 0) {
    throw new UserError(
      `${records[0]?.source ?? ''} is not signed. Under approvals a new store asks for signatures, so that an author's own PDF cannot replace a colleague's approval. Nothing was added.`,
      `Sign it; or add 'records: ${RECORDS_FOLDER}' under approvals and run --form again, for a record that a colleague approves; or accept unsigned records with 'evidence-source: { type: none, verify: none }'.`,
    );
  }
  const blocks = certificates.map((one) =>
    new X509Certificate(Buffer.from(one.toSchema().toBER())).toString(),
  );
  const name = freeName(dirname(definitionFile));
  return {
    name,
    path: join(dirname(definitionFile), name),
    bytes: Buffer.from(unique(blocks).join('')),
    people: unique(certificates.map(nameOf)),
  };
}
