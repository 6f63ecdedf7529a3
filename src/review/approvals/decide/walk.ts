/**
 * The walk goes back from a commit, in the reverse of the order of merging. It passes over:
 *
 * - all up to an `up-to` exception;
 * - all up to the start, which is a commit that a passing record covered or, under `changed-since`, the base. Two
 *   kinds of file are followed past it: those that the record did not cover, and those renamed into the set;
 * - commits that change none of the set's files.
 *
 * Each other commit is the first of these that fits:
 *
 * 1. An exception, if the definition lists it.
 * 2. A step, if a pull request was merged as it, and enough approvers were shown those changes (approvers.ts).
 * 3. Nothing, if it is a clean merge that nobody objected to. The commits that it brought are examined in their turn.
 * 4. Part of a step, if it is on the branch of an approved pull request, wherever that was merged.
 * 5. An exception, in the files where it is a listed version bump.
 * 6. A gap.
 */
import { CommitGraph } from '../../../git/objects/commit-graph.js';
import { some } from '../../../text/words.js';
import { judgePull, standingOf } from './approvers.js';
import { ChainBuilder, pathsOf, renamesIn, type Unapproved } from './chain-builder.js';
import type { CommitFacts, MergeFacts, PullMerge, Rename } from './facts.js';
import { endOf } from './history.js';
import { rulesAt } from './rules-then.js';
import { excusedIn, gapReason, within, type IsOurs, type Setting, type Visit } from './visit.js';

export class Walk {
  private readonly started: ReadonlySet<string>;
  private readonly accounted = new Set<string>();
  private readonly blamed = new Map<string, Unapproved>();
  /** The pull requests whose branch ends in a commit that has been passed. */
  private readonly branches: PullMerge[] = [];
  private readonly cleanMerges: { bases: readonly string[]; branch: readonly string[]; files: string[] }[] =
    [];

  /** `followed` has the files that are followed even past the start, and grows. */
  constructor(
    private readonly setting: Setting,
    private readonly builder: ChainBuilder,
    private readonly isMember: IsOurs,
    private readonly followed: Set<string>,
  ) {
    this.started = setting.start === null ? new Set() : setting.history.ancestry(setting.start);
  }

  runFrom(head: string): void {
    const { graphOf, frontierOf } = this.setting.history;
    if (this.run(graphOf(head)))
      this.builder.unread.push(...frontierOf(head).filter((commit) => !this.isSettled(commit)));
  }

  /** Gives false if it gave up. */
  private run(graph: CommitGraph): boolean {
    for (let place = graph.order.length - 1; place >= 0; place--) {
      const commit = graph.order[place] ?? '';
      if (this.accounted.has(commit) || this.isSettled(commit)) continue;
      if (this.builder.unread.length >= this.setting.mostUnread) return false;
      const facts = this.setting.history.commits.get(commit);
      const isPastStart = this.started.has(commit);
      const isOurs = (path: string) => this.followed.has(path) || (!isPastStart && this.isMember(path));
      if (facts) this.examine({ commit, facts, isOurs, branch: graph.branchOf(commit) });
      else this.builder.unread.push(commit);
    }
    return true;
  }

  private isSettled(commit: string): boolean {
    const isPastStart = this.started.has(commit);
    if (this.followed.size === 0 && isPastStart) return true;
    const upTo = this.setting.upTo.find((exception) =>
      this.setting.history.ancestry(exception.commit).has(commit),
    );
    if (upTo?.commit === commit || (upTo && !this.builder.hasReached(upTo)))
      this.builder.reach(upTo, isPastStart ? [...this.followed] : null);
    return upTo !== undefined;
  }

  /** What was approved is the whole difference to the base. That cannot vouch for a record made halfway. */
  private holdsRecord(commit: string, brought: readonly string[]): boolean {
    return (
      this.setting.isRecord && !this.started.has(commit) && brought.some((inner) => this.started.has(inner))
    );
  }

