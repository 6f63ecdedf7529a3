"use strict";
exports.id = 3350;
exports.ids = [3350,4871];
exports.modules = {

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
	var n = a.length;
	var m = b.length;
	var lst = 1 << (n - 1);
	var pv = -1;
	var mv = 0;
	var sc = n;
	var i = n;
	while (i--) {
		peq[a.charCodeAt(i)] |= 1 << i;
	}
	for (i = 0; i < m; i++) {
		var eq = peq[b.charCodeAt(i)];
		var xv = eq | mv;
		eq |= ((eq & pv) + pv) ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) {
			sc++;
		}
		if (pv & lst) {
			sc--;
		}
		mv = (mv << 1) | 1;
		pv = (pv << 1) | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) {
		peq[a.charCodeAt(i)] = 0;
	}
	return sc;
};
var myers_x = function (b, a) {
	var n = a.length;
	var m = b.length;
	var mhc = [];
	var phc = [];
	var hsize = Math.ceil(n / 32);
	var vsize = Math.ceil(m / 32);
	for (var i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	var j = 0;
	for (; j < vsize - 1; j++) {
		var mv_1 = 0;
		var pv_1 = -1;
		var start_1 = j * 32;
		var vlen_1 = Math.min(32, m) + start_1;
		for (var k = start_1; k < vlen_1; k++) {
			peq[b.charCodeAt(k)] |= 1 << k;
		}
		for (var i = 0; i < n; i++) {
			var eq = peq[a.charCodeAt(i)];
			var pb = (phc[(i / 32) | 0] >>> i) & 1;
			var mb = (mhc[(i / 32) | 0] >>> i) & 1;
			var xv = eq | mv_1;
			var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
			var ph = mv_1 | ~(xh | pv_1);
			var mh = pv_1 & xh;
			if ((ph >>> 31) ^ pb) {
				phc[(i / 32) | 0] ^= 1 << i;
			}
			if ((mh >>> 31) ^ mb) {
				mhc[(i / 32) | 0] ^= 1 << i;
			}
			ph = (ph << 1) | pb;
			mh = (mh << 1) | mb;
			pv_1 = mh | ~(xv | ph);
			mv_1 = ph & xv;
		}
		for (var k = start_1; k < vlen_1; k++) {
			peq[b.charCodeAt(k)] = 0;
		}
	}
	var mv = 0;
	var pv = -1;
	var start = j * 32;
	var vlen = Math.min(32, m - start) + start;
	for (var k = start; k < vlen; k++) {
		peq[b.charCodeAt(k)] |= 1 << k;
	}
	var score = m;
	for (var i = 0; i < n; i++) {
		var eq = peq[a.charCodeAt(i)];
		var pb = (phc[(i / 32) | 0] >>> i) & 1;
		var mb = (mhc[(i / 32) | 0] >>> i) & 1;
		var xv = eq | mv;
		var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
		var ph = mv | ~(xh | pv);
		var mh = pv & xh;
		score += (ph >>> (m - 1)) & 1;
		score -= (mh >>> (m - 1)) & 1;
		if ((ph >>> 31) ^ pb) {
			phc[(i / 32) | 0] ^= 1 << i;
		}
		if ((mh >>> 31) ^ mb) {
			mhc[(i / 32) | 0] ^= 1 << i;
		}
		ph = (ph << 1) | pb;
		mh = (mh << 1) | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (var k = start; k < vlen; k++) {
		peq[b.charCodeAt(k)] = 0;
	}
	return score;
};
var distance = function (a, b) {
	if (a.length < b.length) {
		var tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) {
		return a.length;
	}
	if (a.length <= 32) {
		return myers_32(a, b);
	}
	return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
	var min_distance = Infinity;
	var min_index = 0;
	for (var i = 0; i < arr.length; i++) {
		var dist = distance(str, arr[i]);
		if (dist < min_distance) {
			min_distance = dist;
			min_index = i;
		}
	}
	return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 6655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runInProcess: () => (/* binding */ runInProcess)
/* harmony export */ });
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9541);
/* harmony import */ var _run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(156);


async function runInProcess(tool, machine) {
	// A reader such as `head` may leave early, which must not change the verdict.
	for (const stream of [process.stdout, process.stderr]) {
		stream.on('error', (error) => {
			if ((0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .errorCode */ .CA)(error) !== 'EPIPE')
				throw error;
		});
	}
	process.exitCode = await (0,_run_js__WEBPACK_IMPORTED_MODULE_1__.runCommand)(tool, process.argv.slice(2), process.cwd(), machine, process);
}


