"use strict";
exports.id = 3881;
exports.ids = [3881];
exports.modules = {

/***/ 8030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ findBranch),
/* harmony export */   VH: () => (/* binding */ newerCopy),
/* harmony export */   fv: () => (/* binding */ evidenceTip)
/* harmony export */ });
/* harmony import */ var _git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2896);
/* harmony import */ var _git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9809);
/* harmony import */ var _git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4575);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _runtime_pipeline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2432);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);






async function findBranch(git, ref) {
	const remote = (await (0,_git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .findRemote */ ._Y)(git))?.name;
	const remotes = `${remote ?? 'origin'}/`;
	const short = ref.replace(/^refs\/(?:heads|remotes)\//, '');
	const isRemotes = short.startsWith(remotes);
	const name = isRemotes ? short.slice(remotes.length) : short;
	// Full names, because git lets a tag hide a branch of the same name.
	const [local, tracked] = await Promise.all([`refs/heads/${name}`, `refs/remotes/${remotes}${name}`].map(async (full) => name === 'HEAD' ? undefined : git.answer(['show-ref', '--verify', '--hash', full])));
	return { name, remote, local, tracked, isRemotes };
}
async function newerCopy(git, branch) {
	const { name, remote = 'origin', local, tracked } = branch;
	if (!local || !tracked || local === tracked)
		return local ?? tracked;
	const shared = await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeBase */ .wu)(git, local, tracked);
	if (shared === local)
		return tracked;
	if (shared === tracked)
		return local;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The evidence branch ${name} and ${remote}/${name} have diverged, so neither is known to hold every review.`, `Merge them, or set yours aside and add its records again: git branch --move ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r7)(name)} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r7)(`${name}-unpushed`)}`);
}
function isMissingOnRemote(complaint) {
	return complaint.includes("couldn't find remote ref");
}
async function askRemote(cloneOptions, name) {
	const { git } = await (0,_git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_0__/* .openTemporaryClone */ .nd)(cloneOptions);
	const fetchTip = (ref) => (0,_git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchInto */ .DL)(git, ['--depth=1', '--filter=blob:limit=64k'], [ref]);
	try {
		await fetchTip(`refs/heads/${name}`);
	}
	catch (error) {
		if (!isMissingOnRemote((0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)))
			throw error;
		await fetchTip(name);
	}
	return { git, commit: await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .requireCommit */ .Fo)(git, 'FETCH_HEAD', 'evidence-source') };
}
async function canMove(git, { name, local, tracked }) {
	const tag = `refs/tags/${name.replace(/^refs\/tags\//, '')}`;
	return (local ?? tracked ?? (await git.answer(['show-ref', '--verify', '--hash', tag]))) !== undefined;
}
async function evidenceTip(cloneOptions, ref, env) {
	const { git } = cloneOptions.checkout;
	const branch = await findBranch(git, ref);
	const distrustsCopy = (0,_runtime_pipeline_js__WEBPACK_IMPORTED_MODULE_4__/* .isPipeline */ .DQ)(env) && branch.remote !== undefined && (await canMove(git, branch));
	if (!distrustsCopy) {
		const copy = branch.isRemotes ? branch.tracked : await newerCopy(git, branch);
		const commit = copy ?? (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommit */ .fq)(git, ref));
		if (commit)
			return { git, commit };
	}
	try {
		return await askRemote(cloneOptions, branch.name);
	}
	catch (error) {
		const problem = distrustsCopy
			? `'${ref}' could not be fetched, and the checkout's copy of it may be old`
			: `'${ref}' is not in this checkout and could not be fetched`;
		const signIn = (0,_runtime_pipeline_js__WEBPACK_IMPORTED_MODULE_4__/* .isAzurePipelines */ .Fb)(env)
			? 'this step maps SYSTEM_ACCESSTOKEN: $(System.AccessToken) under env:'
			: 'git can sign in to the remote';
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${problem}: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}.`, `Check the name, that it has been pushed, and that ${signIn}.`);
	}
}


/***/ }),

/***/ 1426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bT: () => (/* binding */ diskStore),
/* harmony export */   hw: () => (/* binding */ revisionStore),
/* harmony export */   q$: () => (/* binding */ branchStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3658);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9331);
/* harmony import */ var _branch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8030);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6929);








function isFolder(path) {
	try {
		return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
	}
	catch {
		return false;
	}
}
function diskStore(location, links) {
	const onDisk = (path) => links?.onDisk(path) ?? path;
	const name = isFolder(onDisk(location)) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(location, _store_js__WEBPACK_IMPORTED_MODULE_7__/* .INDEX_NAME */ .VX) : location;
	return {
		name,
		async readIndex() {
			const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(onDisk(name), _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .INDEX_LIMIT */ .bk);
			if (bytes)
				return bytes;
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The evidence index ${name} does not exist.`, 'Check the location and that any share is mounted, or write the index with reviewmark --index.');
		},
		async readDocument(path) {
			const real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(onDisk((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name), path)));
			if (!(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(onDisk((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name))), real))
				throw (0,_store_js__WEBPACK_IMPORTED_MODULE_7__/* .leavesStore */ .Qc)();
			return (0,_text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(real, _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .PDF_LIMIT */ .hq);
		},
	};
}
function revisionStore(revision, location, ref) {
	let folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(location);
	return {
		name: `${ref}:${location}`,
		commit: revision.commit,
		async readIndex() {
			for (const path of [location, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(location, _store_js__WEBPACK_IMPORTED_MODULE_7__/* .INDEX_NAME */ .VX)]) {
				const bytes = await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(revision, path, _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .INDEX_LIMIT */ .bk);
				folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path);
				if (bytes)
					return bytes;
			}
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The evidence index ${location} is not in ${ref}.`, 'It must be merged there first. An index that the workflow downloads belongs outside the checkout.');
		},
		// A link could lead anywhere in the repository.
		readDocument: (path) => (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(revision, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, path), _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .PDF_LIMIT */ .hq, { followLinks: false }),
	};
}
async function branchStore(cloneOptions, ref, location, env) {
	return revisionStore(await (0,_branch_js__WEBPACK_IMPORTED_MODULE_6__/* .evidenceTip */ .fv)(cloneOptions, ref, env), location, ref);
}


/***/ }),

/***/ 9327:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z8: () => (/* binding */ findCommittedWithCrlf),
  mP: () => (/* binding */ findPins),
  jN: () => (/* binding */ findStoredInLfs)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/fetch/temporary-clone.ts + 1 modules
var temporary_clone = __webpack_require__(2896);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git = __webpack_require__(9833);
;// CONCATENATED MODULE: ./src/git/checkout/lfs.ts
async function storedInLfs(git, paths) {
	const input = paths.map((path) => `${path}\0`).join('');
	const fields = await git.fields(['check-attr', '-z', '--stdin', 'filter'], input);
	return paths.filter((_, index) => fields[3 * index + 2] === 'lfs');
}

;// CONCATENATED MODULE: ./src/git/checkout/line-ends.ts
async function pinnedLineEnds(git, paths) {
	const input = paths.map((path) => `${path}\0`).join('');
	const fields = await git.fields(['check-attr', '-z', '--stdin', 'text', 'crlf', 'eol'], input);
	const pins = new Map();
	for (let at = 0; at < fields.length; at += 9) {
		const [path = '', , text, , , legacy, , , eol] = fields.slice(at, at + 9);
		const mode = text === 'unspecified' ? legacy : text;
		if (mode === 'unset')
			pins.set(path, 'committed');
		else if (eol === 'lf' || eol === 'crlf')
			pins.set(path, eol);
		else if (mode === 'input')
			pins.set(path, 'lf');
	}
	return pins;
}
async function committedWithCrlf(git) {
	const { stdout } = await git.attempt([
		'grep',
		'--cached',
		'-I',
		'-l',
		'-z',
		'-F',
		'--no-color',
		'-e',
		'\r',
	]);
	return stdout.toString().split('\0').slice(0, -1);
}

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/files/attributes.ts








async function rootGit({ checkout, tree, host, scratch }, sources) {
	if (checkout)
		return checkout.topGit;
	// A source archive has no repository, but its .gitattributes still say what was pinned.
	const folders = ['', ...(0,collections/* unique */.Am)(sources.flatMap(paths/* ancestors */.T1))];
	if (!folders.some((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(tree.root, folder, '.gitattributes'))))
		return undefined;
	return (0,temporary_clone/* emptyRepository */.SD)(new git/* Git */.TU(tree.root, host.env), tree.root, await scratch.folder());
}
async function askOwners(workspace, sources, ask) {
	const answers = new Map();
	const git = sources.length > 0 ? await rootGit(workspace, sources) : undefined;
	if (!git)
		return answers;
	const { root, submodules } = workspace.tree;
	const ownerOf = (source) => submodules.findLast((folder) => source.startsWith(`${folder}/`));
	for (const [owner, owned] of (0,collections/* groupBy */.$z)(sources, ownerOf)) {
		const prefix = owner === undefined ? '' : `${owner}/`;
		const paths = owned.map((source) => source.slice(prefix.length));
		for (const [path, answer] of await ask(owner ? git.at((0,external_node_path_.join)(root, owner)) : git, paths))
			answers.set(prefix + path, answer);
	}
	return answers;
}
function findPins(workspace, sources) {
	return askOwners(workspace, sources, pinnedLineEnds);
}
async function findCommittedWithCrlf(workspace, sources) {
	const found = await askOwners(workspace, sources, async (git) => (await committedWithCrlf(git)).map((path) => [path, true]));
	return new Set(found.keys());
}
async function findStoredInLfs(workspace, sources) {
	const found = await askOwners(workspace, sources, async (git, paths) => (await storedInLfs(git, paths)).map((path) => [path, true]));
	return new Set(found.keys());
}


/***/ }),

/***/ 1381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ checkObstacles)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);


const OBSTACLES = {
	outside: [
		'Selected, but a link leading out of the tree',
		'Replace the link with what it leads to, or exclude it with a ! pattern.',
	],
	skipped: [
		'Selected, but absent through a sparse checkout',
		'Widen the checkout, or run: git sparse-checkout disable',
	],
	unreadable: [
		'Selected, but unreadable',
		'Fix the permissions, the link or the name, or exclude it with a ! pattern.',
	],
	submodule: [
		'Selected, but a submodule that is not checked out, so its files do not count',
		'Run: git submodule update --init --recursive',
	],
};
function checkObstacles(selections, log) {
	const isBlocked = ({ file }) => file.obstacle !== undefined;
	const blocked = selections.flatMap(({ files, opaque }) => [...files.filter(isBlocked), ...opaque]);
	for (const [obstacle, [problem, nextStep]] of Object.entries(OBSTACLES)) {
		const paths = new Set(blocked.filter(({ file }) => file.obstacle === obstacle).map(({ path }) => path));
		if (paths.size === 0)
			continue;
		const error = new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${problem}: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)([...paths].sort())}.`, nextStep);
		if (obstacle !== 'submodule')
			throw error;
		log.warn(error.message);
	}
}


