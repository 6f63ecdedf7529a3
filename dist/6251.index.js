"use strict";
exports.id = 6251;
exports.ids = [6251];
exports.modules = {

/***/ 6251:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _notes_config_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2658);
/* harmony import */ var _notes_job_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2447);
/* harmony import */ var _notes_options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9535);
/* harmony import */ var _notes_report_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1514);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _settings_notes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(764);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1670);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(260);
/* harmony import */ var _pdf_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(856);









const FLAGS = {
	'build-version': { value: 'version', help: 'The version being built. Default: the version tag on HEAD.' },
	report: { value: 'file', help: 'Write the report there instead of to stdout.' },
	changelog: { value: 'file', help: "Put this version's entry into that Keep a Changelog file." },
	'report-depth': { value: 'n', also: ['--depth'], help: 'Heading level of the title, 1 to 5.' },
	'include-known-issues': { help: 'Add the bugs that this version is known to have.' },
	'include-commits': { help: 'Also list commits that came through no pull request.' },
	preset: { value: 'buildmark|conventional', help: 'Ready-made sections and rules.' },
	'next-version': { help: 'Print only the version that the changes call for, or nothing if there are none.' },
	connector: {
		value: 'auto|github|azure-devops|git',
		help: 'Where items come from. git needs no token or network.',
	},
	from: { value: 'ref', help: 'Start the range there instead of at the previous version.' },
	to: { value: 'ref', help: 'End the range there.' },
	history: {
		value: 'auto|tags|ancestors',
		help: 'The baseline: tags needs no release; ancestors takes no side branch.',
	},
	path: { value: 'pathspec', repeats: true, help: 'Only changes that touch it. Repeatable.' },
	config: { value: 'file', help: `The configuration. Default: ${_notes_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_NAME */ .f}, if there is one.` },
	..._pdf_js__WEBPACK_IMPORTED_MODULE_6__/* .PDF_FLAGS */ .R,
};
const command = {
	about: 'Writes build notes: what changed in a version, which bugs it fixes, and which it is known to have.',
	flags: FLAGS,
	defaultFile: _notes_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_NAME */ .f,
	examples: [
		'buildmark --connector git',
		'buildmark --build-version v1.2.0 --report notes.md --include-known-issues',
		'buildmark --build-version api-v2.0.0 --path services/api --json notes.json',
	],
	async lint({ flags, dir, host }) {
		const config = await (0,_notes_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadConfig */ .Z)(dir, flags.path('config'), host.log, flags.choice('preset', _notes_options_js__WEBPACK_IMPORTED_MODULE_7__/* .PRESETS */ .fG));
		host.log.info(config ? 'The configuration is valid.' : `There is no ${_notes_config_load_js__WEBPACK_IMPORTED_MODULE_0__/* .CONFIG_NAME */ .f} to check; the defaults apply.`);
	},
	async run(run) {
		const { flags, dir, host, terminal } = run;
		const options = {
			...(0,_settings_notes_js__WEBPACK_IMPORTED_MODULE_8__/* .notesOptions */ .O)(flags, dir),
			paths: flags.all('path'),
			depth: flags.depth('report-depth'),
			seeksVersion: flags.boolean('next-version'),
		};
		const json = flags.path('json');
		const notes = await (0,_notes_job_js__WEBPACK_IMPORTED_MODULE_1__/* .makeNotes */ .q)(options, host);
		const { report, depth, file, nextVersion } = notes;
		if (options.seeksVersion && nextVersion instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo)
			throw nextVersion;
		await (0,_pdf_js__WEBPACK_IMPORTED_MODULE_6__/* .writeNotesPdf */ .tK)(run, notes);
		await (0,_text_write_js__WEBPACK_IMPORTED_MODULE_5__/* .writeFiles */ .h)([
			{ path: file, content: () => (0,_notes_report_document_js__WEBPACK_IMPORTED_MODULE_2__/* .renderNotes */ .IE)(report, depth) },
			{ path: json, content: () => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .jsonText */ .s$)(report) },
			...notes.changelog,
		]);
		if (file !== undefined)
			host.log.info(`Wrote the build notes to ${file}.`);
		if (options.seeksVersion)
			terminal.print(typeof nextVersion === 'string' && nextVersion ? `${nextVersion}\n` : '');
		else if (file === undefined)
			terminal.print((0,_notes_report_document_js__WEBPACK_IMPORTED_MODULE_2__/* .renderNotes */ .IE)(report, depth));
	},
};


/***/ }),

