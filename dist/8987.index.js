"use strict";
exports.id = 8987;
exports.ids = [8987,9494];
exports.modules = {

/***/ 4805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ fit)
/* harmony export */ });
const NOTHING_FITS = '_This text was cut to fit; the files have it all._\n';
function fit(render, limit, sizeOf = (text) => text.length) {
	const whole = render(Infinity);
	if (sizeOf(whole) <= limit)
		return whole;
	let best = NOTHING_FITS;
	// Every entry takes a line.
	for (let low = 0, high = whole.split('\n').length; low <= high;) {
		const most = (low + high) >> 1;
		const text = render(most);
		if (sizeOf(text) > limit)
			high = most - 1;
		else
			[best, low] = [text, most + 1];
	}
	return best;
}


/***/ }),

/***/ 5248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 8 modules
var core = __webpack_require__(6058);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runtime/host.ts
var runtime_host = __webpack_require__(6320);
;// CONCATENATED MODULE: ./src/git/checkout/ownership.ts





function homeOf(env) {
	const home = (0,runtime_host/* variable */.b)(env, 'HOME');
	if (home !== undefined || process.platform !== 'win32')
		return home ?? (0,external_node_os_.homedir)();
	const [drive, path] = [(0,runtime_host/* variable */.b)(env, 'HOMEDRIVE'), (0,runtime_host/* variable */.b)(env, 'HOMEPATH')];
	return drive && path && (0,external_node_fs_.existsSync)(drive + path) ? drive + path : (0,external_node_os_.homedir)();
}
async function trustAnyOwner(env, scratch) {
	const home = homeOf(env);
	const named = (0,runtime_host/* variable */.b)(env, 'GIT_CONFIG_GLOBAL');
	const own = named
		? [named]
		: [
			(0,external_node_path_.join)((0,runtime_host/* variable */.b)(env, 'XDG_CONFIG_HOME') ?? (0,external_node_path_.join)(home, '.config'), 'git', 'config'),
			(0,external_node_path_.join)(home, '.gitconfig'),
		];
	const includes = own.map((path) => `[include]\n\tpath = ${JSON.stringify(path)}\n`);
	const file = (0,external_node_path_.join)(await scratch.folder(), 'gitconfig');
	await (0,promises_.writeFile)(file, `${includes.join('')}[safe]\n\tdirectory = *\n`);
	return { ...env, GIT_CONFIG_GLOBAL: file };
}

// EXTERNAL MODULE: ./src/package/proof-collector.ts
var proof_collector = __webpack_require__(3380);
// EXTERNAL MODULE: ./src/review/jobs/reindex.ts
var reindex = __webpack_require__(9494);
// EXTERNAL MODULE: ./src/runtime/scratch.ts
var runtime_scratch = __webpack_require__(738);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
;// CONCATENATED MODULE: ./src/github/commit-status.ts
const DESCRIPTION_LIMIT = 140;
function shortened(text) {
	return text.length > DESCRIPTION_LIMIT
		? `${text.slice(0, DESCRIPTION_LIMIT).replace(/ ?\S{1,20}$|.$/, '')}…`
		: text;
}
async function writeStatus(client, { commit, name, state, description, url }) {
	await client.persist('statuses: write', () => client.octokit.rest.repos.createCommitStatus({
		...client.repo,
		sha: commit,
		context: name,
		state,
		// GitHub refuses characters beyond the Basic Multilingual Plane here.
		description: shortened(description.replace(/[\u{10000}-\u{10ffff}]/gu, '?')),
		target_url: url,
	}));
}

// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/action/workflow-client.ts
var workflow_client = __webpack_require__(6217);
;// CONCATENATED MODULE: ./src/action/commit-status.ts




async function reportStatus(writer, state, description) {
	const { inputs, trigger, host, log } = writer;
	// Only the verdict is worth a word.
	const isVerdict = state !== 'pending';
	if (inputs.commitStatus === undefined)
		return false;
	if (trigger.head === undefined) {
		if (isVerdict)
			log.info('commit-status is for pull requests and the merge queue, so it does not apply to this run.');
		return false;
	}
	try {
		const client = await (0,workflow_client/* workflowClient */.z)(writer, 'A commit status');
		const run = (0,runtime_host/* variable */.b)(host.env, 'GITHUB_RUN_ID');
		const url = run && `${client.repository.web}/actions/runs/${run}`;
		await writeStatus(client, { commit: trigger.head, name: inputs.commitStatus, state, description, url });
		return true;
	}
	catch (error) {
		if (isVerdict)
			log.warn(`The commit status was not written, so the verdict is that of this step, and a status from an earlier run may still stand. ${(0,errors/* describeError */.Uc)(error)}`);
		return false;
	}
}

;// CONCATENATED MODULE: ./src/action/event.ts



