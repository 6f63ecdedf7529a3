// Opens the page of --html in Chromium, and uses it as an auditor would.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { checkOut } from '../__tests__/support/checkouts.js';
import { cleanUp } from '../__tests__/support/cleanup.js';
import { Folder } from '../__tests__/support/repo.js';
import { runBuilt } from '../__tests__/support/run.js';
import { launchChromium } from './chromium.js';
import { ODD_FILE, ODD_TITLE, sampleProject } from './sample-project.js';

const { forge } = await sampleProject({ isOdd: true });
forge.push({ 'src/alarms/siren.c': 'louder\n' });
await forge.serve();
const file = new Folder().path('report.html');
const run = await runBuilt('reviewmark', checkOut(forge.server), ['--html', file], forge.github.env);
assert.equal(run.code, 0, run.stderr);
const address = pathToFileURL(file).href;
const browser = await launchChromium();

async function visit(name, options, use) {
  const page = await (await browser.newContext(options)).newPage();
  const faults = [];
  page.on(
    'request',
    (request) => request.url().startsWith(address) || faults.push(`request: ${request.url()}`),
  );
  page.on('console', (message) => message.type() === 'error' && faults.push(`console: ${message.text()}`));
  page.on('pageerror', (error) => faults.push(`error: ${error.message}`));
  page.on('dialog', (dialog) => faults.push(`dialog: ${dialog.message()}`));
  await page.goto(address);
  await use(page);
  assert.deepEqual(faults, [], name);
  console.log(`✓ ${name}`);
}

async function expectView(page, text) {
  await page.locator('main').getByText(text).filter({ visible: true }).first().waitFor({ timeout: 10_000 });
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run()');
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
    page.url(),
  );
  assert.ok(
    await page.evaluate('document.documentElement.scrollWidth <= innerWidth'),
    `${page.url()} is too wide`,
  );
}

/** By keyboard alone: search, open the file, and go on to the person who approved its change. */
async function followFile(page) {
  await expectView(page, 'Fail: 1 review set not current');
  await page.keyboard.press('/');
  await page.keyboard.type('motor.c');
  await expectView(page, 'src/pump/motor.c');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expectView(page, 'History in Pump');
  assert.equal(page.url(), `${address}#file=src/pump/motor.c`);
  assert.match(
    await page.locator('#view').innerText(),
    /Stop the motor on an occlusion[^]*ann[^]*cy[^]*Pump-2025-06-15/,
  );
  for (let left = 30; (await page.evaluate('document.activeElement.textContent')) !== 'cy'; left--) {
    assert.ok(left > 0, 'Tab never reaches the approver');
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await expectView(page, 'Round the rate down');
  assert.equal(page.url(), `${address}#person=cy`);
}

try {
  await visit('a file leads to its approver', {}, followFile);
  await visit(
    'so it does in the dark, on a phone',
    { colorScheme: 'dark', viewport: { width: 375, height: 700 } },
    followFile,
  );
  await visit('a pasted address opens its view, and names stay text', {}, async (page) => {
    await page.goto(`${address}#file=${encodeURIComponent(ODD_FILE)}`);
    await expectView(page, ODD_TITLE);
    assert.deepEqual(
      [await page.locator('#view h1').innerText(), await page.locator('img, b').count()],
      [ODD_FILE, 0],
    );
  });
  await visit('the verdict and the tables need no JavaScript', { javaScriptEnabled: false }, async (page) => {
    assert.match(
      await page.locator('main').innerText(),
      /Verdict:.*Fail[^]*Alarms.*Stale[^]*Round the rate down/,
    );
  });
  await visit('it prints', {}, async (page) => assert.ok((await page.pdf()).length > 10_000));
} finally {
  await browser.close();
  await cleanUp();
}
