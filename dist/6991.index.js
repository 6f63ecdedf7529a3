"use strict";
exports.id = 6991;
exports.ids = [6991,6198];
exports.modules = {

/***/ 6991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  writeForms: () => (/* binding */ writeForms)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/evidence/record-names.ts
var record_names = __webpack_require__(2389);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/review/jobs/form.ts
var jobs_form = __webpack_require__(191);
// EXTERNAL MODULE: ./src/review/project/project.ts + 2 modules
var project = __webpack_require__(2928);
// EXTERNAL MODULE: ./src/review/project/rule-files.ts
var rule_files = __webpack_require__(8000);
// EXTERNAL MODULE: ./src/review/verdict/advice.ts
var advice = __webpack_require__(5736);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/paths.ts
var text_paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
// EXTERNAL MODULE: ./src/evidence/dates.ts
var dates = __webpack_require__(8880);
;// CONCATENATED MODULE: ./src/cli/review-date.ts


const DAY_AND_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?) ?(Z|[+-]\d\d:?\d\d)?)?$/;
function localTime(moment) {
	return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 19);
}
function localZone(moment) {
	const minutesAhead = -moment.getTimezoneOffset();
	if (minutesAhead === 0)
		return 'Z';
	return ((minutesAhead > 0 ? '+' : '-') + new Date(Math.abs(minutesAhead) * 60_000).toISOString().slice(11, 16));
}
function reviewDate(flags, now) {
	const typed = flags.text('date')?.trim().toUpperCase();
	if (typed === undefined)
		return localTime(now).slice(0, 10);
	if (typed === 'NOW')
		return localTime(now) + localZone(now);
	const [, day, time, zone] = DAY_AND_TIME.exec(typed) ?? [];
	if (day === undefined || !(0,dates/* isOrderable */.$U)(typed))
		return flags.refuse('date', 'a day as YYYY-MM-DD, a time as YYYY-MM-DDThh:mm, or now');
	const date = time === undefined ? day : `${day}T${time}${zone ?? localZone(new Date(`${day}T${time}`))}`;
	if ((0,dates/* isFuture */.GJ)(date, now))
		throw new errors/* UserError */.yo(`--date ${date} is in the future.`, 'Give the day on which the review was done, or leave it out for today.');
	return date;
}

;// CONCATENATED MODULE: ./src/cli/reviewmark-form.ts
















