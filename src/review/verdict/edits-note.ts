import { isDeepStrictEqual } from 'node:util';
import type { IndexEntry } from '../../evidence/index-file.js';
import type { Pattern } from '../../files/pattern.js';
import { groupBy } from '../../runtime/collections.js';
import { some } from '../../text/words.js';
import type { Definition } from '../project/definition.js';
import type { RuleEdits } from '../project/rule-edits.js';
import { setOf } from '../project/snapshots.js';
import type { Assessment } from './assess.js';

// This only informs the reader of a pull request. Nothing here decides a verdict.

/** A list selects less when an including pattern goes, or an excluding one comes. */
function patternEdits(place: string, before: readonly Pattern[] = [], after: readonly Pattern[] = []): string[] {
  const onlyIn = (list: readonly Pattern[], other: readonly Pattern[]) =>
    list.filter(({ text }) => !other.some((pattern) => pattern.text === text));
  const phrase = (verb: string, patterns: readonly Pattern[], preposition: string) =>
    patterns.length > 0 ? [`${verb} ${patterns.map(({ text }) => `'${text}'`).join(', ')} ${preposition} ${place}`] : [];
  const excluded = onlyIn(after, before).filter(({ excludes }) => excludes);
  return [...phrase('removes', onlyIn(before, after), 'from'), ...phrase('adds', excluded, 'to')];
}

/** What a change takes out of the definition and the index, as phrases. */
export function describeEdits(before: Definition, after: Definition, removed: readonly IndexEntry[]): string[] {
  const phrases = patternEdits('needs-review', before.needsReview, after.needsReview);
  for (const { id, paths, approvals } of before.sets) {
    const kept = setOf(after, id);
    phrases.push(...(kept ? patternEdits(`the set ${id}`, paths, kept.paths) : [`removes the set ${id}`]));
    if (kept && !isDeepStrictEqual(kept.approvals, approvals)) phrases.push(`changes the approval rules of the set ${id}`);
  }
  if (!isDeepStrictEqual(before.source, after.source)) phrases.push('changes evidence-source');
  const names = removed.map(({ id, date, result }) => `${id} (${result} of ${date || 'no date'})`);
  return names.length > 0 ? [...phrases, `removes from the index ${some(names)}`] : phrases;
}

/** Says which rules a change was judged by. `ref` is where they are pinned. */
export function judgedBy({ files, fixes }: RuleEdits, ref: string, needsApproval: boolean): string {
  if (fixes)
    return `${fixes.file} cannot be read in ${ref}, so this change, which edits ${some(files)}, is judged by its own ${fixes.own}.`;
  return needsApproval
    ? `This change edits ${some(files)}, so it needs the approvals that the rules in ${ref} ask.`
    : `This change edits ${some(files)}, but rules and evidence are read from ${ref}. New evidence or a new set must land there first.`;
}

/** A sentence for each status that sets will fall to without blocking the change. */
export function forecast(sets: readonly Assessment[]): string[] {
  return [...groupBy(sets, ({ status }) => status)].map(([status, alike]) => {
    const ids = some(alike.map(({ set }) => set.rules.id), 20);
    return `Once it is merged, ${ids} will be ${status.replace(/^./, (first) => first.toUpperCase())}.`;
  });
}
