"use strict";
exports.id = 9976;
exports.ids = [9976];
exports.modules = {

/***/ 8595:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ gfmFromMarkdown)
});

// UNUSED EXPORTS: gfmToMarkdown

;// CONCATENATED MODULE: ./node_modules/ccount/index.js
function ccount(value, character) {
  const source = String(value)

  if (typeof character !== 'string') {
	throw new TypeError('Expected character')
  }

  let count = 0
  let index = source.indexOf(character)

  while (index !== -1) {
	count++
	index = source.indexOf(character, index + character.length)
  }

  return count
}

;// CONCATENATED MODULE: ./node_modules/devlop/lib/default.js


function ok() {}


// EXTERNAL MODULE: ./node_modules/micromark-util-character/index.js
var micromark_util_character = __webpack_require__(401);
;// CONCATENATED MODULE: ./node_modules/mdast-util-find-and-replace/node_modules/escape-string-regexp/index.js
function escapeStringRegexp(string) {
	if (typeof string !== 'string') {
		throw new TypeError('Expected a string');
	}

	// Escape characters with special meaning either inside or outside character sets.
	// Use a simple backslash escape when it’s always valid, and a `\xnn` escape when the simpler form would be disallowed by Unicode patterns’ stricter grammar.
	return string
		.replace(/[|\\{}()[\]^$+*?.]/g, '\\$&')
		.replace(/-/g, '\\x2d');
}

;// CONCATENATED MODULE: ./node_modules/unist-util-is/lib/index.js



const is =
  // Note: overloads in JSDoc can’t yet use different `@template`s.
  (
	// eslint-disable-next-line max-params
	function (node, test, index, parent, context) {
	  const check = convert(test)

	  if (
		index !== undefined &&
		index !== null &&
		(typeof index !== 'number' ||
		  index < 0 ||
		  index === Number.POSITIVE_INFINITY)
	  ) {
		throw new Error('Expected positive finite index')
	  }

	  if (
		parent !== undefined &&
		parent !== null &&
		(!is(parent) || !parent.children)
	  ) {
		throw new Error('Expected parent node')
	  }

	  if (
		(parent === undefined || parent === null) !==
		(index === undefined || index === null)
	  ) {
		throw new Error('Expected both parent and index')
	  }

	  return looksLikeANode(node)
		? check.call(context, node, index, parent)
		: false
	}
  )

const convert =
  // Note: overloads in JSDoc can’t yet use different `@template`s.
  (
	function (test) {
	  if (test === null || test === undefined) {
		return lib_ok
	  }

	  if (typeof test === 'function') {
		return castFactory(test)
	  }

	  if (typeof test === 'object') {
		return Array.isArray(test)
		  ? anyFactory(test)
		  : // Cast because `ReadonlyArray` goes into the above but `isArray`
			// narrows to `Array`.
			propertiesFactory(/** @type {Props} */ (test))
	  }

	  if (typeof test === 'string') {
		return typeFactory(test)
	  }

	  throw new Error('Expected function, string, or object as test')
	}
  )

function anyFactory(tests) {
  const checks = []
  let index = -1

  while (++index < tests.length) {
	checks[index] = convert(tests[index])
  }

  return castFactory(any)

  function any(...parameters) {
	let index = -1

	while (++index < checks.length) {
	  if (checks[index].apply(this, parameters)) return true
	}

	return false
  }
}

function propertiesFactory(check) {
  const checkAsRecord = /** @type {Record<string, unknown>} */ (check)

  return castFactory(all)

  function all(node) {
	const nodeAsRecord = /** @type {Record<string, unknown>} */ (
	  /** @type {unknown} */ (node)
	)

	let key

	for (key in check) {
	  if (nodeAsRecord[key] !== checkAsRecord[key]) return false
	}

	return true
  }
}

function typeFactory(check) {
  return castFactory(type)

  function type(node) {
	return node && node.type === check
  }
}

function castFactory(testFunction) {
  return check

  function check(value, index, parent) {
	return Boolean(
	  looksLikeANode(value) &&
		testFunction.call(
		  this,
		  value,
		  typeof index === 'number' ? index : undefined,
		  parent || undefined
		)
	)
  }
}

function lib_ok() {
  return true
}

function looksLikeANode(value) {
  return value !== null && typeof value === 'object' && 'type' in value
}

;// CONCATENATED MODULE: ./node_modules/unist-util-visit-parents/lib/color.node.js
function color(d) {
  return '\u001B[33m' + d + '\u001B[39m'
}

;// CONCATENATED MODULE: ./node_modules/unist-util-visit-parents/lib/index.js





















const empty = []

const CONTINUE = true

const lib_EXIT = false

const SKIP = 'skip'

function visitParents(
  tree,
  testOrEnterOrVisitors,
  enterOrVisitorsOrReverse,
  reverse
) {
  if (!tree || typeof tree !== 'object') {
	throw new Error('Unexpected value `' + tree + '` for `tree`, expected node')
  }

  let preorder = true
  let check
  let visitors
  let enter
  let exit

  // Third parameter is an enter visitor or a visitors object, so expect a `test` too.
  if (
	typeof enterOrVisitorsOrReverse === 'function' ||
	(enterOrVisitorsOrReverse && typeof enterOrVisitorsOrReverse === 'object')
  ) {
	check = /** @type {Test} */ (testOrEnterOrVisitors)
	visitors = enterOrVisitorsOrReverse
	if (reverse) preorder = false
  }
  // Assume no test.
  else {
	visitors = /** @type {Visitors | Visitor} */ (testOrEnterOrVisitors)
	if (enterOrVisitorsOrReverse) preorder = false
  }

  if (typeof visitors === 'function') {
	enter = visitors
  } else if (visitors && typeof visitors === 'object') {
	if (visitors.enter === null || visitors.enter === undefined) {
	  // Empty.
	} else if (typeof visitors.enter === 'function') {
	  enter = visitors.enter
	} else {
	  throw new Error(
		'Unexpected value `' +
		  visitors.enter +
		  '` for `visitors.enter`, expected optional visitor'
	  )
	}

	if (typeof visitors.exit === 'function') {
	  exit = visitors.exit
	} else {
	  throw new Error(
		'Unexpected value `' +
		  visitors.exit +
		  '` for `visitors.exit`, expected visitor (pass a visitor directly if you only want an enter visitor)'
	  )
	}
  } else {
	throw new Error(
	  'Unexpected value `' +
		visitors +
		'` for `enter` or `visitors`, expected visitor or object with visitors'
	)
  }

  const is = convert(check)
  const step = preorder ? 1 : -1

  factory(tree, undefined, [])()

  function factory(node, index, parents) {
	const value = /** @type {Record<string, unknown>} */ (
	  node && typeof node === 'object' ? node : {}
	)

	if (typeof value.type === 'string') {
	  const name =
		// `hast`
		typeof value.tagName === 'string'
		  ? value.tagName
		  : // `xast`
			typeof value.name === 'string'
			? value.name
			: undefined

	  Object.defineProperty(visit, 'name', {
		value:
		  'node (' + color(node.type + (name ? '<' + name + '>' : '')) + ')'
	  })
	}

	return visit

	function visit() {
	  const matches =
		!check || is(node, index, parents[parents.length - 1] || undefined)
	  let result = empty

	  if (enter && matches) {
		result = toResult(enter(node, parents, index))

		if (result[0] === lib_EXIT) {
		  return result
		}
	  }

	  if ('children' in node && node.children) {
		const nodeAsParent = /** @type {UnistParent} */ (node)

		if (nodeAsParent.children && result[0] !== SKIP) {
		  let offset = (preorder ? -1 : nodeAsParent.children.length) + step
		  const grandparents = [...parents, nodeAsParent]

		  while (offset > -1 && offset < nodeAsParent.children.length) {
			const child = nodeAsParent.children[offset]

			const subresult = factory(child, offset, grandparents)()

			if (subresult[0] === lib_EXIT) {
			  return subresult
			}

			offset =
			  typeof subresult[1] === 'number' ? subresult[1] : offset + step
		  }
		}
	  }

	  if (exit && matches) {
		const exitResult = toResult(exit(node, parents, index))

		if (exitResult[0] === SKIP) {
		  throw new Error(
			'Unexpected value `' +
			  exitResult[0] +
			  '` from `exit`, expected `CONTINUE`, `EXIT`, index, or nothing'
		  )
		}

		// Prefer a result from `exit` over `enter`.
		if (exitResult[0] === lib_EXIT || typeof exitResult[1] === 'number') {
		  return exitResult
		}
	  }

	  return result
	}
  }
}

function toResult(value) {
  if (Array.isArray(value)) {
	return value
  }

  if (typeof value === 'number') {
	return [CONTINUE, value]
  }

  return value === null || value === undefined ? empty : [value]
}

;// CONCATENATED MODULE: ./node_modules/mdast-util-find-and-replace/lib/index.js






