"use strict";
exports.id = 4514;
exports.ids = [4514];
exports.modules = {

/***/ 150:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   T3: () => (/* binding */ acrossSets),
/* harmony export */   zD: () => (/* binding */ grouped)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9429);

function grouped(uses, keyOf) {
	return [...(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(uses, ({ entry }) => JSON.stringify(keyOf(entry))).values()].flatMap((same) => same[0] ? { first: same[0].entry, uses: same, ids: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(same.map(({ id }) => id)) } : []);
}
function acrossSets(sets, entriesOf, keyOf) {
	const uses = sets.flatMap(({ id, approvals }) => ((approvals && entriesOf(approvals)) ?? []).map((entry) => ({ id, entry })));
	return grouped(uses, keyOf);
}
function filesOf({ uses }) {
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(uses.flatMap(({ entry }) => entry.files)).sort();
}


/***/ }),

/***/ 6289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ approvalsBlocks),
/* harmony export */   iC: () => (/* binding */ chainBlocks),
/* harmony export */   mh: () => (/* binding */ approvalsOf),
/* harmony export */   vP: () => (/* binding */ gapBlocks)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9844);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9429);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _across_sets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(150);
/* harmony import */ var _basis_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4977);
/* harmony import */ var _exceptions_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(363);
/* harmony import */ var _file_history_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1300);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1973);
/* harmony import */ var _pulls_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5289);









