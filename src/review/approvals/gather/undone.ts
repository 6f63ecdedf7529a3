import { editsTo } from '../../../git/merge/clean-merge.js';
import type { MergeRepository } from '../../../git/merge/merge-repository.js';
import { differences, editDistances, type FileVersion } from '../../../git/objects/differences.js';

const modeOf = (version: FileVersion) => version?.slice(0, 6);

/**
 * The files in which `head` takes back something that changed from `first` to `middle`. The diff from `first` to
 * `head` does not show that, and so covers the step from `middle` to `head` only in the other files.
 */
export async function undoneFiles(
  repository: MergeRepository,
  first: string,
  middle: string,
  head: string,
): Promise<string[]> {
  const { git } = repository;
  const [earlier = [], later = []] = await differences(git, [
    [first, middle],
    [middle, head],
  ]);
  const original = new Map(earlier.map(({ path, before }) => [path, before]));
  const twice = later.filter(({ path }) => original.has(path));
  if (twice.length === 0) return [];

  const merge = { into: middle, commit: head, bases: [first] };
  const differing = new Set(editsTo((await repository.merge([merge]))(merge), later));
  const doubtful = twice.filter(({ path }) => differing.has(path));
  if (doubtful.length === 0) return [];

  // Changes that touch each other conflict. Nothing was taken back if the way through `middle` is no detour.
  const [toMiddle, onward, direct] = await Promise.all([
    editDistances(git, first, middle),
    editDistances(git, middle, head),
    editDistances(git, first, head),
  ]);
  return doubtful.flatMap(({ path, before, after }) => {
    const isDirect = (toMiddle.get(path) ?? 0) + (onward.get(path) ?? 0) === (direct.get(path) ?? 0);
    return isDirect && [original.get(path) ?? null, after].map(modeOf).includes(modeOf(before)) ? [] : path;
  });
}
