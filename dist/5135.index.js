"use strict";
exports.id = 5135;
exports.ids = [5135];
exports.modules = {

/***/ 2732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryFor: () => (/* binding */ entryFor)
/* harmony export */ });
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8880);
/* harmony import */ var _read_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4843);
/* harmony import */ var _stores_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6929);



async function entryFor(bytes, file, doubt) {
	const { claim, seals, unsupported } = await (0,_read_record_js__WEBPACK_IMPORTED_MODULE_1__/* .readDocument */ .u0)(bytes);
	for (const phrase of unsupported)
		doubt(`${phrase}. ${seals.length > 0 ? 'That signature is left out of the index.' : 'It is indexed as unsigned.'}`);
	const change = (0,_read_record_js__WEBPACK_IMPORTED_MODULE_1__/* .changeAfter */ .$D)(seals);
	if (change !== undefined)
		doubt(`${change}. Until then evidence-source.verify will not accept it.`);
	if (!/^[0-9a-f]{64}$/i.test(claim.fingerprint))
		doubt('its fingerprint is not 64 hex digits, so it will match no set. Use reviewmark --form.');
	if (!(0,_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isOrderable */ .$U)(claim.date))
		doubt(`its date '${claim.date}' is not one certain day, so it cannot be ordered against other reviews. Write it as YYYY-MM-DD.`);
	if (!/^(?:pass|fail)$/i.test(claim.result))
		doubt(`its result '${claim.result}' is not pass, so it counts as a failure.`);
	if ((0,_stores_store_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInStore */ .Wr)(file) === undefined)
		doubt("it is outside the index's folder, so evidence-source.verify will not accept it.");
	return { ...claim, file, signature: (0,_read_record_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureOf */ .yK)(seals) };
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