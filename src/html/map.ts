import { hierarchy, treemap, treemapSquarify, type HierarchyRectangularNode } from 'd3-hierarchy';
import { BASES, BASIS_ORDER, type Basis } from '../review/report/basis.js';
import { compareText, groupBy } from '../runtime/collections.js';
import { count } from '../text/words.js';
import { addressOf } from './browser/address.js';
import { markup, visible, type Content, type Markup } from './markup.js';

// Distances are in the pixels of a map that is shown at its own size.
/** With less room than this, files are drawn together. */
const FILE_AREA = 260;
/** With less room than this, a folder is drawn as part of its parent. */
const FOLDER_AREA = 400;
const DEEPEST = 6;
const STRETCH = 2;
const HEADER = 17;
const LETTER = 6.4;
const SHORTEST_LABEL = 5;
/** A smaller tile of unreviewed files gets a ring. */
const EASILY_SEEN_AREA = 100;
const RING_RADIUS = 7;

type Entry = readonly [path: string, basis: Basis];

interface Tile {
  readonly name: string;
  /** Where a click leads, and what is said of it. */
  readonly address: string;
  readonly path: string;
  readonly files: number;
  /** A folder has tiles, and anything else has a basis. */
  readonly tiles?: readonly Tile[];
  readonly basis?: Basis;
}

function fileTiles(folder: string, entries: readonly Entry[], areaEach: number): Tile[] {
  if (areaEach >= FILE_AREA)
    return entries.map(([path, basis]) => {
      const name = path.slice(path.lastIndexOf('/') + 1);
      return { name, address: addressOf('file', visible(path)), path, files: 1, basis };
    });
  return [...groupBy(entries, ([, basis]) => basis)].map(([basis, same]) => {
    const only = same.length === 1 ? same[0]?.[0] : undefined;
    const address = addressOf(only === undefined ? 'folder' : 'file', visible(only ?? folder));
    return { name: '', address, path: only ?? folder, files: same.length, basis };
  });
}

/** `path` is empty or ends in a slash. A folder that holds only one other is drawn as one with it. */
function folderTile(
  name: string,
  path: string,
  entries: readonly Entry[],
  areaEach: number,
  depth = 0,
): Tile {
  const below = groupBy(entries, ([file]) => file.slice(path.length, file.indexOf('/', path.length) + 1));
  const [first = ''] = below.keys();
  if (below.size === 1 && first !== '')
    return folderTile(name + first, path + first, entries, areaEach, depth);
  const isDrawn = ([child, own]: [string, Entry[]]) =>
    child !== '' && depth < DEEPEST && own.length * areaEach >= FOLDER_AREA;
  const loose = [...below].filter((child) => !isDrawn(child)).flatMap(([, own]) => own);
  const folders = [...below]
    .filter(isDrawn)
    .map(([child, own]) => folderTile(child, path + child, own, areaEach, depth + 1));
  const tiles = [...folders, ...fileTiles(path, loose, areaEach)];
  return { name, address: addressOf('folder', visible(path)), path, files: entries.length, tiles };
}

type Node = HierarchyRectangularNode<Tile>;

function hasHeader({ x0, x1, y0, y1, data }: Node): boolean {
  return data.name !== '' && x1 - x0 > (SHORTEST_LABEL + 2) * LETTER && y1 - y0 > 2.6 * HEADER;
}

/** As much of a name as fits. A letter outside the Latin, Greek and Cyrillic scripts may be twice as wide. */
function fitted(name: string, width: number): { text: string; width: number } {
  const chars = Array.from(visible(name));
  const each = /[^ -\u052f]/.test(name) ? 2 * LETTER : LETTER;
  const most = Math.floor(width / each);
  if (chars.length <= most) return { text: name, width: chars.length * each };
  return { text: most < SHORTEST_LABEL ? '' : `${chars.slice(0, most - 1).join('')}…`, width: most * each };
}

const rounded = (distance: number) => Math.round(distance * 10) / 10;

function drawn(node: Node): Content {
  const { name, address, path, files, basis } = node.data;
  const [x, y] = [rounded(node.x0), rounded(node.y0)];
  const [width, height] = [node.x1 - node.x0, node.y1 - node.y0].map((side) => Math.max(1, rounded(side)));
  const what = path.endsWith('/') || path === '' ? `${path || './'}, ${count(files, 'file')}` : path;
  const look = basis ? BASES[basis].tone : 'box';
  const title = basis ? `${what}: ${BASES[basis].label}` : what;
  const tile = markup`<rect class="${look}" x="${x}" y="${y}" width="${width}" height="${height}" data-to="${address}"><title>${title}</title></rect>`;
  const label = fitted(name, (width ?? 0) - 14);
  if (!basis)
    return [
      tile,
      hasHeader(node) &&
        markup`<text class="name" x="${rounded(x + 4)}" y="${rounded(y + 12.5)}">${label.text}</text>`,
    ];
  if (label.text === '' || (height ?? 0) < 26 || label.width < name.length * LETTER * 0.6) return tile;
  return markup`${tile}<rect class="plate" x="${rounded(x + 4)}" y="${rounded(y + 4)}" width="${rounded(label.width + 6)}" height="16" rx="3"/><text x="${rounded(x + 7)}" y="${rounded(y + 15.5)}">${label.text}</text>`;
}

function ring({ x0, x1, y0, y1, data }: Node): Content {
  const isHardToSee = (x1 - x0) * (y1 - y0) < EASILY_SEEN_AREA;
  return (
    data.basis === 'none' &&
    isHardToSee &&
    markup`<circle class="ring" cx="${rounded((x0 + x1) / 2)}" cy="${rounded((y0 + y1) / 2)}" r="${RING_RADIUS}" data-to="${data.address}"/>`
  );
}

/** Tiles that are wider than they are high have more room for their names. */
function wideTiles(parent: Node, x0: number, y0: number, x1: number, y1: number): void {
  treemapSquarify.ratio(1)(parent, x0 / STRETCH, y0, x1 / STRETCH, y1);
  for (const child of parent.children ?? []) {
    child.x0 *= STRETCH;
    child.x1 *= STRETCH;
  }
}

/** The files by folder, each with the same area, coloured by what they rest on. */
export function sourceMap(files: ReadonlyMap<string, Basis>, width: number, height: number): Markup {
  const rank = ({ basis }: Tile) => (basis ? BASIS_ORDER.length - BASIS_ORDER.indexOf(basis) : 0);
  const root = hierarchy(folderTile('', '', [...files], (width * height) / files.size), ({ tiles }) => tiles)
    .sum(({ tiles, files: amount }) => (tiles ? 0 : amount))
    .sort(
      ({ data: a }, { data: b }) => b.files - a.files || rank(a) - rank(b) || compareText(a.path, b.path),
    );
  const side = (node: Node) => (hasHeader(node) ? 3 : 0.5);
  const nodes = treemap<Tile>()
    .tile(wideTiles)
    .size([width, height])
    .paddingInner((node) =>
      (node.children?.some((child) => child.children) && hasHeader(node)) || node.depth === 0 ? 3 : 1,
    )
    .paddingOuter(side)
    .paddingTop((node) => (hasHeader(node) ? HEADER : side(node)))(root)
    .descendants();
  const label = 'A map of the files by folder. The legend has its totals.';
  return markup`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${label}">${nodes.map(drawn)}${nodes.map(ring)}</svg>`;
}
