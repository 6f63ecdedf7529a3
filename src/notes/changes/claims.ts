import type { Commit } from '../../git/objects/history.js';
import type { Addresses } from '../../tracker/addresses.js';
import { saysBackport, titlesAgree } from './copies.js';
import { isMerge, type Graph } from './graph.js';
import { cherryPickedFrom, claimedPull, isAdvisory } from './messages.js';

/** What a commit's message says that it is. Without a number, that is not one of this repository's pull requests. */
export interface Claim {
  readonly number?: number;
  readonly title: string;
}

/** Few forks have this many pull requests of their own. */
const MANY_PULLS = 100;

function headOwner({ subject }: Commit): string | undefined {
  return /^Merge pull request #\d+ from ([^/\s]+)\//.exec(subject)?.[1]?.toLowerCase();
}

/** The commits that were made on a merged branch itself, and not merged into it. */
function ownLine(graph: Graph, merge: Commit): Commit[] {
  const brought = new Set(graph.withBranch(merge));
  const line: Commit[] = [];
  for (
    let at = graph.find(merge.parents[1] ?? '-');
    at && brought.has(at);
    at = graph.find(at.parents[0] ?? '-')
  )
    line.push(at);
  return line;
}

/**
 * A fork numbers its own pull requests from 1. On its branch, a number is ours only where the work was picked from
 * here, or where the branch seems to have started from another of ours.
 */
function isForksOwn(inner: Commit, merge: Commit, owner: string | undefined): boolean {
  const [claim, outer, from] = [claimedPull(inner), claimedPull(merge), headOwner(merge)];
  if (!claim || !outer || from === undefined || from === owner) return false;
  if (cherryPickedFrom(inner).length > 0 || saysBackport(outer.title)) return false;
  if (owner === undefined) return claim.number * 10 < outer.number;
  return claim.number * 2 < outer.number || (claim.number < MANY_PULLS && headOwner(inner) !== from);
}

/** The commits that are only work on the pull request that merged them, whatever number they name. */
function innerWork(graph: Graph, owner: string | undefined): Set<Commit> {
  const found = graph.commits.filter(isMerge).flatMap((merge) => {
    const number = claimedPull(merge)?.number;
    if (isAdvisory(merge)) return graph.withBranch(merge).slice(0, -1);
    if (number === undefined) return [];
    const isWork = (inner: Commit) =>
      claimedPull(inner)?.number === number || isForksOwn(inner, merge, owner);
    return ownLine(graph, merge).flatMap((inner) => (isWork(inner) ? graph.withBranch(inner) : []));
  });
  return new Set(found);
}

/**
 * The commits that say they are a pull request's. One number names one change: where the titles differ, it stays with
 * a merge commit or else with the first, and the others stand for themselves.
 */
export function claimsIn(graph: Graph, addresses: Addresses | undefined): Map<Commit, Claim> {
  const work = innerWork(graph, addresses?.repository?.split('/')[0]?.toLowerCase());
  const titles = new Map<number, string>();
  const claims = new Map<Commit, Claim>();
  for (const commit of graph.commits.toSorted((a, b) => Number(isMerge(b)) - Number(isMerge(a)))) {
    const claim = claimedPull(commit);
    // A number in another service's wording is not one of this repository's pull requests.
    if (!claim || work.has(commit) || (addresses && claim.sign !== addresses.pullSign)) continue;
    const { number, title } = claim;
    if (!titles.has(number)) titles.set(number, title);
    const isSame = titlesAgree(titles.get(number) ?? '', title);
    claims.set(commit, isSame ? { number, title } : { title: isMerge(commit) ? title : commit.subject });
  }
  return claims;
}
