"use strict";
exports.id = 2447;
exports.ids = [2447];
exports.modules = {

/***/ 3816:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ SUPPRESSED),
/* harmony export */   aH: () => (/* binding */ layoutOf),
/* harmony export */   cc: () => (/* binding */ isSuppressing),
/* harmony export */   zy: () => (/* binding */ BUGS_FIXED)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9429);
/* harmony import */ var _presets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9684);


const SUPPRESSED = 'suppressed';
const BUGS_FIXED = 'bugs-fixed';
function declaredSections(own, preset) {
	if (!preset)
		return own.length > 0 ? own : _presets_js__WEBPACK_IMPORTED_MODULE_0__/* .DEFAULT_SECTIONS */ .v;
	const retitled = preset.sections.map((section) => ({
		...section,
		...own.find(({ id }) => id === section.id),
	}));
	return [...retitled, ...own.filter(({ id }) => !preset.sections.some((section) => section.id === id))];
}
function isSuppressing(route, sectionIds) {
	return route.toLowerCase() === SUPPRESSED && !sectionIds.includes(route);
}
function layoutOf(config) {
	const preset = config.preset && _presets_js__WEBPACK_IMPORTED_MODULE_0__/* .PRESET_SETTINGS */ .s[config.preset];
	const isConventional = config.preset === 'conventional';
	const declared = declaredSections(config.sections ?? [], preset);
	const ids = declared.map(({ id }) => id);
	const given = [...(config.rules ?? []), ...(preset?.rules ?? [])];
	const rules = given.map(({ match, route }) => ({
		match,
		route: route !== undefined && isSuppressing(route, ids) ? SUPPRESSED : route,
	}));
	const undeclared = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(rules.flatMap(({ route }) => route ?? [])).filter((id) => id !== SUPPRESSED && !ids.includes(id));
	return {
		sections: [
			...declared.map((section) => ({ ...section, isOptional: isConventional })),
			...undeclared.map((id) => ({ id, title: id, isOptional: true })),
		],
		rules,
		usesReleaseNotes: config.report?.['release-notes'] ?? isConventional,
		dropsTypes: isConventional,
	};
}


/***/ }),

/***/ 2658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ loadConfig),
/* harmony export */   f: () => (/* binding */ CONFIG_NAME)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9331);



const CONFIG_NAME = '.buildmark.yaml';
async function loadConfig(dir, named, log, preset) {
	const file = named ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, CONFIG_NAME);
	const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_2__/* .readIfPresent */ .Zu)(file, _text_read_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_LIMIT */ .PS);
	// The parser is slow to load, and most repositories have no such file.
	if (bytes)
		return (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(2249)]).then(__webpack_require__.bind(__webpack_require__, 2249))).parseConfig(file, bytes, log, preset);
	if (named === undefined)
		return undefined;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The configuration ${file} does not exist.`, 'Check the path.');
}


/***/ }),

/***/ 9684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ PRESET_SETTINGS),
/* harmony export */   v: () => (/* binding */ DEFAULT_SECTIONS)
/* harmony export */ });
const DEFAULT_SECTIONS = [
	{ id: 'changes', title: 'Changes' },
	{ id: 'bugs-fixed', title: 'Bugs Fixed' },
];
const UPDATE_LABELS = ['dependencies', 'renovate', 'dependabot'];
const PRESET_SETTINGS = {
	buildmark: {
		sections: [...DEFAULT_SECTIONS, { id: 'dependency-updates', title: 'Dependency Updates' }],
		rules: [
			{ match: { label: UPDATE_LABELS }, route: 'dependency-updates' },
			{ match: { 'work-item-type': 'bug' }, route: 'bugs-fixed' },
			{ match: { label: 'regression' }, route: 'bugs-fixed' },
			{ match: { label: ['internal', 'chore'] }, route: 'suppressed' },
			{ match: { 'work-item-type': ['task', 'epic'] }, route: 'suppressed' },
			{ route: 'changes' },
		],
	},
	conventional: {
		sections: [
			{ id: 'breaking-changes', title: 'Breaking Changes' },
			{ id: 'features', title: 'Features' },
			{ id: 'bugs-fixed', title: 'Bugs Fixed' },
			{ id: 'security', title: 'Security' },
			{ id: 'performance', title: 'Performance' },
			{ id: 'documentation', title: 'Documentation' },
			{ id: 'dependency-updates', title: 'Dependency Updates', fold: true },
			{ id: 'changes', title: 'Other Changes' },
		],
		rules: [
			{ match: { breaking: true }, route: 'breaking-changes' },
			{ match: { label: 'security' }, route: 'security' },
			{ match: { title: ['security:*', 'security(*):*', 'fix(security):*'] }, route: 'security' },
			{ match: { 'work-item-type': 'feature' }, route: 'features' },
			{ match: { label: UPDATE_LABELS }, route: 'dependency-updates' },
			{ match: { author: ['dependabot', 'renovate'] }, route: 'dependency-updates' },
			{
				match: { title: ['deps:*', 'deps(*):*', '*(deps):*', '*(deps-dev):*'] },
				route: 'dependency-updates',
			},
			{ match: { title: ['bump * from * to *', 'bump the * group * update*'] }, route: 'dependency-updates' },
			{ match: { 'work-item-type': 'bug' }, route: 'bugs-fixed' },
			{ match: { 'work-item-type': 'performance' }, route: 'performance' },
			{ match: { 'work-item-type': 'documentation' }, route: 'documentation' },
			{ route: 'changes' },
		],
	},
};


/***/ }),

/***/ 7314:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cA: () => (/* binding */ gitHubAddresses),
/* harmony export */   gz: () => (/* binding */ gitHubAccess),
/* harmony export */   lk: () => (/* binding */ gitHubConnector)
/* harmony export */ });
/* harmony import */ var _azure_github_only_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4315);
/* harmony import */ var _github_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7267);
/* harmony import */ var _github_pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1511);
/* harmony import */ var _github_remote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5465);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(942);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9541);






async function findRepository({ git, remote, config, host }) {
	const github = config.connector?.github;
	const sources = {
		configuredUrl: github?.url ?? github?.['base-url'] ?? github?.baseurl,
		remoteUrl: await (0,_github_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .remoteAddress */ .f)(git, remote),
		env: host.env,
	};
	// `owner` or `repo` alone replaces its half of the name that would be used without it.
	const usual = (0,_github_address_js__WEBPACK_IMPORTED_MODULE_1__/* .locateRepository */ .ZX)(sources);
	const halves = [github?.owner ?? usual?.owner, github?.repo ?? usual?.name];
	const configuredName = (0,_github_address_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRepositoryName */ .$M)(github?.repository ?? halves.join('/'));
	return configuredName && (0,_github_address_js__WEBPACK_IMPORTED_MODULE_1__/* .locateRepository */ .ZX)({ ...sources, configuredName });
}
async function findAccess(surroundings) {
	const { remote, config, options, host } = surroundings;
	const repository = await findRepository(surroundings);
	if (!repository) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(remote
			? `The remote '${remote.name}' does not name a GitHub repository.`
			: 'Nothing names a GitHub repository.', 'Set connector.github.repository in .buildmark.yaml, or use --connector git.');
	}
	const sources = {
		input: options.token,
		variable: config.connector?.github?.['token-variable'],
		dir: options.dir,
	};
	return { repository, token: await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_4__/* .findToken */ .f)(repository, sources, host) };
}
async function gitHubAccess(surroundings) {
	const { remote, config } = surroundings;
	if (!config.connector?.github)
		(0,_azure_github_only_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseOnAzure */ .H)('Publishing a release', remote?.url);
	return findAccess(surroundings);
}
async function gitHubAddresses(surroundings) {
	const repository = await findRepository(surroundings);
	return repository && (0,_github_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .gitHubPages */ .C)(repository);
}
async function gitHubConnector(surroundings) {
	const { repository, token } = await findAccess(surroundings);
	return {
		type: 'github',
		addresses: (0,_github_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .gitHubPages */ .C)(repository),
		// The token goes only to the server whose API it is for, whatever the remote says.
		fetchToken: { server: (0,_github_address_js__WEBPACK_IMPORTED_MODULE_1__/* .serverAt */ .dB)(repository.api).server, token: token.value },
		async openTracker() {
			const { Client, gitHubTracker } = await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(4942), __webpack_require__.e(2258), __webpack_require__.e(1279)]).then(__webpack_require__.bind(__webpack_require__, 492));
			return gitHubTracker(new Client(repository, token, surroundings.host));
		},
	};
}


/***/ }),

/***/ 3118:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I1: () => (/* binding */ ownWords),
/* harmony export */   Mc: () => (/* binding */ isNoNote),
/* harmony export */   Qo: () => (/* binding */ releaseNote),
/* harmony export */   RY: () => (/* binding */ fencedLines),
/* harmony export */   Y_: () => (/* binding */ listedCommits),
/* harmony export */   mU: () => (/* binding */ breakingFooters)
/* harmony export */ });
function fencedLines(body, language) {
	let open;
	for (const raw of body.split(/\r\n?|\n/)) {
		const line = raw.trim();
		const [, fence, info = ''] = /^(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
		if (!open) {
			if (fence)
				open = { fence, lines: info.trim().toLowerCase() === language ? [] : undefined };
		}
		else if (fence?.startsWith(open.fence) && info === '') {
			if (open.lines)
				break;
			open = undefined;
		}
		else if (line !== '') {
			open.lines?.push(line);
		}
	}
	return open?.lines ?? [];
}
function ownWords(body) {
	return body.replace(/<!--[^]*?(?:-->|$)/g, '').replace(/<details\b[^]*<\/details>/gi, '');
}
function proseOf(body) {
	return ownWords(body.replace(/\r\n?/g, '\n')).replace(/^(```|~~~)[^]*?^\1/gm, '');
}
function releaseNote(body) {
	return (/release-note/i.test(body) && fencedLines(ownWords(body), 'release-note').join(' ')) || undefined;
}
function isNoNote(note) {
	return /^["'`]?none["'`]?\.?$/i.test(note ?? '');
}
const FOOTER = /^BREAKING[ -]CHANGES?:\s*(.*(?:\n(?!\s*$|[A-Za-z]+(?:-[A-Za-z]+)+: |(?:Refs|Fixes|Closes|Resolves):? |BREAKING[ -]CHANGE).*)*)/gm;
function breakingFooters(body) {
	if (!body.includes('BREAKING'))
		return [];
	return [...proseOf(body).matchAll(FOOTER)]
		.map(([, text = '']) => text.replace(/\s+/g, ' ').trim())
		.filter((text) => !/^(?:none|no|n\/a)\.?$/i.test(text));
}
function listedCommits(body) {
	return [...proseOf(body).matchAll(/^(?:[*-] |Date: .*\n\n {4})(.+)/gm)].map(([, subject = '']) => subject);
}


/***/ }),

/***/ 2947:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _H: () => (/* binding */ keyPattern),
/* harmony export */   q9: () => (/* binding */ withLinks)
/* harmony export */ });
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3118);

