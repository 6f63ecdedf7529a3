import { plainText } from './letters.js';
import type { Bookmark } from './outline.js';
import type { Part } from './parts.js';
import { baselineOf, type Column, type Sheet } from './sheet.js';
import { BODY, GAP, leadingOf } from './style.js';
import type { Tag } from './tags.js';
import { widthOf } from './wrap.js';

/** About three pages. */
const LONG = 120;
const FEWEST_CHAPTERS = 3;
const NUMBER_WIDTH = 40;
const ROW = leadingOf(BODY) + 3;

function isChapter(part: Part): part is Extract<Part, { kind: 'heading' }> {
  return part.kind === 'heading' && part.level === 1;
}

function linesIn(part: Part): number {
  if (part.kind === 'table') return part.rows.length + 2;
  return part.kind === 'list' ? part.entries.length : 2;
}

/** The titles that a table of contents should list, and the part that it goes before. A short document has none. */
export function planContents(parts: readonly Part[]): { titles: string[]; at: number } | undefined {
  const chapters = parts.filter(isChapter);
  if (chapters.length < FEWEST_CHAPTERS || parts.reduce((sum, part) => sum + linesIn(part), 0) < LONG)
    return undefined;
  const marked = parts.findIndex(({ kind }) => kind === 'contents');
  const at = marked >= 0 ? marked : parts.findIndex(isChapter);
  const titles = parts.slice(at).filter(isChapter);
  return { titles: titles.map(({ text }) => plainText(text)), at };
}

/** Keeps a line for each title, and gives the step that fills them in once the pages are known. */
export function reserveContents(
  sheet: Sheet,
  titles: readonly string[],
  column: Column,
  parent: Tag,
): (chapters: readonly Bookmark[]) => void {
  const whole = parent.add('TOC');
  const lines = titles.map((title) => {
    sheet.reserve(ROW);
    const { page, y } = sheet;
    sheet.y -= ROW;
    sheet.rule(column);
    return { title, page, top: y };
  });
  sheet.skip(GAP);

  return (chapters) => {
    const numbers = new Map(sheet.pages.map(({ ref }, index) => [ref, index + 1]));
    for (const [index, { title, page, top }] of lines.entries()) {
      const chapter = chapters[index];
      if (!chapter) throw new Error(`${title} has no bookmark`);
      const name = sheet.oneLine({ kind: 'prose', text: title }, BODY, column.width - NUMBER_WIDTH);
      const number = sheet.oneLine(String(numbers.get(chapter.page)), BODY, NUMBER_WIDTH);
      const y = top - 1.5 - baselineOf(BODY);
      whole.within('TOCI', (item) =>
        item.within('Link', (link) => {
          page.write(name, column.left, y, link);
          page.write(number, column.left + column.width - widthOf(number), y, link);
          const box = [column.left, top - ROW, column.left + column.width, top];
          page.linkTo(chapter, box, link);
        }),
      );
    }
    whole.close();
  };
}
