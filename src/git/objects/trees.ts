import { checkSize, type SizeLimit } from '../../text/read.js';
import { asLines, type Git } from '../git.js';

/** A commit, and a repository that holds it. */
export interface Revision {
  readonly git: Git;
  readonly commit: string;
  /** True if a file is also found under another case, as on the disks of Windows and macOS. */
  readonly ignoresCase?: boolean;
}

/** Paths here start at the top of the repository. */
export interface TreeEntry {
  readonly path: string;
  readonly kind: 'file' | 'link' | 'submodule' | 'deleted';
  readonly object: string;
  /** In a difference between trees, what it was before. */
  readonly oldKind?: TreeEntry['kind'];
}

const KINDS: Readonly<Record<string, TreeEntry['kind']>> = {
  '120000': 'link',
  '160000': 'submodule',
  '000000': 'deleted',
};

export function kindOfMode(mode: string): TreeEntry['kind'] {
  return KINDS[mode] ?? 'file';
}

export async function listTree(git: Git, commit: string): Promise<TreeEntry[]> {
  const lines = await git.fields(['ls-tree', '-r', '-z', '--full-tree', commit]);
  return lines.map((line) => {
    const tab = line.indexOf('\t');
    const [mode = '', , object = ''] = line.slice(0, tab).split(' ');
    return { path: line.slice(tab + 1), kind: kindOfMode(mode), object };
  });
}

/** For each commit after the first, the entries in which it differs from the one before it in the list. */
export async function treeSteps(git: Git, commits: readonly string[]): Promise<Map<string, TreeEntry[]>> {
  const pairs = commits.slice(1).map((commit, index) => `${commit} ${commits[index] ?? ''}`);
  const args = [
    'diff-tree',
    '--stdin',
    '-r',
    '-z',
    '--no-renames',
    '--no-abbrev',
    '--ignore-submodules=none',
  ];
  const fields = (await git.fields(args, asLines(pairs))).values();
  const steps = new Map<string, TreeEntry[]>();
  let step: TreeEntry[] = [];
  for (const field of fields) {
    if (field.startsWith(':')) {
      const [oldMode = '', mode = '', , object = ''] = field.slice(1).split(' ');
      step.push({
        path: fields.next().value ?? '',
        kind: kindOfMode(mode),
        object,
        oldKind: kindOfMode(oldMode),
      });
    } else {
      step = [];
      steps.set(field, step);
    }
  }
  return steps;
}

/** A file as a commit holds it, or undefined if it holds none there. */
export async function readFileAt(
  { git, commit, ignoresCase }: Revision,
  path: string,
  limit: SizeLimit,
  { followLinks = true } = {},
): Promise<Buffer | undefined> {
  if (/[\n\r\0]/.test(path)) return undefined;
  const found = await git.text(
    ['cat-file', '--batch-check', ...(followLinks ? ['--follow-symlinks'] : [])],
    `${commit}:${path}\n`,
  );
  const [, object, size] = /^(\w+) blob (\d+)\n$/.exec(found) ?? [];
  if (object === undefined) {
    const entries = ignoresCase ? await listTree(git, commit) : [];
    const spelled = entries.find((entry) => entry.path.toLowerCase() === path.toLowerCase());
    return spelled && readFileAt({ git, commit }, spelled.path, limit, { followLinks });
  }
  checkSize(path, Number(size), limit);
  return (await git.run(['cat-file', 'blob', object])).stdout;
}

/** Whether a commit has anything at a path. Unlike reading it, this needs no blob that a partial clone may lack. */
export async function holdsPath({ git, commit }: Revision, path: string): Promise<boolean> {
  const literal = git.withEnv({ GIT_LITERAL_PATHSPECS: '1' });
  return (await literal.fields(['ls-tree', '-z', '--full-tree', commit, '--', path])).length > 0;
}
