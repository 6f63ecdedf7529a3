"use strict";
exports.id = 4605;
exports.ids = [4605];
exports.modules = {

/***/ 9791:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ findAddresses),
/* harmony export */   g: () => (/* binding */ remoteUrl)
/* harmony export */ });
/* harmony import */ var _git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9809);
/* harmony import */ var _github_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7267);
/* harmony import */ var _github_pages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1511);
/* harmony import */ var _github_remote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5465);




async function remoteUrl(git) {
	return (0,_github_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .remoteAddress */ .f)(git, await (0,_git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .findRemote */ ._Y)(git));
}
async function findAddresses(git, env) {
	const repository = (0,_github_address_js__WEBPACK_IMPORTED_MODULE_1__/* .locateRepository */ .ZX)({ remoteUrl: await remoteUrl(git), env });
	return repository && (0,_github_pages_js__WEBPACK_IMPORTED_MODULE_2__/* .gitHubPages */ .C)(repository);
}


/***/ }),

/***/ 8880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $U: () => (/* binding */ isOrderable),
/* harmony export */   GJ: () => (/* binding */ isFuture),
/* harmony export */   d8: () => (/* binding */ isLater)
/* harmony export */ });
const HOUR_MS = 60 * 60 * 1000;
const DAY_MS = 24 * HOUR_MS;
const FURTHEST_AHEAD_MS = 14 * HOUR_MS;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME = /(?:T|,? )(\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?$/i;
const DAYS = [
	/^(?<year>\d{4})[-/. ](?<month>\d\d?|[a-z]+)[-/. ](?<day>\d\d?)$/,
	/^(?<day>\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?(?<month>[a-z]+)\.?,?[-/ ]?(?<year>\d{4})$/,
	/^(?<month>[a-z]+)\.?[-/ ](?<day>\d\d?)(?:st|nd|rd|th)?(?:, ?|[-/ ])(?<year>\d{4})$/,
];
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/;
function monthNumber(month) {
	if (/^\d/.test(month))
		return Number(month);
	return month.length < 3 ? 0 : MONTHS.findIndex((name) => name.startsWith(month)) + 1;
}
function partsOf(text) {
	const [, a, b, year] = YEAR_LAST.exec(text) ?? [];
	if (year === undefined)
		return DAYS.map((form) => form.exec(text)?.groups).find(Boolean);
	// A number above twelve cannot be the month.
	if (Number(a) > 12 || Number(a) === Number(b))
		return { year, month: b, day: a };
	return Number(b) > 12 ? { year, month: a, day: b } : undefined;
}
function spanOf(date) {
	const text = date.trim().replace(/\s+/g, ' ');
	const [suffix = '', time, zone] = TIME.exec(text) ?? [];
	const parts = partsOf(text.slice(0, text.length - suffix.length).toLowerCase());
	if (!parts)
		return undefined;
	const twoDigits = (number) => String(number).padStart(2, '0');
	const day = `${parts.year ?? ''}-${twoDigits(monthNumber(parts.month ?? ''))}-${twoDigits(Number(parts.day))}`;
	const midnight = new Date(`${day}T00:00Z`);
	// A day past the end of its month would roll over into the next.
	if (midnight.getUTCDate() !== Number(parts.day))
		return undefined;
	if (time === undefined)
		return { day, first: midnight.getTime(), last: midnight.getTime() + DAY_MS - 1, hasZone: false };
	const moment = Date.parse(`${day}T${time}${zone?.toUpperCase() ?? 'Z'}`);
	return Number.isNaN(moment) ? undefined : { day, first: moment, last: moment, hasZone: zone !== undefined };
}
function isOrderable(date) {
	return spanOf(date) !== undefined;
}
function isLater(a, b) {
	const [later, earlier] = [spanOf(a), spanOf(b)];
	if (!later || !earlier)
		return false;
	// A bare day is its writer's own, so an evening in the west is still within it, though UTC has moved on.
	const hasBareDay = later.first !== later.last || earlier.first !== earlier.last;
	if (hasBareDay && later.day <= earlier.day)
		return false;
	return later.first > earlier.last;
}
function isFuture(date, now) {
	const span = spanOf(date);
	return span !== undefined && span.first - (span.hasZone ? 0 : FURTHEST_AHEAD_MS) > now.getTime();
}


/***/ }),

/***/ 4401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qA: () => (/* binding */ CLAIM_KEYS),
  QM: () => (/* binding */ differingKey),
  Vf: () => (/* binding */ extendIndex),
  Qe: () => (/* binding */ formatIndex),
  YX: () => (/* binding */ isPass),
  A1: () => (/* binding */ parseIndex)
});

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var runtime_errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
;// CONCATENATED MODULE: ./src/text/json.ts

async function parseJson(name, text, nextStep) {
	try {
		return JSON.parse(text);
	}
	catch {
		const { parse, printParseErrorCode } = await __webpack_require__.e(/* import() */ 9547).then(__webpack_require__.t.bind(__webpack_require__, 9547, 23));
		const errors = [];
		const value = parse(text, errors, { allowTrailingComma: true });
		const [error] = errors;
		if (!error)
			return value;
		const lines = text.slice(0, error.offset).split('\n');
		const fault = printParseErrorCode(error.error)
			.replace(/\B[A-Z]/g, ' $&')
			.toLowerCase();
		throw new runtime_errors/* UserError */.yo(`${name} is not valid JSON: ${fault} at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}.`, nextStep);
	}
}

// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var store = __webpack_require__(6929);
;// CONCATENATED MODULE: ./src/evidence/index-file.ts






const CLAIM_KEYS = ['id', 'fingerprint', 'date', 'result'];
const REBUILD = 'Check the location, or write the index again with reviewmark --index.';
function isPass({ result }) {
	return result.toLowerCase() === 'pass';
}
function differingKey(a, b) {
	return CLAIM_KEYS.find((key) => key === 'id' ? a.id !== b.id : a[key].toLowerCase() !== b[key].toLowerCase());
}
function index_file_valueOf(holder, key, refuse) {
	if (!(0,collections/* isRecord */.u4)(holder))
		return undefined;
	let found;
	for (const name in holder) {
		if (name.trim().toLowerCase() !== key)
			continue;
		if (found !== undefined && found !== holder[name])
			refuse(`has '${key}' twice`);
		found = holder[name];
	}
	return found ?? undefined;
}
function readEntry(raw, refuse) {
	const text = (key, holder = raw) => {
		const value = index_file_valueOf(holder, key, refuse) ?? '';
		return typeof value === 'string' || typeof value === 'number'
			? String(value).trim()
			: refuse(`has a '${key}' that is not text`);
	};
	// Passing over a broken entry could hide a failed review.
	const required = (key) => text(key) || refuse(`has no '${key}'`);
	const signature = index_file_valueOf(raw, 'signature', refuse);
	const signer = text('signer', signature ?? null);
	const wholeSet = index_file_valueOf(raw, 'wholeset', refuse) ?? false;
	if (typeof wholeSet !== 'boolean')
		refuse("has a 'wholeSet' that is not true or false");
	// Indexes that other tools write may have a key of this name, in any shape.
	const reviewer = index_file_valueOf(raw, 'reviewer', refuse);
	return {
		id: required('id'),
		fingerprint: required('fingerprint'),
		date: text('date'),
		result: text('result'),
		file: text('file'),
		wholeSet: wholeSet || undefined,
		reviewer: (typeof reviewer === 'string' && reviewer.trim()) || undefined,
		signature: signer ? { signer, time: text('time', signature) || null } : undefined,
	};
}
async function readRows(name, bytes) {
	const text = (0,decode/* decodeText */.g7)(bytes).trimEnd();
	if (/^\s*</.test(text)) {
		throw new runtime_errors/* UserError */.yo(`${name} is a web page, such as a sign-in page, and not a JSON index.`, 'Give the address of the raw file, and set evidence-source.credentials if it needs a sign-in.');
	}
	if (text === '')
		throw new runtime_errors/* UserError */.yo(`${name} is empty, and so not an evidence index.`, REBUILD);
	const refuse = (part) => (fault) => {
		throw new runtime_errors/* UserError */.yo(`${name} is not an evidence index: ${part} ${fault}.`, REBUILD);
	};
	const whole = await parseJson(name, text, REBUILD);
	const reviews = index_file_valueOf(whole, 'reviews', refuse('it'));
	if (!Array.isArray(reviews))
		return refuse('it')("has no 'reviews' list");
	const rows = reviews.map((raw, index) => ({
		raw,
		entry: readEntry(raw, refuse(`entry ${index + 1}`)),
	}));
	return { whole, rows };
}
async function parseIndex(name, bytes, log) {
	const line = (0,decode/* doubtfulLine */.Mq)(bytes);
	if (line)
		log.warn(`${name}, line ${line}: ${decode/* ENCODING_DOUBT */.XX}`);
	return (await readRows(name, bytes)).rows.map(({ entry }) => entry);
}
function inIndexOrder(a, b) {
	return (0,collections/* compareText */.n6)(a.id, b.id) || (0,collections/* compareText */.n6)(a.date, b.date) || (0,collections/* compareText */.n6)(a.file, b.file);
}
function written({ id, fingerprint, date, result, file, wholeSet, reviewer, signature }) {
	return { id, fingerprint, date, result, file, wholeSet, reviewer, signature };
}
function formatIndex(entries) {
	return (0,words/* jsonText */.s$)({ reviews: entries.toSorted(inIndexOrder).map(written) });
}
function overlaid(holder, fields) {
	const replaced = Object.keys(fields).map((key) => key.toLowerCase());
	const kept = Object.entries((0,collections/* isRecord */.u4)(holder) ? holder : {}).filter(([key]) => !replaced.includes(key.trim().toLowerCase()));
	return { ...fields, ...Object.fromEntries(kept) };
}
async function extendIndex(name, bytes, added) {
	if (!bytes)
		return formatIndex(added);
	const { whole, rows } = await readRows(name, bytes);
	const isFor = ({ file }, row) => (0,store/* pathInStore */.Wr)(row.entry.file) === file;
	const kept = rows.filter((row) => !added.some((entry) => isFor(entry, row)));
	const fresh = added.map((entry) => ({
		entry,
		raw: overlaid(rows.find((row) => isFor(entry, row))?.raw, written(entry)),
	}));
	const reviews = [...kept, ...fresh].sort((a, b) => inIndexOrder(a.entry, b.entry)).map(({ raw }) => raw);
	return (0,words/* jsonText */.s$)(overlaid(whole, { reviews }));
}