async function readTrigger(env) {
	const name = (0,runtime_host/* variable */.b)(env, 'GITHUB_EVENT_NAME') ?? '';
	const file = (0,runtime_host/* variable */.b)(env, 'GITHUB_EVENT_PATH');
	const isChangeRequest = name.startsWith('pull_request') || name === 'merge_group';
	if (!isChangeRequest || file === undefined)
		return { name, isChangeRequest };
	try {
		const { pull_request: pull, merge_group: group } = JSON.parse(await (0,promises_.readFile)(file, 'utf8'));
		return {
			name,
			isChangeRequest,
			pull: pull?.number,
			base: pull?.base?.sha ?? group?.base_sha,
			head: pull?.head?.sha ?? group?.head_sha,
			branch: pull?.base?.ref,
			headBranch: pull?.head?.ref,
			queue: group && {
				branch: group.base_ref?.replace(/^refs\/heads\//, '') ?? '',
				pull: Number(/\/pr-(\d+)-\w+$/.exec(group.head_ref ?? '')?.[1]) || undefined,
			},
		};
	}
	catch (error) {
		throw new errors/* UserError */.yo(`The event in ${file} cannot be read: ${(0,errors/* causeOf */.rl)(error)}.`, 'Run the job again.');
	}
}

// EXTERNAL MODULE: ./src/settings/pdf.ts
var pdf = __webpack_require__(3839);
;// CONCATENATED MODULE: ./src/action/step.ts
function recordDocument({ documents, outputs, log }, path, ...names) {
	documents.push(path);
	for (const name of names)
		if (!outputs.has(name))
			outputs.set(name, path);
	log.info(`Wrote ${path}.`);
}

;// CONCATENATED MODULE: ./src/action/export-task.ts



const OUTPUTS = { 'build-notes': 'notes', 'review-plan': 'review-plan', 'review-report': 'review-report' };
function fileOf({ outputs }, name) {
	return String(outputs.get(`${OUTPUTS[name]}-path`));
}
async function editionsOf(step, { notes, check }) {
	const { inputs, host } = step;
	const { notesEdition, reviewEditions } = await __webpack_require__.e(/* import() */ 820).then(__webpack_require__.bind(__webpack_require__, 3677));
	const files = { plan: fileOf(step, 'review-plan'), report: fileOf(step, 'review-report') };
	return [
		...(notes ? [await notesEdition(notes.report, fileOf(step, 'build-notes'), inputs.dir, host.env)] : []),
		...(check ? reviewEditions(check, files, inputs.dir) : []),
	];
}
async function writePdfs(step, editions, printer) {
	const places = new Map(editions.map((edition) => [edition, (0,pdf/* pdfBeside */.F)(fileOf(step, edition.name))]));
	await printer.write(places);
	for (const [{ name }, path] of places)
		recordDocument(step, path, `${OUTPUTS[name]}-pdf-path`);
}
async function writeHtml(step, { plan, report }) {
	const { inputs, folder, host } = step;
	if (!report)
		return;
	const path = inputs.html ?? (0,external_node_path_.join)(folder, 'review-report.html');
	await (await Promise.all(/* import() */[__webpack_require__.e(7373), __webpack_require__.e(2126), __webpack_require__.e(9670)]).then(__webpack_require__.bind(__webpack_require__, 9670))).writePage(path, plan, report, inputs.dir, host);
	recordDocument(step, path, 'review-html-path');
}
async function runExports(step, made) {
	const { inputs, host, documents } = step;
	if (inputs.wantsPage && made.check)
		await writeHtml(step, made.check);
	if (!inputs.pdf && inputs.package === undefined)
		return;
	const { Printer } = await Promise.all(/* import() */[__webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(3052), __webpack_require__.e(1414), __webpack_require__.e(2520)]).then(__webpack_require__.bind(__webpack_require__, 2520));
	const printer = new Printer(host, inputs.pdfFont);
	const editions = await editionsOf(step, made);
	if (inputs.pdf)
		await writePdfs(step, editions, printer);
	const file = inputs.package;
	if (file !== undefined && made.check && made.collector) {
		const [{ writePackage }, { findFiles }] = await Promise.all([
			Promise.all(/* import() */[__webpack_require__.e(3243), __webpack_require__.e(4343), __webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(298), __webpack_require__.e(7373), __webpack_require__.e(8041), __webpack_require__.e(4843), __webpack_require__.e(8799), __webpack_require__.e(2126), __webpack_require__.e(7563), __webpack_require__.e(8573)]).then(__webpack_require__.bind(__webpack_require__, 8573)),
			Promise.all(/* import() */[__webpack_require__.e(2377), __webpack_require__.e(5949)]).then(__webpack_require__.bind(__webpack_require__, 5949)),
		]);
		const proofs = await made.collector.proofs();
		// A pattern may match the package of an earlier run.
		const attachments = (await findFiles([], inputs.assets, inputs.dir)).filter((path) => path !== file && !documents.includes(path));
		await writePackage({ file, proofs, editions, attachments }, printer, host);
		recordDocument(step, file, 'package-path');
	}
	printer.warn();
}

// EXTERNAL MODULE: ./src/review/project/options.ts
var options = __webpack_require__(6888);
// EXTERNAL MODULE: ./src/settings/notes.ts
var notes = __webpack_require__(764);
// EXTERNAL MODULE: ./src/settings/package.ts
var settings_package = __webpack_require__(5225);
// EXTERNAL MODULE: ./src/settings/review.ts
var review = __webpack_require__(4045);
// EXTERNAL MODULE: ./src/settings/values.ts
var values = __webpack_require__(535);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
;// CONCATENATED MODULE: ./src/action/inputs.ts











const TASKS = ['validate', 'index', 'notes', 'review'];
const ENFORCEMENTS = { true: 'all', coverage: 'coverage', false: 'none' };
function inputValues(base) {
	const lines = (name) => (0,core.getInput)(name)
		.split(/[\r\n]+/)
		.map((line) => line.trim())
		.filter(Boolean);
	return new values/* Values */.J(lines, (name) => `The input ${name}`, base);
}
function namedTasks(values) {
	const names = values
		.all('tasks')
		.join()
		.toLowerCase()
		.split(',')
		.map((name) => name.trim())
		.filter(Boolean);
	if (!values.has('tasks') || names.join() === 'auto')
		return 'auto';
	const tasks = TASKS.filter((task) => names.includes(task));
	const isSound = tasks.length > 0 && tasks.length === new Set(names).size;
	return isSound ? tasks : values.refuse('tasks', `auto, or any of ${(0,words/* oneOf */.yL)(TASKS)}, by comma or by line`);
}
function pageInput(values) {
	const text = values.text('html')?.toLowerCase();
	if (text === undefined)
		return { html: undefined, wantsPage: values.boolean('publish') ?? false };
	if (text === 'true' || text === 'false')
		return { html: undefined, wantsPage: text === 'true' };
	if (!/\.html?$/.test(text))
		values.refuse('html', 'true, false, or a file whose name ends in .html');
	return { html: values.path('html'), wantsPage: true };
}
function readInputs(workspace) {
	const dir = inputValues(workspace).folder('working-directory');
	const values = inputValues(dir);
	const token = (0,core.getInput)('token') || undefined;
	const inputs = {
		dir,
		token,
		tasks: namedTasks(values),
		notes: {
			...(0,notes/* notesOptions */.O)(values, dir),
			paths: values.all('paths'),
			depth: values.depth('report-depth'),
			token,
		},
		review: { ...(0,review/* reviewOptions */.z)(values, dir), token },
		reviewPlan: values.path('review-plan'),
		reviewReport: values.path('review-report'),
		planDepth: values.depth('plan-depth') ?? 1,
		enforcement: ENFORCEMENTS[values.choice('enforce', ['true', 'coverage', 'false']) ?? 'false'],
		index: values.all('index'),
		indexFile: values.has('index') ? (0,options/* indexFileOf */.cz)(dir, values.path('index-file')) : undefined,
		results: values.path('results'),
		summary: values.boolean('summary') ?? true,
		comment: values.boolean('comment') ?? false,
		commitStatus: values.text('commit-status'),
		publish: values.boolean('publish') ?? false,
		assets: values.all('assets'),
		pdf: values.boolean('pdf') ?? false,
		pdfFont: values.path('pdf-font'),
		package: (0,settings_package/* zipPath */.V)(values),
		...pageInput(values),
	};
	if (inputs.commitStatus !== undefined && inputs.enforcement === 'none')
		throw new errors/* UserError */.yo('The input commit-status would always report a pass.', 'Set enforce too.');
	const documents = {
		report: inputs.notes.report,
		'review-plan': inputs.reviewPlan,
		'review-report': inputs.reviewReport,
	};
	const others = {
		definition: (0,options/* definitionFileOf */.xn)(inputs.review),
		config: inputs.notes.config,
		'index-file': inputs.indexFile,
		results: inputs.results,
		package: inputs.package,
		html: inputs.html,
		changelog: inputs.notes.changelog,
	};
	(0,write/* checkDistinct */.R)({ ...others, ...documents });
	return { ...inputs, pdfs: inputs.pdf ? (0,pdf/* pdfsBeside */.W)(documents, others) : [] };
}
function automaticTasks({ review, notes, enforcement, index, results, package: zip, html }, isChangeRequest) {
	const wanted = {
		validate: results !== undefined,
		index: index.length > 0,
		notes: !isChangeRequest || notes.buildVersion !== undefined,
		review: enforcement !== 'none' ||
			zip !== undefined ||
			html !== undefined ||
			Boolean(review.definition ?? review.definitionRef) ||
			(0,external_node_fs_.existsSync)((0,options/* definitionFileOf */.xn)(review)),
	};
	return TASKS.filter((task) => wanted[task]);
}
function chooseTasks(inputs, isChangeRequest) {
	if (inputs.tasks === 'auto') {
		const tasks = automaticTasks(inputs, isChangeRequest);
		if (tasks.length > 0)
			return tasks;
		throw new errors/* UserError */.yo('There is nothing to do: this is a pull request or merge queue run with no review definition.', 'Add one with reviewmark --init, or set build-version or tasks.');
	}
	const has = (task) => inputs.tasks.includes(task);
	if (has('index') && inputs.index.length === 0)
		throw new errors/* UserError */.yo('The index task has no PDFs to read.', "Set the input index, such as '**/*.pdf'.");
	if (inputs.commitStatus !== undefined && !has('review'))
		throw new errors/* UserError */.yo('The input commit-status needs the review task.', 'Add review to tasks.');
	if (inputs.publish && !has('notes'))
		throw new errors/* UserError */.yo('The input publish needs the notes task.', 'Add notes to tasks.');
	if (inputs.package !== undefined && !has('review'))
		throw new errors/* UserError */.yo('The input package needs the review task.', 'Add review to tasks.');
	if (inputs.html !== undefined && !has('review'))
		throw new errors/* UserError */.yo('The input html needs the review task.', 'Add review to tasks.');
	if (inputs.enforcement !== 'none' && !has('review') && !has('index')) {
		throw new errors/* UserError */.yo('The input enforce would check nothing without the review task.', 'Add review to tasks.');
	}
	return inputs.tasks;
}

// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(8983);
// EXTERNAL MODULE: ./src/text/problems.ts
var problems = __webpack_require__(6207);
;// CONCATENATED MODULE: ./src/action/log.ts






const SHOWN = 10;
class WorkflowLog {
	root;
	failures = [];
	annotations = [];
	ranks = new Map();
	secrets = new inert/* Secrets */.Sb();
	constructor(root) {
		this.root = root;
	}
	info(text) {
		core.info(this.safe(text));
	}
	warn(text, at) {
		this.annotate({ severity: 'warning', text, at }, at ? 'file' : 'run');
	}
	annotate(annotation, kind) {
		const rank = this.ranks.get(annotation.severity + kind) ?? 0;
		this.ranks.set(annotation.severity + kind, rank + 1);
		this.annotations.push({ ...annotation, rank });
	}
	fail(error) {
		if (error instanceof problems/* InvalidFileError */.Ou)
			for (const problem of error.problems)
				this.annotate(problem, 'file');
		const message = this.secrets.hide((0,errors/* describeError */.Uc)(error));
		this.failures.push(message);
		return message;
	}
	progress() {
		// A log has no line to write over.
	}
	mask(secret) {
		this.secrets.add(secret);
	}
	close() {
		for (const severity of ['warning', 'error']) {
			const all = this.annotations
				.filter((annotation) => annotation.severity === severity)
				.sort((a, b) => a.rank - b.rank);
			const room = Math.max(SHOWN - (severity === 'error' ? this.failures.length : 0), 0);
			for (const { text, at } of all.slice(0, room)) {
				core[severity](this.safe(text), at && { file: this.safe(this.nameOf(at)), startLine: at.line, startColumn: at.column });
			}
			if (all.length <= room)
				continue;
			core.notice(`${(0,words/* count */.U9)(all.length - room, `more ${severity}`)} than GitHub can annotate; the log lists them.`);
			for (const { text, at } of all.slice(room)) {
				this.info(at ? (0,problems/* formatProblem */.Vw)({ severity, text, at: { ...at, file: this.nameOf(at) } }) : `Warning: ${text}`);
			}
		}
		process.exitCode = 0;
		for (const failure of this.failures)
			core.setFailed(this.safe(failure));
	}
	nameOf({ file }) {
		return (0,paths/* relativePosix */.Yn)(this.root, (0,paths/* realPath */.Ye)(file));
	}
	safe(text) {
		return (0,inert/* inertLine */.Fq)(this.secrets.hide(text));
	}
}

// EXTERNAL MODULE: ./src/github/release.ts
var release = __webpack_require__(5386);
// EXTERNAL MODULE: ./src/notes/job.ts + 48 modules
var job = __webpack_require__(2447);
// EXTERNAL MODULE: ./src/notes/report/document.ts + 1 modules
var report_document = __webpack_require__(1514);
// EXTERNAL MODULE: ./src/action/fit.ts
var fit = __webpack_require__(4805);
;// CONCATENATED MODULE: ./src/action/notes-task.ts








async function runNotes(step) {
	const notes = await (0,job/* makeNotes */.q)(step.inputs.notes, step.host);
	const { report, depth, nextVersion, file = (0,external_node_path_.join)(step.folder, 'build-notes.md') } = notes;
	const json = (0,external_node_path_.join)(step.folder, 'build-notes.json');
	await (0,write/* writeFiles */.h)([
		{ path: file, content: () => (0,report_document/* renderNotes */.IE)(report, depth) },
		{ path: json, content: () => (0,words/* jsonText */.s$)(report) },
		...notes.changelog,
	]);
	recordDocument(step, file, 'notes-path', 'report-path');
	recordDocument(step, json, 'notes-json-path');
	step.outputs
		.set('notes', (0,fit/* fit */.U)((most) => (0,report_document/* renderNotes */.IE)(report, depth, most), release/* RELEASE_BODY_LIMIT */.fS))
		.set('version', report.version)
		.set('previous-version', report.previousVersion ?? '')
		.set('next-version', typeof nextVersion === 'string' ? nextVersion : '')
		.set('prerelease', report.prerelease);
	if (typeof nextVersion !== 'string')
		step.log.info(`The output next-version is empty. ${nextVersion.problem}`);
	step.summaries.push((most) => (0,report_document/* renderNotes */.IE)(report, 2, most));
	return notes;
}

// EXTERNAL MODULE: ./src/document/markdown.ts + 1 modules
var markdown = __webpack_require__(7345);
// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/github/address.ts
var address = __webpack_require__(7267);
// EXTERNAL MODULE: ./src/review/jobs/check.ts
var jobs_check = __webpack_require__(3881);
// EXTERNAL MODULE: ./src/review/report/basis.ts
var basis = __webpack_require__(4977);
// EXTERNAL MODULE: ./src/review/report/report-document.ts
var report_report_document = __webpack_require__(171);
// EXTERNAL MODULE: ./src/review/report/verdict-document.ts
var verdict_document = __webpack_require__(8334);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/azure/github-only.ts
var github_only = __webpack_require__(4315);
;// CONCATENATED MODULE: ./src/github/comment.ts
const COMMENT_LIMIT = 65_536;
async function keepComment(client, pull, marker, text) {
	const { rest, paginate } = client.octokit;
	const body = `${marker}\n${text}`;
	await client.persist('pull-requests: write', async () => {
		const comments = await paginate(rest.issues.listComments, {
			...client.repo,
			issue_number: pull,
			per_page: 100,
		});
		const marked = comments.filter((comment) => comment.body?.startsWith(marker));
		// Anyone can type the marker. A person's comment is ours only if the token is that person's.
		const viewer = marked.some(({ user }) => user?.type === 'User')
			? await rest.users.getAuthenticated().catch(() => undefined)
			: undefined;
		const ours = marked.find(({ user }) => viewer ? user?.login === viewer.data.login : user?.type !== 'User');
		if (!ours)
			await rest.issues.createComment({ ...client.repo, issue_number: pull, body });
		else if (ours.body?.trim() !== body.trim()) {
			await rest.issues.updateComment({ ...client.repo, comment_id: ours.id, body });
		}
	});
}

;// CONCATENATED MODULE: ./src/action/comment.ts










function definitionPath({ inputs, log }) {
	return (0,paths/* relativePosix */.Yn)(log.root, (0,paths/* realPath */.Ye)((0,options/* definitionFileOf */.xn)(inputs.review)));
}
function packageName(step) {
	const path = definitionPath(step);
	if (path === options/* DEFINITION_NAME */.W$)
		return undefined;
	return external_node_path_.posix.basename(path) === options/* DEFINITION_NAME */.W$ ? external_node_path_.posix.dirname(path) : path;
}
function markerFor(step) {
	return `<!-- buildmark-action:review:${(0,external_node_crypto_.hash)('sha256', definitionPath(step)).slice(0, 12)} -->`;
}
async function postStatus(step, status) {
	const { trigger, checkout, log } = step;
	try {
		(0,github_only/* refuseOnAzure */.H)('The comment', checkout && (await (0,checkout_checkout/* findRemote */._Y)(checkout.git))?.url);
	}
	catch (error) {
		log.fail(error);
		return;
	}
	if (trigger.pull === undefined) {
		log.info('This run has no pull request to comment on.');
		return;
	}
	try {
		const client = await (0,workflow_client/* workflowClient */.z)(step, 'The comment');
		const marker = markerFor(step);
		await keepComment(client, trigger.pull, marker, (0,fit/* fit */.U)(status, COMMENT_LIMIT - marker.length - 1));
	}
	catch (error) {
		log.warn(`The comment was not posted; a run for a fork only ever has a read-only token, and one for Dependabot needs permissions: in the workflow. ${(0,errors/* describeError */.Uc)(error)}`);
	}
}

// EXTERNAL MODULE: ./src/review/report/phrases.ts
var phrases = __webpack_require__(1973);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
;// CONCATENATED MODULE: ./src/action/open-pull.ts






const LINKED_FILES = 20;
const RULES = 'The review rules';
function saysMore(reason) {
	return !/ that it needs\.$/.test(reason);
}
function setNeed({ id, approvals }) {
	const standing = approvals?.open;
	if (!standing)
		return [];
	const isOwn = ({ pullRequest }) => pullRequest === standing.pullRequest;
	const gaps = approvals.gaps.filter(isOwn);
	const files = (0,collections/* unique */.Am)([...gaps, ...approvals.steps.filter(isOwn)].flatMap((entry) => entry.files));
	const remarks = gaps.map(({ reason }) => `${reason}.`).filter(saysMore);
	return [{ name: id, standing, files, remarks, criteria: approvals.criteria }];
}
function needsOf({ report, rulesApproval, findings }, { prefix }) {
	const needs = report?.reviews.flatMap(setNeed) ?? [];
	if (!rulesApproval)
		return needs;
	const files = rulesApproval.files.map((path) => external_node_path_.posix.relative(`/${prefix}`, `/${path}`));
	const problems = findings.flatMap(({ kind, problem }) => (kind === 'rules-approval' ? problem : []));
	const remarks = problems.filter(saysMore);
	return [...needs, { name: RULES, standing: rulesApproval.standing, files, remarks, criteria: null }];
}
function isMet({ standing: { approved, required } }) {
	return approved.length >= required;
}
function canWait({ approved, required, couldApprove }) {
	return approved.length < required && approved.length + (couldApprove?.length ?? required) >= required;
}
function awaitsApproval({ report, rulesApproval, }) {
	const waiting = (report?.reviews ?? []).filter(({ approvals }) => {
		const open = approvals?.open;
		return open && canWait(open) && approvals.gaps.every((gap) => gap.pullRequest === open.pullRequest);
	});
	const ids = new Set(waiting.map(({ id }) => id));
	return ({ kind, subject }) => kind === 'rules-approval'
		? rulesApproval !== undefined && canWait(rulesApproval.standing)
		: kind === 'stale' && ids.has(subject);
}
function waitingLine(needs) {
	const whoOf = ({ standing: { couldApprove } }) => couldApprove ? (0,words/* oneOf */.yL)(couldApprove) : 'anyone else who can push';
	const parts = [
		...(0,collections/* groupBy */.$z)(needs.filter((need) => !isMet(need)), whoOf),
	].map(([who, same]) => {
		const names = same.map(({ name }) => (name === RULES ? 'the rules' : name));
		return `of ${(0,words/* some */.zN)(names, 3)} from ${who}`;
	});
	return `Waiting for approval ${parts.join(', and ')}`;
}
function whoCould({ couldApprove, barred, approved }) {
	if (couldApprove)
		return couldApprove.length > 0 ? (0,phrases/* people */.c0)(couldApprove) : 'none of the listed reviewers';
	const others = (0,collections/* unique */.Am)([...barred, ...approved]);
	return ['anyone who can push', others.length > 0 ? [', other than ', (0,phrases/* people */.c0)(others)] : ''];
}
function inDiff({ web, prefix }, pull, path) {
	return (0,model/* link */.nf)(path, web && `${web}/pull/${pull}/files#diff-${(0,external_node_crypto_.hash)('sha256', external_node_path_.posix.join(prefix, path))}`);
}
function criteriaLink({ report }, { web }, path) {
	const { definition = '', options, commit } = report?.examined ?? {};
	const at = options?.definitionRef?.commit ?? commit;
	const names = external_node_path_.posix.join(external_node_path_.posix.dirname(definition), path.replaceAll('\\', '/')).split('/');
	const escaped = names.map((name) => encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29'));
	return (0,model/* link */.nf)(path, web && at && names[0] !== '..' ? `${web}/blob/${at}/${escaped.join('/')}` : undefined);
}
function needEntry(check, site, need, most) {
	const { name, standing, files, remarks, criteria } = need;
	const { approved, required, pullRequest } = standing;
	const by = approved.length > 0 ? [', by ', (0,phrases/* people */.c0)(approved)] : '';
	const line = [(0,model/* literal */.eu)(name), `: ${approved.length} of ${(0,words/* count */.U9)(required, 'approval')}`, by, '.'];
	if (isMet(need))
		return line;
	const links = files.slice(0, Math.min(most, LINKED_FILES)).map((path) => inDiff(site, pullRequest, path));
	const rest = files.length > links.length ? ` and ${files.length - links.length} more` : '';
	return (0,model/* detailed */.L$)([line, ' Who could approve: ', whoCould(standing), '.'], [
		...(files.length > 0 ? [['To review: ', (0,model/* joined */.oR)(links, ', '), rest]] : []),
		...(criteria ? [['Criteria: ', criteriaLink(check, site, criteria.path)]] : []),
		...remarks.map(model/* literal */.eu),
	]);
}
function needBlocks(check, site, needs, most) {
	const inOrder = needs.toSorted((a, b) => Number(isMet(a)) - Number(isMet(b))).slice(0, most);
	return needs.length > 0 ? [(0,model/* list */.p_)(inOrder.map((need) => needEntry(check, site, need, most)))] : [];
}
function answerOf({ text, ticked, notApplicable }) {
	if (ticked)
		return ['✅ ', (0,model/* prose */.CS)(text)];
	return notApplicable === null
		? ['❌ Not answered: ', (0,model/* prose */.CS)(text)]
		: ['Not applicable (', (0,model/* literal */.eu)(notApplicable), '): ', (0,model/* prose */.CS)(text)];
}
function recordBlocks({ report }, site, pull, most) {
	const blocks = (report?.reviews ?? []).flatMap(({ id, files, fingerprint, approvals }) => (approvals?.records ?? [])
		.filter(({ pullRequests }) => pullRequests.some(({ pullRequest }) => pullRequest === pull))
		.map((record) => {
		const scope = record.fingerprint === fingerprint
			? `all ${(0,words/* count */.U9)(files.length, 'file')} of the set, as they are now`
			: 'the set as it was at an earlier commit';
		return (0,model/* document */.Al)((0,model/* heading */.R_)(1, ['Review record of ', (0,model/* literal */.eu)(id)]), (0,model/* paragraph */.FY)([inDiff(site, pull, record.path), ' says that ', (0,model/* literal */.eu)(id)], [record.result === 'pass' ? ' passed' : ' failed', ' its review on ', (0,model/* literal */.eu)(record.date), '. '], record.result === 'pass'
			? `By approving it you vouch for ${scope}, and not only for this diff.`
			: 'It counts once it is merged, whether or not it is approved.', [' Fingerprint: ', (0,model/* code */.aY)(record.fingerprint)]), record.fault !== null && (0,model/* paragraph */.FY)('⚠️ It does not count yet: ', (0,model/* literal */.eu)(record.fault), '.'), record.checklist.length > 0 && (0,model/* list */.p_)(record.checklist.slice(0, most).map(answerOf)));
	}));
	return blocks.slice(0, most).flat();
}

;// CONCATENATED MODULE: ./src/action/review-status.ts










const OPEN_LIST = 10;
const NAMED_FILES = 5;
function cutNote(total, most) {
	const cut = (0,words/* count */.U9)(total - most, 'more entry', 'more entries');
	return total > most && (0,model/* paragraph */.FY)((0,model/* emphasis */.lN)(`${cut} cut to fit; the review plan and report have them all.`));
}
function someFiles(paths) {
	const rest = paths.length - NAMED_FILES;
	return [(0,model/* joined */.oR)(paths.slice(0, NAMED_FILES).map(model/* code */.aY), ', '), rest > 0 ? ` and ${rest} more` : ''];
}
function findingLines({ report, changedFiles }, findings) {
	const sets = new Map(report?.reviews.map((set) => [set.id, set]));
	const advised = new Set();
	return findings.map(({ kind, subject, problem, nextStep }) => {
		if (kind === 'uncovered')
			return ['❌ Uncovered: ', (0,model/* code */.aY)(subject)];
		const sinceReview = sets.get(subject)?.changes?.files.map(({ path }) => path);
		const changed = sinceReview ?? changedFiles.get(subject) ?? [];
		const advice = nextStep.replaceAll(subject, '');
		const isNew = !advised.has(advice);
		advised.add(advice);
		return [
			kind === 'stale' ? '⚠️ ' : '❌ ',
			(0,model/* literal */.eu)(problem),
			changed.length > 0 ? [sinceReview ? ' Changed: ' : ' Changed here: ', someFiles(changed), '.'] : '',
			isNew ? [' ', (0,model/* prose */.CS)(nextStep)] : '',
		];
	});
}
function findingBlocks(title, lines, most) {
	if (lines.length === 0)
		return [];
	const shown = lines.slice(0, most);
	const rest = shown.slice(OPEN_LIST);
	return (0,model/* document */.Al)((0,model/* heading */.R_)(1, title), (0,model/* list */.p_)(shown.slice(0, OPEN_LIST)), rest.length > 0 && (0,model/* folded */.TM)(`${rest.length} more`, [(0,model/* list */.p_)(rest)]), cutNote(lines.length, most));
}
function limitLines({ plan: { subject } }, sets) {
	const line = (text, paths = []) => paths.length > 0 ? [['⚠️ ', text, someFiles(paths)]] : [];
	const narrowed = sets.flatMap(({ id, status, evidence }) => {
		const text = [
			(0,model/* literal */.eu)(id),
			' is current by a record of its needs-review files only, which does not cover: ',
		];
		return status === 'current' ? line(text, evidence?.notCovered) : [];
	});
	return [
		...line('Examined as they are on disk, and not as the commit holds them: ', subject?.differsFromCommit),
		...line('Not examined, as these submodules are not checked out: ', subject?.notExamined),
		...narrowed,
	];
}
function titleOf(text, name) {
	return (0,model/* heading */.R_)(0, name === undefined ? text : [text, ': ', (0,model/* code */.aY)(name)]);
}
function sortOut(check, site, failed) {
	const { report, findings, evidenceError } = check;
	const options = report?.examined.options;
	const isOfChange = options?.enforce === 'all' && options.changedSince !== null;
	const isAwaited = awaitsApproval(check);
	const enforced = findings.filter((finding) => finding.enforced);
	const blocking = enforced.filter((finding) => !isAwaited(finding));
	const isWaiting = failed && !evidenceError && enforced.length > 0 && blocking.length === 0;
	const isOfProject = !isOfChange && !isWaiting && report?.verdict !== 'partial';
	return {
		...{ failed, isOfChange, isOfProject, isWaiting, blocking },
		others: findings.filter((finding) => !finding.enforced && !isAwaited(finding)),
		needs: needsOf(check, site),
		bases: report && isOfProject ? (0,basis/* findBases */.uW)(report) : undefined,
	};
}
function headline({ report, evidenceError, findings }, situation) {
	const { failed, isWaiting, isOfChange, needs, bases } = situation;
	if (isWaiting)
		return ['⏳', 'Waiting for approval'];
	if (failed)
		return ['❌', 'Review check failed'];
	if (isOfChange || report?.verdict === 'partial') {
		if (needs.length > 0 && needs.every(isMet))
			return ['✅', 'This change is approved'];
		return ['✅', report?.verdict === 'partial' ? 'This change needs no approval' : 'This change passes'];
	}
	if (report?.ok && bases)
		return (0,verdict_document/* reservations */.qN)(bases).length > 0
			? ['⚠️', 'The check passes, but not everything was reviewed']
			: ['✅', 'Every review is current'];
	return evidenceError && findings.length === 0
		? ['⚠️', 'Review evidence could not be read']
		: ['⚠️', 'Reviews need attention, but do not block this run'];
}
function projectBlocks(check, bases) {
	const hasShares = bases !== undefined && bases.files.size > 0;
	return (0,model/* document */.Al)((0,model/* paragraph */.FY)((0,jobs_check/* summarize */.eh)(check)), hasShares && { kind: 'shares', shares: (0,basis/* sharesOf */.AR)(bases) });
}
function statusBlocks(check, situation, site, pull) {
	const { evidenceError, editsNote, report, advice } = check;
	const { isOfChange, isOfProject, needs, blocking, others, bases } = situation;
	const reviews = report?.reviews ?? [];
	const told = isOfChange ? blocking : [...blocking, ...others];
	const lines = findingLines(check, told);
	const opening = isOfProject ? projectBlocks(check, bases) : [];
	const limits = limitLines(check, isOfProject ? reviews : []);
	const elsewhere = `${(0,words/* count */.U9)(others.length, 'problem')} that this change is not responsible for`;
	return (most) => (0,model/* document */.Al)(opening, editsNote !== undefined && (0,model/* paragraph */.FY)((0,model/* literal */.eu)(editsNote)), needs.length > 0 && opening.length > 0 && (0,model/* heading */.R_)(1, 'Approvals'), needBlocks(check, site, needs, most), evidenceError && (0,model/* paragraph */.FY)((0,model/* literal */.eu)(evidenceError.message)), told.some(({ kind }) => kind === 'uncovered') &&
		(0,model/* fact */.fK)('Next', 'Add each uncovered file to the paths of a set in the definition.'), findingBlocks('Blocking', lines.slice(0, blocking.length), most), pull !== undefined && recordBlocks(check, site, pull, most), findingBlocks('Not blocking', lines.slice(blocking.length), most), most > 0 && advice, findingBlocks('Limits of this result', limits, most), isOfChange && others.length > 0 && (0,model/* paragraph */.FY)(`The review report also has ${elsewhere}.`), isOfProject &&
		reviews.length > 0 &&
		(0,model/* folded */.TM)((0,words/* count */.U9)(reviews.length, 'review set'), (0,model/* document */.Al)((0,report_report_document/* statusTable */.XR)(reviews.slice(0, most)), cutNote(reviews.length, most))));
}
function reviewStatus(step, check, failures) {
	const site = { web: (0,address/* locateRepository */.ZX)({ env: step.host.env })?.web, prefix: step.checkout?.prefix ?? '' };
	const situation = sortOut(check, site, failures.length > 0);
	const [mark, words] = headline(check, situation);
	const title = titleOf(`${mark} ${words}`, packageName(step));
	const blocks = statusBlocks(check, situation, site, step.trigger.pull);
	const { isWaiting, isOfProject, needs, bases } = situation;
	const passing = isOfProject ? [(0,jobs_check/* summarize */.eh)(check), ...(bases ? (0,verdict_document/* reservations */.qN)(bases) : [])].join(' ') : words;
	return {
		description: isWaiting ? waitingLine(needs) : (failures[0]?.problem ?? passing),
		text: (most) => (0,markdown/* markdown */.w)([title, ...blocks(most)], 2),
	};
}
function renderFailure(text, message, name) {
	return (0,markdown/* markdown */.w)([titleOf(`❌ ${text}`, name), (0,model/* paragraph */.FY)((0,model/* literal */.eu)(message))], 2);
}

// EXTERNAL MODULE: ./src/notes/versions/version.ts
var version = __webpack_require__(7915);
// EXTERNAL MODULE: ./src/review/report/output-files.ts
var output_files = __webpack_require__(140);
// EXTERNAL MODULE: ./src/action/pull-request.ts
var pull_request = __webpack_require__(1679);
;// CONCATENATED MODULE: ./src/action/review-task.ts












function resolveOptions({ inputs, trigger, log, documents }, { base, isCheckedOut }, notes) {
	if (inputs.notes.buildVersion !== undefined && inputs.tasks !== 'auto' && !inputs.tasks.includes('notes'))
		log.warn('build-version is for the notes task. This review is of the files that are checked out, whichever version they are.');
	const resolveRef = (name, ref) => {
		if (ref !== 'base' || base !== undefined)
			return ref === 'base' ? base : ref;
		if (trigger.isChangeRequest)
			throw new errors/* UserError */.yo(`${name} is base, but the event names no base commit.`, 'Give a branch instead.');
		log.info(`${name} is base, which only a pull request or a merge group has, so it does not apply to this run.`);
		return undefined;
	};
	return {
		...inputs.review,
		typedIn: log.root,
		release: notes && {
			version: notes.report.version,
			commit: notes.report.commit,
			publishes: inputs.publish && (0,version/* parseVersion */.ot)(notes.report.version) !== undefined,
		},
		proposedTo: base,
		openChange: isCheckedOut && base !== undefined
			? { number: trigger.pull ?? trigger.queue?.pull, base, queue: trigger.queue?.branch }
			: undefined,
		changedSince: resolveRef('changed-since', inputs.review.changedSince),
		definitionRef: resolveRef('definition-ref', inputs.review.definitionRef),
		outputs: [
			...documents,
			...inputs.pdfs,
			inputs.notes.report,
			inputs.reviewPlan,
			inputs.reviewReport,
			inputs.indexFile,
			inputs.results,
			inputs.package,
			inputs.html,
		].filter((path) => path !== undefined),
	};
}
async function writeResults(step, check) {
	const { inputs, folder, outputs } = step;
	const places = {
		plan: inputs.reviewPlan ?? (0,external_node_path_.join)(folder, 'review-plan.md'),
		report: inputs.reviewReport ?? (0,external_node_path_.join)(folder, 'review-report.md'),
		json: (0,external_node_path_.join)(folder, 'review-report.json'),
	};
	await (0,write/* writeFiles */.h)((0,output_files/* reviewDocuments */.Z)(check, { ...places, planDepth: inputs.planDepth, reportDepth: inputs.notes.depth ?? 1 }));
	recordDocument(step, places.plan, 'review-plan-path');
	outputs.set('uncovered-count', check.plan.uncovered.length);
	if (!check.report)
		return;
	recordDocument(step, places.report, 'review-report-path', 'report-path');
	recordDocument(step, places.json, 'review-json-path');
	outputs.set('review-status', check.report.verdict);
	for (const status of ['stale', 'missing', 'failed']) {
		outputs.set(`${status}-count`, check.report.reviews.filter((set) => set.status === status).length);
	}
}
async function review_task_review(step, notes, whileOpen) {
	const { inputs, log, host } = step;
	const change = await (0,pull_request/* locateChange */.PC)(step);
	const options = resolveOptions(step, change, notes);
	const check = await (0,jobs_check/* checkReviews */.e0)(options, { enforcement: inputs.enforcement, wantsReport: true, whileOpen }, host);
	await writeResults(step, check);
	log.info((0,jobs_check/* summarize */.eh)(check));
	for (const { kind, problem, nextStep, at, enforced } of check.findings) {
		const text = `${problem} ${nextStep}`;
		// Debt that a change is not responsible for would otherwise be annotated on every pull request.
		if (!enforced && options.changedSince !== undefined)
			log.info(text);
		else if (at || !enforced)
			log.annotate({ severity: enforced ? 'error' : 'warning', text, at }, kind);
	}
	for (const line of (0,markdown/* markdownLines */.z)(check.advice))
		log.info(line);
	if (check.editsNote !== undefined && !check.refusal)
		log.warn(check.editsNote);
	// A coverage gate must work for a fork, which has no secret with which to open the store.
	const needsEvidence = inputs.enforcement !== 'coverage' || inputs.reviewReport !== undefined || inputs.publish;
	const failures = [needsEvidence ? check.evidenceError : undefined, check.refusal].filter((failure) => failure !== undefined);
	const shared = failures.length === 0 && change.others.length > 0
		? await (await __webpack_require__.e(/* import() */ 1605).then(__webpack_require__.bind(__webpack_require__, 1605))).faultOfOthers(step, change.others)
		: undefined;
	const { description, text } = reviewStatus(step, check, failures);
	const isReported = await reportStatus(step, failures.length > 0 || shared ? 'failure' : 'success', shared?.problem ?? description);
	if (shared)
		log.warn(shared.message);
	for (const failure of failures) {
		// Publishing goes by whether the step has failed.
		if (isReported && failure === check.refusal && !inputs.publish)
			log.warn(failure.message);
		else
			log.fail(failure);
	}
	if (check.evidenceError && !needsEvidence)
		log.warn(`No review report was made. ${check.evidenceError.message}`);
	const preface = shared
		? `${renderFailure('The commit status fails', shared.message, packageName(step))}\n`
		: '';
	return { check, status: (most) => preface + text(most) };
}
async function runReview(step, notes, whileOpen) {
	const { log, inputs } = step;
	step.outputs.set('review-status', 'fail');
	const { check, status } = await review_task_review(step, notes, whileOpen).catch(async (error) => {
		const message = log.fail(error);
		await reportStatus(step, 'failure', message);
		const text = renderFailure('Review check failed', message, packageName(step));
		return { check: undefined, status: () => text };
	});
	step.summaries.unshift(status);
	if (inputs.comment)
		await postStatus(step, status);
	return check;
}

;// CONCATENATED MODULE: ./src/action/summary.ts



const SUMMARY_BYTES = 1024 * 1024;
async function writeSummary({ inputs, host, summaries }) {
	if (!inputs.summary || !(0,runtime_host/* variable */.b)(host.env, 'GITHUB_STEP_SUMMARY'))
		return;
	const render = (most) => summaries.map((part) => part(most)).join('\n');
	await core.summary.addRaw((0,fit/* fit */.U)(render, SUMMARY_BYTES, (text) => Buffer.byteLength(text))).write();
}

;// CONCATENATED MODULE: ./src/action/main.ts

















async function runValidation(step, runner) {
	const { selfValidate } = await __webpack_require__.e(/* import() */ 1112).then(__webpack_require__.bind(__webpack_require__, 1112));
	const { results } = step.inputs;
	const { text, failure } = await selfValidate(['buildmark', 'reviewmark'], results, runner, step.host);
	for (const line of text.split('\n'))
		step.log.info(line);
	step.summaries.push(() => `#${text.replace(/^(?=[✓✗]|Total|Passed|Failed)/gm, '- ')}`);
	if (failure)
		throw failure;
}
async function runIndex(step) {
	const { dir, index: patterns, indexFile: file, enforcement } = step.inputs;
	if (file === undefined)
		return;
	await (0,reindex.reindex)({ dir, patterns, file, strict: enforcement === 'all' }, step.host);
	step.outputs.set('index-path', file);
}
async function runTasks(step, tasks, runner) {
	const { log, inputs } = step;
	const attempt = (work) => work.catch((error) => {
		const message = log.fail(error);
		step.summaries.unshift(() => renderFailure('A task failed', message));
		return undefined;
	});
	let notes;
	if (tasks.includes('validate'))
		await attempt(runValidation(step, runner));
	if (tasks.includes('index'))
		await attempt(runIndex(step));
	if (tasks.includes('notes'))
		notes = await attempt(runNotes(step));
	const collector = inputs.package === undefined ? undefined : new proof_collector/* ProofCollector */.m();
	const check = tasks.includes('review') ? await runReview(step, notes, collector?.whileOpen) : undefined;
	await attempt(runExports(step, { notes, check, collector }));
	if (!inputs.publish)
		return;
	if (notes && log.failures.length === 0)
		await attempt((await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(2377), __webpack_require__.e(2258), __webpack_require__.e(7348)]).then(__webpack_require__.bind(__webpack_require__, 7348))).publish(step, notes));
	else
		log.info(`Nothing was published, because ${log.failures.length > 0 ? 'the step failed' : 'no notes were made'}.`);
}
async function runStep(workspace, trigger, outer, log, scratch, runner) {
	const inputs = readInputs(workspace);
	const tasks = chooseTasks(inputs, trigger.isChangeRequest);
	const host = { ...outer, env: await trustAnyOwner(outer.env, scratch) };
	// A task that needs the repository says for itself what is wrong with it.
	const checkout = await (0,checkout_checkout/* findCheckout */.I8)(inputs.dir, host.env).catch(() => undefined);
	log.root = checkout?.top ?? log.root;
	const folder = await (0,runtime_scratch/* temporaryFolder */.y)(host.env);
	const step = {
		inputs,
		trigger,
		checkout,
		host,
		log,
		folder,
		outputs: new Map(),
		summaries: [],
		documents: [],
	};
	await runTasks(step, tasks, runner);
	for (const [name, value] of step.outputs)
		(0,core.setOutput)(name, value);
	await writeSummary(step);
}
async function run(machine, runner) {
	const workspace = (0,runtime_host/* variable */.b)(process.env, 'GITHUB_WORKSPACE') ?? process.cwd();
	const log = new WorkflowLog((0,paths/* realPath */.Ye)(workspace));
	const host = { ...machine, log };
	const [token, commitStatus] = ['token', 'commit-status'].map((name) => (0,core.getInput)(name) || undefined);
	if (token)
		log.mask(token);
	let writer;
	try {
		const trigger = await readTrigger(host.env);
		writer = { inputs: { token, commitStatus, dir: workspace }, trigger, checkout: undefined, host, log };
		// Whatever goes wrong from here on, an earlier run's pass no longer stands.
		await reportStatus(writer, 'pending', 'The check is running.');
		await runtime_scratch/* Scratch */.f.during(process.env, (scratch) => runStep(workspace, trigger, host, log, scratch, runner));
	}
	catch (error) {
		const message = log.fail(error);
		if (writer)
			await reportStatus(writer, 'failure', message);
	}
	log.close();
}


