"use strict";
exports.id = 4843;
exports.ids = [4843];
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

/***/ 6307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  aV: () => (/* binding */ infoText),
  Kg: () => (/* binding */ isString),
  sj: () => (/* binding */ keywordsOf),
  TE: () => (/* binding */ lookUp),
  CD: () => (/* binding */ lookUpAll),
  v9: () => (/* binding */ openPdf)
});

// EXTERNAL MODULE: ./node_modules/@cantoo/pdf-lib/es/index.js + 190 modules
var es = __webpack_require__(1967);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
;// CONCATENATED MODULE: ./src/evidence/decrypt-pdf.ts


function withExactStrings(object) {
	if (object instanceof es/* PDFString */.mAw)
		return es/* PDFHexString */.lvW.of(Buffer.from(object.asString(), 'latin1').toString('hex'));
	if (object instanceof es/* PDFDict */.RiT)
		for (const [key, value] of object.entries())
			object.set(key, withExactStrings(value));
	if (object instanceof es/* PDFArray */.y3g)
		for (const [at, value] of object.asArray().entries())
			object.set(at, withExactStrings(value));
	return object;
}
async function decryptPdf(bytes, encrypted) {
	// The library would take such a file for one that is not encrypted.
	if (!encrypted.lookup(encrypted.trailerInfo.Encrypt))
		throw new Error('it is encrypted, and damaged');
	let context;
	try {
		({ context } = await es/* PDFDocument */.UL4.load(bytes, {
			password: '',
			updateMetadata: false,
			parseSpeed: Infinity,
		}));
	}
	catch (error) {
		const needsPassword = /password/i.test((0,errors/* causeOf */.rl)(error));
		// eslint-disable-next-line preserve-caught-error -- causeOf would give the library's words in place of these
		throw new Error(`it is encrypted, and ${needsPassword ? 'needs a password to open' : 'cannot be opened here'}`);
	}
	// The library also decrypts a cross-reference stream, which was never encrypted, and so loses its trailer.
	const { Root, Info } = encrypted.trailerInfo;
	context.trailerInfo = { Root, Info };
	// The other objects lay in streams, which are decrypted whole.
	for (const [ref] of encrypted.enumerateIndirectObjects()) {
		const object = context.lookup(ref);
		if (object)
			context.assign(ref, withExactStrings(object));
	}
	return context;
}

// EXTERNAL MODULE: ./src/evidence/keywords.ts
var keywords = __webpack_require__(8901);
// EXTERNAL MODULE: ./node_modules/sax/lib/sax.js
var sax = __webpack_require__(2560);
var sax_default = /*#__PURE__*/__webpack_require__.n(sax);
;// CONCATENATED MODULE: ./src/evidence/xmp.ts

const KEYWORDS = 'http://ns.adobe.com/pdf/1.3/Keywords';
const SUBJECT = 'http://purl.org/dc/elements/1.1/subject';
function xmpKeywords(xml) {
	const found = new Map([KEYWORDS, SUBJECT].map((name) => [name, '']));
	const add = (name, text) => {
		if (found.has(name))
			found.set(name, `${found.get(name) ?? ''} ${text}`);
	};
	const open = [];
	const parser = sax_default().parser(true, { xmlns: true });
	parser.onopentag = (tag) => {
		const { uri, local, attributes } = tag;
		open.push(uri + local);
		for (const attribute of Object.values(attributes))
			add(attribute.uri + attribute.local, attribute.value);
	};
	parser.onclosetag = () => open.pop();
	parser.ontext = parser.oncdata = (text) => open.forEach((name) => add(name, text));
	// Packets are often padded or sloppy; what can be read of one is used.
	parser.onerror = () => parser.resume();
	parser.write(xml).close();
	return [...found.values()].map((text) => text.trim());
}

;// CONCATENATED MODULE: ./src/evidence/open-pdf.ts





const MARK_WINDOW = 1024;
function lookUp(dict, key) {
	return dict instanceof es/* PDFDict */.RiT ? dict.lookup(es/* PDFName */.S56.of(key)) : undefined;
}
function lookUpAll(dict, key) {
	const found = lookUp(dict, key);
	return found instanceof es/* PDFArray */.y3g ? found.asArray().map((_, at) => found.lookup(at)) : [found];
}
function isString(object) {
	return object instanceof es/* PDFString */.mAw || object instanceof es/* PDFHexString */.lvW;
}
function textOf(object) {
	if (!isString(object))
		return '';
	const bytes = Buffer.from(object.asBytes());
	// The library knows UTF-16 and PDFDocEncoding, but not the UTF-8 of PDF 2.0.
	return bytes.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? bytes.toString('utf8', 3) : object.decodeText();
}
async function openPdf(bytes) {
	const head = bytes.toString('latin1', 0, MARK_WINDOW);
	if (head.startsWith('version https://git-lfs.'))
		throw new Error('it is a Git LFS pointer, not the PDF itself');
	if (!head.includes('%PDF-'))
		throw new Error('it is not a PDF, or is damaged');
	// The parser would take a cut-off file for the older revision that it begins with.
	const end = bytes.findLastIndex((byte) => byte > 0x20) + 1;
	if (!bytes.toString('latin1', Math.max(end - MARK_WINDOW, 0), end).includes('%%EOF')) {
		throw new Error('it is damaged: its end is missing');
	}
	const parsed = await es/* PDFParser */.gSy.forBytesWithOptions(bytes)
		.parseDocument()
		.catch(() => undefined);
	const context = parsed?.trailerInfo.Encrypt ? await decryptPdf(bytes, parsed) : parsed;
	if (!context || !(context.lookup(context.trailerInfo.Root) instanceof es/* PDFDict */.RiT))
		throw new Error('it is damaged');
	return context;
}
function infoText(context, key) {
	return textOf(lookUp(context.lookup(context.trailerInfo.Info), key));
}
function keywordsOf(context) {
	const info = infoText(context, 'Keywords');
	if ((0,keywords/* hasClaim */.nV)(info))
		return info;
	const metadata = lookUp(context.lookup(context.trailerInfo.Root), 'Metadata');
	if (!(metadata instanceof es/* PDFRawStream */.T9A))
		return info;
	try {
		return xmpKeywords((0,decode/* decodeText */.g7)(Buffer.from((0,es/* decodePDFRawStream */.jYL)(metadata).decode()))).find(keywords/* hasClaim */.nV) ?? info;
	}
	catch {
		throw new Error('its XMP metadata is damaged');
	}
}


