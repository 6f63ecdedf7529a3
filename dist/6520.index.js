"use strict";
exports.id = 6520;
exports.ids = [6520];
exports.modules = {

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

/***/ 6520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ command)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/document/markdown.ts + 1 modules
var markdown = __webpack_require__(7345);
// EXTERNAL MODULE: ./src/review/jobs/check.ts
var check = __webpack_require__(3881);
// EXTERNAL MODULE: ./src/review/project/options.ts
var project_options = __webpack_require__(6888);
// EXTERNAL MODULE: ./src/review/project/project.ts + 2 modules
var project = __webpack_require__(2928);
// EXTERNAL MODULE: ./src/review/report/output-files.ts
var output_files = __webpack_require__(140);
// EXTERNAL MODULE: ./src/review/report/report-document.ts
var report_document = __webpack_require__(171);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/settings/review.ts
var review = __webpack_require__(4045);
// EXTERNAL MODULE: ./src/text/problems.ts
var problems = __webpack_require__(6207);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/package/proof-collector.ts
var proof_collector = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/settings/pdf.ts
var pdf = __webpack_require__(3839);
// EXTERNAL MODULE: ./src/settings/package.ts
var settings_package = __webpack_require__(5225);
// EXTERNAL MODULE: ./src/cli/pdf.ts
var cli_pdf = __webpack_require__(856);
;// CONCATENATED MODULE: ./src/cli/reviewmark-flags.ts


const REVIEWMARK_FLAGS = {
	definition: { value: 'file', help: `The definition. Default: ${project_options/* DEFINITION_NAME */.W$} in --dir.` },
	plan: { value: 'file', help: 'Write the Review Plan there.' },
	report: { value: 'file', help: 'Write the Review Report there. With no other action it goes to stdout.' },
	html: { value: 'file', help: 'Write the Review Report there as one page to explore in a browser.' },
	depth: { value: 'n', help: 'Heading level of every title, 1 to 5.' },
	'plan-depth': { value: 'n', help: "Heading level of the plan's title." },
	'report-depth': { value: 'n', help: "Heading level of the report's title." },
	...cli_pdf/* PDF_FLAGS */.R,
	enforce: { help: 'Exit 1 on an uncovered file or a set that is not current.' },
	'enforce-coverage': { help: 'Exit 1 on an uncovered file only.' },
	'changed-since': {
		value: 'ref',
		help: 'Enforce only what changed since the merge base with that revision.',
	},
	'definition-ref': {
		value: 'ref',
		help: 'Take the rules, and evidence kept in the repository, from that revision.',
	},
	evidence: { value: 'path or URL', help: "Use this index instead of the definition's." },
	exact: { help: 'Accept only evidence for exactly these files and bytes.' },
	'include-ignored': { help: 'Also count files that git ignores.' },
	init: { help: "Write a first definition from the project's layout." },
	elaborate: { value: 'id', help: "Show a set's fingerprint, context and files." },
	explain: { value: 'id', help: 'Show what no review or approval of a set covers, with the diff.' },
	form: {
		value: 'id',
		repeats: true,
		help: 'Write a review record, in Markdown or as a PDF to sign. Needs --outcome. Repeatable.',
	},
	outcome: { value: 'pass|fail', help: 'For --form: how the review ended.' },
	output: { value: 'file', help: 'For --form: where to write the record. Default: <id>-<date>.md or .pdf.' },
	date: { value: 'date', help: 'For --form: YYYY-MM-DD, YYYY-MM-DDThh:mm, or now. Default: today.' },
	reviewer: { value: 'name', help: 'For --form: who reviewed.' },
	findings: { value: 'file', help: 'For --form: a text file of findings to print in the record.' },
	'add-record': {
		value: 'pdf',
		repeats: true,
		takesMany: true,
		help: "Check signed records, file them in the definition's store, and update its index.",
	},
	index: {
		value: 'pattern',
		repeats: true,
		help: 'Write the evidence index from the PDFs that match. Repeatable.',
	},
	'index-file': { value: 'file', help: 'For --index: where to write it. Default: index.json in --dir.' },
	package: {
		value: 'file.zip',
		help: 'Write the evidence package: the documents and all that they rest on.',
	},
	attach: { value: 'path', repeats: true, help: 'For --package: a further file to put in. Repeatable.' },
	verify: { value: 'file.zip', help: 'Check an evidence package, with no network and no git.' },
	trust: {
		value: 'pem',
		repeats: true,
		help: 'For --verify: your own certificates for signers. Repeatable.',
	},
	source: { value: 'folder', help: 'For --verify: an unpacked source archive to hold against the package.' },
};
const DEPENDS_ON = {
	outcome: 'form',
	output: 'form',
	date: 'form',
	reviewer: 'form',
	findings: 'form',
	'index-file': 'index',
	attach: 'package',
	trust: 'verify',
	source: 'verify',
};

