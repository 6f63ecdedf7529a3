import { RETRY_PAUSES_MS } from '../../net/backoff.js';
import { proxiedFetch, type Fetch } from '../../net/fetch.js';
import { causeOf, UserError } from '../../runtime/errors.js';
import type { Host } from '../../runtime/host.js';
import { checkSize, collect, type SizeLimit } from '../../text/read.js';
import { RefusedError } from './store.js';

/** How long a server may send nothing. */
const SILENCE_LIMIT_MS = 20_000;
const MOST_REDIRECTS = 10;
const LONGEST_RETRY_AFTER_MS = 30_000;
const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** An address without its query, which may be a signed token. */
export function displayUrl({ origin, pathname }: URL): string {
  return origin + pathname;
}

/** Fetches files from one server, whose origin alone is ever shown the credentials. */
export class Downloader {
  private readonly fetch: Fetch;

  constructor(
    private readonly origin: string,
    private readonly authorization: string | undefined,
    private readonly host: Host,
  ) {
    this.fetch = proxiedFetch(host.env);
  }

  /** Undefined if the server has no such file. */
  async get(url: URL, limit: SizeLimit): Promise<Buffer | undefined> {
    for (const pauses = RETRY_PAUSES_MS.values(); ;) {
      const stop = new AbortController();
      const watchdog = setTimeout(() => stop.abort(new Error('it timed out')), SILENCE_LIMIT_MS);
      let cause: string;
      let askedWait = 0;
      try {
        const response = await this.follow(url, stop.signal);
        if (!PASSING_STATUSES.includes(response.status))
          return await this.read(url, response, limit, watchdog);
        cause = `status ${response.status}`;
        askedWait = Math.min(Number(response.headers.get('retry-after')) * 1000 || 0, LONGEST_RETRY_AFTER_MS);
      } catch (error) {
        if (error instanceof UserError) throw error;
        cause = causeOf(error);
      } finally {
        clearTimeout(watchdog);
        stop.abort();
      }
      const pause = pauses.next().value;
      if (pause === undefined) {
        throw new UserError(
          `Cannot fetch ${displayUrl(url)}: ${cause}.`,
          'Check the address, the network and the proxy variables.',
        );
      }
      await this.host.sleep(Math.max(pause, askedWait));
    }
  }

  private async follow(start: URL, signal: AbortSignal): Promise<Response> {
    let { authorization } = this;
    for (let url = start, hops = 0; hops <= MOST_REDIRECTS; hops++) {
      if (url.origin !== this.origin) authorization = undefined;
      // GitHub's API gives a release asset's bytes, in place of its description, only for this type.
      const accept = /\/releases\/assets\/\d+$/.test(url.pathname) ? 'application/octet-stream' : '*/*';
      const headers = {
        accept,
        'user-agent': 'buildmark-action',
        ...(authorization ? { authorization } : {}),
      };
      const response = await this.fetch(url, { headers, redirect: 'manual', signal });
      const location = response.headers.get('location');
      if (response.status < 300 || response.status >= 400 || location === null) return response;
      const next = new URL(location, url);
      if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
        throw new UserError(
          `${displayUrl(start)} redirects to ${displayUrl(next)}, which is not secure.`,
          'Fix the redirect.',
        );
      }
      url = next;
    }
    throw new UserError(
      `${displayUrl(start)} redirects more than ${MOST_REDIRECTS} times.`,
      'Check whether it needs a sign-in.',
    );
  }

  private async read(
    url: URL,
    response: Response,
    limit: SizeLimit,
    watchdog: NodeJS.Timeout,
  ): Promise<Buffer | undefined> {
    const name = displayUrl(url);
    const { status, body } = response;
    if (status === 404 || status === 410) return undefined;
    if (status === 401 || status === 403) {
      const nextStep = this.authorization
        ? 'Check the credentials and what they may read.'
        : 'Set evidence-source.credentials.';
      throw new RefusedError(`Access to ${name} was refused (status ${status}).`, nextStep);
    }
    if (!response.ok || !body)
      throw new UserError(`Cannot fetch ${name}: status ${status}.`, 'Check the address.');
    checkSize(name, Number(response.headers.get('content-length')), limit);
    async function* watched(chunks: AsyncIterable<Uint8Array>) {
      for await (const chunk of chunks) {
        watchdog.refresh();
        yield chunk;
      }
    }
    return collect(name, watched(body), limit);
  }
}
