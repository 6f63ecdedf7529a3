"use strict";
exports.id = 7595;
exports.ids = [7595];
exports.modules = {

/***/ 6833:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ HistoryTooShallow),
  D: () => (/* binding */ MergeRepository)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/git/fetch/temporary-clone.ts + 1 modules
var temporary_clone = __webpack_require__(2896);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/git/merge/clean-merge.ts
var clean_merge = __webpack_require__(1627);
// EXTERNAL MODULE: ./src/git/objects/differences.ts
var differences = __webpack_require__(4563);
// EXTERNAL MODULE: ./src/git/objects/blobs.ts
var objects_blobs = __webpack_require__(7035);
// EXTERNAL MODULE: ./src/git/fetch/fetch-history.ts + 3 modules
var fetch_history = __webpack_require__(4453);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git = __webpack_require__(9833);
;// CONCATENATED MODULE: ./src/git/merge/merge-base.ts

const [OURS, THEIRS, BOTH, BEHIND] = [1, 2, 3, 4];
class MergeBases {
	parents;
	heights = new Map();
	constructor(parents) {
		this.parents = parents;
	}
	compare(ours, theirs) {
		const marks = new Map();
		const waiting = [];
		const reach = (commit, mark) => {
			const height = this.heightOf(commit);
			if (!marks.has(commit))
				waiting.splice((0,collections/* firstIndex */.v4)(waiting, (other) => this.heightOf(other) > height), 0, commit);
			marks.set(commit, (marks.get(commit) ?? 0) | mark);
		};
		reach(ours, OURS);
		reach(theirs, THEIRS);
		const bases = [];
		const added = [];
		while (waiting.some((commit) => ((marks.get(commit) ?? 0) & BEHIND) === 0)) {
			const commit = waiting.pop() ?? '';
			const mark = marks.get(commit) ?? 0;
			const parents = this.parents.get(commit);
			if (mark === THEIRS)
				added.push(commit);
			if (mark === BOTH)
				bases.push(commit);
			else if (!parents && mark < BEHIND)
				return undefined;
			for (const parent of parents ?? [])
				reach(parent, mark === BOTH ? BOTH | BEHIND : mark);
		}
		return { bases, added: added.reverse() };
	}
	heightOf(commit) {
		const { heights } = this;
		const pending = heights.has(commit) ? [] : [commit];
		for (let top = pending.at(-1); top !== undefined; top = pending.at(-1)) {
			const parents = this.parents.get(top) ?? [];
			const unmeasured = parents.filter((parent) => !heights.has(parent));
			if (unmeasured.length > 0)
				pending.push(...unmeasured);
			else
				heights.set(pending.pop() ?? '', Math.max(0, ...parents.map((parent) => (heights.get(parent) ?? 0) + 1)));
		}
		return heights.get(commit) ?? 0;
	}
}

;// CONCATENATED MODULE: ./src/git/merge/merge-repository.ts












const NEAR = '--depth=100';
const NO_BLOBS = '--filter=blob:none';
const LOST = /(?:not our ref|unadvertised object|couldn't find remote ref) ([0-9a-f]{40,})/;
const LARGEST_TEXT = 32 * 2 ** 20;
function blobOf(version) {
	return /^(?:1[02]\d+ )?(\w+)$/.exec(version ?? '')?.slice(1) ?? [];
}
class HistoryTooShallow extends Error {
}
class MergeRepository {
	git;
	reach;
	hasRemote;
	parents = new Map();
	bases = new MergeBases(this.parents);
	comparisons = new Map();
	tips = [];
	merges = new Map();
	blobFetches = new Map();
	constructor(git, reach, hasRemote) {
		this.git = git;
		this.reach = reach;
		this.hasRemote = hasRemote;
	}
	static async open(options, head, near) {
		const { checkout, scratch } = options;
		const isComplete = !checkout.shallow && !(await (0,temporary_clone/* isPartial */.mt)(checkout));
		const hasRemote = !isComplete || (await (0,checkout_checkout/* findRemote */._Y)(checkout.git)) !== undefined;
		const reach = isComplete ? 'local' : near ? 'near' : 'whole';
		let git;
		if (reach === 'whole')
			git = await (0,fetch_history.fetchHistory)(options, true);
		else if (hasRemote)
			git = (await (0,temporary_clone/* openTemporaryClone */.nd)(options)).git;
		else
			git = await (0,temporary_clone/* emptyRepository */.SD)(checkout.git, checkout.top, await scratch.folder(), checkout.objectFormat);
		const folder = git.env['GIT_DIR'] ?? '';
		await (0,promises_.mkdir)((0,external_node_path_.join)(folder, 'info'), { recursive: true });
		// This outranks every other source of attributes, and asks for git's own three-way merge.
		await (0,promises_.writeFile)((0,external_node_path_.join)(folder, 'info', 'attributes'), '* merge !diff\n');
		if (isComplete)
			await (0,promises_.writeFile)((0,external_node_path_.join)(folder, 'objects', 'info', 'alternates'), `${checkout.objectsDir}\n`);
		const bare = git.at(folder).withEnv({ GIT_DIR: folder, GIT_NO_REPLACE_OBJECTS: '1' });
		const repository = new MergeRepository(bare, reach, hasRemote);
		if (reach === 'near') {
			await (0,temporary_clone/* fetchInto */.DL)(bare, [NEAR, NO_BLOBS], [head]).catch(() => Promise.reject(new HistoryTooShallow()));
		}
		await repository.load([head]);
		return repository;
	}
	async hold(commits) {
		const unknown = (0,collections/* unique */.Am)(commits).filter((commit) => !this.parents.has(commit));
		if (unknown.length === 0)
			return;
		const here = this.reach === 'local' ? await this.present(unknown) : [];
		const fetched = await this.fetchCommits(unknown.filter((commit) => !here.includes(commit)));
		await this.load([...here, ...fetched]);
	}
	async prefetch(versions) {
		if (this.reach === 'local')
			return;
		const blobs = (0,collections/* unique */.Am)(versions.flatMap(blobOf));
		const wanted = blobs.filter((blob) => !this.blobFetches.has(blob));
		if (wanted.length > 0) {
			const direct = this.git.withSettings([['fetch.negotiationAlgorithm', 'noop']]);
			// Whatever this misses is fetched as it is read, or fails there with its cause.
			const fetch = (0,temporary_clone/* fetchInto */.DL)(direct, [NO_BLOBS, '--no-write-fetch-head'], wanted).then(() => undefined, errors/* causeOf */.rl);
			for (const blob of wanted)
				this.blobFetches.set(blob, fetch);
		}
		for (const fetch of (0,collections/* unique */.Am)(blobs.map((blob) => this.blobFetches.get(blob))))
			await fetch;
	}
	mergeBases(ours, theirs) {
		return this.compare(ours, theirs).bases;
	}
	commitsBetween(base, tip) {
		return this.compare(base, tip).added;
	}
	contains(commit, ancestor) {
		return commit === ancestor || this.mergeBases(commit, ancestor).includes(ancestor);
	}
	async merge(wanted) {
		const keyOf = ({ into, commit, bases = this.mergeBases(into, commit) }) => [into, commit, ...bases].join();
		const missing = [...new Map(wanted.map((merge) => [keyOf(merge), merge]))].filter(([key]) => !this.merges.has(key));
		const requests = missing.map(([key, { into, commit, bases = this.mergeBases(into, commit) }]) => ({
			...{ into, commit, bases },
			hasOwnBases: key !== keyOf({ into, commit }),
		}));
		const results = await (0,clean_merge/* cleanMerges */.d)(this.git, requests, (versions) => this.prefetch(versions));
		results.forEach((result, index) => this.merges.set(missing[index]?.[0] ?? '', result));
		return (merge) => {
			const result = this.merges.get(keyOf(merge));
			if (result)
				return result;
			throw new Error(`${merge.commit} was not merged into ${merge.into}`);
		};
	}
	async contents(versions) {
		const blobs = (0,collections/* unique */.Am)(versions.flatMap(blobOf));
		const contents = new Map();
		const absent = new Set(blobs);
		await this.prefetch(blobs);
		await (0,objects_blobs/* streamBlobs */.n)(this.git, blobs, (blob, size) => {
			absent.delete(blob);
			const chunks = [];
			const end = () => contents.set(blob, Buffer.concat(chunks));
			return size > LARGEST_TEXT ? undefined : { update: (chunk) => chunks.push(chunk), end };
		});
		for (const blob of absent) {
			const cause = (await this.blobFetches.get(blob)) ?? `git does not have the object ${blob}`;
			throw new errors/* UserError */.yo(`An earlier version of a file could not be read: ${cause}.`, 'Check the network, and that the token has contents: read. Or try again in a fresh, full clone.');
		}
		return new Map(versions.flatMap((version) => {
			const bytes = contents.get(blobOf(version)[0] ?? '');
			return version !== null && bytes ? [[version, bytes]] : [];
		}));
	}
	async filesAt(names) {
		const blobs = await (0,differences/* objectsAt */.yR)(this.git, 'blob', (0,collections/* unique */.Am)(names));
		const contents = await this.contents([...blobs.values()]);
		return names.map((name) => contents.get(blobs.get(name) ?? ''));
	}
	compare(ours, theirs) {
		const comparison = (0,collections/* getOrAdd */.PD)(this.comparisons, `${ours} ${theirs}`, () => this.bases.compare(ours, theirs));
		if (comparison)
			return comparison;
		throw new HistoryTooShallow();
	}
	async present(commits) {
		const lines = await this.git.lines(['cat-file', '--batch-check'], (0,git/* asLines */.Ih)(commits));
		return lines.flatMap((line) => /^(\w+) commit /.exec(line)?.[1] ?? []);
	}
	async fetchCommits(commits) {
		if (commits.length === 0 || !this.hasRemote)
			return [];
		const limits = { near: [NEAR, NO_BLOBS], whole: [NO_BLOBS], local: [] }[this.reach];
		try {
			await (0,temporary_clone/* fetchInto */.DL)(this.git, limits, commits);
			return commits;
		}
		catch (error) {
			const lost = LOST.exec((0,errors/* causeOf */.rl)(error))?.[1] ?? '';
			if (commits.includes(lost))
				return this.fetchCommits(commits.filter((commit) => commit !== lost));
			throw new errors/* UserError */.yo(`The commits that were approved could not be fetched: ${(0,errors/* causeOf */.rl)(error)}.`, 'Check the network, and that the token has contents: read.');
		}
	}
	async load(tips) {
		// A further near fetch moves the places where history is cut, so then all of it is listed again.
		const listed = this.reach === 'near' ? [] : this.tips;
		const revisions = [...tips, ...this.tips.map((tip) => (listed.length > 0 ? `^${tip}` : tip))];
		const [lines, shallow] = await Promise.all([
			this.git.lines(['rev-list', '--parents', '--stdin'], (0,git/* asLines */.Ih)(revisions)),
			(0,promises_.readFile)((0,external_node_path_.join)(this.git.dir, 'shallow'), 'utf8').catch(() => ''),
		]);
		// Git shows a commit at which history is cut as having no parents.
		const cut = new Set(shallow.split('\n'));
		for (const [commit = '', ...own] of lines.map((line) => line.split(' ')))
			if (!cut.has(commit))
				this.parents.set(commit, own);
		for (const tip of tips)
			this.tips.push(tip);
		if (this.reach !== 'near')
			return;
		this.bases = new MergeBases(this.parents);
		this.comparisons.clear();
	}
}


/***/ }),

