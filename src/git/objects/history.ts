import { UserError } from '../../runtime/errors.js';
import { asLines, offline, type Git } from '../git.js';

export interface Commit {
  readonly hash: string;
  readonly parents: readonly string[];
  /** When it was committed, in milliseconds. */
  readonly time: number;
  readonly author: string;
  readonly email: string;
  readonly subject: string;
  readonly body: string;
}

export interface Tag {
  readonly name: string;
  readonly commit: string;
}

/** True for a revision that means the same whatever the remote's branches and tags have become. */
export function isFixed(revision: string): boolean {
  return /^(?:HEAD|[0-9a-f]{40}|[0-9a-f]{64})(?:[~^]\d*)*$/.test(revision);
}

/** One that is missing may yet be fetched, so only a find is kept. */
function foundIn(git: Git): Map<string, string> {
  return git.remembered('commits', () => new Map<string, string>());
}

/** Takes what HEAD is from the answer to another question. */
export function rememberHead(git: Git, commit: string): void {
  for (const one of [git, offline(git)]) foundIn(one).set('HEAD', commit);
}

async function parseCommit(git: Git, name: string): Promise<string | undefined> {
  const commit = await git.answer(['rev-parse', '--verify', '--quiet', `${name}^{commit}`]);
  return commit !== undefined && /^[0-9a-f]+$/.test(commit) ? commit : undefined;
}

/** The commit that a revision names. A branch that only the remote has counts too. */
export async function findCommit(git: Git, revision: string): Promise<string | undefined> {
  if (revision.startsWith('-') || revision.includes('\0')) return undefined;
  if (!isFixed(revision)) {
    const onRemote = `origin/${revision.replace(/^refs\/heads\//, '')}`;
    return (await parseCommit(git, revision)) ?? parseCommit(git, onRemote);
  }
  const found = foundIn(git);
  const commit = found.get(revision) ?? (await parseCommit(git, revision));
  if (commit !== undefined) found.set(revision, commit);
  return commit;
}

/** `setting` is the flag or input that gave the revision. */
export async function requireCommit(git: Git, revision: string, setting: string): Promise<string> {
  const commit = await findCommit(git, revision);
  if (commit) return commit;
  throw new UserError(
    `${setting} names '${revision}', which is no branch, tag or commit of this repository.`,
    'Check the spelling, or fetch it first.',
  );
}

/** Every tag with the object that it finally points at, through any depth of annotation. */
export async function listTags(git: Git): Promise<Tag[]> {
  const outcome = await git.attempt(['show-ref', '--tags', '--dereference']);
  // Having no tags is a silent failure; anything else is run again to be reported.
  const listing =
    outcome.stderr && !outcome.ok ? await git.text(['show-ref', '--tags']) : outcome.stdout.toString();
  const commits = new Map<string, string>();
  for (const [, hash = '', name = ''] of listing.matchAll(/^(\w+) refs\/tags\/(.+?)(?:\^\{\})?$/gm)) {
    commits.set(name, hash);
  }
  return [...commits].map(([name, commit]) => ({ name, commit }));
}

export function tagsContaining(git: Git, commit: string): Promise<string[]> {
  return git.lines(['for-each-ref', `--contains=${commit}`, '--format=%(refname:strip=2)', 'refs/tags']);
}

const FORMAT = '--format=%x00%m%x00%H%x00%P%x00%ct%x00%an%x00%ae%x00%s%x00%b%x00';
const FIELDS = 9;

/** Two histories, less what they share. Each list has its tip first. */
export interface Comparison {
  /** What only the end reaches. */
  readonly ahead: readonly Commit[];
  /** What only the start reaches. Empty if the start is an ancestor of the end. */
  readonly behind: readonly Commit[];
}

async function walk(git: Git, args: readonly string[]): Promise<Comparison> {
  const fields = await git.fields(['rev-list', '--topo-order', '--encoding=UTF-8', FORMAT, ...args, '--']);
  const ahead: Commit[] = [];
  const behind: Commit[] = [];
  for (let at = 0; at < fields.length; at += FIELDS) {
    const [, side, hash = '', parents = '', time, author = '', email = '', subject = '', body = ''] =
      fields.slice(at, at + FIELDS);
    (side === '<' ? behind : ahead).push({
      hash,
      parents: parents.split(' ').filter(Boolean),
      time: Number(time) * 1000,
      author,
      email,
      subject,
      body,
    });
  }
  return { ahead, behind };
}

export function compareCommits(git: Git, start: string, end: string): Promise<Comparison> {
  return walk(git, ['--left-right', `${start}...${end}`]);
}

/** A commit and its ancestors, back to a time if one is given. */
export async function commitsUpTo(git: Git, end: string, since = 0): Promise<readonly Commit[]> {
  const limit = since > 0 ? [`--max-age=${Math.floor(since / 1000)}`] : [];
  return (await walk(git, [...limit, end])).ahead;
}

/** The commits that differ from their first parent within the pathspecs. */
export async function commitsTouching(
  git: Git,
  commits: readonly Commit[],
  pathspecs: readonly string[],
): Promise<Set<string>> {
  const pairs = commits.map(({ hash, parents }) => [hash, ...parents.slice(0, 1)].join(' '));
  const args = ['diff-tree', '--stdin', '--root', '-r', '--no-renames', '--no-patch', '--', ...pathspecs];
  return new Set(await git.lines(args, asLines(pairs)));
}

/** The newest commits behind HEAD, newest first and never a parent before its child. */
export async function recentCommits(git: Git, most: number): Promise<string[]> {
  return git.lines(['rev-list', '--date-order', `--max-count=${most}`, 'HEAD', '--']);
}

export async function parentsOf(git: Git, commit: string): Promise<string[]> {
  // The raw object names its parents even where a shallow checkout hides them.
  const [header = ''] = (await git.text(['cat-file', 'commit', commit])).split('\n\n');
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, hash = '']) => hash);
}

export function mergeBase(git: Git, a: string, b: string): Promise<string | undefined> {
  return git.answer(['merge-base', a, b]);
}
