import type { Heading, ListItem, Nodes, RootContent } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';
import { code } from '../document/markdown-escape.js';

/** An item of a task list. Its texts are on one line, with no markup but code spans. */
export interface Task {
  readonly text: string;
  readonly ticked: boolean;
  /** The item's later paragraphs, and those of the plain lists inside it. */
  readonly notes: readonly string[];
  /** Those that it stands under, outermost first. */
  readonly headings: readonly string[];
  readonly line: number;
}

/** A box as people mistype it, such as `[]` or `[ x]`, which GitHub shows as text. */
const LOOSE_BOX = /^\[ ?([x✓✔]?) ?\] ?/i;
/** Any other tag is more likely to be a word, as in `List<T>`. */
const FORMATTING = /^<(?:!--|\/?(?:a|b|code|del|em|i|img|ins|kbd|s|span|strong|sub|sup|u)[\s/>])/;

function inlineText(node: Nodes): string {
  if (node.type === 'inlineCode') return code(node.value.replace(/\s+/g, ' '));
  if (node.type === 'break' || (node.type === 'html' && /^<br\b/i.test(node.value))) return ' ';
  if (node.type === 'html' && FORMATTING.test(node.value)) return '';
  if ('value' in node) return node.value;
  if ('alt' in node) return node.alt ?? '';
  return 'children' in node ? node.children.map(inlineText).join('') : '';
}

function textOf(node: Nodes): string {
  return inlineText(node).replace(/\s+/g, ' ').trim();
}

function boxOf(item: ListItem): Pick<Task, 'text' | 'ticked'> | undefined {
  const [first] = item.children;
  const text = first?.type === 'paragraph' ? textOf(first) : '';
  if (typeof item.checked === 'boolean') return { text, ticked: item.checked };
  const box = LOOSE_BOX.exec(text);
  return box ? { text: text.slice(box[0].length), ticked: box[1] !== '' } : undefined;
}

function notesIn(node: Nodes): string[] {
  if (node.type === 'paragraph') return [textOf(node)];
  if (node.type === 'listItem' && boxOf(node)) return [];
  return 'children' in node ? node.children.flatMap(notesIn) : [];
}

function tasksIn(blocks: readonly RootContent[], readsQuotes: boolean): Task[] {
  const tasks: Task[] = [];
  let above: Heading[] = [];
  const visit = (node: RootContent) => {
    if (node.type === 'heading') above = [...above.filter(({ depth }) => depth < node.depth), node];
    if (node.type === 'listItem') {
      const box = boxOf(node);
      const line = node.position?.start.line ?? 1;
      if (box?.text)
        tasks.push({
          ...box,
          notes: node.children.slice(1).flatMap(notesIn),
          headings: above.map(textOf),
          line,
        });
    }
    if (node.type === 'list' || node.type === 'listItem' || (node.type === 'blockquote' && readsQuotes))
      node.children.forEach(visit);
  };
  blocks.forEach(visit);
  return tasks;
}

function parse(markdown: string): RootContent[] {
  // Text copied from a web page has no-break spaces, after which a dash would start no item.
  const text = markdown.replaceAll('\u00a0', ' ');
  return fromMarkdown(text, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }).children;
}

/** Every task that GitHub would show. */
export function allTasks(markdown: string): Task[] {
  return tasksIn(parse(markdown), true);
}

function isNamed(heading: Heading, name: string): boolean {
  return textOf(heading).toLowerCase().replace(/\P{L}/gu, '') === name;
}

/**
 * The tasks under a record's Checklist heading, and that heading's line. What is quoted there, and all from the
 * Findings on, may have been pasted from anywhere, and so answers nothing.
 */
export function checklistTasks(markdown: string): { tasks: Task[]; line: number | undefined } {
  const blocks: RootContent[] = [];
  let first: Heading | undefined;
  let open: Heading | undefined;
  for (const block of parse(markdown)) {
    if (block.type === 'heading' && block.depth <= (open?.depth ?? Infinity)) {
      if (first && block.depth <= first.depth && isNamed(block, 'findings')) break;
      open = isNamed(block, 'checklist') ? block : undefined;
      if (open && open.depth < (first?.depth ?? Infinity)) first = open;
    } else if (open) blocks.push(block);
  }
  return { tasks: tasksIn(blocks, false), line: first?.position?.start.line };
}
