// Makes the README's pictures from the built dist/. It needs Chromium, pdftoppm and an emoji font.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { checkOut } from '../__tests__/support/checkouts.js';
import { cleanUp } from '../__tests__/support/cleanup.js';
import { Folder } from '../__tests__/support/repo.js';
import { ROOT, runBuilt } from '../__tests__/support/run.js';
import { eventOf, runWorkflow } from '../__tests__/support/workflow.js';
import { launchChromium } from './chromium.js';
import { sampleProject } from './sample-project.js';

const COMMENT_STYLE = `body { font: 15px/1.5 system-ui, sans-serif; color: #1f2328; margin: 0; padding: 4px 20px; }
h2, h3 { margin: 16px 0 12px; } a { color: #0969da; text-decoration: none; } code { background: #eff1f3; }`;

const picture = (name) => join(ROOT, 'docs', name);
const { forge, open } = await sampleProject();
const out = new Folder();
const args = ['--html', out.path('page.html'), '--report', out.path('report.md'), '--pdf'];
const { code, stderr } = await runBuilt('reviewmark', checkOut(forge.server), args, forge.github.env);
if (code !== 0) throw new Error(stderr);
const top = ['-r', '100', '-W', '827', '-H', '760'];
execFileSync('pdftoppm', ['-png', '-singlefile', ...top, out.path('report.pdf'), picture('report')]);

const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 1100, height: 720 } });
await page.goto(pathToFileURL(out.path('page.html')).href);
await page.screenshot({ path: picture('page.png') });

await runWorkflow(forge, eventOf(forge, open), { comment: true });
const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] };
const comment = await browser.newPage({ viewport: { width: 640, height: 100 } });
await comment.setContent(
  `<style>${COMMENT_STYLE}</style>${micromark(forge.github.comments[0].body, options)}`,
);
await comment.screenshot({ path: picture('summary.png'), fullPage: true });
await browser.close();
await cleanUp();