const MOST_FILES = 10;
function startOf({ start: { kind, commit, record }, complete }) {
	const at = (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .commitName */ .l3)(commit ?? '');
	if (!complete)
		return 'Not examined beyond the gap';
	return {
		record: [record === undefined ? 'Its record' : (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(record), ', at commit ', at],
		'up-to': ['An exception, up to commit ', at],
		base: ['The base of this change, commit ', at],
		creation: 'The creation of each file',
	}[kind];
}
function approvalsOf(step) {
	const approvals = step.approvers.map(({ login, time, commit }) => [
		[(0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .person */ .MV)(login), step.coAuthors?.includes(login) ? ' (a co-author)' : ''],
		[' approved ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .commitName */ .l3)(commit), ' on ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .minuteOf */ .iA)(time)],
	]);
	return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .joined */ .oR)(approvals, '; '), (0,_pulls_document_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementOf */ .h2)(step)];
}
function gapCells({ reason, commit, author }) {
	return [
		['❌ ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(reason)],
		commit === null ? 'none' : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .commitName */ .l3)(commit),
		author === undefined ? 'not known' : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .person */ .MV)(author),
	];
}
function criteriaLine({ path, sha256 }, where = '') {
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)('Approving', where, ' attests ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(path), ' (SHA-256 ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(sha256), ').');
}
function chainBlocks(chain) {
	const { steps, exceptions, gaps, criteria } = chain;
	const approved = steps.map((step) => [
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .pullName */ .N4)(step.pullRequest, step.url),
		(0,_pulls_document_js__WEBPACK_IMPORTED_MODULE_4__/* .authorOf */ .rM)(step),
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNames */ .jx)(step.files),
		approvalsOf(step),
	]);
	const excepted = exceptions.map((use) => [
		(0,_exceptions_document_js__WEBPACK_IMPORTED_MODULE_2__/* .exceptionName */ .HT)(use),
		use.kind === 'up-to' ? 'All' : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNames */ .jx)(use.files),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .prose */ .CS)(use.reason),
	]);
	const missing = gaps.map((gap) => [...gapCells(gap), (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNames */ .jx)(gap.files)]);
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .paragraph */ .FY)('The approvals start from: ', startOf(chain), '.'), criteria !== null && criteriaLine(criteria), steps.length > 0 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(['Pull request', 'Author', 'Files', 'Approvals'], approved), excepted.length > 0 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(['Exception', 'Files', 'Reason'], excepted), missing.length > 0 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(['Gap', 'Commit', 'Author', 'Files'], missing));
}
function gapBlocks(sets) {
	const rows = (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_6__/* .acrossSets */ .T3)(sets, ({ gaps }) => gaps, ({ commit, reason }) => [commit, reason]).map((gap) => {
		const [{ reason, commit, author }, files] = [gap.first, (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_6__/* .filesOf */ .R8)(gap)];
		const facts = [
			['❌ ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .eu)(reason)],
			...(commit === null || reason.includes((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(commit)) ? [] : [['Commit: ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .commitName */ .l3)(commit)]]),
			...(author === undefined ? [] : [['Author: ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .person */ .MV)(author)]]),
			['Sets: ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .setNames */ .j3)(gap.ids)],
		];
		const rest = files.length > MOST_FILES ? ` and ${files.length - MOST_FILES} more` : '';
		return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .joined */ .oR)(facts, '. '), [(0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .fileNames */ .jx)(files.slice(0, MOST_FILES)), rest]];
	});
	if (rows.length === 0)
		return [];
	return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(1, 'Gaps'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(['Gap', 'Files'], rows)];
}
function filesByBasis(set) {
	const files = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(set.files, (0,_basis_js__WEBPACK_IMPORTED_MODULE_1__/* .basesIn */ .aj)(set));
	const parts = _basis_js__WEBPACK_IMPORTED_MODULE_1__/* .BASIS_ORDER */ .oY.flatMap((basis) => {
		const amount = files.get(basis)?.length;
		return amount ? `${_basis_js__WEBPACK_IMPORTED_MODULE_1__/* .BASES */ .NY[basis].label}: ${amount}` : [];
	});
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .joined */ .oR)(parts, ', ');
}
function approvalsBlocks(sets) {
	const rows = sets.flatMap((set) => {
		const { id, approvals } = set;
		if (!approvals)
			return [];
		const exceptions = (0,_file_history_js__WEBPACK_IMPORTED_MODULE_8__/* .exceptionsIn */ .C)(set).filter(({ files }) => files.length > 0);
		const isOutgrown = approvals.start.kind === 'up-to' && exceptions.every(({ kind }) => kind !== 'up-to');
		const start = isOutgrown
			? { kind: 'creation', commit: null }
			: { ...approvals.start, record: undefined };
		const counts = [approvals.steps, exceptions].map(({ length }) => String(length));
		return [[(0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .named */ .KT)('set', id), startOf({ ...approvals, start }), ...counts, filesByBasis(set)]];
	});
	if (rows.length === 0)
		return [];
	const criteria = (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_6__/* .acrossSets */ .T3)(sets, (chain) => (chain.criteria ? [chain.criteria] : []), (entry) => entry);
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .heading */ .R_)(1, 'Approvals'), criteria.map(({ first, ids }) => criteriaLine(first, ids.length < rows.length ? [' in ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .setNames */ .j3)(ids)] : '')), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .table */ .tp)(['Review', 'Starts from', 'Pull requests', 'Exceptions', 'Its files rest on'], rows));
}


/***/ }),

/***/ 4977:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ sharesOf),
/* harmony export */   NY: () => (/* binding */ BASES),
/* harmony export */   aj: () => (/* binding */ basesIn),
/* harmony export */   oY: () => (/* binding */ BASIS_ORDER),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   re: () => (/* binding */ setBasis),
/* harmony export */   uW: () => (/* binding */ findBases)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _file_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1300);


const BASES = {
	signature: {
		tone: 'best',
		label: 'Signature',
		meaning: 'A review record with a verified signature covers the content.',
	},
	record: {
		tone: 'good',
		label: 'Record',
		meaning: 'A review record covers the content. No signature was verified.',
	},
	approvals: {
		tone: 'fair',
		label: 'Approvals',
		meaning: 'Every change since a record, or since the file was added, was approved.',
	},
	exception: {
		tone: 'doubtful',
		label: 'Exception',
		meaning: 'Some or all of the content was excused from review.',
	},
	unchecked: {
		tone: 'neutral',
		label: 'Not checked',
		meaning: 'This run did not examine the history before the change.',
	},
	'not-current': {
		tone: 'poor',
		label: 'Set not current',
		meaning: 'The set has a problem, so it proves nothing for these files.',
	},
	none: {
		tone: 'bad',
		label: 'Not reviewed',
		meaning: 'No passing review covers the present content.',
	},
};
const BASIS_ORDER = Object.keys(BASES);
function rankOf(basis) {
	return BASIS_ORDER.indexOf(basis);
}
function weaker(a, b) {
	return rankOf(a) > rankOf(b) ? a : b;
}
function isReviewed(basis) {
	return rankOf(basis) <= rankOf('approvals');
}
function isProblem(basis) {
	return rankOf(basis) >= rankOf('not-current');
}
function startBasis({ status, evidence, approvals }) {
	if (status === 'approved' || status === 'unchecked')
		return 'unchecked';
	if (status !== 'current')
		return status === 'missing' || status === 'failed' ? 'none' : 'not-current';
	if (approvals && approvals.start.kind !== 'record')
		return approvals.exceptions.length > 0 ? 'exception' : 'approvals';
	// An index can name any signer.
	return evidence?.verified === 'signature' && approvals?.start.record === undefined ? 'signature' : 'record';
}
function basesIn(set) {
	const { evidence, changes, approvals, linked } = set;
	const start = startBasis(set);
	if (!approvals) {
		const changed = changes?.files.map(({ path }) => path) ?? [];
		const unreviewed = new Set([...changed, ...(evidence?.notCovered ?? [])]);
		return (path) => (unreviewed.has(path) ? 'none' : start);
	}
	const historyOf = (0,_file_history_js__WEBPACK_IMPORTED_MODULE_1__/* .fileHistories */ .n)(approvals, linked);
	return (path) => {
		const { steps, exceptions, gaps, isAdded } = historyOf(path);
		if (isProblem(start))
			return gaps.length > 0 ? 'none' : start;
		if (exceptions.length > 0)
			return 'exception';
		if (isAdded)
			return 'approvals';
		return steps.length > 0 ? weaker(start, 'approvals') : start;
	};
}
function setBasis(set) {
	const { approvals, files } = set;
	const start = startBasis(set);
	if (!approvals || set.status !== 'current')
		return start;
	if (approvals.exceptions.some(({ kind }) => kind !== 'up-to'))
		return 'exception';
	return files.map(basesIn(set)).reduce(weaker, approvals.steps.length > 0 ? 'approvals' : 'signature');
}
function combined(bases) {
	const strongest = bases.reduce((a, b) => (weaker(a, b) === a ? b : a));
	if (!bases.some(isProblem))
		return strongest;
	return isReviewed(strongest) ? 'not-current' : bases.reduce(weaker);
}
function findBases({ reviews, uncovered }) {
	const files = new Map(uncovered.map((path) => [path, 'none']));
	const leftOut = [];
	for (const set of reviews) {
		const basisOf = basesIn(set);
		for (const path of set.files) {
			const [basis, known] = [basisOf(path), files.get(path)];
			// A current set that leaves a file out says nothing against the other sets of that file.
			if (basis === 'none' && set.status === 'current')
				leftOut.push(path);
			else
				files.set(path, known ? combined([known, basis]) : basis);
		}
	}
	for (const path of leftOut)
		if (!files.has(path))
			files.set(path, 'none');
	return { files, sets: new Map(reviews.map((set) => [set.id, setBasis(set)])) };
}
function countOf(bases, wanted) {
	let found = 0;
	for (const basis of bases.values())
		if (basis === wanted)
			found++;
	return found;
}
function sharesOf({ files, sets }) {
	return BASIS_ORDER.flatMap((basis) => {
		const [amount, whole] = [countOf(files, basis), countOf(sets, basis)];
		const figures = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(amount, 'file') + (whole > 0 ? `, ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(whole, 'set')}` : '');
		return amount + whole > 0 ? { ...BASES[basis], basis, amount, figures } : [];
	});
}


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Is: () => (/* binding */ evidenceBlocks),
/* harmony export */   Kv: () => (/* binding */ signerOf),
/* harmony export */   iU: () => (/* binding */ recordParties),
/* harmony export */   zJ: () => (/* binding */ checklistSummary)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9844);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _across_sets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(150);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1973);




function howMatched({ match, verified }) {
	if (!match)
		return 'No match';
	const tolerances = [
		match.lineEnds && `${match.lineEnds.toUpperCase()} line ends`,
		match.lfs && 'LFS content',
		match.narrowed && 'needs-review files only',
	];
	return [tolerances.filter(Boolean).join(', ') || 'Exact', verified && `${verified} verified`]
		.filter(Boolean)
		.join('; ');
}
function signerOf({ signature, verified, reason }) {
	if (!signature)
		return reason === null ? 'unsigned' : 'none verified';
	// Anyone can edit an index, or make a certificate in any name.
	return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .named */ .KT)('person', signature.signer), verified === 'signature' ? '' : ' (trust not checked)'];
}
function evidenceRow({ id, approvals }, evidence) {
	const { date, result, file, url, reviewer } = evidence;
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .named */ .KT)('set', id),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(date),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(result),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .link */ .nf)(file, url),
		howMatched(evidence) + (approvals?.gaps.length === 0 ? ', where its approvals start' : ''),
		signerOf(evidence),
		reviewer ? (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .named */ .KT)('person', reviewer) : 'not named',
	];
}
function evidenceNotes(id, { reason, note, notCovered }) {
	const name = (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .named */ .KT)('set', id);
	if (note !== null)
		return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)(name, ': ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(note))];
	if (reason !== null)
		return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('The evidence for ', name, ' is unverified: ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(reason), '.')];
	if (notCovered.length === 0)
		return [];
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('The evidence for ', name, ' does not cover these files, which are outside needs-review:'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .list */ .p_)(notCovered.map(_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)),
	];
}
function recordParties({ pullRequests }) {
	const parts = pullRequests.map(({ pullRequest, author, approvers }) => [
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .pullName */ .N4)(pullRequest),
		[' opened by ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .person */ .MV)(author), ', approved by '],
		approvers.length > 0 ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .people */ .c0)(approvers) : 'nobody',
	]);
	return parts.length > 0 ? (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .joined */ .oR)(parts, '; ') : 'no pull request';
}
function checklistSummary({ checklist }) {
	const ticked = checklist.filter((item) => item.ticked).length;
	const skipped = checklist.filter((item) => !item.ticked && item.notApplicable !== null).length;
	if (checklist.length === 0)
		return 'none';
	return `${ticked} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(checklist.length, 'item')} ticked${skipped > 0 ? `, ${skipped} not applicable` : ''}`;
}
function markdownRecordBlocks(reviews) {
	const rows = (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_3__/* .acrossSets */ .T3)(reviews, ({ records }) => records, ({ path, fault }) => [path, fault]).map(({ first, ids }) => [
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .setNames */ .j3)(ids),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(first.date),
		first.fault === null
			? first.result
			: [`⚠️ ${first.result}, which does not count: `, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(first.fault)],
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .literal */ .eu)(first.path),
		recordParties(first),
		checklistSummary(first),
	]);
	if (rows.length === 0)
		return [];
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('These records are in Markdown. They are unsigned, and count by the approval of their pull request.'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)(['Review', 'Date', 'Result', 'Record', 'Pull request', 'Checklist'], rows),
	];
}
function evidenceBlocks(reviews) {
	const rows = reviews.flatMap((set) => (set.evidence ? [evidenceRow(set, set.evidence)] : []));
	const blocks = (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .document */ .Al)(rows.length > 0 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)(['Review', 'Date', 'Result', 'Document', 'Match', 'Signer', 'Reviewer'], rows), reviews.flatMap(({ id, evidence }) => (evidence ? evidenceNotes(id, evidence) : [])), markdownRecordBlocks(reviews));
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .heading */ .R_)(1, 'Evidence'), blocks.length > 0 ? blocks : (0,_document_model_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraph */ .FY)('No review set has a review record.'));
}


