"use strict";
exports.id = 3627;
exports.ids = [3627];
exports.modules = {

/***/ 9939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ye: () => (/* binding */ criteriaItems),
  tK: () => (/* binding */ isMarkdownRecord),
  fn: () => (/* binding */ openItemProblem),
  dz: () => (/* binding */ openItems),
  Hh: () => (/* binding */ parseRecord),
  uD: () => (/* binding */ unknownSetProblem)
});

// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/text/yaml.ts + 2 modules
var text_yaml = __webpack_require__(3727);
// EXTERNAL MODULE: ./src/evidence/dates.ts
var dates = __webpack_require__(8880);
// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
;// CONCATENATED MODULE: ./src/evidence/markdown-front-matter.ts





const FINGERPRINT = /^[0-9a-f]{64}$/i;
const BLOCK = /^\s*---[^\S\n]*\n(?:[^]*?\n)??(?=(?:---|\.\.\.)[^\S\n]*$)/my;
const FIELD = /^[\s#>*{"'-]*([a-z]+)["'*]*\s*[:=：]\s*(.*)$/i;
const CODE_FENCE = /^\s*(`{3,}|~{3,})/;
const HOW_TO_WRITE = {
	id: 'Give the id of the set that was reviewed.',
	fingerprint: 'Give the 64 digits that reviewmark --form wrote.',
	result: "Write 'result: pass' or 'result: fail'.",
	date: 'Write the day of the review as YYYY-MM-DD.',
};
const IS_VALID = {
	id: () => true,
	fingerprint: (value) => FINGERPRINT.test(value),
	result: (value) => /^(?:pass|fail)$/i.test(value),
	date: dates/* isOrderable */.$U,
};
function fieldsIn(lines) {
	return lines.flatMap((text, index) => {
		const [, typed, rest = ''] = FIELD.exec(text) ?? [];
		if (typed === undefined)
			return [];
		const key = index_file/* CLAIM_KEYS */.qA.find((name) => (0,mod/* distance */.Io)(name, typed.toLowerCase()) <= (name.length > 4 ? 2 : 0));
		const value = (rest.split(/\s#/, 1)[0] ?? '').trim().replace(/^["'](.*)["'],?$/, '$1');
		return key ? { key, typed, value, line: index + 1 } : [];
	});
}
function withoutCode(lines) {
	let open;
	return lines.map((line, index) => {
		const fence = index > 0 ? CODE_FENCE.exec(line)?.[1] : undefined;
		if (open === undefined)
			open = fence;
		else if (fence?.startsWith(open))
			open = undefined;
		return open !== undefined || /^(?: {4}|\t)/.test(line) ? '' : line;
	});
}
function looksLikeRecord(fields) {
	const has = (name) => fields.some(({ typed }) => typed === name);
	return ((has('id') && has('result')) ||
		fields.some(({ key, value }) => key === 'fingerprint' && FINGERPRINT.test(value)));
}
function frontMatterOf(fields, values, problems) {
	const first = (name) => fields.find(({ key }) => key === name);
	const valueOf = (key) => values[key] ?? first(key)?.value ?? '';
	const lineOf = (key) => first(key)?.line ?? 1;
	const results = fields.filter(({ key }) => key === 'result').map(({ value }) => value);
	// Only sound front matter can tell the record's own result from other lines that look like one.
	const isPass = [valueOf('result'), ...(problems.length > 0 ? results : [])].every((result) => result.toLowerCase() === 'pass');
	return {
		id: valueOf('id'),
		fingerprint: valueOf('fingerprint').toLowerCase(),
		result: isPass ? 'pass' : 'fail',
		date: valueOf('date'),
		lines: {
			id: lineOf('id'),
			fingerprint: lineOf('fingerprint'),
			result: lineOf('result'),
			date: lineOf('date'),
		},
		problems,
	};
}
function readBlock(file, block, fields) {
	const yaml = (0,text_yaml/* parseYaml */.h)(file, Buffer.from(block.replace('---', '')));
	const problems = yaml.problems.map(({ text, at }) => ({
		file,
		line: at.line,
		problem: `The record's front matter cannot be read: ${text}`,
		nextStep: "Write one 'key: value' on each line.",
	}));
	if (problems.length > 0)
		return frontMatterOf(fields, {}, problems);
	const entries = Object.entries((0,collections/* isRecord */.u4)(yaml.value) ? yaml.value : {});
	const values = {};
	for (const key of index_file/* CLAIM_KEYS */.qA) {
		const [entry, second] = entries.filter(([name]) => name.toLowerCase() === key);
		const field = fields.find((candidate) => candidate.key === key);
		const line = entry ? yaml.locate([(second ?? entry)[0]], 'key').line : (field?.line ?? 1);
		const refuse = (fault) => problems.push({ file, line, problem: `The record ${fault}.`, nextStep: HOW_TO_WRITE[key] });
		const value = typeof entry?.[1] === 'string' ? entry[1].trim() : '';
		if (second)
			refuse(`gives '${key}' twice`);
		else if (value === '')
			refuse(`has no '${key}' in its front matter`);
		else if (!IS_VALID[key](value))
			refuse(`cannot have '${value}' as its ${key}`);
		if (value !== '')
			values[key] = value;
	}
	return frontMatterOf(fields, values, problems);
}
function readFrontMatter(file, text) {
	BLOCK.lastIndex = 0;
	const block = BLOCK.exec(text)?.[0] ?? '';
	const inBlock = fieldsIn(block.split('\n'));
	const isOurs = ({ key, typed }) => (key === 'fingerprint' || key === 'result') && (inBlock.length > 1 || typed === key);
	if (inBlock.some(isOurs) || /^\W*fingerprint\b|^[^\n]*\bresult\W+fail/im.test(block)) {
		const body = block.replace(/[^\n]/g, '') + text.slice(block.length + 3);
		return { front: readBlock(file, block, inBlock), body };
	}
	const fields = fieldsIn(withoutCode(text.split('\n')));
	if (!looksLikeRecord(fields))
		return undefined;
	const problem = {
		file,
		line: fields[0]?.line ?? 1,
		problem: "The record's front matter is not between two lines of '---' at the top of the file.",
		nextStep: "Put '---' on the first line, and again after id, fingerprint, result and date.",
	};
	return { front: frontMatterOf(fields, {}, [problem]), body: text };
}

