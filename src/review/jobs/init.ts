import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { readTree } from '../../files/listing.js';
import { parsePattern } from '../../files/pattern.js';
import { pathsOf, select } from '../../files/select.js';
import { findCheckout, type Checkout } from '../../git/checkout/checkout.js';
import { findCommit } from '../../git/objects/history.js';
import { groupBy } from '../../runtime/collections.js';
import { UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { isInside, relativePosix } from '../../text/paths.js';
import { CONFIG_LIMIT, readIfPresent } from '../../text/read.js';
import { count, some } from '../../text/words.js';
import { writeFiles } from '../../text/write.js';
import { definitionFileOf, type ReviewOptions } from '../project/options.js';
import type { OwnersOf } from './init/code-owners.js';
import { definitionText } from './init/definition-text.js';
import { proposeLayout } from './init/propose-sets.js';

/** GitHub reads the first of these that exists. */
const CODE_OWNERS = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];

async function readOwners(dir: string, checkout: Checkout | undefined): Promise<OwnersOf | undefined> {
  for (const place of CODE_OWNERS) {
    const bytes = await readIfPresent(join(checkout?.top ?? dir, place), CONFIG_LIMIT);
    if (!bytes) continue;
    const ownersOf = (await import('./init/code-owners.js')).parseCodeOwners(bytes);
    return (path) => ownersOf((checkout?.prefix ?? '') + path);
  }
  return undefined;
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
  const layout = proposeLayout({
    paths: pathsOf(usable),
    blocked,
    definition: isInside(options.dir, file) ? relativePosix(options.dir, file) : undefined,
    ownersOf: await readOwners(options.dir, checkout),
  });
  if (layout.sets.length === 0) {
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
  const needed = new Set(pathsOf(select(base, layout.needsReview.map(parsePattern)).files));
  const others = pathsOf(usable).filter((path) => !needed.has(path));
  if (others.length > 0) {
    const places = groupBy(others, (path) => path.replace(/\/.*/s, '/'));
    const largest = [...places].sort(([, a], [, b]) => b.length - a.length).map(([place]) => place);
    host.log.info(
      `It does not mark ${count(others.length, 'other file')} as needing review: see ${some(largest)}.`,
    );
  }
}
