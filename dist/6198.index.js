"use strict";
exports.id = 6198;
exports.ids = [6198];
exports.modules = {

/***/ 7035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ streamBlobs)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9833);

async function streamBlobs(git, names, open) {
	const asked = names.filter((name) => !/[\r\n]/.test(name));
	if (asked.length === 0)
		return;
	const child = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .offline */ .WK)(git).start(['cat-file', '--batch', '--buffer', '--follow-symlinks']);
	child.stderr.resume();
	child.stdin.end((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(asked));
	const pending = asked.values();
	let header = '';
	let sink;
	let remaining = 0;
	for await (const chunk of child.stdout) {
		for (let at = 0; at < chunk.length;) {
			if (remaining > 0) {
				sink?.update(chunk.subarray(at, at + remaining - 1));
				const taken = Math.min(remaining, chunk.length - at);
				remaining -= taken;
				at += taken;
				if (remaining === 0)
					sink?.end();
				continue;
			}
			const end = chunk.indexOf(10, at);
			header += chunk.toString('latin1', at, end < 0 ? undefined : end);
			if (end < 0)
				break;
			at = end + 1;
			const name = pending.next().value ?? '';
			const [, kind, size] = /(\w+) (\d+)$/.exec(header) ?? [];
			sink = kind === 'blob' ? open(name, Number(size)) : undefined;
			remaining = size === undefined ? 0 : Number(size) + 1;
			header = '';
		}
	}
}


/***/ }),

/***/ 6198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findChanges: () => (/* binding */ findChanges)
});

// EXTERNAL MODULE: ./src/connector/addresses.ts
var addresses = __webpack_require__(9791);
// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/git/checkout/worktree.ts + 1 modules
var worktree = __webpack_require__(372);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/review/verdict/status.ts
var verdict_status = __webpack_require__(9830);
// EXTERNAL MODULE: ./src/fingerprint/set-fingerprint.ts
var set_fingerprint = __webpack_require__(4893);
// EXTERNAL MODULE: ./src/git/objects/history.ts
var objects_history = __webpack_require__(4575);
// EXTERNAL MODULE: ./src/review/history/set-states.ts
var set_states = __webpack_require__(998);
// EXTERNAL MODULE: ./src/review/history/timeline.ts
var timeline = __webpack_require__(8840);
;// CONCATENATED MODULE: ./src/review/history/reviewed-commit.ts




const SEARCH_DEPTH = 5000;
const FIRST_LOOK = 100;
async function findReviewedCommits(project, checkout, wanted) {
	const git = checkout.topGit;
	const head = await (0,objects_history/* findCommit */.fq)(git, 'HEAD');
	const commits = head ? await (0,objects_history/* recentCommits */.i)(git, SEARCH_DEPTH) : [];
	const cache = new timeline/* BlobCache */.kn(git);
	const found = new Map();
	for (const part of [commits.slice(0, FIRST_LOOK), commits.slice(FIRST_LOOK)]) {
		const ids = [...wanted.keys()].filter((id) => !found.has(id));
		if (part.length === 0 || ids.length === 0)
			break;
		for (const { commit, changed } of await (0,set_states/* readSetStates */.Bo)(project, checkout, cache, await (0,timeline/* readTimeline */.GR)(git, part), ids)) {
			for (const [id, filesOf] of changed) {
				const files = found.has(id) ? [] : filesOf();
				if (files.length > 0 &&
					[...(0,set_states/* fingerprintsOf */.tm)(files)].some(([value, match]) => wanted.get(id)?.(value, match)))
					found.set(id, { commit, files });
			}
		}
	}
	return { found, head, searched: commits.length };
}

;// CONCATENATED MODULE: ./src/review/history/changes.ts








