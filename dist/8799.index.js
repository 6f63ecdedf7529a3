"use strict";
exports.id = 8799;
exports.ids = [8799];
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

/***/ 1627:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ cleanMerges),
/* harmony export */   l: () => (/* binding */ editsTo)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7075);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);
/* harmony import */ var _objects_differences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4563);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9833);




const AT_ONCE = 4;
const PLAIN = [
	['merge.directoryRenames', 'false'],
	['merge.renormalize', 'false'],
	['merge.renames', 'true'],
];
function asFiles(changes) {
	return changes.map(({ path, after }) => ({ path, version: after }));
}
const NOBODY = Object.fromEntries(['AUTHOR', 'COMMITTER'].flatMap((role) => [
	[`GIT_${role}_NAME`, 'buildmark'],
	[`GIT_${role}_EMAIL`, 'buildmark@example.invalid'],
]));
async function withParents(git, commit, parents) {
	const args = [
		'--no-gpg-sign',
		...parents.flatMap((parent) => ['-p', parent]),
		'-m',
		'Base',
		`${commit}^{tree}`,
	];
	return (await git.withEnv(NOBODY).text(['commit-tree', ...args])).trim();
}
async function mergeTrees(git, { into, commit, bases, hasOwnBases }) {
	const ours = hasOwnBases ? await withParents(git, into, bases) : into;
	const args = ['--write-tree', '-z', '--name-only', '--no-messages', '--allow-unrelated-histories'];
	const outcome = await git.withSettings(PLAIN).attempt(['merge-tree', ...args, ours, commit]);
	// A conflict exits with 1, but still gives a tree, and then the paths.
	const [tree = '', ...conflicts] = outcome.stdout.toString().split('\0').filter(Boolean);
	if (!/^[0-9a-f]{40,}$/.test(tree) || (!outcome.ok && conflicts.length === 0)) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`Git could not merge ${commit} into ${into}, to compare that with what was merged: ${(0,_git_js__WEBPACK_IMPORTED_MODULE_3__/* .complaint */ .U4)(outcome)}.`, 'Approvals need git 2.38 or later, and the whole history.');
	}
	return { method: 'merge-tree', files: asFiles(await (0,_objects_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .treeDifferences */ .Xm)(git, into, tree)), conflicts };
}
async function cleanMerges(git, requests, prepare) {
	const pairs = requests.flatMap(({ into, commit, bases: [base = into] }) => [
		[base, into],
		[base, commit],
	]);
	const sides = await (0,_objects_differences_js__WEBPACK_IMPORTED_MODULE_2__/* .differences */ .tX)(git, pairs);
	const contents = [];
	const byIds = requests.map(({ bases }, index) => {
		const ours = new Map(sides[2 * index]?.map(({ path, after }) => [path, after]));
		const theirs = (sides[2 * index + 1] ?? []).filter(({ path, after }) => ours.get(path) !== after);
		const shared = theirs.filter(({ path }) => ours.has(path));
		for (const { path, before, after } of shared)
			contents.push(before, after, ours.get(path) ?? null);
		return bases.length === 1 && shared.length === 0
			? { method: 'ids', files: asFiles(theirs), conflicts: [] }
			: undefined;
	});
	await prepare(contents);
	return node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from(requests.entries())
		.map(async ([index, request]) => byIds[index] ?? (await mergeTrees(git, request)), {
		concurrency: AT_ONCE,
	})
		.toArray();
}
function editsTo(clean, changes) {
	const unmatched = new Map(clean.files.map(({ path, version }) => [path, version]));
	const edited = changes.filter(({ path, after }) => unmatched.get(path) !== after).map(({ path }) => path);
	for (const { path } of changes)
		unmatched.delete(path);
	return [...new Set([...edited, ...unmatched.keys(), ...clean.conflicts])].sort();
}


/***/ }),

/***/ 7035:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ streamBlobs)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9833);

async function streamBlobs(git, names, open) {
	const asked = names.filter((name) => !/[\r\n]/.test(name));
	if (asked.length === 0)
		return;
	const child = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .offline */ .WK)(git).start(['cat-file', '--batch', '--buffer', '--follow-symlinks']);
	child.stderr.resume();
	child.stdin.end((0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(asked));
	const pending = asked.values();
	let header = '';
	let sink;
	let remaining = 0;
	for await (const chunk of child.stdout) {
		for (let at = 0; at < chunk.length;) {
			if (remaining > 0) {
				sink?.update(chunk.subarray(at, at + remaining - 1));
				const taken = Math.min(remaining, chunk.length - at);
				remaining -= taken;
				at += taken;
				if (remaining === 0)
					sink?.end();
				continue;
			}
			const end = chunk.indexOf(10, at);
			header += chunk.toString('latin1', at, end < 0 ? undefined : end);
			if (end < 0)
				break;
			at = end + 1;
			const name = pending.next().value ?? '';
			const [, kind, size] = /(\w+) (\d+)$/.exec(header) ?? [];
			sink = kind === 'blob' ? open(name, Number(size)) : undefined;
			remaining = size === undefined ? 0 : Number(size) + 1;
			header = '';
		}
	}
}


/***/ }),

/***/ 4563:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PJ: () => (/* binding */ isLink),
/* harmony export */   T8: () => (/* binding */ editDistances),
/* harmony export */   Xm: () => (/* binding */ treeDifferences),
/* harmony export */   m2: () => (/* binding */ renames),
/* harmony export */   qn: () => (/* binding */ fileVersions),
/* harmony export */   tX: () => (/* binding */ differences),
/* harmony export */   yR: () => (/* binding */ objectsAt)
/* harmony export */ });
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9833);

const RAW = ['diff-tree', '-r', '-z', '--no-abbrev', '--ignore-submodules=none'];
function versionOf(mode, object) {
	return mode === '000000' ? null : `${mode} ${object}`;
}
function parseRaw(output) {
	const lists = [];
	const fields = output.values();
	const next = () => fields.next().value ?? '';
	for (const field of fields) {
		if (!field.startsWith(':')) {
			lists.push([]);
			continue;
		}
		const [oldMode = '', mode = '', oldObject = '', object = '', status = ''] = field.slice(1).split(' ');
		const versions = { before: versionOf(oldMode, oldObject), after: versionOf(mode, object) };
		lists
			.at(-1)
			?.push(status.startsWith('R') ? { from: next(), path: next(), ...versions } : { path: next(), ...versions });
	}
	return lists;
}
async function compare(git, pairs, options) {
	// Git keeps a commit's parents as a line gave them, so a root commit must come before any line that names it.
	const ordered = pairs.toSorted(([a], [b]) => Number(a !== undefined) - Number(b !== undefined));
	const lines = (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(ordered.map(([from, to]) => (from === undefined ? to : `${to} ${from}`)));
	const args = [...RAW, '--stdin', '--always', '--root', ...options];
	const lists = pairs.length > 0 ? parseRaw(await git.fields(args, lines)) : [];
	if (lists.length !== pairs.length)
		throw new Error('git compared fewer commits than it was given');
	const byPair = new Map(ordered.map((pair, index) => [pair, lists[index] ?? []]));
	return pairs.map((pair) => byPair.get(pair) ?? []);
}
function differences(git, pairs) {
	return compare(git, pairs, ['--no-renames']);
}
async function renames(git, pairs) {
	const lists = await compare(git, pairs, ['-M', '-l0']);
	return lists.map((list) => new Map(list.flatMap(({ path, from }) => (from === undefined ? [] : [[path, from]]))));
}
async function editDistances(git, from, to) {
	const fields = await git.fields([
		'diff-tree',
		'-r',
		'-z',
		'--numstat',
		'--minimal',
		'--no-renames',
		from,
		to,
	]);
	return new Map(fields.map((field) => {
		const [added, removed, ...path] = field.split('\t');
		return [path.join('\t'), Number(added) + Number(removed)];
	}));
}
function isLink(version) {
	return version?.startsWith('120000') ?? false;
}
async function treeDifferences(git, commit, tree) {
	return parseRaw([tree, ...(await git.fields([...RAW, '--no-renames', commit, tree]))]).flat();
}
async function fileVersions(git, commit, pathspecs = []) {
	const lines = await git.fields(['ls-tree', '-r', '-z', '--full-tree', commit, '--', ...pathspecs]);
	return new Map(lines.map((line) => {
		const tab = line.indexOf('\t');
		return [line.slice(tab + 1), line.slice(0, tab).replace(/ \w+ /, ' ')];
	}));
}
async function objectsAt(git, kind, names) {
	const asked = names.filter((name) => !/[\r\n]/.test(name));
	const objects = new Map();
	if (asked.length === 0)
		return objects;
	const { stdout } = await git.run(['cat-file', '--batch-check', '--follow-symlinks'], (0,_git_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(asked));
	let at = 0;
	for (const name of asked) {
		const end = stdout.indexOf('\n', at);
		const header = stdout.toString('latin1', at, end);
		const [, object = '', found] = /^(\w+) (\w+) \d+$/.exec(header) ?? [];
		if (found === kind)
			objects.set(name, object);
		// For a link that leads nowhere, a text of this size follows.
		const [, size] = /^\w+ (\d+)$/.exec(header) ?? [];
		at = end + 1 + (size === undefined ? 0 : Number(size) + 1);
	}
	return objects;
}


/***/ }),

