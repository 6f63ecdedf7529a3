"use strict";
exports.id = 610;
exports.ids = [610,4453];
exports.modules = {

/***/ 3599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GZ: () => (/* binding */ isAzureRemote),
/* harmony export */   SP: () => (/* binding */ locateAzureRepository),
/* harmony export */   rI: () => (/* binding */ isKnownServer),
/* harmony export */   t8: () => (/* binding */ pipelineRemote)
/* harmony export */ });
/* harmony import */ var node_querystring__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1792);
/* harmony import */ /* harmony import */ var _runtime_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6320);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);



const SERVICES = 'https://dev.azure.com';
const MICROSOFT_HOST = /^(?:dev\.azure\.com|[\w-]+\.visualstudio\.com)$/;
function addressOf(origin, names) {
	return [origin, ...names.map((name) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx)(name))].join('/');
}
function namesIn({ pathname }) {
	return pathname
		.split('/')
		.filter(Boolean)
		.map((name) => (0,node_querystring__WEBPACK_IMPORTED_MODULE_0__.unescape)(name));
}
function tidyAddress(address) {
	const url = address && /^https?:\/\//i.test(address) && URL.canParse(address) && new URL(address);
	return url ? addressOf(url.origin, namesIn(url)) : undefined;
}
function pipelineCollection(env) {
	return tidyAddress((0,_runtime_host_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .b)(env, 'SYSTEM_COLLECTIONURI'));
}
function webOrigin(url) {
	const host = url.hostname.toLowerCase();
	if (host === 'vs-ssh.visualstudio.com')
		return `https://${url.username}.visualstudio.com`;
	// An SSH port says nothing about where the web server listens.
	return url.protocol.startsWith('http') && !MICROSOFT_HOST.test(host) ? url.origin : `https://${host}`;
}
function parseAzureRemote(remoteUrl, knownCollection) {
	const address = remoteUrl.includes('://') ? remoteUrl : remoteUrl.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
	if (!/^(?:https?|ssh):\/\//i.test(address) || !URL.canParse(address))
		return undefined;
	const url = new URL(address);
	const names = namesIn(url);
	const name = names.pop()?.replace(/\.git$/i, '');
	if (!name)
		return undefined;
	// Only Services has this shape, so the host may as well be an SSH alias.
	const [version, organization, project, ...more] = names;
	if (url.protocol === 'ssh:' && version === 'v3' && organization && project && more.length === 0)
		return { collection: addressOf(SERVICES, [organization]), project, name };
	if (/^_(?:optimized|full)$/.test(names.at(-1) ?? ''))
		names.pop();
	if (!/^_(?:git|ssh)$/i.test(names.pop() ?? ''))
		return undefined;
	const origin = webOrigin(url);
	const whole = addressOf(origin, names);
	const last = names.pop();
	// A project that is named like its repository may be left out.
	const isShort = last === undefined ||
		/^DefaultCollection$/i.test(last) ||
		(origin === SERVICES && names.length === 0) ||
		whole.toLowerCase() === knownCollection?.toLowerCase();
	return isShort
		? { collection: whole, project: name, name }
		: { collection: addressOf(origin, names), project: last, name };
}
function isAzureRemote(remoteUrl) {
	return remoteUrl !== undefined && parseAzureRemote(remoteUrl) !== undefined;
}
function pipelineRemote(env) {
	const url = (0,_runtime_host_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .b)(env, 'TF_BUILD') && (0,_runtime_host_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .b)(env, 'BUILD_REPOSITORY_URI');
	return isAzureRemote(url) ? url : undefined;
}
function locateAzureRepository(sources) {
	const { configured, remoteUrl, env } = sources;
	const url = tidyAddress(configured.collection);
	const remote = isAzureRemote(remoteUrl) ? remoteUrl : pipelineRemote(env);
	const found = remote ? parseAzureRemote(remote, url ?? pipelineCollection(env)) : undefined;
	const ofOrganization = configured.organization && addressOf(SERVICES, [configured.organization]);
	const collection = url ?? found?.collection ?? ofOrganization ?? pipelineCollection(env);
	const project = configured.project ?? found?.project;
	const name = configured.name ?? found?.name;
	return collection && project && name ? { collection, project, name } : undefined;
}
function isKnownServer(collection, env) {
	const { hostname, origin } = new URL(collection);
	const pipeline = pipelineCollection(env);
	return MICROSOFT_HOST.test(hostname) || (pipeline !== undefined && new URL(pipeline).origin === origin);
}


/***/ }),