function formsOf({ raw, lf, crlf, pointsTo }) {
	return [raw, lf, crlf, pointsTo].filter((digest) => digest !== undefined);
}
async function compare(set, reviewed, renames) {
	const gone = new Map(reviewed.files.map((file) => [file.path, file]));
	const changes = [];
	const arrivals = [];
	for (const { path, file } of set.files) {
		const raw = set.digestOf(file);
		const before = gone.get(path);
		gone.delete(path);
		if (!before)
			arrivals.push({ path, source: file.source, raw });
		else if (!formsOf(before.digests).includes(raw))
			changes.push({ path, change: 'modified', before, source: file.source });
	}
	const similar = arrivals.length > 0 && gone.size > 0 ? await renames() : undefined;
	// Keyed by both content and place, which cannot be mistaken for each other.
	const origins = new Map([...gone.values()].flatMap((file) => [...formsOf(file.digests), `/${file.source}`].map((key) => [key, file])));
	for (const { path, source, raw } of arrivals) {
		const before = [origins.get(raw), origins.get(`/${similar?.get(source) ?? ''}`)].find((file) => file && gone.has(file.path));
		if (before)
			gone.delete(before.path);
		changes.push({ path, change: before ? 'renamed' : 'added', before, source });
	}
	for (const [path, before] of gone)
		changes.push({ path, change: 'deleted', before });
	return changes.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
}
function whyNotFound({ shallow }, searched) {
	if (shallow) {
		return 'The reviewed commit was not found, because the history here is shallow. Set fetch-depth: 0 on actions/checkout, or run: git fetch --unshallow';
	}
	const where = searched === SEARCH_DEPTH
		? `the newest ${SEARCH_DEPTH} commits, where the search stops`
		: `this branch's ${(0,words/* count */.U9)(searched, 'commit')}`;
	return `The reviewed commit was not found in ${where}. The review may be of files that were never committed together, or of a branch that was squashed.`;
}
function passedWith(entries, now) {
	const passes = (0,collections/* groupBy */.$z)(entries.filter(index_file/* isPass */.YX), ({ fingerprint }) => fingerprint.toLowerCase());
	return (fingerprint, { narrowed }) => passes.get(fingerprint)?.some((pass) => !narrowed || (0,verdict_status/* mayNarrow */.XJ)(pass, entries, now)) ?? false;
}
async function trace(project, checkout, passed) {
	const { git, topGit } = checkout;
	const now = project.host.now();
	const wanted = new Map(passed.map(({ set, entries }) => [set.rules.id, passedWith(entries, now)]));
	project.host.log.progress('Looking for the reviewed commits');
	const { found, head = '', searched } = await findReviewedCommits(project, checkout, wanted);
	const pages = await (0,addresses/* findAddresses */.W)(git, project.host.env);
	const renames = new Map();
	const traced = [];
	for (const { set } of passed) {
		const reviewed = found.get(set.rules.id);
		if (!reviewed) {
			traced.push([set, { unknown: whyNotFound(checkout, searched) }]);
			continue;
		}
		const { commit } = reviewed;
		const files = await compare(set, reviewed, () => (0,collections/* getOrAdd */.PD)(renames, commit, () => (0,worktree/* renamesSince */.qD)(topGit, commit)));
		traced.push([set, { commit, files, url: pages?.comparison({ commit }, { commit: head }) }]);
	}
	return traced;
}
async function findChanges(project, assessments) {
	const unknown = (sets, why) => sets.map(({ set }) => [set, { unknown: why }]);
	const passed = assessments.filter(({ entries }) => entries.some(index_file/* isPass */.YX));
	let traced = unknown(passed, 'There is no git history here in which to find the reviewed commit.');
	if (project.checkout && passed.length > 0) {
		traced = await trace(project, project.checkout, passed).catch((error) => {
			return unknown(passed, `The history could not be searched: ${(0,errors/* causeOf */.rl)(error)}.`);
		});
	}
	return new Map([
		...unknown(assessments, 'The set has never passed a review, so there is nothing to compare it with.'),
		...traced,
	]);
}


/***/ }),

/***/ 998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ readSetStates),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   tm: () => (/* binding */ fingerprintsOf)
/* harmony export */ });
/* harmony import */ var _files_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9327);
/* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4294);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2735);
/* harmony import */ var _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4893);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _project_revisions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(589);
/* harmony import */ var _timeline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8840);







