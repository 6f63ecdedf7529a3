import { code, joined, literal, named, type Text } from '../../document/model.js';
import { shortHash } from '../../text/words.js';
import type { Status } from '../verdict/status.js';

export const STATUS_LABELS: Readonly<Record<Status, string>> = {
  current: '✅ Current',
  approved: '✅ Approved',
  unchecked: 'Unchecked',
  failed: '❌ Failed',
  stale: '⚠️ Stale',
  missing: '❌ Missing',
  empty: '❌ Empty',
  unverified: '❌ Unverified',
};

const UTC_TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)[:.\d]*Z$/;

export function dayOf(time: string): Text {
  return UTC_TIME.exec(time)?.[1] ?? literal(time);
}

export function minuteOf(time: string): Text {
  return UTC_TIME.test(time) ? time.replace(UTC_TIME, '$1 $2 UTC') : literal(time);
}

export function commitName(commit: string): Text {
  return code(shortHash(commit));
}

export function pullName(number: number, url?: string): Text {
  const [text, topic] = [`#${number}`, { kind: 'pull', key: String(number) }] as const;
  return url === undefined ? { kind: 'literal', text, topic } : { kind: 'link', text, url, topic };
}

export function person(login: string | null): Text {
  return login === null ? 'a deleted account' : named('person', login);
}

/** In a table of a PDF, a few get a line each, and more run on. */
const MOST_STACKED = 3;

export function series(parts: readonly Text[]): Text {
  return parts.length > MOST_STACKED
    ? parts.map((part, index) => (index > 0 ? [', ', part] : part))
    : joined(parts, ', ');
}

export function people(logins: readonly string[]): Text {
  return logins.map((login, index) => [index > 0 ? ', ' : '', person(login)]);
}

export function setNames(ids: readonly string[]): Text {
  return series(ids.map((id) => named('set', id)));
}

export function fileNames(paths: readonly string[]): Text {
  return series(paths.map((path) => named('file', path)));
}
