import * as core from '@actions/core';
import { describeError } from '../runtime/errors.js';
import type { Logger, Position } from '../runtime/host.js';
import { inertLine, Secrets } from '../text/inert.js';
import { realPath, relativePosix } from '../text/paths.js';
import { formatProblem, InvalidFileError, type Problem } from '../text/problems.js';
import { count } from '../text/words.js';

/** GitHub shows this many annotations of each severity for a step. */
const SHOWN = 10;

interface Annotation {
  readonly severity: Problem['severity'];
  readonly text: string;
  readonly at?: Position;
  /**
   * Its place among others of its kind. Low ranks are shown first, so that one kind cannot crowd out the
   * rest.
   */
  readonly rank: number;
}

/** The workflow's log. Annotations are held until the end, when the most useful can be chosen. */
export class WorkflowLog implements Logger {
  readonly failures: string[] = [];
  private readonly annotations: Annotation[] = [];
  private readonly ranks = new Map<string, number>();
  private readonly secrets = new Secrets();

  /** `root` is where the paths of annotations start. */
  constructor(public root: string) {}

  info(text: string): void {
    core.info(this.safe(text));
  }

  warn(text: string, at?: Position): void {
    this.annotate({ severity: 'warning', text, at }, at ? 'file' : 'run');
  }

  annotate(annotation: Omit<Annotation, 'rank'>, kind: string): void {
    const rank = this.ranks.get(annotation.severity + kind) ?? 0;
    this.ranks.set(annotation.severity + kind, rank + 1);
    this.annotations.push({ ...annotation, rank });
  }

  /** Notes a failure, which fails the step once everything has been written, and gives its message. */
  fail(error: unknown): string {
    if (error instanceof InvalidFileError)
      for (const problem of error.problems) this.annotate(problem, 'file');
    const message = this.secrets.hide(describeError(error));
    this.failures.push(message);
    return message;
  }

  progress(): void {
    // A log has no line to write over.
  }

  mask(secret: string): void {
    this.secrets.add(secret);
  }

  /** Writes the annotations, and sets the exit code. */
  close(): void {
    for (const severity of ['warning', 'error'] as const) {
      const all = this.annotations
        .filter((annotation) => annotation.severity === severity)
        .sort((a, b) => a.rank - b.rank);
      const room = Math.max(SHOWN - (severity === 'error' ? this.failures.length : 0), 0);
      for (const { text, at } of all.slice(0, room)) {
        core[severity](
          this.safe(text),
          at && { file: this.safe(this.nameOf(at)), startLine: at.line, startColumn: at.column },
        );
      }
      if (all.length <= room) continue;
      core.notice(
        `${count(all.length - room, `more ${severity}`)} than GitHub can annotate; the log lists them.`,
      );
      for (const { text, at } of all.slice(room)) {
        this.info(
          at ? formatProblem({ severity, text, at: { ...at, file: this.nameOf(at) } }) : `Warning: ${text}`,
        );
      }
    }
    process.exitCode = 0;
    for (const failure of this.failures) core.setFailed(this.safe(failure));
  }

  private nameOf({ file }: Position): string {
    return relativePosix(this.root, realPath(file));
  }

  private safe(text: string): string {
    return inertLine(this.secrets.hide(text));
  }
}
