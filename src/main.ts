import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import manifest from '../package.json' with { type: 'json' };
import type { Machine } from './runtime/host.js';
import type { Runner } from './selftest/runner.js';

function thisMachine(dist: string): Machine {
  const file = (name: string) => pathToFileURL(join(dist, name));
  return {
    env: process.env,
    now: () => new Date(),
    sleep,
    version: manifest.version,
    hashWorker: file('hash-worker.js'),
    fonts: {
      regular: file('Inter_400Regular.ttf'),
      bold: file('Inter_700Bold.ttf'),
      mono: file('DejaVuSansMono.ttf'),
    },
  };
}

/** The action's self-validation runs the commands, which no other run of it needs to load. */
const runCommands: Runner = async (...run) => (await import('./cli/run.js')).runCaptured(...run);

/** The bundle's one entry, which the launchers in `dist/` call with their own folder. */
export async function start(
  entry: 'action' | 'buildmark' | 'reviewmark' | 'hash-worker',
  dist: string,
): Promise<void> {
  if (entry === 'hash-worker') {
    (await import('./hash-worker.js')).run();
    return;
  }
  // Windows would otherwise run a git.exe that it finds among the files under review.
  process.env['NoDefaultCurrentDirectoryInExePath'] = '1';
  // Should the event loop ever run dry with work unfinished, that is not a pass.
  process.exitCode = 1;
  const machine = thisMachine(dist);
  if (entry === 'action') return (await import('./action/main.js')).run(machine, runCommands);
  return (await import('./cli/process.js')).runInProcess(entry, machine);
}
