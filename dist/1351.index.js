"use strict";
exports.id = 1351;
exports.ids = [1351];
exports.modules = {

/***/ 9844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ document),
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FY: () => (/* binding */ paragraph),
/* harmony export */   KT: () => (/* binding */ named),
/* harmony export */   L$: () => (/* binding */ detailed),
/* harmony export */   R_: () => (/* binding */ heading),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   _K: () => (/* binding */ DEEPEST_TITLE),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   eu: () => (/* binding */ literal),
/* harmony export */   fK: () => (/* binding */ fact),
/* harmony export */   ko: () => (/* binding */ strong),
/* harmony export */   lN: () => (/* binding */ emphasis),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   oR: () => (/* binding */ joined),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
const DEEPEST_TITLE = 5;
function literal(text) {
	return { kind: 'literal', text };
}
function prose(text) {
	return { kind: 'prose', text };
}
function code(text) {
	return { kind: 'code', text };
}
function link(text, url) {
	return typeof url === 'string' ? { kind: 'link', text, url } : literal(text);
}
function named(kind, name) {
	return { kind: 'literal', text: name, topic: { kind, key: name } };
}
function strong(content) {
	return { kind: 'strong', content };
}
function emphasis(content) {
	return { kind: 'emphasis', content };
}
function joined(parts, separator) {
	return parts.map((part, index) => (index > 0 ? [{ kind: 'separator', text: separator }, part] : part));
}
function heading(level, text) {
	return { kind: 'heading', level, text };
}
function paragraph(...text) {
	return { kind: 'paragraph', text };
}
function fact(label, value) {
	return paragraph(strong(`${label}:`), ' ', value);
}
function detailed(text, details) {
	return { text, details };
}
function partsOf(entry) {
	return typeof entry === 'object' && 'details' in entry ? [entry.text, entry.details] : [entry, []];
}
function list(entries) {
	return { kind: 'list', entries };
}
function table(header, rows, align = 'left') {
	return { kind: 'table', header, rows, align };
}
function codeBlock(text, language) {
	return { kind: 'code-block', text, language };
}
function folded(summary, blocks) {
	return { kind: 'folded', summary, blocks };
}
function document(...parts) {
	return parts.flatMap((part) => part || []);
}


/***/ }),

/***/ 9541:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   F6: () => (/* binding */ isMissingFile),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   rl: () => (/* binding */ causeOf),
/* harmony export */   yo: () => (/* binding */ UserError)
/* harmony export */ });
class UserError extends Error {
	problem;
	constructor(problem, nextStep) {
		super(`${problem} ${nextStep}`);
		this.problem = problem;
	}
}
// Errors are read by shape because those from other realms, such as threads, fail `instanceof`.
function field(error, name) {
	return typeof error === 'object' && error !== null ? Reflect.get(error, name) : undefined;
}
function errorCode(error) {
	const code = field(error, 'code');
	return typeof code === 'string' ? code : undefined;
}
function isMissingFile(error) {
	return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}
const SYSTEM_ERRORS = {
	ENOENT: 'it does not exist',
	EACCES: 'permission denied',
	EPERM: 'permission denied',
	EBUSY: 'another program has it open',
	ENAMETOOLONG: 'its name is too long',
	EISDIR: 'it is a folder',
	ENOTDIR: 'a part of its path is a file',
	EEXIST: 'a file is in the way',
	ENOSPC: 'the disk is full',
	EROFS: 'the disk is read-only',
	ELOOP: 'its links form a loop',
	ECONNREFUSED: 'connection refused',
	ECONNRESET: 'the connection was dropped',
	ENOTFOUND: 'no such host',
};
function causeOf(error) {
	const known = SYSTEM_ERRORS[errorCode(error) ?? ''];
	if (known)
		return known;
	const cause = field(error, 'cause');
	if (cause)
		return causeOf(cause);
	const message = error instanceof UserError ? error.problem : field(error, 'message');
	return (typeof message === 'string' ? message : String(error)).trim().replace(/\.$/, '');
}
function describeError(error) {
	if (error instanceof UserError)
		return error.message;
	return `Unexpected failure: ${causeOf(error)}. If it happens again, report it with the command that you ran.`;
}


/***/ }),

/***/ 6320:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ variable),
/* harmony export */   q: () => (/* binding */ silentLogger)
/* harmony export */ });
function spellingIn(env, name) {
	if (process.platform !== 'win32' || name in env)
		return name;
	return Object.keys(env).find((other) => other.toUpperCase() === name.toUpperCase()) ?? name;
}
function variable(env, name) {
	return env[spellingIn(env, name)]?.trim() || undefined;
}
const silentLogger = {
	info: () => undefined,
	warn: () => undefined,
	progress: () => undefined,
	mask: () => undefined,
};


