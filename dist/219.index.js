export const id = 219;
export const ids = [219,642];
export const modules = {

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

/***/ 4024:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ main_run)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 12 modules
var core = __webpack_require__(143);
// EXTERNAL MODULE: ./src/cli/process.ts
var cli_process = __webpack_require__(6655);
// EXTERNAL MODULE: ./src/cli/run.ts + 2 modules
var run = __webpack_require__(1177);
// EXTERNAL MODULE: ./src/git/checkout.ts
var git_checkout = __webpack_require__(8106);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runtime/host.ts
var runtime_host = __webpack_require__(6320);
;// CONCATENATED MODULE: ./src/git/ownership.ts




async function trustAnyOwner(env, scratch) {
    const home = (0,runtime_host/* variable */.b)(env, 'HOME') ?? (0,external_node_os_.homedir)();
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

// EXTERNAL MODULE: ./src/review/reindex.ts
var reindex = __webpack_require__(4803);
// EXTERNAL MODULE: ./src/runtime/scratch.ts
var runtime_scratch = __webpack_require__(738);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/git/history.ts
var git_history = __webpack_require__(528);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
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
            head: pull?.head?.sha,
        };
    }
    catch (error) {
        throw new errors/* UserError */.yo(`The event in ${file} cannot be read: ${(0,errors/* causeOf */.rl)(error)}.`, 'Run the job again.');
    }
}
async function locateChange(trigger, checkout) {
    const head = checkout && trigger.head !== undefined ? await (0,git_history/* findCommit */.fq)(checkout.git, 'HEAD') : undefined;
    if (!checkout || head === undefined)
        return { base: trigger.base, isCheckedOut: false };
    const [first, second] = await (0,git_history/* parentsOf */.fY)(checkout.git, head);
    // GitHub's trial merge is made on the tip of the base branch, which can be newer than the base in the
    // event.
    if (second === trigger.head)
        return { base: first, isCheckedOut: true };
    return { base: trigger.base, isCheckedOut: head === trigger.head };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./src/cli/options.ts + 1 modules
var options = __webpack_require__(6901);
// EXTERNAL MODULE: ./src/cli/values.ts
var values = __webpack_require__(1030);
// EXTERNAL MODULE: ./src/review/options.ts
var review_options = __webpack_require__(6242);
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
function readInputs(workspace) {
    const dir = inputValues(workspace).folder('working-directory');
    const values = inputValues(dir);
    const token = (0,core.getInput)('token') || undefined;
    const inputs = {
        dir,
        token,
        tasks: namedTasks(values),
        notes: {
            ...(0,options/* notesOptions */.O)(values, dir),
            paths: values.all('paths'),
            depth: values.depth('report-depth'),
            token,
        },
        review: { ...(0,options/* reviewOptions */.z)(values, dir), token },
        reviewPlan: values.path('review-plan'),
        reviewReport: values.path('review-report'),
        planDepth: values.depth('plan-depth') ?? 1,
        enforcement: ENFORCEMENTS[values.choice('enforce', ['true', 'coverage', 'false']) ?? 'false'],
        index: values.all('index'),
        indexFile: values.has('index') ? (0,review_options/* indexFileOf */.cz)(dir, values.path('index-file')) : undefined,
        results: values.path('results'),
        summary: values.boolean('summary') ?? true,
        comment: values.boolean('comment') ?? false,
        publish: values.boolean('publish') ?? false,
        assets: values.all('assets'),
    };
    (0,write/* checkDistinct */.R)({
        definition: (0,review_options/* definitionFileOf */.xn)(inputs.review),
        config: inputs.notes.config,
        report: inputs.notes.report,
        'review-plan': inputs.reviewPlan,
        'review-report': inputs.reviewReport,
        'index-file': inputs.indexFile,
        results: inputs.results,
    });
    return inputs;
}
function automaticTasks({ review, notes, enforcement, index, results }, isChangeRequest) {
    const wanted = {
        validate: results !== undefined,
        index: index.length > 0,
        notes: !isChangeRequest || notes.buildVersion !== undefined,
        review: enforcement !== 'none' ||
            Boolean(review.definition ?? review.definitionRef) ||
            (0,external_node_fs_.existsSync)((0,review_options/* definitionFileOf */.xn)(review)),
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
    if (inputs.publish && !has('notes'))
        throw new errors/* UserError */.yo('The input publish needs the notes task.', 'Add notes to tasks.');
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
// EXTERNAL MODULE: ./src/notes/job.ts + 4 modules
var job = __webpack_require__(1587);
// EXTERNAL MODULE: ./src/notes/render.ts
var render = __webpack_require__(6313);
// EXTERNAL MODULE: ./src/action/fit.ts
var fit = __webpack_require__(4805);
;// CONCATENATED MODULE: ./src/action/step.ts
function recordDocument({ documents, outputs, log }, path, ...names) {
    documents.push(path);
    for (const name of names)
        if (!outputs.has(name))
            outputs.set(name, path);
    log.info(`Wrote ${path}.`);
}

;// CONCATENATED MODULE: ./src/action/notes-task.ts








async function runNotes(step) {
    const notes = await (0,job/* makeNotes */.q)(step.inputs.notes, step.host);
    const { report, depth, file = (0,external_node_path_.join)(step.folder, 'build-notes.md') } = notes;
    const json = (0,external_node_path_.join)(step.folder, 'build-notes.json');
    await (0,write/* writeFiles */.h)([
        { path: file, content: () => (0,render/* renderNotes */.I)(report, depth) },
        { path: json, content: () => (0,words/* jsonText */.s$)(report) },
    ]);
    recordDocument(step, file, 'notes-path', 'report-path');
    recordDocument(step, json, 'notes-json-path');
    step.outputs
        .set('notes', (0,fit/* fit */.U)((most) => (0,render/* renderNotes */.I)(report, depth, most), release/* RELEASE_BODY_LIMIT */.fS))
        .set('version', report.version)
        .set('previous-version', report.previousVersion ?? '')
        .set('prerelease', report.prerelease);
    step.summaries.push((most) => (0,render/* renderNotes */.I)(report, 2, most));
    return notes;
}

// EXTERNAL MODULE: ./src/review/check.ts + 1 modules
var review_check = __webpack_require__(1355);
// EXTERNAL MODULE: ./src/review/render-report.ts
var render_report = __webpack_require__(8625);
// EXTERNAL MODULE: ./src/text/escape.ts
var text_escape = __webpack_require__(7388);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/action/review-status.ts





const OPEN_LIST = 10;
function folded(summary, body) {
    return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
function cutNote(total, most) {
    return total > most
        ? [
            `_${(0,words/* count */.U9)(total - most, 'more entry', 'more entries')} cut to fit; the review plan and report have them all._`,
        ]
        : [];
}
function findingLine(finding, sets) {
    const { kind, subject, problem, nextStep } = finding;
    if (kind === 'uncovered')
        return `❌ Uncovered: ${(0,text_escape/* code */.aY)(subject)}`;
    const changed = sets.get(subject)?.changes?.files.map(({ path }) => (0,text_escape/* code */.aY)(path)) ?? [];
    const mark = kind === 'stale' ? '⚠️' : '❌';
    return [`${mark} ${(0,text_escape/* literal */.eu)(problem)}`, changed.length > 0 && `Changed: ${(0,words/* some */.zN)(changed)}.`, (0,text_escape/* prose */.CS)(nextStep)]
        .filter(Boolean)
        .join(' ');
}
function findingBlocks(title, lines, most) {
    if (lines.length === 0)
        return [];
    const shown = lines.slice(0, most);
    const rest = shown.slice(OPEN_LIST);
    return [
        (0,markdown/* heading */.R_)(3, title),
        (0,markdown/* list */.p_)(shown.slice(0, OPEN_LIST)),
        rest.length > 0 ? folded(`${rest.length} more`, (0,markdown/* list */.p_)(rest)) : '',
        ...cutNote(lines.length, most),
    ];
}
function verdict({ evidenceError, findings, report }, failed) {
    if (failed)
        return '❌ Review check failed';
    if (report?.ok)
        return '✅ Every review is current';
    return evidenceError && findings.length === 0
        ? '⚠️ Review evidence could not be read'
        : '⚠️ Reviews need attention, but do not block this run';
}
function nextSteps({ landFirst, evidenceError, findings }) {
    const [first] = findings;
    const step = first?.kind === 'uncovered'
        ? 'Add each uncovered file to the paths of a set in the definition.'
        : first?.nextStep;
    return [
        evidenceError && (0,text_escape/* literal */.eu)(evidenceError.message),
        landFirst && (0,text_escape/* literal */.eu)(landFirst),
        step && `**Next:** ${(0,text_escape/* prose */.CS)(step)}`,
    ];
}
function renderStatus(check, failed, most) {
    const reviews = check.report?.reviews ?? [];
    const sets = new Map(reviews.map((set) => [set.id, set]));
    const lines = (enforced) => check.findings
        .filter((finding) => finding.enforced === enforced)
        .map((finding) => findingLine(finding, sets));
    const everySet = [
        (0,markdown/* table */.tp)(render_report/* STATUS_HEADER */.jP, reviews.slice(0, most).map(render_report/* statusRow */.jf)),
        ...cutNote(reviews.length, most),
    ].join('\n\n');
    return (0,markdown/* document */.Al)([
        (0,markdown/* heading */.R_)(2, verdict(check, failed)),
        (0,review_check/* summarize */.N)(check),
        ...nextSteps(check),
        ...findingBlocks('Blocking', lines(true), most),
        ...findingBlocks('Not blocking', lines(false), most),
        reviews.length > 0 && folded((0,words/* count */.U9)(reviews.length, 'review set'), everySet),
    ]);
}
function renderFailure(title, message) {
    return (0,markdown/* document */.Al)([(0,markdown/* heading */.R_)(2, `❌ ${title}`), (0,text_escape/* literal */.eu)(message)]);
}

// EXTERNAL MODULE: ./src/review/documents.ts + 1 modules
var documents = __webpack_require__(4760);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/github/address.ts
var address = __webpack_require__(7267);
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

// EXTERNAL MODULE: ./src/github/token.ts
var token = __webpack_require__(942);
;// CONCATENATED MODULE: ./src/action/comment.ts








function markerFor({ inputs, log }) {
    const definition = (0,paths/* relativePosix */.Yn)(log.root, (0,paths/* realPath */.Ye)((0,review_options/* definitionFileOf */.xn)(inputs.review)));
    return `<!-- buildmark-action:review:${(0,external_node_crypto_.hash)('sha256', definition).slice(0, 12)} -->`;
}
async function postStatus(step, status) {
    const { trigger, inputs, host, log } = step;
    if (trigger.pull === undefined) {
        log.info('This run has no pull request to comment on.');
        return;
    }
    try {
        const repository = (0,address/* locateRepository */.ZX)({ env: host.env });
        if (!repository)
            throw new errors/* UserError */.yo('GITHUB_REPOSITORY is not set.', 'Run this in a workflow.');
        const { Client } = await Promise.all(/* import() */[__webpack_require__.e(413), __webpack_require__.e(716)]).then(__webpack_require__.bind(__webpack_require__, 1716));
        const client = new Client(repository, await (0,token/* findToken */.f)(repository, { input: inputs.token, dir: inputs.dir }, host), host);
        const marker = markerFor(step);
        await keepComment(client, trigger.pull, marker, (0,fit/* fit */.U)(status, COMMENT_LIMIT - marker.length - 1));
    }
    catch (error) {
        log.warn(`The comment was not posted; a run for a fork or for Dependabot only ever has a read-only token. ${(0,errors/* describeError */.Uc)(error)}`);
    }
}

;// CONCATENATED MODULE: ./src/action/review-task.ts









async function resolveOptions({ inputs, trigger, checkout, log, documents }) {
    const { base, isCheckedOut } = await locateChange(trigger, checkout);
    if (trigger.name === 'pull_request_target' && inputs.enforcement !== 'none' && !isCheckedOut) {
        throw new errors/* UserError */.yo('The pull request is not what is checked out, so passing would prove nothing about it.', 'Use the pull_request event.');
    }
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
        changedSince: resolveRef('changed-since', inputs.review.changedSince),
        definitionRef: resolveRef('definition-ref', inputs.review.definitionRef),
        outputs: [
            ...documents,
            inputs.notes.report,
            inputs.reviewPlan,
            inputs.reviewReport,
            inputs.indexFile,
            inputs.results,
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
    await (0,write/* writeFiles */.h)((0,documents/* reviewDocuments */.Z)(check, { ...places, planDepth: inputs.planDepth, reportDepth: inputs.notes.depth ?? 1 }));
    recordDocument(step, places.plan, 'review-plan-path');
    outputs.set('uncovered-count', check.plan.uncovered.length);
    if (!check.report)
        return;
    recordDocument(step, places.report, 'review-report-path', 'report-path');
    recordDocument(step, places.json, 'review-json-path');
    outputs.set('review-status', check.report.ok ? 'pass' : 'fail');
    for (const status of ['stale', 'missing', 'failed']) {
        outputs.set(`${status}-count`, check.report.reviews.filter((set) => set.status === status).length);
    }
}
async function review(step) {
    const { inputs, log, host } = step;
    const options = await resolveOptions(step);
    const check = await (0,review_check/* checkReviews */.e)(options, { enforcement: inputs.enforcement, wantsReport: true }, host);
    await writeResults(step, check);
    log.info((0,review_check/* summarize */.N)(check));
    for (const { kind, problem, nextStep, at, enforced } of check.findings) {
        const text = `${problem} ${nextStep}`;
        // Debt that a change does not answer for would otherwise be annotated on every pull request.
        if (!enforced && options.changedSince !== undefined)
            log.info(text);
        else
            log.annotate({ severity: enforced ? 'error' : 'warning', text, at }, kind);
    }
    // A coverage gate must work for a fork, which has no secret with which to open the store.
    const needsEvidence = inputs.enforcement !== 'coverage' || inputs.reviewReport !== undefined || inputs.publish;
    const failures = [needsEvidence && check.evidenceError, check.refusal].filter(Boolean);
    for (const failure of failures)
        log.fail(failure);
    if (check.evidenceError && !needsEvidence)
        log.warn(`No review report was made. ${check.evidenceError.message}`);
    return (most) => renderStatus(check, failures.length > 0, most);
}
async function runReview(step) {
    const { log, inputs } = step;
    step.outputs.set('review-status', 'fail');
    const status = await review(step).catch((error) => {
        const text = renderFailure('Review check failed', log.fail(error));
        return () => text;
    });
    step.summaries.unshift(status);
    if (inputs.comment)
        await postStatus(step, status);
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
















async function runValidation(step) {
    const { selfValidate } = await __webpack_require__.e(/* import() */ 232).then(__webpack_require__.bind(__webpack_require__, 4232));
    const { results } = step.inputs;
    const { text, failure } = await selfValidate(['buildmark', 'reviewmark'], results, run/* runCaptured */.q, step.host);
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
    await (0,reindex/* reindex */.K)({ dir, patterns, file, strict: enforcement === 'all' }, step.host);
    step.outputs.set('index-path', file);
}
async function runTasks(step, tasks) {
    const { log, inputs } = step;
    const attempt = (work) => work.catch((error) => {
        const message = log.fail(error);
        step.summaries.unshift(() => renderFailure('A task failed', message));
        return undefined;
    });
    let notes;
    if (tasks.includes('validate'))
        await attempt(runValidation(step));
    if (tasks.includes('index'))
        await attempt(runIndex(step));
    if (tasks.includes('notes'))
        notes = await attempt(runNotes(step));
    if (tasks.includes('review'))
        await runReview(step);
    if (!inputs.publish)
        return;
    if (notes && log.failures.length === 0)
        await attempt((await Promise.all(/* import() */[__webpack_require__.e(413), __webpack_require__.e(377), __webpack_require__.e(716), __webpack_require__.e(907)]).then(__webpack_require__.bind(__webpack_require__, 5907))).publish(step, notes));
    else
        log.info(`Nothing was published, because ${log.failures.length > 0 ? 'the step failed' : 'no notes were made'}.`);
}
async function runStep(workspace, outer, log, scratch) {
    const inputs = readInputs(workspace);
    if (inputs.token)
        log.mask(inputs.token);
    const trigger = await readTrigger(outer.env);
    const tasks = chooseTasks(inputs, trigger.isChangeRequest);
    const host = { ...outer, env: await trustAnyOwner(outer.env, scratch) };
    // A task that needs the repository says for itself what is wrong with it.
    const checkout = await (0,git_checkout/* findCheckout */.I8)(inputs.dir, host.env).catch(() => undefined);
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
    await runTasks(step, tasks);
    for (const [name, value] of step.outputs)
        (0,core.setOutput)(name, value);
    await writeSummary(step);
}
async function main_run(installation) {
    const workspace = (0,runtime_host/* variable */.b)(process.env, 'GITHUB_WORKSPACE') ?? process.cwd();
    const log = new WorkflowLog((0,paths/* realPath */.Ye)(workspace));
    try {
        await runtime_scratch/* Scratch */.f.during(process.env, (scratch) => runStep(workspace, { ...(0,cli_process.thisMachine)(installation), log }, log, scratch));
    }
    catch (error) {
        log.fail(error);
    }
    log.close();
}


/***/ }),

/***/ 5386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LF: () => (/* binding */ keepRelease),
/* harmony export */   fS: () => (/* binding */ RELEASE_BODY_LIMIT),
/* harmony export */   j6: () => (/* binding */ WRITE_CONTENTS)
/* harmony export */ });
const RELEASE_BODY_LIMIT = 125_000;
const WRITE_CONTENTS = 'contents: write';
async function findRelease(client, { tag, isSameVersion }) {
    const { rest, paginate } = client.octokit;
    try {
        return (await rest.repos.getReleaseByTag({ ...client.repo, tag })).data;
    }
    catch (error) {
        if (error.status !== 404)
            throw error;
    }
    // A draft cannot be asked for by its tag.
    const releases = await paginate(rest.repos.listReleases, { ...client.repo, per_page: 100 });
    return (releases.find(({ tag_name }) => tag_name === tag) ??
        releases.find(({ tag_name }) => isSameVersion(tag_name)));
}
function keepRelease(client, request) {
    const { repos } = client.octokit.rest;
    return client.persist(WRITE_CONTENTS, async () => {
        const found = await findRelease(client, request);
        const body = request.body(found?.body ?? '');
        if (found?.body === body)
            return found;
        const { tag, commit, prerelease } = request;
        const reply = found
            ? // A draft that is updated without its tag's name loses that name.
                await repos.updateRelease({ ...client.repo, release_id: found.id, tag_name: found.tag_name, body })
            : await repos.createRelease({
                ...client.repo,
                tag_name: tag,
                name: tag,
                target_commitish: commit,
                draft: true,
                prerelease,
                body,
            });
        return reply.data;
    });
}


/***/ }),