;// CONCATENATED MODULE: ./src/cli/reviewmark-exports.ts










const FOR_VERIFY = ['verify', 'trust', 'source'];
function allPaths({ flags }, name) {
	return flags.all(name).map((path) => (0,external_node_path_.resolve)(flags.base, path));
}
function notWithVerify(name) {
	return new errors/* UserError */.yo(`--${name} cannot go with --verify, which reads only the package.`, 'Run each on its own.');
}
function exportPaths({ flags }) {
	if (flags.has('verify'))
		throw notWithVerify('lint');
	if (flags.has('pdf-font') && !flags.has('pdf') && !flags.has('form') && !flags.has('package'))
		throw new errors/* UserError */.yo('--pdf-font has no effect without --pdf, --form or --package.', 'Add one, or leave it out.');
	const zip = (0,settings_package/* zipPath */.V)(flags);
	const zips = zip === undefined ? [] : [zip];
	if (!flags.has('pdf'))
		return zips;
	const pdfs = (0,pdf/* pdfsBeside */.W)((0,cli_pdf/* namedPaths */.SR)(flags, ['plan', 'report']), (0,cli_pdf/* namedPaths */.SR)(flags, ['json', 'html', 'log', 'output']));
	if (pdfs.length + zips.length > 0)
		return [...pdfs, ...zips];
	throw new errors/* UserError */.yo('--pdf puts each PDF beside its Markdown, and none is written to a file.', 'Add --plan plan.md or --report report.md.');
}
function proofCollectorFor({ flags }) {
	return flags.has('package') ? new proof_collector/* ProofCollector */.m() : undefined;
}
async function writeExports(run, check, collector) {
	const { flags, dir, host } = run;
	const page = flags.path('html');
	if (page !== undefined && check.report) {
		await (await Promise.all(/* import() */[__webpack_require__.e(7373), __webpack_require__.e(2126), __webpack_require__.e(9670)]).then(__webpack_require__.bind(__webpack_require__, 9670))).writePage(page, check.plan, check.report, dir, host);
		host.log.info(`Wrote ${page}.`);
	}
	const file = (0,settings_package/* zipPath */.V)(flags);
	if (!flags.has('pdf') && file === undefined)
		return;
	const [{ reviewEditions }, printer] = await Promise.all([
		__webpack_require__.e(/* import() */ 3677).then(__webpack_require__.bind(__webpack_require__, 3677)),
		(0,cli_pdf/* printerFor */.Oj)(run),
	]);
	const editions = reviewEditions(check, { plan: flags.path('plan'), report: flags.path('report') }, dir);
	if (flags.has('pdf'))
		await (0,cli_pdf/* writePdfs */.VF)(printer, editions, host.log);
	if (file !== undefined && collector) {
		const { writePackage } = await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(298), __webpack_require__.e(7373), __webpack_require__.e(8041), __webpack_require__.e(4843), __webpack_require__.e(8799), __webpack_require__.e(2126), __webpack_require__.e(7563), __webpack_require__.e(4853)]).then(__webpack_require__.bind(__webpack_require__, 8573));
		const proofs = await collector.proofs();
		await writePackage({ file, proofs, editions, attachments: allPaths(run, 'attach') }, printer, host);
		host.log.info(`Wrote ${file}, whose verdict is ${proofs.manifest.verdict}.`);
	}
	printer.warn();
}
async function verify(run, file) {
	const { flags, host, terminal } = run;
	const names = Object.keys(REVIEWMARK_FLAGS);
	const stray = [...names, 'dir'].find((name) => flags.has(name) && !FOR_VERIFY.includes(name));
	if (stray !== undefined)
		throw notWithVerify(stray);
	const [{ firstFaults, verifyPackage }, { verificationDocument }] = await Promise.all([
		Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(298), __webpack_require__.e(7373), __webpack_require__.e(8041), __webpack_require__.e(4843), __webpack_require__.e(8799), __webpack_require__.e(2126), __webpack_require__.e(7563), __webpack_require__.e(1719)]).then(__webpack_require__.bind(__webpack_require__, 7563)),
		__webpack_require__.e(/* import() */ 6667).then(__webpack_require__.bind(__webpack_require__, 6667)),
	]);
	const source = flags.has('source') ? flags.folder('source') : undefined;
	const verification = await verifyPackage({ file, trust: allPaths(run, 'trust'), source }, host);
	await (0,write/* writeFiles */.h)([{ path: flags.path('json'), content: () => (0,words/* jsonText */.s$)(verification) }]);
	terminal.printAndLog((0,markdown/* markdown */.w)(verificationDocument(verification)));
	if (verification.ok)
		return;
	throw new errors/* UserError */.yo(`${file} does not prove a pass: ${firstFaults(verification.faults)}.`, verification.source?.missing.length
		? 'A source archive lacks submodules and export-ignore files; if that is why, give --source a clone of the commit.'
		: 'Take the faults up with whoever made it.');
}

