import type { Addresses } from '../../tracker/addresses.js';
import { isRevertTitle, type Message } from './messages.js';

const KEYWORD = String.raw`(?<![\w-]|(?:not|n['’]t) )(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?::[ \t]*|[ \t]+)`;
const CLOSING = new RegExp(
  String.raw`${KEYWORD}(?:([\w.-]+/[\w.-]+)?#|(https?://\S+?/))(\d+)(?![\w-])`,
  'gi',
);

/** Comments, fenced blocks and code spans, whichever opens first. One that is never closed runs to the end. */
const NOT_PROSE =
  /<!--[^]*?(?:-->|(?![^]))|^[ \t>]*(`{3,}(?=[^`\n]*$)|~{3,})[^]*?(?:^[ \t>]*\1|(?![^]))|(?<!`)(`+)(?!`).*?(?<!`)\2(?!`)/gm;

/** The issues of this repository that a text closes by keyword. */
export function closedBy(text: string, addresses: Addresses | undefined): number[] {
  if (text.search(CLOSING) < 0) return [];
  return [...text.replace(NOT_PROSE, '\n').matchAll(CLOSING)].flatMap(([, name, page, digits = '']) => {
    const [given, ours] = page
      ? [page + digits, addresses?.item('issue', digits)]
      : [name, addresses?.repository];
    return given === undefined || given.toLowerCase() === ours?.toLowerCase() ? Number(digits) : [];
  });
}

/** A revert quotes the words of the fix that it takes away. */
export function closedByCommits(commits: readonly Message[], addresses: Addresses | undefined): number[] {
  return commits.flatMap(({ subject, body }) =>
    isRevertTitle(subject)
      ? closedBy(body.replace(/^.*revert.*$/gim, ''), addresses)
      : closedBy(`${subject}\n${body}`, addresses),
  );
}
