"use strict";
exports.id = 5565;
exports.ids = [5565];
exports.modules = {

/***/ 5774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $p: () => (/* binding */ CODE_SPAN),
/* harmony export */   CE: () => (/* binding */ backtickFence),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   U6: () => (/* binding */ proseRuns),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   zR: () => (/* binding */ prosePart)
/* harmony export */ });
/* harmony import */ var _text_inert_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8983);

const SELF_LINKING = new RegExp([
	/(?:https?|ftp):\/\/(?:[^\s|`<>\\]*[^\s|`<>\\.,:;!?)'"])?/,
	/(?<![a-z0-9])www\.(?:[^\s|`<>\\]*[^\s|`<>\\.,:;!?)'"])?/,
	/(?<![\w.+-])[\w.+-]+@(?=[\w.-]*[a-z])[\w-]*(?:\.[\w-]+)+/,
	/(?<![\p{L}\p{N}])@[\p{L}\p{N}_{][\p{L}\p{N}_-]*(?:\/[\w-]+)?/u,
	/@(?<![a-z0-9]@)[\w-]+/,
]
	.map((part) => part.source)
	.join('|'), 'iu');
const MAY_BE_MARKUP = /[^\w./-]|www\.|(?:^|[^a-z0-9])_|_(?![a-z0-9])/i;
const CODE_SPAN = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)/;
const LOG_COMMAND = /(?<=##(?:vso)?)\[/gi;
const MARKUP = new RegExp([
	/[\\`]/,
	/<(?!\s)/,
	/&(?=#?\w+;)/,
	/(?<![\p{L}\p{N}_])_+|(?<!_)_+(?![\p{L}\p{N}_])/u,
	/[*~^$[]/,
	/@(?=\*)|(?<=@\S*)@/,
]
	.map((part) => part.source)
	.join('|'), 'gu');
function split(text, pattern, codeOf) {
	const runs = [];
	let rest = text;
	for (let match; (match = pattern.exec(rest)); rest = rest.slice(match.index + match[0].length)) {
		runs.push({ code: false, text: rest.slice(0, match.index) }, { code: true, text: codeOf(match) });
	}
	return [...runs, { code: false, text: rest }];
}
function isPadded(text) {
	return text.startsWith(' ') && text.endsWith(' ') && /[^ ]/.test(text);
}
function joinNeighbours(runs) {
	const joined = [];
	for (const run of runs.filter(({ text }) => text !== '')) {
		const last = joined.at(-1);
		if (last?.code === run.code)
			joined[joined.length - 1] = { code: run.code, text: last.text + run.text };
		else
			joined.push(run);
	}
	return joined;
}
function backtickFence(text, shortest) {
	let length = shortest;
	for (const [run] of text.matchAll(/`+/g))
		length = Math.max(length, run.length + 1);
	return '`'.repeat(length);
}
function code(text) {
	return (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text)
		.split(LOG_COMMAND)
		.map((part, index) => {
		const fence = backtickFence(part, 1);
		const pad = /^`|`$/.test(part) || isPadded(part) ? ' ' : '';
		return (index > 0 ? '\\[' : '') + (part && `${fence}${pad}${part}${pad}${fence}`);
	})
		.join('');
}
function render(runs, isHarmless) {
	const linked = runs.flatMap((run) => (run.code ? run : split(run.text, SELF_LINKING, ([match]) => match)));
	return joinNeighbours(linked)
		.map((run, index) => {
		if (run.code)
			return code(run.text);
		const text = run.text
			.replace(MARKUP, (marks) => (isHarmless(marks) ? marks : marks.replace(/./g, '\\$&')))
			.replace(LOG_COMMAND, '\\[')
			// Pandoc finds the end of a list item before it reads escapes, and runs on to close a comment or a span.
			.replaceAll('<!--', '<\\!--')
			.replaceAll('\\`', '&#96;');
		// Pandoc reads braces after a code span as attributes, which can turn it into raw HTML.
		return index > 0 ? text.replace(/^\{/, '\\{') : text;
	})
		.join('');
}
function literal(name) {
	if (!MAY_BE_MARKUP.test(name))
		return name;
	return besideLinks(render([{ code: false, text: (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(name) }], () => false)).replace(/^\s|\s$/g, (space) => `&#${space.charCodeAt(0)};`);
}
function besideLinks(markdown) {
	return markdown.replace(/^\{|[!#]$/g, '\\$&').replace(/(?<=##vs)o$/i, (last) => `&#${last.charCodeAt(0)};`);
}
function oneLine(title) {
	return (0,_text_inert_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(title.replace(/\s*[\r\n]\s*/g, ' ').trim());
}
function proseRuns(title) {
	return split(oneLine(title), CODE_SPAN, ([, , text = '']) => (isPadded(text) ? text.slice(1, -1) : text));
}
function prose(title) {
	const line = oneLine(title);
	return render(proseRuns(title), (mark) => {
		if (mark === '[')
			return !line.includes(']');
		return '*~^$_'.includes(mark) && line.indexOf(mark) === line.lastIndexOf(mark);
	});
}
function prosePart(text) {
	return besideLinks(render(proseRuns(text), () => false));
}


/***/ }),

/***/ 7345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  w: () => (/* binding */ markdown),
  z: () => (/* binding */ markdownLines)
});

// EXTERNAL MODULE: ./src/document/markdown-escape.ts
var markdown_escape = __webpack_require__(5774);
;// CONCATENATED MODULE: ./src/document/markdown-syntax.ts

// Arguments to these functions are Markdown already, unless a parameter is called `name` or `text`.
function heading(depth, title) {
	// A closing `#` would be dropped, and Pandoc reads closing braces as attributes.
	const safe = title.replace(/(?<=^|\s)#(?=#*$)/, '\\#').replace(/(?<!\\)\{(?=[^`]*\}$)/g, '\\{');
	return `${'#'.repeat(Math.min(depth, 6))} ${safe}`;
}
function tableRow(cells) {
	let row = '|';
	for (const cell of cells)
		row += ` ${cell.includes('|') ? cell.replaceAll('|', '\\|') : cell} |`;
	return row;
}
function table(header, rows, ruleStart = ':') {
	const rule = header.map((title) => ruleStart.padEnd(Math.max(title.length, 4), '-'));
	return [header, rule, ...rows].map(tableRow).join('\n');
}
function list(entries) {
	return entries.map((entry) => `- ${entry}`).join('\n');
}
function markdown_syntax_link(name, url) {
	const label = (0,markdown_escape/* literal */.eu)(name).replace(/(`+).*?\1|\\.|\]/g, (part) => (part === ']' ? '\\]' : part));
	return `[${label}](${url})`;
}
function codeBlock(text, language) {
	const fence = (0,markdown_escape/* backtickFence */.CE)(text, 3);
	return `${fence}${language}\n${text.replace(/\n$/, '')}\n${fence}`;
}

// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
;// CONCATENATED MODULE: ./src/document/markdown.ts



function inline(text) {
	if (typeof text === 'string')
		return text;
	if (!('kind' in text))
		return text.map(inline).join('');
	switch (text.kind) {
		case 'separator':
			return text.text;
		case 'literal':
			return (0,markdown_escape/* literal */.eu)(text.text);
		case 'prose':
			return 'isPart' in text ? (0,markdown_escape/* prosePart */.zR)(text.text) : (0,markdown_escape/* prose */.CS)(text.text);
		case 'code':
			return (0,markdown_escape/* code */.aY)(text.text);
		case 'link':
			return markdown_syntax_link(text.text, text.url);
		case 'strong':
			return `**${inline(text.content)}**`;
		case 'emphasis':
			return `_${inline(text.content)}_`;
	}
}
function listEntry(entry) {
	const [text, details] = (0,model/* partsOf */.CI)(entry);
	return [text, ...details].map((line) => inline(line).trimEnd()).join('\n  - ');
}
function render(block, depth) {
	switch (block.kind) {
		case 'heading':
			return heading(depth + block.level, inline(block.text));
		case 'paragraph':
		case 'callout':
			return inline(block.text);
		case 'shares':
			return list(block.shares.map(({ label, figures, meaning }) => `**${label}:** ${figures}. ${meaning}`));
		case 'contents':
			return '';
		case 'list':
			return list(block.entries.map(listEntry));
		case 'table':
			return table(block.header, block.rows.map((row) => row.map(inline)), block.align === 'left' ? ':' : '-');
		case 'code-block':
			return codeBlock(block.text, block.language);
		case 'folded':
			return `<details><summary>${block.summary}</summary>\n\n${markdown(block.blocks, depth)}\n</details>`;
	}
}
function markdown(blocks, depth = 1) {
	return `${blocks
		.map((block) => render(block, depth))
		.filter(Boolean)
		.join('\n\n')}\n`;
}
function markdownLines(blocks) {
	return blocks.length > 0 ? `\n${markdown(blocks)}`.split('\n') : [];
}


/***/ }),

/***/ 9809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EJ: () => (/* binding */ requireCheckout),
/* harmony export */   I8: () => (/* binding */ findCheckout),
/* harmony export */   _Y: () => (/* binding */ findRemote),
/* harmony export */   bx: () => (/* binding */ expandedUrl),
/* harmony export */   kS: () => (/* binding */ readGitSettings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1670);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9833);
/* harmony import */ var _objects_history_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4575);







function hasGitAbove(dir) {
	return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(dir, '.git')) || ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir) !== dir && hasGitAbove((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(dir)));
}
const QUESTIONS = [
	...['--is-shallow-repository', '--show-object-format'],
	...['--git-path', 'objects', '--git-path', 'shallow', '--git-path', 'index', '--show-prefix'],
	// Before the first commit this prints nothing.
	...['--revs-only', 'HEAD^{commit}'],
];
async function findCheckout(folder, env) {
	const dir = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(folder);
	const git = new _git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .TU(dir, env);
	const outcome = await git.attempt(['rev-parse', ...QUESTIONS]).catch((error) => {
		if (error instanceof _git_js__WEBPACK_IMPORTED_MODULE_5__/* .GitMissingError */ .bH && !hasGitAbove(dir))
			return undefined;
		throw error;
	});
	if (!outcome || /not a git repository \(or any/.test(outcome.stderr))
		return undefined;
	if (!outcome.ok) {
		const owned = /dubious ownership in repository at '(.*)'/.exec(outcome.stderr)?.[1];
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Git cannot open the repository at ${dir}: ${(0,_git_js__WEBPACK_IMPORTED_MODULE_5__/* .complaint */ .U4)(outcome)}.`, owned
			? `If you trust it, run: git config --global --add safe.directory ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shellWord */ .r7)(owned)}`
			: 'Fix that, or try again in a fresh clone.');
	}
	const [shallow, objectFormat = '', objects = '', shallowFile = '', index = '', prefix = '', head] = outcome.stdout.toString().split('\n');
	if (head)
		(0,_objects_history_js__WEBPACK_IMPORTED_MODULE_6__/* .rememberHead */ .cR)(git, head);
	const top = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, prefix.replace(/[^/]+/g, '..'));
	return {
		git,
		top,
		topGit: prefix === '' ? git : git.at(top),
		prefix,
		shallow: shallow === 'true',
		objectFormat,
		objectsDir: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, objects),
		shallowFile: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, shallowFile),
		indexFile: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(dir, index),
	};
}
function requireCheckout(checkout, dir, purpose) {
	if (checkout)
		return checkout;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${purpose} needs a git repository, and ${dir} is not in one.`, 'Run it in a clone; in a workflow, put actions/checkout first, with git installed.');
}
async function readGitSettings(git, scope) {
	const fields = await git.remembered('settings', () => git.fields(['config', '-z', '--list', '--includes', '--show-scope']));
	const settings = [];
	for (let at = 0; at < fields.length; at += 2) {
		const [key = '', ...value] = (fields[at + 1] ?? '').split('\n');
		if (!scope || fields[at] === scope)
			settings.push([key, value.length > 0 ? value.join('\n') : 'true']);
	}
	return settings;
}
async function findRemote(git) {
	const settings = await readGitSettings(git);
	const urls = settings.filter(([key]) => /^remote\..+\.url$/.test(key));
	const [key, url] = urls.find(([name]) => name === 'remote.origin.url') ?? urls[0] ?? [];
	if (key === undefined || url === undefined)
		return undefined;
	const name = key.slice('remote.'.length, -'.url'.length);
	const skipsTags = settings.some(([other, value]) => other === `remote.${name}.tagopt` && value === '--no-tags');
	return { name, url, skipsTags };
}
function expandedUrl(git, remote) {
	return git.answer(['remote', 'get-url', '--', remote.name]);
}


/***/ }),

/***/ 2896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SD: () => (/* binding */ emptyRepository),
  nK: () => (/* binding */ fetchAdvice),
  DL: () => (/* binding */ fetchInto),
  mt: () => (/* binding */ isPartial),
  nd: () => (/* binding */ openTemporaryClone),
  il: () => (/* binding */ signedIn),
  hy: () => (/* binding */ workflowToken)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runtime/host.ts
var host = __webpack_require__(6320);
// EXTERNAL MODULE: ./src/runtime/pipeline.ts
var pipeline = __webpack_require__(2432);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(9833);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(1792);
;// CONCATENATED MODULE: ./src/git/fetch/sign-in.ts


function basic(login) {
	return `basic ${Buffer.from(login).toString('base64')}`;
}
function splitLogin(address) {
	const [, scheme = '', login, rest = ''] = /^(https?:\/\/)([^/:]*:[^/]*)@(.*)$/.exec(address) ?? [];
	return login ? { url: scheme + rest, login: (0,external_node_querystring_.unescape)(login) } : { url: address };
}
async function isSignedIn(git, remote) {
	const headers = (await (0,checkout_checkout/* readGitSettings */.kS)(git)).filter(([key, value]) => /^http\.(?:.*\.)?extraheader$/.test(key) && /^authorization\s*:/i.test(value));
	if (headers.length === 0)
		return false;
	const address = (await git.answer(['ls-remote', '--get-url', '--', remote])) ?? '';
	// Git tells only the last value that matches an address, so these are copied to a section of their own.
	const probes = headers.map(([key]) => [key.replace(/^http/, 'probe'), 'true']);
	const question = ['config', '--get-urlmatch', 'probe.extraheader', splitLogin(address).url];
	return (await git.withSettings(probes).answer(question)) !== undefined;
}
async function signIn(git, remote, scope, authorization) {
	if (await isSignedIn(git, remote))
		return git;
	return git.withSettings([[`http.${scope}.extraheader`, `AUTHORIZATION: ${authorization}`]]);
}

;// CONCATENATED MODULE: ./src/git/fetch/temporary-clone.ts








function workflowToken(env, token) {
	const server = (0,host/* variable */.b)(env, 'GITHUB_SERVER_URL');
	if (server && token)
		return { server, token };
	const collection = (0,host/* variable */.b)(env, 'SYSTEM_COLLECTIONURI')?.replace(/\/+$/, '');
	const jobToken = (0,host/* variable */.b)(env, 'SYSTEM_ACCESSTOKEN');
	// A pipeline may also build a repository that lives elsewhere, which its token does not open.
	const isInAzureRepos = ((0,host/* variable */.b)(env, 'BUILD_REPOSITORY_PROVIDER') ?? 'TfsGit') === 'TfsGit';
	if (!collection || !jobToken || !isInAzureRepos)
		return undefined;
	return { server: collection, authorization: `bearer ${jobToken}` };
}
function withToken(git, remote, token) {
	const authorization = 'token' in token ? basic(`x-access-token:${token.token}`) : token.authorization;
	return signIn(git, remote, `${token.server}/`, authorization);
}
async function isPartial({ objectsDir }) {
	const packs = await (0,promises_.readdir)((0,external_node_path_.join)(objectsDir, 'pack')).catch(() => []);
	return packs.some((name) => name.endsWith('.promisor'));
}
async function signedIn(checkout, token) {
	if (!token)
		return checkout;
	const remote = (await isPartial(checkout)) && (await (0,checkout_checkout/* findRemote */._Y)(checkout.git));
	if (!remote)
		return checkout;
	const git = await withToken(checkout.git, remote.name, token);
	return { ...checkout, git, topGit: git.at(checkout.top) };
}
const CLONE_SETTINGS = [
	// Gives up on a server that has sent nothing for a minute.
	['http.lowSpeedLimit', '1'],
	['http.lowSpeedTime', '60'],
	// Nothing here outlives the run.
	['core.fsync', 'none'],
	['gc.auto', '0'],
	['maintenance.auto', 'false'],
	['remote.origin.followRemoteHEAD', 'never'],
];
const ACCESS_KEYS = /^(?:(?:http|credential|url|protocol)\.|core\.(?:sshcommand|askpass)$)/;
async function emptyRepository(git, top, folder, objectFormat = 'sha1') {
	await git
		.at(folder)
		.withEnv({ GIT_DEFAULT_REF_FORMAT: 'files' })
		.text(['init', '--quiet', '--bare', '--template=', `--object-format=${objectFormat}`]);
	return git.at(git.dir).withEnv({ GIT_DIR: folder, GIT_WORK_TREE: top, GIT_NO_LAZY_FETCH: '0' });
}
async function openTemporaryClone(options) {
	const { checkout, scratch, token } = options;
	const folder = await scratch.folder();
	const [empty, remote, local] = await Promise.all([
		emptyRepository(checkout.git, checkout.top, folder, checkout.objectFormat),
		(0,checkout_checkout/* findRemote */._Y)(checkout.git),
		(0,checkout_checkout/* readGitSettings */.kS)(checkout.git, 'local'),
	]);
	if (!remote)
		throw new Error('the checkout has no remote');
	const nearby = (0,external_node_path_.resolve)(checkout.top, remote.url);
	const { url, login } = splitLogin((0,external_node_fs_.existsSync)(nearby) ? nearby : remote.url);
	const access = local.filter(([key]) => ACCESS_KEYS.test(key));
	const git = empty.withSettings([...CLONE_SETTINGS, ...access, ['remote.origin.url', url]]);
	if (login)
		return { git: await signIn(git, 'origin', url, basic(login)), folder };
	return { git: token ? await withToken(git, 'origin', token) : git, folder };
}
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
async function fetchInto(git, options, refspecs) {
	const outcome = await (0,git_git/* offline */.WK)(git).attempt([...FETCH, ...options, '--stdin', 'origin'], (0,git_git/* asLines */.Ih)(refspecs));
	if (!outcome.ok)
		throw new Error((0,git_git/* complaint */.U4)(outcome));
}
function fetchAdvice({ env }, usual) {
	return (0,pipeline/* isAzurePipelines */.Fb)(env)
		? 'Map SYSTEM_ACCESSTOKEN: $(System.AccessToken) under env: in this step, or set fetchDepth: 0 and fetchTags: true on the checkout.'
		: usual;
}


/***/ }),

/***/ 9833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TU: () => (/* binding */ Git),
  bH: () => (/* binding */ GitMissingError),
  Ih: () => (/* binding */ asLines),
  U4: () => (/* binding */ complaint),
  oq: () => (/* binding */ inBatches),
  WK: () => (/* binding */ offline)
});

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/runtime/host.ts
var host = __webpack_require__(6320);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./src/runtime/program.ts


function optionsFor({ dir, env }) {
	return { cwd: dir, env, windowsHide: true };
}
function startProgram(program, args, place) {
	const child = (0,external_node_child_process_.spawn)(program, args, optionsFor(place));
	// A program that exits without reading its input reports that through its exit code.
	child.stdin.on('error', () => undefined);
	return child;
}
function runProgram(program, args, place, input = '') {
	return new Promise((resolve, reject) => {
		// Each pipe adds to the time that a start takes.
		const child = input === ''
			? (0,external_node_child_process_.spawn)(program, args, { ...optionsFor(place), stdio: ['ignore', 'pipe', 'pipe'] })
			: startProgram(program, args, place);
		const stdout = [];
		const stderr = [];
		child.stdout.on('data', (chunk) => stdout.push(chunk));
		child.stderr.on('data', (chunk) => stderr.push(chunk));
		child.on('error', (error) => {
			if ((0,errors/* errorCode */.CA)(error) === 'ENOENT')
				resolve(undefined);
			else
				reject(error);
		});
		child.on('close', (code) => {
			resolve({ ok: code === 0, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString() });
		});
		child.stdin?.end(input);
	});
}

;// CONCATENATED MODULE: ./src/git/git.ts




const QUIET = {
	GIT_TERMINAL_PROMPT: '0',
	GCM_INTERACTIVE: 'never',
	GIT_OPTIONAL_LOCKS: '0',
	LC_ALL: 'C',
};
const UNTIED = Object.fromEntries(['DIR', 'WORK_TREE', 'INDEX_FILE', 'COMMON_DIR', 'OBJECT_DIRECTORY'].map((name) => [
	`GIT_${name}`,
	undefined,
]));
const EVERY_COMMAND = process.platform === 'win32' ? ['-c', 'core.longpaths=true'] : [];
class GitMissingError extends errors/* UserError */.yo {
	constructor() {
		super('Git is not installed, or not on the PATH.', 'Install git 2.32 or later.');
	}
}
function complaint({ stderr }) {
	const lines = stderr.trim().split(/\r?\n/);
	const line = lines.find((text) => /^(?:fatal|error):/.test(text)) ?? lines.at(-1) ?? '';
	return line.replace(/^\w+: /, '').replace(/\.$/, '');
}
class Git {
	dir;
	env;
	known = new Map();
	constructor(dir, env) {
		this.dir = dir;
		this.env = env;
	}
	at(dir) {
		return new Git(dir, { ...this.env, ...UNTIED });
	}
	withEnv(env) {
		return new Git(this.dir, { ...this.env, ...env });
	}
	withSettings(settings) {
		const first = Number((0,host/* variable */.b)(this.env, 'GIT_CONFIG_COUNT')) || 0;
		const env = { GIT_CONFIG_COUNT: String(first + settings.length) };
		for (const [index, [key, value]] of settings.entries()) {
			env[`GIT_CONFIG_KEY_${first + index}`] = key;
			env[`GIT_CONFIG_VALUE_${first + index}`] = value;
		}
		return this.withEnv(env);
	}
	remembered(key, find) {
		return (0,collections/* getOrAdd */.PD)(this.known, key, find);
	}
	place() {
		return { dir: this.dir, env: { ...this.env, ...QUIET } };
	}
	start(args) {
		return startProgram('git', [...EVERY_COMMAND, ...args], this.place());
	}
	async attempt(args, input) {
		const outcome = await runProgram('git', [...EVERY_COMMAND, ...args], this.place(), input);
		if (!outcome)
			throw new GitMissingError();
		return outcome;
	}
	async run(args, input) {
		const outcome = await this.attempt(args, input);
		if (outcome.ok)
			return outcome;
		throw new errors/* UserError */.yo(`git ${args[0] ?? ''} failed: ${complaint(outcome)}.`, 'Fix that, or try again in a fresh clone.');
	}
	async text(args, input) {
		return (await this.run(args, input)).stdout.toString();
	}
	async lines(args, input) {
		return (await this.text(args, input)).split('\n').filter(Boolean);
	}
	async fields(args, input) {
		return (await this.text(args, input)).split('\0').slice(0, -1);
	}
	async answer(args) {
		const { ok, stdout } = await this.attempt(args);
		return (ok && stdout.toString().trim()) || undefined;
	}
}
function asLines(entries) {
	return entries.map((entry) => `${entry}\n`).join('');
}
const LONGEST_BATCH = 12_000;
function inBatches(args) {
	const batches = [];
	let length = Infinity;
	for (const arg of args) {
		length += arg.length + 1;
		if (length > LONGEST_BATCH) {
			batches.push([]);
			length = arg.length + 1;
		}
		batches.at(-1)?.push(arg);
	}
	return batches;
}
function offline(git) {
	return git.remembered('offline', () => git.withEnv({ GIT_NO_LAZY_FETCH: '1' }));
}


/***/ }),

/***/ 4575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fo: () => (/* binding */ requireCommit),
/* harmony export */   aS: () => (/* binding */ commitsTouching),
/* harmony export */   cB: () => (/* binding */ listTags),
/* harmony export */   cR: () => (/* binding */ rememberHead),
/* harmony export */   fY: () => (/* binding */ parentsOf),
/* harmony export */   fq: () => (/* binding */ findCommit),
/* harmony export */   i: () => (/* binding */ recentCommits),
/* harmony export */   ii: () => (/* binding */ tagsContaining),
/* harmony export */   kC: () => (/* binding */ compareCommits),
/* harmony export */   wu: () => (/* binding */ mergeBase),
/* harmony export */   zZ: () => (/* binding */ isFixed),
/* harmony export */   zh: () => (/* binding */ commitsUpTo)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9833);


function isFixed(revision) {
	return /^(?:HEAD|[0-9a-f]{40}|[0-9a-f]{64})(?:[~^]\d*)*$/.test(revision);
}
function foundIn(git) {
	return git.remembered('commits', () => new Map());
}
function rememberHead(git, commit) {
	for (const one of [git, (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .offline */ .WK)(git)])
		foundIn(one).set('HEAD', commit);
}
async function parseCommit(git, name) {
	const commit = await git.answer(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
	return commit !== undefined && /^[0-9a-f]+$/.test(commit) ? commit : undefined;
}
async function findCommit(git, revision) {
	if (revision.startsWith('-') || revision.includes('\0'))
		return undefined;
	if (!isFixed(revision)) {
		const onRemote = `origin/${revision.replace(/^refs\/heads\//, '')}`;
		return (await parseCommit(git, revision)) ?? parseCommit(git, onRemote);
	}
	const found = foundIn(git);
	const commit = found.get(revision) ?? (await parseCommit(git, revision));
	if (commit !== undefined)
		found.set(revision, commit);
	return commit;
}
async function requireCommit(git, revision, setting) {
	const commit = await findCommit(git, revision);
	if (commit)
		return commit;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${setting} names '${revision}', which is no branch, tag or commit of this repository.`, 'Check the spelling, or fetch it first.');
}
async function listTags(git) {
	const outcome = await git.attempt(['show-ref', '--tags', '--dereference']);
	// Having no tags is a silent failure; anything else is run again to be reported.
	const listing = outcome.stderr && !outcome.ok ? await git.text(['show-ref', '--tags']) : outcome.stdout.toString();
	const commits = new Map();
	for (const [, hash = '', name = ''] of listing.matchAll(/^(\w+) refs\/tags\/(.+?)(?:\^\{\})?$/gm)) {
		commits.set(name, hash);
	}
	return [...commits].map(([name, commit]) => ({ name, commit }));
}
function tagsContaining(git, commit) {
	return git.lines(['for-each-ref', `--contains=${commit}`, '--format=%(refname:strip=2)', 'refs/tags']);
}
const FORMAT = '--format=%x00%m%x00%H%x00%P%x00%ct%x00%an%x00%ae%x00%s%x00%b%x00';
const FIELDS = 9;
async function walk(git, args) {
	const fields = await git.fields(['rev-list', '--topo-order', '--encoding=UTF-8', FORMAT, ...args, '--']);
	const ahead = [];
	const behind = [];
	for (let at = 0; at < fields.length; at += FIELDS) {
		const [, side, hash = '', parents = '', time, author = '', email = '', subject = '', body = ''] = fields.slice(at, at + FIELDS);
		(side === '<' ? behind : ahead).push({
			hash,
			parents: parents.split(' ').filter(Boolean),
			time: Number(time) * 1000,
			author,
			email,
			subject,
			body,
		});
	}
	return { ahead, behind };
}
function compareCommits(git, start, end) {
	return walk(git, ['--left-right', `${start}...${end}`]);
}
async function commitsUpTo(git, end, since = 0) {
	const limit = since > 0 ? [`--max-age=${Math.floor(since / 1000)}`] : [];
	return (await walk(git, [...limit, end])).ahead;
}
async function commitsTouching(git, commits, pathspecs) {
	const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)].join(' '));
	const args = ['diff-tree', '--stdin', '--root', '-r', '--no-renames', '--no-patch', '--', ...pathspecs];
	return new Set(await git.lines(args, (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(pairs)));
}
async function recentCommits(git, most) {
	return git.lines(['rev-list', '--date-order', `--max-count=${most}`, 'HEAD', '--']);
}
async function parentsOf(git, commit) {
	// The raw object names its parents even where a shallow checkout hides them.
	const [header = ''] = (await git.text(['cat-file', 'commit', commit])).split('\n\n');
	return [...header.matchAll(/^parent (\w+)$/gm)].map(([, hash = '']) => hash);
}
function mergeBase(git, a, b) {
	return git.answer(['merge-base', a, b]);
}


/***/ }),

/***/ 7267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $M: () => (/* binding */ parseRepositoryName),
/* harmony export */   M8: () => (/* binding */ parseRemote),
/* harmony export */   ZX: () => (/* binding */ locateRepository),
/* harmony export */   dB: () => (/* binding */ serverAt),
/* harmony export */   fq: () => (/* binding */ fullName)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _runtime_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6320);


const GITHUB_COM = 'https://github.com';
const OTHER_FORGES = /(?:^|\.)(?:gitlab\.com|bitbucket\.org|azure\.com|visualstudio\.com|codeberg\.org)$/;
function parseRepositoryName(text) {
	const [, owner, name] = /^\/*([\w.-]+)\/([\w.-]+?)(?:\.git)?\/*$/.exec(text.trim()) ?? [];
	return owner && name ? { owner, name } : undefined;
}
function parseRemote(remoteUrl) {
	const address = remoteUrl.includes('://') ? remoteUrl : remoteUrl.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
	if (!/^(?:https?|git|ssh|git\+ssh):\/\//i.test(address) || !URL.canParse(address))
		return undefined;
	const url = new URL(address);
	const host = url.hostname.toLowerCase();
	const name = parseRepositoryName(url.pathname);
	if (!name || OTHER_FORGES.test(host))
		return undefined;
	if (/^(?:www\.|ssh\.)?github\.com$/.test(host))
		return { ...name, server: GITHUB_COM };
	// An SSH port says nothing about where the web server listens.
	return { ...name, server: url.protocol.startsWith('http') ? url.origin : `https://${host}` };
}
function serverAt(address) {
	const url = new URL(address);
	const cloud = /^(?:api\.|www\.)?(github\.com|[^.]+\.ghe\.com)$/.exec(url.hostname)?.[1];
	if (cloud)
		return { api: `https://api.${cloud}`, server: `https://${cloud}` };
	const path = url.pathname.replace(/\/+$/, '');
	const server = url.origin + path.replace(/\/(?:api\/v3|api\/graphql|api|graphql)$/, '');
	return { api: /(?<!\/api)\/graphql$/.test(path) ? server : `${server}/api/v3`, server };
}
function urlVariable(env, name) {
	const value = (0,_runtime_host_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .b)(env, name)?.replace(/\/+$/, '');
	if (value === undefined || (/^https?:\/\//.test(value) && URL.canParse(value)))
		return value;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`${name} is not a web address.`, 'Set it to one that starts with https://, or unset it.');
}
function findServer({ configuredUrl, env }, remoteServer) {
	if (configuredUrl)
		return serverAt(configuredUrl);
	const api = urlVariable(env, 'GITHUB_API_URL');
	const named = urlVariable(env, 'GITHUB_SERVER_URL');
	if (api)
		return { api, server: named ?? remoteServer ?? serverAt(api).server };
	const found = serverAt(remoteServer ?? named ?? GITHUB_COM);
	const vouched = found.server === GITHUB_COM || found.server === named;
	return vouched ? found : { ...found, unvouchedHost: new URL(found.server).host };
}
function locateRepository(sources) {
	const remote = sources.remoteUrl === undefined ? undefined : parseRemote(sources.remoteUrl);
	const found = sources.configuredName ?? remote ?? parseRepositoryName((0,_runtime_host_js__WEBPACK_IMPORTED_MODULE_1__/* .variable */ .b)(sources.env, 'GITHUB_REPOSITORY') ?? '');
	if (!found)
		return undefined;
	const { owner, name } = found;
	const { server, ...rest } = findServer(sources, remote?.server);
	return { owner, name, web: `${server}/${owner}/${name}`, ...rest };
}
function fullName({ owner, name }) {
	return `${owner}/${name}`;
}


/***/ }),

/***/ 1511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ gitHubPages)
/* harmony export */ });
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8559);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7267);


