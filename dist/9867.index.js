"use strict";
exports.id = 9867;
exports.ids = [9867];
exports.modules = {

/***/ 9867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   allTasks: () => (/* binding */ allTasks),
/* harmony export */   checklistTasks: () => (/* binding */ checklistTasks)
/* harmony export */ });
/* harmony import */ var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6855);
/* harmony import */ var mdast_util_gfm__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8595);
/* harmony import */ var micromark_extension_gfm__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2297);
/* harmony import */ var _document_markdown_escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5774);




const LOOSE_BOX = /^\[ ?([x✓✔]?) ?\] ?/i;
const FORMATTING = /^<(?:!--|\/?(?:a|b|code|del|em|i|img|ins|kbd|s|span|strong|sub|sup|u)[\s/>])/;
function inlineText(node) {
	if (node.type === 'inlineCode')
		return (0,_document_markdown_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(node.value.replace(/\s+/g, ' '));
	if (node.type === 'break' || (node.type === 'html' && /^<br\b/i.test(node.value)))
		return ' ';
	if (node.type === 'html' && FORMATTING.test(node.value))
		return '';
	if ('value' in node)
		return node.value;
	if ('alt' in node)
		return node.alt ?? '';
	return 'children' in node ? node.children.map(inlineText).join('') : '';
}
function textOf(node) {
	return inlineText(node).replace(/\s+/g, ' ').trim();
}
function boxOf(item) {
	const [first] = item.children;
	const text = first?.type === 'paragraph' ? textOf(first) : '';
	if (typeof item.checked === 'boolean')
		return { text, ticked: item.checked };
	const box = LOOSE_BOX.exec(text);
	return box ? { text: text.slice(box[0].length), ticked: box[1] !== '' } : undefined;
}
function notesIn(node) {
	if (node.type === 'paragraph')
		return [textOf(node)];
	if (node.type === 'listItem' && boxOf(node))
		return [];
	return 'children' in node ? node.children.flatMap(notesIn) : [];
}
function tasksIn(blocks, readsQuotes) {
	const tasks = [];
	let above = [];
	const visit = (node) => {
		if (node.type === 'heading')
			above = [...above.filter(({ depth }) => depth < node.depth), node];
		if (node.type === 'listItem') {
			const box = boxOf(node);
			const line = node.position?.start.line ?? 1;
			if (box?.text)
				tasks.push({
					...box,
					notes: node.children.slice(1).flatMap(notesIn),
					headings: above.map(textOf),
					line,
				});
		}
		if (node.type === 'list' || node.type === 'listItem' || (node.type === 'blockquote' && readsQuotes))
			node.children.forEach(visit);
	};
	blocks.forEach(visit);
	return tasks;
}
function parse(markdown) {
	// Text copied from a web page has no-break spaces, after which a dash would start no item.
	const text = markdown.replaceAll('\u00a0', ' ');
	return (0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_1__/* .fromMarkdown */ .Y)(text, { extensions: [(0,micromark_extension_gfm__WEBPACK_IMPORTED_MODULE_2__/* .gfm */ .T)()], mdastExtensions: [(0,mdast_util_gfm__WEBPACK_IMPORTED_MODULE_3__/* .gfmFromMarkdown */ .C)()] }).children;
}
function allTasks(markdown) {
	return tasksIn(parse(markdown), true);
}
function isNamed(heading, name) {
	return textOf(heading).toLowerCase().replace(/\P{L}/gu, '') === name;
}
function checklistTasks(markdown) {
	const blocks = [];
	let first;
	let open;
	for (const block of parse(markdown)) {
		if (block.type === 'heading' && block.depth <= (open?.depth ?? Infinity)) {
			if (first && block.depth <= first.depth && isNamed(block, 'findings'))
				break;
			open = isNamed(block, 'checklist') ? block : undefined;
			if (open && open.depth < (first?.depth ?? Infinity))
				first = open;
		}
		else if (open)
			blocks.push(block);
	}
	return { tasks: tasksIn(blocks, false), line: first?.position?.start.line };
}


/***/ })

};
;