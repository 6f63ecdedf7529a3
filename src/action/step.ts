import type { Checkout } from '../git/checkout/checkout.js';
import type { Host } from '../runtime/host.js';
import type { Trigger } from './event.js';
import type { Cuttable } from './fit.js';
import type { Inputs } from './inputs.js';
import type { WorkflowLog } from './log.js';

/** What the tasks of one step share, and what they leave for the summary and the release. */
export interface Step {
  readonly inputs: Inputs;
  readonly trigger: Trigger;
  readonly checkout: Checkout | undefined;
  readonly host: Host;
  readonly log: WorkflowLog;
  /** Where a document goes that the inputs give no place. It is this step's own, and outlives it. */
  readonly folder: string;
  readonly outputs: Map<string, string | number | boolean>;
  readonly summaries: Cuttable[];
  /** The files written so far. */
  readonly documents: string[];
}

/** Records a file that has been written, under each output that names it. */
export function recordDocument({ documents, outputs, log }: Step, path: string, ...names: string[]): void {
  documents.push(path);
  for (const name of names) if (!outputs.has(name)) outputs.set(name, path);
  log.info(`Wrote ${path}.`);
}