/***/ }),

/***/ 6929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jz: () => (/* binding */ parseGitLocation),
/* harmony export */   Qc: () => (/* binding */ leavesStore),
/* harmony export */   VX: () => (/* binding */ INDEX_NAME),
/* harmony export */   Wr: () => (/* binding */ pathInStore),
/* harmony export */   fk: () => (/* binding */ RefusedError),
/* harmony export */   pQ: () => (/* binding */ MissingIndexError)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);


const INDEX_NAME = 'index.json';
class MissingIndexError extends _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
class RefusedError extends _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo {
}
function pathInStore(file) {
	const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(file.replaceAll('\\', '/'));
	return /^(?:\/|\.\.(?:\/|$)|\.$|[a-z]:|[a-z][\w+.-]*:\/)|\0/i.test(path) ? undefined : path;
}
function leavesStore() {
	return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo('its path leads outside the store.', 'Keep documents in or below the folder of the index.');
}
function parseGitLocation(location) {
	const [, ref, path] = /^([^-+:\s][^:\s*]*):(?:\.?\/)*(\S.*)$/.exec(location.trim().replaceAll('\\', '/')) ?? [];
	return ref && path ? { ref, path } : undefined;
}


/***/ }),

/***/ 7330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ diskTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _folder_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4294);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5974);





function isReadable(path) {
	try {
		(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync)(path, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.R_OK | node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.X_OK);
		return true;
	}
	catch {
		return false;
	}
}
function diskTree(root, leftOut = new Set(), links = new _links_js__WEBPACK_IMPORTED_MODULE_2__/* .Links */ .q(root)) {
	const folders = new Map();
	const read = (folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true }).flatMap((found) => {
		const source = folder === '' ? found.name : `${folder}/${found.name}`;
		if (found.name === '.git' || leftOut.has(source))
			return [];
		let node;
		if (found.isSymbolicLink() || links.asText.has(source))
			node = links.follow({ source }, folderAt);
		else if (found.isFile())
			node = { source };
		else if (found.isDirectory()) {
			node = isReadable((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, source))
				? folderAt(source)
				: { source, obstacle: 'unreadable', opaque: true };
		}
		return node ? (0,_folder_index_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(found.name, node) : [];
	});
	const folderAt = (source) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrAdd */ .PD)(folders, source, () => {
		const parent = () => (source === '' ? undefined : folderAt(node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(source).replace(/^\.$/, '')));
		return new _folder_index_js__WEBPACK_IMPORTED_MODULE_3__/* .Folder */ .vd(() => read(source), parent);
	});
	return folderAt;
}


/***/ }),

/***/ 4294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Gq: () => (/* binding */ TreeBuilder),
/* harmony export */   f_: () => (/* binding */ entry),
/* harmony export */   nX: () => (/* binding */ contentPath),
/* harmony export */   vd: () => (/* binding */ Folder),
/* harmony export */   vs: () => (/* binding */ pathTo),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9429);

function contentPath(file) {
	return file.target ?? file.source;
}
function fold(name) {
	if (/^[ -~]*$/.test(name))
		return name.toUpperCase();
	// Letter by letter, so that ß does not become SS.
	return name
		.normalize()
		.replace(/./gsu, (char) => (char.toUpperCase().length === char.length ? char.toUpperCase() : char));
}
class Listing {
	entries;
	byKey;
	sortedKeys;
	constructor(entries) {
		this.entries = entries;
	}
	named(key) {
		return this.index().get(key) ?? [];
	}
	startingWith(prefix) {
		if (prefix === '')
			return this.entries;
		const keys = (this.sortedKeys ??= [...this.index().keys()].sort());
		let low = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .firstIndex */ .v4)(keys, (key) => key >= prefix);
		const found = [];
		for (let key = keys[low]; key?.startsWith(prefix); key = keys[++low])
			found.push(...this.named(key));
		return found;
	}
	index() {
		if (!this.byKey) {
			this.byKey = new Map();
			for (const entry of this.entries)
				(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrAdd */ .PD)(this.byKey, entry.key, () => []).push(entry);
		}
		return this.byKey;
	}
}
class Contents {
	files;
	folders;
	opaque = [];
	constructor(entries) {
		const files = [];
		const folders = [];
		for (const found of entries) {
			const isOpaque = !(found.node instanceof Folder) && found.node.opaque;
			if (isOpaque)
				this.opaque.push(found);
			(isOpaque || found.node instanceof Folder ? folders : files).push(found);
		}
		this.files = new Listing(files);
		this.folders = new Listing(folders);
	}
}
function entry(name, node) {
	return { path: name, key: fold(name), node };
}
function pathTo(prefix, { path, node }) {
	if (prefix === '')
		return path;
	if (node instanceof Folder)
		return prefix + path;
	const { source } = node;
	return source.length === prefix.length + path.length && source.startsWith(prefix) && source.endsWith(path)
		? source
		: prefix + path;
}
class Folder {
	read;
	parent;
	entries;
	shallow;
	deep;
	constructor(read, parent) {
		this.read = read;
		this.parent = parent;
	}
	children() {
		return (this.shallow ??= new Contents((this.entries ??= this.read())));
	}
	descendants() {
		if (!this.deep) {
			const found = [];
			const trail = new Set();
			const walk = (folder, prefix) => {
				trail.add(folder);
				for (const child of (folder.entries ??= folder.read())) {
					const { key, node } = child;
					if (node instanceof Folder && trail.has(node))
						continue;
					found.push(prefix === '' ? child : { path: pathTo(prefix, child), key, node });
					if (node instanceof Folder)
						walk(node, `${prefix}${child.path}/`);
				}
				trail.delete(folder);
			};
			for (let above = this.parent(); above; above = above.parent())
				trail.add(above);
			walk(this, '');
			this.deep = new Contents(found);
		}
		return this.deep;
	}
}
class TreeBuilder {
	folders = new Map();
	folder(path) {
		return this.open(path).folder;
	}
	add(path, node) {
		const slash = path.lastIndexOf('/');
		this.open(path.slice(0, Math.max(slash, 0))).entries.push(entry(path.slice(slash + 1), node));
	}
	open(path) {
		let opened = this.folders.get(path);
		if (!opened) {
			const entries = [];
			const parent = path === '' ? undefined : this.folder(path.slice(0, Math.max(path.lastIndexOf('/'), 0)));
			opened = {
				entries,
				folder: new Folder(() => entries, () => parent),
			};
			this.folders.set(path, opened);
			if (parent)
				this.add(path, opened.folder);
		}
		return opened;
	}
}
function folderOf(files, prefix, links = new Map()) {
	const builder = new TreeBuilder();
	for (const file of files)
		builder.add(file.source, file);
	for (const [link, target] of links)
		builder.add(link, builder.folder(target));
	return builder.folder(prefix.slice(0, -1));
}


/***/ }),

/***/ 5974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Links)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8559);



