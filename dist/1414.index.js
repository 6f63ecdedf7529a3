"use strict";
exports.id = 1414;
exports.ids = [1414];
exports.modules = {

/***/ 5103:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ warnOfLacking)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _letters_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2205);


function warnOfLacking(log, chars) {
	if (chars.size === 0)
		return;
	const named = [...chars].map((char) => `${char} (U+${(0,_letters_js__WEBPACK_IMPORTED_MODULE_1__/* .codePointOf */ .Rj)(char).padStart(4, '0')})`);
	log.warn(`No font has ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(chars.size, 'character')}, so the PDF shows code points instead: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(named, 3)}. Name a font that has them with --pdf-font, or the input pdf-font.`);
}


/***/ }),

/***/ 2205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rj: () => (/* binding */ codePointOf),
/* harmony export */   c3: () => (/* binding */ setText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _markdown_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5774);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5509);


const MARKS = {
	'✅': { char: '✓', colour: _style_js__WEBPACK_IMPORTED_MODULE_1__/* .COLOURS */ .O5.good },
	'❌': { char: '✗', colour: _style_js__WEBPACK_IMPORTED_MODULE_1__/* .COLOURS */ .O5.bad },
	'⚠': { char: '⚠', colour: _style_js__WEBPACK_IMPORTED_MODULE_1__/* .COLOURS */ .O5.doubtful },
};
const MARK_OR_BREAK = /([✅❌⚠\n])/u;
const PRESENTATION = /\ufe0e|\ufe0f/g;
const MONO_SCALE = 0.92;
const LONGEST_URL = 8000;
function liveUrl(url) {
	if (!/^(?:https?|mailto):/i.test(url) || !URL.canParse(url))
		return undefined;
	const { href } = new URL(url);
	const safe = href.replace(/[()\\ ]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
	return safe.length <= LONGEST_URL ? safe : undefined;
}
function monospaced(style) {
	return style.weight === 'mono' ? style : { ...style, weight: 'mono', size: style.size * MONO_SCALE };
}
class Setter {
	face;
	line = [];
	lines = [this.line];
	constructor(face) {
		this.face = face;
	}
	add(text, style) {
		if (typeof text === 'string')
			this.wording(text, style);
		else if ('kind' in text)
			this.span(text, style);
		else
			for (const part of text)
				this.add(part, style);
	}
	wording(text, style) {
		for (const part of text.replace(PRESENTATION, '').split(MARK_OR_BREAK)) {
			const mark = Object.hasOwn(MARKS, part) ? MARKS[part] : undefined;
			if (mark)
				this.chars(mark.char, { ...style, weight: 'bold', colour: mark.colour });
			else if (part === '\n')
				this.lines.push((this.line = []));
			else
				this.chars(part, style);
		}
	}
	span(span, style) {
		switch (span.kind) {
			case 'literal':
				// In Inter, I and l look alike.
				this.chars(span.text, style.weight === 'bold' ? style : monospaced(style));
				break;
			case 'separator':
				this.wording(style.stacks ? `${span.text.trimEnd()}\n` : span.text, style);
				break;
			case 'code':
				this.chars(span.text, monospaced(style));
				break;
			case 'prose':
				for (const { code, text } of (0,_markdown_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .proseRuns */ .U6)(span.text.replace(PRESENTATION, '').replaceAll('\t', ' ')))
					this.chars(text, code ? monospaced(style) : style);
				break;
			case 'link': {
				const url = liveUrl(span.url);
				this.chars(span.text, url === undefined ? style : { ...style, url, colour: _style_js__WEBPACK_IMPORTED_MODULE_1__/* .COLOURS */ .O5.link });
				break;
			}
			case 'strong':
				this.add(span.content, { ...style, weight: 'bold' });
				break;
			case 'emphasis':
				this.add(span.content, { ...style, slanted: true });
				break;
		}
	}
	chars(text, style) {
		for (const char of text.normalize()) {
			const glyph = this.face.glyphOf(char, style.weight);
			if (glyph)
				this.line.push({ glyph, style });
			else
				this.chars(`\\u{${codePointOf(char)}}`, { ...style, colour: _style_js__WEBPACK_IMPORTED_MODULE_1__/* .COLOURS */ .O5.muted });
		}
	}
}
function codePointOf(char) {
	return (char.codePointAt(0) ?? 0).toString(16).toUpperCase();
}
function setText(face, text, style) {
	const setter = new Setter(face);
	setter.add(text, style);
	return setter.lines;
}
function plainText(text) {
	if (typeof text === 'string')
		return text;
	if (!('kind' in text))
		return text.map(plainText).join('');
	return 'content' in text ? plainText(text.content) : text.text;
}


/***/ }),

/***/ 3208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ renderPdf)
});

// EXTERNAL MODULE: ./node_modules/@cantoo/pdf-lib/es/index.js + 190 modules
var es = __webpack_require__(1967);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
;// CONCATENATED MODULE: ./src/document/pdf/compact.ts

const OBJECTS_IN_A_STREAM = 500;
const [FREE, AT_OFFSET, IN_STREAM] = [0, 1, 2];
const FIELDS = [1, 4, 2];
const ENTRY_SIZE = 7;
const LAST_GENERATION = 0xffff;
function bytesOf(object) {
	const bytes = Buffer.alloc(object.sizeInBytes());
	object.copyBytesInto(bytes, 0);
	return bytes;
}
async function saveCompact(pdf) {
	await pdf.flush();
	const { context } = pdf;
	const objects = context.enumerateIndirectObjects();
	const packable = objects.filter(([, object]) => !(object instanceof es/* PDFStream */.h0g));
	const streams = Math.ceil(packable.length / OBJECTS_IN_A_STREAM);
	// Object 0 and the table itself have entries too.
	const size = context.largestObjectNumber + streams + 2;
	const table = Buffer.alloc(size * ENTRY_SIZE);
	const enter = (number, kind, where, index) => {
		table.writeUInt8(kind, number * ENTRY_SIZE);
		table.writeUInt32BE(where, number * ENTRY_SIZE + 1);
		table.writeUInt16BE(index, number * ENTRY_SIZE + 5);
	};
	enter(0, FREE, 0, LAST_GENERATION);
	const parts = [];
	let offset = 0;
	const append = (...pieces) => {
		parts.push(...pieces);
		for (const piece of pieces)
			offset += piece.length;
	};
	const write = ({ objectNumber }, make) => {
		enter(objectNumber, AT_OFFSET, offset, 0);
		append(Buffer.from(`${objectNumber} 0 obj\n`), bytesOf(make()), Buffer.from('\nendobj\n'));
	};
	append(bytesOf(context.header), Buffer.from('\n'));
	for (const [ref, object] of objects)
		if (object instanceof es/* PDFStream */.h0g)
			write(ref, () => object);
	for (let from = 0; from < packable.length; from += OBJECTS_IN_A_STREAM) {
		const packed = packable.slice(from, from + OBJECTS_IN_A_STREAM);
		const stream = context.nextRef();
		for (const [index, [ref]] of packed.entries())
			enter(ref.objectNumber, IN_STREAM, stream.objectNumber, index);
		write(stream, () => es/* PDFObjectStream */.etb.withContextAndObjects(context, packed));
	}
	const tableOffset = offset;
	const { Root, Info, ID } = context.trailerInfo;
	write(context.nextRef(), () => context.flateStream(new Uint8Array(table), { Type: 'XRef', Size: size, W: FIELDS, Root, Info, ID }));
	append(Buffer.from(`startxref\n${tableOffset}\n%%EOF\n`));
	return Buffer.concat(parts);
}

