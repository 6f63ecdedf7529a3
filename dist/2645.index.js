"use strict";
exports.id = 2645;
exports.ids = [2645];
exports.modules = {

/***/ 6957:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   UZ: () => (/* binding */ filesThatCount),
/* harmony export */   k$: () => (/* binding */ fromTop)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4294);
/* harmony import */ var _fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8096);
/* harmony import */ var _review_verdict_tolerance_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9257);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9429);





function filesThatCount({ needed, sets }, dir) {
	const files = new Map();
	for (const selection of [needed, ...sets])
		for (const selected of selection.files)
			files.set(fromTop(dir, selected.path), selected);
	return files;
}
function fromTop(dir, path) {
	return dir === null ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(dir, path);
}
function otherForms({ digests, pin, committedWithCrlf, inLfs }) {
	const lfs = inLfs ? digests.pointsTo : undefined;
	// A file whose line ends are pinned has the same on every checkout.
	return pin
		? { lfs }
		: { lf: digests.lf, crlf: digests.crlf, committedWithCrlf: committedWithCrlf || undefined, lfs };
}
function contentOf({ sha256: raw, lf, crlf, committedWithCrlf, lfs }) {
	return { digests: { raw, lf, crlf, pointsTo: lfs }, committedWithCrlf, inLfs: lfs !== undefined };
}
function needsOtherForms({ match, status }) {
	return status === 'failed' || Boolean(match?.lineEnds ?? match?.lfs);
}
async function listFiles(project, assessments, dir) {
	const { tree, coverage, host } = project;
	const files = [...filesThatCount(coverage, dir)].sort(([a], [b]) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(a, b));
	const digests = new Map();
	for (const { set } of assessments)
		for (const { file } of set.files)
			digests.set(file.source, set.digestOf(file));
	const uncovered = await (0,_fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_1__/* .hashFiles */ .y)(tree.root, coverage.uncovered.map(({ file }) => (0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_4__/* .contentPath */ .nX)(file)), false, host);
	const tolerated = assessments.filter(needsOtherForms).flatMap(({ set }) => set.files);
	const sources = new Set(tolerated.map(({ file }) => file.source));
	const read = await (0,_review_verdict_tolerance_js__WEBPACK_IMPORTED_MODULE_2__/* .readContents */ .r)(project, tolerated);
	return files.map(([path, selected]) => {
		const { source } = selected.file;
		const sha256 = digests.get(source) ?? uncovered((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_4__/* .contentPath */ .nX)(selected.file)).raw;
		return { path, sha256, ...(sources.has(source) && otherForms(read(selected))) };
	});
}


/***/ }),

/***/ 2645:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ noPackage),
/* harmony export */   gatherProofs: () => (/* binding */ gatherProofs)
/* harmony export */ });
/* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4401);
/* harmony import */ var _evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6929);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3658);
/* harmony import */ var _review_project_revisions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(589);
/* harmony import */ var _review_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8000);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9541);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4261);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9331);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1670);
/* harmony import */ var _file_list_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6957);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4483);
/* harmony import */ var _rule_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(7489);