async function readFindings(file, log) {
	const bytes = await (0,read/* readIfPresent */.Zu)(file, read/* CONFIG_LIMIT */.PS);
	if (!bytes)
		throw new errors/* UserError */.yo(`The findings file ${file} does not exist.`, 'Check the path.');
	const text = (0,decode/* decodeText */.g7)(bytes);
	if (/\0|^%PDF-|^\{\\rtf/.test(text))
		throw new errors/* UserError */.yo(`The findings file ${file} is not plain text.`, 'Save it as text.');
	if (text.trim() === '')
		throw new errors/* UserError */.yo(`The findings file ${file} is empty.`, 'Write the findings in it, or leave --findings out.');
	const line = (0,decode/* doubtfulLine */.Mq)(bytes);
	if (line)
		log.warn(decode/* ENCODING_DOUBT */.XX, { file, line, column: 1 });
	return text;
}
async function readRequest({ flags, host }) {
	const outcome = flags.choice('outcome', ['pass', 'fail']);
	if (!outcome)
		throw new errors/* UserError */.yo('--form has no default outcome.', 'Add --outcome pass or --outcome fail.');
	const findings = flags.path('findings');
	return {
		outcome,
		date: reviewDate(flags, host.now()),
		reviewer: flags.text('reviewer')?.trim(),
		findings: findings && (await readFindings(findings, host.log)),
		font: flags.path('pdf-font'),
	};
}
function* datedPaths(folder, id, date, extension) {
	const names = (0,record_names/* recordNames */.e)(id, `-${date.slice(0, 16).replace(':', '')}`, extension);
	for (;;)
		yield (0,external_node_path_.join)(folder, names.next().value);
}
function takenPaths(paths) {
	const taken = [];
	for (let path = paths.next().value; (0,external_node_fs_.existsSync)(path); path = paths.next().value)
		taken.push(path);
	return taken;
}
async function firstFree(paths, bytes, others) {
	for (;;) {
		const path = paths.next().value;
		if (others.some((other) => other.path.toLowerCase() === path.toLowerCase()))
			continue;
		if ((await (0,read/* readIfPresent */.Zu)(path, read/* PDF_LIMIT */.hq))?.equals(bytes) ?? true)
			return path;
	}
}
async function checkOverwriting(path, markdown) {
	const there = await (0,read/* readIfPresent */.Zu)(path, read/* PDF_LIMIT */.hq);
	if (!there || !(markdown ? !there.equals(markdown) : there.includes('/ByteRange')))
		return;
	throw new errors/* UserError */.yo(`${path} ${markdown ? 'exists already' : 'is a signed document'}, and is not overwritten.`, 'Give --output another name.');
}
function markdownFolder(project, { rules }, named) {
	const records = rules.approvals?.records;
	if (records === undefined || (0,external_node_path_.extname)(named ?? '').toLowerCase() === '.pdf')
		return undefined;
	return (0,rule_files/* besideDefinition */.KT)(project.definitionFile, records);
}
const MOST_NAMED = 5;
async function pullRequestSteps(project, forms, { flags }, date) {
	const remote = project.checkout && (await (0,checkout/* findRemote */._Y)(project.checkout.git));
	const paths = forms.map(({ path }) => path);
	const added = paths.length > MOST_NAMED ? (0,collections/* unique */.Am)(paths.map((path) => (0,external_node_path_.join)(path, '..'))) : paths;
	const [first = ''] = paths;
	const stem = (0,external_node_path_.basename)(first, (0,external_node_path_.extname)(first)).replace(/[^\w-]+/g, '-');
	const subject = `Review ${(0,words/* some */.zN)(forms.map(({ set }) => set.rules.id), 3)} on ${date.slice(0, 10)}`;
	return [
		`git switch --create review-${stem}`,
		`git add -- ${added.map((path) => (0,words/* shellWord */.r7)((0,text_paths/* relativePosix */.Yn)(flags.base, path) || '.')).join(' ')}`,
		`git commit --message ${(0,words/* shellWord */.r7)(subject)}`,
		`git push --set-upstream ${(0,words/* shellWord */.r7)(remote?.name ?? 'origin')} HEAD`,
		'gh pr create --fill',
	];
}
async function writeAll(run, project, ids, request) {
	const { flags, host } = run;
	const named = flags.path('output');
	const sets = [];
	for (const id of ids)
		sets.push(await (0,jobs_form/* setToReview */.ws)(project, id));
	const inMarkdown = sets.filter((set) => markdownFolder(project, set, named) !== undefined);
	const texts = inMarkdown.length > 0
		? await (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(3627)]).then(__webpack_require__.bind(__webpack_require__, 6008))).makeMarkdownForms(project, inMarkdown, request)
		: undefined;
	const forms = [];
	for (const set of sets) {
		const text = texts?.get(set);
		const bytes = Buffer.from(text ?? (await (0,jobs_form/* makePdfForm */.pm)(project, set, request)));
		if (named)
			await checkOverwriting(named, text === undefined ? undefined : bytes);
		const folder = markdownFolder(project, set, named);
		if (named && folder && !(0,text_paths/* isInside */.FK)((0,text_paths/* realPath */.Ye)(folder), (0,text_paths/* realPath */.Ye)(named)))
			host.log.warn(`A record in Markdown counts only in ${folder}. Move it there.`);
		const paths = datedPaths(folder ?? flags.base, set.rules.id, request.date, folder ? '.md' : '.pdf');
		forms.push({ set, bytes, path: named ?? (await firstFree(paths, bytes, forms)) });
	}
	await (0,write/* writeFiles */.h)(forms.map(({ path, bytes }) => ({ path, content: () => bytes })));
	for (const { set, path } of forms) {
		const add = (0,advice/* commandLine */.ay)(project.options, '--add-record', (0,text_paths/* relativePosix */.Yn)(flags.base, path));
		host.log.info(texts?.has(set) ? `Wrote ${path}.` : `Wrote ${path}. Sign it, and then run: ${add}`);
	}
	if (sets.some(({ rules }) => (0,advice/* recordKind */.wg)(project, rules.approvals) === 'none-yet'))
		host.log.info(`With 'records: ${advice/* RECORDS_FOLDER */.g6}' under approvals, a record is a Markdown file, and an approval takes the place of the signature.`);
	if (!texts)
		return;
	const written = forms.filter(({ set }) => texts.has(set));
	host.log.info(`Fill in the ${(0,words/* count */.U9)(written.length, 'record')}, and then open a pull request for a colleague to approve:`);
	for (const line of await pullRequestSteps(project, written, run, request.date))
		host.log.info(`  ${line}`);
}
async function writeForms(run, options) {
	const { flags, host } = run;
	const ids = (0,collections/* unique */.Am)(flags.all('form'));
	if (ids.length > 1 && flags.has('output'))
		throw new errors/* UserError */.yo('--output names one file, and --form several sets.', 'Leave out --output.');
	const request = await readRequest(run);
	// An earlier PDF of today may lie among the files, and is not one of those under review.
	const earlier = ids.flatMap((id) => takenPaths(datedPaths(flags.base, id, request.date, '.pdf')));
	const outputs = [...(options.outputs ?? []), ...earlier];
	await (0,project/* withProject */.C)({ ...options, outputs }, host, (project) => writeAll(run, project, ids, request));
}


/***/ }),

/***/ 2389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ recordNames)
/* harmony export */ });
const LONGEST_STEM = 60;
function* recordNames(wanted, suffix = '', extension = '.pdf') {
	const safe = wanted.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '');
	const stem = (Array.from(safe).slice(0, LONGEST_STEM).join('') || 'record') + suffix;
	yield stem + extension;
	for (let number = 2;; number++)
		yield `${stem}-${number}${extension}`;
}


