import { printable } from '../text/inert.js';

/** HTML that is safe as it stands. Only `markup` makes it, so that no plain string can pass for it. */
class Markup {
  constructor(readonly html: string) {}
}

export type { Markup };
export type Content = Markup | string | number | false | undefined | readonly Content[];

/** A text as the page shows it: whole characters, none of them hidden. */
export function visible(text: string): string {
  return printable(text).replace(/\p{Cs}/gu, '\ufffd');
}

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (typeof content === 'object') return content.map(htmlOf).join('');
  if (content === false || content === undefined) return '';
  return visible(String(content)).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A template whose values stay text, in an element or in an attribute between double quotes. */
export function markup(parts: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(parts.map((part, index) => part + htmlOf(values[index])).join(''));
}

/** For the page's own script and style sheet. */
export function ownCode(code: string): Markup {
  return new Markup(code);
}

/** Data for a script element, which it cannot end. */
export function jsonData(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replaceAll('<', '\\u003c'));
}