/***/ 2053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UB: () => (/* binding */ earlierEntryFor),
/* harmony export */   YP: () => (/* binding */ standingOf),
/* harmony export */   vc: () => (/* binding */ judgePull)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _shown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6349);



const NOT_LISTED = 'is not among the reviewers';
const CANNOT_PUSH = 'cannot push to the repository';
function isSame(known, account) {
	return typeof known.id === 'number'
		? known.id === account.id
		: known.login.toLowerCase() === account.login.toLowerCase();
}
function ownWork({ merge: { authorships, changes }, isOurs }) {
	const added = changes.filter(({ path, before }) => before === null && isOurs(path));
	// A file that came and went within the pull request may have become any that it adds.
	const mayBeRenamed = (path) => added.some(({ from }) => from === path) ||
		(added.length > 0 && !changes.some((change) => change.path === path));
	return authorships.filter(({ files }) => files?.some((path) => isOurs(path) || mayBeRenamed(path)) ?? true);
}
function personFault(account, { canPush }, subject) {
	const { reviewers, formerReviewers } = subject.rules;
	const { author } = subject.merge.pull;
	const isIn = (list) => list.some((reviewer) => isSame(reviewer, account));
	if (!account.isUser)
		return 'is a bot';
	if (!isIn(formerReviewers) && !(reviewers ? isIn(reviewers) : canPush))
		return reviewers ? NOT_LISTED : CANNOT_PUSH;
	if (author && isSame(author, account))
		return 'opened the pull request';
	const own = ownWork(subject).find((work) => isSame(work.account, account));
	return own && `wrote its commit ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(own.commit)}`;
}
function shortfall({ merge, rules }, approvers, objectors) {
	if (!merge.pull.isWhole)
		return 'has more commits or reviews than GitHub will list';
	if (objectors.length > 0)
		return `has a standing request for changes from ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .some */ .zN)(objectors)}`;
	if (approvers >= rules.required)
		return undefined;
	return `has ${approvers} of the ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(rules.required, 'approval')} that it needs`;
}
function judgePull(subject) {
	const { merge, isOurs } = subject;
	const { reviews, mergedAt } = merge.pull;
	const approvers = [];
	const refused = [];
	const renames = new Map();
	const objectors = [];
	const inOrder = reviews.toSorted((a, b) => Date.parse(a.time) - Date.parse(b.time));
	for (const own of (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(inOrder, ({ author }) => author && (author.id ?? author.login)).values()) {
		const account = own[0]?.author ?? null;
		const refuse = (reason) => refused.push({ login: account?.login ?? null, reason });
		const inTime = own.filter(({ time }) => mergedAt === null || !(0,_shown_js__WEBPACK_IMPORTED_MODULE_1__/* .isAfter */ .dS)(time, mergedAt));
		const last = inTime.at(-1);
		const hasApproved = own.some(({ state }) => state === 'approved');
		if (!account || !last) {
			if (hasApproved)
				refuse(account ? 'approved after the merge' : 'can no longer be identified');
			continue;
		}
		const fault = personFault(account, last, subject);
		if (last.state === 'changes-requested') {
			if (fault === undefined)
				objectors.push(account.login);
			continue;
		}
		const reason = last.state === 'dismissed' ? 'had the review dismissed' : (fault ?? (0,_shown_js__WEBPACK_IMPORTED_MODULE_1__/* .contentFault */ .WN)(last, merge, isOurs));
		if (reason !== undefined) {
			refuse(reason);
			continue;
		}
		approvers.push({ login: account.login, id: account.id, time: last.time, commit: last.commit ?? '' });
		for (const rename of (0,_shown_js__WEBPACK_IMPORTED_MODULE_1__/* .diffsOf */ .eP)(last, merge).flatMap((diff) => diff?.renames ?? []))
			if (isOurs(rename.path))
				renames.set(JSON.stringify([rename.path, rename.from, rename.at]), rename);
		if (subject.rules.required > 1 && inTime.filter(({ state }) => state === 'approved').length > 1)
			refuse('approved more than once, which counts once');
	}
	return {
		...{ approvers, refused },
		renames: [...renames.values()],
		hasObjection: objectors.length > 0,
		fault: shortfall(subject, approvers.length, objectors),
	};
}
function earlierEntryFor(subject, { refused }) {
	const { merge, rules } = subject;
	const former = refused.flatMap(({ login, reason }) => login !== null && [NOT_LISTED, CANNOT_PUSH].includes(reason) ? { login } : []);
	const relaxed = { ...rules, required: 1, formerReviewers: [...rules.formerReviewers, ...former] };
	const { approvers, fault } = judgePull({ ...subject, rules: relaxed });
	if (fault !== undefined || merge.pull.mergedAt === null)
		return undefined;
	const reviewers = former
		.map(({ login }) => login)
		.filter((login) => approvers.some((one) => one.login === login));
	return {
		required: approvers.length < rules.required ? approvers.length : undefined,
		reviewers: reviewers.length > 0 ? reviewers : undefined,
	};
}
function standingOf(subject, { approvers }) {
	const { merge, rules } = subject;
	const writers = [merge.pull.author ?? [], ownWork(subject).map(({ account }) => account)].flat();
	const out = [...writers, ...approvers.map((approver) => ({ ...approver, isUser: true }))];
	const free = rules.reviewers?.filter((reviewer) => !out.some((account) => isSame(reviewer, account)));
	return {
		pullRequest: merge.pull.number,
		required: rules.required,
		approved: approvers.map(({ login }) => login),
		couldApprove: free?.map(({ login }) => login) ?? null,
		barred: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(writers.filter(({ isUser }) => isUser).map(({ login }) => login)),
	};
}


/***/ }),

/***/ 8091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ renamesIn),
/* harmony export */   vr: () => (/* binding */ ChainBuilder),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9429);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1670);
/* harmony import */ var _approvers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2053);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8496);




