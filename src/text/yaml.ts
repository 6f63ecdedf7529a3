import { constructFromEvents, FAILSAFE_SCHEMA, mergeTag, nullCoreTag, type Event } from 'js-yaml';
import type { Position } from '../runtime/host.js';
import { decodeText, doubtfulLine, ENCODING_DOUBT } from './decode.js';
import type { Problem } from './problems.js';
import { faultOf, readEvents, type Fault } from './yaml-faults.js';
import { lineFinder, offsetFinder, type KeyPath } from './yaml-places.js';

export type { KeyPath };

export interface YamlFile {
  /** Every scalar but null is its text as typed, so `1.10` stays `1.10`. Undefined if the syntax is broken. */
  readonly value: unknown;
  readonly problems: readonly Problem[];
  /** Where a value, or its key, stands; failing that, the nearest thing that holds it. */
  readonly locate: (path: KeyPath, part?: 'key') => Position;
}

const SCHEMA = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag);
const MOST_VALUES = 1_000_000;
const DEEP_INDENT = ' '.repeat(40);

/** Corrects what people type and other parsers take, without moving anything to another line. */
function tidy(text: string): string {
  return (
    text
      // Text copied from a web page has no-break spaces where YAML needs plain ones.
      .replace(/^(?=.*\u00a0)[- \u00a0]*(?:[\w-]+:[ \u00a0]*)?/gm, (lead) => lead.replaceAll('\u00a0', ' '))
      // Strictly, a closing bracket may not line up with the key that opened it.
      .replace(/^(?= *[\]}])/gm, DEEP_INDENT)
  );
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

function construct(events: Event[], source: string): { value?: unknown; fault?: Fault } {
  try {
    const options = { source, schema: SCHEMA, maxTotalMergeKeys: MOST_VALUES };
    const [value = {}, second] = constructFromEvents(events, options).filter((document) => document !== null);
    if (second !== undefined) {
      return {
        fault: {
          offset: source.lastIndexOf('\n---') + 1,
          text: 'another YAML document starts here. Keep only one.',
        },
      };
    }
    if (!isVast(value)) return { value };
    return {
      fault: { offset: 0, text: `the aliases expand to more than ${MOST_VALUES} values. Use fewer.` },
    };
  } catch (error) {
    return { fault: faultOf(error) };
  }
}

export function parseYaml(file: string, bytes: Buffer): YamlFile {
  const source = tidy(decodeText(bytes));
  const { events, faults } = readEvents(source);
  const { value, fault } = faults.length === 0 ? construct(events, source) : {};
  const [offsetOf, lineOf] = [offsetFinder(events, source), lineFinder(source)];
  const problems = [...faults, ...(fault ? [fault] : [])].map(({ offset, text }): Problem => ({
    severity: 'error',
    text,
    at: { file, ...lineOf(offset) },
  }));
  const line = doubtfulLine(bytes);
  if (line) problems.push({ severity: 'warning', text: ENCODING_DOUBT, at: { file, line, column: 1 } });
  return { value, problems, locate: (path, part) => ({ file, ...lineOf(offsetOf(path, part)) }) };
}
