import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { tempDir } from './cleanup.js';
import { cleanEnv, Folder } from './repo.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const ACTION = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

/** Runs a script of the built bundle. `TEST_NODE` names another Node to run it with. */
export function runScript(script, args, { cwd, env }) {
  const options = { cwd, env: { ...cleanEnv(tempDir()), ...env }, maxBuffer: 2 ** 28 };
  return new Promise((resolve) => {
    execFile(
      process.env.TEST_NODE ?? process.execPath,
      [script, ...args],
      options,
      (error, stdout, stderr) => {
        resolve({ code: error ? error.code : 0, stdout, stderr });
      },
    );
  });
}

export function runBuilt(tool, folder, args = [], env = {}) {
  return runScript(join(ROOT, 'dist', `${tool}.js`), args, { cwd: folder.dir, env });
}

function parseOutputs(text) {
  return Object.fromEntries(
    [...text.matchAll(/^(.+?)<<(\S+)\r?\n([^]*?)\r?\n\2\r?$/gm)].map(([, name, , value]) => [name, value]),
  );
}

/** The commands that the runner would obey in a log. */
export function workflowCommands(log) {
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)(.*?)\](.*)/.exec(line) ?? [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split('='));
    return name ? { name, message, ...Object.fromEntries(pairs) } : [];
  });
}

/** Starts the built action as the runner does. */
export async function runAction(
  folder,
  inputs = {},
  { github, event = 'push', payload = {}, env = {} } = {},
) {
  const runner = new Folder({ output: '', summary: '', 'event.json': payload, 'temp/.keep': '' });
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = { ...Object.fromEntries(defaults), token: github?.env.GH_TOKEN ?? '', ...inputs };
  const result = await runScript(join(ROOT, ACTION.runs.main), [], {
    cwd: folder.dir,
    env: {
      ...Object.fromEntries(
        Object.entries(given).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)]),
      ),
      GITHUB_ACTIONS: 'true',
      GITHUB_API_URL: github?.url,
      GITHUB_SERVER_URL: 'https://github.com',
      GITHUB_REPOSITORY: 'acme/widget',
      GITHUB_WORKSPACE: folder.dir,
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: runner.path('event.json'),
      GITHUB_OUTPUT: runner.path('output'),
      GITHUB_STEP_SUMMARY: runner.path('summary'),
      RUNNER_TEMP: runner.path('temp'),
      ...env,
    },
  });
  const outputs = parseOutputs(runner.read('output'));
  const commands = workflowCommands(`${result.stdout}\n${result.stderr}`);
  return {
    ...result,
    outputs,
    commands,
    errors: commands.filter(({ name }) => name === 'error'),
    warnings: commands.filter(({ name }) => name === 'warning'),
    summary: runner.read('summary'),
    file: (output) => readFileSync(outputs[output], 'utf8'),
  };
}