;// CONCATENATED MODULE: ./src/cli/reviewmark.ts















const SHOWN_UNENFORCED = 2;
function readOptions(run) {
	const { flags, dir } = run;
	for (const [name, needed] of Object.entries(DEPENDS_ON)) {
		if (flags.has(name) && !flags.has(needed)) {
			throw new errors/* UserError */.yo(`--${name} has no effect without --${needed}.`, `Add --${needed}, or leave it out.`);
		}
	}
	const outputs = ['plan', 'report', 'html', 'json', 'log', 'output'].flatMap((name) => flags.path(name) ?? []);
	if (flags.has('index'))
		outputs.push((0,project_options/* indexFileOf */.cz)(dir, flags.path('index-file')));
	outputs.push(...exportPaths(run));
	return { ...(0,review/* reviewOptions */.z)(flags, dir), outputs, typedIn: flags.base };
}
function enforcementOf({ flags }) {
	if (flags.has('enforce'))
		return 'all';
	return flags.has('enforce-coverage') ? 'coverage' : 'none';
}
function showFindings(terminal, findings) {
	const show = ({ problem, nextStep, at, enforced }) => {
		const text = `${problem} ${nextStep}`;
		if (at)
			terminal.problem({ severity: enforced ? 'error' : 'warning', text, at });
		else if (!enforced)
			terminal.warn(text);
	};
	const passing = findings.filter(({ enforced }) => !enforced);
	for (const [kind, all] of (0,collections/* groupBy */.$z)(passing, (finding) => finding.kind)) {
		all.slice(0, SHOWN_UNENFORCED).forEach(show);
		const rest = all.slice(SHOWN_UNENFORCED).map(({ subject }) => subject);
		if (rest.length > 0)
			terminal.warn(`Also ${kind}: ${(0,words/* some */.zN)(rest, 10)}.`);
	}
	findings.filter(({ enforced }) => enforced).forEach(show);
}
function failsOnReviews({ evidenceError, findings }) {
	return (evidenceError !== undefined ||
		findings.some(({ kind, enforced }) => enforced && !['uncovered', 'rules', 'edits'].includes(kind)));
}
function withCoverageHint({ message }) {
	return new errors/* UserError */.yo(message, 'To check coverage alone, use --enforce-coverage in place of --enforce.');
}
async function reviewmark_check(run, options, json, toStdout) {
	const { flags, host, terminal } = run;
	const depthOf = (name) => flags.depth(name) ?? flags.depth('depth') ?? 1;
	const places = {
		plan: flags.path('plan'),
		report: flags.path('report'),
		json,
		planDepth: depthOf('plan-depth'),
		reportDepth: depthOf('report-depth'),
	};
	const collector = proofCollectorFor(run);
	const wantsReport = collector !== undefined || toStdout || flags.has('report') || flags.has('html') || json !== undefined;
	const wantsDocuments = wantsReport || places.plan !== undefined || terminal.isWatched;
	const result = await (0,check/* checkReviews */.e0)(options, {
		enforcement: enforcementOf(run),
		wantsReport,
		wantsDocuments,
		mostExceptions: Infinity,
		whileOpen: collector?.whileOpen,
	}, host);
	const documents = (0,output_files/* reviewDocuments */.Z)(result, places);
	await (0,write/* writeFiles */.h)(documents);
	const { report } = result;
	if (report && terminal.isWatched && (toStdout || !terminal.silent))
		terminal.printStatuses(report.reviews);
	else if (report && toStdout)
		terminal.print((0,markdown/* markdown */.w)((0,report_document/* reportDocument */.ce)(report), places.reportDepth));
	for (const { path } of documents)
		if (path)
			host.log.info(`Wrote ${path}.`);
	showFindings(terminal, result.findings);
	for (const line of (0,markdown/* markdownLines */.z)(result.advice))
		terminal.info(line);
	await writeExports(run, result, collector);
	if (result.editsNote !== undefined && !result.refusal)
		terminal.warn(result.editsNote);
	const isPlanOnly = flags.has('enforce') && places.plan !== undefined && !wantsReport;
	const fail = (error) => (isPlanOnly && failsOnReviews(result) ? withCoverageHint(error) : error);
	if (result.evidenceError)
		throw fail(result.evidenceError);
	host.log.info((0,check/* summarize */.eh)(result));
	if (result.refusal)
		throw fail(result.refusal);
}
const command = {
	about: 'Checks that every file that needs review has a current, passing one.',
	flags: REVIEWMARK_FLAGS,
	defaultFile: project_options/* DEFINITION_NAME */.W$,
	examples: [
		'reviewmark --init',
		'reviewmark --plan plan.md --report report.md --enforce',
		'reviewmark --html report.html',
		'reviewmark --explain Pump-Control',
		'reviewmark --verify evidence.zip --trust quality-ca.pem --source widget-1.2.0',
		'reviewmark --form Pump-Control --outcome pass',
		'reviewmark --add-record Pump-Control-2026-03-01.pdf',
		'reviewmark --dir evidence --index "**/*.pdf"',
	],
	async lint(run) {
		const edits = await (0,project/* withProject */.C)(readOptions(run), run.host, (project) => project.edits);
		(0,problems/* reportProblems */.Tw)(edits?.problems ?? [], run.host.log);
		if (edits?.faults[0])
			throw edits.faults[0];
	},
	async run(run) {
		const { flags, dir, host } = run;
		const verified = flags.path('verify');
		if (verified !== undefined)
			return verify(run, verified);
		const options = readOptions(run);
		const hasAny = (...names) => names.some((name) => flags.has(name));
		const describes = hasAny('elaborate', 'explain');
		const json = describes ? undefined : flags.path('json');
		if (flags.has('init'))
			await (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(8474)]).then(__webpack_require__.bind(__webpack_require__, 8474))).initDefinition(options, host);
		if (flags.has('form'))
			await (await __webpack_require__.e(/* import() */ 6991).then(__webpack_require__.bind(__webpack_require__, 6991))).writeForms(run, options);
		if (flags.has('add-record'))
			await (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(4843), __webpack_require__.e(9455)]).then(__webpack_require__.bind(__webpack_require__, 9967))).addRecordFiles(run, options);
		if (flags.has('index')) {
			const file = (0,project_options/* indexFileOf */.cz)(dir, flags.path('index-file'));
			const { reindex } = await __webpack_require__.e(/* import() */ 9494).then(__webpack_require__.bind(__webpack_require__, 9494));
			await reindex({ dir, patterns: flags.all('index'), file, strict: flags.has('enforce') }, host);
		}
		if (describes)
			await (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8317), __webpack_require__.e(6258)]).then(__webpack_require__.bind(__webpack_require__, 6258))).describeSet(run, options);
		const wantsFiles = hasAny('plan', 'report', 'html', 'package') || json !== undefined;
		// An evidence store has no definition; there, --enforce only makes indexing strict.
		const onlyIndexes = flags.has('index') && !hasAny('definition', 'definition-ref') && !(0,external_node_fs_.existsSync)((0,project_options/* definitionFileOf */.xn)(options));
		const enforces = enforcementOf(run) !== 'none' && !onlyIndexes;
		const toStdout = !wantsFiles && !enforces && !describes && !hasAny('init', 'form', 'add-record', 'index');
		if (wantsFiles || enforces || toStdout)
			await reviewmark_check(run, options, json, toStdout);
	},
};


