import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { onAbort } from '../async/abort.js';
import { GitHubDeclinedError, mayHaveSucceeded, rateLimitWaitMs } from './api-errors.js';

export interface GitHubRetryPolicy {
  responseTimeoutMs: number;
  /** The delays before the second attempt, the third, and so on. */
  retryDelaysMs: number[];
  maxRateLimitWaitMs: number;
}

const DEFAULT_GITHUB_RETRY_POLICY: GitHubRetryPolicy = {
  responseTimeoutMs: 6000,
  retryDelaysMs: [500, 1500],
  maxRateLimitWaitMs: 10_000,
};

type RequestFields = Record<string, unknown>;

export interface CreateResourceOptions<T> {
  /** Looks for the resource, in case an attempt without a clear response did create it. */
  find: () => Promise<T | undefined>;
  /** Returns false when another attempt is no longer useful. */
  shouldRetry?: () => boolean;
}

/**
 * A client for one repository's REST API, with limited retries. Paths are relative to `/repos/owner/name`.
 */
export class GitHubApi {
  readonly #octokit: ReturnType<typeof getOctokit>;
  readonly #base: string;

  constructor(
    token: string,
    repository: string,
    private readonly deadline: AbortSignal,
    private readonly retryPolicy = DEFAULT_GITHUB_RETRY_POLICY,
  ) {
    this.#base = `/repos/${repository}`;
    const baseUrl = process.env.GITHUB_API_URL?.replace(/\/+$/, '');
    this.#octokit = getOctokit(token, { ...(baseUrl && { baseUrl }), userAgent: 'salticid-ci' });
  }

  /** Sends a request that is safe to repeat. */
  async send<T>(method: 'GET' | 'PATCH', path: string, fields: RequestFields = {}): Promise<T> {
    return (await this.#withRetries(() => this.#request(method, this.#base + path, fields))).data as T;
  }

  /**
   * Sends a POST. It is repeated only if GitHub certainly did not act on it, or `find` shows that it did not.
   */
  create<T>(
    path: string,
    fields: RequestFields,
    { find, shouldRetry }: CreateResourceOptions<T>,
  ): Promise<T> {
    let mayExist = false;
    // `find` has its own retries, so an error from it is not retried here.
    let isFinding = false;
    return this.#withRetries(
      async () => {
        isFinding = mayExist;
        const found = mayExist ? await find() : undefined;
        isFinding = false;
        if (found !== undefined) return found;
        try {
          return (await this.#request('POST', this.#base + path, fields)).data as T;
        } catch (error) {
          mayExist ||= mayHaveSucceeded(error);
          throw error;
        }
      },
      () => !isFinding && (shouldRetry?.() ?? true),
    );
  }

  /** Yields every item of a list. Each page is fetched only when it is needed. */
  async *list<T>(path: string, fields: RequestFields = {}): AsyncGenerator<T> {
    for (let page = 1; ; page++) {
      const { data, headers } = await this.#withRetries(() =>
        this.#request('GET', this.#base + path, { ...fields, per_page: 100, page }),
      );
      if (!Array.isArray(data))
        throw new GitHubDeclinedError('the answer is not a list. Check GITHUB_API_URL and any proxy.');
      yield* data as T[];
      if (!headers.link?.includes('rel="next"')) return;
    }
  }

  /**
   * Returns the login of the user who owns the token. Returns `undefined` for the token of a job or an app,
   * for which GitHub refuses this request.
   */
  async currentUserLogin(): Promise<string | undefined> {
    try {
      const { data } = await this.#withRetries(() => this.#request('GET', '/user', {}));
      return (data as { login?: string }).login;
    } catch (error) {
      if (mayHaveSucceeded(error) || rateLimitWaitMs(error) !== undefined) throw error;
      return undefined;
    }
  }

  async #request(
    method: string,
    url: string,
    fields: RequestFields,
  ): Promise<{ data: unknown; headers: { link?: string } }> {
    const abort = new AbortController();
    const abortRequest = (): void => {
      abort.abort(new Error('no answer in time'));
    };
    const timer = setTimeout(abortRequest, this.retryPolicy.responseTimeoutMs);
    const stopListening = onAbort(this.deadline, abortRequest);
    try {
      const response = await this.#octokit.request(`${method} ${url}`, {
        ...fields,
        request: { signal: abort.signal },
      });
      // Octokit reports a truncated body as an empty one.
      if (typeof response.data !== 'object') throw new Error('the answer was cut off, or is not JSON');
      return response;
    } finally {
      clearTimeout(timer);
      stopListening();
    }
  }

  async #withRetries<T>(attempt: () => Promise<T>, shouldRetry = (): boolean => true): Promise<T> {
    for (let tries = 0; ; tries++) {
      try {
        return await attempt();
      } catch (error) {
        const pause = this.retryPolicy.retryDelaysMs[tries];
        const wait = mayHaveSucceeded(error) ? 0 : (rateLimitWaitMs(error) ?? Infinity);
        if (pause === undefined || wait > this.retryPolicy.maxRateLimitWaitMs || !shouldRetry()) throw error;
        await sleep(Math.max(pause, wait), undefined, { signal: this.deadline }).catch(() => undefined);
        if (this.deadline.aborted || !shouldRetry()) throw error;
      }
    }
  }
}
