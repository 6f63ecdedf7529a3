import { unique } from '../../../runtime/collections.js';
import { shortHash } from '../../../text/words.js';
import type { Exception } from '../../project/approval-rules.js';
import type { ChainReport, Gap, Standing, Step } from '../../verdict/chain-report.js';
import type { Judgement } from './approvers.js';
import type { FileChange, Landing, RecordStart } from './facts.js';

/** What a walk found. Paths start at the top of the repository. */
export interface Chain extends Omit<ChainReport, 'complete' | 'criteria'> {
  readonly record: RecordStart | undefined;
  /** Commits that had to be examined, but whose facts are missing. */
  readonly unread: readonly string[];
  /** Each change of a file that the chain accounts for, from which to check that the steps join up. */
  readonly links: readonly FileChange[];
}

/** A pull request that is not approved, and answers for the commits that it brought. */
interface Unapproved {
  readonly commit: string;
  readonly number: number;
  readonly fault: string;
}

const pathsOf = (changes: readonly FileChange[]) => changes.map(({ path }) => path);

/** Writes down what a walk finds. */
export class ChainBuilder {
  readonly unread: string[] = [];
  open: Standing | undefined;
  private readonly steps: Step[] = [];
  private readonly exceptions: Chain['exceptions'][number][] = [];
  private readonly gaps = new Map<string, Gap>();
  private readonly links: (readonly FileChange[])[] = [];
  private readonly blamed = new Map<string, Unapproved>();
  private readonly restedOn = new Set<number>();

  constructor(
    private readonly record: RecordStart | undefined,
    private readonly start: string | null,
    private readonly upTo: readonly Exception[],
  ) {}

  addStep(
    { pull, commits }: Landing,
    { approvers, refused }: Judgement,
    changes: readonly FileChange[],
  ): void {
    const commit = commits.at(-1) ?? '';
    this.steps.push({ pullRequest: pull.number, commit, files: pathsOf(changes), approvers, refused });
    this.links.push(changes);
  }

  addException(exception: Exception, changes: readonly FileChange[]): void {
    this.exceptions.push({ ...exception, files: pathsOf(changes) });
    this.links.push(changes);
  }

  /** A file that a merge made of both parents' versions rests on each of them. */
  addBlends(blends: readonly FileChange[]): void {
    this.links.push(blends);
  }

  /** Notes that the `up-to` exception at this index was needed. */
  restOn(index: number): void {
    this.restedOn.add(index);
  }

  blame(commits: readonly string[], pull: Unapproved): void {
    for (const commit of commits) this.blamed.set(commit, pull);
  }

  /** The gaps among one pull request's commits become a single gap. */
  addGap(commit: string, subject: string, files: readonly string[], how = ''): void {
    const pull = this.blamed.get(commit);
    const key = pull?.commit ?? commit;
    this.gaps.set(key, {
      commit: key,
      pullRequest: pull?.number ?? null,
      files: unique([...(this.gaps.get(key)?.files ?? []), ...files]).sort(),
      reason: pull ? `#${pull.number} ${pull.fault}` : `commit ${shortHash(commit)} (${subject}) ${how}`,
    });
  }

  close(): Chain {
    const { record, steps, unread } = this;
    const upTo = this.upTo.filter((_, index) => this.restedOn.has(index));
    const startKind = record ? 'record' : 'base';
    const fallback = upTo[0] ? ({ kind: 'up-to', commit: upTo[0].commit } as const) : undefined;
    return {
      start:
        this.start === null
          ? (fallback ?? { kind: 'creation', commit: null })
          : { kind: startKind, commit: this.start },
      steps,
      exceptions: [...this.exceptions, ...upTo.map((exception) => ({ ...exception, files: [] }))],
      gaps: [...this.gaps.values()],
      open: this.open ?? null,
      record,
      unread,
      links: this.links.flat(),
    };
  }
}
