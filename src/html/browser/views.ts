import type { addressOf } from './address.js';
import type { FileRow, PageData } from './data.js';
import type { Child, Elements } from './elements.js';

export interface View {
  /** What kind of thing it is of. */
  readonly kind: string;
  readonly title: string;
  readonly body: Child;
}

/** By the word before the `=` of an address, the function that makes its view. */
export function makeViews(data: PageData, address: typeof addressOf, elements: Elements) {
  const { element, linkTo, badge, shares, table } = elements;
  const entries = [...(document.querySelector('template')?.content.children ?? [])];
  const pathOf = ([folder, name]: FileRow) => (data.folders[folder] ?? '') + name;
  const setsOf = ([, , , , ...sets]: FileRow) => sets;
  const section = (title: Child, ...body: Child[]) => element('section', element('h2', title), body);
  const history = (places: readonly number[]) =>
    element(
      'ol.history',
      places.map((place) => entries[place]?.cloneNode(true)),
    );

  function restsOn(basis: number): Child {
    const { tone = '', meaning } = data.bases[basis] ?? {};
    return element(`p.callout is-${tone}`, element('strong', badge(basis), ':'), ' ', meaning);
  }

  function fileTable(files: readonly FileRow[]): Child {
    const sets = (file: FileRow) =>
      setsOf(file).map(([set], index) => [index > 0 && ', ', linkTo('set', data.sets[set]?.[0] ?? '')]);
    return (
      files.length > 0 &&
      section(
        `Files (${files.length})`,
        table(['File', 'Rests on', 'Sets'], files, (file) => [
          linkTo('file', pathOf(file)),
          badge(file[3]),
          setsOf(file).length > 0 ? sets(file) : 'In no set',
        ]),
      )
    );
  }

  /** The rows of the report's tables that name something, each under its own heading. */
  function mentions(kind: string, key: string): Child[] {
    const selector = `a[href="${address(kind, key)}"]`;
    return [...document.querySelectorAll('#report section table')].flatMap((source) => {
      const rows = [...source.querySelectorAll('tbody tr')].filter((row) => row.querySelector(selector));
      if (rows.length === 0) return [];
      const header = [...source.querySelectorAll('th')].map((cell) => cell.textContent);
      const copy = (row: Element) => {
        const own = row.cloneNode(true) as Element;
        for (const link of own.querySelectorAll(selector)) link.setAttribute('aria-current', 'true');
        return [...own.children].map((cell) => element(`span.${cell.className}`, [...cell.childNodes]));
      };
      const title = source.closest('section')?.querySelector('h2')?.textContent ?? '';
      return section(rows.length > 1 ? `${title} (${rows.length})` : title, table(header, rows, copy));
    });
  }

  function folderTrail(path: string): Child {
    const names = path.match(/[^/]*\//g) ?? [];
    const links = names.map((name, index) => linkTo('folder', names.slice(0, index + 1).join(''), name));
    return element('p.trail', 'In ', linkTo('folder', '', './'), links);
  }

  /** What is directly in a folder, folders first. With `descend`, from the first folder that has a choice. */
  function listing(folder: string, most?: number, descend = false): Child {
    const below = new Map<string, FileRow[]>();
    for (const file of data.files) {
      const path = pathOf(file);
      if (!path.startsWith(folder)) continue;
      const child = path.slice(0, path.indexOf('/', folder.length) + 1 || undefined);
      if (!below.get(child)?.push(file)) below.set(child, [file]);
    }
    const isFolder = (path: string) => path.endsWith('/');
    const [only = ''] = below.keys();
    if (descend && below.size === 1 && isFolder(only)) return listing(only, most, true);
    const children = [...below].sort(([a], [b]) => Number(isFolder(b)) - Number(isFolder(a)));
    const cells = ([path, files]: [string, FileRow[]]) => [
      linkTo(isFolder(path) ? 'folder' : 'file', path, descend ? path : path.slice(folder.length)),
      String(files.length),
      isFolder(path) ? shares(files) : badge(files[0]?.[3] ?? -1),
    ];
    return children.length > 0 && table(['Name', 'Files', 'Rests on'], children, cells, most);
  }

  function fileBody(file: FileRow): Child {
    const [, , sha256, basis, ...sets] = file;
    const cards = sets.map(([set, own, ...places]) => {
      const [id = '', title = ''] = data.sets[set] ?? [];
      return section(
        ['History in ', linkTo('set', id)],
        element('p.remark', `${title}. Newest first. `, sets.length > 1 && badge(own)),
        history(places),
      );
    });
    return [
      restsOn(basis),
      sha256 !== '' && element('p', 'SHA-256 ', element('code', sha256)),
      cards.length > 0 ? cards : element('p', 'It needs review, and no set holds it.'),
    ];
  }

  function search(query: string): Child {
    const words = query.normalize().toLowerCase().replaceAll('\\', '/').split(/\s+/);
    const matches = (text: string) => {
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
    const isExact = ([number]: PageData['pulls'][number]) => query.replace('#', '') === String(number);
    const pulls = data.pulls
      .filter(([number, title]) => matches(`#${number} ${title}`))
      .sort((a, b) => Number(isExact(b)) - Number(isExact(a)));
    const found = <T>(title: string, header: string[], items: T[], cells: (item: T) => Child[]) =>
      items.length > 0 && section(`${title} (${items.length})`, table(header, items, cells, 5));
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

  const views: Record<string, (key: string) => View> = {
    search: (query) => ({ kind: 'Search', title: query, body: search(query) }),
    person: (name) => ({ kind: 'Person', title: name, body: mentions('person', name) }),
    file(path) {
      const files = data.files.filter((file) => pathOf(file) === path);
      const gone = element('p', 'No such file is under review at this commit.');
      const body =
        files.length > 0 ? [folderTrail(path), files.map(fileBody)] : [gone, mentions('file', path)];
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
      const isTouched = (file: FileRow) =>
        setsOf(file).some(([, , ...own]) => own.some((place) => places.includes(place)));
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