/***/ }),

/***/ 9437:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ LineEndHasher),
/* harmony export */   T: () => (/* binding */ digestFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ /* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ 

const LARGEST_POINTER = 1024;
const POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\r?\noid sha256:([0-9a-f]{64})\r?\nsize \d+\r?\n?$/;
function pointerTarget(bytes) {
	if (bytes.length > LARGEST_POINTER || bytes[0] !== 0x76)
		return undefined;
	return POINTER.exec(bytes.toString('latin1'))?.[1];
}
function occurrences(text, part) {
	let found = 0;
	for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1))
		found++;
	return found;
}
// eslint-disable-next-line no-control-regex -- these are what is being counted
const UNPRINTABLE = /[\x00-\x07\x0b\x0e-\x1a\x1c-\x1f\x7f]/g;
class LineEndHasher {
	raw = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	converted = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	counts = { bytes: 0, cr: 0, lf: 0, crlf: 0, unprintable: 0 };
	hasNul = false;
	last = '';
	head = Buffer.alloc(0);
	update(chunk) {
		if (chunk.length === 0)
			return;
		const { counts } = this;
		this.raw.update(chunk);
		counts.bytes += chunk.length;
		if (counts.bytes <= LARGEST_POINTER)
			this.head = Buffer.concat([this.head, chunk]);
		this.hasNul ||= chunk.includes(0);
		if (this.hasNul)
			return;
		const text = chunk.toString('latin1');
		counts.cr += occurrences(text, '\r');
		counts.lf += occurrences(text, '\n');
		counts.crlf += occurrences(text, '\r\n') + Number(this.last === '\r' && text.startsWith('\n'));
		counts.unprintable += text.match(UNPRINTABLE)?.length ?? 0;
		this.last = text.slice(-1);
		// Only a file with one kind of line end is converted, so its first line end settles the direction.
		this.converted.update(counts.cr > 0 ? text.replaceAll('\r', '') : text.replaceAll('\n', '\r\n'), 'latin1');
	}
	finish() {
		const { bytes, cr, lf, crlf } = this.counts;
		const same = {
			raw: this.raw.digest('hex'),
			pointsTo: bytes === this.head.length ? pointerTarget(this.head) : undefined,
		};
		const unprintable = this.counts.unprintable - Number(this.last === '\x1a');
		const printable = bytes - cr - lf - this.counts.unprintable;
		const isBinary = this.hasNul || cr !== crlf || Math.floor(printable / 128) < unprintable;
		if (isBinary || lf === 0 || (crlf > 0 && crlf < lf))
			return same;
		return { ...same, [cr > 0 ? 'lf' : 'crlf']: this.converted.digest('hex') };
	}
}
const buffer = Buffer.allocUnsafe(2 ** 16);
function fill(descriptor) {
	let size = 0;
	for (let read = 1; read > 0 && size < buffer.length; size += read) {
		read = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readSync)(descriptor, buffer, size, buffer.length - size, null);
	}
	return buffer.subarray(0, size);
}
function digestFile(path, withLineEnds) {
	const descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(path, 'r');
	try {
		let chunk = fill(descriptor);
		if (!withLineEnds && chunk.length < buffer.length)
			return { raw: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', chunk), pointsTo: pointerTarget(chunk) };
		const hasher = withLineEnds ? new LineEndHasher() : (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
		for (hasher.update(chunk); chunk.length === buffer.length; hasher.update(chunk))
			chunk = fill(descriptor);
		return hasher instanceof LineEndHasher ? hasher.finish() : { raw: hasher.digest('hex') };
	}
	finally {
		(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
	}
}


/***/ }),

