import { isRecord, unique } from '../../runtime/collections.js';
import { isShown, isStatedWhole, rowOf } from '../field-rows.js';
import { ROWS, type Given } from '../fields.js';
import { INDEX } from '../members.js';
import type { Contents } from './contents.js';

/** Something that the package says, and that was taken on trust. It is part of the JSON result. */
export interface NotShown {
  readonly claim: string;
  /** How to have it shown. */
  readonly advice: string | null;
  /** By member, as the table names them. A member or a folder with none is meant as a whole. */
  readonly fields: Readonly<Record<string, readonly string[]>>;
}

function fromTable({ json }: Contents, given: Given): NotShown[] {
  const isThere = ([member]: readonly [string, unknown]) =>
    json.has(member) || member === INDEX || member.endsWith('/');
  return ROWS.filter((row) => !isShown(row, given) && (row.applies?.(given) ?? true)).flatMap((row) => {
    const fields = Object.entries(row.fields).filter(isThere);
    const advice = row.advice?.(given) || null;
    return fields.length > 0 ? { claim: row.claim, advice, fields: Object.fromEntries(fields) } : [];
  });
}

/** The fields at and below `field` that the table lacks. */
function unknownFields(member: string, value: unknown, field = ''): string[] {
  if (field !== '' && !rowOf(member, field)) return [field];
  if (isStatedWhole(member, field)) return [];
  const items: unknown[] = Array.isArray(value) ? value : [value];
  return items
    .filter(isRecord)
    .flatMap((item) =>
      Object.entries(item).flatMap(([key, inner]) =>
        unknownFields(member, inner, field === '' ? key : `${field}.${key}`),
      ),
    );
}

/** All that a verification took on trust. Call it last, since it names the members that nothing has read. */
export function notShown(contents: Contents, given: Given): NotShown[] {
  const { archive, json } = contents;
  const unknown = [...json]
    .map(([member, value]) => [member, unique(unknownFields(member, value))] as const)
    .filter(([, fields]) => fields.length > 0);
  const unread = archive.unread().map((member) => [member, []] as const);
  const others = [
    {
      claim: 'That these fields, which this version does not know, are right.',
      advice: null,
      members: unknown,
    },
    {
      claim: 'That these documents and attachments are as they were made. They were not checked.',
      advice: given.isOwnVersion
        ? null
        : 'Only the version that made the package can check its Markdown and its page.',
      members: unread,
    },
  ];
  return [
    ...fromTable(contents, given),
    ...others
      .filter(({ members }) => members.length > 0)
      .map(({ claim, advice, members }) => ({
        claim,
        advice,
        fields: Object.fromEntries<readonly string[]>(members),
      })),
  ];
}
