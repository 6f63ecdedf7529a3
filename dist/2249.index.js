"use strict";
exports.id = 2249;
exports.ids = [2249];
exports.modules = {

/***/ 2249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: ./src/text/problems.ts
var text_problems = __webpack_require__(6207);
// EXTERNAL MODULE: ./src/text/schema.ts
var schema = __webpack_require__(5748);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/yaml.ts + 2 modules
var text_yaml = __webpack_require__(3727);
// EXTERNAL MODULE: ./src/notes/options.ts
var options = __webpack_require__(9535);
// EXTERNAL MODULE: ./src/notes/config/layout.ts
var layout = __webpack_require__(3816);
// EXTERNAL MODULE: ./src/notes/config/presets.ts
var presets = __webpack_require__(9684);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js
var schemas = __webpack_require__(4343);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 1 modules
var api = __webpack_require__(3305);
// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
;// CONCATENATED MODULE: ./src/notes/connector/schema.ts


const address = schemas/* url */.OZ5({ protocol: /^https?$/, error: 'must be an address that starts with https://' });
const schema_name = schemas/* string */.YjP().check(api/* _regex */.Fk(/^[\w.-]+$/, 'must be one name, with no slash or space'));
const tokenVariable = (0,schema/* described */.WY)(schema/* text */.Qq, 'The environment variable that holds the token, in place of every other source.');
const github = schemas/* object */.Ikc({
	repository: (0,schema/* described */.WY)(schemas/* string */.YjP().check(api/* _regex */.Fk(/^[\w.-]+\/[\w.-]+$/, 'must be owner/name')), 'The repository, as owner/name.'),
	owner: (0,schema/* described */.WY)(schema_name, "The repository's owner, in place of the remote's."),
	repo: (0,schema/* described */.WY)(schema_name, "The repository's name, in place of the remote's."),
	url: (0,schema/* described */.WY)(address, 'The web or API address of the GitHub server.'),
	'base-url': (0,schema/* described */.WY)(address, 'Another name for url.'),
	baseurl: (0,schema/* described */.WY)(address, 'Another name for url.'),
	'token-variable': tokenVariable,
});
const azure = schemas/* object */.Ikc({
	url: (0,schema/* described */.WY)(address, 'The address of the organization or collection.'),
	organization: (0,schema/* described */.WY)(schemas/* string */.YjP(), 'The organization on dev.azure.com, if neither url nor the remote gives it.'),
	org: (0,schema/* described */.WY)(schemas/* string */.YjP(), 'Another name for organization.'),
	project: (0,schema/* described */.WY)(schemas/* string */.YjP(), "The project, in place of the remote's."),
	repository: (0,schema/* described */.WY)(schemas/* string */.YjP(), "The repository, in place of the remote's."),
	repo: (0,schema/* described */.WY)(schemas/* string */.YjP(), 'Another name for repository.'),
	'token-variable': tokenVariable,
	'area-path': (0,schema/* described */.WY)(schemas/* string */.YjP(), 'The area that known issues come from. Default: the whole project.'),
});
const connectorSchema = schemas/* object */.Ikc({
	type: (0,schema/* described */.WY)(schemas/* enum */.k5n(['github', 'azure-devops', 'git']), 'Where items come from.'),
	github: (0,schema/* described */.WY)(github, 'How to reach GitHub.'),
	'azure-devops': (0,schema/* described */.WY)(azure, 'How to reach Azure DevOps.'),
});

;// CONCATENATED MODULE: ./src/notes/config/schema.ts





const names = schemas/* union */.KCZ([schema/* text */.Qq, schemas/* array */.YOg(schema/* text */.Qq)]);
const badDepth = `must be a whole number from 1 to ${model/* DEEPEST_TITLE */._K}`;
const rule = schemas/* object */.Ikc({
	match: (0,schema/* described */.WY)(schemas/* object */.Ikc({
		label: (0,schema/* described */.WY)(names, "Matches any of the item's labels, or its type."),
		'work-item-type': (0,schema/* described */.WY)(names, "Matches the tracker's issue type, or the item's type."),
		author: (0,schema/* described */.WY)(names, 'Matches the author of the item, or of a pull request that closes it.'),
		title: (0,schema/* described */.WY)(names, 'Matches the whole title of the item, or of a pull request that closes it. * is any text.'),
		breaking: (0,schema/* described */.WY)(schemas/* boolean */.zMY(), 'Matches a breaking change, or with false anything else.'),
	}), 'What the rule applies to. Without it, the rule applies to every item.'),
	route: (0,schema/* described */.WY)(schema/* text */.Qq, 'The id of a section, or suppressed to leave the item out. If unset, the first section.'),
});
const section = schemas/* object */.Ikc({
	id: schema/* text */.Qq,
	title: schema/* text */.Qq,
	fold: (0,schema/* described */.WY)(schemas/* boolean */.zMY(), 'Make one line of the bumps of each dependency.'),
});
const WEB_ADDRESS = 'must be an http or https address that has <num> after its host';
const autolink = schemas/* object */.Ikc({
	prefix: schemas/* string */.YjP()
		.check(api/* _regex */.Fk(/^\S+$/, 'must be text with no space, such as PUMP-'), schemas/* describe */.q0y("What stands before a key's number.")),
	url: schemas/* string */.YjP().check(api/* _regex */.Fk(/^[Hh][Tt][Tt][Pp][Ss]?:\/\/[^\s/?#<]+[/?#]\S*<num>\S*$/, { error: WEB_ADDRESS, abort: true }), schemas/* refine */.YPB((url) => URL.canParse(url), WEB_ADDRESS), schemas/* describe */.q0y("The key's address, with <num> for its number.")),
});
const configSchema = schemas/* object */.Ikc({
	preset: (0,schema/* described */.WY)(schemas/* enum */.k5n(options/* PRESETS */.fG), 'Ready-made sections and rules, which your own add to.'),
	connector: (0,schema/* described */.WY)(connectorSchema, 'The source of the items.'),
	report: (0,schema/* described */.WY)(schemas/* object */.Ikc({
		file: (0,schema/* described */.WY)(schema/* text */.Qq, 'Where to write the report.'),
		depth: (0,schema/* described */.WY)(schemas/* int */.Whr(badDepth).check(api/* _gte */.qm(1, badDepth), api/* _lte */.Zm(model/* DEEPEST_TITLE */._K, badDepth)), 'The heading level of the title.'),
		'include-known-issues': (0,schema/* described */.WY)(schemas/* boolean */.zMY(), 'Add the Known Issues section.'),
		'known-issues': (0,schema/* described */.WY)(schemas/* enum */.k5n(['open', 'unfixed']), 'Which bugs are known issues. unfixed adds the closed ones whose fix this version lacks.'),
		'release-notes': (0,schema/* described */.WY)(schemas/* boolean */.zMY(), 'Let a release-note block in a body replace the title.'),
		contributors: (0,schema/* described */.WY)(schemas/* boolean */.zMY(), 'Add the Contributors section.'),
	}), 'Defaults, which flags and inputs override.'),
	links: (0,schema/* described */.WY)(schemas/* array */.YOg(autolink), 'The keys of outside trackers, which become links.'),
	sections: (0,schema/* described */.WY)(schemas/* array */.YOg(section), 'The sections of the report, in order.'),
	rules: (0,schema/* described */.WY)(schemas/* array */.YOg(rule), 'The first rule that matches an item decides its section.'),
});

;// CONCATENATED MODULE: ./src/notes/config/check.ts








function crossCheck(yaml, asked) {
	const problems = (0,schema/* duplicateIds */.kn)(yaml, 'sections');
	const own = (0,schema/* peekList */.Oj)(yaml.value, 'sections').map((section) => (0,schema/* peek */.se)(section, 'id'));
	if (own.includes(layout/* SUPPRESSED */.JZ)) {
		const at = yaml.locate(['sections', own.indexOf(layout/* SUPPRESSED */.JZ), 'id']);
		problems.push({ severity: 'error', text: `the id '${layout/* SUPPRESSED */.JZ}' is reserved. Choose another.`, at });
	}
	const written = (0,schema/* peek */.se)(yaml.value, 'preset');
	const preset = asked ?? options/* PRESETS */.fG.find((name) => typeof written === 'string' && name === written.toLowerCase());
	const given = preset ? presets/* PRESET_SETTINGS */.s[preset].sections : own.length > 0 ? [] : presets/* DEFAULT_SECTIONS */.v;
	const ids = [...given.map(({ id }) => id), ...own.filter((id) => typeof id === 'string')];
	for (const [index, rule] of (0,schema/* peekList */.Oj)(yaml.value, 'rules').entries()) {
		const route = (0,schema/* peek */.se)(rule, 'route');
		if (typeof route !== 'string' || ids.includes(route) || (0,layout/* isSuppressing */.cc)(route, []))
			continue;
		const hint = (0,words/* didYouMean */.au)(route, [...ids, layout/* SUPPRESSED */.JZ]) ?? 'Add it to sections to give it a title.';
		problems.push({
			severity: 'warning',
			text: `no section has the id '${route}', so one is made. ${hint}`,
			at: yaml.locate(['rules', index, 'route']),
		});
	}
	return problems;
}
function parseConfig(file, bytes, log, preset) {
	const yaml = (0,text_yaml/* parseYaml */.h)(file, bytes);
	// An unknown key is an error here: a misspelt `match` would make its rule apply to everything.
	const { value, problems } = (0,schema/* readSettings */.sb)(yaml, configSchema, () => 'error');
	(0,text_problems/* reportProblems */.Tw)([...problems, ...crossCheck(yaml, preset)], log);
	return value;
}


/***/ }),

/***/ 9535:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TT: () => (/* binding */ CONNECTORS),
/* harmony export */   fG: () => (/* binding */ PRESETS),
/* harmony export */   zc: () => (/* binding */ HISTORIES)
/* harmony export */ });
const CONNECTORS = ['auto', 'github', 'azure-devops', 'git'];
const HISTORIES = ['auto', 'tags', 'ancestors'];
const PRESETS = ['buildmark', 'conventional'];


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


