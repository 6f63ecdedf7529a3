import { groupBy, unique } from '../../runtime/collections.js';
import { asLines, type Git } from '../git.js';

interface Patch {
  readonly commit: string;
  /** The commit and its first parent, as `diff-tree --stdin` takes them. */
  readonly pair: string;
  readonly paths: string;
  readonly blobs: readonly string[];
}

const DIFF = ['diff-tree', '--stdin', '-r', '--no-renames', '--full-index'];

/**
 * A partial clone fetches what it lacks one round trip at a time, so this asks for all of it at once. If that
 * fails, git is left to fetch it the slow way, or to say why it cannot.
 */
async function prefetcher(git: Git): Promise<(objects: readonly string[]) => Promise<unknown>> {
  const promisors = await git.answer(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`, 'true']);
  const remote = /^remote\.(.*)\.promisor /.exec(promisors ?? '')?.[1];
  if (remote === undefined) return () => Promise.resolve();
  const fetcher = git.withSettings([['fetch.negotiationAlgorithm', 'noop']]);
  const quietly = [
    '--quiet',
    '--no-tags',
    '--no-write-fetch-head',
    '--no-recurse-submodules',
    '--no-auto-gc',
  ];
  const args = ['fetch', ...quietly, '--filter=blob:none', '--stdin', '--', remote];
  return (objects) => fetcher.attempt(args, asLines(unique(objects)));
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

async function readPatches(git: Git, pairs: ReadonlyMap<string, string>): Promise<Patch[]> {
  const listing = await git.text(DIFF, asLines([...pairs.values()]));
  return [...listing.matchAll(/^(\w+)\n((?::.*\n)+)/gm)].map(([, commit = '', entries = '']) => ({
    commit,
    pair: pairs.get(commit) ?? commit,
    paths: entries.replace(/^.*\t/gm, ''),
    // A submodule's entry names a commit of another repository.
    blobs: [...entries.matchAll(/^:(?!160000|\d+ 160000)\d+ \d+ (\w+) (\w+)/gm)]
      .flatMap(([, ...blobs]) => blobs)
      .filter((blob) => /[^0]/.test(blob)),
  }));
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
  const [prefetch, found] = await Promise.all([prefetcher(git), readCommits(git, [...ours, ...theirs])]);
  const commits = found.filter(({ parent }) => parent !== '');
  if (commits.length < 2) return [];
  const parents = await readCommits(git, unique(commits.map(({ parent }) => parent)));
  await prefetch([...commits, ...parents].map(({ tree }) => tree));

  const [isOurs, isTheirs] = [new Set(ours), new Set(theirs)];
  const pairsIn = (group: readonly string[]) => {
    const others = group.filter((commit) => isTheirs.has(commit));
    return group
      .filter((commit) => isOurs.has(commit))
      .flatMap((commit) => others.map((other): [string, string] => [commit, other]));
  };
  const pairs = new Map(commits.map(({ commit, parent }) => [commit, `${commit} ${parent}`]));
  const alike = [...groupBy(await readPatches(git, pairs), ({ paths }) => paths).values()]
    .filter((group) => pairsIn(group.map(({ commit }) => commit)).length > 0)
    .flat();
  if (alike.length === 0) return [];

  const blobs = alike.flatMap((patch) => patch.blobs);
  if (blobs.length > 0) await prefetch(blobs);
  const diffs = await git.text([...DIFF, '--patch'], asLines(alike.map(({ pair }) => pair)));
  const ids = (await git.lines(['patch-id', '--stable'], diffs)).map((line) => line.split(' '));
  return [...groupBy(ids, ([id]) => id).values()].flatMap((group) =>
    pairsIn(group.map(([, commit = '']) => commit)),
  );
}