// EXTERNAL MODULE: ./src/document/pdf/letters.ts
var pdf_letters = __webpack_require__(2205);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(8983);
;// CONCATENATED MODULE: ./src/document/pdf/outline.ts


const LONGEST_LABEL = 500;
function label(text) {
	const chars = Array.from((0,inert/* printable */.g$)(text).replace(/[\p{Cs}\p{Noncharacter_Code_Point}]/gu, '\ufffd'));
	return chars.length > LONGEST_LABEL ? `${chars.slice(0, LONGEST_LABEL).join('')}…` : chars.join('');
}
function descendants({ kids }) {
	return kids.reduce((sum, kid) => sum + 1 + descendants(kid), 0);
}
function writeKids(context, parent) {
	const { kids } = parent;
	for (const [index, kid] of kids.entries()) {
		const entry = {
			Title: es/* PDFHexString */.lvW.fromText(label(kid.title)),
			Dest: [kid.page, 'XYZ', null, Math.round(kid.top), null],
			Parent: parent.ref,
			Prev: kids[index - 1]?.ref,
			Next: kids[index + 1]?.ref,
		};
		context.assign(kid.ref, context.obj({ ...entry, ...writeKids(context, kid) }));
	}
	return { First: kids[0]?.ref, Last: kids.at(-1)?.ref, Count: descendants(parent) || undefined };
}
function writeOutline(context, bookmarks) {
	const root = { ref: context.nextRef(), kids: [] };
	let open = [];
	for (const bookmark of bookmarks) {
		const branch = { ...bookmark, ref: context.nextRef(), kids: [] };
		open = open.filter(({ level }) => level < bookmark.level);
		(open.at(-1) ?? root).kids.push(branch);
		open.push(branch);
	}
	context.assign(root.ref, context.obj({ Type: 'Outlines', ...writeKids(context, root) }));
	return root.ref;
}

;// CONCATENATED MODULE: ./src/document/pdf/wrap.ts
const SLACK = 0.01;
function advanceOf({ glyph, style }) {
	return glyph.width * style.size;
}
function widthOf(line) {
	let width = 0;
	for (const letter of line)
		width += advanceOf(letter);
	return width;
}
function widestWord(line) {
	let [widest, width] = [0, 0];
	for (const letter of line) {
		width = letter.glyph.char === ' ' ? 0 : width + advanceOf(letter);
		widest = Math.max(widest, width);
	}
	return widest;
}
function lineEnd(letters, start, width) {
	let used = 0;
	let afterSpace = start;
	let afterJoint = start;
	for (let at = start, letter; (letter = letters[at]); at++) {
		const { char } = letter.glyph;
		used += advanceOf(letter);
		// A space may hang past the edge.
		if (used > width + SLACK && at > start && (char !== ' ' || afterSpace === at)) {
			const wastesLittle = (end) => end - start > (at - start) / 3;
			return [afterSpace, afterJoint].find(wastesLittle) ?? at;
		}
		if (char === ' ')
			afterSpace = at + 1;
		else if ('/-_'.includes(char))
			afterJoint = at + 1;
	}
	return letters.length;
}
function wrap(paragraphs, width) {
	const lines = [];
	for (const letters of paragraphs) {
		let start = 0;
		do {
			const end = lineEnd(letters, start, width);
			lines.push(letters.slice(start, end));
			start = end;
		} while (start < letters.length);
	}
	return lines;
}

;// CONCATENATED MODULE: ./src/document/pdf/page.ts



