import { existsSync } from 'node:fs';
import { readTree } from '../../files/listing.js';
import type { Workspace } from '../../files/workspace.js';
import { signedIn, workflowToken } from '../../git/fetch/temporary-clone.js';
import { findCheckout, type Checkout } from '../../git/checkout/checkout.js';
import { requireCommit } from '../../git/objects/history.js';
import { readFileAt, type Revision } from '../../git/objects/trees.js';
import { UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { Scratch } from '../../runtime/scratch.js';
import { reportProblems } from '../../text/problems.js';
import { CONFIG_LIMIT, readIfPresent } from '../../text/read.js';
import { readChange } from './change.js';
import { findCoverage, type Coverage } from './coverage.js';
import { definitionFileOf, type ReviewOptions } from './options.js';
import { pathInRepository } from './revisions.js';
import type { Pinning, RuleEdits } from './rule-edits.js';
import { historyOf, type History, type RuleSource } from './rule-source.js';

/** A definition, applied to the files that are here now. Jobs hold one, and hand each step its part. */
export interface Project extends Workspace, RuleSource {
  readonly coverage: Coverage;
  /** What the definition was read from. */
  readonly definitionBytes: Buffer;
  /** Under `--definition-ref`, what the work tree does to the rules and the evidence. */
  readonly edits?: RuleEdits;
}

async function readDefinition(
  file: string,
  options: ReviewOptions,
  checkout?: Checkout,
  pinned?: Revision,
): Promise<Buffer> {
  const path = pinned && checkout && pathInRepository(checkout, file);
  const bytes = pinned
    ? path && (await readFileAt(pinned, path, CONFIG_LIMIT))
    : await readIfPresent(file, CONFIG_LIMIT);
  if (bytes) return bytes;
  throw pinned
    ? new UserError(
        `The definition ${file} is not in ${options.definitionRef ?? ''}.`,
        'It must land there before --definition-ref can use it.',
      )
    : new UserError(
        `The definition ${file} does not exist.`,
        'Run reviewmark --init to write one, or name it with --definition.',
      );
}

const PIN_FLAG = '--definition-ref';

async function editsTo(
  pinning: Omit<Pinning, 'checkout'>,
  { cloneOptions: { checkout }, changeSince }: History,
) {
  const { findRuleEdits, mayBeEdited } = await import('./rule-edits.js');
  const { pinned, options } = pinning;
  const direct = await readChange(checkout, {
    ...pinned,
    head: await requireCommit(checkout.git, 'HEAD', PIN_FLAG),
  });
  // Finding the fork can take a fetch, and most changes leave the rules as the revision has them.
  if (!(await mayBeEdited({ ...pinning, checkout }, direct))) return undefined;
  const change = await changeSince(options.definitionRef ?? '').catch(() => undefined);
  if (change) return findRuleEdits({ ...pinning, checkout }, change);
  // Rules may be kept on a branch that shares no history with this one. A copy here can then only be linted.
  if (!existsSync(pinning.definitionFile)) return undefined;
  const edits = await findRuleEdits({ ...pinning, checkout }, direct);
  return edits && { ...edits, losses: [], lostPasses: [], mends: undefined };
}

async function openProject(options: ReviewOptions, host: Host, scratch: Scratch): Promise<Project> {
  const found = await findCheckout(options.dir, host.env);
  const checkout = found && (await signedIn(found, workflowToken(host.env, options.token)));
  const history = historyOf(options, host, scratch, checkout);
  const { definitionRef } = options;
  const pinned =
    definitionRef === undefined ? undefined : await history(PIN_FLAG).revisions.find(definitionRef, PIN_FLAG);

  const definitionFile = definitionFileOf(options);
  const bytes = await readDefinition(definitionFile, options, checkout, pinned);
  // Git lists the files while the parser loads and runs.
  const [tree, { rules, source, problems }] = await Promise.all([
    readTree(options, checkout),
    import('./definition.js').then(({ parseDefinition }) => parseDefinition(definitionFile, bytes)),
  ]);
  const coverage = findCoverage(rules, tree.base);
  problems.push(...coverage.problems);
  const isSound = problems.every(({ severity }) => severity !== 'error');
  const definition = source && isSound ? { ...rules, source } : undefined;
  const edits =
    pinned &&
    (await editsTo({ options, definitionFile, pinned, definition, base: tree.base }, history(PIN_FLAG)));
  const common = {
    options,
    host,
    scratch,
    checkout,
    history,
    definitionFile,
    definitionBytes: bytes,
    tree,
    edits,
  };

  if (edits?.mends && edits.proposed) {
    // As much of the pinned definition stands as can be read.
    const mended = { ...(definition ?? edits.proposed), source: edits.proposed.source };
    return { ...common, pinned: undefined, definition: mended, coverage: findCoverage(mended, tree.base) };
  }
  reportProblems(edits?.problems.length && !definition ? edits.problems : problems, host.log);
  if (!definition) throw new Error('a definition with no error has no evidence source');
  return { ...common, pinned, definition, coverage };
}

/** Opens the project for the length of a job. Opening it is all that linting takes. */
export function withProject<T>(
  options: ReviewOptions,
  host: Host,
  job: (project: Project) => T | Promise<T>,
): Promise<T> {
  return Scratch.during(host.env, async (scratch) => job(await openProject(options, host, scratch)));
}
