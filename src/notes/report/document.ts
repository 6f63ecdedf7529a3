import { markdown } from '../../document/markdown.js';
import {
  detailed,
  document,
  emphasis,
  heading,
  joined,
  link,
  list,
  literal,
  paragraph,
  prose,
  strong,
  table,
  type Block,
  type Document,
  type Entry,
} from '../../document/model.js';
import { count, some } from '../../text/words.js';
import { BUGS_FIXED } from '../config/layout.js';
import { labelOf, type BuildReport, type LinkedItem } from './report.js';
import { titleOf } from './title.js';

const NONE = 'N/A';

function line(item: LinkedItem, report: BuildReport): Entry {
  const links = (item.folded ?? [item]).map((each) => link(labelOf(each, report), each.url));
  const text = [joined(links, ', '), ' - ', item.advisory ? 'Security fix: ' : '', titleOf(item)];
  // Led by our own word, so that a footer cannot begin a heading or a list.
  const notes = item.breaking?.map((note) => ['Breaking: ', prose(note)]) ?? [];
  return notes.length > 0 ? detailed(text, notes) : text;
}

function entries(items: readonly LinkedItem[], report: BuildReport, most: number): Block {
  const shown = items.slice(0, most).map((item) => line(item, report));
  const cut = items.length - shown.length;
  if (cut > 0)
    shown.push(emphasis(`${count(cut, 'more item')} cut to fit; the build notes file has them all.`));
  return list(shown.length > 0 ? shown : [NONE]);
}

function thanks(names: readonly string[], most: number): Block {
  return paragraph(names.length > 0 ? ['By ', prose(`${some(names, most)}.`)] : NONE);
}

/** The lists of the report under their headings. `most` caps each, for places that limit the length of a text. */
export function sectionBlocks(report: BuildReport, most = Infinity): Document {
  const { knownIssues, contributors, unclassified } = report;
  const sections = [
    ...report.sections,
    ...(knownIssues ? [{ id: '', title: 'Known Issues', items: knownIssues }] : []),
  ];
  return document(
    sections.flatMap(({ id, title, items }) => [
      heading(1, prose(title)),
      id === BUGS_FIXED && unclassified
        ? list([`The changes are not classified, so any fixes are among the other items.`])
        : entries(items, report, most),
    ]),
    contributors && [heading(1, 'Contributors'), thanks(contributors, most)],
  );
}

/** The Build Report. */
export function notesDocument(report: BuildReport, most = Infinity): Document {
  const { version, previousVersion, changelogUrl } = report;
  const facts = [
    [strong('Version'), literal(version)],
    [strong('Commit Hash'), report.commit],
    [strong('Previous Version'), literal(previousVersion ?? NONE)],
    [strong('Previous Commit Hash'), report.previousCommit ?? NONE],
  ];
  return document(
    heading(0, 'Build Report'),
    heading(1, 'Version Information'),
    table(['Field', 'Value'], facts, 'none'),
    sectionBlocks(report, most),
    changelogUrl !== null && [
      heading(1, 'Full Changelog'),
      paragraph(
        'See the full changelog at ',
        link(`${previousVersion ?? ''}...${version}`, changelogUrl),
        '.',
      ),
    ],
  );
}

export function renderNotes(report: BuildReport, depth: number, most = Infinity): string {
  return markdown(notesDocument(report, most), depth);
}
