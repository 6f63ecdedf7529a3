"use strict";
exports.id = 7348;
exports.ids = [7348,492,5949];
exports.modules = {

/***/ 7348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./src/document/markdown-escape.ts
var markdown_escape = __webpack_require__(5774);
// EXTERNAL MODULE: ./src/github/assets.ts
var assets = __webpack_require__(8534);
// EXTERNAL MODULE: ./src/github/connect.ts + 4 modules
var connect = __webpack_require__(492);
// EXTERNAL MODULE: ./src/github/release.ts
var github_release = __webpack_require__(5386);
// EXTERNAL MODULE: ./src/notes/connector/github.ts
var github = __webpack_require__(7314);
// EXTERNAL MODULE: ./src/notes/report/document.ts + 1 modules
var report_document = __webpack_require__(1514);
// EXTERNAL MODULE: ./src/notes/versions/version.ts
var versions_version = __webpack_require__(7915);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/action/fit.ts
var fit = __webpack_require__(4805);
;// CONCATENATED MODULE: ./src/action/release-body.ts



const START = '<!-- buildmark:start -->';
const END = '<!-- buildmark:end -->';
const BLOCK = new RegExp(`^${START}(?:(?!^${START})[^])*?^${END}`, 'gm');
const OWNER = /^.*\r?\n<!-- buildmark:package (\w+) (.*?) ?-->/;
function blocksIn(body) {
	return [...body.matchAll(BLOCK)].map(({ 0: text, index }) => {
		const [, key, files = ''] = OWNER.exec(text) ?? [];
		return { text, index, key, files: files.split(' ') };
	});
}
function blockOf(blocks, key) {
	return blocks.find((block) => block.key === key) ?? blocks.find((block) => block.key === undefined);
}
function hasBlock(body, key) {
	return blocksIn(body).some((block) => block.key === key);
}
function standing(body, key) {
	const blocks = blocksIn(body);
	const own = blockOf(blocks, key);
	const files = blocks.flatMap((block) => (block === own ? [] : block.files));
	return { isFirst: own === blocks[0], taken: new Set(files.map((name) => name.toLowerCase())) };
}
function withNotes(existing, { key, files }, notes) {
	const found = blockOf(blocksIn(existing), key);
	const before = found ? existing.slice(0, found.index) : existing && `${existing}\n\n`;
	const after = found ? existing.slice(found.index + found.text.length) : '';
	const owner = `<!-- buildmark:package ${[key, ...files].join(' ')} -->`;
	const wrap = (text) => `${START}\n${owner}\n\n${text}\n${END}`;
	const block = wrap((0,fit/* fit */.U)(notes, github_release/* RELEASE_BODY_LIMIT */.fS - (before + wrap('') + after).length));
	// Editing on the web turns every line end into CRLF.
	const body = found?.text.replaceAll('\r\n', '\n') === block ? existing : before + block + after;
	if (body.length <= github_release/* RELEASE_BODY_LIMIT */.fS)
		return body;
	throw new errors/* UserError */.yo("The release's own text leaves no room for the notes.", 'Shorten it.');
}

// EXTERNAL MODULE: ./src/action/release-files.ts
var release_files = __webpack_require__(5949);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/action/release-package.ts



function packageOf({ dir, notes, review }, root) {
	const fromRoot = (path) => (path ? (0,paths/* relativePosix */.Yn)(root, (0,paths/* realPath */.Ye)(path)) : '');
	const marks = [fromRoot(dir), fromRoot(review.definition), fromRoot(notes.config), ...notes.paths];
	return {
		key: (0,external_node_crypto_.hash)('sha256', marks.join('\n')).slice(0, 12),
		name: marks.find((mark) => /\w/.test(mark)) ?? 'root',
	};
}
function uploadOf(path, own, needsPrefix, taken) {
	const plain = (0,assets/* assetName */.SM)(path);
	const prefix = own.name.match(/[a-z0-9]+/gi)?.join('-') ?? own.key;
	const names = [...(needsPrefix ? [] : [plain]), `${prefix}-${plain}`];
	return { path, name: names.find((name) => !taken.has(name.toLowerCase())) ?? `${own.key}-${plain}` };
}

;// CONCATENATED MODULE: ./src/action/publish.ts












const MOST_ROUNDS = 3;
function releaseOf(report, version) {
	return {
		tag: report.tag ?? report.version.replace(/^refs\/tags\//, ''),
		isSameVersion(tag) {
			const other = (0,versions_version/* parseVersion */.ot)(tag);
			return other !== undefined && (0,versions_version/* isSameVersion */.p)(other, version) && other.metadata === version.metadata;
		},
		commit: report.commit,
		prerelease: report.prerelease,
	};
}
async function publish(step, { report, depth, isMaintenance, surroundings }) {
	const { host, log, inputs, documents } = step;
	const version = (0,versions_version/* parseVersion */.ot)(report.version);
	if (!version) {
		log.warn('Nothing was published, because the version is Unreleased. Push a version tag, or set build-version.');
		return;
	}
	const files = await (0,release_files.findFiles)(documents, inputs.assets, inputs.dir);
	const { repository, token } = await (0,github/* gitHubAccess */.gz)(surroundings);
	const client = new connect.Client(repository, token, host);
	const own = packageOf(inputs, log.root);
	let uploads = [];
	const body = async (release) => {
		const existing = release?.body ?? '';
		const { isFirst, taken } = standing(existing, own.key);
		uploads = files.map((file) => uploadOf(file, own, !isFirst && documents.includes(file), taken));
		if (release)
			await (0,assets/* checkAttachable */.cO)(client, release, uploads);
		const label = isFirst ? '' : `**Package** ${(0,markdown_escape/* code */.aY)(own.name)}\n\n`;
		const owner = { key: own.key, files: uploads.map(({ name }) => name) };
		return withNotes(existing, owner, (most) => label + (0,report_document/* renderNotes */.IE)(report, depth, most));
	};
	for (let round = 0; round < MOST_ROUNDS; round++) {
		const release = await (0,github_release/* keepRelease */.LF)(client, { ...releaseOf(report, version), isMaintenance, body });
		step.outputs.set('release-url', release.html_url).set('latest', !report.prerelease && !isMaintenance);
		const isKept = async () => hasBlock(await (0,github_release/* currentBody */.w_)(client, release), own.key);
		if (!(await isKept()))
			continue;
		for (const upload of uploads)
			await (0,assets/* keepAsset */.Ux)(client, release, upload);
		if (!(await isKept()))
			continue;
		log.info(`${release.html_url} has the notes and ${(0,words/* count */.U9)(files.length, 'file')}.`);
		return;
	}
	throw new errors/* UserError */.yo('Another job keeps overwriting the notes of this release.', 'Let the jobs that publish to one tag run one after another.');
}


/***/ }),