const pathsOf = (changes) => changes.map(({ path }) => path);
function originsOf(changes, renames) {
	const isRenamed = ({ path }) => renames.some((rename) => rename.path === path);
	const added = pathsOf(changes.filter((change) => change.before === null && !isRenamed(change)));
	return {
		added: added.length > 0 ? added : undefined,
		renamed: renames.length > 0 ? renames.map(({ path, from }) => ({ path, from })) : undefined,
	};
}
function renamesIn(changes) {
	return changes.flatMap(({ path, from }) => (from === undefined ? [] : { path, from }));
}
class ChainBuilder {
	history;
	unread = [];
	gaps = new Map();
	open;
	steps = new Map();
	exceptions = [];
	uncovered = new Map();
	links = [];
	reached = new Map();
	constructor(history) {
		this.history = history;
	}
	addStep({ merge, rules }, { approvers, refused, renames }, changes) {
		const { pull, isBranch } = merge;
		const coAuthors = merge.coAuthors?.filter((login) => approvers.some((approver) => approver.login === login));
		this.keep({
			pullRequest: pull.number,
			commit: (isBranch ? pull.mergeCommit : null) ?? (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .endOf */ .pJ)(merge),
			...{ files: pathsOf(changes), approvers, refused },
			...{
				title: pull.title,
				author: pull.author?.login ?? null,
				mergedAt: pull.mergedAt,
				required: rules.required,
			},
			coAuthors: coAuthors?.length ? coAuthors : undefined,
			earlier: rules.earlier.length > 0
				? rules.earlier.map(({ commit, reason }) => ({ commit, reason }))
				: undefined,
			...originsOf(changes, renames),
		});
		this.link(changes);
	}
	addException({ kind, commit, reason }, changes) {
		const date = this.history.commits.get(commit)?.date;
		this.exceptions.push({
			kind,
			commit,
			reason,
			files: pathsOf(changes),
			date,
			...originsOf(changes, renamesIn(changes)),
		});
		this.link(changes);
	}
	addVersionBumps(commit, entries, changes) {
		const date = this.history.commits.get(commit)?.date;
		for (const [{ reason, patterns }, own] of (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(entries, ([, entry]) => entry))
			this.exceptions.push({
				kind: 'version-bumps',
				commit,
				reason,
				files: own.map(([path]) => path),
				patterns,
				date,
			});
		this.link(changes.filter(({ path }) => entries.has(path)));
	}
	link(changes) {
		this.links.push(changes);
	}
	hasReached(upTo) {
		return this.reached.has(upTo);
	}
	reach(upTo, only) {
		const known = this.reached.get(upTo);
		this.reached.set(upTo, known === null || only === null ? null : (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...(known ?? []), ...only]));
	}
	addGap(commit, files, how) {
		const { subject = '', author, date, versionBumps } = this.history.commits.get(commit) ?? {};
		const [base] = this.history.parents.get(commit) ?? [];
		const reason = `commit ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shortHash */ .BC)(commit)} (${subject}) ${how}`;
		this.widen({ commit, pullRequest: null, files, reason, author, date, base }, versionBumps);
	}
	addPullGap({ subject, judgement, fault }, commit, files, bumps) {
		const { pull, base } = subject.merge;
		const end = (0,_history_js__WEBPACK_IMPORTED_MODULE_2__/* .endOf */ .pJ)(subject.merge);
		const date = this.history.commits.get(end)?.date;
		const entry = (0,_approvers_js__WEBPACK_IMPORTED_MODULE_1__/* .earlierEntryFor */ .UB)(subject, judgement);
		const earlier = entry && { ...entry, ...this.history.graph.arrivalOf(end) };
		const gap = { commit: end, pullRequest: pull.number, files, reason: `#${pull.number} ${fault}` };
		this.widen({ ...gap, author: pull.author?.login, date, base, earlier }, bumps);
		this.noteUncovered(commit, files);
	}
	absorb(inner) {
		for (const step of inner.steps.values())
			this.keep(step);
		this.exceptions.push(...inner.exceptions);
		for (const [upTo, only] of inner.reached)
			this.reach(upTo, only);
	}
	inquire(inner) {
		this.unread.push(...inner.unread);
		for (const [commit, files] of inner.uncovered)
			this.noteUncovered(commit, files);
	}
	close(record, start, upTo) {
		const reached = upTo.filter((exception) => this.reached.has(exception));
		const fallback = reached[0] ? { kind: 'up-to', commit: reached[0].commit } : undefined;
		const uses = reached.map((exception) => ({
			...exception,
			files: [],
			only: this.reached.get(exception) ?? undefined,
		}));
		return {
			start: start === null
				? (fallback ?? { kind: 'creation', commit: null })
				: { kind: record ? 'record' : 'base', commit: start },
			steps: [...this.steps.values()],
			exceptions: [...this.exceptions, ...uses],
			gaps: [...this.gaps.values()],
			open: this.open ?? null,
			...{ record, unread: this.unread, uncovered: this.uncovered },
			links: this.links.flat(),
		};
	}
	keep(step) {
		const known = this.steps.get(step.pullRequest);
		if (!known)
			this.steps.set(step.pullRequest, step);
		else {
			const renamed = [
				...(known.renamed ?? []),
				...(step.renamed ?? []).filter(({ path }) => !known.files.includes(path)),
			];
			const files = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...known.files, ...step.files]).sort();
			this.steps.set(step.pullRequest, {
				...known,
				files,
				renamed: renamed.length > 0 ? renamed : undefined,
			});
		}
	}
	widen(gap, bumps = []) {
		const key = `${gap.commit} ${gap.pullRequest ?? ''}`;
		const known = this.gaps.get(key);
		const isVersionBump = (!known || known.isVersionBump) && gap.files.every((path) => bumps.includes(path));
		const files = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...(known?.files ?? []), ...gap.files]).sort();
		this.gaps.set(key, { ...gap, files, isVersionBump: isVersionBump || undefined });
		this.noteUncovered(gap.commit, gap.files);
	}
	noteUncovered(commit, files) {
		this.uncovered.set(commit, (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...(this.uncovered.get(commit) ?? []), ...files]));
	}
}


/***/ }),

/***/ 1219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ decideChain)
});

// EXTERNAL MODULE: ./src/review/approvals/decide/chain-builder.ts
var chain_builder = __webpack_require__(8091);
// EXTERNAL MODULE: ./src/review/approvals/decide/history.ts
var decide_history = __webpack_require__(8496);
// EXTERNAL MODULE: ./src/git/objects/commit-graph.ts
var commit_graph = __webpack_require__(8003);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/review/approvals/decide/approvers.ts
var approvers = __webpack_require__(2053);
// EXTERNAL MODULE: ./src/review/approvals/decide/rules-then.ts
var rules_then = __webpack_require__(8459);
;// CONCATENATED MODULE: ./src/review/approvals/decide/visit.ts

const within = (changes, isOurs) => changes.filter(({ path }) => isOurs(path));
function excusedIn({ history, rules }, { versionBumps = [] }, isOurs) {
	return new Map(versionBumps.filter(isOurs).flatMap((path) => {
		const entry = (0,rules_then/* versionBumpsFor */.$)(history, rules, path);
		return entry ? [[path, entry]] : [];
	}));
}
function gapReason(facts, files, onBranch) {
	const isDeletion = facts.changes.every(({ path, after }) => after === null || !files.includes(path));
	const how = facts.edits
		? 'was edited while merging'
		: `${isDeletion ? 'deleted files' : 'came'} through no pull request`;
	const other = onBranch && ` into this branch, and #${onBranch.subject.merge.pull.number} ${onBranch.fault}`;
	return how + (other ?? '');
}

;// CONCATENATED MODULE: ./src/review/approvals/decide/walk.ts







