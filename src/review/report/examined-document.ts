import {
  code,
  document,
  heading,
  joined,
  list,
  literal,
  paragraph,
  table,
  type Document,
  type Text,
} from '../../document/model.js';
import type { Examined, NamedCommit, Subject } from './examined.js';
import { minuteOf } from './phrases.js';

type Row = readonly [label: string, value: Text | null | false];

function subjectRows({
  repository,
  definition,
  commit,
  commitDate,
  version,
  versionCommit,
  toolVersion,
}: Subject): Row[] {
  return [
    ['Repository', repository !== null && code(repository)],
    ['Commit', commit === null ? 'None: the files are not under version control' : code(commit)],
    ['Commit date', commitDate !== null && minuteOf(commitDate)],
    [
      'Version',
      version !== null && [
        literal(version),
        versionCommit === null ? '' : [', at commit ', code(versionCommit)],
      ],
    ],
    ['Definition', literal(definition)],
    ['Tool', ['reviewmark ', literal(toolVersion)]],
  ];
}

function revision(named: NamedCommit | null): Text | false {
  if (!named) return false;
  return named.ref === named.commit
    ? code(named.commit)
    : [literal(named.ref), ', at commit ', code(named.commit)];
}

const ENFORCED = { all: 'Coverage and reviews', coverage: 'Coverage only', none: 'Nothing' };
const CHECKED = {
  none: 'The index only',
  documents: 'The index and the documents',
  signatures: 'The index, the documents and their signatures',
};

function methodRows({ evidence: { source, commit, verify }, options }: Examined): Row[] {
  const at = commit === null ? '' : [', at commit ', code(commit)];
  const flags = [options.exact && '--exact', options.includeIgnored && '--include-ignored'].filter(
    (flag) => flag !== false,
  );
  return [
    ['Evidence', source === null ? 'No store' : [literal(source), at]],
    ['Evidence checked', source !== null && CHECKED[verify]],
    ['Enforced', ENFORCED[options.enforce]],
    ['Enforced only for changes since', revision(options.changedSince)],
    ['Rules from', revision(options.definitionRef)],
    ['Options', flags.length > 0 && joined(flags.map(code), ', ')],
  ];
}

function warning(text: string, paths: readonly string[]): Document {
  return paths.length > 0 ? [paragraph(`⚠️ ${text}`), list(paths.map(code))] : [];
}

/** A plan rests on no evidence and no option of the gate, so it has only a subject. */
export function examinedBlocks(examined: Subject | Examined): Document {
  const rows = [...subjectRows(examined), ...('evidence' in examined ? methodRows(examined) : [])];
  return document(
    heading(1, 'What Was Examined'),
    table(
      ['Item', 'Value'],
      rows.flatMap(([label, value]) => (value ? [[label, value]] : [])),
    ),
    warning(
      'These files differ from the commit, and were examined as they are on disk:',
      examined.differsFromCommit,
    ),
    examined.versionCommit !== null &&
      warning("These files differ from the version's commit:", examined.differsFromVersion),
    warning('These submodules are not checked out, so their files were not examined:', examined.notExamined),
  );
}
