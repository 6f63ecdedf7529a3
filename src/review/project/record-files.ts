import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isMarkdownRecord } from '../../evidence/markdown-record.js';
import { parsePattern } from '../../files/pattern.js';
import { select } from '../../files/select.js';
import { unique } from '../../runtime/collections.js';
import { realPath, relativePosix } from '../../text/paths.js';
import { CONFIG_LIMIT } from '../../text/read.js';
import type { Rules } from './definition.js';
import { besideDefinition } from './rule-files.js';
import type { RuleSource } from './rule-source.js';

/** The review records in the folders that `approvals.records` names, from the root. A link is never one. */
export function findRecordFiles(
  { tree, definitionFile }: Pick<RuleSource, 'tree' | 'definitionFile'>,
  { sets }: Rules,
): Set<string> {
  const folders = unique(sets.flatMap(({ approvals }) => approvals?.records ?? [])).map((folder) => {
    const path = relativePosix(tree.root, realPath(besideDefinition(definitionFile, folder)));
    return path === '' ? '' : `${path}/`;
  });
  let root = tree.base;
  for (let parent; (parent = root.parent());) root = parent;
  const isRecord = (path: string) =>
    statSync(path).size <= CONFIG_LIMIT.megabytes * 2 ** 20 && isMarkdownRecord(readFileSync(path));
  return new Set(
    select(root, [parsePattern('**/*')])
      .files.map(({ file }) => file)
      .filter(
        ({ source, target, obstacle }) =>
          !target && !obstacle && folders.some((folder) => source.startsWith(folder)),
      )
      .map(({ source }) => source)
      .filter((source) => isRecord(join(tree.root, source))),
  );
}
