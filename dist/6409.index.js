"use strict";
exports.id = 6409;
exports.ids = [6409,1202];
exports.modules = {

/***/ 6409:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openGate: () => (/* binding */ openGate),
  scopeSince: () => (/* binding */ scopeSince)
});

// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/review/project/snapshots.ts + 1 modules
var snapshots = __webpack_require__(3743);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/review/report/edits-note.ts




function patternEdits(place, before = [], after = []) {
	const onlyIn = (list, other) => list.filter(({ text }) => !other.some((pattern) => pattern.text === text));
	const phrase = (verb, patterns, preposition) => patterns.length > 0
		? [`${verb} ${patterns.map(({ text }) => `'${text}'`).join(', ')} ${preposition} ${place}`]
		: [];
	const excluded = onlyIn(after, before).filter(({ excludes }) => excludes);
	return [...phrase('removes', onlyIn(before, after), 'from'), ...phrase('adds', excluded, 'to')];
}
function describeEdits(before, after, removed) {
	const phrases = patternEdits('needs-review', before.needsReview, after.needsReview);
	for (const { id, paths, approvals } of before.sets) {
		const kept = (0,snapshots/* setOf */.s4)(after, id);
		phrases.push(...(kept ? patternEdits(`the set ${id}`, paths, kept.paths) : [`removes the set ${id}`]));
		if (kept && !(0,external_node_util_.isDeepStrictEqual)(kept.approvals, approvals))
			phrases.push(`changes the approval rules of the set ${id}`);
	}
	if (!(0,external_node_util_.isDeepStrictEqual)(before.source, after.source))
		phrases.push('changes evidence-source');
	const names = removed.map(({ id, date, result }) => `${id} (${result} of ${date || 'no date'})`);
	return names.length > 0 ? [...phrases, `removes from the index ${(0,words/* some */.zN)(names)}`] : phrases;
}
function judgedBy({ edits, options: { definitionRef: ref = '' } }, needsApproval) {
	if (!edits)
		return [];
	const files = (0,words/* some */.zN)(edits.files);
	if (edits.fixes)
		return [
			`${edits.fixes.file} cannot be read in ${ref}, so this change, which edits ${files}, is judged by its own ${edits.fixes.own}.`,
		];
	if (needsApproval)
		return [`This change edits ${files}, so it needs the approvals that the rules in ${ref} ask.`];
	return [
		`This change edits ${files}, but rules and evidence are read from ${ref}. New evidence or a new set must be merged there first.`,
	];
}
function editsNote(project, before, found, needsApproval) {
	const { removed = [], lapsing = [] } = found ?? {};
	const after = project.edits?.proposed;
	const phrases = before && after ? describeEdits(before, after, removed) : [];
	const forecasts = [...(0,collections/* groupBy */.$z)(lapsing, ({ status }) => status)].map(([status, alike]) => {
		const ids = alike.map(({ set }) => set.rules.id);
		return `Once it is merged, ${(0,words/* some */.zN)(ids, 20)} will be ${status.replace(/^./, (first) => first.toUpperCase())}.`;
	});
	const losses = phrases.length > 0 ? [`It ${phrases.join('; ')}.`] : [];
	return [...judgedBy(project, needsApproval), ...losses, ...forecasts].join(' ') || undefined;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/review/verdict/advice.ts
var advice = __webpack_require__(5736);
// EXTERNAL MODULE: ./src/review/verdict/status.ts
var verdict_status = __webpack_require__(9830);
;// CONCATENATED MODULE: ./src/review/verdict/regressions.ts





function unreadable(subject, { problem, message }) {
	return {
		kind: 'edits',
		subject,
		problem: `After this change: ${problem}`,
		nextStep: message.slice(problem.length).trim(),
	};
}
function brokenRules({ files, problems, faults }) {
	const subject = files.join(', ');
	return [
		...problems.map(({ text, at }) => {
			const problem = `As this change leaves the definition, ${text}`;
			return { kind: 'edits', subject, problem, nextStep: 'Fix it before the change is merged.', at };
		}),
		...faults.map((fault) => unreadable(subject, fault)),
	];
}
function byId(assessments) {
	return new Map(assessments.map((assessment) => [assessment.set.rules.id, assessment]));
}
function blocks(own, changed) {
	return own !== undefined && (0,verdict_status/* fails */.c6)(own) && (changed?.hasSet(own.set) ?? true);
}
const subjectOf = ({ id, fingerprint }) => `${id} ${fingerprint.toLowerCase()}`;
const claimOf = (entry) => [subjectOf(entry), entry.date, entry.result.toLowerCase()].join();
function removedEntries({ base: { evidence: old }, result: { evidence, index } }) {
	if (!index || old === evidence || old instanceof errors/* UserError */.yo || evidence instanceof errors/* UserError */.yo)
		return [];
	const kept = new Set([...evidence.byId.values()].flat().map(claimOf));
	return [...old.byId.values()].flat().filter((entry) => !kept.has(claimOf(entry)));
}
function lostRecord({ entry, verified }, after, removed) {
	const { id } = after.set.rules;
	const isIn = (entries) => entry && entries.map(subjectOf).includes(subjectOf(entry));
	if (isIn(removed) && !isIn(after.entries))
		return [`${id} is current by an index entry that this change removes.`, 'Put the entry back.'];
	const reason = verified && (after.reason ?? after.unverifiedStart);
	const keep = 'Keep its record, and the certificate that it chains to, until a newer record is merged.';
	return reason ? [`${id} would be unverified after this change: ${reason}.`, keep] : undefined;
}
function failsAfter({ result }, after) {
	const [problem, nextStep] = (0,advice/* adviceFor */.cp)(result.snapshot, after);
	const bypass = after.status === 'failed'
		? ' To record the failure before it is fixed, merge with a bypass of this check.'
		: '';
	return [`This change would make the release check fail. ${problem}`, nextStep + bypass];
}
function findRegressions(project, sides, changed, verdicts) {
	const { base, result, change } = sides;
	const hasOwnRules = result.snapshot === project;
	const isGuarded = (0,snapshots/* countsApprovals */.Xk)(project.definition);
	const isTouched = (path) => change.touched.has(external_node_path_.posix.normalize((project.checkout?.prefix ?? '') + path));
	const [shown, removed, regressed] = [byId(verdicts.own), removedEntries(sides), new Set()];
	const [failing, lapsing] = [[], []];
	const faults = isGuarded && result.evidence instanceof errors/* UserError */.yo ? [unreadable('evidence-source', result.evidence)] : [];
	for (const after of verdicts.after) {
		const { id, at, approvals } = after.set.rules;
		const [own, before, old] = [shown.get(id), verdicts.before.get(id), (0,snapshots/* setOf */.s4)(base.snapshot.definition, id)];
		const { gaps = [], records = [], open } = after.approvals ?? {};
		// The approval that the change still waits for is told once.
		if (blocks(own, changed) && gaps.every(({ pullRequest }) => pullRequest === open?.pullRequest))
			continue;
		const ownRecords = records.filter(({ path }) => isTouched(path));
		if (hasOwnRules && (before || ownRecords.length > 0))
			shown.set(id, after);
		if (!(0,verdict_status/* fails */.c6)(after))
			continue;
		if (before && own && !blocks(own, changed) && (hasOwnRules || (0,verdict_status/* fails */.c6)(own))) {
			regressed.add(id);
			continue;
		}
		// The pinned evidence may pass the change's own files, by another record than the base's files pass by.
		const passed = own?.status === 'current' ? own : before;
		const isWorse = before !== undefined || !old;
		const isBlocked = (isWorse && isGuarded && (old ?? { approvals }).approvals) || ownRecords.some(({ fault }) => fault);
		const told = (passed && lostRecord(passed, after, removed)) ?? (isBlocked ? failsAfter(sides, after) : undefined);
		if (told)
			faults.push({ kind: 'edits', subject: id, problem: told[0], nextStep: told[1], at: at() });
		if (told)
			failing.push(after);
		else if (isWorse)
			lapsing.push(after);
	}
	return { assessments: [...shown.values()], regressed, faults, failing, lapsing, removed };
}

// EXTERNAL MODULE: ./src/review/verdict/scope.ts
var scope = __webpack_require__(4802);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/review/project/change.ts
var project_change = __webpack_require__(6416);
// EXTERNAL MODULE: ./src/review/project/rule-files.ts
var rule_files = __webpack_require__(8000);
// EXTERNAL MODULE: ./src/review/verdict/assess.ts
var assess = __webpack_require__(1842);
;// CONCATENATED MODULE: ./src/review/verdict/sides.ts








function asValue(error) {
	if (error instanceof errors/* UserError */.yo)
		return error;
	throw error;
}
function isSameStore({ source: a }, { source: b }) {
	return (0,external_node_util_.isDeepStrictEqual)([a.type, a.location, a.credentials], [b.type, b.location, b.credentials]);
}
async function readSides(project, change, known, isApproved) {
	const { options, pinned, definitionFile } = project;
	const { fork } = change;
	const before = await (0,snapshots/* definitionBefore */.X)(project, change);
	const after = project.edits?.proposed ?? project.definition;
	const isBaseBranch = [fork.commit, pinned?.commit ?? ''].includes(known.store?.commit ?? '-');
	const filesOf = (rules) => (0,rule_files/* ruleFiles */.CJ)(project, rules, isBaseBranch && isSameStore(rules, project.definition));
	const [oldFiles, newFiles] = await Promise.all([filesOf(before), filesOf(after)]);
	const editsTo = (0,project_change/* editFinder */.x)(project, change);
	const isEdited = (file) => editsTo(file).length > 0;
	const edits = (kind) => [...oldFiles, ...newFiles].some((rule) => rule.kind === kind && isEdited(rule.file));
	const indexIn = (files) => files.find(({ kind }) => kind === 'index');
	const index = (after.source.verify ?? 'none') === 'none' ? undefined : indexIn(newFiles);
	const documentOf = (file) => (0,external_node_path_.join)((0,external_node_path_.dirname)(index?.file ?? ''), file.replaceAll('\\', '/'));
	const editsDocument = (id) => index && known.byId.get(id)?.some(({ file }) => isEdited(documentOf(file)));
	const editsStore = edits('index') || after.sets.some(({ id }) => editsDocument(id));
	const editsRules = edits('definition') || edits('trust') || edits('criteria');
	const side = async (rules, files, from, mayOpen) => {
		const index = indexIn(files);
		const own = { ...options, evidence: index?.file ?? options.evidence, definitionRef: from?.commit };
		const snapshot = { ...(0,snapshots/* quiet */.jQ)(await (0,snapshots/* underRules */.m6)(project, rules)), pinned: from, options: own };
		const isKnown = isSameStore(rules, project.definition) ? !editsStore : !mayOpen && !index;
		return {
			snapshot,
			index,
			evidence: isKnown ? known : await (0,assess/* readEvidence */.At)(snapshot, snapshot.host).catch(asValue),
		};
	};
	// A sparse checkout may lack a file that the change has not deleted.
	const isSparse = newFiles.some(({ file }) => !(0,external_node_fs_.existsSync)(file) && !isEdited(file));
	const head = isSparse ? { git: fork.git, commit: fork.head } : undefined;
	const isSame = !editsStore && !editsRules;
	const base = isSame ? { snapshot: project, evidence: known } : await side(before, oldFiles, fork, true);
	const result = isSame || (!pinned && !isBaseBranch)
		? { snapshot: project, evidence: known, index: indexIn(newFiles) }
		: await side(after, newFiles, head, isApproved || ['git', 'none'].includes(after.source.type));
	const entriesOf = ({ evidence }, id) => evidence instanceof errors/* UserError */.yo ? [] : (evidence.byId.get(id) ?? []);
	const editsAll = edits('trust') ||
		!(0,snapshots/* samePatterns */.S_)(before.needsReview, after.needsReview) ||
		!(0,external_node_util_.isDeepStrictEqual)(before.source, after.source);
	const editsLineEnds = (0,snapshots/* editsAttributes */.LE)(project, change);
	const inputsDiffer = ({ id, paths, approvals }) => {
		const [old, entries] = [(0,snapshots/* setOf */.s4)(before, id), entriesOf(result, id)];
		return (editsAll ||
			!(0,snapshots/* samePatterns */.S_)(old?.paths, paths) ||
			!(0,external_node_util_.isDeepStrictEqual)([old?.approvals, entriesOf(base, id)], [approvals, entries]) ||
			editsDocument(id) === true ||
			// Attributes decide which bytes a record is held against.
			(editsLineEnds && (entries.length > 0 || approvals?.records !== undefined)) ||
			(approvals?.criteria !== undefined && isEdited((0,rule_files/* besideDefinition */.KT)(definitionFile, approvals.criteria))) ||
			(approvals?.records !== undefined &&
				editsTo((0,rule_files/* besideDefinition */.KT)(definitionFile, approvals.records), true).length > 0));
	};
	return { change, base, result, inputsDiffer };
}

// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/review/project/sets.ts
var project_sets = __webpack_require__(3253);
// EXTERNAL MODULE: ./src/review/jobs/judge-sets.ts + 1 modules
var judge_sets = __webpack_require__(1613);
;// CONCATENATED MODULE: ./src/review/jobs/compare.ts









async function passingOnBase({ host }, { base, change }, of, isWhole) {
	const noneWithout = ({ problem }) => {
		host.log.warn(`The evidence from before this change cannot be read, so no set counts as current there. ${problem}`);
		return byId([]);
	};
	if (of.length === 0)
		return byId([]);
	if (base.evidence instanceof errors/* UserError */.yo)
		return noneWithout(base.evidence);
	const snapshot = await (0,snapshots/* atFork */.sx)(base.snapshot, change, [...byId(of).keys()]);
	const sets = await (0,project_sets/* planSets */.v)(snapshot, snapshot.coverage.sets);
	const byRecords = await (0,assess/* assessAgainst */.km)(snapshot, sets, base.evidence).catch(asValue);
	if (byRecords instanceof errors/* UserError */.yo)
		return noneWithout(byRecords);
	const found = isWhole ? (await (0,judge_sets/* withApprovals */.D)(snapshot, byRecords, base.evidence)).assessments : byRecords;
	return byId(found.filter(({ status }) => status === 'current'));
}
async function compareSides(project, sides, own, changed) {
	const { snapshot, evidence } = sides.result;
	// An approved step keeps a chain whole. After a record it starts one, which has yet to be examined.
	const stepped = own.filter(({ status, entries }) => status === 'approved' && entries.some(index_file/* isPass */.YX));
	const started = await passingOnBase(project, sides, stepped, false);
	// A set that blocks already is judged again only if the change's own rules could find more against it.
	const mayFindMore = snapshot !== project && (0,snapshots/* countsApprovals */.Xk)(project.definition);
	const settled = byId(mayFindMore ? [] : own.filter((one) => blocks(one, changed)));
	const open = snapshot.coverage.sets.filter(({ rules }) => !settled.has(rules.id) && (started.has(rules.id) || sides.inputsDiffer(rules)));
	const result = (0,snapshots/* quiet */.jQ)(snapshot);
	const after = evidence instanceof errors/* UserError */.yo || open.length === 0
		? []
		: (await (0,judge_sets/* judgeSnapshot */.a)(result, await (0,project_sets/* planSets */.v)(result, open), { evidence })).assessments;
	const before = await passingOnBase(project, sides, after.filter(verdict_status/* fails */.c6), true);
	return findRegressions(project, sides, changed, { own, before, after });
}

;// CONCATENATED MODULE: ./src/review/jobs/gate.ts







async function scopeSince(opened, ref, setting, project = opened) {
	const change = await opened.history(setting).changeSince(ref);
	if (!change)
		throw new errors/* UserError */.yo(`HEAD has no history in common with '${ref}'.`, `Give ${setting} the branch that this one is to be merged into.`);
	const before = opened.pinned || opened.edits?.fixes ? opened.definition : await (0,snapshots/* definitionBefore */.X)(opened, change);
	return (0,scope/* changedScope */.j$)(project, change, (await (0,snapshots/* underRules */.m6)(opened, before)).coverage);
}
async function openGate(opened, enforcement) {
	const { options, edits, definition } = opened;
	const { changedSince, definitionRef: ref } = options;
	// Where no rule file is edited, only a document can have been, so the fork is not worth a fetch without `verify`.
	const mayDiffer = edits !== undefined || (definition.source.verify ?? 'none') !== 'none';
	const fromPinned = ref !== undefined && mayDiffer ? await opened.history('--definition-ref').changeSince(ref) : undefined;
	const before = fromPinned && (await (0,snapshots/* definitionBefore */.X)(opened, fromPinned));
	const needsApproval = before && edits && edits.fixes?.own !== 'rules' && (0,snapshots/* countsApprovals */.Xk)(definition);
	const isOneChange = (changedSince ?? options.openChange) !== undefined;
	const project = needsApproval && edits.proposed && isOneChange && enforcement === 'all'
		? await (0,snapshots/* withProposedPatterns */.AN)(opened, before, edits.proposed)
		: opened;
	const changed = changedSince === undefined
		? undefined
		: await scopeSince(opened, changedSince, '--changed-since', project);
	async function finish(judged) {
		const broken = edits ? brokenRules(edits) : [];
		const change = fromPinned ?? changed?.change;
		let approval;
		let found;
		if (judged && fromPinned && needsApproval) {
			const { approveRuleChanges } = await Promise.all(/* import() */[__webpack_require__.e(8799), __webpack_require__.e(610), __webpack_require__.e(7595), __webpack_require__.e(6513)]).then(__webpack_require__.bind(__webpack_require__, 6513));
			approval = await approveRuleChanges(opened, fromPinned, before, judged.evidence);
		}
		if (judged && change && broken.length === 0 && !edits?.fixes) {
			const sides = await readSides(opened, change, judged.evidence, approval?.findings.length === 0);
			found = await compareSides(opened, sides, judged.assessments, changed);
		}
		const faults = [...(approval?.findings ?? []), ...(found?.faults ?? [])];
		return {
			...found,
			findings: [
				...broken.map((fault) => ({ ...fault, enforced: enforcement !== 'none' })),
				...faults.map((fault) => ({ ...fault, enforced: enforcement === 'all' })),
			],
			editsNote: editsNote(opened, before, found, approval !== undefined),
			rulesApproval: approval?.open,
		};
	}
	return { project, changed, finish };
}


/***/ }),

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