const PAGES = {
	issue: 'issues',
	'pull-request': 'pull',
	commit: 'commit',
};
function gitHubPages(repository) {
	const target = ({ tag, commit }) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .urlPath */ .Lx)(tag ?? commit);
	return {
		repository: (0,_address_js__WEBPACK_IMPORTED_MODULE_1__/* .fullName */ .fq)(repository),
		item: (kind, id) => `${repository.web}/${PAGES[kind]}/${id}`,
		comparison: (from, to) => `${repository.web}/compare/${target(from)}...${target(to)}`,
	};
}


/***/ }),

/***/ 5465:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ remoteAddress)
/* harmony export */ });
/* harmony import */ var _git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9809);
/* harmony import */ var _runtime_ask_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6496);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7267);



const SSH_REMOTE = /^((?:(?:git\+)?ssh:\/\/)?(?:[^@/]+@)?)(\w[\w.-]+)(:(?!\/\/).*|(?<=:\/\/.*)\/.*)$/;
const CLOUD = /(?:^|\.)(?:github\.com|ghe\.com|dev\.azure\.com)$/;
async function withRealHost(git, address) {
	const [, before = '', alias, after = ''] = SSH_REMOTE.exec(address) ?? [];
	if (alias === undefined || CLOUD.test(alias))
		return address;
	const host = /^hostname (\S+)/m.exec((await (0,_runtime_ask_program_js__WEBPACK_IMPORTED_MODULE_1__/* .askProgram */ .a)('ssh', ['-G', alias], git)) ?? '')?.[1];
	if (host === undefined)
		return address;
	// A server's real name may be led to a gateway or an IP address, where its web pages are not.
	const isAlias = CLOUD.test(host) || !alias.includes('.') || alias.includes(host);
	return isAlias ? before + host + after : address;
}
async function remoteAddress(git, remote) {
	if (!remote)
		return undefined;
	const address = (0,_address_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRemote */ .M8)(remote.url)?.server.includes('.') ? remote.url : await (0,_git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .expandedUrl */ .bx)(git, remote);
	return address && withRealHost(git, address);
}


