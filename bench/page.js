import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { stringify } from 'yaml';
import { Forge } from '../__tests__/support/forge.js';
import { launchChromium } from '../scripts/chromium.js';
import { numbers, ours, rememberAnswers, row, seconds, sideBySide } from './measure.js';

const [FILES, SETS, PULLS] = [50_000, 1000, 1000];
const pathOf = (file) => `src/area${file % 40}/part${file % SETS}/file${file}.c`;

/** Old code under an exception, and pull requests that each edit five files of it. */
async function project() {
  const forge = new Forge(Object.fromEntries(numbers(FILES).map((file) => [pathOf(file), `file ${file}\n`])));
  await forge.serve();
  const exceptions = [{ 'up-to': forge.commits[0].hash, reason: 'Old code' }];
  const reviews = numbers(SETS).map((set) => ({
    id: `Part-${set}`,
    title: 'Part',
    paths: [pathOf(set).replace(/file.*/, '')],
  }));
  const edits = (pull) =>
    Object.fromEntries(numbers(5).map((step) => [pathOf(pull + step * SETS), `edit ${pull}\n`]));
  const rules = {
    '.reviewmark.yaml': stringify({ 'needs-review': ['src/'], approvals: { exceptions }, reviews }),
  };
  // A `Forge` keeps each commit's whole tree in memory. Of a tree that lacks the old files, it still writes the right edits.
  forge.branches.main.tree = {};
  for (const pull of numbers(PULLS))
    forge
      .open({ ...edits(pull), ...(pull === 0 && rules) })
      .approve()
      .merge();
  await forge.serve();
  forge.repo.git('reset', '--quiet', '--hard');
  rememberAnswers(forge.github);
  return forge;
}

/** From opening the file to seeing one that was searched for. */
async function searchTime(file) {
  const browser = await launchChromium();
  const [time] = await sideBySide(async () => {
    const page = await browser.newPage();
    const started = performance.now();
    await page.goto(pathToFileURL(file).href);
    await page.getByRole('searchbox').fill('file43210.c');
    await page.locator('#view').getByText(pathOf(43_210)).waitFor();
    const result = { seconds: (performance.now() - started) / 1000 };
    await page.close();
    return result;
  }).finally(() => browser.close());
  return time;
}

export async function benchPage() {
  const { repo, github } = await project();
  const page = repo.path('.git/page.html');
  const check = (...more) =>
    ours('reviewmark', ['--enforce', '--report', '.git/report.md', ...more], repo, { env: github.env });
  const [without, withPage] = await sideBySide(check(), check('--html', page));
  row(
    `The page for ${FILES} files and ${PULLS} pull requests`,
    `${seconds(without)} to ${seconds(withPage)}`,
    ['s added', withPage - without, 3],
    ['MB', statSync(page).size / 1e6, 10],
    ['s to a search result', await searchTime(page), 2],
  );
}
