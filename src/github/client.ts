import { getOctokit } from '@actions/github';
import { RETRY_PAUSES_MS } from '../net/backoff.js';
import { proxiedFetch, type Fetch } from '../net/fetch.js';
import { isRecord } from '../runtime/collections.js';
import { UserError } from '../runtime/errors.js';
import type { Host } from '../runtime/host.js';
import { timeText } from '../text/words.js';
import { fullName, type Repository } from './address.js';
import { classify, policyAdvice, type Failure } from './failures.js';
import type { Token } from './token.js';

const LONGEST_WAIT_MS = 120_000;
/** GitHub itself gives up on a query after ten seconds. */
const REPLY_TIMEOUT_MS = 30_000;
const TRANSFER_TIMEOUT_MS = 30 * 60_000;

/** A connection to one repository on GitHub that rides out passing failures. */
export class Client {
  readonly octokit: ReturnType<typeof getOctokit>;
  private readonly stop = new AbortController();

  constructor(
    readonly repository: Repository,
    private readonly token: Token,
    private readonly host: Host,
  ) {
    const send = proxiedFetch(host.env);
    const fetch: Fetch = (url, init) => {
      const timeout = AbortSignal.timeout(
        /\/assets\b/.test(String(url)) ? TRANSFER_TIMEOUT_MS : REPLY_TIMEOUT_MS,
      );
      return send(url, { ...init, signal: AbortSignal.any([timeout, this.stop.signal]) });
    };
    const quiet = () => undefined;
    this.octokit = getOctokit(token.value, {
      baseUrl: repository.api,
      userAgent: 'buildmark-action',
      request: { fetch },
      log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    });
  }

  /** The parameters that name the repository in a REST call. */
  get repo(): { owner: string; repo: string } {
    return { owner: this.repository.owner, repo: this.repository.name };
  }

  /** Ends the requests under way and refuses new ones, with this error. */
  abandon(error: unknown): void {
    this.stop.abort(error);
  }

  /**
   * Runs `call` until it works. `recover` sees each failure first, and may give the result instead. `call` is
   * run again from its start, so one that creates something must look for it first.
   */
  async persist<T>(
    permission: string,
    call: () => Promise<T>,
    recover?: (failure: Failure) => Promise<T> | undefined,
  ): Promise<T> {
    const pauses = RETRY_PAUSES_MS.values();
    for (let waited = 0; ;) {
      let failure: Failure;
      try {
        this.stop.signal.throwIfAborted();
        return await call();
      } catch (error) {
        this.stop.signal.throwIfAborted();
        if (error instanceof UserError) throw error;
        // Octokit wraps whatever fetch throws.
        if (isRecord(error) && error['cause'] instanceof UserError) throw error['cause'];
        failure = classify(error, this.host.now());
      }
      const recovered = recover?.(failure);
      if (recovered) return recovered;
      if (failure.kind === 'rate-limit') {
        waited += await this.waitOut(Math.max(failure.waitMs, 1000), waited);
        continue;
      }
      const pause = failure.kind === 'heavy' || failure.kind === 'passing' ? pauses.next().value : undefined;
      if (pause === undefined) throw this.explain(failure, permission);
      await this.host.sleep(pause);
    }
  }

  private async waitOut(waitMs: number, waited: number): Promise<number> {
    if (waited + waitMs > LONGEST_WAIT_MS) {
      const reset = timeText(new Date(this.host.now().getTime() + waitMs + 500));
      throw new UserError(
        `GitHub's rate limit for the token from ${this.token.source} is spent until ${reset}.`,
        'Run again after that, or use a token with a budget of its own.',
      );
    }
    this.host.log.info(`GitHub's rate limit was reached; waiting ${Math.ceil(waitMs / 1000)} s.`);
    await this.host.sleep(waitMs);
    return waitMs;
  }

  forbidden(permission: string, cause: string): UserError {
    return new UserError(
      `GitHub denied the token from ${this.token.source} (${cause}).`,
      policyAdvice(cause) ?? `Grant it ${permission}, under permissions: in a workflow.`,
    );
  }

  notFound(): UserError {
    return new UserError(
      `${this.repository.api} has no repository ${fullName(this.repository)} that the token from ${this.token.source} can see.`,
      'Check the name and the address, and that the token has contents: read.',
    );
  }

  private explain(failure: Failure, permission: string): UserError {
    const { cause } = failure;
    const status = failure.kind === 'http' ? failure.status : undefined;
    if (status === 401) {
      return new UserError(
        `GitHub refused the token from ${this.token.source} (${cause}).`,
        'Renew or replace it.',
      );
    }
    if (status === 403) return this.forbidden(permission, cause);
    if (status === 404) return this.notFound();
    if (failure.kind === 'http' || failure.kind === 'query') {
      return new UserError(`GitHub rejected a request: ${cause}.`, 'Fix that and run again.');
    }
    return new UserError(
      `GitHub at ${this.repository.api} gave no complete answer in ${RETRY_PAUSES_MS.length + 1} tries: ${cause}.`,
      "Check the network and GitHub's status, then run again.",
    );
  }
}
