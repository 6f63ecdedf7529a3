import { compareText } from '../../runtime/collections.js';
import { timeText } from '../../text/words.js';
import { asLines, type Git } from '../git.js';

/** Git reads a line that starts with a quote as a C string. */
function quoted(path: string): string {
  return `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

/** For each file on disk, the ids of the blobs that stand for it: as git would store it, and byte for byte. */
export async function blobIdsOf(git: Git, paths: readonly string[]): Promise<Map<string, string[]>> {
  if (paths.length === 0) return new Map();
  const ask = (...options: string[]) =>
    git.lines(['hash-object', ...options, '--stdin-paths'], asLines(paths.map(quoted)));
  const answers = await Promise.all([ask(), ask('--no-filters')]);
  return new Map(paths.map((path, index) => [path, answers.flatMap((ids) => ids[index] ?? [])]));
}

export async function ignoredPaths(git: Git, paths: readonly string[]): Promise<string[]> {
  // Exit code 1 only means that none is.
  const { stdout } = await git.attempt(
    ['check-ignore', '-z', '--stdin'],
    paths.map((path) => `${path}\0`).join(''),
  );
  return stdout.toString().split('\0').slice(0, -1);
}

export interface CommitFacts {
  readonly commit: string;
  /** The committer's, in ISO 8601. */
  readonly date: string;
  readonly tags: readonly string[];
}

/** Undefined before the first commit. */
export async function describeHead(git: Git): Promise<CommitFacts | undefined> {
  const text = await git.remembered('head facts', () =>
    git.answer(['rev-list', '--max-count=1', '--format=%ct %D', 'HEAD', '--']),
  );
  const [, commit, seconds, names = ''] = /^commit (\w+)\n(\d+) ?(.*)$/.exec(text ?? '') ?? [];
  if (commit === undefined) return undefined;
  // No name of a ref holds a space.
  const tags = names.split(', ').flatMap((name) => /^tag: (.+)/.exec(name)?.[1] ?? []);
  return { commit, date: timeText(new Date(Number(seconds) * 1000)), tags: tags.sort(compareText) };
}
