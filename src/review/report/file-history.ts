import { getOrAdd, unique } from '../../runtime/collections.js';
import type { ChainReport, ExceptionUse, Gap, Step } from '../verdict/chain-report.js';
import type { SetReport } from './report.js';

/** The part of a set's chain that concerns one file, under its present name and its earlier ones. */
export interface FileHistory {
  /** Newest first. */
  readonly steps: readonly Step[];
  readonly exceptions: readonly ExceptionUse[];
  readonly gaps: readonly Gap[];
  readonly formerNames: readonly string[];
  /** True if one of these steps or exceptions added it, so that nothing older bears on it. */
  readonly isAdded: boolean;
}

function byPath<T>(entries: readonly T[], pathsOf: (entry: T) => readonly string[]): Map<string, T[]> {
  const found = new Map<string, T[]>();
  for (const entry of entries) for (const path of pathsOf(entry)) getOrAdd(found, path, () => []).push(entry);
  return found;
}

/** Gives the history of any of a set's files. `linked` are those that history knows by other paths. */
export function fileHistories(
  chain: ChainReport,
  linked: readonly string[] = [],
): (path: string) => FileHistory {
  const indexed = chain.steps.map((step, place) => ({
    step,
    place,
    added: new Set(step.added),
    renamed: new Map(step.renamed?.map(({ path, from }) => [path, from])),
  }));
  const stepsOf = byPath(indexed, ({ step }) => step.files);
  const exceptionsOf = byPath(chain.exceptions, ({ files, only }) => only ?? files);
  const gapsOf = byPath(chain.gaps, ({ files }) => files);
  // Nobody looked at the commits that these excuse, so they may have changed any file.
  const blanket = chain.exceptions.filter(({ kind, only }) => kind === 'up-to' && !only);
  const addedByException = new Set(chain.exceptions.flatMap(({ added = [] }) => added));
  const isLinked = new Set(linked);

  return (path) => {
    // Any change of the set may have been to the link, or to what it leads to.
    if (isLinked.has(path)) return { ...chain, formerNames: [], isAdded: false };
    const steps: Step[] = [];
    const names = [path];
    let isAdded = false;
    for (let name = path, after = -1; !isAdded;) {
      const next = stepsOf.get(name)?.find(({ place }) => place > after);
      if (!next) break;
      steps.push(next.step);
      after = next.place;
      const from = next.renamed.get(name);
      if (from === undefined) isAdded = next.added.has(name);
      else names.push((name = from));
    }
    isAdded ||= names.some((name) => addedByException.has(name));
    const excused = names.flatMap((name) => exceptionsOf.get(name) ?? []);
    return {
      steps,
      exceptions: unique(isAdded ? excused.filter(({ kind }) => kind !== 'up-to') : [...excused, ...blanket]),
      gaps: unique(names.flatMap((name) => gapsOf.get(name) ?? [])),
      formerNames: names.slice(1),
      isAdded,
    };
  };
}

/** The set's exceptions, where an `up-to` has for its `files` those of today that still rest on it. */
export function exceptionsIn({ approvals, files, linked }: SetReport): ExceptionUse[] {
  if (!approvals?.exceptions.some(({ kind }) => kind === 'up-to')) return [...(approvals?.exceptions ?? [])];
  const historyOf = fileHistories(approvals, linked);
  return approvals.exceptions.map((use) =>
    use.kind === 'up-to'
      ? { ...use, files: files.filter((path) => historyOf(path).exceptions.includes(use)) }
      : use,
  );
}
