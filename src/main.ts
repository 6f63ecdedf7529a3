import manifest from '../package.json' with { type: 'json' };

/** The bundle's one entry, which the launchers in `dist/` call with their own address. */
export async function start(
  door: 'action' | 'buildmark' | 'reviewmark' | 'hash-worker',
  launcher: string,
): Promise<void> {
  const installation = { launcher: new URL(launcher), version: manifest.version };
  if (door === 'hash-worker') {
    (await import('./hash-worker.js')).run();
    return;
  }
  // Windows would otherwise run a git.exe that it finds among the files under review.
  process.env['NoDefaultCurrentDirectoryInExePath'] = '1';
  // Should the event loop ever run dry with work unfinished, that is not a pass.
  process.exitCode = 1;
  if (door === 'action') return (await import('./action/main.js')).run(installation);
  return (await import('./cli/process.js')).runInProcess(door, installation);
}