class Walk {
	setting;
	builder;
	isMember;
	followed;
	started;
	accounted = new Set();
	blamed = new Map();
	branches = [];
	cleanMerges = [];
	constructor(setting, builder, isMember, followed) {
		this.setting = setting;
		this.builder = builder;
		this.isMember = isMember;
		this.followed = followed;
		this.started = setting.start === null ? new Set() : setting.history.ancestry(setting.start);
	}
	runFrom(head) {
		const { graphOf, frontierOf } = this.setting.history;
		if (this.run(graphOf(head)))
			this.builder.unread.push(...frontierOf(head).filter((commit) => !this.isSettled(commit)));
	}
	run(graph) {
		for (let place = graph.order.length - 1; place >= 0; place--) {
			const commit = graph.order[place] ?? '';
			if (this.accounted.has(commit) || this.isSettled(commit))
				continue;
			if (this.builder.unread.length >= this.setting.mostUnread)
				return false;
			const facts = this.setting.history.commits.get(commit);
			const isPastStart = this.started.has(commit);
			const isOurs = (path) => this.followed.has(path) || (!isPastStart && this.isMember(path));
			if (facts)
				this.examine({ commit, facts, isOurs, branch: graph.branchOf(commit) });
			else
				this.builder.unread.push(commit);
		}
		return true;
	}
	isSettled(commit) {
		const isPastStart = this.started.has(commit);
		if (this.followed.size === 0 && isPastStart)
			return true;
		const upTo = this.setting.upTo.find((exception) => this.setting.history.ancestry(exception.commit).has(commit));
		if (upTo?.commit === commit || (upTo && !this.builder.hasReached(upTo)))
			this.builder.reach(upTo, isPastStart ? [...this.followed] : null);
		return upTo !== undefined;
	}
	holdsRecord(commit, brought) {
		return (this.setting.isRecord && !this.started.has(commit) && brought.some((inner) => this.started.has(inner)));
	}
	examine(visit) {
		const { commit, facts, isOurs, branch } = visit;
		const known = this.setting.history.merges.get(commit);
		const merges = known?.filter(({ isBranch }) => !isBranch) ?? [];
		this.branches.push(...(known?.filter(({ isBranch }) => isBranch) ?? []));
		const brought = merges[0]?.commits ?? branch;
		const changes = within((merges[0] ?? facts).changes, isOurs);
		const edits = facts.edits?.filter(isOurs);
		if (changes.length === 0 && !edits?.length && !this.holdsRecord(commit, brought)) {
			this.account(brought);
			return;
		}
		if (!known) {
			this.builder.unread.push(commit);
			this.account(branch);
			return;
		}
		const exception = this.setting.rules.exceptions.find((one) => one.kind === 'commit' && one.commit === commit);
		if (exception && edits && merges.length === 0) {
			this.builder.addException(exception, within(facts.changes, (path) => edits.includes(path)));
			this.passThrough(facts, visit);
			return;
		}
		if (exception) {
			this.builder.addException(exception, changes);
			this.account(brought);
			this.follow((0,chain_builder/* renamesIn */.BZ)(changes));
			return;
		}
		const refusals = [];
		for (const merge of merges) {
			const refusal = this.tryStep(merge, isOurs);
			if (!refusal)
				return;
			refusals.push(refusal);
			if (refusal.judgement.hasObjection) {
				this.refuse(refusal, visit);
				return;
			}
		}
		const [refusal] = refusals;
		if (!refusal) {
			this.examineAlone(visit);
			return;
		}
		const { merge } = refusal.subject;
		// After a merge commit or a fast-forward, its own commits are in the history, and can be examined there.
		if (!facts.edits && !merge.commits.includes(merge.pull.head)) {
			this.refuse(refusal, visit);
			return;
		}
		if (this.tryWithoutBumps(refusal, visit))
			return;
		for (const inner of merge.commits)
			this.blamed.set(inner, refusal);
		this.examineAlone(visit);
	}
	tryStep(merge, isOurs) {
		const { history, rules, mergedAs } = this.setting;
		const { mergeCommit, mergedAt } = merge.pull;
		const arrival = [mergeCommit, mergedAs].find((commit) => commit && history.has(commit)) ?? (0,decide_history/* endOf */.pJ)(merge);
		const then = (0,rules_then/* rulesAt */.h)(history, rules, arrival);
		const least = this.setting.needsTwoPeople && !merge.pull.author?.isUser ? 2 : 1;
		const subject = { merge, rules: { ...then, required: Math.max(then.required, least) }, isOurs };
		const judgement = (0,approvers/* judgePull */.vc)(subject);
		if (mergedAt === null)
			this.builder.open ??= (0,approvers/* standingOf */.YP)(subject, judgement);
		const reasons = judgement.refused.map(({ login, reason }) => `${login ?? 'a deleted account'} ${reason}`);
		const details = reasons.length > 0 ? ` (${reasons.join('; ')})` : '';
		const fault = judgement.fault === undefined ? this.halfwayFault(merge, isOurs) : judgement.fault + details;
		if (fault !== undefined)
			return { subject, judgement, fault };
		this.builder.addStep(subject, judgement, within(merge.changes, isOurs));
		this.account(merge.commits);
		this.follow(judgement.renames);
		return undefined;
	}
	halfwayFault(merge, isOurs) {
		if (this.holdsRecord((0,decide_history/* endOf */.pJ)(merge), merge.commits))
			return 'went on after the record that was made inside it';
		const undone = Object.entries(merge.undone ?? {}).flatMap(([shared, paths]) => this.cleanMerges
			.filter(({ bases, branch }) => bases.includes(shared) && branch.includes((0,decide_history/* endOf */.pJ)(merge)))
			.flatMap(({ files }) => paths.filter((path) => files.includes(path) && isOurs(path))));
		return undone.length > 0
			? `did not show that it undoes another branch's changes in ${(0,words/* some */.zN)(undone)}`
			: undefined;
	}
	tryWithoutBumps({ subject: { merge } }, { commit, isOurs }) {
		const excused = excusedIn(this.setting, merge, isOurs);
		const isLeft = (path) => isOurs(path) && !excused.has(path);
		if (excused.size === 0 || this.holdsRecord(commit, merge.commits))
			return false;
		if (within(merge.changes, isLeft).length > 0 && this.tryStep(merge, isLeft))
			return false;
		this.builder.addVersionBumps(commit, excused, merge.changes);
		this.account(merge.commits);
		return true;
	}
	refuse(refusal, visit) {
		const { merge } = refusal.subject;
		if (!refusal.judgement.hasObjection &&
			(this.tryWithoutBumps(refusal, visit) || this.tryAsMerge(merge, visit)))
			return;
		const files = (0,chain_builder/* pathsOf */.wG)(within(merge.changes, visit.isOurs));
		const excused = excusedIn(this.setting, merge, visit.isOurs);
		const left = files.filter((path) => !excused.has(path));
		this.builder.addPullGap(refusal, visit.commit, left.length > 0 ? left : files, merge.versionBumps);
		this.account(merge.commits);
	}
	tryAsMerge({ asMerge, pull, changes, commits }, visit) {
		const { commit, isOurs } = visit;
		if (!asMerge || asMerge.edits.some(isOurs) || this.holdsRecord(commit, commits))
			return false;
		const { history, mergedAs = commit } = this.setting;
		const builder = new chain_builder/* ChainBuilder */.vr(history);
		const isMember = this.started.has(commit) ? () => false : this.isMember;
		const inner = new Walk({ ...this.setting, mergedAs, mostUnread: Infinity }, builder, isMember, new Set(this.followed));
		inner.passThrough({ ...asMerge, changes }, { ...visit, branch: asMerge.commits });
		inner.run(new commit_graph/* CommitGraph */.M(pull.head, new Map(asMerge.commits.map((own) => [own, history.parents.get(own) ?? []]))));
		this.builder.inquire(builder);
		if (builder.gaps.size > 0)
			return false;
		this.builder.absorb(builder);
		this.builder.link(within(changes, isOurs));
		for (const path of inner.followed)
			this.followed.add(path);
		this.account(commits);
		return true;
	}
	examineAlone(visit) {
		const { commit, facts, isOurs } = visit;
		const own = facts.edits?.filter(isOurs) ?? (0,chain_builder/* pathsOf */.wG)(within(facts.changes, isOurs));
		const refusals = [];
		for (const merge of this.branches.filter(({ commits }) => own.length > 0 && commits.includes(commit))) {
			const refusal = this.tryStep(merge, isOurs);
			if (!refusal)
				return;
			refusals.push(refusal);
		}
		const excused = excusedIn(this.setting, facts, (path) => own.includes(path));
		this.builder.addVersionBumps(commit, excused, facts.changes);
		const files = own.filter((path) => !excused.has(path));
		if (files.length > 0)
			this.addGap(visit, files, refusals.at(-1));
		if (facts.edits)
			this.passThrough(facts, visit);
	}
	addGap({ commit, facts }, files, onBranch) {
		const blamed = this.blamed.get(commit);
		// In a stack that was merged as one commit, the layer that holds the commit is the one to name.
		const isLayer = blamed && onBranch?.subject.merge.pull.mergeCommit === (0,decide_history/* endOf */.pJ)(blamed.subject.merge);
		const layer = isLayer && onBranch.subject.merge.pull.number !== blamed.subject.merge.pull.number
			? onBranch
			: undefined;
		if (blamed) {
			this.builder.addPullGap(layer ?? blamed, commit, files, facts.versionBumps);
			return;
		}
		this.builder.addGap(commit, files, gapReason(facts, files, onBranch));
	}
	passThrough(facts, { isOurs, branch }) {
		const merged = within(facts.blends ?? [], isOurs);
		this.builder.link(merged);
		this.follow((0,chain_builder/* renamesIn */.BZ)(merged));
		this.cleanMerges.push({ bases: facts.bases ?? [], branch, files: (0,chain_builder/* pathsOf */.wG)(facts.changes) });
	}
	account(commits) {
		for (const commit of commits)
			this.accounted.add(commit);
	}
	follow(renames) {
		const { history, start } = this.setting;
		for (const { path, from, at } of renames) {
			const isFollowed = this.followed.has(path) || this.followed.has(from) || !this.isMember(from);
			if (at === undefined) {
				if (isFollowed)
					this.followed.add(from);
				continue;
			}
			// The branch had lost the file by then, so its history is that behind the diff's own base.
			const setting = {
				...this.setting,
				start: !isFollowed && start !== null && history.ancestry(at).has(start) ? start : null,
			};
			new Walk(setting, this.builder, (other) => other === from, new Set()).runFrom(at);
		}
	}
}