/***/ }),

/***/ 3743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  sx: () => (/* binding */ atFork),
  Xk: () => (/* binding */ countsApprovals),
  X: () => (/* binding */ definitionBefore),
  LE: () => (/* binding */ editsAttributes),
  jQ: () => (/* binding */ quiet),
  S_: () => (/* binding */ samePatterns),
  s4: () => (/* binding */ setOf),
  m6: () => (/* binding */ underRules),
  AN: () => (/* binding */ withProposedPatterns)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/files/folder-index.ts
var folder_index = __webpack_require__(4294);
// EXTERNAL MODULE: ./src/files/pattern.ts
var pattern = __webpack_require__(1981);
// EXTERNAL MODULE: ./src/files/select.ts
var files_select = __webpack_require__(2735);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
;// CONCATENATED MODULE: ./src/git/checkout/checkout-again.ts



const CONVERSIONS = /^(?:core\.(?:autocrlf|eol)$|filter\.)/;
async function checkOutAgain(checkout, { git: holder, commit }, folder, paths) {
	const top = (0,external_node_path_.join)(folder, 'tree');
	(0,external_node_fs_.mkdirSync)(top);
	const own = await (0,checkout_checkout/* readGitSettings */.kS)(checkout.git, 'local');
	const git = holder
		.at(top)
		.withEnv({
		GIT_DIR: (await holder.text(['rev-parse', '--absolute-git-dir'])).trimEnd(),
		GIT_WORK_TREE: top,
		GIT_INDEX_FILE: (0,external_node_path_.join)(folder, 'index'),
		GIT_LFS_SKIP_SMUDGE: '1',
	})
		.withSettings([
		...own.filter(([key]) => CONVERSIONS.test(key)),
		['core.splitIndex', 'false'],
		['core.sparseCheckout', 'false'],
		['core.fsmonitor', ''],
		['core.hooksPath', (0,external_node_path_.join)(folder, 'no-hooks')],
	]);
	await git.run(['read-tree', commit]);
	await git.run(['checkout-index', '-z', '--stdin'], paths.map((path) => `${path}\0`).join(''));
	return git;
}

