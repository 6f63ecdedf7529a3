import { RELEASE_BODY_LIMIT } from '../github/release.js';
import { UserError } from '../runtime/errors.js';
import { fit, type Cuttable } from './fit.js';

/** Published releases hold these, so they can never change. */
const START = '<!-- buildmark:start -->';
const END = '<!-- buildmark:end -->';

/**
 * Only at the start of a line, where no title can stand; and the nearest pair, should one have lost its mate.
 */
const BLOCK = new RegExp(`^${START}(?:(?!^${START})[^])*?^${END}`, 'm');

/** A release's text with the notes between the markers, and everything outside them as it was. */
export function withNotes(existing: string, notes: Cuttable): string {
  const found = BLOCK.exec(existing);
  const before = found ? existing.slice(0, found.index) : existing && `${existing}\n\n`;
  const after = found ? existing.slice(found.index + found[0].length) : '';
  const wrap = (text: string) => `${START}\n\n${text}\n${END}`;
  const block = wrap(fit(notes, RELEASE_BODY_LIMIT - (before + wrap('') + after).length));
  // Editing on the web turns every line end into CRLF.
  const body = found?.[0].replaceAll('\r\n', '\n') === block ? existing : before + block + after;
  if (body.length <= RELEASE_BODY_LIMIT) return body;
  throw new UserError("The release's own text leaves no room for the notes.", 'Shorten it.');
}