;// CONCATENATED MODULE: ./src/review/approvals/decide/chain.ts



function chainFrom(history, request, record, mostUnread) {
	const { rules, isMember, isWhole, from = null, needsTwoPeople = false } = request;
	const start = record ? (0,decide_history/* startOf */.GH)(history, record) : isWhole ? from : history.since;
	// An exception on another branch says nothing of this one.
	const upTo = rules.exceptions.filter(({ kind, commit }) => kind === 'up-to' && history.has(commit));
	const builder = new chain_builder/* ChainBuilder */.vr(history);
	const setting = { history, rules, upTo, mostUnread, start, needsTwoPeople, isRecord: record !== undefined };
	new Walk(setting, builder, isMember, new Set(record?.uncovered)).runFrom(history.head);
	return builder.close(record, start, upTo);
}
function isBetter(a, b) {
	return a.gaps.length === b.gaps.length ? a.unread.length < b.unread.length : a.gaps.length < b.gaps.length;
}
function decideChain(history, request, mostUnread = 1) {
	const starts = request.records.length > 0 ? request.records : [undefined];
	return starts
		.map((record) => chainFrom(history, request, record, mostUnread))
		.reduce((best, chain) => (isBetter(chain, best) ? chain : best));
}


/***/ }),

/***/ 5283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ep: () => (/* binding */ conclude),
/* harmony export */   G7: () => (/* binding */ standingFailures),
/* harmony export */   WK: () => (/* binding */ failureGaps),
/* harmony export */   iT: () => (/* binding */ gapOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4401);
/* harmony import */ var _verdict_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9830);



function gapOf(reason, files = []) {
	return { commit: null, pullRequest: null, files, reason };
}
function standingFailures(entries, passes, now) {
	return entries.filter((entry) => !(0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .isPass */ .YX)(entry) && !passes.some((pass) => pass && (0,_verdict_status_js__WEBPACK_IMPORTED_MODULE_2__/* .outranks */ .w0)(pass, entry, now)));
}
function failureGaps(failures) {
	return failures.map(({ date }) => gapOf(`its review of ${date || 'no date'} failed, and no later record has passed these files since`));
}
function conclude(chain, others, prefix) {
	const { start, steps, exceptions, unread, open } = chain;
	const gaps = [...others, ...chain.gaps];
	const [first] = unread;
	if (gaps.length === 0 && first !== undefined)
		gaps.push({ ...gapOf(`nothing is known of the commit ${first}`), commit: first });
	const relative = (path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${prefix}`, `/${path}`);
	const shown = (entries) => entries.map((entry) => ({
		...entry,
		files: entry.files.map(relative),
		...(entry.only && { only: entry.only.map(relative) }),
		...(entry.added && { added: entry.added.map(relative) }),
		...(entry.renamed && {
			renamed: entry.renamed.map(({ path, from }) => ({ path: relative(path), from: relative(from) })),
		}),
	}));
	return {
		start,
		steps: shown(steps),
		exceptions: shown(exceptions),
		gaps: shown(gaps),
		complete: unread.length === 0,
		open,
	};
}


/***/ }),

/***/ 8496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   om: () => (/* binding */ historyOf),
/* harmony export */   pJ: () => (/* binding */ endOf)
/* harmony export */ });
/* harmony import */ var _git_objects_commit_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8003);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9429);


function remembered(find) {
	const known = new Map();
	return (commit) => (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrAdd */ .PD)(known, commit, () => find(commit));
}
function historyOf(facts) {
	const graphOf = remembered((commit) => new _git_objects_commit_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .CommitGraph */ .M(commit, facts.parents));
	const frontierOf = remembered((commit) => facts.parents.has(commit) ? graphOf(commit).frontier() : [commit]);
	const [graph, frontier] = [graphOf(facts.head), frontierOf(facts.head)];
	return {
		...facts,
		...{ graph, graphOf, frontierOf },
		ancestry: remembered((commit) => graph.ancestry([commit])),
		has: (commit) => graph.placeOf(commit) >= 0 || frontier.includes(commit),
	};
}
function endOf({ commits }) {
	return commits.at(-1) ?? '';
}
function startOf({ graph, merges }, { commits }) {
	const merged = [...merges.values()].flat().filter(({ isBranch }) => !isBranch);
	const halfway = new Set(merged.flatMap((merge) => merge.commits.slice(0, -1)));
	const rank = (commit) => 2 * graph.depthOf(commit) + Number(halfway.has(commit));
	return commits.reduce((best, commit) => (rank(commit) < rank(best) ? commit : best));
}


/***/ }),

/***/ 8484:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   As: () => (/* binding */ requestForText),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   aJ: () => (/* binding */ judgeRecords),
/* harmony export */   lm: () => (/* binding */ withRecords),
/* harmony export */   uV: () => (/* binding */ mergeOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _evidence_dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8880);
/* harmony import */ var _evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9939);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9429);
/* harmony import */ var _chain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1219);
/* harmony import */ var _conclude_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5283);






function entryOf({ id, fingerprint, date, result, path }, prefix) {
	return { id, fingerprint, date, result, file: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${prefix}`, `/${path}`), wholeSet: true };
}
function requestForText({ path, base }, rules) {
	return {
		rules: { ...rules, exceptions: [], versionBumps: [] },
		...{ isMember: (other) => other === path, records: [], isWhole: true },
		...{ from: base, needsTwoPeople: true },
	};
}
function mergeOf({ graph }, { commit }, { steps }) {
	return steps.findLast((step) => graph.placeOf(step.commit) >= graph.placeOf(commit))?.commit ?? commit;
}
function problemOf(record, chain, now) {
	const { path: file, lines, criteria, checklist, date } = record;
	const at = (line, problem, nextStep) => ({ file, line, problem, nextStep });
	const [item] = (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_2__/* .openItems */ .dz)(criteria ?? [], checklist);
	const [gap] = (0,_conclude_js__WEBPACK_IMPORTED_MODULE_4__/* .conclude */ .Ep)(chain, [], '').gaps;
	if (record.problems[0])
		return record.problems[0];
	if ((0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .isFuture */ .GJ)(date, now))
		return at(lines.date, `The record's date ${date} has not come yet.`, 'Give the day of the review.');
	if (item)
		return (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_2__/* .openItemProblem */ .fn)(record, item);
	if (!criteria)
		return at(1, 'The criteria file could not be read when the record was merged.', 'Write a new record with reviewmark --form.');
	if (!record.covers)
		return at(lines.fingerprint, `No commit of this history has the files of ${record.id} that the record is of.`, 'Write it with reviewmark --form, in a checkout with nothing uncommitted.');
	const nextStep = chain.open
		? 'Have the pull request approved.'
		: 'Write a new record, and have its pull request approved.';
	return gap && at(1, `The record was not approved: ${gap.reason}.`, nextStep);
}
function supersedes({ history, now }, { record: pass, chain }, failure) {
	const { graph } = history;
	const place = graph.placeOf(failure.commit);
	if (!chain || pass.failedSince?.includes(failure.fingerprint))
		return false;
	if ((0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .isLater */ .d8)(pass.date, failure.date))
		return place <= graph.placeOf(mergeOf(history, pass, chain));
	return (place < graph.placeOf(pass.commit) && (!(0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .isLater */ .d8)(failure.date, pass.date) || (0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .isFuture */ .GJ)(failure.date, now)));
}
function judgeRecords(subject) {
	const { history, id, rules, records, isWhole, now } = subject;
	const placeOf = ({ commit }) => history.graph.placeOf(commit);
	const all = records
		.toSorted((a, b) => placeOf(b) - placeOf(a))
		.map((record) => {
		const chain = record.version && record.id === id ? (0,_chain_js__WEBPACK_IMPORTED_MODULE_3__/* .decideChain */ .S)(history, requestForText(record, rules)) : undefined;
		return {
			record,
			chain,
			problem: chain && record.result === 'pass' ? problemOf(record, chain, now) : record.problems[0],
		};
	});
	const passes = all.filter(({ record, chain, problem }) => record.result === 'pass' && chain && !problem);
	const failures = records.filter((record) => record.id === id &&
		record.result === 'fail' &&
		!passes.some((pass) => supersedes(subject, pass, record)));
	const paths = new Set(records.flatMap((record) => (record.id === id || record.result === 'fail' ? record.path : [])));
	const [newest] = passes;
	const oldest = all.at(-1)?.record;
	const from = newest?.chain
		? mergeOf(history, newest.record, newest.chain)
		: oldest
			? oldest.base
			: history.head;
	return {
		all,
		passes: passes.map(({ record }) => record),
		failures: failures.map((record) => entryOf(record, history.prefix)),
		request: {
			rules,
			isMember: (path) => paths.has(path),
			records: [],
			isWhole,
			from: isWhole ? from : undefined,
		},
	};
}
function problemText({ prefix }, { file, line, problem }) {
	return `${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${prefix}`, `/${file}`)}, line ${line}: ${problem.replace(/\.$/, '')}`;
}
function useOf(history, { record, chain, problem }) {
	const { result, date, fingerprint } = record;
	const approved = (chain?.steps ?? []).map(({ pullRequest, author = null, approvers }) => ({
		...{ pullRequest, author },
		approvers: approvers.map(({ login }) => login),
	}));
	const waiting = (chain?.gaps ?? []).flatMap(({ pullRequest, author = null }) => pullRequest === null
		? []
		: {
			pullRequest,
			author,
			approvers: chain?.open?.pullRequest === pullRequest ? chain.open.approved : [],
		});
	return {
		...{ path: entryOf(record, history.prefix).file, result, date, fingerprint },
		fault: problem ? problemText(history, problem) : null,
		pullRequests: [...waiting, ...approved],
		checklist: record.checklist.map(({ text, ticked, notApplicable }) => ({ text, ticked, notApplicable })),
	};
}
function unclaimedFailures({ history, id, records }) {
	const present = records.filter((record) => record.id !== id && record.version);
	const isAnswered = (failure) => present.some((other) => other.id === failure.id && other.result === 'pass' && !(0,_evidence_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .isLater */ .d8)(failure.date, other.date));
	return present
		.filter((record) => record.result === 'fail' && !isAnswered(record))
		.flatMap(({ problems: [problem] }) => problem ? (0,_conclude_js__WEBPACK_IMPORTED_MODULE_4__/* .gapOf */ .iT)(`a failed review may be of this set (${problemText(history, problem)})`) : []);
}
function withRecords(report, subject, { all, request }, start) {
	const { history } = subject;
	const files = (0,_conclude_js__WEBPACK_IMPORTED_MODULE_4__/* .conclude */ .Ep)((0,_chain_js__WEBPACK_IMPORTED_MODULE_3__/* .decideChain */ .S)(history, request, Infinity), unclaimedFailures(subject), history.prefix);
	const present = all.filter(({ record }) => record.version);
	const gaps = new Map();
	for (const gap of [...report.gaps, ...files.gaps]) {
		const key = gap.commit === null ? gap : `${gap.commit} ${gap.pullRequest ?? ''}`;
		const known = gaps.get(key);
		gaps.set(key, known ? { ...known, files: (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...known.files, ...gap.files]), isVersionBump: undefined } : gap);
	}
	return {
		...report,
		start: start === undefined
			? report.start
			: { ...report.start, record: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${history.prefix}`, `/${start}`) },
		exceptions: [...report.exceptions, ...files.exceptions.filter(({ kind }) => kind === 'commit')],
		gaps: [...gaps.values()],
		open: present.find(({ chain }) => chain?.open)?.chain?.open ?? report.open ?? files.open,
		records: present.map((judged) => useOf(history, judged)),
	};
}


