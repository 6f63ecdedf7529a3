"use strict";
exports.id = 1202;
exports.ids = [1202];
exports.modules = {

/***/ 1202:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findRuleEdits: () => (/* binding */ findRuleEdits),
/* harmony export */   readAt: () => (/* binding */ readAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4401);
/* harmony import */ var _git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4575);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3658);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9541);
/* harmony import */ var _runtime_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6320);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9331);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6416);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3054);
/* harmony import */ var _definition_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8041);
/* harmony import */ var _rule_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8000);












const FLAG = '--definition-ref';
async function readAt(revision, path) {
	const bytes = await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileAt */ ._T)(revision, path, _text_read_js__WEBPACK_IMPORTED_MODULE_6__/* .INDEX_LIMIT */ .bk);
	if (bytes || !(await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .holdsPath */ .WD)(revision, path)))
		return bytes;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${path} cannot be read at ${revision.commit}.`, 'Fetch that commit, and run again.');
}
async function faultOf({ path, kind }, bytes) {
	if (!bytes && kind === 'definition')
		return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('The definition does not exist.', 'Put it back, or remove this check too.');
	if (!bytes)
		return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${path} does not exist.`, 'Put it back, or fix the definition.');
	try {
		if (kind === 'index')
			await (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndex */ .A1)(path, bytes, _runtime_host_js__WEBPACK_IMPORTED_MODULE_5__/* .silentLogger */ .q);
		if (kind === 'trust')
			(await Promise.all(/* import() */[__webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(4843), __webpack_require__.e(9737)]).then(__webpack_require__.bind(__webpack_require__, 9146))).parseTrust([{ name: path, bytes }]);
		return undefined;
	}
	catch (error) {
		if (error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo)
			return error;
		throw error;
	}
}
function lint({ definitionFile, tree }, bytes) {
	if (!bytes)
		return { problems: [], proposed: undefined };
	const { rules, source, problems } = (0,_definition_js__WEBPACK_IMPORTED_MODULE_8__.parseDefinition)(definitionFile, bytes);
	const errors = [...problems, ...(0,_coverage_js__WEBPACK_IMPORTED_MODULE_10__/* .findCoverage */ .U)(rules, tree.base).problems].filter(({ severity }) => severity === 'error');
	return {
		problems: errors,
		proposed: source && errors.length === 0 ? { ...rules, source, bytes } : undefined,
	};
}
async function editsIn(pinning, before, change) {
	const { pinned, definition, tree } = pinning;
	const editsTo = (0,_change_js__WEBPACK_IMPORTED_MODULE_7__/* .editFinder */ .x)(pinning, change);
	const isEdited = ({ file }) => editsTo(file).length > 0;
	const [own] = before;
	if (!own || !before.some(isEdited))
		return undefined;
	// A sparse checkout may lack a file that the change has not deleted.
	const read = async (rule) => (await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_6__/* .readIfPresent */ .Zu)(tree.links.onDisk(rule.file), _text_read_js__WEBPACK_IMPORTED_MODULE_6__/* .INDEX_LIMIT */ .bk)) ??
		(isEdited(rule)
			? undefined
			: (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .readFileAt */ ._T)({ ...change.fork, commit: change.fork.head, ignoresCase: false }, rule.path, _text_read_js__WEBPACK_IMPORTED_MODULE_6__/* .INDEX_LIMIT */ .bk));
	const { problems, proposed } = isEdited(own)
		? lint(pinning, await read(own))
		: { problems: [], proposed: definition };
	const after = proposed ? await (0,_rule_files_js__WEBPACK_IMPORTED_MODULE_9__/* .ruleFiles */ .CJ)(pinning, proposed) : before;
	const differs = (others) => (rule) => isEdited(rule) || !others.some(({ path }) => path === rule.path);
	const faults = await Promise.all(after.filter(differs(before)).map(async (rule) => faultOf(rule, await read(rule))));
	let fixes = definition ? undefined : { file: own.path, own: 'rules' };
	for (const rule of before.filter(differs(after))) {
		// An edit to a file that is there in another case fixes nothing, though one to the name in the definition may.
		const ignoresCase = pinned.ignoresCase === true || isEdited(rule);
		const isEvidence = rule.kind === 'index' || rule.kind === 'trust';
		if (isEvidence && (await faultOf(rule, await readAt({ ...pinned, ignoresCase }, rule.path))))
			fixes = { file: rule.path, own: 'evidence' };
	}
	return {
		files: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_11__/* .unique */ .Am)([...before, ...after].flatMap(({ file }) => editsTo(file))),
		problems,
		faults: faults.filter((fault) => fault !== undefined),
		fixes: proposed && fixes,
		proposed,
	};
}
async function findRuleEdits(pinning) {
	const { cloneOptions, changeSince } = pinning.history(FLAG);
	const { checkout } = cloneOptions;
	const files = await (0,_rule_files_js__WEBPACK_IMPORTED_MODULE_9__/* .ruleFiles */ .CJ)(pinning, pinning.definition);
	const direct = await (0,_change_js__WEBPACK_IMPORTED_MODULE_7__/* .readChange */ .p)(checkout, {
		...pinning.pinned,
		head: await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .requireCommit */ .Fo)(checkout.git, 'HEAD', FLAG),
	});
	// Finding the fork can take a fetch, and most changes leave the rules as the revision has them.
	const editsTo = (0,_change_js__WEBPACK_IMPORTED_MODULE_7__/* .editFinder */ .x)(pinning, direct);
	if (files.every(({ file }) => editsTo(file).length === 0))
		return undefined;
	const change = await changeSince(pinning.options.definitionRef ?? '');
	if (change)
		return editsIn(pinning, files, change);
	// Rules may be kept on a branch that shares no history with this one. A copy here can then only be linted.
	const edits = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pinning.definitionFile) ? await editsIn(pinning, files, direct) : undefined;
	return edits && { ...edits, fixes: undefined };
}


/***/ })

};
;