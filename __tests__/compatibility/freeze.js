// Records what a release offers, with that release's own bundle:
//   node __tests__/compatibility/freeze.js <a checkout of the release> <its version>
import { mkdirSync, readFileSync } from 'node:fs';
import { register } from 'node:module';
import { join, resolve } from 'node:path';
import { cleanUp } from '../support/cleanup.js';
import { Folder, Repo } from '../support/repo.js';
import { ROOT, runScript } from '../support/run.js';
import { approvalsOf, namesOf, notesOf, reviewsOf, SOURCES, verificationsOf } from './surface.js';

register('../../scripts/typescript-hooks.js', import.meta.url);
const { packagesOf } = await import('./packages.js');

const DEFINITION = `needs-review: ['**/*.c']
evidence-source: { type: fileshare, location: index.json, verify: documents }
context: [design.md]
reviews:
  - { id: Pump, title: Pump control, paths: [pump/] }
  - { id: Alarm, title: Alarms, paths: ['alarm/*.{c,h}'] }
  - { id: Panel, title: Front panel, paths: [panel/**] }
`;

const [root, version] = process.argv.slice(2);
const run = (tool, { dir }, args, env) =>
  runScript(resolve(root, 'dist', `${tool}.js`), args, { cwd: dir, env });

const selfTestsOf = async (tool) =>
  (await run(tool, new Folder(), ['--validate'])).stdout.match(/(?<=^✓ )\w+/gm);

const project = new Repo({ ...SOURCES, '.reviewmark.yaml': DEFINITION });
for (const id of ['Pump', 'Alarm'])
  await run('reviewmark', project, [
    '--form',
    id,
    '--outcome',
    'pass',
    '--date',
    '2026-01-15',
    '--output',
    `${id}.pdf`,
  ]);
await run('reviewmark', project, ['--index', '*.pdf']);
const stored = Object.fromEntries(
  ['.reviewmark.yaml', 'index.json', 'Pump.pdf', 'Alarm.pdf'].map((name) => [
    name,
    readFileSync(project.path(name)),
  ]),
);

const folder = join(ROOT, '__tests__', 'compatibility', 'frozen', version);
// A release is frozen once, so this fails if the folder is there.
mkdirSync(folder);
const text = (value) => `${JSON.stringify(value, null, 2)}\n`;
new Folder(stored, join(folder, 'stored'));
new Folder(
  {
    'names.json': text(await namesOf(root, run, selfTestsOf)),
    'notes.json': text(await notesOf(run)),
    'reviews.json': text(await reviewsOf(run, stored)),
  },
  folder,
);
for (const [name, { zip, source, trust }] of Object.entries(await packagesOf(run))) {
  const kept = new Folder(
    { 'package.zip': zip, ...(trust && { 'trust.pem': trust }) },
    join(folder, 'packages', name),
  );
  new Folder(source, kept.path('source'));
  kept.write({ 'verification.json': text(await verificationsOf(run, kept.dir)) });
}
new Folder({ 'approvals.json': text(await approvalsOf(run, join(folder, 'packages', 'approvals'))) }, folder);
await cleanUp();
