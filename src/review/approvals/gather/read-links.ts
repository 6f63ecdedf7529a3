import { posix } from 'node:path';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import { fileVersions, isLink } from '../../../git/objects/differences.js';

/** Each symbolic link of a commit, with the path from the top that it holds. */
export async function readLinks(repository: MergeRepository, commit: string): Promise<Map<string, string>> {
  const links = [...(await fileVersions(repository.git, commit))].filter(([, version]) => isLink(version));
  const contents = await repository.contents(links.map(([, version]) => version));
  return new Map(
    links.map(([path, version]) => [
      path,
      posix.join(posix.dirname(path), contents.get(version)?.toString() ?? '', '.'),
    ]),
  );
}
