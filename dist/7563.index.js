"use strict";
exports.id = 7563;
exports.ids = [7563];
exports.modules = {

/***/ 9146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseTrust: () => (/* reexport */ parseTrust),
  proveEntry: () => (/* binding */ proveEntry)
});

// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/evidence/read-record.ts + 9 modules
var read_record = __webpack_require__(4843);
// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var stores_store = __webpack_require__(6929);
// EXTERNAL MODULE: ./node_modules/asn1js/build/index.js + 3 modules
var build = __webpack_require__(4723);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/pkijs/build/index.js + 9 modules
var pkijs_build = __webpack_require__(9701);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/evidence/signatures/algorithms.ts
var algorithms = __webpack_require__(4299);
// EXTERNAL MODULE: ./src/evidence/signatures/names.ts
var names = __webpack_require__(6985);
;// CONCATENATED MODULE: ./src/evidence/signatures/trust.ts








const KEY_USAGE = '2.5.29.15';
const BASIC_CONSTRAINTS = '2.5.29.19';
const NAME_CONSTRAINTS = '2.5.29.30';
const EXTENDED_KEY_USAGE = '2.5.29.37';
const TIME_STAMPING = '1.3.6.1.5.5.7.3.8';
const UNDERSTOOD = [KEY_USAGE, BASIC_CONSTRAINTS, EXTENDED_KEY_USAGE, '2.5.29.17', '2.5.29.32'];
const SIGNING_BITS = 0b1100_0000;
const CERTIFYING_BIT = 0b0000_0100;
const LONGEST_CHAIN = 8;
function certificatesIn(bytes) {
	const blocks = (0,decode/* decodeText */.g7)(bytes).match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
	// Windows exports a single certificate as DER by default.
	const encoded = blocks?.map((block) => Buffer.from(block.replace(/-----[A-Z ]+-----/g, ''), 'base64')) ?? [
		bytes,
	];
	return encoded.map((der) => pkijs_build/* Certificate */.usT.fromBER(new Uint8Array(new external_node_crypto_.X509Certificate(der).raw)));
}
function parseTrust(files) {
	return files.flatMap(({ name, bytes }) => {
		try {
			return certificatesIn(bytes);
		}
		catch {
			throw new errors/* UserError */.yo(`The trust file ${name} holds no readable certificate.`, 'Export the certificate again as PEM.');
		}
	});
}
function extension(certificate, id) {
	return certificate.extensions?.find(({ extnID }) => extnID === id)?.parsedValue;
}
function allows(certificate, bits) {
	const usage = extension(certificate, KEY_USAGE);
	return !(usage instanceof build/* BitString */.Rq) || ((usage.valueBlock.valueHexView[0] ?? 0) & bits) !== 0;
}
function isSame(a, b) {
	return Buffer.compare(a.tbsView, b.tbsView) === 0;
}
function hasIssued(issuer, subject, below) {
	const constraints = extension(issuer, BASIC_CONSTRAINTS);
	if (!(constraints instanceof pkijs_build/* BasicConstraints */.N71 && constraints.cA) || !allows(issuer, CERTIFYING_BIT))
		return false;
	if (typeof constraints.pathLenConstraint === 'number' && constraints.pathLenConstraint < below)
		return false;
	const signature = {
		algorithm: subject.signatureAlgorithm,
		bytes: subject.signatureValue.valueBlock.valueHexView,
	};
	try {
		return subject.issuer.isEqual(issuer.subject) && (0,algorithms/* isSignedBy */.s3)(issuer, subject.tbsView, signature);
	}
	catch {
		// A link that cannot be checked is no link.
		return false;
	}
}
function faultOf(certificate, time) {
	const whose = `the certificate of ${(0,names/* nameOf */.V)(certificate)}`;
	if (certificate.notAfter.value < time)
		return `${whose} had expired when it was signed, at ${(0,words/* timeText */.Tc)(time)}`;
	if (certificate.notBefore.value > time)
		return `${whose} was not yet valid when it was signed, at ${(0,words/* timeText */.Tc)(time)}`;
	const unknown = certificate.extensions?.find(({ critical, extnID }) => (critical || extnID === NAME_CONSTRAINTS) && !UNDERSTOOD.includes(extnID));
	return unknown && `${whose} has a restriction that cannot be checked here (extension ${unknown.extnID})`;
}
function chainFault({ certificate: signer, certificates }, trust, time) {
	const unused = new Set([...trust, ...certificates].filter((certificate) => !isSame(certificate, signer)));
	let fault;
	let reached = [{ certificate: signer, flaw: faultOf(signer, time) }];
	for (let depth = 0; depth < LONGEST_CHAIN; depth++) {
		const issuers = [];
		// Sound paths first, so that an issuer is not used up by a flawed one.
		for (const { certificate, flaw } of reached.sort((a, b) => Number(Boolean(a.flaw)) - Number(Boolean(b.flaw)))) {
			if (trust.some((anchor) => isSame(anchor, certificate))) {
				if (!flaw)
					return undefined;
				fault ??= flaw;
			}
			for (const issuer of unused) {
				if (!hasIssued(issuer, certificate, depth))
					continue;
				unused.delete(issuer);
				issuers.push({ certificate: issuer, flaw: flaw ?? faultOf(issuer, time) });
			}
		}
		reached = issuers;
	}
	return (fault ??
		`its signer, ${(0,names/* nameOf */.V)(signer)}, is not trusted: no chain leads to a certificate in evidence-source.trust`);
}
function trustedTime(stamp, trust) {
	if (!stamp?.time || stamp.usesSha1)
		return undefined;
	const purposes = extension(stamp.certificate, EXTENDED_KEY_USAGE);
	const mayStamp = purposes instanceof pkijs_build/* ExtKeyUsage */.KdO && purposes.keyPurposes.includes(TIME_STAMPING);
	return mayStamp && !chainFault(stamp, trust, stamp.time) ? stamp.time : undefined;
}
function judgeSigner(seal, trust, now) {
	const time = trustedTime(seal.timestamp, trust) ?? seal.time;
	if (seal.usesSha1)
		return { time, fault: 'it is signed with SHA-1, which can be forged' };
	if (!allows(seal.certificate, SIGNING_BITS))
		return { time, fault: `the certificate of ${(0,names/* nameOf */.V)(seal.certificate)} is not for signing` };
	return { time, fault: chainFault(seal, trust, time ?? now) };
}

;// CONCATENATED MODULE: ./src/evidence/proof.ts






async function fetchBacking(entry, store) {
	if (entry.file === '')
		throw new Error('the entry names no file');
	const path = (0,stores_store/* pathInStore */.Wr)(entry.file);
	if (path === undefined)
		throw (0,stores_store/* leavesStore */.Qc)();
	const bytes = await store.readDocument(path);
	if (!bytes)
		throw new Error('it is not in the store');
	const document = await (0,read_record/* readDocument */.u0)(bytes);
	const key = (0,index_file/* differingKey */.QM)(document.claim, entry);
	if (key)
		throw new Error(`it does not back the index entry: it says ${key}=${document.claim[key]}, and the entry ${entry[key]}`);
	const { wholeSet, reviewer } = document.claim;
	// An older index names no reviewer, and only a --form record can gainsay one that it does name.
	if (wholeSet && entry.reviewer !== undefined && entry.reviewer !== reviewer) {
		throw new Error(`it does not back the index entry: it names ${reviewer ?? 'no reviewer'}, and the entry ${entry.reviewer}`);
	}
	return document;
}
function trustedSeals({ seals, unsupported }, trust, now) {
	const judged = seals.map((seal) => ({ ...seal, ...judgeSigner(seal, trust, now) }));
	const trusted = judged.filter(({ fault }) => fault === undefined);
	if (trusted.length === 0)
		throw new Error(judged[0]?.fault ?? unsupported[0] ?? 'it is not signed');
	return trusted;
}
async function proveEntry(entry, store, trust, now) {
	try {
		const document = await fetchBacking(entry, store);
		const { wholeSet = false, reviewer } = document.claim;
		const seals = trust ? trustedSeals(document, trust, now) : document.seals;
		const change = (0,read_record/* changeAfter */.$D)(seals);
		if (change !== undefined)
			throw new Error(change);
		return { signature: (0,read_record/* signatureOf */.yK)(seals), wholeSet, reviewer };
	}
	catch (error) {
		return { reason: [entry.file, (0,errors/* causeOf */.rl)(error)].filter(Boolean).join(': ') };
	}
}


/***/ }),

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


/***/ }),

/***/ 9318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ packageTexts)
});

// EXTERNAL MODULE: ./src/document/markdown.ts + 1 modules
var markdown = __webpack_require__(7345);
// EXTERNAL MODULE: ./src/html/page.ts + 10 modules
var page = __webpack_require__(2126);
// EXTERNAL MODULE: ./src/notes/report/document.ts + 1 modules
var report_document = __webpack_require__(1514);
// EXTERNAL MODULE: ./src/review/report/plan.ts
var plan = __webpack_require__(4856);
// EXTERNAL MODULE: ./src/review/report/report-document.ts
var report_report_document = __webpack_require__(171);
// EXTERNAL MODULE: ./src/package/file-list.ts
var file_list = __webpack_require__(6957);
// EXTERNAL MODULE: ./src/package/members.ts
var members = __webpack_require__(4483);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(8983);
;// CONCATENATED MODULE: ./src/package/readme.ts

const GUIDE = `What is here

  manifest.json   The commit, the options and the verdict.
  documents/      The documents, each as PDF/A, Markdown and JSON. Start with review-report.pdf, or
                  open review-report.html in a browser to look up a file.
  rules/          The definition of the review sets, and the certificates and criteria that it names.
  files.json      Each file that needs review or is in a set, with its SHA-256.
  evidence/       The index of reviews, and the record that each set rests on.
  records/        The review records in Markdown, under their paths in the repository.
  approvals.json  Where approvals count: what GitHub said of each pull request, and what each changed.
  attachments/    Further files, if any. Only their checksums are checked.
  SHA256SUMS      The SHA-256 of every other file.

To check it

  reviewmark --verify <this zip> --trust <your certificates.pem> --source <the unpacked source>

That needs no network. It works the verdict out again, and says what each claim rests on.

To check it by hand

  1. Unpack the zip, and run: sha256sum -c SHA256SUMS
  2. Hold the hashes in files.json against the source.
  3. Hold the files of each set in the Review Plan against the patterns in rules/definition.yaml.
  4. Sort the hashes of a set's files, join them with nothing between, and take the SHA-256 of that
     text. This is the set's fingerprint. If the report says that other line ends matched, take each
     file's "lf" or "crlf" hash where it has one.
  5. Open the set's record in a PDF reader. Check its signature, and that its Keywords give the
     set's id, this fingerprint and result=pass.
  6. For a set that rests on approvals, read its steps in the report and in approvals.json.

What this cannot show

Whoever edits a file here can rewrite SHA256SUMS too. A signature protects its record, and the source
protects the file list and the rules. Only an attestation of the zip, or its SHA-256 from someone you
trust, protects the rest: the documents, the attachments, what GitHub said, and that no failed review
was left out.
`;
function readme({ repository, version, commit, verdict, toolVersion }) {
	const facts = {
		Repository: repository,
		Version: version,
		Commit: commit,
		Verdict: verdict,
		'Made with': `reviewmark ${toolVersion}`,
	};
	const lines = Object.entries(facts).flatMap(([label, value]) => value === null ? [] : `  ${label.padEnd(16)}${(0,inert/* printable */.g$)(value)}`);
	return ['Evidence package', '', ...lines, '', GUIDE].join('\n');
}

;// CONCATENATED MODULE: ./src/package/texts.ts








function packageTexts(jsonOf) {
	const notes = jsonOf(members/* NOTES */.Y6);
	const [manifest, report] = [jsonOf(members/* MANIFEST */.e0), jsonOf(members/* REPORT */.ri)];
	const { files } = jsonOf(members/* FILE_LIST */.eW);
	const hashes = new Map(files.map(({ path, sha256 }) => [path, sha256]));
	const texts = new Map([
		[members/* README */.DK, readme(manifest)],
		['documents/review-plan.md', (0,markdown/* markdown */.w)((0,plan/* planDocument */.N)(jsonOf(members/* PLAN */.Ac)))],
		['documents/review-report.md', (0,markdown/* markdown */.w)((0,report_report_document/* reportDocument */.ce)(report))],
		[
			'documents/review-report.html',
			(0,page/* reviewPage */.e)(report, (path) => hashes.get((0,file_list/* fromTop */.k$)(manifest.options.dir, path))),
		],
	]);
	if (notes)
		texts.set('documents/build-notes.md', (0,markdown/* markdown */.w)((0,report_document/* notesDocument */.Hg)(notes)));
	return texts;
}


/***/ }),

/***/ 7563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  firstFaults: () => (/* binding */ firstFaults),
  verifyPackage: () => (/* binding */ verifyPackage)
});

// EXTERNAL MODULE: ./src/files/select.ts
var files_select = __webpack_require__(2735);
// EXTERNAL MODULE: ./src/review/verdict/findings.ts
var findings = __webpack_require__(4838);
// EXTERNAL MODULE: ./src/text/schema.ts
var schema = __webpack_require__(5748);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/package/file-list.ts
var file_list = __webpack_require__(6957);
// EXTERNAL MODULE: ./src/package/members.ts
var package_members = __webpack_require__(4483);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/files/folder-index.ts
var folder_index = __webpack_require__(4294);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
;// CONCATENATED MODULE: ./src/package/verify/respelling.ts


