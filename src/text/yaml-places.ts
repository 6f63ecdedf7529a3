import { EVENT_ID, getScalarValue, SCALAR_STYLE, type Event } from 'js-yaml';
import { firstIndex } from '../runtime/collections.js';

export type KeyPath = readonly PropertyKey[];

/** Offsets are -1 for a value that is blank. */
interface Place {
  readonly offset: number;
  /** For a scalar. */
  readonly text?: string;
  /** The entries of a list; of a mapping, its keys and values in turn. */
  readonly children?: Place[];
  readonly isMapping?: boolean;
}

function placeOf(event: Event, source: string): Place {
  if (event.type === EVENT_ID.SCALAR) {
    const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    return { offset: event.valueStart - Number(isQuoted), text: getScalarValue(source, event) };
  }
  if (event.type === EVENT_ID.ALIAS) return { offset: event.anchorStart - 1 };
  return {
    offset: 'start' in event ? event.start : 0,
    children: [],
    isMapping: event.type === EVENT_ID.MAPPING,
  };
}

function readPlaces(events: readonly Event[], source: string): Place | undefined {
  const documents: Place[] = [];
  const open = [documents];
  for (const event of events) {
    if (event.type === EVENT_ID.POP) {
      open.pop();
      continue;
    }
    const place = placeOf(event, source);
    open.at(-1)?.push(place);
    if (place.children) open.push(place.children);
  }
  return documents[0]?.children?.[0];
}

/** Finds where a value, or its key, starts; failing that, the nearest thing that holds it. */
export function offsetFinder(
  events: readonly Event[],
  source: string,
): (path: KeyPath, part?: 'key') => number {
  let root: Place | undefined;
  return (path, part) => {
    let place = (root ??= readPlaces(events, source));
    let offset = Math.max(place?.offset ?? 0, 0);
    for (const [depth, step] of path.entries()) {
      const children = place?.children ?? [];
      const keyAt = place?.isMapping
        ? children.findIndex(({ text }, at) => at % 2 === 0 && text === step)
        : undefined;
      place = keyAt === -1 ? undefined : children[keyAt === undefined ? Number(step) : keyAt + 1];
      const wantsKey = (part && depth === path.length - 1) || place?.offset === -1;
      const found = wantsKey && keyAt !== undefined ? children[keyAt] : place;
      if (found && found.offset >= 0) offset = found.offset;
    }
    return offset;
  };
}

/** Turns offsets into lines and columns, which count from 1. */
export function lineFinder(source: string): (offset: number) => { line: number; column: number } {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)];
    const line = firstIndex(starts, (start) => start > offset);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}
