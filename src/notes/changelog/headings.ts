import { parseVersion, UNRELEASED, type Version } from '../versions/version.js';

/** What the heading of an entry says, and how. */
export interface Title {
  readonly version: Version;
  /** What stands before the version, such as `Version `. */
  readonly lead: string;
  readonly link: 'reference' | 'inline' | 'none';
  /** What follows the version and its link. */
  readonly rest: string;
}

const TITLE =
  /^(?<lead>(?:version|release):?\s+)?(?:\[(?<bracketed>[^\]]+)\](?<target>\([^)]*\)|\[[^\]]*\])?|(?<bare>[^\s:,(]+))(?<rest>.*)$/is;
/** `[Stable Release 7.0.0]` and `Pre-release 7.1.0-rc.1`. The kind is its own, and no model for the next heading. */
const KIND =
  /^(\[?)(?!(?:\S+ ){0,2}(?:to|from|since|before|after|in) )(?:[\p{L}-]+[ -]){1,3}(?:release|version):? +(?=v?\d)/iu;
/** A date with dots reads as a version. */
const DOTTED_DATE = /^\d\d?\.\d\d?\.\d{4}$/;

/** Reads a heading's Markdown, less its marks. Undefined unless it starts with a version. */
export function readTitle(source: string): Title | undefined {
  const plain = source
    .replace(/<[^<>]*>|[*`\\]/g, '')
    .replace(/^(?::\w+:|[^\p{L}\p{N}[@])+/u, '')
    .replace(KIND, '$1')
    .replace(/^\[((?:version|release) )/i, '$1[');
  const { lead = '', bracketed, target, bare, rest = '' } = TITLE.exec(plain)?.groups ?? {};
  // Of `1.44.0/0.65b0`, the first is the version. It is not the name of a series.
  const name = (bracketed?.trim().split(' ')[0] ?? bare ?? '').replace(/^(v?\d[^/]*)\/.*/, '$1');
  const version = /^unreleased\W*$/i.test(name) ? UNRELEASED : parseVersion(name);
  if (!version || DOTTED_DATE.test(name)) return undefined;
  const link = bracketed === undefined ? 'none' : target?.startsWith('(') ? 'inline' : 'reference';
  return { version, lead, link, rest };
}

/** True if the heading starts an entry even under another's, since it is no sentence about the version. */
export function standsAlone({ rest }: Title): boolean {
  return !/\p{L}/u.test(rest) || /\d{4}-\d\d-\d\d/.test(rest);
}

export function hasDate({ rest }: Title): boolean {
  return /\d{4}/.test(rest);
}

/** The heading's text for an entry, in the manner of another, or else as Keep a Changelog has it. */
export function writeTitle(name: string, date: string | undefined, url: string | null, like?: Title): string {
  const link = like?.link ?? 'reference';
  const target = link === 'inline' && url !== null ? `(${url})` : '';
  const named = link === 'none' ? name : `[${name}]${target}`;
  if (date === undefined) return named;
  return `${like?.lead ?? ''}${named} ${like?.rest.trim().startsWith('(') ? `(${date})` : `- ${date}`}`;
}
