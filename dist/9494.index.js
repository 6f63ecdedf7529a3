"use strict";
exports.id = 9494;
exports.ids = [9494];
exports.modules = {

/***/ 9494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findDocuments),
/* harmony export */   reindex: () => (/* binding */ reindex)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4401);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9331);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(260);
/* harmony import */ var _files_disk_walk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7330);
/* harmony import */ var _files_pattern_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1981);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2735);










function findDocuments(dir, patterns, leftOut = []) {
	const parsed = patterns.map(_files_pattern_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePattern */ .E);
	const faulty = parsed.find(({ fault }) => fault);
	if (faulty)
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The pattern '${faulty.text}' cannot be used:`, faulty.fault ?? '');
	const real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(dir);
	const { root } = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(real);
	const { files, opaque } = (0,_files_select_js__WEBPACK_IMPORTED_MODULE_9__/* .select */ .Lt)((0,_files_disk_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .diskTree */ .c)(root, new Set(leftOut.map((file) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)(root, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file)))))((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)(root, real)), parsed);
	return (0,_files_select_js__WEBPACK_IMPORTED_MODULE_9__/* .pathsOf */ .wG)([...files, ...opaque]);
}
async function nameDropped({ file }, entries, { log }) {
	const keyOf = ({ id, fingerprint, date, result, file: name }) => [id, fingerprint, date, result, name].join('\0').toLowerCase();
	const kept = new Set(entries.map(keyOf));
	try {
		const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)(file, _text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_LIMIT */ .bk);
		for (const old of bytes ? await (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndex */ .A1)(file, bytes, log) : []) {
			if (!kept.has(keyOf(old)))
				log.warn(`Dropped from the index, as no scanned PDF backs it: ${old.id} of ${old.date}, ${old.result} (${old.file}).`);
		}
	}
	catch (error) {
		log.warn(`The index that is being replaced could not be read: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}.`);
	}
}
async function reindex(options, host) {
	const { dir, patterns, file } = options;
	const unchanged = 'The index was left as it was.';
	const paths = findDocuments(dir, patterns, [file]);
	if (paths.length === 0) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`No file in ${dir} matches ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(patterns)}. ${unchanged}`, "Give a pattern that starts there, such as '**/*.pdf'.");
	}
	const { entryFor } = await Promise.all(/* import() */[__webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(4843), __webpack_require__.e(5135)]).then(__webpack_require__.bind(__webpack_require__, 2732));
	const entries = [];
	for (const [done, path] of paths.entries()) {
		host.log.progress(`Reading PDFs: ${done} of ${paths.length}`);
		try {
			const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, path), _text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .PDF_LIMIT */ .hq);
			if (!bytes)
				throw new Error('it is a link that leads nowhere');
			entries.push(await entryFor(bytes, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, path)), (doubt) => host.log.warn(`${path}: ${doubt}`)));
		}
		catch (error) {
			host.log.warn(`Skipped ${path}: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}.`);
		}
	}
	const skipped = paths.length - entries.length;
	if (entries.length === 0 || (skipped > 0 && options.strict)) {
		const problem = entries.length === 0 ? 'No usable PDF was found.' : `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(skipped, 'PDF')} could not be indexed.`;
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${problem} ${unchanged}`, 'Fix or remove the files named above.');
	}
	await nameDropped(options, entries, host);
	await (0,_text_write_js__WEBPACK_IMPORTED_MODULE_6__/* .writeFiles */ .h)([{ path: file, content: () => (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .formatIndex */ .Qe)(entries) }]);
	host.log.info(`Indexed ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(entries.length, 'review')} in ${file}.`);
}


/***/ })

};
;