/***/ }),

/***/ 1679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PC: () => (/* binding */ locateChange),
/* harmony export */   nM: () => (/* binding */ tipOf),
/* harmony export */   oA: () => (/* binding */ withClone)
/* harmony export */ });
/* harmony import */ var _git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9809);
/* harmony import */ var _git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2896);
/* harmony import */ var _git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4575);
/* harmony import */ var _git_objects_trees_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3658);
/* harmony import */ var _review_project_revisions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(589);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9541);
/* harmony import */ var _runtime_scratch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(738);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1670);
/* harmony import */ var _workflow_client_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6217);









const PURPOSE = 'Finding the base of the pull request';
function withClone({ host, inputs }, checkout, job) {
	return _runtime_scratch_js__WEBPACK_IMPORTED_MODULE_6__/* .Scratch */ .f.during(host.env, (scratch) => job({ checkout, scratch, token: (0,_git_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_1__/* .workflowToken */ .hy)(host.env, inputs.token) }));
}
async function tipOf(options, { branch, tip }) {
	if (tip !== undefined || !(await (0,_git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_0__/* .findRemote */ ._Y)(options.checkout.git)))
		return tip;
	return (await __webpack_require__.e(/* import() */ 5558).then(__webpack_require__.bind(__webpack_require__, 5558))).remoteTip(options, branch);
}
async function askOpenPulls(step) {
	const { pull, head, headBranch } = step.trigger;
	if (step.inputs.commitStatus === undefined || pull === undefined || head === undefined)
		return undefined;
	const { findOpenPulls } = await __webpack_require__.e(/* import() */ 1454).then(__webpack_require__.bind(__webpack_require__, 1454));
	try {
		return await findOpenPulls(await (0,_workflow_client_js__WEBPACK_IMPORTED_MODULE_8__/* .workflowClient */ .z)(step, PURPOSE), pull, head, headBranch);
	}
	catch (error) {
		// A gate on records alone has never needed this permission.
		if (!(error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo) || !error.message.includes('pull-requests: read'))
			throw error;
		step.log.warn(`The status holds only for this pull request, with the base that its event names. ${error.message}`);
		return undefined;
	}
}
async function baseOfTrialMerge(step, options, parent, branch, tip) {
	const fork = await new _review_project_revisions_js__WEBPACK_IMPORTED_MODULE_4__/* .Revisions */ .h(options).forkPoint(tip, PURPOSE);
	const { head = '' } = step.trigger;
	if (fork && (await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeBase */ .wu)(fork.git, tip, parent)) === parent)
		// Newer rules can be held against the change alone, but not against all of the older files.
		return step.inputs.review.changedSince === undefined ? parent : tip;
	// If the old base adds nothing to the head, the files here are the head's, and all that it brings can be seen.
	if (fork && !(await (0,_git_objects_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .treeSteps */ .oL)(fork.git, [head, fork.head])).get(fork.head)?.length)
		return tip;
	if (step.inputs.token !== undefined) {
		const { trialMergesFrom } = await __webpack_require__.e(/* import() */ 1454).then(__webpack_require__.bind(__webpack_require__, 1454));
		if ((await trialMergesFrom(await (0,_workflow_client_js__WEBPACK_IMPORTED_MODULE_8__/* .workflowClient */ .z)(step, PURPOSE), branch)).includes(parent))
			return parent;
	}
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`GitHub's trial merge is on ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shortHash */ .BC)(parent)}, which is not in ${branch}, the base of the pull request.`, 'Press Update branch, or push a commit, so that GitHub makes a new one.');
}
function notCheckedOut({ trigger: { name, base } }, commit, merged) {
	if (merged !== undefined && commit !== base && name !== 'pull_request_target' && name !== 'merge_group')
		return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`What is checked out is a trial merge of ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shortHash */ .BC)(merged)}, which is not the head of the pull request.`, 'GitHub had not yet made the new one, and a re-run gets the same. Push again, or edit or review the pull request, to start a new run.');
	return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo('The pull request is not what is checked out, so passing would prove nothing about it.', 'Use the pull_request event, and leave the ref of actions/checkout as it is.');
}
async function locateChange(step) {
	const { trigger, checkout, inputs } = step;
	const commit = checkout && trigger.head !== undefined ? await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .findCommit */ .fq)(checkout.git, 'HEAD') : undefined;
	const [parent, merged] = checkout && commit !== undefined ? await (0,_git_objects_history_js__WEBPACK_IMPORTED_MODULE_2__/* .parentsOf */ .fY)(checkout.git, commit) : [];
	if (!checkout || commit === undefined || ![commit, merged].includes(trigger.head)) {
		const speaksForHead = trigger.name === 'pull_request_target' ||
			(inputs.commitStatus !== undefined && trigger.head !== undefined);
		if (speaksForHead && inputs.enforcement !== 'none')
			throw notCheckedOut(step, commit, merged);
		return { base: trigger.base, isCheckedOut: false, others: [] };
	}
	// The trial merge is made on the tip of the base branch, which can be newer than the base in the event.
	const trialBase = commit === trigger.head ? undefined : parent;
	const pulls = await askOpenPulls(step);
	const others = pulls?.filter(({ number }) => number !== trigger.pull) ?? [];
	const usesBase = [inputs.review.changedSince, inputs.review.definitionRef].includes('base');
	const named = usesBase && trigger.branch !== undefined ? { branch: trigger.branch, tip: undefined } : undefined;
	const own = pulls ? pulls.find(({ number }) => number === trigger.pull) : named;
	const base = await withClone(step, checkout, async (options) => {
		const tip = await (own && tipOf(options, own))?.catch((error) => {
			if (pulls)
				throw error;
			// A whole clone needs no remote.
			step.log.warn(`The base is taken from the checkout, and may be out of date. ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .describeError */ .Uc)(error)}`);
			return undefined;
		});
		if (!own || tip === undefined || tip === trialBase)
			return trialBase ?? trigger.base;
		return trialBase === undefined ? tip : baseOfTrialMerge(step, options, trialBase, own.branch, tip);
	});
	return { base, isCheckedOut: true, others };
}


