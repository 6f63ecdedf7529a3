import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

/** The way from a folder to a path, with `/` between the names on every system. */
export function relativePosix(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A path with its links resolved, whether or not it exists yet. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(path);
  return parent === path ? path : join(realPath(parent), basename(path));
}

/** The folders that hold a `/`-separated path, nearest first, less the root. */
export function ancestors(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
    folders.push(path.slice(0, end));
  }
  return folders;
}

/** A `/`-separated path as it stands in a URL, and so in a Markdown link. */
export function urlPath(path: string): string {
  return encodeURIComponent(Buffer.from(path).toString())
    .replaceAll('%2F', '/')
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

export function isWebAddress(text: string): boolean {
  return /^https?:\/\//i.test(text.trim());
}
