"use strict";
exports.id = 9455;
exports.ids = [9455,5135,9737,9494];
exports.modules = {

/***/ 9967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addRecordFiles: () => (/* binding */ addRecordFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/evidence/dates.ts
var dates = __webpack_require__(8880);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/git/git.ts + 1 modules
var git_git = __webpack_require__(9833);
;// CONCATENATED MODULE: ./src/git/objects/commit-files.ts




async function commitFiles(topGit, scratch, { parent, message, files }) {
	const folder = await scratch.folder();
	const git = topGit.withEnv({ GIT_INDEX_FILE: (0,external_node_path_.join)(folder, 'index') }).withSettings([
		['core.splitIndex', 'false'],
		['core.sparseCheckout', 'false'],
		['core.fsmonitor', 'false'],
	]);
	const copyOf = (at) => (0,external_node_path_.join)(folder, String(at));
	await Promise.all(files.map(({ bytes }, at) => (0,promises_.writeFile)(copyOf(at), bytes)));
	const objects = await git.lines(['hash-object', '-w', '--no-filters', '--stdin-paths'], (0,git_git/* asLines */.Ih)(files.map((_, at) => copyOf(at))));
	if (parent)
		await git.run(['read-tree', parent]);
	// `--index-info` would take them all as input, but it skips a path that it refuses, and still succeeds.
	for (const batch of (0,git_git/* inBatches */.oq)(files.map(({ path }, at) => `100644,${objects[at] ?? ''},${path}`)))
		await git.run(['update-index', '--add', ...batch.flatMap((entry) => ['--cacheinfo', entry])]);
	// A partial clone need not hold the files that stay as they were.
	const tree = (await git.text(['write-tree', '--missing-ok'])).trim();
	// Unlike `git commit`, this command does not look at the setting itself.
	const signs = (await git.answer(['config', '--type=bool', 'commit.gpgSign'])) === 'true';
	const outcome = await git.attempt(['commit-tree', ...(signs ? ['-S'] : []), ...(parent ? ['-p', parent] : []), tree], message);
	if (outcome.ok)
		return outcome.stdout.toString().trim();
	throw new errors/* UserError */.yo(`Git could not commit: ${(0,git_git/* complaint */.U4)(outcome)}.`, `Check the git settings user.name and user.email${signs ? ', and your signing key' : ''}.`);
}

// EXTERNAL MODULE: ./src/git/objects/history.ts
var objects_history = __webpack_require__(4575);
// EXTERNAL MODULE: ./src/git/objects/trees.ts
var trees = __webpack_require__(3658);
// EXTERNAL MODULE: ./src/text/paths.ts
var paths = __webpack_require__(8559);
// EXTERNAL MODULE: ./src/text/read.ts
var text_read = __webpack_require__(9331);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/evidence/stores/branch.ts
var stores_branch = __webpack_require__(8030);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var stores_store = __webpack_require__(6929);
// EXTERNAL MODULE: ./src/runtime/locked-files.ts
var locked_files = __webpack_require__(1058);
// EXTERNAL MODULE: ./src/text/write.ts
var text_write = __webpack_require__(260);
// EXTERNAL MODULE: ./src/evidence/stores/local-stores.ts
var local_stores = __webpack_require__(1426);
;// CONCATENATED MODULE: ./src/evidence/filing/evidence-writer.ts
function namesIndex(location) {
	return /\.json$/i.test(location);
}

;// CONCATENATED MODULE: ./src/evidence/filing/disk-writer.ts











async function whileLocked(indexFile, work) {
	const lock = `${indexFile}.lock`;
	try {
		await (0,promises_.mkdir)((0,external_node_path_.dirname)(lock), { recursive: true });
		await (0,promises_.writeFile)(lock, '', { flag: 'wx' });
	}
	catch (error) {
		throw (0,errors/* errorCode */.CA)(error) === 'EEXIST' && (0,external_node_fs_.existsSync)(lock)
			? new errors/* UserError */.yo(`Someone else is adding to ${indexFile}.`, `Try again; if nobody is, delete ${lock}.`)
			: new errors/* UserError */.yo(`Cannot write in ${(0,external_node_path_.dirname)(lock)}: ${(0,errors/* causeOf */.rl)(error)}.`, 'Check that you may write there.');
	}
	try {
		await work();
	}
	finally {
		await (0,locked_files/* remove */.TF)(lock);
	}
}
async function diskWriter(location, project) {
	const store = (0,local_stores/* diskStore */.bT)((0,external_node_fs_.existsSync)(location) || namesIndex(location) ? location : (0,external_node_path_.join)(location, stores_store/* INDEX_NAME */.VX));
	const { name } = store;
	const folder = (0,paths/* realPath */.Ye)((0,external_node_path_.dirname)(name));
	if (!(0,external_node_fs_.existsSync)(folder) && !(0,paths/* isInside */.FK)((0,paths/* realPath */.Ye)(project), folder))
		throw new errors/* UserError */.yo(`The folder ${folder} does not exist.`, 'Check that any share is mounted, or make the folder.');
	const index = await (0,text_read/* readIfPresent */.Zu)(name, text_read/* INDEX_LIMIT */.bk);
	async function write(records, newIndex) {
		const files = records.map(({ path, bytes }) => ({ path: (0,external_node_path_.join)(folder, path), content: () => bytes }));
		const now = await (0,text_read/* readIfPresent */.Zu)(name, text_read/* INDEX_LIMIT */.bk);
		if (now?.toString('latin1') !== index?.toString('latin1') || files.some(({ path }) => (0,external_node_fs_.existsSync)(path)))
			throw new errors/* UserError */.yo(`The store of ${name} has just been changed by someone else.`, 'Try again.');
		await (0,text_write/* writeFiles */.h)([...files, { path: name, content: () => newIndex }]);
	}
	return {
		name,
		index,
		read: (path) => store.readDocument(path),
		pathOf: (file) => ((0,paths/* isInside */.FK)(folder, (0,paths/* realPath */.Ye)(file)) ? (0,paths/* relativePosix */.Yn)(folder, (0,paths/* realPath */.Ye)(file)) : undefined),
		async put(records, newIndex) {
			await whileLocked(name, () => write(records, newIndex));
			return [`Updated ${name}.`];
		},
	};
}

;// CONCATENATED MODULE: ./src/evidence/filing/branch-writer.ts













function notABranch(ref) {
	return new errors/* UserError */.yo(`The evidence is read from '${ref}', which is not a branch, so nothing can be added to it.`, 'Name a branch in evidence-source.location.');
}
async function refresh(git, { name, remote, local, tracked }, log) {
	if (remote === undefined)
		return;
	const [head, tag] = [`refs/heads/${name}`, `refs/tags/${name}`];
	const listing = await git.attempt(['ls-remote', '--', remote, head, tag]);
	if (!listing.ok) {
		log.warn(`${remote} could not be asked for newer reviews: ${(0,git_git/* complaint */.U4)(listing)}. If it has any, the push will be refused.`);
		return;
	}
	const lines = listing.stdout.toString().split('\n');
	const has = (ref) => lines.some((line) => line.endsWith(`\t${ref}`));
	// A new branch would hide the reviews of a tag by that name.
	if (has(tag) && !has(head) && !local && !tracked)
		throw notABranch(name);
	if (!has(head))
		return;
	const options = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'];
	await git.run(['fetch', ...options, '--', remote, `+${head}:refs/remotes/${remote}/${name}`]);
}
async function openBranch(git, ref, log) {
	await refresh(git, await (0,stores_branch/* findBranch */.E0)(git, ref), log);
	const branch = await (0,stores_branch/* findBranch */.E0)(git, ref);
	const isNew = !branch.local && !branch.tracked;
	if (isNew &&
		((await (0,objects_history/* findCommit */.fq)(git, ref)) || !(await git.answer(['check-ref-format', '--branch', branch.name]))))
		throw notABranch(ref);
	return branch;
}
function gitCommand(top, typedIn) {
	return (0,paths/* isInside */.FK)(top, (0,paths/* realPath */.Ye)(typedIn)) ? 'git' : `git -C ${(0,words/* shellWord */.r7)((0,paths/* relativePosix */.Yn)(typedIn, top))}`;
}
async function checkedOutWriter(top, { name, local }, tip, path) {
	if (tip !== local)
		throw new errors/* UserError */.yo(`The branch ${name}, which is checked out in ${top}, is behind its remote.`, 'Run git pull there.');
	const writer = await diskWriter((0,external_node_path_.join)(top, path), top);
	return {
		...writer,
		put: async (...files) => [
			...(await writer.put(...files)),
			`The branch ${name} is checked out there, so commit the record and the index, and push.`,
		],
	};
}
async function branchWriter({ checkout, scratch }, { ref, path, typedIn }, log) {
	const git = checkout.topGit;
	const branch = await openBranch(git, ref, log);
	const { name, remote, local } = branch;
	const head = `refs/heads/${name}`;
	const tip = await (0,stores_branch/* newerCopy */.VH)(git, branch);
	const workTree = local && (await git.answer(['for-each-ref', '--format=%(worktreepath)', head]));
	if (workTree)
		return { ...(await checkedOutWriter(workTree, branch, tip, path)), tip };
	const paths = tip ? (await (0,trees/* listTree */.nT)(git, tip)).map((entry) => entry.path) : [];
	const indexPath = paths.includes(path) || namesIndex(path) ? path : external_node_path_.posix.join(path, stores_store/* INDEX_NAME */.VX);
	const beside = (file) => external_node_path_.posix.join(external_node_path_.posix.dirname(indexPath), file);
	const read = async (file, limit) => tip && file ? (0,trees/* readFileAt */._T)({ git, commit: tip }, file, limit) : undefined;
	return {
		name: `${ref}:${indexPath}`,
		tip,
		index: await read(indexPath, text_read/* INDEX_LIMIT */.bk),
		// Two names that differ only in case could not both be checked out on Windows or macOS.
		read: (file) => read(paths.find((other) => other.toLowerCase() === beside(file).toLowerCase()), text_read/* PDF_LIMIT */.hq),
		async put(records, index, summary) {
			const files = [
				...records.map(({ path: file, bytes }) => ({ path: beside(file), bytes })),
				{ path: indexPath, bytes: index },
			];
			const commit = await commitFiles(git, scratch, { parent: tip, message: summary, files });
			// The old value makes this fail if the branch has moved meanwhile.
			await git.run(['update-ref', '-m', 'reviewmark --add-record', head, commit, local ?? '']);
			const done = `Committed ${(0,words/* shortHash */.BC)(commit)} to ${tip ? 'the' : 'a new'} branch ${name}.`;
			if (remote === undefined)
				return [done];
			return [
				`${done} To publish it, run: ${gitCommand(checkout.top, typedIn)} push ${(0,words/* shellWord */.r7)(remote)} ${(0,words/* shellWord */.r7)(name)}`,
			];
		},
	};
}

// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/evidence/record-names.ts
var record_names = __webpack_require__(2389);
;// CONCATENATED MODULE: ./src/evidence/filing/file-records.ts







const MOST_NAMES = 100;
async function fits({ bytes, entry }, path, { entries, read }) {
	for (const other of entries) {
		const taken = (0,stores_store/* pathInStore */.Wr)(other.file);
		if (taken?.toLowerCase() !== path.toLowerCase())
			continue;
		if (taken !== path || (0,index_file/* differingKey */.QM)(other, entry))
			return false;
	}
	return (await read(path))?.equals(bytes) ?? true;
}
async function choosePath(record, writer, holdings) {
	const inPlace = writer.pathOf?.(record.source);
	if (inPlace !== undefined) {
		if (await fits(record, inPlace, holdings))
			return inPlace;
		throw new errors/* UserError */.yo(`${record.source} has taken the place of another review that ${writer.name} lists. Nothing was added.`, 'Give the new record a name of its own, and put the earlier one back.');
	}
	// The store may hold it already under another name, or list it and have lost the file.
	for (const other of holdings.entries) {
		const path = (0,index_file/* differingKey */.QM)(other, record.entry) ? undefined : (0,stores_store/* pathInStore */.Wr)(other.file);
		if (path !== undefined && (await fits(record, path, holdings)))
			return path;
	}
	const names = (0,record_names/* recordNames */.e)((0,external_node_path_.basename)(record.source).replace(/\.pdf$/i, ''));
	for (let tries = 0; tries < MOST_NAMES; tries++) {
		const path = names.next().value;
		if (await fits(record, path, holdings))
			return path;
	}
	throw new errors/* UserError */.yo(`No name like that of ${record.source} is free beside ${writer.name}. Nothing was added.`, 'Rename the record, or check that the server answers 404 for a file that it lacks.');
}
function commitMessage(entries) {
	const subject = `Add ${(0,words/* count */.U9)(entries.length, 'review record')} for ${(0,words/* some */.zN)((0,collections/* unique */.Am)(entries.map(({ id }) => id)), 2)}`;
	return `${subject}\n\n${entries.map(({ id, result, date, file }) => `${id}: ${result}, ${date} (${file})\n`).join('')}`;
}
async function fileRecords(records, writer, log) {
	const listed = writer.index ? await (0,index_file/* parseIndex */.A1)(writer.name, writer.index, log) : [];
	const added = [];
	const files = [];
	const lines = [];
	const read = async (path) => files.find((file) => file.path === path)?.bytes ?? writer.read(path);
	for (const record of records) {
		const entries = [...listed, ...added];
		const file = await choosePath(record, writer, { entries, read });
		const entry = { ...record.entry, file };
		const isStored = (await read(file)) !== undefined;
		const isListed = entries.some((other) => (0,stores_store/* pathInStore */.Wr)(other.file) === file &&
			JSON.stringify(other.signature) === JSON.stringify(entry.signature));
		if (isStored && isListed) {
			lines.push(`${(0,external_node_path_.basename)(record.source)} is in the store already, as ${file}.`);
			continue;
		}
		if (!isStored)
			files.push({ path: file, bytes: record.bytes });
		added.push(entry);
		const signed = entry.signature ? `signed by ${entry.signature.signer}` : 'not signed';
		lines.push(`Added ${file}: ${entry.id}, ${entry.result}, ${entry.date}, ${signed}.`);
	}
	if (added.length > 0) {
		const index = Buffer.from(await (0,index_file/* extendIndex */.Vf)(writer.name, writer.index, added));
		lines.push(...(await writer.put(files, index, commitMessage(added))));
	}
	for (const line of lines)
		log.info(line);
	return [...listed, ...added];
}

// EXTERNAL MODULE: ./src/runtime/scratch.ts
var scratch = __webpack_require__(738);
;// CONCATENATED MODULE: ./src/evidence/filing/web-writer.ts




async function webWriter(store, { env, log }) {
	const { name } = store;
	const index = await store.readIndex().catch((error) => {
		if (!(error instanceof stores_store/* MissingIndexError */.pQ))
			throw error;
		log.warn(`${name} was not found, so a new index is started. A private store answers so when credentials are missing: upload it only if there is truly none.`);
		return undefined;
	});
	return {
		name,
		index,
		read: (path) => store.readDocument(path).catch((error) => {
			// Object stores refuse to say that a file is absent, to one who may read but not list.
			if (error instanceof stores_store/* RefusedError */.fk)
				return undefined;
			throw error;
		}),
		async put(records, newIndex) {
			const folder = await (0,scratch/* temporaryFolder */.y)(env);
			const uploads = [
				...records.map(({ path, bytes }) => ({
					path: (0,external_node_path_.join)(folder, path),
					to: store.linkTo?.(path),
					content: () => bytes,
				})),
				{
					path: (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(new URL(name).pathname) || stores_store/* INDEX_NAME */.VX),
					to: name,
					content: () => newIndex,
				},
			];
			await (0,text_write/* writeFiles */.h)(uploads);
			return [
				'Upload these, the index last, before anyone adds another record:',
				...uploads.map(({ path, to = '' }) => `  ${path} to ${to}`),
			];
		},
	};
}

// EXTERNAL MODULE: ./src/evidence/proof.ts + 1 modules
var evidence_proof = __webpack_require__(9146);
// EXTERNAL MODULE: ./src/evidence/scan.ts
var scan = __webpack_require__(2732);
// EXTERNAL MODULE: ./src/review/project/rule-files.ts
var rule_files = __webpack_require__(8000);
// EXTERNAL MODULE: ./src/review/project/sets.ts
var sets = __webpack_require__(3253);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/evidence/read-record.ts + 9 modules
var read_record = __webpack_require__(4843);
// EXTERNAL MODULE: ./src/evidence/signatures/names.ts
var names = __webpack_require__(6985);
// EXTERNAL MODULE: ./src/review/verdict/advice.ts
var advice = __webpack_require__(5736);
;// CONCATENATED MODULE: ./src/review/jobs/first-signers.ts









function freeName(folder) {
	const names = (0,record_names/* recordNames */.e)('reviewers', '', '.pem');
	for (;;) {
		const name = names.next().value;
		if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)))
			return name;
	}
}
async function firstSigners(definitionFile, records) {
	const certificates = [];
	for (const { bytes } of records)
		certificates.push(...(await (0,read_record/* readDocument */.u0)(bytes)).seals.map(({ certificate }) => certificate));
	if (certificates.length === 0) {
		throw new errors/* UserError */.yo(`${records[0]?.source ?? ''} is not signed. Under approvals a new store asks for signatures, so that an author's own PDF cannot replace a colleague's approval. Nothing was added.`, `Sign it; or add 'records: ${advice/* RECORDS_FOLDER */.g6}' under approvals and run --form again, for a record that a colleague approves; or accept unsigned records with 'evidence-source: { type: none, verify: none }'.`);
	}
	const blocks = certificates.map((one) => new external_node_crypto_.X509Certificate(Buffer.from(one.toSchema().toBER())).toString());
	const name = freeName((0,external_node_path_.dirname)(definitionFile));
	return {
		name,
		path: (0,external_node_path_.join)((0,external_node_path_.dirname)(definitionFile), name),
		bytes: Buffer.from((0,collections/* unique */.Am)(blocks).join('')),
		people: (0,collections/* unique */.Am)(certificates.map(names/* nameOf */.V)),
	};
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/text/yaml.ts + 2 modules
var yaml = __webpack_require__(3727);
// EXTERNAL MODULE: ./src/text/schema.ts
var schema = __webpack_require__(5748);
// EXTERNAL MODULE: ./src/review/project/revisions.ts + 1 modules
var revisions = __webpack_require__(589);
;// CONCATENATED MODULE: ./src/review/jobs/first-store.ts








const SECTION = 'evidence-source';
const STORE_NAME = 'reviews';
function placeFor({ checkout, definitionFile }) {
	if (!checkout)
		return { type: 'fileshare', location: `${STORE_NAME}/${stores_store/* INDEX_NAME */.VX}` };
	const folder = (0,revisions/* pathInRepository */.z)(checkout, (0,external_node_path_.dirname)(definitionFile)) ?? '';
	return { type: 'git', location: `${STORE_NAME}:${external_node_path_.posix.join(folder, stores_store/* INDEX_NAME */.VX)}` };
}
async function planFirstStore(project, settings = {}) {
	const { definitionFile: file, definitionBytes: before } = project;
	const place = placeFor(project);
	if (project.definition.source.location?.trim()) {
		throw new errors/* UserError */.yo(`${file} gives a location for its evidence, but the type none.`, 'Set the type that fits, or remove the location.');
	}
	const { editYaml } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(6929)]).then(__webpack_require__.bind(__webpack_require__, 9310));
	const keys = { ...place, ...settings };
	const definition = editYaml(before, SECTION, keys);
	const { value } = (0,yaml/* parseYaml */.h)(file, before);
	const source = (0,schema/* peek */.se)(value, SECTION) ?? {};
	const wanted = (0,collections/* isRecord */.u4)(value) && (0,collections/* isRecord */.u4)(source) && { ...value, [SECTION]: { ...source, ...keys } };
	if ((0,external_node_util_.isDeepStrictEqual)((0,yaml/* parseYaml */.h)(file, definition).value, wanted))
		return { ...place, definition };
	const pairs = Object.entries(keys).map(([key, text]) => `${key}: ${text}`);
	throw new errors/* UserError */.yo(`${file} is written in a way that cannot be edited safely.`, `Under ${SECTION}, set ${pairs.join(', ')}, and run this again.`);
}