/***/ 5949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findFiles: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var _actions_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2377);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _github_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8534);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);





async function findFiles(documents, assets, dir) {
	// The folder is a path, and not a part of the pattern.
	const root = dir.replace(/[[*?]/g, '[$&]');
	const rooted = (line) => line.replace(/^(!?)(.*)$/, (_, not, path) => not + ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
	const search = async (lines) => (await _actions_glob__WEBPACK_IMPORTED_MODULE_0__/* .create */ .v(lines.map(rooted).join('\n'), { matchDirectories: false })).glob();
	for (const line of assets.filter((pattern) => !/^[!#]/.test(pattern))) {
		if ((await search([line])).length === 0)
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The assets pattern '${line}' matches no file.`, 'Correct it, or build the file in an earlier step.');
	}
	const files = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...documents, ...(await search(assets))]);
	for (const [name, same] of (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(files, (file) => (0,_github_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetName */ .SM)(file).toLowerCase())) {
		if (same.length > 1)
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${same.join(' and ')} would both be attached as ${name}.`, 'Rename one.');
	}
	for (const file of files)
		await (0,_github_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .checkAssetSize */ .Qz)(file);
	return files;
}


/***/ }),

/***/ 8534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qz: () => (/* binding */ checkAssetSize),
/* harmony export */   SM: () => (/* binding */ assetName),
/* harmony export */   Ux: () => (/* binding */ keepAsset),
/* harmony export */   cO: () => (/* binding */ checkAttachable)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ /* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5386);







function assetName(path) {
	const plain = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).normalize('NFD').replace(/\p{M}/gu, '');
	return plain
		.replace(/[^\w+@-]+/g, '.')
		.replace(/^\./, 'default.')
		.replace(/\.$/, '');
}
async function digestOf(stream) {
	const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	for await (const chunk of stream)
		hash.update(chunk);
	return `sha256:${hash.digest('hex')}`;
}
async function storedDigest(client, asset) {
	if (asset.digest)
		return asset.digest;
	const { data } = await client.octokit.rest.repos.getReleaseAsset({
		...client.repo,
		asset_id: asset.id,
		headers: { accept: 'application/octet-stream' },
		request: { parseSuccessResponseBody: false },
	});
	return digestOf(data);
}
const LARGEST_ASSET = 2 ** 31 - 1;
async function checkAssetSize(path) {
	const { size } = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path);
	if (size > 0 && size <= LARGEST_ASSET)
		return;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${path} is ${size === 0 ? 'empty' : '2 GiB or more'}, and GitHub attaches no such file.`, 'Fix the step that makes it, or leave it out of assets with a ! pattern.');
}
function listAssets(client, release) {
	const { rest, paginate } = client.octokit;
	return paginate(rest.repos.listReleaseAssets, { ...client.repo, release_id: release.id, per_page: 100 });
}
function named(assets, name) {
	return assets.find((asset) => asset.name.toLowerCase() === name.toLowerCase());
}
async function holds(client, asset, path) {
	if (asset?.state !== 'uploaded' || asset.size !== (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path)).size)
		return false;
	return (await storedDigest(client, asset)) === (await digestOf((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path)));
}
async function checkAttachable(client, release, uploads) {
	if (!release.immutable)
		return;
	const assets = await listAssets(client, release);
	const lacked = [];
	for (const { path, name } of uploads)
		if (!(await holds(client, named(assets, name), path)))
			lacked.push(name);
	if (lacked.length === 0)
		return;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${release.html_url} is published and immutable, so ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(lacked)} cannot be attached. Nothing was changed.`, 'For the next version, run this step while the release is a draft or does not exist, and publish it afterwards.');
}
async function keepAsset(client, release, { path, name }) {
	const { rest, request } = client.octokit;
	const { size } = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path);
	await client.persist(_release_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_CONTENTS */ .j6, async () => {
		const old = named(await listAssets(client, release), name);
		if (await holds(client, old, path))
			return;
		if (old)
			await rest.repos.deleteReleaseAsset({ ...client.repo, asset_id: old.id });
		await request({
			method: 'POST',
			url: release.upload_url,
			name,
			data: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path),
			headers: { 'content-type': 'application/octet-stream', 'content-length': size },
		});
	});
}