const [PAGE_WIDTH, PAGE_HEIGHT] = es/* PageSizes */.q2P.A4;
const SLANT = 0.2;
const PRINTED = 4;
function runsOf(line) {
	const runs = [];
	let run;
	for (const letter of line) {
		if (run?.style === letter.style && run.glyph.font === letter.glyph.font)
			run.letters.push(letter);
		else
			runs.push((run = { glyph: letter.glyph, style: letter.style, letters: [letter] }));
	}
	return runs;
}
function rounded(distance) {
	return Math.round(distance * 100) / 100;
}
class Page {
	pdf;
	tags;
	ref;
	node;
	operators = [];
	marked = [];
	annotations = [];
	constructor(pdf, tags) {
		this.pdf = pdf;
		this.tags = tags;
		({ ref: this.ref, node: this.node } = pdf.addPage(es/* PageSizes */.q2P.A4));
	}
	fill(colour, x, y, width, height) {
		this.operators.push(`/Artifact BMC ${colour} rg ${[x, y, width, height].map(rounded).join(' ')} re f EMC`);
	}
	write(line, left, y, tag) {
		let x = left;
		for (const run of runsOf(line)) {
			const { url } = run.style;
			if (url === undefined || !tag)
				this.show(run, x, y, tag);
			else
				tag.within('Link', (link) => this.link(run, url, x, y, link));
			x += widthOf(run.letters);
		}
	}
	linkTo({ title, page, top }, box, tag) {
		const action = this.pdf.context.obj({ S: 'GoTo', D: [page, 'XYZ', null, Math.round(top), null] });
		this.annotate(box, label(title), action, tag);
	}
	signatureField(name, x, y, width, height, tag) {
		const { context, catalog } = this.pdf;
		const blank = context.stream('', {
			Type: 'XObject',
			Subtype: 'Form',
			BBox: [0, 0, width, height].map(rounded),
			Resources: {},
		});
		const field = context.register(context.obj({
			Type: 'Annot',
			Subtype: 'Widget',
			FT: 'Sig',
			T: es/* PDFString */.mAw.of(name),
			TU: es/* PDFString */.mAw.of(`${name}'s signature`),
			Rect: [x, y, x + width, y + height].map(rounded),
			F: PRINTED,
			P: this.ref,
			AP: { N: context.register(blank) },
			StructParent: this.tags.keyOf(tag.ref),
		}));
		catalog.getOrCreateAcroForm().addField(field);
		this.annotations.push(field);
		tag.addAnnotation(this.ref, field);
	}
	close(resources) {
		const { context } = this.pdf;
		const set = (key, value) => this.node.set(es/* PDFName */.S56.of(key), value);
		set('Contents', context.register(context.flateStream(this.operators.splice(0).join('\n'))));
		set('Resources', resources);
		set('StructParents', context.obj(this.tags.keyOf(this.marked)));
		set('Tabs', es/* PDFName */.S56.of('S'));
		if (this.annotations.length > 0)
			set('Annots', context.obj(this.annotations));
	}
	show({ glyph: { font }, style, letters }, x, y, tag) {
		const codes = letters.map(({ glyph }) => font.encode(glyph.char)).join('');
		const place = `1 0 ${style.slanted ? SLANT : 0} 1 ${rounded(x)} ${rounded(y)} Tm`;
		const mark = tag ? `/${tag.type}<</MCID ${this.marked.length}>>BDC` : '/Artifact BMC';
		const pen = `/${font.key} ${rounded(style.size)} Tf ${style.colour} rg`;
		this.operators.push([mark, 'BT', pen, place, `<${codes}>Tj ET EMC`].join(' '));
		if (tag)
			tag.addContent(this.ref, this.marked.push(tag.ref) - 1);
	}
	link(run, url, x, y, tag) {
		const { size } = run.style;
		this.show(run, x, y, tag);
		const box = [x, y - size * 0.3, x + widthOf(run.letters), y + size];
		const text = run.letters.map(({ glyph }) => glyph.char).join('');
		this.annotate(box, text, this.pdf.context.obj({ S: 'URI', URI: es/* PDFString */.mAw.of(url) }), tag);
	}
	annotate(box, text, action, tag) {
		const { context } = this.pdf;
		const annotation = context.register(context.obj({
			Type: 'Annot',
			Subtype: 'Link',
			Rect: box.map(rounded),
			Border: [0, 0, 0],
			F: PRINTED,
			Contents: es/* PDFHexString */.lvW.fromText(text),
			A: action,
			StructParent: this.tags.keyOf(tag.ref),
		}));
		this.annotations.push(annotation);
		tag.addAnnotation(this.ref, annotation);
	}
}

// EXTERNAL MODULE: ./src/document/pdf/style.ts
var pdf_style = __webpack_require__(5509);
;// CONCATENATED MODULE: ./src/document/pdf/sheet.ts




const MARGIN = 56;
const TOP = PAGE_HEIGHT - MARGIN;
const FOOT = 82;
const FOOTER_LINE = 56;
const PAGE_NUMBER_WIDTH = 90;
const HAIRLINE = 0.5;
const HEIGHT = TOP - FOOT;
const FULL_WIDTH = { left: MARGIN, width: PAGE_WIDTH - 2 * MARGIN };
function indented({ left, width }, by) {
	return { left: left + by, width: width - by };
}
function baselineOf({ size }) {
	return size * 1.06;
}
class Sheet {
	pdf;
	tags;
	face;
	pages = [];
	page;
	y = TOP;
	constructor(pdf, tags, face) {
		this.pdf = pdf;
		this.tags = tags;
		this.face = face;
		this.page = this.turn();
	}
	get room() {
		return this.y - FOOT;
	}
	turn() {
		this.page = new Page(this.pdf, this.tags);
		this.pages.push(this.page);
		this.y = TOP;
		return this.page;
	}
	reserve(height) {
		if (this.room < height && this.y < TOP)
			this.turn();
	}
	skip(height) {
		if (this.y < TOP)
			this.y -= height;
	}
	lines(text, style, width) {
		return wrap((0,pdf_letters/* setText */.c3)(this.face, text, style), width);
	}
	oneLine(text, style, width) {
		const [first = [], more] = this.lines(text, style, width);
		return more ? [...first, ...this.lines('…', style, width).flat()] : first;
	}
	write(text, style, { left, width }, tag, behind) {
		const lines = this.lines(text, style, width);
		const leading = (0,pdf_style/* leadingOf */.S0)(style);
		for (const [index, line] of lines.entries()) {
			// Neither the first line nor the last stands alone on a page.
			const startsPair = lines.length > 1 && (index === 0 || index === lines.length - 2);
			this.reserve(startsPair ? 2 * leading : leading);
			behind?.(leading);
			this.page.write(line, left, this.y - baselineOf(style), tag);
			this.y -= leading;
		}
	}
	shade({ left, width }, height, colour = pdf_style/* COLOURS */.O5.shade) {
		this.page.fill(colour, left, this.y - height, width, height);
	}
	rule(column, colour = pdf_style/* COLOURS */.O5.rule) {
		this.page.fill(colour, column.left, this.y, column.width, HAIRLINE);
	}
	addFooters(text) {
		const { left, width } = FULL_WIDTH;
		const line = this.oneLine(text, pdf_style/* FOOTER */.sE, width - PAGE_NUMBER_WIDTH);
		for (const [index, page] of this.pages.entries()) {
			const number = this.lines(`Page ${index + 1} of ${this.pages.length}`, pdf_style/* FOOTER */.sE, width).flat();
			page.fill(pdf_style/* COLOURS */.O5.rule, left, FOOTER_LINE + 12, width, HAIRLINE);
			page.write(line, left, FOOTER_LINE, undefined);
			page.write(number, left + width - widthOf(number), FOOTER_LINE, undefined);
		}
	}
}

;// CONCATENATED MODULE: ./src/document/pdf/contents.ts