/***/ 8096:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ hashFiles)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8161);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5919);
/* harmony import */ /* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _file_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9437);
/* harmony import */ var _thread_share_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9316);







const MOST_HELPERS = 3;
const WORTH_HELP_MS = 300;
const SAMPLE_MS = 15;
function startHelper(script, job) {
	return new Promise((resolve) => {
		const nothing = () => resolve([]);
		new node_worker_threads__WEBPACK_IMPORTED_MODULE_2__.Worker(script, { workerData: job })
			.once('message', resolve)
			.once('error', nothing)
			.once('exit', nothing);
	});
}
async function shareOut(job, { hashWorker, log }) {
	const total = job.sources.length;
	const started = Date.now();
	const shares = [];
	let helpers;
	for (let share; (share = (0,_thread_share_js__WEBPACK_IMPORTED_MODULE_5__/* .takeShare */ .f)(job));) {
		shares.push(share);
		const done = share[0] + share[1].length;
		const elapsed = Date.now() - started;
		log.progress(`Hashing files: ${done} of ${total}`);
		if (hashWorker && !helpers && elapsed > SAMPLE_MS && (elapsed / done) * (total - done) > WORTH_HELP_MS) {
			const length = Math.min((0,node_os__WEBPACK_IMPORTED_MODULE_0__.availableParallelism)() - 1, MOST_HELPERS);
			helpers = Array.from({ length }, () => startHelper(hashWorker, job));
		}
	}
	return [...shares, ...(await Promise.all(helpers ?? [])).flat()];
}
function digestOrExplain(root, source, withLineEnds) {
	try {
		return (0,_file_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestFile */ .T)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, source), withLineEnds);
	}
	catch (error) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Selected, but unreadable: ${source} (${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}).`, 'Fix the permissions or the name, or exclude it with a ! pattern.');
	}
}
async function hashFiles(root, sources, withLineEnds, host) {
	const next = new Int32Array(new SharedArrayBuffer(4));
	const known = new Map();
	for (const [first, share] of await shareOut({ root, sources, withLineEnds, next }, host)) {
		share.forEach((result, offset) => result && known.set(sources[first + offset], typeof result === 'string' ? { raw: result } : result));
	}
	return (source) => known.get(source) ?? (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .getOrAdd */ .PD)(known, source, () => digestOrExplain(root, source, withLineEnds));
}


/***/ }),

/***/ 4893:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ acceptedFingerprints),
/* harmony export */   Rj: () => (/* binding */ fingerprint),
/* harmony export */   qY: () => (/* binding */ EXACT)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ 
function fingerprint(digests) {
	return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)('sha256', digests.toSorted().join(''));
}
const EXACT = { lineEnds: null, narrowed: false };
const FORMS = [
	[null, () => undefined],
	['crlf', ({ digests, pin }) => (pin ? undefined : digests.crlf)],
	['lf', ({ digests, pin }) => (pin ? undefined : digests.lf)],
	['lf', ({ digests, pin, committedWithCrlf }) => (pin || committedWithCrlf ? undefined : digests.lf)],
];
function withLfsContent(members) {
	if (!members.some(({ inLfs, digests }) => inLfs && digests.pointsTo))
		return undefined;
	return members.map((member) => {
		const raw = member.inLfs ? member.digests.pointsTo : undefined;
		return raw ? { ...member, digests: { raw } } : member;
	});
}
function acceptedFingerprints(members) {
	const accepted = new Map();
	const accept = (files, way) => {
		for (const [lineEnds, digestOf] of FORMS) {
			if (lineEnds && !files.some(digestOf))
				continue;
			const value = fingerprint(files.map((member) => digestOf(member) ?? member.digests.raw));
			if (!accepted.has(value))
				accepted.set(value, { lineEnds, ...way });
		}
	};
	const inScope = members.filter(({ needsReview }) => needsReview);
	const canNarrow = inScope.length > 0 && inScope.length < members.length;
	for (const files of canNarrow ? [members, inScope] : [members]) {
		const narrowed = files !== members;
		accept(files, { narrowed });
		const pulled = withLfsContent(files);
		if (pulled)
			accept(pulled, { narrowed, lfs: true });
	}
	return accepted;
}


/***/ }),

/***/ 9316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ takeShare)
/* harmony export */ });
/* harmony import */ var _file_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9437);

const LARGEST_SHARE = 64;
function takeShare({ root, sources, withLineEnds, next }) {
	const size = Math.min(Math.ceil(sources.length / 256), LARGEST_SHARE);
	const first = Atomics.add(next, 0, size);
	if (first >= sources.length)
		return undefined;
	const results = sources.slice(first, first + size).map((source) => {
		try {
			const digests = (0,_file_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestFile */ .T)(`${root}/${source}`, withLineEnds);
			return (digests.lf ?? digests.crlf ?? digests.pointsTo) ? digests : digests.raw;
		}
		catch {
			return undefined;
		}
	});
	return [first, results];
}


/***/ }),

/***/ 3881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e0: () => (/* binding */ checkReviews),
/* harmony export */   eh: () => (/* binding */ summarize)
/* harmony export */ });
/* harmony import */ var _files_obstacles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1381);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2735);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2928);
/* harmony import */ var _project_sets_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3253);
/* harmony import */ var _report_examined_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2310);
/* harmony import */ var _report_report_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(289);
/* harmony import */ var _verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4838);
/* harmony import */ var _verdict_scope_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4802);
/* harmony import */ var _judge_sets_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1613);











async function filesChangedIn(project, sets, changed) {
	const { proposedTo } = project.options;
	if (sets.length > 0 && proposedTo !== undefined)
		changed ??= await (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041), __webpack_require__.e(6409)]).then(__webpack_require__.bind(__webpack_require__, 6409)))
			.scopeSince(project, proposedTo, 'The pull request')
			.catch(() => undefined);
	return new Map(sets.map((set) => [set.rules.id, changed?.filesChangedIn(set) ?? []]));
}
function refusalFor(findings, note) {
	const enforced = findings.filter((finding) => finding.enforced);
	if (enforced.length === 0)
		return undefined;
	// The action and the command list each finding at its place. One that has none is told here.
	const told = enforced.filter(({ at }) => !at).map(({ problem, nextStep }) => `${problem} ${nextStep}`);
	const nextStep = [...told, note ?? []].flat().join(' ') || 'Each is listed with its next step.';
	return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Review enforcement failed: ${(0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .tally */ .N4)(enforced)}.`, nextStep);
}
async function checkProject(opened, request) {
	const { enforcement, wantsReport, wantsDocuments = true } = request;
	const { options, host } = opened;
	const isGate = (options.changedSince ?? options.definitionRef) !== undefined;
	const gate = isGate ? await (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041), __webpack_require__.e(6409)]).then(__webpack_require__.bind(__webpack_require__, 6409))).openGate(opened, enforcement) : undefined;
	const { project = opened, changed } = gate ?? {};
	const { coverage, definition } = project;
	(0,_files_obstacles_js__WEBPACK_IMPORTED_MODULE_0__/* .checkObstacles */ .F)([coverage.needed, ...coverage.sets], host.log);
	if (enforcement === 'all' && !definition.needsReview && coverage.sets.length > 0) {
		host.log.warn('the definition has no needs-review, so no file can be found uncovered. Add one.', definition.locate());
	}
	const [standing, sets] = await Promise.all([
		wantsDocuments ? (0,_report_examined_js__WEBPACK_IMPORTED_MODULE_5__/* .readStanding */ .ZY)(project.checkout) : undefined,
		(0,_project_sets_js__WEBPACK_IMPORTED_MODULE_4__/* .planSets */ .v)(project, coverage.sets),
	]);
	const subject = standing && (await (0,_report_examined_js__WEBPACK_IMPORTED_MODULE_5__/* .findSubject */ .os)(project, standing));
	const plan = {
		sets,
		uncovered: (0,_files_select_js__WEBPACK_IMPORTED_MODULE_10__/* .pathsOf */ .wG)(coverage.uncovered),
		needed: coverage.needed.files.length,
		patterns: definition.needsReview?.map(({ text }) => text) ?? [],
		subject,
	};
	const wantsOrigins = wantsDocuments && !changed && !options.openChange;
	let judged;
	let compared;
	let evidenceError;
	try {
		if (wantsReport || enforcement === 'all')
			judged = await (0,_judge_sets_js__WEBPACK_IMPORTED_MODULE_9__/* .judgeSnapshot */ .a)(project, sets, { changed, wantsOrigins });
		compared = judged && (await gate?.finish(judged));
	}
	catch (error) {
		if (!(error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo))
			throw error;
		[judged, evidenceError] = [undefined, error];
	}
	compared ??= await gate?.finish(undefined);
	const { evidence } = judged ?? {};
	const { assessments = judged?.assessments, regressed, editsNote, rulesApproval } = compared ?? {};
	const scope = changed ?? _verdict_scope_js__WEBPACK_IMPORTED_MODULE_8__/* .EVERYTHING */ .Qz;
	const findings = (0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .inOrder */ .al)([
		...(0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .versionFindings */ .Ny)(project, subject?.differsFromVersion ?? [], enforcement),
		...(compared?.findings ?? []),
		...(0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .rulesFindings */ .a1)(project, enforcement),
		...(0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .uncoveredFindings */ .eV)(project, enforcement, scope),
		...(0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .submoduleFindings */ .R3)(project, enforcement, changed),
		...(0,_verdict_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .setFindings */ .p_)(project, assessments ?? [], enforcement, scope, regressed),
	]);
	// On a pull request, only the gaps that it is responsible for are worth its author's while.
	const owed = new Set(findings.flatMap(({ subject, enforced }) => (enforced || !changed ? subject : [])));
	const broken = [...(compared?.failing ?? []), ...(assessments ?? [])].filter(({ set, approvals }) => approvals?.gaps.length && owed.has(set.rules.id));
	const advised = { ...project, definitionBytes: project.edits?.proposed?.bytes ?? project.definitionBytes };
	const verdict = {
		advice: broken.length > 0 ? (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8317)]).then(__webpack_require__.bind(__webpack_require__, 8317))).gapAdvice(advised, broken, request) : [],
		...{ plan, assessments, evidenceError, evidence, findings, editsNote, rulesApproval },
		saveApprovals: judged?.save,
		refusal: refusalFor(findings, editsNote),
	};
	if (!assessments || !subject)
		return { ...verdict, changedFiles: new Map() };
	const stale = wantsReport
		? assessments.filter(({ status, approvals }) => status === 'stale' && !approvals)
		: [];
	const changes = stale.length > 0
		? await (await __webpack_require__.e(/* import() */ 6198).then(__webpack_require__.bind(__webpack_require__, 6198))).findChanges(project, stale)
		: new Map();
	const untraced = stale.map(({ set }) => set).filter((set) => 'unknown' in (changes.get(set) ?? {}));
	const examined = (0,_report_examined_js__WEBPACK_IMPORTED_MODULE_5__/* .describeExamination */ .zz)(project, subject, evidence?.store, enforcement, changed?.change.fork.commit);
	return {
		...verdict,
		report: (0,_report_report_js__WEBPACK_IMPORTED_MODULE_6__/* .buildReport */ .F)(coverage, assessments, changes, { findings, editsNote, examined }),
		changedFiles: await filesChangedIn(project, untraced, changed),
	};
}
function checkReviews(options, request, host) {
	return (0,_project_project_js__WEBPACK_IMPORTED_MODULE_3__/* .withProject */ .C)(options, host, async (project) => {
		const check = await checkProject(project, request);
		await request.whileOpen?.(project, check);
		return check;
	}, { asksAhead: request.wantsDocuments ?? true });
}
function summarize({ plan, assessments }) {
	const coverage = `${plan.needed - plan.uncovered.length} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(plan.needed, 'file')} covered`;
	if (!assessments)
		return `${coverage}.`;
	const tallyOf = (wanted) => assessments.filter(({ status }) => status === wanted).length;
	const partial = ['approved', 'unchecked']
		.filter(tallyOf)
		.map((status) => `, ${tallyOf(status)} ${status}`);
	return `${coverage}; ${tallyOf('current')} of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(plan.sets.length, 'review set')} current${partial.join('')}.`;
}


