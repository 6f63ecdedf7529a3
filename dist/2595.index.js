"use strict";
exports.id = 2595;
exports.ids = [2595];
exports.modules = {

/***/ 2595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AzureClient: () => (/* reexport */ AzureClient),
  azureTracker: () => (/* binding */ azureTracker)
});

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/azure/branches.ts

const HEADS = 'refs/heads/';
function branchOf(ref) {
	return ref?.startsWith(HEADS) ? ref.slice(HEADS.length) : undefined;
}
function mergeTime({ closedDate }) {
	return closedDate ? Date.parse(closedDate) : undefined;
}
class Branches {
	pulls;
	tips = new Map();
	lists = new Map();
	constructor(pulls) {
		this.pulls = pulls;
	}
	of(pull) {
		const base = branchOf(pull.targetRefName);
		const head = pull.forkSource ? undefined : branchOf(pull.sourceRefName);
		const tip = pull.lastMergeSourceCommit?.commitId;
		if (head && tip)
			(0,collections/* getOrAdd */.PD)(this.tips, head, () => []).push(tip);
		return base ? { base, head } : undefined;
	}
	async merges(end, branch) {
		if (end === 'base' && !(await this.endsInPull(branch)))
			return [];
		const list = () => this.pulls.list({ end: end === 'base' ? 'target' : 'source', ref: HEADS + branch });
		return (await (0,collections/* getOrAdd */.PD)(this.lists, `${end} ${branch}`, list))
			.filter(({ forkSource }) => end === 'base' || !forkSource)
			.map((pull) => {
			const time = mergeTime(pull) ?? 0;
			const base = branchOf(pull.targetRefName) ?? '';
			return {
				number: pull.pullRequestId,
				mergeCommit: pull.mergeCommit,
				base,
				mergedAt: time,
				updatedAt: time,
			};
		})
			.sort((a, b) => b.mergedAt - a.mergedAt);
	}
	async endsInPull(branch) {
		const found = await Promise.all((this.tips.get(branch) ?? []).map((tip) => this.pulls.behind(tip)));
		return found.flat().length > 0;
	}
}

// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js
var mini_schemas = __webpack_require__(4343);
// EXTERNAL MODULE: ./src/net/queue.ts
var queue = __webpack_require__(4544);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/parse.js + 1 modules
var parse = __webpack_require__(3945);
// EXTERNAL MODULE: ./src/net/backoff.ts
var backoff = __webpack_require__(2987);
// EXTERNAL MODULE: ./src/net/fetch.ts + 2 modules
var fetch = __webpack_require__(1198);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/azure/failures.ts


function explain(failure, path, { collection, project, name }, source) {
	const { cause } = failure;
	const token = `the token from ${source}`;
	const scope = path.startsWith('git/') ? 'Code (Read)' : 'Work Items (Read)';
	switch (failure.kind) {
		case 'sign-in':
			return new errors/* UserError */.yo(`Azure DevOps did not accept ${token} (${cause}).`, `Renew it, and check that it is for ${collection} and has the scope ${scope}.`);
		case 'throttled':
			return new errors/* UserError */.yo(`Azure DevOps's rate limit holds ${token} back for more than five minutes (${cause}).`, 'Run again later.');
		case 'passing':
			return new errors/* UserError */.yo(`Azure DevOps at ${collection} gave no complete answer in ${backoff/* RETRY_PAUSES_MS */.a.length + 1} tries: ${cause}.`, "Check the network and the server's status, then run again.");
		case 'too-new':
			return new errors/* UserError */.yo(`The server at ${collection} is older than Azure DevOps Server 2019 (${cause}).`, 'Use --connector git.');
		case 'refused':
			if (failure.status === 403)
				return new errors/* UserError */.yo(`Azure DevOps denied ${token} (${cause}).`, `Grant it ${scope} in ${project}.`);
			if (failure.status !== 404)
				return new errors/* UserError */.yo(`Azure DevOps rejected a request (${cause}).`, 'Fix that and run again.');
			return new errors/* UserError */.yo(`${collection} does not have ${path} in ${project}, or hides it from ${token} (${cause}).`, `Check the names ${project} and ${name}, and that the token has ${scope}.`);
	}
}

;// CONCATENATED MODULE: ./src/azure/pace.ts


const AT_ONCE = 8;
const LONGEST_WAIT_MS = 300_000;
class Pace {
	host;
	free = AT_ONCE;
	waiting = [];
	resumeAt = 0;
	pause;
	constructor(host) {
		this.host = host;
	}
	holdFor(milliseconds) {
		this.resumeAt = Math.max(this.resumeAt, this.host.now().getTime() + milliseconds);
	}
	async run(request) {
		if (this.free > 0)
			this.free--;
		else
			await new Promise((resolve) => this.waiting.push(resolve));
		try {
			while (this.pause ?? this.resumeAt > 0) {
				await (this.pause ??= this.waitOut().finally(() => (this.pause = undefined)));
			}
			return await request();
		}
		finally {
			const next = this.waiting.shift();
			if (next)
				next();
			else
				this.free++;
		}
	}
	async waitOut() {
		const until = this.resumeAt;
		const waitMs = until - this.host.now().getTime();
		if (waitMs > LONGEST_WAIT_MS) {
			throw new errors/* UserError */.yo(`Azure DevOps's rate limit holds this token back until ${(0,words/* timeText */.Tc)(new Date(until))}.`, 'Run again after that.');
		}
		if (waitMs > 0) {
			this.host.log.info(`Azure DevOps asks for a pause; waiting ${Math.ceil(waitMs / 1000)} s.`);
			await this.host.sleep(waitMs);
		}
		if (this.resumeAt === until)
			this.resumeAt = 0;
	}
}