/***/ }),

/***/ 2370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ examinedBlocks)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9844);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1973);


function subjectRows({ repository, definition, commit, commitDate, version, versionCommit, toolVersion, }) {
	return [
		['Repository', repository !== null && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(repository)],
		['Commit', commit === null ? 'None: the files are not under version control' : (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(commit)],
		['Commit date', commitDate !== null && (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .minuteOf */ .iA)(commitDate)],
		[
			'Version',
			version !== null && [
				(0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(version),
				versionCommit === null ? '' : [', at commit ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(versionCommit)],
			],
		],
		['Definition', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(definition)],
		['Tool', ['reviewmark ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(toolVersion)]],
	];
}
function revision(named) {
	if (!named)
		return false;
	return named.ref === named.commit
		? (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(named.commit)
		: [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(named.ref), ', at commit ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(named.commit)];
}
const ENFORCED = { all: 'Coverage and reviews', coverage: 'Coverage only', none: 'Nothing' };
const CHECKED = {
	none: 'The index only',
	documents: 'The index and the documents',
	signatures: 'The index, the documents and their signatures',
};
function methodRows({ evidence: { source, commit, verify }, options }) {
	const at = commit === null ? '' : [', at commit ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(commit)];
	const flags = [options.exact && '--exact', options.includeIgnored && '--include-ignored'].filter((flag) => flag !== false);
	return [
		['Evidence', source === null ? 'No store' : [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(source), at]],
		['Evidence checked', source !== null && CHECKED[verify]],
		['Enforced', ENFORCED[options.enforce]],
		['Enforced only for changes since', revision(options.changedSince)],
		['Rules from', revision(options.definitionRef)],
		['Options', flags.length > 0 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(flags.map(_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY), ', ')],
	];
}
function warning(text, paths) {
	return paths.length > 0 ? [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(`⚠️ ${text}`), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(paths.map(_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY))] : [];
}
function examinedBlocks(examined) {
	const rows = [...subjectRows(examined), ...('evidence' in examined ? methodRows(examined) : [])];
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(1, 'What Was Examined'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Item', 'Value'], rows.flatMap(([label, value]) => (value ? [[label, value]] : []))), warning('These files differ from the commit, and were examined as they are on disk:', examined.differsFromCommit), examined.versionCommit !== null &&
		warning("These files differ from the version's commit:", examined.differsFromVersion), warning('These submodules are not checked out, so their files were not examined:', examined.notExamined));
}


/***/ }),

/***/ 363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HT: () => (/* binding */ exceptionName),
/* harmony export */   S2: () => (/* binding */ exceptionBlocks),
/* harmony export */   j9: () => (/* binding */ exceptionApproval)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9844);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _across_sets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(150);
/* harmony import */ var _file_history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1300);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1973);






function exceptionName({ kind, commit }) {
	const words = { 'up-to': 'All up to commit ', commit: 'Commit ', 'version-bumps': 'Version bump in ' };
	return [words[kind], (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .commitName */ .l3)(commit)];
}
function exceptionApproval({ addedBy }) {
	if (!addedBy)
		return 'not known';
	const { commit, pullRequest, approvers } = addedBy;
	if (pullRequest === null)
		return ['⚠️ nobody: pushed directly in ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .commitName */ .l3)(commit)];
	return [approvers.length > 0 ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .people */ .c0)(approvers) : '⚠️ nobody', ', in ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .pullName */ .N4)(pullRequest)];
}
function exceptionRow(exception) {
	const { first, uses } = exception;
	const commits = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(uses.map(({ entry }) => entry.commit));
	const name = first.kind === 'version-bumps'
		? [`${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(commits.length, 'version bump')} in `, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .series */ .Ul)((first.patterns ?? []).map(_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY))]
		: exceptionName(first);
	const ids = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(uses.filter(({ entry }) => entry.files.length > 0).map(({ id }) => id));
	const files = (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_4__/* .filesOf */ .R8)(exception);
	return [
		name,
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(first.reason),
		exceptionApproval(first),
		ids.length > 0 ? (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .setNames */ .j3)(ids) : 'none',
		first.kind === 'up-to' || files.length === 0 ? (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files.length, 'file') : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .fileNames */ .jx)(files),
	];
}
function exceptionBlocks(sets) {
	const entries = (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_4__/* .grouped */ .zD)(sets.flatMap((set) => (0,_file_history_js__WEBPACK_IMPORTED_MODULE_5__/* .exceptionsIn */ .C)(set).map((entry) => ({ id: set.id, entry }))), ({ kind, commit, patterns, reason }) => [kind, kind === 'version-bumps' ? patterns : commit, reason]);
	if (entries.length === 0)
		return [];
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Exceptions'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('The definition excuses these changes from review. To approve an exception is not to review them.'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(['Exception', 'Reason', 'Exception approved by', 'Sets', 'Files'], entries.map(exceptionRow)),
	];
}


/***/ }),

