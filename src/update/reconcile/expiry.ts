import { DAY } from '../../system/time.js';
import type { Run } from '../model/run.js';

export const EXPIRY_NOTICE = 14 * DAY;

export interface Expiry {
  topic: string;
  text: string;
}

/** The warning to give while the token still works. Once it has expired, pmbot can tell nobody. */
export async function findExpiry({ forge, now }: Run): Promise<Expiry | undefined> {
  const token = await forge.readToken?.().catch(() => undefined);
  if (!token?.expiresAt || token.isTemporary || !(Date.parse(token.expiresAt) - now <= EXPIRY_NOTICE))
    return undefined;
  const day = token.expiresAt.slice(0, 10);
  return {
    topic: `expiry ${day}`,
    text: `pmbot's token expires on ${day}, and the updates stop then. Renew it before that day.`,
  };
}
