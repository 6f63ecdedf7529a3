"use strict";
exports.id = 8041;
exports.ids = [8041];
exports.modules = {

/***/ 8041:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseDefinition: () => (/* binding */ parseDefinition),
  parseRules: () => (/* binding */ parseRules)
});

// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/schema.ts
var schema = __webpack_require__(5748);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var store = __webpack_require__(6929);
;// CONCATENATED MODULE: ./src/evidence/stores/source.ts



const RUNNER_VARIABLE = /^\s*(?:INPUT|ACTIONS)_/i;
function locationFault(type, location) {
	if (!['fileshare', 'url', 'git'].includes(type))
		return undefined;
	if (location === '')
		return `'location' is missing. A ${type} source needs the place of its index.`;
	if (type === 'url' && !((0,paths/* isWebAddress */.d3)(location) && URL.canParse(location)))
		return "'location' must be an address that starts with https://.";
	if (type === 'git' && !(0,store/* parseGitLocation */.Jz)(location))
		return "'location' must be <ref>:<path>, such as reviews:index.json.";
	if (type === 'fileshare' && (0,paths/* isWebAddress */.d3)(location))
		return "'location' is a web address. Use type: url.";
	return undefined;
}
function sourceFaults(source) {
	const text = (...path) => {
		const value = (0,schema/* peek */.se)(source, ...path);
		return typeof value === 'string' ? value.trim() : '';
	};
	const faults = [];
	const add = (path, fault, severity = 'error') => {
		if (fault)
			faults.push({ severity, path, text: fault });
	};
	add(['location'], locationFault(text('type').toLowerCase(), text('location')));
	const keys = ['username-env', 'password-env', 'token-env'];
	const [username, password, token] = keys.map((key) => text('credentials', key));
	for (const key of keys) {
		const isRunners = RUNNER_VARIABLE.test(text('credentials', key));
		add(['credentials', key], isRunners && 'credentials are never read from INPUT_* or ACTIONS_*. Name a variable of your own.');
	}
	add(['credentials'], !username !== !password && "'username-env' and 'password-env' go together. Give both.");
	add(['credentials'], Boolean(username && token) && "give either 'token-env' or a user name and password, not both.");
	const checksSignatures = text('verify').toLowerCase() === 'signatures';
	const hasTrust = [(0,schema/* peek */.se)(source, 'trust') ?? []].flat().length > 0;
	add(['verify'], checksSignatures &&
		!hasTrust &&
		"'verify: signatures' needs 'trust'. List the PEM files that signers chain to.");
	add(['trust'], hasTrust && !checksSignatures && "'trust' has no effect. Add 'verify: signatures'.", 'warning');
	return faults;
}

// EXTERNAL MODULE: ./src/files/pattern.ts
var files_pattern = __webpack_require__(1981);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/text/yaml.ts + 2 modules
var text_yaml = __webpack_require__(3727);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js
var schemas = __webpack_require__(4343);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js + 1 modules
var api = __webpack_require__(3305);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/review/project/approval-schema.ts





const FULL_HASH = "must be a commit's full hash";
const hash = schemas/* string */.YjP(FULL_HASH).check(api/* _regex */.Fk(/^\s*(?:[0-9a-fA-F]{40}|[0-9a-fA-F]{64})\s*$/, FULL_HASH));
const NOBODY = 'must name at least one person';
const AT_LEAST_ONE = 'must be a whole number, 1 or more';
const positive = schemas/* int */.Whr(AT_LEAST_ONE).check(api/* _gte */.qm(1, AT_LEAST_ONE));
const login = schemas/* string */.YjP()
	.check(api/* _regex */.Fk(/^\s*@?[\w-]+\s*$/, "must be one person's login; a team cannot be named"));
