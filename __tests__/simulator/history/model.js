// What really happened: who wrote each change, and who was shown it. It knows nothing of how the product decides.
import { changesBetween, idIn, linesOf } from './files.js';

export const SETS = ['s0', 's1', 's2', 's3'];
/** A set also has the files of this folder, while it has a link to it. */
export const linkedFolder = (set) => `ext-${set}`;
export const linkId = (set) => `link-${set}`;

const folderOf = ({ path }) => path.split('/')[0];

/** The ids of a set's files. */
export function idsOf(files, set) {
  const folders = [set, files[linkId(set)] && linkedFolder(set)];
  return Object.keys(files).filter((id) => files[id].slots && folders.includes(folderOf(files[id])));
}

export class Model {
  /** The changes that enough people approved, who were shown them and did not write them. */
  seen = new Set();
  /** For each branch, the changes that came into it although someone objected. */
  objected = new Map();
  /** For each branch, its files after each time that it moved. */
  states = new Map();
  /** The files that were ever part of something that a careful team would not do. */
  spoiled = new Set();
  /** For each set, every file that any commit has had in it. */
  #members = new Map(SETS.map((set) => [set, new Set([linkId(set)])]));

  noteCommit({ files }) {
    for (const [id, file] of Object.entries(files))
      for (const set of SETS)
        if ([set, linkedFolder(set)].includes(folderOf(file))) this.#members.get(set).add(id);
  }

  noteBranch(branch, { files }) {
    this.states.set(branch, [...(this.states.get(branch) ?? []), files]);
  }

  /** `approvals` are those that stood when it was merged, each with its `login` and what it was `shown`. */
  noteMerge(approvals, writers, required) {
    const sawIt = (change) => (one) => one.shown.includes(change) && !writers.get(change)?.has(one.login);
    for (const change of approvals.flatMap(({ shown }) => shown))
      if (approvals.filter(sawIt(change)).length >= required) this.seen.add(change);
  }

  noteObjection(branch, before, after) {
    this.objected.set(branch, [...(this.objected.get(branch) ?? []), ...changesBetween(before, after)]);
  }

  spoil(changes) {
    for (const change of changes) this.spoiled.add(idIn(change));
  }

  isHonest(set) {
    return ![...this.#members.get(set)].some((id) => this.spoiled.has(id));
  }

  /** The changes that make a set what it is on a branch: all that it holds, and all that it has lost. */
  changesOf(branch, set) {
    const states = this.states.get(branch);
    const final = states.at(-1);
    const ids = idsOf(final, set);
    const isLinked = ids.some((id) => folderOf(final[id]) !== set);
    const held = changesBetween({}, final).filter(
      (change) => ids.includes(idIn(change)) || (isLinked && idIn(change) === linkId(set)),
    );
    const lost = states.slice(1).flatMap((after, at) => {
      const before = states[at];
      const hasStayed = (id) => before[id] && states.slice(at + 1).every((files) => files[id]);
      const lines = ids
        .filter(hasStayed)
        .flatMap((id) => linesOf(before[id]).map((line) => [id, line]))
        .filter(([id, line]) => ![after, final].some((files) => linesOf(files[id]).includes(line)));
      const gone = idsOf(before, set).filter(
        (id) => ![after, final].some((files) => idsOf(files, set).includes(id)),
      );
      // Once its link is gone, what had left a linked folder would be out of the set in any case.
      const leaving = (id) => {
        if (before[id].path === after[id]?.path) return `${linkId(set)} leaves ${set}/linked`;
        return folderOf(before[id]) === set || final[linkId(set)] ? `${id} leaves ${before[id].path}` : [];
      };
      return [...lines.map(([id, line]) => `${id} loses ${line}`), ...gone.flatMap(leaving)];
    });
    return [...held, ...lost];
  }

  unseenIn(branch, set) {
    const objected = this.objected.get(branch) ?? [];
    return this.changesOf(branch, set).filter(
      (change) => !this.seen.has(change) || objected.includes(change),
    );
  }
}
