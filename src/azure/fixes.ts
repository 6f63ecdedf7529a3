import * as z from 'zod/mini';
import { BatchQueue } from '../net/queue.js';
import type { Fix } from '../tracker/tracker.js';
import { listOf, type AzureClient } from './client.js';
import type { Pull, Pulls } from './pulls.js';
import type { RepositoryIds } from './repository.js';
import { WORK_ITEM_LIMITS } from './work-items.js';

const related = z.object({ id: z.number(), relations: z.nullish(z.array(z.object({ url: z.string() }))) });

/** After the kind come the ids of the project, the repository and the thing itself. */
const ARTIFACT = /^vstfs:\/{3}git\/(pullrequestid|commit)\/[\w-]+(?:%2f|\/)([\w-]+)(?:%2f|\/)(\w+)$/;

interface Repository {
  readonly id: string;
  readonly pulls: ReadonlyMap<number, Pull>;
}

function fixesAmong(urls: readonly string[], { id, pulls }: Repository): Fix[] {
  const merged: Fix[] = [];
  const commits: Fix[] = [];
  for (const url of urls) {
    const [, kind, repository, name = ''] = ARTIFACT.exec(url.toLowerCase()) ?? [];
    if (repository !== id) continue;
    const pull = pulls.get(Number(name));
    if (kind === 'commit') commits.push({ commit: name });
    else if (pull) merged.push({ number: pull.pullRequestId, commit: pull.mergeCommit });
  }
  // Beside a pull request, a linked commit is mostly one of its drafts.
  return merged.length > 0 ? merged : commits;
}

/** Finds what is linked to a work item, in this repository, as its fix. */
export class Fixes {
  private readonly queue = new BatchQueue<number>((ids) => this.readBatch(ids), WORK_ITEM_LIMITS);
  private repository: Promise<Repository> | undefined;

  constructor(
    private readonly client: AzureClient,
    private readonly pulls: Pulls,
    private readonly ids: RepositoryIds,
  ) {}

  of(workItem: number): Promise<Fix[]> {
    return this.queue.ask(workItem) as Promise<Fix[]>;
  }

  /** Fixes lie anywhere in the history, so the whole list costs less than asking for each. */
  private async readRepository(): Promise<Repository> {
    const [{ id }, all] = await Promise.all([this.ids(), this.pulls.list()]);
    return { id: id.toLowerCase(), pulls: new Map(all.map((pull) => [pull.pullRequestId, pull])) };
  }

  private async readBatch(ids: readonly number[]): Promise<Fix[][]> {
    const body = { ids, $expand: 'relations' };
    const [{ value }, repository] = await Promise.all([
      this.client.ask({ path: 'wit/workitemsbatch', body, shape: listOf(related) }),
      (this.repository ??= this.readRepository()),
    ]);
    const links = new Map(value.map(({ id, relations }) => [id, (relations ?? []).map(({ url }) => url)]));
    return ids.map((id) => fixesAmong(links.get(id) ?? [], repository));
  }
}