/***/ 7595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  applyApprovals: () => (/* binding */ applyApprovals),
  surroundingsOf: () => (/* binding */ surroundingsOf)
});

// EXTERNAL MODULE: ./src/azure/github-only.ts
var github_only = __webpack_require__(4315);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/github/address.ts
var address = __webpack_require__(7267);
// EXTERNAL MODULE: ./src/github/pages.ts
var pages = __webpack_require__(1511);
// EXTERNAL MODULE: ./src/github/remote.ts
var github_remote = __webpack_require__(5465);
// EXTERNAL MODULE: ./src/github/token.ts
var github_token = __webpack_require__(942);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
;// CONCATENATED MODULE: ./src/connector/reviews.ts







async function connect({ git }, input, host) {
	const remote = await (0,checkout/* findRemote */._Y)(git);
	(0,github_only/* refuseOnAzure */.H)('Checking approvals', remote?.url);
	const repository = (0,address/* locateRepository */.ZX)({ remoteUrl: await (0,github_remote/* remoteAddress */.f)(git, remote), env: host.env });
	if (!repository) {
		throw new errors/* UserError */.yo('The definition counts approvals, but nothing names the GitHub repository that holds them.', 'Add it as the remote origin, or set GITHUB_REPOSITORY.');
	}
	const [token, { Client, gitHubReviews }] = await Promise.all([
		(0,github_token/* findToken */.f)(repository, { input, dir: git.dir, isForReviews: true }, host),
		Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(4942), __webpack_require__.e(2258), __webpack_require__.e(8895)]).then(__webpack_require__.bind(__webpack_require__, 2508)),
	]);
	return { tracker: gitHubReviews(new Client(repository, token, host)), addresses: (0,pages/* gitHubPages */.C)(repository) };
}

// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/git/objects/history.ts
var objects_history = __webpack_require__(4575);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/review/approvals/decide/conclude.ts
var conclude = __webpack_require__(5283);
// EXTERNAL MODULE: ./src/review/approvals/decide/markdown-records.ts
var markdown_records = __webpack_require__(8484);
;// CONCATENATED MODULE: ./src/review/approvals/assess-chain.ts


function lacksRecord({ set, status }) {
	return set.rules.approvals !== undefined && ['stale', 'missing', 'unverified'].includes(status);
}
function mayBeOverturned({ set, status }) {
	return set.rules.approvals?.records !== undefined && ['current', 'failed'].includes(status);
}
function unverifiedStartOf({ chain, starts, failures }) {
	return chain.record || chain.gaps.length + failures.length === 0 ? undefined : starts[0]?.proof.reason;
}
function reportOf(examined, { prefix, addresses, criteria, outside }) {
	const { candidate, chain, starts, failures, records } = examined;
	const isRecorded = candidate.assessment.status === 'current';
	const unverified = unverifiedStartOf(examined);
	const others = [
		...(isRecorded ? [] : outside),
		...(0,conclude/* failureGaps */.WK)(failures),
		...(unverified ? [(0,conclude/* gapOf */.iT)(`the record that it would start from is unverified: ${unverified}`)] : []),
	];
	const { start, steps, ...rest } = (0,conclude/* conclude */.Ep)(chain, others, prefix);
	const report = {
		start: isRecorded ? { ...start, kind: 'record' } : start,
		steps: steps.map((step) => ({ ...step, url: addresses.item('pull-request', step.pullRequest) })),
		...{ ...rest, criteria },
	};
	const markdown = starts.find((one) => one === chain.record)?.markdown;
	return records ? (0,markdown_records/* withRecords */.lm)(report, records.subject, records.judged, markdown) : report;
}
function assessChain(examined, context) {
	const { candidate, chain, starts, failures, records } = examined;
	const { assessment, isWhole } = candidate;
	const { set, entries, status } = assessment;
	if (mayBeOverturned(assessment) && !records?.subject.records.length)
		return assessment;
	const approvals = reportOf(examined, context);
	if (approvals.gaps.length === 0) {
		if (status === 'current')
			return { ...assessment, approvals };
		const start = starts.find((one) => one === chain.record)?.proof;
		return { set, entries, ...start, status: isWhole ? 'current' : 'approved', approvals };
	}
	const failure = failures.find((entry) => !entries.includes(entry) && entry.fingerprint === set.fingerprint);
	if (failure)
		return { set, entries, status: 'failed', entry: failure, approvals };
	if (status === 'current')
		return { set, entries, status: 'stale', approvals };
	const unverifiedStart = unverifiedStartOf(examined);
	return { ...assessment, status: status === 'missing' ? 'stale' : status, approvals, unverifiedStart };
}

// EXTERNAL MODULE: ./src/review/approvals/decide/members.ts
var decide_members = __webpack_require__(9099);
// EXTERNAL MODULE: ./src/review/approvals/gather/examine.ts + 5 modules
var examine = __webpack_require__(8259);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/git/checkout/worktree.ts + 1 modules
var worktree = __webpack_require__(372);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/review/project/differences.ts
var differences = __webpack_require__(6126);
// EXTERNAL MODULE: ./src/review/project/rule-files.ts
var rule_files = __webpack_require__(8000);
;// CONCATENATED MODULE: ./src/review/approvals/gather/outside-history.ts







async function workTreeGaps(project, checkout) {
	const { prefix, topGit } = checkout;
	const differing = await (0,differences/* filesThatDiffer */.h)(project, checkout, await (0,worktree/* uncommittedPaths */.mS)(topGit));
	const membersOf = (0,decide_members/* membersAmong */.Ky)(differing.map((source) => ({ source })), prefix, project.tree.folderLinks);
	const isInSubmodule = (source) => project.tree.submodules.some((folder) => source.startsWith(`${folder}/`));
	return ({ rules, files }) => {
		const members = differing.length > 0
			? membersOf({ patterns: rules.paths, linkPaths: (0,decide_members/* linkPathsOf */.AK)(files, prefix, project.tree.links) })
			: undefined;
		const untracked = files.flatMap(({ file }) => (file.untracked ? file.source : []));
		const uncommitted = (0,collections/* unique */.Am)([...differing.filter((source) => members?.has(source)), ...untracked]).sort();
		const borrowed = files.map(({ file }) => file.target ?? file.source).filter(isInSubmodule);
		return [
			(0,conclude/* gapOf */.iT)('the work tree has changes that are not committed', uncommitted),
			(0,conclude/* gapOf */.iT)('a pull request does not show the files of a submodule', borrowed),
		].filter((gap) => gap.files.length > 0);
	};
}
async function readCriteria(source, path) {
	if (path === undefined)
		return null;
	const { bytes } = await (0,rule_files/* readRuleFile */.RQ)(source, path, 'criteria file', 'approvals.criteria');
	return { path, sha256: (0,external_node_crypto_.hash)('sha256', bytes) };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/evidence/markdown-record.ts + 1 modules
var markdown_record = __webpack_require__(9939);
// EXTERNAL MODULE: ./src/review/approvals/gather/read-records.ts
var read_records = __webpack_require__(968);
;// CONCATENATED MODULE: ./src/review/approvals/gather/record-warnings.ts





async function uncommittedRecords(project) {
	const folders = (0,read_records/* recordFolders */.di)(project);
	if (!project.checkout || project.commit !== undefined || folders.length === 0)
		return [];
	const { top, topGit } = project.checkout;
	const problems = [];
	for (const file of await (0,worktree/* uncommittedPaths */.mS)(topGit)) {
		if (!folders.some((folder) => file.startsWith(`${folder}/`)))
			continue;
		const record = await (0,markdown_record/* parseRecord */.Hh)(file, await (0,promises_.readFile)((0,external_node_path_.join)(top, file)).catch(() => Buffer.alloc(0)));
		const waiting = {
			file,
			line: 1,
			problem: 'The record is not committed.',
			nextStep: 'Open a pull request with it, and have that approved.',
		};
		if (record)
			problems.push(record.problems[0] ?? waiting);
	}
	return problems;
}
async function warnOfRecords(project, { sets, records }) {
	const untaken = records.filter(({ id, version }) => {
		const set = project.definition.sets.find((one) => one.id === id);
		return version && set && set.approvals?.records === undefined;
	});
	const problems = [
		...sets
			.flatMap((set) => set.records?.judged.all ?? [])
			.flatMap(({ record, problem }) => (record.version && problem ? problem : [])),
		...untaken.map(({ id, path, lines }) => ({
			file: path,
			line: lines.id,
			problem: `${id} takes only the store's records, so this one does not count.`,
			nextStep: 'Write a PDF with reviewmark --form, and file it with --add-record.',
		})),
		...(await uncommittedRecords(project)),
	];
	for (const { file, line, problem, nextStep } of new Set(problems))
		project.host.log.warn(`${problem} ${nextStep}`, {
			file: (0,external_node_path_.join)(project.checkout?.top ?? '', file),
			line,
			column: 1,
		});
}

;// CONCATENATED MODULE: ./src/review/approvals/apply.ts











function warnOfOrphans({ definition, host }, { byId }) {
	const ids = [...byId]
		.filter(([id]) => !definition.sets.some((set) => set.id === id))
		.filter(([, entries]) => (0,conclude/* standingFailures */.G7)(entries, entries.filter(index_file/* isPass */.YX), host.now()).length > 0)
		.map(([id]) => id);
	if (ids.length > 0)
		host.log.warn(`The index has a failed review of ${(0,words/* some */.zN)(ids)}, which the definition lacks. If those files are now in another set, approvals do not close the findings: give that set a record.`);
}
async function surroundingsOf(project, evidence, since) {
	const { options, host } = project;
	const { checkout } = project.history('Checking approvals').cloneOptions;
	const [connection, head] = await Promise.all([
		options.reviewConnection ??
			checkout.git.remembered('reviews', () => connect(checkout, options.token, host)),
		project.commit ?? (0,objects_history/* requireCommit */.Fo)(checkout.git, 'HEAD', 'Checking approvals'),
	]);
	return { project, evidence, head, since, ...connection };
}
async function applyApprovals(project, { assessments, evidence, changed, wantsOrigins }) {
	const marked = assessments.map((assessment) => lacksRecord(assessment) && changed?.hasSet(assessment.set) === false
		? { ...assessment, status: 'unchecked' }
		: assessment);
	const open = marked.filter((assessment) => lacksRecord(assessment) || (mayBeOverturned(assessment) && changed?.hasSet(assessment.set) !== false));
	if (open.length === 0)
		return { assessments: marked };
	warnOfOrphans(project, evidence);
	project.host.log.progress('Reading the approvals');
	const { checkout } = project.history('Checking approvals').cloneOptions;
	const candidates = open.flatMap((assessment) => {
		const { set } = assessment;
		const { approvals: rules, paths: patterns } = set.rules;
		const linkPaths = (0,decide_members/* linkPathsOf */.AK)(set.files, checkout.prefix, project.tree.links);
		return rules
			? [{ assessment, rules, patterns, linkPaths, isWhole: changed?.needsWholeChain(set) ?? true }]
			: [];
	});
	const [surroundings, gapsOutside] = await Promise.all([
		surroundingsOf(project, evidence, changed?.change.fork.commit ?? null),
		project.commit === undefined ? workTreeGaps(project, checkout) : undefined,
	]);
	const examination = await (0,examine/* examine */.s)(surroundings, candidates);
	await warnOfRecords(project, examination);
	const decided = new Map();
	for (const examined of examination.sets) {
		const { assessment, rules } = examined.candidate;
		const context = {
			prefix: checkout.prefix,
			addresses: surroundings.addresses,
			criteria: await readCriteria(project, rules.criteria),
			outside: gapsOutside?.(assessment.set) ?? [],
		};
		decided.set(assessment, assessChain(examined, context));
	}
	const all = marked.map((assessment) => decided.get(assessment) ?? assessment);
	const needsOrigins = wantsOrigins && all.some(({ approvals }) => approvals?.exceptions.length);
	return {
		assessments: needsOrigins
			? await (await __webpack_require__.e(/* import() */ 8864).then(__webpack_require__.bind(__webpack_require__, 8864))).withOrigins(surroundings, examination, all)
			: all,
		async save() {
			if (changed)
				throw new errors/* UserError */.yo('The approvals of one change prove nothing about a release.', 'Leave out changed-since.');
			return (await __webpack_require__.e(/* import() */ 8034).then(__webpack_require__.bind(__webpack_require__, 8034))).saveApprovals(examination, checkout.prefix);
		},
	};
}


/***/ }),

