"use strict";
exports.id = 4082;
exports.ids = [4082];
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

/***/ 6571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ notesDocument),
/* harmony export */   IE: () => (/* binding */ renderNotes),
/* harmony export */   qP: () => (/* binding */ sectionBlocks)
/* harmony export */ });
/* harmony import */ var _document_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7345);
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9844);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4032);




const NONE = 'N/A';
function line(item, report) {
	const links = (item.folded ?? [item]).map((each) => (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)((0,_report_js__WEBPACK_IMPORTED_MODULE_2__/* .labelOf */ .W)(each, report), each.url));
	const text = [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(links, ', '), ' - ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(item.title)];
	// Led by our own word, so that a footer cannot begin a heading or a list.
	const notes = item.breaking?.map((note) => ['Breaking: ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(note)]) ?? [];
	return notes.length > 0 ? (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .detailed */ .L$)(text, notes) : text;
}
function entries(items, report, most) {
	const shown = items.slice(0, most).map((item) => line(item, report));
	const cut = items.length - shown.length;
	if (cut > 0)
		shown.push((0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .emphasis */ .lN)(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(cut, 'more item')} cut to fit; the build notes file has them all.`));
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(shown.length > 0 ? shown : [NONE]);
}
function thanks(names, most) {
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(names.length > 0 ? ['By ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(names, most)}.`)] : NONE);
}
function sectionBlocks(report, most = Infinity) {
	const { knownIssues, contributors } = report;
	const sections = [
		...report.sections,
		...(knownIssues ? [{ title: 'Known Issues', items: knownIssues }] : []),
	];
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .document */ .Al)(sections.flatMap(({ title, items }) => [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(title)), entries(items, report, most)]), contributors && [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Contributors'), thanks(contributors, most)]);
}
function notesDocument(report, most = Infinity) {
	const { version, previousVersion, changelogUrl } = report;
	const facts = [
		[(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('Version'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(version)],
		[(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('Commit Hash'), report.commit],
		[(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('Previous Version'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(previousVersion ?? NONE)],
		[(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('Previous Commit Hash'), report.previousCommit ?? NONE],
	];
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(0, 'Build Report'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Version Information'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(['Field', 'Value'], facts, 'none'), sectionBlocks(report, most), changelogUrl !== null && [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Full Changelog'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('See the full changelog at ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)(`${previousVersion ?? ''}...${version}`, changelogUrl), '.'),
	]);
}
function renderNotes(report, depth, most = Infinity) {
	return (0,_document_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdown */ .w)(notesDocument(report, most), depth);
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