/***/ }),

/***/ 1058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TF: () => (/* binding */ remove),
/* harmony export */   em: () => (/* binding */ retryIfLocked),
/* harmony export */   jr: () => (/* binding */ mayBeLocked)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ /* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);



const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];
function mayBeLocked(error) {
	const codes = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
	return codes.includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .CA)(error) ?? '');
}
async function retryIfLocked(step, pauses = PAUSES_MS) {
	for (const pause of pauses) {
		try {
			return await step();
		}
		catch (error) {
			if (!mayBeLocked(error))
				throw error;
			await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(pause);
		}
	}
	return step();
}
function remove(path) {
	return retryIfLocked(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true }));
}


/***/ }),

/***/ 535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Values)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9844);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1670);






class Values {
	all;
	label;
	base;
	constructor(all, 
	label, 
	base) {
		this.all = all;
		this.label = label;
		this.base = base;
	}
	has(name) {
		return this.all(name).length > 0;
	}
	text(name) {
		const [value, more] = this.all(name);
		return more === undefined ? value : this.refuse(name, 'a single line');
	}
	choice(name, choices) {
		const value = this.text(name)?.toLowerCase();
		return value === undefined
			? undefined
			: (choices.find((choice) => choice === value) ?? this.refuse(name, (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .oneOf */ .yL)(choices)));
	}
	boolean(name) {
		const value = this.choice(name, ['true', 'false']);
		return value === undefined ? undefined : value === 'true';
	}
	depth(name) {
		const value = this.text(name);
		if (value === undefined)
			return undefined;
		const depth = /^\d+$/.test(value) ? Number(value) : 0;
		return depth >= 1 && depth <= _document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .DEEPEST_TITLE */ ._K
			? depth
			: this.refuse(name, `a whole number from 1 to ${_document_model_js__WEBPACK_IMPORTED_MODULE_5__/* .DEEPEST_TITLE */ ._K}`);
	}
	path(name) {
		const value = this.text(name);
		return value === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(this.base, value);
	}
	pathOrUrl(name) {
		const value = this.text(name);
		return value !== undefined && (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWebAddress */ .d3)(value) ? value : this.path(name);
	}
	folder(name) {
		const path = this.path(name) ?? this.base;
		try {
			if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
				return path;
		}
		catch {
			// Reported below.
		}
		return this.refuse(name, 'a folder that exists');
	}
	refuse(name, expected) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${this.label(name)} cannot be '${this.all(name).join(' ')}'.`, `Give ${expected}.`);
	}
}


/***/ }),

/***/ 8983:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fq: () => (/* binding */ inertLine),
/* harmony export */   Sb: () => (/* binding */ Secrets),
/* harmony export */   UJ: () => (/* binding */ inertText),
/* harmony export */   g$: () => (/* binding */ printable)
/* harmony export */ });
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_FORMS = { '\n': '\\n', '\r': '\\r' };
function printable(text) {
	return text.replace(UNPRINTABLE, (char) => SHORT_FORMS[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function inertLine(text) {
	return printable(text)
		.replace(/(?<=##(?:vso)?)\[/gi, '\\[')
		.replace(/^(\s*)::/, '$1\\::');
}
function inertText(text) {
	return text.split(/\r?\n/).map(inertLine).join('\n');
}
const SHORTEST_SECRET = 6;
class Secrets {
	values = new Set();
	add(secret) {
		if (secret.length >= SHORTEST_SECRET)
			this.values.add(secret);
	}
	hide(text) {
		let hidden = text.replace(/(:\/\/)[^/\s]+@/g, '$1');
		for (const secret of this.values)
			hidden = hidden.replaceAll(secret, '***');
		return hidden;
	}
}


/***/ }),

/***/ 8559:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Lx: () => (/* binding */ urlPath),
/* harmony export */   T1: () => (/* binding */ ancestors),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   Yn: () => (/* binding */ relativePosix),
/* harmony export */   d3: () => (/* binding */ isWebAddress)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ 

function relativePosix(from, to) {
	return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(from, to).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep).join('/');
}
function isInside(folder, path) {
	const way = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, path);
	return way !== '..' && !way.startsWith(`..${node_path__WEBPACK_IMPORTED_MODULE_1__.sep}`) && !(0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(way);
}
function realPath(path) {
	if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
		return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path);
	const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
	return parent === path ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(realPath(parent), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path));
}
function ancestors(path) {
	const folders = [];
	for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
		folders.push(path.slice(0, end));
	}
	return folders;
}
function urlPath(path) {
	return encodeURIComponent(Buffer.from(path).toString())
		.replaceAll('%2F', '/')
		.replaceAll('(', '%28')
		.replaceAll(')', '%29');
}
function isWebAddress(text) {
	return /^https?:\/\//i.test(text.trim());
}


/***/ }),

/***/ 6207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ou: () => (/* binding */ InvalidFileError),
/* harmony export */   Tw: () => (/* binding */ reportProblems),
/* harmony export */   Vw: () => (/* binding */ formatProblem)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);


function formatProblem({ severity, text, at }) {
	return `${at.file}:${at.line}:${at.column}: ${severity}: ${text}`;
}
class InvalidFileError extends _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo {
	problems;
	constructor(file, problems) {
		const errors = problems.filter(({ severity }) => severity === 'error').length;
		super(`${file} has ${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(errors, 'error')}.`, 'Fix the lines named above and run again.');
		this.problems = problems;
	}
}
function reportProblems(problems, log) {
	const inOrder = problems.toSorted((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
	const error = inOrder.find(({ severity }) => severity === 'error');
	if (error)
		throw new InvalidFileError(error.at.file, inOrder);
	for (const { text, at } of inOrder)
		log.warn(text, at);
}


/***/ }),

/***/ 5060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isSameFile),
/* harmony export */   I: () => (/* binding */ findSameFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);



function identityOf(path) {
	const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { bigint: true });
	// /dev/stdout and /dev/stderr may be one terminal, and neither overwrites the other.
	if (!stats.isFile() && !stats.isDirectory())
		return path;
	// Some network shares number no file.
	return stats.ino === 0n ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path) : `${stats.dev}:${stats.ino}`;
}
function placeOf(path, rest = '') {
	if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
		return { existing: path, identity: identityOf(path), rest };
	const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path);
	return parent === path
		? { existing: path, identity: path, rest }
		: placeOf(parent, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), rest));
}
function takesAsOne(folder, first, second) {
	let trial;
	try {
		trial = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.buildmark-'));
		(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(trial, first), { recursive: true });
		return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(trial, second));
	}
	catch {
		// Nothing can be written there, so nothing will be overwritten.
		return false;
	}
	finally {
		if (trial)
			(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(trial, { recursive: true, force: true, maxRetries: 3 });
	}
}
function isSamePlace(a, b) {
	if (a.identity !== b.identity)
		return false;
	if (a.rest === b.rest)
		return true;
	const folded = ({ rest }) => rest.normalize().toUpperCase();
	return folded(a) === folded(b) && takesAsOne(a.existing, a.rest, b.rest);
}
function isSameFile(a, b) {
	return a !== undefined && b !== undefined && isSamePlace(placeOf(a), placeOf(b));
}
function findSameFile(items) {
	const seen = [];
	for (const item of items) {
		const place = placeOf(item.path);
		const [earlier] = seen.find(([, other]) => isSamePlace(other, place)) ?? [];
		if (earlier)
			return [earlier, item];
		seen.push([item, place]);
	}
	return undefined;
}


/***/ }),

/***/ 1670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   Tc: () => (/* binding */ timeText),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   au: () => (/* binding */ didYouMean),
/* harmony export */   pA: () => (/* binding */ nearest),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   s$: () => (/* binding */ jsonText),
/* harmony export */   yL: () => (/* binding */ oneOf),
/* harmony export */   zN: () => (/* binding */ some)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

function count(amount, noun, plural = `${noun}s`) {
	return `${amount} ${amount === 1 ? noun : plural}`;
}
function some(names, most = 5) {
	const shown = names.slice(0, most).join(', ');
	return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}
function oneOf(choices) {
	return choices.length > 1
		? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1) ?? ''}`
		: choices.join('');
}
function nearest(typed, choices) {
	const word = typed.toLowerCase();
	return choices
		.map((choice) => ({ choice, edits: (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word, choice.toLowerCase()) }))
		.filter(({ choice, edits }) => edits <= Math.max(2, word.length / 3) || choice.startsWith(word))
		.sort((a, b) => a.edits - b.edits)[0]?.choice;
}
function didYouMean(typed, choices) {
	const likely = nearest(typed, choices);
	return likely && `Did you mean ${likely}?`;
}
function shellWord(value) {
	if (/^[\w./:+-][\w./:@+-]*$/.test(value))
		return value;
	// Only sh takes two backslashes for one, and on Windows they start the name of a share.
	const isRead = /["“”„$`!]|\\$|\\\n/.test(value) || (process.platform !== 'win32' && value.includes('\\\\'));
	return isRead ? `'${value.replaceAll("'", `'\\''`)}'` : `"${value}"`;
}
function shortHash(commit) {
	return commit.slice(0, 7);
}
function jsonText(value) {
	return `${JSON.stringify(value, null, 2)}\n`;
}
function timeText(time) {
	return time.toISOString().replace(/\.\d+Z$/, 'Z');
}


/***/ }),

/***/ 260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ checkDistinct),
/* harmony export */   h: () => (/* binding */ writeFiles)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ /* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _runtime_locked_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1058);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8559);
/* harmony import */ var _same_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5060);







async function writing(path, step) {
	try {
		return await step();
	}
	catch (error) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`Cannot write ${path}: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}.`, (0,_runtime_locked_files_js__WEBPACK_IMPORTED_MODULE_4__/* .mayBeLocked */ .jr)(error)
			? 'Close any program that has it open, or choose another path.'
			: 'Choose another path, or fix that one.');
	}
}
function move(from, to) {
	return (0,_runtime_locked_files_js__WEBPACK_IMPORTED_MODULE_4__/* .retryIfLocked */ .em)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(from, to));
}
function keepCopy(path, copy) {
	try {
		(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.linkSync)(path, copy);
	}
	catch {
		(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.copyFileSync)(path, copy);
	}
}
function stage(path, content, temporary, mayBeUndone) {
	const existing = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(path) : undefined;
	if (existing?.isDirectory())
		throw new Error('it is a folder');
	// A device or a pipe, such as /dev/stdout, must be written to and never replaced.
	if (existing && !existing.isFile())
		return { path, commit: async () => (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1455, 23))).writeFile(path, content) };
	const target = (0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(path);
	const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(target).slice(0, 40)}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
	(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
	temporary.add(draft);
	(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(draft, content, { flag: 'wx' });
	const commit = async () => {
		await move(draft, target);
		temporary.delete(draft);
	};
	if (!existing)
		return { path, commit, undo: () => (0,_runtime_locked_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF)(target) };
	(0,node_fs__WEBPACK_IMPORTED_MODULE_1__.chmodSync)(draft, existing.mode);
	const backup = `${draft}.old`;
	if (mayBeUndone) {
		temporary.add(backup);
		keepCopy(target, backup);
	}
	const undo = async () => {
		temporary.delete(backup);
		await move(backup, target).catch(() => {
			throw new Error(`its earlier content is in ${backup}`);
		});
	};
	return { path, commit, undo };
}
async function commitAll(staged) {
	const done = [];
	try {
		for (const file of staged) {
			await writing(file.path, file.commit);
			done.unshift(file);
		}
	}
	catch (error) {
		const left = [];
		for (const { path, undo } of done)
			await undo?.().catch((cause) => left.push(`${path} could not be put back: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(cause)}.`));
		throw error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo && left.length > 0
			? new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(error.message, left.join(' '))
			: error;
	}
}
async function writeFiles(files) {
	const wanted = files.flatMap(({ path, content }) => (path === undefined ? [] : { path, content }));
	const [first, second] = (0,_same_file_js__WEBPACK_IMPORTED_MODULE_6__/* .findSameFile */ .I)(wanted) ?? [];
	if (first && second)
		throw sameFileError(first.path, second.path, 'one file');
	const temporary = new Set();
	try {
		const staged = [];
		for (const [index, { path, content }] of wanted.entries()) {
			const data = content();
			staged.push(await writing(path, () => stage(path, data, temporary, index < wanted.length - 1)));
		}
		await commitAll(staged);
	}
	finally {
		await Promise.allSettled([...temporary].map(_runtime_locked_files_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .TF));
	}
}
function sameFileError(first, second, file) {
	return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${first} and ${second} both name ${file}.`, 'Give each its own file.');
}
function checkDistinct(paths) {
	const named = Object.entries(paths).flatMap(([name, path]) => (path === undefined ? [] : { name, path }));
	const [first, second] = (0,_same_file_js__WEBPACK_IMPORTED_MODULE_6__/* .findSameFile */ .I)(named) ?? [];
	if (first && second)
		throw sameFileError(first.name, second.name, second.path);
}


/***/ })

};
;