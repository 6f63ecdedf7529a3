import { proseRuns } from '../document/markdown-escape.js';
import { partsOf, type Block, type Document, type Span, type Text, type Tone } from '../document/model.js';
import { addressOf } from './browser/address.js';
import { markup, visible, type Content, type Markup } from './markup.js';

/** The marks of a status, drawn in the page's own colours. The words beside them say the same. */
const MARKS: Readonly<Record<string, Markup>> = {
  '✅': markup`<span class="mark good" aria-hidden="true">✓</span>`,
  '❌': markup`<span class="mark bad" aria-hidden="true">✗</span>`,
  '⚠️': markup`<span class="mark doubtful" aria-hidden="true">!</span>`,
};
const MARK = /(✅|❌|⚠️)/;
/** Such a cell is never broken across lines. */
const SHORT_WORD = /^\S{1,12}$/;

export function swatch(tone: Tone): Markup {
  return markup`<svg class="swatch" aria-hidden="true"><rect class="${tone}" width="100%" height="100%"/></svg>`;
}

/** A link out of the page, which is followed only when the reader asks. */
export function outward(text: Content, url: string | null | undefined): Content {
  return url && /^https?:\/\//i.test(url) ? markup`<a href="${url}" rel="noreferrer">${text}</a>` : text;
}

function span(text: Span): Content {
  if ('content' in text)
    return text.kind === 'strong'
      ? markup`<strong>${inline(text.content)}</strong>`
      : markup`<em>${inline(text.content)}</em>`;
  if (text.kind === 'separator') return text.text;
  if (text.topic) {
    const { kind, key } = text.topic;
    return markup`<a class="${kind}" href="${addressOf(kind, visible(key))}">${text.text}</a>`;
  }
  if (text.kind === 'link') return outward(text.text, text.url);
  if (text.kind === 'literal') return text.text;
  const runs = text.kind === 'code' ? [{ code: true, text: text.text }] : proseRuns(text.text);
  return runs.map((run) => (run.code ? markup`<code>${run.text}</code>` : run.text));
}

export function inline(text: Text): Content {
  if (typeof text === 'string') return text.split(MARK).map((part) => (MARK.test(part) ? MARKS[part] : part));
  return 'kind' in text ? span(text) : text.map(inline);
}

function cell(text: Text, label: string | undefined): Markup {
  const plain = typeof text === 'string' ? text : 'text' in text && text.text;
  const isShort = plain !== false && SHORT_WORD.test(plain);
  return markup`<td data-label="${label}"${isShort && markup` class="short"`}>${inline(text)}`;
}

function block(part: Block): Content {
  switch (part.kind) {
    case 'heading':
      return markup`<h${part.level + 1}>${inline(part.text)}</h${part.level + 1}>`;
    case 'paragraph':
      return markup`<p>${inline(part.text)}</p>`;
    case 'callout':
      return markup`<p class="callout is-${part.tone}">${inline(part.text)}</p>`;
    case 'list':
      return markup`<ul>${part.entries.map(partsOf).map(([text, details]) => {
        const below = details.length > 0 && block({ kind: 'list', entries: details });
        return markup`<li>${inline(text)}${below}</li>`;
      })}</ul>`;
    case 'table': {
      const { header, rows } = part;
      const head = header.map((title) => markup`<th scope="col">${title}`);
      const body = rows.map((row) => markup`<tr>${row.map((text, index) => cell(text, header[index]))}\n`);
      return markup`<table><thead><tr>${head}<tbody>${body}</table>`;
    }
    case 'code-block':
      return markup`<pre>${part.text.split('\n').map((line) => markup`${line}\n`)}</pre>`;
    case 'folded':
      return markup`<details><summary>${part.summary}</summary>${blocks(part.blocks)}</details>`;
    // The page has its own legend, and its own list of sections.
    case 'shares':
    case 'contents':
      return '';
  }
}

export function blocks(parts: Document): Content {
  return parts.map(block);
}
