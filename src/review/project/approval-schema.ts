import * as z from 'zod/mini';
import { parsePattern } from '../../files/pattern.js';
import { isRecord } from '../../runtime/collections.js';
import type { Position } from '../../runtime/host.js';
import type { Problem } from '../../text/problems.js';
import { described, peek, peekList, text } from '../../text/schema.js';
import { count } from '../../text/words.js';
import type { KeyPath, YamlFile } from '../../text/yaml.js';
import type { ApprovalRules, Exception, Reviewer } from './approval-rules.js';

const FULL_HASH = "must be a commit's full hash";
const hash = z.string(FULL_HASH).check(z.regex(/^\s*(?:[0-9a-fA-F]{40}|[0-9a-fA-F]{64})\s*$/, FULL_HASH));
const NOBODY = 'must name at least one person';
const AT_LEAST_ONE = 'must be a whole number, 1 or more';
const positive = z.int(AT_LEAST_ONE).check(z.gte(1, AT_LEAST_ONE));

const login = z
  .string()
  .check(z.regex(/^\s*@?[\w-]+\s*$/, "must be one person's login; a team cannot be named"));
const reviewer = z.union(
  [login, z.object({ login, id: described(positive, "The account's id, which then decides.") })],
  {
    error: 'must be a login, or a login with its id',
  },
);

const reviewers = z.array(reviewer).check(z.minLength(1, NOBODY));
const reason = text.check(z.describe('Why, for the report.'));

const pattern = text.check(
  z.refine((given) => parsePattern(given).fault === undefined, {
    error: ({ input }) =>
      `has a pattern that cannot be used: ${parsePattern(String(input)).fault?.replace(/\.$/, '') ?? ''}`,
  }),
);

const exception = z
  .object({
    'up-to': described(hash, 'This commit, and all before it, need no approval.'),
    commit: described(hash, 'This commit needs no approval.'),
    'version-bumps': described(
      z.array(pattern).check(z.minLength(1, 'must have at least one pattern')),
      'In these files, a change of nothing but version numbers needs no approval.',
    ),
    reason,
  })
  .check(
    z.refine(
      (given) => [given['up-to'], given.commit, given['version-bumps']].filter(Boolean).length === 1,
      "must have either 'up-to' or 'commit', or else 'version-bumps'",
    ),
  );

const earlierRules = z
  .object({
    'up-to': hash.check(
      z.describe('The entry applies to pull requests that were merged at or before this commit.'),
    ),
    required: described(positive, 'How many people had to approve then.'),
    reviewers: described(reviewers, "Whose approval counted then, beside today's reviewers."),
    reason,
  })
  .check(z.refine((given) => given.required ?? given.reviewers, "must have 'required' or 'reviewers'"));

const settings = z.object({
  required: described(positive, 'How many people must approve each change. The default is 1.'),
  reviewers: described(reviewers, 'Whose approval counts. The default is anyone who can push.'),
  criteria: described(text, 'A file, from this one, that says what approving attests.'),
  records: described(text, 'A folder, from this file, of review records in Markdown.'),
  earlier: described(z.array(earlierRules), 'The rules that older pull requests are judged under.'),
  exceptions: described(z.array(exception), 'History that needs no approval.'),
});

export const approvalsSchema = z.union([z.boolean(), settings], {
  error: 'must be true, false or a mapping of keys to values',
});

type Given = z.infer<typeof approvalsSchema> | undefined;

const toHash = (given: string) => given.trim().toLowerCase();

function toException(given: z.infer<typeof exception>): Exception[] {
  const commit = given['up-to'] ?? given.commit;
  const kind = given['up-to'] ? 'up-to' : 'commit';
  return commit ? [{ kind, commit: toHash(commit), reason: given.reason.trim() }] : [];
}

function toReviewer(given: z.infer<typeof reviewer>): Reviewer {
  const person = typeof given === 'string' ? { login: given } : given;
  return { ...person, login: person.login.trim().replace(/^@/, '') };
}

/** A set's rules, whose keys override those of the definition's top; undefined if it rests on records alone. */
export function approvalRules(top: Given, own: Given): ApprovalRules | undefined {
  if (!(own ?? top)) return undefined;
  const keysOf = (given: Given) => (typeof given === 'object' ? given : {});
  const keys = { ...keysOf(top), ...keysOf(own) };
  const { required = 1, earlier = [], exceptions = [] } = keys;
  return {
    required,
    reviewers: keys.reviewers?.map(toReviewer),
    criteria: keys.criteria?.trim(),
    records: keys.records?.trim(),
    earlier: earlier.map((entry) => ({
      commit: toHash(entry['up-to']),
      required: entry.required,
      reviewers: entry.reviewers?.map(toReviewer) ?? [],
      reason: entry.reason.trim(),
    })),
    exceptions: exceptions.flatMap(toException),
    versionBumps: exceptions.flatMap(({ 'version-bumps': patterns, reason }) =>
      patterns ? { patterns, reason: reason.trim() } : [],
    ),
  };
}

/** What is wrong across the keys of `approvals`. */
export function approvalProblems(
  yaml: YamlFile,
  sets: readonly { readonly id: string; readonly approvals?: ApprovalRules; readonly at: () => Position }[],
): Problem[] {
  const holders: [KeyPath, unknown][] = [
    [[], yaml.value],
    ...peekList(yaml.value, 'reviews').map((set, index): [KeyPath, unknown] => [['reviews', index], set]),
  ];
  // A blank key is otherwise read as absent, which here would let anyone approve.
  const blank = holders.filter(([, holder]) => {
    const given = peek(holder, 'approvals');
    return isRecord(given) && given['reviewers'] === null;
  });
  const short = sets.flatMap(({ id, approvals: { required = 1, reviewers } = {}, at }) =>
    reviewers && reviewers.length < required
      ? {
          text: `${id} needs ${required} approvals, but lists ${count(reviewers.length, 'reviewer')}.`,
          at: at(),
        }
      : [],
  );
  return [
    ...blank.map(([path]) => ({
      text: `'reviewers' ${NOBODY}.`,
      at: yaml.locate([...path, 'approvals', 'reviewers']),
    })),
    ...short,
  ].map((problem) => ({ ...problem, severity: 'error' }));
}