/***/ }),

/***/ 1613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ judgeSnapshot),
  D: () => (/* binding */ withApprovals)
});

// EXTERNAL MODULE: ./src/files/select.ts
var files_select = __webpack_require__(2735);
// EXTERNAL MODULE: ./src/fingerprint/hash-files.ts
var hash_files = __webpack_require__(8096);
// EXTERNAL MODULE: ./src/fingerprint/set-fingerprint.ts
var set_fingerprint = __webpack_require__(4893);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/evidence/link-text.ts




async function warnOfLinkTextRecords({ tree, host }, assessments) {
	const stale = assessments.filter(({ status }) => status === 'stale');
	if (stale.length === 0 || !tree.withLinksAsText)
		return;
	const base = tree.withLinksAsText();
	for (const { set, entries } of stale) {
		const before = (0,files_select/* select */.Lt)(base, set.rules.paths).files.filter(({ file }) => !file.obstacle);
		const sources = before.map(({ file }) => file.source);
		const digestsOf = await (0,hash_files/* hashFiles */.y)(tree.root, sources, false, host);
		const earlier = (0,set_fingerprint/* fingerprint */.Rj)(sources.map((source) => digestsOf(source).raw));
		if (!entries.some((entry) => entry.fingerprint.toLowerCase() === earlier))
			continue;
		const read = new Set(before.flatMap(({ path, file }) => (tree.links.asText.has(file.source) ? [] : path)));
		const unread = (0,files_select/* pathsOf */.wG)(set.files).filter((path) => !read.has(path));
		host.log.warn(`The record of ${set.rules.id} was made with core.symlinks=false, when links were read as text files. ` +
			(unread.length > 0 ? `Review the files behind them (${(0,words/* some */.zN)(unread)}), and record` : 'Record') +
			` it again with: reviewmark --form ${(0,words/* shellWord */.r7)(set.rules.id)}`);
	}
}

