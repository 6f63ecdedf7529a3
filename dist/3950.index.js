"use strict";
exports.id = 3950;
exports.ids = [3950];
exports.modules = {

/***/ 3950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  changelogFiles: () => (/* binding */ changelogFiles)
});

// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/notes/report/document.ts + 1 modules
var report_document = __webpack_require__(1514);
// EXTERNAL MODULE: ./src/notes/versions/version.ts
var versions_version = __webpack_require__(7915);
// EXTERNAL MODULE: ./src/document/markdown.ts + 1 modules
var markdown = __webpack_require__(7345);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
;// CONCATENATED MODULE: ./src/notes/changelog/encoding.ts


function asReferences(markdown) {
	return markdown.replace(/[^\0-\x7f]/gu, (char) => `&#${char.codePointAt(0) ?? 0};`);
}
function readStored(bytes) {
	const order = (0,decode/* utf16Order */.tH)(bytes);
	if (order && bytes.length % 2 === 1)
		return undefined;
	const encoding = order ? 'utf16le' : (0,external_node_buffer_.isUtf8)(bytes) ? 'utf8' : 'latin1';
	const ordered = (units) => (order === 'utf-16be' ? Buffer.from(units).swap16() : units);
	const whole = ordered(bytes).toString(encoding);
	if (whole.includes('\0'))
		return undefined;
	const head = /^(?:\ufeff|\xef\xbb\xbf)*/.exec(whole)?.[0] ?? '';
	const tail = whole.endsWith('\x1a') ? '\x1a' : '';
	return {
		text: whole.slice(head.length, whole.length - tail.length),
		encode: (text) => ordered(Buffer.from(head + text + tail, encoding)),
		admit: encoding === 'latin1' ? asReferences : (markdown) => markdown,
	};
}

;// CONCATENATED MODULE: ./src/notes/changelog/headings.ts