/***/ }),

/***/ 156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCaptured: () => (/* binding */ runCaptured),
  runCommand: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/same-file.ts
var same_file = __webpack_require__(5060);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/settings/values.ts
var values = __webpack_require__(535);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/cli/flags.ts




const COMMON_FLAGS = {
	dir: {
		value: 'directory',
		help: 'Work on the project there. Output paths still start in the current directory.',
	},
	json: { value: 'file', help: 'Also write the result as JSON.' },
	lint: { help: 'Check the configuration, and do nothing else.' },
	validate: { help: 'Run self-validation, for tool qualification.' },
	results: {
		value: 'file',
		also: ['--result'],
		help: 'Write self-validation results as TRX (.trx) or JUnit (.xml).',
	},
	log: { value: 'file', help: 'Also write all messages there.' },
	silent: { help: 'Show no messages but errors.' },
	version: { also: ['-v'], help: 'Show the version.' },
	help: { also: ['-h', '-?'], help: 'Show this help.' },
};
function readFlags(tool, table, args) {
	const names = new Map(Object.entries(table).flatMap(([name, { also = [] }]) => [`--${name}`, ...also].map((spelling) => [spelling, name])));
	const options = Object.fromEntries([...names].map(([spelling, name]) => [
		spelling.replace(/^-+/, ''),
		{ type: table[name]?.value ? 'string' : 'boolean' },
	]));
	const seeHelp = `Run ${tool} --help to see the flags.`;
	const given = new Map();
	let openList;
	for (const token of (0,external_node_util_.parseArgs)({ args: [...args], options, strict: false, tokens: true }).tokens) {
		if (token.kind === 'option-terminator')
			continue;
		if (token.kind === 'positional' && openList) {
			openList.push(token.value);
			continue;
		}
		if (token.kind === 'positional') {
			throw new errors/* UserError */.yo(`Unexpected argument '${token.value}'.`, `If the shell expanded a pattern, put quotes around it. ${seeHelp}`);
		}
		const name = names.get(token.rawName) ?? '';
		const flag = table[name];
		if (!flag) {
			const typed = token.rawName.startsWith('--') ? token.rawName : (args[token.index] ?? '');
			throw new errors/* UserError */.yo(`Unknown flag ${typed}.`, (0,words/* didYouMean */.au)(typed, [...names.keys()].filter((known) => known.length > 2)) ?? seeHelp);
		}
		const { value = '' } = token;
		if (flag.value && (value.trim() === '' || (!token.inlineValue && /^-./.test(value)))) {
			throw new errors/* UserError */.yo(`${token.rawName} needs a value.`, `Write ${token.rawName} <${flag.value}>.`);
		}
		if (!flag.value && token.inlineValue)
			throw new errors/* UserError */.yo(`${token.rawName} takes no value.`, 'Give it alone, or leave it out.');
		given.set(name, [...((flag.repeats && given.get(name)) || []), flag.value ? value : 'true']);
		openList = flag.takesMany ? given.get(name) : undefined;
	}
	return given;
}
function parseFlags(tool, table, args, cwd) {
	const given = readFlags(tool, table, args);
	return new values/* Values */.J((name) => given.get(name) ?? [], (name) => `--${name}`, cwd);
}
function helpText(tool, about, table, examples) {
	const rows = Object.entries(table).map(([name, { value, help, takesMany, also = [] }]) => {
		const spellings = [`--${name}`, ...also].sort((a, b) => Number(a.startsWith('--')) - Number(b.startsWith('--')));
		return { usage: spellings.join(', ') + (value ? ` <${value}>` : '') + (takesMany ? '...' : ''), help };
	});
	const width = Math.max(...rows.map(({ usage }) => usage.length));
	const lines = [
		...[about, '', `Usage: ${tool} [options]`, '', 'Options:'],
		...rows.map(({ usage, help }) => `  ${usage.padEnd(width)}  ${help}`),
		...['', 'Examples:', ...examples.map((example) => `  ${example}`)],
	];
	return `${lines.join('\n')}\n`;
}

// EXTERNAL MODULE: ./src/runtime/host.ts
var host = __webpack_require__(6320);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(8983);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/problems.ts
var problems = __webpack_require__(6207);
;// CONCATENATED MODULE: ./src/cli/status-table.ts

