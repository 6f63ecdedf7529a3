"use strict";
exports.id = 4806;
exports.ids = [4806];
exports.modules = {

/***/ 4806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  webStore: () => (/* binding */ webStore)
});

// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/runtime/host.ts
var host = __webpack_require__(6320);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/net/backoff.ts
var backoff = __webpack_require__(2987);
// EXTERNAL MODULE: ./src/net/fetch.ts + 2 modules
var fetch = __webpack_require__(1198);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var store = __webpack_require__(6929);
;// CONCATENATED MODULE: ./src/evidence/stores/download.ts





const SILENCE_LIMIT_MS = 20_000;
const MOST_REDIRECTS = 10;
const LONGEST_RETRY_AFTER_MS = 30_000;
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];
function displayUrl({ origin, pathname }) {
	return origin + pathname;
}
class Downloader {
	origin;
	authorization;
	host;
	fetch;
	constructor(origin, authorization, host) {
		this.origin = origin;
		this.authorization = authorization;
		this.host = host;
		this.fetch = (0,fetch/* proxiedFetch */.i)(host.env);
	}
	async get(url, limit) {
		for (const pauses = backoff/* RETRY_PAUSES_MS */.a.values();;) {
			const stop = new AbortController();
			const watchdog = setTimeout(() => stop.abort(new Error('it timed out')), SILENCE_LIMIT_MS);
			let cause;
			let askedWait = 0;
			try {
				const response = await this.follow(url, stop.signal);
				if (!PASSING_STATUSES.includes(response.status))
					return await this.read(url, response, limit, watchdog);
				cause = `status ${response.status}`;
				askedWait = Math.min(Number(response.headers.get('retry-after')) * 1000 || 0, LONGEST_RETRY_AFTER_MS);
			}
			catch (error) {
				if (error instanceof errors/* UserError */.yo)
					throw error;
				cause = (0,errors/* causeOf */.rl)(error);
			}
			finally {
				clearTimeout(watchdog);
				stop.abort();
			}
			const pause = pauses.next().value;
			if (pause === undefined) {
				throw new errors/* UserError */.yo(`Cannot fetch ${displayUrl(url)}: ${cause}.`, 'Check the address, the network and the proxy variables.');
			}
			await this.host.sleep(Math.max(pause, askedWait));
		}
	}
	async follow(start, signal) {
		let { authorization } = this;
		for (let url = start, hops = 0; hops <= MOST_REDIRECTS; hops++) {
			if (url.origin !== this.origin)
				authorization = undefined;
			// GitHub's API gives a release asset's bytes, in place of its description, only for this type.
			const accept = /\/releases\/assets\/\d+$/.test(url.pathname) ? 'application/octet-stream' : '*/*';
			const headers = {
				accept,
				'user-agent': 'buildmark-action',
				...(authorization ? { authorization } : {}),
			};
			const response = await this.fetch(url, { headers, redirect: 'manual', signal });
			const location = response.headers.get('location');
			if (response.status < 300 || response.status >= 400 || location === null)
				return response;
			const next = new URL(location, url);
			if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
				throw new errors/* UserError */.yo(`${displayUrl(start)} redirects to ${displayUrl(next)}, which is not secure.`, 'Fix the redirect.');
			}
			url = next;
		}
		throw new errors/* UserError */.yo(`${displayUrl(start)} redirects more than ${MOST_REDIRECTS} times.`, 'Check whether it needs a sign-in.');
	}
	async read(url, response, limit, watchdog) {
		const name = displayUrl(url);
		const { status, body } = response;
		if (status === 404 || status === 410)
			return undefined;
		if (status === 401 || status === 403) {
			const nextStep = this.authorization
				? 'Check the credentials and what they may read.'
				: 'Set evidence-source.credentials.';
			throw new store/* RefusedError */.fk(`Access to ${name} was refused (status ${status}).`, nextStep);
		}
		if (!response.ok || !body)
			throw new errors/* UserError */.yo(`Cannot fetch ${name}: status ${status}.`, 'Check the address.');
		(0,read/* checkSize */.C1)(name, Number(response.headers.get('content-length')), limit);
		async function* watched(chunks) {
			for await (const chunk of chunks) {
				watchdog.refresh();
				yield chunk;
			}
		}
		return (0,read/* collect */.Fo)(name, watched(body), limit);
	}
}

;// CONCATENATED MODULE: ./src/evidence/stores/web-store.ts






function authorizationFor(url, credentials, { env, log }) {
	const read = (name) => {
		const value = (0,host/* variable */.b)(env, name.trim());
		if (value)
			return value;
		throw new errors/* UserError */.yo(`The variable ${name}, which evidence-source.credentials names, is not set.`, 'Set it; in a workflow, pass the secret under env:. Runs for forks and Dependabot get no secrets.');
	};
	const secret = (value) => {
		log.mask(value);
		return value;
	};
	const basic = (username, password) => `Basic ${secret(Buffer.from(`${username}:${secret(password)}`).toString('base64'))}`;
	const { 'username-env': username, 'password-env': password, 'token-env': token } = credentials;
	if (token)
		return `Bearer ${secret(read(token))}`;
	if (username && password)
		return basic(read(username), read(password));
	return url.username ? basic(decodeURIComponent(url.username), decodeURIComponent(url.password)) : undefined;
}
function webStore(address, credentials, host) {
	if (!URL.canParse(address))
		throw new errors/* UserError */.yo('The evidence address is not a valid URL.', 'Check its spelling.');
	const given = new URL(address);
	const name = displayUrl(given);
	const downloader = new Downloader(given.origin, authorizationFor(given, credentials ?? {}, host), host);
	if (given.protocol === 'http:') {
		host.log.warn(`${name} is plain HTTP, so the evidence can be altered, and credentials read, on the way. Use HTTPS.`);
	}
	const beside = (path) => new URL(`./${(0,paths/* urlPath */.Lx)(path)}`, name).href;
	return {
		name,
		async readIndex() {
			const bytes = await downloader.get(new URL(name + given.search), read/* INDEX_LIMIT */.bk);
			if (bytes)
				return bytes;
			throw new store/* MissingIndexError */.pQ(`The evidence index ${name} was not found (status 404).`, 'Check the address. A private store may also answer so when credentials are missing.');
		},
		readDocument: (path) => downloader.get(new URL(beside(path) + given.search), read/* PDF_LIMIT */.hq),
		linkTo(file) {
			const path = (0,store/* pathInStore */.Wr)(file);
			return path && beside(path).replaceAll('(', '%28').replaceAll(')', '%29');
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


/***/ })

};
;