/***/ }),

/***/ 9099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AK: () => (/* binding */ linkPathsOf),
/* harmony export */   Ky: () => (/* binding */ membersAmong),
/* harmony export */   h7: () => (/* binding */ throughLinks),
/* harmony export */   nG: () => (/* binding */ filesIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4294);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2735);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9429);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8559);





const MOST_HOPS = 4;
function linkPathsOf(files, prefix, tree) {
	const links = files
		.filter(({ path, file }) => (file.target ?? file.source) !== node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(prefix + path))
		.flatMap(({ path }) => tree.passedBy(prefix + path));
	const places = files.flatMap(({ path, file }) => [file.source, file.target ?? [], ...(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestors */ .T1)(prefix + path)].flat());
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...places, ...links, ...files.flatMap(({ file }) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestors */ .T1)(file.source))]);
}
function membersAmong(files, prefix, links) {
	const kinds = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(files, ({ target }) => target === undefined);
	const bases = [(0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(kinds.get(true) ?? [], prefix, links), (0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(kinds.get(false) ?? [], prefix)];
	return ({ patterns, linkPaths }) => {
		const selected = bases
			.map((base) => (0,_files_select_js__WEBPACK_IMPORTED_MODULE_4__/* .select */ .Lt)(base, patterns))
			.flatMap(({ files: found, opaque }) => [...found, ...opaque]);
		return new Set([...linkPaths, ...selected.map(({ file }) => file.target ?? file.source)]);
	};
}
function throughLinks(files, links) {
	const found = [];
	// A link to a folder that it lies in is not followed.
	const usable = [...links].filter(([link, target]) => target !== '.' && !link.startsWith(`${target}/`));
	const visit = (file, passed) => {
		for (const [link, target] of usable) {
			if (!file.source.startsWith(`${target}/`) || passed.includes(link))
				continue;
			const linked = {
				...file,
				source: link + file.source.slice(target.length),
				target: file.target ?? file.source,
			};
			found.push(linked);
			if (passed.length < MOST_HOPS)
				visit(linked, [...passed, link]);
		}
	};
	for (const file of usable.length > 0 ? files : [])
		visit(file, []);
	return found;
}
function isOpaque({ before, after }) {
	return [before, after].some((version) => version?.startsWith('160000'));
}
function filesIn({ commits, merges }) {
	const [plain, opaque] = [new Set(), new Set()];
	const linked = new Map();
	const add = (changes, others) => {
		for (const change of changes) {
			(isOpaque(change) ? opaque : plain).add(change.path);
			for (const name of change.linked ?? []) {
				const source = `${change.path}/${name.replace(/\/$/, '')}`;
				linked.set(source, { source, target: change.path, opaque: name.endsWith('/') });
			}
		}
		for (const path of others)
			plain.add(path);
	};
	for (const { changes, edits = [] } of commits.values())
		add(changes, edits);
	for (const { changes, approved, shown, authorships, asMerge } of [...merges.values()].flat()) {
		const applied = [...Object.values(approved), ...shown.flatMap((diff) => diff.applied ?? [])];
		add(changes, [
			...applied.flatMap(({ files, conflicts }) => [...files.map(({ path }) => path), ...conflicts]),
			...shown.flatMap(({ unseen, renames }) => [...unseen, ...renames.map(({ from }) => from)]),
			...authorships.flatMap(({ files }) => files ?? []),
			...(asMerge?.edits ?? []),
		]);
	}
	return [
		...[...plain].map((source) => ({ source })),
		...[...opaque].map((source) => ({ source, opaque: true })),
		...linked.values(),
	];
}


/***/ }),

