import { join } from 'node:path';
import { UserError } from '../runtime/errors.js';
import type { Machine } from '../runtime/host.js';
import type { Runner, Tool } from '../selftest/runner.js';
import type { Values } from '../settings/values.js';
import { isSameFile } from '../text/same-file.js';
import { checkDistinct, writeFiles } from '../text/write.js';
import type { Command, Invocation } from './command.js';
import { COMMON_FLAGS, helpText, parseFlags, type FlagTable } from './flags.js';
import { Terminal, type Streams } from './terminal.js';

async function loadCommand(tool: Tool): Promise<Command<string>> {
  return (await (tool === 'buildmark' ? import('./buildmark.js') : import('./reviewmark.js'))).command;
}

function flagsOf(command: Command<string>): FlagTable {
  return { ...command.flags, ...COMMON_FLAGS };
}

/** Runs a command inside this process and keeps what it prints. */
export const runCaptured: Runner = async (tool, args, cwd, machine) => {
  const printed = { stdout: '', stderr: '' };
  const stream = (name: keyof Streams) => ({ write: (text: string) => (printed[name] += text) });
  const code = await runCommand(tool, args, cwd, machine, {
    stdout: stream('stdout'),
    stderr: stream('stderr'),
  });
  return { code, ...printed };
};

async function validate(tool: Tool, { flags, host, terminal }: Invocation<string>): Promise<void> {
  const { selfValidate } = await import('../selftest/validate.js');
  // In buildmark, --depth is another name for --report-depth.
  const depth = flags.depth(tool === 'buildmark' ? 'report-depth' : 'depth');
  const { text, failure } = await selfValidate([tool], flags.path('results'), runCaptured, host, depth);
  terminal.announce(text);
  if (failure) throw failure;
}

/** Stops a run that would write over its own configuration, or one of its files over another. */
function checkFiles(command: Command<string>, flags: Values<string>): void {
  const named = Object.entries(flagsOf(command)).filter(([, flag]) =>
    /^(?:file|path or)/.test(flag.value ?? ''),
  );
  const paths = Object.fromEntries(named.map(([name]) => [`--${name}`, flags.path(name)]));
  const byDefault = join(flags.path('dir') ?? flags.base, command.defaultFile);
  // An index may be written and then read.
  if (isSameFile(paths['--evidence'], paths['--index-file'])) paths['--evidence'] = undefined;
  checkDistinct({
    [command.defaultFile]: (paths['--definition'] ?? paths['--config']) ? undefined : byDefault,
    ...paths,
  });
}

async function dispatch(
  tool: Tool,
  command: Command<string>,
  invocation: Omit<Invocation<string>, 'dir'>,
): Promise<void> {
  const { flags, host, terminal } = invocation;
  if (flags.has('version') || flags.has('help')) {
    terminal.announce(
      flags.has('version')
        ? `${host.version}\n`
        : helpText(tool, command.about, flagsOf(command), command.examples),
    );
    return;
  }
  const run = { ...invocation, dir: flags.folder('dir') };
  if (flags.has('validate')) return validate(tool, run);
  if (flags.has('results'))
    throw new UserError('--results has no effect without --validate.', 'Add --validate, or leave it out.');
  return flags.has('lint') ? command.lint(run) : command.run(run);
}

/** Runs `buildmark` or `reviewmark`, and gives the exit code. */
export async function runCommand(
  tool: Tool,
  args: readonly string[],
  cwd: string,
  machine: Machine,
  streams: Streams,
): Promise<0 | 1> {
  const terminal = new Terminal(streams, cwd, machine.env);
  let code: 0 | 1 = 0;
  const fail = (error: unknown) => {
    terminal.fail(error);
    code = 1;
  };
  let log: string | undefined;
  try {
    const command = await loadCommand(tool);
    const flags = parseFlags<string>(tool, flagsOf(command), args, cwd);
    terminal.silent = flags.has('silent');
    checkFiles(command, flags);
    log = flags.path('log');
    await dispatch(tool, command, { flags, terminal, host: { ...machine, log: terminal } });
  } catch (error) {
    fail(error);
  }
  terminal.clearProgress();
  await writeFiles([
    { path: log, content: () => terminal.transcript.map((line) => `${line}\n`).join('') },
  ]).catch(fail);
  return code;
}
