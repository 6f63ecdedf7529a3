import { UserError } from '../runtime/errors.js';
import type { Logger, Position } from '../runtime/host.js';
import { count } from './words.js';

/** A fault at a place in a configuration file. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly text: string;
  readonly at: Position;
}

export function formatProblem({ severity, text, at }: Problem): string {
  return `${at.file}:${at.line}:${at.column}: ${severity}: ${text}`;
}

/** Carries every problem of a file, so that the user can fix them all in one go. */
export class InvalidFileError extends UserError {
  constructor(
    file: string,
    readonly problems: readonly Problem[],
  ) {
    const errors = problems.filter(({ severity }) => severity === 'error').length;
    super(`${file} has ${count(errors, 'error')}.`, 'Fix the lines named above and run again.');
  }
}

/** Logs the problems if they are only warnings, and otherwise throws them all. */
export function reportProblems(problems: readonly Problem[], log: Logger): void {
  const inOrder = problems.toSorted((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
  const error = inOrder.find(({ severity }) => severity === 'error');
  if (error) throw new InvalidFileError(error.at.file, inOrder);
  for (const { text, at } of inOrder) log.warn(text, at);
}
