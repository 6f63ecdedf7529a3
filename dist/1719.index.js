"use strict";
exports.id = 1719;
exports.ids = [1719];
exports.modules = {

/***/ 8003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ CommitGraph)
/* harmony export */ });
class CommitGraph {
	parents;
	order = [];
	depths = [];
	places = new Map();
	branchStarts = new Map();
	constructor(head, parents) {
		this.parents = parents;
		const entered = new Set();
		const stack = [];
		const enter = (depth, commit = '') => {
			if (parents.has(commit) && !entered.has(commit))
				stack.push({ commit, parent: 0, depth });
			entered.add(commit);
		};
		enter(0, head);
		for (let top = stack.at(-1); top; top = stack.at(-1)) {
			const own = this.parentsOf(top.commit);
			if (top.parent < own.length) {
				if (top.parent === 1)
					this.branchStarts.set(top.commit, this.order.length);
				enter(top.depth + Math.min(top.parent, 1), own[top.parent++]);
			}
			else {
				this.places.set(top.commit, this.order.push(top.commit) - 1);
				this.depths.push(top.depth);
				stack.pop();
			}
		}
	}
	parentsOf(commit) {
		return this.parents.get(commit) ?? [];
	}
	placeOf(commit) {
		return this.places.get(commit) ?? -1;
	}
	depthOf(commit) {
		return this.depths[this.placeOf(commit)] ?? 0;
	}
	arrivalOf(commit) {
		const place = this.placeOf(commit);
		const line = this.order.filter((_, at) => at >= place && this.depths[at] === 0);
		return { upTo: line[0] ?? commit, depth: line.length - 1 };
	}
	branchOf(merge) {
		const place = this.placeOf(merge);
		return this.order.slice(this.branchStarts.get(merge) ?? place, place);
	}
	ancestry(commits) {
		const found = new Set(commits);
		for (const commit of found)
			for (const parent of this.parentsOf(commit))
				found.add(parent);
		return found;
	}
	frontier() {
		return this.order.flatMap((commit) => this.parentsOf(commit).filter((parent) => !this.parents.has(parent)));
	}
}


/***/ }),

/***/ 3816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ SUPPRESSED),
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   cc: () => (/* binding */ isSuppressing),
/* harmony export */   zy: () => (/* binding */ BUGS_FIXED)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9429);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9684);


const SUPPRESSED = 'suppressed';
const BUGS_FIXED = 'bugs-fixed';
function declaredSections(own, preset) {
	if (!preset)
		return own.length > 0 ? own : _presets_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_SECTIONS */ .v;
	const retitled = preset.sections.map((section) => ({
		...section,
		...own.find(({ id }) => id === section.id),
	}));
	return [...retitled, ...own.filter(({ id }) => !preset.sections.some((section) => section.id === id))];
}
function isSuppressing(route, sectionIds) {
	return route.toLowerCase() === SUPPRESSED && !sectionIds.includes(route);
}
function layoutOf(config) {
	const preset = config.preset && _presets_js__WEBPACK_IMPORTED_MODULE_0__/* .PRESET_SETTINGS */ .s[config.preset];
	const isConventional = config.preset === 'conventional';
	const declared = declaredSections(config.sections ?? [], preset);
	const ids = declared.map(({ id }) => id);
	const given = [...(config.rules ?? []), ...(preset?.rules ?? [])];
	const rules = given.map(({ match, route }) => ({
		match,
		route: route !== undefined && isSuppressing(route, ids) ? SUPPRESSED : route,
	}));
	const undeclared = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(rules.flatMap(({ route }) => route ?? [])).filter((id) => id !== SUPPRESSED && !ids.includes(id));
	return {
		sections: [
			...declared.map((section) => ({ ...section, isOptional: isConventional })),
			...undeclared.map((id) => ({ id, title: id, isOptional: true })),
		],
		rules,
		usesReleaseNotes: config.report?.['release-notes'] ?? isConventional,
		dropsTypes: isConventional,
	};
}


/***/ }),