/***/ }),

/***/ 492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Client: () => (/* reexport */ client/* Client */.K),
  gitHubTracker: () => (/* binding */ gitHubTracker)
});

// EXTERNAL MODULE: ./src/github/batcher.ts + 1 modules
var github_batcher = __webpack_require__(9456);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/github/tickets.ts
var tickets = __webpack_require__(3654);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
;// CONCATENATED MODULE: ./src/github/branches.ts



const FIELDS = 'number mergeCommit { oid } baseRefName isCrossRepository mergedAt updatedAt';
const FIRST_PAGE = 10;
const TRUNKS = ['main', 'master'];
async function isTrunkOnly(batcher) {
	const counts = [undefined, ...TRUNKS].map(async (base) => {
		const merged = await batcher.ask({
			key: `merged into ${base ?? ''}`,
			permission: tickets/* READ_PULLS */.II,
			field: (query) => `pullRequests(first: 1, states: MERGED${base ? `, baseRefName: ${query.arg('String', base)}` : ''}) { totalCount }`,
		});
		return merged?.totalCount ?? NaN;
	});
	const [all, ...intoTrunks] = await Promise.all(counts);
	return all === intoTrunks.reduce((sum, count) => sum + count);
}
function isTrunk(branch) {
	return TRUNKS.includes(branch);
}
async function* mergesOf(batcher, end, branch) {
	const order = 'states: MERGED, orderBy: { field: UPDATED_AT, direction: DESC }';
	const read = (after) => batcher.ask({
		key: `merges ${end} ${branch} ${after ?? ''}`,
		permission: tickets/* READ_PULLS */.II,
		field: (query) => (0,lookup/* connection */.FI)(query, 'pullRequests', FIELDS, {
			after,
			first: after === undefined ? FIRST_PAGE : query.pageSize,
			filter: `${end}RefName: ${query.arg('String', branch)}, ${order}`,
		}),
	});
	const cursors = new Set();
	for (let page = await read(); page;) {
		const merges = (0,lookup/* nodesOf */.Nh)(page)
			// A fork can have a branch of the same name.
			.filter(({ isCrossRepository }) => end === 'base' || !isCrossRepository)
			.map(({ number, mergeCommit, baseRefName, mergedAt, updatedAt }) => ({
			number,
			mergeCommit: mergeCommit?.oid ?? '',
			base: baseRefName,
			mergedAt: (0,tickets/* timeOf */.nR)(mergedAt) ?? 0,
			updatedAt: Date.parse(updatedAt),
		}));
		if (merges.length > 0)
			yield merges.filter(({ mergeCommit }) => mergeCommit !== '');
		const { hasNextPage, endCursor } = page.pageInfo;
		if (!hasNextPage)
			return;
		page = endCursor === null || cursors.has(endCursor) ? null : await read(endCursor);
		cursors.add(endCursor ?? '');
	}
	throw new errors/* UserError */.yo('GitHub broke off a list before its end.', 'Run again.');
}
async function messagesOf(batcher, number) {
	const page = async (after) => {
		const pull = await batcher.ask({
			key: `messages ${number} ${after ?? ''}`,
			permission: tickets/* READ_PULLS */.II,
			field: (query) => {
				const first = after === undefined ? FIRST_PAGE : query.pageSize;
				const commits = (0,lookup/* connection */.FI)(query, 'commits', 'commit { message }', { after, first });
				return `pullRequest(number: ${query.arg('Int!', number)}) { ${commits} }`;
			},
		});
		return pull?.commits;
	};
	return (await (0,lookup/* allNodes */.Bq)(await page(), page)).map(({ commit }) => commit.message);
}