/***/ }),

/***/ 4843:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  $D: () => (/* binding */ changeAfter),
  u0: () => (/* binding */ readDocument),
  yK: () => (/* binding */ signatureOf)
});

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./node_modules/@cantoo/pdf-lib/es/index.js + 190 modules
var es = __webpack_require__(1967);
// EXTERNAL MODULE: ./src/evidence/open-pdf.ts + 2 modules
var open_pdf = __webpack_require__(6307);
;// CONCATENATED MODULE: ./src/evidence/form-traces.ts


// Early --form records have no mark in their Keywords, and are known by what else they hold. These words are
// theirs, and so must not follow later changes to the form.
const PRODUCER = /^reviewmark \d/;
const TITLE = 'File Review Record: ';
const STATEMENT = 'By signing, I confirm that the files listed in this record were reviewed as they stand';
const NO_REVIEWER = 'As signed below';
function decoded(stream) {
	try {
		return Buffer.from((0,es/* decodePDFRawStream */.jYL)(stream).decode()).toString('latin1');
	}
	catch {
		return '';
	}
}
function pageText(context) {
	return context
		.enumerateIndirectObjects()
		.filter(([, object]) => (0,open_pdf/* lookUp */.TE)(object, 'Type') === es/* PDFName */.S56.of('Page'))
		.flatMap(([, page]) => (0,open_pdf/* lookUpAll */.CD)(page, 'Contents'))
		.map((stream) => (stream instanceof es/* PDFRawStream */.T9A ? decoded(stream) : ''))
		.join('\n');
}
function formTraces(context, id) {
	const pages = pageText(context);
	const prints = (words) => pages.includes(words) || new RegExp(Buffer.from(words).toString('hex'), 'i').test(pages);
	const isForm = PRODUCER.test((0,open_pdf/* infoText */.aV)(context, 'Producer')) ||
		(0,open_pdf/* infoText */.aV)(context, 'Title') === TITLE + id ||
		prints(STATEMENT);
	if (!isForm)
		return {};
	// A tool may put its own user in an Author that the form left empty.
	const reviewer = prints(NO_REVIEWER) ? '' : (0,open_pdf/* infoText */.aV)(context, 'Author').trim();
	return { wholeSet: true, reviewer: reviewer || undefined };
}

// EXTERNAL MODULE: ./src/evidence/keywords.ts
var keywords = __webpack_require__(8901);
;// CONCATENATED MODULE: ./src/evidence/signatures/object-graph.ts



const NOT_ENTERED = ['Catalog', 'Pages', 'Page', 'Sig'];
const FIELD_BOOKKEEPING = ['Ff', 'Kids', 'P', 'StructParent'];
class ObjectGraph {
	root;
	find;
	known = new Map();
	constructor(root, find) {
		this.root = root;
		this.find = find;
	}
	resolve(object) {
		const found = object instanceof es/* PDFRef */.sos ? (0,collections/* getOrAdd */.PD)(this.known, object, () => this.find(object)) : object;
		return found === es/* PDFNull */.qQZ ? undefined : found;
	}
	at(holder, key) {
		const dict = this.resolve(holder);
		return dict instanceof es/* PDFDict */.RiT ? this.resolve(dict.get(es/* PDFName */.S56.of(key))) : undefined;
	}
	all(found) {
		return (found instanceof es/* PDFArray */.y3g ? found.asArray() : [found]).flatMap((one) => this.resolve(one) ?? []);
	}
	allAt(holder, key) {
		return this.all(this.at(holder, key));
	}
	inherited(holder, key) {
		const seen = new Set();
		for (let node = holder; node && !seen.has(node); node = this.at(node, 'Parent')) {
			seen.add(node);
			const found = this.at(node, key);
			if (found)
				return found;
		}
		return undefined;
	}
	keysOf(holder) {
		return holder instanceof es/* PDFDict */.RiT ? holder.keys().map((key) => key.decodeText()) : [];
	}
	nameAt(holder, key) {
		const name = this.at(holder, key);
		return name instanceof es/* PDFName */.S56 ? name.decodeText() : undefined;
	}
}
function isSameValue(a, b) {
	if ((0,open_pdf/* isString */.Kg)(a) && (0,open_pdf/* isString */.Kg)(b))
		return Buffer.compare(a.asBytes(), b.asBytes()) === 0;
	// A tool that writes a page again may round its size.
	if (a instanceof es/* PDFNumber */.iuu && b instanceof es/* PDFNumber */.iuu)
		return Math.abs(a.asNumber() - b.asNumber()) < 0.01;
	return a === b;
}
function partsOf(a, b, graph, other) {
	if (a instanceof es/* PDFRawStream */.T9A && b instanceof es/* PDFRawStream */.T9A)
		return Buffer.compare(a.contents, b.contents) === 0 ? [[a.dict, b.dict]] : undefined;
	if (a instanceof es/* PDFArray */.y3g && b instanceof es/* PDFArray */.y3g)
		return a.size() === b.size() ? a.asArray().map((one, index) => [one, b.get(index)]) : undefined;
	if (!(a instanceof es/* PDFDict */.RiT && b instanceof es/* PDFDict */.RiT))
		return isSameValue(a, b) ? [] : undefined;
	const type = graph.nameAt(a, 'Type') ?? '';
	if (NOT_ENTERED.includes(type) && type === other.nameAt(b, 'Type'))
		return [];
	const isField = graph.nameAt(a, 'Subtype') === 'Widget' || (0,open_pdf/* isString */.Kg)(graph.at(a, 'T'));
	return [...new Set([...a.keys(), ...b.keys()])]
		.filter((key) => !(isField && FIELD_BOOKKEEPING.includes(key.decodeText())))
		.map((key) => [a.get(key), b.get(key)]);
}
function isSameObject(graph, first, other, second) {
	const compared = new Map();
	const pending = [[first, second]];
	for (let pair = pending.pop(); pair; pair = pending.pop()) {
		const [a, b] = [graph.resolve(pair[0]), other.resolve(pair[1])];
		const partners = (0,collections/* getOrAdd */.PD)(compared, a, () => new Set());
		if (partners.has(b))
			continue;
		partners.add(b);
		const parts = partsOf(a, b, graph, other);
		if (!parts)
			return false;
		for (const part of parts)
			pending.push(part);
	}
	return true;
}

