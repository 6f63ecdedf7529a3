import { posix } from 'node:path';
import { fold } from '../files/folder-index.js';
import type { SizeLimit } from '../text/read.js';

// Packages outlive the tool that wrote them, so none of these names ever changes.
export const MANIFEST = 'manifest.json';
export const DEFINITION = 'rules/definition.yaml';
export const FILE_LIST = 'files.json';
export const APPROVALS = 'approvals.json';
export const INDEX = 'evidence/index.json';
export const REPORT = 'documents/review-report.json';
export const PLAN = 'documents/review-plan.json';
export const NOTES = 'documents/build-notes.json';
export const CHECKSUMS = 'SHA256SUMS';
export const README = 'README.txt';

export const MOST_MEMBERS = 10_000;
/** For the zip itself, and for all that it unpacks to. */
export const PACKAGE_LIMIT: SizeLimit = { kind: 'a package', megabytes: 1000 };
export const PACKAGE_BYTES = PACKAGE_LIMIT.megabytes * 2 ** 20;
export const DATA_LIMIT: SizeLimit = { kind: 'a JSON file of a package', megabytes: 100 };

/** What some system would refuse in a name, or read as a way to another folder. */
const UNPORTABLE = /[\p{Cc}\\:*?"<>|]/gu;

/** A file's place in one of the package's folders. */
export function memberIn(folder: 'attachments' | 'evidence' | 'records' | 'rules', path: string): string {
  const escaped = (char: string) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
  return `${folder}/${path.replace(UNPORTABLE, escaped)}`;
}

/** Files that the definition names are numbered in its order, since they may lie anywhere and share a name. */
export function ruleMember(kind: 'trust' | 'criteria', index: number, named: string): string {
  return memberIn('rules', `${kind}/${index + 1}-${posix.basename(named.trim().replaceAll('\\', '/'))}`);
}

/** True for a `/`-separated path that stays below where it starts. */
export function isPlainPath(path: string): boolean {
  return path.split('/').every((name) => !['', '.', '..'].includes(name)) && !path.includes('\0');
}

/** Why these names cannot all be unpacked side by side on any system, if they cannot. */
export function faultInNames(names: readonly string[]): string | undefined {
  const seen = new Set<string>();
  for (const name of names) {
    if (!isPlainPath(name) || name.search(UNPORTABLE) >= 0)
      return `the name ${name} is not a plain path inside it`;
    if (seen.has(fold(name))) return `the name ${name} is in it twice`;
    seen.add(fold(name));
  }
  return undefined;
}
