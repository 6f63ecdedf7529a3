import type { Checkout } from '../git/checkout/checkout.js';
import type { Host } from '../runtime/host.js';
import type { Scratch } from '../runtime/scratch.js';
import type { Tree } from './listing.js';

/** The files that are here now, and the means to ask git about them. */
export interface Workspace {
  readonly host: Host;
  readonly scratch: Scratch;
  readonly checkout: Checkout | undefined;
  readonly tree: Tree;
}