const GREEN = 32;
const YELLOW = 33;
const RED = 31;
const COLOURS = {
	current: GREEN,
	approved: GREEN,
	unchecked: YELLOW,
	stale: YELLOW,
};
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;
function widthOf(text) {
	return text
		.replace(/\p{Mn}/gu, '')
		.replace(WIDE, '..')
		.replace(/./gsu, '.').length;
}
function statusColumns(reviews, hasColour) {
	const header = ['Review', 'Status', 'Files', 'Reviewed', 'Title'];
	const rows = reviews.map(({ id, status, files, evidence, title }) => {
		const label = status.charAt(0).toUpperCase() + status.slice(1);
		return [id, label, String(files.length), evidence?.date ?? '', title].map(inert/* inertLine */.Fq);
	});
	const widths = header.map((name, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column] ?? '')), name.length));
	const line = (row, status) => row
		.map((cell, column) => {
		const padding = ' '.repeat((widths[column] ?? 0) - widthOf(cell));
		const isPainted = hasColour && status && header[column] === 'Status';
		return (isPainted ? `\x1b[${COLOURS[status] ?? RED}m${cell}\x1b[0m` : cell) + padding;
	})
		.join('  ')
		.trimEnd();
	return `${[line(header), ...rows.map((row, index) => line(row, reviews[index]?.status))].join('\n')}\n`;
}

;// CONCATENATED MODULE: ./src/cli/terminal.ts






const terminal_COLOURS = { error: 31, warning: 33 };
const PROGRESS_DELAY_MS = 150;
const CLEAR_LINE = '\r\x1b[K';
class Terminal {
	streams;
	cwd;
	silent = false;
	transcript = [];
	isWatched;
	secrets = new inert/* Secrets */.Sb();
	isLive;
	hasColour;
	lastProgress = performance.now();
	showsProgress = false;
	constructor(streams, cwd, env) {
		this.streams = streams;
		this.cwd = cwd;
		this.isLive = streams.stderr.isTTY === true && env['TERM'] !== 'dumb';
		this.isWatched = streams.stdout.isTTY === true;
		this.hasColour = this.isLive && !(0,host/* variable */.b)(env, 'NO_COLOR');
	}
	print(document) {
		this.clearProgress();
		this.streams.stdout.write((0,inert/* inertText */.UJ)(document));
	}
	printStatuses(reviews) {
		this.clearProgress();
		this.streams.stdout.write(statusColumns(reviews, this.hasColour));
	}
	printAndLog(document) {
		this.transcript.push((0,inert/* inertText */.UJ)(document).trimEnd());
		this.print(document);
	}
	announce(text) {
		this.transcript.push(text.trimEnd());
		if (!this.silent)
			this.print(text);
	}
	info(text) {
		this.say(text);
	}
	warn(text, at) {
		if (at)
			this.problem({ severity: 'warning', text, at });
		else
			this.say(`Warning: ${text}`, 'warning');
	}
	problem(problem) {
		const { file } = problem.at;
		const at = { ...problem.at, file: (0,paths/* isInside */.FK)(this.cwd, file) ? (0,paths/* relativePosix */.Yn)(this.cwd, file) : file };
		this.say((0,problems/* formatProblem */.Vw)({ ...problem, at }), problem.severity);
	}
	fail(error) {
		if (error instanceof problems/* InvalidFileError */.Ou)
			for (const problem of error.problems)
				this.problem(problem);
		this.say(`Error: ${(0,errors/* describeError */.Uc)(error)}`, 'error');
	}
	progress(text) {
		if (!this.isLive || this.silent || performance.now() - this.lastProgress < PROGRESS_DELAY_MS)
			return;
		this.lastProgress = performance.now();
		this.showsProgress = true;
		this.streams.stderr.write(CLEAR_LINE + (0,inert/* inertLine */.Fq)(text).slice(0, (this.streams.stderr.columns || 80) - 1));
	}
	mask(secret) {
		this.secrets.add(secret);
	}
	clearProgress() {
		if (this.showsProgress)
			this.streams.stderr.write(CLEAR_LINE);
		this.showsProgress = false;
	}
	say(text, severity) {
		const line = (0,inert/* inertLine */.Fq)(this.secrets.hide(text));
		this.transcript.push(line);
		if (this.silent && severity !== 'error')
			return;
		this.clearProgress();
		const paint = (word) => severity && this.hasColour ? `\x1b[1;${terminal_COLOURS[severity]}m${word}\x1b[0m` : word;
		this.streams.stderr.write(`${line.replace(/\b(?:error|warning):/i, paint)}\n`);
	}
}