/***/ 1300:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ exceptionsIn),
/* harmony export */   n: () => (/* binding */ fileHistories)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9429);

function byPath(entries, pathsOf) {
	const found = new Map();
	for (const entry of entries)
		for (const path of pathsOf(entry))
			(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrAdd */ .PD)(found, path, () => []).push(entry);
	return found;
}
function fileHistories(chain, linked = []) {
	const indexed = chain.steps.map((step, place) => ({
		step,
		place,
		added: new Set(step.added),
		renamed: new Map(step.renamed?.map(({ path, from }) => [path, from])),
	}));
	const stepsOf = byPath(indexed, ({ step }) => step.files);
	const exceptionsOf = byPath(chain.exceptions, ({ files, only }) => only ?? files);
	const gapsOf = byPath(chain.gaps, ({ files }) => files);
	// Nobody looked at the commits that these excuse, so they may have changed any file.
	const blanket = chain.exceptions.filter(({ kind, only }) => kind === 'up-to' && !only);
	const addedByException = new Set(chain.exceptions.flatMap(({ added = [] }) => added));
	const isLinked = new Set(linked);
	return (path) => {
		// Any change of the set may have been to the link, or to what it leads to.
		if (isLinked.has(path))
			return { ...chain, formerNames: [], isAdded: false };
		const steps = [];
		const names = [path];
		let isAdded = false;
		for (let name = path, after = -1; !isAdded;) {
			const next = stepsOf.get(name)?.find(({ place }) => place > after);
			if (!next)
				break;
			steps.push(next.step);
			after = next.place;
			const from = next.renamed.get(name);
			if (from === undefined)
				isAdded = next.added.has(name);
			else
				names.push((name = from));
		}
		isAdded ||= names.some((name) => addedByException.has(name));
		const excused = names.flatMap((name) => exceptionsOf.get(name) ?? []);
		return {
			steps,
			exceptions: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(isAdded ? excused.filter(({ kind }) => kind !== 'up-to') : [...excused, ...blanket]),
			gaps: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.flatMap((name) => gapsOf.get(name) ?? [])),
			formerNames: names.slice(1),
			isAdded,
		};
	};
}
function exceptionsIn({ approvals, files, linked }) {
	if (!approvals?.exceptions.some(({ kind }) => kind === 'up-to'))
		return [...(approvals?.exceptions ?? [])];
	const historyOf = fileHistories(approvals, linked);
	return approvals.exceptions.map((use) => use.kind === 'up-to'
		? { ...use, files: files.filter((path) => historyOf(path).exceptions.includes(use)) }
		: use);
}


