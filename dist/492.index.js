"use strict";
exports.id = 492;
exports.ids = [492];
exports.modules = {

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