import * as z from 'zod/mini';
import { urlPath } from '../text/paths.js';
import type { AzureClient } from './client.js';

const shape = z.object({ id: z.string(), project: z.nullish(z.object({ id: z.string() })) });

/** Gives the ids by which links from work items name the repository. It asks once, and only if it is called. */
export function repositoryIds(client: AzureClient): () => Promise<z.infer<typeof shape>> {
  const path = `git/repositories/${urlPath(client.repository.name)}`;
  let answer: Promise<z.infer<typeof shape>> | undefined;
  return () => (answer ??= client.ask({ path, shape }));
}

export type RepositoryIds = ReturnType<typeof repositoryIds>;