const LONG = 120;
const FEWEST_CHAPTERS = 3;
const NUMBER_WIDTH = 40;
const ROW = (0,pdf_style/* leadingOf */.S0)(pdf_style/* BODY */.$p) + 3;
function isChapter(part) {
	return part.kind === 'heading' && part.level === 1;
}
function linesIn(part) {
	if (part.kind === 'table')
		return part.rows.length + 2;
	return part.kind === 'list' ? part.entries.length : 2;
}
function planContents(parts) {
	const chapters = parts.filter(isChapter);
	if (chapters.length < FEWEST_CHAPTERS || parts.reduce((sum, part) => sum + linesIn(part), 0) < LONG)
		return undefined;
	const marked = parts.findIndex(({ kind }) => kind === 'contents');
	const at = marked >= 0 ? marked : parts.findIndex(isChapter);
	const titles = parts.slice(at).filter(isChapter);
	return { titles: titles.map(({ text }) => (0,pdf_letters/* plainText */.wh)(text)), at };
}
function reserveContents(sheet, titles, column, parent) {
	const whole = parent.add('TOC');
	const lines = titles.map((title) => {
		sheet.reserve(ROW);
		const { page, y } = sheet;
		sheet.y -= ROW;
		sheet.rule(column);
		return { title, page, top: y };
	});
	sheet.skip(pdf_style/* GAP */.Rd);
	return (chapters) => {
		const numbers = new Map(sheet.pages.map(({ ref }, index) => [ref, index + 1]));
		for (const [index, { title, page, top }] of lines.entries()) {
			const chapter = chapters[index];
			if (!chapter)
				throw new Error(`${title} has no bookmark`);
			const name = sheet.oneLine({ kind: 'prose', text: title }, pdf_style/* BODY */.$p, column.width - NUMBER_WIDTH);
			const number = sheet.oneLine(String(numbers.get(chapter.page)), pdf_style/* BODY */.$p, NUMBER_WIDTH);
			const y = top - 1.5 - baselineOf(pdf_style/* BODY */.$p);
			whole.within('TOCI', (item) => item.within('Link', (link) => {
				page.write(name, column.left, y, link);
				page.write(number, column.left + column.width - widthOf(number), y, link);
				const box = [column.left, top - ROW, column.left + column.width, top];
				page.linkTo(chapter, box, link);
			}));
		}
		whole.close();
	};
}

;// CONCATENATED MODULE: ./src/document/pdf/summary.ts



const CALLOUT = { ...pdf_style/* BODY */.$p, size: 11.5 };
const PADDING = 9;
const EDGE = 4;
const BAR_HEIGHT = 20;
const BETWEEN = 1.5;
const NARROWEST = 3;
const STRIPE = { width: 0.8, every: 3.5 };
const SWATCH = { width: 14, height: 8 };
const STOPS = [20, 94, 190];
function writeCallout(sheet, tone, text, column, tag) {
	const { colour, tint } = pdf_style/* TONES */.Sj[tone];
	// Each band overlaps the next, or a viewer shows seams between them.
	const band = (height) => {
		sheet.shade(column, height + 0.5, tint);
		sheet.shade({ left: column.left, width: EDGE }, height + 0.5, colour);
	};
	const pad = () => {
		band(PADDING);
		sheet.y -= PADDING;
	};
	sheet.reserve(3 * (0,pdf_style/* leadingOf */.S0)(CALLOUT) + 2 * PADDING);
	pad();
	const inner = { left: column.left + EDGE + PADDING, width: column.width - EDGE - 2 * PADDING };
	tag.within('P', (own) => sheet.write(text, CALLOUT, inner, own, band));
	pad();
	sheet.skip(2 * pdf_style/* GAP */.Rd);
}
function patch({ page }, tone, { left, width }, top, height) {
	const { colour, isStriped } = pdf_style/* TONES */.Sj[tone];
	page.fill(colour, left, top - height, width, height);
	for (let x = STRIPE.every; isStriped && x < width - STRIPE.width; x += STRIPE.every)
		page.fill('1 1 1', left + x, top - height, STRIPE.width, height);
}
function bar(sheet, shares, column) {
	const drawn = shares.filter(({ amount }) => amount > 0);
	const total = drawn.reduce((sum, { amount }) => sum + amount, 0);
	const room = column.width - drawn.length * (NARROWEST + BETWEEN) + BETWEEN;
	let { left } = column;
	for (const { tone, amount } of drawn) {
		const width = NARROWEST + (room * amount) / total;
		patch(sheet, tone, { left, width }, sheet.y, BAR_HEIGHT);
		left += width + BETWEEN;
	}
	sheet.y -= BAR_HEIGHT + pdf_style/* GAP */.Rd;
}
function writeShares(sheet, shares, column, tag) {
	sheet.reserve(BAR_HEIGHT + pdf_style/* GAP */.Rd + 2 * shares.length * (0,pdf_style/* leadingOf */.S0)(pdf_style/* CELL */.JA));
	bar(sheet, shares, column);
	tag.within('L', (legend) => {
		for (const { tone, label, figures, meaning } of shares) {
			const top = sheet.y;
			patch(sheet, tone, { left: column.left, width: SWATCH.width }, top - 2, SWATCH.height);
			const write = (text, style, stop, own) => {
				sheet.y = top;
				sheet.write(text, style, indented(column, stop), own);
			};
			legend.within('LI', (item) => {
				item.within('Lbl', (own) => write([(0,model/* strong */.ko)(label), ' '], pdf_style/* CELL */.JA, STOPS[0], own));
				item.within('LBody', (own) => {
					write(`${figures} `, pdf_style/* CELL */.JA, STOPS[1], own);
					write(meaning, pdf_style/* LABEL */.d_, STOPS[2], own);
				});
			});
			sheet.skip(2);
		}
	});
	sheet.skip(pdf_style/* GAP */.Rd);
}

;// CONCATENATED MODULE: ./src/document/pdf/table.ts