function spellingKey(path) {
	const unescaped = path.replace(/#U([0-9a-f]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
	return (0,folder_index/* fold */.AU)(unescaped)
		.replace(/[\p{Cc}\\:*?"<>|\uf000-\uf0ff]/gu, '_')
		.replace(/(?<![. ])[. ]+(?=\/|$)/g, '');
}
function pairRespelled(wanted, found, keyOf = spellingKey) {
	const candidates = (0,collections/* groupBy */.$z)(found, keyOf);
	const pairs = new Map();
	for (const [key, [name, rival]] of (0,collections/* groupBy */.$z)(wanted, keyOf)) {
		const [candidate, other] = candidates.get(key) ?? [];
		if (name !== undefined && candidate !== undefined && (rival ?? other) === undefined)
			pairs.set(name, candidate);
	}
	return pairs;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/package/verify/system-files.ts

const NAMES = ['.ds_store', 'thumbs.db', 'desktop.ini', 'pax_global_header'];
function isAppleDoubleName(path) {
	return external_node_path_.posix.basename(path).startsWith('._');
}
function isSystemName(path) {
	return isAppleDoubleName(path) || NAMES.includes(external_node_path_.posix.basename(path).toLowerCase());
}

// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./src/package/verify/archive/zip-directory.ts

const END = { mark: 'PK\x05\x06', size: 22 };
const LISTED = { mark: 'PK\x01\x02', size: 46 };
const LOCAL = { mark: 'PK\x03\x04', size: 30 };
const LONGEST_COMMENT = 0xffff;
const LARGEST_DIRECTORY = package_members/* MOST_MEMBERS */.Wr * 1024;
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED, HAS_DESCRIPTOR] = [0b1, 0b1000];
const DESCRIPTOR_SIZES = [12, 16];
const SECOND_NAME = 0x7075;
const [FILE_TYPE, SYMBOLIC_LINK] = [0o170000, 0o120000];
const damaged = () => new Error('its directory is damaged');
function header(bytes, at, { mark, size }) {
	if (at + size > bytes.length || bytes.toString('latin1', at, at + 4) !== mark)
		throw damaged();
	return bytes.subarray(at, at + size);
}
function findDirectory(read, fileSize) {
	const from = Math.max(0, fileSize - END.size - LONGEST_COMMENT);
	const tail = read(from, fileSize - from);
	const at = tail.lastIndexOf(END.mark, undefined, 'latin1');
	if (at < 0 || at + END.size > tail.length || at + END.size + tail.readUInt16LE(at + 20) !== tail.length) {
		const isZip = read(0, 4).toString('latin1') === LOCAL.mark;
		throw new Error(isZip ? 'it is cut short, or its end is damaged' : 'it is not a zip');
	}
	const end = header(tail, at, END);
	const [count, size, start] = [end.readUInt16LE(10), end.readUInt32LE(12), end.readUInt32LE(16)];
	if (count > package_members/* MOST_MEMBERS */.Wr)
		throw new Error(`it has more than ${package_members/* MOST_MEMBERS */.Wr} members, the limit`);
	if (start + size !== from + at || size > LARGEST_DIRECTORY)
		throw damaged();
	return { count, start, bytes: read(start, size) };
}
function hasOtherName(extra, name) {
	for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
		const data = extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
		if (extra.readUInt16LE(at) === SECOND_NAME && !data.subarray(5).equals(name))
			return true;
	}
	return false;
}
function readEntry(read, directory, at) {
	const listed = header(directory, at, LISTED);
	const nameEnd = at + LISTED.size + listed.readUInt16LE(28);
	const extraEnd = nameEnd + listed.readUInt16LE(30);
	const rawName = directory.subarray(at + LISTED.size, nameEnd);
	const name = rawName.toString();
	const [flags, method, offset] = [listed.readUInt16LE(8), listed.readUInt16LE(10), listed.readUInt32LE(42)];
	if (flags & ENCRYPTED)
		throw new Error(`${name} is encrypted`);
	if (method !== STORED && method !== DEFLATED)
		throw new Error(`${name} is packed by another method than deflate`);
	if ((listed.readUInt16LE(40) & FILE_TYPE) === SYMBOLIC_LINK)
		throw new Error(`${name} is a link`);
	const local = header(read(offset, LOCAL.size), 0, LOCAL);
	const [nameSize, extraSize] = [local.readUInt16LE(26), local.readUInt16LE(28)];
	const own = read(offset + LOCAL.size, nameSize + extraSize);
	const hasDescriptor = (local.readUInt16LE(6) & HAS_DESCRIPTOR) !== 0;
	const agrees = own.subarray(0, nameSize).equals(rawName) &&
		local.readUInt16LE(8) === method &&
		(hasDescriptor || local.subarray(18, 26).equals(listed.subarray(20, 28))) &&
		![own.subarray(nameSize), directory.subarray(nameEnd, extraEnd)].some((extra) => hasOtherName(extra, rawName));
	if (!agrees)
		throw new Error(`its directory and its contents disagree about ${name}`);
	const entry = {
		name,
		isDeflated: method === DEFLATED,
		start: offset + LOCAL.size + nameSize + extraSize,
		packedSize: listed.readUInt32LE(20),
		size: listed.readUInt32LE(24),
	};
	return { entry, offset, hasDescriptor, next: extraEnd + listed.readUInt16LE(32) };
}
function withPlainNames(entries) {
	const hasSlashes = entries.some(({ name }) => name.includes('/'));
	const plain = (name) => (hasSlashes ? name : name.replaceAll('\\', '/')).replace(/^(?:\.\/)+/, '');
	return entries
		.map((entry) => ({ ...entry, name: plain(entry.name) }))
		.filter(({ name, size }) => name !== '' || size > 0);
}
function readDirectory(read, fileSize) {
	const { count, start, bytes } = findDirectory(read, fileSize);
	const found = [];
	while (found.length < count)
		found.push(readEntry(read, bytes, found.at(-1)?.next ?? 0));
	if ((found.at(-1)?.next ?? 0) !== bytes.length)
		throw damaged();
	found.sort((a, b) => a.offset - b.offset);
	const isTiled = found.every(({ entry, hasDescriptor }, index) => {
		const gap = (found[index + 1]?.offset ?? start) - entry.start - entry.packedSize;
		return hasDescriptor ? DESCRIPTOR_SIZES.includes(gap) : gap === 0;
	});
	if (!isTiled || (found[0]?.offset ?? start) !== 0)
		throw new Error('its members overlap, or it holds more than it lists');
	const entries = withPlainNames(found.map(({ entry }) => entry));
	const fault = (0,package_members/* faultInNames */.Q7)(entries.map(({ name, size }) => (size === 0 ? name.replace(/\/$/, '') : name)));
	if (fault !== undefined)
		throw new Error(fault);
	if (entries.reduce((sum, { size }) => sum + size, 0) > package_members/* PACKAGE_BYTES */.LC)
		throw new Error(`it unpacks to more than ${package_members/* PACKAGE_LIMIT */.rk.megabytes} MB, the limit`);
	return entries.filter(({ name }) => !name.endsWith('/'));
}

;// CONCATENATED MODULE: ./src/package/verify/archive/stored-files.ts







const CHUNK = 2 ** 16;
function* chunksOf({ size, readAt }) {
	for (let done = 0; done < size; done += CHUNK)
		yield readAt(done, Math.min(CHUNK, size - done));
}
async function readWhole(file) {
	const whole = Buffer.alloc(file.size);
	let filled = 0;
	await file.stream((chunk) => (filled += chunk.copy(whole, filled)));
	return whole;
}
function bytesOnDisk(path, size) {
	const readAt = (position, length) => {
		const descriptor = (0,external_node_fs_.openSync)(path, 'r');
		try {
			const buffer = Buffer.alloc(length);
			return buffer.subarray(0, (0,external_node_fs_.readSync)(descriptor, buffer, 0, length, position));
		}
		finally {
			(0,external_node_fs_.closeSync)(descriptor);
		}
	};
	return { size, readAt };
}
function plainFile(bytes) {
	return {
		size: bytes.size,
		stream(take) {
			for (const chunk of chunksOf(bytes))
				take(chunk);
			return Promise.resolve();
		},
		open: () => Promise.resolve(bytes),
	};
}
async function inflate(packed, { name, size }, take) {
	let left = size;
	try {
		await (0,promises_.pipeline)(chunksOf(packed), (0,external_node_zlib_.createInflateRaw)({ chunkSize: CHUNK }), async (chunks) => {
			for await (const chunk of chunks) {
				left -= chunk.length;
				if (left < 0)
					return;
				take(chunk);
			}
		});
	}
	catch (error) {
		if (left >= 0)
			throw (0,errors/* errorCode */.CA)(error)?.startsWith('Z_') ? new Error(`${name} is damaged`) : error;
	}
	if (left !== 0)
		throw wrongSize(name, left < 0);
}
function wrongSize(name, isLarger) {
	return new Error(`${name} unpacks to ${isLarger ? 'more' : 'less'} than its stated size`);
}
function zipMember(zip, entry) {
	const { name, start, packedSize, size } = entry;
	const readAt = (position, length) => zip.readAt(start + position, Math.min(length, Math.max(packedSize - position, 0)));
	const packed = { size: packedSize, readAt };
	if (!entry.isDeflated) {
		if (packedSize !== size)
			throw wrongSize(name, packedSize > size);
		return plainFile(packed);
	}
	const stream = (take) => inflate(packed, entry, take);
	const open = async () => {
		const whole = await readWhole({ size, stream });
		return { size, readAt: (position, length) => whole.subarray(position, position + length) };
	};
	return { size, stream, open };
}
function filesOfZip(zip) {
	return new Map(readDirectory(zip.readAt, zip.size).map((entry) => [entry.name, zipMember(zip, entry)]));
}
function specialFile(name) {
	const refuse = () => Promise.reject(new Error(`${name} is a link, or no plain file`));
	return { size: 0, stream: refuse, open: refuse };
}
function filesOfFolder(root) {
	const files = new Map();
	const folders = [''];
	let total = 0;
	for (const folder of folders) {
		for (const own of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder)).sort()) {
			const name = folder + own;
			const stats = (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(root, name));
			if (stats.isDirectory())
				folders.push(`${name}/`);
			else
				files.set(name, stats.isFile() ? plainFile(bytesOnDisk((0,external_node_path_.join)(root, name), stats.size)) : specialFile(name));
			total += stats.isFile() ? stats.size : 0;
			if (files.size + folders.length > package_members/* MOST_MEMBERS */.Wr)
				throw new Error(`it has more than ${package_members/* MOST_MEMBERS */.Wr} members, the limit`);
			if (total > package_members/* PACKAGE_BYTES */.LC)
				throw new Error(`it holds more than ${package_members/* PACKAGE_LIMIT */.rk.megabytes} MB, the limit`);
		}
	}
	return files;
}

;// CONCATENATED MODULE: ./src/package/verify/archive/checksums.ts







async function readSums(files) {
	const file = files.get(package_members/* CHECKSUMS */.vM);
	if (!file)
		throw new Error(`it has no ${package_members/* CHECKSUMS */.vM}`);
	(0,read/* checkSize */.C1)(package_members/* CHECKSUMS */.vM, file.size, read/* CONFIG_LIMIT */.PS);
	const lines = (await readWhole(file)).toString().split(/\r?\n/).filter(Boolean);
	const sums = new Map();
	for (const [index, line] of lines.entries()) {
		const [, sum, name] = /^([0-9a-f]{64}) [ *](?:\.\/)?(.+)$/s.exec(line) ?? [];
		if (sum === undefined || name === undefined)
			throw new Error(`line ${index + 1} of ${package_members/* CHECKSUMS */.vM} is no checksum`);
		if (sums.has(name) || name === package_members/* CHECKSUMS */.vM)
			throw new Error(`${name} is out of place in ${package_members/* CHECKSUMS */.vM}`);
		sums.set(name, sum);
	}
	return sums;
}
async function digestOf(file) {
	const hash = (0,external_node_crypto_.createHash)('sha256');
	await file.stream((chunk) => hash.update(chunk));
	return hash.digest('hex');
}
function asciiKey(name) {
	return spellingKey(name).replace(/[^ -~]/g, '');
}
async function checkSums(files) {
	const sums = await readSums(files);
	const absent = [...sums.keys()].filter((name) => !files.has(name));
	const unlisted = new Set([...files.keys()].filter((name) => name !== package_members/* CHECKSUMS */.vM && !sums.has(name)));
	const respelled = new Map([
		...pairRespelled(absent, unlisted, asciiKey),
		...pairRespelled(absent, unlisted),
	]);
	const members = new Map();
	for (const [name, sum] of sums) {
		const stored = respelled.get(name) ?? name;
		const file = files.get(stored);
		if (!file)
			throw new Error(`${name} is missing, but listed in ${package_members/* CHECKSUMS */.vM}`);
		if ((await digestOf(file)) !== sum)
			throw new Error(`${name} has changed: its hash is not the one in ${package_members/* CHECKSUMS */.vM}`);
		unlisted.delete(stored);
		members.set(name, file);
	}
	const added = [...unlisted].filter((name) => !isSystemName(name));
	if (added.length > 0)
		throw new UnlistedFiles(`${package_members/* CHECKSUMS */.vM} does not list ${(0,words/* some */.zN)(added)}`);
	return { members, passedOver: [...unlisted], respelled: [...respelled.keys()] };
}
class UnlistedFiles extends Error {
}

;// CONCATENATED MODULE: ./src/package/verify/archive/find-package.ts






const MOST_NESTED_ZIPS = 2;
class NoSinglePackage extends Error {
}
function folderOf(name) {
	return name.slice(0, name.lastIndexOf('/') + 1);
}
function several(places) {
	return new NoSinglePackage(`it holds several: ${(0,words/* some */.zN)(places.map((place) => place.slice(0, -1)))}`);
}
function unpacked({ files, zip, place }) {
	const names = [...files.keys()];
	const folders = names
		.filter((name) => external_node_path_.posix.basename(name) === package_members/* MANIFEST */.e0)
		.map(folderOf)
		.filter((folder) => files.has(folder + package_members/* CHECKSUMS */.vM));
	const outermost = folders.filter((one) => !folders.some((other) => other !== one && one.startsWith(other)));
	if (outermost.length > 1)
		throw several(outermost.map((folder) => place + folder));
	const [folder] = outermost;
	if (folder === undefined)
		return undefined;
	const inside = [...files].filter(([name]) => name.startsWith(folder));
	return {
		files: new Map(inside.map(([name, file]) => [name.slice(folder.length), file])),
		zip,
		place: place + folder,
		passedOver: names.filter((name) => !name.startsWith(folder)).map((name) => place + name),
	};
}
class Search {
	unreadable = [];
	opened = 0;
	async within(holder, zipsLeft) {
		const own = unpacked(holder);
		if (own || zipsLeft === 0)
			return own;
		const { files, place } = holder;
		const found = [];
		for (const [name, file] of files) {
			if (!/\.zip$/i.test(name) || isSystemName(name))
				continue;
			if ((this.opened += file.size) > package_members/* PACKAGE_BYTES */.LC)
				throw new Error(`the zips in it come to more than ${package_members/* PACKAGE_LIMIT */.rk.megabytes} MB, the limit`);
			const inner = await file
				.open()
				.then((zip) => ({ files: filesOfZip(zip), zip, place: `${place}${name}/` }))
				.catch((error) => void this.unreadable.push(`of ${place}${name}, ${(0,errors/* causeOf */.rl)(error)}`));
			const result = inner && (await this.within(inner, zipsLeft - 1));
			const beside = [...files.keys()].filter((other) => other !== name).map((other) => place + other);
			if (result)
				found.push({ ...result, passedOver: [...beside, ...result.passedOver] });
		}
		if (found.length > 1)
			throw several(found.map((one) => one.place));
		return found[0];
	}
}
async function findPackage(files, zip) {
	const search = new Search();
	const found = await search.within({ files, zip, place: '' }, MOST_NESTED_ZIPS);
	if (found)
		return found;
	if (search.unreadable.length > 0)
		throw new Error((0,words/* some */.zN)(search.unreadable, 1));
	throw new NoSinglePackage(`it has no ${files.has(package_members/* CHECKSUMS */.vM) ? package_members/* MANIFEST */.e0 : package_members/* CHECKSUMS */.vM}`);
}

;// CONCATENATED MODULE: ./src/package/verify/archive/archive.ts