/***/ }),

/***/ 6496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ askProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6320);



const ENDINGS = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
function findProgram(program, env) {
	const path = (0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .variable */ .b)(env, 'PATH') ?? '';
	const folders = path.split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(folder));
	const candidates = folders.flatMap((folder) => ENDINGS.map((ending) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, program + ending)));
	return candidates.find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(candidate));
}
async function askProgram(program, args, { dir, env }) {
	const file = findProgram(program, env);
	if (!file)
		return undefined;
	const { getExecOutput } = await __webpack_require__.e(/* import() */ 1260).then(__webpack_require__.bind(__webpack_require__, 1260));
	const variables = {};
	for (const [name, value] of Object.entries(env))
		if (value !== undefined)
			variables[name] = value;
	const options = { cwd: dir, env: variables, silent: true, input: Buffer.alloc(0) };
	// The library splits its first argument at spaces, unless it is quoted.
	const output = await getExecOutput(`"${file}"`, [...args], options).catch(() => undefined);
	return output?.stdout.trim() || undefined;
}


/***/ }),

/***/ 9429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   PD: () => (/* binding */ getOrAdd),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   u4: () => (/* binding */ isRecord),
/* harmony export */   v4: () => (/* binding */ firstIndex)
/* harmony export */ });
function compareText(a, b) {
	if (a === b)
		return 0;
	return a < b ? -1 : 1;
}
function getOrAdd(map, key, create) {
	let value = map.get(key);
	if (value === undefined) {
		value = create();
		map.set(key, value);
	}
	return value;
}
function groupBy(values, keyOf) {
	const groups = new Map();
	for (const value of values)
		getOrAdd(groups, keyOf(value), () => []).push(value);
	return groups;
}
function unique(values) {
	return [...new Set(values)];
}
function isRecord(value) {
	return typeof value === 'object' && value !== null && !Array.isArray(value);
}
function firstIndex(values, isPast) {
	let low = 0;
	for (let high = values.length; low < high;) {
		const middle = (low + high) >> 1;
		if (isPast(values[middle]))
			high = middle;
		else
			low = middle + 1;
	}
	return low;
}