// EXTERNAL MODULE: ./src/review/jobs/overruled.ts
var overruled = __webpack_require__(4569);
;// CONCATENATED MODULE: ./src/review/jobs/add-records.ts





















function refusal(source, cause, nextStep) {
	return new errors/* UserError */.yo(`${source} cannot be added: ${cause}. Nothing was added.`, nextStep);
}
async function readRecord(source, { host }) {
	const bytes = await (0,text_read/* readIfPresent */.Zu)(source, text_read/* PDF_LIMIT */.hq);
	if (!bytes)
		throw refusal(source, 'it does not exist', 'Check the path.');
	const name = (0,external_node_path_.basename)(source);
	try {
		return {
			source,
			bytes,
			entry: await (0,scan.entryFor)(bytes, name, (doubt) => host.log.warn(`${name}: ${doubt}`)),
		};
	}
	catch (error) {
		throw refusal(source, (0,errors/* causeOf */.rl)(error), 'Write the record with reviewmark --form, and sign that.');
	}
}
async function trustOf(project, checksSignatures) {
	return checksSignatures ? (0,evidence_proof.parseTrust)(await (0,rule_files/* readTrustFiles */.AH)(project)) : undefined;
}
async function checkRecord({ source, bytes, entry }, project, trust) {
	const now = project.host.now();
	if ((0,dates/* isFuture */.GJ)(entry.date, now))
		throw refusal(source, `its date, ${entry.date}, is in the future`, 'Write it again with the right date.');
	if (trust && (0,index_file/* isPass */.YX)(entry)) {
		const proof = await (0,evidence_proof.proveEntry)(entry, { readDocument: () => Promise.resolve(bytes) }, trust, now);
		if ('reason' in proof)
			throw new errors/* UserError */.yo(`${proof.reason}. Nothing was added.`, 'The definition asks for a signature that chains to evidence-source.trust.');
	}
	await noteOtherFiles(entry, project);
}
async function noteOtherFiles({ id, fingerprint, file }, project) {
	const set = await (0,sets/* planSet */.e)(project, id);
	if (set.fingerprint !== fingerprint.toLowerCase())
		project.host.log.warn(`${file} is not of exactly the files that ${id} holds here. Run reviewmark to see whether it counts.`);
}
function gitWriter({ history, options, host }, location) {
	const { ref = '', path = '' } = (0,stores_store/* parseGitLocation */.Jz)(location) ?? {};
	const typedIn = options.typedIn ?? options.dir;
	return branchWriter(history('The git evidence source').cloneOptions, { ref, path, typedIn }, host.log);
}
async function folderWriter({ checkout, definitionFile }, location) {
	const writer = await diskWriter(location, checkout?.top ?? (0,external_node_path_.dirname)(definitionFile));
	if (!checkout || !(0,paths/* isInside */.FK)(checkout.top, (0,paths/* realPath */.Ye)(location)))
		return writer;
	return {
		...writer,
		put: async (...files) => [
			...(await writer.put(...files)),
			'Commit it together with the record, and push.',
		],
	};
}
async function openWriter(project) {
	const { type, location = '' } = project.definition.source;
	if (type === 'git' && project.options.evidence === undefined)
		return gitWriter(project, location);
	const store = await (0,rule_files/* openStore */.Ch)(project, project.host);
	if (!store)
		throw new Error('the definition names no store');
	return (0,paths/* isWebAddress */.d3)(store.name) ? webWriter(store, project.host) : folderWriter(project, store.name);
}
async function firstBranch(project, location) {
	const writer = await gitWriter(project, location);
	const { checkout } = project;
	if (!writer.index && writer.tip && checkout && (await (0,objects_history/* mergeBase */.wu)(checkout.git, writer.tip, 'HEAD'))) {
		throw new errors/* UserError */.yo(`The evidence would go to ${location}, but that branch holds the project's own history.`, 'Under evidence-source, set type: git and a location such as evidence:index.json, and run this again.');
	}
	return writer;
}
async function fileAll(records, writer, host) {
	const entries = await fileRecords(records, writer, host.log);
	for (const { entry } of records)
		(0,overruled/* warnIfOverruled */.G)(entry, entries, host);
}
async function fileInFirstStore(records, project) {
	const { definitionFile, definition, host } = project;
	const { verify, trust } = definition.source;
	const asksForSignatures = verify === undefined && definition.sets.some(({ approvals }) => approvals);
	const signers = asksForSignatures && [trust ?? []].flat().length === 0
		? await firstSigners(definitionFile, records)
		: undefined;
	const checksSignatures = asksForSignatures || verify === 'signatures';
	const trusted = signers ? (0,evidence_proof.parseTrust)([signers]) : await trustOf(project, checksSignatures);
	for (const record of records)
		await checkRecord(record, project, trusted);
	const store = await planFirstStore(project, {
		...(asksForSignatures && { verify: 'signatures' }),
		...(signers && { trust: signers.name }),
	});
	const { type, location } = store;
	const writer = await (type === 'git'
		? firstBranch(project, location)
		: folderWriter(project, (0,external_node_path_.resolve)((0,external_node_path_.dirname)(definitionFile), location)));
	await fileAll(records, writer, host);
	await (0,text_write/* writeFiles */.h)([
		{ path: definitionFile, content: () => store.definition },
		{ path: signers?.path, content: () => signers?.bytes ?? '' },
	]);
	host.log.info(`${definitionFile} now reads its evidence from ${location}.${type === 'git' ? ' Commit that too.' : ''}`);
	if (signers)
		host.log.info(`The store takes only records signed by ${(0,words/* some */.zN)(signers.people)}. Commit ${signers.path} as well, and add other reviewers' certificates, or your authority's, to it.`);
}
async function addRecords(project, sources) {
	const { definition, options, host } = project;
	const records = [];
	for (const source of sources)
		records.push(await readRecord(source, project));
	if (definition.source.type === 'none' && options.evidence === undefined)
		return fileInFirstStore(records, project);
	const trust = await trustOf(project, definition.source.verify === 'signatures');
	for (const record of records)
		await checkRecord(record, project, trust);
	await fileAll(records, await openWriter(project), host);
}

