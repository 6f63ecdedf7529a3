import { code, list, paragraph, partsOf, strong, type Entry, type Text } from '../model.js';
import { planContents, reserveContents } from './contents.js';
import { plainText, setText } from './letters.js';
import type { Bookmark } from './outline.js';
import type { Fact, Part } from './parts.js';
import { baselineOf, indented, type Column, type Sheet } from './sheet.js';
import { BODY, CELL, COLOURS, GAP, headingStyle, LABEL, leadingOf, type Style } from './style.js';
import { writeCallout, writeShares } from './summary.js';
import { writeTable } from './table.js';
import type { Tag } from './tags.js';
import { widthOf } from './wrap.js';

type Items = Extract<Part, { kind: 'items' }>['items'];

/** Where parts go, and how their text looks. */
export interface Place {
  readonly column: Column;
  readonly tag: Tag;
  readonly style: Style;
  /** The gap below a paragraph. */
  readonly gap: number;
}

/** Enough of what follows a heading that the heading is not left behind: two facts and a table's start. */
const AFTER_HEADING = 84;
const FACT_LABEL_WIDTH = 84;
const ITEM_GAP = 2;
const INSET = 8;
/** Lists and quotes stop moving right once the column is this narrow. */
const NARROWEST = 200;
const TAB = '    ';

function inset(column: Column, by: number): Column {
  return indented(column, Math.max(0, Math.min(by, column.width - NARROWEST)));
}

function bulleted(entry: Entry): Items[number] {
  const [text, details] = partsOf(entry);
  return ['•', details.length > 0 ? [paragraph(text), list(details)] : [paragraph(text)]];
}

/** Lays parts out on a sheet, one below the other. */
export class Flow {
  readonly bookmarks: Bookmark[] = [];
  /** The latest heading. */
  private subject: Text | undefined;

  constructor(private readonly sheet: Sheet) {}

  add(parts: readonly Part[], place: Place): void {
    for (const part of parts) this.part(part, place);
  }

  /** As `add`, with a table of contents if the parts are long. */
  addWithContents(parts: readonly Part[], place: Place): void {
    const contents = planContents(parts);
    this.add(parts.slice(0, contents?.at), place);
    if (!contents) return;
    this.heading(1, 'Contents', place);
    const fill = reserveContents(this.sheet, contents.titles, place.column, place.tag);
    const before = this.bookmarks.length;
    this.add(parts.slice(contents.at), place);
    fill(this.bookmarks.slice(before).filter(({ level }) => level === 1));
  }

  private part(part: Part, place: Place): void {
    const { sheet } = this;
    const { column, tag, style } = place;
    switch (part.kind) {
      case 'heading':
        this.heading(part.level, part.text, place);
        break;
      case 'paragraph':
        tag.within('P', (own) => sheet.write(part.text, style, column, own));
        sheet.skip(place.gap);
        break;
      case 'callout':
        writeCallout(sheet, part.tone, part.text, column, tag);
        break;
      case 'shares':
        writeShares(sheet, part.shares, column, tag);
        break;
      case 'contents':
        break;
      case 'list':
        this.items(part.entries.map(bulleted), place);
        break;
      case 'items':
        this.items(part.items, place);
        break;
      case 'facts':
        this.facts(part.facts, place);
        break;
      case 'table':
        sheet.skip(2);
        tag.within('Table', (own) => writeTable(sheet, part, this.subject, column, own));
        sheet.skip(GAP + 2);
        break;
      case 'code-block':
        this.codeBlock(part.text, place);
        break;
      case 'folded':
        this.add([paragraph(strong(part.summary)), ...part.blocks], place);
        break;
      case 'quote': {
        const quoted = {
          ...place,
          column: inset(column, 2 * INSET),
          style: { ...style, colour: COLOURS.muted },
        };
        tag.within('BlockQuote', (own) => this.add(part.parts, { ...quoted, tag: own }));
        break;
      }
      case 'rule':
        sheet.reserve(2 * GAP);
        sheet.skip(GAP);
        sheet.rule(column);
        sheet.skip(2 * GAP);
        break;
      case 'blank':
        this.blank(part, place);
        break;
      case 'room':
        sheet.reserve(part.height);
        break;
    }
  }

