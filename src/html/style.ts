/** Each tone has a pattern of its own, so that none is told from another by colour alone. */
const TEXTURES = {
  good: '<circle cx="4" cy="4" r="1.1"/>',
  fair: '<path d="M0 4h8"/>',
  neutral: '<path d="M3 4h2"/>',
  doubtful: '<path d="M-2 2l4-4M0 8l8-8M6 10l4-4"/>',
  poor: '<path d="M4 0v8"/>',
  bad: '<path d="M0 0l8 8M0 8l8-8"/>',
};

export const PATTERNS = `<svg class="patterns" aria-hidden="true">${Object.entries(TEXTURES)
  .map(
    ([tone, texture]) =>
      `<pattern id="is-${tone}" class="is-${tone}" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8"/>${texture}</pattern>`,
  )
  .join('')}</svg>`;

const FILLS = Object.keys(TEXTURES).map((tone) => `rect.${tone} { fill: url(#is-${tone}) }`);

/** On a phone, each row of such a table is a list. */
const WIDE = 'table:has(th:nth-child(4))';

export const STYLE = `
:root {
  --page: #fff; --text: #1b2129; --muted: #566070; --link: #0a54b8; --line: #d8dde4; --shade: #f3f5f8;
  --green: #14703d; --red: #c01f28; --amber: #8f5a00; --tint: 13%;
  --mono: ui-monospace, SFMono-Regular, Consolas, "DejaVu Sans Mono", monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #11151b; --text: #e4e8ee; --muted: #a0aab8; --link: #82b6ff; --line: #323a46; --shade: #1b212a;
    --green: #5fcf8c; --red: #ff8a8a; --amber: #f0b94f; --tint: 20%;
  }
}
.is-best { --tone: #17794a }
.is-good { --tone: #86cca0; --ink: #2f8556 }
.is-fair { --tone: #5a97dc; --ink: #7cafe8 }
.is-neutral { --tone: #b9c0ca; --ink: #6c7684 }
.is-doubtful { --tone: #f2bb4e; --ink: #cf8d12 }
.is-poor { --tone: #f1b3ae; --ink: #d97f78 }
.is-bad { --tone: #c9252d; --ink: #f08a8a }
rect.best { fill: #17794a }
${FILLS.join('\n')}
pattern rect { fill: var(--tone) }
pattern path { stroke: var(--ink); stroke-width: 1.2 }
pattern circle { fill: var(--ink) }
.patterns, #found { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }

* { box-sizing: border-box }
body {
  margin: 0; background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif;
}
header, main { padding: 0 max(16px, 50% - 540px) }
main { padding-bottom: 64px }
header {
  display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; justify-content: space-between;
  padding-block: 12px; background: var(--shade); border-bottom: 1px solid var(--line);
}
header p { margin: 0 }
header a { color: inherit; text-decoration: none; margin-right: 8px }
header span, .remark, .kind, .legend span, dt, th, section > p { color: var(--muted) }
[role=search] { display: none; flex: 0 1 380px }
html:not(.js) :is(#folders, [href="#folders"]) { display: none }
.js [role=search] { display: block }
input, button {
  font: inherit; color: inherit; background: var(--page); padding: 7px 12px;
  border: 1px solid var(--muted); border-radius: 6px;
}
input { width: 100% }
::placeholder { color: var(--muted) }
button { margin-top: 10px; border-color: var(--line); color: var(--link); cursor: pointer }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 2px; text-decoration-color: color-mix(in srgb, currentColor 40%, transparent) }
a:hover { text-decoration-color: currentColor }
a[aria-current] { font-weight: 700 }
html:not(.js) a:is(.file, .set, .person, .pull, .basis) { color: inherit; text-decoration: none; pointer-events: none }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px }
h1:focus-visible { outline: none }
code, pre, a.file, a.folder { font: 0.9em var(--mono) }
h1 { font-size: 26px; line-height: 1.25; margin: 24px 0 14px }
h2 { font-size: 19px; margin: 40px 0 8px }
h3 { font-size: 16px; margin: 20px 0 4px }
p, ul { margin: 8px 0 }
li:has(> .mark:first-child) { list-style: none; margin: 6px 0 6px -16px; text-indent: -24px }
.back { display: inline-block; margin-top: 20px }
.kind { margin: 16px 0 0; font-size: 13px; font-weight: 600 }
.kind + h1 { margin-top: 0 }
#view > .remark { margin-top: 40px; font-size: 13px }
.mark {
  display: inline-block; width: 1.25em; height: 1.25em; border-radius: 50%; vertical-align: 0.08em;
  font: 700 0.85em/1.25 system-ui, sans-serif; text-align: center; text-indent: 0; color: var(--page); background: var(--green);
}
.mark.bad { background: var(--red) }
.mark.doubtful { background: var(--amber); border-radius: 3px }

.callout {
  margin: 14px 0 20px; padding: 14px 18px; font-size: 18px; border-radius: 6px;
  border-left: 6px solid var(--tone); background: color-mix(in srgb, var(--tone) var(--tint), var(--page));
}
.swatch { width: 18px; height: 14px; border-radius: 3px; margin-right: 7px; vertical-align: -2px; flex: none }
.badge { white-space: nowrap }
.bar { display: block; width: 100%; height: 22px; border-radius: 5px }
.bar rect { stroke: var(--page) }
.legend {
  display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 14px 20px;
  margin: 14px 0 20px; padding: 0; list-style: none;
}
.legend a { font-weight: 600 }
.legend strong { display: block; font-size: 18px }
.legend span { display: block; font-size: 13px; line-height: 1.35 }
.shares { display: flex; flex-wrap: wrap; gap: 4px 16px; align-items: center; margin: 12px 0 }
td .shares { margin: 0 }
td .bar { width: 160px; height: 14px; border-radius: 3px }

.map svg { display: block; width: 100% }
.map.narrow { display: none }
.map .box { fill: var(--shade); stroke: var(--line) }
.map text { font: 10.5px var(--mono); fill: var(--text); pointer-events: none }
.map .name { font-weight: 700 }
.map .plate { fill: var(--page); opacity: 0.9; pointer-events: none }
.map .ring { fill: transparent; stroke: var(--red); stroke-width: 2.5 }
.js .map [data-to] { cursor: pointer }
.js .map [data-to]:hover { stroke: var(--text); stroke-width: 1.5 }
nav { display: flex; flex-wrap: wrap; gap: 8px; margin: 20px 0 }
nav a { padding: 3px 12px; border: 1px solid var(--line); border-radius: 16px; font-size: 14px; text-decoration: none }

table { width: 100%; margin-top: 10px; border-collapse: collapse; font-size: 14px }
th, td { padding: 7px 16px 7px 0; text-align: left; vertical-align: top; border-bottom: 1px solid var(--line) }
th { font-size: 13px; font-weight: 600; overflow-wrap: normal }
td a:is(.person, .pull, .set) { display: inline-block; max-width: 22em; width: max-content }
.short { white-space: nowrap }

.history { margin: 16px 0; padding: 0; list-style: none }
.history > li { position: relative; margin-left: 8px; padding: 0 0 20px 24px; border-left: 2px solid var(--line) }
.history > li:last-child { border-color: transparent; padding-bottom: 0 }
.history .swatch { position: absolute; left: -10px; top: 0; height: 20px; outline: 3px solid var(--page) }
.history p { margin: 0; line-height: 20px }
dl { display: grid; grid-template-columns: 12.5em 1fr; gap: 2px 12px; margin: 6px 0 0; font-size: 14px }
dd { margin: 0 }

@media screen {
  .js .long > table > tbody > :nth-child(n + 11), .js .long > ul > :nth-child(n + 11) { display: none }
}
@media screen and (max-width: 700px) {
  [role=search] { flex-grow: 1 }
  input { font-size: 16px }
  h1 { font-size: 21px }
  .callout { font-size: 16px; padding: 12px 14px }
  .map.wide { display: none }
  .map.narrow { display: block }
  th, td { padding-right: 8px }
  td .bar { width: 100% }
  ${WIDE} thead { display: none }
  ${WIDE}, ${WIDE} :is(tbody, tr, td) { display: block }
  ${WIDE} tr { padding: 8px 0; border-bottom: 1px solid var(--line) }
  ${WIDE} td { display: flow-root; padding: 2px 0 2px 7em; border: 0 }
  ${WIDE} td::before {
    content: attr(data-label); float: left; width: 7.2em; margin-left: -7.6em;
    font-size: 13px; color: var(--muted); white-space: normal; overflow-wrap: normal;
  }
  td a:is(.person, .pull, .set) { max-width: 100% }
  dl { grid-template-columns: 6.2em 1fr }
}
@media print {
  @page { margin: 16mm }
  body { font-size: 12px; print-color-adjust: exact; -webkit-print-color-adjust: exact }
  header, main { padding-inline: 0; background: none }
  .js [role=search], nav, .back, .long button, #folders, noscript { display: none }
  a { color: inherit; text-decoration: none }
  table, dl, .legend span { font-size: 10.5px }
  th, td { padding: 3px 8px 3px 0; font-size: inherit }
  h2 { margin-top: 24px }
  h2, h3, h2 + p { break-after: avoid }
  tr, li, .map { break-inside: avoid }
}
`;
