import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Client } from './client.js';
import { WRITE_CONTENTS, type Release } from './release.js';

interface Asset {
  readonly id: number;
  readonly size: number;
  readonly state: string;
  readonly digest?: string | null;
}

/** GitHub renames an upload with other characters, and a rerun must find it again, so we rename it first. */
export function assetName(path: string): string {
  const plain = basename(path).normalize('NFD').replace(/\p{M}/gu, '');
  return plain
    .replace(/[^\w+@-]+/g, '.')
    .replace(/^\./, 'default.')
    .replace(/\.$/, '');
}

async function digestOf(stream: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of stream) hash.update(chunk);
  return `sha256:${hash.digest('hex')}`;
}

/** Enterprise Server, and older uploads, give no digest. */
async function storedDigest(client: Client, asset: Asset): Promise<string> {
  if (asset.digest) return asset.digest;
  const { data } = await client.octokit.rest.repos.getReleaseAsset({
    ...client.repo,
    asset_id: asset.id,
    headers: { accept: 'application/octet-stream' },
    request: { parseSuccessResponseBody: false },
  });
  return digestOf(data as unknown as AsyncIterable<Uint8Array>);
}

/** Attaches a file to a release, unless the same bytes are there already under its name. */
export async function keepAsset(client: Client, release: Release, path: string): Promise<void> {
  const { rest, paginate, request } = client.octokit;
  const name = assetName(path);
  const { size } = await stat(path);
  const digest = await digestOf(createReadStream(path));
  await client.persist(WRITE_CONTENTS, async () => {
    const assets = await paginate(rest.repos.listReleaseAssets, {
      ...client.repo,
      release_id: release.id,
      per_page: 100,
    });
    const old = assets.find((asset) => asset.name.toLowerCase() === name.toLowerCase());
    if (old?.state === 'uploaded' && old.size === size && (await storedDigest(client, old)) === digest)
      return;
    if (old) await rest.repos.deleteReleaseAsset({ ...client.repo, asset_id: old.id });
    await request({
      method: 'POST',
      url: release.upload_url,
      name,
      data: createReadStream(path),
      headers: { 'content-type': 'application/octet-stream', 'content-length': size },
    });
  });
}
