import {
  PageSizes,
  PDFHexString,
  PDFName,
  PDFString,
  type PDFDict,
  type PDFDocument,
  type PDFPageLeaf,
  type PDFRef,
} from '@cantoo/pdf-lib';
import type { Letter, Line } from './letters.js';
import { label, type Bookmark } from './outline.js';
import type { Tag, TagTree } from './tags.js';
import { widthOf } from './wrap.js';

export const [PAGE_WIDTH, PAGE_HEIGHT] = PageSizes.A4;
const SLANT = 0.2;
const PRINTED = 4;

/** Letters that are drawn alike. */
interface Run extends Letter {
  readonly letters: Letter[];
}

function runsOf(line: Line): Run[] {
  const runs: Run[] = [];
  let run: Run | undefined;
  for (const letter of line) {
    if (run?.style === letter.style && run.glyph.font === letter.glyph.font) run.letters.push(letter);
    else runs.push((run = { glyph: letter.glyph, style: letter.style, letters: [letter] }));
  }
  return runs;
}

function rounded(distance: number): number {
  return Math.round(distance * 100) / 100;
}

/** What is drawn on one page. `x` runs from its left edge and `y` from its bottom. */
export class Page {
  readonly ref: PDFRef;
  private readonly node: PDFPageLeaf;
  private readonly operators: string[] = [];
  /** The tag of each stretch of marked content. */
  private readonly marked: PDFRef[] = [];
  private readonly annotations: PDFRef[] = [];

  constructor(
    private readonly pdf: PDFDocument,
    private readonly tags: TagTree,
  ) {
    ({ ref: this.ref, node: this.node } = pdf.addPage(PageSizes.A4));
  }

  fill(colour: string, x: number, y: number, width: number, height: number): void {
    this.operators.push(
      `/Artifact BMC ${colour} rg ${[x, y, width, height].map(rounded).join(' ')} re f EMC`,
    );
  }

  /** A line with no tag is decoration, which a screen reader skips. */
  write(line: Line, left: number, y: number, tag: Tag | undefined): void {
    let x = left;
    for (const run of runsOf(line)) {
      const { url } = run.style;
      if (url === undefined || !tag) this.show(run, x, y, tag);
      else tag.within('Link', (link) => this.link(run, url, x, y, link));
      x += widthOf(run.letters);
    }
  }

  /** Makes a box lead to another place in the document. */
  linkTo({ title, page, top }: Bookmark, box: readonly number[], tag: Tag): void {
    const action = this.pdf.context.obj({ S: 'GoTo', D: [page, 'XYZ', null, Math.round(top), null] });
    this.annotate(box, label(title), action, tag);
  }

  /** An empty field, which a signing tool offers to fill. PDF/A asks for an appearance even so. */
  signatureField(name: string, x: number, y: number, width: number, height: number, tag: Tag): void {
    const { context, catalog } = this.pdf;
    const blank = context.stream('', {
      Type: 'XObject',
      Subtype: 'Form',
      BBox: [0, 0, width, height].map(rounded),
      Resources: {},
    });
    const field = context.register(
      context.obj({
        Type: 'Annot',
        Subtype: 'Widget',
        FT: 'Sig',
        T: PDFString.of(name),
        TU: PDFString.of(`${name}'s signature`),
        Rect: [x, y, x + width, y + height].map(rounded),
        F: PRINTED,
        P: this.ref,
        AP: { N: context.register(blank) },
        StructParent: this.tags.keyOf(tag.ref),
      }),
    );
    catalog.getOrCreateAcroForm().addField(field);
    this.annotations.push(field);
    tag.addAnnotation(this.ref, field);
  }

  close(resources: PDFRef): void {
    const { context } = this.pdf;
    const set = (key: string, value: Parameters<PDFPageLeaf['set']>[1]) =>
      this.node.set(PDFName.of(key), value);
    set('Contents', context.register(context.flateStream(this.operators.splice(0).join('\n'))));
    set('Resources', resources);
    set('StructParents', context.obj(this.tags.keyOf(this.marked)));
    set('Tabs', PDFName.of('S'));
    if (this.annotations.length > 0) set('Annots', context.obj(this.annotations));
  }

  private show({ glyph: { font }, style, letters }: Run, x: number, y: number, tag: Tag | undefined): void {
    const codes = letters.map(({ glyph }) => font.encode(glyph.char)).join('');
    const place = `1 0 ${style.slanted ? SLANT : 0} 1 ${rounded(x)} ${rounded(y)} Tm`;
    const mark = tag ? `/${tag.type}<</MCID ${this.marked.length}>>BDC` : '/Artifact BMC';
    const pen = `/${font.key} ${rounded(style.size)} Tf ${style.colour} rg`;
    this.operators.push([mark, 'BT', pen, place, `<${codes}>Tj ET EMC`].join(' '));
    if (tag) tag.addContent(this.ref, this.marked.push(tag.ref) - 1);
  }

  private link(run: Run, url: string, x: number, y: number, tag: Tag): void {
    const { size } = run.style;
    this.show(run, x, y, tag);
    const box = [x, y - size * 0.3, x + widthOf(run.letters), y + size];
    const text = run.letters.map(({ glyph }) => glyph.char).join('');
    this.annotate(box, text, this.pdf.context.obj({ S: 'URI', URI: PDFString.of(url) }), tag);
  }

  private annotate(box: readonly number[], text: string, action: PDFDict, tag: Tag): void {
    const { context } = this.pdf;
    const annotation = context.register(
      context.obj({
        Type: 'Annot',
        Subtype: 'Link',
        Rect: box.map(rounded),
        Border: [0, 0, 0],
        F: PRINTED,
        Contents: PDFHexString.fromText(text),
        A: action,
        StructParent: this.tags.keyOf(tag.ref),
      }),
    );
    this.annotations.push(annotation);
    tag.addAnnotation(this.ref, annotation);
  }
}