/***/ 8259:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ examine)
});

// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/git/merge/merge-repository.ts + 1 modules
var merge_repository = __webpack_require__(6833);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/review/approvals/decide/conclude.ts
var conclude = __webpack_require__(5283);
// EXTERNAL MODULE: ./src/review/approvals/decide/members.ts
var members = __webpack_require__(9099);
// EXTERNAL MODULE: ./src/review/approvals/decide/markdown-records.ts
var markdown_records = __webpack_require__(8484);
// EXTERNAL MODULE: ./src/review/verdict/assess.ts
var assess = __webpack_require__(1842);
;// CONCATENATED MODULE: ./src/review/approvals/gather/find-starts.ts




async function proveStarts(project, { store }, assessments, found) {
	if (!store)
		return [];
	const claims = assessments.flatMap(({ set, entries }, index) => (found[index] ?? []).map((record) => {
		const { entry } = record.verdict;
		const told = {
			signature: entry?.signature,
			reviewer: entry?.reviewer,
			url: entry && store.linkTo?.(entry.file),
		};
		return { ...record, proof: { set, entries, ...record.verdict, ...told } };
	}));
	const proofs = await (0,assess/* verifyAll */.Vf)(project, project.host, store, claims.map(({ proof }) => proof));
	const starts = claims.map((claim, index) => ({ ...claim, proof: proofs[index] ?? claim.proof }));
	return assessments.map(({ set }) => starts.filter(({ proof }) => proof.set === set));
}
function usable(starts, entries, now) {
	const proved = starts.filter(({ proof }) => proof.status === 'current');
	const later = proved.filter(({ verdict }) => (0,conclude/* standingFailures */.G7)(entries, [verdict.entry], now).length === 0);
	return later.length > 0 ? later : proved;
}
function failuresSince({ graph }, { failedAt }, start) {
	if (failedAt.size === 0)
		return [];
	const since = new Set([start]);
	for (const commit of graph.order)
		if (graph.parentsOf(commit).some((parent) => since.has(parent)))
			since.add(commit);
	return (0,collections/* unique */.Am)([...failedAt].flatMap(([at, entry]) => (since.has(at) ? entry : [])));
}
async function notSuperseded(project, { store }, { set, entries }, failures) {
	for (const entry of entries.filter(index_file/* isPass */.YX)) {
		const left = (0,conclude/* standingFailures */.G7)(failures, [entry], project.host.now());
		if (!store || left.length === failures.length)
			continue;
		const [proof] = await (0,assess/* verifyAll */.Vf)(project, project.host, store, [
			{ set, entries, status: 'current', entry },
		]);
		if (proof?.status === 'current')
			failures = left;
	}
	return failures;
}

// EXTERNAL MODULE: ./src/review/approvals/gather/read-records.ts
var read_records = __webpack_require__(968);
// EXTERNAL MODULE: ./src/review/approvals/gather/record-starts.ts
var record_starts = __webpack_require__(4186);
;// CONCATENATED MODULE: ./src/review/approvals/gather/examine-records.ts





async function findRecords(project, repository, { history }, candidates) {
	const folders = (0,read_records/* recordFolders */.di)(project);
	if (folders.length === 0 ||
		candidates.every(({ isWhole, rules }) => !isWhole && rules.records === undefined))
		return [];
	const isNeeded = candidates.some(({ isWhole }) => isWhole) || (await (0,read_records/* needsRecords */.ig)(repository, history, folders));
	return isNeeded ? (0,read_records/* readRecords */.T3)(project, repository, history, folders) : [];
}
async function examineRecords(project, repository, gatherer, candidates, all) {
	const { history } = gatherer;
	const taking = candidates.filter(({ rules }) => rules.records !== undefined);
	const idOf = ({ assessment }) => assessment.set.rules.id;
	const present = taking.flatMap((candidate) => all
		.filter(({ id, version }) => id === idOf(candidate) && version)
		.map((record) => ({ candidate, record })));
	const chains = await gatherer.decide(() => present.map(({ candidate, record }) => (0,markdown_records/* requestForText */.As)(record, candidate.rules)));
	const passes = present.flatMap((one, index) => {
		const chain = chains[index];
		return chain && one.record.result === 'pass'
			? { ...one, id: one.record.id, commit: (0,markdown_records/* mergeOf */.uV)(history, one.record, chain) }
			: [];
	});
	const sought = passes.map(({ candidate, record }) => {
		const entries = [
			...candidate.assessment.entries,
			...all.filter(({ id }) => id === record.id).map((other) => (0,markdown_records/* entryOf */.Ms)(other, history.prefix)),
		];
		const failures = entries.filter((entry) => !(0,index_file/* isPass */.YX)(entry) && entry.fingerprint.toLowerCase() !== record.fingerprint);
		return { ...candidate, id: record.id, entries: [(0,markdown_records/* entryOf */.Ms)(record, history.prefix), ...failures] };
	});
	const [criteria, found] = await Promise.all([
		(0,read_records/* criteriaAt */.D9)(project, repository, passes),
		(0,record_starts/* findRecordStarts */.c)(project, repository, history, sought, all),
	]);
	const completed = new Map();
	const starts = new Map();
	for (const [index, { candidate, record }] of passes.entries()) {
		const states = found[index] ?? [];
		const [covers] = states[0]?.commits ?? [];
		const failed = states[0]
			? failuresSince(history, states[0], covers ?? null).map(({ fingerprint }) => fingerprint.toLowerCase())
			: [];
		const whole = {
			...record,
			criteria: criteria[index],
			covers,
			failedSince: failed.length > 0 ? failed : undefined,
		};
		const { set, entries } = candidate.assessment;
		completed.set(record, whole);
		starts.set(whole, states.map((state) => ({
			...state,
			proof: { set, entries, status: 'current' },
			markdown: record.path,
		})));
	}
	const ids = new Set(project.definition.sets.map(({ id }) => id));
	return new Map(taking.map((candidate) => {
		const records = all
			.filter(({ id }) => id === idOf(candidate) || !ids.has(id))
			.map((record) => completed.get(record) ?? record);
		const subject = {
			history,
			id: idOf(candidate),
			rules: candidate.rules,
			records,
			isWhole: candidate.isWhole,
			now: project.host.now(),
		};
		const judged = (0,markdown_records/* judgeRecords */.aJ)(subject);
		return [
			candidate,
			{ subject, judged, starts: judged.passes.flatMap((pass) => starts.get(pass) ?? []) },
		];
	}));
}

