"use strict";
exports.id = 820;
exports.ids = [820];
exports.modules = {

/***/ 3677:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notesEdition: () => (/* binding */ notesEdition),
  reviewEditions: () => (/* binding */ reviewEditions)
});

// EXTERNAL MODULE: ./src/notes/report/document.ts + 1 modules
var report_document = __webpack_require__(1514);
// EXTERNAL MODULE: ./src/review/report/plan.ts
var report_plan = __webpack_require__(4856);
// EXTERNAL MODULE: ./src/review/report/report-document.ts
var report_report_document = __webpack_require__(171);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/git/checkout/checkout.ts
var checkout_checkout = __webpack_require__(9809);
// EXTERNAL MODULE: ./src/review/report/examined.ts
var examined = __webpack_require__(2310);
;// CONCATENATED MODULE: ./src/package/imprint.ts



function projectName(address, dir) {
	const names = address === null ? [] : new URL(address).pathname.split('/');
	return (names
		.filter((name) => name !== '' && name !== '_git')
		.slice(-2)
		.join('/') || (0,external_node_path_.basename)(dir));
}
function reviewImprint({ repository, version, commit, commitDate, differsFromCommit }, dir) {
	return {
		project: projectName(repository, dir),
		version: version ?? undefined,
		commit: commit ?? undefined,
		isModified: differsFromCommit.length > 0,
		date: commitDate === null ? undefined : new Date(commitDate),
	};
}
async function dateOf(git, commit) {
	const object = await git.answer(['cat-file', 'commit', commit]);
	const seconds = /^committer .* (\d{1,11}) [+-]\d+$/m.exec(object ?? '')?.[1];
	return seconds === undefined ? undefined : new Date(Number(seconds) * 1000);
}
async function notesImprint({ repository, version, commit }, dir, env) {
	const checkout = await (0,checkout_checkout/* findCheckout */.I8)(dir, env);
	const project = repository ?? projectName((await (0,examined/* readStanding */.ZY)(checkout)).repository, dir);
	return {
		project,
		version,
		commit,
		isModified: false,
		date: checkout && (await dateOf(checkout.git, commit)),
	};
}

;// CONCATENATED MODULE: ./src/package/editions.ts




async function notesEdition(report, file, dir, env) {
	const imprint = await notesImprint(report, dir, env);
	return {
		name: 'build-notes',
		tool: 'buildmark',
		imprint,
		blocks: (0,report_document/* notesDocument */.Hg)(report),
		data: report,
		file,
	};
}
function reviewEditions({ plan, report }, files, dir) {
	if (!plan.subject)
		throw new Error('a check that is to give documents knows its subject');
	const common = { tool: 'reviewmark', imprint: reviewImprint(plan.subject, dir) };
	const data = (0,report_plan/* planReport */.s)(plan);
	const editions = [
		{ ...common, name: 'review-plan', blocks: (0,report_plan/* planDocument */.N)(data), data, file: files.plan },
	];
	if (report)
		editions.push({
			...common,
			name: 'review-report',
			blocks: (0,report_report_document/* reportDocument */.ce)(report),
			data: report,
			file: files.report,
		});
	return editions;
}


/***/ })

};
;