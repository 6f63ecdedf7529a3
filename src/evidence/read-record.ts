import type { PDFContext } from '@cantoo/pdf-lib';
import { unique } from '../runtime/collections.js';
import { timeText } from '../text/words.js';
import { formTraces } from './form-traces.js';
import type { Claim, Signature } from './index-file.js';
import { parseClaim } from './keywords.js';
import { keywordsOf, openPdf } from './open-pdf.js';
import { changeSince, type LaterChange } from './signatures/later-changes.js';
import { nameOf } from './signatures/names.js';
import type { Seal } from './signatures/seal.js';
import { signedRanges } from './signatures/signed-ranges.js';
import { verifyRange } from './signatures/verify.js';

/** A signature, and how the file has come to show something other than what was signed. */
export interface DocumentSeal extends Seal {
  readonly change: LaterChange | undefined;
}

/** A review record whose signatures, as far as they can be checked, are intact and cover its claim. */
export interface ReviewDocument {
  readonly claim: Claim;
  /** Signatures by people and services, oldest first. Document timestamps are checked but not listed. */
  readonly seals: readonly DocumentSeal[];
  /** A phrase on each signature that could not be checked, and so counts for nothing. */
  readonly unsupported: readonly string[];
}

/** Errors are phrases that say what is wrong with the file. */
export async function readDocument(bytes: Buffer): Promise<ReviewDocument> {
  const context = await openPdf(bytes);
  const live = keywordsOf(context);
  const seals: DocumentSeal[] = [];
  const unsupported: string[] = [];
  let firstSigned: PDFContext | undefined;
  for (const range of signedRanges(bytes, context)) {
    const checked = verifyRange(range);
    const asSigned = range.revision.length < bytes.length ? await openPdf(range.revision) : context;
    // Validation data is appended to nearly every signed file, and may restate the Keywords, but not change
    // them.
    if (keywordsOf(asSigned) !== live) throw new Error('its Keywords were changed after signing');
    firstSigned ??= asSigned;
    if (checked.seal) {
      const change = changeSince({ bytes: range.revision, context: asSigned }, { bytes, context });
      seals.push({ ...checked.seal, time: checked.seal.time ?? range.claimedTime, change });
    }
    if (checked.unsupported) unsupported.push(checked.unsupported);
  }
  const claim = parseClaim(live);
  const traces = claim.wholeSet ? {} : formTraces(firstSigned ?? context, claim.id);
  return { claim: { ...claim, ...traces }, seals, unsupported };
}

/** A phrase, if there are signatures and none of them is of the record as it now reads. */
export function changeAfter(seals: readonly DocumentSeal[]): string | undefined {
  const change = seals.at(-1)?.change;
  return change && seals.every((seal) => seal.change)
    ? `it was changed after signing (${change.what}); use the file as it was signed, or have it signed again`
    : undefined;
}

/** Everyone who signed the pages as they are, and the time of the last. */
export function signatureOf(all: readonly DocumentSeal[]): Signature | undefined {
  const seals = all.filter(({ change }) => !change || change.isAnnotation);
  const last = seals.at(-1);
  const time = last?.time ?? last?.timestamp?.time;
  return (
    last && {
      signer: unique(seals.map(({ certificate }) => nameOf(certificate))).join(', '),
      time: time ? timeText(time) : null,
    }
  );
}
