import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { getOrAdd } from '../runtime/collections.js';
import { causeOf, UserError } from '../runtime/errors.js';
import type { Host } from '../runtime/host.js';
import { digestFile, type Digests } from './file-digest.js';
import { takeShare, type HashJob, type Share } from './thread-share.js';

const MOST_HELPERS = 3;
/** A thread takes a while to start, so it is only worth having for work that will outlast that. */
const WORTH_HELP_MS = 300;
const SAMPLE_MS = 15;

/** A helper that fails gives nothing, and whatever it took is hashed again here. */
function startHelper(script: URL, job: HashJob): Promise<Share[]> {
  return new Promise((resolve) => {
    const nothing = () => resolve([]);
    new Worker(script, { workerData: job })
      .once('message', resolve)
      .once('error', nothing)
      .once('exit', nothing);
  });
}

async function shareOut(job: HashJob, { hashWorker, log }: Host): Promise<Share[]> {
  const total = job.sources.length;
  const started = Date.now();
  const shares: Share[] = [];
  let helpers: Promise<Share[]>[] | undefined;
  for (let share; (share = takeShare(job));) {
    shares.push(share);
    const done = share[0] + share[1].length;
    const elapsed = Date.now() - started;
    log.progress(`Hashing files: ${done} of ${total}`);
    if (hashWorker && !helpers && elapsed > SAMPLE_MS && (elapsed / done) * (total - done) > WORTH_HELP_MS) {
      const length = Math.min(availableParallelism() - 1, MOST_HELPERS);
      helpers = Array.from({ length }, () => startHelper(hashWorker, job));
    }
  }
  return [...shares, ...(await Promise.all(helpers ?? [])).flat()];
}

function digestOrExplain(root: string, source: string, withLineEnds: boolean): Digests {
  try {
    return digestFile(join(root, source), withLineEnds);
  } catch (error) {
    throw new UserError(
      `Selected, but unreadable: ${source} (${causeOf(error)}).`,
      'Fix the permissions or the name, or exclude it with a ! pattern.',
    );
  }
}

/** Hashes each file once, and gives the way to its digests. */
export async function hashFiles(
  root: string,
  sources: readonly string[],
  withLineEnds: boolean,
  host: Host,
): Promise<(source: string) => Digests> {
  const next = new Int32Array(new SharedArrayBuffer(4));
  const known = new Map<string | undefined, Digests>();
  for (const [first, share] of await shareOut({ root, sources, withLineEnds, next }, host)) {
    share.forEach(
      (result, offset) =>
        result && known.set(sources[first + offset], typeof result === 'string' ? { raw: result } : result),
    );
  }
  return (source) =>
    known.get(source) ?? getOrAdd(known, source, () => digestOrExplain(root, source, withLineEnds));
}