const reviewer = schemas/* union */.KCZ([login, schemas/* object */.Ikc({ login, id: (0,schema/* described */.WY)(positive, "The account's id, which then decides.") })], {
	error: 'must be a login, or a login with its id',
});
const reviewers = schemas/* array */.YOg(reviewer).check(api/* _minLength */.m9(1, NOBODY));
const reason = schema/* text */.Qq.check(schemas/* describe */.q0y('Why, for the report.'));
const pattern = schema/* text */.Qq.check(schemas/* refine */.YPB((given) => (0,files_pattern/* parsePattern */.E)(given).fault === undefined, {
	error: ({ input }) => `has a pattern that cannot be used: ${(0,files_pattern/* parsePattern */.E)(String(input)).fault?.replace(/\.$/, '') ?? ''}`,
}));
const exception = schemas/* object */.Ikc({
	'up-to': (0,schema/* described */.WY)(hash, 'This commit, and all before it, need no approval.'),
	commit: (0,schema/* described */.WY)(hash, 'This commit needs no approval.'),
	'version-bumps': (0,schema/* described */.WY)(schemas/* array */.YOg(pattern).check(api/* _minLength */.m9(1, 'must have at least one pattern')), 'In these files, a change of nothing but version numbers needs no approval.'),
	reason,
})
	.check(schemas/* refine */.YPB((given) => [given['up-to'], given.commit, given['version-bumps']].filter(Boolean).length === 1, "must have either 'up-to' or 'commit', or else 'version-bumps'"));
const earlierRules = schemas/* object */.Ikc({
	'up-to': hash.check(schemas/* describe */.q0y('The entry applies to pull requests that were merged at or before this commit.')),
	required: (0,schema/* described */.WY)(positive, 'How many people had to approve then.'),
	reviewers: (0,schema/* described */.WY)(reviewers, "Whose approval counted then, beside today's reviewers."),
	reason,
})
	.check(schemas/* refine */.YPB((given) => given.required ?? given.reviewers, "must have 'required' or 'reviewers'"));
const settings = schemas/* object */.Ikc({
	required: (0,schema/* described */.WY)(positive, 'How many people must approve each change. The default is 1.'),
	reviewers: (0,schema/* described */.WY)(reviewers, 'Whose approval counts. The default is anyone who can push.'),
	criteria: (0,schema/* described */.WY)(schema/* text */.Qq, 'A file, from this one, that says what approving attests.'),
	records: (0,schema/* described */.WY)(schema/* text */.Qq, 'A folder, from this file, of review records in Markdown.'),
	earlier: (0,schema/* described */.WY)(schemas/* array */.YOg(earlierRules), 'The rules that older pull requests are judged under.'),
	exceptions: (0,schema/* described */.WY)(schemas/* array */.YOg(exception), 'History that needs no approval.'),
});
const approvalsSchema = schemas/* union */.KCZ([schemas/* boolean */.zMY(), settings], {
	error: 'must be true, false or a mapping of keys to values',
});
const toHash = (given) => given.trim().toLowerCase();
function toException(given) {
	const commit = given['up-to'] ?? given.commit;
	const kind = given['up-to'] ? 'up-to' : 'commit';
	return commit ? [{ kind, commit: toHash(commit), reason: given.reason.trim() }] : [];
}
function toReviewer(given) {
	const person = typeof given === 'string' ? { login: given } : given;
	return { ...person, login: person.login.trim().replace(/^@/, '') };
}
function approvalRules(top, own) {
	if (!(own ?? top))
		return undefined;
	const keysOf = (given) => (typeof given === 'object' ? given : {});
	const keys = { ...keysOf(top), ...keysOf(own) };
	const { required = 1, earlier = [], exceptions = [] } = keys;
	return {
		required,
		reviewers: keys.reviewers?.map(toReviewer),
		criteria: keys.criteria?.trim(),
		records: keys.records?.trim(),
		earlier: earlier.map((entry) => ({
			commit: toHash(entry['up-to']),
			required: entry.required,
			reviewers: entry.reviewers?.map(toReviewer) ?? [],
			reason: entry.reason.trim(),
		})),
		exceptions: exceptions.flatMap(toException),
		versionBumps: exceptions.flatMap(({ 'version-bumps': patterns, reason }) => patterns ? { patterns, reason: reason.trim() } : []),
	};
}
function approvalProblems(yaml, sets) {
	const holders = [
		[[], yaml.value],
		...(0,schema/* peekList */.Oj)(yaml.value, 'reviews').map((set, index) => [['reviews', index], set]),
	];
	// A blank key is otherwise read as absent, which here would let anyone approve.
	const blank = holders.filter(([, holder]) => {
		const given = (0,schema/* peek */.se)(holder, 'approvals');
		return (0,collections/* isRecord */.u4)(given) && given['reviewers'] === null;
	});
	const short = sets.flatMap(({ id, approvals: { required = 1, reviewers } = {}, at }) => reviewers && reviewers.length < required
		? {
			text: `${id} needs ${required} approvals, but lists ${(0,words/* count */.U9)(reviewers.length, 'reviewer')}.`,
			at: at(),
		}
		: []);
	return [
		...blank.map(([path]) => ({
			text: `'reviewers' ${NOBODY}.`,
			at: yaml.locate([...path, 'approvals', 'reviewers']),
		})),
		...short,
	].map((problem) => ({ ...problem, severity: 'error' }));
}