/***/ }),

/***/ 6217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ workflowClient)
/* harmony export */ });
/* harmony import */ var _azure_github_only_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4315);
/* harmony import */ var _git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9809);
/* harmony import */ var _github_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7267);
/* harmony import */ var _github_token_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(942);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9541);





async function workflowClient({ inputs, host, checkout }, purpose) {
	(0,_azure_github_only_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseOnAzure */ .H)(purpose, checkout && (await (0,_git_checkout_checkout_js__WEBPACK_IMPORTED_MODULE_1__/* .findRemote */ ._Y)(checkout.git))?.url);
	const repository = (0,_github_address_js__WEBPACK_IMPORTED_MODULE_2__/* .locateRepository */ .ZX)({ env: host.env });
	if (!repository)
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('GITHUB_REPOSITORY is not set.', 'Run this in a workflow.');
	const { Client } = await Promise.all(/* import() */[__webpack_require__.e(2413), __webpack_require__.e(2258), __webpack_require__.e(492)]).then(__webpack_require__.bind(__webpack_require__, 492));
	return new Client(repository, await (0,_github_token_js__WEBPACK_IMPORTED_MODULE_3__/* .findToken */ .f)(repository, { input: inputs.token, dir: inputs.dir, isForReviews: true }, host), host);
}


