import { editsTo } from '../../../git/merge/clean-merge.js';
import { groupBy, unique } from '../../../runtime/collections.js';
import { count, shortHash, some } from '../../../text/words.js';
import type { Account, Review } from '../../../tracker/reviews.js';
import type { ApprovalRules, Reviewer } from '../../project/approval-rules.js';
import type { Approver, Refusal, Standing } from '../../verdict/chain-report.js';
import type { Landing } from './facts.js';

/** One set's view of one pull request. */
export interface Case {
  readonly landing: Landing;
  readonly rules: ApprovalRules;
  readonly isOurs: (path: string) => boolean;
}

export interface Judgement {
  readonly approvers: readonly Approver[];
  readonly refused: readonly Refusal[];
  /** Why the pull request does not count as approved, if it does not; it follows the pull request's name. */
  readonly fault: string | undefined;
}

function isSame(known: Reviewer | Account, account: Account): boolean {
  return typeof known.id === 'number'
    ? known.id === account.id
    : known.login.toLowerCase() === account.login.toLowerCase();
}

function isAfter(time: string, other: string): boolean {
  return Date.parse(time) > Date.parse(other);
}

/** The pull request's commits that wrote the set's files, under whatever name those had then. */
function ownWork({ landing: { pull, written, changes }, isOurs }: Case) {
  const added = changes.filter(({ path, before }) => before === null && isOurs(path));
  // A file that came and went within the pull request may have become any that it adds.
  const mayBeRenamed = (path: string) =>
    added.some(({ from }) => from === path) ||
    (added.length > 0 && !changes.some((change) => change.path === path));
  return pull.commits.filter(
    ({ commit }) => written[commit]?.some((path) => isOurs(path) || mayBeRenamed(path)) ?? true,
  );
}

/** Why a person's word counts for nothing here, whichever way it goes. */
function personFault(account: Account, { canPush }: Review, subject: Case): string | undefined {
  const { reviewers } = subject.rules;
  const { author } = subject.landing.pull;
  if (!account.isUser) return 'is a bot';
  if (reviewers && !reviewers.some((reviewer) => isSame(reviewer, account)))
    return 'is not among the reviewers';
  if (!reviewers && !canPush) return 'cannot push to the repository';
  if (author && isSame(author, account)) return 'opened the pull request';
  const own = ownWork(subject).find(({ writers }) => writers.some((writer) => isSame(writer, account)));
  return own && `wrote its commit ${shortHash(own.commit)}`;
}

/** The set's files in which what landed is not a clean merge of a head; undefined if that head is lost. */
function filesUnlike(head: string | null, { landing, isOurs }: Case): string[] | undefined {
  const clean = head === null ? undefined : landing.approved[head];
  return clean && editsTo(clean, landing.changes).filter(isOurs);
}

/** Why an approval that was given on top of another pull request does not cover what landed. */
function stackFault(
  { commit, time }: Review,
  { landing: { pull, hidden }, isOurs }: Case,
): string | undefined {
  const replaced = pull.forcePushes.find((push) => !isAfter(time, push.time))?.before;
  const heads = [commit ?? [], replaced ?? []].flat();
  const lists = (pull.handovers ?? [])
    .filter((handover) => !isAfter(time, handover.time))
    .flatMap(({ from }) => heads.map((head) => (from === null ? undefined : hidden?.[from]?.[head])));
  if (lists.includes(undefined)) return 'approved against an earlier base that can no longer be found';
  const unseen = unique(lists.flatMap((paths) => paths?.filter(isOurs) ?? []));
  return unseen.length > 0 ? `approved against an earlier base, which hid ${some(unseen)}` : undefined;
}

/** Why an approval is not of what landed. */
function contentFault({ commit, time }: Review, subject: Case): string | undefined {
  const { pull } = subject.landing;
  if (pull.retargets.some((retarget) => !isAfter(time, retarget)))
    return 'approved before the base was changed';
  const unlike = filesUnlike(commit, subject);
  if (commit === null || !unlike) return 'approved a commit that can no longer be fetched';
  if (unlike.length > 0) {
    const cause = commit === pull.head ? 'what landed is not that in' : 'a later push changed';
    return `approved ${shortHash(commit)}, but ${cause} ${some(unlike)}`;
  }
  // GitHub may have moved the approval to the head that a force-push brought.
  const push = pull.forcePushes.find((candidate) => !isAfter(time, candidate.time));
  if (!push) return undefined;
  const rewritten = filesUnlike(push.before, subject);
  if (!rewritten)
    return 'approved before a force-push, and the head that it replaced can no longer be fetched';
  return rewritten.length > 0 ? `approved before a force-push that changed ${some(rewritten)}` : undefined;
}

/** True if it landed as its own commits along with others, as when it was reviewed against another base. */
function hasStrays({ pull, commits }: Landing): boolean {
  const own = new Set(pull.commits.map(({ commit }) => commit));
  return (
    commits.some((commit) => own.has(commit)) && !commits.slice(0, -1).every((commit) => own.has(commit))
  );
}

function shortfall(
  { landing, rules }: Case,
  approvers: number,
  objectors: readonly string[],
): string | undefined {
  if (!landing.pull.isWhole) return 'has more commits or reviews than GitHub will list';
  if (hasStrays(landing)) return 'landed with commits that its reviewers were not shown';
  if (objectors.length > 0) return `has a standing request for changes from ${some(objectors)}`;
  if (approvers >= rules.required) return undefined;
  return `has ${approvers} of the ${count(rules.required, 'approval')} that it needs`;
}

/** Decides which reviews of a pull request count for a set, and whether they are enough. */
export function judgePull(subject: Case): Judgement {
  const { reviews, mergedAt } = subject.landing.pull;
  const approvers: Approver[] = [];
  const refused: Refusal[] = [];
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
      last.state === 'dismissed'
        ? 'had the review dismissed'
        : (fault ?? contentFault(last, subject) ?? stackFault(last, subject));
    if (reason !== undefined) {
      refuse(reason);
      continue;
    }
    approvers.push({ login: account.login, id: account.id, time: last.time, commit: last.commit ?? '' });
    if (subject.rules.required > 1 && inTime.filter(({ state }) => state === 'approved').length > 1)
      refuse('approved more than once, which counts once');
  }
  return { approvers, refused, fault: shortfall(subject, approvers.length, objectors) };
}

/** Who has approved an open pull request for a set, and who still could. */
export function standingOf(subject: Case, { approvers }: Judgement): Standing {
  const { landing, rules } = subject;
  const writers = [landing.pull.author ?? [], ownWork(subject).flatMap((commit) => commit.writers)].flat();
  const out = [...writers, ...approvers.map((approver) => ({ ...approver, isUser: true }))];
  const free = rules.reviewers?.filter((reviewer) => !out.some((account) => isSame(reviewer, account)));
  return {
    pullRequest: landing.pull.number,
    required: rules.required,
    approved: approvers.map(({ login }) => login),
    couldApprove: free?.map(({ login }) => login) ?? null,
    barred: unique(writers.filter(({ isUser }) => isUser).map(({ login }) => login)),
  };
}