;// CONCATENATED MODULE: ./src/evidence/signatures/updates.ts



const PNG_PREDICTORS = 10;
const [PNG_NONE, PNG_UP] = [0, 2];
const damaged = () => new Error('its cross-references are damaged');
function numberAt(dict, key) {
	const value = (0,open_pdf/* lookUp */.TE)(dict, key);
	return value instanceof es/* PDFNumber */.iuu ? value.asNumber() : undefined;
}
function numbersAt(dict, key) {
	return (0,open_pdf/* lookUpAll */.CD)(dict, key).flatMap((value) => (value instanceof es/* PDFNumber */.iuu ? value.asNumber() : []));
}
function lastSectionOffset(bytes) {
	const at = bytes.lastIndexOf('startxref');
	return Number(/^startxref\s+(\d+)/.exec(bytes.toString('latin1', at, at + 64))?.[1]);
}
function rowsOf(stream, width) {
	const data = Buffer.from((0,es/* decodePDFRawStream */.jYL)(stream).decode());
	const [parameters] = (0,open_pdf/* lookUpAll */.CD)(stream.dict, 'DecodeParms');
	const lead = (numberAt(parameters, 'Predictor') ?? 1) >= PNG_PREDICTORS ? 1 : 0;
	const rows = [];
	for (let at = 0; width > 0 && at + lead + width <= data.length; at += lead + width) {
		const method = lead ? data[at] : PNG_NONE;
		if (method !== PNG_NONE && method !== PNG_UP)
			throw damaged();
		const above = method === PNG_UP ? rows.at(-1) : undefined;
		const row = data.subarray(at + lead, at + lead + width);
		rows.push(Buffer.from(row.map((byte, index) => byte + (above?.[index] ?? 0))));
	}
	return rows;
}
function streamSection(stream) {
	const { dict } = stream;
	const [kindWidth = 0, whereWidth = 0, restWidth = 0] = numbersAt(dict, 'W');
	const rows = rowsOf(stream, kindWidth + whereWidth + restWidth).values();
	const listed = numbersAt(dict, 'Index');
	const ranges = listed.length > 0 ? listed : [0, numberAt(dict, 'Size') ?? 0];
	const valueOf = (bytes) => bytes.reduce((sum, byte) => sum * 256 + byte, 0);
	const places = [];
	for (let at = 0; at < ranges.length; at += 2) {
		const [first = 0, length = 0] = ranges.slice(at, at + 2);
		for (let number = first; number < first + length; number++) {
			const row = rows.next().value;
			if (!row)
				break;
			const kind = kindWidth === 0 ? 1 : valueOf(row.subarray(0, kindWidth));
			const where = valueOf(row.subarray(kindWidth, kindWidth + whereWidth));
			places.push([number, kind === 1 ? { offset: where } : kind === 2 ? { stream: where } : 'free']);
		}
	}
	return { places, trailer: dict };
}
class UpdateReader {
	bytes;
	context;
	places = new Map();
	streams = new Map();
	constructor(bytes, context) {
		this.bytes = bytes;
		this.context = context;
	}
	read(signedOffset) {
		const seen = new Set();
		let root;
		for (let offset = lastSectionOffset(this.bytes); offset !== signedOffset;) {
			if (seen.has(offset) || Number.isNaN(offset))
				throw damaged();
			seen.add(offset);
			const { places, trailer } = this.sectionAt(offset);
			const hybrid = numberAt(trailer, 'XRefStm');
			for (const [number, place] of [...(hybrid ? this.sectionAt(hybrid).places : []), ...places])
				if (!this.places.has(number))
					this.places.set(number, place);
			root ??= trailer.entries().find(([key]) => key.decodeText() === 'Root')?.[1];
			offset = numberAt(trailer, 'Prev') ?? NaN;
		}
		if (seen.size === 0)
			return undefined;
		return { root, has: (number) => this.places.has(number), get: (number) => this.objectOf(number) };
	}
	parse(bytes, offset) {
		return es/* PDFObjectParser */.npY.forBytes(bytes.subarray(offset), this.context).parseObject();
	}
	objectAt(offset) {
		const header = /^\s*\d+\s+\d+\s+obj/.exec(this.bytes.toString('latin1', offset, offset + 64));
		if (!header)
			throw damaged();
		return this.parse(this.bytes, offset + header[0].length);
	}
	sectionAt(offset) {
		if (!/^\s*xref/.test(this.bytes.toString('latin1', offset, offset + 16))) {
			const stream = this.objectAt(offset);
			if (!(stream instanceof es/* PDFRawStream */.T9A))
				throw damaged();
			return streamSection(stream);
		}
		const end = this.bytes.indexOf('trailer', offset);
		const trailer = end < 0 ? undefined : this.parse(this.bytes, end + 'trailer'.length);
		if (!(trailer instanceof es/* PDFDict */.RiT))
			throw damaged();
		const places = [];
		let number = 0;
		const lines = this.bytes.toString('latin1', offset, end).matchAll(/\b(\d+)\s+\d+(?:\s+([nf]))?/g);
		for (const [, first, kind] of lines) {
			if (kind === undefined)
				number = Number(first);
			else
				places.push([number++, kind === 'n' ? { offset: Number(first) } : 'free']);
		}
		return { places, trailer };
	}
	objectOf(number) {
		const place = this.places.get(number) ?? 'free';
		if (place === 'free')
			return undefined;
		if ('offset' in place)
			return this.objectAt(place.offset);
		return (0,collections/* getOrAdd */.PD)(this.streams, place.stream, () => this.objectsIn(place.stream)).get(number);
	}
	objectsIn(number) {
		const place = this.places.get(number);
		const stream = typeof place === 'object' && 'offset' in place ? this.objectAt(place.offset) : undefined;
		if (!(stream instanceof es/* PDFRawStream */.T9A))
			throw damaged();
		const data = Buffer.from((0,es/* decodePDFRawStream */.jYL)(stream).decode());
		const first = numberAt(stream.dict, 'First') ?? 0;
		const pairs = [...data.toString('latin1', 0, first).matchAll(/\b(\d+)\s+(\d+)/g)];
		return new Map(pairs.map(([, inner, at]) => [Number(inner), this.parse(data, first + Number(at))]));
	}
}
function readUpdates(bytes, revision, context) {
	return new UpdateReader(bytes.subarray(bytes.indexOf('%PDF-')), context).read(lastSectionOffset(revision));
}