const GET_ANOTHER = 'Get the package again from whoever made it.';
const GIVE_THE_ZIP = 'Give the zip that --package wrote, or the folder that it unpacks to.';
function unsound(path, fault, nextStep = GET_ANOTHER) {
	return new errors/* UserError */.yo(`${path} is not a sound evidence package: ${fault}.`, nextStep);
}
function refusalOf(path, error) {
	if (error instanceof errors/* UserError */.yo)
		return error;
	if ((0,errors/* errorCode */.CA)(error))
		return new errors/* UserError */.yo(`Cannot read ${path}: ${(0,errors/* causeOf */.rl)(error)}.`, GIVE_THE_ZIP);
	if (error instanceof NoSinglePackage)
		return new errors/* UserError */.yo(`${path} is not one evidence package: ${error.message}.`, GIVE_THE_ZIP);
	return error instanceof UnlistedFiles
		? unsound(path, error.message, 'If you put that there, move it out. If not, ask whoever made the package.')
		: unsound(path, (0,errors/* causeOf */.rl)(error));
}
function zipAt(path) {
	const stats = (0,external_node_fs_.statSync)(path);
	if (stats.isDirectory())
		return undefined;
	// Opening a pipe would wait for ever.
	if (!stats.isFile())
		throw new NoSinglePackage('it is neither a file nor a folder');
	(0,read/* checkSize */.C1)(path, stats.size, package_members/* PACKAGE_LIMIT */.rk);
	return bytesOnDisk(path, stats.size);
}
function archive_digestOf(zip) {
	const hash = (0,external_node_crypto_.createHash)('sha256');
	for (const chunk of chunksOf(zip))
		hash.update(chunk);
	return hash.digest('hex');
}
class Archive {
	path;
	members;
	sha256;
	wrapping;
	opened = new Set();
	constructor(path, members, 
	sha256, wrapping) {
		this.path = path;
		this.members = members;
		this.sha256 = sha256;
		this.wrapping = wrapping;
	}
	static async open(path) {
		try {
			const given = zipAt(path);
			const { files, zip, place, passedOver } = await findPackage(given ? filesOfZip(given) : filesOfFolder(path), given);
			const { members, respelled, passedOver: added } = await checkSums(files);
			return new Archive(path, members, zip ? archive_digestOf(zip) : null, {
				foundIn: place.slice(0, -1) || null,
				passedOver: [...passedOver, ...added.map((name) => place + name)],
				respelled,
			});
		}
		catch (error) {
			throw refusalOf(path, error);
		}
	}
	has(name) {
		return this.members.has(name);
	}
	unread() {
		return [...this.members.keys()].filter((name) => !this.opened.has(name));
	}
	refusal(fault) {
		return unsound(this.path, fault);
	}
	async read(name, limit) {
		const file = this.members.get(name);
		if (!file)
			throw this.refusal(`it has no ${name}`);
		(0,read/* checkSize */.C1)(name, file.size, limit);
		this.opened.add(name);
		return readWhole(file);
	}
}

// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/review/project/definition.ts + 3 modules
var definition = __webpack_require__(8041);
// EXTERNAL MODULE: ./src/runtime/host.ts
var host = __webpack_require__(6320);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js
var mini_schemas = __webpack_require__(4343);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 1 modules
var api = __webpack_require__(3305);
;// CONCATENATED MODULE: ./src/package/format.ts


// Packages outlive the tool that wrote them, so a field is never renamed or removed.
const sha256 = mini_schemas/* string */.YjP().check(api/* _regex */.Fk(/^[0-9a-f]{64}$/));
const commit = mini_schemas/* string */.YjP().check(api/* _regex */.Fk(/^[0-9a-f]{40}(?:[0-9a-f]{24})?$/));
const LONGEST_PATH = 4096;
const DEEPEST_PATH = 200;
const pathSchema = mini_schemas/* string */.YjP()
	.check(mini_schemas/* refine */.YPB((path) => path.length <= LONGEST_PATH && path.split('/').length <= DEEPEST_PATH && (0,package_members/* isPlainPath */.qW)(path)));
const namedCommit = mini_schemas/* nullable */.mee(mini_schemas/* object */.Ikc({ ref: mini_schemas/* string */.YjP(), commit }));
const manifestSchema = mini_schemas/* object */.Ikc({
	schemaVersion: mini_schemas/* literal */.euz(1),
	toolVersion: mini_schemas/* string */.YjP(),
	repository: mini_schemas/* nullable */.mee(mini_schemas/* string */.YjP()),
	commit,
	commitDate: mini_schemas/* string */.YjP(),
	version: mini_schemas/* nullable */.mee(mini_schemas/* string */.YjP()),
	options: mini_schemas/* object */.Ikc({
		dir: mini_schemas/* nullable */.mee(pathSchema),
		definition: mini_schemas/* nullable */.mee(pathSchema),
		definitionRef: namedCommit,
		changedSince: namedCommit,
		exact: mini_schemas/* boolean */.zMY(),
		includeIgnored: mini_schemas/* boolean */.zMY(),
	}),
	evidence: mini_schemas/* object */.Ikc({
		source: mini_schemas/* nullable */.mee(mini_schemas/* string */.YjP()),
		commit: mini_schemas/* nullable */.mee(commit),
		isInCommit: mini_schemas/* boolean */.zMY(),
	}),
	notExamined: mini_schemas/* array */.YOg(mini_schemas/* string */.YjP()),
	verdict: mini_schemas/* string */.YjP(),
});
const listedFile = mini_schemas/* object */.Ikc({
	path: pathSchema,
	sha256,
	lf: mini_schemas/* optional */.lqM(sha256),
	crlf: mini_schemas/* optional */.lqM(sha256),
	committedWithCrlf: mini_schemas/* optional */.lqM(mini_schemas/* literal */.euz(true)),
	lfs: mini_schemas/* optional */.lqM(sha256),
});
const fileListSchema = mini_schemas/* object */.Ikc({ files: mini_schemas/* array */.YOg(listedFile) });

// EXTERNAL MODULE: ./src/evidence/markdown-record.ts + 1 modules
var markdown_record = __webpack_require__(9939);
// EXTERNAL MODULE: ./src/git/objects/blob-id.ts
var blob_id = __webpack_require__(2348);
// EXTERNAL MODULE: ./src/review/approvals/saved/join.ts
var join = __webpack_require__(6051);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/parse.js + 1 modules
var parse = __webpack_require__(3945);
// EXTERNAL MODULE: ./src/review/approvals/decide/chain.ts + 2 modules
var decide_chain = __webpack_require__(1219);
// EXTERNAL MODULE: ./src/review/approvals/decide/conclude.ts
var conclude = __webpack_require__(5283);
// EXTERNAL MODULE: ./src/review/approvals/decide/history.ts
var decide_history = __webpack_require__(8496);
// EXTERNAL MODULE: ./src/review/approvals/decide/members.ts
var decide_members = __webpack_require__(9099);
// EXTERNAL MODULE: ./src/review/approvals/gather/record-starts.ts
var record_starts = __webpack_require__(4186);
// EXTERNAL MODULE: ./src/review/approvals/decide/chain-builder.ts
var chain_builder = __webpack_require__(8091);
// EXTERNAL MODULE: ./src/review/approvals/decide/shown.ts
var shown = __webpack_require__(6349);
;// CONCATENATED MODULE: ./src/review/approvals/saved/migrate.ts



function assumedDiffs({ pull, approved, hidden, changes }) {
	return pull.reviews.flatMap((review) => {
		const { time } = review;
		if (review.state !== 'approved' || pull.retargets.some((retarget) => !(0,shown/* isAfter */.dS)(time, retarget)))
			return [];
		const lower = (pull.handovers ?? []).filter((handover) => !(0,shown/* isAfter */.dS)(time, handover.time));
		return (0,shown/* headsOf */.j$)(review, pull).flatMap((head) => {
			if (head === null || !approved[head])
				return [];
			const lists = lower.map(({ from }) => (from === null ? undefined : hidden?.[from]?.[head]));
			const unseen = (0,collections/* unique */.Am)(lists.flatMap((paths) => paths ?? []));
			return lists.includes(undefined) ? [] : { head, time, unseen, renames: (0,chain_builder/* renamesIn */.BZ)(changes) };
		});
	});
}
function toMerge(saved) {
	const { pull, written, shown = assumedDiffs(saved) } = saved;
	const listed = pull.commits.flatMap(({ commit, writers }) => writers.map((account) => ({ account, commit, files: written[commit] ?? null })));
	return { ...saved, shown, authorships: saved.authorships ?? listed };
}
function savedFacts({ head, prefix, commits }) {
	return {
		...{ head, prefix, since: null },
		parents: new Map(commits.map(({ commit, parents }) => [commit, parents])),
		commits: new Map(commits.flatMap(({ commit, facts }) => (facts ? [[commit, facts]] : []))),
		merges: new Map(commits.flatMap(({ commit, landings }) => (landings ? [[commit, landings.map(toMerge)]] : []))),
	};
}

// EXTERNAL MODULE: ./src/review/approvals/decide/markdown-records.ts
var markdown_records = __webpack_require__(8484);
;// CONCATENATED MODULE: ./src/review/approvals/saved/saved-records.ts



class SavedRecords {
	subject;
	judged;
	constructor(subject) {
		this.subject = subject;
		this.judged = subject.rules.records === undefined ? undefined : (0,markdown_records/* judgeRecords */.aJ)(subject);
	}
	get failures() {
		return this.judged?.failures ?? [];
	}
	passAt(path) {
		const passes = this.judged?.passes.filter((record) => record.path === path) ?? [];
		return passes.map((record) => (0,markdown_records/* entryOf */.Ms)(record, this.subject.history.prefix));
	}
	addedTo(report, start) {
		if (!this.judged)
			return report;
		const unjoined = this.judged.all.flatMap(({ record: { path, version, result }, chain, problem }) => {
			const isApproved = chain?.links.some((link) => link.path === path && link.after === version);
			return result === 'pass' && chain && !problem && !isApproved ? path : [];
		});
		const gaps = unjoined.length > 0 ? [(0,conclude/* gapOf */.iT)('records are not as they were approved', unjoined)] : [];
		return (0,markdown_records/* withRecords */.lm)({ ...report, gaps: [...report.gaps, ...gaps] }, this.subject, this.judged, start);
	}
	against(pass) {
		const { history, rules, records, now } = this.subject;
		if (!this.judged || records.length === 0)
			return undefined;
		const chain = (0,decide_chain/* decideChain */.S)(history, {
			rules,
			records: [],
			isMember: () => false,
			isWhole: true,
			from: history.head,
		});
		const report = (0,conclude/* conclude */.Ep)(chain, (0,conclude/* failureGaps */.WK)((0,conclude/* standingFailures */.G7)(this.failures, [pass], now)), history.prefix);
		return this.addedTo({ ...report, start: { ...report.start, kind: 'record' } }, undefined);
	}
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core_core = __webpack_require__(8532);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/schemas.js + 2 modules
var core_schemas = __webpack_require__(1041);
;// CONCATENATED MODULE: ./node_modules/zod/v4/mini/iso.js


const ZodMiniISODateTime = /*@__PURE__*/ core_core/* $constructor */.xI("ZodMiniISODateTime", (inst, def) => {
	core_schemas/* $ZodISODateTime */.Ko.init(inst, def);
	mini_schemas/* ZodMiniStringFormat */.zUr.init(inst, def);
});
// @__NO_SIDE_EFFECTS__
function datetime(params) {
	return api/* _isoDateTime */.G1(ZodMiniISODateTime, params);
}
const ZodMiniISODate = /*@__PURE__*/ (/* unused pure expression or super */ null);
// @__NO_SIDE_EFFECTS__
function date(params) {
	return core._isoDate(ZodMiniISODate, params);
}
const ZodMiniISOTime = /*@__PURE__*/ (/* unused pure expression or super */ null);
// @__NO_SIDE_EFFECTS__
function time(params) {
	return core._isoTime(ZodMiniISOTime, params);
}
// @__NO_SIDE_EFFECTS__

;// CONCATENATED MODULE: ./src/review/approvals/saved/saved-schema.ts

// The format of approvals.json in an evidence package. facts.ts says what each field means.
const list = (entry) => mini_schemas/* readonly */.tBZ(mini_schemas/* array */.YOg(entry));
const saved_schema_commit = mini_schemas/* string */.YjP().check(api/* _regex */.Fk(/^[0-9a-f]{40,64}$/));
const saved_schema_time = datetime({ offset: true });
const digest = mini_schemas/* string */.YjP().check(api/* _regex */.Fk(/^[0-9a-f]{64}$/));
const version = mini_schemas/* nullable */.mee(mini_schemas/* string */.YjP().check(api/* _regex */.Fk(/^\d{6} [0-9a-f]{40,64}$/)));
const paths = list(mini_schemas/* string */.YjP());
const changes = list(mini_schemas/* strictObject */.rej({
	path: mini_schemas/* string */.YjP(),
	before: version,
	after: version,
	from: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()),
	linked: mini_schemas/* optional */.lqM(paths),
}));
const account = mini_schemas/* strictObject */.rej({ login: mini_schemas/* string */.YjP(), id: mini_schemas/* nullable */.mee(mini_schemas/* int */.Whr()), isUser: mini_schemas/* boolean */.zMY() });
const pull = mini_schemas/* strictObject */.rej({
	number: mini_schemas/* int */.Whr(),
	title: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()),
	author: mini_schemas/* nullable */.mee(account),
	baseBranch: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()),
	head: saved_schema_commit,
	mergeCommit: mini_schemas/* nullable */.mee(saved_schema_commit),
	mergedAt: mini_schemas/* nullable */.mee(saved_schema_time),
	reviews: list(mini_schemas/* strictObject */.rej({
		author: mini_schemas/* nullable */.mee(account),
		state: mini_schemas/* enum */.k5n(['approved', 'changes-requested', 'dismissed']),
		time: saved_schema_time,
		commit: mini_schemas/* nullable */.mee(saved_schema_commit),
		canPush: mini_schemas/* boolean */.zMY(),
	})),
	commits: list(mini_schemas/* strictObject */.rej({ commit: saved_schema_commit, writers: list(account), committer: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()) })),
	retargets: list(saved_schema_time),
	handovers: mini_schemas/* optional */.lqM(list(mini_schemas/* strictObject */.rej({ time: saved_schema_time, from: mini_schemas/* nullable */.mee(saved_schema_commit) }))),
	forcePushes: list(mini_schemas/* strictObject */.rej({ time: saved_schema_time, before: mini_schemas/* nullable */.mee(saved_schema_commit) })),
	isWhole: mini_schemas/* boolean */.zMY(),
});
const cleanMerge = mini_schemas/* strictObject */.rej({
	method: mini_schemas/* enum */.k5n(['ids', 'merge-tree']),
	files: list(mini_schemas/* strictObject */.rej({ path: mini_schemas/* string */.YjP(), version })),
	conflicts: paths,
});
const shownDiff = mini_schemas/* strictObject */.rej({
	head: saved_schema_commit,
	time: saved_schema_time,
	applied: mini_schemas/* optional */.lqM(cleanMerge),
	unseen: paths,
	renames: list(mini_schemas/* strictObject */.rej({ path: mini_schemas/* string */.YjP(), from: mini_schemas/* string */.YjP(), at: mini_schemas/* optional */.lqM(saved_schema_commit) })),
});
const merge = mini_schemas/* strictObject */.rej({
	pull,
	base: saved_schema_commit,
	commits: list(saved_schema_commit),
	isBranch: mini_schemas/* optional */.lqM(mini_schemas/* boolean */.zMY()),
	changes,
	approved: mini_schemas/* record */.g1P(saved_schema_commit, cleanMerge),
	hidden: mini_schemas/* optional */.lqM(mini_schemas/* record */.g1P(saved_schema_commit, mini_schemas/* record */.g1P(saved_schema_commit, paths))),
	shown: mini_schemas/* optional */.lqM(list(shownDiff)),
	authorships: mini_schemas/* optional */.lqM(list(mini_schemas/* strictObject */.rej({ account, commit: saved_schema_commit, files: mini_schemas/* nullable */.mee(paths) }))),
	written: mini_schemas/* record */.g1P(saved_schema_commit, paths),
	coAuthors: mini_schemas/* optional */.lqM(list(mini_schemas/* string */.YjP())),
	undone: mini_schemas/* optional */.lqM(mini_schemas/* record */.g1P(saved_schema_commit, paths)),
	asMerge: mini_schemas/* optional */.lqM(mini_schemas/* strictObject */.rej({ edits: paths, blends: changes, bases: mini_schemas/* optional */.lqM(list(saved_schema_commit)), commits: list(saved_schema_commit) })),
	versionBumps: mini_schemas/* optional */.lqM(paths),
});
const recordedFile = mini_schemas/* strictObject */.rej({
	source: mini_schemas/* string */.YjP(),
	version,
	digests: mini_schemas/* strictObject */.rej({
		raw: digest,
		lf: mini_schemas/* optional */.lqM(digest),
		crlf: mini_schemas/* optional */.lqM(digest),
		pointsTo: mini_schemas/* optional */.lqM(digest),
	}),
	needsReview: mini_schemas/* boolean */.zMY(),
	pin: mini_schemas/* optional */.lqM(mini_schemas/* enum */.k5n(['lf', 'crlf', 'committed'])),
});
const line = mini_schemas/* int */.Whr();
const markdownRecord = mini_schemas/* strictObject */.rej({
	path: mini_schemas/* string */.YjP(),
	...{ id: mini_schemas/* string */.YjP(), fingerprint: mini_schemas/* string */.YjP(), result: mini_schemas/* enum */.k5n(['pass', 'fail']), date: mini_schemas/* string */.YjP() },
	lines: mini_schemas/* strictObject */.rej({ id: line, fingerprint: line, result: line, date: line }),
	problems: list(mini_schemas/* strictObject */.rej({ file: mini_schemas/* string */.YjP(), line, problem: mini_schemas/* string */.YjP(), nextStep: mini_schemas/* string */.YjP() })),
	checklist: list(mini_schemas/* strictObject */.rej({ text: mini_schemas/* string */.YjP(), ticked: mini_schemas/* boolean */.zMY(), notApplicable: mini_schemas/* nullable */.mee(mini_schemas/* string */.YjP()), line })),
	checklistLine: line,
	...{ version, commit: saved_schema_commit, base: mini_schemas/* nullable */.mee(saved_schema_commit) },
	criteria: mini_schemas/* optional */.lqM(list(mini_schemas/* string */.YjP())),
	covers: mini_schemas/* optional */.lqM(saved_schema_commit),
	failedSince: mini_schemas/* optional */.lqM(list(mini_schemas/* string */.YjP())),
});
const set = mini_schemas/* strictObject */.rej({
	id: mini_schemas/* string */.YjP(),
	files: list(mini_schemas/* strictObject */.rej({ path: mini_schemas/* string */.YjP(), source: mini_schemas/* string */.YjP(), version, sha256: digest })),
	ways: paths,
	record: mini_schemas/* nullable */.mee(mini_schemas/* strictObject */.rej({ commit: saved_schema_commit, uncovered: paths, files: list(recordedFile), markdown: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()) })),
	origins: list(mini_schemas/* strictObject */.rej({ path: mini_schemas/* string */.YjP(), version })),
});
const savedSchema = mini_schemas/* strictObject */.rej({
	schemaVersion: mini_schemas/* literal */.euz(1),
	head: saved_schema_commit,
	prefix: mini_schemas/* string */.YjP(),
	sets: list(set),
	records: mini_schemas/* optional */.lqM(list(markdownRecord)),
	commits: list(mini_schemas/* strictObject */.rej({
		commit: saved_schema_commit,
		parents: list(saved_schema_commit),
		facts: mini_schemas/* optional */.lqM(mini_schemas/* strictObject */.rej({
			subject: mini_schemas/* string */.YjP(),
			author: mini_schemas/* optional */.lqM(mini_schemas/* string */.YjP()),
			date: mini_schemas/* optional */.lqM(saved_schema_time),
			changes,
			edits: mini_schemas/* optional */.lqM(paths),
			blends: mini_schemas/* optional */.lqM(changes),
			bases: mini_schemas/* optional */.lqM(list(saved_schema_commit)),
			versionBumps: mini_schemas/* optional */.lqM(paths),
		})),
		landings: mini_schemas/* optional */.lqM(list(merge)),
	})),
});