/***/ 4315:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ refuseOnAzure)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3599);


function refuseOnAzure(what, remoteUrl) {
	if (!(0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .isAzureRemote */ .GZ)(remoteUrl))
		return;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${what} needs GitHub, and this repository is on Azure DevOps.`, 'Leave it out; build notes and review evidence work without it.');
}


/***/ }),

/***/ 4453:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fetchHistory: () => (/* binding */ fetchHistory),
  fetchedHistory: () => (/* binding */ fetchedHistory)
});

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/git/fetch/temporary-clone.ts + 1 modules
var temporary_clone = __webpack_require__(2896);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/git/fetch/depth.ts
function bitsOf(commits) {
	const bits = new Map(commits.map((commit, index) => [commit, 1n << BigInt(index)]));
	return { bits, all: (1n << BigInt(commits.length)) - 1n };
}
function aboveEvery(graph, cuts) {
	const { bits, all } = bitsOf(cuts);
	const above = new Set();
	for (const [commit, ...parents] of graph) {
		let behind = bits.get(commit) ?? 0n;
		for (const parent of parents)
			behind |= bits.get(parent) ?? 0n;
		bits.set(commit, behind);
		if (behind === all)
			above.add(commit);
	}
	return above;
}
function notShared(graph, tips) {
	const { bits, all } = bitsOf(tips);
	for (const [commit, ...parents] of graph.toReversed()) {
		const reachedBy = bits.get(commit) ?? 0n;
		for (const parent of parents)
			bits.set(parent, (bits.get(parent) ?? 0n) | reachedBy);
	}
	return graph.filter(([commit]) => bits.get(commit) !== all);
}
function isDeepEnough(graph, cuts, tips, wanted = []) {
	const among = (some) => graph.flatMap(([commit]) => (some.has(commit) ? commit : []));
	const safe = aboveEvery(graph, among(cuts));
	const isSettled = (lineage) => !cuts.has(lineage[0]) && lineage.every((commit) => safe.has(commit));
	return notShared(graph, among(tips)).every(isSettled) && wanted.every(isSettled);
}

// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(9833);
// EXTERNAL MODULE: ./src/git/objects/history.ts
var objects_history = __webpack_require__(4575);
;// CONCATENATED MODULE: ./src/git/fetch/commit-store.ts








const WHOLE_DEPTH = 2 ** 31 - 1;
async function lacking(git, objects) {
	if (objects.length === 0)
		return [];
	const answers = await (0,git_git/* offline */.WK)(git).lines(['cat-file', '--batch-check'], (0,git_git/* asLines */.Ih)(objects));
	return objects.filter((_, index) => answers[index]?.endsWith(' missing'));
}
async function cutParents({ git, shallow }, commits) {
	if (!shallow || commits.length === 0)
		return [];
	const oldest = await git.text(['rev-list', '--max-parents=0', '--stdin'], (0,git_git/* asLines */.Ih)(commits));
	const raw = await git.text(['cat-file', '--batch'], oldest);
	const headers = [...raw.matchAll(/^\w+ commit \d+\ntree \w+\n((?:parent \w+\n)*)/gm)];
	return headers.flatMap(([, parents = '']) => parents.match(/[0-9a-f]{40,}/g) ?? []);
}
class CommitStore {
	own;
	folder;
	checkout;
	filter;
	git;
	isNamed = false;
	isEmpty = true;
	constructor(
	own, folder, checkout, filter) {
		this.own = own;
		this.folder = folder;
		this.checkout = checkout;
		this.filter = filter;
		this.git = own
			// In quotes, since a colon would otherwise end the path.
			.withEnv({ GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(checkout.objectsDir) })
			.withSettings([['remote.origin.promisor', 'true']]);
	}
	static async open(options, withTrees) {
		const { git, folder } = await (0,temporary_clone/* openTemporaryClone */.nd)(options);
		return new CommitStore(git, folder, options.checkout, withTrees ? 'blob:none' : 'tree:0');
	}
	get fetcher() {
		return this.checkout.shallow && !this.isNamed ? this.own : this.git;
	}
	async tipsFor(commits) {
		const head = await (0,objects_history/* findCommit */.fq)(this.checkout.git, 'HEAD');
		const absent = new Set(await lacking(this.checkout.git, commits.filter((commit) => commit !== head)));
		const present = commits.filter((commit) => !absent.has(commit));
		return (0,collections/* unique */.Am)([...absent, ...(await cutParents(this.checkout, present))]);
	}
	async lacking(tips) {
		if (!this.checkout.shallow)
			return lacking(this.git, tips);
		return this.isEmpty ? [...tips] : lacking(this.own, tips);
	}
	async fetch(depth, marked, others = []) {
		const refspecs = [...marked.map((tip) => `${tip}:refs/held/${tip}`), ...others];
		if (refspecs.length === 0)
			return;
		this.isEmpty = false;
		await (0,temporary_clone/* fetchInto */.DL)(this.fetcher, [`--depth=${depth}`, `--filter=${this.filter}`], refspecs);
	}
	get isCut() {
		return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.folder, 'shallow'));
	}
	async isDeepEnough(commits, since) {
		const walk = ['rev-list', '--topo-order', '--reverse', '--timestamp', '--parents', '--stdin'];
		const graph = [];
		const recent = [];
		for (const line of await (0,git_git/* offline */.WK)(this.git).lines(walk, (0,git_git/* asLines */.Ih)([...commits]))) {
			const [seconds, commit = '', ...parents] = line.split(' ');
			graph.push([commit, ...parents]);
			if (Number(seconds) >= Math.floor(since / 1000))
				recent.push([commit, ...parents]);
		}
		const cuts = this.isCut ? await (0,promises_.readFile)((0,external_node_path_.join)(this.folder, 'shallow'), 'utf8') : '';
		return isDeepEnough(graph, new Set(cuts.split('\n')), commits, recent);
	}
	async writeNames(names) {
		await (0,promises_.writeFile)((0,external_node_path_.join)(this.folder, 'packed-refs'), (0,git_git/* asLines */.Ih)([...names].map(([name, at]) => `${at} ${name}`)));
	}
	async complete(head, names) {
		await Promise.all([this.writeNames(names), (0,promises_.writeFile)((0,external_node_path_.join)(this.folder, 'HEAD'), `${head}\n`)]);
		this.isNamed = true;
	}
}

// EXTERNAL MODULE: ./src/runtime/pipeline.ts
var pipeline = __webpack_require__(2432);
;// CONCATENATED MODULE: ./src/git/fetch/names.ts




const TAGS = 'refs/tags/';
function parseNames(listing) {
	const names = new Map();
	for (const [, hash = '', name = ''] of listing.matchAll(/^(\w+)[ \t](refs\/.+?)(?:\^\{\})?$/gm)) {
		names.set(name, hash);
	}
	return names;
}
async function remoteNames(git) {
	const outcome = await git.attempt(['ls-remote', '--heads', '--tags', 'origin']);
	if (!outcome.ok)
		throw new Error((0,git_git/* complaint */.U4)(outcome));
	const listing = outcome.stdout.toString().replaceAll('\trefs/heads/', '\trefs/remotes/origin/');
	return { remote: parseNames(listing), advertised: (0,collections/* unique */.Am)(listing.match(/^\w+(?=\t[^^\n]*$)/gm) ?? []) };
}
async function localNames(git) {
	return parseNames((await git.attempt(['show-ref', '--dereference'])).stdout.toString());
}
async function tagsOfThisRun(git) {
	const start = (await (0,objects_history/* findCommit */.fq)(git, (0,pipeline/* triggeringCommit */.SS)(git.env) ?? 'HEAD')) ?? 'HEAD';
	const filters = ['--merged=HEAD', `--contains=${start}`];
	return new Set(await git.lines(['for-each-ref', ...filters, '--format=%(refname)', TAGS]));
}
async function currentNames({ git }, local, remote) {
	const names = new Map([...local, ...remote]);
	const ownTags = [...local.keys()].filter((name) => name.startsWith(TAGS) && !remote.has(name));
	if (ownTags.length > 0 && (0,pipeline/* mayBeReused */.vQ)(git.env)) {
		const fresh = await tagsOfThisRun(git);
		for (const name of ownTags)
			if (!fresh.has(name))
				names.delete(name);
	}
	const alias = 'refs/remotes/origin/HEAD';
	const target = local.has(alias) ? await git.answer(['symbolic-ref', '--quiet', alias]) : undefined;
	const tip = target && remote.get(target);
	if (tip)
		names.set(alias, tip);
	return names;
}
function tagsIn(names) {
	return [...names]
		.filter(([name]) => name.startsWith(TAGS))
		.map(([name, commit]) => ({ name: name.slice(TAGS.length), commit }));
}
function lookUp(names, name) {
	const spellings = [
		...['', 'refs/', TAGS, 'refs/heads/', 'refs/remotes/'].map((folder) => folder + name),
		`refs/remotes/${name}/HEAD`,
		`refs/remotes/origin/${name.replace(/^refs\/heads\//, '')}`,
	];
	return spellings.map((spelling) => names.get(spelling)).find((commit) => commit !== undefined);
}

;// CONCATENATED MODULE: ./src/git/fetch/fetch-history.ts







const DEPTHS = [128, 1024, 8192];
const MOST_FETCHES = 6;
function notFetched({ git }, error) {
	const failure = new errors/* UserError */.yo(`This checkout lacks part of its history, which could not be fetched: ${(0,errors/* causeOf */.rl)(error)}.`, (0,temporary_clone/* fetchAdvice */.nK)(git, 'Set fetch-depth: 0 on actions/checkout, or run: git fetch --unshallow --tags'));
	return Object.assign(failure, { cause: error });
}
class FetchedHistory {
	checkout;
	store;
	git;
	held = new Set();
	since = Infinity;
	tips = [];
	depths = DEPTHS;
	fetches = 0;
	isWhole = false;
	listing;
	turn = Promise.resolve();
	constructor(checkout, store) {
		this.checkout = checkout;
		this.store = store;
		this.git = store.git;
	}
	async tags() {
		return tagsIn(await this.names());
	}
	async resolve(revision, setting) {
		const known = (0,objects_history/* isFixed */.zZ)(revision)
			? await this.findFixed(revision, setting)
			: lookUp(await this.names(), revision);
		if (known)
			return known;
		await this.holdAll();
		return (0,objects_history/* requireCommit */.Fo)(this.git, revision, setting);
	}
	hold(commits, since = Infinity) {
		return this.inTurn(async () => {
			const added = (0,collections/* unique */.Am)(commits).filter((commit) => !this.held.has(commit));
			if (added.length === 0 && since >= this.since)
				return;
			this.since = Math.min(since, this.since);
			for (const commit of added)
				this.held.add(commit);
			const tips = await this.store.tipsFor(added);
			// Some servers refuse to be asked for a commit by its hash; the branches usually hold it anyway.
			if (!(await this.fetchNear(tips).catch(() => false)))
				await this.fetchAll();
		});
	}
	holdAll() {
		return this.inTurn(() => this.fetchAll());
	}
	inTurn(work) {
		return (this.turn = this.turn.then(() => this.explained(work())));
	}
	explained(work) {
		return work.catch((error) => {
			throw notFetched(this.checkout, error);
		});
	}
	list() {
		const { checkout } = this;
		return (this.listing ??= Promise.all([remoteNames(this.git), localNames(checkout.git)]).then(async ([found, local]) => ({ ...found, names: await currentNames(checkout, local, found.remote) })));
	}
	async names() {
		return (await this.explained(this.list())).names;
	}
	async findFixed(revision, setting) {
		const own = await (0,objects_history/* findCommit */.fq)((0,git_git/* offline */.WK)(this.checkout.git), revision);
		if (own !== undefined || !/^[0-9a-f]+$/.test(revision))
			return own;
		// It is about to be compared with HEAD, and one fetch serves for both.
		await this.hold([revision, await (0,objects_history/* requireCommit */.Fo)(this.checkout.git, 'HEAD', setting)]);
		return (0,objects_history/* findCommit */.fq)((0,git_git/* offline */.WK)(this.git), revision);
	}
	async fetchNear(added) {
		const { store } = this;
		const missing = await store.lacking(added);
		if (this.isWhole || !this.checkout.shallow) {
			await store.fetch(WHOLE_DEPTH, missing);
			return !store.isCut;
		}
		if (missing.length === 0 && this.tips.length > 0 && (await store.isDeepEnough(this.held, this.since)))
			return true;
		const tips = (0,collections/* unique */.Am)([...this.tips, ...added]);
		// The same tips to the same depth would bring nothing new.
		if (this.fetches > 0 && tips.length === this.tips.length)
			this.depths = this.depths.slice(1);
		for (const depth of this.depths) {
			if (++this.fetches > MOST_FETCHES)
				break;
			await store.fetch(depth, tips);
			this.tips = tips;
			if (await store.isDeepEnough(this.held, this.since))
				return true;
			this.depths = this.depths.slice(1);
		}
		return false;
	}
	async fetchAll() {
		if (this.isWhole)
			return;
		const { checkout, store } = this;
		const [{ remote, advertised, names }, head] = await Promise.all([
			this.list(),
			(0,objects_history/* requireCommit */.Fo)(checkout.git, 'HEAD', 'The checkout'),
		]);
		await store.fetch(WHOLE_DEPTH, this.tips, advertised);
		await store.writeNames(remote);
		// No branch need lead to a pull request's commits, nor to those that only the checkout has a name for.
		const ownNames = [...names].flatMap(([name, commit]) => (remote.has(name) ? [] : commit));
		const besideHead = (commits) => [...commits].filter((commit) => commit !== head);
		for (const commits of [[head], besideHead(this.held), besideHead(ownNames)]) {
			const missing = await store.lacking(await store.tipsFor(commits));
			await store.fetch(WHOLE_DEPTH, missing).catch(() => undefined);
		}
		await store.complete(head, names);
		const walk = await (0,git_git/* offline */.WK)(this.git).attempt(['rev-list', '--count', 'HEAD']);
		if (!walk.ok || store.isCut)
			throw new Error('the remote lacks part of it too');
		this.isWhole = true;
	}
}
async function fetchedHistory(options, withTrees = false) {
	try {
		return new FetchedHistory(options.checkout, await CommitStore.open(options, withTrees));
	}
	catch (error) {
		throw notFetched(options.checkout, error);
	}
}
async function fetchHistory(options, withTrees = false) {
	const historySource = await fetchedHistory(options, withTrees);
	await historySource.holdAll();
	return historySource.git;
}


/***/ }),

