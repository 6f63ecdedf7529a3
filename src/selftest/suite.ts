import type { Host } from '../runtime/host.js';
import type { Sandbox } from './sandbox.js';

export type Tool = 'buildmark' | 'reviewmark';

export interface Printed {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** The commands are handed in, so that the tests go through the very code that users run. */
export type Runner = (
  tool: Tool,
  args: readonly string[],
  cwd: string,
  machine: Omit<Host, 'log'>,
) => Promise<Printed>;

/** Tests by name. Users' requirement files refer to the names, so none is ever changed. */
export type Suite = Readonly<Record<string, (sandbox: Sandbox) => Promise<void>>>;

export function expectEqual(what: string, actual: unknown, expected: unknown): void {
  const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
  if (got !== wanted) throw new Error(`${what} was ${got}, and should be ${wanted}`);
}

export function expectWithin(what: string, text: string, ...parts: string[]): void {
  const lacking = parts.find((part) => !text.includes(part));
  if (lacking !== undefined) throw new Error(`${what} lacks ${JSON.stringify(lacking)}`);
}
