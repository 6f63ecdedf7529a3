"use strict";
exports.id = 1112;
exports.ids = [1112];
exports.modules = {

/***/ 1112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  selfValidate: () => (/* binding */ selfValidate)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./src/document/markdown.ts + 1 modules
var markdown = __webpack_require__(7345);
// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/runtime/scratch.ts
var scratch = __webpack_require__(738);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/write.ts
var text_write = __webpack_require__(260);
// EXTERNAL MODULE: ./src/github/pages.ts
var pages = __webpack_require__(1511);
// EXTERNAL MODULE: ./src/review/jobs/check.ts
var check = __webpack_require__(3881);
;// CONCATENATED MODULE: ./src/selftest/expect.ts
function expectEqual(what, actual, expected) {
	const [got, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
	if (got !== wanted)
		throw new Error(`${what} was ${got}, and should be ${wanted}`);
}
function expectWithin(what, text, ...parts) {
	const lacking = parts.find((part) => !text.includes(part));
	if (lacking !== undefined)
		throw new Error(`${what} lacks ${JSON.stringify(lacking)}`);
}

;// CONCATENATED MODULE: ./src/selftest/approvals-suite.ts



const DEFINITION = `needs-review: ['**/*.c']
approvals: true
reviews:
  - { id: Core, title: Core logic, paths: [src/] }
`;
const REPOSITORY = { owner: 'example', name: 'pump', api: '', web: 'https://github.com/example/pump' };
const MERGED_AT = '2026-01-15T12:00:00Z';
const AUTHOR = { login: 'author', id: 1, isUser: true };
const REVIEWER = { login: 'reviewer', id: 2, isUser: true };
async function commit(sandbox, subject, files) {
	await sandbox.write(files);
	await sandbox.git.text(['add', '--all']);
	await sandbox.git.text(['commit', '--quiet', '--message', subject]);
	return (await sandbox.git.text(['rev-parse', 'HEAD'])).trim();
}
async function outcomeOf(sandbox, pull) {
	const tracker = {
		pullsOfCommit: (hash) => Promise.resolve(hash === pull.mergeCommit
			? [{ number: 1, mergeCommit: hash, mergedAt: MERGED_AT, baseBranch: 'main' }]
			: []),
		replacedCommit: (hash) => Promise.resolve({ commit: hash, writers: [AUTHOR] }),
		authorsOf: () => Promise.resolve([AUTHOR]),
		reviewedPull: () => Promise.resolve(pull),
		mergeQueue: () => Promise.resolve([]),
	};
	const options = { dir: sandbox.dir, reviewConnection: { tracker, addresses: (0,pages/* gitHubPages */.C)(REPOSITORY) } };
	const { report } = await (0,check/* checkReviews */.e0)(options, { enforcement: 'all', wantsReport: true }, sandbox.host);
	return (report?.reviews ?? []).flatMap(({ status, approvals }) => [
		status,
		...(approvals?.gaps ?? []).map(({ reason }) => reason),
	]);
}
const APPROVALS_SUITE = {
	async ReviewMark_Approvals(sandbox) {
		await sandbox.git.text(['init', '--quiet', '--template=']);
		await commit(sandbox, 'Start', { '.reviewmark.yaml': DEFINITION });
		const draft = await commit(sandbox, 'Draft', { 'src/a.c': 'int a;\n' });
		await sandbox.git.text(['reset', '--quiet', '--hard', 'HEAD~1']);
		const head = await commit(sandbox, 'Add the core (#1)', { 'src/a.c': 'int b;\n' });
		const approvedBy = (author, approved) => ({
			number: 1,
			author: AUTHOR,
			head,
			mergeCommit: head,
			mergedAt: MERGED_AT,
			reviews: [{ author, state: 'approved', time: '2026-01-15T11:00:00Z', commit: approved, canPush: true }],
			commits: [{ commit: head, writers: [AUTHOR] }],
			retargets: [],
			forcePushes: [],
			isWhole: true,
		});
		const refused = (why) => ['stale', `#1 has 0 of the 1 approval that it needs (${why})`];
		expectEqual('An approved change', await outcomeOf(sandbox, approvedBy(REVIEWER, head)), ['current']);
		expectEqual('A change that its author approved', await outcomeOf(sandbox, approvedBy(AUTHOR, head)), refused('author opened the pull request'));
		expectEqual('A change that was edited after its approval', await outcomeOf(sandbox, approvedBy(REVIEWER, draft)), refused(`reviewer approved ${draft.slice(0, 7)}, but a later push changed src/a.c`));
		const pushed = await commit(sandbox, 'Quick fix', { 'src/a.c': 'int c;\n' });
		expectEqual('A direct push', await outcomeOf(sandbox, approvedBy(REVIEWER, head)), [
			'stale',
			`commit ${pushed.slice(0, 7)} (Quick fix) came through no pull request`,
		]);
	},
};

// EXTERNAL MODULE: ./src/notes/job.ts + 48 modules
var job = __webpack_require__(2447);
;// CONCATENATED MODULE: ./src/selftest/notes-sample.ts

const WEB = 'https://github.com/example/pump';
const HISTORY = [
	['Start the project (#1)', 'v1.0.0'],
	['Add the priming cycle (#2)', 'v1.1.0'],
	['Export List<T> to CSV (#3)', 'v2.0.0-rc.1'],
	['fix: stop the motor on alarm (#4)', 'panel-v1.5.0'],
	['Update the parser library (#5)', 'v2.0.0'],
];
async function makeHistory({ git }) {
	await git.text(['init', '--quiet', '--template=']);
	await git.text(['remote', 'add', 'origin', `${WEB}.git`]);
	for (const [subject, tag] of HISTORY) {
		await git.text(['commit', '--quiet', '--allow-empty', '--message', subject]);
		await git.text(['tag', tag]);
	}
	return git.lines(['rev-list', '--reverse', 'HEAD']);
}
function bug(number, title, open, affected) {
	const body = affected ? `\`\`\`buildmark\naffected-versions: ${affected}\n\`\`\`` : '';
	return { number, title, body, labels: ['kind/bug'], open, unsettled: false };
}
const FIXED = bug(10, 'Motor runs on after an alarm', true);
const BUGS = [
	bug(13, 'Dose log skips midnight', false, '[2.0.0,2.0.1)'),
	bug(12, 'Old panel flickers', true, '(,1.1.0]'),
	bug(11, 'Clock drifts after sleep', true),
	bug(14, 'Typo on the start screen', false),
	FIXED,
];
function sampleTracker(commits) {
	const pulls = HISTORY.map(([subject], index) => {
		const number = index + 1;
		const labels = number === 5 ? ['dependencies'] : [];
		return {
			number,
			title: subject.replace(/ \(#\d\)$/, ''),
			body: '',
			labels,
			mergeCommit: commits[index] ?? '',
			closes: number === 4 ? [FIXED] : [],
		};
	});
	return {
		name: 'GitHub',
		recentReleases: () => Promise.resolve({ tags: [], complete: true }),
		isPublished: () => Promise.resolve(false),
		pullsOfCommit: (commit) => Promise.resolve(pulls.filter(({ mergeCommit }) => mergeCommit === commit)),
		pullRequest: (number) => Promise.resolve(pulls[number - 1]),
		issuesMarked: () => Promise.resolve(BUGS),
	};
}
async function sampleNotes(sandbox, options = {}) {
	const tracker = sampleTracker(await makeHistory(sandbox));
	const notes = await (0,job/* makeNotes */.q)({ dir: sandbox.dir, token: 'unused', ...options }, sandbox.host, () => Promise.resolve(tracker));
	return notes.report;
}

;// CONCATENATED MODULE: ./src/selftest/notes-suite.ts


function numbersBySection({ sections }) {
	return Object.fromEntries(sections.map(({ title, items }) => [title, items.map(({ number }) => number)]));
}
const ROUTING = `
sections: [{ id: work, title: Work }, { id: deps, title: Dependencies }]
rules:
  - { match: { label: Dependencies }, route: deps }
  - { match: { work-item-type: bug }, route: suppressed }
`;
const NOTES_SUITE = {
	async BuildMark_MarkdownReportGeneration(sandbox) {
		const commits = await makeHistory(sandbox);
		await sandbox.run('buildmark', ['--connector', 'git', '--report', 'notes.md', '--depth', '2']);
		expectWithin('The report', await sandbox.read('notes.md'), '## Build Report\n\n### Version Information\n', `| **Version** | v2.0.0 |\n| **Commit Hash** | ${commits[4] ?? ''} |\n| **Previous Version** | v1.1.0 |\n`, `### Changes\n\n- [#3](${WEB}/pull/3) - Export List\\<T> to CSV\n- [#5](${WEB}/pull/5) - Update the parser library\n`, `### Bugs Fixed\n\n- [#4](${WEB}/pull/4) - fix: stop the motor on alarm\n`, `[v1.1.0...v2.0.0](${WEB}/compare/v1.1.0...v2.0.0)`);
	},
	async BuildMark_GitIntegration(sandbox) {
		const commits = await makeHistory(sandbox);
		const baselines = {
			'v2.0.0': ['v1.1.0', commits[1]],
			'v2.0.0-rc.2': ['v2.0.0-rc.1', commits[2]],
			'v1.0.0': [null, null],
		};
		for (const [version, baseline] of Object.entries(baselines)) {
			await sandbox.run('buildmark', [
				'--connector',
				'git',
				'--build-version',
				version,
				'--json',
				'notes.json',
			]);
			const { previousVersion, previousCommit } = JSON.parse(await sandbox.read('notes.json'));
			expectEqual(`The baseline of ${version}`, [previousVersion, previousCommit], baseline);
		}
	},
	async BuildMark_IssueTracking(sandbox) {
		const report = await sampleNotes(sandbox);
		expectEqual('The list of items', numbersBySection(report), { Changes: [3, 5], 'Bugs Fixed': [10] });
		const fixed = report.sections[1]?.items[0];
		expectEqual('The fixed bug', [fixed?.url, fixed?.pullRequests], [`${WEB}/issues/10`, [4]]);
	},
	async BuildMark_KnownIssuesReporting(sandbox) {
		const { knownIssues } = await sampleNotes(sandbox, { includeKnownIssues: true });
		expectEqual('The list of known issues', knownIssues?.map(({ number }) => number), [11, 13]);
	},
	async BuildMark_RulesRouting(sandbox) {
		await sandbox.write({ '.buildmark.yaml': ROUTING });
		expectEqual('The routing', numbersBySection(await sampleNotes(sandbox)), {
			Work: [3],
			Dependencies: [5],
		});
	},
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(8983);
;// CONCATENATED MODULE: ./src/selftest/results.ts




function results_escape(text) {
	return (0,inert/* printable */.g$)(text)
		.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)
		.replace(/[\ufffe\uffff]/g, '\ufffd');
}
function results_element(name, attributes, children = []) {
	const open = [
		name,
		...Object.entries(attributes).map(([key, value]) => `${key}="${results_escape(String(value))}"`),
	].join(' ');
	if (typeof children === 'string')
		return `<${open}>${results_escape(children)}</${name}>`;
	return children.length === 0
		? `<${open} />`
		: `<${open}>\n${children.join('\n').replace(/^/gm, '  ')}\n</${name}>`;
}
function guid(name) {
	return (0,external_node_crypto_.hash)('sha256', name).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}
function tally({ results }) {
	return { total: results.length, failed: results.filter(({ failure }) => failure !== undefined).length };
}
const TEST_TYPE = '13cdc9d9-ddb5-4fa4-a97d-d965ccfc6d4b';
const TEST_LIST = '8c84fa94-04c1-424b-9868-57a2d4851a1d';
const CLASS_NAME = 'SelfValidation';
function trx(run) {
	const { total, failed } = tally(run);
	const start = run.started.toISOString();
	const tests = run.results.map((result) => ({
		...result,
		ids: { testId: guid(result.name), executionId: guid(start + result.name) },
	}));
	const outcomes = tests.map(({ name, milliseconds, failure, ids }) => {
		const facts = {
			testName: name,
			computerName: run.machine,
			duration: new Date(milliseconds).toISOString().slice(11, 23),
		};
		const outcome = failure === undefined ? 'Passed' : 'Failed';
		const output = failure === undefined
			? []
			: [results_element('Output', {}, [results_element('ErrorInfo', {}, [results_element('Message', {}, failure)])])];
		return results_element('UnitTestResult', { ...ids, ...facts, outcome, testType: TEST_TYPE, testListId: TEST_LIST }, output);
	});
	// ReqStream takes a test's name from TestMethod alone.
	const definitions = tests.map(({ name, ids }) => results_element('UnitTest', { name, id: ids.testId }, [
		results_element('Execution', { id: ids.executionId }),
		results_element('TestMethod', { codeBase: 'buildmark-action', className: CLASS_NAME, name }),
	]));
	return results_element('TestRun', { id: guid(start), name: run.title, xmlns: 'http://microsoft.com/schemas/VisualStudio/TeamTest/2010' }, [
		results_element('Times', { creation: start, start }),
		results_element('Results', {}, outcomes),
		results_element('TestDefinitions', {}, definitions),
		results_element('TestEntries', {}, tests.map(({ ids }) => results_element('TestEntry', { ...ids, testListId: TEST_LIST }))),
		results_element('TestLists', {}, [results_element('TestList', { name: 'Results Not in a List', id: TEST_LIST })]),
		results_element('ResultSummary', { outcome: failed > 0 ? 'Failed' : 'Completed' }, [
			results_element('Counters', { total, executed: total, passed: total - failed, failed }),
		]),
	]);
}
function junit(run) {
	const { total, failed } = tally(run);
	const counts = { name: run.title, tests: total, failures: failed, errors: 0 };
	const cases = run.results.map(({ name, milliseconds, failure }) => {
		const children = failure === undefined ? [] : [results_element('failure', { message: failure })];
		return results_element('testcase', { name, classname: CLASS_NAME, time: (milliseconds / 1000).toFixed(3) }, children);
	});
	return results_element('testsuites', counts, [
		results_element('testsuite', { ...counts, hostname: run.machine, timestamp: run.started.toISOString() }, cases),
	]);
}
function resultsWriter(file) {
	const write = { '.trx': trx, '.xml': junit }[(0,external_node_path_.extname)(file).toLowerCase()];
	if (!write)
		throw new errors/* UserError */.yo(`The format of the results file ${file} is unknown.`, 'End its name in .trx for TRX, or .xml for JUnit.');
	return (run) => `<?xml version="1.0" encoding="utf-8"?>\n${write(run)}\n`;
}

;// CONCATENATED MODULE: ./src/selftest/package-test.ts

async function testPackage(sandbox) {
	const reviewmark = (args, code) => sandbox.run('reviewmark', args, code);
	await reviewmark(['--form', 'Core', '--outcome', 'pass', '--date', '2026-01-15', '--output', 'core.pdf']);
	await sandbox.git.run(['init', '--quiet']);
	await sandbox.git.run(['add', '--all']);
	await sandbox.git.run(['commit', '--quiet', '--message', 'Start']);
	await reviewmark(['--package', 'pass.zip']);
	const { stdout } = await reviewmark(['--verify', 'pass.zip', '--source', '.']);
	expectWithin('The verification', stdout, 'The package verifies', 'Current: Core', 'an unsigned record');
	await sandbox.write({ 'src/a.c': 'int changed;\n' });
	const changed = await reviewmark(['--verify', 'pass.zip', '--source', '.'], 1);
	expectWithin('The verification of a changed source', changed.stderr, 'changed in the source: src/a.c');
	await sandbox.git.run(['commit', '--quiet', '--all', '--message', 'Change']);
	await reviewmark(['--package', 'stale.zip']);
	const stale = await reviewmark(['--verify', 'stale.zip'], 1);
	expectWithin('The verification of a stale set', stale.stderr, 'Core is stale');
}

;// CONCATENATED MODULE: ./src/selftest/review-suite.ts


const LF = 'c86047c5121b307dd79abab76d9fc592053ed10b47dcad052a0c12c595dd7495';
const CRLF = '6f056bef579893e04a3c146383852a259ffb5c85397375b904b05ba88cdbb032';
const review_suite_DEFINITION = `needs-review: ['**/*.c']
evidence-source: { type: fileshare, location: index.json }
reviews:
  - { id: Core, title: Core logic, paths: [src/], context: [design.md] }
`;
function indexOf(fingerprint, result = 'pass') {
	return JSON.stringify({
		reviews: [{ id: 'Core', fingerprint, date: '2026-01-15', result, file: 'core.pdf' }],
	});
}
function makeProject(sandbox, folder = '.') {
	const files = {
		'.reviewmark.yaml': review_suite_DEFINITION,
		'index.json': indexOf(LF),
		'design.md': '',
		'src/a.c': 'int a;\n',
		'src/b.c': 'int b;\n',
	};
	return sandbox.write(Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text])));
}
async function expectStatus(sandbox, status, ...args) {
	await sandbox.run('reviewmark', ['--report', 'report.md', ...args]);
	expectWithin('The report', await sandbox.read('report.md'), '# Review Report\n', `| Core | Core logic | ${status} |`);
}
const REVIEW_SUITE = {
	async ReviewMark_VersionDisplay(sandbox) {
		const { stdout } = await sandbox.run('reviewmark', ['--version']);
		expectEqual('The version', /^\d+\.\d+\.\d+\S*/.exec(stdout)?.[0], sandbox.host.version);
	},
	async ReviewMark_HelpDisplay(sandbox) {
		const { stdout } = await sandbox.run('reviewmark', ['--help']);
		expectWithin('The help', stdout, 'Usage: reviewmark', 'Options:', '--enforce', '--validate', 'Examples:');
	},
	async ReviewMark_ReviewPlanGeneration(sandbox) {
		await makeProject(sandbox);
		await sandbox.write({ 'extra.c': '' });
		await sandbox.run('reviewmark', ['--plan', 'plan.md']);
		const covered = '| src/a.c | ✅ Covered |\n| src/b.c | ✅ Covered |\n';
		expectWithin('The plan', await sandbox.read('plan.md'), '# Review Plan\n', '\n## Core\n', LF, covered, '## Uncovered Files\n\n| File |\n| :--- |\n| extra.c |');
	},
	async ReviewMark_ReviewReportGeneration(sandbox) {
		await makeProject(sandbox);
		const indexes = {
			'✅ Current': indexOf(LF),
			'❌ Failed': indexOf(LF, 'fail'),
			'⚠️ Stale': indexOf('0'.repeat(64)),
			'❌ Missing': '{"reviews":[]}',
		};
		for (const [status, index] of Object.entries(indexes)) {
			await sandbox.write({ 'index.json': index });
			await expectStatus(sandbox, status);
		}
	},
	async ReviewMark_IndexScan(sandbox) {
		await makeProject(sandbox);
		await sandbox.run('reviewmark', [
			'--form',
			'Core',
			'--outcome',
			'fail',
			'--date',
			'2026-01-15',
			'--output',
			'core.pdf',
		]);
		await sandbox.run('reviewmark', ['--index', '*.pdf']);
		const { reviews } = JSON.parse(indexOf(LF, 'fail'));
		const expected = { reviews: reviews.map((entry) => ({ ...entry, wholeSet: true })) };
		expectEqual('The index', JSON.parse(await sandbox.read('index.json')), expected);
	},
	async ReviewMark_WorkingDirectoryOverride(sandbox) {
		await makeProject(sandbox, 'elsewhere');
		await expectStatus(sandbox, '✅ Current', '--dir', 'elsewhere');
	},
	async ReviewMark_Enforce(sandbox) {
		await makeProject(sandbox);
		await sandbox.run('reviewmark', ['--enforce']);
		await sandbox.write({ 'src/a.c': 'int c;\n' });
		expectWithin('The refusal', (await sandbox.run('reviewmark', ['--enforce'], 1)).stderr, 'Core is stale');
		await sandbox.write({ 'src/a.c': 'int a;\n', 'extra.c': '' });
		expectWithin('The refusal', (await sandbox.run('reviewmark', ['--enforce'], 1)).stderr, 'extra.c is uncovered');
	},
	async ReviewMark_Elaborate(sandbox) {
		await makeProject(sandbox);
		const { stdout } = await sandbox.run('reviewmark', ['--elaborate', 'Core']);
		expectWithin('The elaboration', stdout, 'Core logic', LF, '## Context\n\n- `design.md`\n', '## Files\n\n- `src/a.c`\n- `src/b.c`\n');
	},
	async ReviewMark_Lint(sandbox) {
		await makeProject(sandbox);
		await sandbox.run('reviewmark', ['--lint']);
		await sandbox.write({ '.reviewmark.yaml': `${review_suite_DEFINITION}  - { id: Core, paths: [src/] }\n` });
		const { stderr } = await sandbox.run('reviewmark', ['--lint'], 1);
		expectWithin('The list of problems', stderr, ":5:5: error: 'title' is missing", ":5:11: error: duplicate id 'Core'");
	},
	async ReviewMark_DepthFlag(sandbox) {
		await makeProject(sandbox);
		await sandbox.run('reviewmark', ['--plan', 'plan.md', '--report', 'report.md', '--depth', '2']);
		const title = async (name) => (await sandbox.read(name)).split('\n')[0];
		expectEqual("The plan's title", await title('plan.md'), '## Review Plan');
		expectEqual("The report's title", await title('report.md'), '## Review Report');
	},
	async ReviewMark_Package(sandbox) {
		await makeProject(sandbox);
		await testPackage(sandbox);
	},
	async ReviewMark_Fingerprint(sandbox) {
		await makeProject(sandbox);
		expectWithin('The LF fingerprint', (await sandbox.run('reviewmark', ['--elaborate', 'Core'])).stdout, LF);
		// Swapped, so that a fingerprint that follows the order of names cannot pass both.
		await sandbox.write({ 'src/a.c': 'int b;\n', 'src/b.c': 'int a;\n' });
		await expectStatus(sandbox, '✅ Current', '--exact');
		await sandbox.write({ 'src/a.c': 'int a;\r\n', 'src/b.c': 'int b;\r\n' });
		expectWithin('The CRLF fingerprint', (await sandbox.run('reviewmark', ['--elaborate', 'Core'])).stdout, CRLF);
		await expectStatus(sandbox, '✅ Current');
		await expectStatus(sandbox, '⚠️ Stale', '--exact');
	},
};

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git = __webpack_require__(9833);
// EXTERNAL MODULE: ./src/runtime/host.ts
var host = __webpack_require__(6320);
;// CONCATENATED MODULE: ./src/selftest/sandbox.ts






const INHERITED = /^(?:PATH|PATHEXT|SYSTEMROOT|TEMP|TMP|TMPDIR|LD_LIBRARY_PATH|GIT_EXEC_PATH)$/i;
class Sandbox {
	dir;
	runner;
	host;
	git;
	constructor(dir, runner, outer) {
		this.dir = dir;
		this.runner = runner;
		const env = {
			...Object.fromEntries(Object.entries(outer.env).filter(([name]) => INHERITED.test(name))),
			HOME: dir,
			GIT_CONFIG_NOSYSTEM: '1',
			GIT_CEILING_DIRECTORIES: (0,external_node_path_.join)(dir, '..'),
		};
		this.host = { ...outer, env, log: host/* silentLogger */.q };
		this.git = new git/* Git */.TU(dir, env).withSettings([
			['user.name', 'Self-validation'],
			['user.email', 'self-validation@example.invalid'],
		]);
	}
	write(files) {
		return (0,text_write/* writeFiles */.h)(Object.entries(files).map(([name, text]) => ({ path: (0,external_node_path_.join)(this.dir, name), content: () => text })));
	}
	read(name) {
		return (0,promises_.readFile)((0,external_node_path_.join)(this.dir, name), 'utf8');
	}
	async run(tool, args, expectedCode = 0) {
		const printed = await this.runner(tool, args, this.dir, this.host);
		expectEqual(`The exit code of ${tool} ${args.join(' ')} (${printed.stderr.trim()})`, printed.code, expectedCode);
		return printed;
	}
}

;// CONCATENATED MODULE: ./src/selftest/validate.ts













const SUITES = {
	buildmark: NOTES_SUITE,
	reviewmark: { ...REVIEW_SUITE, ...APPROVALS_SUITE },
};
function runTests(tools, runner, host) {
	return scratch/* Scratch */.f.during(host.env, async (scratch) => {
		const results = [];
		for (const [name, test] of tools.flatMap((tool) => Object.entries(SUITES[tool]))) {
			host.log.progress(`Running ${name}`);
			const started = performance.now();
			const failure = await test(new Sandbox((0,paths/* realPath */.Ye)(await scratch.folder()), runner, host)).then(() => undefined, errors/* causeOf */.rl);
			results.push({ name, failure, milliseconds: Math.round(performance.now() - started) });
		}
		return results;
	});
}
function render({ title, machine, started, results }, failed, version, depth) {
	const facts = {
		'Tool Version': version,
		'Machine Name': machine,
		'OS Version': `${(0,external_node_os_.type)()} ${(0,external_node_os_.release)()} ${(0,external_node_os_.arch)()}`,
		'Node Version': process.version,
		'Time Stamp': (0,words/* timeText */.Tc)(started),
	};
	const rows = Object.entries(facts).map(([name, value]) => [name, (0,model/* literal */.eu)(value)]);
	const outcomes = results.map(({ name, failure }) => failure === undefined ? `✓ ${name} - Passed` : [`✗ ${name} - Failed: `, (0,model/* prose */.CS)(failure)]);
	return (0,markdown/* markdown */.w)([
		(0,model/* heading */.R_)(0, title),
		(0,model/* table */.tp)(['Information', 'Value'], rows),
		(0,model/* paragraph */.FY)((0,model/* joined */.oR)(outcomes, '\n')),
		(0,model/* paragraph */.FY)(`Total Tests: ${results.length}\nPassed: ${results.length - failed}\nFailed: ${failed}`),
	], depth);
}
async function selfValidate(tools, resultsFile, runner, host, depth = 1) {
	const write = resultsFile === undefined ? undefined : resultsWriter(resultsFile);
	const started = host.now();
	const run = {
		title: `Self-validation of ${tools.join(' and ')}`,
		machine: (0,external_node_os_.hostname)(),
		started,
		results: await runTests(tools, runner, host),
	};
	if (write)
		await (0,text_write/* writeFiles */.h)([{ path: resultsFile, content: () => write(run) }]);
	const failed = run.results.filter(({ failure }) => failure !== undefined).length;
	return {
		text: render(run, failed, host.version, depth),
		failure: failed > 0
			? new errors/* UserError */.yo(`${(0,words/* count */.U9)(failed, 'self-validation test')} failed.`, 'Do not rely on this installation until that is explained.')
			: undefined,
	};
}


/***/ })

};
;