const HEADER = { ...pdf_style/* CELL */.JA, weight: 'bold', colour: pdf_style/* COLOURS */.O5.accent };
const SIDE = 5;
const ABOVE = 3;
const MOST_FOR_HASHES = 0.7;
const LEADING = (0,pdf_style/* leadingOf */.S0)(pdf_style/* CELL */.JA);
const SUBJECT_HEIGHT = LEADING + ABOVE;
function heightOf(lines) {
	return lines * LEADING + 2 * ABOVE;
}
function deepest(cells) {
	return Math.max(1, ...cells.map((lines) => lines.length));
}
function sum(numbers) {
	return numbers.reduce((total, number) => total + number, 0);
}
function shareOut(wanted, width) {
	let left = width;
	let most = Infinity;
	for (const [index, want] of wanted.toSorted((a, b) => a - b).entries()) {
		const share = left / (wanted.length - index);
		if (want > share) {
			most = share;
			break;
		}
		left -= want;
	}
	return wanted.map((want) => Math.min(want, most));
}
function measure(sheet, title, cells) {
	let [line, word] = [0, 0];
	for (const [index, text] of [title, ...cells].entries()) {
		for (const letters of (0,pdf_letters/* setText */.c3)(sheet.face, text, index === 0 ? HEADER : pdf_style/* CELL */.JA)) {
			line = Math.max(line, widthOf(letters));
			word = Math.max(word, widestWord(letters));
		}
	}
	return { line: line + 2 * SIDE, word: word + 2 * SIDE };
}
function isHash(cell) {
	return typeof cell === 'object' && 'text' in cell && /^[0-9a-f]{40,64}$/.test(cell.text);
}
function columnsOf(sheet, header, rows, { left, width }) {
	const measures = header.map((title, index) => measure(sheet, title, rows.map((row) => row[index] ?? '')));
	const wanted = measures.map(({ line }) => line);
	// Room goes first to keeping hashes whole, then other words and paths, and then lines.
	const hashes = shareOut(measures.map(({ word }, index) => (rows.every((row) => isHash(row[index])) ? word : 0)), width * MOST_FOR_HASHES);
	const least = shareOut(measures.map(({ word }, index) => (hashes[index] ? 0 : Math.min(word, width / 2))), width - sum(hashes)).map((own, index) => own + (hashes[index] ?? 0));
	const more = shareOut(wanted.map((want, index) => want - (least[index] ?? 0)), width - sum(least));
	const widths = least.map((own, index) => own + (more[index] ?? 0));
	// Spare room goes where users' text is, so that a column of statuses stays put from table to table.
	const isWording = (index) => rows.every((row) => typeof row[index] === 'string');
	const isAllWording = header.every((_, index) => isWording(index));
	const claims = wanted.map((want, index) => (isAllWording || !isWording(index) ? want : 0));
	const stretch = (width - sum(widths)) / sum(claims);
	let x = left;
	return widths.map((own, index) => {
		const column = { left: x, width: own + stretch * (claims[index] ?? 0) };
		x += column.width;
		return column;
	});
}
class TableWriter {
	sheet;
	rows;
	subject;
	whole;
	columns;
	header;
	repeated;
	constructor(sheet, header, rows, subject, whole) {
		this.sheet = sheet;
		this.rows = rows;
		this.subject = subject;
		this.whole = whole;
		this.columns = columnsOf(sheet, header, rows, whole);
		this.header = this.wrapped(header, HEADER);
		const height = heightOf(deepest(this.header));
		this.repeated = height < HEIGHT / 4 ? height : 0;
	}
	write(table) {
		const first = heightOf(deepest(this.wrapped(this.rows[0] ?? [], pdf_style/* CELL */.JA)));
		this.sheet.reserve(this.repeated + (this.fitsOnePage(first) ? first : heightOf(1)));
		table.within('TR', (tag) => this.row(this.header, 'TH', tag));
		for (const row of this.rows)
			table.within('TR', (tag) => this.row(this.wrapped(row, pdf_style/* CELL */.JA), 'TD', tag));
	}
	wrapped(row, style) {
		return this.columns.map(({ width }, index) => this.sheet.lines(row[index] ?? '', style, width - 2 * SIDE));
	}
	fitsOnePage(height) {
		return height <= HEIGHT - this.repeated - SUBJECT_HEIGHT;
	}
	turn() {
		const { sheet, subject, whole } = this;
		const page = sheet.turn();
		if (subject !== undefined) {
			const name = sheet.oneLine(subject, { ...pdf_style/* LABEL */.d_, weight: 'bold' }, whole.width / 2);
			const line = [...name, ...sheet.oneLine(' (continued)', pdf_style/* LABEL */.d_, whole.width)];
			page.write(line, whole.left, sheet.y - baselineOf(pdf_style/* LABEL */.d_), undefined);
			sheet.y -= SUBJECT_HEIGHT;
		}
		if (this.repeated > 0)
			this.band(this.header, 0, deepest(this.header), true, []);
	}
	row(cells, type, row) {
		const { sheet } = this;
		const lines = deepest(cells);
		const tags = cells.map(() => row.add(type));
		if (sheet.room < heightOf(lines) && this.fitsOnePage(heightOf(lines)))
			this.turn();
		for (let from = 0; from < lines;) {
			if (sheet.room < heightOf(1))
				this.turn();
			const to = Math.min(lines, from + Math.max(1, Math.floor((sheet.room - 2 * ABOVE) / LEADING)));
			this.band(cells, from, to, type === 'TH', tags);
			from = to;
		}
		for (const tag of tags)
			tag.close();
	}
	band(cells, from, to, isHeader, tags) {
		const { sheet } = this;
		if (isHeader)
			sheet.shade(this.whole, heightOf(to - from));
		const top = sheet.y - ABOVE - baselineOf(pdf_style/* CELL */.JA);
		for (const [index, { left }] of this.columns.entries()) {
			for (const [down, line] of (cells[index] ?? []).slice(from, to).entries())
				sheet.page.write(line, left + SIDE, top - down * LEADING, tags[index]);
		}
		sheet.y -= heightOf(to - from);
		sheet.rule(this.whole);
	}
}
function writeTable(sheet, { header, rows }, subject, column, tag) {
	new TableWriter(sheet, header, rows, subject, column).write(tag);
}

;// CONCATENATED MODULE: ./src/document/pdf/flow.ts








