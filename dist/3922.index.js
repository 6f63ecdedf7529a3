"use strict";
exports.id = 3922;
exports.ids = [3922];
exports.modules = {

/***/ 9437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ LineEndHasher),
/* harmony export */   T: () => (/* binding */ digestFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ /* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ 

const LARGEST_POINTER = 1024;
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\noid sha256:([0-9a-f]{64})\r?\nsize \d+\r?\n?$/;
function pointerTarget(bytes) {
	if (bytes.length > LARGEST_POINTER || bytes[0] !== 0x76)
		return undefined;
	return POINTER.exec(bytes.toString('latin1'))?.[1];
}
function occurrences(text, part) {
	let found = 0;
	for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1))
		found++;
	return found;
}
// eslint-disable-next-line no-control-regex -- these are what is being counted
const UNPRINTABLE = /[\x00-\x07\x0b\x0e-\x1a\x1c-\x1f\x7f]/g;
class LineEndHasher {
	raw = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	converted = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	counts = { bytes: 0, cr: 0, lf: 0, crlf: 0, unprintable: 0 };
	hasNul = false;
	last = '';
	head = Buffer.alloc(0);
	update(chunk) {
		if (chunk.length === 0)
			return;
		const { counts } = this;
		this.raw.update(chunk);
		counts.bytes += chunk.length;
		if (counts.bytes <= LARGEST_POINTER)
			this.head = Buffer.concat([this.head, chunk]);
		this.hasNul ||= chunk.includes(0);
		if (this.hasNul)
			return;
		const text = chunk.toString('latin1');
		counts.cr += occurrences(text, '\r');
		counts.lf += occurrences(text, '\n');
		counts.crlf += occurrences(text, '\r\n') + Number(this.last === '\r' && text.startsWith('\n'));
		counts.unprintable += text.match(UNPRINTABLE)?.length ?? 0;
		this.last = text.slice(-1);
		// Only a file with one kind of line end is converted, so its first line end settles the direction.
		this.converted.update(counts.cr > 0 ? text.replaceAll('\r', '') : text.replaceAll('\n', '\r\n'), 'latin1');
	}
	finish() {
		const { bytes, cr, lf, crlf } = this.counts;
		const same = {
			raw: this.raw.digest('hex'),
			pointsTo: bytes === this.head.length ? pointerTarget(this.head) : undefined,
		};
		const unprintable = this.counts.unprintable - Number(this.last === '\x1a');
		const printable = bytes - cr - lf - this.counts.unprintable;
		const isBinary = this.hasNul || cr !== crlf || Math.floor(printable / 128) < unprintable;
		if (isBinary || lf === 0 || (crlf > 0 && crlf < lf))
			return same;
		return { ...same, [cr > 0 ? 'lf' : 'crlf']: this.converted.digest('hex') };
	}
}
const buffer = Buffer.allocUnsafe(2 ** 16);
function fill(descriptor) {
	let size = 0;
	for (let read = 1; read > 0 && size < buffer.length; size += read) {
		read = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, buffer, size, buffer.length - size, null);
	}
	return buffer.subarray(0, size);
}
function digestFile(path, withLineEnds) {
	const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
	try {
		let chunk = fill(descriptor);
		if (!withLineEnds && chunk.length < buffer.length)
			return { raw: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', chunk), pointsTo: pointerTarget(chunk) };
		const hasher = withLineEnds ? new LineEndHasher() : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
		for (hasher.update(chunk); chunk.length === buffer.length; hasher.update(chunk))
			chunk = fill(descriptor);
		return hasher instanceof LineEndHasher ? hasher.finish() : { raw: hasher.digest('hex') };
	}
	finally {
		(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
	}
}


/***/ }),

/***/ 9316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ takeShare)
/* harmony export */ });
/* harmony import */ var _file_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9437);

const LARGEST_SHARE = 64;
function takeShare({ root, sources, withLineEnds, next }) {
	const size = Math.min(Math.ceil(sources.length / 256), LARGEST_SHARE);
	const first = Atomics.add(next, 0, size);
	if (first >= sources.length)
		return undefined;
	const results = sources.slice(first, first + size).map((source) => {
		try {
			const digests = (0,_file_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestFile */ .T)(`${root}/${source}`, withLineEnds);
			return (digests.lf ?? digests.crlf ?? digests.pointsTo) ? digests : digests.raw;
		}
		catch {
			return undefined;
		}
	});
	return [first, results];
}


/***/ }),

/***/ 3922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5919);
/* harmony import */ /* harmony import */ var _fingerprint_thread_share_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9316);


function run() {
	const shares = [];
	for (let share; (share = (0,_fingerprint_thread_share_js__WEBPACK_IMPORTED_MODULE_1__/* .takeShare */ .f)(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData));)
		shares.push(share);
	node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage(shares);
}


/***/ })

};
;