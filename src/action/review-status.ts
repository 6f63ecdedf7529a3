import { markdown } from '../document/markdown.js';
import {
  code,
  document,
  emphasis,
  fact,
  folded,
  heading,
  joined,
  list,
  literal,
  paragraph,
  prose,
  type Block,
  type Document,
  type Text,
} from '../document/model.js';
import { locateRepository } from '../github/address.js';
import { summarize, type Check } from '../review/jobs/check.js';
import { findBases, sharesOf, type Bases } from '../review/report/basis.js';
import { statusTable } from '../review/report/report-document.js';
import type { SetReport } from '../review/report/report.js';
import { reservations } from '../review/report/verdict-document.js';
import type { Finding } from '../review/verdict/findings.js';
import type { UserError } from '../runtime/errors.js';
import { count } from '../text/words.js';
import { packageName } from './comment.js';
import type { Cuttable } from './fit.js';
import {
  awaitsApproval,
  isMet,
  needBlocks,
  needsOf,
  recordBlocks,
  waitingLine,
  type Site,
} from './open-pull.js';
import type { Step } from './step.js';

/** A longer list is folded. */
const OPEN_LIST = 10;

const NAMED_FILES = 5;

function cutNote(total: number, most: number): Block | false {
  const cut = count(total - most, 'more entry', 'more entries');
  return total > most && paragraph(emphasis(`${cut} cut to fit; the review plan and report have them all.`));
}

function someFiles(paths: readonly string[]): Text {
  const rest = paths.length - NAMED_FILES;
  return [joined(paths.slice(0, NAMED_FILES).map(code), ', '), rest > 0 ? ` and ${rest} more` : ''];
}

/** Advice that differs only in the set's name is given once. */
function findingLines({ report, changedFiles }: Check, findings: readonly Finding[]): Text[] {
  const sets = new Map(report?.reviews.map((set) => [set.id, set]));
  const advised = new Set<string>();
  return findings.map(({ kind, subject, problem, nextStep }) => {
    if (kind === 'uncovered') return ['❌ Uncovered: ', code(subject)];
    const sinceReview = sets.get(subject)?.changes?.files.map(({ path }) => path);
    const changed = sinceReview ?? changedFiles.get(subject) ?? [];
    const advice = nextStep.replaceAll(subject, '');
    const isNew = !advised.has(advice);
    advised.add(advice);
    return [
      kind === 'stale' ? '⚠️ ' : '❌ ',
      literal(problem),
      changed.length > 0 ? [sinceReview ? ' Changed: ' : ' Changed here: ', someFiles(changed), '.'] : '',
      isNew ? [' ', prose(nextStep)] : '',
    ];
  });
}

function findingBlocks(title: string, lines: readonly Text[], most: number): Document {
  if (lines.length === 0) return [];
  const shown = lines.slice(0, most);
  const rest = shown.slice(OPEN_LIST);
  return document(
    heading(1, title),
    list(shown.slice(0, OPEN_LIST)),
    rest.length > 0 && folded(`${rest.length} more`, [list(rest)]),
    cutNote(lines.length, most),
  );
}

/** What a pass leaves open, which a reader of the verdict alone would not know. */
function limitLines({ plan: { subject } }: Check, sets: readonly SetReport[]): Text[] {
  const line = (text: Text, paths: readonly string[] = []) =>
    paths.length > 0 ? [['⚠️ ', text, someFiles(paths)]] : [];
  const narrowed = sets.flatMap(({ id, status, evidence }) => {
    const text = [
      literal(id),
      ' is current by a record of its needs-review files only, which does not cover: ',
    ];
    return status === 'current' ? line(text, evidence?.notCovered) : [];
  });
  return [
    ...line('Examined as they are on disk, and not as the commit holds them: ', subject?.differsFromCommit),
    ...line('Not examined, as these submodules are not checked out: ', subject?.notExamined),
    ...narrowed,
  ];
}

function titleOf(text: string, name: string | undefined): Block {
  return heading(0, name === undefined ? text : [text, ': ', code(name)]);
}