/***/ }),

/***/ 2432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ isPipeline),
/* harmony export */   Fb: () => (/* binding */ isAzurePipelines),
/* harmony export */   SS: () => (/* binding */ triggeringCommit),
/* harmony export */   vQ: () => (/* binding */ mayBeReused)
/* harmony export */ });
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6320);

function isAzurePipelines(env) {
	return (0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .b)(env, 'TF_BUILD') !== undefined;
}
function isPipeline(env) {
	return (0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .b)(env, 'GITHUB_ACTIONS') !== undefined || isAzurePipelines(env);
}
function mayBeReused(env) {
	return isPipeline(env) && (0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .b)(env, 'RUNNER_ENVIRONMENT') !== 'github-hosted';
}
function triggeringCommit(env) {
	return (0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .b)(env, 'GITHUB_SHA') ?? (0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .variable */ .b)(env, 'BUILD_SOURCEVERSION');
}


/***/ }),

/***/ 738:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ Scratch),
/* harmony export */   y: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ /* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6320);
/* harmony import */ var _locked_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1058);





class Scratch {
	env;
	folders = [];
	constructor(env) {
		this.env = env;
	}
	static async during(env, job) {
		const scratch = new Scratch(env);
		try {
			return await job(scratch);
		}
		finally {
			await Promise.allSettled(scratch.folders.map(_locked_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF));
		}
	}
	async folder() {
		const folder = await temporaryFolder(this.env);
		this.folders.push(folder);
		return folder;
	}
}
async function temporaryFolder(env) {
	const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)((0,_host_js__WEBPACK_IMPORTED_MODULE_3__/* .variable */ .b)(env, 'RUNNER_TEMP') ?? (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)());
	await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(parent, { recursive: true });
	return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(parent, 'buildmark-'));
}


