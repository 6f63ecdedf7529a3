import type { Text } from '../model.js';
import { setText, type Line } from './letters.js';
import { baselineOf, HEIGHT, type Column, type Sheet } from './sheet.js';
import { CELL, COLOURS, LABEL, leadingOf, type Style } from './style.js';
import type { Tag } from './tags.js';
import { widestWord, widthOf } from './wrap.js';

type Row = readonly Text[];

const HEADER: Style = { ...CELL, weight: 'bold', colour: COLOURS.accent };
const SIDE = 5;
const ABOVE = 3;
const MOST_FOR_HASHES = 0.7;
const LEADING = leadingOf(CELL);
const SUBJECT_HEIGHT = LEADING + ABOVE;

function heightOf(lines: number): number {
  return lines * LEADING + 2 * ABOVE;
}

function deepest(cells: readonly (readonly Line[])[]): number {
  return Math.max(1, ...cells.map((lines) => lines.length));
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Narrow columns get all that they want, and the others share the rest alike. */
function shareOut(wanted: readonly number[], width: number): number[] {
  let left = width;
  let most = Infinity;
  for (const [index, want] of wanted.toSorted((a, b) => a - b).entries()) {
    const share = left / (wanted.length - index);
    if (want > share) {
      most = share;
      break;
    }
    left -= want;
  }
  return wanted.map((want) => Math.min(want, most));
}

/** The width of a column's widest line, and of its widest word. */
function measure(sheet: Sheet, title: Text, cells: readonly Text[]): { line: number; word: number } {
  let [line, word] = [0, 0];
  for (const [index, text] of [title, ...cells].entries()) {
    for (const letters of setText(sheet.face, text, index === 0 ? HEADER : CELL)) {
      line = Math.max(line, widthOf(letters));
      word = Math.max(word, widestWord(letters));
    }
  }
  return { line: line + 2 * SIDE, word: word + 2 * SIDE };
}

function isHash(cell: Text | undefined): boolean {
  return typeof cell === 'object' && 'text' in cell && /^[0-9a-f]{40,64}$/.test(cell.text);
}

function columnsOf(sheet: Sheet, header: Row, rows: readonly Row[], { left, width }: Column): Column[] {
  const measures = header.map((title, index) =>
    measure(
      sheet,
      title,
      rows.map((row) => row[index] ?? ''),
    ),
  );
  const wanted = measures.map(({ line }) => line);
  // Room goes first to keeping hashes whole, then other words and paths, and then lines.
  const hashes = shareOut(
    measures.map(({ word }, index) => (rows.every((row) => isHash(row[index])) ? word : 0)),
    width * MOST_FOR_HASHES,
  );
  const least = shareOut(
    measures.map(({ word }, index) => (hashes[index] ? 0 : Math.min(word, width / 2))),
    width - sum(hashes),
  ).map((own, index) => own + (hashes[index] ?? 0));
  const more = shareOut(
    wanted.map((want, index) => want - (least[index] ?? 0)),
    width - sum(least),
  );
  const widths = least.map((own, index) => own + (more[index] ?? 0));
  // Spare room goes where users' text is, so that a column of statuses stays put from table to table.
  const isWording = (index: number) => rows.every((row) => typeof row[index] === 'string');
  const isAllWording = header.every((_, index) => isWording(index));
  const claims = wanted.map((want, index) => (isAllWording || !isWording(index) ? want : 0));
  const stretch = (width - sum(widths)) / sum(claims);
  let x = left;
  return widths.map((own, index) => {
    const column = { left: x, width: own + stretch * (claims[index] ?? 0) };
    x += column.width;
    return column;
  });
}

class TableWriter {
  private readonly columns: readonly Column[];
  private readonly header: readonly Line[][];
  /** The height of the header on each later page. One that would crowd out the rows is not repeated. */
  private readonly repeated: number;

  constructor(
    private readonly sheet: Sheet,
    header: Row,
    private readonly rows: readonly Row[],
    private readonly subject: Text | undefined,
    private readonly whole: Column,
  ) {
    this.columns = columnsOf(sheet, header, rows, whole);
    this.header = this.wrapped(header, HEADER);
    const height = heightOf(deepest(this.header));
    this.repeated = height < HEIGHT / 4 ? height : 0;
  }

  write(table: Tag): void {
    const first = heightOf(deepest(this.wrapped(this.rows[0] ?? [], CELL)));
    this.sheet.reserve(this.repeated + (this.fitsOnePage(first) ? first : heightOf(1)));
    table.within('TR', (tag) => this.row(this.header, 'TH', tag));
    for (const row of this.rows) table.within('TR', (tag) => this.row(this.wrapped(row, CELL), 'TD', tag));
  }

  private wrapped(row: Row, style: Style): Line[][] {
    return this.columns.map(({ width }, index) =>
      this.sheet.lines(row[index] ?? '', style, width - 2 * SIDE),
    );
  }

  private fitsOnePage(height: number): boolean {
    return height <= HEIGHT - this.repeated - SUBJECT_HEIGHT;
  }

  private turn(): void {
    const { sheet, subject, whole } = this;
    const page = sheet.turn();
    if (subject !== undefined) {
      const name = sheet.oneLine(subject, { ...LABEL, weight: 'bold' }, whole.width / 2);
      const line = [...name, ...sheet.oneLine(' (continued)', LABEL, whole.width)];
      page.write(line, whole.left, sheet.y - baselineOf(LABEL), undefined);
      sheet.y -= SUBJECT_HEIGHT;
    }
    if (this.repeated > 0) this.band(this.header, 0, deepest(this.header), true, []);
  }

  /** A row stays whole, unless no page could hold it. */
  private row(cells: readonly Line[][], type: 'TH' | 'TD', row: Tag): void {
    const { sheet } = this;
    const lines = deepest(cells);
    const tags = cells.map(() => row.add(type));
    if (sheet.room < heightOf(lines) && this.fitsOnePage(heightOf(lines))) this.turn();
    for (let from = 0; from < lines;) {
      if (sheet.room < heightOf(1)) this.turn();
      const to = Math.min(lines, from + Math.max(1, Math.floor((sheet.room - 2 * ABOVE) / LEADING)));
      this.band(cells, from, to, type === 'TH', tags);
      from = to;
    }
    for (const tag of tags) tag.close();
  }

  /** Draws the part of a row that lies on this page. */
  private band(
    cells: readonly Line[][],
    from: number,
    to: number,
    isHeader: boolean,
    tags: readonly Tag[],
  ): void {
    const { sheet } = this;
    if (isHeader) sheet.shade(this.whole, heightOf(to - from));
    const top = sheet.y - ABOVE - baselineOf(CELL);
    for (const [index, { left }] of this.columns.entries()) {
      for (const [down, line] of (cells[index] ?? []).slice(from, to).entries())
        sheet.page.write(line, left + SIDE, top - down * LEADING, tags[index]);
    }
    sheet.y -= heightOf(to - from);
    sheet.rule(this.whole);
  }
}

/** Writes a table whose header and subject repeat on each page. */
export function writeTable(
  sheet: Sheet,
  { header, rows }: { readonly header: Row; readonly rows: readonly Row[] },
  subject: Text | undefined,
  column: Column,
  tag: Tag,
): void {
  new TableWriter(sheet, header, rows, subject, column).write(tag);
}
