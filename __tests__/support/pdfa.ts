import {
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFName,
  PDFRawStream,
  PDFRef,
} from '@cantoo/pdf-lib';
import { expect } from '@jest/globals';
import sax from 'sax';

// Reads a PDF back from its own tables, apart from the code that wrote it.

export const at = (dict, ...keys) =>
  keys.reduce((inner, key) => inner?.lookup(typeof key === 'number' ? key : PDFName.of(key)), dict);
const all = (array) => (array ? array.asArray().map((_, index) => array.lookup(index)) : []);
const content = (stream) => Buffer.from(decodePDFRawStream(stream).decode());
const utf16 = (hex) => Buffer.from(hex, 'hex').swap16().toString('utf16le');

function readFont(font) {
  const inner = at(font, 'DescendantFonts', 0);
  const file = at(inner, 'FontDescriptor', 'FontFile2') ?? at(inner, 'FontDescriptor', 'FontFile3');
  const map = at(font, 'ToUnicode') ? content(at(font, 'ToUnicode')).toString().split('beginbfchar')[1] : '';
  const [first, widths] = all(at(inner, 'W'));
  return {
    name: at(font, 'BaseFont')
      .decodeText()
      .replace(/^[A-Z]{6}\+/, ''),
    isEmbedded: file instanceof PDFRawStream,
    chars: new Map([...map.matchAll(/<(\w{4})> <(\w*)>/g)].map(([, code, hex]) => [code, utf16(hex)])),
    widthOf: (code) => widths.lookup(parseInt(code, 16) - first.asNumber()).asNumber() / 1000,
  };
}

const SHOWN =
  /^\/(\w+)(?:<<\/MCID (\d+)>>BDC| BMC) BT \/(\w+) ([\d.]+) Tf ([\d. ]+) rg 1 0 ([\d.]+) 1 ([\d.]+) ([\d.]+) Tm <(\w+)>Tj ET EMC$/;
const DECORATION = /^\/Artifact BMC [\d. ]+ rg [\d. ]+ re f EMC$/;

const urlsOf = (links) => links.flatMap((link) => at(link, 'A', 'URI')?.asString() ?? []);

function readPage({ node, ref }) {
  const fonts = new Map(
    (at(node, 'Resources', 'Font')?.entries() ?? []).map(([key, font]) => [
      key.decodeText(),
      readFont(node.context.lookup(font)),
    ]),
  );
  const operators =
    at(node, 'Contents') instanceof PDFRawStream ? content(at(node, 'Contents')).toString().split('\n') : [];
  const runs = operators.flatMap((operator) => {
    const [, tag, id, key, size, colour, slant, x, y, hex] = SHOWN.exec(operator) ?? [];
    if (!tag) return [];
    const [font, codes] = [fonts.get(key), hex.match(/..../g)];
    const right = codes.reduce((edge, code) => edge + font.widthOf(code) * Number(size), Number(x));
    const chars = codes.map((code) => font.chars.get(code));
    return {
      tag,
      id,
      font: font.name,
      colour,
      slanted: slant !== '0',
      x: Number(x),
      y: Number(y),
      right,
      codes,
      chars,
      text: chars.join(''),
    };
  });
  const unmarked = operators.filter((operator) => !SHOWN.test(operator) && !DECORATION.test(operator));
  return {
    node,
    ref,
    fonts: [...fonts.values()],
    runs,
    unmarked,
    links: all(at(node, 'Annots')).filter((annotation) => !at(annotation, 'FT')),
    text: runs.map(({ text }) => text).join(''),
  };
}

function readXmp(stream) {
  const values = {};
  const open = [];
  const parser = sax.parser(true);
  parser.onopentag = ({ name }) => open.push(name);
  parser.onclosetag = () => open.pop();
  parser.ontext = (text) => {
    if (text.trim()) values[open.findLast((name) => !name.startsWith('rdf:'))] = text;
  };
  if (stream) parser.write(Buffer.from(stream.contents).toString()).close();
  return values;
}

/** The tags, as `{ type, text, kids }`. Each stretch of content must lead back to its tag. */
function readTags(pdf, pages) {
  const root = at(pdf.catalog, 'StructTreeRoot');
  const parentOf = (key) => at(root, 'ParentTree', 'Nums', 2 * key.asNumber() + 1);
  const byRef = new Map(pages.map((page) => [page.ref, { page, runs: page.runs.filter(({ id }) => id) }]));
  const stray = [];
  const read = (element) => {
    const kids = all(at(element, 'K')).map((kid) => {
      if (kid instanceof PDFDict && at(kid, 'S')) return read(kid);
      if (kid instanceof PDFDict && at(kid, 'Obj')) {
        if (parentOf(at(kid, 'Obj', 'StructParent')) !== element) stray.push('link');
        return { text: '' };
      }
      const [holder, id] = kid instanceof PDFDict ? [kid, at(kid, 'MCID')] : [element, kid];
      const { page, runs } = byRef.get(holder.get(PDFName.of('Pg')));
      if (at(parentOf(at(page.node, 'StructParents')), id.asNumber()) !== element) stray.push(id);
      return { text: runs[id.asNumber()].text };
    });
    const text = kids.map((kid) => kid.text).join('');
    return {
      type: at(element, 'S').decodeText(),
      scope: at(element, 'A', 'Scope')?.decodeText(),
      text,
      kids: kids.filter(({ type }) => type),
    };
  };
  return root ? { ...read(at(root, 'K')), stray } : undefined;
}

