"use strict";
exports.id = 4853;
exports.ids = [4853,8573,1719];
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

/***/ 2645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ noPackage),
/* harmony export */   gatherProofs: () => (/* binding */ gatherProofs)
/* harmony export */ });
/* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4401);
/* harmony import */ var _evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6929);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3658);
/* harmony import */ var _review_project_revisions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(589);
/* harmony import */ var _review_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8000);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9541);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4261);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9331);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1670);
/* harmony import */ var _file_list_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6957);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4483);
/* harmony import */ var _rule_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7489);












function noPackage(problem, nextStep) {
	return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`No package was written: ${problem}.`, nextStep);
}
function refuseUncommitted(files) {
	if (files.length === 0)
		return;
	throw noPackage(`a package is of one commit, and these files are not as it holds them: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .some */ .zN)(files, 20)}`, 'Commit them or restore them; have git ignore what a build writes.');
}
async function ruleMembers(project) {
	const { definition, definitionBytes } = project;
	const { type, location = '' } = definition.source;
	if (type === 'url' && /^[^/]*\/\/[^/]*@|\?/.test(location)) {
		throw noPackage('it holds the definition, whose evidence location has a password or a query that may be secret', 'Use evidence-source.credentials, or pass the whole address as evidence.');
	}
	const names = (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .trustNames */ .rI)(definition);
	const trust = names.length > 0 ? await (0,_review_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readTrustFiles */ .AH)(project) : [];
	const keyed = trust.find(({ bytes }) => (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(bytes).includes('PRIVATE KEY-----'));
	if (keyed)
		throw noPackage(`the trust file ${keyed.name} holds a private key`, 'Keep only certificates in it.');
	const criteria = (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .criteriaNames */ .Yd)(definition).map(async (named, index) => {
		const { bytes } = await (0,_review_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readRuleFile */ .RQ)(project, named, 'criteria file', 'approvals.criteria');
		return [(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .ruleMember */ .FE)('criteria', index, named), bytes];
	});
	return [
		[_members_js__WEBPACK_IMPORTED_MODULE_10__/* .DEFINITION */ .ye, definitionBytes],
		...(await Promise.all(criteria)),
		...trust.map(({ bytes }, index) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .ruleMember */ .FE)('trust', index, names[index] ?? ''), bytes]),
	];
}
async function recordMember(store, { id, file }) {
	try {
		const path = (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInStore */ .Wr)(file);
		if (path === undefined)
			throw (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_1__/* .leavesStore */ .Qc)();
		const bytes = await store.readDocument(path);
		if (!bytes)
			throw new Error('it is not in the store');
		return [(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .memberIn */ .Wy)('evidence', path), bytes];
	}
	catch (error) {
		throw noPackage(`the record of ${id}, ${file}, cannot be fetched: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .causeOf */ .rl)(error)}`, 'Put it in the store, or correct the index.');
	}
}
async function evidenceMembers(store, assessments) {
	const deciding = assessments.flatMap(({ entry, match }) => entry && match && entry.file !== '' ? entry : []);
	const records = new Map();
	for (const entry of deciding)
		if (store)
			records.set(...(await recordMember(store, entry)));
	return [[_members_js__WEBPACK_IMPORTED_MODULE_10__/* .INDEX */ .hx, (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .formatIndex */ .Qe)(assessments.flatMap(({ entries }) => entries))], ...records];
}
async function markdownMembers(head, { records = [] }) {
	const members = [];
	for (const { path } of records.filter(({ version }) => version !== null))
		members.push([(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .memberIn */ .Wy)('records', path), (await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(head, path, _text_read_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_LIMIT */ .PS)) ?? '']);
	return members;
}
async function isIndexIn(head, paths, store) {
	for (const path of paths) {
		const committed = await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(head, path, _text_read_js__WEBPACK_IMPORTED_MODULE_7__/* .INDEX_LIMIT */ .bk);
		if (committed && store)
			return (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .isSameText */ .cZ)(committed, await store.readIndex());
	}
	return false;
}
function optionsOf({ options }, dir, definition) {
	const { definitionRef, changedSince, exact, includeIgnored } = options;
	return { dir, definition, definitionRef, changedSince, exact, includeIgnored };
}
async function gatherProofs(project, check) {
	const { checkout, definitionFile, pinned } = project;
	const { report, assessments, evidence } = check;
	if (!report || !assessments)
		throw noPackage('the evidence could not be read', check.evidenceError?.message ?? '');
	const { examined, verdict } = report;
	const { toolVersion, repository, commit, commitDate, version, notExamined } = examined;
	if (!checkout || commit === null || commitDate === null)
		throw noPackage('a package is of one commit, and these files are in none', 'Run it in a git clone.');
	refuseUncommitted(examined.differsFromCommit);
	refuseUncommitted(examined.differsFromVersion);
	const head = { git: checkout.git, commit };
	const definition = (0,_review_project_revisions_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInRepository */ .z)(checkout, definitionFile) ?? null;
	if (definition !== null &&
		!pinned &&
		!(0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .isSameText */ .cZ)(await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(head, definition, _text_read_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_LIMIT */ .PS), project.definitionBytes))
		refuseUncommitted([definition]);
	const dir = checkout.prefix.slice(0, -1) || null;
	const isInCommit = await isIndexIn(head, (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .indexPaths */ .Ny)(project.definition, definition), evidence?.store);
	const manifest = {
		...{ schemaVersion: 1, toolVersion, repository, commit, commitDate, version },
		options: optionsOf(examined, dir, definition),
		evidence: { source: examined.evidence.source, commit: examined.evidence.commit, isInCommit },
		notExamined: [...notExamined],
		verdict,
	};
	const members = [
		...(await ruleMembers(project)),
		[_members_js__WEBPACK_IMPORTED_MODULE_10__/* .FILE_LIST */ .eW, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonText */ .s$)({ files: await (0,_file_list_js__WEBPACK_IMPORTED_MODULE_9__/* .listFiles */ .CS)(project, assessments, dir) })],
		...(await evidenceMembers(evidence?.store, assessments)),
	];
	const approvals = await check.saveApprovals?.();
	if (approvals)
		members.push([_members_js__WEBPACK_IMPORTED_MODULE_10__/* .APPROVALS */ .zo, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonText */ .s$)(approvals)], ...(await markdownMembers(head, approvals)));
	return { manifest, members };
}