/***/ }),

/***/ 5386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LF: () => (/* binding */ keepRelease),
/* harmony export */   fS: () => (/* binding */ RELEASE_BODY_LIMIT),
/* harmony export */   j6: () => (/* binding */ WRITE_CONTENTS),
/* harmony export */   w_: () => (/* binding */ currentBody)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);

const RELEASE_BODY_LIMIT = 125_000;
const WRITE_CONTENTS = 'contents: write';
function statusOf(error) {
	return error.status;
}
async function ifPresent(reply) {
	try {
		return (await reply).data;
	}
	catch (error) {
		if (statusOf(error) === 404)
			return undefined;
		throw error;
	}
}
async function findRelease(client, { tag, isSameVersion }) {
	const { rest, paginate } = client.octokit;
	const published = await ifPresent(rest.repos.getReleaseByTag({ ...client.repo, tag }));
	if (published)
		return published;
	// A draft cannot be asked for by its tag.
	const releases = await paginate(rest.repos.listReleases, { ...client.repo, per_page: 100 });
	return (releases.find(({ tag_name }) => tag_name === tag) ??
		releases.find(({ tag_name }) => isSameVersion(tag_name)));
}
function explainTarget(cure) {
	return (error) => {
		const status = statusOf(error);
		const isDenial = status === 403 && /not accessible/.test((0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .causeOf */ .rl)(error));
		if (status !== 404 && !isDenial)
			throw error;
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UserError */ .yo(`GitHub refused to write the release (status ${status}).`, `Grant the token ${WRITE_CONTENTS}. If it has that, the release's commit has other files in .github/workflows than the default branch, which a workflow's token may not release: ${cure}, or use a token that may write workflows.`);
	};
}
function latestSetting({ isMaintenance }) {
	return isMaintenance ? { make_latest: 'false' } : {};
}
async function createDraft(client, request, body) {
	const { repos, git } = client.octokit.rest;
	const { tag, commit, prerelease } = request;
	const draft = {
		...client.repo,
		tag_name: tag,
		name: tag,
		draft: true,
		prerelease,
		body,
		...latestSetting(request),
	};
	const isPushed = await ifPresent(git.getRef({ ...client.repo, ref: `tags/${tag}` }));
	const reply = isPushed
		? await repos.createRelease(draft)
		: await repos
			.createRelease({ ...draft, target_commitish: commit })
			.catch(explainTarget('push the tag first'));
	return reply.data;
}
function keepRelease(client, request) {
	return client.persist(WRITE_CONTENTS, async () => {
		const found = await findRelease(client, request);
		const body = await request.body(found);
		if (!found)
			return createDraft(client, request, body);
		if (found.body === body)
			return found;
		const reply = await client.octokit.rest.repos
			// A draft that is updated without its tag's name loses that name.
			.updateRelease({
			...client.repo,
			release_id: found.id,
			tag_name: found.tag_name,
			body,
			...latestSetting(request),
		})
			.catch(explainTarget('push the tag and delete the draft'));
		return reply.data;
	});
}
function currentBody(client, { id }) {
	return client.persist(WRITE_CONTENTS, async () => {
		const { data } = await client.octokit.rest.repos.getRelease({ ...client.repo, release_id: id });
		return data.body ?? '';
	});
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

/***/ 1514:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Hg: () => (/* binding */ notesDocument),
  IE: () => (/* binding */ renderNotes),
  qP: () => (/* binding */ sectionBlocks)
});