/***/ }),

/***/ 1973:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MV: () => (/* binding */ person),
/* harmony export */   N4: () => (/* binding */ pullName),
/* harmony export */   Ul: () => (/* binding */ series),
/* harmony export */   Zt: () => (/* binding */ STATUS_LABELS),
/* harmony export */   c0: () => (/* binding */ people),
/* harmony export */   iA: () => (/* binding */ minuteOf),
/* harmony export */   j3: () => (/* binding */ setNames),
/* harmony export */   jx: () => (/* binding */ fileNames),
/* harmony export */   kb: () => (/* binding */ dayOf),
/* harmony export */   l3: () => (/* binding */ commitName)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9844);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);


const STATUS_LABELS = {
	current: '✅ Current',
	approved: '✅ Approved',
	unchecked: 'Unchecked',
	failed: '❌ Failed',
	stale: '⚠️ Stale',
	missing: '❌ Missing',
	empty: '❌ Empty',
	unverified: '❌ Unverified',
};
const UTC_TIME = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)[:.\d]*Z$/;
function dayOf(time) {
	return UTC_TIME.exec(time)?.[1] ?? (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(time);
}
function minuteOf(time) {
	return UTC_TIME.test(time) ? time.replace(UTC_TIME, '$1 $2 UTC') : (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .literal */ .eu)(time);
}
function commitName(commit) {
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(commit));
}
function pullName(number, url) {
	const [text, topic] = [`#${number}`, { kind: 'pull', key: String(number) }];
	return url === undefined ? { kind: 'literal', text, topic } : { kind: 'link', text, url, topic };
}
function person(login) {
	return login === null ? 'a deleted account' : (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)('person', login);
}
const MOST_STACKED = 3;
function series(parts) {
	return parts.length > MOST_STACKED
		? parts.map((part, index) => (index > 0 ? [', ', part] : part))
		: (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .joined */ .oR)(parts, ', ');
}
function people(logins) {
	return logins.map((login, index) => [index > 0 ? ', ' : '', person(login)]);
}
function setNames(ids) {
	return series(ids.map((id) => (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)('set', id)));
}
function fileNames(paths) {
	return series(paths.map((path) => (0,_document_model_js__WEBPACK_IMPORTED_MODULE_1__/* .named */ .KT)('file', path)));
}