// EXTERNAL MODULE: ./src/review/jobs/reindex.ts
var reindex = __webpack_require__(9494);
// EXTERNAL MODULE: ./src/review/project/project.ts + 2 modules
var project = __webpack_require__(2928);
;// CONCATENATED MODULE: ./src/cli/reviewmark-add.ts







function expand(typed, cwd) {
	const path = typed.replaceAll('\\', '/');
	const wild = path.search(/[*?]/);
	if (wild < 0 || (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, typed)))
		return [(0,external_node_path_.resolve)(cwd, typed)];
	// A pattern starts in a folder, so all before its first wildcard, which may name a drive, is taken as that.
	const start = path.lastIndexOf('/', wild) + 1;
	const folder = (0,external_node_path_.resolve)(cwd, path.slice(0, start));
	const found = (0,external_node_fs_.existsSync)(folder) ? (0,reindex/* findDocuments */.I)(folder, [`./${path.slice(start)}`]) : [];
	return found.length > 0 ? found.map((name) => (0,external_node_path_.resolve)(folder, name)) : [(0,external_node_path_.resolve)(cwd, typed)];
}
async function addRecordFiles({ flags, host }, options) {
	if (options.definitionRef !== undefined)
		throw new errors/* UserError */.yo('--add-record cannot add to the evidence of another revision.', 'Leave out --definition-ref.');
	const sources = (0,collections/* unique */.Am)(flags.all('add-record').flatMap((typed) => expand(typed, flags.base)));
	// A record that lies among the files was not there when they were reviewed.
	const outputs = [...(options.outputs ?? []), ...sources];
	await (0,project/* withProject */.C)({ ...options, outputs }, host, (project) => addRecords(project, sources));
}


