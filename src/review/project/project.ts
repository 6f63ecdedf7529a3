import { readTree } from '../../files/listing.js';
import type { Workspace } from '../../files/workspace.js';
import { signedIn, workflowToken } from '../../git/fetch/temporary-clone.js';
import { askAhead } from '../../git/checkout/ask-ahead.js';
import { findCheckout, type Checkout } from '../../git/checkout/checkout.js';
import { readFileAt, type Revision } from '../../git/objects/trees.js';
import { UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { Scratch } from '../../runtime/scratch.js';
import { reportProblems } from '../../text/problems.js';
import { CONFIG_LIMIT, readIfPresent } from '../../text/read.js';
import { coverageOf, type Coverage } from './coverage.js';
import { definitionFileOf, type ReviewOptions } from './options.js';
import { pathInRepository } from './revisions.js';
import type { RuleEdits } from './rule-edits.js';
import { historyOf, type RuleSource } from './rule-source.js';

/** All that the release check judges: rules, the files that they select, and where evidence and history are. */
export interface Snapshot extends Workspace, RuleSource {
  readonly coverage: Coverage;
  /** What the definition was read from. */
  readonly definitionBytes: Buffer;
  /** The commit that the files are of, if they are not the work tree's. */
  readonly commit?: string;
}

/** The snapshot that the options ask for: the files that are here now, under their own rules or pinned ones. */
export interface Project extends Snapshot {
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
        'It must be merged there before --definition-ref can use it.',
      )
    : new UserError(
        `The definition ${file} does not exist.`,
        'Run reviewmark --init to write one, or name it with --definition.',
      );
}

const PIN_FLAG = '--definition-ref';

async function openProject(
  options: ReviewOptions,
  host: Host,
  scratch: Scratch,
  asksAhead: boolean,
): Promise<Project> {
  const found = await findCheckout(options.dir, host.env);
  const checkout = found && (await signedIn(found, workflowToken(host.env, options.token)));
  const history = historyOf(options, host, scratch, checkout);
  const { definitionRef } = options;
  const pinned =
    definitionRef === undefined ? undefined : await history(PIN_FLAG).revisions.find(definitionRef, PIN_FLAG);

  const definitionFile = definitionFileOf(options);
  let bytes = await readDefinition(definitionFile, options, checkout, pinned);
  // Git lists the files while the parser loads and runs.
  const listing = readTree(options, checkout);
  if (checkout && asksAhead) askAhead(checkout);
  const [tree, parsed] = await Promise.all([
    listing,
    import('./definition.js').then(({ parseDefinition }) => parseDefinition(definitionFile, bytes)),
  ]);
  const linked = pinned ? definitionFile : tree.links.onDisk(definitionFile);
  if (linked !== definitionFile) bytes = await readDefinition(linked, options);
  const { rules, source, problems } =
    linked === definitionFile
      ? parsed
      : (await import('./definition.js')).parseDefinition(definitionFile, bytes);
  const coverage = await coverageOf({ tree, definitionFile }, rules);
  problems.push(...coverage.problems);
  const isSound = problems.every(({ severity }) => severity !== 'error');
  const definition = source && isSound ? { ...rules, source } : undefined;
  const common = { options, host, scratch, checkout, history, definitionFile, definitionBytes: bytes, tree };
  const edits =
    pinned && (await (await import('./rule-edits.js')).findRuleEdits({ ...common, pinned, definition }));

  if (edits?.fixes && edits.proposed) {
    // As much of the pinned definition stands as can be read.
    const fixed = { ...(definition ?? edits.proposed), source: edits.proposed.source };
    return {
      ...common,
      edits,
      pinned: undefined,
      definition: fixed,
      coverage: await coverageOf(common, fixed),
    };
  }
  reportProblems(edits?.problems.length && !definition ? edits.problems : problems, host.log);
  if (!definition) throw new Error('a definition with no error has no evidence source');
  return { ...common, edits, pinned, definition, coverage };
}

/**
 * Opens the project for the length of a job. Opening it is all that linting takes.
 * `asksAhead` is for a job that will want to know where the checkout stands.
 */
export function withProject<T>(
  options: ReviewOptions,
  host: Host,
  job: (project: Project) => T | Promise<T>,
  { asksAhead = false } = {},
): Promise<T> {
  return Scratch.during(host.env, async (scratch) =>
    job(await openProject(options, host, scratch, asksAhead)),
  );
}
