import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from './errors.js';

/** About two and a half seconds in all. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Windows refuses to rename or remove a file that another program has open, and says that permission is denied. */
export function mayBeLocked(error: unknown): boolean {
  const codes = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
  return codes.includes(errorCode(error) ?? '');
}

/** Virus scanners and indexers open each new file for a moment, so a step that finds it locked is tried again. */
export async function retryIfLocked<T>(step: () => T | Promise<T>, pauses = PAUSES_MS): Promise<T> {
  for (const pause of pauses) {
    try {
      return await step();
    } catch (error) {
      if (!mayBeLocked(error)) throw error;
      await sleep(pause);
    }
  }
  return step();
}

/** Removes a file or a folder, if it is there. */
export function remove(path: string): Promise<void> {
  return retryIfLocked(() => rmSync(path, { recursive: true, force: true }));
}