;// CONCATENATED MODULE: ./src/review/project/definition-schema.ts



const patterns = schemas/* array */.YOg(schemas/* nullable */.mee(schemas/* string */.YjP()));
const NO_PATTERN = 'must hold at least one pattern';
const evidenceSource = schemas/* object */.Ikc({
	type: schemas/* enum */.k5n(['none', 'fileshare', 'url', 'git'])
		.check(schemas/* describe */.q0y('The kind of store that holds the evidence.')),
	location: (0,schema/* described */.WY)(schemas/* string */.YjP(), 'The index: a path from this file, a URL, or <ref>:<path> for git.'),
	credentials: (0,schema/* described */.WY)(schemas/* object */.Ikc({
		'username-env': (0,schema/* described */.WY)(schema/* text */.Qq, 'The variable that holds the user name for Basic authentication.'),
		'password-env': (0,schema/* described */.WY)(schema/* text */.Qq, 'The variable that holds the password for Basic authentication.'),
		'token-env': (0,schema/* described */.WY)(schema/* text */.Qq, 'The variable that holds a Bearer token.'),
	}), 'The environment variables that sign in to a url store.'),
	verify: (0,schema/* described */.WY)(schemas/* enum */.k5n(['none', 'documents', 'signatures']), 'documents: the PDF must say what its entry says. signatures: it must also be signed by someone trusted.'),
	trust: (0,schema/* described */.WY)(schemas/* union */.KCZ([schema/* text */.Qq, schemas/* array */.YOg(schema/* text */.Qq)]), 'PEM files, from this file, of the certificates that signatures must chain to.'),
});
const reviewSet = schemas/* object */.Ikc({
	id: schema/* text */.Qq.check(schemas/* describe */.q0y('The name by which evidence refers to the set.')),
	title: schema/* text */.Qq,
	paths: patterns.check(api/* _minLength */.m9(1, NO_PATTERN), schemas/* refine */.YPB((list) => list.length === 0 || list.some((entry) => entry !== null), NO_PATTERN), schemas/* describe */.q0y('The files of the set.')),
	context: (0,schema/* described */.WY)(patterns, 'Continues the top-level context list for this set.'),
	approvals: (0,schema/* described */.WY)(approvalsSchema, 'For this set, in place of the keys at the top. false leaves it to records alone.'),
});
const definitionSchema = schemas/* object */.Ikc({
	'needs-review': (0,schema/* described */.WY)(patterns, 'The files that some set must cover. Patterns apply in order, and ! removes.'),
	'evidence-source': (0,schema/* described */.WY)(evidenceSource, 'Where the records are. It may be left out where approvals are on.'),
	approvals: (0,schema/* described */.WY)(approvalsSchema, 'Lets approved pull requests count as review evidence.'),
	context: (0,schema/* described */.WY)(patterns, 'Files for every reviewer to read. They are never fingerprinted.'),
	reviews: (0,schema/* described */.WY)(schemas/* array */.YOg(schemas/* nullable */.mee(reviewSet)), 'The review sets.'),
});