function findAndReplace(tree, list, options) {
  const settings = options || {}
  const ignored = convert(settings.ignore || [])
  const pairs = toPairs(list)
  let pairIndex = -1

  while (++pairIndex < pairs.length) {
	visitParents(tree, visitor)
  }

  function visitor(node, parents, index) {
	if (node.type === 'text' && typeof index === 'number') {
	  return handler(node, parents, index)
	}

	if (ignored(node, index, parents[parents.length - 1])) return SKIP
  }

  function handler(node, parents, index) {
	const parent = parents[parents.length - 1]
	const find = pairs[pairIndex][0]
	const replace = pairs[pairIndex][1]
	let start = 0
	let change = false
	let nodes = []

	find.lastIndex = 0

	let match = find.exec(node.value)

	while (match) {
	  const position = match.index
	  const matchObject = {
		index: match.index,
		input: match.input,
		stack: [...parents, node]
	  }
	  let value = replace(...match, matchObject)

	  if (typeof value === 'string') {
		value = value.length > 0 ? {type: 'text', value} : undefined
	  }

	  if (value !== false) {
		if (start !== position) {
		  add({type: 'text', value: node.value.slice(start, position)})
		}

		if (Array.isArray(value)) {
		  for (const child of value) add(child)
		} else if (value) {
		  add(value)
		}

		start = position + match[0].length
		change = true
	  }

	  if (value === false || match[0].length === 0) {
		const code = node.value.codePointAt(position) || 0
		find.lastIndex =
		  position + (/[uv]/.test(find.flags) && code > 0xff_ff ? 2 : 1)
	  }

	  if (!find.global) {
		break
	  }

	  match = find.exec(node.value)
	}

	if (change) {
	  if (start < node.value.length) {
		add({type: 'text', value: node.value.slice(start)})
	  }

	  parent.children.splice(index, 1, ...nodes)
	} else {
	  nodes = [node]
	}

	return index + nodes.length

	function add(child) {
	  const previous = nodes[nodes.length - 1]

	  if (previous && previous.type === 'text' && child.type === 'text') {
		previous.value += child.value
	  } else {
		nodes.push(child)
	  }
	}
  }
}

function toPairs(tupleOrList) {
  if (!Array.isArray(tupleOrList)) {
	throw new TypeError('Expected find and replace tuple or list of tuples')
  }

  const result = []

  const list =
	!tupleOrList[0] || Array.isArray(tupleOrList[0])
	  ? /** @type {FindAndReplaceList} */ (tupleOrList)
	  : [/** @type {FindAndReplaceTuple} */ (tupleOrList)]

  let index = -1

  while (++index < list.length) {
	const tuple = list[index]
	result.push([toExpression(tuple[0]), toFunction(tuple[1])])
  }

  return result
}

function toExpression(find) {
  return typeof find === 'string' ? new RegExp(escapeStringRegexp(find), 'g') : find
}

function toFunction(replace) {
  return typeof replace === 'function'
	? replace
	: function () {
		return replace
	  }
}

;// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-autolink-literal/lib/index.js







function gfmAutolinkLiteralFromMarkdown() {
  return {
	transforms: [transformGfmAutolinkLiterals],
	enter: {
	  literalAutolink: enterLiteralAutolink,
	  literalAutolinkEmail: enterLiteralAutolinkValue,
	  literalAutolinkHttp: enterLiteralAutolinkValue,
	  literalAutolinkWww: enterLiteralAutolinkValue
	},
	exit: {
	  literalAutolink: exitLiteralAutolink,
	  literalAutolinkEmail: exitLiteralAutolinkEmail,
	  literalAutolinkHttp: exitLiteralAutolinkHttp,
	  literalAutolinkWww: exitLiteralAutolinkWww
	}
  }
}


function enterLiteralAutolink(token) {
  this.enter(
	{type: 'link', title: null, url: '', children: [], position: undefined},
	token
  )
}

function enterLiteralAutolinkValue(token) {
  this.config.enter.autolinkProtocol.call(this, token)
}

function exitLiteralAutolinkHttp(token) {
  this.config.exit.autolinkProtocol.call(this, token)
}

function exitLiteralAutolinkWww(token) {
  this.config.exit.data.call(this, token)
  const node = this.stack[this.stack.length - 1]
  ok(node.type === 'link')
  node.url = 'http://' + this.sliceSerialize(token)
}

function exitLiteralAutolinkEmail(token) {
  this.config.exit.autolinkEmail.call(this, token)
}

function exitLiteralAutolink(token) {
  this.exit(token)
}

function transformGfmAutolinkLiterals(tree) {
  findAndReplace(
	tree,
	[
	  [
		/(?<![\da-z])(https?:\/\/|www(?=\.))([\w-]*\.[\w\-.]*)([^\t\n\r ]*)/gi,
		findUrl
	  ],
	  [
		/(?<![\w+\-.@])xmpp:([\w+\-.]+)@([\w-]+(?:\.[\w-]+)+)(\/(?:[\w\-/]|\.(?=[\dA-Za-z]))*)?/g,
		findXmpp
	  ],
	  [/(?<![\w+\-.@])mailto:([\w+\-.]+)@([\w-]+(?:\.[\w-]+)+)/g, findMailto],
	  [
		/(?<![\w+\-.]|(?:^|[^\d@A-Za-z])(?:mailto|xmpp):)([\w+\-.]+)@([\w-]+(?:\.[\w-]+)+)/g,
		findEmail
	  ]
	],
	{ignore: ['link', 'linkReference']}
  )
}

function findUrl(_, protocol, domain, path, match) {
  // Not an expected previous character.
  if (!previous(match)) {
	return false
  }

  let prefix = ''

  // Treat `www` as part of the domain.
  if (/^w/i.test(protocol)) {
	domain = protocol + domain
	protocol = ''
	prefix = 'http://'
  }

  if ((0,micromark_util_character/* unicodePunctuation */.es)(domain.charCodeAt(0)) || !isCorrectDomain(domain)) {
	return false
  }

  const parts = splitUrl(domain + path)

  const result = {
	type: 'link',
	title: null,
	url: prefix + protocol + parts[0],
	children: [{type: 'text', value: protocol + parts[0], position: undefined}],
	position: undefined
  }

  if (parts[1]) {
	return [result, {type: 'text', value: parts[1], position: undefined}]
  }

  return result
}

function findEmail(_, atext, label) {
  if (/[\d\-_]$/.test(label)) {
	return false
  }

  return {
	type: 'link',
	title: null,
	url: 'mailto:' + atext + '@' + label,
	children: [{type: 'text', value: atext + '@' + label, position: undefined}],
	position: undefined
  }
}

function findMailto(_, atext, label) {
  if (/[\d\-_]$/.test(label)) {
	return false
  }

  const value = 'mailto:' + atext + '@' + label

  return {
	type: 'link',
	title: null,
	url: value,
	children: [{type: 'text', value, position: undefined}],
	position: undefined
  }
}

function findXmpp(matchValue, atext, label, resource, match) {
  if (
	/[\d\-_]$/.test(label) ||
	(resource &&
	  (!/[A-Za-z]$/.test(resource) ||
		match.input.charAt(match.index + matchValue.length) === '@'))
  ) {
	return false
  }

  const value = 'xmpp:' + atext + '@' + label + (resource || '')

  return {
	type: 'link',
	title: null,
	url: value,
	children: [{type: 'text', value, position: undefined}],
	position: undefined
  }
}

function isCorrectDomain(domain) {
  const parts = domain.split('.')

  if (
	parts.length < 2 ||
	(parts[parts.length - 1] &&
	  (/_/.test(parts[parts.length - 1]) ||
		!/[\dA-Za-z]/.test(parts[parts.length - 1]))) ||
	(parts[parts.length - 2] &&
	  (/_/.test(parts[parts.length - 2]) ||
		!/[\dA-Za-z]/.test(parts[parts.length - 2])))
  ) {
	return false
  }

  return true
}

function splitUrl(url) {
  let index = url.length

  while (index > 0) {
	const code = url.charCodeAt(index - 1)

	if (
	  code === 33 /* `!` */ ||
	  code === 34 /* `"` */ ||
	  code === 38 /* `&` */ ||
	  code === 39 /* `'` */ ||
	  code === 41 /* `)` */ ||
	  code === 44 /* `,` */ ||
	  code === 46 /* `.` */ ||
	  code === 58 /* `:` */ ||
	  code === 59 /* `;` */ ||
	  code === 60 /* `<` */ ||
	  code === 62 /* `>` */ ||
	  code === 63 /* `?` */ ||
	  code === 93 /* `]` */ ||
	  code === 125 /* `}` */
	) {
	  index--
	} else {
	  break
	}
  }

  if (index === url.length) {
	return [url, undefined]
  }

  let trail = url.slice(index)
  url = url.slice(0, index)
  let closingParenIndex = trail.indexOf(')')
  const openingParens = ccount(url, '(')
  let closingParens = ccount(url, ')')

  while (closingParenIndex !== -1 && openingParens > closingParens) {
	url += trail.slice(0, closingParenIndex + 1)
	trail = trail.slice(closingParenIndex + 1)
	closingParenIndex = trail.indexOf(')')
	closingParens++
  }

  return [url, trail]
}

function previous(match) {
  const code = match.input.charCodeAt(match.index - 1)

  return (
	match.index === 0 || (0,micromark_util_character/* unicodeWhitespace */.Ny)(code) || (0,micromark_util_character/* unicodePunctuation */.es)(code)
  )
}

// EXTERNAL MODULE: ./node_modules/micromark-util-normalize-identifier/index.js
var micromark_util_normalize_identifier = __webpack_require__(31);
;// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-footnote/lib/index.js




footnoteReference.peek = footnoteReferencePeek

function enterFootnoteCallString() {
  this.buffer()
}

function enterFootnoteCall(token) {
  this.enter({type: 'footnoteReference', identifier: '', label: ''}, token)
}

function enterFootnoteDefinitionLabelString() {
  this.buffer()
}

function enterFootnoteDefinition(token) {
  this.enter(
	{type: 'footnoteDefinition', identifier: '', label: '', children: []},
	token
  )
}

function exitFootnoteCallString(token) {
  const label = this.resume()
  const node = this.stack[this.stack.length - 1]
  ok(node.type === 'footnoteReference')
  node.identifier = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(
	this.sliceSerialize(token)
  ).toLowerCase()
  node.label = label
}

function exitFootnoteCall(token) {
  this.exit(token)
}

function exitFootnoteDefinitionLabelString(token) {
  const label = this.resume()
  const node = this.stack[this.stack.length - 1]
  ok(node.type === 'footnoteDefinition')
  node.identifier = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(
	this.sliceSerialize(token)
  ).toLowerCase()
  node.label = label
}

