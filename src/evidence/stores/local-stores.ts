import { statSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import type { Links } from '../../files/links.js';
import type { CloneOptions } from '../../git/fetch/temporary-clone.js';
import { readFileAt, type Revision } from '../../git/objects/trees.js';
import { UserError } from '../../runtime/errors.js';
import type { Env } from '../../runtime/host.js';
import { isInside, realPath } from '../../text/paths.js';
import { INDEX_LIMIT, PDF_LIMIT, readIfPresent } from '../../text/read.js';
import { evidenceTip } from './branch.js';
import { INDEX_NAME, leavesStore, type Store } from './store.js';

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** `location` is the index, or the folder that holds it. */
export function diskStore(location: string, links?: Links): Store {
  const onDisk = (path: string) => links?.onDisk(path) ?? path;
  const name = isFolder(onDisk(location)) ? join(location, INDEX_NAME) : location;
  return {
    name,
    async readIndex() {
      const bytes = await readIfPresent(onDisk(name), INDEX_LIMIT);
      if (bytes) return bytes;
      throw new UserError(
        `The evidence index ${name} does not exist.`,
        'Check the location and that any share is mounted, or write the index with reviewmark --index.',
      );
    },
    async readDocument(path) {
      const real = realPath(onDisk(join(dirname(name), path)));
      if (!isInside(realPath(onDisk(dirname(name))), real)) throw leavesStore();
      return readIfPresent(real, PDF_LIMIT);
    },
  };
}

/**
 * `location` is the index, or its folder, from the top of the repository. `ref` is what the user calls the
 * revision.
 */
export function revisionStore(revision: Revision, location: string, ref: string): Store {
  let folder = posix.dirname(location);
  return {
    name: `${ref}:${location}`,
    commit: revision.commit,
    async readIndex() {
      for (const path of [location, posix.join(location, INDEX_NAME)]) {
        const bytes = await readFileAt(revision, path, INDEX_LIMIT);
        folder = posix.dirname(path);
        if (bytes) return bytes;
      }
      throw new UserError(
        `The evidence index ${location} is not in ${ref}.`,
        'It must be merged there first. An index that the workflow downloads belongs outside the checkout.',
      );
    },
    // A link could lead anywhere in the repository.
    readDocument: (path) => readFileAt(revision, posix.join(folder, path), PDF_LIMIT, { followLinks: false }),
  };
}

/** A branch or tag of this repository. */
export async function branchStore(
  cloneOptions: CloneOptions,
  ref: string,
  location: string,
  env: Env,
): Promise<Store> {
  return revisionStore(await evidenceTip(cloneOptions, ref, env), location, ref);
}