;// CONCATENATED MODULE: ./src/review/project/definition.ts







const NO_STORE = { type: 'none' };
function asText(value) {
	return typeof value === 'string' ? value.trim() : '';
}
function unknownKeyJudge(yaml) {
	const hasApprovals = (0,schema/* peek */.se)(yaml.value, 'approvals') !== undefined;
	return (likely, path) => likely === 'verify' || path.includes('approvals') || (hasApprovals && likely === 'approvals')
		? 'error'
		: 'warning';
}
function readRules(yaml) {
	const places = new Map();
	const patternsAt = (holder, key, path = []) => (0,schema/* peekList */.Oj)(holder, key).flatMap((text, index) => {
		if (typeof text !== 'string')
			return [];
		const pattern = (0,files_pattern/* parsePattern */.E)(text);
		places.set(pattern, [...path, key, index]);
		return pattern;
	});
	return {
		needsReview: (0,schema/* peek */.se)(yaml.value, 'needs-review') === undefined ? undefined : patternsAt(yaml.value, 'needs-review'),
		context: patternsAt(yaml.value, 'context'),
		sets: (0,schema/* peekList */.Oj)(yaml.value, 'reviews').flatMap((set, index) => set === null
			? []
			: {
				id: asText((0,schema/* peek */.se)(set, 'id')),
				title: asText((0,schema/* peek */.se)(set, 'title')),
				paths: patternsAt(set, 'paths', ['reviews', index]),
				context: patternsAt(set, 'context', ['reviews', index]),
				at: () => yaml.locate(['reviews', index, 'id'], 'key'),
			}),
		locate: (pattern) => yaml.locate(places.get(pattern) ?? ['needs-review'], 'key'),
	};
}
function parseRules(file, bytes) {
	return readRules((0,text_yaml/* parseYaml */.h)(file, bytes));
}
function parseDefinition(file, bytes) {
	const yaml = (0,text_yaml/* parseYaml */.h)(file, bytes);
	const { value, problems } = (0,schema/* readSettings */.sb)(yaml, definitionSchema, unknownKeyJudge(yaml));
	problems.push(...(0,schema/* duplicateIds */.kn)(yaml, 'reviews'));
	for (const { severity, path, text } of sourceFaults((0,schema/* peek */.se)(yaml.value, 'evidence-source'))) {
		problems.push({ severity, text, at: yaml.locate(['evidence-source', ...path]) });
	}
	const rules = readRules(yaml);
	const given = value?.reviews?.filter((set) => set !== null) ?? [];
	const sets = rules.sets.map((set, index) => ({
		...set,
		approvals: approvalRules(value?.approvals, given[index]?.approvals),
	}));
	problems.push(...approvalProblems(yaml, sets));
	const hasApprovals = Boolean(value?.approvals) || sets.some(({ approvals }) => approvals);
	const source = value?.['evidence-source'] ?? (hasApprovals ? NO_STORE : undefined);
	const mayHaveApprovals = value === undefined && (0,schema/* peek */.se)(yaml.value, 'approvals') !== undefined;
	if ((0,collections/* isRecord */.u4)(yaml.value) &&
		(0,schema/* peek */.se)(yaml.value, 'evidence-source') === undefined &&
		!hasApprovals &&
		!mayHaveApprovals)
		problems.push({
			severity: 'error',
			text: "'evidence-source' is missing.",
			at: yaml.locate(['evidence-source']),
		});
	return {
		rules: { ...rules, sets, approvals: approvalRules(value?.approvals, undefined) },
		source,
		problems,
	};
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