/***/ }),

/***/ 5748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Oj: () => (/* binding */ peekList),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   WY: () => (/* binding */ described),
/* harmony export */   kn: () => (/* binding */ duplicateIds),
/* harmony export */   sb: () => (/* binding */ readSettings),
/* harmony export */   se: () => (/* binding */ peek)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4343);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3305);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3945);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9429);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);



const YES_OR_NO = {
	...{ true: true, yes: true, on: true },
	...{ false: false, no: false, off: false },
};
const KINDS = {
	string: 'text',
	array: 'a list',
	object: 'a mapping of keys to values',
	boolean: 'true or false',
};
const text = zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_2__/* ._regex */ .Fk(/\S/, 'must not be empty'));
function described(schema, description) {
	return zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(schema).check(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .describe */ .q0y(description));
}
function conform(schema, value, path, unknown) {
	const { def } = schema._zod;
	if (def.type === 'optional' || def.type === 'nullable')
		return conform(def.innerType, value, path, unknown);
	if (def.type === 'union') {
		const shapes = Array.isArray(value) ? ['array'] : (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value) ? ['object'] : ['boolean', 'enum'];
		const option = def.options.find((one) => shapes.includes(one._zod.def.type));
		return option ? conform(option, value, path, unknown) : value;
	}
	if (def.type === 'array' && Array.isArray(value)) {
		return value.map((entry, index) => conform(def.element, entry, [...path, index], unknown));
	}
	if (def.type === 'object' && (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(value)) {
		const result = {};
		for (const [key, entry] of Object.entries(value)) {
			const inner = Object.hasOwn(def.shape, key) ? def.shape[key] : undefined;
			if (!inner)
				unknown([...path, key], Object.keys(def.shape));
			else if (entry !== null)
				result[key] = conform(inner, entry, [...path, key], unknown);
		}
		return result;
	}
	if (typeof value !== 'string')
		return value;
	if (def.type === 'enum')
		return value.trim().toLowerCase();
	if (def.type === 'boolean')
		return YES_OR_NO[value.toLowerCase()] ?? value;
	return def.type === 'number' && /^\d+$/.test(value) ? Number(value) : value;
}
function wording(issue) {
	if (issue.input === undefined)
		return 'is missing';
	if (issue.input === null)
		return 'is blank';
	if (issue.code === 'invalid_value')
		return `must be ${(0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(issue.values.map(String))}`;
	return `must be ${(issue.code === 'invalid_type' && KINDS[issue.expected]) || 'a name or a list of names'}`;
}
function innermost(issue) {
	const fits = (issues) => !issues.some(({ code, path }) => code === 'invalid_type' && path.length === 0);
	const inner = issue.code === 'invalid_union' ? issue.errors.find(fits) : undefined;
	return inner?.flatMap((one) => innermost({ ...one, path: [...issue.path, ...one.path] })) ?? [issue];
}
function nameOf(path) {
	const key = path.findLast((step) => typeof step === 'string');
	if (key === undefined)
		return 'the file';
	return typeof path.at(-1) === 'number' ? `an entry of '${key}'` : `'${key}'`;
}
function readSettings(yaml, schema, severityOfUnknownKey) {
	const problems = [...yaml.problems];
	if (yaml.value === undefined)
		return { value: undefined, problems };
	const conformed = conform(schema, yaml.value, [], (path, known) => {
		const key = String(path.at(-1));
		const hint = (0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .didYouMean */ .au)(key, known) ?? `Keys here are ${known.join(', ')}.`;
		problems.push({
			severity: severityOfUnknownKey((0,_words_js__WEBPACK_IMPORTED_MODULE_0__/* .nearest */ .pA)(key, known), path),
			text: `unknown key '${key}'. ${hint}`,
			at: yaml.locate(path, 'key'),
		});
	});
	const result = zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .safeParse */ .xL(schema, conformed, { error: wording });
	for (const { path, message } of result.error?.issues.flatMap(innermost) ?? []) {
		problems.push({ severity: 'error', text: `${nameOf(path)} ${message}.`, at: yaml.locate(path) });
	}
	return { value: result.data, problems };
}
function peek(value, ...path) {
	return path.reduce((inner, key) => ((0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(inner) ? inner[key] : undefined), value) ?? undefined;
}
function peekList(value, ...path) {
	const found = peek(value, ...path);
	return Array.isArray(found) ? found : [];
}
function duplicateIds(yaml, key) {
	const firstUse = new Map();
	return peekList(yaml.value, key).flatMap((entry, index) => {
		const id = peek(entry, 'id');
		if (typeof id !== 'string')
			return [];
		const first = firstUse.get(id);
		if (first === undefined) {
			firstUse.set(id, index);
			return [];
		}
		const fault = `duplicate id '${id}', first used on line ${yaml.locate([key, first, 'id']).line}. Rename one.`;
		return [{ severity: 'error', text: fault, at: yaml.locate([key, index, 'id']) }];
	});
}


/***/ }),

