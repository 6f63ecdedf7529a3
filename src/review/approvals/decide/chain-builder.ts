import { groupBy, unique } from '../../../runtime/collections.js';
import { shortHash } from '../../../text/words.js';
import type { Exception, VersionBumps } from '../../project/approval-rules.js';
import type {
  ChainReport,
  ExceptionUse,
  FileOrigins,
  Gap,
  Standing,
  Step,
} from '../../verdict/chain-report.js';
import { earlierEntryFor, type Case, type Judgement } from './approvers.js';
import type { FileChange, RecordStart, Rename } from './facts.js';
import { endOf, type History } from './history.js';

/** What a walk found. Paths start at the top of the repository. */
export interface Chain extends Omit<ChainReport, 'complete' | 'criteria'> {
  readonly record: RecordStart | undefined;
  /** Commits that had to be examined, but whose facts are missing. */
  readonly unread: readonly string[];
  /** For each commit in a gap, the files that nothing covers. More facts about those may still close it. */
  readonly uncovered: ReadonlyMap<string, readonly string[]>;
  /** Each change of a file that the chain accounts for, from which to check that the steps join up. */
  readonly links: readonly FileChange[];
}

/** A pull request that is not approved, and so is responsible for the gaps among its commits. */
export interface Unapproved {
  readonly subject: Case;
  readonly judgement: Judgement;
  readonly fault: string;
}

export const pathsOf = (changes: readonly FileChange[]) => changes.map(({ path }) => path);

function originsOf(changes: readonly FileChange[], renames: readonly Rename[]): FileOrigins {
  const isRenamed = ({ path }: FileChange) => renames.some((rename) => rename.path === path);
  const added = pathsOf(changes.filter((change) => change.before === null && !isRenamed(change)));
  return {
    added: added.length > 0 ? added : undefined,
    renamed: renames.length > 0 ? renames.map(({ path, from }) => ({ path, from })) : undefined,
  };
}

export function renamesIn(changes: readonly FileChange[]): Rename[] {
  return changes.flatMap(({ path, from }) => (from === undefined ? [] : { path, from }));
}

/** Writes down what a walk finds. */
export class ChainBuilder {
  readonly unread: string[] = [];
  readonly gaps = new Map<string, Gap>();
  open: Standing | undefined;
  private readonly steps = new Map<number, Step>();
  private readonly exceptions: ExceptionUse[] = [];
  private readonly uncovered = new Map<string, readonly string[]>();
  private readonly links: (readonly FileChange[])[] = [];
  /** The `up-to` exceptions that were reached, each with the only files that needed it, or null for any. */
  private readonly reached = new Map<Exception, readonly string[] | null>();

  constructor(private readonly history: History) {}

  addStep(
    { merge, rules }: Case,
    { approvers, refused, renames }: Judgement,
    changes: readonly FileChange[],
  ): void {
    const { pull, isBranch } = merge;
    const coAuthors = merge.coAuthors?.filter((login) =>
      approvers.some((approver) => approver.login === login),
    );
    this.keep({
      pullRequest: pull.number,
      commit: (isBranch ? pull.mergeCommit : null) ?? endOf(merge),
      ...{ files: pathsOf(changes), approvers, refused },
      ...{
        title: pull.title,
        author: pull.author?.login ?? null,
        mergedAt: pull.mergedAt,
        required: rules.required,
      },
      coAuthors: coAuthors?.length ? coAuthors : undefined,
      earlier:
        rules.earlier.length > 0
          ? rules.earlier.map(({ commit, reason }) => ({ commit, reason }))
          : undefined,
      ...originsOf(changes, renames),
    });
    this.link(changes);
  }

  addException({ kind, commit, reason }: Exception, changes: readonly FileChange[]): void {
    const date = this.history.commits.get(commit)?.date;
    this.exceptions.push({
      kind,
      commit,
      reason,
      files: pathsOf(changes),
      date,
      ...originsOf(changes, renamesIn(changes)),
    });
    this.link(changes);
  }

  addVersionBumps(
    commit: string,
    entries: ReadonlyMap<string, VersionBumps>,
    changes: readonly FileChange[],
  ): void {
    const date = this.history.commits.get(commit)?.date;
    for (const [{ reason, patterns }, own] of groupBy(entries, ([, entry]) => entry))
      this.exceptions.push({
        kind: 'version-bumps',
        commit,
        reason,
        files: own.map(([path]) => path),
        patterns,
        date,
      });
    this.link(changes.filter(({ path }) => entries.has(path)));
  }

