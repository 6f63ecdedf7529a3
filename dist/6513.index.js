"use strict";
exports.id = 6513;
exports.ids = [6513];
exports.modules = {

/***/ 6513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   approveRuleChanges: () => (/* binding */ approveRuleChanges)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ /* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2735);
/* harmony import */ var _git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(372);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(9429);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _project_change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6416);
/* harmony import */ var _project_coverage_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3054);
/* harmony import */ var _project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8000);
/* harmony import */ var _project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3743);
/* harmony import */ var _verdict_scope_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4802);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7595);
/* harmony import */ var _decide_conclude_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5283);
/* harmony import */ var _gather_examine_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8259);













function dropped(base, before = [], after = []) {
	const sources = (patterns) => Object.values((0,_files_select_js__WEBPACK_IMPORTED_MODULE_10__/* .select */ .Lt)(base, patterns)).flatMap((found) => found.map(({ file }) => file.source));
	const kept = new Set(sources(after));
	return sources(before).filter((source) => !kept.has(source));
}
async function needsOf(project, change, before, after) {
	const { definition: pinned, definitionFile, tree } = project;
	const editsTo = (0,_project_change_js__WEBPACK_IMPORTED_MODULE_3__/* .editFinder */ .x)(project, change);
	const files = [...(await (0,_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .ruleFiles */ .CJ)(project, pinned)), ...(await (0,_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .ruleFiles */ .CJ)(project, after))];
	const trust = files.flatMap(({ kind, file }) => (kind === 'trust' ? editsTo(file) : []));
	const definition = editsTo(definitionFile);
	const [was, is] = [(0,_project_coverage_js__WEBPACK_IMPORTED_MODULE_11__/* .findCoverage */ .U)(before, tree.base), (0,_project_coverage_js__WEBPACK_IMPORTED_MODULE_11__/* .findCoverage */ .U)(after, tree.base)];
	const isAffected = (id) => {
		const [old, proposed] = [(0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .setOf */ .s4)(before, id), (0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .setOf */ .s4)(after, id)];
		const held = was.sets.find(({ rules }) => rules.id === id)?.files ?? [];
		return (!(0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .samePatterns */ .S_)(old?.paths, proposed?.paths) ||
			!(0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .samePatterns */ .S_)([...before.context, ...(old?.context ?? [])], [...after.context, ...(proposed?.context ?? [])]) ||
			!(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)([old?.approvals, before.source], [proposed?.approvals, after.source]) ||
			held.some(({ path }) => was.isNeeded(path) !== is.isNeeded(path)));
	};
	const touched = (0,_verdict_scope_js__WEBPACK_IMPORTED_MODULE_6__/* .touchedTree */ .DH)(project, change);
	const needOf = ({ id, paths, approvals: rules }, isOfAll) => {
		if (!rules)
			return [];
		const criteria = rules.criteria === undefined ? [] : editsTo((0,_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .besideDefinition */ .KT)(definitionFile, rules.criteria));
		// A file that leaves the set is no longer among the set's own steps.
		const leaving = (0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .setOf */ .s4)(before, id) ? dropped(touched, paths, (0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .setOf */ .s4)(after, id)?.paths) : [];
		const own = isOfAll || isAffected(id) ? [...definition, ...leaving] : [];
		return [{ id, rules, files: [...own, ...trust, ...criteria] }];
	};
	// What is not the matter of one set under approvals is that of the top, or else of every set.
	const affected = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...before.sets, ...after.sets].map(({ id }) => id)).filter(isAffected);
	const isGeneral = affected.length === 0 ||
		affected.some((id) => !(0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .setOf */ .s4)(pinned, id)?.approvals) ||
		!(0,_project_snapshots_js__WEBPACK_IMPORTED_MODULE_5__/* .samePatterns */ .S_)(before.needsReview, after.needsReview) ||
		!(0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before.approvals, after.approvals);
	return [
		...pinned.sets.flatMap((set) => needOf(set, isGeneral && !pinned.approvals)),
		...(pinned.approvals
			? [{ rules: pinned.approvals, files: [...(isGeneral ? definition : []), ...trust] }]
			: []),
	].filter((need) => need.files.length > 0);
}
function candidateOf(project, rules, files) {
	const id = files.join(', ');
	const definition = { id, title: id, paths: [], context: [], at: () => project.definition.locate() };
	const set = { rules: definition, files: [], opaque: [], fingerprint: '', digestOf: () => '' };
	return {
		assessment: { set, entries: [], status: 'missing' },
		rules: { ...rules, records: undefined, versionBumps: [] },
		patterns: [],
		linkPaths: files,
		isWhole: false,
	};
}
async function approveRuleChanges(project, change, before, evidence) {
	const needs = await needsOf(project, change, before, project.edits?.proposed ?? before);
	const groups = [...(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(needs, ({ rules }) => JSON.stringify(rules)).values()];
	const candidates = groups.flatMap((group) => group[0] ? candidateOf(project, group[0].rules, (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(group.flatMap(({ files }) => files))) : []);
	if (candidates.length === 0)
		return undefined;
	const { sets } = await (0,_gather_examine_js__WEBPACK_IMPORTED_MODULE_9__/* .examine */ .s)(await (0,_apply_js__WEBPACK_IMPORTED_MODULE_7__.surroundingsOf)(project, evidence, change.fork.commit), candidates);
	const uncommitted = await (0,_git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_1__/* .uncommittedPaths */ .mS)(project.history('Checking approvals').cloneOptions.checkout.topGit);
	const chains = sets.map(({ candidate: { linkPaths }, chain }) => {
		const isUncommitted = linkPaths.some((path) => uncommitted.includes(path));
		return { files: linkPaths, ...(0,_decide_conclude_js__WEBPACK_IMPORTED_MODULE_8__/* .conclude */ .Ep)(chain, isUncommitted ? [(0,_decide_conclude_js__WEBPACK_IMPORTED_MODULE_8__/* .gapOf */ .iT)('it is not committed')] : [], '') };
	});
	const findings = chains.flatMap(({ files, gaps }, index) => {
		const ids = groups[index]?.flatMap(({ id }) => id ?? []) ?? [];
		const whose = ids.length > 0 ? `the approvals of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(ids)}` : 'approval';
		const finding = {
			kind: 'rules-approval',
			subject: files.join(', '),
			problem: `The change to ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(files)} needs ${whose}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(gaps.map(({ reason }) => reason), 3)}.`,
			nextStep: 'Have the pull request approved as it now is, by someone who did not write it.',
		};
		return gaps.length > 0 ? finding : [];
	});
	const lacking = ({ required, approved }) => Math.max(required - approved.length, 0);
	const [standing] = chains
		.flatMap(({ open }) => open ?? [])
		.sort((a, b) => lacking(b) - lacking(a) || b.required - a.required);
	return { findings, open: standing && { files: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(needs.flatMap(({ files }) => files)), standing } };
}


/***/ })

};
;