;// CONCATENATED MODULE: ./src/evidence/signatures/later-changes.ts



const PAGE_KEYS = ['MediaBox', 'CropBox', 'Rotate', 'UserUnit', 'Group', 'AA'];
const DOCUMENT_KEYS = [
	['OCProperties'],
	['OpenAction'],
	['AA'],
	['Collection'],
	['AcroForm', 'XFA'],
	['Names', 'JavaScript'],
	['Names', 'EmbeddedFiles'],
];
const MOST_COVERED = 1 / 4;
const LONGEST_WRAPPER = 64;
function pagesOf(graph) {
	const pages = [];
	const seen = new Set();
	const pending = graph.allAt(graph.root, 'Pages');
	for (let node = pending.pop(); node; node = pending.pop()) {
		if (seen.has(node))
			throw new Error('its pages run in a circle');
		seen.add(node);
		if (!graph.at(node, 'Kids'))
			pages.push(node);
		for (const kid of graph.allAt(node, 'Kids').reverse())
			pending.push(kid);
	}
	return pages;
}
function drawsNothing(stream) {
	if (!(stream instanceof es/* PDFRawStream */.T9A) || stream.contents.length > LONGEST_WRAPPER)
		return false;
	return /^[\sqQ]*$/.test(Buffer.from((0,es/* decodePDFRawStream */.jYL)(stream).decode()).toString('latin1'));
}
function areaOf(graph, box) {
	const sides = graph.all(box).map((side) => (side instanceof es/* PDFNumber */.iuu ? side.asNumber() : 0));
	const [left = 0, bottom = 0, right = 0, top = 0] = sides;
	return Math.abs((right - left) * (top - bottom));
}
class Comparison {
	signed;
	now;
	constructor(signed, now) {
		this.signed = signed;
		this.now = now;
	}
	firstChange() {
		const [before, after] = [pagesOf(this.signed), pagesOf(this.now)];
		const altered = (what) => ({ what, isAnnotation: false });
		if (before.length !== after.length)
			return altered(after.length > before.length ? 'a page was added' : 'a page was removed');
		const pairs = before.map((page, index) => [page, after[index] ?? page]);
		const redrawn = pairs.findIndex((pair) => !this.isSamePage(...pair));
		if (redrawn >= 0)
			return altered(`page ${redrawn + 1} was altered`);
		if (!DOCUMENT_KEYS.every((keys) => this.isSameAt(keys)))
			return altered('its layers, scripts or attachments were altered');
		const marked = pairs.findIndex((pair) => !this.hasSameAnnotations(...pair));
		return marked < 0
			? undefined
			: { what: `the comments or fields on page ${marked + 1} were altered`, isAnnotation: true };
	}
	isSame(a, b) {
		return isSameObject(this.signed, a, this.now, b);
	}
	isSameAt(keys) {
		const valueIn = (graph) => keys.reduce((holder, key) => graph.at(holder, key), graph.root);
		return this.isSame(valueIn(this.signed), valueIn(this.now));
	}
	isSamePage(before, after) {
		const { signed, now } = this;
		const drawn = (graph, page) => graph.allAt(page, 'Contents').filter((stream) => !drawsNothing(stream));
		const [streams, later] = [drawn(signed, before), drawn(now, after)];
		// A font or an image may be added for a signature's picture, and is not drawn unless the content names it.
		const [had, has] = [signed.inherited(before, 'Resources'), now.inherited(after, 'Resources')];
		const keepsAll = (kind) => signed
			.keysOf(signed.at(had, kind))
			.every((name) => this.isSame(signed.at(signed.at(had, kind), name), now.at(now.at(has, kind), name)));
		return (streams.length === later.length &&
			streams.every((stream, index) => this.isSame(stream, later[index])) &&
			PAGE_KEYS.every((key) => this.isSame(signed.inherited(before, key), now.inherited(after, key))) &&
			signed.keysOf(had).every(keepsAll));
	}
	hasSameAnnotations(before, after) {
		const { signed, now } = this;
		const isSignature = (graph, annotation) => graph.nameAt(annotation, 'Subtype') === 'Widget' &&
			graph.inherited(annotation, 'FT')?.toString() === '/Sig';
		const added = now.allAt(after, 'Annots');
		for (const annotation of signed.allAt(before, 'Annots')) {
			const place = added.findIndex((later) => this.isSame(annotation, later));
			const wasEmpty = isSignature(signed, annotation) && !signed.inherited(annotation, 'V');
			if (place >= 0)
				added.splice(place, 1);
			else if (!wasEmpty)
				return false;
		}
		const covered = added.reduce((sum, annotation) => sum + areaOf(now, now.at(annotation, 'Rect')), 0);
		return (added.every((annotation) => isSignature(now, annotation)) &&
			covered <= areaOf(now, now.inherited(after, 'MediaBox')) * MOST_COVERED);
	}
}
function graphOf({ context }) {
	return new ObjectGraph(context.trailerInfo.Root, (ref) => context.lookup(ref));
}
function viewersGraph(signed, whole) {
	const updates = readUpdates(whole.bytes, signed.bytes, whole.context);
	// Only the library can decrypt an object, and it has done so for the last of each number.
	const isEncrypted = signed.bytes.includes('/Encrypt');
	return (updates &&
		new ObjectGraph(updates.root, (ref) => {
			if (!updates.has(ref.objectNumber))
				return signed.context.lookup(ref);
			return isEncrypted ? whole.context.lookup(ref) : updates.get(ref.objectNumber);
		}));
}
function changeSince(signed, whole) {
	if (signed.bytes.length === whole.bytes.length)
		return undefined;
	try {
		const changes = [graphOf(whole), viewersGraph(signed, whole)].flatMap((now) => (now && new Comparison(graphOf(signed), now).firstChange()) ?? []);
		return changes.find(({ isAnnotation }) => !isAnnotation) ?? changes[0];
	}
	catch {
		return { what: 'what was appended cannot be read', isAnnotation: false };
	}
}