;// CONCATENATED MODULE: ./src/evidence/markdown-record.ts



const MAY_HAVE_TASKS = /\[\s*[x✓✔]?\s*\]/i;
const NOT_APPLICABLE = /^(.*)(?<![\p{L}\p{N}])N\/A ?[:：](.*)$/iu;
const CJK = '\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{scx=Thai}';
const SPACE_BY_CJK = new RegExp(`(?<=[${CJK}]) | (?=[${CJK}])`, 'gu');
function withoutEndPunctuation(text) {
	let end = text.length;
	while (end > 0 && ' .。,:;-–—('.includes(text.charAt(end - 1)))
		end--;
	return text.slice(0, end);
}
function splitReason(whole) {
	const [, before = '', after = ''] = NOT_APPLICABLE.exec(whole) ?? [];
	if (!/[\p{L}\p{N}]/u.test(after))
		return { text: whole, notApplicable: null };
	const reason = before.endsWith('(') ? after.replace(/\)\.?$/, '') : after;
	return { text: withoutEndPunctuation(before), notApplicable: reason.trim() };
}
function answerOf({ text, ticked, notes, line }) {
	const below = notes.map(splitReason).find((note) => note.text === '')?.notApplicable;
	return { ...(below ? { text, notApplicable: below } : splitReason(text)), ticked, line };
}
function isMarkdownRecord(bytes) {
	return readFrontMatter('', (0,decode/* decodeText */.g7)(bytes)) !== undefined;
}
async function parseRecord(path, bytes) {
	const read = readFrontMatter(path, (0,decode/* decodeText */.g7)(bytes));
	if (!read)
		return undefined;
	const { tasks = [], line = 1 } = MAY_HAVE_TASKS.test(read.body)
		? (await Promise.all(/* import() */[__webpack_require__.e(6855), __webpack_require__.e(9976), __webpack_require__.e(9867)]).then(__webpack_require__.bind(__webpack_require__, 9867))).checklistTasks(read.body)
		: {};
	return { path, ...read.front, checklist: tasks.map(answerOf), checklistLine: line };
}
async function criteriaItems(bytes) {
	// A page's own front matter would be read as a heading.
	const markdown = (0,decode/* decodeText */.g7)(bytes).replace(/^---\n(?:[\w-]+:.*\n(?:[ -] .*\n)*)+---\n/, (block) => MAY_HAVE_TASKS.test(block) ? block : '');
	if (!MAY_HAVE_TASKS.test(markdown))
		return [];
	const { allTasks } = await Promise.all(/* import() */[__webpack_require__.e(6855), __webpack_require__.e(9976), __webpack_require__.e(9867)]).then(__webpack_require__.bind(__webpack_require__, 9867));
	return allTasks(markdown).map(({ text, headings }) => ({ text, headings }));
}
function comparable(text) {
	return text
		.normalize('NFKC')
		.replace(/[`\p{Cf}]/gu, '')
		.replace(/[‘’]/g, "'")
		.replace(/[“”]/g, '"')
		.replace(/[–—]/g, '-')
		.replace(/\s+/g, ' ')
		.replace(SPACE_BY_CJK, '')
		.trim();
}
const CONTINUES_WORD = new RegExp(`^[.,_/-]?(?![${CJK}])[\\p{L}\\p{N}]`, 'u');
const ENDS_IN_WORD = new RegExp(`(?![${CJK}])[\\p{L}\\p{N}]$`, 'u');
function startsWithWords(text, wanted) {
	const stem = withoutEndPunctuation(wanted);
	return text.startsWith(stem) && !(ENDS_IN_WORD.test(stem) && CONTINUES_WORD.test(text.slice(stem.length)));
}
function answers(answer, wanted) {
	const text = comparable(answer.text);
	if (startsWithWords(text, wanted))
		return answer.ticked || answer.notApplicable !== null;
	// An `N/A:` that the criteria have themselves is part of the question.
	const own = splitReason(wanted);
	if (own.notApplicable === null || answer.notApplicable === null || own.text !== text)
		return undefined;
	return startsWithWords(comparable(answer.notApplicable), own.notApplicable) ? answer.ticked : undefined;
}
function openItems(criteria, checklist) {
	const wanted = criteria.map((text) => ({ text, key: withoutEndPunctuation(comparable(text)) }));
	// Where one item is the start of another, a line of the record belongs to the longer.
	const keys = wanted.map(({ key }) => key).sort((a, b) => b.length - a.length);
	const copies = new Map(keys.map((key) => [key, []]));
	for (const answer of checklist) {
		const key = keys.find((candidate) => answers(answer, candidate) !== undefined);
		if (key !== undefined)
			copies.get(key)?.push(answer);
	}
	return wanted.flatMap(({ text, key }, index) => {
		const isLast = wanted.findLastIndex((item) => item.key === key) === index;
		const own = copies.get(key)?.splice(0, isLast ? Infinity : 1) ?? [];
		if (own.length === 0)
			return [{ text, line: null }];
		const open = own.find((answer) => !answers(answer, key));
		return open ? [{ text, line: open.line }] : [];
	});
}
function openItemProblem({ path, checklistLine }, { text, line }) {
	return line === null
		? {
			file: path,
			line: checklistLine,
			problem: `The record's checklist lacks the item '${text}'.`,
			nextStep: "Add it under '## Checklist' in the words of the criteria, and answer it.",
		}
		: {
			file: path,
			line,
			problem: `The item '${text}' is not answered.`,
			nextStep: "Tick it with [x], or write 'N/A:' and a reason after it.",
		};
}
function unknownSetProblem({ path, id, lines }, ids) {
	return {
		file: path,
		line: lines.id,
		problem: `The record is for '${id}', and the definition has no such set.`,
		nextStep: (0,words/* didYouMean */.au)(id, ids) ?? 'Give the id of the set that was reviewed.',
	};
}


/***/ }),

