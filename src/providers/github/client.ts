import { GitHub } from '@actions/github/lib/utils';
import { Response } from 'undici';
import type { Http, Logger } from '../../api/index.js';
import { MINUTE } from '../../system/time.js';
import { isRefusal, type Manner, send, unlessRefused } from '../shared/requests.js';
import { remedyFor } from './remedies.js';

export type Octokit = InstanceType<typeof GitHub>;
export type Client = (manner?: Manner) => Octokit;

/** One repository under one token. */
export interface Session {
  api: Client;
  repo: { owner: string; repo: string };
  repositoryId: number;
  /** The token's user. */
  login: string;
  logger: Logger;
}

export const PAGE = { per_page: 100 } as const;
export const EXPIRY_HEADER = 'github-authentication-token-expiration';

const API_VERSION = '2022-11-28';

interface FetchOptions {
  method: string;
  headers: Record<string, string>;
  body?: string;
}

/** Octokit over pmbot's transport, which does the proxying, the retrying and the revalidating. */
export function createClient(http: Http, apiUrl: string, token: string | undefined): Client {
  const endpoint = { name: 'GitHub', apiUrl, http, remedyFor };
  return (manner) => {
    async function fetch(url: string, { method, headers, body }: FetchOptions): Promise<Response> {
      const pinned = { ...headers, 'x-github-api-version': API_VERSION };
      const reply = await send(endpoint, {
        ...manner,
        url,
        method,
        body,
        headers: pinned,
        rateLimitWait: MINUTE,
      });
      const kept = ['content-type', 'link', 'x-oauth-scopes', EXPIRY_HEADER].flatMap((name) => {
        const value = reply.headers[name];
        return value === undefined ? [] : [[name, value]];
      });
      const response = new Response(reply.body.length > 0 ? reply.body : null, {
        status: reply.status,
        headers: kept,
      });
      // Octokit's pagination reads it.
      return Object.defineProperty(response, 'url', { value: url });
    }
    const octokit = new GitHub({ auth: token, baseUrl: apiUrl, userAgent: 'pmbot', request: { fetch } });
    // Octokit wraps whatever the transport throws.
    octokit.hook.error('request', (error) => {
      throw error.cause instanceof Error ? error.cause : error;
    });
    return octokit;
  };
}

/** What GraphQL objected to. It answers 200 even then. */
export function graphqlObjection(error: unknown): string | undefined {
  if (!(error instanceof Error) || error.name !== 'GraphqlResponseError' || !('errors' in error))
    return undefined;
  return (error.errors as { message: string }[]).map(({ message }) => message).join('; ');
}

/** As much of the answer as this token may have, and this server knows of. */
export async function askGraphql<Reply>(
  { api }: Pick<Session, 'api'>,
  query: string,
  variables = {},
): Promise<Reply | undefined> {
  try {
    return await api({ repeatable: true }).graphql<Reply>(query, variables);
  } catch (error) {
    if (graphqlObjection(error) !== undefined) return (error as { data?: Reply | null }).data ?? undefined;
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

export async function tipOf({ api, repo }: Session, ref: string): Promise<string | undefined> {
  return (await unlessRefused(api().rest.git.getRef({ ...repo, ref: ref.replace(/^refs\//, '') }), 404))?.data
    .object.sha;
}
