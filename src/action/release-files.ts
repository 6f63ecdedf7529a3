import * as glob from '@actions/glob';
import { isAbsolute, join } from 'node:path';
import { assetName, checkAssetSize } from '../github/assets.js';
import { groupBy, unique } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';

/** The documents and what the `assets` patterns match, once it is sure that GitHub would take them all. */
export async function findFiles(
  documents: readonly string[],
  assets: readonly string[],
  dir: string,
): Promise<string[]> {
  // The folder is a path, and not a part of the pattern.
  const root = dir.replace(/[[*?]/g, '[$&]');
  const rooted = (line: string) =>
    line.replace(
      /^(!?)(.*)$/,
      (_, not: string, path: string) => not + (isAbsolute(path) ? path : join(root, path)),
    );
  const search = async (lines: readonly string[]) =>
    (await glob.create(lines.map(rooted).join('\n'), { matchDirectories: false })).glob();
  for (const line of assets.filter((pattern) => !/^[!#]/.test(pattern))) {
    if ((await search([line])).length === 0)
      throw new UserError(
        `The assets pattern '${line}' matches no file.`,
        'Correct it, or build the file in an earlier step.',
      );
  }
  const files = unique([...documents, ...(await search(assets))]);
  for (const [name, same] of groupBy(files, (file) => assetName(file).toLowerCase())) {
    if (same.length > 1)
      throw new UserError(`${same.join(' and ')} would both be attached as ${name}.`, 'Rename one.');
  }
  for (const file of files) await checkAssetSize(file);
  return files;
}
