import type { PDFDocument } from '@cantoo/pdf-lib';
import type { Text } from '../model.js';
import { setText, type Line } from './letters.js';
import { Page, PAGE_HEIGHT, PAGE_WIDTH } from './page.js';
import { COLOURS, FOOTER, leadingOf, type Style } from './style.js';
import type { Tag, TagTree } from './tags.js';
import type { Typeface } from './typeface.js';
import { widthOf, wrap } from './wrap.js';

const MARGIN = 56;
const TOP = PAGE_HEIGHT - MARGIN;
/** Deep enough that the page also prints whole on US Letter. */
const FOOT = 82;
const FOOTER_LINE = 56;
const PAGE_NUMBER_WIDTH = 90;
export const HAIRLINE = 0.5;
/** The room for text on one page. */
export const HEIGHT = TOP - FOOT;

/** A column down the page. */
export interface Column {
  readonly left: number;
  readonly width: number;
}

export const FULL_WIDTH: Column = { left: MARGIN, width: PAGE_WIDTH - 2 * MARGIN };

export function indented({ left, width }: Column, by: number): Column {
  return { left: left + by, width: width - by };
}

/** How far below the top of a line its letters stand. */
export function baselineOf({ size }: Style): number {
  return size * 1.06;
}

/** Works down A4 pages, starting a new one whenever the last is full. */
export class Sheet {
  readonly pages: Page[] = [];
  page: Page;
  /** The top of the room that is left. */
  y = TOP;

  constructor(
    private readonly pdf: PDFDocument,
    private readonly tags: TagTree,
    readonly face: Typeface,
  ) {
    this.page = this.turn();
  }

  get room(): number {
    return this.y - FOOT;
  }

  turn(): Page {
    this.page = new Page(this.pdf, this.tags);
    this.pages.push(this.page);
    this.y = TOP;
    return this.page;
  }

  /** Starts a new page unless this much room is left, or this one is still empty. */
  reserve(height: number): void {
    if (this.room < height && this.y < TOP) this.turn();
  }

  /** Leaves a gap, except at the top of a page. */
  skip(height: number): void {
    if (this.y < TOP) this.y -= height;
  }

  lines(text: Text, style: Style, width: number): Line[] {
    return wrap(setText(this.face, text, style), width);
  }

  /** As much of a text as fits on one line. */
  oneLine(text: Text, style: Style, width: number): Line {
    const [first = [], more] = this.lines(text, style, width);
    return more ? [...first, ...this.lines('…', style, width).flat()] : first;
  }

  /** Writes wrapped text. `behind` draws under each line, and is given its height. */
  write(
    text: Text,
    style: Style,
    { left, width }: Column,
    tag: Tag,
    behind?: (height: number) => void,
  ): void {
    const lines = this.lines(text, style, width);
    const leading = leadingOf(style);
    for (const [index, line] of lines.entries()) {
      // Neither the first line nor the last stands alone on a page.
      const startsPair = lines.length > 1 && (index === 0 || index === lines.length - 2);
      this.reserve(startsPair ? 2 * leading : leading);
      behind?.(leading);
      this.page.write(line, left, this.y - baselineOf(style), tag);
      this.y -= leading;
    }
  }

  /** Fills the next `height` of a column, and stays where it is. */
  shade({ left, width }: Column, height: number, colour = COLOURS.shade): void {
    this.page.fill(colour, left, this.y - height, width, height);
  }

  rule(column: Column, colour = COLOURS.rule): void {
    this.page.fill(colour, column.left, this.y, column.width, HAIRLINE);
  }

  /** Puts a line, and the page number, at the foot of every page. */
  addFooters(text: Text): void {
    const { left, width } = FULL_WIDTH;
    const line = this.oneLine(text, FOOTER, width - PAGE_NUMBER_WIDTH);
    for (const [index, page] of this.pages.entries()) {
      const number = this.lines(`Page ${index + 1} of ${this.pages.length}`, FOOTER, width).flat();
      page.fill(COLOURS.rule, left, FOOTER_LINE + 12, width, HAIRLINE);
      page.write(line, left, FOOTER_LINE, undefined);
      page.write(number, left + width - widthOf(number), FOOTER_LINE, undefined);
    }
  }
}
