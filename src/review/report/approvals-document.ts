import {
  code,
  document,
  heading,
  joined,
  literal,
  named,
  paragraph,
  prose,
  table,
  type Document,
  type Text,
} from '../../document/model.js';
import { groupBy } from '../../runtime/collections.js';
import { shortHash } from '../../text/words.js';
import type { ChainReport, Gap, Step } from '../verdict/chain-report.js';
import { acrossSets, filesOf, type ChainOfSet } from './across-sets.js';
import { BASES, basesIn, BASIS_ORDER } from './basis.js';
import { exceptionName } from './exceptions-document.js';
import { exceptionsIn } from './file-history.js';
import { commitName, fileNames, minuteOf, person, pullName, setNames } from './phrases.js';
import { authorOf, requirementOf } from './pulls-document.js';
import type { SetReport } from './report.js';

/** One commit can touch every file. The JSON, the page and `--explain` have them all. */
const MOST_FILES = 10;

function startOf({ start: { kind, commit, record }, complete }: ChainReport): Text {
  const at = commitName(commit ?? '');
  if (!complete) return 'Not examined beyond the gap';
  return {
    record: [record === undefined ? 'Its record' : literal(record), ', at commit ', at],
    'up-to': ['An exception, up to commit ', at],
    base: ['The base of this change, commit ', at],
    creation: 'The creation of each file',
  }[kind];
}

/** Who approved which commit, and when. */
export function approvalsOf(step: Step): Text {
  const approvals = step.approvers.map(({ login, time, commit }) => [
    [person(login), step.coAuthors?.includes(login) ? ' (a co-author)' : ''],
    [' approved ', commitName(commit), ' on ', minuteOf(time)],
  ]);
  return [joined(approvals, '; '), requirementOf(step)];
}

function gapCells({ reason, commit, author }: Gap): Text[] {
  return [
    ['❌ ', literal(reason)],
    commit === null ? 'none' : commitName(commit),
    author === undefined ? 'not known' : person(author),
  ];
}

function criteriaLine({ path, sha256 }: NonNullable<ChainReport['criteria']>, where: Text = '') {
  return paragraph('Approving', where, ' attests ', code(path), ' (SHA-256 ', code(sha256), ').');
}

/** One set's steps, exceptions and gaps. */
export function chainBlocks(chain: ChainReport): Document {
  const { steps, exceptions, gaps, criteria } = chain;
  const approved = steps.map((step) => [
    pullName(step.pullRequest, step.url),
    authorOf(step),
    fileNames(step.files),
    approvalsOf(step),
  ]);
  const excepted = exceptions.map((use) => [
    exceptionName(use),
    use.kind === 'up-to' ? 'All' : fileNames(use.files),
    prose(use.reason),
  ]);
  const missing = gaps.map((gap) => [...gapCells(gap), fileNames(gap.files)]);
  return document(
    paragraph('The approvals start from: ', startOf(chain), '.'),
    criteria !== null && criteriaLine(criteria),
    steps.length > 0 && table(['Pull request', 'Author', 'Files', 'Approvals'], approved),
    excepted.length > 0 && table(['Exception', 'Files', 'Reason'], excepted),
    missing.length > 0 && table(['Gap', 'Commit', 'Author', 'Files'], missing),
  );
}

/** Each gap once, with all the sets that it is in. */
export function gapBlocks(sets: readonly ChainOfSet[]): Document {
  const rows = acrossSets(
    sets,
    ({ gaps }) => gaps,
    ({ commit, reason }) => [commit, reason],
  ).map((gap) => {
    const [{ reason, commit, author }, files] = [gap.first, filesOf(gap)];
    const facts: Text[] = [
      ['❌ ', literal(reason)],
      ...(commit === null || reason.includes(shortHash(commit)) ? [] : [['Commit: ', commitName(commit)]]),
      ...(author === undefined ? [] : [['Author: ', person(author)]]),
      ['Sets: ', setNames(gap.ids)],
    ];
    const rest = files.length > MOST_FILES ? ` and ${files.length - MOST_FILES} more` : '';
    return [joined(facts, '. '), [fileNames(files.slice(0, MOST_FILES)), rest]];
  });
  if (rows.length === 0) return [];
  return [heading(1, 'Gaps'), table(['Gap', 'Files'], rows)];
}

function filesByBasis(set: SetReport): Text {
  const files = groupBy(set.files, basesIn(set));
  const parts = BASIS_ORDER.flatMap((basis) => {
    const amount = files.get(basis)?.length;
    return amount ? `${BASES[basis].label}: ${amount}` : [];
  });
  return joined(parts, ', ');
}

/** A row for each set whose approvals were examined. */
export function approvalsBlocks(sets: readonly SetReport[]): Document {
  const rows = sets.flatMap((set) => {
    const { id, approvals } = set;
    if (!approvals) return [];
    const exceptions = exceptionsIn(set).filter(({ files }) => files.length > 0);
    const isOutgrown = approvals.start.kind === 'up-to' && exceptions.every(({ kind }) => kind !== 'up-to');
    const start = isOutgrown
      ? ({ kind: 'creation', commit: null } as const)
      : { ...approvals.start, record: undefined };
    const counts = [approvals.steps, exceptions].map(({ length }) => String(length));
    return [[named('set', id), startOf({ ...approvals, start }), ...counts, filesByBasis(set)]];
  });
  if (rows.length === 0) return [];
  const criteria = acrossSets(
    sets,
    (chain) => (chain.criteria ? [chain.criteria] : []),
    (entry) => entry,
  );
  return document(
    heading(1, 'Approvals'),
    criteria.map(({ first, ids }) =>
      criteriaLine(first, ids.length < rows.length ? [' in ', setNames(ids)] : ''),
    ),
    table(['Review', 'Starts from', 'Pull requests', 'Exceptions', 'Its files rest on'], rows),
  );
}
