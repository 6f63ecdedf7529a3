import {
  PDFArray,
  PDFDict,
  PDFName,
  PDFNull,
  PDFNumber,
  PDFRawStream,
  PDFRef,
  type PDFObject,
} from '@cantoo/pdf-lib';
import { getOrAdd } from '../../runtime/collections.js';
import { isString } from '../open-pdf.js';

type Maybe = PDFObject | undefined;

/** A link to one of these says nothing of what is drawn, and leads to all the rest of the file. */
const NOT_ENTERED = ['Catalog', 'Pages', 'Page', 'Sig'];
/** What a signing tool may rewrite in a form field: it locks one by its flags, and adds others beside it. */
const FIELD_BOOKKEEPING = ['Ff', 'Kids', 'P', 'StructParent'];

/** The objects of one revision of a PDF. */
export class ObjectGraph {
  private readonly known = new Map<PDFRef, Maybe>();

  constructor(
    readonly root: Maybe,
    private readonly find: (ref: PDFRef) => Maybe,
  ) {}

  resolve(object: Maybe): Maybe {
    const found = object instanceof PDFRef ? getOrAdd(this.known, object, () => this.find(object)) : object;
    return found === PDFNull ? undefined : found;
  }

  at(holder: Maybe, key: string): Maybe {
    const dict = this.resolve(holder);
    return dict instanceof PDFDict ? this.resolve(dict.get(PDFName.of(key))) : undefined;
  }

  /** The objects of an array, or else the one that is given. */
  all(found: Maybe): PDFObject[] {
    return (found instanceof PDFArray ? found.asArray() : [found]).flatMap((one) => this.resolve(one) ?? []);
  }

  allAt(holder: Maybe, key: string): PDFObject[] {
    return this.all(this.at(holder, key));
  }

  /** As a page or a form field takes a value from those above it. */
  inherited(holder: Maybe, key: string): Maybe {
    const seen = new Set<PDFObject>();
    for (let node = holder; node && !seen.has(node); node = this.at(node, 'Parent')) {
      seen.add(node);
      const found = this.at(node, key);
      if (found) return found;
    }
    return undefined;
  }

  keysOf(holder: Maybe): string[] {
    return holder instanceof PDFDict ? holder.keys().map((key) => key.decodeText()) : [];
  }

  nameAt(holder: Maybe, key: string): string | undefined {
    const name = this.at(holder, key);
    return name instanceof PDFName ? name.decodeText() : undefined;
  }
}

function isSameValue(a: Maybe, b: Maybe): boolean {
  if (isString(a) && isString(b)) return Buffer.compare(a.asBytes(), b.asBytes()) === 0;
  // A tool that writes a page again may round its size.
  if (a instanceof PDFNumber && b instanceof PDFNumber) return Math.abs(a.asNumber() - b.asNumber()) < 0.01;
  return a === b;
}

/** The pairs that must be the same for these two to be, or undefined if they differ already. */
function partsOf(a: Maybe, b: Maybe, graph: ObjectGraph, other: ObjectGraph): [Maybe, Maybe][] | undefined {
  if (a instanceof PDFRawStream && b instanceof PDFRawStream)
    return Buffer.compare(a.contents, b.contents) === 0 ? [[a.dict, b.dict]] : undefined;
  if (a instanceof PDFArray && b instanceof PDFArray)
    return a.size() === b.size() ? a.asArray().map((one, index) => [one, b.get(index)]) : undefined;
  if (!(a instanceof PDFDict && b instanceof PDFDict)) return isSameValue(a, b) ? [] : undefined;
  const type = graph.nameAt(a, 'Type') ?? '';
  if (NOT_ENTERED.includes(type) && type === other.nameAt(b, 'Type')) return [];
  const isField = graph.nameAt(a, 'Subtype') === 'Widget' || isString(graph.at(a, 'T'));
  return [...new Set([...a.keys(), ...b.keys()])]
    .filter((key) => !(isField && FIELD_BOOKKEEPING.includes(key.decodeText())))
    .map((key) => [a.get(key), b.get(key)]);
}

/** Whether an object of one revision, with all that it leads to, is the same as one of another. */
export function isSameObject(graph: ObjectGraph, first: Maybe, other: ObjectGraph, second: Maybe): boolean {
  const compared = new Map<Maybe, Set<Maybe>>();
  const pending: [Maybe, Maybe][] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = [graph.resolve(pair[0]), other.resolve(pair[1])];
    const partners = getOrAdd(compared, a, () => new Set());
    if (partners.has(b)) continue;
    partners.add(b);
    const parts = partsOf(a, b, graph, other);
    if (!parts) return false;
    for (const part of parts) pending.push(part);
  }
  return true;
}