  private examine(visit: Visit): void {
    const { commit, facts, isOurs, branch } = visit;
    const known = this.setting.history.merges.get(commit);
    const merges = known?.filter(({ isBranch }) => !isBranch) ?? [];
    this.branches.push(...(known?.filter(({ isBranch }) => isBranch) ?? []));
    const brought = merges[0]?.commits ?? branch;
    const changes = within((merges[0] ?? facts).changes, isOurs);
    const edits = facts.edits?.filter(isOurs);
    if (changes.length === 0 && !edits?.length && !this.holdsRecord(commit, brought)) {
      this.account(brought);
      return;
    }
    if (!known) {
      this.builder.unread.push(commit);
      this.account(branch);
      return;
    }

    const exception = this.setting.rules.exceptions.find(
      (one) => one.kind === 'commit' && one.commit === commit,
    );
    if (exception && edits && merges.length === 0) {
      this.builder.addException(
        exception,
        within(facts.changes, (path) => edits.includes(path)),
      );
      this.passThrough(facts, visit);
      return;
    }
    if (exception) {
      this.builder.addException(exception, changes);
      this.account(brought);
      this.follow(renamesIn(changes));
      return;
    }

    const refusals: Unapproved[] = [];
    for (const merge of merges) {
      const refusal = this.tryStep(merge, isOurs);
      if (!refusal) return;
      refusals.push(refusal);
      if (refusal.judgement.hasObjection) {
        this.refuse(refusal, visit);
        return;
      }
    }
    const [refusal] = refusals;
    if (!refusal) {
      this.examineAlone(visit);
      return;
    }
    const { merge } = refusal.subject;
    // After a merge commit or a fast-forward, its own commits are in the history, and can be examined there.
    if (!facts.edits && !merge.commits.includes(merge.pull.head)) {
      this.refuse(refusal, visit);
      return;
    }
    if (this.tryWithoutBumps(refusal, visit)) return;
    for (const inner of merge.commits) this.blamed.set(inner, refusal);
    this.examineAlone(visit);
  }

  /** Credits a pull request as a step, or says why it is none. */
  private tryStep(merge: PullMerge, isOurs: IsOurs): Unapproved | undefined {
    const { history, rules, mergedAs } = this.setting;
    const { mergeCommit, mergedAt } = merge.pull;
    const arrival = [mergeCommit, mergedAs].find((commit) => commit && history.has(commit)) ?? endOf(merge);
    const then = rulesAt(history, rules, arrival);
    const least = this.setting.needsTwoPeople && !merge.pull.author?.isUser ? 2 : 1;
    const subject = { merge, rules: { ...then, required: Math.max(then.required, least) }, isOurs };
    const judgement = judgePull(subject);
    if (mergedAt === null) this.builder.open ??= standingOf(subject, judgement);
    const reasons = judgement.refused.map(({ login, reason }) => `${login ?? 'a deleted account'} ${reason}`);
    const details = reasons.length > 0 ? ` (${reasons.join('; ')})` : '';
    const fault =
      judgement.fault === undefined ? this.halfwayFault(merge, isOurs) : judgement.fault + details;
    if (fault !== undefined) return { subject, judgement, fault };
    this.builder.addStep(subject, judgement, within(merge.changes, isOurs));
    this.account(merge.commits);
    this.follow(judgement.renames);
    return undefined;
  }

  /** Nobody was shown the states inside a pull request, so nothing else may rest on one that it went on from. */
  private halfwayFault(merge: PullMerge, isOurs: IsOurs): string | undefined {
    if (this.holdsRecord(endOf(merge), merge.commits))
      return 'went on after the record that was made inside it';
    const undone = Object.entries(merge.undone ?? {}).flatMap(([shared, paths]) =>
      this.cleanMerges
        .filter(({ bases, branch }) => bases.includes(shared) && branch.includes(endOf(merge)))
        .flatMap(({ files }) => paths.filter((path) => files.includes(path) && isOurs(path))),
    );
    return undone.length > 0
      ? `did not show that it undoes another branch's changes in ${some(undone)}`
      : undefined;
  }

  /** True if nothing is left of a pull request but listed version bumps and what was approved. */
  private tryWithoutBumps({ subject: { merge } }: Unapproved, { commit, isOurs }: Visit): boolean {
    const excused = excusedIn(this.setting, merge, isOurs);
    const isLeft = (path: string) => isOurs(path) && !excused.has(path);
    if (excused.size === 0 || this.holdsRecord(commit, merge.commits)) return false;
    if (within(merge.changes, isLeft).length > 0 && this.tryStep(merge, isLeft)) return false;
    this.builder.addVersionBumps(commit, excused, merge.changes);
    this.account(merge.commits);
    return true;
  }

  /** A pull request that is no step, and whose commits are not examined one by one in this history. */
  private refuse(refusal: Unapproved, visit: Visit): void {
    const { merge } = refusal.subject;
    if (
      !refusal.judgement.hasObjection &&
      (this.tryWithoutBumps(refusal, visit) || this.tryAsMerge(merge, visit))
    )
      return;
    const files = pathsOf(within(merge.changes, visit.isOurs));
    const excused = excusedIn(this.setting, merge, visit.isOurs);
    const left = files.filter((path) => !excused.has(path));
    this.builder.addPullGap(refusal, visit.commit, left.length > 0 ? left : files, merge.versionBumps);
    this.account(merge.commits);
  }

