import { groupBy, unique } from '../../../runtime/collections.js';
import { count, shortHash, some } from '../../../text/words.js';
import type { Account, Review } from '../../../tracker/reviews.js';
import type { Reviewer } from '../../project/approval-rules.js';
import type { Approver, Gap, Refusal, Standing } from '../../verdict/chain-report.js';
import type { Authorship, PullMerge, Rename } from './facts.js';
import type { RulesThen } from './rules-then.js';
import { contentFault, diffsOf, isAfter } from './shown.js';

/** One set's view of one pull request. */
export interface Case {
  readonly merge: PullMerge;
  readonly rules: RulesThen;
  readonly isOurs: (path: string) => boolean;
}

export interface Judgement {
  readonly approvers: readonly Approver[];
  readonly refused: readonly Refusal[];
  /** The set's files that the approvers saw only as renamed. */
  readonly renames: readonly Rename[];
  readonly hasObjection: boolean;
  /** Why the pull request does not count as approved, if it does not; it follows the pull request's name. */
  readonly fault: string | undefined;
}

const NOT_LISTED = 'is not among the reviewers';
const CANNOT_PUSH = 'cannot push to the repository';

function isSame(known: Reviewer | Account, account: Account): boolean {
  return typeof known.id === 'number'
    ? known.id === account.id
    : known.login.toLowerCase() === account.login.toLowerCase();
}

/** The work on the set's files, under whatever name those had then. */
function ownWork({ merge: { authorships, changes }, isOurs }: Case): Authorship[] {
  const added = changes.filter(({ path, before }) => before === null && isOurs(path));
  // A file that came and went within the pull request may have become any that it adds.
  const mayBeRenamed = (path: string) =>
    added.some(({ from }) => from === path) ||
    (added.length > 0 && !changes.some((change) => change.path === path));
  return authorships.filter(({ files }) => files?.some((path) => isOurs(path) || mayBeRenamed(path)) ?? true);
}

/** Why a person's review counts for nothing here, whichever way it goes. */
function personFault(account: Account, { canPush }: Review, subject: Case): string | undefined {
  const { reviewers, formerReviewers } = subject.rules;
  const { author } = subject.merge.pull;
  const isIn = (list: readonly Reviewer[]) => list.some((reviewer) => isSame(reviewer, account));
  if (!account.isUser) return 'is a bot';
  if (!isIn(formerReviewers) && !(reviewers ? isIn(reviewers) : canPush))
    return reviewers ? NOT_LISTED : CANNOT_PUSH;
  if (author && isSame(author, account)) return 'opened the pull request';
  const own = ownWork(subject).find((work) => isSame(work.account, account));
  return own && `wrote its commit ${shortHash(own.commit)}`;
}

function shortfall(
  { merge, rules }: Case,
  approvers: number,
  objectors: readonly string[],
): string | undefined {
  if (!merge.pull.isWhole) return 'has more commits or reviews than GitHub will list';
  if (objectors.length > 0) return `has a standing request for changes from ${some(objectors)}`;
  if (approvers >= rules.required) return undefined;
  return `has ${approvers} of the ${count(rules.required, 'approval')} that it needs`;
}

/** Decides which reviews of a pull request count for a set, and whether they are enough. */
export function judgePull(subject: Case): Judgement {
  const { merge, isOurs } = subject;
  const { reviews, mergedAt } = merge.pull;
  const approvers: Approver[] = [];
  const refused: Refusal[] = [];
  const renames = new Map<string, Rename>();
  const objectors: string[] = [];
  const inOrder = reviews.toSorted((a, b) => Date.parse(a.time) - Date.parse(b.time));
  for (const own of groupBy(inOrder, ({ author }) => author && (author.id ?? author.login)).values()) {
    const account = own[0]?.author ?? null;
    const refuse = (reason: string) => refused.push({ login: account?.login ?? null, reason });
    const inTime = own.filter(({ time }) => mergedAt === null || !isAfter(time, mergedAt));
    const last = inTime.at(-1);
    const hasApproved = own.some(({ state }) => state === 'approved');
    if (!account || !last) {
      if (hasApproved) refuse(account ? 'approved after the merge' : 'can no longer be identified');
      continue;
    }

    const fault = personFault(account, last, subject);
    if (last.state === 'changes-requested') {
      if (fault === undefined) objectors.push(account.login);
      continue;
    }
    const reason =
      last.state === 'dismissed' ? 'had the review dismissed' : (fault ?? contentFault(last, merge, isOurs));
    if (reason !== undefined) {
      refuse(reason);
      continue;
    }
    approvers.push({ login: account.login, id: account.id, time: last.time, commit: last.commit ?? '' });
    for (const rename of diffsOf(last, merge).flatMap((diff) => diff?.renames ?? []))
      if (isOurs(rename.path)) renames.set(JSON.stringify([rename.path, rename.from, rename.at]), rename);
    if (subject.rules.required > 1 && inTime.filter(({ state }) => state === 'approved').length > 1)
      refuse('approved more than once, which counts once');
  }
  return {
    ...{ approvers, refused },
    renames: [...renames.values()],
    hasObjection: objectors.length > 0,
    fault: shortfall(subject, approvers.length, objectors),
  };
}

/** The least that an `earlier` entry would have to say for a merged pull request to count, if any would do. */
export function earlierEntryFor(
  subject: Case,
  { refused }: Judgement,
): Omit<NonNullable<Gap['earlier']>, 'upTo' | 'depth'> | undefined {
  const { merge, rules } = subject;
  const former = refused.flatMap(({ login, reason }) =>
    login !== null && [NOT_LISTED, CANNOT_PUSH].includes(reason) ? { login } : [],
  );
  const relaxed = { ...rules, required: 1, formerReviewers: [...rules.formerReviewers, ...former] };
  const { approvers, fault } = judgePull({ ...subject, rules: relaxed });
  if (fault !== undefined || merge.pull.mergedAt === null) return undefined;
  const reviewers = former
    .map(({ login }) => login)
    .filter((login) => approvers.some((one) => one.login === login));
  return {
    required: approvers.length < rules.required ? approvers.length : undefined,
    reviewers: reviewers.length > 0 ? reviewers : undefined,
  };
}

/** Who has approved an open pull request for a set, and who still could. */
export function standingOf(subject: Case, { approvers }: Judgement): Standing {
  const { merge, rules } = subject;
  const writers = [merge.pull.author ?? [], ownWork(subject).map(({ account }) => account)].flat();
  const out = [...writers, ...approvers.map((approver) => ({ ...approver, isUser: true }))];
  const free = rules.reviewers?.filter((reviewer) => !out.some((account) => isSame(reviewer, account)));
  return {
    pullRequest: merge.pull.number,
    required: rules.required,
    approved: approvers.map(({ login }) => login),
    couldApprove: free?.map(({ login }) => login) ?? null,
    barred: unique(writers.filter(({ isUser }) => isUser).map(({ login }) => login)),
  };
}