/***/ }),

/***/ 8573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writePackage: () => (/* binding */ writePackage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
// EXTERNAL MODULE: ./src/package/gather.ts
var gather = __webpack_require__(2645);
// EXTERNAL MODULE: ./src/package/members.ts
var package_members = __webpack_require__(4483);
// EXTERNAL MODULE: ./src/package/texts.ts + 1 modules
var package_texts = __webpack_require__(9318);
// EXTERNAL MODULE: ./src/package/verify/verify.ts + 30 modules
var verify = __webpack_require__(7563);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(1306);
;// CONCATENATED MODULE: ./src/package/write-zip.ts


const UNIX = 3;
const PLAIN_FILE = 0o100644 * 2 ** 16;
const [FIRST_YEAR, LAST_YEAR] = [1980, 2099];
function noonOf(date) {
	const year = Math.min(Math.max(date.getUTCFullYear(), FIRST_YEAR), LAST_YEAR);
	return new Date(year, date.getUTCMonth(), date.getUTCDate(), 12);
}
function writeZip(members, date) {
	const sorted = [...members].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
	return (0,esm/* zipSync */.L)(Object.fromEntries(sorted), { mtime: noonOf(date), os: UNIX, attrs: PLAIN_FILE });
}

;// CONCATENATED MODULE: ./src/package/write.ts












async function documentMembers(editions, printer) {
	const members = [];
	for (const edition of editions) {
		const stem = `documents/${edition.name}`;
		members.push([`${stem}.json`, (0,words/* jsonText */.s$)(edition.data)], [`${stem}.pdf`, await printer.print(edition)]);
	}
	return members;
}
async function attachedMembers(paths) {
	const members = [];
	let size = 0;
	for (const path of (0,collections/* unique */.Am)(paths)) {
		const bytes = await (0,read/* readIfPresent */.Zu)(path, package_members/* PACKAGE_LIMIT */.rk);
		if (!bytes)
			throw (0,gather/* noPackage */.M)(`${path}, which is to be attached, does not exist`, 'Make it first, or correct the path.');
		(0,read/* checkSize */.C1)('All that is attached', (size += bytes.length), package_members/* PACKAGE_LIMIT */.rk);
		members.push([(0,package_members/* memberIn */.Wy)('attachments', (0,external_node_path_.basename)(path)), bytes]);
	}
	return members;
}
function sealed(members) {
	const fault = (0,package_members/* faultInNames */.Q7)(members.map(([name]) => name));
	if (fault !== undefined)
		throw (0,gather/* noPackage */.M)(fault, 'Rename one of the files.');
	if (members.length >= package_members/* MOST_MEMBERS */.Wr)
		throw (0,gather/* noPackage */.M)(`it would have more than ${package_members/* MOST_MEMBERS */.Wr} members`, 'Attach fewer files.');
	const bytesOf = (content) => typeof content === 'string' ? new TextEncoder().encode(content) : content;
	const files = members
		.map(([name, content]) => [name, bytesOf(content)])
		.sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
	const sums = files.map(([name, bytes]) => `${(0,external_node_crypto_.hash)('sha256', bytes)}  ${name}\n`).join('');
	(0,read/* checkSize */.C1)('The package', files.reduce((sum, [, bytes]) => sum + bytes.length, sums.length), package_members/* PACKAGE_LIMIT */.rk);
	return new Map([...files, [package_members/* CHECKSUMS */.vM, bytesOf(sums)]]);
}
async function confirmPass(file, host) {
	const { faults } = await (0,verify.verifyPackage)({ file, trust: [] }, host);
	if (faults.length === 0)
		return;
	throw new errors/* UserError */.yo(`${file} states a pass, but does not verify: ${(0,verify.firstFaults)(faults)}.`, 'Fix that, and make it again.');
}
async function writePackage(request, printer, host) {
	const { file, proofs: { manifest, members }, editions, attachments, } = request;
	const data = [
		[package_members/* MANIFEST */.e0, (0,words/* jsonText */.s$)(manifest)],
		...members,
		...(await attachedMembers(attachments)),
		...(await documentMembers(editions, printer)),
	];
	const texts = (0,package_texts/* packageTexts */.j)((member) => {
		const content = data.find(([name]) => name === member)?.[1];
		return typeof content === 'string' ? JSON.parse(content) : undefined;
	});
	const files = sealed([...data, ...texts]);
	host.log.progress('Writing the package');
	await (0,write/* writeFiles */.h)([{ path: file, content: () => writeZip(files, new Date(manifest.commitDate)) }]);
	if (manifest.verdict === 'pass')
		await confirmPass(file, host);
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