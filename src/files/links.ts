import { lstatSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, parse, sep } from 'node:path';
import { isInside, realPath, relativePosix } from '../text/paths.js';
import type { File, Folder } from './folder-index.js';

/** As on Linux. A path that needs more is taken to be a loop. */
const MOST_LINKS = 40;

function namesIn(path: string): string[] {
  return path.slice(parse(path).root.length).replaceAll(sep, '/').split('/');
}

/**
 * The symbolic links of a tree. With `core.symlinks=false`, the default on Windows, git checks a link out as a
 * text file that holds its target. Such files are followed here as the system follows real links.
 */
export class Links {
  /** `asText` has the target of each link that is a text file, by its path from the root. */
  constructor(
    readonly root: string,
    readonly asText: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** What a link holds, or undefined if there is no link at this path from the root. */
  targetOf(source: string): string | undefined {
    const path = join(this.root, source);
    const isReal = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    return isReal ? readlinkSync(path) : this.asText.get(source);
  }

  /** Every link that is passed on the way to a path, in order. All start at the root. */
  passedBy(path: string): string[] {
    return this.walk(path).passed;
  }

  /** Where to read what a full path stands for. It is the path itself, unless a text file is in the way. */
  onDisk(path: string): string {
    if (this.asText.size === 0) return path;
    const { real, passed } = this.walk(relativePosix(this.root, realPath(path)));
    return passed.length > 0 && real !== undefined ? real : path;
  }

  /** What a link stands for. `folderAt` takes a path from the root. */
  follow(link: File, folderAt: (source: string) => Folder): File | Folder {
    const { real } = this.walk(link.source);
    if (real === undefined) return { ...link, obstacle: 'unreadable' };
    const stats = statSync(real);
    const target = relativePosix(this.root, real);
    if (!isInside(this.root, real) || target.split('/').includes('.git')) {
      return { ...link, obstacle: 'outside', opaque: stats.isDirectory() };
    }
    if (stats.isDirectory()) return folderAt(target);
    return stats.isFile() ? { ...link, target } : { ...link, obstacle: 'unreadable' };
  }

  /** Takes a path name by name. `real` is undefined if it leads nowhere. */
  private walk(path: string): { real?: string; passed: string[] } {
    const passed: string[] = [];
    const names: string[] = [];
    let at = this.root;
    const turnTo = (target: string) => {
      if (isAbsolute(target)) at = parse(target).root;
      names.unshift(...namesIn(target));
    };
    turnTo(path);
    try {
      for (let name = names.shift(); name !== undefined; name = names.shift()) {
        // Even `..` needs a folder to start from.
        if (!statSync(at).isDirectory()) return { passed };
        const typed = join(at, name);
        const isRealLink = lstatSync(typed).isSymbolicLink();
        // Where the disk ignores case, this gives the spelling under which git lists the file.
        const next = isRealLink ? typed : realpathSync.native(typed);
        const source = relativePosix(this.root, next);
        const target = isRealLink ? readlinkSync(next) : this.asText.get(source);
        if (target === undefined) at = next;
        else if (target === '' || passed.push(source) > MOST_LINKS) return { passed };
        else turnTo(target);
      }
    } catch {
      return { passed };
    }
    return { real: at, passed };
  }
}
