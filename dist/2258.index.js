"use strict";
exports.id = 2258;
exports.ids = [2258];
exports.modules = {

/***/ 9456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  i: () => (/* binding */ Batcher),
  Q: () => (/* binding */ UNSUPPORTED)
});

// EXTERNAL MODULE: ./src/net/queue.ts
var queue = __webpack_require__(4544);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/github/address.ts
var address = __webpack_require__(7267);
// EXTERNAL MODULE: ./src/github/failures.ts
var failures = __webpack_require__(8112);
// EXTERNAL MODULE: ./src/github/lookup.ts
var lookup = __webpack_require__(3013);
;// CONCATENATED MODULE: ./src/github/denials.ts



const READ_ISSUES = 'issues: read';
const ANY_ISSUE = {
	key: 'any issue',
	permission: READ_ISSUES,
	field: () => 'issues(first: 1) { nodes { number } }',
};
function permissionsOf(lookups) {
	return (0,collections/* unique */.Am)(lookups.map(({ permission }) => permission)).join(', ');
}
function isDenial({ type }) {
	return type === 'FORBIDDEN' || type === 'INSUFFICIENT_SCOPES';
}
function isHiddenIssue({ type, path = [] }) {
	return (type === 'FORBIDDEN' && /\.closingIssuesReferences\.nodes\.\d+(?:\.repository)?$/.test(path.join('.')));
}
function isHarmless(error) {
	const { type, message, path = [] } = error;
	if (type === 'NOT_FOUND')
		return path.length === 2;
	// Our own organisation's policy would have stopped the whole lookup, so this node is another's.
	const isForeign = type === 'FORBIDDEN' && path.length > 2 && (0,failures/* policyAdvice */.T)(message) !== undefined;
	return isForeign || isHiddenIssue(error);
}
function deniedPermission({ path = [] }, lookups) {
	if (path.includes('closingIssuesReferences'))
		return READ_ISSUES;
	return lookups.find((_, index) => (0,lookup/* aliasOf */.O5)(index) === path[1])?.permission ?? permissionsOf(lookups);
}

;// CONCATENATED MODULE: ./src/github/batcher.ts