/***/ }),

/***/ 4856:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ planDocument),
/* harmony export */   s: () => (/* binding */ planReport)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9844);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2735);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _examined_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2370);




function planReport({ sets, uncovered, needed, patterns = [], subject }) {
	const reviews = sets.map(({ rules: { id, title, paths }, fingerprint, files }) => ({
		id,
		title,
		fingerprint,
		paths: paths.map(({ text }) => text),
		files: (0,_files_select_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)(files),
	}));
	return { schemaVersion: 1, needed, patterns, uncovered, reviews, examined: subject };
}
function totals({ needed, uncovered, reviews }) {
	const covered = `${needed - uncovered.length} of the ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(needed, 'file')} to review, in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(reviews.length, 'review set')}.`;
	const rest = uncovered.length > 0 ? ` ❌ ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(uncovered.length, 'file is', 'files are')} in no set.` : '';
	return {
		kind: 'callout',
		tone: uncovered.length > 0 ? 'bad' : 'neutral',
		text: [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('Covered:'), ' ', covered, rest],
	};
}
function patternFact(label, patterns) {
	return patterns.length > 0 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .fact */ .fK)(label, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(patterns.map(_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY), ', '));
}
function uncoveredBlock({ uncovered, needed }) {
	if (uncovered.length > 0)
		return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(['File'], uncovered.map((path) => [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(path)]));
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(needed > 0
		? 'Every file that needs review is covered by a review set.'
		: 'The definition marks no file as needing review.');
}
function planDocument(plan) {
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(0, 'Review Plan'), totals(plan), patternFact('Needs review', plan.patterns), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Uncovered Files'), uncoveredBlock(plan), { kind: 'contents' }, plan.reviews.flatMap(({ id, title, fingerprint, paths, files }) => (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(id)), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .fact */ .fK)('Title', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(title)), patternFact('Paths', paths), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .fact */ .fK)('Fingerprint', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(fingerprint)), files.length > 0
		? (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(['File', 'Status'], files.map((path) => [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(path), '✅ Covered']))
		: (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('This set selects no file.'))), plan.examined && (0,_examined_document_js__WEBPACK_IMPORTED_MODULE_1__/* .examinedBlocks */ .E)(plan.examined));
}


/***/ }),

/***/ 5289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _8: () => (/* binding */ mergedOn),
/* harmony export */   h2: () => (/* binding */ requirementOf),
/* harmony export */   rM: () => (/* binding */ authorOf),
/* harmony export */   w0: () => (/* binding */ pullsOf),
/* harmony export */   yG: () => (/* binding */ pullBlocks)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9844);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);
/* harmony import */ var _across_sets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(150);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1973);




function pullsOf(sets) {
	// One that is still open has no time, and is newer than all others.
	const timeOf = ({ first }) => first.mergedAt ?? 'open';
	return (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .acrossSets */ .T3)(sets, ({ steps }) => steps, ({ pullRequest }) => pullRequest).sort((a, b) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(timeOf(b), timeOf(a)) || b.first.pullRequest - a.first.pullRequest);
}
function judgementsOf({ uses }) {
	return (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .grouped */ .zD)(uses, ({ approvers, required, earlier, coAuthors }) => [
		approvers.map(({ login }) => login),
		required,
		earlier,
		coAuthors,
	]);
}
function authorOf({ author }) {
	return author === undefined ? 'not known' : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .person */ .MV)(author);
}
function mergedOn({ mergedAt }) {
	if (mergedAt === undefined)
		return 'not known';
	return mergedAt === null ? 'not yet' : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .dayOf */ .kb)(mergedAt);
}
function requirementOf({ required, earlier = [] }) {
	if (required === undefined)
		return '';
	const rules = earlier.map(({ commit }) => [', by the rules up to ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .commitName */ .l3)(commit)]);
	return [` (${required} required`, rules, ')'];
}
function approversOf(step) {
	const names = step.approvers.map(({ login }, index) => [
		index > 0 ? ', ' : '',
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .person */ .MV)(login),
		step.coAuthors?.includes(login) ? ' (a co-author)' : '',
	]);
	return [names, requirementOf(step)];
}
function pullRow(pull) {
	const { first } = pull;
	const judgements = judgementsOf(pull);
	const approvers = judgements.length > 1
		? (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(judgements.map((own) => [approversOf(own.first), ' for ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .setNames */ .j3)(own.ids)]), '; ')
		: approversOf(first);
	return [
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .pullName */ .N4)(first.pullRequest, first.url),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(first.title ?? ''),
		authorOf(first),
		approvers,
		mergedOn(first),
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .setNames */ .j3)(pull.ids),
	];
}
function earlierBlocks(sets) {
	const entries = (0,_across_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .acrossSets */ .T3)(sets, ({ steps }) => steps.flatMap(({ earlier = [] }) => earlier), (entry) => entry);
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .document */ .Al)(entries.length > 0 && [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('Some were judged under the rules that held when they were merged:'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(entries.map(({ first }) => ['Up to commit ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .commitName */ .l3)(first.commit), ': ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(first.reason)])),
	]);
}
function peopleBlocks(pulls) {
	const known = new Map();
	const entryOf = (login) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrAdd */ .PD)(known, login, () => ({ ids: new Set(), opened: 0, approved: 0 }));
	for (const { first, uses } of pulls) {
		if (first.author)
			entryOf(first.author).opened++;
		const approvers = uses.flatMap(({ entry }) => entry.approvers);
		for (const { login, id } of approvers)
			if (id !== null)
				entryOf(login).ids.add(id);
		for (const login of (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(approvers.map((approver) => approver.login)))
			entryOf(login).approved++;
	}
	const rows = [...known]
		.filter(([, { approved }]) => approved > 0)
		.sort(([a, one], [b, other]) => other.approved - one.approved || (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a, b))
		.map(([login, { ids, opened, approved }]) => [
		(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .people */ .c0)([login]),
		[...ids].join(', ') || 'not known',
		String(approved),
		String(opened),
	]);
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Approvers'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('A login can change hands. The account number stays with its owner.'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(['Login', 'Account number', 'Pull requests approved', 'Pull requests opened'], rows),
	];
}
function pullBlocks(sets) {
	const pulls = pullsOf(sets);
	if (pulls.length === 0)
		return [];
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Pull Requests'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('An approval is listed only if it counts: nobody approves their own work. Dates are in UTC.'), earlierBlocks(sets), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .table */ .tp)(['Number', 'Title', 'Author', 'Approved by', 'Merged', 'Sets'], pulls.map(pullRow)), peopleBlocks(pulls));
}


/***/ }),