  /** Notes changes that the chain accounts for. */
  link(changes: readonly FileChange[]): void {
    this.links.push(changes);
  }

  hasReached(upTo: Exception): boolean {
    return this.reached.has(upTo);
  }

  reach(upTo: Exception, only: readonly string[] | null): void {
    const known = this.reached.get(upTo);
    this.reached.set(upTo, known === null || only === null ? null : unique([...(known ?? []), ...only]));
  }

  /** A commit that came through no pull request. `how` follows its name. */
  addGap(commit: string, files: readonly string[], how: string): void {
    const { subject = '', author, date, versionBumps } = this.history.commits.get(commit) ?? {};
    const [base] = this.history.parents.get(commit) ?? [];
    const reason = `commit ${shortHash(commit)} (${subject}) ${how}`;
    this.widen({ commit, pullRequest: null, files, reason, author, date, base }, versionBumps);
  }

  /** The gaps among one pull request's commits become a single gap. `commit` is the one that made this part. */
  addPullGap(
    { subject, judgement, fault }: Unapproved,
    commit: string,
    files: readonly string[],
    bumps?: readonly string[],
  ): void {
    const { pull, base } = subject.merge;
    const end = endOf(subject.merge);
    const date = this.history.commits.get(end)?.date;
    const entry = earlierEntryFor(subject, judgement);
    const earlier = entry && { ...entry, ...this.history.graph.arrivalOf(end) };
    const gap = { commit: end, pullRequest: pull.number, files, reason: `#${pull.number} ${fault}` };
    this.widen({ ...gap, author: pull.author?.login, date, base, earlier }, bumps);
    this.noteUncovered(commit, files);
  }

  /** Takes in the steps and exceptions of a walk through the commits that one of this walk's was made of. */
  absorb(inner: ChainBuilder): void {
    for (const step of inner.steps.values()) this.keep(step);
    this.exceptions.push(...inner.exceptions);
    for (const [upTo, only] of inner.reached) this.reach(upTo, only);
  }

  /** Asks for the facts that another walk lacked. */
  inquire(inner: ChainBuilder): void {
    this.unread.push(...inner.unread);
    for (const [commit, files] of inner.uncovered) this.noteUncovered(commit, files);
  }

  close(record: RecordStart | undefined, start: string | null, upTo: readonly Exception[]): Chain {
    const reached = upTo.filter((exception) => this.reached.has(exception));
    const fallback = reached[0] ? ({ kind: 'up-to', commit: reached[0].commit } as const) : undefined;
    const uses = reached.map((exception) => ({
      ...exception,
      files: [],
      only: this.reached.get(exception) ?? undefined,
    }));
    return {
      start:
        start === null
          ? (fallback ?? { kind: 'creation', commit: null })
          : { kind: record ? 'record' : 'base', commit: start },
      steps: [...this.steps.values()],
      exceptions: [...this.exceptions, ...uses],
      gaps: [...this.gaps.values()],
      open: this.open ?? null,
      ...{ record, unread: this.unread, uncovered: this.uncovered },
      links: this.links.flat(),
    };
  }

  /** A pull request whose commits arrived along two branches is one step. */
  private keep(step: Step): void {
    const known = this.steps.get(step.pullRequest);
    if (!known) this.steps.set(step.pullRequest, step);
    else {
      const renamed = [
        ...(known.renamed ?? []),
        ...(step.renamed ?? []).filter(({ path }) => !known.files.includes(path)),
      ];
      const files = unique([...known.files, ...step.files]).sort();
      this.steps.set(step.pullRequest, {
        ...known,
        files,
        renamed: renamed.length > 0 ? renamed : undefined,
      });
    }
  }

  private widen(gap: Gap & { readonly commit: string }, bumps: readonly string[] = []): void {
    const key = `${gap.commit} ${gap.pullRequest ?? ''}`;
    const known = this.gaps.get(key);
    const isVersionBump = (!known || known.isVersionBump) && gap.files.every((path) => bumps.includes(path));
    const files = unique([...(known?.files ?? []), ...gap.files]).sort();
    this.gaps.set(key, { ...gap, files, isVersionBump: isVersionBump || undefined });
    this.noteUncovered(gap.commit, gap.files);
  }

  private noteUncovered(commit: string, files: readonly string[]): void {
    this.uncovered.set(commit, unique([...(this.uncovered.get(commit) ?? []), ...files]));
  }
}
