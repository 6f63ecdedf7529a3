// A project's files as plain values, merged and compared without git. A file is known by its id, whatever its path.
// It has a body that never changes, and between the parts of that body some slots, which hold lines that are unique.
import { ancestry } from '../../support/forge-trees.js';

export const SLOTS = 4;

export const newFile = (path) => ({ path, slots: Array.from({ length: SLOTS }, () => []) });
export const linesOf = (file) => file?.slots?.flat() ?? [];
const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);

function textOf(id, { slots, version = '1.0.0' }) {
  const body = (part) => [0, 1, 2, 3].map((line) => `int body_${id}_part_${part}_line_${line};`);
  const lines = [...slots.flatMap((own, part) => [...body(part), ...own]), ...body(SLOTS)];
  return `${[...lines, `// ${id} is at version ${version}`].join('\n')}\n`;
}

/** As a `Forge` takes them. A file with `text` is kept as it is, and one with `target` is a link. */
export function treeOf(files) {
  const contentOf = (id, file) =>
    file.text ?? (file.target ? { mode: 120000, content: file.target } : textOf(id, file));
  return Object.fromEntries(Object.entries(files).map(([id, file]) => [file.path, contentOf(id, file)]));
}

/** A three-way merge. At a conflict it takes our side, and names the file. */
export function merged(base, ours, theirs) {
  const conflicts = [];
  const files = {};
  for (const id of Object.keys({ ...base, ...ours, ...theirs })) {
    const pick = (old, mine, other) => {
      if (!isSame(old, mine) && !isSame(old, other) && !isSame(mine, other)) conflicts.push(id);
      return isSame(old, mine) ? other : mine;
    };
    const sides = [base[id], ours[id], theirs[id]];
    const part = (read) => pick(...sides.map(read));
    const file = sides.every((side) => side?.slots)
      ? {
          path: part(({ path }) => path),
          slots: sides[0].slots.map((_, at) => part(({ slots }) => slots[at])),
          version: part(({ version }) => version),
        }
      : pick(...sides);
    if (file) files[id] = file;
  }
  return { files, conflicts };
}

/** What a diff shows, each change as a sentence. A renamed file shows its edits, and never its body. */
export function changesBetween(before, after) {
  return Object.keys({ ...before, ...after }).flatMap((id) => {
    const [old, now] = [before[id], after[id]];
    const [had, has] = [linesOf(old), linesOf(now)];
    const isMoved = old?.path !== now?.path;
    return [
      !old && now.slots && `${id} has its body`,
      isMoved && now && `${id} is at ${now.path}`,
      isMoved && old && `${id} leaves ${old.path}`,
      now?.version !== old?.version && now?.version && `${id} has the version ${now.version}`,
      now?.text !== old?.text && `${id} has the text ${now?.text}`,
      ...has.filter((line) => !had.includes(line)).map((line) => `${id} gains ${line}`),
      ...had.filter((line) => !has.includes(line)).map((line) => `${id} loses ${line}`),
    ].filter(Boolean);
  });
}

export const idIn = (change) => change.split(' ')[0];
export const contains = (commit, other) => ancestry(commit).has(other);

/** Undefined after a criss-cross merge, which has several. */
export function mergeBase(a, b) {
  const behind = ancestry(a);
  const shared = [...ancestry(b)].filter((commit) => behind.has(commit));
  const parents = new Set(shared.flatMap((commit) => commit.parents));
  const bases = shared.filter((commit) => !parents.has(commit));
  return bases.length === 1 ? bases[0] : undefined;
}

/** The files that a merge gives, or undefined if it needs a person. */
export function cleanMerge(into, commit, base = mergeBase(into, commit)) {
  const result = base && merged(base.files, into.files, commit.files);
  return result?.conflicts.length === 0 ? result.files : undefined;
}

export const areEqual = (a, b) => Boolean(a && b) && changesBetween(a, b).length === 0;
