import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { UserError } from '../runtime/errors.js';
import { some } from '../text/words.js';
import type { Client } from './client.js';
import { WRITE_CONTENTS, type Release } from './release.js';

interface Asset {
  readonly id: number;
  readonly name: string;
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

/** A file, and the name that it has on a release. */
export interface Upload {
  readonly path: string;
  readonly name: string;
}

const LARGEST_ASSET = 2 ** 31 - 1;

/** GitHub would refuse these only once the release had been changed, and without naming the file. */
export async function checkAssetSize(path: string): Promise<void> {
  const { size } = await stat(path);
  if (size > 0 && size <= LARGEST_ASSET) return;
  throw new UserError(
    `${path} is ${size === 0 ? 'empty' : '2 GiB or more'}, and GitHub attaches no such file.`,
    'Fix the step that makes it, or leave it out of assets with a ! pattern.',
  );
}

function listAssets(client: Client, release: Release): Promise<Asset[]> {
  const { rest, paginate } = client.octokit;
  return paginate(rest.repos.listReleaseAssets, { ...client.repo, release_id: release.id, per_page: 100 });
}

function named(assets: readonly Asset[], name: string): Asset | undefined {
  return assets.find((asset) => asset.name.toLowerCase() === name.toLowerCase());
}

async function holds(client: Client, asset: Asset | undefined, path: string): Promise<boolean> {
  if (asset?.state !== 'uploaded' || asset.size !== (await stat(path)).size) return false;
  return (await storedDigest(client, asset)) === (await digestOf(createReadStream(path)));
}

/** Fails if the release is immutable and lacks any of these, as nothing could then be attached. */
export async function checkAttachable(
  client: Client,
  release: Release,
  uploads: readonly Upload[],
): Promise<void> {
  if (!release.immutable) return;
  const assets = await listAssets(client, release);
  const lacked: string[] = [];
  for (const { path, name } of uploads)
    if (!(await holds(client, named(assets, name), path))) lacked.push(name);
  if (lacked.length === 0) return;
  throw new UserError(
    `${release.html_url} is published and immutable, so ${some(lacked)} cannot be attached. Nothing was changed.`,
    'For the next version, run this step while the release is a draft or does not exist, and publish it afterwards.',
  );
}

/** Attaches a file to a release, unless the same bytes are there already under its name. */
export async function keepAsset(client: Client, release: Release, { path, name }: Upload): Promise<void> {
  const { rest, request } = client.octokit;
  const { size } = await stat(path);
  await client.persist(WRITE_CONTENTS, async () => {
    const old = named(await listAssets(client, release), name);
    if (await holds(client, old, path)) return;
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