// EXTERNAL MODULE: ./src/evidence/signatures/names.ts
var names = __webpack_require__(6985);
;// CONCATENATED MODULE: ./src/evidence/signatures/signed-ranges.ts


const RANGE_KEY = '/ByteRange';
function isSignature(dict) {
	const has = (key) => dict.has(es/* PDFName */.S56.of(key));
	// Any one of these may be what damage has hit.
	return (has('ByteRange') || (0,open_pdf/* lookUp */.TE)(dict, 'Type') === es/* PDFName */.S56.of('Sig') || (has('SubFilter') && has('Contents')));
}
function numbersIn(dict) {
	const range = (0,open_pdf/* lookUp */.TE)(dict, 'ByteRange');
	return range instanceof es/* PDFArray */.y3g
		? range.asArray().map((entry) => (entry instanceof es/* PDFNumber */.iuu ? entry.asNumber() : NaN))
		: [];
}
function timeIn(dict) {
	const time = (0,open_pdf/* lookUp */.TE)(dict, 'M');
	try {
		return (0,open_pdf/* isString */.Kg)(time) ? time.decodeDate() : undefined;
	}
	catch {
		return undefined;
	}
}
function describe(dict) {
	const format = (0,open_pdf/* lookUp */.TE)(dict, 'SubFilter');
	return {
		claimedTime: timeIn(dict),
		format: format instanceof es/* PDFName */.S56 ? format.decodeText() : undefined,
		certificates: (0,open_pdf/* lookUpAll */.CD)(dict, 'Cert')
			.filter(open_pdf/* isString */.Kg)
			.map((certificate) => certificate.asBytes()),
	};
}
function declaredRanges(context) {
	return context
		.enumerateIndirectObjects()
		.flatMap(([, object]) => (object instanceof es/* PDFDict */.RiT ? [object, object.get(es/* PDFName */.S56.of('V'))] : []))
		.filter((object) => object instanceof es/* PDFDict */.RiT && isSignature(object))
		.map((dict) => ({ numbers: numbersIn(dict), ...describe(dict) }));
}
function rangeKeysIn(bytes) {
	const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
	const offsets = [];
	for (let at = buffer.indexOf(RANGE_KEY); at >= 0; at = buffer.indexOf(RANGE_KEY, at + 1))
		offsets.push(at);
	return offsets;
}
function buriedRanges(bytes) {
	return rangeKeysIn(bytes).flatMap((at) => {
		const listed = /^\/\w+\s*\[([\d\s]+)\]/.exec(bytes.toString('latin1', at, at + 200))?.[1] ?? '';
		const numbers = listed.trim().split(/\s+/).map(Number);
		// A signed PDF that is merely attached to this one has offsets that fit nothing here.
		return bytes[numbers[1] ?? -1] === 0x3c && bytes[(numbers[2] ?? 0) - 1] === 0x3e ? { numbers } : [];
	});
}
function hasTraceOfSignature(bytes, context) {
	const objects = context.enumerateIndirectObjects().map(([, object]) => object);
	const inStreams = objects.flatMap((object) => object instanceof es/* PDFRawStream */.T9A ? rangeKeysIn(object.contents) : []);
	const hasBrokenObject = objects.some((object) => object instanceof es/* PDFInvalidObject */.j6E);
	return rangeKeysIn(bytes).length > inStreams.length || (hasBrokenObject && bytes.includes('/SubFilter'));
}
function cut(bytes, { numbers, ...description }) {
	const [start, gapStart = 0, gapEnd = 0, length = 0] = numbers;
	const isSound = numbers.length === 4 && numbers.every((number) => Number.isSafeInteger(number) && number >= 0);
	if (!isSound || gapEnd <= gapStart || gapEnd + length > bytes.length)
		throw new Error("its signature's byte range is damaged");
	const gap = bytes.toString('latin1', gapStart, gapEnd);
	const isOwnValue = /\/Contents\s*$/.test(bytes.toString('latin1', Math.max(gapStart - 64, 0), gapStart));
	const hex = gap.slice(1, -1).replace(/\s/g, '');
	if (start !== 0 || !isOwnValue || !gap.startsWith('<') || !gap.endsWith('>') || /[^0-9a-f]/i.test(hex)) {
		throw new Error("its signature's byte range leaves more than the signature's own value unsigned");
	}
	const revision = bytes.subarray(0, gapEnd + length);
	if (!/%%EOF[\s\0]*$/.test(revision.toString('latin1', Math.max(revision.length - 1024, 0)))) {
		throw new Error("its signature's byte range stops short, and leaves the end of the signed revision unsigned");
	}
	const signed = Buffer.concat([revision.subarray(0, gapStart), revision.subarray(gapEnd)]);
	return { signed, revision, value: Buffer.from(hex, 'hex'), ...description };
}
function signedRanges(bytes, context) {
	const ranges = new Map([...buriedRanges(bytes), ...declaredRanges(context)].map((range) => [range.numbers.join(), range]));
	if (ranges.size === 0 && hasTraceOfSignature(bytes, context))
		throw new Error('its signature is damaged');
	return [...ranges.values()]
		.map((declared) => cut(bytes, declared))
		.sort((a, b) => a.revision.length - b.revision.length);
}

// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/evidence/signatures/algorithms.ts
var algorithms = __webpack_require__(4299);
// EXTERNAL MODULE: ./node_modules/asn1js/build/index.js + 3 modules
var build = __webpack_require__(4723);
// EXTERNAL MODULE: ./node_modules/pkijs/build/index.js + 9 modules
var pkijs_build = __webpack_require__(9701);
;// CONCATENATED MODULE: ./src/evidence/signatures/seal.ts
const CHANGED = 'the signed bytes have been changed';
const MISMATCH = "it does not match the signed bytes and the signer's key";

;// CONCATENATED MODULE: ./src/evidence/signatures/cms.ts




const CONTENT_TYPE = '1.2.840.113549.1.9.3';
const MESSAGE_DIGEST = '1.2.840.113549.1.9.4';
const SIGNING_TIME = '1.2.840.113549.1.9.5';
const TIMESTAMP_TOKEN = '1.2.840.113549.1.9.16.2.14';
const TIMESTAMP_CONTENT = '1.2.840.113549.1.9.16.1.4';
const KEY_IDENTIFIER = '2.5.29.14';
function signedDataOf(schema) {
	return new pkijs_build/* SignedData */.dA6({ schema: new pkijs_build/* ContentInfo */._Fs({ schema }).content });
}
function parseCms(value) {
	try {
		const { result, offset } = (0,build/* fromBER */.mH)(value);
		return offset >= 0 ? signedDataOf(result) : undefined;
	}
	catch {
		return undefined;
	}
}
function isTimestamp({ encapContentInfo }) {
	return encapContentInfo.eContentType === TIMESTAMP_CONTENT;
}
function attribute(holder, type) {
	return holder?.attributes.find((candidate) => candidate.type === type)?.values[0];
}
function holds(block, bytes) {
	const inner = block instanceof build/* Constructed */.BL ? block.valueBlock.value[0] : block;
	const hasBytes = inner instanceof build/* OctetString */.lW || inner instanceof build/* Primitive */.sG;
	return hasBytes && Buffer.compare(inner.valueBlock.valueHexView, bytes) === 0;
}
function isNamedBy(sid, certificate) {
	if (sid instanceof pkijs_build/* IssuerAndSerialNumber */.com)
		return certificate.issuer.isEqual(sid.issuer) && certificate.serialNumber.isEqual(sid.serialNumber);
	const declared = certificate.extensions?.find(({ extnID }) => extnID === KEY_IDENTIFIER)?.parsedValue;
	const key = certificate.subjectPublicKeyInfo.subjectPublicKey.valueBlock.valueHexView;
	return ((declared instanceof build/* OctetString */.lW && holds(sid, declared.valueBlock.valueHexView)) ||
		holds(sid, (0,algorithms/* digestOf */.ol)('sha1', key)));
}
function contentOf(cms, data) {
	const { eContent } = cms.encapContentInfo;
	if (!eContent && isTimestamp(cms))
		throw new Error('it is a timestamp with no content');
	if (!eContent)
		return { bytes: data };
	const bytes = new Uint8Array(eContent.getValue());
	if (isTimestamp(cms)) {
		const { messageImprint, genTime } = pkijs_build/* TSTInfo */.YLc.fromBER(bytes);
		const digest = (0,algorithms/* digestName */.su)(messageImprint.hashAlgorithm);
		if (!holds(messageImprint.hashedMessage, (0,algorithms/* digestOf */.ol)(digest, data)))
			throw new Error(CHANGED);
		return { bytes, digest, time: genTime };
	}
	// The form that PDF calls adbe.pkcs7.sha1.
	if ((0,algorithms/* digestOf */.ol)('sha1', data).equals(bytes))
		return { bytes, digest: 'sha1' };
	throw new Error('it signs content of its own, and not the document');
}
function messageOf({ signedAttrs }, digest, content) {
	if (!signedAttrs)
		return content;
	if (attribute(signedAttrs, CONTENT_TYPE) === undefined)
		throw new Error('it does not say what it signs');
	if (!holds(attribute(signedAttrs, MESSAGE_DIGEST), (0,algorithms/* digestOf */.ol)(digest, content)))
		throw new Error(CHANGED);
	return new Uint8Array(signedAttrs.encodedValue);
}
function timestampOf({ unsignedAttrs, signature }) {
	const token = attribute(unsignedAttrs, TIMESTAMP_TOKEN);
	if (token === undefined)
		return undefined;
	try {
		const stamp = signedDataOf(token);
		return isTimestamp(stamp) ? checkCms(stamp, signature.valueBlock.valueHexView) : undefined;
	}
	catch {
		return undefined;
	}
}
function checkCms(cms, data) {
	const [signer, other] = cms.signerInfos;
	if (!signer || other)
		throw new Error('it does not have exactly one signer');
	const content = contentOf(cms, data);
	const digest = (0,algorithms/* digestName */.su)(signer.digestAlgorithm);
	const message = messageOf(signer, digest, content.bytes);
	const certificates = cms.certificates?.filter((entry) => entry instanceof pkijs_build/* Certificate */.usT) ?? [];
	const certificate = certificates.find((candidate) => isNamedBy(signer.sid, candidate));
	if (!certificate)
		throw new algorithms/* Unsupported */.O0("it does not carry its signer's certificate");
	const { signatureAlgorithm: algorithm, signature } = signer;
	if (!(0,algorithms/* isSignedBy */.s3)(certificate, message, { algorithm, digest, bytes: signature.valueBlock.valueHexView }))
		throw new Error(MISMATCH);
	const claimed = attribute(signer.signedAttrs, SIGNING_TIME);
	const time = content.time ?? (claimed instanceof build/* UTCTime */.O6 ? claimed.toDate() : undefined);
	return {
		certificate,
		certificates,
		usesSha1: [digest, content.digest, (0,algorithms/* digestNamedBy */.Nv)(algorithm)].includes('sha1'),
		time: time && !Number.isNaN(time.getTime()) ? time : undefined,
		timestamp: isTimestamp(cms) ? undefined : timestampOf(signer),
	};
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./src/evidence/signatures/pkcs1.ts





function readCertificates(encoded) {
	try {
		return encoded.map((der) => pkijs_build/* Certificate */.usT.fromBER(new Uint8Array(der)));
	}
	catch {
		return [];
	}
}
function digestInside(signature, key) {
	try {
		return pkijs_build/* DigestInfo */.Ldp.fromBER(new Uint8Array((0,external_node_crypto_.publicDecrypt)(key, signature)));
	}
	catch {
		return undefined;
	}
}
function checkPkcs1(value, encoded, data) {
	const certificates = readCertificates(encoded);
	const [certificate] = certificates;
	const { result } = (0,build/* fromBER */.mH)(value);
	if (!certificate || !(result instanceof build/* OctetString */.lW))
		throw new Error('it cannot be read as an RSA signature with a certificate');
	const bytes = result.valueBlock.valueHexView;
	const inside = digestInside(bytes, (0,algorithms/* publicKeyOf */.kc)(certificate));
	const digest = inside && (0,algorithms/* digestName */.su)(inside.digestAlgorithm);
	if (!(0,algorithms/* isSignedBy */.s3)(certificate, data, { algorithm: algorithms/* RSA */.$P, digest, bytes }))
		throw new Error(MISMATCH);
	return { certificate, certificates, usesSha1: digest === 'sha1', time: undefined };
}

;// CONCATENATED MODULE: ./src/evidence/signatures/verify.ts




const PKCS_1_FORMAT = 'adbe.x509.rsa_sha1';
const CMS_FORMATS = ['adbe.pkcs7.detached', 'adbe.pkcs7.sha1', 'ETSI.CAdES.detached', 'ETSI.RFC3161'];
function verifyRange({ format, value, certificates = [], signed }) {
	const cms = parseCms(value);
	const isStamp = cms !== undefined && isTimestamp(cms);
	try {
		if (cms) {
			const seal = checkCms(cms, signed);
			return isStamp ? {} : { seal };
		}
		if (format === PKCS_1_FORMAT)
			return { seal: checkPkcs1(value, certificates, signed) };
		if (format && !CMS_FORMATS.includes(format))
			throw new algorithms/* Unsupported */.O0(`it is in the format ${format}`);
		throw new Error('it cannot be read as a CMS signature');
	}
	catch (error) {
		if (error instanceof algorithms/* Unsupported */.O0)
			return isStamp ? {} : { unsupported: `its signature is unsupported: ${error.message}` };
		// eslint-disable-next-line preserve-caught-error -- the cause is in the message, and causeOf would drop the rest
		throw new Error(`its signature is broken: ${(0,errors/* causeOf */.rl)(error)}`);
	}
}

;// CONCATENATED MODULE: ./src/evidence/read-record.ts









async function readDocument(bytes) {
	const context = await (0,open_pdf/* openPdf */.v9)(bytes);
	const live = (0,open_pdf/* keywordsOf */.sj)(context);
	const seals = [];
	const unsupported = [];
	let firstSigned;
	for (const range of signedRanges(bytes, context)) {
		const checked = verifyRange(range);
		const asSigned = range.revision.length < bytes.length ? await (0,open_pdf/* openPdf */.v9)(range.revision) : context;
		// Validation data is appended to nearly every signed file, and may restate the Keywords, but not change
		// them.
		if ((0,open_pdf/* keywordsOf */.sj)(asSigned) !== live)
			throw new Error('its Keywords were changed after signing');
		firstSigned ??= asSigned;
		if (checked.seal) {
			const change = changeSince({ bytes: range.revision, context: asSigned }, { bytes, context });
			seals.push({ ...checked.seal, time: checked.seal.time ?? range.claimedTime, change });
		}
		if (checked.unsupported)
			unsupported.push(checked.unsupported);
	}
	const claim = (0,keywords/* parseClaim */.Ed)(live);
	const traces = claim.wholeSet ? {} : formTraces(firstSigned ?? context, claim.id);
	return { claim: { ...claim, ...traces }, seals, unsupported };
}
function changeAfter(seals) {
	const change = seals.at(-1)?.change;
	return change && seals.every((seal) => seal.change)
		? `it was changed after signing (${change.what}); use the file as it was signed, or have it signed again`
		: undefined;
}
function signatureOf(all) {
	const seals = all.filter(({ change }) => !change || change.isAnnotation);
	const last = seals.at(-1);
	const time = last?.time ?? last?.timestamp?.time;
	return (last && {
		signer: (0,collections/* unique */.Am)(seals.map(({ certificate }) => (0,names/* nameOf */.V)(certificate))).join(', '),
		time: time ? (0,words/* timeText */.Tc)(time) : null,
	});
}


/***/ }),