/***/ 3399:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ assessNamed)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _verdict_assess_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1842);
/* harmony import */ var _judge_sets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1613);



async function assessNamed(project, sets, instead) {
	const evidence = await (0,_verdict_assess_js__WEBPACK_IMPORTED_MODULE_1__/* .readEvidence */ .At)(project, project.host);
	const assessments = await (0,_verdict_assess_js__WEBPACK_IMPORTED_MODULE_1__/* .assessAgainst */ .km)(project, sets, evidence);
	try {
		return (await (0,_judge_sets_js__WEBPACK_IMPORTED_MODULE_2__/* .withApprovals */ .D)(project, assessments, evidence)).assessments;
	}
	catch (error) {
		if (!(error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo))
			throw error;
		project.host.log.warn(`Approvals were not examined, so ${instead}. ${error.message}`);
		return assessments;
	}
}


/***/ }),

/***/ 6008:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makeMarkdownForms: () => (/* binding */ makeMarkdownForms)
/* harmony export */ });
/* harmony import */ var _connector_addresses_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9791);
/* harmony import */ var _document_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7345);
/* harmony import */ var _document_model_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(9844);
/* harmony import */ var _evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9939);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(2735);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1670);
/* harmony import */ var _project_rule_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8000);
/* harmony import */ var _report_examined_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2310);
/* harmony import */ var _verdict_gap_entries_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7631);
/* harmony import */ var _assess_named_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3399);
/* harmony import */ var _form_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(191);
/* harmony import */ var _overruled_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4569);













