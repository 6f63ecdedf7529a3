import type { Client } from './client.js';

export const RELEASE_BODY_LIMIT = 125_000;
export const WRITE_CONTENTS = 'contents: write';

export interface Release {
  readonly id: number;
  readonly html_url: string;
  readonly upload_url: string;
}

export interface ReleaseRequest {
  readonly tag: string;
  /** Accepts another spelling of the version, on a release that someone drafted by hand. */
  readonly isSameVersion: (tag: string) => boolean;
  readonly commit: string;
  readonly prerelease: boolean;
  /** The body that the release should have, given the one that it has. */
  readonly body: (existing: string) => string;
}

async function findRelease(client: Client, { tag, isSameVersion }: ReleaseRequest) {
  const { rest, paginate } = client.octokit;
  try {
    return (await rest.repos.getReleaseByTag({ ...client.repo, tag })).data;
  } catch (error) {
    if ((error as { status?: number }).status !== 404) throw error;
  }
  // A draft cannot be asked for by its tag.
  const releases = await paginate(rest.repos.listReleases, { ...client.repo, per_page: 100 });
  return (
    releases.find(({ tag_name }) => tag_name === tag) ??
    releases.find(({ tag_name }) => isSameVersion(tag_name))
  );
}

/** Brings the version's release up to date, as a new draft if there is none. */
export function keepRelease(client: Client, request: ReleaseRequest): Promise<Release> {
  const { repos } = client.octokit.rest;
  return client.persist(WRITE_CONTENTS, async () => {
    const found = await findRelease(client, request);
    const body = request.body(found?.body ?? '');
    if (found?.body === body) return found;
    const { tag, commit, prerelease } = request;
    const reply = found
      ? // A draft that is updated without its tag's name loses that name.
        await repos.updateRelease({ ...client.repo, release_id: found.id, tag_name: found.tag_name, body })
      : await repos.createRelease({
          ...client.repo,
          tag_name: tag,
          name: tag,
          target_commitish: commit,
          draft: true,
          prerelease,
          body,
        });
    return reply.data;
  });
}
