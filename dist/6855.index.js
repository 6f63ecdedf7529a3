"use strict";
exports.id = 6855;
exports.ids = [6855];
exports.modules = {

/***/ 6855:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ fromMarkdown)
});

// NAMESPACE OBJECT: ./node_modules/micromark/lib/constructs.js
var constructs_namespaceObject = {};
__webpack_require__.r(constructs_namespaceObject);
__webpack_require__.d(constructs_namespaceObject, {
  attentionMarkers: () => (attentionMarkers),
  contentInitial: () => (contentInitial),
  disable: () => (disable),
  document: () => (constructs_document),
  flow: () => (constructs_flow),
  flowInitial: () => (flowInitial),
  insideSpan: () => (insideSpan),
  string: () => (constructs_string),
  text: () => (constructs_text)
});

;// CONCATENATED MODULE: ./node_modules/mdast-util-to-string/lib/index.js

const emptyOptions = {}

function lib_toString(value, options) {
  const settings = options || emptyOptions
  const includeImageAlt =
	typeof settings.includeImageAlt === 'boolean'
	  ? settings.includeImageAlt
	  : true
  const includeHtml =
	typeof settings.includeHtml === 'boolean' ? settings.includeHtml : true

  return one(value, includeImageAlt, includeHtml)
}

function one(value, includeImageAlt, includeHtml) {
  if (node(value)) {
	if ('value' in value) {
	  return value.type === 'html' && !includeHtml ? '' : value.value
	}

	if (includeImageAlt && 'alt' in value && value.alt) {
	  return value.alt
	}

	if ('children' in value) {
	  return lib_all(value.children, includeImageAlt, includeHtml)
	}
  }

  if (Array.isArray(value)) {
	return lib_all(value, includeImageAlt, includeHtml)
  }

  return ''
}

function lib_all(values, includeImageAlt, includeHtml) {
  const result = []
  let index = -1

  while (++index < values.length) {
	result[index] = one(values[index], includeImageAlt, includeHtml)
  }

  return result.join('')
}

function node(value) {
  return Boolean(value && typeof value === 'object')
}

// EXTERNAL MODULE: ./node_modules/micromark-util-chunked/index.js
var micromark_util_chunked = __webpack_require__(5254);
;// CONCATENATED MODULE: ./node_modules/micromark-util-subtokenize/lib/splice-buffer.js
class SpliceBuffer {
  constructor(initial) {
	this.left = initial ? [...initial] : [];
	this.right = [];
  }

  get(index) {
	if (index < 0 || index >= this.left.length + this.right.length) {
	  throw new RangeError('Cannot access index `' + index + '` in a splice buffer of size `' + (this.left.length + this.right.length) + '`');
	}
	if (index < this.left.length) return this.left[index];
	return this.right[this.right.length - index + this.left.length - 1];
  }

  get length() {
	return this.left.length + this.right.length;
  }

  shift() {
	this.setCursor(0);
	return this.right.pop();
  }

  slice(start, end) {
	const stop = end === null || end === undefined ? Number.POSITIVE_INFINITY : end;
	if (stop < this.left.length) {
	  return this.left.slice(start, stop);
	}
	if (start > this.left.length) {
	  return this.right.slice(this.right.length - stop + this.left.length, this.right.length - start + this.left.length).reverse();
	}
	return this.left.slice(start).concat(this.right.slice(this.right.length - stop + this.left.length).reverse());
  }

  splice(start, deleteCount, items) {
	const count = deleteCount || 0;
	this.setCursor(Math.trunc(start));
	const removed = this.right.splice(this.right.length - count, Number.POSITIVE_INFINITY);
	if (items) chunkedPush(this.left, items);
	return removed.reverse();
  }

  pop() {
	this.setCursor(Number.POSITIVE_INFINITY);
	return this.left.pop();
  }

  push(item) {
	this.setCursor(Number.POSITIVE_INFINITY);
	this.left.push(item);
  }

  pushMany(items) {
	this.setCursor(Number.POSITIVE_INFINITY);
	chunkedPush(this.left, items);
  }

  unshift(item) {
	this.setCursor(0);
	this.right.push(item);
  }

  unshiftMany(items) {
	this.setCursor(0);
	chunkedPush(this.right, items.reverse());
  }

  setCursor(n) {
	if (n === this.left.length || n > this.left.length && this.right.length === 0 || n < 0 && this.left.length === 0) return;
	if (n < this.left.length) {
	  // Move cursor to the this.left
	  const removed = this.left.splice(n, Number.POSITIVE_INFINITY);
	  chunkedPush(this.right, removed.reverse());
	} else {
	  // Move cursor to the this.right
	  const removed = this.right.splice(this.left.length + this.right.length - n, Number.POSITIVE_INFINITY);
	  chunkedPush(this.left, removed.reverse());
	}
  }
}