/***/ 171:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   XR: () => (/* binding */ statusTable),
/* harmony export */   Zt: () => (/* reexport safe */ _phrases_js__WEBPACK_IMPORTED_MODULE_6__.Zt),
/* harmony export */   ce: () => (/* binding */ reportDocument),
/* harmony export */   xp: () => (/* binding */ changeBlocks)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9844);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _approvals_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6289);
/* harmony import */ var _basis_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4977);
/* harmony import */ var _evidence_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5030);
/* harmony import */ var _examined_document_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2370);
/* harmony import */ var _exceptions_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(363);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1973);
/* harmony import */ var _pulls_document_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5289);
/* harmony import */ var _verdict_document_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8334);











function changeBlocks({ status, changes, changesNote = '' }) {
	if (!changes)
		return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraph */ .FY)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .prose */ .CS)(changesNote))];
	const compare = changes.url ? [' (', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .link */ .nf)('compare', changes.url), ')'] : '';
	const reviewed = ['Reviewed at commit ', (0,_phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .commitName */ .l3)(changes.commit), compare, '.'];
	if (changes.files.length === 0) {
		const why = status === 'stale' ? '; only line ends, or which files need review, differ from the evidence' : '';
		return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraph */ .FY)(reviewed, ` No file has changed since${why}.`)];
	}
	const rows = changes.files.map(({ path, change, from }) => [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .named */ .KT)('file', path),
		from === undefined ? change : [`${change} from `, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .literal */ .eu)(from)],
	]);
	return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraph */ .FY)(reviewed), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .table */ .tp)(['File', 'Change'], rows)];
}
function statusOf(set) {
	return (0,_basis_js__WEBPACK_IMPORTED_MODULE_2__/* .setBasis */ .re)(set) === 'exception' ? '⚠️ Current by exception' : _phrases_js__WEBPACK_IMPORTED_MODULE_6__/* .STATUS_LABELS */ .Zt[set.status];
}
function statusTable(reviews) {
	const rows = reviews.map((set) => [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .named */ .KT)('set', set.id), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .prose */ .CS)(set.title), statusOf(set)]);
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .table */ .tp)(['Review', 'Title', 'Status'], rows);
}
function staleBlocks(set) {
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .heading */ .R_)(2, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .named */ .KT)('set', set.id)), changeBlocks(set), set.changes !== null &&
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .paragraph */ .FY)('For the diff, run ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .code */ .aY)(`reviewmark --explain ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shellWord */ .r7)(set.id)}`), '.'));
}
function reportDocument(report, bases = (0,_basis_js__WEBPACK_IMPORTED_MODULE_2__/* .findBases */ .uW)(report)) {
	const { reviews } = report;
	const stale = reviews.filter(({ status, approvals }) => status === 'stale' && !approvals);
	const fingerprints = reviews.map(({ id, files, fingerprint }) => [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .named */ .KT)('set', id),
		String(files.length),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .code */ .aY)(fingerprint),
	]);
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .heading */ .R_)(0, 'Review Report'), (0,_verdict_document_js__WEBPACK_IMPORTED_MODULE_8__/* .verdictBlocks */ .wx)(report, bases), (0,_verdict_document_js__WEBPACK_IMPORTED_MODULE_8__/* .problemBlocks */ .OT)(report), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .heading */ .R_)(1, 'Review Sets'), statusTable(reviews), (0,_approvals_document_js__WEBPACK_IMPORTED_MODULE_1__/* .gapBlocks */ .vP)(reviews), stale.length > 0 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .heading */ .R_)(1, 'Changed Since Review'), stale.flatMap(staleBlocks), (0,_exceptions_document_js__WEBPACK_IMPORTED_MODULE_5__/* .exceptionBlocks */ .S2)(reviews), (0,_evidence_document_js__WEBPACK_IMPORTED_MODULE_3__/* .evidenceBlocks */ .Is)(reviews), (0,_approvals_document_js__WEBPACK_IMPORTED_MODULE_1__/* .approvalsBlocks */ .DD)(reviews), (0,_pulls_document_js__WEBPACK_IMPORTED_MODULE_7__/* .pullBlocks */ .yG)(reviews), reviews.length > 0 && [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .heading */ .R_)(1, 'Fingerprints'),
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_9__/* .table */ .tp)(['Review', 'Files', 'Fingerprint'], fingerprints),
	], (0,_examined_document_js__WEBPACK_IMPORTED_MODULE_4__/* .examinedBlocks */ .E)(report.examined));
}


