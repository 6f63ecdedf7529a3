import { findCommittedWithCrlf, findPins, findStoredInLfs } from '../../files/attributes.js';
import { contentPath } from '../../files/folder-index.js';
import type { Selected } from '../../files/select.js';
import type { Workspace } from '../../files/workspace.js';
import { hashFiles } from '../../fingerprint/hash-files.js';
import type { Member } from '../../fingerprint/set-fingerprint.js';
import { unique } from '../../runtime/collections.js';

/** What is known of a file's content, whichever set holds it. */
export type Content = Omit<Member, 'needsReview'>;

/** Reads the files in every form that another checkout could give them. */
export async function readContents(
  workspace: Workspace,
  files: readonly Selected[],
): Promise<(file: Selected) => Content> {
  const sources = unique(files.map(({ file }) => contentPath(file)));
  const digestsOf = await hashFiles(workspace.tree.root, sources, true, workspace.host);
  const withCrlf = sources.filter((source) => digestsOf(source).lf);
  const pointers = sources.filter((source) => digestsOf(source).pointsTo);
  const [pins, committed, inLfs] = await Promise.all([
    findPins(workspace, sources),
    findCommittedWithCrlf(workspace, withCrlf),
    findStoredInLfs(workspace, pointers),
  ]);
  return ({ file }) => {
    const source = contentPath(file);
    return {
      digests: digestsOf(source),
      pin: pins.get(source),
      committedWithCrlf: committed.has(source),
      inLfs: inLfs.has(source),
    };
  };
}