;// CONCATENATED MODULE: ./src/azure/reply.ts

function reply_parse(text) {
	try {
		return JSON.parse(text);
	}
	catch {
		return undefined;
	}
}
async function readReply(response) {
	const { status, headers } = response;
	const text = await response.text();
	const data = reply_parse(text);
	if (status === 200 && data !== undefined)
		return { kind: 'answer', data };
	const { message, typeKey } = (0,collections/* isRecord */.u4)(data) ? data : {};
	const isPage = text.trimStart().startsWith('<');
	const said = typeof message === 'string' ? message.replace(/\s+/g, ' ').replace(/\.? ?$/, '') : '';
	const cause = `status ${status}${isPage ? ', a web page' : said && `, ${said.slice(0, 300)}`}`;
	if (status === 401 || status === 203 || (status >= 300 && status < 400) || (status === 200 && isPage))
		return { kind: 'sign-in', cause };
	if (status === 429 || (status === 503 && headers.has('retry-after')))
		return { kind: 'throttled', cause };
	if (status === 200)
		return { kind: 'passing', cause: 'the reply was cut off' };
	if (status >= 500 || status === 408)
		return { kind: 'passing', cause };
	return typeKey === 'VssVersionOutOfRangeException'
		? { kind: 'too-new', cause }
		: { kind: 'refused', cause, status };
}

;// CONCATENATED MODULE: ./src/azure/client.ts








const [USUAL_VERSION, OLDEST_VERSION] = ['6.0', '5.0'];
const REPLY_TIMEOUT_MS = 90_000;
const UNSTATED_WAIT_MS = 30_000;
function listOf(entry) {
	return mini_schemas/* object */.Ikc({ value: mini_schemas/* array */.YOg(entry) });
}
class AzureClient {
	repository;
	credential;
	host;
	fetch;
	pace;
	stop = new AbortController();
	version = USUAL_VERSION;
	constructor(repository, credential, host) {
		this.repository = repository;
		this.credential = credential;
		this.host = host;
		this.fetch = (0,fetch/* proxiedFetch */.i)(host.env);
		this.pace = new Pace(host);
	}
	async ask(call) {
		const reply = await this.persist(call);
		return reply.kind === 'answer'
			? this.check(call, reply.data)
			: this.fail(explain(reply, call.path, this.repository, this.credential.source));
	}
	async askIfOffered(call) {
		const reply = await this.persist(call);
		if (reply.kind === 'answer')
			return this.check(call, reply.data);
		const isAbsent = reply.kind === 'too-new' || (reply.kind === 'refused' && reply.status !== 403);
		return isAbsent
			? undefined
			: this.fail(explain(reply, call.path, this.repository, this.credential.source));
	}
	fail(error) {
		this.stop.abort(error);
		throw this.stop.signal.reason;
	}
	check({ shape, path }, data) {
		const result = parse/* safeParse */.xL(shape, data);
		if (result.success)
			return result.data;
		const place = result.error.issues[0]?.path.join('.') || 'its top';
		return this.fail(new errors/* UserError */.yo(`Azure DevOps answered ${path} in a shape that is not known here, at ${place}.`, `Check that ${this.repository.collection} is the organization or collection.`));
	}
	async persist(call) {
		const pauses = backoff/* RETRY_PAUSES_MS */.a.values();
		for (let waited = 0;;) {
			const { reply, version, waitMs } = await this.pace.run(() => this.send(call));
			this.stop.signal.throwIfAborted();
			if (reply.kind === 'too-new' && version === USUAL_VERSION) {
				this.version = OLDEST_VERSION;
			}
			else if (reply.kind === 'throttled') {
				waited += waitMs;
				if (waited > LONGEST_WAIT_MS)
					return reply;
			}
			else {
				const pause = reply.kind === 'passing' ? pauses.next().value : undefined;
				if (pause === undefined)
					return reply;
				await this.host.sleep(pause);
			}
		}
	}
	async send(call) {
		const { path, project = this.repository.project, body, version = this.version } = call;
		const query = { ...call.query, 'api-version': call.isPreview ? `${version}-preview.1` : version };
		const home = this.repository.collection + (project === null ? '' : `/${(0,paths/* urlPath */.Lx)(project)}`);
		try {
			const response = await this.fetch(`${home}/_apis/${path}?${new URLSearchParams(query).toString()}`, {
				...(body === undefined ? {} : { method: 'POST', body: JSON.stringify(body) }),
				headers: {
					authorization: this.credential.authorization,
					accept: 'application/json',
					'content-type': 'application/json',
					'user-agent': 'buildmark-action',
					// Asks for a 401 in place of the sign-in page.
					'x-tfs-fedauthredirect': 'Suppress',
				},
				redirect: 'manual',
				signal: AbortSignal.any([AbortSignal.timeout(REPLY_TIMEOUT_MS), this.stop.signal]),
			});
			const reply = await readReply(response);
			// The header also comes with a good answer, and then speaks of the next request.
			const askedMs = Number(response.headers.get('retry-after')) * 1000;
			const waitMs = askedMs > 0 ? askedMs : reply.kind === 'throttled' ? UNSTATED_WAIT_MS : 0;
			if (waitMs > 0)
				this.pace.holdFor(waitMs);
			return { reply, version, waitMs };
		}
		catch (error) {
			if (error instanceof errors/* UserError */.yo)
				this.fail(error);
			return { reply: { kind: 'passing', cause: (0,errors/* causeOf */.rl)(error) }, version, waitMs: 0 };
		}
	}
}

// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 1 modules
var api = __webpack_require__(3305);
;// CONCATENATED MODULE: ./node_modules/zod/v4/mini/coerce.js


// @__NO_SIDE_EFFECTS__
function string(params) {
	return api/* _coercedString */.K_(mini_schemas/* ZodMiniString */.iAB, params);
}
// @__NO_SIDE_EFFECTS__
function number(params) {
	return api/* _coercedNumber */.qG(mini_schemas/* ZodMiniNumber */.Axp, params);
}
// @__NO_SIDE_EFFECTS__
// @__NO_SIDE_EFFECTS__
// @__NO_SIDE_EFFECTS__

// EXTERNAL MODULE: ./node_modules/html-entities/dist/esm/index.js + 3 modules
var esm = __webpack_require__(9104);
;// CONCATENATED MODULE: ./src/azure/html.ts

const BLOCK_EDGES = /(?:<\/?(?:div|p|li|ul|ol|pre|h[1-6]|tr|table|blockquote)\b[^<>]*>\s*)+|<br\b[^<>]*>/gi;
const TAG = /<\/?[a-z][^<>]*>/gi;
function textOfHtml(html) {
	return (0,esm/* decode */.D4)(html.replace(BLOCK_EDGES, '\n').replace(TAG, ''))
		.replaceAll('\u00a0', ' ')
		.replace(/[\u200b\ufeff]/g, '')
		.trim();
}

;// CONCATENATED MODULE: ./src/azure/process.ts


const named = mini_schemas/* object */.Ikc({ name: mini_schemas/* string */.YjP() });
const state = mini_schemas/* object */.Ikc({ name: mini_schemas/* string */.YjP(), category: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()) });
const workItemType = mini_schemas/* object */.Ikc({ name: mini_schemas/* string */.YjP(), states: mini_schemas/* nullish */.cl6(mini_schemas/* array */.YOg(state)) });
const category = mini_schemas/* object */.Ikc({ referenceName: mini_schemas/* string */.YjP(), workItemTypes: mini_schemas/* nullish */.cl6(mini_schemas/* array */.YOg(named)) });
const BUG_TYPES = ['Bug', 'Issue'];
const FEATURE_TYPES = ['User Story', 'Feature', 'Epic'];
function isAmong(names, name) {
	return names.some((other) => other.toLowerCase() === name.toLowerCase());
}
class Process {
	types;
	bugTypes;
	constructor(types, bugTypes) {
		this.types = types;
		this.bugTypes = bugTypes;
	}
	static async read(client, project) {
		const [types, categories] = await Promise.all([
			client.ask({ project, path: 'wit/workitemtypes', shape: listOf(workItemType) }),
			client.ask({ project, path: 'wit/workitemtypecategories', shape: listOf(category) }),
		]);
		const bugs = categories.value.find(({ referenceName }) => referenceName === 'Microsoft.BugCategory');
		return new Process(types.value, [...BUG_TYPES, ...(bugs?.workItemTypes ?? []).map(({ name }) => name)]);
	}
	bugTypeNames(isWanted) {
		return [...this.bugTypes, ...this.types.map(({ name }) => name).filter(isWanted)];
	}
	meaningOf(type) {
		if (isAmong(this.bugTypes, type))
			return 'bug';
		return isAmong(FEATURE_TYPES, type) ? 'feature' : undefined;
	}
	standingOf(type, stateName) {
		const states = this.types.find(({ name }) => isAmong([name], type))?.states;
		const word = states?.find(({ name }) => isAmong([name], stateName))?.category || stateName;
		if (isAmong(['Removed'], word))
			return 'removed';
		return isAmong(['Resolved', 'Completed', 'Closed', 'Done'], word) ? 'resolved' : 'open';
	}
}