function keyPattern(prefix, number = String.raw `(\d+)`) {
	const escaped = prefix.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
	return String.raw `(?<![\p{L}\p{N}])${escaped}${number}(?![\p{L}\p{N}]|\.\d)`;
}
function linksIn(texts, autolinks) {
	const text = texts.join('\n');
	const found = autolinks
		.flatMap(({ prefix, url }) => [...text.matchAll(new RegExp(keyPattern(prefix), 'giu'))].map(({ index, 1: number = '' }) => ({
		...{ index, key: prefix + number },
		// Brackets would end a link in Markdown.
		url: new URL(url.replaceAll('<num>', number)).href.replace(/[()\\`|]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`),
	})))
		.sort((a, b) => a.index - b.index);
	const links = new Map(found.map(({ key, url }) => [key, { key, url }]));
	return links.size > 0 ? [...links.values()] : undefined;
}
function withLinks(entry, autolinks) {
	const { item, body, changes } = entry;
	const others = changes.flatMap(({ title, body: own, branches, last, shared, via }) => {
		// A merge commit names the branch, also where the tracker does not.
		const merged = /^Merge (?:pull request #?\d+ from (\S+)|branch '([^']+)')/.exec(last.subject);
		const branch = branches?.head ?? (shared || via !== undefined ? undefined : (merged?.[1] ?? merged?.[2]));
		return [title, (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(own), branch ?? ''];
	});
	return { ...entry, item: { ...item, links: linksIn([item.title, (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .ownWords */ .I1)(body), ...others], autolinks) } };
}


/***/ }),

/***/ 2447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ makeNotes)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/fetch/temporary-clone.ts + 1 modules
var temporary_clone = __webpack_require__(2896);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/git/objects/history.ts
var objects_history = __webpack_require__(4575);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/runtime/scratch.ts
var scratch = __webpack_require__(738);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
;// CONCATENATED MODULE: ./src/notes/changes/messages.ts
function claimedPull({ subject, body, }) {
	const [, completed, title] = /^(?:Merged PR|Merge pull request) (\d+)(?:: *(.*)| from .+ into .+)$/.exec(subject) ?? [];
	if (completed)
		return { number: Number(completed), title: title || subject, sign: '!' };
	const [, merged, rest = ''] = /^Merge pull request #(\d+)\b(.*)/.exec(subject) ?? [];
	if (merged) {
		// Someone who words the subject themselves puts the title there, and details in the body.
		const isReworded = /\S\s+\S+\s+\S/.test(rest) && !/^\s+(?:from|in)\s/.test(rest);
		const firstLine = body.trim().split('\n')[0]?.trim();
		return { number: Number(merged), title: (!isReworded && firstLine) || subject };
	}
	const [suffix = '', squashed] = /\(#(\d+)\)$/.exec(subject) ?? [];
	return squashed
		? { number: Number(squashed), title: subject.slice(0, -suffix.length).trim() || subject }
		: undefined;
}
function captures(text, pattern) {
	return [...text.matchAll(pattern)].map(([, captured = '']) => captured);
}
function cherryPickedFrom({ subject, body }) {
	return captures(`${subject}\n${body}`, /(?:\(cherry picked from commit |^Cherry-picked from commit `)([0-9a-f]{7,64})[)`]/gm);
}
function revertedCommits({ body }) {
	return captures(body, /^(?:This reverts commit |Reverted commit `)([0-9a-f]{7,64})\b/gm);
}
function revertedPulls(body, repository) {
	return [...body.matchAll(/^Reverts ([\w.-]+\/[\w.-]+)?[#!](\d+)\.?\s*$/gm)]
		.filter(([, name = repository]) => name.toLowerCase() === repository.toLowerCase())
		.map(([, , number]) => Number(number));
}
function isRevertTitle(title) {
	return /^(?:Merged PR \d+: )?(?:revert|reapply)\b/i.test(title);
}
function revertedTitle(title) {
	const word = /^(?:\[[^\]]*\]\s*)*(?:Merged PR \d+: )?(revert|reapply)(?:s|ed|ing)?\b(?:\([^)]*\))?!?[\s:]*["'“]?/i;
	let [rest, isUndone] = [title, false];
	for (let found; (found = word.exec(rest)); rest = rest.slice(found[0].length))
		if (found[1]?.toLowerCase() === 'revert')
			isUndone = !isUndone;
	return isUndone ? rest.replace(/^Merged PR \d+: |["'”]+(?: \(#\d+\))?$/g, '') : undefined;
}
function speaksOfUndoing({ subject }) {
	return /\b(?:revert|reappl|re-?land|undo|restor|back(?:ed|ing|s)?[ -]?out|roll(?:ed|ing|s)?[ -]?back)/i.test(subject);
}
function isAdvisory({ subject }) {
	return /^Merge (?:commit from fork|pull request from GHSA(?:-\w{4}){3})$/.test(subject);
}
function isPullMerge({ subject }) {
	return /^Merge (?:remote-tracking branch|branch '[^']*' of )/.test(subject);
}

;// CONCATENATED MODULE: ./src/notes/changes/closing.ts

const KEYWORD = String.raw `(?<![\w-]|(?:not|n['’]t) )(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?::[ \t]*|[ \t]+)`;
const CLOSING = new RegExp(String.raw `${KEYWORD}(?:([\w.-]+/[\w.-]+)?#|(https?://\S+?/))(\d+)(?![\w-])`, 'gi');
const NOT_PROSE = /<!--[^]*?(?:-->|(?![^]))|^[ \t>]*(`{3,}(?=[^`\n]*$)|~{3,})[^]*?(?:^[ \t>]*\1|(?![^]))|(?<!`)(`+)(?!`).*?(?<!`)\2(?!`)/gm;
function closedBy(text, addresses) {
	if (text.search(CLOSING) < 0)
		return [];
	return [...text.replace(NOT_PROSE, '\n').matchAll(CLOSING)].flatMap(([, name, page, digits = '']) => {
		const [given, ours] = page
			? [page + digits, addresses?.item('issue', digits)]
			: [name, addresses?.repository];
		return given === undefined || given.toLowerCase() === ours?.toLowerCase() ? Number(digits) : [];
	});
}
function closedByCommits(commits, addresses) {
	return commits.flatMap(({ subject, body }) => isRevertTitle(subject)
		? closedBy(body.replace(/^.*revert.*$/gim, ''), addresses)
		: closedBy(`${subject}\n${body}`, addresses));
}

;// CONCATENATED MODULE: ./src/notes/changes/copies.ts

function trailingNumbers(line) {
	const numbers = [];
	let title = line.trim();
	for (let found; (found = /\((?:backport )?#(\d+)\)$/.exec(title));) {
		numbers.unshift(Number(found[1]));
		title = title.slice(0, found.index).trimEnd();
	}
	return numbers.map((number) => ({ number, title }));
}
function traceOf(message) {
	const { subject, body } = message;
	const merged = /^Merge pull request #(\d+)\b/.exec(subject)?.[1];
	const claim = claimedPull(message);
	const picked = [...body.matchAll(/^Cherry[- ]picked from !(\d+)/gm)];
	return {
		hashes: cherryPickedFrom(message),
		mentions: [
			...picked.map(([, number]) => ({ number: Number(number) })),
			...(merged ? [{ number: Number(merged), title: body.trim().split('\n')[0] }] : []),
			...(claim?.sign ? [claim] : []),
			...trailingNumbers(subject),
		],
	};
}
function asMessage(text) {
	const [subject = '', ...rest] = text.split(/\r?\n/);
	return { subject, body: rest.join('\n') };
}
function ownMessages(texts) {
	return texts.map(asMessage).filter(({ subject }) => !/^Merge (?:remote-tracking )?branch /.test(subject));
}
function pickedMessages(body) {
	const parts = body.split(/(?<=\(cherry picked from commit \w+\))\r?\n\r?\n(?!\(cherry)/);
	const picks = parts.filter((part) => cherryPickedFrom(asMessage(part)).length > 0);
	return picks.length > 1 ? picks : [];
}
function quotedMessages(body) {
	const starts = /^(?=\* |.*\(#\d+\)[ \t\r]*$)/m;
	const first = body.search(starts);
	const parts = first < 0 ? pickedMessages(body) : body.slice(first).split(starts);
	return parts.map((part) => asMessage(part.replace(/^\s*(?:[*-] )?/, '')));
}
const DRESSING = [
	/^(?:\[[^\]]*\]\s*)+/,
	/^(?:[^:]*(?:backport|cherry[- ]?pick)[^:]*|\S*\d\.[\dx]\S*):/,
	/^backport\b/,
	/\s[[(][^\])]*(?:backport|\d\.[\dx])[^\])]*[\])]$/,
];
function gist(title) {
	let text = (trailingNumbers(title)[0]?.title ?? title).toLowerCase();
	for (const dressing of DRESSING)
		text = text.trim().replace(dressing, '');
	return text.replace(/[^\p{L}\p{N}]/gu, '');
}
function titlesAgree(a, b) {
	const [ours, theirs] = [gist(a), gist(b)];
	if (ours === '' || theirs === '')
		return a === b;
	return (ours === theirs ||
		(a.endsWith('…') && theirs.startsWith(ours)) ||
		(b.endsWith('…') && ours.startsWith(theirs)));
}
function saysBackport(title) {
	return /\b(?:back|forward)[- ]?port|\bcherry[- ]?pick/i.test(title);
}

// EXTERNAL MODULE: ./src/git/objects/commit-graph.ts
var commit_graph = __webpack_require__(8003);
;// CONCATENATED MODULE: ./src/notes/changes/graph.ts

class Graph {
	commits;
	shape;
	constructor(range) {
		const byHash = new Map(range.map((commit) => [commit.hash, commit]));
		this.shape = new commit_graph/* CommitGraph */.M(range[0]?.hash ?? '', new Map(range.map(({ hash, parents }) => [hash, parents])));
		this.commits = this.shape.order.flatMap((hash) => byHash.get(hash) ?? []);
	}
	placeOf(hash) {
		return this.shape.placeOf(hash);
	}
	find(hash) {
		return hash.length >= 40
			? this.commits[this.placeOf(hash)]
			: this.commits.find((commit) => commit.hash.startsWith(hash));
	}
	runAfter(base, tip) {
		const run = [];
		for (let at = tip; at && !isMerge(at); at = this.find(at.parents[0] ?? '-')) {
			run.unshift(at);
			if (at.parents[0] === base)
				return run;
		}
		return undefined;
	}
	fork() {
		return this.commits[0]?.parents[0];
	}
	ancestry(hash) {
		return this.shape.ancestry([hash]);
	}
	withBranch({ hash }) {
		const place = this.placeOf(hash);
		return this.commits.slice(place - this.shape.branchOf(hash).length, place + 1);
	}
}
function isMerge({ parents }) {
	return parents.length > 1;
}
function workOf(commits) {
	return commits.filter((commit) => !isMerge(commit));
}

;// CONCATENATED MODULE: ./src/notes/changes/ask-ahead.ts




async function askAhead(graph, tracker, addresses) {
	// Azure DevOps spends a request on each pull request that is asked for by its number.
	if (tracker.pullSign)
		return;
	const work = workOf(graph.commits);
	const traces = work
		.flatMap((commit) => [commit, ...(claimedPull(commit) ? quotedMessages(commit.body) : [])])
		.map(traceOf);
	await Promise.all([
		...closedByCommits(work, addresses).map(async (number) => tracker.issue?.(number)),
		...traces
			.flatMap(({ mentions }) => mentions.filter(({ sign }) => !sign))
			.map(({ number }) => tracker.pullRequest(number)),
		...traces.flatMap(({ hashes }) => hashes).map((hash) => tracker.pullsOfCommit(hash, false)),
	]);
}

;// CONCATENATED MODULE: ./src/notes/changes/claims.ts



const MANY_PULLS = 100;
function headOwner({ subject }) {
	return /^Merge pull request #\d+ from ([^/\s]+)\//.exec(subject)?.[1]?.toLowerCase();
}
function ownLine(graph, merge) {
	const brought = new Set(graph.withBranch(merge));
	const line = [];
	for (let at = graph.find(merge.parents[1] ?? '-'); at && brought.has(at); at = graph.find(at.parents[0] ?? '-'))
		line.push(at);
	return line;
}
function isForksOwn(inner, merge, owner) {
	const [claim, outer, from] = [claimedPull(inner), claimedPull(merge), headOwner(merge)];
	if (!claim || !outer || from === undefined || from === owner)
		return false;
	if (cherryPickedFrom(inner).length > 0 || saysBackport(outer.title))
		return false;
	if (owner === undefined)
		return claim.number * 10 < outer.number;
	return claim.number * 2 < outer.number || (claim.number < MANY_PULLS && headOwner(inner) !== from);
}
function innerWork(graph, owner) {
	const found = graph.commits.filter(isMerge).flatMap((merge) => {
		const number = claimedPull(merge)?.number;
		if (isAdvisory(merge))
			return graph.withBranch(merge).slice(0, -1);
		if (number === undefined)
			return [];
		const isWork = (inner) => claimedPull(inner)?.number === number || isForksOwn(inner, merge, owner);
		return ownLine(graph, merge).flatMap((inner) => (isWork(inner) ? graph.withBranch(inner) : []));
	});
	return new Set(found);
}
function claimsIn(graph, addresses) {
	const work = innerWork(graph, addresses?.repository?.split('/')[0]?.toLowerCase());
	const titles = new Map();
	const claims = new Map();
	for (const commit of graph.commits.toSorted((a, b) => Number(isMerge(b)) - Number(isMerge(a)))) {
		const claim = claimedPull(commit);
		// A number in another service's wording is not one of this repository's pull requests.
		if (!claim || work.has(commit) || (addresses && claim.sign !== addresses.pullSign))
			continue;
		const { number, title } = claim;
		if (!titles.has(number))
			titles.set(number, title);
		const isSame = titlesAgree(titles.get(number) ?? '', title);
		claims.set(commit, isSame ? { number, title } : { title: isMerge(commit) ? title : commit.subject });
	}
	return claims;
}

;// CONCATENATED MODULE: ./src/notes/changes/changes.ts






const SHORT_RANGE = 100;
function fromMessage(commit, claim) {
	return {
		title: commit.subject,
		...claim,
		body: commit.body,
		labels: [],
		author: commit.author,
		closes: [],
	};
}
function fromAdvisory(commit, commits) {
	const told = commit.body.match(/^(?![\w-]+-by:|-{3}).*\S/im)?.[0].replace(/^\s*[*-] /, '');
	const title = told ?? (isMerge(commit) ? workOf(commits)[0]?.subject : undefined) ?? commit.subject;
	return { ...fromMessage(commit, { title: title.trim() }), isAdvisory: true };
}
class ChangeCollector {
	graph;
	entries = new Map();
	taken = new Set();
	constructor(graph) {
		this.graph = graph;
		for (const commit of graph.commits.filter(isAdvisory)) {
			const commits = graph.withBranch(commit);
			this.add(fromAdvisory(commit, commits), commits);
		}
	}
	add(details, commits) {
		const key = details.number ?? commits.at(-1)?.hash ?? '';
		const entry = (0,collections/* getOrAdd */.PD)(this.entries, key, () => ({ details, commits: new Set() }));
		for (const commit of commits) {
			entry.commits.add(commit);
			this.taken.add(commit);
		}
	}
	loose(commits = this.graph.commits) {
		return commits.filter((commit) => !this.taken.has(commit) && !isMerge(commit));
	}
	finish() {
		for (const commit of this.loose())
			this.add(fromMessage(commit), [commit]);
		const place = ({ hash }) => this.graph.placeOf(hash);
		return [...this.entries.values()]
			.flatMap(({ details, commits }) => {
			const inOrder = [...commits].sort((a, b) => place(a) - place(b));
			const last = inOrder.at(-1);
			return last ? { ...details, commits: inOrder, last } : [];
		})
			.sort((a, b) => place(a.last) - place(b.last) || (a.number ?? 0) - (b.number ?? 0));
	}
}
function changesFromMessages(graph, addresses) {
	const collector = new ChangeCollector(graph);
	for (const [commit, claim] of claimsIn(graph, addresses))
		collector.add(fromMessage(commit, claim), graph.withBranch(commit));
	// Outermost first, so that a branch is one item however many merges it holds.
	for (const merge of graph.commits.filter((commit) => isMerge(commit) && !isPullMerge(commit)).reverse()) {
		const rest = collector.loose(graph.withBranch(merge));
		if (rest.length > 0)
			collector.add(fromMessage(merge), [...rest, merge]);
	}
	return collector.finish();
}
function ownersOf(changes) {
	const owners = new Map();
	for (const change of changes.filter(({ shared }) => !shared))
		for (const commit of change.commits)
			(0,collections/* getOrAdd */.PD)(owners, commit, () => change);
	return owners;
}
async function requirePull(tracker, number) {
	const pull = await tracker.pullRequest(number);
	if (pull)
		return pull;
	throw new errors/* UserError */.yo(`${tracker.name} lists #${number} as merged but does not give it.`, 'Run again in a minute.');
}
async function pullsBehind(commit, graph, tracker) {
	const isShort = graph.commits.length <= SHORT_RANGE;
	const said = claimedPull(commit);
	const claim = said?.sign === tracker.pullSign ? said?.number : undefined;
	// The number in the message also covers for the tracker's index lagging after a merge.
	const [claimed, early] = await Promise.all([
		claim === undefined ? undefined : tracker.pullRequest(claim),
		isShort || claim === undefined || tracker.pullSign
			? tracker.pullsOfCommit(commit.hash, isShort && claim === undefined)
			: undefined,
	]);
	const confirmed = claimed?.mergeCommit === commit.hash ? [claimed.number] : [];
	// What was merged straight into the default branch is no other pull request's.
	const isSettled = confirmed.length > 0 && claimed?.branches?.isBaseDefault === true;
	const indexed = early ?? (isSettled ? [] : await tracker.pullsOfCommit(commit.hash, false));
	const inRange = indexed.filter(({ mergeCommit }) => graph.placeOf(mergeCommit) >= 0);
	const numbers = (0,collections/* unique */.Am)([...inRange.map(({ number }) => number), ...confirmed]);
	return Promise.all(numbers.map((number) => requirePull(tracker, number)));
}
function inOrderOfAsking(commits) {
	const unnamed = commits.filter((commit) => !claimedPull(commit));
	return (0,collections/* unique */.Am)([...unnamed.filter((_, index) => index % 2 === 0), ...commits]);
}
async function changesFromTracker(graph, tracker, addresses) {
	const collector = new ChangeCollector(graph);
	const asked = inOrderOfAsking(graph.commits).map(async (commit) => {
		for (const pull of await pullsBehind(commit, graph, tracker)) {
			const rebased = pull.rebasedOnto === undefined ? undefined : graph.runAfter(pull.rebasedOnto, commit);
			collector.add(pull, rebased ?? (commit.hash === pull.mergeCommit ? graph.withBranch(commit) : [commit]));
		}
	});
	await Promise.all([...asked, askAhead(graph, tracker, addresses)]);
	return collector.finish();
}

;// CONCATENATED MODULE: ./src/notes/changes/earlier.ts


const MARGIN = 30 * 24 * 60 * 60 * 1000;
function indexOf(commits) {
	const messages = commits.flatMap((commit) => [commit, ...quotedMessages(commit.body)]);
	const mentions = messages.flatMap((message) => traceOf(message).mentions);
	return {
		hashes: new Set(commits.map(({ hash }) => hash)),
		mentions: (0,collections/* groupBy */.$z)(mentions, ({ number }) => number),
	};
}
class Earlier {
	history;
	tip;
	time;
	read;
	constructor(history, tip, time) {
		this.history = history;
		this.tip = tip;
		this.time = time;
	}
	async holds({ number, title, mergeCommit = '', mergedAt = 0 }) {
		if (this.tip === undefined)
			return false;
		const needed = Math.min(mergedAt, this.time) - MARGIN;
		if (!this.read || this.read.since > Math.max(needed, 0)) {
			// Twice as far as is needed, so that ever older pull requests do not each cost a walk.
			const since = Math.max(needed - (this.time - needed), 0);
			this.read = { since, index: this.history.upTo(this.tip, since).then(indexOf) };
		}
		const { hashes, mentions } = await this.read.index;
		const agrees = (other) => title === undefined || other === undefined || titlesAgree(title, other);
		return hashes.has(mergeCommit) || (mentions.get(number) ?? []).some((mention) => agrees(mention.title));
	}
}

;// CONCATENATED MODULE: ./src/notes/changes/inverses.ts



const MOST_READ = 5000;
async function findInverses(graph, history, log, most = MOST_READ) {
	const commits = graph.commits.slice(-most);
	const suspects = commits.filter((commit) => speaksOfUndoing(commit) && !revertedCommits(commit).some((hash) => graph.find(hash)));
	const found = await history
		.inversePatches(commits, new Set(suspects.map(({ hash }) => hash)))
		.catch((error) => {
		// A clone without trees can be offline, and its notes need nothing else from the remote.
		if (suspects.length > 0)
			throw error;
		log.warn(`Reverts are known only by their messages, since the patches cannot be read: ${(0,errors/* causeOf */.rl)(error)}`);
		return new Map();
	});
	const inverses = new Map();
	for (const [hash, earlier] of found) {
		const commit = graph.find(hash);
		// The same patch can be made on another branch, or have been undone already.
		const behind = graph.ancestry(hash);
		const undone = new Set([...inverses].flatMap(([by, all]) => (behind.has(by.hash) && !isMerge(by) ? all : [])));
		const targets = earlier.flatMap((one) => graph.find(one) ?? []);
		const standing = targets.filter((target) => behind.has(target.hash) && !undone.has(target));
		if (commit && standing.length > 0)
			inverses.set(commit, standing);
	}
	return inverses;
}

;// CONCATENATED MODULE: ./src/notes/changes/originals-in-messages.ts




const MOST_ISSUES = 2;
function isPicked(message) {
	return cherryPickedFrom(message).length > 0;
}
function mergedBackports(arrived) {
	const owners = ownersOf(arrived);
	const backports = new Map();
	for (const merge of arrived.filter(({ number, last }) => number !== undefined && isMerge(last))) {
		const work = workOf(merge.commits);
		const isCopy = (commit) => owners.get(commit) !== merge && (isPicked(commit) || saysBackport(merge.title));
		if (!work.every(isCopy))
			continue;
		for (const commit of work)
			backports.set(owners.get(commit) ?? merge, merge);
	}
	return backports;
}
async function unpack(holder, isNew) {
	if (holder.number === undefined || isMerge(holder.last))
		return [holder];
	const via = holder.number;
	// Alone, the first number of `Title (#1) (#5)` is as likely to be an issue's.
	const [first] = trailingNumbers(holder.title);
	if (first && (isPicked(holder.last) || saysBackport(holder.title)))
		return [{ ...holder, ...first, via }];
	const quoted = quotedMessages(holder.body);
	const inner = quoted.flatMap(({ subject, body }) => {
		const [mention] = trailingNumbers(subject);
		return mention ? { ...holder, ...mention, body, via, shared: true } : [];
	});
	// A branch that others were merged into names many, though each squash may bring the list of its own commits.
	const numbers = new Set(inner.map(({ number }) => number)).size;
	const isBranch = numbers > MOST_ISSUES || (numbers > 1 && inner.length * 2 >= quoted.length);
	const isPort = saysBackport(holder.title) || quoted.every(isPicked);
	if (!isBranch && !isPort)
		return [holder];
	const isFresh = await Promise.all(inner.map(isNew));
	const changes = inner.filter((_, index) => isFresh[index]);
	return isPort && changes.length > 0 ? changes : [...changes, holder];
}
async function originalsFromMessages(arrived, earlier) {
	const backports = mergedBackports(arrived);
	const carriers = new Set(backports.values());
	const numbers = new Set(arrived.map(({ number }) => number));
	const isNew = async ({ number = 0, title }) => !numbers.has(number) && !(await earlier.holds({ number, title }));
	const unpacked = await Promise.all(arrived
		.filter((change) => !carriers.has(change))
		.map((change) => {
		const backport = backports.get(change);
		return unpack({ ...change, via: backport?.number, alongWith: backport?.commits }, isNew);
	}));
	return unpacked.flat();
}

;// CONCATENATED MODULE: ./src/notes/changes/closed-issues.ts


async function withClosedIssues(change, commits, tracker, addresses) {
	const numbers = (0,collections/* unique */.Am)([
		...(change.branches?.isBaseDefault === false ? closedBy(change.body, addresses) : []),
		...closedByCommits(commits, addresses),
	]).filter((number) => !change.closes.some((issue) => issue.number === number));
	const [named, linked = []] = await Promise.all([
		Promise.all(numbers.map(async (number) => tracker.issue?.(number))),
		change.number === undefined ? tracker.issuesOfCommit?.(change.last.hash) : undefined,
	]);
	const closed = linked.filter(({ number, open }) => !open && !numbers.includes(number));
	const issues = [...named.filter((issue) => issue !== undefined), ...closed];
	return issues.length === 0 ? change : { ...change, closes: [...change.closes, ...issues] };
}

;// CONCATENATED MODULE: ./src/notes/changes/sources.ts


async function pickedPull(hash, { tracker }) {
	const pulls = await tracker.pullsOfCommit(hash, false);
	const pull = pulls.find(({ mergeCommit }) => mergeCommit.startsWith(hash)) ?? pulls[0];
	return pull && tracker.pullRequest(pull.number);
}
async function originalOf({ hashes, mentions }, holder, search) {
	const [picked, mentioned] = await Promise.all([
		Promise.all(hashes.map((hash) => pickedPull(hash, search))),
		Promise.all(mentions.map(async ({ number, title, sign }) => {
			const isForeign = title !== undefined && sign !== search.tracker.pullSign;
			const pull = number === holder.number || isForeign ? undefined : await search.tracker.pullRequest(number);
			if (!pull || title === undefined)
				return pull;
			// The number may be from a history that was imported, so the words must agree too.
			const isSame = hashes.some((hash) => pull.mergeCommit.startsWith(hash)) ||
				[pull.title, pull.mergeSubject].some((other) => other !== undefined && titlesAgree(title, other));
			return isSame ? pull : undefined;
		})),
	]);
	for (const pull of [...picked, ...mentioned]) {
		if (!pull || pull.number === holder.number)
			continue;
		// A pick that has no pull request of its own would otherwise go unlisted.
		if (holder.number === undefined && picked.includes(pull))
			return pull;
		if ((pull.mergedAt ?? 0) <= (holder.mergedAt ?? Infinity) && !(await search.earlier.holds(pull)))
			return pull;
	}
	return undefined;
}
async function squashedMessages(holder, quoted, { tracker }) {
	const { number, branches, title } = holder;
	const mayBeBackport = branches?.isBaseDefault === false || saysBackport(title);
	if (number === undefined || !mayBeBackport || !tracker.messagesOf)
		return quoted;
	const own = ownMessages(await tracker.messagesOf(number));
	const hasTrace = ({ hashes, mentions }) => hashes.length + mentions.length > 0;
	return own.map(traceOf).some(hasTrace) ? own : quoted;
}
async function sourcesOfSquash(holder, commit, search) {
	const quoted = commit ? quotedMessages(commit.body) : [];
	const subjects = [commit?.subject ?? holder.mergeSubject ?? '', holder.title];
	const traces = subjects.map((subject) => traceOf({ subject, body: commit?.body ?? '' }));
	const hashes = traces[0]?.hashes ?? [];
	const whole = {
		// Among quoted messages a `cherry picked from` line is its own commit's, unless this is a pick of a squash.
		hashes: quoted.length === 0 || holder.number === undefined ? hashes : [],
		mentions: traces.flatMap(({ mentions }) => mentions),
	};
	const [original, messages] = await Promise.all([
		originalOf(whole, holder, search),
		commit && isMerge(holder.last) ? quoted : squashedMessages(holder, quoted, search),
	]);
	if (original)
		return [{ original, commit }];
	const originals = await Promise.all(messages.map((message) => originalOf(traceOf(message), holder, search)));
	return originals.map((pull) => {
		// A body may merely list what was merged before it. What was merged into the squashed branch is found by its base.
		const isKnown = pull &&
			(search.graph.placeOf(pull.mergeCommit) >= 0 ||
				(search.tracker.mergesOf && pull.branches && pull.branches.base === holder.branches?.head));
		return { original: isKnown ? undefined : pull };
	});
}
function sourcesOf(holder, own, search) {
	const work = workOf(own);
	if (own.length === 0 || work.length === 1)
		return sourcesOfSquash(holder, work[0], search);
	return Promise.all(work.map(async (commit) => ({ original: await originalOf(traceOf(commit), holder, search), commit })));
}

;// CONCATENATED MODULE: ./src/notes/changes/stacked.ts
async function lastMerged({ tracker, graph, earlier }, head, base, before) {
	let last = 0;
	for await (const page of tracker.mergesOf?.('head', head) ?? []) {
		for (const merge of page) {
			if (merge.updatedAt <= last)
				return last;
			if (merge.mergedAt <= last || merge.mergedAt >= before)
				continue;
			if (merge.base === base || graph.placeOf(merge.mergeCommit) >= 0 || (await earlier.holds(merge)))
				last = merge.mergedAt;
		}
	}
	return last;
}
async function stackedOn({ branches, mergedAt }, search) {
	if (branches?.head === undefined || mergedAt === undefined)
		return [];
	const { tracker, graph, earlier } = search;
	const found = [];
	let since;
	for await (const page of tracker.mergesOf?.('base', branches.head) ?? []) {
		for (const merge of page) {
			if (merge.mergedAt > mergedAt || graph.placeOf(merge.mergeCommit) >= 0)
				continue;
			since ??= await lastMerged(search, branches.head, branches.base, mergedAt);
			if (merge.mergedAt <= since)
				continue;
			// The branch can also have been merged with no pull request.
			if (await earlier.holds(merge))
				since = merge.mergedAt;
			else
				found.push(merge);
		}
		if ((page.at(-1)?.updatedAt ?? 0) <= (since ?? 0))
			break;
	}
	return found
		.filter((merge) => merge.mergedAt > (since ?? 0))
		.sort((a, b) => a.mergedAt - b.mergedAt || a.number - b.number);
}

;// CONCATENATED MODULE: ./src/notes/changes/originals.ts







function isBackport(holder, sources) {
	const originals = sources.flatMap(({ original }) => original ?? []);
	const isOnItsBranch = ({ branches }) => branches && branches.base === holder.branches?.head;
	if (originals.length === 0 || originals.some(isOnItsBranch))
		return false;
	return (originals.length === sources.length ||
		saysBackport(holder.title) ||
		originals.some(({ title }) => titlesAgree(title, holder.title)));
}
async function isExcerpt(holder, sources, { tracker }) {
	const [original, ...others] = sources.flatMap((source) => source.original ?? []);
	if (holder.number === undefined || !original || others.some(({ number }) => number !== original.number))
		return false;
	const isNamed = (name) => name !== undefined && titlesAgree(name, holder.title);
	if (saysBackport(holder.title) || isNamed(original.title) || isNamed(original.mergeSubject))
		return false;
	const whole = ownMessages((await tracker.messagesOf?.(original.number)) ?? []);
	return whole.length > sources.length && whole.some(({ subject }) => isNamed(subject));
}
function within(holder, pull, commits) {
	const last = commits.at(-1);
	const via = holder.via ?? holder.number;
	return last
		? { ...pull, via, commits, last, shared: holder.shared }
		: { ...pull, via, commits: holder.commits, last: holder.last, shared: true };
}
function lacking(issues, changes) {
	const closed = new Set(changes.flatMap(({ closes }) => closes.map(({ number }) => number)));
	return issues.filter(({ number }) => !closed.has(number));
}
async function originals_unpack(arrived, own, path, search) {
	const { tracker, addresses } = search;
	// A merge that holds other pull requests has kept its branch's commits, so they all speak for themselves.
	const isOpen = isMerge(arrived.last) &&
		own.length > 0 &&
		(own.length < arrived.commits.length || workOf(own).length === 0);
	const [holder, traced, stacked] = await Promise.all([
		withClosedIssues(arrived, own, tracker, addresses),
		arrived.isAdvisory ? [] : sourcesOf(arrived, own, search),
		isOpen ? [] : stackedOn(arrived, search),
	]);
	const sources = (await isExcerpt(holder, traced, search)) ? [] : traced;
	const inside = [...path, holder.number];
	const copies = (0,collections/* groupBy */.$z)(sources, ({ original }) => original?.number);
	const isCopy = isBackport(holder, sources);
	const isWholeCopy = isCopy && [...copies.keys()].filter((number) => number !== undefined).length === 1;
	const copied = [...copies.values()].flatMap((group) => {
		const original = group[0]?.original;
		const commits = isWholeCopy ? holder.commits : group.flatMap(({ commit }) => commit ?? []);
		return original ? within(holder, original, commits) : [];
	});
	const carried = await Promise.all(stacked
		.filter(({ number }) => !copies.has(number))
		.map(async ({ number }) => within(holder, await requirePull(tracker, number), [])));
	const inner = await Promise.all([...carried, ...copied]
		.filter(({ number }) => !inside.includes(number))
		.map((change) => originals_unpack(change, [], inside, search)));
	const changes = inner.flat();
	const last = changes.at(-1);
	if (!last)
		return [holder];
	const closes = lacking(holder.closes, changes);
	if (!isWholeCopy && !(isCopy && closes.length === 0))
		return [...changes, { ...holder, closes }];
	return changes.with(-1, { ...last, closes: [...last.closes, ...closes], alongWith: holder.commits });
}
function joinPicks(changes) {
	const isPick = ({ via, shared, mergeCommit, commits }) => mergeCommit !== undefined &&
		via === undefined &&
		!shared &&
		!commits.some(({ hash }) => hash === mergeCommit);
	const groups = (0,collections/* groupBy */.$z)(changes, (change) => (isPick(change) ? change.number : change));
	return [...groups.values()].flatMap((group) => {
		const latest = group.at(-1);
		if (!latest || group.length === 1)
			return group;
		const closes = group.flatMap((change, index) => lacking(change.closes, group.slice(0, index)));
		return { ...latest, closes, commits: group.flatMap(({ commits }) => commits) };
	});
}
async function originalsFromTracker(arrived, search) {
	const owners = ownersOf(arrived);
	const unpacked = await Promise.all(arrived.map((change) => {
		const own = change.commits.filter((commit) => owners.get(commit) === change);
		return originals_unpack(change, own, [], search);
	}));
	const place = ({ last }) => search.graph.placeOf(last.hash);
	return joinPicks(unpacked.flat()).sort((a, b) => place(a) - place(b));
}

;// CONCATENATED MODULE: ./src/notes/changes/reverted-fixes.ts


async function originalsOf(revert, tracker, repository) {
	const hashes = [{ subject: '', body: revert.body }, ...revert.commits].flatMap(revertedCommits);
	const picked = await Promise.all(hashes.map((hash) => tracker.pullsOfCommit(hash, false)));
	const numbers = [...revertedPulls(revert.body, repository), ...picked.flat().map(({ number }) => number)];
	const pulls = await Promise.all(numbers.map((number) => tracker.pullRequest(number)));
	return pulls.filter((pull) => pull !== undefined);
}
async function reopenedBy(revert, tracker, repository) {
	const title = revertedTitle(revert.title);
	if (title === undefined || revert.closes.length === 0)
		return [];
	const originals = await originalsOf(revert, tracker, repository);
	const isOwn = (commit) => [revert.mergeCommit, ...revert.commits.map(({ hash }) => hash)].includes(commit);
	const wasFixed = async ({ number, title: own }) => titlesAgree(own, title) ||
		(originals.length > 0
			? originals.some(({ closes }) => closes.some((issue) => issue.number === number))
			: ((await tracker.fixesOf?.(number)) ?? []).some(({ commit }) => !isOwn(commit)));
	const answers = await Promise.all(revert.closes.map(wasFixed));
	return revert.closes.filter((_, index) => answers[index]).map(({ number }) => number);
}
async function withoutRevertedFixes(changes, tracker, repository) {
	const reopened = await Promise.all(changes.map((change) => reopenedBy(change, tracker, repository)));
	const lastReopened = new Map(reopened.flatMap((numbers, place) => numbers.map((number) => [number, place])));
	return changes.map((change, place) => ({
		...change,
		closes: change.closes.filter(({ number }) => place > (lastReopened.get(number) ?? -1)),
	}));
}

;// CONCATENATED MODULE: ./src/notes/changes/reverts.ts





function effectsOfCommits(work, { graph, inverses }) {
	const effects = new Set();
	for (const commit of work.toReversed()) {
		// A commit that a later one of the same change undid has no effect, even if it was a revert.
		if (effects.delete(commit))
			continue;
		// A squash of mixed work quotes a revert's message under another subject, so what it left is unknown.
		const hashes = isRevertTitle(commit.subject) ? revertedCommits(commit) : [];
		const targets = inverses.get(commit) ?? hashes.map((hash) => graph.find(hash));
		if (targets.length === 0)
			effects.add(undefined);
		for (const target of targets) {
			for (const effect of target ? workOf(graph.withBranch(target)) : [undefined])
				effects.add(effect);
		}
	}
	return [...effects];
}
class RevertFinder {
	commits;
	byNumber;
	byCarrier;
	owners;
	constructor(changes, commits) {
		this.commits = commits;
		this.byNumber = (0,collections/* groupBy */.$z)(changes, ({ number }) => number);
		this.byCarrier = (0,collections/* groupBy */.$z)(changes, ({ via }) => via);
		this.owners = ownersOf(changes);
	}
	undoing(number) {
		const [pull] = this.byNumber.get(number) ?? [];
		if (pull)
			return pull.shared ? [pull] : workOf(pull.commits);
		return this.byCarrier.get(number)?.flatMap(({ commits }) => workOf(commits)) ?? [undefined];
	}
	effectsOf(change) {
		const work = workOf(change.commits).filter((commit) => this.owners.get(commit) === change);
		const pulls = isRevertTitle(change.title) ? revertedPulls(change.body, this.commits.repository) : [];
		// A merged branch can undo another as a whole, and none of its commits one by one.
		const isInverse = isMerge(change.last) && this.commits.inverses.has(change.last);
		if (isInverse && work.length === workOf(change.commits).length && work.length > 1)
			return effectsOfCommits([change.last], this.commits);
		if (pulls.length === 0)
			return effectsOfCommits(work, this.commits);
		const effects = pulls.flatMap((number) => this.undoing(number));
		// The Revert button makes only reverts; any other commit was pushed on top of them.
		const doesMore = work.length > 1 && !work.every(({ subject }) => isRevertTitle(subject));
		return doesMore ? [...effects, undefined] : effects;
	}
}
function cancelReverts(changes, commits) {
	const finder = new RevertFinder(changes, commits);
	const undoers = new Map();
	const standing = new Map();
	const gone = new Set();
	const reverts = [];
	for (const change of changes.toReversed()) {
		const work = undoers.has(change) ? [change] : workOf(change.commits);
		if (work.length > 0 && work.every((commit) => undoers.has(commit))) {
			const by = (0,collections/* unique */.Am)(work.flatMap((commit) => undoers.get(commit) ?? []));
			reverts.unshift(...by.map((revert) => ({ reverted: change, by: revert })));
			for (const commit of work)
				gone.add(commit);
		}
		else {
			const effects = finder.effectsOf(change);
			standing.set(change, effects);
			for (const effect of effects)
				(0,collections/* getOrAdd */.PD)(undoers, effect, () => []).push(change);
		}
	}
	const kept = changes.filter((change) => {
		const effects = standing.get(change);
		return effects && (effects.length === 0 || !effects.every((effect) => gone.has(effect)));
	});
	return { kept, reverts };
}
function partialReverts(changes) {
	return changes.flatMap((by, place) => {
		const title = revertedTitle(by.title);
		const reverted = title && changes.slice(0, place).findLast((other) => titlesAgree(other.title, title));
		return reverted ? { reverted, by } : [];
	});
}

;// CONCATENATED MODULE: ./src/notes/changes/twins.ts




const SHORTEST_HASH = 7;
function numbersOf({ number, title }) {
	return number === undefined ? [] : [number, ...trailingNumbers(title).map((mention) => mention.number)];
}
function unitsOf({ commits, last }) {
	return isMerge(last) ? [...workOf(commits), last] : workOf(commits);
}
class Twins {
	theirs;
	byNumber = new Map();
	byHash;
	byPatch = new Map();
	constructor(theirs) {
		this.theirs = theirs;
		for (const change of theirs)
			for (const number of numbersOf(change))
				(0,collections/* getOrAdd */.PD)(this.byNumber, number, () => []).push(change);
		const names = theirs.flatMap((change) => unitsOf(change).flatMap((commit) => [commit.hash, ...cherryPickedFrom(commit)].map((hash) => ({ hash, commit, change }))));
		this.byHash = (0,collections/* groupBy */.$z)(names, ({ hash }) => hash.slice(0, SHORTEST_HASH));
	}
	async readPatches(ours, history) {
		const matched = new Set(ours.flatMap((change) => this.of(change)));
		const hashesOf = (changes) => (0,collections/* unique */.Am)(changes.flatMap(unitsOf).map(({ hash }) => hash));
		const pairs = await history.equalPatches(hashesOf(ours.filter((change) => this.of(change).length === 0)), hashesOf(this.theirs.filter((change) => !matched.has(change))));
		for (const [our, their] of pairs)
			(0,collections/* getOrAdd */.PD)(this.byPatch, our, () => []).push(...this.named(their));
	}
	of(change) {
		if (this.theirs.length === 0)
			return [];
		const merge = isMerge(change.last) ? this.ofCommit(change.last) : [];
		const parts = workOf(change.commits).map((commit) => this.ofCommit(commit));
		const copied = parts.filter((part) => part.length > 0);
		const numbered = numbersOf(change)
			.flatMap((number) => this.byNumber.get(number) ?? [])
			.filter(({ title }) => titlesAgree(title, change.title));
		if (merge.length > 0 || copied.length === parts.length)
			return (0,collections/* unique */.Am)([...merge, ...copied.flat(), ...numbered]);
		// A pick of one commit in three is credited to the pull request, but has not released it.
		const isPartial = copied.length > 0 &&
			!change.shared &&
			!numbered.some(({ mergeCommit, commits }) => commits.some(({ hash }) => hash === mergeCommit));
		return isPartial ? [] : numbered;
	}
	within(ours) {
		const copies = ours.flatMap(unitsOf).flatMap((commit) => this.copiesOf(commit));
		const held = new Set(copies.map(({ commit }) => commit));
		return (0,collections/* unique */.Am)(copies.map(({ change }) => change)).filter(({ commits }) => workOf(commits).every((commit) => held.has(commit)));
	}
	named(hash) {
		const entries = this.byHash.get(hash.slice(0, SHORTEST_HASH)) ?? [];
		return entries.filter((entry) => entry.hash.startsWith(hash) || hash.startsWith(entry.hash));
	}
	ofCommit(commit) {
		return this.copiesOf(commit).map(({ change }) => change);
	}
	copiesOf(commit) {
		// A squash that quotes a pick among other commits is more than that pick.
		const picked = cherryPickedFrom(commit)
			.flatMap((hash) => this.named(hash))
			.filter((other) => quotedMessages(commit.body).length === 0 || titlesAgree(commit.subject, other.commit.subject));
		return [...this.named(commit.hash), ...picked, ...(this.byPatch.get(commit.hash) ?? [])];
	}
}

;// CONCATENATED MODULE: ./src/notes/changes/release.ts











async function findChanges(graph, earlier, { tracker, addresses }, arrived) {
	if (!tracker) {
		const told = changesFromMessages(graph, addresses);
		// Where pull requests have a sign of their own, a `(#45)` names an issue.
		return addresses?.pullSign ? told : originalsFromMessages(told, earlier);
	}
	arrived ??= await changesFromTracker(graph, tracker, addresses);
	return originalsFromTracker(arrived, { tracker, addresses, graph, earlier });
}
function mergesNothingNew({ commits, shared }, graph) {
	const isOld = (parent) => graph.placeOf(parent) < 0 || commits.some(({ hash }) => hash === parent);
	return !shared && commits.every((commit) => isMerge(commit) && commit.parents.slice(1).every(isOld));
}
function once(changes) {
	const firsts = new Map();
	const byNumber = (0,collections/* groupBy */.$z)(changes, (change) => change.number ?? change);
	for (const change of changes) {
		// Only the tracker can say that two titles are of one pull request.
		const isSame = (other) => change.mergeCommit !== undefined || titlesAgree(other.title, change.title);
		const key = byNumber.get(change.number ?? change)?.find(isSame) ?? change;
		const first = firsts.get(key);
		if (!first)
			firsts.set(key, change);
		else {
			const more = lacking(change.closes, [first]);
			const alongWith = [first.alongWith ?? [], change.commits, change.alongWith ?? []].flat();
			firsts.set(key, { ...first, closes: [...first.closes, ...more], alongWith });
		}
	}
	return [...firsts.values()];
}
async function findRelease(range, sources) {
	const { start, graph, behind } = range;
	const { history, tracker, addresses, log } = sources;
	const fork = graph.fork();
	const isFollowing = !start || !fork || fork === start.commit;
	const side = new Graph(isFollowing ? behind : (await history.compare(start.commit, fork)).behind);
	const earlier = new Earlier(history, fork, graph.commits[0]?.time ?? 0);
	const [ours, theirs, inverses, sideInverses] = await Promise.all([
		findChanges(graph, earlier, sources, range.changes),
		findChanges(side, earlier, sources),
		range.inverses ?? findInverses(graph, history, log),
		findInverses(side, history, log),
	]);
	const repository = addresses?.repository ?? '';
	const commits = { graph, inverses, repository };
	const shipped = cancelReverts(theirs, { graph: side, inverses: sideInverses, repository }).kept;
	const twins = new Twins(shipped);
	if (shipped.length > 0)
		await twins.readPatches(ours, history);
	const standing = new Set(cancelReverts(ours, commits).kept);
	const kept = new Set([...standing].flatMap((change) => twins.of(change)));
	// If the baseline has a change that was reverted here, the revert is news, unless the change came back.
	const isReleased = (change) => mergesNothingNew(change, graph) ||
		twins.of(change).some((twin) => standing.has(change) || !kept.has(twin));
	const released = new Set(start ? ours.filter(isReleased) : []);
	const news = cancelReverts(ours.filter((change) => !released.has(change)), commits);
	const held = new Set([...kept, ...twins.within([...standing])]);
	const unreached = new Set(behind.map(({ hash }) => hash));
	return {
		changes: once(tracker ? await withoutRevertedFixes(news.kept, tracker, repository) : news.kept),
		reverts: news.reverts,
		alreadyReleased: once([...released].filter((change) => standing.has(change))),
		releasedAndReverted: [...released].filter((change) => !standing.has(change)),
		dropped: once(shipped.filter((change) => !held.has(change) && unreached.has(change.last.hash))),
	};
}

;// CONCATENATED MODULE: ./src/notes/changes/unfixed.ts










const MOST_ASKED = 500;
async function standingChanges(all, since, sources) {
	const whole = all.graph;
	const nothing = new Earlier(sources.history, undefined, 0);
	const newest = whole.commits.slice(-MOST_ASKED).reverse();
	const recent = new Graph(newest.filter(({ time }) => time >= since));
	const [told, known] = await Promise.all([
		findChanges(whole, nothing, { ...sources, tracker: undefined }),
		findChanges(recent, nothing, sources),
	]);
	const older = cancelReverts(told, all).kept.filter(({ last }) => recent.placeOf(last.hash) < 0);
	return { recent, standing: [...older, ...cancelReverts(known, { ...all, graph: recent }).kept] };
}
function fixedBy(changes, { addresses }) {
	const commits = changes.flatMap((change) => change.commits);
	const hashes = new Set(commits.map(({ hash }) => hash));
	const picks = commits.flatMap(cherryPickedFrom);
	const pulls = new Set(changes.flatMap(({ number }) => number ?? []));
	const linked = changes.flatMap(({ closes }) => closes.map(({ number }) => number));
	const issues = new Set([...linked, ...closedByCommits(commits, addresses)]);
	const isHeld = ({ number, commit }) => hashes.has(commit) || pulls.has(number ?? -1) || picks.some((hash) => commit.startsWith(hash));
	return ({ issue, fixes }) => issues.has(issue.number) || fixes.some(isHeld);
}
function endsInRevert({ fixes }, whole, undone) {
	const places = (0,collections/* unique */.Am)(fixes.map(({ commit }) => whole.placeOf(commit)));
	const last = whole.commits[Math.max(...places)];
	if (!last || places.length < 2 || undone.has(last.hash))
		return false;
	return revertedTitle(claimedPull(last)?.title ?? last.subject) !== undefined;
}
async function findResidue(closed, end, reverted, sources) {
	const { history, tracker, addresses } = sources;
	if (!tracker.fixesOf) {
		throw new errors/* UserError */.yo(`${tracker.name} does not say what fixed a bug.`, 'Set report.known-issues to open.');
	}
	const whole = new Graph(await history.upTo(end));
	const endTime = whole.commits.at(-1)?.time ?? 0;
	const bugs = await Promise.all(closed
		.filter(({ createdAt = 0 }) => createdAt <= endTime)
		.map(async (issue) => ({ issue, fixes: (await tracker.fixesOf?.(issue.number)) ?? [] })));
	const inverses = await findInverses(whole, history, sources.log, MOST_ASKED);
	const all = { graph: whole, inverses, repository: addresses?.repository ?? '' };
	const { reverts } = cancelReverts(changesFromMessages(whole, addresses), all);
	const gone = [...reverted, ...reverts.map((revert) => revert.reverted)];
	const undone = new Set(gone.flatMap(({ commits }) => commits.map(({ hash }) => hash)));
	const reopened = bugs.filter((bug) => endsInRevert(bug, whole, undone));
	const doubtful = bugs.filter((bug) => !reopened.includes(bug) &&
		!bug.fixes.some(({ commit }) => whole.placeOf(commit) >= 0 && !undone.has(commit)));
	const numbersOf = (some) => some.map(({ issue }) => issue.number);
	if (doubtful.length === 0)
		return { unfixed: new Set(numbersOf(reopened)), untraced: [] };
	// No copy of a fix is older than the report of its bug.
	const reported = doubtful.flatMap(({ issue, fixes }) => (fixes.length > 0 ? (issue.createdAt ?? 0) : []));
	const { recent, standing } = await standingChanges(all, Math.min(...reported), sources);
	const isFixed = fixedBy(standing, sources);
	const lacking = doubtful.filter((bug) => !isFixed(bug));
	const twins = await history.equalPatches(standing
		.flatMap(({ commits }) => commits.map(({ hash }) => hash))
		.filter((hash) => recent.placeOf(hash) >= 0), lacking.flatMap(({ fixes }) => fixes.map(({ commit }) => commit)));
	const copied = new Set(twins.map(([, fix]) => fix));
	const unfixed = lacking.filter(({ fixes }) => fixes.length > 0 && !fixes.some(({ commit }) => copied.has(commit)));
	return {
		unfixed: new Set(numbersOf([...reopened, ...unfixed])),
		untraced: numbersOf(lacking.filter(({ fixes }) => fixes.length === 0)),
	};
}

// EXTERNAL MODULE: ./src/notes/config/load.ts
var load = __webpack_require__(2658);
// EXTERNAL MODULE: ./src/azure/address.ts
var address = __webpack_require__(3599);
// EXTERNAL MODULE: ./src/github/address.ts
var github_address = __webpack_require__(7267);
// EXTERNAL MODULE: ./src/github/remote.ts
var github_remote = __webpack_require__(5465);
// EXTERNAL MODULE: ./src/runtime/host.ts
var runtime_host = __webpack_require__(6320);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/azure/pages.ts

function azurePages({ collection, project, name }) {
	const home = `${collection}/${(0,paths/* urlPath */.Lx)(project)}`;
	const repository = `${home}/_git/${(0,paths/* urlPath */.Lx)(name)}`;
	const pages = {
		issue: `${home}/_workitems/edit`,
		'pull-request': `${repository}/pullrequest`,
		commit: `${repository}/commit`,
	};
	const version = ({ tag, commit }) => (tag === undefined ? `GC${commit}` : `GT${(0,paths/* urlPath */.Lx)(tag)}`);
	return {
		repository: `${project}/${name}`,
		pullSign: '!',
		item: (kind, id) => `${pages[kind]}/${id}`,
		comparison: (from, to) => `${repository}/branchCompare?baseVersion=${version(from)}&targetVersion=${version(to)}`,
	};
}

// EXTERNAL MODULE: ./src/runtime/ask-program.ts
var ask_program = __webpack_require__(6496);
;// CONCATENATED MODULE: ./src/azure/token.ts



const JOB_TOKEN = 'SYSTEM_ACCESSTOKEN';
const VARIABLES = ['AZURE_DEVOPS_PAT', 'AZURE_DEVOPS_TOKEN', 'AZURE_DEVOPS_EXT_PAT', JOB_TOKEN];
const AZ = 'az account get-access-token';
const RESOURCE = '499b84ac-1321-427f-aa17-267ca6975798';
const WEB_TOKEN = /^eyJ[\w-]+\.[\w-]+\.[\w-]+$/;
function fromVariables(env, names) {
	for (const source of names) {
		const value = (0,runtime_host/* variable */.b)(env, source);
		// A pipeline leaves `$(Name)` as it stands when it has no such variable.
		if (value && !/^\$\(.*\)$/.test(value))
			return { value, source };
	}
	return undefined;
}
async function search({ variable: named, dir }, env) {
	const token = fromVariables(env, named ? [named] : VARIABLES);
	if (token)
		return token;
	if (named) {
		throw new errors/* UserError */.yo(`The token-variable ${named} is not set.`, 'Set it to an Azure DevOps token; a pipeline passes a secret on only under env: in the step.');
	}
	const question = ['--resource', RESOURCE, '--query', 'accessToken', '-o', 'tsv'];
	const value = await (0,ask_program/* askProgram */.a)('az', ['account', 'get-access-token', ...question], { dir, env });
	if (value)
		return { value, source: AZ };
	throw new errors/* UserError */.yo(`No Azure DevOps token was found in ${VARIABLES.join(', ')} or ${AZ}.`, (0,runtime_host/* variable */.b)(env, 'TF_BUILD')
		? `Put ${JOB_TOKEN}: $(System.AccessToken) under env: in this step.`
		: 'Provide one of them, or use --connector git, which needs no token.');
}
async function findCredential(sources, { env, log }) {
	const { value, source } = await search(sources, env);
	log.mask(value);
	if (/[^\x21-\x7e]/.test(value))
		throw new errors/* UserError */.yo(`The token from ${source} holds a space or a stray character.`, 'Copy it again.');
	if (source === JOB_TOKEN || source === AZ || WEB_TOKEN.test(value))
		return { authorization: `Bearer ${value}`, source };
	const login = Buffer.from(`:${value}`).toString('base64');
	log.mask(login);
	return { authorization: `Basic ${login}`, source };
}

;// CONCATENATED MODULE: ./src/notes/connector/azure.ts




function given(text) {
	return text?.trim() || undefined;
}
function findRepository({ config, host }, remoteUrl) {
	const azure = config.connector?.['azure-devops'];
	const configured = {
		collection: azure?.url,
		organization: given(azure?.organization ?? azure?.org),
		project: given(azure?.project),
		name: given(azure?.repository ?? azure?.repo),
	};
	return (0,address/* locateAzureRepository */.SP)({ configured, remoteUrl, env: host.env });
}
function azurePullAddresses(surroundings, remoteUrl) {
	const repository = findRepository(surroundings, remoteUrl);
	if (!repository)
		return undefined;
	const pages = azurePages(repository);
	return {
		repository: undefined,
		pullSign: pages.pullSign,
		item: (kind, id) => (kind === 'pull-request' ? pages.item(kind, id) : undefined),
		comparison: () => undefined,
	};
}
async function azureConnector(surroundings, remoteUrl) {
	const { remote, config, options, host } = surroundings;
	const azure = config.connector?.['azure-devops'];
	const repository = findRepository(surroundings, remoteUrl);
	if (!repository) {
		throw new errors/* UserError */.yo(remote
			? `The remote '${remote.name}' does not name an Azure DevOps repository.`
			: 'Nothing names an Azure DevOps repository.', 'Set url, project and repository under connector.azure-devops in .buildmark.yaml, or use --connector git.');
	}
	const { collection } = repository;
	if (azure?.url === undefined && !(0,address/* isKnownServer */.rI)(collection, host.env)) {
		throw new errors/* UserError */.yo(`No token is sent to ${new URL(collection).host}, a host that only the remote names.`, `If it is your server, set connector.azure-devops.url to ${collection} in .buildmark.yaml. Or use --connector git.`);
	}
	const credential = await findCredential({ variable: azure?.['token-variable'], dir: options.dir }, host);
	return {
		type: 'azure-devops',
		addresses: azurePages(repository),
		fetchToken: { server: collection, authorization: credential.authorization },
		async openTracker() {
			const { AzureClient, azureTracker } = await Promise.all(/* import() */[__webpack_require__.e(4343), __webpack_require__.e(9104), __webpack_require__.e(2595)]).then(__webpack_require__.bind(__webpack_require__, 2595));
			return azureTracker(new AzureClient(repository, credential, host), given(azure?.['area-path']));
		},
	};
}

// EXTERNAL MODULE: ./src/notes/connector/github.ts
var github = __webpack_require__(7314);
;// CONCATENATED MODULE: ./src/notes/connector/choose.ts






function isOnAzure({ config, host }, remoteUrl) {
	const { type, github, 'azure-devops': azure } = config.connector ?? {};
	if (type === 'azure-devops')
		return true;
	if (type === 'github' || (github && !azure))
		return false;
	if ((0,address/* isAzureRemote */.GZ)(remoteUrl))
		return true;
	if (github || (remoteUrl !== undefined && (0,github_address/* parseRemote */.M8)(remoteUrl)))
		return false;
	return azure !== undefined || (0,address/* pipelineRemote */.t8)(host.env) !== undefined;
}
function chooseType({ remote, config, options, host }, onAzure) {
	if (options.connector && options.connector !== 'auto')
		return options.connector;
	if (config.connector?.type)
		return config.connector.type;
	if (onAzure)
		return 'azure-devops';
	const inActions = ['GITHUB_ACTIONS', 'GITHUB_REPOSITORY'].some((name) => (0,runtime_host/* variable */.b)(host.env, name));
	if (remote || config.connector?.github || inActions)
		return 'github';
	host.log.info('This repository has no remote, so the git connector is used: items come from commit messages.');
	return 'git';
}
async function chooseConnector(surroundings) {
	const { git, remote } = surroundings;
	const remoteUrl = (0,address/* isAzureRemote */.GZ)(remote?.url) ? remote?.url : await (0,github_remote/* remoteAddress */.f)(git, remote);
	const onAzure = isOnAzure(surroundings, remoteUrl);
	const type = chooseType(surroundings, onAzure);
	if (type === 'github')
		return (0,github/* gitHubConnector */.lk)(surroundings);
	if (type === 'azure-devops')
		return azureConnector(surroundings, remoteUrl);
	return {
		type: 'git',
		addresses: onAzure ? azurePullAddresses(surroundings, remoteUrl) : await (0,github/* gitHubAddresses */.cA)(surroundings),
		openTracker: () => Promise.resolve(undefined),
	};
}

// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/notes/versions/version.ts
var versions_version = __webpack_require__(7915);
;// CONCATENATED MODULE: ./src/notes/versions/intervals.ts

const INTERVAL = /([[(])([^,()[\]]*)(?:,([^,()[\]]*))?([\])])/g;
function parseBound(text, included) {
	const typed = text.trim();
	if (typed === '')
		return undefined;
	const version = (0,versions_version/* parseVersion */.ot)(typed) ?? (0,versions_version/* parseVersion */.ot)(`${typed}.0`);
	return version ? { version, included } : null;
}
function parseIntervals(text) {
	if (!/^(?:#,?)+$/.test(text.replace(INTERVAL, '#').replace(/\s/g, '')))
		return undefined;
	const intervals = [];
	for (const [, opening, low = '', high, closing] of text.matchAll(INTERVAL)) {
		const from = parseBound(low, opening === '[');
		const to = parseBound(high ?? low, closing === ']');
		if (from === null || to === null)
			return undefined;
		if (high === undefined && !(from?.included && to?.included))
			return undefined;
		if (from && to && (0,versions_version/* compareVersions */.Zy)(from.version, to.version) > 0)
			return undefined;
		intervals.push({ from, to });
	}
	return intervals.length > 0 ? intervals : undefined;
}
function includesVersion(intervals, version) {
	const isWithin = (bound, side) => {
		if (!bound)
			return true;
		const order = (0,versions_version/* compareVersions */.Zy)(version, bound.version) * side;
		return order > 0 || (order === 0 && bound.included);
	};
	return intervals.some(({ from, to }) => isWithin(from, 1) && isWithin(to, -1));
}

// EXTERNAL MODULE: ./src/notes/items/blocks.ts
var blocks = __webpack_require__(3118);
;// CONCATENATED MODULE: ./src/notes/items/controls.ts



const KEYS = ['visibility', 'type', 'affected-versions'];
function blockLines(body) {
	return (0,blocks/* fencedLines */.RY)(body.replace(/<!--|-->/g, '\n'), 'buildmark').filter((line) => !line.startsWith('#'));
}
function applyLine(controls, line) {
	const [name = '', ...rest] = line.replace(/\s#.*/, '').split(':');
	const key = name.trim().toLowerCase();
	const value = rest
		.join(':')
		.trim()
		.replace(/^(['"])(.*)\1$/, '$2');
	const word = value.toLowerCase();
	if (key === 'visibility') {
		if (word !== 'public' && word !== 'internal')
			return 'Use public or internal.';
		controls.visibility = word;
	}
	else if (key === 'type') {
		if (word !== 'bug' && word !== 'feature')
			return 'Use bug or feature.';
		controls.type = word;
	}
	else if (key === 'affected-versions') {
		const intervals = parseIntervals(value);
		if (!intervals)
			return 'Use intervals such as (,1.0.1],[1.1.0,1.2.0).';
		controls.affectedVersions = intervals;
	}
	else {
		return (0,words/* didYouMean */.au)(key, KEYS) ?? `The keys are ${KEYS.join(', ')}.`;
	}
	return undefined;
}
function readControls(body, fields = []) {
	const controls = { faults: [] };
	for (const line of [...(/buildmark/i.test(body) ? blockLines(body) : []), ...fields]) {
		const expected = applyLine(controls, line);
		if (expected)
			controls.faults.push(`'${line}' cannot be read and was ignored. ${expected}`);
	}
	return controls;
}

;// CONCATENATED MODULE: ./src/notes/items/item-type.ts
const KEYWORDS = [
	['bug', /^(?:bug|defect|bugfix(?:e)?)s?$/],
	['feature', /^(?:feature|enhancement)s?$/],
	['documentation', /^documentation$/],
	['performance', /^performance$/],
	['security', /^security$/],
];
const COMMIT_TYPES = {
	fix: 'bug',
	feat: 'feature',
	docs: 'documentation',
	perf: 'performance',
};
function affirmedWords(label) {
	const words = label
		.toLowerCase()
		.replace(/['’]/g, '')
		.match(/[\p{L}\p{N}]+/gu) ?? [];
	const bare = words.filter((word) => word !== 'a' && word !== 'an');
	return bare.filter((_, index) => !/^(?:not|non|no|isnt)$/.test(bare[index - 1] ?? ''));
}
function typeOfNames(names) {
	const words = names.flatMap(affirmedWords);
	return KEYWORDS.find(([, keyword]) => words.some((word) => keyword.test(word)))?.[0];
}
function isBugName(name) {
	return typeOfNames([name]) === 'bug';
}
function typeOfTitle(title) {
	const prefix = /^\s*(fix|feat|docs|perf)(?:\([^)]*\))?!?:/i.exec(title)?.[1];
	return prefix ? COMMIT_TYPES[prefix.toLowerCase()] : undefined;
}

;// CONCATENATED MODULE: ./src/notes/items/items.ts




function isBug(issue) {
	return (issue.type ?? typeOfNames([...issue.labels, issue.issueType ?? ''])) === 'bug';
}
class ItemReader {
	faults = new Set();
	released(changes) {
		const entries = new Map();
		for (const change of changes) {
			const issues = change.closes.filter((issue) => !issue.unsettled).sort((a, b) => a.number - b.number);
			if (issues.length === 0 || change.isAdvisory)
				entries.set(change, { source: change, closers: [] });
			for (const issue of issues)
				(0,collections/* getOrAdd */.PD)(entries, issue.number, () => ({ source: issue, closers: [] })).closers.push(change);
		}
		return [...entries.values()].map(({ source, closers }) => {
			const { body } = source;
			if (!('last' in source))
				return {
					item: this.item('issue', source, closers[0]?.last.hash ?? null, closers),
					body,
					changes: closers,
				};
			const kind = source.number === undefined ? 'commit' : 'pull-request';
			return { item: this.item(kind, source, source.last.hash), body, changes: [source] };
		});
	}
	known(issues, version, isUnfixed) {
		return issues
			.filter(isBug)
			.filter((issue) => {
			const { affectedVersions, type, visibility } = this.controls(issue);
			if (type === 'feature' || visibility === 'internal')
				return false;
			return affectedVersions ? includesVersion(affectedVersions, version) : isUnfixed(issue);
		})
			.sort((a, b) => a.number - b.number)
			.map((issue) => ({
			item: { ...this.item('issue', issue, null), type: 'bug' },
			body: issue.body,
			changes: [],
		}));
	}
	controls(source) {
		const controls = readControls(source.body, source.controlFields);
		const name = source.number === undefined ? `the commit '${source.title}'` : `#${source.number}`;
		for (const fault of controls.faults)
			this.faults.add(`In the buildmark block of ${name}, ${fault}`);
		return controls;
	}
	ownType(source) {
		const byIssueType = source.issueType === undefined ? undefined : (typeOfNames([source.issueType]) ?? 'other');
		return ((source.isAdvisory ? 'security' : undefined) ??
			this.controls(source).type ??
			source.type ??
			typeOfNames(source.labels) ??
			byIssueType ??
			typeOfTitle(source.title));
	}
	item(kind, source, commit, closers = []) {
		const types = closers.map((closer) => this.ownType(closer));
		const visibilities = closers.map((closer) => this.controls(closer).visibility);
		const allInternal = closers.length > 0 && visibilities.every((visibility) => visibility === 'internal');
		return {
			kind,
			number: source.number ?? null,
			commit,
			title: source.title,
			type: this.ownType(source) ?? types.find((type) => type === 'bug') ?? types.find(Boolean) ?? 'other',
			issueType: source.issueType ?? null,
			labels: source.labels,
			author: source.author ?? null,
			pullRequests: closers.flatMap(({ number }) => number ?? []),
			visibility: this.controls(source).visibility ??
				(allInternal ? 'internal' : visibilities.find((visibility) => visibility === 'public')) ??
				null,
			via: source.via ?? closers[0]?.via,
			advisory: source.isAdvisory || undefined,
		};
	}
}

// EXTERNAL MODULE: ./src/git/fetch/fetch-history.ts + 3 modules
var fetch_history = __webpack_require__(4453);
// EXTERNAL MODULE: ./src/runtime/pipeline.ts
var pipeline = __webpack_require__(2432);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(9833);
;// CONCATENATED MODULE: ./src/git/objects/patches.ts


const DIFF = ['diff-tree', '--stdin', '-r', '--no-renames', '--full-index'];
async function prefetch(git, objects) {
	const promisors = await git.remembered('promisors', () => git.answer(['config', '--get-regexp', String.raw `^remote\..*\.promisor$`, 'true']));
	const remote = /^remote\.(.*)\.promisor /.exec(promisors ?? '')?.[1];
	if (remote === undefined || objects.length === 0)
		return;
	const fetcher = git.withSettings([['fetch.negotiationAlgorithm', 'noop']]);
	const quietly = [
		'--quiet',
		'--no-tags',
		'--no-write-fetch-head',
		'--no-recurse-submodules',
		'--no-auto-gc',
	];
	const args = ['fetch', ...quietly, '--filter=blob:none', '--stdin', '--', remote];
	await fetcher.attempt(args, (0,git_git/* asLines */.Ih)((0,collections/* unique */.Am)(objects)));
}
async function readCommits(git, commits) {
	const args = ['rev-list', '--no-walk', '--ignore-missing', '--format=%H %T %P', '--stdin'];
	const lines = await git.lines(args, (0,git_git/* asLines */.Ih)(commits));
	return lines
		.filter((line) => !line.startsWith('commit '))
		.map((line) => {
		const [commit = '', tree = '', parent = ''] = line.split(' ');
		return { commit, tree, parent };
	});
}
async function readPatches(git, parents) {
	const pairOf = (commit) => `${commit} ${parents.get(commit) ?? ''}`;
	const input = (0,git_git/* asLines */.Ih)([...parents.keys()].map(pairOf));
	const local = await (0,git_git/* offline */.WK)(git).attempt(DIFF, input);
	if (!local.ok) {
		const commits = await readCommits(git, (0,collections/* unique */.Am)([...parents].flat()));
		await prefetch(git, commits.map(({ tree }) => tree));
	}
	const listing = local.ok ? local.stdout.toString() : await git.text(DIFF, input);
	return [...listing.matchAll(/^(\w+)\n((?::.*\n)+)/gm)].map(([, commit = '', entries = '']) => ({
		...{ commit, pair: pairOf(commit), entries },
		paths: entries.replace(/^.*\t/gm, ''),
	}));
}
function prefetchFiles(git, patches) {
	// A submodule's entry names a commit of another repository.
	const entries = patches.flatMap((patch) => [
		...patch.entries.matchAll(/^:(?!160000|\d+ 160000)\d+ \d+ (\w+) (\w+)/gm),
	]);
	return prefetch(git, entries.flatMap(([, ...blobs]) => blobs).filter((blob) => /[^0]/.test(blob)));
}
async function patchIds(git, patches, options = []) {
	const diffs = await git.text([...DIFF, '--patch', ...options], (0,git_git/* asLines */.Ih)(patches.map(({ pair }) => pair)));
	const lines = (await git.lines(['patch-id', '--stable'], diffs)).map((line) => line.split(' '));
	return new Map(lines.map(([id = '', commit = '']) => [commit, id]));
}
async function equalPatches(git, ours, theirs) {
	if (ours.length === 0 || theirs.length === 0)
		return [];
	const commits = (await readCommits(git, [...ours, ...theirs])).filter(({ parent }) => parent !== '');
	if (commits.length < 2)
		return [];
	const patches = await readPatches(git, new Map(commits.map(({ commit, parent }) => [commit, parent])));
	const [isOurs, isTheirs] = [new Set(ours), new Set(theirs)];
	const pairsIn = (group) => {
		const others = group.filter((commit) => isTheirs.has(commit));
		return group
			.filter((commit) => isOurs.has(commit))
			.flatMap((commit) => others.map((other) => [commit, other]));
	};
	const alike = [...(0,collections/* groupBy */.$z)(patches, ({ paths }) => paths).values()]
		.filter((group) => pairsIn(group.map(({ commit }) => commit)).length > 0)
		.flat();
	if (alike.length === 0)
		return [];
	await prefetchFiles(git, alike);
	const ids = await patchIds(git, alike);
	return [...(0,collections/* groupBy */.$z)([...ids.keys()], (commit) => ids.get(commit)).values()].flatMap(pairsIn);
}

;// CONCATENATED MODULE: ./src/git/objects/inverses.ts


const MOST_COMPARED = 30;
const LINES_ONLY = ['--unified=0', '--no-prefix'];
function versionsOf({ entries }, direction) {
	const order = direction === 'forward' ? '$1 $3 $2 $4' : '$2 $4 $1 $3';
	return entries.replace(/^:(\d+) (\d+) (\w+) (\w+) \w+/gm, order);
}
async function inversePatches(git, commits, suspects) {
	const parents = new Map(commits.flatMap(({ hash, parents: [first] }) => (first ? [[hash, first]] : [])));
	const patches = parents.size < 2 ? [] : await readPatches(git, parents);
	const places = new Map(patches.map((patch, place) => [patch, place]));
	const before = (patch, others = []) => others.filter((other) => (places.get(other) ?? 0) < (places.get(patch) ?? 0));
	const byVersions = (0,collections/* groupBy */.$z)(patches, (patch) => versionsOf(patch, 'forward'));
	const found = new Map(patches.map((one) => [one, before(one, byVersions.get(versionsOf(one, 'reversed')))]));
	const byPaths = (0,collections/* groupBy */.$z)(patches, ({ paths }) => paths);
	const alike = (patch) => before(patch, byPaths.get(patch.paths)).slice(-MOST_COMPARED);
	const open = patches.filter((patch) => suspects.has(patch.commit) && found.get(patch)?.length === 0 && alike(patch).length > 0);
	if (open.length > 0) {
		const others = (0,collections/* unique */.Am)(open.flatMap(alike));
		await prefetchFiles(git, [...open, ...others]);
		const [reversed, ids] = await Promise.all([
			patchIds(git, open, [...LINES_ONLY, '-R']),
			patchIds(git, others, LINES_ONLY),
		]);
		for (const patch of open) {
			const id = reversed.get(patch.commit) ?? '';
			found.set(patch, alike(patch).filter(({ commit }) => ids.get(commit) === id));
		}
	}
	const pairs = [...found].filter(([, others]) => others.length > 0);
	return new Map(pairs.map(([{ commit }, others]) => [commit, others.map((other) => other.commit)]));
}

;// CONCATENATED MODULE: ./src/notes/range/history.ts





function historyIn(git, tags) {
	const comparisons = new Map();
	return {
		tags,
		async head() {
			const head = await (0,objects_history/* findCommit */.fq)(git, 'HEAD');
			if (head)
				return head;
			throw new errors/* UserError */.yo('This repository has no commits.', 'Make one first.');
		},
		resolve: (revision, setting) => (0,objects_history/* requireCommit */.Fo)(git, revision, setting),
		compare: (start, end) => (0,collections/* getOrAdd */.PD)(comparisons, `${start} ${end}`, () => (0,objects_history/* compareCommits */.kC)(git, start, end)),
		upTo: (end, since) => (0,objects_history/* commitsUpTo */.zh)(git, end, since),
		tagsContaining: (commit) => (0,objects_history/* tagsContaining */.ii)(git, commit),
		touching: (commits, pathspecs) => (0,objects_history/* commitsTouching */.aS)(git, commits, pathspecs),
		equalPatches: (ours, theirs) => equalPatches(git, ours, theirs),
		inversePatches: (commits, suspects) => inversePatches(git, commits, suspects),
	};
}

;// CONCATENATED MODULE: ./src/notes/range/open-history.ts









function historyOf(historySource, tags) {
	const history = historyIn(historySource.git, tags);
	const compared = new Set();
	return {
		...history,
		head: () => historySource.resolve('HEAD', 'The checkout'),
		resolve: (revision, setting) => historySource.resolve(revision, setting),
		async compare(start, end) {
			await historySource.hold([start, end]);
			const comparison = await history.compare(start, end);
			for (const { hash } of [...comparison.ahead, ...comparison.behind])
				compared.add(hash);
			return comparison;
		},
		async upTo(end, since) {
			await (since ? historySource.hold([end], since) : historySource.holdAll());
			return history.upTo(end, since);
		},
		async tagsContaining(commit) {
			await historySource.holdAll();
			return history.tagsContaining(commit);
		},
		async equalPatches(ours, theirs) {
			const isAsked = ours.length > 0 && theirs.length > 0;
			if (isAsked && [...ours, ...theirs].some((commit) => !compared.has(commit)))
				await historySource.holdAll();
			return history.equalPatches(ours, theirs);
		},
	};
}
async function hasEarlierTags({ checkout, tags }) {
	const [tagged, ...others] = (0,collections/* unique */.Am)(tags.map(({ commit }) => commit));
	return others.length > 0 || (tagged !== undefined && tagged !== (await (0,objects_history/* findCommit */.fq)(checkout.git, 'HEAD')));
}
async function isIncomplete(source) {
	const { checkout, remote, tags, tracker } = source;
	if (checkout.shallow || remote?.skipsTags)
		return true;
	if (!remote || (await hasEarlierTags(source)))
		return false;
	const released = (await (await tracker)?.recentReleases())?.tags ?? [];
	return released.some((name) => (0,versions_version/* parseVersion */.ot)(name) && !tags.some((tag) => tag.name === name));
}
function missingFrom(others, tags) {
	const commits = new Map(others.map(({ name, commit }) => [name, commit]));
	return tags.flatMap(({ name, commit }) => (commits.get(name) === commit ? [] : name));
}
async function fromRemote(source) {
	const historySource = await (0,fetch_history.fetchedHistory)(source, source.withTrees);
	return historyOf(historySource, await historySource.tags());
}
async function fetchedIfNeeded(source) {
	const { checkout, remote, tags, host } = source;
	if (checkout.shallow || !remote || !(0,pipeline/* isPipeline */.DQ)(host.env))
		return (await isIncomplete(source)) ? fromRemote(source) : undefined;
	// A pipeline asks for a depth, and a history shorter than that arrives whole but without its tags.
	try {
		const fetched = await fromRemote(source);
		if (missingFrom(tags, fetched.tags).length > 0)
			return fetched;
		// With every tag here, the rest may as well have come from another remote as from an earlier run.
		const extra = missingFrom(fetched.tags, tags).filter((name) => (0,versions_version/* parseVersion */.ot)(name));
		if (extra.length > 0) {
			host.log.warn(`The checkout has tags that the remote lacks, and they count: ${(0,words/* some */.zN)(extra)}. If an earlier run left them behind, delete them from this workspace.`);
		}
		return undefined;
	}
	catch (error) {
		if (await isIncomplete(source))
			throw error;
		const doubt = `The remote could not be asked for its tags (${(0,errors/* causeOf */.rl)(error)}), so only the checkout's count.`;
		if (await hasEarlierTags(source))
			host.log.info(doubt);
		else
			host.log.warn(`${doubt} If this is not the first release, set fetch-depth: 0 on actions/checkout.`);
		return undefined;
	}
}
async function openHistory(source) {
	const fetched = await fetchedIfNeeded(source);
	if (!fetched)
		return historyIn((await (0,temporary_clone/* signedIn */.il)(source.checkout, source.token)).git, source.tags);
	source.host.log.info('The checkout lacks history or tags, so they are fetched into a temporary folder.');
	return fetched;
}

;// CONCATENATED MODULE: ./src/notes/versions/series.ts


const plain = (name) => name.toLowerCase().replaceAll('_', '-');
function foldersOf(dir, pathspec) {
	if (/^:(?:[!^]|\([^)]*exclude)/.test(pathspec))
		return [];
	const path = pathspec.replace(/^:(?:\([^)]*\)|\/)?/, '');
	const names = path.split(/[\\/]/).filter((name) => name !== '' && name !== '.' && !/[*?[]/.test(name));
	return (names.length > 0 ? names.reverse() : (0,external_node_path_.resolve)(dir).split(/[\\/]/).slice(-1)).map(plain);
}
function seriesOfPaths({ dir, paths = [] }, tags) {
	const all = (0,collections/* unique */.Am)(tags.map(({ series }) => series));
	const named = (folder) => all.filter((series) => plain(series).split('/').at(-1) === folder);
	return (0,collections/* unique */.Am)(paths.flatMap((path) => foldersOf(dir, path)
		.map(named)
		.find((found) => found.length > 0) ?? []));
}
function impliedSeries(options, tags) {
	const [only = '', other] = options.paths?.length
		? seriesOfPaths(options, tags)
		: (0,collections/* unique */.Am)(tags.map(({ series }) => series));
	return other === undefined ? only : '';
}

;// CONCATENATED MODULE: ./src/notes/versions/tags.ts



function isShort({ numbers }) {
	return numbers.length === 2;
}
function versionTags(tags) {
	const versions = tags.flatMap(({ name, commit }) => {
		const version = (0,versions_version/* parseVersion */.ot)(name);
		return version ? { ...version, commit } : [];
	});
	const place = ({ series, commit }) => `${commit} ${series}`;
	const taken = new Set(versions.filter((tag) => !isShort(tag)).map(place));
	return versions
		.filter((tag) => !isShort(tag) || !taken.has(place(tag)))
		.sort((a, b) => (0,versions_version/* compareVersions */.Zy)(b, a) || (0,collections/* compareText */.n6)(b.text, a.text));
}
function parseBuildVersion(text) {
	const version = (0,versions_version/* parseVersion */.ot)(text);
	if (version)
		return version;
	throw new errors/* UserError */.yo(`The build version '${text}' is not a version.`, 'Give two to four numbers, with any prefix, pre-release or metadata, such as 1.2.3 or v2.0.0-rc.1.');
}
function tagOf(version, tags) {
	const same = tags.filter((tag) => (0,versions_version/* isSameVersion */.p)(tag, version));
	return (same.find(({ text }) => text === version.text) ??
		same.find(({ metadata }) => metadata === version.metadata) ??
		same[0]);
}
function tagOn(commit, tags) {
	const all = tags.filter((tag) => tag.commit === commit);
	// Beside a `v1.2.3`, a `docs-1.2` or a `nightly_2026_03_01` is no rival.
	const dotted = all.filter(({ text }) => /\d\.\d+\.\d/.test(text));
	const here = dotted.length > 0 ? dotted : all;
	if ((0,collections/* unique */.Am)(here.map(({ series }) => series)).length > 1) {
		throw new errors/* UserError */.yo(`The commit has version tags of several series: ${here
			.map(({ text }) => text)
			.sort()
			.join(', ')}.`, 'Choose one with --build-version.');
	}
	return here[0];
}
function hasHigherRelease(version, tags) {
	return tags.some((tag) => tag.series === version.series && !(0,versions_version/* isPrerelease */.V1)(tag) && (0,versions_version/* compareVersions */.Zy)(tag, version) > 0);
}

;// CONCATENATED MODULE: ./src/notes/range/baseline.ts

const FIRST_ASKED = 10;
const THEN_ASKED = 150;
async function* published(tags, tracker) {
	const waiting = [...tags];
	for (let size = FIRST_ASKED; waiting.length > 0; size = THEN_ASKED) {
		const asked = waiting.splice(0, size);
		const [recent, answers] = await Promise.all([
			tracker.recentReleases(),
			Promise.all(asked.map(({ text }) => tracker.isPublished(text))),
		]);
		yield* asked.filter(({ text }, index) => answers[index] || recent.tags.includes(text));
		if (recent.complete)
			yield* waiting.splice(0).filter(({ text }) => recent.tags.includes(text));
	}
}
async function publishedBaseline(candidates, nearest, tracker) {
	const { eligible, lower } = candidates;
	const found = await candidates.first(published((0,collections/* unique */.Am)([...eligible, ...lower]), tracker));
	if (!found)
		return { tag: nearest, nearest };
	return { tag: eligible.includes(found) ? found : undefined, nearest, releasedOn: tracker.name };
}
function passedOver({ tag, nearest }, eligible, isInRange) {
	if (!nearest)
		return [];
	return eligible
		.slice(eligible.indexOf(nearest), tag && eligible.indexOf(tag))
		.filter((other) => other.commit !== tag?.commit && (other === nearest || isInRange(other.commit)));
}

;// CONCATENATED MODULE: ./src/notes/range/candidates.ts


function hashesOf(commits) {
	return new Set(commits.map(({ hash }) => hash));
}
function forksOf(commits) {
	const own = hashesOf(commits);
	return new Set(commits.flatMap(({ parents }) => parents).filter((parent) => !own.has(parent)));
}
function isSameLine(a, b) {
	return a.numbers[0] === b.numbers[0] && a.numbers[1] === b.numbers[1];
}
class Candidates {
	goal;
	history;
	lower;
	eligible;
	newer = [];
	ruledOut = new Set();
	constructor(goal, tags, history) {
		this.goal = goal;
		this.history = history;
		const { version, end, isUnnumbered } = goal;
		this.lower = tags.filter((tag) => tag.series === version.series && (isUnnumbered || (0,versions_version/* compareVersions */.Zy)(tag, version) < 0));
		this.eligible = this.lower.filter((tag) => (0,versions_version/* isPrerelease */.V1)(version) ? tag.commit !== end : !(0,versions_version/* isPrerelease */.V1)(tag));
	}
	async first(tags) {
		for await (const tag of tags) {
			if (this.ruledOut.has(tag.commit))
				continue;
			const comparison = await this.history.compare(tag.commit, this.goal.end);
			const isInLine = comparison.behind.length === 0 || (await this.countsFromClone(tag, comparison));
			if (isInLine && !(await this.isMistyped(tag)))
				return tag;
		}
		return undefined;
	}
	async countsFromClone(tag, { ahead, behind }) {
		const [end] = ahead;
		const forks = forksOf(behind);
		const isRelated = end !== undefined && forks.size > 0;
		for (const { hash, time } of behind) {
			if (this.goal.ancestorsOnly || !isRelated || time > end.time)
				this.ruledOut.add(hash);
		}
		if (isRelated && !this.goal.ancestorsOnly && this.ruledOut.has(tag.commit))
			this.newer.push(tag);
		if (this.ruledOut.has(tag.commit))
			return false;
		// Only its number could put a branch that left at v1.0.0 after v2.0.0. Without one, it is a 1.0.x.
		const origin = this.eligible.find(({ commit }) => forks.has(commit));
		if (this.goal.isUnnumbered && origin && !(0,versions_version/* isPrerelease */.V1)(origin) && !isSameLine(origin, tag))
			return false;
		return this.containsBestReachable(hashesOf(ahead));
	}
	async containsBestReachable(lacked) {
		const best = this.eligible.findIndex(({ commit }) => lacked.has(commit));
		if (best < 0)
			return true;
		for (const { commit } of this.eligible.slice(0, best)) {
			if (this.ruledOut.has(commit))
				continue;
			if ((await this.history.compare(commit, this.goal.end)).behind.length === 0)
				return true;
		}
		return false;
	}
	async isMistyped(tag) {
		if (!isShort(tag))
			return false;
		const later = new Set(await this.history.tagsContaining(tag.commit));
		return this.lower.some((other) => later.has(other.text) && other.commit !== tag.commit && (0,versions_version/* compareVersions */.Zy)(other, tag) < 0);
	}
}

;// CONCATENATED MODULE: ./src/notes/range/end.ts





function isRunFor(env, repository, commit) {
	const workflows = (0,runtime_host/* variable */.b)(env, 'GITHUB_REPOSITORY')?.toLowerCase();
	if (workflows !== undefined)
		return workflows === repository?.toLowerCase() || commit === (0,runtime_host/* variable */.b)(env, 'GITHUB_SHA');
	const source = (0,runtime_host/* variable */.b)(env, 'BUILD_SOURCEVERSION');
	if (source !== undefined)
		return commit === source;
	const [theirs, ours] = [
		(0,runtime_host/* variable */.b)(env, 'BUILD_REPOSITORY_NAME') ?? (0,runtime_host/* variable */.b)(env, 'BUILD_REPOSITORY_URI'),
		repository,
	];
	const nameOf = (path) => path.replaceAll('%20', ' ').split('/').at(-1)?.toLowerCase();
	return theirs === undefined || ours === undefined || nameOf(theirs) === nameOf(ours);
}
function triggeringTag(env, repository, tags) {
	const ref = (0,runtime_host/* variable */.b)(env, 'GITHUB_REF') ?? (0,runtime_host/* variable */.b)(env, 'BUILD_SOURCEBRANCH');
	const tag = tags.find(({ text }) => `refs/tags/${text}` === ref);
	return tag && isRunFor(env, repository, tag.commit) ? tag : undefined;
}
async function findEnd({ history, options, host, repository }, tags) {
	const { to, buildVersion } = options;
	const tip = await (to === undefined ? history.head() : history.resolve(to, '--to'));
	const named = to === undefined ? triggeringTag(host.env, repository, tags) : tags.find(({ text }) => text === to);
	const typed = buildVersion === undefined ? undefined : parseBuildVersion(buildVersion);
	// In a repository of several packages, another's tag on this commit says nothing of the next version of this one.
	const series = options.seeksVersion ? seriesOfPaths(options, tags) : [];
	const own = tags.filter((one) => series.length === 0 || series.includes(one.series));
	const tag = typed ? tagOf(typed, tags) : (own.find((one) => one === named) ?? tagOn(tip, own));
	const version = typed ?? tag ?? versions_version/* UNRELEASED */.pu;
	const commit = to === undefined && tag ? tag.commit : tip;
	if (version === versions_version/* UNRELEASED */.pu && !options.seeksVersion) {
		host.log.warn('No version tag is on this commit, so the version is Unreleased. Set --build-version to name it.');
	}
	else if (tag && commit !== tip) {
		host.log.info(`The tag ${tag.text} is on ${(0,words/* shortHash */.BC)(commit)}, not on HEAD; the notes end at that tag.`);
	}
	return {
		version,
		end: { name: version.text, commit, tag: tag?.commit === commit ? tag.text : undefined },
	};
}

;// CONCATENATED MODULE: ./src/notes/range/explain.ts



function reason({ goal: { version, isUnnumbered }, baseline, isAncestor }) {
	const { tag, releasedOn } = baseline;
	const kind = (0,versions_version/* isPrerelease */.V1)(version) ? 'version on another commit' : 'release version';
	const below = isUnnumbered && (0,versions_version/* isPrerelease */.V1)(version) ? '' : ` below ${version.text}`;
	const released = releasedOn ? ` that has a published ${releasedOn} Release` : '';
	const rule = `${kind}${below} in its series${isAncestor ? ' and history' : ''}${released}`;
	if (!tag)
		return `Baseline: none, as there is no ${rule}. This is a first release.`;
	const remark = ' It is not an ancestor of this version; --history ancestors takes only those.';
	return `Baseline: ${tag.text}, the highest ${rule}.${isAncestor ? '' : remark}`;
}
function higherRelease({ goal, isTagged, versions, isInRange }) {
	if (isTagged || goal.isUnnumbered)
		return undefined;
	const { version } = goal;
	const higher = versions.find((tag) => tag.series === version.series &&
		!(0,versions_version/* isPrerelease */.V1)(tag) &&
		(0,versions_version/* compareVersions */.Zy)(tag, version) > 0 &&
		isInRange(tag.commit));
	return (higher &&
		`The range holds ${higher.text}, which is higher than ${version.text}, so the notes repeat what it released. Check --build-version.`);
}
function newerRelease({ goal, isTagged, baseline: { tag }, newer }) {
	const names = newer.filter((other) => !tag || (0,versions_version/* compareVersions */.Zy)(other, tag) > 0).map(({ text }) => text);
	return isTagged || names[0] === undefined
		? undefined
		: `${(0,words/* some */.zN)(names)} on another branch is newer than the last commit of ${goal.version.text}, and so is not the baseline. The notes may repeat what it released. To leave that out, give --from ${names[0]}.`;
}
function doubtfulFirst({ goal, baseline, versions, tags, isInRange }) {
	if (baseline.tag ?? baseline.nearest)
		return undefined;
	const { version, end } = goal;
	const isEarlier = ({ commit }) => commit !== end && isInRange(commit);
	const earlier = versions.filter(isEarlier);
	const own = earlier.filter((tag) => tag.series === version.series && (0,versions_version/* compareNumbers */.S$)(tag, version) === 0);
	const known = earlier.find((tag) => !own.includes(tag));
	const name = known?.text ??
		tags.findLast((tag) => /\d/.test(tag.name) && isEarlier(tag) && !own.some(({ text }) => text === tag.name))?.name;
	const advice = known && known.series !== version.series
		? 'To continue that series, give the version the same prefix.'
		: 'To start from a tag, name it with --from.';
	return name && `This is taken for a first release, but its history holds tags such as ${name}. ${advice}`;
}
function explainChoice(choice, log) {
	const { baseline, eligible, isInRange } = choice;
	log.info(reason(choice));
	const skipped = passedOver(baseline, eligible, isInRange).map(({ text }) => text);
	if (baseline.releasedOn && skipped.length > 0) {
		log.warn(`Passed over as the baseline for having no published ${baseline.releasedOn} Release: ${(0,words/* some */.zN)(skipped)}. Use --history tags to count every tag.`);
	}
	for (const doubt of [higherRelease(choice) ?? doubtfulFirst(choice), newerRelease(choice)])
		if (doubt)
			log.warn(doubt);
}

;// CONCATENATED MODULE: ./src/notes/range/range.ts










function startAt(tag) {
	return tag && { name: tag.text, commit: tag.commit, tag: tag.text };
}
async function searchRange(search) {
	const { history, options, host } = search;
	const versions = versionTags(history.tags);
	const { version, end } = await findEnd(search, versions);
	const isTagged = tagOf(version, versions) !== undefined;
	const isUnnumbered = version === versions_version/* UNRELEASED */.pu || ((0,versions_version/* isBuildNumber */.Y_)(version) && !isTagged);
	const series = isUnnumbered && version.series === '' ? impliedSeries(options, versions) : version.series;
	const rangeFrom = async (start) => {
		const { ahead, behind } = start
			? await history.compare(start.commit, end.commit)
			: { ahead: await history.upTo(end.commit), behind: [] };
		const own = (0,versions_version/* parseVersion */.ot)(start?.name ?? '')?.series ?? series;
		return { version, start, end, graph: new Graph(ahead), behind, series: own, tags: versions };
	};
	const { from } = options;
	if (from !== undefined) {
		const commit = await history.resolve(from, '--from');
		host.log.info(`Baseline: ${from}, as --from asks.`);
		return rangeFrom(startAt(versions.find(({ text }) => text === from)) ?? { name: from, commit, tag: undefined });
	}
	const ancestorsOnly = options.history === 'ancestors';
	const goal = { version: { ...version, series }, end: end.commit, isUnnumbered, ancestorsOnly };
	const candidates = new Candidates(goal, versions, history);
	const nearest = await candidates.first(candidates.eligible);
	const [likely, tracker] = await Promise.all([rangeFrom(startAt(nearest)), search.tracker]);
	// The nearest tag is nearly always the baseline, so its range is asked about along with the releases.
	const [baseline, changes, inverses] = tracker && options.history !== 'tags'
		? await Promise.all([
			publishedBaseline(candidates, nearest, tracker),
			changesFromTracker(likely.graph, tracker, search.addresses),
			findInverses(likely.graph, history, host.log),
		])
		: [{ tag: nearest, nearest }];
	const range = baseline.tag === nearest ? { ...likely, changes, inverses } : await rangeFrom(startAt(baseline.tag));
	explainChoice({
		goal,
		isTagged,
		baseline,
		isAncestor: range.behind.length === 0,
		eligible: candidates.eligible,
		newer: candidates.newer,
		versions,
		tags: history.tags,
		isInRange: (commit) => range.graph.placeOf(commit) >= 0,
	}, host.log);
	return range;
}
async function findRange(search) {
	const range = await searchRange(search);
	const { version, start, end, series, tags } = range;
	if (end.tag !== undefined)
		return range;
	const baseline = (0,versions_version/* parseVersion */.ot)(start?.name ?? '');
	const goal = { version: { ...version, series }, end: end.commit, isUnnumbered: true, ancestorsOnly: true };
	const reached = new Candidates(goal, tags, search.history);
	const higher = reached.lower.filter((tag) => !baseline || (0,versions_version/* compareVersions */.Zy)(tag, baseline) > 0);
	return { ...range, highestReached: await reached.first(higher) };
}

// EXTERNAL MODULE: ./src/notes/config/layout.ts
var config_layout = __webpack_require__(3816);
// EXTERNAL MODULE: ./src/notes/items/links.ts
var links = __webpack_require__(2947);
;// CONCATENATED MODULE: ./src/notes/items/bumps.ts

const DEPENDABOT = /^(.*?\b(?:bump|update) (\S+)(?: requirement)? from )(.+?)( to \S.*)$/i;
const RENOVATE = /^(.*?\bupdate (.+?))( to (?:v?\d|[~^=<>]|[0-9a-f]{7}).*)$/i;
const RENOVATE_CHANGE = /`([^`\n]+)` (?:->|→) `([^`\n]+)`/;
function bumpOf({ item: { title }, changes }) {
	const [, start, name, from, rest = ''] = DEPENDABOT.exec(title) ?? [];
	if (start && name) {
		const folder = / in (\/\S*)/.exec(rest)?.[1] ?? '';
		const to = rest.replace(/^ to | in \/.*| in the .*| [[(].*/g, '');
		return { key: `${name} ${folder}`.toLowerCase(), from, to, since: (version) => start + version + rest };
	}
	const [, head, subject, tail = ''] = RENOVATE.exec(title) ?? [];
	if (!head || !subject)
		return undefined;
	const [, old, exact] = RENOVATE_CHANGE.exec(changes[0]?.body ?? '') ?? [];
	const to = exact ?? tail.split(' ')[2] ?? '';
	return { key: subject.toLowerCase(), from: old, to, since: (version) => `${head} from ${version}${tail}` };
}
function joinsUp(earlier, later) {
	if (earlier?.key !== later.key)
		return false;
	const bare = (version) => version.replace(/^[v^~=]+|`/g, '');
	if (later.from !== undefined)
		return bare(later.from) === bare(earlier.to);
	const [old, now] = [earlier, later].map(({ to }) => (0,versions_version/* parseVersion */.ot)(bare(to).replace(/^\d+$/, '$&.0')));
	return old === undefined || now === undefined || (0,versions_version/* compareVersions */.Zy)(old, now) < 0;
}
function foldBumps(entries) {
	const runs = [];
	for (const entry of entries) {
		const bump = bumpOf(entry);
		const run = bump && runs.findLast(({ last }) => joinsUp(last, bump));
		if (run)
			Object.assign(run, { group: [...run.group, entry], last: bump });
		else
			runs.push({ group: [entry], last: bump });
	}
	return runs.flatMap(({ group }) => {
		const items = group.map(({ item }) => item);
		const [first, last] = [group[0], group.at(-1)];
		if (!first || !last || first === last)
			return items;
		const from = bumpOf(first)?.from;
		const title = (from && bumpOf(last)?.since(from)) ?? last.item.title;
		const notes = items.flatMap(({ breaking }) => breaking ?? []);
		const breaking = items.some((item) => item.breaking) ? notes : undefined;
		const links = new Map(items.flatMap((item) => item.links ?? []).map((link) => [link.key, link]));
		return {
			...last.item,
			title,
			breaking,
			links: links.size > 0 ? [...links.values()] : undefined,
			folded: items,
		};
	});
}

;// CONCATENATED MODULE: ./src/notes/items/conventional.ts




const PREFIX = /^\s*([a-z]+)(?:\(([^)]*)\))?(!?):\s*(?=\S)/i;
const TYPES = /^(?:feat|fix|docs|perf|security|deps|chore|build|ci|refactor|revert|style|tests?)$/i;
function hasConventionalType(title) {
	return TYPES.test(PREFIX.exec(title)?.[1] ?? '');
}
function withoutType(title) {
	const [prefix = '', type = '', scope = ''] = PREFIX.exec(title) ?? [];
	if (!TYPES.test(type))
		return title;
	return (/^(?:deps(?:-dev)?|)$/.test(scope) ? '' : `${scope}: `) + title.slice(prefix.length);
}
function ownCommits({ shared, commits }) {
	return shared ? [] : workOf(commits);
}
function titlesOf(change) {
	const own = ownCommits(change).flatMap((commit) => {
		const claim = claimedPull(commit);
		const isSquash = claim !== undefined || /^Squashed commit/.test(commit.subject) || change.mergeCommit === commit.hash;
		return [
			claim?.title ?? commit.subject,
			...(isSquash || change.isAdvisory ? (0,blocks/* listedCommits */.Y_)(commit.body) : []),
		];
	});
	return [change.title, ...own];
}
function breakingNotes({ item, changes }) {
	const notes = changes.flatMap((change) => {
		const written = (0,blocks/* breakingFooters */.mU)(change.body);
		return written.length > 0 ? written : ownCommits(change).flatMap(({ body }) => (0,blocks/* breakingFooters */.mU)(body));
	});
	const labels = [...item.labels, ...changes.flatMap((change) => change.labels)];
	const isBreaking = notes.length > 0 ||
		changes.flatMap(titlesOf).some((title) => PREFIX.exec(title)?.[3] === '!') ||
		labels.flatMap(affirmedWords).includes('breaking');
	return isBreaking ? [...new Set(notes)].filter(Boolean) : undefined;
}

;// CONCATENATED MODULE: ./src/notes/items/routing.ts





function isSame(wanted, name) {
	return wanted === name;
}
function isSameAuthor(wanted, name) {
	const bare = (login) => login.replace(/^@|^app\/|\[bot\]$/g, '');
	return bare(wanted) === bare(name);
}
function fits(pattern, title) {
	const [first = '', ...pieces] = pattern.split('*');
	const last = pieces.pop();
	if (last === undefined)
		return title === first;
	let at = first.length;
	for (const piece of pieces) {
		at = title.indexOf(piece, at);
		if (at < 0)
			return false;
		at += piece.length;
	}
	return title.startsWith(first) && title.slice(at).endsWith(last);
}
function routing_plain(text) {
	return text.toLowerCase().replace(/\s/g, ' ');
}
function holds(wanted, names, test = isSame) {
	if (wanted === undefined)
		return true;
	return [wanted].flat().some((word) => names.some((name) => name && test(routing_plain(word), routing_plain(name))));
}
function matches({ match = {} }, { item, changes }) {
	return (holds(match.label, [...item.labels, item.type]) &&
		holds(match['work-item-type'], [item.issueType, item.type, item.advisory && 'bug']) &&
		holds(match.author, [item.author, ...changes.map(({ author }) => author)], isSameAuthor) &&
		holds(match.title, [item.title, ...changes.map(({ title }) => title)], fits) &&
		(match.breaking === undefined || match.breaking === (item.breaking !== undefined)));
}
function routeOf(entry, { sections, rules, usesReleaseNotes }) {
	const { type, advisory } = entry.item;
	const visibility = advisory ? 'public' : entry.item.visibility;
	const hasNoNote = usesReleaseNotes && entry.changes.every(({ body }) => (0,blocks/* isNoNote */.Mc)((0,blocks/* releaseNote */.Qo)(body)));
	if (visibility === 'internal' || (hasNoNote && visibility !== 'public'))
		return config_layout/* SUPPRESSED */.JZ;
	const applies = (rule) => matches(rule, entry) && !(rule.route === config_layout/* SUPPRESSED */.JZ && visibility === 'public');
	const usual = type === 'bug' || advisory ? sections.find(({ id }) => id === config_layout/* BUGS_FIXED */.zy)?.id : undefined;
	return (rules.length > 0 ? rules.find(applies)?.route : usual) ?? sections[0]?.id;
}
function retitled(entry, { usesReleaseNotes, dropsTypes }) {
	const { item, body, changes } = entry;
	const notes = usesReleaseNotes ? [body, ...changes.map((change) => change.body)].map(blocks/* releaseNote */.Qo) : [];
	const note = notes.find((text) => text !== undefined && !(0,blocks/* isNoNote */.Mc)(text));
	return { ...entry, item: { ...item, title: note ?? (dropsTypes ? withoutType(item.title) : item.title) } };
}
function routeItems(entries, layout) {
	const marksBreaking = layout.rules.some(({ match }) => match?.breaking !== undefined);
	const marked = marksBreaking
		? entries.map((entry) => ({ ...entry, item: { ...entry.item, breaking: breakingNotes(entry) } }))
		: entries;
	const routed = (0,collections/* groupBy */.$z)(marked, (entry) => routeOf(entry, layout));
	const sections = layout.sections.flatMap(({ id, title, fold, isOptional }) => {
		const here = (routed.get(id) ?? []).map((entry) => retitled(entry, layout));
		if (isOptional && here.length === 0)
			return [];
		return { id, title, items: fold ? foldBumps(here) : here.map(({ item }) => item) };
	});
	return { sections, shown: sections.flatMap(({ id }) => routed.get(id) ?? []) };
}

;// CONCATENATED MODULE: ./src/notes/report/accounts.ts




function outcomesOf(release, { entries, listed, shown }) {
	const changesOf = (some) => some.flatMap(({ changes }) => changes);
	const each = (changes, outcome) => changes.map((change) => ({ ...outcome, change }));
	const all = [
		...shown
			.flatMap(({ item: { kind, number, commit }, changes }) => each(changes, { status: 'listed', item: { kind, number, commit } }))
			.sort((a, b) => Number(a.change.shared ?? false) - Number(b.change.shared ?? false)),
		...each(changesOf(listed), { status: 'suppressed' }),
		...each(changesOf(entries), { status: 'left-out', reason: 'no-pull-request' }),
		...each(release.changes, { status: 'left-out', reason: 'outside-paths' }),
		...each([...release.alreadyReleased, ...release.releasedAndReverted], { status: 'already-released' }),
		...each(release.reverts.flatMap(({ reverted, by }) => [reverted, by]), { status: 'reverted' }),
	];
	return [...(0,collections/* groupBy */.$z)(all, ({ change }) => change).values()].flatMap((own) => own.slice(0, 1));
}
function accountFor(graph, outcomes) {
	const place = ({ change }) => graph.placeOf(change.last.hash);
	const inOrder = outcomes.toSorted((a, b) => place(a) - place(b));
	const found = new Map();
	for (const commitsOf of [(one) => one.commits, (one) => one.alongWith ?? []])
		for (const outcome of inOrder)
			for (const commit of commitsOf(outcome.change))
				if (!found.has(commit))
					found.set(commit, outcome);
	const lost = graph.commits.filter((commit) => !found.has(commit) && !isMerge(commit));
	if (lost.length > 0)
		throw new errors/* UserError */.yo(`The notes would say nothing of ${(0,words/* count */.U9)(lost.length, 'commit')}: ${(0,words/* some */.zN)(lost.map(({ hash }) => (0,words/* shortHash */.BC)(hash)))}.`, 'This is a fault of buildmark. Please report it, and meanwhile try --connector git.');
	return graph.commits.map((commit) => {
		const { status = 'left-out', item, reason = status === 'left-out' ? 'merge' : undefined, } = found.get(commit) ?? {};
		const isPart = item !== undefined && item.commit !== commit.hash;
		return { commit: commit.hash, status: isPart ? 'part-of-item' : status, item, reason };
	});
}

;// CONCATENATED MODULE: ./src/notes/report/contributors.ts


const BOT_NAME = /\[bot\]$|\b(?:ro)?bot$|^(?:dependabot|renovate|github[- ]actions?|copilot)$/i;
const BOT_EMAIL = /\[bot\]@|^(?:no-?reply|bot|actions?)@/i;
function peopleOf({ commits, shared }) {
	return (shared ? [] : workOf(commits)).flatMap(({ author, email, body }) => [
		{ name: author, email },
		...[...body.matchAll(/^Co-authored-by:[ \t]*([^<\n]*[^<\s])[ \t]*<([^>\n]*)>/gim)].map(([, name = '', address = '']) => ({ name, email: address })),
	]);
}
function contributorsOf(changes) {
	const pulls = changes.filter(({ mergeCommit }) => mergeCommit !== undefined);
	const names = new Map();
	for (const pull of pulls) {
		const [first] = peopleOf(pull);
		// A backport's commits may be its porter's.
		if (!first || !pull.author || pull.isBot || pull.via !== undefined)
			continue;
		for (const key of [first.email, first.name])
			if (key)
				names.set(key.toLowerCase(), pull.author);
	}
	const found = pulls.flatMap(({ author, isBot }) => (isBot ? [] : (author ?? [])));
	for (const { name, email } of changes.flatMap(peopleOf)) {
		if (BOT_NAME.test(name) || BOT_EMAIL.test(email))
			continue;
		const keys = [email, name].filter(Boolean).map((key) => key.toLowerCase());
		const login = pulls.length > 0 ? /([^+]+)@users\.noreply\.github\.com$/.exec(email)?.[1] : undefined;
		const known = login ?? keys.map((key) => names.get(key)).find(Boolean) ?? name;
		for (const key of keys)
			if (!names.has(key))
				names.set(key, known);
		found.push(known);
	}
	const people = new Map(found.toReversed().map((name) => [name.toLowerCase(), name]));
	return [...people]
		.sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))
		.map(([, name]) => name)
		.filter((name) => !BOT_NAME.test(name));
}

// EXTERNAL MODULE: ./node_modules/semver/functions/inc.js
var inc = __webpack_require__(2338);
var inc_default = /*#__PURE__*/__webpack_require__.n(inc);
;// CONCATENATED MODULE: ./src/notes/versions/next.ts


function startsWithYear({ numbers: [first = 0] }) {
	return /^(?:19[7-9]|20\d)\d(?:\d\d){0,2}$/.test(String(first));
}
function versionAfter(version, wanted) {
	const { text, prefix, numbers, post } = version;
	const [major = 0, minor = 0, patch = 0, fourth = 0] = numbers;
	// SemVer has no fourth number and no `post`. With either, a pre-release is above the three that it has.
	const isBelow = (0,versions_version/* isPrerelease */.V1)(version) && fourth === 0 && post === undefined;
	const step = wanted === 'major' && major === 0 ? 'minor' : wanted;
	const next = inc_default()(`${major}.${minor}.${patch}${isBelow ? '-0' : ''}`, step)?.split('.');
	if (!next)
		return undefined;
	const rest = text.slice(prefix.length);
	const written = rest.split(/\D/, numbers.length);
	const spelled = [...next, '0']
		.slice(0, Math.max(numbers.length, next[2] === '0' ? 2 : 3))
		.map((digits, index) => digits.padStart(written[index]?.startsWith('0') ? written[index].length : 1, '0'));
	const word = /[-._](?:final|release|ga)(?=\+|$)/i.exec(rest)?.[0] ?? '';
	return prefix + spelled.join(/\D/.exec(rest)?.[0]) + word;
}

;// CONCATENATED MODULE: ./src/notes/report/next-version.ts








function isFeature({ item, changes }) {
	return (item.type === 'feature' || changes.flatMap(titlesOf).some((title) => typeOfTitle(title) === 'feature'));
}
function stepFor(entries) {
	return entries.some(breakingNotes) ? 'major' : entries.some(isFeature) ? 'minor' : 'patch';
}
function rivalsOf({ version, start, end, graph, series, tags }, options) {
	const others = tags.filter((tag) => tag.series !== series);
	const ofPaths = seriesOfPaths(options, tags);
	if (options.from !== undefined || (options.buildVersion !== undefined && version.series !== ''))
		return [];
	if (ofPaths.length > 0)
		return others.filter((tag) => ofPaths.includes(tag.series));
	const isInDoubt = end.tag === undefined && (start === undefined || Boolean(options.paths?.length));
	return isInDoubt ? others.filter(({ commit }) => graph.placeOf(commit) >= 0) : [];
}
function after(version, step) {
	const next = startsWithYear(version) ? undefined : (0,versions_version/* parseVersion */.ot)(versionAfter(version, step) ?? '');
	const cause = startsWithYear(version)
		? 'starts with a year, so the date and not the changes decide what follows'
		: 'has numbers too large to count on';
	return (next ??
		new errors/* UserError */.yo(`${version.text} ${cause}.`, 'Choose the next version yourself, and give it to --build-version.'));
}
function nextVersion(range, entries, options) {
	const { version, start, end, graph, tags, highestReached } = range;
	const rivals = rivalsOf(range, options);
	const [rival] = rivals;
	if (rival)
		return new errors/* UserError */.yo(`It is not plain which series of tags the next version belongs to: there are also ${(0,words/* some */.zN)((0,collections/* unique */.Am)(rivals.map(({ prefix }) => `${prefix}*`)))}.`, `Name its last release, as in --from ${rival.text}. For a new series, give its prefix, as in --build-version name-0.0.0-next.`);
	if (entries.length === 0)
		return '';
	const baseline = start && (0,versions_version/* parseVersion */.ot)(start.name);
	if (start && !baseline)
		return new errors/* UserError */.yo(`'${start.name}' is no version, so none follows it.`, 'Give --from a version tag.');
	const prefix = highestReached?.prefix ?? version.prefix;
	let next = baseline ? after(baseline, stepFor(entries)) : (0,versions_version/* parseVersion */.ot)(`${prefix}0.1.0`);
	if (next instanceof errors/* UserError */.yo || !next)
		return next ?? '';
	if (end.tag !== undefined)
		return next.text;
	if (highestReached && (0,versions_version/* compareVersions */.Zy)(highestReached, next) >= 0) {
		const released = graph.ancestry(highestReached.commit);
		const since = entries.filter(({ changes }) => changes.some(({ last }) => !released.has(last.hash)));
		next = after(highestReached, stepFor(since));
	}
	// A release branch may have taken that number.
	const isTaken = (one) => tags.some((tag) => (0,versions_version/* isSameVersion */.p)(tag, one));
	while (!(next instanceof errors/* UserError */.yo) && isTaken(next))
		next = after(next, 'patch');
	return next instanceof errors/* UserError */.yo ? next : next.text;
}

;// CONCATENATED MODULE: ./src/notes/report/unclassified.ts


function isUnclassified({ item }) {
	const { type, labels, issueType, title } = item;
	return type === 'other' && labels.length === 0 && issueType === null && !hasConventionalType(title);
}
function countUnclassified(shown, sections, { rules }, knowsLabels) {
	const isEmpty = sections.some(({ id, items }) => id === config_layout/* BUGS_FIXED */.zy && items.length === 0);
	const goesByTitle = rules.some(({ match, route }) => route === config_layout/* BUGS_FIXED */.zy && match?.title !== undefined);
	const unclassified = shown.filter(isUnclassified);
	const isDoubtful = unclassified.some(({ item }) => /\b(?:bug|hot)?fix(?:e[sd]|ing)?\b|\bbug\b/i.test(item.title)) ||
		(!knowsLabels && unclassified.length > 0 && unclassified.length === shown.length);
	return isEmpty && !goesByTitle && isDoubtful ? unclassified.length : undefined;
}

;// CONCATENATED MODULE: ./src/notes/report/decide.ts












function reference({ number, last, title }) {
	return { number: number ?? null, commit: last.hash, title };
}
function references({ reverted, by }) {
	return { reverted: reference(reverted), by: reference(by) };
}
function issuesOf(changes) {
	return new Set(changes.flatMap(({ closes }) => closes.flatMap(({ number, unsettled }) => (unsettled ? [] : number))));
}
function visible(changes) {
	return new ItemReader().released(changes).filter(({ item }) => item.visibility !== 'internal');
}
function asThemselves(changes) {
	const shown = new Set(visible(changes).flatMap((entry) => entry.changes));
	const bare = changes.filter((change) => shown.has(change)).map((change) => ({ ...change, closes: [] }));
	return visible(bare).map(({ item }) => item);
}
function missingFixes(dropped, held) {
	const fixed = issuesOf(held);
	return visible(dropped)
		.filter(({ item }) => item.type === 'bug' && !(item.kind === 'issue' && fixed.has(item.number ?? 0)))
		.filter(({ changes }) => !changes.some((fix) => held.some(({ title }) => titlesAgree(title, fix.title))))
		.map(({ item }) => item);
}
function decideReport(facts) {
	const { range, release, touching, connector, config, options } = facts;
	const { start, end } = range;
	const { addresses } = connector;
	const linked = (item) => ({
		...item,
		url: addresses?.item(item.kind, item.number ?? item.commit ?? '') ?? null,
		folded: item.folded?.map(linked),
	});
	const ifAny = (items) => (items.length > 0 ? items.map(linked) : undefined);
	// A merge inside a branch brings in other people's work, so a merged change is judged by its last commit alone.
	const isRelevant = ({ commits, last }) => !touching || (isMerge(last) ? [last] : workOf(commits)).some(({ hash }) => touching.has(hash));
	const changes = release.changes.filter(isRelevant);
	const reader = new ItemReader();
	const withKeys = (entry) => (config.links ? (0,links/* withLinks */.q9)(entry, config.links) : entry);
	const entries = reader.released(changes).map(withKeys);
	const listsCommits = options.includeCommits || connector.type === 'git';
	const listed = entries.filter(({ item }) => listsCommits || item.kind !== 'commit' || item.advisory);
	const layout = (0,config_layout/* layoutOf */.aH)(config);
	const { sections, shown } = routeItems(listed, layout);
	const outcomes = outcomesOf(release, { entries, listed, shown });
	const credited = outcomes.filter(({ status, reason }) => status === 'listed' || reason === 'no-pull-request');
	// A fix outside the pathspecs is still a fix.
	const held = [...release.changes, ...release.alreadyReleased];
	const fixed = issuesOf(held);
	const isUnfixed = ({ open, number }) => (open || facts.residue?.unfixed.has(number) === true) && !fixed.has(number);
	const report = {
		schemaVersion: 1,
		version: end.name,
		prerelease: (0,versions_version/* isPrerelease */.V1)(range.version),
		commit: end.commit,
		tag: end.tag ?? null,
		previousVersion: start?.name ?? null,
		previousCommit: start?.commit ?? null,
		repository: addresses?.repository ?? null,
		connector: connector.type,
		pullRequestSign: addresses?.pullSign,
		sections: sections.map((section) => ({
			...section,
			items: section.items.map(linked),
		})),
		knownIssues: facts.bugs
			? reader.known(facts.bugs, range.version, isUnfixed).map((known) => linked(withKeys(known).item))
			: null,
		commitsWithoutPullRequest: changes
			.filter(({ number }) => number === undefined)
			.map(({ last, title, author }) => ({ commit: last.hash, title, author: author ?? null })),
		reverts: release.reverts.filter(({ reverted }) => isRelevant(reverted)).map(references),
		changelogUrl: (start && addresses?.comparison(start, end)) ?? null,
		alreadyReleased: ifAny(asThemselves(release.alreadyReleased.filter(isRelevant))),
		missingFixes: ifAny(missingFixes(release.dropped.filter(isRelevant), held)),
		contributors: config.report?.contributors
			? contributorsOf(credited.map(({ change }) => change))
			: undefined,
		unclassified: countUnclassified(shown, sections, layout, connector.type !== 'git'),
		commits: accountFor(range.graph, outcomes),
	};
	return {
		report,
		nextVersion: nextVersion(range, entries, options),
		faults: [...reader.faults],
		partialReverts: partialReverts(changes).map(references),
		unlisted: entries.length - listed.length,
	};
}

// EXTERNAL MODULE: ./src/notes/report/report.ts
var report_report = __webpack_require__(4032);
;// CONCATENATED MODULE: ./src/notes/report/remarks.ts


function remarkOn({ report, faults, partialReverts, unlisted }, untraced, log, showsNotes) {
	const { version, alreadyReleased, missingFixes } = report;
	const baseline = report.previousVersion ?? '';
	const named = (items) => (0,words/* some */.zN)(items.map((item) => (0,report_report/* labelOf */.W)(item, report)));
	for (const { reverted, by } of report.reverts)
		log.info(`Left out ${(0,report_report/* labelOf */.W)(reverted, report)}, which ${(0,report_report/* labelOf */.W)(by, report)} reverts.`);
	for (const { reverted, by } of partialReverts)
		log.warn(`${(0,report_report/* labelOf */.W)(by, report)} says that it reverts ${(0,report_report/* labelOf */.W)(reverted, report)}, but does not undo just that, so neither is left out. Check what is left of it.`);
	if (alreadyReleased)
		log.info(`Left out what ${baseline} already has: ${named(alreadyReleased)}.`);
	for (const fault of faults)
		log.warn(fault);
	if (unlisted > 0) {
		log.warn(`${(0,words/* count */.U9)(unlisted, 'commit')} with no pull request left out of the notes. Use --include-commits to list such commits.`);
	}
	if (report.unclassified && showsNotes) {
		const advice = report.connector === 'git' ? 'Start titles with fix: and feat:' : 'Label them';
		log.warn(`${(0,words/* count */.U9)(report.unclassified, 'item is', 'items are')} not classified, so the notes cannot say which bugs were fixed. ${advice}, or route them by title in .buildmark.yaml.`);
	}
	if (missingFixes) {
		log.warn(`${baseline} has ${(0,words/* count */.U9)(missingFixes.length, 'bug fix', 'bug fixes')} that ${version} seems to lack: ${named(missingFixes)}. Check for a regression.`);
	}
	if (untraced.length > 0) {
		log.warn(`Taken as fixed, though no pull request or commit closed them: ${(0,words/* some */.zN)(untraced.map((number) => `#${number}`))}. Link each to its fix, or give it affected-versions.`);
	}
}

;// CONCATENATED MODULE: ./src/notes/job.ts



















function historyFor(job) {
	const { connector, options, host } = job;
	const token = connector.type === 'azure-devops'
		? connector.fetchToken
		: ((0,temporary_clone/* workflowToken */.hy)(host.env, options.token) ?? connector.fetchToken);
	return openHistory({ ...job, token, withTrees: Boolean(options.paths?.length) });
}
function hangsOnFix(issue) {
	const { affectedVersions, visibility, type } = readControls(issue.body, issue.controlFields);
	const isRuledOn = affectedVersions !== undefined || visibility === 'internal' || type === 'feature';
	return isBug(issue) && !issue.open && !issue.unsettled && !isRuledOn;
}
async function gather(job) {
	const { options, host, connector, config } = job;
	const history = await historyFor(job);
	host.log.progress('Reading the history');
	const { addresses } = connector;
	const range = await findRange({
		history,
		options,
		host,
		addresses,
		repository: addresses?.repository,
		tracker: job.tracker,
	});
	const tracker = await job.tracker;
	const sources = { history, tracker, addresses, log: host.log };
	const [release, bugs, touching] = await Promise.all([
		findRelease(range, sources),
		job.wantsBugs ? tracker?.issuesMarked(isBugName) : undefined,
		options.paths?.length
			? history.touching([...range.graph.commits, ...range.behind], options.paths)
			: undefined,
	]);
	if (touching && release.changes.length > 0 && !range.graph.commits.some(({ hash }) => touching.has(hash))) {
		host.log.warn(`No commit in the range touches ${options.paths?.join(' or ') ?? ''}. Check the spelling.`);
	}
	const reverted = release.reverts.map((revert) => revert.reverted);
	const residue = tracker && bugs && config.report?.['known-issues'] === 'unfixed'
		? await findResidue(bugs.filter(hangsOnFix), range.end.commit, reverted, { ...sources, tracker })
		: undefined;
	return {
		range,
		release,
		bugs,
		residue,
		touching,
		connector,
		config,
		options,
	};
}
async function makeNotes(options, host, openTracker) {
	if (options.buildVersion !== undefined)
		parseBuildVersion(options.buildVersion);
	const [found, written] = await Promise.all([
		(0,checkout_checkout/* findCheckout */.I8)(options.dir, host.env),
		(0,load/* loadConfig */.Z)(options.dir, options.config, host.log, options.preset),
	]);
	const config = { ...written, preset: options.preset ?? written?.preset };
	const checkout = (0,checkout_checkout/* requireCheckout */.EJ)(found, options.dir, 'Making build notes');
	const [remote, tags] = await Promise.all([(0,checkout_checkout/* findRemote */._Y)(checkout.git), (0,objects_history/* listTags */.cB)(checkout.git)]);
	const surroundings = { git: checkout.git, remote, config, options, host };
	const connector = await chooseConnector(surroundings);
	const wantsBugs = options.includeKnownIssues ??
		config.report?.['include-known-issues'] ??
		config.report?.['known-issues'] !== undefined;
	if (wantsBugs && connector.type === 'git') {
		throw new errors/* UserError */.yo('The git connector cannot list known issues.', 'Use --connector github or azure-devops, or do not ask for them.');
	}
	const tracker = (openTracker ?? connector.openTracker)();
	const facts = await scratch/* Scratch */.f.during(host.env, (scratch) => gather({ ...surroundings, checkout, tags, connector, tracker, scratch, wantsBugs }));
	const decision = decideReport(facts);
	remarkOn(decision, facts.residue?.untraced ?? [], host.log, !options.seeksVersion || options.report !== undefined);
	const { report, nextVersion } = decision;
	const configured = config.report?.file?.replaceAll('\\', '/');
	const file = options.report ?? (configured && (0,external_node_path_.resolve)(options.dir, configured));
	(0,write/* checkDistinct */.R)({ 'The report': file, 'the changelog': options.changelog });
	const changelog = options.changelog
		? await (await Promise.all(/* import() */[__webpack_require__.e(6855), __webpack_require__.e(3950)]).then(__webpack_require__.bind(__webpack_require__, 3950))).changelogFiles(options.changelog, facts.range, report, host)
		: [];
	return {
		report,
		nextVersion,
		isMaintenance: hasHigherRelease(facts.range.version, facts.range.tags),
		changelog,
		depth: options.depth ?? config.report?.depth ?? 1,
		file,
		surroundings,
	};
}


/***/ }),

/***/ 4032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ labelOf)
/* harmony export */ });
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);

function labelOf({ kind, number, commit }, { pullRequestSign }) {
	if (number === null)
		return (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(commit ?? '');
	return `${kind === 'issue' ? '#' : (pullRequestSign ?? '#')}${number}`;
}


/***/ }),

/***/ 7915:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   Y_: () => (/* binding */ isBuildNumber),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ot: () => (/* binding */ parseVersion),
/* harmony export */   p: () => (/* binding */ isSameVersion),
/* harmony export */   pu: () => (/* binding */ UNRELEASED)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9429);

const UNRELEASED = {
	text: 'Unreleased',
	prefix: '',
	series: '',
	numbers: [Infinity],
	prerelease: [],
};
const ATTACHED = String.raw `(?=(?:[abcm]|cr)\d|alpha|beta|rc|dev|pre|post)`;
const SUFFIX = String.raw `(?:(?:[-._]|${ATTACHED})([\w-]+(?:\.[\w-]+)*))?(?:\+([\w.-]+))?`;
const SHAPES = [
	String.raw `\d+\.\d+\.\d+(?:[._]\d+)?`,
	String.raw `(?<!\d\.)\d+\.\d+(?:_\d+){0,2}(?![._][\dx])`,
	String.raw `\d+_\d+(?:[._]\d+){0,2}(?![._][\dx])`,
].map((numbers) => new RegExp(String.raw `^(\S*?)(?<!\d)(${numbers})${SUFFIX}$`, 'i'));
const PLAIN_WORD = /^(?:v|ver|version|rel|release)$/i;
const RELEASE_WORD = /^(?:final|release|ga)$/i;
const SPELLINGS = new Map([
	['dev', '-dev'],
	['a', 'alpha'],
	['b', 'beta'],
	['m', 'milestone'],
	['c', 'rc'],
	['cr', 'rc'],
]);
function seriesOf(prefix) {
	const parts = prefix.replace(/^refs\/tags\//, '').match(/[\p{L}\p{N}]+|[^\p{L}\p{N}]/gu) ?? [];
	return parts
		.slice(0, parts.findLastIndex((part) => !PLAIN_WORD.test(part) && !/^[-_./@:=]$/.test(part)) + 1)
		.join('');
}
function identifiersOf(suffix) {
	if (RELEASE_WORD.test(suffix))
		return [];
	const runs = suffix.toLowerCase().match(/\d+|[a-z]+|^[-_.]+$/g) ?? [];
	return runs.map((run) => (/^\d/.test(run) ? Number(run) : (SPELLINGS.get(run) ?? run)));
}
function parseVersion(text) {
	const shape = SHAPES.find((candidate) => candidate.test(text));
	const [, prefix = '', core, suffix = '', metadata] = shape?.exec(text) ?? [];
	if (core === undefined)
		return undefined;
	const [marker = '', post] = /^post[-._]?(\d+)[-._]?/i.exec(suffix) ?? [];
	return {
		text,
		prefix,
		series: seriesOf(prefix),
		numbers: core.split(/[._]/).map(Number),
		post: post === undefined ? undefined : Number(post),
		prerelease: identifiersOf(suffix.slice(marker.length)),
		metadata,
	};
}
function compareNumbers(a, b) {
	for (let index = 0; index < 4; index++) {
		const [ours = 0, theirs = 0] = [a.numbers[index], b.numbers[index]];
		if (ours !== theirs)
			return ours < theirs ? -1 : 1;
	}
	return 0;
}
function comparePrereleases(a, b) {
	if (a.length === 0 || b.length === 0)
		return b.length - a.length;
	for (const [index, ours] of a.entries()) {
		const theirs = b[index];
		if (theirs === undefined)
			return 1;
		if (ours === theirs)
			continue;
		if (typeof ours === 'number')
			return typeof theirs === 'number' ? ours - theirs : -1;
		return typeof theirs === 'number' ? 1 : (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .compareText */ .n6)(ours, theirs);
	}
	return a.length - b.length;
}
function compareVersions(a, b) {
	return (compareNumbers(a, b) || (a.post ?? -1) - (b.post ?? -1) || comparePrereleases(a.prerelease, b.prerelease));
}
function isSameVersion(a, b) {
	return a.series === b.series && compareVersions(a, b) === 0;
}
function isPrerelease({ prerelease }) {
	return prerelease.length > 0;
}
function isBuildNumber(version) {
	return isPrerelease(version) && version.numbers.every((number) => number === 0);
}


/***/ })

};
;