import { markdown } from '../../document/markdown.js';
import type { Document } from '../../document/model.js';
import { groupBy } from '../../runtime/collections.js';
import { UNRELEASED, type Version } from '../versions/version.js';
import { readStored } from './encoding.js';
import { hasDate, standsAlone, writeTitle } from './headings.js';
import { endOf, isGroupHeading, readLayout, type Layout, type Lines } from './layout.js';
import { findPlace, LayoutError, type Place } from './place.js';
import { isRestructuredText } from './restructured-text.js';
import { withUnreleasedLink } from './unreleased-link.js';

export interface Release {
  readonly version: Version;
  readonly previous?: Version;
  /** YYYY-MM-DD. */
  readonly date: string;
  /** Where its changes can be compared. */
  readonly url: string | null;
  /** Its headings have level 1. */
  readonly blocks: Document;
}

export interface Edit {
  readonly bytes: Buffer;
  readonly isReplacement: boolean;
  /** The lines that were replaced, if the new entry lacks anything that they said. */
  readonly lost: readonly string[];
}

const NEW_FILE = '# Changelog\n';
/** Tells an Unreleased section that may be written again from one that people keep. */
const WRITTEN_HERE = '<!-- buildmark writes this section; edits to it are lost. -->';
const LINE_END = /\r*\n|\r/g;

function nameOf(version: Version, prefix: string | undefined): string {
  if (version === UNRELEASED) return version.text;
  const own = version.series === '' ? '' : version.prefix.replace(/^refs\/tags\//, '');
  const name = (prefix ?? own) + version.text.slice(version.prefix.length);
  if (/^[\p{L}\p{N}@][\p{L}\p{N}@/._+=-]*$/u.test(name)) return name;
  throw new LayoutError(
    `'${name}' would not be read back as a heading's version`,
    'Give --build-version a plainer name.',
  );
}

/** Where patch versions have deeper headings than minor ones, the second level suits both. */
function levelOf({ entries }: Layout, { existing, model }: Place): number {
  if (!model) return 2;
  const isDeeper = !existing && standsAlone(model.title) && entries.some(({ heading }) => heading.level <= 2);
  return isDeeper ? Math.min(model.heading.level, 2) : model.heading.level;
}

/** The lines that the entry takes the place of. A heading that has its date stays as it is. */
function replacedLines(layout: Layout, { line, existing }: Place): Lines {
  if (!existing) return { start: line, end: line };
  const { heading, title } = existing;
  const keepsHeading = hasDate(title) || title.version === UNRELEASED;
  return { start: keepsHeading ? heading.end : heading.start, end: endOf(existing, layout) };
}

function writeEntry(
  layout: Layout,
  place: Place,
  release: Release,
): { lines: Lines; entry: string[]; kept: string[] } {
  const { version, date, url, blocks } = release;
  const { existing, model } = place;
  const isUnreleased = version === UNRELEASED;
  const said = existing?.body.find((part) => !isGroupHeading(part));
  if (isUnreleased && said && said.source.trim() !== WRITTEN_HERE)
    throw new LayoutError(
      'its Unreleased section was written by hand, and no other version is being built',
      'Set --build-version, or empty that section.',
    );

  const name = nameOf(version, place.prefix);
  const lines = replacedLines(layout, place);
  const level = levelOf(layout, place);
  const definitions = layout.parts.filter(({ label }) => label !== undefined);
  const isReplaced = ({ start }: Lines) => start >= lines.start && start < lines.end;
  const isDefined = definitions.some((part) => part.label === name.toLowerCase() && !isReplaced(part));
  const wantsLink = url !== null && !isUnreleased && (model?.title.link ?? 'reference') === 'reference';

  const entry = [
    lines.start === place.line &&
      `${'#'.repeat(level)} ${writeTitle(name, isUnreleased ? undefined : date, url, model?.title)}`,
    isUnreleased && WRITTEN_HERE,
    markdown(blocks, Math.min(level, 5)).trimEnd(),
    wantsLink && !isDefined && `[${name}]: ${url}`,
  ];
  // Other entries may use the links that the old one defined.
  const kept = definitions.filter(
    (part) => isReplaced(part) && !(wantsLink && part.label === name.toLowerCase()),
  );
  return { lines, entry: entry.filter((part) => part !== false), kept: kept.map(({ source }) => source) };
}

/** Puts text in place of some lines, with a blank line on each side of it. */
function splice(all: readonly string[], { start, end }: Lines, text: string, lineEnd: string): string {
  const [above = '\n', below = ''] = [all[start - 1], all[end]];
  const before = (/[\r\n]$/.test(above) ? '' : '\n') + (above.trim() === '' ? '' : '\n');
  const after = below.trim() === '' ? '\n' : '\n\n';
  return (
    all.slice(0, start).join('') +
    (before + text + after).replace(LINE_END, lineEnd) +
    all.slice(end).join('')
  );
}

/** False for a heading, its underline, or a link's definition. */
function isText(line: string): boolean {
  return !/^(?:#|\[.*\]: |[=-]+$)/.test(line);
}

function usualLineEnd(text: string): string {
  const kinds = [...groupBy(text.match(LINE_END) ?? [], (end) => end)];
  return kinds.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? '\n';
}

/** A changelog with the release's entry in it. Every byte outside that entry is kept, but for the link to what is unreleased. */
export function withEntry(bytes: Buffer, release: Release): Edit {
  const stored = readStored(bytes);
  if (!stored) throw new LayoutError('it is not text', 'Save it as UTF-8, or name another file.');
  const lineEnd = usualLineEnd(stored.text);
  const text = stored.text.trim() === '' ? stored.text + NEW_FILE.replace('\n', lineEnd) : stored.text;
  if (/^<{7} /m.test(text)) throw new LayoutError('it holds a merge conflict', 'Resolve that.');

  const all = text.match(/[^\r\n]*(?:\r*\n|\r)|[^\r\n]+/g) ?? [];
  const plain = text.replace(LINE_END, '\n');
  if (isRestructuredText(plain)) throw new LayoutError('it is reStructuredText', 'Name a Markdown file.');
  const layout = readLayout(plain);
  const { version } = release;
  const place = findPlace(layout, release, all.length);
  const { lines, entry, kept } = writeEntry(layout, place, release);
  const written = [...entry.map(stored.admit), ...kept].join('\n\n');
  const edited = splice(withUnreleasedLink(all, layout, version), lines, written, lineEnd);
  const isReplacement = place.existing !== undefined;
  const old = all.slice(lines.start, lines.end).map((line) => line.trimEnd());
  const isLost = version !== UNRELEASED && old.some((line) => isText(line) && !written.includes(line));
  return { bytes: stored.encode(edited), isReplacement, lost: isLost ? old : [] };
}
