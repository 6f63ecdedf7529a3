import { hash } from 'node:crypto';
import { posix } from 'node:path';
import {
  code,
  detailed,
  document,
  heading,
  joined,
  link,
  list,
  literal,
  paragraph,
  prose,
  type Document,
  type Entry,
  type Text,
} from '../document/model.js';
import type { Check } from '../review/jobs/check.js';
import { people } from '../review/report/phrases.js';
import type { SetReport } from '../review/report/report.js';
import type { ChainReport, RecordUse, Standing } from '../review/verdict/chain-report.js';
import { groupBy, unique } from '../runtime/collections.js';
import { count, oneOf, some } from '../text/words.js';

const LINKED_FILES = 20;
const RULES = 'The review rules';

/** Where the things of a run are on GitHub. */
export interface Site {
  /** The repository's own page. */
  readonly web: string | undefined;
  /** The project's folder, from the top of the repository. */
  readonly prefix: string;
}

/** The approvals that the open pull request needs for one set, or for its change to the rules. */
export interface Need {
  readonly name: string;
  readonly standing: Standing;
  /** From the project's folder. */
  readonly files: readonly string[];
  /** What keeps it from counting as approved, where the numbers do not say it. */
  readonly remarks: readonly string[];
  readonly criteria: ChainReport['criteria'];
}

/** False for a reason that gives nothing but the number of approvals. */
function saysMore(reason: string): boolean {
  return !/ that it needs\.$/.test(reason);
}

function setNeed({ id, approvals }: SetReport): Need[] {
  const standing = approvals?.open;
  if (!standing) return [];
  const isOwn = ({ pullRequest }: { pullRequest: number | null }) => pullRequest === standing.pullRequest;
  const gaps = approvals.gaps.filter(isOwn);
  const files = unique([...gaps, ...approvals.steps.filter(isOwn)].flatMap((entry) => entry.files));
  const remarks = gaps.map(({ reason }) => `${reason}.`).filter(saysMore);
  return [{ name: id, standing, files, remarks, criteria: approvals.criteria }];
}

export function needsOf({ report, rulesApproval, findings }: Check, { prefix }: Site): Need[] {
  const needs = report?.reviews.flatMap(setNeed) ?? [];
  if (!rulesApproval) return needs;
  const files = rulesApproval.files.map((path) => posix.relative(`/${prefix}`, `/${path}`));
  const problems = findings.flatMap(({ kind, problem }) => (kind === 'rules-approval' ? problem : []));
  const remarks = problems.filter(saysMore);
  return [...needs, { name: RULES, standing: rulesApproval.standing, files, remarks, criteria: null }];
}

export function isMet({ standing: { approved, required } }: Need): boolean {
  return approved.length >= required;
}

/** True if approvals are lacking, and enough people could still give them. */
function canWait({ approved, required, couldApprove }: Standing): boolean {
  return approved.length < required && approved.length + (couldApprove?.length ?? required) >= required;
}

/** Gives true for a finding that nothing but an approval of the open pull request is needed to end. */
export function awaitsApproval({
  report,
  rulesApproval,
}: Check): (finding: Check['findings'][number]) => boolean {
  const waiting = (report?.reviews ?? []).filter(({ approvals }) => {
    const open = approvals?.open;
    return open && canWait(open) && approvals.gaps.every((gap) => gap.pullRequest === open.pullRequest);
  });
  const ids = new Set(waiting.map(({ id }) => id));
  return ({ kind, subject }) =>
    kind === 'rules-approval'
      ? rulesApproval !== undefined && canWait(rulesApproval.standing)
      : kind === 'stale' && ids.has(subject);
}

/** For the commit status, which has room for one line. */
export function waitingLine(needs: readonly Need[]): string {
  const whoOf = ({ standing: { couldApprove } }: Need) =>
    couldApprove ? oneOf(couldApprove) : 'anyone else who can push';
  const parts = [
    ...groupBy(
      needs.filter((need) => !isMet(need)),
      whoOf,
    ),
  ].map(([who, same]) => {
    const names = same.map(({ name }) => (name === RULES ? 'the rules' : name));
    return `of ${some(names, 3)} from ${who}`;
  });
  return `Waiting for approval ${parts.join(', and ')}`;
}

