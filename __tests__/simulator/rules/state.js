// A project as a plain value, and the files that stand for it.
import { createHash } from 'node:crypto';
import { stringify } from 'yaml';

export const SETS = ['s0', 's1', 's2'];
export const PEOPLE = ['ann', 'bo', 'cy', 'di', 'ed'];

export const setOf = (path) => path.split('/')[0];
const textOf = (path, { lines, version }) =>
  `// ${path} ${version}\n${lines.map((one) => `${one}\n`).join('')}`;
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

/** A set has the files of its subfolder only while it is `wide`. */
export function pathsOf({ code, wide }, set) {
  return Object.keys(code).filter((path) => setOf(path) === set && (wide[set] || !path.includes('/sub/')));
}

export function fingerprintOf(state, set) {
  const hashes = pathsOf(state, set).map((path) => sha256(textOf(path, state.code[path])));
  return sha256(hashes.sort().join(''));
}

/** Undefined for a set that rests on records alone. */
export function rulesOf({ approvals, own }, set) {
  return own[set] === false ? undefined : { ...approvals, ...own[set] };
}

function approvalKeys({ required, reviewers, earlier, exceptions }) {
  const written = ({ upTo, only, bumps, ...rest }) => ({
    ...{ 'up-to': upTo?.commit.hash, commit: only?.commit.hash },
    ...{ 'version-bumps': bumps?.map((set) => `${set}/version.c`), ...rest, reason: 'Because' },
  });
  return { required, reviewers, earlier: earlier?.map(written), exceptions: exceptions?.map(written) };
}

export function definitionOf({ approvals, own, wide, verify }) {
  const patternOf = (set) => `${set}/${wide[set] ? '**/' : ''}*.c`;
  return stringify(
    {
      'needs-review': SETS.map(patternOf),
      'evidence-source': { type: 'fileshare', location: 'index.json', verify },
      approvals: { ...approvalKeys(approvals), criteria: 'checklist.md', records: 'reviews/' },
      reviews: SETS.map((id) => ({
        ...{ id, title: id, paths: [patternOf(id)] },
        approvals: own[id] && approvalKeys(own[id]),
      })),
    },
    { aliasDuplicateObjects: false },
  );
}

const tasks = (items, mark) => items.map((item) => `- [${mark}] ${item}\n`).join('');

function recordText({ id, fingerprint, result, date, answered }) {
  const front = stringify({ id, fingerprint, result, date });
  return `---\n${front}---\n\n## Checklist\n\n${tasks(answered, 'x')}`;
}

export function treeOf(state) {
  const { code, records, criteria, index, attributes } = state;
  const reviews = index.map(({ id, fingerprint, result, date }) => ({
    ...{ id, fingerprint, result, date },
    file: `${date}.pdf`,
  }));
  return {
    '.reviewmark.yaml': definitionOf(state),
    '.gitattributes': attributes.map((set) => `${set}/** text eol=crlf\n`).join(''),
    'checklist.md': tasks(criteria, ' '),
    'index.json': JSON.stringify({ reviews }),
    ...Object.fromEntries(Object.entries(code).map(([path, file]) => [path, textOf(path, file)])),
    ...Object.fromEntries(records.map((record) => [`reviews/${record.date}.md`, recordText(record)])),
  };
}