const AFTER_HEADING = 84;
const FACT_LABEL_WIDTH = 84;
const ITEM_GAP = 2;
const INSET = 8;
const flow_NARROWEST = 200;
const TAB = '    ';
function inset(column, by) {
	return indented(column, Math.max(0, Math.min(by, column.width - flow_NARROWEST)));
}
function bulleted(entry) {
	const [text, details] = (0,model/* partsOf */.CI)(entry);
	return ['•', details.length > 0 ? [(0,model/* paragraph */.FY)(text), (0,model/* list */.p_)(details)] : [(0,model/* paragraph */.FY)(text)]];
}
class Flow {
	sheet;
	bookmarks = [];
	subject;
	constructor(sheet) {
		this.sheet = sheet;
	}
	add(parts, place) {
		for (const part of parts)
			this.part(part, place);
	}
	addWithContents(parts, place) {
		const contents = planContents(parts);
		this.add(parts.slice(0, contents?.at), place);
		if (!contents)
			return;
		this.heading(1, 'Contents', place);
		const fill = reserveContents(this.sheet, contents.titles, place.column, place.tag);
		const before = this.bookmarks.length;
		this.add(parts.slice(contents.at), place);
		fill(this.bookmarks.slice(before).filter(({ level }) => level === 1));
	}
	part(part, place) {
		const { sheet } = this;
		const { column, tag, style } = place;
		switch (part.kind) {
			case 'heading':
				this.heading(part.level, part.text, place);
				break;
			case 'paragraph':
				tag.within('P', (own) => sheet.write(part.text, style, column, own));
				sheet.skip(place.gap);
				break;
			case 'callout':
				writeCallout(sheet, part.tone, part.text, column, tag);
				break;
			case 'shares':
				writeShares(sheet, part.shares, column, tag);
				break;
			case 'contents':
				break;
			case 'list':
				this.items(part.entries.map(bulleted), place);
				break;
			case 'items':
				this.items(part.items, place);
				break;
			case 'facts':
				this.facts(part.facts, place);
				break;
			case 'table':
				sheet.skip(2);
				tag.within('Table', (own) => writeTable(sheet, part, this.subject, column, own));
				sheet.skip(pdf_style/* GAP */.Rd + 2);
				break;
			case 'code-block':
				this.codeBlock(part.text, place);
				break;
			case 'folded':
				this.add([(0,model/* paragraph */.FY)((0,model/* strong */.ko)(part.summary)), ...part.blocks], place);
				break;
			case 'quote': {
				const quoted = {
					...place,
					column: inset(column, 2 * INSET),
					style: { ...style, colour: pdf_style/* COLOURS */.O5.muted },
				};
				tag.within('BlockQuote', (own) => this.add(part.parts, { ...quoted, tag: own }));
				break;
			}
			case 'rule':
				sheet.reserve(2 * pdf_style/* GAP */.Rd);
				sheet.skip(pdf_style/* GAP */.Rd);
				sheet.rule(column);
				sheet.skip(2 * pdf_style/* GAP */.Rd);
				break;
			case 'blank':
				this.blank(part, place);
				break;
			case 'room':
				sheet.reserve(part.height);
				break;
		}
	}
	heading(level, text, { column, tag }) {
		const { sheet } = this;
		const style = (0,pdf_style/* headingStyle */.yV)(level);
		sheet.skip(style.size);
		sheet.reserve((0,pdf_style/* leadingOf */.S0)(style) + AFTER_HEADING);
		if (level > 0)
			this.subject = text;
		if (level > 0)
			this.bookmarks.push({ level, title: (0,pdf_letters/* plainText */.wh)(text), page: sheet.page.ref, top: sheet.y });
		tag.within(`H${Math.min(level + 1, 6)}`, (own) => sheet.write(text, style, column, own));
		sheet.skip(level === 0 ? pdf_style/* GAP */.Rd : 2);
		if (level === 0)
			sheet.shade(column, 1.5, pdf_style/* COLOURS */.O5.accent);
		if (level === 1)
			sheet.rule(column);
		sheet.skip([2 * pdf_style/* GAP */.Rd, pdf_style/* GAP */.Rd][level] ?? 2);
	}
	labelled(items, labelWidth, labelStyle, place) {
		const { sheet } = this;
		const body = { ...place, column: inset(place.column, labelWidth), gap: ITEM_GAP };
		place.tag.within('L', (whole) => {
			for (const [label, parts] of items) {
				sheet.reserve(2 * (0,pdf_style/* leadingOf */.S0)(pdf_style/* BODY */.$p) + pdf_style/* GAP */.Rd);
				const { page, y } = sheet;
				const letters = (0,pdf_letters/* setText */.c3)(sheet.face, label, labelStyle).flat();
				whole.within('LI', (item) => {
					item.within('Lbl', (own) => page.write(letters, place.column.left, y - baselineOf(place.style), own));
					item.within('LBody', (tag) => this.add(parts.length > 0 ? parts : [(0,model/* paragraph */.FY)('')], { ...body, tag }));
				});
			}
		});
		sheet.skip(place.gap - ITEM_GAP);
	}
	items(items, place) {
		const style = { ...place.style, colour: pdf_style/* COLOURS */.O5.muted };
		const widthFor = (label) => widthOf((0,pdf_letters/* setText */.c3)(this.sheet.face, label, style).flat());
		const widest = items.reduce((most, [label]) => Math.max(most, widthFor(label)), 0);
		this.labelled(items, widest + INSET, style, place);
	}
	facts(facts, place) {
		const items = facts.map(([label, value]) => [label, [(0,model/* paragraph */.FY)(value)]]);
		this.labelled(items, FACT_LABEL_WIDTH, pdf_style/* LABEL */.d_, place);
	}
	codeBlock(text, { column, tag }) {
		const { sheet } = this;
		const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
		const set = lines.map((line, index) => [index > 0 ? '\n' : '', (0,model/* code */.aY)(line.replaceAll('\t', TAB))]);
		const inner = { left: column.left + INSET, width: column.width - 2 * INSET };
		const pad = () => {
			sheet.shade(column, pdf_style/* GAP */.Rd);
			sheet.y -= pdf_style/* GAP */.Rd - 0.5;
		};
		sheet.reserve(2 * (0,pdf_style/* leadingOf */.S0)(pdf_style/* CELL */.JA) + pdf_style/* GAP */.Rd);
		pad();
		// Each band overlaps the next, or a viewer shows seams between them.
		tag.within('P', (own) => sheet.write(set, pdf_style/* CELL */.JA, inner, own, (height) => sheet.shade(column, height + 0.5)));
		pad();
		sheet.skip(pdf_style/* GAP */.Rd + 2);
	}
	blank({ captions, signer }, { column, tag }) {
		const { sheet } = this;
		const height = captions.length > 0 ? 30 : 20;
		sheet.reserve(height + (0,pdf_style/* leadingOf */.S0)(pdf_style/* LABEL */.d_));
		sheet.y -= height;
		if (captions.length === 0)
			sheet.rule(column);
		const step = (column.width + 2 * INSET) / captions.length;
		for (const [index, caption] of captions.entries()) {
			const field = { left: column.left + index * step, width: step - 2 * INSET };
			const letters = (0,pdf_letters/* setText */.c3)(sheet.face, caption, pdf_style/* LABEL */.d_).flat();
			sheet.rule(field, pdf_style/* COLOURS */.O5.muted);
			tag.within('P', (own) => sheet.page.write(letters, field.left, sheet.y - 2 - baselineOf(pdf_style/* LABEL */.d_), own));
			if (signer !== undefined && index === 1)
				tag.within('Form', (own) => sheet.page.signatureField(signer, field.left, sheet.y, field.width, height, own));
		}
		if (captions.length > 0)
			sheet.skip((0,pdf_style/* leadingOf */.S0)(pdf_style/* LABEL */.d_) + pdf_style/* GAP */.Rd);
	}
}

;// CONCATENATED MODULE: ./src/document/pdf/tags.ts