// EXTERNAL MODULE: ./src/review/approvals/decide/chain.ts + 2 modules
var chain = __webpack_require__(1219);
// EXTERNAL MODULE: ./src/review/approvals/decide/history.ts
var decide_history = __webpack_require__(8496);
// EXTERNAL MODULE: ./src/review/approvals/gather/find-spans.ts
var find_spans = __webpack_require__(804);
// EXTERNAL MODULE: ./src/review/approvals/gather/read-commits.ts
var read_commits = __webpack_require__(5136);
// EXTERNAL MODULE: ./src/review/approvals/gather/read-merges.ts + 4 modules
var read_merges = __webpack_require__(677);
// EXTERNAL MODULE: ./src/git/objects/differences.ts
var differences = __webpack_require__(4563);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
;// CONCATENATED MODULE: ./src/review/approvals/gather/version-bumps.ts


const VERSION = /(?<![\d.])\d+(?:\.\d+){2,}(?:(?:a|b|rc)\d+)?(?:\.(?:post|dev)\d+)?(?:-[\dA-Za-z]+(?:[.-][\dA-Za-z]+)*)?(?:\+[\dA-Za-z]+(?:[.-][\dA-Za-z]+)*)?/;
function partsOf(bytes) {
	const order = bytes.length % 2 === 0 ? (0,decode/* utf16Order */.tH)(bytes) : undefined;
	const units = order === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes;
	return [order ?? '', ...units.toString(order ? 'utf16le' : 'latin1').split(VERSION)];
}
function differsOnlyInVersions(before, after) {
	const [old, now] = [partsOf(before), partsOf(after)];
	return old.length === now.length && old.every((part, index) => part === now[index]);
}
const isEdit = ({ before, after }) => before?.startsWith('100') && before.slice(0, 6) === after?.slice(0, 6);
async function findVersionBumps(repository, candidates) {
	const pairs = candidates.flatMap(({ commit, parents }) => parents.map((parent) => [parent, commit]));
	const lists = await (0,differences/* differences */.tX)(repository.git, pairs);
	const changes = candidates.map(({ parents, files }) => {
		const wanted = new Set(files);
		return lists
			.splice(0, parents.length)
			.flat()
			.filter(({ path }) => wanted.has(path));
	});
	const contents = await repository.contents(changes
		.flat()
		.filter(isEdit)
		.flatMap(({ before, after }) => [before, after]));
	const isBump = (change) => {
		const [before, after] = [contents.get(change.before), contents.get(change.after)];
		return isEdit(change) && before && after && differsOnlyInVersions(before, after);
	};
	return changes.map((own) => {
		const others = new Set(own.filter((change) => !isBump(change)).map(({ path }) => path));
		return [...new Set(own.map(({ path }) => path))].filter((path) => !others.has(path));
	});
}

;// CONCATENATED MODULE: ./src/review/approvals/gather/gather.ts








const FIRST_LOOK = 250;
const GROWTH = 8;
const keyOf = ({ pull, isBranch }) => `${pull.number} ${isBranch ?? false}`;
const isForwarded = (merge) => Number(!merge.isBranch && merge.pull.head === (0,decide_history/* endOf */.pJ)(merge));
function isWorthReading({ gaps }) {
	return gaps.every(({ earlier, isVersionBump }) => earlier ?? isVersionBump);
}
class Gatherer {
	history;
	sources;
	commits = new Map();
	merges = new Map();
	known = { pulls: new Map(), mergeBases: new Set() };
	inspected = new Map();
	excepted = new Set();
	constructor(repository, tracker, where) {
		this.history = (0,decide_history/* historyOf */.om)({
			...where,
			parents: repository.parents,
			commits: this.commits,
			merges: this.merges,
		});
		this.sources = { repository, tracker, graph: this.history.graph };
	}
	async addOpen({ number, base, queue }) {
		const { graph, head } = this.history;
		const { repository, tracker } = this.sources;
		await repository.hold([base]);
		const [queued] = await Promise.all([
			queue === undefined ? [] : tracker.mergeQueue(queue),
			number !== undefined && tracker.reviewedPull(number),
			(0,find_spans/* askAhead */.xT)(this.sources, base, head),
		]);
		const proposals = queued.filter(({ commit }) => graph.placeOf(commit) >= 0);
		if (number !== undefined &&
			repository.parents.has(base) &&
			!proposals.some(({ commit }) => commit === head))
			proposals.push({ number, base, commit: head });
		const spans = proposals.map(async (proposal) => {
			// An entry's base may be given as the branch itself, though others lie between.
			const earlier = proposals.filter(({ commit }) => graph.placeOf(commit) < graph.placeOf(proposal.commit));
			const [fork = proposal.base] = repository.mergeBases(proposal.base, proposal.commit);
			const [start = fork] = [fork, ...earlier.map(({ commit }) => commit)].sort((a, b) => graph.placeOf(b) - graph.placeOf(a));
			return (0,find_spans/* spanFrom */.BO)(this.sources, await (0,find_spans/* requirePull */.jK)(tracker, proposal.number), start, proposal.commit);
		});
		await this.addSpans(await Promise.all(spans));
	}
	async decide(requestsFor) {
		for (let reach = FIRST_LOOK;;) {
			const requests = requestsFor();
			for (const { rules } of requests)
				for (const { commit } of rules.exceptions)
					this.excepted.add(commit);
			const chains = requests.map((request) => (0,chain/* decideChain */.S)(this.history, request, reach));
			// What has been read is followed up even for a broken chain, so that its gaps are listed together.
			const unasked = chains.flatMap(({ unread }) => unread.filter((commit) => this.commits.has(commit)));
			const unread = chains.flatMap((chain) => reach === FIRST_LOOK || isWorthReading(chain) ? chain.unread : []);
			if (unasked.length > 0)
				await this.ask((0,collections/* unique */.Am)(unasked));
			else if (await this.inspect(chains))
				continue;
			else if (unread.length === 0)
				return chains;
			else {
				await this.read((0,collections/* unique */.Am)(unread));
				reach = Math.min(reach * GROWTH, Number.MAX_SAFE_INTEGER);
			}
		}
	}
	async read(commits) {
		const { repository } = this.sources;
		const { head, frontierOf, parents } = this.history;
		if (commits.some((commit) => !parents.has(commit) || frontierOf(head).includes(commit)))
			throw new merge_repository/* HistoryTooShallow */.T();
		const unknown = commits.filter((commit) => !this.commits.has(commit));
		// Only in an exception does a commit's own rename count.
		for (const [commit, facts] of await (0,read_commits/* readCommits */.Fe)(repository, unknown, (one) => this.excepted.has(one))) {
			this.commits.set(commit, facts);
			for (const base of facts.bases ?? [])
				this.known.mergeBases.add(base);
		}
	}
	async ask(commits) {
		const { repository, tracker } = this.sources;
		const found = await Promise.all(commits.map(async (commit) => ({
			commit,
			...(await (0,find_spans/* findPulls */.s4)(tracker, commit, this.commits.get(commit)?.subject ?? '')),
		})));
		await repository.hold(found.flatMap(({ commit, pulls }) => pulls.flatMap((pull) => ((0,find_spans/* hasCommit */.QE)(pull, commit) ? pull.head : []))));
		const spans = await Promise.all(found.map((one) => (0,find_spans/* findSpans */.df)(this.sources, one.commit, one)));
		for (const commit of commits)
			this.merges.set(commit, []);
		await this.addSpans(spans.flat());
	}
	async addSpans(spans) {
		const widths = new Map([...this.merges.values()].flat().map((merge) => [keyOf(merge), merge.commits.length]));
		const wider = new Map();
		for (const span of spans) {
			if (span.commits.length <= (widths.get(keyOf(span)) ?? 0))
				continue;
			widths.set(keyOf(span), span.commits.length);
			wider.set(keyOf(span), span);
			this.known.pulls.set(span.pull.mergeCommit, span.pull);
		}
		for (const merge of await (0,read_merges/* readMerges */.y)(this.sources, [...wider.values()], this.known))
			this.keep(merge);
	}
	keep(merge) {
		const others = this.merges.get((0,decide_history/* endOf */.pJ)(merge))?.filter((other) => keyOf(other) !== keyOf(merge)) ?? [];
		this.merges.set((0,decide_history/* endOf */.pJ)(merge), [...others, merge].sort((a, b) => isForwarded(b) - isForwarded(a) || b.commits.length - a.commits.length));
	}
	async inspect(chains) {
		const { repository } = this.sources;
		const fresh = new Set();
		for (const [commit, files] of chains.flatMap(({ uncovered }) => [...uncovered])) {
			const known = (0,collections/* getOrAdd */.PD)(this.inspected, commit, () => new Set());
			for (const path of files)
				if (!known.has(path)) {
					known.add(path);
					fresh.add(commit);
				}
		}
		const filesOf = (commit) => [...(this.inspected.get(commit) ?? [])];
		const commits = [...fresh];
		const merges = commits.flatMap((commit) => this.merges.get(commit)?.filter(({ isBranch }) => !isBranch) ?? []);
		const squashed = merges.filter(({ pull, commits: own, asMerge }) => !asMerge && !own.includes(pull.head) && repository.parents.has(pull.head));
		const [ofCommits, ofMerges, mergeFacts] = await Promise.all([
			findVersionBumps(repository, commits.map((commit) => ({
				commit,
				parents: repository.parents.get(commit) ?? [],
				files: filesOf(commit),
			}))),
			findVersionBumps(repository, merges.map((merge) => ({
				commit: (0,decide_history/* endOf */.pJ)(merge),
				parents: [merge.base],
				files: filesOf((0,decide_history/* endOf */.pJ)(merge)),
			}))),
			(0,read_commits/* readMergeFacts */.Wd)(repository, squashed.map((merge) => ({
				commit: (0,decide_history/* endOf */.pJ)(merge),
				sides: [merge.base, merge.pull.head],
				changes: merge.changes,
			}))),
		]);
		for (const [index, commit] of commits.entries()) {
			const facts = this.commits.get(commit);
			if (facts && ofCommits[index]?.length)
				this.commits.set(commit, { ...facts, versionBumps: ofCommits[index] });
		}
		const inner = [];
		for (const [index, merge] of merges.entries()) {
			const facts = mergeFacts[squashed.indexOf(merge)];
			const asMerge = facts && { ...facts, commits: repository.commitsBetween(merge.base, merge.pull.head) };
			inner.push(...(asMerge?.commits ?? []));
			for (const base of facts?.bases ?? [])
				this.known.mergeBases.add(base);
			this.keep({
				...merge,
				asMerge: asMerge ?? merge.asMerge,
				versionBumps: ofMerges[index]?.length ? ofMerges[index] : undefined,
			});
		}
		await this.read((0,collections/* unique */.Am)(inner));
		return fresh.size > 0;
	}
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./src/review/approvals/gather/read-links.ts


async function readLinks(repository, commit) {
	const links = [...(await (0,differences/* fileVersions */.qn)(repository.git, commit))].filter(([, version]) => (0,differences/* isLink */.PJ)(version));
	const contents = await repository.contents(links.map(([, version]) => version));
	return new Map(links.map(([path, version]) => [
		path,
		external_node_path_.posix.join(external_node_path_.posix.dirname(path), contents.get(version)?.toString() ?? '', '.'),
	]));
}

;// CONCATENATED MODULE: ./src/review/approvals/gather/examine.ts











const needsChain = ({ assessment }) => assessment.status !== 'current';
async function failuresOf({ project, evidence }, history, examined) {
	const { candidate, chain, starts, records } = examined;
	const { assessment, isWhole } = candidate;
	const now = project.host.now();
	const inMarkdown = records?.judged.failures ?? [];
	if (!needsChain(candidate))
		return (0,conclude/* standingFailures */.G7)(inMarkdown, [assessment.entry], now);
	const entries = [...assessment.entries, ...inMarkdown];
	if (!isWhole) {
		const left = (0,conclude/* standingFailures */.G7)(assessment.entries, records?.starts.map(({ verdict }) => verdict.entry) ?? [], now);
		return notSuperseded(project, evidence, assessment, [...left, ...inMarkdown]);
	}
	const start = starts.find((one) => one === chain.record);
	if (!start)
		return (0,conclude/* standingFailures */.G7)(entries, [], now);
	const since = failuresSince(history, start, chain.start.commit);
	// Among records in Markdown the history decides, and that has been done.
	return start.markdown === undefined
		? (0,collections/* unique */.Am)([...(0,conclude/* standingFailures */.G7)(entries, [start.verdict.entry], now), ...since])
		: (0,collections/* unique */.Am)([
			...(0,conclude/* standingFailures */.G7)(assessment.entries, [start.verdict.entry], now),
			...inMarkdown,
			...since.filter((entry) => entries.includes(entry)),
		]);
}
async function examineIn(repository, surroundings, candidates) {
	const { project, evidence, tracker, head, since } = surroundings;
	const gatherer = new Gatherer(repository, tracker, { head, since, prefix: project.checkout?.prefix ?? '' });
	const { history } = gatherer;
	const { openChange } = project.options;
	const records = await findRecords(project, repository, gatherer, candidates);
	const [links] = await Promise.all([
		readLinks(repository, head),
		openChange && gatherer.addOpen(openChange),
	]);
	const judged = await examineRecords(project, repository, gatherer, candidates, records);
	const sought = candidates.map((candidate) => {
		const { set, entries } = candidate.assessment;
		const hasPass = candidate.isWhole && needsChain(candidate) && entries.some(index_file/* isPass */.YX);
		return {
			...candidate,
			id: set.rules.id,
			entries: hasPass ? [...entries, ...(judged.get(candidate)?.judged.failures ?? [])] : [],
		};
	});
	const found = await (0,record_starts/* findRecordStarts */.c)(project, repository, history, sought, records);
	const stored = await proveStarts(project, evidence, candidates.map(({ assessment }) => assessment), found);
	const starts = candidates.map((candidate, index) => [
		...((candidate.isWhole && needsChain(candidate) && judged.get(candidate)?.starts) || []),
		...(stored[index] ?? []),
	]);
	const recordFiles = new Set(records.map(({ path }) => path));
	const membersSoFar = () => {
		const files = (0,members/* filesIn */.nG)(history).filter(({ source }) => !recordFiles.has(source));
		return (0,members/* membersAmong */.Ky)([...files, ...(0,members/* throughLinks */.h7)(files, links)], history.prefix, project.tree.folderLinks);
	};
	const chains = await gatherer.decide(() => {
		const membersOf = membersSoFar();
		const requests = candidates.map((candidate, index) => {
			const members = membersOf(candidate);
			const isMember = (path) => members.has(path);
			if (!needsChain(candidate))
				return { ...candidate, records: [], isMember, isWhole: true, from: head };
			return {
				...candidate,
				records: usable(starts[index] ?? [], candidate.assessment.entries, project.host.now()),
				isMember,
			};
		});
		return [...requests, ...[...judged.values()].map(({ judged: { request } }) => request)];
	});
	// A replay knows of no linked folder, so what was found behind one is named among the paths that the set rests on.
	const linked = links.size > 0 ? membersSoFar() : undefined;
	const sets = [];
	for (const [index, candidate] of candidates.entries()) {
		const chain = chains[index];
		if (!chain)
			continue;
		const linkPaths = linked ? [...linked(candidate)] : candidate.linkPaths;
		const examined = {
			candidate: { ...candidate, linkPaths },
			chain,
			starts: starts[index] ?? [],
			records: judged.get(candidate),
		};
		sets.push({ ...examined, failures: await failuresOf(surroundings, history, examined) });
	}
	return { repository, history, sets, records };
}
async function examine(surroundings, candidates) {
	const { cloneOptions } = surroundings.project.history('Approvals');
	for (const near of candidates.some(({ isWhole }) => isWhole) ? [false] : [true, false]) {
		try {
			return await examineIn(await merge_repository/* MergeRepository */.D.open(cloneOptions, surroundings.head, near), surroundings, candidates);
		}
		catch (error) {
			if (!(error instanceof merge_repository/* HistoryTooShallow */.T))
				throw error;
		}
	}
	throw new errors/* UserError */.yo('Part of the history that approvals rest on is missing.', 'Try again in a fresh, full clone.');
}


/***/ }),