  private heading(level: number, text: Text, { column, tag }: Place): void {
    const { sheet } = this;
    const style = headingStyle(level);
    sheet.skip(style.size);
    sheet.reserve(leadingOf(style) + AFTER_HEADING);
    if (level > 0) this.subject = text;
    if (level > 0) this.bookmarks.push({ level, title: plainText(text), page: sheet.page.ref, top: sheet.y });
    tag.within(`H${Math.min(level + 1, 6)}`, (own) => sheet.write(text, style, column, own));
    sheet.skip(level === 0 ? GAP : 2);
    if (level === 0) sheet.shade(column, 1.5, COLOURS.accent);
    if (level === 1) sheet.rule(column);
    sheet.skip([2 * GAP, GAP][level] ?? 2);
  }

  /** Each label stands left of the first line of its parts. */
  private labelled(items: Items, labelWidth: number, labelStyle: Style, place: Place): void {
    const { sheet } = this;
    const body = { ...place, column: inset(place.column, labelWidth), gap: ITEM_GAP };
    place.tag.within('L', (whole) => {
      for (const [label, parts] of items) {
        sheet.reserve(2 * leadingOf(BODY) + GAP);
        const { page, y } = sheet;
        const letters = setText(sheet.face, label, labelStyle).flat();
        whole.within('LI', (item) => {
          item.within('Lbl', (own) =>
            page.write(letters, place.column.left, y - baselineOf(place.style), own),
          );
          item.within('LBody', (tag) =>
            this.add(parts.length > 0 ? parts : [paragraph('')], { ...body, tag }),
          );
        });
      }
    });
    sheet.skip(place.gap - ITEM_GAP);
  }

  private items(items: Items, place: Place): void {
    const style = { ...place.style, colour: COLOURS.muted };
    const widthFor = (label: string) => widthOf(setText(this.sheet.face, label, style).flat());
    const widest = items.reduce((most, [label]) => Math.max(most, widthFor(label)), 0);
    this.labelled(items, widest + INSET, style, place);
  }

  private facts(facts: readonly Fact[], place: Place): void {
    const items = facts.map(([label, value]) => [label, [paragraph(value)]] as const);
    this.labelled(items, FACT_LABEL_WIDTH, LABEL, place);
  }

  private codeBlock(text: string, { column, tag }: Place): void {
    const { sheet } = this;
    const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
    const set = lines.map((line, index) => [index > 0 ? '\n' : '', code(line.replaceAll('\t', TAB))]);
    const inner = { left: column.left + INSET, width: column.width - 2 * INSET };
    const pad = () => {
      sheet.shade(column, GAP);
      sheet.y -= GAP - 0.5;
    };
    sheet.reserve(2 * leadingOf(CELL) + GAP);
    pad();
    // Each band overlaps the next, or a viewer shows seams between them.
    tag.within('P', (own) =>
      sheet.write(set, CELL, inner, own, (height) => sheet.shade(column, height + 0.5)),
    );
    pad();
    sheet.skip(GAP + 2);
  }

  private blank({ captions, signer }: Extract<Part, { kind: 'blank' }>, { column, tag }: Place): void {
    const { sheet } = this;
    const height = captions.length > 0 ? 30 : 20;
    sheet.reserve(height + leadingOf(LABEL));
    sheet.y -= height;
    if (captions.length === 0) sheet.rule(column);
    const step = (column.width + 2 * INSET) / captions.length;
    for (const [index, caption] of captions.entries()) {
      const field = { left: column.left + index * step, width: step - 2 * INSET };
      const letters = setText(sheet.face, caption, LABEL).flat();
      sheet.rule(field, COLOURS.muted);
      tag.within('P', (own) => sheet.page.write(letters, field.left, sheet.y - 2 - baselineOf(LABEL), own));
      if (signer !== undefined && index === 1)
        tag.within('Form', (own) =>
          sheet.page.signatureField(signer, field.left, sheet.y, field.width, height, own),
        );
    }
    if (captions.length > 0) sheet.skip(leadingOf(LABEL) + GAP);
  }
}