function readBookmarks(parent, pages) {
  const marks = [];
  for (let mark = at(parent, 'First'); mark; mark = at(mark, 'Next')) {
    const page = pages.findIndex(({ node }) => node === at(mark, 'Dest', 0)) + 1;
    marks.push({ title: at(mark, 'Title').decodeText(), page, kids: readBookmarks(mark, pages) });
  }
  return marks;
}

export async function readPdf(bytes) {
  const pdf = await PDFDocument.load(Uint8Array.from(bytes), { updateMetadata: false });
  const pages = pdf.getPages().map(readPage);
  const tags = readTags(pdf, pages);
  const within = (tag) => [tag, ...tag.kids.flatMap(within)];
  const attachments = all(at(pdf.catalog, 'AF')).map((file) => ({
    name: at(file, 'UF').decodeText(),
    plainName: at(file, 'F').decodeText(),
    relationship: at(file, 'AFRelationship')?.decodeText(),
    type: at(file, 'EF', 'F').dict.lookup(PDFName.of('Subtype'))?.decodeText(),
    text: content(at(file, 'EF', 'F')).toString(),
  }));
  return {
    pdf,
    pages,
    tags,
    attachments,
    /** In reading order, less headers and footers. */
    text: tags?.text,
    tagged: (type) => within(tags).filter((tag) => tag.type === type),
    runs: pages.flatMap(({ runs }) => runs),
    urls: pages.flatMap(({ links }) => urlsOf(links)),
    /** The page that each link within the document leads to. */
    jumps: pages
      .flatMap(({ links }) => links.flatMap((link) => at(link, 'A', 'D', 0) ?? []))
      .map((target) => pages.findIndex(({ node }) => node === target) + 1),
    bookmarks: readBookmarks(at(pdf.catalog, 'Outlines'), pages),
  };
}

const MARGINS = { left: 56, right: 539.3, top: 786, bottom: 56 };

function longestString(object) {
  if (object instanceof PDFDict) return Math.max(0, ...object.values().map(longestString));
  if (object instanceof PDFArray)
    return object.asArray().reduce((most, entry) => Math.max(most, longestString(entry)), 0);
  return !(object instanceof PDFRef) && 'decodeDate' in object ? object.asBytes().length : 0;
}

/** The rules of PDF/A-3u that the PDF library leaves to its caller, and text that leaves the page. */
export function faultsOf({ pdf, pages, runs, tags, attachments }) {
  const { catalog, context } = pdf;
  const metadata = at(catalog, 'Metadata');
  const xmp = readXmp(metadata);
  const time = (text) => text && new Date(text).getTime();
  const links = pages.flatMap((page) => page.links);
  const fonts = pages.flatMap((page) => page.fonts);
  const rules = {
    'declares PDF/A-3u': xmp['pdfaid:part'] === '3' && xmp['pdfaid:conformance'] === 'U',
    'has unfiltered XMP': metadata && !at(metadata.dict, 'Filter'),
    'has XMP that agrees with Info':
      xmp['dc:title'] === pdf.getTitle() &&
      xmp['dc:creator'] === pdf.getAuthor() &&
      xmp['pdf:Keywords'] === pdf.getKeywords() &&
      xmp['pdf:Producer'] === pdf.getProducer() &&
      time(xmp['xmp:CreateDate']) === pdf.getCreationDate()?.getTime(),
    'has a colour profile': at(catalog, 'OutputIntents', 0, 'DestOutputProfile') instanceof PDFRawStream,
    'has a file identifier': context.lookup(context.trailerInfo.ID)?.size() === 2,
    'embeds every font': fonts.length > 0 && fonts.every(({ isEmbedded }) => isEmbedded),
    'draws no missing glyph': runs.every(({ codes }) => !codes.includes('0000')),
    'maps each glyph to one visible character': runs.every(({ chars }) =>
      chars.every((char) => /^\P{C}$/u.test(char ?? '')),
    ),
    'has printable, described links': links.every(
      (link) => at(link, 'F')?.asNumber() === 4 && at(link, 'Contents'),
    ),
    'has plain addresses': urlsOf(links).every((url) => /^[!-'*-[\]-~]+$/.test(url)),
    'says what each attachment is': attachments.every(
      ({ type, relationship, name, plainName }) => type && relationship && name === plainName,
    ),
    'keeps strings within the limit': context
      .enumerateIndirectObjects()
      .every(([, object]) => longestString(object) <= 32767),
    'is marked as tagged, in a language':
      at(catalog, 'MarkInfo', 'Marked')?.asBoolean() && at(catalog, 'Lang'),
    'tags all content, or marks it as decoration':
      pages.every(({ unmarked }) => unmarked.length === 0) &&
      tags?.text.length === runs.reduce((sum, { id, text }) => sum + (id ? text.length : 0), 0),
    'leads back from content to its tag': tags?.stray.length === 0,
    // A space may hang past the edge.
    'keeps within the margins': runs.every(
      ({ x, y, right, text }) =>
        x >= MARGINS.left &&
        right <= MARGINS.right + (text.endsWith(' ') ? 7 : 0) &&
        y >= MARGINS.bottom &&
        y <= MARGINS.top,
    ),
  };
  return Object.keys(rules).filter((rule) => !rules[rule]);
}

/** Reads a PDF that must keep every rule. */
export async function archival(bytes) {
  const read = await readPdf(bytes);
  expect(faultsOf(read)).toEqual([]);
  return read;
}
