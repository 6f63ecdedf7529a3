import type { addressOf } from './address.js';
import type { FileRow, PageData } from './data.js';

export type Child = Node | string | false | undefined | readonly Child[];

/** The parts that views are made of. Text only ever enters the page as text nodes. */
export function makeElements(data: PageData, address: typeof addressOf) {
  const SHOWN_ROWS = 100;

  function add<T extends Element>(parent: T, child: Child): T {
    if (typeof child === 'string' || child instanceof Node) parent.append(child);
    else if (child) for (const own of child) add(parent, own);
    return parent;
  }

  /** `name` may have a class after a dot. */
  function element(name: string, ...children: Child[]): HTMLElement {
    const [tag = '', className] = name.split('.');
    return add(Object.assign(document.createElement(tag), className && { className }), children);
  }

  function linkTo(kind: string, key: string, text: Child = key): HTMLElement {
    return Object.assign(element(`a.${kind}`, text), { href: address(kind, key) });
  }

  function shape(tag: string, attributes: Record<string, string>, ...children: Child[]): Element {
    const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return add(made, children);
  }

  function badge(basis: number, text = data.bases[basis]?.label): HTMLElement {
    const patch = shape('rect', { class: data.bases[basis]?.tone ?? '', width: '100%', height: '100%' });
    return element('span.badge', shape('svg', { class: 'swatch', 'aria-hidden': 'true' }, patch), text);
  }

  /** A bar of what the files rest on, and the same in words. */
  function shares(files: readonly FileRow[]): Child {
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
    const words = amounts.map(
      (amount, basis) => amount > 0 && badge(basis, `${data.bases[basis]?.label ?? ''}: ${amount}`),
    );
    return element('div.shares', shape('svg', { class: 'bar', 'aria-hidden': 'true' }, parts), words);
  }

  /** The button goes once it is pressed, and the keyboard goes on from the first row that it showed. */
  function showAll(total: number, show: () => Element | null | undefined): HTMLElement {
    const button = element('button.more', `Show all ${total}`);
    button.addEventListener('click', () => {
      const first = show();
      button.remove();
      first?.setAttribute('tabindex', '-1');
      if (first instanceof HTMLElement) first.focus();
    });
    return button;
  }

  /** Rows are made only when they are shown, since there may be tens of thousands. */
  function table<T>(
    header: string[],
    items: readonly T[],
    cellsOf: (item: T) => Child[],
    most = SHOWN_ROWS,
  ): Child {
    const labelled = (cell: Child, index: number) => {
      const made = element('td', cell);
      made.dataset['label'] = header[index];
      return made;
    };
    const rows = (some: readonly T[]) => some.map((item) => element('tr', cellsOf(item).map(labelled)));
    const head = header.map((title) => Object.assign(element('th', title), { scope: 'col' }));
    const body = element('tbody', rows(items.slice(0, most)));
    return [
      element('table', element('thead', element('tr', head)), body),
      items.length > most && showAll(items.length, () => add(body, rows(items.slice(most))).children[most]),
    ];
  }

  return { add, element, linkTo, badge, shares, showAll, table };
}

export type Elements = ReturnType<typeof makeElements>;
