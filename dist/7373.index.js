"use strict";
exports.id = 7373;
exports.ids = [7373];
exports.modules = {

/***/ 7373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sk: () => (/* binding */ hierarchy),
/* harmony export */   bC: () => (/* binding */ squarify),
/* harmony export */   hk: () => (/* binding */ index)
/* harmony export */ });
// https://d3js.org/d3-hierarchy/ v3.1.3 Copyright 2010-2026 Mike Bostock








function count(node) {
  var sum = 0,
	  children = node.children,
	  i = children && children.length;
  if (!i) sum = 1;
  else while (--i >= 0) sum += children[i].value;
  node.value = sum;
}

function node_count() {
  return this.eachAfter(count);
}

function node_each(callback, that) {
  let index = -1;
  for (const node of this) {
	callback.call(that, node, ++index, this);
  }
  return this;
}

function node_eachBefore(callback, that) {
  var node = this, nodes = [node], children, i, index = -1;
  while (node = nodes.pop()) {
	callback.call(that, node, ++index, this);
	if (children = node.children) {
	  for (i = children.length - 1; i >= 0; --i) {
		nodes.push(children[i]);
	  }
	}
  }
  return this;
}

function node_eachAfter(callback, that) {
  var node = this, nodes = [node], next = [], children, i, n, index = -1;
  while (node = nodes.pop()) {
	next.push(node);
	if (children = node.children) {
	  for (i = 0, n = children.length; i < n; ++i) {
		nodes.push(children[i]);
	  }
	}
  }
  while (node = next.pop()) {
	callback.call(that, node, ++index, this);
  }
  return this;
}

function node_find(callback, that) {
  let index = -1;
  for (const node of this) {
	if (callback.call(that, node, ++index, this)) {
	  return node;
	}
  }
}

function node_sum(value) {
  return this.eachAfter(function(node) {
	var sum = +value(node.data) || 0,
		children = node.children,
		i = children && children.length;
	while (--i >= 0) sum += children[i].value;
	node.value = sum;
  });
}

function node_sort(compare) {
  return this.eachBefore(function(node) {
	if (node.children) {
	  node.children.sort(compare);
	}
  });
}

function node_path(end) {
  var start = this,
	  ancestor = leastCommonAncestor(start, end),
	  nodes = [start];
  while (start !== ancestor) {
	start = start.parent;
	nodes.push(start);
  }
  var k = nodes.length;
  while (end !== ancestor) {
	nodes.splice(k, 0, end);
	end = end.parent;
  }
  return nodes;
}

function leastCommonAncestor(a, b) {
  if (a === b) return a;
  var aNodes = a.ancestors(),
	  bNodes = b.ancestors(),
	  c = null;
  a = aNodes.pop();
  b = bNodes.pop();
  while (a === b) {
	c = a;
	a = aNodes.pop();
	b = bNodes.pop();
  }
  return c;
}

function node_ancestors() {
  var node = this, nodes = [node];
  while (node = node.parent) {
	nodes.push(node);
  }
  return nodes;
}

function node_descendants() {
  return Array.from(this);
}

function node_leaves() {
  var leaves = [];
  this.eachBefore(function(node) {
	if (!node.children) {
	  leaves.push(node);
	}
  });
  return leaves;
}

function node_links() {
  var root = this, links = [];
  root.each(function(node) {
	if (node !== root) { // Don’t include the root’s parent, if any.
	  links.push({source: node.parent, target: node});
	}
  });
  return links;
}

function* node_iterator() {
  var node = this, current, next = [node], children, i, n;
  do {
	current = next.reverse(), next = [];
	while (node = current.pop()) {
	  yield node;
	  if (children = node.children) {
		for (i = 0, n = children.length; i < n; ++i) {
		  next.push(children[i]);
		}
	  }
	}
  } while (next.length);
}

function hierarchy(data, children) {
  if (data instanceof Map) {
	data = [undefined, data];
	if (children === undefined) children = mapChildren;
  } else if (children === undefined) {
	children = objectChildren;
  }

  var root = new Node$1(data),
	  node,
	  nodes = [root],
	  child,
	  childs,
	  i,
	  n;

  while (node = nodes.pop()) {
	if ((childs = children(node.data)) && (n = (childs = Array.from(childs)).length)) {
	  node.children = childs;
	  for (i = n - 1; i >= 0; --i) {
		nodes.push(child = childs[i] = new Node$1(childs[i]));
		child.parent = node;
		child.depth = node.depth + 1;
	  }
	}
  }

  return root.eachBefore(computeHeight);
}

function node_copy() {
  return hierarchy(this).eachBefore(copyData);
}

function objectChildren(d) {
  return d.children;
}

function mapChildren(d) {
  return Array.isArray(d) ? d[1] : null;
}

function copyData(node) {
  if (node.data.value !== undefined) node.value = node.data.value;
  node.data = node.data.data;
}

function computeHeight(node) {
  var height = 0;
  do node.height = height;
  while ((node = node.parent) && (node.height < ++height));
}

function Node$1(data) {
  this.data = data;
  this.depth =
  this.height = 0;
  this.parent = null;
}