/***/ 9684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ PRESET_SETTINGS),
/* harmony export */   v: () => (/* binding */ DEFAULT_SECTIONS)
/* harmony export */ });
const DEFAULT_SECTIONS = [
	{ id: 'changes', title: 'Changes' },
	{ id: 'bugs-fixed', title: 'Bugs Fixed' },
];
const UPDATE_LABELS = ['dependencies', 'renovate', 'dependabot'];
const PRESET_SETTINGS = {
	buildmark: {
		sections: [...DEFAULT_SECTIONS, { id: 'dependency-updates', title: 'Dependency Updates' }],
		rules: [
			{ match: { label: UPDATE_LABELS }, route: 'dependency-updates' },
			{ match: { 'work-item-type': 'bug' }, route: 'bugs-fixed' },
			{ match: { label: 'regression' }, route: 'bugs-fixed' },
			{ match: { label: ['internal', 'chore'] }, route: 'suppressed' },
			{ match: { 'work-item-type': ['task', 'epic'] }, route: 'suppressed' },
			{ route: 'changes' },
		],
	},
	conventional: {
		sections: [
			{ id: 'breaking-changes', title: 'Breaking Changes' },
			{ id: 'features', title: 'Features' },
			{ id: 'bugs-fixed', title: 'Bugs Fixed' },
			{ id: 'security', title: 'Security' },
			{ id: 'performance', title: 'Performance' },
			{ id: 'documentation', title: 'Documentation' },
			{ id: 'dependency-updates', title: 'Dependency Updates', fold: true },
			{ id: 'changes', title: 'Other Changes' },
		],
		rules: [
			{ match: { breaking: true }, route: 'breaking-changes' },
			{ match: { label: 'security' }, route: 'security' },
			{ match: { title: ['security:*', 'security(*):*', 'fix(security):*'] }, route: 'security' },
			{ match: { 'work-item-type': 'feature' }, route: 'features' },
			{ match: { label: UPDATE_LABELS }, route: 'dependency-updates' },
			{ match: { author: ['dependabot', 'renovate'] }, route: 'dependency-updates' },
			{
				match: { title: ['deps:*', 'deps(*):*', '*(deps):*', '*(deps-dev):*'] },
				route: 'dependency-updates',
			},
			{ match: { title: ['bump * from * to *', 'bump the * group * update*'] }, route: 'dependency-updates' },
			{ match: { 'work-item-type': 'bug' }, route: 'bugs-fixed' },
			{ match: { 'work-item-type': 'performance' }, route: 'performance' },
			{ match: { 'work-item-type': 'documentation' }, route: 'documentation' },
			{ route: 'changes' },
		],
	},
};


/***/ }),

/***/ 3118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I1: () => (/* binding */ ownWords),
/* harmony export */   Mc: () => (/* binding */ isNoNote),
/* harmony export */   Qo: () => (/* binding */ releaseNote),
/* harmony export */   RY: () => (/* binding */ fencedLines),
/* harmony export */   Y_: () => (/* binding */ listedCommits),
/* harmony export */   mU: () => (/* binding */ breakingFooters)
/* harmony export */ });
function fencedLines(body, language) {
	let open;
	for (const raw of body.split(/\r\n?|\n/)) {
		const line = raw.trim();
		const [, fence, info = ''] = /^(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
		if (!open) {
			if (fence)
				open = { fence, lines: info.trim().toLowerCase() === language ? [] : undefined };
		}
		else if (fence?.startsWith(open.fence) && info === '') {
			if (open.lines)
				break;
			open = undefined;
		}
		else if (line !== '') {
			open.lines?.push(line);
		}
	}
	return open?.lines ?? [];
}
function ownWords(body) {
	return body.replace(/<!--[^]*?(?:-->|$)/g, '').replace(/<details\b[^]*<\/details>/gi, '');
}
function proseOf(body) {
	return ownWords(body.replace(/\r\n?/g, '\n')).replace(/^(```|~~~)[^]*?^\1/gm, '');
}
function releaseNote(body) {
	return (/release-note/i.test(body) && fencedLines(ownWords(body), 'release-note').join(' ')) || undefined;
}
function isNoNote(note) {
	return /^["'`]?none["'`]?\.?$/i.test(note ?? '');
}
const FOOTER = /^BREAKING[ -]CHANGES?:\s*(.*(?:\n(?!\s*$|[A-Za-z]+(?:-[A-Za-z]+)+: |(?:Refs|Fixes|Closes|Resolves):? |BREAKING[ -]CHANGE).*)*)/gm;
function breakingFooters(body) {
	if (!body.includes('BREAKING'))
		return [];
	return [...proseOf(body).matchAll(FOOTER)]
		.map(([, text = '']) => text.replace(/\s+/g, ' ').trim())
		.filter((text) => !/^(?:none|no|n\/a)\.?$/i.test(text));
}
function listedCommits(body) {
	return [...proseOf(body).matchAll(/^(?:[*-] |Date: .*\n\n {4})(.+)/gm)].map(([, subject = '']) => subject);
}


/***/ }),

/***/ 2947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _H: () => (/* binding */ keyPattern),
/* harmony export */   q9: () => (/* binding */ withLinks)
/* harmony export */ });
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3118);

