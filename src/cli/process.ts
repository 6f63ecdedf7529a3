import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../runtime/errors.js';
import type { Tool } from '../selftest/suite.js';
import { runCommand, type Machine } from './run.js';

/** Which release this is, and the address of a file in its `dist/`. */
export interface Installation {
  readonly launcher: URL;
  readonly version: string;
}

export function thisMachine({ launcher, version }: Installation): Machine {
  return {
    env: process.env,
    now: () => new Date(),
    sleep,
    version,
    hashWorker: new URL('hash-worker.js', launcher),
    fontFile: new URL('DejaVuSansMono.ttf', launcher),
  };
}

export async function runInProcess(tool: Tool, installation: Installation): Promise<void> {
  // A reader such as `head` may leave early, which must not change the verdict.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error) => {
      if (errorCode(error) !== 'EPIPE') throw error;
    });
  }
  process.exitCode = await runCommand(
    tool,
    process.argv.slice(2),
    process.cwd(),
    thisMachine(installation),
    process,
  );
}
