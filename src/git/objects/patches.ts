import { groupBy, unique } from '../../runtime/collections.js';
import { asLines, offline, type Git } from '../git.js';

/** What a commit changes against its first parent, known without reading any file. */
export interface Patch {
  readonly commit: string;
  /** The commit and its first parent, as `diff-tree --stdin` takes them. */
  readonly pair: string;
  /** A line for each file, in git's raw format. */
  readonly entries: string;
  readonly paths: string;
}

const DIFF = ['diff-tree', '--stdin', '-r', '--no-renames', '--full-index'];

/**
 * A partial clone fetches what it lacks one round trip at a time, so this asks for all of it at once. If that
 * fails, git is left to fetch it the slow way, or to say why it cannot.
 */
async function prefetch(git: Git, objects: readonly string[]): Promise<void> {
  const promisors = await git.remembered('promisors', () =>
    git.answer(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`, 'true']),
  );
  const remote = /^remote\.(.*)\.promisor /.exec(promisors ?? '')?.[1];
  if (remote === undefined || objects.length === 0) return;
  const fetcher = git.withSettings([['fetch.negotiationAlgorithm', 'noop']]);
  const quietly = [
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--no-recurse-submodules',
    '--no-auto-gc',
  ];
  const args = ['fetch', ...quietly, '--filter=blob:none', '--stdin', '--', remote];
  await fetcher.attempt(args, asLines(unique(objects)));
}

/** The tree and first parent of those of the commits that the repository has. */
async function readCommits(git: Git, commits: readonly string[]) {
  const args = ['rev-list', '--no-walk', '--ignore-missing', '--format=%H %T %P', '--stdin'];
  const lines = await git.lines(args, asLines(commits));
  return lines
    .filter((line) => !line.startsWith('commit '))
    .map((line) => {
      const [commit = '', tree = '', parent = ''] = line.split(' ');
      return { commit, tree, parent };
    });
}

/** The patches of those commits that change anything. `parents` has each one's first parent. */
export async function readPatches(git: Git, parents: ReadonlyMap<string, string>): Promise<Patch[]> {
  const pairOf = (commit: string) => `${commit} ${parents.get(commit) ?? ''}`;
  const input = asLines([...parents.keys()].map(pairOf));
  const local = await offline(git).attempt(DIFF, input);
  if (!local.ok) {
    const commits = await readCommits(git, unique([...parents].flat()));
    await prefetch(
      git,
      commits.map(({ tree }) => tree),
    );
  }
  const listing = local.ok ? local.stdout.toString() : await git.text(DIFF, input);
  return [...listing.matchAll(/^(\w+)\n((?::.*\n)+)/gm)].map(([, commit = '', entries = '']) => ({
    ...{ commit, pair: pairOf(commit), entries },
    paths: entries.replace(/^.*\t/gm, ''),
  }));
}

/** Has a partial clone fetch the files that these patches are between. */
export function prefetchFiles(git: Git, patches: readonly Patch[]): Promise<void> {
  // A submodule's entry names a commit of another repository.
  const entries = patches.flatMap((patch) => [
    ...patch.entries.matchAll(/^:(?!160000|\d+ 160000)\d+ \d+ (\w+) (\w+)/gm),
  ]);
  return prefetch(
    git,
    entries.flatMap(([, ...blobs]) => blobs).filter((blob) => /[^0]/.test(blob)),
  );
}

/** Each commit's patch id, which is the same wherever in a file the patch applies. `options` are those of a diff. */
export async function patchIds(
  git: Git,
  patches: readonly Patch[],
  options: readonly string[] = [],
): Promise<Map<string, string>> {
  const diffs = await git.text([...DIFF, '--patch', ...options], asLines(patches.map(({ pair }) => pair)));
  const lines = (await git.lines(['patch-id', '--stable'], diffs)).map((line) => line.split(' '));
  return new Map(lines.map(([id = '', commit = '']) => [commit, id]));
}

/**
 * The pairs of commits, one from each list, that make the same patch against their first parents. Only those
 * that change the same files have their contents read.
 */
export async function equalPatches(
  git: Git,
  ours: readonly string[],
  theirs: readonly string[],
): Promise<[ours: string, theirs: string][]> {
  if (ours.length === 0 || theirs.length === 0) return [];
  const commits = (await readCommits(git, [...ours, ...theirs])).filter(({ parent }) => parent !== '');
  if (commits.length < 2) return [];
  const patches = await readPatches(git, new Map(commits.map(({ commit, parent }) => [commit, parent])));

  const [isOurs, isTheirs] = [new Set(ours), new Set(theirs)];
  const pairsIn = (group: readonly string[]) => {
    const others = group.filter((commit) => isTheirs.has(commit));
    return group
      .filter((commit) => isOurs.has(commit))
      .flatMap((commit) => others.map((other): [string, string] => [commit, other]));
  };
  const alike = [...groupBy(patches, ({ paths }) => paths).values()]
    .filter((group) => pairsIn(group.map(({ commit }) => commit)).length > 0)
    .flat();
  if (alike.length === 0) return [];

  await prefetchFiles(git, alike);
  const ids = await patchIds(git, alike);
  return [...groupBy([...ids.keys()], (commit) => ids.get(commit)).values()].flatMap(pairsIn);
}