/***/ 856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oj: () => (/* binding */ printerFor),
/* harmony export */   R: () => (/* binding */ PDF_FLAGS),
/* harmony export */   SR: () => (/* binding */ namedPaths),
/* harmony export */   VF: () => (/* binding */ writePdfs),
/* harmony export */   tK: () => (/* binding */ writeNotesPdf)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _settings_pdf_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3839);


const PDF_FLAGS = {
	pdf: { help: 'Also write each Markdown document as PDF/A, beside it.' },
	'pdf-font': { value: 'file', help: 'A font for characters that the built-in ones lack, such as Chinese.' },
};
function namedPaths(flags, names) {
	return Object.fromEntries(names.map((name) => [`--${name}`, flags.path(name)]));
}
async function printerFor({ flags, host }) {
	const { Printer } = await Promise.all(/* import() */[__webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(3052), __webpack_require__.e(1414), __webpack_require__.e(9411)]).then(__webpack_require__.bind(__webpack_require__, 2520));
	return new Printer(host, flags.path('pdf-font'));
}
async function writePdfs(printer, editions, log) {
	const places = new Map(editions.flatMap((edition) => (edition.file ? [[edition, (0,_settings_pdf_js__WEBPACK_IMPORTED_MODULE_1__/* .pdfBeside */ .F)(edition.file)]] : [])));
	await printer.write(places);
	for (const path of places.values())
		log.info(`Wrote ${path}.`);
}
async function writeNotesPdf(run, { report, file }) {
	const { flags, dir, host } = run;
	if (flags.has('pdf-font') && !flags.has('pdf'))
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('--pdf-font has no effect without --pdf.', 'Add --pdf, or leave it out.');
	if (!flags.has('pdf'))
		return;
	if (file === undefined)
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('--pdf puts the PDF beside the report, which has no file.', 'Add --report notes.md.');
	(0,_settings_pdf_js__WEBPACK_IMPORTED_MODULE_1__/* .pdfsBeside */ .W)({ '--report': file }, namedPaths(flags, ['json', 'log']));
	const { notesEdition } = await Promise.all(/* import() */[__webpack_require__.e(4605), __webpack_require__.e(4514), __webpack_require__.e(6058)]).then(__webpack_require__.bind(__webpack_require__, 3677));
	const printer = await printerFor(run);
	await writePdfs(printer, [await notesEdition(report, file, dir, host.env)], host.log);
	printer.warn();
}


/***/ }),

/***/ 9535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TT: () => (/* binding */ CONNECTORS),
/* harmony export */   fG: () => (/* binding */ PRESETS),
/* harmony export */   zc: () => (/* binding */ HISTORIES)
/* harmony export */ });
const CONNECTORS = ['auto', 'github', 'azure-devops', 'git'];
const HISTORIES = ['auto', 'tags', 'ancestors'];
const PRESETS = ['buildmark', 'conventional'];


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

/***/ 764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ notesOptions)
/* harmony export */ });
/* harmony import */ var _notes_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9535);

function notesOptions(values, dir) {
	return {
		dir,
		config: values.path('config'),
		buildVersion: values.text('build-version'),
		from: values.text('from'),
		to: values.text('to'),
		history: values.choice('history', _notes_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HISTORIES */ .zc),
		connector: values.choice('connector', _notes_options_js__WEBPACK_IMPORTED_MODULE_0__/* .CONNECTORS */ .TT),
		preset: values.choice('preset', _notes_options_js__WEBPACK_IMPORTED_MODULE_0__/* .PRESETS */ .fG),
		includeKnownIssues: values.boolean('include-known-issues'),
		includeCommits: values.boolean('include-commits'),
		report: values.path('report'),
		changelog: values.path('changelog'),
	};
}


/***/ }),

/***/ 3839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ pdfBeside),
/* harmony export */   W: () => (/* binding */ pdfsBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(260);



function pdfBeside(markdownFile) {
	const { dir, name } = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(markdownFile);
	return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.format)({ dir, name, ext: '.pdf' });
}
function pdfsBeside(documents, others) {
	const pdfs = {};
	for (const [name, path] of Object.entries(documents)) {
		if (path?.startsWith('/dev/'))
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is a device, so no PDF can be put beside it.`, 'Give it a file.');
		if (path !== undefined)
			pdfs[`the PDF of ${name}`] = pdfBeside(path);
	}
	(0,_text_write_js__WEBPACK_IMPORTED_MODULE_2__/* .checkDistinct */ .R)({ ...others, ...documents, ...pdfs });
	return Object.values(pdfs);
}


/***/ })

};
;