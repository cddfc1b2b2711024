import type { TokenFacts } from '../../api/index.js';
import { unlessRefused } from '../shared/requests.js';
import { askGraphql, type Client, EXPIRY_HEADER } from './client.js';

export interface Identity {
  login: string;
  id: number;
  /** A person's token, as opposed to an installation's. */
  isUser?: boolean;
  /** Known for classic personal tokens only. */
  scopes?: string[];
  expiresAt?: string;
}

/** The user behind the token that every job gets. The id is that of github.com. */
export const ACTIONS_BOT: Identity = { login: 'github-actions[bot]', id: 41_898_282 };

const VIEWER = '{ viewer { login databaseId } }';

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
    // Such as `2027-01-31 12:00:00 UTC`, or with an offset.
    const expiry = Date.parse(String(user.headers[EXPIRY_HEADER]));
    const expiresAt = Number.isNaN(expiry) ? undefined : new Date(expiry).toISOString();
    return { login, id, isUser: true, scopes: scopes?.length ? scopes : undefined, expiresAt };
  }
  const { viewer } = await api({ repeatable: true }).graphql<Viewer>(VIEWER);
  return { login: viewer.login.replace(/(\[bot\])?$/, '[bot]'), id: viewer.databaseId };
}

/** Any other server has given that user an id of its own. */
export async function actionsBotOn(api: Client, url: string): Promise<Identity> {
  const reply = url === 'https://github.com' ? undefined : await askGraphql<Partial<Viewer>>({ api }, VIEWER);
  return { ...ACTIONS_BOT, id: reply?.viewer?.databaseId ?? ACTIONS_BOT.id };
}

/** Only a classic token lists what it may do. */
export function writeRightsOf({ login, scopes }: Identity): Pick<TokenFacts, 'mayWrite' | 'writeAdvice'> {
  if (scopes) {
    const mayWrite = scopes.includes('repo') || scopes.includes('public_repo');
    return { mayWrite, writeAdvice: 'Give the token the `repo` scope.' };
  }
  const rights = 'It needs `pull-requests: write`, and `issues: write` for create-issue.';
  const setting =
    'Under Settings > Actions > General, "Allow GitHub Actions to create and approve pull requests" must be on.';
  return { writeAdvice: login === ACTIONS_BOT.login ? `${rights} ${setting}` : rights };
}
