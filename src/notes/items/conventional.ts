import type { Change } from '../changes/changes.js';
import { workOf } from '../changes/graph.js';
import { claimedPull } from '../changes/messages.js';
import { breakingFooters, listedCommits } from './blocks.js';
import { affirmedWords } from './item-type.js';
import type { Entry } from './items.js';

const PREFIX = /^\s*([a-z]+)(?:\(([^)]*)\))?(!?):\s*(?=\S)/i;

/** Any other word before a colon may well be the name of a component. */
const TYPES = /^(?:feat|fix|docs|perf|security|deps|chore|build|ci|refactor|revert|style|tests?)$/i;

export function hasConventionalType(title: string): boolean {
  return TYPES.test(PREFIX.exec(title)?.[1] ?? '');
}

/** `feat(ui): add a dial` becomes `ui: add a dial`. */
export function withoutType(title: string): string {
  const [prefix = '', type = '', scope = ''] = PREFIX.exec(title) ?? [];
  if (!TYPES.test(type)) return title;
  return (/^(?:deps(?:-dev)?|)$/.test(scope) ? '' : `${scope}: `) + title.slice(prefix.length);
}

/** The commits of a squashed branch speak for the whole of it, and not for each pull request inside. */
function ownCommits({ shared, commits }: Change) {
  return shared ? [] : workOf(commits);
}

/** A change's title, and those of its commits, squashed or not. */
export function titlesOf(change: Change): string[] {
  const own = ownCommits(change).flatMap((commit) => {
    const claim = claimedPull(commit);
    const isSquash =
      claim !== undefined || /^Squashed commit/.test(commit.subject) || change.mergeCommit === commit.hash;
    return [
      claim?.title ?? commit.subject,
      ...(isSquash || change.isAdvisory ? listedCommits(commit.body) : []),
    ];
  });
  return [change.title, ...own];
}

/** Undefined unless the item is a breaking change. Otherwise, what its footers say of it. */
export function breakingNotes({ item, changes }: Entry): string[] | undefined {
  const notes = changes.flatMap((change) => {
    const written = breakingFooters(change.body);
    return written.length > 0 ? written : ownCommits(change).flatMap(({ body }) => breakingFooters(body));
  });
  const labels = [...item.labels, ...changes.flatMap((change) => change.labels)];
  const isBreaking =
    notes.length > 0 ||
    changes.flatMap(titlesOf).some((title) => PREFIX.exec(title)?.[3] === '!') ||
    labels.flatMap(affirmedWords).includes('breaking');
  return isBreaking ? [...new Set(notes)].filter(Boolean) : undefined;
}