/***/ }),

/***/ 9146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseTrust: () => (/* reexport */ parseTrust),
  proveEntry: () => (/* binding */ proveEntry)
});

// EXTERNAL MODULE: ./src/runtime/errors.ts
var errors = __webpack_require__(9541);
// EXTERNAL MODULE: ./src/evidence/read-record.ts + 9 modules
var read_record = __webpack_require__(4843);
// EXTERNAL MODULE: ./src/evidence/index-file.ts + 1 modules
var index_file = __webpack_require__(4401);
// EXTERNAL MODULE: ./src/evidence/stores/store.ts
var stores_store = __webpack_require__(6929);
// EXTERNAL MODULE: ./node_modules/asn1js/build/index.js + 3 modules
var build = __webpack_require__(4723);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/pkijs/build/index.js + 9 modules
var pkijs_build = __webpack_require__(9701);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(4261);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/evidence/signatures/algorithms.ts
var algorithms = __webpack_require__(4299);
// EXTERNAL MODULE: ./src/evidence/signatures/names.ts
var names = __webpack_require__(6985);
;// CONCATENATED MODULE: ./src/evidence/signatures/trust.ts








const KEY_USAGE = '2.5.29.15';
const BASIC_CONSTRAINTS = '2.5.29.19';
const NAME_CONSTRAINTS = '2.5.29.30';
const EXTENDED_KEY_USAGE = '2.5.29.37';
const TIME_STAMPING = '1.3.6.1.5.5.7.3.8';
const UNDERSTOOD = [KEY_USAGE, BASIC_CONSTRAINTS, EXTENDED_KEY_USAGE, '2.5.29.17', '2.5.29.32'];
const SIGNING_BITS = 0b1100_0000;
const CERTIFYING_BIT = 0b0000_0100;
const LONGEST_CHAIN = 8;
function certificatesIn(bytes) {
	const blocks = (0,decode/* decodeText */.g7)(bytes).match(/-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g);
	// Windows exports a single certificate as DER by default.
	const encoded = blocks?.map((block) => Buffer.from(block.replace(/-----[A-Z ]+-----/g, ''), 'base64')) ?? [
		bytes,
	];
	return encoded.map((der) => pkijs_build/* Certificate */.usT.fromBER(new Uint8Array(new external_node_crypto_.X509Certificate(der).raw)));
}
function parseTrust(files) {
	return files.flatMap(({ name, bytes }) => {
		try {
			return certificatesIn(bytes);
		}
		catch {
			throw new errors/* UserError */.yo(`The trust file ${name} holds no readable certificate.`, 'Export the certificate again as PEM.');
		}
	});
}
function extension(certificate, id) {
	return certificate.extensions?.find(({ extnID }) => extnID === id)?.parsedValue;
}
function allows(certificate, bits) {
	const usage = extension(certificate, KEY_USAGE);
	return !(usage instanceof build/* BitString */.Rq) || ((usage.valueBlock.valueHexView[0] ?? 0) & bits) !== 0;
}
function isSame(a, b) {
	return Buffer.compare(a.tbsView, b.tbsView) === 0;
}
function hasIssued(issuer, subject, below) {
	const constraints = extension(issuer, BASIC_CONSTRAINTS);
	if (!(constraints instanceof pkijs_build/* BasicConstraints */.N71 && constraints.cA) || !allows(issuer, CERTIFYING_BIT))
		return false;
	if (typeof constraints.pathLenConstraint === 'number' && constraints.pathLenConstraint < below)
		return false;
	const signature = {
		algorithm: subject.signatureAlgorithm,
		bytes: subject.signatureValue.valueBlock.valueHexView,
	};
	try {
		return subject.issuer.isEqual(issuer.subject) && (0,algorithms/* isSignedBy */.s3)(issuer, subject.tbsView, signature);
	}
	catch {
		// A link that cannot be checked is no link.
		return false;
	}
}
function faultOf(certificate, time) {
	const whose = `the certificate of ${(0,names/* nameOf */.V)(certificate)}`;
	if (certificate.notAfter.value < time)
		return `${whose} had expired when it was signed, at ${(0,words/* timeText */.Tc)(time)}`;
	if (certificate.notBefore.value > time)
		return `${whose} was not yet valid when it was signed, at ${(0,words/* timeText */.Tc)(time)}`;
	const unknown = certificate.extensions?.find(({ critical, extnID }) => (critical || extnID === NAME_CONSTRAINTS) && !UNDERSTOOD.includes(extnID));
	return unknown && `${whose} has a restriction that cannot be checked here (extension ${unknown.extnID})`;
}
function chainFault({ certificate: signer, certificates }, trust, time) {
	const unused = new Set([...trust, ...certificates].filter((certificate) => !isSame(certificate, signer)));
	let fault;
	let reached = [{ certificate: signer, flaw: faultOf(signer, time) }];
	for (let depth = 0; depth < LONGEST_CHAIN; depth++) {
		const issuers = [];
		// Sound paths first, so that an issuer is not used up by a flawed one.
		for (const { certificate, flaw } of reached.sort((a, b) => Number(Boolean(a.flaw)) - Number(Boolean(b.flaw)))) {
			if (trust.some((anchor) => isSame(anchor, certificate))) {
				if (!flaw)
					return undefined;
				fault ??= flaw;
			}
			for (const issuer of unused) {
				if (!hasIssued(issuer, certificate, depth))
					continue;
				unused.delete(issuer);
				issuers.push({ certificate: issuer, flaw: flaw ?? faultOf(issuer, time) });
			}
		}
		reached = issuers;
	}
	return (fault ??
		`its signer, ${(0,names/* nameOf */.V)(signer)}, is not trusted: no chain leads to a certificate in evidence-source.trust`);
}
function trustedTime(stamp, trust) {
	if (!stamp?.time || stamp.usesSha1)
		return undefined;
	const purposes = extension(stamp.certificate, EXTENDED_KEY_USAGE);
	const mayStamp = purposes instanceof pkijs_build/* ExtKeyUsage */.KdO && purposes.keyPurposes.includes(TIME_STAMPING);
	return mayStamp && !chainFault(stamp, trust, stamp.time) ? stamp.time : undefined;
}
function judgeSigner(seal, trust, now) {
	const time = trustedTime(seal.timestamp, trust) ?? seal.time;
	if (seal.usesSha1)
		return { time, fault: 'it is signed with SHA-1, which can be forged' };
	if (!allows(seal.certificate, SIGNING_BITS))
		return { time, fault: `the certificate of ${(0,names/* nameOf */.V)(seal.certificate)} is not for signing` };
	return { time, fault: chainFault(seal, trust, time ?? now) };
}

