import * as z from 'zod/mini';

// The format of approvals.json in an evidence package. facts.ts says what each field means.

const list = <T extends z.ZodMiniType>(entry: T) => z.readonly(z.array(entry));
const commit = z.string().check(z.regex(/^[0-9a-f]{40,64}$/));
const time = z.iso.datetime({ offset: true });
const digest = z.string().check(z.regex(/^[0-9a-f]{64}$/));
const version = z.nullable(z.string().check(z.regex(/^\d{6} [0-9a-f]{40,64}$/)));
const paths = list(z.string());
const changes = list(
  z.strictObject({ path: z.string(), before: version, after: version, from: z.optional(z.string()) }),
);
const account = z.strictObject({ login: z.string(), id: z.nullable(z.int()), isUser: z.boolean() });

const pull = z.strictObject({
  number: z.int(),
  author: z.nullable(account),
  head: commit,
  mergeCommit: z.nullable(commit),
  mergedAt: z.nullable(time),
  reviews: list(
    z.strictObject({
      author: z.nullable(account),
      state: z.enum(['approved', 'changes-requested', 'dismissed']),
      time,
      commit: z.nullable(commit),
      canPush: z.boolean(),
    }),
  ),
  commits: list(z.strictObject({ commit, writers: list(account) })),
  retargets: list(time),
  handovers: z.optional(list(z.strictObject({ time, from: z.nullable(commit) }))),
  forcePushes: list(z.strictObject({ time, before: z.nullable(commit) })),
  isWhole: z.boolean(),
});

const cleanMerge = z.strictObject({
  method: z.enum(['ids', 'merge-tree']),
  files: list(z.strictObject({ path: z.string(), version })),
  conflicts: paths,
});

const landing = z.strictObject({
  pull,
  base: commit,
  commits: list(commit),
  changes,
  approved: z.record(commit, cleanMerge),
  hidden: z.optional(z.record(commit, z.record(commit, paths))),
  written: z.record(commit, paths),
});

const recordedFile = z.strictObject({
  source: z.string(),
  version,
  digests: z.strictObject({
    raw: digest,
    lf: z.optional(digest),
    crlf: z.optional(digest),
    pointsTo: z.optional(digest),
  }),
  needsReview: z.boolean(),
  pin: z.optional(z.enum(['lf', 'crlf', 'committed'])),
});

const set = z.strictObject({
  id: z.string(),
  /** As they are at the head. `path` starts in the project's folder. */
  files: list(z.strictObject({ path: z.string(), source: z.string(), version, sha256: digest })),
  ways: paths,
  record: z.nullable(z.strictObject({ commit, uncovered: paths, files: list(recordedFile) })),
  /** The versions that its files had where the chain starts, other than those of the record. */
  origins: list(z.strictObject({ path: z.string(), version })),
});

export const savedSchema = z.strictObject({
  schemaVersion: z.literal(1),
  head: commit,
  /** From the top of the repository to the project's folder. */
  prefix: z.string(),
  sets: list(set),
  /** Newest first. */
  commits: list(
    z.strictObject({
      commit,
      parents: list(commit),
      facts: z.optional(
        z.strictObject({
          subject: z.string(),
          changes,
          edits: z.optional(paths),
          blends: z.optional(changes),
        }),
      ),
      landings: z.optional(list(landing)),
    }),
  ),
});

export type SavedApprovals = z.infer<typeof savedSchema>;
export type SavedSet = z.infer<typeof set>;
