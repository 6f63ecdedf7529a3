"use strict";
exports.id = 8895;
exports.ids = [8895];
exports.modules = {

/***/ 2508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Client: () => (/* reexport */ client/* Client */.K),
  gitHubReviews: () => (/* binding */ gitHubReviews)
});

// EXTERNAL MODULE: ./src/github/batcher.ts + 1 modules
var github_batcher = __webpack_require__(9456);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
;// CONCATENATED MODULE: ./src/github/review-people.ts


const USER = 'user { __typename login databaseId }';
const PEOPLE = `author { name ${USER} } committer { ${USER} }`;
function toAccount(node) {
	if (!node)
		return null;
	return { login: node.login, id: node.databaseId ?? null, isUser: node.__typename === 'User' };
}
async function wholeList(first, next) {
	const checked = (page) => {
		if (page?.nodes && !page.nodes.includes(null))
			return page;
		throw new errors/* UserError */.yo("GitHub left part of a pull request's reviews or commits out of its reply.", 'Run again.');
	};
	return (0,lookup/* allNodes */.Bq)(checked(first), async (after) => checked(await next(after)));
}
async function authorsOf(batcher, commit) {
	const page = async (after) => {
		const node = await batcher.ask({
			key: `authors ${commit} ${after ?? ''}`,
			permission: 'contents: read',
			field: (query) => `object(oid: ${query.arg('GitObjectID', commit)}) { ... on Commit { ${(0,lookup/* connection */.FI)(query, 'authors', USER, { after })} } }`,
		});
		return node?.authors;
	};
	return (await wholeList(await page(), page)).flatMap((actor) => toAccount(actor?.user) ?? []);
}
function mayBeBot(author) {
	const names = [author?.name, author?.user?.login].filter((name) => typeof name === 'string');
	return names.length === 0 || names.some((name) => name.endsWith('[bot]') || name === 'Copilot');
}
async function toPullCommit(batcher, node, isBots) {
	const { oid: commit, author } = node;
	const authors = isBots || mayBeBot(author) ? await authorsOf(batcher, commit) : [toAccount(author?.user) ?? []].flat();
	const committer = toAccount(node.committer?.user);
	return committer && !authors.some(({ login }) => login === committer.login)
		? { commit, writers: [...authors, committer], committer: committer.login }
		: { commit, writers: authors };
}
async function replacedCommit(batcher, oid, isBots) {
	const node = await batcher.ask({
		key: `people ${oid}`,
		permission: 'contents: read',
		field: (query) => `object(oid: ${query.arg('GitObjectID', oid)}) { ... on Commit { ${PEOPLE} } }`,
	});
	if (node)
		return toPullCommit(batcher, { ...node, oid }, isBots);
	throw new errors/* UserError */.yo(`GitHub does not say who made the commit ${oid}.`, 'Run again in a minute.');
}

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/github/tickets.ts
var tickets = __webpack_require__(3654);
;// CONCATENATED MODULE: ./src/github/review-bases.ts





const BASE_EVENTS = `... on BaseRefChangedEvent { createdAt }
  ... on BaseRefForcePushedEvent { createdAt beforeCommit { oid } }
  ... on AutomaticBaseChangeSucceededEvent { createdAt oldBase }`;
async function mergedFrom(batcher, branch, time) {
	const page = (after) => batcher.ask({
		key: `merged from ${branch} ${after ?? ''}`,
		permission: tickets/* READ_PULLS */.II,
		field: (query) => (0,lookup/* connection */.FI)(query, 'pullRequests', 'headRefOid mergedAt isCrossRepository', {
			after,
			filter: `states: [MERGED], headRefName: ${query.arg('String', branch)}`,
		}),
	});
	return (await wholeList(await page(), page))
		.filter(({ isCrossRepository, mergedAt }) => !isCrossRepository && mergedAt <= time)
		.sort((a, b) => (0,collections/* compareText */.n6)(b.mergedAt, a.mergedAt))[0];
}
async function formerBase(batcher, number, time) {
	const node = await batcher.attempt({
		key: `former bases ${number}`,
		permission: tickets/* READ_PULLS */.II,
		field: (query) => {
			const fields = '... on BaseRefChangedEvent { createdAt previousRefName }';
			const events = (0,lookup/* connection */.FI)(query, 'timelineItems', fields, {
				filter: 'itemTypes: [BASE_REF_CHANGED_EVENT]',
			});
			return `pullRequest(number: ${query.arg('Int!', number)}) { ${events} }`;
		},
	});
	if (node === github_batcher/* UNSUPPORTED */.Q)
		return undefined;
	return (0,lookup/* nodesOf */.Nh)(node?.timelineItems).find(({ createdAt }) => createdAt === time)?.previousRefName;
}
async function baseChanges(batcher, number, events, approvalTimes) {
	const tipBefore = async ({ __typename, createdAt, beforeCommit, oldBase }) => {
		const lastApproval = approvalTimes
			.filter((time) => time <= createdAt)
			.sort()
			.at(-1);
		if (lastApproval === undefined)
			return undefined;
		if (__typename === 'BaseRefForcePushedEvent')
			return beforeCommit?.oid;
		const isAutomatic = __typename !== 'BaseRefChangedEvent';
		const branch = isAutomatic ? (oldBase ?? '') : await formerBase(batcher, number, createdAt);
		const lower = branch === undefined ? undefined : await mergedFrom(batcher, branch, createdAt);
		if (isAutomatic)
			return lower?.headRefOid ?? null;
		// A branch may have moved on since it was merged.
		return lower && lower.mergedAt >= lastApproval ? lower.headRefOid : undefined;
	};
	const changes = await Promise.all(events
		.filter(({ __typename }) => __typename.includes('Base'))
		.map(async (event) => ({ time: event.createdAt, from: await tipBefore(event) })));
	return {
		retargets: changes.flatMap(({ time, from }) => (from === undefined ? time : [])),
		handovers: changes.flatMap(({ time, from }) => (from === undefined ? [] : { time, from })),
	};
}

