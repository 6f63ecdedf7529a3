"use strict";
exports.id = 4232;
exports.ids = [4232];
exports.modules = {

/***/ 4232:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseCodeOwners: () => (/* binding */ parseCodeOwners)
/* harmony export */ });
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(298);
/* harmony import */ var ignore__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ignore__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4261);


function matcher(pattern) {
	const rule = ignore__WEBPACK_IMPORTED_MODULE_0___default()({ ignorecase: false, allowRelativePaths: true }).add(pattern.replace(/(?<!\\)[[\]]/g, '\\$&'));
	if (!pattern.endsWith('/*'))
		return (path) => rule.ignores(path);
	return (path) => rule.ignores(path) && !(path.includes('/') && rule.ignores(path.replace(/[^/]*$/, '')));
}
function parseCodeOwners(bytes) {
	const rules = (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes)
		.split('\n')
		.flatMap((line) => {
		const [pattern, ...owners] = line.replace(/(?:^|\s)#.*/, '').match(/(?:\\ |\S)+/g) ?? [];
		// GitHub passes over a line that starts with `!`.
		if (pattern === undefined || pattern.startsWith('!'))
			return [];
		return { matches: matcher(pattern), owners: owners.filter((owner) => owner.includes('@')).sort() };
	});
	return (path) => rules.findLast(({ matches }) => matches(path))?.owners ?? [];
}


/***/ })

};
;