/***/ 804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ spanFrom),
/* harmony export */   QE: () => (/* binding */ hasCommit),
/* harmony export */   df: () => (/* binding */ findSpans),
/* harmony export */   jK: () => (/* binding */ requirePull),
/* harmony export */   s4: () => (/* binding */ findPulls),
/* harmony export */   tw: () => (/* binding */ forkPoint),
/* harmony export */   xT: () => (/* binding */ askAhead)
/* harmony export */ });
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);


async function requirePull(tracker, number) {
	const pull = await tracker.reviewedPull(number);
	if (pull)
		return pull;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`GitHub does not give the pull request #${number}.`, 'Run again in a minute.');
}
function hasCommit({ commits }, commit) {
	return commits.some((own) => own.commit === commit);
}
function forkPoint(repository, pull) {
	const own = new Set(pull.commits.map(({ commit }) => commit));
	const parents = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...own].flatMap((commit) => repository.parents.get(commit) ?? []));
	const outside = pull.isWhole ? parents.filter((parent) => !own.has(parent)) : [];
	return outside.find((one) => outside.every((other) => other === one || !repository.contains(other, one)));
}
function spanFrom({ graph, repository }, pull, base, commit) {
	const isMergedInto = graph.placeOf(commit) >= 0 && graph.parentsOf(commit)[0] === base;
	return {
		pull,
		base,
		commits: isMergedInto ? [...graph.branchOf(commit), commit] : repository.commitsBetween(base, commit),
	};
}
async function rebasedBase({ graph, tracker }, pull, parent) {
	const line = [parent];
	for (let parents = graph.parentsOf(parent); parents.length === 1 && line.length < pull.commits.length;) {
		line.push(parents[0] ?? '');
		parents = graph.parentsOf(parents[0] ?? '');
	}
	const isOwn = async (commit) => (await tracker.pullsOfCommit(commit)).some(({ number }) => number === pull.number);
	// After a squash, the first answer is no, and settles it.
	if (line.length === 1 || !(await isOwn(parent)))
		return parent;
	const owned = await Promise.all(line.slice(0, -1).map(isOwn));
	return line.find((_, index) => !owned[index]) ?? parent;
}
function branchSpan(sources, pull, end) {
	const { repository } = sources;
	const fork = forkPoint(repository, pull);
	const [base] = fork === undefined ? [] : repository.mergeBases(fork, end);
	return base === undefined ? undefined : { pull, base, commits: repository.commitsBetween(base, end) };
}
async function mergeSpan(sources, pull, isSingle) {
	const merged = pull.mergeCommit ?? '';
	const [parent, other] = sources.graph.parentsOf(merged);
	if (parent === undefined)
		return undefined;
	// After a fast-forward, the first parent may be its own work.
	const forwarded = hasCommit(pull, merged) && branchSpan(sources, pull, merged);
	if (forwarded)
		return forwarded;
	return spanFrom(sources, pull, isSingle || other !== undefined ? parent : await rebasedBase(sources, pull, parent), merged);
}
async function findPulls(tracker, commit, subject) {
	const hint = /^Merge pull request #(\d+)|\(#(\d+)\)$/.exec(subject);
	const hinted = hint ? await tracker.reviewedPull(Number(hint[1] ?? hint[2])) : undefined;
	if (hinted?.mergeCommit === commit)
		return { pulls: [hinted], isHinted: true };
	const references = await tracker.pullsOfCommit(commit);
	return {
		pulls: await Promise.all(references.map(({ number }) => requirePull(tracker, number))),
		isHinted: false,
	};
}
async function findSpans(sources, commit, { pulls, isHinted }) {
	const isHere = (other) => sources.graph.placeOf(other) >= 0;
	const spans = pulls.map(async (pull) => {
		const own = pull.commits.map((one) => one.commit);
		const end = isHere(commit) ? own.findLast(isHere) : pull.head;
		const branch = end !== undefined && end !== pull.mergeCommit && own.includes(commit) && branchSpan(sources, pull, end);
		const merge = (isHere(pull.mergeCommit ?? '') || !isHere(commit)) && (await mergeSpan(sources, pull, isHinted));
		return [merge || [], branch ? { ...branch, isBranch: true } : []].flat();
	});
	return (await Promise.all(spans)).flat();
}
const MOST_ASKED_AHEAD = 40;
async function askAhead({ repository, tracker }, base, head) {
	const brought = repository.parents.has(base) ? repository.commitsBetween(base, head) : [];
	const commits = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(brought.flatMap((commit) => repository.parents.get(commit) ?? []));
	if (commits.length <= MOST_ASKED_AHEAD)
		await Promise.all(commits.map((commit) => tracker.pullsOfCommit(commit)));
}


