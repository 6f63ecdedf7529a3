import { isOrderable } from './dates.js';
import { changeAfter, readDocument, signatureOf } from './read-record.js';
import type { IndexEntry } from './index-file.js';
import { pathInStore } from './stores/store.js';

/** The index entry for a PDF. `doubt` hears of things that are allowed but are probably slips. */
export async function entryFor(
  bytes: Buffer,
  file: string,
  doubt: (text: string) => void,
): Promise<IndexEntry> {
  const { claim, seals, unsupported } = await readDocument(bytes);
  for (const phrase of unsupported)
    doubt(
      `${phrase}. ${seals.length > 0 ? 'That signature is left out of the index.' : 'It is indexed as unsigned.'}`,
    );
  const change = changeAfter(seals);
  if (change !== undefined) doubt(`${change}. Until then evidence-source.verify will not accept it.`);
  if (!/^[0-9a-f]{64}$/i.test(claim.fingerprint))
    doubt('its fingerprint is not 64 hex digits, so it will match no set. Use reviewmark --form.');
  if (!isOrderable(claim.date))
    doubt(
      `its date '${claim.date}' is not one certain day, so it cannot be ordered against other reviews. Write it as YYYY-MM-DD.`,
    );
  if (!/^(?:pass|fail)$/i.test(claim.result))
    doubt(`its result '${claim.result}' is not pass, so it counts as a failure.`);
  if (pathInStore(file) === undefined)
    doubt("it is outside the index's folder, so evidence-source.verify will not accept it.");
  return { ...claim, file, signature: signatureOf(seals) };
}