;// CONCATENATED MODULE: ./src/review/approvals/saved/replay.ts











function replay_unsound(fault) {
	return new errors/* UserError */.yo(`The saved approvals ${fault}.`, 'Get the package again from whoever made it.');
}
function parseSaved(json) {
	const { data, error } = parse/* safeParse */.xL(savedSchema, json);
	if (data)
		return data;
	throw replay_unsound(`are malformed at ${error.issues[0]?.path.join('.') || 'its top'}`);
}
function fileGaps(claimed, { files, record }) {
	const saved = new Map(files.map((file) => [file.path, file]));
	const listed = new Set(claimed.files.map(({ path }) => path));
	const other = [
		...claimed.files.filter(({ path, sha256 }) => saved.get(path)?.sha256 !== sha256),
		...files.filter(({ path }) => !listed.has(path)),
	];
	const recorded = new Map(record?.files.map(({ version, digests }) => [version, Object.values(digests)]));
	const forged = files.filter(({ version, sha256 }) => recorded.get(version)?.includes(sha256) === false);
	const sourcesOf = (list) => list.map(({ path }) => saved.get(path)?.source ?? path);
	return [
		(0,conclude/* gapOf */.iT)('the approvals are of other files than the list has', sourcesOf(other)),
		(0,conclude/* gapOf */.iT)('files that no step changed are not as the record has them', sourcesOf(forged)),
		(0,conclude/* gapOf */.iT)('files are in no commit', sourcesOf(files.filter(({ version }) => version === null))),
	].filter((gap) => gap.files.length > 0);
}
function excusedPaths({ exceptions, links }, { record }, history) {
	const upTo = exceptions.filter(({ kind }) => kind === 'up-to');
	if (!record || upTo.length === 0)
		return () => upTo.length > 0;
	if (upTo.some(({ commit }) => !history.ancestry(record.commit).has(commit)))
		return () => true;
	const followed = new Set([...record.uncovered, ...links.flatMap(({ from }) => from ?? [])]);
	return (path) => followed.has(path);
}
function joinGaps(chain, set, anchors, ours) {
	if (chain.gaps.length + chain.unread.length > 0)
		return [];
	const loose = (0,join/* unexplainedEnds */._l)(chain, set);
	if (loose.length > 0)
		return [(0,conclude/* gapOf */.iT)('the steps do not join up', loose)];
	const recorded = anchors.covered
		.filter(({ source, version }) => ours.has(source) && !anchors.isExcused(source) && !version?.startsWith('120000'))
		.map(({ source }) => source);
	return [
		(0,conclude/* gapOf */.iT)('files are neither as the record has them nor changed by a step', (0,join/* unanchoredFiles */.Tx)(chain, set, anchors)),
		(0,conclude/* gapOf */.iT)('files that the record covered are gone, and no step removed them', (0,join/* vanishedFiles */.Q6)(chain, set, recorded)),
	].filter(({ files }) => files.length > 0);
}
function blobsOf({ files, record }) {
	const recorded = new Map(record?.files.map(({ version, digests }) => [(0,join/* blobOf */.DE)(version), digests]));
	return files.map(({ path, version }) => ({
		path,
		id: (0,join/* blobOf */.DE)(version),
		recorded: recorded.get((0,join/* blobOf */.DE)(version)),
	}));
}
function replayApprovals(json, { commit, prefix = '', exact, now, ids = [] }) {
	const saved = parseSaved(json);
	if (saved.head !== commit)
		throw replay_unsound(`are of the commit ${saved.head}, and not of ${commit}`);
	if (saved.prefix !== prefix)
		throw replay_unsound("are of another folder than the project's");
	const history = (0,decide_history/* historyOf */.om)(savedFacts(saved));
	const recordFiles = new Set(saved.records?.map(({ path }) => path));
	const membersOf = (0,decide_members/* membersAmong */.Ky)((0,decide_members/* filesIn */.nG)(history).filter(({ source }) => !recordFiles.has(source)), saved.prefix);
	return (claimed) => {
		const { id, approvals: rules, paths: patterns } = claimed.rules;
		const set = saved.sets.find((one) => one.id === id);
		if (!rules)
			return undefined;
		const own = (saved.records ?? []).filter((record) => record.id === id || !ids.includes(record.id));
		const inMarkdown = new SavedRecords({ history, id, rules, records: own, isWhole: true, now });
		if (claimed.current) {
			const chain = inMarkdown.against(claimed.current);
			return chain && { chain, record: undefined, blobs: [] };
		}
		if (!set)
			return undefined;
		const markdown = set.record?.markdown;
		const entries = markdown === undefined ? claimed.entries : inMarkdown.passAt(markdown);
		const record = set.record ? (0,record_starts/* judgeState */.d)(entries, set.record.files, exact, now) : undefined;
		const members = membersOf({
			patterns,
			linkPaths: [...set.ways, ...set.files.map(({ source }) => source)],
		});
		const records = set.record ? [{ commits: [set.record.commit], uncovered: set.record.uncovered }] : [];
		const chain = (0,decide_chain/* decideChain */.S)(history, {
			rules,
			records,
			isWhole: true,
			isMember: (path) => members.has(path),
		});
		const covered = set.record?.files.filter(({ needsReview }) => needsReview || !record?.match?.narrowed) ?? [];
		const anchors = { covered, isExcused: excusedPaths(chain, set, history) };
		const ours = (0,decide_members/* membersAmong */.Ky)(covered, prefix)({ patterns, linkPaths: [] });
		const mismatches = fileGaps(claimed, set);
		const failures = [
			...(0,conclude/* standingFailures */.G7)(claimed.entries, [record?.entry], now),
			// Among records in Markdown the history decides, and that has been done.
			...(0,conclude/* standingFailures */.G7)(inMarkdown.failures, markdown === undefined ? [record?.entry] : [], now),
		];
		const others = [
			...mismatches,
			...(record && record.status !== 'current'
				? [(0,conclude/* gapOf */.iT)('no passing record covers the files at its start')]
				: []),
			...(0,conclude/* failureGaps */.WK)(failures),
			...(mismatches.length > 0 ? [] : joinGaps(chain, set, anchors, ours)),
		];
		return {
			chain: inMarkdown.addedTo((0,conclude/* conclude */.Ep)(chain, others, saved.prefix), markdown),
			record: markdown === undefined ? record : undefined,
			blobs: blobsOf(set),
		};
	};
}

;// CONCATENATED MODULE: ./src/package/verify/markdown-records.ts






function claimsOf(record) {
	const answers = record?.checklist.map(({ text, ticked, notApplicable }) => [text, ticked, notApplicable]);
	return JSON.stringify([record?.id, record?.fingerprint, record?.result, record?.date, answers]);
}
async function readMarkdownRecords(archive, approvals) {
	const texts = new Map();
	for (const saved of approvals === undefined ? [] : (parseSaved(approvals).records ?? [])) {
		if (saved.version === null)
			continue;
		const member = (0,package_members/* memberIn */.Wy)('records', saved.path);
		const bytes = await archive.read(member, read/* CONFIG_LIMIT */.PS);
		const own = await (0,markdown_record/* parseRecord */.Hh)(saved.path, bytes);
		const hidesProblem = saved.problems.length === 0 && own?.problems.length !== 0;
		if (!(0,blob_id/* isBlob */.q)(bytes, (0,join/* blobOf */.DE)(saved.version)) || claimsOf(own) !== claimsOf(saved) || hidesProblem)
			throw archive.refusal(`${member} is not the record that ${package_members/* APPROVALS */.zo} describes`);
		texts.set(saved.path, bytes);
	}
	return texts;
}

;// CONCATENATED MODULE: ./src/package/verify/contents.ts









async function parseMember(archive, name) {
	const text = (await archive.read(name, package_members/* DATA_LIMIT */.P1)).toString();
	try {
		return JSON.parse(text);
	}
	catch {
		throw archive.refusal(`${name} is not JSON`);
	}
}
function conform(archive, name, value, schema) {
	const result = schema.safeParse(value);
	if (result.success)
		return result.data;
	throw archive.refusal(`${name} is malformed at ${result.error.issues[0]?.path.join('.') || 'its top'}`);
}
function readManifest(archive, value) {
	const version = (0,schema/* peek */.se)(value, 'schemaVersion');
	if (typeof version === 'number' && version > 1)
		throw new errors/* UserError */.yo(`${archive.path} is a package of format ${version}, and this tool knows format 1.`, 'Use a newer reviewmark.');
	return conform(archive, package_members/* MANIFEST */.e0, value, manifestSchema);
}
async function readDefinition(archive) {
	const { rules, source, problems } = (0,definition.parseDefinition)(package_members/* DEFINITION */.ye, await archive.read(package_members/* DEFINITION */.ye, read/* CONFIG_LIMIT */.PS));
	const error = problems.find(({ severity }) => severity === 'error');
	if (error || !source)
		throw archive.refusal(`${package_members/* DEFINITION */.ye} is not valid, at line ${error?.at.line ?? 1}`);
	return { ...rules, source };
}
function readFiles(archive, value) {
	const files = new Map();
	for (const file of conform(archive, package_members/* FILE_LIST */.eW, value, fileListSchema).files) {
		if (files.has(file.path))
			throw archive.refusal(`${package_members/* FILE_LIST */.eW} lists ${file.path} twice`);
		files.set(file.path, file);
	}
	return files;
}
async function readContents(archive) {
	const json = new Map([[package_members/* MANIFEST */.e0, await parseMember(archive, package_members/* MANIFEST */.e0)]]);
	const manifest = readManifest(archive, json.get(package_members/* MANIFEST */.e0));
	for (const name of [package_members/* FILE_LIST */.eW, package_members/* PLAN */.Ac, package_members/* REPORT */.ri, ...[package_members/* APPROVALS */.zo, package_members/* NOTES */.Y6].filter((one) => archive.has(one))])
		json.set(name, await parseMember(archive, name));
	const definition = await readDefinition(archive);
	const files = readFiles(archive, json.get(package_members/* FILE_LIST */.eW));
	const entries = await (0,index_file/* parseIndex */.A1)(package_members/* INDEX */.hx, await archive.read(package_members/* INDEX */.hx, read/* INDEX_LIMIT */.bk), host/* silentLogger */.q).catch((error) => {
		throw error instanceof errors/* UserError */.yo ? archive.refusal(error.problem.replace(/\.$/, '')) : error;
	});
	const records = await readMarkdownRecords(archive, json.get(package_members/* APPROVALS */.zo));
	return { archive, manifest, definition, files, entries, records, json };
}