// EXTERNAL MODULE: ./src/document/markdown.ts + 1 modules
var markdown = __webpack_require__(7345);
// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/notes/config/layout.ts
var layout = __webpack_require__(3816);
// EXTERNAL MODULE: ./src/notes/report/report.ts
var report_report = __webpack_require__(4032);
// EXTERNAL MODULE: ./src/document/markdown-escape.ts
var markdown_escape = __webpack_require__(5774);
// EXTERNAL MODULE: ./src/notes/items/links.ts
var items_links = __webpack_require__(2947);
;// CONCATENATED MODULE: ./src/notes/report/title.ts



function part(text) {
	const words = text.trim();
	return [
		/^\s/.test(text) ? ' ' : '',
		{ kind: 'prose', text: words, isPart: true },
		/\S\s+$/.test(text) ? ' ' : '',
	];
}
function titleOf({ title, links }) {
	if (!links)
		return (0,model/* prose */.CS)(title);
	const line = title.replace(/\s+/g, ' ').trim();
	const keys = links.map(({ key }) => (0,items_links/* keyPattern */._H)(key, ''));
	// A code span or an address stays whole, with any key that it holds.
	const pattern = new RegExp([markdown_escape/* CODE_SPAN */.$p.source, String.raw `\w+://\S+`, ...keys].join('|'), 'giu');
	const unused = new Set(links);
	const parts = [];
	let end = 0;
	for (const { 0: text, index } of line.matchAll(pattern)) {
		const found = links.find(({ key }) => key.toLowerCase() === text.toLowerCase());
		if (!found)
			continue;
		parts.push(part(line.slice(end, index)), (0,model/* link */.nf)(text, found.url));
		unused.delete(found);
		end = index + text.length;
	}
	const rest = [...unused].map(({ key, url }) => (0,model/* link */.nf)(key, url));
	return [parts, part(line.slice(end)), rest.length > 0 ? [' (', (0,model/* joined */.oR)(rest, ', '), ')'] : ''];
}

