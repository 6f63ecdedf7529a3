import { printable } from '../text/inert.js';

interface Run {
  readonly code: boolean;
  readonly text: string;
}

/**
 * Mentions, addresses and e-mail addresses. GitHub finds these after it has undone backslash escapes, so only
 * a code span keeps them from pinging or linking.
 */
const SELF_LINKING = new RegExp(
  [
    /(?:https?|ftp):\/\/(?:[^\s|`<>\\]*[^\s|`<>\\.,:;!?)'"])?/,
    /(?<![a-z0-9])www\.(?:[^\s|`<>\\]*[^\s|`<>\\.,:;!?)'"])?/,
    /(?<![\w.+-])[\w.+-]+@(?=[\w.-]*[a-z])[\w-]*(?:\.[\w-]+)+/,
    /(?<![\p{L}\p{N}])@[\p{L}\p{N}_{][\p{L}\p{N}_-]*(?:\/[\w-]+)?/u,
    /@(?<![a-z0-9]@)[\w-]+/,
  ]
    .map((part) => part.source)
    .join('|'),
  'iu',
);

/** Lets ordinary paths, of which a plan has many thousands, skip the work of escaping. */
const MAY_BE_MARKUP = /[^\w./-]|www\.|(?:^|[^a-z0-9])_|_(?![a-z0-9])/i;

export const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/;

/** The bracket of `##[` and `##vso[`, which GitHub's and Azure's logs obey anywhere in a line. */
const LOG_COMMAND = /(?<=##(?:vso)?)\[/gi;

/** Each of these is markup only under its condition. */
const MARKUP = new RegExp(
  [
    /[\\`]/,
    /<(?!\s)/,
    /&(?=#?\w+;)/,
    /(?<![\p{L}\p{N}_])_+|(?<!_)_+(?![\p{L}\p{N}_])/u,
    /[*~^$[]/,
    /@(?=\*)|(?<=@\S*)@/,
  ]
    .map((part) => part.source)
    .join('|'),
  'gu',
);

/** Searches afresh after each match, since to a parser the text after a code span is a new start. */
function split(text: string, pattern: RegExp, codeOf: (match: RegExpExecArray) => string): Run[] {
  const runs: Run[] = [];
  let rest = text;
  for (let match; (match = pattern.exec(rest)); rest = rest.slice(match.index + match[0].length)) {
    runs.push({ code: false, text: rest.slice(0, match.index) }, { code: true, text: codeOf(match) });
  }
  return [...runs, { code: false, text: rest }];
}

function isPadded(text: string): boolean {
  return text.startsWith(' ') && text.endsWith(' ') && /[^ ]/.test(text);
}

/** Two code spans cannot touch, so neighbours become one. */
function joinNeighbours(runs: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs.filter(({ text }) => text !== '')) {
    const last = joined.at(-1);
    if (last?.code === run.code) joined[joined.length - 1] = { code: run.code, text: last.text + run.text };
    else joined.push(run);
  }
  return joined;
}

export function backtickFence(text: string, shortest: number): string {
  let length = shortest;
  for (const [run] of text.matchAll(/`+/g)) length = Math.max(length, run.length + 1);
  return '`'.repeat(length);
}

/** Text as a code span. The span is broken at a log command, which would be obeyed even there. */
export function code(text: string): string {
  return printable(text)
    .split(LOG_COMMAND)
    .map((part, index) => {
      const fence = backtickFence(part, 1);
      const pad = /^`|`$/.test(part) || isPadded(part) ? ' ' : '';
      return (index > 0 ? '\\[' : '') + (part && `${fence}${pad}${part}${pad}${fence}`);
    })
    .join('');
}

/** `isHarmless` names the marks that cannot pair up with another, and so need no escape. */
function render(runs: readonly Run[], isHarmless: (mark: string) => boolean): string {
  const linked = runs.flatMap((run) => (run.code ? run : split(run.text, SELF_LINKING, ([match]) => match)));
  return joinNeighbours(linked)
    .map((run, index) => {
      if (run.code) return code(run.text);
      const text = run.text
        .replace(MARKUP, (marks) => (isHarmless(marks) ? marks : marks.replace(/./g, '\\$&')))
        .replace(LOG_COMMAND, '\\[')
        // Pandoc finds the end of a list item before it reads escapes, and runs on to close a comment or a span.
        .replaceAll('<!--', '<\\!--')
        .replaceAll('\\`', '&#96;');
      // Pandoc reads braces after a code span as attributes, which can turn it into raw HTML.
      return index > 0 ? text.replace(/^\{/, '\\{') : text;
    })
    .join('');
}

/** A name, such as a path, shown character for character wherever it stands in a line. */
export function literal(name: string): string {
  if (!MAY_BE_MARKUP.test(name)) return name;
  return besideLinks(render([{ code: false, text: printable(name) }], () => false)).replace(
    /^\s|\s$/g,
    (space) => `&#${space.charCodeAt(0)};`,
  );
}

/** Beside a link, these would make its attributes for Pandoc, an image, or a log command. */
function besideLinks(markdown: string): string {
  return markdown.replace(/^\{|[!#]$/g, '\\$&').replace(/(?<=##vs)o$/i, (last) => `&#${last.charCodeAt(0)};`);
}

function oneLine(title: string): string {
  return printable(title.replace(/\s*[\r\n]\s*/g, ' ').trim());
}

/** A title on one line, cut into its code spans and the text between them. */
export function proseRuns(title: string): Run[] {
  return split(oneLine(title), CODE_SPAN, ([, , text = '']) => (isPadded(text) ? text.slice(1, -1) : text));
}

/** A title that ends its line or cell. It stays text, except that its code spans stay code spans. */
export function prose(title: string): string {
  const line = oneLine(title);
  return render(proseRuns(title), (mark) => {
    if (mark === '[') return !line.includes(']');
    return '*~^$_'.includes(mark) && line.indexOf(mark) === line.lastIndexOf(mark);
  });
}

/** The same for part of a title, whose marks could pair up with those of another part. */
export function prosePart(text: string): string {
  return besideLinks(render(proseRuns(text), () => false));
}