function noPackage(problem, nextStep) {
	return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`No package was written: ${problem}.`, nextStep);
}
function refuseUncommitted(files) {
	if (files.length === 0)
		return;
	throw noPackage(`a package is of one commit, and these files are not as it holds them: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .some */ .zN)(files, 20)}`, 'Commit them or restore them; have git ignore what a build writes.');
}
async function ruleMembers(project) {
	const { definition, definitionBytes } = project;
	const { type, location = '' } = definition.source;
	if (type === 'url' && /^[^/]*\/\/[^/]*@|\?/.test(location)) {
		throw noPackage('it holds the definition, whose evidence location has a password or a query that may be secret', 'Use evidence-source.credentials, or pass the whole address as evidence.');
	}
	const names = (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .trustNames */ .rI)(definition);
	const trust = names.length > 0 ? await (0,_review_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readTrustFiles */ .AH)(project) : [];
	const keyed = trust.find(({ bytes }) => (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_6__/* .decodeText */ .g7)(bytes).includes('PRIVATE KEY-----'));
	if (keyed)
		throw noPackage(`the trust file ${keyed.name} holds a private key`, 'Keep only certificates in it.');
	const criteria = (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .criteriaNames */ .Yd)(definition).map(async (named, index) => {
		const { bytes } = await (0,_review_project_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readRuleFile */ .RQ)(project, named, 'criteria file', 'approvals.criteria');
		return [(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .ruleMember */ .FE)('criteria', index, named), bytes];
	});
	return [
		[_members_js__WEBPACK_IMPORTED_MODULE_10__/* .DEFINITION */ .ye, definitionBytes],
		...(await Promise.all(criteria)),
		...trust.map(({ bytes }, index) => [(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .ruleMember */ .FE)('trust', index, names[index] ?? ''), bytes]),
	];
}
async function recordMember(store, { id, file }) {
	try {
		const path = (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInStore */ .Wr)(file);
		if (path === undefined)
			throw (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_1__/* .leavesStore */ .Qc)();
		const bytes = await store.readDocument(path);
		if (!bytes)
			throw new Error('it is not in the store');
		return [(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .memberIn */ .Wy)('evidence', path), bytes];
	}
	catch (error) {
		throw noPackage(`the record of ${id}, ${file}, cannot be fetched: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .causeOf */ .rl)(error)}`, 'Put it in the store, or correct the index.');
	}
}
async function evidenceMembers(store, assessments) {
	const deciding = assessments.flatMap(({ entry, match }) => entry && match && entry.file !== '' ? entry : []);
	const records = new Map();
	for (const entry of deciding)
		if (store)
			records.set(...(await recordMember(store, entry)));
	return [[_members_js__WEBPACK_IMPORTED_MODULE_10__/* .INDEX */ .hx, (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .formatIndex */ .Qe)(assessments.flatMap(({ entries }) => entries))], ...records];
}
async function markdownMembers(head, { records = [] }) {
	const members = [];
	for (const { path } of records.filter(({ version }) => version !== null))
		members.push([(0,_members_js__WEBPACK_IMPORTED_MODULE_10__/* .memberIn */ .Wy)('records', path), (await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(head, path, _text_read_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_LIMIT */ .PS)) ?? '']);
	return members;
}
async function isIndexIn(head, paths, store) {
	for (const path of paths) {
		const committed = await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(head, path, _text_read_js__WEBPACK_IMPORTED_MODULE_7__/* .INDEX_LIMIT */ .bk);
		if (committed && store)
			return (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .isSameText */ .cZ)(committed, await store.readIndex());
	}
	return false;
}
function optionsOf({ options }, dir, definition) {
	const { definitionRef, changedSince, exact, includeIgnored } = options;
	return { dir, definition, definitionRef, changedSince, exact, includeIgnored };
}
async function gatherProofs(project, check) {
	const { checkout, definitionFile, pinned } = project;
	const { report, assessments, evidence } = check;
	if (!report || !assessments)
		throw noPackage('the evidence could not be read', check.evidenceError?.message ?? '');
	const { examined, verdict } = report;
	const { toolVersion, repository, commit, commitDate, version, notExamined } = examined;
	if (!checkout || commit === null || commitDate === null)
		throw noPackage('a package is of one commit, and these files are in none', 'Run it in a git clone.');
	refuseUncommitted(examined.differsFromCommit);
	refuseUncommitted(examined.differsFromVersion);
	const head = { git: checkout.git, commit };
	const definition = (0,_review_project_revisions_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInRepository */ .z)(checkout, definitionFile) ?? null;
	if (definition !== null &&
		!pinned &&
		!(0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .isSameText */ .cZ)(await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(head, definition, _text_read_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_LIMIT */ .PS), project.definitionBytes))
		refuseUncommitted([definition]);
	const dir = checkout.prefix.slice(0, -1) || null;
	const isInCommit = await isIndexIn(head, (0,_rule_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .indexPaths */ .Ny)(project.definition, definition), evidence?.store);
	const manifest = {
		...{ schemaVersion: 1, toolVersion, repository, commit, commitDate, version },
		options: optionsOf(examined, dir, definition),
		evidence: { source: examined.evidence.source, commit: examined.evidence.commit, isInCommit },
		notExamined: [...notExamined],
		verdict,
	};
	const members = [
		...(await ruleMembers(project)),
		[_members_js__WEBPACK_IMPORTED_MODULE_10__/* .FILE_LIST */ .eW, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonText */ .s$)({ files: await (0,_file_list_js__WEBPACK_IMPORTED_MODULE_9__/* .listFiles */ .CS)(project, assessments, dir) })],
		...(await evidenceMembers(evidence?.store, assessments)),
	];
	const approvals = await check.saveApprovals?.();
	if (approvals)
		members.push([_members_js__WEBPACK_IMPORTED_MODULE_10__/* .APPROVALS */ .zo, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_8__/* .jsonText */ .s$)(approvals)], ...(await markdownMembers(head, approvals)));
	return { manifest, members };
}


