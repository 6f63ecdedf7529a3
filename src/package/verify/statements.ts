/** Holds what a package's documents say against what was worked out, field by field as the table asks. */
import { isRecord, unique } from '../../runtime/collections.js';
import { peek } from '../../text/schema.js';
import { count } from '../../text/words.js';
import { isShown, rowOf } from '../field-rows.js';
import type { Given } from '../fields.js';
import { DATA_LIMIT } from '../members.js';
import { packageTexts } from '../texts.js';
import type { Contents } from './contents.js';

const LONGEST_VALUE = 80;

/** A value in a document. */
interface Place {
  /** As the table names it. */
  readonly field: string;
  /** With the set's id, or the index, of each item on the way. */
  readonly label: string;
}

function shown(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return count(value.length, 'item');
  if (isRecord(value)) return 'a value';
  const text = JSON.stringify(value);
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

function isOlder(version: string, release: string): boolean {
  return version.localeCompare(release, 'en', { numeric: true }) < 0;
}

class Comparison {
  constructor(
    private readonly member: string,
    private readonly given: Given,
    private readonly madeWith: string,
  ) {}

  *faults(stated: unknown, expected: unknown, place: Place): Generator<string> {
    const { field, label } = place;
    if (field !== '' && !this.counts(field, stated, expected)) return;
    if (isRecord(stated) && isRecord(expected)) {
      const below = (name: string, key: string) => (name === '' ? key : `${name}.${key}`);
      for (const key of unique([...Object.keys(expected), ...Object.keys(stated)]))
        yield* this.faults(stated[key], expected[key], {
          field: below(field, key),
          label: below(label, key),
        });
    } else if (Array.isArray(stated) && Array.isArray(expected) && stated.length === expected.length) {
      for (const [index, item] of expected.entries()) {
        const id = field === 'reviews' ? String(peek(item, 'id')) : index;
        yield* this.faults(stated[index], item, { field, label: `${label}[${id}]` });
      }
    } else if (stated !== expected) {
      yield `${this.member} has ${shown(stated)} for ${label || 'its top'}, where the rest of the package gives ${shown(expected)}`;
    }
  }

  /** A stated field counts only where it repeats another, and a newer one only if it is there. */
  private counts(field: string, stated: unknown, expected: unknown): boolean {
    const row = rowOf(this.member, field);
    if (!row) return false;
    if (row.kind === 'stated') return expected !== undefined;
    const isTooNew = row.since !== undefined && !this.given.isOwnVersion && isOlder(this.madeWith, row.since);
    return isShown(row, this.given) && !(isTooNew && stated === undefined);
  }
}

/** Where the JSON documents say something other than what is `expected` of them, by member. */
export function statementFaults(
  { json, manifest }: Contents,
  expected: ReadonlyMap<string, object>,
  given: Given,
): string[] {
  for (const [member, value] of expected) {
    const comparison = new Comparison(member, given, manifest.toolVersion);
    const faults = [...comparison.faults(json.get(member), value, { field: '', label: '' })];
    // The documents nearly always go wrong together, and one account is enough.
    if (faults.length > 0) return faults;
  }
  return [];
}

/** Makes the texts for people again from the JSON, which only the version that made them can do. */
export async function textFaults({ archive, json }: Contents): Promise<string[]> {
  let texts;
  try {
    texts = packageTexts((member) => json.get(member));
  } catch {
    return ['its JSON documents are malformed, so the others cannot be made again from them'];
  }
  const faults = [];
  for (const [member, text] of texts)
    if (archive.has(member) && !(await archive.read(member, DATA_LIMIT)).equals(Buffer.from(text)))
      faults.push(`${member} is not what the package's JSON gives`);
  return faults;
}