/***/ }),

/***/ 8334:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OT: () => (/* binding */ problemBlocks),
/* harmony export */   qN: () => (/* binding */ reservations),
/* harmony export */   wx: () => (/* binding */ verdictBlocks)
/* harmony export */ });
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9844);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _verdict_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4838);
/* harmony import */ var _basis_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4977);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1973);





function reservations({ files, sets }) {
	const [excused, leftOut] = [(0,_basis_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(files, 'exception'), (0,_basis_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(files, 'none')];
	const excusedSets = (0,_basis_js__WEBPACK_IMPORTED_MODULE_2__/* .countOf */ .pq)(sets, 'exception');
	const some = (amount, one, many) => `${amount} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files.size, 'file')} ${amount === 1 ? one : many}`;
	return [
		excused > 0 && `${some(excused, 'rests', 'rest')} on an exception, in place of a review.`,
		excused === 0 && excusedSets > 0 && `An exception excuses a change to ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(excusedSets, 'set')}.`,
		leftOut > 0 && `${some(leftOut, 'is', 'are')} outside needs-review, and in no review.`,
	].filter((sentence) => sentence !== false);
}
function verdictOf({ verdict, findings }, bases) {
	if (verdict === 'fail')
		return ['bad', `❌ Fail: ${(0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)(findings)}.`];
	if (verdict === 'partial')
		return [
			'neutral',
			'⚠️ Partial. Nothing was found wrong, but approvals were examined only for this change.',
		];
	const limits = reservations(bases);
	return limits.length > 0
		? ['doubtful', `⚠️ Pass, but not everything was reviewed. ${limits.join(' ')}`]
		: ['best', '✅ Pass. No file that needs review is uncovered, and every set is current.'];
}
function verdictBlocks(report, bases) {
	const [tone, text] = verdictOf(report, bases);
	const { files, sets } = bases;
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .document */ .Al)({ kind: 'callout', tone, text: [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .strong */ .ko)('Verdict:'), ' ', text] }, files.size > 0 && [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)(`What the ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files.size, 'file')} and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(sets.size, 'review set')} rest on:`),
		{ kind: 'shares', shares: (0,_basis_js__WEBPACK_IMPORTED_MODULE_2__/* .sharesOf */ .AR)(bases) },
	]);
}
function problemLines({ findings, reviews }) {
	const stale = reviews.filter(({ status }) => status === 'stale');
	const shared = [
		['⚠️ Stale, with a change that was not approved: ', stale.filter(({ approvals }) => approvals)],
		['⚠️ Stale, changed since its review: ', stale.filter(({ approvals }) => !approvals)],
		['❌ Missing a review: ', reviews.filter(({ status }) => status === 'missing')],
	];
	const uncovered = findings.filter(({ kind }) => kind === 'uncovered').length;
	const isShared = new Set(shared.flatMap(([, sets]) => sets.map(({ id, status }) => `${status} ${id}`)));
	return [
		...findings
			.filter(({ kind, subject }) => kind !== 'uncovered' && !isShared.has(`${kind} ${subject}`))
			.map(({ problem }) => ['❌ ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(problem)]),
		...(uncovered > 0 ? [`❌ Uncovered, and listed below: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(uncovered, 'file')}.`] : []),
		...shared.flatMap(([label, sets]) => sets.length > 0 ? [[label, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .setNames */ .j3)(sets.map(({ id }) => id)), '.']] : []),
	];
}
function pathOf(path) {
	return { kind: 'code', text: path, topic: { kind: 'file', key: path } };
}
function problemBlocks(report) {
	const { findings, editsNote, uncovered } = report;
	const note = editsNote !== null && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .literal */ .eu)(editsNote));
	if (findings.length === 0)
		return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .document */ .Al)(note);
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .heading */ .R_)(1, 'Problems'), findings.every(({ enforced }) => !enforced) && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraph */ .FY)('This run enforced none of these.'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p_)(problemLines(report)), note, uncovered.length > 0 && [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .heading */ .R_)(1, 'Uncovered Files'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_4__/* .list */ .p_)(uncovered.map(pathOf))]);
}


/***/ })

};
;