/***/ 6313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ renderNotes)
/* harmony export */ });
/* harmony import */ var _text_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7388);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9067);




const NONE = 'N/A';
function entry(item) {
    return `${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_report_js__WEBPACK_IMPORTED_MODULE_3__/* .labelOf */ .W)(item), item.url ?? undefined)} - ${(0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(item.title)}`.trimEnd();
}
function entries(items, most) {
    const shown = items.slice(0, most).map(entry);
    const cut = items.length - shown.length;
    if (cut > 0)
        shown.push(`_${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .count */ .U9)(cut, 'more item')} cut to fit; the build notes file has them all._`);
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .list */ .p_)(shown.length > 0 ? shown : [NONE]);
}
function renderNotes(report, depth, most = Infinity) {
    const { version, previousVersion, knownIssues, changelogUrl } = report;
    const facts = [
        ['**Version**', (0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(version)],
        ['**Commit Hash**', report.commit],
        ['**Previous Version**', (0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .literal */ .eu)(previousVersion ?? NONE)],
        ['**Previous Commit Hash**', report.previousCommit ?? NONE],
    ];
    const sections = [
        ...report.sections,
        ...(knownIssues ? [{ title: 'Known Issues', items: knownIssues }] : []),
    ];
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .document */ .Al)([
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth, 'Build Report'),
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth + 1, 'Version Information'),
        (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Field', 'Value'], facts, '-'),
        ...sections.flatMap(({ title, items }) => [(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth + 1, (0,_text_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .prose */ .CS)(title)), entries(items, most)]),
        ...(changelogUrl === null
            ? []
            : [
                (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(depth + 1, 'Full Changelog'),
                `See the full changelog at ${(0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)(`${previousVersion ?? ''}...${version}`, changelogUrl)}.`,
            ]),
    ]);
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
