"use strict";
exports.id = 3677;
exports.ids = [3677,6058,820];
exports.modules = {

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

/***/ 3677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notesEdition: () => (/* binding */ notesEdition),
  reviewEditions: () => (/* binding */ reviewEditions)
});

// EXTERNAL MODULE: ./src/notes/report/document.ts
var report_document = __webpack_require__(6571);
// EXTERNAL MODULE: ./src/review/report/plan.ts
var report_plan = __webpack_require__(4856);
// EXTERNAL MODULE: ./src/review/report/report-document.ts
var report_report_document = __webpack_require__(171);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/review/report/examined.ts
var examined = __webpack_require__(2310);
;// CONCATENATED MODULE: ./src/package/imprint.ts



function projectName(address, dir) {
	const names = address === null ? [] : new URL(address).pathname.split('/');
	return (names
		.filter((name) => name !== '' && name !== '_git')
		.slice(-2)
		.join('/') || (0,external_node_path_.basename)(dir));
}
function reviewImprint({ repository, version, commit, commitDate, differsFromCommit }, dir) {
	return {
		project: projectName(repository, dir),
		version: version ?? undefined,
		commit: commit ?? undefined,
		isModified: differsFromCommit.length > 0,
		date: commitDate === null ? undefined : new Date(commitDate),
	};
}
async function dateOf(git, commit) {
	const object = await git.answer(['cat-file', 'commit', commit]);
	const seconds = /^committer .* (\d{1,11}) [+-]\d+$/m.exec(object ?? '')?.[1];
	return seconds === undefined ? undefined : new Date(Number(seconds) * 1000);
}
async function notesImprint({ repository, version, commit }, dir, env) {
	const checkout = await (0,checkout_checkout/* findCheckout */.I8)(dir, env);
	const project = repository ?? projectName((await (0,examined/* readStanding */.ZY)(checkout)).repository, dir);
	return {
		project,
		version,
		commit,
		isModified: false,
		date: checkout && (await dateOf(checkout.git, commit)),
	};
}

;// CONCATENATED MODULE: ./src/package/editions.ts




async function notesEdition(report, file, dir, env) {
	const imprint = await notesImprint(report, dir, env);
	return {
		name: 'build-notes',
		tool: 'buildmark',
		imprint,
		blocks: (0,report_document/* notesDocument */.Hg)(report),
		data: report,
		file,
	};
}
function reviewEditions({ plan, report }, files, dir) {
	if (!plan.subject)
		throw new Error('a check that is to give documents knows its subject');
	const common = { tool: 'reviewmark', imprint: reviewImprint(plan.subject, dir) };
	const data = (0,report_plan/* planReport */.s)(plan);
	const editions = [
		{ ...common, name: 'review-plan', blocks: (0,report_plan/* planDocument */.N)(data), data, file: files.plan },
	];
	if (report)
		editions.push({
			...common,
			name: 'review-report',
			blocks: (0,report_report_document/* reportDocument */.ce)(report),
			data: report,
			file: files.report,
		});
	return editions;
}


/***/ })

};
;