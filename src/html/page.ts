import { hash } from 'node:crypto';
import type { Block, Document } from '../document/model.js';
import { findBases, sharesOf, type Bases } from '../review/report/basis.js';
import type { Examined } from '../review/report/examined.js';
import { dayOf } from '../review/report/phrases.js';
import { reportDocument } from '../review/report/report-document.js';
import type { ReviewReport } from '../review/report/report.js';
import { shortHash } from '../text/words.js';
import { addressOf } from './browser/address.js';
import { makeElements } from './browser/elements.js';
import { main } from './browser/main.js';
import { makeViews } from './browser/views.js';
import { blocks, inline, swatch } from './document.js';
import { sourceMap } from './map.js';
import { jsonData, markup, ownCode, type Content, type Markup } from './markup.js';
import { pageData, type HashOf } from './page-data.js';
import { PATTERNS, STYLE } from './style.js';

/** A longer table or list is folded, where there is a script to unfold it. */
const LONG = 15;
/** In percent, so that one file among thousands can still be seen. */
const NARROWEST_SHARE = 0.6;

/** A browser hashes a script with LF line ends, whatever this file was checked out with. */
const SCRIPT = `(${String(main)})(${[addressOf, makeElements, makeViews].join(', ')});`.replaceAll(
  '\r\n',
  '\n',
);

const allowed = (code: string) => `'sha256-${hash('sha256', code, 'base64')}'`;
const POLICY = `default-src 'none'; script-src ${allowed(SCRIPT)}; style-src ${allowed(STYLE)}; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'`;

function projectOf({ repository, version }: Examined): string {
  const name = repository
    ?.split('/')
    .slice(3)
    .filter((part) => part !== '_git')
    .slice(-2)
    .join('/');
  return [name, version].filter(Boolean).join(' ');
}

function header(examined: Examined): Markup {
  const { commit, commitDate, differsFromCommit } = examined;
  const at = commit !== null && markup`commit <code>${shortHash(commit)}</code>`;
  const changed = differsFromCommit.length > 0 && ', with uncommitted changes';
  return markup`<header><p><a href="#"><strong>${projectOf(examined) || 'Review Report'}</strong></a> <span>${at}${commitDate !== null && [' of ', inline(dayOf(commitDate))]}${changed}</span></p>
<div role="search"><input id="search" type="search" aria-label="Search" placeholder="Find a file, set, person or pull request" autocomplete="off" spellcheck="false"><span id="found" role="status"></span></div></header>`;
}

function legend(bases: Bases): Markup {
  const shares = sharesOf(bases);
  const drawn = shares.filter(({ amount }) => amount > 0);
  let left = 0;
  const bar = drawn.map(({ tone, amount }) => {
    const [x, width] = [
      left,
      NARROWEST_SHARE + ((100 - drawn.length * NARROWEST_SHARE) * amount) / bases.files.size,
    ];
    left += width;
    return markup`<rect class="${tone}" x="${x.toFixed(2)}%" width="${width.toFixed(2)}%" height="100%"/>`;
  });
  const items = shares.map(
    ({ basis, tone, label, figures, meaning }) =>
      markup`<li><a class="basis" href="${addressOf('basis', basis)}">${swatch(tone)}${label}</a> <strong>${figures}</strong> <span>${meaning}</span></li>`,
  );
  return markup`<svg class="bar" aria-hidden="true">${bar}</svg><ul class="legend">${items}</ul>`;
}

function maps({ files }: Bases): Markup {
  // A few files need little room.
  const height = Math.round(Math.min(480, 130 + 22 * Math.sqrt(files.size)));
  return markup`<div class="map wide">${sourceMap(files, 1080, height)}</div><div class="map narrow">${sourceMap(files, 360, height)}</div>`;
}

function folding(block: Block): Content {
  const length =
    block.kind === 'table' ? block.rows.length : block.kind === 'list' ? block.entries.length : 0;
  return length > LONG ? markup`<div class="long">${blocks([block])}</div>` : blocks([block]);
}

/** The parts of the report, each with the blocks under its heading. The first has the title for its heading. */
function chaptersOf(document: Document): { title: string; id: string; body: Block[] }[] {
  const chapters: ReturnType<typeof chaptersOf> = [];
  for (const block of document) {
    if (block.kind === 'heading' && block.level <= 1 && typeof block.text === 'string')
      chapters.push({ title: block.text, id: block.text.toLowerCase().replaceAll(' ', '-'), body: [] });
    else chapters.at(-1)?.body.push(block);
  }
  return chapters;
}

/** The Review Report as one file that loads nothing. The same report and hashes give the same text. */
export function reviewPage(report: ReviewReport, hashOf: HashOf): string {
  const bases = findBases(report);
  const [opening, ...chapters] = chaptersOf(reportDocument(report, bases));
  // The script fills this one in.
  chapters.splice(
    chapters.findIndex(({ id }) => id === 'review-sets'),
    0,
    { title: 'Folders', id: 'folders', body: [] },
  );
  const { data, entries } = pageData(report, bases, hashOf);
  const links = chapters.map(({ title, id }) => markup`<a href="#${id}">${title}</a> `);
  const sections = chapters.map(
    ({ title, id, body }) => markup`<section id="${id}"><h2>${title}</h2>${body.map(folding)}</section>\n`,
  );
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<title>${['Review Report', projectOf(report.examined)].filter(Boolean).join(': ')}</title>
<style>${ownCode(STYLE)}</style>
<script>${ownCode(SCRIPT)}</script>
</head><body>
${header(report.examined)}
<main>${ownCode(PATTERNS)}<div id="view" hidden></div><div id="report">
<h1>Review Report</h1>${blocks(opening?.body ?? [])}
${bases.files.size > 0 && [legend(bases), maps(bases)]}
<noscript><p class="remark">Search, and the history of each file, need JavaScript. The whole report is below.</p></noscript>
<nav aria-label="Sections">${links}</nav>
${sections}</div></main>
<template>${entries}</template>
<script id="data" type="application/json">${jsonData(data)}</script>
</body></html>
`.html;
}
