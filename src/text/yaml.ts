import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type YAMLMap,
} from 'yaml';
import { groupBy } from '../runtime/collections.js';
import { causeOf } from '../runtime/errors.js';
import type { Position } from '../runtime/host.js';
import { decodeText, doubtfulLine, ENCODING_DOUBT } from './decode.js';
import type { Problem } from './problems.js';

export type KeyPath = readonly PropertyKey[];

export interface YamlFile {
  /** Every scalar is its text as typed, so `1.10` stays `1.10`. Undefined if the syntax is broken. */
  readonly value: unknown;
  readonly problems: readonly Problem[];
  /** Where a value, or its key, stands; failing that, the nearest thing that holds it. */
  readonly locate: (path: KeyPath, part?: 'key') => Position;
}

/** The library's time to resolve aliases grows with the square of their number. */
const MOST_ALIASES = 5000;
const MOST_VALUES = 1_000_000;
const TOO_MANY_VALUES = `the aliases expand to more than ${MOST_VALUES} values. Use fewer nested aliases.`;

function offsetOf(doc: Document, path: KeyPath, part?: 'key'): number {
  let node: unknown = doc.contents;
  let offset = doc.contents?.range?.[0] ?? 0;
  for (const [depth, step] of path.entries()) {
    if (isAlias(node)) node = node.resolve(doc);
    let place: unknown;
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && key.value === step);
      node = pair?.value;
      place = (part && depth === path.length - 1) || !node ? pair?.key : node;
    } else {
      node = place = isSeq(node) ? node.items[Number(step)] : undefined;
    }
    if (!isNode(place) || !place.range) break;
    offset = place.range[0];
  }
  return offset;
}

/** Counts with a cap, because aliases can describe a vast, or an endless, value in a few lines. */
function isVast(root: unknown): boolean {
  const pending = [root];
  for (let seen = 0; pending.length > 0; seen++) {
    const value = pending.pop();
    if (seen + pending.length > MOST_VALUES) return true;
    if (typeof value === 'object' && value !== null)
      for (const child of Object.values(value)) pending.push(child);
  }
  return false;
}

/** The library's own check compares every key with every other. */
function repeatedKeys({ items }: YAMLMap): number[] {
  const keys = items.map(({ key }) => key).filter((key) => isScalar(key));
  return [...groupBy(keys, ({ value }) => value).values()].flatMap((same) =>
    same.slice(1).map(({ range }) => range?.[0] ?? 0),
  );
}

/** Finds what the parser cannot mend, and turns blanks into null. Keys are offsets in the text. */
function findFaults(doc: Document, text: string): Map<number, string> {
  const faults = new Map<number, string>();
  const needsQuotes = (offset: number) => {
    const typed = /^(?:\{[^}\n]*\}|[^\s,\]])+/.exec(text.slice(offset, offset + 500))?.[0] ?? '';
    faults.set(
      offset,
      `YAML gives a leading ${typed.charAt(0)} its own meaning. Put quotes around it: '${typed}'`,
    );
  };
  const anchors = new Set<string>();
  let aliases = 0;
  visit(doc, {
    Node(_, node) {
      const start = node.range?.[0] ?? 0;
      if (isAlias(node) && ++aliases === MOST_ALIASES + 1)
        faults.set(start, `there are more than ${MOST_ALIASES} aliases. Use fewer.`);
      for (const offset of isMap(node) ? repeatedKeys(node) : [])
        faults.set(offset, 'this key is given twice. Keep one.');
      if (node.anchor) anchors.add(node.anchor);
      if (isAlias(node) && !anchors.has(node.source)) needsQuotes(start);
      if (node.tag === '!') needsQuotes(text.lastIndexOf('!', start));
      if (isScalar(node) && node.type === 'PLAIN' && /^(?:~|null|)$/i.test(String(node.value)))
        node.value = null;
    },
  });
  for (const { pos, code, message } of [...doc.errors, ...doc.warnings]) {
    const [offset] = pos;
    if (/^(?:\*|!(?!!))/.test(text.slice(offset, offset + 2))) needsQuotes(offset);
    else if (code === 'MULTIPLE_DOCS')
      faults.set(offset, 'a second YAML document starts here. Keep only one.');
    else if (code === 'BAD_DQ_ESCAPE')
      faults.set(offset, 'inside "…" a \\ starts an escape. Use / or single quotes.');
    else if (code === 'TAB_AS_INDENT') faults.set(offset, 'YAML cannot be indented with tabs. Use spaces.');
    else if (code !== 'TAG_RESOLVE_FAILED') faults.set(offset, `this is not valid YAML: ${message}.`);
  }
  return faults;
}

export function parseYaml(file: string, bytes: Buffer): YamlFile {
  // Text copied from a web page has no-break spaces where YAML needs plain ones.
  const text = decodeText(bytes).replace(/^[- \u00a0]*(?:[\w-]+:[ \u00a0]*)?/gm, (lead) =>
    lead.replaceAll('\u00a0', ' '),
  );
  const lineCounter = new LineCounter();
  const doc = parseDocument(text, {
    schema: 'failsafe',
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
  });
  const positionAt = (offset: number): Position => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: col };
  };

  const faults = findFaults(doc, text);
  let value: unknown;
  try {
    if (faults.size === 0) value = doc.toJS({ maxAliasCount: MOST_VALUES / 10 }) ?? {};
    if (isVast(value)) faults.set(0, TOO_MANY_VALUES);
  } catch (error) {
    const cause = causeOf(error);
    faults.set(0, /alias count/.test(cause) ? TOO_MANY_VALUES : `this is not valid YAML: ${cause}.`);
  }
  const problems = [...faults].map(([offset, fault]): Problem => ({
    severity: 'error',
    text: fault,
    at: positionAt(offset),
  }));
  const line = doubtfulLine(bytes);
  if (line) problems.push({ severity: 'warning', text: ENCODING_DOUBT, at: { file, line, column: 1 } });
  return {
    value: faults.size === 0 ? value : undefined,
    // One slip makes the parser stumble over the rest of its line.
    problems: [...groupBy(problems, ({ at }) => at.line).values()].flatMap((onLine) => onLine.slice(0, 1)),
    locate: (path, part) => positionAt(offsetOf(doc, path, part)),
  };
}
