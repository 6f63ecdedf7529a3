import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Links } from '../../../files/links.js';
import { findLinks } from '../../../files/listing.js';
import type { Env } from '../../../runtime/host.js';
import { realPath } from '../../../text/paths.js';
import { CONFIG_LIMIT, readIfPresent, type SizeLimit } from '../../../text/read.js';
import type { Manifest } from '../../format.js';
import { attributeReader } from './attributes.js';
import { besideWrapper, findProject, spelledOnDisk, type Place } from './find-project.js';

/** An unpacked source, read by the paths of the repository. */
export class SourceFolder {
  readonly attributesOf = attributeReader((path) => this.read(path, CONFIG_LIMIT));

  private constructor(
    readonly links: Links,
    readonly place: Place,
    /** What lies beside it in the folder that was given. */
    readonly beside: readonly string[],
  ) {}

  static async open(given: string, options: Manifest['options'], env: Env): Promise<SourceFolder> {
    const place = findProject(given, options);
    const links = await findLinks(realPath(join(given, place.wrapper)), env);
    return new SourceFolder(links, place, besideWrapper(given, place.wrapper));
  }

  /** The way from the root of `links` to a folder of the repository, if the source has it. Null is the top. */
  folderAt(path: string | null): string | undefined {
    const found = this.spelled(path === null ? '' : `${path}/`);
    return found !== undefined && statSync(join(this.links.root, found)).isDirectory() ? found : undefined;
  }

  async read(path: string | undefined, limit: SizeLimit): Promise<Buffer | undefined> {
    if (path === undefined || !path.startsWith(this.place.holds)) return undefined;
    const spelled = this.spelled(path) ?? path.slice(this.place.holds.length);
    const file = this.links.onDisk(join(this.links.root, spelled));
    return existsSync(file) && statSync(file).isFile() ? readIfPresent(file, limit) : undefined;
  }

  private spelled(path: string): string | undefined {
    const { holds } = this.place;
    return path.startsWith(holds) ? spelledOnDisk(this.links.root, path.slice(holds.length)) : undefined;
  }
}