/***/ 8003:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ CommitGraph)
/* harmony export */ });
class CommitGraph {
	parents;
	order = [];
	depths = [];
	places = new Map();
	branchStarts = new Map();
	constructor(head, parents) {
		this.parents = parents;
		const entered = new Set();
		const stack = [];
		const enter = (depth, commit = '') => {
			if (parents.has(commit) && !entered.has(commit))
				stack.push({ commit, parent: 0, depth });
			entered.add(commit);
		};
		enter(0, head);
		for (let top = stack.at(-1); top; top = stack.at(-1)) {
			const own = this.parentsOf(top.commit);
			if (top.parent < own.length) {
				if (top.parent === 1)
					this.branchStarts.set(top.commit, this.order.length);
				enter(top.depth + Math.min(top.parent, 1), own[top.parent++]);
			}
			else {
				this.places.set(top.commit, this.order.push(top.commit) - 1);
				this.depths.push(top.depth);
				stack.pop();
			}
		}
	}
	parentsOf(commit) {
		return this.parents.get(commit) ?? [];
	}
	placeOf(commit) {
		return this.places.get(commit) ?? -1;
	}
	depthOf(commit) {
		return this.depths[this.placeOf(commit)] ?? 0;
	}
	arrivalOf(commit) {
		const place = this.placeOf(commit);
		const line = this.order.filter((_, at) => at >= place && this.depths[at] === 0);
		return { upTo: line[0] ?? commit, depth: line.length - 1 };
	}
	branchOf(merge) {
		const place = this.placeOf(merge);
		return this.order.slice(this.branchStarts.get(merge) ?? place, place);
	}
	ancestry(commits) {
		const found = new Set(commits);
		for (const commit of found)
			for (const parent of this.parentsOf(commit))
				found.add(parent);
		return found;
	}
	frontier() {
		return this.order.flatMap((commit) => this.parentsOf(commit).filter((parent) => !this.parents.has(parent)));
	}
}