function exitFootnoteDefinition(token) {
  this.exit(token)
}

function footnoteReferencePeek() {
  return '['
}

function footnoteReference(node, _, state, info) {
  const tracker = state.createTracker(info)
  let value = tracker.move('[^')
  const exit = state.enter('footnoteReference')
  const subexit = state.enter('reference')
  value += tracker.move(
	state.safe(state.associationId(node), {after: ']', before: value})
  )
  subexit()
  exit()
  value += tracker.move(']')
  return value
}

function gfmFootnoteFromMarkdown() {
  return {
	enter: {
	  gfmFootnoteCallString: enterFootnoteCallString,
	  gfmFootnoteCall: enterFootnoteCall,
	  gfmFootnoteDefinitionLabelString: enterFootnoteDefinitionLabelString,
	  gfmFootnoteDefinition: enterFootnoteDefinition
	},
	exit: {
	  gfmFootnoteCallString: exitFootnoteCallString,
	  gfmFootnoteCall: exitFootnoteCall,
	  gfmFootnoteDefinitionLabelString: exitFootnoteDefinitionLabelString,
	  gfmFootnoteDefinition: exitFootnoteDefinition
	}
  }
}




;// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-strikethrough/lib/index.js


handleDelete.attention = attentionDelete
handleDelete.peek = peekDelete

function gfmStrikethroughFromMarkdown() {
  return {
	canContainEols: ['delete'],
	enter: {strikethrough: enterStrikethrough},
	exit: {strikethrough: exitStrikethrough}
  }
}


function enterStrikethrough(token) {
  this.enter({type: 'delete', children: [], position: undefined}, token)
}

function exitStrikethrough(token) {
  this.exit(token)
}

function handleDelete(node, _, state, info) {
  // To do: next major: empty this function, like emphasis and strong handlers,
  // this is no longer needed.
  const tracker = state.createTracker(info)
  const sequence = state.stack.includes('strikethrough') ? '~' : '~~'
  const exit = state.enter('strikethrough')
  let value = tracker.move(sequence)
  value += state.containerPhrasing(node, {
	...tracker.current(),
	before: value,
	after: '~'
  })
  value += tracker.move(sequence)
  exit()
  return value
}

function attentionDelete() {
  return {construct: 'strikethrough', markers: ['~'], sizes: [2, 1]}
}

function peekDelete() {
  return '~'
}

;// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-table/lib/index.js








function gfmTableFromMarkdown() {
  return {
	enter: {
	  table: enterTable,
	  tableData: enterCell,
	  tableHeader: enterCell,
	  tableRow: enterRow
	},
	exit: {
	  codeText: exitCodeText,
	  table: exitTable,
	  tableData: exit,
	  tableHeader: exit,
	  tableRow: exit
	}
  }
}

function enterTable(token) {
  const align = token._align
  ok(align, 'expected `_align` on table')
  // Trailing `position: undefined` keeps the table hidden class stable;
  // mdast-util-from-markdown's enter() patches the field to a real value
  // but the property already exists, so no shape transition fires.
  this.enter(
	{
	  type: 'table',
	  align: align.map(function (d) {
		return d === 'none' ? null : d
	  }),
	  children: [],
	  position: undefined
	},
	token
  )
  this.data.inTable = true
}

function exitTable(token) {
  this.exit(token)
  this.data.inTable = undefined
}

function enterRow(token) {
  // See enterTable above for the rationale on the trailing position field.
  this.enter({type: 'tableRow', children: [], position: undefined}, token)
}

function exit(token) {
  this.exit(token)
}

function enterCell(token) {
  // See enterTable above for the rationale on the trailing position field.
  this.enter({type: 'tableCell', children: [], position: undefined}, token)
}

function exitCodeText(token) {
  let value = this.resume()

  if (this.data.inTable) {
	value = value.replace(/\\([\\|])/g, replace)
  }

  const node = this.stack[this.stack.length - 1]
  ok(node.type === 'inlineCode')
  node.value = value
  this.exit(token)
}

function replace($0, $1) {
  // Pipes work, backslashes don’t (but can’t escape pipes).
  return $1 === '|' ? $1 : $0
}




;// CONCATENATED MODULE: ./node_modules/mdast-util-gfm-task-list-item/lib/index.js




function gfmTaskListItemFromMarkdown() {
  return {
	exit: {
	  taskListCheckValueChecked: exitCheck,
	  taskListCheckValueUnchecked: exitCheck,
	  paragraph: exitParagraphWithTaskListItem
	}
  }
}


function exitCheck(token) {
  // We’re always in a paragraph, in a list item.
  const node = this.stack[this.stack.length - 2]
  ok(node.type === 'listItem')
  node.checked = token.type === 'taskListCheckValueChecked'
}

function exitParagraphWithTaskListItem(token) {
  const parent = this.stack[this.stack.length - 2]

  if (
	parent &&
	parent.type === 'listItem' &&
	typeof parent.checked === 'boolean'
  ) {
	const node = this.stack[this.stack.length - 1]
	ok(node.type === 'paragraph')
	const head = node.children[0]

	if (head && head.type === 'text') {
	  const siblings = parent.children
	  let index = -1
	  let firstParagraph

	  while (++index < siblings.length) {
		const sibling = siblings[index]
		if (sibling.type === 'paragraph') {
		  firstParagraph = sibling
		  break
		}
	  }

	  if (firstParagraph === node) {
		// Must start with a space or a tab.
		head.value = head.value.slice(1)

		if (head.value.length === 0) {
		  node.children.shift()
		} else if (
		  node.position &&
		  head.position &&
		  typeof head.position.start.offset === 'number'
		) {
		  head.position.start.column++
		  head.position.start.offset++
		  node.position.start = {...head.position.start}
		}
	  }
	}
  }

  this.exit(token)
}




;// CONCATENATED MODULE: ./node_modules/mdast-util-gfm/lib/index.js







function gfmFromMarkdown() {
  return [
	gfmAutolinkLiteralFromMarkdown(),
	gfmFootnoteFromMarkdown(),
	gfmStrikethroughFromMarkdown(),
	gfmTableFromMarkdown(),
	gfmTaskListItemFromMarkdown()
  ]
}



/***/ }),

/***/ 2297:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  T: () => (/* binding */ gfm)
});

// UNUSED EXPORTS: gfmHtml

// EXTERNAL MODULE: ./node_modules/micromark-util-combine-extensions/index.js
var micromark_util_combine_extensions = __webpack_require__(6792);
// EXTERNAL MODULE: ./node_modules/micromark-util-character/index.js
var micromark_util_character = __webpack_require__(401);
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-autolink-literal/lib/syntax.js


const wwwPrefix = {
  tokenize: tokenizeWwwPrefix,
  partial: true
};
const domain = {
  tokenize: tokenizeDomain,
  partial: true
};
const path = {
  tokenize: tokenizePath,
  partial: true
};
const trail = {
  tokenize: tokenizeTrail,
  partial: true
};
const emailDomainDotTrail = {
  tokenize: tokenizeEmailDomainDotTrail,
  partial: true
};
const wwwAutolink = {
  name: 'wwwAutolink',
  tokenize: tokenizeWwwAutolink,
  previous: previousWww
};
const protocolAutolink = {
  name: 'protocolAutolink',
  tokenize: tokenizeProtocolAutolink,
  previous: previousProtocol
};
const emailAutolink = {
  name: 'emailAutolink',
  tokenize: tokenizeEmailAutolink,
  previous: previousEmail
};

const syntax_text = {};

function gfmAutolinkLiteral() {
  return {
	text: syntax_text
  };
}

let code = 48;

// Add alphanumerics.
while (code < 123) {
  syntax_text[code] = emailAutolink;
  code++;
  if (code === 58) code = 65;else if (code === 91) code = 97;
}
syntax_text[43] = emailAutolink;
syntax_text[45] = emailAutolink;
syntax_text[46] = emailAutolink;
syntax_text[95] = emailAutolink;
syntax_text[72] = [emailAutolink, protocolAutolink];
syntax_text[104] = [emailAutolink, protocolAutolink];
syntax_text[87] = [emailAutolink, wwwAutolink];
syntax_text[119] = [emailAutolink, wwwAutolink];

// To do: perform email autolink literals on events, afterwards.
// That’s where `markdown-rs` and `cmark-gfm` perform it.
// It should look for `@`, then for atext backwards, and then for a label
// forwards.
// To do: `mailto:`, `xmpp:` protocol as prefix.

function tokenizeEmailAutolink(effects, ok, nok) {
  const self = this;
  let dot;
  let data;
  return start;

  function start(code) {
	if (!gfmAtext(code) || !previousEmail.call(self, self.previous) || previousUnbalanced(self.events)) {
	  return nok(code);
	}
	effects.enter('literalAutolink');
	effects.enter('literalAutolinkEmail');
	return atext(code);
  }

  function atext(code) {
	if (gfmAtext(code)) {
	  effects.consume(code);
	  return atext;
	}
	if (code === 64) {
	  effects.consume(code);
	  return emailDomain;
	}
	return nok(code);
  }

  function emailDomain(code) {
	// Dot followed by alphanumerical (not `-` or `_`).
	if (code === 46) {
	  return effects.check(emailDomainDotTrail, emailDomainAfter, emailDomainDot)(code);
	}

	// Alphanumerical, `-`, and `_`.
	if (code === 45 || code === 95 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) {
	  data = true;
	  effects.consume(code);
	  return emailDomain;
	}

	// To do: `/` if xmpp.

	// Note: normally we’d truncate trailing punctuation from the link.
	// However, email autolink literals cannot contain any of those markers,
	// except for `.`, but that can only occur if it isn’t trailing.
	// So we can ignore truncating!
	return emailDomainAfter(code);
  }

  function emailDomainDot(code) {
	effects.consume(code);
	dot = true;
	return emailDomain;
  }

  function emailDomainAfter(code) {
	// Domain must not be empty, must include a dot, and must end in alphabetical.
	// Source: <https://github.com/github/cmark-gfm/blob/ef1cfcb/extensions/autolink.c#L332>.
	if (data && dot && (0,micromark_util_character/* asciiAlpha */.CW)(self.previous)) {
	  effects.exit('literalAutolinkEmail');
	  effects.exit('literalAutolink');
	  return ok(code);
	}
	return nok(code);
  }
}

