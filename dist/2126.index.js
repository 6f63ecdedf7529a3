"use strict";
exports.id = 2126;
exports.ids = [2126];
exports.modules = {

/***/ 2126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ reviewPage)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/review/report/basis.ts
var report_basis = __webpack_require__(4977);
// EXTERNAL MODULE: ./src/review/report/phrases.ts
var phrases = __webpack_require__(1973);
// EXTERNAL MODULE: ./src/review/report/report-document.ts
var report_document = __webpack_require__(171);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
;// CONCATENATED MODULE: ./src/html/browser/address.ts
// The page carries the text of each function in this folder. So each is given all that it needs as arguments,
// and imports nothing but types.
function addressOf(kind, key) {
	const escaped = encodeURIComponent(key)
		.replaceAll('%2F', '/')
		.replace(/[!'()*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`);
	return `#${kind}=${escaped}`;
}

;// CONCATENATED MODULE: ./src/html/browser/elements.ts
function makeElements(data, address) {
	const SHOWN_ROWS = 100;
	function add(parent, child) {
		if (typeof child === 'string' || child instanceof Node)
			parent.append(child);
		else if (child)
			for (const own of child)
				add(parent, own);
		return parent;
	}
	function element(name, ...children) {
		const [tag = '', className] = name.split('.');
		return add(Object.assign(document.createElement(tag), className && { className }), children);
	}
	function linkTo(kind, key, text = key) {
		return Object.assign(element(`a.${kind}`, text), { href: address(kind, key) });
	}
	function shape(tag, attributes, ...children) {
		const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
		for (const [name, value] of Object.entries(attributes))
			made.setAttribute(name, value);
		return add(made, children);
	}
	function badge(basis, text = data.bases[basis]?.label) {
		const patch = shape('rect', { class: data.bases[basis]?.tone ?? '', width: '100%', height: '100%' });
		return element('span.badge', shape('svg', { class: 'swatch', 'aria-hidden': 'true' }, patch), text);
	}
	function shares(files) {
		const amounts = data.bases.map((_, basis) => files.filter((file) => file[3] === basis).length);
		let left = 0;
		const parts = amounts.map((amount, basis) => {
			const [x, width] = [left, (100 * amount) / files.length];
			left += width;
			return shape('rect', {
				class: data.bases[basis]?.tone ?? '',
				x: `${x}%`,
				width: `${width}%`,
				height: '100%',
			});
		});
		const words = amounts.map((amount, basis) => amount > 0 && badge(basis, `${data.bases[basis]?.label ?? ''}: ${amount}`));
		return element('div.shares', shape('svg', { class: 'bar', 'aria-hidden': 'true' }, parts), words);
	}
	function showAll(total, show) {
		const button = element('button.more', `Show all ${total}`);
		button.addEventListener('click', () => {
			const first = show();
			button.remove();
			first?.setAttribute('tabindex', '-1');
			if (first instanceof HTMLElement)
				first.focus();
		});
		return button;
	}
	function table(header, items, cellsOf, most = SHOWN_ROWS) {
		const labelled = (cell, index) => {
			const made = element('td', cell);
			made.dataset['label'] = header[index];
			return made;
		};
		const rows = (some) => some.map((item) => element('tr', cellsOf(item).map(labelled)));
		const head = header.map((title) => Object.assign(element('th', title), { scope: 'col' }));
		const body = element('tbody', rows(items.slice(0, most)));
		return [
			element('table', element('thead', element('tr', head)), body),
			items.length > most && showAll(items.length, () => add(body, rows(items.slice(most))).children[most]),
		];
	}
	return { add, element, linkTo, badge, shares, showAll, table };
}

;// CONCATENATED MODULE: ./src/html/browser/main.ts
function main(address, elementsOf, viewsOf) {
	const OPEN_ROWS = 10;
	const byId = (id) => document.getElementById(id);
	function foldLongLists({ showAll }) {
		for (const list of document.querySelectorAll('#report .long > :is(table, ul)')) {
			const rows = list.querySelectorAll(':scope > tbody > tr, :scope > li');
			const unfold = () => {
				list.parentElement?.classList.remove('long');
				return rows[OPEN_ROWS];
			};
			list.parentElement?.append(showAll(rows.length, unfold));
		}
	}
	function named() {
		const [, kind = '', key = ''] = /^#(\w+)=(.*)/.exec(location.hash) ?? [];
		try {
			return [kind, decodeURIComponent(key)];
		}
		catch {
			return [kind, key];
		}
	}
	function start() {
		const data = JSON.parse(byId('data').textContent);
		const elements = elementsOf(data, address);
		const { add, element } = elements;
		const { views, listing } = viewsOf(data, address, elements);
		const [report, view, box] = [byId('report'), byId('view'), byId('search')];
		const pageTitle = document.title;
		let scrolled = 0;
		function show() {
			const [kind, key] = named();
			const made = views.get(kind)?.(key);
			const wasAway = report.hidden === true;
			if (!wasAway)
				scrolled = scrollY;
			[report.hidden, view.hidden] = [made !== undefined, made === undefined];
			document.title = made ? `${made.title} · ${pageTitle}` : pageTitle;
			const isTyping = document.activeElement === box;
			if (box.value.trim() !== key)
				box.value = kind === 'search' ? key : '';
			view.replaceChildren();
			if (!made) {
				if (wasAway)
					scrollTo(0, scrolled);
				if (wasAway)
					document.getElementById(location.hash.slice(1))?.scrollIntoView();
				return;
			}
			const title = Object.assign(element('h1', made.title), { tabIndex: -1 });
			const body = element('div', made.body);
			if (!body.hasChildNodes())
				body.append(element('p', 'Nothing in this report matches.'));
			const here = element('code', location.pathname.replace(/.*\//, ''), address(kind, key));
			const back = Object.assign(element('a.back', '← Whole report'), { href: '#' });
			add(view, [back, element('p.kind', made.kind), title, body, element('p.remark', 'This view: ', here)]);
			const totals = [...body.querySelectorAll('h2')].map((heading) => heading.textContent);
			byId('found').textContent = kind === 'search' ? totals.join(', ') || 'Nothing found' : '';
			scrollTo(0, 0);
			if (!isTyping)
				title.focus({ preventScroll: true });
		}
		box.addEventListener('input', () => {
			const query = box.value.trim();
			// A search is one step of the browser's history, however many keys it took.
			history[named()[0] === 'search' ? 'replaceState' : 'pushState'](null, '', query ? address('search', query) : '#');
			show();
		});
		box.addEventListener('keydown', (event) => {
			if (event.key !== 'Enter' && event.key !== 'ArrowDown')
				return;
			event.preventDefault();
			view.querySelector('td a')?.focus();
		});
		document.addEventListener('keydown', (event) => {
			if (event.key !== '/' || event.target === box || event.ctrlKey || event.metaKey)
				return;
			event.preventDefault();
			box.select();
			box.focus();
		});
		report.addEventListener('click', ({ target }) => {
			const to = target instanceof Element && target.getAttribute('data-to');
			if (to)
				location.hash = to;
		});
		addEventListener('hashchange', show);
		add(byId('folders'), listing('', OPEN_ROWS, true));
		foldLongLists(elements);
		show();
	}
	document.documentElement.classList.add('js');
	addEventListener('DOMContentLoaded', start);
}

;// CONCATENATED MODULE: ./src/html/browser/views.ts
function makeViews(data, address, elements) {
	const { element, linkTo, badge, shares, table } = elements;
	const entries = [...(document.querySelector('template')?.content.children ?? [])];
	const pathOf = ([folder, name]) => (data.folders[folder] ?? '') + name;
	const setsOf = ([, , , , ...sets]) => sets;
	const section = (title, ...body) => element('section', element('h2', title), body);
	const history = (places) => element('ol.history', places.map((place) => entries[place]?.cloneNode(true)));
	function restsOn(basis) {
		const { tone = '', meaning } = data.bases[basis] ?? {};
		return element(`p.callout is-${tone}`, element('strong', badge(basis), ':'), ' ', meaning);
	}
	function fileTable(files) {
		const sets = (file) => setsOf(file).map(([set], index) => [index > 0 && ', ', linkTo('set', data.sets[set]?.[0] ?? '')]);
		return (files.length > 0 &&
			section(`Files (${files.length})`, table(['File', 'Rests on', 'Sets'], files, (file) => [
				linkTo('file', pathOf(file)),
				badge(file[3]),
				setsOf(file).length > 0 ? sets(file) : 'In no set',
			])));
	}
	function mentions(kind, key) {
		const selector = `a[href="${address(kind, key)}"]`;
		return [...document.querySelectorAll('#report section table')].flatMap((source) => {
			const rows = [...source.querySelectorAll('tbody tr')].filter((row) => row.querySelector(selector));
			if (rows.length === 0)
				return [];
			const header = [...source.querySelectorAll('th')].map((cell) => cell.textContent);
			const copy = (row) => {
				const own = row.cloneNode(true);
				for (const link of own.querySelectorAll(selector))
					link.setAttribute('aria-current', 'true');
				return [...own.children].map((cell) => element(`span.${cell.className}`, [...cell.childNodes]));
			};
			const title = source.closest('section')?.querySelector('h2')?.textContent ?? '';
			return section(rows.length > 1 ? `${title} (${rows.length})` : title, table(header, rows, copy));
		});
	}
	function folderTrail(path) {
		const names = path.match(/[^/]*\//g) ?? [];
		const links = names.map((name, index) => linkTo('folder', names.slice(0, index + 1).join(''), name));
		return element('p.trail', 'In ', linkTo('folder', '', './'), links);
	}
	function listing(folder, most, descend = false) {
		const below = new Map();
		for (const file of data.files) {
			const path = pathOf(file);
			if (!path.startsWith(folder))
				continue;
			const child = path.slice(0, path.indexOf('/', folder.length) + 1 || undefined);
			if (!below.get(child)?.push(file))
				below.set(child, [file]);
		}
		const isFolder = (path) => path.endsWith('/');
		const [only = ''] = below.keys();
		if (descend && below.size === 1 && isFolder(only))
			return listing(only, most, true);
		const children = [...below].sort(([a], [b]) => Number(isFolder(b)) - Number(isFolder(a)));
		const cells = ([path, files]) => [
			linkTo(isFolder(path) ? 'folder' : 'file', path, descend ? path : path.slice(folder.length)),
			String(files.length),
			isFolder(path) ? shares(files) : badge(files[0]?.[3] ?? -1),
		];
		return children.length > 0 && table(['Name', 'Files', 'Rests on'], children, cells, most);
	}
	function fileBody(file) {
		const [, , sha256, basis, ...sets] = file;
		const cards = sets.map(([set, own, ...places]) => {
			const [id = '', title = ''] = data.sets[set] ?? [];
			return section(['History in ', linkTo('set', id)], element('p.remark', `${title}. Newest first. `, sets.length > 1 && badge(own)), history(places));
		});
		return [
			restsOn(basis),
			sha256 !== '' && element('p', 'SHA-256 ', element('code', sha256)),
			cards.length > 0 ? cards : element('p', 'It needs review, and no set holds it.'),
		];
	}
	function search(query) {
		const words = query.normalize().toLowerCase().replaceAll('\\', '/').split(/\s+/);
		const matches = (text) => {
			const plain = text.normalize().toLowerCase();
			return words.every((word) => plain.includes(word));
		};
		const isHash = /^[0-9a-f]{12,64}$/i.test(query);
		const files = data.files
			.filter((file) => matches(pathOf(file)) || (isHash && file[2].startsWith(query.toLowerCase())))
			.sort((a, b) => Number(matches(b[1])) - Number(matches(a[1])) || a[1].length - b[1].length);
		const sets = data.sets.filter(([id, title]) => matches(`${id} ${title}`));
		const names = [...document.querySelectorAll('#report a.person')].map((link) => link.textContent);
		const people = [...new Set(names)].filter((name) => matches(`@${name}`)).sort();
		const isExact = ([number]) => query.replace('#', '') === String(number);
		const pulls = data.pulls
			.filter(([number, title]) => matches(`#${number} ${title}`))
			.sort((a, b) => Number(isExact(b)) - Number(isExact(a)));
		const found = (title, header, items, cells) => items.length > 0 && section(`${title} (${items.length})`, table(header, items, cells, 5));
		return [
			found('People', ['Name'], people, (name) => [linkTo('person', name)]),
			found('Sets', ['Review', 'Title', 'Rests on'], sets, ([id, title, basis]) => [
				linkTo('set', id),
				title,
				badge(basis),
			]),
			found('Pull requests', ['Number', 'Title'], pulls, ([number, title]) => [
				linkTo('pull', String(number), `#${number}`),
				title,
			]),
			fileTable(files),
		];
	}
	const views = {
		search: (query) => ({ kind: 'Search', title: query, body: search(query) }),
		person: (name) => ({ kind: 'Person', title: name, body: mentions('person', name) }),
		file(path) {
			const files = data.files.filter((file) => pathOf(file) === path);
			const gone = element('p', 'No such file is under review at this commit.');
			const body = files.length > 0 ? [folderTrail(path), files.map(fileBody)] : [gone, mentions('file', path)];
			return { kind: 'File', title: path, body };
		},
		folder(path) {
			const files = data.files.filter((file) => pathOf(file).startsWith(path));
			const body = files.length > 0 && [
				path !== '' && folderTrail(path.slice(0, -1)),
				shares(files),
				listing(path),
			];
			return { kind: 'Folder', title: path || './', body };
		},
		basis(key) {
			const basis = data.bases.findIndex((known) => known.key === key);
			const body = basis >= 0 && [restsOn(basis), fileTable(data.files.filter((file) => file[3] === basis))];
			return { kind: 'Files by what they rest on', title: data.bases[basis]?.label ?? key, body };
		},
		set(id) {
			const place = data.sets.findIndex(([known]) => known === id);
			const [, title, basis = -1] = data.sets[place] ?? [];
			const files = data.files.filter((file) => setsOf(file).some(([set]) => set === place));
			const body = place >= 0 && [element('p', title), restsOn(basis), mentions('set', id), fileTable(files)];
			return { kind: 'Review set', title: id, body };
		},
		pull(key) {
			const [, title, ...places] = data.pulls.find(([number]) => String(number) === key) ?? [0, ''];
			const isTouched = (file) => setsOf(file).some(([, , ...own]) => own.some((place) => places.includes(place)));
			const body = [
				places.length > 0 && history(places),
				mentions('pull', key),
				fileTable(data.files.filter(isTouched)),
			];
			return { kind: 'Pull request', title: `#${key} ${title}`, body };
		},
	};
	return { views: new Map(Object.entries(views)), listing };
}

// EXTERNAL MODULE: ./src/document/markdown-escape.ts
var markdown_escape = __webpack_require__(5774);
// EXTERNAL MODULE: ./src/document/model.ts
var model = __webpack_require__(9844);
// EXTERNAL MODULE: ./src/text/inert.ts
var inert = __webpack_require__(8983);
;// CONCATENATED MODULE: ./src/html/markup.ts

class Markup {
	html;
	constructor(html) {
		this.html = html;
	}
}
function visible(text) {
	return (0,inert/* printable */.g$)(text).replace(/\p{Cs}/gu, '\ufffd');
}
function htmlOf(content) {
	if (content instanceof Markup)
		return content.html;
	if (typeof content === 'object')
		return content.map(htmlOf).join('');
	if (content === false || content === undefined)
		return '';
	return visible(String(content)).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
function markup(parts, ...values) {
	return new Markup(parts.map((part, index) => part + htmlOf(values[index])).join(''));
}
function ownCode(code) {
	return new Markup(code);
}
function jsonData(value) {
	return new Markup(JSON.stringify(value).replaceAll('<', '\\u003c'));
}

;// CONCATENATED MODULE: ./src/html/document.ts




const MARKS = {
	'✅': markup `<span class="mark good" aria-hidden="true">✓</span>`,
	'❌': markup `<span class="mark bad" aria-hidden="true">✗</span>`,
	'⚠️': markup `<span class="mark doubtful" aria-hidden="true">!</span>`,
};
const MARK = /(✅|❌|⚠️)/;
const SHORT_WORD = /^\S{1,12}$/;
function swatch(tone) {
	return markup `<svg class="swatch" aria-hidden="true"><rect class="${tone}" width="100%" height="100%"/></svg>`;
}
function outward(text, url) {
	return url && /^https?:\/\//i.test(url) ? markup `<a href="${url}" rel="noreferrer">${text}</a>` : text;
}
function span(text) {
	if ('content' in text)
		return text.kind === 'strong'
			? markup `<strong>${inline(text.content)}</strong>`
			: markup `<em>${inline(text.content)}</em>`;
	if (text.kind === 'separator')
		return text.text;
	if (text.topic) {
		const { kind, key } = text.topic;
		return markup `<a class="${kind}" href="${addressOf(kind, visible(key))}">${text.text}</a>`;
	}
	if (text.kind === 'link')
		return outward(text.text, text.url);
	if (text.kind === 'literal')
		return text.text;
	const runs = text.kind === 'code' ? [{ code: true, text: text.text }] : (0,markdown_escape/* proseRuns */.U6)(text.text);
	return runs.map((run) => (run.code ? markup `<code>${run.text}</code>` : run.text));
}
function inline(text) {
	if (typeof text === 'string')
		return text.split(MARK).map((part) => (MARK.test(part) ? MARKS[part] : part));
	return 'kind' in text ? span(text) : text.map(inline);
}
function cell(text, label) {
	const plain = typeof text === 'string' ? text : 'text' in text && text.text;
	const isShort = plain !== false && SHORT_WORD.test(plain);
	return markup `<td data-label="${label}"${isShort && markup ` class="short"`}>${inline(text)}`;
}
function block(part) {
	switch (part.kind) {
		case 'heading':
			return markup `<h${part.level + 1}>${inline(part.text)}</h${part.level + 1}>`;
		case 'paragraph':
			return markup `<p>${inline(part.text)}</p>`;
		case 'callout':
			return markup `<p class="callout is-${part.tone}">${inline(part.text)}</p>`;
		case 'list':
			return markup `<ul>${part.entries.map(model/* partsOf */.CI).map(([text, details]) => {
				const below = details.length > 0 && block({ kind: 'list', entries: details });
				return markup `<li>${inline(text)}${below}</li>`;
			})}</ul>`;
		case 'table': {
			const { header, rows } = part;
			const head = header.map((title) => markup `<th scope="col">${title}`);
			const body = rows.map((row) => markup `<tr>${row.map((text, index) => cell(text, header[index]))}\n`);
			return markup `<table><thead><tr>${head}<tbody>${body}</table>`;
		}
		case 'code-block':
			return markup `<pre>${part.text.split('\n').map((line) => markup `${line}\n`)}</pre>`;
		case 'folded':
			return markup `<details><summary>${part.summary}</summary>${blocks(part.blocks)}</details>`;
		// The page has its own legend, and its own list of sections.
		case 'shares':
		case 'contents':
			return '';
	}
}
function blocks(parts) {
	return parts.map(block);
}

// EXTERNAL MODULE: ./node_modules/d3-hierarchy/dist/d3-hierarchy.mjs
var d3_hierarchy = __webpack_require__(7373);
// EXTERNAL MODULE: ./src/runtime/collections.ts
var collections = __webpack_require__(9429);
;// CONCATENATED MODULE: ./src/html/map.ts






// Distances are in the pixels of a map that is shown at its own size.
const FILE_AREA = 260;
const FOLDER_AREA = 400;
const DEEPEST = 6;
const STRETCH = 2;
const HEADER = 17;
const LETTER = 6.4;
const SHORTEST_LABEL = 5;
const EASILY_SEEN_AREA = 100;
const RING_RADIUS = 7;
function fileTiles(folder, entries, areaEach) {
	if (areaEach >= FILE_AREA)
		return entries.map(([path, basis]) => {
			const name = path.slice(path.lastIndexOf('/') + 1);
			return { name, address: addressOf('file', visible(path)), path, files: 1, basis };
		});
	return [...(0,collections/* groupBy */.$z)(entries, ([, basis]) => basis)].map(([basis, same]) => {
		const only = same.length === 1 ? same[0]?.[0] : undefined;
		const address = addressOf(only === undefined ? 'folder' : 'file', visible(only ?? folder));
		return { name: '', address, path: only ?? folder, files: same.length, basis };
	});
}
function folderTile(name, path, entries, areaEach, depth = 0) {
	const below = (0,collections/* groupBy */.$z)(entries, ([file]) => file.slice(path.length, file.indexOf('/', path.length) + 1));
	const [first = ''] = below.keys();
	if (below.size === 1 && first !== '')
		return folderTile(name + first, path + first, entries, areaEach, depth);
	const isDrawn = ([child, own]) => child !== '' && depth < DEEPEST && own.length * areaEach >= FOLDER_AREA;
	const loose = [...below].filter((child) => !isDrawn(child)).flatMap(([, own]) => own);
	const folders = [...below]
		.filter(isDrawn)
		.map(([child, own]) => folderTile(child, path + child, own, areaEach, depth + 1));
	const tiles = [...folders, ...fileTiles(path, loose, areaEach)];
	return { name, address: addressOf('folder', visible(path)), path, files: entries.length, tiles };
}
function hasHeader({ x0, x1, y0, y1, data }) {
	return data.name !== '' && x1 - x0 > (SHORTEST_LABEL + 2) * LETTER && y1 - y0 > 2.6 * HEADER;
}
function fitted(name, width) {
	const chars = Array.from(visible(name));
	const each = /[^ -\u052f]/.test(name) ? 2 * LETTER : LETTER;
	const most = Math.floor(width / each);
	if (chars.length <= most)
		return { text: name, width: chars.length * each };
	return { text: most < SHORTEST_LABEL ? '' : `${chars.slice(0, most - 1).join('')}…`, width: most * each };
}
const rounded = (distance) => Math.round(distance * 10) / 10;
function drawn(node) {
	const { name, address, path, files, basis } = node.data;
	const [x, y] = [rounded(node.x0), rounded(node.y0)];
	const [width, height] = [node.x1 - node.x0, node.y1 - node.y0].map((side) => Math.max(1, rounded(side)));
	const what = path.endsWith('/') || path === '' ? `${path || './'}, ${(0,words/* count */.U9)(files, 'file')}` : path;
	const look = basis ? report_basis/* BASES */.NY[basis].tone : 'box';
	const title = basis ? `${what}: ${report_basis/* BASES */.NY[basis].label}` : what;
	const tile = markup `<rect class="${look}" x="${x}" y="${y}" width="${width}" height="${height}" data-to="${address}"><title>${title}</title></rect>`;
	const label = fitted(name, (width ?? 0) - 14);
	if (!basis)
		return [
			tile,
			hasHeader(node) &&
				markup `<text class="name" x="${rounded(x + 4)}" y="${rounded(y + 12.5)}">${label.text}</text>`,
		];
	if (label.text === '' || (height ?? 0) < 26 || label.width < name.length * LETTER * 0.6)
		return tile;
	return markup `${tile}<rect class="plate" x="${rounded(x + 4)}" y="${rounded(y + 4)}" width="${rounded(label.width + 6)}" height="16" rx="3"/><text x="${rounded(x + 7)}" y="${rounded(y + 15.5)}">${label.text}</text>`;
}
function ring({ x0, x1, y0, y1, data }) {
	const isHardToSee = (x1 - x0) * (y1 - y0) < EASILY_SEEN_AREA;
	return (data.basis === 'none' &&
		isHardToSee &&
		markup `<circle class="ring" cx="${rounded((x0 + x1) / 2)}" cy="${rounded((y0 + y1) / 2)}" r="${RING_RADIUS}" data-to="${data.address}"/>`);
}
function wideTiles(parent, x0, y0, x1, y1) {
	d3_hierarchy/* treemapSquarify */.bC.ratio(1)(parent, x0 / STRETCH, y0, x1 / STRETCH, y1);
	for (const child of parent.children ?? []) {
		child.x0 *= STRETCH;
		child.x1 *= STRETCH;
	}
}
function sourceMap(files, width, height) {
	const rank = ({ basis }) => (basis ? report_basis/* BASIS_ORDER */.oY.length - report_basis/* BASIS_ORDER */.oY.indexOf(basis) : 0);
	const root = (0,d3_hierarchy/* hierarchy */.Sk)(folderTile('', '', [...files], (width * height) / files.size), ({ tiles }) => tiles)
		.sum(({ tiles, files: amount }) => (tiles ? 0 : amount))
		.sort(({ data: a }, { data: b }) => b.files - a.files || rank(a) - rank(b) || (0,collections/* compareText */.n6)(a.path, b.path));
	const side = (node) => (hasHeader(node) ? 3 : 0.5);
	const nodes = (0,d3_hierarchy/* treemap */.hk)()
		.tile(wideTiles)
		.size([width, height])
		.paddingInner((node) => (node.children?.some((child) => child.children) && hasHeader(node)) || node.depth === 0 ? 3 : 1)
		.paddingOuter(side)
		.paddingTop((node) => (hasHeader(node) ? HEADER : side(node)))(root)
		.descendants();
	const label = 'A map of the files by folder. The legend has its totals.';
	return markup `<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${label}">${nodes.map(drawn)}${nodes.map(ring)}</svg>`;
}

// EXTERNAL MODULE: ./src/review/report/pulls-document.ts
var pulls_document = __webpack_require__(5289);
// EXTERNAL MODULE: ./src/review/report/approvals-document.ts
var approvals_document = __webpack_require__(6289);
// EXTERNAL MODULE: ./src/review/report/evidence-document.ts
var evidence_document = __webpack_require__(5030);
// EXTERNAL MODULE: ./src/review/report/exceptions-document.ts
var exceptions_document = __webpack_require__(363);
// EXTERNAL MODULE: ./src/review/report/file-history.ts
var file_history = __webpack_require__(1300);
;// CONCATENATED MODULE: ./src/html/history.ts








const NEWEST = 'now';
function note(tone, title) {
	return { tone, title, facts: [] };
}
const NOTES = {
	added: note('neutral', 'The file was added there, so nothing older bears on it.'),
	linked: note('neutral', 'This file is reached through a link, so every change of the set is held against it.'),
	broken: note('neutral', 'Older history was not examined, since a gap had been found.'),
	unchecked: note('neutral', 'This run did not examine its history.'),
	missing: note('bad', 'The set has no review record.'),
	leftOut: note('bad', 'The record leaves this file out, as it is outside needs-review.'),
};
function stepEntry(step) {
	const { pullRequest, url, title = '', commit, mergedAt, refused, earlier = [] } = step;
	const refusals = refused.map(({ login, reason }) => [(0,phrases/* person */.MV)(login), ' ', (0,model/* literal */.eu)(reason)]);
	return {
		tone: 'fair',
		title: [(0,phrases/* pullName */.N4)(pullRequest), ' ', (0,model/* strong */.ko)((0,model/* prose */.CS)(title))],
		facts: [
			['Author', (0,pulls_document/* authorOf */.rM)(step)],
			['Approvals', (0,approvals_document/* approvalsOf */.mh)(step)],
			['Not counted', refused.length > 0 && (0,phrases/* series */.Ul)(refusals)],
			['Earlier rules', earlier.length > 0 && (0,phrases/* series */.Ul)(earlier.map(({ reason }) => (0,model/* prose */.CS)(reason)))],
			['Merged', [(0,pulls_document/* mergedOn */._8)(step), mergedAt === null ? '' : [', as commit ', (0,phrases/* commitName */.l3)(commit)]]],
			['Source', url !== undefined && (0,model/* link */.nf)(url, url)],
		],
		time: mergedAt ?? NEWEST,
	};
}
function exceptionEntry(use) {
	const { kind, reason, date } = use;
	return {
		tone: 'doubtful',
		title: [(0,model/* strong */.ko)('Excused from review: '), (0,exceptions_document/* exceptionName */.HT)(use)],
		facts: [
			['Reason', (0,model/* prose */.CS)(reason)],
			['Exception approved by', (0,exceptions_document/* exceptionApproval */.j9)(use)],
			['Committed', date !== undefined && (0,phrases/* dayOf */.kb)(date)],
		],
		time: kind === 'up-to' ? undefined : date,
	};
}
function gapEntry({ reason, commit, author, date }) {
	return {
		tone: 'bad',
		title: [(0,model/* strong */.ko)('Gap: '), (0,model/* literal */.eu)(reason)],
		facts: [
			['Author', author !== undefined && (0,phrases/* person */.MV)(author)],
			['Commit', commit !== null && (0,model/* code */.aY)(commit)],
			['Committed', date !== undefined && (0,phrases/* dayOf */.kb)(date)],
		],
		time: date ?? NEWEST,
	};
}
function evidenceEntry(evidence, isSound, commit) {
	const { file, url, date, result, reviewer, verified, reason, note: remark, fingerprint } = evidence;
	const soundTone = verified === 'signature' ? 'best' : 'good';
	return {
		tone: isSound ? soundTone : 'poor',
		title: [
			(0,model/* strong */.ko)(isSound ? 'Review record: ' : 'Latest record, which does not pass these files: '),
			(0,model/* link */.nf)(file, url),
		],
		facts: [
			['Result', [(0,model/* literal */.eu)(result), ', on ', (0,model/* literal */.eu)(date)]],
			['Reviewer', reviewer ? (0,model/* named */.KT)('person', reviewer) : 'not named'],
			['Signer', (0,evidence_document/* signerOf */.Kv)(evidence)],
			['Fault', (reason ?? remark) !== null && (0,model/* literal */.eu)(reason ?? remark ?? '')],
			['Covers commit', typeof commit === 'string' && (0,model/* code */.aY)(commit)],
			['Fingerprint', (0,model/* code */.aY)(fingerprint)],
		],
	};
}
function recordEntry(record, commit) {
	return {
		tone: 'good',
		title: [(0,model/* strong */.ko)('Review record: '), (0,model/* literal */.eu)(record.path)],
		facts: [
			['Result', [record.result, ', on ', (0,model/* literal */.eu)(record.date)]],
			['Pull request', (0,evidence_document/* recordParties */.iU)(record)],
			['Signer', 'unsigned'],
			['Checklist', (0,evidence_document/* checklistSummary */.zJ)(record)],
			['Covers commit', commit !== null && (0,model/* code */.aY)(commit)],
			['Fingerprint', (0,model/* code */.aY)(record.fingerprint)],
		],
	};
}
function startEntries({ evidence }, { start, complete, records, gaps }) {
	if (!complete)
		return [NOTES.broken];
	if (start.kind === 'base')
		return [
			note('neutral', ['This run did not examine the history before ', (0,phrases/* commitName */.l3)(start.commit ?? ''), '.']),
		];
	if (start.kind !== 'record')
		return [];
	const record = records?.find(({ path }) => path === start.record);
	if (record)
		return [recordEntry(record, start.commit)];
	// A set with a gap is reported with its latest record, which need not be the one that it starts from.
	return evidence && gaps.length === 0
		? [evidenceEntry(evidence, true, start.commit)]
		: [note('good', ['A review record covers the set at commit ', (0,phrases/* commitName */.l3)(start.commit ?? ''), '.'])];
}
function byApprovals(set, chain) {
	const entries = new Map([
		...chain.gaps.map((gap) => [gap, gapEntry(gap)]),
		...chain.steps.map((step) => [step, stepEntry(step)]),
		...chain.exceptions.map((use) => [use, exceptionEntry(use)]),
	]);
	const ofWholeSet = chain.gaps.filter(({ files }) => files.length === 0);
	const start = startEntries(set, chain);
	const historyOf = (0,file_history/* fileHistories */.n)(chain, set.linked);
	return (path) => {
		const { gaps, steps, exceptions, formerNames, isAdded } = historyOf(path);
		const isLinked = set.linked?.includes(path) ?? false;
		// Such a file was followed past the start, which says nothing of it.
		const isPastStart = exceptions.some(({ only }) => only) && !isLinked;
		return [
			...(isLinked ? [NOTES.linked] : []),
			...[...new Set([...ofWholeSet, ...gaps, ...steps, ...exceptions])]
				.flatMap((use) => entries.get(use) ?? [])
				.sort((a, b) => (0,collections/* compareText */.n6)(b.time ?? '', a.time ?? '')),
			...(formerNames.length > 0
				? [note('neutral', ['Earlier named ', (0,phrases/* series */.Ul)(formerNames.map(model/* code */.aY)), '.'])]
				: []),
			...(isAdded ? [NOTES.added] : isPastStart ? [] : start),
		];
	};
}
function byRecords({ status, evidence, changes, changesNote }) {
	if (status === 'unchecked')
		return () => [NOTES.unchecked];
	if (!evidence)
		return () => [NOTES.missing];
	const record = evidenceEntry(evidence, status === 'current');
	const since = changes ? [' since the review of commit ', (0,phrases/* commitName */.l3)(changes.commit), '.'] : '';
	const changed = new Map(changes?.files.map(({ path, change, from }) => {
		const how = from === undefined ? change : ['renamed from ', (0,model/* code */.aY)(from)];
		return [path, note('bad', [(0,model/* strong */.ko)('Changed: '), 'it was ', how, since])];
	}));
	for (const path of evidence.notCovered)
		changed.set(path, NOTES.leftOut);
	const otherwise = changes
		? note('neutral', ['This file has not changed', since])
		: changesNote && note('neutral', (0,model/* prose */.CS)(changesNote));
	return (path) => {
		const own = changed.get(path) ?? otherwise;
		return own ? [own, record] : [record];
	};
}
function historiesIn(set) {
	return set.approvals ? byApprovals(set, set.approvals) : byRecords(set);
}

;// CONCATENATED MODULE: ./src/html/page-data.ts






function entryMarkup({ tone, title, facts }) {
	const rows = facts.map(([label, value]) => value !== false && markup `<dt>${label}<dd>${inline(value)}`);
	return markup `<li>${swatch(tone)}<p>${inline(title)}</p>${facts.length > 0 && markup `<dl>${rows}</dl>`}</li>\n`;
}
class Entries {
	all = [];
	byEntry = new Map();
	byText = new Map();
	placeOf = (entry) => (0,collections/* getOrAdd */.PD)(this.byEntry, entry, () => {
		const made = entryMarkup(entry);
		return (0,collections/* getOrAdd */.PD)(this.byText, made.html, () => this.all.push(made) - 1);
	});
}
const placeOfBasis = (basis) => report_basis/* BASIS_ORDER */.oY.indexOf(basis ?? 'none');
function pageData({ reviews }, bases, hashOf) {
	const entries = new Entries();
	const memberships = new Map();
	for (const [place, set] of reviews.entries()) {
		const [basisOf, historyOf] = [(0,report_basis/* basesIn */.aj)(set), historiesIn(set)];
		for (const path of set.files) {
			const history = historyOf(path).map(entries.placeOf);
			(0,collections/* getOrAdd */.PD)(memberships, path, () => []).push([place, placeOfBasis(basisOf(path)), ...history]);
		}
	}
	const folders = new Map();
	const files = [...bases.files.keys()].sort(collections/* compareText */.n6).map((path) => {
		const end = path.lastIndexOf('/') + 1;
		const folder = (0,collections/* getOrAdd */.PD)(folders, path.slice(0, end), () => folders.size);
		const basis = placeOfBasis(bases.files.get(path));
		return [folder, visible(path.slice(end)), hashOf(path) ?? '', basis, ...(memberships.get(path) ?? [])];
	});
	const pulls = (0,pulls_document/* pullsOf */.w0)(reviews).map(({ first, uses }) => {
		const places = new Set(uses.map(({ entry }) => entries.placeOf(stepEntry(entry))));
		return [first.pullRequest, visible(first.title ?? ''), ...places];
	});
	const data = {
		bases: report_basis/* BASIS_ORDER */.oY.map((key) => ({ key, ...report_basis/* BASES */.NY[key] })),
		folders: [...folders.keys()].map(visible),
		files,
		sets: reviews.map(({ id, title }) => [visible(id), visible(title), placeOfBasis(bases.sets.get(id))]),
		pulls,
	};
	return { data, entries: entries.all };
}

;// CONCATENATED MODULE: ./src/html/style.ts
const TEXTURES = {
	good: '<circle cx="4" cy="4" r="1.1"/>',
	fair: '<path d="M0 4h8"/>',
	neutral: '<path d="M3 4h2"/>',
	doubtful: '<path d="M-2 2l4-4M0 8l8-8M6 10l4-4"/>',
	poor: '<path d="M4 0v8"/>',
	bad: '<path d="M0 0l8 8M0 8l8-8"/>',
};
const PATTERNS = `<svg class="patterns" aria-hidden="true">${Object.entries(TEXTURES)
	.map(([tone, texture]) => `<pattern id="is-${tone}" class="is-${tone}" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8"/>${texture}</pattern>`)
	.join('')}</svg>`;
const FILLS = Object.keys(TEXTURES).map((tone) => `rect.${tone} { fill: url(#is-${tone}) }`);
const WIDE = 'table:has(th:nth-child(4))';
const STYLE = `
:root {
  --page: #fff; --text: #1b2129; --muted: #566070; --link: #0a54b8; --line: #d8dde4; --shade: #f3f5f8;
  --green: #14703d; --red: #c01f28; --amber: #8f5a00; --tint: 13%;
  --mono: ui-monospace, SFMono-Regular, Consolas, "DejaVu Sans Mono", monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #11151b; --text: #e4e8ee; --muted: #a0aab8; --link: #82b6ff; --line: #323a46; --shade: #1b212a;
    --green: #5fcf8c; --red: #ff8a8a; --amber: #f0b94f; --tint: 20%;
  }
}
.is-best { --tone: #17794a }
.is-good { --tone: #86cca0; --ink: #2f8556 }
.is-fair { --tone: #5a97dc; --ink: #7cafe8 }
.is-neutral { --tone: #b9c0ca; --ink: #6c7684 }
.is-doubtful { --tone: #f2bb4e; --ink: #cf8d12 }
.is-poor { --tone: #f1b3ae; --ink: #d97f78 }
.is-bad { --tone: #c9252d; --ink: #f08a8a }
rect.best { fill: #17794a }
${FILLS.join('\n')}
pattern rect { fill: var(--tone) }
pattern path { stroke: var(--ink); stroke-width: 1.2 }
pattern circle { fill: var(--ink) }
.patterns, #found { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }

* { box-sizing: border-box }
body {
  margin: 0; background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif;
}
header, main { padding: 0 max(16px, 50% - 540px) }
main { padding-bottom: 64px }
header {
  display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; justify-content: space-between;
  padding-block: 12px; background: var(--shade); border-bottom: 1px solid var(--line);
}
header p { margin: 0 }
header a { color: inherit; text-decoration: none; margin-right: 8px }
header span, .remark, .kind, .legend span, dt, th, section > p { color: var(--muted) }
[role=search] { display: none; flex: 0 1 380px }
html:not(.js) :is(#folders, [href="#folders"]) { display: none }
.js [role=search] { display: block }
input, button {
  font: inherit; color: inherit; background: var(--page); padding: 7px 12px;
  border: 1px solid var(--muted); border-radius: 6px;
}
input { width: 100% }
::placeholder { color: var(--muted) }
button { margin-top: 10px; border-color: var(--line); color: var(--link); cursor: pointer }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 2px; text-decoration-color: color-mix(in srgb, currentColor 40%, transparent) }
a:hover { text-decoration-color: currentColor }
a[aria-current] { font-weight: 700 }
html:not(.js) a:is(.file, .set, .person, .pull, .basis) { color: inherit; text-decoration: none; pointer-events: none }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px }
h1:focus-visible { outline: none }
code, pre, a.file, a.folder { font: 0.9em var(--mono) }
h1 { font-size: 26px; line-height: 1.25; margin: 24px 0 14px }
h2 { font-size: 19px; margin: 40px 0 8px }
h3 { font-size: 16px; margin: 20px 0 4px }
p, ul { margin: 8px 0 }
li:has(> .mark:first-child) { list-style: none; margin: 6px 0 6px -16px; text-indent: -24px }
.back { display: inline-block; margin-top: 20px }
.kind { margin: 16px 0 0; font-size: 13px; font-weight: 600 }
.kind + h1 { margin-top: 0 }
#view > .remark { margin-top: 40px; font-size: 13px }
.mark {
  display: inline-block; width: 1.25em; height: 1.25em; border-radius: 50%; vertical-align: 0.08em;
  font: 700 0.85em/1.25 system-ui, sans-serif; text-align: center; text-indent: 0; color: var(--page); background: var(--green);
}
.mark.bad { background: var(--red) }
.mark.doubtful { background: var(--amber); border-radius: 3px }

.callout {
  margin: 14px 0 20px; padding: 14px 18px; font-size: 18px; border-radius: 6px;
  border-left: 6px solid var(--tone); background: color-mix(in srgb, var(--tone) var(--tint), var(--page));
}
.swatch { width: 18px; height: 14px; border-radius: 3px; margin-right: 7px; vertical-align: -2px; flex: none }
.badge { white-space: nowrap }
.bar { display: block; width: 100%; height: 22px; border-radius: 5px }
.bar rect { stroke: var(--page) }
.legend {
  display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 14px 20px;
  margin: 14px 0 20px; padding: 0; list-style: none;
}
.legend a { font-weight: 600 }
.legend strong { display: block; font-size: 18px }
.legend span { display: block; font-size: 13px; line-height: 1.35 }
.shares { display: flex; flex-wrap: wrap; gap: 4px 16px; align-items: center; margin: 12px 0 }
td .shares { margin: 0 }
td .bar { width: 160px; height: 14px; border-radius: 3px }

.map svg { display: block; width: 100% }
.map.narrow { display: none }
.map .box { fill: var(--shade); stroke: var(--line) }
.map text { font: 10.5px var(--mono); fill: var(--text); pointer-events: none }
.map .name { font-weight: 700 }
.map .plate { fill: var(--page); opacity: 0.9; pointer-events: none }
.map .ring { fill: transparent; stroke: var(--red); stroke-width: 2.5 }
.js .map [data-to] { cursor: pointer }
.js .map [data-to]:hover { stroke: var(--text); stroke-width: 1.5 }
nav { display: flex; flex-wrap: wrap; gap: 8px; margin: 20px 0 }
nav a { padding: 3px 12px; border: 1px solid var(--line); border-radius: 16px; font-size: 14px; text-decoration: none }

table { width: 100%; margin-top: 10px; border-collapse: collapse; font-size: 14px }
th, td { padding: 7px 16px 7px 0; text-align: left; vertical-align: top; border-bottom: 1px solid var(--line) }
th { font-size: 13px; font-weight: 600; overflow-wrap: normal }
td a:is(.person, .pull, .set) { display: inline-block; max-width: 22em; width: max-content }
.short { white-space: nowrap }

.history { margin: 16px 0; padding: 0; list-style: none }
.history > li { position: relative; margin-left: 8px; padding: 0 0 20px 24px; border-left: 2px solid var(--line) }
.history > li:last-child { border-color: transparent; padding-bottom: 0 }
.history .swatch { position: absolute; left: -10px; top: 0; height: 20px; outline: 3px solid var(--page) }
.history p { margin: 0; line-height: 20px }
dl { display: grid; grid-template-columns: 12.5em 1fr; gap: 2px 12px; margin: 6px 0 0; font-size: 14px }
dd { margin: 0 }

@media screen {
  .js .long > table > tbody > :nth-child(n + 11), .js .long > ul > :nth-child(n + 11) { display: none }
}
@media screen and (max-width: 700px) {
  [role=search] { flex-grow: 1 }
  input { font-size: 16px }
  h1 { font-size: 21px }
  .callout { font-size: 16px; padding: 12px 14px }
  .map.wide { display: none }
  .map.narrow { display: block }
  th, td { padding-right: 8px }
  td .bar { width: 100% }
  ${WIDE} thead { display: none }
  ${WIDE}, ${WIDE} :is(tbody, tr, td) { display: block }
  ${WIDE} tr { padding: 8px 0; border-bottom: 1px solid var(--line) }
  ${WIDE} td { display: flow-root; padding: 2px 0 2px 7em; border: 0 }
  ${WIDE} td::before {
    content: attr(data-label); float: left; width: 7.2em; margin-left: -7.6em;
    font-size: 13px; color: var(--muted); white-space: normal; overflow-wrap: normal;
  }
  td a:is(.person, .pull, .set) { max-width: 100% }
  dl { grid-template-columns: 6.2em 1fr }
}
@media print {
  @page { margin: 16mm }
  body { font-size: 12px; print-color-adjust: exact; -webkit-print-color-adjust: exact }
  header, main { padding-inline: 0; background: none }
  .js [role=search], nav, .back, .long button, #folders, noscript { display: none }
  a { color: inherit; text-decoration: none }
  table, dl, .legend span { font-size: 10.5px }
  th, td { padding: 3px 8px 3px 0; font-size: inherit }
  h2 { margin-top: 24px }
  h2, h3, h2 + p { break-after: avoid }
  tr, li, .map { break-inside: avoid }
}
`;

;// CONCATENATED MODULE: ./src/html/page.ts














const LONG = 15;
const NARROWEST_SHARE = 0.6;
const SCRIPT = `(${String(main)})(${[addressOf, makeElements, makeViews].join(', ')});`.replaceAll('\r\n', '\n');
const allowed = (code) => `'sha256-${(0,external_node_crypto_.hash)('sha256', code, 'base64')}'`;
const POLICY = `default-src 'none'; script-src ${allowed(SCRIPT)}; style-src ${allowed(STYLE)}; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'`;
function projectOf({ repository, version }) {
	const name = repository
		?.split('/')
		.slice(3)
		.filter((part) => part !== '_git')
		.slice(-2)
		.join('/');
	return [name, version].filter(Boolean).join(' ');
}
function header(examined) {
	const { commit, commitDate, differsFromCommit } = examined;
	const at = commit !== null && markup `commit <code>${(0,words/* shortHash */.BC)(commit)}</code>`;
	const changed = differsFromCommit.length > 0 && ', with uncommitted changes';
	return markup `<header><p><a href="#"><strong>${projectOf(examined) || 'Review Report'}</strong></a> <span>${at}${commitDate !== null && [' of ', inline((0,phrases/* dayOf */.kb)(commitDate))]}${changed}</span></p>
<div role="search"><input id="search" type="search" aria-label="Search" placeholder="Find a file, set, person or pull request" autocomplete="off" spellcheck="false"><span id="found" role="status"></span></div></header>`;
}
function legend(bases) {
	const shares = (0,report_basis/* sharesOf */.AR)(bases);
	const drawn = shares.filter(({ amount }) => amount > 0);
	let left = 0;
	const bar = drawn.map(({ tone, amount }) => {
		const [x, width] = [
			left,
			NARROWEST_SHARE + ((100 - drawn.length * NARROWEST_SHARE) * amount) / bases.files.size,
		];
		left += width;
		return markup `<rect class="${tone}" x="${x.toFixed(2)}%" width="${width.toFixed(2)}%" height="100%"/>`;
	});
	const items = shares.map(({ basis, tone, label, figures, meaning }) => markup `<li><a class="basis" href="${addressOf('basis', basis)}">${swatch(tone)}${label}</a> <strong>${figures}</strong> <span>${meaning}</span></li>`);
	return markup `<svg class="bar" aria-hidden="true">${bar}</svg><ul class="legend">${items}</ul>`;
}
function maps({ files }) {
	// A few files need little room.
	const height = Math.round(Math.min(480, 130 + 22 * Math.sqrt(files.size)));
	return markup `<div class="map wide">${sourceMap(files, 1080, height)}</div><div class="map narrow">${sourceMap(files, 360, height)}</div>`;
}
function folding(block) {
	const length = block.kind === 'table' ? block.rows.length : block.kind === 'list' ? block.entries.length : 0;
	return length > LONG ? markup `<div class="long">${blocks([block])}</div>` : blocks([block]);
}
function chaptersOf(document) {
	const chapters = [];
	for (const block of document) {
		if (block.kind === 'heading' && block.level <= 1 && typeof block.text === 'string')
			chapters.push({ title: block.text, id: block.text.toLowerCase().replaceAll(' ', '-'), body: [] });
		else
			chapters.at(-1)?.body.push(block);
	}
	return chapters;
}
function reviewPage(report, hashOf) {
	const bases = (0,report_basis/* findBases */.uW)(report);
	const [opening, ...chapters] = chaptersOf((0,report_document/* reportDocument */.ce)(report, bases));
	// The script fills this one in.
	chapters.splice(chapters.findIndex(({ id }) => id === 'review-sets'), 0, { title: 'Folders', id: 'folders', body: [] });
	const { data, entries } = pageData(report, bases, hashOf);
	const links = chapters.map(({ title, id }) => markup `<a href="#${id}">${title}</a> `);
	const sections = chapters.map(({ title, id, body }) => markup `<section id="${id}"><h2>${title}</h2>${body.map(folding)}</section>\n`);
	return markup `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="color-scheme" content="light dark">
<title>${['Review Report', projectOf(report.examined)].filter(Boolean).join(': ')}</title>
<style>${ownCode(STYLE)}</style>
<script>${ownCode(SCRIPT)}</script>
</head><body>
${header(report.examined)}
<main>${ownCode(PATTERNS)}<div id="view" hidden></div><div id="report">
<h1>Review Report</h1>${blocks(opening?.body ?? [])}
${bases.files.size > 0 && [legend(bases), maps(bases)]}
<noscript><p class="remark">Search, and the history of each file, need JavaScript. The whole report is below.</p></noscript>
<nav aria-label="Sections">${links}</nav>
${sections}</div></main>
<template>${entries}</template>
<script id="data" type="application/json">${jsonData(data)}</script>
</body></html>
`.html;
}


/***/ })

};
;