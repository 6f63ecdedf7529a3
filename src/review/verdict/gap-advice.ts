import {
  code,
  codeBlock,
  document,
  heading,
  literal,
  paragraph,
  strong,
  type Document,
} from '../../document/model.js';
import { groupBy, unique } from '../../runtime/collections.js';
import { relativePosix } from '../../text/paths.js';
import { count, some } from '../../text/words.js';
import type { ApprovalRules } from '../project/approval-rules.js';
import { commandLine, mergedGaps, recordKind, RECORDS_FOLDER, type Advised } from './advice.js';
import { ApprovalPastes, type Holder } from './approval-pastes.js';
import type { Assessment } from './assess.js';
import type { Gap } from './chain-report.js';
import { commitEntry, earlierEntry, earlierRulesFor, versionBumpsEntry } from './gap-entries.js';

/** A set, with those of its gaps that one piece of advice is about. */
interface SetGaps {
  readonly id: string;
  readonly rules: ApprovalRules;
  readonly gaps: readonly Gap[];
}

/** Keeps a comment or a job summary readable. */
const MOST_EXCEPTIONS = 20;

function gapsIn(sets: readonly SetGaps[]): Gap[] {
  return sets.flatMap(({ gaps }) => gaps);
}

/** One commit is often a gap in several sets. */
function oncePerCommit(sets: readonly SetGaps[]): Gap[] {
  return [...new Map(gapsIn(sets).map((gap) => [gap.commit, gap])).values()];
}

function extent(sets: readonly SetGaps[]): string {
  return `${count(oncePerCommit(sets).length, 'gap')} in ${count(sets.length, 'set')}`;
}

/** An entry at the top reaches every set, so a set with a rule of its own gets a list of its own. */
function earlierHolder({ id, gaps }: SetGaps, pastes: ApprovalPastes): Holder {
  const isOwn = (['required', 'reviewers'] as const).some(
    (key) => pastes.hasOwn(id, key) && gaps.some(({ earlier }) => earlier?.[key] !== undefined),
  );
  return isOwn ? id : pastes.holderOf(id, 'earlier');
}

function earlierAdvice(sets: readonly SetGaps[], { definition }: Advised, pastes: ApprovalPastes): Document {
  const lists = groupBy(sets, (set) => earlierHolder(set, pastes));
  const numbers = earlierRulesFor(gapsIn(lists.get(undefined) ?? [])).map(({ required = 0 }) => required);
  // A number at the top would raise that of a set which needs fewer, unless the set keeps the list as it is.
  for (const { id, approvals: rules } of definition.sets) {
    const inherits = rules && !lists.has(id) && pastes.holderOf(id, 'earlier') === undefined;
    if (!inherits || numbers.every((number) => number <= rules.required)) continue;
    lists.set(id, [sets.find((set) => set.id === id) ?? { id, rules, gaps: [] }]);
  }
  const blocks = [...lists].flatMap(([holder, held]) => {
    // A set's own list replaces the top one, and so must repeat it.
    const isNew = holder !== undefined && !pastes.hasOwn(holder, 'earlier');
    const kept = isNew ? (held[0]?.rules.earlier ?? []) : [];
    const entries = [...earlierRulesFor(gapsIn(held)), ...kept].map(earlierEntry);
    return pastes.paste(holder, 'earlier', entries.length > 0 ? entries : '[]');
  });
  return [
    paragraph(
      strong('Approved under other rules:'),
      ` ${extent(sets)}. If these people and numbers were the rule at the time, say so.`,
    ),
    ...blocks,
  ];
}

function exceptionPastes(
  sets: readonly SetGaps[],
  pastes: ApprovalPastes,
  entriesFor: (held: readonly SetGaps[]) => string[],
): Document {
  const lists = groupBy(sets, ({ id }) => pastes.holderOf(id, 'exceptions'));
  return [...lists].flatMap(([holder, held]) => pastes.paste(holder, 'exceptions', entriesFor(held)));
}

