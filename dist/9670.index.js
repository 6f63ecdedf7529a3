"use strict";
exports.id = 9670;
exports.ids = [9670];
exports.modules = {

/***/ 9670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writePage: () => (/* binding */ writePage)
/* harmony export */ });
/* harmony import */ var _fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8096);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(260);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2126);



async function writePage(path, { sets, uncovered }, report, dir, host) {
	const hashes = new Map();
	for (const { files, digestOf } of sets)
		for (const own of files)
			hashes.set(own.path, digestOf(own.file));
	// A check has no need of these.
	const digestsOf = await (0,_fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_0__/* .hashFiles */ .y)(dir, uncovered, false, host);
	for (const file of uncovered)
		hashes.set(file, digestsOf(file).raw);
	await (0,_text_write_js__WEBPACK_IMPORTED_MODULE_1__/* .writeFiles */ .h)([{ path, content: () => (0,_page_js__WEBPACK_IMPORTED_MODULE_2__/* .reviewPage */ .e)(report, (file) => hashes.get(file)) }]);
}


/***/ })

};
;