function tokenizeWwwAutolink(effects, ok, nok) {
  const self = this;
  return wwwStart;

  function wwwStart(code) {
	if (code !== 87 && code !== 119 || !previousWww.call(self, self.previous) || previousUnbalanced(self.events)) {
	  return nok(code);
	}
	effects.enter('literalAutolink');
	effects.enter('literalAutolinkWww');
	// Note: we *check*, so we can discard the `www.` we parsed.
	// If it worked, we consider it as a part of the domain.
	return effects.check(wwwPrefix, effects.attempt(domain, effects.attempt(path, wwwAfter), nok), nok)(code);
  }

  function wwwAfter(code) {
	effects.exit('literalAutolinkWww');
	effects.exit('literalAutolink');
	return ok(code);
  }
}

function tokenizeProtocolAutolink(effects, ok, nok) {
  const self = this;
  let buffer = '';
  let seen = false;
  return protocolStart;

  function protocolStart(code) {
	if ((code === 72 || code === 104) && previousProtocol.call(self, self.previous) && !previousUnbalanced(self.events)) {
	  effects.enter('literalAutolink');
	  effects.enter('literalAutolinkHttp');
	  buffer += String.fromCodePoint(code);
	  effects.consume(code);
	  return protocolPrefixInside;
	}
	return nok(code);
  }

  function protocolPrefixInside(code) {
	// `5` is size of `https`
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code) && buffer.length < 5) {
	  // @ts-expect-error: definitely number.
	  buffer += String.fromCodePoint(code);
	  effects.consume(code);
	  return protocolPrefixInside;
	}
	if (code === 58) {
	  const protocol = buffer.toLowerCase();
	  if (protocol === 'http' || protocol === 'https') {
		effects.consume(code);
		return protocolSlashesInside;
	  }
	}
	return nok(code);
  }

  function protocolSlashesInside(code) {
	if (code === 47) {
	  effects.consume(code);
	  if (seen) {
		return afterProtocol;
	  }
	  seen = true;
	  return protocolSlashesInside;
	}
	return nok(code);
  }

  function afterProtocol(code) {
	// To do: this is different from `markdown-rs`:
	// https://github.com/wooorm/markdown-rs/blob/b3a921c761309ae00a51fe348d8a43adbc54b518/src/construct/gfm_autolink_literal.rs#L172-L182
	return code === null || (0,micromark_util_character/* asciiControl */.JQ)(code) || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) || (0,micromark_util_character/* unicodeWhitespace */.Ny)(code) || (0,micromark_util_character/* unicodePunctuation */.es)(code) ? nok(code) : effects.attempt(domain, effects.attempt(path, protocolAfter), nok)(code);
  }

  function protocolAfter(code) {
	effects.exit('literalAutolinkHttp');
	effects.exit('literalAutolink');
	return ok(code);
  }
}

function tokenizeWwwPrefix(effects, ok, nok) {
  let size = 0;
  return wwwPrefixInside;

  function wwwPrefixInside(code) {
	if ((code === 87 || code === 119) && size < 3) {
	  size++;
	  effects.consume(code);
	  return wwwPrefixInside;
	}
	if (code === 46 && size === 3) {
	  effects.consume(code);
	  return wwwPrefixAfter;
	}
	return nok(code);
  }

  function wwwPrefixAfter(code) {
	// If there is *anything*, we can link.
	return code === null ? nok(code) : ok(code);
  }
}

function tokenizeDomain(effects, ok, nok) {
  let underscoreInLastSegment;
  let underscoreInLastLastSegment;
  let seen;
  return domainInside;

  function domainInside(code) {
	// Check whether this marker, which is a trailing punctuation
	// marker, optionally followed by more trailing markers, and then
	// followed by an end.
	if (code === 46 || code === 95) {
	  return effects.check(trail, domainAfter, domainAtPunctuation)(code);
	}

	// GH documents that only alphanumerics (other than `-`, `.`, and `_`) can
	// occur, which sounds like ASCII only, but they also support `www.點看.com`,
	// so that’s Unicode.
	// Instead of some new production for Unicode alphanumerics, markdown
	// already has that for Unicode punctuation and whitespace, so use those.
	// Source: <https://github.com/github/cmark-gfm/blob/ef1cfcb/extensions/autolink.c#L12>.
	if (code === null || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) || (0,micromark_util_character/* unicodeWhitespace */.Ny)(code) || code !== 45 && (0,micromark_util_character/* unicodePunctuation */.es)(code)) {
	  return domainAfter(code);
	}
	seen = true;
	effects.consume(code);
	return domainInside;
  }

  function domainAtPunctuation(code) {
	// There is an underscore in the last segment of the domain
	if (code === 95) {
	  underscoreInLastSegment = true;
	}
	// Otherwise, it’s a `.`: save the last segment underscore in the
	// penultimate segment slot.
	else {
	  underscoreInLastLastSegment = underscoreInLastSegment;
	  underscoreInLastSegment = undefined;
	}
	effects.consume(code);
	return domainInside;
  }

  function domainAfter(code) {
	// Note: that’s GH says a dot is needed, but it’s not true:
	// <https://github.com/github/cmark-gfm/issues/279>
	if (underscoreInLastLastSegment || underscoreInLastSegment || !seen) {
	  return nok(code);
	}
	return ok(code);
  }
}

function tokenizePath(effects, ok) {
  let sizeOpen = 0;
  let sizeClose = 0;
  return pathInside;

  function pathInside(code) {
	if (code === 40) {
	  sizeOpen++;
	  effects.consume(code);
	  return pathInside;
	}

	// To do: `markdown-rs` also needs this.
	// If this is a paren, and there are less closings than openings,
	// we don’t check for a trail.
	if (code === 41 && sizeClose < sizeOpen) {
	  return pathAtPunctuation(code);
	}

	// Check whether this trailing punctuation marker is optionally
	// followed by more trailing markers, and then followed
	// by an end.
	if (code === 33 || code === 34 || code === 38 || code === 39 || code === 41 || code === 42 || code === 44 || code === 46 || code === 58 || code === 59 || code === 60 || code === 63 || code === 93 || code === 95 || code === 126) {
	  return effects.check(trail, ok, pathAtPunctuation)(code);
	}
	if (code === null || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) || (0,micromark_util_character/* unicodeWhitespace */.Ny)(code)) {
	  return ok(code);
	}
	effects.consume(code);
	return pathInside;
  }

  function pathAtPunctuation(code) {
	// Count closing parens.
	if (code === 41) {
	  sizeClose++;
	}
	effects.consume(code);
	return pathInside;
  }
}

function tokenizeTrail(effects, ok, nok) {
  return trail;

  function trail(code) {
	// Regular trailing punctuation.
	if (code === 33 || code === 34 || code === 39 || code === 41 || code === 42 || code === 44 || code === 46 || code === 58 || code === 59 || code === 63 || code === 95 || code === 126) {
	  effects.consume(code);
	  return trail;
	}

	// `&` followed by one or more alphabeticals and then a `;`, is
	// as a whole considered as trailing punctuation.
	// In all other cases, it is considered as continuation of the URL.
	if (code === 38) {
	  effects.consume(code);
	  return trailCharacterReferenceStart;
	}

	// Needed because we allow literals after `[`, as we fix:
	// <https://github.com/github/cmark-gfm/issues/278>.
	// Check that it is not followed by `(` or `[`.
	if (code === 93) {
	  effects.consume(code);
	  return trailBracketAfter;
	}
	if (
	// `<` is an end.
	code === 60 ||
	// So is whitespace.
	code === null || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) || (0,micromark_util_character/* unicodeWhitespace */.Ny)(code)) {
	  return ok(code);
	}
	return nok(code);
  }

  function trailBracketAfter(code) {
	// Whitespace or something that could start a resource or reference is the end.
	// Switch back to trail otherwise.
	if (code === null || code === 40 || code === 91 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) || (0,micromark_util_character/* unicodeWhitespace */.Ny)(code)) {
	  return ok(code);
	}
	return trail(code);
  }

  function trailCharacterReferenceStart(code) {
	// When non-alpha, it’s not a trail.
	return (0,micromark_util_character/* asciiAlpha */.CW)(code) ? trailCharacterReferenceInside(code) : nok(code);
  }

  function trailCharacterReferenceInside(code) {
	// Switch back to trail if this is well-formed.
	if (code === 59) {
	  effects.consume(code);
	  return trail;
	}
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  return trailCharacterReferenceInside;
	}

	// It’s not a trail.
	return nok(code);
  }
}

function tokenizeEmailDomainDotTrail(effects, ok, nok) {
  return start;

  function start(code) {
	// Must be dot.
	effects.consume(code);
	return after;
  }

  function after(code) {
	// Not a trail if alphanumeric.
	return (0,micromark_util_character/* asciiAlphanumeric */.lV)(code) ? nok(code) : ok(code);
  }
}

function previousWww(code) {
  return code === null || code === 40 || code === 42 || code === 95 || code === 91 || code === 93 || code === 126 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code);
}

function previousProtocol(code) {
  return !(0,micromark_util_character/* asciiAlpha */.CW)(code);
}