/***/ 3727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
;// CONCATENATED MODULE: ./src/text/yaml-faults.ts


const ADVICE = [
	[/^tab characters/, 'YAML cannot be indented with tabs. Use spaces.'],
	[/escape sequence|hexadecimal/, 'inside "…" a \\ starts an escape. Use / or single quotes.'],
	[/^duplicated mapping key/, 'this key is given twice. Keep one.'],
];
const BARE_PATTERN = /(?<=(?:-|:) +|[[,] *)(?:[*!]|\{[^\s:{}]*\}(?=[^\s,\]]))(?:\{[^}\n]*\}|[^\s,\]])*/g;
const MOST_CORRECTIONS = 50;
function faultOf(error) {
	const reason = error instanceof js_yaml/* YAMLException */.tB ? error.reason : (0,errors/* causeOf */.rl)(error);
	const text = ADVICE.find(([pattern]) => pattern.test(reason))?.[1] ?? `this is not valid YAML: ${reason}.`;
	return { offset: (error instanceof js_yaml/* YAMLException */.tB && error.mark?.position) || 0, text };
}
function needsQuotes(offset, typed) {
	return {
		offset,
		text: `YAML gives a leading ${typed.charAt(0)} its own meaning. Put quotes around it: '${typed}'`,
	};
}
function misreadPatterns(events, source) {
	const anchors = new Set();
	const faults = [];
	for (const event of events) {
		if (event.type === js_yaml/* EVENT_ID */.hy.POP || event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT)
			continue;
		const anchor = event.anchorStart < 0 ? '' : source.slice(event.anchorStart, event.anchorEnd);
		if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS) {
			if (!anchors.has(anchor))
				faults.push(needsQuotes(event.anchorStart - 1, `*${anchor}`));
			continue;
		}
		if (anchor)
			anchors.add(anchor);
		if (event.tagStart >= 0 && !source.startsWith('!!', event.tagStart)) {
			faults.push(needsQuotes(event.tagStart, source.slice(event.tagStart, event.tagEnd)));
		}
	}
	return faults;
}
function readEvents(source) {
	const faults = [];
	for (let text = source;;) {
		try {
			const events = (0,js_yaml/* parseEvents */.PH)(text, {});
			return { events, faults: [...faults, ...misreadPatterns(events, text)] };
		}
		catch (error) {
			const fault = faultOf(error);
			const start = text.lastIndexOf('\n', fault.offset - 1) + 1;
			const [line = ''] = text.slice(start).split('\n', 1);
			const bare = [...line.matchAll(BARE_PATTERN)].find(({ 0: typed, index }) => {
				return index <= fault.offset - start && fault.offset - start <= index + typed.length;
			});
			if (!bare || faults.length === MOST_CORRECTIONS)
				return { events: [], faults: [...faults, fault] };
			const at = start + bare.index;
			faults.push(needsQuotes(at, bare[0]));
			text = text.slice(0, at) + 'x'.repeat(bare[0].length) + text.slice(at + bare[0].length);
		}
	}
}

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
;// CONCATENATED MODULE: ./src/text/yaml-places.ts