function bumpAdvice(sets: readonly SetGaps[], pastes: ApprovalPastes): Document {
  return [
    paragraph(
      strong('Only version numbers changed:'),
      ` ${extent(sets)}. This excuses later ones in those files too, a dependency's version included.`,
    ),
    ...exceptionPastes(sets, pastes, (held) => [versionBumpsEntry(gapsIn(held))]),
  ];
}

function reviewAdvice(sets: readonly SetGaps[], project: Advised, pastes: ApprovalPastes): Document {
  const kinds = groupBy(sets, ({ rules }) => recordKind(project, rules));
  const holders = unique(kinds.get('none-yet')?.map(({ id }) => pastes.holderOf(id, 'records')) ?? []);
  const form = commandLine(project.options, '--form', ...sets.map(({ id }) => id));
  return document(
    paragraph(
      strong('Not approved:'),
      ` ${extent(sets)}. Review ${sets.length === 1 ? 'the set' : 'those sets'}.`,
      holders.length > 0 ? ' First name a folder for the records.' : '',
    ),
    holders.flatMap((holder) => pastes.paste(holder, 'records', RECORDS_FOLDER)),
    paragraph(
      kinds.has('pdf')
        ? 'This writes the records, and says how to sign and add them:'
        : 'This writes the records, and says how to open their pull request:',
    ),
    codeBlock(`${form} --outcome pass`, 'sh'),
  );
}

function commitAdvice(sets: readonly SetGaps[], project: Advised, pastes: ApprovalPastes, most: number) {
  const offer = 'Or accept those changes unreviewed, which every report will show.';
  if (oncePerCommit(sets).length > most)
    return [paragraph(offer, ' ', code(commandLine(project.options, '--enforce')), ' prints the list.')];
  return [paragraph(offer), ...exceptionPastes(sets, pastes, (held) => oncePerCommit(held).map(commitEntry))];
}

function kindOf({ earlier, isVersionBump }: Gap): 'earlier' | 'bump' | 'other' {
  if (earlier) return 'earlier';
  return isVersionBump ? 'bump' : 'other';
}

/** What to paste and to run so that every gap in merged history closes; nothing if these sets have none. */
export function gapAdvice(
  project: Advised & { readonly definitionFile: string; readonly definitionBytes: Buffer },
  assessments: readonly Assessment[],
  { mostExceptions = MOST_EXCEPTIONS } = {},
): Document {
  const all = assessments.flatMap(({ set: { rules }, approvals }) => {
    const gaps = approvals ? mergedGaps(approvals) : [];
    return rules.approvals && gaps.length > 0
      ? { id: rules.id, rules: rules.approvals, gaps, complete: approvals?.complete }
      : [];
  });
  if (all.length === 0) return [];
  const [earlier = [], bumps = [], others = []] = ['earlier', 'bump', 'other'].map((kind) =>
    all
      .map((set) => ({ ...set, gaps: set.gaps.filter((gap) => kindOf(gap) === kind) }))
      .filter(({ gaps }) => gaps.length > 0),
  );
  const unfinished = all.filter(({ complete }) => !complete).map(({ id }) => id);
  const { options, definitionFile, definitionBytes } = project;
  const pastes = new ApprovalPastes(definitionBytes);
  return document(
    heading(1, 'Closing the gaps'),
    paragraph(
      'Make any edits to ',
      code(relativePosix(options.typedIn ?? options.dir, definitionFile)),
      ' in this order, and merge them through a pull request. Reports show each reason, so give your own.',
    ),
    earlier.length > 0 && earlierAdvice(earlier, project, pastes),
    bumps.length > 0 && bumpAdvice(bumps, pastes),
    others.length > 0 && reviewAdvice(others, project, pastes),
    others.length > 0 && commitAdvice(others, project, pastes, mostExceptions),
    others.length === 0 &&
      paragraph('If that is not how it was, review the sets instead: see ', code('reviewmark --form'), '.'),
    unfinished.length > 0 &&
      paragraph(
        'The older history of ',
        literal(some(unfinished)),
        ' was not examined, and may have more gaps. A review closes those too.',
      ),
  );
}
