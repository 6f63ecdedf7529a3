import { getOrAdd, unique } from '../runtime/collections.js';
import { shortHash } from '../text/words.js';
import type { PullRequest, Tracker } from '../tracker/tracker.js';
import { Branches, mergeTime } from './branches.js';
import type { AzureClient } from './client.js';
import { Fixes } from './fixes.js';
import { Links } from './links.js';
import { Pulls } from './pulls.js';
import { repositoryIds } from './repository.js';
import { WorkItems } from './work-items.js';

export { AzureClient } from './client.js';

/** How the descriptor of a build service, or of a service principal, starts. */
const SERVICE_IDENTITY = /^(?:svc|aadsp)\./;

/** The tracker that asks Azure DevOps. `area` narrows the known issues. This module is loaded on demand. */
export function azureTracker(client: AzureClient, area: string | undefined): Tracker {
  const pulls = new Pulls(client);
  const branches = new Branches(pulls);
  const ids = repositoryIds(client);
  const fixes = new Fixes(client, pulls, ids);
  const links = new Links(client, ids);
  const workItems = new WorkItems(client);
  const read = new Map<number, Promise<PullRequest | undefined>>();

  async function readPull(number: number): Promise<PullRequest | undefined> {
    const pull = await pulls.numbered(number);
    if (!pull) return undefined;
    const linked = (id: number) => workItems.require(id, `which is linked to !${number}`);
    const [body, labels, closes] = await Promise.all([
      pulls.descriptionOf(pull),
      pulls.labelsOf(pull),
      links.of(pull).then((ids) => Promise.all(unique(ids).map(linked))),
    ]);
    const isRebased = pull.completionOptions?.mergeStrategy === 'rebase';
    return {
      number,
      mergeCommit: pull.mergeCommit,
      title: pull.title,
      body,
      labels,
      author: pull.createdBy?.displayName ?? undefined,
      isBot: SERVICE_IDENTITY.test(pull.createdBy?.descriptor ?? ''),
      closes,
      branches: branches.of(pull),
      mergedAt: mergeTime(pull),
      rebasedOnto: isRebased ? pull.lastMergeTargetCommit?.commitId : undefined,
    };
  }

  return {
    name: 'Azure DevOps',
    pullSign: '!',
    // Azure Repos has tags, and no releases of them.
    recentReleases: () => Promise.resolve({ tags: [], complete: true }),
    isPublished: () => Promise.resolve(false),
    async pullsOfCommit(commit) {
      const found = await pulls.behind(commit);
      return found.map(({ pullRequestId, mergeCommit }) => ({ number: pullRequestId, mergeCommit }));
    },
    pullRequest: (number) => getOrAdd(read, number, () => readPull(number)),
    issuesMarked: (isWanted) => workItems.bugs(isWanted, area),
    issue: (number) => workItems.find(number),
    async issuesOfCommit(commit) {
      const why = `which is linked to ${shortHash(commit)}`;
      return Promise.all(unique(await links.ofCommit(commit)).map((id) => workItems.require(id, why)));
    },
    fixesOf: (number) => fixes.of(number),
    async *mergesOf(end, branch) {
      yield await branches.merges(end, branch);
    },
  };
}
