import { unique } from '../../runtime/collections.js';
import type { Addresses } from '../../tracker/addresses.js';
import type { Tracker } from '../../tracker/tracker.js';
import type { Change } from './changes.js';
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

/**
 * Adds the issues that the tracker does not link: those in commit messages, and in the body of a pull request
 * into any branch but the default. A commit that came through no pull request also gets its linked issues, if they are
 * closed.
 */
export async function withClosedIssues(
  change: Change,
  commits: readonly Message[],
  tracker: Tracker,
  addresses: Addresses | undefined,
): Promise<Change> {
  const numbers = unique([
    ...(change.branches?.isBaseDefault === false ? closedBy(change.body, addresses) : []),
    ...closedByCommits(commits, addresses),
  ]).filter((number) => !change.closes.some((issue) => issue.number === number));
  const [named, linked = []] = await Promise.all([
    Promise.all(numbers.map(async (number) => tracker.issue?.(number))),
    change.number === undefined ? tracker.issuesOfCommit?.(change.last.hash) : undefined,
  ]);
  const closed = linked.filter(({ number, open }) => !open && !numbers.includes(number));
  const issues = [...named.filter((issue) => issue !== undefined), ...closed];
  return issues.length === 0 ? change : { ...change, closes: [...change.closes, ...issues] };
}
