"use strict";
exports.id = 8864;
exports.ids = [8864];
exports.modules = {

/***/ 8864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   withOrigins: () => (/* binding */ withOrigins)
/* harmony export */ });
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9833);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3658);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9331);
/* harmony import */ var _project_definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8041);
/* harmony import */ var _decide_approvers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2053);
/* harmony import */ var _decide_rules_then_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8459);
/* harmony import */ var _gather_find_spans_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(804);
/* harmony import */ var _gather_read_merges_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(677);











class DefinitionHistory {
	repository;
	path;
	parents;
	versions = new Map();
	constructor(repository, path, parents) {
		this.repository = repository;
		this.path = path;
		this.parents = parents;
	}
	static async read(repository, head, path) {
		const git = repository.git.withEnv({ GIT_LITERAL_PATHSPECS: '1' });
		const args = ['rev-list', '--topo-order', '--parents', '--objects', '--missing=print', head, '--', path];
		const lines = await git.lines(args);
		await repository.prefetch(lines.flatMap((line) => (line.startsWith('?') ? line.slice(1) : [])));
		const commits = lines
			.map((line) => line.split(' '))
			.filter(([first = '']) => repository.parents.has(first));
		return new DefinitionHistory(repository, path, new Map(commits.map(([commit = '', ...own]) => [commit, own])));
	}
	async originOf(id, use) {
		let origin;
		const waiting = [...this.parents.keys()].slice(0, 1);
		for (let commit; (commit = waiting.shift());) {
			if (!(await this.lists(commit, id, use)))
				continue;
			origin = commit;
			waiting.splice(0, Infinity, ...(this.parents.get(commit) ?? []));
		}
		return origin;
	}
	async lists(commit, id, use) {
		const { sets, approvals } = await (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .getOrAdd */ .PD)(this.versions, commit, async () => {
			const bytes = await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileAt */ ._T)({ git: this.repository.git, commit }, this.path, _text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_LIMIT */ .PS);
			return (0,_project_definition_js__WEBPACK_IMPORTED_MODULE_5__.parseDefinition)(this.path, bytes ?? Buffer.alloc(0)).rules;
		});
		const rules = (sets.find((set) => set.id === id) ?? { approvals }).approvals;
		return use.kind === 'version-bumps'
			? (rules?.versionBumps.some(({ patterns }) => patterns.join('\n') === use.patterns?.join('\n')) ??
				false)
			: (rules?.exceptions.some(({ kind, commit: listed }) => kind === use.kind && listed === use.commit) ??
				false);
	}
}
async function pullRequestsOf(sources, commits) {
	if (commits.length === 0)
		return new Map();
	const log = ['log', '--no-walk=unsorted', '-z', '--format=%s', '--stdin'];
	const subjects = await sources.repository.git.fields(log, (0,_git_git_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(commits));
	// Lookups that are made together share their requests, while git must be asked in turn.
	const found = await Promise.all(commits.map(async (commit, index) => ({
		commit,
		...(await (0,_gather_find_spans_js__WEBPACK_IMPORTED_MODULE_7__/* .findPulls */ .s4)(sources.tracker, commit, subjects[index] ?? '')),
	})));
	const merges = new Map();
	for (const pulls of found) {
		const first = (await (0,_gather_find_spans_js__WEBPACK_IMPORTED_MODULE_7__/* .findSpans */ .df)(sources, pulls.commit, pulls))
			.filter(({ commits: brought, isBranch }) => !isBranch && brought.includes(pulls.commit))
			.sort((a, b) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .compareText */ .n6)(a.pull.mergedAt ?? '', b.pull.mergedAt ?? ''))
			.slice(0, 1);
		merges.set(pulls.commit, (await (0,_gather_read_merges_js__WEBPACK_IMPORTED_MODULE_8__/* .readMerges */ .y)(sources, first, { pulls: new Map(), mergeBases: new Set() }))[0]);
	}
	return merges;
}
async function withOrigins({ project, tracker, head }, { repository, history }, assessments) {
	const { tree, definitionFile, host } = project;
	const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)(tree.root, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(tree.links.onDisk(definitionFile)));
	const sources = { repository, tracker, graph: history.graph };
	if (path.startsWith('../'))
		return [...assessments];
	try {
		const definitions = await DefinitionHistory.read(repository, head, path);
		const uses = assessments.flatMap(({ set, approvals }) => approvals?.exceptions.map((use) => ({ use, ...set.rules })) ?? []);
		const commits = await Promise.all(uses.map(({ id, use }) => definitions.originOf(id, use)));
		const merges = await pullRequestsOf(sources, (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(commits.flatMap((commit) => commit ?? [])));
		const told = new Map();
		for (const [index, { use, approvals }] of uses.entries()) {
			const commit = commits[index];
			if (commit === undefined || !approvals)
				continue;
			const merge = merges.get(commit);
			const rules = (0,_decide_rules_then_js__WEBPACK_IMPORTED_MODULE_10__/* .rulesAt */ .h)(history, approvals, commit);
			const approvers = merge ? (0,_decide_approvers_js__WEBPACK_IMPORTED_MODULE_6__/* .judgePull */ .vc)({ merge, rules, isOurs: (file) => file === path }).approvers : [];
			const addedBy = {
				commit,
				pullRequest: merge?.pull.number ?? null,
				approvers: approvers.map(({ login }) => login),
			};
			told.set(use, { ...use, addedBy });
		}
		return assessments.map((assessment) => {
			const { approvals } = assessment;
			const exceptions = approvals?.exceptions.map((use) => told.get(use) ?? use) ?? [];
			return approvals ? { ...assessment, approvals: { ...approvals, exceptions } } : assessment;
		});
	}
	catch (error) {
		if (!(error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo))
			throw error;
		host.log.warn(`The report cannot say who added the exceptions. ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .describeError */ .Uc)(error)}`);
		return [...assessments];
	}
}


/***/ })

};
;