;// CONCATENATED MODULE: ./src/azure/work-items.ts







const optionalText = mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP());
const workItem = mini_schemas/* object */.Ikc({
	id: mini_schemas/* number */.aig(),
	fields: mini_schemas/* object */.Ikc({
		'System.TeamProject': optionalText,
		'System.WorkItemType': mini_schemas/* string */.YjP(),
		'System.State': mini_schemas/* string */.YjP(),
		'System.Title': mini_schemas/* string */.YjP(),
		'System.Tags': optionalText,
		'System.CreatedDate': optionalText,
		'System.CreatedBy': mini_schemas/* nullish */.cl6(mini_schemas/* union */.KCZ([mini_schemas/* string */.YjP(), mini_schemas/* object */.Ikc({ displayName: optionalText })])),
		'System.Description': optionalText,
		'Microsoft.VSTS.TCM.ReproSteps': optionalText,
		'Custom.Visibility': mini_schemas/* nullish */.cl6(string()),
		'Custom.AffectedVersions': mini_schemas/* nullish */.cl6(string()),
	}),
	multilineFieldsFormat: mini_schemas/* nullish */.cl6(mini_schemas/* record */.g1P(mini_schemas/* string */.YjP(), mini_schemas/* string */.YjP())),
});
const found = mini_schemas/* object */.Ikc({ workItems: mini_schemas/* array */.YOg(mini_schemas/* object */.Ikc({ id: mini_schemas/* number */.aig() })) });
const WORK_ITEM_LIMITS = { batchSize: 200, atOnce: 4 };
const QUERY_PAGE = 10_000;
const BODY_FIELDS = ['System.Description', 'Microsoft.VSTS.TCM.ReproSteps'];
const CONTROL_FIELDS = [
	['visibility', 'Custom.Visibility'],
	['affected-versions', 'Custom.AffectedVersions'],
];
function asIssue({ id, fields, multilineFieldsFormat }, process) {
	const textOf = (field) => {
		const value = fields[field] ?? '';
		return multilineFieldsFormat?.[field]?.toLowerCase() === 'markdown' ? value : textOfHtml(value);
	};
	const issueType = fields['System.WorkItemType'];
	const standing = process.standingOf(issueType, fields['System.State']);
	const [creator, created] = [fields['System.CreatedBy'], fields['System.CreatedDate']];
	return {
		number: id,
		title: fields['System.Title'],
		body: BODY_FIELDS.map(textOf).join('\n\n').trim(),
		labels: (fields['System.Tags'] ?? '').split(/\s*;\s*/).filter(Boolean),
		author: typeof creator === 'string' ? creator.replace(/ <.*>$/, '') : (creator?.displayName ?? undefined),
		open: standing === 'open',
		unsettled: standing === 'removed',
		issueType,
		createdAt: created ? Date.parse(created) : undefined,
		type: process.meaningOf(issueType),
		controlFields: CONTROL_FIELDS.flatMap(([key, field]) => {
			const value = textOf(field).replace(/\s+/g, ' ');
			return value ? `${key}: ${value}` : [];
		}),
	};
}
function quoted(text) {
	return `'${text.replaceAll("'", "''")}'`;
}
class WorkItems {
	client;
	read = new Map();
	processes = new Map();
	queue = new queue/* BatchQueue */._((ids) => this.readBatch(ids), WORK_ITEM_LIMITS);
	constructor(client) {
		this.client = client;
	}
	find(id) {
		// A number from a commit's message may be one that the server would refuse the whole batch for.
		if (id < 1 || id >= 2 ** 31)
			return Promise.resolve(undefined);
		return (0,collections/* getOrAdd */.PD)(this.read, id, () => this.queue.ask(id));
	}
	async require(id, why) {
		const issue = await this.find(id);
		if (issue)
			return issue;
		return this.client.fail(new errors/* UserError */.yo(`Work item ${id}, ${why}, cannot be read with the token from ${this.client.credential.source}.`, "Let the token view work items in that one's project and area, or remove the link if it was deleted."));
	}
	async bugs(isWanted, area) {
		const types = (0,collections/* unique */.Am)((await this.processOf()).bugTypeNames(isWanted));
		const place = area ? `[System.AreaPath] UNDER ${quoted(area)}` : '[System.TeamProject] = @project';
		const filter = `[System.WorkItemType] IN (${types.map(quoted).join(', ')}) AND ${place}`;
		const ids = [];
		// The query has no pages of its own.
		for (let isFull = true; isFull;) {
			const query = `SELECT [System.Id] FROM WorkItems WHERE ${filter} AND [System.Id] > ${ids.at(-1) ?? 0} ORDER BY [System.Id]`;
			const call = { path: 'wit/wiql', query: { $top: String(QUERY_PAGE) }, body: { query }, shape: found };
			const { workItems } = await this.client.ask(call);
			ids.push(...workItems.map(({ id }) => id));
			isFull = workItems.length === QUERY_PAGE;
		}
		const bugs = await Promise.all(ids.map((id) => this.require(id, 'a bug')));
		return bugs.filter(({ unsettled }) => !unsettled);
	}
	processOf(project = this.client.repository.project) {
		return (0,collections/* getOrAdd */.PD)(this.processes, project.toLowerCase(), () => Process.read(this.client, project));
	}
	async readBatch(ids) {
		// No fields are named, because naming one that the process lacks fails the request.
		const body = { ids, errorPolicy: 'omit' };
		const [{ value }] = await Promise.all([
			this.client.ask({ path: 'wit/workitemsbatch', body, shape: listOf(mini_schemas/* nullable */.mee(workItem)) }),
			this.processOf(),
		]);
		const byId = new Map(value.map((item) => [item?.id, item]));
		return Promise.all(ids.map(async (id) => {
			const item = byId.get(id);
			if (!item)
				return undefined;
			return asIssue(item, await this.processOf(item.fields['System.TeamProject'] ?? undefined));
		}));
	}
}