const MOST_LINKS = 40;
function namesIn(path) {
	return path.slice((0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(path).root.length).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_1__.sep, '/').split('/');
}
class Links {
	root;
	asText;
	constructor(root, asText = new Map()) {
		this.root = root;
		this.asText = asText;
	}
	targetOf(source) {
		const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, source);
		const isReal = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false })?.isSymbolicLink();
		return isReal ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(path) : this.asText.get(source);
	}
	passedBy(path) {
		return this.walk(path).passed;
	}
	onDisk(path) {
		if (this.asText.size === 0)
			return path;
		const { real, passed } = this.walk((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePosix */ .Yn)(this.root, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(path)));
		return passed.length > 0 && real !== undefined ? real : path;
	}
	follow(link, folderAt) {
		const { real } = this.walk(link.source);
		if (real === undefined)
			return { ...link, obstacle: 'unreadable' };
		const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real);
		const target = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePosix */ .Yn)(this.root, real);
		if (!(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(this.root, real) || target.split('/').includes('.git')) {
			return { ...link, obstacle: 'outside', opaque: stats.isDirectory() };
		}
		if (stats.isDirectory())
			return folderAt(target);
		return stats.isFile() ? { ...link, target } : { ...link, obstacle: 'unreadable' };
	}
	walk(path) {
		const passed = [];
		const names = [];
		let at = this.root;
		const turnTo = (target) => {
			if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(target))
				at = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(target).root;
			names.unshift(...namesIn(target));
		};
		turnTo(path);
		try {
			for (let name = names.shift(); name !== undefined; name = names.shift()) {
				// Even `..` needs a folder to start from.
				if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(at).isDirectory())
					return { passed };
				const typed = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(at, name);
				const isRealLink = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(typed).isSymbolicLink();
				// Where the disk ignores case, this gives the spelling under which git lists the file.
				const next = isRealLink ? typed : node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(typed);
				const source = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePosix */ .Yn)(this.root, next);
				const target = isRealLink ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(next) : this.asText.get(source);
				if (target === undefined)
					at = next;
				else if (target === '' || passed.push(source) > MOST_LINKS)
					return { passed };
				else
					turnTo(target);
			}
		}
		catch {
			return { passed };
		}
		return { real: at, passed };
	}
}


/***/ }),

/***/ 511:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ outputSources),
/* harmony export */   Zc: () => (/* binding */ readTree),
/* harmony export */   t5: () => (/* binding */ findLinks)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _git_checkout_text_links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2058);
/* harmony import */ var _git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(372);
/* harmony import */ var _runtime_scratch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(738);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8559);
/* harmony import */ var _disk_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7330);
/* harmony import */ var _folder_index_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4294);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5974);









function buildFolders(links, listed, leftOut) {
	const { root } = links;
	const builder = new _folder_index_js__WEBPACK_IMPORTED_MODULE_8__/* .TreeBuilder */ .Gq();
	const folderLinks = new Map();
	const add = (source, node) => {
		if (!leftOut.has(source))
			builder.add(source, node);
	};
	const addAsFound = (file) => {
		const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, file.source), { throwIfNoEntry: false });
		if (stats?.isSymbolicLink() || links.asText.has(file.source))
			add(file.source, links.follow(file, (target) => {
				folderLinks.set(file.source, target);
				return builder.folder(target);
			}));
		else if (stats?.isFile())
			add(file.source, file);
		// A name that is not UTF-8 is listed by git, but cannot be found under the name that we decoded.
		else if (!stats && file.source.includes('\uFFFD'))
			add(file.source, { ...file, obstacle: 'unreadable' });
	};
	for (const source of listed.files)
		add(source, { source });
	for (const source of listed.doubtful)
		addAsFound({ source });
	for (const source of listed.untracked)
		addAsFound({ source, untracked: true });
	for (const source of listed.skipped) {
		if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, source)))
			addAsFound({ source });
		else
			add(source, { source, obstacle: 'skipped' });
	}
	for (const source of listed.absentSubmodules)
		add(source, { source, obstacle: 'submodule', opaque: true });
	for (const source of listed.unreadableFolders)
		add(source, { source, obstacle: 'unreadable', opaque: true });
	return { builder, folderLinks };
}
function outputSources(root, { outputs }) {
	return new Set(outputs?.map((path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePosix */ .Yn)(root, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(path))));
}
async function readTree(options, checkout) {
	const root = checkout?.top ?? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(options.dir);
	const leftOut = outputSources(root, options);
	if (!checkout) {
		const base = (0,_disk_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .diskTree */ .c)(root, leftOut)('');
		return { root, base, submodules: [], links: new _links_js__WEBPACK_IMPORTED_MODULE_7__/* .Links */ .q(root), folderLinks: new Map(), unwatched: [] };
	}
	const listed = await (0,_git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_3__/* .listWorkTree */ .OY)(checkout, options.includeIgnored ?? false);
	const links = new _links_js__WEBPACK_IMPORTED_MODULE_7__/* .Links */ .q(root, listed.textLinks);
	const { builder, folderLinks } = buildFolders(links, listed, leftOut);
	const dir = checkout.prefix.slice(0, -1);
	const withLinksAsText = links.asText.size > 0
		? () => buildFolders(new _links_js__WEBPACK_IMPORTED_MODULE_7__/* .Links */ .q(root), listed, leftOut).builder.folder(dir)
		: undefined;
	const { submodules, unwatched } = listed;
	return { root, base: builder.folder(dir), submodules, links, withLinksAsText, folderLinks, unwatched };
}
async function findLinks(root, env) {
	const asText = await _runtime_scratch_js__WEBPACK_IMPORTED_MODULE_4__/* .Scratch */ .f.during(env, (scratch) => (0,_git_checkout_text_links_js__WEBPACK_IMPORTED_MODULE_2__/* .textLinksIn */ .s)(root, env, scratch)).catch(() => undefined);
	return new _links_js__WEBPACK_IMPORTED_MODULE_7__/* .Links */ .q(root, asText);
}


/***/ }),

/***/ 1981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parsePattern),
/* harmony export */   w: () => (/* binding */ matching)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9429);
/* harmony import */ var _folder_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4294);


const MOST_ROUTES = 1000;
function expandBraces(text) {
	const done = [];
	const pending = [text];
	for (let next = pending.pop(); next !== undefined && done.length <= MOST_ROUTES; next = pending.pop()) {
		const group = /\{([^{},]*(?:,[^{},]*)+)\}/.exec(next);
		if (!group)
			done.push(next);
		else {
			const [before, after] = [next.slice(0, group.index), next.slice(group.index + group[0].length)];
			for (const choice of group[1]?.split(',') ?? [])
				pending.push(before + choice + after);
		}
	}
	return done;
}
function parseRoute(text) {
	const names = text.replace(/^\/+/, '').replace(/\/+$/, '/**').split('/');
	const ups = names.findIndex((name) => name !== '..');
	if (ups < 0 || text === '')
		return { ups: 0, steps: [] };
	const steps = [];
	let deep = false;
	for (const name of names.slice(ups)) {
		if (name === '..')
			return undefined;
		if (name === '.' || (name === '' && names.length === 1))
			continue;
		deep ||= name === '**' || name.startsWith('**.');
		if (name === '**')
			continue;
		steps.push({ deep, name: name === '' || name === '*.*' ? '*' : (0,_folder_index_js__WEBPACK_IMPORTED_MODULE_0__/* .fold */ .AU)(name.replace(/\*+/g, '*')) });
		deep = false;
	}
	return { ups, steps: deep ? [...steps, { deep, name: '*' }] : steps };
}
function parsePattern(text) {
	const excludes = text.trim().startsWith('!');
	const body = text.trim().slice(Number(excludes)).trim().replaceAll('\\', '/');
	const choices = body.includes('{') ? expandBraces(body) : [];
	const refuse = (fault) => ({ text, excludes, routes: [], fault });
	if (choices.length > MOST_ROUTES)
		return refuse(`its braces allow over ${MOST_ROUTES} choices. Use fewer.`);
	// The text as typed is a choice too, since a file's name may really hold braces.
	const routes = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([body, ...choices]).map(parseRoute);
	if (!routes.every((route) => route !== undefined))
		return refuse("'..' may only start a pattern. Write the path without it.");
	return { text, excludes, routes };
}
function fits(wanted, name) {
	let at = 0;
	let star = -1;
	let starEnd = 0;
	for (let next = 0; next < name.length;) {
		if (wanted[at] === '*') {
			star = at++;
			starEnd = next;
		}
		else if (wanted[at] === '?' || wanted[at] === name[next]) {
			at++;
			next++;
		}
		else if (star >= 0) {
			at = star + 1;
			next = ++starEnd;
		}
		else
			return false;
	}
	while (wanted[at] === '*')
		at++;
	return at === wanted.length;
}
function matching(listing, name) {
	if (name === '*')
		return listing.entries;
	const wild = name.search(/[*?]/);
	if (wild < 0)
		return listing.named(name);
	const ending = name.slice(1);
	if (name.startsWith('*') && !/[*?]/.test(ending))
		return listing.entries.filter(({ key }) => key.endsWith(ending));
	return listing.startingWith(name.slice(0, wild)).filter(({ key }) => fits(name, key));
}


/***/ }),

/***/ 2735:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ select),
/* harmony export */   ti: () => (/* binding */ leavesTree),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);
/* harmony import */ var _folder_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4294);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1981);