;// CONCATENATED MODULE: ./src/github/fixes.ts


const OWNER = 'repository { nameWithOwner }';
const PULL = `number merged mergeCommit { oid } ${OWNER}`;
const LAST_CLOSER = `timelineItems(last: 1, itemTypes: [CLOSED_EVENT]) {
nodes { ... on ClosedEvent { closer { ... on Commit { oid ${OWNER} } ... on PullRequest { ${PULL} } } } } }`;
const fixes_FIRST_PAGE = 5;
async function fixesOf(batcher, issue) {
	const page = (after) => batcher.ask({
		key: `fixes ${issue} ${after ?? ''}`,
		permission: `${tickets/* READ_ISSUES */.Wz}, pull-requests: read`,
		field: (query) => {
			const linked = (0,lookup/* connection */.FI)(query, 'closedByPullRequestsReferences', PULL, {
				after,
				first: after === undefined ? fixes_FIRST_PAGE : query.pageSize,
				filter: 'includeClosedPrs: true',
			});
			return `issue(number: ${query.arg('Int!', issue)}) { ${linked} ${LAST_CLOSER} }`;
		},
	});
	const first = await page();
	const linked = await (0,lookup/* allNodes */.Bq)(first?.closedByPullRequestsReferences, async (after) => (await page(after))?.closedByPullRequestsReferences);
	return [...(0,lookup/* nodesOf */.Nh)(first?.timelineItems).flatMap(({ closer }) => closer ?? []), ...linked]
		.filter(({ repository }) => (0,tickets/* isOurs */.MU)(batcher, repository))
		.flatMap(({ oid, number, merged, mergeCommit }) => {
		const commit = merged ? mergeCommit?.oid : oid;
		return commit === undefined ? [] : { number, commit };
	});
}

;// CONCATENATED MODULE: ./src/github/issues.ts