/***/ }),

/***/ 4483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ PLAN),
/* harmony export */   DK: () => (/* binding */ README),
/* harmony export */   FE: () => (/* binding */ ruleMember),
/* harmony export */   LC: () => (/* binding */ PACKAGE_BYTES),
/* harmony export */   P1: () => (/* binding */ DATA_LIMIT),
/* harmony export */   Q7: () => (/* binding */ faultInNames),
/* harmony export */   Wr: () => (/* binding */ MOST_MEMBERS),
/* harmony export */   Wy: () => (/* binding */ memberIn),
/* harmony export */   Y6: () => (/* binding */ NOTES),
/* harmony export */   e0: () => (/* binding */ MANIFEST),
/* harmony export */   eW: () => (/* binding */ FILE_LIST),
/* harmony export */   hx: () => (/* binding */ INDEX),
/* harmony export */   qW: () => (/* binding */ isPlainPath),
/* harmony export */   ri: () => (/* binding */ REPORT),
/* harmony export */   rk: () => (/* binding */ PACKAGE_LIMIT),
/* harmony export */   vM: () => (/* binding */ CHECKSUMS),
/* harmony export */   ye: () => (/* binding */ DEFINITION),
/* harmony export */   zo: () => (/* binding */ APPROVALS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4294);


// Packages outlive the tool that wrote them, so none of these names ever changes.
const MANIFEST = 'manifest.json';
const DEFINITION = 'rules/definition.yaml';
const FILE_LIST = 'files.json';
const APPROVALS = 'approvals.json';
const INDEX = 'evidence/index.json';
const REPORT = 'documents/review-report.json';
const PLAN = 'documents/review-plan.json';
const NOTES = 'documents/build-notes.json';
const CHECKSUMS = 'SHA256SUMS';
const README = 'README.txt';
const MOST_MEMBERS = 10_000;
const PACKAGE_LIMIT = { kind: 'a package', megabytes: 1000 };
const PACKAGE_BYTES = PACKAGE_LIMIT.megabytes * 2 ** 20;
const DATA_LIMIT = { kind: 'a JSON file of a package', megabytes: 100 };
const UNPORTABLE = /[\p{Cc}\\:*?"<>|]/gu;
function memberIn(folder, path) {
	const escaped = (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
	return `${folder}/${path.replace(UNPORTABLE, escaped)}`;
}
function ruleMember(kind, index, named) {
	return memberIn('rules', `${kind}/${index + 1}-${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(named.trim().replaceAll('\\', '/'))}`);
}
function isPlainPath(path) {
	return path.split('/').every((name) => !['', '.', '..'].includes(name)) && !path.includes('\0');
}
function faultInNames(names) {
	const seen = new Set();
	for (const name of names) {
		if (!isPlainPath(name) || name.search(UNPORTABLE) >= 0)
			return `the name ${name} is not a plain path inside it`;
		if (seen.has((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name)))
			return `the name ${name} is in it twice`;
		seen.add((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_1__/* .fold */ .AU)(name));
	}
	return undefined;
}


/***/ }),

/***/ 7489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KT: () => (/* binding */ besideDefinition),
/* harmony export */   Ny: () => (/* binding */ indexPaths),
/* harmony export */   Yd: () => (/* binding */ criteriaNames),
/* harmony export */   cZ: () => (/* binding */ isSameText),
/* harmony export */   rI: () => (/* binding */ trustNames)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9429);
/* harmony import */ var _text_decode_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4261);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4483);




function trustNames({ source }) {
	return source.verify === 'signatures' ? [source.trust ?? []].flat() : [];
}
function criteriaNames({ sets }) {
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(sets.flatMap(({ approvals }) => approvals?.criteria ?? []));
}
function besideDefinition(definition, named) {
	const typed = named.trim().replaceAll('\\', '/');
	if (definition === null || /^(?:\/|[a-z]:)/i.test(typed))
		return undefined;
	const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(definition), typed).replace(/\/$/, '');
	return path === '.' || (0,_members_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainPath */ .qW)(path) ? path : undefined;
}
function indexPaths({ source }, definition) {
	const path = source.type === 'fileshare' ? besideDefinition(definition, source.location ?? '') : undefined;
	return path === undefined ? [] : [path, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, 'index.json')];
}
function isSameText(a, b) {
	const text = (bytes) => (0,_text_decode_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes).replaceAll('\r\n', '\n');
	return a !== undefined && (a.equals(b) || text(a) === text(b));
}


/***/ })

};
;