;// CONCATENATED MODULE: ./src/evidence/proof.ts






async function fetchBacking(entry, store) {
	if (entry.file === '')
		throw new Error('the entry names no file');
	const path = (0,stores_store/* pathInStore */.Wr)(entry.file);
	if (path === undefined)
		throw (0,stores_store/* leavesStore */.Qc)();
	const bytes = await store.readDocument(path);
	if (!bytes)
		throw new Error('it is not in the store');
	const document = await (0,read_record/* readDocument */.u0)(bytes);
	const key = (0,index_file/* differingKey */.QM)(document.claim, entry);
	if (key)
		throw new Error(`it does not back the index entry: it says ${key}=${document.claim[key]}, and the entry ${entry[key]}`);
	const { wholeSet, reviewer } = document.claim;
	// An older index names no reviewer, and only a --form record can gainsay one that it does name.
	if (wholeSet && entry.reviewer !== undefined && entry.reviewer !== reviewer) {
		throw new Error(`it does not back the index entry: it names ${reviewer ?? 'no reviewer'}, and the entry ${entry.reviewer}`);
	}
	return document;
}
function trustedSeals({ seals, unsupported }, trust, now) {
	const judged = seals.map((seal) => ({ ...seal, ...judgeSigner(seal, trust, now) }));
	const trusted = judged.filter(({ fault }) => fault === undefined);
	if (trusted.length === 0)
		throw new Error(judged[0]?.fault ?? unsupported[0] ?? 'it is not signed');
	return trusted;
}
async function proveEntry(entry, store, trust, now) {
	try {
		const document = await fetchBacking(entry, store);
		const { wholeSet = false, reviewer } = document.claim;
		const seals = trust ? trustedSeals(document, trust, now) : document.seals;
		const change = (0,read_record/* changeAfter */.$D)(seals);
		if (change !== undefined)
			throw new Error(change);
		return { signature: (0,read_record/* signatureOf */.yK)(seals), wholeSet, reviewer };
	}
	catch (error) {
		return { reason: [entry.file, (0,errors/* causeOf */.rl)(error)].filter(Boolean).join(': ') };
	}
}