;// CONCATENATED MODULE: ./src/notes/report/document.ts






const NONE = 'N/A';
function line(item, report) {
	const links = (item.folded ?? [item]).map((each) => (0,model/* link */.nf)((0,report_report/* labelOf */.W)(each, report), each.url));
	const text = [(0,model/* joined */.oR)(links, ', '), ' - ', item.advisory ? 'Security fix: ' : '', titleOf(item)];
	// Led by our own word, so that a footer cannot begin a heading or a list.
	const notes = item.breaking?.map((note) => ['Breaking: ', (0,model/* prose */.CS)(note)]) ?? [];
	return notes.length > 0 ? (0,model/* detailed */.L$)(text, notes) : text;
}
function entries(items, report, most) {
	const shown = items.slice(0, most).map((item) => line(item, report));
	const cut = items.length - shown.length;
	if (cut > 0)
		shown.push((0,model/* emphasis */.lN)(`${(0,words/* count */.U9)(cut, 'more item')} cut to fit; the build notes file has them all.`));
	return (0,model/* list */.p_)(shown.length > 0 ? shown : [NONE]);
}
function thanks(names, most) {
	return (0,model/* paragraph */.FY)(names.length > 0 ? ['By ', (0,model/* prose */.CS)(`${(0,words/* some */.zN)(names, most)}.`)] : NONE);
}
function sectionBlocks(report, most = Infinity) {
	const { knownIssues, contributors, unclassified } = report;
	const sections = [
		...report.sections,
		...(knownIssues ? [{ id: '', title: 'Known Issues', items: knownIssues }] : []),
	];
	return (0,model/* document */.Al)(sections.flatMap(({ id, title, items }) => [
		(0,model/* heading */.R_)(1, (0,model/* prose */.CS)(title)),
		id === layout/* BUGS_FIXED */.zy && unclassified
			? (0,model/* list */.p_)([`The changes are not classified, so any fixes are among the other items.`])
			: entries(items, report, most),
	]), contributors && [(0,model/* heading */.R_)(1, 'Contributors'), thanks(contributors, most)]);
}
function notesDocument(report, most = Infinity) {
	const { version, previousVersion, changelogUrl } = report;
	const facts = [
		[(0,model/* strong */.ko)('Version'), (0,model/* literal */.eu)(version)],
		[(0,model/* strong */.ko)('Commit Hash'), report.commit],
		[(0,model/* strong */.ko)('Previous Version'), (0,model/* literal */.eu)(previousVersion ?? NONE)],
		[(0,model/* strong */.ko)('Previous Commit Hash'), report.previousCommit ?? NONE],
	];
	return (0,model/* document */.Al)((0,model/* heading */.R_)(0, 'Build Report'), (0,model/* heading */.R_)(1, 'Version Information'), (0,model/* table */.tp)(['Field', 'Value'], facts, 'none'), sectionBlocks(report, most), changelogUrl !== null && [
		(0,model/* heading */.R_)(1, 'Full Changelog'),
		(0,model/* paragraph */.FY)('See the full changelog at ', (0,model/* link */.nf)(`${previousVersion ?? ''}...${version}`, changelogUrl), '.'),
	]);
}
function renderNotes(report, depth, most = Infinity) {
	return (0,markdown/* markdown */.w)(notesDocument(report, most), depth);
}


