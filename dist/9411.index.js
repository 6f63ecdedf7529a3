"use strict";
exports.id = 9411;
exports.ids = [9411,2520];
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