function chunkedPush(list, right) {
  let chunkStart = 0;
  if (right.length < 10000) {
	list.push(...right);
  } else {
	while (chunkStart < right.length) {
	  list.push(...right.slice(chunkStart, chunkStart + 10000));
	  chunkStart += 10000;
	}
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-subtokenize/index.js




// Hidden API exposed for testing.


// eslint-disable-next-line complexity
function subtokenize(eventsArray) {
  const jumps = {};
  let index = -1;
  let event;
  let lineIndex;
  let otherIndex;
  let otherEvent;
  let parameters;
  let subevents;
  let more;
  const events = new SpliceBuffer(eventsArray);
  while (++index < events.length) {
	while (index in jumps) {
	  index = jumps[index];
	}
	event = events.get(index);

	// Add a hook for the GFM tasklist extension, which needs to know if text
	// is in the first content of a list item.
	if (index && event[1].type === "chunkFlow" && events.get(index - 1)[1].type === "listItemPrefix") {
	  subevents = event[1]._tokenizer.events;
	  otherIndex = 0;
	  if (otherIndex < subevents.length && subevents[otherIndex][1].type === "lineEndingBlank") {
		otherIndex += 2;
	  }
	  if (otherIndex < subevents.length && subevents[otherIndex][1].type === "content") {
		while (++otherIndex < subevents.length) {
		  if (subevents[otherIndex][1].type === "content") {
			break;
		  }
		  if (subevents[otherIndex][1].type === "chunkText") {
			subevents[otherIndex][1]._isInFirstContentOfListItem = true;
			otherIndex++;
		  }
		}
	  }
	}

	// Enter.
	if (event[0] === 'enter') {
	  if (event[1].contentType) {
		Object.assign(jumps, subcontent(events, index));
		index = jumps[index];
		more = true;
	  }
	}
	// Exit.
	else if (event[1]._container) {
	  otherIndex = index;
	  lineIndex = undefined;
	  while (otherIndex--) {
		otherEvent = events.get(otherIndex);
		if (otherEvent[1].type === "lineEnding" || otherEvent[1].type === "lineEndingBlank") {
		  if (otherEvent[0] === 'enter') {
			if (lineIndex) {
			  events.get(lineIndex)[1].type = "lineEndingBlank";
			}
			otherEvent[1].type = "lineEnding";
			lineIndex = otherIndex;
		  }
		} else if (otherEvent[1].type === "linePrefix" || otherEvent[1].type === "listItemIndent") {
		  // Move past.
		} else {
		  break;
		}
	  }
	  if (lineIndex) {
		// Fix position.
		event[1].end = {
		  ...events.get(lineIndex)[1].start
		};

		// Switch container exit w/ line endings.
		parameters = events.slice(lineIndex, index);
		parameters.unshift(event);
		events.splice(lineIndex, index - lineIndex + 1, parameters);
	  }
	}
  }

  // The changes to the `events` buffer must be copied back into the eventsArray
  (0,micromark_util_chunked/* splice */.m)(eventsArray, 0, Number.POSITIVE_INFINITY, events.slice(0));
  return !more;
}

function subcontent(events, eventIndex) {
  const token = events.get(eventIndex)[1];
  const context = events.get(eventIndex)[2];
  let startPosition = eventIndex - 1;
  const startPositions = [];
  let tokenizer = token._tokenizer;
  if (!tokenizer) {
	tokenizer = context.parser[token.contentType](token.start);
	if (token._contentTypeTextTrailing) {
	  tokenizer._contentTypeTextTrailing = true;
	}
  }
  const childEvents = tokenizer.events;
  const jumps = [];
  const gaps = {};
  let stream;
  let previous;
  let index = -1;
  let current = token;
  let adjust = 0;
  let start = 0;
  const breaks = [start];

  // Loop forward through the linked tokens to pass them in order to the
  // subtokenizer.
  while (current) {
	// Find the position of the event for this token.
	while (events.get(++startPosition)[1] !== current) {
	  // Empty.
	}
	startPositions.push(startPosition);
	if (!current._tokenizer) {
	  stream = context.sliceStream(current);
	  if (!current.next) {
		stream.push(null);
	  }
	  if (previous) {
		tokenizer.defineSkip(current.start);
	  }
	  if (current._isInFirstContentOfListItem) {
		tokenizer._gfmTasklistFirstContentOfListItem = true;
	  }
	  tokenizer.write(stream);
	  if (current._isInFirstContentOfListItem) {
		tokenizer._gfmTasklistFirstContentOfListItem = undefined;
	  }
	}

	// Unravel the next token.
	previous = current;
	current = current.next;
  }

  // Now, loop back through all events (and linked tokens), to figure out which
  // parts belong where.
  current = token;
  while (++index < childEvents.length) {
	if (
	// Find a void token that includes a break.
	childEvents[index][0] === 'exit' && childEvents[index - 1][0] === 'enter' && childEvents[index][1].type === childEvents[index - 1][1].type && childEvents[index][1].start.line !== childEvents[index][1].end.line) {
	  start = index + 1;
	  breaks.push(start);
	  // Help GC.
	  current._tokenizer = undefined;
	  current.previous = undefined;
	  current = current.next;
	}
  }

  // Help GC.
  tokenizer.events = [];

  // If there’s one more token (which is the cases for lines that end in an
  // EOF), that’s perfect: the last point we found starts it.
  // If there isn’t then make sure any remaining content is added to it.
  if (current) {
	// Help GC.
	current._tokenizer = undefined;
	current.previous = undefined;
  } else {
	breaks.pop();
  }

  // Now splice the events from the subtokenizer into the current events,
  // moving back to front so that splice indices aren’t affected.
  index = breaks.length;
  while (index--) {
	const slice = childEvents.slice(breaks[index], breaks[index + 1]);
	const start = startPositions.pop();
	jumps.push([start, start + slice.length - 1]);
	events.splice(start, 2, slice);
  }
  jumps.reverse();
  index = -1;
  while (++index < jumps.length) {
	gaps[adjust + jumps[index][0]] = adjust + jumps[index][1];
	adjust += jumps[index][1] - jumps[index][0] - 1;
  }
  return gaps;
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/postprocess.js



function postprocess(events) {
  while (!subtokenize(events)) {
	// Empty
  }
  return events;
}
// EXTERNAL MODULE: ./node_modules/micromark-util-combine-extensions/index.js
var micromark_util_combine_extensions = __webpack_require__(6792);
// EXTERNAL MODULE: ./node_modules/micromark-factory-space/index.js
var micromark_factory_space = __webpack_require__(2328);
// EXTERNAL MODULE: ./node_modules/micromark-util-character/index.js
var micromark_util_character = __webpack_require__(401);
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/content.js



const content = {
  tokenize: initializeContent
};

function initializeContent(effects) {
  const contentStart = effects.attempt(this.parser.constructs.contentInitial, afterContentStartConstruct, paragraphInitial);
  let previous;
  return contentStart;

  function afterContentStartConstruct(code) {
	if (code === null) {
	  effects.consume(code);
	  return;
	}
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return (0,micromark_factory_space/* factorySpace */.N)(effects, contentStart, "linePrefix");
  }

  function paragraphInitial(code) {
	effects.enter("paragraph");
	return lineStart(code);
  }

  function lineStart(code) {
	const token = effects.enter("chunkText", {
	  contentType: "text",
	  previous
	});
	if (previous) {
	  previous.next = token;
	}
	previous = token;
	return data(code);
  }

  function data(code) {
	if (code === null) {
	  effects.exit("chunkText");
	  effects.exit("paragraph");
	  effects.consume(code);
	  return;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.consume(code);
	  effects.exit("chunkText");
	  return lineStart;
	}

	// Data.
	effects.consume(code);
	return data;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-edit-map/index.js


class EditMap {
  constructor() {
	this.index = new Map();

	this.map = [];
  }

  add(index, remove, add) {
	addImplementation(this, index, remove, add, false);
  }

  addBefore(index, remove, add) {
	addImplementation(this, index, remove, add, true);
  }

  consume(events) {
	this.map.sort(function (a, b) {
	  return a[0] - b[0];
	});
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
	// shiftLinks(events, jumps)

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

function addImplementation(editMap, at, remove, add, before) {
  if (remove === 0 && add.length === 0) {
	return;
  }
  const existing = editMap.index.get(at);
  if (existing) {
	existing[1] += remove;
	if (before) {
	  add.push(...existing[2]);
	  existing[2] = add;
	} else {
	  existing[2].push(...add);
	}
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
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/document.js





const document_document = {
  tokenize: initializeDocument
};

const containerConstruct = {
  tokenize: tokenizeContainer
};

function initializeDocument(effects) {
  const self = this;
  const stack = [];
  let continued = 0;
  let childFlow;
  let childToken;
  let lineStartOffset;
  return start;

  function start(code) {
	// First we iterate through the open blocks, starting with the root
	// document, and descending through last children down to the last open
	// block.
	// Each block imposes a condition that the line must satisfy if the block is
	// to remain open.
	// For example, a block quote requires a `>` character.
	// A paragraph requires a non-blank line.
	// In this phase we may match all or just some of the open blocks.
	// But we cannot close unmatched blocks yet, because we may have a lazy
	// continuation line.
	if (continued < stack.length) {
	  const item = stack[continued];
	  self.containerState = item[1];
	  return effects.attempt(item[0].continuation, documentContinue, checkNewContainers)(code);
	}

	// Done.
	return checkNewContainers(code);
  }

  function documentContinue(code) {
	continued++;

	// Note: this field is called `_closeFlow` but it also closes containers.
	// Perhaps a good idea to rename it but it’s already used in the wild by
	// extensions.
	if (self.containerState._closeFlow) {
	  self.containerState._closeFlow = undefined;
	  if (childFlow) {
		closeFlow();
	  }

	  // Note: this algorithm for moving events around is similar to the
	  // algorithm when dealing with lazy lines in `writeToChild`.
	  const indexBeforeExits = self.events.length;
	  let indexBeforeFlow = indexBeforeExits;
	  let point;

	  // Find the flow chunk.
	  while (indexBeforeFlow--) {
		if (self.events[indexBeforeFlow][0] === 'exit' && self.events[indexBeforeFlow][1].type === "chunkFlow") {
		  point = self.events[indexBeforeFlow][1].end;
		  break;
		}
	  }
	  exitContainers(continued);

	  // Fix positions.
	  let index = indexBeforeExits;
	  while (index < self.events.length) {
		self.events[index][1].end = {
		  ...point
		};
		index++;
	  }
	  const editMap = new EditMap();
	  // Inject the exits earlier (they’re still also at the end).
	  editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));
	  // Discard the duplicate exits.
	  editMap.add(indexBeforeExits, index - indexBeforeExits, []);
	  editMap.consume(self.events);
	  return checkNewContainers(code);
	}
	return start(code);
  }

  function checkNewContainers(code) {
	// Next, after consuming the continuation markers for existing blocks, we
	// look for new block starts (e.g. `>` for a block quote).
	// If we encounter a new block start, we close any blocks unmatched in
	// step 1 before creating the new block as a child of the last matched
	// block.
	if (continued === stack.length) {
	  // No need to `check` whether there’s a container, of `exitContainers`
	  // would be moot.
	  // We can instead immediately `attempt` to parse one.
	  if (!childFlow) {
		return documentContinued(code);
	  }

	  // If we have concrete content, such as block HTML or fenced code,
	  // we can’t have containers “pierce” into them, so we can immediately
	  // start.
	  if (childFlow.currentConstruct && childFlow.currentConstruct.concrete) {
		return flowStart(code);
	  }

	  // If we do have flow, it could still be a blank line,
	  // but we’d be interrupting it w/ a new container if there’s a current
	  // construct.
	  // To do: next major: remove `_gfmTableDynamicInterruptHack` (no longer
	  // needed in micromark-extension-gfm-table@1.0.6).
	  self.interrupt = Boolean(childFlow.currentConstruct && !childFlow._gfmTableDynamicInterruptHack);
	}

	// Check if there is a new container.
	self.containerState = {};
	return effects.check(containerConstruct, thereIsANewContainer, thereIsNoNewContainer)(code);
  }

  function thereIsANewContainer(code) {
	if (childFlow) {
	  closeFlow();
	}
	exitContainers(continued);
	return documentContinued(code);
  }

  function thereIsNoNewContainer(code) {
	self.parser.lazy[self.now().line] = continued !== stack.length;
	lineStartOffset = self.now().offset;
	return flowStart(code);
  }

  function documentContinued(code) {
	// Try new containers.
	self.containerState = {};
	return effects.attempt(containerConstruct, containerContinue, flowStart)(code);
  }

  function containerContinue(code) {
	continued++;
	stack.push([self.currentConstruct, self.containerState]);
	// Try another.
	return documentContinued(code);
  }

  function flowStart(code) {
	if (code === null) {
	  if (childFlow) {
		closeFlow();
	  }
	  exitContainers(0);
	  effects.consume(code);
	  return;
	}
	childFlow = childFlow || self.parser.flow(self.now());
	effects.enter("chunkFlow", {
	  _tokenizer: childFlow,
	  contentType: "flow",
	  previous: childToken
	});
	return flowContinue(code);
  }

  function flowContinue(code) {
	if (code === null) {
	  writeToChild(effects.exit("chunkFlow"), true);
	  exitContainers(0);
	  effects.consume(code);
	  return;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.consume(code);
	  writeToChild(effects.exit("chunkFlow"));
	  // Get ready for the next line.
	  continued = 0;
	  self.interrupt = undefined;
	  return start;
	}
	effects.consume(code);
	return flowContinue;
  }

  function writeToChild(token, endOfFile) {
	const stream = self.sliceStream(token);
	if (endOfFile) {
	  stream.push(null);
	}
	token.previous = childToken;
	if (childToken) {
	  childToken.next = token;
	}
	childToken = token;
	childFlow.defineSkip(token.start);
	childFlow.write(stream);

	// Alright, so we just added a lazy line:
	//
	// ```markdown
	// > a
	// b.
	//
	// Or:
	//
	// > ~~~c
	// d
	//
	// Or:
	//
	// > | e |
	// f
	// ```
	//
	// The construct in the second example (fenced code) does not accept lazy
	// lines, so it marked itself as done at the end of its first line, and
	// then the content construct parses `d`.
	// Most constructs in markdown match on the first line: if the first line
	// forms a construct, a non-lazy line can’t “unmake” it.
	//
	// The construct in the third example is potentially a GFM table, and
	// those are *weird*.
	// It *could* be a table, from the first line, if the following line
	// matches a condition.
	// In this case, that second line is lazy, which “unmakes” the first line
	// and turns the whole into one content block.
	//
	// We’ve now parsed the non-lazy and the lazy line, and can figure out
	// whether the lazy line started a new flow block.
	// If it did, we exit the current containers between the two flow blocks.
	if (self.parser.lazy[token.start.line]) {
	  let index = childFlow.events.length;
	  while (index--) {
		if (
		// The token starts before the line ending…
		childFlow.events[index][1].start.offset < lineStartOffset && (
		// …and either is not ended yet…
		!childFlow.events[index][1].end ||
		// …or ends after it.
		childFlow.events[index][1].end.offset > lineStartOffset)) {
		  // Exit: there’s still something open, which means it’s a lazy line
		  // part of something.
		  return;
		}
	  }

	  // Note: this algorithm for moving events around is similar to the
	  // algorithm when closing flow in `documentContinue`.
	  const indexBeforeExits = self.events.length;
	  let indexBeforeFlow = indexBeforeExits;
	  let seen;
	  let point;

	  // Find the previous chunk (the one before the lazy line).
	  while (indexBeforeFlow--) {
		if (self.events[indexBeforeFlow][0] === 'exit' && self.events[indexBeforeFlow][1].type === "chunkFlow") {
		  if (seen) {
			point = self.events[indexBeforeFlow][1].end;
			break;
		  }
		  seen = true;
		}
	  }
	  exitContainers(continued);

	  // Fix positions.
	  index = indexBeforeExits;
	  while (index < self.events.length) {
		self.events[index][1].end = {
		  ...point
		};
		index++;
	  }
	  const editMap = new EditMap();
	  // Inject the exits earlier (they’re still also at the end).
	  editMap.add(indexBeforeFlow + 1, 0, self.events.slice(indexBeforeExits));
	  // Discard the duplicate exits.
	  editMap.add(indexBeforeExits, index - indexBeforeExits, []);
	  editMap.consume(self.events);
	}
  }

  function exitContainers(size) {
	let index = stack.length;

	// Exit open containers.
	while (index-- > size) {
	  const entry = stack[index];
	  self.containerState = entry[1];
	  entry[0].exit.call(self, effects);
	}
	stack.length = size;
  }
  function closeFlow() {
	childFlow.write([null]);
	childToken = undefined;
	childFlow = undefined;
	self.containerState._closeFlow = undefined;
  }
}

function tokenizeContainer(effects, ok, nok) {
  // Always populated by defaults.

  return (0,micromark_factory_space/* factorySpace */.N)(effects, effects.attempt(this.parser.constructs.document, ok, nok), "linePrefix", this.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4);
}
// EXTERNAL MODULE: ./node_modules/micromark-core-commonmark/lib/blank-line.js
var blank_line = __webpack_require__(4520);
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/content.js




const content_content = {
  resolve: resolveContent,
  tokenize: tokenizeContent
};

const continuationConstruct = {
  partial: true,
  tokenize: tokenizeContinuation
};

function resolveContent(events) {
  subtokenize(events);
  return events;
}

function tokenizeContent(effects, ok) {
  let previous;
  return chunkStart;

  function chunkStart(code) {
	effects.enter("content");
	previous = effects.enter("chunkContent", {
	  contentType: "content"
	});
	return chunkInside(code);
  }

  function chunkInside(code) {
	if (code === null) {
	  return contentEnd(code);
	}

	// To do: in `markdown-rs`, each line is parsed on its own, and everything
	// is stitched together resolving.
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return effects.check(continuationConstruct, contentContinue, contentEnd)(code);
	}

	// Data.
	effects.consume(code);
	return chunkInside;
  }

  function contentEnd(code) {
	effects.exit("chunkContent");
	effects.exit("content");
	return ok(code);
  }

  function contentContinue(code) {
	effects.consume(code);
	effects.exit("chunkContent");
	previous.next = effects.enter("chunkContent", {
	  contentType: "content",
	  previous
	});
	previous = previous.next;
	return chunkInside;
  }
}

function tokenizeContinuation(effects, ok, nok) {
  const self = this;
  return startLookahead;

  function startLookahead(code) {
	effects.exit("chunkContent");
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return (0,micromark_factory_space/* factorySpace */.N)(effects, prefixed, "linePrefix");
  }

  function prefixed(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return nok(code);
	}

	// Always populated by defaults.

	const tail = self.events[self.events.length - 1];
	if (!self.parser.constructs.disable.null.includes('codeIndented') && tail && tail[1].type === "linePrefix" && tail[2].sliceSerialize(tail[1], true).length >= 4) {
	  return ok(code);
	}
	return effects.interrupt(self.parser.constructs.flow, nok, ok)(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/flow.js




const flow = {
  tokenize: initializeFlow
};

function initializeFlow(effects) {
  const self = this;
  const initial = effects.attempt(
  // Try to parse a blank line.
  blank_line/* blankLine */.B, atBlankEnding,
  // Try to parse initial flow (essentially, only code).
  effects.attempt(this.parser.constructs.flowInitial, afterConstruct, (0,micromark_factory_space/* factorySpace */.N)(effects, effects.attempt(this.parser.constructs.flow, afterConstruct, effects.attempt(content_content, afterConstruct)), "linePrefix")));
  return initial;

  function atBlankEnding(code) {
	if (code === null) {
	  effects.consume(code);
	  return;
	}
	effects.enter("lineEndingBlank");
	effects.consume(code);
	effects.exit("lineEndingBlank");
	self.currentConstruct = undefined;
	return initial;
  }

  function afterConstruct(code) {
	if (code === null) {
	  effects.consume(code);
	  return;
	}
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	self.currentConstruct = undefined;
	return initial;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/initialize/text.js


const resolver = {
  resolveAll: createResolver()
};
const string = initializeFactory('string');
const text_text = initializeFactory('text');

function initializeFactory(field) {
  return {
	resolveAll: createResolver(field === 'text' ? resolveAllLineSuffixes : undefined),
	tokenize: initializeText
  };

  function initializeText(effects) {
	const self = this;
	const constructs = this.parser.constructs[field];
	const text = effects.attempt(constructs, start, notText);
	return start;

	function start(code) {
	  return atBreak(code) ? text(code) : notText(code);
	}

	function notText(code) {
	  if (code === null) {
		effects.consume(code);
		return;
	  }
	  effects.enter("data");
	  effects.consume(code);
	  return data;
	}

	function data(code) {
	  if (atBreak(code)) {
		effects.exit("data");
		return text(code);
	  }

	  // Data.
	  effects.consume(code);
	  return data;
	}

	function atBreak(code) {
	  if (code === null) {
		return true;
	  }
	  const list = constructs[code];
	  let index = -1;
	  if (list) {
		// Always populated by defaults.

		while (++index < list.length) {
		  const item = list[index];
		  if (!item.previous || item.previous.call(self, self.previous)) {
			return true;
		  }
		}
	  }
	  return false;
	}
  }
}

function createResolver(extraResolver) {
  return resolveAllText;

  function resolveAllText(events, context) {
	let index = -1;
	let enter;

	// A rather boring computation (to merge adjacent `data` events) which
	// improves mm performance by 29%.
	while (++index <= events.length) {
	  if (enter === undefined) {
		if (events[index] && events[index][1].type === "data") {
		  enter = index;
		  index++;
		}
	  } else if (!events[index] || events[index][1].type !== "data") {
		// Don’t do anything if there is one data token.
		if (index !== enter + 2) {
		  events[enter][1].end = events[index - 1][1].end;
		  events.splice(enter + 2, index - enter - 2);
		  index = enter + 2;
		}
		enter = undefined;
	  }
	}
	return extraResolver ? extraResolver(events, context) : events;
  }
}

function resolveAllLineSuffixes(events, context) {
  const editMap = new EditMap();
  let eventIndex = 0; // Skip first.

  while (++eventIndex <= events.length) {
	if ((eventIndex === events.length || events[eventIndex][1].type === "lineEnding") && events[eventIndex - 1][1].type === "data") {
	  const data = events[eventIndex - 1][1];
	  const chunks = context.sliceStream(data);
	  let index = chunks.length;
	  let bufferIndex = -1;
	  let size = 0;
	  let tabs;
	  while (index--) {
		const chunk = chunks[index];
		if (typeof chunk === 'string') {
		  bufferIndex = chunk.length;
		  while (chunk.charCodeAt(bufferIndex - 1) === 32) {
			size++;
			bufferIndex--;
		  }
		  if (bufferIndex) {
			break;
		  }
		  bufferIndex = -1;
		}
		// Number
		else if (chunk === -2) {
		  tabs = true;
		  size++;
		} else if (chunk === -1) {
		  // Empty
		} else {
		  // Replacement character, exit.
		  index++;
		  break;
		}
	  }

	  // Allow final trailing whitespace.
	  if (context._contentTypeTextTrailing && eventIndex === events.length) {
		size = 0;
	  }
	  if (size) {
		const token = {
		  type: eventIndex === events.length || tabs || size < 2 ? "lineSuffix" : "hardBreakTrailing",
		  start: {
			_bufferIndex: index ? bufferIndex : data.start._bufferIndex + bufferIndex,
			_index: data.start._index + index,
			line: data.end.line,
			column: data.end.column - size,
			offset: data.end.offset - size
		  },
		  end: {
			...data.end
		  }
		};
		data.end = {
		  ...token.start
		};
		if (data.start.offset === data.end.offset) {
		  Object.assign(data, token);
		} else {
		  editMap.add(eventIndex, 0, [['enter', token, context], ['exit', token, context]]);
		}
	  }
	  eventIndex++;
	}
  }
  editMap.consume(events);
  return events;
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/thematic-break.js



const thematicBreak = {
  name: 'thematicBreak',
  tokenize: tokenizeThematicBreak
};

function tokenizeThematicBreak(effects, ok, nok) {
  let size = 0;
  let marker;
  return start;

  function start(code) {
	effects.enter("thematicBreak");
	// To do: parse indent like `markdown-rs`.
	return before(code);
  }

  function before(code) {
	marker = code;
	return atBreak(code);
  }

  function atBreak(code) {
	if (code === marker) {
	  effects.enter("thematicBreakSequence");
	  return sequence(code);
	}
	if (size >= 3 && (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code))) {
	  effects.exit("thematicBreak");
	  return ok(code);
	}
	return nok(code);
  }

  function sequence(code) {
	if (code === marker) {
	  effects.consume(code);
	  size++;
	  return sequence;
	}
	effects.exit("thematicBreakSequence");
	return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, atBreak, "whitespace")(code) : atBreak(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/list.js






const list = {
  continuation: {
	tokenize: tokenizeListContinuation
  },
  exit: tokenizeListEnd,
  name: 'list',
  tokenize: tokenizeListStart
};

const listItemPrefixWhitespaceConstruct = {
  partial: true,
  tokenize: tokenizeListItemPrefixWhitespace
};

const indentConstruct = {
  partial: true,
  tokenize: tokenizeIndent
};

// To do: `markdown-rs` parses list items on their own and later stitches them
// together.

function tokenizeListStart(effects, ok, nok) {
  const self = this;
  const tail = self.events[self.events.length - 1];
  let initialSize = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
  let size = 0;
  return start;

  function start(code) {
	const kind = self.containerState.type || (code === 42 || code === 43 || code === 45 ? "listUnordered" : "listOrdered");
	if (kind === "listUnordered" ? !self.containerState.marker || code === self.containerState.marker : (0,micromark_util_character/* asciiDigit */.BM)(code)) {
	  if (!self.containerState.type) {
		self.containerState.type = kind;
		effects.enter(kind, {
		  _container: true
		});
	  }
	  if (kind === "listUnordered") {
		effects.enter("listItemPrefix");
		return code === 42 || code === 45 ? effects.check(thematicBreak, nok, atMarker)(code) : atMarker(code);
	  }
	  if (!self.interrupt || code === 49) {
		effects.enter("listItemPrefix");
		effects.enter("listItemValue");
		return inside(code);
	  }
	}
	return nok(code);
  }

  function inside(code) {
	if ((0,micromark_util_character/* asciiDigit */.BM)(code) && ++size < 10) {
	  effects.consume(code);
	  return inside;
	}
	if ((!self.interrupt || size < 2) && (self.containerState.marker ? code === self.containerState.marker : code === 41 || code === 46)) {
	  effects.exit("listItemValue");
	  return atMarker(code);
	}
	return nok(code);
  }

  function atMarker(code) {
	effects.enter("listItemMarker");
	effects.consume(code);
	effects.exit("listItemMarker");
	self.containerState.marker = self.containerState.marker || code;
	return effects.check(blank_line/* blankLine */.B,
	// Can’t be empty when interrupting.
	self.interrupt ? nok : onBlank, effects.attempt(listItemPrefixWhitespaceConstruct, endOfPrefix, otherPrefix));
  }

  function onBlank(code) {
	self.containerState.initialBlankLine = true;
	initialSize++;
	return endOfPrefix(code);
  }

  function otherPrefix(code) {
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.enter("listItemPrefixWhitespace");
	  effects.consume(code);
	  effects.exit("listItemPrefixWhitespace");
	  return endOfPrefix;
	}
	return nok(code);
  }

  function endOfPrefix(code) {
	self.containerState.size = initialSize + self.sliceSerialize(effects.exit("listItemPrefix"), true).length;
	return ok(code);
  }
}

function tokenizeListContinuation(effects, ok, nok) {
  const self = this;
  self.containerState._closeFlow = undefined;
  return effects.check(blank_line/* blankLine */.B, onBlank, notBlank);

  function onBlank(code) {
	self.containerState.furtherBlankLines = self.containerState.furtherBlankLines || self.containerState.initialBlankLine;

	// We have a blank line.
	// Still, try to consume at most the items size.
	return (0,micromark_factory_space/* factorySpace */.N)(effects, ok, "listItemIndent", self.containerState.size + 1)(code);
  }

  function notBlank(code) {
	if (self.containerState.furtherBlankLines || !(0,micromark_util_character/* markdownSpace */.On)(code)) {
	  self.containerState.furtherBlankLines = undefined;
	  self.containerState.initialBlankLine = undefined;
	  return notInCurrentItem(code);
	}
	self.containerState.furtherBlankLines = undefined;
	self.containerState.initialBlankLine = undefined;
	return effects.attempt(indentConstruct, ok, notInCurrentItem)(code);
  }

  function notInCurrentItem(code) {
	// While we do continue, we signal that the flow should be closed.
	self.containerState._closeFlow = true;
	// As we’re closing flow, we’re no longer interrupting.
	self.interrupt = undefined;
	// Always populated by defaults.

	return (0,micromark_factory_space/* factorySpace */.N)(effects, effects.attempt(list, ok, nok), "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
  }
}

function tokenizeIndent(effects, ok, nok) {
  const self = this;
  return (0,micromark_factory_space/* factorySpace */.N)(effects, afterPrefix, "listItemIndent", self.containerState.size + 1);

  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return tail && tail[1].type === "listItemIndent" && tail[2].sliceSerialize(tail[1], true).length === self.containerState.size ? ok(code) : nok(code);
  }
}

function tokenizeListEnd(effects) {
  effects.exit(this.containerState.type);
}

function tokenizeListItemPrefixWhitespace(effects, ok, nok) {
  const self = this;

  // Always populated by defaults.

  return (0,micromark_factory_space/* factorySpace */.N)(effects, afterPrefix, "listItemPrefixWhitespace", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4 + 1);

  function afterPrefix(code) {
	const tail = self.events[self.events.length - 1];
	return !(0,micromark_util_character/* markdownSpace */.On)(code) && tail && tail[1].type === "listItemPrefixWhitespace" ? ok(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/block-quote.js



const blockQuote = {
  continuation: {
	tokenize: tokenizeBlockQuoteContinuation
  },
  exit,
  name: 'blockQuote',
  tokenize: tokenizeBlockQuoteStart
};

function tokenizeBlockQuoteStart(effects, ok, nok) {
  const self = this;
  return start;

  function start(code) {
	if (code === 62) {
	  const state = self.containerState;
	  if (!state.open) {
		effects.enter("blockQuote", {
		  _container: true
		});
		state.open = true;
	  }
	  effects.enter("blockQuotePrefix");
	  effects.enter("blockQuoteMarker");
	  effects.consume(code);
	  effects.exit("blockQuoteMarker");
	  return after;
	}
	return nok(code);
  }

  function after(code) {
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.enter("blockQuotePrefixWhitespace");
	  effects.consume(code);
	  effects.exit("blockQuotePrefixWhitespace");
	  effects.exit("blockQuotePrefix");
	  return ok;
	}
	effects.exit("blockQuotePrefix");
	return ok(code);
  }
}

function tokenizeBlockQuoteContinuation(effects, ok, nok) {
  const self = this;
  return contStart;

  function contStart(code) {
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  // Always populated by defaults.

	  return (0,micromark_factory_space/* factorySpace */.N)(effects, contBefore, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code);
	}
	return contBefore(code);
  }

  function contBefore(code) {
	return effects.attempt(blockQuote, ok, nok)(code);
  }
}

function exit(effects) {
  effects.exit("blockQuote");
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-destination/index.js


function factoryDestination(effects, ok, nok, type, literalType, literalMarkerType, rawType, stringType, max) {
  const limit = max || Number.POSITIVE_INFINITY;
  let balance = 0;
  return start;

  function start(code) {
	if (code === 60) {
	  effects.enter(type);
	  effects.enter(literalType);
	  effects.enter(literalMarkerType);
	  effects.consume(code);
	  effects.exit(literalMarkerType);
	  return enclosedBefore;
	}

	// ASCII control, space, closing paren.
	if (code === null || code === 32 || code === 41 || (0,micromark_util_character/* asciiControl */.JQ)(code)) {
	  return nok(code);
	}
	effects.enter(type);
	effects.enter(rawType);
	effects.enter(stringType);
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return raw(code);
  }

  function enclosedBefore(code) {
	if (code === 62) {
	  effects.enter(literalMarkerType);
	  effects.consume(code);
	  effects.exit(literalMarkerType);
	  effects.exit(literalType);
	  effects.exit(type);
	  return ok;
	}
	effects.enter(stringType);
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return enclosed(code);
  }

  function enclosed(code) {
	if (code === 62) {
	  effects.exit("chunkString");
	  effects.exit(stringType);
	  return enclosedBefore(code);
	}
	if (code === null || code === 60 || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return code === 92 ? enclosedEscape : enclosed;
  }

  function enclosedEscape(code) {
	if (code === 60 || code === 62 || code === 92) {
	  effects.consume(code);
	  return enclosed;
	}
	return enclosed(code);
  }

  function raw(code) {
	if (!balance && (code === null || code === 41 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code))) {
	  effects.exit("chunkString");
	  effects.exit(stringType);
	  effects.exit(rawType);
	  effects.exit(type);
	  return ok(code);
	}
	if (balance < limit && code === 40) {
	  effects.consume(code);
	  balance++;
	  return raw;
	}
	if (code === 41) {
	  effects.consume(code);
	  balance--;
	  return raw;
	}

	// ASCII control (but *not* `\0`) and space and `(`.
	// Note: in `markdown-rs`, `\0` exists in codes, in `micromark-js` it
	// doesn’t.
	if (code === null || code === 32 || code === 40 || (0,micromark_util_character/* asciiControl */.JQ)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return code === 92 ? rawEscape : raw;
  }

  function rawEscape(code) {
	if (code === 40 || code === 41 || code === 92) {
	  effects.consume(code);
	  return raw;
	}
	return raw(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-label/index.js


function factoryLabel(effects, ok, nok, type, markerType, stringType) {
  const self = this;
  let size = 0;
  let seen;
  return start;

  function start(code) {
	effects.enter(type);
	effects.enter(markerType);
	effects.consume(code);
	effects.exit(markerType);
	effects.enter(stringType);
	return atBreak;
  }

  function atBreak(code) {
	if (size > 999 || code === null || code === 91 || code === 93 && !seen ||
	// To do: remove in the future once we’ve switched from
	// `micromark-extension-footnote` to `micromark-extension-gfm-footnote`,
	// which doesn’t need this.
	// Hidden footnotes hook.
	/* c8 ignore next 3 */
	code === 94 && !size && '_hiddenFootnoteSupport' in self.parser.constructs) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.exit(stringType);
	  effects.enter(markerType);
	  effects.consume(code);
	  effects.exit(markerType);
	  effects.exit(type);
	  return ok;
	}

	// To do: indent? Link chunks and EOLs together?
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return atBreak;
	}
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return labelInside(code);
  }

  function labelInside(code) {
	if (code === null || code === 91 || code === 93 || (0,micromark_util_character/* markdownLineEnding */.HP)(code) || size++ > 999) {
	  effects.exit("chunkString");
	  return atBreak(code);
	}
	effects.consume(code);
	if (!seen) seen = !(0,micromark_util_character/* markdownSpace */.On)(code);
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
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-title/index.js



function factoryTitle(effects, ok, nok, type, markerType, stringType) {
  let marker;
  return start;

  function start(code) {
	if (code === 34 || code === 39 || code === 40) {
	  effects.enter(type);
	  effects.enter(markerType);
	  effects.consume(code);
	  effects.exit(markerType);
	  marker = code === 40 ? 41 : code;
	  return begin;
	}
	return nok(code);
  }

  function begin(code) {
	if (code === marker) {
	  effects.enter(markerType);
	  effects.consume(code);
	  effects.exit(markerType);
	  effects.exit(type);
	  return ok;
	}
	effects.enter(stringType);
	return atBreak(code);
  }

  function atBreak(code) {
	if (code === marker) {
	  effects.exit(stringType);
	  return begin(marker);
	}
	if (code === null) {
	  return nok(code);
	}

	// Note: blank lines can’t exist in content.
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  // To do: use `space_or_tab_eol_with_options`, connect.
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, atBreak, "linePrefix");
	}
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return inside(code);
  }

  function inside(code) {
	if (code === marker || code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("chunkString");
	  return atBreak(code);
	}
	effects.consume(code);
	return code === 92 ? escape : inside;
  }

  function escape(code) {
	if (code === marker || code === 92) {
	  effects.consume(code);
	  return inside;
	}
	return inside(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-factory-whitespace/index.js



function factoryWhitespace(effects, ok) {
  let seen;
  return start;

  function start(code) {
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  seen = true;
	  return start;
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, start, seen ? "linePrefix" : "lineSuffix")(code);
	}
	return ok(code);
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-normalize-identifier/index.js
var micromark_util_normalize_identifier = __webpack_require__(31);
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/definition.js








const definition = {
  name: 'definition',
  tokenize: tokenizeDefinition
};

const titleBefore = {
  partial: true,
  tokenize: tokenizeTitleBefore
};

function tokenizeDefinition(effects, ok, nok) {
  const self = this;
  let identifier;
  return start;

  function start(code) {
	// Do not interrupt paragraphs (but do follow definitions).
	// To do: do `interrupt` the way `markdown-rs` does.
	// To do: parse whitespace the way `markdown-rs` does.
	effects.enter("definition");
	return before(code);
  }

  function before(code) {
	// To do: parse whitespace the way `markdown-rs` does.

	return factoryLabel.call(self, effects, labelAfter,
	// Note: we don’t need to reset the way `markdown-rs` does.
	nok, "definitionLabel", "definitionLabelMarker", "definitionLabelString")(code);
  }

  function labelAfter(code) {
	identifier = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1));
	if (code === 58) {
	  effects.enter("definitionMarker");
	  effects.consume(code);
	  effects.exit("definitionMarker");
	  return markerAfter;
	}
	return nok(code);
  }

  function markerAfter(code) {
	// Note: whitespace is optional.
	return (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) ? factoryWhitespace(effects, destinationBefore)(code) : destinationBefore(code);
  }

  function destinationBefore(code) {
	return factoryDestination(effects, destinationAfter,
	// Note: we don’t need to reset the way `markdown-rs` does.
	nok, "definitionDestination", "definitionDestinationLiteral", "definitionDestinationLiteralMarker", "definitionDestinationRaw", "definitionDestinationString")(code);
  }

  function destinationAfter(code) {
	return effects.attempt(titleBefore, after, after)(code);
  }

  function after(code) {
	return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, afterWhitespace, "whitespace")(code) : afterWhitespace(code);
  }

  function afterWhitespace(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("definition");

	  // Note: we don’t care about uniqueness.
	  // It’s likely that that doesn’t happen very frequently.
	  // It is more likely that it wastes precious time.
	  self.parser.defined.push(identifier);

	  // To do: `markdown-rs` interrupt.
	  // // You’d be interrupting.
	  // tokenizer.interrupt = true
	  return ok(code);
	}
	return nok(code);
  }
}

function tokenizeTitleBefore(effects, ok, nok) {
  return titleBefore;

  function titleBefore(code) {
	return (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) ? factoryWhitespace(effects, beforeMarker)(code) : nok(code);
  }

  function beforeMarker(code) {
	return factoryTitle(effects, titleAfter, nok, "definitionTitle", "definitionTitleMarker", "definitionTitleString")(code);
  }

  function titleAfter(code) {
	return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, titleAfterOptionalWhitespace, "whitespace")(code) : titleAfterOptionalWhitespace(code);
  }

  function titleAfterOptionalWhitespace(code) {
	return code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code) ? ok(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-indented.js



const codeIndented = {
  name: 'codeIndented',
  tokenize: tokenizeCodeIndented
};

const furtherStart = {
  partial: true,
  tokenize: tokenizeFurtherStart
};

function tokenizeCodeIndented(effects, ok, nok) {
  return start;

  function start(code) {
	// To do: manually check if interrupting like `markdown-rs`.

	effects.enter("codeIndented");
	return (0,micromark_factory_space/* factorySpaceMinMax */.B)(effects, atBreak, nok, "linePrefix", 4, 4)(code);
  }

  function atBreak(code) {
	if (code === null) {
	  return after(code);
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return effects.attempt(furtherStart, atBreak, after)(code);
	}
	effects.enter("codeFlowValue");
	return inside(code);
  }

  function inside(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("codeFlowValue");
	  return atBreak(code);
	}
	effects.consume(code);
	return inside;
  }

  function after(code) {
	effects.exit("codeIndented");
	// To do: allow interrupting like `markdown-rs`.
	// Feel free to interrupt.
	// tokenizer.interrupt = false
	return ok(code);
  }
}

function tokenizeFurtherStart(effects, ok, nok) {
  const self = this;
  return furtherStart;

  function furtherStart(code) {
	// To do: improve `lazy` / `pierce` handling.
	// If this is a lazy line, it can’t be code.
	if (self.parser.lazy[self.now().line]) {
	  return nok(code);
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return furtherStart;
	}

	// To do: the code here in `micromark-js` is a bit different from
	// `markdown-rs` because there it can attempt spaces.
	// We can’t yet.
	return (0,micromark_factory_space/* factorySpaceMinMax */.B)(effects, ok, onNotEnoughPrefix, "linePrefix", 4, 4)(code);
  }

  function onNotEnoughPrefix(code) {
	return (0,micromark_util_character/* markdownLineEnding */.HP)(code) ? furtherStart(code) : nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/heading-atx.js




const headingAtx = {
  name: 'headingAtx',
  resolve: resolveHeadingAtx,
  tokenize: tokenizeHeadingAtx
};

function resolveHeadingAtx(events, context) {
  let contentEnd = events.length - 2;
  let contentStart = 3;

  // Prefix whitespace, part of the opening.
  if (events[contentStart][1].type === "whitespace") {
	contentStart += 2;
  }

  // Suffix whitespace, part of the closing.
  if (contentEnd - 2 > contentStart && events[contentEnd][1].type === "whitespace") {
	contentEnd -= 2;
  }
  if (events[contentEnd][1].type === "atxHeadingSequence" && (contentStart === contentEnd - 1 || contentEnd - 4 > contentStart && events[contentEnd - 2][1].type === "whitespace")) {
	contentEnd -= contentStart + 1 === contentEnd ? 2 : 4;
  }
  if (contentEnd > contentStart) {
	const content = {
	  type: "atxHeadingText",
	  start: events[contentStart][1].start,
	  end: events[contentEnd][1].end
	};
	const text = {
	  type: "chunkText",
	  start: events[contentStart][1].start,
	  end: events[contentEnd][1].end,
	  contentType: "text"
	};
	(0,micromark_util_chunked/* splice */.m)(events, contentStart, contentEnd - contentStart + 1, [['enter', content, context], ['enter', text, context], ['exit', text, context], ['exit', content, context]]);
  }
  return events;
}

function tokenizeHeadingAtx(effects, ok, nok) {
  let size = 0;
  return start;

  function start(code) {
	// To do: parse indent like `markdown-rs`.
	effects.enter("atxHeading");
	return before(code);
  }

  function before(code) {
	effects.enter("atxHeadingSequence");
	return sequenceOpen(code);
  }

  function sequenceOpen(code) {
	if (code === 35 && size++ < 6) {
	  effects.consume(code);
	  return sequenceOpen;
	}

	// Always at least one `#`.
	if (code === null || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  effects.exit("atxHeadingSequence");
	  return atBreak(code);
	}
	return nok(code);
  }

  function atBreak(code) {
	if (code === 35) {
	  effects.enter("atxHeadingSequence");
	  return sequenceFurther(code);
	}
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("atxHeading");
	  // To do: interrupt like `markdown-rs`.
	  // // Feel free to interrupt.
	  // tokenizer.interrupt = false
	  return ok(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, atBreak, "whitespace")(code);
	}

	// To do: generate `data` tokens, add the `text` token later.
	// Needs edit map, see: `markdown.rs`.
	effects.enter("atxHeadingText");
	return data(code);
  }

  function sequenceFurther(code) {
	if (code === 35) {
	  effects.consume(code);
	  return sequenceFurther;
	}
	effects.exit("atxHeadingSequence");
	return atBreak(code);
  }

  function data(code) {
	if (code === null || code === 35 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  effects.exit("atxHeadingText");
	  return atBreak(code);
	}
	effects.consume(code);
	return data;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/setext-underline.js




const setextUnderline = {
  name: 'setextUnderline',
  resolveTo: resolveToSetextUnderline,
  tokenize: tokenizeSetextUnderline
};

function resolveToSetextUnderline(events, context) {
  const editMap = new EditMap();
  let index = events.length;
  let content;
  let text;
  let definition;

  // Find the opening of the content.
  // It’ll always exist: we don’t tokenize if it isn’t there.
  while (index--) {
	if (events[index][0] === 'enter') {
	  if (events[index][1].type === "content") {
		content = index;
		break;
	  }
	  if (events[index][1].type === "paragraph") {
		text = index;
	  }
	}
	// Exit
	else {
	  if (events[index][1].type === "content") {
		// Remove the content end (if needed we’ll add it later)
		editMap.add(index, 1, []);
	  }
	  if (!definition && events[index][1].type === "definition") {
		definition = index;
	  }
	}
  }
  const heading = {
	type: "setextHeading",
	start: {
	  ...events[content][1].start
	},
	end: {
	  ...events[events.length - 1][1].end
	}
  };

  // Change the paragraph to setext heading text.
  events[text][1].type = "setextHeadingText";

  // If we have definitions in the content, we’ll keep on having content,
  // but we need move it.
  if (definition) {
	editMap.add(text, 0, [['enter', heading, context]]);
	editMap.add(definition + 1, 0, [['exit', events[content][1], context]]);
	events[content][1].end = {
	  ...events[definition][1].end
	};
  } else {
	events[content][1] = heading;
  }

  // Add the heading exit at the end.
  editMap.add(events.length, 0, [['exit', heading, context]]);
  editMap.consume(events);
  return events;
}

function tokenizeSetextUnderline(effects, ok, nok) {
  const self = this;
  let marker;
  return start;

  function start(code) {
	let index = self.events.length;
	let paragraph;
	// Find an opening.
	while (index--) {
	  // Skip enter/exit of line ending, line prefix, and content.
	  // We can now either have a definition or a paragraph.
	  if (self.events[index][1].type !== "lineEnding" && self.events[index][1].type !== "linePrefix" && self.events[index][1].type !== "content") {
		paragraph = self.events[index][1].type === "paragraph";
		break;
	  }
	}

	// To do: handle lazy/pierce like `markdown-rs`.
	// To do: parse indent like `markdown-rs`.
	if (!self.parser.lazy[self.now().line] && (self.interrupt || paragraph)) {
	  effects.enter("setextHeadingLine");
	  marker = code;
	  return before(code);
	}
	return nok(code);
  }

  function before(code) {
	effects.enter("setextHeadingLineSequence");
	return inside(code);
  }

  function inside(code) {
	if (code === marker) {
	  effects.consume(code);
	  return inside;
	}
	effects.exit("setextHeadingLineSequence");
	return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, after, "lineSuffix")(code) : after(code);
  }

  function after(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("setextHeadingLine");
	  return ok(code);
	}
	return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-html-tag-name/index.js
const htmlBlockNames = [
  'address',
  'article',
  'aside',
  'base',
  'basefont',
  'blockquote',
  'body',
  'caption',
  'center',
  'col',
  'colgroup',
  'dd',
  'details',
  'dialog',
  'dir',
  'div',
  'dl',
  'dt',
  'fieldset',
  'figcaption',
  'figure',
  'footer',
  'form',
  'frame',
  'frameset',
  'h1',
  'h2',
  'h3',
  'h4',
  'h5',
  'h6',
  'head',
  'header',
  'hr',
  'html',
  'iframe',
  'legend',
  'li',
  'link',
  'main',
  'menu',
  'menuitem',
  'nav',
  'noframes',
  'ol',
  'optgroup',
  'option',
  'p',
  'param',
  'search',
  'section',
  'summary',
  'table',
  'tbody',
  'td',
  'tfoot',
  'th',
  'thead',
  'title',
  'tr',
  'track',
  'ul'
]

const htmlRawNames = ['pre', 'script', 'style', 'textarea']

;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/partial-non-lazy-continuation.js


const nonLazyContinuation = {
  partial: true,
  tokenize: tokenizeNonLazyContinuation
};

function tokenizeNonLazyContinuation(effects, ok, nok) {
  const self = this;
  return start;

  function start(code) {
	if (code === null) {
	  return nok(code);
	}
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return after;
  }

  function after(code) {
	return self.parser.lazy[self.now().line] ? nok(code) : ok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/html-flow.js






const htmlFlow = {
  concrete: true,
  name: 'htmlFlow',
  resolveTo: resolveToHtmlFlow,
  tokenize: tokenizeHtmlFlow
};

const blankLineBefore = {
  partial: true,
  tokenize: tokenizeBlankLineBefore
};

function resolveToHtmlFlow(events) {
  let index = events.length;
  while (index--) {
	if (events[index][0] === 'enter' && events[index][1].type === "htmlFlow") {
	  break;
	}
  }
  if (index > 1 && events[index - 2][1].type === "linePrefix") {
	// Add the prefix start to the HTML token.
	events[index][1].start = events[index - 2][1].start;
	// Add the prefix start to the HTML line token.
	events[index + 1][1].start = events[index - 2][1].start;
	// Remove the line prefix.
	events.splice(index - 2, 2);
  }
  return events;
}

function tokenizeHtmlFlow(effects, ok, nok) {
  const self = this;
  let marker;
  let closingTag;
  let buffer;
  let index;
  let markerB;
  return start;

  function start(code) {
	// To do: parse indent like `markdown-rs`.
	return before(code);
  }

  function before(code) {
	effects.enter("htmlFlow");
	effects.enter("htmlFlowData");
	effects.consume(code);
	return open;
  }

  function open(code) {
	if (code === 33) {
	  effects.consume(code);
	  return declarationOpen;
	}
	if (code === 47) {
	  effects.consume(code);
	  closingTag = true;
	  return tagCloseStart;
	}
	if (code === 63) {
	  effects.consume(code);
	  marker = 3;
	  // To do:
	  // tokenizer.concrete = true
	  // To do: use `markdown-rs` style interrupt.
	  // While we’re in an instruction instead of a declaration, we’re on a `?`
	  // right now, so we do need to search for `>`, similar to declarations.
	  return self.interrupt ? ok : continuationDeclarationInside;
	}

	// ASCII alphabetical.
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  // Always the case.
	  effects.consume(code);
	  buffer = String.fromCharCode(code);
	  return tagName;
	}
	return nok(code);
  }

  function declarationOpen(code) {
	if (code === 45) {
	  effects.consume(code);
	  marker = 2;
	  return commentOpenInside;
	}
	if (code === 91) {
	  effects.consume(code);
	  marker = 5;
	  index = 0;
	  return cdataOpenInside;
	}

	// ASCII alphabetical.
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  marker = 4;
	  // // Do not form containers.
	  // tokenizer.concrete = true
	  return self.interrupt ? ok : continuationDeclarationInside;
	}
	return nok(code);
  }

  function commentOpenInside(code) {
	if (code === 45) {
	  effects.consume(code);
	  // // Do not form containers.
	  // tokenizer.concrete = true
	  return self.interrupt ? ok : continuationDeclarationInside;
	}
	return nok(code);
  }

  function cdataOpenInside(code) {
	const value = "CDATA[";
	if (code === value.charCodeAt(index++)) {
	  effects.consume(code);
	  if (index === value.length) {
		// // Do not form containers.
		// tokenizer.concrete = true
		return self.interrupt ? ok : continuation;
	  }
	  return cdataOpenInside;
	}
	return nok(code);
  }

  function tagCloseStart(code) {
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  // Always the case.
	  effects.consume(code);
	  buffer = String.fromCharCode(code);
	  return tagName;
	}
	return nok(code);
  }

  function tagName(code) {
	if (code === null || code === 47 || code === 62 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  const slash = code === 47;
	  const name = buffer.toLowerCase();
	  if (!slash && !closingTag && htmlRawNames.includes(name)) {
		marker = 1;
		// // Do not form containers.
		// tokenizer.concrete = true
		return self.interrupt ? ok(code) : continuation(code);
	  }
	  if (htmlBlockNames.includes(buffer.toLowerCase())) {
		marker = 6;
		if (slash) {
		  effects.consume(code);
		  return basicSelfClosing;
		}

		// // Do not form containers.
		// tokenizer.concrete = true
		return self.interrupt ? ok(code) : continuation(code);
	  }
	  marker = 7;
	  // Do not support complete HTML when interrupting.
	  return self.interrupt && !self.parser.lazy[self.now().line] ? nok(code) : closingTag ? completeClosingTagAfter(code) : completeAttributeNameBefore(code);
	}

	// ASCII alphanumerical and `-`.
	if (code === 45 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) {
	  effects.consume(code);
	  buffer += String.fromCharCode(code);
	  return tagName;
	}
	return nok(code);
  }

  function basicSelfClosing(code) {
	if (code === 62) {
	  effects.consume(code);
	  // // Do not form containers.
	  // tokenizer.concrete = true
	  return self.interrupt ? ok : continuation;
	}
	return nok(code);
  }

  function completeClosingTagAfter(code) {
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return completeClosingTagAfter;
	}
	return completeEnd(code);
  }

  function completeAttributeNameBefore(code) {
	if (code === 47) {
	  effects.consume(code);
	  return completeEnd;
	}

	// ASCII alphanumerical and `:` and `_`.
	if (code === 58 || code === 95 || (0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  return completeAttributeName;
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return completeAttributeNameBefore;
	}
	return completeEnd(code);
  }

  function completeAttributeName(code) {
	// ASCII alphanumerical and `-`, `.`, `:`, and `_`.
	if (code === 45 || code === 46 || code === 58 || code === 95 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) {
	  effects.consume(code);
	  return completeAttributeName;
	}
	return completeAttributeNameAfter(code);
  }

  function completeAttributeNameAfter(code) {
	if (code === 61) {
	  effects.consume(code);
	  return completeAttributeValueBefore;
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return completeAttributeNameAfter;
	}
	return completeAttributeNameBefore(code);
  }

  function completeAttributeValueBefore(code) {
	if (code === null || code === 60 || code === 61 || code === 62 || code === 96) {
	  return nok(code);
	}
	if (code === 34 || code === 39) {
	  effects.consume(code);
	  markerB = code;
	  return completeAttributeValueQuoted;
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return completeAttributeValueBefore;
	}
	return completeAttributeValueUnquoted(code);
  }

  function completeAttributeValueQuoted(code) {
	if (code === markerB) {
	  effects.consume(code);
	  markerB = null;
	  return completeAttributeValueQuotedAfter;
	}
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return completeAttributeValueQuoted;
  }

  function completeAttributeValueUnquoted(code) {
	if (code === null || code === 34 || code === 39 || code === 47 || code === 60 || code === 61 || code === 62 || code === 96 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  return completeAttributeNameAfter(code);
	}
	effects.consume(code);
	return completeAttributeValueUnquoted;
  }

  function completeAttributeValueQuotedAfter(code) {
	if (code === 47 || code === 62 || (0,micromark_util_character/* markdownSpace */.On)(code)) {
	  return completeAttributeNameBefore(code);
	}
	return nok(code);
  }

  function completeEnd(code) {
	if (code === 62) {
	  effects.consume(code);
	  return completeAfter;
	}
	return nok(code);
  }

  function completeAfter(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  // // Do not form containers.
	  // tokenizer.concrete = true
	  return continuation(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return completeAfter;
	}
	return nok(code);
  }

  function continuation(code) {
	if (code === 45 && marker === 2) {
	  effects.consume(code);
	  return continuationCommentInside;
	}
	if (code === 60 && marker === 1) {
	  effects.consume(code);
	  return continuationRawTagOpen;
	}
	if (code === 62 && marker === 4) {
	  effects.consume(code);
	  return continuationClose;
	}
	if (code === 63 && marker === 3) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	if (code === 93 && marker === 5) {
	  effects.consume(code);
	  return continuationCdataInside;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code) && (marker === 6 || marker === 7)) {
	  effects.exit("htmlFlowData");
	  return effects.check(blankLineBefore, continuationAfter, continuationStart)(code);
	}
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("htmlFlowData");
	  return continuationStart(code);
	}
	effects.consume(code);
	return continuation;
  }

  function continuationStart(code) {
	return effects.check(nonLazyContinuation, continuationStartNonLazy, continuationAfter)(code);
  }

  function continuationStartNonLazy(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return continuationBefore;
  }

  function continuationBefore(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return continuationStart(code);
	}
	effects.enter("htmlFlowData");
	return continuation(code);
  }

  function continuationCommentInside(code) {
	if (code === 45) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	return continuation(code);
  }

  function continuationRawTagOpen(code) {
	if (code === 47) {
	  effects.consume(code);
	  buffer = '';
	  return continuationRawEndTag;
	}
	return continuation(code);
  }

  function continuationRawEndTag(code) {
	if (code === 62) {
	  const name = buffer.toLowerCase();
	  if (htmlRawNames.includes(name)) {
		effects.consume(code);
		return continuationClose;
	  }
	  return continuation(code);
	}
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code) && buffer.length < 8) {
	  // Always the case.
	  effects.consume(code);
	  buffer += String.fromCharCode(code);
	  return continuationRawEndTag;
	}
	return continuation(code);
  }

  function continuationCdataInside(code) {
	if (code === 93) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	return continuation(code);
  }

  function continuationDeclarationInside(code) {
	if (code === 62) {
	  effects.consume(code);
	  return continuationClose;
	}

	// More dashes.
	if (code === 45 && marker === 2) {
	  effects.consume(code);
	  return continuationDeclarationInside;
	}
	return continuation(code);
  }

  function continuationClose(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("htmlFlowData");
	  return continuationAfter(code);
	}
	effects.consume(code);
	return continuationClose;
  }

  function continuationAfter(code) {
	effects.exit("htmlFlow");
	// // Feel free to interrupt.
	// tokenizer.interrupt = false
	// // No longer concrete.
	// tokenizer.concrete = false
	return ok(code);
  }
}

function tokenizeBlankLineBefore(effects, ok, nok) {
  return start;

  function start(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return effects.attempt(blank_line/* blankLine */.B, ok, nok);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-fenced.js





const codeFenced = {
  concrete: true,
  name: 'codeFenced',
  tokenize: tokenizeCodeFenced
};

function tokenizeCodeFenced(effects, ok, nok) {
  const self = this;
  const closeStart = {
	partial: true,
	tokenize: tokenizeCloseStart
  };
  let initialPrefix = 0;
  let sizeOpen = 0;
  let marker;
  return start;

  function start(code) {
	// To do: parse whitespace like `markdown-rs`.
	return beforeSequenceOpen(code);
  }

  function beforeSequenceOpen(code) {
	const tail = self.events[self.events.length - 1];
	initialPrefix = tail && tail[1].type === "linePrefix" ? tail[2].sliceSerialize(tail[1], true).length : 0;
	marker = code;
	effects.enter("codeFenced");
	effects.enter("codeFencedFence");
	effects.enter("codeFencedFenceSequence");
	return sequenceOpen(code);
  }

  function sequenceOpen(code) {
	if (code === marker) {
	  sizeOpen++;
	  effects.consume(code);
	  return sequenceOpen;
	}
	if (sizeOpen < 3) {
	  return nok(code);
	}
	effects.exit("codeFencedFenceSequence");
	return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, infoBefore, "whitespace")(code) : infoBefore(code);
  }

  function infoBefore(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("codeFencedFence");
	  return self.interrupt ? ok(code) : effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
	}
	effects.enter("codeFencedFenceInfo");
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return info(code);
  }

  function info(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("chunkString");
	  effects.exit("codeFencedFenceInfo");
	  return infoBefore(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.exit("chunkString");
	  effects.exit("codeFencedFenceInfo");
	  return (0,micromark_factory_space/* factorySpace */.N)(effects, metaBefore, "whitespace")(code);
	}
	if (code === 96 && code === marker) {
	  return nok(code);
	}
	effects.consume(code);
	return info;
  }

  function metaBefore(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return infoBefore(code);
	}
	effects.enter("codeFencedFenceMeta");
	effects.enter("chunkString", {
	  contentType: "string"
	});
	return meta(code);
  }

  function meta(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("chunkString");
	  effects.exit("codeFencedFenceMeta");
	  return infoBefore(code);
	}
	if (code === 96 && code === marker) {
	  return nok(code);
	}
	effects.consume(code);
	return meta;
  }

  function atNonLazyBreak(code) {
	return effects.attempt(closeStart, after, contentBefore)(code);
  }

  function contentBefore(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return contentStart;
  }

  function contentStart(code) {
	return initialPrefix > 0 && (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, beforeContentChunk, "linePrefix", initialPrefix + 1)(code) : beforeContentChunk(code);
  }

  function beforeContentChunk(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  return effects.check(nonLazyContinuation, atNonLazyBreak, after)(code);
	}
	effects.enter("codeFlowValue");
	return contentChunk(code);
  }

  function contentChunk(code) {
	if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("codeFlowValue");
	  return beforeContentChunk(code);
	}
	effects.consume(code);
	return contentChunk;
  }

  function after(code) {
	effects.exit("codeFenced");
	return ok(code);
  }

  function tokenizeCloseStart(effects, ok, nok) {
	let size = 0;
	return startBefore;

	function startBefore(code) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return start;
	}

	function start(code) {
	  // Always populated by defaults.

	  // To do: `enter` here or in next state?
	  effects.enter("codeFencedFence");
	  return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, beforeSequenceClose, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code) : beforeSequenceClose(code);
	}

	function beforeSequenceClose(code) {
	  if (code === marker) {
		effects.enter("codeFencedFenceSequence");
		return sequenceClose(code);
	  }
	  return nok(code);
	}

	function sequenceClose(code) {
	  if (code === marker) {
		size++;
		effects.consume(code);
		return sequenceClose;
	  }
	  if (size >= sizeOpen) {
		effects.exit("codeFencedFenceSequence");
		return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, sequenceCloseAfter, "whitespace")(code) : sequenceCloseAfter(code);
	  }
	  return nok(code);
	}

	function sequenceCloseAfter(code) {
	  if (code === null || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
		effects.exit("codeFencedFence");
		return ok(code);
	  }
	  return nok(code);
	}
  }
}
;// CONCATENATED MODULE: ./node_modules/character-entities/index.js
const characterEntities = {
  AElig: 'Æ',
  AMP: '&',
  Aacute: 'Á',
  Abreve: 'Ă',
  Acirc: 'Â',
  Acy: 'А',
  Afr: '𝔄',
  Agrave: 'À',
  Alpha: 'Α',
  Amacr: 'Ā',
  And: '⩓',
  Aogon: 'Ą',
  Aopf: '𝔸',
  ApplyFunction: '⁡',
  Aring: 'Å',
  Ascr: '𝒜',
  Assign: '≔',
  Atilde: 'Ã',
  Auml: 'Ä',
  Backslash: '∖',
  Barv: '⫧',
  Barwed: '⌆',
  Bcy: 'Б',
  Because: '∵',
  Bernoullis: 'ℬ',
  Beta: 'Β',
  Bfr: '𝔅',
  Bopf: '𝔹',
  Breve: '˘',
  Bscr: 'ℬ',
  Bumpeq: '≎',
  CHcy: 'Ч',
  COPY: '©',
  Cacute: 'Ć',
  Cap: '⋒',
  CapitalDifferentialD: 'ⅅ',
  Cayleys: 'ℭ',
  Ccaron: 'Č',
  Ccedil: 'Ç',
  Ccirc: 'Ĉ',
  Cconint: '∰',
  Cdot: 'Ċ',
  Cedilla: '¸',
  CenterDot: '·',
  Cfr: 'ℭ',
  Chi: 'Χ',
  CircleDot: '⊙',
  CircleMinus: '⊖',
  CirclePlus: '⊕',
  CircleTimes: '⊗',
  ClockwiseContourIntegral: '∲',
  CloseCurlyDoubleQuote: '”',
  CloseCurlyQuote: '’',
  Colon: '∷',
  Colone: '⩴',
  Congruent: '≡',
  Conint: '∯',
  ContourIntegral: '∮',
  Copf: 'ℂ',
  Coproduct: '∐',
  CounterClockwiseContourIntegral: '∳',
  Cross: '⨯',
  Cscr: '𝒞',
  Cup: '⋓',
  CupCap: '≍',
  DD: 'ⅅ',
  DDotrahd: '⤑',
  DJcy: 'Ђ',
  DScy: 'Ѕ',
  DZcy: 'Џ',
  Dagger: '‡',
  Darr: '↡',
  Dashv: '⫤',
  Dcaron: 'Ď',
  Dcy: 'Д',
  Del: '∇',
  Delta: 'Δ',
  Dfr: '𝔇',
  DiacriticalAcute: '´',
  DiacriticalDot: '˙',
  DiacriticalDoubleAcute: '˝',
  DiacriticalGrave: '`',
  DiacriticalTilde: '˜',
  Diamond: '⋄',
  DifferentialD: 'ⅆ',
  Dopf: '𝔻',
  Dot: '¨',
  DotDot: '⃜',
  DotEqual: '≐',
  DoubleContourIntegral: '∯',
  DoubleDot: '¨',
  DoubleDownArrow: '⇓',
  DoubleLeftArrow: '⇐',
  DoubleLeftRightArrow: '⇔',
  DoubleLeftTee: '⫤',
  DoubleLongLeftArrow: '⟸',
  DoubleLongLeftRightArrow: '⟺',
  DoubleLongRightArrow: '⟹',
  DoubleRightArrow: '⇒',
  DoubleRightTee: '⊨',
  DoubleUpArrow: '⇑',
  DoubleUpDownArrow: '⇕',
  DoubleVerticalBar: '∥',
  DownArrow: '↓',
  DownArrowBar: '⤓',
  DownArrowUpArrow: '⇵',
  DownBreve: '̑',
  DownLeftRightVector: '⥐',
  DownLeftTeeVector: '⥞',
  DownLeftVector: '↽',
  DownLeftVectorBar: '⥖',
  DownRightTeeVector: '⥟',
  DownRightVector: '⇁',
  DownRightVectorBar: '⥗',
  DownTee: '⊤',
  DownTeeArrow: '↧',
  Downarrow: '⇓',
  Dscr: '𝒟',
  Dstrok: 'Đ',
  ENG: 'Ŋ',
  ETH: 'Ð',
  Eacute: 'É',
  Ecaron: 'Ě',
  Ecirc: 'Ê',
  Ecy: 'Э',
  Edot: 'Ė',
  Efr: '𝔈',
  Egrave: 'È',
  Element: '∈',
  Emacr: 'Ē',
  EmptySmallSquare: '◻',
  EmptyVerySmallSquare: '▫',
  Eogon: 'Ę',
  Eopf: '𝔼',
  Epsilon: 'Ε',
  Equal: '⩵',
  EqualTilde: '≂',
  Equilibrium: '⇌',
  Escr: 'ℰ',
  Esim: '⩳',
  Eta: 'Η',
  Euml: 'Ë',
  Exists: '∃',
  ExponentialE: 'ⅇ',
  Fcy: 'Ф',
  Ffr: '𝔉',
  FilledSmallSquare: '◼',
  FilledVerySmallSquare: '▪',
  Fopf: '𝔽',
  ForAll: '∀',
  Fouriertrf: 'ℱ',
  Fscr: 'ℱ',
  GJcy: 'Ѓ',
  GT: '>',
  Gamma: 'Γ',
  Gammad: 'Ϝ',
  Gbreve: 'Ğ',
  Gcedil: 'Ģ',
  Gcirc: 'Ĝ',
  Gcy: 'Г',
  Gdot: 'Ġ',
  Gfr: '𝔊',
  Gg: '⋙',
  Gopf: '𝔾',
  GreaterEqual: '≥',
  GreaterEqualLess: '⋛',
  GreaterFullEqual: '≧',
  GreaterGreater: '⪢',
  GreaterLess: '≷',
  GreaterSlantEqual: '⩾',
  GreaterTilde: '≳',
  Gscr: '𝒢',
  Gt: '≫',
  HARDcy: 'Ъ',
  Hacek: 'ˇ',
  Hat: '^',
  Hcirc: 'Ĥ',
  Hfr: 'ℌ',
  HilbertSpace: 'ℋ',
  Hopf: 'ℍ',
  HorizontalLine: '─',
  Hscr: 'ℋ',
  Hstrok: 'Ħ',
  HumpDownHump: '≎',
  HumpEqual: '≏',
  IEcy: 'Е',
  IJlig: 'Ĳ',
  IOcy: 'Ё',
  Iacute: 'Í',
  Icirc: 'Î',
  Icy: 'И',
  Idot: 'İ',
  Ifr: 'ℑ',
  Igrave: 'Ì',
  Im: 'ℑ',
  Imacr: 'Ī',
  ImaginaryI: 'ⅈ',
  Implies: '⇒',
  Int: '∬',
  Integral: '∫',
  Intersection: '⋂',
  InvisibleComma: '⁣',
  InvisibleTimes: '⁢',
  Iogon: 'Į',
  Iopf: '𝕀',
  Iota: 'Ι',
  Iscr: 'ℐ',
  Itilde: 'Ĩ',
  Iukcy: 'І',
  Iuml: 'Ï',
  Jcirc: 'Ĵ',
  Jcy: 'Й',
  Jfr: '𝔍',
  Jopf: '𝕁',
  Jscr: '𝒥',
  Jsercy: 'Ј',
  Jukcy: 'Є',
  KHcy: 'Х',
  KJcy: 'Ќ',
  Kappa: 'Κ',
  Kcedil: 'Ķ',
  Kcy: 'К',
  Kfr: '𝔎',
  Kopf: '𝕂',
  Kscr: '𝒦',
  LJcy: 'Љ',
  LT: '<',
  Lacute: 'Ĺ',
  Lambda: 'Λ',
  Lang: '⟪',
  Laplacetrf: 'ℒ',
  Larr: '↞',
  Lcaron: 'Ľ',
  Lcedil: 'Ļ',
  Lcy: 'Л',
  LeftAngleBracket: '⟨',
  LeftArrow: '←',
  LeftArrowBar: '⇤',
  LeftArrowRightArrow: '⇆',
  LeftCeiling: '⌈',
  LeftDoubleBracket: '⟦',
  LeftDownTeeVector: '⥡',
  LeftDownVector: '⇃',
  LeftDownVectorBar: '⥙',
  LeftFloor: '⌊',
  LeftRightArrow: '↔',
  LeftRightVector: '⥎',
  LeftTee: '⊣',
  LeftTeeArrow: '↤',
  LeftTeeVector: '⥚',
  LeftTriangle: '⊲',
  LeftTriangleBar: '⧏',
  LeftTriangleEqual: '⊴',
  LeftUpDownVector: '⥑',
  LeftUpTeeVector: '⥠',
  LeftUpVector: '↿',
  LeftUpVectorBar: '⥘',
  LeftVector: '↼',
  LeftVectorBar: '⥒',
  Leftarrow: '⇐',
  Leftrightarrow: '⇔',
  LessEqualGreater: '⋚',
  LessFullEqual: '≦',
  LessGreater: '≶',
  LessLess: '⪡',
  LessSlantEqual: '⩽',
  LessTilde: '≲',
  Lfr: '𝔏',
  Ll: '⋘',
  Lleftarrow: '⇚',
  Lmidot: 'Ŀ',
  LongLeftArrow: '⟵',
  LongLeftRightArrow: '⟷',
  LongRightArrow: '⟶',
  Longleftarrow: '⟸',
  Longleftrightarrow: '⟺',
  Longrightarrow: '⟹',
  Lopf: '𝕃',
  LowerLeftArrow: '↙',
  LowerRightArrow: '↘',
  Lscr: 'ℒ',
  Lsh: '↰',
  Lstrok: 'Ł',
  Lt: '≪',
  Map: '⤅',
  Mcy: 'М',
  MediumSpace: ' ',
  Mellintrf: 'ℳ',
  Mfr: '𝔐',
  MinusPlus: '∓',
  Mopf: '𝕄',
  Mscr: 'ℳ',
  Mu: 'Μ',
  NJcy: 'Њ',
  Nacute: 'Ń',
  Ncaron: 'Ň',
  Ncedil: 'Ņ',
  Ncy: 'Н',
  NegativeMediumSpace: '​',
  NegativeThickSpace: '​',
  NegativeThinSpace: '​',
  NegativeVeryThinSpace: '​',
  NestedGreaterGreater: '≫',
  NestedLessLess: '≪',
  NewLine: '\n',
  Nfr: '𝔑',
  NoBreak: '⁠',
  NonBreakingSpace: ' ',
  Nopf: 'ℕ',
  Not: '⫬',
  NotCongruent: '≢',
  NotCupCap: '≭',
  NotDoubleVerticalBar: '∦',
  NotElement: '∉',
  NotEqual: '≠',
  NotEqualTilde: '≂̸',
  NotExists: '∄',
  NotGreater: '≯',
  NotGreaterEqual: '≱',
  NotGreaterFullEqual: '≧̸',
  NotGreaterGreater: '≫̸',
  NotGreaterLess: '≹',
  NotGreaterSlantEqual: '⩾̸',
  NotGreaterTilde: '≵',
  NotHumpDownHump: '≎̸',
  NotHumpEqual: '≏̸',
  NotLeftTriangle: '⋪',
  NotLeftTriangleBar: '⧏̸',
  NotLeftTriangleEqual: '⋬',
  NotLess: '≮',
  NotLessEqual: '≰',
  NotLessGreater: '≸',
  NotLessLess: '≪̸',
  NotLessSlantEqual: '⩽̸',
  NotLessTilde: '≴',
  NotNestedGreaterGreater: '⪢̸',
  NotNestedLessLess: '⪡̸',
  NotPrecedes: '⊀',
  NotPrecedesEqual: '⪯̸',
  NotPrecedesSlantEqual: '⋠',
  NotReverseElement: '∌',
  NotRightTriangle: '⋫',
  NotRightTriangleBar: '⧐̸',
  NotRightTriangleEqual: '⋭',
  NotSquareSubset: '⊏̸',
  NotSquareSubsetEqual: '⋢',
  NotSquareSuperset: '⊐̸',
  NotSquareSupersetEqual: '⋣',
  NotSubset: '⊂⃒',
  NotSubsetEqual: '⊈',
  NotSucceeds: '⊁',
  NotSucceedsEqual: '⪰̸',
  NotSucceedsSlantEqual: '⋡',
  NotSucceedsTilde: '≿̸',
  NotSuperset: '⊃⃒',
  NotSupersetEqual: '⊉',
  NotTilde: '≁',
  NotTildeEqual: '≄',
  NotTildeFullEqual: '≇',
  NotTildeTilde: '≉',
  NotVerticalBar: '∤',
  Nscr: '𝒩',
  Ntilde: 'Ñ',
  Nu: 'Ν',
  OElig: 'Œ',
  Oacute: 'Ó',
  Ocirc: 'Ô',
  Ocy: 'О',
  Odblac: 'Ő',
  Ofr: '𝔒',
  Ograve: 'Ò',
  Omacr: 'Ō',
  Omega: 'Ω',
  Omicron: 'Ο',
  Oopf: '𝕆',
  OpenCurlyDoubleQuote: '“',
  OpenCurlyQuote: '‘',
  Or: '⩔',
  Oscr: '𝒪',
  Oslash: 'Ø',
  Otilde: 'Õ',
  Otimes: '⨷',
  Ouml: 'Ö',
  OverBar: '‾',
  OverBrace: '⏞',
  OverBracket: '⎴',
  OverParenthesis: '⏜',
  PartialD: '∂',
  Pcy: 'П',
  Pfr: '𝔓',
  Phi: 'Φ',
  Pi: 'Π',
  PlusMinus: '±',
  Poincareplane: 'ℌ',
  Popf: 'ℙ',
  Pr: '⪻',
  Precedes: '≺',
  PrecedesEqual: '⪯',
  PrecedesSlantEqual: '≼',
  PrecedesTilde: '≾',
  Prime: '″',
  Product: '∏',
  Proportion: '∷',
  Proportional: '∝',
  Pscr: '𝒫',
  Psi: 'Ψ',
  QUOT: '"',
  Qfr: '𝔔',
  Qopf: 'ℚ',
  Qscr: '𝒬',
  RBarr: '⤐',
  REG: '®',
  Racute: 'Ŕ',
  Rang: '⟫',
  Rarr: '↠',
  Rarrtl: '⤖',
  Rcaron: 'Ř',
  Rcedil: 'Ŗ',
  Rcy: 'Р',
  Re: 'ℜ',
  ReverseElement: '∋',
  ReverseEquilibrium: '⇋',
  ReverseUpEquilibrium: '⥯',
  Rfr: 'ℜ',
  Rho: 'Ρ',
  RightAngleBracket: '⟩',
  RightArrow: '→',
  RightArrowBar: '⇥',
  RightArrowLeftArrow: '⇄',
  RightCeiling: '⌉',
  RightDoubleBracket: '⟧',
  RightDownTeeVector: '⥝',
  RightDownVector: '⇂',
  RightDownVectorBar: '⥕',
  RightFloor: '⌋',
  RightTee: '⊢',
  RightTeeArrow: '↦',
  RightTeeVector: '⥛',
  RightTriangle: '⊳',
  RightTriangleBar: '⧐',
  RightTriangleEqual: '⊵',
  RightUpDownVector: '⥏',
  RightUpTeeVector: '⥜',
  RightUpVector: '↾',
  RightUpVectorBar: '⥔',
  RightVector: '⇀',
  RightVectorBar: '⥓',
  Rightarrow: '⇒',
  Ropf: 'ℝ',
  RoundImplies: '⥰',
  Rrightarrow: '⇛',
  Rscr: 'ℛ',
  Rsh: '↱',
  RuleDelayed: '⧴',
  SHCHcy: 'Щ',
  SHcy: 'Ш',
  SOFTcy: 'Ь',
  Sacute: 'Ś',
  Sc: '⪼',
  Scaron: 'Š',
  Scedil: 'Ş',
  Scirc: 'Ŝ',
  Scy: 'С',
  Sfr: '𝔖',
  ShortDownArrow: '↓',
  ShortLeftArrow: '←',
  ShortRightArrow: '→',
  ShortUpArrow: '↑',
  Sigma: 'Σ',
  SmallCircle: '∘',
  Sopf: '𝕊',
  Sqrt: '√',
  Square: '□',
  SquareIntersection: '⊓',
  SquareSubset: '⊏',
  SquareSubsetEqual: '⊑',
  SquareSuperset: '⊐',
  SquareSupersetEqual: '⊒',
  SquareUnion: '⊔',
  Sscr: '𝒮',
  Star: '⋆',
  Sub: '⋐',
  Subset: '⋐',
  SubsetEqual: '⊆',
  Succeeds: '≻',
  SucceedsEqual: '⪰',
  SucceedsSlantEqual: '≽',
  SucceedsTilde: '≿',
  SuchThat: '∋',
  Sum: '∑',
  Sup: '⋑',
  Superset: '⊃',
  SupersetEqual: '⊇',
  Supset: '⋑',
  THORN: 'Þ',
  TRADE: '™',
  TSHcy: 'Ћ',
  TScy: 'Ц',
  Tab: '\t',
  Tau: 'Τ',
  Tcaron: 'Ť',
  Tcedil: 'Ţ',
  Tcy: 'Т',
  Tfr: '𝔗',
  Therefore: '∴',
  Theta: 'Θ',
  ThickSpace: '  ',
  ThinSpace: ' ',
  Tilde: '∼',
  TildeEqual: '≃',
  TildeFullEqual: '≅',
  TildeTilde: '≈',
  Topf: '𝕋',
  TripleDot: '⃛',
  Tscr: '𝒯',
  Tstrok: 'Ŧ',
  Uacute: 'Ú',
  Uarr: '↟',
  Uarrocir: '⥉',
  Ubrcy: 'Ў',
  Ubreve: 'Ŭ',
  Ucirc: 'Û',
  Ucy: 'У',
  Udblac: 'Ű',
  Ufr: '𝔘',
  Ugrave: 'Ù',
  Umacr: 'Ū',
  UnderBar: '_',
  UnderBrace: '⏟',
  UnderBracket: '⎵',
  UnderParenthesis: '⏝',
  Union: '⋃',
  UnionPlus: '⊎',
  Uogon: 'Ų',
  Uopf: '𝕌',
  UpArrow: '↑',
  UpArrowBar: '⤒',
  UpArrowDownArrow: '⇅',
  UpDownArrow: '↕',
  UpEquilibrium: '⥮',
  UpTee: '⊥',
  UpTeeArrow: '↥',
  Uparrow: '⇑',
  Updownarrow: '⇕',
  UpperLeftArrow: '↖',
  UpperRightArrow: '↗',
  Upsi: 'ϒ',
  Upsilon: 'Υ',
  Uring: 'Ů',
  Uscr: '𝒰',
  Utilde: 'Ũ',
  Uuml: 'Ü',
  VDash: '⊫',
  Vbar: '⫫',
  Vcy: 'В',
  Vdash: '⊩',
  Vdashl: '⫦',
  Vee: '⋁',
  Verbar: '‖',
  Vert: '‖',
  VerticalBar: '∣',
  VerticalLine: '|',
  VerticalSeparator: '❘',
  VerticalTilde: '≀',
  VeryThinSpace: ' ',
  Vfr: '𝔙',
  Vopf: '𝕍',
  Vscr: '𝒱',
  Vvdash: '⊪',
  Wcirc: 'Ŵ',
  Wedge: '⋀',
  Wfr: '𝔚',
  Wopf: '𝕎',
  Wscr: '𝒲',
  Xfr: '𝔛',
  Xi: 'Ξ',
  Xopf: '𝕏',
  Xscr: '𝒳',
  YAcy: 'Я',
  YIcy: 'Ї',
  YUcy: 'Ю',
  Yacute: 'Ý',
  Ycirc: 'Ŷ',
  Ycy: 'Ы',
  Yfr: '𝔜',
  Yopf: '𝕐',
  Yscr: '𝒴',
  Yuml: 'Ÿ',
  ZHcy: 'Ж',
  Zacute: 'Ź',
  Zcaron: 'Ž',
  Zcy: 'З',
  Zdot: 'Ż',
  ZeroWidthSpace: '​',
  Zeta: 'Ζ',
  Zfr: 'ℨ',
  Zopf: 'ℤ',
  Zscr: '𝒵',
  aacute: 'á',
  abreve: 'ă',
  ac: '∾',
  acE: '∾̳',
  acd: '∿',
  acirc: 'â',
  acute: '´',
  acy: 'а',
  aelig: 'æ',
  af: '⁡',
  afr: '𝔞',
  agrave: 'à',
  alefsym: 'ℵ',
  aleph: 'ℵ',
  alpha: 'α',
  amacr: 'ā',
  amalg: '⨿',
  amp: '&',
  and: '∧',
  andand: '⩕',
  andd: '⩜',
  andslope: '⩘',
  andv: '⩚',
  ang: '∠',
  ange: '⦤',
  angle: '∠',
  angmsd: '∡',
  angmsdaa: '⦨',
  angmsdab: '⦩',
  angmsdac: '⦪',
  angmsdad: '⦫',
  angmsdae: '⦬',
  angmsdaf: '⦭',
  angmsdag: '⦮',
  angmsdah: '⦯',
  angrt: '∟',
  angrtvb: '⊾',
  angrtvbd: '⦝',
  angsph: '∢',
  angst: 'Å',
  angzarr: '⍼',
  aogon: 'ą',
  aopf: '𝕒',
  ap: '≈',
  apE: '⩰',
  apacir: '⩯',
  ape: '≊',
  apid: '≋',
  apos: "'",
  approx: '≈',
  approxeq: '≊',
  aring: 'å',
  ascr: '𝒶',
  ast: '*',
  asymp: '≈',
  asympeq: '≍',
  atilde: 'ã',
  auml: 'ä',
  awconint: '∳',
  awint: '⨑',
  bNot: '⫭',
  backcong: '≌',
  backepsilon: '϶',
  backprime: '‵',
  backsim: '∽',
  backsimeq: '⋍',
  barvee: '⊽',
  barwed: '⌅',
  barwedge: '⌅',
  bbrk: '⎵',
  bbrktbrk: '⎶',
  bcong: '≌',
  bcy: 'б',
  bdquo: '„',
  becaus: '∵',
  because: '∵',
  bemptyv: '⦰',
  bepsi: '϶',
  bernou: 'ℬ',
  beta: 'β',
  beth: 'ℶ',
  between: '≬',
  bfr: '𝔟',
  bigcap: '⋂',
  bigcirc: '◯',
  bigcup: '⋃',
  bigodot: '⨀',
  bigoplus: '⨁',
  bigotimes: '⨂',
  bigsqcup: '⨆',
  bigstar: '★',
  bigtriangledown: '▽',
  bigtriangleup: '△',
  biguplus: '⨄',
  bigvee: '⋁',
  bigwedge: '⋀',
  bkarow: '⤍',
  blacklozenge: '⧫',
  blacksquare: '▪',
  blacktriangle: '▴',
  blacktriangledown: '▾',
  blacktriangleleft: '◂',
  blacktriangleright: '▸',
  blank: '␣',
  blk12: '▒',
  blk14: '░',
  blk34: '▓',
  block: '█',
  bne: '=⃥',
  bnequiv: '≡⃥',
  bnot: '⌐',
  bopf: '𝕓',
  bot: '⊥',
  bottom: '⊥',
  bowtie: '⋈',
  boxDL: '╗',
  boxDR: '╔',
  boxDl: '╖',
  boxDr: '╓',
  boxH: '═',
  boxHD: '╦',
  boxHU: '╩',
  boxHd: '╤',
  boxHu: '╧',
  boxUL: '╝',
  boxUR: '╚',
  boxUl: '╜',
  boxUr: '╙',
  boxV: '║',
  boxVH: '╬',
  boxVL: '╣',
  boxVR: '╠',
  boxVh: '╫',
  boxVl: '╢',
  boxVr: '╟',
  boxbox: '⧉',
  boxdL: '╕',
  boxdR: '╒',
  boxdl: '┐',
  boxdr: '┌',
  boxh: '─',
  boxhD: '╥',
  boxhU: '╨',
  boxhd: '┬',
  boxhu: '┴',
  boxminus: '⊟',
  boxplus: '⊞',
  boxtimes: '⊠',
  boxuL: '╛',
  boxuR: '╘',
  boxul: '┘',
  boxur: '└',
  boxv: '│',
  boxvH: '╪',
  boxvL: '╡',
  boxvR: '╞',
  boxvh: '┼',
  boxvl: '┤',
  boxvr: '├',
  bprime: '‵',
  breve: '˘',
  brvbar: '¦',
  bscr: '𝒷',
  bsemi: '⁏',
  bsim: '∽',
  bsime: '⋍',
  bsol: '\\',
  bsolb: '⧅',
  bsolhsub: '⟈',
  bull: '•',
  bullet: '•',
  bump: '≎',
  bumpE: '⪮',
  bumpe: '≏',
  bumpeq: '≏',
  cacute: 'ć',
  cap: '∩',
  capand: '⩄',
  capbrcup: '⩉',
  capcap: '⩋',
  capcup: '⩇',
  capdot: '⩀',
  caps: '∩︀',
  caret: '⁁',
  caron: 'ˇ',
  ccaps: '⩍',
  ccaron: 'č',
  ccedil: 'ç',
  ccirc: 'ĉ',
  ccups: '⩌',
  ccupssm: '⩐',
  cdot: 'ċ',
  cedil: '¸',
  cemptyv: '⦲',
  cent: '¢',
  centerdot: '·',
  cfr: '𝔠',
  chcy: 'ч',
  check: '✓',
  checkmark: '✓',
  chi: 'χ',
  cir: '○',
  cirE: '⧃',
  circ: 'ˆ',
  circeq: '≗',
  circlearrowleft: '↺',
  circlearrowright: '↻',
  circledR: '®',
  circledS: 'Ⓢ',
  circledast: '⊛',
  circledcirc: '⊚',
  circleddash: '⊝',
  cire: '≗',
  cirfnint: '⨐',
  cirmid: '⫯',
  cirscir: '⧂',
  clubs: '♣',
  clubsuit: '♣',
  colon: ':',
  colone: '≔',
  coloneq: '≔',
  comma: ',',
  commat: '@',
  comp: '∁',
  compfn: '∘',
  complement: '∁',
  complexes: 'ℂ',
  cong: '≅',
  congdot: '⩭',
  conint: '∮',
  copf: '𝕔',
  coprod: '∐',
  copy: '©',
  copysr: '℗',
  crarr: '↵',
  cross: '✗',
  cscr: '𝒸',
  csub: '⫏',
  csube: '⫑',
  csup: '⫐',
  csupe: '⫒',
  ctdot: '⋯',
  cudarrl: '⤸',
  cudarrr: '⤵',
  cuepr: '⋞',
  cuesc: '⋟',
  cularr: '↶',
  cularrp: '⤽',
  cup: '∪',
  cupbrcap: '⩈',
  cupcap: '⩆',
  cupcup: '⩊',
  cupdot: '⊍',
  cupor: '⩅',
  cups: '∪︀',
  curarr: '↷',
  curarrm: '⤼',
  curlyeqprec: '⋞',
  curlyeqsucc: '⋟',
  curlyvee: '⋎',
  curlywedge: '⋏',
  curren: '¤',
  curvearrowleft: '↶',
  curvearrowright: '↷',
  cuvee: '⋎',
  cuwed: '⋏',
  cwconint: '∲',
  cwint: '∱',
  cylcty: '⌭',
  dArr: '⇓',
  dHar: '⥥',
  dagger: '†',
  daleth: 'ℸ',
  darr: '↓',
  dash: '‐',
  dashv: '⊣',
  dbkarow: '⤏',
  dblac: '˝',
  dcaron: 'ď',
  dcy: 'д',
  dd: 'ⅆ',
  ddagger: '‡',
  ddarr: '⇊',
  ddotseq: '⩷',
  deg: '°',
  delta: 'δ',
  demptyv: '⦱',
  dfisht: '⥿',
  dfr: '𝔡',
  dharl: '⇃',
  dharr: '⇂',
  diam: '⋄',
  diamond: '⋄',
  diamondsuit: '♦',
  diams: '♦',
  die: '¨',
  digamma: 'ϝ',
  disin: '⋲',
  div: '÷',
  divide: '÷',
  divideontimes: '⋇',
  divonx: '⋇',
  djcy: 'ђ',
  dlcorn: '⌞',
  dlcrop: '⌍',
  dollar: '$',
  dopf: '𝕕',
  dot: '˙',
  doteq: '≐',
  doteqdot: '≑',
  dotminus: '∸',
  dotplus: '∔',
  dotsquare: '⊡',
  doublebarwedge: '⌆',
  downarrow: '↓',
  downdownarrows: '⇊',
  downharpoonleft: '⇃',
  downharpoonright: '⇂',
  drbkarow: '⤐',
  drcorn: '⌟',
  drcrop: '⌌',
  dscr: '𝒹',
  dscy: 'ѕ',
  dsol: '⧶',
  dstrok: 'đ',
  dtdot: '⋱',
  dtri: '▿',
  dtrif: '▾',
  duarr: '⇵',
  duhar: '⥯',
  dwangle: '⦦',
  dzcy: 'џ',
  dzigrarr: '⟿',
  eDDot: '⩷',
  eDot: '≑',
  eacute: 'é',
  easter: '⩮',
  ecaron: 'ě',
  ecir: '≖',
  ecirc: 'ê',
  ecolon: '≕',
  ecy: 'э',
  edot: 'ė',
  ee: 'ⅇ',
  efDot: '≒',
  efr: '𝔢',
  eg: '⪚',
  egrave: 'è',
  egs: '⪖',
  egsdot: '⪘',
  el: '⪙',
  elinters: '⏧',
  ell: 'ℓ',
  els: '⪕',
  elsdot: '⪗',
  emacr: 'ē',
  empty: '∅',
  emptyset: '∅',
  emptyv: '∅',
  emsp13: ' ',
  emsp14: ' ',
  emsp: ' ',
  eng: 'ŋ',
  ensp: ' ',
  eogon: 'ę',
  eopf: '𝕖',
  epar: '⋕',
  eparsl: '⧣',
  eplus: '⩱',
  epsi: 'ε',
  epsilon: 'ε',
  epsiv: 'ϵ',
  eqcirc: '≖',
  eqcolon: '≕',
  eqsim: '≂',
  eqslantgtr: '⪖',
  eqslantless: '⪕',
  equals: '=',
  equest: '≟',
  equiv: '≡',
  equivDD: '⩸',
  eqvparsl: '⧥',
  erDot: '≓',
  erarr: '⥱',
  escr: 'ℯ',
  esdot: '≐',
  esim: '≂',
  eta: 'η',
  eth: 'ð',
  euml: 'ë',
  euro: '€',
  excl: '!',
  exist: '∃',
  expectation: 'ℰ',
  exponentiale: 'ⅇ',
  fallingdotseq: '≒',
  fcy: 'ф',
  female: '♀',
  ffilig: 'ﬃ',
  fflig: 'ﬀ',
  ffllig: 'ﬄ',
  ffr: '𝔣',
  filig: 'ﬁ',
  fjlig: 'fj',
  flat: '♭',
  fllig: 'ﬂ',
  fltns: '▱',
  fnof: 'ƒ',
  fopf: '𝕗',
  forall: '∀',
  fork: '⋔',
  forkv: '⫙',
  fpartint: '⨍',
  frac12: '½',
  frac13: '⅓',
  frac14: '¼',
  frac15: '⅕',
  frac16: '⅙',
  frac18: '⅛',
  frac23: '⅔',
  frac25: '⅖',
  frac34: '¾',
  frac35: '⅗',
  frac38: '⅜',
  frac45: '⅘',
  frac56: '⅚',
  frac58: '⅝',
  frac78: '⅞',
  frasl: '⁄',
  frown: '⌢',
  fscr: '𝒻',
  gE: '≧',
  gEl: '⪌',
  gacute: 'ǵ',
  gamma: 'γ',
  gammad: 'ϝ',
  gap: '⪆',
  gbreve: 'ğ',
  gcirc: 'ĝ',
  gcy: 'г',
  gdot: 'ġ',
  ge: '≥',
  gel: '⋛',
  geq: '≥',
  geqq: '≧',
  geqslant: '⩾',
  ges: '⩾',
  gescc: '⪩',
  gesdot: '⪀',
  gesdoto: '⪂',
  gesdotol: '⪄',
  gesl: '⋛︀',
  gesles: '⪔',
  gfr: '𝔤',
  gg: '≫',
  ggg: '⋙',
  gimel: 'ℷ',
  gjcy: 'ѓ',
  gl: '≷',
  glE: '⪒',
  gla: '⪥',
  glj: '⪤',
  gnE: '≩',
  gnap: '⪊',
  gnapprox: '⪊',
  gne: '⪈',
  gneq: '⪈',
  gneqq: '≩',
  gnsim: '⋧',
  gopf: '𝕘',
  grave: '`',
  gscr: 'ℊ',
  gsim: '≳',
  gsime: '⪎',
  gsiml: '⪐',
  gt: '>',
  gtcc: '⪧',
  gtcir: '⩺',
  gtdot: '⋗',
  gtlPar: '⦕',
  gtquest: '⩼',
  gtrapprox: '⪆',
  gtrarr: '⥸',
  gtrdot: '⋗',
  gtreqless: '⋛',
  gtreqqless: '⪌',
  gtrless: '≷',
  gtrsim: '≳',
  gvertneqq: '≩︀',
  gvnE: '≩︀',
  hArr: '⇔',
  hairsp: ' ',
  half: '½',
  hamilt: 'ℋ',
  hardcy: 'ъ',
  harr: '↔',
  harrcir: '⥈',
  harrw: '↭',
  hbar: 'ℏ',
  hcirc: 'ĥ',
  hearts: '♥',
  heartsuit: '♥',
  hellip: '…',
  hercon: '⊹',
  hfr: '𝔥',
  hksearow: '⤥',
  hkswarow: '⤦',
  hoarr: '⇿',
  homtht: '∻',
  hookleftarrow: '↩',
  hookrightarrow: '↪',
  hopf: '𝕙',
  horbar: '―',
  hscr: '𝒽',
  hslash: 'ℏ',
  hstrok: 'ħ',
  hybull: '⁃',
  hyphen: '‐',
  iacute: 'í',
  ic: '⁣',
  icirc: 'î',
  icy: 'и',
  iecy: 'е',
  iexcl: '¡',
  iff: '⇔',
  ifr: '𝔦',
  igrave: 'ì',
  ii: 'ⅈ',
  iiiint: '⨌',
  iiint: '∭',
  iinfin: '⧜',
  iiota: '℩',
  ijlig: 'ĳ',
  imacr: 'ī',
  image: 'ℑ',
  imagline: 'ℐ',
  imagpart: 'ℑ',
  imath: 'ı',
  imof: '⊷',
  imped: 'Ƶ',
  in: '∈',
  incare: '℅',
  infin: '∞',
  infintie: '⧝',
  inodot: 'ı',
  int: '∫',
  intcal: '⊺',
  integers: 'ℤ',
  intercal: '⊺',
  intlarhk: '⨗',
  intprod: '⨼',
  iocy: 'ё',
  iogon: 'į',
  iopf: '𝕚',
  iota: 'ι',
  iprod: '⨼',
  iquest: '¿',
  iscr: '𝒾',
  isin: '∈',
  isinE: '⋹',
  isindot: '⋵',
  isins: '⋴',
  isinsv: '⋳',
  isinv: '∈',
  it: '⁢',
  itilde: 'ĩ',
  iukcy: 'і',
  iuml: 'ï',
  jcirc: 'ĵ',
  jcy: 'й',
  jfr: '𝔧',
  jmath: 'ȷ',
  jopf: '𝕛',
  jscr: '𝒿',
  jsercy: 'ј',
  jukcy: 'є',
  kappa: 'κ',
  kappav: 'ϰ',
  kcedil: 'ķ',
  kcy: 'к',
  kfr: '𝔨',
  kgreen: 'ĸ',
  khcy: 'х',
  kjcy: 'ќ',
  kopf: '𝕜',
  kscr: '𝓀',
  lAarr: '⇚',
  lArr: '⇐',
  lAtail: '⤛',
  lBarr: '⤎',
  lE: '≦',
  lEg: '⪋',
  lHar: '⥢',
  lacute: 'ĺ',
  laemptyv: '⦴',
  lagran: 'ℒ',
  lambda: 'λ',
  lang: '⟨',
  langd: '⦑',
  langle: '⟨',
  lap: '⪅',
  laquo: '«',
  larr: '←',
  larrb: '⇤',
  larrbfs: '⤟',
  larrfs: '⤝',
  larrhk: '↩',
  larrlp: '↫',
  larrpl: '⤹',
  larrsim: '⥳',
  larrtl: '↢',
  lat: '⪫',
  latail: '⤙',
  late: '⪭',
  lates: '⪭︀',
  lbarr: '⤌',
  lbbrk: '❲',
  lbrace: '{',
  lbrack: '[',
  lbrke: '⦋',
  lbrksld: '⦏',
  lbrkslu: '⦍',
  lcaron: 'ľ',
  lcedil: 'ļ',
  lceil: '⌈',
  lcub: '{',
  lcy: 'л',
  ldca: '⤶',
  ldquo: '“',
  ldquor: '„',
  ldrdhar: '⥧',
  ldrushar: '⥋',
  ldsh: '↲',
  le: '≤',
  leftarrow: '←',
  leftarrowtail: '↢',
  leftharpoondown: '↽',
  leftharpoonup: '↼',
  leftleftarrows: '⇇',
  leftrightarrow: '↔',
  leftrightarrows: '⇆',
  leftrightharpoons: '⇋',
  leftrightsquigarrow: '↭',
  leftthreetimes: '⋋',
  leg: '⋚',
  leq: '≤',
  leqq: '≦',
  leqslant: '⩽',
  les: '⩽',
  lescc: '⪨',
  lesdot: '⩿',
  lesdoto: '⪁',
  lesdotor: '⪃',
  lesg: '⋚︀',
  lesges: '⪓',
  lessapprox: '⪅',
  lessdot: '⋖',
  lesseqgtr: '⋚',
  lesseqqgtr: '⪋',
  lessgtr: '≶',
  lesssim: '≲',
  lfisht: '⥼',
  lfloor: '⌊',
  lfr: '𝔩',
  lg: '≶',
  lgE: '⪑',
  lhard: '↽',
  lharu: '↼',
  lharul: '⥪',
  lhblk: '▄',
  ljcy: 'љ',
  ll: '≪',
  llarr: '⇇',
  llcorner: '⌞',
  llhard: '⥫',
  lltri: '◺',
  lmidot: 'ŀ',
  lmoust: '⎰',
  lmoustache: '⎰',
  lnE: '≨',
  lnap: '⪉',
  lnapprox: '⪉',
  lne: '⪇',
  lneq: '⪇',
  lneqq: '≨',
  lnsim: '⋦',
  loang: '⟬',
  loarr: '⇽',
  lobrk: '⟦',
  longleftarrow: '⟵',
  longleftrightarrow: '⟷',
  longmapsto: '⟼',
  longrightarrow: '⟶',
  looparrowleft: '↫',
  looparrowright: '↬',
  lopar: '⦅',
  lopf: '𝕝',
  loplus: '⨭',
  lotimes: '⨴',
  lowast: '∗',
  lowbar: '_',
  loz: '◊',
  lozenge: '◊',
  lozf: '⧫',
  lpar: '(',
  lparlt: '⦓',
  lrarr: '⇆',
  lrcorner: '⌟',
  lrhar: '⇋',
  lrhard: '⥭',
  lrm: '‎',
  lrtri: '⊿',
  lsaquo: '‹',
  lscr: '𝓁',
  lsh: '↰',
  lsim: '≲',
  lsime: '⪍',
  lsimg: '⪏',
  lsqb: '[',
  lsquo: '‘',
  lsquor: '‚',
  lstrok: 'ł',
  lt: '<',
  ltcc: '⪦',
  ltcir: '⩹',
  ltdot: '⋖',
  lthree: '⋋',
  ltimes: '⋉',
  ltlarr: '⥶',
  ltquest: '⩻',
  ltrPar: '⦖',
  ltri: '◃',
  ltrie: '⊴',
  ltrif: '◂',
  lurdshar: '⥊',
  luruhar: '⥦',
  lvertneqq: '≨︀',
  lvnE: '≨︀',
  mDDot: '∺',
  macr: '¯',
  male: '♂',
  malt: '✠',
  maltese: '✠',
  map: '↦',
  mapsto: '↦',
  mapstodown: '↧',
  mapstoleft: '↤',
  mapstoup: '↥',
  marker: '▮',
  mcomma: '⨩',
  mcy: 'м',
  mdash: '—',
  measuredangle: '∡',
  mfr: '𝔪',
  mho: '℧',
  micro: 'µ',
  mid: '∣',
  midast: '*',
  midcir: '⫰',
  middot: '·',
  minus: '−',
  minusb: '⊟',
  minusd: '∸',
  minusdu: '⨪',
  mlcp: '⫛',
  mldr: '…',
  mnplus: '∓',
  models: '⊧',
  mopf: '𝕞',
  mp: '∓',
  mscr: '𝓂',
  mstpos: '∾',
  mu: 'μ',
  multimap: '⊸',
  mumap: '⊸',
  nGg: '⋙̸',
  nGt: '≫⃒',
  nGtv: '≫̸',
  nLeftarrow: '⇍',
  nLeftrightarrow: '⇎',
  nLl: '⋘̸',
  nLt: '≪⃒',
  nLtv: '≪̸',
  nRightarrow: '⇏',
  nVDash: '⊯',
  nVdash: '⊮',
  nabla: '∇',
  nacute: 'ń',
  nang: '∠⃒',
  nap: '≉',
  napE: '⩰̸',
  napid: '≋̸',
  napos: 'ŉ',
  napprox: '≉',
  natur: '♮',
  natural: '♮',
  naturals: 'ℕ',
  nbsp: ' ',
  nbump: '≎̸',
  nbumpe: '≏̸',
  ncap: '⩃',
  ncaron: 'ň',
  ncedil: 'ņ',
  ncong: '≇',
  ncongdot: '⩭̸',
  ncup: '⩂',
  ncy: 'н',
  ndash: '–',
  ne: '≠',
  neArr: '⇗',
  nearhk: '⤤',
  nearr: '↗',
  nearrow: '↗',
  nedot: '≐̸',
  nequiv: '≢',
  nesear: '⤨',
  nesim: '≂̸',
  nexist: '∄',
  nexists: '∄',
  nfr: '𝔫',
  ngE: '≧̸',
  nge: '≱',
  ngeq: '≱',
  ngeqq: '≧̸',
  ngeqslant: '⩾̸',
  nges: '⩾̸',
  ngsim: '≵',
  ngt: '≯',
  ngtr: '≯',
  nhArr: '⇎',
  nharr: '↮',
  nhpar: '⫲',
  ni: '∋',
  nis: '⋼',
  nisd: '⋺',
  niv: '∋',
  njcy: 'њ',
  nlArr: '⇍',
  nlE: '≦̸',
  nlarr: '↚',
  nldr: '‥',
  nle: '≰',
  nleftarrow: '↚',
  nleftrightarrow: '↮',
  nleq: '≰',
  nleqq: '≦̸',
  nleqslant: '⩽̸',
  nles: '⩽̸',
  nless: '≮',
  nlsim: '≴',
  nlt: '≮',
  nltri: '⋪',
  nltrie: '⋬',
  nmid: '∤',
  nopf: '𝕟',
  not: '¬',
  notin: '∉',
  notinE: '⋹̸',
  notindot: '⋵̸',
  notinva: '∉',
  notinvb: '⋷',
  notinvc: '⋶',
  notni: '∌',
  notniva: '∌',
  notnivb: '⋾',
  notnivc: '⋽',
  npar: '∦',
  nparallel: '∦',
  nparsl: '⫽⃥',
  npart: '∂̸',
  npolint: '⨔',
  npr: '⊀',
  nprcue: '⋠',
  npre: '⪯̸',
  nprec: '⊀',
  npreceq: '⪯̸',
  nrArr: '⇏',
  nrarr: '↛',
  nrarrc: '⤳̸',
  nrarrw: '↝̸',
  nrightarrow: '↛',
  nrtri: '⋫',
  nrtrie: '⋭',
  nsc: '⊁',
  nsccue: '⋡',
  nsce: '⪰̸',
  nscr: '𝓃',
  nshortmid: '∤',
  nshortparallel: '∦',
  nsim: '≁',
  nsime: '≄',
  nsimeq: '≄',
  nsmid: '∤',
  nspar: '∦',
  nsqsube: '⋢',
  nsqsupe: '⋣',
  nsub: '⊄',
  nsubE: '⫅̸',
  nsube: '⊈',
  nsubset: '⊂⃒',
  nsubseteq: '⊈',
  nsubseteqq: '⫅̸',
  nsucc: '⊁',
  nsucceq: '⪰̸',
  nsup: '⊅',
  nsupE: '⫆̸',
  nsupe: '⊉',
  nsupset: '⊃⃒',
  nsupseteq: '⊉',
  nsupseteqq: '⫆̸',
  ntgl: '≹',
  ntilde: 'ñ',
  ntlg: '≸',
  ntriangleleft: '⋪',
  ntrianglelefteq: '⋬',
  ntriangleright: '⋫',
  ntrianglerighteq: '⋭',
  nu: 'ν',
  num: '#',
  numero: '№',
  numsp: ' ',
  nvDash: '⊭',
  nvHarr: '⤄',
  nvap: '≍⃒',
  nvdash: '⊬',
  nvge: '≥⃒',
  nvgt: '>⃒',
  nvinfin: '⧞',
  nvlArr: '⤂',
  nvle: '≤⃒',
  nvlt: '<⃒',
  nvltrie: '⊴⃒',
  nvrArr: '⤃',
  nvrtrie: '⊵⃒',
  nvsim: '∼⃒',
  nwArr: '⇖',
  nwarhk: '⤣',
  nwarr: '↖',
  nwarrow: '↖',
  nwnear: '⤧',
  oS: 'Ⓢ',
  oacute: 'ó',
  oast: '⊛',
  ocir: '⊚',
  ocirc: 'ô',
  ocy: 'о',
  odash: '⊝',
  odblac: 'ő',
  odiv: '⨸',
  odot: '⊙',
  odsold: '⦼',
  oelig: 'œ',
  ofcir: '⦿',
  ofr: '𝔬',
  ogon: '˛',
  ograve: 'ò',
  ogt: '⧁',
  ohbar: '⦵',
  ohm: 'Ω',
  oint: '∮',
  olarr: '↺',
  olcir: '⦾',
  olcross: '⦻',
  oline: '‾',
  olt: '⧀',
  omacr: 'ō',
  omega: 'ω',
  omicron: 'ο',
  omid: '⦶',
  ominus: '⊖',
  oopf: '𝕠',
  opar: '⦷',
  operp: '⦹',
  oplus: '⊕',
  or: '∨',
  orarr: '↻',
  ord: '⩝',
  order: 'ℴ',
  orderof: 'ℴ',
  ordf: 'ª',
  ordm: 'º',
  origof: '⊶',
  oror: '⩖',
  orslope: '⩗',
  orv: '⩛',
  oscr: 'ℴ',
  oslash: 'ø',
  osol: '⊘',
  otilde: 'õ',
  otimes: '⊗',
  otimesas: '⨶',
  ouml: 'ö',
  ovbar: '⌽',
  par: '∥',
  para: '¶',
  parallel: '∥',
  parsim: '⫳',
  parsl: '⫽',
  part: '∂',
  pcy: 'п',
  percnt: '%',
  period: '.',
  permil: '‰',
  perp: '⊥',
  pertenk: '‱',
  pfr: '𝔭',
  phi: 'φ',
  phiv: 'ϕ',
  phmmat: 'ℳ',
  phone: '☎',
  pi: 'π',
  pitchfork: '⋔',
  piv: 'ϖ',
  planck: 'ℏ',
  planckh: 'ℎ',
  plankv: 'ℏ',
  plus: '+',
  plusacir: '⨣',
  plusb: '⊞',
  pluscir: '⨢',
  plusdo: '∔',
  plusdu: '⨥',
  pluse: '⩲',
  plusmn: '±',
  plussim: '⨦',
  plustwo: '⨧',
  pm: '±',
  pointint: '⨕',
  popf: '𝕡',
  pound: '£',
  pr: '≺',
  prE: '⪳',
  prap: '⪷',
  prcue: '≼',
  pre: '⪯',
  prec: '≺',
  precapprox: '⪷',
  preccurlyeq: '≼',
  preceq: '⪯',
  precnapprox: '⪹',
  precneqq: '⪵',
  precnsim: '⋨',
  precsim: '≾',
  prime: '′',
  primes: 'ℙ',
  prnE: '⪵',
  prnap: '⪹',
  prnsim: '⋨',
  prod: '∏',
  profalar: '⌮',
  profline: '⌒',
  profsurf: '⌓',
  prop: '∝',
  propto: '∝',
  prsim: '≾',
  prurel: '⊰',
  pscr: '𝓅',
  psi: 'ψ',
  puncsp: ' ',
  qfr: '𝔮',
  qint: '⨌',
  qopf: '𝕢',
  qprime: '⁗',
  qscr: '𝓆',
  quaternions: 'ℍ',
  quatint: '⨖',
  quest: '?',
  questeq: '≟',
  quot: '"',
  rAarr: '⇛',
  rArr: '⇒',
  rAtail: '⤜',
  rBarr: '⤏',
  rHar: '⥤',
  race: '∽̱',
  racute: 'ŕ',
  radic: '√',
  raemptyv: '⦳',
  rang: '⟩',
  rangd: '⦒',
  range: '⦥',
  rangle: '⟩',
  raquo: '»',
  rarr: '→',
  rarrap: '⥵',
  rarrb: '⇥',
  rarrbfs: '⤠',
  rarrc: '⤳',
  rarrfs: '⤞',
  rarrhk: '↪',
  rarrlp: '↬',
  rarrpl: '⥅',
  rarrsim: '⥴',
  rarrtl: '↣',
  rarrw: '↝',
  ratail: '⤚',
  ratio: '∶',
  rationals: 'ℚ',
  rbarr: '⤍',
  rbbrk: '❳',
  rbrace: '}',
  rbrack: ']',
  rbrke: '⦌',
  rbrksld: '⦎',
  rbrkslu: '⦐',
  rcaron: 'ř',
  rcedil: 'ŗ',
  rceil: '⌉',
  rcub: '}',
  rcy: 'р',
  rdca: '⤷',
  rdldhar: '⥩',
  rdquo: '”',
  rdquor: '”',
  rdsh: '↳',
  real: 'ℜ',
  realine: 'ℛ',
  realpart: 'ℜ',
  reals: 'ℝ',
  rect: '▭',
  reg: '®',
  rfisht: '⥽',
  rfloor: '⌋',
  rfr: '𝔯',
  rhard: '⇁',
  rharu: '⇀',
  rharul: '⥬',
  rho: 'ρ',
  rhov: 'ϱ',
  rightarrow: '→',
  rightarrowtail: '↣',
  rightharpoondown: '⇁',
  rightharpoonup: '⇀',
  rightleftarrows: '⇄',
  rightleftharpoons: '⇌',
  rightrightarrows: '⇉',
  rightsquigarrow: '↝',
  rightthreetimes: '⋌',
  ring: '˚',
  risingdotseq: '≓',
  rlarr: '⇄',
  rlhar: '⇌',
  rlm: '‏',
  rmoust: '⎱',
  rmoustache: '⎱',
  rnmid: '⫮',
  roang: '⟭',
  roarr: '⇾',
  robrk: '⟧',
  ropar: '⦆',
  ropf: '𝕣',
  roplus: '⨮',
  rotimes: '⨵',
  rpar: ')',
  rpargt: '⦔',
  rppolint: '⨒',
  rrarr: '⇉',
  rsaquo: '›',
  rscr: '𝓇',
  rsh: '↱',
  rsqb: ']',
  rsquo: '’',
  rsquor: '’',
  rthree: '⋌',
  rtimes: '⋊',
  rtri: '▹',
  rtrie: '⊵',
  rtrif: '▸',
  rtriltri: '⧎',
  ruluhar: '⥨',
  rx: '℞',
  sacute: 'ś',
  sbquo: '‚',
  sc: '≻',
  scE: '⪴',
  scap: '⪸',
  scaron: 'š',
  sccue: '≽',
  sce: '⪰',
  scedil: 'ş',
  scirc: 'ŝ',
  scnE: '⪶',
  scnap: '⪺',
  scnsim: '⋩',
  scpolint: '⨓',
  scsim: '≿',
  scy: 'с',
  sdot: '⋅',
  sdotb: '⊡',
  sdote: '⩦',
  seArr: '⇘',
  searhk: '⤥',
  searr: '↘',
  searrow: '↘',
  sect: '§',
  semi: ';',
  seswar: '⤩',
  setminus: '∖',
  setmn: '∖',
  sext: '✶',
  sfr: '𝔰',
  sfrown: '⌢',
  sharp: '♯',
  shchcy: 'щ',
  shcy: 'ш',
  shortmid: '∣',
  shortparallel: '∥',
  shy: '­',
  sigma: 'σ',
  sigmaf: 'ς',
  sigmav: 'ς',
  sim: '∼',
  simdot: '⩪',
  sime: '≃',
  simeq: '≃',
  simg: '⪞',
  simgE: '⪠',
  siml: '⪝',
  simlE: '⪟',
  simne: '≆',
  simplus: '⨤',
  simrarr: '⥲',
  slarr: '←',
  smallsetminus: '∖',
  smashp: '⨳',
  smeparsl: '⧤',
  smid: '∣',
  smile: '⌣',
  smt: '⪪',
  smte: '⪬',
  smtes: '⪬︀',
  softcy: 'ь',
  sol: '/',
  solb: '⧄',
  solbar: '⌿',
  sopf: '𝕤',
  spades: '♠',
  spadesuit: '♠',
  spar: '∥',
  sqcap: '⊓',
  sqcaps: '⊓︀',
  sqcup: '⊔',
  sqcups: '⊔︀',
  sqsub: '⊏',
  sqsube: '⊑',
  sqsubset: '⊏',
  sqsubseteq: '⊑',
  sqsup: '⊐',
  sqsupe: '⊒',
  sqsupset: '⊐',
  sqsupseteq: '⊒',
  squ: '□',
  square: '□',
  squarf: '▪',
  squf: '▪',
  srarr: '→',
  sscr: '𝓈',
  ssetmn: '∖',
  ssmile: '⌣',
  sstarf: '⋆',
  star: '☆',
  starf: '★',
  straightepsilon: 'ϵ',
  straightphi: 'ϕ',
  strns: '¯',
  sub: '⊂',
  subE: '⫅',
  subdot: '⪽',
  sube: '⊆',
  subedot: '⫃',
  submult: '⫁',
  subnE: '⫋',
  subne: '⊊',
  subplus: '⪿',
  subrarr: '⥹',
  subset: '⊂',
  subseteq: '⊆',
  subseteqq: '⫅',
  subsetneq: '⊊',
  subsetneqq: '⫋',
  subsim: '⫇',
  subsub: '⫕',
  subsup: '⫓',
  succ: '≻',
  succapprox: '⪸',
  succcurlyeq: '≽',
  succeq: '⪰',
  succnapprox: '⪺',
  succneqq: '⪶',
  succnsim: '⋩',
  succsim: '≿',
  sum: '∑',
  sung: '♪',
  sup1: '¹',
  sup2: '²',
  sup3: '³',
  sup: '⊃',
  supE: '⫆',
  supdot: '⪾',
  supdsub: '⫘',
  supe: '⊇',
  supedot: '⫄',
  suphsol: '⟉',
  suphsub: '⫗',
  suplarr: '⥻',
  supmult: '⫂',
  supnE: '⫌',
  supne: '⊋',
  supplus: '⫀',
  supset: '⊃',
  supseteq: '⊇',
  supseteqq: '⫆',
  supsetneq: '⊋',
  supsetneqq: '⫌',
  supsim: '⫈',
  supsub: '⫔',
  supsup: '⫖',
  swArr: '⇙',
  swarhk: '⤦',
  swarr: '↙',
  swarrow: '↙',
  swnwar: '⤪',
  szlig: 'ß',
  target: '⌖',
  tau: 'τ',
  tbrk: '⎴',
  tcaron: 'ť',
  tcedil: 'ţ',
  tcy: 'т',
  tdot: '⃛',
  telrec: '⌕',
  tfr: '𝔱',
  there4: '∴',
  therefore: '∴',
  theta: 'θ',
  thetasym: 'ϑ',
  thetav: 'ϑ',
  thickapprox: '≈',
  thicksim: '∼',
  thinsp: ' ',
  thkap: '≈',
  thksim: '∼',
  thorn: 'þ',
  tilde: '˜',
  times: '×',
  timesb: '⊠',
  timesbar: '⨱',
  timesd: '⨰',
  tint: '∭',
  toea: '⤨',
  top: '⊤',
  topbot: '⌶',
  topcir: '⫱',
  topf: '𝕥',
  topfork: '⫚',
  tosa: '⤩',
  tprime: '‴',
  trade: '™',
  triangle: '▵',
  triangledown: '▿',
  triangleleft: '◃',
  trianglelefteq: '⊴',
  triangleq: '≜',
  triangleright: '▹',
  trianglerighteq: '⊵',
  tridot: '◬',
  trie: '≜',
  triminus: '⨺',
  triplus: '⨹',
  trisb: '⧍',
  tritime: '⨻',
  trpezium: '⏢',
  tscr: '𝓉',
  tscy: 'ц',
  tshcy: 'ћ',
  tstrok: 'ŧ',
  twixt: '≬',
  twoheadleftarrow: '↞',
  twoheadrightarrow: '↠',
  uArr: '⇑',
  uHar: '⥣',
  uacute: 'ú',
  uarr: '↑',
  ubrcy: 'ў',
  ubreve: 'ŭ',
  ucirc: 'û',
  ucy: 'у',
  udarr: '⇅',
  udblac: 'ű',
  udhar: '⥮',
  ufisht: '⥾',
  ufr: '𝔲',
  ugrave: 'ù',
  uharl: '↿',
  uharr: '↾',
  uhblk: '▀',
  ulcorn: '⌜',
  ulcorner: '⌜',
  ulcrop: '⌏',
  ultri: '◸',
  umacr: 'ū',
  uml: '¨',
  uogon: 'ų',
  uopf: '𝕦',
  uparrow: '↑',
  updownarrow: '↕',
  upharpoonleft: '↿',
  upharpoonright: '↾',
  uplus: '⊎',
  upsi: 'υ',
  upsih: 'ϒ',
  upsilon: 'υ',
  upuparrows: '⇈',
  urcorn: '⌝',
  urcorner: '⌝',
  urcrop: '⌎',
  uring: 'ů',
  urtri: '◹',
  uscr: '𝓊',
  utdot: '⋰',
  utilde: 'ũ',
  utri: '▵',
  utrif: '▴',
  uuarr: '⇈',
  uuml: 'ü',
  uwangle: '⦧',
  vArr: '⇕',
  vBar: '⫨',
  vBarv: '⫩',
  vDash: '⊨',
  vangrt: '⦜',
  varepsilon: 'ϵ',
  varkappa: 'ϰ',
  varnothing: '∅',
  varphi: 'ϕ',
  varpi: 'ϖ',
  varpropto: '∝',
  varr: '↕',
  varrho: 'ϱ',
  varsigma: 'ς',
  varsubsetneq: '⊊︀',
  varsubsetneqq: '⫋︀',
  varsupsetneq: '⊋︀',
  varsupsetneqq: '⫌︀',
  vartheta: 'ϑ',
  vartriangleleft: '⊲',
  vartriangleright: '⊳',
  vcy: 'в',
  vdash: '⊢',
  vee: '∨',
  veebar: '⊻',
  veeeq: '≚',
  vellip: '⋮',
  verbar: '|',
  vert: '|',
  vfr: '𝔳',
  vltri: '⊲',
  vnsub: '⊂⃒',
  vnsup: '⊃⃒',
  vopf: '𝕧',
  vprop: '∝',
  vrtri: '⊳',
  vscr: '𝓋',
  vsubnE: '⫋︀',
  vsubne: '⊊︀',
  vsupnE: '⫌︀',
  vsupne: '⊋︀',
  vzigzag: '⦚',
  wcirc: 'ŵ',
  wedbar: '⩟',
  wedge: '∧',
  wedgeq: '≙',
  weierp: '℘',
  wfr: '𝔴',
  wopf: '𝕨',
  wp: '℘',
  wr: '≀',
  wreath: '≀',
  wscr: '𝓌',
  xcap: '⋂',
  xcirc: '◯',
  xcup: '⋃',
  xdtri: '▽',
  xfr: '𝔵',
  xhArr: '⟺',
  xharr: '⟷',
  xi: 'ξ',
  xlArr: '⟸',
  xlarr: '⟵',
  xmap: '⟼',
  xnis: '⋻',
  xodot: '⨀',
  xopf: '𝕩',
  xoplus: '⨁',
  xotime: '⨂',
  xrArr: '⟹',
  xrarr: '⟶',
  xscr: '𝓍',
  xsqcup: '⨆',
  xuplus: '⨄',
  xutri: '△',
  xvee: '⋁',
  xwedge: '⋀',
  yacute: 'ý',
  yacy: 'я',
  ycirc: 'ŷ',
  ycy: 'ы',
  yen: '¥',
  yfr: '𝔶',
  yicy: 'ї',
  yopf: '𝕪',
  yscr: '𝓎',
  yucy: 'ю',
  yuml: 'ÿ',
  zacute: 'ź',
  zcaron: 'ž',
  zcy: 'з',
  zdot: 'ż',
  zeetrf: 'ℨ',
  zeta: 'ζ',
  zfr: '𝔷',
  zhcy: 'ж',
  zigrarr: '⇝',
  zopf: '𝕫',
  zscr: '𝓏',
  zwj: '‍',
  zwnj: '‌'
}

;// CONCATENATED MODULE: ./node_modules/decode-named-character-reference/index.js


// To do: next major: use `Object.hasOwn`.
const own = {}.hasOwnProperty

function decodeNamedCharacterReference(value) {
  return own.call(characterEntities, value) ? characterEntities[value] : false
}

;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/character-reference.js



const characterReference = {
  name: 'characterReference',
  tokenize: tokenizeCharacterReference
};

function tokenizeCharacterReference(effects, ok, nok) {
  const self = this;
  let size = 0;
  let max;
  let test;
  return start;

  function start(code) {
	effects.enter("characterReference");
	effects.enter("characterReferenceMarker");
	effects.consume(code);
	effects.exit("characterReferenceMarker");
	return open;
  }

  function open(code) {
	if (code === 35) {
	  effects.enter("characterReferenceMarkerNumeric");
	  effects.consume(code);
	  effects.exit("characterReferenceMarkerNumeric");
	  return numeric;
	}
	effects.enter("characterReferenceValue");
	max = 31;
	test = micromark_util_character/* asciiAlphanumeric */.lV;
	return value(code);
  }

  function numeric(code) {
	if (code === 88 || code === 120) {
	  effects.enter("characterReferenceMarkerHexadecimal");
	  effects.consume(code);
	  effects.exit("characterReferenceMarkerHexadecimal");
	  effects.enter("characterReferenceValue");
	  max = 6;
	  test = micromark_util_character/* asciiHexDigit */.ok;
	  return value;
	}
	effects.enter("characterReferenceValue");
	max = 7;
	test = micromark_util_character/* asciiDigit */.BM;
	return value(code);
  }

  function value(code) {
	if (code === 59 && size) {
	  const token = effects.exit("characterReferenceValue");
	  if (test === micromark_util_character/* asciiAlphanumeric */.lV && !decodeNamedCharacterReference(self.sliceSerialize(token))) {
		return nok(code);
	  }

	  // To do: `markdown-rs` uses a different name:
	  // `CharacterReferenceMarkerSemi`.
	  effects.enter("characterReferenceMarker");
	  effects.consume(code);
	  effects.exit("characterReferenceMarker");
	  effects.exit("characterReference");
	  return ok;
	}
	if (test(code) && size++ < max) {
	  effects.consume(code);
	  return value;
	}
	return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/character-escape.js


const characterEscape = {
  name: 'characterEscape',
  tokenize: tokenizeCharacterEscape
};

function tokenizeCharacterEscape(effects, ok, nok) {
  return start;

  function start(code) {
	effects.enter("characterEscape");
	effects.enter("escapeMarker");
	effects.consume(code);
	effects.exit("escapeMarker");
	return inside;
  }

  function inside(code) {
	// ASCII punctuation.
	if ((0,micromark_util_character/* asciiPunctuation */.ol)(code)) {
	  effects.enter("characterEscapeValue");
	  effects.consume(code);
	  effects.exit("characterEscapeValue");
	  effects.exit("characterEscape");
	  return ok;
	}
	return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/line-ending.js



const lineEnding = {
  name: 'lineEnding',
  tokenize: tokenizeLineEnding
};

function tokenizeLineEnding(effects, ok) {
  return start;

  function start(code) {
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return (0,micromark_factory_space/* factorySpace */.N)(effects, ok, "linePrefix");
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-resolve-all/index.js
var micromark_util_resolve_all = __webpack_require__(6728);
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-end.js









const labelEnd = {
  name: 'labelEnd',
  resolveAll: resolveAllLabelEnd,
  resolveTo: resolveToLabelEnd,
  tokenize: tokenizeLabelEnd
};

const resourceConstruct = {
  tokenize: tokenizeResource
};
const referenceFullConstruct = {
  tokenize: tokenizeReferenceFull
};
const referenceCollapsedConstruct = {
  tokenize: tokenizeReferenceCollapsed
};

function resolveAllLabelEnd(events) {
  let index = -1;
  const newEvents = [];
  while (++index < events.length) {
	const token = events[index][1];
	newEvents.push(events[index]);
	if (token.type === "labelImage" || token.type === "labelLink" || token.type === "labelEnd") {
	  // Remove the marker.
	  const offset = token.type === "labelImage" ? 4 : 2;
	  token.type = "data";
	  index += offset;
	}
  }

  // If the events are equal, we don't have to copy newEvents to events
  if (events.length !== newEvents.length) {
	(0,micromark_util_chunked/* splice */.m)(events, 0, events.length, newEvents);
  }
  return events;
}

function resolveToLabelEnd(events, context) {
  let index = events.length;
  let offset = 0;
  let open;
  let close;
  let media;

  // Find an opening.
  while (index--) {
	const token = events[index][1];
	if (open) {
	  // If we see another link, or inactive link label, we’ve been here before.
	  if (token.type === "link" || token.type === "labelLink" && token._inactive) {
		break;
	  }

	  // Mark other link openings as inactive, as we can’t have links in
	  // links.
	  if (events[index][0] === 'enter' && token.type === "labelLink") {
		token._inactive = true;
	  }
	} else if (close) {
	  if (events[index][0] === 'enter' && (token.type === "labelImage" || token.type === "labelLink") && !token._balanced) {
		open = index;
		if (token.type !== "labelLink") {
		  offset = 2;
		  break;
		}
	  }
	} else if (token.type === "labelEnd") {
	  close = index;
	}
  }
  const group = {
	type: events[open][1].type === "labelLink" ? "link" : "image",
	start: {
	  ...events[open][1].start
	},
	end: {
	  ...events[events.length - 1][1].end
	}
  };
  const label = {
	type: "label",
	start: {
	  ...events[open][1].start
	},
	end: {
	  ...events[close][1].end
	}
  };
  const text = {
	type: "labelText",
	start: {
	  ...events[open + offset + 2][1].end
	},
	end: {
	  ...events[close - 2][1].start
	}
  };
  media = [['enter', group, context], ['enter', label, context]];

  // Opening marker.
  media = (0,micromark_util_chunked/* push */.V)(media, events.slice(open + 1, open + offset + 3));

  // Text open.
  media = (0,micromark_util_chunked/* push */.V)(media, [['enter', text, context]]);

  // Always populated by defaults.

  // Between.
  media = (0,micromark_util_chunked/* push */.V)(media, (0,micromark_util_resolve_all/* resolveAll */.W)(context.parser.constructs.insideSpan.null, events.slice(open + offset + 4, close - 3), context));

  // Text close, marker close, label close.
  media = (0,micromark_util_chunked/* push */.V)(media, [['exit', text, context], events[close - 2], events[close - 1], ['exit', label, context]]);

  // Reference, resource, or so.
  media = (0,micromark_util_chunked/* push */.V)(media, events.slice(close + 1));

  // Media close.
  media = (0,micromark_util_chunked/* push */.V)(media, [['exit', group, context]]);
  (0,micromark_util_chunked/* splice */.m)(events, open, events.length, media);
  return events;
}

function tokenizeLabelEnd(effects, ok, nok) {
  const self = this;
  const labelStarts = self._labelStarts;
  let labelStart;
  let defined;
  if (labelStarts) {
	// Discard ones that failed to close,
	// they’re not needed anymore.
	while (labelStarts.length > 0 && labelStarts[labelStarts.length - 1]._balanced) {
	  labelStarts.pop();
	}
	labelStart = labelStarts[labelStarts.length - 1];
  }
  return start;

  function start(code) {
	// If there is not an okay opening.
	if (!labelStart) {
	  return nok(code);
	}

	// If the corresponding label (link) start is marked as inactive,
	// it means we’d be wrapping a link, like this:
	//
	// ```markdown
	// > | a [b [c](d) e](f) g.
	//                  ^
	// ```
	//
	// We can’t have that, so it’s just balanced brackets.
	if (labelStart._inactive) {
	  return labelEndNok(code);
	}
	defined = self.parser.defined.includes((0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(self.sliceSerialize({
	  start: labelStart.end,
	  end: self.now()
	})));
	effects.enter("labelEnd");
	effects.enter("labelMarker");
	effects.consume(code);
	effects.exit("labelMarker");
	effects.exit("labelEnd");
	return after;
  }

  function after(code) {
	// Note: `markdown-rs` also parses GFM footnotes here, which for us is in
	// an extension.

	// Resource (`[asd](fgh)`)?
	if (code === 40) {
	  return effects.attempt(resourceConstruct, labelEndOk, defined ? labelEndOk : labelEndNok)(code);
	}

	// Full (`[asd][fgh]`) or collapsed (`[asd][]`) reference?
	if (code === 91) {
	  return effects.attempt(referenceFullConstruct, labelEndOk, defined ? referenceNotFull : labelEndNok)(code);
	}

	// Shortcut (`[asd]`) reference?
	return defined ? labelEndOk(code) : labelEndNok(code);
  }

  function referenceNotFull(code) {
	return effects.attempt(referenceCollapsedConstruct, labelEndOk, labelEndNok)(code);
  }

  function labelEndOk(code) {
	// Note: `markdown-rs` does a bunch of stuff here.
	// This label start is now used up: discard it so it’s never found again.

	labelStarts.pop();
	return ok(code);
  }

  function labelEndNok(code) {
	labelStart._balanced = true;
	return nok(code);
  }
}

function tokenizeResource(effects, ok, nok) {
  return resourceStart;

  function resourceStart(code) {
	effects.enter("resource");
	effects.enter("resourceMarker");
	effects.consume(code);
	effects.exit("resourceMarker");
	return resourceBefore;
  }

  function resourceBefore(code) {
	return (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) ? factoryWhitespace(effects, resourceOpen)(code) : resourceOpen(code);
  }

  function resourceOpen(code) {
	if (code === 41) {
	  return resourceEnd(code);
	}
	return factoryDestination(effects, resourceDestinationAfter, resourceDestinationMissing, "resourceDestination", "resourceDestinationLiteral", "resourceDestinationLiteralMarker", "resourceDestinationRaw", "resourceDestinationString", 32)(code);
  }

  function resourceDestinationAfter(code) {
	return (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) ? factoryWhitespace(effects, resourceBetween)(code) : resourceEnd(code);
  }

  function resourceDestinationMissing(code) {
	return nok(code);
  }

  function resourceBetween(code) {
	if (code === 34 || code === 39 || code === 40) {
	  return factoryTitle(effects, resourceTitleAfter, nok, "resourceTitle", "resourceTitleMarker", "resourceTitleString")(code);
	}
	return resourceEnd(code);
  }

  function resourceTitleAfter(code) {
	return (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code) ? factoryWhitespace(effects, resourceEnd)(code) : resourceEnd(code);
  }

  function resourceEnd(code) {
	if (code === 41) {
	  effects.enter("resourceMarker");
	  effects.consume(code);
	  effects.exit("resourceMarker");
	  effects.exit("resource");
	  return ok;
	}
	return nok(code);
  }
}

function tokenizeReferenceFull(effects, ok, nok) {
  const self = this;
  return referenceFull;

  function referenceFull(code) {
	return factoryLabel.call(self, effects, referenceFullAfter, referenceFullMissing, "reference", "referenceMarker", "referenceString")(code);
  }

  function referenceFullAfter(code) {
	return self.parser.defined.includes((0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(self.sliceSerialize(self.events[self.events.length - 1][1]).slice(1, -1))) ? ok(code) : nok(code);
  }

  function referenceFullMissing(code) {
	return nok(code);
  }
}

function tokenizeReferenceCollapsed(effects, ok, nok) {
  return referenceCollapsedStart;

  function referenceCollapsedStart(code) {
	// We only attempt a collapsed label if there’s a `[`.

	effects.enter("reference");
	effects.enter("referenceMarker");
	effects.consume(code);
	effects.exit("referenceMarker");
	return referenceCollapsedOpen;
  }

  function referenceCollapsedOpen(code) {
	if (code === 93) {
	  effects.enter("referenceMarker");
	  effects.consume(code);
	  effects.exit("referenceMarker");
	  effects.exit("reference");
	  return ok;
	}
	return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-start-image.js



const labelStartImage = {
  name: 'labelStartImage',
  resolveAll: labelEnd.resolveAll,
  tokenize: tokenizeLabelStartImage
};

function tokenizeLabelStartImage(effects, ok, nok) {
  const self = this;
  let labelImage;
  return start;

  function start(code) {
	effects.enter("labelImage");
	effects.enter("labelImageMarker");
	effects.consume(code);
	effects.exit("labelImageMarker");
	return open;
  }

  function open(code) {
	if (code === 91) {
	  effects.enter("labelMarker");
	  effects.consume(code);
	  effects.exit("labelMarker");
	  labelImage = effects.exit("labelImage");
	  return after;
	}
	return nok(code);
  }

  function after(code) {
	// To do: use a new field to do this, this is still needed for
	// `micromark-extension-gfm-footnote`, but the `label-start-link`
	// behavior isn’t.
	// Hidden footnotes hook.
	/* c8 ignore next 6 */
	if (code === 94 && '_hiddenFootnoteSupport' in self.parser.constructs) {
	  return nok(code);
	}
	self._labelStarts = self._labelStarts || [];
	self._labelStarts.push(labelImage);
	return ok(code);
  }
}
// EXTERNAL MODULE: ./node_modules/micromark-util-classify-character/index.js
var micromark_util_classify_character = __webpack_require__(4386);
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/attention.js




const attention = {
  name: 'attention',
  resolveAll: resolveAllAttention,
  tokenize: tokenizeAttention
};

// eslint-disable-next-line complexity
function resolveAllAttention(events, context) {
  let index = -1;
  let nextEvents;

  // Walk through all events.
  //
  // Note: performance of this is fine on an mb of normal markdown, but it’s
  // a bottleneck for malicious stuff.
  while (++index < events.length) {
	// Find a token that can close.
	if (events[index][0] === 'enter' && events[index][1].type === 'attentionSequence' && events[index][1]._close) {
	  let open = index;

	  // Now walk back to find an opener.
	  while (open--) {
		// Find a token that can open the closer.
		if (events[open][0] === 'exit' && events[open][1].type === 'attentionSequence' && events[open][1]._open &&
		// If the markers are the same:
		context.sliceSerialize(events[open][1]).charCodeAt(0) === context.sliceSerialize(events[index][1]).charCodeAt(0)) {
		  // If the opening can close or the closing can open,
		  // and the close size *is not* a multiple of three,
		  // but the sum of the opening and closing size *is* multiple of three,
		  // then don’t match.
		  if ((events[open][1]._close || events[index][1]._open) && (events[index][1].end.offset - events[index][1].start.offset) % 3 && !((events[open][1].end.offset - events[open][1].start.offset + events[index][1].end.offset - events[index][1].start.offset) % 3)) {
			continue;
		  }

		  // Number of markers to use from the sequence.
		  const use = events[open][1].end.offset - events[open][1].start.offset > 1 && events[index][1].end.offset - events[index][1].start.offset > 1 ? 2 : 1;
		  const start = {
			...events[open][1].end
		  };
		  const end = {
			...events[index][1].start
		  };
		  movePoint(start, -use);
		  movePoint(end, use);
		  const openingSequence = {
			type: use > 1 ? "strongSequence" : "emphasisSequence",
			start,
			end: {
			  ...events[open][1].end
			}
		  };
		  const closingSequence = {
			type: use > 1 ? "strongSequence" : "emphasisSequence",
			start: {
			  ...events[index][1].start
			},
			end
		  };
		  const text = {
			type: use > 1 ? "strongText" : "emphasisText",
			start: {
			  ...events[open][1].end
			},
			end: {
			  ...events[index][1].start
			}
		  };
		  const group = {
			type: use > 1 ? "strong" : "emphasis",
			start: {
			  ...openingSequence.start
			},
			end: {
			  ...closingSequence.end
			}
		  };
		  events[open][1].end = {
			...openingSequence.start
		  };
		  events[index][1].start = {
			...closingSequence.end
		  };
		  nextEvents = [];

		  // If there are more markers in the opening, add them before.
		  if (events[open][1].end.offset - events[open][1].start.offset) {
			nextEvents = (0,micromark_util_chunked/* push */.V)(nextEvents, [['enter', events[open][1], context], ['exit', events[open][1], context]]);
		  }

		  // Opening.
		  nextEvents = (0,micromark_util_chunked/* push */.V)(nextEvents, [['enter', group, context], ['enter', openingSequence, context], ['exit', openingSequence, context], ['enter', text, context]]);

		  // Always populated by defaults.

		  // Between.
		  nextEvents = (0,micromark_util_chunked/* push */.V)(nextEvents, (0,micromark_util_resolve_all/* resolveAll */.W)(context.parser.constructs.insideSpan.null, events.slice(open + 1, index), context));

		  // Closing.
		  nextEvents = (0,micromark_util_chunked/* push */.V)(nextEvents, [['exit', text, context], ['enter', closingSequence, context], ['exit', closingSequence, context], ['exit', group, context]]);

		  let offset = 0;

		  // If there are more markers in the closing, add them after.
		  if (events[index][1].end.offset - events[index][1].start.offset) {
			offset = 2;
			nextEvents = (0,micromark_util_chunked/* push */.V)(nextEvents, [['enter', events[index][1], context], ['exit', events[index][1], context]]);
		  }
		  (0,micromark_util_chunked/* splice */.m)(events, open - 1, index - open + 3, nextEvents);
		  index = open + nextEvents.length - offset - 2;
		  break;
		}
	  }
	}
  }

  // Remove remaining sequences.
  index = -1;
  while (++index < events.length) {
	if (events[index][1].type === 'attentionSequence') {
	  events[index][1].type = 'data';
	}
  }
  return events;
}

function tokenizeAttention(effects, ok) {
  const attentionMarkers = this.parser.constructs.attentionMarkers.null;
  const previous = this.previous;
  const before = (0,micromark_util_classify_character/* classifyCharacter */.S)(previous);

  let marker;
  return start;

  function start(code) {
	marker = code;
	effects.enter('attentionSequence');
	return inside(code);
  }

  function inside(code) {
	if (code === marker) {
	  effects.consume(code);
	  return inside;
	}
	const token = effects.exit('attentionSequence');

	// To do: next major: move this to resolver, just like `markdown-rs`.
	const after = (0,micromark_util_classify_character/* classifyCharacter */.S)(code);

	// Always populated by defaults.

	// Note: `*` and `_` are in `attentionMarkers` through core.
	// They are excluded here as the loosening is meant for markers registered
	// by *other* constructs (such as GFM strikethrough’s `~`).
	const open = !after || after === 2 && before || attentionMarkers.includes(code) && code !== 42 && code !== 95;
	const close = !before || before === 2 && after || attentionMarkers.includes(previous) && previous !== 42 && previous !== 95;
	token._open = Boolean(marker === 42 ? open : open && (before || !close));
	token._close = Boolean(marker === 42 ? close : close && (after || !open));
	return ok(code);
  }
}

function movePoint(point, offset) {
  point.column += offset;
  point.offset += offset;
  point._bufferIndex += offset;
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/autolink.js


const autolink = {
  name: 'autolink',
  tokenize: tokenizeAutolink
};

function tokenizeAutolink(effects, ok, nok) {
  let size = 0;
  return start;

  function start(code) {
	effects.enter("autolink");
	effects.enter("autolinkMarker");
	effects.consume(code);
	effects.exit("autolinkMarker");
	effects.enter("autolinkProtocol");
	return open;
  }

  function open(code) {
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  return schemeOrEmailAtext;
	}
	if (code === 64) {
	  return nok(code);
	}
	return emailAtext(code);
  }

  function schemeOrEmailAtext(code) {
	// ASCII alphanumeric and `+`, `-`, and `.`.
	if (code === 43 || code === 45 || code === 46 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) {
	  // Count the previous alphabetical from `open` too.
	  size = 1;
	  return schemeInsideOrEmailAtext(code);
	}
	return emailAtext(code);
  }

  function schemeInsideOrEmailAtext(code) {
	if (code === 58) {
	  effects.consume(code);
	  size = 0;
	  return urlInside;
	}

	// ASCII alphanumeric and `+`, `-`, and `.`.
	if ((code === 43 || code === 45 || code === 46 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) && size++ < 32) {
	  effects.consume(code);
	  return schemeInsideOrEmailAtext;
	}
	size = 0;
	return emailAtext(code);
  }

  function urlInside(code) {
	if (code === 62) {
	  effects.exit("autolinkProtocol");
	  effects.enter("autolinkMarker");
	  effects.consume(code);
	  effects.exit("autolinkMarker");
	  effects.exit("autolink");
	  return ok;
	}

	// ASCII control, space, or `<`.
	if (code === null || code === 32 || code === 60 || (0,micromark_util_character/* asciiControl */.JQ)(code)) {
	  return nok(code);
	}
	effects.consume(code);
	return urlInside;
  }

  function emailAtext(code) {
	if (code === 64) {
	  effects.consume(code);
	  return emailAtSignOrDot;
	}
	if ((0,micromark_util_character/* asciiAtext */.cx)(code)) {
	  effects.consume(code);
	  return emailAtext;
	}
	return nok(code);
  }

  function emailAtSignOrDot(code) {
	return (0,micromark_util_character/* asciiAlphanumeric */.lV)(code) ? emailLabel(code) : nok(code);
  }

  function emailLabel(code) {
	if (code === 46) {
	  effects.consume(code);
	  size = 0;
	  return emailAtSignOrDot;
	}
	if (code === 62) {
	  // Exit, then change the token type.
	  effects.exit("autolinkProtocol").type = "autolinkEmail";
	  effects.enter("autolinkMarker");
	  effects.consume(code);
	  effects.exit("autolinkMarker");
	  effects.exit("autolink");
	  return ok;
	}
	return emailValue(code);
  }

  function emailValue(code) {
	// ASCII alphanumeric or `-`.
	if ((code === 45 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) && size++ < 63) {
	  const next = code === 45 ? emailValue : emailLabel;
	  effects.consume(code);
	  return next;
	}
	return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/html-text.js



const htmlText = {
  name: 'htmlText',
  tokenize: tokenizeHtmlText
};

function tokenizeHtmlText(effects, ok, nok) {
  const self = this;
  let marker;
  let index;
  let returnState;
  return start;

  function start(code) {
	effects.enter("htmlText");
	effects.enter("htmlTextData");
	effects.consume(code);
	return open;
  }

  function open(code) {
	if (code === 33) {
	  effects.consume(code);
	  return declarationOpen;
	}
	if (code === 47) {
	  effects.consume(code);
	  return tagCloseStart;
	}
	if (code === 63) {
	  effects.consume(code);
	  return instruction;
	}

	// ASCII alphabetical.
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  return tagOpen;
	}
	return nok(code);
  }

  function declarationOpen(code) {
	if (code === 45) {
	  effects.consume(code);
	  return commentOpenInside;
	}
	if (code === 91) {
	  effects.consume(code);
	  index = 0;
	  return cdataOpenInside;
	}
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  return declaration;
	}
	return nok(code);
  }

  function commentOpenInside(code) {
	if (code === 45) {
	  effects.consume(code);
	  return commentEnd;
	}
	return nok(code);
  }

  function comment(code) {
	if (code === null) {
	  return nok(code);
	}
	if (code === 45) {
	  effects.consume(code);
	  return commentClose;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = comment;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return comment;
  }

  function commentClose(code) {
	if (code === 45) {
	  effects.consume(code);
	  return commentEnd;
	}
	return comment(code);
  }

  function commentEnd(code) {
	return code === 62 ? end(code) : code === 45 ? commentClose(code) : comment(code);
  }

  function cdataOpenInside(code) {
	const value = "CDATA[";
	if (code === value.charCodeAt(index++)) {
	  effects.consume(code);
	  return index === value.length ? cdata : cdataOpenInside;
	}
	return nok(code);
  }

  function cdata(code) {
	if (code === null) {
	  return nok(code);
	}
	if (code === 93) {
	  effects.consume(code);
	  return cdataClose;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = cdata;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return cdata;
  }

  function cdataClose(code) {
	if (code === 93) {
	  effects.consume(code);
	  return cdataEnd;
	}
	return cdata(code);
  }

  function cdataEnd(code) {
	if (code === 62) {
	  return end(code);
	}
	if (code === 93) {
	  effects.consume(code);
	  return cdataEnd;
	}
	return cdata(code);
  }

  function declaration(code) {
	if (code === null || code === 62) {
	  return end(code);
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = declaration;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return declaration;
  }

  function instruction(code) {
	if (code === null) {
	  return nok(code);
	}
	if (code === 63) {
	  effects.consume(code);
	  return instructionClose;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = instruction;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return instruction;
  }

  function instructionClose(code) {
	return code === 62 ? end(code) : instruction(code);
  }

  function tagCloseStart(code) {
	// ASCII alphabetical.
	if ((0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  return tagClose;
	}
	return nok(code);
  }

  function tagClose(code) {
	// ASCII alphanumerical and `-`.
	if (code === 45 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) {
	  effects.consume(code);
	  return tagClose;
	}
	return tagCloseBetween(code);
  }

  function tagCloseBetween(code) {
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = tagCloseBetween;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return tagCloseBetween;
	}
	return end(code);
  }

  function tagOpen(code) {
	// ASCII alphanumerical and `-`.
	if (code === 45 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) {
	  effects.consume(code);
	  return tagOpen;
	}
	if (code === 47 || code === 62 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  return tagOpenBetween(code);
	}
	return nok(code);
  }

  function tagOpenBetween(code) {
	if (code === 47) {
	  effects.consume(code);
	  return end;
	}

	// ASCII alphabetical and `:` and `_`.
	if (code === 58 || code === 95 || (0,micromark_util_character/* asciiAlpha */.CW)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeName;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = tagOpenBetween;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return tagOpenBetween;
	}
	return end(code);
  }

  function tagOpenAttributeName(code) {
	// ASCII alphabetical and `-`, `.`, `:`, and `_`.
	if (code === 45 || code === 46 || code === 58 || code === 95 || (0,micromark_util_character/* asciiAlphanumeric */.lV)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeName;
	}
	return tagOpenAttributeNameAfter(code);
  }

  function tagOpenAttributeNameAfter(code) {
	if (code === 61) {
	  effects.consume(code);
	  return tagOpenAttributeValueBefore;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = tagOpenAttributeNameAfter;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeNameAfter;
	}
	return tagOpenBetween(code);
  }

  function tagOpenAttributeValueBefore(code) {
	if (code === null || code === 60 || code === 61 || code === 62 || code === 96) {
	  return nok(code);
	}
	if (code === 34 || code === 39) {
	  effects.consume(code);
	  marker = code;
	  return tagOpenAttributeValueQuoted;
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = tagOpenAttributeValueBefore;
	  return lineEndingBefore(code);
	}
	if ((0,micromark_util_character/* markdownSpace */.On)(code)) {
	  effects.consume(code);
	  return tagOpenAttributeValueBefore;
	}
	effects.consume(code);
	return tagOpenAttributeValueUnquoted;
  }

  function tagOpenAttributeValueQuoted(code) {
	if (code === marker) {
	  effects.consume(code);
	  marker = undefined;
	  return tagOpenAttributeValueQuotedAfter;
	}
	if (code === null) {
	  return nok(code);
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  returnState = tagOpenAttributeValueQuoted;
	  return lineEndingBefore(code);
	}
	effects.consume(code);
	return tagOpenAttributeValueQuoted;
  }

  function tagOpenAttributeValueUnquoted(code) {
	if (code === null || code === 34 || code === 39 || code === 60 || code === 61 || code === 96) {
	  return nok(code);
	}
	if (code === 47 || code === 62 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  return tagOpenBetween(code);
	}
	effects.consume(code);
	return tagOpenAttributeValueUnquoted;
  }

  function tagOpenAttributeValueQuotedAfter(code) {
	if (code === 47 || code === 62 || (0,micromark_util_character/* markdownLineEndingOrSpace */.Ee)(code)) {
	  return tagOpenBetween(code);
	}
	return nok(code);
  }

  function end(code) {
	if (code === 62) {
	  effects.consume(code);
	  effects.exit("htmlTextData");
	  effects.exit("htmlText");
	  return ok;
	}
	return nok(code);
  }

  function lineEndingBefore(code) {
	effects.exit("htmlTextData");
	effects.enter("lineEnding");
	effects.consume(code);
	effects.exit("lineEnding");
	return lineEndingAfter;
  }

  function lineEndingAfter(code) {
	// Always populated by defaults.

	return (0,micromark_util_character/* markdownSpace */.On)(code) ? (0,micromark_factory_space/* factorySpace */.N)(effects, lineEndingAfterPrefix, "linePrefix", self.parser.constructs.disable.null.includes('codeIndented') ? undefined : 4)(code) : lineEndingAfterPrefix(code);
  }

  function lineEndingAfterPrefix(code) {
	effects.enter("htmlTextData");
	return returnState(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/label-start-link.js



const labelStartLink = {
  name: 'labelStartLink',
  resolveAll: labelEnd.resolveAll,
  tokenize: tokenizeLabelStartLink
};

function tokenizeLabelStartLink(effects, ok, nok) {
  const self = this;
  let labelLink;
  return start;

  function start(code) {
	effects.enter("labelLink");
	effects.enter("labelMarker");
	effects.consume(code);
	effects.exit("labelMarker");
	labelLink = effects.exit("labelLink");
	return after;
  }

  function after(code) {
	// To do: this isn’t needed in `micromark-extension-gfm-footnote`,
	// remove.
	// Hidden footnotes hook.
	/* c8 ignore next 6 */
	if (code === 94 && '_hiddenFootnoteSupport' in self.parser.constructs) {
	  return nok(code);
	}
	self._labelStarts = self._labelStarts || [];
	self._labelStarts.push(labelLink);
	return ok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/hard-break-escape.js


const hardBreakEscape = {
  name: 'hardBreakEscape',
  tokenize: tokenizeHardBreakEscape
};

function tokenizeHardBreakEscape(effects, ok, nok) {
  return start;

  function start(code) {
	effects.enter("hardBreakEscape");
	effects.consume(code);
	return after;
  }

  function after(code) {
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("hardBreakEscape");
	  return ok(code);
	}
	return nok(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-core-commonmark/lib/code-text.js


const codeText = {
  name: 'codeText',
  previous,
  resolve: resolveCodeText,
  tokenize: tokenizeCodeText
};

// To do: next major: don’t resolve, like `markdown-rs`.
function resolveCodeText(events) {
  let tailExitIndex = events.length - 4;
  let headEnterIndex = 3;
  let index;
  let enter;

  // If we start and end with an EOL or a space.
  if ((events[headEnterIndex][1].type === "lineEnding" || events[headEnterIndex][1].type === 'space') && (events[tailExitIndex][1].type === "lineEnding" || events[tailExitIndex][1].type === 'space')) {
	index = headEnterIndex;

	// And we have data.
	while (++index < tailExitIndex) {
	  if (events[index][1].type === "codeTextData") {
		// Then we have padding.
		events[headEnterIndex][1].type = "codeTextPadding";
		events[tailExitIndex][1].type = "codeTextPadding";
		headEnterIndex += 2;
		tailExitIndex -= 2;
		break;
	  }
	}
  }

  // Merge adjacent spaces and data.
  index = headEnterIndex - 1;
  tailExitIndex++;
  while (++index <= tailExitIndex) {
	if (enter === undefined) {
	  if (index !== tailExitIndex && events[index][1].type !== "lineEnding") {
		enter = index;
	  }
	} else if (index === tailExitIndex || events[index][1].type === "lineEnding") {
	  events[enter][1].type = "codeTextData";
	  if (index !== enter + 2) {
		events[enter][1].end = events[index - 1][1].end;
		events.splice(enter + 2, index - enter - 2);
		tailExitIndex -= index - enter - 2;
		index = enter + 2;
	  }
	  enter = undefined;
	}
  }
  return events;
}

function previous(code) {
  // If there is a previous code, there will always be a tail.
  return code !== 96 || this.events[this.events.length - 1][1].type === "characterEscape";
}

function tokenizeCodeText(effects, ok, nok) {
  const self = this;
  let sizeOpen = 0;
  let size;
  let token;
  return start;

  function start(code) {
	effects.enter("codeText");
	effects.enter("codeTextSequence");
	return sequenceOpen(code);
  }

  function sequenceOpen(code) {
	if (code === 96) {
	  effects.consume(code);
	  sizeOpen++;
	  return sequenceOpen;
	}
	effects.exit("codeTextSequence");
	return between(code);
  }

  function between(code) {
	// EOF.
	if (code === null) {
	  return nok(code);
	}

	// To do: next major: don’t do spaces in resolve, but when compiling,
	// like `markdown-rs`.
	// Tabs don’t work, and virtual spaces don’t make sense.
	if (code === 32) {
	  effects.enter('space');
	  effects.consume(code);
	  effects.exit('space');
	  return between;
	}

	// Closing fence? Could also be data.
	if (code === 96) {
	  token = effects.enter("codeTextSequence");
	  size = 0;
	  return sequenceClose(code);
	}
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.enter("lineEnding");
	  effects.consume(code);
	  effects.exit("lineEnding");
	  return between;
	}

	// Data.
	effects.enter("codeTextData");
	return data(code);
  }

  function data(code) {
	if (code === null || code === 32 || code === 96 || (0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  effects.exit("codeTextData");
	  return between(code);
	}
	effects.consume(code);
	return data;
  }

  function sequenceClose(code) {
	// More.
	if (code === 96) {
	  effects.consume(code);
	  size++;
	  return sequenceClose;
	}

	// Done!
	if (size === sizeOpen) {
	  effects.exit("codeTextSequence");
	  effects.exit("codeText");
	  return ok(code);
	}

	// More or less accents: mark as data.
	token.type = "codeTextData";
	return data(code);
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/constructs.js




const constructs_document = {
  [42]: list,
  [43]: list,
  [45]: list,
  [48]: list,
  [49]: list,
  [50]: list,
  [51]: list,
  [52]: list,
  [53]: list,
  [54]: list,
  [55]: list,
  [56]: list,
  [57]: list,
  [62]: blockQuote
};

const contentInitial = {
  [91]: definition
};

const flowInitial = {
  [-2]: codeIndented,
  [-1]: codeIndented,
  [32]: codeIndented
};

const constructs_flow = {
  [35]: headingAtx,
  [42]: thematicBreak,
  [45]: [setextUnderline, thematicBreak],
  [60]: htmlFlow,
  [61]: setextUnderline,
  [95]: thematicBreak,
  [96]: codeFenced,
  [126]: codeFenced
};

const constructs_string = {
  [38]: characterReference,
  [92]: characterEscape
};

const constructs_text = {
  [-5]: lineEnding,
  [-4]: lineEnding,
  [-3]: lineEnding,
  [33]: labelStartImage,
  [38]: characterReference,
  [42]: attention,
  [60]: [autolink, htmlText],
  [91]: labelStartLink,
  [92]: [hardBreakEscape, characterEscape],
  [93]: labelEnd,
  [95]: attention,
  [96]: codeText
};

const insideSpan = {
  null: [attention, resolver]
};

const attentionMarkers = {
  null: [42, 95]
};

const disable = {
  null: []
};
;// CONCATENATED MODULE: ./node_modules/micromark/lib/create-tokenizer.js





function createTokenizer(parser, initialize, from) {
  let point = {
	_bufferIndex: -1,
	_index: 0,
	line: from && from.line || 1,
	column: from && from.column || 1,
	offset: from && from.offset || 0
  };
  const columnStart = {};
  const resolveAllConstructs = [];
  let chunks = [];
  let stack = [];
  let consumed = true;

  const effects = {
	attempt: constructFactory(onsuccessfulconstruct),
	check: constructFactory(onsuccessfulcheck),
	consume,
	enter,
	exit,
	interrupt: constructFactory(onsuccessfulcheck, {
	  interrupt: true
	})
  };

  const context = {
	code: null,
	containerState: {},
	defineSkip,
	events: [],
	now,
	parser,
	previous: null,
	sliceSerialize,
	sliceStream,
	write
  };

  let state = initialize.tokenize.call(context, effects);

  let expectedCode;
  if (initialize.resolveAll) {
	resolveAllConstructs.push(initialize);
  }
  return context;

  function write(slice) {
	chunks = (0,micromark_util_chunked/* push */.V)(chunks, slice);
	main();

	// Exit if we’re not done, resolve might change stuff.
	if (chunks[chunks.length - 1] !== null) {
	  return [];
	}
	addResult(initialize, 0);

	// Otherwise, resolve, and exit.
	context.events = (0,micromark_util_resolve_all/* resolveAll */.W)(resolveAllConstructs, context.events, context);
	return context.events;
  }

  //
  // Tools.
  //

  function sliceSerialize(token, expandTabs) {
	return serializeChunks(sliceStream(token), expandTabs);
  }

  function sliceStream(token) {
	return sliceChunks(chunks, token);
  }

  function now() {
	// This is a hot path, so we clone manually instead of `Object.assign({}, point)`
	const {
	  _bufferIndex,
	  _index,
	  line,
	  column,
	  offset
	} = point;
	return {
	  _bufferIndex,
	  _index,
	  line,
	  column,
	  offset
	};
  }

  function defineSkip(value) {
	columnStart[value.line] = value.column;
	accountForPotentialSkip();
  }

  //
  // State management.
  //

  function main() {
	while (point._index < chunks.length) {
	  const chunk = chunks[point._index];

	  // If we’re in a buffer chunk, loop through it.
	  if (typeof chunk === 'string') {
		const chunkIndex = point._index;
		if (point._bufferIndex < 0) {
		  point._bufferIndex = 0;
		}
		while (point._index === chunkIndex && point._bufferIndex < chunk.length) {
		  go(chunk.charCodeAt(point._bufferIndex));
		}
	  } else {
		go(chunk);
	  }
	}
  }

  function go(code) {
	consumed = undefined;
	expectedCode = code;
	state = state(code);
  }

  function consume(code) {
	if ((0,micromark_util_character/* markdownLineEnding */.HP)(code)) {
	  point.line++;
	  point.column = 1;
	  point.offset += code === -3 ? 2 : 1;
	  accountForPotentialSkip();
	} else if (code !== -1) {
	  point.column++;
	  point.offset++;
	}

	// Not in a string chunk.
	if (point._bufferIndex < 0) {
	  point._index++;
	} else {
	  point._bufferIndex++;

	  // At end of string chunk.
	  if (point._bufferIndex ===
	  // Points w/ non-negative `_bufferIndex` reference
	  // strings.
	  chunks[point._index].length) {
		point._bufferIndex = -1;
		point._index++;
	  }
	}

	// Expose the previous character.
	context.previous = code;

	// Mark as consumed.
	consumed = true;
  }

  function enter(type, fields) {
	// @ts-expect-error Patch instead of assign required fields to help GC.
	const token = fields || {};
	token.type = type;
	token.start = now();
	context.events.push(['enter', token, context]);
	stack.push(token);
	return token;
  }

  function exit(type) {
	const token = stack.pop();
	token.end = now();
	context.events.push(['exit', token, context]);
	return token;
  }

  function onsuccessfulconstruct(construct, info) {
	addResult(construct, info.from);
  }

  function onsuccessfulcheck(_, info) {
	info.restore();
  }

  function constructFactory(onreturn, fields) {
	return hook;

	function hook(constructs, returnState, bogusState) {
	  let listOfConstructs;
	  let constructIndex;
	  let currentConstruct;
	  let info;
	  return Array.isArray(constructs) ? /* c8 ignore next 1 */
	  handleListOfConstructs(constructs) : 'tokenize' in constructs ?
	  // Looks like a construct.
	  handleListOfConstructs([(/** @type {Construct} */constructs)]) : handleMapOfConstructs(constructs);

	  function handleMapOfConstructs(map) {
		return start;

		function start(code) {
		  const left = code !== null && map[code];
		  const all = code !== null && map.null;
		  const list = [
		  // To do: add more extension tests.
		  /* c8 ignore next 2 */
		  ...(Array.isArray(left) ? left : left ? [left] : []), ...(Array.isArray(all) ? all : all ? [all] : [])];
		  return handleListOfConstructs(list)(code);
		}
	  }

	  function handleListOfConstructs(list) {
		listOfConstructs = list;
		constructIndex = 0;
		if (list.length === 0) {
		  return bogusState;
		}
		return handleConstruct(list[constructIndex]);
	  }

	  function handleConstruct(construct) {
		return start;

		function start(code) {
		  // To do: not needed to store if there is no bogus state, probably?
		  // Currently doesn’t work because `inspect` in document does a check
		  // w/o a bogus, which doesn’t make sense. But it does seem to help perf
		  // by not storing.
		  info = store();
		  currentConstruct = construct;
		  if (!construct.partial) {
			context.currentConstruct = construct;
		  }

		  // Always populated by defaults.

		  if (construct.name && context.parser.constructs.disable.null.includes(construct.name)) {
			return nok(code);
		  }
		  return construct.tokenize.call(
		  // If we do have fields, create an object w/ `context` as its
		  // prototype.
		  // This allows a “live binding”, which is needed for `interrupt`.
		  fields ? Object.assign(Object.create(context), fields) : context, effects, ok, nok)(code);
		}
	  }

	  function ok(code) {
		consumed = true;
		onreturn(currentConstruct, info);
		return returnState;
	  }

	  function nok(code) {
		consumed = true;
		info.restore();
		if (++constructIndex < listOfConstructs.length) {
		  return handleConstruct(listOfConstructs[constructIndex]);
		}
		return bogusState;
	  }
	}
  }

  function addResult(construct, from) {
	if (construct.resolveAll && !resolveAllConstructs.includes(construct)) {
	  resolveAllConstructs.push(construct);
	}
	if (construct.resolve) {
	  (0,micromark_util_chunked/* splice */.m)(context.events, from, context.events.length - from, construct.resolve(context.events.slice(from), context));
	}
	if (construct.resolveTo) {
	  context.events = construct.resolveTo(context.events, context);
	}
  }

  function store() {
	const startPoint = now();
	const startPrevious = context.previous;
	const startCurrentConstruct = context.currentConstruct;
	const startEventsIndex = context.events.length;
	const startStack = Array.from(stack);
	return {
	  from: startEventsIndex,
	  restore
	};

	function restore() {
	  point = startPoint;
	  context.previous = startPrevious;
	  context.currentConstruct = startCurrentConstruct;
	  context.events.length = startEventsIndex;
	  stack = startStack;
	  accountForPotentialSkip();
	}
  }

  function accountForPotentialSkip() {
	if (point.line in columnStart && point.column < 2) {
	  point.column = columnStart[point.line];
	  point.offset += columnStart[point.line] - 1;
	}
  }
}

function sliceChunks(chunks, token) {
  const startIndex = token.start._index;
  const startBufferIndex = token.start._bufferIndex;
  const endIndex = token.end._index;
  const endBufferIndex = token.end._bufferIndex;
  let view;
  if (startIndex === endIndex) {
	// @ts-expect-error `_bufferIndex` is used on string chunks.
	view = [chunks[startIndex].slice(startBufferIndex, endBufferIndex)];
  } else {
	view = chunks.slice(startIndex, endIndex);
	if (startBufferIndex > -1) {
	  const head = view[0];
	  if (typeof head === 'string') {
		view[0] = head.slice(startBufferIndex);
		/* c8 ignore next 4 -- used to be used, no longer */
	  } else {
		view.shift();
	  }
	}
	if (endBufferIndex > 0) {
	  // @ts-expect-error `_bufferIndex` is used on string chunks.
	  view.push(chunks[endIndex].slice(0, endBufferIndex));
	}
  }
  return view;
}

function serializeChunks(chunks, expandTabs) {
  let index = -1;
  const result = [];
  let atTab;
  while (++index < chunks.length) {
	const chunk = chunks[index];
	let value;
	if (typeof chunk === 'string') {
	  value = chunk;
	} else {
	  switch (chunk) {
		case -5:
		  {
			value = "\r";
			break;
		  }
		case -4:
		  {
			value = "\n";
			break;
		  }
		case -3:
		  {
			value = "\r" + "\n";
			break;
		  }
		case -2:
		  {
			value = expandTabs ? " " : "\t";
			break;
		  }
		case -1:
		  {
			if (!expandTabs && atTab) {
			  continue;
			}
			value = " ";
			break;
		  }
		default:
		  {
			// Currently only replacement character.
			value = String.fromCharCode(chunk);
		  }
	  }
	}
	atTab = chunk === -2;
	result.push(value);
  }
  return result.join('');
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/parse.js









function parse(options) {
  const settings = options || {};
  const constructs = /** @type {FullNormalizedExtension} */
  (0,micromark_util_combine_extensions/* combineExtensions */.y)([constructs_namespaceObject, ...(settings.extensions || [])]);

  const parser = {
	constructs,
	content: create(content),
	defined: [],
	document: create(document_document),
	flow: create(flow),
	lazy: {},
	string: create(string),
	text: create(text_text)
  };
  return parser;

  function create(initial) {
	return creator;
	function creator(from) {
	  return createTokenizer(parser, initial, from);
	}
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark/lib/preprocess.js


const search = /[\0\t\n\r]/g;

function preprocess() {
  let column = 1;
  let buffer = '';
  let start = true;
  let atCarriageReturn;
  return preprocessor;

  // eslint-disable-next-line complexity
  function preprocessor(value, encoding, end) {
	value = buffer + (typeof value === 'string' ? value.toString() : new TextDecoder(encoding || undefined).decode(value));

	const chunks = [];
	let startPosition = 0;
	buffer = '';
	if (start) {
	  // To do: `markdown-rs` actually parses BOMs (byte order mark).
	  if (value.charCodeAt(0) === 65279) {
		startPosition++;
	  }
	  start = undefined;
	}
	while (startPosition < value.length) {
	  search.lastIndex = startPosition;
	  const match = search.exec(value);
	  const endPosition = match && match.index !== undefined ? match.index : value.length;
	  const code = value.charCodeAt(endPosition);
	  if (!match) {
		buffer = value.slice(startPosition);
		break;
	  }
	  if (code === 10 && startPosition === endPosition && atCarriageReturn) {
		chunks.push(-3);
		atCarriageReturn = undefined;
	  } else {
		if (atCarriageReturn) {
		  chunks.push(-5);
		  atCarriageReturn = undefined;
		}
		if (startPosition < endPosition) {
		  chunks.push(value.slice(startPosition, endPosition));
		  column += endPosition - startPosition;
		}
		switch (code) {
		  case 0:
			{
			  chunks.push(65533);
			  column++;
			  break;
			}
		  case 9:
			{
			  const next = Math.ceil(column / 4) * 4;
			  chunks.push(-2);
			  while (column++ < next) {
				chunks.push(-1);
			  }
			  break;
			}
		  case 10:
			{
			  chunks.push(-4);
			  column = 1;
			  break;
			}
		  default:
			{
			  atCarriageReturn = true;
			  column = 1;
			}
		}
	  }
	  startPosition = endPosition + 1;
	}
	if (end) {
	  if (atCarriageReturn) {
		chunks.push(-5);
	  }
	  if (buffer) {
		chunks.push(buffer);
	  }
	  chunks.push(null);
	}
	return chunks;
  }
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-decode-numeric-character-reference/index.js
function decodeNumericCharacterReference(value, base) {
  const code = Number.parseInt(value, base);
  if (
  // C0 except for HT, LF, FF, CR, space.
  code < 9 || code === 11 || code > 13 && code < 32 ||
  // Control character (DEL) of C0, and C1 controls.
  code > 126 && code < 160 ||
  // Lone high surrogates and low surrogates.
  code > 55_295 && code < 57_344 ||
  // Noncharacters.
  code > 64_975 && code < 65_008 || /* eslint-disable no-bitwise */
  (code & 65_535) === 65_535 || (code & 65_535) === 65_534 || /* eslint-enable no-bitwise */
  // Out of range
  code > 1_114_111) {
	return "\uFFFD";
  }
  return String.fromCodePoint(code);
}
;// CONCATENATED MODULE: ./node_modules/micromark-util-decode-string/index.js


const characterEscapeOrReference = /\\([!-/:-@[-`{-~])|&(#(?:\d{1,7}|x[\da-f]{1,6})|[\da-z]{1,31});/gi;

function decodeString(value) {
  return value.replace(characterEscapeOrReference, decode);
}

function decode($0, $1, $2) {
  if ($1) {
	// Escape.
	return $1;
  }

  // Reference.
  const head = $2.charCodeAt(0);
  if (head === 35) {
	const head = $2.charCodeAt(1);
	const hex = head === 120 || head === 88;
	return decodeNumericCharacterReference($2.slice(hex ? 2 : 1), hex ? 16 : 10);
  }
  return decodeNamedCharacterReference($2) || $0;
}
;// CONCATENATED MODULE: ./node_modules/unist-util-stringify-position/lib/index.js


function stringifyPosition(value) {
  // Nothing.
  if (!value || typeof value !== 'object') {
	return ''
  }

  // Node.
  if ('position' in value || 'type' in value) {
	return position(value.position)
  }

  // Position.
  if ('start' in value || 'end' in value) {
	return position(value)
  }

  // Point.
  if ('line' in value || 'column' in value) {
	return point(value)
  }

  // ?
  return ''
}

function point(point) {
  return index(point && point.line) + ':' + index(point && point.column)
}

function position(pos) {
  return point(pos && pos.start) + '-' + point(pos && pos.end)
}

function index(value) {
  return value && typeof value === 'number' ? value : 1
}

;// CONCATENATED MODULE: ./node_modules/mdast-util-from-markdown/lib/index.js








const lib_own = {}.hasOwnProperty;

function fromMarkdown(value, encoding, options) {
  if (encoding && typeof encoding === 'object') {
	options = encoding;
	encoding = undefined;
  }
  return compiler(options)(postprocess(parse(options).document().write(preprocess()(value, encoding, true))));
}

function compiler(options) {
  const config = {
	afterExit: [],
	beforeEnter: [],
	transforms: [],
	canContainEols: ['emphasis', 'fragment', 'heading', 'paragraph', 'strong'],
	enter: {
	  autolink: opener(link),
	  autolinkProtocol: onenterdata,
	  autolinkEmail: onenterdata,
	  atxHeading: opener(heading),
	  blockQuote: opener(blockQuote),
	  characterEscape: onenterdata,
	  characterReference: onenterdata,
	  codeFenced: opener(codeFlow),
	  codeFencedFenceInfo: buffer,
	  codeFencedFenceMeta: buffer,
	  codeIndented: opener(codeFlow, buffer),
	  codeText: opener(codeText, buffer),
	  codeTextData: onenterdata,
	  data: onenterdata,
	  codeFlowValue: onenterdata,
	  definition: opener(definition),
	  definitionDestinationString: buffer,
	  definitionLabelString: buffer,
	  definitionTitleString: buffer,
	  emphasis: opener(emphasis),
	  hardBreakEscape: opener(hardBreak),
	  hardBreakTrailing: opener(hardBreak),
	  htmlFlow: opener(html, buffer),
	  htmlFlowData: onenterdata,
	  htmlText: opener(html, buffer),
	  htmlTextData: onenterdata,
	  image: opener(image),
	  label: buffer,
	  link: opener(link),
	  listItem: opener(listItem),
	  listItemValue: onenterlistitemvalue,
	  listOrdered: opener(list, onenterlistordered),
	  listUnordered: opener(list),
	  paragraph: opener(paragraph),
	  reference: onenterreference,
	  referenceString: buffer,
	  resourceDestinationString: buffer,
	  resourceTitleString: buffer,
	  setextHeading: opener(heading),
	  strong: opener(strong),
	  thematicBreak: opener(thematicBreak)
	},
	exit: {
	  atxHeading: closer(),
	  atxHeadingSequence: onexitatxheadingsequence,
	  autolink: closer(),
	  autolinkEmail: onexitautolinkemail,
	  autolinkProtocol: onexitautolinkprotocol,
	  blockQuote: closer(),
	  characterEscapeValue: onexitdata,
	  characterReferenceMarkerHexadecimal: onexitcharacterreferencemarker,
	  characterReferenceMarkerNumeric: onexitcharacterreferencemarker,
	  characterReferenceValue: onexitcharacterreferencevalue,
	  characterReference: onexitcharacterreference,
	  codeFenced: closer(onexitcodefenced),
	  codeFencedFence: onexitcodefencedfence,
	  codeFencedFenceInfo: onexitcodefencedfenceinfo,
	  codeFencedFenceMeta: onexitcodefencedfencemeta,
	  codeFlowValue: onexitdata,
	  codeIndented: closer(onexitcodeindented),
	  codeText: closer(onexitcodetext),
	  codeTextData: onexitdata,
	  data: onexitdata,
	  definition: closer(),
	  definitionDestinationString: onexitdefinitiondestinationstring,
	  definitionLabelString: onexitdefinitionlabelstring,
	  definitionTitleString: onexitdefinitiontitlestring,
	  emphasis: closer(),
	  hardBreakEscape: closer(onexithardbreak),
	  hardBreakTrailing: closer(onexithardbreak),
	  htmlFlow: closer(onexithtmlflow),
	  htmlFlowData: onexitdata,
	  htmlText: closer(onexithtmltext),
	  htmlTextData: onexitdata,
	  image: closer(onexitimage),
	  label: onexitlabel,
	  labelText: onexitlabeltext,
	  lineEnding: onexitlineending,
	  link: closer(onexitlink),
	  listItem: closer(),
	  listOrdered: closer(),
	  listUnordered: closer(),
	  paragraph: closer(),
	  referenceString: onexitreferencestring,
	  resourceDestinationString: onexitresourcedestinationstring,
	  resourceTitleString: onexitresourcetitlestring,
	  resource: onexitresource,
	  setextHeading: closer(onexitsetextheading),
	  setextHeadingLineSequence: onexitsetextheadinglinesequence,
	  setextHeadingText: onexitsetextheadingtext,
	  strong: closer(),
	  thematicBreak: closer()
	}
  };
  configure(config, (options || {}).mdastExtensions || []);

  const data = {};
  return compile;

  function compile(events) {
	let tree = {
	  type: 'root',
	  children: [],
	  position: undefined
	};
	const context = {
	  stack: [tree],
	  tokenStack: [],
	  config,
	  enter,
	  exit,
	  buffer,
	  resume,
	  data
	};
	const listStack = [];
	const prepared = [];
	let index = -1;

	// Add `listItem` tokens and infer spread.
	// Each list is prepared while it is last in `prepared`, so nothing shifts.
	while (++index < events.length) {
	  prepared.push(events[index]);
	  if (events[index][1].type === "listOrdered" || events[index][1].type === "listUnordered") {
		if (events[index][0] === 'enter') {
		  listStack.push(prepared.length - 1);
		} else {
		  const tail = listStack.pop();
		  prepareList(prepared, tail);
		}
	  }
	}
	events = prepared;
	index = -1;
	while (++index < events.length) {
	  const handler = config[events[index][0]];
	  if (events[index][0] === 'enter' && config.beforeEnter.length > 0) {
		callListeners(config.beforeEnter, {
		  ...context,
		  sliceSerialize: events[index][2].sliceSerialize
		}, events[index][1]);
	  }
	  if (lib_own.call(handler, events[index][1].type)) {
		// Note: spread first, V8 has optimizations for object shape cloning.
		handler[events[index][1].type].call({
		  ...context,
		  sliceSerialize: events[index][2].sliceSerialize
		}, events[index][1]);
	  }
	  if (events[index][0] === 'exit' && config.afterExit.length > 0) {
		callListeners(config.afterExit, {
		  ...context,
		  sliceSerialize: events[index][2].sliceSerialize
		}, events[index][1]);
	  }
	}

	// Handle tokens still being open.
	if (context.tokenStack.length > 0) {
	  const tail = context.tokenStack[context.tokenStack.length - 1];
	  const handler = tail[1] || defaultOnError;
	  handler.call(context, undefined, tail[0]);
	}

	// Figure out `root` position.
	tree.position = {
	  start: lib_point(events.length > 0 ? events[0][1].start : {
		line: 1,
		column: 1,
		offset: 0
	  }),
	  end: lib_point(events.length > 0 ? events[events.length - 2][1].end : {
		line: 1,
		column: 1,
		offset: 0
	  })
	};

	// Call transforms.
	index = -1;
	while (++index < config.transforms.length) {
	  tree = config.transforms[index](tree) || tree;
	}
	return tree;
  }

  function callListeners(listeners, context, token) {
	let index = -1;
	while (++index < listeners.length) {
	  listeners[index].call(context, token);
	}
  }

  function prepareList(events, start) {
	const end = events.length - 1;
	let index = start - 1;
	let containerBalance = -1;
	let listSpread = false;
	let listItem;
	let lineIndex;
	let firstBlankLineIndex;
	let atMarker;
	const insertions = [];
	while (++index <= end) {
	  const event = events[index];
	  switch (event[1].type) {
		case "listUnordered":
		case "listOrdered":
		case "blockQuote":
		  {
			if (event[0] === 'enter') {
			  containerBalance++;
			} else {
			  containerBalance--;
			}
			atMarker = undefined;
			break;
		  }
		case "lineEndingBlank":
		  {
			if (event[0] === 'enter') {
			  if (listItem && !atMarker && !containerBalance && !firstBlankLineIndex) {
				firstBlankLineIndex = index;
			  }
			  atMarker = undefined;
			}
			break;
		  }
		case "linePrefix":
		case "listItemValue":
		case "listItemMarker":
		case "listItemPrefix":
		case "listItemPrefixWhitespace":
		  {
			// Empty.

			break;
		  }
		default:
		  {
			atMarker = undefined;
		  }
	  }
	  if (!containerBalance && event[0] === 'enter' && event[1].type === "listItemPrefix" || containerBalance === -1 && event[0] === 'exit' && (event[1].type === "listUnordered" || event[1].type === "listOrdered")) {
		if (listItem) {
		  let tailIndex = index;
		  lineIndex = undefined;
		  while (tailIndex--) {
			const tailEvent = events[tailIndex];
			if (tailEvent[1].type === "lineEnding" || tailEvent[1].type === "lineEndingBlank") {
			  if (tailEvent[0] === 'exit') continue;
			  if (lineIndex) {
				events[lineIndex][1].type = "lineEndingBlank";
				listSpread = true;
			  }
			  tailEvent[1].type = "lineEnding";
			  lineIndex = tailIndex;
			} else if (tailEvent[1].type === "linePrefix" || tailEvent[1].type === "blockQuotePrefix" || tailEvent[1].type === "blockQuotePrefixWhitespace" || tailEvent[1].type === "blockQuoteMarker" || tailEvent[1].type === "listItemIndent") {
			  // Empty
			} else {
			  break;
			}
		  }
		  if (firstBlankLineIndex && (!lineIndex || firstBlankLineIndex < lineIndex)) {
			listItem._spread = true;
		  }

		  // Fix position.
		  listItem.end = Object.assign({}, lineIndex ? events[lineIndex][1].start : event[1].end);
		  insertions.push({
			at: lineIndex || index,
			event: ['exit', listItem, event[2]]
		  });
		}

		// Create a new list item.
		if (event[1].type === "listItemPrefix") {
		  const item = {
			type: 'listItem',
			_spread: false,
			start: Object.assign({}, event[1].start),
			// @ts-expect-error: we’ll add `end` in a second.
			end: undefined
		  };
		  listItem = item;
		  insertions.push({
			at: index,
			event: ['enter', item, event[2]]
		  });
		  firstBlankLineIndex = undefined;
		  atMarker = true;
		}
	  }
	}

	// The list is at the end of `events`: take it off, then push it back with
	// the insertions merged in.
	// Nothing follows the list, so nothing shifts.
	const listEvents = events.splice(start);
	let insertion = 0;
	index = -1;
	while (++index < listEvents.length) {
	  while (insertion < insertions.length && insertions[insertion].at === start + index) {
		events.push(insertions[insertion++].event);
	  }
	  events.push(listEvents[index]);
	}
	events[start][1]._spread = listSpread;
  }

  function opener(create, and) {
	return open;

	function open(token) {
	  enter.call(this, create(token), token);
	  if (and) and.call(this, token);
	}
  }

  function buffer() {
	this.stack.push({
	  type: 'fragment',
	  children: []
	});
  }

  function enter(node, token, errorHandler) {
	const parent = this.stack[this.stack.length - 1];
	const siblings = parent.children;
	siblings.push(node);
	this.stack.push(node);
	this.tokenStack.push([token, errorHandler || undefined]);
	node.position = {
	  start: lib_point(token.start),
	  // @ts-expect-error: `end` will be patched later.
	  end: undefined
	};
  }

  function closer(and) {
	return close;

	function close(token) {
	  if (and) and.call(this, token);
	  exit.call(this, token);
	}
  }

  function exit(token, onExitError) {
	const node = this.stack.pop();
	const open = this.tokenStack.pop();
	if (!open) {
	  throw new Error('Cannot close `' + token.type + '` (' + stringifyPosition({
		start: token.start,
		end: token.end
	  }) + '): it’s not open');
	}
	if (open[0].type !== token.type) {
	  if (onExitError) {
		onExitError.call(this, token, open[0]);
	  } else {
		const handler = open[1] || defaultOnError;
		handler.call(this, token, open[0]);
	  }
	}
	node.position.end = lib_point(token.end);
  }

  function resume() {
	return lib_toString(this.stack.pop());
  }

  //
  // Handlers.
  //

  function onenterlistordered() {
	this.data.expectingFirstListItemValue = true;
  }

  function onenterlistitemvalue(token) {
	if (this.data.expectingFirstListItemValue) {
	  const ancestor = this.stack[this.stack.length - 2];
	  ancestor.start = Number.parseInt(this.sliceSerialize(token), 10);
	  this.data.expectingFirstListItemValue = undefined;
	}
  }

  function onexitcodefencedfenceinfo() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.lang = data;
  }

  function onexitcodefencedfencemeta() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.meta = data;
  }

  function onexitcodefencedfence() {
	// Exit if this is the closing fence.
	if (this.data.flowCodeInside) return;
	this.buffer();
	this.data.flowCodeInside = true;
  }

  function onexitcodefenced() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data.replace(/^(\r?\n|\r)|(\r?\n|\r)$/g, '');
	this.data.flowCodeInside = undefined;
  }

  function onexitcodeindented() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data.replace(/(\r?\n|\r)$/g, '');
  }

  function onexitdefinitionlabelstring(token) {
	const label = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.label = label;
	node.identifier = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(this.sliceSerialize(token)).toLowerCase();
  }

  function onexitdefinitiontitlestring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.title = data;
  }

  function onexitdefinitiondestinationstring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.url = data;
  }

  function onexitatxheadingsequence(token) {
	const node = this.stack[this.stack.length - 1];
	if (!node.depth) {
	  const depth = this.sliceSerialize(token).length;
	  node.depth = depth;
	}
  }

  function onexitsetextheadingtext() {
	this.data.setextHeadingSlurpLineEnding = true;
  }

  function onexitsetextheadinglinesequence(token) {
	const node = this.stack[this.stack.length - 1];
	node.depth = this.sliceSerialize(token).codePointAt(0) === 61 ? 1 : 2;
  }

  function onexitsetextheading() {
	this.data.setextHeadingSlurpLineEnding = undefined;
  }


  function onenterdata(token) {
	const node = this.stack[this.stack.length - 1];
	const siblings = node.children;
	let tail = siblings[siblings.length - 1];
	if (!tail || tail.type !== 'text') {
	  // Add a new text node.
	  tail = text();
	  tail.position = {
		start: lib_point(token.start),
		// @ts-expect-error: we’ll add `end` later.
		end: undefined
	  };
	  siblings.push(tail);
	}
	this.stack.push(tail);
  }


  function onexitdata(token) {
	const tail = this.stack.pop();
	tail.value += this.sliceSerialize(token);
	tail.position.end = lib_point(token.end);
  }


  function onexitlineending(token) {
	const context = this.stack[this.stack.length - 1];
	// If we’re at a hard break, include the line ending in there.
	if (this.data.atHardBreak) {
	  const tail = context.children[context.children.length - 1];
	  tail.position.end = lib_point(token.end);
	  this.data.atHardBreak = undefined;
	  return;
	}
	if (!this.data.setextHeadingSlurpLineEnding && config.canContainEols.includes(context.type)) {
	  onenterdata.call(this, token);
	  onexitdata.call(this, token);
	}
  }


  function onexithardbreak() {
	this.data.atHardBreak = true;
  }


  function onexithtmlflow() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data;
  }


  function onexithtmltext() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data;
  }


  function onexitcodetext() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.value = data;
  }


  function onexitlink() {
	const node = this.stack[this.stack.length - 1];
	// Note: there are also `identifier` and `label` fields on this link node!
	// These are used / cleaned here.

	// To do: clean.
	if (this.data.inReference) {
	  const referenceType = this.data.referenceType || 'shortcut';
	  node.type += 'Reference';
	  // @ts-expect-error: mutate.
	  node.referenceType = referenceType;
	  // @ts-expect-error: mutate.
	  delete node.url;
	  delete node.title;
	} else {
	  // @ts-expect-error: mutate.
	  delete node.identifier;
	  // @ts-expect-error: mutate.
	  delete node.label;
	}
	this.data.referenceType = undefined;
  }


  function onexitimage() {
	const node = this.stack[this.stack.length - 1];
	// Note: there are also `identifier` and `label` fields on this link node!
	// These are used / cleaned here.

	// To do: clean.
	if (this.data.inReference) {
	  const referenceType = this.data.referenceType || 'shortcut';
	  node.type += 'Reference';
	  // @ts-expect-error: mutate.
	  node.referenceType = referenceType;
	  // @ts-expect-error: mutate.
	  delete node.url;
	  delete node.title;
	} else {
	  // @ts-expect-error: mutate.
	  delete node.identifier;
	  // @ts-expect-error: mutate.
	  delete node.label;
	}
	this.data.referenceType = undefined;
  }


  function onexitlabeltext(token) {
	const string = this.sliceSerialize(token);
	const ancestor = this.stack[this.stack.length - 2];
	// @ts-expect-error: stash this on the node, as it might become a reference
	// later.
	ancestor.label = decodeString(string);
	// @ts-expect-error: same as above.
	ancestor.identifier = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(string).toLowerCase();
  }


  function onexitlabel() {
	const fragment = this.stack[this.stack.length - 1];
	const value = this.resume();
	const node = this.stack[this.stack.length - 1];
	// Assume a reference.
	this.data.inReference = true;
	if (node.type === 'link') {
	  const children = fragment.children;
	  node.children = children;
	} else {
	  node.alt = value;
	}
  }


  function onexitresourcedestinationstring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.url = data;
  }


  function onexitresourcetitlestring() {
	const data = this.resume();
	const node = this.stack[this.stack.length - 1];
	node.title = data;
  }


  function onexitresource() {
	this.data.inReference = undefined;
  }


  function onenterreference() {
	this.data.referenceType = 'collapsed';
  }


  function onexitreferencestring(token) {
	const label = this.resume();
	const node = this.stack[this.stack.length - 1];
	// @ts-expect-error: stash this on the node, as it might become a reference
	// later.
	node.label = label;
	// @ts-expect-error: same as above.
	node.identifier = (0,micromark_util_normalize_identifier/* normalizeIdentifier */.B)(this.sliceSerialize(token)).toLowerCase();
	this.data.referenceType = 'full';
  }


  function onexitcharacterreferencemarker(token) {
	this.data.characterReferenceType = token.type;
  }

  function onexitcharacterreferencevalue(token) {
	const data = this.sliceSerialize(token);
	const type = this.data.characterReferenceType;
	let value;
	if (type) {
	  value = decodeNumericCharacterReference(data, type === "characterReferenceMarkerNumeric" ? 10 : 16);
	  this.data.characterReferenceType = undefined;
	} else {
	  const result = decodeNamedCharacterReference(data);
	  value = result;
	}
	const tail = this.stack[this.stack.length - 1];
	tail.value += value;
  }

  function onexitcharacterreference(token) {
	const tail = this.stack.pop();
	tail.position.end = lib_point(token.end);
  }

  function onexitautolinkprotocol(token) {
	onexitdata.call(this, token);
	const node = this.stack[this.stack.length - 1];
	node.url = this.sliceSerialize(token);
  }

  function onexitautolinkemail(token) {
	onexitdata.call(this, token);
	const node = this.stack[this.stack.length - 1];
	node.url = 'mailto:' + this.sliceSerialize(token);
  }

  //
  // Creaters.
  //

  // Each node factory pre-declares `position` as undefined as the trailing
  // property. enter() patches it to a real value, but the property already
  // exists, so V8 sees a single hidden class for each node type from
  // construction through the rest of the pipeline. Without the pre-declare,
  // each node took a hidden-class transition when enter() added position.

  function blockQuote() {
	return {
	  type: 'blockquote',
	  children: [],
	  position: undefined
	};
  }

  function codeFlow() {
	return {
	  type: 'code',
	  lang: null,
	  meta: null,
	  value: '',
	  position: undefined
	};
  }

  function codeText() {
	return {
	  type: 'inlineCode',
	  value: '',
	  position: undefined
	};
  }

  function definition() {
	return {
	  type: 'definition',
	  identifier: '',
	  label: null,
	  title: null,
	  url: '',
	  position: undefined
	};
  }

  function emphasis() {
	return {
	  type: 'emphasis',
	  children: [],
	  position: undefined
	};
  }

  function heading() {
	return {
	  type: 'heading',
	  // @ts-expect-error `depth` will be set later.
	  depth: 0,
	  children: [],
	  position: undefined
	};
  }

  function hardBreak() {
	return {
	  type: 'break',
	  position: undefined
	};
  }

  function html() {
	return {
	  type: 'html',
	  value: '',
	  position: undefined
	};
  }

  function image() {
	return {
	  type: 'image',
	  title: null,
	  url: '',
	  alt: null,
	  position: undefined
	};
  }

  function link() {
	return {
	  type: 'link',
	  title: null,
	  url: '',
	  children: [],
	  position: undefined
	};
  }

  function list(token) {
	return {
	  type: 'list',
	  ordered: token.type === 'listOrdered',
	  start: null,
	  spread: token._spread,
	  children: [],
	  position: undefined
	};
  }

  function listItem(token) {
	return {
	  type: 'listItem',
	  spread: token._spread,
	  checked: null,
	  children: [],
	  position: undefined
	};
  }

  function paragraph() {
	return {
	  type: 'paragraph',
	  children: [],
	  position: undefined
	};
  }

  function strong() {
	return {
	  type: 'strong',
	  children: [],
	  position: undefined
	};
  }

  function text() {
	return {
	  type: 'text',
	  value: '',
	  position: undefined
	};
  }

  function thematicBreak() {
	return {
	  type: 'thematicBreak',
	  position: undefined
	};
  }
}

function lib_point(d) {
  return {
	line: d.line,
	column: d.column,
	offset: d.offset
  };
}

function configure(combined, extensions) {
  let index = -1;
  while (++index < extensions.length) {
	const value = extensions[index];
	if (Array.isArray(value)) {
	  configure(combined, value);
	} else {
	  extension(combined, value);
	}
  }
}

function extension(combined, extension) {
  let key;
  for (key in extension) {
	if (lib_own.call(extension, key)) {
	  switch (key) {
		case 'canContainEols':
		  {
			const right = extension[key];
			if (right) {
			  combined[key].push(...right);
			}
			break;
		  }
		case 'transforms':
		  {
			const right = extension[key];
			if (right) {
			  combined[key].push(...right);
			}
			break;
		  }
		case 'afterExit':
		case 'beforeEnter':
		  {
			const right = extension[key];
			if (right) {
			  combined[key].push(right);
			}
			break;
		  }
		case 'enter':
		case 'exit':
		  {
			const right = extension[key];
			if (right) {
			  Object.assign(combined[key], right);
			}
			break;
		  }
		// No default
	  }
	}
  }
}

function defaultOnError(left, right) {
  if (left) {
	throw new Error('Cannot close `' + left.type + '` (' + stringifyPosition({
	  start: left.start,
	  end: left.end
	}) + '): a different token (`' + right.type + '`, ' + stringifyPosition({
	  start: right.start,
	  end: right.end
	}) + ') is open');
  }
  throw new Error('Cannot close document, a token (`' + right.type + '`, ' + stringifyPosition({
	start: right.start,
	end: right.end
  }) + ') is still open');
}

/***/ }),

/***/ 4520:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ blankLine)
/* harmony export */ });
/* harmony import */ var micromark_factory_space__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2328);
/* harmony import */ var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(401);



const blankLine = {
  partial: true,
  tokenize: tokenizeBlankLine
};

function tokenizeBlankLine(effects, ok, nok) {
  return start;

  function start(code) {
	return (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .markdownSpace */ .On)(code) ? (0,micromark_factory_space__WEBPACK_IMPORTED_MODULE_1__/* .factorySpace */ .N)(effects, after, "linePrefix")(code) : after(code);
  }

  function after(code) {
	return code === null || (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .markdownLineEnding */ .HP)(code) ? ok(code) : nok(code);
  }
}

/***/ }),

/***/ 2328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ factorySpaceMinMax),
/* harmony export */   N: () => (/* binding */ factorySpace)
/* harmony export */ });
/* harmony import */ var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(401);



// To do: implement `spaceOrTabWithOptions` (`connect`, `content`).

function factorySpace(effects, ok, type, max) {
  const limit = max ? max - 1 : Infinity;
  let size = 0;
  return start;

  function start(code) {
	if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .markdownSpace */ .On)(code)) {
	  effects.enter(type);
	  return prefix(code);
	}
	return ok(code);
  }

  function prefix(code) {
	if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .markdownSpace */ .On)(code) && size++ < limit) {
	  effects.consume(code);
	  return prefix;
	}
	effects.exit(type);
	return ok(code);
  }
}

function factorySpaceMinMax(effects, ok, nok, type, min, max) {
  let size = 0;
  return start;

  function start(code) {
	if (max > 0 && (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .markdownSpace */ .On)(code)) {
	  effects.enter(type);
	  return prefix(code);
	}
	return after(code);
  }

  function prefix(code) {
	if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .markdownSpace */ .On)(code) && size < max) {
	  effects.consume(code);
	  size++;
	  return prefix;
	}
	effects.exit(type);
	return after(code);
  }

  function after(code) {
	return size >= min ? ok(code) : nok(code);
  }
}

/***/ }),

/***/ 401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BM: () => (/* binding */ asciiDigit),
/* harmony export */   CW: () => (/* binding */ asciiAlpha),
/* harmony export */   Ee: () => (/* binding */ markdownLineEndingOrSpace),
/* harmony export */   HP: () => (/* binding */ markdownLineEnding),
/* harmony export */   JQ: () => (/* binding */ asciiControl),
/* harmony export */   Ny: () => (/* binding */ unicodeWhitespace),
/* harmony export */   On: () => (/* binding */ markdownSpace),
/* harmony export */   cx: () => (/* binding */ asciiAtext),
/* harmony export */   es: () => (/* binding */ unicodePunctuation),
/* harmony export */   lV: () => (/* binding */ asciiAlphanumeric),
/* harmony export */   ok: () => (/* binding */ asciiHexDigit),
/* harmony export */   ol: () => (/* binding */ asciiPunctuation)
/* harmony export */ });

const asciiAlpha = regexCheck(/[A-Za-z]/);

const asciiAlphanumeric = regexCheck(/[\dA-Za-z]/);

const asciiAtext = regexCheck(/[#-'*+\--9=?A-Z^-~]/);

function asciiControl(code) {
  return (
	// Special whitespace codes (which have negative values), C0 and Control
	// character DEL
	code !== null && (code < 32 || code === 127)
  );
}

const asciiDigit = regexCheck(/\d/);

const asciiHexDigit = regexCheck(/[\dA-Fa-f]/);

const asciiPunctuation = regexCheck(/[!-/:-@[-`{-~]/);

function markdownLineEnding(code) {
  return code !== null && code < -2;
}

function markdownLineEndingOrSpace(code) {
  return code !== null && (code < 0 || code === 32);
}

function markdownSpace(code) {
  return code === -2 || code === -1 || code === 32;
}

// Size note: removing ASCII from the regex and using `asciiPunctuation` here
// In fact adds to the bundle size.
const unicodePunctuation = regexCheck(/\p{P}|\p{S}/u);

const unicodeWhitespace = regexCheck(/\s/);

function regexCheck(regex) {
  return check;

  function check(code) {
	return code !== null && code > -1 && regex.test(String.fromCharCode(code));
  }
}

/***/ }),

/***/ 5254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ push),
/* harmony export */   m: () => (/* binding */ splice)
/* harmony export */ });
function splice(list, start, remove, items) {
  const end = list.length;
  let chunkStart = 0;
  let parameters;

  // Make start between zero and `end` (included).
  if (start < 0) {
	start = -start > end ? 0 : end + start;
  } else {
	start = start > end ? end : start;
  }
  remove = remove > 0 ? remove : 0;

  // No need to chunk the items if there’s only a couple (10k) items.
  if (items.length < 10000) {
	parameters = Array.from(items);
	parameters.unshift(start, remove);
	// @ts-expect-error Hush, it’s fine.
	list.splice(...parameters);
  } else {
	// Delete `remove` items starting from `start`
	if (remove) list.splice(start, remove);

	// Insert the items in chunks to not cause stack overflows.
	while (chunkStart < items.length) {
	  parameters = items.slice(chunkStart, chunkStart + 10000);
	  parameters.unshift(start, 0);
	  // @ts-expect-error Hush, it’s fine.
	  list.splice(...parameters);
	  chunkStart += 10000;
	  start += 10000;
	}
  }
}

function push(list, items) {
  if (list.length > 0) {
	splice(list, list.length, 0, items);
	return list;
  }
  return items;
}

/***/ }),

/***/ 4386:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ classifyCharacter)
/* harmony export */ });
/* harmony import */ var micromark_util_character__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(401);


function classifyCharacter(code) {
  if (code === null || (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .markdownLineEndingOrSpace */ .Ee)(code) || (0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .unicodeWhitespace */ .Ny)(code)) {
	return 1;
  }
  if ((0,micromark_util_character__WEBPACK_IMPORTED_MODULE_0__/* .unicodePunctuation */ .es)(code)) {
	return 2;
  }
}

/***/ }),

/***/ 6792:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ combineExtensions)
/* harmony export */ });
/* harmony import */ var micromark_util_chunked__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5254);



const hasOwnProperty = {}.hasOwnProperty

function combineExtensions(extensions) {
  const all = {}
  let index = -1

  while (++index < extensions.length) {
	syntaxExtension(all, extensions[index])
  }

  return all
}

function syntaxExtension(all, extension) {
  let hook

  for (hook in extension) {
	const maybe = hasOwnProperty.call(all, hook) ? all[hook] : undefined
	const left = maybe || (all[hook] = {})
	const right = extension[hook]
	let code

	if (right) {
	  for (code in right) {
		if (!hasOwnProperty.call(left, code)) left[code] = []
		const value = right[code]
		constructs(
		  // @ts-expect-error Looks like a list.
		  left[code],
		  Array.isArray(value) ? value : value ? [value] : []
		)
	  }
	}
  }
}

function constructs(existing, list) {
  let index = -1
  const before = []

  while (++index < list.length) {
	// @ts-expect-error Looks like an object.
	;(list[index].add === 'after' ? existing : before).push(list[index])
  }

  (0,micromark_util_chunked__WEBPACK_IMPORTED_MODULE_0__/* .splice */ .m)(existing, 0, 0, before)
}




/***/ }),

/***/ 31:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ normalizeIdentifier)
/* harmony export */ });
function normalizeIdentifier(value) {
  return value
  // Collapse markdown whitespace.
  .replace(/[\t\n\r ]+/g, " ")
  // Trim.
  .replace(/^ | $/g, '')
  // Some characters are considered “uppercase”, but if their lowercase
  // counterpart is uppercased will result in a different uppercase
  // character.
  // Hence, to get that form, we perform both lower- and uppercase.
  // Upper case makes sure keys will not interact with default prototypal
  // methods: no method is uppercase.
  .toLowerCase().toUpperCase();
}

/***/ }),

/***/ 6728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ resolveAll)
/* harmony export */ });

function resolveAll(constructs, events, context) {
  const called = []
  let index = -1

  while (++index < constructs.length) {
	const resolve = constructs[index].resolveAll

	if (resolve && !called.includes(resolve)) {
	  events = resolve(events, context)
	  called.push(resolve)
	}
  }

  return events
}


/***/ })

};
;