import type { Bases, Basis } from '../review/report/basis.js';
import { BASES, basesIn, BASIS_ORDER } from '../review/report/basis.js';
import { pullsOf } from '../review/report/pulls-document.js';
import type { ReviewReport } from '../review/report/report.js';
import { compareText, getOrAdd } from '../runtime/collections.js';
import type { FileRow, Membership, PageData } from './browser/data.js';
import { inline, swatch } from './document.js';
import { historiesIn, stepEntry, type Entry } from './history.js';
import { markup, visible, type Markup } from './markup.js';

/** Gives a file's SHA-256, by its path in the report. */
export type HashOf = (path: string) => string | undefined;

function entryMarkup({ tone, title, facts }: Entry): Markup {
  const rows = facts.map(([label, value]) => value !== false && markup`<dt>${label}<dd>${inline(value)}`);
  return markup`<li>${swatch(tone)}<p>${inline(title)}</p>${facts.length > 0 && markup`<dl>${rows}</dl>`}</li>\n`;
}

/** The entries of all histories, each once. */
class Entries {
  readonly all: Markup[] = [];
  private readonly byEntry = new Map<Entry, number>();
  private readonly byText = new Map<string, number>();

  readonly placeOf = (entry: Entry): number =>
    getOrAdd(this.byEntry, entry, () => {
      const made = entryMarkup(entry);
      return getOrAdd(this.byText, made.html, () => this.all.push(made) - 1);
    });
}

const placeOfBasis = (basis: Basis | undefined) => BASIS_ORDER.indexOf(basis ?? 'none');

/** What the script needs, and the history entries that it copies into its views. */
export function pageData(
  { reviews }: ReviewReport,
  bases: Bases,
  hashOf: HashOf,
): { data: PageData; entries: readonly Markup[] } {
  const entries = new Entries();
  const memberships = new Map<string, Membership[]>();
  for (const [place, set] of reviews.entries()) {
    const [basisOf, historyOf] = [basesIn(set), historiesIn(set)];
    for (const path of set.files) {
      const history = historyOf(path).map(entries.placeOf);
      getOrAdd(memberships, path, () => []).push([place, placeOfBasis(basisOf(path)), ...history]);
    }
  }

  const folders = new Map<string, number>();
  const files = [...bases.files.keys()].sort(compareText).map((path): FileRow => {
    const end = path.lastIndexOf('/') + 1;
    const folder = getOrAdd(folders, path.slice(0, end), () => folders.size);
    const basis = placeOfBasis(bases.files.get(path));
    return [folder, visible(path.slice(end)), hashOf(path) ?? '', basis, ...(memberships.get(path) ?? [])];
  });
  const pulls = pullsOf(reviews).map(({ first, uses }) => {
    const places = new Set(uses.map(({ entry }) => entries.placeOf(stepEntry(entry))));
    return [first.pullRequest, visible(first.title ?? ''), ...places] as const;
  });
  const data: PageData = {
    bases: BASIS_ORDER.map((key) => ({ key, ...BASES[key] })),
    folders: [...folders.keys()].map(visible),
    files,
    sets: reviews.map(({ id, title }) => [visible(id), visible(title), placeOfBasis(bases.sets.get(id))]),
    pulls,
  };
  return { data, entries: entries.all };
}
