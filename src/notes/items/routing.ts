import { groupBy } from '../../runtime/collections.js';
import { BUGS_FIXED, SUPPRESSED, type Layout } from '../config/layout.js';
import type { Rule } from '../config/schema.js';
import { isNoNote, releaseNote } from './blocks.js';
import { foldBumps } from './bumps.js';
import { breakingNotes, withoutType } from './conventional.js';
import type { Entry, Item } from './items.js';

export interface Section {
  readonly id: string;
  readonly title: string;
  readonly items: readonly Item[];
}

type Names = string | string[] | undefined;

function isSame(wanted: string, name: string): boolean {
  return wanted === name;
}

/** GitHub's API drops the `[bot]` that its pages and its commits show. */
function isSameAuthor(wanted: string, name: string): boolean {
  const bare = (login: string) => login.replace(/^@|^app\/|\[bot\]$/g, '');
  return bare(wanted) === bare(name);
}

/** `*` stands for any text. */
function fits(pattern: string, title: string): boolean {
  const [first = '', ...pieces] = pattern.split('*');
  const last = pieces.pop();
  if (last === undefined) return title === first;
  let at = first.length;
  for (const piece of pieces) {
    at = title.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return title.startsWith(first) && title.slice(at).endsWith(last);
}

/** A pasted name may hold a no-break space. */
function plain(text: string): string {
  return text.toLowerCase().replace(/\s/g, ' ');
}

function holds(wanted: Names, names: readonly (string | null | undefined)[], test = isSame): boolean {
  if (wanted === undefined) return true;
  return [wanted].flat().some((word) => names.some((name) => name && test(plain(word), plain(name))));
}

function matches({ match = {} }: Rule, { item, changes }: Entry): boolean {
  return (
    holds(match.label, [...item.labels, item.type]) &&
    holds(match['work-item-type'], [item.issueType, item.type, item.advisory && 'bug']) &&
    holds(match.author, [item.author, ...changes.map(({ author }) => author)], isSameAuthor) &&
    holds(match.title, [item.title, ...changes.map(({ title }) => title)], fits) &&
    (match.breaking === undefined || match.breaking === (item.breaking !== undefined))
  );
}

function routeOf(entry: Entry, { sections, rules, usesReleaseNotes }: Layout): string | undefined {
  const { type, advisory } = entry.item;
  const visibility = advisory ? 'public' : entry.item.visibility;
  const hasNoNote = usesReleaseNotes && entry.changes.every(({ body }) => isNoNote(releaseNote(body)));
  if (visibility === 'internal' || (hasNoNote && visibility !== 'public')) return SUPPRESSED;
  const applies = (rule: Rule) =>
    matches(rule, entry) && !(rule.route === SUPPRESSED && visibility === 'public');
  const usual = type === 'bug' || advisory ? sections.find(({ id }) => id === BUGS_FIXED)?.id : undefined;
  return (rules.length > 0 ? rules.find(applies)?.route : usual) ?? sections[0]?.id;
}

function retitled(entry: Entry, { usesReleaseNotes, dropsTypes }: Layout): Entry {
  const { item, body, changes } = entry;
  const notes = usesReleaseNotes ? [body, ...changes.map((change) => change.body)].map(releaseNote) : [];
  const note = notes.find((text) => text !== undefined && !isNoNote(text));
  return { ...entry, item: { ...item, title: note ?? (dropsTypes ? withoutType(item.title) : item.title) } };
}

/** Sorts items into the report's sections. `shown` lacks the internal and the suppressed. */
export function routeItems(
  entries: readonly Entry[],
  layout: Layout,
): { sections: Section[]; shown: Entry[] } {
  const marksBreaking = layout.rules.some(({ match }) => match?.breaking !== undefined);
  const marked = marksBreaking
    ? entries.map((entry) => ({ ...entry, item: { ...entry.item, breaking: breakingNotes(entry) } }))
    : entries;
  const routed = groupBy(marked, (entry) => routeOf(entry, layout));
  const sections = layout.sections.flatMap(({ id, title, fold, isOptional }) => {
    const here = (routed.get(id) ?? []).map((entry) => retitled(entry, layout));
    if (isOptional && here.length === 0) return [];
    return { id, title, items: fold ? foldBumps(here) : here.map(({ item }) => item) };
  });
  return { sections, shown: sections.flatMap(({ id }) => routed.get(id) ?? []) };
}
