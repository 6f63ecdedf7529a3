import { decodeText } from '../text/decode.js';
import { didYouMean } from '../text/words.js';
import { readFrontMatter, type FrontMatter, type RecordProblem } from './markdown-front-matter.js';
import type { Task } from './markdown-tasks.js';

export type { RecordProblem };

/** An item of a record's checklist. Texts are on one line, with no markup but code spans. */
export interface Answer {
  readonly text: string;
  readonly ticked: boolean;
  /** The reason that was given after `N/A:`. */
  readonly notApplicable: string | null;
  readonly line: number;
}

/** A review record in Markdown, as plain data. */
export interface MarkdownRecord extends FrontMatter {
  readonly path: string;
  readonly checklist: readonly Answer[];
  /** The line of the Checklist heading; 1 if there is none. */
  readonly checklistLine: number;
}

export interface CriteriaItem {
  readonly text: string;
  /** Those that it stands under, outermost first. */
  readonly headings: readonly string[];
}

/** An item of the criteria that a record does not answer. */
export interface OpenItem {
  readonly text: string;
  /** Where the record has it; null if it lacks it. */
  readonly line: number | null;
}

/** Lets a file with no task list go unparsed, and the parser unloaded. */
const MAY_HAVE_TASKS = /\[\s*[x✓✔]?\s*\]/i;
const NOT_APPLICABLE = /^(.*)(?<![\p{L}\p{N}])N\/A ?[:：](.*)$/iu;
const CJK = '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Thai}';
/** In these scripts a line may be broken anywhere. */
const SPACE_BY_CJK = new RegExp(`(?<=[${CJK}]) | (?=[${CJK}])`, 'gu');

function withoutEndPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && ' .。,:;-–—('.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Cuts a text at its last `N/A:`. One with no reason after it answers nothing. */
function splitReason(whole: string): Pick<Answer, 'text' | 'notApplicable'> {
  const [, before = '', after = ''] = NOT_APPLICABLE.exec(whole) ?? [];
  if (!/[\p{L}\p{N}]/u.test(after)) return { text: whole, notApplicable: null };
  const reason = before.endsWith('(') ? after.replace(/\)\.?$/, '') : after;
  return { text: withoutEndPunctuation(before), notApplicable: reason.trim() };
}

function answerOf({ text, ticked, notes, line }: Task): Answer {
  const below = notes.map(splitReason).find((note) => note.text === '')?.notApplicable;
  return { ...(below ? { text, notApplicable: below } : splitReason(text)), ticked, line };
}

/** Whether a file was meant as a record, sound or not. It needs no Markdown parser. */
export function isMarkdownRecord(bytes: Buffer): boolean {
  return readFrontMatter('', decodeText(bytes)) !== undefined;
}

/** Undefined for a file that is no record, such as a README. A record with `problems` never counts as a pass. */
export async function parseRecord(path: string, bytes: Buffer): Promise<MarkdownRecord | undefined> {
  const read = readFrontMatter(path, decodeText(bytes));
  if (!read) return undefined;
  const { tasks = [], line = 1 } = MAY_HAVE_TASKS.test(read.body)
    ? (await import('./markdown-tasks.js')).checklistTasks(read.body)
    : {};
  return { path, ...read.front, checklist: tasks.map(answerOf), checklistLine: line };
}

/** The task-list items of a criteria file, ticked or not. */
export async function criteriaItems(bytes: Buffer): Promise<CriteriaItem[]> {
  // A page's own front matter would be read as a heading.
  const markdown = decodeText(bytes).replace(/^---\n(?:[\w-]+:.*\n(?:[ -] .*\n)*)+---\n/, (block) =>
    MAY_HAVE_TASKS.test(block) ? block : '',
  );
  if (!MAY_HAVE_TASKS.test(markdown)) return [];
  const { allTasks } = await import('./markdown-tasks.js');
  return allTasks(markdown).map(({ text, headings }) => ({ text, headings }));
}

/** A text without what editors and formatters change. */
function comparable(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[`\p{Cf}]/gu, '')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[–—]/g, '-')
    .replace(/\s+/g, ' ')
    .replace(SPACE_BY_CJK, '')
    .trim();
}

const CONTINUES_WORD = new RegExp(`^[.,_/-]?(?![${CJK}])[\\p{L}\\p{N}]`, 'u');
const ENDS_IN_WORD = new RegExp(`(?![${CJK}])[\\p{L}\\p{N}]$`, 'u');

/** Whether a text is the wanted one, perhaps with a remark after it. Both are `comparable`. */
function startsWithWords(text: string, wanted: string): boolean {
  const stem = withoutEndPunctuation(wanted);
  return text.startsWith(stem) && !(ENDS_IN_WORD.test(stem) && CONTINUES_WORD.test(text.slice(stem.length)));
}

/** Whether an item of a record answers one of the criteria; undefined if it is another item. */
function answers(answer: Omit<Answer, 'line'>, wanted: string): boolean | undefined {
  const text = comparable(answer.text);
  if (startsWithWords(text, wanted)) return answer.ticked || answer.notApplicable !== null;
  // An `N/A:` that the criteria have themselves is part of the question.
  const own = splitReason(wanted);
  if (own.notApplicable === null || answer.notApplicable === null || own.text !== text) return undefined;
  return startsWithWords(comparable(answer.notApplicable), own.notApplicable) ? answer.ticked : undefined;
}

/**
 * The items of the criteria that a checklist lacks or leaves unanswered, in the criteria's order. An item that
 * the criteria have twice must be there twice, and every copy of an item must be answered.
 */
export function openItems(criteria: readonly string[], checklist: readonly Answer[]): OpenItem[] {
  const wanted = criteria.map((text) => ({ text, key: withoutEndPunctuation(comparable(text)) }));
  // Where one item is the start of another, a line of the record belongs to the longer.
  const keys = wanted.map(({ key }) => key).sort((a, b) => b.length - a.length);
  const copies = new Map(keys.map((key) => [key, [] as Answer[]]));
  for (const answer of checklist) {
    const key = keys.find((candidate) => answers(answer, candidate) !== undefined);
    if (key !== undefined) copies.get(key)?.push(answer);
  }
  return wanted.flatMap(({ text, key }, index): OpenItem[] => {
    const isLast = wanted.findLastIndex((item) => item.key === key) === index;
    const own = copies.get(key)?.splice(0, isLast ? Infinity : 1) ?? [];
    if (own.length === 0) return [{ text, line: null }];
    const open = own.find((answer) => !answers(answer, key));
    return open ? [{ text, line: open.line }] : [];
  });
}

export function openItemProblem(
  { path, checklistLine }: Pick<MarkdownRecord, 'path' | 'checklistLine'>,
  { text, line }: OpenItem,
): RecordProblem {
  return line === null
    ? {
        file: path,
        line: checklistLine,
        problem: `The record's checklist lacks the item '${text}'.`,
        nextStep: "Add it under '## Checklist' in the words of the criteria, and answer it.",
      }
    : {
        file: path,
        line,
        problem: `The item '${text}' is not answered.`,
        nextStep: "Tick it with [x], or write 'N/A:' and a reason after it.",
      };
}

/** For a record whose id is none of `ids`. */
export function unknownSetProblem(
  { path, id, lines }: Pick<MarkdownRecord, 'path' | 'id' | 'lines'>,
  ids: readonly string[],
): RecordProblem {
  return {
    file: path,
    line: lines.id,
    problem: `The record is for '${id}', and the definition has no such set.`,
    nextStep: didYouMean(id, ids) ?? 'Give the id of the set that was reviewed.',
  };
}
