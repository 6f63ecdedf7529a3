"use strict";
exports.id = 6667;
exports.ids = [6667];
exports.modules = {

/***/ 6667:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   verificationDocument: () => (/* binding */ verificationDocument)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9844);
/* harmony import */ var _review_report_report_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(171);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);





const MOST_NAMED = 20;
function mark(holds) {
	return holds ? '✅ ' : '❌ ';
}
function subject({ manifest, sha256 }) {
	const { repository, version, commit, toolVersion, verdict, options, evidence } = manifest;
	const pinned = options.definitionRef;
	const facts = [
		['Repository', repository && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(repository)],
		['Version', version && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(version)],
		['Commit', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(commit)],
		['Project folder', options.dir && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(options.dir)],
		[
			'Definition',
			[
				(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(options.definition ?? 'outside the repository'),
				pinned ? [', from commit ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(pinned.commit)] : '',
			],
		],
		['Evidence from', evidence.source && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(evidence.source)],
		['Made with', ['reviewmark ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(toolVersion)]],
		['Stated verdict', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(verdict)],
		['SHA-256 of the zip', sha256 && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(sha256)],
	];
	return facts.flatMap(([label, value]) => (value ? [[`${label}: `, value]] : []));
}
function backing(restsOn, trust) {
	if (restsOn.kind === 'index')
		return ['rests on ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('the index alone')];
	const { kind, file, signature } = restsOn;
	const signer = signature
		? [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(signature.signer), signature.time === null ? '' : ` at ${signature.time}`]
		: '';
	if (kind === 'signature') {
		const anchor = trust === 'own' ? 'your trust files' : "the package's own trust files";
		return [
			'rests on ',
			(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('a signature'),
			' in ',
			(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(file),
			' by ',
			signer,
			`, which chains to ${anchor}`,
		];
	}
	if (!signature)
		return ['rests on ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('an unsigned record'), ', ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(file)];
	return [
		'rests on ',
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('a record whose signer was not checked'),
		', ',
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(file),
		', signed in the name of ',
		signer,
	];
}
function tolerances({ lineEnds, lfs, narrowed }) {
	return [
		lineEnds && `The review was of these files with ${lineEnds.toUpperCase()} line ends.`,
		lfs && 'The review was of the content that their Git LFS pointers stand for.',
		narrowed && 'The review covers only those of its files that need review.',
	].filter((text) => typeof text === 'string');
}
function chainClaims({ start, records = [], steps, exceptions, }) {
	const excused = exceptions.map(({ kind, commit, reason }) => [
		{ 'up-to': 'Its history up to ', commit: 'The commit ', 'version-bumps': 'The version bump ' }[kind],
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shortHash */ .BC)(commit)),
		' rests on ',
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('an exception'),
		': ',
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(reason),
	]);
	const approved = steps.map(({ pullRequest, approvers }) => [
		`Pull request #${pullRequest} rests on `,
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('approvals'),
		' by ',
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(approvers.map(({ login }) => (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(login)), ' and '),
		', as reported by GitHub.',
	]);
	const recorded = records
		.filter(({ path }) => path === start.record)
		.map(({ path, date, pullRequests }) => [
		['Its review of ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(date), ' rests on ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)('a record in Markdown'), ', ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(path)],
		[', approved by ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)((0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(pullRequests.flatMap(({ approvers }) => approvers)).join(' and '))],
		', as reported by GitHub.',
	]);
	return [...recorded, ...excused, ...approved.toReversed()];
}
function setClaim({ id, status, files, fingerprint, review, approvals }, trust) {
	const claim = [
		_review_report_report_document_js__WEBPACK_IMPORTED_MODULE_1__/* .STATUS_LABELS */ .Zt[status],
		': ',
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(id),
		`, ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(files.length, 'file')} with the fingerprint `,
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(fingerprint),
	];
	if (status !== 'current')
		return claim;
	const isStart = Boolean(approvals?.steps.length);
	const which = isStart ? 'Its approvals start from the review of ' : 'Its review of ';
	const reviewed = review
		? [
			[which, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(review.date), isStart ? ', which ' : ' ', backing(review.restsOn, trust), '.'],
			...tolerances(review.match),
		]
		: [];
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .detailed */ .L$)(claim, [...reviewed, ...(approvals ? chainClaims(approvals) : [])]);
}
function naming(text, names) {
	return names.length > 0 ? [[text, ': ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(names, MOST_NAMED)), '.']] : [];
}
function packageClaims({ foundIn, passedOver, respelled }) {
	return [
		[
			'✅ Every member of the package',
			foundIn === null ? '' : [' in ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(foundIn)],
			' has its checksum.',
		],
		...naming('⚠️ These members were found under another spelling', respelled),
		...naming('⚠️ These files are no part of the package, and were passed over', passedOver),
	];
}
function folderClaims({ manifest: { options }, source }) {
	const home = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(options.definition ?? '');
	if (options.definition === null || home === (options.dir ?? '.'))
		return [];
	const start = options.dir === null ? 'at the top of the repository' : ['in ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(options.dir)];
	return [
		['⚠️ The patterns were applied ', start, ', and not beside the definition.'],
		...naming('⚠️ Beside it, they select files for review that the package leaves out', source?.outsideProject ?? []),
	];
}
function sourceClaims({ source }) {
	if (!source)
		return [];
	const { foundIn, holds, faults, hasIndex, otherLineEnds } = source;
	const which = [
		'The source',
		foundIn === null ? '' : [' in ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(foundIn)],
		holds === null ? '' : [", which is the repository's folder ", (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(holds), ','],
	];
	const converted = otherLineEnds.length > 0 ? `, ${otherLineEnds.length} of them with other line ends` : '';
	return [
		faults.length > 0
			? ['❌ ', which, ' is not what the package describes.']
			: [
				'✅ ',
				which,
				` has the same rules${hasIndex ? ', the same index' : ''} and the same files${converted}.`,
			],
		...naming('⚠️ These files were found under another spelling', source.respelled),
		...naming("⚠️ These sets rest on records that the source's index lacks", source.notInIndex),
		...naming('⚠️ Git filters these files, so they were not held against what was approved', source.filtered),
		...naming('⚠️ These are no part of the source, and were passed over', source.passedOver),
	];
}
function claims(verification) {
	const { needed, uncovered, reviews, trust, manifest } = verification;
	return [
		...packageClaims(verification),
		needed === 0
			? '⚠️ The definition marks no file as needing review.'
			: `${mark(uncovered.length === 0)}Review sets hold ${needed - uncovered.length} of the ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(needed, 'file')} listed as needing review.`,
		...folderClaims(verification),
		...manifest.notExamined.map((path) => ['⚠️ The submodule ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(path), ' was not examined.']),
		...reviews.map((set) => setClaim(set, trust)),
		...sourceClaims(verification),
	];
}
function notShownEntry({ claim, advice, fields }) {
	const places = Object.entries(fields).map(([member, names]) => [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .eu)(member),
		names.length > 0 ? [': ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(names.map(_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY), ', ')] : '',
	]);
	return [claim, advice === null ? '' : ` ${advice}`, ' (', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .joined */ .oR)(places, '; '), ')'];
}
function verificationDocument(verification) {
	const { ok, faults } = verification;
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(0, 'Package Verification'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)(mark(ok), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .strong */ .ko)(ok ? 'The package verifies, and its verdict is a pass.' : 'The package does not prove a pass.')), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(subject(verification)), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Claims'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(claims(verification)), !ok && [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Faults'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(faults.map((fault) => ['❌ ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .prose */ .CS)(fault)]))], (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .heading */ .R_)(1, 'Not Shown'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraph */ .FY)('Whoever edits a package can rewrite its checksums. Only an attestation of the zip, or its SHA-256 from someone you trust, protects the following.'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(verification.notShown.map(notShownEntry)));
}


/***/ })

};
;