/** The entries of a definition that would close gaps, as YAML on one line each. */
import { posix } from 'node:path';
import { groupBy, unique } from '../../runtime/collections.js';
import type { EarlierRules, Reviewer } from '../project/approval-rules.js';
import { patternFor } from '../project/pattern-for.js';
import type { Gap } from './chain-report.js';

/** From this many files of one name on, more are likely to come, as with the packages of a monorepo. */
const MANY_ALIKE = 3;

/** Plain where YAML reads that as the same text, also between brackets. */
export function yamlText(text: string): string {
  const isPlain = /^[\p{L}\p{N}_][\p{L}\p{N}_ ./-]*$/u.test(text) && !/ $|^null$/i.test(text);
  return isPlain ? text : JSON.stringify(text);
}

/** In quotes if it could pass for a number, which editors that check the schema would object to. */
function hashText(commit: string): string {
  return /^\d+(?:e\d+)?$/.test(commit) ? `"${commit}"` : commit;
}

function reviewerText({ login, id }: Reviewer): string {
  return id === undefined ? yamlText(login) : `{ login: ${yamlText(login)}, id: ${id} }`;
}

export function earlierEntry({ commit, required, reviewers, reason }: EarlierRules): string {
  const keys = [
    `up-to: ${hashText(commit)}`,
    required === undefined ? [] : `required: ${required}`,
    reviewers.length === 0 ? [] : `reviewers: [${reviewers.map(reviewerText).join(', ')}]`,
    `reason: ${yamlText(reason)}`,
  ];
  return `{ ${keys.flat().join(', ')} }`;
}

/**
 * The fewest `earlier` entries that close these gaps. Each person and each number reaches no further than the
 * newest gap that needs it.
 */
export function earlierRulesFor(gaps: readonly Gap[]): EarlierRules[] {
  const needs = gaps.flatMap(({ earlier }) => earlier ?? []).sort((a, b) => a.depth - b.depth);
  const named = new Set<string>();
  let lowest = Infinity;
  return [...groupBy(needs, ({ upTo }) => upTo)].flatMap(([commit, alike]) => {
    const logins = unique(alike.flatMap(({ reviewers = [] }) => reviewers)).filter((one) => !named.has(one));
    for (const login of logins) named.add(login);
    const least = Math.min(...alike.map(({ required = Infinity }) => required));
    const required = least < lowest ? (lowest = least) : undefined;
    if (required === undefined && logins.length === 0) return [];
    const reason = required === undefined ? 'A reviewer at the time' : 'The rule at the time';
    return { commit, required, reviewers: logins.map((login) => ({ login })), reason };
  });
}

export function versionBumpsEntry(gaps: readonly Gap[]): string {
  const files = unique(gaps.flatMap((gap) => gap.files)).sort();
  const byName = groupBy(files, (path) => (path.startsWith('../') ? path : posix.basename(path)));
  const patterns = [...byName].flatMap(([name, alike]) =>
    (alike.length >= MANY_ALIKE ? [`**/${name}`] : alike).map(patternFor),
  );
  return `{ version-bumps: [${patterns.map(yamlText).join(', ')}], reason: Only version numbers change }`;
}

export function commitEntry({ commit, pullRequest }: Gap): string {
  const what =
    pullRequest === null ? 'Pushed with no pull request' : `Pull request ${pullRequest} was not approved`;
  return `{ commit: ${hashText(commit ?? '')}, reason: ${what} }`;
}