Node$1.prototype = hierarchy.prototype = {
  constructor: Node$1,
  count: node_count,
  each: node_each,
  eachAfter: node_eachAfter,
  eachBefore: node_eachBefore,
  find: node_find,
  sum: node_sum,
  sort: node_sort,
  path: node_path,
  ancestors: node_ancestors,
  descendants: node_descendants,
  leaves: node_leaves,
  links: node_links,
  copy: node_copy,
  [Symbol.iterator]: node_iterator
};


function required(f) {
  if (typeof f !== "function") throw new Error;
  return f;
}

function constantZero() {
  return 0;
}

function constant(x) {
  return function() {
	return x;
  };
}

// https://en.wikipedia.org/wiki/Linear_congruential_generator#Parameters_in_common_use
const a = 1664525;
const c = 1013904223;
const m = 4294967296; // 2^32

























function roundNode(node) {
  node.x0 = Math.round(node.x0);
  node.y0 = Math.round(node.y0);
  node.x1 = Math.round(node.x1);
  node.y1 = Math.round(node.y1);
}

function treemapDice(parent, x0, y0, x1, y1) {
  var nodes = parent.children,
	  node,
	  i = -1,
	  n = nodes.length,
	  k = parent.value && (x1 - x0) / parent.value;

  while (++i < n) {
	node = nodes[i], node.y0 = y0, node.y1 = y1;
	node.x0 = x0, node.x1 = x0 += node.value * k;
  }
}


var preroot = {depth: -1},
	ambiguous = {},
	imputed = {};




// To normalize a path, we coerce to a string, strip the trailing slash if any
// (as long as the trailing slash is not immediately preceded by another slash),
// and add leading slash if missing.

// Walk backwards to find the first slash that is not the leading slash, e.g.:
// "/foo/bar" ⇥ "/foo", "/foo" ⇥ "/", "/" ↦ "". (The root is special-cased
// because the id of the root must be a truthy value.)

// Slashes can be escaped; to determine whether a slash is a path delimiter, we
// count the number of preceding backslashes escaping the forward slash: an odd
// number indicates an escaped forward slash.


// function radialSeparation(a, b) {
//   return (a.parent === b.parent ? 1 : 2) / a.depth;
// }

// This function is used to traverse the left contour of a subtree (or
// subforest). It returns the successor of v on this contour. This successor is
// either given by the leftmost child of v or by the thread of v. The function
// returns null if and only if v is on the highest level of its subtree.

// This function works analogously to nextLeft.

// Shifts the current subtree rooted at w+. This is done by increasing
// prelim(w+) and mod(w+) by shift.

// All other shifts, applied to the smaller subtrees between w- and w+, are
// performed by this function. To prepare the shifts, we have to adjust
// change(w+), shift(w+), and change(w-).

// If vi-’s ancestor is a sibling of v, returns vi-’s ancestor. Otherwise,
// returns the specified (default) ancestor.

function TreeNode(node, i) {
  this._ = node;
  this.parent = null;
  this.children = null;
  this.A = null; // default ancestor
  this.a = this; // ancestor
  this.z = 0; // prelim
  this.m = 0; // mod
  this.c = 0; // change
  this.s = 0; // shift
  this.t = null; // thread
  this.i = i; // number
}

TreeNode.prototype = Object.create(Node$1.prototype);


// Node-link tree diagram using the Reingold-Tilford "tidy" algorithm

function treemapSlice(parent, x0, y0, x1, y1) {
  var nodes = parent.children,
	  node,
	  i = -1,
	  n = nodes.length,
	  k = parent.value && (y1 - y0) / parent.value;

  while (++i < n) {
	node = nodes[i], node.x0 = x0, node.x1 = x1;
	node.y0 = y0, node.y1 = y0 += node.value * k;
  }
}

var phi = (1 + Math.sqrt(5)) / 2;

function squarifyRatio(ratio, parent, x0, y0, x1, y1) {
  var rows = [],
	  nodes = parent.children,
	  row,
	  nodeValue,
	  i0 = 0,
	  i1 = 0,
	  n = nodes.length,
	  dx, dy,
	  value = parent.value,
	  sumValue,
	  minValue,
	  maxValue,
	  newRatio,
	  minRatio,
	  alpha,
	  beta;

  while (i0 < n) {
	dx = x1 - x0, dy = y1 - y0;

	// Find the next non-empty node.
	do sumValue = nodes[i1++].value; while (!sumValue && i1 < n);
	minValue = maxValue = sumValue;
	alpha = Math.max(dy / dx, dx / dy) / (value * ratio);
	beta = sumValue * sumValue * alpha;
	minRatio = Math.max(maxValue / beta, beta / minValue);

	// Keep adding nodes while the aspect ratio maintains or improves.
	for (; i1 < n; ++i1) {
	  sumValue += nodeValue = nodes[i1].value;
	  if (nodeValue < minValue) minValue = nodeValue;
	  if (nodeValue > maxValue) maxValue = nodeValue;
	  beta = sumValue * sumValue * alpha;
	  newRatio = Math.max(maxValue / beta, beta / minValue);
	  if (newRatio > minRatio) { sumValue -= nodeValue; break; }
	  minRatio = newRatio;
	}

	// Position and record the row orientation.
	rows.push(row = {value: sumValue, dice: dx < dy, children: nodes.slice(i0, i1)});
	if (row.dice) treemapDice(row, x0, y0, x1, value ? y0 += dy * sumValue / value : y1);
	else treemapSlice(row, x0, y0, value ? x0 += dx * sumValue / value : x1, y1);
	value -= sumValue, i0 = i1;
  }

  return rows;
}

