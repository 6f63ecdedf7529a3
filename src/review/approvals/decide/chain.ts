/**
 * Decides whether every change to a set's files was approved. It reads saved facts and nothing else, so an
 * evidence package can replay it.
 *
 * The walk goes through the commits from HEAD back, in the reverse of the order that they landed, and passes over
 * those that need no approval:
 *
 * - all up to an `up-to` exception;
 * - all up to the start, which is a commit that a passing record covered or, under `changed-since`, the base. Two
 *   kinds of file are followed past it: those that the record did not cover, and those renamed into the set;
 * - those that change none of the set's files.
 *
 * Each other commit is the first of these that fits:
 *
 * 1. An exception, if the definition lists it.
 * 2. A step, if a pull request landed as it with enough approvals of that content (approvers.ts). The commits
 *    that the pull request brought are then accounted for.
 * 3. Nothing, if it is a merge that adds nothing to a clean merge of its parents. The commits that it brought
 *    are each examined in their turn.
 * 4. A gap.
 *
 * A commit whose facts are missing is reported as unread, which never passes. Gathering reads those and decides
 * again.
 */
import type { ApprovalRules } from '../../project/approval-rules.js';
import { judgePull, standingOf } from './approvers.js';
import type { CommitFacts, FileChange, Landing, RecordStart } from './facts.js';
import { startOf, type History } from './history.js';
import { ChainBuilder, type Chain } from './chain-builder.js';

export interface ChainRequest {
  readonly rules: ApprovalRules;
  /** True for each path that is, or ever was, one of the set's files. */
  readonly isMember: (path: string) => boolean;
  /** Where it may start, newest first. */
  readonly records: readonly RecordStart[];
  /** Ignores `since`, for a set that the change has brought under other rules. */
  readonly isWhole: boolean;
}

class Walk {
  private readonly builder: ChainBuilder;
  private readonly excused: readonly ReadonlySet<string>[];
  private readonly started: ReadonlySet<string>;
  /** Files that are followed even past the start. */
  private readonly followed = new Set<string>();
  private readonly accounted = new Set<string>();

  constructor(
    private readonly history: History,
    private readonly request: ChainRequest,
    private readonly record: RecordStart | undefined,
  ) {
    const start = record ? startOf(history, record) : request.isWhole ? null : history.since;
    // An exception on another branch says nothing of this one.
    const upTo = request.rules.exceptions.filter(
      ({ kind, commit }) =>
        kind === 'up-to' && (history.graph.placeOf(commit) >= 0 || history.frontier.includes(commit)),
    );
    this.started = start === null ? new Set() : history.ancestry(start);
    this.excused = upTo.map(({ commit }) => history.ancestry(commit));
    this.builder = new ChainBuilder(record, start, upTo);
    for (const path of record?.uncovered ?? []) this.followed.add(path);
  }

  run(mostUnread: number): Chain {
    const { graph, frontier } = this.history;
    for (let place = graph.order.length - 1; place >= 0; place--) {
      const commit = graph.order[place] ?? '';
      if (this.accounted.has(commit) || this.isSettled(commit)) continue;
      if (this.builder.unread.length === mostUnread) return this.builder.close();
      this.examine(commit);
    }
    this.builder.unread.push(...frontier.filter((commit) => !this.isSettled(commit)));
    return this.builder.close();
  }

  private isSettled(commit: string): boolean {
    if (this.followed.size === 0 && this.started.has(commit)) return true;
    const exception = this.excused.findIndex((ancestry) => ancestry.has(commit));
    if (exception >= 0) this.builder.restOn(exception);
    return exception >= 0;
  }

  private examine(commit: string): void {
    const { history, builder } = this;
    const facts = history.commits.get(commit);
    if (!facts) {
      builder.unread.push(commit);
      return;
    }

    const isPastStart = this.started.has(commit);
    const isOurs = (path: string) => this.followed.has(path) || (!isPastStart && this.request.isMember(path));
    const landings = history.landings.get(commit);
    const [landing] = landings ?? [];
    const branch = history.graph.branchOf(commit);
    const brought = landing?.commits ?? branch;
    // What was approved is the whole difference to the base. That cannot vouch for a record made halfway.
    const holdsStart =
      !isPastStart && this.record !== undefined && brought.some((inner) => this.started.has(inner));
    const changes = (landing ?? facts).changes.filter(({ path }) => isOurs(path));
    const edits = facts.edits?.filter(isOurs) ?? [];
    if (changes.length + edits.length === 0 && !holdsStart) {
      this.account(brought);
      return;
    }
    if (!landings) {
      builder.unread.push(commit);
      this.account(branch);
      return;
    }

    const exception = this.request.rules.exceptions.find(
      (listed) => listed.kind === 'commit' && listed.commit === commit,
    );
    if (exception) {
      const isMergeAlone = !landing && facts.edits !== undefined;
      builder.addException(
        exception,
        isMergeAlone ? facts.changes.filter(({ path }) => edits.includes(path)) : changes,
      );
      if (isMergeAlone) this.followBlends(facts, isOurs);
      else this.credit(brought, changes);
      return;
    }

    const refusals: { landing: Landing; fault: string }[] = [];
    for (const candidate of landings) {
      const fault = this.tryStep(candidate, isOurs, holdsStart);
      if (fault === undefined) return;
      refusals.push({ landing: candidate, fault });
    }
    this.examineUnapproved(commit, facts, isOurs, refusals[0]);
  }

