import * as z from 'zod/mini';

// The format of approvals.json in an evidence package. facts.ts says what each field means.

const list = <T extends z.ZodMiniType>(entry: T) => z.readonly(z.array(entry));
const commit = z.string().check(z.regex(/^[0-9a-f]{40,64}$/));
const time = z.iso.datetime({ offset: true });
const digest = z.string().check(z.regex(/^[0-9a-f]{64}$/));
const version = z.nullable(z.string().check(z.regex(/^\d{6} [0-9a-f]{40,64}$/)));
const paths = list(z.string());
const changes = list(
  z.strictObject({
    path: z.string(),
    before: version,
    after: version,
    from: z.optional(z.string()),
    linked: z.optional(paths),
  }),
);
const account = z.strictObject({ login: z.string(), id: z.nullable(z.int()), isUser: z.boolean() });

const pull = z.strictObject({
  number: z.int(),
  title: z.optional(z.string()),
  author: z.nullable(account),
  baseBranch: z.optional(z.string()),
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
  commits: list(z.strictObject({ commit, writers: list(account), committer: z.optional(z.string()) })),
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

const shownDiff = z.strictObject({
  head: commit,
  time,
  applied: z.optional(cleanMerge),
  unseen: paths,
  renames: list(z.strictObject({ path: z.string(), from: z.string(), at: z.optional(commit) })),
});

const merge = z.strictObject({
  pull,
  base: commit,
  commits: list(commit),
  isBranch: z.optional(z.boolean()),
  changes,
  approved: z.record(commit, cleanMerge),
  /** Only version 1.0 wrote this, and only later ones write `shown` and `authorships`. */
  hidden: z.optional(z.record(commit, z.record(commit, paths))),
  shown: z.optional(list(shownDiff)),
  authorships: z.optional(list(z.strictObject({ account, commit, files: z.nullable(paths) }))),
  written: z.record(commit, paths),
  coAuthors: z.optional(list(z.string())),
  undone: z.optional(z.record(commit, paths)),
  asMerge: z.optional(
    z.strictObject({ edits: paths, blends: changes, bases: z.optional(list(commit)), commits: list(commit) }),
  ),
  versionBumps: z.optional(paths),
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

const line = z.int();
const markdownRecord = z.strictObject({
  path: z.string(),
  ...{ id: z.string(), fingerprint: z.string(), result: z.enum(['pass', 'fail']), date: z.string() },
  lines: z.strictObject({ id: line, fingerprint: line, result: line, date: line }),
  problems: list(z.strictObject({ file: z.string(), line, problem: z.string(), nextStep: z.string() })),
  checklist: list(
    z.strictObject({ text: z.string(), ticked: z.boolean(), notApplicable: z.nullable(z.string()), line }),
  ),
  checklistLine: line,
  ...{ version, commit, base: z.nullable(commit) },
  criteria: z.optional(list(z.string())),
  covers: z.optional(commit),
  failedSince: z.optional(list(z.string())),
});

const set = z.strictObject({
  id: z.string(),
  /** As they are at the head. `path` starts in the project's folder. */
  files: list(z.strictObject({ path: z.string(), source: z.string(), version, sha256: digest })),
  ways: paths,
  /** `markdown` is the path of the record, if it is in Markdown. */
  record: z.nullable(
    z.strictObject({ commit, uncovered: paths, files: list(recordedFile), markdown: z.optional(z.string()) }),
  ),
  /** The versions that its files had where the chain starts, other than those of the record. */
  origins: list(z.strictObject({ path: z.string(), version })),
});

export const savedSchema = z.strictObject({
  schemaVersion: z.literal(1),
  head: commit,
  /** From the top of the repository to the project's folder. */
  prefix: z.string(),
  sets: list(set),
  /** Every record in Markdown that the history has had. */
  records: z.optional(list(markdownRecord)),
  /** Newest first. */
  commits: list(
    z.strictObject({
      commit,
      parents: list(commit),
      facts: z.optional(
        z.strictObject({
          subject: z.string(),
          author: z.optional(z.string()),
          date: z.optional(time),
          changes,
          edits: z.optional(paths),
          blends: z.optional(changes),
          bases: z.optional(list(commit)),
          versionBumps: z.optional(paths),
        }),
      ),
      landings: z.optional(list(merge)),
    }),
  ),
});

export type SavedApprovals = z.infer<typeof savedSchema>;
export type SavedMerge = z.infer<typeof merge>;
export type SavedSet = z.infer<typeof set>;