function names(field) {
	return (after) => ({
		key: `${field} ${after ?? ''}`,
		permission: tickets/* READ_ISSUES */.Wz,
		field: (query) => (0,lookup/* connection */.FI)(query, field, 'name', { after }),
	});
}
function issues(key, filter) {
	return (after) => ({
		key: `issues ${key} ${after ?? ''}`,
		permission: tickets/* READ_ISSUES */.Wz,
		field: (query) => (0,lookup/* connection */.FI)(query, 'issues', (0,tickets/* issueFields */.T3)(query), { after, filter: filter?.(query) }),
	});
}
async function readList(batcher, page, optional) {
	const first = await (optional ? batcher.attempt(page()) : batcher.ask(page()));
	if (first === null || first === github_batcher/* UNSUPPORTED */.Q)
		return undefined;
	return (0,lookup/* allNodes */.Bq)(first, (after) => batcher.ask(page(after)));
}
async function byLabel(batcher, isWanted) {
	const labels = (await readList(batcher, names('labels')))?.map(({ name }) => name).filter(isWanted);
	if (!labels?.length)
		return labels && [];
	// Unlike REST, this filter takes an issue that has any one of the labels.
	return readList(batcher, issues('labelled', (query) => `labels: ${query.arg('[String!]', labels)}`));
}
async function byType(batcher, isWanted) {
	const types = (await readList(batcher, names('issueTypes'), 'optional')) ?? [{ name: 'Bug' }];
	const lists = await Promise.all(types
		.filter(({ name }) => isWanted(name))
		.map(({ name }) => {
		const page = issues(`typed ${name}`, (query) => `filterBy: { type: ${query.arg('String', name)} }`);
		return readList(batcher, page, 'optional');
	}));
	if (!batcher.hasIssueTypes)
		return [];
	return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}
async function issuesMarked(batcher, isWanted) {
	const [labelled, typed] = await Promise.all([byLabel(batcher, isWanted), byType(batcher, isWanted)]);
	// Enterprise Server 3.17 has issue types but cannot filter by them, so there every issue is read.
	const nodes = labelled && typed ? [...labelled, ...typed] : await readList(batcher, issues('all'));
	const distinct = new Map(nodes?.map((node) => [node.number, node]));
	return Promise.all([...distinct.values()].map((node) => (0,tickets/* toIssue */.N9)(batcher, node)));
}
async function issue(batcher, number) {
	if (number > tickets/* LARGEST_INT */.pu)
		return undefined;
	const node = await batcher.ask({
		key: `issue ${number}`,
		permission: tickets/* READ_ISSUES */.Wz,
		field: (query) => `issue(number: ${query.arg('Int!', number)}) { ${(0,tickets/* issueFields */.T3)(query)} }`,
	});
	return node ? (0,tickets/* toIssue */.N9)(batcher, node) : undefined;
}

;// CONCATENATED MODULE: ./src/github/pulls.ts