function isEverything(steps, from) {
	const step = steps[from];
	return from === steps.length - 1 && step?.deep === true && step.name === '*';
}
function walk(start, { ups, steps }, visit) {
	// Several `**` can reach one folder in a vast number of ways, so each step is taken for all folders at once.
	let reached = new Map([['../'.repeat(ups), start]]);
	for (const [index, step] of steps.entries()) {
		const isLast = index === steps.length - 1;
		const next = new Map();
		for (const [prefix, folder] of reached) {
			const { files, folders, opaque } = step.deep ? folder.descendants() : folder.children();
			for (const { path, node } of step.deep ? opaque : []) {
				if (!(node instanceof _folder_index_js__WEBPACK_IMPORTED_MODULE_0__/* .Folder */ .vd))
					visit(prefix + path, node, isEverything(steps, index));
			}
			for (const found of (0,_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .matching */ .w)(isLast ? files : folders, step.name)) {
				const { node } = found;
				if (node instanceof _folder_index_js__WEBPACK_IMPORTED_MODULE_0__/* .Folder */ .vd)
					next.set(`${prefix}${found.path}/`, node);
				else
					visit((0,_folder_index_js__WEBPACK_IMPORTED_MODULE_0__/* .pathTo */ .vs)(prefix, found), node, isLast || isEverything(steps, index + 1));
			}
		}
		reached = next;
	}
}
function startOf(base, { ups }) {
	let start = base;
	for (let up = 0; up < ups; up++)
		start = start?.parent();
	return start;
}
function leavesTree(base, pattern) {
	return pattern.routes.some((route) => !startOf(base, route));
}
function select(base, patterns, idle) {
	const chosen = new Map();
	for (const pattern of patterns) {
		let hits = 0;
		const visit = (path, file, certain) => {
			hits++;
			if (!pattern.excludes)
				chosen.set(path, file);
			else if (certain)
				chosen.delete(path);
		};
		for (const route of pattern.routes) {
			const start = startOf(base, route);
			if (start)
				walk(start, route, visit);
		}
		if (hits === 0 && !pattern.excludes)
			idle?.(pattern);
	}
	const files = [];
	const opaque = [];
	chosen.forEach((file, path) => (file.opaque ? opaque : files).push({ path, file }));
	return { files: files.sort((a, b) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.path, b.path)), opaque };
}
function pathsOf(files) {
	return files.map(({ path }) => path);
}


/***/ }),

/***/ 7242:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ blobIdsOf),
/* harmony export */   Ui: () => (/* binding */ describeHead),
/* harmony export */   jo: () => (/* binding */ ignoredPaths)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9833);



function quoted(path) {
	return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}
async function blobIdsOf(git, paths) {
	if (paths.length === 0)
		return new Map();
	const ask = (...options) => git.lines(['hash-object', ...options, '--stdin-paths'], (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(paths.map(quoted)));
	const answers = await Promise.all([ask(), ask('--no-filters')]);
	return new Map(paths.map((path, index) => [path, answers.flatMap((ids) => ids[index] ?? [])]));
}
async function ignoredPaths(git, paths) {
	// Exit code 1 only means that none is.
	const { stdout } = await git.attempt(['check-ignore', '-z', '--stdin'], paths.map((path) => `${path}\0`).join(''));
	return stdout.toString().split('\0').slice(0, -1);
}
async function describeHead(git) {
	const text = await git.remembered('head facts', () => git.answer(['rev-list', '--max-count=1', '--format=%ct %D', 'HEAD', '--']));
	const [, commit, seconds, names = ''] = /^commit (\w+)\n(\d+) ?(.*)$/.exec(text ?? '') ?? [];
	if (commit === undefined)
		return undefined;
	// No name of a ref holds a space.
	const tags = names.split(', ').flatMap((name) => /^tag: (.+)/.exec(name)?.[1] ?? []);
	return { commit, date: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .timeText */ .Tc)(new Date(Number(seconds) * 1000)), tags: tags.sort(_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6) };
}


/***/ }),

/***/ 2058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ textLinkTarget),
/* harmony export */   s: () => (/* binding */ textLinksIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2896);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9833);
/* harmony import */ var _objects_blob_id_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2348);
/* harmony import */ var _objects_trees_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3658);







const LONGEST_TARGET = 32_767;
async function checksOutLinksAsText(git) {
	const ask = () => git.answer(['config', '--type=bool', 'core.symlinks']);
	return (await git.remembered('core.symlinks', ask)) === 'false';
}
async function textLinkTarget(git, path, object) {
	const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(git.dir, path);
	let bytes;
	try {
		const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(file);
		if (!stats.isFile())
			return undefined;
		bytes = stats.size > LONGEST_TARGET ? Buffer.alloc(0) : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file);
	}
	catch (error) {
		if ((0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .isMissingFile */ .F6)(error))
			return undefined;
		bytes = Buffer.alloc(0);
	}
	return (0,_objects_blob_id_js__WEBPACK_IMPORTED_MODULE_5__/* .isBlob */ .q)(bytes, object) || (await checksOutLinksAsText(git)) ? bytes.toString() : undefined;
}
function indexFileOf(top) {
	const dotGit = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git');
	const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(dotGit, { throwIfNoEntry: false });
	const folder = stats?.isFile() ? /^gitdir: (.+)/.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(dotGit, 'utf8'))?.[1] : stats && '.git';
	return folder && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(top, folder, 'index');
}
async function textLinksIn(top, env, scratch) {
	const links = new Map();
	const index = indexFileOf(top);
	if (index === undefined)
		return links;
	const empty = await (0,_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyRepository */ .SD)(new _git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .TU(top, env), top, await scratch.folder());
	const git = empty.withEnv({ GIT_INDEX_FILE: index });
	for (const line of await git.fields(['ls-files', '-z', '--stage'])) {
		const [mode = '', object = ''] = line.split(' ');
		const path = line.slice(line.indexOf('\t') + 1);
		const kind = (0,_objects_trees_js__WEBPACK_IMPORTED_MODULE_6__/* .kindOfMode */ .z1)(mode);
		if (kind === 'submodule' && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, path), { throwIfNoEntry: false })?.isDirectory()) {
			for (const [inner, target] of await textLinksIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, path), env, scratch))
				links.set(`${path}/${inner}`, target);
		}
		else if (kind === 'link') {
			const target = await textLinkTarget(git, path, object);
			if (target !== undefined)
				links.set(path, target);
		}
	}
	return links;
}


/***/ }),

/***/ 372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OY: () => (/* binding */ listWorkTree),
  qD: () => (/* binding */ renamesSince),
  mS: () => (/* binding */ uncommittedPaths)
});

// UNUSED EXPORTS: WorkTree

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/runtime/locked-files.ts
var locked_files = __webpack_require__(1058);
;// CONCATENATED MODULE: ./src/git/checkout/removed.ts




const A_MINUTE_MS = 60_000;
async function ask(git) {
	const fields = await git.fields([
		'diff-files',
		'-z',
		'--name-status',
		'--diff-filter=DT',
		'--ignore-submodules',
	]);
	const statuses = new Map();
	for (let at = 0; at < fields.length; at += 2)
		statuses.set(fields[at + 1] ?? '', fields[at] ?? '');
	return statuses;
}
async function removedPaths(git, indexFile) {
	if (indexFile === undefined)
		return ask(git);
	let folder;
	try {
		folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'buildmark-'));
		const copy = (0,external_node_path_.join)(folder, 'index');
		(0,external_node_fs_.copyFileSync)(indexFile, copy);
		const later = new Date(Date.now() + A_MINUTE_MS);
		(0,external_node_fs_.utimesSync)(copy, later, later);
		return await ask(git.withEnv({ GIT_INDEX_FILE: copy }));
	}
	catch {
		return await ask(git);
	}
	finally {
		if (folder)
			await (0,locked_files/* remove */.TF)(folder).catch(() => undefined);
	}
}

// EXTERNAL MODULE: ./src/git/checkout/text-links.ts
var text_links = __webpack_require__(2058);
// EXTERNAL MODULE: ./src/git/objects/trees.ts
var trees = __webpack_require__(3658);
;// CONCATENATED MODULE: ./src/git/checkout/worktree.ts





class WorkTree {
	files = [];
	doubtful = [];
	textLinks = new Map();
	untracked = [];
	skipped = [];
	unwatched = [];
	submodules = [];
	absentSubmodules = [];
	unreadableFolders = [];
}
function isUnwatched(tag, top, path) {
	return tag === 'h' || ((tag === 'S' || tag === 's') && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(top, path)));
}
async function addRepository(tree, git, prefix, includeIgnored, indexFile) {
	const [listing, altered] = await Promise.all([
		git.run([
			'ls-files',
			'-z',
			'-v',
			'--stage',
			'--others',
			...(includeIgnored ? [] : ['--exclude-standard']),
		]),
		removedPaths(git, indexFile),
	]);
	const nested = [];
	let previous;
	for (const line of listing.stdout.toString().split('\0').slice(0, -1)) {
		const tag = line[0];
		const path = line.slice(tag === '?' ? 2 : line.indexOf('\t') + 1);
		const status = altered.size > 0 ? altered.get(path) : undefined;
		// A file in conflict is listed once for each side.
		if (path === previous || status === 'D')
			continue;
		previous = path;
		const kind = line.startsWith('100', 2) ? 'file' : (0,trees/* kindOfMode */.z1)(line.slice(2, 8));
		if (prefix === '' && kind === 'file' && isUnwatched(tag, git.dir, path))
			tree.unwatched.push(path);
		if (tag !== '?' && kind === 'link') {
			const target = await (0,text_links/* textLinkTarget */.D)(git, path, line.split(' ')[2] ?? '');
			if (target !== undefined)
				tree.textLinks.set(prefix + path, target);
		}
		if (tag === '?' && path.endsWith('/'))
			nested.push(path.slice(0, -1));
		else if (tag === '?')
			tree.untracked.push(prefix + path);
		else if (kind === 'submodule')
			nested.push(path);
		else if (tag === 'S' || tag === 's')
			tree.skipped.push(prefix + path);
		else if (kind === 'file' && tag === 'H' && !status)
			tree.files.push(prefix + path);
		else
			tree.doubtful.push(prefix + path);
	}
	// Git only warns of a folder that it cannot read, and lists it as if it were empty.
	for (const [, path = ''] of listing.stderr.matchAll(/could not open directory '(.*?)\/?':/g)) {
		tree.unreadableFolders.push(prefix + path);
	}
	for (const path of nested) {
		const folder = (0,external_node_path_.join)(git.dir, path);
		if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')) && (0,external_node_fs_.lstatSync)(folder).isDirectory()) {
			tree.submodules.push(prefix + path);
			await addRepository(tree, git.at(folder), `${prefix}${path}/`, includeIgnored);
		}
		else {
			tree.absentSubmodules.push(prefix + path);
		}
	}
}
async function listWorkTree({ topGit, indexFile }, includeIgnored) {
	const tree = new WorkTree();
	await addRepository(tree, topGit, '', includeIgnored, indexFile);
	return tree;
}
async function uncommittedPaths(git) {
	const args = [
		'status',
		'--porcelain',
		'-z',
		'--no-renames',
		'--untracked-files=no',
		'--ignore-submodules=none',
	];
	return (await git.remembered('status', () => git.fields(args))).map((line) => line.slice(3));
}
async function renamesSince(git, commit) {
	const fields = await git.fields([
		'diff-index',
		'-z',
		'--name-status',
		'-M',
		'--diff-filter=R',
		commit,
		'--',
	]);
	const renames = new Map();
	for (let at = 0; at < fields.length; at += 3)
		renames.set(fields[at + 2] ?? '', fields[at + 1] ?? '');
	return renames;
}


