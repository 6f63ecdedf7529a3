import { getOrAdd } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import { variable, type Env } from '../runtime/host.js';
import { runProgram, startProgram, type Outcome, type Place, type Running } from '../runtime/program.js';

/** No prompts, no writes to the index, and messages in the language that we read. */
const QUIET: Env = {
  GIT_TERMINAL_PROMPT: '0',
  GCM_INTERACTIVE: 'never',
  GIT_OPTIONAL_LOCKS: '0',
  LC_ALL: 'C',
};

/** Git sets these for its hooks. They would tie a command to the hook's repository. */
const UNTIED: Env = Object.fromEntries(
  ['DIR', 'WORK_TREE', 'INDEX_FILE', 'COMMON_DIR', 'OBJECT_DIRECTORY'].map((name) => [
    `GIT_${name}`,
    undefined,
  ]),
);

/** Git for Windows otherwise cannot open a path of over 260 characters, and some commands only warn of that. */
const EVERY_COMMAND = process.platform === 'win32' ? ['-c', 'core.longpaths=true'] : [];

export type GitSetting = readonly [key: string, value: string];

export class GitMissingError extends UserError {
  constructor() {
    super('Git is not installed, or not on the PATH.', 'Install git 2.32 or later.');
  }
}

/** What git said went wrong, as a phrase. */
export function complaint({ stderr }: Outcome): string {
  const lines = stderr.trim().split(/\r?\n/);
  const line = lines.find((text) => /^(?:fatal|error):/.test(text)) ?? lines.at(-1) ?? '';
  return line.replace(/^\w+: /, '').replace(/\.$/, '');
}

/** Runs git in one folder. */
export class Git {
  private readonly known = new Map<string, unknown>();

  constructor(
    readonly dir: string,
    readonly env: Env,
  ) {}

  /** Git for whichever repository holds another folder. */
  at(dir: string): Git {
    return new Git(dir, { ...this.env, ...UNTIED });
  }

  withEnv(env: Env): Git {
    return new Git(this.dir, { ...this.env, ...env });
  }

  /** Settings travel in the environment, because they may hold credentials and arguments are public. */
  withSettings(settings: readonly GitSetting[]): Git {
    const first = Number(variable(this.env, 'GIT_CONFIG_COUNT')) || 0;
    const env: Record<string, string> = { GIT_CONFIG_COUNT: String(first + settings.length) };
    for (const [index, [key, value]] of settings.entries()) {
      env[`GIT_CONFIG_KEY_${first + index}`] = key;
      env[`GIT_CONFIG_VALUE_${first + index}`] = value;
    }
    return this.withEnv(env);
  }

  /** For what stays the same throughout a job: the many steps that need it then share one process. */
  remembered<T>(key: string, find: () => T): T {
    return getOrAdd(this.known, key, find) as T;
  }

  private place(): Place {
    return { dir: this.dir, env: { ...this.env, ...QUIET } };
  }

  start(args: readonly string[]): Running {
    return startProgram('git', [...EVERY_COMMAND, ...args], this.place());
  }

  async attempt(args: readonly string[], input?: string): Promise<Outcome> {
    const outcome = await runProgram('git', [...EVERY_COMMAND, ...args], this.place(), input);
    if (!outcome) throw new GitMissingError();
    return outcome;
  }

  async run(args: readonly string[], input?: string): Promise<Outcome> {
    const outcome = await this.attempt(args, input);
    if (outcome.ok) return outcome;
    throw new UserError(
      `git ${args[0] ?? ''} failed: ${complaint(outcome)}.`,
      'Fix that, or try again in a fresh clone.',
    );
  }

  async text(args: readonly string[], input?: string): Promise<string> {
    return (await this.run(args, input)).stdout.toString();
  }

  async lines(args: readonly string[], input?: string): Promise<string[]> {
    return (await this.text(args, input)).split('\n').filter(Boolean);
  }

  /** The fields of output that was asked for with `-z`. */
  async fields(args: readonly string[], input?: string): Promise<string[]> {
    return (await this.text(args, input)).split('\0').slice(0, -1);
  }

  /** One line of answer, or undefined where git has none. */
  async answer(args: readonly string[]): Promise<string | undefined> {
    const { ok, stdout } = await this.attempt(args);
    return (ok && stdout.toString().trim()) || undefined;
  }
}

/** Input of one entry a line. */
export function asLines(entries: readonly string[]): string {
  return entries.map((entry) => `${entry}\n`).join('');
}

/** Windows allows 32,767 characters in a command line, with quotes, and a path may need escapes. */
const LONGEST_BATCH = 12_000;

/** Splits arguments that git cannot read from its input into lists that each fit one command line. */
export function inBatches(args: readonly string[]): string[][] {
  const batches: string[][] = [];
  let length = Infinity;
  for (const arg of args) {
    length += arg.length + 1;
    if (length > LONGEST_BATCH) {
      batches.push([]);
      length = arg.length + 1;
    }
    batches.at(-1)?.push(arg);
  }
  return batches;
}

/** Git that does not ask a partial clone's remote for what is missing. */
export function offline(git: Git): Git {
  return git.remembered('offline', () => git.withEnv({ GIT_NO_LAZY_FETCH: '1' }));
}