/***/ }),

/***/ 2389:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ recordNames)
/* harmony export */ });
const LONGEST_STEM = 60;
function* recordNames(wanted, suffix = '', extension = '.pdf') {
	const safe = wanted.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '-').replace(/^[.-]+|[.-]+$/g, '');
	const stem = (Array.from(safe).slice(0, LONGEST_STEM).join('') || 'record') + suffix;
	yield stem + extension;
	for (let number = 2;; number++)
		yield `${stem}-${number}${extension}`;
}


/***/ }),

/***/ 2732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryFor: () => (/* binding */ entryFor)
/* harmony export */ });
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8880);
/* harmony import */ var _read_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4843);
/* harmony import */ var _stores_store_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6929);



async function entryFor(bytes, file, doubt) {
	const { claim, seals, unsupported } = await (0,_read_record_js__WEBPACK_IMPORTED_MODULE_1__/* .readDocument */ .u0)(bytes);
	for (const phrase of unsupported)
		doubt(`${phrase}. ${seals.length > 0 ? 'That signature is left out of the index.' : 'It is indexed as unsigned.'}`);
	const change = (0,_read_record_js__WEBPACK_IMPORTED_MODULE_1__/* .changeAfter */ .$D)(seals);
	if (change !== undefined)
		doubt(`${change}. Until then evidence-source.verify will not accept it.`);
	if (!/^[0-9a-f]{64}$/i.test(claim.fingerprint))
		doubt('its fingerprint is not 64 hex digits, so it will match no set. Use reviewmark --form.');
	if (!(0,_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .isOrderable */ .$U)(claim.date))
		doubt(`its date '${claim.date}' is not one certain day, so it cannot be ordered against other reviews. Write it as YYYY-MM-DD.`);
	if (!/^(?:pass|fail)$/i.test(claim.result))
		doubt(`its result '${claim.result}' is not pass, so it counts as a failure.`);
	if ((0,_stores_store_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInStore */ .Wr)(file) === undefined)
		doubt("it is outside the index's folder, so evidence-source.verify will not accept it.");
	return { ...claim, file, signature: (0,_read_record_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureOf */ .yK)(seals) };
}


/***/ }),

/***/ 4569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ warnIfOverruled)
/* harmony export */ });
/* harmony import */ var _evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4401);
/* harmony import */ var _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4893);
/* harmony import */ var _verdict_advice_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5736);
/* harmony import */ var _verdict_status_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9830);




function warnIfOverruled(claim, entries, host) {
	if (!(0,_evidence_index_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isPass */ .YX)(claim))
		return;
	const all = [...entries.filter(({ id }) => id === claim.id), { ...claim, file: '' }];
	const { status, entry, overruled } = (0,_verdict_status_js__WEBPACK_IMPORTED_MODULE_3__/* .judge */ .S4)(all, new Map([[claim.fingerprint.toLowerCase(), _fingerprint_set_fingerprint_js__WEBPACK_IMPORTED_MODULE_1__/* .EXACT */ .qY]]), host.now());
	if (status !== 'failed')
		return;
	const why = overruled ? (0,_verdict_advice_js__WEBPACK_IMPORTED_MODULE_2__/* .overruledNote */ .p1)(overruled) : `The failure of ${entry?.date ?? ''} is later.`;
	host.log.warn(`This record will not make ${claim.id} current. ${why}`);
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