;// CONCATENATED MODULE: ./src/azure/fixes.ts




const related = mini_schemas/* object */.Ikc({ id: mini_schemas/* number */.aig(), relations: mini_schemas/* nullish */.cl6(mini_schemas/* array */.YOg(mini_schemas/* object */.Ikc({ url: mini_schemas/* string */.YjP() }))) });
const ARTIFACT = /^vstfs:\/{3}git\/(pullrequestid|commit)\/[\w-]+(?:%2f|\/)([\w-]+)(?:%2f|\/)(\w+)$/;
function fixesAmong(urls, { id, pulls }) {
	const merged = [];
	const commits = [];
	for (const url of urls) {
		const [, kind, repository, name = ''] = ARTIFACT.exec(url.toLowerCase()) ?? [];
		if (repository !== id)
			continue;
		const pull = pulls.get(Number(name));
		if (kind === 'commit')
			commits.push({ commit: name });
		else if (pull)
			merged.push({ number: pull.pullRequestId, commit: pull.mergeCommit });
	}
	// Beside a pull request, a linked commit is mostly one of its drafts.
	return merged.length > 0 ? merged : commits;
}
class Fixes {
	client;
	pulls;
	ids;
	queue = new queue/* BatchQueue */._((ids) => this.readBatch(ids), WORK_ITEM_LIMITS);
	repository;
	constructor(client, pulls, ids) {
		this.client = client;
		this.pulls = pulls;
		this.ids = ids;
	}
	of(workItem) {
		return this.queue.ask(workItem);
	}
	async readRepository() {
		const [{ id }, all] = await Promise.all([this.ids(), this.pulls.list()]);
		return { id: id.toLowerCase(), pulls: new Map(all.map((pull) => [pull.pullRequestId, pull])) };
	}
	async readBatch(ids) {
		const body = { ids, $expand: 'relations' };
		const [{ value }, repository] = await Promise.all([
			this.client.ask({ path: 'wit/workitemsbatch', body, shape: listOf(related) }),
			(this.repository ??= this.readRepository()),
		]);
		const links = new Map(value.map(({ id, relations }) => [id, (relations ?? []).map(({ url }) => url)]));
		return ids.map((id) => fixesAmong(links.get(id) ?? [], repository));
	}
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./src/azure/pulls.ts






const commit = mini_schemas/* nullish */.cl6(mini_schemas/* object */.Ikc({ commitId: mini_schemas/* string */.YjP() }));
const label = mini_schemas/* object */.Ikc({ name: mini_schemas/* string */.YjP(), active: mini_schemas/* nullish */.cl6(mini_schemas/* boolean */.zMY()) });
const pull = mini_schemas/* object */.Ikc({
	pullRequestId: mini_schemas/* number */.aig(),
	status: mini_schemas/* string */.YjP(),
	title: mini_schemas/* string */.YjP(),
	description: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()),
	createdBy: mini_schemas/* nullish */.cl6(mini_schemas/* object */.Ikc({ displayName: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()), descriptor: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()) })),
	closedDate: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()),
	sourceRefName: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()),
	targetRefName: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()),
	forkSource: mini_schemas/* optional */.lqM(mini_schemas/* unknown */.L5J()),
	repository: mini_schemas/* object */.Ikc({
		id: mini_schemas/* string */.YjP(),
		name: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()),
		project: mini_schemas/* nullish */.cl6(mini_schemas/* object */.Ikc({ id: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()) })),
	}),
	lastMergeCommit: commit,
	lastMergeSourceCommit: commit,
	lastMergeTargetCommit: commit,
	completionOptions: mini_schemas/* nullish */.cl6(mini_schemas/* object */.Ikc({ mergeStrategy: mini_schemas/* nullish */.cl6(mini_schemas/* string */.YjP()) })),
	labels: mini_schemas/* nullish */.cl6(mini_schemas/* array */.YOg(label)),
});
const queried = mini_schemas/* object */.Ikc({ results: mini_schemas/* tuple */.PVZ([mini_schemas/* record */.g1P(mini_schemas/* string */.YjP(), mini_schemas/* array */.YOg(pull))]) });
const LIST_PAGE = 500;
const LIMITS = { batchSize: 100, atOnce: 4 };
const WITH_LABELS = '7.2-preview.1';
const CUT_LENGTH = 396;
function pullsPath({ repository }, rest) {
	return `git/repositories/${(0,paths/* urlPath */.Lx)(repository.name)}/${rest}`;
}
class Pulls {
	client;
	byCommit = new Map();
	byNumber = new Map();
	queue = new queue/* BatchQueue */._((commits) => this.query(commits), LIMITS);
	queriesSoFar = Promise.resolve();
	givesLabels = true;
	constructor(client) {
		this.client = client;
	}
	behind(hash) {
		return (0,collections/* getOrAdd */.PD)(this.byCommit, hash, () => {
			const pulls = hash.length === 40 ? this.queue.ask(hash) : Promise.resolve([]);
			this.queriesSoFar = Promise.allSettled([this.queriesSoFar, pulls]);
			return pulls;
		});
	}
	async numbered(number) {
		// The queries under way, and those asked along with this, nearly always bring it and save a request.
		await (0,promises_.setImmediate)();
		await this.queriesSoFar;
		const known = this.byNumber.get(number);
		if (known)
			return known;
		const single = await this.client.askIfOffered(this.singleCall(number));
		const mergeCommit = single?.lastMergeCommit?.commitId;
		if (single?.status !== 'completed' || !mergeCommit)
			return undefined;
		// All repositories of an organization draw on one run of numbers.
		const names = [single.repository.id, single.repository.name].map((name) => name?.toLowerCase());
		return names.includes(this.client.repository.name.toLowerCase()) ? { ...single, mergeCommit } : undefined;
	}
	async list(branch) {
		const path = pullsPath(this.client, 'pullrequests');
		const filter = {
			'searchCriteria.status': 'completed',
			...(branch && { [`searchCriteria.${branch.end}RefName`]: branch.ref }),
		};
		const all = [];
		for (let skip = 0;; skip += LIST_PAGE) {
			const query = { ...filter, $top: String(LIST_PAGE), $skip: String(skip) };
			const { value } = await this.client.ask({ path, query, shape: listOf(pull) });
			all.push(...value.flatMap((found) => this.keep(found, true)));
			if (value.length < LIST_PAGE)
				return (0,collections/* unique */.Am)(all);
		}
	}
	async descriptionOf({ pullRequestId, description, mayBeCut }) {
		const whole = mayBeCut
			? (await this.client.ask(this.singleCall(pullRequestId))).description
			: description;
		return whole ?? '';
	}
	async labelsOf({ pullRequestId, labels }) {
		const path = pullsPath(this.client, `pullRequests/${pullRequestId}/labels`);
		const all = labels ?? (await this.client.ask({ path, isPreview: true, shape: listOf(label) })).value;
		return all.filter(({ active }) => active !== false).map(({ name }) => name);
	}
	singleCall(number) {
		return { path: pullsPath(this.client, `pullrequests/${number}`), shape: pull };
	}
	async query(items) {
		const call = (extra = {}) => ({
			path: pullsPath(this.client, 'pullrequestquery'),
			body: { queries: [{ type: 'lastMergeCommit', items, ...extra }] },
			shape: queried,
		});
		const labelled = this.givesLabels
			? await this.client.askIfOffered({ ...call({ include: 'labels' }), version: WITH_LABELS })
			: undefined;
		if (!labelled)
			this.givesLabels = false;
		const [results] = (labelled ?? (await this.client.ask(call()))).results;
		return items.map((mergeCommit) => (results[mergeCommit] ?? []).flatMap((found) => this.keep(found, labelled !== undefined, mergeCommit)));
	}
	keep(found, hasLabels, mergeCommit = found.lastMergeCommit?.commitId) {
		if (found.status !== 'completed' || !mergeCommit)
			return [];
		const labels = found.labels ?? (hasLabels ? [] : undefined);
		const mayBeCut = Buffer.byteLength(found.description ?? '') >= CUT_LENGTH;
		return [
			(0,collections/* getOrAdd */.PD)(this.byNumber, found.pullRequestId, () => ({ ...found, mergeCommit, labels, mayBeCut })),
		];
	}
}