/***/ }),

/***/ 942:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ findToken)
/* harmony export */ });
/* harmony import */ var _runtime_ask_program_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6496);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);
/* harmony import */ var _runtime_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6320);



function fromVariables({ env }, names) {
	for (const source of names) {
		const value = (0,_runtime_host_js__WEBPACK_IMPORTED_MODULE_2__/* .variable */ .b)(env, source);
		if (value)
			return { value, source };
	}
	return undefined;
}
async function fromGh({ env }, dir, hostname) {
	// Left in place, these two would be handed back for any *.ghe.com host.
	const place = { dir, env: { ...env, GH_TOKEN: undefined, GITHUB_TOKEN: undefined } };
	const value = await (0,_runtime_ask_program_js__WEBPACK_IMPORTED_MODULE_0__/* .askProgram */ .a)('gh', ['auth', 'token', '--hostname', hostname], place);
	return value ? { value, source: 'gh auth token' } : undefined;
}
async function search(repository, sources, host) {
	const fail = (problem, nextStep, inConfiguration = '') => {
		const forNotes = `${inConfiguration}, or use --connector git, which needs no token`;
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(problem, `${nextStep}${sources.isForReviews ? '' : forNotes}.`);
	};
	if (sources.variable) {
		return (fromVariables(host, [sources.variable]) ??
			fail(`The token-variable ${sources.variable} is not set.`, 'Set it to a GitHub token'));
	}
	const { unvouchedHost } = repository;
	if (unvouchedHost) {
		return (fromVariables(host, ['GH_ENTERPRISE_TOKEN', 'GITHUB_ENTERPRISE_TOKEN']) ??
			(await fromGh(host, sources.dir, unvouchedHost)) ??
			fail(`There is no token for ${unvouchedHost}. A github.com token is never sent to a host that only the remote names.`, `Set GH_ENTERPRISE_TOKEN, sign in so that gh auth token --hostname ${unvouchedHost} works`, ', set connector.github.url in .buildmark.yaml'));
	}
	if (sources.input)
		return { value: sources.input, source: 'the token input' };
	return (fromVariables(host, ['GH_TOKEN', 'GITHUB_TOKEN']) ??
		(await fromGh(host, sources.dir, new URL(repository.web).host)) ??
		fail("No GitHub token was found in the action's token input, GH_TOKEN, GITHUB_TOKEN or gh auth token.", 'Provide one of them'));
}
async function findToken(repository, sources, host) {
	const token = await search(repository, sources, host);
	host.log.mask(token.value);
	if (/[^\x21-\x7e]/.test(token.value)) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The token from ${token.source} holds a space or a stray character.`, 'Copy it again.');
	}
	return token;
}


/***/ })

};
;