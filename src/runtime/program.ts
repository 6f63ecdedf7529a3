import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { errorCode } from './errors.js';
import type { Env } from './host.js';

export interface Place {
  readonly dir: string;
  readonly env: Env;
}

export interface Outcome {
  readonly ok: boolean;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export type Running = ChildProcessWithoutNullStreams;

function optionsFor({ dir, env }: Place) {
  return { cwd: dir, env, windowsHide: true };
}

/** Starts a program with no shell between, so an argument is only ever an argument. */
export function startProgram(program: string, args: readonly string[], place: Place): Running {
  const child = spawn(program, args, optionsFor(place));
  // A program that exits without reading its input reports that through its exit code.
  child.stdin.on('error', () => undefined);
  return child;
}

/** Runs a program to its end. Gives undefined if it is not installed. */
export function runProgram(
  program: string,
  args: readonly string[],
  place: Place,
  input = '',
): Promise<Outcome | undefined> {
  return new Promise((resolve, reject) => {
    // Each pipe adds to the time that a start takes.
    const child =
      input === ''
        ? spawn(program, args, { ...optionsFor(place), stdio: ['ignore', 'pipe', 'pipe'] })
        : startProgram(program, args, place);
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    child.on('error', (error) => {
      if (errorCode(error) === 'ENOENT') resolve(undefined);
      else reject(error);
    });
    child.on('close', (code) => {
      resolve({ ok: code === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
    });
    child.stdin?.end(input);
  });
}