;// CONCATENATED MODULE: ./src/azure/links.ts




const reference = mini_schemas/* object */.Ikc({ id: number() });
const links_queried = mini_schemas/* object */.Ikc({ artifactUrisQueryResult: mini_schemas/* record */.g1P(mini_schemas/* string */.YjP(), mini_schemas/* array */.YOg(reference)) });
const links_LIMITS = { batchSize: 100, atOnce: 4 };
function artifactOf({ repository, pullRequestId }) {
	const project = repository.project?.id;
	return project ? `vstfs:///Git/PullRequestId/${project}%2F${repository.id}%2F${pullRequestId}` : undefined;
}
class Links {
	client;
	ids;
	queue = new queue/* BatchQueue */._((pulls) => this.query(pulls), links_LIMITS);
	commitQueue = new queue/* BatchQueue */._((commits) => this.queryCommits(commits), links_LIMITS);
	isProven = false;
	constructor(client, ids) {
		this.client = client;
		this.ids = ids;
	}
	of(pull) {
		return this.queue.ask(pull);
	}
	ofCommit(commit) {
		return this.commitQueue.ask(commit);
	}
	async linkedTo(artifactUris) {
		const call = { project: null, path: 'wit/artifacturiquery', isPreview: true, shape: links_queried };
		const answer = await this.client.askIfOffered({ ...call, body: { artifactUris } });
		const entries = Object.entries(answer?.artifactUrisQueryResult ?? {});
		return new Map(entries.map(([uri, references]) => [uri.toLowerCase(), references]));
	}
	async queryCommits(commits) {
		const { id, project } = await this.ids();
		const uris = commits.map((commit) => `vstfs:///Git/Commit/${project?.id ?? ''}%2F${id}%2F${commit}`);
		const byArtifact = await this.linkedTo(uris);
		return uris.map((uri) => byArtifact.get(uri.toLowerCase())?.map((item) => item.id) ?? []);
	}
	async query(pulls) {
		const byArtifact = await this.linkedTo(pulls.flatMap((pull) => artifactOf(pull) ?? []));
		this.isProven ||= [...byArtifact.values()].some((references) => references.length > 0);
		return Promise.all(pulls.map(async (pull) => {
			const batched = this.isProven ? byArtifact.get(artifactOf(pull)?.toLowerCase() ?? '') : undefined;
			const path = pullsPath(this.client, `pullRequests/${pull.pullRequestId}/workitems`);
			const references = batched ?? (await this.client.ask({ path, shape: listOf(reference) })).value;
			return references.map(({ id }) => id);
		}));
	}
}

