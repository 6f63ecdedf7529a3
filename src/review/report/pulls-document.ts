import {
  document,
  heading,
  joined,
  list,
  paragraph,
  prose,
  table,
  type Document,
  type Text,
} from '../../document/model.js';
import { compareText, getOrAdd, unique } from '../../runtime/collections.js';
import type { Step } from '../verdict/chain-report.js';
import { acrossSets, grouped, type ChainOfSet, type Shared } from './across-sets.js';
import { commitName, dayOf, people, person, pullName, setNames } from './phrases.js';

type Pull = Shared<Step>;

/** Each pull request once, the newest first. */
export function pullsOf(sets: readonly ChainOfSet[]): Pull[] {
  // One that is still open has no time, and is newer than all others.
  const timeOf = ({ first }: Pull) => first.mergedAt ?? 'open';
  return acrossSets(
    sets,
    ({ steps }) => steps,
    ({ pullRequest }) => pullRequest,
  ).sort((a, b) => compareText(timeOf(b), timeOf(a)) || b.first.pullRequest - a.first.pullRequest);
}

/** The pull request as each group of its sets judged it, since sets can differ in whose approval counts. */
export function judgementsOf({ uses }: Pull): Pull[] {
  return grouped(uses, ({ approvers, required, earlier, coAuthors }) => [
    approvers.map(({ login }) => login),
    required,
    earlier,
    coAuthors,
  ]);
}

export function authorOf({ author }: Step): Text {
  return author === undefined ? 'not known' : person(author);
}

export function mergedOn({ mergedAt }: Step): Text {
  if (mergedAt === undefined) return 'not known';
  return mergedAt === null ? 'not yet' : dayOf(mergedAt);
}

export function requirementOf({ required, earlier = [] }: Step): Text {
  if (required === undefined) return '';
  const rules = earlier.map(({ commit }) => [', by the rules up to ', commitName(commit)]);
  return [` (${required} required`, rules, ')'];
}

function approversOf(step: Step): Text {
  const names = step.approvers.map(({ login }, index) => [
    index > 0 ? ', ' : '',
    person(login),
    step.coAuthors?.includes(login) ? ' (a co-author)' : '',
  ]);
  return [names, requirementOf(step)];
}

function pullRow(pull: Pull): Text[] {
  const { first } = pull;
  const judgements = judgementsOf(pull);
  const approvers =
    judgements.length > 1
      ? joined(
          judgements.map((own) => [approversOf(own.first), ' for ', setNames(own.ids)]),
          '; ',
        )
      : approversOf(first);
  return [
    pullName(first.pullRequest, first.url),
    prose(first.title ?? ''),
    authorOf(first),
    approvers,
    mergedOn(first),
    setNames(pull.ids),
  ];
}

function earlierBlocks(sets: readonly ChainOfSet[]): Document {
  const entries = acrossSets(
    sets,
    ({ steps }) => steps.flatMap(({ earlier = [] }) => earlier),
    (entry) => entry,
  );
  return document(
    entries.length > 0 && [
      paragraph('Some were judged under the rules that held when they were merged:'),
      list(
        entries.map(({ first }) => ['Up to commit ', commitName(first.commit), ': ', prose(first.reason)]),
      ),
    ],
  );
}

function peopleBlocks(pulls: readonly Pull[]): Document {
  const known = new Map<string, { ids: Set<number>; opened: number; approved: number }>();
  const entryOf = (login: string) =>
    getOrAdd(known, login, () => ({ ids: new Set(), opened: 0, approved: 0 }));
  for (const { first, uses } of pulls) {
    if (first.author) entryOf(first.author).opened++;
    const approvers = uses.flatMap(({ entry }) => entry.approvers);
    for (const { login, id } of approvers) if (id !== null) entryOf(login).ids.add(id);
    for (const login of unique(approvers.map((approver) => approver.login))) entryOf(login).approved++;
  }
  const rows = [...known]
    .filter(([, { approved }]) => approved > 0)
    .sort(([a, one], [b, other]) => other.approved - one.approved || compareText(a, b))
    .map(([login, { ids, opened, approved }]) => [
      people([login]),
      [...ids].join(', ') || 'not known',
      String(approved),
      String(opened),
    ]);
  return [
    heading(1, 'Approvers'),
    paragraph('A login can change hands. The account number stays with its owner.'),
    table(['Login', 'Account number', 'Pull requests approved', 'Pull requests opened'], rows),
  ];
}

/** The approved pull requests, and those who approved them. */
export function pullBlocks(sets: readonly ChainOfSet[]): Document {
  const pulls = pullsOf(sets);
  if (pulls.length === 0) return [];
  return document(
    heading(1, 'Pull Requests'),
    paragraph('An approval is listed only if it counts: nobody approves their own work. Dates are in UTC.'),
    earlierBlocks(sets),
    table(['Number', 'Title', 'Author', 'Approved by', 'Merged', 'Sets'], pulls.map(pullRow)),
    peopleBlocks(pulls),
  );
}