// EXTERNAL MODULE: ./src/review/verdict/assess.ts
var assess = __webpack_require__(1842);
;// CONCATENATED MODULE: ./src/review/jobs/judge-sets.ts


async function withApprovals(snapshot, assessments, evidence, asked = {}) {
	if (!assessments.some(({ set }) => set.rules.approvals))
		return { assessments };
	return (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041), __webpack_require__.e(8799), __webpack_require__.e(610), __webpack_require__.e(7595)]).then(__webpack_require__.bind(__webpack_require__, 7595))).applyApprovals(snapshot, {
		...asked,
		assessments,
		evidence,
	});
}
async function judgeSnapshot(snapshot, sets, request = {}) {
	const evidence = request.evidence ?? (await (0,assess/* readEvidence */.At)(snapshot, snapshot.host));
	const assessments = await (0,assess/* assessAgainst */.km)(snapshot, sets, evidence);
	await warnOfLinkTextRecords(snapshot, assessments);
	return { evidence, ...(await withApprovals(snapshot, assessments, evidence, request)) };
}


/***/ }),

/***/ 6416:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ readChange),
/* harmony export */   x: () => (/* binding */ editFinder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3658);
/* harmony import */ var _git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(372);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9429);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(589);






async function readChange(checkout, fork) {
	const [steps, uncommitted] = await Promise.all([
		(0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .treeSteps */ .oL)(fork.git, [fork.commit, fork.head]),
		(0,_git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_2__/* .uncommittedPaths */ .mS)(checkout.topGit),
	]);
	const committed = steps.get(fork.head) ?? [];
	const ofKind = (wanted) => committed.filter(({ kind, oldKind }) => kind === wanted || oldKind === wanted).map(({ path }) => path);
	return {
		fork,
		touched: new Set([...committed.map(({ path }) => path), ...uncommitted]),
		submodules: ofKind('submodule'),
		links: ofKind('link'),
	};
}
function editFinder({ checkout, tree: { root, links } }, { touched }) {
	const spellings = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...touched], (path) => path.toLowerCase());
	return (file, isFolder = false) => {
		const path = checkout && (0,_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .pathInRepository */ .z)(checkout, file);
		if (path === undefined)
			return [];
		const passed = links.passedBy(path);
		const targets = passed.map((link) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(link), links.targetOf(link) ?? ''));
		const real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)(root, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(links.onDisk((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, path))));
		const route = [path, real, ...passed, ...targets].flatMap((step) => [step, ...(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(step)]);
		const folder = real === '' ? '' : `${real.toLowerCase()}/`;
		const inside = isFolder ? [...spellings.keys()].filter((other) => other.startsWith(folder)) : [];
		return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...route, ...inside].flatMap((step) => spellings.get(step.toLowerCase()) ?? []));
	};
}


/***/ }),

/***/ 2928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ withProject)
});

// EXTERNAL MODULE: ./src/files/listing.ts
var files_listing = __webpack_require__(511);
// EXTERNAL MODULE: ./src/git/fetch/temporary-clone.ts + 1 modules
var temporary_clone = __webpack_require__(2896);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/git/checkout/stored.ts
var stored = __webpack_require__(7242);
// EXTERNAL MODULE: ./src/git/checkout/worktree.ts + 1 modules
var worktree = __webpack_require__(372);
;// CONCATENATED MODULE: ./src/git/checkout/ask-ahead.ts



function askAhead({ git, topGit }) {
	// Whoever needs an answer is also told of its failure.
	void Promise.allSettled([(0,worktree/* uncommittedPaths */.mS)(topGit), (0,stored/* describeHead */.Ui)(git), (0,checkout_checkout/* readGitSettings */.kS)(git)]);
}

// EXTERNAL MODULE: ./src/git/objects/trees.ts
var trees = __webpack_require__(3658);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/runtime/scratch.ts
var scratch = __webpack_require__(738);
// EXTERNAL MODULE: ./src/text/problems.ts
var text_problems = __webpack_require__(6207);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/review/project/coverage.ts
var project_coverage = __webpack_require__(3054);
// EXTERNAL MODULE: ./src/review/project/options.ts
var project_options = __webpack_require__(6888);
// EXTERNAL MODULE: ./src/review/project/revisions.ts + 1 modules
var project_revisions = __webpack_require__(589);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/review/project/change.ts
var change = __webpack_require__(6416);
;// CONCATENATED MODULE: ./src/review/project/rule-source.ts





function historyOf(options, host, scratch, checkout) {
	let shared;
	const changes = new Map();
	return (purpose) => {
		const token = (0,temporary_clone/* workflowToken */.hy)(host.env, options.token);
		const cloneOptions = { checkout: (0,checkout_checkout/* requireCheckout */.EJ)(checkout, options.dir, purpose), scratch, token };
		const revisions = (shared ??= new project_revisions/* Revisions */.h(cloneOptions));
		const changeSince = (ref) => (0,collections/* getOrAdd */.PD)(changes, ref, async () => {
			const fork = await revisions.forkPoint(ref, purpose);
			return fork && (0,change/* readChange */.p)(cloneOptions.checkout, fork);
		});
		return { cloneOptions, revisions, changeSince };
	};
}

;// CONCATENATED MODULE: ./src/review/project/project.ts













