import { signedIn, type CloneOptions } from '../../git/fetch/temporary-clone.js';
import type { Remote } from '../../git/checkout/checkout.js';
import { fetchedHistory } from '../../git/fetch/fetch-history.js';
import { findCommit, type Tag } from '../../git/objects/history.js';
import type { HistorySource } from '../../git/fetch/history-source.js';
import { unique } from '../../runtime/collections.js';
import { causeOf } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { isPipeline } from '../../runtime/pipeline.js';
import { some } from '../../text/words.js';
import type { Tracker } from '../../tracker/tracker.js';
import { parseVersion } from '../versions/version.js';
import { historyIn, type History } from './history.js';

export interface HistoryRequest extends CloneOptions {
  readonly remote: Remote | undefined;
  /** The checkout's own. */
  readonly tags: readonly Tag[];
  readonly tracker: Promise<Tracker | undefined>;
  readonly host: Host;
  /** True if the files of every commit in the range will be asked about. */
  readonly withTrees: boolean;
}

/** Has each commit fetched before git is asked about it. */
function historyOf(historySource: HistorySource, tags: readonly Tag[]): History {
  const history = historyIn(historySource.git, tags);
  const compared = new Set<string>();
  return {
    ...history,
    head: () => historySource.resolve('HEAD', 'The checkout'),
    resolve: (revision, setting) => historySource.resolve(revision, setting),
    async compare(start, end) {
      await historySource.hold([start, end]);
      const comparison = await history.compare(start, end);
      for (const { hash } of [...comparison.ahead, ...comparison.behind]) compared.add(hash);
      return comparison;
    },
    async upTo(end, since) {
      await (since ? historySource.hold([end], since) : historySource.holdAll());
      return history.upTo(end, since);
    },
    async tagsContaining(commit) {
      await historySource.holdAll();
      return history.tagsContaining(commit);
    },
    async equalPatches(ours, theirs) {
      const isAsked = ours.length > 0 && theirs.length > 0;
      if (isAsked && [...ours, ...theirs].some((commit) => !compared.has(commit)))
        await historySource.holdAll();
      return history.equalPatches(ours, theirs);
    },
  };
}

/** A fetch that leaves out the tags still brings the one that it was asked for. */
async function hasEarlierTags({ checkout, tags }: HistoryRequest): Promise<boolean> {
  const [tagged, ...others] = unique(tags.map(({ commit }) => commit));
  return others.length > 0 || (tagged !== undefined && tagged !== (await findCommit(checkout.git, 'HEAD')));
}

/** True if the checkout is known to lack history or tags, and so could make an old project look new. */
async function isIncomplete(source: HistoryRequest): Promise<boolean> {
  const { checkout, remote, tags, tracker } = source;
  if (checkout.shallow || remote?.skipsTags) return true;
  if (!remote || (await hasEarlierTags(source))) return false;
  const released = (await (await tracker)?.recentReleases())?.tags ?? [];
  return released.some((name) => parseVersion(name) && !tags.some((tag) => tag.name === name));
}

/** The names of those of the tags that the others lack, or have elsewhere. */
function missingFrom(others: readonly Tag[], tags: readonly Tag[]): string[] {
  const commits = new Map(others.map(({ name, commit }) => [name, commit]));
  return tags.flatMap(({ name, commit }) => (commits.get(name) === commit ? [] : name));
}

async function fromRemote(source: HistoryRequest): Promise<History> {
  const historySource = await fetchedHistory(source, source.withTrees);
  return historyOf(historySource, await historySource.tags());
}

/** Undefined if the checkout will do. */
async function fetchedIfNeeded(source: HistoryRequest): Promise<History | undefined> {
  const { checkout, remote, tags, host } = source;
  if (checkout.shallow || !remote || !isPipeline(host.env))
    return (await isIncomplete(source)) ? fromRemote(source) : undefined;
  // A pipeline asks for a depth, and a history shorter than that arrives whole but without its tags.
  try {
    const fetched = await fromRemote(source);
    if (missingFrom(tags, fetched.tags).length > 0) return fetched;
    // With every tag here, the rest may as well have come from another remote as from an earlier run.
    const extra = missingFrom(fetched.tags, tags).filter((name) => parseVersion(name));
    if (extra.length > 0) {
      host.log.warn(
        `The checkout has tags that the remote lacks, and they count: ${some(extra)}. If an earlier run left them behind, delete them from this workspace.`,
      );
    }
    return undefined;
  } catch (error) {
    if (await isIncomplete(source)) throw error;
    const doubt = `The remote could not be asked for its tags (${causeOf(error)}), so only the checkout's count.`;
    if (await hasEarlierTags(source)) host.log.info(doubt);
    else host.log.warn(`${doubt} If this is not the first release, set fetch-depth: 0 on actions/checkout.`);
    return undefined;
  }
}

/** The checkout's history, with whatever the notes need and it lacks fetched into a temporary folder. */
export async function openHistory(source: HistoryRequest): Promise<History> {
  const fetched = await fetchedIfNeeded(source);
  if (!fetched) return historyIn((await signedIn(source.checkout, source.token)).git, source.tags);
  source.host.log.info('The checkout lacks history or tags, so they are fetched into a temporary folder.');
  return fetched;
}
