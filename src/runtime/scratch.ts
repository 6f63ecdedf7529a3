import { mkdir, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { variable, type Env } from './host.js';
import { remove } from './locked-files.js';

/** Temporary folders that last until the job that asked for them ends. */
export class Scratch {
  private readonly folders: string[] = [];

  private constructor(private readonly env: Env) {}

  static async during<T>(env: Env, job: (scratch: Scratch) => Promise<T>): Promise<T> {
    const scratch = new Scratch(env);
    try {
      return await job(scratch);
    } finally {
      await Promise.allSettled(scratch.folders.map(remove));
    }
  }

  async folder(): Promise<string> {
    const folder = await temporaryFolder(this.env);
    this.folders.push(folder);
    return folder;
  }
}

/** A new folder, which in a workflow the runner removes when the job ends. */
export async function temporaryFolder(env: Env): Promise<string> {
  const parent = resolve(variable(env, 'RUNNER_TEMP') ?? tmpdir());
  await mkdir(parent, { recursive: true });
  return mkdtemp(join(parent, 'buildmark-'));
}
