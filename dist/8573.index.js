"use strict";
exports.id = 8573;
exports.ids = [8573];
exports.modules = {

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

/***/ 8573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writePackage: () => (/* binding */ writePackage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
// EXTERNAL MODULE: ./src/package/gather.ts
var gather = __webpack_require__(2645);
// EXTERNAL MODULE: ./src/package/members.ts
var package_members = __webpack_require__(4483);
// EXTERNAL MODULE: ./src/package/texts.ts + 1 modules
var package_texts = __webpack_require__(9318);
// EXTERNAL MODULE: ./src/package/verify/verify.ts + 30 modules
var verify = __webpack_require__(7563);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(1306);
;// CONCATENATED MODULE: ./src/package/write-zip.ts


const UNIX = 3;
const PLAIN_FILE = 0o100644 * 2 ** 16;
const [FIRST_YEAR, LAST_YEAR] = [1980, 2099];
function noonOf(date) {
	const year = Math.min(Math.max(date.getUTCFullYear(), FIRST_YEAR), LAST_YEAR);
	return new Date(year, date.getUTCMonth(), date.getUTCDate(), 12);
}
function writeZip(members, date) {
	const sorted = [...members].sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
	return (0,esm/* zipSync */.L)(Object.fromEntries(sorted), { mtime: noonOf(date), os: UNIX, attrs: PLAIN_FILE });
}

;// CONCATENATED MODULE: ./src/package/write.ts












async function documentMembers(editions, printer) {
	const members = [];
	for (const edition of editions) {
		const stem = `documents/${edition.name}`;
		members.push([`${stem}.json`, (0,words/* jsonText */.s$)(edition.data)], [`${stem}.pdf`, await printer.print(edition)]);
	}
	return members;
}
async function attachedMembers(paths) {
	const members = [];
	let size = 0;
	for (const path of (0,collections/* unique */.Am)(paths)) {
		const bytes = await (0,read/* readIfPresent */.Zu)(path, package_members/* PACKAGE_LIMIT */.rk);
		if (!bytes)
			throw (0,gather/* noPackage */.M)(`${path}, which is to be attached, does not exist`, 'Make it first, or correct the path.');
		(0,read/* checkSize */.C1)('All that is attached', (size += bytes.length), package_members/* PACKAGE_LIMIT */.rk);
		members.push([(0,package_members/* memberIn */.Wy)('attachments', (0,external_node_path_.basename)(path)), bytes]);
	}
	return members;
}
function sealed(members) {
	const fault = (0,package_members/* faultInNames */.Q7)(members.map(([name]) => name));
	if (fault !== undefined)
		throw (0,gather/* noPackage */.M)(fault, 'Rename one of the files.');
	if (members.length >= package_members/* MOST_MEMBERS */.Wr)
		throw (0,gather/* noPackage */.M)(`it would have more than ${package_members/* MOST_MEMBERS */.Wr} members`, 'Attach fewer files.');
	const bytesOf = (content) => typeof content === 'string' ? new TextEncoder().encode(content) : content;
	const files = members
		.map(([name, content]) => [name, bytesOf(content)])
		.sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b));
	const sums = files.map(([name, bytes]) => `${(0,external_node_crypto_.hash)('sha256', bytes)}  ${name}\n`).join('');
	(0,read/* checkSize */.C1)('The package', files.reduce((sum, [, bytes]) => sum + bytes.length, sums.length), package_members/* PACKAGE_LIMIT */.rk);
	return new Map([...files, [package_members/* CHECKSUMS */.vM, bytesOf(sums)]]);
}
async function confirmPass(file, host) {
	const { faults } = await (0,verify.verifyPackage)({ file, trust: [] }, host);
	if (faults.length === 0)
		return;
	throw new errors/* UserError */.yo(`${file} states a pass, but does not verify: ${(0,verify.firstFaults)(faults)}.`, 'Fix that, and make it again.');
}
async function writePackage(request, printer, host) {
	const { file, proofs: { manifest, members }, editions, attachments, } = request;
	const data = [
		[package_members/* MANIFEST */.e0, (0,words/* jsonText */.s$)(manifest)],
		...members,
		...(await attachedMembers(attachments)),
		...(await documentMembers(editions, printer)),
	];
	const texts = (0,package_texts/* packageTexts */.j)((member) => {
		const content = data.find(([name]) => name === member)?.[1];
		return typeof content === 'string' ? JSON.parse(content) : undefined;
	});
	const files = sealed([...data, ...texts]);
	host.log.progress('Writing the package');
	await (0,write/* writeFiles */.h)([{ path: file, content: () => writeZip(files, new Date(manifest.commitDate)) }]);
	if (manifest.verdict === 'pass')
		await confirmPass(file, host);
}


/***/ })

};
;