/***/ }),

/***/ 2348:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ isBlob)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ 
const SHA1_LENGTH = 40;
function isBlob(bytes, id) {
	const algorithm = id.length === SHA1_LENGTH ? 'sha1' : 'sha256';
	return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hash)(algorithm, Buffer.concat([Buffer.from(`blob ${bytes.length}\0`), bytes])) === id;
}


/***/ }),

/***/ 3658:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WD: () => (/* binding */ holdsPath),
/* harmony export */   _T: () => (/* binding */ readFileAt),
/* harmony export */   nT: () => (/* binding */ listTree),
/* harmony export */   oL: () => (/* binding */ treeSteps),
/* harmony export */   z1: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9331);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9833);


const KINDS = {
	'120000': 'link',
	'160000': 'submodule',
	'000000': 'deleted',
};
function kindOfMode(mode) {
	return KINDS[mode] ?? 'file';
}
async function listTree(git, commit) {
	const lines = await git.fields(['ls-tree', '-r', '-z', '--full-tree', commit]);
	return lines.map((line) => {
		const tab = line.indexOf('\t');
		const [mode = '', , object = ''] = line.slice(0, tab).split(' ');
		return { path: line.slice(tab + 1), kind: kindOfMode(mode), object };
	});
}
async function treeSteps(git, commits) {
	const pairs = commits.slice(1).map((commit, index) => `${commit} ${commits[index] ?? ''}`);
	const args = [
		'diff-tree',
		'--stdin',
		'-r',
		'-z',
		'--no-renames',
		'--no-abbrev',
		'--ignore-submodules=none',
	];
	const fields = (await git.fields(args, (0,_git_js__WEBPACK_IMPORTED_MODULE_1__/* .asLines */ .Ih)(pairs))).values();
	const steps = new Map();
	let step = [];
	for (const field of fields) {
		if (field.startsWith(':')) {
			const [oldMode = '', mode = '', , object = ''] = field.slice(1).split(' ');
			step.push({
				path: fields.next().value ?? '',
				kind: kindOfMode(mode),
				object,
				oldKind: kindOfMode(oldMode),
			});
		}
		else {
			step = [];
			steps.set(field, step);
		}
	}
	return steps;
}
async function readFileAt({ git, commit, ignoresCase }, path, limit, { followLinks = true } = {}) {
	if (/[\n\r\0]/.test(path))
		return undefined;
	const found = await git.text(['cat-file', '--batch-check', ...(followLinks ? ['--follow-symlinks'] : [])], `${commit}:${path}\n`);
	const [, object, size] = /^(\w+) blob (\d+)\n$/.exec(found) ?? [];
	if (object === undefined) {
		const entries = ignoresCase ? await listTree(git, commit) : [];
		const spelled = entries.find((entry) => entry.path.toLowerCase() === path.toLowerCase());
		return spelled && readFileAt({ git, commit }, spelled.path, limit, { followLinks });
	}
	(0,_text_read_js__WEBPACK_IMPORTED_MODULE_0__/* .checkSize */ .C1)(path, Number(size), limit);
	return (await git.run(['cat-file', 'blob', object])).stdout;
}
async function holdsPath({ git, commit }, path) {
	const literal = git.withEnv({ GIT_LITERAL_PATHSPECS: '1' });
	return (await literal.fields(['ls-tree', '-z', '--full-tree', commit, '--', path])).length > 0;
}


/***/ }),

/***/ 3054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ findCoverage),
/* harmony export */   _: () => (/* binding */ coverageOf)
/* harmony export */ });
/* harmony import */ var _files_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1981);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2735);


function idleAdvice(base, { text }) {
	const asFolder = `${text.trim()}/`;
	const isFolder = !/[*?]|^[\s/.]*$/.test(text) && (0,_files_select_js__WEBPACK_IMPORTED_MODULE_0__/* .select */ .Lt)(base, [(0,_files_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePattern */ .E)(asFolder)]).files.length > 0;
	return isFolder ? `For the files in that folder, write '${asFolder}'.` : 'Fix it or remove it.';
}
function findCoverage(rules, base, records = new Set()) {
	const problems = [];
	const choose = (patterns) => {
		const report = (severity, pattern, text) => problems.push({ severity, text: `the pattern '${pattern.text}' ${text}`, at: rules.locate(pattern) });
		const usable = patterns.filter((pattern) => {
			const fault = pattern.fault ??
				((0,_files_select_js__WEBPACK_IMPORTED_MODULE_0__/* .leavesTree */ .ti)(base, pattern) && 'it leads out of the tree. Start from a folder that holds every file.');
			if (fault)
				report('error', pattern, `cannot be used: ${fault}`);
			return !fault;
		});
		const { files, opaque } = (0,_files_select_js__WEBPACK_IMPORTED_MODULE_0__/* .select */ .Lt)(base, usable, (pattern) => report('warning', pattern, `selects no file. ${idleAdvice(base, pattern)}`));
		return {
			files: records.size > 0 ? files.filter(({ file }) => !records.has(file.source)) : files,
			opaque,
		};
	};
	const needed = choose(rules.needsReview ?? []);
	const sets = rules.sets.map((set) => ({ rules: set, ...choose(set.paths) }));
	for (const { context } of [rules, ...rules.sets])
		if (context.length > 0)
			choose(context);
	const covered = new Set();
	for (const { files } of sets)
		for (const { path } of files)
			covered.add(path);
	let neededPaths;
	const isNeeded = (path) => (neededPaths ??= new Set((0,_files_select_js__WEBPACK_IMPORTED_MODULE_0__/* .pathsOf */ .wG)(needed.files))).has(path);
	return {
		needed,
		isNeeded,
		sets,
		uncovered: needed.files.filter(({ path }) => !covered.has(path)),
		records,
		problems,
	};
}
async function coverageOf(place, rules) {
	const hasRecords = rules.sets.some(({ approvals }) => approvals?.records !== undefined);
	const records = hasRecords ? (await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(9007)]).then(__webpack_require__.bind(__webpack_require__, 9007))).findRecordFiles(place, rules) : undefined;
	return findCoverage(rules, place.tree.base, records);
}


/***/ }),

/***/ 6126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ filesThatDiffer)
/* harmony export */ });
/* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4294);
/* harmony import */ var _files_listing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(511);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2735);
/* harmony import */ var _git_checkout_stored_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7242);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3658);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);






