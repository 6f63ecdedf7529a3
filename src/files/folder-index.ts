import { firstIndex, getOrAdd } from '../runtime/collections.js';

/** Why a file, or whatever is in a folder, cannot be read as part of the tree. */
export type Obstacle = 'outside' | 'skipped' | 'submodule' | 'unreadable';

export interface File {
  /** From the root of the tree, through no link to a folder. */
  readonly source: string;
  /** For a link, the `source` of what it leads to. */
  readonly target?: string;
  readonly untracked?: boolean;
  readonly obstacle?: Obstacle;
  /** True if this stands for a folder whose contents are unknown. */
  readonly opaque?: boolean;
}

/** Where a file's bytes are, from the root. A link itself must never be read: it may be a text file. */
export function contentPath(file: File): string {
  return file.target ?? file.source;
}

export interface Entry {
  /** From the folder that was asked. */
  readonly path: string;
  /** Its own name, folded. */
  readonly key: string;
  readonly node: File | Folder;
}

/** The form in which names are compared: without case, and with accents composed. */
export function fold(name: string): string {
  if (/^[ -~]*$/.test(name)) return name.toUpperCase();
  // Letter by letter, so that ß does not become SS.
  return name
    .normalize()
    .replace(/./gsu, (char) => (char.toUpperCase().length === char.length ? char.toUpperCase() : char));
}

/** Entries, with indexes that are built when they are first needed. */
export class Listing {
  private byKey: Map<string, Entry[]> | undefined;
  private sortedKeys: string[] | undefined;

  constructor(readonly entries: readonly Entry[]) {}

  named(key: string): readonly Entry[] {
    return this.index().get(key) ?? [];
  }

  startingWith(prefix: string): readonly Entry[] {
    if (prefix === '') return this.entries;
    const keys = (this.sortedKeys ??= [...this.index().keys()].sort());
    let low = firstIndex(keys, (key) => key >= prefix);
    const found: Entry[] = [];
    for (let key = keys[low]; key?.startsWith(prefix); key = keys[++low]) found.push(...this.named(key));
    return found;
  }

  private index(): Map<string, Entry[]> {
    if (!this.byKey) {
      this.byKey = new Map();
      for (const entry of this.entries) getOrAdd(this.byKey, entry.key, () => []).push(entry);
    }
    return this.byKey;
  }
}

/** What is in a folder. Files far outnumber the rest, and only a pattern's last name looks at them. */
export class Contents {
  readonly files: Listing;
  /** Opaque ones too. */
  readonly folders: Listing;
  readonly opaque: Entry[] = [];

  constructor(entries: readonly Entry[]) {
    const files: Entry[] = [];
    const folders: Entry[] = [];
    for (const found of entries) {
      const isOpaque = !(found.node instanceof Folder) && found.node.opaque;
      if (isOpaque) this.opaque.push(found);
      (isOpaque || found.node instanceof Folder ? folders : files).push(found);
    }
    this.files = new Listing(files);
    this.folders = new Listing(folders);
  }
}

export function entry(name: string, node: File | Folder): Entry {
  return { path: name, key: fold(name), node };
}

/**
 * A file's path is nearly always its source, and one string for both is far quicker to look up and to keep.
 */
export function pathTo(prefix: string, { path, node }: Entry): string {
  if (prefix === '') return path;
  if (node instanceof Folder) return prefix + path;
  const { source } = node;
  return source.length === prefix.length + path.length && source.startsWith(prefix) && source.endsWith(path)
    ? source
    : prefix + path;
}

/** A folder that patterns can be matched in without testing every path. */
export class Folder {
  private entries: readonly Entry[] | undefined;
  private shallow: Contents | undefined;
  private deep: Contents | undefined;

  constructor(
    private readonly read: () => readonly Entry[],
    readonly parent: () => Folder | undefined,
  ) {}

  children(): Contents {
    return (this.shallow ??= new Contents((this.entries ??= this.read())));
  }

  /** Everything at any depth. A link back to a folder on the way there is not followed. */
  descendants(): Contents {
    if (!this.deep) {
      const found: Entry[] = [];
      const trail = new Set<Folder>();
      const walk = (folder: Folder, prefix: string) => {
        trail.add(folder);
        for (const child of (folder.entries ??= folder.read())) {
          const { key, node } = child;
          if (node instanceof Folder && trail.has(node)) continue;
          found.push(prefix === '' ? child : { path: pathTo(prefix, child), key, node });
          if (node instanceof Folder) walk(node, `${prefix}${child.path}/`);
        }
        trail.delete(folder);
      };
      for (let above = this.parent(); above; above = above.parent()) trail.add(above);
      walk(this, '');
      this.deep = new Contents(found);
    }
    return this.deep;
  }
}

/** Makes folders from a flat list of paths. */
export class TreeBuilder {
  private readonly folders = new Map<string, { folder: Folder; entries: Entry[] }>();

  /** `path` is from the root, with no `/` at its end. */
  folder(path: string): Folder {
    return this.open(path).folder;
  }

  add(path: string, node: File | Folder): void {
    const slash = path.lastIndexOf('/');
    this.open(path.slice(0, Math.max(slash, 0))).entries.push(entry(path.slice(slash + 1), node));
  }

  private open(path: string) {
    let opened = this.folders.get(path);
    if (!opened) {
      const entries: Entry[] = [];
      const parent = path === '' ? undefined : this.folder(path.slice(0, Math.max(path.lastIndexOf('/'), 0)));
      opened = {
        entries,
        folder: new Folder(
          () => entries,
          () => parent,
        ),
      };
      this.folders.set(path, opened);
      if (parent) this.add(path, opened.folder);
    }
    return opened;
  }
}

/** The folder at `prefix` in a tree of these files. `links` lead from a path to the folder at another. */
export function folderOf(
  files: Iterable<File>,
  prefix: string,
  links: ReadonlyMap<string, string> = new Map(),
): Folder {
  const builder = new TreeBuilder();
  for (const file of files) builder.add(file.source, file);
  for (const [link, target] of links) builder.add(link, builder.folder(target));
  return builder.folder(prefix.slice(0, -1));
}
