import { causeOf } from '../runtime/errors.js';
import {
  changeAfter,
  readDocument,
  signatureOf,
  type DocumentSeal,
  type ReviewDocument,
} from './read-record.js';
import { differingKey, type IndexEntry, type Signature } from './index-file.js';
import { leavesStore, pathInStore, type Store } from './stores/store.js';
import { judgeSigner, type Trust } from './signatures/trust.js';

export { parseTrust } from './signatures/trust.js';

/** What the document itself says. It outranks the entry, which may be older than these fields, or edited. */
export interface Proof {
  readonly signature: Signature | undefined;
  readonly wholeSet: boolean;
  readonly reviewer: string | undefined;
}

async function fetchBacking(entry: IndexEntry, store: Pick<Store, 'readDocument'>): Promise<ReviewDocument> {
  if (entry.file === '') throw new Error('the entry names no file');
  const path = pathInStore(entry.file);
  if (path === undefined) throw leavesStore();
  const bytes = await store.readDocument(path);
  if (!bytes) throw new Error('it is not in the store');
  const document = await readDocument(bytes);
  const key = differingKey(document.claim, entry);
  if (key)
    throw new Error(
      `it does not back the index entry: it says ${key}=${document.claim[key]}, and the entry ${entry[key]}`,
    );
  const { wholeSet, reviewer } = document.claim;
  // An older index names no reviewer, and only a --form record can gainsay one that it does name.
  if (wholeSet && entry.reviewer !== undefined && entry.reviewer !== reviewer) {
    throw new Error(
      `it does not back the index entry: it names ${reviewer ?? 'no reviewer'}, and the entry ${entry.reviewer}`,
    );
  }
  return document;
}

function trustedSeals({ seals, unsupported }: ReviewDocument, trust: Trust, now: Date): DocumentSeal[] {
  const judged = seals.map((seal) => ({ ...seal, ...judgeSigner(seal, trust, now) }));
  const trusted = judged.filter(({ fault }) => fault === undefined);
  if (trusted.length === 0) throw new Error(judged[0]?.fault ?? unsupported[0] ?? 'it is not signed');
  return trusted;
}

/**
 * Checks that an entry's document says what the entry says and, given `trust`, that someone trusted signed
 * it.
 */
export async function proveEntry(
  entry: IndexEntry,
  store: Pick<Store, 'readDocument'>,
  trust: Trust | undefined,
  now: Date,
): Promise<Proof | { reason: string }> {
  try {
    const document = await fetchBacking(entry, store);
    const { wholeSet = false, reviewer } = document.claim;
    const seals = trust ? trustedSeals(document, trust, now) : document.seals;
    const change = changeAfter(seals);
    if (change !== undefined) throw new Error(change);
    return { signature: signatureOf(seals), wholeSet, reviewer };
  } catch (error) {
    return { reason: [entry.file, causeOf(error)].filter(Boolean).join(': ') };
  }
}
