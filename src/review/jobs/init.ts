import { lstatSync } from 'node:fs';
import { dump } from 'js-yaml';
import { findCheckout } from '../../git/checkout/checkout.js';
import { findCommit } from '../../git/objects/history.js';
import { groupBy } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { count, some } from '../../text/words.js';
import { writeFiles } from '../../text/write.js';
import { proposeLayout, type Layout } from './propose-sets.js';
import { definitionFileOf, type ReviewOptions } from '../project/options.js';
import { parsePattern } from '../../files/pattern.js';
import { pathsOf, select } from '../../files/select.js';
import { readTree } from '../../files/listing.js';

/** Commented out, since to excuse what is there already is the team's decision. */
function approvalsOffer(head: string | undefined): string {
  const rules =
    head === undefined
      ? '# approvals: true'
      : `# approvals:
#   exceptions:
#     - up-to: ${head}
#       reason: In use before reviews began`;
  const excuse =
    head === undefined
      ? ''
      : '\n# The exception excuses the history until now. Reports show its reason, so give your own.';
  return `# On GitHub, approved pull requests can count as reviews. To have that, remove the # from the rules below.${excuse}
${rules}`;
}

function definitionText({ needsReview, sets }: Layout, head: string | undefined): string {
  const yaml = (value: unknown) => dump(value, { lineWidth: -1, noRefs: true });
  return `# Which files need review, and the sets in which they are reviewed. Check it with: reviewmark --lint

# Patterns apply in order, and ! removes. Each file selected here must be in a set below.
${yaml({ 'needs-review': needsReview })}
# Where the signed records are. While the type is none, \`reviewmark --add-record\` sets up a store.
evidence-source:
  type: none

${approvalsOffer(head)}

# A set is reviewed as a whole, and is stale as soon as any of its files changes.
${yaml({ reviews: sets })}`;
}

/** Writes a first definition from the layout of the files. */
export async function initDefinition(options: ReviewOptions, host: Host): Promise<void> {
  const file = definitionFileOf(options);
  if (lstatSync(file, { throwIfNoEntry: false })) {
    throw new UserError(`${file} exists already.`, 'Edit it, or remove it to start again.');
  }
  const checkout = await findCheckout(options.dir, host.env);
  const { base } = await readTree(options, checkout);
  const { files, opaque } = select(base, [parsePattern('**')]);
  const usable = files.filter((selected) => !selected.file.obstacle);
  const blocked = [
    ...pathsOf(files.filter((selected) => selected.file.obstacle)),
    ...pathsOf(opaque).map((path) => `${path}/`),
  ];
  const layout = proposeLayout(pathsOf(usable), blocked);
  const needed = new Set(pathsOf(select(base, layout.needsReview.map(parsePattern)).files));
  if (needed.size === 0) {
    throw new UserError(
      `${options.dir} holds no file to review.`,
      'Run it at the top of the project, or name that with --dir.',
    );
  }
  const head = checkout && (await findCommit(checkout.git, 'HEAD'));
  await writeFiles([{ path: file, content: () => definitionText(layout, head) }]);
  host.log.info(
    `Wrote ${file} with ${count(layout.sets.length, 'review set')}. Read it through, then run reviewmark to see where they stand.`,
  );
  const others = pathsOf(usable).filter((path) => !needed.has(path));
  if (others.length > 0) {
    const places = groupBy(others, (path) => path.replace(/\/.*/s, '/'));
    const largest = [...places].sort(([, a], [, b]) => b.length - a.length).map(([place]) => place);
    host.log.info(
      `It does not mark ${count(others.length, 'other file')} as needing review: see ${some(largest)}.`,
    );
  }
}