class Written extends es/* PDFObject */.YAV {
	text;
	constructor(text) {
		super();
		this.text = text;
	}
	toString() {
		return this.text;
	}
	sizeInBytes() {
		return this.text.length;
	}
	copyBytesInto(buffer, offset) {
		for (let at = 0; at < this.text.length; at++)
			buffer[offset + at] = this.text.charCodeAt(at);
		return this.text.length;
	}
}
class Tag {
	context;
	type;
	parent;
	ref;
	kids = [];
	page;
	constructor(context, 
	type, parent) {
		this.context = context;
		this.type = type;
		this.parent = parent;
		this.ref = context.nextRef();
	}
	add(type) {
		const child = new Tag(this.context, type, this.ref);
		this.kids.push(child.ref.tag);
		return child;
	}
	within(type, fill) {
		const child = this.add(type);
		fill(child);
		child.close();
	}
	addContent(page, id) {
		this.page ??= page;
		this.kids.push(page === this.page ? String(id) : `<</Type/MCR/Pg ${page.tag}/MCID ${id}>>`);
	}
	addAnnotation(page, annotation) {
		this.kids.push(`<</Type/OBJR/Pg ${page.tag}/Obj ${annotation.tag}>>`);
	}
	close() {
		const page = this.page ? `/Pg ${this.page.tag}` : '';
		const scope = this.type === 'TH' ? '/A<</O/Table/Scope/Column>>' : '';
		const entries = [`/S/${this.type}/P ${this.parent.tag}`, page, scope, '/K[', this.kids.join(' '), ']'];
		this.context.assign(this.ref, new Written(['<<', ...entries, '>>'].join('')));
	}
}
class TagTree {
	context;
	root;
	ref;
	parents = [];
	constructor(context) {
		this.context = context;
		this.ref = context.nextRef();
		this.root = new Tag(context, 'Document', this.ref);
	}
	keyOf(parent) {
		return this.parents.push(parent) - 1;
	}
	close() {
		const { context } = this;
		this.root.close();
		const entries = this.parents.flatMap((parent, key) => [
			key,
			Array.isArray(parent) ? context.register(context.obj(parent)) : parent,
		]);
		const tree = {
			Type: 'StructTreeRoot',
			K: this.root.ref,
			ParentTree: context.register(context.obj({ Nums: entries })),
			ParentTreeNextKey: this.parents.length,
		};
		context.assign(this.ref, context.obj(tree));
		return this.ref;
	}
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./node_modules/@cantoo/fontkit/dist/module.mjs + 18 modules
var dist_module = __webpack_require__(3052);
;// CONCATENATED MODULE: ./src/document/pdf/font.ts



const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf'];
function openFace(bytes) {
	if (!SIGNATURES.includes(bytes.toString('latin1', 0, 4)))
		throw new Error('it is not a TrueType or OpenType font');
	const opened = (0,dist_module/* create */.vt)(bytes);
	const face = 'fonts' in opened ? opened.fonts[0] : opened;
	const has = (table) => face?.directory?.tables[table] !== undefined;
	if (!face || !(has('glyf') || has('CFF ')) || has('COLR') || has('sbix'))
		throw new Error('it is a colour or bitmap font');
	if (face['OS/2']?.fsType?.noEmbedding)
		throw new Error('its licence forbids embedding');
	if (face.characterSet.length === 0)
		throw new Error('it has no characters');
	return face;
}
function unshaped(face) {
	const layout = (char) => {
		const code = char.codePointAt(0) ?? 0;
		const { id, advanceWidth } = face.glyphForCodePoint(code) ?? {};
		return { glyphs: [{ id, advanceWidth, codePoints: [code] }] };
	};
	return Object.assign(Object.create(face), { layout });
}
function unusable(file, error) {
	const isCrash = error instanceof RangeError || error instanceof TypeError;
	return new errors/* UserError */.yo(`The font ${file} cannot be used: ${isCrash ? 'it is damaged' : (0,errors/* causeOf */.rl)(error)}.`, 'Give --pdf-font a .ttf, .otf or .ttc file.');
}
class Font {
	key;
	file;
	face;
	embedder;
	codes = new Map();
	owners = new Map();
	constructor(
	key, file, face, embedder) {
		this.key = key;
		this.file = file;
		this.face = face;
		this.embedder = embedder;
	}
	static async open(key, file, bytes, tag) {
		try {
			const face = openFace(bytes);
			const name = `${tag}+${(face.postscriptName ?? key).replace(/[^\w-]/g, '').slice(0, 63)}`;
			const embedder = await es/* CustomFontSubsetEmbedder */.BoZ.for({ create: () => unshaped(face) }, bytes, name);
			return new Font(key, file, face, embedder);
		}
		catch (error) {
			throw unusable(file, error);
		}
	}
	get isUsed() {
		return this.codes.size > 0;
	}
	glyphOf(char) {
		try {
			const glyph = this.face.glyphForCodePoint(char.codePointAt(0) ?? 0);
			if (!glyph?.id || (this.owners.get(glyph.id) ?? char) !== char)
				return undefined;
			this.owners.set(glyph.id, char);
			return { char, font: this, width: glyph.advanceWidth / this.face.unitsPerEm };
		}
		catch (error) {
			throw unusable(this.file, error);
		}
	}
	encode(char) {
		let code = this.codes.get(char);
		if (code === undefined)
			this.codes.set(char, (code = this.embedder.encodeText(char).asString()));
		return code;
	}
	async embed(context) {
		try {
			return await this.embedder.embedIntoContext(context);
		}
		catch (error) {
			throw unusable(this.file, error);
		}
	}
}

;// CONCATENATED MODULE: ./src/document/pdf/typeface.ts




const FONT_LIMIT = { kind: 'a font', megabytes: 200 };
const NEVER_DRAWN = /[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\p{Noncharacter_Code_Point}\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff]/u;
async function openFont(key, file, tag) {
	const bytes = await (0,read/* readIfPresent */.Zu)(file, FONT_LIMIT);
	if (!bytes)
		throw new errors/* UserError */.yo(`The font ${file} does not exist.`, 'Check the path.');
	return Font.open(key, file, bytes, tag);
}
class Typeface {
	own;
	fallbacks;
	lacking = new Set();
	hasEscapes = false;
	found = {
		regular: new Map(),
		bold: new Map(),
		mono: new Map(),
	};
	constructor(own, fallbacks) {
		this.own = own;
		this.fallbacks = fallbacks;
	}
	static async open(files, fallback, tag) {
		const open = (weight) => openFont(weight, (0,external_node_url_.fileURLToPath)(files[weight]), tag);
		const [regular, bold, mono] = await Promise.all([open('regular'), open('bold'), open('mono')]);
		const extra = fallback === undefined ? [] : [await openFont('fallback', fallback, tag)];
		return new Typeface({ regular, bold, mono }, [mono, regular, ...extra]);
	}
	get usedFonts() {
		return [this.own.bold, ...this.fallbacks].filter((font) => font.isUsed);
	}
	glyphOf(char, weight) {
		const found = this.found[weight];
		const known = found.get(char);
		if (known || found.has(char))
			return known;
		const glyph = this.search(char, weight);
		found.set(char, glyph);
		if (!glyph)
			this.hasEscapes = true;
		return glyph;
	}
	search(char, weight) {
		if (NEVER_DRAWN.test(char))
			return undefined;
		for (const font of [this.own[weight], ...this.fallbacks]) {
			// The plain space shares its glyph with others in many fonts, and must be the one that keeps it.
			font.glyphOf(' ');
			const glyph = font.glyphOf(char);
			if (glyph)
				return glyph;
		}
		this.lacking.add(char);
		return undefined;
	}
}

;// CONCATENATED MODULE: ./src/document/pdf/render.ts











const ESCAPES_NOTE = 'A character that these fonts cannot show faithfully is given as its Unicode code point, such as \\u{4E2D}.';
async function layOut(pdf, face, publication) {
	const { context, catalog } = pdf;
	const tags = new TagTree(context);
	const sheet = new Sheet(pdf, tags, face);
	const flow = new Flow(sheet);
	const place = { column: FULL_WIDTH, tag: tags.root, style: pdf_style/* BODY */.$p, gap: pdf_style/* GAP */.Rd };
	flow.add([(0,model/* heading */.R_)(0, publication.title), { kind: 'facts', facts: publication.facts }], place);
	sheet.skip(pdf_style/* GAP */.Rd);
	if (publication.isToBeSigned)
		flow.add(publication.parts, place);
	else
		flow.addWithContents(publication.parts, place);
	sheet.skip(pdf_style/* GAP */.Rd);
	if (face.hasEscapes)
		flow.add([(0,model/* paragraph */.FY)(ESCAPES_NOTE)], { ...place, style: pdf_style/* LABEL */.d_ });
	sheet.addFooters(publication.footer);
	const fonts = {};
	for (const font of face.usedFonts)
		fonts[font.key] = await font.embed(context);
	const resources = context.register(context.obj({ Font: fonts }));
	for (const page of sheet.pages)
		page.close(resources);
	catalog.set(es/* PDFName */.S56.of('StructTreeRoot'), tags.close());
	catalog.set(es/* PDFName */.S56.of('MarkInfo'), context.obj({ Marked: true }));
	addBookmarks(pdf, flow.bookmarks);
}
function addBookmarks({ context, catalog }, bookmarks) {
	if (bookmarks.length > 0)
		catalog.set(es/* PDFName */.S56.of('Outlines'), writeOutline(context, bookmarks));
}
async function describe(pdf, publication) {
	const { title, subtitle, producer, date, author, keywords, json } = publication;
	pdf.setTitle(label(`${(0,pdf_letters/* plainText */.wh)(title)}: ${subtitle}`), { showInWindowTitleBar: true });
	pdf.setProducer(producer);
	pdf.setLanguage('en');
	if (date)
		pdf.setCreationDate(date);
	if (date)
		pdf.setModificationDate(date);
	if (author !== undefined)
		pdf.setAuthor(label(author));
	if (keywords !== undefined)
		pdf.setKeywords([keywords]);
	if (!json)
		return;
	// The library writes this name into the file unescaped.
	await pdf.attach(new TextEncoder().encode(json.text), json.name.replace(/[^\w.-]/g, '_'), {
		mimeType: 'application/json',
		afRelationship: es/* AFRelationship */.GoM.Data,
		description: 'This document as data',
		creationDate: date,
		modificationDate: date,
	});
}
async function saveForSigning(pdf) {
	const bytes = await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity });
	return Buffer.concat([bytes, Buffer.from('\n')]);
}
async function renderPdf(publication, fonts, fallbackFont) {
	const digest = (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(publication)).digest();
	const subsetTag = String.fromCharCode(...digest.subarray(0, 6).map((byte) => 65 + (byte % 26)));
	const face = await Typeface.open(fonts, fallbackFont, subsetTag);
	const pdf = await es/* PDFDocument */.UL4.create({ updateMetadata: false });
	await layOut(pdf, face, publication);
	await describe(pdf, publication);
	// The library would otherwise pick the file identifier at random.
	const id = es/* PDFHexString */.lvW.of(digest.toString('hex', 0, 16));
	pdf.context.trailerInfo.ID = pdf.context.obj([id, id]);
	pdf.convertToPDFA({ conformance: '3U' });
	const bytes = await (publication.isToBeSigned ? saveForSigning(pdf) : saveCompact(pdf));
	return { bytes, lacking: face.lacking };
}


