import type { Client } from './client.js';

const DESCRIPTION_LIMIT = 140;

export interface CommitStatus {
  readonly commit: string;
  readonly name: string;
  readonly state: 'pending' | 'success' | 'failure';
  readonly description: string;
  readonly url: string | undefined;
}

function shortened(text: string): string {
  return text.length > DESCRIPTION_LIMIT
    ? `${text.slice(0, DESCRIPTION_LIMIT).replace(/ ?\S{1,20}$|.$/, '')}…`
    : text;
}

/** The newest status of a name is the one that counts, whichever run wrote it. */
export async function writeStatus(
  client: Client,
  { commit, name, state, description, url }: CommitStatus,
): Promise<void> {
  await client.persist('statuses: write', () =>
    client.octokit.rest.repos.createCommitStatus({
      ...client.repo,
      sha: commit,
      context: name,
      state,
      // GitHub refuses characters beyond the Basic Multilingual Plane here.
      description: shortened(description.replace(/[\u{10000}-\u{10ffff}]/gu, '?')),
      target_url: url,
    }),
  );
}