/***/ 4299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ RSA),
/* harmony export */   Nv: () => (/* binding */ digestNamedBy),
/* harmony export */   O0: () => (/* binding */ Unsupported),
/* harmony export */   kc: () => (/* binding */ publicKeyOf),
/* harmony export */   ol: () => (/* binding */ digestOf),
/* harmony export */   s3: () => (/* binding */ isSignedBy),
/* harmony export */   su: () => (/* binding */ digestName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ /* harmony import */ var pkijs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9701);


class Unsupported extends Error {
}
const NIST = '2.16.840.1.101.3.4';
const PKCS_1 = '1.2.840.113549.1.1';
const X9_62 = '1.2.840.10045';
const BSI_PLAIN = '0.4.0.127.0.7.1.1.4.1';
const RSA_PSS = `${PKCS_1}.10`;
const LEAST_CURVE_BITS = 224;
const SHAKE_BYTES = 64;
const DIGESTS = {
	'1.3.14.3.2.26': 'sha1',
	[`${NIST}.2.1`]: 'sha256',
	[`${NIST}.2.2`]: 'sha384',
	[`${NIST}.2.3`]: 'sha512',
	[`${NIST}.2.4`]: 'sha224',
	[`${NIST}.2.5`]: 'sha512-224',
	[`${NIST}.2.6`]: 'sha512-256',
	[`${NIST}.2.7`]: 'sha3-224',
	[`${NIST}.2.8`]: 'sha3-256',
	[`${NIST}.2.9`]: 'sha3-384',
	[`${NIST}.2.10`]: 'sha3-512',
	[`${NIST}.2.12`]: 'shake256',
	[`${NIST}.2.18`]: 'shake256',
};
function series(arc, first, digests, scheme) {
	return Object.fromEntries(digests.map((digest, at) => [`${arc}.${first + at}`, { ...scheme, digest }]));
}
const SHA_2 = ['sha224', 'sha256', 'sha384', 'sha512'];
const SHA_3 = ['sha3-224', 'sha3-256', 'sha3-384', 'sha3-512'];
const RSA = new pkijs__WEBPACK_IMPORTED_MODULE_1__/* .AlgorithmIdentifier */ .NE_({ algorithmId: `${PKCS_1}.1` });
const SCHEMES = {
	[RSA.algorithmId]: { key: 'rsa' },
	[`${PKCS_1}.5`]: { key: 'rsa', digest: 'sha1' },
	...series(PKCS_1, 11, ['sha256', 'sha384', 'sha512', 'sha224', 'sha512-224', 'sha512-256'], { key: 'rsa' }),
	...series(`${NIST}.3`, 13, SHA_3, { key: 'rsa' }),
	[`${X9_62}.2.1`]: { key: 'ec' },
	[`${X9_62}.4.1`]: { key: 'ec', digest: 'sha1' },
	...series(`${X9_62}.4.3`, 1, SHA_2, { key: 'ec' }),
	...series(`${NIST}.3`, 9, SHA_3, { key: 'ec' }),
	...series(BSI_PLAIN, 2, SHA_2, { key: 'ec', options: { dsaEncoding: 'ieee-p1363' } }),
	...series(`${NIST}.3`, 1, SHA_2, { key: 'dsa' }),
	'1.3.101.112': { key: 'ed25519', digest: null },
	'1.3.101.113': { key: 'ed448', digest: null },
};
function digestName({ algorithmId }) {
	const name = DIGESTS[algorithmId];
	if (name === undefined)
		throw new Unsupported(`it uses the digest ${algorithmId}`);
	return name;
}
function digestOf(name, data) {
	return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(name, name === 'shake256' ? { outputLength: SHAKE_BYTES } : {})
		.update(data)
		.digest();
}
function pssScheme(algorithm) {
	const parameters = new pkijs__WEBPACK_IMPORTED_MODULE_1__/* .RSASSAPSSParams */ .UK0({ schema: algorithm.algorithmParams });
	const digest = digestName(parameters.hashAlgorithm);
	const mask = new pkijs__WEBPACK_IMPORTED_MODULE_1__/* .AlgorithmIdentifier */ .NE_({ schema: parameters.maskGenAlgorithm.algorithmParams });
	if (digestName(mask) !== digest)
		throw new Unsupported('it uses RSA-PSS with two different digests');
	const options = { padding: node_crypto__WEBPACK_IMPORTED_MODULE_0__.constants.RSA_PKCS1_PSS_PADDING, saltLength: parameters.saltLength };
	return { key: 'rsa', digest, options };
}
function schemeOf(algorithm) {
	const scheme = algorithm.algorithmId === RSA_PSS ? pssScheme(algorithm) : SCHEMES[algorithm.algorithmId];
	if (!scheme)
		throw new Unsupported(`it uses the algorithm ${algorithm.algorithmId}`);
	return scheme;
}
function digestNamedBy(algorithm) {
	return schemeOf(algorithm).digest ?? undefined;
}
function publicKeyOf({ subjectPublicKeyInfo: info }) {
	let key;
	try {
		key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPublicKey)({ key: Buffer.from(info.toSchema().toBER()), format: 'der', type: 'spki' });
	}
	catch {
		throw new Unsupported(`its key, of the kind ${info.algorithm.algorithmId}, cannot be used`);
	}
	// OpenSSL also knows curves that are small enough to break. A curve's name holds its size.
	const curve = key.asymmetricKeyDetails?.namedCurve ?? 'of its own';
	if (key.asymmetricKeyType === 'ec' && Number(/\d{3}/.exec(curve)?.[0] ?? 0) < LEAST_CURVE_BITS)
		throw new Unsupported(`it uses the curve ${curve}`);
	return key;
}
function isSignedBy(certificate, data, signature) {
	const { key: kind, digest = signature.digest, options } = schemeOf(signature.algorithm);
	const key = publicKeyOf(certificate);
	if (digest === undefined || key.asymmetricKeyType?.replace('-pss', '') !== kind)
		return false;
	try {
		return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.verify)(digest, data, { key, ...options }, signature.bytes);
	}
	catch {
		return false;
	}
}


/***/ }),

/***/ 6985:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ nameOf)
/* harmony export */ });
const COMMON_NAME = '2.5.4.3';
const ORGANIZATION = '2.5.4.10';
const COUNTRY = '2.5.4.6';
const DOMAIN = '0.9.2342.19200300.100.1.25';
const BROADEST = [DOMAIN, COUNTRY, ORGANIZATION];
function nameOf({ subject }) {
	const parts = subject.typesAndValues;
	// A subject should run from the broadest part to the narrowest, but some are made the other way round.
	const isBroad = (at) => BROADEST.includes(parts.at(at)?.type ?? '');
	const narrowestFirst = isBroad(-1) && !isBroad(0) ? parts : parts.toReversed();
	const part = (type) => narrowestFirst.find((entry) => entry.type === type)?.value.valueBlock.value;
	return part(COMMON_NAME) ?? part(ORGANIZATION) ?? 'an unnamed signer';
}


/***/ })

};
;