function previousEmail(code) {
  // Do not allow a slash “inside” atext.
  // The reference code is a bit weird, but that’s what it results in.
  // Source: <https://github.com/github/cmark-gfm/blob/ef1cfcb/extensions/autolink.c#L307>.
  // Other than slash, every preceding character is allowed.
  return !(code === 47 || gfmAtext(code));
}

function gfmAtext(code) {
  return code === 43 || code === 45 || code === 46 || code === 95 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code);
}

function previousUnbalanced(events) {
  let index = events.length;
  let result = false;
  while (index--) {
	const token = events[index][1];
	if ((token.type === 'labelLink' || token.type === 'labelImage') && !token._balanced) {
	  result = true;
	  break;
	}

	// If we’ve seen this token, and it was marked as not having any unbalanced
	// bracket before it, we can exit.
	if (token._gfmAutolinkLiteralWalkedInto) {
	  result = false;
	  break;
	}
  }
  if (events.length > 0 && !result) {
	// Mark the last token as “walked into” w/o finding
	// anything.
	events[events.length - 1][1]._gfmAutolinkLiteralWalkedInto = true;
  }
  return result;
}
// EXTERNAL MODULE: ./node_modules/micromark-core-commonmark/lib/blank-line.js
var blank_line = __webpack_require__(4520);
// EXTERNAL MODULE: ./node_modules/micromark-factory-space/index.js
var micromark_factory_space = __webpack_require__(2328);
// EXTERNAL MODULE: ./node_modules/micromark-util-normalize-identifier/index.js
var micromark_util_normalize_identifier = __webpack_require__(31);
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-footnote/lib/syntax.js





const indent = {
  tokenize: tokenizeIndent,
  partial: true
};

// To do: micromark should support a `_hiddenGfmFootnoteSupport`, which only
// affects label start (image).
// That will let us drop `tokenizePotentialGfmFootnote*`.
// It currently has a `_hiddenFootnoteSupport`, which affects that and more.
// That can be removed when `micromark-extension-footnote` is archived.

function gfmFootnote() {
  return {
	document: {
	  [91]: {
		name: 'gfmFootnoteDefinition',
		tokenize: tokenizeDefinitionStart,
		continuation: {
		  tokenize: tokenizeDefinitionContinuation
		},
		exit: gfmFootnoteDefinitionEnd
	  }
	},
	text: {
	  [91]: {
		name: 'gfmFootnoteCall',
		tokenize: tokenizeGfmFootnoteCall
	  },
	  [93]: {
		name: 'gfmPotentialFootnoteCall',
		add: 'after',
		tokenize: tokenizePotentialGfmFootnoteCall,
		resolveTo: resolveToPotentialGfmFootnoteCall
	  }
	}
  };
}

// To do: remove after micromark update.
function tokenizePotentialGfmFootnoteCall(effects, ok, nok) {
  const self = this;
  let index = self.events.length;
  const defined = self.parser.gfmFootnotes || (self.parser.gfmFootnotes = []);
  let labelStart;

  // Find an opening.
  while (index--) {
	const token = self.events[index][1];
	if (token.type === "labelImage") {
	  labelStart = token;
	  break;
	}

	// Exit if we’ve walked far enough.
	if (token.type === 'gfmFootnoteCall' || token.type === "labelLink" || token.type === "label" || token.type === "image" || token.type === "link") {
	  break;
	}
  }
  return start;

  function start(code) {
	if (!labelStart || !labelStart._balanced) {
	  return nok(code);
	}
	const id = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(self.sliceSerialize({
	  start: labelStart.end,
	  end: self.now()
	}));
	if (id.codePointAt(0) !== 94 || !defined.includes(id.slice(1))) {
	  return nok(code);
	}
	effects.enter('gfmFootnoteCallLabelMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteCallLabelMarker');
	return ok(code);
  }
}

// To do: remove after micromark update.
function resolveToPotentialGfmFootnoteCall(events, context) {
  let index = events.length;
  let labelStart;

  // Find an opening.
  while (index--) {
	if (events[index][1].type === "labelImage" && events[index][0] === 'enter') {
	  labelStart = events[index][1];
	  break;
	}
  }
  // Change the `labelImageMarker` to a `data`.
  events[index + 1][1].type = "data";
  events[index + 3][1].type = 'gfmFootnoteCallLabelMarker';

  // The whole (without `!`):
  const call = {
	type: 'gfmFootnoteCall',
	start: Object.assign({}, events[index + 3][1].start),
	end: Object.assign({}, events[events.length - 1][1].end)
  };
  // The `^` marker
  const marker = {
	type: 'gfmFootnoteCallMarker',
	start: Object.assign({}, events[index + 3][1].end),
	end: Object.assign({}, events[index + 3][1].end)
  };
  // Increment the end 1 character.
  marker.end.column++;
  marker.end.offset++;
  marker.end._bufferIndex++;
  const string = {
	type: 'gfmFootnoteCallString',
	start: Object.assign({}, marker.end),
	end: Object.assign({}, events[events.length - 1][1].start)
  };
  const chunk = {
	type: "chunkString",
	contentType: 'string',
	start: Object.assign({}, string.start),
	end: Object.assign({}, string.end)
  };

  const replacement = [
  // Take the `labelImageMarker` (now `data`, the `!`)
  events[index + 1], events[index + 2], ['enter', call, context],
  // The `[`
  events[index + 3], events[index + 4],
  // The `^`.
  ['enter', marker, context], ['exit', marker, context],
  // Everything in between.
  ['enter', string, context], ['enter', chunk, context], ['exit', chunk, context], ['exit', string, context],
  // The ending (`]`, properly parsed and labelled).
  events[events.length - 2], events[events.length - 1], ['exit', call, context]];
  events.splice(index, events.length - index + 1, ...replacement);
  return events;
}

