import { differingKey } from '../../../evidence/index-file.js';
import { criteriaItems, parseRecord, unknownSetProblem } from '../../../evidence/markdown-record.js';
import { asLines } from '../../../git/git.js';
import { HistoryTooShallow, type MergeRepository } from '../../../git/merge/merge-repository.js';
import { differences, fileVersions, type Pair } from '../../../git/objects/differences.js';
import { unique } from '../../../runtime/collections.js';
import { parseRules } from '../../project/definition.js';
import type { Project } from '../../project/project.js';
import { pathInRepository } from '../../project/revisions.js';
import { besideDefinition } from '../../project/rule-files.js';
import type { RecordFacts } from '../decide/facts.js';
import type { History } from '../decide/history.js';

/** From the top of the repository; undefined for a path that lies outside it. */
function sourceOf({ checkout, definitionFile }: Project, path: string): string | undefined {
  return checkout && pathInRepository(checkout, besideDefinition(definitionFile, path));
}

/** The folders of records that a definition names. */
export function recordFolders(project: Project): string[] {
  return unique(
    project.definition.sets.flatMap(({ approvals }) =>
      approvals?.records === undefined ? [] : (sourceOf(project, approvals.records) ?? []),
    ),
  );
}

const pathspecs = (folders: readonly string[]) =>
  folders.map((folder) => (folder === '' ? '.' : `:(literal)${folder}`));

/** False if the steps of one change can be judged without the records: none has failed, and the change leaves them alone. */
export async function needsRecords(
  repository: MergeRepository,
  { head, since }: History,
  folders: readonly string[],
): Promise<boolean> {
  if (since === null || !repository.parents.has(since)) return true;
  const [before, after] = await Promise.all([
    fileVersions(repository.git, since, pathspecs(folders)),
    fileVersions(repository.git, head, pathspecs(folders)),
  ]);
  if ([...before].join() !== [...after].join()) return true;
  const contents = await repository.contents([...after.values()]);
  const records = await Promise.all(
    [...after].map(([path, version]) => parseRecord(path, contents.get(version) ?? Buffer.alloc(0))),
  );
  return records.some((record) => record?.result === 'fail');
}

/** Every record that the history has ever had in some folders. */
export async function readRecords(
  project: Project,
  repository: MergeRepository,
  history: History,
  folders: readonly string[],
): Promise<RecordFacts[]> {
  const { graph, head, frontierOf } = history;
  if (frontierOf(head).length > 0) throw new HistoryTooShallow();
  const [found, atHead] = await Promise.all([
    repository.git.lines(
      ['rev-list', '--full-history', '--stdin'],
      asLines([head, '--', ...pathspecs(folders)]),
    ),
    fileVersions(repository.git, head, pathspecs(folders)),
  ]);
  const commits = found.sort((a, b) => graph.placeOf(a) - graph.placeOf(b));
  const lists = await differences(
    repository.git,
    commits.map((commit): Pair => [graph.parentsOf(commit)[0], commit]),
  );
  const isInFolder = (path: string) =>
    folders.some((folder) => folder === '' || path.startsWith(`${folder}/`));
  const edits = commits.flatMap((commit, index) =>
    (lists[index] ?? []).filter(({ path }) => isInFolder(path)).map((change) => ({ commit, ...change })),
  );
  const contents = await repository.contents(edits.map(({ after }) => after));

  const records: RecordFacts[] = [];
  const bases = new Map<string, string | null>();
  for (const { commit, path, before, after } of edits) {
    const [parent = null, other] = graph.parentsOf(commit);
    if (before === null && (other === undefined || !bases.has(path))) bases.set(path, parent);
    const bytes = after === null ? undefined : contents.get(after);
    const read = bytes && (await parseRecord(path, bytes));
    if (!read) continue;
    const isPresent = atHead.get(path) === after;
    const same = records.findIndex(
      (record) => record.path === path && differingKey(record, read) === undefined,
    );
    const known = records[same];
    const record = {
      ...read,
      version: isPresent ? after : null,
      commit: known?.commit ?? commit,
      base: bases.get(path) ?? null,
    };
    if (!known) records.push(record);
    else if (isPresent) records[same] = record;
  }

  const ids = project.definition.sets.map(({ id }) => id);
  return records.map((record) =>
    ids.includes(record.id) || record.id === ''
      ? record
      : { ...record, problems: [...record.problems, unknownSetProblem(record, ids)] },
  );
}

/**
 * For each pair of a set and a commit, the items of the criteria that the definition named then. Undefined where their
 * file cannot be read.
 */
export async function criteriaAt(
  project: Project,
  repository: MergeRepository,
  wanted: readonly { id: string; commit: string }[],
): Promise<(string[] | undefined)[]> {
  const definition = project.checkout && pathInRepository(project.checkout, project.definitionFile);
  const definitions = await repository.filesAt(wanted.map(({ commit }) => `${commit}:${definition ?? ''}`));
  const parsed = new Map(
    unique(definitions).map((bytes) => [bytes, bytes && parseRules(project.definitionFile, bytes)]),
  );
  const paths = wanted.map(({ id }, index) => {
    const sets = [...(parsed.get(definitions[index])?.sets ?? []), ...project.definition.sets];
    return sets.find((set) => set.id === id && set.approvals)?.approvals?.criteria;
  });
  const files = await repository.filesAt(
    wanted.map(({ commit }, index) => `${commit}:${sourceOf(project, paths[index] ?? '') ?? ''}`),
  );
  const items = new Map<Buffer | undefined, string[]>();
  for (const bytes of unique(files))
    if (bytes)
      items.set(
        bytes,
        (await criteriaItems(bytes)).map(({ text }) => text),
      );
  return files.map((bytes, index) => (paths[index] === undefined ? [] : items.get(bytes)));
}
