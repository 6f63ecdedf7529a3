import { isPass, type Claim, type IndexEntry } from '../../evidence/index-file.js';
import { EXACT } from '../../fingerprint/set-fingerprint.js';
import type { Host } from '../../runtime/host.js';
import { overruledNote } from '../verdict/advice.js';
import { judge } from '../verdict/status.js';

/** Says so if a new pass will not supersede a failure of the same files, which its author surely expects it to. */
export function warnIfOverruled(claim: Claim, entries: readonly IndexEntry[], host: Host): void {
  if (!isPass(claim)) return;
  const all = [...entries.filter(({ id }) => id === claim.id), { ...claim, file: '' }];
  const { status, entry, overruled } = judge(
    all,
    new Map([[claim.fingerprint.toLowerCase(), EXACT]]),
    host.now(),
  );
  if (status !== 'failed') return;
  const why = overruled ? overruledNote(overruled) : `The failure of ${entry?.date ?? ''} is later.`;
  host.log.warn(`This record will not make ${claim.id} current. ${why}`);
}
