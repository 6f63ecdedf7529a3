import type { Git } from '../git.js';

/** Those of the paths that `.gitattributes` hands to Git LFS. */
export async function storedInLfs(git: Git, paths: readonly string[]): Promise<string[]> {
  const input = paths.map((path) => `${path}\0`).join('');
  const fields = await git.fields(['check-attr', '-z', '--stdin', 'filter'], input);
  return paths.filter((_, index) => fields[3 * index + 2] === 'lfs');
}