/***/ }),

/***/ 3380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ ProofCollector)
/* harmony export */ });
class ProofCollector {
	gathered;
	whileOpen = async (project, check) => {
		const { gatherProofs } = await __webpack_require__.e(/* import() */ 2645).then(__webpack_require__.bind(__webpack_require__, 2645));
		this.gathered = gatherProofs(project, check);
		await this.gathered.catch(() => undefined);
	};
	proofs() {
		if (!this.gathered)
			throw new Error('proofs are asked for after the check');
		return this.gathered;
	}
}


/***/ }),

/***/ 140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ reviewDocuments)
/* harmony export */ });
/* harmony import */ var _document_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7345);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4856);
/* harmony import */ var _report_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(171);




function reviewDocuments({ plan, report }, places) {
	const files = [
		{ path: places.plan, content: () => (0,_document_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdown */ .w)((0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planDocument */ .N)((0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planReport */ .s)(plan)), places.planDepth) },
	];
	if (!report)
		return files;
	return [
		...files,
		{ path: places.report, content: () => (0,_document_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdown */ .w)((0,_report_document_js__WEBPACK_IMPORTED_MODULE_3__/* .reportDocument */ .ce)(report), places.reportDepth) },
		{ path: places.json, content: () => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonText */ .s$)(report) },
	];
}


/***/ }),

/***/ 5225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ zipPath)
/* harmony export */ });
function zipPath(values) {
	const path = values.path('package');
	return path === undefined || /\.zip$/i.test(path)
		? path
		: values.refuse('package', 'a file whose name ends in .zip');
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


/***/ }),

/***/ 4045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ reviewOptions)
/* harmony export */ });
function reviewOptions(values, dir) {
	return {
		dir,
		definition: values.path('definition'),
		definitionRef: values.text('definition-ref'),
		changedSince: values.text('changed-since'),
		evidence: values.pathOrUrl('evidence'),
		exact: values.boolean('exact'),
		includeIgnored: values.boolean('include-ignored'),
	};
}


/***/ })

};
;