function tokenizeGfmFootnoteCall(effects, ok, nok) {
  const self = this;
  const defined = self.parser.gfmFootnotes || (self.parser.gfmFootnotes = []);
  let size = 0;
  let data;

  // Note: the implementation of `markdown-rs` is different, because it houses
  // core *and* extensions in one project.
  // Therefore, it can include footnote logic inside `label-end`.
  // We can’t do that, but luckily, we can parse footnotes in a simpler way than
  // needed for labels.
  return start;

  function start(code) {
	effects.enter('gfmFootnoteCall');
	effects.enter('gfmFootnoteCallLabelMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteCallLabelMarker');
	return callStart;
  }

  function callStart(code) {
	if (code !== 94) return nok(code);
	effects.enter('gfmFootnoteCallMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteCallMarker');
	effects.enter('gfmFootnoteCallString');
	effects.enter('chunkString').contentType = 'string';
	return callData;
  }

  function callData(code) {
	if (
	// Too long.
	size > 999 ||
	// Closing brace with nothing.
	code === 93 && !data ||
	// Space or tab is not supported by GFM for some reason.
	// `\n` and `[` not being supported makes sense.
	code === null || code === 91 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.exit('chunkString');
	  const token = effects.exit('gfmFootnoteCallString');
	  if (!defined.includes((0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(self.sliceSerialize(token)))) {
		return nok(code);
	  }
	  effects.enter('gfmFootnoteCallLabelMarker');
	  effects.consume(code);
	  effects.exit('gfmFootnoteCallLabelMarker');
	  effects.exit('gfmFootnoteCall');
	  return ok;
	}
	if (!(0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  data = true;
	}
	size++;
	effects.consume(code);
	return code === 92 ? callEscape : callData;
  }

  function callEscape(code) {
	if (code === 91 || code === 92 || code === 93) {
	  effects.consume(code);
	  size++;
	  return callData;
	}
	return callData(code);
  }
}

function tokenizeDefinitionStart(effects, ok, nok) {
  const self = this;
  const defined = self.parser.gfmFootnotes || (self.parser.gfmFootnotes = []);
  let identifier;
  let size = 0;
  let data;
  return start;

  function start(code) {
	effects.enter('gfmFootnoteDefinition')._container = true;
	effects.enter('gfmFootnoteDefinitionLabel');
	effects.enter('gfmFootnoteDefinitionLabelMarker');
	effects.consume(code);
	effects.exit('gfmFootnoteDefinitionLabelMarker');
	return labelAtMarker;
  }

  function labelAtMarker(code) {
	if (code === 94) {
	  effects.enter('gfmFootnoteDefinitionMarker');
	  effects.consume(code);
	  effects.exit('gfmFootnoteDefinitionMarker');
	  effects.enter('gfmFootnoteDefinitionLabelString');
	  effects.enter('chunkString').contentType = 'string';
	  return labelInside;
	}
	return nok(code);
  }

  function labelInside(code) {
	if (
	// Too long.
	size > 999 ||
	// Closing brace with nothing.
	code === 93 && !data ||
	// Space or tab is not supported by GFM for some reason.
	// `\n` and `[` not being supported makes sense.
	code === null || code === 91 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.exit('chunkString');
	  const token = effects.exit('gfmFootnoteDefinitionLabelString');
	  identifier = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(self.sliceSerialize(token));
	  effects.enter('gfmFootnoteDefinitionLabelMarker');
	  effects.consume(code);
	  effects.exit('gfmFootnoteDefinitionLabelMarker');
	  effects.exit('gfmFootnoteDefinitionLabel');
	  return labelAfter;
	}
	if (!(0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  data = true;
	}
	size++;
	effects.consume(code);
	return code === 92 ? labelEscape : labelInside;
  }

  function labelEscape(code) {
	if (code === 91 || code === 92 || code === 93) {
	  effects.consume(code);
	  size++;
	  return labelInside;
	}
	return labelInside(code);
  }

  function labelAfter(code) {
	if (code === 58) {
	  effects.enter('definitionMarker');
	  effects.consume(code);
	  effects.exit('definitionMarker');
	  if (!defined.includes(identifier)) {
		defined.push(identifier);
	  }

	  // Any whitespace after the marker is eaten, forming indented code
	  // is not possible.
	  // No space is also fine, just like a block quote marker.
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, whitespaceAfter, 'gfmFootnoteDefinitionWhitespace');
	}
	return nok(code);
  }

  function whitespaceAfter(code) {
	// `markdown-rs` has a wrapping token for the prefix that is closed here.
	return ok(code);
  }
}

function tokenizeDefinitionContinuation(effects, ok, nok) {
  /// Start of footnote definition continuation.
  ///
  /// ```markdown
  ///   | [^a]: b
  /// > |     c
  ///     ^
  /// ```
  //
  // Either a blank line, which is okay, or an indented thing.
  return effects.check(blank_line/* blankLine */.B, ok, effects.attempt(indent, ok, nok));
}

function gfmFootnoteDefinitionEnd(effects) {
  effects.exit('gfmFootnoteDefinition');
}

function tokenizeIndent(effects, ok, nok) {
  const self = this;
  return (0,micromark_factory_space/* factorySpace */.N)(effects, afterPrefix, 'gfmFootnoteDefinitionIndent', 4 + 1);

  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return tail && tail[1].type === 'gfmFootnoteDefinitionIndent' && tail[2].sliceSerialize(tail[1], true).length === 4 ? ok(code) : nok(code);
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-chunked/index.js
var micromark_util_chunked = __webpack_require__(5254);
// EXTERNAL MODULE: ./node_modules/micromark-util-classify-character/index.js
var micromark_util_classify_character = __webpack_require__(4386);
// EXTERNAL MODULE: ./node_modules/micromark-util-resolve-all/index.js
var micromark_util_resolve_all = __webpack_require__(6728);
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-strikethrough/lib/syntax.js




function gfmStrikethrough(options) {
  const options_ = options || {};
  let single = options_.singleTilde;
  const tokenizer = {
	name: 'strikethrough',
	tokenize: tokenizeStrikethrough,
	resolveAll: resolveAllStrikethrough
  };
  if (single === null || single === undefined) {
	single = true;
  }
  return {
	text: {
	  [126]: tokenizer
	},
	insideSpan: {
	  null: [tokenizer]
	},
	attentionMarkers: {
	  null: [126]
	}
  };

  function resolveAllStrikethrough(events, context) {
	let index = -1;

	// Walk through all events.
	while (++index < events.length) {
	  // Find a token that can close.
	  if (events[index][0] === 'enter' && events[index][1].type === 'strikethroughSequenceTemporary' && events[index][1]._close) {
		let open = index;

		// Now walk back to find an opener.
		while (open--) {
		  // Find a token that can open the closer.
		  if (events[open][0] === 'exit' && events[open][1].type === 'strikethroughSequenceTemporary' && events[open][1]._open &&
		  // If the sizes are the same:
		  events[index][1].end.offset - events[index][1].start.offset === events[open][1].end.offset - events[open][1].start.offset) {
			events[index][1].type = 'strikethroughSequence';
			events[open][1].type = 'strikethroughSequence';

			const strikethrough = {
			  type: 'strikethrough',
			  start: Object.assign({}, events[open][1].start),
			  end: Object.assign({}, events[index][1].end)
			};

			const text = {
			  type: 'strikethroughText',
			  start: Object.assign({}, events[open][1].end),
			  end: Object.assign({}, events[index][1].start)
			};

			// Opening.
			const nextEvents = [['enter', strikethrough, context], ['enter', events[open][1], context], ['exit', events[open][1], context], ['enter', text, context]];
			const insideSpan = context.parser.constructs.insideSpan.null;
			if (insideSpan) {
			  // Between.
			  (0,micromark_util_chunked/* splice */.m)(nextEvents, nextEvents.length, 0, (0,micromark_util_resolve_all/* resolveAll */.W)(insideSpan, events.slice(open + 1, index), context));
			}

			// Closing.
			(0,micromark_util_chunked/* splice */.m)(nextEvents, nextEvents.length, 0, [['exit', text, context], ['enter', events[index][1], context], ['exit', events[index][1], context], ['exit', strikethrough, context]]);
			(0,micromark_util_chunked/* splice */.m)(events, open - 1, index - open + 3, nextEvents);
			index = open + nextEvents.length - 2;
			break;
		  }
		}
	  }
	}
	index = -1;
	while (++index < events.length) {
	  if (events[index][1].type === 'strikethroughSequenceTemporary') {
		events[index][1].type = "data";
	  }
	}
	return events;
  }

  function tokenizeStrikethrough(effects, ok, nok) {
	const previous = this.previous;
	const events = this.events;
	let size = 0;
	return start;

	function start(code) {
	  if (previous === 126 && events[events.length - 1][1].type !== "characterEscape") {
		return nok(code);
	  }
	  effects.enter('strikethroughSequenceTemporary');
	  return more(code);
	}

	function more(code) {
	  const before = (0,micromark_util_classify_character/* classifyCharacter */.S)(previous);
	  if (code === 126) {
		// If this is the third marker, exit.
		if (size > 1) return nok(code);
		effects.consume(code);
		size++;
		return more;
	  }
	  if (size < 2 && !single) return nok(code);
	  const token = effects.exit('strikethroughSequenceTemporary');
	  const after = (0,micromark_util_classify_character/* classifyCharacter */.S)(code);
	  token._open = !after || after === 2 && Boolean(before);
	  token._close = !before || before === 2 && Boolean(after);
	  return ok(code);
	}
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/edit-map.js

// Port of `edit_map.rs` from `markdown-rs`.
// This should move to `markdown-js` later.

// Deal with several changes in events, batching them together.
//
// Preferably, changes should be kept to a minimum.
// Sometimes, it’s needed to change the list of events, because parsing can be
// messy, and it helps to expose a cleaner interface of events to the compiler
// and other users.
// It can also help to merge many adjacent similar events.
// And, in other cases, it’s needed to parse subcontent: pass some events
// through another tokenizer and inject the result.


class EditMap {
  constructor() {
	this.map = [];

	this.index = new Map();
  }

  add(index, remove, add) {
	addImplementation(this, index, remove, add);
  }

  // To do: add this when moving to `micromark`.
  // /**
  //  * Create an edit: but insert `add` before existing additions.
  //  *
  //  * @param {number} index
  //  * @param {number} remove
  //  * @param {Array<Event>} add
  //  * @returns {undefined}
  //  */
  // addBefore(index, remove, add) {
  //   addImplementation(this, index, remove, add, true)
  // }

  consume(events) {
	this.map.sort(function (a, b) {
	  return a[0] - b[0];
	});

	/* c8 ignore next 3 -- `resolve` is never called without tables, so without edits. */
	if (this.map.length === 0) {
	  return;
	}

	// To do: if links are added in events, like they are in `markdown-rs`,
	// this is needed.
	// // Calculate jumps: where items in the current list move to.
	// /** @type {Array<Jump>} */
	// const jumps = []
	// let index = 0
	// let addAcc = 0
	// let removeAcc = 0
	// while (index < this.map.length) {
	//   const [at, remove, add] = this.map[index]
	//   removeAcc += remove
	//   addAcc += add.length
	//   jumps.push([at, removeAcc, addAcc])
	//   index += 1
	// }
	//
	// . shiftLinks(events, jumps)

	let index = this.map.length;
	const vecs = [];
	while (index > 0) {
	  index -= 1;
	  vecs.push(events.slice(this.map[index][0] + this.map[index][1]), this.map[index][2]);

	  // Truncate rest.
	  events.length = this.map[index][0];
	}
	vecs.push(events.slice());
	events.length = 0;
	let slice = vecs.pop();
	while (slice) {
	  for (const element of slice) {
		events.push(element);
	  }
	  slice = vecs.pop();
	}

	// Truncate everything.
	this.map.length = 0;
	this.index.clear();
  }
}

function addImplementation(editMap, at, remove, add) {
  /* c8 ignore next 3 -- `resolve` is never called without tables, so without edits. */
  if (remove === 0 && add.length === 0) {
	return;
  }
  const existing = editMap.index.get(at);
  if (existing) {
	existing[1] += remove;

	// To do: before not used by tables, use when moving to micromark.
	// if (before) {
	//   add.push(...existing[2])
	//   existing[2] = add
	// } else {
	existing[2].push(...add);
	// }

	return;
  }

  const change = [at, remove, add];
  editMap.map.push(change);
  editMap.index.set(at, change);
}

// /**
//  * Shift `previous` and `next` links according to `jumps`.
//  *
//  * This fixes links in case there are events removed or added between them.
//  *
//  * @param {Array<Event>} events
//  * @param {Array<Jump>} jumps
//  */
// function shiftLinks(events, jumps) {
//   let jumpIndex = 0
//   let index = 0
//   let add = 0
//   let rm = 0

//   while (index < events.length) {
//     const rmCurr = rm

//     while (jumpIndex < jumps.length && jumps[jumpIndex][0] <= index) {
//       add = jumps[jumpIndex][2]
//       rm = jumps[jumpIndex][1]
//       jumpIndex += 1
//     }

//     // Ignore items that will be removed.
//     if (rm > rmCurr) {
//       index += rm - rmCurr
//     } else {
//       // ?
//       // if let Some(link) = &events[index].link {
//       //     if let Some(next) = link.next {
//       //         events[next].link.as_mut().unwrap().previous = Some(index + add - rm);
//       //         while jumpIndex < jumps.len() && jumps[jumpIndex].0 <= next {
//       //             add = jumps[jumpIndex].2;
//       //             rm = jumps[jumpIndex].1;
//       //             jumpIndex += 1;
//       //         }
//       //         events[index].link.as_mut().unwrap().next = Some(next + add - rm);
//       //         index = next;
//       //         continue;
//       //     }
//       // }
//       index += 1
//     }
//   }
// }
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/infer.js


function gfmTableAlign(events, index) {
  let inDelimiterRow = false;
  const align = [];
  while (index < events.length) {
	const event = events[index];
	if (inDelimiterRow) {
	  if (event[0] === 'enter') {
		// Start of alignment value: set a new column.
		// To do: `markdown-rs` uses `tableDelimiterCellValue`.
		if (event[1].type === 'tableContent') {
		  align.push(events[index + 1][1].type === 'tableDelimiterMarker' ? 'left' : 'none');
		}
	  }
	  // Exits:
	  // End of alignment value: change the column.
	  // To do: `markdown-rs` uses `tableDelimiterCellValue`.
	  else if (event[1].type === 'tableContent') {
		if (events[index - 1][1].type === 'tableDelimiterMarker') {
		  const alignIndex = align.length - 1;
		  align[alignIndex] = align[alignIndex] === 'left' ? 'center' : 'right';
		}
	  }
	  // Done!
	  else if (event[1].type === 'tableDelimiterRow') {
		break;
	  }
	} else if (event[0] === 'enter' && event[1].type === 'tableDelimiterRow') {
	  inDelimiterRow = true;
	}
	index += 1;
  }
  return align;
}
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-table/lib/syntax.js







function gfmTable() {
  return {
	flow: {
	  null: {
		name: 'table',
		tokenize: tokenizeTable,
		resolveAll: resolveTable
	  }
	}
  };
}

function tokenizeTable(effects, ok, nok) {
  const self = this;
  let size = 0;
  let sizeB = 0;
  let seen;
  return start;

  function start(code) {
	let index = self.events.length - 1;
	while (index > -1) {
	  const {
		type
	  } = self.events[index][1];
	  if (type === "lineEnding" ||
	  // Note: markdown-rs uses `whitespace` instead of `linePrefix`
	  type === "linePrefix") {
		index--;
	  } else {
		break;
	  }
	}
	const tail = index > -1 ? self.events[index][1].type : null;
	const next = tail === 'tableHead' || tail === 'tableRow' ? bodyRowStart : headRowBefore;

	// Don’t allow lazy body rows.
	if (next === bodyRowStart && self.parser.lazy[self.now().line]) {
	  return nok(code);
	}
	return next(code);
  }

  function headRowBefore(code) {
	effects.enter('tableHead');
	effects.enter('tableRow');
	return headRowStart(code);
  }

  function headRowStart(code) {
	if (code === 124) {
	  return headRowBreak(code);
	}

	// To do: micromark-js should let us parse our own whitespace in extensions,
	// like `markdown-rs`:
	//
	// ```js
	// // 4+ spaces.
	// if (markdownSpace(code)) {
	//   return nok(code)
	// }
	// ```

	seen = true;
	// Count the first character, that isn’t a pipe, double.
	sizeB += 1;
	return headRowBreak(code);
  }

  function headRowBreak(code) {
	if (code === null) {
	  // Note: in `markdown-rs`, we need to reset, in `micromark-js` we don‘t.
	  return nok(code);
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  // If anything other than one pipe (ignoring whitespace) was used, it’s fine.
	  if (sizeB > 1) {
		sizeB = 0;
		// To do: check if this works.
		// Feel free to interrupt:
		self.interrupt = true;
		effects.exit('tableRow');
		effects.enter("lineEnding");
		effects.consume(code);
		effects.exit("lineEnding");
		return headDelimiterStart;
	  }

	  // Note: in `markdown-rs`, we need to reset, in `micromark-js` we don‘t.
	  return nok(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  // To do: check if this is fine.
	  // effects.attempt(State::Next(StateName::GfmTableHeadRowBreak), State::Nok)
	  // State::Retry(space_or_tab(tokenizer))
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, headRowBreak, "whitespace")(code);
	}
	sizeB += 1;
	if (seen) {
	  seen = false;
	  // Header cell count.
	  size += 1;
	}
	if (code === 124) {
	  effects.enter('tableCellDivider');
	  effects.consume(code);
	  effects.exit('tableCellDivider');
	  // Whether a delimiter was seen.
	  seen = true;
	  return headRowBreak;
	}

	// Anything else is cell data.
	effects.enter("data");
	return headRowData(code);
  }

  function headRowData(code) {
	if (code === null || code === 124 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  effects.exit("data");
	  return headRowBreak(code);
	}
	effects.consume(code);
	return code === 92 ? headRowEscape : headRowData;
  }

  function headRowEscape(code) {
	if (code === 92 || code === 124) {
	  effects.consume(code);
	  return headRowData;
	}
	return headRowData(code);
  }

  function headDelimiterStart(code) {
	// Reset `interrupt`.
	self.interrupt = false;

	// Note: in `markdown-rs`, we need to handle piercing here too.
	if (self.parser.lazy[self.now().line]) {
	  return nok(code);
	}
	effects.enter('tableDelimiterRow');
	// Track if we’ve seen a `:` or `|`.
	seen = false;
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, headDelimiterBefore, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
	}
	return headDelimiterBefore(code);
  }

  function headDelimiterBefore(code) {
	if (code === 45 || code === 58) {
	  return headDelimiterValueBefore(code);
	}
	if (code === 124) {
	  seen = true;
	  // If we start with a pipe, we open a cell marker.
	  effects.enter('tableCellDivider');
	  effects.consume(code);
	  effects.exit('tableCellDivider');
	  return headDelimiterCellBefore;
	}

	// More whitespace / empty row not allowed at start.
	return headDelimiterNok(code);
  }

  function headDelimiterCellBefore(code) {
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, headDelimiterValueBefore, "whitespace")(code);
	}
	return headDelimiterValueBefore(code);
  }

  function headDelimiterValueBefore(code) {
	// Align: left.
	if (code === 58) {
	  sizeB += 1;
	  seen = true;
	  effects.enter('tableDelimiterMarker');
	  effects.consume(code);
	  effects.exit('tableDelimiterMarker');
	  return headDelimiterLeftAlignmentAfter;
	}

	// Align: none.
	if (code === 45) {
	  sizeB += 1;
	  // To do: seems weird that this *isn’t* left aligned, but that state is used?
	  return headDelimiterLeftAlignmentAfter(code);
	}
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return headDelimiterCellAfter(code);
	}
	return headDelimiterNok(code);
  }

  function headDelimiterLeftAlignmentAfter(code) {
	if (code === 45) {
	  effects.enter('tableDelimiterFiller');
	  return headDelimiterFiller(code);
	}

	// Anything else is not ok after the left-align colon.
	return headDelimiterNok(code);
  }

  function headDelimiterFiller(code) {
	if (code === 45) {
	  effects.consume(code);
	  return headDelimiterFiller;
	}

	// Align is `center` if it was `left`, `right` otherwise.
	if (code === 58) {
	  seen = true;
	  effects.exit('tableDelimiterFiller');
	  effects.enter('tableDelimiterMarker');
	  effects.consume(code);
	  effects.exit('tableDelimiterMarker');
	  return headDelimiterRightAlignmentAfter;
	}
	effects.exit('tableDelimiterFiller');
	return headDelimiterRightAlignmentAfter(code);
  }

  function headDelimiterRightAlignmentAfter(code) {
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, headDelimiterCellAfter, "whitespace")(code);
	}
	return headDelimiterCellAfter(code);
  }

  function headDelimiterCellAfter(code) {
	if (code === 124) {
	  return headDelimiterBefore(code);
	}
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  // Exit when:
	  // * there was no `:` or `|` at all (it’s a thematic break or setext
	  //   underline instead)
	  // * the header cell count is not the delimiter cell count
	  if (!seen || size !== sizeB) {
		return headDelimiterNok(code);
	  }

	  // Note: in markdown-rs`, a reset is needed here.
	  effects.exit('tableDelimiterRow');
	  effects.exit('tableHead');
	  // To do: in `markdown-rs`, resolvers need to be registered manually.
	  // effects.register_resolver(ResolveName::GfmTable)
	  return ok(code);
	}
	return headDelimiterNok(code);
  }

  function headDelimiterNok(code) {
	// Note: in `markdown-rs`, we need to reset, in `micromark-js` we don‘t.
	return nok(code);
  }

  function bodyRowStart(code) {
	// Note: in `markdown-rs` we need to manually take care of a prefix,
	// but in `micromark-js` that is done for us, so if we’re here, we’re
	// never at whitespace.
	effects.enter('tableRow');
	return bodyRowBreak(code);
  }

  function bodyRowBreak(code) {
	if (code === 124) {
	  effects.enter('tableCellDivider');
	  effects.consume(code);
	  effects.exit('tableCellDivider');
	  return bodyRowBreak;
	}
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit('tableRow');
	  return ok(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, bodyRowBreak, "whitespace")(code);
	}

	// Anything else is cell content.
	effects.enter("data");
	return bodyRowData(code);
  }

  function bodyRowData(code) {
	if (code === null || code === 124 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  effects.exit("data");
	  return bodyRowBreak(code);
	}
	effects.consume(code);
	return code === 92 ? bodyRowEscape : bodyRowData;
  }

  function bodyRowEscape(code) {
	if (code === 92 || code === 124) {
	  effects.consume(code);
	  return bodyRowData;
	}
	return bodyRowData(code);
  }
}