/***/ 8459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ versionBumpsFor),
/* harmony export */   h: () => (/* binding */ rulesAt)
/* harmony export */ });
/* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4294);
/* harmony import */ var _files_pattern_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1981);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2735);



function rulesAt(history, rules, commit) {
	const { graph, has, ancestry } = history;
	const earlier = rules.earlier
		.filter((entry) => has(entry.commit) && ancestry(entry.commit).has(commit))
		.sort((a, b) => graph.placeOf(a.commit) - graph.placeOf(b.commit));
	return {
		required: earlier.find(({ required }) => required !== undefined)?.required ?? rules.required,
		reviewers: rules.reviewers,
		formerReviewers: earlier.flatMap(({ reviewers }) => reviewers),
		earlier,
	};
}
function versionBumpsFor({ prefix }, rules, source) {
	const base = (0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)([{ source }], prefix);
	return rules.versionBumps.find(({ patterns }) => (0,_files_select_js__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(base, patterns.map(_files_pattern_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePattern */ .E)).files.length > 0);
}


/***/ }),

/***/ 6349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WN: () => (/* binding */ contentFault),
/* harmony export */   dS: () => (/* binding */ isAfter),
/* harmony export */   eP: () => (/* binding */ diffsOf),
/* harmony export */   h_: () => (/* binding */ formerBase),
/* harmony export */   j$: () => (/* binding */ headsOf)
/* harmony export */ });
/* harmony import */ var _git_merge_clean_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1627);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);


function isAfter(time, other) {
	return Date.parse(time) > Date.parse(other);
}
function headsOf({ commit, time }, { forcePushes }) {
	const push = forcePushes.find((candidate) => !isAfter(time, candidate.time));
	return push ? [commit, push.before] : [commit];
}
function formerBase({ retargets, handovers = [] }, time) {
	return [...retargets.map((at) => ({ time: at, from: null })), ...handovers]
		.filter((change) => !isAfter(time, change.time))
		.sort((a, b) => Date.parse(a.time) - Date.parse(b.time))[0]?.from;
}
function diffsOf(review, { pull, shown }) {
	return headsOf(review, pull).map((head) => shown.find((diff) => diff.head === head && diff.time === review.time));
}
function whyNotFound({ time }, { pull }, isReplaced) {
	if (pull.retargets.some((retarget) => !isAfter(time, retarget)))
		return 'approved before the base was changed';
	if (formerBase(pull, time) !== undefined)
		return 'approved against an earlier base that can no longer be found';
	return isReplaced
		? 'approved before a force-push, and the head that it replaced can no longer be fetched'
		: 'approved a commit that can no longer be fetched';
}
function contentFault(review, merge, isOurs) {
	const { pull, approved, changes } = merge;
	for (const [index, diff] of diffsOf(review, merge).entries()) {
		const applied = diff && (diff.applied ?? approved[diff.head]);
		if (!diff || !applied)
			return whyNotFound(review, merge, index > 0);
		const unseen = diff.unseen.filter(isOurs);
		if (unseen.length > 0)
			return `approved before the base gained changes that it undoes in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(unseen)}`;
		const other = (0,_git_merge_clean_merge_js__WEBPACK_IMPORTED_MODULE_0__/* .editsTo */ .l)(applied, changes).filter(isOurs);
		if (other.length === 0)
			continue;
		if (index > 0)
			return `approved before a force-push that changed ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(other)}`;
		if (diff.head !== pull.head)
			return `approved ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(diff.head)}, but a later push changed ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(other)}`;
		// A merge commit brings its own commits and itself. Any more came from the base that it was reviewed against.
		const hasMore = merge.commits.includes(pull.head) && merge.commits.length > pull.commits.length + 1;
		return formerBase(pull, review.time) === undefined && !hasMore
			? `approved ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shortHash */ .BC)(diff.head)}, but what was merged is not that in ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(other)}`
			: `approved against an earlier base, which hid ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .some */ .zN)(other)}`;
	}
	return undefined;
}


/***/ }),

/***/ 4186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ findRecordStarts),
/* harmony export */   d: () => (/* binding */ judgeState)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _history_set_states_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(998);
/* harmony import */ var _history_timeline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8840);
/* harmony import */ var _verdict_status_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9830);
/* harmony import */ var _decide_members_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9099);





const LOOKS = [200, 2000, 20_000];
const MOST_STARTS = 3;
function judgeState(entries, files, exact, now) {
	return (exact ? _verdict_status_js__WEBPACK_IMPORTED_MODULE_2__/* .judgeExactly */ .kv : _verdict_status_js__WEBPACK_IMPORTED_MODULE_2__/* .judge */ .S4)(entries, files.length > 0 ? (0,_history_set_states_js__WEBPACK_IMPORTED_MODULE_0__/* .fingerprintsOf */ .tm)(files) : new Map(), now);
}
class Trail {
	set;
	graph;
	found = new Map();
	isSettled = false;
	covered;
	current;
	failure;
	failedAt = new Map();
	parents = new Set();
	constructor(set, graph) {
		this.set = set;
		this.graph = graph;
	}
	change(files, verdict) {
		this.covered = verdict.status === 'current' ? { files, verdict } : undefined;
		this.failure = verdict.status === 'failed' ? verdict.entry : undefined;
		this.current = undefined;
	}
	visit(commit, isMoved, uncoveredBy) {
		const { covered, failure, failedAt } = this;
		if (failure)
			failedAt.set(commit, failure);
		// A branch that merely left from a covered commit is covered too, and says nothing of how far back that was.
		this.isSettled ||= covered ? this.graph.depthOf(commit) === 0 : this.parents.has(commit);
		if (!covered)
			return;
		if (isMoved || !this.current) {
			const uncovered = uncoveredBy(covered.files.filter(({ needsReview }) => needsReview || !covered.verdict.match?.narrowed));
			const key = JSON.stringify([
				covered.files.map(({ source, digests }) => [source, digests.raw]),
				uncovered,
			]);
			this.current = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrAdd */ .PD)(this.found, key, () => ({ ...covered, uncovered, failedAt, commits: [] }));
		}
		this.current.commits.push(commit);
		this.parents.add(this.graph.parentsOf(commit)[0]);
	}
}
async function lookThrough({ project, checkout, cache, exact }, timeline, trails) {
	const membersOf = (0,_decide_members_js__WEBPACK_IMPORTED_MODULE_3__/* .membersAmong */ .Ky)((0,_history_set_states_js__WEBPACK_IMPORTED_MODULE_0__/* .filesOf */ .R8)(timeline), checkout.prefix);
	const watched = trails.map((trail) => ({ trail, members: membersOf(trail.set) }));
	const all = new Set(watched.flatMap(({ members }) => [...members]));
	await cache.hash((0,_history_timeline_js__WEBPACK_IMPORTED_MODULE_1__/* .blobsOf */ .OR)(timeline, (source) => all.has(source)));
	const ids = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(trails.map(({ set }) => set.id));
	for (const { commit, differences, blobs, changed } of await (0,_history_set_states_js__WEBPACK_IMPORTED_MODULE_0__/* .readSetStates */ .Bo)(project, checkout, cache, timeline, ids)) {
		for (const { trail, members } of watched) {
			const files = changed.get(trail.set.id)?.();
			if (files)
				trail.change(files, judgeState(trail.set.entries, files, exact, project.host.now()));
			trail.visit(commit, differences.some(({ source }) => members.has(source)), (covered) => {
				// A record is of contents, so it also covers the file that a link of the set led to.
				const contents = new Set(covered.map(({ digests }) => digests.raw));
				const isUncovered = (blob) => blob !== undefined && !contents.has(cache.digests.get(blob)?.raw ?? '');
				return [...members].filter((source) => isUncovered(blobs.get(source))).sort();
			});
		}
	}
}
async function findRecordStarts(project, repository, { graph }, sets, markdown) {
	const cache = new _history_timeline_js__WEBPACK_IMPORTED_MODULE_1__/* .BlobCache */ .kn(repository.git, (blobs) => repository.prefetch(blobs));
	const { checkout } = project.history('Approvals').cloneOptions;
	const search = { project, checkout, cache, exact: project.options.exact ?? false };
	const recordFiles = new Set(markdown.map(({ path }) => path));
	const trails = sets.map((set) => new Trail(set, graph));
	for (const [look, end] of LOOKS.entries()) {
		const open = trails.filter(({ isSettled, set }) => !isSettled && set.entries.length > 0);
		const commits = open.length > 0 ? graph.order.toReversed().slice(LOOKS[look - 1] ?? 0, end) : [];
		if (commits.length === 0)
			break;
		const timeline = (await (0,_history_timeline_js__WEBPACK_IMPORTED_MODULE_1__/* .readTimeline */ .GR)(repository.git, commits)).map(({ commit, differences }) => ({
			commit,
			differences: differences.filter(({ source }) => !recordFiles.has(source)),
		}));
		await lookThrough(search, timeline, open);
	}
	return trails.map(({ found }) => [...found.values()].slice(0, MOST_STARTS));
}


