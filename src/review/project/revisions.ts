import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CloneOptions } from '../../git/fetch/temporary-clone.js';
import { readGitSettings, type Checkout } from '../../git/checkout/checkout.js';
import { offline } from '../../git/git.js';
import { findCommit, isFixed, mergeBase } from '../../git/objects/history.js';
import { localHistory, type HistorySource } from '../../git/fetch/history-source.js';
import type { Revision } from '../../git/objects/trees.js';
import { isPipeline, mayBeReused } from '../../runtime/pipeline.js';
import { realPath, relativePosix } from '../../text/paths.js';

/** Finds revisions in a checkout, and in history fetched into a temporary clone where the checkout cannot be relied on. */
export class Revisions {
  private fetched: Promise<HistorySource> | undefined;

  constructor(private readonly options: CloneOptions) {}

  /** `setting` is the flag that named the revision. */
  async find(ref: string, setting: string): Promise<Revision> {
    const own = await this.findOwn(ref);
    const { checkout } = this.options;
    const { git, commit } = own
      ? { git: checkout.git, commit: own }
      : await this.findBesideHead(ref, setting);
    // Git sets this where the disk ignores case. A file must be found at the revision as it would be on disk.
    const ignoresCase = (await readGitSettings(checkout.git)).findLast(([key]) => key === 'core.ignorecase');
    return {
      git,
      commit,
      ignoresCase: ignoresCase?.[1] === 'true' || existsSync(join(checkout.top, '.GIT')),
    };
  }

  /**
   * Where HEAD parted from a revision, in a repository that holds all that has happened on either side since,
   * and perhaps little more. Whatever any disk would have read there is found, so no loss goes unseen.
   * Undefined if the two share no history.
   */
  async forkPoint(ref: string, setting: string): Promise<(Revision & { head: string }) | undefined> {
    const { git, commit, head } = await this.findBesideHead(ref, setting);
    const base = await mergeBase(git, commit, head);
    return base ? { git, commit: base, head, ignoresCase: true } : undefined;
  }

  private async historyHolding(ref: string): Promise<HistorySource> {
    const { git, shallow } = this.options.checkout;
    const fetched = () =>
      (this.fetched ??= import('../../git/fetch/fetch-history.js').then(({ fetchedHistory }) =>
        fetchedHistory(this.options),
      ));
    if (shallow) return fetched();
    if (!isPipeline(git.env) || (await this.findOwn(ref))) return localHistory(git);
    try {
      const historySource = await fetched();
      await historySource.tags();
      return historySource;
    } catch {
      // A whole history whose remote is out of reach is taken as it stands.
      return localHistory(git);
    }
  }

  /** What the checkout takes a revision for, unless an earlier run may have left that name behind. */
  private async findOwn(ref: string): Promise<string | undefined> {
    const { git } = this.options.checkout;
    return isFixed(ref) || !mayBeReused(git.env) ? findCommit(offline(git), ref) : undefined;
  }

  private async findBesideHead(ref: string, setting: string): Promise<Revision & { head: string }> {
    const historySource = await this.historyHolding(ref);
    const [commit, head] = await Promise.all([
      historySource.resolve(ref, setting),
      historySource.resolve('HEAD', setting),
    ]);
    await historySource.hold([commit, head]);
    return { git: historySource.git, commit, head };
  }
}

/**
 * A path from the top of the repository, or undefined for one outside it. Links inside the repository are not
 * followed, since a pull request could have planted them.
 */
export function pathInRepository({ top }: Checkout, path: string): string | undefined {
  let found: string | undefined;
  for (let folder = path; folder !== dirname(folder); folder = dirname(folder)) {
    if (realPath(folder) === top) found = relativePosix(folder, path);
  }
  return found;
}
