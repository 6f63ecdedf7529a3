"use strict";
exports.id = 1613;
exports.ids = [1613];
exports.modules = {

/***/ 8901:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ed: () => (/* binding */ parseClaim),
/* harmony export */   ej: () => (/* binding */ formatClaim),
/* harmony export */   nV: () => (/* binding */ hasClaim)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ /* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4401);





const PAIR = /(?<![\w-])([\w-]+)["'”’]?\s*=(?:\s*(?:"([^"=]*|[^"\s,;][^"]*)"|'([^']*)'|[“„]([^”“]*)[”“]|‘([^’]*)’)|(?:\s+(?![\w-]+\s*=))?([^\s,;]*))/g;
const WHOLE_SET = 'whole-set';
const UNSAFE_IN_NAME = /[\s\p{Cc}\p{Cf}%=,;"'“”„‘’]/gu;
function valuesIn(keywords) {
	const values = new Map();
	for (const [, name = '', ...forms] of keywords.replace(/[\u200b\ufeff\0]/g, '').matchAll(PAIR)) {
		const bare = forms.pop()?.replace(/["'”’]+$/, '');
		const value = (bare ?? forms.find(Boolean) ?? '').trim();
		if (value)
			(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrAdd */ .PD)(values, name.toLowerCase(), () => new Set()).add(value);
	}
	return values;
}
function hasClaim(keywords) {
	const values = valuesIn(keywords);
	return _index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .CLAIM_KEYS */ .qA.some((key) => values.has(key));
}
function parseClaim(keywords) {
	const values = valuesIn(keywords);
	if (!hasClaim(keywords))
		throw new Error('it has no Keywords of the form id=… fingerprint=… date=… result=…');
	const lacking = _index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .CLAIM_KEYS */ .qA.filter((key) => !values.has(key));
	if (lacking.length > 0)
		throw new Error(`its Keywords have no ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOf */ .yL)(lacking)}`);
	const [id = '', fingerprint = '', date = '', result = ''] = _index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .CLAIM_KEYS */ .qA.map((key) => {
		const [value, other] = values.get(key) ?? [];
		if (other !== undefined)
			throw new Error(`its Keywords give ${key} twice, as '${value ?? ''}' and '${other}'`);
		return value;
	});
	const wholeSet = values.get('scope')?.has(WHOLE_SET) || undefined;
	// Only --form's own spelling of a name is known to be whole: a typed `reviewer=Jane Doe` would give Jane.
	const [name] = (wholeSet && values.get('reviewer')) ?? [];
	return { id, fingerprint, date, result, wholeSet, reviewer: name && (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(name) };
}
function percentEncoded(text) {
	return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
}
function formatClaim(claim) {
	const spellings = (value) => [value, `"${value}"`, `'${value}'`, `“${value}”`];
	const pairs = _index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .CLAIM_KEYS */ .qA.map((key) => {
		const pair = spellings(claim[key])
			.map((spelling) => `${key}=${spelling}`)
			.find((text) => valuesIn(text).get(key)?.has(claim[key]));
		if (pair === undefined)
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The ${key} ${claim[key]} cannot be written as a keyword.`, 'Use fewer kinds of quote in it.');
		return pair;
	});
	if (claim.wholeSet)
		pairs.push(`scope=${WHOLE_SET}`);
	if (claim.reviewer)
		pairs.push(`reviewer=${claim.reviewer.replace(UNSAFE_IN_NAME, percentEncoded)}`);
	return pairs.join(' ');
}


/***/ }),

/***/ 9862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeRecord: () => (/* binding */ writeRecord)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9844);
/* harmony import */ var _document_pdf_lacking_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5103);
/* harmony import */ var _document_pdf_render_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3208);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _index_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4401);
/* harmony import */ var _keywords_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8901);






const FINDING_LINES = 5;
const SIGNATURES_HEIGHT = 170;
function outcomeOf({ result }) {
	return result.toUpperCase();
}
function facts({ keywords, title, reviewer, repository, commit, files }) {
	const all = [
		['Review set', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .strong */ .ko)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(keywords.id))],
		['Title', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(title)],
		['Outcome', [(0,_index_file_js__WEBPACK_IMPORTED_MODULE_3__/* .isPass */ .YX)(keywords) ? '✅ ' : '❌ ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .strong */ .ko)(outcomeOf(keywords))]],
		['Date', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(keywords.date)],
		['Reviewer', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(reviewer ?? 'As signed below')],
		['Files', String(files.length)],
		['Fingerprint', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(keywords.fingerprint)],
		['Repository', repository && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(repository)],
		['Commit', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(commit)],
	];
	return all.flatMap(([label, value]) => (value === undefined ? [] : [[label, value]]));
}
function changeParts({ history, changes }) {
	const rows = changes.map(([change, path]) => [change, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(path)]);
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(1, 'Changes since the last review'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(history)),
		...(rows.length > 0 ? [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(['Change', 'File'], rows)] : []),
	];
}
function fileParts({ files, context = [] }) {
	const items = files.map((path, index) => [String(index + 1), [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(path))]]);
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(1, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(files.length, 'file')} under review`),
		{ kind: 'items', items },
		...(context.length > 0 ? [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(1, 'Context, not under review'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .list */ .p_)(context.map(_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu))] : []),
	];
}
function findingParts({ findings }) {
	const written = findings
		?.trim()
		.split(/\n\s*\n/)
		.map((text) => (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)(text.replaceAll('\r', '').replaceAll('\t', '    ')));
	const blank = Array.from({ length: FINDING_LINES }, () => ({ kind: 'blank', captions: [] }));
	return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(1, 'Findings'), ...(written ?? blank)];
}
function signatureParts({ keywords }) {
	return [
		{ kind: 'room', height: SIGNATURES_HEIGHT },
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(1, 'Signatures'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)(`By signing, I confirm that the files listed in this record were reviewed as they stand at the fingerprint above, and that the outcome is ${outcomeOf(keywords)}.`),
		{ kind: 'blank', captions: ["Reviewer's name", 'Signature', 'Date'], signer: 'Reviewer' },
		{ kind: 'blank', captions: ["Approver's name", 'Signature', 'Date'], signer: 'Approver' },
	];
}
async function writeRecord(record, host, fallbackFont) {
	const { id, date, fingerprint } = record.keywords;
	const publication = {
		title: 'File Review Record',
		subtitle: id,
		facts: facts(record),
		parts: [changeParts, fileParts, findingParts, signatureParts].flatMap((section) => section(record)),
		footer: [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(fingerprint.slice(0, 16)), '  ·  ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(date), '  ·  ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(id)],
		producer: `reviewmark ${host.version}`,
		date: new Date(`${date.slice(0, 10)}T00:00:00Z`),
		author: record.reviewer,
		keywords: (0,_keywords_js__WEBPACK_IMPORTED_MODULE_4__/* .formatClaim */ .ej)(record.keywords),
		isToBeSigned: true,
	};
	const { bytes, lacking } = await (0,_document_pdf_render_js__WEBPACK_IMPORTED_MODULE_1__/* .renderPdf */ .D)(publication, host.fonts, fallbackFont);
	(0,_document_pdf_lacking_js__WEBPACK_IMPORTED_MODULE_0__/* .warnOfLacking */ .p)(host.log, lacking);
	return bytes;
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