function diffAddress({ commit, base, pullRequest }, addresses) {
	if (commit === null)
		return undefined;
	// A pull request may have been merged as several commits.
	return base !== undefined && pullRequest !== null
		? addresses?.comparison({ commit: base }, { commit })
		: addresses?.item('commit', commit);
}
function gapEntry(gap, addresses) {
	const url = diffAddress(gap, addresses);
	const by = gap.author === undefined ? '' : [', by ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(gap.author)];
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .detailed */ .L$)([(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(gap.reason), by, url ? [': ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .link */ .nf)('diff', url)] : ''], gap.files.map(_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY));
}
function listsAllUncovered({ start, complete, gaps }) {
	// A gap with no files is a failed or unverified record, whose findings may be about any file.
	if (!complete || gaps.some(({ files }) => files.length === 0))
		return false;
	return start.kind === 'record' || (start.kind === 'creation' && gaps.length > 0);
}
function toReview(set, chain, addresses) {
	const excused = (chain?.exceptions ?? [])
		.filter(({ kind }) => kind === 'commit')
		.map(({ commit, files, reason }) => {
		return {
			commit,
			pullRequest: null,
			files,
			reason: `commit ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shortHash */ .BC)(commit)} was excused (${reason})`,
		};
	});
	const entries = [...(chain?.gaps ?? []), ...excused].map((gap) => gapEntry(gap, addresses));
	const changes = entries.length > 0 && [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraph */ .FY)('No approval covers these changes:'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .list */ .p_)(entries)];
	if (chain && listsAllUncovered(chain))
		return changes || [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraph */ .FY)('Approvals cover every change since the last record.')];
	return (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .document */ .Al)(changes, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraph */ .FY)(`The whole set, of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .count */ .U9)(set.files.length, 'file')}:`), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .list */ .p_)((0,_files_select_js__WEBPACK_IMPORTED_MODULE_12__/* .pathsOf */ .wG)(set.files).map(_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY)));
}
function checklist(items) {
	const [title] = items[0]?.headings ?? [];
	const skipped = items.every(({ headings }) => headings[0] === title) && items.some(({ headings }) => headings[1]);
	const groups = [];
	for (const { text, headings: all } of items) {
		const headings = all.slice(Number(skipped));
		if (groups.at(-1)?.headings.join('\n') !== headings.join('\n'))
			groups.push({ headings, texts: [] });
		groups.at(-1)?.texts.push(text);
	}
	return groups.flatMap(({ headings, texts }, index) => {
		const before = groups[index - 1]?.headings ?? [];
		const firstNew = headings.findIndex((text, depth) => text !== before[depth]);
		return [
			...headings.map((text, depth) => (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .heading */ .R_)(2 + depth, (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .prose */ .CS)(text))).slice(firstNew),
			(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .list */ .p_)(texts.map((text) => ['[ ] ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .prose */ .CS)(text)])),
		];
	});
}
async function checklistBlocks(project, { rules }) {
	const path = rules.approvals?.criteria;
	if (path === undefined)
		return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraph */ .FY)('The definition names no criteria.')];
	const { bytes } = await (0,_project_rule_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readRuleFile */ .RQ)(project, path, 'criteria file', 'approvals.criteria');
	const items = await (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_2__/* .criteriaItems */ .ye)(bytes);
	if (items.length === 0)
		return [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraph */ .FY)('Review against ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY)(path), ', which has no task list.')];
	return [
		(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraph */ .FY)('From ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY)(path), '. Tick each item, or write ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY)('N/A:'), ' and a reason after it.'),
		...checklist(items),
	];
}
async function assess(project, sets) {
	const instead = 'every file is listed for review';
	try {
		return await (0,_assess_named_js__WEBPACK_IMPORTED_MODULE_8__/* .assessNamed */ .C)(project, sets, instead);
	}
	catch (error) {
		if (!(error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo))
			throw error;
		project.host.log.warn(`The evidence was not read, so ${instead}. ${error.problem}`);
		return [];
	}
}
async function makeMarkdownForms(project, sets, { outcome, date, reviewer, findings }) {
	const { checkout, host } = project;
	const assessments = await assess(project, sets);
	const standing = await (0,_report_examined_js__WEBPACK_IMPORTED_MODULE_6__/* .readStanding */ .ZY)(checkout);
	const addresses = checkout && (await (0,_connector_addresses_js__WEBPACK_IMPORTED_MODULE_0__/* .findAddresses */ .W)(checkout.git, host.env));
	const forms = new Map();
	for (const set of sets) {
		const { fingerprint, rules } = set;
		const { id, title } = rules;
		const assessment = assessments.find((one) => one.set === set);
		const claim = { id, fingerprint, date, result: outcome, wholeSet: true };
		(0,_overruled_js__WEBPACK_IMPORTED_MODULE_10__/* .warnIfOverruled */ .G)(claim, assessment?.entries ?? [], host);
		if ((0,_form_js__WEBPACK_IMPORTED_MODULE_9__/* .isUncommitted */ ._k)(standing, set))
			host.log.warn(`${id} has uncommitted changes. A pass counts only once a commit holds the files as they are.`);
		const context = (0,_form_js__WEBPACK_IMPORTED_MODULE_9__/* .contextOf */ .Vm)(project, set);
		const body = (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .document */ .Al)((0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .heading */ .R_)(0, ['Review of ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(id), title === `Review of ${id}` ? '' : [': ', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .prose */ .CS)(title)]]), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .fact */ .fK)('Commit', (0,_form_js__WEBPACK_IMPORTED_MODULE_9__/* .describeCommit */ .XT)(standing, set)), reviewer !== undefined && (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .fact */ .fK)('Reviewer', (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .literal */ .eu)(reviewer)), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .heading */ .R_)(1, 'To review'), toReview(set, assessment?.approvals, addresses), context.length > 0 && [(0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .paragraph */ .FY)('Read these for context:'), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .list */ .p_)(context.map(_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .code */ .aY))], (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .heading */ .R_)(1, 'Checklist'), await checklistBlocks(project, set), (0,_document_model_js__WEBPACK_IMPORTED_MODULE_11__/* .heading */ .R_)(1, 'Findings'));
		const front = `id: ${(0,_verdict_gap_entries_js__WEBPACK_IMPORTED_MODULE_7__/* .yamlText */ .pS)(id)}\nfingerprint: ${fingerprint}\nresult: ${outcome}\ndate: ${date}`;
		forms.set(set, `---\n${front}\n---\n\n${(0,_document_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .markdown */ .w)(body)}${findings ? `\n${findings.trimEnd()}\n` : ''}`);
	}
	return forms;
}


/***/ }),

/***/ 9998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ patternFor)
/* harmony export */ });
function patternFor(path) {
	return path.replace(/\\|^\s|\s$|\p{Cc}|\{(?=[^/]*,)/gu, '?').replace(/^!/, './!');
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