/***/ }),

/***/ 2551:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readChanges)
/* harmony export */ });
/* harmony import */ var _git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4563);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9429);


const keyOf = (pair) => pair.join();
async function addRenames(repository, comparisons) {
	const doubtful = comparisons.filter(({ changes }) => changes.some(({ before }) => before === null) && changes.some(({ after }) => after === null));
	const ends = doubtful.flatMap(({ changes }) => changes.filter(({ before, after }) => !before || !after));
	await repository.prefetch(ends.map(({ before, after }) => before ?? after));
	const found = await (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .renames */ .m2)(repository.git, doubtful.map(({ pair }) => pair));
	for (const [index, comparison] of doubtful.entries())
		comparison.changes = comparison.changes.map((change) => {
			const from = found[index]?.get(change.path);
			return from === undefined ? change : { ...change, from };
		});
}
function linksIn({ path, before, after }, [from = '', to]) {
	return [(0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .isLink */ .PJ)(before) ? `${from}:${path}` : [], (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .isLink */ .PJ)(after) ? `${to}:${path}` : []].flat();
}
async function addLinkedFiles(repository, comparisons) {
	const { git } = repository;
	const links = comparisons.flatMap(({ pair, changes }) => changes.flatMap((change) => linksIn(change, pair)));
	if (links.length === 0)
		return;
	const filesBehind = new Map();
	const listings = new Map();
	for (const [link, tree] of await (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .objectsAt */ .yR)(git, 'tree', (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(links))) {
		const files = [...(await (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrAdd */ .PD)(listings, tree, () => (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .fileVersions */ .qn)(git, tree)))];
		filesBehind.set(link, files.map(([path, version]) => (version.startsWith('100') ? path : `${path}/`)));
	}
	for (const comparison of comparisons)
		comparison.changes = comparison.changes.map((change) => {
			const linked = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(linksIn(change, comparison.pair).flatMap((link) => filesBehind.get(link) ?? []));
			return linked.length > 0 ? { ...change, linked } : change;
		});
}
async function readChanges(repository, pairs, wantsRenames = () => true) {
	const distinct = [...new Map(pairs.map((pair) => [keyOf(pair), pair])).values()];
	const lists = await (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_0__/* .differences */ .tX)(repository.git, distinct);
	const comparisons = distinct.map((pair, index) => ({ pair, changes: lists[index] ?? [] }));
	await addRenames(repository, comparisons.filter(({ pair, changes }) => wantsRenames(pair, changes)));
	await addLinkedFiles(repository, comparisons);
	const byKey = new Map(comparisons.map(({ pair, changes }) => [keyOf(pair), changes]));
	return (pair) => byKey.get(keyOf(pair)) ?? [];
}


/***/ }),

/***/ 5136:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ readCommits),
/* harmony export */   Wd: () => (/* binding */ readMergeFacts),
/* harmony export */   kI: () => (/* binding */ describeCommits)
/* harmony export */ });
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9833);
/* harmony import */ var _git_merge_clean_merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1627);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9429);
/* harmony import */ var _read_changes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2551);




const FORMAT = '%H%x00%ct%x00%an%x00%(trailers:key=Co-authored-by,unfold,separator=%x2C)%x00%s';
async function describeCommits({ git }, commits) {
	const args = ['rev-list', '--no-walk=unsorted', '--encoding=UTF-8', `--format=${FORMAT}`, '--stdin'];
	const lines = commits.length > 0 ? await git.lines(args, (0,_git_git_js__WEBPACK_IMPORTED_MODULE_0__/* .asLines */ .Ih)(commits)) : [];
	return new Map(lines.map((line) => {
		const [commit = '', seconds, author = '', trailers, subject = ''] = line.split('\0');
		// A commit can claim any time, even one that no calendar has.
		const date = new Date(Math.min(Number(seconds) || 0, 2 ** 37) * 1000).toISOString().replace('.000', '');
		return [commit, { subject, author, date, hasCoAuthors: Boolean(trailers) }];
	}));
}
async function readMergeFacts(repository, merges) {
	const mergeOf = ({ sides: [into, commit] }) => ({ into, commit });
	const pairsOf = ({ sides, commit }) => sides.map((side) => [side, commit]);
	const mergedVersions = (first, second) => {
		const [ours, theirs] = [first, second].map((changes) => new Set(changes.map(({ path }) => path)));
		return [...first, ...second].filter(({ path }) => ours?.has(path) && theirs?.has(path));
	};
	const [cleanMerge, changesOf] = await Promise.all([
		repository.merge(merges.map(mergeOf)),
		(0,_read_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .readChanges */ .S)(repository, merges.map(({ sides, commit }) => [sides[1], commit]), () => false),
	]);
	const plain = merges.map(({ changes, sides, commit }) => mergedVersions(changes, changesOf([sides[1], commit])));
	// One side renamed a file that the other edited.
	const renaming = merges.filter((_, index) => plain[index]?.some(({ before }) => before === null));
	const renamesOf = await (0,_read_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .readChanges */ .S)(repository, renaming.flatMap(pairsOf));
	return merges.map((merge, index) => {
		const [first = [], second = []] = pairsOf(merge).map(renamesOf);
		const blends = renaming.includes(merge) ? mergedVersions(first, second) : (plain[index] ?? []);
		const untraced = blends.filter(({ before, from }) => before === null && from === undefined);
		const edits = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([
			...(0,_git_merge_clean_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .editsTo */ .l)(cleanMerge(mergeOf(merge)), merge.changes),
			...untraced.map(({ path }) => path),
		]);
		return { edits, blends, bases: repository.mergeBases(...merge.sides) };
	});
}
async function readCommits(repository, commits, wantsRenames) {
	const parentsOf = (commit) => repository.parents.get(commit) ?? [];
	const pairOf = (commit) => [parentsOf(commit)[0], commit];
	const [changesOf, descriptions] = await Promise.all([
		(0,_read_changes_js__WEBPACK_IMPORTED_MODULE_2__/* .readChanges */ .S)(repository, commits.map(pairOf), ([, commit]) => wantsRenames(commit)),
		describeCommits(repository, commits),
	]);
	const merges = commits.flatMap((commit) => {
		const [first, second, third] = parentsOf(commit);
		return first && second && !third
			? [{ commit, sides: [first, second], changes: changesOf(pairOf(commit)) }]
			: [];
	});
	const mergeFacts = new Map((await readMergeFacts(repository, merges)).map((facts, index) => [merges[index]?.commit, facts]));
	return new Map(commits.map((commit) => {
		const { subject = '', author, date } = descriptions.get(commit) ?? {};
		const changes = changesOf(pairOf(commit));
		// A merge of three or more has no one clean result, so all that it changed counts as an edit.
		const edits = parentsOf(commit).length > 2 ? changes.map(({ path }) => path) : undefined;
		return [commit, { subject, author, date, changes, edits, ...mergeFacts.get(commit) }];
	}));
}


/***/ }),

/***/ 677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ readMerges)
});

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/review/approvals/decide/history.ts
var decide_history = __webpack_require__(8496);
// EXTERNAL MODULE: ./src/git/merge/clean-merge.ts
var clean_merge = __webpack_require__(1627);
// EXTERNAL MODULE: ./src/review/approvals/gather/read-commits.ts
var read_commits = __webpack_require__(5136);
// EXTERNAL MODULE: ./src/review/approvals/decide/chain-builder.ts
var chain_builder = __webpack_require__(8091);
// EXTERNAL MODULE: ./src/review/approvals/decide/shown.ts
var shown = __webpack_require__(6349);
// EXTERNAL MODULE: ./src/review/approvals/gather/find-spans.ts
var find_spans = __webpack_require__(804);
// EXTERNAL MODULE: ./src/review/approvals/gather/read-changes.ts
var read_changes = __webpack_require__(2551);
// EXTERNAL MODULE: ./src/git/objects/differences.ts
var differences = __webpack_require__(4563);
;// CONCATENATED MODULE: ./src/review/approvals/gather/undone.ts


const modeOf = (version) => version?.slice(0, 6);
async function undoneFiles(repository, first, middle, head) {
	const { git } = repository;
	const [earlier = [], later = []] = await (0,differences/* differences */.tX)(git, [
		[first, middle],
		[middle, head],
	]);
	const original = new Map(earlier.map(({ path, before }) => [path, before]));
	const twice = later.filter(({ path }) => original.has(path));
	if (twice.length === 0)
		return [];
	const merge = { into: middle, commit: head, bases: [first] };
	const differing = new Set((0,clean_merge/* editsTo */.l)((await repository.merge([merge]))(merge), later));
	const doubtful = twice.filter(({ path }) => differing.has(path));
	if (doubtful.length === 0)
		return [];
	// Changes that touch each other conflict. Nothing was taken back if the way through `middle` is no detour.
	const [toMiddle, onward, direct] = await Promise.all([
		(0,differences/* editDistances */.T8)(git, first, middle),
		(0,differences/* editDistances */.T8)(git, middle, head),
		(0,differences/* editDistances */.T8)(git, first, head),
	]);
	return doubtful.flatMap(({ path, before, after }) => {
		const isDirect = (toMiddle.get(path) ?? 0) + (onward.get(path) ?? 0) === (direct.get(path) ?? 0);
		return isDirect && [original.get(path) ?? null, after].map(modeOf).includes(modeOf(before)) ? [] : path;
	});
}

;// CONCATENATED MODULE: ./src/review/approvals/gather/read-shown.ts