;// CONCATENATED MODULE: ./src/azure/repository.ts


const shape = mini_schemas/* object */.Ikc({ id: mini_schemas/* string */.YjP(), project: mini_schemas/* nullish */.cl6(mini_schemas/* object */.Ikc({ id: mini_schemas/* string */.YjP() })) });
function repositoryIds(client) {
	const path = `git/repositories/${(0,paths/* urlPath */.Lx)(client.repository.name)}`;
	let answer;
	return () => (answer ??= client.ask({ path, shape }));
}

;// CONCATENATED MODULE: ./src/azure/connect.ts









const SERVICE_IDENTITY = /^(?:svc|aadsp)\./;
function azureTracker(client, area) {
	const pulls = new Pulls(client);
	const branches = new Branches(pulls);
	const ids = repositoryIds(client);
	const fixes = new Fixes(client, pulls, ids);
	const links = new Links(client, ids);
	const workItems = new WorkItems(client);
	const read = new Map();
	async function readPull(number) {
		const pull = await pulls.numbered(number);
		if (!pull)
			return undefined;
		const linked = (id) => workItems.require(id, `which is linked to !${number}`);
		const [body, labels, closes] = await Promise.all([
			pulls.descriptionOf(pull),
			pulls.labelsOf(pull),
			links.of(pull).then((ids) => Promise.all((0,collections/* unique */.Am)(ids).map(linked))),
		]);
		const isRebased = pull.completionOptions?.mergeStrategy === 'rebase';
		return {
			number,
			mergeCommit: pull.mergeCommit,
			title: pull.title,
			body,
			labels,
			author: pull.createdBy?.displayName ?? undefined,
			isBot: SERVICE_IDENTITY.test(pull.createdBy?.descriptor ?? ''),
			closes,
			branches: branches.of(pull),
			mergedAt: mergeTime(pull),
			rebasedOnto: isRebased ? pull.lastMergeTargetCommit?.commitId : undefined,
		};
	}
	return {
		name: 'Azure DevOps',
		pullSign: '!',
		// Azure Repos has tags, and no releases of them.
		recentReleases: () => Promise.resolve({ tags: [], complete: true }),
		isPublished: () => Promise.resolve(false),
		async pullsOfCommit(commit) {
			const found = await pulls.behind(commit);
			return found.map(({ pullRequestId, mergeCommit }) => ({ number: pullRequestId, mergeCommit }));
		},
		pullRequest: (number) => (0,collections/* getOrAdd */.PD)(read, number, () => readPull(number)),
		issuesMarked: (isWanted) => workItems.bugs(isWanted, area),
		issue: (number) => workItems.find(number),
		async issuesOfCommit(commit) {
			const why = `which is linked to ${(0,words/* shortHash */.BC)(commit)}`;
			return Promise.all((0,collections/* unique */.Am)(await links.ofCommit(commit)).map((id) => workItems.require(id, why)));
		},
		fixesOf: (number) => fixes.of(number),
		async *mergesOf(end, branch) {
			yield await branches.merges(end, branch);
		},
	};
}


/***/ }),

/***/ 2987:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ RETRY_PAUSES_MS)
/* harmony export */ });
const RETRY_PAUSES_MS = [250, 750, 2000, 4000];


