import { folderOf, type File } from '../../files/folder-index.js';
import { outputSources } from '../../files/listing.js';
import { select, type Selected } from '../../files/select.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { blobIdsOf, ignoredPaths } from '../../git/checkout/stored.js';
import { listTree, type Revision, type TreeEntry } from '../../git/objects/trees.js';
import { ancestors } from '../../text/paths.js';
import type { Project } from './project.js';

type Compared = Pick<Project, 'options' | 'tree' | 'definition' | 'coverage'>;

function byPath(entries: readonly TreeEntry[]): Map<string, TreeEntry> {
  return new Map(entries.map((entry) => [entry.path, entry]));
}

function selectedNow({ coverage }: Compared): (readonly Selected[])[] {
  return [coverage.needed, ...coverage.sets].flatMap(({ files, opaque }) => [files, opaque]);
}

/** Where one tree differs from another. */
function pathsBetween(a: ReadonlyMap<string, TreeEntry>, b: ReadonlyMap<string, TreeEntry>): string[] {
  return [...a.keys(), ...b.keys()].filter((path) => a.get(path)?.object !== b.get(path)?.object);
}

/** Those of the suspects that count: `present` ones are files here now, and the `rest` are gone, links or submodules. */
function thoseThatCount(
  project: Compared,
  prefix: string,
  suspects: ReadonlySet<string>,
  held: ReadonlyMap<string, TreeEntry>,
) {
  const [present, rest] = [new Set<string>(), new Set<string>()];
  for (const { path, file } of selectedNow(project).flat()) {
    const content = file.target ?? file.source;
    if (suspects.has(content)) (file.opaque ? rest : present).add(content);
    const linkPaths = [
      ...(file.target ? [file.source] : []),
      ...ancestors(prefix + path),
      ...ancestors(content),
    ];
    for (const one of linkPaths) if (suspects.has(one)) rest.add(one);
  }

  const outputs = outputSources(project.tree.root, project.options);
  const committed = [...suspects].flatMap((source): File[] => {
    const kind = held.get(source)?.kind;
    if (!kind || present.has(source) || outputs.has(source)) return [];
    return [{ source, opaque: kind === 'submodule' }];
  });
  const base = folderOf(committed, prefix, project.tree.folderLinks);
  const { needsReview = [], sets } = project.definition;
  for (const patterns of [needsReview, ...sets.map(({ paths }) => paths)]) {
    const { files, opaque } = select(base, patterns);
    for (const { file } of [...files, ...opaque]) rest.add(file.source);
  }
  return { present: [...present], rest: [...rest] };
}

/**
 * The files that count, here or in a commit, and that are not here as the commit holds them; from the top.
 * `uncommitted` are the paths that git says differ from HEAD, and `other` a commit that is not HEAD.
 */
export async function filesThatDiffer(
  project: Compared,
  { topGit: git, prefix }: Checkout,
  uncommitted: readonly string[],
  other?: Revision,
): Promise<string[]> {
  const suspects = new Set([...uncommitted, ...project.tree.unwatched]);
  for (const files of selectedNow(project))
    for (const { file } of files) if (file.untracked) suspects.add(file.source);
  if (suspects.size === 0 && !other) return [];

  const head = byPath(await listTree(git, 'HEAD'));
  const held = other ? byPath(await listTree(other.git, other.commit)) : head;
  if (other) for (const path of pathsBetween(head, held)) suspects.add(path);
  const { present, rest } = thoseThatCount(project, prefix, suspects, held);

  // Git also reports a changed mode, or line ends that it would now store otherwise. Only content matters here.
  const comparable = present.filter((path) => held.get(path)?.kind === 'file');
  const ids = await blobIdsOf(git, comparable);
  const same = new Set(comparable.filter((path) => ids.get(path)?.includes(held.get(path)?.object ?? '')));
  // Ignored files count only where the user asks for them, and no commit is expected to hold them.
  const isOutsideCommit = (path: string) =>
    !held.has(path) && !project.tree.submodules.some((folder) => path.startsWith(`${folder}/`));
  const ignored = new Set(
    project.options.includeIgnored ? await ignoredPaths(git, present.filter(isOutsideCommit)) : [],
  );
  return [...new Set([...present.filter((path) => !same.has(path) && !ignored.has(path)), ...rest])].sort();
}
