import { CODE_SPAN } from '../../document/markdown-escape.js';
import { joined, link, prose, type Text } from '../../document/model.js';
import type { Item } from '../items/items.js';
import { keyPattern } from '../items/links.js';

function part(text: string): Text {
  const words = text.trim();
  return [
    /^\s/.test(text) ? ' ' : '',
    { kind: 'prose', text: words, isPart: true },
    /\S\s+$/.test(text) ? ' ' : '',
  ];
}

/** An item's title. The keys in it are links, and its other keys follow it. */
export function titleOf({ title, links }: Item): Text {
  if (!links) return prose(title);
  const line = title.replace(/\s+/g, ' ').trim();
  const keys = links.map(({ key }) => keyPattern(key, ''));
  // A code span or an address stays whole, with any key that it holds.
  const pattern = new RegExp([CODE_SPAN.source, String.raw`\w+://\S+`, ...keys].join('|'), 'giu');
  const unused = new Set(links);
  const parts: Text[] = [];
  let end = 0;
  for (const { 0: text, index } of line.matchAll(pattern)) {
    const found = links.find(({ key }) => key.toLowerCase() === text.toLowerCase());
    if (!found) continue;
    parts.push(part(line.slice(end, index)), link(text, found.url));
    unused.delete(found);
    end = index + text.length;
  }
  const rest = [...unused].map(({ key, url }) => link(key, url));
  return [parts, part(line.slice(end)), rest.length > 0 ? [' (', joined(rest, ', '), ')'] : ''];
}
