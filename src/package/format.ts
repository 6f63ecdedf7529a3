import * as z from 'zod/mini';
import { isPlainPath } from './members.js';

// Packages outlive the tool that wrote them, so a field is never renamed or removed.

const sha256 = z.string().check(z.regex(/^[0-9a-f]{64}$/));
const commit = z.string().check(z.regex(/^[0-9a-f]{40}(?:[0-9a-f]{24})?$/));
const LONGEST_PATH = 4096;
const DEEPEST_PATH = 200;
/** From the top of the repository. */
export const pathSchema = z
  .string()
  .check(
    z.refine(
      (path) => path.length <= LONGEST_PATH && path.split('/').length <= DEEPEST_PATH && isPlainPath(path),
    ),
  );
const namedCommit = z.nullable(z.object({ ref: z.string(), commit }));

export const manifestSchema = z.object({
  schemaVersion: z.literal(1),
  toolVersion: z.string(),
  repository: z.nullable(z.string()),
  commit,
  commitDate: z.string(),
  version: z.nullable(z.string()),
  options: z.object({
    /** The folder in which patterns start; null for the top. */
    dir: z.nullable(pathSchema),
    /** Null if it lies outside the repository. */
    definition: z.nullable(pathSchema),
    definitionRef: namedCommit,
    changedSince: namedCommit,
    exact: z.boolean(),
    includeIgnored: z.boolean(),
  }),
  evidence: z.object({
    source: z.nullable(z.string()),
    commit: z.nullable(commit),
    /** True if the index is the one that the definition names, as the packaged commit holds it. */
    isInCommit: z.boolean(),
  }),
  /** Submodules that the patterns reach and that were not checked out. */
  notExamined: z.array(z.string()),
  verdict: z.string(),
});

export type Manifest = z.infer<typeof manifestSchema>;

const listedFile = z.object({
  path: pathSchema,
  sha256,
  /** With the other line ends. */
  lf: z.optional(sha256),
  crlf: z.optional(sha256),
  committedWithCrlf: z.optional(z.literal(true)),
  /** For a Git LFS pointer, the content that it stands for. */
  lfs: z.optional(sha256),
});

export type ListedFile = z.infer<typeof listedFile>;

export const fileListSchema = z.object({ files: z.array(listedFile) });