function byPath(entries) {
	return new Map(entries.map((entry) => [entry.path, entry]));
}
function selectedNow({ coverage }) {
	return [coverage.needed, ...coverage.sets].flatMap(({ files, opaque }) => [files, opaque]);
}
function pathsBetween(a, b) {
	return [...a.keys(), ...b.keys()].filter((path) => a.get(path)?.object !== b.get(path)?.object);
}
function thoseThatCount(project, prefix, suspects, held) {
	const [present, rest] = [new Set(), new Set()];
	for (const { path, file } of selectedNow(project).flat()) {
		const content = file.target ?? file.source;
		if (suspects.has(content))
			(file.opaque ? rest : present).add(content);
		const linkPaths = [
			...(file.target ? [file.source] : []),
			...(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(prefix + path),
			...(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestors */ .T1)(content),
		];
		for (const one of linkPaths)
			if (suspects.has(one))
				rest.add(one);
	}
	const outputs = (0,_files_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .outputSources */ .Eo)(project.tree.root, project.options);
	const committed = [...suspects].flatMap((source) => {
		const kind = held.get(source)?.kind;
		if (!kind || present.has(source) || outputs.has(source))
			return [];
		return [{ source, opaque: kind === 'submodule' }];
	});
	const base = (0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(committed, prefix, project.tree.folderLinks);
	const { needsReview = [], sets } = project.definition;
	for (const patterns of [needsReview, ...sets.map(({ paths }) => paths)]) {
		const { files, opaque } = (0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(base, patterns);
		for (const { file } of [...files, ...opaque])
			rest.add(file.source);
	}
	return { present: [...present], rest: [...rest] };
}
async function filesThatDiffer(project, { topGit: git, prefix }, uncommitted, other) {
	const suspects = new Set([...uncommitted, ...project.tree.unwatched]);
	for (const files of selectedNow(project))
		for (const { file } of files)
			if (file.untracked)
				suspects.add(file.source);
	if (suspects.size === 0 && !other)
		return [];
	const head = byPath(await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .listTree */ .nT)(git, 'HEAD'));
	const held = other ? byPath(await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .listTree */ .nT)(other.git, other.commit)) : head;
	if (other)
		for (const path of pathsBetween(head, held))
			suspects.add(path);
	const { present, rest } = thoseThatCount(project, prefix, suspects, held);
	// Git also reports a changed mode, or line ends that it would now store otherwise. Only content matters here.
	const comparable = present.filter((path) => held.get(path)?.kind === 'file');
	const ids = await (0,_git_checkout_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .blobIdsOf */ .Jo)(git, comparable);
	const same = new Set(comparable.filter((path) => ids.get(path)?.includes(held.get(path)?.object ?? '')));
	// Ignored files count only where the user asks for them, and no commit is expected to hold them.
	const isOutsideCommit = (path) => !held.has(path) && !project.tree.submodules.some((folder) => path.startsWith(`${folder}/`));
	const ignored = new Set(project.options.includeIgnored ? await (0,_git_checkout_stored_js__WEBPACK_IMPORTED_MODULE_1__/* .ignoredPaths */ .jo)(git, present.filter(isOutsideCommit)) : []);
	return [...new Set([...present.filter((path) => !same.has(path) && !ignored.has(path)), ...rest])].sort();
}


/***/ }),

/***/ 6888:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W$: () => (/* binding */ DEFINITION_NAME),
/* harmony export */   cz: () => (/* binding */ indexFileOf),
/* harmony export */   xn: () => (/* binding */ definitionFileOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ 
const DEFINITION_NAME = '.reviewmark.yaml';
function definitionFileOf(options) {
	return options.definition ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(options.dir, DEFINITION_NAME);
}
function indexFileOf(dir, named) {
	return named ?? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, 'index.json');
}


/***/ }),

/***/ 589:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ Revisions),
  z: () => (/* binding */ pathInRepository)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(9833);
// EXTERNAL MODULE: ./src/git/objects/history.ts
var objects_history = __webpack_require__(4575);
;// CONCATENATED MODULE: ./src/git/fetch/history-source.ts

function localHistory(git) {
	return {
		git,
		tags: () => (0,objects_history/* listTags */.cB)(git),
		resolve: (revision, setting) => (0,objects_history/* requireCommit */.Fo)(git, revision, setting),
		hold: () => Promise.resolve(),
		holdAll: () => Promise.resolve(),
	};
}

// EXTERNAL MODULE: ./src/runtime/pipeline.ts
var pipeline = __webpack_require__(2432);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/review/project/revisions.ts








class Revisions {
	options;
	fetched;
	constructor(options) {
		this.options = options;
	}
	async find(ref, setting) {
		const own = await this.findOwn(ref);
		const { checkout } = this.options;
		const { git, commit } = own
			? { git: checkout.git, commit: own }
			: await this.findBesideHead(ref, setting);
		// Git sets this where the disk ignores case. A file must be found at the revision as it would be on disk.
		const ignoresCase = (await (0,checkout_checkout/* readGitSettings */.kS)(checkout.git)).findLast(([key]) => key === 'core.ignorecase');
		return {
			git,
			commit,
			ignoresCase: ignoresCase?.[1] === 'true' || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(checkout.top, '.GIT')),
		};
	}
	async forkPoint(ref, setting) {
		const { git, commit, head } = await this.findBesideHead(ref, setting);
		const base = await (0,objects_history/* mergeBase */.wu)(git, commit, head);
		return base ? { git, commit: base, head, ignoresCase: true } : undefined;
	}
	async historyHolding(ref) {
		const { git, shallow } = this.options.checkout;
		const fetched = () => (this.fetched ??= __webpack_require__.e(/* import() */ 4453).then(__webpack_require__.bind(__webpack_require__, 4453)).then(({ fetchedHistory }) => fetchedHistory(this.options)));
		if (shallow)
			return fetched();
		if (!(0,pipeline/* isPipeline */.DQ)(git.env) || (await this.findOwn(ref)))
			return localHistory(git);
		try {
			const historySource = await fetched();
			await historySource.tags();
			return historySource;
		}
		catch {
			// A whole history whose remote is out of reach is taken as it stands.
			return localHistory(git);
		}
	}
	async findOwn(ref) {
		const { git } = this.options.checkout;
		return (0,objects_history/* isFixed */.zZ)(ref) || !(0,pipeline/* mayBeReused */.vQ)(git.env) ? (0,objects_history/* findCommit */.fq)((0,git_git/* offline */.WK)(git), ref) : undefined;
	}
	async findBesideHead(ref, setting) {
		const historySource = await this.historyHolding(ref);
		const [commit, head] = await Promise.all([
			historySource.resolve(ref, setting),
			historySource.resolve('HEAD', setting),
		]);
		await historySource.hold([commit, head]);
		return { git: historySource.git, commit, head };
	}
}
function pathInRepository({ top }, path) {
	let found;
	for (let folder = path; folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder)) {
		if ((0,paths/* realPath */.Ye)(folder) === top)
			found = (0,paths/* relativePosix */.Yn)(folder, path);
	}
	return found;
}


/***/ }),

/***/ 2310:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZY: () => (/* binding */ readStanding),
/* harmony export */   os: () => (/* binding */ findSubject),
/* harmony export */   zz: () => (/* binding */ describeExamination)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _connector_addresses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9791);
/* harmony import */ var _git_checkout_stored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7242);
/* harmony import */ var _git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(372);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9429);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8559);
/* harmony import */ var _project_differences_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6126);
/* harmony import */ var _project_revisions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(589);








function repositoryName(address) {
	const text = address?.includes('://') ? address : address?.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
	const url = text !== undefined && URL.canParse(text) ? new URL(text) : undefined;
	if (!url?.hostname)
		return null;
	const server = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
	return server + url.pathname.replace(/(?:\.git)?\/*$/, '');
}
async function readStanding(checkout) {
	if (!checkout)
		return { repository: null, head: undefined, uncommitted: [] };
	const { git, topGit } = checkout;
	const [uncommitted, head, address] = await Promise.all([
		(0,_git_checkout_worktree_js__WEBPACK_IMPORTED_MODULE_3__/* .uncommittedPaths */ .mS)(topGit),
		(0,_git_checkout_stored_js__WEBPACK_IMPORTED_MODULE_2__/* .describeHead */ .Ui)(git),
		(0,_connector_addresses_js__WEBPACK_IMPORTED_MODULE_1__/* .remoteUrl */ .g)(git),
	]);
	return { repository: repositoryName(address), head, uncommitted };
}
function shown({ checkout, tree }, place) {
	if (!(0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(place))
		return place;
	const real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(place);
	return ((checkout && (0,_project_revisions_js__WEBPACK_IMPORTED_MODULE_6__/* .pathInRepository */ .z)(checkout, place)) ??
		((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)(tree.root, real) ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePosix */ .Yn)(tree.root, real) : place));
}
async function findSubject(project, { repository, head, uncommitted }) {
	const { checkout, coverage, options, host } = project;
	const { release } = options;
	const setting = 'The version';
	const elsewhere = release && release.commit !== head?.commit
		? await project.history(setting).revisions.find(release.commit, setting)
		: undefined;
	const differsFromCommit = checkout && head ? await (0,_project_differences_js__WEBPACK_IMPORTED_MODULE_5__/* .filesThatDiffer */ .h)(project, checkout, uncommitted) : [];
	const differsFromVersion = checkout && elsewhere
		? await (0,_project_differences_js__WEBPACK_IMPORTED_MODULE_5__/* .filesThatDiffer */ .h)(project, checkout, uncommitted, elsewhere)
		: differsFromCommit;
	const absent = [coverage.needed, ...coverage.sets].flatMap(({ opaque }) => opaque);
	return {
		repository,
		definition: shown(project, project.definitionFile),
		commit: head?.commit ?? null,
		commitDate: head?.date ?? null,
		version: release?.version ?? (head?.tags.filter((tag) => /\d\.\d/.test(tag)).join(', ') || null),
		versionCommit: elsewhere?.commit ?? null,
		toolVersion: host.version,
		differsFromCommit,
		differsFromVersion: release ? differsFromVersion : [],
		notExamined: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(absent.map(({ file }) => file.source)).sort(),
	};
}
function describeExamination(project, subject, store, enforce, fork) {
	const { options, definition, pinned } = project;
	const named = (ref, commit) => ref && commit ? { ref, commit } : null;
	return {
		...subject,
		evidence: {
			source: store ? shown(project, store.name) : null,
			commit: store?.commit ?? null,
			verify: definition.source.verify ?? 'none',
		},
		options: {
			enforce,
			exact: options.exact ?? false,
			includeIgnored: options.includeIgnored ?? false,
			changedSince: named(options.changedSince, fork),
			definitionRef: named(options.definitionRef, pinned?.commit),
		},
	};
}


