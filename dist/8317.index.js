"use strict";
exports.id = 8317;
exports.ids = [8317];
exports.modules = {

/***/ 9998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ patternFor)
/* harmony export */ });
function patternFor(path) {
	return path.replace(/\\|^\s|\s$|\p{Cc}|\{(?=[^/]*,)/gu, '?').replace(/^!/, './!');
}


/***/ }),

/***/ 8317:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gapAdvice: () => (/* binding */ gapAdvice)
});

// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/review/verdict/advice.ts
var advice = __webpack_require__(5736);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/schema.ts
var schema = __webpack_require__(5748);
// EXTERNAL MODULE: ./src/text/yaml.ts + 2 modules
var yaml = __webpack_require__(3727);
;// CONCATENATED MODULE: ./src/review/verdict/approval-pastes.ts





function inBlock(key, addition, indent) {
	if (typeof addition === 'string')
		return `${indent}${key}: ${addition}`;
	return [`${indent}${key}:`, ...addition.map((entry) => `${indent}  - ${entry}`)].join('\n');
}
function inFlow(key, addition) {
	return `${key}: ${typeof addition === 'string' ? addition : `[${addition.join(', ')}]`}`;
}
class ApprovalPastes {
	lines;
	yaml;
	begun = new Map();
	constructor(definition) {
		this.lines = (0,decode/* decodeText */.g7)(definition).split('\n');
		this.yaml = (0,yaml/* parseYaml */.h)('', definition);
	}
	hasOwn(id, key) {
		return (0,schema/* peek */.se)(this.find(id).value, 'approvals', key) !== undefined;
	}
	holderOf(id, key) {
		const top = (0,schema/* peek */.se)(this.yaml.value, 'approvals');
		const isOn = (0,collections/* isRecord */.u4)(top) || (typeof top === 'string' && !/^(?:false|no|off)$/i.test(top));
		return isOn && !this.hasOwn(id, key) ? undefined : id;
	}
	paste(holder, key, addition) {
		const { path, value } = this.find(holder);
		const mapping = [...path, 'approvals'];
		const list = [...mapping, key];
		const whose = holder === undefined ? 'at the top level' : ['in the set ', (0,model/* literal */.eu)(holder)];
		const say = (where, text) => [(0,model/* paragraph */.FY)(where, ' ', whose, ':'), (0,model/* codeBlock */.DV)(text, 'yaml')];
		const given = (0,schema/* peek */.se)(value, 'approvals');
		if (typeof addition !== 'string' && (this.begun.has(list.join()) || ((0,collections/* isRecord */.u4)(given) && key in given))) {
			const indent = this.indentIn(list, 0);
			return indent === null
				? say(['Add just after the ', (0,model/* code */.aY)('['), ' of ', (0,model/* code */.aY)(key)], `${addition.join(', ')},`)
				: say(['Add below ', (0,model/* code */.aY)(`${key}:`)], addition.map((entry) => `${indent}- ${entry}`).join('\n'));
		}
		if ((0,collections/* isRecord */.u4)(given) || this.begun.has(mapping.join())) {
			const indent = this.indentIn(mapping, Object.keys(given ?? {})[0] ?? '');
			this.begun.set(list.join(), indent === null ? null : `${indent}  `);
			return indent === null
				? say(['Add just after the ', (0,model/* code */.aY)('{'), ' of ', (0,model/* code */.aY)('approvals')], `${inFlow(key, addition)},`)
				: say(['Add below ', (0,model/* code */.aY)('approvals:')], inBlock(key, addition, indent));
		}
		const { column } = this.yaml.locate(mapping, 'key');
		const indent = this.isFlow(path) ? null : ' '.repeat(column + 1);
		this.begun.set(mapping.join(), indent).set(list.join(), indent === null ? null : `${indent}  `);
		return say(['Replace ', (0,model/* code */.aY)('approvals: true')], indent === null
			? `approvals: { ${inFlow(key, addition)} }`
			: `approvals:\n${inBlock(key, addition, indent)}`);
	}
	find(holder) {
		if (holder === undefined)
			return { path: [], value: this.yaml.value };
		const sets = (0,schema/* peekList */.Oj)(this.yaml.value, 'reviews');
		const index = sets.findIndex((set) => {
			const id = (0,schema/* peek */.se)(set, 'id');
			return typeof id === 'string' && id.trim() === holder;
		});
		return { path: ['reviews', index], value: sets[index] };
	}
	isFlow(path) {
		const { line, column } = this.yaml.locate(path);
		return /[[{]/.test(this.lines[line - 1]?.charAt(column - 1) ?? '');
	}
	indentIn(path, first) {
		const begun = this.begun.get(path.join());
		if (begun !== undefined)
			return begun;
		if (this.isFlow(path))
			return null;
		// A list may stand at the depth of its key, so that is right for a blank one too.
		const { line } = this.yaml.locate([...path, first], 'key');
		return /^ */.exec(this.lines[line - 1] ?? '')?.[0] ?? '';
	}
}

// EXTERNAL MODULE: ./src/review/verdict/gap-entries.ts
var gap_entries = __webpack_require__(7631);
;// CONCATENATED MODULE: ./src/review/verdict/gap-advice.ts







const MOST_EXCEPTIONS = 20;
function gapsIn(sets) {
	return sets.flatMap(({ gaps }) => gaps);
}
function oncePerCommit(sets) {
	return [...new Map(gapsIn(sets).map((gap) => [gap.commit, gap])).values()];
}
function extent(sets) {
	return `${(0,words/* count */.U9)(oncePerCommit(sets).length, 'gap')} in ${(0,words/* count */.U9)(sets.length, 'set')}`;
}
function earlierHolder({ id, gaps }, pastes) {
	const isOwn = ['required', 'reviewers'].some((key) => pastes.hasOwn(id, key) && gaps.some(({ earlier }) => earlier?.[key] !== undefined));
	return isOwn ? id : pastes.holderOf(id, 'earlier');
}
function earlierAdvice(sets, { definition }, pastes) {
	const lists = (0,collections/* groupBy */.$z)(sets, (set) => earlierHolder(set, pastes));
	const numbers = (0,gap_entries/* earlierRulesFor */.NI)(gapsIn(lists.get(undefined) ?? [])).map(({ required = 0 }) => required);
	// A number at the top would raise that of a set which needs fewer, unless the set keeps the list as it is.
	for (const { id, approvals: rules } of definition.sets) {
		const inherits = rules && !lists.has(id) && pastes.holderOf(id, 'earlier') === undefined;
		if (!inherits || numbers.every((number) => number <= rules.required))
			continue;
		lists.set(id, [sets.find((set) => set.id === id) ?? { id, rules, gaps: [] }]);
	}
	const blocks = [...lists].flatMap(([holder, held]) => {
		// A set's own list replaces the top one, and so must repeat it.
		const isNew = holder !== undefined && !pastes.hasOwn(holder, 'earlier');
		const kept = isNew ? (held[0]?.rules.earlier ?? []) : [];
		const entries = [...(0,gap_entries/* earlierRulesFor */.NI)(gapsIn(held)), ...kept].map(gap_entries/* earlierEntry */.rn);
		return pastes.paste(holder, 'earlier', entries.length > 0 ? entries : '[]');
	});
	return [
		(0,model/* paragraph */.FY)((0,model/* strong */.ko)('Approved under other rules:'), ` ${extent(sets)}. If these people and numbers were the rule at the time, say so.`),
		...blocks,
	];
}
function exceptionPastes(sets, pastes, entriesFor) {
	const lists = (0,collections/* groupBy */.$z)(sets, ({ id }) => pastes.holderOf(id, 'exceptions'));
	return [...lists].flatMap(([holder, held]) => pastes.paste(holder, 'exceptions', entriesFor(held)));
}
function bumpAdvice(sets, pastes) {
	return [
		(0,model/* paragraph */.FY)((0,model/* strong */.ko)('Only version numbers changed:'), ` ${extent(sets)}. This excuses later ones in those files too, a dependency's version included.`),
		...exceptionPastes(sets, pastes, (held) => [(0,gap_entries/* versionBumpsEntry */.Ax)(gapsIn(held))]),
	];
}
function reviewAdvice(sets, project, pastes) {
	const kinds = (0,collections/* groupBy */.$z)(sets, ({ rules }) => (0,advice/* recordKind */.wg)(project, rules));
	const holders = (0,collections/* unique */.Am)(kinds.get('none-yet')?.map(({ id }) => pastes.holderOf(id, 'records')) ?? []);
	const form = (0,advice/* commandLine */.ay)(project.options, '--form', ...sets.map(({ id }) => id));
	return (0,model/* document */.Al)((0,model/* paragraph */.FY)((0,model/* strong */.ko)('Not approved:'), ` ${extent(sets)}. Review ${sets.length === 1 ? 'the set' : 'those sets'}.`, holders.length > 0 ? ' First name a folder for the records.' : ''), holders.flatMap((holder) => pastes.paste(holder, 'records', advice/* RECORDS_FOLDER */.g6)), (0,model/* paragraph */.FY)(kinds.has('pdf')
		? 'This writes the records, and says how to sign and add them:'
		: 'This writes the records, and says how to open their pull request:'), (0,model/* codeBlock */.DV)(`${form} --outcome pass`, 'sh'));
}
function commitAdvice(sets, project, pastes, most) {
	const offer = 'Or accept those changes unreviewed, which every report will show.';
	if (oncePerCommit(sets).length > most)
		return [(0,model/* paragraph */.FY)(offer, ' ', (0,model/* code */.aY)((0,advice/* commandLine */.ay)(project.options, '--enforce')), ' prints the list.')];
	return [(0,model/* paragraph */.FY)(offer), ...exceptionPastes(sets, pastes, (held) => oncePerCommit(held).map(gap_entries/* commitEntry */.uc))];
}
function kindOf({ earlier, isVersionBump }) {
	if (earlier)
		return 'earlier';
	return isVersionBump ? 'bump' : 'other';
}
function gapAdvice(project, assessments, { mostExceptions = MOST_EXCEPTIONS } = {}) {
	const all = assessments.flatMap(({ set: { rules }, approvals }) => {
		const gaps = approvals ? (0,advice/* mergedGaps */.oR)(approvals) : [];
		return rules.approvals && gaps.length > 0
			? { id: rules.id, rules: rules.approvals, gaps, complete: approvals?.complete }
			: [];
	});
	if (all.length === 0)
		return [];
	const [earlier = [], bumps = [], others = []] = ['earlier', 'bump', 'other'].map((kind) => all
		.map((set) => ({ ...set, gaps: set.gaps.filter((gap) => kindOf(gap) === kind) }))
		.filter(({ gaps }) => gaps.length > 0));
	const unfinished = all.filter(({ complete }) => !complete).map(({ id }) => id);
	const { options, definitionFile, definitionBytes } = project;
	const pastes = new ApprovalPastes(definitionBytes);
	return (0,model/* document */.Al)((0,model/* heading */.R_)(1, 'Closing the gaps'), (0,model/* paragraph */.FY)('Make any edits to ', (0,model/* code */.aY)((0,paths/* relativePosix */.Yn)(options.typedIn ?? options.dir, definitionFile)), ' in this order, and merge them through a pull request. Reports show each reason, so give your own.'), earlier.length > 0 && earlierAdvice(earlier, project, pastes), bumps.length > 0 && bumpAdvice(bumps, pastes), others.length > 0 && reviewAdvice(others, project, pastes), others.length > 0 && commitAdvice(others, project, pastes, mostExceptions), others.length === 0 &&
		(0,model/* paragraph */.FY)('If that is not how it was, review the sets instead: see ', (0,model/* code */.aY)('reviewmark --form'), '.'), unfinished.length > 0 &&
		(0,model/* paragraph */.FY)('The older history of ', (0,model/* literal */.eu)((0,words/* some */.zN)(unfinished)), ' was not examined, and may have more gaps. A review closes those too.'));
}


/***/ }),

