/** The one client for GitHub's REST API. It pages and retries, and loads the toolkit only for its first request. */
import { setTimeout as sleep } from 'node:timers/promises';
import { info } from '@actions/core';
import type { getOctokit } from '@actions/github';
import { messageOf } from '../run/problems.js';

const ATTEMPTS = 4;
const FIRST_PAUSE_SECONDS = 0.25;
/** What GitHub asks for after a rate limit whose answer names no time. It doubles if the limit is met again. */
const RATE_LIMIT_PAUSE_SECONDS = 60;
/** A spent hourly allowance is not worth holding a runner for. */
const LONGEST_PAUSE_SECONDS = 60;
const SECONDS_FOR_A_REQUEST = 30;
const PAGE_SIZE = 100;

type Parameters = Readonly<Record<string, unknown>>;
type Headers = Readonly<Record<string, string | number | undefined>>;

/** Its message never holds the token. */
export class ApiError extends Error {
  constructor(
    message: string,
    /** Undefined when no answer came. */
    readonly status?: number,
    /** Tells a 403 for too many requests from one for a missing permission. */
    readonly isRateLimit = false,
    /** How long GitHub asked us to stay away, in seconds. */
    readonly pause?: number,
  ) {
    super(message);
  }
}

function requestedPause(headers: Headers): number | undefined {
  const seconds =
    headers['retry-after'] === undefined && String(headers['x-ratelimit-remaining']) === '0'
      ? Number(headers['x-ratelimit-reset']) - Date.now() / 1000
      : Number(headers['retry-after']);
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

/** Routes are written as in GitHub's reference, and `{owner}` and `{repo}` are the workflow's repository. */
export class Api {
  private client: ReturnType<typeof getOctokit> | undefined;
  /** A rate limit that was too long to wait for. GitHub may ban a client that goes on asking. */
  private limit: { readonly error: ApiError; readonly until: number } | undefined;
  readonly #token: string;

  constructor(token: string) {
    this.#token = token;
  }

  /** Throws an `ApiError`. A POST is repeated only after a rate limit: after a 502 it may have taken effect. */
  async request<T>(route: string, parameters: Parameters = {}): Promise<T> {
    return (await this.send(route, parameters)).data as T;
  }

  /** The items of a list, page by page, for as long as the caller goes on reading. */
  async *list<T>(route: string, parameters: Parameters = {}): AsyncGenerator<T> {
    for (let page = 1; ; page++) {
      const { data, headers } = await this.send(route, { ...parameters, per_page: PAGE_SIZE, page });
      if (!Array.isArray(data)) throw new ApiError("GitHub's API did not answer with a list");
      yield* data as T[];
      if (data.length === 0 || !String(headers.link).includes('rel="next"')) return;
    }
  }

  private async send(route: string, parameters: Parameters): Promise<{ data: unknown; headers: Headers }> {
    const { GITHUB_API_URL: baseUrl, GITHUB_REPOSITORY: repository = '' } = process.env;
    const [owner, repo] = repository.split('/');
    if (this.#token === '') throw new ApiError("GitHub's API needs the input token, which is empty");
    if (!baseUrl || !repo) throw new ApiError('the runner did not set GITHUB_API_URL and GITHUB_REPOSITORY');
    if (this.limit && Date.now() < this.limit.until) throw this.limit.error;
    for (let attempt = 1, limitsMet = 0; ; attempt++) {
      try {
        this.client ??= (await import('@actions/github')).getOctokit(this.#token, { baseUrl });
        const request = { signal: AbortSignal.timeout(SECONDS_FOR_A_REQUEST * 1000) };
        return await this.client.request(route, { owner, repo, ...parameters, request });
      } catch (thrown) {
        const error = this.explain(thrown);
        const isPassing = error.status === undefined || error.status >= 500;
        const mayRepeat = error.isRateLimit || (isPassing && !route.startsWith('POST '));
        const backOff = error.isRateLimit
          ? RATE_LIMIT_PAUSE_SECONDS * 2 ** limitsMet++
          : FIRST_PAUSE_SECONDS * 2 ** (attempt - 1);
        const pause = error.pause ?? backOff;
        if (!mayRepeat || attempt === ATTEMPTS || pause > LONGEST_PAUSE_SECONDS) {
          if (error.isRateLimit) this.limit = { error, until: Date.now() + pause * 1000 };
          throw error;
        }
        if (error.isRateLimit) info(`Waiting ${Math.ceil(pause)} s, as ${error.message}.`);
        await sleep(pause * 1000);
      }
    }
  }

  private explain(thrown: unknown): ApiError {
    const { response } = thrown as { response?: { status: number; headers: Headers } };
    const said = messageOf(thrown).replaceAll(this.#token, '***').split('\n')[0].slice(0, 200);
    if (!response) return new ApiError(`GitHub's API could not be reached (${said})`);
    const { status, headers } = response;
    const pause = requestedPause(headers);
    const isRateLimit =
      status === 429 || (status === 403 && (pause !== undefined || /rate limit|abuse detection/i.test(said)));
    return isRateLimit
      ? new ApiError(`the rate limit of GitHub's API was reached (${status})`, status, true, pause)
      : new ApiError(`GitHub's API answered ${status}${said && ` (${said})`}`, status);
  }
}