/***/ }),

/***/ 5736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ recordSteps),
/* harmony export */   ay: () => (/* binding */ commandLine),
/* harmony export */   cp: () => (/* binding */ adviceFor),
/* harmony export */   g6: () => (/* binding */ RECORDS_FOLDER),
/* harmony export */   oR: () => (/* binding */ mergedGaps),
/* harmony export */   p1: () => (/* binding */ overruledNote),
/* harmony export */   wg: () => (/* binding */ recordKind)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _project_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6888);




function commandLine(options, flag, ...values) {
	const from = options.typedIn ?? options.dir;
	const words = ['reviewmark'];
	// A value that starts with a dash would be read as a flag.
	const add = (name, text) => words.push(name + (text.startsWith('-') ? '=' : ' ') + (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shellWord */ .r7)(text));
	const [dir, definition] = [(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePosix */ .Yn)(from, options.dir), (0,_project_options_js__WEBPACK_IMPORTED_MODULE_3__/* .definitionFileOf */ .xn)(options)];
	if (dir !== '')
		add('--dir', dir);
	if (definition !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(options.dir, _project_options_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFINITION_NAME */ .W$))
		add('--definition', (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePosix */ .Yn)(from, definition));
	if (options.includeIgnored)
		words.push('--include-ignored');
	if (values.length === 0)
		words.push(flag);
	for (const value of values)
		add(flag, value);
	return words.join(' ');
}
const AFTER_ADDING = {
	git: 'push the evidence branch',
	fileshare: 'commit the record and the index if the store is in the repository',
	url: 'upload the files that it names',
	none: 'commit the store that it sets up',
};
const RECORDS_FOLDER = 'docs/reviews/';
function recordKind({ definition }, approvals) {
	if (approvals?.records !== undefined)
		return 'markdown';
	return !approvals || definition.source.verify === 'signatures' ? 'pdf' : 'none-yet';
}
function recordSteps(project, { id, approvals }) {
	const { options, definition } = project;
	const run = `run \`${commandLine(options, '--form', id)} --outcome pass\` (or \`fail\`)`;
	const kind = recordKind(project, approvals);
	if (kind !== 'pdf') {
		const first = kind === 'none-yet' ? `add \`records: ${RECORDS_FOLDER}\` under approvals, ` : '';
		return `${first}${run}, fill the record in, and have its pull request approved`;
	}
	const form = `${run}, sign the record`;
	if (options.evidence !== undefined)
		return `${form}, and index it in the store that this run was given, with \`reviewmark --index "**/*.pdf"\``;
	return `${form}, add it with the \`--add-record\` command that the first one prints, and ${AFTER_ADDING[definition.source.type]}`;
}
function overruledNote({ pass, why }) {
	const name = `The pass of ${pass.date || 'no date'}`;
	switch (why) {
		case 'future':
			return `${name} is dated in the future, so it does not supersede the failure.`;
		case 'tie':
			return `${name} ties with the failure, which wins a tie: a pass needs a later day, or a later time if both carry one.`;
		case 'undated':
			return `${name} cannot be put in order with the failure, which therefore stands: write both dates as YYYY-MM-DD.`;
		case 'superseded':
			return `${name} covers only the files that needs-review selects, and lapsed with the set's next review.`;
	}
}
const TOLD_GAPS = 3;
function gapsText(gaps) {
	const told = gaps
		.slice(0, TOLD_GAPS)
		.map(({ reason, files }) => (files.length > 0 ? `${reason}, for ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .some */ .zN)(files)}` : reason));
	return [
		...told,
		...(gaps.length > TOLD_GAPS ? [`and ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(gaps.length - TOLD_GAPS, 'more gap')}`] : []),
	].join('; ');
}
function mergedGaps({ gaps, open }) {
	return gaps.filter(({ commit, pullRequest }) => commit !== null && pullRequest !== open?.pullRequest);
}
function gapSteps(project, rules, chain) {
	const outside = chain.gaps.filter(({ commit }) => commit === null);
	const isUncommitted = ({ reason }) => reason.endsWith('not committed');
	const merged = mergedGaps(chain);
	const explain = commandLine(project.options, '--explain', rules.id);
	return [
		outside.length + merged.length < chain.gaps.length &&
			'Have the pull request approved as it now is, by someone who did not write it.',
		outside.some(isUncommitted) && 'Bring those changes in through a pull request, or undo them.',
		!outside.every(isUncommitted) && `Review the set, ${recordSteps(project, rules)}.`,
		merged.length > 0 && `Run \`${explain}\` to see the changes, and how to close the gaps.`,
	]
		.filter(Boolean)
		.join(' ');
}
function adviceFor(project, { set, status, entry, reason, overruled, approvals }) {
	const { id } = set.rules;
	const record = recordSteps(project, set.rules);
	const note = overruled ? ` ${overruledNote(overruled)}` : '';
	if (approvals && approvals.gaps.length > 0 && status === 'stale')
		return [`${id} is stale: ${gapsText(approvals.gaps)}.`, gapSteps(project, set.rules, approvals)];
	switch (status) {
		case 'approved':
			return [`This change to ${id} is approved.`, 'Nothing needs doing.'];
		case 'unchecked':
			return [`${id} is not touched by this change.`, 'Leave out changed-since to check its approvals.'];
		case 'current':
			return [`${id} is current.`, 'Nothing needs doing.'];
		case 'stale':
			return [
				`${id} is stale: its files have changed since their review.${note}`,
				`Run \`${commandLine(project.options, '--explain', id)}\` to see what to review.`,
			];
		case 'missing':
			return [`${id} is missing a review.`, `Review it, ${record}.`];
		case 'failed':
			return [
				`${id} failed its review of ${entry?.date || 'no date'} (result '${entry?.result ?? ''}').${note}`,
				overruled ? `If the findings are closed, ${record}.` : `Fix the findings, ${record}.`,
			];
		case 'empty':
			return [
				`${id} is empty: its paths select no file.`,
				`Fix them or remove the set; \`${commandLine(project.options, '--lint')}\` names each pattern that selects nothing.`,
			];
		case 'unverified':
			return [
				`${id} is unverified: ${reason ?? ''}.`,
				`Put the right document in the store, or else ${record}.`,
			];
	}
}


/***/ }),

/***/ 4838:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   Ny: () => (/* binding */ versionFindings),
/* harmony export */   R3: () => (/* binding */ submoduleFindings),
/* harmony export */   a1: () => (/* binding */ rulesFindings),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   eV: () => (/* binding */ uncoveredFindings),
/* harmony export */   p_: () => (/* binding */ setFindings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2735);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);
/* harmony import */ var _project_coverage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3054);
/* harmony import */ var _advice_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5736);
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9830);






