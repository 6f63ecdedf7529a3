import { posix } from 'node:path';
import { contentPath } from '../files/folder-index.js';
import type { Selected } from '../files/select.js';
import { hashFiles } from '../fingerprint/hash-files.js';
import type { Coverage } from '../review/project/coverage.js';
import type { Project } from '../review/project/project.js';
import type { Assessment } from '../review/verdict/assess.js';
import { readContents, type Content } from '../review/verdict/tolerance.js';
import { compareText } from '../runtime/collections.js';
import type { ListedFile } from './format.js';

/** Each file that counts, by its path from the top as the patterns reach it, which may be through a link. */
export function filesThatCount({ needed, sets }: Coverage, dir: string | null): Map<string, Selected> {
  const files = new Map<string, Selected>();
  for (const selection of [needed, ...sets])
    for (const selected of selection.files) files.set(fromTop(dir, selected.path), selected);
  return files;
}

export function fromTop(dir: string | null, path: string): string {
  return dir === null ? path : posix.join(dir, path);
}

function otherForms({ digests, pin, committedWithCrlf, inLfs }: Content): Partial<ListedFile> {
  const lfs = inLfs ? digests.pointsTo : undefined;
  // A file whose line ends are pinned has the same on every checkout.
  return pin
    ? { lfs }
    : { lf: digests.lf, crlf: digests.crlf, committedWithCrlf: committedWithCrlf || undefined, lfs };
}

export function contentOf({ sha256: raw, lf, crlf, committedWithCrlf, lfs }: ListedFile): Content {
  return { digests: { raw, lf, crlf, pointsTo: lfs }, committedWithCrlf, inLfs: lfs !== undefined };
}

function needsOtherForms({ match, status }: Assessment): boolean {
  return status === 'failed' || Boolean(match?.lineEnds ?? match?.lfs);
}

export async function listFiles(
  project: Project,
  assessments: readonly Assessment[],
  dir: string | null,
): Promise<ListedFile[]> {
  const { tree, coverage, host } = project;
  const files = [...filesThatCount(coverage, dir)].sort(([a], [b]) => compareText(a, b));
  const digests = new Map<string, string>();
  for (const { set } of assessments)
    for (const { file } of set.files) digests.set(file.source, set.digestOf(file));
  const uncovered = await hashFiles(
    tree.root,
    coverage.uncovered.map(({ file }) => contentPath(file)),
    false,
    host,
  );

  const tolerated = assessments.filter(needsOtherForms).flatMap(({ set }) => set.files);
  const sources = new Set(tolerated.map(({ file }) => file.source));
  const read = await readContents(project, tolerated);
  return files.map(([path, selected]) => {
    const { source } = selected.file;
    const sha256 = digests.get(source) ?? uncovered(contentPath(selected.file)).raw;
    return { path, sha256, ...(sources.has(source) && otherForms(read(selected))) };
  });
}
