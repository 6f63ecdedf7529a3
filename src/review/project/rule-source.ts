import type { Workspace } from '../../files/workspace.js';
import { workflowToken, type CloneOptions } from '../../git/fetch/temporary-clone.js';
import { requireCheckout, type Checkout } from '../../git/checkout/checkout.js';
import type { Revision } from '../../git/objects/trees.js';
import { getOrAdd } from '../../runtime/collections.js';
import type { Host } from '../../runtime/host.js';
import type { Scratch } from '../../runtime/scratch.js';
import { readChange, type Change } from './change.js';
import type { Definition } from './definition.js';
import type { ReviewOptions } from './options.js';
import { Revisions } from './revisions.js';

export interface History {
  readonly cloneOptions: CloneOptions;
  readonly revisions: Revisions;
  /** The work since HEAD parted from a revision; undefined if they share no history. */
  readonly changeSince: (ref: string) => Promise<Change | undefined>;
}

/** Where a project's rules and evidence come from. */
export interface RuleSource extends Pick<Workspace, 'checkout' | 'tree'> {
  readonly options: ReviewOptions;
  /** The way to history. `purpose` says what needs it, for the error outside a repository. */
  readonly history: (purpose: string) => History;
  readonly definitionFile: string;
  /** The revision that the rules were taken from, if not the work tree. */
  readonly pinned: Revision | undefined;
  readonly definition: Definition;
}

export function historyOf(
  options: ReviewOptions,
  host: Host,
  scratch: Scratch,
  checkout?: Checkout,
): RuleSource['history'] {
  let shared: Revisions | undefined;
  const changes = new Map<string, Promise<Change | undefined>>();
  return (purpose) => {
    const token = workflowToken(host.env, options.token);
    const cloneOptions = { checkout: requireCheckout(checkout, options.dir, purpose), scratch, token };
    const revisions = (shared ??= new Revisions(cloneOptions));
    const changeSince = (ref: string) =>
      getOrAdd(changes, ref, async () => {
        const fork = await revisions.forkPoint(ref, purpose);
        return fork && readChange(cloneOptions.checkout, fork);
      });
    return { cloneOptions, revisions, changeSince };
  };
}
