import { contentPath } from '../../files/folder-index.js';
import { hashFiles } from '../../fingerprint/hash-files.js';
import type { Project } from '../project/project.js';
import type { PlannedSet } from '../project/sets.js';

/** The SHA-256 of each file that is in a set or needs to be, by its path in the report. */
export async function fileHashes(
  { tree, coverage: { uncovered }, host }: Pick<Project, 'tree' | 'coverage' | 'host'>,
  sets: readonly PlannedSet[],
): Promise<ReadonlyMap<string, string>> {
  const hashes = new Map<string, string>();
  for (const { files, digestOf } of sets)
    for (const { path, file } of files) hashes.set(path, digestOf(file));
  // The check itself never reads these.
  const sources = uncovered.map(({ file }) => contentPath(file));
  const digestsOf = await hashFiles(tree.root, sources, false, host);
  for (const { path, file } of uncovered) hashes.set(path, digestsOf(contentPath(file)).raw);
  return hashes;
}
