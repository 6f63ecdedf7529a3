"use strict";
exports.id = 4453;
exports.ids = [4453];
exports.modules = {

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


/***/ })

};
;