// Evidence packages of every kind, made with a release's own bundle.
import { readFileSync } from 'node:fs';
import { Identity } from '../support/authority.ts';
import { signPdf } from '../support/pdf.ts';
import { Folder, Repo } from '../support/repo.js';
import { approvedProject, RECORDED } from './approved-project.js';
import { SOURCES } from './surface.js';

const definition = (source, sets = ['Pump', 'Alarm', 'Panel']) => `needs-review: ['**/*.c']
evidence-source: { type: fileshare, location: store${source} }
reviews:
${sets.map((id) => `  - { id: ${id}, title: The ${id.toLowerCase()}, paths: [${id.toLowerCase()}/] }\n`).join('')}`;

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

async function succeed(running) {
  const { code, stderr } = await running;
  if (code !== 0) throw new Error(stderr);
}

/** A store with the release's own record of each `[files, id, outcome, date]`, signed if there is a signer. */
async function storeOf(run, reviews, signer) {
  const store = new Folder();
  const names = ['store/index.json'];
  for (const [files, id, outcome, date] of reviews) {
    const project = new Repo({ ...files, '.reviewmark.yaml': definition('', [id]) });
    const form = ['--form', id, '--outcome', outcome, '--date', date, '--output', 'form.pdf'];
    await succeed(run('reviewmark', project, form));
    const pdf = readFileSync(project.path('form.pdf'));
    names.push(`store/${id}-${date}.pdf`);
    store.write({ [names.at(-1)]: signer ? await signPdf(pdf, (data) => signer.seal(data)) : pdf });
  }
  await succeed(run('reviewmark', { dir: store.path('store') }, ['--index', '*.pdf']));
  return Object.fromEntries(names.map((name) => [name, readFileSync(store.path(name))]));
}

async function pack(run, folder, args = [], env = {}) {
  const out = new Folder({ 'results.txt': 'All passed.\n' });
  const attach = ['--attach', out.path('results.txt')];
  await succeed(run('reviewmark', folder, ['--package', out.path('p.zip'), ...attach, ...args], env));
  return readFileSync(out.path('p.zip'));
}

/** Alarm failed once and then passed, and Panel was reviewed on Windows. */
const REVIEWS = [
  [SOURCES, 'Pump', 'pass', '2026-01-15'],
  [{ ...SOURCES, 'alarm/siren.c': 'int draft;\n' }, 'Alarm', 'fail', '2026-01-10'],
  [SOURCES, 'Alarm', 'pass', '2026-01-15'],
  [mapValues(SOURCES, (text) => text.replaceAll('\n', '\r\n')), 'Panel', 'pass', '2026-01-16'],
];

async function signed(run, signer, trust) {
  const source = {
    ...SOURCES,
    ...(await storeOf(run, REVIEWS, signer)),
    '.reviewmark.yaml': definition(', verify: signatures, trust: ca.pem'),
    'ca.pem': trust,
  };
  return { zip: await pack(run, new Repo(source).tag('v1.0.0')), source, trust };
}

/** A project in a folder of its repository, with unsigned records and a review that has none. */
async function unsigned(run) {
  const store = await storeOf(run, REVIEWS);
  const index = JSON.parse(store['store/index.json']);
  index.reviews.find(({ id }) => id === 'Pump').file = '';
  const project = { ...SOURCES, ...store, 'store/index.json': index, '.reviewmark.yaml': definition('') };
  const source = Object.fromEntries(Object.entries(project).map(([path, file]) => [`device/${path}`, file]));
  return { zip: await pack(run, { dir: new Repo(source).path('device') }), source };
}

async function approved(run, signer, trust) {
  const store = await storeOf(run, [[RECORDED, 'Pump', 'pass', '2025-06-01']], signer);
  const forge = await approvedProject(trust);
  new Folder(store, forge.repo.path('.git'));
  const zip = await pack(run, forge.repo, ['--evidence', '.git/store'], forge.github.env);
  return { zip, source: forge.branches.main.tree, trust };
}

/** Each has its `zip`, its `source` and, if it rests on a signature, the auditor's `trust`. */
export async function packagesOf(run) {
  const authority = await Identity.create('Test Authority', { to: '2049-01-01' });
  const signer = await Identity.create('Test Signer', { issuer: authority, to: '2049-01-01' });
  return {
    signed: await signed(run, signer, authority.pem),
    unsigned: await unsigned(run),
    approvals: await approved(run, signer, authority.pem),
  };
}
