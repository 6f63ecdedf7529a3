import type { Config } from '../config/schema.js';
import { ownWords } from './blocks.js';
import type { Entry, TrackerLink } from './items.js';

type Autolinks = NonNullable<Config['links']>;

/** A key is whole unless it is part of a longer word, or of a version such as `pump-1.2`. */
export function keyPattern(prefix: string, number = String.raw`(\d+)`): string {
  const escaped = prefix.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return String.raw`(?<![\p{L}\p{N}])${escaped}${number}(?![\p{L}\p{N}]|\.\d)`;
}

/** The keys of outside trackers in some texts, each once and in the order in which they appear. */
export function linksIn(texts: readonly string[], autolinks: Autolinks): TrackerLink[] | undefined {
  const text = texts.join('\n');
  const found = autolinks
    .flatMap(({ prefix, url }) =>
      [...text.matchAll(new RegExp(keyPattern(prefix), 'giu'))].map(({ index, 1: number = '' }) => ({
        ...{ index, key: prefix + number },
        // Brackets would end a link in Markdown.
        url: new URL(url.replaceAll('<num>', number)).href.replace(
          /[()\\`|]/g,
          (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
        ),
      })),
    )
    .sort((a, b) => a.index - b.index);
  const links = new Map(found.map(({ key, url }) => [key, { key, url }]));
  return links.size > 0 ? [...links.values()] : undefined;
}

export function withLinks(entry: Entry, autolinks: Autolinks): Entry {
  const { item, body, changes } = entry;
  const others = changes.flatMap(({ title, body: own, branches, last, shared, via }) => {
    // A merge commit names the branch, also where the tracker does not.
    const merged = /^Merge (?:pull request #?\d+ from (\S+)|branch '([^']+)')/.exec(last.subject);
    const branch = branches?.head ?? (shared || via !== undefined ? undefined : (merged?.[1] ?? merged?.[2]));
    return [title, ownWords(own), branch ?? ''];
  });
  return { ...entry, item: { ...item, links: linksIn([item.title, ownWords(body), ...others], autolinks) } };
}
