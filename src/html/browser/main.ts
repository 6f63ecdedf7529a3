import type { addressOf } from './address.js';
import type { PageData } from './data.js';
import type { Elements, makeElements } from './elements.js';
import type { makeViews } from './views.js';

/** Shows the view that the address names, and the report itself for any other address. */
export function main(
  address: typeof addressOf,
  elementsOf: typeof makeElements,
  viewsOf: typeof makeViews,
): void {
  /** As many as the style sheet leaves of a long list. */
  const OPEN_ROWS = 10;
  const byId = (id: string) => document.getElementById(id) as HTMLElement;

  function foldLongLists({ showAll }: Elements): void {
    for (const list of document.querySelectorAll('#report .long > :is(table, ul)')) {
      const rows = list.querySelectorAll(':scope > tbody > tr, :scope > li');
      const unfold = () => {
        list.parentElement?.classList.remove('long');
        return rows[OPEN_ROWS];
      };
      list.parentElement?.append(showAll(rows.length, unfold));
    }
  }

  function named(): [kind: string, key: string] {
    const [, kind = '', key = ''] = /^#(\w+)=(.*)/.exec(location.hash) ?? [];
    try {
      return [kind, decodeURIComponent(key)];
    } catch {
      return [kind, key];
    }
  }

  function start(): void {
    const data = JSON.parse(byId('data').textContent) as PageData;
    const elements = elementsOf(data, address);
    const { add, element } = elements;
    const { views, listing } = viewsOf(data, address, elements);
    const [report, view, box] = [byId('report'), byId('view'), byId('search') as HTMLInputElement];
    const pageTitle = document.title;
    let scrolled = 0;

    function show(): void {
      const [kind, key] = named();
      const made = views.get(kind)?.(key);
      const wasAway = report.hidden === true;
      if (!wasAway) scrolled = scrollY;
      [report.hidden, view.hidden] = [made !== undefined, made === undefined];
      document.title = made ? `${made.title} · ${pageTitle}` : pageTitle;
      const isTyping = document.activeElement === box;
      if (box.value.trim() !== key) box.value = kind === 'search' ? key : '';
      view.replaceChildren();
      if (!made) {
        if (wasAway) scrollTo(0, scrolled);
        if (wasAway) document.getElementById(location.hash.slice(1))?.scrollIntoView();
        return;
      }
      const title = Object.assign(element('h1', made.title), { tabIndex: -1 });
      const body = element('div', made.body);
      if (!body.hasChildNodes()) body.append(element('p', 'Nothing in this report matches.'));
      const here = element('code', location.pathname.replace(/.*\//, ''), address(kind, key));
      const back = Object.assign(element('a.back', '← Whole report'), { href: '#' });
      add(view, [back, element('p.kind', made.kind), title, body, element('p.remark', 'This view: ', here)]);
      const totals = [...body.querySelectorAll('h2')].map((heading) => heading.textContent);
      byId('found').textContent = kind === 'search' ? totals.join(', ') || 'Nothing found' : '';
      scrollTo(0, 0);
      if (!isTyping) title.focus({ preventScroll: true });
    }

    box.addEventListener('input', () => {
      const query = box.value.trim();
      // A search is one step of the browser's history, however many keys it took.
      history[named()[0] === 'search' ? 'replaceState' : 'pushState'](
        null,
        '',
        query ? address('search', query) : '#',
      );
      show();
    });
    box.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
      event.preventDefault();
      view.querySelector<HTMLElement>('td a')?.focus();
    });
    document.addEventListener('keydown', (event) => {
      if (event.key !== '/' || event.target === box || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      box.select();
      box.focus();
    });
    report.addEventListener('click', ({ target }) => {
      const to = target instanceof Element && target.getAttribute('data-to');
      if (to) location.hash = to;
    });
    addEventListener('hashchange', show);

    add(byId('folders'), listing('', OPEN_ROWS, true));
    foldLongLists(elements);
    show();
  }

  document.documentElement.classList.add('js');
  addEventListener('DOMContentLoaded', start);
}