function approvalsOf(pull) {
	return pull.reviews
		.filter(({ state }) => state === 'approved')
		.flatMap((review) => (0,shown/* headsOf */.j$)(review, pull).flatMap((head) => (head === null ? [] : { head, time: review.time })));
}
function commitsNeededFor(pull) {
	const approvals = approvalsOf(pull);
	if (approvals.length === 0 && pull.mergedAt !== null)
		return [pull.head];
	return [
		pull.head,
		...approvals.flatMap(({ head, time }) => [head, (0,shown/* formerBase */.h_)(pull, time) ?? []].flat()),
		...pull.forcePushes.flatMap(({ before }) => before ?? []),
	];
}
function lastBase(repository, { pull, base }) {
	const fork = (0,find_spans/* forkPoint */.tw)(repository, pull);
	return fork === undefined || repository.contains(base, fork) ? base : fork;
}
function approvedIn(repository, span) {
	return approvalsOf(span.pull).flatMap(({ head, time }) => {
		const former = (0,shown/* formerBase */.h_)(span.pull, time);
		const tip = former === undefined ? lastBase(repository, span) : former;
		if (tip === null || ![head, tip].every((commit) => repository.parents.has(commit)))
			return [];
		return { head, time, tip, bases: repository.mergeBases(tip, head) };
	});
}
function renamesFrom(base, diff, { changes }) {
	return (0,chain_builder/* renamesIn */.BZ)(diff)
		.filter(({ path }) => changes.some((change) => change.path === path && change.before === null))
		.map((rename) => changes.some(({ path, after }) => path === rename.from && after === null)
		? rename
		: { ...rename, at: base });
}
async function readShown(repository, history, pulls) {
	const all = await Promise.all(pulls.flatMap((reviewed) => reviewed.approvals.map(async ({ head, time, tip, bases }) => {
		const branch = (0,shown/* formerBase */.h_)(reviewed.pull, time) === undefined ? reviewed.pull.baseBranch : undefined;
		const then = await history.mergeBasesAt(branch, tip, head, time);
		const merge = { into: reviewed.base, commit: head, bases };
		const hasNewFiles = reviewed.changes.some(({ before }) => before === null);
		const from = hasNewFiles ? (0,collections/* unique */.Am)([...bases, ...then]) : [];
		return { reviewed, head, time, merge, then, pairs: from.map((base) => [base, head]) };
	})));
	const [mergeOf, changesOf] = await Promise.all([
		repository.merge(all.map(({ merge }) => merge)),
		(0,read_changes/* readChanges */.S)(repository, all.flatMap(({ pairs }) => pairs)),
	]);
	const results = new Map(pulls.map((reviewed) => [reviewed, { approved: {}, shown: [] }]));
	for (const { reviewed, head, time, merge, then, pairs } of all) {
		const { approved = {}, shown = [] } = results.get(reviewed) ?? {};
		const unseen = [];
		for (const now of merge.bases?.filter((base) => !then.includes(base)) ?? [])
			for (const first of then)
				unseen.push(...(await undoneFiles(repository, first, now, head)));
		const applied = mergeOf(merge);
		approved[head] ??= applied;
		const renames = pairs.flatMap((pair) => renamesFrom(pair[0], changesOf(pair), reviewed));
		shown.push({
			head,
			time,
			applied: applied === approved[head] ? undefined : applied,
			unseen: (0,collections/* unique */.Am)(unseen),
			renames,
		});
	}
	return [...results.values()];
}

;// CONCATENATED MODULE: ./src/review/approvals/gather/authorship.ts
// Whoever wrote a change cannot approve it, whatever commit it ends up in. So this looks at every commit that a pull
// request has had, and not only at those that GitHub lists for it in the end.




function workOf(repository, reviewed) {
	const { pull, approvals } = reviewed;
	const listed = pull.commits.map(({ commit }) => commit);
	if (approvals.length === 0 && pull.mergedAt !== null)
		return { versions: [listed], inDiff: new Set(listed) };
	const base = lastBase(repository, reviewed);
	const replaced = pull.forcePushes.flatMap(({ before }) => before !== null && repository.parents.has(before) ? [repository.commitsBetween(base, before)] : []);
	const approved = approvals.flatMap(({ tip, head }) => repository.commitsBetween(tip, head));
	// After a squash of the layer below, GitHub lists that one's commits too.
	const below = new Set(approvals.flatMap(({ tip }) => (tip === base ? [] : repository.commitsBetween(base, tip))));
	const inDiff = new Set([...listed, ...approved].filter((commit) => !below.has(commit)));
	return {
		versions: [
			...replaced,
			(0,collections/* unique */.Am)([...approved.filter((commit) => !replaced.flat().includes(commit)), ...listed]),
		],
		inDiff,
	};
}
function mayReview({ reviews, author, mergedAt }, { login }) {
	return (login !== author?.login && (mergedAt === null || reviews.some((review) => review.author?.login === login)));
}
function partsOf(change, all, contents) {
	const { path, from, after } = change;
	const version = `= ${path} ${after ?? ''}`;
	if (after === null && all.some((other) => other.from === path))
		return [version];
	const before = from === undefined ? change.before : (all.find((other) => other.path === from)?.before ?? null);
	const balance = new Map();
	for (const [side, sign] of [
		[before, -1],
		[after, 1],
	])
		for (const line of contents.get(side)?.toString('latin1').split('\n') ?? [])
			if (/[\w\x80-\xff]/.test(line))
				balance.set(line.trim(), (balance.get(line.trim()) ?? 0) + sign);
	const lines = [...balance].flatMap(([line, sum]) => (sum === 0 ? [] : `${sum > 0 ? '+' : '-'} ${line}`));
	return [version, ...(from === undefined ? [] : [`> ${path}`]), ...lines];
}
async function filesKeeping(repository, merged, own, files) {
	const contents = await repository.contents([...merged, ...own].flatMap(({ before, after }) => [before, after]));
	const parts = new Set(own.filter(({ path }) => files.includes(path)).flatMap((change) => partsOf(change, own, contents)));
	const isUnread = own.some(({ after }) => after?.startsWith('100') && !contents.has(after));
	return merged
		.filter((change) => (isUnread && files.includes(change.path)) ||
		partsOf(change, merged, contents).some((part) => parts.has(part)))
		.map(({ path }) => path);
}
async function filesNotRebased(repository, { versions }, commit, facts) {
	const { changes = [], subject } = facts.get(commit) ?? {};
	const [into] = repository.parents.get(commit) ?? [];
	const paths = changes.map(({ path }) => path);
	if (into === undefined)
		return paths;
	const earlier = versions.slice(0, versions.findIndex((commits) => commits.includes(commit)));
	const picked = (0,collections/* unique */.Am)(earlier.flat()).filter((one) => facts.get(one)?.subject === subject && repository.parents.get(one)?.length === 1);
	const merges = [
		...picked.map((one) => ({ into, commit: one, bases: repository.parents.get(one) })),
		...earlier.flatMap((commits) => commits.slice(-1)).map((head) => ({ into, commit: head })),
	];
	const resultOf = await repository.merge(merges);
	const differing = merges.map((merge) => (0,clean_merge/* editsTo */.l)(resultOf(merge), changes));
	return paths.filter((path) => differing.every((edits) => edits.includes(path)));
}
async function askPeople({ tracker }, { pull, approvals }, work, descriptions) {
	const listed = new Set(pull.commits.map(({ commit }) => commit));
	const unlisted = (0,collections/* unique */.Am)(work.versions.flat()).filter((commit) => !listed.has(commit));
	const shared = [...work.inDiff].filter((commit) => approvals.length > 0 && descriptions.get(commit)?.hasCoAuthors);
	const [replaced, named] = await Promise.all([
		Promise.all(unlisted.map((commit) => tracker.replacedCommit(commit, pull.author?.isUser === false))),
		Promise.all(shared.map((commit) => tracker.authorsOf(commit))),
	]);
	const coAuthors = (0,collections/* unique */.Am)(named
		.flat()
		.filter((account) => mayReview(pull, account))
		.map(({ login }) => login));
	return { commits: [...pull.commits, ...replaced], coAuthors };
}
function commitsToRead({ reviewed: { pull }, work, people }) {
	const own = people.commits.filter(({ writers }) => writers.some((writer) => mayReview(pull, writer)));
	return own.some(({ committer }) => committer !== undefined)
		? work.versions.flat()
		: own.map(({ commit }) => commit);
}
async function readAuthorships(repository, pulls) {
	const held = (0,collections/* unique */.Am)(pulls.flatMap(commitsToRead)).filter((commit) => repository.parents.has(commit));
	const facts = await (0,read_commits/* readCommits */.Fe)(repository, held, () => true);
	const filesOf = async ({ reviewed, work }, commit, isOnlyCommitter) => {
		const own = facts.get(commit);
		if (!own)
			return null;
		// Merging the base in writes nothing, unless the merge was edited.
		const files = own.edits ??
			(isOnlyCommitter
				? await filesNotRebased(repository, work, commit, facts)
				: own.changes.map(({ path }) => path));
		return work.inDiff.has(commit) || files.length === 0
			? files
			: filesKeeping(repository, reviewed.changes, own.changes, files);
	};
	const results = [];
	for (const authored of pulls) {
		const { reviewed, people } = authored;
		const authorships = [];
		const written = {};
		for (const { commit, writers, committer } of people.commits)
			for (const account of writers.filter((writer) => mayReview(reviewed.pull, writer))) {
				const files = await filesOf(authored, commit, account.login === committer);
				if (files)
					written[commit] = (0,collections/* unique */.Am)([...(written[commit] ?? []), ...files]);
				if (files?.length !== 0)
					authorships.push({ account, commit, files });
			}
		results.push({
			authorships,
			written,
			coAuthors: people.coAuthors.length > 0 ? people.coAuthors : undefined,
		});
	}
	return results;
}

;// CONCATENATED MODULE: ./src/review/approvals/gather/base-then.ts