/***/ }),

/***/ 9331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ checkSize),
/* harmony export */   Fo: () => (/* binding */ collect),
/* harmony export */   PS: () => (/* binding */ CONFIG_LIMIT),
/* harmony export */   Zu: () => (/* binding */ readIfPresent),
/* harmony export */   bk: () => (/* binding */ INDEX_LIMIT),
/* harmony export */   hq: () => (/* binding */ PDF_LIMIT)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);


const CONFIG_LIMIT = { kind: 'a configuration file', megabytes: 5 };
const INDEX_LIMIT = { kind: 'an evidence index', megabytes: 64 };
const PDF_LIMIT = { kind: 'a PDF', megabytes: 200 };
function checkSize(name, size, limit) {
	if (size > limit.megabytes * 2 ** 20) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is larger than ${limit.megabytes} MB, the limit for ${limit.kind}.`, 'Check that it is the right file, or make it smaller.');
	}
}
async function collect(name, stream, limit) {
	const chunks = [];
	let size = 0;
	for await (const chunk of stream) {
		size += chunk.length;
		checkSize(name, size, limit);
		chunks.push(chunk);
	}
	return Buffer.concat(chunks);
}
async function readIfPresent(path, limit) {
	try {
		const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path);
		checkSize(path, stats.size, limit);
		// A pipe or a device has no size to go by, and may never end.
		if (stats.isFile() && stats.size > 0)
			return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
		return await collect(path, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path, { highWaterMark: 2 ** 20 }), limit);
	}
	catch (error) {
		if (error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo)
			throw error;
		if ((0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .isMissingFile */ .F6)(error))
			return undefined;
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Cannot read ${path}: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .causeOf */ .rl)(error)}.`, 'Check the path and its permissions.');
	}
}


/***/ })

};
;