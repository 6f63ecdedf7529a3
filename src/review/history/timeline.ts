import { LineEndHasher, type Digests } from '../../fingerprint/file-digest.js';
import { streamBlobs } from '../../git/objects/blobs.js';
import type { Git } from '../../git/git.js';
import { listTree, treeSteps, type TreeEntry } from '../../git/objects/trees.js';
import { unique } from '../../runtime/collections.js';
import { CONFIG_LIMIT } from '../../text/read.js';
import type { Rules } from '../project/definition.js';

/** A file at some commit. */
export interface Stored {
  readonly source: string;
  /** What git reads its content by; undefined where the commit lacks it. */
  readonly blob: string | undefined;
}

/** A commit, as the files in which it differs from the one before it in the timeline. */
export interface Moment {
  readonly commit: string;
  readonly differences: readonly Stored[];
}

function stored(commit: string, { path, kind, object }: TreeEntry): Stored {
  // A link is fingerprinted as what it leads to, which git finds when asked by path.
  const blobs = { file: object, link: `${commit}:${path}`, submodule: undefined, deleted: undefined };
  return { source: path, blob: blobs[kind] };
}

/** The first moment holds every file, so that replaying them in order gives each commit's tree. */
export async function readTimeline(git: Git, commits: readonly string[]): Promise<Moment[]> {
  const [newest] = commits;
  if (newest === undefined) return [];
  const [tree, steps] = await Promise.all([listTree(git, newest), treeSteps(git, commits)]);
  return commits.map((commit) => {
    const entries = commit === newest ? tree : (steps.get(commit) ?? []);
    return { commit, differences: entries.map((entry) => stored(commit, entry)) };
  });
}

/** Every blob that the timeline has for the wanted files. */
export function blobsOf(timeline: readonly Moment[], isWanted: (source: string) => boolean): string[] {
  return unique(
    timeline.flatMap(({ differences }) =>
      differences.flatMap(({ source, blob }) => (blob && isWanted(source) ? blob : [])),
    ),
  );
}

/** What has been read from git's objects, so that nothing is read twice. */
export class BlobCache {
  readonly digests = new Map<string, Digests>();
  readonly rules = new Map<string, Rules>();

  /** `prepare` is told of the blobs that are about to be read, for a repository that must fetch them. */
  constructor(
    private readonly git: Git,
    private readonly prepare?: (blobs: readonly string[]) => Promise<void>,
  ) {}

  async hash(blobs: readonly string[]): Promise<void> {
    const unknown = blobs.filter((blob) => !this.digests.has(blob));
    await this.prepare?.(unknown);
    await streamBlobs(this.git, unknown, (blob) => {
      const hasher = new LineEndHasher();
      return { update: (chunk) => hasher.update(chunk), end: () => this.digests.set(blob, hasher.finish()) };
    });
  }

  async parseDefinitions(blobs: readonly string[]): Promise<void> {
    const { parseRules } = await import('../project/definition.js');
    const unknown = blobs.filter((blob) => !this.rules.has(blob));
    await this.prepare?.(unknown);
    await streamBlobs(this.git, unknown, (blob, size) => {
      if (size > CONFIG_LIMIT.megabytes * 2 ** 20) return undefined;
      const chunks: Buffer[] = [];
      return {
        update: (chunk) => chunks.push(chunk),
        end: () => this.rules.set(blob, parseRules(blob, Buffer.concat(chunks))),
      };
    });
  }
}
