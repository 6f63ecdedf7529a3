/**
 * Reads the updates that were appended to a PDF as a viewer does, through their cross-reference sections. The
 * library ignores those and takes the last object of each number, so the two can be shown different pages.
 */
import {
  decodePDFRawStream,
  PDFDict,
  PDFNumber,
  PDFObjectParser,
  PDFRawStream,
  type PDFContext,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { getOrAdd } from '../../runtime/collections.js';
import { lookUp, lookUpAll } from '../open-pdf.js';

/** Where an object lies: at an offset, in an object stream, or nowhere since it was freed. */
type Place = { readonly offset: number } | { readonly stream: number } | 'free';

interface Section {
  readonly places: readonly (readonly [number, Place])[];
  readonly trailer: PDFDict;
}

/** What the updates of a file replace. */
export interface Updates {
  readonly root: PDFObject | undefined;
  readonly has: (number: number) => boolean;
  /** Undefined for an object that was freed. */
  readonly get: (number: number) => PDFObject | undefined;
}

const PNG_PREDICTORS = 10;
const [PNG_NONE, PNG_UP] = [0, 2];

const damaged = () => new Error('its cross-references are damaged');

function numberAt(dict: PDFObject | undefined, key: string): number | undefined {
  const value = lookUp(dict, key);
  return value instanceof PDFNumber ? value.asNumber() : undefined;
}

function numbersAt(dict: PDFDict, key: string): number[] {
  return lookUpAll(dict, key).flatMap((value) => (value instanceof PDFNumber ? value.asNumber() : []));
}

function lastSectionOffset(bytes: Buffer): number {
  const at = bytes.lastIndexOf('startxref');
  return Number(/^startxref\s+(\d+)/.exec(bytes.toString('latin1', at, at + 64))?.[1]);
}

/** The rows of a cross-reference stream. Writers store each as it is, or as its difference to the one above. */
function rowsOf(stream: PDFRawStream, width: number): Buffer[] {
  const data = Buffer.from(decodePDFRawStream(stream).decode());
  const [parameters] = lookUpAll(stream.dict, 'DecodeParms');
  const lead = (numberAt(parameters, 'Predictor') ?? 1) >= PNG_PREDICTORS ? 1 : 0;
  const rows: Buffer[] = [];
  for (let at = 0; width > 0 && at + lead + width <= data.length; at += lead + width) {
    const method = lead ? data[at] : PNG_NONE;
    if (method !== PNG_NONE && method !== PNG_UP) throw damaged();
    const above = method === PNG_UP ? rows.at(-1) : undefined;
    const row = data.subarray(at + lead, at + lead + width);
    rows.push(Buffer.from(row.map((byte, index) => byte + (above?.[index] ?? 0))));
  }
  return rows;
}

function streamSection(stream: PDFRawStream): Section {
  const { dict } = stream;
  const [kindWidth = 0, whereWidth = 0, restWidth = 0] = numbersAt(dict, 'W');
  const rows = rowsOf(stream, kindWidth + whereWidth + restWidth).values();
  const listed = numbersAt(dict, 'Index');
  const ranges = listed.length > 0 ? listed : [0, numberAt(dict, 'Size') ?? 0];
  const valueOf = (bytes: Buffer) => bytes.reduce((sum, byte) => sum * 256 + byte, 0);
  const places: [number, Place][] = [];
  for (let at = 0; at < ranges.length; at += 2) {
    const [first = 0, length = 0] = ranges.slice(at, at + 2);
    for (let number = first; number < first + length; number++) {
      const row = rows.next().value;
      if (!row) break;
      const kind = kindWidth === 0 ? 1 : valueOf(row.subarray(0, kindWidth));
      const where = valueOf(row.subarray(kindWidth, kindWidth + whereWidth));
      places.push([number, kind === 1 ? { offset: where } : kind === 2 ? { stream: where } : 'free']);
    }
  }
  return { places, trailer: dict };
}

class UpdateReader {
  private readonly places = new Map<number, Place>();
  private readonly streams = new Map<number, Map<number, PDFObject>>();

  /** `bytes` start at the file's header, as offsets do. */
  constructor(
    private readonly bytes: Buffer,
    private readonly context: PDFContext,
  ) {}

  /** Follows the sections from the last one back to that at `signedOffset`. */
  read(signedOffset: number): Updates | undefined {
    const seen = new Set<number>();
    let root: PDFObject | undefined;
    for (let offset = lastSectionOffset(this.bytes); offset !== signedOffset;) {
      if (seen.has(offset) || Number.isNaN(offset)) throw damaged();
      seen.add(offset);
      const { places, trailer } = this.sectionAt(offset);
      const hybrid = numberAt(trailer, 'XRefStm');
      for (const [number, place] of [...(hybrid ? this.sectionAt(hybrid).places : []), ...places])
        if (!this.places.has(number)) this.places.set(number, place);
      root ??= trailer.entries().find(([key]) => key.decodeText() === 'Root')?.[1];
      offset = numberAt(trailer, 'Prev') ?? NaN;
    }
    if (seen.size === 0) return undefined;
    return { root, has: (number) => this.places.has(number), get: (number) => this.objectOf(number) };
  }

  private parse(bytes: Buffer, offset: number): PDFObject {
    return PDFObjectParser.forBytes(bytes.subarray(offset), this.context).parseObject();
  }

  private objectAt(offset: number): PDFObject {
    const header = /^\s*\d+\s+\d+\s+obj/.exec(this.bytes.toString('latin1', offset, offset + 64));
    if (!header) throw damaged();
    return this.parse(this.bytes, offset + header[0].length);
  }

  private sectionAt(offset: number): Section {
    if (!/^\s*xref/.test(this.bytes.toString('latin1', offset, offset + 16))) {
      const stream = this.objectAt(offset);
      if (!(stream instanceof PDFRawStream)) throw damaged();
      return streamSection(stream);
    }
    const end = this.bytes.indexOf('trailer', offset);
    const trailer = end < 0 ? undefined : this.parse(this.bytes, end + 'trailer'.length);
    if (!(trailer instanceof PDFDict)) throw damaged();
    const places: [number, Place][] = [];
    let number = 0;
    const lines = this.bytes.toString('latin1', offset, end).matchAll(/\b(\d+)\s+\d+(?:\s+([nf]))?/g);
    for (const [, first, kind] of lines) {
      if (kind === undefined) number = Number(first);
      else places.push([number++, kind === 'n' ? { offset: Number(first) } : 'free']);
    }
    return { places, trailer };
  }

  private objectOf(number: number): PDFObject | undefined {
    const place = this.places.get(number) ?? 'free';
    if (place === 'free') return undefined;
    if ('offset' in place) return this.objectAt(place.offset);
    return getOrAdd(this.streams, place.stream, () => this.objectsIn(place.stream)).get(number);
  }

  private objectsIn(number: number): Map<number, PDFObject> {
    const place = this.places.get(number);
    const stream = typeof place === 'object' && 'offset' in place ? this.objectAt(place.offset) : undefined;
    if (!(stream instanceof PDFRawStream)) throw damaged();
    const data = Buffer.from(decodePDFRawStream(stream).decode());
    const first = numberAt(stream.dict, 'First') ?? 0;
    const pairs = [...data.toString('latin1', 0, first).matchAll(/\b(\d+)\s+(\d+)/g)];
    return new Map(pairs.map(([, inner, at]) => [Number(inner), this.parse(data, first + Number(at))]));
  }
}

/** What was appended to `revision` to make `bytes`, if anything. It throws if that cannot be read. */
export function readUpdates(bytes: Buffer, revision: Buffer, context: PDFContext): Updates | undefined {
  return new UpdateReader(bytes.subarray(bytes.indexOf('%PDF-')), context).read(lastSectionOffset(revision));
}
