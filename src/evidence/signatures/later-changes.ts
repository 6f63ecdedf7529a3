/**
 * A signature covers the file as it was then, and anyone can append an update that a viewer shows in its place.
 * So what the signed revision shows is compared with what the file shows now. Validation data, metadata and
 * further signatures are no part of that.
 */
import {
  decodePDFRawStream,
  PDFNumber,
  PDFRawStream,
  type PDFContext,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { isSameObject, ObjectGraph } from './object-graph.js';
import { readUpdates } from './updates.js';

export interface LaterChange {
  /** A phrase, such as "page 2 was altered". */
  readonly what: string;
  /** True if only comments or form fields differ, as when the next signer fills in a name. */
  readonly isAnnotation: boolean;
}

/** A file, or the part of it that one signature covers. */
export interface Revision {
  readonly bytes: Buffer;
  readonly context: PDFContext;
}

const PAGE_KEYS = ['MediaBox', 'CropBox', 'Rotate', 'UserUnit', 'Group', 'AA'];
/** Layers, scripts, a form or a portfolio that takes the place of the pages, and attachments. */
const DOCUMENT_KEYS = [
  ['OCProperties'],
  ['OpenAction'],
  ['AA'],
  ['Collection'],
  ['AcroForm', 'XFA'],
  ['Names', 'JavaScript'],
  ['Names', 'EmbeddedFiles'],
];
/** A signature's own picture can show anything, so later ones may cover only this much of a page. */
const MOST_COVERED = 1 / 4;
const LONGEST_WRAPPER = 64;

function pagesOf(graph: ObjectGraph): PDFObject[] {
  const pages: PDFObject[] = [];
  const seen = new Set<PDFObject>();
  const pending = graph.allAt(graph.root, 'Pages');
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) throw new Error('its pages run in a circle');
    seen.add(node);
    if (!graph.at(node, 'Kids')) pages.push(node);
    for (const kid of graph.allAt(node, 'Kids').reverse()) pending.push(kid);
  }
  return pages;
}

/** Some tools put a page's content between two streams that only save and restore the graphics state. */
function drawsNothing(stream: PDFObject): boolean {
  if (!(stream instanceof PDFRawStream) || stream.contents.length > LONGEST_WRAPPER) return false;
  return /^[\sqQ]*$/.test(Buffer.from(decodePDFRawStream(stream).decode()).toString('latin1'));
}

function areaOf(graph: ObjectGraph, box: PDFObject | undefined): number {
  const sides = graph.all(box).map((side) => (side instanceof PDFNumber ? side.asNumber() : 0));
  const [left = 0, bottom = 0, right = 0, top = 0] = sides;
  return Math.abs((right - left) * (top - bottom));
}

class Comparison {
  constructor(
    private readonly signed: ObjectGraph,
    private readonly now: ObjectGraph,
  ) {}

  firstChange(): LaterChange | undefined {
    const [before, after] = [pagesOf(this.signed), pagesOf(this.now)];
    const altered = (what: string) => ({ what, isAnnotation: false });
    if (before.length !== after.length)
      return altered(after.length > before.length ? 'a page was added' : 'a page was removed');
    const pairs = before.map((page, index) => [page, after[index] ?? page] as const);
    const redrawn = pairs.findIndex((pair) => !this.isSamePage(...pair));
    if (redrawn >= 0) return altered(`page ${redrawn + 1} was altered`);
    if (!DOCUMENT_KEYS.every((keys) => this.isSameAt(keys)))
      return altered('its layers, scripts or attachments were altered');
    const marked = pairs.findIndex((pair) => !this.hasSameAnnotations(...pair));
    return marked < 0
      ? undefined
      : { what: `the comments or fields on page ${marked + 1} were altered`, isAnnotation: true };
  }

  private isSame(a: PDFObject | undefined, b: PDFObject | undefined): boolean {
    return isSameObject(this.signed, a, this.now, b);
  }

  private isSameAt(keys: readonly string[]): boolean {
    const valueIn = (graph: ObjectGraph) => keys.reduce((holder, key) => graph.at(holder, key), graph.root);
    return this.isSame(valueIn(this.signed), valueIn(this.now));
  }

  private isSamePage(before: PDFObject, after: PDFObject): boolean {
    const { signed, now } = this;
    const drawn = (graph: ObjectGraph, page: PDFObject) =>
      graph.allAt(page, 'Contents').filter((stream) => !drawsNothing(stream));
    const [streams, later] = [drawn(signed, before), drawn(now, after)];
    // A font or an image may be added for a signature's picture, and is not drawn unless the content names it.
    const [had, has] = [signed.inherited(before, 'Resources'), now.inherited(after, 'Resources')];
    const keepsAll = (kind: string) =>
      signed
        .keysOf(signed.at(had, kind))
        .every((name) => this.isSame(signed.at(signed.at(had, kind), name), now.at(now.at(has, kind), name)));
    return (
      streams.length === later.length &&
      streams.every((stream, index) => this.isSame(stream, later[index])) &&
      PAGE_KEYS.every((key) => this.isSame(signed.inherited(before, key), now.inherited(after, key))) &&
      signed.keysOf(had).every(keepsAll)
    );
  }

  private hasSameAnnotations(before: PDFObject, after: PDFObject): boolean {
    const { signed, now } = this;
    const isSignature = (graph: ObjectGraph, annotation: PDFObject) =>
      graph.nameAt(annotation, 'Subtype') === 'Widget' &&
      graph.inherited(annotation, 'FT')?.toString() === '/Sig';
    const added = now.allAt(after, 'Annots');
    for (const annotation of signed.allAt(before, 'Annots')) {
      const place = added.findIndex((later) => this.isSame(annotation, later));
      const wasEmpty = isSignature(signed, annotation) && !signed.inherited(annotation, 'V');
      if (place >= 0) added.splice(place, 1);
      else if (!wasEmpty) return false;
    }
    const covered = added.reduce((sum, annotation) => sum + areaOf(now, now.at(annotation, 'Rect')), 0);
    return (
      added.every((annotation) => isSignature(now, annotation)) &&
      covered <= areaOf(now, now.inherited(after, 'MediaBox')) * MOST_COVERED
    );
  }
}

function graphOf({ context }: Revision): ObjectGraph {
  return new ObjectGraph(context.trailerInfo.Root, (ref) => context.lookup(ref));
}

/** The file as a viewer that follows its cross-references sees it. */
function viewersGraph(signed: Revision, whole: Revision): ObjectGraph | undefined {
  const updates = readUpdates(whole.bytes, signed.bytes, whole.context);
  // Only the library can decrypt an object, and it has done so for the last of each number.
  const isEncrypted = signed.bytes.includes('/Encrypt');
  return (
    updates &&
    new ObjectGraph(updates.root, (ref) => {
      if (!updates.has(ref.objectNumber)) return signed.context.lookup(ref);
      return isEncrypted ? whole.context.lookup(ref) : updates.get(ref.objectNumber);
    })
  );
}

/** How a file now shows something other than one of its signed revisions did, if it does. */
export function changeSince(signed: Revision, whole: Revision): LaterChange | undefined {
  if (signed.bytes.length === whole.bytes.length) return undefined;
  try {
    const changes = [graphOf(whole), viewersGraph(signed, whole)].flatMap(
      (now) => (now && new Comparison(graphOf(signed), now).firstChange()) ?? [],
    );
    return changes.find(({ isAnnotation }) => !isAnnotation) ?? changes[0];
  } catch {
    return { what: 'what was appended cannot be read', isAnnotation: false };
  }
}
