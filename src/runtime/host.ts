export type Env = Readonly<Record<string, string | undefined>>;

/** A place in a file that the user wrote. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Logger {
  info(text: string): void;
  warn(text: string, at?: Position): void;
  /** Passing status for a person who is watching; never part of a log. */
  progress(text: string): void;
  /** Keeps a credential out of every later message. */
  mask(secret: string): void;
}

/** All that the core knows of the process around it. */
export interface Host {
  readonly env: Env;
  readonly log: Logger;
  readonly now: () => Date;
  readonly sleep: (milliseconds: number) => Promise<void>;
  /** The script that a hashing thread runs. Without it, hashing stays on one thread. */
  readonly hashWorker?: URL;
  /** The fonts that PDFs embed. */
  readonly fonts: Readonly<Record<'regular' | 'bold' | 'mono', URL>>;
  readonly version: string;
}

/** Windows ignores case in the names of variables. `process.env` does too, but a copy of it does not. */
function spellingIn(env: Env, name: string): string {
  if (process.platform !== 'win32' || name in env) return name;
  return Object.keys(env).find((other) => other.toUpperCase() === name.toUpperCase()) ?? name;
}

/** A variable's value, with blank read as unset: a workflow passes a missing secret as empty text. */
export function variable(env: Env, name: string): string | undefined {
  return env[spellingIn(env, name)]?.trim() || undefined;
}

export const silentLogger: Logger = {
  info: () => undefined,
  warn: () => undefined,
  progress: () => undefined,
  mask: () => undefined,
};

/** A host that has yet to be given its logger. */
export type Machine = Omit<Host, 'log'>;