;// CONCATENATED MODULE: ./src/github/reviews.ts




const ACTOR = '{ __typename login ... on User { databaseId } }';
const LISTS = {
	reviews: {
		filter: 'states: [APPROVED, CHANGES_REQUESTED, DISMISSED]',
		fields: `id author ${ACTOR} state submittedAt commit { oid } authorCanPushToRepository`,
	},
	commits: { fields: `commit { oid ${PEOPLE} }` },
	timelineItems: {
		filter: 'itemTypes: [AUTOMATIC_BASE_CHANGE_SUCCEEDED_EVENT, BASE_REF_CHANGED_EVENT, BASE_REF_FORCE_PUSHED_EVENT, HEAD_REF_FORCE_PUSHED_EVENT, REVIEW_DISMISSED_EVENT]',
		fields: `__typename ${BASE_EVENTS}
      ... on HeadRefForcePushedEvent { createdAt beforeCommit { oid } }
      ... on ReviewDismissedEvent { createdAt previousReviewState review { id } }`,
	},
};
const FIRST_PAGE = 25;
const MOST_COMMITS = 250;
function listField(query, name, after) {
	const { filter, fields } = LISTS[name];
	const first = after === undefined ? Math.min(FIRST_PAGE, query.pageSize) : query.pageSize;
	return (0,lookup/* connection */.FI)(query, name, fields, { after, first, filter });
}
function stateOf({ id, state }, events, mergedAt) {
	if (state === 'APPROVED')
		return 'approved';
	const stoodAtMerge = ({ review, previousReviewState, createdAt }) => review?.id === id &&
		previousReviewState === 'CHANGES_REQUESTED' &&
		mergedAt !== null &&
		createdAt > mergedAt;
	return state === 'CHANGES_REQUESTED' || events.some(stoodAtMerge) ? 'changes-requested' : 'dismissed';
}
async function reviewedPull(batcher, number) {
	const ask = (key, fields) => batcher.ask({
		key: `reviewed ${number} ${key}`,
		permission: tickets/* READ_PULLS */.II,
		field: (query) => `pullRequest(number: ${query.arg('Int!', number)}) { ${fields(query)} }`,
	});
	const names = Object.keys(LISTS);
	const own = `title author ${ACTOR} baseRefName headRefOid mergedAt mergeCommit { oid } commitCount: commits(first: 1) { totalCount }`;
	const node = await ask('', (query) => [own, ...names.map((name) => listField(query, name))].join(' '));
	if (!node)
		return undefined;
	const later = (name, after) => ask(`${name} ${after}`, (query) => listField(query, name, after));
	const [reviews, commits, events] = await Promise.all([
		wholeList(node.reviews, async (after) => (await later('reviews', after))?.reviews),
		wholeList(node.commits, async (after) => (await later('commits', after))?.commits),
		wholeList(node.timelineItems, async (after) => (await later('timelineItems', after))?.timelineItems),
	]);
	const author = toAccount(node.author);
	const approvalTimes = reviews.flatMap(({ state, submittedAt }) => state === 'APPROVED' ? (submittedAt ?? '') : []);
	const [bases, written] = await Promise.all([
		baseChanges(batcher, number, events, approvalTimes),
		Promise.all(commits.map(({ commit }) => toPullCommit(batcher, commit, author?.isUser === false))),
	]);
	return {
		number,
		title: node.title,
		author,
		baseBranch: node.baseRefName,
		head: node.headRefOid,
		mergeCommit: node.mergedAt === null ? null : (node.mergeCommit?.oid ?? null),
		mergedAt: node.mergedAt,
		reviews: reviews.map((review) => ({
			author: toAccount(review.author),
			state: stateOf(review, events, node.mergedAt),
			time: review.submittedAt ?? '',
			commit: review.commit?.oid ?? null,
			canPush: review.authorCanPushToRepository,
		})),
		commits: written,
		...bases,
		forcePushes: events
			.filter(({ __typename }) => __typename === 'HeadRefForcePushedEvent')
			.map(({ createdAt, beforeCommit }) => ({ time: createdAt, before: beforeCommit?.oid ?? null })),
		isWhole: commits.length >= node.commitCount.totalCount &&
			commits.length < MOST_COMMITS &&
			reviews.every(({ submittedAt }) => submittedAt),
	};
}

// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(6584);
;// CONCATENATED MODULE: ./src/github/review-tracker.ts






const REFERENCE = 'number mergeCommit { oid } mergedAt baseRefName baseRepository { nameWithOwner }';
const ENTRY = 'baseCommit { oid } headCommit { oid } pullRequest { number }';
async function pullsOfCommit(batcher, commit) {
	const page = async (after) => {
		const node = await batcher.ask({
			key: `merges of ${commit} ${after ?? ''}`,
			permission: tickets/* READ_PULLS */.II,
			field: (query) => `object(oid: ${query.arg('GitObjectID', commit)}) { ... on Commit { ${(0,lookup/* connection */.FI)(query, 'associatedPullRequests', REFERENCE, { after })} } }`,
		});
		return node?.associatedPullRequests;
	};
	// A fork that shares the commit lists its own pull requests here too.
	return (await (0,lookup/* allNodes */.Bq)(await page(), page)).flatMap(({ number, mergeCommit, mergedAt, baseRefName, baseRepository }) => mergeCommit && mergedAt !== null && (0,tickets/* isOurs */.MU)(batcher, baseRepository)
		? { number, mergeCommit: mergeCommit.oid, mergedAt, baseBranch: baseRefName }
		: []);
}
async function mergeQueue(batcher, branch) {
	const page = async (after) => {
		const queue = await batcher.attempt({
			key: `queue ${branch} ${after ?? ''}`,
			permission: tickets/* READ_PULLS */.II,
			field: (query) => `mergeQueue(branch: ${query.arg('String', branch)}) { ${(0,lookup/* connection */.FI)(query, 'entries', ENTRY, { after })} }`,
		});
		return queue === github_batcher/* UNSUPPORTED */.Q ? undefined : queue?.entries;
	};
	// An entry that is still waiting has no commit yet.
	return (await (0,lookup/* allNodes */.Bq)(await page(), page)).flatMap(({ baseCommit, headCommit, pullRequest }) => baseCommit && headCommit && pullRequest
		? { number: pullRequest.number, base: baseCommit.oid, commit: headCommit.oid }
		: []);
}
function gitHubReviews(client) {
	const batcher = new github_batcher/* Batcher */.i(client);
	return {
		pullsOfCommit: (commit) => pullsOfCommit(batcher, commit),
		replacedCommit: (commit, isBots) => replacedCommit(batcher, commit, isBots),
		authorsOf: (commit) => authorsOf(batcher, commit),
		reviewedPull: async (number) => (number > tickets/* LARGEST_INT */.pu ? undefined : reviewedPull(batcher, number)),
		mergeQueue: (branch) => mergeQueue(batcher, branch),
	};
}


/***/ }),

/***/ 6642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (__WEBPACK_DEFAULT_EXPORT__),
/* harmony export */   Hs: () => (/* binding */ converter),
/* harmony export */   Z6: () => (/* binding */ NodeType),
/* harmony export */   hd: () => (/* binding */ fetch),
/* harmony export */   kT: () => (/* binding */ ProxyAgent),
/* harmony export */   qg: () => (/* binding */ parse)
/* harmony export */ });
// The bundle takes this in place of parts of libraries that nothing here uses. See "paths" in tsconfig.json.
function leftOut() {
  throw new Error('This part of a library is not in the bundle.');
}

// The PDF libraries' readers of WOFF2 fonts, CSS colours and HTML, which weigh over a megabyte.
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (leftOut);
const parse = leftOut;
const converter = () => leftOut;
const NodeType = {};

// The toolkit's own HTTP client, which every run would otherwise load. It makes an agent as it is imported.
const fetch = leftOut;
class ProxyAgent {}


/***/ })

};
;