  /** A squash or a rebase that adds nothing to a clean merge is as good as the commits that it was made of. */
  private tryAsMerge({ asMerge, pull, changes, commits }: PullMerge, visit: Visit): boolean {
    const { commit, isOurs } = visit;
    if (!asMerge || asMerge.edits.some(isOurs) || this.holdsRecord(commit, commits)) return false;
    const { history, mergedAs = commit } = this.setting;
    const builder = new ChainBuilder(history);
    const isMember = this.started.has(commit) ? () => false : this.isMember;
    const inner = new Walk(
      { ...this.setting, mergedAs, mostUnread: Infinity },
      builder,
      isMember,
      new Set(this.followed),
    );
    inner.passThrough({ ...asMerge, changes }, { ...visit, branch: asMerge.commits });
    inner.run(
      new CommitGraph(
        pull.head,
        new Map(asMerge.commits.map((own) => [own, history.parents.get(own) ?? []])),
      ),
    );
    this.builder.inquire(builder);
    if (builder.gaps.size > 0) return false;
    this.builder.absorb(builder);
    this.builder.link(within(changes, isOurs));
    for (const path of inner.followed) this.followed.add(path);
    this.account(commits);
    return true;
  }

  /** A commit that no pull request was merged as, or that is left of one which is no step. */
  private examineAlone(visit: Visit): void {
    const { commit, facts, isOurs } = visit;
    const own = facts.edits?.filter(isOurs) ?? pathsOf(within(facts.changes, isOurs));
    const refusals: Unapproved[] = [];
    for (const merge of this.branches.filter(({ commits }) => own.length > 0 && commits.includes(commit))) {
      const refusal = this.tryStep(merge, isOurs);
      if (!refusal) return;
      refusals.push(refusal);
    }

    const excused = excusedIn(this.setting, facts, (path) => own.includes(path));
    this.builder.addVersionBumps(commit, excused, facts.changes);
    const files = own.filter((path) => !excused.has(path));
    if (files.length > 0) this.addGap(visit, files, refusals.at(-1));
    if (facts.edits) this.passThrough(facts, visit);
  }

  /** `onBranch` is the pull request on whose branch the commit is. */
  private addGap({ commit, facts }: Visit, files: readonly string[], onBranch: Unapproved | undefined): void {
    const blamed = this.blamed.get(commit);
    // In a stack that was merged as one commit, the layer that holds the commit is the one to name.
    const isLayer = blamed && onBranch?.subject.merge.pull.mergeCommit === endOf(blamed.subject.merge);
    const layer =
      isLayer && onBranch.subject.merge.pull.number !== blamed.subject.merge.pull.number
        ? onBranch
        : undefined;
    if (blamed) {
      this.builder.addPullGap(layer ?? blamed, commit, files, facts.versionBumps);
      return;
    }
    this.builder.addGap(commit, files, gapReason(facts, files, onBranch));
  }

  /** A file that a merge made of both sides' versions rests on each of them. */
  private passThrough(
    facts: Partial<MergeFacts> & Pick<CommitFacts, 'changes'>,
    { isOurs, branch }: Visit,
  ): void {
    const merged = within(facts.blends ?? [], isOurs);
    this.builder.link(merged);
    this.follow(renamesIn(merged));
    this.cleanMerges.push({ bases: facts.bases ?? [], branch, files: pathsOf(facts.changes) });
  }

  private account(commits: readonly string[]): void {
    for (const commit of commits) this.accounted.add(commit);
  }

  /** A reviewer is shown only the edits to a renamed file, so the rest must be proved where it came from. */
  private follow(renames: readonly Rename[]): void {
    const { history, start } = this.setting;
    for (const { path, from, at } of renames) {
      const isFollowed = this.followed.has(path) || this.followed.has(from) || !this.isMember(from);
      if (at === undefined) {
        if (isFollowed) this.followed.add(from);
        continue;
      }
      // The branch had lost the file by then, so its history is that behind the diff's own base.
      const setting = {
        ...this.setting,
        start: !isFollowed && start !== null && history.ancestry(at).has(start) ? start : null,
      };
      new Walk(setting, this.builder, (other) => other === from, new Set()).runFrom(at);
    }
  }
}