const FIRST_LIMITS = { batchSize: 100, atOnce: 6 };
const AT_ONCE_WHEN_QUICK = 12;
const AT_ONCE_WHEN_SLOW = 2;
const SMALLEST_BATCH = 10;
const FULL_PAGE = 100;
const SMALLEST_PAGE = 10;
const UNSUPPORTED = Symbol('unsupported');
class Batcher {
	client;
	hasIssueTypes = true;
	repositoryName;
	answers = new Map();
	limits = { ...FIRST_LIMITS };
	queue = new queue/* BatchQueue */._((lookups) => this.start({ lookups, pageSize: FULL_PAGE }), this.limits);
	resending = Promise.resolve([]);
	readsIssues;
	constructor(client) {
		this.client = client;
		this.repositoryName = (0,address/* fullName */.fq)(client.repository);
	}
	async ask(lookup) {
		return (await (0,collections/* getOrAdd */.PD)(this.answers, lookup.key, () => this.queue.ask(lookup)));
	}
	remember(key, answer) {
		void (0,collections/* getOrAdd */.PD)(this.answers, key, () => Promise.resolve(answer));
	}
	async attempt(lookup) {
		const [answer] = await this.start({ lookups: [lookup], pageSize: FULL_PAGE, optional: true });
		return answer;
	}
	async start(batch) {
		try {
			const answers = await this.send(batch);
			// After a timeout the limit is lower, so this shows that GitHub has so far borne every full batch.
			if (answers.length === FIRST_LIMITS.batchSize && this.limits.batchSize === FIRST_LIMITS.batchSize)
				this.limits.atOnce = AT_ONCE_WHEN_QUICK;
			return answers;
		}
		catch (error) {
			this.client.abandon(error);
			throw error;
		}
	}
	send(batch) {
		const { owner, name } = this.client.repository;
		const issueType = this.hasIssueTypes ? 'issueType { name }' : '';
		const { text, variables } = (0,lookup/* buildQuery */.Zq)(batch.lookups, { pageSize: batch.pageSize, issueType });
		return this.client.persist(permissionsOf(batch.lookups), async () => {
			const data = await this.client.octokit.graphql(text, { ...variables, owner, name });
			const answers = this.answersIn(data, batch);
			// Octokit resolves to undefined, with no error, when the JSON is cut off.
			if (!answers)
				throw new Error('the reply was cut off or was not JSON');
			return answers;
		}, (failure) => this.recover(failure, batch, issueType !== ''));
	}
	answersIn(data, { lookups }) {
		const repository = (0,collections/* isRecord */.u4)(data) ? data['repository'] : undefined;
		if (repository === null)
			throw this.client.notFound();
		if (!(0,collections/* isRecord */.u4)(repository))
			return undefined;
		this.repositoryName = String(repository['nameWithOwner']);
		const answers = lookups.map((_, index) => repository[(0,lookup/* aliasOf */.O5)(index)]);
		return answers.includes(undefined) ? undefined : answers;
	}
	recover(failure, batch, askedIssueTypes) {
		if (failure.kind === 'heavy')
			return this.askForLess(batch);
		if (failure.kind !== 'query')
			return undefined;
		const { errors, data } = failure;
		if (askedIssueTypes && errors.some(({ message }) => /field ['"]issueType['"]/i.test(message))) {
			this.hasIssueTypes = false;
			return this.send(batch);
		}
		if (batch.optional)
			return Promise.resolve([UNSUPPORTED]);
		const denied = errors.filter((error) => isDenial(error) && !isHarmless(error));
		if (denied[0]) {
			const permissions = (0,collections/* unique */.Am)(denied.map((error) => deniedPermission(error, batch.lookups)));
			throw this.client.forbidden(permissions.join(', '), denied[0].message.replace(/\.$/, ''));
		}
		if (errors.some(({ type, path }) => type === 'NOT_FOUND' && path?.length === 1))
			throw this.client.notFound();
		const answers = errors.every(isHarmless) ? this.answersIn(data, batch) : undefined;
		if (!answers || !errors.some(isHiddenIssue))
			return answers && Promise.resolve(answers);
		// GitHub hides another repository's issue in the same words as one of ours, which the report would need.
		this.readsIssues ??= this.send({ lookups: [ANY_ISSUE], pageSize: 1 });
		return this.readsIssues.then(() => answers);
	}
	askForLess(batch) {
		const { lookups, pageSize } = batch;
		if (lookups.length === 1) {
			return pageSize > SMALLEST_PAGE
				? this.send({ ...batch, pageSize: Math.floor(pageSize / 2) })
				: undefined;
		}
		// A larger batch left before the last reduction, and says nothing new.
		if (lookups.length <= this.limits.batchSize)
			this.limits.batchSize = Math.max(Math.floor(this.limits.batchSize / 2), SMALLEST_BATCH);
		this.limits.atOnce = AT_ONCE_WHEN_SLOW;
		if (batch.isPart)
			return this.sendInParts(batch);
		// One after another, so that each learns from the last, and a server that is down is soon given up on.
		return (this.resending = this.resending.then(() => this.sendInParts(batch)));
	}
	async sendInParts(batch) {
		const half = Math.ceil(batch.lookups.length / 2);
		const answers = [];
		while (answers.length < batch.lookups.length) {
			const end = answers.length + Math.min(half, this.limits.batchSize);
			const lookups = batch.lookups.slice(answers.length, end);
			answers.push(...(await this.send({ ...batch, lookups, isPart: true })));
		}
		return answers;
	}
}


/***/ }),

/***/ 6584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Client)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2413);
/* harmony import */ var _net_backoff_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2987);
/* harmony import */ var _net_fetch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1198);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1670);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7267);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8112);








