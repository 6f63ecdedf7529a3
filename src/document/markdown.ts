import { code, literal, prose, prosePart } from './markdown-escape.js';
import { codeBlock, heading, link, list, table } from './markdown-syntax.js';
import { partsOf, type Block, type Document, type Entry, type Text } from './model.js';

function inline(text: Text): string {
  if (typeof text === 'string') return text;
  if (!('kind' in text)) return text.map(inline).join('');
  switch (text.kind) {
    case 'separator':
      return text.text;
    case 'literal':
      return literal(text.text);
    case 'prose':
      return 'isPart' in text ? prosePart(text.text) : prose(text.text);
    case 'code':
      return code(text.text);
    case 'link':
      return link(text.text, text.url);
    case 'strong':
      return `**${inline(text.content)}**`;
    case 'emphasis':
      return `_${inline(text.content)}_`;
  }
}

function listEntry(entry: Entry): string {
  const [text, details] = partsOf(entry);
  return [text, ...details].map((line) => inline(line).trimEnd()).join('\n  - ');
}

function render(block: Block, depth: number): string {
  switch (block.kind) {
    case 'heading':
      return heading(depth + block.level, inline(block.text));
    case 'paragraph':
    case 'callout':
      return inline(block.text);
    case 'shares':
      return list(block.shares.map(({ label, figures, meaning }) => `**${label}:** ${figures}. ${meaning}`));
    case 'contents':
      return '';
    case 'list':
      return list(block.entries.map(listEntry));
    case 'table':
      return table(
        block.header,
        block.rows.map((row) => row.map(inline)),
        block.align === 'left' ? ':' : '-',
      );
    case 'code-block':
      return codeBlock(block.text, block.language);
    case 'folded':
      return `<details><summary>${block.summary}</summary>\n\n${markdown(block.blocks, depth)}\n</details>`;
  }
}

/** A document as Markdown that GitHub and Pandoc read alike. `depth` is the heading level of its title. */
export function markdown(blocks: Document, depth = 1): string {
  return `${blocks
    .map((block) => render(block, depth))
    .filter(Boolean)
    .join('\n\n')}\n`;
}

/** A document for a log, which takes one line at a time. A blank line stands on either side of it. */
export function markdownLines(blocks: Document): string[] {
  return blocks.length > 0 ? `\n${markdown(blocks)}`.split('\n') : [];
}
