import { contentPath, type File } from '../../files/folder-index.js';
import { checkObstacles } from '../../files/obstacles.js';
import type { Workspace } from '../../files/workspace.js';
import { hashFiles } from '../../fingerprint/hash-files.js';
import { fingerprint } from '../../fingerprint/set-fingerprint.js';
import { UserError } from '../../runtime/errors.js';
import { didYouMean, some } from '../../text/words.js';
import type { SetFiles } from './coverage.js';
import type { Project } from './project.js';

export interface PlannedSet extends SetFiles {
  readonly fingerprint: string;
  readonly digestOf: (file: File) => string;
}

function sourcesOf(sets: readonly SetFiles[]): string[] {
  const sources = new Set<string>();
  for (const { files } of sets) for (const { file } of files) sources.add(contentPath(file));
  return [...sources];
}

/** Fingerprints the sets. */
export async function planSets(
  { tree, host }: Pick<Workspace, 'tree' | 'host'>,
  sets: readonly SetFiles[],
): Promise<PlannedSet[]> {
  const sources = sourcesOf(sets);
  const digestsOf = await hashFiles(tree.root, sources, false, host);
  const pointers = sources.filter((source) => digestsOf(source).pointsTo);
  if (pointers.length > 0) {
    host.log.warn(
      `Selected, but a Git LFS pointer, which is fingerprinted in place of its content: ${some(pointers)}. Run: git lfs pull`,
    );
  }
  const digestOf = (file: File) => digestsOf(contentPath(file)).raw;
  return sets.map((set) => ({
    ...set,
    digestOf,
    fingerprint: fingerprint(set.files.map(({ file }) => digestOf(file))),
  }));
}

/** Fingerprints the one set that the user named. */
export async function planSet(
  project: Pick<Project, 'tree' | 'host' | 'coverage'>,
  id: string,
): Promise<PlannedSet> {
  const { sets } = project.coverage;
  const named = sets.filter(({ rules }) => rules.id === id);
  checkObstacles(named, project.host.log);
  const [planned] = await planSets(project, named);
  if (planned) return planned;
  const ids = sets.map(({ rules }) => rules.id);
  const advice = ids.length > 0 ? `The sets are ${some(ids, 20)}.` : 'Add it to the definition.';
  throw new UserError(`No review set has the id '${id}'.`, didYouMean(id, ids) ?? advice);
}