  /** Gives the reason why it is no step, or else credits it. */
  private tryStep(
    landing: Landing,
    isOurs: (path: string) => boolean,
    holdsStart: boolean,
  ): string | undefined {
    const subject = { landing, rules: this.request.rules, isOurs };
    const judgement = judgePull(subject);
    const changes = landing.changes.filter(({ path }) => isOurs(path));
    if (landing.pull.mergedAt === null) this.builder.open ??= standingOf(subject, judgement);
    if (judgement.fault !== undefined) {
      const reasons = judgement.refused.map(
        ({ login, reason }) => `${login ?? 'a deleted account'} ${reason}`,
      );
      return reasons.length > 0 ? `${judgement.fault} (${reasons.join('; ')})` : judgement.fault;
    }
    if (holdsStart) return 'went on after the record that was made inside it';
    this.builder.addStep(landing, judgement, changes);
    this.credit(landing.commits, changes);
    return undefined;
  }

  private examineUnapproved(
    commit: string,
    facts: CommitFacts,
    isOurs: (path: string) => boolean,
    refusal: { landing: Landing; fault: string } | undefined,
  ): void {
    const { builder, history } = this;
    const ours = (changes: readonly FileChange[]) => changes.map(({ path }) => path).filter(isOurs);
    const pull = refusal && { commit, number: refusal.landing.pull.number, fault: refusal.fault };
    const isMerge =
      facts.edits !== undefined && (!refusal || refusal.landing.base === history.graph.parentsOf(commit)[0]);
    if (isMerge) {
      const edits = facts.edits.filter(isOurs);
      if (pull) builder.blame([...history.graph.branchOf(commit), commit], pull);
      if (edits.length > 0) builder.addGap(commit, facts.subject, edits, 'was edited while merging');
      this.followBlends(facts, isOurs);
    } else if (refusal && pull) {
      builder.blame([commit], pull);
      builder.addGap(commit, facts.subject, ours(refusal.landing.changes));
      this.account(refusal.landing.commits);
    } else {
      const isDeletion = facts.changes.every(({ path, after }) => after === null || !isOurs(path));
      const how = isDeletion ? 'deleted files through no pull request' : 'came through no pull request';
      builder.addGap(commit, facts.subject, ours(facts.changes), how);
    }
  }

  private account(commits: readonly string[]): void {
    for (const commit of commits) this.accounted.add(commit);
  }

  private credit(commits: readonly string[], changes: readonly FileChange[]): void {
    this.account(commits);
    this.followRenames(changes);
  }

  private followBlends({ blends = [] }: CommitFacts, isOurs: (path: string) => boolean): void {
    const ours = blends.filter(({ path }) => isOurs(path));
    this.builder.addBlends(ours);
    this.followRenames(ours);
  }

  /** A reviewer is shown only the edits to a renamed file, so the rest must be proved where it came from. */
  private followRenames(changes: readonly FileChange[]): void {
    for (const { from, path } of changes)
      if (from !== undefined && (this.followed.has(path) || !this.request.isMember(from)))
        this.followed.add(from);
  }
}

/** Fewer gaps come first, and among equals one that reading more could still make whole. */
function isBetter(a: Chain, b: Chain): boolean {
  return a.gaps.length === b.gaps.length ? a.unread.length < b.unread.length : a.gaps.length < b.gaps.length;
}

/** The best chain from any of the starts. The walk gives up once `mostUnread` commits lack their facts. */
export function decideChain(history: History, request: ChainRequest, mostUnread = 1): Chain {
  const starts = request.records.length > 0 ? request.records : [undefined];
  return starts
    .map((record) => new Walk(history, request, record).run(mostUnread))
    .reduce((best, chain) => (isBetter(chain, best) ? chain : best));
}