// EXTERNAL MODULE: ./src/git/objects/trees.ts
var trees = __webpack_require__(3658);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/host.ts
var runtime_host = __webpack_require__(6320);
// EXTERNAL MODULE: ./src/review/project/change.ts
var project_change = __webpack_require__(6416);
// EXTERNAL MODULE: ./src/review/project/coverage.ts
var project_coverage = __webpack_require__(3054);
// EXTERNAL MODULE: ./src/review/project/definition.ts + 3 modules
var definition = __webpack_require__(8041);
// EXTERNAL MODULE: ./src/review/project/revisions.ts + 1 modules
var revisions = __webpack_require__(589);
// EXTERNAL MODULE: ./src/review/project/rule-edits.ts
var rule_edits = __webpack_require__(1202);
;// CONCATENATED MODULE: ./src/review/project/snapshots.ts















function samePatterns(a = [], b = []) {
	return (0,external_node_util_.isDeepStrictEqual)(...[a, b].map((list) => list.map(({ text }) => text)));
}
function setOf({ sets }, id) {
	return sets.find((set) => set.id === id);
}
function countsApprovals({ approvals, sets }) {
	return approvals !== undefined || sets.some((set) => set.approvals);
}
async function definitionBefore(project, change) {
	const { checkout, definitionFile } = project;
	const path = checkout && (0,revisions/* pathInRepository */.z)(checkout, definitionFile);
	if (!path || (0,project_change/* editFinder */.x)(project, change)(definitionFile).length === 0)
		return project.definition;
	const bytes = (await (0,rule_edits.readAt)(change.fork, path)) ?? Buffer.alloc(0);
	const { rules, source = { type: 'none' } } = (0,definition.parseDefinition)(definitionFile, bytes);
	return { ...rules, source };
}
function quiet(snapshot) {
	const { host } = snapshot;
	return {
		...snapshot,
		host: { ...host, log: { ...runtime_host/* silentLogger */.q, mask: (secret) => host.log.mask(secret) } },
	};
}
async function underRules(project, definition) {
	return definition === project.definition
		? project
		: { ...project, definition, coverage: await (0,project_coverage/* coverageOf */._)(project, definition) };
}
async function withProposedPatterns(project, before, after) {
	const pinned = project.definition;
	const kept = pinned.sets.flatMap((set) => {
		const [old, proposed] = [setOf(before, set.id), setOf(after, set.id)];
		if (!set.approvals || !old || samePatterns(old.paths, proposed?.paths))
			return set;
		return proposed ? { ...proposed, approvals: set.approvals } : [];
	});
	const added = after.sets.filter(({ id, approvals }) => approvals && !setOf(before, id) && !setOf(pinned, id));
	const { needsReview } = samePatterns(before.needsReview, after.needsReview) ? pinned : after;
	const definition = { ...pinned, needsReview, sets: [...kept, ...added] };
	const coverage = await (0,project_coverage/* coverageOf */._)(project, definition);
	// A record of only the needed files must not come to match because fewer are needed.
	const isNeeded = (path) => coverage.isNeeded(path) || project.coverage.isNeeded(path);
	return { ...project, definition, coverage: { ...coverage, isNeeded } };
}
function editsAttributes({ tree }, { touched }) {
	const { files } = (0,files_select/* select */.Lt)(tree.base, [(0,pattern/* parsePattern */.E)('**/.gitattributes')]);
	const isAttributes = (path) => external_node_path_.posix.basename(path).toLowerCase() === '.gitattributes';
	return [...touched].some(isAttributes) || files.some(({ file }) => file.untracked);
}
async function atFork(rules, change, ids) {
	const { fork, touched } = change;
	const { tree, coverage, definition, options } = rules;
	const { checkout } = rules.history('The gate').cloneOptions;
	const entries = await (0,trees/* listTree */.nT)(fork.git, fork.commit);
	const held = new Set(entries.flatMap(({ path, kind }) => (kind === 'file' ? path : [])));
	const edited = [...touched].flatMap((source) => held.has(source) && !coverage.records.has(source) ? { source } : []);
	const earlier = (0,folder_index/* folderOf */.yS)(edited, checkout.prefix, tree.folderLinks);
	const sets = coverage.sets
		.filter((set) => ids.includes(set.rules.id))
		.map((set) => {
		const untouched = set.files.filter(({ file }) => !touched.has(file.source));
		return { ...set, files: [...untouched, ...(0,files_select/* select */.Lt)(earlier, set.rules.paths).files] };
	});
	const needed = new Set((0,files_select/* pathsOf */.wG)((0,files_select/* select */.Lt)(earlier, definition.needsReview ?? []).files));
	const contents = (0,collections/* unique */.Am)(sets.flatMap(({ files }) => files.map(({ file }) => (0,folder_index/* contentPath */.nX)(file))));
	const mayAllDiffer = editsAttributes(rules, change);
	const differing = contents.filter((path) => held.has(path) && (mayAllDiffer || touched.has(path)));
	// Counting lines makes git fetch all the contents that it lacks in one request, and not one by one.
	if (differing.some((path) => touched.has(path)))
		await fork.git.run(['diff-tree', '-r', '--shortstat', fork.commit, fork.head]);
	const topGit = await checkOutAgain(checkout, fork, await rules.scratch.folder(), differing);
	for (const path of contents)
		if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(topGit.dir, path)))
			(0,external_node_fs_.cpSync)((0,external_node_path_.join)(tree.root, path), (0,external_node_path_.join)(topGit.dir, path));
	return {
		...quiet(rules),
		commit: fork.commit,
		options: { ...options, openChange: undefined },
		checkout: { ...checkout, topGit },
		tree: { ...tree, root: topGit.dir, submodules: [], withLinksAsText: undefined },
		coverage: { ...coverage, sets, isNeeded: (path) => needed.has(path) || coverage.isNeeded(path) },
	};
}


/***/ })

};
;