function resolveTable(events, context) {
  let index = -1;
  let inFirstCellAwaitingPipe = true;
  let rowKind = 0;
  let lastCell = [0, 0, 0, 0];
  let cell = [0, 0, 0, 0];
  let afterHeadAwaitingFirstBodyRow = false;
  let lastTableEnd = 0;
  let currentTable;
  let currentBody;
  let currentCell;
  const map = new EditMap();
  while (++index < events.length) {
	const event = events[index];
	const token = event[1];
	if (event[0] === 'enter') {
	  // Start of head.
	  if (token.type === 'tableHead') {
		afterHeadAwaitingFirstBodyRow = false;

		// Inject previous (body end and) table end.
		if (lastTableEnd !== 0) {
		  flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
		  currentBody = undefined;
		  lastTableEnd = 0;
		}

		// Inject table start.
		currentTable = {
		  type: 'table',
		  start: Object.assign({}, token.start),
		  // Note: correct end is set later.
		  end: Object.assign({}, token.end)
		};
		map.add(index, 0, [['enter', currentTable, context]]);
	  } else if (token.type === 'tableRow' || token.type === 'tableDelimiterRow') {
		inFirstCellAwaitingPipe = true;
		currentCell = undefined;
		lastCell = [0, 0, 0, 0];
		cell = [0, index + 1, 0, 0];

		// Inject table body start.
		if (afterHeadAwaitingFirstBodyRow) {
		  afterHeadAwaitingFirstBodyRow = false;
		  currentBody = {
			type: 'tableBody',
			start: Object.assign({}, token.start),
			// Note: correct end is set later.
			end: Object.assign({}, token.end)
		  };
		  map.add(index, 0, [['enter', currentBody, context]]);
		}
		rowKind = token.type === 'tableDelimiterRow' ? 2 : currentBody ? 3 : 1;
	  }
	  // Cell data.
	  else if (rowKind && (token.type === "data" || token.type === 'tableDelimiterMarker' || token.type === 'tableDelimiterFiller')) {
		inFirstCellAwaitingPipe = false;

		// First value in cell.
		if (cell[2] === 0) {
		  if (lastCell[1] !== 0) {
			cell[0] = cell[1];
			currentCell = flushCell(map, context, lastCell, rowKind, undefined, currentCell);
			lastCell = [0, 0, 0, 0];
		  }
		  cell[2] = index;
		}
	  } else if (token.type === 'tableCellDivider') {
		if (inFirstCellAwaitingPipe) {
		  inFirstCellAwaitingPipe = false;
		} else {
		  if (lastCell[1] !== 0) {
			cell[0] = cell[1];
			currentCell = flushCell(map, context, lastCell, rowKind, undefined, currentCell);
		  }
		  lastCell = cell;
		  cell = [lastCell[1], index, 0, 0];
		}
	  }
	}
	// Exit events.
	else if (token.type === 'tableHead') {
	  afterHeadAwaitingFirstBodyRow = true;
	  lastTableEnd = index;
	} else if (token.type === 'tableRow' || token.type === 'tableDelimiterRow') {
	  lastTableEnd = index;
	  if (lastCell[1] !== 0) {
		cell[0] = cell[1];
		currentCell = flushCell(map, context, lastCell, rowKind, index, currentCell);
	  } else if (cell[1] !== 0) {
		currentCell = flushCell(map, context, cell, rowKind, index, currentCell);
	  }
	  rowKind = 0;
	} else if (rowKind && (token.type === "data" || token.type === 'tableDelimiterMarker' || token.type === 'tableDelimiterFiller')) {
	  cell[3] = index;
	}
  }
  if (lastTableEnd !== 0) {
	flushTableEnd(map, context, lastTableEnd, currentTable, currentBody);
  }
  map.consume(context.events);

  // To do: move this into `html`, when events are exposed there.
  // That’s what `markdown-rs` does.
  // That needs updates to `mdast-util-gfm-table`.
  index = -1;
  while (++index < context.events.length) {
	const event = context.events[index];
	if (event[0] === 'enter' && event[1].type === 'table') {
	  event[1]._align = gfmTableAlign(context.events, index);
	}
  }
  return events;
}

