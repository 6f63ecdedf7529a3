import { isAbsolute } from 'node:path';
import type { Store } from '../../evidence/stores/store.js';
import { remoteUrl } from '../../connector/addresses.js';
import type { Checkout } from '../../git/checkout/checkout.js';
import { describeHead, type CommitFacts } from '../../git/checkout/stored.js';
import { uncommittedPaths } from '../../git/checkout/worktree.js';
import { unique } from '../../runtime/collections.js';
import { isInside, realPath, relativePosix } from '../../text/paths.js';
import { filesThatDiffer } from '../project/differences.js';
import type { Enforcement } from '../project/options.js';
import type { Project } from '../project/project.js';
import { pathInRepository } from '../project/revisions.js';

/** Which files a document is about. It holds no clock time, so the same checkout gives the same value. */
export interface Subject {
  /** The remote's address, with no credential. */
  readonly repository: string | null;
  /** From the top of the repository, as every path here is. */
  readonly definition: string;
  readonly commit: string | null;
  /** In UTC, as ISO 8601. */
  readonly commitDate: string | null;
  /** That of the build notes, or else a version tag of the commit. */
  readonly version: string | null;
  /** Where the build notes end, if that is not `commit`. */
  readonly versionCommit: string | null;
  readonly toolVersion: string;
  /** Files that count, and that are not as `commit` holds them. */
  readonly differsFromCommit: readonly string[];
  /** The same for the commit at which the build notes end; empty if there are none. */
  readonly differsFromVersion: readonly string[];
  /** Submodules that the patterns reach and that are not checked out. */
  readonly notExamined: readonly string[];
}

/** A revision as the user named it, and the commit that was used: for `changedSince`, the merge base. */
export interface NamedCommit {
  readonly ref: string;
  readonly commit: string;
}

/** What a verdict is of, and how it was reached. It is part of the JSON report. */
export interface Examined extends Subject {
  readonly evidence: {
    /** Null for `type: none`. */
    readonly source: string | null;
    readonly commit: string | null;
    readonly verify: 'none' | 'documents' | 'signatures';
  };
  readonly options: {
    readonly enforce: Enforcement;
    readonly exact: boolean;
    readonly includeIgnored: boolean;
    readonly changedSince: NamedCommit | null;
    readonly definitionRef: NamedCommit | null;
  };
}

/** The same for a clone over SSH and one over HTTPS. A folder on this machine names nothing for a reader. */
function repositoryName(address: string | undefined): string | null {
  const text = address?.includes('://') ? address : address?.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
  const url = text !== undefined && URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname) return null;
  const server = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`;
  return server + url.pathname.replace(/(?:\.git)?\/*$/, '');
}

export interface Standing {
  readonly repository: string | null;
  readonly head: CommitFacts | undefined;
  readonly uncommitted: readonly string[];
}

/** Asks git where the checkout stands. It needs no pattern, so it can run while files are hashed. */
export async function readStanding(checkout: Checkout | undefined): Promise<Standing> {
  if (!checkout) return { repository: null, head: undefined, uncommitted: [] };
  const { git, topGit } = checkout;
  const [uncommitted, head, address] = await Promise.all([
    uncommittedPaths(topGit),
    describeHead(git),
    remoteUrl(git),
  ]);
  return { repository: repositoryName(address), head, uncommitted };
}

/** A place as a reader elsewhere can understand it. */
function shown({ checkout, tree }: Project, place: string): string {
  if (!isAbsolute(place)) return place;
  const real = realPath(place);
  return (
    (checkout && pathInRepository(checkout, place)) ??
    (isInside(tree.root, real) ? relativePosix(tree.root, real) : place)
  );
}

export async function findSubject(
  project: Project,
  { repository, head, uncommitted }: Standing,
): Promise<Subject> {
  const { checkout, coverage, options, host } = project;
  const { release } = options;
  const setting = 'The version';
  const elsewhere =
    release && release.commit !== head?.commit
      ? await project.history(setting).revisions.find(release.commit, setting)
      : undefined;
  const differsFromCommit = checkout && head ? await filesThatDiffer(project, checkout, uncommitted) : [];
  const differsFromVersion =
    checkout && elsewhere
      ? await filesThatDiffer(project, checkout, uncommitted, elsewhere)
      : differsFromCommit;
  const absent = [coverage.needed, ...coverage.sets].flatMap(({ opaque }) => opaque);
  return {
    repository,
    definition: shown(project, project.definitionFile),
    commit: head?.commit ?? null,
    commitDate: head?.date ?? null,
    version: release?.version ?? (head?.tags.filter((tag) => /\d\.\d/.test(tag)).join(', ') || null),
    versionCommit: elsewhere?.commit ?? null,
    toolVersion: host.version,
    differsFromCommit,
    differsFromVersion: release ? differsFromVersion : [],
    notExamined: unique(absent.map(({ file }) => file.source)).sort(),
  };
}

/** `fork` is the commit that `--changed-since` came to. */
export function describeExamination(
  project: Project,
  subject: Subject,
  store: Store | undefined,
  enforce: Enforcement,
  fork: string | undefined,
): Examined {
  const { options, definition, pinned } = project;
  const named = (ref: string | undefined, commit: string | undefined) =>
    ref && commit ? { ref, commit } : null;
  return {
    ...subject,
    evidence: {
      source: store ? shown(project, store.name) : null,
      commit: store?.commit ?? null,
      verify: definition.source.verify ?? 'none',
    },
    options: {
      enforce,
      exact: options.exact ?? false,
      includeIgnored: options.includeIgnored ?? false,
      changedSince: named(options.changedSince, fork),
      definitionRef: named(options.definitionRef, pinned?.commit),
    },
  };
}