/***/ }),

/***/ 3380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ ProofCollector)
/* harmony export */ });
class ProofCollector {
	gathered;
	whileOpen = async (project, check) => {
		const { gatherProofs } = await __webpack_require__.e(/* import() */ 2645).then(__webpack_require__.bind(__webpack_require__, 2645));
		this.gathered = gatherProofs(project, check);
		await this.gathered.catch(() => undefined);
	};
	proofs() {
		if (!this.gathered)
			throw new Error('proofs are asked for after the check');
		return this.gathered;
	}
}


/***/ }),

/***/ 9494:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ findDocuments),
/* harmony export */   reindex: () => (/* binding */ reindex)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4401);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8559);
/* harmony import */ var _text_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9331);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(260);
/* harmony import */ var _files_disk_walk_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7330);
/* harmony import */ var _files_pattern_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1981);
/* harmony import */ var _files_select_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2735);










function findDocuments(dir, patterns, leftOut = []) {
	const parsed = patterns.map(_files_pattern_js__WEBPACK_IMPORTED_MODULE_8__/* .parsePattern */ .E);
	const faulty = parsed.find(({ fault }) => fault);
	if (faulty)
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`The pattern '${faulty.text}' cannot be used:`, faulty.fault ?? '');
	const real = (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(dir);
	const { root } = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(real);
	const { files, opaque } = (0,_files_select_js__WEBPACK_IMPORTED_MODULE_9__/* .select */ .Lt)((0,_files_disk_walk_js__WEBPACK_IMPORTED_MODULE_7__/* .diskTree */ .c)(root, new Set(leftOut.map((file) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)(root, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(file)))))((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)(root, real)), parsed);
	return (0,_files_select_js__WEBPACK_IMPORTED_MODULE_9__/* .pathsOf */ .wG)([...files, ...opaque]);
}
async function nameDropped({ file }, entries, { log }) {
	const keyOf = ({ id, fingerprint, date, result, file: name }) => [id, fingerprint, date, result, name].join('\0').toLowerCase();
	const kept = new Set(entries.map(keyOf));
	try {
		const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)(file, _text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .INDEX_LIMIT */ .bk);
		for (const old of bytes ? await (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .parseIndex */ .A1)(file, bytes, log) : []) {
			if (!kept.has(keyOf(old)))
				log.warn(`Dropped from the index, as no scanned PDF backs it: ${old.id} of ${old.date}, ${old.result} (${old.file}).`);
		}
	}
	catch (error) {
		log.warn(`The index that is being replaced could not be read: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}.`);
	}
}
async function reindex(options, host) {
	const { dir, patterns, file } = options;
	const unchanged = 'The index was left as it was.';
	const paths = findDocuments(dir, patterns, [file]);
	if (paths.length === 0) {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`No file in ${dir} matches ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(patterns)}. ${unchanged}`, "Give a pattern that starts there, such as '**/*.pdf'.");
	}
	const { entryFor } = await Promise.all(/* import() */[__webpack_require__.e(9104), __webpack_require__.e(1967), __webpack_require__.e(9826), __webpack_require__.e(4843), __webpack_require__.e(5135)]).then(__webpack_require__.bind(__webpack_require__, 2732));
	const entries = [];
	for (const [done, path] of paths.entries()) {
		host.log.progress(`Reading PDFs: ${done} of ${paths.length}`);
		try {
			const bytes = await (0,_text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, path), _text_read_js__WEBPACK_IMPORTED_MODULE_4__/* .PDF_LIMIT */ .hq);
			if (!bytes)
				throw new Error('it is a link that leads nowhere');
			entries.push(await entryFor(bytes, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePosix */ .Yn)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(dir, path)), (doubt) => host.log.warn(`${path}: ${doubt}`)));
		}
		catch (error) {
			host.log.warn(`Skipped ${path}: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}.`);
		}
	}
	const skipped = paths.length - entries.length;
	if (entries.length === 0 || (skipped > 0 && options.strict)) {
		const problem = entries.length === 0 ? 'No usable PDF was found.' : `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(skipped, 'PDF')} could not be indexed.`;
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`${problem} ${unchanged}`, 'Fix or remove the files named above.');
	}
	await nameDropped(options, entries, host);
	await (0,_text_write_js__WEBPACK_IMPORTED_MODULE_6__/* .writeFiles */ .h)([{ path: file, content: () => (0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_1__/* .formatIndex */ .Qe)(entries) }]);
	host.log.info(`Indexed ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .count */ .U9)(entries.length, 'review')} in ${file}.`);
}


/***/ }),

/***/ 140:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ reviewDocuments)
/* harmony export */ });
/* harmony import */ var _document_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7345);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4856);
/* harmony import */ var _report_document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(171);




function reviewDocuments({ plan, report }, places) {
	const files = [
		{ path: places.plan, content: () => (0,_document_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdown */ .w)((0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planDocument */ .N)((0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .planReport */ .s)(plan)), places.planDepth) },
	];
	if (!report)
		return files;
	return [
		...files,
		{ path: places.report, content: () => (0,_document_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .markdown */ .w)((0,_report_document_js__WEBPACK_IMPORTED_MODULE_3__/* .reportDocument */ .ce)(report), places.reportDepth) },
		{ path: places.json, content: () => (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .jsonText */ .s$)(report) },
	];
}


/***/ }),

/***/ 764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ notesOptions)
/* harmony export */ });
/* harmony import */ var _notes_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9535);

function notesOptions(values, dir) {
	return {
		dir,
		config: values.path('config'),
		buildVersion: values.text('build-version'),
		from: values.text('from'),
		to: values.text('to'),
		history: values.choice('history', _notes_options_js__WEBPACK_IMPORTED_MODULE_0__/* .HISTORIES */ .zc),
		connector: values.choice('connector', _notes_options_js__WEBPACK_IMPORTED_MODULE_0__/* .CONNECTORS */ .TT),
		preset: values.choice('preset', _notes_options_js__WEBPACK_IMPORTED_MODULE_0__/* .PRESETS */ .fG),
		includeKnownIssues: values.boolean('include-known-issues'),
		includeCommits: values.boolean('include-commits'),
		report: values.path('report'),
		changelog: values.path('changelog'),
	};
}


/***/ }),

/***/ 5225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ zipPath)
/* harmony export */ });
function zipPath(values) {
	const path = values.path('package');
	return path === undefined || /\.zip$/i.test(path)
		? path
		: values.refuse('package', 'a file whose name ends in .zip');
}


/***/ }),

/***/ 3839:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ pdfBeside),
/* harmony export */   W: () => (/* binding */ pdfsBeside)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9541);
/* harmony import */ var _text_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(260);



function pdfBeside(markdownFile) {
	const { dir, name } = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.parse)(markdownFile);
	return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.format)({ dir, name, ext: '.pdf' });
}
function pdfsBeside(documents, others) {
	const pdfs = {};
	for (const [name, path] of Object.entries(documents)) {
		if (path?.startsWith('/dev/'))
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`${name} is a device, so no PDF can be put beside it.`, 'Give it a file.');
		if (path !== undefined)
			pdfs[`the PDF of ${name}`] = pdfBeside(path);
	}
	(0,_text_write_js__WEBPACK_IMPORTED_MODULE_2__/* .checkDistinct */ .R)({ ...others, ...documents, ...pdfs });
	return Object.values(pdfs);
}


/***/ }),

/***/ 4045:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ reviewOptions)
/* harmony export */ });
function reviewOptions(values, dir) {
	return {
		dir,
		definition: values.path('definition'),
		definitionRef: values.text('definition-ref'),
		changedSince: values.text('changed-since'),
		evidence: values.pathOrUrl('evidence'),
		exact: values.boolean('exact'),
		includeIgnored: values.boolean('include-ignored'),
	};
}


/***/ }),

/***/ 6642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ay: () => (__WEBPACK_DEFAULT_EXPORT__),
/* harmony export */   Hs: () => (/* binding */ converter),
/* harmony export */   Z6: () => (/* binding */ NodeType),
/* harmony export */   hd: () => (/* binding */ fetch),
/* harmony export */   kT: () => (/* binding */ ProxyAgent),
/* harmony export */   qg: () => (/* binding */ parse)
/* harmony export */ });
// The bundle takes this in place of parts of libraries that nothing here uses. See "paths" in tsconfig.json.
function leftOut() {
  throw new Error('This part of a library is not in the bundle.');
}

// The PDF libraries' readers of WOFF2 fonts, CSS colours and HTML, which weigh over a megabyte.
/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = (leftOut);
const parse = leftOut;
const converter = () => leftOut;
const NodeType = {};

// The toolkit's own HTTP client, which every run would otherwise load. It makes an agent as it is imported.
const fetch = leftOut;
class ProxyAgent {}


/***/ })

};
;