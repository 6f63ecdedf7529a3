"use strict";
exports.id = 2520;
exports.ids = [2520];
exports.modules = {

/***/ 2520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Printer: () => (/* binding */ Printer)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9844);
/* harmony import */ var _document_pdf_lacking_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5103);
/* harmony import */ var _document_pdf_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3208);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4261);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9331);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1670);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(260);










const INTRODUCTION = 'introduction.md';
const INTRODUCTION_LIMIT = { kind: 'an introduction', megabytes: 1 };
function titleBlock({ imprint: { project, version, commit, isModified, date } }, producer) {
	const facts = [
		['Project', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_8__/* .prose */ .CS)(project)],
		['Version', version && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_8__/* .prose */ .CS)(version)],
		[
			'Commit',
			commit === undefined
				? 'None: the files are not under version control'
				: [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_8__/* .code */ .aY)(commit), isModified ? '  ⚠️ with uncommitted changes' : ''],
		],
		['Committed', date && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .timeText */ .Tc)(date).replace('T', ' ').replace('Z', ' UTC')],
		['Made with', producer],
	];
	return facts.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}
function introduced(blocks, introduction, title) {
	const at = blocks[0]?.kind === 'callout' ? blocks.findIndex(({ kind }) => kind === 'heading') : 0;
	// Without a heading of its own, the document's opening would read as the end of the introduction.
	const runsOn = introduction.length > 0 && blocks[at]?.kind !== 'heading';
	return [
		...blocks.slice(0, at),
		...introduction,
		...(runsOn ? [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_8__/* .heading */ .R_)(1, title)] : []),
		...blocks.slice(at),
	];
}
function publicationOf(edition, introduction, toolVersion) {
	const { project, version, commit, date } = edition.imprint;
	const [first, ...rest] = edition.blocks;
	if (first?.kind !== 'heading')
		throw new Error('a document starts with its title');
	const subtitle = [project, version].filter(Boolean).join(' ');
	const producer = `${edition.tool} ${toolVersion}`;
	return {
		title: first.text,
		subtitle,
		facts: titleBlock(edition, producer),
		parts: introduced(rest, introduction, first.text),
		footer: [first.text, '  ·  ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_8__/* .prose */ .CS)(subtitle), commit ? ['  ·  ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_8__/* .literal */ .eu)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shortHash */ .BC)(commit))] : ''],
		producer,
		date,
		json: { name: `${edition.name}.json`, text: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_6__/* .jsonText */ .s$)(edition.data) },
	};
}
async function refuseIfSigned(path) {
	if ((await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(path, _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .PDF_LIMIT */ .hq))?.includes('/ByteRange'))
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${path} is a signed document, and is not overwritten.`, 'Move it, or rename it.');
}
class Printer {
	host;
	fallbackFont;
	lacking = new Set();
	printed = new Map();
	introductions = new Map();
	constructor(host, fallbackFont) {
		this.host = host;
		this.fallbackFont = fallbackFont;
	}
	print(edition) {
		return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .getOrAdd */ .PD)(this.printed, edition, () => this.render(edition));
	}
	async write(places) {
		const files = [];
		for (const [edition, path] of places) {
			await refuseIfSigned(path);
			const bytes = await this.print(edition);
			files.push({ path, content: () => bytes });
		}
		await (0,_text_write_js__WEBPACK_IMPORTED_MODULE_7__/* .writeFiles */ .h)(files);
	}
	warn() {
		(0,_document_pdf_lacking_js__WEBPACK_IMPORTED_MODULE_1__/* .warnOfLacking */ .p)(this.host.log, this.lacking);
	}
	async render(edition) {
		const { host } = this;
		host.log.progress(`Making ${edition.name}.pdf`);
		const path = edition.file && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(edition.file), INTRODUCTION);
		const introduction = path && path !== edition.file
			? await (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .getOrAdd */ .PD)(this.introductions, path, () => this.introduce(path))
			: [];
		const publication = publicationOf(edition, introduction, host.version);
		const { bytes, lacking } = await (0,_document_pdf_render_js__WEBPACK_IMPORTED_MODULE_2__/* .renderPdf */ .D)(publication, host.fonts, this.fallbackFont);
		for (const char of lacking)
			this.lacking.add(char);
		return bytes;
	}
	async introduce(path) {
		const { log } = this.host;
		const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(path, INTRODUCTION_LIMIT);
		if (!bytes)
			return [];
		const line = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .doubtfulLine */ .Mq)(bytes);
		if (line)
			log.warn(`${path}, line ${line}: ${_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .ENCODING_DOUBT */ .XX}`);
		const { readIntroduction } = await Promise.all(/* import() */[__webpack_require__.e(6855), __webpack_require__.e(9976), __webpack_require__.e(5686)]).then(__webpack_require__.bind(__webpack_require__, 5686));
		const { parts, unsupported } = readIntroduction((0,_text_decode_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes));
		if (unsupported.length > 0)
			log.warn(`${path} has ${unsupported.join(' and ')}, which the PDF shows as plain text. Use text alone.`);
		return parts;
	}
}


/***/ })

};
;