"use strict";
exports.id = 5949;
exports.ids = [5949];
exports.modules = {

/***/ 5949:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findFiles: () => (/* binding */ findFiles)
/* harmony export */ });
/* harmony import */ var _actions_glob__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2377);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _github_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8534);
/* harmony import */ var _runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9429);
/* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9541);





async function findFiles(documents, assets, dir) {
	// The folder is a path, and not a part of the pattern.
	const root = dir.replace(/[[*?]/g, '[$&]');
	const rooted = (line) => line.replace(/^(!?)(.*)$/, (_, not, path) => not + ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)));
	const search = async (lines) => (await _actions_glob__WEBPACK_IMPORTED_MODULE_0__/* .create */ .v(lines.map(rooted).join('\n'), { matchDirectories: false })).glob();
	for (const line of assets.filter((pattern) => !/^[!#]/.test(pattern))) {
		if ((await search([line])).length === 0)
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`The assets pattern '${line}' matches no file.`, 'Correct it, or build the file in an earlier step.');
	}
	const files = (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...documents, ...(await search(assets))]);
	for (const [name, same] of (0,_runtime_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(files, (file) => (0,_github_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetName */ .SM)(file).toLowerCase())) {
		if (same.length > 1)
			throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UserError */ .yo(`${same.join(' and ')} would both be attached as ${name}.`, 'Rename one.');
	}
	for (const file of files)
		await (0,_github_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .checkAssetSize */ .Qz)(file);
	return files;
}


/***/ }),

/***/ 8534:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qz: () => (/* binding */ checkAssetSize),
/* harmony export */   SM: () => (/* binding */ assetName),
/* harmony export */   Ux: () => (/* binding */ keepAsset),
/* harmony export */   cO: () => (/* binding */ checkAttachable)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ /* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ /* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1455);
/* harmony import */ /* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ /* harmony import */ var _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9541);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1670);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5386);







function assetName(path) {
	const plain = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.basename)(path).normalize('NFD').replace(/\p{M}/gu, '');
	return plain
		.replace(/[^\w+@-]+/g, '.')
		.replace(/^\./, 'default.')
		.replace(/\.$/, '');
}
async function digestOf(stream) {
	const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256');
	for await (const chunk of stream)
		hash.update(chunk);
	return `sha256:${hash.digest('hex')}`;
}
async function storedDigest(client, asset) {
	if (asset.digest)
		return asset.digest;
	const { data } = await client.octokit.rest.repos.getReleaseAsset({
		...client.repo,
		asset_id: asset.id,
		headers: { accept: 'application/octet-stream' },
		request: { parseSuccessResponseBody: false },
	});
	return digestOf(data);
}
const LARGEST_ASSET = 2 ** 31 - 1;
async function checkAssetSize(path) {
	const { size } = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path);
	if (size > 0 && size <= LARGEST_ASSET)
		return;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${path} is ${size === 0 ? 'empty' : '2 GiB or more'}, and GitHub attaches no such file.`, 'Fix the step that makes it, or leave it out of assets with a ! pattern.');
}
function listAssets(client, release) {
	const { rest, paginate } = client.octokit;
	return paginate(rest.repos.listReleaseAssets, { ...client.repo, release_id: release.id, per_page: 100 });
}
function named(assets, name) {
	return assets.find((asset) => asset.name.toLowerCase() === name.toLowerCase());
}
async function holds(client, asset, path) {
	if (asset?.state !== 'uploaded' || asset.size !== (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path)).size)
		return false;
	return (await storedDigest(client, asset)) === (await digestOf((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path)));
}
async function checkAttachable(client, release, uploads) {
	if (!release.immutable)
		return;
	const assets = await listAssets(client, release);
	const lacked = [];
	for (const { path, name } of uploads)
		if (!(await holds(client, named(assets, name), path)))
			lacked.push(name);
	if (lacked.length === 0)
		return;
	throw new _runtime_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${release.html_url} is published and immutable, so ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_5__/* .some */ .zN)(lacked)} cannot be attached. Nothing was changed.`, 'For the next version, run this step while the release is a draft or does not exist, and publish it afterwards.');
}
async function keepAsset(client, release, { path, name }) {
	const { rest, request } = client.octokit;
	const { size } = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.stat)(path);
	await client.persist(_release_js__WEBPACK_IMPORTED_MODULE_6__/* .WRITE_CONTENTS */ .j6, async () => {
		const old = named(await listAssets(client, release), name);
		if (await holds(client, old, path))
			return;
		if (old)
			await rest.repos.deleteReleaseAsset({ ...client.repo, asset_id: old.id });
		await request({
			method: 'POST',
			url: release.upload_url,
			name,
			data: (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.createReadStream)(path),
			headers: { 'content-type': 'application/octet-stream', 'content-length': size },
		});
	});
}


/***/ })

};
;