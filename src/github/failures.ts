import { isRecord } from '../runtime/collections.js';
import { causeOf } from '../runtime/errors.js';

export interface QueryError {
  readonly type?: string;
  readonly message: string;
  readonly path?: readonly (string | number)[];
}

export type Failure = { readonly cause: string } & (
  | { readonly kind: 'rate-limit'; readonly waitMs: number }
  /** `heavy` may pass if less is asked; `passing` may pass if asked again. */
  | { readonly kind: 'heavy' | 'passing' }
  | { readonly kind: 'http'; readonly status: number }
  | { readonly kind: 'query'; readonly errors: readonly QueryError[]; readonly data: unknown }
);

type Headers = Readonly<Record<string, string | undefined>>;

/** The union of what Octokit's GraphQL and REST errors carry. */
interface OctokitError {
  readonly status?: number;
  readonly errors?: QueryError[];
  readonly data?: unknown;
  readonly headers?: Headers;
  readonly response?: { readonly headers?: Headers };
}

/** The next step after a refusal that comes from an organisation's policy, which no permission would overcome. */
export function policyAdvice(cause: string): string | undefined {
  if (/SAML/.test(cause))
    return "Authorize it for the organisation's single sign-on, under Configure SSO in the token's settings.";
  if (/IP allow list/i.test(cause))
    return "Run this from an address on the organisation's IP allow list, as on a self-hosted runner, or have this one added.";
  return undefined;
}

const SECONDARY_WAIT_MS = 60_000;

function waitFor(headers: Headers, isPrimary: boolean, now: Date): number {
  const retryAfter = Number(headers['retry-after']);
  if (Number.isFinite(retryAfter)) return retryAfter * 1000;
  const reset = Number(headers['x-ratelimit-reset']);
  // A primary refusal can come with a few points still showing.
  const isSpent = isPrimary || headers['x-ratelimit-remaining'] === '0';
  return isSpent && Number.isFinite(reset) ? reset * 1000 - now.getTime() : SECONDARY_WAIT_MS;
}

/**
 * Sorts what Octokit threw. Its retry and throttling plugins are not used, because they miss the limits that
 * GraphQL reports with status 200 and space every query a second apart.
 */
export function classify(thrown: unknown, now: Date): Failure {
  const error: OctokitError = isRecord(thrown) ? thrown : {};
  const { status } = error;
  const errors = Array.isArray(error.errors) ? error.errors : [];
  const headers = error.headers ?? error.response?.headers ?? {};
  const said = errors[0]?.message ?? causeOf(thrown);
  const cause = said.includes('<')
    ? 'a web page came back'
    : said.replace(/\s+/g, ' ').replace(/\.$/, '').slice(0, 300);
  const messages = [said, ...errors.map(({ type, message }) => `${type ?? ''} ${message}`)].join('\n');

  const isRefusal = status === undefined || status === 403;
  if (
    status === 429 ||
    (isRefusal && (/rate.limit|abuse detection/i.test(messages) || 'retry-after' in headers))
  ) {
    const isPrimary = /rate.limit/i.test(messages) && !/secondary/i.test(messages);
    return { kind: 'rate-limit', cause, waitMs: waitFor(headers, isPrimary, now) };
  }
  const withStatus = error.response && status ? `status ${status}, ${cause}` : cause;
  const overloaded = /RESOURCE_LIMITS|MAX_NODE_LIMIT|Something went wrong|time.?out|timed out|in time/i;
  if (status === 502 || status === 504 || ((status ?? 500) >= 500 && overloaded.test(messages))) {
    return { kind: 'heavy', cause: withStatus };
  }
  if (errors.some(({ type }) => type === 'INTERNAL' || type === 'SERVICE_UNAVAILABLE'))
    return { kind: 'passing', cause };
  if (errors.length > 0) return { kind: 'query', cause, errors, data: error.data };
  if (status === undefined || status >= 500 || status === 408) return { kind: 'passing', cause: withStatus };
  return { kind: 'http', cause, status };
}
