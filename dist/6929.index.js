"use strict";
exports.id = 6929;
exports.ids = [6929];
exports.modules = {

/***/ 9310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   editYaml: () => (/* binding */ editYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);

const CODECS = [
	{ decode: (bytes) => bytes.toString('latin1'), encode: (text) => Buffer.from(text, 'latin1') },
	{ decode: (bytes) => bytes.toString('utf16le'), encode: (text) => Buffer.from(text, 'utf16le') },
	{
		decode: (bytes) => Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)))
			.swap16()
			.toString('utf16le'),
		encode: (text) => Buffer.from(text, 'utf16le').swap16(),
	},
];
function scalarText(value) {
	if (/^\w[\w./:-]*\w$/.test(value))
		return value;
	return JSON.stringify(value).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function pairOf(map, key) {
	return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(map) ? map.items.find((pair) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(pair.key) && pair.key.value === key) : undefined;
}
function rangeOf(node) {
	const [start = 0, end = 0] = ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll)(node) && node.range) || [];
	return [start, end];
}
function newlineOf(text) {
	return /\r*\n|\r/.exec(text)?.[0] ?? '\n';
}
function addPair(text, map, written) {
	const neighbour = map.items.findLast(({ value }) => (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value));
	const [start] = rangeOf(neighbour?.key);
	const [, end] = rangeOf(neighbour?.value);
	if (map.flow)
		return `${text.slice(0, end)}, ${written}${text.slice(end)}`;
	const indent = text
		.slice(0, start)
		.split(/[\r\n]/)
		.at(-1) ?? '';
	const newline = newlineOf(text);
	const lineEnd = end + text.slice(end).search(/[\r\n]|$/);
	return text.slice(0, lineEnd) + newline + indent + written + text.slice(lineEnd);
}
function addSection(text, top, section, written) {
	if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(top) || top.flow)
		return text;
	const newline = newlineOf(text);
	const blank = pairOf(top, section);
	if (blank) {
		const [start] = rangeOf(blank.key);
		const lineEnd = start + text.slice(start).search(/[\r\n]|$/);
		return `${text.slice(0, lineEnd)}${newline}  ${written}${text.slice(lineEnd)}`;
	}
	const ended = /[\r\n]$/.test(text) ? text : text + newline;
	return `${ended}${section}:${newline}  ${written}${newline}`;
}
function setValue(text, section, key, value) {
	// The library knows neither a byte-order mark read as bytes nor a lone CR. Stand-ins keep every offset.
	const readable = text
		.replace(/^\xef\xbb\xbf/, '#\n\n')
		.replace(/^\ufeff/, '\n')
		.replace(/\r(?!\n)/g, '\n');
	const top = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(readable).contents;
	const map = pairOf(top, section)?.value;
	const written = `${key}: ${scalarText(value)}`;
	if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(map))
		return addSection(text, top, section, written);
	const pair = pairOf(map, key);
	if (!pair)
		return addPair(text, map, written);
	const [start] = rangeOf(pair.key);
	const [, end] = rangeOf(pair.value);
	return text.slice(0, start) + written + text.slice(end).replace(/^#/, ' #');
}
function editYaml(bytes, section, values) {
	// Read in the wrong byte order, ASCII text turns into other characters.
	const codec = CODECS.find((candidate) => /\w{4}['"]? *:/.test(candidate.decode(bytes)));
	if (!codec)
		return bytes;
	let text = codec.decode(bytes);
	for (const [key, value] of Object.entries(values))
		text = setValue(text, section, key, value);
	return codec.encode(text);
}


/***/ })

};
;