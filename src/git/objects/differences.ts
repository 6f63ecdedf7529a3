import { asLines, type Git } from '../git.js';

/** A file's mode and object id, with a space between; null where there is no such file. */
export type FileVersion = string | null;

export interface Difference {
  /** From the top of the repository. */
  readonly path: string;
  readonly before: FileVersion;
  readonly after: FileVersion;
}

/** Two commits; with no `from`, a root commit against nothing. */
export type Pair = readonly [from: string | undefined, to: string];

const RAW = ['diff-tree', '-r', '-z', '--no-abbrev', '--ignore-submodules=none'];

function versionOf(mode: string, object: string): FileVersion {
  return mode === '000000' ? null : `${mode} ${object}`;
}

/** One list for each header that git printed. A renamed file has its old path in `from`. */
function parseRaw(output: readonly string[]): (Difference & { from?: string })[][] {
  const lists: (Difference & { from?: string })[][] = [];
  const fields = output.values();
  const next = () => fields.next().value ?? '';
  for (const field of fields) {
    if (!field.startsWith(':')) {
      lists.push([]);
      continue;
    }
    const [oldMode = '', mode = '', oldObject = '', object = '', status = ''] = field.slice(1).split(' ');
    const versions = { before: versionOf(oldMode, oldObject), after: versionOf(mode, object) };
    lists
      .at(-1)
      ?.push(
        status.startsWith('R') ? { from: next(), path: next(), ...versions } : { path: next(), ...versions },
      );
  }
  return lists;
}

async function compare(git: Git, pairs: readonly Pair[], options: readonly string[]) {
  // Git keeps a commit's parents as a line gave them, so a root commit must come before any line that names it.
  const ordered = pairs.toSorted(([a], [b]) => Number(a !== undefined) - Number(b !== undefined));
  const lines = asLines(ordered.map(([from, to]) => (from === undefined ? to : `${to} ${from}`)));
  const args = [...RAW, '--stdin', '--always', '--root', ...options];
  const lists = pairs.length > 0 ? parseRaw(await git.fields(args, lines)) : [];
  if (lists.length !== pairs.length) throw new Error('git compared fewer commits than it was given');
  const byPair = new Map(ordered.map((pair, index) => [pair, lists[index] ?? []]));
  return pairs.map((pair) => byPair.get(pair) ?? []);
}

/** How each pair differs, through one process. No file's content is read. */
export function differences(git: Git, pairs: readonly Pair[]): Promise<Difference[][]> {
  return compare(git, pairs, ['--no-renames']);
}

/** For each pair, the files that git takes to be renamed, perhaps with edits: new path to old. */
export async function renames(git: Git, pairs: readonly Pair[]): Promise<Map<string, string>[]> {
  const lists = await compare(git, pairs, ['-M', '-l0']);
  return lists.map(
    (list) => new Map(list.flatMap(({ path, from }) => (from === undefined ? [] : [[path, from]]))),
  );
}

/** For each file that differs, the fewest lines to add and remove; NaN for one that is not text. */
export async function editDistances(git: Git, from: string, to: string): Promise<Map<string, number>> {
  const fields = await git.fields([
    'diff-tree',
    '-r',
    '-z',
    '--numstat',
    '--minimal',
    '--no-renames',
    from,
    to,
  ]);
  return new Map(
    fields.map((field) => {
      const [added, removed, ...path] = field.split('\t');
      return [path.join('\t'), Number(added) + Number(removed)];
    }),
  );
}

export function isLink(version: FileVersion): boolean {
  return version?.startsWith('120000') ?? false;
}

/** How a tree differs from a commit. */
export async function treeDifferences(git: Git, commit: string, tree: string): Promise<Difference[]> {
  return parseRaw([tree, ...(await git.fields([...RAW, '--no-renames', commit, tree]))]).flat();
}

export async function fileVersions(
  git: Git,
  commit: string,
  pathspecs: readonly string[] = [],
): Promise<Map<string, string>> {
  const lines = await git.fields(['ls-tree', '-r', '-z', '--full-tree', commit, '--', ...pathspecs]);
  return new Map(
    lines.map((line) => {
      const tab = line.indexOf('\t');
      return [line.slice(tab + 1), line.slice(0, tab).replace(/ \w+ /, ' ')];
    }),
  );
}

/** The object that each `<commit>:<path>` leads to through whatever links, if it is of the wanted kind. */
export async function objectsAt(
  git: Git,
  kind: 'blob' | 'tree',
  names: readonly string[],
): Promise<Map<string, string>> {
  const asked = names.filter((name) => !/[\r\n]/.test(name));
  const objects = new Map<string, string>();
  if (asked.length === 0) return objects;
  const { stdout } = await git.run(['cat-file', '--batch-check', '--follow-symlinks'], asLines(asked));
  let at = 0;
  for (const name of asked) {
    const end = stdout.indexOf('\n', at);
    const header = stdout.toString('latin1', at, end);
    const [, object = '', found] = /^(\w+) (\w+) \d+$/.exec(header) ?? [];
    if (found === kind) objects.set(name, object);
    // For a link that leads nowhere, a text of this size follows.
    const [, size] = /^\w+ (\d+)$/.exec(header) ?? [];
    at = end + 1 + (size === undefined ? 0 : Number(size) + 1);
  }
  return objects;
}