/***/ }),

/***/ 1198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ proxiedFetch)
});

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
;// CONCATENATED MODULE: ./src/net/certificates.ts


const UNKNOWN_AUTHORITY = /SELF_SIGNED|^UNABLE_TO_(?:GET_ISSUER_CERT|VERIFY_LEAF)|^CERT_UNTRUSTED$/;
const OTHER_FAULT = /^(?:CERT_HAS_EXPIRED|CERT_NOT_YET_VALID|ERR_TLS_CERT_ALTNAME_INVALID)$/;
function certificateFault(error, host) {
	const code = (0,errors/* errorCode */.CA)(error) ?? '';
	const problem = `The certificate of ${host} is not trusted: ${(0,errors/* causeOf */.rl)(error)}.`;
	if (UNKNOWN_AUTHORITY.test(code)) {
		return new errors/* UserError */.yo(problem, "If your organisation's own authority issued it, set NODE_EXTRA_CA_CERTS to a PEM file that holds that authority's certificate.");
	}
	if (OTHER_FAULT.test(code))
		return new errors/* UserError */.yo(problem, "Check the address and this machine's clock.");
	return (0,collections/* isRecord */.u4)(error) && error['cause'] ? certificateFault(error['cause'], host) : undefined;
}

// EXTERNAL MODULE: ./src/runtime/host.ts
var host = __webpack_require__(6320);
;// CONCATENATED MODULE: ./src/net/proxy.ts

function eitherCase(env, name) {
	return (0,host/* variable */.b)(env, name) ?? (0,host/* variable */.b)(env, name.toUpperCase());
}
function isExempt(url, env) {
	if (/^(?:localhost|127\.[\d.]+|\[::1\])$/.test(url.hostname))
		return true;
	const port = url.port || (url.protocol === 'https:' ? '443' : '80');
	return (eitherCase(env, 'no_proxy') ?? '')
		.toLowerCase()
		.split(/[\s,]+/)
		.some((entry) => {
		const suffix = `.${entry.replace(/^\*?\./, '')}`;
		return (entry === '*' ||
			[`.${url.hostname}`, `.${url.hostname}:${port}`].some((name) => name.endsWith(suffix)));
	});
}
function proxyFor(url, env) {
	const proxy = eitherCase(env, url.protocol === 'https:' ? 'https_proxy' : 'http_proxy');
	if (proxy === undefined || isExempt(url, env))
		return undefined;
	return proxy.includes('://') ? proxy : `http://${proxy}`;
}

;// CONCATENATED MODULE: ./src/net/fetch.ts




async function fetchThrough(proxy) {
	const undici = await __webpack_require__.e(/* import() */ 6752).then(__webpack_require__.t.bind(__webpack_require__, 6752, 19));
	const dispatcher = new undici.ProxyAgent(proxy);
	return (url, init) => undici.fetch(url, { ...init, dispatcher });
}
function proxiedFetch(env) {
	const routes = new Map();
	// Node loads its fetch on first use, and does so faster before a flag has been changed.
	new Headers();
	// Its HTTP parser is WebAssembly. V8 would optimise that after the first reply, which takes longer than all
	// our replies take to parse, and the process cannot exit until it is done.
	(0,external_node_v8_.setFlagsFromString)('--wasm-tiering-budget=2000000000');
	return async (url, init) => {
		const proxy = proxyFor(new URL(url), env);
		const send = proxy === undefined ? fetch : await (0,collections/* getOrAdd */.PD)(routes, proxy, () => fetchThrough(proxy));
		return send(url, init).catch((error) => {
			throw certificateFault(error, new URL(url).host) ?? error;
		});
	};
}


/***/ }),

/***/ 4544:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ BatchQueue)
/* harmony export */ });
class BatchQueue {
	send;
	limits;
	waiting = [];
	inFlight = 0;
	released = 0;
	isScheduled = false;
	constructor(send, limits) {
		this.send = send;
		this.limits = limits;
	}
	ask(question) {
		this.schedule();
		return new Promise((resolve, reject) => this.waiting.push({ question, resolve, reject }));
	}
	schedule() {
		if (this.isScheduled)
			return;
		this.isScheduled = true;
		setImmediate(() => {
			this.isScheduled = false;
			const { batchSize, atOnce } = this.limits;
			if (this.inFlight === 0)
				this.released = this.waiting.length;
			if (this.inFlight >= atOnce || (this.released <= 0 && this.waiting.length < batchSize / 4))
				return;
			this.released -= batchSize;
			void this.dispatch(this.waiting.splice(0, batchSize));
			this.schedule();
		});
	}
	async dispatch(batch) {
		this.inFlight++;
		try {
			const answers = await this.send(batch.map(({ question }) => question));
			for (const [index, { resolve }] of batch.entries())
				resolve(answers[index]);
		}
		catch (error) {
			for (const { reject } of batch)
				reject(error);
		}
		this.inFlight--;
		this.schedule();
	}
}


/***/ })

};
;