class BaseHistory {
	sources;
	known;
	constructor(sources, known) {
		this.sources = sources;
		this.known = known;
	}
	async mergeBasesAt(branch, tip, head, time) {
		for (const tried = new Set([tip]);; tried.add(tip)) {
			const bases = this.sources.repository.mergeBases(tip, head);
			const earlier = await Promise.all(bases.map((base) => this.tipWithout(branch, tip, base, time)));
			const next = earlier.find((commit) => commit !== undefined && !tried.has(commit));
			if (next === undefined)
				return bases;
			tip = next;
		}
	}
	async mergesOf(commit) {
		const { number, mergedAt, baseBranch = '' } = this.known.get(commit) ?? {};
		return number !== undefined && mergedAt
			? [{ number, mergeCommit: commit, mergedAt, baseBranch }]
			: this.sources.tracker.pullsOfCommit(commit);
	}
	async tipWithout(branch, tip, commit, time) {
		const { repository, tracker } = this.sources;
		const merges = (await this.mergesOf(commit)).filter(({ baseBranch }) => baseBranch === branch);
		const isLate = ({ mergedAt }) => (0,shown/* isAfter */.dS)(mergedAt, time);
		const brought = ({ mergeCommit }) => repository.parents.has(mergeCommit) && repository.contains(mergeCommit, commit);
		if (merges.some((merge) => !isLate(merge) && brought(merge)))
			return undefined;
		const entry = this.entryOf(tip, commit);
		const carriers = entry === commit
			? merges
			: (await this.mergesOf(entry)).filter(({ mergeCommit }) => mergeCommit === entry);
		for (const { number } of carriers.filter(isLate)) {
			const pull = await (0,find_spans/* requirePull */.jK)(tracker, number);
			if ((0,find_spans/* hasCommit */.QE)(pull, entry))
				return (0,find_spans/* forkPoint */.tw)(repository, pull);
		}
		// Otherwise a commit on the branch's own line was made there, and nothing could be built on it any sooner.
		if (entry === commit)
			return undefined;
		const mergedAt = carriers[0]?.mergedAt ?? (await (0,read_commits/* describeCommits */.kI)(repository, [entry])).get(entry)?.date ?? time;
		return (0,shown/* isAfter */.dS)(mergedAt, time) ? repository.parents.get(entry)?.[0] : undefined;
	}
	entryOf(tip, commit) {
		const { repository } = this.sources;
		for (let at = tip;;) {
			const [first, second] = repository.parents.get(at) ?? [];
			if (at === commit ||
				first === undefined ||
				(second !== undefined && !repository.contains(first, commit)))
				return at;
			at = first;
		}
	}
}

;// CONCATENATED MODULE: ./src/review/approvals/gather/read-merges.ts








async function undoneIn(repository, span, { mergeBases }) {
	const { pull, base } = span;
	const end = span.isBranch ? (0,decide_history/* endOf */.pJ)(span) : pull.head;
	const shared = pull.commits.filter(({ commit }) => commit !== end &&
		mergeBases.has(commit) &&
		span.commits.includes(end) &&
		!repository.contains(base, commit));
	const undone = {};
	for (const { commit } of shared)
		for (const first of repository.mergeBases(base, commit)) {
			const files = await undoneFiles(repository, first, commit, end);
			if (files.length > 0)
				undone[commit] = (0,collections/* unique */.Am)([...(undone[commit] ?? []), ...files]);
		}
	return Object.keys(undone).length > 0 ? undone : undefined;
}
async function readMerges(sources, spans, known) {
	const { repository } = sources;
	await repository.hold(spans.flatMap(({ pull }) => commitsNeededFor(pull)));
	const pairOf = (span) => [span.base, (0,decide_history/* endOf */.pJ)(span)];
	const changesOf = await (0,read_changes/* readChanges */.S)(repository, spans.map(pairOf));
	const pulls = spans.map((span) => {
		const reviewed = { ...span, changes: changesOf(pairOf(span)), approvals: approvedIn(repository, span) };
		return { reviewed, work: workOf(repository, reviewed) };
	});
	const approvedCommits = pulls.flatMap(({ reviewed, work }) => reviewed.approvals.length > 0 ? [...work.inDiff] : []);
	const descriptions = await (0,read_commits/* describeCommits */.kI)(repository, approvedCommits.filter((commit) => repository.parents.has(commit)));
	// These two ask the tracker, and so share its requests.
	const [shown, authored] = await Promise.all([
		readShown(repository, new BaseHistory(sources, known.pulls), pulls.map(({ reviewed }) => reviewed)),
		Promise.all(pulls.map(async (one) => ({
			...one,
			people: await askPeople(sources, one.reviewed, one.work, descriptions),
		}))),
	]);
	const authorships = await readAuthorships(repository, authored);
	const merges = [];
	for (const [index, span] of spans.entries())
		merges.push({
			...{ ...span, changes: changesOf(pairOf(span)) },
			...{ approved: {}, shown: [], ...shown[index] },
			...{ authorships: [], written: {}, ...authorships[index] },
			undone: await undoneIn(repository, span, known),
		});
	return merges;
}


/***/ }),

/***/ 968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ criteriaAt),
/* harmony export */   T3: () => (/* binding */ readRecords),
/* harmony export */   di: () => (/* binding */ recordFolders),
/* harmony export */   ig: () => (/* binding */ needsRecords)
/* harmony export */ });
/* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4401);
/* harmony import */ var _evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9939);
/* harmony import */ var _git_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9833);
/* harmony import */ var _git_merge_merge_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6833);
/* harmony import */ var _git_objects_differences_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4563);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9429);
/* harmony import */ var _project_definition_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8041);
/* harmony import */ var _project_revisions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(589);
/* harmony import */ var _project_rule_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8000);









function sourceOf({ checkout, definitionFile }, path) {
	return checkout && (0,_project_revisions_js__WEBPACK_IMPORTED_MODULE_6__/* .pathInRepository */ .z)(checkout, (0,_project_rule_files_js__WEBPACK_IMPORTED_MODULE_7__/* .besideDefinition */ .KT)(definitionFile, path));
}
function recordFolders(project) {
	return (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(project.definition.sets.flatMap(({ approvals }) => approvals?.records === undefined ? [] : (sourceOf(project, approvals.records) ?? [])));
}
const pathspecs = (folders) => folders.map((folder) => (folder === '' ? '.' : `:(literal)${folder}`));
async function needsRecords(repository, { head, since }, folders) {
	if (since === null || !repository.parents.has(since))
		return true;
	const [before, after] = await Promise.all([
		(0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_4__/* .fileVersions */ .qn)(repository.git, since, pathspecs(folders)),
		(0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_4__/* .fileVersions */ .qn)(repository.git, head, pathspecs(folders)),
	]);
	if ([...before].join() !== [...after].join())
		return true;
	const contents = await repository.contents([...after.values()]);
	const records = await Promise.all([...after].map(([path, version]) => (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRecord */ .Hh)(path, contents.get(version) ?? Buffer.alloc(0))));
	return records.some((record) => record?.result === 'fail');
}
async function readRecords(project, repository, history, folders) {
	const { graph, head, frontierOf } = history;
	if (frontierOf(head).length > 0)
		throw new _git_merge_merge_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .HistoryTooShallow */ .T();
	const [found, atHead] = await Promise.all([
		repository.git.lines(['rev-list', '--full-history', '--stdin'], (0,_git_git_js__WEBPACK_IMPORTED_MODULE_2__/* .asLines */ .Ih)([head, '--', ...pathspecs(folders)])),
		(0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_4__/* .fileVersions */ .qn)(repository.git, head, pathspecs(folders)),
	]);
	const commits = found.sort((a, b) => graph.placeOf(a) - graph.placeOf(b));
	const lists = await (0,_git_objects_differences_js__WEBPACK_IMPORTED_MODULE_4__/* .differences */ .tX)(repository.git, commits.map((commit) => [graph.parentsOf(commit)[0], commit]));
	const isInFolder = (path) => folders.some((folder) => folder === '' || path.startsWith(`${folder}/`));
	const edits = commits.flatMap((commit, index) => (lists[index] ?? []).filter(({ path }) => isInFolder(path)).map((change) => ({ commit, ...change })));
	const contents = await repository.contents(edits.map(({ after }) => after));
	const records = [];
	const bases = new Map();
	for (const { commit, path, before, after } of edits) {
		const [parent = null, other] = graph.parentsOf(commit);
		if (before === null && (other === undefined || !bases.has(path)))
			bases.set(path, parent);
		const bytes = after === null ? undefined : contents.get(after);
		const read = bytes && (await (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRecord */ .Hh)(path, bytes));
		if (!read)
			continue;
		const isPresent = atHead.get(path) === after;
		const same = records.findIndex((record) => record.path === path && (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .differingKey */ .QM)(record, read) === undefined);
		const known = records[same];
		const record = {
			...read,
			version: isPresent ? after : null,
			commit: known?.commit ?? commit,
			base: bases.get(path) ?? null,
		};
		if (!known)
			records.push(record);
		else if (isPresent)
			records[same] = record;
	}
	const ids = project.definition.sets.map(({ id }) => id);
	return records.map((record) => ids.includes(record.id) || record.id === ''
		? record
		: { ...record, problems: [...record.problems, (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownSetProblem */ .uD)(record, ids)] });
}
async function criteriaAt(project, repository, wanted) {
	const definition = project.checkout && (0,_project_revisions_js__WEBPACK_IMPORTED_MODULE_6__/* .pathInRepository */ .z)(project.checkout, project.definitionFile);
	const definitions = await repository.filesAt(wanted.map(({ commit }) => `${commit}:${definition ?? ''}`));
	const parsed = new Map((0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(definitions).map((bytes) => [bytes, bytes && (0,_project_definition_js__WEBPACK_IMPORTED_MODULE_5__.parseRules)(project.definitionFile, bytes)]));
	const paths = wanted.map(({ id }, index) => {
		const sets = [...(parsed.get(definitions[index])?.sets ?? []), ...project.definition.sets];
		return sets.find((set) => set.id === id && set.approvals)?.approvals?.criteria;
	});
	const files = await repository.filesAt(wanted.map(({ commit }, index) => `${commit}:${sourceOf(project, paths[index] ?? '') ?? ''}`));
	const items = new Map();
	for (const bytes of (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)(files))
		if (bytes)
			items.set(bytes, (await (0,_evidence_markdown_record_js__WEBPACK_IMPORTED_MODULE_1__/* .criteriaItems */ .ye)(bytes)).map(({ text }) => text));
	return files.map((bytes, index) => (paths[index] === undefined ? [] : items.get(bytes)));
}


/***/ })

};
;