/***/ }),

/***/ 5509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ BODY),
/* harmony export */   JA: () => (/* binding */ CELL),
/* harmony export */   O5: () => (/* binding */ COLOURS),
/* harmony export */   Rd: () => (/* binding */ GAP),
/* harmony export */   S0: () => (/* binding */ leadingOf),
/* harmony export */   Sj: () => (/* binding */ TONES),
/* harmony export */   d_: () => (/* binding */ LABEL),
/* harmony export */   sE: () => (/* binding */ FOOTER),
/* harmony export */   yV: () => (/* binding */ headingStyle)
/* harmony export */ });
const COLOURS = {
	text: '0.11 0.13 0.16',
	muted: '0.36 0.39 0.44',
	accent: '0.09 0.22 0.4',
	link: '0.04 0.33 0.72',
	good: '0.08 0.48 0.22',
	bad: '0.76 0.1 0.13',
	doubtful: '0.66 0.4 0',
	rule: '0.8 0.82 0.85',
	shade: '0.94 0.95 0.97',
};
const TONES = {
	best: { colour: '0.07 0.42 0.24', tint: '0.9 0.96 0.92' },
	good: { colour: '0.47 0.76 0.56', tint: '0.9 0.96 0.92' },
	fair: { colour: '0.22 0.47 0.78', tint: '0.9 0.94 0.99' },
	neutral: { colour: '0.62 0.65 0.69', tint: COLOURS.shade },
	doubtful: { colour: '0.91 0.64 0.13', tint: '1 0.96 0.85', isStriped: true },
	poor: { colour: '0.92 0.62 0.6', tint: '1 0.93 0.92', isStriped: true },
	bad: { colour: COLOURS.bad, tint: '1 0.93 0.92', isStriped: true },
};
const BODY = { weight: 'regular', size: 9.5, colour: COLOURS.text };
const CELL = { ...BODY, size: 8.5, stacks: true };
const LABEL = { ...CELL, colour: COLOURS.muted };
const FOOTER = { ...LABEL, size: 7.5 };
const HEADING_SIZES = [22, 13.5, 11, 10];
function headingStyle(level) {
	return { weight: 'bold', size: HEADING_SIZES[level] ?? BODY.size, colour: COLOURS.accent };
}
function leadingOf({ size }) {
	return size * 1.42;
}
const GAP = 6;


/***/ })

};
;