var squarify = (function custom(ratio) {

  function squarify(parent, x0, y0, x1, y1) {
	squarifyRatio(ratio, parent, x0, y0, x1, y1);
  }

  squarify.ratio = function(x) {
	return custom((x = +x) > 1 ? x : 1);
  };

  return squarify;
})(phi);

function index() {
  var tile = squarify,
	  round = false,
	  dx = 1,
	  dy = 1,
	  paddingStack = [0],
	  paddingInner = constantZero,
	  paddingTop = constantZero,
	  paddingRight = constantZero,
	  paddingBottom = constantZero,
	  paddingLeft = constantZero;

  function treemap(root) {
	root.x0 =
	root.y0 = 0;
	root.x1 = dx;
	root.y1 = dy;
	root.eachBefore(positionNode);
	paddingStack = [0];
	if (round) root.eachBefore(roundNode);
	return root;
  }

  function positionNode(node) {
	var p = paddingStack[node.depth],
		x0 = node.x0 + p,
		y0 = node.y0 + p,
		x1 = node.x1 - p,
		y1 = node.y1 - p;
	if (x1 < x0) x0 = x1 = (x0 + x1) / 2;
	if (y1 < y0) y0 = y1 = (y0 + y1) / 2;
	node.x0 = x0;
	node.y0 = y0;
	node.x1 = x1;
	node.y1 = y1;
	if (node.children) {
	  p = paddingStack[node.depth + 1] = paddingInner(node) / 2;
	  x0 += paddingLeft(node) - p;
	  y0 += paddingTop(node) - p;
	  x1 -= paddingRight(node) - p;
	  y1 -= paddingBottom(node) - p;
	  if (x1 < x0) x0 = x1 = (x0 + x1) / 2;
	  if (y1 < y0) y0 = y1 = (y0 + y1) / 2;
	  tile(node, x0, y0, x1, y1);
	}
  }

  treemap.round = function(x) {
	return arguments.length ? (round = !!x, treemap) : round;
  };

  treemap.size = function(x) {
	return arguments.length ? (dx = +x[0], dy = +x[1], treemap) : [dx, dy];
  };

  treemap.tile = function(x) {
	return arguments.length ? (tile = required(x), treemap) : tile;
  };

  treemap.padding = function(x) {
	return arguments.length ? treemap.paddingInner(x).paddingOuter(x) : treemap.paddingInner();
  };

  treemap.paddingInner = function(x) {
	return arguments.length ? (paddingInner = typeof x === "function" ? x : constant(+x), treemap) : paddingInner;
  };

  treemap.paddingOuter = function(x) {
	return arguments.length ? treemap.paddingTop(x).paddingRight(x).paddingBottom(x).paddingLeft(x) : treemap.paddingTop();
  };

  treemap.paddingTop = function(x) {
	return arguments.length ? (paddingTop = typeof x === "function" ? x : constant(+x), treemap) : paddingTop;
  };

  treemap.paddingRight = function(x) {
	return arguments.length ? (paddingRight = typeof x === "function" ? x : constant(+x), treemap) : paddingRight;
  };

  treemap.paddingBottom = function(x) {
	return arguments.length ? (paddingBottom = typeof x === "function" ? x : constant(+x), treemap) : paddingBottom;
  };

  treemap.paddingLeft = function(x) {
	return arguments.length ? (paddingLeft = typeof x === "function" ? x : constant(+x), treemap) : paddingLeft;
  };

  return treemap;
}



var resquarify = (function custom(ratio) {

  function resquarify(parent, x0, y0, x1, y1) {
	if ((rows = parent._squarify) && (rows.ratio === ratio)) {
	  var rows,
		  row,
		  nodes,
		  i,
		  j = -1,
		  n,
		  m = rows.length,
		  value = parent.value;

	  while (++j < m) {
		row = rows[j], nodes = row.children;
		for (i = row.value = 0, n = nodes.length; i < n; ++i) row.value += nodes[i].value;
		if (row.dice) treemapDice(row, x0, y0, x1, value ? y0 += (y1 - y0) * row.value / value : y1);
		else treemapSlice(row, x0, y0, value ? x0 += (x1 - x0) * row.value / value : x1, y1);
		value -= row.value;
	  }
	} else {
	  parent._squarify = rows = squarifyRatio(ratio, parent, x0, y0, x1, y1);
	  rows.ratio = ratio;
	}
  }

  resquarify.ratio = function(x) {
	return custom((x = +x) > 1 ? x : 1);
  };

  return resquarify;
})(phi);




/***/ })

};
;