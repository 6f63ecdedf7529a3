/**
 * What a document says, apart from how it is written out. A plain string is the product's own wording;
 * anything that a user wrote goes through `literal`, `prose`, `code` or `link`, and so stays text.
 */
export type Text = string | Span | readonly Text[];

/** Something of which the HTML page has a view. Other formats pass over it. */
export interface Topic {
  readonly kind: 'file' | 'folder' | 'set' | 'person' | 'pull' | 'basis';
  readonly key: string;
}

/** The colour of a part of a bar. The last three are also striped, for those who see no colour. */
export type Tone = 'best' | 'good' | 'fair' | 'neutral' | 'doubtful' | 'poor' | 'bad';

export interface Share {
  readonly tone: Tone;
  readonly amount: number;
  readonly label: string;
  /** The amount in words. */
  readonly figures: string;
  readonly meaning: string;
}

export type Span =
  | { readonly kind: 'literal' | 'prose' | 'code'; readonly text: string; readonly topic?: Topic }
  /** The part of a title between two links. */
  | { readonly kind: 'prose'; readonly text: string; readonly topic?: undefined; readonly isPart: true }
  /** What stands between the parts of `joined`. In a table's cell, a PDF starts a new line after it. */
  | { readonly kind: 'separator'; readonly text: string }
  | { readonly kind: 'link'; readonly text: string; readonly url: string; readonly topic?: Topic }
  | { readonly kind: 'strong' | 'emphasis'; readonly content: Text };

/** An entry of a list, perhaps with a list of its own below it. */
export type Entry = Text | { readonly text: Text; readonly details: readonly Text[] };

export type Block =
  /** The title has level 0. A renderer may be asked to start deeper. */
  | { readonly kind: 'heading'; readonly level: number; readonly text: Text }
  | { readonly kind: 'paragraph'; readonly text: Text }
  /** A paragraph that stands out, where the format can do that. */
  | { readonly kind: 'callout'; readonly tone: Tone; readonly text: Text }
  /** The parts of a whole: a bar with its legend, or else a list. */
  | { readonly kind: 'shares'; readonly shares: readonly Share[] }
  /** Where a long PDF has its table of contents, if not before its first heading. */
  | { readonly kind: 'contents' }
  | { readonly kind: 'list'; readonly entries: readonly Entry[] }
  | {
      readonly kind: 'table';
      readonly header: readonly string[];
      readonly rows: readonly (readonly Text[])[];
      readonly align: 'left' | 'none';
    }
  | { readonly kind: 'code-block'; readonly text: string; readonly language: string }
  /** Shut until the reader opens it, where the format can do that. */
  | { readonly kind: 'folded'; readonly summary: string; readonly blocks: Document };

export type Document = readonly Block[];

/** The deepest heading level that a title can be given. */
export const DEEPEST_TITLE = 5;

/** A name, such as a path, to be shown character for character. */
export function literal(text: string): Span {
  return { kind: 'literal', text };
}

/** A title, shown on one line with its code spans as code. In Markdown it must end its line or cell. */
export function prose(text: string): Span {
  return { kind: 'prose', text };
}

export function code(text: string): Span {
  return { kind: 'code', text };
}

export function link(text: string, url: string | null | undefined): Span {
  return typeof url === 'string' ? { kind: 'link', text, url } : literal(text);
}

/** The name of a file, a set or a person. */
export function named(kind: Topic['kind'], name: string): Span {
  return { kind: 'literal', text: name, topic: { kind, key: name } };
}

export function strong(content: Text): Span {
  return { kind: 'strong', content };
}

export function emphasis(content: Text): Span {
  return { kind: 'emphasis', content };
}

export function joined(parts: readonly Text[], separator: string): Text {
  return parts.map((part, index) => (index > 0 ? [{ kind: 'separator', text: separator }, part] : part));
}

export function heading(level: number, text: Text): Block {
  return { kind: 'heading', level, text };
}

export function paragraph(...text: Text[]): Block {
  return { kind: 'paragraph', text };
}

/** A paragraph that gives one named fact. */
export function fact(label: string, value: Text): Block {
  return paragraph(strong(`${label}:`), ' ', value);
}

export function detailed(text: Text, details: readonly Text[]): Entry {
  return { text, details };
}

/** An entry's own text, and its details. */
export function partsOf(entry: Entry): readonly [Text, readonly Text[]] {
  return typeof entry === 'object' && 'details' in entry ? [entry.text, entry.details] : [entry, []];
}

export function list(entries: readonly Entry[]): Block {
  return { kind: 'list', entries };
}

export function table(
  header: readonly string[],
  rows: readonly (readonly Text[])[],
  align: 'left' | 'none' = 'left',
): Block {
  return { kind: 'table', header, rows, align };
}

export function codeBlock(text: string, language: string): Block {
  return { kind: 'code-block', text, language };
}

export function folded(summary: string, blocks: Document): Block {
  return { kind: 'folded', summary, blocks };
}

/** Blocks in order, less those that a condition left out. */
export function document(...parts: (Block | Document | false | undefined)[]): Document {
  return parts.flatMap((part) => part || []);
}
