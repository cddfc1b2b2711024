import { unlessRefused } from '../shared/requests.js';
import type { Client } from './client.js';

export interface Identity {
  login: string;
  id: number;
  /** A person's token, as opposed to an installation's. */
  isUser?: boolean;
  /** Known for classic personal tokens only. */
  scopes?: string[];
}

/** The user behind the token that every job gets. */
export const ACTIONS_BOT: Identity = { login: 'github-actions[bot]', id: 41_898_282 };

interface Viewer {
  viewer: { login: string; databaseId: number };
}

/** Whose token it is. An installation may not ask `GET /user`, but GraphQL tells it. */
export async function whoHolds(api: Client, token: string): Promise<Identity> {
  const user = token.startsWith('ghs_')
    ? undefined
    : await unlessRefused(api().rest.users.getAuthenticated(), 403);
  if (user) {
    const { login, id } = user.data;
    const scopes = user.headers['x-oauth-scopes']?.split(/,\s*/).filter(Boolean);
    return { login, id, isUser: true, scopes: scopes?.length ? scopes : undefined };
  }
  const { viewer } = await api({ repeatable: true }).graphql<Viewer>('{ viewer { login databaseId } }');
  return { login: viewer.login.replace(/(\[bot\])?$/, '[bot]'), id: viewer.databaseId };
}
