// Measures the built dist/. Name parts to run only those: npm run bench -- notes search
import { spawnSync } from 'node:child_process';
import { cpus, networkInterfaces } from 'node:os';
import { cleanUp } from '../__tests__/support/cleanup.js';
import { benchApprovals } from './approvals.js';
import { benchHistory } from './history.js';
import { ROUNDS } from './measure.js';
import { benchNotes } from './notes.js';
import { benchPage } from './page.js';
import { benchPdf } from './pdf.js';
import { benchLargeFile, benchReviews, benchSearch } from './reviews.js';

const PARTS = {
  notes: benchNotes,
  history: benchHistory,
  reviews: benchReviews,
  search: benchSearch,
  approvals: benchApprovals,
  memory: benchLargeFile,
  page: benchPage,
  pdf: benchPdf,
};
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !(name in PARTS));
if (unknown)
  throw new Error(`There is no part called ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);

// git-cliff looks for updates as it starts, so the run moves into a network namespace that has only loopback.
if (
  Object.values(networkInterfaces())
    .flat()
    .some(({ internal }) => !internal)
) {
  const inside = ['sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...process.argv];
  const { status, error } = spawnSync('unshare', ['--net', '--map-root-user', ...inside], {
    stdio: 'inherit',
  });
  if (error) console.error('The benchmark needs Linux, with unshare and ip.');
  process.exit(status ?? 1);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, medians of ${ROUNDS}\n`);
console.log('| Work | Measured | Against the target |\n| --- | --- | --- |');
for (const name of names) await PARTS[name]().finally(cleanUp);
