"use strict";
exports.id = 8034;
exports.ids = [8034];
exports.modules = {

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


/***/ }),

/***/ 8034:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   saveApprovals: () => (/* binding */ saveApprovals)
/* harmony export */ });
/* harmony import */ var _git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4563);
/* harmony import */ var _join_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6051);


async function saveSet({ repository }, { candidate, chain, starts }, atHead) {
	const { set } = candidate.assessment;
	const files = set.files.map(({ path, file }) => {
		const source = file.target ?? file.source;
		return { path, source, version: atHead.get(source) ?? null, sha256: set.digestOf(file) };
	});
	const start = starts.find((one) => one === chain.record);
	let record = null;
	if (start && chain.start.commit !== null) {
		const then = await (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .fileVersions */ .qn)(repository.git, chain.start.commit);
		const recorded = start.files.map(({ source, digests, needsReview, pin }) => ({
			source,
			version: then.get(source) ?? null,
			digests,
			needsReview,
			pin,
		}));
		record = {
			commit: chain.start.commit,
			uncovered: start.uncovered,
			files: recorded,
			markdown: start.markdown,
		};
	}
	return {
		id: set.rules.id,
		files,
		ways: candidate.linkPaths,
		record,
		origins: (0,_join_js__WEBPACK_IMPORTED_MODULE_1__/* .looseEnds */ .L8)(chain, { files, record }),
	};
}
function commitsToKeep({ graph, commits, ancestry }, sets) {
	const starts = sets
		.flatMap(({ chain, records }) => [
		chain.start.commit ?? [],
		...(records?.subject.records.flatMap(({ base }) => base ?? []) ?? []),
		records?.judged.request.from ?? [],
		...chain.exceptions.flatMap(({ kind, commit }) => (kind === 'up-to' ? commit : [])),
	])
		.flat();
	const earlier = sets.flatMap(({ candidate }) => candidate.rules.earlier.map(({ commit }) => commit));
	const oldest = [...commits.keys(), ...starts, ...earlier]
		.filter((commit) => graph.placeOf(commit) >= 0)
		.reduce((least, commit) => Math.min(least, graph.placeOf(commit)), graph.order.length - 1);
	// A branch that left before that point ends at a commit which must be seen to be an ancestor of the start.
	for (let first = Math.max(oldest, 0);;) {
		const kept = graph.order.slice(first);
		const edges = kept.flatMap((commit) => graph.parentsOf(commit).filter((parent) => graph.placeOf(parent) < first));
		const isShown = (start) => {
			const seen = new Set([start]);
			for (const commit of seen)
				if (graph.placeOf(commit) >= first)
					for (const parent of graph.parentsOf(commit))
						seen.add(parent);
			return edges.every((edge) => seen.has(edge) || !ancestry(start).has(edge));
		};
		if (first === 0 || [...new Set(starts)].every(isShown))
			return kept.reverse();
		first = Math.max(first - kept.length, 0);
	}
}
function commitsOutside({ graph, commits, parents }) {
	const found = new Set([...commits.keys()].filter((commit) => graph.placeOf(commit) < 0));
	for (const commit of found)
		for (const parent of parents.get(commit) ?? [])
			if (graph.placeOf(parent) < 0)
				found.add(parent);
	return [...found].sort();
}
async function saveApprovals(examination, prefix) {
	const { repository, history } = examination;
	const atHead = await (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .fileVersions */ .qn)(repository.git, history.head);
	const sets = [];
	for (const examined of examination.sets)
		sets.push(await saveSet(examination, examined, atHead));
	const commits = [...commitsToKeep(history, examination.sets), ...commitsOutside(history)].map((commit) => ({
		commit,
		parents: history.graph.parentsOf(commit),
		facts: history.commits.get(commit),
		landings: history.merges.get(commit),
	}));
	const judged = examination.sets.flatMap((set) => set.records?.subject.records ?? []);
	const records = examination.records.map((record) => judged.find(({ path, commit }) => path === record.path && commit === record.commit) ?? record);
	return {
		schemaVersion: 1,
		head: history.head,
		prefix,
		sets,
		records: records.length > 0 ? records : undefined,
		commits,
	};
}


/***/ })

};
;