const MERGE_FIELDS = 'merged mergeCommit { oid } baseRepository { nameWithOwner }';
const MERGED_FIELDS = `merged mergedAt mergeCommit { oid messageHeadline } baseRefName headRefName isCrossRepository
baseRepository { nameWithOwner defaultBranchRef { name } }`;
const FIRST_CLOSING_ISSUES = 5;
function asMerged({ number, merged, mergeCommit }) {
	return merged && mergeCommit ? { number, mergeCommit: mergeCommit.oid } : undefined;
}
function pullKey(number, after = '') {
	return `pull ${number} ${after}`;
}
function pullFields(query, after) {
	const first = after === undefined ? FIRST_CLOSING_ISSUES : query.pageSize;
	const fields = `${(0,tickets/* issueFields */.T3)(query)} repository { nameWithOwner }`;
	return `${(0,tickets/* ticketFields */.Wo)(query)} ${MERGED_FIELDS} ${(0,lookup/* connection */.FI)(query, 'closingIssuesReferences', fields, { after, first })}`;
}
async function pullsOfCommit(batcher, commit, readAhead) {
	const page = (after) => batcher.ask({
		key: `commit ${commit} ${after ?? ''}`,
		permission: tickets/* READ_PULLS */.II,
		field: (query) => {
			// An object id cannot be abbreviated.
			const which = commit.length >= 40
				? `oid: ${query.arg('GitObjectID', commit)}`
				: `expression: ${query.arg('String', commit)}`;
			const all = (0,lookup/* connection */.FI)(query, 'associatedPullRequests', `number ${MERGE_FIELDS}`, { after });
			const likely = readAhead && !after
				? `likely: ${(0,lookup/* connection */.FI)(query, 'associatedPullRequests', pullFields(query), { first: 1 })}`
				: '';
			return `object(${which}) { ... on Commit { ${all} ${likely} } }`;
		},
	});
	const first = await page();
	if (!first)
		return [];
	// A fork that shares the commit lists its own pull requests here too.
	const isHere = ({ baseRepository }) => (0,tickets/* isOurs */.MU)(batcher, baseRepository);
	for (const node of (0,lookup/* nodesOf */.Nh)(first.likely).filter(isHere))
		batcher.remember(pullKey(node.number), node);
	const nodes = await (0,lookup/* allNodes */.Bq)(first.associatedPullRequests, async (after) => (await page(after))?.associatedPullRequests);
	return nodes.filter(isHere).flatMap((node) => asMerged(node) ?? []);
}
async function pullRequest(batcher, number) {
	if (number > tickets/* LARGEST_INT */.pu)
		return undefined;
	const page = (after) => batcher.ask({
		key: pullKey(number, after),
		permission: tickets/* READ_PULLS */.II,
		field: (query) => `pullRequest(number: ${query.arg('Int!', number)}) { ${pullFields(query, after)} }`,
	});
	const node = await page();
	const merged = node && asMerged(node);
	if (!merged)
		return undefined;
	const [ticket, linked] = await Promise.all([
		(0,tickets/* toTicket */.sT)(batcher, 'pullRequest', node),
		(0,lookup/* allNodes */.Bq)(node.closingIssuesReferences, async (after) => (await page(after))?.closingIssuesReferences),
	]);
	const ours = linked.filter((issue) => (0,tickets/* isOurs */.MU)(batcher, issue.repository));
	return {
		...ticket,
		...merged,
		mergedAt: (0,tickets/* timeOf */.nR)(node.mergedAt),
		mergeSubject: node.mergeCommit?.messageHeadline,
		branches: {
			base: node.baseRefName,
			head: node.isCrossRepository ? undefined : node.headRefName,
			isBaseDefault: node.baseRefName === node.baseRepository?.defaultBranchRef?.name,
		},
		closes: await Promise.all(ours.map((issue) => (0,tickets/* toIssue */.N9)(batcher, issue))),
	};
}

// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(6584);
;// CONCATENATED MODULE: ./src/github/connect.ts







const READ_CONTENTS = 'contents: read';
function gitHubTracker(client) {
	const batcher = new github_batcher/* Batcher */.i(client);
	let trunkOnly;
	const withCounts = async (answer) => trunkOnly ? answer : (await Promise.all([answer, (trunkOnly = isTrunkOnly(batcher))]))[0];
	return {
		name: 'GitHub',
		async recentReleases() {
			const filter = 'orderBy: { field: CREATED_AT, direction: DESC }';
			const page = await batcher.ask({
				key: 'releases',
				permission: READ_CONTENTS,
				field: (query) => (0,lookup/* connection */.FI)(query, 'releases', 'tagName isDraft', { filter }),
			});
			return {
				tags: (0,lookup/* nodesOf */.Nh)(page).flatMap(({ tagName, isDraft }) => (isDraft ? [] : tagName)),
				complete: page?.pageInfo.hasNextPage === false,
			};
		},
		async isPublished(tag) {
			const release = await batcher.ask({
				key: `release ${tag}`,
				permission: READ_CONTENTS,
				field: (query) => `release(tagName: ${query.arg('String!', tag)}) { isDraft }`,
			});
			return release?.isDraft === false;
		},
		pullsOfCommit: (commit, readAhead) => withCounts(pullsOfCommit(batcher, commit, readAhead)),
		pullRequest: (number) => withCounts(pullRequest(batcher, number)),
		issuesMarked: (isWanted) => issuesMarked(batcher, isWanted),
		issue: (number) => issue(batcher, number),
		fixesOf: (number) => fixesOf(batcher, number),
		messagesOf: (pull) => messagesOf(batcher, pull),
		async *mergesOf(end, branch) {
			if (end === 'head' || isTrunk(branch) || !(await trunkOnly))
				yield* mergesOf(batcher, end, branch);
		},
	};
}


/***/ })

};
;