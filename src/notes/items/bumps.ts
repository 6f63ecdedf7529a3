import { compareVersions, parseVersion } from '../versions/version.js';
import type { Entry, Item } from './items.js';

interface Bump {
  /** The dependency, and the folder that it is used in. */
  readonly key: string;
  readonly from: string | undefined;
  readonly to: string;
  /** The title, were the bump to start from another version. */
  readonly since: (version: string) => string;
}

const DEPENDABOT = /^(.*?\b(?:bump|update) (\S+)(?: requirement)? from )(.+?)( to \S.*)$/i;
const RENOVATE = /^(.*?\bupdate (.+?))( to (?:v?\d|[~^=<>]|[0-9a-f]{7}).*)$/i;

/** Renovate names the old version only in the table of its body. */
const RENOVATE_CHANGE = /`([^`\n]+)` (?:->|→) `([^`\n]+)`/;

function bumpOf({ item: { title }, changes }: Entry): Bump | undefined {
  const [, start, name, from, rest = ''] = DEPENDABOT.exec(title) ?? [];
  if (start && name) {
    const folder = / in (\/\S*)/.exec(rest)?.[1] ?? '';
    const to = rest.replace(/^ to | in \/.*| in the .*| [[(].*/g, '');
    return { key: `${name} ${folder}`.toLowerCase(), from, to, since: (version) => start + version + rest };
  }
  const [, head, subject, tail = ''] = RENOVATE.exec(title) ?? [];
  if (!head || !subject) return undefined;
  const [, old, exact] = RENOVATE_CHANGE.exec(changes[0]?.body ?? '') ?? [];
  const to = exact ?? tail.split(' ')[2] ?? '';
  return { key: subject.toLowerCase(), from: old, to, since: (version) => `${head} from ${version}${tail}` };
}

/** A project can use several versions of one dependency. Where the old one is not told, the new one must be higher. */
function joinsUp(earlier: Bump | undefined, later: Bump): boolean {
  if (earlier?.key !== later.key) return false;
  const bare = (version: string) => version.replace(/^[v^~=]+|`/g, '');
  if (later.from !== undefined) return bare(later.from) === bare(earlier.to);
  const [old, now] = [earlier, later].map(({ to }) => parseVersion(bare(to).replace(/^\d+$/, '$&.0')));
  return old === undefined || now === undefined || compareVersions(old, now) < 0;
}

/** Bumps of one dependency that follow on from each other as one item, where the first stood. */
export function foldBumps(entries: readonly Entry[]): Item[] {
  const runs: { group: Entry[]; last: Bump | undefined }[] = [];
  for (const entry of entries) {
    const bump = bumpOf(entry);
    const run = bump && runs.findLast(({ last }) => joinsUp(last, bump));
    if (run) Object.assign(run, { group: [...run.group, entry], last: bump });
    else runs.push({ group: [entry], last: bump });
  }
  return runs.flatMap(({ group }) => {
    const items = group.map(({ item }) => item);
    const [first, last] = [group[0], group.at(-1)];
    if (!first || !last || first === last) return items;
    const from = bumpOf(first)?.from;
    const title = (from && bumpOf(last)?.since(from)) ?? last.item.title;
    const notes = items.flatMap(({ breaking }) => breaking ?? []);
    const breaking = items.some((item) => item.breaking) ? notes : undefined;
    const links = new Map(items.flatMap((item) => item.links ?? []).map((link) => [link.key, link]));
    return {
      ...last.item,
      title,
      breaking,
      links: links.size > 0 ? [...links.values()] : undefined,
      folded: items,
    };
  });
}