// EXTERNAL MODULE: ./src/package/rule-paths.ts
var rule_paths = __webpack_require__(7489);
;// CONCATENATED MODULE: ./src/package/verify/expected.ts





function textsOf(patterns = []) {
	return patterns.map(({ text }) => text);
}
function subjectOf(manifest) {
	const { repository, commit, commitDate, version, toolVersion, notExamined, options } = manifest;
	return {
		...{ repository, commit, commitDate, version, toolVersion, notExamined },
		definition: options.definition ?? undefined,
		differsFromCommit: [],
		differsFromVersion: [],
	};
}
function evidenceOf({ result, review }, coverage) {
	if (!review)
		return null;
	const { entry, match, reported } = review;
	return {
		date: entry.date,
		result: entry.result,
		file: entry.file,
		fingerprint: entry.fingerprint,
		match,
		notCovered: match.narrowed ? result.files.filter((path) => !coverage.isNeeded(path)) : [],
		...reported,
		reason: null,
		note: null,
	};
}
async function criteriaOf({ archive, definition }, { approvals }) {
	const path = approvals?.criteria;
	if (path === undefined)
		return null;
	const member = (0,package_members/* ruleMember */.FE)('criteria', (0,rule_paths/* criteriaNames */.Yd)(definition).indexOf(path), path);
	return { path, sha256: (0,external_node_crypto_.hash)('sha256', await archive.read(member, read/* CONFIG_LIMIT */.PS)) };
}
async function expectedDocuments(contents, coverage, sets) {
	const { manifest, definition, json } = contents;
	const { exact, includeIgnored, changedSince, definitionRef } = manifest.options;
	const common = { schemaVersion: 1, uncovered: [] };
	const planned = ({ rules: { id, title }, result: { fingerprint, files } }) => ({
		id,
		title,
		fingerprint,
		files,
	});
	const reviews = [];
	for (const set of sets) {
		const { status, approvals } = set.result;
		reviews.push({
			...planned(set),
			status,
			evidence: evidenceOf(set, coverage),
			changes: null,
			approvals: approvals && { ...approvals, criteria: await criteriaOf(contents, set.rules) },
		});
	}
	const versionCommit = (0,schema/* peek */.se)(json.get(package_members/* REPORT */.ri), 'examined', 'versionCommit');
	const plan = {
		...common,
		needed: coverage.needed.files.length,
		patterns: textsOf(definition.needsReview),
		reviews: sets.map((set) => ({ ...planned(set), paths: textsOf(set.rules.paths) })),
		examined: { ...subjectOf(manifest), versionCommit },
	};
	const { source, commit } = manifest.evidence;
	const report = {
		...common,
		ok: true,
		verdict: 'pass',
		reviews,
		findings: [],
		examined: {
			...subjectOf(manifest),
			evidence: { source, commit, verify: definition.source.verify ?? 'none' },
			options: { exact, includeIgnored, changedSince, definitionRef },
		},
	};
	const notes = { version: manifest.version ?? undefined, commit: versionCommit ?? manifest.commit };
	return new Map([
		[package_members/* REPORT */.ri, report],
		[package_members/* PLAN */.Ac, plan],
		...(json.has(package_members/* NOTES */.Y6) ? [[package_members/* NOTES */.Y6, notes]] : []),
	]);
}

;// CONCATENATED MODULE: ./src/package/fields.ts

const SUBJECT = 'examined.{repository,commit,commitDate,version,toolVersion,notExamined,differsFromCommit,differsFromVersion}';
const GIVE_SOURCE = ({ hasSource }) => !hasSource && 'Give --source to show that.';
const ROWS = [
	{
		kind: 'recomputed',
		claim: 'That the verdict, the sets and their statuses are right.',
		by: 'The definition, the file list and the index',
		fields: {
			[package_members/* MANIFEST */.e0]: ['{schemaVersion,verdict}'],
			[package_members/* PLAN */.Ac]: ['{schemaVersion,uncovered}', 'reviews.{id,title,fingerprint,files}'],
			[package_members/* REPORT */.ri]: [
				'{schemaVersion,ok,verdict,uncovered,findings}',
				'reviews.{id,title,status,fingerprint,files,changes,changesNote}',
				'examined.evidence.verify',
			],
		},
	},
	{
		kind: 'recomputed',
		claim: 'That the plan gives the patterns.',
		by: 'The definition',
		since: '1.1.0',
		fields: { [package_members/* PLAN */.Ac]: ['{needed,patterns}', 'reviews.paths'] },
	},
	{
		kind: 'recomputed',
		claim: 'That the report names the right review, reviewer and signer.',
		by: 'The record or, under `verify: none`, the index',
		fields: {
			[package_members/* REPORT */.ri]: [
				'reviews.evidence.{date,result,file,fingerprint,notCovered,reviewer,verified,reason,note}',
				'reviews.evidence.match.{lineEnds,narrowed,lfs}',
				'reviews.evidence.signature.{signer,time}',
			],
		},
	},
	{
		kind: 'recomputed',
		claim: 'That the report names the right pull requests, approvers and exceptions.',
		by: 'The rules, applied to `approvals.json`',
		fields: {
			[package_members/* REPORT */.ri]: [
				'reviews.approvals.{gaps,complete,open}',
				'reviews.approvals.start.{kind,commit}',
				'reviews.approvals.steps.{pullRequest,commit,files}',
				'reviews.approvals.steps.approvers.{login,id,time,commit}',
				'reviews.approvals.exceptions.{kind,commit,reason,files}',
				'reviews.approvals.criteria.{path,sha256}',
			],
		},
	},
	{
		kind: 'recomputed',
		claim: 'That the report describes each step and exception rightly.',
		by: 'The rules, applied to `approvals.json`',
		since: '1.1.0',
		fields: {
			[package_members/* REPORT */.ri]: [
				'reviews.approvals.steps.{title,author,mergedAt,required,coAuthors}',
				'reviews.approvals.steps.earlier.{commit,reason}',
				'reviews.approvals.exceptions.{date,only,patterns}',
				'reviews.approvals.{steps,exceptions}.{added,renamed.path,renamed.from}',
				'reviews.approvals.start.record',
				'reviews.approvals.records.{path,result,date,fingerprint}',
				'reviews.approvals.records.checklist.{text,ticked,notApplicable}',
				'reviews.approvals.records.pullRequests.{pullRequest,author,approvers}',
			],
		},
	},
	{
		kind: 'recomputed',
		claim: 'That the members agree with each other.',
		by: 'The manifest and the file list',
		fields: {
			[package_members/* PLAN */.Ac]: [SUBJECT],
			[package_members/* REPORT */.ri]: [
				SUBJECT,
				'examined.evidence.{source,commit}',
				'examined.options.{exact,includeIgnored}',
				'examined.options.{changedSince,definitionRef}.{ref,commit}',
			],
			[package_members/* APPROVALS */.zo]: ['{schemaVersion,head,prefix}', 'sets.id', 'sets.files.{path,sha256}'],
		},
	},
	{
		kind: 'recomputed',
		claim: 'That the report says rightly why an approval or a record did not count.',
		by: 'The rules, by the version that made the package',
		isShown: ({ isOwnVersion }) => isOwnVersion,
		applies: ({ restsOnApprovals }) => restsOnApprovals,
		fields: {
			[package_members/* REPORT */.ri]: ['reviews.approvals.steps.refused.{login,reason}', 'reviews.approvals.records.fault'],
		},
	},
	{
		kind: 'checked',
		claim: "That the file list and the rules are the project's.",
		by: '`--source`',
		isShown: ({ hasSource }) => hasSource,
		advice: GIVE_SOURCE,
		fields: {
			[package_members/* MANIFEST */.e0]: ['options.definition'],
			[package_members/* FILE_LIST */.eW]: ['files.{path,sha256,lf,crlf,lfs}'],
			'rules/': [],
		},
	},
	{
		kind: 'checked',
		claim: 'That the files are those that were approved, or that the record at the start covered.',
		by: "`--source`, and the record's fingerprint",
		isShown: ({ hasBlobs }) => hasBlobs,
		advice: GIVE_SOURCE,
		fields: { [package_members/* APPROVALS */.zo]: ['sets.files.version', 'sets.record.files.digests.{raw,lf,crlf,pointsTo}'] },
	},
	{
		kind: 'checked',
		claim: "That the index is the store's, with no failed review left out and no pass added.",
		by: '`--source`, if the repository keeps the index. A deciding entry is also held against its record.',
		isShown: ({ hasIndex }) => hasIndex,
		fields: {
			[package_members/* INDEX */.hx]: [
				'reviews.{id,fingerprint,date,result,file,wholeSet,reviewer}',
				'reviews.signature.{signer,time}',
			],
		},
	},
	{
		kind: 'checked',
		claim: "That the records in Markdown are the commit's, with no failed review left out.",
		by: '`--source`. Each is also read again, and held against the version that was approved.',
		isShown: ({ hasSource }) => hasSource,
		advice: GIVE_SOURCE,
		applies: ({ hasRecords }) => hasRecords,
		fields: {
			[package_members/* APPROVALS */.zo]: [
				'records.{path,version,id,fingerprint,result,date}',
				'records.checklist.{text,ticked,notApplicable}',
				'sets.record.markdown',
			],
			'records/': [],
		},
	},
	{
		kind: 'checked',
		claim: 'That the signers are people whom you trust.',
		by: '`--trust`',
		isShown: ({ hasOwnTrust }) => hasOwnTrust,
		advice: () => 'Give --trust to show that.',
		applies: ({ restsOnSignature }) => restsOnSignature,
		fields: { 'rules/trust/': [] },
	},
	{
		kind: 'stated',
		claim: 'That a review with no trusted signature took place.',
		applies: ({ restsOnUnsigned }) => restsOnUnsigned,
		fields: { 'evidence/': [] },
	},
	{
		kind: 'stated',
		claim: 'That the project folder is the right one, and that no file to review lies outside it, in a submodule that was not checked out, or among those that git ignores.',
		fields: { [package_members/* MANIFEST */.e0]: ['options.{dir,includeIgnored}', 'notExamined'] },
	},
	{
		kind: 'stated',
		claim: 'That the pull requests and their approvals are as reported by GitHub.',
		fields: { [package_members/* APPROVALS */.zo]: ['commits.landings.pull.*'] },
	},
	{
		kind: 'stated',
		claim: "That the history, and what each commit changed, are the repository's.",
		fields: {
			[package_members/* APPROVALS */.zo]: [
				'commits.*',
				'sets.{ways,files.source,origins.*}',
				'sets.record.{commit,uncovered}',
				'sets.record.files.{source,version,needsReview,pin}',
			],
		},
	},
	{
		kind: 'stated',
		claim: 'That each record in Markdown came into the history as said, under those criteria, and that no failed one was deleted from it.',
		applies: ({ hasRecords }) => hasRecords,
		fields: {
			[package_members/* APPROVALS */.zo]: [
				'records.{commit,base,criteria,covers,failedSince,checklistLine,checklist.line,lines.*,problems.*}',
			],
		},
	},
	{
		kind: 'stated',
		claim: 'That each reviewer was shown the diff against the base that the pull request was merged into. Version 1.0 did not save what they were shown.',
		applies: ({ assumesDiffs }) => assumesDiffs,
		fields: { [package_members/* APPROVALS */.zo]: ['commits.landings.hidden.*'] },
	},
	{
		kind: 'stated',
		claim: 'That each exception came into the definition as the report says.',
		applies: ({ restsOnException }) => restsOnException,
		fields: { [package_members/* REPORT */.ri]: ['reviews.approvals.exceptions.addedBy.*'] },
	},
	{
		kind: 'stated',
		claim: 'That the repository, the commit and the version are as named.',
		fields: {
			[package_members/* MANIFEST */.e0]: ['{repository,commit,commitDate,version}'],
			[package_members/* PLAN */.Ac]: ['examined.versionCommit'],
			[package_members/* REPORT */.ri]: ['examined.versionCommit'],
		},
	},
	{
		kind: 'stated',
		claim: 'That the package was made as it says, and that its links lead where they should.',
		fields: {
			[package_members/* MANIFEST */.e0]: [
				'toolVersion',
				'options.{exact,changedSince.*,definitionRef.*}',
				'evidence.{source,commit,isInCommit}',
			],
			[package_members/* FILE_LIST */.eW]: ['files.committedWithCrlf'],
			[package_members/* PLAN */.Ac]: ['examined.definition'],
			[package_members/* REPORT */.ri]: [
				'editsNote',
				'examined.{definition,options.enforce}',
				'reviews.{linked,evidence.url,approvals.steps.url}',
			],
		},
	},
	{
		kind: 'stated',
		claim: 'That the build notes are right.',
		fields: { [package_members/* NOTES */.Y6]: ['*'] },
	},
];

;// CONCATENATED MODULE: ./src/package/field-rows.ts


function expand(pattern) {
	const [, before, names, after] = /^([^{]*)\{([^}]*)\}(.*)$/.exec(pattern) ?? [];
	return names === undefined
		? [pattern]
		: names.split(',').flatMap((name) => expand(`${before ?? ''}${name}${after ?? ''}`));
}
class MemberFields {
	named = new Map();
	whole = new Map();
	add(field, row) {
		if (field.endsWith('*'))
			this.whole.set(field.slice(0, -1), row);
		else
			this.named.set(field, row);
		for (const { index } of field.matchAll(/\./g))
			(0,collections/* getOrAdd */.PD)(this.named, field.slice(0, index), () => row);
	}
}
const MEMBERS = new Map();
for (const row of ROWS)
	for (const [member, patterns] of Object.entries(row.fields))
		for (const field of patterns.flatMap(expand))
			(0,collections/* getOrAdd */.PD)(MEMBERS, member, () => new MemberFields()).add(field, row);
function wholeRowOf(member, field) {
	for (const [start, row] of MEMBERS.get(member)?.whole ?? [])
		if (`${field}.`.startsWith(start))
			return row;
	return undefined;
}
function isStatedWhole(member, field) {
	return wholeRowOf(member, field) !== undefined;
}
function rowOf(member, field) {
	return wholeRowOf(member, field) ?? MEMBERS.get(member)?.named.get(field);
}
function isShown(row, given) {
	return row.kind !== 'stated' && (row.isShown?.(given) ?? true);
}

;// CONCATENATED MODULE: ./src/package/verify/not-shown.ts