// eslint-disable-next-line max-params
function flushCell(map, context, range, rowKind, rowEnd, previousCell) {
  // `markdown-rs` uses:
  // rowKind === 2 ? 'tableDelimiterCell' : 'tableCell'
  const groupName = rowKind === 1 ? 'tableHeader' : rowKind === 2 ? 'tableDelimiter' : 'tableData';
  // `markdown-rs` uses:
  // rowKind === 2 ? 'tableDelimiterCellValue' : 'tableCellText'
  const valueName = 'tableContent';

  // Insert an exit for the previous cell, if there is one.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //          ^-- exit
  //           ^^^^-- this cell
  // ```
  if (range[0] !== 0) {
	previousCell.end = Object.assign({}, getPoint(context.events, range[0]));
	map.add(range[0], 0, [['exit', previousCell, context]]);
  }

  // Insert enter of this cell.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //           ^-- enter
  //           ^^^^-- this cell
  // ```
  const now = getPoint(context.events, range[1]);
  previousCell = {
	type: groupName,
	start: Object.assign({}, now),
	// Note: correct end is set later.
	end: Object.assign({}, now)
  };
  map.add(range[1], 0, [['enter', previousCell, context]]);

  // Insert text start at first data start and end at last data end, and
  // remove events between.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //            ^-- enter
  //             ^-- exit
  //           ^^^^-- this cell
  // ```
  if (range[2] !== 0) {
	const relatedStart = getPoint(context.events, range[2]);
	const relatedEnd = getPoint(context.events, range[3]);
	const valueToken = {
	  type: valueName,
	  start: Object.assign({}, relatedStart),
	  end: Object.assign({}, relatedEnd)
	};
	map.add(range[2], 0, [['enter', valueToken, context]]);
	if (rowKind !== 2) {
	  // Fix positional info on remaining events
	  const start = context.events[range[2]];
	  const end = context.events[range[3]];
	  start[1].end = Object.assign({}, end[1].end);
	  start[1].type = "chunkText";
	  start[1].contentType = "text";

	  // Remove if needed.
	  if (range[3] > range[2] + 1) {
		const a = range[2] + 1;
		const b = range[3] - range[2] - 1;
		map.add(a, b, []);
	  }
	}
	map.add(range[3] + 1, 0, [['exit', valueToken, context]]);
  }

  // Insert an exit for the last cell, if at the row end.
  //
  // ```markdown
  // > | | aa | bb | cc |
  //                    ^-- exit
  //               ^^^^^^-- this cell (the last one contains two “between” parts)
  // ```
  if (rowEnd !== undefined) {
	previousCell.end = Object.assign({}, getPoint(context.events, rowEnd));
	map.add(rowEnd, 0, [['exit', previousCell, context]]);
	previousCell = undefined;
  }
  return previousCell;
}

// eslint-disable-next-line max-params
function flushTableEnd(map, context, index, table, tableBody) {
  const exits = [];
  const related = getPoint(context.events, index);
  if (tableBody) {
	tableBody.end = Object.assign({}, related);
	exits.push(['exit', tableBody, context]);
  }
  table.end = Object.assign({}, related);
  exits.push(['exit', table, context]);
  map.add(index + 1, 0, exits);
}

function getPoint(events, index) {
  const event = events[index];
  const side = event[0] === 'enter' ? 'start' : 'end';
  return event[1][side];
}
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm-task-list-item/lib/syntax.js



const tasklistCheck = {
  name: 'tasklistCheck',
  tokenize: tokenizeTasklistCheck
};

function gfmTaskListItem() {
  return {
	text: {
	  [91]: tasklistCheck
	}
  };
}

function tokenizeTasklistCheck(effects, ok, nok) {
  const self = this;
  return open;

  function open(code) {
	if (
	// Exit if there’s stuff before.
	self.previous !== null ||
	// Exit if not in the first content that is the first child of a list
	// item.
	!self._gfmTasklistFirstContentOfListItem) {
	  return nok(code);
	}
	effects.enter('taskListCheck');
	effects.enter('taskListCheckMarker');
	effects.consume(code);
	effects.exit('taskListCheckMarker');
	return inside;
  }

  function inside(code) {
	// Currently we match how GH works in files.
	// To match how GH works in comments, use `markdownSpace` (`[\t ]`) instead
	// of `markdownLineEndingOrSpace` (`[\t\n\r ]`).
	if ((0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  effects.enter('taskListCheckValueUnchecked');
	  effects.consume(code);
	  effects.exit('taskListCheckValueUnchecked');
	  return close;
	}
	if (code === 88 || code === 120) {
	  effects.enter('taskListCheckValueChecked');
	  effects.consume(code);
	  effects.exit('taskListCheckValueChecked');
	  return close;
	}
	return nok(code);
  }

  function close(code) {
	if (code === 93) {
	  effects.enter('taskListCheckMarker');
	  effects.consume(code);
	  effects.exit('taskListCheckMarker');
	  effects.exit('taskListCheck');
	  return after;
	}
	return nok(code);
  }

  function after(code) {
	// EOL in paragraph means there must be something else after it.
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return ok(code);
	}

	// Space or tab?
	// Check what comes after.
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return effects.check({
		tokenize: spaceThenNonSpace
	  }, ok, nok)(code);
	}

	// EOF, or non-whitespace, both wrong.
	return nok(code);
  }
}

function spaceThenNonSpace(effects, ok, nok) {
  return (0,micromark_factory_space/* factorySpace */.N)(effects, after, "whitespace");

  function after(code) {
	// EOF means there was nothing, so bad.
	// EOL means there’s content after it, so good.
	// Impossible to have more spaces.
	// Anything else is good.
	return code === null ? nok(code) : ok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-extension-gfm/index.js









function gfm(options) {
  return (0,micromark_util_combine_extensions/* combineExtensions */.y)([
	gfmAutolinkLiteral(),
	gfmFootnote(),
	gfmStrikethrough(options),
	gfmTable(),
	gfmTaskListItem()
  ])
}



/***/ })

};
;