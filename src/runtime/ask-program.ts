import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { variable, type Env } from './host.js';
import type { Place } from './program.js';

const ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];

/** Only on the PATH: Windows would also look in the current folder, which a pull request can fill. */
function findProgram(program: string, env: Env): string | undefined {
  const path = variable(env, 'PATH') ?? '';
  const folders = path.split(delimiter).filter((folder) => isAbsolute(folder));
  const candidates = folders.flatMap((folder) => ENDINGS.map((ending) => join(folder, program + ending)));
  return candidates.find((candidate) => existsSync(candidate));
}

/**
 * What another program, such as `gh`, prints. Gives undefined if it is not installed, fails or prints nothing.
 */
export async function askProgram(
  program: string,
  args: readonly string[],
  { dir, env }: Place,
): Promise<string | undefined> {
  const file = findProgram(program, env);
  if (!file) return undefined;
  const { getExecOutput } = await import('@actions/exec');
  const variables: Record<string, string> = {};
  for (const [name, value] of Object.entries(env)) if (value !== undefined) variables[name] = value;
  const options = { cwd: dir, env: variables, silent: true, input: Buffer.alloc(0) };
  // The library splits its first argument at spaces, unless it is quoted.
  const output = await getExecOutput(`"${file}"`, [...args], options).catch(() => undefined);
  return output?.stdout.trim() || undefined;
}
