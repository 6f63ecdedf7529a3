import { findAddresses } from '../../connector/addresses.js';
import { isPass, type IndexEntry } from '../../evidence/index-file.js';
import type { Digests } from '../../fingerprint/file-digest.js';
import type { Match } from '../../fingerprint/set-fingerprint.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { renamesSince } from '../../git/checkout/worktree.js';
import { compareText, getOrAdd, groupBy } from '../../runtime/collections.js';
import { causeOf } from '../../runtime/errors.js';
import { count } from '../../text/words.js';
import type { PlannedSet } from '../project/sets.js';
import type { Assessment } from '../verdict/assess.js';
import { mayNarrow } from '../verdict/status.js';
import { findReviewedCommits, SEARCH_DEPTH, type Reviewed } from './reviewed-commit.js';
import type { ReviewedFile, Searched } from './set-states.js';

export interface FileChange {
  readonly path: string;
  readonly change: 'added' | 'modified' | 'deleted' | 'renamed';
  /** As it was reviewed; absent for an added file. */
  readonly before?: ReviewedFile;
  /** Its path from the root now; absent for a deleted file. */
  readonly source?: string;
}

/** What changed in a set since it passed a review, or why that is unknown. */
export type Changes =
  | { readonly commit: string; readonly url: string | undefined; readonly files: readonly FileChange[] }
  | { readonly unknown: string };

function formsOf({ raw, lf, crlf, pointsTo }: Digests): string[] {
  return [raw, lf, crlf, pointsTo].filter((digest) => digest !== undefined);
}

async function compare(
  set: PlannedSet,
  reviewed: Reviewed,
  renames: () => Promise<Map<string, string>>,
): Promise<FileChange[]> {
  const gone = new Map(reviewed.files.map((file) => [file.path, file]));
  const changes: FileChange[] = [];
  const arrivals: { path: string; source: string; raw: string }[] = [];
  for (const { path, file } of set.files) {
    const raw = set.digestOf(file);
    const before = gone.get(path);
    gone.delete(path);
    if (!before) arrivals.push({ path, source: file.source, raw });
    else if (!formsOf(before.digests).includes(raw))
      changes.push({ path, change: 'modified', before, source: file.source });
  }

  const similar = arrivals.length > 0 && gone.size > 0 ? await renames() : undefined;
  // Keyed by both content and place, which cannot be mistaken for each other.
  const origins = new Map(
    [...gone.values()].flatMap((file) =>
      [...formsOf(file.digests), `/${file.source}`].map((key) => [key, file]),
    ),
  );
  for (const { path, source, raw } of arrivals) {
    const before = [origins.get(raw), origins.get(`/${similar?.get(source) ?? ''}`)].find(
      (file) => file && gone.has(file.path),
    );
    if (before) gone.delete(before.path);
    changes.push({ path, change: before ? 'renamed' : 'added', before, source });
  }
  for (const [path, before] of gone) changes.push({ path, change: 'deleted', before });
  return changes.sort((a, b) => compareText(a.path, b.path));
}

function whyNotFound({ shallow }: Checkout, searched: number): string {
  if (shallow) {
    return 'The reviewed commit was not found, because the history here is shallow. Set fetch-depth: 0 on actions/checkout, or run: git fetch --unshallow';
  }
  const where =
    searched === SEARCH_DEPTH
      ? `the newest ${SEARCH_DEPTH} commits, where the search stops`
      : `this branch's ${count(searched, 'commit')}`;
  return `The reviewed commit was not found in ${where}. The review may be of files that were never committed together, or of a branch that was squashed.`;
}

function passedWith(
  entries: readonly IndexEntry[],
  now: Date,
): (fingerprint: string, match: Match) => boolean {
  const passes = groupBy(entries.filter(isPass), ({ fingerprint }) => fingerprint.toLowerCase());
  return (fingerprint, { narrowed }) =>
    passes.get(fingerprint)?.some((pass) => !narrowed || mayNarrow(pass, entries, now)) ?? false;
}

async function trace(
  project: Searched,
  checkout: Checkout,
  passed: readonly Assessment[],
): Promise<[PlannedSet, Changes][]> {
  const { git, topGit } = checkout;
  const now = project.host.now();
  const wanted = new Map(passed.map(({ set, entries }) => [set.rules.id, passedWith(entries, now)]));
  project.host.log.progress('Looking for the reviewed commits');
  const { found, head = '', searched } = await findReviewedCommits(project, checkout, wanted);
  const pages = await findAddresses(git, project.host.env);
  const renames = new Map<string, Promise<Map<string, string>>>();

  const traced: [PlannedSet, Changes][] = [];
  for (const { set } of passed) {
    const reviewed = found.get(set.rules.id);
    if (!reviewed) {
      traced.push([set, { unknown: whyNotFound(checkout, searched) }]);
      continue;
    }
    const { commit } = reviewed;
    const files = await compare(set, reviewed, () =>
      getOrAdd(renames, commit, () => renamesSince(topGit, commit)),
    );
    traced.push([set, { commit, files, url: pages?.comparison({ commit }, { commit: head }) }]);
  }
  return traced;
}

/** What changed in each of these sets since it last passed. This only informs, so it never fails the run. */
export async function findChanges(
  project: Searched,
  assessments: readonly Assessment[],
): Promise<Map<PlannedSet, Changes>> {
  const unknown = (sets: readonly Assessment[], why: string) =>
    sets.map(({ set }): [PlannedSet, Changes] => [set, { unknown: why }]);
  const passed = assessments.filter(({ entries }) => entries.some(isPass));
  let traced = unknown(passed, 'There is no git history here in which to find the reviewed commit.');
  if (project.checkout && passed.length > 0) {
    traced = await trace(project, project.checkout, passed).catch((error: unknown) => {
      return unknown(passed, `The history could not be searched: ${causeOf(error)}.`);
    });
  }
  return new Map([
    ...unknown(assessments, 'The set has never passed a review, so there is nothing to compare it with.'),
    ...traced,
  ]);
}