function keyPattern(prefix, number = String.raw `(\d+)`) {
	const escaped = prefix.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
	return String.raw `(?<![\p{L}\p{N}])${escaped}${number}(?![\p{L}\p{N}]|\.\d)`;
}
function linksIn(texts, autolinks) {
	const text = texts.join('\n');
	const found = autolinks
		.flatMap(({ prefix, url }) => [...text.matchAll(new RegExp(keyPattern(prefix), 'giu'))].map(({ index, 1: number = '' }) => ({
		...{ index, key: prefix + number },
		// Brackets would end a link in Markdown.
		url: new URL(url.replaceAll('<num>', number)).href.replace(/[()\\`|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
	})))
		.sort((a, b) => a.index - b.index);
	const links = new Map(found.map(({ key, url }) => [key, { key, url }]));
	return links.size > 0 ? [...links.values()] : undefined;
}
function withLinks(entry, autolinks) {
	const { item, body, changes } = entry;
	const others = changes.flatMap(({ title, body: own, branches, last, shared, via }) => {
		// A merge commit names the branch, also where the tracker does not.
		const merged = /^Merge (?:pull request #?\d+ from (\S+)|branch '([^']+)')/.exec(last.subject);
		const branch = branches?.head ?? (shared || via !== undefined ? undefined : (merged?.[1] ?? merged?.[2]));
		return [title, (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(own), branch ?? ''];
	});
	return { ...entry, item: { ...item, links: linksIn([item.title, (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(body), ...others], autolinks) } };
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

/***/ 4032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ labelOf)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);

function labelOf({ kind, number, commit }, { pullRequestSign }) {
	if (number === null)
		return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(commit ?? '');
	return `${kind === 'issue' ? '#' : (pullRequestSign ?? '#')}${number}`;
}


/***/ }),

/***/ 6642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (__WEBPACK_DEFAULT_EXPORT__),
/* harmony export */   Hs: () => (/* binding */ converter),
/* harmony export */   Z6: () => (/* binding */ NodeType),
/* harmony export */   hd: () => (/* binding */ fetch),
/* harmony export */   kT: () => (/* binding */ ProxyAgent),
/* harmony export */   qg: () => (/* binding */ parse)
/* harmony export */ });
// The bundle takes this in place of parts of libraries that nothing here uses. See "paths" in tsconfig.json.
function leftOut() {
  throw new Error('This part of a library is not in the bundle.');
}

// The PDF libraries' readers of WOFF2 fonts, CSS colours and HTML, which weigh over a megabyte.
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (leftOut);
const parse = leftOut;
const converter = () => leftOut;
const NodeType = {};

// The toolkit's own HTTP client, which every run would otherwise load. It makes an agent as it is imported.
const fetch = leftOut;
class ProxyAgent {}


/***/ })

};
;