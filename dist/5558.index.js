"use strict";
exports.id = 5558;
exports.ids = [5558];
exports.modules = {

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