function placeOf(event, source) {
	if (event.type === js_yaml/* EVENT_ID */.hy.SCALAR) {
		const isQuoted = event.style === js_yaml/* SCALAR_STYLE */.jK.SINGLE_QUOTED || event.style === js_yaml/* SCALAR_STYLE */.jK.DOUBLE_QUOTED;
		return { offset: event.valueStart - Number(isQuoted), text: (0,js_yaml/* getScalarValue */.KE)(source, event) };
	}
	if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS)
		return { offset: event.anchorStart - 1 };
	return {
		offset: 'start' in event ? event.start : 0,
		children: [],
		isMapping: event.type === js_yaml/* EVENT_ID */.hy.MAPPING,
	};
}
function readPlaces(events, source) {
	const documents = [];
	const open = [documents];
	for (const event of events) {
		if (event.type === js_yaml/* EVENT_ID */.hy.POP) {
			open.pop();
			continue;
		}
		const place = placeOf(event, source);
		open.at(-1)?.push(place);
		if (place.children)
			open.push(place.children);
	}
	return documents[0]?.children?.[0];
}
function offsetFinder(events, source) {
	let root;
	return (path, part) => {
		let place = (root ??= readPlaces(events, source));
		let offset = Math.max(place?.offset ?? 0, 0);
		for (const [depth, step] of path.entries()) {
			const children = place?.children ?? [];
			const keyAt = place?.isMapping
				? children.findIndex(({ text }, at) => at % 2 === 0 && text === step)
				: undefined;
			place = keyAt === -1 ? undefined : children[keyAt === undefined ? Number(step) : keyAt + 1];
			const wantsKey = (part && depth === path.length - 1) || place?.offset === -1;
			const found = wantsKey && keyAt !== undefined ? children[keyAt] : place;
			if (found && found.offset >= 0)
				offset = found.offset;
		}
		return offset;
	};
}
function lineFinder(source) {
	let starts;
	return (offset) => {
		starts ??= [0, ...Array.from(source.matchAll(/\n/g), ({ index }) => index + 1)];
		const line = (0,collections/* firstIndex */.v4)(starts, (start) => start > offset);
		return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
	};
}