/***/ }),

/***/ 998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bo: () => (/* binding */ readSetStates),
/* harmony export */   R8: () => (/* binding */ filesOf),
/* harmony export */   tm: () => (/* binding */ fingerprintsOf)
/* harmony export */ });
/* harmony import */ var _files_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9327);
/* harmony import */ var _files_folder_index_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4294);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2735);
/* harmony import */ var _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4893);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _project_revisions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(589);
/* harmony import */ var _timeline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8840);







function keyOf(patterns) {
	return patterns.map(({ text }) => text).join('\0');
}
function viewFinder(base, today) {
	const scopes = new Map();
	const views = new Map();
	return (id, then) => {
		const rules = then?.sets.some((set) => set.id === id) ? then : today;
		const { needsReview = [] } = rules;
		const paths = rules.sets.find((set) => set.id === id)?.paths ?? [];
		return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrAdd */ .PD)(views, `${keyOf(paths)}\n${keyOf(needsReview)}`, () => {
			const scope = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .getOrAdd */ .PD)(scopes, keyOf(needsReview), () => new Set((0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)((0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(base, needsReview).files)));
			return new Map((0,_files_select_js__WEBPACK_IMPORTED_MODULE_5__/* .select */ .Lt)(base, paths).files.map(({ path, file }) => [
				file.source,
				{ path, needsReview: scope.has(path) },
			]));
		});
	};
}
function fingerprintsOf(files) {
	const plain = (0,_fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptedFingerprints */ .BU)(files.map(({ digests, needsReview }) => ({ digests, needsReview })));
	if (!files.some(({ pin, digests }) => pin !== undefined || digests.pointsTo))
		return plain;
	const pinned = files.map(({ pin, digests, needsReview }) => {
		const raw = digests.pointsTo ?? (pin === 'crlf' ? digests.crlf : undefined);
		return { needsReview, pin, digests: raw ? { raw } : digests };
	});
	return new Map([...plain, ...(0,_fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .acceptedFingerprints */ .BU)(pinned)]);
}
function filesOf(timeline) {
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(timeline.flatMap(({ differences }) => differences.map(({ source }) => source))).map((source) => ({ source }));
}
async function readSetStates(project, checkout, cache, timeline, ids) {
	const definition = (0,_project_revisions_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInRepository */ .z)(checkout, project.definitionFile) ?? '';
	const versions = (0,_timeline_js__WEBPACK_IMPORTED_MODULE_3__/* .blobsOf */ .OR)(timeline, (source) => source === definition);
	await cache.parseDefinitions(versions);
	const viewOf = viewFinder((0,_files_folder_index_js__WEBPACK_IMPORTED_MODULE_6__/* .folderOf */ .yS)(filesOf(timeline), checkout.prefix), project.definition);
	const views = new Map([undefined, ...versions].map((blob) => [blob, ids.map((id) => viewOf(id, cache.rules.get(blob ?? '')))]));
	const sources = new Set((0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...views.values()].flat()).flatMap((view) => [...view.keys()]));
	const [pins] = await Promise.all([
		(0,_files_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .findPins */ .mP)(project, [...sources]),
		cache.hash((0,_timeline_js__WEBPACK_IMPORTED_MODULE_3__/* .blobsOf */ .OR)(timeline, (source) => sources.has(source))),
	]);
	const blobs = new Map();
	const filesIn = (view) => {
		const files = [];
		for (const [source, { path, needsReview }] of view) {
			const blob = blobs.get(source);
			if (blob === undefined)
				continue;
			const digests = cache.digests.get(blob);
			if (!digests)
				return [];
			files.push({ path, needsReview, source, blob, digests, pin: pins.get(source) });
		}
		return files;
	};
	return (function* () {
		let before = [];
		for (const moment of timeline) {
			for (const { source, blob } of moment.differences)
				blobs.set(source, blob);
			const now = views.get(blobs.get(definition)) ?? [];
			const changed = new Map();
			for (const [index, view] of now.entries()) {
				if (view !== before[index] || moment.differences.some(({ source }) => view.has(source)))
					changed.set(ids[index] ?? '', () => filesIn(view));
			}
			yield { ...moment, blobs, changed };
			before = now;
		}
	})();
}


/***/ }),

/***/ 8840:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GR: () => (/* binding */ readTimeline),
/* harmony export */   OR: () => (/* binding */ blobsOf),
/* harmony export */   kn: () => (/* binding */ BlobCache)
/* harmony export */ });
/* harmony import */ var _fingerprint_file_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9437);
/* harmony import */ var _git_objects_blobs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7035);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3658);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9331);





function stored(commit, { path, kind, object }) {
	// A link is fingerprinted as what it leads to, which git finds when asked by path.
	const blobs = { file: object, link: `${commit}:${path}`, submodule: undefined, deleted: undefined };
	return { source: path, blob: blobs[kind] };
}
async function readTimeline(git, commits) {
	const [newest] = commits;
	if (newest === undefined)
		return [];
	const [tree, steps] = await Promise.all([(0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .listTree */ .nT)(git, newest), (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .treeSteps */ .oL)(git, commits)]);
	return commits.map((commit) => {
		const entries = commit === newest ? tree : (steps.get(commit) ?? []);
		return { commit, differences: entries.map((entry) => stored(commit, entry)) };
	});
}
function blobsOf(timeline, isWanted) {
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(timeline.flatMap(({ differences }) => differences.flatMap(({ source, blob }) => (blob && isWanted(source) ? blob : []))));
}
class BlobCache {
	git;
	prepare;
	digests = new Map();
	rules = new Map();
	constructor(git, prepare) {
		this.git = git;
		this.prepare = prepare;
	}
	async hash(blobs) {
		const unknown = blobs.filter((blob) => !this.digests.has(blob));
		await this.prepare?.(unknown);
		await (0,_git_objects_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .streamBlobs */ .n)(this.git, unknown, (blob) => {
			const hasher = new _fingerprint_file_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .LineEndHasher */ .H();
			return { update: (chunk) => hasher.update(chunk), end: () => this.digests.set(blob, hasher.finish()) };
		});
	}
	async parseDefinitions(blobs) {
		const { parseRules } = await Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(8041)]).then(__webpack_require__.bind(__webpack_require__, 8041));
		const unknown = blobs.filter((blob) => !this.rules.has(blob));
		await this.prepare?.(unknown);
		await (0,_git_objects_blobs_js__WEBPACK_IMPORTED_MODULE_1__/* .streamBlobs */ .n)(this.git, unknown, (blob, size) => {
			if (size > _text_read_js__WEBPACK_IMPORTED_MODULE_3__/* .CONFIG_LIMIT */ .PS.megabytes * 2 ** 20)
				return undefined;
			const chunks = [];
			return {
				update: (chunk) => chunks.push(chunk),
				end: () => this.rules.set(blob, parseRules(blob, Buffer.concat(chunks))),
			};
		});
	}
}


/***/ })

};
;