/** What a reader is told: of the whole project or, where only a change is enforced, of that change alone. */
function sortOut(check: Check, site: Site, failed: boolean) {
  const { report, findings, evidenceError } = check;
  const options = report?.examined.options;
  const isOfChange = options?.enforce === 'all' && options.changedSince !== null;
  const isAwaited = awaitsApproval(check);
  const enforced = findings.filter((finding) => finding.enforced);
  const blocking = enforced.filter((finding) => !isAwaited(finding));
  const isWaiting = failed && !evidenceError && enforced.length > 0 && blocking.length === 0;
  const isOfProject = !isOfChange && !isWaiting && report?.verdict !== 'partial';
  return {
    ...{ failed, isOfChange, isOfProject, isWaiting, blocking },
    others: findings.filter((finding) => !finding.enforced && !isAwaited(finding)),
    needs: needsOf(check, site),
    bases: report && isOfProject ? findBases(report) : undefined,
  };
}

type Situation = ReturnType<typeof sortOut>;

function headline({ report, evidenceError, findings }: Check, situation: Situation): [mark: string, string] {
  const { failed, isWaiting, isOfChange, needs, bases } = situation;
  if (isWaiting) return ['⏳', 'Waiting for approval'];
  if (failed) return ['❌', 'Review check failed'];
  if (isOfChange || report?.verdict === 'partial') {
    if (needs.length > 0 && needs.every(isMet)) return ['✅', 'This change is approved'];
    return ['✅', report?.verdict === 'partial' ? 'This change needs no approval' : 'This change passes'];
  }
  if (report?.ok && bases)
    return reservations(bases).length > 0
      ? ['⚠️', 'The check passes, but not everything was reviewed']
      : ['✅', 'Every review is current'];
  return evidenceError && findings.length === 0
    ? ['⚠️', 'Review evidence could not be read']
    : ['⚠️', 'Reviews need attention, but do not block this run'];
}

function projectBlocks(check: Check, bases: Bases | undefined): Document {
  const hasShares = bases !== undefined && bases.files.size > 0;
  return document(paragraph(summarize(check)), hasShares && { kind: 'shares', shares: sharesOf(bases) });
}

/** The verdict, who can act, and then the problems. */
function statusBlocks(check: Check, situation: Situation, site: Site, pull: number | undefined) {
  const { evidenceError, editsNote, report, advice } = check;
  const { isOfChange, isOfProject, needs, blocking, others, bases } = situation;
  const reviews = report?.reviews ?? [];
  const told = isOfChange ? blocking : [...blocking, ...others];
  const lines = findingLines(check, told);
  const opening = isOfProject ? projectBlocks(check, bases) : [];
  const limits = limitLines(check, isOfProject ? reviews : []);
  const elsewhere = `${count(others.length, 'problem')} that this change is not responsible for`;
  return (most: number) =>
    document(
      opening,
      editsNote !== undefined && paragraph(literal(editsNote)),
      needs.length > 0 && opening.length > 0 && heading(1, 'Approvals'),
      needBlocks(check, site, needs, most),
      evidenceError && paragraph(literal(evidenceError.message)),
      told.some(({ kind }) => kind === 'uncovered') &&
        fact('Next', 'Add each uncovered file to the paths of a set in the definition.'),
      findingBlocks('Blocking', lines.slice(0, blocking.length), most),
      pull !== undefined && recordBlocks(check, site, pull, most),
      findingBlocks('Not blocking', lines.slice(blocking.length), most),
      most > 0 && advice,
      findingBlocks('Limits of this result', limits, most),
      isOfChange && others.length > 0 && paragraph(`The review report also has ${elsewhere}.`),
      isOfProject &&
        reviews.length > 0 &&
        folded(
          count(reviews.length, 'review set'),
          document(statusTable(reviews.slice(0, most)), cutNote(reviews.length, most)),
        ),
    );
}

/** The line for the commit status, and the text for the summary and the comment. `failures` fail the check. */
export function reviewStatus(
  step: Step,
  check: Check,
  failures: readonly UserError[],
): { description: string; text: Cuttable } {
  const site = { web: locateRepository({ env: step.host.env })?.web, prefix: step.checkout?.prefix ?? '' };
  const situation = sortOut(check, site, failures.length > 0);
  const [mark, words] = headline(check, situation);
  const title = titleOf(`${mark} ${words}`, packageName(step));
  const blocks = statusBlocks(check, situation, site, step.trigger.pull);
  const { isWaiting, isOfProject, needs, bases } = situation;
  const passing = isOfProject ? [summarize(check), ...(bases ? reservations(bases) : [])].join(' ') : words;
  return {
    description: isWaiting ? waitingLine(needs) : (failures[0]?.problem ?? passing),
    text: (most) => markdown([title, ...blocks(most)], 2),
  };
}

export function renderFailure(text: string, message: string, name?: string): string {
  return markdown([titleOf(`❌ ${text}`, name), paragraph(literal(message))], 2);
}