const LONGEST_WAIT_MS = 120_000;
const REPLY_TIMEOUT_MS = 30_000;
const TRANSFER_TIMEOUT_MS = 30 * 60_000;
class Client {
	repository;
	token;
	host;
	octokit;
	stop = new AbortController();
	constructor(repository, token, host) {
		this.repository = repository;
		this.token = token;
		this.host = host;
		const send = (0,_net_fetch_js__WEBPACK_IMPORTED_MODULE_1__/* .proxiedFetch */ .i)(host.env);
		const fetch = (url, init) => {
			const timeout = AbortSignal.timeout(/\/assets\b/.test(String(url)) ? TRANSFER_TIMEOUT_MS : REPLY_TIMEOUT_MS);
			return send(url, { ...init, signal: AbortSignal.any([timeout, this.stop.signal]) });
		};
		const quiet = () => undefined;
		this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token.value, {
			baseUrl: repository.api,
			userAgent: 'buildmark-action',
			request: { fetch },
			log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
		});
	}
	get repo() {
		return { owner: this.repository.owner, repo: this.repository.name };
	}
	abandon(error) {
		this.stop.abort(error);
	}
	async persist(permission, call, recover) {
		const pauses = _net_backoff_js__WEBPACK_IMPORTED_MODULE_6__/* .RETRY_PAUSES_MS */ .a.values();
		for (let waited = 0;;) {
			let failure;
			try {
				this.stop.signal.throwIfAborted();
				return await call();
			}
			catch (error) {
				this.stop.signal.throwIfAborted();
				if (error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
					throw error;
				// Octokit wraps whatever fetch throws.
				if ((0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(error) && error['cause'] instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo)
					throw error['cause'];
				failure = (0,_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .classify */ .L)(error, this.host.now());
			}
			const recovered = recover?.(failure);
			if (recovered)
				return recovered;
			if (failure.kind === 'rate-limit') {
				waited += await this.waitOut(Math.max(failure.waitMs, 1000), waited);
				continue;
			}
			const pause = failure.kind === 'heavy' || failure.kind === 'passing' ? pauses.next().value : undefined;
			if (pause === undefined)
				throw this.explain(failure, permission);
			await this.host.sleep(pause);
		}
	}
	async waitOut(waitMs, waited) {
		if (waited + waitMs > LONGEST_WAIT_MS) {
			const reset = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_3__/* .timeText */ .Tc)(new Date(this.host.now().getTime() + waitMs + 500));
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GitHub's rate limit for the token from ${this.token.source} is spent until ${reset}.`, 'Run again after that, or use a token with a budget of its own.');
		}
		this.host.log.info(`GitHub's rate limit was reached; waiting ${Math.ceil(waitMs / 1000)} s.`);
		await this.host.sleep(waitMs);
		return waitMs;
	}
	forbidden(permission, cause) {
		return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GitHub denied the token from ${this.token.source} (${cause}).`, (0,_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .policyAdvice */ .T)(cause) ?? `Grant it ${permission}, under permissions: in a workflow.`);
	}
	notFound() {
		return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${this.repository.api} has no repository ${(0,_address_js__WEBPACK_IMPORTED_MODULE_4__/* .fullName */ .fq)(this.repository)} that the token from ${this.token.source} can see.`, 'Check the name and the address, and that the token has contents: read.');
	}
	explain(failure, permission) {
		const { cause } = failure;
		const status = failure.kind === 'http' ? failure.status : undefined;
		if (status === 401) {
			return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GitHub refused the token from ${this.token.source} (${cause}).`, 'Renew or replace it.');
		}
		if (status === 403)
			return this.forbidden(permission, cause);
		if (status === 404)
			return this.notFound();
		if (failure.kind === 'http' || failure.kind === 'query') {
			return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GitHub rejected a request: ${cause}.`, 'Fix that and run again.');
		}
		return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`GitHub at ${this.repository.api} gave no complete answer in ${_net_backoff_js__WEBPACK_IMPORTED_MODULE_6__/* .RETRY_PAUSES_MS */ .a.length + 1} tries: ${cause}.`, "Check the network and GitHub's status, then run again.");
	}
}


/***/ }),

/***/ 8112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ classify),
/* harmony export */   T: () => (/* binding */ policyAdvice)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);


function policyAdvice(cause) {
	if (/SAML/.test(cause))
		return "Authorize it for the organisation's single sign-on, under Configure SSO in the token's settings.";
	if (/IP allow list/i.test(cause))
		return "Run this from an address on the organisation's IP allow list, as on a self-hosted runner, or have this one added.";
	return undefined;
}
const SECONDARY_WAIT_MS = 60_000;
function waitFor(headers, isPrimary, now) {
	const retryAfter = Number(headers['retry-after']);
	if (Number.isFinite(retryAfter))
		return retryAfter * 1000;
	const reset = Number(headers['x-ratelimit-reset']);
	// A primary refusal can come with a few points still showing.
	const isSpent = isPrimary || headers['x-ratelimit-remaining'] === '0';
	return isSpent && Number.isFinite(reset) ? reset * 1000 - now.getTime() : SECONDARY_WAIT_MS;
}
function classify(thrown, now) {
	const error = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .isRecord */ .u4)(thrown) ? thrown : {};
	const { status } = error;
	const errors = Array.isArray(error.errors) ? error.errors : [];
	const headers = error.headers ?? error.response?.headers ?? {};
	const said = errors[0]?.message ?? (0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .causeOf */ .rl)(thrown);
	const cause = said.includes('<')
		? 'a web page came back'
		: said.replace(/\s+/g, ' ').replace(/\.$/, '').slice(0, 300);
	const messages = [said, ...errors.map(({ type, message }) => `${type ?? ''} ${message}`)].join('\n');
	const isRefusal = status === undefined || status === 403;
	if (status === 429 ||
		(isRefusal && (/rate.limit|abuse detection/i.test(messages) || 'retry-after' in headers))) {
		const isPrimary = /rate.limit/i.test(messages) && !/secondary/i.test(messages);
		return { kind: 'rate-limit', cause, waitMs: waitFor(headers, isPrimary, now) };
	}
	const withStatus = error.response && status ? `status ${status}, ${cause}` : cause;
	const overloaded = /RESOURCE_LIMITS|MAX_NODE_LIMIT|Something went wrong|time.?out|timed out|in time/i;
	if (status === 502 || status === 504 || ((status ?? 500) >= 500 && overloaded.test(messages))) {
		return { kind: 'heavy', cause: withStatus };
	}
	if (errors.some(({ type }) => type === 'INTERNAL' || type === 'SERVICE_UNAVAILABLE'))
		return { kind: 'passing', cause };
	if (errors.length > 0)
		return { kind: 'query', cause, errors, data: error.data };
	if (status === undefined || status >= 500 || status === 408)
		return { kind: 'passing', cause: withStatus };
	return { kind: 'http', cause, status };
}