;// CONCATENATED MODULE: ./src/text/yaml.ts




const SCHEMA = js_yaml/* FAILSAFE_SCHEMA */.uH.withTags(js_yaml/* nullCoreTag */.DX, js_yaml/* mergeTag */.LJ);
const MOST_VALUES = 1_000_000;
const DEEP_INDENT = ' '.repeat(40);
function tidy(text) {
	return (text
		// Text copied from a web page has no-break spaces where YAML needs plain ones.
		.replace(/^(?=.*\u00a0)[- \u00a0]*(?:[\w-]+:[ \u00a0]*)?/gm, (lead) => lead.replaceAll('\u00a0', ' '))
		// Strictly, a closing bracket may not line up with the key that opened it.
		.replace(/^(?= *[\]}])/gm, DEEP_INDENT));
}
function isVast(root) {
	const pending = [root];
	for (let seen = 0; pending.length > 0; seen++) {
		const value = pending.pop();
		if (seen + pending.length > MOST_VALUES)
			return true;
		if (typeof value === 'object' && value !== null)
			for (const child of Object.values(value))
				pending.push(child);
	}
	return false;
}
function construct(events, source) {
	try {
		const options = { source, schema: SCHEMA, maxTotalMergeKeys: MOST_VALUES };
		const [value = {}, second] = (0,js_yaml/* constructFromEvents */.fw)(events, options).filter((document) => document !== null);
		if (second !== undefined) {
			return {
				fault: {
					offset: source.lastIndexOf('\n---') + 1,
					text: 'another YAML document starts here. Keep only one.',
				},
			};
		}
		if (!isVast(value))
			return { value };
		return {
			fault: { offset: 0, text: `the aliases expand to more than ${MOST_VALUES} values. Use fewer.` },
		};
	}
	catch (error) {
		return { fault: faultOf(error) };
	}
}
function parseYaml(file, bytes) {
	const source = tidy((0,decode/* decodeText */.g7)(bytes));
	const { events, faults } = readEvents(source);
	const { value, fault } = faults.length === 0 ? construct(events, source) : {};
	const [offsetOf, lineOf] = [offsetFinder(events, source), lineFinder(source)];
	const problems = [...faults, ...(fault ? [fault] : [])].map(({ offset, text }) => ({
		severity: 'error',
		text,
		at: { file, ...lineOf(offset) },
	}));
	const line = (0,decode/* doubtfulLine */.Mq)(bytes);
	if (line)
		problems.push({ severity: 'warning', text: decode/* ENCODING_DOUBT */.XX, at: { file, line, column: 1 } });
	return { value, problems, locate: (path, part) => ({ file, ...lineOf(offsetOf(path, part)) }) };
}


/***/ })

};
;