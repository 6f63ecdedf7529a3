"use strict";
exports.id = 8474;
exports.ids = [8474];
exports.modules = {

/***/ 8474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initDefinition: () => (/* binding */ initDefinition)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/files/listing.ts
var listing = __webpack_require__(511);
// EXTERNAL MODULE: ./src/files/pattern.ts
var pattern = __webpack_require__(1981);
// EXTERNAL MODULE: ./src/files/select.ts
var files_select = __webpack_require__(2735);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/git/objects/history.ts
var objects_history = __webpack_require__(4575);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/read.ts
var read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/text/write.ts
var write = __webpack_require__(260);
// EXTERNAL MODULE: ./src/review/project/options.ts
var project_options = __webpack_require__(6888);
// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(8983);
// EXTERNAL MODULE: ./src/review/verdict/advice.ts
var advice = __webpack_require__(5736);
;// CONCATENATED MODULE: ./src/review/jobs/init/definition-text.ts




const PERSON = /^@[\w-]+$/;
function yaml(value) {
	return (0,js_yaml/* dump */.Bh)(value, { lineWidth: -1, noRefs: true });
}
function commented(lines, indent = '') {
	return lines.map((line) => `${indent}# ${(0,inert/* printable */.g$)(line)}\n`).join('');
}
function reviewersOffer(owners) {
	const people = owners.filter((owner) => PERSON.test(owner)).map((owner) => owner.slice(1));
	const others = owners.filter((owner) => !PERSON.test(owner));
	return {
		key: people.length > 0 ? `reviewers: [${people.join(', ')}]` : undefined,
		note: others.length > 0
			? [`CODEOWNERS names ${others.join(', ')}. To use reviewers, list each person's login.`]
			: [],
	};
}
function approvalsOffer(head, owners) {
	const { key, note } = reviewersOffer(owners);
	const hasHistory = head !== undefined;
	return commented([
		'On GitHub, approved pull requests can count as reviews. To have that, remove the # from the rules below.',
		hasHistory
			? 'The exception excuses the history until now. Reports show its reason, so give your own.'
			: [],
		note,
		'approvals:',
		`  records: ${advice/* RECORDS_FOLDER */.g6}`,
		key === undefined ? [] : `  # ${key} # from CODEOWNERS; the default is anyone who can push`,
		hasHistory
			? ['  exceptions:', `    - up-to: ${head}`, '      reason: In use before reviews began']
			: [],
	].flat());
}
function setText({ owners, ...set }, offersOwners) {
	const { key, note } = reviewersOffer(offersOwners ? owners : []);
	const offer = [...note, ...(key === undefined ? [] : [`approvals: { ${key} } # from CODEOWNERS`])];
	return yaml([set]).replace(/^(?=.)/gm, '  ') + commented(offer, '    ');
}
function definitionText({ needsReview, sets }, head) {
	const areOwnersAlike = (0,collections/* unique */.Am)(sets.map(({ owners }) => owners.join())).length === 1;
	return `# Which files need review, and the sets in which they are reviewed. Check it with: reviewmark --lint

# Patterns apply in order, and ! removes. Each file selected here must be in a set below.
${yaml({ 'needs-review': needsReview })}
# Where signed PDF records are. While the type is none, \`reviewmark --add-record\` sets up a store.
evidence-source:
  type: none

${approvalsOffer(head, areOwnersAlike ? (sets[0]?.owners ?? []) : [])}
# A set is reviewed as a whole, and is stale as soon as any of its files changes.
reviews:
${sets.map((set) => setText(set, !areOwnersAlike)).join('')}`;
}

// EXTERNAL MODULE: ./src/files/folder-index.ts
var folder_index = __webpack_require__(4294);
// EXTERNAL MODULE: ./src/review/project/pattern-for.ts
var pattern_for = __webpack_require__(9998);
;// CONCATENATED MODULE: ./src/review/jobs/init/needs-review.ts



const needs_review_words = (text) => new Set(text.split(/\s+/));
const DOCUMENTS = needs_review_words('adoc md rst');
const CODE = needs_review_words(`ada adb ads asm bash bat c cc cjs clj cmake cpp cs css cts cxx dart erl ex exs f90 fs go groovy h hh hpp hs
  html java jl js jsx kt kts lua m mjs ml mm mts php pl proto ps1 py r rb rs s scala scss sh sql st sv svelte swift tf ts tsx v vb
  vhd vhdl vue zig`);
const NOT_OURS = needs_review_words('.changeset .venv build coverage dist node_modules obj out target third-party third_party vendor venv');
const CHANGELOG = /^(?:change[-_]?log|release[-_]?notes)(?:\.(?:adoc|md|rst|txt))?$/i;
const TOP_CHANGELOG = /^(?:changes|history|news)(?:\.(?:adoc|md|rst|txt))?$/i;
const LOCK_FILE = /^(?:.+\.lock(?:b|file|\.json)?|.+-lock\.(?:json|yaml)|npm-shrinkwrap\.json|go\.sum)$/i;
const NO_CHANGELOG = '!**/CHANGELOG.md';
function extensionOf(path) {
	return external_node_path_.posix.extname(path).slice(1).toLowerCase();
}
function isDocument(path) {
	return DOCUMENTS.has(extensionOf(path));
}
function exclusionFor(path, notOurs) {
	const folders = path.split('/');
	const name = folders.pop() ?? '';
	const foreign = folders.map((folder) => folder.toLowerCase()).find((folder) => notOurs.has(folder));
	if (foreign !== undefined)
		return `!**/${foreign}/**`;
	if (name.toLowerCase() === 'changelog.md')
		return NO_CHANGELOG;
	if (CHANGELOG.test(name) || LOCK_FILE.test(name))
		return `!**/${(0,pattern_for/* patternFor */.u)(name)}`;
	return TOP_CHANGELOG.test(path) ? `!${path}` : undefined;
}
function findWanted(paths, blocked) {
	const exclusions = new Map();
	const all = [...paths, ...blocked];
	// `Build` may be a part of the product. It goes only where there is a `build` too, since patterns ignore case.
	const notOurs = new Set(all.flatMap((path) => path.split('/').slice(0, -1)).filter((name) => NOT_OURS.has(name)));
	for (const path of all) {
		const exclusion = exclusionFor(path, notOurs);
		if (exclusion !== undefined)
			exclusions.set(path, exclusion);
	}
	for (const path of blocked)
		if (!exclusions.has(path))
			exclusions.set(path, `!${(0,pattern_for/* patternFor */.u)(path)}`);
	const extensions = (0,collections/* unique */.Am)(paths.filter((path) => !exclusions.has(path)).map(extensionOf));
	return { extensions: extensions.filter((end) => CODE.has(end) || DOCUMENTS.has(end)).sort(), exclusions };
}

;// CONCATENATED MODULE: ./src/review/jobs/init/group-files.ts



const MOST_FILES = 100;
const FEWEST_ALONE = 20;
const ROLES = new Set(`__tests__ app apps cmd crates design doc docs documentation e2e inc include integration internal java kotlin lib
  libs main modules packages pkg source sources spec specs src test tests unit`.split(/\s+/));
const foldersOf = (path) => path.split('/').slice(0, -1);
function partName(name) {
	return name.replace(/^tests?[_-]|[._-](?:tests?|specs?)$/i, '').replace(/(?<=[a-z])Tests?$/, '');
}
function idOf(name) {
	return (name.match(/[\p{L}\p{N}]+/gu) ?? ['Other'])
		.map((word) => word.charAt(0).toUpperCase() + word.slice(1))
		.join('-');
}
function depthFinder(paths) {
	const children = new Map();
	for (const names of paths.map((path) => path.split('/'))) {
		for (const [depth, name] of names.entries()) {
			(0,collections/* getOrAdd */.PD)(children, names.slice(0, depth).join('/'), () => new Set()).add(depth < names.length - 1 ? name : '');
		}
	}
	return (folders) => {
		const at = (depth) => children.get(folders.slice(0, depth).join('/')) ?? new Set();
		const isWrapper = (depth) => depth > 0 && at(depth).size === 1 && [...at(depth + 1)].some(Boolean);
		const depth = folders.findIndex((name, index) => !ROLES.has(name.toLowerCase()) && !isWrapper(index));
		return depth < 0 ? folders.length : depth;
	};
}
function byPart(paths) {
	const sharedDepth = depthFinder(paths);
	const placed = paths.map((path) => {
		const folders = foldersOf(path);
		const depth = sharedDepth(folders);
		const own = folders[depth];
		const name = idOf(partName(own ?? external_node_path_.posix.parse(path).name));
		return { path, name, depth: own === undefined ? undefined : depth + 1 };
	});
	const parts = [];
	const rest = [];
	for (const members of (0,collections/* groupBy */.$z)(placed, ({ name }) => name.toLowerCase()).values()) {
		const own = members.map(({ path }) => path);
		const belongTogether = (0,collections/* unique */.Am)(own.map((path) => external_node_path_.posix.dirname(path))).length > 1 && !own.every(isDocument);
		if (belongTogether || members.some(({ depth }) => depth))
			parts.push({ name: members[0]?.name ?? '', members });
		else
			rest.push(...own);
	}
	const hasCode = !rest.every(isDocument);
	const named = (0,collections/* groupBy */.$z)(rest, (path) => (hasCode && isDocument(path) ? 'Documents' : 'Project'));
	// Documents take in other files only in a folder that is theirs.
	const depthOf = (name, path) => name === 'Project' ? 0 : foldersOf(path).findIndex((folder) => /^doc/i.test(folder)) + 1 || Infinity;
	const others = [...named].map(([name, own]) => ({
		name,
		members: own.map((path) => ({ path, depth: depthOf(name, path) })),
	}));
	return [...others, ...parts];
}
function commonFolders(members) {
	const [first = [], ...others] = members.map(({ path }) => foldersOf(path));
	const end = first.findIndex((name, depth) => others.some((folders) => folders[depth] !== name));
	return end < 0 ? first : first.slice(0, end);
}
function below(members, folders) {
	return members.map(({ path, depth }) => ({
		path,
		depth: depth === undefined ? depth : Math.max(depth, folders),
	}));
}
function byOwners({ name, members }, ownersOf) {
	const shared = commonFolders(members).length;
	const shares = [...(0,collections/* groupBy */.$z)(members, ({ path }) => ownersOf(path).join(' '))];
	return shares
		.sort(([, a], [, b]) => b.length - a.length)
		.map(([owners, own], index) => {
		if (index === 0)
			return { name, members: own };
		const folders = commonFolders(own);
		const owner = /[\w-]+(?=@| |$)/.exec(owners)?.[0] ?? 'Unowned';
		const label = folders.length > shared ? folders.at(-1) : owner;
		return { name: `${name}-${idOf(label ?? '')}`, members: own };
	});
}
function bySize(group) {
	const { name, members } = group;
	if (members.length <= MOST_FILES)
		return [group];
	const shared = commonFolders(members).length;
	const children = (0,collections/* groupBy */.$z)(members, ({ path }) => foldersOf(path)[shared]);
	const packed = [children.get(undefined) ?? []];
	const alone = [];
	for (const [folder, own] of [...children].sort(([a = ''], [b = '']) => (0,collections/* compareText */.n6)(a, b))) {
		if (folder === undefined)
			continue;
		if (own.length >= FEWEST_ALONE) {
			// `src` says nothing that the part's name does not, once it is split in its turn.
			const isSource = own.length > MOST_FILES && /^(?:src|lib|source|main)$/i.test(folder);
			const label = isSource || name.endsWith(idOf(folder)) ? name : `${name}-${idOf(folder)}`;
			alone.push(...bySize({ name: label, members: below(own, shared + 1) }));
			continue;
		}
		const room = packed.slice(-1).find((held) => held.length + own.length <= MOST_FILES);
		const placed = room === packed[0] ? own : below(own, shared + 1);
		if (room)
			room.push(...placed);
		else
			packed.push(placed);
	}
	return [...packed.filter((held) => held.length > 0).map((held) => ({ name, members: held })), ...alone];
}
function groupFiles(paths, ownersOf) {
	return byPart(paths)
		.flatMap((group) => byOwners(group, ownersOf))
		.flatMap(bySize);
}

;// CONCATENATED MODULE: ./src/review/jobs/init/set-patterns.ts




function mostCommon(files) {
	return [...(0,collections/* groupBy */.$z)(files, ({ group }) => group)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}
function isExact(path) {
	return (0,pattern_for/* patternFor */.u)(path).replace(/^\.\//, '') === path && !/[*?]/.test(path);
}
function linesFor(groups) {
	const lines = new Map();
	const add = (group, line) => (0,collections/* getOrAdd */.PD)(lines, group, () => []).push(line);
	const move = (from, to, path, ending) => {
		add(to, ending === '**' ? { folder: (0,pattern_for/* patternFor */.u)(path) } : { pattern: (0,pattern_for/* patternFor */.u)(path) + ending });
		if (from && isExact(path))
			add(from, { pattern: `!${(0,pattern_for/* patternFor */.u)(path)}${ending}` });
	};
	const visit = (folder, depth, files, above) => {
		const direct = files.filter(({ names }) => names.length === depth + 1);
		const mayClaim = (file) => file.depth !== undefined && file.depth <= depth;
		const group = mostCommon(direct.filter(mayClaim)) ?? mostCommon(files.filter(mayClaim)) ?? above;
		if (group && group !== above)
			move(above, group, folder, '**');
		for (const [extension, alike] of (0,collections/* groupBy */.$z)(direct, ({ path }) => extensionOf(path))) {
			const usual = mostCommon(alike);
			const isKind = /^\w+$/.test(extension) &&
				alike.every((file) => file.group === usual && file.depth !== undefined) &&
				(alike.length > 1 || isDocument(`a.${extension}`));
			if (usual && usual !== group && isKind)
				move(group, usual, folder, `*.${extension}`);
			else
				for (const file of alike)
					if (file.group !== group)
						move(group, file.group, file.path, '');
		}
		// Patterns ignore case, so folders that differ only in that are one.
		const deeper = files.filter(({ names }) => names.length > depth + 1);
		for (const own of (0,collections/* groupBy */.$z)(deeper, ({ names }) => (0,folder_index/* fold */.AU)(names[depth] ?? '')).values())
			visit(`${folder}${own[0]?.names[depth] ?? ''}/`, depth + 1, own, group);
	};
	const all = groups.flatMap((group) => group.members.map((member) => ({ ...member, group, names: member.path.split('/') })));
	visit('', 0, all, undefined);
	return lines;
}

;// CONCATENATED MODULE: ./src/review/jobs/init/propose-sets.ts








const RULES = 'Review-Rules';
const TITLES = {
	Project: 'Review of the remaining project files',
	[RULES]: 'Review of the review definition',
};
const EVIDENCE = ['!index.json', '!**/*.pdf'];
function idGiver() {
	const taken = new Set();
	return (name) => {
		let id = name;
		for (let number = 2; taken.has(id.toLowerCase()); number++)
			id = `${name}-${number}`;
		taken.add(id.toLowerCase());
		return id;
	};
}
function proposeLayout({ paths, blocked = [], definition, ownersOf = () => [] }) {
	const { extensions, exclusions } = findWanted(paths, blocked);
	const own = definition === undefined ? [] : [definition];
	const base = (0,folder_index/* folderOf */.yS)([...paths, ...blocked, ...own].map((path) => ({
		source: path.replace(/\/$/, ''),
		opaque: path.endsWith('/'),
	})), '');
	const selectedBy = (patterns) => {
		const { files, opaque } = (0,files_select/* select */.Lt)(base, patterns.map(pattern/* parsePattern */.E));
		return [...(0,files_select/* pathsOf */.wG)(files), ...(0,files_select/* pathsOf */.wG)(opaque).map((path) => `${path}/`)];
	};
	const trimmed = (patterns, always = []) => {
		const needed = selectedBy(patterns).flatMap((path) => path === definition ? `!${(0,pattern_for/* patternFor */.u)(path)}` : (exclusions.get(path) ?? []));
		return [...patterns, ...(0,collections/* unique */.Am)([...always, ...needed])];
	};
	const isAll = extensions.length === 0;
	const always = isAll ? EVIDENCE : extensions.includes('md') ? [NO_CHANGELOG] : [];
	const needsReview = trimmed(isAll ? ['**'] : extensions.map((end) => `**/*.${end}`), always);
	const ofKinds = isAll
		? '**'
		: `**/*.${extensions.length > 1 ? `{${extensions.join()}}` : extensions.join()}`;
	// A set takes a folder's other files too, such as its build files, unless they make it too large.
	const spell = (lines) => {
		const spelled = (below) => lines.map((line) => ('pattern' in line ? line.pattern : line.folder + (line.folder ? below : ofKinds)));
		const common = isAll || lines.some((line) => 'folder' in line && !line.folder) ? always : [];
		const whole = trimmed(spelled('**'), common);
		return selectedBy(whole).length <= MOST_FILES ? whole : trimmed(spelled(ofKinds), common);
	};
	const groups = groupFiles(selectedBy(needsReview), ownersOf);
	if (groups.length === 0)
		return { needsReview, sets: [] };
	const lines = linesFor(groups);
	const idFor = idGiver();
	const setOf = (name, patterns, sample) => {
		const id = idFor(name);
		return {
			id,
			title: TITLES[id] ?? `Review of ${id.replaceAll('-', ' ')}`,
			paths: patterns,
			owners: ownersOf(sample),
		};
	};
	const sets = [
		...own.map((path) => setOf(RULES, [(0,pattern_for/* patternFor */.u)(path)], path)),
		...groups.map((group) => setOf(group.name, spell(lines.get(group) ?? []), group.members[0]?.path ?? '')),
	];
	return {
		needsReview: [
			...needsReview.filter((pattern) => !own.some((path) => pattern === `!${(0,pattern_for/* patternFor */.u)(path)}`)),
			...own.map(pattern_for/* patternFor */.u),
		],
		sets: sets.sort((a, b) => (0,collections/* compareText */.n6)(a.id, b.id)),
	};
}

;// CONCATENATED MODULE: ./src/review/jobs/init.ts
















const CODE_OWNERS = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
async function readOwners(dir, checkout) {
	for (const place of CODE_OWNERS) {
		const bytes = await (0,read/* readIfPresent */.Zu)((0,external_node_path_.join)(checkout?.top ?? dir, place), read/* CONFIG_LIMIT */.PS);
		if (!bytes)
			continue;
		const ownersOf = (await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(4232)]).then(__webpack_require__.bind(__webpack_require__, 4232))).parseCodeOwners(bytes);
		return (path) => ownersOf((checkout?.prefix ?? '') + path);
	}
	return undefined;
}
async function initDefinition(options, host) {
	const file = (0,project_options/* definitionFileOf */.xn)(options);
	if ((0,external_node_fs_.lstatSync)(file, { throwIfNoEntry: false })) {
		throw new errors/* UserError */.yo(`${file} exists already.`, 'Edit it, or remove it to start again.');
	}
	const checkout = await (0,checkout_checkout/* findCheckout */.I8)(options.dir, host.env);
	const { base } = await (0,listing/* readTree */.Zc)(options, checkout);
	const { files, opaque } = (0,files_select/* select */.Lt)(base, [(0,pattern/* parsePattern */.E)('**')]);
	const usable = files.filter((selected) => !selected.file.obstacle);
	const blocked = [
		...(0,files_select/* pathsOf */.wG)(files.filter((selected) => selected.file.obstacle)),
		...(0,files_select/* pathsOf */.wG)(opaque).map((path) => `${path}/`),
	];
	const layout = proposeLayout({
		paths: (0,files_select/* pathsOf */.wG)(usable),
		blocked,
		definition: (0,paths/* isInside */.FK)(options.dir, file) ? (0,paths/* relativePosix */.Yn)(options.dir, file) : undefined,
		ownersOf: await readOwners(options.dir, checkout),
	});
	if (layout.sets.length === 0) {
		throw new errors/* UserError */.yo(`${options.dir} holds no file to review.`, 'Run it at the top of the project, or name that with --dir.');
	}
	const head = checkout && (await (0,objects_history/* findCommit */.fq)(checkout.git, 'HEAD'));
	await (0,write/* writeFiles */.h)([{ path: file, content: () => definitionText(layout, head) }]);
	host.log.info(`Wrote ${file} with ${(0,words/* count */.U9)(layout.sets.length, 'review set')}. Read it through, then run reviewmark to see where they stand.`);
	const needed = new Set((0,files_select/* pathsOf */.wG)((0,files_select/* select */.Lt)(base, layout.needsReview.map(pattern/* parsePattern */.E)).files));
	const others = (0,files_select/* pathsOf */.wG)(usable).filter((path) => !needed.has(path));
	if (others.length > 0) {
		const places = (0,collections/* groupBy */.$z)(others, (path) => path.replace(/\/.*/s, '/'));
		const largest = [...places].sort(([, a], [, b]) => b.length - a.length).map(([place]) => place);
		host.log.info(`It does not mark ${(0,words/* count */.U9)(others.length, 'other file')} as needing review: see ${(0,words/* some */.zN)(largest)}.`);
	}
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


/***/ })

};
;