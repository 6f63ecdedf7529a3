import * as z from 'zod/mini';
import { BatchQueue } from '../net/queue.js';
import { listOf, type AzureClient } from './client.js';
import { pullsPath, type Pull } from './pulls.js';
import type { RepositoryIds } from './repository.js';

/** One resource gives the id as a number, and the other as text. */
const reference = z.object({ id: z.coerce.number() });
const queried = z.object({ artifactUrisQueryResult: z.record(z.string(), z.array(reference)) });

const LIMITS = { batchSize: 100, atOnce: 4 };

function artifactOf({ repository, pullRequestId }: Pull): string | undefined {
  const project = repository.project?.id;
  return project ? `vstfs:///Git/PullRequestId/${project}%2F${repository.id}%2F${pullRequestId}` : undefined;
}

/** Finds the work items that are linked to pull requests and commits. */
export class Links {
  private readonly queue = new BatchQueue<Pull>((pulls) => this.query(pulls), LIMITS);
  private readonly commitQueue = new BatchQueue<string>((commits) => this.queryCommits(commits), LIMITS);
  /**
   * Microsoft documents the batch query for commits alone, and a server that did not know pull requests by it
   * would answer with empty lists. So an empty list is believed only once another has been full.
   */
  private isProven = false;

  constructor(
    private readonly client: AzureClient,
    private readonly ids: RepositoryIds,
  ) {}

  of(pull: Pull): Promise<number[]> {
    return this.queue.ask(pull) as Promise<number[]>;
  }

  ofCommit(commit: string): Promise<number[]> {
    return this.commitQueue.ask(commit) as Promise<number[]>;
  }

  private async linkedTo(artifactUris: readonly string[]): Promise<Map<string, { id: number }[]>> {
    const call = { project: null, path: 'wit/artifacturiquery', isPreview: true, shape: queried };
    const answer = await this.client.askIfOffered({ ...call, body: { artifactUris } });
    const entries = Object.entries(answer?.artifactUrisQueryResult ?? {});
    return new Map(entries.map(([uri, references]) => [uri.toLowerCase(), references]));
  }

  private async queryCommits(commits: readonly string[]): Promise<number[][]> {
    const { id, project } = await this.ids();
    const uris = commits.map((commit) => `vstfs:///Git/Commit/${project?.id ?? ''}%2F${id}%2F${commit}`);
    const byArtifact = await this.linkedTo(uris);
    return uris.map((uri) => byArtifact.get(uri.toLowerCase())?.map((item) => item.id) ?? []);
  }

  private async query(pulls: readonly Pull[]): Promise<number[][]> {
    const byArtifact = await this.linkedTo(pulls.flatMap((pull) => artifactOf(pull) ?? []));
    this.isProven ||= [...byArtifact.values()].some((references) => references.length > 0);

    return Promise.all(
      pulls.map(async (pull) => {
        const batched = this.isProven ? byArtifact.get(artifactOf(pull)?.toLowerCase() ?? '') : undefined;
        const path = pullsPath(this.client, `pullRequests/${pull.pullRequestId}/workitems`);
        const references = batched ?? (await this.client.ask({ path, shape: listOf(reference) })).value;
        return references.map(({ id }) => id);
      }),
    );
  }
}
