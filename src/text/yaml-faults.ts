import { EVENT_ID, parseEvents, YAMLException, type Event } from 'js-yaml';
import { causeOf } from '../runtime/errors.js';

export interface Fault {
  readonly offset: number;
  readonly text: string;
}

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/^tab characters/, 'YAML cannot be indented with tabs. Use spaces.'],
  [/escape sequence|hexadecimal/, 'inside "…" a \\ starts an escape. Use / or single quotes.'],
  [/^duplicated mapping key/, 'this key is given twice. Keep one.'],
];

/** A value that starts with a character which YAML acts on, as an unquoted pattern may. */
const BARE_PATTERN = /(?<=(?:-|:) +|[[,] *)(?:[*!]|\{[^\s:{}]*\}(?=[^\s,\]]))(?:\{[^}\n]*\}|[^\s,\]])*/g;
const MOST_CORRECTIONS = 50;

export function faultOf(error: unknown): Fault {
  const reason = error instanceof YAMLException ? error.reason : causeOf(error);
  const text = ADVICE.find(([pattern]) => pattern.test(reason))?.[1] ?? `this is not valid YAML: ${reason}.`;
  return { offset: (error instanceof YAMLException && error.mark?.position) || 0, text };
}

function needsQuotes(offset: number, typed: string): Fault {
  return {
    offset,
    text: `YAML gives a leading ${typed.charAt(0)} its own meaning. Put quotes around it: '${typed}'`,
  };
}

/** Unquoted patterns that are valid YAML all the same: `*.c` is an alias, and `!vendor/` a tag. */
function misreadPatterns(events: readonly Event[], source: string): Fault[] {
  const anchors = new Set<string>();
  const faults: Fault[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) continue;
    const anchor = event.anchorStart < 0 ? '' : source.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.ALIAS) {
      if (!anchors.has(anchor)) faults.push(needsQuotes(event.anchorStart - 1, `*${anchor}`));
      continue;
    }
    if (anchor) anchors.add(anchor);
    if (event.tagStart >= 0 && !source.startsWith('!!', event.tagStart)) {
      faults.push(needsQuotes(event.tagStart, source.slice(event.tagStart, event.tagEnd)));
    }
  }
  return faults;
}

/** Parses, and goes on past each unquoted pattern that stops the parser so that all are reported at once. */
export function readEvents(source: string): { events: Event[]; faults: Fault[] } {
  const faults: Fault[] = [];
  for (let text = source; ;) {
    try {
      const events = parseEvents(text, {});
      return { events, faults: [...faults, ...misreadPatterns(events, text)] };
    } catch (error) {
      const fault = faultOf(error);
      const start = text.lastIndexOf('\n', fault.offset - 1) + 1;
      const [line = ''] = text.slice(start).split('\n', 1);
      const bare = [...line.matchAll(BARE_PATTERN)].find(({ 0: typed, index }) => {
        return index <= fault.offset - start && fault.offset - start <= index + typed.length;
      });
      if (!bare || faults.length === MOST_CORRECTIONS) return { events: [], faults: [...faults, fault] };
      const at = start + bare.index;
      faults.push(needsQuotes(at, bare[0]));
      text = text.slice(0, at) + 'x'.repeat(bare[0].length) + text.slice(at + bare[0].length);
    }
  }
}