function whoCould({ couldApprove, barred, approved }: Standing): Text {
  if (couldApprove) return couldApprove.length > 0 ? people(couldApprove) : 'none of the listed reviewers';
  const others = unique([...barred, ...approved]);
  return ['anyone who can push', others.length > 0 ? [', other than ', people(others)] : ''];
}

/** GitHub knows a file of a diff by the hash of its path. */
function inDiff({ web, prefix }: Site, pull: number, path: string): Text {
  return link(path, web && `${web}/pull/${pull}/files#diff-${hash('sha256', posix.join(prefix, path))}`);
}

function criteriaLink({ report }: Check, { web }: Site, path: string): Text {
  const { definition = '', options, commit } = report?.examined ?? {};
  const at = options?.definitionRef?.commit ?? commit;
  const names = posix.join(posix.dirname(definition), path.replaceAll('\\', '/')).split('/');
  const escaped = names.map((name) => encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29'));
  return link(path, web && at && names[0] !== '..' ? `${web}/blob/${at}/${escaped.join('/')}` : undefined);
}

function needEntry(check: Check, site: Site, need: Need, most: number): Entry {
  const { name, standing, files, remarks, criteria } = need;
  const { approved, required, pullRequest } = standing;
  const by = approved.length > 0 ? [', by ', people(approved)] : '';
  const line = [literal(name), `: ${approved.length} of ${count(required, 'approval')}`, by, '.'];
  if (isMet(need)) return line;
  const links = files.slice(0, Math.min(most, LINKED_FILES)).map((path) => inDiff(site, pullRequest, path));
  const rest = files.length > links.length ? ` and ${files.length - links.length} more` : '';
  return detailed(
    [line, ' Who could approve: ', whoCould(standing), '.'],
    [
      ...(files.length > 0 ? [['To review: ', joined(links, ', '), rest]] : []),
      ...(criteria ? [['Criteria: ', criteriaLink(check, site, criteria.path)]] : []),
      ...remarks.map(literal),
    ],
  );
}

/** Who has approved, who still could, and what they are to look at. Those that are lacking come first. */
export function needBlocks(check: Check, site: Site, needs: readonly Need[], most: number): Document {
  const inOrder = needs.toSorted((a, b) => Number(isMet(a)) - Number(isMet(b))).slice(0, most);
  return needs.length > 0 ? [list(inOrder.map((need) => needEntry(check, site, need, most)))] : [];
}

function answerOf({ text, ticked, notApplicable }: RecordUse['checklist'][number]): Text {
  if (ticked) return ['✅ ', prose(text)];
  return notApplicable === null
    ? ['❌ Not answered: ', prose(text)]
    : ['Not applicable (', literal(notApplicable), '): ', prose(text)];
}

/** What the approver of a review record in Markdown vouches for. */
export function recordBlocks({ report }: Check, site: Site, pull: number, most: number): Document {
  const blocks = (report?.reviews ?? []).flatMap(({ id, files, fingerprint, approvals }) =>
    (approvals?.records ?? [])
      .filter(({ pullRequests }) => pullRequests.some(({ pullRequest }) => pullRequest === pull))
      .map((record) => {
        const scope =
          record.fingerprint === fingerprint
            ? `all ${count(files.length, 'file')} of the set, as they are now`
            : 'the set as it was at an earlier commit';
        return document(
          heading(1, ['Review record of ', literal(id)]),
          paragraph(
            [inDiff(site, pull, record.path), ' says that ', literal(id)],
            [record.result === 'pass' ? ' passed' : ' failed', ' its review on ', literal(record.date), '. '],
            record.result === 'pass'
              ? `By approving it you vouch for ${scope}, and not only for this diff.`
              : 'It counts once it is merged, whether or not it is approved.',
            [' Fingerprint: ', code(record.fingerprint)],
          ),
          record.fault !== null && paragraph('⚠️ It does not count yet: ', literal(record.fault), '.'),
          record.checklist.length > 0 && list(record.checklist.slice(0, most).map(answerOf)),
        );
      }),
  );
  return blocks.slice(0, most).flat();
}
