import { dump } from 'js-yaml';
import { unique } from '../../../runtime/collections.js';
import { printable } from '../../../text/inert.js';
import { RECORDS_FOLDER } from '../../verdict/advice.js';
import type { Layout, ProposedSet } from './propose-sets.js';

const PERSON = /^@[\w-]+$/;

function yaml(value: unknown): string {
  return dump(value, { lineWidth: -1, noRefs: true });
}

function commented(lines: readonly string[], indent = ''): string {
  return lines.map((line) => `${indent}# ${printable(line)}\n`).join('');
}

/** `reviewers` takes logins alone, so a team or an address is only pointed out. */
function reviewersOffer(owners: readonly string[]): { key: string | undefined; note: string[] } {
  const people = owners.filter((owner) => PERSON.test(owner)).map((owner) => owner.slice(1));
  const others = owners.filter((owner) => !PERSON.test(owner));
  return {
    key: people.length > 0 ? `reviewers: [${people.join(', ')}]` : undefined,
    note:
      others.length > 0
        ? [`CODEOWNERS names ${others.join(', ')}. To use reviewers, list each person's login.`]
        : [],
  };
}

/** Commented out, since to excuse what is there already, and whose approval counts, is the team's decision. */
function approvalsOffer(head: string | undefined, owners: readonly string[]): string {
  const { key, note } = reviewersOffer(owners);
  const hasHistory = head !== undefined;
  return commented(
    [
      'On GitHub, approved pull requests can count as reviews. To have that, remove the # from the rules below.',
      hasHistory
        ? 'The exception excuses the history until now. Reports show its reason, so give your own.'
        : [],
      note,
      'approvals:',
      `  records: ${RECORDS_FOLDER}`,
      key === undefined ? [] : `  # ${key} # from CODEOWNERS; the default is anyone who can push`,
      hasHistory
        ? ['  exceptions:', `    - up-to: ${head}`, '      reason: In use before reviews began']
        : [],
    ].flat(),
  );
}

function setText({ owners, ...set }: ProposedSet, offersOwners: boolean): string {
  const { key, note } = reviewersOffer(offersOwners ? owners : []);
  const offer = [...note, ...(key === undefined ? [] : [`approvals: { ${key} } # from CODEOWNERS`])];
  return yaml([set]).replace(/^(?=.)/gm, '  ') + commented(offer, '    ');
}

export function definitionText({ needsReview, sets }: Layout, head: string | undefined): string {
  const areOwnersAlike = unique(sets.map(({ owners }) => owners.join())).length === 1;
  return `# Which files need review, and the sets in which they are reviewed. Check it with: reviewmark --lint

# Patterns apply in order, and ! removes. Each file selected here must be in a set below.
${yaml({ 'needs-review': needsReview })}
# Where signed PDF records are. While the type is none, \`reviewmark --add-record\` sets up a store.
evidence-source:
  type: none

${approvalsOffer(head, areOwnersAlike ? (sets[0]?.owners ?? []) : [])}
# A set is reviewed as a whole, and is stale as soon as any of its files changes.
reviews:
${sets.map((set) => setText(set, !areOwnersAlike)).join('')}`;
}