async function readDefinition(file, options, checkout, pinned) {
	const path = pinned && checkout && (0,project_revisions/* pathInRepository */.z)(checkout, file);
	const bytes = pinned
		? path && (await (0,trees/* readFileAt */._T)(pinned, path, read/* CONFIG_LIMIT */.PS))
		: await (0,read/* readIfPresent */.Zu)(file, read/* CONFIG_LIMIT */.PS);
	if (bytes)
		return bytes;
	throw pinned
		? new errors/* UserError */.yo(`The definition ${file} is not in ${options.definitionRef ?? ''}.`, 'It must be merged there before --definition-ref can use it.')
		: new errors/* UserError */.yo(`The definition ${file} does not exist.`, 'Run reviewmark --init to write one, or name it with --definition.');
}
const PIN_FLAG = '--definition-ref';
async function openProject(options, host, scratch, asksAhead) {
	const found = await (0,checkout_checkout/* findCheckout */.I8)(options.dir, host.env);
	const checkout = found && (await (0,temporary_clone/* signedIn */.il)(found, (0,temporary_clone/* workflowToken */.hy)(host.env, options.token)));
	const history = historyOf(options, host, scratch, checkout);
	const { definitionRef } = options;
	const pinned = definitionRef === undefined ? undefined : await history(PIN_FLAG).revisions.find(definitionRef, PIN_FLAG);
	const definitionFile = (0,project_options/* definitionFileOf */.xn)(options);
	let bytes = await readDefinition(definitionFile, options, checkout, pinned);
	// Git lists the files while the parser loads and runs.
	const listing = (0,files_listing/* readTree */.Zc)(options, checkout);
	if (checkout && asksAhead)
		askAhead(checkout);
	const [tree, parsed] = await Promise.all([
		listing,
		Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041)]).then(__webpack_require__.bind(__webpack_require__, 8041)).then(({ parseDefinition }) => parseDefinition(definitionFile, bytes)),
	]);
	const linked = pinned ? definitionFile : tree.links.onDisk(definitionFile);
	if (linked !== definitionFile)
		bytes = await readDefinition(linked, options);
	const { rules, source, problems } = linked === definitionFile
		? parsed
		: (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041)]).then(__webpack_require__.bind(__webpack_require__, 8041))).parseDefinition(definitionFile, bytes);
	const coverage = await (0,project_coverage/* coverageOf */._)({ tree, definitionFile }, rules);
	problems.push(...coverage.problems);
	const isSound = problems.every(({ severity }) => severity !== 'error');
	const definition = source && isSound ? { ...rules, source } : undefined;
	const common = { options, host, scratch, checkout, history, definitionFile, definitionBytes: bytes, tree };
	const edits = pinned && (await (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041), __webpack_require__.e(1202)]).then(__webpack_require__.bind(__webpack_require__, 1202))).findRuleEdits({ ...common, pinned, definition }));
	if (edits?.fixes && edits.proposed) {
		// As much of the pinned definition stands as can be read.
		const fixed = { ...(definition ?? edits.proposed), source: edits.proposed.source };
		return {
			...common,
			edits,
			pinned: undefined,
			definition: fixed,
			coverage: await (0,project_coverage/* coverageOf */._)(common, fixed),
		};
	}
	(0,text_problems/* reportProblems */.Tw)(edits?.problems.length && !definition ? edits.problems : problems, host.log);
	if (!definition)
		throw new Error('a definition with no error has no evidence source');
	return { ...common, edits, pinned, definition, coverage };
}
function withProject(options, host, job, { asksAhead = false } = {}) {
	return scratch/* Scratch */.f.during(host.env, async (scratch) => job(await openProject(options, host, scratch, asksAhead)));
}


/***/ }),

/***/ 8000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ readTrustFiles),
/* harmony export */   CJ: () => (/* binding */ ruleFiles),
/* harmony export */   Ch: () => (/* binding */ openStore),
/* harmony export */   KT: () => (/* binding */ besideDefinition),
/* harmony export */   RQ: () => (/* binding */ readRuleFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1426);
/* harmony import */ var _evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6929);
/* harmony import */ var _git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4575);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3658);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9331);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(589);