/***/ }),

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


/***/ }),

/***/ 191:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vm: () => (/* binding */ contextOf),
/* harmony export */   XT: () => (/* binding */ describeCommit),
/* harmony export */   _k: () => (/* binding */ isUncommitted),
/* harmony export */   pm: () => (/* binding */ makePdfForm),
/* harmony export */   ws: () => (/* binding */ setToReview)
/* harmony export */ });
/* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4294);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2735);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _history_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6198);
/* harmony import */ var _project_sets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3253);
/* harmony import */ var _report_examined_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2310);
/* harmony import */ var _verdict_assess_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1842);
/* harmony import */ var _overruled_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4569);








async function setToReview(project, id) {
	const set = await (0,_project_sets_js__WEBPACK_IMPORTED_MODULE_2__/* .planSet */ .e)(project, id);
	if (set.files.length > 0)
		return set;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${id} selects no file, so there is nothing to review.`, 'Fix its paths.');
}
function contextOf({ tree, definition }, { rules }) {
	return (0,_files_select_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsOf */ .wG)((0,_files_select_js__WEBPACK_IMPORTED_MODULE_6__/* .select */ .Lt)(tree.base, [...definition.context, ...rules.context]).files);
}
function isUncommitted({ uncommitted }, { files }) {
	const changed = new Set(uncommitted);
	return files.some(({ file }) => file.untracked === true || changed.has(file.source) || changed.has((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_7__/* .contentPath */ .nX)(file)));
}
function describeCommit(standing, set) {
	const { head } = standing;
	if (!head)
		return 'None: the files are not under version control';
	return isUncommitted(standing, set) ? `${head.commit}, with uncommitted changes` : head.commit;
}
async function assess(project, set) {
	try {
		return (await (0,_verdict_assess_js__WEBPACK_IMPORTED_MODULE_4__/* .assessSets */ .ub)(project, [set]))[0];
	}
	catch (error) {
		if (!(error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
			throw error;
		project.host.log.warn(`The record cannot list changes since an earlier review. ${error.problem}`);
		return undefined;
	}
}
async function describeChanges(project, assessment) {
	if (!assessment)
		return { history: 'Unknown: no evidence index could be read.', changes: [] };
	const changes = (await (0,_history_changes_js__WEBPACK_IMPORTED_MODULE_1__.findChanges)(project, [assessment])).get(assessment.set);
	if (!changes || 'unknown' in changes)
		return { history: changes?.unknown ?? '', changes: [] };
	return {
		history: `The set last passed a review at commit ${changes.commit}.${changes.files.length === 0 ? ' No file has changed since.' : ''}`,
		changes: changes.files.map(({ path, change, before }) => [
			change,
			change === 'renamed' ? `${path} (was ${before?.path ?? ''})` : path,
		]),
	};
}
async function makePdfForm(project, set, { outcome, date, reviewer, findings, font }) {
	const { id } = set.rules;
	const keywords = { id, fingerprint: set.fingerprint, date, result: outcome, wholeSet: true, reviewer };
	const assessment = await assess(project, set);
	(0,_overruled_js__WEBPACK_IMPORTED_MODULE_5__/* .warnIfOverruled */ .G)(keywords, assessment?.entries ?? [], project.host);
	const standing = await (0,_report_examined_js__WEBPACK_IMPORTED_MODULE_3__/* .readStanding */ .ZY)(project.checkout);
	const record = {
		keywords,
		title: set.rules.title,
		reviewer,
		repository: standing.repository ?? undefined,
		commit: describeCommit(standing, set),
		files: (0,_files_select_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsOf */ .wG)(set.files),
		context: contextOf(project, set),
		findings,
		...(await describeChanges(project, assessment)),
	};
	const { writeRecord } = await Promise.all(/* import() */[__webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(3052), __webpack_require__.e(1414), __webpack_require__.e(1613)]).then(__webpack_require__.bind(__webpack_require__, 9862));
	return writeRecord(record, project.host, font);
}


/***/ }),

/***/ 4569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ warnIfOverruled)
/* harmony export */ });
/* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4401);
/* harmony import */ var _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4893);
/* harmony import */ var _verdict_advice_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5736);
/* harmony import */ var _verdict_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9830);




function warnIfOverruled(claim, entries, host) {
	if (!(0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isPass */ .YX)(claim))
		return;
	const all = [...entries.filter(({ id }) => id === claim.id), { ...claim, file: '' }];
	const { status, entry, overruled } = (0,_verdict_status_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S4)(all, new Map([[claim.fingerprint.toLowerCase(), _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .EXACT */ .qY]]), host.now());
	if (status !== 'failed')
		return;
	const why = overruled ? (0,_verdict_advice_js__WEBPACK_IMPORTED_MODULE_2__/* .overruledNote */ .p1)(overruled) : `The failure of ${entry?.date ?? ''} is later.`;
	host.log.warn(`This record will not make ${claim.id} current. ${why}`);
}


/***/ })

};
;