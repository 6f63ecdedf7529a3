import { strong, type Share, type Text, type Tone } from '../model.js';
import { indented, type Column, type Sheet } from './sheet.js';
import { BODY, CELL, GAP, LABEL, leadingOf, TONES, type Style } from './style.js';
import type { Tag } from './tags.js';

const CALLOUT: Style = { ...BODY, size: 11.5 };
const PADDING = 9;
const EDGE = 4;

const BAR_HEIGHT = 20;
const BETWEEN = 1.5;
/** One file among thousands can still be seen. */
const NARROWEST = 3;
const STRIPE = { width: 0.8, every: 3.5 };
const SWATCH = { width: 14, height: 8 };
/** Where the legend's label, figures and meaning start. */
const STOPS = [20, 94, 190] as const;

export function writeCallout(sheet: Sheet, tone: Tone, text: Text, column: Column, tag: Tag): void {
  const { colour, tint } = TONES[tone];
  // Each band overlaps the next, or a viewer shows seams between them.
  const band = (height: number) => {
    sheet.shade(column, height + 0.5, tint);
    sheet.shade({ left: column.left, width: EDGE }, height + 0.5, colour);
  };
  const pad = () => {
    band(PADDING);
    sheet.y -= PADDING;
  };
  sheet.reserve(3 * leadingOf(CALLOUT) + 2 * PADDING);
  pad();
  const inner = { left: column.left + EDGE + PADDING, width: column.width - EDGE - 2 * PADDING };
  tag.within('P', (own) => sheet.write(text, CALLOUT, inner, own, band));
  pad();
  sheet.skip(2 * GAP);
}

function patch({ page }: Sheet, tone: Tone, { left, width }: Column, top: number, height: number): void {
  const { colour, isStriped } = TONES[tone];
  page.fill(colour, left, top - height, width, height);
  for (let x = STRIPE.every; isStriped && x < width - STRIPE.width; x += STRIPE.every)
    page.fill('1 1 1', left + x, top - height, STRIPE.width, height);
}

function bar(sheet: Sheet, shares: readonly Share[], column: Column): void {
  const drawn = shares.filter(({ amount }) => amount > 0);
  const total = drawn.reduce((sum, { amount }) => sum + amount, 0);
  const room = column.width - drawn.length * (NARROWEST + BETWEEN) + BETWEEN;
  let { left } = column;
  for (const { tone, amount } of drawn) {
    const width = NARROWEST + (room * amount) / total;
    patch(sheet, tone, { left, width }, sheet.y, BAR_HEIGHT);
    left += width + BETWEEN;
  }
  sheet.y -= BAR_HEIGHT + GAP;
}

/** A bar, and a legend that says in words all that it shows. */
export function writeShares(sheet: Sheet, shares: readonly Share[], column: Column, tag: Tag): void {
  sheet.reserve(BAR_HEIGHT + GAP + 2 * shares.length * leadingOf(CELL));
  bar(sheet, shares, column);
  tag.within('L', (legend) => {
    for (const { tone, label, figures, meaning } of shares) {
      const top = sheet.y;
      patch(sheet, tone, { left: column.left, width: SWATCH.width }, top - 2, SWATCH.height);
      const write = (text: Text, style: Style, stop: number, own: Tag) => {
        sheet.y = top;
        sheet.write(text, style, indented(column, stop), own);
      };
      legend.within('LI', (item) => {
        item.within('Lbl', (own) => write([strong(label), ' '], CELL, STOPS[0], own));
        item.within('LBody', (own) => {
          write(`${figures} `, CELL, STOPS[1], own);
          write(meaning, LABEL, STOPS[2], own);
        });
      });
      sheet.skip(2);
    }
  });
  sheet.skip(GAP);
}
