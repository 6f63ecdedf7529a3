import { causeOf, UserError } from '../runtime/errors.js';
import type { Client } from './client.js';

export const RELEASE_BODY_LIMIT = 125_000;
export const WRITE_CONTENTS = 'contents: write';

export interface Release {
  readonly id: number;
  readonly html_url: string;
  readonly upload_url: string;
  readonly tag_name: string;
  readonly body?: string | null;
  /** True once it is published, in a repository that then freezes its files. */
  readonly immutable?: boolean;
}

export interface ReleaseRequest {
  readonly tag: string;
  /** Accepts another spelling of the version, on a release that someone drafted by hand. */
  readonly isSameVersion: (tag: string) => boolean;
  readonly commit: string;
  readonly prerelease: boolean;
  /** True if a higher version has been released, which must stay the latest. */
  readonly isMaintenance: boolean;
  /** The body that the release should have, given the release as it is. It may throw, before any write. */
  readonly body: (existing: Release | undefined) => Promise<string>;
}

function statusOf(error: unknown): number | undefined {
  return (error as { status?: number }).status;
}

async function ifPresent<T>(reply: Promise<{ data: T }>): Promise<T | undefined> {
  try {
    return (await reply).data;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}

async function findRelease(
  client: Client,
  { tag, isSameVersion }: ReleaseRequest,
): Promise<Release | undefined> {
  const { rest, paginate } = client.octokit;
  const published = await ifPresent(rest.repos.getReleaseByTag({ ...client.repo, tag }));
  if (published) return published;
  // A draft cannot be asked for by its tag.
  const releases = await paginate(rest.repos.listReleases, { ...client.repo, per_page: 100 });
  return (
    releases.find(({ tag_name }) => tag_name === tag) ??
    releases.find(({ tag_name }) => isSameVersion(tag_name))
  );
}

/**
 * GitHub lets no workflow's token write a release that targets a commit whose workflows differ from the default
 * branch's. It says so with a bare 404, or in the words of a missing permission.
 */
function explainTarget(cure: string): (error: unknown) => never {
  return (error) => {
    const status = statusOf(error);
    const isDenial = status === 403 && /not accessible/.test(causeOf(error));
    if (status !== 404 && !isDenial) throw error;
    throw new UserError(
      `GitHub refused to write the release (status ${status}).`,
      `Grant the token ${WRITE_CONTENTS}. If it has that, the release's commit has other files in .github/workflows than the default branch, which a workflow's token may not release: ${cure}, or use a token that may write workflows.`,
    );
  };
}

/** Unless it is told otherwise, GitHub marks each release that is published or updated as the latest. */
function latestSetting({ isMaintenance }: ReleaseRequest) {
  return isMaintenance ? { make_latest: 'false' as const } : {};
}

async function createDraft(client: Client, request: ReleaseRequest, body: string): Promise<Release> {
  const { repos, git } = client.octokit.rest;
  const { tag, commit, prerelease } = request;
  const draft = {
    ...client.repo,
    tag_name: tag,
    name: tag,
    draft: true,
    prerelease,
    body,
    ...latestSetting(request),
  };
  const isPushed = await ifPresent(git.getRef({ ...client.repo, ref: `tags/${tag}` }));
  const reply = isPushed
    ? await repos.createRelease(draft)
    : await repos
        .createRelease({ ...draft, target_commitish: commit })
        .catch(explainTarget('push the tag first'));
  return reply.data;
}

/** Brings the version's release up to date, as a new draft if there is none. */
export function keepRelease(client: Client, request: ReleaseRequest): Promise<Release> {
  return client.persist(WRITE_CONTENTS, async () => {
    const found = await findRelease(client, request);
    const body = await request.body(found);
    if (!found) return createDraft(client, request, body);
    if (found.body === body) return found;
    const reply = await client.octokit.rest.repos
      // A draft that is updated without its tag's name loses that name.
      .updateRelease({
        ...client.repo,
        release_id: found.id,
        tag_name: found.tag_name,
        body,
        ...latestSetting(request),
      })
      .catch(explainTarget('push the tag and delete the draft'));
    return reply.data;
  });
}

/** The release's text as it is now, which another job may have changed. */
export function currentBody(client: Client, { id }: Release): Promise<string> {
  return client.persist(WRITE_CONTENTS, async () => {
    const { data } = await client.octokit.rest.repos.getRelease({ ...client.repo, release_id: id });
    return data.body ?? '';
  });
}