function rulesFindings({ definition, coverage, options }, enforcement) {
	const finding = (problem, nextStep) => {
		const enforced = enforcement !== 'none';
		return [{ kind: 'rules', subject: 'needs-review', problem, nextStep, at: definition.locate(), enforced }];
	};
	if (definition.needsReview) {
		if (coverage.needed.files.length > 0)
			return [];
		return finding('needs-review selects no file, so passing would prove nothing.', `Fix its patterns; \`${(0,_advice_js__WEBPACK_IMPORTED_MODULE_2__/* .commandLine */ .ay)(options, '--lint')}\` names each idle one.`);
	}
	if (enforcement !== 'coverage' && coverage.sets.length > 0)
		return [];
	return finding('The definition has no needs-review, so coverage cannot be proved.', 'List the files that need review under it.');
}
function uncoveredFindings({ coverage, tree, edits, options }, enforcement, scope) {
	const proposed = edits?.proposed && (0,_project_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .findCoverage */ .U)(edits.proposed, tree.base);
	const staysUncovered = proposed && new Set((0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)(proposed.uncovered));
	return coverage.uncovered.map((selected) => ({
		kind: 'uncovered',
		subject: selected.path,
		problem: `${selected.path} is uncovered: it needs review, and no set holds it.`,
		nextStep: staysUncovered?.has(selected.path) === false
			? `This change's definition provides for it, but rules are read from ${options.definitionRef ?? ''}. Merge the edit to the definition first, in a pull request of its own.`
			: 'Add it to the paths of a set in the definition.',
		at: { file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(tree.root, selected.file.source), line: 1, column: 1 },
		enforced: enforcement !== 'none' && scope.hasFile(selected),
	}));
}
function setFindings(project, assessments, enforcement, scope, regressed = new Set()) {
	return assessments.filter(_status_js__WEBPACK_IMPORTED_MODULE_3__/* .fails */ .c6).map((assessment) => {
		const { set, status } = assessment;
		const { id, at } = set.rules;
		const [problem, nextStep] = (0,_advice_js__WEBPACK_IMPORTED_MODULE_2__/* .adviceFor */ .cp)(project, assessment);
		const cause = scope.hasSet(set) ? '' : ', which edits its evidence, its rules or .gitattributes';
		return {
			kind: status,
			subject: id,
			problem: regressed.has(id) ? `${problem} It was current before this change${cause}.` : problem,
			nextStep,
			at: at(),
			enforced: enforcement === 'all' && (regressed.has(id) || scope.hasSet(set)),
		};
	});
}
function submoduleFindings({ coverage, options }, enforcement, changed) {
	return coverage.sets.flatMap(({ rules, opaque }) => opaque.flatMap((submodule) => {
		const isMoved = changed?.isTouched(submodule) ?? false;
		if (!isMoved && !options.exact)
			return [];
		const why = isMoved ? 'this change moves it' : 'an exact match is asked for';
		return [
			{
				kind: 'unexamined',
				subject: submodule.path,
				problem: `${submodule.path} is a submodule in ${rules.id} that is not checked out, and ${why}.`,
				nextStep: 'Set submodules: recursive on actions/checkout, or run `git submodule update --init --recursive`.',
				at: rules.at(),
				enforced: enforcement === 'all',
			},
		];
	}));
}
function versionFindings({ options: { release } }, differing, enforcement) {
	if (!release || differing.length === 0)
		return [];
	return [
		{
			kind: 'version',
			subject: release.version,
			problem: `The build notes end at commit ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(release.commit)}, which does not hold what was examined: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(differing, 20)}.`,
			nextStep: 'Check that commit out, and run this step before any that writes to these files.',
			enforced: enforcement !== 'none' || release.publishes,
		},
	];
}
const ORDER = [
	'version',
	'edits',
	'rules-approval',
	'rules',
	'failed',
	'unverified',
	'uncovered',
	'unexamined',
	'stale',
	'empty',
	'missing',
];
function inOrder(findings) {
	return findings.toSorted((a, b) => Number(b.enforced) - Number(a.enforced) || ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}
function tally(findings) {
	const of = (...kinds) => findings.filter(({ kind }) => kinds.includes(kind)).length;
	const sets = of('failed', 'unverified', 'stale', 'empty', 'missing');
	return [
		of('version') > 0 && 'the files are not those of the version',
		of('edits') > 0 && 'the change breaks the rules or the evidence',
		of('rules-approval') > 0 && 'the change to the rules is not approved',
		of('rules') > 0 && 'the definition proves nothing',
		of('uncovered') > 0 && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(of('uncovered'), 'uncovered file'),
		of('unexamined') > 0 && `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(of('unexamined'), 'submodule')} not examined`,
		sets > 0 && `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(sets, 'review set')} not current`,
	]
		.filter(Boolean)
		.join(', ');
}


/***/ }),

/***/ 9830:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ couldChange),
/* harmony export */   S4: () => (/* binding */ judge),
/* harmony export */   XJ: () => (/* binding */ mayNarrow),
/* harmony export */   c6: () => (/* binding */ fails),
/* harmony export */   kv: () => (/* binding */ judgeExactly),
/* harmony export */   mt: () => (/* binding */ isPartial),
/* harmony export */   u0: () => (/* binding */ isExact),
/* harmony export */   w0: () => (/* binding */ outranks)
/* harmony export */ });
/* harmony import */ var _evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8880);
/* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4401);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);



function isPartial(status) {
	return status === 'approved' || status === 'unchecked';
}
function fails(verdict) {
	return verdict.status !== 'current' && !isPartial(verdict.status);
}
function latest(entries) {
	return entries
		.toSorted((a, b) => Number(!a.signature) - Number(!b.signature) ||
		(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(b.date, a.date) ||
		(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(b.file, a.file))
		.reduce((best, entry) => (!best || (0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isLater */ .d8)(entry.date, best.date) ? entry : best), undefined);
}
function outranks(pass, other, now) {
	return (0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isLater */ .d8)(pass.date, other.date) && !(0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isFuture */ .GJ)(pass.date, now);
}
function isSameContent(a, b) {
	return a.fingerprint.toLowerCase() === b.fingerprint.toLowerCase();
}
function mayNarrow(entry, entries, now) {
	if (entry.wholeSet)
		return false;
	if (!(0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .isPass */ .YX)(entry))
		return true;
	return entries.every((other) => {
		// Another such record of the same files matches too, and is weighed with this one.
		if (isSameContent(other, entry) && !other.wholeSet)
			return true;
		return other.wholeSet || !(0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .isPass */ .YX)(other) ? outranks(entry, other, now) : !(0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isLater */ .d8)(other.date, entry.date);
	});
}
function overruledBy(failure, passes, now) {
	const pass = latest(passes.filter(({ date }) => !(0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isLater */ .d8)(failure.date, date)));
	if (!pass)
		return undefined;
	if ((0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isFuture */ .GJ)(pass.date, now))
		return { pass, why: 'future' };
	return { pass, why: (0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isOrderable */ .$U)(pass.date) && (0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isOrderable */ .$U)(failure.date) ? 'tie' : 'undated' };
}
function judge(entries, accepted, now) {
	const matchOf = (entry) => entry && accepted.get(entry.fingerprint.toLowerCase());
	const close = entries.filter(matchOf);
	const matching = close.filter((entry) => !matchOf(entry)?.narrowed || mayNarrow(entry, entries, now));
	if (matching.length === 0) {
		const lapsed = latest(close.filter((entry) => !entry.wholeSet));
		return {
			status: entries.length > 0 ? 'stale' : 'missing',
			entry: latest(entries),
			overruled: lapsed && { pass: lapsed, why: 'superseded' },
		};
	}
	const failures = matching.filter((entry) => !(0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .isPass */ .YX)(entry));
	const passes = matching.filter(_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .isPass */ .YX);
	const pass = latest(passes.filter((entry) => failures.every((failure) => outranks(entry, failure, now))));
	if (pass)
		return { status: 'current', entry: pass, match: matchOf(pass) };
	const standing = failures.filter((failure) => !passes.some((other) => outranks(other, failure, now)));
	const entry = latest(standing) ?? latest(failures);
	return {
		status: 'failed',
		entry,
		match: matchOf(entry),
		overruled: entry && overruledBy(entry, passes, now),
	};
}
function isExact(match) {
	return match !== undefined && !match.lineEnds && !match.narrowed && !match.lfs;
}
function judgeExactly(entries, accepted, now) {
	const ordinary = judge(entries, accepted, now);
	if (ordinary.status !== 'current')
		return ordinary;
	const counted = entries.filter((entry) => !(0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .isPass */ .YX)(entry) || isExact(accepted.get(entry.fingerprint.toLowerCase())));
	return counted.some(_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .isPass */ .YX) ? judge(counted, accepted, now) : { status: 'stale', entry: latest(entries) };
}
function couldChange({ entry, match }, entries, now) {
	if (!entry)
		return false;
	return !match || entries.some((other) => !isSameContent(other, entry) && !outranks(entry, other, now));
}


/***/ }),

/***/ 4261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mq: () => (/* binding */ doubtfulLine),
/* harmony export */   XX: () => (/* binding */ ENCODING_DOUBT),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   tH: () => (/* binding */ utf16Order)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ 
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
function utf16Order(bytes) {
	const [first, second] = bytes;
	if (first === 0xff && second === 0xfe)
		return 'utf-16le';
	if (first === 0xfe && second === 0xff)
		return 'utf-16be';
	// With no mark, the zero half of an opening ASCII character gives the order away.
	if (first && second === 0)
		return 'utf-16le';
	if (first === 0 && second)
		return 'utf-16be';
	return undefined;
}
const UTF8_SEQUENCE = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;
function fromWindows1252(latin1) {
	return latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
}
function decodeBytes(bytes) {
	const order = utf16Order(bytes);
	if (order)
		return new TextDecoder(order).decode(bytes);
	if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
		return bytes.toString();
	const latin1 = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
	// A UTF-8 file that an older editor has added to has well-formed sequences, which outnumber its stray
	// bytes.
	const parts = latin1.split(UTF8_SEQUENCE);
	const strays = parts
		.filter((_, index) => index % 2 === 0)
		.join('')
		.replace(/[^\x80-\xff]/g, '').length;
	if (strays >= (parts.length - 1) / 2)
		return fromWindows1252(latin1);
	return parts
		.map((part, index) => (index % 2 === 0 ? fromWindows1252(part) : Buffer.from(part, 'latin1').toString()))
		.join('');
}
const ENCODING_DOUBT = 'this is not UTF-8, and does not look like the Windows-1252 that it was read as. Save it as UTF-8.';
function doubtfulLine(bytes) {
	if (utf16Order(bytes) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
		return undefined;
	const lines = bytes.toString('latin1').split(/\r\n?|\n/);
	const isDoubtful = (line) => /(?:[\x80-\xff][^\s]?){4}/.test(line) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(line, 'latin1'));
	return lines.findIndex(isDoubtful) + 1 || undefined;
}
function decodeText(bytes) {
	const text = decodeBytes(bytes)
		.replace(/^\uFEFF+/, '')
		.replace(/\r*\n|\r/g, '\n');
	// DOS tools end a file with Ctrl-Z.
	return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}


/***/ })

};
;