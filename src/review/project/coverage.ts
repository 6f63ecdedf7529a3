import type { Problem } from '../../text/problems.js';
import type { Rules, SetRules } from './definition.js';
import type { RuleSource } from './rule-source.js';
import type { Folder } from '../../files/folder-index.js';
import { parsePattern, type Pattern } from '../../files/pattern.js';
import { leavesTree, pathsOf, select, type Selected, type Selection } from '../../files/select.js';

export interface SetFiles extends Selection {
  readonly rules: SetRules;
}

export interface Coverage {
  readonly needed: Selection;
  readonly isNeeded: (path: string) => boolean;
  readonly sets: readonly SetFiles[];
  readonly uncovered: readonly Selected[];
  readonly records: ReadonlySet<string>;
  /** Patterns that cannot be used, or that select nothing. */
  readonly problems: readonly Problem[];
}

function idleAdvice(base: Folder, { text }: Pattern): string {
  const asFolder = `${text.trim()}/`;
  const isFolder = !/[*?]|^[\s/.]*$/.test(text) && select(base, [parsePattern(asFolder)]).files.length > 0;
  return isFolder ? `For the files in that folder, write '${asFolder}'.` : 'Fix it or remove it.';
}

/** `records` are the sources of the review records in Markdown, which no pattern selects. */
export function findCoverage(rules: Rules, base: Folder, records: ReadonlySet<string> = new Set()): Coverage {
  const problems: Problem[] = [];
  const choose = (patterns: readonly Pattern[]) => {
    const report = (severity: Problem['severity'], pattern: Pattern, text: string) =>
      problems.push({ severity, text: `the pattern '${pattern.text}' ${text}`, at: rules.locate(pattern) });
    const usable = patterns.filter((pattern) => {
      const fault =
        pattern.fault ??
        (leavesTree(base, pattern) && 'it leads out of the tree. Start from a folder that holds every file.');
      if (fault) report('error', pattern, `cannot be used: ${fault}`);
      return !fault;
    });
    const { files, opaque } = select(base, usable, (pattern) =>
      report('warning', pattern, `selects no file. ${idleAdvice(base, pattern)}`),
    );
    return {
      files: records.size > 0 ? files.filter(({ file }) => !records.has(file.source)) : files,
      opaque,
    };
  };

  const needed = choose(rules.needsReview ?? []);
  const sets = rules.sets.map((set) => ({ rules: set, ...choose(set.paths) }));
  for (const { context } of [rules, ...rules.sets]) if (context.length > 0) choose(context);

  const covered = new Set<string>();
  for (const { files } of sets) for (const { path } of files) covered.add(path);
  let neededPaths: Set<string> | undefined;
  const isNeeded = (path: string) => (neededPaths ??= new Set(pathsOf(needed.files))).has(path);
  return {
    needed,
    isNeeded,
    sets,
    uncovered: needed.files.filter(({ path }) => !covered.has(path)),
    records,
    problems,
  };
}

/** Applies a definition to the files that are here now. */
export async function coverageOf(
  place: Pick<RuleSource, 'tree' | 'definitionFile'>,
  rules: Rules,
): Promise<Coverage> {
  const hasRecords = rules.sets.some(({ approvals }) => approvals?.records !== undefined);
  const records = hasRecords ? (await import('./record-files.js')).findRecordFiles(place, rules) : undefined;
  return findCoverage(rules, place.tree.base, records);
}