function keyOf(patterns) {
	return patterns.map(({ text }) => text).join('\0');
}
function viewFinder(base, today) {
	const scopes = new Map();
	const views = new Map();
	return (id, then) => {
		const rules = then?.sets.some((set) => set.id === id) ? then : today;
		const { needsReview = [] } = rules;
		const paths = rules.sets.find((set) => set.id === id)?.paths ?? [];
		return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrAdd */ .PD)(views, `${keyOf(paths)}\n${keyOf(needsReview)}`, () => {
			const scope = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrAdd */ .PD)(scopes, keyOf(needsReview), () => new Set((0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)((0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(base, needsReview).files)));
			return new Map((0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(base, paths).files.map(({ path, file }) => [
				file.source,
				{ path, needsReview: scope.has(path) },
			]));
		});
	};
}
function fingerprintsOf(files) {
	const plain = (0,_fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptedFingerprints */ .BU)(files.map(({ digests, needsReview }) => ({ digests, needsReview })));
	if (!files.some(({ pin, digests }) => pin !== undefined || digests.pointsTo))
		return plain;
	const pinned = files.map(({ pin, digests, needsReview }) => {
		const raw = digests.pointsTo ?? (pin === 'crlf' ? digests.crlf : undefined);
		return { needsReview, pin, digests: raw ? { raw } : digests };
	});
	return new Map([...plain, ...(0,_fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptedFingerprints */ .BU)(pinned)]);
}
function filesOf(timeline) {
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(timeline.flatMap(({ differences }) => differences.map(({ source }) => source))).map((source) => ({ source }));
}
async function readSetStates(project, checkout, cache, timeline, ids) {
	const definition = (0,_project_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInRepository */ .z)(checkout, project.definitionFile) ?? '';
	const versions = (0,_timeline_js__WEBPACK_IMPORTED_MODULE_3__/* .blobsOf */ .OR)(timeline, (source) => source === definition);
	await cache.parseDefinitions(versions);
	const viewOf = viewFinder((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(filesOf(timeline), checkout.prefix), project.definition);
	const views = new Map([undefined, ...versions].map((blob) => [blob, ids.map((id) => viewOf(id, cache.rules.get(blob ?? '')))]));
	const sources = new Set((0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...views.values()].flat()).flatMap((view) => [...view.keys()]));
	const [pins] = await Promise.all([
		(0,_files_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .findPins */ .mP)(project, [...sources]),
		cache.hash((0,_timeline_js__WEBPACK_IMPORTED_MODULE_3__/* .blobsOf */ .OR)(timeline, (source) => sources.has(source))),
	]);
	const blobs = new Map();
	const filesIn = (view) => {
		const files = [];
		for (const [source, { path, needsReview }] of view) {
			const blob = blobs.get(source);
			if (blob === undefined)
				continue;
			const digests = cache.digests.get(blob);
			if (!digests)
				return [];
			files.push({ path, needsReview, source, blob, digests, pin: pins.get(source) });
		}
		return files;
	};
	return (function* () {
		let before = [];
		for (const moment of timeline) {
			for (const { source, blob } of moment.differences)
				blobs.set(source, blob);
			const now = views.get(blobs.get(definition)) ?? [];
			const changed = new Map();
			for (const [index, view] of now.entries()) {
				if (view !== before[index] || moment.differences.some(({ source }) => view.has(source)))
					changed.set(ids[index] ?? '', () => filesIn(view));
			}
			yield { ...moment, blobs, changed };
			before = now;
		}
	})();
}


/***/ }),

/***/ 8840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GR: () => (/* binding */ readTimeline),
/* harmony export */   OR: () => (/* binding */ blobsOf),
/* harmony export */   kn: () => (/* binding */ BlobCache)
/* harmony export */ });
/* harmony import */ var _fingerprint_file_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9437);
/* harmony import */ var _git_objects_blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7035);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3658);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9331);





function stored(commit, { path, kind, object }) {
	// A link is fingerprinted as what it leads to, which git finds when asked by path.
	const blobs = { file: object, link: `${commit}:${path}`, submodule: undefined, deleted: undefined };
	return { source: path, blob: blobs[kind] };
}
async function readTimeline(git, commits) {
	const [newest] = commits;
	if (newest === undefined)
		return [];
	const [tree, steps] = await Promise.all([(0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .listTree */ .nT)(git, newest), (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .treeSteps */ .oL)(git, commits)]);
	return commits.map((commit) => {
		const entries = commit === newest ? tree : (steps.get(commit) ?? []);
		return { commit, differences: entries.map((entry) => stored(commit, entry)) };
	});
}
function blobsOf(timeline, isWanted) {
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(timeline.flatMap(({ differences }) => differences.flatMap(({ source, blob }) => (blob && isWanted(source) ? blob : []))));
}
class BlobCache {
	git;
	prepare;
	digests = new Map();
	rules = new Map();
	constructor(git, prepare) {
		this.git = git;
		this.prepare = prepare;
	}
	async hash(blobs) {
		const unknown = blobs.filter((blob) => !this.digests.has(blob));
		await this.prepare?.(unknown);
		await (0,_git_objects_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .streamBlobs */ .n)(this.git, unknown, (blob) => {
			const hasher = new _fingerprint_file_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .LineEndHasher */ .H();
			return { update: (chunk) => hasher.update(chunk), end: () => this.digests.set(blob, hasher.finish()) };
		});
	}
	async parseDefinitions(blobs) {
		const { parseRules } = await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041)]).then(__webpack_require__.bind(__webpack_require__, 8041));
		const unknown = blobs.filter((blob) => !this.rules.has(blob));
		await this.prepare?.(unknown);
		await (0,_git_objects_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .streamBlobs */ .n)(this.git, unknown, (blob, size) => {
			if (size > _text_read_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFIG_LIMIT */ .PS.megabytes * 2 ** 20)
				return undefined;
			const chunks = [];
			return {
				update: (chunk) => chunks.push(chunk),
				end: () => this.rules.set(blob, parseRules(blob, Buffer.concat(chunks))),
			};
		});
	}
}


/***/ })

};
;