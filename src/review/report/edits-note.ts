import { isDeepStrictEqual } from 'node:util';
import type { IndexEntry } from '../../evidence/index-file.js';
import type { Pattern } from '../../files/pattern.js';
import { groupBy } from '../../runtime/collections.js';
import { some } from '../../text/words.js';
import type { Definition } from '../project/definition.js';
import type { Project } from '../project/project.js';
import { setOf } from '../project/snapshots.js';
import type { Regressions } from '../verdict/regressions.js';

/** A list selects less when an including pattern goes, or an excluding one comes. */
function patternEdits(
  place: string,
  before: readonly Pattern[] = [],
  after: readonly Pattern[] = [],
): string[] {
  const onlyIn = (list: readonly Pattern[], other: readonly Pattern[]) =>
    list.filter(({ text }) => !other.some((pattern) => pattern.text === text));
  const phrase = (verb: string, patterns: readonly Pattern[], preposition: string) =>
    patterns.length > 0
      ? [`${verb} ${patterns.map(({ text }) => `'${text}'`).join(', ')} ${preposition} ${place}`]
      : [];
  const excluded = onlyIn(after, before).filter(({ excludes }) => excludes);
  return [...phrase('removes', onlyIn(before, after), 'from'), ...phrase('adds', excluded, 'to')];
}

/** What a change takes out of the definition and the index, as phrases. */
function describeEdits(before: Definition, after: Definition, removed: readonly IndexEntry[]): string[] {
  const phrases = patternEdits('needs-review', before.needsReview, after.needsReview);
  for (const { id, paths, approvals } of before.sets) {
    const kept = setOf(after, id);
    phrases.push(...(kept ? patternEdits(`the set ${id}`, paths, kept.paths) : [`removes the set ${id}`]));
    if (kept && !isDeepStrictEqual(kept.approvals, approvals))
      phrases.push(`changes the approval rules of the set ${id}`);
  }
  if (!isDeepStrictEqual(before.source, after.source)) phrases.push('changes evidence-source');
  const names = removed.map(({ id, date, result }) => `${id} (${result} of ${date || 'no date'})`);
  return names.length > 0 ? [...phrases, `removes from the index ${some(names)}`] : phrases;
}

function judgedBy(
  { edits, options: { definitionRef: ref = '' } }: Project,
  needsApproval: boolean,
): string[] {
  if (!edits) return [];
  const files = some(edits.files);
  if (edits.fixes)
    return [
      `${edits.fixes.file} cannot be read in ${ref}, so this change, which edits ${files}, is judged by its own ${edits.fixes.own}.`,
    ];
  if (needsApproval)
    return [`This change edits ${files}, so it needs the approvals that the rules in ${ref} ask.`];
  return [
    `This change edits ${files}, but rules and evidence are read from ${ref}. New evidence or a new set must be merged there first.`,
  ];
}

/** Says which rules a change was judged by, what it takes out of them, and which sets it lets lapse. */
export function editsNote(
  project: Project,
  before: Definition | undefined,
  found: Regressions | undefined,
  needsApproval: boolean,
): string | undefined {
  const { removed = [], lapsing = [] } = found ?? {};
  const after = project.edits?.proposed;
  const phrases = before && after ? describeEdits(before, after, removed) : [];
  const forecasts = [...groupBy(lapsing, ({ status }) => status)].map(([status, alike]) => {
    const ids = alike.map(({ set }) => set.rules.id);
    return `Once it is merged, ${some(ids, 20)} will be ${status.replace(/^./, (first) => first.toUpperCase())}.`;
  });
  const losses = phrases.length > 0 ? [`It ${phrases.join('; ')}.`] : [];
  return [...judgedBy(project, needsApproval), ...losses, ...forecasts].join(' ') || undefined;
}
