import type { FetchToken } from '../../git/fetch/temporary-clone.js';
import type { Remote } from '../../git/checkout/checkout.js';
import type { Git } from '../../git/git.js';
import type { Host } from '../../runtime/host.js';
import type { Addresses } from '../../tracker/addresses.js';
import type { Tracker } from '../../tracker/tracker.js';
import type { Config } from '../config/schema.js';
import type { NotesOptions } from '../options.js';

/** Where the items come from. */
export interface Connector {
  readonly type: Exclude<NotesOptions['connector'], 'auto' | undefined>;
  /** Undefined if nothing names the repository. */
  readonly addresses: Addresses | undefined;
  /** Lets missing history be fetched from the tracker's own server. */
  readonly fetchToken?: FetchToken;
  /** Gives undefined where commit messages are all there is. */
  readonly openTracker: () => Promise<Tracker | undefined>;
}

/** What a connector is chosen from. */
export interface Surroundings {
  readonly git: Git;
  readonly remote: Remote | undefined;
  readonly config: Config;
  readonly options: NotesOptions;
  readonly host: Host;
}