function fromTable({ json }, given) {
	const isThere = ([member]) => json.has(member) || member === package_members/* INDEX */.hx || member.endsWith('/');
	return ROWS.filter((row) => !isShown(row, given) && (row.applies?.(given) ?? true)).flatMap((row) => {
		const fields = Object.entries(row.fields).filter(isThere);
		const advice = row.advice?.(given) || null;
		return fields.length > 0 ? { claim: row.claim, advice, fields: Object.fromEntries(fields) } : [];
	});
}
function unknownFields(member, value, field = '') {
	if (field !== '' && !rowOf(member, field))
		return [field];
	if (isStatedWhole(member, field))
		return [];
	const items = Array.isArray(value) ? value : [value];
	return items
		.filter(collections/* isRecord */.u4)
		.flatMap((item) => Object.entries(item).flatMap(([key, inner]) => unknownFields(member, inner, field === '' ? key : `${field}.${key}`)));
}
function notShown(contents, given) {
	const { archive, json } = contents;
	const unknown = [...json]
		.map(([member, value]) => [member, (0,collections/* unique */.Am)(unknownFields(member, value))])
		.filter(([, fields]) => fields.length > 0);
	const unread = archive.unread().map((member) => [member, []]);
	const others = [
		{
			claim: 'That these fields, which this version does not know, are right.',
			advice: null,
			members: unknown,
		},
		{
			claim: 'That these documents and attachments are as they were made. They were not checked.',
			advice: given.isOwnVersion
				? null
				: 'Only the version that made the package can check its Markdown and its page.',
			members: unread,
		},
	];
	return [
		...fromTable(contents, given),
		...others
			.filter(({ members }) => members.length > 0)
			.map(({ claim, advice, members }) => ({
			claim,
			advice,
			fields: Object.fromEntries(members),
		})),
	];
}

// EXTERNAL MODULE: ./src/evidence/keywords.ts
var evidence_keywords = __webpack_require__(8901);
// EXTERNAL MODULE: ./src/evidence/open-pdf.ts + 2 modules
var open_pdf = __webpack_require__(6307);
// EXTERNAL MODULE: ./src/evidence/proof.ts + 1 modules
var evidence_proof = __webpack_require__(9146);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var store = __webpack_require__(6929);
;// CONCATENATED MODULE: ./src/package/verify/records.ts








function reportedOf({ reviewer, signature }, verified) {
	return { reviewer: reviewer ?? null, signature: signature ?? null, verified };
}
function storeIn(archive) {
	return {
		async readDocument(path) {
			const member = (0,package_members/* memberIn */.Wy)('evidence', path);
			if (!archive.has(member))
				throw new Error('it is not in the package');
			return archive.read(member, read/* PDF_LIMIT */.hq);
		},
	};
}
async function ownTrustFile(name) {
	const bytes = await (0,read/* readIfPresent */.Zu)(name, read/* CONFIG_LIMIT */.PS);
	if (!bytes)
		throw new errors/* UserError */.yo(`The trust file ${name} does not exist.`, 'Check the path after --trust.');
	return { name, bytes };
}
async function packagedTrust({ archive, definition }) {
	const files = [];
	for (const [index, named] of (0,rule_paths/* trustNames */.rI)(definition).entries()) {
		const name = (0,package_members/* ruleMember */.FE)('trust', index, named);
		files.push({ name, bytes: await archive.read(name, read/* CONFIG_LIMIT */.PS) });
	}
	return files.length > 0 ? (0,evidence_proof.parseTrust)(files) : undefined;
}
class Records {
	contents;
	packaged;
	own;
	now;
	store;
	constructor(contents, packaged, own, now) {
		this.contents = contents;
		this.packaged = packaged;
		this.own = own;
		this.now = now;
		this.store = storeIn(contents.archive);
	}
	static async open(contents, ownTrust, now) {
		const own = ownTrust.length > 0 ? (0,evidence_proof.parseTrust)(await Promise.all(ownTrust.map(ownTrustFile))) : undefined;
		return new Records(contents, await packagedTrust(contents), own, now);
	}
	async prove(entry, isNarrowed) {
		const trust = this.own ?? this.packaged;
		const proof = await (0,evidence_proof.proveEntry)(entry, this.store, trust, this.now);
		if ('reason' in proof) {
			if (!trust && this.verify === 'none' && (await this.saysNothing(entry)))
				return { restsOn: { kind: 'index' }, reported: reportedOf(entry, null) };
			return this.own ? { reason: proof.reason.replace('evidence-source.trust', '--trust') } : proof;
		}
		if (proof.wholeSet && isNarrowed)
			return {
				reason: `${entry.file}: it is of the whole set as it was, and files have joined the set since`,
			};
		return {
			restsOn: { kind: trust ? 'signature' : 'record', file: entry.file, signature: proof.signature ?? null },
			reported: await this.asReported(entry, proof),
		};
	}
	get verify() {
		return this.contents.definition.source.verify ?? 'none';
	}
	async asReported(entry, proof) {
		if (this.verify === 'none')
			return reportedOf(entry, null);
		const then = this.own ? await (0,evidence_proof.proveEntry)(entry, this.store, this.packaged, this.now) : proof;
		return reportedOf('reason' in then ? proof : then, this.packaged ? 'signature' : 'document');
	}
	async saysNothing({ file }) {
		if (file === '')
			return true;
		const path = (0,store/* pathInStore */.Wr)(file);
		const bytes = path === undefined ? undefined : await this.store.readDocument(path).catch(() => undefined);
		if (!bytes)
			return false;
		const keywords = await (0,open_pdf/* openPdf */.v9)(bytes)
			.then(open_pdf/* keywordsOf */.sj)
			.catch(() => '');
		return !(0,evidence_keywords/* hasClaim */.nV)(keywords);
	}
}

// EXTERNAL MODULE: ./src/fingerprint/set-fingerprint.ts
var set_fingerprint = __webpack_require__(4893);
// EXTERNAL MODULE: ./src/review/project/coverage.ts
var coverage = __webpack_require__(3054);
// EXTERNAL MODULE: ./src/review/verdict/status.ts
var verdict_status = __webpack_require__(9830);
;// CONCATENATED MODULE: ./src/package/verify/sets.ts