const TITLE = /^(?<lead>(?:version|release):?\s+)?(?:\[(?<bracketed>[^\]]+)\](?<target>\([^)]*\)|\[[^\]]*\])?|(?<bare>[^\s:,(]+))(?<rest>.*)$/is;
const KIND = /^(\[?)(?!(?:\S+ ){0,2}(?:to|from|since|before|after|in) )(?:[\p{L}-]+[ -]){1,3}(?:release|version):? +(?=v?\d)/iu;
const DOTTED_DATE = /^\d\d?\.\d\d?\.\d{4}$/;
function readTitle(source) {
	const plain = source
		.replace(/<[^<>]*>|[*`\\]/g, '')
		.replace(/^(?::\w+:|[^\p{L}\p{N}[@])+/u, '')
		.replace(KIND, '$1')
		.replace(/^\[((?:version|release) )/i, '$1[');
	const { lead = '', bracketed, target, bare, rest = '' } = TITLE.exec(plain)?.groups ?? {};
	// Of `1.44.0/0.65b0`, the first is the version. It is not the name of a series.
	const name = (bracketed?.trim().split(' ')[0] ?? bare ?? '').replace(/^(v?\d[^/]*)\/.*/, '$1');
	const version = /^unreleased\W*$/i.test(name) ? versions_version/* UNRELEASED */.pu : (0,versions_version/* parseVersion */.ot)(name);
	if (!version || DOTTED_DATE.test(name))
		return undefined;
	const link = bracketed === undefined ? 'none' : target?.startsWith('(') ? 'inline' : 'reference';
	return { version, lead, link, rest };
}
function standsAlone({ rest }) {
	return !/\p{L}/u.test(rest) || /\d{4}-\d\d-\d\d/.test(rest);
}
function hasDate({ rest }) {
	return /\d{4}/.test(rest);
}
function writeTitle(name, date, url, like) {
	const link = like?.link ?? 'reference';
	const target = link === 'inline' && url !== null ? `(${url})` : '';
	const named = link === 'none' ? name : `[${name}]${target}`;
	if (date === undefined)
		return named;
	return `${like?.lead ?? ''}${named} ${like?.rest.trim().startsWith('(') ? `(${date})` : `- ${date}`}`;
}

// EXTERNAL MODULE: ./node_modules/mdast-util-from-markdown/lib/index.js + 45 modules
var lib = __webpack_require__(6855);
;// CONCATENATED MODULE: ./src/notes/changelog/layout.ts


const FRONT_MATTER = /^---[ \t]*\n[\w-]+:[^]*?\n---[ \t]*(?=\n|$)/;
const ANCHOR = /^<a\s[^<>]*>(?:<\/a>)?$/i;
const GROUP = /^(?:added|changed|deprecated|removed|fixed|security|features|bug fixes|breaking changes)$/i;
function readParts(text) {
	// To the parser, the last line of front matter would be a heading.
	const markdown = text.replace(FRONT_MATTER, (matter) => matter.replace(/[^\n]/g, ' '));
	return (0,lib/* fromMarkdown */.Y)(markdown).children.map((node) => {
		const inner = node.type === 'heading' ? node.children : [node];
		const source = markdown.slice(inner[0]?.position?.start.offset ?? 0, inner.at(-1)?.position?.end.offset ?? 0);
		return {
			type: node.type,
			source,
			start: (node.position?.start.line ?? 1) - 1,
			end: node.position?.end.line ?? 0,
			level: node.type === 'heading' ? node.depth : Infinity,
			label: node.type === 'definition' ? node.identifier : undefined,
			title: node.type === 'heading' ? readTitle(source) : undefined,
		};
	});
}
function saysSomething({ type, source }) {
	const isComment = type === 'html' && source.trim().startsWith('<!--');
	return type !== 'definition' && type !== 'thematicBreak' && !isComment && !ANCHOR.test(source);
}
function isGroupHeading({ type, source }) {
	return type === 'heading' && GROUP.test(source);
}
function readLayout(text) {
	const parts = readParts(text);
	const found = [];
	let open;
	for (const [index, part] of parts.entries()) {
		const { title, level } = part;
		const isUnder = open !== undefined && level > open.heading.level;
		// Some tools give patch versions a deeper heading than minor ones.
		if (title && (!isUnder || standsAlone(title))) {
			const above = parts[index - 1];
			open = {
				title,
				heading: part,
				start: (above && ANCHOR.test(above.source) ? above : part).start,
				body: [],
			};
			found.push(open);
		}
		else if (isUnder || isGroupHeading(part)) {
			open?.body.push(part);
		}
		else {
			open = undefined;
		}
	}
	const entries = found.map((entry) => ({
		...entry,
		body: entry.body.slice(0, entry.body.findLastIndex(saysSomething) + 1),
	}));
	return { parts, entries };
}
function endOf({ title, heading, body }, { parts }) {
	const last = body.at(-1) ?? heading;
	const [next, after] = parts.slice(parts.indexOf(last) + 1);
	const isOwnLink = next?.label === title.version.text.toLowerCase() && !(after?.label && after.start === next.end);
	return isOwnLink ? next.end : last.end;
}

;// CONCATENATED MODULE: ./src/notes/changelog/place.ts




class LayoutError extends Error {
	nextStep;
	constructor(cause, nextStep = 'Give each version one heading such as "## [1.2.0] - 2026-03-01", newest first, or name another file.') {
		super(cause);
		this.nextStep = nextStep;
	}
}
const ABOUT_CHANGES = /change|history|release|news/i;
function isUnreleased({ title }) {
	return title.version === versions_version/* UNRELEASED */.pu;
}
function entriesOfSeries(released, version, previous) {
	const isOfOneSeries = (0,collections/* unique */.Am)(released.map(({ title }) => title.version.series)).length === 1;
	const hasPrevious = previous && released.some(({ title }) => (0,versions_version/* compareVersions */.Zy)(title.version, previous) === 0);
	if (isOfOneSeries && hasPrevious)
		return released;
	return released.filter(({ title }) => title.version.series === version.series);
}
function checkNewestFirst(entries) {
	let rises = 0;
	for (const [index, { title }] of entries.entries()) {
		const above = entries[index - 1];
		if (above)
			rises += Math.sign((0,versions_version/* compareVersions */.Zy)(title.version, above.title.version));
	}
	if (rises > 0)
		throw new LayoutError('its versions run from the oldest to the newest');
}
function checkHeadingsAbove({ parts, entries }, line) {
	const top = Math.min(...entries.map(({ heading }) => heading.level));
	const first = parts.find(({ type }) => type === 'heading');
	for (const part of parts) {
		const isFileTitle = part === first && (part.level < top || ABOUT_CHANGES.test(part.source));
		if (part.start < line && part.level <= top && !part.title && !isFileTitle && /\d/.test(part.source))
			throw new LayoutError(`the heading on line ${part.start + 1} has a number but does not start with a version`);
	}
}
function placeFirst({ parts }, lineCount) {
	const [title, ...rest] = parts.filter(saysSomething);
	if (!title)
		return lineCount;
	const isIntroduction = rest.every(({ type, source }) => (type === 'paragraph' || type === 'blockquote') && !readTitle(source));
	if (title.type !== 'heading' || !ABOUT_CHANGES.test(title.source) || !isIntroduction)
		throw new LayoutError('no heading in it starts with a version');
	return (rest.at(-1) ?? title).end;
}
function entryBelow(entries, version) {
	const lower = entries.filter(({ title }) => (0,versions_version/* compareVersions */.Zy)(title.version, version) < 0);
	const areAllLast = lower[0] === entries[entries.length - lower.length];
	return areAllLast
		? lower[0]
		: lower.toSorted((a, b) => (0,versions_version/* compareVersions */.Zy)(b.title.version, a.title.version))[0];
}
function checkAllClosed({ parts }) {
	const { type, source = '', start = 0 } = parts.at(-1) ?? {};
	const isOpenCode = type === 'code' && /^(?:```|~~~)/.test(source) && !/\n\s*(?:`{3,}|~{3,})\s*$/.test(source);
	if (isOpenCode || (type === 'html' && source.trim().startsWith('<!--') && !source.includes('-->')))
		throw new LayoutError(`the block that opens on line ${start + 1} is never closed`, 'Close it.');
}
function findPlace(layout, { version, previous }, lineCount) {
	checkAllClosed(layout);
	const { entries } = layout;
	const released = entries.filter((entry) => !isUnreleased(entry));
	const ours = version === versions_version/* UNRELEASED */.pu ? released : entriesOfSeries(released, version, previous);
	const same = version === versions_version/* UNRELEASED */.pu
		? entries.filter(isUnreleased)
		: ours.filter(({ title }) => (0,versions_version/* compareVersions */.Zy)(title.version, version) === 0 && title.version.metadata === version.metadata);
	const [existing, second] = same;
	if (existing && second)
		throw new LayoutError(`lines ${existing.heading.start + 1} and ${second.heading.start + 1} both start an entry for ${version.text}`);
	if (existing)
		return { line: existing.heading.start, existing, model: existing, prefix: existing.title.version.prefix };
	const last = ours.at(-1) ?? entries.at(-1);
	if (!last)
		return { line: placeFirst(layout, lineCount) };
	checkNewestFirst(ours);
	const below = version === versions_version/* UNRELEASED */.pu || ours.length === 0 ? released[0] : entryBelow(ours, version);
	const line = below?.start ?? endOf(last, layout);
	checkHeadingsAbove(layout, line);
	const model = below ?? last;
	return { line, model, prefix: ours.includes(model) ? model.title.version.prefix : undefined };
}

;// CONCATENATED MODULE: ./src/notes/changelog/restructured-text.ts
const SIGNS = [
	// A directive, a target or a comment.
	/^\.\.(?: |$)/m,
	// A role, or a link.
	/:[a-z][\w:-]*:`[^`\n]+`|`[^`\n]+ <[^`\s]+>`_/,
	// A title with a line above it, or with one below it that Markdown has no use for.
	/^(={3,})\n.+\n\1$|^[^\s`~].*\n([~^"+#'])\2{3,}\n\n/m,
];
function isRestructuredText(text) {
	const prose = text.replace(/^```[^]*?^```/gm, '');
	return !/^#{1,6} \S/m.test(prose) && SIGNS.some((sign) => sign.test(prose));
}

;// CONCATENATED MODULE: ./src/notes/changelog/unreleased-link.ts

const START = /(?<=\/compare\/)\S+?(?=\.\.\.?[^\s.])|(?<=[?&]baseVersion=GT)[^\s&)]+/;
function movedOn(link, version) {
	return link.replace(START, (tag) => {
		const old = (0,versions_version/* parseVersion */.ot)(tag.replace(/%2f/gi, '/').replaceAll('%40', '@'));
		const isOurs = old && (old.series === version.series || version.series === '');
		if (!isOurs || (0,versions_version/* compareVersions */.Zy)(old, version) >= 0)
			return tag;
		return encodeURI(old.prefix + version.text.slice(version.prefix.length));
	});
}
function withUnreleasedLink(lines, { parts }, version) {
	const links = parts.filter(({ label, title }) => label === 'unreleased' || title?.version === versions_version/* UNRELEASED */.pu);
	const isLink = (index) => links.some(({ start, end }) => index >= start && index < end);
	return lines.map((line, index) => version !== versions_version/* UNRELEASED */.pu && isLink(index) ? movedOn(line, version) : line);
}

;// CONCATENATED MODULE: ./src/notes/changelog/edit.ts









const NEW_FILE = '# Changelog\n';
const WRITTEN_HERE = '<!-- buildmark writes this section; edits to it are lost. -->';
const LINE_END = /\r*\n|\r/g;
function nameOf(version, prefix) {
	if (version === versions_version/* UNRELEASED */.pu)
		return version.text;
	const own = version.series === '' ? '' : version.prefix.replace(/^refs\/tags\//, '');
	const name = (prefix ?? own) + version.text.slice(version.prefix.length);
	if (/^[\p{L}\p{N}@][\p{L}\p{N}@/._+=-]*$/u.test(name))
		return name;
	throw new LayoutError(`'${name}' would not be read back as a heading's version`, 'Give --build-version a plainer name.');
}
function levelOf({ entries }, { existing, model }) {
	if (!model)
		return 2;
	const isDeeper = !existing && standsAlone(model.title) && entries.some(({ heading }) => heading.level <= 2);
	return isDeeper ? Math.min(model.heading.level, 2) : model.heading.level;
}
function replacedLines(layout, { line, existing }) {
	if (!existing)
		return { start: line, end: line };
	const { heading, title } = existing;
	const keepsHeading = hasDate(title) || title.version === versions_version/* UNRELEASED */.pu;
	return { start: keepsHeading ? heading.end : heading.start, end: endOf(existing, layout) };
}
function writeEntry(layout, place, release) {
	const { version, date, url, blocks } = release;
	const { existing, model } = place;
	const isUnreleased = version === versions_version/* UNRELEASED */.pu;
	const said = existing?.body.find((part) => !isGroupHeading(part));
	if (isUnreleased && said && said.source.trim() !== WRITTEN_HERE)
		throw new LayoutError('its Unreleased section was written by hand, and no other version is being built', 'Set --build-version, or empty that section.');
	const name = nameOf(version, place.prefix);
	const lines = replacedLines(layout, place);
	const level = levelOf(layout, place);
	const definitions = layout.parts.filter(({ label }) => label !== undefined);
	const isReplaced = ({ start }) => start >= lines.start && start < lines.end;
	const isDefined = definitions.some((part) => part.label === name.toLowerCase() && !isReplaced(part));
	const wantsLink = url !== null && !isUnreleased && (model?.title.link ?? 'reference') === 'reference';
	const entry = [
		lines.start === place.line &&
			`${'#'.repeat(level)} ${writeTitle(name, isUnreleased ? undefined : date, url, model?.title)}`,
		isUnreleased && WRITTEN_HERE,
		(0,markdown/* markdown */.w)(blocks, Math.min(level, 5)).trimEnd(),
		wantsLink && !isDefined && `[${name}]: ${url}`,
	];
	// Other entries may use the links that the old one defined.
	const kept = definitions.filter((part) => isReplaced(part) && !(wantsLink && part.label === name.toLowerCase()));
	return { lines, entry: entry.filter((part) => part !== false), kept: kept.map(({ source }) => source) };
}
function splice(all, { start, end }, text, lineEnd) {
	const [above = '\n', below = ''] = [all[start - 1], all[end]];
	const before = (/[\r\n]$/.test(above) ? '' : '\n') + (above.trim() === '' ? '' : '\n');
	const after = below.trim() === '' ? '\n' : '\n\n';
	return (all.slice(0, start).join('') +
		(before + text + after).replace(LINE_END, lineEnd) +
		all.slice(end).join(''));
}
function isText(line) {
	return !/^(?:#|\[.*\]: |[=-]+$)/.test(line);
}
function usualLineEnd(text) {
	const kinds = [...(0,collections/* groupBy */.$z)(text.match(LINE_END) ?? [], (end) => end)];
	return kinds.sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? '\n';
}
function withEntry(bytes, release) {
	const stored = readStored(bytes);
	if (!stored)
		throw new LayoutError('it is not text', 'Save it as UTF-8, or name another file.');
	const lineEnd = usualLineEnd(stored.text);
	const text = stored.text.trim() === '' ? stored.text + NEW_FILE.replace('\n', lineEnd) : stored.text;
	if (/^<{7} /m.test(text))
		throw new LayoutError('it holds a merge conflict', 'Resolve that.');
	const all = text.match(/[^\r\n]*(?:\r*\n|\r)|[^\r\n]+/g) ?? [];
	const plain = text.replace(LINE_END, '\n');
	if (isRestructuredText(plain))
		throw new LayoutError('it is reStructuredText', 'Name a Markdown file.');
	const layout = readLayout(plain);
	const { version } = release;
	const place = findPlace(layout, release, all.length);
	const { lines, entry, kept } = writeEntry(layout, place, release);
	const written = [...entry.map(stored.admit), ...kept].join('\n\n');
	const edited = splice(withUnreleasedLink(all, layout, version), lines, written, lineEnd);
	const isReplacement = place.existing !== undefined;
	const old = all.slice(lines.start, lines.end).map((line) => line.trimEnd());
	const isLost = version !== versions_version/* UNRELEASED */.pu && old.some((line) => isText(line) && !written.includes(line));
	return { bytes: stored.encode(edited), isReplacement, lost: isLost ? old : [] };
}

;// CONCATENATED MODULE: ./src/notes/changelog/file.ts








const LIMIT = { kind: 'a changelog', megabytes: 10 };
function releaseOf({ version, graph, end }, report, host) {
	const blocks = (0,report_document/* sectionBlocks */.qP)({
		...report,
		sections: report.sections.filter(({ items }) => items.length > 0),
		knownIssues: report.knownIssues?.length ? report.knownIssues : null,
		contributors: report.contributors?.length ? report.contributors : undefined,
	});
	return {
		version: (0,versions_version/* isBuildNumber */.Y_)(version) ? versions_version/* UNRELEASED */.pu : version,
		previous: (0,versions_version/* parseVersion */.ot)(report.previousVersion ?? ''),
		date: (0,words/* timeText */.Tc)(new Date(graph.find(end.commit)?.time ?? host.now())).slice(0, 10),
		url: report.changelogUrl,
		blocks: blocks.length > 0 ? blocks : [(0,model/* paragraph */.FY)('No changes to list.')],
	};
}
async function changelogFiles(path, range, report, host) {
	const before = (await (0,read/* readIfPresent */.Zu)(path, LIMIT)) ?? Buffer.alloc(0);
	const release = releaseOf(range, report, host);
	try {
		if (/\.(?:rst|adoc)$/i.test(path))
			throw new LayoutError('it is not Markdown', 'Name a Markdown file.');
		const { bytes, isReplacement, lost } = withEntry(before, release);
		const isSame = bytes.equals(before);
		const outcome = isSame ? 'is up to date in' : isReplacement ? 'replaces the one in' : 'is new in';
		host.log.info(`The entry for ${release.version.text} ${outcome} ${path}.`);
		if (lost.length > 0) {
			host.log.warn(`The old entry for ${release.version.text} in ${path} has text that the new one lacks. Its ${(0,words/* count */.U9)(lost.length, 'line')} follow in the log. To keep it, do not commit the file, and leave out --changelog.`);
			for (const line of lost)
				host.log.info(`| ${line}`);
		}
		return isSame ? [] : [{ path, content: () => bytes }];
	}
	catch (error) {
		if (!(error instanceof LayoutError))
			throw error;
		throw new errors/* UserError */.yo(`The changelog ${path} was left alone, because ${error.message}.`, error.nextStep);
	}
}


/***/ }),

/***/ 1514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hg: () => (/* binding */ notesDocument),
  IE: () => (/* binding */ renderNotes),
  qP: () => (/* binding */ sectionBlocks)
});

// EXTERNAL MODULE: ./src/document/markdown.ts + 1 modules
var markdown = __webpack_require__(7345);
// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/notes/config/layout.ts
var layout = __webpack_require__(3816);
// EXTERNAL MODULE: ./src/notes/report/report.ts
var report_report = __webpack_require__(4032);
// EXTERNAL MODULE: ./src/document/markdown-escape.ts
var markdown_escape = __webpack_require__(5774);
// EXTERNAL MODULE: ./src/notes/items/links.ts
var items_links = __webpack_require__(2947);
;// CONCATENATED MODULE: ./src/notes/report/title.ts



function part(text) {
	const words = text.trim();
	return [
		/^\s/.test(text) ? ' ' : '',
		{ kind: 'prose', text: words, isPart: true },
		/\S\s+$/.test(text) ? ' ' : '',
	];
}
function titleOf({ title, links }) {
	if (!links)
		return (0,model/* prose */.CS)(title);
	const line = title.replace(/\s+/g, ' ').trim();
	const keys = links.map(({ key }) => (0,items_links/* keyPattern */._H)(key, ''));
	// A code span or an address stays whole, with any key that it holds.
	const pattern = new RegExp([markdown_escape/* CODE_SPAN */.$p.source, String.raw `\w+://\S+`, ...keys].join('|'), 'giu');
	const unused = new Set(links);
	const parts = [];
	let end = 0;
	for (const { 0: text, index } of line.matchAll(pattern)) {
		const found = links.find(({ key }) => key.toLowerCase() === text.toLowerCase());
		if (!found)
			continue;
		parts.push(part(line.slice(end, index)), (0,model/* link */.nf)(text, found.url));
		unused.delete(found);
		end = index + text.length;
	}
	const rest = [...unused].map(({ key, url }) => (0,model/* link */.nf)(key, url));
	return [parts, part(line.slice(end)), rest.length > 0 ? [' (', (0,model/* joined */.oR)(rest, ', '), ')'] : ''];
}

;// CONCATENATED MODULE: ./src/notes/report/document.ts






const NONE = 'N/A';
function line(item, report) {
	const links = (item.folded ?? [item]).map((each) => (0,model/* link */.nf)((0,report_report/* labelOf */.W)(each, report), each.url));
	const text = [(0,model/* joined */.oR)(links, ', '), ' - ', item.advisory ? 'Security fix: ' : '', titleOf(item)];
	// Led by our own word, so that a footer cannot begin a heading or a list.
	const notes = item.breaking?.map((note) => ['Breaking: ', (0,model/* prose */.CS)(note)]) ?? [];
	return notes.length > 0 ? (0,model/* detailed */.L$)(text, notes) : text;
}
function entries(items, report, most) {
	const shown = items.slice(0, most).map((item) => line(item, report));
	const cut = items.length - shown.length;
	if (cut > 0)
		shown.push((0,model/* emphasis */.lN)(`${(0,words/* count */.U9)(cut, 'more item')} cut to fit; the build notes file has them all.`));
	return (0,model/* list */.p_)(shown.length > 0 ? shown : [NONE]);
}
function thanks(names, most) {
	return (0,model/* paragraph */.FY)(names.length > 0 ? ['By ', (0,model/* prose */.CS)(`${(0,words/* some */.zN)(names, most)}.`)] : NONE);
}
function sectionBlocks(report, most = Infinity) {
	const { knownIssues, contributors, unclassified } = report;
	const sections = [
		...report.sections,
		...(knownIssues ? [{ id: '', title: 'Known Issues', items: knownIssues }] : []),
	];
	return (0,model/* document */.Al)(sections.flatMap(({ id, title, items }) => [
		(0,model/* heading */.R_)(1, (0,model/* prose */.CS)(title)),
		id === layout/* BUGS_FIXED */.zy && unclassified
			? (0,model/* list */.p_)([`The changes are not classified, so any fixes are among the other items.`])
			: entries(items, report, most),
	]), contributors && [(0,model/* heading */.R_)(1, 'Contributors'), thanks(contributors, most)]);
}
function notesDocument(report, most = Infinity) {
	const { version, previousVersion, changelogUrl } = report;
	const facts = [
		[(0,model/* strong */.ko)('Version'), (0,model/* literal */.eu)(version)],
		[(0,model/* strong */.ko)('Commit Hash'), report.commit],
		[(0,model/* strong */.ko)('Previous Version'), (0,model/* literal */.eu)(previousVersion ?? NONE)],
		[(0,model/* strong */.ko)('Previous Commit Hash'), report.previousCommit ?? NONE],
	];
	return (0,model/* document */.Al)((0,model/* heading */.R_)(0, 'Build Report'), (0,model/* heading */.R_)(1, 'Version Information'), (0,model/* table */.tp)(['Field', 'Value'], facts, 'none'), sectionBlocks(report, most), changelogUrl !== null && [
		(0,model/* heading */.R_)(1, 'Full Changelog'),
		(0,model/* paragraph */.FY)('See the full changelog at ', (0,model/* link */.nf)(`${previousVersion ?? ''}...${version}`, changelogUrl), '.'),
	]);
}
function renderNotes(report, depth, most = Infinity) {
	return (0,markdown/* markdown */.w)(notesDocument(report, most), depth);
}


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: () => (/* binding */ doubtfulLine),
/* harmony export */   XX: () => (/* binding */ ENCODING_DOUBT),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   tH: () => (/* binding */ utf16Order)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ 
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function utf16Order(bytes) {
	const [first, second] = bytes;
	if (first === 0xff && second === 0xfe)
		return 'utf-16le';
	if (first === 0xfe && second === 0xff)
		return 'utf-16be';
	// With no mark, the zero half of an opening ASCII character gives the order away.
	if (first && second === 0)
		return 'utf-16le';
	if (first === 0 && second)
		return 'utf-16be';
	return undefined;
}
const UTF8_SEQUENCE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;
function fromWindows1252(latin1) {
	return latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
}
function decodeBytes(bytes) {
	const order = utf16Order(bytes);
	if (order)
		return new TextDecoder(order).decode(bytes);
	if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
		return bytes.toString();
	const latin1 = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
	// A UTF-8 file that an older editor has added to has well-formed sequences, which outnumber its stray
	// bytes.
	const parts = latin1.split(UTF8_SEQUENCE);
	const strays = parts
		.filter((_, index) => index % 2 === 0)
		.join('')
		.replace(/[^\x80-\xff]/g, '').length;
	if (strays >= (parts.length - 1) / 2)
		return fromWindows1252(latin1);
	return parts
		.map((part, index) => (index % 2 === 0 ? fromWindows1252(part) : Buffer.from(part, 'latin1').toString()))
		.join('');
}
const ENCODING_DOUBT = 'this is not UTF-8, and does not look like the Windows-1252 that it was read as. Save it as UTF-8.';
function doubtfulLine(bytes) {
	if (utf16Order(bytes) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
		return undefined;
	const lines = bytes.toString('latin1').split(/\r\n?|\n/);
	const isDoubtful = (line) => /(?:[\x80-\xff][^\s]?){4}/.test(line) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(line, 'latin1'));
	return lines.findIndex(isDoubtful) + 1 || undefined;
}
function decodeText(bytes) {
	const text = decodeBytes(bytes)
		.replace(/^\uFEFF+/, '')
		.replace(/\r*\n|\r/g, '\n');
	// DOS tools end a file with Ctrl-Z.
	return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}


/***/ })

};
;