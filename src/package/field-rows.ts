import { getOrAdd } from '../runtime/collections.js';
import { ROWS, type Given, type Row } from './fields.js';

function expand(pattern: string): string[] {
  const [, before, names, after] = /^([^{]*)\{([^}]*)\}(.*)$/.exec(pattern) ?? [];
  return names === undefined
    ? [pattern]
    : names.split(',').flatMap((name) => expand(`${before ?? ''}${name}${after ?? ''}`));
}

/** The rows of one member, by field. */
class MemberFields {
  /** A field that holds others has the row of the first of them, for a null or an empty list in their place. */
  readonly named = new Map<string, Row>();
  /** By what stands before the `*`. */
  readonly whole = new Map<string, Row>();

  add(field: string, row: Row): void {
    if (field.endsWith('*')) this.whole.set(field.slice(0, -1), row);
    else this.named.set(field, row);
    for (const { index } of field.matchAll(/\./g)) getOrAdd(this.named, field.slice(0, index), () => row);
  }
}

const MEMBERS = new Map<string, MemberFields>();
for (const row of ROWS)
  for (const [member, patterns] of Object.entries(row.fields))
    for (const field of patterns.flatMap(expand))
      getOrAdd(MEMBERS, member, () => new MemberFields()).add(field, row);

function wholeRowOf(member: string, field: string): Row | undefined {
  for (const [start, row] of MEMBERS.get(member)?.whole ?? []) if (`${field}.`.startsWith(start)) return row;
  return undefined;
}

/** True if a field is stated with all that lies below it. */
export function isStatedWhole(member: string, field: string): boolean {
  return wholeRowOf(member, field) !== undefined;
}

/** Undefined for a field that this version does not know. */
export function rowOf(member: string, field: string): Row | undefined {
  return wholeRowOf(member, field) ?? MEMBERS.get(member)?.named.get(field);
}

export function isShown(row: Row, given: Given): boolean {
  return row.kind !== 'stated' && (row.isShown?.(given) ?? true);
}
