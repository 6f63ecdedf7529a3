"use strict";
exports.id = 1605;
exports.ids = [1605,5558];
exports.modules = {

/***/ 1605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   faultOfOthers: () => (/* binding */ faultOfOthers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _git_merge_trial_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5558);
/* harmony import */ var _review_jobs_check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3881);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9541);
/* harmony import */ var _runtime_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6320);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8559);
/* harmony import */ var _pull_request_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1679);








async function checkPull({ inputs, host }, clone, pull) {
	const base = await (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_7__/* .tipOf */ .nM)(clone, pull);
	if (base === undefined)
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('Its base branch cannot be found.', 'Give it another base.');
	const { dir: top, env } = await (0,_git_merge_trial_merge_js__WEBPACK_IMPORTED_MODULE_2__.checkOutTrialMerge)(clone, base, pull.head);
	const moved = (path) => (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(clone.checkout.top, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(path))
		? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(clone.checkout.top, (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(path)))
		: path;
	const { dir, definition, evidence, changedSince, definitionRef } = inputs.review;
	const options = {
		...inputs.review,
		dir: moved(dir),
		definition: definition && moved(definition),
		// An index that an earlier step downloaded is in no commit.
		evidence: evidence && !(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isWebAddress */ .d3)(evidence) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(moved(evidence)) ? moved(evidence) : evidence,
		typedIn: top,
		openChange: { number: pull.number, base },
		changedSince: changedSince === 'base' ? base : changedSince,
		definitionRef: definitionRef === 'base' ? base : definitionRef,
	};
	if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(options.dir))
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo('It lacks the working directory.', 'Give it another base.');
	const log = { ..._runtime_host_js__WEBPACK_IMPORTED_MODULE_5__/* .silentLogger */ .q, mask: (secret) => host.log.mask(secret) };
	const request = { enforcement: inputs.enforcement, wantsReport: false, wantsDocuments: false };
	const { evidenceError, refusal } = await (0,_review_jobs_check_js__WEBPACK_IMPORTED_MODULE_3__/* .checkReviews */ .e0)(options, request, { ...host, env, log });
	if (evidenceError)
		throw evidenceError;
	if (refusal)
		throw refusal;
}
async function faultOfOthers(step, others) {
	const { checkout } = step;
	for (const pull of others) {
		try {
			if (checkout)
				await (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_7__/* .withClone */ .oA)(step, checkout, (clone) => checkPull(step, clone, pull));
		}
		catch (error) {
			if (!(error instanceof _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo))
				throw error;
			return new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`#${pull.number} into ${pull.branch} has the same head, and does not pass. ${error.problem}`, `The two share one status. Have #${pull.number} pass too, or close it and run this job again.`);
		}
	}
	return undefined;
}


/***/ }),

/***/ 5558:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkOutTrialMerge: () => (/* binding */ checkOutTrialMerge),
/* harmony export */   remoteTip: () => (/* binding */ remoteTip)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9541);
/* harmony import */ var _fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2896);




async function remoteTip(options, branch) {
	const { git } = await (0,_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_3__/* .openTemporaryClone */ .nd)(options);
	const name = `refs/heads/${branch}`;
	const lines = await git.lines(['ls-remote', 'origin', name]);
	return lines.map((line) => line.split('\t')).find(([, found]) => found === name)?.[0];
}
async function checkOutTrialMerge(options, tip, head) {
	const [{ git: clone, folder }, top] = await Promise.all([
		(0,_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_3__/* .openTemporaryClone */ .nd)(options),
		options.scratch.folder(),
	]);
	await (0,_fetch_temporary_clone_js__WEBPACK_IMPORTED_MODULE_3__/* .fetchInto */ .DL)(clone, ['--filter=blob:none'], [tip, head]).catch((error) => {
		throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UserError */ .yo(`Its commits could not be fetched: ${(0,_runtime_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}.`, 'Check the network, and run again.');
	});
	// Most contents are in the checkout already.
	await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'objects', 'info', 'alternates'), `${options.checkout.objectsDir}\n`);
	await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(top, '.git'), `gitdir: ${folder}\n`);
	await clone.run(['config', 'core.bare', 'false']);
	const git = clone.at(top).withEnv({ GIT_LFS_SKIP_SMUDGE: '1' });
	const merger = git.withSettings([
		['user.name', 'buildmark'],
		['user.email', 'buildmark@example.invalid'],
		['core.hooksPath', (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'no-hooks')],
	]);
	await merger.run(['checkout', '--quiet', '--detach', tip]);
	const { ok } = await merger.attempt(['merge', '--quiet', '--no-ff', '--no-edit', '--no-gpg-sign', head]);
	if (!ok)
		await merger.run(['checkout', '--quiet', '--force', '--detach', head]);
	return git;
}


/***/ })

};
;