"use strict";
exports.id = 9007;
exports.ids = [9007];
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

/***/ 8030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E0: () => (/* binding */ findBranch),
/* harmony export */   VH: () => (/* binding */ newerCopy),
/* harmony export */   fv: () => (/* binding */ evidenceTip)
/* harmony export */ });
/* harmony import */ var _git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2896);
/* harmony import */ var _git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9809);
/* harmony import */ var _git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4575);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _runtime_pipeline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2432);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);






async function findBranch(git, ref) {
	const remote = (await (0,_git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .findRemote */ ._Y)(git))?.name;
	const remotes = `${remote ?? 'origin'}/`;
	const short = ref.replace(/^refs\/(?:heads|remotes)\//, '');
	const isRemotes = short.startsWith(remotes);
	const name = isRemotes ? short.slice(remotes.length) : short;
	// Full names, because git lets a tag hide a branch of the same name.
	const [local, tracked] = await Promise.all([`refs/heads/${name}`, `refs/remotes/${remotes}${name}`].map(async (full) => name === 'HEAD' ? undefined : git.answer(['show-ref', '--verify', '--hash', full])));
	return { name, remote, local, tracked, isRemotes };
}
async function newerCopy(git, branch) {
	const { name, remote = 'origin', local, tracked } = branch;
	if (!local || !tracked || local === tracked)
		return local ?? tracked;
	const shared = await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeBase */ .wu)(git, local, tracked);
	if (shared === local)
		return tracked;
	if (shared === tracked)
		return local;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The evidence branch ${name} and ${remote}/${name} have diverged, so neither is known to hold every review.`, `Merge them, or set yours aside and add its records again: git branch --move ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r7)(name)} ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shellWord */ .r7)(`${name}-unpushed`)}`);
}
function isMissingOnRemote(complaint) {
	return complaint.includes("couldn't find remote ref");
}
async function askRemote(cloneOptions, name) {
	const { git } = await (0,_git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_0__/* .openTemporaryClone */ .nd)(cloneOptions);
	const fetchTip = (ref) => (0,_git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_0__/* .fetchInto */ .DL)(git, ['--depth=1', '--filter=blob:limit=64k'], [ref]);
	try {
		await fetchTip(`refs/heads/${name}`);
	}
	catch (error) {
		if (!isMissingOnRemote((0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)))
			throw error;
		await fetchTip(name);
	}
	return { git, commit: await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .requireCommit */ .Fo)(git, 'FETCH_HEAD', 'evidence-source') };
}
async function canMove(git, { name, local, tracked }) {
	const tag = `refs/tags/${name.replace(/^refs\/tags\//, '')}`;
	return (local ?? tracked ?? (await git.answer(['show-ref', '--verify', '--hash', tag]))) !== undefined;
}
async function evidenceTip(cloneOptions, ref, env) {
	const { git } = cloneOptions.checkout;
	const branch = await findBranch(git, ref);
	const distrustsCopy = (0,_runtime_pipeline_js__WEBPACK_IMPORTED_MODULE_4__/* .isPipeline */ .DQ)(env) && branch.remote !== undefined && (await canMove(git, branch));
	if (!distrustsCopy) {
		const copy = branch.isRemotes ? branch.tracked : await newerCopy(git, branch);
		const commit = copy ?? (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommit */ .fq)(git, ref));
		if (commit)
			return { git, commit };
	}
	try {
		return await askRemote(cloneOptions, branch.name);
	}
	catch (error) {
		const problem = distrustsCopy
			? `'${ref}' could not be fetched, and the checkout's copy of it may be old`
			: `'${ref}' is not in this checkout and could not be fetched`;
		const signIn = (0,_runtime_pipeline_js__WEBPACK_IMPORTED_MODULE_4__/* .isAzurePipelines */ .Fb)(env)
			? 'this step maps SYSTEM_ACCESSTOKEN: $(System.AccessToken) under env:'
			: 'git can sign in to the remote';
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${problem}: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .causeOf */ .rl)(error)}.`, `Check the name, that it has been pushed, and that ${signIn}.`);
	}
}


/***/ }),

/***/ 1426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bT: () => (/* binding */ diskStore),
/* harmony export */   hw: () => (/* binding */ revisionStore),
/* harmony export */   q$: () => (/* binding */ branchStore)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3658);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9331);
/* harmony import */ var _branch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8030);
/* harmony import */ var _store_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6929);








function isFolder(path) {
	try {
		return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory();
	}
	catch {
		return false;
	}
}
function diskStore(location, links) {
	const onDisk = (path) => links?.onDisk(path) ?? path;
	const name = isFolder(onDisk(location)) ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(location, _store_js__WEBPACK_IMPORTED_MODULE_7__/* .INDEX_NAME */ .VX) : location;
	return {
		name,
		async readIndex() {
			const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(onDisk(name), _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .INDEX_LIMIT */ .bk);
			if (bytes)
				return bytes;
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The evidence index ${name} does not exist.`, 'Check the location and that any share is mounted, or write the index with reviewmark --index.');
		},
		async readDocument(path) {
			const real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(onDisk((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name), path)));
			if (!(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInside */ .FK)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(onDisk((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(name))), real))
				throw (0,_store_js__WEBPACK_IMPORTED_MODULE_7__/* .leavesStore */ .Qc)();
			return (0,_text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readIfPresent */ .Zu)(real, _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .PDF_LIMIT */ .hq);
		},
	};
}
function revisionStore(revision, location, ref) {
	let folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(location);
	return {
		name: `${ref}:${location}`,
		commit: revision.commit,
		async readIndex() {
			for (const path of [location, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(location, _store_js__WEBPACK_IMPORTED_MODULE_7__/* .INDEX_NAME */ .VX)]) {
				const bytes = await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(revision, path, _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .INDEX_LIMIT */ .bk);
				folder = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.dirname(path);
				if (bytes)
					return bytes;
			}
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The evidence index ${location} is not in ${ref}.`, 'It must be merged there first. An index that the workflow downloads belongs outside the checkout.');
		},
		// A link could lead anywhere in the repository.
		readDocument: (path) => (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readFileAt */ ._T)(revision, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, path), _text_read_js__WEBPACK_IMPORTED_MODULE_5__/* .PDF_LIMIT */ .hq, { followLinks: false }),
	};
}
async function branchStore(cloneOptions, ref, location, env) {
	return revisionStore(await (0,_branch_js__WEBPACK_IMPORTED_MODULE_6__/* .evidenceTip */ .fv)(cloneOptions, ref, env), location, ref);
}


/***/ }),

/***/ 9007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findRecordFiles: () => (/* binding */ findRecordFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9939);
/* harmony import */ var _files_pattern_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1981);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2735);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9429);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9331);
/* harmony import */ var _rule_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8000);









function findRecordFiles({ tree, definitionFile }, { sets }) {
	const folders = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(sets.flatMap(({ approvals }) => approvals?.records ?? [])).map((folder) => {
		const path = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)(tree.root, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)((0,_rule_files_js__WEBPACK_IMPORTED_MODULE_5__/* .besideDefinition */ .KT)(definitionFile, folder)));
		return path === '' ? '' : `${path}/`;
	});
	let root = tree.base;
	for (let parent; (parent = root.parent());)
		root = parent;
	const isRecord = (path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).size <= _text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_LIMIT */ .PS.megabytes * 2 ** 20 && (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_2__/* .isMarkdownRecord */ .tK)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
	return new Set((0,_files_select_js__WEBPACK_IMPORTED_MODULE_7__/* .select */ .Lt)(root, [(0,_files_pattern_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePattern */ .E)('**/*')])
		.files.map(({ file }) => file)
		.filter(({ source, target, obstacle }) => !target && !obstacle && folders.some((folder) => source.startsWith(folder)))
		.map(({ source }) => source)
		.filter((source) => isRecord((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(tree.root, source))));
}


/***/ }),

/***/ 8000:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ readTrustFiles),
/* harmony export */   CJ: () => (/* binding */ ruleFiles),
/* harmony export */   Ch: () => (/* binding */ openStore),
/* harmony export */   KT: () => (/* binding */ besideDefinition),
/* harmony export */   RQ: () => (/* binding */ readRuleFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1426);
/* harmony import */ var _evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6929);
/* harmony import */ var _git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4575);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3658);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9331);
/* harmony import */ var _revisions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(589);











function besideDefinition(definitionFile, path) {
	return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(definitionFile), path.trim().replaceAll('\\', '/'));
}
function indexPath(project) {
	const { evidence } = project.options;
	if (evidence !== undefined)
		return (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isWebAddress */ .d3)(evidence) ? undefined : evidence;
	const { type, location = '' } = project.definition.source;
	return type === 'fileshare' ? besideDefinition(project.definitionFile, location) : undefined;
}
function trustPaths(project) {
	return [project.definition.source.trust ?? []]
		.flat()
		.map((path) => besideDefinition(project.definitionFile, path));
}
function pinnedPlace({ pinned, checkout }, path) {
	const inside = pinned && checkout && (0,_revisions_js__WEBPACK_IMPORTED_MODULE_9__/* .pathInRepository */ .z)(checkout, path);
	return pinned && inside !== undefined ? { revision: pinned, path: inside } : undefined;
}
async function isHead(git, ref) {
	return (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(git, ref)) === (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(git, 'HEAD'));
}
async function gitStore(project, location, env) {
	const { ref = '', path = '' } = (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGitLocation */ .Jz)(location) ?? {};
	const { cloneOptions } = project.history('The git evidence source');
	const { git } = cloneOptions.checkout;
	const { pinned, options } = project;
	if (!pinned)
		return (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .branchStore */ .q$)(cloneOptions, ref, path, env);
	// Evidence kept on the very branch that is being judged is as easy to forge as a file in it.
	const store = (await isHead(git, ref)) ? undefined : await (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .branchStore */ .q$)(cloneOptions, ref, path, env);
	const isApart = store && store.commit !== (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_4__/* .findCommit */ .fq)(git, 'HEAD'));
	return isApart ? store : (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .revisionStore */ .hw)(pinned, path, options.definitionRef ?? '');
}
async function openStore(project, host) {
	const { options, definition } = project;
	const { type, location = '', credentials } = definition.source;
	const path = indexPath(project);
	if (path !== undefined) {
		const place = pinnedPlace(project, path);
		return place
			? (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .revisionStore */ .hw)(place.revision, place.path, options.definitionRef ?? '')
			: (0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .diskStore */ .bT)(path, project.tree.links);
	}
	const address = options.evidence ?? (type === 'url' ? location.trim() : undefined);
	if (address === undefined)
		return type === 'git' ? gitStore(project, location, host.env) : undefined;
	const { webStore } = await __webpack_require__.e(/* import() */ 4806).then(__webpack_require__.bind(__webpack_require__, 4806));
	const isOwnServer = type === 'url' && URL.canParse(address) && new URL(address).origin === new URL(location).origin;
	return webStore(address, isOwnServer ? credentials : undefined, host);
}
async function readRuleFile(project, path, kind, key) {
	const name = besideDefinition(project.definitionFile, path);
	const place = pinnedPlace(project, name);
	const bytes = await (place
		? (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_5__/* .readFileAt */ ._T)(place.revision, place.path, _text_read_js__WEBPACK_IMPORTED_MODULE_8__/* .CONFIG_LIMIT */ .PS)
		: (0,_text_read_js__WEBPACK_IMPORTED_MODULE_8__/* .readIfPresent */ .Zu)(project.tree.links.onDisk(name), _text_read_js__WEBPACK_IMPORTED_MODULE_8__/* .CONFIG_LIMIT */ .PS));
	if (bytes)
		return { name, bytes };
	const where = place ? ` in ${project.options.definitionRef ?? ''}` : '';
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The ${kind} ${name} does not exist${where}.`, `Add it, or fix ${key}.`);
}
function readTrustFiles(project) {
	return Promise.all(trustPaths(project).map((path) => readRuleFile(project, path, 'trust file', 'evidence-source.trust')));
}
async function ruleFiles(source, definition, isStoreHere = false) {
	const { checkout, options, definitionFile } = source;
	if (!checkout)
		return [];
	const found = (kind, files) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(files).flatMap((file) => {
		const path = (0,_revisions_js__WEBPACK_IMPORTED_MODULE_9__/* .pathInRepository */ .z)(checkout, file);
		return path === undefined ? [] : { kind, file, path };
	});
	if (!definition)
		return found('definition', [definitionFile]);
	let index = indexPath({ ...source, definition });
	if (options.evidence === undefined && definition.source.type === 'git') {
		const { ref = '', path = '' } = (0,_evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGitLocation */ .Jz)(definition.source.location ?? '') ?? {};
		if (isStoreHere || (await isHead(checkout.git, ref)))
			index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(checkout.top, path);
	}
	// A location may be the folder that holds the index, and a change may have deleted that folder.
	if (index !== undefined && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(index) && !/\.json$/i.test(index))
		index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(index, _evidence_stores_store_js__WEBPACK_IMPORTED_MODULE_3__/* .INDEX_NAME */ .VX);
	const criteria = definition.sets.flatMap(({ approvals }) => approvals?.criteria ?? []);
	return [
		...found('definition', [definitionFile]),
		...found('index', index === undefined ? [] : [(0,_evidence_stores_local_stores_js__WEBPACK_IMPORTED_MODULE_2__/* .diskStore */ .bT)(index).name]),
		...found('trust', trustPaths({ ...source, definition })),
		...found('criteria', criteria.map((path) => besideDefinition(definitionFile, path))),
	];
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