/***/ }),

/***/ 3013:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bq: () => (/* binding */ allNodes),
/* harmony export */   FI: () => (/* binding */ connection),
/* harmony export */   Nh: () => (/* binding */ nodesOf),
/* harmony export */   O5: () => (/* binding */ aliasOf),
/* harmony export */   Zq: () => (/* binding */ buildQuery)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);

function connection(query, name, nodeFields, { after, first = query.pageSize, filter = '' } = {}) {
	const args = [`first: ${first}`, after !== undefined && `after: ${query.arg('String', after)}`, filter];
	return `${name}(${args.filter(Boolean).join(', ')}) { nodes { ${nodeFields} } pageInfo { hasNextPage endCursor } }`;
}
function nodesOf(page) {
	return (page?.nodes ?? []).filter((node) => node !== null);
}
async function allNodes(first, next) {
	const nodes = nodesOf(first);
	const cursors = new Set();
	for (let page = first; page?.pageInfo.hasNextPage;) {
		const cursor = page.pageInfo.endCursor;
		page = cursor === null || cursors.has(cursor) ? undefined : await next(cursor);
		if (!page || cursor === null)
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo('GitHub broke off a list before its end.', 'Run again.');
		cursors.add(cursor);
		nodes.push(...nodesOf(page));
	}
	return nodes;
}
function buildQuery(lookups, shape) {
	const variables = {};
	const declarations = ['$owner: String!', '$name: String!'];
	const arg = (type, value) => {
		const name = `v${declarations.length}`;
		variables[name] = value;
		declarations.push(`$${name}: ${type}`);
		return `$${name}`;
	};
	const fields = lookups.map((lookup, index) => `${aliasOf(index)}: ${lookup.field({ ...shape, arg })}`);
	const body = `repository(owner: $owner, name: $name) {\nnameWithOwner\n${fields.join('\n')}\n}`;
	return { text: `query (${declarations.join(', ')}) { ${body} }`, variables };
}
function aliasOf(index) {
	return `f${index}`;
}


/***/ }),

/***/ 3654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   II: () => (/* binding */ READ_PULLS),
/* harmony export */   MU: () => (/* binding */ isOurs),
/* harmony export */   N9: () => (/* binding */ toIssue),
/* harmony export */   T3: () => (/* binding */ issueFields),
/* harmony export */   Wo: () => (/* binding */ ticketFields),
/* harmony export */   Wz: () => (/* binding */ READ_ISSUES),
/* harmony export */   nR: () => (/* binding */ timeOf),
/* harmony export */   pu: () => (/* binding */ LARGEST_INT),
/* harmony export */   sT: () => (/* binding */ toTicket)
/* harmony export */ });
/* harmony import */ var _lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3013);

const READ_ISSUES = 'issues: read';
const READ_PULLS = 'pull-requests: read';
const LARGEST_INT = 2 ** 31 - 1;
function isOurs(batcher, owner) {
	return owner?.nameWithOwner.toLowerCase() === batcher.repositoryName.toLowerCase();
}
function timeOf(text) {
	return text === null ? undefined : Date.parse(text);
}
function ticketFields(query) {
	return `number title body author { __typename login } ${(0,_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .connection */ .FI)(query, 'labels', 'name')}`;
}
function issueFields(query) {
	return `${ticketFields(query)} createdAt state stateReason ${query.issueType}`;
}
async function toTicket(batcher, kind, node) {
	const { number, title, body } = node;
	const labels = await (0,_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .allNodes */ .Bq)(node.labels, async (after) => {
		const more = await batcher.ask({
			key: `labels ${number} ${after}`,
			permission: kind === 'issue' ? READ_ISSUES : READ_PULLS,
			field: (query) => `${kind}(number: ${query.arg('Int!', number)}) { ${(0,_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .connection */ .FI)(query, 'labels', 'name', { after })} }`,
		});
		return more?.labels;
	});
	const isBot = node.author?.__typename === 'Bot';
	return { number, title, body, author: node.author?.login, isBot, labels: labels.map(({ name }) => name) };
}
async function toIssue(batcher, node) {
	return {
		...(await toTicket(batcher, 'issue', node)),
		createdAt: timeOf(node.createdAt),
		open: node.state === 'OPEN',
		unsettled: ['NOT_PLANNED', 'DUPLICATE', 'REOPENED'].includes(node.stateReason ?? ''),
		issueType: node.issueType?.name,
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