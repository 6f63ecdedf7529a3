// On Linux, Node copies its page tables to start a program, and in a test worker that takes several times as long
// as git runs. A small shell that stays open starts programs in its place.
import { execFileSync, spawn } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  unlinkSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const quoted = (text) => `'${String(text).replaceAll("'", "'\\''")}'`;
const isSet = ([, value]) => value !== undefined;

/** A program that cannot be started is left to Node, so that it fails as it really would. */
export function canLaunch(args, { dir, env }) {
  const isPlain = ([name, value]) => /^[a-z_]\w*$/i.test(name) && !String(value).includes('\0');
  return (
    process.platform === 'linux' &&
    env.PATH === process.env.PATH &&
    existsSync(dir) &&
    !args.join('').includes('\0') &&
    Object.entries(env).every(isPlain)
  );
}

class Launcher {
  #folder = mkdtempSync(join(tmpdir(), 'buildmark-launcher-'));
  #waiting = new Map();
  #runs = 0;
  #shell;
  #commands;
  #codes;

  constructor() {
    // Named pipes can be read and written without the event loop, which a caller that blocks does not run.
    const pipes = ['commands', 'codes'].map((name) => join(this.#folder, name));
    execFileSync('mkfifo', pipes);
    const script = 'sh <"$1/commands" 3>"$1/codes"; rm -r "$1"';
    this.#shell = spawn('/bin/sh', ['-c', `PATH=/usr/bin:/bin; ${script}`, 'sh', this.#folder], {
      cwd: '/',
      env: {},
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    this.#commands = openSync(pipes[0], 'w');
    this.#codes = openSync(pipes[1], 'r');
    createInterface(this.#shell.stdout).on('line', (line) => {
      const [files, code] = JSON.parse(line);
      this.#waiting.get(files)(code);
      this.#waiting.delete(files);
      if (this.#waiting.size === 0) this.#shell.stdout.unref();
    });
    this.#shell.unref();
    this.#shell.stdout.unref();
  }

  /** The shell's command for one run, and the number of the files that stand for its streams. */
  #prepare(program, args, { dir, env }, input) {
    const files = this.#runs++;
    const file = (stream) => quoted(this.#path(files, stream));
    writeFileSync(this.#path(files, 'in'), input);
    const variables = Object.entries(env)
      .filter(isSet)
      .map(([name, value]) => `${name}=${quoted(value)}`);
    const words = [program, ...args].map(quoted).join(' ');
    const streams = `<${file('in')} >${file('out')} 2>${file('err')} 3>&-`;
    return {
      files,
      command: `(cd ${quoted(dir)} && export ${variables.join(' ')} && exec ${words}) ${streams}`,
    };
  }

  #path(files, stream) {
    return join(this.#folder, `${files}.${stream}`);
  }

  #finish(files, code) {
    const [stdout, stderr] = ['out', 'err'].map((stream) => readFileSync(this.#path(files, stream)));
    for (const stream of ['in', 'out', 'err']) unlinkSync(this.#path(files, stream));
    return { code, stdout, stderr: stderr.toString() };
  }

  async run(...run) {
    const { files, command } = this.#prepare(...run);
    this.#shell.stdout.ref();
    // `jobs` has the shell forget those that have ended.
    writeSync(this.#commands, `jobs >/dev/null; { ${command}; echo "[${files},$?]"; } &\n`);
    return this.#finish(files, await new Promise((resolve) => this.#waiting.set(files, resolve)));
  }

  runSync(...run) {
    const { files, command } = this.#prepare(...run);
    writeSync(this.#commands, `${command}; echo $? >&3\n`);
    const code = Buffer.alloc(8);
    const length = readSync(this.#codes, code);
    if (length === 0) throw new Error('The shell that starts programs has ended.');
    return this.#finish(files, Number(code.toString('latin1', 0, length)));
  }
}

let launcher;

/** Gives `{ code, stdout, stderr }`. Ask `canLaunch` first. */
export function launch(program, args, place, input = '') {
  return (launcher ??= new Launcher()).run(program, args, place, input);
}

/** As `execFileSync` with text for its output. */
export function outputOf(program, args, place, input = '') {
  if (!canLaunch(args, place)) {
    const options = { cwd: place.dir, env: place.env, input, stdio: 'pipe', maxBuffer: 2 ** 30 };
    return execFileSync(program, args, options).toString();
  }
  const { code, stdout, stderr } = (launcher ??= new Launcher()).runSync(program, args, place, input);
  if (code === 0) return stdout.toString();
  const error = new Error(`Command failed: ${program} ${args.join(' ')}\n${stderr}`);
  throw Object.assign(error, { status: code, stdout: stdout.toString(), stderr });
}