/***/ 7631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ versionBumpsEntry),
/* harmony export */   NI: () => (/* binding */ earlierRulesFor),
/* harmony export */   pS: () => (/* binding */ yamlText),
/* harmony export */   rn: () => (/* binding */ earlierEntry),
/* harmony export */   uc: () => (/* binding */ commitEntry)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9429);
/* harmony import */ var _project_pattern_for_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9998);



const MANY_ALIKE = 3;
function yamlText(text) {
	const isPlain = /^[\p{L}\p{N}_][\p{L}\p{N}_ ./-]*$/u.test(text) && !/ $|^null$/i.test(text);
	return isPlain ? text : JSON.stringify(text);
}
function hashText(commit) {
	return /^\d+(?:e\d+)?$/.test(commit) ? `"${commit}"` : commit;
}
function reviewerText({ login, id }) {
	return id === undefined ? yamlText(login) : `{ login: ${yamlText(login)}, id: ${id} }`;
}
function earlierEntry({ commit, required, reviewers, reason }) {
	const keys = [
		`up-to: ${hashText(commit)}`,
		required === undefined ? [] : `required: ${required}`,
		reviewers.length === 0 ? [] : `reviewers: [${reviewers.map(reviewerText).join(', ')}]`,
		`reason: ${yamlText(reason)}`,
	];
	return `{ ${keys.flat().join(', ')} }`;
}
function earlierRulesFor(gaps) {
	const needs = gaps.flatMap(({ earlier }) => earlier ?? []).sort((a, b) => a.depth - b.depth);
	const named = new Set();
	let lowest = Infinity;
	return [...(0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(needs, ({ upTo }) => upTo)].flatMap(([commit, alike]) => {
		const logins = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(alike.flatMap(({ reviewers = [] }) => reviewers)).filter((one) => !named.has(one));
		for (const login of logins)
			named.add(login);
		const least = Math.min(...alike.map(({ required = Infinity }) => required));
		const required = least < lowest ? (lowest = least) : undefined;
		if (required === undefined && logins.length === 0)
			return [];
		const reason = required === undefined ? 'A reviewer at the time' : 'The rule at the time';
		return { commit, required, reviewers: logins.map((login) => ({ login })), reason };
	});
}
function versionBumpsEntry(gaps) {
	const files = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(gaps.flatMap((gap) => gap.files)).sort();
	const byName = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(files, (path) => (path.startsWith('../') ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path)));
	const patterns = [...byName].flatMap(([name, alike]) => (alike.length >= MANY_ALIKE ? [`**/${name}`] : alike).map(_project_pattern_for_js__WEBPACK_IMPORTED_MODULE_2__/* .patternFor */ .u));
	return `{ version-bumps: [${patterns.map(yamlText).join(', ')}], reason: Only version numbers change }`;
}
function commitEntry({ commit, pullRequest }) {
	const what = pullRequest === null ? 'Pushed with no pull request' : `Pull request ${pullRequest} was not approved`;
	return `{ commit: ${hashText(commit ?? '')}, reason: ${what} }`;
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