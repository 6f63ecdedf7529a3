"use strict";
exports.id = 5686;
exports.ids = [5686];
exports.modules = {

/***/ 5686:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readIntroduction: () => (/* binding */ readIntroduction)
/* harmony export */ });
/* harmony import */ var mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6855);
/* harmony import */ var mdast_util_gfm__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8595);
/* harmony import */ var micromark_extension_gfm__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2297);
/* harmony import */ var _model_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9844);
/* harmony import */ var _letters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2205);





const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)[^]*?\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const COMMENT = /<!--[^]*?-->/g;
const LINE_BREAK = /^<br\s*\/?>$/i;
function nodesIn(node) {
	return 'children' in node ? [node, ...node.children.flatMap(nodesIn)] : [node];
}
class Reader {
	targets = new Map();
	topDepth;
	unsupported = new Set();
	constructor(root) {
		const nodes = nodesIn(root);
		for (const node of nodes.toReversed())
			if (node.type === 'definition')
				this.targets.set(node.identifier, node.url);
		this.topDepth = nodes.reduce((top, node) => (node.type === 'heading' ? Math.min(top, node.depth) : top), 6);
	}
	parts(nodes) {
		return nodes.flatMap((node) => this.part(node));
	}
	part(node) {
		switch (node.type) {
			case 'heading':
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .heading */ .R_)(node.depth - this.topDepth + 1, this.texts(node.children));
			case 'paragraph':
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(this.texts(node.children));
			case 'list': {
				const items = node.children.map(({ checked, children }, index) => {
					const mark = node.ordered ? `${(node.start ?? 1) + index}.` : '•';
					const box = checked ? '☑' : '☐';
					return [typeof checked === 'boolean' ? box : mark, this.parts(children)];
				});
				return { kind: 'items', items };
			}
			case 'table': {
				const [header = [], ...rows] = node.children.map((row) => row.children.map((cell) => this.texts(cell.children)));
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(header.map(_letters_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh), rows);
			}
			case 'code':
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(node.value, '');
			case 'blockquote':
				return { kind: 'quote', parts: this.parts(node.children) };
			case 'thematicBreak':
				return { kind: 'rule' };
			case 'footnoteDefinition':
				return { kind: 'items', items: [[`[${node.identifier}]`, this.parts(node.children)]] };
			case 'html': {
				const shown = this.html(node.value).trim();
				return shown === '' ? [] : (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .paragraph */ .FY)(shown);
			}
			default:
				return [];
		}
	}
	texts(nodes) {
		return nodes.map((node) => this.text(node));
	}
	text(node) {
		switch (node.type) {
			case 'text':
				return node.value.replace(/[\n\t]/g, ' ');
			case 'break':
				return '\n';
			case 'inlineCode':
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(node.value.replace(/[\n\t]/g, ' '));
			case 'strong':
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .strong */ .ko)(this.texts(node.children));
			case 'emphasis':
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .emphasis */ .lN)(this.texts(node.children));
			// Without its marks, struck-out text would read as if it held.
			case 'delete':
				return ['~~', this.texts(node.children), '~~'];
			case 'link':
			case 'linkReference': {
				const url = node.type === 'link' ? node.url : this.targets.get(node.identifier);
				return (0,_model_js__WEBPACK_IMPORTED_MODULE_1__/* .link */ .nf)((0,_letters_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(this.texts(node.children)).replaceAll('\n', ' '), url);
			}
			case 'image':
			case 'imageReference':
				this.unsupported.add('images');
				return `[${node.alt || 'image'}]`;
			case 'footnoteReference':
				return `[${node.identifier}]`;
			case 'html':
				return this.html(node.value);
		}
	}
	html(source) {
		const shown = source.replace(COMMENT, '').replaceAll('\t', ' ');
		if (LINE_BREAK.test(shown))
			return '\n';
		if (shown.trim() !== '')
			this.unsupported.add('HTML');
		return shown;
	}
}
function readIntroduction(markdown) {
	const source = markdown.replace(/\r\n?/g, '\n').replace(FRONT_MATTER, '');
	const root = (0,mdast_util_from_markdown__WEBPACK_IMPORTED_MODULE_2__/* .fromMarkdown */ .Y)(source, { extensions: [(0,micromark_extension_gfm__WEBPACK_IMPORTED_MODULE_3__/* .gfm */ .T)()], mdastExtensions: [(0,mdast_util_gfm__WEBPACK_IMPORTED_MODULE_4__/* .gfmFromMarkdown */ .C)()] });
	const reader = new Reader(root);
	return { parts: reader.parts(root.children), unsupported: [...reader.unsupported] };
}


/***/ })

};
;