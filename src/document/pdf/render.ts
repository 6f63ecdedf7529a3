import { AFRelationship, PDFDocument, PDFHexString, PDFName, type PDFRef } from '@cantoo/pdf-lib';
import { createHash } from 'node:crypto';
import type { Host } from '../../runtime/host.js';
import { heading, paragraph, type Text } from '../model.js';
import { saveCompact } from './compact.js';
import { Flow } from './flow.js';
import { plainText } from './letters.js';
import { label, writeOutline, type Bookmark } from './outline.js';
import type { Fact, Part } from './parts.js';
import { FULL_WIDTH, Sheet } from './sheet.js';
import { BODY, GAP, LABEL } from './style.js';
import { TagTree } from './tags.js';
import { Typeface } from './typeface.js';

export interface Publication {
  readonly title: Text;
  /** Follows the title in the file's properties, to tell this document from others of its kind. */
  readonly subtitle: string;
  /** The title block. */
  readonly facts: readonly Fact[];
  readonly parts: readonly Part[];
  readonly footer: Text;
  readonly producer: string;
  readonly date: Date | undefined;
  readonly author?: string;
  readonly keywords?: string;
  /** The same content as data. */
  readonly json?: { readonly name: string; readonly text: string };
  /** Some signing tools cannot extend a file that has object streams. */
  readonly isToBeSigned?: boolean;
}

export interface Rendered {
  readonly bytes: Uint8Array;
  /** Characters that no font had. */
  readonly lacking: ReadonlySet<string>;
}

const ESCAPES_NOTE =
  'A character that these fonts cannot show faithfully is given as its Unicode code point, such as \\u{4E2D}.';

async function layOut(pdf: PDFDocument, face: Typeface, publication: Publication): Promise<void> {
  const { context, catalog } = pdf;
  const tags = new TagTree(context);
  const sheet = new Sheet(pdf, tags, face);
  const flow = new Flow(sheet);
  const place = { column: FULL_WIDTH, tag: tags.root, style: BODY, gap: GAP };
  flow.add([heading(0, publication.title), { kind: 'facts', facts: publication.facts }], place);
  sheet.skip(GAP);
  if (publication.isToBeSigned) flow.add(publication.parts, place);
  else flow.addWithContents(publication.parts, place);
  sheet.skip(GAP);
  if (face.hasEscapes) flow.add([paragraph(ESCAPES_NOTE)], { ...place, style: LABEL });
  sheet.addFooters(publication.footer);

  const fonts: Record<string, PDFRef> = {};
  for (const font of face.usedFonts) fonts[font.key] = await font.embed(context);
  const resources = context.register(context.obj({ Font: fonts }));
  for (const page of sheet.pages) page.close(resources);
  catalog.set(PDFName.of('StructTreeRoot'), tags.close());
  catalog.set(PDFName.of('MarkInfo'), context.obj({ Marked: true }));
  addBookmarks(pdf, flow.bookmarks);
}

function addBookmarks({ context, catalog }: PDFDocument, bookmarks: readonly Bookmark[]): void {
  if (bookmarks.length > 0) catalog.set(PDFName.of('Outlines'), writeOutline(context, bookmarks));
}

async function describe(pdf: PDFDocument, publication: Publication): Promise<void> {
  const { title, subtitle, producer, date, author, keywords, json } = publication;
  pdf.setTitle(label(`${plainText(title)}: ${subtitle}`), { showInWindowTitleBar: true });
  pdf.setProducer(producer);
  pdf.setLanguage('en');
  if (date) pdf.setCreationDate(date);
  if (date) pdf.setModificationDate(date);
  if (author !== undefined) pdf.setAuthor(label(author));
  if (keywords !== undefined) pdf.setKeywords([keywords]);
  if (!json) return;
  // The library writes this name into the file unescaped.
  await pdf.attach(new TextEncoder().encode(json.text), json.name.replace(/[^\w.-]/g, '_'), {
    mimeType: 'application/json',
    afRelationship: AFRelationship.Data,
    description: 'This document as data',
    creationDate: date,
    modificationDate: date,
  });
}

/** A signature is appended to the file, and PDF/A asks for a line end before its first object. */
async function saveForSigning(pdf: PDFDocument): Promise<Uint8Array> {
  const bytes = await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity });
  return Buffer.concat([bytes, Buffer.from('\n')]);
}

/** A tagged PDF/A-3u file. The same publication and fonts give the same bytes. */
export async function renderPdf(
  publication: Publication,
  fonts: Host['fonts'],
  fallbackFont: string | undefined,
): Promise<Rendered> {
  const digest = createHash('sha256').update(JSON.stringify(publication)).digest();
  const subsetTag = String.fromCharCode(...digest.subarray(0, 6).map((byte) => 65 + (byte % 26)));
  const face = await Typeface.open(fonts, fallbackFont, subsetTag);
  const pdf = await PDFDocument.create({ updateMetadata: false });
  await layOut(pdf, face, publication);
  await describe(pdf, publication);

  // The library would otherwise pick the file identifier at random.
  const id = PDFHexString.of(digest.toString('hex', 0, 16));
  pdf.context.trailerInfo.ID = pdf.context.obj([id, id]);
  pdf.convertToPDFA({ conformance: '3U' });
  const bytes = await (publication.isToBeSigned ? saveForSigning(pdf) : saveCompact(pdf));
  return { bytes, lacking: face.lacking };
}
