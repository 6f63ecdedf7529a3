// What users can hold on to, gathered the same way from a release and from today's code.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { parse } from 'yaml';
import { GitHub } from '../support/github.js';
import { Folder, Repo } from '../support/repo.js';
import { approvedProject } from './approved-project.js';

/** Every key path of a JSON Schema, and every value that an enumeration allows. */
function keysOf(schema, path = '') {
  return [
    ...(schema.enum ?? []).map((value) => `${path}=${value}`),
    ...(schema.anyOf ?? []).flatMap((choice) => keysOf(choice, path)),
    ...(schema.items ? keysOf(schema.items, `${path}[]`) : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => [
      `${path}/${key}`,
      ...keysOf(inner, `${path}/${key}`),
    ]),
  ];
}

/** `run(tool, folder, args, env)` runs a command of the installation at `root`. */
export async function namesOf(root, run, selfTestsOf) {
  const read = (name) => readFileSync(join(root, name), 'utf8');
  const { inputs, outputs } = parse(read('action.yml'));
  const names = {
    inputs: Object.entries(inputs).map(([name, input]) => `${name}=${input.default ?? ''}`),
    outputs: Object.keys(outputs),
  };
  for (const tool of ['buildmark', 'reviewmark']) {
    const help = await run(tool, new Folder(), ['--help']);
    names[`${tool} flags`] = [...help.stdout.matchAll(/^ {2}(-[^\s,]+(?:, -[^\s,]+)*)( <)?/gm)].flatMap(
      ([, spellings, value]) => spellings.split(', ').map((flag) => (value ? `${flag} <value>` : flag)),
    );
    names[`${tool} keys`] = keysOf(JSON.parse(read(`schemas/${tool}.schema.json`)));
    names[`${tool} self-validation`] = await selfTestsOf(tool);
  }
  return names;
}

/** Commit hashes depend on how the tests build a repository, which is no promise. */
async function reportOf(run, tool, folder, args, env) {
  const out = new Folder();
  const { code } = await run(tool, folder, [...args, '--json', out.path('out.json')], env);
  return { code, json: JSON.parse(out.read('out.json').replace(/\b[0-9a-f]{40}\b/g, 'COMMIT')) };
}

/** Build notes in which every list has an entry. */
export async function notesOf(run) {
  const github = await GitHub.start();
  const repo = new Repo({ 'README.md': 'Widget\n' }).tag('v1.0.0');
  const mergePull = (number, title, fields) => {
    const mergeCommit = repo.commit(`${title} (#${number})`);
    github.pull(number, { title, mergeCommit, commits: [mergeCommit], ...fields });
  };
  github.issue(10, { labels: ['bug'], state: 'CLOSED', type: 'Bug' });
  github.issue(11, { labels: ['bug'] });
  mergePull(1, 'Add priming', { labels: ['enhancement'] });
  mergePull(2, 'Stop on alarm', { closes: [10] });
  mergePull(3, 'Try a filter');
  mergePull(4, 'Revert "Try a filter"', { body: 'Reverts acme/widget#3' });
  repo.commit('Mend a typo');
  return reportOf(run, 'buildmark', repo.tag('v1.1.0'), ['--include-known-issues'], github.env);
}

export const SOURCES = {
  'pump/motor.c': 'int motor;\n',
  'pump/valve.c': 'int valve;\n',
  'alarm/siren.c': 'int siren;\n',
  'alarm/lamp.c': 'int lamp;\n',
  'panel/keys.c': 'int keys;\n',
  'design.md': 'Design\n',
};

/** A project of `SOURCES` and the stored files, with one set current, one stale and one missing. */
export function reviewedProject(stored) {
  const repo = new Repo({ ...SOURCES, ...stored });
  repo.commit('Work', {
    'alarm/siren.c': 'int horn;\n',
    'alarm/lamp.c': null,
    'alarm/light.c': 'int lamp;\n',
    'stray.c': '',
  });
  return repo;
}

export async function reviewsOf(run, stored) {
  const repo = reviewedProject(stored);
  return {
    report: await reportOf(run, 'reviewmark', repo, ['--enforce']),
    elaboration: await reportOf(run, 'reviewmark', repo, ['--elaborate', 'Pump']),
    explanation: await reportOf(run, 'reviewmark', repo, ['--explain', 'Alarm']),
  };
}

/** The sets of a report with approvals, given the folder of the frozen package whose record they start from. */
export async function approvalsOf(run, folder) {
  const forge = await approvedProject(readFileSync(join(folder, 'trust.pem'), 'utf8'));
  const store = new Folder(unzipSync(Uint8Array.from(readFileSync(join(folder, 'package.zip')))));
  const args = ['--enforce', '--evidence', store.path('evidence')];
  const { code, json } = await reportOf(run, 'reviewmark', forge.repo, args, forge.github.env);
  // The server's clock is no promise either.
  const timeless = JSON.stringify(json.reviews).replace(/"2025-06-\d\dT[^"]+"/g, '"TIME"');
  return { code, verdict: json.verdict, reviews: JSON.parse(timeless) };
}

/** What `--verify` says of a frozen package, alone and with all that an auditor can give it. */
export async function verificationsOf(run, folder) {
  const verify = async (...args) => {
    const out = new Folder();
    const line = ['--verify', 'package.zip', ...args, '--json', out.path('out.json')];
    const { code, stderr } = await run('reviewmark', { dir: folder }, line);
    return { code, json: out.has('out.json') ? out.json('out.json') : stderr };
  };
  const trust = existsSync(join(folder, 'trust.pem')) ? ['--trust', 'trust.pem'] : [];
  return { alone: await verify(), withSource: await verify('--source', 'source', ...trust) };
}