;// CONCATENATED MODULE: ./src/cli/run.ts






async function loadCommand(tool) {
	return (await (tool === 'buildmark' ? Promise.all(/* import() */[__webpack_require__.e(2338), __webpack_require__.e(610), __webpack_require__.e(5565), __webpack_require__.e(2447), __webpack_require__.e(6251)]).then(__webpack_require__.bind(__webpack_require__, 6251)) : Promise.all(/* import() */[__webpack_require__.e(4605), __webpack_require__.e(5565), __webpack_require__.e(3881), __webpack_require__.e(4514), __webpack_require__.e(6520)]).then(__webpack_require__.bind(__webpack_require__, 6520)))).command;
}
function flagsOf(command) {
	return { ...command.flags, ...COMMON_FLAGS };
}
const runCaptured = async (tool, args, cwd, machine) => {
	const printed = { stdout: '', stderr: '' };
	const stream = (name) => ({ write: (text) => (printed[name] += text) });
	const code = await runCommand(tool, args, cwd, machine, {
		stdout: stream('stdout'),
		stderr: stream('stderr'),
	});
	return { code, ...printed };
};
async function validate(tool, { flags, host, terminal }) {
	const { selfValidate } = await Promise.all(/* import() */[__webpack_require__.e(2338), __webpack_require__.e(610), __webpack_require__.e(4605), __webpack_require__.e(5565), __webpack_require__.e(2447), __webpack_require__.e(3881), __webpack_require__.e(1112)]).then(__webpack_require__.bind(__webpack_require__, 1112));
	// In buildmark, --depth is another name for --report-depth.
	const depth = flags.depth(tool === 'buildmark' ? 'report-depth' : 'depth');
	const { text, failure } = await selfValidate([tool], flags.path('results'), runCaptured, host, depth);
	terminal.announce(text);
	if (failure)
		throw failure;
}
function checkFiles(command, flags) {
	const named = Object.entries(flagsOf(command)).filter(([, flag]) => /^(?:file|path or)/.test(flag.value ?? ''));
	const paths = Object.fromEntries(named.map(([name]) => [`--${name}`, flags.path(name)]));
	const byDefault = (0,external_node_path_.join)(flags.path('dir') ?? flags.base, command.defaultFile);
	// An index may be written and then read.
	if ((0,same_file/* isSameFile */.D)(paths['--evidence'], paths['--index-file']))
		paths['--evidence'] = undefined;
	(0,write/* checkDistinct */.R)({
		[command.defaultFile]: (paths['--definition'] ?? paths['--config']) ? undefined : byDefault,
		...paths,
	});
}
async function dispatch(tool, command, invocation) {
	const { flags, host, terminal } = invocation;
	if (flags.has('version') || flags.has('help')) {
		terminal.announce(flags.has('version')
			? `${host.version}\n`
			: helpText(tool, command.about, flagsOf(command), command.examples));
		return;
	}
	const run = { ...invocation, dir: flags.folder('dir') };
	if (flags.has('validate'))
		return validate(tool, run);
	if (flags.has('results'))
		throw new errors/* UserError */.yo('--results has no effect without --validate.', 'Add --validate, or leave it out.');
	return flags.has('lint') ? command.lint(run) : command.run(run);
}
async function runCommand(tool, args, cwd, machine, streams) {
	const terminal = new Terminal(streams, cwd, machine.env);
	let code = 0;
	const fail = (error) => {
		terminal.fail(error);
		code = 1;
	};
	let log;
	try {
		const command = await loadCommand(tool);
		const flags = parseFlags(tool, flagsOf(command), args, cwd);
		terminal.silent = flags.has('silent');
		checkFiles(command, flags);
		log = flags.path('log');
		await dispatch(tool, command, { flags, terminal, host: { ...machine, log: terminal } });
	}
	catch (error) {
		fail(error);
	}
	terminal.clearProgress();
	await (0,write/* writeFiles */.h)([
		{ path: log, content: () => terminal.transcript.map((line) => `${line}\n`).join('') },
	]).catch(fail);
	return code;
}


/***/ })

};
;