function prefixOf(dir) {
	return dir === null ? '' : `${dir}/`;
}
function coverageOf({ definition, files, manifest: { options } }) {
	const listed = [...files.keys()].map((source) => ({ source }));
	return (0,coverage/* findCoverage */.U)(definition, (0,folder_index/* folderOf */.yS)(listed, prefixOf(options.dir)));
}
function whyNotCurrent({ status, entry }) {
	if (!entry)
		return 'the index has no review of it';
	if (status === 'failed')
		return `its review of ${entry.date} has the result '${entry.result}'`;
	return 'no review that counts is of its files as they are listed';
}
function gapText({ reason, files }) {
	return files.length > 0 ? `${reason}, for ${(0,words/* some */.zN)(files)}` : reason;
}
class SetJudge {
	contents;
	coverage;
	records;
	source;
	now;
	byId;
	replay;
	constructor(contents, coverage, records, source, now) {
		this.contents = contents;
		this.coverage = coverage;
		this.records = records;
		this.source = source;
		this.now = now;
		const { entries, json, manifest } = contents;
		const { dir, exact } = manifest.options;
		this.byId = (0,collections/* groupBy */.$z)(entries, ({ id }) => id);
		const subject = {
			commit: manifest.commit,
			prefix: prefixOf(dir),
			exact,
			now,
			ids: coverage.sets.map(({ rules }) => rules.id),
		};
		this.replay = json.has(package_members/* APPROVALS */.zo) ? replayApprovals(json.get(package_members/* APPROVALS */.zo), subject) : undefined;
	}
	async judgeAll() {
		const judged = [];
		for (const set of this.coverage.sets) {
			const byRecords = await this.byRecords(set);
			// Approvals can vouch for a set that lacks a record. Only a record in Markdown can overturn one.
			const isOpen = ['stale', 'missing', 'unverified'].includes(byRecords.status) ||
				(set.rules.approvals?.records !== undefined && byRecords.status !== 'empty');
			const { status, reason, review, approvals } = isOpen
				? await this.byApprovals(set, byRecords)
				: byRecords;
			const result = {
				id: set.rules.id,
				status,
				fingerprint: (0,set_fingerprint/* fingerprint */.Rj)(set.files.map((file) => this.listed(file).sha256)),
				files: (0,files_select/* pathsOf */.wG)(set.files),
				review: review ? { date: review.entry.date, match: review.match, restsOn: review.restsOn } : null,
				approvals: approvals ?? null,
				reason: reason ?? null,
			};
			judged.push({ rules: set.rules, result, review });
		}
		return judged;
	}
	listed({ file }) {
		const listed = this.contents.files.get(file.source);
		if (!listed)
			throw new Error('a selected file is one of those listed');
		return listed;
	}
	async proved({ entry, match }) {
		if (!entry || !match)
			throw new Error('a current verdict has its entry');
		const proof = await this.records.prove(entry, match.narrowed);
		return 'reason' in proof
			? { status: 'unverified', ...proof }
			: { status: 'current', review: { entry, match, ...proof } };
	}
	async acceptedFor(files, read) {
		const members = [];
		for (const file of files)
			members.push({ ...(await read(this.listed(file))), needsReview: this.coverage.isNeeded(file.path) });
		return (0,set_fingerprint/* acceptedFingerprints */.BU)(members);
	}
	async byRecords({ rules, files }) {
		if (files.length === 0)
			return { status: 'empty', reason: 'it selects no file' };
		const { source, now } = this;
		const entries = this.byId.get(rules.id) ?? [];
		const decide = this.contents.manifest.options.exact ? verdict_status/* judgeExactly */.kv : verdict_status/* judge */.S4;
		const listed = await this.acceptedFor(files, file_list/* contentOf */.$E);
		let verdict = decide(entries, listed, now);
		// The list may leave out the very form of a file that failed its review.
		if (source && !entries.every(index_file/* isPass */.YX)) {
			const actual = await this.acceptedFor(files, (file) => source.contentOf(file));
			const bySource = decide(entries, new Map([...actual, ...listed]), now);
			if (bySource.status === 'failed')
				verdict = bySource;
		}
		return verdict.status === 'current'
			? this.proved(verdict)
			: { status: verdict.status, reason: whyNotCurrent(verdict) };
	}
	async byApprovals({ rules, files }, byRecords) {
		if (!rules.approvals)
			return byRecords;
		const listed = files.map((file) => ({ path: file.path, sha256: this.listed(file).sha256 }));
		const current = byRecords.review?.entry;
		const replayed = this.replay?.({ rules, entries: this.byId.get(rules.id) ?? [], files: listed, current });
		if (!replayed && this.replay && current)
			return byRecords;
		if (!replayed && current)
			return { status: 'unverified', reason: 'the package does not say which records in Markdown it has' };
		if (!replayed)
			return { ...byRecords, reason: `${byRecords.reason ?? ''}, and the package has no approvals for it` };
		const { chain: approvals, record } = replayed;
		const gaps = approvals.gaps.length > 0 ? approvals.gaps : await this.sourceGaps(replayed);
		if (gaps.length > 0 && byRecords.status === 'failed')
			return { ...byRecords, approvals };
		if (gaps.length > 0)
			return { status: 'stale', reason: (0,words/* some */.zN)(gaps.map(gapText), 3), approvals };
		if (current)
			return { ...byRecords, approvals };
		return { ...(record ? await this.proved(record) : { status: 'current' }), approvals };
	}
	async sourceGaps({ blobs }) {
		const { dir } = this.contents.manifest.options;
		const files = [];
		for (const { path, id, recorded } of blobs)
			if ((await this.source?.isAsApproved((0,file_list/* fromTop */.k$)(dir, path), id, recorded)) === false)
				files.push(path);
		return files.length > 0
			? [{ reason: 'the source has other content than was approved or recorded', files }]
			: [];
	}
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/package/verify/source/attributes.ts





function matcherOf(pattern) {
	const rule = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(pattern);
	if (!pattern.includes('/'))
		return (path) => rule.ignores(external_node_path_.posix.basename(path));
	const isDeep = pattern.endsWith('/**');
	const name = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(external_node_path_.posix.basename(pattern));
	const depth = pattern.includes('**') ? undefined : pattern.replace(/^\//, '').split('/').length;
	return (path) => rule.ignores(path) &&
		(isDeep ||
			(name.ignores(external_node_path_.posix.basename(path)) && (depth ?? path.split('/').length) === path.split('/').length));
}
function settingOf(word) {
	if (/^[-!]/.test(word))
		return [word.slice(1), word.startsWith('-') ? false : undefined];
	const [name = '', value] = word.split('=');
	return [name, value ?? true];
}
function parseRules(text, macros) {
	return text.split('\n').flatMap((line) => {
		const [, quoted, plain, rest = ''] = /^\s*(?:"([^"]*)"|(\S+))(.*)/.exec(line) ?? [];
		const pattern = quoted ?? plain;
		if (pattern === undefined || /^[#!]|\/$/.test(pattern))
			return [];
		const settings = (rest.match(/\S+/g) ?? [])
			.map(settingOf)
			.flatMap((setting) => [setting, ...((setting[1] === true && macros.get(setting[0])) || [])]);
		if (!pattern.startsWith('[attr]'))
			return { matches: matcherOf(pattern), settings };
		macros.set(pattern.slice('[attr]'.length), settings);
		return [];
	});
}
function attributeReader(read) {
	const macros = new Map([['binary', [['text', false]]]]);
	const known = new Map();
	const rulesIn = async (folder) => {
		const bytes = await read(external_node_path_.posix.join(folder, '.gitattributes'));
		return bytes ? parseRules((0,decode/* decodeText */.g7)(bytes), macros) : [];
	};
	return async (path) => {
		const attributes = new Map();
		for (const folder of ['', ...(0,text_paths/* ancestors */.T1)(path).reverse()]) {
			const inFolder = folder === '' ? path : path.slice(folder.length + 1);
			for (const { matches, settings } of await (0,collections/* getOrAdd */.PD)(known, folder, () => rulesIn(folder)))
				if (matches(inFolder))
					for (const [name, value] of settings)
						attributes.set(name, value);
		}
		return attributes;
	};
}
function pinOf(attributes) {
	const mode = attributes.get('text') ?? attributes.get('crlf');
	const eol = attributes.get('eol');
	if (mode === false)
		return 'committed';
	if (eol === 'lf' || eol === 'crlf')
		return eol;
	return mode === 'input' ? 'lf' : undefined;
}
function isFiltered(attributes) {
	const filter = attributes.get('filter');
	return Boolean(attributes.get('ident') || attributes.get('working-tree-encoding') || (filter && filter !== 'lfs'));
}

// EXTERNAL MODULE: ./src/files/disk-walk.ts
var disk_walk = __webpack_require__(7330);
// EXTERNAL MODULE: ./src/files/obstacles.ts
var obstacles = __webpack_require__(1381);
// EXTERNAL MODULE: ./src/fingerprint/hash-files.ts
var hash_files = __webpack_require__(8096);
// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/fingerprint/file-digest.ts
var file_digest = __webpack_require__(9437);
;// CONCATENATED MODULE: ./src/package/verify/source/source-file.ts




const SHA_1_LENGTH = 40;
const LARGEST_TEXT = 2 ** 28;
function digestsOf(bytes) {
	const hasher = new file_digest/* LineEndHasher */.H();
	hasher.update(bytes);
	return hasher.finish();
}
function formsOf({ raw, lf, crlf }) {
	return [raw, lf, crlf].filter((digest) => digest !== undefined);
}
class SourceFile {
	pathOnDisk;
	digests;
	constructor(pathOnDisk, digests) {
		this.pathOnDisk = pathOnDisk;
		this.digests = digests;
	}
	formFor(sha256) {
		return formsOf(this.digests).includes(sha256) ? this.digests : digestsOf(this.pointer());
	}
	isAsListed({ sha256, lf, crlf, lfs }, isExact = false) {
		const actual = this.formFor(sha256);
		return ((!isExact || sha256 === actual.raw) &&
			[sha256, lf, crlf].every((digest) => digest === undefined || formsOf(actual).includes(digest)) &&
			(lfs === undefined || lfs === actual.pointsTo));
	}
	async hasBlobId(id) {
		const { size } = (0,external_node_fs_.statSync)(this.pathOnDisk);
		const start = (length) => (0,external_node_crypto_.createHash)(id.length === SHA_1_LENGTH ? 'sha1' : 'sha256').update(`blob ${length}\0`);
		const isOf = (bytes) => start(bytes.length).update(bytes).digest('hex') === id;
		if (isOf(this.pointer()))
			return true;
		if (size > LARGEST_TEXT) {
			const hash = start(size);
			for await (const chunk of (0,external_node_fs_.createReadStream)(this.pathOnDisk))
				hash.update(chunk);
			return hash.digest('hex') === id;
		}
		const bytes = await (0,external_node_fs_promises_.readFile)(this.pathOnDisk);
		const withLineEnds = (end) => Buffer.from(bytes.toString('latin1').replace(/\r?\n/g, end), 'latin1');
		return isOf(bytes) || (!bytes.includes(0) && ['\n', '\r\n'].some((end) => isOf(withLineEnds(end))));
	}
	pointer() {
		const { size } = (0,external_node_fs_.statSync)(this.pathOnDisk);
		return Buffer.from(`version https://git-lfs.github.com/spec/v1\noid sha256:${this.digests.raw}\nsize ${size}\n`);
	}
}

;// CONCATENATED MODULE: ./src/package/verify/source/compare-files.ts













const APPLE_DOUBLE = '\x00\x05\x16\x07';
function isSystemFile(path, pathOnDisk) {
	if (!isAppleDoubleName(path))
		return isSystemName(path);
	const [descriptor, start] = [(0,external_node_fs_.openSync)(pathOnDisk, 'r'), Buffer.alloc(APPLE_DOUBLE.length)];
	try {
		(0,external_node_fs_.readSync)(descriptor, start);
		return start.toString('latin1') === APPLE_DOUBLE;
	}
	finally {
		(0,external_node_fs_.closeSync)(descriptor);
	}
}
function coverageAt({ definition }, source, dir, records) {
	const folder = source.folderAt(dir);
	const { links } = source;
	return folder === undefined
		? undefined
		: (0,coverage/* findCoverage */.U)(definition, (0,disk_walk/* diskTree */.c)(links.root, new Set(), links)(folder), records);
}
function placesIn({ needed, sets }, dir) {
	const selected = [needed, ...sets].flatMap(({ files }, index) => files.map(({ path }) => ({ path, index })));
	const places = (0,collections/* groupBy */.$z)(selected, ({ path }) => (0,file_list/* fromTop */.k$)(dir, path));
	return (path) => (places.get(path) ?? []).map(({ index }) => index).join();
}
function outsideProject(contents, source, records) {
	const { definition, dir } = contents.manifest.options;
	const home = definition?.includes('/') ? external_node_path_.posix.dirname(definition) : null;
	const coverage = definition === null || home === dir ? undefined : coverageAt(contents, source, home, records);
	return (0,files_select/* pathsOf */.wG)(coverage?.needed.files ?? [])
		.map((path) => (0,file_list/* fromTop */.k$)(home, path))
		.filter((path) => !contents.files.has(path));
}
async function compareFiles(contents, listed, source, records, host) {
	const { files } = contents;
	const { dir, exact } = contents.manifest.options;
	const { root } = source.links;
	const coverage = coverageAt(contents, source, dir, records);
	if (coverage)
		(0,obstacles/* checkObstacles */.F)([coverage.needed, ...coverage.sets], host.log);
	const present = new Map(coverage && (0,file_list/* filesThatCount */.UZ)(coverage, dir));
	const unlisted = new Set([...present.keys()].filter((path) => !files.has(path)));
	const respelled = pairRespelled([...files.keys()].filter((path) => !present.has(path)), unlisted);
	if (coverage && respelled.size > 0) {
		const [ours, theirs] = [placesIn(listed, dir), placesIn(coverage, dir)];
		for (const [path, spelled] of respelled) {
			if (ours(path) === theirs(spelled))
				unlisted.delete(spelled);
			else
				respelled.delete(path);
		}
	}
	const both = [...files.values()].flatMap((file) => {
		const selected = present.get(respelled.get(file.path) ?? file.path);
		return selected ? { file, place: (0,folder_index/* contentPath */.nX)(selected.file) } : [];
	});
	const digestsOf = await (0,hash_files/* hashFiles */.y)(root, both.map(({ place }) => place), true, host);
	const same = new Map();
	const [changed, otherLineEnds] = [[], []];
	for (const { file, place } of both) {
		const actual = new SourceFile((0,external_node_path_.join)(root, place), digestsOf(place));
		if (!actual.isAsListed(file, exact))
			changed.push(file.path);
		else
			same.set(file.path, actual);
		if (same.has(file.path) && actual.formFor(file.sha256).raw !== file.sha256)
			otherLineEnds.push(file.path);
	}
	const passedOver = [...present]
		.filter(([path, { file }]) => unlisted.has(path) && isSystemFile(path, (0,external_node_path_.join)(root, (0,folder_index/* contentPath */.nX)(file))))
		.map(([path]) => path);
	for (const path of passedOver)
		unlisted.delete(path);
	const errorsIn = (one) => one?.problems.filter(({ severity }) => severity === 'error').length ?? 0;
	return {
		changed,
		missing: [...files.keys()].filter((path) => !present.has(path) && !respelled.has(path)),
		added: [...unlisted].sort(),
		otherLineEnds,
		respelled: [...respelled.keys()],
		passedOver: passedOver.sort(),
		outsideProject: outsideProject(contents, source, records),
		isTooNarrow: errorsIn(coverage) > errorsIn(listed),
		same,
	};
}

;// CONCATENATED MODULE: ./src/package/verify/source/compare-index.ts









async function readOwnIndex({ definition, manifest }, source) {
	const ids = new Set(definition.sets.map(({ id }) => id));
	for (const path of (0,rule_paths/* indexPaths */.Ny)(definition, manifest.options.definition)) {
		const bytes = await source.read(path, read/* INDEX_LIMIT */.bk);
		if (bytes)
			return { path, entries: (await (0,index_file/* parseIndex */.A1)(path, bytes, host/* silentLogger */.q)).filter(({ id }) => ids.has(id)) };
	}
	return undefined;
}
function isSameIndex(a, b) {
	const textsOf = (entries) => new Set(entries.map((entry) => (0,index_file/* formatIndex */.Qe)([entry])));
	const [ours, theirs] = [textsOf(a), textsOf(b)];
	return ours.size === theirs.size && [...ours].every((text) => theirs.has(text));
}
function finderIn(entries) {
	const byId = (0,collections/* groupBy */.$z)(entries, ({ id }) => id);
	return (entry) => byId.get(entry.id)?.some((one) => !(0,index_file/* differingKey */.QM)(one, entry) && one.wholeSet === entry.wholeSet) ?? false;
}
async function isProved({ archive }, source, index, { entry, restsOn }) {
	const path = (0,store/* pathInStore */.Wr)(entry.file);
	if (restsOn.kind !== 'record' || path === undefined)
		return restsOn.kind === 'signature';
	const held = await source.read(external_node_path_.posix.join(external_node_path_.posix.dirname(index), path), read/* PDF_LIMIT */.hq);
	return held?.equals(await archive.read((0,package_members/* memberIn */.Wy)('evidence', path), read/* PDF_LIMIT */.hq)) ?? false;
}
async function compareIndex(contents, source, deciding) {
	const own = await readOwnIndex(contents, source);
	if (!own || isSameIndex(own.entries, contents.entries))
		return { hasIndex: Boolean(own), notInIndex: [], faults: [] };
	const { path } = own;
	const refuse = (fault) => ({ hasIndex: false, notInIndex: [], faults: [`${package_members/* INDEX */.hx} ${fault}`] });
	const idsOf = (entries) => (0,collections/* unique */.Am)(entries.map(({ id }) => id));
	const [isOurs, isTheirs] = [finderIn(contents.entries), finderIn(own.entries)];
	const lost = own.entries.filter((entry) => !isOurs(entry));
	const failures = lost.filter((entry) => !(0,index_file/* isPass */.YX)(entry));
	if (failures.length > 0)
		return refuse(`leaves out a failed review of ${(0,words/* some */.zN)(idsOf(failures))} that the source's ${path} has`);
	// A review of only the files that need review lapses with any later one.
	const mayHaveLapsed = deciding.some(({ entry, match }) => match.narrowed && idsOf(lost).includes(entry.id));
	if (contents.manifest.evidence.isInCommit || mayHaveLapsed)
		return refuse(`is not as the source's ${path} has it`);
	const added = deciding.filter(({ entry }) => !isTheirs(entry));
	const unproved = [];
	for (const review of added)
		if (!(await isProved(contents, source, path, review)))
			unproved.push(review.entry);
	if (unproved.length > 0)
		return refuse(`has a pass of ${(0,words/* some */.zN)(idsOf(unproved))} that the source's ${path} lacks, with no trusted signature: commit that review and make the package again, or leave out --source`);
	return { hasIndex: false, notInIndex: idsOf(added.map(({ entry }) => entry)), faults: [] };
}

// EXTERNAL MODULE: ./src/files/pattern.ts
var pattern = __webpack_require__(1981);
;// CONCATENATED MODULE: ./src/package/verify/source/compare-records.ts








async function findSourceRecords({ definition, manifest }, source) {
	const named = (0,collections/* unique */.Am)(definition.sets.flatMap(({ approvals }) => approvals?.records ?? []));
	const records = new Map();
	for (const folder of named.flatMap((one) => (0,rule_paths/* besideDefinition */.KT)(manifest.options.definition, one) ?? [])) {
		const found = source.folderAt(folder === '.' ? null : folder);
		if (found === undefined)
			continue;
		const { files } = (0,files_select/* select */.Lt)((0,disk_walk/* diskTree */.c)(source.links.root, new Set(), source.links)(found), [
			(0,pattern/* parsePattern */.E)('**/*'),
		]);
		for (const { path: inner, file } of files.filter((one) => !one.file.target && !one.file.obstacle)) {
			const path = folder === '.' ? inner : `${folder}/${inner}`;
			// A file that is too large to read is no record.
			const bytes = await source.read(path, read/* CONFIG_LIMIT */.PS).catch(() => undefined);
			if (bytes && (0,markdown_record/* isMarkdownRecord */.tK)(bytes))
				records.set(path, { path, source: file.source, bytes });
		}
	}
	return [...records.values()];
}
function recordFaults({ records }, held) {
	const [ours, theirs] = [[...records], held.map(({ path, bytes }) => [path, bytes])].map((all) => new Map(all.map(([path, bytes]) => [path.normalize(), bytes])));
	const lacking = (these = new Map(), others = new Map()) => [...these].flatMap(([path, bytes]) => ((0,rule_paths/* isSameText */.cZ)(others.get(path), bytes) ? [] : path));
	const other = (0,collections/* unique */.Am)([...lacking(ours, theirs), ...lacking(theirs, ours)]);
	return other.length > 0 ? [`the records in Markdown are not those of the source: ${(0,words/* some */.zN)(other)}`] : [];
}

// EXTERNAL MODULE: ./src/files/listing.ts
var listing = __webpack_require__(511);
;// CONCATENATED MODULE: ./src/package/verify/source/find-project.ts






const MOST_WRAPPERS = 4;
const NO_WRAPPERS = ['.git', '__MACOSX', 'node_modules'];
function entriesOf(folder) {
	try {
		return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
	}
	catch {
		return [];
	}
}
function spelledOnDisk(root, path) {
	const found = [];
	for (const name of path.split('/').filter(Boolean)) {
		const others = () => entriesOf((0,external_node_path_.join)(root, ...found)).map((entry) => entry.name);
		const spelled = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, ...found, name)) ? name : pairRespelled([name], others()).get(name);
		if (spelled === undefined)
			return undefined;
		found.push(spelled);
	}
	return found.join('/');
}
function foldersIn(root, wrapper) {
	return entriesOf((0,external_node_path_.join)(root, wrapper))
		.filter((entry) => entry.isDirectory() && !NO_WRAPPERS.includes(entry.name))
		.map(({ name }) => `${wrapper}${name}/`);
}
function commonFolders(definition, dir) {
	const folders = [...definition.matchAll(/\//g)].map(({ index }) => definition.slice(0, index + 1));
	return ['', ...folders.filter((folder) => `${dir ?? ''}/`.startsWith(folder))];
}
function findProject(root, { definition, dir }) {
	let wrappers = [''];
	for (let depth = 0; definition !== null && depth <= MOST_WRAPPERS; depth++) {
		for (const holds of commonFolders(definition, dir)) {
			const [wrapper, ...others] = wrappers.filter((folder) => spelledOnDisk((0,external_node_path_.join)(root, folder), definition.slice(holds.length)) !== undefined);
			if (others.length > 0)
				throw new errors/* UserError */.yo(`${root} holds several projects: ${(0,words/* some */.zN)([wrapper ?? '', ...others])}.`, 'Give --source the one that the package is of.');
			if (wrapper !== undefined)
				return { wrapper, holds };
		}
		wrappers = wrappers.flatMap((wrapper) => foldersIn(root, wrapper));
	}
	const [only = ''] = foldersIn(root, '');
	return { wrapper: besideWrapper(root, only).every(isLeftByArchiver) ? only : '', holds: '' };
}
function isLeftByArchiver(path) {
	return path === '__MACOSX/' || isSystemName(path);
}
function besideWrapper(root, wrapper) {
	const names = wrapper.split('/').slice(0, -1);
	return names.flatMap((taken, depth) => {
		const folder = names
			.slice(0, depth)
			.map((name) => `${name}/`)
			.join('');
		return entriesOf((0,external_node_path_.join)(root, folder))
			.filter(({ name }) => name !== taken)
			.map((entry) => `${folder}${entry.name}${entry.isDirectory() ? '/' : ''}`)
			.sort();
	});
}

;// CONCATENATED MODULE: ./src/package/verify/source/source-folder.ts







class SourceFolder {
	links;
	place;
	beside;
	attributesOf = attributeReader((path) => this.read(path, read/* CONFIG_LIMIT */.PS));
	constructor(links, place, 
	beside) {
		this.links = links;
		this.place = place;
		this.beside = beside;
	}
	static async open(given, options, env) {
		const place = findProject(given, options);
		const links = await (0,listing/* findLinks */.t5)((0,text_paths/* realPath */.Ye)((0,external_node_path_.join)(given, place.wrapper)), env);
		return new SourceFolder(links, place, besideWrapper(given, place.wrapper));
	}
	folderAt(path) {
		const found = this.spelled(path === null ? '' : `${path}/`);
		return found !== undefined && (0,external_node_fs_.statSync)((0,external_node_path_.join)(this.links.root, found)).isDirectory() ? found : undefined;
	}
	async read(path, limit) {
		if (path === undefined || !path.startsWith(this.place.holds))
			return undefined;
		const spelled = this.spelled(path) ?? path.slice(this.place.holds.length);
		const file = this.links.onDisk((0,external_node_path_.join)(this.links.root, spelled));
		return (0,external_node_fs_.existsSync)(file) && (0,external_node_fs_.statSync)(file).isFile() ? (0,read/* readIfPresent */.Zu)(file, limit) : undefined;
	}
	spelled(path) {
		const { holds } = this.place;
		return path.startsWith(holds) ? spelledOnDisk(this.links.root, path.slice(holds.length)) : undefined;
	}
}

;// CONCATENATED MODULE: ./src/package/verify/source/compare.ts









const SHOWN = 20;
class Source {
	contents;
	folder;
	files;
	records;
	filtered = new Set();
	constructor(contents, folder, files, records) {
		this.contents = contents;
		this.folder = folder;
		this.files = files;
		this.records = records;
	}
	static async open(given, contents, listed, host) {
		const folder = await SourceFolder.open(given, contents.manifest.options, host.env);
		const records = await findSourceRecords(contents, folder);
		const files = await compareFiles(contents, listed, folder, new Set(records.map(({ source }) => source)), host);
		return new Source(contents, folder, files, records);
	}
	async contentOf({ path, sha256, committedWithCrlf }) {
		const digests = this.files.same.get(path)?.formFor(sha256) ?? { raw: sha256 };
		return { digests, committedWithCrlf, inLfs: true, pin: pinOf(await this.folder.attributesOf(path)) };
	}
	async isAsApproved(path, blob, recorded) {
		const file = this.files.same.get(path);
		// It is a fault already, as changed or missing.
		if (!file)
			return true;
		if (recorded && !file.isAsListed({ ...recorded, sha256: recorded.raw, lfs: recorded.pointsTo }))
			return false;
		if (await file.hasBlobId(blob))
			return true;
		if (isFiltered(await this.folder.attributesOf(path)))
			this.filtered.add(path);
		return this.filtered.has(path);
	}
	async result(deciding, hasOwnTrust) {
		const { changed, missing, added, otherLineEnds, respelled, passedOver, outsideProject } = this.files;
		const { place, beside } = this.folder;
		const index = await compareIndex(this.contents, this.folder, deciding);
		const naming = (fault, paths) => paths.length > 0 ? [`${fault}: ${(0,words/* some */.zN)(paths, SHOWN)}`] : [];
		const faults = [
			...(this.files.isTooNarrow
				? [`the source holds only ${place.holds}, and the patterns reach outside it`]
				: []),
			...(await this.ruleFaults(hasOwnTrust)),
			...naming('changed in the source', changed),
			...naming('missing from the source', missing),
			...naming('added in the source', added),
			...index.faults,
			...recordFaults(this.contents, this.records),
		];
		return {
			...{ changed, missing, added, otherLineEnds, respelled, outsideProject },
			foundIn: place.wrapper.slice(0, -1) || null,
			holds: place.holds.slice(0, -1) || null,
			passedOver: [...beside, ...passedOver],
			filtered: [...this.filtered],
			...index,
			faults,
		};
	}
	async ruleFaults(hasOwnTrust) {
		const { archive, definition, manifest } = this.contents;
		const own = manifest.options.definition;
		const placesOf = (kind, names) => names.map((named, index) => [(0,package_members/* ruleMember */.FE)(kind, index, named), (0,rule_paths/* besideDefinition */.KT)(own, named)]);
		const places = new Map([
			[package_members/* DEFINITION */.ye, own ?? undefined],
			...placesOf('trust', hasOwnTrust ? [] : (0,rule_paths/* trustNames */.rI)(definition)),
			...placesOf('criteria', (0,rule_paths/* criteriaNames */.Yd)(definition)),
		]);
		const faults = [];
		for (const [member, path] of places) {
			const held = await this.folder.read(path, read/* CONFIG_LIMIT */.PS);
			if (!held)
				faults.push(`the source lacks ${path ?? 'the original'}, so it cannot vouch for ${member}`);
			else if (!(0,rule_paths/* isSameText */.cZ)(held, await archive.read(member, read/* CONFIG_LIMIT */.PS)))
				faults.push(`${member} is not the source's ${path ?? ''}`);
		}
		return faults;
	}
}

// EXTERNAL MODULE: ./src/package/texts.ts + 1 modules
var package_texts = __webpack_require__(9318);
;// CONCATENATED MODULE: ./src/package/verify/statements.ts






const LONGEST_VALUE = 80;
function statements_shown(value) {
	if (value === undefined)
		return 'nothing';
	if (Array.isArray(value))
		return (0,words/* count */.U9)(value.length, 'item');
	if ((0,collections/* isRecord */.u4)(value))
		return 'a value';
	const text = JSON.stringify(value);
	return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
function isOlder(version, release) {
	return version.localeCompare(release, 'en', { numeric: true }) < 0;
}
class Comparison {
	member;
	given;
	madeWith;
	constructor(member, given, madeWith) {
		this.member = member;
		this.given = given;
		this.madeWith = madeWith;
	}
	*faults(stated, expected, place) {
		const { field, label } = place;
		if (field !== '' && !this.counts(field, stated, expected))
			return;
		if ((0,collections/* isRecord */.u4)(stated) && (0,collections/* isRecord */.u4)(expected)) {
			const below = (name, key) => (name === '' ? key : `${name}.${key}`);
			for (const key of (0,collections/* unique */.Am)([...Object.keys(expected), ...Object.keys(stated)]))
				yield* this.faults(stated[key], expected[key], {
					field: below(field, key),
					label: below(label, key),
				});
		}
		else if (Array.isArray(stated) && Array.isArray(expected) && stated.length === expected.length) {
			for (const [index, item] of expected.entries()) {
				const id = field === 'reviews' ? String((0,schema/* peek */.se)(item, 'id')) : index;
				yield* this.faults(stated[index], item, { field, label: `${label}[${id}]` });
			}
		}
		else if (stated !== expected) {
			yield `${this.member} has ${statements_shown(stated)} for ${label || 'its top'}, where the rest of the package gives ${statements_shown(expected)}`;
		}
	}
	counts(field, stated, expected) {
		const row = rowOf(this.member, field);
		if (!row)
			return false;
		if (row.kind === 'stated')
			return expected !== undefined;
		const isTooNew = row.since !== undefined && !this.given.isOwnVersion && isOlder(this.madeWith, row.since);
		return isShown(row, this.given) && !(isTooNew && stated === undefined);
	}
}
function statementFaults({ json, manifest }, expected, given) {
	for (const [member, value] of expected) {
		const comparison = new Comparison(member, given, manifest.toolVersion);
		const faults = [...comparison.faults(json.get(member), value, { field: '', label: '' })];
		// The documents nearly always go wrong together, and one account is enough.
		if (faults.length > 0)
			return faults;
	}
	return [];
}
async function textFaults({ archive, json }) {
	let texts;
	try {
		texts = (0,package_texts/* packageTexts */.j)((member) => json.get(member));
	}
	catch {
		return ['its JSON documents are malformed, so the others cannot be made again from them'];
	}
	const faults = [];
	for (const [member, text] of texts)
		if (archive.has(member) && !(await archive.read(member, package_members/* DATA_LIMIT */.P1)).equals(Buffer.from(text)))
			faults.push(`${member} is not what the package's JSON gives`);
	return faults;
}

;// CONCATENATED MODULE: ./src/package/verify/verify.ts














const FAULTS_TOLD = 3;
function coverageFaults({ definition, files, manifest }, coverage) {
	const counted = (0,file_list/* filesThatCount */.UZ)(coverage, manifest.options.dir);
	const unselected = [...files.keys()].filter((path) => !counted.has(path));
	const faults = [
		...coverage.problems
			.filter(({ severity }) => severity === 'error')
			.map(({ text }) => `in ${package_members/* DEFINITION */.ye}, ${text}`),
		...(0,findings/* rulesFindings */.a1)({ definition, coverage, options: { dir: '' } }, 'all').map(({ problem }) => problem),
	].map((sentence) => sentence.replace(/\.$/, ''));
	if (coverage.uncovered.length > 0)
		faults.push(`uncovered, since no set holds them: ${(0,words/* some */.zN)((0,files_select/* pathsOf */.wG)(coverage.uncovered), 20)}`);
	if (unselected.length > 0)
		faults.push(`${package_members/* FILE_LIST */.eW} has files that the definition does not select: ${(0,words/* some */.zN)(unselected)}`);
	return faults;
}
function verdictFaults({ manifest }, reviews) {
	return [
		...reviews.flatMap(({ id, status, reason }) => status === 'current' ? [] : `${id} ${status === 'failed' ? 'has' : 'is'} ${status}: ${reason ?? ''}`),
		...(manifest.verdict === 'pass' ? [] : [`the package itself states the verdict '${manifest.verdict}'`]),
	];
}
async function documentFaults(contents, coverage, sets, given) {
	const faults = statementFaults(contents, await expectedDocuments(contents, coverage, sets), given);
	return faults.length === 0 && given.isOwnVersion ? textFaults(contents) : faults;
}
async function verifyPackage(request, host) {
	const archive = await Archive.open(request.file);
	const contents = await readContents(archive);
	const { manifest } = contents;
	const hasOwnTrust = request.trust.length > 0;
	const coverage = coverageOf(contents);
	const records = await Records.open(contents, request.trust, host.now());
	const files = request.source === undefined ? undefined : await Source.open(request.source, contents, coverage, host);
	const sets = await new SetJudge(contents, coverage, records, files, host.now()).judgeAll();
	const reviews = sets.map(({ result }) => result);
	const deciding = sets.flatMap(({ review }) => review ?? []);
	const source = (await files?.result(deciding, hasOwnTrust)) ?? null;
	const given = {
		hasSource: source !== null,
		hasIndex: source?.hasIndex ?? false,
		hasBlobs: source?.filtered.length === 0,
		hasOwnTrust,
		isOwnVersion: manifest.toolVersion === host.version,
		restsOnSignature: deciding.some(({ restsOn }) => restsOn.kind === 'signature'),
		restsOnUnsigned: deciding.some(({ restsOn }) => restsOn.kind !== 'signature'),
		restsOnApprovals: reviews.some(({ approvals }) => approvals !== null),
		restsOnException: reviews.some(({ approvals }) => approvals?.exceptions.length),
		hasRecords: contents.definition.sets.some(({ approvals }) => approvals?.records !== undefined),
		assumesDiffs: (0,schema/* peekList */.Oj)(contents.json.get(package_members/* APPROVALS */.zo), 'commits')
			.flatMap((commit) => (0,schema/* peekList */.Oj)(commit, 'landings'))
			.some((merge) => (0,schema/* peek */.se)(merge, 'shown') === undefined),
	};
	const own = [...coverageFaults(contents, coverage), ...verdictFaults(contents, reviews)];
	const faults = [
		...(own.length > 0 ? own : await documentFaults(contents, coverage, sets, given)),
		...(source?.faults ?? []),
	];
	return {
		schemaVersion: 1,
		ok: faults.length === 0,
		sha256: archive.sha256,
		...archive.wrapping,
		manifest,
		trust: hasOwnTrust ? 'own' : 'packaged',
		needed: coverage.needed.files.length,
		uncovered: (0,files_select/* pathsOf */.wG)(coverage.uncovered),
		...{ reviews, source, faults },
		notShown: notShown(contents, given),
	};
}
function firstFaults(faults) {
	const rest = faults.length - FAULTS_TOLD;
	return [...faults.slice(0, FAULTS_TOLD), ...(rest > 0 ? [`and ${rest} more`] : [])].join('; ');
}


/***/ }),

/***/ 6051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DE: () => (/* binding */ blobOf),
/* harmony export */   L8: () => (/* binding */ looseEnds),
/* harmony export */   Q6: () => (/* binding */ vanishedFiles),
/* harmony export */   Tx: () => (/* binding */ unanchoredFiles),
/* harmony export */   _l: () => (/* binding */ unexplainedEnds)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9429);

function keyOf(path, version) {
	return `${version ?? ''}\0${path}`;
}
function blobOf(version) {
	return version?.split(' ')[1] ?? '';
}
function looseEnds({ links }, { files, record }) {
	const given = new Set([
		...links.map(({ path, after }) => keyOf(path, after)),
		...(record?.files ?? []).map(({ source, version }) => keyOf(source, version)),
	]);
	const needed = [
		...files.map(({ source, version }) => ({ path: source, version })),
		...links.map(({ path, before, from }) => ({ path: from ?? path, version: before })),
	];
	const loose = needed.filter(({ path, version }) => version !== null && !given.has(keyOf(path, version)));
	return [...new Map(loose.map((end) => [keyOf(end.path, end.version), end])).values()];
}
function unexplainedEnds(chain, set) {
	const origins = chain.start.kind === 'creation' ? [] : set.origins;
	const known = new Set(origins.map(({ path, version }) => keyOf(path, version)));
	return looseEnds(chain, set)
		.filter(({ path, version }) => !known.has(keyOf(path, version)))
		.map(({ path }) => path);
}
function unanchoredFiles({ links }, { files }, { covered, isExcused }) {
	const hashes = new Set(covered.flatMap(({ digests }) => Object.values(digests)));
	const blobs = new Set(covered.map(({ version }) => blobOf(version)));
	// The record of a link is of the file that it led to, whose blob id was not saved.
	const hasLink = covered.some(({ version }) => version?.startsWith('120000'));
	const linksTo = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(links, ({ path, after }) => keyOf(path, after));
	const isAnchored = ({ source, version, sha256 }) => {
		if (hashes.has(sha256) || isExcused(source))
			return true;
		const reached = new Set(linksTo.get(keyOf(source, version)));
		for (const { path, from = path, before } of reached) {
			if (before === null || hasLink || blobs.has(blobOf(before)) || isExcused(from))
				return true;
			for (const earlier of linksTo.get(keyOf(from, before)) ?? [])
				reached.add(earlier);
		}
		return false;
	};
	return files.filter((file) => !isAnchored(file)).map(({ source }) => source);
}
function vanishedFiles({ links }, { files }, recorded) {
	const accounted = new Set([
		...files.map(({ source }) => source),
		...links.flatMap(({ path, from = path }) => [path, from]),
	]);
	return recorded.filter((path) => !accounted.has(path));
}


/***/ })

};
;