function besideDefinition(definitionFile, path) {
	return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(definitionFile), path.trim().replaceAll('\\', '/'));
}
function indexPath(project) {
	const { evidence } = project.options;
	if (evidence !== undefined)
		return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isWebAddress */ .d3)(evidence) ? undefined : evidence;
	const { type, location = '' } = project.definition.source;
	return type === 'fileshare' ? besideDefinition(project.definitionFile, location) : undefined;
}
function trustPaths(project) {
	return [project.definition.source.trust ?? []]
		.flat()
		.map((path) => besideDefinition(project.definitionFile, path));
}
function pinnedPlace({ pinned, checkout }, path) {
	const inside = pinned && checkout && (0,_revisions_js__WEBPACK_IMPORTED_MODULE_9__/* .pathInRepository */ .z)(checkout, path);
	return pinned && inside !== undefined ? { revision: pinned, path: inside } : undefined;
}
async function isHead(git, ref) {
	return (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(git, ref)) === (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(git, 'HEAD'));
}
async function gitStore(project, location, env) {
	const { ref = '', path = '' } = (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGitLocation */ .Jz)(location) ?? {};
	const { cloneOptions } = project.history('The git evidence source');
	const { git } = cloneOptions.checkout;
	const { pinned, options } = project;
	if (!pinned)
		return (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .branchStore */ .q$)(cloneOptions, ref, path, env);
	// Evidence kept on the very branch that is being judged is as easy to forge as a file in it.
	const store = (await isHead(git, ref)) ? undefined : await (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .branchStore */ .q$)(cloneOptions, ref, path, env);
	const isApart = store && store.commit !== (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(git, 'HEAD'));
	return isApart ? store : (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .revisionStore */ .hw)(pinned, path, options.definitionRef ?? '');
}
async function openStore(project, host) {
	const { options, definition } = project;
	const { type, location = '', credentials } = definition.source;
	const path = indexPath(project);
	if (path !== undefined) {
		const place = pinnedPlace(project, path);
		return place
			? (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .revisionStore */ .hw)(place.revision, place.path, options.definitionRef ?? '')
			: (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .diskStore */ .bT)(path, project.tree.links);
	}
	const address = options.evidence ?? (type === 'url' ? location.trim() : undefined);
	if (address === undefined)
		return type === 'git' ? gitStore(project, location, host.env) : undefined;
	const { webStore } = await __webpack_require__.e(/* import() */ 4806).then(__webpack_require__.bind(__webpack_require__, 4806));
	const isOwnServer = type === 'url' && URL.canParse(address) && new URL(address).origin === new URL(location).origin;
	return webStore(address, isOwnServer ? credentials : undefined, host);
}
async function readRuleFile(project, path, kind, key) {
	const name = besideDefinition(project.definitionFile, path);
	const place = pinnedPlace(project, name);
	const bytes = await (place
		? (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_5__/* .readFileAt */ ._T)(place.revision, place.path, _text_read_js__WEBPACK_IMPORTED_MODULE_8__/* .CONFIG_LIMIT */ .PS)
		: (0,_text_read_js__WEBPACK_IMPORTED_MODULE_8__/* .readIfPresent */ .Zu)(project.tree.links.onDisk(name), _text_read_js__WEBPACK_IMPORTED_MODULE_8__/* .CONFIG_LIMIT */ .PS));
	if (bytes)
		return { name, bytes };
	const where = place ? ` in ${project.options.definitionRef ?? ''}` : '';
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The ${kind} ${name} does not exist${where}.`, `Add it, or fix ${key}.`);
}
function readTrustFiles(project) {
	return Promise.all(trustPaths(project).map((path) => readRuleFile(project, path, 'trust file', 'evidence-source.trust')));
}
async function ruleFiles(source, definition, isStoreHere = false) {
	const { checkout, options, definitionFile } = source;
	if (!checkout)
		return [];
	const found = (kind, files) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(files).flatMap((file) => {
		const path = (0,_revisions_js__WEBPACK_IMPORTED_MODULE_9__/* .pathInRepository */ .z)(checkout, file);
		return path === undefined ? [] : { kind, file, path };
	});
	if (!definition)
		return found('definition', [definitionFile]);
	let index = indexPath({ ...source, definition });
	if (options.evidence === undefined && definition.source.type === 'git') {
		const { ref = '', path = '' } = (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGitLocation */ .Jz)(definition.source.location ?? '') ?? {};
		if (isStoreHere || (await isHead(checkout.git, ref)))
			index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.top, path);
	}
	// A location may be the folder that holds the index, and a change may have deleted that folder.
	if (index !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(index) && !/\.json$/i.test(index))
		index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(index, _evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__/* .INDEX_NAME */ .VX);
	const criteria = definition.sets.flatMap(({ approvals }) => approvals?.criteria ?? []);
	return [
		...found('definition', [definitionFile]),
		...found('index', index === undefined ? [] : [(0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .diskStore */ .bT)(index).name]),
		...found('trust', trustPaths({ ...source, definition })),
		...found('criteria', criteria.map((path) => besideDefinition(definitionFile, path))),
	];
}


/***/ }),

/***/ 3253:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ planSet),
/* harmony export */   v: () => (/* binding */ planSets)
/* harmony export */ });
/* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4294);
/* harmony import */ var _files_obstacles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1381);
/* harmony import */ var _fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8096);
/* harmony import */ var _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4893);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1670);






function sourcesOf(sets) {
	const sources = new Set();
	for (const { files } of sets)
		for (const { file } of files)
			sources.add((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file));
	return [...sources];
}
async function planSets({ tree, host }, sets) {
	const sources = sourcesOf(sets);
	const digestsOf = await (0,_fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_1__/* .hashFiles */ .y)(tree.root, sources, false, host);
	const pointers = sources.filter((source) => digestsOf(source).pointsTo);
	if (pointers.length > 0) {
		host.log.warn(`Selected, but a Git LFS pointer, which is fingerprinted in place of its content: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(pointers)}. Run: git lfs pull`);
	}
	const digestOf = (file) => digestsOf((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_5__/* .contentPath */ .nX)(file)).raw;
	return sets.map((set) => ({
		...set,
		digestOf,
		fingerprint: (0,_fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprint */ .Rj)(set.files.map(({ file }) => digestOf(file))),
	}));
}
async function planSet(project, id) {
	const { sets } = project.coverage;
	const named = sets.filter(({ rules }) => rules.id === id);
	(0,_files_obstacles_js__WEBPACK_IMPORTED_MODULE_0__/* .checkObstacles */ .F)(named, project.host.log);
	const [planned] = await planSets(project, named);
	if (planned)
		return planned;
	const ids = sets.map(({ rules }) => rules.id);
	const advice = ids.length > 0 ? `The sets are ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .some */ .zN)(ids, 20)}.` : 'Add it to the definition.';
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`No review set has the id '${id}'.`, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .au)(id, ids) ?? advice);
}


/***/ }),

/***/ 289:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ buildReport),
/* harmony export */   N: () => (/* binding */ reportSet)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2735);
/* harmony import */ var _verdict_advice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5736);
/* harmony import */ var _verdict_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9830);




function reportEvidence(coverage, { set, entry, match, url, reviewer, signature, verified, reason, overruled }) {
	if (!entry)
		return null;
	const { date, result, file, fingerprint } = entry;
	return {
		...{ date, result, file, fingerprint },
		url: url ?? null,
		match: match ?? null,
		notCovered: match?.narrowed ? (0,_files_select_js__WEBPACK_IMPORTED_MODULE_3__/* .pathsOf */ .wG)(set.files).filter((path) => !coverage.isNeeded(path)) : [],
		reviewer: reviewer ?? null,
		signature: signature ?? null,
		verified: verified ?? null,
		reason: reason ?? null,
		note: overruled ? (0,_verdict_advice_js__WEBPACK_IMPORTED_MODULE_1__/* .overruledNote */ .p1)(overruled) : null,
	};
}
function reportChanges(changes) {
	if (!changes || 'unknown' in changes)
		return { changes: null, changesNote: changes?.unknown };
	const files = changes.files.map(({ path, change, before }) => ({
		path,
		change,
		from: change === 'renamed' ? before?.path : undefined,
	}));
	return { changes: { commit: changes.commit, url: changes.url, files } };
}
function isLinked({ path, file }) {
	return file.target !== undefined || !`/${file.source}`.endsWith(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join('/', path));
}
function reportSet(coverage, assessment, changes) {
	const { set, status, approvals } = assessment;
	const linked = approvals ? (0,_files_select_js__WEBPACK_IMPORTED_MODULE_3__/* .pathsOf */ .wG)(set.files.filter(isLinked)) : [];
	return {
		id: set.rules.id,
		title: set.rules.title,
		status,
		fingerprint: set.fingerprint,
		files: (0,_files_select_js__WEBPACK_IMPORTED_MODULE_3__/* .pathsOf */ .wG)(set.files),
		linked: linked.length > 0 ? linked : undefined,
		evidence: reportEvidence(coverage, assessment),
		...reportChanges(changes),
		approvals: approvals ?? null,
	};
}
function buildReport(coverage, assessments, changes, { findings, editsNote, examined }) {
	const reviews = assessments.map((assessment) => reportSet(coverage, assessment, changes.get(assessment.set)));
	const passed = reviews.some(({ status }) => (0,_verdict_status_js__WEBPACK_IMPORTED_MODULE_2__/* .isPartial */ .mt)(status)) ? 'partial' : 'pass';
	const verdict = findings.length === 0 ? passed : 'fail';
	return {
		schemaVersion: 1,
		ok: verdict === 'pass',
		verdict,
		uncovered: (0,_files_select_js__WEBPACK_IMPORTED_MODULE_3__/* .pathsOf */ .wG)(coverage.uncovered),
		reviews,
		findings: findings.map(({ kind, subject, problem, enforced }) => ({ kind, subject, problem, enforced })),
		editsNote: editsNote ?? null,
		examined,
	};
}


/***/ }),

/***/ 1842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ readEvidence),
/* harmony export */   Vf: () => (/* binding */ verifyAll),
/* harmony export */   km: () => (/* binding */ assessAgainst),
/* harmony export */   ub: () => (/* binding */ assessSets)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ /* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4401);
/* harmony import */ var _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4893);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9429);
/* harmony import */ var _project_rule_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8000);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9830);
/* harmony import */ var _tolerance_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9257);







const DOCUMENTS_AT_ONCE = 4;
async function readEvidence(source, host) {
	host.log.progress('Reading the evidence');
	const store = await (0,_project_rule_files_js__WEBPACK_IMPORTED_MODULE_3__/* .openStore */ .Ch)(source, host);
	const entries = store ? await (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndex */ .A1)(store.name, await store.readIndex(), host.log) : [];
	return { store, byId: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(entries, ({ id }) => id) };
}
async function verifyAll(source, host, store, assessments) {
	const { verify = 'none' } = source.definition.source;
	if (verify === 'none' || !assessments.some(({ status }) => status === 'current'))
		return [...assessments];
	const { proveEntry, parseTrust } = await Promise.all(/* import() */[__webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(4843), __webpack_require__.e(9737)]).then(__webpack_require__.bind(__webpack_require__, 9146));
	const trust = verify === 'signatures' ? parseTrust(await (0,_project_rule_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readTrustFiles */ .AH)(source)) : undefined;
	const verifyOne = async (assessment) => {
		const { status, entry, match } = assessment;
		if (status !== 'current' || !entry)
			return assessment;
		const refuse = (reason) => {
			return { ...assessment, status: 'unverified', reason, signature: undefined };
		};
		host.log.progress(`Verifying ${entry.file}`);
		const proof = await proveEntry(entry, store, trust, host.now());
		if ('reason' in proof)
			return refuse(proof.reason);
		// An index may leave out the mark that the document itself bears.
		if (proof.wholeSet && match?.narrowed)
			return refuse(`${entry.file}: it is of the whole set as it was, and files have joined the set since`);
		const { signature, reviewer } = proof;
		return { ...assessment, verified: trust ? 'signature' : 'document', signature, reviewer };
	};
	return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(assessments).map(verifyOne, { concurrency: DOCUMENTS_AT_ONCE }).toArray();
}
async function assessAgainst(project, sets, { store, byId }) {
	const { host, options, coverage } = project;
	const now = host.now();
	const exact = sets.map((set) => {
		const entries = byId.get(set.rules.id) ?? [];
		const verdict = set.files.length === 0 ? { status: 'empty' } : (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S4)(entries, new Map([[set.fingerprint, _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .EXACT */ .qY]]), now);
		return { set, entries, verdict, isOpen: (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .couldChange */ .CR)(verdict, entries, now) };
	});
	const contentOf = await (0,_tolerance_js__WEBPACK_IMPORTED_MODULE_5__/* .readContents */ .r)(project, exact.flatMap(({ set, isOpen }) => (isOpen ? set.files : [])));
	const memberOf = (file) => ({ ...contentOf(file), needsReview: coverage.isNeeded(file.path) });
	const acceptedFor = (set) => (0,_fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_2__/* .acceptedFingerprints */ .BU)(set.files.map(memberOf));
	const assess = (set, entries, verdict) => {
		const { entry } = verdict;
		const url = entry && store?.linkTo?.(entry.file);
		return { set, entries, ...verdict, signature: entry?.signature, reviewer: entry?.reviewer, url };
	};
	const verified = async (all) => (store ? verifyAll(project, host, store, all) : all);
	const ordinary = await verified(exact.map(({ set, entries, verdict, isOpen }) => assess(set, entries, isOpen ? (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S4)(entries, acceptedFor(set), now) : verdict)));
	if (!options.exact)
		return ordinary;
	// Only what has passed is judged again, so that the stricter setting can never pass more.
	const stricter = await verified(ordinary
		.filter(({ status, match }) => status === 'current' && !(0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .isExact */ .u0)(match))
		.map(({ set, entries }) => assess(set, entries, (0,_status_js__WEBPACK_IMPORTED_MODULE_4__/* .judgeExactly */ .kv)(entries, acceptedFor(set), now))));
	return ordinary.map((assessment) => stricter.find(({ set }) => set === assessment.set) ?? assessment);
}
async function assessSets(project, sets) {
	return assessAgainst(project, sets, await readEvidence(project, project.host));
}


/***/ }),

/***/ 4802:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DH: () => (/* binding */ touchedTree),
/* harmony export */   Qz: () => (/* binding */ EVERYTHING),
/* harmony export */   j$: () => (/* binding */ changedScope)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ /* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4294);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2735);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9429);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);






const EVERYTHING = { hasFile: () => true, hasSet: () => true };
function touchedTree({ tree, checkout, coverage }, { touched, submodules, links }) {
	// Anything in a submodule that moved, or behind a link that did, may have changed.
	const unknown = [...submodules, ...links].map((source) => ({ source, opaque: true }));
	return (0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)([...[...touched].flatMap((source) => (coverage.records.has(source) ? [] : { source })), ...unknown], checkout?.prefix ?? '', tree.folderLinks);
}
function changedScope(project, change, before) {
	const prefix = project.checkout?.prefix ?? '';
	const { touched, links } = change;
	const wasUncovered = new Set((0,_files_select_js__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)(before.uncovered));
	const oldSets = new Map(before.sets.map((set) => [set.rules.id, set]));
	const tree = touchedTree(project, change);
	const isTouched = ({ path, file }) => file.untracked === true ||
		[file.source, file.target ?? file.source, prefix + path].some((source) => {
			return touched.has(source) || (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestors */ .T1)(source).some((folder) => touched.has(folder));
		});
	// A link may lead through another, of which nothing is known but that one has changed.
	const mayBeRelinked = ({ path, file }) => links.length > 0 && (file.target ?? file.source) !== node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(prefix + path);
	const hasNewRules = ({ rules, files }) => {
		const old = oldSets.get(rules.id);
		const isSame = old && (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)([(0,_files_select_js__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)(old.files), old.rules.approvals], [(0,_files_select_js__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)(files), rules.approvals]);
		return !isSame;
	};
	return {
		change,
		isTouched,
		// Under pinned rules, the whole chain is for the change's own rules to judge.
		needsWholeChain: (set) => (!project.pinned && hasNewRules(set)) || set.files.some(mayBeRelinked),
		hasFile: (file) => isTouched(file) || mayBeRelinked(file) || !wasUncovered.has(file.path),
		hasSet(set) {
			const old = oldSets.get(set.rules.id);
			if (!old || set.files.some((file) => isTouched(file) || mayBeRelinked(file)))
				return true;
			if (hasNewRules(set))
				return true;
			const { files, opaque } = (0,_files_select_js__WEBPACK_IMPORTED_MODULE_4__/* .select */ .Lt)(tree, old.rules.paths);
			return files.length + opaque.length > 0;
		},
		filesChangedIn: ({ files, rules }) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)((0,_files_select_js__WEBPACK_IMPORTED_MODULE_4__/* .pathsOf */ .wG)([...files.filter(isTouched), ...(0,_files_select_js__WEBPACK_IMPORTED_MODULE_4__/* .select */ .Lt)(tree, rules.paths).files])).sort(_runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6),
	};
}


/***/ }),

/***/ 9257:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ readContents)
/* harmony export */ });
/* harmony import */ var _files_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9327);
/* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4294);
/* harmony import */ var _fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8096);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);




async function readContents(workspace, files) {
	const sources = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(files.map(({ file }) => (0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__/* .contentPath */ .nX)(file)));
	const digestsOf = await (0,_fingerprint_hash_files_js__WEBPACK_IMPORTED_MODULE_1__/* .hashFiles */ .y)(workspace.tree.root, sources, true, workspace.host);
	const withCrlf = sources.filter((source) => digestsOf(source).lf);
	const pointers = sources.filter((source) => digestsOf(source).pointsTo);
	const [pins, committed, inLfs] = await Promise.all([
		(0,_files_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .findPins */ .mP)(workspace, sources),
		(0,_files_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .findCommittedWithCrlf */ .z8)(workspace, withCrlf),
		(0,_files_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .findStoredInLfs */ .jN)(workspace, pointers),
	]);
	return ({ file }) => {
		const source = (0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__/* .contentPath */ .nX)(file);
		return {
			digests: digestsOf(source),
			pin: pins.get(source),
			committedWithCrlf: committed.has(source),
			inLfs: inLfs.has(source),
		};
	};
}


/***/ })

};
;